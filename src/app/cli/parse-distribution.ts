// Reads the distribution from a command line, and explains the mistakes that people make in one.
import { show } from '../../core/errors.js';
import { didYouMean } from '../../core/suggest.js';
import { FAMILIES } from '../../distributions/catalogue.js';
import { type Description, FORMULA_ROLES } from '../frontend/description.js';
import { readNumber, readNumbers, readQuantiles, requireNumber, requireNumbers } from '../frontend/numbers.js';
import { findFamily } from './families.js';
import { usageError } from './report.js';
import type { Options } from './values.js';

/** A command line, after commander has taken the options that it knows. */
export interface Request {
  readonly command: string;
  /** The family and its parameters, or mistakes. */
  readonly words: readonly string[];
  readonly options: Options;
  /** The options of every command, by its name. */
  readonly flags: Readonly<Record<string, readonly string[]>>;
}

const FILE_NAME = /\.[a-z]+$/i;
const FLAG = /^(--?[a-z_][^=]*)(?:=(.*))?$/is;

/** The options that each give a whole distribution. */
const KINDS = [...FORMULA_ROLES, 'weights', 'quantiles', 'data'] as const;
const DATA_OPTIONS = ['column', 'decimal', 'smooth'];

export async function requestedDescription(request: Request): Promise<Description> {
  const { words, options } = request;
  const { names, parameters } = splitWords(words);
  const given = KINDS.filter((kind) => options[kind] !== undefined);

  const family = given.length === 0 && names.length > 0 && !FILE_NAME.test(names[0]) ? findFamily(names[0]) : undefined;
  for (const flag of parameters.keys()) checkFlag(flag, family, request);
  const stray = names[family ? 1 : 0];
  if (given.length > 1 || (given.length === 1 && stray in FAMILIES)) {
    const all = [...names.slice(0, 1), ...given.map((kind) => `--${kind}`)];
    throw usageError(`Give one distribution, not ${all.join(' and ')}.`);
  }
  if (stray !== undefined) throw usageError(`Unexpected argument ${show(stray)}. ${adviceOn(stray, family, request)}`);
  const orphan = DATA_OPTIONS.find((name) => options[name] !== undefined && options.data === undefined);
  if (orphan) throw usageError(`--${orphan} goes with --data FILE.`);
  if (family) return { kind: 'family', name: family, parameters: parametersOf(family, parameters) };
  if (given.length === 1) return descriptionOf(given[0], options);
  throw usageError(`Give a distribution: a family, such as "normal", or one of --${KINDS.join(', --')}.`);
}

async function descriptionOf(kind: (typeof KINDS)[number], options: Options): Promise<Description> {
  const text = options[kind]!;
  if (kind === 'weights') return { kind, weights: requireNumbers('--weights', text) };
  if (kind === 'quantiles') return { kind, points: readQuantiles('--quantiles', text) };
  if (kind === 'data') return (await import('./data.js')).readData(text, options);
  return { kind, formula: text };
}

/** Parts `--flag value` and `--flag=value` from the bare words. */
function splitWords(words: readonly string[]): { names: string[]; parameters: Map<string, string | undefined> } {
  const names = [];
  const parameters = new Map<string, string | undefined>();
  for (let i = 0; i < words.length; i++) {
    const [, flag, value] = FLAG.exec(words[i]) ?? [];
    if (!flag) names.push(words[i]);
    else if (parameters.has(flag)) throw usageError(`${flag} is given twice. Keep one.`);
    else parameters.set(flag, value ?? (words[i + 1]?.startsWith('--') ? undefined : words[++i]));
  }
  return { names, parameters };
}

function parameterFlags(family: string | undefined): string[] {
  return family ? FAMILIES[family].parameters.map(({ name }) => `--${name}`) : [];
}

function checkFlag(flag: string, family: string | undefined, { command, flags }: Request): void {
  const own = parameterFlags(family);
  if (own.includes(flag)) return;
  const takers = Object.keys(flags).filter((other) => flags[other].includes(flag));
  if (takers.length > 0) throw usageError(`${flag} is an option of ${takers.join(' and ')}, but not of ${command}.`);
  const advice = family ? `${family} takes ${own.join(', ')}.` : `See "variates ${command} --help".`;
  throw usageError(`There is no option ${show(flag)}.${didYouMean(flag, [...own, ...flags[command]])} ${advice}`);
}

function adviceOn(stray: string, family: string | undefined, { command, options }: Request): string {
  const isNumber = !readNumbers(stray).some(Number.isNaN);
  const isFile = !isNumber && FILE_NAME.test(stray);
  if (isFile)
    return command === 'invert' ? `Give the uniforms on stdin: < ${stray}` : `For a file, write --data ${stray}.`;
  const general = family
    ? `Each value follows its option, such as ${parameterFlags(family)[0]}, and a list has commas but no spaces.`
    : 'Put a formula in quotes, and no spaces in a list.';
  if (command === 'invert' && isNumber) {
    return `Give the uniforms on stdin: echo ${stray} | variates invert ${family ?? '…'}. ${general}`;
  }
  const isCount = Number.isInteger(readNumber(stray)) && readNumber(stray) >= 0 && options.count === undefined;
  return isCount ? `For that many variates, write -n ${stray}. ${general}` : general;
}

function parametersOf(family: string, texts: Map<string, string | undefined>): Record<string, number> {
  const values: Record<string, number> = {};
  for (const { name, required, meaning } of FAMILIES[family].parameters) {
    const flag = `--${name}`;
    const text = texts.get(flag);
    if (text !== undefined) {
      values[name] = requireNumber(flag, text);
    } else if (required || texts.has(flag)) {
      const twin = flag === '--n' ? ' With one dash, -n counts the variates.' : '';
      throw usageError(`${family} needs a number after ${flag}: ${meaning}.${twin}`);
    }
  }
  return values;
}
