import type { RealFunction } from '../../core/types.js';
import type { Law } from '../../law/law.js';
import type { Continuous } from '../../law/types.js';
import { ulp } from '../../numerics/doubles.js';
import type { Placement } from '../../numerics/placement.js';

/** Further from a pole than this share of its position, rounding x moves a tail by less than 2^-42 of itself. */
const REACH = 2 ** -10;

/** The power law that meets a law at one double, `gap` from its pole. */
interface Anchor {
  readonly gap: number;
  readonly tail: number;
  readonly power: number;
}

/**
 * Mends the `moved` functions of a law that has a pole at one end. Each double there holds much mass, and the moved
 * law's doubles fall between those of the original. So it follows a power law from the nearest of them.
 */
export function mendMovedPole(moved: Continuous, law: Law, map: Placement, side: 0 | 1): Continuous {
  const { density, support } = law;
  const [end, ownTail] = [support[side], side ? law.sf : law.cdf];
  if (!ownTail || end === 0 || density?.value(end) !== Infinity) return moved;
  const { pdf, logpdf, cdf, sf, ppf, isf } = moved as Required<Continuous>;
  const [pole, stretch] = [map.place(end), Math.abs(map.scale)];
  const isLow = (side === 0) === map.scale > 0;
  const reach = REACH * Math.min(Math.abs(end), support[1] - support[0]);
  const distanceOf = (y: number): number => (isLow ? y - pole : pole - y) / stretch;
  const anchorAt = (distance: number): Anchor => {
    const x = end + (side ? -1 : 1) * Math.max(distance, ulp(end));
    const [gap, tail] = [Math.abs(x - end), ownTail(x)];
    return { gap, tail, power: (gap * density.value(x)) / tail };
  };

  const mend = (plain: RealFunction, near: (tail: number, height: number) => number) => (y: number) => {
    const distance = distanceOf(y);
    if (!(distance > 0 && distance < reach)) return plain(y);
    const { gap, tail, power } = anchorAt(distance);
    const mass = tail * (distance / gap) ** power;
    return tail > 0 ? near(mass, (power * mass) / distance / stretch) : plain(y);
  };
  const mendQuantile = (plain: RealFunction, isOwnTail: boolean) => (u: number) => {
    const rough = plain(u);
    if (!(distanceOf(rough) < reach)) return rough;
    const { gap, tail, power } = anchorAt(distanceOf(rough));
    const distance = gap * ((isOwnTail ? u : 1 - u) / tail) ** (1 / power);
    return tail > 0 ? pole + (isLow ? stretch : -stretch) * distance : rough;
  };
  return {
    ...moved,
    pdf: mend(pdf, (_, height) => height),
    logpdf: logpdf && mend(logpdf, (_, height) => Math.log(height)),
    cdf: mend(cdf, (tail) => (isLow ? tail : 1 - tail)),
    sf: mend(sf, (tail) => (isLow ? 1 - tail : tail)),
    ppf: mendQuantile(ppf, isLow),
    isf: mendQuantile(isf, !isLow),
  };
}
