import { describe, expect, it } from 'vitest';

import * as D from '../../../src/distributions/index.js';
import { antithetic, halton, mt19937, sobol, srou, switchable, tdr } from '../../../src/index.js';
import { scripted } from '../discrete/helpers.js';
import { failure } from '../../streams/helpers.js';
import { bare, bell, type Density, NORMAL, NORMAL_AREA, withBump } from './densities.js';

const invalid = (message: RegExp) => failure('INVALID_DISTRIBUTION', message);
const flat = (pdf: (x: number) => number, support?: [number, number]): Density => ({
  pdf,
  dpdf: () => 0,
  support,
  mode: 0,
});

describe.each([
  ['tdr', tdr],
  ['srou', srou],
] as const)('%s refuses', (_, method) => {
  it.each([
    ['a near second mode', withBump(bell(8))],
    ['a faint second mode', withBump(bell(100, 1, 1e-6))],
    ['a far second mode', withBump(bell(-12_345))],
    ['a narrow mode at a round number', withBump(bell(370, 0.001))],
    ['a wide mode very far away', withBump(bell(1.2345e12, 1e11, 1e-11))],
    ['a needle at a breakpoint', { ...withBump(bell(987_654.321, 1e-3)), breakpoints: [987_654.321] }],
    ['a wide second part under the first', withBump(bell(0, 100, 1e-3))],
    ['a tail that is slightly too heavy', bare(D.studentT({ df: 0.999 }))],
    ['a lognormal that is slightly too skew', D.lognormal({ sigma: 1.43 })],
    ['a cusp', D.generalizedNormal({ shape: 0.9 })],
    ['a step', flat((x) => (x < 1 ? 2 : 1), [0, 2])],
    ['a gap', flat((x) => +(x < 1 || x > 2), [0, 3])],
    ['a pole', D.gamma({ shape: 0.5 })],
    ['a weak pole', bare(D.gamma({ shape: 0.999 }))],
    ['a pole at the upper end', bare(D.beta({ a: 2, b: 0.9 }))],
    ['a harmonic tail', flat((x) => 1 / (1 + x), [0, Infinity])],
  ])('%s at set-up, and points to pinv', (_, density) => {
    expect(() => method(density as Density)).toThrow(invalid(/pinv/));
  });

  it.each([
    ['infinite mass', flat(() => 1), /infinite/],
    ['a negative value', flat((x) => 1 - x * x), /pdf\(.*\) is -/],
    ['NaN beside the mass', flat((x) => (x < 2 ? NORMAL.pdf(x) : NaN)), /pdf\(2\) is NaN/],
    ['NaN inside the mass', flat((x) => (x < 1.1 || x > 1.3 ? NORMAL.pdf(x) : NaN)), /is NaN/],
    ['a pdf that underflows', { ...NORMAL, support: [38.3, 41] }, /logpdf/],
    ['a pdf that overflows', { ...flat((x) => x ** 200 * Math.exp(-x), [0, Infinity]), mode: 200 }, /logpdf/],
    ['a logpdf with no digits left', { ...D.normal(), support: [1e7, Infinity] }, /keep logpdf near 0/],
  ])('%s', (_, density, message) => {
    expect(() => method(density as Density)).toThrow(invalid(message));
  });

  it('a peak that is narrower than the doubles', () => {
    expect(() => method(bell(1e20))).toThrow(failure('NOT_CONVERGED', /rescale/));
  });

  it('a density as soon as a draw shows that it is not T-concave', () => {
    let height = 1;
    const sampler = method({ ...NORMAL, pdf: (x) => height * NORMAL.pdf(x) });
    height = 2;
    expect(() => sampler.sample(5000, 1)).toThrow(invalid(/pinv/));
  });

  it.each([
    [{ dpdf: NORMAL.dpdf, mode: 0 }, {}, /needs a distribution with pdf/],
    [D.poisson({ mean: 1 }), {}, /pdf/],
    [NORMAL, { domain: [2, 1] }, /domain/],
    [NORMAL, { order: 3 }, /no option "order"/],
  ])('bad arguments (%#)', (density, options, message) => {
    expect(() => method(density as Density, options as object)).toThrow(failure('INVALID_ARGUMENT', message));
  });

  it.each([sobol, halton, () => antithetic(mt19937(1))])('sources that are not independent (%#)', (make) => {
    const sampler = method(NORMAL);
    const refusal = failure('INVALID_SOURCE', /pinv/);
    expect(() => sampler.sample(100, make())).toThrow(refusal);
    const source = switchable(mt19937(1));
    sampler.sample(100, source);
    source.use(make());
    expect(() => sampler.draw(source)).toThrow(refusal);
    source.use(mt19937(2));
    expect(sampler.sample(100, source)).toEqual(sampler.sample(100, 2));
  });

  it('such a source when the pdf switches to it in the middle of a batch', () => {
    const source = switchable(mt19937(1));
    let onCall = () => {};
    const sampler = method({ ...NORMAL, pdf: (x) => (onCall(), NORMAL.pdf(x)) });
    onCall = () => source.use(sobol());
    expect(() => sampler.sample(5000, source)).toThrow(failure('INVALID_SOURCE', /quasi-random/));
  });

  it('a source that is always rejected, rather than hang', () => {
    const sampler = method(NORMAL);
    const refusal = failure('INVALID_SOURCE', /in a row/);
    const stuck = scripted(...(method === tdr ? [1 - 2 ** -53] : [0, 0]));
    expect(() => sampler.draw(stuck)).toThrow(refusal);
    expect(() => sampler.sample(5000, stuck)).toThrow(refusal);
  });
});

