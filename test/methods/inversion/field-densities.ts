// Densities as people in physics, finance and Bayesian statistics type them, in their own units.
// scripts/fixtures/densities.py integrates the same ones.
import { ndtri } from '../../../src/special/index.js';

const { abs, cos, exp, log, PI, sin, sqrt } = Math;
const [kB, h, c] = [1.380649e-23, 6.62607015e-34, 299792458];
const POSITIVE = [0, Infinity];

const gauss = (x, mean, sd) => exp(-0.5 * ((x - mean) / sd) ** 2);
const normalPdf = (x, mean, sd) => gauss(x, mean, sd) / (sd * sqrt(2 * PI));

function crystalBall(mass) {
  const [alpha, n, z] = [1.5, 3, (mass - 3.0969) / 0.012];
  if (z > -alpha) return exp((-z * z) / 2);
  return (n / abs(alpha)) ** n * exp((-alpha * alpha) / 2) * (n / alpha - alpha - z) ** -n;
}

function merton(r) {
  let sum = 0;
  for (let k = 0, weight = 1; k < 12; weight *= 0.1 / ++k)
    sum += weight * normalPdf(r, -0.05 * k, sqrt(1e-4 + 0.0064 * k));
  return sum;
}

export const FIELD_DENSITIES = {
  'Maxwell speeds, m/s': { pdf: (v) => v * v * exp((-4.65e-26 * v * v) / (2 * kB * 300)), support: POSITIVE },
  'Planck by wavelength, m': {
    pdf: (w) => (2 * h * c * c) / w ** 5 / (exp((h * c) / (w * kB * 5778)) - 1),
    support: POSITIVE,
  },
  'Planck by frequency, Hz': {
    pdf: (f) => (2 * h * f ** 3) / c ** 2 / (exp((h * f) / (kB * 2.725)) - 1),
    support: POSITIVE,
  },
  'Fermi sea of copper, J': { pdf: (e) => sqrt(e) / (exp((e - 1.12e-18) / (kB * 300)) + 1), support: POSITIVE },
  'Bose gas': { pdf: (x) => sqrt(x) / (exp(x) - 1), support: POSITIVE },
  'Z resonance, GeV': { pdf: (e) => 1 / ((e * e - 91.1876 ** 2) ** 2 + 91.1876 ** 2 * 2.4952 ** 2), support: POSITIVE },
  'sodium doublet, m': { pdf: (w) => 2 * gauss(w, 588.995e-9, 1e-12) + gauss(w, 589.5924e-9, 1e-12) },
  'pendulum angle': { pdf: (angle) => 1 / sqrt(cos(angle) - cos(0.5)), support: [-0.5, 0.5] },
  'single slit': { pdf: (x) => (sin(x) / x) ** 2, support: [-50, 50] },
  'Crystal Ball, GeV': { pdf: crystalBall },
  'cosmic-ray knee, eV': { pdf: (e) => (e < 3e15 ? e ** -2.7 : 3e15 ** 0.4 * e ** -3.1), support: [1e9, Infinity] },
  'daily returns, Student t': { pdf: (r) => (1 + ((r - 0.0004) / 0.008) ** 2 / 3) ** -2 },
  'jump diffusion': { pdf: merton },
  'stock price, dollars': { pdf: (s) => exp(-((log(s / 4500) - 0.0075) ** 2) / (2 * 0.2 ** 2 * 0.25)) / s },
  'Vasicek loss': { pdf: (x) => exp(ndtri(x) ** 2 / 2 - (sqrt(0.8) * ndtri(x) + 2.054) ** 2 / 0.4), support: [0, 1] },
  'first passage, days': { pdf: (t) => (3 / sqrt(2 * PI * t ** 3)) * exp(-9 / (2 * t)), support: POSITIVE },
  'conversion rate': { logpdf: (p) => 1234 * log(p) + 98766 * log(1 - p), support: [0, 1] },
  'variance posterior': { logpdf: (v) => -251 * log(v) - 8.6e9 / v, support: POSITIVE },
  'Cauchy location posterior': {
    logpdf: (m) => [-4.2, -3.9, 0.3, 5.1, 5.6].reduce((sum, y) => sum - log(1 + ((y - m) / 0.2) ** 2), 0),
  },
  'spike and slab': { pdf: (b) => 0.9 * normalPdf(b, 0, 1e-4) + 0.1 * normalPdf(b, 0, 10) },
};
