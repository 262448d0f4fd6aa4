// After a Gaussian copula, a marginal is a function of a normal z. That is far smoother than its quantile function, so a
// short table with no search serves, and saves the normal CDF and the sorting into columns.
import type { Inverter } from '../core/types.js';
import { CELL_LENGTH, CELLS_PER_UNIT, LAST_CELL } from '../kernels/assembly/shared/normal-cells.js';
import { normalCdf } from '../kernels/normal-cdf.js';
import { CELL_COUNT, type CellTable, polynomialAt } from '../kernels/normal-cells.js';
import { ulp } from '../numerics/doubles.js';
import { chebyshevPoints, interpolate } from '../numerics/newton.js';
import { oncePerKey } from './once-per-key.js';
import { isTable } from './save.js';
import { NormalQuantiles } from './stages/normal-quantiles.js';
import { Quantiles } from './stages/quantiles.js';
import type { Stage } from './stages/stage.js';

/** A cell may differ from its inverter by a u-error of this many resolutions, since both follow the inverter's error. */
const RESOLUTIONS = 3;
/** But by no more than this, so that the whole stays well within 1e-9. */
const MOST_TOLERANCE = 3e-10;
/** A cell's value may be out by this many ulps, which must neither spoil the tolerance nor leave the support. */
const ROUNDING_ULPS = 16;
/** If a larger share of the draws would meet an empty cell, the two steps are quicker. */
const MOST_MISSES = 0.1;

/** The stages of a copula, and then those that take its uniforms to the marginals. */
export function withMarginals(copula: readonly Stage[], inverters: readonly Inverter[]): Stage[] {
  if (copula.at(-1)?.isNormalCdf && inverters.every(isTable)) {
    const tableOf = oncePerKey(tabulate);
    const misses = inverters.reduce((sum, inverter) => sum + chanceOfMiss(tableOf(inverter)), 0) / inverters.length;
    const tables = [...new Set(inverters)].map(tableOf);
    if (misses <= MOST_MISSES) return [...copula.slice(0, -1), new NormalQuantiles(inverters, tables)];
  }
  return [...copula, new Quantiles(inverters)];
}

/** The u at a distance d from the middle of a cell. */
function uniformAt(cell: number, d: number): number {
  return normalCdf((cell - LAST_CELL + d) / CELLS_PER_UNIT);
}

function chanceOf(cell: number): number {
  return uniformAt(cell, 0.5) - uniformAt(cell, -0.5);
}

function chanceOfMiss(table: CellTable): number {
  return table.reduce((sum, cell, i) => (cell ? sum : sum + chanceOf(i)), 0);
}

function tabulate(inverter: Inverter): CellTable {
  const nodes = chebyshevPoints(CELL_LENGTH - 1).map((node) => node - 0.5);
  const isEnd = (cell: number): boolean => cell === 0 || cell === CELL_COUNT - 1;
  // Adding 0 turns −0 into the 0 that JSON would give back.
  return Array.from({ length: CELL_COUNT }, (_, cell) =>
    isEnd(cell) ? null : (fitCell(inverter, cell, nodes)?.map((term) => term + 0) ?? null),
  );
}

/** A constant within an atom, or the polynomial through `nodes` if it meets the tolerance halfway between them. */
function fitCell(inverter: Inverter & { uResolution?: number }, cell: number, nodes: number[]): number[] | undefined {
  const x = nodes.map((d) => inverter.ppf(uniformAt(cell, d)));
  const [low, high] = [x[0], x[CELL_LENGTH - 1]];
  if (low === high) return x.fill(0, 1);
  // An inverter with no resolution is discrete, and has no values between its atoms.
  const tolerance = Math.min(RESOLUTIONS * (inverter.uResolution ?? 0), MOST_TOLERANCE);
  const rounding = ROUNDING_ULPS * ulp(Math.max(-low, high));
  const isResolved = rounding * chanceOf(cell) < tolerance * (high - low);
  if (!isResolved || low - rounding < inverter.ppf(0) || high + rounding > inverter.ppf(1)) return undefined;
  const coefficients = interpolate(
    nodes,
    Float64Array.from(x, (value) => value - low),
  );
  coefficients[0] += low;
  const holds = nodes.slice(1).every((node, k) => {
    const d = (node + nodes[k]) / 2;
    const [u, value] = [uniformAt(cell, d), polynomialAt(coefficients, 0, d)];
    return inverter.ppf(u - tolerance) <= value && value <= inverter.ppf(u + tolerance);
  });
  return holds ? Array.from(coefficients) : undefined;
}
