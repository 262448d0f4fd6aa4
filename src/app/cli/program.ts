// The commands and their help. The engine is imported only when a command runs, so that help is instant.
import { createRequire } from 'node:module';

import { Command, CommanderError } from 'commander';

import { write } from './output.js';
import { report, USAGE_STATUS, usageError, warner } from './report.js';
import type { Request } from './parse-distribution.js';

const { version, description } = createRequire(import.meta.url)('variates/package.json');

const DISTRIBUTION_GROUP = 'The distribution, in place of a family:';

function examples(...lines: string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

/** A family's parameters are options that commander doesn't know, so it leaves them among the arguments. */
function withDistribution(command: Command): Command {
  return command
    .usage('[family [--parameter value]...] [options]')
    .argument('[family]', 'a family and its parameters, as in "gamma --shape 3"; "variates list" names them')
    .allowUnknownOption()
    .allowExcessArguments()
    .optionsGroup(DISTRIBUTION_GROUP)
    .option('--pdf <formula>', 'any positive multiple of a density in x')
    .option('--logpdf <formula>', 'its logarithm, for a density that overflows or underflows')
    .option('--cdf <formula>', 'a cumulative distribution function')
    .option('--pmf <formula>', 'any positive multiple of the probability of each whole x, from 0 or in the domain')
    .option('--weights <list>', 'the weights of 0, 1, 2, …, as in 1,0,3')
    .option('--quantiles <list>', 'a smooth distribution through these, as in 0.05:10,0.95:50')
    .option('--data <file>', 'the values in a column of a CSV or text file; - is stdin')
    .optionsGroup('The data:')
    .option('--column <name>', 'its name, or its number from 1, if several columns hold numbers')
    .option('--smooth', "a kernel density estimate, in place of the data's own values")
    .option('--decimal <mark>', 'point or comma, if the file leaves it open')
    .optionsGroup('The method:')
    .option('--domain <low,high>', 'truncate the distribution, as in 0,inf; with --quantiles or --smooth, its support')
    .option('--method <name>', 'inversion (default), pinv, hinv, exact, tdr, srou, dgt or dau')
    .option('--u-resolution <number>', 'the largest u-error allowed (default: 1e-10; hinv, 1e-12)')
    .option('--order <number>', "the polynomials' order: 3 to 17 for pinv; 1, 3 or 5 for hinv")
    .option('--center <x>', 'a point amid the mass, if pinv misses it')
    .option('--breakpoints <list>', 'the x of each step, kink, pole or narrow peak')
    .option('--max-intervals <number>', 'the most intervals that a table may have');
}

function withSource(command: Command, count: string): Command {
  return command
    .optionsGroup('The draws:')
    .option('-n, --count <number>', count)
    .option('--source <name>', 'mt19937 (default), pcg64, sfc64, sobol or halton')
    .option('--seed <seed>', 'a number, a word, or a list such as 42,arrivals (default: fresh entropy)')
    .option('--dimension <number>', 'the variates in each point (default: 1)');
}

function withFormat(command: Command): Command {
  return command
    .optionsGroup('The output:')
    .option('--format <name>', 'text (default), one point a line; csv, with a heading; or f64, raw 8-byte doubles');
}

function flagsOf({ options }: Command): string[] {
  return options.flatMap(({ long, short }) => [long, short].filter((flag) => flag !== undefined));
}

/**
 * Commander keeps the last value of a repeated option, in silence. A later setting may override an alias's, so it only
 * earns a warning. Two distributions are a mistake.
 */
function watchRepeats(command: Command): void {
  const warn = warner();
  for (const option of command.options) {
    let first: string | undefined;
    command.on(`option:${option.name()}`, (value?: string) => {
      if ((first ??= value) === value) return;
      const twice = `${option.short ?? option.long} is given twice.`;
      if (option.helpGroupHeading === DISTRIBUTION_GROUP) throw usageError(`${twice} Keep one.`);
      warn(`${twice} The last one holds.`);
    });
  }
}

function requestOf(command: Command): Request {
  const flags = Object.fromEntries(command.parent!.commands.map((other) => [other.name(), flagsOf(other)]));
  const options = command.opts();
  for (const option of command.options) {
    // Commander takes whatever follows an option as its value, even the next option.
    if (flags[command.name()].includes(options[option.attributeName()])) {
      throw usageError(`${option.flags} is missing its value.`);
    }
  }
  return { command: command.name(), words: command.args, options, flags };
}

/** Help and the version go to `print`. */
function createProgram(print: (text: string) => void): Command {
  const program = new Command('variates')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('See "variates --help".')
    .configureOutput({
      writeOut: print,
      outputError: (text, writeError) => writeError(text.replace(/^error:/, 'variates:')),
    })
    .addHelpText(
      'after',
      examples(
        'variates sample gamma --shape 3 -n 5 --seed 42',
        "variates inspect --pdf 'exp(-x^4 + 3*x^2)' --plot wells.svg",
        'echo 0.975 | variates invert normal',
        'variates sample --help',
      ),
    );

  const sample = program.command('sample').description('Write variates: -n of them, or without end.');
  withFormat(withSource(withDistribution(sample), 'the number of points (default: without end)'))
    .addHelpText(
      'after',
      examples(
        'variates sample normal --mean -3 --sd 2 -n 5 --seed 42',
        "variates sample --pdf 'x^2 * exp(-x)' --domain 0,inf | head",
        'variates sample normal --source sobol --dimension 3 -n 8',
        'variates sample --quantiles 0.05:10,0.95:50 --domain 0,inf -n 5 --format csv',
        "printf 'ms\\n12.5\\n340\\n19\\n' | variates sample --data - -n 5",
        'variates sample --weights 1,0,3 -n 1e6 --format f64 > draws.f64',
      ),
    )
    .action(async () => (await import('./sample.js')).sample(requestOf(sample)));

  const invert = program.command('invert').description('Map the uniforms on stdin, as text or CSV, to variates.');
  withFormat(withDistribution(invert))
    .optionsGroup('The input:')
    .option('--dimension <number>', 'the uniforms on each line (default: as on the first line)')
    .addHelpText(
      'after',
      examples(
        'echo 0.025 0.975 | variates invert normal',
        "variates sample uniform -n 5 | variates invert --cdf 'x^2' --domain 0,1",
      ),
    )
    .action(async () => (await import('./invert.js')).invert(requestOf(invert)));

  const inspect = program.command('inspect').description('Show the method, error, mean, sd, quantiles and histogram.');
  withSource(withDistribution(inspect), 'the points in the histogram (default: 1e5)')
    .optionsGroup('The output:')
    .option('--json', 'print JSON, for programs')
    .option('--plot <file.svg>', 'draw the histogram, the inversion diagram and the errors')
    .addHelpText(
      'after',
      examples(
        'variates inspect beta --a 0.5 --b 2',
        "variates inspect --pdf 'exp(-x^4 + 3*x^2)' --plot wells.svg",
        'variates sample lognormal -n 500 --seed 1 | variates inspect --data - --smooth --domain 0,inf',
        'variates inspect --weights 1,0,3 --json',
      ),
    )
    .action(async () => (await import('./inspect.js')).inspect(requestOf(inspect)));

  program
    .command('list')
    .description('List the families and their parameters.')
    .argument('[family]', 'one family, to see what each of its parameters means')
    .addHelpText('after', examples('variates list', 'variates list gamma'))
    .action(async (family?: string) => (await import('./list.js')).list(family));

  program.commands.forEach(watchRepeats);
  return program;
}

async function runProgram(args: readonly string[]): Promise<number> {
  let help = '';
  const program = createProgram((text) => (help += text));
  try {
    await program.parseAsync(args, { from: 'user' });
    return 0;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    // Commander has already named the mistake.
    if (error.exitCode !== 0) return USAGE_STATUS;
  }
  // In "sample gamma --help" and in "help sample gamma", the family comes after the command.
  const words = program.args[0] === 'help' ? program.args.slice(2) : program.commands.flatMap(({ args }) => args);
  const isFamilyNamed = words.length > 0 && !words[0].startsWith('-');
  await write(isFamilyNamed ? `${help}\n${(await import('./list.js')).helpOnFamily(words[0])}` : help);
  return 0;
}

/** Runs one command line, and gives its exit status. */
export function run(args: readonly string[]): Promise<number> {
  // A failed write reaches its own callback. Without a listener, Node would also crash on it.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  return runProgram(args).catch(report);
}
