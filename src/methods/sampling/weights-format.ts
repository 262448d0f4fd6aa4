// The saved fields that dgt and dau share.
import type { Fields } from '../../core/fields.js';
import { checkFitsInText, type Saved, seal } from '../../core/saved.js';
import { type Labels, MAX_WEIGHTS } from '../../law/pmf/weights.js';

/** Version 2 admits outcomes that are not whole. A table that has none is saved as version 1, which every release reads. */
export const LATEST_VERSION = 2;

/** Saves a table's own `numbers`, as the field `name`, beside the fields that both kinds have. */
export function saveWeights<Format extends string>(
  format: Format,
  { low, outcomes }: Labels,
  warnings: readonly string[],
  name: string,
  numbers: Float64Array,
): Saved<Format> {
  checkFitsInText('table', numbers, outcomes ?? []);
  const version = outcomes?.every(Number.isSafeInteger) === false ? LATEST_VERSION : 1;
  const labels = { low, outcomes: outcomes ? Array.from(outcomes) : null };
  return seal(format, version, { ...labels, warnings: [...warnings], [name]: Array.from(numbers) });
}

export function openLabels(fields: Fields): Labels & { readonly warnings: readonly string[] } {
  const low = fields.integer('low', Number.MIN_SAFE_INTEGER);
  const outcomes =
    fields.raw('outcomes') === null ? undefined : Float64Array.from(fields.numbers('outcomes', 1, MAX_WEIGHTS));
  fields.check('low', low === 0 || !outcomes);
  return { low, outcomes, warnings: Object.freeze(fields.texts('warnings')) };
}
