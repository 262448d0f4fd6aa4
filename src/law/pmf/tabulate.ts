// From a discrete law to a list of weights.
import { show, VariatesError } from '../../core/errors.js';
import type { Range } from '../../core/types.js';
import { LARGEST_FACTORIAL } from '../../numerics/doubles.js';
import { asFinite } from '../atoms.js';
import { CUT_SHARE, HIDDEN_SHARE } from '../budget.js';
import { checkHighEnd } from '../checked-cdf.js';
import { checkLogDigits } from '../density/find-mass.js';
import { doubt, doubtOfDrop } from '../doubts.js';
import { densityOnly, has, isOnIntegers, type Law } from '../law.js';
import { quantileOf } from '../quantile.js';
import { attempt, badDistribution, notConverged } from '../refusals.js';
import { isWhole, restrict } from '../restrict.js';
import { spansOfMass } from './quantiles.js';
import { PmfReader } from './reader.js';
import { type PmfFindings, levelBelow, PAGE_LENGTH, searchMass } from './search.js';
import { forEachMass, gather, largestOf, readStretch, type Stretch } from './stretch.js';
import { weigh, type Weights } from './weights.js';

/** The most values of a pmf in one table: about a second of calls. */
export const MAX_TABULATED = 2 ** 24;
/** A `logpmf` is read again in a new unit if a far higher peak turns up, up to this many times. */
const MOST_READINGS = 4;

export interface Tabulated extends Weights {
  /** The logarithm of what the pmf added up to. */
  readonly logMass: number;
}

export function tooWide(uResolution: number): VariatesError {
  return notConverged(
    'Give a narrower domain or a larger uResolution, or give a cdf or ppf and use inverse',
    `a table needs more than ${MAX_TABULATED} values to leave out less than ${uResolution} of the mass`,
  );
}

/**
 * The law's probabilities in `range`, less tails that hold under `uResolution`. Undefined if there are more than
 * `maxLength`, or if the mass is neither on the integers nor all on the atoms.
 */
export function tabulate(law: Law, range: Range, uResolution: number, maxLength: number): Tabulated | undefined {
  const cut = law.atoms && attempt(() => restrict({ ...law, density: undefined }, range, uResolution));
  const finite = cut && !(cut instanceof VariatesError) && asFinite(cut, CUT_SHARE * uResolution);
  if (finite) {
    const { masses, outcomes, cumulative } = finite;
    return {
      ...weigh(masses, masses.length, { low: 0, outcomes }),
      cumulative,
      logMass: cut.logMass,
      warnings: law.warnings ?? [],
    };
  }
  const bare = restrict(densityOnly(law), range);
  if (!isOnIntegers(law) || !has(bare, 'density')) return undefined;

  let reader = new PmfReader(bare);
  let found = findMass(law, reader, uResolution, maxLength);
  for (let readings = 1; readings < MOST_READINGS && !reader.wasInScale; readings++) {
    reader = new PmfReader(bare, reader.top.log);
    found = findMass(law, reader, uResolution, maxLength);
  }
  if (reader.top.log > -Infinity) checkLogDigits(reader.name, reader.top.k, reader.top.log, uResolution);
  if (!found) return undefined;
  const weights = gather(reader, found.stretches, found.level);
  if (!weights) {
    throw badDistribution(
      'Give logpmf if the formula underflows, or a mode if the mass is narrow and far from 0',
      `the pmf is 0 wherever it was tried in ${show(range)}`,
    );
  }
  const warnings = [
    ...(law.warnings ?? []),
    ...[...found.doubts, ...underflowDoubts(found, uResolution)].flatMap((text) => doubt(law, text)),
    ...dropsOf(reader, weights, uResolution).flatMap((k) => doubtOfDrop(law, 'pmf', k, weights.logMass, uResolution)),
  ];
  return { ...weights, warnings, cdf: isWhole(law, range) ? law.cdf : undefined };
}

