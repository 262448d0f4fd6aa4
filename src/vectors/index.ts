export { type Joint, joint } from './joint.js';
export { restoreInverter } from './restore-inverter.js';
