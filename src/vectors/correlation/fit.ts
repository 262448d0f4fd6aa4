// Finds the Gaussian copula under which given marginals have given correlations.
import { VariatesError } from '../../core/errors.js';
import { triangularFactor } from '../../numerics/cholesky.js';
import { gram, type Rows, triangle } from '../../numerics/matrix.js';
import type { Coordinate } from '../marginals.js';
import { oncePerKey } from '../once-per-key.js';
import { ACCURACY, checkPossible, definiteFactor, describeMove, nearestRoot } from './factor.js';
import { IDENTITY, type Link, type MeasureName, measureOf } from './measures.js';
import { ROUNDING } from './read-matrix.js';
import { isConstant } from './staircase.js';

interface Fit {
  /** The Cholesky factor of the copula's matrix. */
  readonly factor: Rows;
  readonly warnings: readonly string[];
  /** Those of the warnings that the user would not expect: neither a repair that was asked for, nor rounding. */
  readonly doubts: readonly string[];
}

/** Entry [i][j] is the link of a pair, for j < i. */
type Links = readonly (readonly Link[])[];

/** A valid copula, as a root of its matrix, and what it gives. */
interface Candidate {
  readonly root: Rows;
  readonly copula: Rows;
  readonly measured: Rows;
  /** The sum of the squares of the misses. */
  readonly distance: number;
}

/** The search for the nearest correlations takes this many steps ÷ size³, which is under a second, and at most 200. */
const SEARCH_WORK = 1e7;
const MAX_SEARCH_STEPS = 200;
/** It ends sooner once a step moves no parameter by this much. */
const LEAST_MOVE = 1e-7;
/** A link's slope is measured over this much of r. */
const SLOPE_SPAN = 1e-3;

export function fitCopula(name: MeasureName, given: Rows, coordinates: readonly Coordinate[], repair: boolean): Fit {
  const varying = new Set([...new Set(coordinates)].filter((coordinate) => !isConstant(coordinate)));
  const isLinked = (i: number, j: number): boolean => varying.has(coordinates[i]) && varying.has(coordinates[j]);
  const targets = triangle(given.length, (i, j) => (i === j || isLinked(i, j) ? given[i][j] : 0));
  if (!repair) checkPossible(name, targets, 'Add repair: true to use the nearest correlations that can be had.');

  const measure = measureOf(name, [...varying]);
  const linkOf = oncePerKey((a: Coordinate) => oncePerKey((b: Coordinate) => measure.link(a, b)));
  const links = coordinates.map((a, i) =>
    coordinates.slice(0, i).map((b, j) => (isLinked(i, j) ? linkOf(a)(b) : IDENTITY)),
  );
  const copula = throughLinks(links, targets, 'toCopula');
  // Ties limit Spearman's correlation too, but there a 1 plainly asks for the most that can be had.
  if (name === 'correlation' && !repair) checkReach(links, targets, copula);

  const definite = definiteFactor(copula);
  if (definite) return { factor: definite, warnings: measure.warnings, doubts: measure.warnings };
  const { root, measured } = nearestCandidate(links, targets, copula);
  const reason = `No Gaussian copula gives these marginals the matrix in ${name}`;
  return {
    factor: triangularFactor(root),
    warnings: [...measure.warnings, ...describeMove(reason, targets, measured)],
    doubts: [...measure.warnings, ...(repair ? [] : describeMove(reason, targets, measured, 2 * ROUNDING))],
  };
}

/** Converts each entry. A run of equal entries with one link is converted once. */
function throughLinks(links: Links, matrix: Rows, way: keyof Link): Rows {
  let last: { link: Link; entry: number; result: number } | undefined;
  return triangle(matrix.length, (i, j) => {
    if (i === j) return 1;
    const link = links[i][j];
    const entry = matrix[i][j];
    if (last?.link !== link || last.entry !== entry) last = { link, entry, result: link[way](entry) };
    return last.result;
  });
}

function checkReach(links: Links, targets: Rows, copula: Rows): void {
  links.forEach((row, i) =>
    row.forEach((link, j) => {
      const r = copula[i][j];
      if (Math.abs(r) < 1 || Math.abs(targets[i][j] - link.fromCopula(r)) <= ROUNDING) return;
      const range = [link.fromCopula(-1), link.fromCopula(1)];
      const [least, most] = range.map((end) => Number(end.toPrecision(4)));
      throw new VariatesError(
        'INVALID_ARGUMENT',
        `Marginals ${j} and ${i} cannot have a correlation of ${targets[i][j]}: they allow ${least} to ${most}. ` +
          'Use spearman, or add repair: true to take the nearest.',
        { pair: [j, i], range, value: targets[i][j] },
      );
    }),
  );
}

/**
 * The valid copula whose correlations are nearest to the targets. The one nearest to `wanted` is a good start, but the
 * links weigh its entries unequally, so projected gradient steps go on from there.
 */
function nearestCandidate(links: Links, targets: Rows, wanted: Rows): Candidate {
  let best = project(links, targets, wanted);
  const steps = Math.min(MAX_SEARCH_STEPS, Math.floor(SEARCH_WORK / targets.length ** 3));
  for (let step = 0, stride = 1; step < steps && best.distance > (ACCURACY / 10) ** 2; step++) {
    const { copula, measured } = best;
    const downhill = triangle(targets.length, (i, j) =>
      i === j ? 1 : copula[i][j] - stride * (measured[i][j] - targets[i][j]) * slopeAt(links[i][j], copula[i][j]),
    );
    const next = project(links, targets, downhill);
    if (next.copula.every((row, i) => row.every((r, j) => Math.abs(r - copula[i][j]) < LEAST_MOVE))) break;
    if (next.distance < best.distance) [best, stride] = [next, 1.5 * stride];
    else stride /= 4;
  }
  return best;
}

function project(links: Links, targets: Rows, matrix: Rows): Candidate {
  const root = nearestRoot(matrix);
  // A product of equal rows may round to either side of 1, and a link can be infinitely steep there.
  const copula = gram(root).map((row) => row.map((r) => (Math.abs(r) > 1 - 1e-13 ? Math.sign(r) : r)));
  const measured = throughLinks(links, copula, 'fromCopula');
  let distance = 0;
  measured.forEach((row, i) => row.forEach((value, j) => (distance += (value - targets[i][j]) ** 2)));
  return { root, copula, measured, distance };
}

function slopeAt(link: Link, r: number): number {
  const low = Math.max(r - SLOPE_SPAN, -1);
  const high = Math.min(r + SLOPE_SPAN, 1);
  return (link.fromCopula(high) - link.fromCopula(low)) / (high - low);
}
