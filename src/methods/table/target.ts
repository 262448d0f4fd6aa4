// The two ways from a law to what a table is fitted to: by its own CDF, and by the integral of its density.
import { VariatesError } from '../../core/errors.js';
import type { RealFunction } from '../../core/types.js';
import { requireContinuous } from '../../law/atoms.js';
import { INTEGRAL_SHARE, PANEL_SHARE } from '../../law/budget.js';
import { checkHighEnd, checkLowEnd, strictCdf } from '../../law/checked-cdf.js';
import { findMass, type Mass } from '../../law/density/find-mass.js';
import { densityOnly, type Law, type LawWith } from '../../law/law.js';
import { FEW_PARTS } from '../../law/mix.js';
import { attempt } from '../../law/refusals.js';
import { restrict } from '../../law/restrict.js';
import { findSpan } from '../../law/span.js';
import { sortedWithin } from '../../numerics/doubles.js';
import type { FitTarget } from './plan.js';
import type { Recipe } from './recipe.js';

/** A place is the median if its CDF is this many panels' errors from 1/2, or a few roundings. */
const MEDIAN_SLACK = 10 * PANEL_SHARE;

/** Also gives the truncated law. */
export function targetOfCdf(law: Law, { range, uResolution, points }: Recipe): [FitTarget, Law] {
  const cut = restrict(law, range, uResolution) as LawWith<'cdf'> & { logMass: number };
  checkLowEnd(law, cut, uResolution);
  checkHighEnd(law, cut, uResolution);
  const [low, high] = findSpan(cut, uResolution);
  const own = sortedWithin(points, range);
  const cdf = strictCdf(cut, uResolution);
  const stops = [...own, ...(cut.breakpoints ?? []), ...(cut.atoms ?? [])];
  const span = [Math.min(low, own[0] ?? low), Math.max(high, own.at(-1) ?? high)] as const;
  return [{ cdf, span, ...withMedian(cut, cut.cdf, stops, uResolution), warnings: law.warnings ?? [] }, cut];
}

export function targetOfDensity(law: Law, { range, uResolution, center, points }: Recipe): FitTarget {
  requireContinuous('pinv', law, range);
  const cut = restrict(densityOnly(law), range) as LawWith<'density'>;
  const find = (unimodal?: boolean): Mass =>
    findMass({ ...cut, unimodal }, uResolution, { center, breakpoints: points });
  const { cdf, top, stops, warnings } = findAtBreakpoints(law, cut, uResolution, find) ?? find(law.unimodal);
  return {
    cdf,
    span: findSpan({ cdf, support: range, mode: top }, uResolution),
    ...withMedian({ ...cut, mode: cut.mode ?? top }, cdf, stops, uResolution),
    warnings: [...(law.warnings ?? []), ...warnings],
  };
}

/**
 * Far from its parts, each call of a large mixture visits them all. Its breakpoints locate them, so the short survey
 * will do, if it finds all the mass that the CDF tells of.
 */
function findAtBreakpoints(
  law: Law,
  { support }: Law,
  uResolution: number,
  find: (isShort: boolean) => Mass,
): Mass | undefined {
  if (!law.cdf || (law.breakpoints?.length ?? 0) <= FEW_PARTS) return undefined;
  const found = attempt(() => [find(true), restrict(law, support, uResolution)] as const);
  if (found instanceof VariatesError) return undefined;
  const [mass, { logMass }] = found;
  return Math.abs(mass.logMass - logMass) <= INTEGRAL_SHARE * uResolution ? mass : undefined;
}

/** Adds the centre of a symmetric law to the stops, so that ppf(0.5) is exactly that. */
function withMedian(
  { mode, support, density, ppf }: Law,
  cdf: RealFunction,
  stops: readonly number[],
  uResolution: number,
): Pick<FitTarget, 'stops' | 'median'> {
  const own = ppf?.(0.5);
  const slack = Math.max(MEDIAN_SLACK * uResolution, Number.EPSILON);
  const median = [mode, support[0] / 2 + support[1] / 2, own, 0].find(
    // The middle of a gap is no quantile.
    (x) =>
      Number.isFinite(x) &&
      Math.abs(cdf(x!) - 0.5) <= slack &&
      (density ? density.log(x!) > -Infinity : x === own || isRising(cdf, x!)),
  );
  return { stops: sortedWithin([...stops, median ?? NaN]), median };
}

function isRising(cdf: RealFunction, x: number): boolean {
  const step = (Math.abs(x) || 1) * Math.sqrt(Number.EPSILON);
  return cdf(x - step) < cdf(x + step);
}
