// What people write. It must compile with no cast, and run.
import { lastValueFrom, map } from 'rxjs';
import { choice, dgt, inverse, joint, mt19937, pinv, srou, variates, VariatesError } from 'variates';
import { gamma, mixture, normal, poisson, truncate } from 'variates/distributions';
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
