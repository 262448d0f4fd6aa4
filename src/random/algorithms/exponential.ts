import { MAX_TRIALS, stuck, type Uniforms } from './uniforms.js';
import { LAYERS, layerWidths } from './ziggurat.js';

const TAIL_START = 7.69711747013105;
const AREA = 0.003949659822581557;
const WIDTHS = /* @__PURE__ */ layerWidths(decay, (y) => -Math.log(y), TAIL_START, AREA);
const HEIGHTS = /* @__PURE__ */ WIDTHS.map(decay);

function decay(x: number): number {
  return Math.exp(-x);
}

/** An exponential of rate 1, by a ziggurat. */
export function standardExponential(source: Uniforms): number {
  for (let trial = 0, start = 0; trial < MAX_TRIALS; trial++) {
    const scaled = source.next() * LAYERS;
    const layer = scaled | 0;
    const x = (scaled - layer) * WIDTHS[layer];
    if (x < WIDTHS[layer + 1]) return start + x;
    // The tail is the same law again, moved out.
    if (layer === 0) start += TAIL_START;
    else if (HEIGHTS[layer] + source.next() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < Math.exp(-x)) return start + x;
  }
  throw stuck();
}
