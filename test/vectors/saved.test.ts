import { expect, expectTypeOf, it } from 'vitest';

import { seal } from '../../src/core/saved.js';
import { exponential } from '../../src/distributions/index.js';
import { dau, dgt, exact, type FullJoint, joint, restoreInverter } from '../../src/index.js';
import { failure, gap, readFixture, viaJson } from './helpers.js';

type Plain = ReturnType<typeof readFixture>;
const CASES: Plain[] = readFixture('formats/joint-v1.json');
const coin = dgt([1, 1]);

it.each(CASES)('opens a stored $name of version 1', ({ saved, points, portable }) => {
  expect(gap(restoreInverter<FullJoint>(saved).sample(40, 42), points)).toBeLessThanOrEqual(portable ? 0 : 1e-11);
});

it('saves a marginal once, however often it is used, and comes back as a Joint', () => {
  const law = exponential();
  const saved = joint([law, coin, law, coin]).toJSON();
  expect(viaJson<Plain>(saved).inverters).toHaveLength(2);
  expectTypeOf(restoreInverter(saved)).toEqualTypeOf<FullJoint>();
});

it.each([
  ['exact', exact(exponential())],
  ['a copy with a ppf of its own', { ...coin, ppf: exact(exponential()).ppf }],
])('names a marginal that cannot be saved: %s', (_, marginal) => {
  expect(joint([coin, marginal], { spearman: 0.2 }).toJSON).toThrow(failure('INVALID_ARGUMENT', /^Marginal 1/));
});

it('notices a changed number, however deep it lies', () => {
  const saved = viaJson(CASES[0].saved);
  saved.stages[1].factor[2][1] += 1e-15;
  expect(() => restoreInverter(saved)).toThrow(failure('INVALID_DATA', /checksum/));
});

it.each<[string, string, (saved: Plain) => unknown]>([
  ['correlated', 'inverters', (saved) => (saved.dimension = 4)],
  ['correlated', 'stages', (saved) => (saved.stages = [])],
  ['correlated', 'kind', (saved) => (saved.stages[2].kind = 'constructor')],
  ['correlated', 'inverters', (saved) => (saved.stages[2].inverters[0] = 3)],
  ['correlated', 'tables', (saved) => saved.stages[2].tables[0][70].pop()],
  ['correlated', 'tables', (saved) => saved.stages[2].tables.pop()],
  ['correlated', 'inverters', (saved) => (saved.inverters[2] = dau([1, 2]).toJSON())],
  ['correlated', 'factor', (saved) => saved.stages[1].factor[1].pop()],
  ['bridge', 'times', (saved) => saved.stages[1].times.reverse()],
  ['multinomial', 'weights', (saved) => saved.stages[0].weights.fill(0)],
  ['t copula', 'df', (saved) => (saved.stages[1].df = 0)],
])('refuses a %s whose %s is wrong under a right checksum', (name, field, spoil) => {
  const { format, version, ...body } = viaJson(CASES.find((item) => item.name === name).saved);
  delete body.checksum;
  spoil(body);
  expect(() => restoreInverter(seal(format, version, body))).toThrow(failure('INVALID_DATA', new RegExp(`"${field}"`)));
});
