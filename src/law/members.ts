import { checkRange } from '../core/arguments.js';
import { invalidArgument, show, VariatesError } from '../core/errors.js';
import type { Range } from '../core/types.js';
import type { Continuous, Discrete } from './types.js';

export const REAL_LINE: Range = [-Infinity, Infinity];

const FUNCTION_NAMES = ['pdf', 'logpdf', 'dpdf', 'cdf', 'sf', 'ppf', 'isf', 'pmf'] as const;

export type FunctionName = (typeof FUNCTION_NAMES)[number];

/** Refuses a distribution that has none of the functions named. `owner` is whatever needs one. */
export function requireFunction(owner: string, distribution: unknown, ...anyOf: FunctionName[]): void {
  if (typeof distribution !== 'object' || distribution === null) {
    throw invalidArgument(`The distribution for ${owner}`, `an object such as { ${anyOf[0]}: (x) => … }`, distribution);
  }
  let found = false;
  for (const name of anyOf) {
    const value = (distribution as Record<string, unknown>)[name];
    if (typeof value === 'function') found = true;
    else if (value !== undefined) throw invalidArgument(name, 'a function', value);
  }
  if (found) return;
  const keys = Object.keys(distribution).slice(0, 12).join(', ') || 'nothing';
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `${owner} needs a distribution with ${anyOf.join(' or ')}; this one has ${keys}.`,
  );
}

/** A distribution may have members of its own, so only those that are surely mistakes are refused. */
function checkMembers(distribution: Continuous | Discrete, domain: Range | undefined): void {
  const members = distribution as Record<string, unknown>;
  for (const name of FUNCTION_NAMES) {
    const value = members[name] ?? undefined;
    if (value !== undefined && typeof value !== 'function') throw invalidArgument(name, 'a function', value);
  }
  if (domain !== undefined || members.support !== undefined || !Array.isArray(members.domain)) return;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `The distribution has a domain, ${show(members.domain)}, which would be ignored. ` +
      'Name it support, or give it among the options, which are the second argument.',
  );
}

export function isDiscrete(distribution: Continuous | Discrete): distribution is Discrete {
  return (distribution as Discrete | undefined)?.pmf !== undefined;
}

export function supportOf(distribution: Continuous): Range {
  return distribution.support === undefined ? REAL_LINE : checkRange('support', distribution.support);
}

/** The part of a continuous distribution's support that lies in `domain`. */
export function continuousRange(distribution: Continuous, domain: Range | undefined): Range {
  if (isDiscrete(distribution)) {
    throw new VariatesError(
      'INVALID_ARGUMENT',
      'This distribution has a pmf, so it is discrete. Use inverse, dgt or dau.',
    );
  }
  checkMembers(distribution, domain);
  const support = supportOf(distribution);
  if (domain === undefined) return support;
  const [low, high] = checkRange('domain', domain);
  if (low < support[1] && high > support[0]) return [Math.max(low, support[0]), Math.min(high, support[1])];
  throw outsideSupport(domain, support);
}

/** The first and last integer of a discrete distribution's support that lie in `domain`. */
export function discreteRange(distribution: Discrete, domain: Range | undefined): Range {
  checkMembers(distribution, domain);
  const support = checkRange('support', distribution.support ?? [0, Infinity], true);
  const [from, to] = domain === undefined ? support : checkRange('domain', domain, true);
  // Adding 0 turns the −0 that ceil can give into 0.
  const low = Math.ceil(Math.max(from, support[0])) + 0;
  const high = Math.floor(Math.min(to, support[1]));
  if (low <= high) return [low, high];
  throw outsideSupport([from, to], support);
}

function outsideSupport(domain: Range, support: Range): VariatesError {
  return new VariatesError(
    'INVALID_ARGUMENT',
    `The domain ${show(domain)} holds no part of the support ${show(support)}. Give one that overlaps it.`,
  );
}