describe('tdr refuses', () => {
  it.each([-1, 0, 0.95, 1.05, NaN])('a dpdf that is %d times the derivative', (factor) => {
    expect(() => tdr({ ...NORMAL, dpdf: (x) => factor * NORMAL.dpdf(x) })).toThrow(invalid(/dpdf/));
  });

  it('c = 0 for a density that is not log-concave', () => {
    expect(() => tdr(D.studentT({ df: 100 }), { c: 0 })).toThrow(invalid(/c = -0.5 admits more/));
  });

  it('a needle that it cannot find, and asks for the mode', () => {
    expect(() => tdr({ ...bell(123_456.789, 1e-7), mode: undefined })).toThrow(invalid(/give its mode/));
  });

  it.each([{ c: -1 }, { maxSqueezeHatRatio: 1 }, { constructionPoints: [NaN] }, { constructionPoints: 30 }])(
    '%j',
    (options) => {
      expect(() => tdr(NORMAL, options as object)).toThrow(
        failure('INVALID_ARGUMENT', new RegExp(Object.keys(options)[0])),
      );
    },
  );
});

describe('srou refuses', () => {
  it.each([0.3, 3, 6, 20])('a mode that is %d too high, with or without the area', (mode) => {
    expect(() => srou({ ...NORMAL, mode })).toThrow(invalid(/Correct the mode/));
    expect(() => srou({ ...NORMAL, mode }, { area: NORMAL_AREA }).sample(10, 1)).toThrow(invalid(/Correct the mode/));
  });

  it('an area that is too small, or far too large', () => {
    expect(() => srou(NORMAL, { area: 0.5 }).sample(1000, 1)).toThrow(invalid(/area is too small/));
    expect(() => srou(NORMAL, { area: 1e12 }).sample(10, 1)).toThrow(failure('INVALID_ARGUMENT', /area is far/));
  });

  it('a wrong cdfAtMode, even one that leaves a side untried', () => {
    for (const cdfAtMode of [0, 0.1, 1]) {
      expect(() => srou(NORMAL, { area: NORMAL_AREA, cdfAtMode })).toThrow(invalid(/cdfAtMode/));
      expect(() => srou(NORMAL, { cdfAtMode })).toThrow(failure('INVALID_ARGUMENT', /0.50 of the mass/));
    }
  });

  it('a second part behind a stretch where the formula gives no number', () => {
    const pdf = (x: number) => Math.cos(x) ** 0.2;
    expect(
      srou({ pdf, mode: 0, support: [-4, 4] }, { area: 3 })
        .sample(1000, 1)
        .every((x) => Math.abs(x) < 1.58),
    ).toBe(true);
    expect(() => srou({ pdf, mode: 0, support: [-4, 7] }, { area: 3 }).sample(1000, 1)).toThrow(invalid(/T-concave/));
  });

  it('a second mode, once a trial meets it', () => {
    expect(() => srou(withBump(bell(8)), { area: 2 * NORMAL_AREA }).sample(1000, 1)).toThrow(invalid(/T-concave/));
  });

  it.each([{ area: 0 }, { area: Infinity }, { cdfAtMode: 2 }])('%j', (options) => {
    expect(() => srou(NORMAL, options)).toThrow(failure('INVALID_ARGUMENT', new RegExp(Object.keys(options)[0])));
  });
});
