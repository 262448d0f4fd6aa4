// The ziggurat of Marsaglia and Tsang: layers of equal area under exp(−x²/2), the lowest of which includes the tail.
import { standardExponential } from './exponential.js';
import { MAX_TRIALS, stuck, type Uniforms } from './uniforms.js';

const LAYERS = 256;
/** The start of the tail, and the area of a layer, at which the last layer ends at height 1. Solved with mpmath. */
const TAIL_START = 3.654152885361009;
const AREA = 0.004928673233974655;

/** Layer i reaches out to `WIDTHS[i]`, and up from `HEIGHTS[i]` to `HEIGHTS[i + 1]`. */
const WIDTHS = /* @__PURE__ */ layerWidths();
const HEIGHTS = /* @__PURE__ */ WIDTHS.map(bell);

function bell(x: number): number {
  return Math.exp(-0.5 * x * x);
}

function layerWidths(): Float64Array {
  const widths = new Float64Array(LAYERS + 1);
  widths[0] = AREA / bell(TAIL_START);
  widths[1] = TAIL_START;
  for (let i = 1; i < LAYERS - 1; i++) widths[i + 1] = Math.sqrt(-2 * Math.log(bell(widths[i]) + AREA / widths[i]));
  return widths;
}

export function normal(source: Uniforms, mean: number, sd: number): number {
  return mean + sd * standardNormal(source);
}

/** A normal of mean 0 and sd 1. The top 8 bits of a uniform choose the layer, and the others the place in it. */
export function standardNormal(source: Uniforms): number {
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    const scaled = source.next() * LAYERS;
    const layer = scaled | 0;
    const x = (2 * (scaled - layer) - 1) * WIDTHS[layer];
    if (Math.abs(x) < WIDTHS[layer + 1]) return x;
    if (layer === 0) return Math.sign(x) * tail(source);
    if (HEIGHTS[layer] + source.next() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < Math.exp(-0.5 * x * x)) return x;
  }
  throw stuck();
}

/** A normal beyond `TAIL_START`, by rejection from an exponential. */
function tail(source: Uniforms): number {
  for (let trial = 0; trial < MAX_TRIALS; trial++) {
    const excess = standardExponential(source) / TAIL_START;
    if (2 * standardExponential(source) >= excess * excess) return TAIL_START + excess;
  }
  throw stuck();
}
