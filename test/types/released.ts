// A program written against release 0.1.0, which names every type that it exported. It must go on compiling and
// running as it stands, so add to it and change nothing.
import { lastValueFrom, type Observable, of, toArray } from 'rxjs';
import * as V from 'variates';
import * as D from 'variates/distributions';
import { type Formula, FormulaError, parseFormula } from 'variates/formula';
import { invert, type ObservableOptions, pullMap, uniforms$, variates$ } from 'variates/rxjs';
import { directions } from 'variates/sobol-21201';
import { ndtr } from 'variates/special';

const buffer: Float64Array = new Float64Array(4);
const pdf = (x: number) => Math.exp((-x * x) / 2);
const dpdf = (x: number) => -x * pdf(x);

// The user's own objects, which implement the package's interfaces.
class Midpoints implements V.Source {
  readonly dimension = 1;
  readonly kind = 'pseudo';
  next(): number {
    return 0.5;
  }
  fill(out: Float64Array): Float64Array {
    return out.fill(0.5);
  }
}

class Identity implements V.Inverter {
  readonly method = 'identity';
  readonly warnings = [];
  fill(out: Float64Array, source: V.Source): Float64Array {
    return source.fill(out);
  }
  sample(n: number, source?: V.Source | V.Seed): Float64Array {
    return this.fill(new Float64Array(n), typeof source === 'object' && 'next' in source ? source : V.mt19937(source));
  }
  draw(source: V.Source): number {
    return source.next();
  }
  ppf(u: number): number;
  ppf(u: ArrayLike<number>, out?: Float64Array): Float64Array;
  ppf(u: number | ArrayLike<number>): number | Float64Array {
    return typeof u === 'number' ? u : Float64Array.from(u);
  }
}

const doubled = (inner: V.Sampler): V.Sampler => ({
  method: 'doubled',
  warnings: inner.warnings,
  fill: (out, source) => inner.fill(out, source).map((x) => 2 * x),
  sample: (n, source) => inner.sample(n, source).map((x) => 2 * x),
  draw: (source) => 2 * inner.draw(source),
});

class OwnError extends V.VariatesError {
  constructor(code: V.ErrorCode) {
    super(code, 'Mine.');
  }
}

// Sources.
const seeds: V.Seed[] = [1, 2n, [3, 4]];
const sequence: V.SequenceOptions = { dimension: 2, scramble: true, seed: 1 };
const wide: V.SobolOptions = { ...sequence, directions: directions satisfies V.Directions };
const spawning: V.SpawningSource = V.pcg64(1);
const resumable: V.ResumableSource[] = [
  ...seeds.map(V.mt19937),
  ...spawning.spawn(2),
  V.sobol(wide),
  V.halton(sequence),
];
const state: V.SourceState = resumable[0].skip(1).skip(2n).state();
const jobs: V.Job[] = V.partition(V.restoreSource(state), { count: 4, parts: 2 } satisfies V.PartitionOptions);
const switching: V.SwitchableSource = V.switchable(V.fromFunction(Math.random));
switching.use(new Midpoints());
let source = V.antithetic(V.mt19937(1), { dimension: 1 } satisfies V.AntitheticOptions);
source.next();
source = new Midpoints();

// Distributions.
const bell: V.Continuous = { pdf, support: [-5, 5], mode: 0, breakpoints: [1] };
const coin: V.Discrete = { pmf: () => 0.5, support: [0, 1] };
const place: D.LocationScaleParameters = { location: 1, scale: 2 };
const peaked: D.Unimodal<D.ContinuousDistribution>[] = [
  ...[D.cauchy, D.gumbel, D.laplace, D.logistic].map((family) => family(place)),
  D.chiSquared({ df: 3 } as D.ChiSquaredParameters),
  D.exponential({ rate: 2 } as D.ExponentialParameters),
  D.fisherF({ df1: 3, df2: 4 } as D.FisherFParameters),
  D.gamma({ shape: 2 } as D.GammaParameters),
  D.generalizedExponential({ a: 1, b: 2, c: 3 } as D.GeneralizedExponentialParameters),
  D.generalizedNormal({ shape: 3 } as D.GeneralizedNormalParameters),
  D.lognormal({ mu: 0, sigma: 1 } as D.LognormalParameters),
  D.normal({ sd: 2 } as D.NormalParameters),
  D.pareto({ shape: 3 } as D.ParetoParameters),
  D.studentT({ df: 3 } as D.StudentTParameters),
  D.triangular({ min: 0, mode: 1, max: 3 } as D.TriangularParameters),
  D.uniform({ max: 2 } as D.UniformParameters),
  D.weibull({ shape: 2 } as D.WeibullParameters),
  D.truncate(D.normal(), [0, 1]),
];
const counts: D.Unimodal<D.DiscreteDistribution>[] = [
  D.binomial({ n: 5, p: 0.5 } as D.BinomialParameters),
  D.geometric({ p: 0.5 } as D.GeometricParameters),
  D.hypergeometric({ population: 9, successes: 4, draws: 3 } as D.HypergeometricParameters),
  D.negativeBinomial({ successes: 2, p: 0.5 } as D.NegativeBinomialParameters),
  D.truncate(D.poisson({ mean: 3 } as D.PoissonParameters), [1, 5]),
];
const parts: D.MixturePart<D.ContinuousDistribution>[] = [
  { weight: 1, distribution: D.beta({ a: 2, b: 3 } as D.BetaParameters) },
  { weight: 2, distribution: D.histogram({ edges: [0, 1, 2], counts: [1, 3] } as D.HistogramParameters) },
];
const mixed: D.ContinuousDistribution = D.mixture(parts);
const mixedCounts: D.DiscreteDistribution = D.mixture(counts.map((distribution) => ({ weight: 1, distribution })));

