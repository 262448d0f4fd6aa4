export { lgamma } from './log-gamma.js';
export { erf, erfc, ndtr, ndtri } from './normal.js';
