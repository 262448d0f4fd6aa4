import { checkInteger, checkOptions } from '../../core/arguments.js';
import { findBoundary, nextUp } from '../../numerics/doubles.js';
import { invalidArgument, VariatesError } from '../../core/errors.js';
import type { FullInverter, Source } from '../../core/types.js';
import { CellLookup } from '../../kernels/cells.js';
import type { Lookup } from '../../kernels/lookup.js';
import { fillThrough, mapThrough } from '../sampling/pipeline.js';
import { BaseInverter } from '../sampling/sampler.js';
import { type BaseSource, checkSource } from '../../sources/base.js';
import { mt19937 } from '../../sources/mt19937.js';
import { refineTable, splitTable } from './edit.js';
import { buildTable } from './build.js';
import { lookupFor, withCells } from './cells.js';
import { isCoarse } from './piece.js';
import type { Plan } from './plan.js';
import { checkResolution, type Recipe } from './recipe.js';
import { type Contents, type SavedTable, saveTable } from './saved.js';

export interface UErrorOptions {
  /** Default 1e5, at most 1e9. */
  sampleSize?: number;
  /** Default: a fixed seed, so that the result repeats. */
  source?: Source;
}

/** An inverter that looks up a piecewise polynomial. */
export interface TableInverter extends FullInverter {
  readonly intervals: number;
  /** The bound on |F(ppf(u)) − u|. */
  readonly uResolution: number;
  /** The largest u-error at the set-up's test points. */
  readonly midpointError: number;
  /** The ends of the intervals: `intervals + 1` of each. */
  knots(): { u: Float64Array; x: Float64Array };
  /** The CDF, to within the resolution. */
  cdf(x: number): number;
  /** Measures |F(ppf(u)) − u| on a sample of uniforms. */
  uError(options?: UErrorOptions): { max: number; mean: number };
  /** A table with one more knot. Every u outside that interval keeps its result, bit for bit. */
  split(interval: number): TableInverter;
  /** A table that meets a finer resolution. Only the intervals that miss it are split. */
  refine(uResolution: number): TableInverter;
  /** A versioned copy, from which `restoreInverter` gives the same bits. */
  toJSON(): SavedTable;
}

/** Studies the distribution, for one recipe. */
export type Planner = (recipe: Recipe) => Plan;

const MAX_SAMPLE_SIZE = 1e9;

export function buildInverter(recipe: Recipe, planner: Planner): TableInverter {
  const plan = planner(recipe);
  const table = buildTable(plan);
  return new PiecewiseInverter(withCells({ recipe, table, warnings: plan.target.warnings }), { plan, planner });
}

/** What a table knows of its distribution. A table restored without one has none. */
interface Origin {
  readonly plan: Plan;
  readonly planner: Planner;
}

export class PiecewiseInverter extends BaseInverter implements TableInverter {
  readonly method: string;
  readonly warnings: readonly string[];
  readonly intervals: number;
  readonly uResolution: number;
  readonly midpointError: number;
  readonly #contents: Contents;
  readonly #origin: Origin | undefined;
  readonly #lookup: Lookup;
  readonly #cells: CellLookup | undefined;

  constructor(contents: Contents, origin?: Origin) {
    super();
    const { recipe, table } = contents;
    this.method = recipe.method;
    this.warnings = Object.freeze([...contents.warnings, ...coarseWarning(contents)]);
    this.intervals = table.pieces.length;
    this.uResolution = recipe.uResolution;
    this.midpointError = table.error;
    this.#contents = contents;
    this.#origin = origin;
    this.#lookup = lookupFor(contents);
    this.#cells = this.#lookup instanceof CellLookup ? this.#lookup : undefined;
    Object.freeze(this);
  }

  knots(): { u: Float64Array; x: Float64Array } {
    const u = Float64Array.from([...this.#contents.table.pieces.map((piece) => piece.u0), 1]);
    return { u, x: this.ppf(u) };
  }

  cdf(x: number): number {
    if (typeof x !== 'number') throw invalidArgument('x', 'a number', x);
    if (Number.isNaN(x)) return NaN;
    if (this.#origin) return this.#origin.plan.target.cdf(x);
    if (x >= this.quantile(1)) return 1;
    return x < this.quantile(0) ? 0 : findBoundary(0, 1, (u) => this.quantile(u) <= x)[0];
  }

  uError(options: UErrorOptions = {}): { max: number; mean: number } {
    checkOptions('uError', options, ['sampleSize', 'source']);
    const sampleSize = checkInteger('sampleSize', options.sampleSize ?? 1e5, 1, MAX_SAMPLE_SIZE);
    const source = checkSource(options.source ?? mt19937(0));
    const { cdf } = this.#originFor('uError').plan.target;
    let max = 0;
    let sum = 0;
    for (let i = 0; i < sampleSize; i++) {
      const u = source.next();
      const error = Math.abs(cdf(this.quantile(u)) - u);
      max = Math.max(max, error);
      sum += error;
    }
    return { max, mean: sum / sampleSize };
  }

  split(interval: number): TableInverter {
    checkInteger('interval', interval, 0, this.intervals - 1);
    const origin = this.#originFor('split');
    const table = splitTable(origin.plan, this.#contents.table, interval);
    return new PiecewiseInverter({ ...this.#contents, table }, origin);
  }

  refine(uResolution: number): TableInverter {
    if (checkResolution(uResolution, this.#contents.recipe.basis) >= this.uResolution) return this;
    const { planner } = this.#originFor('refine');
    const recipe = { ...this.#contents.recipe, uResolution };
    const plan = planner(recipe);
    const table = refineTable(plan, this.#contents.table);
    return new PiecewiseInverter(withCells({ recipe, table, warnings: plan.target.warnings }), { plan, planner });
  }

  toJSON(): SavedTable {
    return saveTable(this.#contents);
  }

  protected quantile(u: number): number {
    // A call for each kind of lookup, because V8 inlines only a call that has met one kind.
    return this.#cells !== undefined ? this.#cells.at(u) : this.#lookup.at(u);
  }

  protected override invertInPlace(values: Float64Array): void {
    mapThrough(this.#lookup, values);
  }

  protected override fillFrom(out: Float64Array, source: BaseSource): void {
    fillThrough(this.#lookup, out, source);
  }

  #originFor(action: string): Origin {
    if (this.#origin) return this.#origin;
    throw new VariatesError(
      'INVALID_ARGUMENT',
      `${action} needs the distribution, and this table was restored without it. Call restoreInverter(json, distribution).`,
    );
  }
}

function coarseWarning({ table, recipe: { uResolution } }: Contents): string[] {
  const { pieces } = table;
  const touches = (i: number, x: number): boolean =>
    pieces[i] !== undefined &&
    isCoarse(pieces[i], uResolution) &&
    pieces[i].x0 <= nextUp(x) &&
    nextUp(pieces[i].x1) >= x;
  // A lone point mass is met exactly.
  const coarse = pieces.filter(
    (piece, i) =>
      isCoarse(piece, uResolution) && (piece.dx > 0 || touches(i - 1, piece.x0) || touches(i + 1, piece.x0)),
  );
  if (coarse.length === 0) return [];
  const [from, to] = [coarse[0].x0, coarse[coarse.length - 1].x1];
  const place = from === to ? `At x = ${from}` : `In places from x = ${from} to ${to}`;
  return [
    `${place}, two ulps of x hold more than the uResolution of ${uResolution}. ` +
      'There the variates are within two ulps of the exact quantile instead.',
  ];
}
