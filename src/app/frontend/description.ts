import { VariatesError } from '../../core/errors.js';
import type { Range, RealFunction } from '../../core/types.js';
import type { Continuous, Discrete } from '../../law/types.js';
import { FAMILIES } from '../../distributions/catalogue.js';
import { empirical, fromQuantiles, kde } from '../../distributions/index.js';
import { parseFormula } from '../../formula/formula.js';
import type { Column, ColumnOptions } from '../csv/column.js';

/** What a formula may stand for. */
export const FORMULA_ROLES = ['pdf', 'logpdf', 'cdf', 'pmf'] as const;
export type FormulaRole = (typeof FORMULA_ROLES)[number];

/** A column of measurements, and where it came from. */
export interface Data extends Column, ColumnOptions {
  readonly kind: 'data';
  readonly file: string;
  /** Whether that file has yet to be saved. */
  readonly isPasted?: boolean;
  readonly smooth: boolean;
}

export type Quantiles = readonly (readonly [p: number, x: number])[];

/** A distribution, as a person gives it to the command or the playground. */
export type Description =
  | { readonly kind: 'family'; readonly name: string; readonly parameters: Record<string, number> }
  | { readonly kind: FormulaRole; readonly formula: string }
  | { readonly kind: 'weights'; readonly weights: readonly number[] }
  | { readonly kind: 'quantiles'; readonly points: Quantiles }
  | Data;

/** What the methods take. */
export type Target =
  | { readonly kind: 'continuous'; readonly distribution: Continuous }
  | { readonly kind: 'discrete'; readonly distribution: Discrete | readonly number[] };

/** Whether the domain is the support of what is fitted. Truncation would move the quantiles, or thin the data's edge. */
export function isFittedToDomain(description: Description): boolean {
  return description.kind === 'quantiles' || (description.kind === 'data' && description.smooth);
}

/** The data that lie in the domain. */
export function dataWithin({ values }: Data, domain?: Range): Float64Array {
  const kept = domain ? values.filter((x) => x >= domain[0] && x <= domain[1]) : values;
  if (kept.length > 0) return kept;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `None of the data lies in the domain, ${domain?.join(' to ')}. Widen it.`,
  );
}

/** A formula brings along the derivatives that the methods can use. Its support is the domain. */
export function targetOf(description: Description, domain?: Range): Target {
  if (description.kind === 'weights') return { kind: 'discrete', distribution: description.weights };
  if (description.kind === 'quantiles') {
    return { kind: 'continuous', distribution: fromQuantiles(description.points, { support: domain }) };
  }
  if (description.kind === 'data') {
    const values = dataWithin(description, domain);
    if (description.smooth) return { kind: 'continuous', distribution: kde(values, { support: domain }) };
    return { kind: 'discrete', distribution: empirical(values) };
  }
  if (description.kind === 'family') {
    const { kind, create } = FAMILIES[description.name];
    return { kind, distribution: create(description.parameters) } as Target;
  }
  const { value, derivative, secondDerivative } = parseFormula(description.formula);
  switch (description.kind) {
    case 'pdf':
      return { kind: 'continuous', distribution: { pdf: value, dpdf: derivative } };
    case 'logpdf': {
      const pdf: RealFunction = (x) => Math.exp(value(x));
      const dpdf: RealFunction = (x) => pdf(x) && pdf(x) * derivative(x);
      return { kind: 'continuous', distribution: { logpdf: value, pdf, dpdf } };
    }
    case 'cdf':
      return {
        kind: 'continuous',
        distribution: { cdf: value, pdf: derivative, dpdf: secondDerivative },
      };
    case 'pmf':
      return { kind: 'discrete', distribution: { pmf: value, support: domain } };
  }
}

/** A one-line name, such as `gamma(shape = 3)` or `pdf exp(-x^2/2)`. */
export function titleOf(description: Description): string {
  if (description.kind === 'weights') return `weights ${description.weights.join(', ')}`;
  if (description.kind === 'quantiles')
    return `quantiles ${description.points.map((pair) => pair.join(':')).join(', ')}`;
  if (description.kind === 'data') {
    const { smooth, name, file } = description;
    return `${smooth ? 'smoothed ' : ''}data ${name ? `${name.replace(/\s+/g, ' ')} in ` : 'in '}${file}`;
  }
  if (description.kind !== 'family') return `${description.kind} ${description.formula.trim().replace(/\s+/g, ' ')}`;
  const parameters = Object.entries(description.parameters).map(([name, value]) => `${name} = ${value}`);
  return parameters.length > 0 ? `${description.name}(${parameters.join(', ')})` : description.name;
}
