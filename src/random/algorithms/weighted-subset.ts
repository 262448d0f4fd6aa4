// Efraimidis and Spirakis 2006: give each item a random key, and take the first k in the order of the keys.
import type { Uniforms } from './uniforms.js';

/**
 * k indices without replacement, in the order drawn. At least k weights are positive. The paper's key u^(1/w) would
 * underflow. log E − log w, for an exponential E, gives the same law and is safe for every weight.
 */
export function weightedSubset(source: Uniforms, weights: ArrayLike<number>, k: number): number[] {
  if (k === 0) return [];
  const keys = new Float64Array(weights.length);
  const leaders: number[] = [];
  const keepBest = (): void => void leaders.sort((i, j) => keys[i] - keys[j]).splice(k);
  let keyToBeat = Infinity;
  for (let i = 0; i < keys.length; i++) {
    if (weights[i] === 0) continue;
    // The smallest exponentials win, and inversion resolves those more finely than the ziggurat does.
    keys[i] = Math.log(-Math.log1p(-source.next())) - Math.log(weights[i]);
    if (keys[i] < keyToBeat) leaders.push(i);
    if (leaders.length < 2 * k) continue;
    keepBest();
    keyToBeat = keys[leaders[k - 1]];
  }
  keepBest();
  return leaders;
}
