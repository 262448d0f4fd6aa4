import { requirePseudo } from '../core/pseudo.js';
import { BaseSource } from '../sources/base.js';
import { ReadAheadSource } from '../sources/read-ahead.js';

const ADVICE = 'Its draws take a varying number of uniforms, which must be independent. Use inverse, or a ppf.';

/** Checks the kind of its source before each uniform. */
class PseudoOnly extends BaseSource {
  readonly dimension = 1;
  readonly kind = 'pseudo';
  private readonly inner: BaseSource;

  constructor(inner: BaseSource) {
    super();
    this.inner = inner;
  }

  protected produce(): number {
    requirePseudo('random', this.inner, ADVICE);
    return this.inner.next();
  }
}

/** Refuses a source of any other kind, now or later. A generator keeps its kind, but a switchable source may not. */
export function pseudoOnly(source: BaseSource): BaseSource {
  requirePseudo('random', source, ADVICE);
  return source instanceof ReadAheadSource ? source : new PseudoOnly(source);
}
