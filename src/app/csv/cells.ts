// What a cell holds: a number, a gap, a name, or a number gone wrong.
import { readNumber } from '../frontend/numbers.js';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** Thousands, in threes or in India's twos, with one of `marks` between them throughout. */
function grouped(marks: string, decimal: string): RegExp {
  return new RegExp(
    `^[-+−]?(?:[1-9]\\d{0,2}([${marks}'’ \u00A0\u2009\u202F])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3})(?:[${decimal}]\\d*)?$`,
  );
}

const GROUPED = { point: grouped(',', '.'), comma: grouped('.', ',') };

/** The finite number in a cell, or NaN. The other mark, a space or an apostrophe may part its thousands. */
export function readCell(text: string, mark: DecimalMark): number {
  let value: number;
  if (mark === 'point') {
    value = readNumber(text);
    if (Number.isNaN(value) && GROUPED.point.test(text)) value = readNumber(text.replace(/[^-−\d.]/g, ''));
  } else {
    const plain = GROUPED.comma.test(text) ? text.replace(/[^-−\d,]/g, '') : text;
    value = plain.includes('.') ? NaN : readNumber(plain.replace(',', '.'));
  }
  return Number.isFinite(value) ? value : NaN;
}

/** With either decimal mark. */
export function isNumber(text: string): boolean {
  return DECIMAL_MARKS.some((mark) => !Number.isNaN(readCell(text, mark)));
}

/** A number, perhaps with a currency, a percent sign or a short unit: its column is meant to hold numbers. */
export function isQuantity(text: string): boolean {
  return isNumber(text) || isNumber(text.replace(/^\(|\p{Sc}\s*|\s*(?:[%)]|[\p{L}°/]{1,4})$/gu, '').trim());
}

export const CURE_FOR_TEXT = 'Write a plain number such as -19.5, or NA to skip it.';

/** Empty, NA, or what Excel has for #N/A in another language. */
export function isMissing(text: string | undefined): boolean {
  return !text || /^(?:#?N\/?A|<NA>|#(?:NV|N\/[BD]|Н\/Д))$/i.test(text);
}

/** What programs write where a number failed. It is not the name of a column. */
export function isFailure(text: string): boolean {
  return /^(?:[-+]?(?:nan|inf|infinity|∞)|null|none|undefined|#[A-Z/0]+[!?]|##+)$/i.test(text);
}

export const DATE = /^\d{1,4}([-./])\d\d?\1\d{1,4}\b/;

/** Such as `0.5x`, `O.5`, `7 ms`, `<5` or `about 12.5`, but not `p95`, `Run 2`, `PM2.5`, `95th centile` or a date. */
export function looksMistyped(text: string): boolean {
  if (isFailure(text)) return true;
  if (DATE.test(text) || !/\p{Nd}/u.test(text)) return false;
  const letters = text.match(/\p{L}/gu)?.length ?? 0;
  const startsAsNumber = /^(?:\P{L}*\p{Nd}|[OoIl][.,]\d)/u.test(text);
  return (startsAsNumber && letters <= 3) || /^\p{Ll}+\.? [-+]?\d*[.,]\d+$/u.test(text);
}
