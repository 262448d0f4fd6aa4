// Scrambled Sobol points: the twin of assembly/sobol.ts, and the call into that kernel.
//
// A row is a power of two of consecutive points, so that even one dimension fills whole vectors. Points are linear in
// the Gray code of their index, so a row turns into any other by XOR with one step for each bit in which the two
// rows' codes differ. After a header, the table has sections of one word a column:
//
//   row 0 | multipliers | addends | step 0 | step 1 | …
//
// Words are kept with their bits reversed, which is how the scramble needs them.
import { Resident } from './arena.js';
import { binary } from './generated/sobol.js';
import { type Heap, lazyKernel } from './loader.js';

export const BITS = 32;
const CELL = 1 / 0x100000000;
/** Long enough to hide the cost of changing rows, and short enough for the table to stay in the L1 cache. */
const MIN_ROW_LENGTH = 64;
/** The kernel notes there which row its copy of the table holds. */
const HEADER_WORDS = 4;
const MULTIPLIERS = 1;
const ADDENDS = 2;
const FIRST_STEP = 3;

interface Exports {
  generate(
    table: number,
    length: number,
    stride: number,
    scrambled: boolean,
    row: number,
    column: number,
    count: number,
    target: number,
  ): void;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

function reverseBits(x: number): number {
  x = ((x & 0x55555555) << 1) | ((x >>> 1) & 0x55555555);
  x = ((x & 0x33333333) << 2) | ((x >>> 2) & 0x33333333);
  x = ((x & 0x0f0f0f0f) << 4) | ((x >>> 4) & 0x0f0f0f0f);
  return (x << 24) | ((x & 0xff00) << 8) | ((x >>> 8) & 0xff00) | (x >>> 24);
}

/**
 * Owen's nested scramble as a hash (Burley 2020): in a product, each bit depends only on those below it. The random
 * odd multiplier and addend give any two points the joint law that they have under Owen's, and so the same variance.
 * The fixed rounds make the error close to normal. Their even factors are the first bits of √2, √3 and √5, adjusted.
 */
function scramble(x: number, multiplier: number, addend: number): number {
  x ^= Math.imul(x, 0x6a09e666);
  x = (Math.imul(x, multiplier) + addend) | 0;
  x ^= Math.imul(x, 0xbb67ae86);
  return x ^ Math.imul(x, 0x3c6ef372);
}

function lowestBit(x: number): number {
  return 31 - Math.clz32(x & -x);
}

/** Any run of the numbers of one Sobol sequence. */
export class SobolTable {
  private readonly dimension: number;
  private readonly scrambled: boolean;
  /** A row holds 2^rowBits points. */
  private readonly rowBits: number;
  /** The words in a section: those of a row, rounded up to whole vectors. */
  private readonly stride: number;
  private readonly table: Int32Array;
  private readonly resident: Resident;
  /** The twin's current row, and its number. */
  private readonly words: Int32Array;
  private row = 0;

  /** `directions` has 32 numbers for each axis. `randomWord` keys the scramble; without it, there is none. */
  constructor(directions: Int32Array, randomWord: (() => number) | undefined) {
    this.dimension = directions.length / BITS;
    this.scrambled = randomWord !== undefined;
    this.rowBits = BITS - Math.clz32(Math.ceil(MIN_ROW_LENGTH / this.dimension) - 1);
    this.stride = 4 * Math.ceil((this.dimension << this.rowBits) / 4);
    this.table = new Int32Array(this.section(FIRST_STEP + BITS - this.rowBits));
    for (let axis = 0; axis < this.dimension; axis++) {
      this.writeAxis(axis, directions.subarray(axis * BITS, (axis + 1) * BITS).map(reverseBits));
      if (!randomWord) continue;
      this.writeColumns(MULTIPLIERS, axis, randomWord() | 1);
      this.writeColumns(ADDENDS, axis, randomWord());
    }
    this.resident = new Resident(this.table);
    this.words = this.table.slice(this.section(0), this.section(1));
  }

  /** The twin: writes to `out`, from `start` up to `end`, the numbers from that coordinate of point `index` on. */
  fill(index: number, axis: number, out: Float64Array, start: number, end: number): void {
    const { words, table, scrambled } = this;
    const multipliers = this.section(MULTIPLIERS);
    const addends = this.section(ADDENDS);
    const rowLength = this.dimension << this.rowBits;
    // A scrambled number is the middle of its cell, so that the mean is exactly ½ and no value is 0.
    const offset = scrambled ? 0.5 : 0;
    let column = this.columnOf(index, axis);
    for (let i = start, row = index >>> this.rowBits; i < end; row++, column = 0) {
      this.seek(row | 0);
      for (; column < rowLength && i < end; column++) {
        let word = words[column];
        if (scrambled) word = scramble(word, table[multipliers + column], table[addends + column]);
        out[i++] = ((reverseBits(word) >>> 0) + offset) * CELL;
      }
    }
  }

  /** The kernel: writes `count` of the same numbers at the address `target`. */
  stage(index: number, axis: number, target: number, count: number): Heap | undefined {
    const loaded = this.resident.paysFor(count) ? kernel() : undefined;
    if (!loaded) return undefined;
    const { dimension, rowBits, stride, scrambled } = this;
    const table = this.resident.locate(loaded.heap);
    loaded.generate(
      table,
      dimension << rowBits,
      stride * 4,
      scrambled,
      index >>> rowBits,
      this.columnOf(index, axis),
      count,
      target,
    );
    return loaded.heap;
  }

  private section(number: number): number {
    return HEADER_WORDS + number * this.stride;
  }

  private columnOf(index: number, axis: number): number {
    return (index & ((1 << this.rowBits) - 1)) * this.dimension + axis;
  }

  private seek(row: number): void {
    const { words, table } = this;
    const changed = this.row ^ row;
    for (let bits = changed ^ (changed >>> 1); bits !== 0; bits &= bits - 1) {
      const step = this.section(FIRST_STEP + lowestBit(bits));
      for (let column = 0; column < words.length; column++) words[column] ^= table[step + column];
    }
    this.row = row;
  }

  private writeAxis(axis: number, directions: Int32Array): void {
    const { table, dimension, rowBits } = this;
    for (let point = 1, at = HEADER_WORDS + axis; point < 1 << rowBits; point++, at += dimension) {
      table[at + dimension] = table[at] ^ directions[lowestBit(point)];
    }
    // From one row to the next, the Gray code also flips the highest of the bits that vary within a row.
    const withinRow = rowBits > 0 ? directions[rowBits - 1] : 0;
    for (let bit = rowBits; bit < BITS; bit++) {
      this.writeColumns(FIRST_STEP + bit - rowBits, axis, directions[bit] ^ withinRow);
    }
  }

  /** Writes `word` to each column of a section that belongs to `axis`. */
  private writeColumns(section: number, axis: number, word: number): void {
    const start = this.section(section);
    for (let column = axis; column < this.dimension << this.rowBits; column += this.dimension) {
      this.table[start + column] = word;
    }
  }
}
