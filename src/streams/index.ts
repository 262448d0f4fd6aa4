export { invertChunks } from './invert-chunks.js';
export type { StreamOptions } from './options.js';
export { uniforms, variates } from './variates.js';
