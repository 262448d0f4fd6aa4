/** 8 kB: little for one surviving table to keep alive, and enough to share one allocation among dozens. */
const POOL_LENGTH = 1024;
const LONGEST_POOLED = POOL_LENGTH / 4;

let pool: ArrayBuffer | undefined;
let used = 0;

/** Zeros for a table. A buffer costs more to allocate than a small table does to build, so small ones share. */
export function allocateTable(length: number): Float64Array {
  if (length > LONGEST_POOLED) return new Float64Array(length);
  if (!pool || used + length > POOL_LENGTH) {
    pool = new ArrayBuffer(POOL_LENGTH * 8);
    used = 0;
  }
  used += length;
  return new Float64Array(pool, (used - length) * 8, length);
}
