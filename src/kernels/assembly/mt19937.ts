// MT19937 (Matsumoto and Nishimura 1998), four words at a time. The twin is ../mt19937.ts.
import { joinWords, KEPT_OF_A, UNDER_A, UNDER_B } from './shared/twister-words';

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
  highMask = i64x2.splat(KEPT_OF_A);
  highExponent = f64x2.splat(UNDER_A);
  lowExponent = f64x2.splat(UNDER_B);
  bothExponents = f64x2.splat(UNDER_A + UNDER_B);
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

function temper(words: v128, b: v128, c: v128): v128 {
  let y = v128.xor(words, i32x4.shr_u(words, 11));
  y = v128.xor(y, v128.and(i32x4.shl(y, 7), b));
  y = v128.xor(y, v128.and(i32x4.shl(y, 15), c));
  return v128.xor(y, i32x4.shr_u(y, 18));
}

function toWords(from: usize, out: usize, bytes: usize): void {
  const b = temperB;
  const c = temperC;
  for (let at: usize = 0; at < bytes; at += 16) v128.store(out + at, inline.always(temper(v128.load(from + at), b, c)));
}

function toDoubles(from: usize, out: usize, bytes: usize): void {
  const b = temperB;
  const c = temperC;
  const mask = highMask;
  const high = highExponent;
  const low = lowExponent;
  const bias = bothExponents;
  for (let at: usize = 0; at < bytes; at += 16) {
    v128.store(out + at, joinWords(inline.always(temper(v128.load(from + at), b, c)), mask, high, low, bias));
  }
}

/** Writes `count` uniforms or their words to `target`, after the `used` ones of the state. Returns the new `used`. */
export function generate(state: usize, used: usize, count: usize, target: usize, asWords: bool): usize {
  setConstants();
  let at = used * 8;
  for (let out: usize = 0; out < count * 8;) {
    if (at == STATE_BYTES) {
      twist(state);
      at = 0;
    }
    const bytes = min(STATE_BYTES - at, count * 8 - out);
    if (asWords) toWords(state + at, target + out, bytes);
    else toDoubles(state + at, target + out, bytes);
    at += bytes;
    out += bytes;
  }
  return at / 8;
}

export function twistMany(state: usize, times: i32): void {
  setConstants();
  for (let i = 0; i < times; i++) twist(state);
}
