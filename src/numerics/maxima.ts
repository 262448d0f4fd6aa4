import type { RealFunction } from '../core/types.js';

/** The highest point found, between the places where the search stopped. */
export interface Peak {
  readonly x: number;
  readonly height: number;
  readonly left: number;
  readonly right: number;
}

/** Any three steps at least halve a bracket, and the doubles span 2,100 halvings. */
const CLIMB_STEPS = 6400;

/**
 * Narrows a bracket around its highest point, from `x` in it, until `isLevel` holds of the height at each end and that
 * at the top, or the ends are the top's neighbours. `heightAt` must give no NaN.
 */
export function climb(
  heightAt: RealFunction,
  left: number,
  x: number,
  right: number,
  isLevel: (end: number, top: number) => boolean,
): Peak {
  let [leftHeight, height, rightHeight] = [heightAt(left), heightAt(x), heightAt(right)];
  if (leftHeight > height) [x, height] = [left, leftHeight];
  if (rightHeight > height) [x, height] = [right, rightHeight];
  const canHalve = (end: number): boolean => x / 2 + end / 2 !== x && x / 2 + end / 2 !== end;
  for (let step = 0; step < CLIMB_STEPS; step++) {
    const isLeftOpen = canHalve(left) && !isLevel(leftHeight, height);
    const isRightOpen = canHalve(right) && !isLevel(rightHeight, height);
    // The wider side goes first, because rounding could mislead on a narrow one.
    const goesLeft = isLeftOpen === isRightOpen ? x - left > right - x : isLeftOpen;
    const middle = x / 2 + (goesLeft ? left : right) / 2;
    const there = heightAt(middle);
    // Level ends may still have the peak between them.
    if (!isLeftOpen && !isRightOpen && isLevel(height, there)) break;
    // Of the two inner points, the lower becomes an end.
    const isHigher = there > height;
    if (goesLeft === isHigher) [right, rightHeight] = [isHigher ? x : middle, Math.min(height, there)];
    else [left, leftHeight] = [isHigher ? x : middle, Math.min(height, there)];
    if (isHigher) [x, height] = [middle, there];
  }
  return { x, height, left, right };
}
