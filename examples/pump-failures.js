// A pumping station has four pumps, and runs while two of them do. How long does it last?
import { hinv, variates } from 'variates';
import { lgamma } from 'variates/special';

const PUMPS = 4;
const STATIONS = 2.5e6;
const BINS = 16;
const YEARS_PER_BIN = 1;
const BAR_WIDTH = 50;

// A pump wears out by Weibull's law. Any other CDF and density would do as well.
const [shape, scale] = [1.8, 6];
const pump = hinv({
  cdf: (t) => -Math.expm1(-((t / scale) ** shape)),
  pdf: (t) => (shape / scale) * (t / scale) ** (shape - 1) * Math.exp(-((t / scale) ** shape)),
  support: [0, Infinity],
});

const tally = { sum: 0, squares: 0, counts: new Uint32Array(BINS) };

/** Each four lifetimes make a station, which stops at its third failure. */
function simulate(lives) {
  for (let i = 0; i < lives.length; i += PUMPS) {
    const [a, b, c, d] = [lives[i], lives[i + 1], lives[i + 2], lives[i + 3]];
    const life = Math.max(Math.min(Math.max(a, b), Math.max(c, d)), Math.min(a, b), Math.min(c, d));
    tally.sum += life;
    tally.squares += life * life;
    tally.counts[Math.min(Math.floor(life / YEARS_PER_BIN), BINS - 1)]++;
  }
}

const count = PUMPS * STATIONS;
const start = performance.now();
for await (const lives of variates(pump, { count, seed: 2003, reuse: true })) simulate(lives);
const seconds = (performance.now() - start) / 1000;

const mean = tally.sum / STATIONS;
const standardError = Math.sqrt((tally.squares / STATIONS - mean ** 2) / STATIONS);
// Where a pump survives with probability S, the station does with 6S² − 8S³ + 3S⁴. This is the integral of Sⁿ.
const meanLifeOfFirst = (n) => scale * n ** (-1 / shape) * Math.exp(lgamma(1 + 1 / shape));
const exact = 6 * meanLifeOfFirst(2) - 8 * meanLifeOfFirst(3) + 3 * meanLifeOfFirst(4);

console.log(`The mean life of a station that needs two of its four pumps

  Estimate   ${mean.toFixed(4)} ± ${standardError.toFixed(4)} years, from ${count.toLocaleString('en')} variates
  Exact      ${exact.toFixed(4)} years
  Intervals  ${pump.intervals}
  u-error    ${pump.uError().max.toPrecision(2)} measured, ${pump.uResolution} allowed
  Rate       ${(count / seconds / 1e6).toFixed(0)} million variates a second, simulation included

  Years`);
const tallest = Math.max(...tally.counts);
tally.counts.forEach((stations, bin) => {
  const years = bin === BINS - 1 ? `${bin * YEARS_PER_BIN}+` : `${bin * YEARS_PER_BIN}–${(bin + 1) * YEARS_PER_BIN}`;
  const bar = '█'.repeat(Math.round((BAR_WIDTH * stations) / tallest));
  console.log(`  ${years.padStart(5)} ${((100 * stations) / STATIONS).toFixed(1).padStart(5)}% ${bar}`.trimEnd());
});
