import { VariatesError } from '../../core/errors.js';
import type { Range, Sampler } from '../../core/types.js';
import type { Continuous, ContinuousWith, Discrete } from '../../law/types.js';
import { dau } from '../../methods/dau/dau.js';
import { dgt } from '../../methods/dgt/dgt.js';
import { exact, hinv, inverse, pinv, srou, tdr } from '../../methods/index.js';
import type { Target } from './description.js';

export const METHOD_NAMES = ['inversion', 'pinv', 'hinv', 'exact', 'tdr', 'srou', 'dgt', 'dau'] as const;
export type MethodName = (typeof METHOD_NAMES)[number];

interface Tuning {
  readonly domain?: Range;
  /** It hears of any doubt about the distribution, which is also among the sampler's `warnings`. */
  readonly onWarning?: (text: string) => void;
  readonly uResolution?: number;
  readonly order?: number;
  readonly center?: number;
  readonly breakpoints?: readonly number[];
  readonly maxIntervals?: number;
}

export interface Settings extends Tuning {
  readonly method?: MethodName;
}

interface Method {
  /** Its settings, besides the domain and `onWarning`. */
  readonly takes: readonly (keyof Tuning)[];
  readonly needsCdf?: true;
  continuous?(distribution: Continuous, tuning: Tuning): Sampler;
  discrete?(distribution: Discrete | readonly number[], tuning: Tuning): Sampler;
}

// Every continuous target has a density and its derivative, and `buildSampler` looks for the CDF. So the casts are safe.
const METHODS: Readonly<Record<MethodName, Method>> = {
  inversion: {
    takes: ['uResolution'],
    continuous: (distribution, tuning) => inverse(distribution as ContinuousWith<'pdf'>, tuning),
    discrete: (distribution, tuning) =>
      'pmf' in distribution ? inverse(distribution, tuning) : dgt(distribution, tuning),
  },
  pinv: {
    takes: ['uResolution', 'order', 'center', 'breakpoints', 'maxIntervals'],
    continuous: (distribution, tuning) => pinv(distribution as ContinuousWith<'pdf'>, tuning),
  },
  hinv: {
    needsCdf: true,
    takes: ['uResolution', 'order', 'breakpoints', 'maxIntervals'],
    continuous: (distribution, { breakpoints, order, ...tuning }) =>
      hinv(distribution as ContinuousWith<'cdf' | 'pdf'>, {
        ...tuning,
        order: order as 3,
        constructionPoints: breakpoints,
      }),
  },
  exact: {
    needsCdf: true,
    takes: [],
    continuous: (distribution, tuning) => exact(distribution as ContinuousWith<'cdf'>, tuning),
    discrete: (distribution, tuning) => exact(distribution as Required<Discrete>, tuning),
  },
  tdr: {
    takes: [],
    continuous: (distribution, tuning) => tdr(distribution as ContinuousWith<'pdf' | 'dpdf'>, tuning),
  },
  srou: {
    takes: [],
    continuous: (distribution, tuning) => srou(distribution as ContinuousWith<'pdf'>, tuning),
  },
  dgt: { takes: ['uResolution'], discrete: dgt },
  dau: { takes: ['uResolution'], discrete: dau },
};

export function buildSampler(target: Target, { method = 'inversion', domain, onWarning, ...rest }: Settings): Sampler {
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  const keys = given.map(([key]) => key as keyof Tuning);
  const name = method === 'inversion' ? inversionTaking(keys, target) : method;
  const { takes, needsCdf, continuous, discrete } = METHODS[name];
  const extra = keys.find((key) => !takes.includes(key));
  if (extra) {
    const takers = METHOD_NAMES.filter((other) => METHODS[other].takes.includes(extra));
    throw refusal(`${extra} is a setting of ${takers.join(', ')}, and not of ${name}. Leave it out.`);
  }
  if (needsCdf && METHODS[name][target.kind] && !('cdf' in target.distribution)) {
    throw refusal(`${name} needs a CDF. Give a family or a CDF, or leave the method out.`);
  }
  const tuning: Tuning = { ...Object.fromEntries(given), domain, onWarning };
  if (target.kind === 'discrete' && discrete) return discrete(target.distribution, tuning);
  if (target.kind === 'continuous' && continuous) return continuous(target.distribution, tuning);
  const suited = METHOD_NAMES.filter((other) => METHODS[other][target.kind]);
  throw refusal(`${name} can't sample a ${target.kind} distribution. Choose from: ${suited.join(', ')}.`);
}

/** `inverse` takes no advice on how to build its table, so a setting of that kind picks the method. */
function inversionTaking(keys: readonly (keyof Tuning)[], { kind, distribution }: Target): MethodName {
  if (keys.every((key) => METHODS.inversion.takes.includes(key))) return 'inversion';
  if (kind === 'discrete') return 'dgt';
  const isCdfFormula = distribution.cdf && !distribution.logpdf;
  return isCdfFormula && !keys.includes('center') ? 'hinv' : 'pinv';
}

function refusal(message: string): VariatesError {
  return new VariatesError('INVALID_ARGUMENT', message);
}
