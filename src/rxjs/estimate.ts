import { Observable } from 'rxjs';

import type { Model } from '../estimate/model.js';
import { run } from '../estimate/run.js';
import { type Estimate, type EstimateOptions, type PointSampler, readSettings } from '../estimate/settings.js';

/**
 * The running estimates of `estimate`, and last the final one. Each subscription is a run of its own, which stops when
 * it is unsubscribed.
 *
 * @example
 * estimate$(inverse(normal()), Math.cos, { tolerance: 1e-6 }).subscribe(({ interval }) => console.log(interval));
 */
export function estimate$<Point = number>(
  sampler: PointSampler<Point>,
  model: Model<Point>,
  options: EstimateOptions = {},
): Observable<Estimate> {
  const settings = readSettings('estimate$', sampler, model, options);
  return new Observable((subscriber) => {
    run(settings, subscriber).then(
      () => subscriber.complete(),
      (error) => subscriber.error(error),
    );
  });
}
