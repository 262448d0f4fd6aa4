// Makes the cells of one row. The twin is ../make-cells.ts. In a new process this is many times quicker than that.
import { A_OFFSET, B_OFFSET, CELL_BYTES, CELL_WIDTH, fitCubic, fittedA, fittedB, fittedX0 } from '../cubic';

/** Writes `count` cells at `target`, of which the first starts at `first` in the row. The rest is as for `fitCubic`. */
export function writeRun(
  target: usize,
  count: usize,
  first: f64,
  width: f64,
  tolerance: f64,
  x0: f64,
  dx: f64,
  c1: f64,
  c2: f64,
  c3: f64,
  c4: f64,
  c5: f64,
): void {
  for (let at = target, d = first; at < target + count * CELL_BYTES; at += CELL_BYTES, d += CELL_WIDTH) {
    inline.always(fitCubic(d, width, tolerance, x0, dx, c1, c2, c3, c4, c5));
    store<f64>(at, fittedA, A_OFFSET);
    store<f64>(at, fittedB, B_OFFSET);
    store<f64>(at, fittedX0);
  }
}
