import { describe, expect, test } from 'vitest';

import { normal, poisson } from '../../src/distributions/index.js';
import { dau, dgt, exact, hinv, inverse, pinv, srou, tdr } from '../../src/index.js';
import { expectRefusal } from '../methods/inversion/promise.js';

describe.each([
  ...[hinv, pinv, exact, inverse, tdr, srou].map((method) => [method.name, 'continuous', method, normal()]),
  ...[dgt, dau, exact, inverse].map((method) => [method.name, 'discrete', method, poisson({ mean: 3 })]),
])('%s of a %s law', (_name, _kind, method, law) => {
  test.each(['cdf', 'sf', 'ppf', 'isf'])('refuses a %s that is no function', (name) => {
    expectRefusal(() => method({ ...law, [name]: 3 }), 'INVALID_ARGUMENT', `${name} must be a function`);
  });

  test('refuses a domain on the distribution, unless the options give one too', () => {
    const misplaced = { ...law, support: undefined, domain: [1, 2] };
    expectRefusal(() => method(misplaced), 'INVALID_ARGUMENT', /Name it support/);
    expect(Math.max(...method(misplaced, { domain: [1, 2] }).sample(50, 1))).toBeLessThanOrEqual(2);
  });
});
