// The one way in for a file of numbers, whether it holds data or uniforms.
import { isNumber } from './cells.js';
import type { Input } from './decode.js';
import { MAX_LINE_LENGTH, readLines } from './lines.js';
import { type Row, RowParser } from './rows.js';
import { type Hints, type Separation, separatorOf } from './separator.js';

/** The separator, the heading and the columns of numbers are told from at most this many lines that are not blank. */
const HEAD_LINES = 1000;
/** Very long lines, or endless blank ones, end the head sooner. This holds two of the longest. */
const HEAD_CHARACTERS = 2 * MAX_LINE_LENGTH;
/** Excel's way to name the separator. */
const SEPARATOR_LINE = /^"?sep=([^"])"?[,;\t ]*$/i;

export interface SheetOptions extends Hints {
  /** Ends the head early, at the first line that passes, so that a stream need not wait for more. */
  readonly endsHead?: (line: string) => boolean;
}

export interface Sheet extends Separation {
  /** The first rows. */
  readonly head: readonly Row[];
  /** The others, in batches as they arrive. */
  readonly rest: AsyncIterable<readonly Row[]>;
}

/** Reads the head of a file. `file` names it in messages. The caller closes the input if it stops early. */
export async function openSheet(input: Input, file: string, options: SheetOptions): Promise<Sheet> {
  const batches = readLines(input, file);
  const { lines, more } = await takeHead(batches, options);
  const [, named] = SEPARATOR_LINE.exec(lines[0] ?? '') ?? [];
  if (named) lines[0] = '';
  const { separator, doubt } = named ? { separator: named, doubt: undefined } : separatorOf(lines, options);
  const parser = new RowParser(separator);
  async function* rest(): AsyncGenerator<Row[]> {
    yield parser.parse(more);
    for await (const batch of batches) yield parser.parse(batch);
    yield parser.end();
  }
  return { separator, doubt, head: withRowNames(parser.parse(lines), lines, separator), rest: rest() };
}

/** R's `write.table` quotes its heading and its row names, and leaves the latter's cell out of the heading. */
function withRowNames(head: readonly Row[], lines: readonly string[], separator: string): readonly Row[] {
  const [heading, first] = head;
  if (!first || first.cells.length !== heading.cells.length + 1) return head;
  const areQuoted = /^".*"$/.test(lines[heading.line - 1]) && lines[first.line - 1].startsWith('"');
  // A comma too many may also lie within a number.
  if (!areQuoted || (separator === ',' && first.cells[0] !== '1') || !first.cells.some(isNumber)) return head;
  return [{ ...heading, cells: ['', ...heading.cells] }, ...head.slice(1)];
}

/** The lines of the head, and those that arrived with them. */
async function takeHead(
  batches: AsyncIterator<string[]>,
  { endsHead }: SheetOptions,
): Promise<{ lines: string[]; more: string[] }> {
  const lines: string[] = [];
  let [filled, characters] = [0, 0];
  for (let next = await batches.next(); !next.done; next = await batches.next()) {
    for (const [i, line] of next.value.entries()) {
      lines.push(line);
      if (line.trim() !== '') filled++;
      characters += line.length + 1;
      if (endsHead?.(line) || filled >= HEAD_LINES || characters > HEAD_CHARACTERS)
        return { lines, more: next.value.slice(i + 1) };
    }
  }
  return { lines, more: [] };
}
