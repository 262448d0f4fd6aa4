import type { Chart, Layer } from '../../../src/app/charts/chart.js';
import { CHART_BINS, histogramCharter } from '../../../src/app/charts/density.js';
import { Histogram } from '../../../src/app/charts/histogram.js';
import { referenceOf } from '../../../src/app/charts/reference.js';
import { viewOf } from '../../../src/app/charts/view.js';
import type { Description } from '../../../src/app/frontend/description.js';
import type { Settings } from '../../../src/app/frontend/methods.js';
import { buildModel } from '../../../src/app/frontend/model.js';
import { sobol } from '../../../src/sources/index.js';

export const pdf = (formula: string): Description => ({ kind: 'pdf', formula });
export const family = (name: string, parameters = {}): Description => ({ kind: 'family', name, parameters });

export function study(description: Description, settings?: Settings) {
  const model = buildModel(description, settings);
  const reference = referenceOf(model);
  const histogram = new Histogram(reference, viewOf(reference), CHART_BINS);
  histogram.add(model.sampler.sample(2 ** 14, sobol({ seed: 1 })));
  return { sampler: model.sampler, reference, histogram, chart: histogramCharter(reference, histogram)() };
}

export function layerOf<Mark extends Layer['mark']>({ layers }: Chart, mark: Mark) {
  return layers.find((layer) => layer.mark === mark) as Layer & { mark: Mark };
}
