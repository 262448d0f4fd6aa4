// Integrates or sums a density whose mass has been located, to an accuracy that is relative, and so holds in far tails.
import type { Range } from '../../core/types.js';
import { sortedWithin, ulp } from '../../numerics/doubles.js';
import { Quadrature } from '../../numerics/quadrature.js';
import { badDistribution, MEND, notConverged } from '../refusals.js';
import { integrandOf, isSummed, type Measure, spreadOf } from './measure.js';
import { type PowerTail, walkOut } from './walk-out.js';

/** A range cut into panels (edges[i], edges[i + 1]], on each of which the rule is accurate relative to its own mass. */
export interface Panels {
  readonly measure: Measure;
  readonly edges: readonly number[];
  readonly masses: readonly number[];
  /** What lies beyond the first and the last edge. */
  readonly lowTail?: PowerTail;
  readonly highTail?: PowerTail;
  /** False if a known mass is not that of the density: it is not normalised, or the CDF jumps. */
  readonly isConsistent: boolean;
}

/** The mass in (from, to] from another source, if that knows it to within the given relative error. */
export type KnownMass = (from: number, to: number, error: number) => number | undefined;

/** The largest error of a panel's polynomial. That of its integral is about the square. */
const RELATIVE_ERROR = 1e-10;
/** The relative error that the rule's own roundings come to. */
export const RULE_ERROR = 2 ** -48;
/** An error this small is made of subnormal numbers. */
const NEGLIGIBLE_MASS = 1e-315;
/** Below this relative error, a panel that halving does not help is noisy rather than steep. */
const MOST_NOISE = 1e-3;
/** A panel's error may be this many times that of the values. */
const NOISE_GAIN = 16;
/** A known mass and an integral that differ by more than this belong to different laws. */
const MISMATCH = 1e-6;
/** Beyond four for each landmark. A pole takes about 2,000, and so does a tail. */
const MAX_PANELS = 2 ** 18;
/** After this many, a panel need only be within `tolerance`: a tail may oscillate without end. */
const PATIENCE = 2 ** 14;

/**
 * Every peak of the density must lie at or near one of `landmarks`, or at an end of the range. Where noise keeps a panel
 * from its relative accuracy, an error within `tolerance` will do.
 */
export function cutIntoPanels(
  measure: Measure,
  range: Range,
  landmarks: readonly number[],
  known?: KnownMass,
  tolerance = 0,
): Panels {
  const { discrete, noise = 0 } = measure;
  // With 0 among them, no distance between neighbours overflows.
  const inside = sortedWithin([...range, 0, ...landmarks], range);
  const down = range[0] === -Infinity ? walkOut(measure, inside, -1) : undefined;
  const up = range[1] === Infinity ? walkOut(measure, inside, 1) : undefined;
  // An integer landmark gets a panel to itself.
  const anchors = discrete ? inside.flatMap((k) => [k - 1, k]) : inside;
  const cuts = sortedWithin([...(down?.cuts ?? []), ...anchors, ...(up?.cuts ?? [])]);

  const quadrature: Quadrature = new Quadrature(integrandOf(measure), {
    accepts({ from, to, mass, error }, hasStalled) {
      if (!(error > RELATIVE_ERROR * mass + NOISE_GAIN * noise * (to - from) + NEGLIGIBLE_MASS)) return true;
      return error <= tolerance && ((hasStalled && error <= MOST_NOISE * mass) || quadrature.tried > PATIENCE);
    },
    budget: MAX_PANELS + 4 * cuts.length,
    tooRough: (x) =>
      notConverged(
        'Give a smoother density, or list its steps as breakpoints',
        `it is too rough to integrate near ${x}`,
        { x },
      ),
  });
  const edges = [cuts[0]];
  const masses: number[] = [];
  let isConsistent = true;
  for (let i = 1; i < cuts.length; i++) {
    quadrature.cover(
      cuts[i - 1],
      cuts[i],
      (from, to, panel) => {
        const mass = panel?.mass ?? spreadOf(measure, from, to).mass;
        if (Number.isNaN(mass))
          throw badDistribution(MEND, `the density is negative or NaN between ${from} and ${to}`, { x: from });
        // The nodes are rounded to doubles, which limits what a narrow panel can achieve.
        const error =
          discrete || !panel ? 0 : Math.min(panel.rounding / mass || 0, ulp(Math.max(-from, to)) / (to - from));
        const better = known?.(from, to, Math.max(error, RULE_ERROR));
        if (error < RULE_ERROR && Math.abs((better ?? mass) - mass) > MISMATCH * mass + RULE_ERROR + tolerance)
          isConsistent = false;
        edges.push(to);
        masses.push(better ?? mass);
      },
      isSummed(measure, cuts[i - 1], cuts[i]),
    );
  }
  return { measure, edges, masses, lowTail: down?.tail, highTail: up?.tail, isConsistent };
}
