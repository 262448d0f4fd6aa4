// The one reading of a distribution. Its functions take any number, and call the user's only inside the support.
import { invalidArgument, show, VariatesError } from '../core/errors.js';
import type { Range, RealFunction } from '../core/types.js';
import { REAL_LINE } from '../numerics/doubles.js';
import { walkToBoundary } from '../numerics/roots.js';
import { DEFAULT_RESOLUTION } from './budget.js';
import { holeFiller } from './holes.js';
import { type Density, isOnIntegers, type Law } from './law.js';
import {
  asFunction,
  atomsOf,
  breakpointsOf,
  callsPmfPdf,
  checkMisplacedDomain,
  checkSpelling,
  type FunctionName,
  type Members,
  modeOf,
  quietly,
  requireFunction,
  supportOf,
  type UserFunction,
} from './members.js';
import { momentsOfLaw } from './moments.js';
import { isDerivedLog } from './publish.js';
import { badValue } from './refusals.js';
import { recallScore } from './scores.js';
import type { DistributionLike, InverseOptions } from './types.js';

/** Where a law's functions may be called. */
interface Scope {
  readonly members: Members;
  readonly support: Range;
  readonly onIntegers: boolean;
}

/** Reads a family, or the user's own distribution. `owner` is the function that was given it, with these options. */
export function readLaw(owner: string, distribution: DistributionLike, options: InverseOptions = {}): Law {
  requireFunction(owner, distribution, 'pdf', 'logpdf', 'cdf', 'ppf', 'pmf', 'logpmf');
  const members = distribution as Members;
  const { onWarning, uResolution = DEFAULT_RESOLUTION } = options;
  if (onWarning !== undefined && typeof onWarning !== 'function')
    throw invalidArgument('onWarning', 'a function', onWarning);
  checkSpelling(members);

  const pmf = asFunction('pmf', callsPmfPdf(members) ? members.pdf : members.pmf);
  const [pdf, logpdf] = [asFunction('pdf', members.pdf), asFunction('logpdf', members.logpdf)];
  const logpmf = (pdf ?? logpdf) && !pmf ? undefined : asFunction('logpmf', members.logpmf);
  const discrete = (pmf ?? logpmf) !== undefined;
  const [cdf, sf] = [asFunction('cdf', members.cdf), asFunction('sf', members.sf)];
  const listed = cdf && atomsOf(members);
  const offIntegers = discrete && listed !== undefined && !listed.every(Number.isSafeInteger);
  const onIntegers = isOnIntegers({ discrete, offIntegers });

  const given = supportOf(members, discrete || cdf !== undefined);
  const support = onIntegers
    ? integersOf(given ?? [lowestInteger(members, pmf, logpmf, uResolution), Infinity])
    : (given ?? REAL_LINE);
  const scope = { members, support, onIntegers };
  const ppf = asFunction('ppf', members.ppf)?.bind(members) as RealFunction | undefined;
  const isf = asFunction('isf', members.isf)?.bind(members) as RealFunction | undefined;
  const law: Law = {
    discrete,
    offIntegers,
    support,
    density: discrete ? readDensity(scope, 'pmf', pmf, logpmf) : readDensity(scope, 'pdf', pdf, logpdf),
    cdf: cdf && readTail(scope, 'cdf', cdf, [0, 1]),
    sf: cdf && sf && readTail(scope, 'sf', sf, [1, 0]),
    ppf,
    isf,
    guess: ppf && ((lower, upper) => (upper < lower && isf ? isf(upper) : ppf(lower))),
    mode: modeOf(members),
    breakpoints: breakpointsOf(members),
    atoms: listed ?? (!discrete && support[0] === support[1] ? Float64Array.of(support[0]) : undefined),
    unimodal: members.unimodal === true,
    moments:
      'mean' in members && 'variance' in members
        ? () => {
            const [mean, variance] = [quietly(members, 'mean'), quietly(members, 'variance')];
            return typeof mean === 'number' && typeof variance === 'number' ? { mean, variance } : momentsOfLaw(law);
          }
        : undefined,
    warnings: checkMisplacedDomain(members, options),
    onWarning,
  };
  return law;
}

