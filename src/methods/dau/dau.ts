import { checkBetween, checkOptions } from '../../core/arguments.js';
import { requirePseudo } from '../../core/pseudo.js';
import { invalidArgument } from '../../core/errors.js';
import type { Reader, Saved } from '../../core/saved.js';
import type { FullSampler, SourceLike } from '../../core/types.js';
import type { DistributionWithAny } from '../../law/types.js';
import { AliasLookup } from '../../kernels/discrete.js';
import { allocateTable } from '../../kernels/pool.js';
import { fillThrough } from '../sampling/pipeline.js';
import { BaseSampler } from '../sampling/sampler.js';
import type { BaseSource } from '../../sources/base.js';
import { sourceOrEntropy } from '../../sources/resolve.js';
import { sumError } from '../../special/double-double.js';
import { LATEST_VERSION, openLabels, saveWeights } from '../sampling/weights-format.js';
import { type TableOptions, weightsOf } from '../../law/pmf/input.js';
import { MAX_WEIGHTS, relabel, type Weights } from '../../law/pmf/weights.js';

export interface DauOptions extends TableOptions {
  /** Cells of the urn for each weight, from 1. It changes the draws, but not their law. Default 1. */
  urnFactor?: number;
}

export type SavedAlias = Saved<'variates/dau'>;

export interface AliasSampler extends FullSampler {
  /** Versioned. `restoreInverter(json)` gives the same draws. */
  toJSON(): SavedAlias;
}

const OPTIONS = ['domain', 'uResolution', 'urnFactor', 'onWarning'];
const ADVICE = 'An alias table would scatter its evenly spread points. Use dgt.';

class Dau extends BaseSampler implements AliasSampler {
  readonly method = 'dau';
  readonly warnings: readonly string[];
  private readonly lookup: AliasLookup;
  private readonly outcomes: Float64Array | undefined;

  constructor(lookup: AliasLookup, outcomes: Float64Array | undefined, warnings: readonly string[]) {
    super();
    this.lookup = lookup;
    this.outcomes = outcomes;
    this.warnings = Object.freeze(warnings);
  }

  toJSON(): SavedAlias {
    const { low, rows } = this.lookup;
    return saveWeights('variates/dau', { low, outcomes: this.outcomes }, this.warnings, 'rows', rows);
  }

  readonly draw = (given?: SourceLike): number => {
    const source = sourceOrEntropy(given);
    requirePseudo('dau', source, ADVICE);
    const value = this.lookup.at(source.next());
    return this.outcomes ? this.outcomes[value] : value;
  };

  protected fillFrom(out: Float64Array, source: BaseSource): void {
    requirePseudo('dau', source, ADVICE);
    fillThrough(this.lookup, out, source);
    relabel(out, this.outcomes);
  }
}

export const ALIAS_READER: Reader<AliasSampler> = {
  format: 'variates/dau',
  version: LATEST_VERSION,
  read(fields) {
    const { low, outcomes, warnings } = openLabels(fields);
    const rows = Float64Array.from(fields.numbers('rows', 2, 2 * MAX_WEIGHTS));
    const count = outcomes?.length ?? rows.length / 2;
    // A row is the chance of keeping the cell, and its alias. Neither may lead beyond the outcomes.
    const isValid = (x: number, i: number): boolean =>
      x >= 0 && (i % 2 === 0 ? x <= (i / 2 < count ? 1 : 0) : Number.isInteger(x) && x < count);
    fields.check('rows', rows.length % 2 === 0 && rows.every(isValid));
    return new Dau(new AliasLookup(rows, low), outcomes, warnings);
  },
};

/** Writes each weight's mass, counted in cells, and lists the cells: those below 1 first. Returns their number. */
function sortByMass({ values, start, length, total }: Weights, rows: Float64Array, order: Int32Array): number {
  const scale = order.length / total;
  let lights = 0;
  for (let cell = 0, lastFree = order.length - 1; cell < order.length; cell++) {
    const mass = cell < length ? values[start + cell] * scale : 0;
    const isLight = +(mass < 1);
    rows[2 * cell] = mass;
    // Writing to both ends, and keeping one, avoids a branch that could not be predicted.
    order[lights] = order[lastFree] = cell;
    lights += isLight;
    lastFree -= 1 - isLight;
  }
  return lights;
}

/**
 * Vose's pairing (1991): a heavy cell tops up light ones until it is light itself, and then the next heavy one tops it
 * up. The last heavy cell serves all that remain, so rounding can never leave a zero weight without an alias.
 */
function aliasRows(weights: Weights, cells: number): Float64Array {
  const rows = allocateTable(2 * cells);
  const order = new Int32Array(cells);
  // Equal weights can all round to just below 1. The last then serves as the heavy one.
  const lights = Math.min(sortByMass(weights, rows, order), cells - 1);
  let nextLight = 0;
  let spent = -1;
  for (let next = lights; next < cells; next++) {
    const heavy = order[next];
    const isLast = next === cells - 1;
    let mass = rows[2 * heavy];
    let lost = 0;
    while (spent >= 0 || (nextLight < lights && (mass + lost >= 1 || isLast))) {
      const light = spent >= 0 ? spent : order[nextLight++];
      const change = rows[2 * light] - 1;
      const left = mass + change;
      rows[2 * light + 1] = heavy;
      lost += sumError(mass, change, left);
      mass = left;
      spent = -1;
    }
    rows[2 * heavy] = Math.max(0, Math.min(mass + lost, 1));
    rows[2 * heavy + 1] = spent = heavy;
  }
  return rows;
}

/**
 * The alias urn (Walker 1977), from weights or a `pmf`. Every draw takes the same few steps. It is no inversion, so it
 * takes pseudo-random sources only.
 *
 * @example
 * dau([1, 2, 7]).sample(5, 42);
 */
export function dau(
  weights: ArrayLike<number> | DistributionWithAny<'pmf' | 'logpmf' | 'pdf' | 'atoms'>,
  options: DauOptions = {},
): AliasSampler {
  checkOptions('dau', options, OPTIONS);
  const { urnFactor = 1 } = options;
  checkBetween('urnFactor', urnFactor, 1, 1000);
  const checked = weightsOf('dau', weights, options);
  const cells = Math.ceil(urnFactor * checked.length);
  if (cells > MAX_WEIGHTS) {
    const most = `at most ${MAX_WEIGHTS / checked.length} for ${checked.length} weights, since an urn has at most ${MAX_WEIGHTS} cells`;
    throw invalidArgument('urnFactor', most, urnFactor);
  }
  const rows = aliasRows(checked, cells);
  return new Dau(new AliasLookup(rows, checked.low), checked.outcomes, checked.warnings);
}
