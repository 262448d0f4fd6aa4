// The simulation that both examples share: what an insurer loses in a year, on four lines that go bad together.
import { joint, partition, pcg64, restoreInverter, restoreSource, restoreSummary, summary, variates } from 'variates';
import { gamma, lognormal, poisson } from 'variates/distributions';

const SEED = 2024;
const YEARS = 2 ** 24;
/** Fixed, and not taken from the number of workers, so that every run merges the same parts. */
const PARTS = 16;

/** Property, liability and motor losses in millions, and the number of storms. */
const LINES = [
  lognormal({ mean: 40, sd: 20 }),
  lognormal({ mean: 25, sd: 15 }),
  gamma({ shape: 36, scale: 2 }),
  poisson({ mean: 1.5 }),
];
const CORRELATION = [
  [1, 0.3, 0.2, 0.5],
  [0.3, 1, 0.4, 0],
  [0.2, 0.4, 1, 0.1],
  [0.5, 0, 0.1, 1],
];
const LOSS_PER_STORM = 10;

/** Each job is plain JSON: the saved Joint, the source's state at the job's first uniform, and a count. */
export function planJobs(count = YEARS) {
  const sampler = joint(LINES, { correlation: CORRELATION });
  const portfolio = sampler.toJSON();
  return partition(pcg64(SEED), { sampler, count, parts: PARTS }).map((part) => ({ portfolio, ...part }));
}

/** What a worker runs. Its saved summary depends on the job alone, so a job that is lost can simply be run again. */
export async function runJob({ portfolio, state, count }) {
  const losses = summary();
  for await (const years of variates(restoreInverter(portfolio), {
    source: restoreSource(state),
    count,
    reuse: true,
  })) {
    losses.add(totalLosses(years));
  }
  return losses.toJSON();
}

/** Overwrites the start of `years`, which holds four numbers for each. */
function totalLosses(years) {
  const totals = years.subarray(0, years.length / LINES.length);
  for (let year = 0, at = 0; year < totals.length; year++, at += LINES.length) {
    totals[year] = years[at] + years[at + 1] + years[at + 2] + LOSS_PER_STORM * years[at + 3];
  }
  return totals;
}

export function showProgress(done, total) {
  const inPlace = process.stderr.isTTY && done < total;
  process.stderr.write(`${done} of ${total} jobs done.${inPlace ? '\r' : '\n'}`);
}

/** `results` are in the order of the jobs, and not of their finishing, so the merged summary is the same to the bit. */
export function report(results) {
  const losses = results.map(restoreSummary).reduce((all, part) => all.merge(part));
  const margin = (1.96 * losses.sd) / Math.sqrt(losses.count);
  return `The loss in a year, in millions, from ${losses.count.toLocaleString('en')} years

  Mean                ${losses.mean.toFixed(3)} ± ${margin.toFixed(3)}
  Standard deviation  ${losses.sd.toFixed(2)}
  Median              ${losses.quantile(0.5).toFixed(1)}
  1 year in 200       ${losses.quantile(0.995).toFixed(1)}
  Worst               ${losses.max.toFixed(1)}
  Checksum            ${losses.toJSON().checksum}`;
}
