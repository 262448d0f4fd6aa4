export { fromFunction } from './from-function.js';
export { mt19937 } from './mt19937.js';
