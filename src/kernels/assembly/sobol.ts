// Scrambled Sobol points, four numbers at a time. ../sobol.ts is the twin, and explains the table and the scramble.

const HEADER_BYTES: usize = 16;
const HALF_CELL: f64 = 0.5 / 4294967296;

// Mutable globals stay in registers, where vector constants would be rebuilt at each use.
let firstMixer = i64x2(0, 0);
let secondMixer = i64x2(0, 0);
let thirdMixer = i64x2(0, 0);
let nibbleMask = i64x2(0, 0);
let reversedNibbles = i64x2(0, 0);
let reversedHighNibbles = i64x2(0, 0);
let byteOrder = i64x2(0, 0);
let exponent = i64x2(0, 0);
let bias = i64x2(0, 0);

function setConstants(offset: f64): void {
  firstMixer = i32x4.splat(0x6a09e666);
  secondMixer = i32x4.splat(0xbb67ae86);
  thirdMixer = i32x4.splat(0x3c6ef372);
  nibbleMask = i8x16.splat(15);
  reversedNibbles = i8x16(0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15);
  reversedHighNibbles = i32x4.shl(reversedNibbles, 4);
  byteOrder = i8x16(3, 2, 1, 0, 7, 6, 5, 4, 11, 10, 9, 8, 15, 14, 13, 12);
  // The upper word of the double 2^20. A lower word beside it counts 2^-32, so no conversion is needed.
  exponent = i32x4.splat(0x41300000);
  bias = f64x2.splat(1048576 - offset);
}

/** Brings the table's row to number `row`. The table remembers where it stood, so the next row takes one step. */
function seek(table: usize, stride: usize, row: u32): void {
  const words = table + HEADER_BYTES;
  const changed = load<u32>(table) ^ row;
  for (let bits = changed ^ (changed >> 1); bits != 0; bits &= bits - 1) {
    const step = words + (3 + ctz(bits)) * stride;
    for (let at: usize = 0; at < stride; at += 16) {
      v128.store(words + at, v128.xor(v128.load(words + at), v128.load(step + at)));
    }
  }
  store<u32>(table, row);
}

function emit(from: usize, to: usize, stride: usize, scrambled: bool, out: usize): void {
  const first = firstMixer;
  const second = secondMixer;
  const third = thirdMixer;
  const mask = nibbleMask;
  const toLow = reversedNibbles;
  const toHigh = reversedHighNibbles;
  const order = byteOrder;
  const upper = exponent;
  const origin = bias;
  for (let at = from; at < to; at += 16, out += 32) {
    let x = v128.load(at);
    if (scrambled) {
      x = v128.xor(x, i32x4.mul(x, first));
      x = i32x4.add(i32x4.mul(x, v128.load(at + stride)), v128.load(at + 2 * stride));
      x = v128.xor(x, i32x4.mul(x, second));
      x = v128.xor(x, i32x4.mul(x, third));
    }
    // The bits are reversed by reversing the bytes, and looking up each half of each byte.
    x = i8x16.swizzle(x, order);
    x = v128.or(i8x16.swizzle(toHigh, v128.and(x, mask)), i8x16.swizzle(toLow, v128.and(i32x4.shr_u(x, 4), mask)));
    v128.store(out, f64x2.sub(i32x4.shuffle(x, upper, 0, 4, 1, 5), origin));
    v128.store(out, f64x2.sub(i32x4.shuffle(x, upper, 2, 6, 3, 7), origin), 16);
  }
}

/** Writes `count` numbers to `target`, from `column` of `row` on. A row has `length` words in `stride` bytes. */
export function generate(
  table: usize,
  length: usize,
  stride: usize,
  scrambled: bool,
  row: u32,
  column: usize,
  count: usize,
  target: usize,
): void {
  setConstants(scrambled ? HALF_CELL : 0);
  for (let done: usize = 0; done < count; row++, column = 0) {
    const run = min(length - column, count - done);
    const from = table + HEADER_BYTES + column * 4;
    seek(table, stride, row);
    // What the last vector writes past the end of a row, the next row overwrites.
    emit(from, from + run * 4, stride, scrambled, target + done * 8);
    done += run;
  }
}
