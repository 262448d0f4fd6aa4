// The playground's snippets, each run by a Node of its own.
import { execFileSync } from 'node:child_process';

import { expect, test } from 'vitest';

import type { Description } from '../src/app/frontend/description.js';
import type { Settings } from '../src/app/frontend/methods.js';
import { buildModel } from '../src/app/frontend/model.js';
import { commandFor, pairProgramFor, programFor } from '../src/app/frontend/snippets.js';
import { type SourceName, SOURCES } from '../src/app/frontend/sources.js';
import { joint } from '../src/vectors/index.js';
import { rowsOf, variates } from '../test/app/cli/shell.js';

const DATA = { kind: 'data', values: Float64Array.of(12.5, -1, 7, 19), notes: [], file: '-', column: 'My ms' } as const;

function printedBy(program: string): number[] {
  const script = `console.log = (values) => process.stdout.write(values.join(' '));${program}`;
  return rowsOf(execFileSync(process.execPath, ['--input-type=module', '--eval', script], { encoding: 'utf8' })).flat();
}

test.each<[Description, Settings, SourceName?]>([
  [
    { kind: 'pdf', formula: ' x^2 *\n exp(-x)' },
    { domain: [0, Infinity], uResolution: 1e-6 },
  ],
  [{ kind: 'logpdf', formula: '-x^4' }, {}, 'sobol'],
  [{ kind: 'cdf', formula: 'x^2' }, { domain: [0, 0.5] }],
  [{ kind: 'pmf', formula: 'x^2' }, { domain: [-9, 9] }],
  [{ kind: 'weights', weights: [1, 0, 3] }, { domain: [5, 7] }],
  [{ kind: 'family', name: 'cauchy', parameters: {} }, {}, 'sfc64'],
  [
    {
      kind: 'quantiles',
      points: [
        [0.05, 10],
        [0.95, 50],
      ],
    },
    { domain: [0, Infinity] },
  ],
  [{ ...DATA, smooth: false }, { domain: [0, 15] }],
  [{ ...DATA, smooth: true }, { domain: [0, Infinity] }],
  [{ kind: 'family', name: 'normal', parameters: { mean: -3, sd: 2 } }, { domain: [-Infinity, 0] }],
])(
  "the playground's command and program for %j draw what it draws",
  async (description, settings, source = 'mt19937') => {
    const model = buildModel(description, settings);
    const expected = Array.from(model.sampler.sample(5, SOURCES[source]({ seed: 42 })));
    const [, ...words] = commandFor(model, source).match(/'.*'|\S+/g)!;
    const { stdout } = await variates(
      words.map((word) => word.replaceAll("'", '')),
      `My ms\n${DATA.values.join('\n')}`,
    );
    expect(rowsOf(stdout).flat()).toEqual(expected);
    expect(printedBy(programFor(model, source))).toEqual(expected);
  },
);

test("the playground's program for a pair draws what it draws", () => {
  const x = buildModel({ kind: 'pdf', formula: 'exp(-x^4)' });
  const y = buildModel({ kind: 'family', name: 'poisson', parameters: { mean: 4 } });
  const pair = joint([x.sampler, y.sampler] as never, { correlation: -0.6 });
  const expected = Array.from(pair.sample(5, SOURCES.sobol({ seed: 42, dimension: 2 })));
  expect(printedBy(pairProgramFor(x, y, { correlation: -0.6 }, 'sobol'))).toEqual(expected);
});
