import { checkPoints, isList } from '../core/arguments.js';
import { invalidArgument } from '../core/errors.js';
import { MAX_DIMENSION } from '../sources/base.js';

/** A copy of a list with a finite number for each coordinate. */
export function readList(name: string, list: unknown): number[] {
  if (isList(list) && list.length > 0 && list.length <= MAX_DIMENSION) return checkPoints(name, list);
  throw invalidArgument(name, `an array of 1 to ${MAX_DIMENSION} numbers`, list);
}
