export { type Joint, joint } from './joint.js';
