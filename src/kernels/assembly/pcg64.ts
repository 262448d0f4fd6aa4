// PCG64 XSL-RR (O'Neill 2014). It is scalar, because SIMD has no wide multiply or rotation. The twin is ../pcg64.ts.
import { SCRATCH_ADDRESS } from '../layout';

const MULTIPLIER_HIGH: u64 = 0x2360ed051fc65da4;
/** The two halves of the multiplier's low word. */
const M1: u64 = 0x4385df64;
const M0: u64 = 0x9fccf645;

// The state and then the increment, 128 bits each. The loop reads what it can from memory, to spare registers.
const STATE: usize = <usize>SCRATCH_ADDRESS;
const INCREMENT: usize = STATE + 16;
const ROUNDING: usize = STATE + 32;

// V8 rebuilds a wide constant at each use in a loop, but keeps a mutable global's value in a register.
export let multiplierLow: u64 = (M1 << 32) | M0;
export let grid: f64 = 1.0 / 9007199254740992;

/** What the low word, as it steps to `next`, and the increment add to the high word. */
function intoHigh(low: u64, next: u64): u64 {
  // The column of 2^32, without the carry into it. That is below 2^32, so rounding up to its limb in `next` restores it.
  const column = u64(u32(low)) * M1 + (low >> 32) * M0 + load<u64>(ROUNDING);
  return low * MULTIPLIER_HIGH + (low >> 32) * M1 + load<u64>(INCREMENT, 8) + ((column - (next >> 32)) >> 32);
}

/** Writes `count` uniforms to `target`. */
export function generate(count: usize, target: usize): void {
  const multiplier = multiplierLow;
  const scale = grid;
  let low = load<u64>(STATE);
  let high = load<u64>(STATE, 8);
  store<u64>(ROUNDING, (load<u64>(INCREMENT) >> 32) + 0xffffffff);
  for (let out = target, end = target + count * 8; out < end; out += 8) {
    const next = low * multiplier + load<u64>(INCREMENT);
    high = high * multiplier + intoHigh(low, next);
    low = next;
    // A signed conversion is one instruction, and an unsigned one is several.
    store<f64>(out, f64(i64(rotr(high ^ low, high >> 58) >> 11)) * scale);
  }
  store<u64>(STATE, low);
  store<u64>(STATE, high, 8);
}
