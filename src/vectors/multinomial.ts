import { checkInteger, checkOptions } from '../core/arguments.js';
import { invalidArgument } from '../core/errors.js';
import { maxOf } from '../numerics/sums.js';
import type { FullJoint } from './joint.js';
import { Pipeline } from './pipeline.js';
import { readList } from './read-list.js';
import { Counts } from './stages/counts.js';

export interface MultinomialParameters {
  /** The number of trials. */
  n: number;
  /** The weight of each outcome. They need not add up to 1. */
  p: ArrayLike<number>;
}

/**
 * How many of n trials give each outcome, so each row adds up to n. It inverts one binomial for each of up to 100,000
 * outcomes, at a cost that does not grow with n.
 *
 * @example
 * multinomial({ n: 30, p: [2, 3, 5] }).draw();
 */
export function multinomial(parameters: MultinomialParameters): FullJoint {
  checkOptions('multinomial', parameters, ['n', 'p'], 'parameter');
  const trials = checkInteger('n', parameters.n, 0) + 0;
  const weights = readList('p', parameters.p);
  const negative = weights.findIndex((weight) => weight < 0);
  if (negative >= 0) throw invalidArgument(`p[${negative}]`, 'at least 0', weights[negative]);
  const largest = maxOf(weights);
  if (largest === 0) throw invalidArgument('p', 'weights of which one is above 0', weights);
  const scaled = weights.map((weight) => weight / largest + 0);
  return new Pipeline('multinomial', weights.length, { stages: [new Counts(trials, scaled)], warnings: [] });
}
