// The rest of a family's formulas, from its support and log-density. Nothing is integrated until it is needed.
import type { Range, RealFunction } from '../../core/types.js';
import { once } from '../../law/assemble.js';
import { searchQuantiles } from '../../law/landmarks.js';
import { momentsOfPanels } from '../../law/quadrature/moments.js';
import { cutIntoPanels } from '../../law/quadrature/panels.js';
import { RunningMass } from '../../law/quadrature/running-mass.js';
import type { Moments } from '../types.js';
import type { ContinuousFormulas } from './continuous.js';
import type { DiscreteFormulas } from './discrete.js';
import { keepOrder } from './ordered.js';

interface Outline {
  readonly support: Range;
  readonly mode?: number;
  readonly breakpoints?: readonly number[];
}

/** `logpdf` may be off by a constant. */
export function integrated(given: Outline & Pick<ContinuousFormulas, 'logpdf' | 'score'>): ContinuousFormulas {
  const { log, cdf, sf, moments } = measure(false, given.logpdf, given);
  const { ppf, isf } = searchQuantiles({ discrete: false, support: given.support, cdf, sf }, cdf);
  return { ...given, logpdf: log, cdf, sf, ppf: keepOrder(ppf), isf: keepOrder(isf), moments };
}

/** `logpmf` may be off by a constant. */
export function summed(given: Outline & Pick<DiscreteFormulas, 'logpmf'>): DiscreteFormulas {
  const { log, cdf, sf, moments } = measure(true, given.logpmf, given);
  return { ...given, logpmf: log, cdf, sf, moments };
}

function measure(
  discrete: boolean,
  logDensity: RealFunction,
  { support, mode, breakpoints = [] }: Outline,
): Record<'log' | 'cdf' | 'sf', RealFunction> & { moments: () => Moments } {
  const panels = once(() =>
    cutIntoPanels({ discrete, logDensity }, support, mode === undefined ? breakpoints : [mode, ...breakpoints]),
  );
  const mass = once(() => new RunningMass(panels()));
  return {
    log: (x) => logDensity(x) - Math.log(mass().total),
    cdf: (x) => mass().below(x) / mass().total,
    sf: (x) => mass().above(x) / mass().total,
    moments: () => momentsOfPanels(panels()),
  };
}
