// The ziggurat of Marsaglia and Tsang: layers of equal area under a falling density, the lowest of which includes the
// tail. The top 8 bits of a uniform choose the layer, and the others the place in it.
import type { RealFunction } from '../../core/types.js';

export const LAYERS = 256;

/**
 * How far out each layer reaches, and last 0. Layer i lies between the density's heights at widths i and i + 1.
 * `tailStart` and `area` are those at which the last layer ends at the peak, as scripts/fixtures/direct.py finds.
 */
export function layerWidths(
  density: RealFunction,
  inverse: RealFunction,
  tailStart: number,
  area: number,
): Float64Array {
  const widths = new Float64Array(LAYERS + 1);
  widths[0] = area / density(tailStart);
  widths[1] = tailStart;
  for (let i = 1; i < LAYERS - 1; i++) widths[i + 1] = inverse(density(widths[i]) + area / widths[i]);
  return widths;
}
