import type { Inverter } from '../../core/types.js';
import { transpose } from '../../kernels/transpose.js';
import { BaseInverter } from '../../methods/sampling/sampler.js';
import type { BaseSource } from '../../sources/base.js';
import type { SavedStage, SaveInverter, Stage } from './stage.js';

/** A call of an inverter pays for itself with this many points. */
const POINTS_PER_CALL = 384;
/** More tables than this outgrow a cache of 1 MB, so each turn of a table has to pay for fetching it too. */
const MOST_CACHED_TABLES = 20;
const POINTS_PER_FETCH = 2000;

/** Room for some points, column by column. */
interface Room {
  readonly all: Float64Array;
  readonly columns: readonly Float64Array[];
}

/** Maps each coordinate through its own inverter, which may be a user's. */
export class Quantiles implements Stage {
  readonly leastPoints: number;
  private readonly inverters: readonly Inverter[];
  /** One inverter for every coordinate, as in a path of normals, needs no sorting into columns. */
  private readonly only: Inverter | undefined;
  /** Room for the next call. Room that is in use is not here, since a user's inverter may call this stage. */
  private spare: Room | undefined;

  constructor(inverters: readonly Inverter[]) {
    this.inverters = inverters;
    const distinct = new Set(inverters).size;
    this.only = distinct === 1 ? inverters[0] : undefined;
    this.leastPoints = distinct === 1 ? 1 : distinct <= MOST_CACHED_TABLES ? POINTS_PER_CALL : POINTS_PER_FETCH;
  }

  fill(out: Float64Array, source: BaseSource): void {
    if (this.only instanceof BaseInverter) this.only.fill(out, source);
    else this.map(source.fill(out));
  }

  map(values: Float64Array): void {
    const { inverters, only } = this;
    if (only) return invertInPlace(only, values);
    const points = values.length / inverters.length;
    const room = this.spare?.all.length === values.length ? this.spare : makeRoom(inverters.length, points, this.spare);
    this.spare = undefined;
    transpose(values, points, room.all);
    for (let axis = 0; axis < inverters.length; axis++) invertInPlace(inverters[axis], room.columns[axis]);
    transpose(room.all, inverters.length, values);
    this.spare = room;
  }

  save(saveInverter: SaveInverter): SavedStage {
    return { kind: 'quantiles', inverters: this.inverters.map(saveInverter) };
  }
}

function invertInPlace(inverter: Inverter, values: Float64Array): void {
  const mapped = inverter.ppf(values, values);
  if (mapped !== values) values.set(mapped);
}

/** Takes over the memory of `old`, if that is enough. */
function makeRoom(dimension: number, points: number, old: Room | undefined): Room {
  const length = dimension * points;
  const isEnough = old !== undefined && old.all.buffer.byteLength >= length * 8;
  const all = isEnough ? new Float64Array(old.all.buffer, 0, length) : new Float64Array(length);
  return { all, columns: Array.from({ length: dimension }, (_, i) => all.subarray(i * points, (i + 1) * points)) };
}
