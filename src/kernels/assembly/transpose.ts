// Transposes a matrix of doubles, two rows and two columns at a time. The twin is in ../transpose.ts.
import { firsts, seconds } from './shared/lanes';

/** The matrix at address 0 is at least 2 × 2. An odd last row or column is done with its neighbour. */
export function transpose(rows: usize, columns: usize, target: usize): void {
  const rowBytes = columns << 3;
  const columnBytes = rows << 3;
  for (let first: usize = 0; first < rows; first += 2) {
    const row = min(first, rows - 2);
    let from = row * rowBytes;
    let to = target + (row << 3);
    for (const last = from + rowBytes - 16; from < last; from += 16, to += 2 * columnBytes) {
      inline.always(moveSquare(from, rowBytes, to, columnBytes));
    }
    const back = columns & 1;
    inline.always(moveSquare(from - back * 8, rowBytes, to - back * columnBytes, columnBytes));
  }
}

function moveSquare(from: usize, rowBytes: usize, to: usize, columnBytes: usize): void {
  const upper = v128.load(from);
  const lower = v128.load(from + rowBytes);
  v128.store(to, firsts(upper, lower));
  v128.store(to + columnBytes, seconds(upper, lower));
}
