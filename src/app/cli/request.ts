import { FormulaError } from '../../formula/error.js';
import { METHOD_NAMES, type Settings } from '../frontend/methods.js';
import { buildModel, type Model } from '../frontend/model.js';
import { findName } from '../frontend/names.js';
import { readRange, requireNumber, requireNumbers } from '../frontend/numbers.js';
import { usageError, warner } from './report.js';
import type { Options } from './values.js';
import { type Request, requestedDescription } from './parse-distribution.js';

/** Builds the sampler that a command line asks for, and prints its warnings. */
export async function requestedModel(request: Request): Promise<Model> {
  const warn = warner();
  const settings = { ...settingsFrom(request.options), onWarning: warn };
  const description = await requestedDescription(request);
  if (description.kind === 'data') description.notes.forEach(warn);
  try {
    const model = buildModel(description, settings);
    model.sampler.warnings.forEach(warn);
    return model;
  } catch (error) {
    if (!(error instanceof FormulaError && 'formula' in description)) throw error;
    throw usageError(`${error.message}\n${pointAt(description.formula, error)}`);
  }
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
    breakpoints: breakpoints === undefined ? undefined : requireNumbers('--breakpoints', breakpoints),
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
