// Cuts a view into bins whose edges are round numbers, so that a step at a round number falls between two bars.
import { clamp, ulp } from '../../numerics/doubles.js';
import type { Range } from '../../core/types.js';
import { type Axis, widthOf } from './chart.js';
import { multipleOf, roundStep } from './steps.js';
import { FARTHEST, type View } from './view.js';

export interface Bins {
  readonly edges: readonly number[];
  /** The axis that they fill. Each of its gaps is one wide bin. */
  readonly axis: Axis;
}

/** Narrower bins would have edges that the doubles can't tell apart. */
const LEAST_ULPS = 64;
/** Each of several windows is widened to this share of them all, which leaves it room for a label. */
const LEAST_WINDOW = 0.2;
const DIGITS = [1, 2, 2.5, 5];

/** From half of `most` bins to about `most`, unless a discrete distribution has fewer values. */
export function binsOf({ scale, windows }: View, support: Range, most: number): Bins {
  const spans = windows.map(([low, high]): Range =>
    scale === 'log' ? [Math.log10(low), Math.log10(high)] : [low, high],
  );
  const shown = spans.reduce((sum, span) => sum + widthOf(span), 0);
  const finest = LEAST_ULPS * ulp(Math.max(...spans.flat().map(Math.abs)));
  const rough = Math.max(shown / most, scale === 'whole' ? 1 : 1 / FARTHEST, finest);
  const step = roundStep(rough, scale !== 'linear' && rough < 10 ? undefined : DIGITS);

  const multiples = new Set<number>();
  for (const [low, high] of spans) {
    const margin = spans.length > 1 ? Math.max(0, LEAST_WINDOW * Math.max(shown, 10 * step) - (high - low)) / 2 : 0;
    const first = Math.floor((low - margin) / step);
    const last = Math.max(Math.ceil((high + margin + +(scale === 'whole')) / step), first + 1);
    for (let k = first; k <= last; k++) multiples.add(k);
  }

  // A whole value stands in the middle of its bin.
  const edgeAt = (k: number): number => {
    const x = multipleOf(step, k);
    if (scale === 'whole') return clamp(x, support[0], support[1] + 1) - 0.5;
    return clamp(scale === 'log' ? 10 ** x : x, support[0], support[1]);
  };
  const sorted = [...multiples].sort((a, b) => a - b);
  const edges = [...new Set(sorted.map(edgeAt))];
  const gaps = sorted.slice(1).flatMap((k, i): Range[] => (k > sorted[i] + 1 ? [[edgeAt(sorted[i]), edgeAt(k)]] : []));
  return {
    edges,
    axis: {
      label: scale === 'log' ? 'x, on a log scale' : 'x',
      scale,
      range: [edges[0], edges[edges.length - 1]],
      gaps,
    },
  };
}
