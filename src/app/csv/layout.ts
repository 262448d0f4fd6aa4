// Finds, in the first rows of a file, the heading, the start of the data and the column to read.
import { show, VariatesError } from '../../core/errors.js';
import { didYouMean } from '../../core/suggest.js';
import {
  CURE_FOR_TEXT,
  isFailure,
  isMissing,
  isNumber,
  isQuantity,
  isRule,
  looksLikeUnit,
  looksMistyped,
} from './cells.js';
import { otherReadings } from './decode.js';
import { lineFault } from './lines.js';
import { isComment, type Row } from './rows.js';

/** How messages speak of the file, and of the options or fields that settle a doubt about it. */
export interface Wording {
  readonly file: string;
  readonly column: string;
  readonly decimal: string;
}

export interface Layout {
  /** The line at which the data start. */
  readonly start: number;
  /** From 0. */
  readonly column: number;
  /** Empty if there is no heading. */
  readonly names: readonly string[];
  /** A row with more cells than this has a separator within a cell, so its columns are out of step. */
  readonly width: number;
  /** What was passed over, and might have been data. */
  readonly notes: readonly string[];
}

/** Details of an export, such as "Rows,5", are looked for in this many rows at the top. */
const MOST_DETAIL_ROWS = 50;
const MOST_NAMES_LISTED = 12;

export function layoutOf(head: readonly Row[], wanted: string | undefined, wording: Wording): Layout {
  const { rows, notes } = withoutDetails(head);
  const plain = rows.filter((row) => !isComment(row));
  const numeric = numericColumns(plain);
  const hasNumber = ({ cells }: Row): boolean => numeric.some((i) => isNumber(cells[i] ?? ''));
  const hasText = ({ cells }: Row): boolean => numeric.some((i) => !isMissing(cells[i]));

  let firstIndex = plain.findIndex(hasNumber);
  if (firstIndex < 0) throw noNumbers(plain, numeric, wording);
  if (isHeadingOfNumbers(plain, firstIndex, numeric, wanted)) firstIndex++;
  const first = plain[firstIndex];
  const widest = widestOf(plain.slice(firstIndex));
  const above = plain.slice(0, firstIndex).filter(hasText);
  // NumPy and gnuplot write the heading as a comment.
  const comments = rows.filter((row) => row.line < first.line && !plain.includes(row)).map(uncommented);
  const titled = (list: Row[]): Row[] => list.filter(({ cells }) => numeric.every((i) => i < cells.length));

  const named =
    wanted === undefined ? undefined : [...comments, ...above].findLast((row) => indexOfName(row, wanted) >= 0);
  const heading = named ?? headingAmong(titled(above), numeric) ?? titled(comments).at(-1);
  const names = heading?.cells ?? [];
  const column = named ? uniqueIndex(named, wanted!, wording) : chooseColumn(wanted, names, numeric, widest, wording);
  checkAbove(above, heading, named !== undefined, column, wording);

  // Rows of gaps may come before the first number. With no heading, a row with an empty cell there is a title.
  const gaps = plain.slice(0, firstIndex).filter(({ line }) => line > (above.at(-1)?.line ?? 0));
  const start = (gaps.find(({ cells }) => above.length > 0 || cells[column]) ?? first).line;
  return { start, column, names, width: names.length || usualWidth(plain.slice(firstIndex)), notes };
}

