// The lookup with no search, four uniforms at a time. The twin is ../cells.ts, and ../cubic.ts has the layout.
//
// The main loops have no branch. They list the few uniforms whose cell is flagged, and those then take the rows.
import { CELL_BYTES, CELL_WIDTH, CELLS } from '../cubic';
import { SCRATCH_ADDRESS } from '../layout';
import { firsts, seconds } from './shared/lanes';
import { evaluate, search } from './shared/rows';
import { nextA, nextB, nextC } from './shared/sfc64-step';

/** The words a, b and c of SFC64, and then its counter. */
const STATE: usize = <usize>SCRATCH_ADDRESS;
/** This far beyond each uniform lies its fraction of its cell, or the word of SFC64 that it comes from. */
const KEPT: usize = STATE + 64;
/** The address of each uniform's cell, in four bytes. */
const ADDRESSES: usize = 2 * KEPT;
/** An entry is the address of four uniforms, plus a bit for each that is flagged. */
const FLAGGED: usize = ADDRESSES + KEPT / 2;
/** An entry is a flagged uniform, its address and its row. */
const FOUND: usize = 3 * KEPT;
const FOUND_BYTES: usize = 16;

const TWO_TO_52: f64 = 4503599627370496;
const GRID: f64 = 0.5 / TWO_TO_52;

// V8 rebuilds a vector constant or a splat at each use in a loop, but keeps a mutable global's value in a register.
let ones = i64x2(0, 0);
let cellCount = i64x2(0, 0);
/** Adding this to a cell's number leaves its address in the low word. */
let toAddress = i64x2(0, 0);
/** A uniform is the top 53 bits of a word. The first 12 number its cell, and these are the rest. */
let fractionBits = i64x2(0, 0);

/** Writes the variates of the cells `first` and `second` at `at`. Gives a bit for each cell that is flagged. */
function mapPair(at: usize, first: usize, second: usize, t: v128, one: v128): usize {
  const cellA = v128.load(first);
  const cellB = v128.load(second);
  const x0 = firsts(cellA, cellB);
  const x1 = v128.load64_lane(second, v128.load64_zero(first, CELL_BYTES), 1, CELL_BYTES);
  const a = seconds(cellA, cellB);
  const b = f32x4.shuffle(cellA, cellB, 1, 2, 5, 6);
  const bracket = f64x2.add(one, f64x2.mul(f64x2.sub(one, t), f64x2.add(a, f64x2.mul(b, t))));
  v128.store(at, f64x2.add(x0, f64x2.mul(f64x2.mul(f64x2.sub(x1, x0), t), bracket)));
  return i64x2.bitmask(bracket);
}

/** Appends `entry` to the flagged if any of its bits is set. Gives the list's new length, in bytes. */
function list(listed: usize, entry: usize): usize {
  store<usize>(listed, entry, FLAGGED);
  return listed + ((((entry & 15) + 15) >> 4) << 2);
}

/** A pass of its own, so that the next can start its loads early. */
function findCells(end: usize): void {
  const count = cellCount;
  const shift = toAddress;
  for (let at: usize = 0; at < end; at += 32) {
    const scaledA = f64x2.mul(v128.load(at), count);
    const scaledB = f64x2.mul(v128.load(at, 16), count);
    const cellsA = f64x2.floor(scaledA);
    const cellsB = f64x2.floor(scaledB);
    v128.store(at >> 1, f32x4.shuffle(f64x2.add(cellsA, shift), f64x2.add(cellsB, shift), 0, 2, 4, 6), ADDRESSES);
    v128.store(at, f64x2.sub(scaledA, cellsA), KEPT);
    v128.store(at, f64x2.sub(scaledB, cellsB), KEPT + 16);
  }
}

/** Gives the length of the list of the flagged. */
function mapFoundCells(end: usize): usize {
  const one = ones;
  let listed: usize = 0;
  for (let at: usize = 0; at < end; at += 32) {
    const a = load<usize>(at >> 1, ADDRESSES);
    const b = load<usize>(at >> 1, ADDRESSES + 4);
    const low = inline.always(mapPair(at, a, b, v128.load(at, KEPT), one));
    const c = load<usize>(at >> 1, ADDRESSES + 8);
    const d = load<usize>(at >> 1, ADDRESSES + 12);
    const high = inline.always(mapPair(at + 16, c, d, v128.load(at, KEPT + 16), one));
    listed = list(listed, at + low + (high << 2));
  }
  return listed;
}

/** As `mapPair`, for the uniforms of two words. */
function mapWords(at: usize, cells: usize, first: u64, second: u64, mask: v128, one: v128): usize {
  const words = i64x2.replace_lane(i64x2.splat(first), 1, second);
  v128.store(at, words, KEPT);
  const t = f64x2.sub(v128.or(v128.and(words, mask), one), one);
  const cellA = cells + <usize>(first >> 52) * CELL_BYTES;
  const cellB = cells + <usize>(second >> 52) * CELL_BYTES;
  return inline.always(mapPair(at, cellA, cellB, t, one));
}

