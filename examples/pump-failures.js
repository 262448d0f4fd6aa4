// A pumping station has four pumps, and runs while two of them do. How long does it last?
import { estimate, hinv, joint } from 'variates';
import { lgamma } from 'variates/special';

const PUMPS = 4;
const TOLERANCE = 2e-5;
const BINS = 16;
const BAR_WIDTH = 50;

// A pump wears out by Weibull's law. Any other CDF and density would do as well.
const [shape, scale] = [1.8, 6];
const pump = hinv({
  cdf: (t) => -Math.expm1(-((t / scale) ** shape)),
  pdf: (t) => (shape / scale) * (t / scale) ** (shape - 1) * Math.exp(-((t / scale) ** shape)),
  support: [0, Infinity],
});

// Where a pump survives with probability S, the station does with 6S² − 8S³ + 3S⁴. This is the integral of Sⁿ.
const meanLifeOfFirst = (n) => scale * n ** (-1 / shape) * Math.exp(lgamma(1 + 1 / shape));
const exact = 6 * meanLifeOfFirst(2) - 8 * meanLifeOfFirst(3) + 3 * meanLifeOfFirst(4);

const stationsByYears = new Uint32Array(BINS);

/** A station stops at its third failure. */
function lifeOfStation(lives) {
  const [a, b, c, d] = [lives[0], lives[1], lives[2], lives[3]];
  const life = Math.max(Math.min(Math.max(a, b), Math.max(c, d)), Math.min(a, b), Math.min(c, d));
  stationsByYears[Math.min(Math.floor(life), BINS - 1)]++;
  return life;
}

function showInterval({ count, interval: [low, high] }) {
  const half = (high - low) / 2;
  const bar = '█'.repeat(Math.max(1, Math.round(10 * Math.log10(half / TOLERANCE)) + 3));
  console.log(
    `${count.toLocaleString('en').padStart(12)}  ${low.toFixed(5)} to ${high.toFixed(5)}  ± ${half.toFixed(6)} ${bar}`,
  );
}

console.log(`The mean life of a station that needs two of its four pumps

    Stations  95% interval        Half of it, and on a log scale`);
const start = performance.now();
const { mean, count, summary, warnings } = await estimate(joint(Array(PUMPS).fill(pump)), lifeOfStation, {
  tolerance: TOLERANCE,
  seed: 2003,
  onProgress: showInterval,
});
const seconds = (performance.now() - start) / 1000;
for (const warning of warnings) console.warn(warning);

console.log(`
  Estimate   ${mean.toFixed(5)} years, and 90% of stations last ${summary.quantile(0.05).toFixed(1)} to ${summary.quantile(0.95).toFixed(1)}
  Exact      ${exact.toFixed(5)} years
  Table      ${pump.intervals} intervals, with a u-error of ${pump.uError().max.toPrecision(2)} measured and ${pump.uResolution} allowed
  Rate       ${((PUMPS * count) / seconds / 1e6).toFixed(0)} million variates a second, simulation included

  Years`);
const tallest = Math.max(...stationsByYears);
stationsByYears.forEach((stations, bin) => {
  const years = bin === BINS - 1 ? `${bin}+` : `${bin}–${bin + 1}`;
  const bar = '█'.repeat(Math.round((BAR_WIDTH * stations) / tallest));
  console.log(`  ${years.padStart(5)} ${((100 * stations) / count).toFixed(1).padStart(5)}% ${bar}`.trimEnd());
});
