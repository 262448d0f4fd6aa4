// What a browser downloads for each kind of use. Set BASELINE to compare with another built checkout.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

import { bundle } from '../../scripts/bundle.js';
import { BUILDS } from '../builds.js';
import { printTable } from '../measure.js';

const USES = [
  ['variates', '{ random, mt19937 }'],
  ['variates', '{ mt19937 }'],
  ['variates', '{ sobol }'],
  ['variates', '{ pinv, variates }'],
  ['variates', '{ hinv }'],
  ['variates', '{ dgt }'],
  ['variates', '{ inverse }'],
  ['variates', '*'],
  ['variates/distributions', '{ normal }'],
  ['variates/distributions', '*'],
  ['variates/formula', '*'],
];

const sizesOf = (code) => ({ Minified: Buffer.byteLength(code) / 1000, Gzipped: gzipSync(code).length / 1000 });

async function baselineSize(source) {
  try {
    return sizesOf((await bundle(source, BUILDS.Baseline)).code).Gzipped;
  } catch (error) {
    if (error.errors?.every(({ code }) => code === 'MISSING_EXPORT')) return 'missing';
    throw error;
  }
}

const rows = [];
for (const [entry, names] of USES) {
  const source = `export ${names} from '${entry}';`;
  rows.push({
    Import: `\`${names} from '${entry}'\``,
    ...sizesOf((await bundle(source)).code),
    ...(BUILDS.Baseline && { 'Baseline, gzipped': await baselineSize(source) }),
  });
}
const page = readFileSync(new URL('../../dist/variates.js', import.meta.url));
rows.push({ Import: 'The file for a script tag', ...sizesOf(page) });
printTable('Browser bundles, in kB', rows);
