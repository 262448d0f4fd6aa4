import { createReadStream } from 'node:fs';

import { VariatesError } from '../../core/errors.js';
import { DECIMAL_MARKS, type DecimalMark } from '../csv/cells.js';
import { readColumn } from '../csv/column.js';
import type { Data } from '../frontend/description.js';
import { findName } from '../frontend/names.js';
import { openStdin } from './stdin.js';
import type { Options } from './values.js';

/** Reads the column that `--data` and its options ask for. */
export async function readData(path: string, { column, smooth, decimal: mark }: Options): Promise<Data> {
  const decimal = mark === undefined ? undefined : decimalOption(mark);
  const file = path === '-' ? 'the input' : path;
  const input = path === '-' ? openStdin('numbers') : createReadStream(path);
  try {
    const read = await readColumn(input, { column, decimal }, { file, column: '--column', decimal: '--decimal' });
    return { kind: 'data', ...read, file, smooth: smooth !== undefined };
  } catch (error) {
    if (error instanceof VariatesError) throw error;
    throw new Error(`Cannot read ${file}: ${(error as Error).message}.`, { cause: error });
  } finally {
    input.destroy();
  }
}

function decimalOption(text: string): DecimalMark {
  return findName('decimal mark', text === '.' ? 'point' : text === ',' ? 'comma' : text, DECIMAL_MARKS);
}
