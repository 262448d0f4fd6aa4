// Lines to cells. Papa Parse does the parsing, and this keeps count of the lines, for the messages.
import Papa, { type ParseResult } from 'papaparse';

import { isMissing, isNumber } from './cells.js';

/** The separator of a file with one column: ASCII's own for fields, which no one types. */
export const NO_SEPARATOR = '\x1f';
/** Stands for any run of spaces or tabs. */
export const SPACES = ' ';

/** A quoted cell may go on for this many lines. Beyond that, its quote is a stray one. */
const MOST_CELL_LINES = 200;
/** What surrounds a table that was copied from Markdown. */
const CODE_FENCE = /^```\w*$/;

export interface Row {
  /** Where it starts, from 1. */
  readonly line: number;
  /** Trimmed, and without the empty ones at the end. There is at least one. */
  readonly cells: readonly string[];
  /** Why its cells can't be trusted. */
  readonly fault?: string;
}

/** `#N/A` and `#DIV/0!` are cells, and a row such as `#general,12` is data. */
export function isComment({ cells }: Pick<Row, 'cells'>): boolean {
  const isTagged = /^(?:#|\/\/)[^\s:]+$/.test(cells[0]) && cells.slice(1).some(isNumber);
  return /^\s*(?:#(?![A-Z/0]+[!?]|#+$)|\/\/|%\s)/.test(cells[0]) && !isTagged && !isMissing(cells[0]);
}

/** Parses batch after batch of lines, and leaves out the blank rows. */
export class RowParser {
  private readonly separator: string;
  private readonly parser: Papa.Parser;
  /** The lines of a row whose quote is still open. */
  private open: string[] = [];
  private linesSeen: number;

  constructor(separator: string, linesSkipped = 0) {
    this.separator = separator;
    this.parser = new Papa.Parser({ delimiter: separator, newline: '\n' });
    this.linesSeen = linesSkipped;
  }

  parse(batch: readonly string[]): Row[] {
    const rows: Row[] = [];
    const lines = batch.map((line) => this.tidy(line));
    // Nearly always each line is a row, and one call parses them all.
    const all = this.open.length === 0 ? this.split(lines) : undefined;
    if (all?.errors.length === 0 && all.data.length === lines.length) {
      for (const cells of all.data) addRow(rows, ++this.linesSeen, cells);
    } else {
      for (const line of lines) this.parseLine(line, rows);
    }
    return rows;
  }

  /** The row that is left, if a quote was never closed. */
  end(): Row[] {
    if (this.open.length === 0) return [];
    const [line, cells] = [this.linesSeen - this.open.length + 1, [this.open[0]]];
    this.open = [];
    return [{ line, cells, fault: 'a quote opens here, and is not closed at the end of a cell.' }];
  }

  private parseLine(line: string, rows: Row[]): void {
    const { open } = this;
    this.linesSeen++;
    open.push(line);
    if (open.length > 1 && open.length < MOST_CELL_LINES && !line.includes('"')) return;
    const { data, errors } = this.split(open);
    const isStray = errors.some(({ code }) => code === 'InvalidQuotes');
    if (errors.length === 0) {
      addRow(rows, this.linesSeen - open.length + 1, data[0] ?? []);
    } else if (open.length === 1 && (isStray || isComment({ cells: [line] }))) {
      // As in a title such as: "Fast" routes. The quotes are then a part of the text.
      addRow(rows, this.linesSeen, line.split(this.separator));
    } else {
      if (isStray || open.length >= MOST_CELL_LINES) rows.push(...this.end());
      return;
    }
    this.open = [];
  }

  private split(lines: readonly string[]): Pick<ParseResult<string[]>, 'data' | 'errors'> {
    return this.parser.parse(lines.join('\n'), 0, false);
  }

  /** A quote counts only at the very start of its cell, so the spaces before one must go. */
  private tidy(line: string): string {
    if (this.separator === SPACES) return line.trim().replace(/\s+/g, SPACES);
    if (!line.includes(' "') && !line.endsWith(' ')) return line;
    const parts = line.split(this.separator).map((part) => (part.includes('"') ? part.trim() : part));
    return parts.join(this.separator);
  }
}

function addRow(rows: Row[], line: number, cells: string[]): void {
  for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
  while (cells.at(-1) === '') cells.pop();
  if (cells.length > 1 || (cells.length === 1 && !CODE_FENCE.test(cells[0]))) rows.push({ line, cells });
}
