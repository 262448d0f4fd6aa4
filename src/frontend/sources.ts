import type { Seed, Source, SourceKind } from '../core/types.js';
import { halton, mt19937, pcg64, sobol } from '../sources/index.js';

type SobolOptions = NonNullable<Parameters<typeof sobol>[0]>;

export interface SourceSettings extends Pick<SobolOptions, 'dimension' | 'directions'> {
  readonly seed?: Seed;
}

interface SourceEntry {
  readonly kind: SourceKind;
  /** A pseudo-random source keeps its dimension of 1: any run of its numbers makes a point. */
  create(settings: SourceSettings): Source;
}

export const SOURCES = {
  mt19937: { kind: 'pseudo', create: ({ seed }) => mt19937(seed) },
  pcg64: { kind: 'pseudo', create: ({ seed }) => pcg64(seed) },
  sobol: { kind: 'quasi', create: (settings) => sobol(settings) },
  halton: { kind: 'quasi', create: ({ seed, dimension }) => halton({ seed, dimension }) },
} satisfies Record<string, SourceEntry>;

export type SourceName = keyof typeof SOURCES;

export const SOURCE_NAMES = /* @__PURE__ */ Object.keys(SOURCES) as SourceName[];
