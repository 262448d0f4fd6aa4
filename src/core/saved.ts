import { show, VariatesError } from './errors.js';
import { damaged, Fields } from './fields.js';

/** The envelope of everything that users store. The rest of it is plain JSON, particular to the format. */
export interface Saved<Name extends string = string> {
  readonly format: Name;
  readonly version: number;
  readonly checksum: number;
}

/** How to open one format. */
export interface Reader<Result> {
  readonly format: string;
  /** The newest version. `read` must take every one up to it. */
  readonly version: number;
  read(fields: Fields, version: number): Result;
}

/** No format nests deeper, and the limit ends the walk through a circular object. */
const MAX_DEPTH = 8;
/** A little under V8's longest string, 2^29 − 24, since a length is estimated from this many numbers. */
const LONGEST_TEXT = 5.3e8;
const SAMPLED_NUMBERS = 4096;

/** Wraps `body`, which must survive JSON: plain arrays, and finite numbers only. */
export function seal<Name extends string, Body extends object>(
  format: Name,
  version: number,
  body: Body,
): Saved<Name> & Body {
  const content = { format, version, ...body };
  return { ...content, checksum: checksumOf(content) };
}

/** Refuses at once lists of numbers whose JSON would be too long for a string. `what` names their owner. */
export function checkFitsInText(what: string, ...lists: ArrayLike<number>[]): void {
  let length = 0;
  for (const list of lists) {
    // Odd, so that it meets both members of pairs.
    const stride = Math.floor(list.length / SAMPLED_NUMBERS) | 1;
    for (let i = 0; i < list.length; i += stride) length += (String(list[i]).length + 1) * stride;
  }
  if (length <= LONGEST_TEXT) return;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `Save what it was made from instead: this ${what} would take ${length.toPrecision(2)} characters of JSON, and a string holds at most ${LONGEST_TEXT}.`,
  );
}

/** The error for `toJSON` of a sampler that calls the user's functions as it draws. */
export function cannotSave(method: string): VariatesError {
  return new VariatesError(
    'INVALID_ARGUMENT',
    `Make a table with pinv, hinv or dgt, or save the distribution's parameters: ${method} calls the distribution as it draws, so it can't be saved.`,
  );
}

/** Opens what `seal` made, as an object or as JSON text, with the reader of its format. `what` names it in messages. */
export function unseal<Result>(what: string, json: unknown, readers: readonly Reader<Result>[]): Result {
  const saved = typeof json === 'string' ? parse(what, json) : json;
  if (typeof saved !== 'object' || saved === null) throw damaged(what, `it is ${show(saved)}`);
  const { checksum, ...content } = saved as Record<string, unknown>;
  const reader = readers.find(({ format }) => format === content.format);
  if (!reader) {
    throw damaged(
      what,
      `its format is ${show(content.format)}, not ${readers.map(({ format }) => format).join(' or ')}`,
    );
  }
  const fields = new Fields(what, content);
  const version = fields.integer('version', 1);
  if (version > reader.version) {
    throw new VariatesError(
      'INVALID_DATA',
      `This ${what} has version ${version}, and this release reads up to version ${reader.version}. Upgrade variates.`,
    );
  }
  if (checksum !== checksumOf(content)) throw damaged(what, 'its checksum does not match its content');
  return reader.read(fields, version);
}

function parse(what: string, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw damaged(what, `${show(text)} is not JSON`);
  }
}

/** A 32-bit hash of the values alone, so that a store may reorder keys or respell numbers. */
function checksumOf(content: object): number {
  const bits = new DataView(new ArrayBuffer(8));
  let hash = 1;
  const mix = (word: number): void => {
    hash = Math.imul(hash ^ word, 0x9e3779b1);
    hash ^= hash >>> 15;
  };
  const visit = (value: unknown, depth: number): void => {
    if (typeof value === 'number') {
      // JSON writes −0 as 0.
      bits.setFloat64(0, value + 0);
      mix(bits.getInt32(0));
      mix(bits.getInt32(4));
    } else if (typeof value !== 'object' || value === null) {
      const text = `${typeof value} ${String(value)}`;
      for (let i = 0; i < text.length; i++) mix(text.charCodeAt(i));
    } else if (depth < MAX_DEPTH) {
      const items: unknown[] = Array.isArray(value) ? value : sortedEntries(value);
      mix(items.length);
      for (let i = 0; i < items.length; i++) visit(items[i], depth + 1);
    }
  };
  visit(content, 0);
  return hash >>> 0;
}

/** Keys and values in turn, without those that JSON drops. */
function sortedEntries(object: object): unknown[] {
  return Object.entries(object)
    .filter(([, value]) => value !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flat();
}
