// Every distribution of ranjs, with its default parameters, as an object and as a bare density, against its own CDF.
import ranjs from 'ranjs';
import { inverse } from 'variates';
import { describe, expect, test } from 'vitest';

/** ranjs's own CDFs and densities agree to about 1e-7. */
const AGREEMENT = 1e-6;
const U = Array.from({ length: 200 }, (_, i) => (i + 0.37) / 200);

/** What must be refused, and the words that give the reason. */
const REFUSED = {
  // No density describes a point mass.
  'Degenerate, bare': /low < high/,
  // Its formula overflows where 1e-8 of the mass is left.
  'FisherZ, bare': /overflow/,
  // Its series is cut short near 0.
  'Kolmogorov, as an object': /cdf\(0\) is -1/,
  // 4e-4 of its mass lies beyond the largest double.
  'LogCauchy, as an object': /beyond the doubles/,
  'LogCauchy, bare': /doubles end/,
  // Its tail falls as 1 / k², and so needs a CDF.
  'YuleSimon, bare': /give a cdf/,
};
/** For the same series, its density is above 50 at x = 0.01, where it should be 0. So it is not that of its CDF. */
const INCONSISTENT = ['Kolmogorov, bare'];

const FORMS = {
  'as an object': (law) => law,
  bare: (law) => ({
    [law.type() === 'discrete' ? 'pmf' : 'pdf']: (x) => law.pdf(x),
    support: law.support().map(({ value }) => value),
  }),
};

function uError(law, inverter) {
  const before = (x) => (law.type() === 'discrete' ? x - 1 : x - 2 * Number.EPSILON * Math.abs(x) - Number.MIN_VALUE);
  return Math.max(...U.map((u) => Math.max(u - law.cdf(inverter.ppf(u)), law.cdf(before(inverter.ppf(u))) - u)));
}

// InvalidDiscrete is ranjs's own test of an unfinished class.
describe.each(Object.keys(ranjs.dist).filter((name) => name !== 'InvalidDiscrete'))('%s', (name) => {
  test.each(Object.entries(FORMS))('%s', (form, give) => {
    const law = new ranjs.dist[name]();
    const build = () => inverse(give(law), { onWarning: () => {} });
    const label = `${name}, ${form}`;
    if (label in REFUSED) expect(build).toThrow(REFUSED[label]);
    else expect(uError(law, build()) <= AGREEMENT).toBe(!INCONSISTENT.includes(label));
  });
});