interface Spread extends D.LognormalParameters {
  label?: string;
}
const spreadOf = ({ sigma = 1 }: Spread): number => sigma;
const edgesOf = ({ edges }: D.HistogramParameters): number => edges.length;
const widthOf = ({ support = [0, 0], mode = 0 }: V.Continuous | V.Discrete): number => support[1] - support[0] + mode;
const heightOf = (distribution: V.Continuous): number => distribution.pdf?.(0) ?? 0;
const chanceOf = (distribution: V.Discrete): number => distribution.pmf(0);

// Methods.
const formula: Formula = parseFormula('exp(-x^2/2)');
const table: V.TableInverter = V.pinv({ pdf: formula.value }, { order: 5, domain: [-4, 4] } satisfies V.PinvOptions);
const alias: V.AliasSampler = V.dau([1, 2], { urnFactor: 2 } satisfies V.DauOptions);
const guide: V.GuideInverter = V.dgt(coin, { guideFactor: 2 } satisfies V.DgtOptions);
let chosen = V.inverse(D.normal(), { uResolution: 1e-8 } satisfies V.InverseOptions);
chosen.ppf(0.5);
chosen = V.exact(D.normal(), { domain: [0, 1] });
const inverters: V.Inverter[] = [
  chosen,
  V.inverse({ pdf, support: bell.support }),
  V.inverse(coin),
  V.hinv(D.normal(), { order: 5 } as V.HinvOptions),
  V.hinv({ cdf: ndtr }, { order: 1, uResolution: 1e-5 }),
  table.split(0).refine(1e-11),
  V.restoreInverter(JSON.stringify(table)),
  V.restoreInverter<V.GuideInverter>(guide.toJSON()),
  new Identity(),
];
const samplers: V.Sampler[] = [
  V.tdr({ pdf, dpdf }, { c: 0 } satisfies V.TdrOptions),
  V.srou({ pdf, mode: 0 }, { cdfAtMode: 0.5 } satisfies V.SrouOptions),
  V.restoreInverter<V.AliasSampler>(alias.toJSON()),
  doubled(alias),
];
const restored: V.TableInverter = V.restoreInverter(table.toJSON(), { pdf });
const pair: V.Joint = V.joint([table, new Identity()]);
const letters: V.Choice<string> = V.choice(['a', 'b'], [1, 2]);

// A variable that takes its type from one call is given the result of another.
let values = table.sample(4, 1);
values.sort();
values = table.fill(values, source);
values = table.ppf(values.map(ndtr));

// Streams.
const options: V.StreamOptions = { seed: 1, count: 4, chunkSize: 2, reuse: false };
const paced: ObservableOptions = { source: of(V.mt19937(1)), count: 4, demand: of(4) };
const chunks: Float64Array[] = [];
for (const stream of [V.variates(pair, options), V.invertChunks(pair, V.uniforms(options))]) {
  for await (const chunk of stream) chunks.push(chunk);
}
const observables: Observable<Float64Array>[] = [
  variates$(of(table), paced),
  uniforms$(options).pipe(invert(new Identity())),
  pullMap(V.uniforms(options), async (chunk) => chunk, 2),
];
for (const observable of observables) chunks.push(...(await lastValueFrom(observable.pipe(toArray()))));

// The user's own joint, and options that are read back.
class Twins implements V.Joint {
  readonly method = 'twins';
  readonly warnings = [];
  readonly dimension = 2;
  fill(out: Float64Array, source: V.Source): Float64Array {
    return this.ppf(source.fill(out), out);
  }
  sample(n: number): Float64Array {
    return this.fill(new Float64Array(2 * n), V.mt19937(1));
  }
  ppf(u: ArrayLike<number>, out: Float64Array = new Float64Array(u.length)): Float64Array {
    for (let i = 0; i < u.length; i++) out[i] = u[i - (i % 2)];
    return out;
  }
}
let reused = table.sample(4, 1);
reused = table.ppf([0.1, 0.2, 0.3, 0.4], reused);
chunks.push(reused);
const twins: V.Joint = new Twins();
for await (const chunk of V.invertChunks(twins, V.variates(twins, options))) chunks.push(chunk);
chunks.push(await lastValueFrom(variates$(twins, options).pipe(invert(twins))));
const sourceOf = (given: V.StreamOptions): V.Source => given.source ?? V.mt19937(given.seed);
const sourcesOf = ({ source = V.mt19937(1) }: ObservableOptions): Observable<V.Source> =>
  'subscribe' in source ? source : of(source);
const ownSource: V.StreamOptions['source'] = new Midpoints();
chunks.push(Float64Array.of(sourceOf(options).next(), ownSource.next()));
chunks.push(Float64Array.of((await lastValueFrom(sourcesOf(paced))).next()));

export const numbers: number[] = [
  ...[...inverters, ...samplers, restored].map((sampler) => sampler.draw(V.mt19937(1))),
  ...[...peaked, ...counts, mixed, mixedCounts].map((distribution) => distribution.cdf(1)),
  ...[values, table.ppf(values.map(ndtr), table.fill(buffer, source)), pair.sample(1, 1), ...chunks].flatMap(
    (chunk) => [...chunk],
  ),
  ...[spreadOf({}), edgesOf({ edges: [0, 1], heights: [1] }), widthOf(bell), heightOf(bell), chanceOf(coin)],
  ...[table.cdf(0), table.knots().x[0], table.uError({ sampleSize: 10 } satisfies V.UErrorOptions).max],
  ...[jobs[0].count, letters.draw(source).length, letters.sample(2, 1).length],
  ...[new OwnError('INVALID_DATA').code.length, new FormulaError('Mine.', 1, 2).column],
];
