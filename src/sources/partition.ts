import { checkInteger, checkOptions } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import { hasMethods } from '../core/has-methods.js';
import { pointLength } from '../core/point-length.js';
import type { Sampler } from '../core/types.js';
import { type BaseSource, checkBetweenPoints, checkSource } from './base.js';
import { restoreSource } from './restore.js';
import { BaseResumable, type ResumableSource } from './resumable.js';
import type { SourceState } from './state.js';

export interface PartitionOptions {
  /** The points in the whole run. */
  count: number;
  /** The number of jobs. */
  parts: number;
  /** The inverter or `Joint` that the jobs will run. `count`, and each job's, then count its points. */
  sampler?: Omit<Sampler, 'draw'>;
}

/** One part of a run, as plain JSON: `count` points from `restoreSource(state)`. */
export interface Job {
  readonly state: SourceState;
  readonly count: number;
}

/** The states of this many jobs on mt19937 take about 500 MB. */
const MAX_PARTS = 100_000;

/** How many points of the source one point of the sampler takes. */
function strideOf(sampler: Omit<Sampler, 'draw'>, source: BaseSource): number {
  if (!hasMethods(sampler, 'fill', 'sample')) throw invalidArgument('sampler', 'an inverter or a joint', sampler);
  // An alias table is the one sampler without a ppf that is known to take one uniform for each variate.
  if (!hasMethods(sampler, 'ppf') && sampler.method !== 'dau') {
    throw new VariatesError(
      'INVALID_ARGUMENT',
      `${sampler.method} may take any number of uniforms for a variate, so its jobs could overlap. ` +
        'Use an inverter, or give each job a child from pcg64(seed).spawn(parts).',
    );
  }
  const length = pointLength(sampler, source);
  if (source.kind === 'pseudo') return length;
  if (source.dimension !== length) {
    throw new VariatesError(
      'INVALID_SOURCE',
      `The sampler has dimension ${length}, but the source has ${source.dimension}. ` +
        `Give it { dimension: ${length} }, or use a pseudo-random source.`,
    );
  }
  checkBetweenPoints(source);
  return 1;
}

/**
 * Cuts the next `count` points of a source into jobs whose uniforms, put end to end, equal the serial run's.
 * Their counts differ by at most one, and the source stays where it stands.
 *
 * @example
 * const jobs = partition(pcg64(42), { sampler, count: 1e6, parts: 8 });
 * sampler.sample(jobs[0].count, restoreSource(jobs[0].state));
 */
export function partition(source: ResumableSource, options: PartitionOptions): Job[] {
  checkSource(source);
  // A copy does the skipping. It is one of ours, even if the source comes from another build of the package.
  const walker = hasMethods(source, 'skip', 'state') ? restoreSource(source.state()) : undefined;
  if (!(walker instanceof BaseResumable)) {
    throw new VariatesError(
      'INVALID_SOURCE',
      'partition needs a source that can skip and be saved, and this one cannot. Use mt19937, pcg64, sobol, halton ' +
        'or latinHypercube. With sfc64, give each job a child from spawn(parts) instead.',
    );
  }
  checkOptions('partition', options, ['count', 'parts', 'sampler']);
  const total = checkInteger('count', options.count, 0);
  const parts = checkInteger('parts', options.parts, 1, MAX_PARTS);
  const stride = options.sampler === undefined ? 1 : strideOf(options.sampler, walker);
  walker.checkReach?.(total);

  const longerParts = total % parts;
  return Array.from({ length: parts }, (_, part) => {
    const job = { state: walker.state(), count: (total - longerParts) / parts + (part < longerParts ? 1 : 0) };
    if (part < parts - 1) walker.skip(BigInt(job.count) * BigInt(stride));
    return job;
  });
}
