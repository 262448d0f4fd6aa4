import { show, VariatesError } from './errors.js';

/** The envelope of everything that users store. The rest of it is plain JSON, particular to the format. */
export interface Saved {
  readonly format: string;
  readonly version: number;
  readonly checksum: number;
}

/** No format nests deeper, and the limit ends the walk through a circular object. */
const MAX_DEPTH = 8;

/** Wraps `body`, which must survive JSON: plain arrays, and finite numbers only. */
export function seal<Body extends object>(format: string, version: number, body: Body): Saved & Body {
  const content = { format, version, ...body };
  return { ...content, checksum: checksumOf(content) };
}

/**
 * Opens what `seal` made, as an object or as JSON text. `latest` gives the newest version of each format that the
 * caller reads. The checksum catches accidents only, so the caller still checks whatever its safety rests on.
 */
export function unseal(what: string, json: unknown, latest: Record<string, number>): Saved & Record<string, unknown> {
  const saved = typeof json === 'string' ? parse(what, json) : json;
  if (typeof saved !== 'object' || saved === null) throw damaged(what, `it is ${show(saved)}`);
  const { checksum, ...content } = saved as Record<string, unknown>;
  const { format, version } = content;
  if (typeof format !== 'string' || !Object.hasOwn(latest, format)) {
    throw damaged(what, `its format is ${show(format)}, not ${Object.keys(latest).join(' or ')}`);
  }
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw damaged(what, `its version is ${show(version)}`);
  }
  if (version > latest[format]) {
    throw new VariatesError(
      'INVALID_DATA',
      `This ${what} has version ${version}, and this release reads up to version ${latest[format]}. Upgrade variates.`,
    );
  }
  if (checksum !== checksumOf(content)) throw damaged(what, 'its checksum does not match its content');
  return saved as Saved & Record<string, unknown>;
}

export function damaged(what: string, reason: string): VariatesError {
  return new VariatesError('INVALID_DATA', `This ${what} is damaged: ${reason}. Pass it exactly as it was saved.`);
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
