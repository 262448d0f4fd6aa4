// Rows of totals, which a spreadsheet puts among the data that they sum up.

const WORDS = [
  ...['(?:sub-?)?tota(?:ls?|le|al|ux)', 'sum', 'summe', 'somme', 'suma', 'soma', 'gesamt\\p{L}*', 'insgesamt'],
  ...[
    'итого',
    'всего',
    '合計',
    '合计',
    '总计',
    'σ',
    'overall',
    'average',
    'avg',
    'mean',
    'median',
    'mittelwert',
    'moyenne',
  ],
].join('|');
/** "Total", "Grand total:" and "Total (ms)", but not "/cart/total". */
const LABEL = new RegExp(`^(?:[\\p{L}\\d]+ )?(?:${WORDS})(?: .*|:)?$|^all$`, 'iu');
/** A total that is shown rounded is still this near to the sum. */
const ROUNDING = 1e-3;
/** With fewer values above it, the last may well be their sum by chance, as in 1, 2, 3. A bare row needs one less. */
const LEAST_SUMMED = 3;
const MOST_LINES_LISTED = 5;

export function isTotalLabel(cell: string): boolean {
  return LABEL.test(cell);
}

/** A value whose row has a label such as "Total". */
export interface Labelled {
  readonly index: number;
  readonly line: number;
}

/** The last value's row. It is bare if it lacks a cell that the row before it has, as a row of totals does. */
export interface LastRow {
  readonly line: number;
  readonly isBare: boolean;
}

function isNear(value: number, sum: number): boolean {
  return Math.abs(value - sum) <= ROUNDING * Math.abs(sum);
}

/** Leaves out the totals that are beyond doubt, and has a note for each kind that it leaves out or doubts. */
export function withoutTotals(
  values: readonly number[],
  labelled: readonly Labelled[],
  last: LastRow,
): { values: readonly number[]; notes: string[] } {
  const { totals, doubtful } = sortLabelled(values, labelled);
  const notes: string[] = [];
  if (doubtful.length > 0)
    notes.push(`Kept ${linesOf(doubtful)} as data, though labelled as a total. Take out any that is one.`);
  if (labelled.length === 0 && endsInSum(values, last.isBare ? LEAST_SUMMED - 1 : LEAST_SUMMED)) {
    if (last.isBare) totals.push({ index: values.length - 1, line: last.line });
    else
      notes.push(`Kept line ${last.line} as data, though it is the sum of those above. If it is a total, take it out.`);
  }
  if (totals.length === 0) return { values, notes };
  const skipped = new Set(totals.map(({ index }) => index));
  notes.push(`Skipped ${totals.length === 1 ? 'a row' : 'rows'} of totals, on ${linesOf(totals)}.`);
  return { values: values.filter((_, i) => !skipped.has(i)), notes };
}

/** A labelled value is a total if it comes after all the data, or is the sum of them all or of its own group. */
function sortLabelled(
  values: readonly number[],
  labelled: readonly Labelled[],
): { totals: Labelled[]; doubtful: Labelled[] } {
  const sumOf = (from: number, to: number): number => values.slice(from, to).reduce((sum, x) => sum + x, 0);
  const all = labelled.reduce((sum, { index }) => sum - values[index], sumOf(0, values.length));
  const [totals, doubtful]: Labelled[][] = [[], []];
  labelled.forEach((row, k) => {
    const from = k > 0 ? labelled[k - 1].index + 1 : 0;
    const isAtEnd = values.length - row.index === labelled.length - k;
    const isSum = [all, sumOf(from, row.index)].some((sum) => isNear(values[row.index], sum));
    ((isAtEnd || isSum) && labelled.length < values.length ? totals : doubtful).push(row);
  });
  return { totals, doubtful };
}

function endsInSum(values: readonly number[], least: number): boolean {
  const last = values[values.length - 1];
  let [sum, count] = [0, 0];
  for (let i = 0; i < values.length - 1; i++) {
    if (values[i] === last) return false;
    sum += values[i];
    if (values[i] !== 0) count++;
  }
  return count >= least && isNear(last, sum);
}

function linesOf(rows: readonly Labelled[]): string {
  const lines = rows.slice(0, MOST_LINES_LISTED).map(({ line }) => line);
  const more = rows.length > lines.length ? ` and ${rows.length - lines.length} more` : '';
  return `${rows.length === 1 ? 'line' : 'lines'} ${lines.join(', ')}${more}`;
}
