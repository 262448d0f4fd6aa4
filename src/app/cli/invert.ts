import { fstatSync } from 'node:fs';

import { readUniforms } from '../csv/uniforms.js';
import { isInverter } from '../frontend/model.js';
import { pointWriter } from './output.js';
import { withProgress } from './progress.js';
import { usageError } from './report.js';
import { requestedModel } from './request.js';
import type { Request } from './parse-distribution.js';
import { dimensionOption } from './values.js';

export async function invert(request: Request): Promise<void> {
  const { options } = request;
  const writePoints = pointWriter(options.format);
  const required = options.dimension === undefined ? undefined : dimensionOption(options.dimension);
  const { sampler } = requestedModel(request);
  if (!isInverter(sampler)) {
    throw usageError(`${sampler.method} does not work by inversion, so it can't map uniforms. Leave out --method.`);
  }
  // Node reads a folder as an empty stream.
  if (fstatSync(0).isDirectory()) throw new Error('Cannot read the input: it is a folder. Give a file or a pipe.');
  if (process.stdin.isTTY && process.stderr.isTTY) process.stderr.write('Type uniforms, and end with Ctrl-D.\n');
  await withProgress({ streaming: true }, async (advance) => {
    for await (const { values, dimension } of readUniforms(process.stdin, required)) {
      await writePoints(sampler.ppf(values, values), dimension);
      advance(values.length / dimension);
    }
  });
}
