// What a browser downloads for each kind of use.
import { gzipSync } from 'node:zlib';

import { bundle } from '../../scripts/bundle.js';
import { printTable } from '../measure.js';

const USES = [
  ['variates', '{ pinv, variates }', 'under 50'],
  ['variates', '{ hinv }'],
  ['variates', '{ dgt }'],
  ['variates', '{ mt19937 }'],
  ['variates', '{ sobol }'],
  ['variates', '*'],
  ['variates/distributions', '{ normal }'],
  ['variates/distributions', '*'],
  ['variates/formula', '*'],
];

const rows = [];
for (const [entry, names, target] of USES) {
  const { code } = await bundle(`export ${names} from '${entry}';`);
  rows.push({
    Import: `\`${names} from '${entry}'\``,
    Minified: Buffer.byteLength(code) / 1000,
    Gzipped: gzipSync(code).length / 1000,
    Target: target,
  });
}
printTable('Browser bundles, in kB', rows);
