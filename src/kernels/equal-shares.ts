// A table whose every probability is a multiple of 1 / n, as for data without weights. A draw reads one number, where a
// guide table reads three. It gives what the guide table gives, and leaves to that any u near the end of a share.
import { Resident } from './arena.js';
import { binary } from './generated/equal-shares.js';
import { SCRATCH_ADDRESS } from './layout.js';
import { type Heap, lazyKernel } from './loader.js';
import type { Lookup } from './lookup.js';

interface Exports {
  mapShares(outcomes: number, shares: number, edge: number, twoTo52: number, found: number, count: number): number;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

/** "Near" is within this part of a share. A cumulative probability may miss the end of its share by half as much. */
const EDGE = 2 ** -20;
/** So many shares fit in a cache. Beyond that, there may be this many for each outcome. */
const FEW_SHARES = 2 ** 14;
const SHARES_PER_OUTCOME = 4;

class EqualShares implements Lookup {
  private readonly outcomes: Float64Array;
  private readonly search: (u: number) => number;
  private readonly resident: Resident;

  constructor(outcomes: Float64Array, search: (u: number) => number) {
    this.outcomes = outcomes;
    this.search = search;
    this.resident = new Resident(outcomes);
  }

  at(u: number): number {
    return u >= 0 && u <= 1 ? this.search(u) : NaN;
  }

  map(values: Float64Array): void {
    const { outcomes } = this;
    for (let i = 0; i < values.length; i++) {
      const position = values[i] * outcomes.length;
      const share = position | 0;
      // Two stores, because the engine would box the result of a choice between a number and a call.
      if (Math.abs(position - share - 0.5) < 0.5 - EDGE && outcomes[share] !== undefined) values[i] = outcomes[share];
      else values[i] = this.at(values[i]);
    }
  }

  heapFor(count: number): Heap | undefined {
    return this.resident.paysFor(count) ? kernel()?.heap : undefined;
  }

  admitBlock(count: number): boolean {
    const { block } = kernel()!.heap;
    for (let i = 0; i < count; i++) if (!(block[i] >= 0 && block[i] <= 1)) return false;
    return true;
  }

  mapBlock(count: number): void {
    const { heap, mapShares } = kernel()!;
    const address = this.resident.locate(heap);
    if (!mapShares(address, this.outcomes.length, EDGE, 2 ** 52, SCRATCH_ADDRESS, count))
      this.map(heap.block.subarray(0, count));
  }
}

/** The lookup of `outcomes` with these cumulative probabilities, if they suit it. `search` is the guide table's. */
export function equalShares(
  cdf: Float64Array,
  outcomes: Float64Array,
  search: (u: number) => number,
): Lookup | undefined {
  let least = cdf[0] || 1;
  for (let i = 1; i < cdf.length; i++) least = Math.min(least, cdf[i] - cdf[i - 1] || 1);
  // The least probability is a difference, so it is too rough to count a long table by itself.
  const middle = cdf[cdf.length >> 1];
  const count = Math.round(Math.round(middle / least) / middle);
  if (!(count <= Math.max(FEW_SHARES, SHARES_PER_OUTCOME * cdf.length))) return undefined;
  const byShare = new Float64Array(count);
  for (let i = 0, share = 0; i < cdf.length; i++) {
    const end = Math.round(cdf[i] * count);
    if (!(Math.abs(cdf[i] * count - end) < EDGE / 2)) return undefined;
    for (; share < end; share++) byShare[share] = outcomes[i];
  }
  return new EqualShares(byShare, search);
}
