import type { Inverter } from '../../core/types.js';
import type { BaseSource } from '../../sources/base.js';

/** Saves an inverter, once however often it is used, and gives its index among the saved ones. */
export type SaveInverter = (inverter: Inverter, coordinate: number) => number;

/** Plain JSON, which `readStage` opens. */
export interface SavedStage {
  readonly kind: string;
  readonly [field: string]: unknown;
}

/** One step on the way from a point of the unit cube to a vector. Every `Joint` is a list of these. */
export interface Stage {
  /** How many points a call of `map` needs to run at full speed. */
  readonly leastPoints?: number;
  /** Marks `NORMAL_CDF`, which is another object in a copula from another build of the package. */
  readonly isNormalCdf?: true;
  /** Maps whole points, row by row, in place. A point's result depends on that point alone. */
  map(values: Float64Array): void;
  /** As `map(source.fill(out))`, for a first stage that has a quicker way. */
  fill?(out: Float64Array, source: BaseSource): void;
  save(saveInverter: SaveInverter): SavedStage;
}

/** Stages, and what their set-up has to tell the user. */
export interface Chain {
  readonly stages: readonly Stage[];
  readonly warnings: readonly string[];
}
