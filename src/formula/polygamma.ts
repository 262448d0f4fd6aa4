// The first two derivatives of lgamma, from their recurrences and their asymptotic series (DLMF 5.11.2, 5.15.8).

/** The Bernoulli numbers B₂ to B₁₂. */
const BERNOULLI = [1 / 6, -1 / 30, 1 / 42, -1 / 30, 5 / 66, -691 / 2730];

/** From here on, the first term left out, B₁₄ / x¹⁴, is below 2e-17. */
const SERIES_FROM = 16;

export function digamma(x: number): number {
  if (x <= 0) return Number.isInteger(x) ? NaN : digamma(1 - x) - Math.PI / Math.tan(Math.PI * x);
  if (x < SERIES_FROM) return digamma(x + 1) - 1 / x;
  const series = BERNOULLI.reduceRight((sum, b, k) => (sum + b / (2 * k + 2)) / (x * x), 0);
  return Math.log(x) - 0.5 / x - series;
}

export function trigamma(x: number): number {
  if (x <= 0) return Number.isInteger(x) ? NaN : (Math.PI / Math.sin(Math.PI * x)) ** 2 - trigamma(1 - x);
  if (x < SERIES_FROM) return trigamma(x + 1) + 1 / (x * x);
  const series = BERNOULLI.reduceRight((sum, b) => (sum + b) / (x * x), 0);
  return (1 + 0.5 / x + series) / x;
}
