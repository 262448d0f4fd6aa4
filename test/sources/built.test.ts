// These run on the built package.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

import { expect, it } from 'vitest';

import { bundle } from '../../scripts/bundle.js';

const NOTICE = 'docs/joe-kuo-licence.txt';

function runInNode(script: string) {
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], { encoding: 'utf8' }),
  );
}

const hasNotice = (code) => code.replaceAll('\\`', '`').replaceAll('\\n', '\n').includes(readFileSync(NOTICE, 'utf8'));

it.each([
  ['variates', 'sobol'],
  ['variates/sobol-21201', 'directions'],
])("Joe and Kuo's whole notice survives the bundling of %s", async (entry, name) => {
  expect(hasNotice((await bundle(`export { ${name} } from '${entry}';`)).code)).toBe(true);
});

it('their notice is in the file for a script tag', () => {
  expect(hasNotice(readFileSync('dist/variates.js', 'utf8'))).toBe(true);
});

it('an application without sobol does not carry its table', async () => {
  expect((await bundle("export { mt19937 } from 'variates';")).code.includes('Frances Y. Kuo')).toBe(false);
});

it('importing compiles no kernel and takes no entropy', () => {
  const touched = runInNode(`
    const touched = [];
    const spy = (object, name) => (object[name] = function () { touched.push(name); throw new Error(name); });
    await import('node:crypto');
    for (const name of ['Module', 'Memory']) spy(WebAssembly, name);
    spy(crypto, 'getRandomValues');
    await import('variates');
    await import('variates/sobol-21201');
    console.log(JSON.stringify(touched));`);
  expect(touched).toEqual([]);
});

it('short-lived sources and streams leave nothing behind', () => {
  const growth = runInNode(`
    import { halton, mt19937, pcg64, sobol, switchable, uniforms } from 'variates';
    import { uniforms$ } from 'variates/rxjs';
    const { signal } = new AbortController();
    const source = switchable(mt19937(0));
    async function round() {
      for (let seed = 0; seed < 1000; seed++) {
        for (const other of [mt19937(seed), pcg64(seed), sobol({ seed }), halton({ seed })]) {
          source.use(other);
          for await (const chunk of uniforms({ source, signal, chunkSize: 500 })) break;
          await uniforms$({ source, signal, count: 10 }).forEach(() => {});
        }
      }
      gc();
      await new Promise((wake) => setTimeout(wake, 20));
      gc();
      const { heapUsed, external } = process.memoryUsage();
      return heapUsed + external;
    }
    const first = await round();
    console.log(await round() - first);`);
  // A leak of even the smallest source, or of a listener on the signal, would exceed this.
  expect(growth).toBeLessThan(500_000);
});
