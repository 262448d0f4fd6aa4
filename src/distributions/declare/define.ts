import { checkFinite, checkInteger, checkOptions, checkPositive } from '../../core/arguments.js';
import { invalidArgument, VariatesError } from '../../core/errors.js';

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

/** A chance of success that must not be 0, because the trials would never end. */
export const SUCCESS_CHANCE: Parameter = {
  meaning: 'the chance that a trial succeeds',
  check: (name, value) => {
    if (typeof value === 'number' && value > 0 && value <= 1) return value;
    throw invalidArgument(name, 'a number above 0 and at most 1', value);
  },
};

export function checkCount(name: string, value: unknown): number {
  return checkInteger(name, value, 0);
}

/** Refuses ends that are out of order, or so far apart that their distance overflows. */
export function checkEnds(family: string, min: number, max: number): void {
  if (min < max && max - min < Infinity) return;
  throw invalidArgument(`The parameter max of ${family}`, `above min, ${min}, by a finite distance`, max);
}

const declarations = /* @__PURE__ */ new WeakMap<object, Declaration>();

/** The function that users call: it checks their parameters, fills in the defaults, and hands them to `create`. */
export function defineFamily<Parameters, Distribution>(
  declaration: Declaration<Parameters>,
  create: (parameters: Required<Parameters>) => Distribution,
): Family<Parameters, Distribution> {
  const general = declaration as Declaration;
  const family = (given: unknown = {}, ...extra: unknown[]): Distribution => {
    // One more argument is a positional parameter, as in gamma({ shape: 2 }, 3). Two more come from an array's `map`.
    if (extra.length === 1 && extra[0] !== undefined)
      checkOptions(general.name, [given, ...extra], Object.keys(general.parameters), 'parameter');
    return create(readParameters(general, given) as Required<Parameters>);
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
  // A reciprocal can overflow.
  for (const name of names)
    if (!Number.isFinite(values[name])) throw refusal(`would have an infinite ${name}; rescale x`);
  return values;
}
