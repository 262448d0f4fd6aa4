import { fstatSync, ftruncateSync, writeFileSync } from 'node:fs';

import { findName } from '../frontend/names.js';
import { csvHeading, pointsAsText } from '../frontend/numbers.js';
import { ReaderGone, usageError } from './report.js';

const LINE_FEED = 0x0a;

/** Resolves once stdout has taken the data. Waiting for that is the backpressure, and frees a buffer for reuse. */
export async function write(data: string | Uint8Array, pointBytes?: number): Promise<void> {
  const { stdout } = process;
  try {
    if (stdout.fd !== undefined && fstatSync(stdout.fd).isFile()) writeToFile(stdout.fd, data, pointBytes);
    else
      await new Promise<void>((resolve, reject) => stdout.write(data, (error) => (error ? reject(error) : resolve())));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    // A pipe reports a closed reader by the first code, and a socket by either.
    if (code === 'EPIPE' || code === 'ECONNRESET') throw new ReaderGone();
    throw new Error(`Cannot write the output: ${message}.`, { cause: error });
  }
}

/**
 * Node's stdout takes no notice when a file accepts only a part of a write. This fails instead, and cuts off the
 * unfinished line, or point of `pointBytes`, which would read as another number.
 */
function writeToFile(fd: number, data: string | Uint8Array, pointBytes?: number): void {
  const start = fstatSync(fd).size;
  try {
    writeFileSync(fd, data);
  } catch (error) {
    const taken = Buffer.from(data).subarray(0, fstatSync(fd).size - start);
    const whole = pointBytes ? taken.length - (taken.length % pointBytes) : taken.lastIndexOf(LINE_FEED) + 1;
    if (whole < taken.length) ftruncateSync(fd, start + whole);
    throw error;
  }
}

type PointWriter = (values: Float64Array, dimension: number) => Promise<void>;

export function pointWriter(format = 'text'): PointWriter {
  const name = findName('format', format, ['text', 'csv', 'f64']);
  if (name === 'text') return (values, dimension) => write(pointsAsText(values, dimension, ' '));
  if (name === 'csv') {
    let isFirst = true;
    return (values, dimension) => {
      const heading = isFirst ? csvHeading(dimension) : '';
      isFirst = false;
      return write(heading + pointsAsText(values, dimension, ','));
    };
  }
  if (process.stdout.isTTY) throw usageError('--format f64 is binary. Send it to a file or a pipe.');
  return ({ buffer, byteOffset, byteLength }, dimension) =>
    write(new Uint8Array(buffer, byteOffset, byteLength), dimension * Float64Array.BYTES_PER_ELEMENT);
}

/** Pads each column to its widest cell. */
export function alignColumns(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const align = (row: readonly string[]): string => row.map((cell, column) => cell.padEnd(widths[column])).join('  ');
  return rows.map((row) => `${align(row).trimEnd()}\n`).join('');
}
