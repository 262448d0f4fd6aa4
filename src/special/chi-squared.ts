import { igam, igamc, igami } from './gamma.js';

/** The chi-squared distribution function, for `df` degrees of freedom. */
export function chdtr(df: number, x: number): number {
  return igam(df / 2, x / 2);
}

/** 1 − chdtr(df, x), accurate where it is small. */
export function chdtrc(df: number, x: number): number {
  return igamc(df / 2, x / 2);
}

/** The x at which `chdtrc(df, x)` is y. */
export function chdtri(df: number, y: number): number {
  return 2 * igami(df / 2, y);
}
