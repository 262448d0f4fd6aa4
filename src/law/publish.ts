// From a law to the object that users get.
import type { RealFunction } from '../core/types.js';
import { clamp } from '../numerics/doubles.js';
import { assemble, guardQuantiles } from './assemble.js';
import { searchQuantiles } from './landmarks.js';
import { isOnIntegers, type Law } from './law.js';
import { rememberScore } from './scores.js';
import type { Continuous, Discrete } from './types.js';

/** Marks a `logpdf` or `logpmf` that underflows with its density. It stays with the function in any copy of the object. */
const DERIVED_LOG = /* @__PURE__ */ Symbol.for('variates.derivedLog');

export function isDerivedLog(formula: object): boolean {
  return DERIVED_LOG in formula;
}

/** The same law, with functions that take any number, call the given ones only in the support, and keep to [0, 1]. */
export function guard(law: Law): Law {
  const { density, cdf, sf } = law;
  const [low, high] = law.support;
  const onIntegers = isOnIntegers(law);
  const isPoint = onIntegers ? Number.isInteger : Number.isFinite;
  const mayJumpAtLow = law.discrete || law.atoms !== undefined;
  const atPoints =
    (f: RealFunction, elsewhere: number): RealFunction =>
    (x) =>
      x >= low && x <= high && isPoint(x) ? f(x) : Number.isNaN(x) ? NaN : elsewhere;
  const between =
    (f: RealFunction, before: number): RealFunction =>
    (x) => {
      if (x < low || x === -Infinity || (x === low && !mayJumpAtLow)) return before;
      return x < high ? clamp(f(onIntegers ? Math.floor(x) : x), 0, 1) : x >= high ? 1 - before : NaN;
    };
  return {
    ...law,
    density: density && {
      value: atPoints(density.value, 0),
      log: atPoints(density.log, -Infinity),
      lacksLog: density.lacksLog,
      slopes: density.slopes && { value: atPoints(density.slopes.value, 0), log: atPoints(density.slopes.log, 0) },
    },
    cdf: cdf && between(cdf, 0),
    sf: sf && between(sf, 1),
  };
}

/** A frozen object with each function that the law knows, quantiles if it has a `cdf`, and any `extra` members. */
export function publish(unguarded: Law, extra?: object): Continuous | Discrete {
  const law = guard(unguarded);
  const { density, cdf, sf, support, mode, breakpoints, atoms } = law;
  const densities = law.discrete
    ? { pmf: density?.value, logpmf: density?.log }
    : { pdf: density?.value, logpdf: density?.log, dpdf: density?.slopes?.value };
  if (density?.slopes) rememberScore(density.slopes.value, density.slopes.log);
  if (density?.lacksLog) Object.defineProperty(density.log, DERIVED_LOG, { value: true });
  const quantiles = cdf && guardQuantiles({ support, ...searchQuantiles(law, cdf) });
  const tails = { cdf, sf, ppf: quantiles?.ppf, isf: sf && quantiles?.isf };
  const hints = { mode, breakpoints, atoms: atoms?.slice(), unimodal: law.unimodal || undefined };
  return assemble({ ...densities, ...tails, support, ...hints, ...extra }, law.moments);
}
