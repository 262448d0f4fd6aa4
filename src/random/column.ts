import { allocatePoints, isList } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import { type Domain, isIn } from './domains.js';

/** A parameter of a draw for arrays, checked in full: an array, or one number that stands for every element. */
export class Column {
  readonly name: string;
  readonly isArray: boolean;
  readonly values: Float64Array;
  /** Turns every index into 0 for a single number, without a branch. */
  private readonly mask: number;

  constructor(name: string, domain: Domain, given: unknown) {
    this.name = name;
    this.isArray = isList(given);
    this.mask = this.isArray ? -1 : 0;
    const list = isList(given) ? given : [given];
    // Anything but doubles is copied, so that the loops which follow meet one kind of array.
    const values = list instanceof Float64Array ? list : copyNumbers(name, list);
    const bad = firstOutside(domain, values);
    if (bad >= 0) throw invalidArgument(this.nameAt(bad), domain.text, list[bad]);
    this.values = values;
  }

  at(index: number): number {
    return this.values[index & this.mask];
  }

  nameAt(index: number): string {
    return this.isArray ? `${this.name}[${index}]` : this.name;
  }
}

/** What is no number becomes NaN, which lies in no domain. */
function copyNumbers(name: string, list: ArrayLike<unknown>): Float64Array {
  const values = allocatePoints(`${name}.length`, list.length, 1);
  for (let i = 0; i < values.length; i++) {
    const value = list[i];
    if (typeof value !== 'number') return values.fill(NaN, i, i + 1);
    values[i] = value;
  }
  return values;
}

function firstOutside(domain: Domain, values: Float64Array): number {
  for (let i = 0; i < values.length; i++) if (!isIn(domain, values[i])) return i;
  return -1;
}

/** An array for one draw from each row of the columns. */
export function allocateRows(...columns: Column[]): Float64Array {
  const [first = columns[0], ...others] = columns.filter((column) => column.isArray);
  const { length } = first.values;
  const odd = others.find((column) => column.values.length !== length);
  if (!odd) return allocatePoints(`${first.name}.length`, length, 1);
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `${first.name} has length ${length}, and ${odd.name} has length ${odd.values.length}. ` +
      'Give arrays of one length, or a number for all the elements.',
  );
}

/** Refuses a row in which `high` is below `low`. Two arrays are known to have one length. */
export function checkOrder(low: Column, high: Column): void {
  const { length } = (low.isArray ? low : high).values;
  for (let i = 0; i < length; i++) {
    if (low.at(i) <= high.at(i)) continue;
    throw invalidArgument(low.nameAt(i), `at most ${high.nameAt(i)}, which is ${high.at(i)}`, low.at(i));
  }
}
