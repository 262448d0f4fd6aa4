// Dozens of tables that take turns push each other out of the processor's cache. A batch then waits for memory at
// most of its lookups, unless the table is first read in order, which the processor does several times quicker.

/** With fewer tables in turn, 2 MB of cells, reading ahead was measured to cost more than it saves. */
const TABLES_IN_CACHE = 32;
/** A shorter batch needs too little of the table. */
const LEAST_BATCH = 512;
const WORDS_PER_CACHE_LINE = 16;

/** Counts the changes from one table to another. */
let turn = 0;

/** Tells from the turns that tables take whether one has left the cache. It changes no result. */
export class Preloader {
  private lastTurn = -1;
  /** Keeps the engine from dropping the reads. */
  checksum = 0;

  /** Notes a batch of `count` numbers, and tells whether to `read` the table before it. */
  paysFor(count: number): boolean {
    if (this.lastTurn === turn) return false;
    const isEvicted = turn - this.lastTurn > TABLES_IN_CACHE;
    this.lastTurn = ++turn;
    return isEvicted && count >= LEAST_BATCH;
  }

  read(words: Int32Array, address: number, bytes: number): void {
    let checksum = 0;
    for (let i = address >> 2, end = (address + bytes) >> 2; i < end; i += WORDS_PER_CACHE_LINE) checksum ^= words[i];
    this.checksum = checksum & 1;
  }
}
