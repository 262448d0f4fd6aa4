// The standard normal CDF by table: the twin of assembly/normal-cdf.ts, and the call into that kernel.
//
// A row holds the four coefficients of Taylor's cubic about one node, in units of the spacing. The table is built by
// plain arithmetic, so it has the same bits on every engine. Saved vectors depend on those bits.
import { clamp } from '../numerics/doubles.js';
import { Resident } from './arena.js';
import { LAST_NODE, NODES_PER_UNIT } from './assembly/shared/normal-grid.js';
import { binary } from './generated/normal-cdf.js';
import { BLOCK_LENGTH } from './layout.js';
import { copyFromBlock, lazyKernel, MIN_KERNEL_BATCH } from './loader.js';

interface Exports {
  mapBlock(table: number, count: number): void;
}

const kernel = /* @__PURE__ */ lazyKernel<Exports>(binary);

const ROW_LENGTH = 4;
/** The density at 0, and the tail beyond the last node. */
const PEAK = 0.3989422804014327;
const LAST_TAIL = 2.2368120644441053e-16;
/** From one node to the next, a term after this many is below a rounding. */
const TAYLOR_TERMS = 12;
/** Adding this rounds a place to a whole number, with ties to even as in the kernel. */
const ROUNDER = 4503599627370496 + LAST_NODE;

let shared: { rows: Float64Array; resident: Resident } | undefined;

/** Replaces each finite z by Φ(z), to within 6e-12, and strictly between 0 and 1. */
export function mapNormalCdf(values: Float64Array): void {
  const { resident } = (shared ??= buildTable());
  const exports = values.length >= MIN_KERNEL_BATCH && resident.paysFor(values.length) ? kernel() : undefined;
  if (!exports) {
    for (let i = 0; i < values.length; i++) values[i] = normalCdf(values[i]);
    return;
  }
  const { heap, mapBlock } = exports;
  const table = resident.locate(heap);
  for (let done = 0; done < values.length; done += BLOCK_LENGTH) {
    const part = values.subarray(done, done + BLOCK_LENGTH);
    heap.block.set(part);
    mapBlock(table, part.length);
    copyFromBlock(heap, part.length, values, done);
  }
}

/** The twin, for one z. */
export function normalCdf(z: number): number {
  const { rows } = (shared ??= buildTable());
  const place = clamp(z * NODES_PER_UNIT, -LAST_NODE, LAST_NODE);
  const node = place + ROUNDER - ROUNDER;
  const d = place - node;
  const row = ((node | 0) + LAST_NODE) * ROW_LENGTH;
  return ((rows[row + 3] * d + rows[row + 2]) * d + rows[row + 1]) * d + rows[row];
}

/** The density is carried outwards by its Taylor series, and the tail is then added up inwards, small terms first. */
function buildTable(): { rows: Float64Array; resident: Resident } {
  const h = 1 / NODES_PER_UNIT;
  const series = [densitySeries(0, PEAK)];
  for (let node = 1; node <= LAST_NODE; node++) {
    const density = series[node - 1].reduceRight((sum, term) => sum + term);
    series.push(densitySeries(node * h, density));
  }
  const rows = new Float64Array((2 * LAST_NODE + 1) * ROW_LENGTH);
  for (let node = LAST_NODE, tail = LAST_TAIL; node >= 0; node--) {
    const integral = series[node].map((term, k) => (h * term) / (k + 1));
    if (node < LAST_NODE) tail += integral.reduceRight((sum, term) => sum + term);
    rows.set([tail, integral[0], -integral[1], integral[2]], (LAST_NODE - node) * ROW_LENGTH);
    rows.set([node > 0 ? 1 - tail : 0.5, integral[0], integral[1], integral[2]], (LAST_NODE + node) * ROW_LENGTH);
  }
  return { rows, resident: new Resident(rows) };
}

/** The Taylor coefficients of the density about z, in units of the spacing. They follow from φ′ = −z φ. */
function densitySeries(z: number, density: number): number[] {
  const h = 1 / NODES_PER_UNIT;
  const terms = [density, -z * h * density];
  for (let k = 2; k < TAYLOR_TERMS; k++) terms.push((-h * (z * terms[k - 1] + h * terms[k - 2])) / k);
  return terms;
}
