import { expect, test } from 'vitest';

import { FAMILIES } from '../src/distributions/catalogue.js';
import { exact, mt19937 } from '../src/index.js';

const continuousFamilies = Object.entries(FAMILIES).filter(([, { kind }]) => kind === 'continuous');
test.each(continuousFamilies)(
  'exact never decreases between neighbouring uniforms for %s',
  (_, { create, example }) => {
    const inverter = exact(create(example));
    const uniforms = mt19937(1).fill(new Float64Array(10_000));
    expect(uniforms.find((u) => inverter.ppf(u + 2 ** -53) < inverter.ppf(u))).toBeUndefined();
  },
);
