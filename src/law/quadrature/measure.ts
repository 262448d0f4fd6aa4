import type { RealFunction } from '../../core/types.js';
import { type Integrand, NARROW, Panel } from '../../numerics/panel.js';

/** Mass spread over the real line, or over the integers. */
export interface Measure {
  readonly discrete: boolean;
  readonly logDensity: RealFunction;
  /** The absolute error of the density's values, where they come from a difference or may be subnormal. */
  readonly noise?: number;
}

/** The mass of a stretch, with the mean and the sd of its distance from the stretch's start, as shares of its width. */
export interface Spread {
  readonly mass: number;
  readonly mean: number;
  readonly sd: number;
}

export function integrandOf({ logDensity }: Measure): Integrand {
  return (x, width) => {
    const mass = Math.exp(logDensity(x) + Math.log(width));
    // A pole's own double holds no mass.
    return mass === Infinity ? 0 : mass;
  };
}

/** Beyond 2^53 the doubles skip integers, and a sum is as good as an integral. */
export function isSummed({ discrete }: Measure, from: number, to: number): boolean {
  return discrete && Math.max(-from, to) <= Number.MAX_SAFE_INTEGER;
}

/** The spread in (from, to], by one panel, or term by term. */
export function spreadOf(measure: Measure, from: number, to: number): Spread {
  const width = to - from;
  if (!(width > 0)) return { mass: 0, mean: 0, sd: 0 };
  const onIntegers = isSummed(measure, from, to);
  if (onIntegers && width <= NARROW) return sumOverIntegers(measure, from, width);
  const panel = new Panel(integrandOf(measure), from, to, onIntegers);
  const { mass } = panel;
  const [first, second] = [panel.moment(1, onIntegers) / mass || 0, panel.moment(2, onIntegers) / mass || 0];
  const mean = (1 + first) / 2 + (onIntegers ? 0.5 / width : 0);
  return { mass, mean, sd: Math.sqrt(second - first * first) / 2 || 0 };
}

/** Welford's running mean and sum of squares. */
function sumOverIntegers({ logDensity }: Measure, from: number, count: number): Spread {
  let [mass, mean, squares] = [0, 0, 0];
  for (let k = 1; k <= count; k++) {
    const term = Math.exp(logDensity(from + k));
    if (term === 0) continue;
    const distance = k - mean;
    const share = term / (mass + term);
    squares += mass * share * distance * distance;
    mean += share * distance;
    mass += term;
  }
  return { mass, mean: mean / count, sd: Math.sqrt(squares / mass) / count || 0 };
}
