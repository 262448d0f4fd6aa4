import { damaged, type Saved } from '../core/saved.js';
import { AliasLookup, GuideLookup } from '../kernels/discrete.js';
import { type AliasSampler, Dau } from './dau/dau.js';
import { Dgt, type GuideInverter, guideTable } from './dgt/dgt.js';
import { ALIAS_FORMAT, GUIDE_FORMAT, VERSION } from './sampling/weights-format.js';
import { MAX_WEIGHTS } from '../law/pmf/weights.js';

type Fields = Record<string, unknown>;

/** The latest version of each format. */
export const DISCRETE_FORMATS: Record<string, number> = { [GUIDE_FORMAT]: VERSION, [ALIAS_FORMAT]: VERSION };

function expect(holds: boolean, field: string): asserts holds {
  if (!holds) throw damaged('table', `its field "${field}" is not valid`);
}

function readNumbers(saved: Fields, field: string, isValid: (x: number, index: number) => boolean): Float64Array {
  const list = saved[field];
  expect(Array.isArray(list) && list.length > 0 && list.length <= 2 * MAX_WEIGHTS, field);
  for (let i = 0; i < list.length; i++) expect(typeof list[i] === 'number' && isValid(list[i], i), field);
  return new Float64Array(list);
}

function readGuide(saved: Fields, low: number): GuideLookup {
  const cdf = readNumbers(saved, 'cdf', (p) => p >= 0);
  expect(cdf[cdf.length - 1] === 1 && cdf.every((p, i) => i === 0 || p >= cdf[i - 1]), 'cdf');
  return new GuideLookup(
    guideTable(cdf.length, (memory) => memory.set(cdf)),
    low,
  );
}

function readAlias(saved: Fields, low: number, outcomes: Float64Array | undefined): AliasLookup {
  const rows = readNumbers(saved, 'rows', (x, i) => x >= 0 && (i % 2 === 0 ? x <= 1 : Number.isInteger(x)));
  const count = outcomes?.length ?? rows.length / 2;
  const staysInside = (x: number, i: number): boolean => (i % 2 === 0 ? x === 0 || i / 2 < count : x < count);
  expect(rows.length % 2 === 0 && rows.every(staysInside), 'rows');
  return new AliasLookup(rows, low);
}

/** The `dgt` or `dau` sampler of what `unseal` opened. */
export function restoreDiscrete(saved: Saved & Fields): GuideInverter | AliasSampler {
  const { low, warnings } = saved;
  const outcomes = saved.outcomes === null ? undefined : readNumbers(saved, 'outcomes', Number.isSafeInteger);
  expect(typeof low === 'number' && Number.isSafeInteger(low) && (low === 0 || !outcomes), 'low');
  expect(Array.isArray(warnings) && warnings.every((warning) => typeof warning === 'string'), 'warnings');
  const frozen = Object.freeze([...warnings]);
  if (saved.format === ALIAS_FORMAT) return new Dau(readAlias(saved, low, outcomes), outcomes, frozen);
  const lookup = readGuide(saved, low);
  expect(!outcomes || outcomes.length === lookup.table.length, 'outcomes');
  return new Dgt(lookup, outcomes, frozen);
}
