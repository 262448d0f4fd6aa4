// The uniforms whose cell is flagged. The loops of ../cells.ts list them, and they then take the table's rows.
import { ALL_CELLS_BYTES, CELL_BYTES, CELL_WIDTH } from '../../cubic';
import { BLOCK_LENGTH, WORDS_ADDRESS } from '../../layout';
import { firsts, seconds } from './lanes';
import { evaluate, search } from './rows';

const BLOCK_BYTES: usize = BLOCK_LENGTH * 8 + 64;
/** This far beyond each variate lies what is left of its uniform. */
export const KEPT: usize = <usize>WORDS_ADDRESS;
/** The address of each uniform's cell, in four bytes. */
export const ADDRESSES: usize = KEPT + BLOCK_BYTES;
/** An entry is the address of four uniforms, plus a bit for each that is flagged. */
const LIST: usize = ADDRESSES + BLOCK_BYTES / 2;
/** An entry is a flagged uniform, its address and its row. */
const FOUND: usize = LIST + BLOCK_BYTES / 2;
const FOUND_BYTES: usize = 16;

export const TWO_TO_52: f64 = 4503599627370496;
const GRID: f64 = 0.5 / TWO_TO_52;

/** What lies at `KEPT`. */
export const enum Kept {
  FractionOfCell,
  Word,
  TwisterWords,
}

/** Appends `entry` to the list if any of its bits is set. Gives the list's new length, in bytes. */
export function list(listed: usize, entry: usize): usize {
  store<usize>(listed, entry, LIST);
  return listed + ((((entry & 15) + 15) >> 4) << 2);
}

function uniformAt(at: usize, kept: Kept, cells: usize): f64 {
  const bits = load<u64>(at, KEPT);
  if (kept === Kept.Word) return f64(i64(bits >> 11)) * GRID;
  if (kept === Kept.TwisterWords) return f64(i64((u64(u32(bits) >> 5) << 26) | (bits >> 38))) * GRID;
  const cell = i32((load<usize>(at >> 1, ADDRESSES) - cells) / CELL_BYTES);
  return (f64(cell) + load<f64>(at, KEPT)) * CELL_WIDTH;
}

/** Writes the variates of the listed uniforms. The rows follow the cells. */
export function mapListed(
  listed: usize,
  kept: Kept,
  cells: usize,
  guide: usize,
  guideShift: f64,
  rowBytes: usize,
): void {
  const rows = cells + ALL_CELLS_BYTES;
  let found = FOUND;
  for (let item: usize = 0; item < listed; item += 4, found += FOUND_BYTES) {
    // An entry's first bit is served now. The others go to the back of the list, which takes no branch.
    const entry = load<usize>(item, LIST);
    listed = list(listed, entry & (entry - 1));
    const at = (entry & ~15) + (ctz(entry) << 3);
    const u = inline.always(uniformAt(at, kept, cells));
    const guideEntry = guide + ((<usize>reinterpret<u64>(u + guideShift)) << 2);
    store<f64>(found, u);
    store<usize>(found, at, 8);
    store<usize>(found, inline.always(search(rows, guideEntry, rowBytes, u)), 12);
  }
  for (let first = FOUND; first < found; first += 2 * FOUND_BYTES) {
    // With an odd count, the last is done twice.
    const second = min(first + FOUND_BYTES, found - FOUND_BYTES);
    const a = load<usize>(first, 12);
    const b = load<usize>(second, 12);
    const startA = v128.load(a);
    const startB = v128.load(b);
    const d = f64x2.sub(v128.load64_lane(second, v128.load64_zero(first), 1), firsts(startA, startB));
    const x = inline.always(evaluate(a, b, rowBytes, seconds(startA, startB), d));
    v128.store64_lane(load<usize>(first, 8), x, 0);
    v128.store64_lane(load<usize>(second, 8), x, 1);
  }
}
