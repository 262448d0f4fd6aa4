// SFC64 (Doty-Humphrey, in PractRand). It is scalar, because each step needs the last. The twin is ../sfc64.ts.
import { SCRATCH_ADDRESS } from '../layout';
import { nextA, nextB, nextC } from './shared/sfc64-step';

// The words a, b and c, and then the counter, 64 bits each.
const STATE: usize = <usize>SCRATCH_ADDRESS;

// V8 rebuilds a wide constant at each use in a loop, but keeps a mutable global's value in a register.
export let grid: f64 = 1.0 / 9007199254740992;

/** The top 53 bits. A signed conversion is one instruction, and an unsigned one is several. */
function topBits(sum: u64): f64 {
  return f64(i64(sum >> 11));
}

/** Writes `count` uniforms to `target`. */
export function generate(count: usize, target: usize): void {
  const scale = grid;
  let a = load<u64>(STATE);
  let b = load<u64>(STATE, 8);
  let c = load<u64>(STATE, 16);
  let counter = load<u64>(STATE, 24);
  let out = target;
  // Four steps a turn, because the loop's own checks cost a sixth of a step.
  for (const end = target + (count & ~3) * 8; out < end; out += 32) {
    const sum0 = a + b + counter++;
    const b1 = nextB(c);
    const c1 = nextC(c, sum0);
    store<f64>(out, topBits(sum0) * scale);
    const sum1 = nextA(b) + b1 + counter++;
    const b2 = nextB(c1);
    const c2 = nextC(c1, sum1);
    store<f64>(out, topBits(sum1) * scale, 8);
    const sum2 = nextA(b1) + b2 + counter++;
    const b3 = nextB(c2);
    const c3 = nextC(c2, sum2);
    store<f64>(out, topBits(sum2) * scale, 16);
    const sum3 = nextA(b2) + b3 + counter++;
    a = nextA(b3);
    b = nextB(c3);
    c = nextC(c3, sum3);
    store<f64>(out, topBits(sum3) * scale, 24);
  }
  for (const end = target + count * 8; out < end; out += 8) {
    const sum = a + b + counter++;
    a = nextA(b);
    b = nextB(c);
    c = nextC(c, sum);
    store<f64>(out, topBits(sum) * scale);
  }
  store<u64>(STATE, a);
  store<u64>(STATE, b, 8);
  store<u64>(STATE, c, 16);
  store<u64>(STATE, counter, 24);
}
