import { invalidArgument, show, VariatesError } from './errors.js';
import { didYouMean } from './suggest.js';
import type { NewFloat64Array, Range } from './types.js';

/** The most numbers in one array that the package allocates: 8 GiB. Streams have no such limit. */
export const MAX_ARRAY_LENGTH = 2 ** 30;

/** Refuses anything but an object whose keys are all `known`. `owner` is the function that takes it. */
export function checkOptions(owner: string, options: unknown, known: readonly string[], noun = 'option'): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options) || ArrayBuffer.isView(options)) {
    throw invalidArgument(
      `The ${noun}s of ${owner}`,
      known.length > 0 ? `one object, { ${known.join(', ')} }` : 'absent',
      options,
    );
  }
  for (const key in options) {
    if (known.includes(key)) continue;
    throw new VariatesError(
      'INVALID_ARGUMENT',
      `${owner} has no ${noun} ${show(key)}.${didYouMean(key, known)} It takes: ${known.join(', ') || 'none'}.`,
    );
  }
}

export function checkInteger(name: string, value: unknown, min: number, max = Number.MAX_SAFE_INTEGER): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  throw invalidArgument(
    name,
    `a whole number from ${min} to ${max === Number.MAX_SAFE_INTEGER ? '2^53 − 1' : max}`,
    value,
  );
}

export function checkBetween(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && value >= min && value <= max) return value;
  throw invalidArgument(name, `a number from ${min} to ${max}`, value);
}

export function checkFinite(name: string, value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  throw invalidArgument(name, 'a finite number', value);
}

export function checkPositive(name: string, value: unknown): number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  throw invalidArgument(name, 'a finite number above 0', value);
}

export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw invalidArgument(name, 'true or false', value);
}

/** `allowPoint` admits `[k, k]`, which holds mass only in a discrete distribution. */
export function checkRange(name: string, value: unknown, allowPoint = false): Range {
  if (isList(value) && value.length === 2) {
    const low = value[0];
    const high = value[1];
    if (typeof low === 'number' && typeof high === 'number') {
      if (low < high || (allowPoint && low === high && Number.isFinite(low))) return [low, high];
    }
  }
  throw invalidArgument(name, `[low, high] with low ${allowPoint ? '≤' : '<'} high`, value);
}

/** An array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Returns a copy of a list of finite numbers. */
export function checkPoints(name: string, value: unknown, maxLength = 1e6): number[] {
  if (!isList(value) || value.length > maxLength) {
    throw invalidArgument(name, `an array of at most ${maxLength} numbers`, value);
  }
  return Array.from(value, (x, i) => (Number.isFinite(x) ? (x as number) : checkFinite(`${name}[${i}]`, x)));
}

/** Whether a function's three arguments are those that `map` passes: an item, its index, and its list. */
export function isMapCall(item: unknown, index: unknown, list: unknown): boolean {
  return typeof index === 'number' && isList(list) && Object.is(list[index], item);
}

/** Unlike `instanceof`, this also admits an array from another realm, such as a frame or a test sandbox. */
function hasTag(value: unknown, tag: string): boolean {
  return ArrayBuffer.isView(value) && (value as Float64Array)[Symbol.toStringTag] === tag;
}

export function isFloat64Array(value: unknown): value is Float64Array {
  return value instanceof Float64Array || hasTag(value, 'Float64Array');
}

export function isFloat32Array(value: unknown): value is Float32Array {
  return hasTag(value, 'Float32Array');
}

export function checkBuffer(name: string, value: unknown): asserts value is Float64Array {
  if (!isFloat64Array(value)) throw invalidArgument(name, 'a Float64Array', value);
}

/** Refuses a list with anything but numbers in it. Copying it would turn null into 0, and text into numbers. */
export function checkNumbers(name: string, list: ArrayLike<unknown>): asserts list is ArrayLike<number> {
  if (list instanceof Float64Array) return;
  for (let i = 0; i < list.length; i++) {
    if (typeof list[i] !== 'number') throw invalidArgument(`${name}[${i}]`, 'a number', list[i]);
  }
}

/** Undefined if the length is over the limit, or memory runs out. */
export function tryAllocate(length: number): NewFloat64Array | undefined {
  try {
    return length <= MAX_ARRAY_LENGTH ? new Float64Array(length) : undefined;
  } catch {
    return undefined;
  }
}

/** An array for `n` points. `name` is the argument that `n` came from. */
export function allocatePoints(name: string, n: unknown, dimension: number): NewFloat64Array {
  const length = checkInteger(name, n, 0) * dimension;
  const points = tryAllocate(length);
  if (points) return points;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `${name} is ${show(n)}, and ${length} numbers do not fit in one array (at most 2^30, memory permitting). ` +
      'Stream them in chunks with variates().',
  );
}
