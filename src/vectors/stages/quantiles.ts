import type { Inverter } from '../../core/types.js';
import { BaseInverter } from '../../methods/sampling/sampler.js';
import type { BaseSource } from '../../sources/base.js';
import type { SavedStage, SaveInverter, Stage } from './stage.js';

/** Maps each coordinate through its own inverter, which may be a user's. */
export class Quantiles implements Stage {
  private readonly inverters: readonly Inverter[];
  /** One inverter for every coordinate, as in a path of normals, needs no sorting into columns. */
  private readonly only: Inverter | undefined;
  /** A column for the next call. One that is in use is not here, since a user's inverter may call this stage. */
  private spare: Float64Array | undefined;

  constructor(inverters: readonly Inverter[]) {
    this.inverters = inverters;
    this.only = inverters.every((inverter) => inverter === inverters[0]) ? inverters[0] : undefined;
  }

  fill(out: Float64Array, source: BaseSource): void {
    if (this.only instanceof BaseInverter) this.only.fill(out, source);
    else this.map(source.fill(out));
  }

  map(values: Float64Array): void {
    const { inverters, only } = this;
    if (only) {
      const mapped = only.ppf(values, values);
      if (mapped !== values) values.set(mapped);
      return;
    }
    const dimension = inverters.length;
    const points = values.length / dimension;
    const column = this.spare?.length === points ? this.spare : new Float64Array(points);
    this.spare = undefined;
    for (let axis = 0; axis < dimension; axis++) {
      for (let i = 0, at = axis; i < points; i++, at += dimension) column[i] = values[at];
      const mapped = inverters[axis].ppf(column, column);
      for (let i = 0, at = axis; i < points; i++, at += dimension) values[at] = mapped[i];
    }
    this.spare = column;
  }

  save(saveInverter: SaveInverter): SavedStage {
    return { kind: 'quantiles', inverters: this.inverters.map(saveInverter) };
  }
}
