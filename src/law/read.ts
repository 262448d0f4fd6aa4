import { checkFinite, checkPoints } from '../core/arguments.js';
import { discreteRange, type FunctionName, isDiscrete, requireFunction, supportOf } from './members.js';
import type { RealFunction } from '../core/types.js';
import type { Continuous, Discrete } from './types.js';
import type { Moments } from '../distributions/types.js';
import { type Density, guard, type Law, SMALLEST_ACCURATE } from './law.js';
import { searchQuantiles } from './publish.js';
import { recallScore } from './scores.js';

/** A law with no mode is located by its quantiles at these probabilities. */
const LANDMARK_PROBABILITIES = [0.001, 0.1, 0.3, 0.5, 0.7, 0.9, 0.999];

/** Reads a distribution of the catalogue, or the user's own. `owner` is the function that was given it. */
export function readLaw(owner: string, distribution: Continuous | Discrete): Law {
  requireFunction(owner, distribution, 'cdf', 'pdf', 'logpdf', 'pmf');
  const members = distribution as Partial<Record<FunctionName | 'logpmf', RealFunction>>;
  const method = (name: keyof typeof members): RealFunction | undefined => {
    if (members[name] !== undefined) requireFunction(owner, distribution, name as FunctionName);
    return members[name]?.bind(distribution);
  };
  const discrete = isDiscrete(distribution);
  const [cdf, ppf, isf] = [method('cdf'), method('ppf'), method('isf')];
  const { mode, breakpoints } = distribution;
  return guard({
    discrete,
    support: discrete ? discreteRange(distribution, undefined) : supportOf(distribution),
    density: discrete
      ? readDensity(method('pmf'), method('logpmf'))
      : readDensity(method('pdf'), method('logpdf'), method('dpdf'), members.dpdf && recallScore(members.dpdf)),
    cdf,
    sf: cdf && method('sf'),
    guess: ppf && ((lower, upper) => (upper < lower && isf ? isf(upper) : ppf(lower))),
    mode: mode === undefined ? undefined : checkFinite('mode', mode),
    breakpoints: breakpoints === undefined ? undefined : checkPoints('breakpoints', breakpoints),
    moments: 'mean' in distribution && 'variance' in distribution ? () => distribution as Moments : undefined,
  });
}

function readDensity(
  given?: RealFunction,
  givenLog?: RealFunction,
  slope?: RealFunction,
  score?: RealFunction,
): Density | undefined {
  const value = given ?? (givenLog && ((x) => Math.exp(givenLog(x))));
  if (!value) return undefined;
  const logOfValue = (x: number): number => {
    const height = value(x);
    return height >= 0 && height < SMALLEST_ACCURATE ? -Infinity : Math.log(height);
  };
  return {
    value,
    log: givenLog ?? logOfValue,
    slopes: slope && { value: slope, log: score ?? ((x) => slope(x) / value(x)) },
  };
}

/** The places that show where a law's mass lies, and where its density is not smooth. */
export function landmarksOf(law: Law): number[] {
  const { cdf, mode, breakpoints = [] } = law;
  const middles = mode !== undefined ? [mode] : cdf ? LANDMARK_PROBABILITIES.map(searchQuantiles(law, cdf).ppf) : [];
  return [...law.support, ...breakpoints, ...middles];
}
