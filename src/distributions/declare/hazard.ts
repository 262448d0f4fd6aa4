import type { RealFunction } from '../../core/types.js';
import type { TailFormulas } from '../../law/assemble.js';

/** Both tails of a distribution whose sf is exp(−H(x)), from the cumulative hazard H and its inverse. */
export function tailsFromHazard(cumulative: RealFunction, inverse: RealFunction): Omit<TailFormulas, 'support'> {
  return {
    cdf: (x) => -Math.expm1(-cumulative(x)),
    sf: (x) => Math.exp(-cumulative(x)),
    ppf: (u) => inverse(-Math.log1p(-u)),
    isf: (u) => inverse(-Math.log(u)),
  };
}
