import { checkFinite, checkOptions, checkPositive } from '../core/arguments.js';
import { VariatesError } from '../core/errors.js';

export interface Parameter {
  readonly meaning: string;
  readonly check: (name: string, value: unknown) => number;
  readonly default?: number;
  /** The parameter whose reciprocal this one is. Either may be given, but not both. */
  readonly reciprocalOf?: string;
}

/** What a family's file says about it. The argument checks and the registry both come from this. */
export interface Declaration<Parameters = Record<string, number>> {
  readonly name: string;
  readonly kind: 'continuous' | 'discrete';
  readonly summary: string;
  readonly parameters: { readonly [Name in keyof Parameters]-?: Parameter };
  readonly example: Parameters;
}

/** Makes a distribution. The argument may be left out if every parameter has a default. */
export type Family<Parameters, Distribution> =
  Partial<Parameters> extends Parameters
    ? (parameters?: Parameters) => Distribution
    : (parameters: Parameters) => Distribution;

export interface LocationScaleParameters {
  /** Default: 0. */
  location?: number;
  /** Default: 1. */
  scale?: number;
}

export const LOCATION: Parameter = { meaning: 'the position of the peak', check: checkFinite, default: 0 };
export const SCALE: Parameter = { meaning: 'the factor that stretches x', check: checkPositive, default: 1 };

const declarations = /* @__PURE__ */ new WeakMap<object, Declaration>();

/** The function that users call: it checks their parameters, fills in the defaults, and hands them to `create`. */
export function defineFamily<Parameters, Distribution>(
  declaration: Declaration<Parameters>,
  create: (parameters: Required<Parameters>) => Distribution,
): Family<Parameters, Distribution> {
  const general = declaration as Declaration;
  const family = (given: unknown = {}, ...extra: unknown[]): Distribution => {
    // A second argument is positional even after an undefined first. The index that `map` passes is let through.
    const positional = extra.length === 1 && extra[0] !== undefined;
    return create(readParameters(general, positional ? [given, ...extra] : given) as Required<Parameters>);
  };
  declarations.set(family, general);
  return Object.defineProperty(family, 'name', { value: declaration.name }) as Family<Parameters, Distribution>;
}

export function declarationOf(family: object): Declaration | undefined {
  return declarations.get(family);
}

export function isRequired(parameter: Parameter): boolean {
  return parameter.default === undefined && parameter.reciprocalOf === undefined;
}

function readParameters({ name: family, parameters }: Declaration, argument: unknown): Record<string, number> {
  const names = Object.keys(parameters);
  checkOptions(family, argument, names, 'parameter');
  const given = argument as Record<string, unknown>;
  const refusal = (fault: string): VariatesError =>
    new VariatesError('INVALID_ARGUMENT', `${family} ${fault}. It takes: ${names.join(', ')}.`);
  const values: Record<string, number> = {};
  for (const name of names) {
    const { check, meaning, default: fallback, reciprocalOf: other } = parameters[name];
    if (given[name] === undefined) {
      if (isRequired(parameters[name])) throw refusal(`needs ${name}, ${meaning}`);
      values[name] ??= fallback ?? 1 / values[other as string];
      continue;
    }
    values[name] = check(`The parameter ${name} of ${family}`, given[name]);
    if (other === undefined) continue;
    if (given[other] !== undefined) throw refusal(`was given both ${other} and ${name}; give only one of them`);
    values[other] = 1 / values[name];
  }
  for (const name of names) parameters[name].check(`The parameter ${name} of ${family}`, values[name]);
  return values;
}
