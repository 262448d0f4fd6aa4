// The error budget: what each step may spend, as a share of the uResolution.

export const DEFAULT_RESOLUTION = 1e-10;
/** Nine steps of the uniforms' grid; and ten times that where the CDF is itself a numerical integral. */
export const FINEST_RESOLUTION = { cdf: 1e-15, density: 1e-14 } as const;
export const COARSEST_RESOLUTION = 0.1;

// A table of polynomials. These five add up to 1. The last three are the errors of a CDF made from a density.

/** A piece of the table, measured against the CDF. */
export const FIT_SHARE = 0.87;
/** The cubic of a cell, against its piece. A saved table's bits depend on this, so it must not change. */
export const CELL_SHARE = 0.03;
/** The power laws that stand in for the density beside its poles. */
export const POLE_SHARE = 0.05;
/** The panels of the integral, all together. */
export const INTEGRAL_SHARE = 0.03;
/** The mass that may hide where the formula gives no number, underflows, or rounds to below 0. */
export const HIDDEN_SHARE = 0.02;

/** The mass left out at each end of a table. It shows in the error of the end piece, so it is part of `FIT_SHARE`. */
export const TAIL_SHARE = 0.05;
/**
 * One panel, which is part of `INTEGRAL_SHARE`. The errors of smooth panels are far below their estimates, and those of
 * steps and noise have random signs.
 */
export const PANEL_SHARE = 1e-3;
/** The root of the sum of squares of the estimates of noisy panels. An estimate overstates noise at least threefold. */
export const NOISE_SHARE = 3 * INTEGRAL_SHARE;

/** What a table of a pmf leaves out. The rest is kept in hand, because the search only estimates what it cuts. */
export const CUT_SHARE = 0.5;

/** The most rounding that a CDF may have, once a domain has magnified it. Beyond this, the density is integrated. */
export const ROUNDING_SHARE = 0.25;
/** A CDF may fall, or leave [0, 1], by this much through rounding. */
export const STRAY_SHARE = 0.5;
