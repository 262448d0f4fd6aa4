// Warnings that the law itself may be wrong. They go to `onWarning`, as well as into a sampler's `warnings`.
import type { Law } from './law.js';

export const NO_WARNINGS: readonly string[] = /* @__PURE__ */ Object.freeze([]);

/** Beyond this many, the texts are forgotten, so that memory stays bounded. */
const MOST_REMEMBERED = 1000;

const printed = /* @__PURE__ */ new Set<string>();

function printOnce(text: string): void {
  if (printed.has(text)) return;
  if (printed.size === MOST_REMEMBERED) printed.clear();
  printed.add(text);
  console.warn(text);
}

/** Tells the user, and gives the text back as a list for `warnings`. */
export function doubt({ onWarning = printOnce }: Pick<Law, 'onWarning'>, text: string): string[] {
  onWarning(text);
  return [text];
}

/**
 * When only a denominator overflows, a formula drops to 0 with no NaN, and gives one only further out. So does a box
 * times an overflow, which is why this is no error. A total that is known to be 1 shows that nothing is missing.
 */
export function doubtOfDrop(law: Law, name: string, x: number, logMass = NaN, uResolution = 0): string[] {
  if (Math.abs(logMass) <= uResolution) return [];
  return doubt(
    law,
    `Give log${name}, or a support if the mass really ends at ${x}: ${name} drops to 0 there, and overflows further ` +
      'out, so part of the formula may have overflowed and cut the tail off.',
  );
}
