import { checkFinite, checkOptions, checkRange, isList } from '../core/arguments.js';
import { invalidArgument, show, VariatesError } from '../core/errors.js';
import type { Range } from '../core/types.js';
import { momentsOfLaw } from '../law/moments.js';
import { clamp, lastAtMost, REAL_LINE } from '../numerics/doubles.js';
import { RisingSpline, type SplinePoint } from '../numerics/rising-spline.js';
import { LOG_SQRT_2PI } from '../special/log-gamma.js';
import { ndtr, ndtri } from '../special/normal.js';
import { axisOf } from './data/axis.js';
import { continuous, vanishing } from './declare/continuous.js';
import { normal } from './families/normal.js';
import type { ContinuousDistribution } from './types.js';

/** Values by their probabilities, as in `{ 0.05: 10, 0.95: 50 }`; or `[p, x]` pairs, in an array or a Map. */
export type QuantilePoints = Readonly<Record<number, number>> | Iterable<ArrayLike<number>>;

export interface FromQuantilesOptions {
  /** Default: the real line. */
  support?: Range;
}

/** Each point is a breakpoint, and so at least one interval of a method's table. */
const MAX_POINTS = 10_000;
/** Normal scores that cancel to within this are opposite. It moves the CDF by less than 2e-14. */
const MIRROR_TOLERANCE = 1e-13;

/**
 * A smooth distribution that has the given quantiles: from 2 to 10,000 of them, in any order. Two give the normal; on
 * `[low, Infinity]` the lognormal; and on `[low, high]` the logit-normal. More are joined by a rising spline against
 * their normal scores, and each tail is again of that kind.
 *
 * @example
 * // Between 10 and 50, nine times in ten, and never below 0.
 * fromQuantiles({ 0.05: 10, 0.95: 50 }, { support: [0, Infinity] });
 */
export function fromQuantiles(points: QuantilePoints, options: FromQuantilesOptions = {}): ContinuousDistribution {
  checkOptions('fromQuantiles', options, ['support']);
  const { support: givenSupport = REAL_LINE } = options;
  const support = checkRange('The support of fromQuantiles', givenSupport);
  const { ps, xs } = readPoints(points, support);
  const axis = axisOf(support, xs[xs.length >> 1]);
  const [zs, ys] = [ps.map(ndtri), xs.map(axis.toLine)];
  const chords = zs.slice(1).map((z, i) => (ys[i + 1] - ys[i]) / (z - zs[i]));
  const fault = chords.findIndex((chord) => !(chord > 0 && chord < Infinity));
  if (fault >= 0) throw unresolved(ps[fault], ps[fault + 1]);
  if (xs.length === 2 && !support.some(Number.isFinite)) {
    // 0.05 and 0.95 are meant as mirror images, which the doubles nearest to them are not.
    const middleZ = Math.abs(zs[0] + zs[1]) < MIRROR_TOLERANCE ? 0 : (zs[0] + zs[1]) / 2;
    return normal({ mean: xs[0] / 2 + xs[1] / 2 - chords[0] * middleZ, sd: chords[0] });
  }

  const spline = new RisingSpline(zs, ys);
  const pointAt = (x: number): SplinePoint => spline.solve(axis.toLine(x));
  const quantile = (z: number): number => {
    const i = lastAtMost(zs, z);
    return z === zs[i] ? xs[i] : clamp(axis.fromLine(spline.at(z)), xs[i] ?? -Infinity, xs[i + 1] ?? Infinity);
  };
  const logpdf = (x: number): number => {
    const { x: z, slope } = pointAt(x);
    return -0.5 * z * z - LOG_SQRT_2PI - Math.log(slope) + axis.logSlope(x);
  };
  const distribution: ContinuousDistribution = continuous({
    support,
    logpdf,
    score: (x) => {
      const { x: z, slope, curvature } = pointAt(x);
      return axis.bend(x) - ((z + curvature / slope) / slope) * Math.exp(axis.logSlope(x));
    },
    lowEnd: vanishing,
    highEnd: vanishing,
    cdf: (x) => ndtr(pointAt(x).x),
    sf: (x) => ndtr(-pointAt(x).x),
    ppf: (u) => quantile(ndtri(u)),
    isf: (u) => quantile(-ndtri(u)),
    breakpoints: xs,
    // Two points and one finite end make a lognormal, whose mode lies sigma standard deviations towards that end.
    mode:
      xs.length === 2 && support[1] - support[0] === Infinity
        ? quantile(support[0] > -Infinity ? -chords[0] : chords[0])
        : undefined,
    // From the tails, because the density misses mass that lies within an ulp of an end.
    moments: () =>
      momentsOfLaw({ discrete: false, support, cdf: distribution.cdf, sf: distribution.sf, breakpoints: xs }),
  });
  return distribution;
}

/** The probabilities and their values, in rising order. */
function readPoints(points: unknown, [low, high]: Range): { ps: number[]; xs: number[] } {
  const pairs = pairsOf(points).sort(([p], [q]) => p - q);
  pairs.forEach(([p, x], i) => {
    const name = `The ${p} quantile of fromQuantiles`;
    if (!(x > low && x < high)) throw invalidArgument(name, `strictly inside the support, ${low} to ${high}`, x);
    if (i === 0) return;
    const [lastP, lastX] = pairs[i - 1];
    if (p === lastP) throw new VariatesError('INVALID_ARGUMENT', `${name} is given twice. Give it once.`);
    if (x <= lastX) throw invalidArgument(name, `above the ${lastP} quantile, ${lastX}`, x);
  });
  return { ps: pairs.map(([p]) => p), xs: pairs.map(([, x]) => x) };
}

function pairsOf(points: unknown): [number, number][] {
  const refusal = (): VariatesError =>
    invalidArgument(
      'The points of fromQuantiles',
      `2 to ${MAX_POINTS} quantiles, as in { 0.05: 10, 0.95: 50 } or [[0.05, 10], [0.95, 50]]`,
      points,
    );
  if (typeof points !== 'object' || points === null) throw refusal();
  const given =
    Symbol.iterator in points
      ? (points as Iterable<unknown>)
      : Object.entries(points).map(([key, x]) => [Number.isNaN(Number(key)) ? key : Number(key), x]);
  const pairs: [number, number][] = [];
  for (const pair of given) {
    if (pairs.length === MAX_POINTS) throw refusal();
    if (!isList(pair) || pair.length !== 2) {
      throw invalidArgument(`points[${pairs.length}] of fromQuantiles`, 'a pair, [probability, value]', pair);
    }
    const p = readProbability(pair[0]);
    pairs.push([p, checkFinite(`The ${p} quantile of fromQuantiles`, pair[1])]);
  }
  if (pairs.length < 2) throw refusal();
  return pairs;
}

function readProbability(p: unknown): number {
  if (typeof p === 'number' && p > 0 && p < 1) return p;
  const percent = typeof p === 'number' && p >= 1 && p < 100 ? ` For ${p}%, write ${Number(`${p}e-2`)}.` : '';
  const end = p === 0 || p === 1 || p === 100 ? ' Give a least or greatest value as an end of the support.' : '';
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `Each probability of fromQuantiles must be above 0 and below 1, but one is ${show(p)}.${percent}${end}`,
  );
}

function unresolved(p: number, q: number): VariatesError {
  return new VariatesError(
    'INVALID_ARGUMENT',
    `The ${p} and ${q} quantiles of fromQuantiles are too close together, or too far apart, for double precision. ` +
      'Leave one out, or rescale x.',
  );
}
