import { checkBoolean, checkInteger, checkOptions, checkPositive, isList } from '../core/arguments.js';
import { invalidArgument, VariatesError } from '../core/errors.js';
import { hasMethods } from '../core/has-methods.js';
import type { Sampler, Seed, Source } from '../core/types.js';
import { MAX_DIMENSION } from '../sources/base.js';
import { mt19937 } from '../sources/mt19937.js';
import { checkSampler, type Filler } from '../streams/chunker.js';
import { checkSignal, sourceOpener } from '../streams/options.js';
import { checkModel, type Model } from './model.js';
import type { Summary } from './summary.js';

export interface EstimateOptions {
  /** Stops once half the interval is within this. */
  tolerance?: number;
  /** Stops once half the interval is within this share of the mean's size. */
  relativeTolerance?: number;
  /** The most calls of the model, up to 2^37. Default: 2^20 without a tolerance, and 2^30 with one. */
  count?: number;
  /** How often the interval should hold the true mean. Default: 0.95. */
  confidence?: number;
  /** Uses independent Sobol replicates. Default: true for a sampler with a `ppf` and up to 1,024 dimensions. */
  quasi?: boolean;
  /** Makes the run repeatable. Default: fresh entropy. */
  seed?: Seed;
  /** Ends the run, with the signal's reason as its error. */
  signal?: AbortSignal;
  /** Gets each running estimate, and last the final one. */
  onProgress?: (estimate: Estimate) => void;
}

/** What a run knew at one moment. It does not change as the run goes on. */
export interface Estimate {
  readonly mean: number;
  readonly standardError: number;
  /** `[low, high]`. It is longer on the side to which the model is skewed. */
  readonly interval: readonly [number, number];
  /** The calls of the model. */
  readonly count: number;
  /** Whether a tolerance was met, by an interval that can be trusted. */
  readonly converged: boolean;
  /** Why the interval may be wrong, or a tolerance was not met. The sampler's own warnings come first. */
  readonly warnings: readonly string[];
  /** The model's values. */
  readonly summary: Summary;
}

/** What `estimate` needs of a sampler or a `Joint`. What its `draw` gives is what the model takes. */
export interface PointSampler<Point> extends Pick<Sampler, 'dimension' | 'fill'> {
  draw?(source: Source): Point;
}

/** The arguments of a run, checked. */
export interface RunSettings {
  readonly sampler: Filler;
  readonly model: Model<unknown>;
  /** The length of the array that the model takes, or undefined if it takes a number. */
  readonly vectorLength: number | undefined;
  /** The sampler's u-error, or 0 if it states none. */
  readonly uResolution: number;
  readonly samplerWarnings: readonly string[];
  readonly hasTolerance: boolean;
  /** A tolerance that was not given is 0. */
  readonly tolerance: number;
  readonly relativeTolerance: number;
  readonly count: number;
  /** Where a run stops if its values are all equal. */
  readonly countIfConstant: number;
  readonly confidence: number;
  readonly quasi: boolean;
  readonly openSource: () => Source;
  readonly signal: AbortSignal | undefined;
  readonly onProgress: ((estimate: Estimate) => void) | undefined;
}

const OPTIONS = ['tolerance', 'relativeTolerance', 'count', 'confidence', 'quasi', 'seed', 'signal', 'onProgress'];
const COUNT_WITHOUT_TOLERANCE = 2 ** 20;
const COUNT_WITH_TOLERANCE = 2 ** 30;
const COUNT_IF_CONSTANT = 2 ** 24;
/** 32 replicates of all the 2^32 points that a Sobol sequence has. */
const MAX_COUNT = 2 ** 37;
/** The dimensions for which Sobol's direction numbers are built in. */
const MAX_QUASI_DIMENSION = 1024;

function readVectorLength(sampler: PointSampler<unknown>): number | undefined {
  if (sampler.dimension === undefined) return undefined;
  const dimension = checkInteger('The dimension of the sampler', sampler.dimension, 1, MAX_DIMENSION);
  // Only a draw tells a joint of one coordinate from a sampler of numbers.
  return dimension > 1 || isList(sampler.draw?.(mt19937(0))) ? dimension : undefined;
}

/** Only a `ppf` shows that a sampler maps each point of the cube to one of its own. Any other could be led astray. */
function readQuasi(quasi: unknown, sampler: Filler): boolean {
  const { dimension = 1 } = sampler;
  const obstacle = !hasMethods(sampler, 'ppf')
    ? 'a sampler with a ppf, such as inverse(distribution), and this one has none'
    : dimension > MAX_QUASI_DIMENSION && `at most ${MAX_QUASI_DIMENSION} dimensions, and this sampler has ${dimension}`;
  if (quasi === undefined) return !obstacle;
  if (!checkBoolean('quasi', quasi)) return false;
  if (!obstacle) return true;
  throw new VariatesError('INVALID_SOURCE', `quasi: true needs ${obstacle}. Leave the option out.`);
}

/** `owner` is the function that was called. */
export function readSettings(owner: string, sampler: unknown, model: unknown, options: EstimateOptions): RunSettings {
  const filler = checkSampler(sampler);
  checkOptions(owner, options, OPTIONS);
  const { tolerance, relativeTolerance, count, confidence = 0.95, onProgress } = options;
  if (typeof confidence !== 'number' || !(confidence > 0 && confidence < 1)) {
    throw invalidArgument('confidence', 'a number above 0 and below 1, such as 0.95', confidence);
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw invalidArgument('onProgress', 'a function of an estimate', onProgress);
  }
  const hasTolerance = tolerance !== undefined || relativeTolerance !== undefined;
  const defaultCount = hasTolerance ? COUNT_WITH_TOLERANCE : COUNT_WITHOUT_TOLERANCE;
  const { uResolution, warnings } = sampler as { uResolution?: unknown; warnings?: unknown };
  return {
    sampler: filler,
    model: checkModel(model),
    vectorLength: readVectorLength(filler),
    uResolution: typeof uResolution === 'number' ? uResolution : 0,
    samplerWarnings: Array.isArray(warnings) ? warnings : [],
    hasTolerance,
    tolerance: tolerance === undefined ? 0 : checkPositive('tolerance', tolerance),
    relativeTolerance: relativeTolerance === undefined ? 0 : checkPositive('relativeTolerance', relativeTolerance),
    count: count === undefined ? defaultCount : checkInteger('count', count, 1, MAX_COUNT),
    countIfConstant: count ?? COUNT_IF_CONSTANT,
    confidence,
    quasi: readQuasi(options.quasi, filler),
    openSource: sourceOpener(undefined, options.seed),
    signal: checkSignal(options.signal),
    onProgress,
  };
}
