// One suite of laws for both table methods, on generated mixtures whose CDF is known.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import * as D from '../src/distributions/index.js';
import { hinv, inverse, mt19937, pcg64, pinv, restoreInverter, sfc64 } from '../src/index.js';
import { expectSameBits, expectSoundCells, SEAMS } from '../test/kernels/seams.js';
import { expectAccurate, expectRising, probes } from '../test/methods/inversion/promise.js';
import { withoutKernels } from '../test/without-kernels.js';
import { between, magnitude } from './numbers.js';

const twinsOnly = await withoutKernels();

const SHAPES = {
  normal: (at, width) => D.normal({ mean: at, sd: width }),
  kink: (at, width) => D.laplace({ location: at, scale: width }),
  heavy: (at, width) => D.cauchy({ location: at, scale: width }),
  skewed: (at, width) => D.gumbel({ location: at, scale: width }),
  box: (at, width) => D.uniform({ min: at, max: at + width }),
  tent: (at, width) => D.triangular({ min: at - width, mode: at, max: at + 2 * width }),
  pole: (_, width) => D.gamma({ shape: 0.4, scale: width }),
};

/** Up to three parts, in any unit. None is narrower than the survey resolves: see docs/guide/accuracy.md. */
const mixtures = fc.record({
  unit: magnitude(-12, 12),
  parts: fc.array(
    fc.record({
      shape: fc.constantFrom(...Object.keys(SHAPES)),
      weight: magnitude(-4, 0),
      place: between(-30, 30),
      width: magnitude(-1, 1),
    }),
    { minLength: 1, maxLength: 3 },
  ),
});

function lawOf({ unit, parts }) {
  const members = parts.map(({ shape, place, width }) => SHAPES[shape](place * unit, width * unit));
  const total = parts.reduce((sum, { weight }) => sum + weight, 0);
  const mix = (name) => (x) => members.reduce((sum, member, i) => sum + (parts[i].weight / total) * member[name](x), 0);
  return { cdf: mix('cdf'), pdf: mix('pdf'), dpdf: mix('dpdf') };
}

const METHODS = {
  hinv: {
    options: fc.oneof(
      fc.record({ order: fc.constant(1), uResolution: magnitude(-6, -2) }),
      fc.record({ order: fc.constantFrom(3, 5), uResolution: magnitude(-13, -3) }),
    ),
    build: (law, options) => hinv(law, options),
  },
  pinv: {
    options: fc.record({ order: fc.integer({ min: 3, max: 17 }), uResolution: magnitude(-13, -3) }),
    build: ({ pdf }, options) => pinv({ pdf }, options),
  },
};

describe.each(Object.entries(METHODS))('%s', (_, { options, build }) => {
  const law = (name, extra, check) =>
    test(name, () =>
      fc.assert(
        fc.property(mixtures, options, extra, (mixture, chosen, value) => {
          const truth = lawOf(mixture);
          check(build(truth, chosen), truth.cdf, value);
        }),
      ),
    );
  const nothing = fc.constant(undefined);

  law('ppf never decreases', nothing, (table) => expectRising(table));

  law('the u-error stays within the resolution', nothing, (table, cdf) =>
    expectAccurate(table, cdf, table.uResolution),
  );

  law('a split leaves every other interval untouched', fc.nat(), (table, cdf, pick) => {
    const interval = pick % table.intervals;
    const after = table.split(interval);
    const knots = table.knots().u;
    const outside = probes(table).filter((u) => u <= knots[interval] - 2 ** -53 || u >= knots[interval + 1]);
    expect(after.intervals).toBe(table.intervals + 1);
    expect(Buffer.from(after.ppf(outside).buffer).equals(Buffer.from(table.ppf(outside).buffer))).toBe(true);
    expectAccurate(after, cdf, table.uResolution);
  });

  law('a refined table meets the finer resolution', magnitude(-1, -0.1), (table, cdf, factor) => {
    const refined = table.refine(table.uResolution * factor);
    expectRising(refined);
    expectAccurate(refined, cdf, table.uResolution * factor);
  });

  law('chunking changes nothing', fc.array(fc.nat(2500), { minLength: 1, maxLength: 4 }), (table, _, sizes) => {
    const source = mt19937(1);
    const pieces = sizes.flatMap((size) => [table.draw(source), ...table.sample(size, source)]);
    const whole = table.sample(pieces.length, 1);
    expect(pieces.findIndex((x, i) => !Object.is(x, whole[i]))).toBe(-1);
  });

  law('the kernel equals its twin, and a restored table equals both', nothing, (table) => {
    const u = probes(table);
    // A single u always goes through the twin, and a batch as long as this through the kernel.
    const saved = JSON.stringify(table);
    const batches = [table, restoreInverter(saved), twinsOnly.restoreInverter(saved)].map((each) => each.ppf(u));
    for (const batch of batches) expect(u.find((value, i) => !Object.is(table.ppf(value), batch[i]))).toBeUndefined();
  });
});

describe('cells', () => {
  const tables = fc
    .tuple(mixtures, fc.constantFrom(inverse, hinv), magnitude(-10.5, -2))
    .map(([mixture, method, uResolution]) => {
      const truth = lawOf(mixture);
      return { table: method(truth, { uResolution }), cdf: truth.cdf };
    })
    .filter(({ table }) => table.toJSON().cellTolerance > 0);
  // A case visits every cell, so half as many do.
  const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 2);
  const law = (name, extra, check) => test(name, () => fc.assert(fc.property(tables, extra, check), { numRuns }));

  law('keep order, their tolerance, their interval and the resolution', fc.nat(), ({ table, cdf }) => {
    expectSoundCells(table);
    const x = table.ppf(SEAMS);
    const isMissed = (u, i) => !(Math.abs(cdf(x[i]) - u) <= table.uResolution);
    expect(SEAMS.find(isMissed)).toBeUndefined();
  });

  law('change only in the interval that is split', fc.nat(SEAMS.length - 1), ({ table }, pick) => {
    const knots = table.knots().u;
    const interval = knots.findLastIndex((u, i) => u <= SEAMS[pick] && i < table.intervals);
    const outside = SEAMS.filter((u) => u <= knots[interval] - 2 ** -53 || u >= knots[interval + 1]);
    const after = table.split(interval);
    expectSameBits(after.ppf(outside), table.ppf(outside));
    expectSoundCells(after);
  });

  law('give the same bits whenever they are made, and by whichever code', fc.nat(96), ({ table }, offset) => {
    const saved = table.toJSON();
    const byKernel = table.ppf(SEAMS);
    expectSameBits(twinsOnly.restoreInverter(saved).ppf(SEAMS), byKernel);
    // A new table fits a cell for each of the first of these, and then makes them all.
    const isPicked = (_, i) => (i + offset) % 29 === 0;
    const fresh = restoreInverter(saved);
    expectSameBits(
      SEAMS.filter(isPicked).map((u) => fresh.ppf(u)),
      byKernel.filter(isPicked),
    );
  });

  const sizes = fc.array(
    fc.oneof(
      fc.nat(3),
      fc.nat(1500).map((k) => 4 * k),
      fc.nat(6000),
    ),
    { maxLength: 6 },
  );
  const batches = fc.tuple(fc.constantFrom(mt19937, pcg64, sfc64), sizes);
  law("map a source's uniforms, in any chunks, and leave it where they end", batches, ({ table }, [make, chunks]) => {
    const [source, plain] = [make(chunks.length), make(chunks.length)];
    for (const n of chunks) expectSameBits(table.sample(n, source), table.ppf(plain.fill(new Float64Array(n))));
    expect(source.state()).toEqual(plain.state());
  });
});
