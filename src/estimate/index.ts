export { estimate } from './estimate.js';
export type { Model } from './model.js';
export { restoreSummary } from './restore-summary.js';
export type { SavedSummary } from './saved.js';
export type { Estimate, EstimateOptions, PointSampler } from './settings.js';
export { type Summary, summary } from './summary.js';
