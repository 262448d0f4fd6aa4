// Writes docs/guide/playground.png. Run `npm run build` first.
import { fileURLToPath } from 'node:url';

import { launchChromium, servePlayground } from './browser.js';

const [browser, server] = await Promise.all([launchChromium(), servePlayground()]);
try {
  const page = await browser.newPage({ viewport: { width: 1200, height: 1000 } });
  await page.goto(server.url);
  for (const source of ['mt19937', 'sobol']) {
    await page.getByText(source, { exact: true }).first().click();
    await page.getByText('4,194,304 variates').waitFor({ state: 'detached' });
    await page.getByText('4,194,304 variates').waitFor({ timeout: 120_000 });
  }
  const { y: height } = await page.locator('#snippets').boundingBox();
  const clip = { x: 0, y: 0, width: page.viewportSize().width, height };
  await page.screenshot({
    path: fileURLToPath(new URL('../docs/guide/playground.png', import.meta.url)),
    clip,
    fullPage: true,
  });
} finally {
  await Promise.all([browser.close(), server.close()]);
}
