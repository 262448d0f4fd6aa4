// One step of PCG64 XSL-RR, on a state of two words.
import { SCRATCH_ADDRESS } from '../../layout';

const MULTIPLIER_HIGH: u64 = 0x2360ed051fc65da4;
/** The two halves of the multiplier's low word. */
const M1: u64 = 0x4385df64;
const M0: u64 = 0x9fccf645;
export const MULTIPLIER_LOW: u64 = (M1 << 32) | M0;

// The state and then the increment, 128 bits each. A loop reads what it can from memory, to spare registers.
const INCREMENT: usize = <usize>SCRATCH_ADDRESS + 16;
const ROUNDING: usize = INCREMENT + 16;

/** To be called before the first step. */
export function prepareSteps(): void {
  store<u64>(ROUNDING, (load<u64>(INCREMENT) >> 32) + 0xffffffff);
}

/** `multiplier` is `MULTIPLIER_LOW`, in a register. */
export function nextLow(low: u64, multiplier: u64): u64 {
  return low * multiplier + load<u64>(INCREMENT);
}

/** The high word, as the low word steps to `next`. */
export function nextHigh(high: u64, low: u64, next: u64, multiplier: u64): u64 {
  // The column of 2^32, without the carry into it. That is below 2^32, so rounding up to its limb in `next` restores it.
  const column = u64(u32(low)) * M1 + (low >> 32) * M0 + load<u64>(ROUNDING);
  const fromLow = low * MULTIPLIER_HIGH + (low >> 32) * M1 + load<u64>(INCREMENT, 8) + ((column - (next >> 32)) >> 32);
  return high * multiplier + fromLow;
}

export function output(high: u64, low: u64): u64 {
  return rotr(high ^ low, high >> 58);
}
