import type { Inverter } from '../core/types.js';
import { normal } from '../distributions/families/normal.js';
import { inverse } from '../methods/inverse.js';
import { Quantiles } from './stages/quantiles.js';

/** The resolution of the tables that feed a stage. Errors add up over the coordinates, and 1e-9 must hold for 1,024. */
export const INNER_RESOLUTION = 1e-12;

let table: Inverter | undefined;

/** A first stage that gives independent standard normals. */
export function normals(dimension: number): Quantiles {
  table ??= inverse(normal(), { uResolution: INNER_RESOLUTION });
  return new Quantiles(new Array<Inverter>(dimension).fill(table));
}
