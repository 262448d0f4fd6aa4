// Uniforms from each source, beside its nearest peer.
import stdlib from '@stdlib/random-base-mt19937';
import { antithetic, halton, latinHypercube, mt19937, pcg64, sfc64, sobol, switchable } from 'variates';

import { js, printTable, python, race, ratio } from '../measure.js';
import { BATCH } from '../source-loops.js';

const out = new Float64Array(BATCH);
const NUMPY = `import numpy as np; from scipy.stats import qmc; out = np.empty(${BATCH})`;

/** Each round gets a new source, so that no sequence is used up. */
function timed(make, run) {
  return (seconds) => {
    const source = make();
    return js(() => run(source))(seconds);
  };
}

const { normalized } = stdlib.factory({ seed: 1 });
const stdlibPeer = js(() => {
  for (let i = 0; i < BATCH; i++) out[i] = normalized();
});
const scipyPeer = (engine, dimension) =>
  python(
    `${NUMPY}; engine = qmc.${engine}(${dimension}, seed=1)`,
    `engine.reset(); engine.random(${BATCH / dimension})`,
  );

const CASES = [
  ['mt19937', () => mt19937(1), 'stdlib', stdlibPeer],
  ['pcg64', () => pcg64(1), 'NumPy', python(`${NUMPY}; rng = np.random.default_rng(1)`, 'rng.random(out=out)')],
  [
    'sfc64',
    () => sfc64(1),
    'NumPy',
    python(`${NUMPY}; rng = np.random.Generator(np.random.SFC64(1))`, 'rng.random(out=out)'),
  ],
  ...[1, 8, 256].flatMap((dimension) => [
    [`sobol, dimension ${dimension}`, () => sobol({ dimension, seed: 1 }), 'SciPy', scipyPeer('Sobol', dimension)],
    [`halton, dimension ${dimension}`, () => halton({ dimension, seed: 1 }), 'SciPy', scipyPeer('Halton', dimension)],
  ]),
  [
    'latinHypercube, dimension 8',
    () => latinHypercube({ count: 1e9, dimension: 8, seed: 1 }),
    'SciPy',
    scipyPeer('LatinHypercube', 8),
  ],
  ['switchable(mt19937)', () => switchable(mt19937(1))],
  ['antithetic(mt19937)', () => antithetic(mt19937(1))],
];

const rows = [];
for (const [name, make, peerName, peer] of CASES) {
  const { fillAtOnce, fillInSmallBatches, fillByNext } = await import(`../source-loops.js?${rows.length}`);
  const contestants = {
    fill: timed(make, fillAtOnce),
    small: timed(make, fillInSmallBatches),
    next: timed(make, fillByNext),
    peer,
  };
  const times = await race(contestants, { per: BATCH });
  rows.push({
    Source: name,
    'fill(2^16)': times.fill,
    'fill(16)': times.small,
    'next()': times.next,
    Peer: peerName,
    'Its time': times.peer,
    Gain: ratio(times.peer, times.fill),
  });
}
printTable('Sources, in ns a uniform (sobol and halton are scrambled)', rows);
