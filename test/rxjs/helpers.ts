import { lastValueFrom, type Observable, toArray } from 'rxjs';

import { flat } from '../streams/helpers.js';

export const gather = async (chunks: Observable<Float64Array>) => flat(await lastValueFrom(chunks.pipe(toArray())));
