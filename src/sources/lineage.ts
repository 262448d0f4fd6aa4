import { checkInteger } from '../core/arguments.js';
import type { Fields } from '../core/fields.js';
import { POOL_WORDS } from './seed-sequence.js';
import { wordsOf } from './seed.js';
import { readWords } from './state.js';

/** Some hundreds of megabytes of sources. */
const MAX_SPAWN = 1e6;

/** What a source needs to spawn as NumPy's do: its seed's words with its own path, and how many children it has had. */
export class Lineage {
  readonly entropy: readonly number[];
  private spawned: number;

  constructor(entropy: readonly number[], spawned = 0) {
    this.entropy = entropy;
    this.spawned = spawned;
  }

  /** The lineages of the next `n` children. Padding keeps each apart from that of a slightly longer seed. */
  children(n: number): Lineage[] {
    const length = checkInteger('The number of sources to spawn', n, 0, MAX_SPAWN);
    const padding = new Array<number>(Math.max(0, POOL_WORDS - this.entropy.length)).fill(0);
    return Array.from({ length }, () => new Lineage([...this.entropy, ...padding, ...wordsOf(this.spawned++)]));
  }

  savedFields(): object {
    return { entropy: [...this.entropy], spawned: this.spawned };
  }
}

export function readLineage(fields: Fields): Lineage {
  return new Lineage(readWords(fields, 'entropy', 1, Infinity), fields.integer('spawned', 0));
}
