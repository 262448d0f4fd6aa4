// What to type, in a shell or in a program, to draw from a distribution that was found in the playground.
import type { Description } from './description.js';
import type { Settings } from './methods.js';

type Choices = Pick<Settings, 'domain' | 'uResolution'>;

const COUNT = 5;
const SEED = 42;

/** A formula that has been parsed holds no quote or backslash, so it is safe in single quotes in either language. */
function quoted(formula: string): string {
  return `'${formula.trim().replace(/\s+/g, ' ')}'`;
}

export function commandFor(description: Description, { domain, uResolution }: Choices): string {
  const words = ['variates sample'];
  if (description.kind === 'family') {
    words.push(
      description.name,
      ...Object.entries(description.parameters).map(([name, value]) => `--${name} ${value}`),
    );
  } else {
    words.push(
      `--${description.kind}`,
      'weights' in description ? description.weights.join() : quoted(description.formula),
    );
  }
  if (domain) words.push('--domain', domain.join().replaceAll('Infinity', 'inf'));
  if (uResolution) words.push('--u-resolution', uResolution.toExponential());
  return [...words, `-n ${COUNT} --seed ${SEED}`].join(' ');
}

export function programFor(description: Description, { domain, uResolution }: Choices): string {
  const method = description.kind === 'weights' ? 'dgt' : 'inverse';
  const imports = [`import { ${method} } from 'variates';`];
  const range = domain && `[${domain.join(', ')}]`;
  // A pmf begins at 0 unless its support says otherwise.
  const support = description.kind === 'pmf' ? range : undefined;
  const options = { domain: support ? undefined : range, uResolution: uResolution?.toExponential() };
  let distribution: string;
  if (description.kind === 'weights') {
    distribution = `[${description.weights.join(', ')}]`;
  } else if (description.kind === 'family') {
    imports.push(`import { ${description.name} } from 'variates/distributions';`);
    distribution = `${description.name}(${objectLiteral(description.parameters)})`;
  } else {
    imports.push("import { parseFormula } from 'variates/formula';");
    distribution = objectLiteral({
      [description.kind]: `parseFormula(${quoted(description.formula)}).value`,
      support,
    });
  }
  const call = `${method}(${[distribution, objectLiteral(options)].filter(Boolean).join(', ')})`;
  return [...imports, '', `const sampler = ${call};`, `console.log(sampler.sample(${COUNT}, ${SEED}));`].join('\n');
}

/** Empty if no field has a value. */
function objectLiteral(fields: Record<string, string | number | undefined>): string {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return given.length > 0 ? `{ ${given.map(([name, value]) => `${name}: ${value}`).join(', ')} }` : '';
}
