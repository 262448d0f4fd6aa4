import type { PmfReader } from './reader.js';
import { weigh, type Weights } from './weights.js';

/** An overflow this close to a value that matters hides mass. A `pmf` may be 0 at the integers between. */
const OVERFLOW_MARGIN = 16;

/** The `pmf` at consecutive integers. Where its formula overflowed, a value is NaN or Infinity. */
export interface Stretch {
  readonly from: number;
  readonly values: Float64Array;
}

export function readStretch(reader: PmfReader, from: number, to: number): Stretch {
  const values = new Float64Array(to - from + 1);
  for (let i = 0; i < values.length; i++) values[i] = reader.at(from + i);
  return { from, values };
}

export function isMass(value: number): boolean {
  return value > 0 && value < Infinity;
}

export function largestOf({ values }: Pick<Stretch, 'values'>): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > largest && values[i] < Infinity) largest = values[i];
  return largest;
}

/** Refuses an overflow beside a value of at least `level`, and any overflow at all if there is no mass. */
function checkOverflows(reader: PmfReader, stretches: readonly Stretch[], level: number): void {
  let lastMass = -Infinity;
  let lastOverflow = -Infinity;
  for (const { from, values } of stretches) {
    for (let i = 0; i < values.length; i++) {
      const k = from + i;
      if (!(values[i] < Infinity)) {
        lastOverflow = k;
        if (level > 0 && k - lastMass > OVERFLOW_MARGIN) continue;
        throw reader.fault(k);
      }
      if (values[i] === 0 || values[i] < level) continue;
      if (k - lastOverflow <= OVERFLOW_MARGIN) throw reader.fault(lastOverflow);
      lastMass = k;
    }
  }
}

/**
 * The positive values of `stretches`, which are in order and apart; undefined if there are none. Values below `level`
 * are kept too, but they don't matter: the formula may overflow beside them.
 */
export function gather(
  reader: PmfReader,
  stretches: readonly Stretch[],
  level: number,
): (Weights & { logMass: number }) | undefined {
  checkOverflows(reader, stretches, level);
  let count = 0;
  let first = Infinity;
  let last = -Infinity;
  forEachMass(stretches, (k) => {
    if (count++ === 0) first = k;
    last = k;
  });
  if (count === 0) return undefined;
  const values = new Float64Array(count);
  const outcomes = last - first + 1 === count ? undefined : new Float64Array(count);
  let index = 0;
  forEachMass(stretches, (k, value) => {
    if (outcomes) outcomes[index] = k;
    values[index++] = value;
  });
  const weights = weigh(values, count, { low: outcomes ? 0 : first, outcomes });
  const largest = values.indexOf(largestOf({ values }));
  const logScale = Math.log(values[largest] / weights.values[largest]);
  return { ...weights, logMass: reader.logUnit + logScale + Math.log(weights.total) };
}

export function forEachMass(stretches: Iterable<Stretch>, visit: (k: number, value: number) => void): void {
  for (const { from, values } of stretches) {
    for (let i = 0; i < values.length; i++) if (isMass(values[i])) visit(from + i, values[i]);
  }
}
