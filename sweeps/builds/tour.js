/**
 * Named uses of the package, each of which gives a list of numbers. `A` makes the objects, and `B` takes them. Both hold
 * the exports of every entry but `variates/rxjs`. The function names nothing outside itself, so its text runs anywhere.
 */
export function tour(A, B) {
  // Enough for the kernels to take over.
  const N = 600;
  const take = (source) => source.fill(new Float64Array(N));
  const collect = async (chunks) => {
    const all = [];
    for await (const chunk of chunks) all.push(...chunk);
    return all;
  };
  const table = (maker) => maker.inverse(maker.gamma({ shape: 3 }));
  const pair = () => A.joint([table(A), A.dgt([1, 2, 3])]);

  return {
    'sources into a table': () => {
      const sources = [A.mt19937(1), A.pcg64(1), A.sobol({ seed: 1 }), A.halton({ seed: 1 }), A.antithetic(A.pcg64(2))];
      sources.push(A.sfc64(1), A.latinHypercube({ count: 2 * N, seed: 1 }));
      return sources.flatMap((source) => [...table(B).sample(N, source), table(B).draw(source), source.next()]);
    },
    'a source into the other methods': () => {
      const source = A.mt19937(1);
      const samplers = [B.tdr(B.normal()), B.srou(B.normal()), B.dau([1, 2, 3]), B.exact(B.normal())];
      return samplers.flatMap((sampler) => [...sampler.sample(N, source), sampler.draw(source), source.next()]);
    },
    'a source into antithetic': () => take(B.antithetic(A.sobol({ dimension: 2, seed: 1 }))),
    'a source into switchable': () => {
      const source = B.switchable(A.mt19937(1));
      const first = source.next();
      source.use(A.pcg64(1));
      return [first, ...take(source)];
    },
    'a source into partition': () => {
      const jobs = B.partition(A.pcg64(1), { count: 10, parts: 3 });
      return jobs.flatMap(({ state, count }) => [count, B.restoreSource(state).next()]);
    },
    'a saved source': () => take(B.restoreSource(A.mt19937(1).skip(5).state())),
    'a saved table': () => B.restoreInverter(table(A).toJSON()).sample(N, 1),
    'distributions into the methods': () => {
      const samplers = [B.pinv, B.hinv, B.exact, B.tdr, B.srou].map((method) => method(A.gamma({ shape: 3 })));
      samplers.push(B.inverse(A.normal()), B.inverse(A.poisson({ mean: 4 })), B.dau(A.binomial({ n: 9, p: 0.3 })));
      return samplers.flatMap((sampler) => [...sampler.sample(20, 1)]);
    },
    'a distribution into truncate': () => {
      const middle = B.truncate(A.normal(), [0, 1]);
      return [middle.mean, middle.pdf(0.5), ...B.inverse(middle).sample(20, 1)];
    },
    'a far tail into truncate': () => {
      const tail = B.truncate(A.normal(), [50, 51]);
      return [tail.mean, tail.pdf(50.01), tail.dpdf(50.01), ...B.tdr(tail).sample(20, 1)];
    },
    'distributions into mixture': () => {
      const blend = B.mixture([A.normal(), A.gamma({ shape: 3 })].map((distribution) => ({ weight: 1, distribution })));
      return [blend.variance, blend.dpdf(1), ...B.inverse(blend).sample(20, 1)];
    },
    'a formula into pinv': () => B.pinv({ pdf: A.parseFormula('exp(-x^4)').value }).sample(20, 1),
    'inverters into joint': () => B.joint([table(A), A.dgt([1, 2, 3])]).sample(N, A.sobol({ dimension: 2, seed: 1 })),
    'inverters into a joint that is saved': () => {
      const made = [{}, { spearman: 0.5 }].map((way) => B.joint([table(A), A.dgt([1, 2, 3])], way));
      return made.flatMap((vectors) => [...A.restoreInverter(vectors.toJSON()).sample(20, 1)]);
    },
    'samplers into a stream': async () => [
      ...(await collect(B.variates(A.tdr(A.normal()), { seed: 1, count: N, chunkSize: 100 }))),
      ...(await collect(B.variates(pair(), { source: A.sobol({ dimension: 2, seed: 1 }), count: N }))),
    ],
    'a joint into invertChunks': () => collect(B.invertChunks(pair(), A.uniforms({ seed: 1, count: N, chunkSize: 7 }))),
    'a source and a joint into partition': () => {
      const jobs = B.partition(A.mt19937(1), { count: 10, parts: 3, sampler: pair() });
      return jobs.map(({ state }) => B.restoreSource(state).next());
    },
    'a source into random': () => {
      const source = A.mt19937(1);
      const { normal, gamma, shuffle } = B.random(source);
      return [normal(), source.next(), ...gamma(new Float64Array(N).fill(2)), ...shuffle([1, 2, 3, 4]), source.next()];
    },
    'data and point masses into the other makers': () => {
      const parts = [A.empirical([1, 2.5, 4]), A.constant(0), A.kde([1, 2, 4]), A.fromQuantiles({ 0.1: 1, 0.9: 5 })];
      const moved = parts.map((part) => B.affine(part, { shift: 1, scale: -2 }));
      return [...parts, ...moved].flatMap((part) => [part.mean, ...B.inverse(part).sample(20, 1)]);
    },
    'marginals into a correlated joint': () => {
      const marginals = [A.lognormal(), A.poisson({ mean: 3 }), table(A), A.dgt([1, 2, 3]), A.empirical([1, 2.5, 4])];
      return [{ correlation: 0.3 }, { spearman: 0.3 }].flatMap((way) => [...B.joint(marginals, way).sample(20, 1)]);
    },
    'copulas into joint, and a saved joint': () => {
      const copulas = [A.gaussianCopula(0.5), A.tCopula(0.5, { df: 4 }), A.claytonCopula({ theta: 2 })];
      const joints = copulas.map((copula) => B.joint([table(A), A.dgt([1, 2])], { copula }));
      return joints.flatMap((made) => [...made.sample(20, 1), ...A.restoreInverter(made.toJSON()).sample(20, 1)]);
    },
    'samplers into estimate': async () => {
      const options = { count: 4096, seed: 1 };
      const estimates = [
        await B.estimate(table(A), (x) => x, options),
        await B.estimate(A.tdr(A.normal()), (x) => x > 1, options),
        await B.estimate(A.dirichlet([1, 2, 3]), ([x, y]) => x * y, options),
      ];
      return estimates.flatMap(({ mean, standardError }) => [mean, standardError]);
    },
    'a summary into merge, and a saved one': () => {
      const made = A.summary(table(A).sample(10 * N, 1));
      const summaries = [B.summary([1, 2]).merge(made), B.restoreSummary(made.toJSON())];
      return summaries.flatMap((taken) => [taken.count, taken.mean, taken.sd, taken.quantile(0.9)]);
    },
  };
}
