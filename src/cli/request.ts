import { show } from '../core/errors.js';
import { didYouMean } from '../core/suggest.js';
import { FAMILIES } from '../distributions/catalogue.js';
import { FormulaError } from '../formula/error.js';
import { type Description, FORMULA_ROLES } from '../frontend/description.js';
import { METHOD_NAMES, type Settings } from '../frontend/methods.js';
import { buildModel, type Model } from '../frontend/model.js';
import { findName } from '../frontend/names.js';
import { readRange, requireNumber } from '../frontend/numbers.js';
import { usageError, warn } from './report.js';
import { listOption, type Options } from './values.js';

/** What a command line holds besides the options that commander has read. */
export interface Request {
  /** The family and its parameters, or mistakes. */
  readonly words: readonly string[];
  readonly options: Options;
  /** The command's own long options, as candidates for a misspelt one. */
  readonly flags: readonly string[];
}

/** Builds the sampler that a command line asks for, and prints its warnings. */
export function requestedModel(request: Request): Model {
  const description = describe(request);
  try {
    const model = buildModel(description, settingsFrom(request.options));
    warn(model.sampler.warnings);
    return model;
  } catch (error) {
    if (!(error instanceof FormulaError && 'formula' in description)) throw error;
    throw usageError(`${error.message}\n${pointAt(description.formula, error)}`);
  }
}

function describe({ words, options, flags }: Request): Description {
  const { names, parameters } = splitWords(words);
  const given: Description[] = FORMULA_ROLES.flatMap((kind) => {
    const formula = options[kind];
    return formula === undefined ? [] : [{ kind, formula }];
  });
  if (options.weights !== undefined) given.push({ kind: 'weights', weights: listOption('--weights', options.weights) });

  const family = given.length === 0 && names.length > 0 ? findName('family', names[0], Object.keys(FAMILIES)) : '';
  refuseUnknown([...parameters.keys()], family, flags);
  const stray = names[family ? 1 : 0];
  if (given.length > 1 || (given.length === 1 && stray in FAMILIES)) {
    const all = [...names.slice(0, 1), ...given.map(({ kind }) => `--${kind}`)];
    throw usageError(`Give one distribution, not ${all.join(' and ')}.`);
  }
  if (stray !== undefined) {
    const advice = family
      ? `Name each parameter, as "variates list ${family}" shows.`
      : 'Put a formula in quotes, and no spaces in a list.';
    throw usageError(`Unexpected argument ${show(stray)}. ${advice}`);
  }
  if (family) return { kind: 'family', name: family, parameters: parametersOf(family, parameters) };
  if (given.length === 1) return given[0];
  throw usageError('Give a distribution: a family, such as "normal", or --pdf, --logpdf, --cdf, --pmf or --weights.');
}

/** Parts `--flag value` and `--flag=value` from the bare words. */
function splitWords(words: readonly string[]): { names: string[]; parameters: Map<string, string | undefined> } {
  const names = [];
  const parameters = new Map<string, string | undefined>();
  for (let i = 0; i < words.length; i++) {
    const [, flag, value] = /^(--?[a-z_][^=]*)(?:=(.*))?$/is.exec(words[i]) ?? [];
    if (flag) parameters.set(flag, value ?? words[++i]);
    else names.push(words[i]);
  }
  return { names, parameters };
}

function refuseUnknown(typed: string[], family: string, flags: readonly string[]): void {
  const own = family ? FAMILIES[family].parameters.map(({ name }) => `--${name}`) : [];
  const unknown = typed.find((flag) => !own.includes(flag));
  if (unknown === undefined) return;
  const advice = family ? `The parameters of ${family} are ${own.join(', ')}.` : 'See --help.';
  throw usageError(`There is no option ${show(unknown)}.${didYouMean(unknown, [...own, ...flags])} ${advice}`);
}

function parametersOf(family: string, texts: Map<string, string | undefined>): Record<string, number> {
  const values: Record<string, number> = {};
  for (const { name, required, meaning } of FAMILIES[family].parameters) {
    const flag = `--${name}`;
    const text = texts.get(flag);
    if (text !== undefined) values[name] = requireNumber(flag, text);
    else if (required || texts.has(flag)) throw usageError(`${family} needs ${flag} <number>: ${meaning}.`);
  }
  return values;
}

function settingsFrom({ method, domain, uResolution, order, center, breakpoints, maxIntervals }: Options): Settings {
  const number = (flag: string, text?: string): number | undefined =>
    text === undefined ? undefined : requireNumber(flag, text);
  return {
    method: method === undefined || method === 'inverse' ? 'inversion' : findName('method', method, METHOD_NAMES),
    domain: domain === undefined ? undefined : readRange('--domain', domain),
    uResolution: number('--u-resolution', uResolution),
    order: number('--order', order),
    center: number('--center', center),
    maxIntervals: number('--max-intervals', maxIntervals),
    breakpoints: breakpoints === undefined ? undefined : listOption('--breakpoints', breakpoints),
  };
}

/** The characters shown on each side of a fault, so that the line and its carets fit a terminal. */
const CONTEXT = 36;

function pointAt(formula: string, { column, length }: FormulaError): string {
  const from = Math.max(0, column - 1 - CONTEXT);
  const to = column - 1 + CONTEXT;
  const before = (from > 0 ? '…' : '') + formula.slice(from, column - 1);
  const line = before + formula.slice(column - 1, to) + (to < formula.length ? '…' : '');
  return `  ${line.replace(/\s/g, ' ')}\n  ${' '.repeat(before.length)}${'^'.repeat(Math.min(length, CONTEXT))}`;
}
