import { readFileSync } from 'node:fs';

import { expect, test } from 'vitest';

import { createLevel } from '../examples/game/level.js';
import { visit } from './visit.js';

const FILES = {
  '/': readFileSync('examples/game/index.html', 'utf8'),
  '/level.js': readFileSync('examples/game/level.js', 'utf8'),
  '/dist/variates.js': readFileSync('dist/variates.js', 'utf8'),
};
const CHESTS = 12;

function countLitPixels() {
  const canvas = document.querySelector('canvas');
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((value, i) => i % 4 === 3 && value > 0).length;
}

test('the game gives the rooms and loot that Node does, from the single-file build', async () => {
  const { page, requests } = await visit(FILES);
  expect(requests).toEqual(Object.keys(FILES));

  for (const name of ["dragon's lair", '龍 🐉', '', "dragon's lair"]) {
    const level = createLevel(name);
    await page.getByLabel('Level').fill(name);
    expect(await page.textContent('#rooms')).toBe(level.rooms.join(' → '));
    for (let i = 0; i < CHESTS; i++) await page.getByRole('button').dispatchEvent('click');
    expect(await page.textContent('#loot')).toBe(Array.from({ length: CHESTS }, level.openChest).join(', '));
  }
});

test("the game's sparks spread out, and then go", async () => {
  const { page } = await visit(FILES);
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
  await page.getByRole('button').dispatchEvent('click');
  const atFirst = await page.evaluate(countLitPixels);
  await page.clock.runFor(700);
  expect(atFirst).toBeGreaterThan(0);
  expect(await page.evaluate(countLitPixels)).toBeGreaterThan(100 * atFirst);
  await page.clock.runFor(1000);
  expect(await page.evaluate(countLitPixels)).toBe(0);
});
