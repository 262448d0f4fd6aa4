// Rows of totals, which a spreadsheet puts among the data that they sum up.
import { sumOf } from '../../numerics/sums.js';
import { isTotalLabel, STATISTIC } from './words.js';

/** A total that is shown rounded is still this near to the sum. */
const ROUNDING = 1e-3;
/** Of fewer values, another may well be the sum by chance, as in 1, 2, 3. A bare row needs one less. */
const LEAST_SUMMED = 3;
const MOST_LINES_LISTED = 5;

/** A row is labelled as a total or as a statistic such as "Max", or is bare of a label that most rows have. */
export type Sign = 'total' | 'statistic' | 'bare';

/** A value that may be no datum, by a sign or by its place at an end of the column. */
export interface Suspect {
  readonly index: number;
  readonly line: number;
  readonly sign?: Sign;
}

/** `filled` lists the other columns that most rows fill in. */
export function signOf(cells: readonly string[], filled: readonly number[]): Sign | undefined {
  if (cells.some(isTotalLabel)) return 'total';
  if (STATISTIC.test(cells[0])) return 'statistic';
  return filled.some((i) => !cells[i]) ? 'bare' : undefined;
}

/** Leaves out the totals that are beyond doubt, and has a note for each kind that it leaves out or doubts. */
export function withoutTotals(
  values: readonly number[],
  suspects: readonly Suspect[],
): { values: readonly number[]; notes: string[] } {
  const isLabelled = suspects.some(({ sign }) => sign === 'total');
  const { totals, doubtful } = (isLabelled ? sortLabelled : sortUnlabelled)(values, suspects);
  const reason = isLabelled ? 'labelled as a total' : 'it is the sum or the mean of others';
  const notes: string[] = [];
  if (doubtful.length > 0) notes.push(`Kept ${linesOf(doubtful)} as data, though ${reason}. Take out any total.`);
  if (totals.length === 0) return { values, notes };
  const skipped = new Set(totals.map(({ index }) => index));
  notes.push(`Skipped ${totals.length === 1 ? 'a row' : 'rows'} of totals, on ${linesOf(totals)}.`);
  return { values: values.filter((_, i) => !skipped.has(i)), notes };
}

interface Sorted {
  readonly totals: readonly Suspect[];
  readonly doubtful: readonly Suspect[];
}

/** A labelled value is a total if it is the sum of all the data or of its group, or if it is in the footer. */
function sortLabelled(values: readonly number[], suspects: readonly Suspect[]): Sorted {
  const signed = suspects.filter(({ sign }) => sign === 'total' || sign === 'statistic');
  const footer = new Set(signed.filter(({ index }, k) => values.length - index === signed.length - k));
  const labelled = signed.filter((row) => row.sign === 'total' || footer.has(row));
  if (labelled.length === values.length) return { totals: [], doubtful: labelled };
  const sums = new Set(sumsAmong(values, labelled, 1));
  const totals = new Set(labelled.filter((row) => sums.has(row) || footer.has(row)));
  return { totals: [...totals], doubtful: labelled.filter((row) => !totals.has(row)) };
}

/** Bare rows are totals if one is a sum, and each other is a sum or the mean. Any other sum at an end is doubtful. */
function sortUnlabelled(values: readonly number[], suspects: readonly Suspect[]): Sorted {
  const bare = suspects.filter(({ sign }) => sign === 'bare');
  const sums = new Set(sumsAmong(values, bare, LEAST_SUMMED - 1));
  const areTotals = bare.every((row) => sums.has(row) || isMean(values, row, bare));
  if (bare.length > 0 && areTotals)
    return sums.size > 0 ? { totals: bare, doubtful: [] } : { totals: [], doubtful: bare };
  if (values.length <= LEAST_SUMMED) return { totals: [], doubtful: [] };
  const [first, beforeLast, last] = [0, values.length - 2, values.length - 1].map((i) =>
    suspects.find(({ index }) => index === i)!,
  );
  // A value that occurs again is a datum, however the others add up.
  const isSum = (row: Suspect, rows: Suspect[]): boolean =>
    sumsAmong(values, rows, LEAST_SUMMED).includes(row) &&
    values.indexOf(values[row.index]) === values.lastIndexOf(values[row.index]);
  const pair = [beforeLast, last];
  if (last.sign === 'bare' && isSum(last, [last])) return { totals: [last], doubtful: [] };
  const isPair = [pair, [last, beforeLast]].some(([sum, mean]) => isSum(sum, pair) && isMean(values, mean, pair));
  return { totals: [], doubtful: isPair ? pair : [first, last].filter((row) => isSum(row, [row])) };
}

/** Those of `rows` that are the sum of the values outside `rows`, or of their own group, with `least` terms or more. */
function sumsAmong(values: readonly number[], rows: readonly Suspect[], least: number): Suspect[] {
  const groups = [...rows, { index: values.length }].map(({ index }, k) => {
    let [sum, terms] = [0, 0];
    for (let i = k > 0 ? rows[k - 1].index + 1 : 0; i < index; i++) {
      sum += values[i];
      if (values[i] !== 0) terms++;
    }
    return { sum, terms };
  });
  const all = groups.reduce((a, b) => ({ sum: a.sum + b.sum, terms: a.terms + b.terms }));
  return rows.filter(({ index }, k) =>
    [all, groups[k]].some(({ sum, terms }) => terms >= least && isNear(values[index], sum)),
  );
}

/** Whether `row` is one of the last two, and the mean of the values outside `rows`. */
function isMean(values: readonly number[], { index }: Suspect, rows: readonly Suspect[]): boolean {
  if (index < values.length - 2) return false;
  const sum = rows.reduce((rest, row) => rest - values[row.index], sumOf(values));
  return isNear(values[index], sum / (values.length - rows.length));
}

function isNear(value: number, sum: number): boolean {
  return Math.abs(value - sum) <= ROUNDING * Math.abs(sum);
}

function linesOf(rows: readonly Suspect[]): string {
  const lines = rows.slice(0, MOST_LINES_LISTED).map(({ line }) => line);
  const more = rows.length > lines.length ? ` and ${rows.length - lines.length} more` : '';
  return `${rows.length === 1 ? 'line' : 'lines'} ${lines.join(', ')}${more}`;
}
