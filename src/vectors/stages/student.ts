// The two stages that a t copula has beyond a Gaussian one (Cambou, Hofert and Lemieux 2017).
import type { RealFunction } from '../../core/types.js';
import { studentT } from '../../distributions/families/student-t.js';
import { insideUnit } from './inside-unit.js';
import type { SavedStage, Stage } from './stage.js';

/** With fewer degrees of freedom, more than 1e-15 of a t variate's mass lies where its square overflows. */
export const LEAST_DF = 0.1;
/** With more, the copula is the Gaussian one to the last bit. */
export const MOST_DF = 1e15;
/** Only a corner of the cube gets here. It keeps the scale, and so the point, finite. */
const MOST_SQUARES = 1e300;

/**
 * Turns independent t variates, with df, df + 1, … degrees of freedom, into an uncorrelated t vector. Given the
 * coordinates before it, each is such a variate times a scale.
 */
export class StudentScale implements Stage {
  private readonly dimension: number;
  private readonly df: number;

  constructor(dimension: number, df: number) {
    this.dimension = dimension;
    this.df = df;
  }

  map(values: Float64Array): void {
    const { dimension, df } = this;
    for (let start = 0; start < values.length; start += dimension) {
      for (let k = 0, squares = df; k < dimension; k++) {
        const y = (values[start + k] *= Math.sqrt(squares / (df + k)));
        squares = Math.min(squares + y * y, MOST_SQUARES);
      }
    }
  }

  save(): SavedStage {
    return { kind: 'studentScale', df: this.df };
  }
}

/** The tail is tabulated against s = 1 / (1 + |t|), in this many cubics, which are within 1e-11 of it. */
const CELLS = 2048;
/** Near s = 0 the tail is a power, which no cubic follows. These cells, from |t| = 15 on, call the CDF instead. */
const FAR_CELLS = CELLS / 16;

/** Turns t variates into uniforms. The incomplete beta integral would cost far more than all the other stages. */
export class StudentCdf implements Stage {
  private readonly df: number;
  private readonly sf: RealFunction;
  /** For each node: the tail, and its slope for one cell. One more node lets s = 1 start a cell. */
  private readonly nodes = new Float64Array(2 * (CELLS + 2));

  constructor(df: number) {
    const { sf, pdf } = studentT({ df });
    this.df = df;
    this.sf = sf;
    for (let node = FAR_CELLS; node <= CELLS; node++) {
      const t = CELLS / node - 1;
      this.nodes[2 * node] = sf(t);
      this.nodes[2 * node + 1] = (pdf(t) * CELLS) / (node * node);
    }
  }

  map(values: Float64Array): void {
    for (let i = 0; i < values.length; i++) {
      const t = values[i];
      const tail = this.tailBeyond(Math.abs(t));
      values[i] = insideUnit(0.5 + Math.sign(t) * (0.5 - tail));
    }
  }

  save(): SavedStage {
    return { kind: 'studentCdf', df: this.df };
  }

  private tailBeyond(t: number): number {
    const { nodes } = this;
    const place = CELLS / (1 + t);
    if (place < FAR_CELLS) return this.sf(t);
    const at = 2 * (place | 0);
    const d = place - (place | 0);
    const rise = nodes[at + 2] - nodes[at];
    const bend = (1 - d) * (nodes[at + 1] - rise) - d * (nodes[at + 3] - rise);
    return nodes[at] + d * (rise + (1 - d) * bend);
  }
}
