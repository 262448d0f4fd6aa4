// One rule both integrates and sums. By the Euler–Maclaurin formula, a trapezium sum is a series in the square of its
// stride. Romberg's method extrapolates that to a stride of 0 for an integral; a stride of 1 gives a sum over integers.
import { clamp, nextDown, nextUp } from '../../numerics/doubles.js';
import type { RealFunction } from '../../core/types.js';

/** Mass spread over the real line, or over the integers. */
export interface Measure {
  readonly discrete: boolean;
  readonly logDensity: RealFunction;
}

/** The trapezium sums have strides of 1, 2, 4, … 32 steps, which makes a rule of order 12. */
const LEVELS = 6;
const STEPS = 32;
/** Up to this many integers are summed one by one. */
export const SUMMED_EXACTLY = 64;

let integralWeights: number[] | undefined;

/** The mass in (from, to]. */
export function massOf(measure: Measure, from: number, to: number): number {
  let total = 0;
  forEachNode(measure, from, to, (mass) => void (total += mass));
  return total;
}

/** Visits point masses that stand for the measure in (from, to]. Offsets from `from` stay exact in a narrow range. */
export function forEachNode(
  { discrete, logDensity }: Measure,
  from: number,
  to: number,
  visit: (mass: number, offset: number) => void,
): void {
  const width = to - from;
  if (!(width > 0)) return;
  // Beyond 2^53 the doubles skip integers, and a sum is as good as an integral.
  if (!discrete || Math.max(-from, to) > Number.MAX_SAFE_INTEGER) {
    integralWeights ??= weightsForStride(0);
    // The ends are read from just inside, where a step or a pole there cannot mislead.
    const first = nextUp(from);
    const last = Math.max(first, nextDown(to));
    // A density can overflow or underflow where its product with the width does not.
    const logWidth = Math.log(width);
    for (let i = 0; i <= STEPS; i++) {
      const offset = width * (i / STEPS);
      visit((integralWeights[i] / STEPS) * Math.exp(logDensity(clamp(from + offset, first, last)) + logWidth), offset);
    }
    return;
  }
  const step = width > SUMMED_EXACTLY ? Math.floor((width - 1) / STEPS) : 0;
  const visitInteger = (weight: number, offset: number): void =>
    visit(weight * Math.exp(logDensity(from + offset)), offset);
  if (step > 0) {
    // A trapezium sum counts only half of each end.
    weightsForStride(1 / step).forEach((weight, i) =>
      visitInteger(weight * step + (i % STEPS ? 0 : 0.5), 1 + i * step),
    );
  }
  for (let offset = step > 0 ? STEPS * step + 2 : 1; offset <= width; offset++) visitInteger(1, offset);
}

/** The weights, in steps, that extrapolate the trapezium sums to a stride of so many steps. */
function weightsForStride(stride: number): number[] {
  const weights = new Array<number>(STEPS + 1).fill(0);
  for (let level = 0; level < LEVELS; level++) {
    const own = 1 << level;
    let lagrange = 1;
    for (let other = 1; other <= STEPS; other *= 2) {
      if (other !== own) lagrange *= (stride * stride - other * other) / (own * own - other * other);
    }
    for (let i = 0; i <= STEPS; i += own) weights[i] += lagrange * (i % STEPS ? own : own / 2);
  }
  return weights;
}
