import { execFileSync } from 'node:child_process';

import { expect, test } from 'vitest';

test('npm start shows an interval that narrows round the exact answer, its table, its rate and a histogram', () => {
  const text = execFileSync(process.execPath, ['examples/pump-failures.js'], { encoding: 'utf8' });
  const read = (pattern) => pattern.exec(text).slice(1).map(Number);
  const rows = [...text.matchAll(/(\S+) to (\S+) +± (\S+)/g)].map((match) => match.slice(1).map(Number));
  const [low, high, half] = rows.at(-1);
  const [exact] = read(/Exact +(\S+)/);
  expect(rows.length).toBeGreaterThan(8);
  expect(rows.filter((row, i) => i > 1 && row[2] >= rows[i - 2][2])).toEqual([]);
  expect(half).toBeLessThan(rows[0][2] / 1000);
  expect(low).toBeLessThanOrEqual(exact);
  expect(high).toBeGreaterThanOrEqual(exact);
  const [measured, allowed] = read(/u-error of (\S+) measured and (\S+) allowed/);
  expect(measured).toBeLessThanOrEqual(allowed);
  expect(text).toMatch(/Rate +\d+ million/);
  const shares = [...text.matchAll(/(\d+\.\d)%/g)].map((match) => Number(match[1]));
  expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(100, 0);
});
