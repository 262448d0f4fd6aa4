import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

import { onTestFinished } from 'vitest';

import { launchChromium } from '../scripts/browser.js';

/** Serves `files`, by their paths, on a free loopback port, and opens `/` in Chromium. `requests` lists what it asks for. */
export async function visit(files: Record<string, string>, headers: Record<string, string> = {}) {
  const requests: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    if (url !== '/favicon.ico') requests.push(url);
    if (!(url in files)) return response.writeHead(404).end();
    response
      .writeHead(200, { 'content-type': url === '/' ? 'text/html' : 'text/javascript', ...headers })
      .end(files[url]);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  return { page, requests };
}
