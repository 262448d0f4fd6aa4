export { type Choice, choice } from './choice.js';
export { type AliasSampler, dau, type DauOptions } from './dau.js';
export { dgt, type DgtOptions, type GuideInverter } from './dgt.js';
