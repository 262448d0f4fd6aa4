import type { Description } from '../src/frontend/description.js';

export interface Example {
  readonly name: string;
  readonly description: Exclude<Description, { kind: 'weights' }>;
  readonly domain?: string;
}

/** The page opens on the first. */
export const EXAMPLES: readonly Example[] = [
  { name: 'Two wells', description: { kind: 'pdf', formula: 'exp(-x^4 + 3*x^2 + x/3)' } },
  { name: 'Ripples', description: { kind: 'pdf', formula: '(1 + sin(5*x)^2) * exp(-x^2/2)' } },
  { name: 'Pieces', description: { kind: 'pdf', formula: '(0 < x < 1) * x + (x > 2) * exp(2 - x)' } },
  { name: 'Pole', description: { kind: 'pdf', formula: '1 / sqrt(x)' }, domain: '0, 1' },
  { name: 'Heavy tail', description: { kind: 'family', name: 'cauchy', parameters: {} } },
  { name: 'Discrete', description: { kind: 'family', name: 'poisson', parameters: { mean: 6 } } },
];
