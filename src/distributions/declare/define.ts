import { checkBetween, checkFinite, checkInteger, checkOptions } from '../../core/arguments.js';
import { invalidArgument, VariatesError } from '../../core/errors.js';
import { withoutSpread } from '../constant.js';

export interface Parameter {
  readonly meaning: string;
  readonly check: (name: string, value: unknown) => number;
  readonly default?: number;
  /** The parameter that this one replaces. A call gives all such parameters and none that they replace, or none. */
  readonly insteadOf?: string;
}

/** The parameters with their defaults filled in. Those that stand `insteadOf` others may be absent. */
type Settled<Parameters, Other extends keyof Parameters> = Required<Omit<Parameters, Other>> & Pick<Parameters, Other>;

/** What a family's file says about it. The argument checks, the registry and the docs' tables all come from this. */
export interface Declaration<Parameters = Record<string, number>, Other extends keyof Parameters = never> {
  readonly name: string;
  readonly kind: 'continuous' | 'discrete';
  readonly summary: string;
  /** The density up to a factor, or the probability of k; and the support. z is (x − location) / scale. */
  readonly formula: string;
  readonly parameters: { readonly [Name in keyof Parameters]-?: Parameter };
  readonly example: Parameters;
  /** The only value of a continuous family, if the parameters leave it no spread. */
  readonly point?: (parameters: Settled<Parameters, Other>) => number | undefined;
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
export const SHIFT: Parameter = { meaning: 'the amount added to x', check: checkFinite, default: 0 };
export const SCALE: Parameter = { meaning: 'the factor that stretches x', check: checkNotNegative, default: 1 };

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

export function checkChance(name: string, value: unknown): number {
  return checkBetween(name, value, 0, 1);
}

export function checkNotNegative(name: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0 && value < Infinity) return value + 0;
  throw invalidArgument(name, 'a finite number, 0 or above', value);
}

/** The `point` of a family that has a scale. */
export function atNoScale({ location = 0, scale }: LocationScaleParameters): number | undefined {
  return scale === 0 ? location : undefined;
}

/** The `point` of a family that has two ends. */
export function atNoWidth({ min, max, mode = min }: { min: number; max: number; mode?: number }): number | undefined {
  return min === max && mode === min ? min : undefined;
}

/** Refuses ends that are out of order, or so far apart that their distance overflows, and a mode outside them. */
export function checkEnds(family: string, min: number, max: number, mode = min): void {
  if (!(min <= max && max - min < Infinity)) {
    throw invalidArgument(`The parameter max of ${family}`, `at or above min, ${min}, by a finite distance`, max);
  }
  if (mode < min || mode > max) checkBetween(`The parameter mode of ${family}`, mode, min, max);
}

/** 1 / rate, which must not overflow. */
export function scaleOfRate(family: string, rate: number): number {
  if (1 / rate < Infinity) return 1 / rate;
  throw new VariatesError('INVALID_ARGUMENT', `${family} would have an infinite scale, 1 / ${rate}. Rescale x.`);
}

const declarations = /* @__PURE__ */ new WeakMap<object, Declaration>();

/** The function that users call: it checks their parameters, fills in the defaults, and hands them to `create`. */
export function defineFamily<Parameters, Distribution, Other extends keyof Parameters = never>(
  declaration: Declaration<Parameters, Other>,
  create: (parameters: Settled<Parameters, Other>) => Distribution,
): Family<Parameters, Distribution> {
  const general = declaration as unknown as Declaration;
  const read = parameterReader(general);
  const family = (given: unknown = {}, ...extra: unknown[]): Distribution => {
    // One more argument is a positional parameter, as in gamma({ shape: 2 }, 3). Two more come from an array's `map`.
    const isPositional = extra.length === 1 && extra[0] !== undefined;
    const parameters = read(isPositional ? [given, ...extra] : given) as Settled<Parameters, Other>;
    const point = declaration.point?.(parameters);
    return point === undefined ? create(parameters) : (withoutSpread(point) as Distribution);
  };
  declarations.set(family, general);
  return Object.defineProperty(family, 'name', { value: declaration.name }) as Family<Parameters, Distribution>;
}

export function declarationOf(family: object): Declaration | undefined {
  return declarations.get(family);
}

export function isRequired(parameter: Parameter): boolean {
  return parameter.default === undefined && parameter.insteadOf === undefined;
}

/** A family may be made anew for each draw, so whatever does not depend on the values is prepared once. */
function parameterReader({ name: family, parameters }: Declaration): (argument: unknown) => Record<string, number> {
  const names = Object.keys(parameters);
  const slots = names.map((name) => {
    const { check, meaning, default: fallback, insteadOf } = parameters[name];
    return { name, label: `The parameter ${name} of ${family}`, check, meaning, fallback, insteadOf };
  });
  const others = slots.filter(({ insteadOf }) => insteadOf !== undefined);
  const refusal = (fault: string): VariatesError =>
    new VariatesError('INVALID_ARGUMENT', `${family} ${fault}. It takes: ${names.join(', ')}.`);
  const checkOtherForm = (given: Record<string, unknown>, chosen: string): void => {
    for (const { insteadOf = '' } of others) {
      if (given[insteadOf] !== undefined)
        throw refusal(`was given both ${insteadOf} and ${chosen}; give only one of them`);
    }
    for (const { name } of others) if (given[name] === undefined) throw refusal(`needs ${name} beside ${chosen}`);
  };
  return (argument) => {
    checkOptions(family, argument, names, 'parameter');
    const given = argument as Record<string, unknown>;
    const values: Record<string, number> = {};
    for (const { name, label, check, meaning, fallback, insteadOf } of slots) {
      const value = given[name];
      if (value !== undefined) {
        values[name] = check(label, value);
        if (insteadOf !== undefined) checkOtherForm(given, name);
      } else if (fallback !== undefined) {
        values[name] = fallback;
      } else if (insteadOf === undefined) {
        throw refusal(`needs ${name}, ${meaning}`);
      }
    }
    return values;
  };
}
