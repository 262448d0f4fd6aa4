import { BRAND, isInstance } from '../../core/brand.js';
import { invalidArgument } from '../../core/errors.js';
import type { Rows } from '../../numerics/matrix.js';
import { checkPossible, factorOf } from '../correlation/factor.js';
import { checkCorrelation, checkRowCount, readCorrelations } from '../correlation/read-matrix.js';
import type { Chain, Stage } from '../stages/stage.js';

/** A way for coordinates to depend on each other, whatever their marginals. Give it to `joint` as `{ copula }`. */
export interface Copula {
  readonly family: 'gaussian' | 't' | 'clayton';
}

/** A copula may learn its dimension only from the marginals, so it holds a way to make its stages. */
export class StagedCopula implements Copula {
  readonly family: Copula['family'];
  /** The stages that turn independent uniforms into dependent ones. */
  readonly chainFor: (dimension: number) => Chain;

  constructor(family: Copula['family'], chainFor: (dimension: number) => Chain) {
    this.family = family;
    this.chainFor = chainFor;
    Object.freeze(this);
  }

  static get [BRAND](): string {
    return 'Copula';
  }
}

export function checkCopula(copula: unknown): StagedCopula {
  if (isInstance(copula, StagedCopula)) return copula as StagedCopula;
  throw invalidArgument('copula', 'the result of gaussianCopula, tCopula or claytonCopula', copula);
}

/** A copula with a correlation matrix, which is checked as soon as its size is known. */
export function ellipticalCopula(
  family: 'gaussian' | 't',
  matrix: unknown,
  stagesOf: (factor: Rows) => Stage[],
): Copula {
  const name = `${family}Copula's matrix`;
  const factorFor = (size?: number): ReturnType<typeof factorOf> => {
    const correlations = readCorrelations(name, matrix, size);
    checkPossible(name, correlations, 'To repair it, give it to joint as { correlation, repair: true } instead.');
    return factorOf(name, correlations);
  };
  if (typeof matrix === 'number') checkCorrelation(name, matrix);
  const fixed = typeof matrix === 'number' ? undefined : factorFor();
  return new StagedCopula(family, (dimension) => {
    const { factor, warnings } = fixed ?? factorFor(dimension);
    checkRowCount(name, factor.length, dimension);
    return { stages: stagesOf(factor), warnings };
  });
}
