import { fstatSync } from 'node:fs';
import type { Readable } from 'node:stream';

/** Stdin, which the caller must destroy. A person at a terminal is told to type `what`. */
export function openStdin(what: string): Readable {
  // Node reads a folder as an empty stream.
  if (fstatSync(0).isDirectory()) throw new Error('Cannot read the input: it is a folder. Give a file or a pipe.');
  if (process.stdin.isTTY && process.stderr.isTTY) process.stderr.write(`Type ${what}, and end with Ctrl-D.\n`);
  return process.stdin;
}
