export { random } from './random.js';
export type { Drawn, Numbers, Random } from './types.js';
