// Finds the top of a density that has only one.
import { clamp, finitePart } from '../../numerics/doubles.js';
import { climb } from '../../numerics/maxima.js';
import { edgeOf } from '../../numerics/roots.js';
import { Heights } from '../density/heights.js';
import { UNIMODAL } from '../density/scans.js';
import { Survey } from '../density/survey.js';
import type { LawWith } from '../law.js';

/** A climb ends when the density varies by less than this share over its bracket. */
export const FLATNESS = 1e-4;

/** The law's own `mode` is only where the search starts. */
export function findMode(law: LawWith<'density'>): number {
  const density = new Heights(law);
  const heightAt = (x: number): number => density.tame(density.height(x));
  const [low, high] = finitePart(law.support);
  const hint = law.mode === undefined ? undefined : clamp(law.mode, low, high);
  const start = hint !== undefined && density.hasMassAt(hint) ? hint : new Survey(density, UNIMODAL, hint).top.x;
  const level = density.lower(heightAt(start), 0.5);
  const isHigh = (x: number): boolean => heightAt(x) >= level;
  const isLevel = (end: number, top: number): boolean => end >= density.lower(top, 1 - FLATNESS);
  return climb(heightAt, edgeOf(start, low, isHigh), start, edgeOf(start, high, isHigh), isLevel).x;
}
