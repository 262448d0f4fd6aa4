// A step of the model that lies near the edge of a Sobol cell adds to the error, and not to the replicates' spread.
import { sumOf } from '../numerics/sums.js';

/** The sd of the means of replicates of one length. */
export interface Spread {
  readonly length: number;
  readonly sd: number;
}

/** Of 32 replicates, one sd is this many times too large, beside another, about once in 500. */
const CHANCE_RATIO = 1.7;
/** Averaging this many cells hides most of what the other axes do, and adds little of the model's slope. */
const CELLS_EACH_SIDE = 4;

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

  /** The largest change between neighbouring cells. */
  largestStep(): number {
    return this.largest((cells, i) => cells[i] - cells[i - 1]);
  }

  /** The largest change across a cell, from those below it to those above. */
  largestShift(): number {
    const meanIn = (cells: Float64Array, from: number): number => {
      const part = cells.subarray(Math.max(from, 0), from + CELLS_EACH_SIDE);
      return sumOf(part) / part.length;
    };
    // The last cell has none above it, and gives NaN.
    return this.largest((cells, i) => meanIn(cells, i + 1) - meanIn(cells, i - CELLS_EACH_SIDE) || 0);
  }

  private largest(change: (cells: Float64Array, i: number) => number): number {
    let largest = 0;
    for (const cells of this.axes) {
      for (let i = 1; i < cells.length; i++) largest = Math.max(largest, Math.abs(change(cells, i)));
    }
    return largest;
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