function uncommented({ line, cells: [first, ...others] }: Row): Row {
  const name = first.replace(/^(?:#|\/\/|%)\s*/, '');
  return { line, cells: name ? [name, ...others] : others };
}

/** Drops pairs such as "Rows,5" from above a heading. */
function withoutDetails(head: readonly Row[]): { rows: readonly Row[]; notes: string[] } {
  const hasNumber = (row: Row): boolean => !isComment(row) && row.cells.some(isNumber);
  const isDetail = (row: Row): boolean => !hasNumber(row) || (row.cells.length === 2 && !isQuantity(row.cells[0]));
  const firstNumber = head.findIndex(hasNumber);
  if (firstNumber < 0) return { rows: head, notes: [] };
  for (let i = firstNumber + 1; i < Math.min(head.length - 1, MOST_DETAIL_ROWS) && isDetail(head[i - 1]); i++) {
    const { line, cells } = head[i];
    if (cells.length < 2 || hasNumber(head[i]) || cells.some((cell) => looksMistyped(cell) || isMissing(cell)))
      continue;
    const details = head.slice(0, i).filter(hasNumber);
    if (cells.length > 2 || details.every((row) => /[:=]$/.test(row.cells[0])))
      return { rows: head.slice(i), notes: [] };
    // With two columns, only a blank line tells the details from data.
    if (line === head[i - 1].line + 1) continue;
    return { rows: head.slice(i), notes: [`Took line ${line} for the heading, and skipped the numbers above it.`] };
  }
  return { rows: head, notes: [] };
}

/** The columns in which, from the first number down, at least half of what is filled in is numbers. */
function numericColumns(rows: readonly Row[]): number[] {
  const first = rows.findIndex(({ cells }) => cells.some(isQuantity));
  if (first < 0) return [];
  // A stray separator in one row makes no new column.
  const width = Math.max(usualWidth(rows.slice(first)), widestOf(rows.slice(0, first)));
  const balances: number[] = [];
  const hasAny: boolean[] = [];
  for (const { cells } of rows.slice(first)) {
    cells.slice(0, width).forEach((cell, i) => {
      if (isMissing(cell) || isFailure(cell) || cell === '-') return;
      const counts = isQuantity(cell);
      balances[i] = (balances[i] ?? 0) + (counts ? 1 : -1);
      hasAny[i] ||= counts;
    });
  }
  const columns = [...hasAny.keys()].filter((i) => hasAny[i]);
  const mostly = columns.filter((i) => balances[i] >= 0);
  return mostly.length > 0 ? mostly : columns;
}

/** Whether the first row with numbers names the columns, as "country,2023,2024" and "id,50,95" do. */
function isHeadingOfNumbers(rows: readonly Row[], index: number, numeric: readonly number[], wanted?: string): boolean {
  const [{ cells }, next] = [rows[index], rows[index + 1]];
  if (!next || cells.length < 2 || rows[index - 1]?.cells.length >= cells.length) return false;
  const areYears = (texts: readonly string[]): boolean =>
    numeric.length > 1 && numeric.every((i) => /^(?:19|20)\d\d$/.test(texts[i]));
  if (areYears(cells) && !areYears(next.cells)) return true;
  const isPosition = Number(wanted) <= cells.length;
  return wanted !== undefined && !isPosition && indexOfName(rows[index], wanted) >= 0;
}

/** The lowest row that is not one of units. */
function headingAmong(rows: readonly Row[], numeric: readonly number[]): Row | undefined {
  const [upper, lower] = [rows.at(-2), rows.at(-1)];
  const isUnits =
    lower && (isRule(lower.cells) || numeric.every((i) => !lower.cells[i] || looksLikeUnit(lower.cells[i])));
  return isUnits && upper?.line === lower.line - 1 ? upper : lower;
}

/** Refuses to pass over text that may stand where a number was meant. */
function checkAbove(
  above: readonly Row[],
  heading: Row | undefined,
  isNamed: boolean,
  column: number,
  wording: Wording,
): void {
  const refuse = ({ line, cells }: Row): never => {
    const cure = isFailure(cells[column]) ? CURE_FOR_TEXT : `If it is the column's name, give it as ${wording.column}.`;
    throw lineFault(wording.file, line, `${show(cells[column])} is not a number. ${cure}`);
  };
  for (const row of above) {
    const cell = row.cells[column];
    if (isMissing(cell) || (isNamed && row.line <= heading!.line) || isNumber(cell)) continue;
    if (looksMistyped(cell)) refuse(row);
    if (heading && row.line > heading.line && !looksLikeUnit(cell) && !isRule(row.cells)) refuse(row);
  }
  // Of two full rows of single words, the upper may be the heading, and the lower a faulty row of data.
  const upper = above.find(({ line }) => line === (heading?.line ?? 0) - 1);
  const isFull = upper && upper.cells.length >= heading!.cells.length && upper.cells.slice(1).every(Boolean);
  const isTitle = upper?.cells.length === 1 && /[\s:]/.test(upper.cells[0].replace(/\s*[([].*[)\]]$/, ''));
  if (!isNamed && isFull && !isTitle && heading!.cells[column]) refuse(heading!);
}

function simplify(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .trim();
}

/** The columns that bear a name: exactly, or else in any case, with a unit after it, or in another code page. */
function indicesOfName({ cells }: Row, wanted: string): number[] {
  const name = simplify(wanted);
  const tests: ((cell: string) => boolean)[] = [
    (cell) => cell === wanted,
    (cell) => simplify(cell) === name,
    (cell) => simplify(cell.replace(/[([].*[)\]]$/s, '')) === name,
    (cell) => otherReadings(cell).some((reading) => simplify(reading) === name),
  ];
  for (const test of tests) {
    const found = [...cells.keys()].filter((i) => cells[i] !== '' && test(cells[i]));
    if (found.length > 0) return found;
  }
  return [];
}

function indexOfName(row: Row, wanted: string): number {
  return indicesOfName(row, wanted)[0] ?? -1;
}

function uniqueIndex(heading: Row, wanted: string, { file, column }: Wording): number {
  const found = indicesOfName(heading, wanted);
  if (found.length === 1) return found[0];
  const numbers = found.map((i) => i + 1).join(' and ');
  throw columnFault(`Columns ${numbers} of ${file} are called ${show(wanted)}. Give the number as ${column}.`);
}

function chooseColumn(
  wanted: string | undefined,
  names: readonly string[],
  numeric: readonly number[],
  widest: number,
  wording: Wording,
): number {
  const { file, column } = wording;
  if (wanted === undefined) {
    if (numeric.length === 1) return numeric[0];
    throw severalColumns(numeric, names, wording);
  }
  const width = Math.max(widest, names.length);
  if (/^[1-9]\d*$/.test(wanted) && Number(wanted) <= width) return Number(wanted) - 1;
  const all = listed([...Array(width).keys()], names);
  throw columnFault(
    `There is no column ${show(wanted)} in ${file}.${didYouMean(wanted, names)} For ${column}, choose from: ${all}.`,
  );
}

export function severalColumns(columns: readonly number[], names: readonly string[], wording: Wording): VariatesError {
  const list = listed(columns, names);
  return columnFault(
    `${columns.length} columns of ${wording.file} hold numbers: ${list}. Choose one with ${wording.column}.`,
  );
}

function listed(columns: readonly number[], names: readonly string[]): string {
  const items = columns.slice(0, MOST_NAMES_LISTED).map((i) => (names[i] ? `${i + 1} ${show(names[i])}` : `${i + 1}`));
  return items.join(', ') + (columns.length > MOST_NAMES_LISTED ? ', …' : '');
}

function columnFault(message: string): VariatesError {
  return new VariatesError('INVALID_ARGUMENT', message);
}

function widestOf(rows: readonly Row[]): number {
  return rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
}

function usualWidth(body: readonly Row[]): number {
  const lengths = body.map(({ cells }) => cells.length).sort((a, b) => a - b);
  return lengths[lengths.length >> 1];
}

function noNumbers(rows: readonly Row[], numeric: readonly number[], { file }: Wording): VariatesError {
  const row = rows.find(({ cells }) => isQuantity(cells[numeric[0]] ?? ''));
  if (row)
    return lineFault(
      file,
      row.line,
      `${show(row.cells[numeric[0]])} is not a number. Take the units out of the cells.`,
    );
  const sight = rows.length > 0 ? ` Line ${rows.at(-1)!.line} starts with ${show(rows.at(-1)!.cells[0])}.` : '';
  return new VariatesError('INVALID_DATA', `Found no column of numbers in ${file}.${sight}`);
}
