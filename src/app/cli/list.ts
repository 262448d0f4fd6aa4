import { FAMILIES, type FamilyEntry } from '../../distributions/catalogue.js';
import { matchName } from '../frontend/names.js';
import { writeNumber } from '../frontend/numbers.js';
import { findFamily } from './families.js';
import { alignColumns, write } from './output.js';

type Parameter = FamilyEntry['parameters'][number];

export function list(family?: string): Promise<void> {
  return write(family === undefined ? listAll() : describe(findFamily(family)));
}

/** Help never fails, so a name that is no family's gets the list of them. */
export function helpOnFamily(typed: string): string {
  const name = matchName(typed, Object.keys(FAMILIES));
  return name ? describe(name) : listAll();
}

function listAll(): string {
  const sections = (['continuous', 'discrete'] as const).map((kind) => {
    const rows = Object.entries(FAMILIES)
      .filter(([, family]) => family.kind === kind)
      .map(([name, { parameters }]) => [`  ${name}`, parameters.map(usageOf).join(' ')]);
    return `The ${kind} families:\n${alignColumns(rows)}`;
  });
  return `${sections.join('\n')}\nBrackets mark an optional parameter, with its default. For more: variates list gamma\n`;
}

function describe(name: string): string {
  const { summary, formula, parameters, example } = FAMILIES[name];
  const rows = parameters.map((parameter) => [`  ${usageOf(parameter)}`, parameter.meaning]);
  const flags = Object.entries(example).flatMap(([parameter, value]) => [`--${parameter}`, value]);
  return `${name}: ${summary}\n  ${formula}\n\n${alignColumns(rows)}\nExample:\n  variates inspect ${[name, ...flags].join(' ')}\n`;
}

function usageOf({ name, required, default: fallback }: Parameter): string {
  return required ? `--${name} <number>` : `[--${name} ${fallback === undefined ? '<number>' : writeNumber(fallback)}]`;
}
