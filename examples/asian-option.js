// Prices an Asian call with pseudo-random and with Sobol points, and prints the error of each against n.
// The call is on the geometric mean of the prices, which has a closed form to measure the errors against.
import { inverse, joint, pcg64, sobol, variates } from 'variates';
import { normal } from 'variates/distributions';
import { ndtr } from 'variates/special';

const SPOT = 100;
const STRIKE = 100;
const RATE = 0.05;
const VOLATILITY = 0.2;
const DRIFT = RATE - VOLATILITY ** 2 / 2;
/** Evenly spaced over one year. The bridge needs a power of two. */
const DATES = 16;
const REPLICATES = 32;
/** Powers of two, where Sobol points are most even. */
const SIZES = [2 ** 6, 2 ** 8, 2 ** 10, 2 ** 12, 2 ** 14, 2 ** 16];

const normals = joint(Array(DATES).fill(inverse(normal())));
const motion = new Float64Array(DATES + 1);
const meanLogPrice = Math.log(SPOT) + (DRIFT * (DATES + 1)) / (2 * DATES);

/** A Brownian bridge spends the first coordinates, which are the most even, on the broad shape of the path. */
function discountedPayoff(z, start) {
  motion[DATES] = z[start++];
  for (let gap = DATES / 2; gap >= 1; gap >>= 1) {
    const sd = Math.sqrt(gap / (2 * DATES));
    for (let t = gap; t < DATES; t += 2 * gap) motion[t] = (motion[t - gap] + motion[t + gap]) / 2 + sd * z[start++];
  }
  let sum = 0;
  for (let t = 1; t <= DATES; t++) sum += motion[t];
  return Math.exp(-RATE) * Math.max(0, Math.exp(meanLogPrice + (VOLATILITY * sum) / DATES) - STRIKE);
}

function exactPrice() {
  const sd = (VOLATILITY * Math.sqrt(((DATES + 1) * (2 * DATES + 1)) / 6)) / DATES;
  const d = (meanLogPrice - Math.log(STRIKE)) / sd;
  return Math.exp(-RATE) * (Math.exp(meanLogPrice + sd ** 2 / 2) * ndtr(d + sd) - STRIKE * ndtr(d));
}

/** One replicate: its estimate after each of SIZES paths. Each stream goes on where the last left the source. */
async function estimates(source) {
  const prices = [];
  let sum = 0;
  let paths = 0;
  for (const n of SIZES) {
    for await (const z of variates(normals, { source, count: n - paths, reuse: true })) {
      for (let start = 0; start < z.length; start += DATES) sum += discountedPayoff(z, start);
    }
    paths = n;
    prices.push(sum / n);
  }
  return prices;
}

const exact = exactPrice();
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const rootMeanSquare = (values, about) => Math.sqrt(mean(values.map((value) => (value - about) ** 2)));

/** The points of one Sobol run depend on each other, so only independent replicates can give an error bar. */
async function report(title, sources) {
  const replicates = [];
  for (const source of sources) replicates.push(await estimates(source));
  console.log(`\n${title}\n      n   price ± standard error   RMS error of one run`);
  const errors = SIZES.map((n, i) => {
    const prices = replicates.map((replicate) => replicate[i]);
    const price = mean(prices);
    const standardError = rootMeanSquare(prices, price) / Math.sqrt(REPLICATES - 1);
    const error = rootMeanSquare(prices, exact);
    const bar = '█'.repeat(Math.max(0, Math.round(6 * Math.log10(error / 1e-5))));
    console.log(
      `${String(n).padStart(7)}   ${price.toFixed(6)} ± ${standardError.toFixed(6)}      ${error.toExponential(1)} ${bar}`,
    );
    return error;
  });
  const power = Math.log(errors.at(-1) / errors[0]) / Math.log(SIZES.at(-1) / SIZES[0]);
  console.log(`The error falls as n^${power.toFixed(2)}.`);
}

console.log(`An Asian call on ${DATES} dates. Exact price: ${exact.toFixed(6)}`);
console.log(`Each row has ${REPLICATES} independent runs of n paths. Six blocks are a factor of ten.`);
await report('Pseudo-random (pcg64)', pcg64(1).spawn(REPLICATES));
await report(
  'Scrambled Sobol',
  Array.from({ length: REPLICATES }, (_, seed) => sobol({ dimension: DATES, seed })),
);
