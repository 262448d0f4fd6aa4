// The controls of a running stream.
import { BehaviorSubject, filter, interval, type Observable } from 'rxjs';

import { SOURCE_NAMES } from '../src/app/frontend/sources.js';
import { byId, create } from './dom.js';
import type { SourceChoice } from './run.js';

const TICK_MS = 50;

/** Gives the source chosen, now and at each change, and a clock that stops while the page is paused. */
export function setUpToolbar(): { choices: Observable<SourceChoice>; ticks: Observable<unknown>; resume(): void } {
  const choices = new BehaviorSubject<SourceChoice>({ name: SOURCE_NAMES[0], seed: 1 });
  let paused = false;
  const setPaused = (value: boolean): void => {
    paused = value;
    byId('pause').textContent = paused ? 'Resume' : 'Pause';
  };
  const restart = (name = choices.value.name): void => {
    setPaused(false);
    choices.next({ name, seed: choices.value.seed + 1 });
  };

  for (const name of SOURCE_NAMES) {
    const checked = name === choices.value.name;
    const radio = create('input', { type: 'radio', name: 'source', checked, onchange: () => restart(name) });
    byId('sources').append(create('label', {}, radio, name));
  }
  byId('pause').onclick = () => setPaused(!paused);
  byId('restart').onclick = () => restart();
  return { choices, ticks: interval(TICK_MS).pipe(filter(() => !paused)), resume: () => setPaused(false) };
}
