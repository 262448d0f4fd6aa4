// The functions of a mixture, from those of its parts.
import type { Range, RealFunction } from '../core/types.js';
import { REAL_LINE } from '../numerics/doubles.js';
import { maxOf, sumOf } from '../numerics/sums.js';
import { searchQuantiles } from './landmarks.js';
import type { Density, Law, LawWith } from './law.js';

/** Up to this many parts, each call visits all of them. */
export const FEW_PARTS = 32;
/** A part is left out of a sum beyond the places where its tails are this small. */
const FAR_TAIL = 1e-30;
/** What is left out must be below this share of the sum. Otherwise all the parts are visited. */
const NEGLIGIBLE = 1e-17;
/** Even 10,000 terms below exp of this share of a sum are negligible. */
const LOG_UNSEEN = -50;

interface MixPart {
  readonly weight: number;
  /** The logarithm of its share of all the weight. */
  readonly logWeight: number;
  readonly law: LawWith<'cdf'>;
  /** Outside this, its tails are negligible. */
  readonly reach: Range;
}

/** Parts that start near each other, so that one test can pass them all by. */
interface Block {
  readonly parts: readonly MixPart[];
  readonly weight: number;
  readonly reach: Range;
}

/** Which parts a sum visits: those that reach x, then the blocks within their own width of x, and at last all. */
const NEAR = 0;
const AROUND = 1;
const ALL = 2;

function isPassedBy({ reach }: Block, x: number, visits: number): boolean {
  const margin = visits === AROUND ? reach[1] - reach[0] : 0;
  return visits !== ALL && (x < reach[0] - margin || x > reach[1] + margin);
}

/** The weighted parts of a mixture, indexed by where they lie. */
export class Mix {
  private readonly parts: readonly MixPart[];
  private readonly blocks: Block[] = [];
  private readonly total: number;

  constructor(weights: readonly number[], laws: readonly LawWith<'cdf'>[]) {
    const total = sumOf(weights);
    const parts = laws.map((law, i) => ({
      weight: weights[i],
      logWeight: Math.log(weights[i] / total),
      law,
      reach: laws.length > FEW_PARTS ? reachOf(law) : REAL_LINE,
    }));
    this.parts = parts.sort((a, b) => a.reach[0] - b.reach[0] || 0);
    const size = Math.max(FEW_PARTS, Math.ceil(Math.sqrt(parts.length)));
    for (let i = 0; i < parts.length; i += size) {
      const some = parts.slice(i, i + size);
      const reach: Range = [some[0].reach[0], Math.max(...some.map((part) => part.reach[1]))];
      this.blocks.push({ parts: some, weight: some.reduce((sum, part) => sum + part.weight, 0), reach });
    }
    this.total = this.blocks.reduce((sum, block) => sum + block.weight, 0);
  }

  tail(name: 'cdf' | 'sf'): RealFunction | undefined {
    if (this.parts.some(({ law }) => !law[name])) return undefined;
    return this.average((law, x) => law[name]!(x), name === 'cdf' ? [0, 1] : [1, 0], [FAR_TAIL, FAR_TAIL]);
  }

  /** Absent unless the parts all have a pdf, or all a pmf. */
  density(): Density | undefined {
    const { parts } = this;
    if (parts.some(({ law }) => !law.density || law.discrete !== parts[0].law.discrete)) return undefined;
    const edges = parts.flatMap(({ law, reach }) =>
      reach.map((x, side) => (x === law.support[side] ? 0 : law.density!.value(x))),
    );
    const further = this.blocks.flatMap(({ parts: some, reach: [low, high] }) =>
      some.flatMap(({ law }) => [low - (high - low), high + (high - low)].map(law.density!.log)),
    );
    const logFurther = maxOf(further);
    const leftOut = [maxOf(edges), Math.exp(logFurther)];
    const logLeast = [Math.log(leftOut[NEAR]), logFurther].map((log) => log - Math.log(NEGLIGIBLE));
    const value = this.average((law, x) => law.density!.value(x), [0, 0], leftOut);
    // The logarithm calls only the parts' logarithms, or the work would double with each level of nesting.
    const logTerms = (x: number): number[] => parts.map(({ logWeight, law }) => logWeight + law.density!.log(x));
    const log = (x: number): number => {
      for (let visits = NEAR; ; visits++) {
        const sum = this.logAverage(x, visits);
        if (visits === ALL || sum >= logLeast[visits]) return sum;
      }
    };
    const density = { value, log, lacksLog: parts.some(({ law }) => law.density!.lacksLog) };
    return parts.every(({ law }) => law.density!.slopes)
      ? { ...density, slopes: this.slopes(logTerms, leftOut) }
      : density;
  }

