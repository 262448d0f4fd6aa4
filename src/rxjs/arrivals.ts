import { asyncScheduler, Observable, type SchedulerLike, type Subscriber, type Subscription } from 'rxjs';

import { checkOptions } from '../core/arguments.js';
import { invalidArgument, show, VariatesError } from '../core/errors.js';
import { hasMethods } from '../core/has-methods.js';
import type { Sampler, SourceLike } from '../core/types.js';
import { checkCount, checkSourceOrSeed, sourceOpener, type StreamOptions } from '../streams/options.js';
import { SLICE_MS } from '../streams/pacer.js';

export interface ArrivalsOptions extends Pick<StreamOptions<SourceLike>, 'source' | 'seed'> {
  /** The number of events. Default: Infinity. */
  count?: number;
  /** The clock and its timers. Default: `asyncScheduler`. */
  scheduler?: SchedulerLike;
}

/** A timer set for longer than this, about 25 days, fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;
/** A virtual clock stands still while events go out, so a turn also ends after this many. */
const MAX_EVENTS_PER_TURN = 2 ** 16;

function checkGap(gap: unknown, index: number): number {
  if (typeof gap === 'number' && gap >= 0 && gap < Infinity) return gap;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `Gap ${index} of arrivals$ is ${show(gap)}, and each must be a finite number of ms, 0 or above. ` +
      'Draw them from a distribution on [0, Infinity), or truncate this one.',
    { value: gap },
  );
}

/** Emits each event once the clock has reached it. It holds one timer, and draws one gap ahead. */
function emitOnTime(
  subscriber: Subscriber<number>,
  drawGap: () => number,
  count: number,
  scheduler: SchedulerLike,
): () => void {
  const start = scheduler.now();
  let timer: Subscription | undefined;
  let emitted = 0;
  let drawn = 0;
  let planned = 0;

  /** Emits what is due, and gives the delay until the next turn. */
  function emitDue(): number {
    const turnStart = scheduler.now();
    for (let events = 0; emitted < count && !subscriber.closed; events++) {
      if (drawn === emitted) planned += checkGap(drawGap(), drawn++);
      const now = scheduler.now();
      // Measured from the start, so that a late timer delays no later event.
      if (start + planned > now) return Math.min(start + planned - now, LONGEST_DELAY);
      if (events === MAX_EVENTS_PER_TURN || (events > 0 && now - turnStart >= SLICE_MS)) return 0;
      emitted++;
      subscriber.next(planned);
    }
    subscriber.complete();
    return 0;
  }

  function takeTurn(): void {
    try {
      const delay = emitDue();
      // A new action each time, because a virtual one that reschedules itself keeps all those before it.
      timer?.unsubscribe();
      if (!subscriber.closed) timer = scheduler.schedule(takeTurn, delay);
    } catch (error) {
      subscriber.error(error);
    }
  }

  const first = scheduler.schedule(takeTurn);
  // A synchronous scheduler has by now set the second timer.
  timer ??= first;
  return () => timer?.unsubscribe();
}

/**
 * Events in real time, after gaps in ms that are drawn from a sampler. Each value is the event's planned time since
 * subscription. Late events catch up, so the rate never drifts, and other timers still run meanwhile.
 *
 * @example
 * arrivals$(inverse(exponential({ scale: 20 })), { seed: 42 }).subscribe(sendRequest); // 50 a second
 */
export function arrivals$(gaps: Sampler, options: ArrivalsOptions = {}): Observable<number> {
  if (!hasMethods(gaps, 'draw') || (gaps.dimension ?? 1) !== 1) {
    throw invalidArgument('gaps', 'a sampler of numbers, such as inverse(exponential({ scale: 20 }))', gaps);
  }
  checkOptions('arrivals$', options, ['source', 'seed', 'count', 'scheduler']);
  checkSourceOrSeed('arrivals$', options);
  const { source, seed, count = Infinity, scheduler = asyncScheduler } = options;
  const openSource = sourceOpener(source, seed);
  checkCount('count', count);
  if (!hasMethods(scheduler, 'now', 'schedule')) throw invalidArgument('scheduler', 'an RxJS scheduler', scheduler);
  return new Observable((subscriber) => {
    const opened = openSource();
    return emitOnTime(subscriber, () => gaps.draw(opened), count, scheduler);
  });
}
