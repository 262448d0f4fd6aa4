// The controls of a running stream.
import { BehaviorSubject, filter, interval, type Observable } from 'rxjs';

import { DEFAULT_SOURCE, SOURCE_NAMES } from '../src/app/frontend/sources.js';
import { addresses, showInAddress } from './address.js';
import { byId, create } from './dom.js';
import type { SourceChoice } from './run.js';

const TICK_MS = 50;

/** Gives the source chosen, now and at each change, and a clock that stops while the page is paused. */
export function setUpToolbar(): { choices: Observable<SourceChoice>; ticks: Observable<unknown>; resume(): void } {
  const choices = new BehaviorSubject<SourceChoice>({ name: DEFAULT_SOURCE, seed: 1 });
  let paused = false;
  const setPaused = (value: boolean): void => {
    paused = value;
    byId('pause').textContent = paused ? 'Resume' : 'Pause';
  };
  const restart = (name = choices.value.name): void => {
    setPaused(false);
    choices.next({ name, seed: choices.value.seed + 1 });
  };

  const form = byId<HTMLFormElement>('sources');
  for (const name of SOURCE_NAMES) {
    const radio = create('input', { type: 'radio', name: 'source', value: name, onchange: () => restart(name) });
    form.append(create('label', {}, radio, name));
  }
  form.onchange = showInAddress;
  addresses.subscribe(({ source }) => {
    const name = SOURCE_NAMES.find((each) => each === source) ?? DEFAULT_SOURCE;
    (form.elements.namedItem('source') as RadioNodeList).value = name;
    if (name !== choices.value.name) restart(name);
  });
  byId('pause').onclick = () => setPaused(!paused);
  byId('restart').onclick = () => restart();
  return { choices, ticks: interval(TICK_MS).pipe(filter(() => !paused)), resume: () => setPaused(false) };
}
