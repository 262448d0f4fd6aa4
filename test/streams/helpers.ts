import { expect } from 'vitest';

import type { Source } from '../../src/index.js';
import { NO_WARNINGS } from '../../src/law/doubts.js';
import { BaseInverter } from '../../src/methods/sampling/sampler.js';
import { fromFunction, mt19937 } from '../../src/sources/index.js';

/** Uniform on [shift, shift + 1], so that a value tells which inverter made it. */
export class Shifted extends BaseInverter {
  readonly method = 'shifted';
  readonly warnings = NO_WARNINGS;

  constructor(private readonly shift: number) {
    super();
  }

  protected quantile(u: number) {
    return this.shift + u;
  }
}

/** A source that records how many uniforms it has given. */
export function counted() {
  const inner = mt19937(1);
  const counter = { drawn: 0, source: fromFunction(() => (counter.drawn++, inner.next())) };
  return counter;
}

export const take = (source: Source, count: number) => [...source.fill(new Float64Array(count))];
export const flat = (chunks: ArrayLike<number>[]) => chunks.flatMap((chunk) => Array.from(chunk));
export const sleep = (ms: number) => new Promise((wake) => setTimeout(wake, ms));

export async function chunksOf(stream: AsyncIterable<Float64Array>) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return chunks;
}

export const collect = async (stream: AsyncIterable<Float64Array>) => flat(await chunksOf(stream));

/** Matches a VariatesError. */
export const failure = (code: string, message: RegExp) =>
  expect.objectContaining({ name: 'VariatesError', code, message: expect.stringMatching(message) });
