// Hermite interpolation of the quantile function (Hörmann and Leydold 2003): it matches x, x′ = 1/f and, at order 5,
// x″ = −f′/f³ at both ends of an interval.
import { clamp, nextDown, nextUp, ulp } from '../../numerics/doubles.js';
import type { VariatesError } from '../../core/errors.js';
import type { Density } from '../../law/law.js';
import type { Interpolation, Knot } from '../table/plan.js';
import { badDistribution, badValue } from '../../law/refusals.js';

/** Off centre, so that a periodic or antisymmetric error can't vanish at all of them. */
const TEST_POINTS = [0.243, 0.496, 0.761];
/** On a very short interval, a density that is this far from the CDF's slope does not belong to it. */
const MISMATCH = 1e-7;

/** An interval with this much mass lies in the body of the distribution. */
const SUBSTANTIAL = 1e-3;

const DEGREES: Record<number, readonly number[]> = { 1: [], 3: [3], 5: [5, 3] };

/** Order 1 needs no density. */
export function hermite(pdf: Density, order: number): Interpolation {
  /** The density as a multiple of the interval's mean density. */
  const relativeDensity = (x: number, from: Knot, to: Knot): number => {
    const density = pdf.value(x);
    const relative = (density * (to.x - from.x)) / (to.u - from.u);
    if (!(relative < -MISMATCH)) return relative;
    throw badDensity(x, density);
  };

  return {
    degrees: DEGREES[order],
    testPoints: TEST_POINTS,

    fit(from, to, degree) {
      // The density is read just inside, because a knot may sit on a step.
      const left = nextUp(from.x);
      const right = nextDown(to.x);
      const slope0 = 1 / relativeDensity(left, from, to);
      const slope1 = 1 / relativeDensity(right, from, to);
      if (Number.isNaN(slope0) && Number.isNaN(slope1)) throw badDensity(right, NaN);
      if (degree === 3) return [slope0, 3 - 2 * slope0 - slope1, slope0 + slope1 - 2];

      const dx = to.x - from.x;
      const scale = -dx / (to.u - from.u) / 2;
      const [rise0, rise1] = [pdf.slopes!.value(left), pdf.slopes!.value(right)];
      // Beside a pole or in a gap it may well be no number, and the interval drops to a lower order.
      const isAbsent = Number.isNaN(rise0) && Number.isNaN(rise1);
      if (isAbsent && to.u - from.u > SUBSTANTIAL && Math.abs(Math.log(slope0) + Math.log(slope1)) < 1)
        throw badValue('dpdf', right, rise1);
      const half0 = rise0 * dx * scale * slope0 * slope0 * slope0;
      const half1 = rise1 * dx * scale * slope1 * slope1 * slope1;
      return [
        slope0,
        half0,
        10 - 6 * slope0 - 4 * slope1 - 3 * half0 + half1,
        -15 + 8 * slope0 + 7 * slope1 + 3 * half0 - 2 * half1,
        6 - 3 * slope0 - 3 * slope1 - half0 + half1,
      ];
    },

    diagnose(from, to) {
      if (order === 1 || to.x <= nextUp(from.x)) return;
      const [a, b, c] = [0, 0.5, 1].map((t) =>
        relativeDensity(clamp(from.x + t * (to.x - from.x), from.x, to.x), from, to),
      );
      const simpson = (a + 4 * b + c) / 6;
      // The CDF rounds its result, and may round x first.
      const rounding = (8 * Number.EPSILON) / (to.u - from.u) + (8 * ulp(to.x)) / (to.x - from.x);
      const noise = Math.abs(a - 2 * b + c) + rounding;
      if (!(Math.abs(simpson - 1) > MISMATCH + noise)) return;
      throw badDistribution(
        'Normalise the pdf, or use pinv, which needs no cdf',
        `near x = ${from.x}, pdf is ${simpson.toPrecision(8)} times the slope of cdf, and must be its derivative`,
        { x: from.x },
      );
    },
  };
}

function badDensity(x: number, value: unknown): VariatesError {
  return badValue('pdf', x, value, 'and a density must be a number, 0 or more');
}
