import { ulp } from '../../numerics/doubles.js';
import { VariatesError } from '../../core/errors.js';
import type { Range } from '../../core/types.js';
import { massOf, type Measure, SUMMED_EXACTLY } from './rule.js';
import { type PowerTail, walkOut } from './walk-out.js';

/** A range cut into panels (edges[i], edges[i + 1]], on each of which the rule is accurate relative to its own mass. */
export interface Panels {
  readonly measure: Measure;
  readonly edges: readonly number[];
  readonly masses: readonly number[];
  /** What lies beyond the first and the last edge. */
  readonly lowTail?: PowerTail;
  readonly highTail?: PowerTail;
}

/** The mass in (from, to] from another source, if that knows it to within the given relative error. */
export type KnownMass = (from: number, to: number, error: number) => number | undefined;

/** How well a panel must agree with its halves. It is the halves that are kept, and they are 2^12 times better. */
const AGREEMENT = 1e-11;
/** The relative error that the rule's own roundings come to. */
export const RULE_ERROR = 2 ** -48;
/** A disagreement this small is made of subnormal numbers. */
const NEGLIGIBLE_MASS = 1e-315;
/** Beyond two for each landmark. A pole takes about 2,000, and a tail about 1,000. */
const MAX_PANELS = 2 ** 17;

/** Every peak of the density must lie at or near one of `landmarks`, or at an end of the range. */
export function cutIntoPanels(measure: Measure, range: Range, landmarks: readonly number[], known?: KnownMass): Panels {
  const { discrete } = measure;
  // With 0 among them, no distance between neighbours overflows.
  const inside = sortedWithin([...range, 0, ...landmarks], range);
  const down = range[0] === -Infinity ? walkOut(measure, inside[0], -1) : undefined;
  const up = range[1] === Infinity ? walkOut(measure, inside[inside.length - 1], 1) : undefined;
  // An integer landmark gets a panel to itself.
  const anchors = discrete ? inside.flatMap((k) => [k - 1, k]) : inside;
  const cuts = sortedWithin([...(down?.cuts ?? []), ...anchors, ...(up?.cuts ?? [])], [-Infinity, Infinity]);

  const edges = [cuts[0]];
  const masses: number[] = [];
  const keep = (from: number, to: number, mass: number, noise: number): void => {
    if (masses.length > MAX_PANELS + 2 * cuts.length) throw tooRough(from);
    edges.push(to);
    // Rounding a node matters only as far as the density changes.
    const change = noise > RULE_ERROR ? Math.abs(measure.logDensity(to) - measure.logDensity(from)) : 0;
    masses.push(known?.(from, to, Math.max(change < 1 ? noise * change : noise, RULE_ERROR)) ?? mass);
  };
  const cut = (from: number, to: number, whole: number): void => {
    if (Number.isNaN(whole)) throw notADensity(from, to);
    const width = to - from;
    // The nodes are rounded to doubles, which limits what a narrow panel can achieve.
    const noise = ulp(Math.max(-from, to)) / width;
    if (noise >= 1 || (discrete && width <= SUMMED_EXACTLY)) return keep(from, to, whole, discrete ? 0 : noise);
    const middle = from + (discrete ? Math.floor(width / 2) : width / 2);
    const left = massOf(measure, from, middle);
    const right = massOf(measure, middle, to);
    const agrees =
      Math.abs(left + right - whole) <= (AGREEMENT + noise) * Math.min(left + right, whole) + NEGLIGIBLE_MASS;
    if (agrees) {
      keep(from, middle, left, noise);
      keep(middle, to, right, noise);
    } else {
      cut(from, middle, left);
      cut(middle, to, right);
    }
  };
  for (let i = 1; i < cuts.length; i++) cut(cuts[i - 1], cuts[i], massOf(measure, cuts[i - 1], cuts[i]));
  return { measure, edges, masses, lowTail: down?.tail, highTail: up?.tail };
}

/** The finite points that lie in the range, in order, and each once. */
export function sortedWithin(points: readonly number[], [low, high]: Range): number[] {
  const sorted = Float64Array.from(points.filter((x) => x >= low && x <= high && Number.isFinite(x))).sort();
  return Array.from(sorted, (x) => x + 0).filter((x, i) => x !== sorted[i - 1]);
}

function notADensity(from: number, to: number): VariatesError {
  return new VariatesError(
    'INVALID_DISTRIBUTION',
    `The density is negative or NaN between ${from} and ${to}. Correct it, or give a support that leaves that out.`,
  );
}

function tooRough(x: number): VariatesError {
  return new VariatesError(
    'NOT_CONVERGED',
    `The density is too rough near ${x} to integrate in ${MAX_PANELS} panels. Give a smoother one, or list its steps as breakpoints.`,
  );
}
