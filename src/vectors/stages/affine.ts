import { AffineMap } from '../../kernels/affine.js';
import type { SavedStage, Stage } from './stage.js';

/** Multiplies each point by a lower triangular factor, and adds a shift. */
export class Affine extends AffineMap implements Stage {
  save(): SavedStage {
    // Adding 0 turns −0 into the 0 that JSON would give back.
    const factor = this.factor.map((row) => Array.from(row, (entry) => entry + 0));
    return { kind: 'affine', factor, shift: Array.from(this.shift) };
  }
}
