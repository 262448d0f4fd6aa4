import { requireContinuous } from '../atoms.js';
import { densityOnly, type LawWith } from '../law.js';
import { requireFunction } from '../members.js';
import { readLaw } from '../read.js';
import { rangeWithin, restrict } from '../restrict.js';
import type { DistributionLike, MethodOptions } from '../types.js';

/** The density of a distribution within its domain, for a `method` of rejection. */
export function readPeak(method: string, distribution: DistributionLike, options: MethodOptions): LawWith<'density'> {
  requireFunction(method, distribution, 'pdf', 'logpdf');
  const law = readLaw(method, distribution, options);
  const range = rangeWithin(law, options.domain);
  requireContinuous(method, law, range);
  return (range === law.support ? law : restrict(densityOnly(law), range)) as LawWith<'density'>;
}
