// The grid on which the normal CDF is tabulated. The kernel and its twin both import this file.

/** A cubic about the nearest of these is within 6e-12 of the CDF. */
export const NODES_PER_UNIT = 128;
/** The grid ends at z = ±8.125. The tail beyond holds two of the doubles below 1, so the CDF never gives 0 or 1. */
export const LAST_NODE = 1040;
