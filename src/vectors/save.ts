// The stored form of a Joint. docs/vectors.md describes it.
import { isInstance } from '../core/brand.js';
import { show, VariatesError } from '../core/errors.js';
import { type Saved, seal } from '../core/saved.js';
import type { Inverter } from '../core/types.js';
import { BaseInverter } from '../methods/sampling/sampler.js';
import type { Joint } from './joint.js';
import type { Stage } from './stages/stage.js';

export const JOINT_FORMAT = 'variates/joint';
export const JOINT_VERSION = 1;

/** What `toJSON` gives for a `Joint`. */
export type SavedJoint = Saved<typeof JOINT_FORMAT>;

export function saveJoint({ method, dimension, warnings }: Joint, stages: readonly Stage[]): SavedJoint {
  const indices = new Map<Inverter, number>();
  const inverters: Saved[] = [];
  const saveOnce = (inverter: Inverter, coordinate: number): number => {
    if (!indices.has(inverter)) indices.set(inverter, inverters.push(saveMarginal(inverter, coordinate)) - 1);
    return indices.get(inverter)!;
  };
  const saved = stages.map((stage) => stage.save(saveOnce));
  return seal(JOINT_FORMAT, JOINT_VERSION, { method, dimension, warnings: [...warnings], stages: saved, inverters });
}

function saveMarginal(inverter: Inverter & { toJSON?(): Saved }, marginal: number): Saved {
  let cause: unknown;
  try {
    // A user's inverter may have copied a toJSON that does not describe its own ppf.
    if (isInstance(inverter, BaseInverter) && inverter.toJSON) return inverter.toJSON();
  } catch (error) {
    if (!(error instanceof VariatesError)) throw error;
    cause = error;
  }
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `Marginal ${marginal}, whose method is ${show(inverter.method)}, cannot be saved. ` +
      'Only a table can: build it with pinv, hinv or dgt.',
    { marginal, cause },
  );
}
