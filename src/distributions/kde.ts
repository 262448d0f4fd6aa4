import { checkOptions, checkPositive, checkRange } from '../core/arguments.js';
import { VariatesError } from '../core/errors.js';
import type { Range } from '../core/types.js';
import { publish } from '../law/publish.js';
import { lastAtMost, REAL_LINE } from '../numerics/doubles.js';
import { withoutSpread } from './constant.js';
import { KernelSum } from './data/kernel-sum.js';
import { interquartileRange, meanAndSd, type Observations, readObservations } from './data/observations.js';
import type { ContinuousDistribution, Moments } from './types.js';

export interface KdeOptions {
  /** The standard deviation of each kernel. Default: Silverman's rule, 0.9 min(sd, IQR / 1.34) n^(−1/5). */
  bandwidth?: number;
  /** One for each of the data, in proportion to its chance. Default: all equal. */
  weights?: ArrayLike<number>;
  /** Mass that would pass a finite end is mirrored there. Default: the real line. */
  support?: Range;
}

/** A kernel this many times wider than the support folds into a uniform, to within exp(−9π² / 2), or 5e-20. */
const WIDEST_KERNEL = 3;
/** Between two mirrors, images are followed for this many bandwidths, beyond which lies 8e-24 of a kernel. */
const REACH = 10;

/**
 * The kernel density estimate of up to 2^24 data: a normal distribution about each value. Its `cdf` is within 1e-13 of
 * the sum over all the kernels, and costs about the same for any number of them.
 *
 * @example
 * inverse(kde(latencies, { support: [0, Infinity] })).sample(1000, 42);
 */
export function kde(data: ArrayLike<number>, options: KdeOptions = {}): ContinuousDistribution {
  checkOptions('kde', options, ['bandwidth', 'weights', 'support']);
  const { support: givenSupport = REAL_LINE, bandwidth: given } = options;
  const support = checkRange('The support of kde', givenSupport);
  if (given !== undefined) checkPositive('The bandwidth of kde', given);
  const observations = readObservations('kde', data, options.weights, { name: 'the support', range: support });
  const { values, below } = observations;
  if (given === undefined && values.length === 1) return withoutSpread(values[0]);

  const { mean, sd } = meanAndSd(observations);
  const width = support[1] - support[0];
  const bandwidth = Math.min(given ?? silverman(observations, sd), WIDEST_KERNEL * width);
  const kernels = new KernelSum(observations, bandwidth);
  const reflections = 1 + Math.ceil((REACH * bandwidth) / width);

  /** Sums f over the places that the mirrors bring to x. `turn` is −1 where they reverse the direction. */
  const overImages = (x: number, f: (image: number, turn: number, isBelow: boolean) => number): number => {
    let [left, right, total] = [x, x, 0];
    for (let i = 0, turn = -1; i < reflections; i++, turn = -turn) {
      [left, right] = [support[0] - (right - support[0]), support[1] + (support[1] - left)];
      total += (Number.isFinite(left) ? f(left, turn, true) : 0) + (Number.isFinite(right) ? f(right, turn, false) : 0);
    }
    return total;
  };
  const mirroredBelow = (x: number): number =>
    overImages(x, (image, turn, isBelow) => turn * (isBelow ? kernels.cdf(image) : -kernels.sf(image)));
  const logDensity = (x: number): { log: number; score: number } => {
    const { log, score } = kernels.logDensity(x);
    if (log === -Infinity) return { log, score };
    // No image is nearer than x to any value, so these ratios are at most 1.
    let slope = score;
    const extra = overImages(x, (image, turn) => {
      const part = kernels.logDensity(image);
      const ratio = Math.exp(part.log - log);
      slope += turn * ratio * part.score;
      return ratio;
    });
    return { log: log + Math.log1p(extra), score: slope / (1 + extra) };
  };

  return publish({
    discrete: false,
    support,
    density: {
      value: (x) => kernels.pdf(x) + overImages(x, (image) => kernels.pdf(image)),
      log: (x) => logDensity(x).log,
      slopes: {
        value: (x) => kernels.dpdf(x) + overImages(x, (image, turn) => turn * kernels.dpdf(image)),
        log: (x) => logDensity(x).score,
      },
    },
    cdf: (x) => kernels.cdf(x) + mirroredBelow(x),
    sf: (x) => kernels.sf(x) - mirroredBelow(x),
    guess: (lower) => values[Math.min(lastAtMost(below, lower), values.length - 1)],
    breakpoints: kernels.islands(),
    moments: mirroredMoments({ mean, variance: sd * sd + bandwidth * bandwidth }, kernels, support, reflections),
  }) as ContinuousDistribution;
}

function silverman(observations: Observations, sd: number): number {
  const { size } = observations;
  const sampleSd = sd * Math.sqrt(size / (size - 1));
  const bandwidth = 0.9 * Math.min(sampleSd, interquartileRange(observations) / 1.34 || Infinity) * size ** -0.2;
  if (bandwidth > 0 && bandwidth < Infinity) return bandwidth;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `Silverman's rule gives kde a bandwidth of ${bandwidth} for these data and weights. Give a bandwidth.`,
  );
}

/** Each mirror, and each image of one, moves a variate by twice the distance by which it passes. */
function mirroredMoments(plain: Moments, kernels: KernelSum, support: Range, reflections: number): Moments {
  let [shift, squares] = [0, plain.variance];
  for (const side of [0, 1]) {
    const inward = side ? -1 : 1;
    for (let i = 0, mirror = support[side]; i < reflections && Number.isFinite(mirror); i++) {
      const moved = 2 * (i % 2 ? -inward : inward) * kernels.overshoot(mirror);
      shift += moved;
      squares += 2 * moved * (support[(side + i) % 2] - plain.mean);
      mirror -= inward * (support[1] - support[0]);
    }
  }
  return { mean: plain.mean + shift, variance: squares - shift * shift };
}
