// Runs each `js` or `cjs` block of the README and the docs as a program of its own. A line `console.log(…); // → text`
// must print that text, where a final … stands for the rest. Blocks in other languages are not run.
import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { promisify } from 'node:util';

import { describe, expect, test } from 'vitest';

import { ENTRIES } from '../scripts/build/entries.js';

const files = readdirSync('docs', { recursive: true }).map((name) => `docs/${name.replaceAll(sep, '/')}`);
const pages = ['README.md', ...files.filter((name) => name.endsWith('.md'))];
const read = (page) => readFileSync(page, 'utf8');

const PRINTER = `
const { format: formatLine } = process.getBuiltinModule('node:util');
const printed = (line) => (...values) => console.log(\`@\${line} \${formatLine(...values).replace(/\\s+/g, ' ')}\`);`;

async function run(language, block, expect) {
  const claims = [];
  const program = block.replace(/console\.log(\(.*\);) \/\/ → (.*)/g, (_, call, text) => {
    return `printed(${claims.push(text) - 1})${call}`;
  });
  expect(claims, 'each arrow follows a console.log on its line').toHaveLength(block.split('// →').length - 1);
  const flags = [`--input-type=${language === 'cjs' ? 'commonjs' : 'module'}`, '-e', `${PRINTER}\n${program}`];
  const { stdout } = await promisify(execFile)(process.execPath, flags, { timeout: 60_000 });
  claims.forEach((claim, i) => {
    const text = [...stdout.matchAll(new RegExp(`^@${i} (.*)`, 'gm'))].map((match) => match[1]).join(' ');
    if (claim.endsWith('…')) expect(`${text.slice(0, claim.length - 1)}…`).toBe(claim);
    else expect(text).toBe(claim);
  });
}

function anchorsOf(page) {
  const headings = [...read(page).matchAll(/^#+ (.*)/gm)].map((match) => match[1].toLowerCase());
  return headings.map((heading) => heading.replace(/[^\w -]/g, '').replaceAll(' ', '-'));
}

describe.each(pages)('%s', (page) => {
  const blocks = [...read(page).matchAll(/^```(c?js)\n(.*?)^```/gms)];
  blocks.forEach(([, language, block], i) =>
    test.concurrent(`runs example ${i + 1}`, ({ expect }) => run(language, block, expect)),
  );

  test('has no broken link', () => {
    const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
    const broken = links.filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test('the README lists every page', () => {
  expect(pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test.each(ENTRIES)('every export of $specifier is in some page of docs/', async ({ specifier }) => {
  const manual = pages.slice(1).map(read).join('\n');
  const names = Object.keys(await import(specifier));
  expect(names.filter((name) => !new RegExp(`\`${name.replace('$', '\\$')}[\`(]`).test(manual))).toEqual([]);
});
