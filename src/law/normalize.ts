// From a bare density or pmf to a law that has every function.
import type { Range, RealFunction } from '../core/types.js';
import { clamp, lastAtMost, sortedWithin } from '../numerics/doubles.js';
import { NARROW } from '../numerics/panel.js';
import { solveIncreasing } from '../numerics/roots.js';
import { accumulate } from '../numerics/sums.js';
import { once } from './assemble.js';
import { PANEL_SHARE } from './budget.js';
import { findMass } from './density/find-mass.js';
import { divide, type Law, type LawWith } from './law.js';
import { MAX_TABULATED, tabulate, tooWide } from './pmf/tabulate.js';
import { momentsOfPanels } from './quadrature/moments.js';
import { cutIntoPanels, type KnownMass } from './quadrature/panels.js';
import { RunningMass } from './quadrature/running-mass.js';

/** What the search for the mass gives. */
interface Found {
  readonly logMass: number;
  /** Good to the resolution. */
  readonly cdf: RealFunction;
  /** Between these, the density is smooth. */
  readonly edges: readonly number[];
  /** Places that a method should not have to search for. */
  readonly breakpoints?: readonly number[];
  /** Where the formula holds. */
  readonly reach: Range;
}

/** Tails below this are integrated afresh, so that they keep their digits. */
const SMALL_TAIL = 2 ** -10;

export function normalize(law: LawWith<'density'>, uResolution: number): Law & { logMass: number } {
  const { discrete, density, support } = law;
  const { logMass, cdf, edges, breakpoints, reach } = (discrete ? sumUp : integrate)(law, uResolution);
  // The search has already judged each value that is no density.
  const log = (x: number): number => (x >= reach[0] && x <= reach[1] ? density.log(x) - logMass : -Infinity);
  const logDensity = (x: number): number => {
    const value = log(x);
    return Number.isNaN(value) ? -Infinity : value;
  };
  const tolerance = PANEL_SHARE * uResolution;
  const known: KnownMass = (from, to, error) =>
    (cdf(to) - cdf(from)) * error >= tolerance ? cdf(to) - cdf(from) : undefined;
  const noise = density.lacksLog ? Math.exp(Math.log(Number.MIN_VALUE) - logMass) : 0;
  const panels = once(() => cutIntoPanels({ discrete, logDensity, noise }, support, edges, known, tolerance));
  const sums = once(() => new RunningMass(panels()));
  const tail = (side: 'below' | 'above') => (x: number) => {
    const rough = side === 'below' ? cdf(x) : 1 - cdf(x);
    return rough >= SMALL_TAIL ? rough : Math.min(sums()[side](x), SMALL_TAIL);
  };
  const span: Range = [edges[0], edges[edges.length - 1]];
  const { value, ...rest } = divide(density, Math.exp(logMass), logDensity);
  return {
    ...law,
    density: { ...rest, value: (x) => (logDensity(x) > -Infinity ? value(x) : 0) },
    cdf: tail('below'),
    sf: tail('above'),
    guess: (lower) => solveIncreasing(cdf, lower, span),
    breakpoints: breakpoints?.length ? breakpoints : undefined,
    moments: () => momentsOfPanels(panels()),
    logMass,
  };
}

function integrate(law: LawWith<'density'>, uResolution: number): Found {
  const { logMass, cdf, segments, stops, peaks, reach } = findMass(law, uResolution);
  const edges = [segments[0].from, ...segments.map(({ to }) => to)];
  const ends = reach.map((end, side) => (Number.isFinite(law.support[side]) ? law.support[side] : end));
  return { logMass, cdf, edges, breakpoints: sortedWithin([...stops, ...peaks]), reach: [ends[0], ends[1]] };
}

function sumUp(law: LawWith<'density'>, uResolution: number): Found {
  const weights = tabulate(law, law.support, uResolution, MAX_TABULATED);
  if (!weights) throw tooWide(uResolution);
  const { values, length, low, outcomes, logMass } = weights;
  const sums = accumulate(values);
  const outcome = (i: number): number => (outcomes ? outcomes[i] : low + i);
  // Stretches this short are summed term by term, however rough the pmf is.
  const edges = [outcome(0)];
  for (let i = 1; i < length; i++) {
    if (i === length - 1 || outcome(i + 1) - edges[edges.length - 1] > NARROW) edges.push(outcome(i));
  }
  const countTo = (x: number): number =>
    outcomes ? lastAtMost(outcomes, x) + 1 : clamp(Math.floor(x) - low + 1, 0, length);
  return {
    logMass,
    cdf: (x) => sums[countTo(x)] / sums[length],
    edges,
    breakpoints: law.breakpoints,
    reach: law.support,
  };
}
