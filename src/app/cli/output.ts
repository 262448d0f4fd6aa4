import { findName } from '../frontend/names.js';
import { ReaderGone, usageError } from './report.js';

/** Resolves once stdout has taken the data. Waiting for that is the backpressure, and frees a buffer for reuse. */
export function write(data: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve();
      // A pipe reports a closed reader by the first code, and a socket by either.
      else if (error.code === 'EPIPE' || error.code === 'ECONNRESET') reject(new ReaderGone());
      else reject(new Error(`Cannot write the output: ${error.message}.`));
    });
  });
}

type PointWriter = (values: Float64Array, dimension: number) => Promise<void>;

export function pointWriter(format = 'text'): PointWriter {
  if (findName('format', format, ['text', 'f64']) === 'text') {
    return (values, dimension) => write(pointsAsText(values, dimension));
  }
  if (process.stdout.isTTY) throw usageError('--format f64 is binary. Send it to a file or a pipe.');
  return (values) => write(new Uint8Array(values.buffer, values.byteOffset, values.byteLength));
}

/** One point a line. Each number has the fewest digits that read back as the same double. */
function pointsAsText(values: Float64Array, dimension: number): string {
  let text = '';
  for (let i = 0; i < values.length; i++) text += values[i] + ((i + 1) % dimension === 0 ? '\n' : ' ');
  return text;
}

/** Pads each column to its widest cell. */
export function alignColumns(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const align = (row: readonly string[]): string => row.map((cell, column) => cell.padEnd(widths[column])).join('  ');
  return rows.map((row) => `${align(row).trimEnd()}\n`).join('');
}
