import { indexBelow } from './integer.js';
import type { Uniforms } from './uniforms.js';

/** The shuffle of Fisher and Yates, in place. */
export function shuffle(source: Uniforms, items: { length: number; [index: number]: unknown }): void {
  for (let i = items.length - 1; i > 0; i--) {
    const j = indexBelow(source, i + 1);
    const item = items[i];
    items[i] = items[j];
    items[j] = item;
  }
}
