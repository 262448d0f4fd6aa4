import { show } from '../core/errors.js';
import { faultAt, type Span } from './error.js';

export interface Token extends Span {
  readonly kind: 'number' | 'name' | 'symbol' | 'end';
  /** The text in its plainest spelling: `^` for `**`. */
  readonly word: string;
}

// A name may hold dots, so that `Math.exp` is one unknown name, and gets one clear message.
const TOKEN =
  /(?<number>(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|(?<name>π|∞|[a-z_][\w.]*)|\*\*|[<>=!]=|&&|\|\||[-+*/^<>(),?:−×·÷≤≥≠]/iy;

/** Text pasted from a paper or a web page spells some symbols its own way. */
const SPELLINGS: Readonly<Record<string, string>> = {
  '**': '^',
  '−': '-',
  '×': '*',
  '·': '*',
  '÷': '/',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
  π: 'pi',
  '∞': 'inf',
};

/** What people mean by the characters that a formula can't hold. */
const ADVICE: readonly (readonly [characters: string, advice: string])[] = [
  ['[]{}', 'Use round brackets.'],
  ['|', 'Write abs(x) for |x|, and || for "or".'],
  ['&', 'Write && for "and".'],
  ['=', 'Give only the right-hand side of an equation, and compare with ==, <= or >=.'],
  ['!', 'Write gamma(x + 1) for a factorial.'],
  ['⁰¹²³⁴⁵⁶⁷⁸⁹', 'Write a power as x^2.'],
  ['√', 'Write sqrt(x).'],
  ['–—', 'Write a minus sign as -.'],
  ['\'"`', 'Leave out the quotes.'],
];

/** The first token at or after `from`. Tokens are read one at a time, so the fault reported is the leftmost. */
export function tokenAt(formula: string, from: number): Token {
  const start = formula.length - formula.slice(from).trimStart().length;
  if (start === formula.length) return { kind: 'end', start: from, text: '', word: '' };
  TOKEN.lastIndex = start;
  const match = TOKEN.exec(formula);
  if (!match) throw strayCharacter(formula, start);
  const [text] = match;
  const kind = match.groups?.number ? 'number' : match.groups?.name ? 'name' : 'symbol';
  return { kind, start, text, word: Object.hasOwn(SPELLINGS, text) ? SPELLINGS[text] : text };
}

function strayCharacter(formula: string, start: number): Error {
  const [text] = formula.slice(start);
  const advice = ADVICE.find(([characters]) => characters.includes(text))?.[1];
  return faultAt(
    { start, text },
    `${show(text)} has no meaning here. ${advice ?? 'The operators are + - * / ^ < <= > >= == != && || and ? :.'}`,
  );
}
