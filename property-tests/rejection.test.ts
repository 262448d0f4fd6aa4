import fc from 'fast-check';
import { expect, it } from 'vitest';

import * as D from '../src/distributions/index.js';
import { RelativeDensity } from '../src/law/peak/relative-density.js';
import { hatAt, HatBuilder, squeezeHatRatio } from '../src/methods/tdr/hat.js';
import { findMode } from '../src/law/peak/find-mode.js';
import { Outline } from '../src/law/peak/outline.js';
import { readPeak } from '../src/law/peak/read-peak.js';
import { measureSides } from '../src/methods/srou/bounds.js';
import { tangentsOf } from '../src/methods/tdr/slope.js';
import { INVERSE_ROOT, LOGARITHM } from '../src/law/peak/transform.js';
import { between } from './numbers.js';

const scales = between(-100, 100).map((power) => 10 ** power);

const logConcave = fc.oneof(
  fc.tuple(between(-1000, 1000), scales).map(([z, sd]) => D.normal({ mean: z * sd, sd })),
  fc.tuple(between(1, 30), scales).map(([shape, scale]) => D.gamma({ shape, scale })),
  fc.tuple(between(1, 5), between(1, 5)).map(([a, b]) => D.beta({ a, b })),
  fc.tuple(between(1, 20), between(-5, 5)).map(([shape, location]) => D.generalizedNormal({ shape, location })),
  between(0, 1).map((mode) => D.triangular({ min: 0, mode, max: 1 })),
);
const heavy = fc.oneof(
  between(1, 5).map((df) => D.studentT({ df })),
  between(0.1, 1.4).map((sigma) => D.lognormal({ sigma })),
  between(1, 5).map((shape) => D.pareto({ shape })),
);

/** A law, the transform that suits it, and its quantiles at which it is cut. */
const cases = fc
  .tuple(
    fc.oneof(
      fc.tuple(logConcave, fc.constantFrom(LOGARITHM, INVERSE_ROOT)),
      fc.tuple(heavy, fc.constant(INVERSE_ROOT)),
    ),
    fc.constantFrom([0, 1], [0, 1], [0, 0.2], [0.999, 1], [0.3, 0.8]),
  )
  .map(([[law, transform], [from, to]]) => {
    const range = [law.ppf(from), law.ppf(to)] as const;
    const read = readPeak('tdr', law, { domain: range });
    return { law, transform, range, density: new RelativeDensity('tdr', read, findMode(read)) };
  });

it('the hat covers the mass and lies above the density, and the squeeze lies below it', () => {
  fc.assert(
    fc.property(cases, fc.constantFrom(0.01, 0.9, 0.99), fc.array(between(0.01, 0.99)), (given, ratio, shares) => {
      const { law, transform, range, density } = given;
      const outline = new Outline(density);
      const builder = new HatBuilder(outline, transform, tangentsOf(outline));
      const pieces = builder.build(
        shares.map((u) => law.ppf(u)),
        ratio,
      );
      expect(squeezeHatRatio(pieces)).toBeGreaterThanOrEqual(ratio);
      let covered = 0;
      for (const piece of pieces) {
        covered += Math.abs(law.cdf(piece.end) - law.cdf(piece.x));
        for (const share of [1e-18, 1e-9, 0.001, 0.13, 0.5, 0.77, 0.999]) {
          const x = piece.x + share * (piece.end - piece.x);
          const filled = density.at(x) / hatAt(transform, piece, x);
          if (filled > 1 + 1e-9 || filled < piece.squeeze - 1e-9)
            expect.fail(`The density is ${filled} of the hat at ${x}.`);
        }
      }
      expect(covered).toBeCloseTo(law.cdf(range[1]) - law.cdf(range[0]), 12);
    }),
  );
});

it("the sides of srou's rectangle bound the areas, and are at most a tenth too wide together", () => {
  fc.assert(
    fc.property(cases, ({ law, range, density }) => {
      const [low, middle, high] = [range[0], density.mode, range[1]].map((x) => law.cdf(x));
      const [below, above] = measureSides(density).map((side) => side * law.pdf(density.mode));
      expect(below).toBeGreaterThanOrEqual(middle - low - 1e-15);
      expect(above).toBeGreaterThanOrEqual(high - middle - 1e-15);
      expect(below + above).toBeLessThan(1.1 * (high - low));
    }),
  );
});
