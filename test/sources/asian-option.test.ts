import { execFileSync } from 'node:child_process';

import { expect, it } from 'vitest';

function readTable(text: string) {
  const rows = [...text.matchAll(/^ +(\d+) +(\S+) ± (\S+) +(\S+)/gm)].map((match) => match.slice(1).map(Number));
  return { rows, power: Number(/n\^(\S+)\./.exec(text)![1]), lastError: rows.at(-1)![3] };
}

it("the Asian option's error bars cover the exact price, and Sobol converges faster", () => {
  const [head, ...parts] = execFileSync(process.execPath, ['examples/asian-option.js'], { encoding: 'utf8' }).split(
    '\n\n',
  );
  const exact = Number(/Exact price: (\S+)/.exec(head)![1]);
  const [pseudo, quasi] = parts.map(readTable);
  expect([pseudo.rows.length, quasi.rows.length]).toEqual([6, 6]);
  for (const [, price, standardError] of [...pseudo.rows, ...quasi.rows]) {
    expect(Math.abs(price - exact)).toBeLessThan(4 * standardError);
  }
  expect(Math.abs(pseudo.power + 0.5)).toBeLessThan(0.1);
  expect(quasi.power).toBeLessThan(-0.75);
  expect(quasi.lastError).toBeLessThan(pseudo.lastError / 30);
});
