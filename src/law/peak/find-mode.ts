// Finds the top of a density that has only one.
import type { Range } from '../../core/types.js';
import { clamp, finitePart } from '../../numerics/doubles.js';
import { climb } from '../../numerics/maxima.js';
import { edgeOf } from '../../numerics/roots.js';
import { Heights } from '../density/heights.js';
import { UNIMODAL } from '../density/scans.js';
import { Survey } from '../density/survey.js';
import { type LawWith, OVERFLOW_SCALE } from '../law.js';

/** A climb ends when the density varies by less than this share over its bracket. */
export const FLATNESS = 1e-4;
/** Where a T-concave density has fallen to this share of its peak, under 2^-64 of its mass lies beyond. */
export const FLOOR = 2 ** -128;

/** The doubles of the support, less a far end where overflow turns a formula that had died away into a constant. */
export function soundPart(support: Range, top: number, isAlive: (x: number) => boolean): Range {
  const [low, high] = finitePart(support).map((end, side) => {
    const far = side ? OVERFLOW_SCALE : -OVERFLOW_SCALE;
    return end !== support[side] && top / far < 1 && isAlive(end) && !isAlive(far) ? far : end;
  });
  return [low, high];
}

/** The law's own `mode` is only where the search starts. */
export function findMode(law: LawWith<'density'>): number {
  const density = new Heights(law);
  const heightAt = (x: number): number => density.tame(density.height(x));
  const hint = law.mode === undefined ? undefined : clamp(law.mode, ...finitePart(law.support));
  const start = hint !== undefined && density.hasMassAt(hint) ? hint : new Survey(density, UNIMODAL, hint).top.x;
  const floor = density.lower(heightAt(start), FLOOR);
  const [low, high] = soundPart(law.support, start, (x) => heightAt(x) > floor);
  const level = density.lower(heightAt(start), 0.5);
  const isHigh = (x: number): boolean => heightAt(x) >= level;
  const isLevel = (end: number, top: number): boolean => end >= density.lower(top, 1 - FLATNESS);
  return climb(heightAt, edgeOf(start, low, isHigh), start, edgeOf(start, high, isHigh), isLevel).x;
}
