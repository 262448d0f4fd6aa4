// Runs the recipes on the built package. scripts/fixtures/recipes.py gives the expected values.
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';

import { describe, expect, test } from 'vitest';

import { createLevel } from '../examples/game/level.js';
import expected from './fixtures/recipes.json';

/** Gives a function from the start of a printed line to the numbers in the rest of it. A recipe must not warn. */
async function run(name) {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [`examples/${name}.js`]);
  expect(stderr).toBe('');
  const lines = stdout.split('\n').map((line) => line.trim());
  return (label) => {
    const line = lines.find((line) => line.startsWith(label));
    expect(line, label).toBeDefined();
    return Array.from(line.slice(label.length).matchAll(/\d+(?:\.\d+)?(?![\d%])/g), ([text]) => Number(text));
  };
}

function expectWithin(actual, wanted, tolerance) {
  expect(Math.abs(actual - wanted), `${actual} against ${wanted}`).toBeLessThan(tolerance);
}

test("a project's cost has the exact mean and sd, and SciPy's percentiles", async () => {
  const row = await run('project-cost');
  for (const [column, values] of [expected.projectCost.correlated, expected.projectCost.independent].entries()) {
    for (const [label, value] of Object.entries(values)) {
      // A summary's rank may be off by 1e-3, which at P95 is a cost of 0.7.
      expectWithin(row(label)[column], value, label.startsWith('P') ? 0.8 : 0.1);
    }
  }
});

test("the Asian option's error bars hold the true prices, and Sobol points converge faster", async () => {
  const row = await run('asian-option');
  const { arithmetic, geometric } = expected.asianOption;
  const [low, high] = row('95% interval:');
  expectWithin(row('On the arithmetic mean:')[0], arithmetic, 0.002);
  expect([low < arithmetic, arithmetic < high, high - low < 0.0041]).toEqual([true, true, true]);
  expectWithin(row('On the geometric mean: exactly')[0], geometric, 1e-6);

  const rows = [11, 13, 15, 17, 19, 21].map((power) => row(`${2 ** power} `));
  const [pseudo, quasi] = [0, 2].map((column) => {
    for (const cells of rows) expectWithin(cells[column], geometric, 4 * cells[column + 1]);
    const [first, last] = [rows[0][column + 1], rows.at(-1)[column + 1]];
    return { last, power: Math.log2(last / first) / 10 };
  });
  expectWithin(pseudo.power, -0.5, 0.1);
  expect(quasi.power).toBeLessThan(-0.75);
  expect(quasi.last).toBeLessThan(pseudo.last / 30);
});

test('the load test agrees with the theory of queues, unless its streams share a seed', async () => {
  const row = await run('load-test');
  const { longRun, sdOfLongRun, oneSeed } = expected.loadTest;
  for (const i of [0, 1, 2]) {
    expectWithin(row('A long run')[i + 1], longRun[i], 4 * sdOfLongRun[i]);
    expectWithin(row('One seed (wrong)')[i + 1], oneSeed[i], 0.2);
  }
  // A busy machine can add any delay, so real time has only a lower bound.
  const [real, virtual] = [row('Real time'), row('Virtual time')];
  expect([real[0], virtual[0]]).toEqual([200, 200]);
  expect(real[1]).toBeGreaterThan(virtual[1] / 2);
});

test("complete and the Gibbs sampler both give mpmath's posterior mean and interval", async () => {
  const row = await run('posterior');
  expected.posterior.forEach((value, i) => {
    expectWithin(row('complete')[i], value, 0.00051);
    // Four standard errors of 200,000 nearly independent draws, and at the ends the rank error of a summary.
    expectWithin(row('Gibbs')[i], value, i === 0 ? 0.008 : 0.04);
  });
});

describe('the game', () => {
  const openChests = (level, count) => Array.from({ length: count }, level.openChest);
  const play = (level) => [level.rooms, openChests(level, 30), level.burst()];

  function expectShares(items, shares) {
    expect(new Set(items)).toEqual(new Set(Object.keys(shares)));
    for (const [item, p] of Object.entries(shares)) {
      const share = items.filter((other) => other === item).length / items.length;
      expectWithin(share, p, 4 * Math.sqrt((p * (1 - p)) / items.length));
    }
  }

  test('repeats a level for its name, and only for that', () => {
    const level = play(createLevel('crypt'));
    expect(play(createLevel('crypt'))).toEqual(level);
    play(createLevel('Crypt')).forEach((part, i) => expect(part).not.toEqual(level[i]));
  });

  test('gives the same loot whatever the sparks', () => {
    const level = createLevel('crypt');
    level.burst();
    expect(openChests(level, 30)).toEqual(openChests(createLevel('crypt'), 30));
  });

  test('gives loot by its weights', () => {
    expectShares(openChests(createLevel('crypt'), 50_000), { copper: 0.7, silver: 0.2, gold: 0.09, diamond: 0.01 });
  });

  test('has each room once, and starts in any with the same chance', () => {
    const orders = Array.from({ length: 1000 }, (_, i) => createLevel(`level ${i}`).rooms);
    expect(orders.filter((rooms) => new Set(rooms).size !== 5)).toEqual([]);
    const firsts = orders.map(([first]) => first);
    expectShares(firsts, { Armoury: 0.2, Cellar: 0.2, Crypt: 0.2, Library: 0.2, Tower: 0.2 });
  });

  test('refills one Float32Array with new velocities, of mean 0 and sd 60', () => {
    const level = createLevel('crypt');
    const velocities = level.burst();
    const before = velocities.slice();
    expect(velocities).toBeInstanceOf(Float32Array);
    expect(level.burst()).toBe(velocities);
    expect(velocities).not.toEqual(before);
    const n = velocities.length;
    expectWithin(velocities.reduce((sum, v) => sum + v) / n, 0, (4 * 60) / Math.sqrt(n));
    expectWithin(Math.hypot(...velocities) / Math.sqrt(n), 60, (4 * 60) / Math.sqrt(2 * n));
  });
});

test('the page of recipes leads to every example', () => {
  const page = readFileSync('docs/guide/recipes.md', 'utf8');
  expect(readdirSync('examples').filter((name) => !page.includes(`(../../examples/${name}`))).toEqual([]);
});
