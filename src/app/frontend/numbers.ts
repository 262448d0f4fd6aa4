import { invalidArgument } from '../../core/errors.js';
import type { Range } from '../../core/types.js';

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const INFINITE = /^[-+]?(?:inf|infinity|∞)$/i;

/** Reads `-3`, `1e6` or `inf`. Anything else is NaN, including the blanks and hexadecimals that `Number` accepts. */
export function readNumber(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  // Keyboards for Chinese and Japanese type digits of full width.
  const plain = text
    .trim()
    .replaceAll('−', '-')
    .replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'));
  if (INFINITE.test(plain)) return plain.startsWith('-') ? -Infinity : Infinity;
  return DECIMAL.test(plain) ? Number(plain) : NaN;
}

/** The short text that `readNumber` reads as `value`. */
export function writeNumber(value: number): string {
  return `${value}`.replace('Infinity', 'inf');
}

/** The items of a list such as `-inf,0`, with or without brackets round it. */
export function splitList(text: string): string[] {
  return text.replace(/^\s*[[({](.*)[})\]]\s*$/s, '$1').split(',');
}

export function readNumbers(text: string): number[] {
  return splitList(text).map(readNumber);
}

/** `name` is the option or field that holds the text. */
export function requireNumber(name: string, text: string): number {
  const value = readNumber(text);
  if (Number.isNaN(value)) throw invalidArgument(name, 'a number such as -3, 0.5 or 1e6', text);
  return value;
}

export function requireNumbers(name: string, text: string): number[] {
  const values = readNumbers(text);
  const bad = values.findIndex(Number.isNaN);
  if (bad < 0) return values;
  throw invalidArgument(`Item ${bad + 1} of ${name}`, 'a number, with commas between items', splitList(text)[bad]);
}

/** Reads `low,high`. */
export function readRange(name: string, text: string): Range {
  const ends = readNumbers(text);
  if (ends.length === 2 && ends[0] <= ends[1]) return [ends[0], ends[1]];
  throw invalidArgument(name, 'two numbers, the lower first, such as 0,inf', text);
}

/** Reads pairs such as `0.05:10,0.95:50`. A probability may also be written `5%`. */
export function readQuantiles(name: string, text: string): [p: number, x: number][] {
  return splitList(text).map((item, i) => {
    const [, level = '', percent, value = ''] = /^([^:=%]*)(%?)\s*[:=]([^:=]*)$/.exec(item) ?? [];
    // Moving the point is exact where dividing by 100 would round: 99.9% is 0.999.
    const pair: [number, number] = [readNumber(percent ? `${level.trim()}e-2` : level), readNumber(value)];
    if (!pair.some(Number.isNaN)) return pair;
    throw invalidArgument(`Item ${i + 1} of ${name}`, 'a probability and a value, as in 0.05:10,0.95:50', item);
  });
}

/** One point a line. Each number has the fewest digits that read back as the same double. */
export function pointsAsText(values: Float64Array, dimension: number, separator: string): string {
  let text = '';
  for (let i = 0; i < values.length; i++) text += values[i] + ((i + 1) % dimension === 0 ? '\n' : separator);
  return text;
}

/** The first line of a CSV file of points: `x`, or `x1,x2,…`. */
export function csvHeading(dimension: number): string {
  return `${dimension === 1 ? 'x' : Array.from({ length: dimension }, (_, i) => `x${i + 1}`).join()}\n`;
}
