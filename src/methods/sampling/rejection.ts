import { VariatesError } from '../../core/errors.js';
import { requirePseudo } from '../../core/pseudo.js';
import { cannotSave } from '../../core/saved.js';
import type { SourceLike } from '../../core/types.js';
import { BaseSampler } from './sampler.js';
import type { BaseSource } from '../../sources/base.js';
import { sourceOrEntropy } from '../../sources/resolve.js';

/** At least one trial in a hundred succeeds, so a true source fails this many in a row with a chance of 2e-44. */
const MAX_REJECTIONS = 10_000;
const ADVICE = 'Rejection would be biased on it. Use pinv, hinv or inverse.';

/**
 * A sampler that takes no uniform it doesn't use. A batch asks the source for no more than its missing variates need
 * at the least, and then asks again, so how the work is cut into calls changes nothing.
 */
export abstract class RejectionSampler extends BaseSampler {
  /** One trial: its variate, or NaN. */
  protected abstract attempt(source: BaseSource): number;
  /** Some trials, whose variates go to `out` from `done` on. Returns the number of variates, and that of trials. */
  protected abstract attemptMany(out: Float64Array, done: number, source: BaseSource): [number, number];

  toJSON(): never {
    throw cannotSave(this.method);
  }

  readonly draw = (given?: SourceLike): number => {
    const source = sourceOrEntropy(given);
    requirePseudo(this.method, source, ADVICE);
    for (let trials = 0; trials < MAX_REJECTIONS; trials++) {
      const x = this.attempt(source);
      if (!Number.isNaN(x)) return x;
    }
    throw this.stuck();
  };

  protected fillFrom(out: Float64Array, source: BaseSource): void {
    requirePseudo(this.method, source, ADVICE);
    for (let done = 0, rejections = 0; done < out.length;) {
      const [accepted, trials] = this.attemptMany(out, done, source);
      // The user's own functions have run, and they may have switched the source.
      requirePseudo(this.method, source, ADVICE);
      done += accepted;
      rejections = accepted > 0 ? 0 : rejections + trials;
      if (rejections >= MAX_REJECTIONS) throw this.stuck();
    }
  }

  /** The error for endless rejection. */
  protected stuck(): VariatesError {
    return new VariatesError(
      'INVALID_SOURCE',
      `${this.method} rejected ${MAX_REJECTIONS} trials in a row. Give a source whose values are independent and ` +
        `uniform, such as mt19937().`,
    );
  }
}
