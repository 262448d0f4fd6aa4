// What a visitor takes away: a copy of a snippet, or a sample.
import { csvHeading, pointsAsText } from '../src/app/frontend/numbers.js';
import { SEED } from '../src/app/frontend/snippets.js';
import { type SourceName, SOURCES } from '../src/app/frontend/sources.js';
import type { Source } from '../src/core/types.js';
import { create } from './dom.js';

/** A power of two, at which quasi-random points are at their most even. A spreadsheet opens this many at once. */
const DOWNLOAD_POINTS = 2 ** 14;
const CONFIRMATION_MS = 1500;

export function setUpCopying(): void {
  for (const snippet of document.querySelectorAll('pre')) {
    const button = create('button', { type: 'button' }, 'Copy');
    button.onclick = async () => {
      try {
        await navigator.clipboard.writeText(snippet.textContent);
        button.textContent = 'Copied';
      } catch {
        // The browser may refuse, and does on a page that is not secure. The keyboard can still copy a selection.
        getSelection()?.selectAllChildren(snippet);
        button.textContent = 'Selected';
      }
      setTimeout(() => (button.textContent = 'Copy'), CONFIRMATION_MS);
    };
    snippet.after(button);
  }
}

/** It has the snippets' seed, so it starts with the points that they print. */
export function download(
  sampler: { sample(n: number, source: Source): Float64Array },
  source: SourceName,
  dimension: number,
): void {
  const points = sampler.sample(DOWNLOAD_POINTS, SOURCES[source]({ seed: SEED, dimension }));
  const csv = new Blob([csvHeading(dimension), pointsAsText(points, dimension, ',')], { type: 'text/csv' });
  const href = URL.createObjectURL(csv);
  create('a', { href, download: dimension === 1 ? 'variates.csv' : 'pairs.csv' }).click();
  setTimeout(() => URL.revokeObjectURL(href), CONFIRMATION_MS);
}
