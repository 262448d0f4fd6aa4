// The first and the thousandth draw for one seed. docs/reference/reproducibility.md says when they may change.
import { expect, test } from 'vitest';

import { random } from '../../src/index.js';

function firstAndLast(method, parameters) {
  const draw = random(2003)[method];
  const draws = Array.from({ length: 1000 }, () => draw(...structuredClone(parameters)));
  return [draws[0], draws[999]];
}

const LETTERS = [...'abcdef'];

test.each([
  ['uniform', [-1, 3], [0.9691614175910734, 2.787762765091792]],
  ['integer', [1, 6], [3, 6]],
  ['integer', [0, 3000000000], [1476871063, 792738277]],
  ['integer', [-9000000000000000, 9000000000000000], [-138771884936683, 2055869534663323]],
  ['bernoulli', [0.5], [1, 0]],
  ['categorical', [[1, 2, 3, 4, 5, 6, 7]], [4, 6]],
  ['pick', [LETTERS], ['c', 'f']],
  [
    'shuffle',
    [LETTERS],
    [
      ['a', 'e', 'd', 'b', 'f', 'c'],
      ['b', 'a', 'e', 'f', 'd', 'c'],
    ],
  ],
  [
    'subset',
    [LETTERS, 3],
    [
      ['c', 'd', 'b'],
      ['c', 'e', 'a'],
    ],
  ],
])('%s(%j) keeps its bits in every release', (method, parameters, pinned) => {
  expect(firstAndLast(method, parameters)).toEqual(pinned);
});

// Twelve digits, since the last bits of Math.exp and its kin differ between engines.
test.each([
  ['normal', [1, 2], [-1.93471288393, 1.01333034241]],
  ['lognormal', [1, 2], [0.144465741306, 2.75476004943]],
  ['exponential', [3], [0.0148813760242, 0.123889700246]],
  ['truncatedNormal', [0, 1, -1, 1], [-0.0154192912045, -0.0132241431928]],
  ['truncatedNormal', [0, 1, -1, 3], [0.728029358065, 0.829455192508]],
  ['truncatedNormal', [0, 1, 2, 9], [2.01849220333, 2.79040129842]],
  ['gamma', [0.3, 2], [0.00208247637009, 1.34490602745]],
  ['gamma', [1.5], [0.191116977067, 0.658385678035]],
  ['gamma', [1000000], [998533.028064, 1000062.30806]],
  ['beta', [0.2, 0.4], [0.0131958466273, 0.973029678197]],
  ['beta', [2, 3], [0.0899454954755, 0.215588084955]],
  ['poisson', [7.4], [7, 8]],
  ['poisson', [640], [639, 646]],
  ['binomial', [20, 0.7], [14, 11]],
  ['binomial', [5000, 0.3], [1499, 1480]],
  [
    'subset',
    [LETTERS, 3, [1, 2, 3, 4, 5, 6]],
    [
      ['f', 'd', 'c'],
      ['c', 'd', 'b'],
    ],
  ],
])('%s(%j) keeps its values until its algorithm changes', (method, parameters, pinned) => {
  const rounded = firstAndLast(method, parameters).map((x) => (typeof x === 'number' ? Number(x.toPrecision(12)) : x));
  expect(rounded).toEqual(pinned);
});