function findMass(law: Law, reader: PmfReader, uResolution: number, maxLength: number): PmfFindings | undefined {
  const range = reader.law.support;
  const length = range.every(Number.isSafeInteger) ? range[1] - range[0] + 1 : Infinity;
  const search = (onePeak: boolean): PmfFindings | undefined =>
    length <= (onePeak ? PAGE_LENGTH : maxLength)
      ? readSpans(reader, [range], uResolution)
      : searchMass(reader, uResolution, maxLength, onePeak);
  const fromPmf = (): PmfFindings | undefined => search(law.unimodal === true);
  // A truncation may lie far in the upper tail, where only an `sf` can tell the quantiles.
  const hasQuantiles = isWhole(law, range) ? (law.cdf ?? law.ppf) : law.sf;
  if (!hasQuantiles || length <= PAGE_LENGTH) return fromPmf();

  // A bare cdf is often a sum over k, too slow to solve far out. Beside it, a pmf that adds up to 1 is complete.
  for (const onePeak of law.ppf || !isWhole(law, range) || law.breakpoints ? [] : [true, false]) {
    const direct = attempt(() => search(onePeak));
    if (direct && !(direct instanceof VariatesError) && Math.abs(massOf(direct) - 1) <= uResolution)
      return { ...direct, doubts: [] };
  }
  const spans = attempt(() => {
    const cut = restrict({ ...law, density: undefined }, range, uResolution);
    checkHighEnd(law, cut, uResolution);
    return spansOfMass(quantileOf(cut), uResolution, maxLength);
  });
  if (spans instanceof VariatesError) return fromPmf();
  const found = spans && readSpans(reader, spans, uResolution);
  return found && isCutShort(reader, found, uResolution) ? fromPmf() : found;
}

function peakOf(stretches: readonly Stretch[]): number {
  return stretches.reduce((largest, stretch) => Math.max(largest, largestOf(stretch)), 0);
}

function readSpans(reader: PmfReader, spans: readonly Range[], uResolution: number): PmfFindings {
  const stretches = spans.map(([from, to]) => readStretch(reader, from, to));
  return { stretches, level: levelBelow(peakOf(stretches), uResolution), doubts: [] };
}

function massOf({ stretches }: PmfFindings): number {
  let mass = 0;
  forEachMass(stretches, (_, value) => (mass += value));
  return mass;
}

/** Whether the pmf has mass that matters just outside what was read, as it has if the CDF belongs to another law. */
function isCutShort(reader: PmfReader, found: PmfFindings, uResolution: number): boolean {
  const last = found.stretches[found.stretches.length - 1];
  const most = uResolution * massOf(found);
  return [found.stretches[0].from - 1, last.from + last.values.length].some((k) => reader.at(k) > most);
}

/** A subnormal value has lost digits, and a value that underflows to 0 has lost them all. */
function underflowDoubts({ stretches }: PmfFindings, uResolution: number): string[] {
  const peak = peakOf(stretches);
  if (Number.MIN_VALUE / peak <= uResolution) return [];
  return [
    `Scale it up, or give logpmf: the pmf is at most ${peak}, where doubles have too few digits for the resolution.`,
  ];
}

/** The ends at which the pmf drops to 0 from a value that matters, if it overflows further out. */
function dropsOf(reader: PmfReader, { values, total, length, low, outcomes }: Weights, uResolution: number): number[] {
  return [0, length - 1].flatMap((i, side) => {
    const k = outcomes ? outcomes[i] : low + i;
    // A drop just where k! overflows is suspect even if the range ends before any NaN.
    const overflowsBeyond = side ? reader.overflows[1] > k || k === LARGEST_FACTORIAL : reader.overflows[0] < k;
    return overflowsBeyond &&
      reader.at(side ? k + 1 : k - 1) === 0 &&
      k !== 0 &&
      (values[i] / total) * Math.abs(k) > HIDDEN_SHARE * uResolution
      ? [k]
      : [];
  });
}
