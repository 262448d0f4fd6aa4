// The one rule of quadrature: the polynomial through a function at Gauss–Lobatto nodes. Its integral over the panel is
// the Gauss–Lobatto sum, its integral up to x needs no further calls, and its sum over the integers is a closed form too.
import { nextDown, nextUp, ulp } from './doubles.js';
import { interpolate } from './newton.js';

/** A function's value at x times `width`. The product may be a double where the value is not. */
export type Integrand = (x: number, width: number) => number;

/** The ends of [−1, 1] and the extrema of Legendre's P₁₂, each far from those before it, which keeps rounding small. */
const NODES = [
  0, 1, -1, 0.6861884690817575, -0.6861884690817575, 0.24928693010624, -0.24928693010624, 0.8463475646518723,
  -0.8463475646518723, 0.4829098210913362, -0.4829098210913362, 0.9533098466421639, -0.9533098466421639,
];
/** A panel of fewer doubles, or integers, than this has too few for those nodes. */
export const NARROW = 256;
/** A polynomial whose error is above this share of its mass may dip below 0, and gives way to a constant. */
const ROUGH = 0.05;
/** An end is steep if it has this share of the sum of the values. */
const STEEP = 0.9;
/** Euler and Maclaurin's series for a sum at midpoints: the factors of the first, third and fifth derivatives. */
const MIDPOINT_SERIES = [-1 / 24, 7 / 5760, -31 / 967680];

/** The mass of a function that is never negative, in (from, to]. With `onIntegers`, it is the sum over the integers. */
export class Panel {
  readonly from: number;
  readonly to: number;
  readonly mass: number;
  /** An estimate of the error of `massBelow`, anywhere in the panel. That of `mass` is far smaller. */
  readonly error: number;
  /** The error that rounding x by an ulp could cause. */
  readonly rounding: number;
  /** Whether it holds so few doubles that it has only three nodes. */
  readonly isNarrow: boolean;
  /** The node where the function is highest. */
  readonly top: number;
  /** The end that holds nearly all of the values' sum, as beside a pole or in a tail. */
  readonly steepEnd: number | undefined;
  private readonly half: number;
  /** Of 1, s, s², …, with s from −1 to 1. */
  private readonly coefficients: number[];
  private integral: number[] | undefined;

  constructor(read: Integrand, from: number, to: number, onIntegers = false) {
    const half = (to - from) / 2 || to - from;
    const spacing = ulp(Math.max(-from, to));
    const isNarrow = to - from < NARROW * spacing;
    const nodes = NODES.slice(0, isNarrow ? 3 : NODES.length);
    if (from + half === from || from + half === to) nodes.shift();
    const values = nodes.slice();
    let least = Infinity;
    let most = -1;
    let top = from;
    let sum = 0;
    for (let k = 0; k < nodes.length; k++) {
      const s = nodes[k];
      let x = s === 1 ? to : from + half * (1 + s);
      // The ends are read just inside, because they may sit on a step.
      if (onIntegers) x = Math.max(Math.ceil(x), from + 1);
      else if (!isNarrow && s * s === 1) x = s > 0 ? nextDown(to) : nextUp(from);
      // The nodes round visibly, so the polynomial goes through them where they really are. k stands for (k − 1, k].
      nodes[k] = (x - from - (onIntegers ? 0.5 : 0)) / half - 1;
      const value = read(x, half);
      values[k] = value;
      sum += value;
      if (value < least) least = value;
      if (value > most) {
        most = value;
        top = x;
      }
    }
    const highestEnd = values[1] === most ? to : values[2] === most ? from : undefined;
    const mean = values.length === 2 ? acrossStep(from, to, values) : sum / values.length;
    const coefficients = interpolate(nodes, values);
    const error = lastChebyshevTerms(coefficients);
    const isRough = error > ROUGH * mean;
    this.from = from;
    this.to = to;
    this.half = half;
    this.top = top;
    this.isNarrow = isNarrow;
    this.steepEnd = !isNarrow && most > STEEP * sum ? highestEnd : undefined;
    this.rounding = (most - least) * (spacing / half);
    this.coefficients = isRough ? [mean] : coefficients;
    this.error = isRough ? Math.max(error, (most - least) / 2) : error;
    this.mass = half === to - from ? mean : this.moment(0, onIntegers);
  }

  /** The integral or the sum of sᵖᵒʷᵉʳ times the function, where s runs from −1 to 1 over the panel. */
  moment(power: number, onIntegers: boolean): number {
    const { coefficients, half } = this;
    let total = 0;
    for (let k = coefficients.length - 1 - ((coefficients.length - 1 + power) & 1); k >= 0; k -= 2) {
      const degree = k + power;
      let weight = 1 / (degree + 1);
      for (let i = 0, slope = degree; onIntegers && i < MIDPOINT_SERIES.length; i++) {
        weight += (MIDPOINT_SERIES[i] * slope) / half ** (2 * i + 2);
        slope *= (degree - 2 * i - 1) * (degree - 2 * i - 2);
      }
      total += 2 * weight * coefficients[k];
    }
    return total;
  }

  massBelow(x: number): number {
    return evaluate((this.integral ??= antiderivative(this.coefficients)), (x - this.from) / this.half - 1);
  }

  /** How far the function's `value` at x is from the polynomial, as a mass over half the panel. */
  misfit(x: number, value: number): number {
    return Math.abs(value * this.half - evaluate(this.coefficients, (x - this.from) / this.half - 1));
  }
}

/** Between neighbouring doubles, a step is taken to sit on the one that people would type: the shorter decimal. */
function acrossStep(from: number, to: number, [atTo, atFrom]: readonly number[]): number {
  const lead = String(to).length - String(from).length;
  return lead > 1 ? atTo : lead < -1 ? atFrom : (atFrom + atTo) / 2;
}

/** Horner's rule on the even and the odd terms apart, so that the processor can work on both at once. */
function evaluate(coefficients: readonly number[], s: number): number {
  const square = s * s;
  let k = coefficients.length - 1;
  let even = k & 1 ? 0 : coefficients[k--];
  let odd = 0;
  for (; k > 0; k -= 2) {
    odd = odd * square + coefficients[k];
    even = even * square + coefficients[k - 1];
  }
  return even + odd * s;
}

/** The integral from −1. */
function antiderivative(coefficients: readonly number[]): number[] {
  const integral = [0];
  for (let k = 0; k < coefficients.length; k++) integral.push(coefficients[k] / (k + 1));
  integral[0] = -evaluate(integral, -1);
  return integral;
}

/** What the two highest Chebyshev terms add to the mass. One is odd and one even, so no symmetry hides both. */
function lastChebyshevTerms(coefficients: readonly number[]): number {
  const degree = coefficients.length - 1;
  if (degree <= 2) return Math.abs(coefficients[degree]);
  return (Math.abs(coefficients[degree]) + 2 * Math.abs(coefficients[degree - 1])) / 2 ** (degree - 2);
}
