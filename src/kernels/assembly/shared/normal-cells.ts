// The cells in which a marginal is tabulated against a normal z. The kernel and its twin both import this file.

export const CELLS_PER_UNIT = 16;
/** The middles of the cells go out to z = ±4.5. The two at the ends stand for all beyond, 8 in a million, and are empty. */
export const LAST_CELL = 72;
/** A cell holds a quintic in the distance from its middle, in cells, from the constant term up. An empty one holds NaN. */
export const CELL_LENGTH = 6;
