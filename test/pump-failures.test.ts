import { execFileSync } from 'node:child_process';

import { expect, test } from 'vitest';

test('npm start estimates the exact answer, and prints its table, its rate and a histogram', () => {
  const text = execFileSync(process.execPath, ['examples/pump-failures.js'], { encoding: 'utf8' });
  const read = (pattern) => pattern.exec(text).slice(1).map(Number);
  const [estimate, standardError] = read(/Estimate +(\S+) ± (\S+) years, from 10,000,000 variates/);
  const [exact] = read(/Exact +(\S+)/);
  const [measured, allowed] = read(/u-error +(\S+) measured, (\S+) allowed/);
  expect(standardError).toBeLessThan(exact / 1000);
  expect(Math.abs(estimate - exact)).toBeLessThan(3 * standardError);
  expect(measured).toBeLessThanOrEqual(allowed);
  expect(text).toMatch(/Intervals +\d+\n.*\n +Rate +\d+ million/);
  const shares = [...text.matchAll(/([\d.]+)%/g)].map((match) => Number(match[1]));
  expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(100, 0);
});
