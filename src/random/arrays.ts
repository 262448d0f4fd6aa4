// The draws for arrays, which also name the fault in a bad single call. All is checked before a uniform is spent.
// Each has a loop of its own, because the engine inlines an algorithm only into a loop that calls no other.
import { invalidArgument, show, VariatesError } from '../core/errors.js';
import { bernoulli } from './algorithms/bernoulli.js';
import { beta } from './algorithms/beta.js';
import { binomial } from './algorithms/binomial.js';
import { standardExponential } from './algorithms/exponential.js';
import { gamma } from './algorithms/gamma.js';
import { integer } from './algorithms/integer.js';
import { normal } from './algorithms/normal.js';
import { poisson } from './algorithms/poisson.js';
import { hasMass, truncatedNormal } from './algorithms/truncated-normal.js';
import { uniform } from './algorithms/uniform.js';
import type { Uniforms } from './algorithms/uniforms.js';
import { allocateRows, checkOrder, Column } from './column.js';
import {
  COUNT,
  FINITE,
  HIGH_END,
  LOW_END,
  NOT_NEGATIVE,
  POISSON_MEAN,
  POSITIVE,
  PROBABILITY,
  WHOLE,
} from './domains.js';

export function uniforms(source: Uniforms, min: unknown, max: unknown, extra: unknown): Float64Array {
  refuseThird('uniform', extra);
  const mins = new Column('min', FINITE, min);
  const maxes = new Column('max', FINITE, max);
  const out = allocateRows(mins, maxes);
  checkOrder(mins, maxes);
  for (let i = 0; i < out.length; i++) out[i] = uniform(source, mins.at(i), maxes.at(i));
  return out;
}

export function integers(source: Uniforms, min: unknown, max: unknown, extra: unknown): Float64Array {
  refuseThird('integer', extra);
  const mins = new Column('min', WHOLE, min);
  const maxes = new Column('max', WHOLE, max);
  const out = allocateRows(mins, maxes);
  checkOrder(mins, maxes);
  for (let i = 0; i < out.length; i++) out[i] = integer(source, mins.at(i), maxes.at(i));
  return out;
}

export function normals(source: Uniforms, mean: unknown, sd: unknown, extra: unknown): Float64Array {
  refuseThird('normal', extra);
  const means = new Column('mean', FINITE, mean);
  const sds = new Column('sd', NOT_NEGATIVE, sd);
  const out = allocateRows(means, sds);
  for (let i = 0; i < out.length; i++) out[i] = normal(source, means.at(i), sds.at(i));
  return out;
}

export function lognormals(source: Uniforms, mu: unknown, sigma: unknown, extra: unknown): Float64Array {
  refuseThird('lognormal', extra);
  const mus = new Column('mu', FINITE, mu);
  const sigmas = new Column('sigma', NOT_NEGATIVE, sigma);
  const out = allocateRows(mus, sigmas);
  for (let i = 0; i < out.length; i++) out[i] = Math.exp(normal(source, mus.at(i), sigmas.at(i)));
  return out;
}

export function truncatedNormals(
  source: Uniforms,
  mean: unknown,
  sd: unknown,
  low: unknown,
  high: unknown,
): Float64Array {
  const means = new Column('mean', FINITE, mean);
  const sds = new Column('sd', NOT_NEGATIVE, sd);
  const lows = new Column('low', LOW_END, low);
  const highs = new Column('high', HIGH_END, high);
  const out = allocateRows(means, sds, lows, highs);
  checkOrder(lows, highs);
  for (let i = 0; i < out.length; i++) {
    if (hasMass(means.at(i), sds.at(i), lows.at(i), highs.at(i))) continue;
    throw invalidArgument(
      means.nameAt(i),
      `from ${lows.at(i)} to ${highs.at(i)}, as ${sds.nameAt(i)} is 0`,
      means.at(i),
    );
  }
  for (let i = 0; i < out.length; i++)
    out[i] = truncatedNormal(source, means.at(i), sds.at(i), lows.at(i), highs.at(i));
  return out;
}

export function exponentials(source: Uniforms, rate: unknown): Float64Array {
  const rates = new Column('rate', POSITIVE, rate);
  const out = allocateRows(rates);
  for (let i = 0; i < out.length; i++) out[i] = standardExponential(source) / rates.at(i);
  return out;
}

export function gammas(source: Uniforms, shape: unknown, scale: unknown, extra: unknown): Float64Array {
  refuseThird('gamma', extra);
  const shapes = new Column('shape', POSITIVE, shape);
  const scales = new Column('scale', POSITIVE, scale);
  const out = allocateRows(shapes, scales);
  for (let i = 0; i < out.length; i++) out[i] = gamma(source, shapes.at(i), scales.at(i));
  return out;
}

export function betas(source: Uniforms, a: unknown, b: unknown, extra: unknown): Float64Array {
  refuseThird('beta', extra);
  const firsts = new Column('a', POSITIVE, a);
  const seconds = new Column('b', POSITIVE, b);
  const out = allocateRows(firsts, seconds);
  for (let i = 0; i < out.length; i++) out[i] = beta(source, firsts.at(i), seconds.at(i));
  return out;
}

export function bernoullis(source: Uniforms, p: unknown): Float64Array {
  const chances = new Column('p', PROBABILITY, p);
  const out = allocateRows(chances);
  for (let i = 0; i < out.length; i++) out[i] = bernoulli(source, chances.at(i));
  return out;
}

export function poissons(source: Uniforms, mean: unknown): Float64Array {
  const means = new Column('mean', POISSON_MEAN, mean);
  const out = allocateRows(means);
  for (let i = 0; i < out.length; i++) out[i] = poisson(source, means.at(i));
  return out;
}

export function binomials(source: Uniforms, n: unknown, p: unknown, extra: unknown): Float64Array {
  refuseThird('binomial', extra);
  const trials = new Column('n', COUNT, n);
  const chances = new Column('p', PROBABILITY, p);
  const out = allocateRows(trials, chances);
  for (let i = 0; i < out.length; i++) out[i] = binomial(source, trials.at(i), chances.at(i));
  return out;
}

/** A third argument is a count, as NumPy takes, or comes from `array.map`, whose index would pass for a parameter. */
function refuseThird(method: string, extra: unknown): void {
  if (extra === undefined) return;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `${method} takes two arguments, but got a third, ${show(extra)}. For many draws, give an array as a parameter.`,
  );
}
