import { unseal } from '../core/saved.js';
import { restoreHalton } from './halton.js';
import { restoreMt19937 } from './mt19937.js';
import { restorePcg64 } from './pcg64.js';
import type { BaseResumable, ResumableSource } from './resumable.js';
import { restoreSobol } from './sobol.js';
import { SOURCE_STATE, type StateFields } from './state.js';

const LATEST_VERSIONS = { 'variates/mt19937': 1, 'variates/pcg64': 1, 'variates/sobol': 1, 'variates/halton': 1 };

const READERS: Record<string, (fields: StateFields) => BaseResumable> = {
  'variates/mt19937': restoreMt19937,
  'variates/pcg64': restorePcg64,
  'variates/sobol': restoreSobol,
  'variates/halton': restoreHalton,
};

/** A new source that goes on from where `state()` was taken. It takes the state as an object, or as JSON text. */
export function restoreSource(json: unknown): ResumableSource {
  const fields = unseal(SOURCE_STATE, json, LATEST_VERSIONS);
  return READERS[fields.format](fields);
}
