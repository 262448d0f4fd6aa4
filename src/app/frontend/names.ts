import { show, VariatesError } from '../../core/errors.js';
import { didYouMean } from '../../core/suggest.js';

/** The one of `names` that a person typed, whatever its case and dashes: `student-t` is `studentT`. */
export function matchName<Name extends string>(typed: string, names: readonly Name[]): Name | undefined {
  return names.find((name) => name.toLowerCase() === typed.toLowerCase().replace(/[-_]/g, ''));
}

/** As `matchName`, but refuses a name that is not there. */
export function findName<Name extends string>(noun: string, typed: string, names: readonly Name[]): Name {
  const found = matchName(typed, names);
  if (found) return found;
  throw new VariatesError(
    'INVALID_ARGUMENT',
    `There is no ${noun} ${show(typed)}.${didYouMean(typed, names)} Choose from: ${names.join(', ')}.`,
  );
}
