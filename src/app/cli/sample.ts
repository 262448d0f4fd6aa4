import { drawPoints, requestedDraws } from './draws.js';
import { pointWriter } from './output.js';
import { withProgress } from './progress.js';
import { requestedModel } from './request.js';
import type { Request } from './parse-distribution.js';

export async function sample(request: Request): Promise<void> {
  const writePoints = pointWriter(request.options.format);
  const draws = await requestedDraws(request.options, Infinity);
  const { sampler } = await requestedModel(request);
  await withProgress({ total: draws.count, streaming: true }, async (advance) => {
    for await (const chunk of drawPoints(sampler, draws)) {
      await writePoints(chunk, draws.dimension);
      advance(chunk.length / draws.dimension);
    }
  });
}
