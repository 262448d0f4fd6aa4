// The stored form of a Joint. docs/reference/vectors.md describes it.
import { isInstance } from '../core/brand.js';
import { show, VariatesError } from '../core/errors.js';
import { type Saved, seal } from '../core/saved.js';
import type { Inverter } from '../core/types.js';
import { BaseInverter } from '../methods/sampling/sampler.js';
import type { FullJoint } from './joint.js';
import { oncePerKey } from './once-per-key.js';
import type { Stage } from './stages/stage.js';

export const JOINT_FORMAT = 'variates/joint';
export const JOINT_VERSION = 1;
const TABLE_METHODS = ['pinv', 'hinv', 'dgt'];

/** What `toJSON` gives for a `Joint`. */
export type SavedJoint = Saved<typeof JOINT_FORMAT>;

export function saveJoint({ method, dimension, warnings }: FullJoint, stages: readonly Stage[]): SavedJoint {
  const inverters: Saved[] = [];
  const saveOnce = oncePerKey(
    (inverter: Inverter, coordinate: number) => inverters.push(saveMarginal(inverter, coordinate)) - 1,
  );
  const saved = stages.map((stage) => stage.save(saveOnce));
  return seal(JOINT_FORMAT, JOINT_VERSION, { method, dimension, warnings: [...warnings], stages: saved, inverters });
}

/** Whether an inverter is one of the package's tables. A user's may have copied members that do not describe its ppf. */
export function isTable(inverter: Inverter): inverter is Inverter & { toJSON(): Saved } {
  return isInstance(inverter, BaseInverter) && TABLE_METHODS.includes(inverter.method);
}

function saveMarginal(inverter: Inverter, marginal: number): Saved {
  if (isTable(inverter)) return inverter.toJSON();
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `Marginal ${marginal}, whose method is ${show(inverter.method)}, cannot be saved. ` +
      'Only a table can: build it with pinv, hinv or dgt.',
    { marginal },
  );
}
