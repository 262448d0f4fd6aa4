// PCG64 XSL-RR (O'Neill 2014): the twin of assembly/pcg64.ts, and the call into that kernel.
import { binary } from './generated/pcg64.js';
import { type LimbExports, stageFromLimbs } from './limb-kernel.js';
import { type Heap, lazyKernel } from './loader.js';

export const MULTIPLIER = 0x2360ed051fc65da44385df649fccf645n;
/** The same, in 32-bit limbs from the lowest up. */
const M0 = 0x9fccf645;
const M1 = 0x4385df64;
const M2 = 0x1fc65da4;
const M3 = 0x2360ed05;
const PER_LIMB = 1 / 0x100000000;

const kernel = /* @__PURE__ */ lazyKernel<LimbExports>(binary);

/** The carry out of a column, from its sum in doubles, which is off by far less than 2^31, and its exact low limb. */
function carryOut(roughSum: number, limb: number): number {
  return Math.floor((roughSum - (limb >>> 0)) * PER_LIMB + 0.5);
}

/** Folds the state's halves together, rotates them by its top six bits, and keeps the top 53. */
function uniformOf(s0: number, s1: number, s2: number, s3: number): number {
  // A rotation by 32 or more starts with a swap, made with a mask because a branch could not be predicted.
  const swap = (s0 ^ s1 ^ s2 ^ s3) & (s3 >> 31);
  const low = s0 ^ s2 ^ swap;
  const high = s1 ^ s3 ^ swap;
  const by = (s3 >>> 26) & 31;
  const rotatedLow = (low >>> by) | ((high << 1) << (31 - by));
  const rotatedHigh = (high >>> by) | ((low << 1) << (31 - by));
  return (rotatedHigh >>> 0) * 2 ** -32 + (rotatedLow >>> 11) * 2 ** -53;
}

/** Steps the generator whose `limbs` are its state and then its increment, four each, from the lowest up. */
export function nextUniform(limbs: Uint32Array): number {
  const { imul } = Math;
  const a = limbs[0];
  const b = limbs[1];
  const c = limbs[2];
  const s0 = (imul(a, M0) + limbs[4]) | 0;
  const carry1 = carryOut(a * M0 + limbs[4], s0) + limbs[5];
  const s1 = (imul(a, M1) + imul(b, M0) + (carry1 | 0)) | 0;
  const carry2 = carryOut(a * M1 + b * M0 + carry1, s1) + limbs[6];
  const s2 = (imul(a, M2) + imul(b, M1) + imul(c, M0) + (carry2 | 0)) | 0;
  const carry3 = carryOut(a * M2 + b * M1 + c * M0 + carry2, s2) + limbs[7];
  const s3 = (imul(a, M3) + imul(b, M2) + imul(c, M1) + imul(limbs[3], M0) + (carry3 | 0)) | 0;
  limbs[0] = s0;
  limbs[1] = s1;
  limbs[2] = s2;
  limbs[3] = s3;
  return uniformOf(s0, s1, s2, s3);
}

/** Writes the next `count` uniforms at the address `target`. */
export function stageUniforms(limbs: Uint32Array, target: number, count: number): Heap | undefined {
  return stageFromLimbs(kernel(), limbs, target, count);
}
