import { type Reader, unseal } from '../core/saved.js';
import { restoreHalton } from './halton.js';
import { restoreMt19937 } from './mt19937.js';
import { restorePcg64 } from './pcg64.js';
import type { ResumableSource } from './resumable.js';
import { restoreSobol } from './sobol.js';

const READERS: readonly Reader<ResumableSource>[] = [
  { format: 'variates/mt19937', version: 1, read: restoreMt19937 },
  { format: 'variates/pcg64', version: 1, read: restorePcg64 },
  { format: 'variates/sobol', version: 1, read: restoreSobol },
  { format: 'variates/halton', version: 1, read: restoreHalton },
];

/** A new source that goes on from where `state()` was taken. It takes the state as an object, or as JSON text. */
export function restoreSource(json: unknown): ResumableSource {
  return unseal('source state', json, READERS);
}
