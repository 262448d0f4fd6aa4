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

/** Turns t variates into uniforms. */
export class StudentCdf implements Stage {
  private readonly df: number;
  private readonly cdf: RealFunction;

  constructor(df: number) {
    this.df = df;
    this.cdf = studentT({ df }).cdf;
  }

  map(values: Float64Array): void {
    const { cdf } = this;
    for (let i = 0; i < values.length; i++) values[i] = insideUnit(cdf(values[i]));
  }

  save(): SavedStage {
    return { kind: 'studentCdf', df: this.df };
  }
}
