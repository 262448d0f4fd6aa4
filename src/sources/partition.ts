import { checkInteger, checkOptions } from '../core/arguments.js';
import { VariatesError } from '../core/errors.js';
import { checkSource } from './base.js';
import { restoreSource } from './restore.js';
import { BaseResumable, type ResumableSource } from './resumable.js';
import type { SourceState } from './state.js';

export interface PartitionOptions {
  /** The points in the whole run. */
  count: number;
  /** The number of jobs. */
  parts: number;
}

/** One part of a run, as plain JSON: `count` points from `restoreSource(state)`. */
export interface Job {
  readonly state: SourceState;
  readonly count: number;
}

/** The states of this many jobs on mt19937 take about 500 MB. */
const MAX_PARTS = 100_000;

/**
 * Cuts the next `count` points of a source into jobs whose uniforms, put end to end, equal the serial run's.
 * Their counts differ by at most one, and the source stays where it stands.
 */
export function partition(source: ResumableSource, options: PartitionOptions): Job[] {
  const checked = checkSource(source);
  if (!(checked instanceof BaseResumable)) {
    throw new VariatesError(
      'INVALID_SOURCE',
      'partition needs a source that can skip and be saved, and this one cannot. Use mt19937, pcg64, sobol or halton.',
    );
  }
  checkOptions('partition', options, ['count', 'parts']);
  const total = checkInteger('count', options.count, 0);
  const parts = checkInteger('parts', options.parts, 1, MAX_PARTS);
  checked.checkReach?.(total);

  const walker = restoreSource(checked.state());
  const longerParts = total % parts;
  return Array.from({ length: parts }, (_, part) => {
    const job = { state: walker.state(), count: (total - longerParts) / parts + (part < longerParts ? 1 : 0) };
    if (part < parts - 1) walker.skip(job.count);
    return job;
  });
}
