import { VariatesError } from './errors.js';
import type { Source } from './types.js';

/** Refuses any but independent uniforms. `advice` gives the reason, and the method to use instead. */
export function requirePseudo(method: string, { kind }: Source, advice: string): void {
  if (kind === 'pseudo') return;
  const name = kind === 'quasi' ? 'quasi-random' : kind;
  throw new VariatesError(
    'INVALID_SOURCE',
    `${method} needs a pseudo-random source, and this one is ${name}. ${advice}`,
  );
}
