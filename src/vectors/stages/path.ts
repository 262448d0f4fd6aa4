import type { SavedStage, Stage } from './stage.js';

export const CONSTRUCTIONS = ['bridge', 'steps'] as const;
type Construction = (typeof CONSTRUCTIONS)[number];

/**
 * Turns standard normals into Brownian motion. Normal k sets the path at one time, given its values at the nearest
 * times on each side that are set already. The two constructions differ only in the order of the times.
 */
export class Path implements Stage {
  private readonly times: readonly number[];
  private readonly construction: Construction;
  /** For each normal: the places in `path` that it sets, and that it reads before and after. */
  private readonly places: Int32Array;
  /** For each normal: the weights of itself, and of the values before and after. */
  private readonly weights: Float64Array;
  /** One path, with and without its 0 at time 0. */
  private readonly path: Float64Array;
  private readonly afterZero: Float64Array;

  /** `times` rise, from above 0. */
  constructor(times: readonly number[], construction: Construction) {
    this.times = times;
    this.construction = construction;
    const order = construction === 'bridge' ? byHalves(times.length) : times.map((_, i) => [i + 1, i, 0]);
    const withZero = [0, ...times];
    this.places = Int32Array.from(order.flat());
    this.weights = Float64Array.from(order.flatMap((places) => weightsOf(withZero, places)));
    this.path = new Float64Array(withZero.length);
    this.afterZero = this.path.subarray(1);
  }

  map(values: Float64Array): void {
    const { places, weights, path, afterZero } = this;
    const steps = afterZero.length;
    for (let start = 0; start < values.length; start += steps) {
      for (let k = 0, at = 0; k < steps; k++, at += 3) {
        const mean = weights[at + 1] * path[places[at + 1]] + weights[at + 2] * path[places[at + 2]];
        path[places[at]] = mean + weights[at] * values[start + k];
      }
      values.set(afterZero, start);
    }
  }

  save(): SavedStage {
    return { kind: 'path', times: [...this.times], construction: this.construction };
  }
}

/** The last place, and then the middle of each gap, the widest gaps first. An `after` of 0 means that none is set. */
function byHalves(steps: number): number[][] {
  const order = [[steps, 0, 0]];
  const gaps = [[0, steps]];
  for (const [before, after] of gaps) {
    if (after - before < 2) continue;
    const middle = (before + after) >> 1;
    order.push([middle, before, after]);
    gaps.push([before, middle], [middle, after]);
  }
  return order;
}

function weightsOf(times: readonly number[], [place, before, after]: readonly number[]): number[] {
  const elapsed = times[place] - times[before];
  if (after === 0) return [Math.sqrt(elapsed), 1, 0];
  const gap = times[after] - times[before];
  const shareLeft = (times[after] - times[place]) / gap;
  return [Math.sqrt(elapsed) * Math.sqrt(shareLeft), shareLeft, elapsed / gap];
}
