// Tables against the first release, and against a ziggurat in C.
// The release is built from the history, unless FIRST_RELEASE names a folder where it has been built.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

import * as current from 'variates';
import * as currentFamilies from 'variates/distributions';

import { js, printTable, raceRows, ratio } from '../measure.js';

const RELEASE_COMMIT = '9482a4a';
const BATCH = 2 ** 16;
const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const scratch = mkdtempSync(join(tmpdir(), 'variates-release-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const succeeds = (cwd, command, ...flags) => spawnSync(command, flags, { cwd, stdio: 'ignore' }).status === 0;

function buildRelease() {
  const archive = join(scratch, 'release.tar');
  const isBuilt =
    succeeds(ROOT, 'git', 'archive', '--output', archive, RELEASE_COMMIT) &&
    succeeds(scratch, 'tar', '-xf', archive) &&
    succeeds(scratch, 'npm', 'ci');
  return isBuilt ? scratch : undefined;
}

async function loadRelease() {
  const folder = process.env.FIRST_RELEASE ? resolve(process.env.FIRST_RELEASE) : buildRelease();
  const load = (path) => import(pathToFileURL(join(folder, 'dist', path)));
  return folder && { ...(await load('index.js')), families: await load('distributions/index.js') };
}

function ziggurat() {
  const program = join(scratch, 'ziggurat');
  const isBuilt = succeeds(ROOT, 'cc', '-O3', '-march=native', 'bench/ziggurat.c', '-lm', '-o', program);
  return async (seconds) => {
    if (!isBuilt) return 'missing';
    const { status, stdout } = spawnSync(program, [`${seconds}`], { encoding: 'utf8' });
    return status === 0 ? Number(stdout) : 'fails';
  };
}

const release = await loadRelease();
const now = { ...current, families: currentFamilies };
const out = new Float64Array(BATCH);

/** Contestants for both builds, from a function that makes one for a build. */
const both = (contestant) => ({ release: release ? contestant(release) : () => 'missing', now: contestant(now) });

function filling(sampler, source) {
  return js(() => sampler.fill(out, source));
}

const TABLES = {
  'inverse, normal': ({ inverse, families }) => inverse(families.normal()),
  'inverse, gamma(3)': ({ inverse, families }) => inverse(families.gamma({ shape: 3 })),
  'inverse, Cauchy': ({ inverse, families }) => inverse(families.cauchy()),
  'pinv, two wells': ({ pinv }) => pinv({ pdf: (x) => Math.exp(-(x ** 4) + 3 * x * x) }),
  'hinv, normal': ({ hinv, families }) => hinv(families.normal()),
};
const tables = await raceRows(
  Object.values(TABLES).map((table, i) => ({
    ...both((build) => filling(table(build), build.mt19937(1))),
    sfc64: filling(table(now), now.sfc64(1)),
    ziggurat: i === 0 ? ziggurat() : undefined,
  })),
  { per: BATCH },
);
printTable(
  'Against the first release and a ziggurat in C, in batches of 2^16: ns a variate',
  tables.map((time, i) => ({
    Table: Object.keys(TABLES)[i],
    'Release, MT': time.release,
    MT: time.now,
    'MT gain': ratio(time.release, time.now, 2),
    SFC64: time.sfc64,
    'SFC64 gain': ratio(time.release, time.sfc64, 2),
    Ziggurat: time.ziggurat,
    'Gain on the ziggurat': ratio(time.ziggurat, time.sfc64, 2),
  })),
);

let loops = 0;

/** A contestant that draws a batch from `count` samplers in turn, `length` variates a call. */
function inTurn({ inverse, mt19937, families }, count, length) {
  const samplers = Array.from({ length: count }, (_, i) => inverse(families.gamma({ shape: 1 + i })));
  const source = mt19937(1);
  const buffer = new Float64Array(length);
  const call = length === 1 ? 'out[done] = sampler.draw(source)' : 'sampler.fill(buffer, source)';
  // Each contestant gets a loop of its own, so that the engine compiles it for one build alone.
  const loop = new Function(
    'samplers, source, buffer, out',
    `for (let done = 0, turn = 0; done < ${BATCH}; done += ${length}) {
       const sampler = samplers[turn++ % ${count}];
       ${call};
     } // ${loops++}`,
  );
  return js(() => loop(samplers, source, buffer, out));
}

const CALLS = [1, 8, 64].flatMap((count) => [1, 64, 1024].map((length) => [count, length]));
const calls = await raceRows(
  CALLS.map(([count, length]) => both((build) => inTurn(build, count, length))),
  { per: BATCH },
);
printTable(
  'Smaller calls against the first release: ns a variate',
  calls.map((time, i) => ({
    'Samplers in turn': `${CALLS[i][0]}`,
    'Variates a call': `${CALLS[i][1]}`,
    Release: time.release,
    Now: time.now,
    Gain: ratio(time.release, time.now, 2),
  })),
);
