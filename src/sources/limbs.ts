// Wide whole numbers, kept as 32-bit limbs from the lowest up, which is how both a twin and a kernel read them.

export function readLimbs(limbs: ArrayLike<number>, at: number, count: number): bigint {
  let value = 0n;
  for (let i = count - 1; i >= 0; i--) value = (value << 32n) | BigInt(limbs[at + i] >>> 0);
  return value;
}

/** Writes the lowest `count` limbs of `value`. */
export function writeLimbs(limbs: Uint32Array, at: number, count: number, value: bigint): void {
  for (let i = 0; i < count; i++, value >>= 32n) limbs[at + i] = Number(BigInt.asUintN(32, value));
}
