import { invalidArgument } from '../core/errors.js';
import { compileJet } from './differentiate.js';
import { compileValue } from './evaluate.js';
import { parse } from './parse.js';

/** A function of x and its derivatives. Each stands alone, so it can serve as a distribution's `pdf` or `dpdf`. */
export interface Formula {
  readonly value: (x: number) => number;
  readonly derivative: (x: number) => number;
  readonly secondDerivative: (x: number) => number;
}

/**
 * Reads text such as `exp(-x^2/2)`. The text is never run as code. A fault in it throws a `FormulaError`.
 *
 * @example
 * const { value, derivative } = parseFormula('exp(-x^2/2)');
 * const sampler = tdr({ pdf: value, dpdf: derivative });
 */
export function parseFormula(text: string): Formula {
  if (typeof text !== 'string') throw invalidArgument('A formula', 'text such as "exp(-x^2/2)"', text);
  const tree = parse(text);
  const jetAt = compileJet(tree);
  const derivativeOf = (order: 'first' | 'second') => (x: number) => {
    const jet = jetAt(x);
    return Number.isNaN(jet.value) ? NaN : jet[order];
  };
  return { value: compileValue(tree), derivative: derivativeOf('first'), secondDerivative: derivativeOf('second') };
}
