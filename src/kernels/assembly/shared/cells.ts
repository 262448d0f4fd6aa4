// From uniforms to the cells of a table, two at a time.

/**
 * Whole numbers below 2^32, as the integers in lanes 0 and 2. `magic` is 2^52 in both lanes: adding it leaves them in
 * the low bits, which is much quicker than a conversion. It is an argument so that it stays in a register.
 */
export function toIntegers(whole: v128, magic: v128): v128 {
  return f64x2.add(whole, magic);
}

/** The cell of each uniform, in lanes 0 and 2. */
export function cellsOf(u: v128, cells: v128, magic: v128): v128 {
  return toIntegers(f64x2.floor(f64x2.mul(u, cells)), magic);
}
