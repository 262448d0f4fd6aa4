// Rewrites the tables of families in docs/reference/distributions.md from their declarations: node scripts/family-tables.js
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

import { format, resolveConfig } from 'prettier';

export const PAGE = 'docs/reference/distributions.md';
const FORMULA_HEADINGS = { continuous: 'Density, up to a factor', discrete: 'P(X = k)' };

/** `page`, with the first table under each of the two headings made anew. */
export async function withFamilyTables(page, families) {
  for (const kind of Object.keys(FORMULA_HEADINGS)) {
    const place = new RegExp(`(^## ${kind} families\\n[^]*?\\n)(\\|.*\\n)+`, 'im');
    if (!place.test(page)) throw new Error(`${PAGE} has no table of ${kind} families.`);
    page = page.replace(place, (_, before) => before + tableOf(kind, families));
  }
  return format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE });
}

function tableOf(kind, families) {
  const rows = Object.entries(families)
    .filter(([, family]) => family.kind === kind)
    .sort(([left], [right]) => left.localeCompare(right, 'en'))
    .map(([name, { parameters, summary, formula }]) => [`\`${name}\``, formsOf(parameters), summary, formula]);
  const headings = ['Family', 'Parameters', 'What it is', FORMULA_HEADINGS[kind]];
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`)
    .join('');
}

function formsOf(parameters) {
  const replaced = parameters.flatMap(({ insteadOf }) => insteadOf ?? []);
  const forms = [parameters.filter(({ insteadOf }) => !insteadOf)];
  if (replaced.length > 0) forms.push(parameters.filter(({ name }) => !replaced.includes(name)));
  const show = ({ name, default: fallback }) => (fallback === undefined ? name : `${name} = ${fallback}`);
  return forms.map((form) => `\`{ ${form.map(show).join(', ')} }\``).join(' or ');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  // The registry is no entry of the package, so it is read from the source.
  const { runnerImport } = await import('vite');
  const { module } = await runnerImport('./src/distributions/catalogue.ts');
  writeFileSync(PAGE, await withFamilyTables(readFileSync(PAGE, 'utf8'), module.FAMILIES));
}
