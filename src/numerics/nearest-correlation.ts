// The correlation matrix nearest to a symmetric A, in the Frobenius norm (Higham 2002). It is A + diag(y) without its
// negative eigenvalues, for the y that leaves a diagonal of ones. That y minimises a smooth convex function, whose
// gradient is the diagonal's miss. L-BFGS on it needs several times fewer eigensystems than alternating projections.
import { symmetricEigen } from './eigen.js';
import { addMultiple, dot, type Rows } from './matrix.js';
import { sumOf } from './sums.js';

/** A + diag(y) without its negative eigenvalues, as B Bᵀ. */
interface Trial {
  readonly y: Float64Array;
  readonly root: Rows;
  readonly objective: number;
  readonly gradient: Float64Array;
}

/** A step of y, and the change of gradient that it made. */
interface Secant {
  readonly step: Float64Array;
  readonly change: Float64Array;
}

/** About six are usual. At the end of the budget the result is still valid, though perhaps not the nearest. */
const MAX_TRIALS = 60;
/** An eigenvalue this small beside the largest is rounding. Dropping it keeps a singular matrix exactly singular. */
const NEGLIGIBLE = 2 ** -46;
/** Armijo's rule: a step must gain this share of what the gradient promised. */
const LEAST_GAIN = 1e-4;

/** A root B, with rows of length 1, such that B Bᵀ is the nearest correlation matrix to about `tolerance`. */
export function nearestCorrelationRoot(matrix: Rows, tolerance: number): Rows {
  const start = Float64Array.from(matrix, (row, i) => 1 - row[i]);
  let best = tryDiagonal(matrix, start);
  const secants: Secant[] = [];
  // The gradient changes by about the share of the eigenvalues that are kept.
  let stride = matrix.length / best.root[0].length;
  for (let trials = 1; trials < MAX_TRIALS && best.gradient.some((miss) => Math.abs(miss) > tolerance); trials++) {
    const step = newtonStep(best.gradient, secants).map((length) => -stride * length);
    const next = tryDiagonal(
      matrix,
      best.y.map((value, i) => value + step[i]),
    );
    const rounding = NEGLIGIBLE * (Math.abs(best.objective) + matrix.length);
    if (next.objective > best.objective + LEAST_GAIN * dot(step, best.gradient) + rounding) {
      stride /= 4;
      continue;
    }
    const change = next.gradient.map((miss, i) => miss - best.gradient[i]);
    if (dot(step, change) > 0) secants.push({ step, change });
    [best, stride] = [next, 1];
  }
  return best.root.map(toUnitLength);
}

/** Adding one number to all of y changes no eigenvector, so the best such number is added for free. */
function tryDiagonal(matrix: Rows, near: Float64Array): Trial {
  const { values: unshifted, vectorsOf } = symmetricEigen(matrix.map((row, i) => row.with(i, row[i] + near[i])));
  const shift = shiftToUnitTrace(unshifted);
  const [values, y] = [unshifted, near].map((list) => list.map((value) => value + shift));
  const least = NEGLIGIBLE * Math.max(...values, 0);
  const kept = [...values.keys()].filter((k) => values[k] > least);
  const scales = Float64Array.from(kept, (k) => Math.sqrt(values[k]));
  const root = vectorsOf(kept).map((row) => row.map((entry, k) => entry * scales[k]));
  const objective = kept.reduce((sum, k) => sum + values[k] ** 2 / 2, 0) - sumOf(y);
  return { y, root, objective, gradient: Float64Array.from(root, (row) => dot(row, row) - 1) };
}

/** The number which, added to each eigenvalue, makes those above 0 add up to the size. */
function shiftToUnitTrace(values: Float64Array): number {
  let sum = 0;
  let shift = Infinity;
  for (const [i, value] of values.toSorted().reverse().entries()) {
    sum += value;
    shift = Math.min(shift, (values.length - sum) / (i + 1));
  }
  return shift;
}

/** The gradient times the inverse of the Hessian that the secants suggest: the two loops of L-BFGS. */
function newtonStep(gradient: Float64Array, secants: readonly Secant[]): Float64Array {
  const rest = gradient.slice();
  const shares = secants.toReversed().map(({ step, change }) => {
    const share = dot(step, rest) / dot(step, change);
    addMultiple(rest, -share, change);
    return share;
  });
  const last = secants.at(-1);
  const scale = last ? dot(last.step, last.change) / dot(last.change, last.change) : 1;
  const result = rest.map((value) => scale * value);
  for (const { step, change } of secants) {
    addMultiple(result, shares.pop()! - dot(change, result) / dot(step, change), step);
  }
  return result;
}

function toUnitLength(row: Float64Array): Float64Array {
  const length = Math.sqrt(dot(row, row));
  return row.map((value) => value / length);
}