  private slopes(logTerms: (x: number) => number[], leftOut: readonly number[]): Density['slopes'] {
    const slopes = this.parts.map(({ law }) => law.density!.slopes!);
    const meanSlope = this.average((law, x) => law.density!.slopes!.value(x), [0, 0], leftOut);
    return {
      value(x) {
        const mean = meanSlope(x);
        if (!Number.isNaN(mean)) return mean;
        // Infinite slopes of both signs meet at a pole, and the pole's is the steeper.
        const terms = logTerms(x);
        return slopes[terms.indexOf(maxOf(terms))]?.value(x) ?? NaN;
      },
      log(x) {
        const terms = logTerms(x);
        const largest = maxOf(terms);
        let [sum, shares] = [0, 0];
        terms.forEach((term, i) => {
          const share = Math.exp(term - largest);
          if (share > 0) [sum, shares] = [sum + share * slopes[i].log(x), shares + share];
        });
        return shares > 0 ? sum / shares : 0;
      },
    };
  }

  /** The logarithm of the density. The sum is kept in units of its largest term so far. */
  private logAverage(x: number, visits: number): number {
    let largest = -Infinity;
    let sum = 0;
    for (const block of this.blocks) {
      if (isPassedBy(block, x, visits)) continue;
      for (const { logWeight, law, reach } of block.parts) {
        if (visits === NEAR && (x < reach[0] || x > reach[1])) continue;
        const term = logWeight + law.density!.log(x);
        if (!(term < Infinity)) return term;
        if (term > largest) {
          sum = largest - term > LOG_UNSEEN ? sum * Math.exp(largest - term) + 1 : 1;
          largest = term;
        } else if (term - largest > LOG_UNSEEN) sum += Math.exp(term - largest);
      }
    }
    return largest + Math.log(sum);
  }

  /**
   * The weighted average of a function that is within `leftOut[visits]` of its limits in the parts passed by. It
   * divides last, so that the average of ones is exactly 1.
   */
  private average(f: (law: Law, x: number) => number, [below, above]: Range, leftOut: readonly number[]): RealFunction {
    const { blocks, total } = this;
    const sumAt = (x: number, visits: number): number => {
      let sum = 0;
      for (const block of blocks) {
        if (isPassedBy(block, x, visits)) {
          sum += block.weight * (x < block.reach[0] ? below : above);
          continue;
        }
        let inBlock = 0;
        for (const { weight, law, reach } of block.parts) {
          inBlock +=
            weight * (visits !== NEAR || !(x < reach[0] || x > reach[1]) ? f(law, x) : x < reach[0] ? below : above);
        }
        sum += inBlock;
      }
      return sum / total;
    };
    if (blocks.length === 1) return (x) => sumAt(x, ALL);
    return (x) => {
      for (let visits = NEAR; ; visits++) {
        const sum = sumAt(x, visits);
        if (visits === ALL || Math.abs(sum) * NEGLIGIBLE >= leftOut[visits]) return sum;
      }
    };
  }
}

function reachOf(law: LawWith<'cdf'>): Range {
  const { cdf, sf, support } = law;
  const { ppf, isf } = searchQuantiles(law, cdf);
  const [low, high] = [ppf(FAR_TAIL), isf(FAR_TAIL)];
  // A search can be misled by a formula that fails far out.
  return [low <= high ? low : support[0], (sf?.(high) ?? 1 - cdf(high)) <= FAR_TAIL ? high : support[1]];
}
