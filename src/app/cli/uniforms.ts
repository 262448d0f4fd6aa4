import { show } from '../../core/errors.js';
import { readNumber } from '../frontend/numbers.js';
import { MAX_LINE_LENGTH, readLines } from './lines.js';

/** What a spreadsheet writes for its empty columns. After a decimal point, a comma can be nothing else. */
const TRAILING_SEPARATORS = /(\.[\de+"-]+)[,;]+\s*$/i;

export interface Points {
  readonly values: Float64Array;
  readonly dimension: number;
}

/**
 * Reads one point a line, with spaces or tabs between its uniforms. Each has `dimension` of them, or else as many as
 * the first. A faulty line throws only after every point before it has been handed over.
 */
export async function* readUniforms(input: AsyncIterable<Uint8Array>, dimension?: number): AsyncGenerator<Points> {
  let lineNumber = 0;
  for await (const lines of readLines(input)) {
    const values: number[] = [];
    let fault: string | undefined;
    for (const line of lines) {
      lineNumber++;
      const point = readPoint(line, dimension);
      if (typeof point === 'string') {
        fault = point;
        break;
      }
      if (point.length > 0) dimension = point.length;
      for (const u of point) values.push(u);
    }
    if (dimension && values.length > 0) yield { values: Float64Array.from(values), dimension };
    if (fault) throw new Error(`Cannot read line ${lineNumber} of the input: ${fault}`);
  }
}

/** A line's uniforms, or what is wrong with it. */
function readPoint(line: string, dimension: number | undefined): number[] | string {
  if (line.length > MAX_LINE_LENGTH) return `it has over ${MAX_LINE_LENGTH} characters. Write one point a line.`;
  // \s takes in no-break spaces, and the byte-order marks that joining files leaves behind.
  const words = line.replace(TRAILING_SEPARATORS, '$1').match(/\S+/g) ?? [];
  const point = words.map((word) => readNumber(word.replace(/^"(.+)"$/, '$1')));
  const bad = point.findIndex((u) => !(u >= 0 && u <= 1));
  if (bad >= 0) return Number.isNaN(point[bad]) ? whyUnreadable(words[bad]) : `${show(words[bad])} is outside [0, 1].`;
  if (dimension === undefined || point.length === dimension || point.length === 0) return point;
  return `it has ${point.length} ${point.length === 1 ? 'number' : 'numbers'}, and each line must have ${dimension}.`;
}

function whyUnreadable(word: string): string {
  if (/[\p{Cc}\uFFFD]/u.test(word)) return 'it is not text in UTF-8 or UTF-16. Save the numbers in one of those.';
  if (/^[-+]?\d+,\d+(?:e[-+]?\d+)?$/i.test(word)) {
    return `the comma in ${show(word)} may be a decimal mark or a separator. Write 0.5, and put spaces between numbers.`;
  }
  if (/[\d"][,;]|[,;][\d"]/.test(word)) {
    return `${show(word)} has a comma or a semicolon. Write 0.5, and put spaces or tabs between numbers.`;
  }
  return `${show(word)} is not a number. Give only uniforms, such as 0.5 or 9.75e-1, with no heading or comment.`;
}
