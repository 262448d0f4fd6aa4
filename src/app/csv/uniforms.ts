import { show } from '../../core/errors.js';
import { readNumber } from '../frontend/numbers.js';
import { DATE, isMissing, isNumber, looksMistyped } from './cells.js';
import type { Input } from './decode.js';
import { isUnits, mayBeFaultyData } from './heading.js';
import { lineFault } from './lines.js';
import { isComment, NO_SEPARATOR, type Row, SPACES } from './rows.js';
import { isNameOver } from './separator.js';
import { openSheet } from './sheet.js';
import { isTotalLabel } from './words.js';

const FILE = 'the input';
/** A line of nothing but numbers and what may part them. */
const NUMBERS_ONLY = /^[\s"]*[-+−]?[.,]?\d[-+−\de.,;|"\s]*$/i;
/** A cell such as 0.5, 0,5 or 5e-1, beside another. */
const FRACTION_CELL = /(?:^(?=.*[,;|\t])|[,;|\t])[ "]*(?:0?\.\d+|0,\d+|\d(?:[.,]\d+)?e-\d+)[ "]*(?:$|[,;|\t])/i;
/** What a spreadsheet writes for its empty columns. After a decimal point, a comma can be nothing else. */
const TRAILING_SEPARATORS = /(\.[\de+-]+)[,;]+$/i;
/** A cell that is not simply one word. Few are, and the others are spared the work. */
const UNTIDY = /^$|[\s,;]/;

export interface Points {
  readonly values: Float64Array;
  readonly dimension: number;
}

/** Below a heading, a point may have a label beside it. */
function startsPoints(line: string, isFirst: boolean): boolean {
  if (NUMBERS_ONLY.test(line) && !DATE.test(line)) return true;
  return !isFirst && FRACTION_CELL.test(line) && !isComment({ cells: [line] });
}

/**
 * Reads one point a row, below any title and heading. Each has `dimension` uniforms, or else as many as the first. A
 * faulty row throws only after every point before it has been handed over.
 */
export async function* readUniforms(input: Input, dimension?: number): AsyncGenerator<Points> {
  let hasPoints = false;
  let lines = 0;
  const endsHead = (line: string): boolean => (hasPoints = startsPoints(line, lines++ === 0));
  const { separator, doubt, head, rest } = await openSheet(input, FILE, { endsHead });
  // A uniform has no thousands, so only a comma is in doubt.
  if (doubt && separator === ',')
    throw lineFault(FILE, doubt.line, `${doubt.cause} Write 0.5, or put a heading above the columns.`);
  // The first point is not yet a row if its quote is still open.
  const first = head.find(({ line }) => hasPoints && line === lines);
  const above = head.filter((row) => row !== first);
  checkHeading(above, hasPoints);
  // A comma is a decimal mark only where a heading, quotes or another separator have shown that it parts no columns.
  const takesComma = separator !== NO_SEPARATOR || isNameOver(above.at(-1), first);
  const labels = first ? labelColumns(above, first) : [];

  function* pointsOf(rows: readonly Row[]): Generator<Points> {
    const values: number[] = [];
    let fault: Error | undefined;
    for (const row of rows) {
      const point =
        row.fault ??
        faultInLabels(row, labels, first!) ??
        readPoint(wordsOf(row, separator, labels), takesComma, dimension);
      if (typeof point === 'string') {
        fault = lineFault(FILE, row.line, point);
        break;
      }
      dimension = point.length;
      for (const u of point) values.push(u);
    }
    if (dimension && values.length > 0) yield { values: Float64Array.from(values), dimension };
    if (fault) throw fault;
  }
  yield* pointsOf(head.slice(above.length));
  for await (const rows of rest) yield* pointsOf(rows);
}

