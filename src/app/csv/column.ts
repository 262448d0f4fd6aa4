import { VariatesError } from '../../core/errors.js';
import { DECIMAL_MARKS, type DecimalMark, isMissing, isNumber, readCell } from './cells.js';
import type { Input } from './decode.js';
import { type Layout, layoutOf, severalColumns, type Wording } from './layout.js';
import { lineFault } from './lines.js';
import { Readings } from './readings.js';
import type { Row } from './rows.js';
import { openSheet, type Sheet } from './sheet.js';
import { signOf, type Suspect, withoutTotals } from './totals.js';

/** Reading and setting up take about 110 bytes a value, so this many take a little over half a gigabyte. */
const MAX_VALUES = 5e6;

export interface ColumnOptions {
  /** A name, or a number from 1. It is needed if several columns hold numbers. */
  readonly column?: string;
  readonly decimal?: DecimalMark;
}

export interface Column {
  readonly values: Float64Array;
  /** As the heading has it, if there is one. */
  readonly name?: string;
  /** What was skipped or doubted. The user must see these. */
  readonly notes: readonly string[];
}

/** One column of numbers from a file as people save it. Whatever is ambiguous is refused, with its cure. */
export async function readColumn(input: Input, options: ColumnOptions, wording: Wording): Promise<Column> {
  const { column, decimal } = options;
  const sheet = await openSheet(input, wording.file, { decimal, hasColumns: Number(column) > 1 });
  if (sheet.doubt) {
    const cure = `Put a heading above the columns, or set ${wording.decimal} to comma or point if each line is one number.`;
    throw lineFault(wording.file, sheet.doubt.line, `${sheet.doubt.cause} ${cure}`);
  }
  const head = column === undefined ? listAsColumn(sheet.head) : sheet.head;
  const faulty = head.find(({ fault }) => fault);
  if (faulty) throw lineFault(wording.file, faulty.line, faulty.fault!);
  const layout = layoutOf(head, column, wording);
  const body = head.filter(({ line }) => line >= layout.start);
  const collector = new Collector(layout, body, column !== undefined, decimal, wording);
  collector.add(body);
  for await (const rows of sheet.rest) collector.add(rows);
  return collector.finish((text) => impliedMark(text, sheet, body, layout));
}

/** A lone line of numbers, such as "12.5, 7, 19", is a list. */
function listAsColumn(head: readonly Row[]): readonly Row[] {
  if (head.length !== 1 || !head[0].cells.some(isNumber)) return head;
  return head[0].cells.map((cell) => ({ line: head[0].line, cells: [cell] }));
}

/** The decimal mark for a column in which every cell is like `1,340` or `1.340`. */
function impliedMark(text: string, sheet: Sheet, body: readonly Row[], { column }: Layout): DecimalMark | undefined {
  const cells = body.flatMap((row) => row.cells).filter(isNumber);
  const marks = DECIMAL_MARKS.filter((mark) => cells.every((cell) => !Number.isNaN(readCell(cell, mark))));
  if (marks.length === 1) return marks[0];
  // A point is what programs write, but not between semicolons, and none writes both 12.500 and 950.
  const has = (form: RegExp): boolean => body.some((row) => form.test(row.cells[column]));
  const mayGroup = sheet.separator === ';' || (has(/\.\d\d0$/) && has(/^-?\d{2,3}$/));
  return text.includes('.') && !mayGroup ? 'point' : undefined;
}

class Collector {
  private readonly layout: Layout;
  /** The other columns that most rows of the head fill in. */
  private readonly filled: readonly number[];
  /** The columns that the head says nothing about. Any of them may yet turn out to hold numbers. */
  private readonly blanks: readonly number[];
  private readonly wording: Wording;
  private readonly readings: Readings;
  private readonly suspects: Suspect[] = [];
  private missing = 0;
  private firstMissing = 0;
  private lastLine = 0;
  private lineBefore = 0;

  constructor(
    layout: Layout,
    body: readonly Row[],
    isChosen: boolean,
    decimal: DecimalMark | undefined,
    wording: Wording,
  ) {
    this.layout = layout;
    const others = [...Array(layout.width).keys()].filter((i) => i !== layout.column);
    this.filled = others.filter((i) => body.filter(({ cells }) => cells[i]).length > body.length / 2);
    this.blanks = isChosen ? [] : others.filter((i) => body.every(({ cells }) => isMissing(cells[i])));
    this.wording = wording;
    this.readings = new Readings(decimal, wording);
  }

  add(rows: readonly Row[]): void {
    const { layout, readings } = this;
    for (const row of rows) {
      const { line, cells } = row;
      this.check(row);
      if (isMissing(cells[layout.column])) {
        if (this.missing++ === 0) this.firstMissing = line;
        continue;
      }
      const sign = layout.width > 1 ? signOf(cells, this.filled) : undefined;
      if (sign || readings.length === 0) this.suspects.push({ index: readings.length, line, sign });
      readings.add(cells[layout.column], line);
      this.lineBefore = this.lastLine;
      this.lastLine = line;
    }
  }

  finish(guess: (doubtful: string) => DecimalMark | undefined): Column {
    const { layout, readings, missing, wording } = this;
    const { length } = readings;
    if (length === 0)
      throw new VariatesError('INVALID_DATA', `Column ${layout.column + 1} of ${wording.file} is empty.`);
    // They come last, so that a row with a sign is found by that first.
    this.suspects.push({ index: length - 2, line: this.lineBefore }, { index: length - 1, line: this.lastLine });
    const { values, notes } = withoutTotals(readings.settle(guess), this.suspects);
    if (missing > 0) {
      const count = missing === 1 ? '1 cell that is empty or NA,' : `${missing} cells that are empty or NA, the first`;
      notes.unshift(`Skipped ${count} on line ${this.firstMissing}.`);
    }
    const name = layout.names[layout.column] || undefined;
    return { values: Float64Array.from(values), name, notes: [...layout.notes, ...notes] };
  }

  private check({ line, cells, fault }: Row): void {
    const { layout, wording } = this;
    const refuse = (cause: string): never => {
      throw lineFault(wording.file, line, cause);
    };
    if (fault) refuse(fault);
    if (this.readings.length === MAX_VALUES)
      refuse(`the limit is ${MAX_VALUES.toLocaleString('en')} values. Give a part of them.`);
    if (cells.length > layout.width) {
      const model = layout.names.length > 0 ? 'the heading has' : 'most rows have';
      refuse(
        `it has ${cells.length} cells, and ${model} ${layout.width}. Put quotes round a cell that holds the separator.`,
      );
    }
    // A comment's own commas must not pass for columns.
    if (/^#\s/.test(cells[0])) refuse('it is a comment among the data. Take it out, or move it above them.');
    for (const i of this.blanks) {
      if (cells[i] && isNumber(cells[i]))
        throw severalColumns(
          [layout.column, i].sort((a, b) => a - b),
          layout.names,
          wording,
        );
    }
  }
}
