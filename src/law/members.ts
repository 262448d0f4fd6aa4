// Reads the members of a distribution, as people and other libraries write them. An object may have any others.
import { checkPoints, checkRange, isList } from '../core/arguments.js';
import { invalidArgument, show, VariatesError } from '../core/errors.js';
import { isMisspelling } from '../core/suggest.js';
import type { Range } from '../core/types.js';
import { sortedWithin } from '../numerics/doubles.js';
import { doubt } from './doubts.js';
import type { MethodOptions } from './types.js';

export type Members = Readonly<Record<string, unknown>>;
export type FunctionName = 'pdf' | 'logpdf' | 'dpdf' | 'pmf' | 'logpmf' | 'cdf' | 'sf' | 'ppf' | 'isf';
export type UserFunction = (this: unknown, x: number) => unknown;

/** As many as a table of weights may have. */
const MAX_ATOMS = 2 ** 25;

const isNumbers = (value: unknown): value is ArrayLike<number> =>
  isList(value) && (!Array.isArray(value) || value.every((item) => typeof item === 'number'));

/** The members whose loss would change the law, and what their values look like. */
const SUITS: Readonly<Record<string, (value: unknown) => boolean>> = {
  support: (value) => isNumbers(value) && value.length === 2,
  breakpoints: isNumbers,
  atoms: isNumbers,
  unimodal: (value) => value === true,
};
/** These need no test of their spelling. */
const KNOWN = /* @__PURE__ */ new Set(
  'pdf logpdf dpdf pmf logpmf cdf sf ppf isf support mode breakpoints atoms unimodal mean variance'.split(' '),
);

export function asFunction(name: FunctionName, value: unknown): UserFunction | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'function') return value as UserFunction;
  throw invalidArgument(name, 'a function', value);
}

/** Whether its `pdf` is really a pmf, as ranjs says through `type()`. */
export function callsPmfPdf(members: Members): boolean {
  return typeof members.type === 'function' && members.pmf === undefined && quietly(members, 'type') === 'discrete';
}

/** Refuses a distribution that has none of the functions named. `owner` is whatever needs one. */
export function requireFunction(owner: string, distribution: unknown, ...anyOf: FunctionName[]): void {
  if (typeof distribution !== 'object' || distribution === null) {
    throw invalidArgument(`The distribution for ${owner}`, `an object such as { ${anyOf[0]}: (x) => … }`, distribution);
  }
  const members = distribution as Members;
  for (const name of anyOf)
    if (asFunction(name, name === 'pmf' && callsPmfPdf(members) ? members.pdf : members[name])) return;
  const keys = Object.keys(distribution).slice(0, 12).join(', ') || 'nothing';
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `${owner} needs a distribution with ${anyOf.join(' or ')}; this one has ${keys}.`,
  );
}

/** A member, or what it gives if it is a method; or nothing, if it throws. */
export function quietly(members: Members, name: string): unknown {
  try {
    const value = members[name];
    return typeof value === 'function' ? value.call(members) : value;
  } catch {
    return undefined;
  }
}

export function supportOf(members: Members, allowPoint: boolean): Range | undefined {
  const { support } = members;
  if (support === undefined) return undefined;
  const ends: unknown = typeof support === 'function' ? support.call(members) : support;
  const isWrapped = Array.isArray(ends) && ends.some((end) => typeof end === 'object');
  return checkRange('support', isWrapped ? ends.map((end) => end?.value ?? end) : ends, allowPoint);
}

export function modeOf(members: Members): number | undefined {
  const mode = quietly(members, 'mode');
  return Number.isFinite(mode) ? (mode as number) : undefined;
}

export function breakpointsOf({ breakpoints }: Members): number[] | undefined {
  return breakpoints === undefined || breakpoints === null ? undefined : checkPoints('breakpoints', breakpoints);
}

export function atomsOf({ atoms }: Members): Float64Array | undefined {
  if (!isNumbers(atoms)) return undefined;
  if (atoms.length > MAX_ATOMS) throw invalidArgument('The number of atoms', `at most ${MAX_ATOMS}`, atoms.length);
  const copy = new Float64Array(atoms);
  if (copy.every((x, i) => Number.isFinite(x) && (i === 0 || x > copy[i - 1]))) return copy;
  return Float64Array.from(sortedWithin(checkPoints('atoms', atoms, MAX_ATOMS)));
}

export function checkSpelling(members: Members): void {
  for (const key in members) {
    if (KNOWN.has(key)) continue;
    for (const name in SUITS) {
      if (members[name] !== undefined || !isMisspelling(key, name) || !SUITS[name](members[key])) continue;
      throw new VariatesError(
        'INVALID_ARGUMENT',
        `Name it ${name}: the distribution has ${show(key)}, which would be ignored.`,
      );
    }
  }
}

/** A `domain` belongs among the options. On the distribution it is refused, or beside a `support` warned of. */
export function checkMisplacedDomain(members: Members, options: MethodOptions): string[] | undefined {
  const { domain, support } = members;
  if (!Array.isArray(domain) || (support === undefined && options.domain !== undefined)) return undefined;
  const cure = support === undefined ? 'Name it support, or give it' : 'Give the domain';
  const text = `${cure} among the options, which are the second argument: a domain on the distribution, ${show(domain)}, is ignored.`;
  if (support === undefined) throw new VariatesError('INVALID_ARGUMENT', text);
  return doubt(options, text);
}
