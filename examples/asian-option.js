// Prices an Asian call on Sobol paths. After a year, it pays any excess of the mean price over the strike.
import { brownian, estimate } from 'variates';
import { normal } from 'variates/distributions';

const [spot, strike, rate, volatility] = [100, 100, 0.05, 0.2];
const DATES = 16;

const times = Array.from({ length: DATES }, (_, i) => (i + 1) / DATES);
const paths = brownian({ times });
const logSpot = Math.log(spot);
const logPrice = (t, w) => logSpot + (rate - volatility ** 2 / 2) * t + volatility * w;
const payoff = (meanPrice) => Math.exp(-rate) * Math.max(meanPrice - strike, 0);

function arithmeticCall(path) {
  let sum = 0;
  for (let i = 0; i < DATES; i++) sum += Math.exp(logPrice(times[i], path[i]));
  return payoff(sum / DATES);
}

// estimate takes Sobol points by default, and gets its interval from independent scrambles of them.
const { mean, interval, count, warnings } = await estimate(paths, arithmeticCall, { tolerance: 0.002, seed: 1 });
for (const warning of warnings) console.warn(warning);
console.log(`On the arithmetic mean: ${mean.toFixed(4)}, from ${count} paths`);
console.log(`95% interval: ${interval.map((end) => end.toFixed(4)).join(' to ')}`);

// What do Sobol points save? The geometric mean is lognormal, so a call on it has an exact price to compare with.
function geometricCall(path) {
  let sum = 0;
  for (let i = 0; i < DATES; i++) sum += logPrice(times[i], path[i]);
  return payoff(Math.exp(sum / DATES));
}

const mu = logPrice((DATES + 1) / (2 * DATES), 0);
const sigma = (volatility * Math.sqrt(((DATES + 1) * (2 * DATES + 1)) / 6)) / DATES;
const d = (mu - Math.log(strike)) / sigma;
const { cdf } = normal();
const exact = Math.exp(-rate) * (Math.exp(mu + sigma ** 2 / 2) * cdf(d + sigma) - strike * cdf(d));

console.log(`\nOn the geometric mean: exactly ${exact.toFixed(6)}. Each estimate has its standard error.`);
console.log('  Paths   Pseudo-random         Sobol');
for (let count = 2 ** 11; count <= 2 ** 21; count *= 4) {
  const cells = [String(count).padStart(7)];
  for (const quasi of [false, true]) {
    const { mean, standardError } = await estimate(paths, geometricCall, { count, quasi, seed: 1 });
    cells.push(`${mean.toFixed(6)} ± ${standardError.toFixed(6)}`);
  }
  console.log(cells.join('   '));
}
