// PCG64 XSL-RR (O'Neill 2014). It is scalar, because SIMD has no wide multiply or rotation. The twin is ../pcg64.ts.
import { SCRATCH_ADDRESS } from '../layout';
import { MULTIPLIER_LOW, nextHigh, nextLow, output, prepareSteps } from './shared/pcg64-step';

const STATE: usize = <usize>SCRATCH_ADDRESS;

// V8 rebuilds a wide constant at each use in a loop, but keeps a mutable global's value in a register.
export let multiplierLow: u64 = MULTIPLIER_LOW;
export let grid: f64 = 1.0 / 9007199254740992;

/** Writes `count` uniforms to `target`. */
export function generate(count: usize, target: usize): void {
  const multiplier = multiplierLow;
  const scale = grid;
  let low = load<u64>(STATE);
  let high = load<u64>(STATE, 8);
  prepareSteps();
  for (let out = target, end = target + count * 8; out < end; out += 8) {
    const next = nextLow(low, multiplier);
    high = inline.always(nextHigh(high, low, next, multiplier));
    low = next;
    // A signed conversion is one instruction, and an unsigned one is several.
    store<f64>(out, f64(i64(output(high, low) >> 11)) * scale);
  }
  store<u64>(STATE, low);
  store<u64>(STATE, high, 8);
}
