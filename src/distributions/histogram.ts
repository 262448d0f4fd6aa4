import { checkInteger, checkOptions, checkPoints, isList } from '../core/arguments.js';
import { clamp, lastAtMost } from '../numerics/doubles.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import { solveIncreasingInteger } from '../numerics/roots.js';
import { withoutSpread } from './constant.js';
import { defaultBinCount, equalEdges, sharesOfBins } from './data/bins.js';
import { readObservations } from './data/observations.js';
import { continuous } from './declare/continuous.js';
import { quantilesFromTails } from '../law/assemble.js';
import { readWeights } from '../law/weights.js';
import { momentsOfParts } from '../law/quadrature/moments.js';
import { runningTotals } from '../numerics/sums.js';
import type { ContinuousDistribution } from './types.js';

/** `counts` are in proportion to each bin's probability, and `heights` to its density. Give one of the two. */
export type HistogramParameters =
  | { edges: ArrayLike<number>; counts: ArrayLike<number>; heights?: undefined }
  | { edges: ArrayLike<number>; heights: ArrayLike<number>; counts?: undefined };

/** Raw data, for `histogram` to count. */
export interface HistogramData {
  data: ArrayLike<number>;
  /** A number of equal bins, or their edges. Default: equal bins, by Freedman and Diaconis's rule. */
  bins?: number | ArrayLike<number>;
  /** One for each of the data, in proportion to its chance. Default: all equal. */
  weights?: ArrayLike<number>;
}

interface Bins {
  edges: number[];
  masses: number[];
}

const MAX_EDGES = 1e6;

/**
 * The distribution that is uniform within each bin, from one edge to the next. Empty bins at the ends are dropped. It
 * takes up to 1,000,000 edges, or 2^24 data.
 *
 * @example
 * histogram({ edges: [0, 1, 4], counts: [3, 1] });
 * histogram({ data: latencies, bins: 20 });
 */
export function histogram(parameters: HistogramParameters | HistogramData): ContinuousDistribution {
  checkOptions('histogram', parameters, ['edges', 'counts', 'heights', 'data', 'bins', 'weights'], 'parameter');
  const { data, bins, weights, ...counted } = parameters as Partial<HistogramData>;
  if ((data ?? bins ?? weights) === undefined) return fromBins(readBins(parameters as HistogramParameters));
  const [stray] = Object.entries(counted).find(([, value]) => value !== undefined) ?? [];
  if (stray === undefined) return fromData(parameters as HistogramData);
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `histogram takes { data, bins, weights }, or edges with counts or heights, but was given ${stray} beside the first. ` +
      'With data, give the edges as bins.',
  );
}

function fromData({ data, bins, weights }: HistogramData): ContinuousDistribution {
  if (isList(bins)) {
    const edges = readEdges('bins', bins);
    const range = [edges[0], edges[edges.length - 1]] as const;
    const observations = readObservations('histogram', data, weights, { name: 'the bins', range });
    return fromBins({ edges, masses: sharesOfBins(observations, edges) });
  }
  if (bins !== undefined) checkInteger('The bins of histogram', bins, 1, MAX_EDGES - 1);
  const observations = readObservations('histogram', data, weights);
  const { values } = observations;
  if (values.length === 1) return withoutSpread(values[0]);
  if (values[values.length - 1] - values[0] === Infinity) {
    throw invalidArgument('The data of histogram', 'a finite distance apart', data);
  }
  const edges = equalEdges(values, (bins as number | undefined) ?? defaultBinCount(observations));
  return fromBins({ edges, masses: sharesOfBins(observations, edges) });
}

function fromBins(all: Bins): ContinuousDistribution {
  const first = all.masses.findIndex((mass) => mass > 0);
  const end = all.masses.findLastIndex((mass) => mass > 0) + 1;
  const [edges, masses] = [all.edges.slice(first, end + 1), all.masses.slice(first, end)];
  const bins = masses.length;
  const { before, after } = runningTotals(masses);
  const [below, above] = [before.map((mass) => mass / before[bins]), after.map((mass) => mass / after[0])];
  const width = (i: number): number => edges[i + 1] - edges[i];
  const share = (i: number): number => masses[i] / before[bins];
  const binOf = (x: number): number => Math.min(lastAtMost(edges, x), bins - 1);
  const pdf = (x: number): number => {
    const i = binOf(x);
    return share(i) / width(i);
  };
  const quantile = (lower: number, upper: number): number => {
    // The first bin that reaches the probability, which is never an empty one.
    const i = solveIncreasingInteger((bin) => (lower <= upper ? below[bin + 1] - lower : upper - above[bin + 1]), 0, [
      0,
      bins - 1,
    ]);
    const x =
      lower <= upper
        ? edges[i] + width(i) * ((lower - below[i]) / share(i))
        : edges[i + 1] - width(i) * ((upper - above[i + 1]) / share(i));
    return clamp(x, edges[i], edges[i + 1]);
  };
  return continuous({
    support: [edges[0], edges[bins]],
    pdf,
    logpdf: (x) => Math.log(pdf(x)),
    score: () => 0,
    cdf: (x) => {
      const i = binOf(x);
      return Math.min(below[i] + share(i) * ((x - edges[i]) / width(i)), below[i + 1]);
    },
    sf: (x) => {
      const i = binOf(x);
      return Math.min(above[i + 1] + share(i) * ((edges[i + 1] - x) / width(i)), above[i]);
    },
    ...quantilesFromTails(quantile),
    breakpoints: edges,
    moments: momentsOfParts(
      masses.map((mass, i) => ({ mass, origin: edges[i], offset: width(i) / 2, sd: width(i) / Math.sqrt(12) })),
    ),
  });
}

function readBins(parameters: HistogramParameters): Bins {
  const edges = readEdges('edges', parameters.edges);
  const { counts, heights } = parameters;
  if ((counts === undefined) === (heights === undefined)) {
    const given = counts === undefined ? 'neither' : 'both';
    throw new VariatesError(
      'INVALID_ARGUMENT',
      `histogram takes edges, and counts or heights, but was given ${given}. Give one of the two.`,
    );
  }
  const [name, values] = counts === undefined ? ['heights', heights] : ['counts', counts];
  if (!isList(values) || values.length !== edges.length - 1) {
    throw invalidArgument(
      `The ${name} of histogram`,
      `an array of ${edges.length - 1} numbers, one fewer than the edges`,
      values,
    );
  }
  const weights = readWeights(`The ${name} of histogram`, Array.from(values), (i) => `${name}[${i}]`);
  const span = edges[edges.length - 1] - edges[0];
  const masses =
    counts === undefined ? weights.map((height, i) => height * ((edges[i + 1] - edges[i]) / span)) : weights;
  return { edges, masses };
}

function readEdges(name: string, given: unknown): number[] {
  const edges = checkPoints(name, given, MAX_EDGES);
  if (edges.length < 2 || edges[edges.length - 1] - edges[0] === Infinity) {
    throw invalidArgument(`The ${name} of histogram`, 'at least 2 numbers, a finite distance apart', edges);
  }
  const fault = edges.findIndex((edge, i) => edge <= edges[i - 1]);
  if (fault >= 0)
    throw invalidArgument(`${name}[${fault}]`, `above the edge before it, ${edges[fault - 1]}`, edges[fault]);
  return edges;
}
