// SFC64 (Doty-Humphrey, in PractRand): the twin of assembly/sfc64.ts, and the call into that kernel.
// Its `limbs` are the 64-bit words a, b and c and then the counter, each as its low half and then its high half.
import { binary } from './generated/sfc64.js';
import { type LimbExports, stageFromLimbs } from './limb-kernel.js';
import { type Heap, lazyKernel } from './loader.js';

const kernel = /* @__PURE__ */ lazyKernel<LimbExports>(binary);

/** The carry out of the 32-bit `sum` of x and y. It is found by bits, because a branch could not be predicted. */
const carry = (x: number, y: number, sum: number): number => ((x & y) | ((x | y) & ~sum)) >>> 31;

/** Writes the next uniforms to `out`, from `start` up to `end`. */
export function fillUniforms(limbs: Uint32Array, out: Float64Array, start: number, end: number): void {
  let aLow = limbs[0] | 0;
  let aHigh = limbs[1] | 0;
  let bLow = limbs[2] | 0;
  let bHigh = limbs[3] | 0;
  let cLow = limbs[4] | 0;
  let cHigh = limbs[5] | 0;
  let counterLow = limbs[6] | 0;
  let counterHigh = limbs[7] | 0;
  for (let i = start; i < end; i++) {
    // sum = a + b + counter++
    const pairLow = (aLow + bLow) | 0;
    const sumLow = (pairLow + counterLow) | 0;
    const sumHigh = (aHigh + bHigh + counterHigh + carry(aLow, bLow, pairLow) + carry(pairLow, counterLow, sumLow)) | 0;
    counterLow = (counterLow + 1) | 0;
    if (counterLow === 0) counterHigh = (counterHigh + 1) | 0;
    // a = b ^ (b >> 11)
    aLow = bLow ^ ((bLow >>> 11) | (bHigh << 21));
    aHigh = bHigh ^ (bHigh >>> 11);
    // b = c + (c << 3)
    bLow = (cLow + (cLow << 3)) | 0;
    bHigh = (cHigh + ((cHigh << 3) | (cLow >>> 29)) + carry(cLow, cLow << 3, bLow)) | 0;
    // c = rotl(c, 24) + sum
    const turnedLow = (cLow << 24) | (cHigh >>> 8);
    const turnedHigh = (cHigh << 24) | (cLow >>> 8);
    cLow = (turnedLow + sumLow) | 0;
    cHigh = (turnedHigh + sumHigh + carry(turnedLow, sumLow, cLow)) | 0;
    out[i] = (sumHigh >>> 0) * 2 ** -32 + (sumLow >>> 11) * 2 ** -53;
  }
  limbs.set([aLow, aHigh, bLow, bHigh, cLow, cHigh, counterLow, counterHigh]);
}

/** Writes the next `count` uniforms at the address `target`. */
export function stageUniforms(limbs: Uint32Array, target: number, count: number): Heap | undefined {
  return stageFromLimbs(kernel(), limbs, target, count);
}
