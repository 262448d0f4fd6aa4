import { type Reader, unseal } from '../core/saved.js';
import { restoreHalton } from './halton.js';
import { restoreLatinHypercube } from './latin-hypercube.js';
import { restoreMt19937 } from './mt19937.js';
import { restorePcg64 } from './pcg64.js';
import type { ResumableSource } from './resumable.js';
import { restoreSfc64, type Sfc64Source, type Sfc64State } from './sfc64.js';
import { restoreSobol } from './sobol.js';

const READERS: readonly Reader<ResumableSource>[] = [
  { format: 'variates/mt19937', version: 1, read: restoreMt19937 },
  { format: 'variates/pcg64', version: 1, read: restorePcg64 },
  { format: 'variates/sfc64', version: 1, read: restoreSfc64 },
  { format: 'variates/sobol', version: 1, read: restoreSobol },
  { format: 'variates/halton', version: 1, read: restoreHalton },
  { format: 'variates/latin-hypercube', version: 1, read: restoreLatinHypercube },
];

/**
 * A new source that goes on from where `state()` was taken. It takes the state as an object, or as JSON text.
 *
 * @example
 * const copy = restoreSource(JSON.stringify(source.state()));
 */
export function restoreSource(json: Sfc64State): Sfc64Source;
export function restoreSource(json: unknown): ResumableSource;
export function restoreSource(json: unknown): ResumableSource | Sfc64Source {
  return unseal('source state', json, READERS);
}
