import type { RealFunction } from '../core/types.js';
import { LARGEST_FACTORIAL } from '../numerics/doubles.js';
import { lgamma } from '../special/log-gamma.js';
import { erf, erfc, ndtr } from '../special/normal.js';
import { digamma, trigamma } from './polygamma.js';

/** A function, its first derivative and its second. */
export type Smooth = readonly [value: RealFunction, first: RealFunction, second: RealFunction];

const { abs, cbrt, cos, cosh, exp, sin, sinh, sqrt, tan, tanh, LN2, LN10, PI } = Math;

const zero = (): number => 0;
const erfSlope = (x: number): number => (2 / sqrt(PI)) * exp(-x * x);
const normalDensity = (x: number): number => exp((-x * x) / 2) / sqrt(2 * PI);

const factorials: number[] = [];

/** Multiplied exactly, and so rounded only once. */
function factorial(n: number): number {
  if (factorials.length === 0) {
    for (let k = 0, product = 1n; k <= LARGEST_FACTORIAL; product *= BigInt(++k)) factorials.push(Number(product));
  }
  return factorials[n] ?? Infinity;
}

function gamma(x: number): number {
  if (x > 0 && Number.isInteger(x)) return factorial(x - 1);
  if (x > 0) return exp(lgamma(x));
  // Euler's reflection formula.
  return Number.isInteger(x) ? NaN : PI / (sin(PI * x) * exp(lgamma(1 - x)));
}

export const NEGATE: Smooth = [(x) => -x, () => -1, zero];
const LOG: Smooth = [Math.log, (x) => 1 / x, (x) => -1 / (x * x)];

/** The functions of one argument. */
export const FUNCTIONS: Readonly<Record<string, Smooth>> = {
  exp: [exp, exp, exp],
  expm1: [Math.expm1, exp, exp],
  log: LOG,
  ln: LOG,
  log1p: [Math.log1p, (x) => 1 / (1 + x), (x) => -1 / (1 + x) ** 2],
  log2: [Math.log2, (x) => 1 / (LN2 * x), (x) => -1 / (LN2 * x * x)],
  log10: [Math.log10, (x) => 1 / (LN10 * x), (x) => -1 / (LN10 * x * x)],
  sqrt: [sqrt, (x) => 0.5 / sqrt(x), (x) => -0.25 / (x * sqrt(x))],
  cbrt: [cbrt, (x) => 1 / (3 * cbrt(x) ** 2), (x) => -2 / (9 * x * cbrt(x) ** 2)],
  abs: [abs, Math.sign, zero],
  sign: [Math.sign, zero, zero],
  floor: [Math.floor, zero, zero],
  ceil: [Math.ceil, zero, zero],
  sin: [sin, cos, (x) => -sin(x)],
  cos: [cos, (x) => -sin(x), (x) => -cos(x)],
  tan: [tan, (x) => 1 / cos(x) ** 2, (x) => (2 * tan(x)) / cos(x) ** 2],
  asin: [Math.asin, (x) => ((1 - x) * (1 + x)) ** -0.5, (x) => x * ((1 - x) * (1 + x)) ** -1.5],
  acos: [Math.acos, (x) => -(((1 - x) * (1 + x)) ** -0.5), (x) => -x * ((1 - x) * (1 + x)) ** -1.5],
  atan: [Math.atan, (x) => 1 / (1 + x * x), (x) => -2 * (x / (1 + x * x) ** 2)],
  sinh: [sinh, cosh, sinh],
  cosh: [cosh, sinh, cosh],
  tanh: [tanh, (x) => 1 / cosh(x) ** 2, (x) => (-2 * tanh(x)) / cosh(x) ** 2],
  asinh: [Math.asinh, (x) => (1 + x * x) ** -0.5, (x) => -x * (1 + x * x) ** -1.5],
  acosh: [Math.acosh, (x) => ((x - 1) * (x + 1)) ** -0.5, (x) => -x * ((x - 1) * (x + 1)) ** -1.5],
  atanh: [Math.atanh, (x) => 1 / ((1 - x) * (1 + x)), (x) => (2 * x) / ((1 - x) * (1 + x)) ** 2],
  erf: [erf, erfSlope, (x) => -2 * (x * erfSlope(x))],
  erfc: [erfc, (x) => -erfSlope(x), (x) => 2 * (x * erfSlope(x))],
  ndtr: [ndtr, normalDensity, (x) => -x * normalDensity(x)],
  gamma: [gamma, (x) => gamma(x) * digamma(x), (x) => gamma(x) * (digamma(x) ** 2 + trigamma(x))],
  lgamma: [lgamma, digamma, trigamma],
};

export const CONSTANTS: Readonly<Record<string, number>> = { pi: PI, e: Math.E, inf: Infinity };