function integersOf([from, to]: Range): Range {
  // Adding 0 turns the −0 that ceil can give into 0.
  const [low, high] = [Math.ceil(from) + 0, Math.floor(to)];
  if (low <= high) return [low, high];
  throw new VariatesError('INVALID_ARGUMENT', `The support of a pmf must hold an integer, and is ${show([from, to])}.`);
}

/** 0, unless the CDF shows mass below it. */
function lowestInteger(members: Members, pmf?: UserFunction, logpmf?: UserFunction, uResolution = 0): number {
  const cdf = asFunction('cdf', members.cdf);
  if (!cdf) return 0;
  const atZero = pmf ? Number(pmf.call(members, 0)) : Math.exp(Number(logpmf!.call(members, 0)));
  const massTo = (x: number): number => Number(cdf.call(members, Math.floor(x) + 0));
  // A pmf is often NaN at 0 where its support starts later.
  if (!(massTo(0) - (atZero || 0) > uResolution)) return 0;
  return Math.floor(walkToBoundary(0, -Infinity, 1, (x) => massTo(x) > 0)?.[0] ?? -Infinity);
}

/** People write `x > 0 && Math.exp(-x)`, and from a pdf return nothing where there is no mass to speak of. */
function coerce(name: FunctionName, x: number, value: unknown, none: number): number {
  if (value === false) return none;
  if ((value === true && none === 0) || (value === undefined && name.endsWith('pdf'))) return Number(value);
  throw badValue(name, x, value, 'and must be a number');
}

/** `none` is the value where there is no mass. */
function readPointwise(scope: Scope, name: FunctionName, formula: UserFunction, none: number): RealFunction {
  const { members, onIntegers } = scope;
  const low = Math.max(scope.support[0], -Number.MAX_VALUE);
  const high = Math.min(scope.support[1], Number.MAX_VALUE);
  return (x) => {
    if (!(x >= low && x <= high) || (onIntegers && !Number.isInteger(x))) return Number.isNaN(x) ? NaN : none;
    const value = formula.call(members, x);
    return typeof value === 'number' ? value : coerce(name, x, value, none);
  };
}

function readDensity(
  scope: Scope,
  name: 'pdf' | 'pmf',
  given?: UserFunction,
  givenLog?: UserFunction,
): Density | undefined {
  const hasLog = givenLog && !(given && isDerivedLog(givenLog));
  const log = hasLog ? readPointwise(scope, name === 'pdf' ? 'logpdf' : 'logpmf', givenLog, -Infinity) : undefined;
  const value = given ? readPointwise(scope, name, given, 0) : log && ((x: number) => Math.exp(log(x)));
  const dpdf = asFunction('dpdf', scope.members.dpdf);
  if (!value) return undefined;
  const slope = dpdf && name === 'pdf' ? readPointwise(scope, 'dpdf', dpdf, 0) : undefined;
  return {
    value,
    log: log ?? ((x) => Math.log(value(x))),
    lacksLog: !log,
    slopes: slope && { value: slope, log: recallScore(dpdf as RealFunction) ?? ((x) => slope(x) / value(x)) },
  };
}

/** `limits` are the values below and above the support. At its ends the user's own stand, so that they can be checked. */
function readTail(
  { members, support, onIntegers }: Scope,
  name: FunctionName,
  formula: UserFunction,
  limits: Range,
): RealFunction {
  const [low, high] = support;
  const given: RealFunction = (x) => {
    const value = formula.call(members, onIntegers ? Math.floor(x) : x);
    if (typeof value === 'number') return value;
    throw badValue(name, x, value, 'and must be a probability, from 0 to 1');
  };
  let fillHole: RealFunction | undefined;
  return (x) => {
    if (!(x >= low && x <= high && Math.abs(x) < Infinity)) return Number.isNaN(x) ? NaN : limits[+(x >= high)];
    const value = given(x);
    return Number.isNaN(value) ? (fillHole ??= holeFiller(given, support, limits))(x) : value;
  };
}
