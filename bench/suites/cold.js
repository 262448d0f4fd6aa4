// A new process, from its first import to its first normal variates. Set BASELINE to compare with another built checkout.
import { spawnSync } from 'node:child_process';

import { BUILDS } from '../builds.js';
import { normal } from '../laws.js';
import { printTable, raceRows } from '../measure.js';

/** A contestant whose program prints its own milliseconds, which leaves out the start of the runtime. */
const program = (cwd, command, flags) => async () => {
  const { status, stdout } = spawnSync(command, flags, { encoding: 'utf8', cwd });
  return status === 0 ? Number(stdout) : 'missing';
};

function node(code, cwd = BUILDS.Current, type = 'module') {
  // The time is read first, since the first use of the console takes some milliseconds.
  const timed = `const start = performance.now(); ${code}; const ms = performance.now() - start; console.log(String(ms))`;
  return program(cwd, process.execPath, [`--input-type=${type}`, '-e', timed]);
}

const ours = (code, type) => ({
  ms: node(code, BUILDS.Current, type),
  ...(BUILDS.Baseline && { 'Baseline, ms': node(code, BUILDS.Baseline, type) }),
});

const IMPORTS = "const { inverse } = await import('variates'), { normal } = await import('variates/distributions')";
const D3 = "const d3 = await import('d3-random'), draw = d3.randomNormal.source(d3.randomLcg(0.5))()";
const SCIPY = `import time\nstart = time.perf_counter()${normal.python}sampling.NumericalInversePolynomial(law).rvs()\nprint((time.perf_counter() - start) * 1e3)`;

const ROWS = {
  'variates, the import alone': ours("await import('variates')"),
  'variates, with the distributions': ours(IMPORTS),
  'variates, the same by require': ours("require('variates'); require('variates/distributions')", 'commonjs'),
  'variates, pinv': ours("(await import('variates')).pinv({ pdf: (x) => Math.exp(-x * x / 2) }).sample(1, 1)"),
  'variates, inverse of a family': ours(`${IMPORTS}; inverse(normal()).sample(1, 1)`),
  'variates, a million variates': ours(`${IMPORTS}; inverse(normal()).sample(1e6, 1)`),
  'd3-random': { ms: node(`${D3}; draw()`) },
  'd3-random, a million variates': {
    ms: node(`${D3}, x = new Float64Array(1e6); for (let i = 0; i < 1e6; i++) x[i] = draw()`),
  },
  stdlib: { ms: node("(await import('@stdlib/random-base-normal')).default(0, 1)") },
  'SciPy PINV': { ms: program(BUILDS.Current, 'python3', ['-c', SCIPY]) },
};

const times = await raceRows(Object.values(ROWS), { rounds: 7 });
printTable(
  'A cold process, from import to the first variate',
  Object.keys(ROWS).map((name, i) => ({ Library: name, ...times[i] })),
);
