import { unseal } from '../core/saved.js';
import type { Sampler } from '../core/types.js';
import type { Continuous, Discrete } from '../law/types.js';
import type { AliasSampler, SavedAlias } from '../methods/dau/dau.js';
import type { GuideInverter, SavedGuide } from '../methods/dgt/dgt.js';
import { samplerReaders } from '../methods/restore.js';
import type { TableInverter } from '../methods/table/inverter.js';
import type { FullJoint, Joint } from './joint.js';
import { JOINT_READER } from './read.js';
import type { SavedJoint } from './save.js';

/**
 * Reopens what `toJSON` saved, as an object or as text. It gives the same bits, and needs no distribution to sample.
 * Give the distribution for `uError`, `split` and `refine`. Text does not show its kind, so name any but a table's as
 * `Restored`, as in `restoreInverter<FullJoint>(text)`.
 *
 * @example
 * restoreInverter(JSON.stringify(inverse(normal()))).sample(1000, 42);
 */
export function restoreInverter(json: SavedAlias, distribution?: Discrete): AliasSampler;
export function restoreInverter(json: SavedGuide, distribution?: Discrete): GuideInverter;
export function restoreInverter(json: SavedJoint): FullJoint;
export function restoreInverter<Restored extends Sampler | Joint = TableInverter>(
  json: unknown,
  distribution?: Continuous | Discrete,
): Restored;
export function restoreInverter(json: unknown, distribution?: Continuous | Discrete): Sampler | FullJoint {
  return unseal<Sampler | FullJoint>('table', json, [...samplerReaders(distribution), JOINT_READER]);
}
