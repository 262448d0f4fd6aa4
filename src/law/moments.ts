// The mean and the variance of a law that does not state them.
import type { Range, RealFunction } from '../core/types.js';
import { sumOf } from '../numerics/sums.js';
import { asFinite } from './atoms.js';
import { searchQuantiles, landmarksOf } from './landmarks.js';
import { has, type Law, type LawWith } from './law.js';
import { momentsOfPanels, momentsOfParts } from './quadrature/moments.js';
import { cutIntoPanels } from './quadrature/panels.js';
import { measureRange } from './range-mass.js';
import type { Moments } from './types.js';

/** A list of atoms that misses no more than this is the whole law. */
const ROUNDING = 1e-15;
/** Where a tail is noisy, a panel may be wrong by this share of the law's width. */
const TOLERANCE = 1e-13;

export function momentsOfLaw(law: Law): Moments {
  if (!has(law, 'cdf')) return { mean: NaN, variance: NaN };
  const finite = asFinite(law, ROUNDING);
  if (finite) {
    return momentsOfParts(
      Array.from(finite.outcomes, (origin, i) => ({ mass: finite.masses[i], origin, offset: 0, sd: 0 })),
    );
  }
  const panels = measureRange(law, law.support).panels?.();
  return panels ? momentsOfPanels(panels) : momentsOfTails(law);
}

/** About the median m, E(X − m) is the area under `sf` above m less that under `cdf` below it; and so on for squares. */
function momentsOfTails(law: LawWith<'cdf'>): Moments {
  const { cdf, sf, support, atoms = [] } = law;
  const { ppf } = searchQuantiles(law, cdf);
  const median = ppf(0.5);
  const landmarks = [...landmarksOf({ ...law, mode: undefined }), ...atoms];
  const tolerance = TOLERANCE * (ppf(0.999) - ppf(0.001));
  const integrate = (tail: RealFunction, range: Range, noise: number): [area: number, squares: number] => {
    if (range[0] === range[1]) return [0, 0];
    const logDensity = (x: number): number => Math.log(Math.max(tail(x), 0));
    const panels = cutIntoPanels({ discrete: false, logDensity, noise }, range, landmarks, undefined, tolerance);
    const area = sumOf(panels.masses, (panels.lowTail ?? panels.highTail)?.mass ?? 0);
    return area > 0 && area < Infinity
      ? [area, 2 * area * Math.abs(momentsOfPanels(panels).mean - median)]
      : [area, area];
  };
  // A formula for the lower tail often cancels as 1 − cdf does.
  const below = integrate(cdf, [support[0], median], sf ? 0 : Number.EPSILON);
  const above = integrate(sf ?? ((x) => 1 - cdf(x)), [median, support[1]], sf ? 0 : Number.EPSILON);
  const shift = above[0] - below[0];
  return {
    mean: median + shift,
    variance: Number.isFinite(shift) ? above[1] + below[1] - shift * shift : Math.abs(shift),
  };
}
