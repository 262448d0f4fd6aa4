// MT19937 (Matsumoto and Nishimura 1998), four words at a time. The twin is ../mt19937.ts.

const STATE_BYTES: usize = 624 * 4;
const SHIFT_BYTES: usize = 397 * 4;

// V8 rebuilds a vector constant or a splat at each use in a loop, but keeps a mutable global's value in a register.
let matrix = i64x2(0, 0);
let upperBit = i64x2(0, 0);
let lowestBit = i64x2(0, 0);
let temperB = i64x2(0, 0);
let temperC = i64x2(0, 0);
let highMask = i64x2(0, 0);
let highExponent = i64x2(0, 0);
let lowExponent = i64x2(0, 0);
let bothExponents = i64x2(0, 0);

function setConstants(): void {
  matrix = i32x4.splat(0x9908b0df);
  upperBit = i32x4.splat(0x80000000);
  lowestBit = i32x4.splat(1);
  temperB = i32x4.splat(0x9d2c5680);
  temperC = i32x4.splat(0xefc60000);
  highMask = i64x2.splat(0xffffffe0);
  highExponent = f64x2.splat(1048576);
  lowExponent = f64x2.splat(0.5);
  bothExponents = f64x2.splat(1048576.5);
}

function twistRange(from: usize, to: usize, partner: isize): void {
  const a = matrix;
  const upper = upperBit;
  const lowest = lowestBit;
  for (let at = from; at < to; at += 16) {
    const next = v128.load(at, 4);
    const joined = v128.xor(v128.and(v128.xor(v128.load(at), next), upper), next);
    // Multiplying by the lowest bit takes one instruction fewer than making a mask of it.
    const matrixIfOdd = i32x4.mul(v128.and(next, lowest), a);
    v128.store(at, v128.xor(v128.xor(v128.load(at + partner), i32x4.shr_u(joined, 1)), matrixIfOdd));
  }
}

function twist(state: usize): void {
  twistRange(state, state + 16, SHIFT_BYTES);
  // A copy of the first new words after the last lets the two vectors that straddle the end load as usual.
  v128.store(state + STATE_BYTES, v128.load(state));
  twistRange(state + 16, state + 228 * 4, SHIFT_BYTES);
  twistRange(state + 228 * 4, state + STATE_BYTES, SHIFT_BYTES - STATE_BYTES);
}

/** Tempers pairs of words (a, b), and joins them as (a >> 5) × 2^-27 + (b >> 6) × 2^-53. */
function toDoubles(from: usize, out: usize, bytes: usize): void {
  const b = temperB;
  const c = temperC;
  const mask = highMask;
  const high = highExponent;
  const low = lowExponent;
  const bias = bothExponents;
  for (let at: usize = 0; at < bytes; at += 16) {
    let y = v128.load(from + at);
    y = v128.xor(y, i32x4.shr_u(y, 11));
    y = v128.xor(y, v128.and(i32x4.shl(y, 7), b));
    y = v128.xor(y, v128.and(i32x4.shl(y, 15), c));
    y = v128.xor(y, i32x4.shr_u(y, 18));
    // Bits set under the exponents of 2^20 and 2^-1 count 2^-32 and 2^-53 each, so no conversion is needed.
    const upperPart = f64x2.sub(v128.or(v128.and(y, mask), high), bias);
    v128.store(out + at, f64x2.add(upperPart, v128.or(i64x2.shr_u(y, 38), low)));
  }
}

/** Writes `count` uniforms to `target`, after the `used` that the state has given. Returns the new `used`. */
export function generate(state: usize, used: usize, count: usize, target: usize): usize {
  setConstants();
  let at = used * 8;
  for (let out: usize = 0; out < count * 8;) {
    if (at == STATE_BYTES) {
      twist(state);
      at = 0;
    }
    const bytes = min(STATE_BYTES - at, count * 8 - out);
    toDoubles(state + at, target + out, bytes);
    at += bytes;
    out += bytes;
  }
  return at / 8;
}

export function twistMany(state: usize, times: i32): void {
  setConstants();
  for (let i = 0; i < times; i++) twist(state);
}
