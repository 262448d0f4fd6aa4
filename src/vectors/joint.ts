import { checkBoolean, checkOptions, isMapCall } from '../core/arguments.js';
import { isInstance } from '../core/brand.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import type { FullSampler, NewFloat64Array, Seed, Source } from '../core/types.js';
import { doubt } from '../law/doubts.js';
import { checkCopula, type Copula, StagedCopula } from './copulas/copula.js';
import { gaussianStages } from './copulas/gaussian-copula.js';
import { fitCopula } from './correlation/fit.js';
import { type CorrelationMatrix, readCorrelations } from './correlation/read-matrix.js';
import { withMarginals } from './marginal-stages.js';
import { type Coordinate, countMarginals, type Marginal, readMarginals } from './marginals.js';
import { Pipeline } from './pipeline.js';
import type { SavedJoint } from './save.js';
import type { Chain } from './stages/stage.js';

/**
 * A sampler of vectors: a map from the unit cube of its own `dimension`. Its arrays hold whole points, row by row.
 * This is the least that a stream needs: implement it to bring your own. The package makes `FullJoint`s.
 */
export interface Joint {
  readonly method: string;
  readonly warnings: readonly string[];
  readonly dimension: number;
  fill(out: Float64Array, source: Source): Float64Array;
  sample(n: number, source?: Source | Seed): Float64Array;
  ppf(u: ArrayLike<number>, out?: Float64Array): Float64Array;
}

/** What every `Joint` of the package has. */
export interface FullJoint extends FullSampler<NewFloat64Array> {
  /** Maps points of the unit cube to vectors. A coordinate outside [0, 1] gives NaN. */
  ppf(u: ArrayLike<number>): NewFloat64Array;
  /** The same, in `out`, which may be `u` itself. */
  ppf<Out extends Float64Array>(u: ArrayLike<number>, out: Out): Out;
  ppf(u: ArrayLike<number>, out?: Float64Array): Float64Array;
  /** A versioned copy, from which `restoreInverter` gives the same bits. It throws if a marginal has no table. */
  toJSON(): SavedJoint;
}

/** How the coordinates depend on each other. Give at most one of the first four. */
export interface Dependence {
  /** Pearson's correlation of the results. */
  correlation?: CorrelationMatrix;
  /** Spearman's rank correlation of the results, with tied values sharing their mean rank. */
  spearman?: CorrelationMatrix;
  /** Kendall's rank correlation of the results. It is exact for continuous marginals. */
  kendall?: CorrelationMatrix;
  copula?: Copula;
  /** Takes the nearest correlations that can be had, instead of refusing. `warnings` says how far they moved. */
  repair?: boolean;
  /** Gets each warning that the law may not be the one asked for. Default: `console.warn`, once for each text. */
  onWarning?: (text: string) => void;
}

const WAYS = ['correlation', 'spearman', 'kendall', 'copula'] as const;

/**
 * Vectors with the given marginals, independent unless `dependence` says otherwise. A correlation is met by a Gaussian
 * copula (Cario and Nelson 1997), to within 1e-4. At most 100,000 marginals, or 1,024 with a matrix.
 *
 * @example
 * joint([lognormal(), poisson({ mean: 4 })], { correlation: 0.5 }).sample(1024, sobol({ dimension: 2 }));
 */
export function joint(marginals: readonly Marginal[], dependence?: Dependence): FullJoint;
/** As the callback of `map`, whose index is no option. */
export function joint(marginals: readonly Marginal[], index: number, list: readonly unknown[]): FullJoint;
// TypeScript reads `Parameters<typeof joint>`, and a callback's type, from the last signature.
export function joint(marginals: readonly Marginal[], dependence?: Dependence): FullJoint;
export function joint(marginals: readonly Marginal[], dependence: Dependence | number = {}, list?: unknown): FullJoint {
  const dimension = countMarginals(marginals);
  const options = isMapCall(marginals, dependence, list) ? {} : (dependence as Dependence);
  const couple = readDependence(options, dimension);
  const coordinates = readMarginals(marginals, options.onWarning);
  const inverters = coordinates.map(({ inverter }) => inverter);
  const own = inverters.flatMap(({ warnings = [] }, i) => warnings.map((warning) => `Coordinate ${i}: ${warning}`));
  const { stages, warnings } = couple(coordinates);
  return new Pipeline('joint', dimension, {
    stages: withMarginals(stages, inverters),
    warnings: [...own, ...warnings],
  });
}

/** Checks all that needs no marginal, before any is set up. The result makes the stages of the copula. */
function readDependence(dependence: Dependence, dimension: number): (coordinates: Coordinate[]) => Chain {
  if (isInstance(dependence, StagedCopula)) {
    throw new VariatesError('INVALID_ARGUMENT', 'joint takes a copula as an option: joint(marginals, { copula }).');
  }
  checkOptions('joint', dependence, [...WAYS, 'repair', 'onWarning']);
  const { onWarning } = dependence;
  if (onWarning !== undefined && typeof onWarning !== 'function')
    throw invalidArgument('onWarning', 'a function', onWarning);
  const [way, other] = WAYS.filter((name) => dependence[name] !== undefined);
  if (other) throw new VariatesError('INVALID_ARGUMENT', `joint takes one of ${way} and ${other}, but was given both.`);
  const repair = dependence.repair !== undefined && checkBoolean('repair', dependence.repair);
  if (repair && (way === undefined || way === 'copula')) {
    throw new VariatesError('INVALID_ARGUMENT', 'repair goes only beside correlation, spearman or kendall.');
  }
  if (way === undefined) return () => ({ stages: [], warnings: [] });
  if (way === 'copula') {
    const chain = checkCopula(dependence.copula).chainFor(dimension);
    return () => chain;
  }
  const given = readCorrelations(way, dependence[way], dimension);
  return (coordinates) => {
    const { factor, warnings, doubts } = fitCopula(way, given, coordinates, repair);
    for (const text of doubts) doubt({ onWarning }, text);
    return { stages: gaussianStages(factor), warnings };
  };
}
