import { integer } from './integer.js';
import type { Uniforms } from './uniforms.js';

/** Up to this many items for each one drawn, an array of all the indices is quicker than a map of the moved ones. */
const DENSE_UP_TO = 16;

/**
 * k of the indices below n, in the order drawn and in time proportional to k. They are the first k steps of a shuffle
 * of Fisher and Yates, which stores only the places that it has changed.
 */
export function subset(source: Uniforms, n: number, k: number): number[] {
  const moved = n <= DENSE_UP_TO * k ? new DenseIndices(n) : new Map<number, number>();
  const drawn: number[] = [];
  for (let i = 0; i < k; i++) {
    const j = integer(source, i, n - 1);
    drawn.push(moved.get(j) ?? j);
    moved.set(j, moved.get(i) ?? i);
  }
  return drawn;
}

/** The indices below a length, behind the methods of a Map. */
class DenseIndices {
  private readonly indices: Int32Array;

  constructor(length: number) {
    this.indices = new Int32Array(length);
    for (let i = 0; i < length; i++) this.indices[i] = i;
  }

  get(place: number): number {
    return this.indices[place];
  }

  set(place: number, index: number): void {
    this.indices[place] = index;
  }
}
