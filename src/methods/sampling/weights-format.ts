import { type Saved, seal } from '../../core/saved.js';
import type { Labels } from '../../law/pmf/weights.js';

export const GUIDE_FORMAT = 'variates/dgt';
export const ALIAS_FORMAT = 'variates/dau';
export const VERSION = 1;

/** Saves a table's own `fields` beside those that both kinds have. */
export function sealTable(format: string, labels: Labels, warnings: readonly string[], fields: object): Saved {
  const outcomes = labels.outcomes ? Array.from(labels.outcomes) : null;
  return seal(format, VERSION, { low: labels.low, outcomes, warnings: [...warnings], ...fields });
}
