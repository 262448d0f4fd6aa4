import type { Model } from './model.js';
import { run } from './run.js';
import { type Estimate, type EstimateOptions, type PointSampler, readSettings } from './settings.js';

/**
 * The mean of `model` over a sampler's points, with a confidence interval. It stops once a tolerance is met, or before
 * it would pass `count` calls, and lets timers run meanwhile. An inverter or a `Joint` gets independent Sobol replicates
 * (L'Ecuyer, Nakayama, Owen and Tuffin 2023). Where the values show that the interval cannot be trusted, it warns and
 * does not converge. An event that is too rare to have been seen, beside values that do vary, goes unnoticed.
 *
 * @example
 * const { mean, interval } = await estimate(inverse(normal()), (x) => x > 2, { tolerance: 1e-4 });
 */
export async function estimate<Point = number>(
  sampler: PointSampler<Point>,
  model: Model<Point>,
  options: EstimateOptions = {},
): Promise<Estimate> {
  let latest!: Estimate;
  await run(readSettings('estimate', sampler, model, options), {
    closed: false,
    wantsOnlyFinal: true,
    next: (next) => (latest = next),
  });
  return latest;
}
