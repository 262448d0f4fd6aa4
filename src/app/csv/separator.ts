// Tells what parts the cells of a file, from its first lines.
import { show } from '../../core/errors.js';
import { type DecimalMark, isNumber, isQuantity } from './cells.js';
import { isComment, NO_SEPARATOR, type Row, RowParser, SPACES } from './rows.js';

/** Each with its weight. A comma is also found within numbers and in prose, so it counts for less. */
const SEPARATORS = [
  ['\t', 2],
  [';', 2],
  ['|', 2],
  [',', 1],
] as const;
/** A heading with as many cells as the row below it outweighs any of those. */
const HEADING_WEIGHT = 4;

/** What the user has said about a file. */
export interface Hints {
  readonly decimal?: DecimalMark;
  readonly hasColumns?: boolean;
}

export interface Separation {
  readonly separator: string;
  /** Set if a line such as `0,1` may as well be one number as two. */
  readonly doubt?: { readonly line: number; readonly cause: string };
}

interface Trial {
  readonly separator: string;
  readonly rows: readonly Row[];
  /** The rows that hold numbers. */
  readonly body: readonly Row[];
  /** The row above them that has as many cells as one of them. */
  readonly heading?: Row;
  readonly score: number;
}

function tryOut(lines: readonly string[], separator: string, weight: number): Trial {
  const rows = new RowParser(separator).parse(lines);
  const body = rows.filter((row) => !isComment(row) && row.cells.some(isQuantity));
  const parted = body.filter(({ cells }) => cells.length > 1);
  const widths = new Set(parted.map(({ cells }) => cells.length));
  const above = rows.filter(({ line }) => line < parted[0]?.line);
  // A title or a comment may have the separator in its prose, so it does not count if a plain name lies below it.
  const nearest = above.findLast((row) => !isComment(row)) ?? above.at(-1);
  const isParted = nearest !== undefined && lines[nearest.line - 1].includes(separator);
  const heading = above.findLast(({ cells }) => widths.has(cells.length) && (isParted || cells === nearest?.cells));
  // A row with an empty last cell, such as "12,5;", still shows its separator.
  const count = body.filter(({ line, cells }) => cells.length > 1 || lines[line - 1].trim().endsWith(separator)).length;
  return { separator, rows, body, heading, score: count * weight * (heading ? HEADING_WEIGHT : 1) };
}

/** Whether `row` may name the one column that starts below it. A comment, or a title set apart, does not. */
export function isNameOver(row: Row | undefined, first: Row | undefined): boolean {
  return row !== undefined && row.line + 1 === first?.line && !isComment(row);
}

export function separatorOf(lines: readonly string[], { decimal, hasColumns }: Hints): Separation {
  const single = tryOut(lines, NO_SEPARATOR, 1);
  const trials = SEPARATORS.map(([separator, weight]) => tryOut(lines, separator, weight));
  let best = trials.reduce((a, b) => (b.score > a.score ? b : a));
  const spaced = tryOut(lines, SPACES, 1);
  if (best.body.length < spaced.body.length / 2 || best.score === 0) best = spaced;
  const { separator, body, heading, score } = best;
  if (score === 0) return single;
  if (separator !== ',' && separator !== SPACES) return best;

  // A comma or a space may lie within the numbers of a single column.
  if (single.body.length <= body.length / 2) return best;
  const textOf = ({ line }: Row): string => lines[line - 1].trim();
  const isRagged = body.some(({ cells }) => cells.length !== body[0].cells.length);
  const isProse = heading && (separator === SPACES || /, /.test(textOf(heading)));
  if (hasColumns) return best;
  if (decimal === 'comma' || (isProse && isRagged)) return single;
  if (heading) return best;
  // A line above the numbers is their one name, and the rows of several columns would be of one length.
  const isNamed = single.rows.some((row) => isNameOver(row, single.body[0]));
  const whole = single.body.find((row) => isNumber(textOf(row)));
  if (single.body.length < body.length && !isRagged) return best;
  if (isNamed || isRagged || decimal || !whole) return single;
  const role = separator === ',' ? 'be a decimal mark or a separator' : 'part thousands or columns';
  const cause = `the ${separator === ',' ? 'comma' : 'space'} in ${show(textOf(whole))} may ${role}.`;
  return { separator, doubt: { line: whole.line, cause } };
}
