import { BRAND, isInstance } from './brand.js';

export type ErrorCode =
  'INVALID_ARGUMENT' | 'INVALID_DISTRIBUTION' | 'NOT_CONVERGED' | 'INVALID_SOURCE' | 'INVALID_DATA';

/** What an error knows beyond its message, by name. A fact cannot take the place of a member that every error has. */
export type ErrorFacts = Readonly<Record<string, unknown>> & {
  readonly [Member in 'name' | 'code' | 'message' | 'stack']?: never;
};

/**
 * Everything that the package itself throws. The message names the value at fault, and what to do about it.
 *
 * @example
 * try {
 *   normal({ sd: -1 });
 * } catch (error) {
 *   if (error instanceof VariatesError) console.log(error.code); // INVALID_ARGUMENT
 * }
 */
export class VariatesError extends Error {
  override readonly name = 'VariatesError';
  readonly code: ErrorCode;
  /** The place at which a distribution is at fault, if there is one. */
  declare readonly x?: number;
  /** The value at fault, if there is one. */
  declare readonly value?: unknown;

  /** Each member of `facts`, such as `x`, `value` or `cause`, becomes a read-only field. */
  constructor(code: ErrorCode, message: string, facts: ErrorFacts = {}) {
    super(message);
    this.code = code;
    for (const [name, value] of Object.entries(facts)) {
      // A logger may pass an error to JSON.stringify, and any other value could be huge, circular or a bigint.
      const enumerable = ['number', 'string', 'boolean'].includes(typeof value);
      Object.defineProperty(this, name, { value, enumerable });
    }
  }

  static get [BRAND](): string {
    return 'VariatesError';
  }

  /** `instanceof` also holds for an error from another build of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return isInstance(value, this);
  }
}

const LONGEST_TEXT = 40;
const MOST_ITEMS = 4;

/** A short rendering of any value, for a message. */
export function show(value: unknown): string {
  if (!Array.isArray(value)) return showItem(value);
  const items = value.slice(0, MOST_ITEMS).map(showItem);
  return `[${items.join(', ')}${value.length > MOST_ITEMS ? ', …' : ''}]`;
}

function showItem(value: unknown): string {
  if (typeof value === 'string') return `"${value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value}"`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return 'an array';
  return ArrayBuffer.isView(value) ? `a typed array (${value.constructor.name})` : 'an object';
}

/** The error for an argument that is not what `name` must be. */
export function invalidArgument(name: string, expected: string, value: unknown): VariatesError {
  return new VariatesError('INVALID_ARGUMENT', `${name} must be ${expected}, but is ${show(value)}.`, { value });
}
