import { show } from '../../core/errors.js';
import { CURE_FOR_TEXT, DECIMAL_MARKS, type DecimalMark, isNumber, readCell } from './cells.js';
import type { Wording } from './layout.js';
import { lineFault } from './lines.js';

interface Cell {
  readonly line: number;
  readonly text: string;
}

/** A column's numbers under each decimal mark that its cells allow so far. `1,340` allows both, and `12,5` one. */
export class Readings {
  private readonly wording: Wording;
  private readings: { readonly mark: DecimalMark; readonly values: number[] }[];
  /** The cell that ruled a mark out. */
  private decider: Cell | undefined;
  /** The first cell that the marks read differently. */
  private doubtful: Cell | undefined;

  constructor(mark: DecimalMark | undefined, wording: Wording) {
    this.wording = wording;
    this.readings = (mark ? [mark] : DECIMAL_MARKS).map((each) => ({ mark: each, values: [] }));
  }

  get length(): number {
    return this.readings[0].values.length;
  }

  add(text: string, line: number): void {
    const [first, second] = this.readings;
    const value = readCell(text, first.mark);
    const other = second ? readCell(text, second.mark) : NaN;
    if (Number.isNaN(value) && Number.isNaN(other)) throw lineFault(this.wording.file, line, this.whyUnreadable(text));
    first.values.push(value);
    if (!second) return;
    second.values.push(other);
    if (Number.isNaN(value) || Number.isNaN(other)) {
      this.readings = [Number.isNaN(value) ? second : first];
      this.decider = { line, text };
    } else if (value !== other) {
      this.doubtful ??= { line, text };
    }
  }

  /** The numbers. `guess` gives the mark that the rest of the file implies, if the column leaves it open. */
  settle(guess: (doubtful: string) => DecimalMark | undefined): number[] {
    const { readings, doubtful, wording } = this;
    if (readings.length === 1 || !doubtful) return readings[0].values;
    const { text, line } = doubtful;
    const mark = guess(text);
    if (mark) return readings[DECIMAL_MARKS.indexOf(mark)].values;
    const [asPoint, asComma] = DECIMAL_MARKS.map((each) => readCell(text, each));
    const cure = `Set ${wording.decimal} to point for the first, or to comma for the second.`;
    throw lineFault(wording.file, line, `${show(text)} may be ${asPoint} or ${asComma}. ${cure}`);
  }

  private whyUnreadable(text: string): string {
    if (!isNumber(text)) return `${show(text)} is not a number. ${CURE_FOR_TEXT}`;
    const { decider, readings, wording } = this;
    const reason = decider ? `${show(decider.text)} on line ${decider.line} has` : `${wording.decimal} asks for`;
    return `${show(text)} does not fit the decimal ${readings[0].mark} that ${reason}. Use one decimal mark throughout.`;
  }
}
