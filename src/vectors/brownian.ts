import { checkOptions } from '../core/arguments.js';
import { invalidArgument } from '../core/errors.js';
import type { FullJoint } from './joint.js';
import { normals } from './normals.js';
import { Pipeline } from './pipeline.js';
import { readList } from './read-list.js';
import { CONSTRUCTIONS, Path } from './stages/path.js';

export interface BrownianParameters {
  /** Rising, and above 0. The path starts from 0 at time 0, which is not among its coordinates. */
  times: ArrayLike<number>;
  /**
   * `'bridge'`, the default, sets the end first and then the middles, so the first coordinates of a Sobol point shape
   * the whole path. `'steps'` adds one increment after another.
   */
  construction?: 'bridge' | 'steps';
}

/**
 * Standard Brownian motion at up to 100,000 times. A path costs time in proportion to their number.
 *
 * @example
 * brownian({ times: [0.25, 0.5, 0.75, 1] }).sample(1024, sobol({ dimension: 4 }));
 */
export function brownian(parameters: BrownianParameters): FullJoint {
  checkOptions('brownian', parameters, ['times', 'construction'], 'parameter');
  const times = readList('times', parameters.times);
  times.forEach((time, i) => {
    if (i === 0 && time <= 0) throw invalidArgument('times[0]', 'above 0, where every path starts from 0', time);
    if (time <= times[i - 1]) throw invalidArgument(`times[${i}]`, `above times[${i - 1}], ${times[i - 1]}`, time);
  });
  const { construction = 'bridge' } = parameters;
  if (!CONSTRUCTIONS.includes(construction)) throw invalidArgument('construction', '"bridge" or "steps"', construction);
  const stages = [normals(times.length), new Path(times, construction)];
  return new Pipeline('brownian', times.length, { stages, warnings: [] });
}
