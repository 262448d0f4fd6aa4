// The probabilities that an algorithm for counts gives, found without chance: its uniforms are scripted, and bisection
// finds where its answer changes. That shows an error of 1e-6, which a test of fit would need 1e12 draws for.
import { expect } from 'vitest';

import { random } from '../../src/index.js';

const LAST = 1 - 2 ** -53;
/** Boole's rule. It has nodes at both ends, which is where a hat or a squeeze would first fail. */
const BOOLE = [7, 32, 12, 32, 7].map((weight) => weight / 90);
const WIDEST_PANEL = 0.01;

let [first, second, used] = [0, 0, 0];
// After the scripted pair comes one that every trial accepts.
const scripted = random(() => (++used === 1 ? first : used === 2 ? second : used % 2 ? 0.5 : 0));

/** The least u at which `holds` is false, to within 2^-53. */
function boundary(holds) {
  let u = 0;
  for (let step = 0.5; step >= 2 ** -53; step /= 2) if (holds(u + step - 2 ** -53)) u += step;
  return u;
}

function massByRejection(draw, k) {
  // In the far tails a trial is rejected whatever its second uniform is.
  const isBelow = (u, count) => {
    const drawn = draw(u, 0);
    return used > 2 ? u < 0.5 : drawn < count;
  };
  const [from, to] = [k, k + 1].map((count) => boundary((u) => isBelow(u, count)));
  const acceptance = (u) => boundary((v) => draw(Math.min(u, to - 2 ** -53), v) === k && used === 2);
  const area = (a, b) => {
    if (b - a > WIDEST_PANEL) return area(a, (a + b) / 2) + area((a + b) / 2, b);
    return (b - a) * BOOLE.reduce((sum, weight, i) => sum + weight * acceptance(a + ((b - a) * i) / 4), 0);
  };
  // The hat has a corner at ½.
  return from < 0.5 && 0.5 < to ? area(from, 0.5) + area(0.5, to) : area(from, to);
}

function massByInversion(draw, k) {
  const mass = (count, countAt) => boundary((u) => countAt(u) <= count) - boundary((u) => countAt(u) < count);
  draw(0, 0);
  // A search that runs out of mass starts again, which only the largest uniforms do.
  if (used === 1) return mass(k, (u) => ((count) => (used > 1 ? Infinity : count))(draw(u, 0)));
  // The sum of two counts, each from one uniform.
  let sum = 0;
  for (let rest = 0; rest <= Math.min(k, 12); rest++)
    sum += mass(k - rest, (u) => draw(u, 0)) * mass(rest, (v) => draw(0, v));
  return sum;
}

/** `masses` holds pairs of a count and its true probability. */
export function expectExactLaw(method, parameters, masses) {
  // A binomial with p above ½ counts the failures, so its count falls as the uniform rises.
  const mirror = (k) => (parameters[1] > 0.5 ? parameters[0] - k : k);
  const draw = (u, v) => {
    [first, second, used] = [u, v, 0];
    return mirror(scripted[method](...parameters));
  };
  const label = `${method}(${parameters})`;
  draw(0, LAST);
  if (used <= 2) {
    const errors = masses.map(([k, mass]) => Math.abs(massByInversion(draw, mirror(k)) - mass));
    expect(Math.max(...errors), label).toBeLessThan(1e-14);
    return;
  }
  // One trial gives each count its probability, times the chance that a trial is accepted.
  const ratios = masses.map(([k, mass]) => massByRejection(draw, mirror(k)) / mass);
  expect(Math.min(...ratios), label).toBeGreaterThan(0.7);
  // At a mean of 1e15, a count has only some millions of the uniforms to itself.
  expect(Math.max(...ratios) / Math.min(...ratios) - 1, label).toBeLessThan(1e-6);
}
