import { text } from 'node:stream/consumers';

import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';

import { launchChromium, servePlayground } from '../scripts/browser.js';
import { rowsOf, variates } from '../test/app/cli/shell.js';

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

const statistic = (name: string) => textOf(`#statistics dt:text-is("${name}") + dd`);

async function downloaded(button: string): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), press(button)]);
  return text(await download.createReadStream());
}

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
  expect(await shownCharts()).toEqual(['Histogram', 'Inversion', 'Convergence', 'u-error', 'A correlated pair']);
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
  await expect.poll(shownCharts).toEqual(['Histogram', 'Inversion', 'Convergence', 'A correlated pair']);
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
  for (const kind of ['logpdf', 'cdf', 'pmf', 'weights', 'quantiles', 'data', 'triangular']) {
    await page.getByLabel('Distribution').selectOption(kind);
    await expect.poll(() => textOf('#command')).toContain(kind);
    expect(await page.locator('#error').isVisible(), kind).toBe(false);
  }
  await page.getByLabel('max', { exact: true }).fill('25');
  await page.getByLabel('Domain').fill('0.5, inf');
  await expect.poll(() => textOf('#command')).toContain('--max 25 --domain 0.5,inf');
  await page.locator('#sources').getByText('sfc64').click();
  await page.getByLabel('Partner y').selectOption('gamma');
  await expect.poll(() => textOf('#pair-program')).toMatch(/gamma.*sfc64/s);
  const snippets = await page.locator('pre').allInnerTexts();
  expect(snippets[0]).toContain('--source sfc64');
  await page.reload();
  await expect.poll(() => page.locator('pre').allInnerTexts()).toEqual(snippets);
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

test('a family shows one set of parameters at a time', async () => {
  await page.getByLabel('Distribution').selectOption('gamma');
  expect(await page.locator('#parameters input:visible').count()).toBe(2);
  await page.getByLabel('Given by').selectOption('rate');
  await page.locator('[name=rate]').fill('4');
  await expect.poll(() => textOf('#command')).toContain('gamma --shape 3 --rate 4 -n');
  expect(await statistic('Mean')).toBe('0.75');
  await page.reload();
  await expect.poll(() => statistic('Mean')).toBe('0.75');
});

test('percentiles come back as the quantiles', async () => {
  await press('Percentiles');
  await page.getByLabel('Percentiles, each').fill('5%: 2, 0.95: 8');
  await expect.poll(() => Promise.all(['5%', 'Median', '95%'].map(statistic))).toEqual(['2', '4', '8']);
});

test('data are pasted or dropped, and a doubt about them names the field that settles it', async () => {
  await page.getByLabel('Distribution').selectOption('data');
  await page.getByLabel('Smooth').uncheck();
  await page.locator('#data').fill('id;ms\n1;1,5\n2;NA\n3;4,5\n4;-9');
  await expect.poll(() => textOf('#error')).toContain('the field Column');
  await page.locator('#column').fill('MS');
  await expect.poll(() => statistic('Mean')).toBe('3');
  expect(await textOf('#warnings')).toMatch(/Skipped 1 cell.*leaves out 1 of the 3/);

  await page.getByLabel('Distribution').selectOption('normal');
  await expect.poll(() => statistic('Mean')).toBe('0');
  await page.getByLabel('Distribution').selectOption('data');
  // The data are back, without the starter's domain.
  await expect.poll(() => statistic('Mean')).toBe('−1');

  await press('Two wells');
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(
      new File([Uint16Array.from('\uFEFFms\r\n10.5\r\n30\r\n', (c) => c.charCodeAt(0))], 'my times.csv'),
    );
    return transfer;
  });
  await page.dispatchEvent('h1', 'drop', { dataTransfer });
  await expect.poll(() => statistic('Mean')).toBe('20.25');
  expect(await textOf('#command')).toContain("--data 'my times.csv'");

  await page.locator('#file').setInputFiles({ name: 'b.csv', mimeType: 'text/csv', buffer: Buffer.from('1\n2\n') });
  await expect.poll(() => statistic('Mean')).toBe('1.5');
});

test('a snippet is copied, and the download starts with what its command prints', async () => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await press('Heavy tail');
  await page.locator('#sources').getByText('sobol').click();
  await page.getByRole('button', { name: 'Copy' }).first().click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  const command = await page.evaluate(() => navigator.clipboard.readText());
  expect(command).toBe('variates sample cauchy --source sobol -n 5 --seed 42');
  const csv = await downloaded('Download a sample');
  const { stdout } = await variates(`${command.replace('variates ', '')} --format csv`);
  // Two engines may differ in the last bits of a table.
  const near = rowsOf(stdout)
    .slice(1)
    .map(([x]) => [expect.closeTo(x, 6)]);
  expect(rowsOf(csv).slice(1, 6)).toEqual(near);
  expect(csv.trimEnd().split('\n')).toHaveLength(2 ** 14 + 1);
});

test('a pair has the correlation asked for, or says that it cannot', async () => {
  await page.getByLabel('Distribution').selectOption('uniform');
  await page.getByLabel('Partner y').selectOption('exponential');
  await page.getByLabel('Kind of correlation').selectOption('correlation');
  await page.locator('#strength').fill('-0.5');
  await expect.poll(() => textOf('#pair-program')).toMatch(/uniform\(.*correlation: -0\.5/s);
  expect(await page.locator('#scatter circle').count()).toBeGreaterThan(2000);
  expect(await page.locator('#scatter [aria-label=marginals]').count()).toBe(1);

  const [heading, ...lines] = (await downloaded('Download pairs')).trimEnd().split('\n');
  const pairs = lines.map((line) => line.split(',').map(Number));
  const mean = (f: (pair: number[]) => number) => pairs.reduce((sum, pair) => sum + f(pair), 0) / pairs.length;
  const covariance = (i: number, j: number) => mean((p) => p[i] * p[j]) - mean((p) => p[i]) * mean((p) => p[j]);
  expect(heading).toBe('x1,x2');
  expect(Math.abs(covariance(0, 1) / Math.sqrt(covariance(0, 0) * covariance(1, 1)) + 0.5)).toBeLessThan(0.03);

  // A uniform and an exponential reach at most √3 / 2.
  await page.locator('#strength').fill('1');
  await expect.poll(() => textOf('#pair-error')).toContain('0.866');
});

test("the page and its charts follow the system's scheme", async () => {
  const brightness = () =>
    page.evaluate(() => {
      const { backgroundColor } = getComputedStyle(document.documentElement);
      const { stroke } = getComputedStyle(document.querySelector('#histogram [aria-label=line] path')!);
      return [backgroundColor, stroke].map((color) => (Number(color.match(/\d+/)![0]) > 128 ? 'light' : 'dark'));
    });
  expect(await brightness()).toEqual(['light', 'dark']);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await brightness()).toEqual(['dark', 'light']);
});
