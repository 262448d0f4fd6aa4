import { checkFinite } from '../../core/arguments.js';
import { continuous } from '../declare/continuous.js';
import { atNoWidth, checkEnds, defineFamily } from '../declare/define.js';
import { quantilesFromTails } from '../../law/assemble.js';
import type { ContinuousDistribution, Unimodal } from '../types.js';

export interface TriangularParameters {
  min: number;
  /** From `min` to `max`, either included. */
  mode: number;
  max: number;
}

/**
 * The distribution whose density rises in a straight line from min to mode, and falls in one to max.
 *
 * @example
 * inverse(triangular({ min: 0, mode: 1, max: 4 })).sample(5, 42);
 */
export const triangular = /* @__PURE__ */ defineFamily<TriangularParameters, Unimodal<ContinuousDistribution>>(
  {
    name: 'triangular',
    kind: 'continuous',
    summary: 'An estimate from the least, the likeliest and the greatest value',
    formula: 'straight up from min to mode, and straight down to max',
    parameters: {
      min: { meaning: 'the lower end', check: checkFinite },
      mode: { meaning: 'the position of the peak', check: checkFinite },
      max: { meaning: 'the upper end', check: checkFinite },
    },
    example: { min: 0, mode: 1, max: 4 },
    point: atNoWidth,
  },
  ({ min, mode, max }) => {
    checkEnds('triangular', min, max, mode);
    const width = max - min;
    const rise = mode - min;
    const fall = max - mode;
    const peak = 2 / width;
    const pdf = (x: number): number => peak * (x < mode ? (x - min) / rise : x > mode ? (max - x) / fall : 1);
    // A tail that passes the mode is one whole side and a trapezium, so that nothing cancels.
    const trapezium = (x: number): number => (Math.abs(x - mode) * (peak + pdf(x))) / 2;
    /** How far from its own end a tail reaches, given the lengths of the side there and of the other side. */
    const reach = (tail: number, near: number, far: number): number => {
      const beyond = tail - near / width;
      if (beyond <= 0) return width * Math.sqrt(tail) * Math.sqrt(near / width);
      return near + (beyond * width) / (1 + Math.sqrt(1 - (beyond * width) / far));
    };
    return continuous({
      support: [min, max],
      pdf,
      logpdf: (x) => Math.log(pdf(x)),
      score: (x) => (x < mode || fall === 0 ? 1 / (x - min) : x > mode || rise === 0 ? 1 / (x - max) : 0),
      lowEnd: rise > 0 ? () => ({ power: 1, factor: peak / rise, drift: 0 }) : undefined,
      highEnd: fall > 0 ? () => ({ power: 1, factor: peak / fall, drift: 0 }) : undefined,
      cdf: (x) => (x <= mode ? ((x - min) * pdf(x)) / 2 : Math.min(1, rise / width + trapezium(x))),
      sf: (x) => (x >= mode ? ((max - x) * pdf(x)) / 2 : Math.min(1, fall / width + trapezium(x))),
      ...quantilesFromTails((lower, upper) =>
        lower <= upper ? min + reach(lower, rise, fall) : max - reach(upper, fall, rise),
      ),
      mode,
      breakpoints: [mode],
      moments: { mean: mode + (fall - rise) / 3, variance: (rise * rise + rise * fall + fall * fall) / 18 },
    });
  },
);
