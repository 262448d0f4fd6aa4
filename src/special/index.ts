export { btdtr, incbet, incbi } from './beta.js';
export { bdtr, bdtrc, bdtri } from './binomial.js';
export { chdtr, chdtrc, chdtri } from './chi-squared.js';
export { fdtr, fdtrc, fdtri } from './fisher.js';
export { igam, igamc, igami } from './gamma.js';
export { lgamma } from './log-gamma.js';
export { erf, erfc, ndtr, ndtri } from './normal.js';
