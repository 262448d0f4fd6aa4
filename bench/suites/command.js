// The command beside the library: its rate into a pipe, its memory, and how soon it starts.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { inverse, mt19937 } from 'variates';
import { normal } from 'variates/distributions';

import { js, printTable, race, ratio } from '../measure.js';

const MAIN = fileURLToPath(new URL('../../dist/app/cli/main.js', import.meta.url));
const BATCH = 2 ** 16;
const COUNTS = { f64: 2e8, text: 4e6 };

/** Runs a line of shell in which "$@" is Node with `args`, and gives what it wrote to stderr. */
function shell(line, ...args) {
  const bash = ['-o', 'pipefail', '-c', line, 'bash', process.execPath, ...args];
  const { status, stderr } = spawnSync('bash', bash, { encoding: 'utf8' });
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return stderr;
}

function sampleInto(reader, format, count, ...nodeFlags) {
  return shell(`"$@" | ${reader} > /dev/null`, ...nodeFlags, MAIN, 'sample', 'normal', '--format', format, '-n', count);
}

const [sampler, source, out] = [inverse(normal()), mt19937(1), new Float64Array(BATCH)];
const { fill } = await race({ fill: js(() => sampler.fill(out, source)) }, { per: BATCH, rounds: 10 });
const rates = [];
for (const [format, count] of Object.entries(COUNTS)) {
  const { command } = await race({ command: js(() => sampleInto('cat', format, count)) }, { per: count, rounds: 3 });
  rates.push({
    Format: format,
    Command: command,
    '`fill`': fill,
    "Share of `fill`'s rate": `${((100 * fill) / command).toFixed(0)}%`,
  });
}
printTable('`variates sample normal` into a pipe, ns per variate, start-up included', rates);

const REPORT_PEAK = 'data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))';
const peaks = [1e6, 1e7, 3e8].map((count) => {
  const kibibytes = Number(sampleInto('(sleep 1; cat)', 'f64', count, '--import', REPORT_PEAK));
  return [`${count.toExponential()} variates`, kibibytes / 1024];
});
printTable('Its peak memory in MiB, behind a reader that starts a second late', [Object.fromEntries(peaks)]);

const folder = mkdtempSync(join(tmpdir(), 'variates-'));
try {
  const file = join(folder, 'times.csv');
  const rows = Array.from(sampler.sample(1e6, 1), (x, i) => `2024-01-02,"/a,${i % 7}",ok,${Math.exp(x).toFixed(6)}\n`);
  writeFileSync(file, `day,route,status,ms\n${rows.join('')}`);
  const reads = [[], ['--smooth']].map((flags) => {
    const began = performance.now();
    const peak = shell(
      '"$@" > /dev/null',
      '--import',
      REPORT_PEAK,
      MAIN,
      'sample',
      '--data',
      file,
      '-n',
      '1',
      ...flags,
    );
    return {
      Options: `\`${['--data', ...flags].join(' ')}\``,
      Seconds: (performance.now() - began) / 1000,
      MiB: peak / 1024,
    };
  });
  printTable('A CSV file of 1e6 rows and four columns, to the first variate', reads);
} finally {
  rmSync(folder, { recursive: true });
}

const start = (...args) => js(() => spawnSync(process.execPath, args));
const starts = {
  bare: start('-e', '0'),
  help: start(MAIN, '--help'),
  sample: start(MAIN, 'sample', 'normal', '-n', '1'),
};
const { bare, help, sample } = await race(starts, { per: 1e6, rounds: 10 });
printTable('Start-up, in ms', [
  { Command: '`--help`', Time: help, '`node -e 0`': bare, Ratio: ratio(help, bare) },
  { Command: '`sample normal -n 1`', Time: sample, '`node -e 0`': bare, Ratio: ratio(sample, bare) },
]);
