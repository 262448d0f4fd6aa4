import type { RealFunction } from '../../core/types.js';
import { BetaIntegral } from '../../special/beta-integral.js';
import { invert } from '../../special/invert.js';
import { type Shares, sharesAt, sharesInRatio } from '../../special/shares.js';
import type { ContinuousFormulas } from './continuous.js';
import { densityFromKernel } from './kernel.js';
import { keepOrder } from './ordered.js';

/** The beta distribution on [min, max]. Distances are taken from both ends, so that each tail keeps its digits. */
export function betaFormulas(
  a: number,
  b: number,
  min: number,
  max: number,
): ContinuousFormulas & { score: RealFunction } {
  const integral = new BetaIntegral(a, b);
  const width = max - min;
  const sharesOf = min === 0 && max === 1 ? sharesAt : (x: number): Shares => sharesInRatio(1, x - min, max - x);
  const atOdds = (odds: number): number => (odds > 1 ? max - width / (1 + odds) : min + width * (odds / (1 + odds)));
  const { pdf, logpdf } = densityFromKernel(integral, sharesOf, (x) =>
    x - min < max - x ? (x - min) * ((max - x) / width) : (max - x) * ((x - min) / width),
  );
  const [shareA, shareB] = [a / (a + b), b / (a + b)];
  const peak = peakOf(a, b);
  return {
    support: [min, max],
    pdf,
    logpdf,
    score: (x) => (a - 1) / (x - min) - (b - 1) / (max - x),
    lowEnd: () => ({ power: a - 1, factor: Math.exp(-integral.logBeta()) / width ** a, drift: (1 - b) / width }),
    highEnd: () => ({ power: b - 1, factor: Math.exp(-integral.logBeta()) / width ** b, drift: (1 - a) / width }),
    cdf: (x) => integral.tails(sharesOf(x)).lower,
    sf: (x) => integral.tails(sharesOf(x)).upper,
    ppf: keepOrder((u) => atOdds(invert(integral, 'lower', u))),
    isf: keepOrder((u) => atOdds(invert(integral, 'upper', u))),
    mode: peak === undefined ? undefined : peak === 1 ? max : Math.min(min + width * peak, max),
    moments: { mean: min + width * shareA, variance: (width * shareA * (width * shareB)) / (a + b + 1) },
  };
}

/** The mode, as a share of the width. */
function peakOf(a: number, b: number): number | undefined {
  if (a < 1 && b < 1) return undefined;
  if (a === b) return 0.5;
  return a > 1 && b > 1 ? (a - 1) / (a - 1 + (b - 1)) : Number(a > b);
}
