import { catchError, defer, EMPTY, map, merge, type Observable, type ObservableInput, switchMap, tap } from 'rxjs';

import { measureUError, summaryOf, uErrorChart, xErrorChart } from '../src/app/charts/accuracy.js';
import { DIAGRAM_UNIFORMS, inversionDiagram } from '../src/app/charts/diagram.js';
import { CHART_BINS, chartedData, histogramCharter } from '../src/app/charts/density.js';
import { Histogram } from '../src/app/charts/histogram.js';
import { type Reference, referenceOf } from '../src/app/charts/reference.js';
import { viewOf } from '../src/app/charts/view.js';
import { buildModel, type Model } from '../src/app/frontend/model.js';
import { commandFor, programFor } from '../src/app/frontend/snippets.js';
import { SOURCES } from '../src/app/frontend/sources.js';
import { convergenceChart } from './convergence.js';
import { byId, showText } from './dom.js';
import { readDescription, readSettings, setUpForm, showError } from './form.js';
import { setUpPair } from './pair.js';
import { Panel } from './panel.js';
import { run } from './run.js';
import { showStatistics } from './statistics.js';
import { download, setUpCopying } from './takeaway.js';
import { setUpTheme } from './theme.js';
import { setUpToolbar } from './toolbar.js';

const panels = {
  histogram: new Panel(byId('histogram')),
  inversion: new Panel(byId('inversion')),
  convergence: new Panel(byId('convergence')),
  uError: new Panel(byId('u-error')),
  xError: new Panel(byId('x-error')),
};
const { choices, ticks, resume } = setUpToolbar();
const presentPair = setUpPair(choices);
setUpTheme();
setUpCopying();
// Enter in a form's only field would otherwise reload the page.
addEventListener('submit', (event) => event.preventDefault());

/** Draws what depends on the model alone, then keeps the other charts up to date. */
function present(model: Model): Observable<unknown> {
  const { sampler } = model;
  const reference = referenceOf(model);
  const view = viewOf(reference);
  const histogram = new Histogram(reference, view, CHART_BINS);
  const chartHistogram = histogramCharter(reference, histogram, chartedData(reference, view));
  showError();
  resume();
  byId('summary').textContent = summaryOf(sampler, measureUError(sampler, reference));
  showText('warnings', [...notesOn(model, reference), ...sampler.warnings].join(' '));
  showStatistics(reference);
  panels.uError.show(uErrorChart(sampler, reference));
  panels.xError.show(xErrorChart(sampler, reference));

  const takeaways = choices.pipe(
    tap(({ name }) => {
      byId('command').textContent = commandFor(model, name);
      byId('program').textContent = programFor(model, name);
      byId('download').onclick = () => download(sampler, name, 1);
    }),
  );
  const diagrams = choices.pipe(
    map(({ name, seed }) => SOURCES[name]({ seed }).fill(new Float64Array(DIAGRAM_UNIFORMS))),
    tap((uniforms) => panels.inversion.show(inversionDiagram(reference, histogram.axis, uniforms))),
  );
  const counts = run(sampler, histogram, choices, ticks).pipe(
    tap((traces) => {
      panels.histogram.show(chartHistogram());
      panels.convergence.show(convergenceChart(traces));
    }),
  );
  return merge(takeaways, diagrams, counts, presentPair(model, reference));
}

/** A domain stays in its field when other data are pasted, so what it cuts off is worth a word too. */
function notesOn({ description }: Model, { data }: Reference): readonly string[] {
  if (description.kind !== 'data') return [];
  const { length } = description.values;
  const outside = length - data!.length;
  return outside > 0
    ? [...description.notes, `The domain leaves out ${outside} of the ${length} data.`]
    : description.notes;
}

/** Shows a fault in place, and lets the page go on. */
function attempt<Value>(work: () => ObservableInput<Value>): Observable<Value> {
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
    switchMap(() => attempt(async () => buildModel(await readDescription(), readSettings()))),
    switchMap((model) => attempt(() => present(model))),
  )
  .subscribe();
