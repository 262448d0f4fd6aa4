import type { Reference } from '../src/app/charts/reference.js';
import { labelStatistics } from '../src/app/charts/statistics.js';
import { byId, create } from './dom.js';

const PERCENTILES = [1, 2.5, 5, 25, 50, 75, 95, 97.5, 99];
const DIGITS = 4;

/** Shows the distribution's own mean, sd and quantiles, which no sample has blurred. */
export function showStatistics({ moments, quantile, density }: Reference): void {
  const { mean, variance } = moments();
  const quantiles = PERCENTILES.map((percent) => quantile(percent / 100));
  const labels = labelStatistics({ mean, sd: Math.sqrt(variance), quantiles }, !density, DIGITS);
  const entries = [
    ['Mean', labels.mean],
    ['SD', labels.sd],
    ...PERCENTILES.map((percent, i) => [percent === 50 ? 'Median' : `${percent}%`, labels.quantiles[i]]),
  ];
  byId('statistics').replaceChildren(
    ...entries.map(([name, label]) =>
      create('div', {}, create('dt', {}, name), create('dd', {}, label.replace(/^-/, '−'))),
    ),
  );
}
