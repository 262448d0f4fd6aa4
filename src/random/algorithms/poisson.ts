import { poissonByInversion } from './poisson-inversion.js';
import { poissonByRejection } from './poisson-rejection.js';
import type { Uniforms } from './uniforms.js';

/** Rejection is slow at small means, where its squeeze seldom holds, and the tables grow with the mean. */
const REJECTION_FROM = 64;

export function poisson(source: Uniforms, mean: number): number {
  return mean < REJECTION_FROM ? poissonByInversion(source, mean) : poissonByRejection(source, mean);
}
