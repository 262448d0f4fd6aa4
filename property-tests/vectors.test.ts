import fc from 'fast-check';
import { expect, it } from 'vitest';

import * as D from '../src/distributions/index.js';
import * as V from '../src/index.js';
import { ndtr } from '../src/special/index.js';
import { columnsOf, correlationOf, gap, matrixOf, ranksOf, square } from '../test/vectors/helpers.js';
import { MAKERS } from '../test/vectors/makers.js';
import { withoutKernels } from '../test/without-kernels.js';
import { between } from './numbers.js';

const twin = await withoutKernels();
const z = V.inverse(D.normal());
const seeds = fc.nat();

const continuous = fc.oneof(
  between(1, 20).map((shape) => D.gamma({ shape })),
  between(0.1, 0.6).map((sigma) => D.lognormal({ sigma })),
  between(0, 1).map((mode) => D.triangular({ min: 0, mode, max: 1 })),
);
const marginal = fc.oneof(
  continuous,
  between(0.5, 50).map((mean) => D.poisson({ mean })),
  between(0.25, 0.75).map((p) => D.binomial({ n: 1, p })),
);

/** The cosines between random directions, which are singular if `rank` is below `size`, times `strength`. */
function validMatrix(size: number, rank: number, seed: number, strength = 1) {
  const source = V.pcg64(seed);
  const rows = Array.from({ length: size }, () => z.sample(rank, source));
  const cosine = (a: Float64Array, b: Float64Array) =>
    a.reduce((sum, x, k) => sum + x * b[k], 0) / (Math.hypot(...a) * Math.hypot(...b));
  return square(size, (i, j) => (i === j ? 1 : strength * cosine(rows[i], rows[j])));
}

/** Each case builds tables and draws thousands of points. */
const few = { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 4) };
const sizes = fc.integer({ min: 1, max: 14 });

it('the marginals are kept: each coordinate is the quantile of its normal, to a u-error of 1e-9', () => {
  const property = fc.property(fc.array(marginal, { minLength: 1, maxLength: 6 }), sizes, seeds, (laws, rank, seed) => {
    const covariance = validMatrix(laws.length, rank, seed);
    const x = V.joint(laws, { copula: V.gaussianCopula(covariance) }).sample(200, seed);
    const u = V.multivariateNormal({ covariance }).sample(200, seed).map(ndtr);
    const misses = x.filter((value, i) => {
      const law = laws[i % laws.length];
      return law.cdf(value) < u[i] - 1e-9 || law.cdf('pmf' in law ? value - 1 : value) > u[i] + 1e-9;
    });
    expect(misses).toHaveLength(0);
  });
  fc.assert(property, few);
});

it('every copula leaves its coordinates uniform', () => {
  const copulas = fc.oneof(
    seeds.map((seed) => V.gaussianCopula(validMatrix(3, 3, seed))),
    fc.tuple(seeds, between(0.3, 10)).map(([seed, df]) => V.tCopula(validMatrix(3, 3, seed), { df })),
    between(-3, 6).map((log) => V.claytonCopula({ theta: Math.exp(log) })),
  );
  const property = fc.property(copulas, (copula) => {
    for (const column of columnsOf(V.joint(Array(3).fill(D.uniform()), { copula }), 2 ** 13)) {
      expect(
        gap(
          column.toSorted(),
          column.map((_, i) => i / column.length),
        ),
      ).toBeLessThan(0.01);
    }
  });
  fc.assert(property, few);
});

it.each(['correlation', 'spearman'])('the %s is met', (name) => {
  const property = fc.property(fc.array(marginal, { minLength: 2, maxLength: 3 }), seeds, (laws, seed) => {
    // Any two of these marginals can reach ±1/3.
    const matrix = validMatrix(laws.length, 3, seed, 0.3);
    const columns = columnsOf(V.joint(laws, { [name]: matrix }), 2 ** 13);
    expect(gap(correlationOf(name === 'spearman' ? columns.map(ranksOf) : columns), matrix)).toBeLessThan(0.01);
  });
  fc.assert(property, few);
});

it('chunking changes nothing', () => {
  const all = Object.values(MAKERS).map((make) => make(V));
  const counts = fc.array(fc.oneof(fc.nat(20), fc.nat(3000)), { maxLength: 4 });
  const property = fc.property(fc.constantFrom(...all), counts, seeds, fc.boolean(), (vectors, parts, seed, quasi) => {
    const open = () => (quasi ? V.sobol({ dimension: 3, seed }) : V.pcg64(seed));
    const source = open();
    const joined = parts.flatMap((count) => [...vectors.sample(count, source)]);
    expect(gap(joined, vectors.sample(joined.length / 3, open()))).toBe(0);
  });
  fc.assert(property);
});

it('the kernels and their twins agree in any dimension', () => {
  const dimensions = fc.oneof(sizes, sizes, fc.integer({ min: 28, max: 35 }));
  // With the third, a marginal has too many steps for cells, and the normal CDF runs instead.
  const [ours, theirs] = [V, twin].map((copy) => [
    copy.inverse(D.exponential()),
    copy.dgt([1, 2, 3]),
    copy.dgt(Array(99).fill(1)),
  ]);
  const property = fc.property(dimensions, fc.nat(300), seeds, (dimension, count, seed) => {
    const matrix = validMatrix(dimension, dimension + 2, seed);
    const draw = (copy: typeof V, inverters: V.Inverter[]) =>
      copy
        .joint(
          matrix.map((_, i) => inverters[i % (2 + (seed % 2))]),
          { copula: copy.gaussianCopula(matrix) },
        )
        .sample(count, seed);
    expect(gap(draw(V, ours), draw(twin, theirs))).toBe(0);
  });
  fc.assert(property);
});

it('a valid matrix is left alone, at any rank', () => {
  const property = fc.property(sizes, sizes, seeds, fc.boolean(), (size, rank, seed, repair) => {
    const correlation = validMatrix(size, rank, seed);
    const vectors = V.joint(Array(size).fill(z), { correlation, repair });
    expect(gap(matrixOf(vectors), correlation)).toBeLessThan(1e-4);
    expect(vectors.warnings).toEqual([]);
    expect(gap(matrixOf(V.multivariateNormal({ covariance: correlation })), correlation)).toBeLessThan(1e-9);
  });
  fc.assert(property);
});

it('a repaired matrix is valid, and no valid one is nearer', () => {
  const property = fc.property(sizes, seeds, (size, seed) => {
    const u = V.pcg64(seed).fill(new Float64Array(size * size));
    const correlation = square(size, (i, j) => (i === j ? 1 : 2 * u[Math.min(i, j) * size + Math.max(i, j)] - 1));
    // It is L Lᵀ, and so positive semidefinite.
    const repaired = matrixOf(V.joint(Array(size).fill(z), { correlation, repair: true }));
    expect(
      gap(
        repaired.map((row, i) => row[i]),
        Array(size).fill(1),
      ),
    ).toBeLessThan(1e-12);
    const distance = (matrix: number[][]) =>
      Math.hypot(...matrix.flatMap((row, i) => row.map((r, j) => r - correlation[i][j])));
    const other = validMatrix(size, 2, seed);
    const nudged = square(size, (i, j) => 0.99 * repaired[i][j] + 0.01 * other[i][j]);
    expect(distance(repaired)).toBeLessThan(distance(nudged) + 1e-4);
  });
  fc.assert(property, few);
});
