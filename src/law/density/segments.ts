// Strings panels and caps together into a CDF.
import { clamp, lastAtMost } from '../../numerics/doubles.js';
import type { RealFunction } from '../../core/types.js';

/** A stretch of the support whose mass is known. */
export interface Segment {
  readonly from: number;
  readonly to: number;
  readonly mass: number;
  readonly error: number;
  massBelow(x: number): number;
}

/** Lays the caps, and panels between them that start afresh at each of the rising `edges`. */
export function coverExtent(
  edges: readonly number[],
  caps: readonly Segment[],
  cover: (from: number, to: number, segments: Segment[]) => void,
): Segment[] {
  const segments: Segment[] = [];
  let reached = edges[0];
  let nextCap = 0;
  const advance = (to: number): void => {
    if (to > reached) cover(reached, to, segments);
    reached = Math.max(reached, to);
  };
  for (const edge of edges) {
    for (; nextCap < caps.length && caps[nextCap].from <= edge; nextCap++) {
      advance(caps[nextCap].from);
      segments.push(caps[nextCap]);
      reached = caps[nextCap].to;
    }
    advance(edge);
  }
  return segments;
}

/** `starts` has the mass below each segment, and then the total. */
export function cumulative(segments: readonly Segment[], starts: Float64Array): RealFunction {
  const edges = Float64Array.from([...segments.map(({ from }) => from), segments[segments.length - 1].to]);
  const total = starts[segments.length];
  // Calls come in runs within one segment.
  let i = 0;
  return (x) => {
    if (!(x >= edges[i] && x < edges[i + 1])) {
      if (x < edges[0]) return 0;
      if (x >= edges[segments.length]) return 1;
      i = Math.max(lastAtMost(edges, x), 0);
    }
    return clamp((starts[i] + segments[i].massBelow(x)) / total, 0, 1);
  };
}
