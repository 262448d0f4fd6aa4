// The stored form of a Joint. docs/vectors.md describes it.
import { VariatesError } from '../core/errors.js';
import { type Saved, seal } from '../core/saved.js';
import type { Inverter } from '../core/types.js';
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

function saveMarginal(inverter: Inverter & { toJSON?(): Partial<Saved> | undefined }, marginal: number): Saved {
  let cause: unknown;
  try {
    const saved = inverter.toJSON?.();
    if (String(saved?.format).startsWith('variates/')) return saved as Saved;
  } catch (error) {
    if (!(error instanceof VariatesError)) throw error;
    cause = error;
  }
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `Marginal ${marginal} cannot be saved, because its method, ${inverter.method}, has no table that can be restored. ` +
      'Build it with pinv, hinv or dgt.',
    { marginal, cause },
  );
}
