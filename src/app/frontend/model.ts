import { VariatesError } from '../../core/errors.js';
import type { Inverter, Sampler } from '../../core/types.js';
import type { TableInverter } from '../../methods/table/inverter.js';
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
  try {
    return { description, settings, target, sampler: buildSampler(target, settings) };
  } catch (error) {
    const isUnbounded = 'formula' in description && !settings.domain;
    if (!(isUnbounded && error instanceof VariatesError && error.code === 'INVALID_DISTRIBUTION')) throw error;
    // The commonest slip of all is a formula that holds on only a part of the line.
    const [reach, example] = target.kind === 'discrete' ? ['0, 1, 2, …', '1,inf'] : ['every x', '0,inf'];
    throw new VariatesError(
      error.code,
      `${error.message} The formula is taken at ${reach} unless you give a domain, such as ${example}.`,
      { x: error.x, value: error.value, cause: error },
    );
  }
}

export function isInverter(sampler: Sampler): sampler is Inverter {
  return 'ppf' in sampler;
}

export function isTable(sampler: Sampler): sampler is TableInverter {
  return 'intervals' in sampler && 'knots' in sampler;
}
