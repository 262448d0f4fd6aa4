// The loops that the sources suite times. It loads a copy of this module for each source, so that each call site
// sees one kind of source, as it does in a simulation.
export const BATCH = 2 ** 16;
const SMALL_BATCH = 16;
const out = new Float64Array(BATCH);
const small = new Float64Array(SMALL_BATCH);

export function fillAtOnce(source) {
  source.fill(out);
}

export function fillInSmallBatches(source) {
  for (let i = 0; i < BATCH; i += SMALL_BATCH) source.fill(small);
}

export function fillByNext(source) {
  for (let i = 0; i < BATCH; i++) out[i] = source.next();
}
