// The formulas that a family leaves out, from its support and log-density. Nothing is integrated until it is needed.
import type { RealFunction } from '../../core/types.js';
import { once } from '../../law/assemble.js';
import { searchQuantiles } from '../../law/landmarks.js';
import { momentsOfPanels } from '../../law/quadrature/moments.js';
import { cutIntoPanels } from '../../law/quadrature/panels.js';
import { RunningMass } from '../../law/quadrature/running-mass.js';
import { complete } from '../complete.js';
import type { Moments } from '../types.js';
import type { ContinuousFormulas } from './continuous.js';
import type { DiscreteFormulas } from './discrete.js';
import { keepOrder } from './ordered.js';

type Landmarks = Pick<ContinuousFormulas, 'support' | 'mode' | 'breakpoints'>;

interface Measured {
  readonly logMass: number;
  readonly cdf: RealFunction;
  readonly sf: RealFunction;
  readonly moments: () => Moments;
}

/** Completes a continuous family's formulas. `logpdf` may be off by a constant. */
export function integrated<Given extends Landmarks & Pick<ContinuousFormulas, 'logpdf'> & Partial<ContinuousFormulas>>(
  given: Given,
): Given & ContinuousFormulas {
  const whole = once(() => measure(false, given.logpdf, given));
  const {
    support,
    cdf = (x) => whole().cdf(x),
    sf = (x) => whole().sf(x),
  } = given as Partial<ContinuousFormulas> & Landmarks;
  const { ppf, isf } = searchQuantiles({ discrete: false, support, cdf, sf, guess: () => given.mode ?? NaN }, cdf);
  return {
    cdf,
    sf,
    ppf: keepOrder(ppf),
    isf: keepOrder(isf),
    moments: () => whole().moments(),
    ...given,
    logpdf: (x) => given.logpdf(x) - whole().logMass,
  };
}

/** Completes a discrete family's formulas. `logpmf` may be off by a constant. */
export function summed(
  given: Landmarks & Pick<DiscreteFormulas, 'logpmf'> & Partial<DiscreteFormulas>,
): DiscreteFormulas {
  const whole = once(() => measure(true, given.logpmf, given));
  return {
    cdf: (k) => whole().cdf(k),
    sf: (k) => whole().sf(k),
    moments: () => whole().moments(),
    ...given,
    logpmf: (k) => given.logpmf(k) - whole().logMass,
  };
}

/** Around known peaks, the tails are integrated to full precision. Otherwise `complete` must search, and gives 1e-10. */
function measure(discrete: boolean, log: RealFunction, { support, mode, breakpoints = [] }: Landmarks): Measured {
  const peaks = mode === undefined ? breakpoints : [mode];
  const logPeak = Math.max(...peaks.map(log));
  if (!Number.isFinite(logPeak)) {
    const hints = { support, mode, breakpoints };
    const found = discrete ? complete({ ...hints, logpmf: log }) : complete({ ...hints, logpdf: log });
    return { logMass: found.logMass, cdf: found.cdf, sf: found.sf, moments: () => found };
  }
  const panels = cutIntoPanels({ discrete, logDensity: (x) => log(x) - logPeak }, support, [...peaks, ...breakpoints]);
  const mass = new RunningMass(panels);
  return {
    logMass: logPeak + Math.log(mass.total),
    cdf: (x) => mass.below(x) / mass.total,
    sf: (x) => mass.above(x) / mass.total,
    moments: () => momentsOfPanels(panels),
  };
}
