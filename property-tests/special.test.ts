// Identities that tie the regions of each integral to one another, for shapes from 1e-8 to 1e10.
import fc from 'fast-check';
import { expect, it } from 'vitest';

import { igam, igamc, igami, incbet, incbi, ndtr, ndtri } from '../src/special/index.js';
import { expectClose } from '../test/distributions/helpers.js';
import { between, magnitude } from './numbers.js';

const shape = fc.oneof(magnitude(-8, 10), magnitude(-1, 3));
const tail = fc.oneof(between(0.001, 0.999), magnitude(-300, -3));
const holds = (...parts) => fc.assert(fc.property(...parts), { numRuns: 20 * fc.readConfigureGlobal().numRuns });

/** Expects y between the values of f a little to either side of x. */
function expectRoot(f, x, y) {
  const around = [f(x * (1 - 1e-12)), f(x * (1 + 1e-12))];
  expect(Math.min(...around)).toBeLessThanOrEqual(y * (1 + 1e-14));
  expect(Math.max(...around)).toBeGreaterThanOrEqual(y * (1 - 1e-14));
}

it('ndtri inverts ndtr', () => holds(tail, (y) => expectRoot(ndtr, ndtri(y), y)));

it('igami inverts igamc', () =>
  holds(shape, tail, (a, y) => {
    const x = igami(a, y);
    fc.pre(x > 1e-300);
    expectRoot((at) => igamc(a, at), x, y);
    expectClose(igam(a, x) + igamc(a, x), 1, 1e-15);
  }));

it('incbi inverts incbet', () =>
  holds(shape, shape, tail, (a, b, y) => {
    const x = incbi(a, b, y);
    fc.pre(x > 1e-300);
    expectRoot((at) => incbet(a, b, Math.min(at, 1)), x, y);
  }));

/** The nearest shape to which 2 can be added exactly. */
const steppable = shape.map((a) => a + 2 - 2);

it('igamc obeys its recurrence in the shape', () =>
  holds(steppable, tail, (a, y) => {
    const x = igami(a + 1, y);
    const [below, here, above] = [0, 1, 2].map((step) => igamc(a + step, x));
    expectClose((a + 1) * above + x * below, (a + 1 + x) * here, 1e-14);
  }));

it('incbet is a weighted mean of its neighbours in the shapes', () =>
  holds(steppable, steppable, tail, (a, b, y) => {
    const x = incbi(a, b, y);
    fc.pre(x > 1e-300);
    expectClose(a * incbet(a + 1, b, x) + b * incbet(a, b + 1, x), (a + b) * incbet(a, b, x), 1e-13, 1e-305);
  }));
