import { readUniforms } from '../csv/uniforms.js';
import { isInverter } from '../frontend/model.js';
import { pointWriter } from './output.js';
import { withProgress } from './progress.js';
import { usageError } from './report.js';
import { requestedModel } from './request.js';
import type { Request } from './parse-distribution.js';
import { openStdin } from './stdin.js';
import { dimensionOption } from './values.js';

export async function invert(request: Request): Promise<void> {
  const { options } = request;
  const writePoints = pointWriter(options.format);
  const required = options.dimension === undefined ? undefined : dimensionOption(options.dimension);
  if (options.data === '-') throw usageError('invert reads its uniforms from stdin, so --data needs a file.');
  const { sampler } = await requestedModel(request);
  if (!isInverter(sampler)) {
    throw usageError(`${sampler.method} does not work by inversion, so it can't map uniforms. Leave out --method.`);
  }
  const input = openStdin('uniforms');
  await withProgress({ streaming: true }, async (advance) => {
    for await (const { values, dimension } of readUniforms(input, required)) {
      await writePoints(sampler.ppf(values, values), dimension);
      advance(values.length / dimension);
    }
  }).finally(() => input.destroy());
}
