import { readFileSync } from 'node:fs';

import { describe, expect, test } from 'vitest';

import { mt19937, random } from '../../src/index.js';
import { log1pmx } from '../../src/numerics/log1pmx.js';
import { ndtr } from '../../src/special/index.js';
import { expectExactLaw } from './exact-law.js';
import { expectUniform } from './fit.js';

const mpmath = JSON.parse(readFileSync('test/fixtures/direct.json', 'utf8'));

describe.each(['poisson', 'binomial'])("%s gives mpmath's probabilities", (method) => {
  test.each(mpmath[method])('at $parameters', ({ parameters, masses }) => expectExactLaw(method, parameters, masses));
});

test('log1pmx keeps its digits on both sides of its switch', () => {
  for (const [x, value] of mpmath.log1pmx) expect(Math.abs(log1pmx(x) / value - 1), `${x}`).toBeLessThan(3e-15);
});

/** Direct draws whose uniforms are those in `script`, and then random ones. */
function steered() {
  const script = [];
  const { next } = mt19937(5);
  return { script, r: random(() => script.shift() ?? next()) };
}

describe.each([
  // A uniform of 0 is the far left of the normal's lowest layer.
  {
    method: 'normal',
    density: (x) => Math.exp(-0.5 * x * x),
    toShare: (place) => 2 * place - 1,
    inTail: 0,
    beyond: (x) => ndtr(x) / ndtr(-3.654152885361009),
  },
  {
    method: 'exponential',
    density: (x) => Math.exp(-x),
    toShare: (place) => place,
    inTail: 0.999 / 256,
    beyond: (x) => Math.exp(7.69711747013105 - x),
  },
])('the ziggurat of $method', ({ method, density, toShare, inTail, beyond }) => {
  test('has the right law in its tail, which few draws reach', () => {
    const { script, r } = steered();
    expectUniform(new Float64Array(50_000).map(() => (script.push(inTail), beyond(r[method]()))));
  });

  test('has layers of equal area, up to the peak', () => {
    const { script, r } = steered();
    const widths = Array.from({ length: 256 }, (_, layer) => {
      script.splice(0, Infinity, (layer + 0.75) / 256, 0);
      return r[method]() / toShare(0.75);
    });
    const heights = [0, ...widths.slice(1).map(density), 1];
    const areas = widths.map((width, i) => width * (heights[i + 1] - heights[i]));
    expect(Math.max(...areas) / Math.min(...areas) - 1).toBeLessThan(1e-11);
  });

  test('accepts what lies under the density in its top layer, which is all wedge', () => {
    const { script, r } = steered();
    for (const place of [0.1, 0.3, 0.8]) {
      const u = (255 + place) / 256;
      script.push(u, 0);
      const x = r[method]();
      const foot = density(x / toShare(place));
      const chance = (density(x) - foot) / (1 - foot);
      script.push(u, chance - 1e-9, u, chance + 1e-9);
      expect([r[method]() === x, r[method]() === x]).toEqual([true, false]);
    }
  });
});

test.each([1, 1.5, 7, 300])("gamma(%d) accepts with the paper's chance, so its squeeze lies below", (shape) => {
  const { script, r } = steered();
  const d = shape - 1 / 3;
  // Places in layer 1, which spans ±3.65.
  for (let place = 0.05; place < 0.96; place += 0.02) {
    const u = (1 + place) / 256;
    script.push(u);
    const z = r.normal();
    const v = (1 + z / Math.sqrt(9 * d)) ** 3;
    const chance = v > 0 ? Math.exp(0.5 * z * z + d - d * v + d * Math.log(v)) : 0;
    const isAccepted = (second) => (script.push(u, second), Math.abs(r.gamma(shape) / (d * v) - 1) < 1e-9);
    expect([isAccepted(chance * (1 - 1e-11)), isAccepted(chance * (1 + 1e-11))]).toEqual([v > 0, false]);
  }
});

test('integer rejects just the words that would bias it', () => {
  const { script, r } = steered();
  // Of each four words, one is dropped, and the others give three numbers in a row.
  for (const start of [0, 2 ** 31, 2 ** 32 - 4]) {
    const words = [0, 1, 2, 3, 3].map((offset) => (start + offset) / 2 ** 32);
    script.splice(0, Infinity, ...words);
    expect([0, 1, 2].map(() => r.integer(0, 3 * 2 ** 30 - 1))).toEqual([0, 1, 2].map((k) => 0.75 * start + k));
  }
});
