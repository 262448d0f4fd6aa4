import type { RealFunction } from '../core/types.js';
import type { Density } from './law.js';

/** A log-density below this has lost 1e-13 to rounding, and loses more in proportion. */
const LOG_FAR = -1000;
/** How far a computed log-density is taken to be from the true one, relative to its size. */
const LOG_ERROR = 16 * Number.EPSILON;
/** The 4-point Gauss–Legendre rule on [0, 1]: each node, which stands for its mirror image too, and its weight. */
const GAUSS = [
  [0.06943184420297371, 0.17392742256872692],
  [0.33000947820757187, 0.32607257743127305],
];

/**
 * log(density(x) / density(anchor)). Far out in a tail the two logarithms are huge and cancel, so the integral of
 * their slope stands in for their difference, wherever it agrees with that difference to within its rounding.
 */
export function logRelativeTo({ log, slopes }: Density, anchor: number): RealFunction {
  const atAnchor = log(anchor);
  if (!slopes || atAnchor > LOG_FAR) return (x) => log(x) - atAnchor;
  return (x) => {
    const difference = log(x) - atAnchor;
    const width = x - anchor;
    let mean = 0;
    for (const [node, weight] of GAUSS)
      mean += weight * (slopes.log(anchor + node * width) + slopes.log(x - node * width));
    return Math.abs(mean * width - difference) <= -atAnchor * LOG_ERROR ? mean * width : difference;
  };
}
