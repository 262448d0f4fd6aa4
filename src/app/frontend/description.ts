import type { Range, RealFunction } from '../../core/types.js';
import type { Continuous, Discrete } from '../../law/types.js';
import { FAMILIES } from '../../distributions/catalogue.js';
import { parseFormula } from '../../formula/formula.js';

/** What a formula may stand for. */
export const FORMULA_ROLES = ['pdf', 'logpdf', 'cdf', 'pmf'] as const;
export type FormulaRole = (typeof FORMULA_ROLES)[number];

/** A distribution, as a person gives it to the command or the playground. */
export type Description =
  | { readonly kind: 'family'; readonly name: string; readonly parameters: Record<string, number> }
  | { readonly kind: FormulaRole; readonly formula: string }
  | { readonly kind: 'weights'; readonly weights: readonly number[] };

/** What the methods take. */
export type Target =
  | {
      readonly kind: 'continuous';
      readonly distribution: Continuous;
      /** A formula's: it has the sign of the density's slope, and never underflows before the formula does. */
      readonly slope?: RealFunction;
    }
  | { readonly kind: 'discrete'; readonly distribution: Discrete | readonly number[] };

/** A formula brings along the derivatives that the methods can use. Its support is the domain. */
export function targetOf(description: Description, domain?: Range): Target {
  if (description.kind === 'weights') return { kind: 'discrete', distribution: description.weights };
  if (description.kind === 'family') {
    const { kind, create } = FAMILIES[description.name];
    return { kind, distribution: create(description.parameters) } as Target;
  }
  const { value, derivative, secondDerivative } = parseFormula(description.formula);
  switch (description.kind) {
    case 'pdf':
      return { kind: 'continuous', distribution: { pdf: value, dpdf: derivative }, slope: derivative };
    case 'logpdf': {
      const pdf: RealFunction = (x) => Math.exp(value(x));
      const dpdf: RealFunction = (x) => pdf(x) && pdf(x) * derivative(x);
      return { kind: 'continuous', distribution: { logpdf: value, pdf, dpdf }, slope: derivative };
    }
    case 'cdf':
      return {
        kind: 'continuous',
        distribution: { cdf: value, pdf: derivative, dpdf: secondDerivative },
        slope: secondDerivative,
      };
    case 'pmf':
      return { kind: 'discrete', distribution: { pmf: value, support: domain } };
  }
}

export function logDensityOf({ logpdf, pdf }: Continuous): RealFunction {
  return logpdf ?? ((x) => Math.log(pdf!(x)));
}

/** A one-line name, such as `gamma(shape = 3)` or `pdf exp(-x^2/2)`. */
export function titleOf(description: Description): string {
  if (description.kind === 'weights') return `weights ${description.weights.join(', ')}`;
  if (description.kind !== 'family') return `${description.kind} ${description.formula.trim().replace(/\s+/g, ' ')}`;
  const parameters = Object.entries(description.parameters).map(([name, value]) => `${name} = ${value}`);
  return parameters.length > 0 ? `${description.name}(${parameters.join(', ')})` : description.name;
}
