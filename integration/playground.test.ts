import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';

import { launchChromium, servePlayground } from '../scripts/browser.js';

let browser: Browser;
let server: Awaited<ReturnType<typeof servePlayground>>;
let page: Page;
let faults: string[];

beforeAll(async () => void ([browser, server] = await Promise.all([launchChromium(), servePlayground()])));
afterAll(() => Promise.all([browser?.close(), server?.close()]));

beforeEach(async () => {
  faults = [];
  page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(180_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && faults.push(message.text()));
  await page.goto(server.url);
  await expect.poll(drawn).toBeGreaterThan(0);
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

const textOf = (selector: string) => page.locator(selector).innerText();
const shownCharts = () => page.locator('figure:visible h2').allInnerTexts();
const press = (name: string) => page.getByRole('button', { name }).click();

async function drawn(): Promise<number> {
  return Number((await textOf('#histogram')).match(/([\d,]+) variates\./)?.[1].replaceAll(',', '') ?? 0);
}

/** The corners of each line in a chart, in pixels from its top left. */
async function linesOf(id: string): Promise<number[][][]> {
  const paths = await page.evaluate((selector) => {
    return [...document.querySelectorAll(selector)].map((path) => path.getAttribute('d') ?? '');
  }, `#${id} [aria-label=line] path`);
  return paths.map((d) => d.match(/[^MLZ]+/g)?.map((corner) => corner.split(',').map(Number)) ?? []);
}

test('it opens on a formula, with a histogram that grows', async () => {
  expect(await shownCharts()).toEqual(['Histogram', 'Inversion', 'Convergence', 'u-error']);
  expect(Number((await textOf('#summary')).match(/u-error (\S+)/)![1])).toBeLessThanOrEqual(1e-10);
  expect(await linesOf('inversion')).toHaveLength(17);
  await expect.poll(drawn).toBeGreaterThan(10_000);
});

test('the bars of a typed density rise to its curve', async () => {
  await page.getByLabel('Formula in x').fill('7 * (0 < x < 2) * x');
  // The density is a ramp, so its 80 bars stand as 1 : 3 : 5 : … : 159.
  const offRamp = async () => {
    const heights = await page.evaluate(() =>
      [...document.querySelectorAll('#histogram [aria-label=rect] rect')].map((bar) =>
        Number(bar.getAttribute('height')),
      ),
    );
    const [curve] = await linesOf('histogram');
    const peak = Math.max(...curve.map(([, y]) => y)) - Math.min(...curve.map(([, y]) => y));
    return Math.max(...Array.from({ length: 80 }, (_, i) => Math.abs(heights[i] / peak - (2 * i + 1) / 160)));
  };
  await expect.poll(offRamp).toBeLessThan(0.02);
});

test('a family has its parameters, and an x-error if it is continuous', async () => {
  await page.getByLabel('Distribution').selectOption('gamma');
  await expect.poll(shownCharts).toContain('x-error');
  await page.getByLabel('shape').fill('-1');
  await expect.poll(() => textOf('#error')).toMatch(/shape.*above 0/);

  await page.getByLabel('Distribution').selectOption('poisson');
  await expect.poll(shownCharts).toEqual(['Histogram', 'Inversion', 'Convergence']);
  expect(await textOf('#summary')).toBe('dgt');
  expect(await page.locator('#error').isVisible()).toBe(false);
});

test('a bad formula shows its error in place, until it is mended', async () => {
  const formula = page.getByLabel('Formula in x');
  await formula.fill('1 + exq(-x)');
  await expect.poll(() => textOf('#error')).toContain('Did you mean "exp"?');
  expect(await textOf('#error mark')).toBe('exq');
  expect(await formula.getAttribute('aria-invalid')).toBe('true');

  await formula.fill('sin(x) * exp(-x^2)');
  await expect.poll(() => textOf('#error')).toContain('negative');
  await formula.fill('exp(-abs(x))');
  await expect.poll(() => page.locator('#error').isVisible()).toBe(false);
});

test('after a swap of the source, Sobol converges faster', async () => {
  await expect.poll(drawn).toBeGreaterThan(2 ** 16);
  await page.locator('#sources').getByText('sobol').click();
  // The first line is 1/√n. Each source's has a corner at each power of two from 2^6.
  const corner = 16 - 6;
  await expect.poll(async () => (await linesOf('convergence'))[2]?.length ?? 0).toBeGreaterThan(corner);
  const [, pseudo, quasi] = (await linesOf('convergence')).map((line) => line[corner]);
  expect(quasi[0]).toBe(pseudo[0]);
  // The axis spans seven decades in under 160 pixels, so this is more than a factor of ten.
  expect(quasi[1] - pseudo[1]).toBeGreaterThan(160 / 7);
});

test('pausing holds the count', async () => {
  // In one step, so that the run can't reach its end between the two.
  await page.evaluate(() => ['restart', 'pause'].forEach((id) => document.getElementById(id)!.click()));
  await page.waitForTimeout(500);
  const held = await drawn();
  await page.waitForTimeout(500);
  expect(await drawn()).toBe(held);
  await press('Resume');
  await expect.poll(drawn).not.toBe(held);
});

test('the address keeps the form, and each kind of distribution starts from one that works', async () => {
  for (const kind of ['logpdf', 'cdf', 'pmf', 'weights', 'triangular']) {
    await page.getByLabel('Distribution').selectOption(kind);
    await expect.poll(() => textOf('#command')).toContain(kind);
    expect(await page.locator('#error').isVisible(), kind).toBe(false);
  }
  await page.getByLabel('max').fill('25');
  await page.getByLabel('Domain').fill('0.5, inf');
  await expect.poll(() => textOf('#command')).toContain('--max 25 --domain 0.5,inf');
  const command = await textOf('#command');
  await page.reload();
  await expect.poll(() => textOf('#command')).toBe(command);
});

test('every example runs, and fits a phone', async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  const examples = await page.locator('#examples button').allInnerTexts();
  expect(examples.length).toBeGreaterThan(3);
  for (const name of examples) {
    await press(name);
    await expect.poll(drawn).toBeGreaterThan(200);
    expect(await page.locator('#error').isVisible(), name).toBe(false);
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth), { message: name }).toBe(360);
  }
});
