// The sides of srou's rectangle, where the caller gives no area.
import { VariatesError } from '../../core/errors.js';
import type { Range } from '../../core/types.js';
import type { RelativeDensity } from '../../law/peak/relative-density.js';
import { findMode } from '../../law/peak/find-mode.js';
import { badDistribution } from '../../law/refusals.js';
import { Outline } from '../../law/peak/outline.js';
import { checkShape, type Profile } from '../../law/peak/shape.js';
import { INVERSE_ROOT } from '../../law/peak/transform.js';

/** The rectangle's height. It is a little above 1, so that a mode that was rounded still gives exact variates. */
export const TOP = 1 + 2 ** -10;
/** The highest density that it covers, as a share of that at the mode. */
export const HIGHEST = TOP * TOP;
/** A `cdfAtMode` that was rounded to two decimals is within this. One that isn't is a mistake. */
const ROUNDED_CDF = 0.01;

export function wrongMode(mode: number, higher: number): VariatesError {
  return badDistribution(
    'Correct the mode, or use pinv, which needs none',
    `pdf is higher at x = ${higher} than at the mode, ${mode}`,
    { x: higher },
  );
}

/** The area on each side of the mode, with each step's two heights joined by `height`. */
function areas({ points, values }: Profile, mode: number, height: (a: number, b: number) => number): Range {
  const sums: [number, number] = [0, 0];
  for (let i = 1; i < points.length; i++) {
    sums[+(points[i] > mode)] += (points[i] - points[i - 1]) * height(values[i - 1], values[i]);
  }
  return sums;
}

/** Bounds the area on each side of the mode. That takes a look at the whole density, so every claim is checked. */
export function measureSides(
  density: RelativeDensity,
  cdfAtMode?: number,
): [below: number, above: number, warnings: string[]] {
  const { mode, law } = density;
  const top = findMode(law);
  if (density.at(top) > HIGHEST) throw wrongMode(mode, top);
  const profile = checkShape(new Outline(density), INVERSE_ROOT);
  if (cdfAtMode !== undefined) {
    const [below, above] = areas(profile, mode, (a, b) => (a + b) / 2);
    const share = below / (below + above);
    if (Math.abs(cdfAtMode - share) > ROUNDED_CDF) {
      throw new VariatesError(
        'INVALID_ARGUMENT',
        `cdfAtMode is ${cdfAtMode}, but ${share.toFixed(2)} of the mass in the domain lies below the mode. Leave it out.`,
      );
    }
  }
  // The density falls away from its top, so the higher end of each step bounds it.
  return [...areas(profile, mode, (a, b) => Math.max(a, b) * HIGHEST), profile.warnings];
}
