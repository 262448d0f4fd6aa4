// The other ways that people call a sampler: one at a time, in batches of any size, and several in turn.
import { hinv, inverse, mt19937, pinv } from 'variates';
import { gamma } from 'variates/distributions';

import { normal } from '../laws.js';
import { js, oneByOne, printTable, python, race, raceRows, ratio } from '../measure.js';

const BATCH = 2 ** 16;
const source = mt19937(1);
const sampler = inverse(normal.complete);
const out = new Float64Array(BATCH);
const scipy = (method, n) =>
  python(`${normal.python}sampler = sampling.${method}(law, random_state=mt)`, `sampler.rvs(${n})`);

const singles = await race(
  {
    draw: oneByOne(() => sampler.draw(source), out),
    d3: oneByOne(normal.d3, out),
    stdlib: oneByOne(normal.stdlib, out),
  },
  { per: BATCH },
);
printTable('A single normal: ns', [
  {
    draw: singles.draw,
    'd3-random': singles.d3,
    stdlib: singles.stdlib,
    'Gain on d3-random': ratio(singles.d3, singles.draw),
  },
]);

const POWERS = [4, 6, 8, 12, 16, 20, 24];
const batches = await raceRows(
  POWERS.map((power) => {
    const buffer = new Float64Array(2 ** power);
    return {
      fill: js(() => sampler.fill(buffer, source)),
      sample: js(() => sampler.sample(buffer.length, source)),
      scipy: scipy('NumericalInversePolynomial', buffer.length),
    };
  }),
);
printTable(
  'Batches of normals: ns a variate',
  POWERS.map((power, i) => {
    const [fill, sample, peer] = Object.values(batches[i]).map((time) => (time > 0 ? time / 2 ** power : time));
    return { Batch: `2^${power}`, fill, sample, 'SciPy PINV': peer, Gain: ratio(peer, fill) };
  }),
);

const TABLES = [
  [pinv(normal.density), 'NumericalInversePolynomial'],
  [hinv(normal.complete), 'NumericalInverseHermite'],
];
const tables = await raceRows(
  TABLES.map(([table, method]) => ({
    fill: js(() => table.fill(out, source)),
    scipy: scipy(method, BATCH),
    d3: oneByOne(normal.d3, out),
  })),
  { per: BATCH, rounds: 30 },
);
printTable(
  'Both tables, in batches of 2^16 normals: ns a variate',
  tables.map((time, i) => ({
    Method: TABLES[i][0].method,
    fill: time.fill,
    SciPy: time.scipy,
    'd3-random': time.d3,
    'Gain on SciPy': ratio(time.scipy, time.fill),
    'Gain on d3-random': ratio(time.d3, time.fill),
  })),
);

const COUNTS = [1, 4, 64];
const turns = await raceRows(
  COUNTS.map((count) => {
    const samplers = Array.from({ length: count }, (_, i) => inverse(gamma({ shape: 1 + i })));
    const inTurn = (length) => {
      const buffer = new Float64Array(length);
      return js(() => {
        for (let i = 0; i < BATCH / length; i++) samplers[i % count].fill(buffer, source);
      });
    };
    let turn = 0;
    const draw = oneByOne(() => samplers[(turn = (turn + 1) % count)].draw(source), out);
    return { draw, 'fill of 64': inTurn(64), 'fill of 1,024': inTurn(1024) };
  }),
  { per: BATCH },
);
printTable(
  'Several samplers in turn: ns a variate',
  turns.map((times, i) => ({ Samplers: `${COUNTS[i]}`, ...times })),
);
