import { logBinomialMass } from '../../distributions/declare/trials.js';
import { clamp } from '../../numerics/doubles.js';
import { bdtr } from '../../special/binomial.js';
import { ndtri } from '../../special/normal.js';
import { sharesAt } from '../../special/shares.js';
import { insideUnit } from './inside-unit.js';
import type { SavedStage, Stage } from './stage.js';

/** Up to this mean, adding up the chances from 0 is quicker than one call of the CDF. */
const MOST_MEAN_FROM_ZERO = 100;
/** A search from 0 ends within 200 steps, and one from a guess within a few. Rounding alone could lead further. */
const MAX_STEPS = 250;

/** Shares `trials` among outcomes. Each in turn takes a binomial part of those that are left, by inversion. */
export class Counts implements Stage {
  private readonly trials: number;
  private readonly weights: readonly number[];
  /** For a trial that no earlier outcome took: the chance that this one takes it, and the chance that it does not. */
  private readonly takes: Float64Array;
  private readonly leaves: Float64Array;

  /** The largest of `weights` is about 1. */
  constructor(trials: number, weights: readonly number[]) {
    this.trials = trials;
    this.weights = weights;
    this.takes = new Float64Array(weights.length);
    this.leaves = new Float64Array(weights.length).fill(1);
    for (let i = weights.length - 1, later = 0; i >= 0; later += weights[i--]) {
      if (weights[i] === 0) continue;
      this.takes[i] = weights[i] / (weights[i] + later);
      this.leaves[i] = later / (weights[i] + later);
    }
  }

  map(values: Float64Array): void {
    const { takes, leaves } = this;
    for (let start = 0; start < values.length; start += takes.length) {
      for (let i = 0, left = this.trials; i < takes.length; i++) {
        const u = insideUnit(values[start + i]);
        // The smaller chance is the one that is known to every digit.
        const count =
          takes[i] <= 0.5 ? binomialQuantile(left, takes[i], u) : left - binomialQuantile(left, leaves[i], 1 - u);
        values[start + i] = count;
        left -= count;
      }
    }
  }

  save(): SavedStage {
    return { kind: 'counts', trials: this.trials, weights: [...this.weights] };
  }
}

/** The least k whose CDF is at least u, for p ≤ ½. It steps there from a place whose CDF is known. */
function binomialQuantile(n: number, p: number, u: number): number {
  if (n === 0 || p === 0) return 0;
  const odds = p / (1 - p);
  let k = n * p <= MOST_MEAN_FROM_ZERO ? 0 : guessQuantile(n, p, u);
  let mass = Math.exp(k === 0 ? n * Math.log1p(-p) : logBinomialMass(k, n - k, sharesAt(p)));
  // How far the CDF at k is above u.
  let excess = (k === 0 ? mass : bdtr(k, n, p)) - u;
  for (let steps = 0; excess >= mass && k > 0 && steps < MAX_STEPS; steps++, k--) {
    excess -= mass;
    mass *= k / ((n - k + 1) * odds);
  }
  for (let steps = 0; excess < 0 && k < n && steps < MAX_STEPS; steps++, k++) {
    mass *= ((n - k) * odds) / (k + 1);
    excess += mass;
  }
  return k;
}

/** The normal quantile, with Cornish and Fisher's term for the skew. */
function guessQuantile(n: number, p: number, u: number): number {
  const z = ndtri(u);
  return clamp(Math.round(n * p + z * Math.sqrt(n * p * (1 - p)) + ((1 - 2 * p) * (z * z - 1)) / 6), 0, n);
}
