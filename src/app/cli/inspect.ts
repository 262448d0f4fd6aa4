import { writeFile } from 'node:fs/promises';

import { measureUError, summaryOf, uErrorChart, xErrorChart } from '../charts/accuracy.js';
import { DIAGRAM_UNIFORMS, inversionDiagram } from '../charts/diagram.js';
import { CHART_BINS, chartedData, histogramCharter } from '../charts/density.js';
import { Histogram, histogramOfData } from '../charts/histogram.js';
import { type Reference, referenceOf } from '../charts/reference.js';
import { chartsAsSvg } from '../charts/svg.js';
import { type View, viewOf } from '../charts/view.js';
import { invalidArgument } from '../../core/errors.js';
import type { Sampler } from '../../core/types.js';
import { titleOf } from '../frontend/description.js';
import { isInverter, isTable, type Model } from '../frontend/model.js';
import { drawPoints, type Draws, requestedDraws } from './draws.js';
import { type Findings, findingsAsText, type Tallies } from './findings.js';
import { write } from './output.js';
import { withProgress } from './progress.js';
import { requestedModel } from './request.js';
import type { Request } from './parse-distribution.js';

const DEFAULT_COUNT = 1e5;
/** At most about this many rows, so that the histogram fits a terminal. */
const TEXT_BINS = 24;
/** Programs may pick one out of the JSON by its position, so a new level goes at the end. */
const QUANTILE_LEVELS = [0.001, 0.01, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 0.999, 0.025, 0.05, 0.95, 0.975];

export async function inspect(request: Request): Promise<void> {
  const { json, plot, count } = request.options;
  if (plot !== undefined && !/\.svg$/i.test(plot))
    throw invalidArgument('--plot', 'a file name that ends in .svg', plot);
  const draws = await requestedDraws(request.options, DEFAULT_COUNT);
  if (!Number.isSafeInteger(draws.count)) throw invalidArgument('-n', 'below 2^53, so that inspect can end', count);
  const model = await requestedModel(request);
  const reference = referenceOf(model);
  const view = viewOf(reference);

  const coarse = new Histogram(reference, view, TEXT_BINS);
  const fine = plot === undefined ? undefined : new Histogram(reference, view, CHART_BINS);
  await withProgress({ total: draws.count, streaming: false }, async (advance) => {
    for await (const chunk of drawPoints(model.sampler, draws)) {
      coarse.add(chunk);
      fine?.add(chunk);
      advance(chunk.length / draws.dimension);
    }
  });

  const findings = findingsOf(model, reference, coarse, histogramOfData(reference, view, TEXT_BINS));
  // The file comes first, so that a reader who closes the pipe early still gets it.
  if (plot && fine) await save(plot, drawCharts(findings, model.sampler, reference, fine, view, draws));
  await write(json ? `${JSON.stringify(findings)}\n` : findingsAsText(findings, reference.isWhole));
}

function findingsOf(
  { description, settings, sampler }: Model,
  reference: Reference,
  histogram: Histogram,
  data?: Histogram,
): Findings {
  const { mean, variance } = reference.moments();
  const table = isTable(sampler) ? sampler : undefined;
  return {
    distribution:
      titleOf(description) +
      (settings.domain ? ` on [${settings.domain.join(', ').replaceAll('Infinity', 'inf')}]` : ''),
    discrete: !reference.density,
    method: sampler.method,
    intervals: table?.intervals ?? null,
    uResolution: table?.uResolution ?? null,
    uError: measureUError(sampler, reference) ?? null,
    warnings: sampler.warnings,
    mean,
    sd: Math.sqrt(variance),
    quantiles: QUANTILE_LEVELS.map((u) => ({ u, x: isInverter(sampler) ? sampler.ppf(u) : reference.quantile(u) })),
    histogram: talliesOf(histogram),
    ...(data && { data: talliesOf(data) }),
  };
}

function talliesOf({ total, edges, counts, below, above }: Histogram): Tallies {
  return { total, edges, counts: Array.from(counts), below, above };
}

function drawCharts(
  findings: Findings,
  sampler: Sampler,
  reference: Reference,
  histogram: Histogram,
  view: View,
  draws: Draws,
): string {
  const subtitle = `${summaryOf(sampler, findings.uError)} · uniforms from ${draws.sourceName}`;
  const charts = [
    histogramCharter(reference, histogram, chartedData(reference, view))(),
    inversionDiagram(reference, histogram.axis, draws.openSource().fill(new Float64Array(DIAGRAM_UNIFORMS))),
    uErrorChart(sampler, reference),
    xErrorChart(sampler, reference),
  ];
  return chartsAsSvg(
    findings.distribution,
    subtitle,
    charts.filter((chart) => chart !== undefined),
  );
}

async function save(path: string, content: string): Promise<void> {
  try {
    await writeFile(path, content);
  } catch (error) {
    throw new Error(`Cannot write the plot: ${(error as Error).message}.`, { cause: error });
  }
}
