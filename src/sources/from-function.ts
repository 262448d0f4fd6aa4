import { invalidArgument } from '../core/errors.js';
import type { Source } from '../core/types.js';
import { BaseSource, checkUniform } from './base.js';

class FunctionSource extends BaseSource {
  readonly dimension = 1;
  readonly kind = 'pseudo';
  private readonly random: () => number;

  constructor(random: () => number) {
    super();
    this.random = random;
  }

  override callsUser(): boolean {
    return true;
  }

  next(): number {
    // Called as a plain function, so that it never sees this object.
    const { random } = this;
    return checkUniform(random());
  }
}

/** A source that calls `random` once for each uniform. A value outside [0, 1) throws. */
export function fromFunction(random: () => number): Source {
  if (typeof random === 'function') return new FunctionSource(random);
  throw invalidArgument('The argument of fromFunction', 'a function such as Math.random', random);
}
