// The lookup with no search, four uniforms at a time. The twin is ../cells.ts, and ../cubic.ts has the layout.
//
// There is a loop for any uniforms, and one for each generator, whose bits name a cell with less work.
// None has a branch: each lists the few uniforms whose cell is flagged, for shared/flagged.ts.
import { CELL_BYTES, CELLS } from '../cubic';
import { SCRATCH_ADDRESS } from '../layout';
import { ADDRESSES, KEPT, Kept, list, mapListed, TWO_TO_52 } from './shared/flagged';
import { firsts, seconds } from './shared/lanes';
import { MULTIPLIER_LOW, nextHigh, nextLow, output, prepareSteps } from './shared/pcg64-step';
import { nextA, nextB, nextC } from './shared/sfc64-step';
import { joinWords, KEPT_OF_A, UNDER_A, UNDER_B } from './shared/twister-words';

/** The state of SFC64 or PCG64, as their own kernels keep it. */
const STATE: usize = <usize>SCRATCH_ADDRESS;

// V8 rebuilds a wide constant or a splat at each use in a loop, but keeps a mutable global's value in a register.
let ones = i64x2(0, 0);
let cellCount = i64x2(0, 0);
/** Adding this to a cell's number leaves its address in the low word. */
let toAddress = i64x2(0, 0);
/** The bits of a generator's word that count towards a uniform, but for the top 12, which number its cell. */
let fractionBits = i64x2(0, 0);
let underA = i64x2(0, 0);
let underB = i64x2(0, 0);
let multiplierLow: u64 = 0;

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

// Any uniforms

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

/** Maps the block in place. */
export function lookUp(cells: usize, guide: usize, guideShift: f64, rowBytes: usize, count: usize): void {
  const end = count << 3;
  // The last four are completed with uniforms that are safe to look up.
  v128.store(end, f64x2.splat(0.5));
  store<f64>(end, 0.5, 16);
  ones = f64x2.splat(1);
  cellCount = f64x2.splat(CELLS);
  toAddress = f64x2.splat((TWO_TO_52 + f64(cells)) / CELL_BYTES);
  findCells(end);
  mapListed(mapFoundCells(end), Kept.FractionOfCell, cells, guide, guideShift, rowBytes);
}

// MT19937

function mapTwisterPair(at: usize, cells: usize, t: v128, one: v128): usize {
  const cellA = cells + (load<usize>(at, KEPT) >> 20) * CELL_BYTES;
  const cellB = cells + (load<usize>(at, KEPT + 8) >> 20) * CELL_BYTES;
  return inline.always(mapPair(at, cellA, cellB, t, one));
}

function mapTwisterWords(cells: usize, end: usize): usize {
  const one = ones;
  const mask = fractionBits;
  const a = underA;
  const b = underB;
  const both = f64x2.add(a, b);
  let listed: usize = 0;
  for (let at: usize = 0; at < end; at += 32) {
    const low = inline.always(mapTwisterPair(at, cells, joinWords(v128.load(at, KEPT), mask, a, b, both), one));
    const t = joinWords(v128.load(at, KEPT + 16), mask, a, b, both);
    const high = inline.always(mapTwisterPair(at + 16, cells, t, one));
    listed = list(listed, at + low + (high << 2));
  }
  return listed;
}

/** Fills the block with the variates of the tempered words at `KEPT`. */
export function lookUpTwister(cells: usize, guide: usize, guideShift: f64, rowBytes: usize, count: usize): void {
  ones = f64x2.splat(1);
  // With these, the words join to make the fraction of a cell, and not the uniform.
  fractionBits = i64x2.splat(KEPT_OF_A & 0x000fffff);
  underA = f64x2.splat(UNDER_A * CELLS);
  underB = f64x2.splat(UNDER_B * CELLS);
  mapListed(mapTwisterWords(cells, count << 3), Kept.TwisterWords, cells, guide, guideShift, rowBytes);
}

// SFC64 and PCG64. With the generator in the same loop, the integer and the vector units work at once.

/** A uniform is the top 53 bits of a word. These are those below the top 12. */
const FRACTION_OF_WORD: u64 = 0x000ffffffffff800;

function mapWordPair(at: usize, cells: usize, first: u64, second: u64, mask: v128, one: v128): usize {
  const words = i64x2.replace_lane(i64x2.splat(first), 1, second);
  v128.store(at, words, KEPT);
  const t = f64x2.sub(v128.or(v128.and(words, mask), one), one);
  const cellA = cells + <usize>(first >> 52) * CELL_BYTES;
  const cellB = cells + <usize>(second >> 52) * CELL_BYTES;
  return inline.always(mapPair(at, cellA, cellB, t, one));
}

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
    const low = inline.always(mapWordPair(at, cells, word0, word1, mask, one));
    const word2 = nextA(nextB(c)) + nextB(c1) + counter++;
    const c3 = nextC(c2, word2);
    const word3 = nextA(nextB(c1)) + nextB(c2) + counter++;
    a = nextA(nextB(c2));
    b = nextB(c3);
    c = nextC(c3, word3);
    const high = inline.always(mapWordPair(at + 16, cells, word2, word3, mask, one));
    listed = list(listed, at + low + (high << 2));
  }
  store<u64>(STATE, a);
  store<u64>(STATE, b, 8);
  store<u64>(STATE, c, 16);
  store<u64>(STATE, counter, 24);
  return listed;
}

/** Fills the block with the variates of SFC64's next `count` uniforms, which must be a multiple of four. */
export function lookUpSfc64(cells: usize, guide: usize, guideShift: f64, rowBytes: usize, count: usize): void {
  ones = f64x2.splat(1);
  fractionBits = i64x2.splat(FRACTION_OF_WORD);
  mapListed(mapSfc64(cells, count << 3), Kept.Word, cells, guide, guideShift, rowBytes);
}

function mapPcg64(cells: usize, end: usize): usize {
  const one = ones;
  const mask = fractionBits;
  const multiplier = multiplierLow;
  let low = load<u64>(STATE);
  let high = load<u64>(STATE, 8);
  let listed: usize = 0;
  for (let at: usize = 0; at < end; at += 32) {
    const low1 = nextLow(low, multiplier);
    const high1 = inline.always(nextHigh(high, low, low1, multiplier));
    const low2 = nextLow(low1, multiplier);
    const high2 = inline.always(nextHigh(high1, low1, low2, multiplier));
    const first = inline.always(mapWordPair(at, cells, output(high1, low1), output(high2, low2), mask, one));
    const low3 = nextLow(low2, multiplier);
    const high3 = inline.always(nextHigh(high2, low2, low3, multiplier));
    low = nextLow(low3, multiplier);
    high = inline.always(nextHigh(high3, low3, low, multiplier));
    const second = inline.always(mapWordPair(at + 16, cells, output(high3, low3), output(high, low), mask, one));
    listed = list(listed, at + first + (second << 2));
  }
  store<u64>(STATE, low);
  store<u64>(STATE, high, 8);
  return listed;
}

/** As `lookUpSfc64`. */
export function lookUpPcg64(cells: usize, guide: usize, guideShift: f64, rowBytes: usize, count: usize): void {
  ones = f64x2.splat(1);
  fractionBits = i64x2.splat(FRACTION_OF_WORD);
  multiplierLow = MULTIPLIER_LOW;
  prepareSteps();
  mapListed(mapPcg64(cells, count << 3), Kept.Word, cells, guide, guideShift, rowBytes);
}
