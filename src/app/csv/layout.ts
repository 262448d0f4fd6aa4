// Finds, in the first rows of a file, the heading, the start of the data and the column to read.
import { show, VariatesError } from '../../core/errors.js';
import { didYouMean } from '../../core/suggest.js';
import { CURE_FOR_TEXT, isFailure, isMissing, isNumber, isQuantity, looksMistyped } from './cells.js';
import { isUnits, mayBeFaultyData, namesByNumbers, withoutDetails } from './heading.js';
import { lineFault } from './lines.js';
import { indicesOfName } from './names.js';
import { isComment, type Row } from './rows.js';
import { looksLikeUnit } from './words.js';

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

const MOST_NAMES_LISTED = 12;

export function layoutOf(head: readonly Row[], wanted: string | undefined, wording: Wording): Layout {
  const { rows, notes } = withoutDetails(head, wanted);
  const plain = rows.filter((row) => !isComment(row));
  const numeric = numericColumns(plain);
  const hasNumber = ({ cells }: Row): boolean => numeric.some((i) => isNumber(cells[i] ?? ''));
  const hasText = ({ cells }: Row): boolean => numeric.some((i) => !isMissing(cells[i]));

  let firstIndex = plain.findIndex(hasNumber);
  if (firstIndex < 0) throw noNumbers(plain, numeric, wording);
  const isTop = !(plain[firstIndex - 1]?.cells.length >= plain[firstIndex].cells.length);
  const isHeading = isTop && namesByNumbers(plain.slice(firstIndex), numeric, wanted);
  if (isHeading === true) firstIndex++;
  const body = plain.slice(firstIndex);
  const [first, widest] = [body[0], widestOf(body)];
  if (isHeading === 'perhaps') notes.push(`Kept line ${first.line} as data. If it is a heading, take it out.`);
  const above = plain.slice(0, firstIndex).filter(hasText);
  // NumPy and gnuplot write the heading as a comment.
  const comments = rows
    .filter((row) => row.line < first.line && !plain.includes(row))
    .map((row) => uncommented(row, widest));
  const titled = (list: Row[]): Row[] => list.filter(({ cells }) => numeric.every((i) => i < cells.length));

  const named =
    wanted === undefined ? undefined : [...comments, ...above].findLast((row) => indicesOfName(row, wanted).length > 0);
  const heading = named ?? headingAmong(titled(above), numeric) ?? titled(comments).at(-1);
  const names = heading?.cells ?? [];
  const column = named
    ? uniqueIndex(named, wanted!, wording)
    : chooseColumn(wanted, names, candidates(numeric, names, body), widest, wording);
  checkAbove(above, heading, named !== undefined, column, numeric, wording);

  // Rows of gaps may come before the first number. With no heading, a row with an empty cell there is a title.
  const gaps = plain.slice(0, firstIndex).filter(({ line }) => line > (above.at(-1)?.line ?? 0));
  const start = (gaps.find(({ cells }) => above.length > 0 || cells[column]) ?? first).line;
  return { start, column, names, width: names.length || usualWidth(body), notes };
}

function uncommented(row: Row, width: number): Row {
  const [first, ...others] = row.cells;
  const name = first.replace(/^(?:#|\/\/|%)\s*/, '');
  // In a row of full width, a lone # is the name of a column.
  if (!name && row.cells.length === width) return row;
  return { line: row.line, cells: name ? [name, ...others] : others };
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

/** The `numeric` columns, but for an unnamed index, and for those such as "1 Jan" or "5%" beside measurements. */
function candidates(numeric: readonly number[], names: readonly string[], body: readonly Row[]): readonly number[] {
  const numbersIn = (i: number): string[] => body.map(({ cells }) => cells[i] ?? '').filter(isNumber);
  const labels = numbersIn(0);
  const isIndex =
    /^(?:Unnamed: 0)?$/.test(names[0]) && new Set(labels).size === labels.length && labels.every(isDigits);
  const columns = isIndex && numeric.length > 1 ? numeric.filter((i) => i > 0) : numeric;
  const plain = columns.filter((i) => numbersIn(i).length > 0);
  return plain.length === 1 && !numbersIn(plain[0]).every(isDigits) ? plain : columns;
}

function isDigits(text: string): boolean {
  return /^\d+$/.test(text);
}

/** The lowest row that is not one of units. */
function headingAmong(rows: readonly Row[], numeric: readonly number[]): Row | undefined {
  const [upper, lower] = [rows.at(-2), rows.at(-1)];
  return lower && upper?.line === lower.line - 1 && isUnits(lower, numeric) ? upper : lower;
}

/** Refuses to pass over text that may stand where a number was meant. */
function checkAbove(
  above: readonly Row[],
  heading: Row | undefined,
  isNamed: boolean,
  column: number,
  numeric: readonly number[],
  wording: Wording,
): void {
  const faulty = above.find((row, k) => {
    const cell = row.cells[column];
    if (isMissing(cell) || isNumber(cell)) return false;
    if (!heading) return looksMistyped(cell);
    if (row.line > heading.line) return !looksLikeUnit(cell) && !isUnits(row, numeric);
    return row === heading && !isNamed && (looksMistyped(cell) || mayBeFaultyData(above[k - 1], row, column));
  });
  if (!faulty) return;
  const cell = faulty.cells[column];
  const cure = isFailure(cell) || isNamed ? CURE_FOR_TEXT : `If it is the column's name, give it as ${wording.column}.`;
  throw lineFault(wording.file, faulty.line, `${show(cell)} is not a number. ${cure}`);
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
