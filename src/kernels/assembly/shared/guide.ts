// The search of a guide table. The twin is ../../guide.ts.

/** The first index whose cdf is at least u, starting from u's `cell` of the guide. */
export function search(cdf: usize, guide: usize, cell: usize, u: f64): usize {
  let index = <usize>load<u32>(guide + (cell << 2));
  // Few cells hold more than one step, so after a step without a branch the loop is well predicted.
  index += <usize>(load<f64>(cdf + (index << 3)) < u);
  while (load<f64>(cdf + (index << 3)) < u) index++;
  return index;
}
