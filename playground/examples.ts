import type { Fields } from './address.js';

/** Made-up response times, in ms. */
const RESPONSE_TIMES = [
  14.4, 17.1, 16.9, 25.9, 11.3, 27.7, 20, 43.6, 44.8, 53.8, 41.4, 29.3, 43, 56.4, 22.8, 38.7, 29.4, 54.9, 21.1, 26.4,
  34.9, 33.4, 15.1, 34.9, 28.5, 27.1, 28.1, 32.9, 14, 57.5, 20.9, 11.7, 29, 55.3, 24.1, 57.5, 57.6, 20.9, 10.6, 17.8,
  49.3, 21.3, 15.9, 17.1, 30, 29.6, 43.2, 45.4, 20.3, 28.1, 18.6, 30.9, 18.5, 18.1, 73.1, 30.4, 39.3, 87, 41.7, 28.6,
];

/** What the form shows when each kind that is not a family is chosen. The page opens on the first. */
export const STARTERS: Readonly<Record<string, Fields>> = {
  pdf: { kind: 'pdf', formula: 'exp(-x^4 + 3*x^2 + x/3)' },
  logpdf: { kind: 'logpdf', formula: '300*log(x) + 700*log(1 - x)', domain: '0, 1' },
  cdf: { kind: 'cdf', formula: '1 / (1 + exp(-x^3 - x/2))' },
  pmf: { kind: 'pmf', formula: 'x^2 * 0.7^x' },
  weights: { kind: 'weights', formula: '1, 4, 0, 2, 3' },
  quantiles: { kind: 'quantiles', formula: '5%: 10, 50%: 18, 95%: 50', domain: '0, inf' },
  data: { kind: 'data', data: ['ms', ...RESPONSE_TIMES].join('\n'), smooth: 'on', domain: '0, inf' },
};

export const EXAMPLES: Readonly<Record<string, Fields>> = {
  'Two wells': STARTERS.pdf,
  Percentiles: STARTERS.quantiles,
  Measurements: STARTERS.data,
  Ripples: { kind: 'pdf', formula: '(1 + sin(4*x)^2) * exp(-x^2/2)' },
  Pieces: { kind: 'pdf', formula: '(0 < x < 1) * x + (x > 2) * exp(4 - 2*x)' },
  Pole: { kind: 'pdf', formula: '1 / sqrt(x)', domain: '0, 1' },
  'Far apart': { kind: 'pdf', formula: 'exp(-x^2/2) + exp(-abs(x - 1000)) / 2' },
  'Heavy tail': { kind: 'cauchy' },
  Discrete: { kind: 'poisson', mean: '6' },
};
