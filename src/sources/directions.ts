import { VariatesError } from '../core/errors.js';
import { BITS } from '../kernels/sobol.js';

/** A table of Sobol direction numbers, such as the one in `variates/sobol-21201`. */
export interface Directions {
  /** The notice that must go wherever the numbers go. It is data, because minifiers drop comments. */
  readonly licence: string;
  readonly dimensions: number;
  /**
   * Bits, as base64. Each axis after the first has the degree s of its primitive polynomial (5 bits), the s − 1 inner
   * coefficients, and for i from 1 to s the odd initial number mᵢ < 2^i without its last bit.
   */
  readonly packed: string;
}

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const LETTER_BITS = 6;
const DEGREE_BITS = 5;

class BitReader {
  /** The letters read so far. */
  letters = 0;
  /** Whether a read ran past the end, or met a letter that is not base64. */
  failed = false;
  private readonly text: string;
  private letter = 0;
  private unread = 0;

  constructor(text: string) {
    this.text = text;
  }

  read(bits: number): number {
    let value = 0;
    for (let i = 0; i < bits; i++) {
      if (this.unread === 0) {
        this.letter = BASE64.indexOf(this.text[this.letters++] ?? '=');
        this.failed ||= this.letter < 0;
        this.unread = LETTER_BITS;
      }
      value = (value << 1) | ((this.letter >> --this.unread) & 1);
    }
    return value;
  }
}

/** Reads one axis, and extends its initial numbers by Sobol's recurrence. Each is a binary fraction of 32 bits. */
function readAxis(reader: BitReader, numbers: Int32Array): void {
  const degree = reader.read(DEGREE_BITS);
  const coefficients = reader.read(degree - 1);
  reader.failed ||= degree === 0;
  for (let i = 0; i < degree; i++) numbers[i] = (2 * reader.read(i) + 1) << (BITS - 1 - i);
  for (let i = degree; i < BITS; i++) {
    let number = numbers[i - degree] ^ (numbers[i - degree] >>> degree);
    for (let back = 1; back < degree; back++)
      number ^= numbers[i - back] & -((coefficients >> (degree - 1 - back)) & 1);
    numbers[i] = number;
  }
}

/** The 32 direction numbers of each axis, and the part of `packed` that they came from. */
export function unpackDirections(packed: string, dimension: number): { numbers: Int32Array; used: string } {
  const numbers = new Int32Array(dimension * BITS);
  const reader = new BitReader(packed);
  for (let i = 0; i < BITS; i++) numbers[i] = 1 << (BITS - 1 - i);
  for (let axis = 1; axis < dimension; axis++) {
    readAxis(reader, numbers.subarray(axis * BITS, (axis + 1) * BITS));
    if (!reader.failed) continue;
    throw new VariatesError(
      'INVALID_DATA',
      `The direction numbers are damaged at dimension ${axis + 1}. Pass them, or the state, exactly as they came.`,
    );
  }
  return { numbers, used: packed.slice(0, reader.letters) };
}
