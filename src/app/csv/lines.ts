import { VariatesError } from '../../core/errors.js';
import { decode, type Input } from './decode.js';

/** Room for one point of Sobol's 21,201 dimensions at full precision. It bounds the memory that a stream can take. */
export const MAX_LINE_LENGTH = 2 ** 20;

/** What is wrong with a line. `file` names the input, as in "the input" or "times.csv". */
export function lineFault(file: string, line: number, fault: string): VariatesError {
  return new VariatesError('INVALID_DATA', `Cannot read line ${line} of ${file}: ${fault}`);
}

/** The lines of a byte stream, in batches as they arrive. A line ends with LF, CRLF or CR. */
export async function* readLines(input: Input, file: string): AsyncGenerator<string[]> {
  let unfinished = '';
  let afterReturn = false;
  let count = 0;
  for await (const text of decode(input)) {
    if (text === '') continue;
    // Joining files leaves their byte-order marks in the middle, and Windows's copy ends the result with Ctrl-Z.
    const rest = text
      .slice(afterReturn && text.startsWith('\n') ? 1 : 0)
      .replaceAll('\uFEFF', '')
      .replaceAll('\x1a', '');
    const lines = rest.split(/\r\n?|\n/);
    afterReturn = text.endsWith('\r');
    lines[0] = unfinished + lines[0];
    const faults = lines.map(faultOf);
    const bad = faults.findIndex(Boolean);
    unfinished = lines.pop()!;
    yield bad < 0 ? lines : lines.slice(0, bad);
    if (bad >= 0) throw lineFault(file, count + bad + 1, faults[bad]!);
    count += lines.length;
  }
  if (unfinished !== '') yield [unfinished];
}

function faultOf(line: string): string | undefined {
  if (line.includes('\0')) return 'it is not text. Save a workbook as CSV, and unpack a compressed file.';
  return line.length > MAX_LINE_LENGTH ? `it has over ${MAX_LINE_LENGTH} characters. Write one row a line.` : undefined;
}
