import { BRAND } from '../core/brand.js';
import { VariatesError } from '../core/errors.js';

/** A stretch of a formula's text. */
export interface Span {
  /** The index of its first character. */
  readonly start: number;
  readonly text: string;
}

/**
 * A formula that can't be read. Its code is `INVALID_ARGUMENT`.
 *
 * @example
 * try {
 *   parseFormula('1 + exq(-x)');
 * } catch (error) {
 *   if (error instanceof FormulaError) console.log(error.message);
 * }
 */
export class FormulaError extends VariatesError {
  /** Where the fault begins, counted from 1. It is one past the last character if the text ends too soon. */
  readonly column: number;
  /** How many characters are at fault: 1 or more. */
  readonly length: number;

  constructor(message: string, column: number, length: number) {
    super('INVALID_ARGUMENT', message);
    this.column = column;
    this.length = length;
  }

  static override get [BRAND](): string {
    return 'FormulaError';
  }
}

export function faultAt({ start, text }: Span, problem: string): FormulaError {
  return new FormulaError(`Column ${start + 1} of the formula: ${problem}`, start + 1, Math.max(1, text.length));
}
