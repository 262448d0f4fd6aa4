// PCG64 XSL-RR (O'Neill 2014). It is scalar, because SIMD has no wide multiply or rotation. The twin is ../pcg64.ts.

const MULTIPLIER_HIGH: u64 = 0x2360ed051fc65da4;
const MULTIPLIER_LOW: u64 = 0x4385df649fccf645;
const GRID: f64 = 1.0 / 9007199254740992;

function lowHalf(x: u64): u64 {
  return u64(u32(x));
}

/** The upper 64 bits of x × MULTIPLIER_LOW + addend, from 32-bit halves. No partial sum can overflow. */
function carryOut(x: u64, addend: u64): u64 {
  const first = lowHalf(x) * lowHalf(MULTIPLIER_LOW) + lowHalf(addend);
  const second = (x >> 32) * lowHalf(MULTIPLIER_LOW) + (first >> 32) + (addend >> 32);
  const third = lowHalf(x) * (MULTIPLIER_LOW >> 32) + lowHalf(second);
  return (x >> 32) * (MULTIPLIER_LOW >> 32) + (second >> 32) + (third >> 32);
}

/** Writes `count` uniforms to `target`. At `address` stand the state and then the increment, 128 bits each. */
export function generate(address: usize, count: usize, target: usize): void {
  let low = load<u64>(address);
  let high = load<u64>(address, 8);
  const incrementLow = load<u64>(address, 16);
  const incrementHigh = load<u64>(address, 24);
  for (let out = target, end = target + count * 8; out < end; out += 8) {
    high = high * MULTIPLIER_LOW + (low * MULTIPLIER_HIGH + incrementHigh + carryOut(low, incrementLow));
    low = low * MULTIPLIER_LOW + incrementLow;
    // A signed conversion is one instruction, and an unsigned one is several.
    store<f64>(out, f64(i64(rotr(high ^ low, high >> 58) >> 11)) * GRID);
  }
  store<u64>(address, low);
  store<u64>(address, high, 8);
}
