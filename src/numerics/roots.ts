import { BISECTION_STEPS, clamp, findBoundary, middleDouble, nextDown, nextUp, ulp } from './doubles.js';
import type { Range, RealFunction } from '../core/types.js';

/** The numbers that a search may try. */
interface Lattice {
  /** The nearest of them. */
  round(x: number): number;
  /** The least distance between two of them. */
  readonly spacing: number;
}

/** A point, and how far f is above the target there. */
interface Probe {
  readonly x: number;
  readonly excess: number;
}

const DOUBLES: Lattice = { round: (x) => x, spacing: 0 };
const INTEGERS: Lattice = { round: (x) => Math.round(x) + 0, spacing: 1 };

/** The first step from the guess, as a share of its size. */
const FIRST_STEP = 2 ** -12;
/** Each step's factor is twice the last one's, so this many cross all the doubles. */
const BRACKET_STEPS = 70;
/** A round is so many secant steps, and then a bisection unless they did as well as one. */
const SECANT_STEPS = 4;

/**
 * The smallest double x in `range` with f(x) ≥ target, for an f that never decreases; or the range's upper end, which
 * may be infinite, if there is none. f is called only at finite points of the range, and a few hundred times at most.
 */
export function solveIncreasing(f: RealFunction, target: number, range: Range, guess?: number): number {
  return solve(f, target, range, guess, DOUBLES);
}

/** As `solveIncreasing`, over the integers of the range. */
export function solveIncreasingInteger(f: RealFunction, target: number, range: Range, guess?: number): number {
  return solve(f, target, [Math.ceil(range[0]) + 0, Math.floor(range[1])], guess, INTEGERS);
}

function solve(f: RealFunction, target: number, range: Range, guess: number | undefined, lattice: Lattice): number {
  if (Number.isNaN(target)) return NaN;
  // f may equal the target over a long stretch. Aiming half an ulp lower leads the secant to where that begins.
  const slack = Number.isFinite(target) ? (target - nextDown(target)) / 2 : 0;
  const probe = (x: number): Probe => {
    const value = f(x);
    return { x, excess: value === target ? slack : value - target + slack };
  };
  const first = Math.max(range[0], -Number.MAX_VALUE);
  const last = Math.min(range[1], Number.MAX_VALUE);
  const width = range[1] - range[0];
  const start = Number.isFinite(guess) ? (guess as number) : width < Infinity ? first + width / 2 : 0;

  let near = probe(clamp(lattice.round(start), first, last));
  const downward = near.excess >= 0;
  let step = Math.max(Math.abs(near.x) * (near.x === guess ? FIRST_STEP : 1) || 1, lattice.spacing, ulp(near.x));
  for (let i = 1; i <= BRACKET_STEPS && near.x !== (downward ? first : last); i++) {
    const far = probe(clamp(lattice.round(downward ? near.x - step : near.x + step), first, last));
    if (far.excess >= 0 !== downward) {
      return downward ? narrow(probe, far, near, lattice) : narrow(probe, near, far, lattice);
    }
    near = far;
    step *= 2 ** i;
  }
  return range[downward ? 0 : 1];
}

/** Closes a bracket to neighbours by false position, in Anderson and Björck's superlinear form. */
function narrow(probe: (x: number) => Probe, below: Probe, above: Probe, lattice: Lattice): number {
  let { x: low, excess: lowExcess } = below;
  let { x: high, excess: highExcess } = above;
  let lastWasHigh: boolean | undefined;
  for (let round = 0; round < BISECTION_STEPS; round++) {
    const middle = lattice.round(middleDouble(low, high));
    for (let step = 0; step <= SECANT_STEPS; step++) {
      const least = Math.max(nextUp(low), low + lattice.spacing);
      if (least >= high) return high + 0;
      const most = Math.min(nextDown(high), high - lattice.spacing);
      const secant = low + (high - low) * (lowExcess / (lowExcess - highExcess));
      const bisect = step === SECANT_STEPS || !Number.isFinite(secant);
      if (bisect && (middle < low || middle > high)) break;
      const { x, excess } = probe(clamp(bisect ? middle : lattice.round(secant), least, most));
      const isHigh = excess >= 0;
      // An end that stays twice running is given less weight, so that the next step lands beyond the root.
      const progress = 1 - excess / (isHigh ? highExcess : lowExcess);
      const damping = isHigh !== lastWasHigh ? 1 : progress > 0 ? progress : 0.5;
      if (isHigh) [high, highExcess, lowExcess] = [x, excess, lowExcess * damping];
      else [low, lowExcess, highExcess] = [x, excess, highExcess * damping];
      lastWasHigh = isHigh;
    }
  }
  return high;
}

/**
 * Walks from `start` towards `limit`, in steps that grow from `firstStep`, to the first point where `holds` fails. Gives
 * the neighbouring doubles `[inside, outside]` between which it does; or nothing, if it holds as far as the doubles go.
 */
export function walkToBoundary(
  start: number,
  limit: number,
  firstStep: number,
  holds: (x: number) => boolean,
  growth = 2,
): [number, number] | undefined {
  const end = clamp(limit, -Number.MAX_VALUE, Number.MAX_VALUE);
  for (let inside = start, step = Math.max(firstStep, ulp(start)); inside !== end; step *= growth) {
    const next = end > start ? Math.min(start + step, end) : Math.max(start - step, end);
    if (!holds(next)) return findBoundary(inside, next, holds);
    inside = next;
  }
  return undefined;
}

/** The last double from `inside` towards the finite `end` at which `holds` is true. */
export function edgeOf(inside: number, end: number, holds: (x: number) => boolean): number {
  if (holds(end)) return end;
  // Halving the distance first keeps clear of x = 0, where a formula such as x / sinh(x) has no value.
  const at = (half: number): number =>
    end > inside ? Math.min(inside + half + half, end) : Math.max(inside - half - half, end);
  const whole = Math.abs(end / 2 - inside / 2);
  const [near, far] = findBoundary(0, whole, (half) => holds(at(half)));
  return findBoundary(at(near), far === whole ? end : at(far), holds)[0];
}
