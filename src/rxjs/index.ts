export { arrivals$, type ArrivalsOptions } from './arrivals.js';
export type { ObservableOptions } from './draw.js';
export { estimate$ } from './estimate.js';
export { invert } from './invert.js';
export { pullMap } from './pull-map.js';
export { uniforms$ } from './uniforms.js';
export { variates$ } from './variates.js';
