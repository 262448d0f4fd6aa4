import type { Inverter, Sampler } from '../core/types.js';
import type { TableInverter } from '../inversion/table/inverter.js';
import { type Description, type Target, targetOf } from './description.js';
import { buildSampler, type Settings } from './methods.js';

/** A sampler, with all that it was built from. */
export interface Model {
  readonly description: Description;
  readonly settings: Settings;
  readonly target: Target;
  readonly sampler: Sampler;
}

export function buildModel(description: Description, settings: Settings = {}): Model {
  const target = targetOf(description, settings.domain);
  return { description, settings, target, sampler: buildSampler(target, settings) };
}

export function isInverter(sampler: Sampler): sampler is Inverter {
  return 'ppf' in sampler;
}

export function isTable(sampler: Sampler): sampler is TableInverter {
  return 'intervals' in sampler && 'knots' in sampler;
}
