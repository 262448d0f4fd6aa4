import { GRID } from '../../numerics/doubles.js';
import type { Range, RealFunction } from '../../core/types.js';
import { CUT_SHARE } from '../budget.js';

/** Reading this many values costs about as much as the quantiles that would narrow them down. */
const SHORT_SPAN = 2 ** 14;
/** A gap may be skipped if this many of its like would stay within the cut. */
const MAX_GAPS = 2 ** 14;

/**
 * Ranges of integers, in order and apart, that hold all but `uResolution` of a distribution whose quantiles are known.
 * Undefined if they come to more than `maxLength` integers.
 */
export function spansOfMass(ppf: RealFunction, uResolution: number, maxLength: number): Range[] | undefined {
  const whole: Range = [ppf(GRID), ppf(1 - GRID)];
  if (whole[1] - whole[0] < SHORT_SPAN && whole.every(Number.isSafeInteger)) return [whole];

  // Each tail may take this much, and so may all the gaps between separate parts together.
  const tail = (CUT_SHARE / 2) * uResolution;
  const spans: Range[] = [];
  let length = 0;
  let skipped = 0;
  let last = -Infinity;
  const add = (from: number, to: number): boolean => {
    if (to > last) {
      spans.push([Math.max(from, last + 1), to]);
      length += to - Math.max(from - 1, last);
      last = to;
    }
    return length <= maxLength && Number.isSafeInteger(from) && Number.isSafeInteger(to);
  };
  // Halves a range of u until its quantiles are close, or it is a gap that holds next to nothing.
  const cover = (u: number, from: number, v: number, to: number): boolean => {
    if (to - from < SHORT_SPAN) return add(from, to);
    if (v - u <= Math.max(tail / MAX_GAPS, 2 * GRID))
      return (skipped += v - u) <= tail && add(from, from) && add(to, to);
    const middle = (u + v) / 2;
    const k = ppf(middle);
    return cover(u, from, middle, k) && cover(middle, k, v, to);
  };
  return cover(tail, ppf(tail), 1 - tail, ppf(1 - tail)) ? spans : undefined;
}
