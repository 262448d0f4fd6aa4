import { isInverter } from '../frontend/model.js';
import { pointWriter } from './output.js';
import { withProgress } from './progress.js';
import { usageError } from './report.js';
import { type Request, requestedModel } from './request.js';
import { readUniforms } from './uniforms.js';
import { dimensionOption } from './values.js';

export async function invert(request: Request): Promise<void> {
  const { options } = request;
  const writePoints = pointWriter(options.format);
  const required = options.dimension === undefined ? undefined : dimensionOption(options.dimension);
  const { sampler } = requestedModel(request);
  if (!isInverter(sampler)) {
    throw usageError(`${sampler.method} does not work by inversion, so it can't map uniforms. Leave out --method.`);
  }
  await withProgress({ streaming: true }, async (advance) => {
    for await (const { values, dimension } of readUniforms(process.stdin, required)) {
      await writePoints(sampler.ppf(values, values), dimension);
      advance(values.length / dimension);
    }
  });
}
