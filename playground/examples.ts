/** The form's fields by name: `kind`, then `formula` or a family's parameters, and perhaps `domain` and `resolution`. */
export type Fields = Readonly<Record<string, string>>;

/** What the form shows when each kind that is not a family is chosen. The page opens on the first. */
export const STARTERS: Readonly<Record<string, Fields>> = {
  pdf: { kind: 'pdf', formula: 'exp(-x^4 + 3*x^2 + x/3)' },
  logpdf: { kind: 'logpdf', formula: '300*log(x) + 700*log(1 - x)', domain: '0, 1' },
  cdf: { kind: 'cdf', formula: '1 / (1 + exp(-x^3 - x/2))' },
  pmf: { kind: 'pmf', formula: 'x^2 * 0.7^x' },
  weights: { kind: 'weights', formula: '1, 4, 0, 2, 3' },
};

export const EXAMPLES: Readonly<Record<string, Fields>> = {
  'Two wells': STARTERS.pdf,
  Ripples: { kind: 'pdf', formula: '(1 + sin(4*x)^2) * exp(-x^2/2)' },
  Pieces: { kind: 'pdf', formula: '(0 < x < 1) * x + (x > 2) * exp(4 - 2*x)' },
  Pole: { kind: 'pdf', formula: '1 / sqrt(x)', domain: '0, 1' },
  'Far apart': { kind: 'pdf', formula: 'exp(-x^2/2) + exp(-abs(x - 1000)) / 2' },
  'Heavy tail': { kind: 'cauchy' },
  Discrete: { kind: 'poisson', mean: '6' },
};
