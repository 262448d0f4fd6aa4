import { VariatesError } from '../../core/errors.js';

export const USAGE_STATUS = 2;
const FAILURE_STATUS = 1;

/** A mistake on the command line. */
export function usageError(message: string): VariatesError {
  return new VariatesError('INVALID_ARGUMENT', message);
}

/** The reader of stdout has all that it wants. */
export class ReaderGone extends Error {}

/** The library's messages call these options by its own names. */
const FLAGS: Readonly<Record<string, string>> = {
  uResolution: '--u-resolution',
  maxIntervals: '--max-intervals',
  constructionPoints: '--breakpoints',
};
const LIBRARY_NAME = new RegExp(`(?<![-"])\\b(${Object.keys(FLAGS).join('|')})\\b`, 'g');

function say(message: string): void {
  process.stderr.write(`variates: ${message.replace(LIBRARY_NAME, (name) => FLAGS[name])}\n`);
}

/** Gives a function that prints a warning, unless it has printed that text before. */
export function warner(): (text: string) => void {
  const said = new Set<string>();
  return (text) => {
    if (!said.has(text)) say(`warning: ${text}`);
    said.add(text);
  };
}

/** Says what went wrong, and gives the exit status. */
export function report(error: unknown): number {
  if (error instanceof ReaderGone) return 0;
  say(error instanceof Error ? error.message : String(error));
  return error instanceof VariatesError && error.code === 'INVALID_ARGUMENT' ? USAGE_STATUS : FAILURE_STATUS;
}
