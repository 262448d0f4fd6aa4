/** Longer words are not compared, which bounds the work. */
const LONGEST_WORD = 64;

/** A sentence that names the candidate nearest to a misspelt word, with a leading space; or nothing. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  if (word.length > LONGEST_WORD) return '';
  const typed = simplify(word);
  let best: string | undefined;
  let bestDistance = Math.min(typed.length, Math.max(2, typed.length / 3 + 1));
  for (const candidate of candidates) {
    const distance = editDistance(typed, simplify(candidate));
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best === undefined ? '' : ` Did you mean "${best}"?`;
}

/** Whether `word` is `name` but for case, dashes, and a slip for every four letters. */
export function isMisspelling(word: string, name: string): boolean {
  const slips = name.length >> 2;
  return Math.abs(word.length - name.length) <= slips + 1 && editDistance(simplify(word), simplify(name)) <= slips;
}

function simplify(word: string): string {
  return word.toLowerCase().replace(/[-_]/g, '');
}

/** Insertions, deletions, substitutions and swaps of neighbours each count one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
  }
  return rows[a.length][b.length];
}
