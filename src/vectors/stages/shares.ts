import type { SavedStage, Stage } from './stage.js';

/** Divides each point by its sum. Its coordinates are positive amounts, or with `areLogs` their logarithms. */
export class Shares implements Stage {
  private readonly dimension: number;
  private readonly areLogs: boolean;

  constructor(dimension: number, areLogs: boolean) {
    this.dimension = dimension;
    this.areLogs = areLogs;
  }

  map(values: Float64Array): void {
    const { dimension } = this;
    for (let start = 0, end = dimension; start < values.length; start = end, end += dimension) {
      if (this.areLogs) exponentiate(values, start, end);
      let total = 0;
      for (let i = start; i < end; i++) total += values[i];
      // At the cube's lowest corner, every amount may be 0.
      if (total === 0) values.fill(1 / dimension, start, end);
      else for (let i = start; i < end; i++) values[i] /= total;
    }
  }

  save(): SavedStage {
    return { kind: 'shares', areLogs: this.areLogs };
  }
}

/** Turns logarithms into amounts of which the largest is 1. */
function exponentiate(values: Float64Array, start: number, end: number): void {
  let most = values[start];
  for (let i = start + 1; i < end; i++) if (values[i] > most) most = values[i];
  for (let i = start; i < end; i++) values[i] = Math.exp(values[i] - most);
}
