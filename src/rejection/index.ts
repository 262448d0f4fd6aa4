export { srou, type SrouOptions } from './srou.js';
export { tdr, type TdrOptions } from './tdr.js';
