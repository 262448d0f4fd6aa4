// Runs the suites named on the command line, or all of them. Each gets its own process, and prints Markdown.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('suites', import.meta.url));
const all = readdirSync(folder).map((file) => basename(file, '.js'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
const unknown = chosen.find((name) => !all.includes(name));
if (unknown) {
  console.error(`There is no suite "${unknown}". The suites are: ${all.join(', ')}.`);
  process.exit(2);
}

const versions = 'import numpy, scipy; print(f"SciPy {scipy.__version__}, NumPy {numpy.__version__}")';
const peers = spawnSync('python3', ['-c', versions], { encoding: 'utf8' }).stdout?.trim() || 'SciPy missing';
console.log(`${cpus()[0].model}, ${cpus().length} cores, ${process.arch}; Node ${process.version}; ${peers}\n`);
for (const name of chosen) {
  const { status } = spawnSync(process.execPath, [join(folder, `${name}.js`)], { stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
