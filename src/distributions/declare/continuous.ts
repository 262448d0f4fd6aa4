import type { RealFunction } from '../../core/types.js';
import { assemble, guardQuantiles, type MomentsSource, type TailFormulas } from '../../law/assemble.js';
import { SMALLEST_ACCURATE } from '../../law/law.js';
import { rememberScore } from '../../law/scores.js';
import { clamp } from '../../numerics/doubles.js';
import type { ContinuousDistribution, Moments, Unimodal } from '../types.js';

/** The density at a small distance t inside an end of the support: factor × t^power × (1 + drift × t). */
export interface PowerLaw {
  readonly power: number;
  readonly factor: number;
  readonly drift: number;
}

/** An end at which the density falls faster than any power. */
export const vanishing = (): PowerLaw => ({ power: Infinity, factor: 0, drift: 0 });

/** A family's mathematics. The density formulas are called in the support, and at a finite end that has no power law. */
export interface ContinuousFormulas extends TailFormulas {
  readonly logpdf: RealFunction;
  /** Default: exp(logpdf). */
  readonly pdf?: RealFunction;
  /** The derivative of `logpdf`. Without it there is no `dpdf`, which only `tdr` and `hinv` of order 5 need. */
  readonly score?: RealFunction;
  /** They are asked for only when a function is called at a finite end. */
  readonly lowEnd?: () => PowerLaw;
  readonly highEnd?: () => PowerLaw;
  readonly mode?: number;
  readonly breakpoints?: readonly number[];
  readonly moments: MomentsSource;
}

type DensityAtPoint = Record<'pdf' | 'logpdf' | 'dpdf', number>;

const NO_DENSITY: DensityAtPoint = { pdf: 0, logpdf: -Infinity, dpdf: 0 };
const NOT_A_DENSITY: DensityAtPoint = { pdf: NaN, logpdf: NaN, dpdf: NaN };

export const identity: RealFunction = (x) => x;

/** The distribution of location + scale × Z, where Z follows `formulas`, with functions that take any number. */
export function continuous(
  formulas: ContinuousFormulas & { score: RealFunction; mode: number },
  location?: number,
  scale?: number,
): Unimodal<ContinuousDistribution>;
export function continuous(
  formulas: ContinuousFormulas & { score: RealFunction },
  location?: number,
  scale?: number,
): ContinuousDistribution;
export function continuous(
  formulas: ContinuousFormulas,
  location?: number,
  scale?: number,
): Omit<ContinuousDistribution, 'dpdf'>;
export function continuous(
  formulas: ContinuousFormulas,
  location = 0,
  scale = 1,
): Omit<ContinuousDistribution, 'dpdf'> {
  const { logpdf, pdf = (z) => Math.exp(logpdf(z)), score, cdf, sf, mode, moments } = formulas;
  const [low, high] = formulas.support;
  const { ppf, isf } = guardQuantiles(formulas);
  const logScale = Math.log(scale);
  const place = (z: number): number => location + scale * z;
  const [from, to] = [place(low), place(high)];
  /** Rounding must not move x across an end of the support, or off it: there may be a pole. */
  const standardize = (x: number): number =>
    x > from && x < to
      ? clamp((x - location) / scale, low, high)
      : x === to
        ? high
        : x === from
          ? low
          : x < from
            ? -Infinity
            : x > to
              ? Infinity
              : NaN;
  const placeMoments = ({ mean, variance }: Moments): Moments => ({
    mean: place(mean),
    variance: variance * scale * scale,
  });

  const height = (z: number): number => {
    const standard = pdf(z);
    // A small scale brings back a density that has underflowed.
    return standard > SMALLEST_ACCURATE || scale >= 1 ? standard / scale : Math.exp(logpdf(z) - logScale);
  };
  const slope = (z: number): number => {
    const density = height(z);
    // Where the density has underflowed, the score may have overflowed; and the other way round.
    const logSlope = density === 0 || !score ? 0 : score(z);
    return logSlope === 0 ? 0 : (density * logSlope) / scale;
  };
  const atEnd = (z: number, law: (() => PowerLaw) | undefined, inward: number): DensityAtPoint => {
    if (!Number.isFinite(z)) return NO_DENSITY;
    if (!law) return { pdf: height(z), logpdf: logpdf(z) - logScale, dpdf: slope(z) };
    const limit = limitOf(law(), inward);
    return { pdf: limit.pdf / scale, logpdf: limit.logpdf - logScale, dpdf: limit.dpdf / scale / scale };
  };
  const notInside = (z: number): DensityAtPoint => {
    if (z === low) return atEnd(z, formulas.lowEnd, 1);
    if (z === high) return atEnd(z, formulas.highEnd, -1);
    return Number.isNaN(z) ? NOT_A_DENSITY : NO_DENSITY;
  };
  const dpdf = (x: number): number => {
    const z = standardize(x);
    return z > low && z < high ? slope(z) : notInside(z).dpdf;
  };

  const members: Omit<ContinuousDistribution, keyof Moments | 'dpdf'> & { dpdf?: RealFunction } = {
    pdf: (x) => {
      const z = standardize(x);
      return z > low && z < high ? height(z) : notInside(z).pdf;
    },
    logpdf: (x) => {
      const z = standardize(x);
      return z > low && z < high ? logpdf(z) - logScale : notInside(z).logpdf;
    },
    dpdf: score && dpdf,
    cdf: (x) => {
      const z = standardize(x);
      return z <= low ? 0 : z < high ? cdf(z) : z >= high ? 1 : NaN;
    },
    sf: (x) => {
      const z = standardize(x);
      return z <= low ? 1 : z < high ? sf(z) : z >= high ? 0 : NaN;
    },
    ppf: (u) => place(ppf(u)),
    isf: (u) => place(isf(u)),
    support: [from, to],
    mode: mode === undefined ? undefined : place(clamp(mode, low, high)),
    breakpoints: formulas.breakpoints?.map(place),
  };
  if (score) rememberScore(dpdf, (x) => score((x - location) / scale) / scale);
  return assemble(members, typeof moments === 'function' ? () => placeMoments(moments()) : placeMoments(moments));
}

/** The density's limit at an end. `inward` is the sign of the direction from that end into the support. */
function limitOf({ power, factor, drift }: PowerLaw, inward: number): DensityAtPoint {
  if (power < 0) return { pdf: Infinity, logpdf: Infinity, dpdf: -inward * Infinity };
  if (power === 0) return { pdf: factor, logpdf: Math.log(factor), dpdf: inward * factor * drift + 0 };
  return power > 1 ? NO_DENSITY : { ...NO_DENSITY, dpdf: inward * (power === 1 ? factor : Infinity) };
}
