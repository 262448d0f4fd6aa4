// MT19937 (Matsumoto and Nishimura 1998), four words at a time. The twin is ../mt19937.ts.

const STATE_BYTES: usize = 624 * 4;
const SHIFT_BYTES: usize = 397 * 4;

// V8 rebuilds a vector constant at each use in a loop, but keeps a splat of a mutable global in a register.
let matrix: i32 = 0;
let upperBit: i32 = 0;
let temperB: i32 = 0;
let temperC: i32 = 0;
let highMask: i64 = 0;
let highExponent: f64 = 0;
let lowExponent: f64 = 0;

function setConstants(): void {
  matrix = 0x9908b0df;
  upperBit = 0x80000000;
  temperB = 0x9d2c5680;
  temperC = 0xefc60000;
  highMask = 0xffffffe0;
  highExponent = 1048576;
  lowExponent = 0.5;
}

function twistRange(from: usize, to: usize, partner: isize): void {
  const a = i32x4.splat(matrix);
  const upper = i32x4.splat(upperBit);
  for (let at = from; at < to; at += 16) {
    const next = v128.load(at, 4);
    const joined = v128.xor(v128.and(v128.xor(v128.load(at), next), upper), next);
    const odd = i32x4.shr_s(i32x4.shl(next, 31), 31);
    v128.store(at, v128.xor(v128.xor(v128.load(at + partner), i32x4.shr_u(joined, 1)), v128.and(odd, a)));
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
  const b = i32x4.splat(temperB);
  const c = i32x4.splat(temperC);
  const mask = i64x2.splat(highMask);
  const high = f64x2.splat(highExponent);
  const low = f64x2.splat(lowExponent);
  const bias = f64x2.add(high, low);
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

/** Writes `count` uniforms to the block, from word `index` of the state on. Returns the new index. */
export function generate(state: usize, index: usize, count: usize): usize {
  setConstants();
  let used = index * 4;
  for (let out: usize = 0; out < count * 8;) {
    if (used == STATE_BYTES) {
      twist(state);
      used = 0;
    }
    const bytes = min(STATE_BYTES - used, count * 8 - out);
    toDoubles(state + used, out, bytes);
    used += bytes;
    out += bytes;
  }
  return used / 4;
}
