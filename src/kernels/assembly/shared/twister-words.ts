// From two tempered words (a, b) of MT19937 to their uniform, (a >> 5) × 2^-27 + (b >> 6) × 2^-53.

/** The bits of a that a uniform keeps. */
export const KEPT_OF_A: u64 = 0xffffffe0;
/** Bits set under these two numbers count 2^-32 and 2^-53 each, so no conversion is needed. */
export const UNDER_A: f64 = 1048576;
export const UNDER_B: f64 = 0.5;

/** The arguments after `words` hold the constants above and the sum of the last two, so they stay in registers. */
export function joinWords(words: v128, keptOfA: v128, underA: v128, underB: v128, both: v128): v128 {
  const upperPart = f64x2.sub(v128.or(v128.and(words, keptOfA), underA), both);
  return f64x2.add(upperPart, v128.or(i64x2.shr_u(words, 38), underB));
}
