// The three measures of correlation, each as a link to the parameter of a Gaussian copula.
import { VariatesError } from '../../core/errors.js';
import { evenlySpaced } from '../../numerics/doubles.js';
import type { Coordinate } from '../marginals.js';
import { oncePerKey } from '../once-per-key.js';
import { Expansion, SeriesLink } from './hermite.js';
import { quantilesAt, RANKS, staircaseOf, VALUES } from './staircase.js';

export type MeasureName = 'correlation' | 'spearman' | 'kendall';

/** How one pair's correlation rises with the copula's parameter r. */
export interface Link {
  fromCopula(r: number): number;
  /** The r that gives `target`, or ±1 if it is out of reach. */
  toCopula(target: number): number;
}

export interface CorrelationMeasure {
  /** For two marginals that are not constant. */
  link(a: Coordinate, b: Coordinate): Link;
  readonly warnings: readonly string[];
}

/** For normal marginals. It also serves a constant one, whose correlations are all 0. */
export const IDENTITY: Link = { fromCopula: (r) => r, toCopula: (target) => target };

const SPEARMAN: Link = {
  fromCopula: (r) => (6 / Math.PI) * Math.asin(r / 2),
  toCopula: (target) => (Math.abs(target) === 1 ? target : 2 * Math.sin((Math.PI / 6) * target)),
};

const KENDALL: Link = {
  fromCopula: (r) => (2 / Math.PI) * Math.asin(r),
  toCopula: (target) => Math.sin((Math.PI / 2) * target),
};

/** Ties are sought among this many quantiles. Rarer ones move Spearman's correlation by under 1e-5. */
const TIE_PROBES = 1024;
/** The tails are probed at these multiples of an inverter's resolution, or of the usual one if that is finer. */
const TAIL_PROBES = [1e2, 1e3, 1e4, 1e5];
const USUAL_RESOLUTION = 1e-10;
/** A tail of index 2 spreads by √10 for each tenth of the chance. This leaves 5% for the probes' error. */
const SPREAD_WITHOUT_VARIANCE = 3;

/** `marginals` are the distinct ones that are not constant. */
export function measureOf(name: MeasureName, marginals: readonly Coordinate[]): CorrelationMeasure {
  if (name === 'correlation') {
    marginals.forEach(checkVariance);
    const expand = oncePerKey((marginal: Coordinate) => new Expansion(staircaseOf(marginal, VALUES)));
    return { link: (a, b) => new SeriesLink(expand(a), expand(b)), warnings: [] };
  }
  const tied = new Set(marginals.filter(hasTies));
  if (name === 'kendall') return { link: () => KENDALL, warnings: [...tied].map(tiesWarning) };
  const expand = oncePerKey((marginal: Coordinate) => new Expansion(staircaseOf(marginal, RANKS)));
  return {
    link: (a, b) => (tied.has(a) || tied.has(b) ? new SeriesLink(expand(a), expand(b)) : SPEARMAN),
    warnings: [],
  };
}

function hasTies(marginal: Coordinate): boolean {
  return quantilesAt(marginal, evenlySpaced(0, 1, TIE_PROBES)).some((x, i, all) => x === all[i + 1]);
}

function tiesWarning({ index }: Coordinate): string {
  return (
    `Marginal ${index} has tied values, so its measured Kendall correlations will differ from those given. ` +
    'correlation and spearman allow for ties.'
  );
}

function checkVariance(marginal: Coordinate): void {
  const { given, index } = marginal;
  const { variance } = given as { variance?: unknown };
  const isStated = typeof variance === 'number';
  if (isStated ? Number.isFinite(variance) : !hasHeavyTail(marginal)) return;
  const fault = isStated ? 'no finite variance' : 'a tail too heavy for a variance';
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `Marginal ${index} has ${fault}, and so no Pearson correlation. Use spearman or kendall.`,
    { marginal: index },
  );
}

/** Whether, as far out as the inverter can be trusted, a tail falls no faster than 1 / x². */
function hasHeavyTail(marginal: Coordinate): boolean {
  const { uResolution = 0 } = marginal.inverter as { uResolution?: number };
  const chances = TAIL_PROBES.map((multiple) => multiple * Math.max(uResolution, USUAL_RESOLUTION));
  const probed = chances.filter((chance) => chance < 0.5);
  return [probed, probed.map((chance) => 1 - chance)].some((places) => {
    const x = quantilesAt(marginal, places);
    const gaps = x.slice(1).map((value, i) => Math.abs(value - x[i]));
    return gaps.length > 1 && gaps.slice(1).every((gap, i) => gap > 0 && gaps[i] >= SPREAD_WITHOUT_VARIANCE * gap);
  });
}
