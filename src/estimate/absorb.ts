// Adds a batch of values to a sketch without sorting it. Once the kept values follow the law of the data, nearly every
// gap has room for the new values that fall in it, and they need only be counted.
import { type Bulk, findSlots } from '../kernels/slots.js';
import { countOf, exactRanks, fits, MAX_SIZE, mergeRanks, type Ranks, valueAtRank } from './ranks.js';

/** How wide a gap may grow by counting. The rest of the error is left for merges. */
const COUNTING_LEVEL = 0.3;
/** A shorter batch is sorted, which costs less than making a guide table. */
const LEAST_COUNTED = 1024;

/** Kept between calls, since a new array for each batch would keep the collector busy. */
let slots: Int32Array | undefined;

function bulkOf(ranks: Ranks): Bulk {
  const quantile = (p: number): number => valueAtRank(ranks, p * countOf(ranks));
  return { centre: quantile(0.5), spread: quantile(0.85) / 2 - quantile(0.15) / 2 || 1 };
}

/** Sets to 0 the hits of each gap that has no room for them, and gives how many those were. */
function turnAway(ranks: Ranks, hits: Int32Array, count: number): number {
  const { lows, highs } = ranks;
  let refused = 0;
  for (let gap = 0, below = 0; gap < lows.length; gap++) {
    const inside = hits[2 * gap];
    if (!fits(lows[gap] + below, highs[gap] + below + inside, count, COUNTING_LEVEL)) {
      hits[2 * gap] = 0;
      refused += inside;
    }
    below += inside + hits[2 * gap + 1];
  }
  return refused;
}

function addHits(ranks: Ranks, hits: Int32Array): Ranks {
  const lows = ranks.lows.slice();
  const highs = ranks.highs.slice();
  for (let gap = 0, below = 0; gap < lows.length; gap++) {
    lows[gap] += below;
    below += hits[2 * gap];
    highs[gap] += below;
    below += hits[2 * gap + 1];
  }
  return { values: ranks.values, lows, highs };
}

function pickRefused(batch: Float64Array, slots: Int32Array, hits: Int32Array, count: number): Float64Array {
  const refused = new Float64Array(count);
  for (let i = 0, found = 0; found < count; i++) if (hits[slots[i]] === 0) refused[found++] = batch[i];
  return refused;
}

/** The ranks of the values so far and of `batch`, which is left as it was. */
export function absorb(ranks: Ranks, batch: Float64Array): Ranks {
  const count = countOf(ranks) + batch.length;
  // While every value can be kept, the quantiles are exact.
  if (batch.length < LEAST_COUNTED || count <= MAX_SIZE) return mergeRanks(ranks, exactRanks(batch.slice()));
  if (!slots || slots.length < batch.length) slots = new Int32Array(batch.length);
  const hits = findSlots(ranks.values, bulkOf(ranks), batch, slots);
  const refused = turnAway(ranks, hits, count);
  return mergeRanks(addHits(ranks, hits), exactRanks(pickRefused(batch, slots, hits, refused)));
}
