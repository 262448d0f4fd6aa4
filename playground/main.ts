import { catchError, defer, EMPTY, map, merge, mergeMap, type Observable, switchMap, tap } from 'rxjs';

import { measureUError, summaryOf, uErrorChart, xErrorChart } from '../src/app/charts/accuracy.js';
import { DIAGRAM_UNIFORMS, inversionDiagram } from '../src/app/charts/diagram.js';
import { CHART_BINS, histogramCharter } from '../src/app/charts/density.js';
import { Histogram } from '../src/app/charts/histogram.js';
import { lawOf } from '../src/app/charts/law.js';
import { viewOf } from '../src/app/charts/view.js';
import { buildModel, type Model } from '../src/app/frontend/model.js';
import { commandFor, programFor } from '../src/app/frontend/snippets.js';
import { SOURCES } from '../src/app/frontend/sources.js';
import { convergenceChart } from './convergence.js';
import { byId } from './dom.js';
import { readDescription, readSettings, setUpForm, showError } from './form.js';
import { Panel } from './panel.js';
import { run } from './run.js';
import { setUpToolbar } from './toolbar.js';

const panels = {
  histogram: new Panel(byId('histogram')),
  inversion: new Panel(byId('inversion')),
  convergence: new Panel(byId('convergence')),
  uError: new Panel(byId('u-error')),
  xError: new Panel(byId('x-error')),
};
const { choices, ticks, resume } = setUpToolbar();

/** Draws what depends on the model alone, then keeps the other charts up to date. */
function present(model: Model): Observable<unknown> {
  const { description, settings, sampler } = model;
  const law = lawOf(model);
  const histogram = new Histogram(law, viewOf(law), CHART_BINS);
  const chartHistogram = histogramCharter(law, histogram);
  showError();
  resume();
  byId('summary').textContent = summaryOf(sampler, measureUError(sampler, law));
  byId('warnings').textContent = sampler.warnings.join(' ');
  byId('warnings').hidden = sampler.warnings.length === 0;
  byId('command').textContent = commandFor(description, settings);
  byId('program').textContent = programFor(description, settings);
  panels.uError.show(uErrorChart(sampler, law));
  panels.xError.show(xErrorChart(sampler, law));

  const diagrams = choices.pipe(
    map(({ name, seed }) => SOURCES[name]({ seed }).fill(new Float64Array(DIAGRAM_UNIFORMS))),
    tap((uniforms) => panels.inversion.show(inversionDiagram(law, histogram.axis, uniforms))),
  );
  const counts = run(sampler, histogram, choices, ticks).pipe(
    tap((traces) => {
      panels.histogram.show(chartHistogram());
      panels.convergence.show(convergenceChart(traces));
    }),
  );
  return merge(diagrams, counts);
}

/** Shows a fault in place, and lets the page go on. */
function attempt<Value>(work: () => Observable<Value> | Value[]): Observable<Value> {
  return defer(work).pipe(
    catchError((error) => {
      showError(error);
      return EMPTY;
    }),
  );
}

setUpForm()
  .pipe(
    // A form with a fault gives no model, so the last good one keeps running.
    mergeMap(() => attempt(() => [buildModel(readDescription(), readSettings())])),
    switchMap((model) => attempt(() => present(model))),
  )
  .subscribe();
