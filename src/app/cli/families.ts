import { show } from '../../core/errors.js';
import { didYouMean } from '../../core/suggest.js';
import { FAMILIES } from '../../distributions/catalogue.js';
import { matchName } from '../frontend/names.js';
import { usageError } from './report.js';

/** Names from SciPy, R and textbooks that no spelling leads to. They are only suggested, as the parameters differ. */
const OTHER_NAMES = new Map([
  ['gauss', 'normal'],
  ['gaussian', 'normal'],
  ['t', 'studentT'],
  ['f', 'fisherF'],
  ['chi2', 'chiSquared'],
  ['lnorm', 'lognormal'],
  ['nbinom', 'negativeBinomial'],
  ['fisk', 'logLogistic'],
  ['invgamma', 'inverseGamma'],
  ['invgauss', 'inverseGaussian'],
  ['wald', 'inverseGaussian'],
  ['gev', 'generalizedExtremeValue'],
  ['genextreme', 'generalizedExtremeValue'],
  ['gpd', 'generalizedPareto'],
  ['genpareto', 'generalizedPareto'],
  ['randint', 'discreteUniform'],
  ['zipfian', 'zipf'],
  ['gennorm', 'generalizedNormal'],
  ['genexpon', 'generalizedExponential'],
  ['weibull_min', 'weibull'],
]);

/** The library's makers that are options here. */
const OPTIONS_FOR = new Map([
  ['empirical', '--data FILE'],
  ['kde', '--data FILE --smooth'],
  ['fromquantiles', '--quantiles 0.05:10,0.95:50'],
]);

export function findFamily(typed: string): string {
  const names = Object.keys(FAMILIES);
  const found = matchName(typed, names);
  if (found) return found;
  if (/[(^*/]/.test(typed)) {
    throw usageError(
      `There is no family ${show(typed)}. Write a density after --pdf, or a family as in "gamma --shape 3".`,
    );
  }
  const word = typed.toLowerCase();
  if (OPTIONS_FOR.has(word)) throw usageError(`There is no family ${show(typed)}. Write ${OPTIONS_FOR.get(word)}.`);
  const meant = OTHER_NAMES.get(word) ?? names.find((name) => word.length > 2 && name.toLowerCase().startsWith(word));
  throw usageError(`There is no family ${show(typed)}.${didYouMean(meant ?? typed, names)} See "variates list".`);
}
