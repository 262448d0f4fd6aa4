// A step of the model that lies near the edge of a Sobol cell adds to the error, and not to the replicates' spread.
import { maxOf, sumOf } from '../numerics/sums.js';

/** The sd of the means of replicates of one length. */
export interface Spread {
  readonly length: number;
  readonly sd: number;
}

/** Of 32 replicates, one sd is this many times too large, beside another, about once in 500. */
const CHANCE_RATIO = 1.7;
/** Averaging this many cells hides most of what the other axes do, and adds little of the model's slope. */
const CELLS_EACH_SIDE = 4;

/** The largest change between neighbouring values. */
export function largestStepIn(values: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 1; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i] - values[i - 1]));
  return largest;
}

/** The largest change across a cell, from those below it to those above. */
function largestShiftIn(cells: Float64Array): number {
  const meanFrom = (from: number): number => {
    const part = cells.subarray(Math.max(from, 0), from + CELLS_EACH_SIDE);
    return sumOf(part) / part.length;
  };
  let largest = 0;
  for (let i = 1; i < cells.length - 1; i++) {
    // Two sums that both overflow give NaN.
    largest = Math.max(largest, Math.abs(meanFrom(i + 1) - meanFrom(i - CELLS_EACH_SIDE)) || 0);
  }
  return largest;
}

/** The mean value in each cell of each axis. A block of Sobol points has one point in every such cell. */
export class Profiles {
  private readonly axes: Float64Array[];
  private readonly blocks: number;

  /** It is to be given `blocks` blocks of `length` points. */
  constructor(dimension: number, length: number, blocks: number) {
    this.axes = Array.from({ length: dimension }, () => new Float64Array(length));
    this.blocks = blocks;
  }

  add(values: Float64Array, uniforms: Float64Array): this {
    const { axes, blocks } = this;
    axes.forEach((cells, axis) => {
      for (let i = 0; i < values.length; i++) {
        cells[Math.floor(uniforms[i * axes.length + axis] * cells.length)] += values[i] / blocks;
      }
    });
    return this;
  }

  largestStep(): number {
    return maxOf(this.axes.map(largestStepIn));
  }

  largestShift(): number {
    return maxOf(this.axes.map(largestShiftIn));
  }
}

/**
 * A step at an edge lay in the middle of some coarser cell, where it gave an sd of step / (2 length). A smooth model's
 * sd falls as length^−1.5 at best (Owen 1997). Gives the step that would explain what an earlier round had beyond that.
 */
export function stepFromSpreads(earlier: readonly Spread[], latest: Spread): number {
  const steps = earlier.map(({ length, sd }) => {
    const explained = CHANCE_RATIO * latest.sd * (latest.length / length) ** 1.5;
    return sd > explained ? 2 * length * sd * Math.sqrt(1 - (explained / sd) ** 2) : 0;
  });
  return Math.max(0, ...steps);
}
