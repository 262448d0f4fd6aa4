import { checkBetween, checkOptions } from '../../core/arguments.js';
import { GRID, lastAtMost } from '../../numerics/doubles.js';
import { invalidArgument } from '../../core/errors.js';
import type { Reader, Saved } from '../../core/saved.js';
import type { FullInverter } from '../../core/types.js';
import type { DistributionWithAny } from '../../law/types.js';
import { GuideLookup } from '../../kernels/discrete.js';
import { equalShares } from '../../kernels/equal-shares.js';
import type { Lookup } from '../../kernels/lookup.js';
import { GuideTable } from '../../kernels/guide.js';
import { fillThrough, mapThrough } from '../sampling/pipeline.js';
import { BaseInverter } from '../sampling/sampler.js';
import type { BaseSource } from '../../sources/base.js';
import { sumError } from '../../special/double-double.js';
import { LATEST_VERSION, openLabels, saveWeights } from '../sampling/weights-format.js';
import { type TableOptions, weightsOf } from '../../law/pmf/input.js';
import { MAX_WEIGHTS, relabel, type Weights } from '../../law/pmf/weights.js';

export interface DgtOptions extends TableOptions {
  /** Cells of the guide for each weight. It changes speed and memory, never a draw. Default: 1 to 8, by size. */
  guideFactor?: number;
}

export type SavedGuide = Saved<'variates/dgt'>;

export interface GuideInverter extends FullInverter {
  /** P(X ≤ x), by the table. */
  cdf(x: number): number;
  /** Versioned. `restoreInverter(json)` gives the same draws. */
  toJSON(): SavedGuide;
}

const OPTIONS = ['domain', 'uResolution', 'guideFactor', 'onWarning'];
/** A finer guide saves steps of the search, until at 256 kB it begins to cost cache misses instead. */
const FINE_FACTOR = 8;
const MOST_FINE_CELLS = 2 ** 16;
/** This many calls of a `cdf` take about a millisecond. */
const LONGEST_ADOPTED = 2 ** 12;
const ROUNDING = 1e-13;

class Dgt extends BaseInverter implements GuideInverter {
  readonly method = 'dgt';
  readonly warnings: readonly string[];
  private readonly lookup: GuideLookup;
  private readonly outcomes: Float64Array | undefined;
  /** A quicker way to the same draws, which some lists of outcomes have. */
  private readonly shares: Lookup | undefined;

  constructor(lookup: GuideLookup, outcomes: Float64Array | undefined, warnings: readonly string[]) {
    super();
    this.lookup = lookup;
    this.outcomes = outcomes;
    const { memory, length } = lookup.table;
    this.shares = outcomes && equalShares(memory.subarray(0, length), outcomes, (u) => this.quantile(u));
    this.warnings = Object.freeze(warnings);
  }

  cdf(x: number): number {
    if (typeof x !== 'number') throw invalidArgument('x', 'a number', x);
    const { low, table } = this.lookup;
    const index = this.outcomes ? lastAtMost(this.outcomes, x) : Math.floor(x) - low;
    return Number.isNaN(x) ? NaN : index < 0 ? 0 : table.memory[Math.min(index, table.length - 1)];
  }

  toJSON(): SavedGuide {
    const { low, table } = this.lookup;
    const cdf = table.memory.subarray(0, table.length);
    return saveWeights('variates/dgt', { low, outcomes: this.outcomes }, this.warnings, 'cdf', cdf);
  }

  protected quantile(u: number): number {
    const value = this.lookup.at(u);
    return this.outcomes ? this.outcomes[value] : value;
  }

  protected override invertInPlace(values: Float64Array): void {
    if (this.shares) return mapThrough(this.shares, values);
    mapThrough(this.lookup, values);
    relabel(values, this.outcomes);
  }

  protected override fillFrom(out: Float64Array, source: BaseSource): void {
    if (this.shares) return fillThrough(this.shares, out, source);
    fillThrough(this.lookup, out, source);
    relabel(out, this.outcomes);
  }
}

export const GUIDE_READER: Reader<GuideInverter> = {
  format: 'variates/dgt',
  version: LATEST_VERSION,
  read(fields) {
    const { low, outcomes, warnings } = openLabels(fields);
    const cdf = fields.numbers('cdf', 1, MAX_WEIGHTS);
    fields.check('cdf', cdf.at(-1) === 1 && cdf.every((p, i) => p >= (i > 0 ? cdf[i - 1] : 0)));
    fields.check('outcomes', !outcomes || outcomes.length === cdf.length);
    const table = guideTable(cdf.length, (memory) => memory.set(cdf));
    return new Dgt(new GuideLookup(table, low), outcomes, warnings);
  },
};

/** A zero weight repeats the number before it, so no search stops there. */
function accumulate({ values, start, length, total }: Weights, cdf: Float64Array): void {
  let sum = 0;
  let lost = 0;
  let share = 0;
  for (let i = 0; i < length - 1; i++) {
    const weight = values[start + i];
    const next = sum + weight;
    lost += sumError(sum, weight, next);
    sum = next;
    const rounded = (sum + lost) / total;
    if (rounded > share) share = rounded;
    // Only the last weight reaches 1, however little it adds.
    cdf[i] = share < 1 ? share : 1 - GRID;
  }
  cdf[length - 1] = 1;
}

/** Takes the distribution's own cumulative sums where they differ only by rounding, so that `ppf(cdf(k))` is k. */
function adoptCdf({ cdf: own, cumulative, length, low, outcomes }: Weights, cdf: Float64Array): void {
  for (let i = 0; cumulative && i < length - 1; i++) cdf[i] = Math.min(cumulative[i], 1 - GRID);
  if (!own || length > LONGEST_ADOPTED) return;
  for (let i = 0, before = 0; i < length - 1; i++) {
    const value = own(outcomes ? outcomes[i] : low + i);
    const isClose = value < 1 && Math.abs(value - cdf[i]) <= ROUNDING;
    cdf[i] = before = Math.max(before, isClose ? value : cdf[i]);
  }
}

/** `writeCdf` fills in the `length` cumulative probabilities. */
function guideTable(length: number, writeCdf: (cdf: Float64Array) => void, guideFactor?: number): GuideTable {
  const cells =
    guideFactor === undefined
      ? Math.max(length, Math.min(FINE_FACTOR * length, MOST_FINE_CELLS))
      : Math.min(Math.ceil(guideFactor * length) || 1, MAX_WEIGHTS);
  return new GuideTable(length, cells, writeCdf);
}

export function guideInverter(weights: Weights, guideFactor?: number): GuideInverter {
  const writeCdf = (cdf: Float64Array): void => {
    accumulate(weights, cdf);
    adoptCdf(weights, cdf);
  };
  const table = guideTable(weights.length, writeCdf, guideFactor);
  return new Dgt(new GuideLookup(table, weights.low), weights.outcomes, weights.warnings);
}

/**
 * Inversion by guide table (Chen and Asau 1974), from weights or a `pmf`. Neither needs to sum to 1.
 *
 * @example
 * dgt([1, 2, 7]).sample(5, 42);
 * dgt({ pmf: (k) => k ** -3, support: [1, Infinity] }).ppf(0.99);
 */
export function dgt(
  weights: ArrayLike<number> | DistributionWithAny<'pmf' | 'logpmf' | 'pdf' | 'atoms'>,
  options: DgtOptions = {},
): GuideInverter {
  checkOptions('dgt', options, OPTIONS);
  const { guideFactor } = options;
  if (guideFactor !== undefined) checkBetween('guideFactor', guideFactor, 0, 1000);
  return guideInverter(weightsOf('dgt', weights, options), guideFactor);
}
