// random against d3-random, stdlib and NumPy, with new parameters at each draw; and shuffles and subsets.
import stdlibBeta from '@stdlib/random-base-beta';
import stdlibBinomial from '@stdlib/random-base-binomial';
import stdlibGamma from '@stdlib/random-base-gamma';
import stdlibPoisson from '@stdlib/random-base-poisson';
import { shuffle } from 'd3-array';
import * as d3 from 'd3-random';
import { random } from 'variates';

import { js, printTable, python, raceRows, ratio } from '../measure.js';

const BATCH = 2 ** 14;
const ITEMS = 1e6;
const GOLDEN = 0.6180339887;

const r = random(1);
const stdlib = { gamma: stdlibGamma, beta: stdlibBeta, poisson: stdlibPoisson, binomial: stdlibBinomial };
const out = new Float64Array(BATCH);
const spread = (low, high) => out.map((_, i) => low + (high - low) * ((i * GOLDEN) % 1));

/** A contestant with a loop of its own, which evaluates `call` for each x. */
function each(call, xs) {
  const body = `for (let i = 0; i < xs.length; i++) { const x = xs[i]; out[i] = ${call}; }`;
  const loop = new Function('r', 'd3', 'stdlib', 'xs', 'out', `${body} // from ${xs[0]}`);
  return js(() => loop(r, d3, stdlib, xs, out));
}

const numpy = (setup, statement) => python(`import numpy as np\nrng = np.random.default_rng(1)\n${setup}`, statement);

/** The method, its arguments, and the range of x. */
const CASES = [
  ['gamma', 'x, 1', 0.5, 30],
  ['gamma', 'x, 1', 0.05, 1],
  ['beta', 'x, 2', 0.5, 30],
  ['poisson', 'x', 0.5, 30],
  ['poisson', 'x', 100, 10_000],
  ['binomial', '100, x', 0.01, 0.75],
  ['binomial', '100000, x', 0.01, 0.75],
];

const times = await raceRows(
  CASES.map(([method, args, low, high]) => {
    const xs = spread(low, high);
    const whole = new Function('r', 'x', `return r.${method}(${args});`);
    return {
      single: each(`r.${method}(${args})`, xs),
      d3: each(`d3.random${method[0].toUpperCase()}${method.slice(1)}(${args})()`, xs),
      stdlib: each(`stdlib.${method}(${args})`, xs),
      array: js(() => whole(r, xs)),
      NumPy: numpy(`x = ${low} + ${high - low} * (np.arange(${BATCH}) * ${GOLDEN} % 1)`, `rng.${method}(${args})`),
    };
  }),
  { per: BATCH, rounds: 8 },
);
const labels = CASES.map(([method, args, low, high]) => ({ Draw: `${method}(${args})`, x: `${low} to ${high}` }));

printTable(
  'Single direct draws, ns a draw',
  times.map(({ single, d3, stdlib }, i) => ({
    ...labels[i],
    variates: single,
    'd3-random': d3,
    stdlib,
    'Gain on d3-random': ratio(d3, single),
    'Gain on stdlib': ratio(stdlib, single),
  })),
);
printTable(
  'Direct draws for an array, ns a draw',
  times.map(({ array, NumPy }, i) => ({ ...labels[i], variates: array, NumPy, Gain: ratio(NumPy, array) })),
);

const items = Array.from({ length: ITEMS }, (_, i) => i);
const [shuffles] = await raceRows([{ variates: js(() => r.shuffle(items)), 'd3-array': js(() => shuffle(items)) }], {
  per: ITEMS,
  rounds: 24,
});
printTable('A shuffle of 1,000,000 items, ns an item', [
  { ...shuffles, Gain: ratio(shuffles['d3-array'], shuffles.variates) },
]);

const SIZES = [1e3, 1e5, 1e7];
const subsets = await raceRows(
  SIZES.map((n) => {
    const list = new Float64Array(n);
    return {
      variates: js(() => r.subset(list, 10)),
      NumPy: numpy(`items = np.zeros(${n})`, 'rng.choice(items, 10, replace=False)'),
    };
  }),
  { rounds: 4 },
);
printTable(
  'A subset of 10 items, ns',
  subsets.map((row, i) => ({ From: SIZES[i].toLocaleString('en'), ...row, Gain: ratio(row.NumPy, row.variates) })),
);
