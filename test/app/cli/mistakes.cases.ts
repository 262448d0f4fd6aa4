import { expect, test } from 'vitest';

import { variates } from './shell.js';

test.each([
  ['smaple normal', 'Did you mean sample?'],
  ['sample', 'Give a distribution'],
  ['sample nromal', 'Did you mean "normal"?'],
  ['sample gaussian', 'Did you mean "normal"?'],
  ['sample expon', 'Did you mean "exponential"?'],
  ['sample constructor', 'no family "constructor"'],
  ['sample exp(-x^2)', '--pdf'],
  ['list gama', 'Did you mean "gamma"?'],
  ['sample normal --maen 2', 'Did you mean "--mean"?'],
  ['sample normal --sigma 2', 'normal takes --mean, --sd.'],
  ['sample normal --sede 2', 'Did you mean "--seed"?'],
  ['sample normal --json', '--json is an option of inspect'],
  ['sample normal 5', 'Unexpected argument "5"'],
  ['sample normal --mean --sd 2', 'a number after --mean'],
  ['sample normal --mean 1 --mean 2', '--mean is given twice'],
  ['sample normal --mean 1,5', '"1,5"'],
  ['sample normal --mean 0x10', '"0x10"'],
  ['sample normal --sd -1', 'sd of normal'],
  ['sample gamma', '--shape'],
  ['sample binomial -n 10 --p 0.5', '-n counts the variates'],
  ['sample normal -n', 'argument missing'],
  ['sample normal -n -1', '-n must be a whole number'],
  ['sample normal -n 1.5', '-n must be a whole number'],
  ['sample normal --seed=', '--seed must be'],
  ['sample normal --seed 1,,2', '--seed must be'],
  ['sample normal --seed NaN', '--seed must be'],
  ['sample times.csv', '--data times.csv'],
  ['sample kde', '--data FILE --smooth'],
  ['sample normal --smooth', '--smooth goes with --data'],
  ['sample --data a.csv --quantiles 0.1:1,0.9:2', 'not --quantiles and --data'],
  ['sample --data a.csv --decimal dot', 'point, comma'],
  ['invert --data -', '--data needs a file'],
  ['sample --quantiles 10,50', 'Item 1 of --quantiles'],
  ['sample --quantiles 5:10,95:50', 'write 0.05'],
  ['sample --quantiles 0.1:5,0.9:2', 'above the 0.1 quantile'],
  ['sample --quantiles 0.1:5,0.1:6,0.9:7', 'given twice'],
  ['sample normal --source sobel', 'Did you mean "sobol"?'],
  ['sample normal --source sobol --method tdr', 'quasi-random'],
  ['sample normal --dimension 0', '--dimension must be'],
  ['sample normal --format json', 'text, csv, f64'],
  ['sample --pdf x --pdf=x^2', '--pdf is given twice'],
  ['invert --weights 1,2 --weights 2,1', '--weights is given twice'],
  ['inspect normal 10', 'write -n 10'],
  ['invert normal 0.975', 'echo 0.975 | variates invert normal'],
  ['sample --pdf sinn(x)', 'Did you mean "sin"?'],
  ['sample normal --domain 1,0', 'the lower first'],
  ['sample normal --u-resolution 1e-20', '--u-resolution must be'],
  ['sample normal --method exact --u-resolution 1e-8', 'not of exact'],
  ['sample normal --method dgt', "can't sample a continuous"],
  ['sample poisson --mean 3 --method hinv', "can't sample a discrete"],
  ['sample --pdf exp(-x^2) --method hinv', 'needs a CDF'],
  ['sample --weights 1,2 --method exact', 'needs a CDF'],
  ['sample --weights 1,,2', 'Item 2 of --weights'],
  ['sample --weights 1,-2', '-2'],
  ['sample --pdf --domain 0,1', '--pdf <formula> is missing its value'],
  ['sample normal --pdf x', 'not normal and --pdf'],
  ['sample --pdf x --cdf x', 'not --pdf and --cdf'],
  ['sample --pdf 1+exq(x)', 'Did you mean "exp"?\n  1+exq(x)\n    ^^^\n'],
  [`sample --pdf ${'x+'.repeat(100)}y+1`, `…${'x+'.repeat(18)}y+1\n${' '.repeat(39)}^\n`],
  ['invert normal --method tdr', 'does not work by inversion'],
  ['invert normal uniforms.txt', '< uniforms.txt'],
  ['inspect normal --plot chart.png', '.svg'],
  ['inspect normal -n inf', 'so that inspect can end'],
])('%s is a mistake in usage', async (line, message) => {
  // If a mistake slipped through, sample would never end.
  const [command, ...rest] = line.split(' ');
  const { status, stdout, stderr } = await variates([
    command,
    ...(command === 'sample' && !/ -n/.test(line) ? ['-n', '1'] : []),
    ...rest,
  ]);
  expect(stderr).toContain(message);
  expect(stderr).toMatch(/^variates: /);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
});

test.each([
  ['sample -n 1 --pdf 1/x --domain 1,inf', 'infinite mass'],
  ['sample -n 1 --pdf sin(x)*exp(-x^2)', 'unless you give a domain'],
  ['sample -n 1 --pdf exp(-x^2)+exp(-(x-8)^2) --method tdr', 'concave'],
  ['sample -n 1 --data no/such.csv', 'Cannot read no/such.csv'],
  ['sample -n 1 --data test', 'Cannot read test'],
  ['inspect normal -n 1 --plot no/such/folder.svg', 'Cannot write the plot'],
])('%s is a failure', async (line, message) => {
  const { status, stdout, stderr } = await variates(line);
  expect(stderr).toContain(message);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
});

test.each(['sample gamma --help', 'inspect Gamma --shape 3 -h', 'help invert gamma', 'list gamma --help'])(
  "%s shows the family's parameters",
  async (line) => {
    expect(await variates(line)).toMatchObject({ status: 0, stdout: expect.stringMatching(/Usage:.*\[--rate/s) });
  },
);
