// Measures the narrowest feature that pinv finds with no hint, for the table in docs/guide/accuracy.md.
import { mt19937, pinv } from 'variates';
import { ndtr } from 'variates/special';

import { printTable } from '../bench/measure.js';

const PLACES = 100;
/** The feature's share of the mass, where it is not alone. */
const SHARE = 0.01;
/** As shares of the feature's distance from 0, or of the setting's `unit`. */
const WIDTHS = Array.from({ length: 18 }, (_, i) => (i % 2 ? 1 : 3) * 10 ** -(1 + (i >> 1)));

const bell = (z) => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);
const SHAPES = { 'A normal, by its sd': bell, 'A box, by its width': (z) => +(Math.abs(z) < 0.5) };
const between = (low, high) => (u) => low * (high / low) ** u;
const SETTINGS = [
  ['Alone, from 1e-8 to 1e8', { share: 1, place: between(1e-8, 1e8) }],
  ['Alone, from 1e20 to 1e200', { share: 1, place: between(1e20, 1e200) }],
  ['On a standard normal, within ±3', { share: SHARE, place: (u) => 6 * u - 3, unit: 1 }],
  ['Beside it, from 10 to 1e5', { share: SHARE, place: between(10, 1e5) }],
  ['Beside it, from 1e5 to 1e12', { share: SHARE, place: between(1e5, 1e12) }],
  ['Beside it, from 1e12 to 1e20', { share: SHARE, place: between(1e12, 1e20) }],
  ['On a normal with sd 1,000, from 1 to 100', { share: SHARE, place: between(1, 100), sd: 1000 }],
];

function finds(shape, { share, sd = 1 }, x, width) {
  try {
    const table = pinv({ pdf: (t) => ((1 - share) * bell(t / sd)) / sd + (share * shape((t - x) / width)) / width });
    const [from, to] = [x - 9 * width, x + 9 * width];
    const exact = share + (1 - share) * (ndtr(to / sd) - ndtr(from / sd));
    return Math.abs(table.cdf(to) - table.cdf(from) - exact) < 1e-9;
  } catch (error) {
    if (error.name !== 'VariatesError') throw error;
    return false;
  }
}

function narrowest(shape, setting) {
  const { place, unit } = setting;
  const places = Array.from(mt19937(1).fill(new Float64Array(PLACES)), place);
  const firstMissed = WIDTHS.findIndex((width) => !places.every((x) => finds(shape, setting, x, width * (unit ?? x))));
  return (firstMissed < 0 ? WIDTHS.at(-1) : WIDTHS[firstMissed - 1])?.toExponential(0) ?? 'none';
}

printTable(
  `The narrowest width found at all of ${PLACES} random places`,
  SETTINGS.map(([name, setting]) => ({
    Place: name,
    ...Object.fromEntries(Object.entries(SHAPES).map(([title, shape]) => [title, narrowest(shape, setting)])),
  })),
);
