// Finds values among sorted keys: the twin of assembly/slots.ts, and the call into that kernel.
//
// A value's slot is 2j + 1 if it equals key j, and 2j if it lies in the gap just below that key.
import { lastAtMost } from '../numerics/doubles.js';
import { binary } from './generated/slots.js';
import { ARENA_ADDRESS, SCRATCH_ADDRESS } from './layout.js';
import { lazyKernel } from './loader.js';

interface Exports {
  makeGuide(guide: number, keys: number, size: number, centre: number, spread: number): void;
  locate(guide: number, keys: number, hits: number, slots: number, count: number, centre: number, spread: number): void;
}

/** Where most keys lie. It affects only the speed. `spread` is finite and above 0. */
export interface Bulk {
  readonly centre: number;
  readonly spread: number;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

/** The block holds this many values, and their slots after them. */
const PIECE = 1024;
const GUIDE_BYTES = 2 ** 15 + 8;

/** The scratch holds the guide, the keys and the hits. Gives false if they do not fit, or there is no kernel. */
function locateOnKernel(
  keys: Float64Array,
  bulk: Bulk,
  values: Float64Array,
  slots: Int32Array,
  hits: Int32Array,
): boolean {
  const keysAt = SCRATCH_ADDRESS + GUIDE_BYTES;
  const hitsAt = keysAt + 8 * (keys.length + 2);
  const loaded = hitsAt + hits.byteLength <= ARENA_ADDRESS && kernel();
  if (!loaded) return false;
  const { block, doubles, words } = loaded.heap;
  doubles.fill(Infinity, keysAt / 8 + keys.length, hitsAt / 8).set(keys, keysAt / 8);
  const counted = words.subarray(hitsAt / 4, hitsAt / 4 + hits.length).fill(0);
  loaded.makeGuide(SCRATCH_ADDRESS, keysAt, keys.length, bulk.centre, bulk.spread);
  for (let done = 0; done < values.length; done += PIECE) {
    const count = Math.min(PIECE, values.length - done);
    block.set(values.subarray(done, done + count));
    loaded.locate(SCRATCH_ADDRESS, keysAt, hitsAt, 8 * PIECE, count, bulk.centre, bulk.spread);
    slots.set(words.subarray(2 * PIECE, 2 * PIECE + count), done);
  }
  hits.set(counted);
  return true;
}

/** Writes the slot of each of `values` to `slots`, and gives how many fell in each. All numbers must be finite. */
export function findSlots(keys: Float64Array, bulk: Bulk, values: Float64Array, slots: Int32Array): Int32Array {
  const hits = new Int32Array(2 * keys.length + 2);
  if (locateOnKernel(keys, bulk, values, slots, hits)) return hits;
  for (let i = 0; i < values.length; i++) {
    const key = lastAtMost(keys, values[i]);
    slots[i] = 2 * key + (key >= 0 && keys[key] === values[i] ? 1 : 2);
    hits[slots[i]]++;
  }
  return hits;
}
