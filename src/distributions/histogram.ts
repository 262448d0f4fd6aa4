import { checkOptions, checkPoints, isList } from '../core/arguments.js';
import { clamp, lastAtMost } from '../numerics/doubles.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import { solveIncreasingInteger } from '../numerics/roots.js';
import { continuous } from './declare/continuous.js';
import { quantilesFromTails } from '../law/assemble.js';
import { readWeights } from '../law/weights.js';
import { momentsOfPieces } from '../law/quadrature/moments.js';
import { runningTotals } from '../law/quadrature/running-mass.js';
import type { ContinuousDistribution } from './types.js';

/** `counts` are in proportion to each bin's probability, and `heights` to its density. Give one of the two. */
export type HistogramParameters =
  | { edges: ArrayLike<number>; counts: ArrayLike<number>; heights?: undefined }
  | { edges: ArrayLike<number>; heights: ArrayLike<number>; counts?: undefined };

/** The distribution that is uniform within each bin, from one edge to the next. Empty bins at the ends are dropped. */
export function histogram(parameters: HistogramParameters): ContinuousDistribution {
  const { edges, masses } = readBins(parameters);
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
    moments: momentsOfPieces(
      masses.map((mass, i) => ({ mass, origin: edges[i], offset: width(i) / 2, sd: width(i) / Math.sqrt(12) })),
    ),
  });
}

function readBins(parameters: HistogramParameters): { edges: number[]; masses: number[] } {
  checkOptions('histogram', parameters, ['edges', 'counts', 'heights'], 'parameter');
  const edges = readEdges(parameters.edges);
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
  const first = masses.findIndex((mass) => mass > 0);
  const end = masses.findLastIndex((mass) => mass > 0) + 1;
  return { edges: edges.slice(first, end + 1), masses: masses.slice(first, end) };
}

function readEdges(given: unknown): number[] {
  const edges = checkPoints('edges', given);
  if (edges.length < 2 || edges[edges.length - 1] - edges[0] === Infinity) {
    throw invalidArgument('The edges of histogram', 'at least 2 numbers, a finite distance apart', edges);
  }
  const fault = edges.findIndex((edge, i) => edge <= edges[i - 1]);
  if (fault >= 0)
    throw invalidArgument(`edges[${fault}]`, `above the edge before it, ${edges[fault - 1]}`, edges[fault]);
  return edges;
}
