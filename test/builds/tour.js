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
    'distributions into mixture': () => {
      const blend = B.mixture([A.normal(), A.gamma({ shape: 3 })].map((distribution) => ({ weight: 1, distribution })));
      return [blend.variance, blend.dpdf(1), ...B.inverse(blend).sample(20, 1)];
    },
    'a formula into pinv': () => B.pinv({ pdf: A.parseFormula('exp(-x^4)').value }).sample(20, 1),
    'inverters into joint': () => B.joint([table(A), A.dgt([1, 2, 3])]).sample(N, A.sobol({ dimension: 2, seed: 1 })),
    'samplers into a stream': async () => [
      ...(await collect(B.variates(A.tdr(A.normal()), { seed: 1, count: N, chunkSize: 100 }))),
      ...(await collect(B.variates(pair(), { source: A.sobol({ dimension: 2, seed: 1 }), count: N }))),
    ],
    'a joint into invertChunks': () => collect(B.invertChunks(pair(), A.uniforms({ seed: 1, count: N, chunkSize: 7 }))),
  };
}
