// A new process, from its first import to its first normal variate.
import { spawnSync } from 'node:child_process';

import { normal } from '../laws.js';
import { printTable, race } from '../measure.js';

/** A contestant whose program prints its own milliseconds, which leaves out the start of the runtime. */
const program =
  (command, ...flags) =>
  async () => {
    const { status, stdout } = spawnSync(command, flags, { encoding: 'utf8', cwd: new URL('.', import.meta.url) });
    return status === 0 ? Number(stdout) : 'missing';
  };
const node = (code) =>
  program(
    process.execPath,
    '--input-type=module',
    '-e',
    `const start = performance.now(); ${code}; console.log(String(performance.now() - start))`,
  );

const times = await race(
  {
    'variates, the import alone': node("await import('variates')"),
    'variates, pinv': node("(await import('variates')).pinv({ pdf: (x) => Math.exp(-x * x / 2) }).sample(1)"),
    'variates, inverse of a family': node(
      "(await import('variates')).inverse((await import('variates/distributions')).normal()).sample(1)",
    ),
    'd3-random': node("(await import('d3-random')).randomNormal()()"),
    stdlib: node("(await import('@stdlib/random-base-normal')).default(0, 1)"),
    'SciPy PINV': program(
      'python3',
      '-c',
      `import time\nstart = time.perf_counter()${normal.python}sampling.NumericalInversePolynomial(law).rvs()\nprint((time.perf_counter() - start) * 1e3)`,
    ),
  },
  { rounds: 7 },
);
printTable(
  'A cold process, from import to the first variate',
  Object.entries(times).map(([name, ms]) => ({ Library: name, ms })),
);
