// What people write. It must compile with no cast, and run.
import { lastValueFrom, map } from 'rxjs';
import {
  choice,
  dau,
  dgt,
  estimate,
  exact,
  inverse,
  joint,
  mt19937,
  pinv,
  random,
  restoreInverter,
  srou,
  summary,
  variates,
  VariatesError,
} from 'variates';
import {
  complete,
  constant,
  empirical,
  fromQuantiles,
  gamma,
  lognormal,
  mixture,
  normal,
  poisson,
  truncate,
} from 'variates/distributions';
import { FormulaError, parseFormula } from 'variates/formula';
import { variates$ } from 'variates/rxjs';

export const numbers: number[] = [];
const sampler = inverse(normal());

// A function's parameter takes its type from where it stands.
numbers.push(pinv({ pdf: (x) => Math.exp(-Math.abs(x)) }).ppf(0.3));
numbers.push(srou(truncate({ pdf: (x) => Math.exp(x), mode: 1 }, [0, 1])).draw(mt19937(1)));
numbers.push(...dgt({ pmf: (k) => 0.5 ** k }).sample(2, 1));

// A mixture of families has what they have.
const blend = mixture([
  { weight: 1, distribution: normal() },
  { weight: 2, distribution: gamma({ shape: 2 }) },
]);
numbers.push(blend.pdf(1), blend.mean, inverse(blend).ppf(0.5));
numbers.push(...joint([sampler, inverse(poisson({ mean: 3 }))]).sample(2, 1));

// A choice gives the type of its items.
const side: 'heads' | 'tails' = choice(['heads', 'tails'] as const, [1, 1]).draw(mt19937(1));
numbers.push(side.length);

for await (const chunk of variates(sampler, { count: 2 })) numbers.push(...chunk);
numbers.push(await lastValueFrom(variates$(sampler, { count: 1 }).pipe(map((chunk) => chunk[0]))));

// instanceof narrows an error to its class, and no further.
try {
  parseFormula('x +');
} catch (error) {
  if (error instanceof VariatesError && !(error instanceof FormulaError)) numbers.push(error.x ?? error.code.length);
  if (error instanceof FormulaError) numbers.push(error.column);
}

// Methods work apart from their object.
const { draw, ppf } = sampler;
const { next } = mt19937('level-1');
numbers.push(...[0.1, 0.9].map(ppf), draw(), draw(Math.random), next());
numbers.push(...[1, 2].map(mt19937).map((source) => source.next()), ...sampler.sample(1, [42, 'arrivals']));

// Arrays keep their type, and a new one can be sent on.
const singles: Float32Array = sampler.fill(new Float32Array(2));
numbers.push(...singles, new Blob([sampler.sample(3), sampler.ppf([0.5])]).size);

// What inverse makes of a density is a table.
numbers.push(sampler.cdf(0));
numbers.push(restoreInverter(sampler.toJSON()).ppf(0.3));
numbers.push(restoreInverter(dau([1, 2]).toJSON()).draw());
numbers.push(exact(normal()).ppf(0.3));

// In a variable, [0, 1] is an array of any length.
const ramp = { pdf: (x: number) => x, support: [0, 1] };
const options = { domain: [0, 0.5] };
numbers.push(pinv(ramp).ppf(0.5));
numbers.push(inverse(ramp, options).ppf(0.5));
numbers.push(complete(truncate(ramp, options.domain)).mean);

// Distributions of any kinds go together.
const loss = mixture([
  { weight: 9, distribution: constant(0) },
  { weight: 1, distribution: lognormal({ mean: 10, sd: 2 }) },
]);
const risks = joint([loss, empirical([1, 2, 4]), fromQuantiles({ 0.05: 10, 0.95: 50 }), sampler], { spearman: 0.2 });
numbers.push(loss.mean, ...risks.draw(), ...restoreInverter(risks.toJSON()).draw());
const prize: 'common' | 'rare' = choice({ common: 80, rare: 15 }).draw();
numbers.push(prize.length);

// A function is a source, and RxJS's map passes an index.
const rolled = variates$(exact({ ppf: (u) => u }), { source: Math.random, count: 2 });
numbers.push(...(await lastValueFrom(rolled.pipe(map(joint([sampler, sampler]).ppf)))));

// A direct draw is a number, or an array if a parameter is one.
const direct = random(1);
numbers.push(direct.gamma(2), ...direct.normal([0, 1], 2), direct.pick(['a', 'b']).length);

// A model gets a number from a sampler, and a point from a joint.
const { mean, interval } = await estimate(sampler, (x) => x > 1, { count: 1024 });
const total = await estimate(risks, ([a, b]) => a + b, { count: 1024 });
numbers.push(mean, ...interval, summary([1, 2]).merge(total.summary).quantile(0.5));
