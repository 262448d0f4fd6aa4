// One sampler's live stream of variates.
import { defer, filter, map, type Observable, tap } from 'rxjs';

import type { Point } from '../src/app/charts/chart.js';
import type { Histogram } from '../src/app/charts/histogram.js';
import type { Sampler } from '../src/core/types.js';
import { type SourceName, SOURCES } from '../src/app/frontend/sources.js';
import { variates$ } from '../src/rxjs/index.js';

export const CHUNK_SIZE = 64;
/** A run rests here. */
export const MOST_VARIATES = 2 ** 22;
/** The count grows by this share at each tick, so that it crosses a logarithmic axis at a steady pace. */
const GROWTH = 0.07;

export interface SourceChoice {
  readonly name: SourceName;
  readonly seed: number;
}

/** For each source tried, the CDF's error at each power of two. */
export type Traces = ReadonlyMap<SourceName, readonly Point[]>;

/**
 * Streams variates into `histogram`, and emits after each tick's worth. A new source is swapped into the running
 * stream, and starts the count afresh.
 */
export function run(
  sampler: Sampler,
  histogram: Histogram,
  choices: Observable<SourceChoice>,
  ticks: Observable<unknown>,
): Observable<Traces> {
  return defer(() => {
    const traces = new Map<SourceName, Point[]>();
    let trace: Point[] = [];
    let chunksOwed = 0;

    const source = choices.pipe(
      map(({ name, seed }) => {
        histogram.clear();
        traces.set(name, (trace = []));
        return SOURCES[name]({ seed });
      }),
    );
    // Nothing more is asked for until the last request has been met, so a slow sampler builds no backlog.
    const demand = ticks.pipe(
      filter(() => chunksOwed === 0 && histogram.total < MOST_VARIATES),
      map(() => Math.min(histogram.total * GROWTH + 1, MOST_VARIATES - histogram.total)),
      map((variates) => (chunksOwed = Math.ceil(variates / CHUNK_SIZE))),
    );
    return variates$(sampler, { source, demand, chunkSize: CHUNK_SIZE, reuse: true }).pipe(
      tap((chunk) => {
        chunksOwed--;
        histogram.add(chunk);
        if (Number.isInteger(Math.log2(histogram.total))) trace.push([histogram.total, histogram.cdfError()]);
      }),
      filter(() => chunksOwed === 0),
      map(() => traces),
    );
  });
}
