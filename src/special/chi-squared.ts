import { igam, igamc, igami } from './gamma.js';

/**
 * The chi-squared distribution function, for `df` degrees of freedom.
 *
 * @example
 * chdtr(3, 5); // 0.82820…
 */
export function chdtr(df: number, x: number): number {
  return igam(df / 2, x / 2);
}

/**
 * 1 − chdtr(df, x), accurate where it is small.
 *
 * @example
 * chdtrc(3, 12); // 0.00738…
 */
export function chdtrc(df: number, x: number): number {
  return igamc(df / 2, x / 2);
}

/**
 * The x at which `chdtrc(df, x)` is y.
 *
 * @example
 * chdtri(3, 0.05); // 7.81472…
 */
export function chdtri(df: number, y: number): number {
  return 2 * igami(df / 2, y);
}
