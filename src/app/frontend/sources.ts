import type { Seed, Source } from '../../core/types.js';
import { halton, mt19937, pcg64, sfc64, sobol, type SobolOptions } from '../../sources/index.js';

export interface SourceSettings extends Pick<SobolOptions, 'dimension' | 'directions'> {
  readonly seed?: Seed;
}

/** A pseudo-random source keeps its dimension of 1: any run of its numbers makes a point. */
export const SOURCES = {
  mt19937: ({ seed }) => mt19937(seed),
  pcg64: ({ seed }) => pcg64(seed),
  sfc64: ({ seed }) => sfc64(seed),
  sobol: (settings) => sobol(settings),
  halton: ({ seed, dimension }) => halton({ seed, dimension }),
} satisfies Record<string, (settings: SourceSettings) => Source>;

export type SourceName = keyof typeof SOURCES;

export const SOURCE_NAMES = /* @__PURE__ */ Object.keys(SOURCES) as SourceName[];

/** What a seed alone means. */
export const DEFAULT_SOURCE: SourceName = 'mt19937';
