import { standardExponential } from './exponential.js';
import { MAX_TRIALS, stuck, type Uniforms } from './uniforms.js';
import { LAYERS, layerWidths } from './ziggurat.js';

const TAIL_START = 3.654152885361009;
const AREA = 0.004928673233974655;
const WIDTHS = /* @__PURE__ */ layerWidths(bell, (y) => Math.sqrt(-2 * Math.log(y)), TAIL_START, AREA);
const HEIGHTS = /* @__PURE__ */ WIDTHS.map(bell);

function bell(x: number): number {
  return Math.exp(-0.5 * x * x);
}

export function normal(source: Uniforms, mean: number, sd: number): number {
  return mean + sd * standardNormal(source);
}

/** A normal of mean 0 and sd 1, by a ziggurat. */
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
