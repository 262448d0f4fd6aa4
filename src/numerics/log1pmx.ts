/** Below this size of x / (2 + x), the terms of the series that are left out are lost in rounding. */
const SERIES_BELOW = 0.06;

/** log(1 + x) − x, accurate for a small x too, where the two cancel. */
export function log1pmx(x: number): number {
  // log(1 + x) is 2 atanh(s), whose first term 2s is x − xs.
  const s = x / (2 + x);
  if (!(Math.abs(s) < SERIES_BELOW)) return Math.log1p(x) - x;
  const q = s * s;
  return s * (2 * q * (1 / 3 + q * (1 / 5 + q * (1 / 7 + q * (1 / 9 + q * (1 / 11 + q / 13))))) - x);
}
