import { expect, it } from 'vitest';

import { empirical } from '../../src/distributions/index.js';
import { fromFunction, inverse, mt19937 } from '../../src/index.js';
import { nextDown, nextUp } from '../../src/numerics/doubles.js';
import { scattered } from './helpers.js';

it.each([3, 100, 5000])('draws from %d equally likely data what their ppf gives, at the steps too', (count) => {
  const distribution = empirical(scattered(count).map((u) => Math.ceil(u * u * count) / 7));
  const steps = Array.from({ length: count - 1 }, (_, i) => (i + 1) / count);
  const uniforms = [...steps, ...steps.map(nextDown), ...steps.map(nextUp), ...scattered(1000)];
  const beyond = [...uniforms, 1.5, -0.5, NaN, 1];
  expect([...inverse(distribution).ppf(beyond)]).toEqual(beyond.map(distribution.ppf));
  let next = 0;
  const source = fromFunction(() => uniforms[next++]);
  expect([...inverse(distribution).sample(uniforms.length, source)]).toEqual(uniforms.map(distribution.ppf));
  expect([...inverse(distribution).sample(9001, 1)]).toEqual(
    [...mt19937(1).fill(new Float64Array(9001))].map(distribution.ppf),
  );
});