/** Refuses to pass over a row that may have been meant as a point. */
function checkHeading(above: readonly Row[], hasPoints: boolean): void {
  const rows = above.filter((row) => !isComment(row));
  const isSuspect = (word: string): boolean =>
    isNumber(word) || looksMistyped(word) || (word !== '' && isMissing(word));
  for (const row of rows) {
    const words = row.cells.flatMap((cell) => cell.split(/[,;\t]/));
    // Higher up, a number may follow its label, as in "Rows,5".
    const suspects = row === rows.at(-1) ? words : words.slice(0, 1);
    if (suspects.some(isSuspect) || /^[-+]?[01]?\.\d+\s/.test(words[0])) {
      throw lineFault(FILE, row.line, whyUnreadable(words.find((word) => !isNumber(word)) ?? row.cells[0]));
    }
  }
  const [upper, lower] = [rows.at(-2), rows.at(-1)];
  const columns = [...(lower?.cells.keys() ?? [])];
  if (lower && !isUnits(lower, columns) && columns.every((i) => mayBeFaultyData(upper, lower, i)))
    throw lineFault(
      FILE,
      lower.line,
      `${show(lower.cells[0])} is not a number. If it is a name, put a blank line above.`,
    );
  if (!hasPoints && rows.length > 0)
    throw lineFault(FILE, rows[0].line, `${show(rows[0].cells[0])} is not a number, and no uniforms follow.`);
}

/** The columns that a heading names, and that hold text in the first row; and an index that it leaves unnamed. */
function labelColumns(above: readonly Row[], { cells }: Row): number[] {
  const isText = (cell: string): boolean => !isNumber(cell) && !isMissing(cell) && !looksMistyped(cell);
  const isNamed = (i: number): boolean =>
    above.some((row) => row.cells.length >= cells.length && row.cells[i] && !isComment(row));
  const hasIndex = /^\d*$/.test(cells[0]) && !isNamed(0) && isNamed(1);
  return [...cells.keys()].filter((i) => (isText(cells[i]) && isNamed(i)) || (i === 0 && hasIndex));
}

function faultInLabels({ cells }: Row, labels: readonly number[], first: Row): string | undefined {
  for (const i of labels) {
    if (isNumber(cells[i] ?? '') && !isNumber(first.cells[i]))
      return `column ${i + 1} has a number here, but text in the first row. Mend one of them.`;
    if (isTotalLabel(cells[i] ?? '')) return 'it is a row of totals. Take it out.';
  }
  return undefined;
}

/** Where no other separator is in use, any spaces and tabs part the numbers, and may be mixed. */
function wordsOf(row: Row, separator: string, labels: readonly number[]): readonly string[] {
  const cells = labels.length > 0 ? row.cells.filter((_, i) => !labels.includes(i)) : row.cells;
  if (!cells.some((cell) => UNTIDY.test(cell))) return cells;
  const words = cells.map((cell, i) => (i === cells.length - 1 ? cell.replace(TRAILING_SEPARATORS, '$1') : cell));
  return [NO_SEPARATOR, SPACES, '\t'].includes(separator) ? (words.join(SPACES).match(/\S+/g) ?? []) : words;
}

/** A row's uniforms, or what is wrong with it. */
function readPoint(words: readonly string[], takesComma: boolean, dimension: number | undefined): number[] | string {
  // A uniform has no thousands, so either mark is a decimal one.
  const point = words.map((word) => readNumber(takesComma ? word.replace(/,(?=\d)/, '.') : word));
  const bad = point.findIndex((u) => !(u >= 0 && u <= 1));
  if (bad >= 0) return Number.isNaN(point[bad]) ? whyUnreadable(words[bad]) : `${show(words[bad])} is outside [0, 1].`;
  if (dimension === undefined || point.length === dimension) return point;
  return `it has ${point.length} ${point.length === 1 ? 'number' : 'numbers'}, and each line must have ${dimension}.`;
}

function whyUnreadable(word: string): string {
  if (isMissing(word)) return 'a uniform is missing. Fill it in, or take the row out.';
  if (/^[-+]?\d+,\d+(?:e[-+]?\d+)?$/i.test(word)) {
    return `the comma in ${show(word)} may be a decimal mark or a separator. Write 0.5, or put a heading above the columns.`;
  }
  if (/\d[,;]|[,;]\d/.test(word))
    return `${show(word)} has a comma or a semicolon, which the first row of uniforms lacks.`;
  return `${show(word)} is not a number. Give only uniforms, such as 0.5 or 9.75e-1, below any heading.`;
}
