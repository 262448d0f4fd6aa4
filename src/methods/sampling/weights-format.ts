// The saved fields that dgt and dau share.
import type { Fields } from '../../core/fields.js';
import { type Labels, MAX_WEIGHTS } from '../../law/pmf/weights.js';

export function saveLabels({ low, outcomes }: Labels, warnings: readonly string[]): object {
  return { low, outcomes: outcomes ? Array.from(outcomes) : null, warnings: [...warnings] };
}

export function openLabels(fields: Fields): Labels & { readonly warnings: readonly string[] } {
  const low = fields.integer('low', Number.MIN_SAFE_INTEGER);
  const outcomes =
    fields.raw('outcomes') === null ? undefined : Float64Array.from(fields.numbers('outcomes', 1, MAX_WEIGHTS));
  fields.check('low', low === 0 || !outcomes);
  return { low, outcomes, warnings: Object.freeze(fields.texts('warnings')) };
}
