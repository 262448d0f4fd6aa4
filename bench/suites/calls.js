// The other ways that people call a sampler: one at a time, in batches of any size, and several in turn.
import { hinv, inverse, mt19937, pinv } from 'variates';
import { gamma } from 'variates/distributions';

import { normal } from '../laws.js';
import { js, oneByOne, printTable, python, race, ratio } from '../measure.js';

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

const batches = [];
for (const power of [4, 6, 8, 12, 16, 20, 24]) {
  const n = 2 ** power;
  const buffer = new Float64Array(n);
  const time = await race(
    {
      fill: js(() => sampler.fill(buffer, source)),
      sample: js(() => sampler.sample(n, source)),
      scipy: scipy('NumericalInversePolynomial', n),
    },
    { per: n },
  );
  batches.push({
    Batch: `2^${power}`,
    fill: time.fill,
    sample: time.sample,
    'SciPy PINV': time.scipy,
    Gain: ratio(time.scipy, time.fill),
  });
}
printTable('Batches of normals: ns a variate', batches);

const tables = [];
for (const [name, table, method] of [
  ['pinv', pinv(normal.density), 'NumericalInversePolynomial'],
  ['hinv', hinv(normal.complete), 'NumericalInverseHermite'],
]) {
  const time = await race(
    { fill: js(() => table.fill(out, source)), scipy: scipy(method, BATCH), d3: oneByOne(normal.d3, out) },
    { per: BATCH },
  );
  tables.push({
    Method: name,
    fill: time.fill,
    SciPy: time.scipy,
    'd3-random': time.d3,
    'Gain on SciPy': ratio(time.scipy, time.fill),
    'Gain on d3-random': ratio(time.d3, time.fill),
  });
}
printTable('Both tables, in batches of 2^16 normals: ns a variate', tables);

const turns = [];
for (const count of [1, 4, 64]) {
  const samplers = Array.from({ length: count }, (_, i) => inverse(gamma({ shape: 1 + i })));
  const inTurn = (length) => {
    const buffer = new Float64Array(length);
    return js(() => {
      for (let i = 0; i < BATCH / length; i++) samplers[i % count].fill(buffer, source);
    });
  };
  let turn = 0;
  const draw = oneByOne(() => samplers[(turn = (turn + 1) % count)].draw(source), out);
  turns.push({
    Samplers: `${count}`,
    ...(await race({ draw, 'fill of 64': inTurn(64), 'fill of 1,024': inTurn(1024) }, { per: BATCH })),
  });
}
printTable('Several samplers in turn: ns a variate', turns);
