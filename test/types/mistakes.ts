// What must not compile. Nothing here is run.
import * as V from 'variates';
import * as D from 'variates/distributions';

const pdf = (x: number) => Math.exp(-x * x);
const sampler = V.inverse(D.normal());
const error = new V.VariatesError('INVALID_DATA', 'Mine.', { x: 1 });

// @ts-expect-error The parameter is sd.
D.normal({ sigma: 1 });
// @ts-expect-error A gamma has no default shape.
D.gamma();
// @ts-expect-error Parameters go by name.
D.normal(0, 1);
// @ts-expect-error A discrete family has no density.
D.poisson({ mean: 1 }).pdf(0);
// @ts-expect-error A family must be called.
V.inverse(D.normal);
// @ts-expect-error The option is uResolution.
V.pinv({ pdf }, { resolution: 1e-8 });
// @ts-expect-error pinv needs a density.
V.pinv({ cdf: pdf });
// @ts-expect-error hinv needs a cdf.
V.hinv({ pdf });
// @ts-expect-error Rejection has no quantile function.
V.tdr(D.normal()).ppf(0.5);
// @ts-expect-error Nor has the alias method.
V.dau([1, 2]).ppf(0.5);
// @ts-expect-error So it can't be a marginal.
V.joint([V.dau([1, 2])]);
// @ts-expect-error A seed would repeat one value.
sampler.draw(42);
// @ts-expect-error A stream needs a sampler.
V.variates(D.normal());
// @ts-expect-error Uniforms could round to 1.
V.mt19937(1).fill(new Float32Array(1));
// @ts-expect-error A function's state can't be saved.
V.partition(V.fromFunction(Math.random), { count: 2, parts: 2 });
// @ts-expect-error The items are text.
V.choice(['a'], [1]).draw(V.mt19937(1)) satisfies number;
// @ts-expect-error There is no such code.
error.code satisfies 'OTHER';
// @ts-expect-error A fact is read-only.
error.x = 2;
// @ts-expect-error A restored alias table has no quantile function either.
V.restoreInverter(V.dau([1, 2]).toJSON()).ppf(0.5);
// @ts-expect-error An array of means gives an array.
V.random(1).normal([0, 1]) satisfies number;
// @ts-expect-error A joint's model gets a point.
V.estimate(V.dirichlet([1, 2]), (x: number) => x);
// @ts-expect-error A model gives a number or a boolean.
V.estimate(sampler, (x) => `${x}`);
// @ts-expect-error sfc64 cannot jump.
V.sfc64(1).skip(1);
// @ts-expect-error The option is spearman.
V.joint([sampler, sampler], { rank: 0.5 });
