// The cells in which a marginal is tabulated against a normal z. The kernel and its twin both import this file.

export const CELLS_PER_UNIT = 16;
/** The cells' middles go out to z = ±4.5. The two end cells are empty, and stand for the 8 in a million beyond. */
export const LAST_CELL = 72;
/** A cell holds a quintic in the distance from its middle, in cells, lowest term first. An empty one holds NaN. */
export const CELL_LENGTH = 6;
