import { VariatesError } from '../../core/errors.js';
import { cholesky, triangularFactor } from '../../numerics/cholesky.js';
import { gram, type Rows } from '../../numerics/matrix.js';
import { nearestCorrelationRoot } from '../../numerics/nearest-correlation.js';
import { ROUNDING } from './read-matrix.js';

/** Each correlation is met to within this, or a warning says how far it moved. */
export const ACCURACY = 1e-4;
/** A smaller pivot may be the rounding of 0. Its root would put noise of 1e-8 into what should be an exact relation. */
const LEAST_PIVOT = 1e-10;
/** Up to this size an eigensystem takes milliseconds, and a repair can afford many more digits than it needs. */
const MOST_CHEAP_SIZE = 100;
const FINE_TOLERANCE = 1e-9;

/** Refuses correlations that are not positive semidefinite, beyond rounding. `advice` ends the message. */
export function checkPossible(name: string, correlations: Rows, advice: string): void {
  // Independent roundings move an eigenvalue by about this much.
  const { fault } = cholesky(correlations, 0, ROUNDING * Math.sqrt(correlations.length));
  if (!fault) return;
  const [i, j] = fault;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `${name} is impossible, as it is not positive semidefinite: the entry [${j}][${i}] cannot hold together with ` +
      `the others among coordinates 0 to ${i}. ${advice}`,
    { pair: [j, i] },
  );
}

/** The Cholesky factor, if the matrix is clearly positive definite. */
export function definiteFactor(correlations: Rows): Rows | undefined {
  const { factor, fault } = cholesky(correlations, LEAST_PIVOT);
  return fault ? undefined : factor;
}

/** A root of the nearest correlation matrix, which for a singular but valid one is itself. */
export function nearestRoot(matrix: Rows): Rows {
  return nearestCorrelationRoot(matrix, matrix.length <= MOST_CHEAP_SIZE ? FINE_TOLERANCE : ACCURACY);
}

/** A lower triangular factor of correlations that have passed `checkPossible`. */
export function factorOf(name: string, correlations: Rows): { factor: Rows; warnings: string[] } {
  const definite = definiteFactor(correlations);
  if (definite) return { factor: definite, warnings: [] };
  const root = nearestRoot(correlations);
  const reason = `${name} is valid only to within rounding`;
  return { factor: triangularFactor(root), warnings: describeMove(reason, correlations, gram(root)) };
}

/** A warning that names the correlation that moved furthest, if it moved by more than `least`. */
export function describeMove(reason: string, asked: Rows, got: Rows, least = ACCURACY): string[] {
  let [most, row, column] = [0, 0, 0];
  for (let i = 0; i < asked.length; i++) {
    for (let j = 0; j < i; j++) {
      const move = Math.abs(got[i][j] - asked[i][j]);
      if (move > most) [most, row, column] = [move, i, j];
    }
  }
  if (most <= least) return [];
  const [from, to] = [asked, got].map((matrix) => Number(matrix[row][column].toFixed(4)));
  return [
    `${reason}, so it was repaired. The correlations moved by up to ${Number(most.toPrecision(3))}: ` +
      `that of coordinates ${column} and ${row} went from ${from} to ${to}.`,
  ];
}
