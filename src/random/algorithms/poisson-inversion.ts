// Poisson counts add up. So a small mean is cut into a multiple of a step, whose CDF is tabulated, and a short rest.
import { GuideTable } from '../../kernels/guide.js';
import { slots } from './slots.js';
import type { Uniforms } from './uniforms.js';

const STEPS_PER_UNIT = 4;
/** A mass below this, beyond the mean, is far below the spacing of the uniforms, and so is all that follows it. */
const NEGLIGIBLE = 2 ** -64;
/** With this many cells in a guide, few searches take a second look. */
const CELLS = 128;

/** The table for each number of steps, made on first use. They are constants, and hold nothing of any source. */
const tables: (GuideTable | undefined)[] = [];

export function poissonByInversion(source: Uniforms, mean: number): number {
  slots[0] = mean;
  return drawCount(source);
}

function drawCount(source: Uniforms): number {
  const mean = slots[0];
  const steps = (mean * STEPS_PER_UNIT) | 0;
  const rest = mean - steps / STEPS_PER_UNIT;
  let count = (tables[steps] ?? tabulate(steps)).search(source.next());
  let u = source.next();
  // The chance of no more events is exp(−rest), which is at least 1 − rest.
  if (u < 1 - rest) return count;
  for (let k = 1, mass = Math.exp(-rest); u >= mass && mass > NEGLIGIBLE; k++, count++) {
    u -= mass;
    mass *= rest / k;
  }
  return count;
}

function tabulate(steps: number): GuideTable {
  const mean = steps / STEPS_PER_UNIT;
  const sums: number[] = [];
  let sum = 0;
  for (let k = 0, mass = Math.exp(-mean); k < mean || mass > NEGLIGIBLE; mass *= mean / ++k) sums.push((sum += mass));
  while (tables.length <= steps) tables.push(undefined);
  return (tables[steps] = new GuideTable(sums.length, CELLS, (cdf) => cdf.set(sums.map((part) => part / sum))));
}
