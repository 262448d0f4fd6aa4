// Tells a heading from what lies by it: a title, details of the export, a row of units, or a faulty row of data.
import { DATE, isFailure, isMissing, isNumber, isQuantity, looksMistyped } from './cells.js';
import { indicesOfName, withoutUnit } from './names.js';
import { isComment, type Row } from './rows.js';
import { EXCUSE, looksLikeUnit, MEASURE, NO_UNIT, TITLE } from './words.js';

/** Details of an export, such as "Rows,5", are looked for in this many rows at the top. */
const MOST_DETAIL_ROWS = 50;
const YEAR = /^(?:19|20)\d\d$/;

function hasNumber(row: Row): boolean {
  return !isComment(row) && row.cells.some(isNumber);
}

/** Such as `latency`, `Load (kN)` or `wait_ms`. Other text may be a name too. */
function isSurelyName(text: string): boolean {
  const name = withoutUnit(text);
  const hasUnit = /^\p{L}/u.test(name) && looksLikeUnit(text.slice(name.length).trim().slice(1, -1));
  return !EXCUSE.test(name) && (MEASURE.test(name) || hasUnit || /_[mµun]?s$/.test(text));
}

/** Drops from above a heading the rows that hold numbers, such as "Rows,5" or a year for a title. */
export function withoutDetails(head: readonly Row[], wanted?: string): { rows: readonly Row[]; notes: string[] } {
  const firstNumber = head.findIndex(hasNumber);
  const isNames = (row: Row): boolean => !isComment(row) && !hasNumber(row);
  // A title may bear the name too, but is narrower than what follows it.
  const isFull = (i: number): boolean => head[i].cells.length >= head[i + 1]?.cells.length;
  const named = wanted
    ? head.findIndex((row, i) => isFull(i) && isNames(row) && indicesOfName(row, wanted).length > 0)
    : -1;
  if (named >= 0 || firstNumber < 0) return { rows: named > firstNumber ? head.slice(named) : head, notes: [] };
  const isDetail = (row: Row): boolean =>
    !hasNumber(row) || !isQuantity(row.cells[0]) || (row === head[0] && YEAR.test(row.cells.join()));
  for (let i = firstNumber + 1; i < Math.min(head.length - 1, MOST_DETAIL_ROWS) && isDetail(head[i - 1]); i++) {
    const { line, cells } = head[i];
    const isFaulty = cells.some((cell, k) => looksMistyped(cell) || (k > 0 && isMissing(cell)));
    const below = head.slice(i + 1).map((row) => row.cells.length);
    if (!isNames(head[i]) || isFaulty || cells.length < below[0] || !below.includes(cells.length)) continue;
    const above = head.slice(0, i).filter((row) => !isComment(row));
    const isWider = above.every((row) => row.cells.length < cells.length);
    const arePairs = above.filter(hasNumber).every((row) => /[:=]$/.test(row.cells[0]));
    const isFirstOfNames = above.every((row) => hasNumber(row) || row.cells.length < cells.length);
    if (isWider || arePairs || (isFirstOfNames && isSurelyName(cells.at(-1)!)))
      return { rows: head.slice(i), notes: [] };
    // Otherwise only a blank line tells the details from data.
    if (line > head[i - 1].line + 1 && cells.length > 1 && !cells.some((cell) => EXCUSE.test(cell)))
      return { rows: head.slice(i), notes: [`Took line ${line} for the heading, and skipped the numbers above it.`] };
  }
  return { rows: head, notes: [] };
}

/**
 * Whether the first of `rows`, which has numbers, names the columns: with years, with the name that is wanted, or with
 * the 0, 1, 2, … of pandas. It is "perhaps" if it only differs from the rows below as such a heading would.
 */
export function namesByNumbers(rows: readonly Row[], numeric: readonly number[], wanted?: string): boolean | 'perhaps' {
  const [first, ...body] = rows;
  if (body.length === 0) return false;
  const { cells } = first;
  const isPosition = /^[1-9]\d*$/.test(wanted ?? '') && Number(wanted) <= cells.length;
  if (wanted !== undefined && !isPosition && indicesOfName(first, wanted).length > 0) return true;
  const hasIndex = cells[0] === '' && body.every((row) => row.cells[0] !== '');
  if (cells.slice(hasIndex ? 1 : 0).every((cell, i) => cell === `${i}`)) {
    // pandas writes each double with a point, even 7.0, and so would have written 0.0 for a datum.
    const doubles = body.map((row) => row.cells[cells.length - 1] ?? '').filter(isNumber);
    return hasIndex || (doubles.length > 2 && doubles.every((cell) => /[.,e]/.test(cell)) && 'perhaps');
  }
  const areYears = (row: Row): boolean => numeric.every((i) => YEAR.test(row.cells[i]));
  if (cells.length < 2 || !areYears(first)) return false;
  return numeric.length > 1 ? !areYears(body[0]) : !body.some(areYears) && 'perhaps';
}

/** Whether `row` gives the units of the `numeric` columns, or underlines their names. */
export function isUnits({ cells }: Row, numeric: readonly number[]): boolean {
  const units = numeric.map((i) => cells[i]).filter(Boolean);
  if (units.some((cell) => EXCUSE.test(cell) || isFailure(cell))) return false;
  const isRule = cells.every((cell) => /^[-–—=_: ]*$/.test(cell) || looksLikeUnit(cell)) && !/^\p{L}/u.test(cells[0]);
  // A row of data would have its label.
  const isUnlabelled = !numeric.includes(0) && NO_UNIT.test(cells[0]) && units.every((cell) => /\p{L}/u.test(cell));
  const known = units.filter(looksLikeUnit).length;
  const isPlain = !units.some((cell) => looksMistyped(cell) && !looksLikeUnit(cell));
  return isRule || (isPlain && (isUnlabelled || known >= units.length / 2));
}

/** Whether `upper` may be the true heading, and the text in `column` of `lower` a number gone wrong. */
export function mayBeFaultyData(upper: Row | undefined, lower: Row, column: number): boolean {
  const [name, cell] = [upper?.cells[column], lower.cells[column]];
  if (!upper || !name || !cell || upper.cells.length < lower.cells.length || isSurelyName(cell)) return false;
  const isNextLine = upper.line + 1 === lower.line;
  const isProse = upper.cells.length === 1 && /[\s:]/.test(name) && !isSurelyName(name);
  // In small letters, a word such as "data" or "result" is more often a name.
  const isTitleWord = TITLE.test(upper.cells[0]) && /^\p{Lu}/u.test(upper.cells[0]);
  const isTitle = isProse || isTitleWord || /[:=]$/.test(upper.cells[0]) || DATE.test(name);
  return EXCUSE.test(cell) ? isNextLine || !isTitle : isNextLine && !isTitle;
}
