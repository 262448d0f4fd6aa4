import { VariatesError } from '../core/errors.js';

export const USAGE_STATUS = 2;
const FAILURE_STATUS = 1;

/** A mistake on the command line. */
export function usageError(message: string): VariatesError {
  return new VariatesError('INVALID_ARGUMENT', message);
}

/** The reader of stdout has all that it wants. */
export class ReaderGone extends Error {}

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings) process.stderr.write(`variates: warning: ${warning}\n`);
}

/** Says what went wrong, and gives the exit status. */
export function report(error: unknown): number {
  if (error instanceof ReaderGone) return 0;
  process.stderr.write(`variates: ${error instanceof Error ? error.message : error}\n`);
  return error instanceof VariatesError && error.code === 'INVALID_ARGUMENT' ? USAGE_STATUS : FAILURE_STATUS;
}
