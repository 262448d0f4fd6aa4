// Finds a column by its name.
import { otherReadings } from './decode.js';
import type { Row } from './rows.js';

/** `Load` for `Load (kN)`. */
export function withoutUnit(name: string): string {
  return name.replace(/\s*[([].*[)\]]$/s, '');
}

function simplify(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_]+/g, ' ')
    .trim();
}

/** The columns that bear a name: exactly, or else in any case, with a unit after it, or in another code page. */
export function indicesOfName({ cells }: Row, wanted: string): number[] {
  const name = simplify(wanted);
  const tests: ((cell: string) => boolean)[] = [
    (cell) => cell === wanted,
    (cell) => simplify(cell) === name,
    (cell) => simplify(withoutUnit(cell)) === name,
    (cell) => otherReadings(cell).some((reading) => simplify(reading) === name),
  ];
  for (const test of tests) {
    const found = [...cells.keys()].filter((i) => cells[i] !== '' && test(cells[i]));
    if (found.length > 0) return found;
  }
  return [];
}
