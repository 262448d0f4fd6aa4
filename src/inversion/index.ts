export { inverse, type InverseOptions } from './auto.js';
export { exact } from './exact.js';
export { hinv, type HinvOptions } from './hermite/hinv.js';
export { pinv, type PinvOptions } from './polynomial/pinv.js';
export { restoreInverter } from './restore.js';
export type { TableInverter, UErrorOptions } from './table/inverter.js';
