import { indexBelow } from './integer.js';
import type { Uniforms } from './uniforms.js';

/** Drawing this many places before swapping lets the processor wait for their cache lines together. */
const BLOCK = 64;

/** The last shuffle's array of places. It is taken away while in use, because a user's source may shuffle too. */
let spare: Uint32Array | undefined;

/** The shuffle of Fisher and Yates, in place. */
export function shuffle(source: Uniforms, items: { length: number; [index: number]: unknown }): void {
  const places = spare ?? new Uint32Array(BLOCK);
  spare = undefined;
  for (let left = items.length; left > 1;) {
    const count = Math.min(BLOCK, left - 1);
    for (let i = 0; i < count; i++) places[i] = indexBelow(source, left - i);
    for (let i = 0; i < count; i++) {
      const item = items[--left];
      items[left] = items[places[i]];
      items[places[i]] = item;
    }
  }
  spare = places;
}
