// SFC64 (Doty-Humphrey, in PractRand). It is scalar, because each step needs the last. The twin is ../sfc64.ts.
import { SCRATCH_ADDRESS } from '../layout';

// The words a, b and c, and then the counter, 64 bits each.
const STATE: usize = <usize>SCRATCH_ADDRESS;

// V8 rebuilds a wide constant at each use in a loop, but keeps a mutable global's value in a register.
export let grid: f64 = 1.0 / 9007199254740992;

/** Writes `count` uniforms to `target`. */
export function generate(count: usize, target: usize): void {
  const scale = grid;
  let a = load<u64>(STATE);
  let b = load<u64>(STATE, 8);
  let c = load<u64>(STATE, 16);
  let counter = load<u64>(STATE, 24);
  for (let out = target, end = target + count * 8; out < end; out += 8) {
    const sum = a + b + counter++;
    a = b ^ (b >> 11);
    b = c + (c << 3);
    c = rotl(c, 24) + sum;
    store<f64>(out, f64(i64(sum >> 11)) * scale);
  }
  store<u64>(STATE, a);
  store<u64>(STATE, b, 8);
  store<u64>(STATE, c, 16);
  store<u64>(STATE, counter, 24);
}
