import { expect, test } from 'vitest';

import { pinv } from '../../../src/index.js';
import reference from '../../fixtures/densities.json' with { type: 'json' };
import { FIELD_DENSITIES } from './field-densities.js';

const RESOLUTION = 1e-10;

test.each(Object.entries(FIELD_DENSITIES))('pinv agrees with mpmath on %s', (name, distribution) => {
  const inverter = pinv(distribution);
  expect(reference[name].length).toBeGreaterThan(15);
  for (const [x, p] of reference[name]) {
    expect(Math.abs(inverter.cdf(x) - p), `cdf(${x})`).toBeLessThan(RESOLUTION / 10);
    if (p > RESOLUTION) expect(inverter.ppf(p - RESOLUTION)).toBeLessThanOrEqual(x);
    if (p < 1 - RESOLUTION) expect(inverter.ppf(p + RESOLUTION)).toBeGreaterThanOrEqual(x);
  }
  expect(inverter.uError({ sampleSize: 2e4 }).max).toBeLessThan(RESOLUTION);
});
