// The polynomial through the density at Gauss–Lobatto nodes. Its integral over the panel is the Gauss–Lobatto sum,
// and its integral up to x is the CDF, so that fitting the table needs no further calls of the density.
import { nextDown, nextUp } from './doubles.js';
import { interpolate } from './newton.js';
import type { Segment } from '../law/density/segments.js';

/** The ends of [−1, 1] and the extrema of Legendre's P₁₂, each far from those before it, which keeps rounding small. */
const NODES = [
  0, 1, -1, 0.6861884690817575, -0.6861884690817575, 0.24928693010624, -0.24928693010624, 0.8463475646518723,
  -0.8463475646518723, 0.4829098210913362, -0.4829098210913362, 0.9533098466421639, -0.9533098466421639,
];
/** Narrower panels have too few doubles for those nodes, and use the first three. */
export const NARROW_ULPS = 256;
/** A polynomial whose error is above this share of its mass may dip below 0, and gives way to a constant. */
const ROUGH = 0.05;

export class Panel implements Segment {
  readonly from: number;
  readonly to: number;
  readonly mass: number;
  /** An estimate of the error of `massBelow`, anywhere in the panel. */
  readonly error: number;
  /** The range of the density over the nodes, and the node where it is highest. */
  readonly variation: number;
  readonly top: number;
  private readonly half: number;
  /** Of 1, s, s², …, with s from −1 to 1. */
  private readonly coefficients: number[];
  private readonly integral: number[];

  constructor(read: (x: number, width: number) => number, from: number, to: number, isNarrow: boolean) {
    const half = (to - from) / 2 || to - from;
    const nodes = NODES.slice(0, isNarrow ? 3 : NODES.length);
    if (from + half === from || from + half === to) nodes.shift();
    const values = nodes.slice();
    let [least, most, top] = [Infinity, -1, from];
    for (let k = 0; k < nodes.length; k++) {
      // The ends are read just inside, because they may sit on a step.
      const s = nodes[k];
      const x =
        s === 1 ? (isNarrow ? to : nextDown(to)) : s === -1 ? (isNarrow ? from : nextUp(from)) : from + half * (1 + s);
      // Far from 0 the nodes round visibly, so the polynomial goes through them where they really are.
      nodes[k] = (x - from) / half - 1;
      const value = read(x, half);
      least = Math.min(least, value);
      if (value > most) [most, top] = [value, x];
      // As masses, which can't overflow where densities might.
      values[k] = value * half;
    }
    this.from = from;
    this.to = to;
    this.half = half;
    this.top = top;
    this.variation = most - least;
    const mean = values.length === 2 ? acrossStep(from, to, values) : values.reduce((a, b) => a + b) / values.length;
    const coefficients = interpolate(nodes, values);
    const error = lastChebyshevTerms(coefficients);
    const isRough = error > ROUGH * mean;
    this.coefficients = isRough ? [mean] : coefficients;
    this.error = isRough ? Math.max(error, (this.variation * half) / 2) : error;
    this.integral = antiderivative(this.coefficients);
    this.mass = horner(this.integral, (to - from) / half - 1);
  }

  massBelow(x: number): number {
    return horner(this.integral, (x - this.from) / this.half - 1);
  }

  /** How far `density` at x is from the polynomial, as a mass over half the panel. */
  misfit(x: number, density: number): number {
    return Math.abs(density * this.half - horner(this.coefficients, (x - this.from) / this.half - 1));
  }
}

/** Between neighbouring doubles, a step is taken to sit on the one that people would type: the shorter decimal. */
function acrossStep(from: number, to: number, [atTo, atFrom]: readonly number[]): number {
  const lead = String(to).length - String(from).length;
  return lead > 1 ? atTo : lead < -1 ? atFrom : (atFrom + atTo) / 2;
}

function horner(coefficients: readonly number[], s: number): number {
  let sum = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) sum = sum * s + coefficients[k];
  return sum;
}

/** The integral from −1. */
function antiderivative(coefficients: readonly number[]): number[] {
  const integral = [0];
  for (let k = 0; k < coefficients.length; k++) integral.push(coefficients[k] / (k + 1));
  integral[0] = -horner(integral, -1);
  return integral;
}

/** What the two highest Chebyshev terms add to the mass. One is odd and one even, so no symmetry hides both. */
function lastChebyshevTerms(coefficients: readonly number[]): number {
  const degree = coefficients.length - 1;
  if (degree <= 2) return Math.abs(coefficients[degree]);
  return (Math.abs(coefficients[degree]) + 2 * Math.abs(coefficients[degree - 1])) / 2 ** (degree - 2);
}
