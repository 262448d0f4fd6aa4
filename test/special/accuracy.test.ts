// The rows come from scripts/fixtures/special.py.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';

import * as special from '../../src/special/index.js';
import { expectClose } from '../distributions/helpers.js';

const rows = JSON.parse(readFileSync(new URL('../fixtures/special.json', import.meta.url), 'utf8'));

/** The relative error allowed where Cephes publishes none, or a larger one. */
const OWN_ERROR = 4e-15;
/** What each inverse inverts. */
const FORWARD = { igami: 'igamc', incbi: 'incbet', bdtri: 'bdtr', chdtri: 'chdtrc', fdtri: 'fdtr' };

/** How much an inverse magnifies a relative error in the smaller tail. A tiny shape makes that large. */
function condition(name, args, x) {
  if (!(name in FORWARD)) return 1;
  const [y, nudge] = [args.at(-1), 1e-4];
  const moved = special[FORWARD[name]](...args.slice(0, -1), x * (1 - nudge));
  return Math.max(1, (nudge * Math.min(y, 1 - y)) / Math.abs(moved - y));
}

it('has a row for every export', () => {
  expect(new Set(rows.map(({ name }) => name))).toEqual(new Set(Object.keys(special)));
});

it.each(rows)('$name agrees with mpmath: $domain', ({ name, cephes, cases }) => {
  for (const values of cases) {
    const args = values.slice(0, -2);
    const [nearest, rounding] = values.slice(-2);
    const error = Math.abs((special[name](...args) - nearest) / nearest + rounding);
    const allowed = Math.min(cephes ?? 1e-9, OWN_ERROR * condition(name, args, nearest));
    expect(error, `${name}(${args})`).toBeLessThanOrEqual(allowed);
  }
});

describe('values that other libraries get wrong', () => {
  it.each([
    ['igam', [1344, 1300], 0.11421091415174325],
    ['igamc', [1000001, 1e6], 0.5002659614862837],
    ['bdtr', [3e7, 1e8, 0.3], 0.5000493319274489],
    ['bdtr', [2 ** 30, 2 ** 31, 0.5], 0.5000086088498457],
    ['incbet', [1e8, 1e8, 0.5], 0.5],
    ['bdtri', [10, 100000, 1e-11], 4.94446489991609e-4],
    ['incbi', [200, 2, 1e-60], 0.48970503636005447],
    ['fdtri', [1, 50000, 0.99999995], 29.725915443075213],
    ['fdtr', [0.1, 0.2, 2e22], 0.9978811466052919],
  ])('%s(%j)', (name, args, exact) => expectClose(special[name](...args), exact, OWN_ERROR));
});
