// The TypeScript twins, which take over where WebAssembly is missing or forbidden.
import { normal } from '../laws.js';
import { js, printTable, python, race, ratio } from '../measure.js';

delete globalThis.WebAssembly;
const { dau, dgt, hinv, mt19937, pinv, tdr } = await import('variates');

const BATCH = 2 ** 16;
const out = new Float64Array(BATCH);
const source = mt19937(1);
const weights = Array.from({ length: 100 }, (_, i) => i + 1);

const rows = [];
for (const [sampler, call] of [
  [pinv(normal.density), 'NumericalInversePolynomial(law'],
  [hinv(normal.complete), 'NumericalInverseHermite(law'],
  [tdr(normal.complete), 'TransformedDensityRejection(law'],
  [dgt(weights), `DiscreteGuideTable([${weights}]`],
  [dau(weights), `DiscreteAliasUrn([${weights}]`],
]) {
  const scipy = python(`${normal.python}sampler = sampling.${call}, random_state=mt)`, `sampler.rvs(${BATCH})`);
  const time = await race({ fill: js(() => sampler.fill(out, source)), scipy }, { per: BATCH, rounds: 30 });
  rows.push({ Method: sampler.method, fill: time.fill, SciPy: time.scipy, Gain: ratio(time.scipy, time.fill) });
}
printTable('Batches of 2^16 in TypeScript alone, in ns a variate', rows);
