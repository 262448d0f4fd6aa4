// Prints the tables of docs/reference/estimates.md: how often a 95% interval holds the truth, beside SciPy's qmc_quad.
// After a build: node scripts/coverage/measure.js [RUNS]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

import { printTable } from '../../bench/measure.js';
import { MODELS, repeat, score } from './models.js';

const RUNS = Number(process.argv[2] ?? 1000);
/** What qmc_quad takes by default. */
const COUNT = 8192;
const STOPPING = { relativeTolerance: 0.005, count: 2 ** 16 };

const script = fileURLToPath(new URL('qmc_quad.py', import.meta.url));
const peer = JSON.parse(execFileSync('python3', ['-B', script, `${RUNS}`], { encoding: 'utf8', maxBuffer: Infinity }));
const percent = (share) => `${(100 * share).toFixed(1)}%`;

const [fixed, stopping] = [[], []];
for (const model of MODELS) {
  const ours = score(await repeat(model, { count: COUNT }, RUNS), model.truth);
  const theirs = score(peer.results[model.name], model.truth);
  fixed.push({
    Model: model.name,
    Held: percent(ours.held),
    Width: ours.width.toFixed(2),
    Warned: percent(ours.warned),
    '`qmc_quad` held': percent(theirs.held),
    '`qmc_quad` width': theirs.width.toFixed(2),
  });
  const { held, converged, calls } = score(await repeat(model, STOPPING, RUNS / 2), model.truth);
  stopping.push({ Model: model.name, Held: percent(held), Converged: percent(converged), 'Median calls': calls });
}
printTable(`${COUNT} calls, ${RUNS} runs, SciPy ${peer.version}`, fixed);
printTable(`${JSON.stringify(STOPPING)}, ${RUNS / 2} runs`, stopping);
