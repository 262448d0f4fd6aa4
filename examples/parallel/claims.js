// The simulation that both examples share: what an insurer pays on claims, above a deductible.
import { partition, pcg64, pinv, restoreInverter, restoreSource, variates } from 'variates';

const DEDUCTIBLE = 500;
const SEED = 2024;

/** The size of a claim, known only by the shape of its density. */
function claimSizes() {
  return pinv({ pdf: (x) => x * Math.exp(-Math.sqrt(x / 20)), support: [0, Infinity] });
}

/** Whole numbers add up exactly in any order, which a sum of fractions would not. */
async function settle(sampler, source, count) {
  const totals = { paid: 0, cents: 0 };
  for await (const claims of variates(sampler, { source, count, reuse: true })) addPayouts(totals, claims);
  return totals;
}

function addPayouts(totals, claims) {
  for (let i = 0; i < claims.length; i++) {
    const cents = Math.floor(100 * Math.max(claims[i] - DEDUCTIBLE, 0));
    totals.paid += Math.min(cents, 1);
    totals.cents += cents;
  }
}

/** Each job is plain JSON: the saved table, the source's state at the job's first uniform, and a count. */
export function planJobs(count, parts) {
  const table = claimSizes().toJSON();
  return partition(pcg64(SEED), { count, parts }).map((part) => ({ table, ...part }));
}

/** What a worker runs. It depends on the job alone, so a job that is lost can simply be run again. */
export function runJob({ table, state, count }) {
  return settle(restoreInverter(table), restoreSource(state), count);
}

/** Prints the sum of the jobs' results beside the result of one serial run. */
export async function compareWithSerial(results, count) {
  const parallel = results.reduce((a, b) => ({ paid: a.paid + b.paid, cents: a.cents + b.cents }));
  const serial = await settle(claimSizes(), pcg64(SEED), count);
  for (const [name, { paid, cents }] of Object.entries({ parallel, serial })) {
    console.log(`${name.padEnd(8)}  ${paid} of ${count} claims paid, ${cents} cents in all`);
  }
  if (parallel.paid !== serial.paid || parallel.cents !== serial.cents) process.exitCode = 1;
}
