/** A plain sum from left to right, with no correction. */
export function sumOf(terms: ArrayLike<number>, start = 0): number {
  let sum = start;
  for (let i = 0; i < terms.length; i++) sum += terms[i];
  return sum;
}

/** As `Math.max(...terms)`, which overflows the stack on a long list. */
export function maxOf(terms: ArrayLike<number>): number {
  let most = -Infinity;
  for (let i = 0; i < terms.length; i++) most = Math.max(most, terms[i]);
  return most;
}

/** The total before each term, from `start`, and then that of all. With Kahan's correction, since there may be millions. */
export function accumulate(terms: ArrayLike<number>, start = 0): Float64Array {
  const totals = new Float64Array(terms.length + 1);
  totals[0] = start;
  for (let i = 0, lost = 0; i < terms.length; i++) {
    // A term of 0 adds nothing, and no total falls.
    totals[i + 1] = totals[i] + (terms[i] > 0 ? Math.max(terms[i] + lost, 0) : 0);
    lost += terms[i] - (totals[i + 1] - totals[i]);
  }
  return totals;
}

/** Running totals from each end, so that a small tail is never the difference of two large sums. */
export function runningTotals(
  terms: ArrayLike<number>,
  lowTail = 0,
  highTail = 0,
): { before: Float64Array; after: Float64Array } {
  return {
    before: accumulate(terms, lowTail),
    after: accumulate(new Float64Array(terms).reverse(), highTail).reverse(),
  };
}
