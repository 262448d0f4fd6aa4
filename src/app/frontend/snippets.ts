// What to type, in a shell or in a program, to draw from a distribution that was found in the playground.
import type { Range } from '../../core/types.js';
import { type Data, dataWithin, type Description, isFittedToDomain } from './description.js';
import type { Model } from './model.js';
import { writeNumber } from './numbers.js';
import { DEFAULT_SOURCE, type SourceName } from './sources.js';

export type Dependence = { readonly spearman: number } | { readonly correlation: number };

export const SEED = 42;
const COUNT = 5;
/** More data than this are left for the reader to supply. */
const MOST_DATA_SHOWN = 1000;

/** A formula that has been parsed holds no quote or backslash, so it is safe in single quotes in either language. */
function quoted(formula: string): string {
  return `'${formula.trim().replace(/\s+/g, ' ')}'`;
}

/** A file's or a column's name, as one word of a shell. */
function shellWord(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

function flagsFor(description: Description): string[] {
  switch (description.kind) {
    case 'family':
      return [
        description.name,
        ...Object.entries(description.parameters).map(([name, value]) => `--${name} ${writeNumber(value)}`),
      ];
    case 'weights':
      return ['--weights', description.weights.join()];
    case 'quantiles':
      return ['--quantiles', description.points.map((pair) => pair.join(':')).join()];
    case 'data': {
      const { file, column, decimal, smooth } = description;
      const options = [
        column && `--column ${shellWord(column)}`,
        decimal && `--decimal ${decimal}`,
        smooth && '--smooth',
      ];
      return ['--data', shellWord(file), ...options.filter((option) => typeof option === 'string')];
    }
    default:
      return [`--${description.kind}`, quoted(description.formula)];
  }
}

export function commandFor({ description, settings: { domain, uResolution } }: Model, source: SourceName): string {
  const words = ['variates sample', ...flagsFor(description)];
  if (domain) words.push('--domain', domain.map(writeNumber).join());
  if (uResolution) words.push('--u-resolution', uResolution.toExponential());
  if (source !== DEFAULT_SOURCE) words.push('--source', source);
  const line = [...words, `-n ${COUNT} --seed ${SEED}`].join(' ');
  return description.kind === 'data' && description.isPasted
    ? `# First save the data as ${description.file}.\n${line}`
    : line;
}

export function programFor(model: Model, source: SourceName): string {
  const program = new Program();
  program.add(`const sampler = ${program.sampler(model)};`);
  program.add(`console.log(sampler.sample(${COUNT}, ${program.source(source, 1)}));`);
  return program.toString();
}

export function pairProgramFor(x: Model, y: Model, dependence: Dependence, source: SourceName): string {
  const program = new Program();
  program.add(`const x = ${program.sampler(x)};`);
  program.add(`const y = ${y === x ? 'x' : program.sampler(y)};`);
  program.add(`const pair = ${program.call('variates', 'joint', '[x, y]', objectLiteral(dependence))};`);
  program.add(`console.log(pair.sample(${COUNT}, ${program.source(source, 2)})); // x, y, x, y, …`);
  return program.toString();
}

/** A program's lines, and the imports that its calls need. */
class Program {
  private readonly imports = new Map<string, Set<string>>([['variates', new Set()]]);
  private readonly lines: string[] = [];

  add(line: string): void {
    this.lines.push(line);
  }

  /** Empty arguments are left out. */
  call(entry: string, name: string, ...args: string[]): string {
    this.imports.set(entry, (this.imports.get(entry) ?? new Set<string>()).add(name));
    return `${name}(${args.filter(Boolean).join(', ')})`;
  }

  source(name: SourceName, dimension: number): string {
    if (name === DEFAULT_SOURCE) return `${SEED}`;
    const isQuasi = name === 'sobol' || name === 'halton';
    const options = objectLiteral({ dimension: dimension > 1 ? dimension : undefined, seed: SEED });
    return this.call('variates', name, isQuasi ? options : `${SEED}`);
  }

  sampler({ description, settings: { domain, uResolution } }: Model): string {
    const range = domain && `[${domain.join(', ')}]`;
    // A pmf begins at 0 unless its support says otherwise.
    const support = description.kind === 'pmf' || isFittedToDomain(description) ? range : undefined;
    const distribution =
      description.kind === 'data' ? this.data(description, domain, support) : this.distribution(description, support);
    const isTruncated = !support && description.kind !== 'data';
    const options = objectLiteral({
      domain: isTruncated ? range : undefined,
      uResolution: uResolution?.toExponential(),
    });
    return this.call('variates', description.kind === 'weights' ? 'dgt' : 'inverse', distribution, options);
  }

  toString(): string {
    const imports = [...this.imports].map(
      ([entry, names]) => `import { ${[...names].sort().join(', ')} } from '${entry}';`,
    );
    return [...imports, '', ...this.lines].join('\n');
  }

  private distribution(description: Exclude<Description, Data>, support: string | undefined): string {
    switch (description.kind) {
      case 'family':
        return this.call('variates/distributions', description.name, objectLiteral(description.parameters));
      case 'weights':
        return `[${description.weights.join(', ')}]`;
      case 'quantiles': {
        const points = `{ ${description.points.map((pair) => pair.join(': ')).join(', ')} }`;
        return this.call('variates/distributions', 'fromQuantiles', points, objectLiteral({ support }));
      }
      default: {
        const formula = this.call('variates/formula', 'parseFormula', quoted(description.formula));
        return objectLiteral({ [description.kind]: `${formula}.value`, support });
      }
    }
  }

  private data(data: Data, domain: Range | undefined, support: string | undefined): string {
    const values = dataWithin(data, domain);
    this.add(
      values.length <= MOST_DATA_SHOWN
        ? `const data = [${values.join(', ')}];`
        : `const data = []; // Put your ${values.length.toLocaleString('en')} numbers here.`,
    );
    return this.call('variates/distributions', data.smooth ? 'kde' : 'empirical', 'data', objectLiteral({ support }));
  }
}

/** Empty if no field has a value. */
function objectLiteral(fields: Record<string, string | number | undefined>): string {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return given.length > 0 ? `{ ${given.map(([name, value]) => `${name}: ${value}`).join(', ')} }` : '';
}
