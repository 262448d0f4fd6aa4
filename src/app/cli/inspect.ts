import { writeFile } from 'node:fs/promises';

import { measureUError, summaryOf, uErrorChart, xErrorChart } from '../charts/accuracy.js';
import { DIAGRAM_UNIFORMS, inversionDiagram } from '../charts/diagram.js';
import { CHART_BINS, histogramCharter } from '../charts/density.js';
import { Histogram } from '../charts/histogram.js';
import { type Law, lawOf } from '../charts/law.js';
import { chartsAsSvg } from '../charts/svg.js';
import { viewOf } from '../charts/view.js';
import { invalidArgument } from '../../core/errors.js';
import type { Sampler } from '../../core/types.js';
import { titleOf } from '../frontend/description.js';
import { isInverter, isTable, type Model } from '../frontend/model.js';
import { drawPoints, type Draws, requestedDraws } from './draws.js';
import { type Findings, findingsAsText } from './findings.js';
import { write } from './output.js';
import { withProgress } from './progress.js';
import { requestedModel } from './request.js';
import type { Request } from './parse-distribution.js';

const DEFAULT_COUNT = 1e5;
/** At most about this many rows, so that the histogram fits a terminal. */
const TEXT_BINS = 24;
const QUANTILE_LEVELS = [0.001, 0.01, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 0.999];

export async function inspect(request: Request): Promise<void> {
  const { json, plot, count } = request.options;
  if (plot !== undefined && !/\.svg$/i.test(plot))
    throw invalidArgument('--plot', 'a file name that ends in .svg', plot);
  const draws = await requestedDraws(request.options, DEFAULT_COUNT);
  if (!Number.isSafeInteger(draws.count)) throw invalidArgument('-n', 'below 2^53, so that inspect can end', count);
  const model = requestedModel(request);
  const law = lawOf(model);
  const view = viewOf(law);

  const coarse = new Histogram(law, view, TEXT_BINS);
  const fine = plot === undefined ? undefined : new Histogram(law, view, CHART_BINS);
  await withProgress({ total: draws.count, streaming: false }, async (advance) => {
    for await (const chunk of drawPoints(model.sampler, draws)) {
      coarse.add(chunk);
      fine?.add(chunk);
      advance(chunk.length / draws.dimension);
    }
  });

  const findings = findingsOf(model, law, coarse);
  // The file comes first, so that a reader who closes the pipe early still gets it.
  if (plot && fine) await save(plot, drawCharts(findings, model.sampler, law, fine, draws));
  await write(json ? `${JSON.stringify(findings)}\n` : findingsAsText(findings));
}

function findingsOf({ description, settings, sampler }: Model, law: Law, histogram: Histogram): Findings {
  const { edges, counts, below, above, total } = histogram;
  const table = isTable(sampler) ? sampler : undefined;
  return {
    distribution:
      titleOf(description) +
      (settings.domain ? ` on [${settings.domain.join(', ').replaceAll('Infinity', 'inf')}]` : ''),
    discrete: !law.density,
    method: sampler.method,
    intervals: table?.intervals ?? null,
    uResolution: table?.uResolution ?? null,
    uError: measureUError(sampler, law) ?? null,
    warnings: sampler.warnings,
    quantiles: QUANTILE_LEVELS.map((u) => ({ u, x: isInverter(sampler) ? sampler.ppf(u) : law.quantile(u) })),
    histogram: { total, edges, counts: Array.from(counts), below, above },
  };
}

function drawCharts(findings: Findings, sampler: Sampler, law: Law, histogram: Histogram, draws: Draws): string {
  const subtitle = `${summaryOf(sampler, findings.uError)} · uniforms from ${draws.sourceName}`;
  const charts = [
    histogramCharter(law, histogram)(),
    inversionDiagram(law, histogram.axis, draws.openSource().fill(new Float64Array(DIAGRAM_UNIFORMS))),
    uErrorChart(sampler, law),
    xErrorChart(sampler, law),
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