/** As `findCells` and `mapFoundCells` after sfc64.ts. In one loop, the integer and the vector units work at once. */
function mapSfc64(cells: usize, end: usize): usize {
  const one = ones;
  const mask = fractionBits;
  let a = load<u64>(STATE);
  let b = load<u64>(STATE, 8);
  let c = load<u64>(STATE, 16);
  let counter = load<u64>(STATE, 24);
  let listed: usize = 0;
  for (let at: usize = 0; at < end; at += 32) {
    const word0 = a + b + counter++;
    const c1 = nextC(c, word0);
    const word1 = nextA(b) + nextB(c) + counter++;
    const c2 = nextC(c1, word1);
    const low = inline.always(mapWords(at, cells, word0, word1, mask, one));
    const word2 = nextA(nextB(c)) + nextB(c1) + counter++;
    const c3 = nextC(c2, word2);
    const word3 = nextA(nextB(c1)) + nextB(c2) + counter++;
    a = nextA(nextB(c2));
    b = nextB(c3);
    c = nextC(c3, word3);
    const high = inline.always(mapWords(at + 16, cells, word2, word3, mask, one));
    listed = list(listed, at + low + (high << 2));
  }
  store<u64>(STATE, a);
  store<u64>(STATE, b, 8);
  store<u64>(STATE, c, 16);
  store<u64>(STATE, counter, 24);
  return listed;
}

function uniformAt(at: usize, cells: usize, fromWords: bool): f64 {
  if (fromWords) return f64(i64(load<u64>(at, KEPT) >> 11)) * GRID;
  return (f64(i32(load<usize>(at >> 1, ADDRESSES) - cells) >> 4) + load<f64>(at, KEPT)) * CELL_WIDTH;
}

/** Maps the flagged uniforms by the table's rows. */
function mapFlagged(
  listed: usize,
  cells: usize,
  table: usize,
  guide: usize,
  guideCells: f64,
  rowBytes: usize,
  fromWords: bool,
): void {
  const shift = TWO_TO_52 / guideCells;
  let found = FOUND;
  for (let item: usize = 0; item < listed; item += 4, found += FOUND_BYTES) {
    // An entry's first bit is served now. The others go to the back of the list, which takes no branch.
    const entry = load<usize>(item, FLAGGED);
    listed = list(listed, entry & (entry - 1));
    const at = (entry & ~15) + (ctz(entry) << 3);
    const u = inline.always(uniformAt(at, cells, fromWords));
    store<f64>(found, u);
    store<usize>(found, at, 8);
    store<usize>(
      found,
      inline.always(search(table, guide + ((<usize>reinterpret<u64>(u + shift)) << 2), rowBytes, u)),
      12,
    );
  }
  // An odd count is completed by doing the last twice.
  v128.store(found, v128.load(found - FOUND_BYTES));
  for (let pair = FOUND; pair < found; pair += 2 * FOUND_BYTES) {
    const a = load<usize>(pair, 12);
    const b = load<usize>(pair, FOUND_BYTES + 12);
    const startA = v128.load(a);
    const startB = v128.load(b);
    const d = f64x2.sub(v128.load64_lane(pair, v128.load64_zero(pair), 1, FOUND_BYTES), firsts(startA, startB));
    const x = inline.always(evaluate(a, b, rowBytes, seconds(startA, startB), d));
    v128.store64_lane(load<usize>(pair, 8), x, 0);
    v128.store64_lane(load<usize>(pair, FOUND_BYTES + 8), x, 1);
  }
}

/** Maps the block in place. */
export function lookUp(cells: usize, table: usize, guide: usize, guideCells: f64, rowBytes: usize, count: usize): void {
  const end = count << 3;
  // The last four are completed with uniforms that are safe to look up.
  v128.store(end, f64x2.splat(0.5));
  store<f64>(end, 0.5, 16);
  ones = f64x2.splat(1);
  cellCount = f64x2.splat(CELLS);
  toAddress = f64x2.splat((TWO_TO_52 + f64(cells)) / CELL_BYTES);
  findCells(end);
  mapFlagged(mapFoundCells(end), cells, table, guide, guideCells, rowBytes, false);
}

/** Fills the block with the variates of SFC64's next `count` uniforms, which must be a multiple of four. */
export function lookUpSfc64(
  cells: usize,
  table: usize,
  guide: usize,
  guideCells: f64,
  rowBytes: usize,
  count: usize,
): void {
  ones = f64x2.splat(1);
  fractionBits = i64x2.splat(0x000ffffffffff800);
  mapFlagged(mapSfc64(cells, count << 3), cells, table, guide, guideCells, rowBytes, true);
}
