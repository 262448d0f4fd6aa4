// What will a project cost, and what budget is enough nine times in ten? Costs are in thousands.
import { estimate, joint } from 'variates';
import { constant, lognormal, mixture, pert } from 'variates/distributions';

// Each task has a least, a likeliest and a greatest cost.
const design = pert({ min: 20, mode: 30, max: 60 });
const build = pert({ min: 80, mode: 120, max: 240 });
const testing = pert({ min: 15, mode: 25, max: 70 });

// Three times in ten, some of the work must be done again.
const rework = mixture([
  { weight: 0.7, distribution: constant(0) },
  { weight: 0.3, distribution: lognormal({ mean: 50, sd: 20 }) },
]);

// Overruns come together. The rows and columns are in the order of the items.
const items = [design, build, testing, rework];
const correlation = [
  [1, 0.5, 0.3, 0.2],
  [0.5, 1, 0.6, 0.4],
  [0.3, 0.6, 1, 0.3],
  [0.2, 0.4, 0.3, 1],
];

const total = (costs) => costs.reduce((sum, cost) => sum + cost);
const options = { count: 2 ** 17, seed: 1 };
const { summary: correlated } = await estimate(joint(items, { correlation }), total, options);
const { summary: independent } = await estimate(joint(items), total, options);

const row = (label, ...values) => console.log(label.padEnd(5) + values.map((x) => x.toFixed(1).padStart(13)).join(''));

console.log('Total   Correlated  Independent');
row('Mean', correlated.mean, independent.mean);
row('SD', correlated.sd, independent.sd);
for (const percent of [10, 50, 80, 90, 95]) {
  row(`P${percent}`, correlated.quantile(percent / 100), independent.quantile(percent / 100));
}
