// Far beyond the parameters that mpmath can follow, each family must still agree with itself.
import { expect, it } from 'vitest';

import { clamp, ulp } from '../../src/numerics/doubles.js';
import { FAMILIES } from '../../src/distributions/catalogue.js';
import { inverse } from '../../src/index.js';
import { unlessRefused } from './helpers.js';

const SIZES = [1e-100, 1e-8, 1e-3, 1e10, 1e100];
/** These integrate their density for each variant, so only every seventh is tried. */
const STRIDES = { skewNormal: 7, betaBinomial: 7 };
const POINTS = [0, Number.MIN_VALUE, 1e-300, 1, 1e300, Number.MAX_VALUE].flatMap((x) => [x, -x]);

/** The example, with each combination of its parameters made extreme. */
function variants(example) {
  return Object.keys(example).reduce(
    (sets, name) => sets.flatMap((set) => [set, ...SIZES.map((size) => ({ ...set, [name]: size }))]),
    [example],
  );
}

function faultsOf({ pdf, pmf, logpdf, logpmf, dpdf, cdf, sf, ppf, isf, mode, support }, location = 0) {
  const faults = POINTS.filter(
    (x) => [(pmf ?? pdf)(x), (logpmf ?? logpdf)(x), dpdf?.(x)].includes(NaN) || !(Math.abs(cdf(x) + sf(x) - 1) < 1e-12),
  ).map((x) => `x = ${x}`);
  if (mode !== undefined && !(Number.isFinite(mode) && mode >= support[0] && mode <= support[1])) faults.push('mode');
  for (const u of [1e-300, 1e-9, 0.3, 0.5, 0.9]) {
    for (const [tail, x] of [
      [cdf, ppf(u)],
      [sf, isf(u)],
    ]) {
      const finite = clamp(x, -Number.MAX_VALUE, Number.MAX_VALUE);
      const slack = Math.max(1e-12 * Math.abs(finite), 4 * ulp(mode ?? 0), 4 * ulp(location), pmf ? 1 : 0);
      const around = [tail(finite - slack), tail(finite + slack)];
      if (!(Math.min(...around) <= u * (1 + 1e-9) && Math.max(...around) >= u * (1 - 1e-9))) faults.push(`u = ${u}`);
    }
  }
  return faults;
}

/** Parameters that the docs bound, by each other or by a limit. Only a change of one of these may be refused. */
const BOUNDED = ['min', 'max', 'mode', 'mu', 'p', 'n', 'population', 'successes', 'draws', 'exponent'];

it.each(Object.entries(FAMILIES))('%s takes extreme parameters', (name, { create, example }) => {
  for (const parameters of variants(example).filter((_, i) => i % (STRIDES[name] ?? 1) === 0)) {
    const mayBeRefused = BOUNDED.some((bounded) => parameters[bounded] !== example[bounded]);
    const distribution = mayBeRefused ? unlessRefused(() => create(parameters)) : create(parameters);
    if (distribution) expect(faultsOf(distribution, parameters.location), JSON.stringify(parameters)).toEqual([]);
  }
  // The other bounded ones are hemmed in on both sides by the rest of the example.
  for (const bounded of ['max', 'mu', 'p', 'n', 'population', 'exponent'].filter((key) => key in example)) {
    expect(
      SIZES.filter((size) => unlessRefused(() => create({ ...example, [bounded]: size }))),
      bounded,
    ).not.toEqual([]);
  }
});

// Rounding in the CDF would call for an interval at each of millions of doubles.
it.each(['generalizedPareto', 'generalizedExtremeValue'])('%s has a smooth CDF beside a pole', (name) => {
  const distribution = FAMILIES[name].create({ shape: -3, location: -2, scale: 100 });
  expect(inverse(distribution).intervals).toBeLessThan(1000);
});
