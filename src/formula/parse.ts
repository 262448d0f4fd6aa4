import { show } from '../core/errors.js';
import { didYouMean } from '../core/suggest.js';
import { faultAt } from './error.js';
import { CONSTANTS, FUNCTIONS, NEGATE } from './functions.js';
import { type Token, tokenAt } from './tokens.js';
import type { Node, Relation } from './tree.js';

/** The two limits keep every walk over the tree quick, and well within the call stack. */
export const MAX_LENGTH = 2000;
export const MAX_NESTING = 64;

const RELATIONS: readonly Relation[] = ['<', '<=', '>', '>=', '==', '!='];
const TWO_ARGUMENTS = ['min', 'max', 'pow'];

/**
 * Recursive descent, from the loosest rule to the tightest:
 *
 *     choice      either ['?' choice ':' choice]
 *     either      both {'||' both}
 *     both        comparison {'&&' comparison}
 *     comparison  sum {relation sum}
 *     sum         product {('+' | '-') product}
 *     product     signed {('*' | '/') signed}
 *     signed      ('+' | '-') signed | atom ['^' signed]
 *     atom        number | name | name '(' choice {',' choice} ')' | '(' choice ')'
 */
class Parser {
  private readonly text: string;
  private token: Token;
  private nesting = 0;

  constructor(text: string) {
    this.text = text;
    this.token = tokenAt(text, 0);
  }

  formula(): Node {
    const tree = this.choice();
    if (this.token.kind === 'end') return tree;
    if (this.token.word === ')') throw faultAt(this.token, 'this ")" closes nothing. Remove it, or add a "(".');
    throw this.unexpected('an operator');
  }

  private choice(): Node {
    const condition = this.chain(['||'], () => this.chain(['&&'], () => this.comparison()));
    if (!this.accept(['?'])) return condition;
    const then = this.nested(() => this.choice());
    if (!this.accept([':'])) throw this.unexpected('the ":" of "condition ? a : b"');
    return { kind: 'choice', operands: [condition, then, this.nested(() => this.choice())] };
  }

  private comparison(): Node {
    const operands = [this.sum()];
    const relations: Relation[] = [];
    for (let relation; (relation = this.accept(RELATIONS));) {
      relations.push(relation);
      operands.push(this.sum());
    }
    return relations.length > 0 ? { kind: 'comparison', relations, operands } : operands[0];
  }

  private sum(): Node {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.signed()));
  }

  /** Operands joined from left to right. */
  private chain(operators: readonly ('+' | '-' | '*' | '/' | '&&' | '||')[], operand: () => Node): Node {
    let tree = operand();
    for (let kind; (kind = this.accept(operators));) tree = { kind, operands: [tree, operand()] };
    return tree;
  }

  private signed(): Node {
    const sign = this.accept(['+', '-']);
    if (sign) {
      const operand = this.nested(() => this.signed());
      return sign === '+' ? operand : { kind: 'call', callee: NEGATE, operands: [operand] };
    }
    const base = this.atom();
    return this.accept(['^']) ? { kind: '^', operands: [base, this.nested(() => this.signed())] } : base;
  }

  private atom(): Node {
    const { token } = this;
    if (token.kind === 'name') return this.named();
    if (token.kind === 'number') {
      const value = Number(token.text);
      if (value === Infinity) throw faultAt(token, `${show(token.text)} is too large. The limit is 1.79e308.`);
      this.advance();
      return { kind: 'number', value };
    }
    if (!this.accept(['('])) throw this.unexpected('a number, x, a function or "("');
    const inner = this.nested(() => this.choice());
    this.close(token);
    return inner;
  }

  private named(): Node {
    const name = this.token;
    const isFunction = Object.hasOwn(FUNCTIONS, name.word) || TWO_ARGUMENTS.includes(name.word);
    if (!isFunction && name.word !== 'x' && !Object.hasOwn(CONSTANTS, name.word)) throw this.unknownName();
    this.advance();
    if (!isFunction) return name.word === 'x' ? { kind: 'x' } : { kind: 'number', value: CONSTANTS[name.word] };

    const opening = this.token;
    if (!this.accept(['('])) throw faultAt(name, `${name.word} is a function. Write ${name.word}(…).`);
    const operands: Node[] = [];
    do operands.push(this.nested(() => this.choice()));
    while (this.accept([',']));
    this.close(opening);
    return call(name, operands);
  }

  private close(opening: Token): void {
    if (this.accept([')'])) return;
    throw this.token.kind === 'end'
      ? faultAt(opening, 'this "(" is never closed. Add a ")".')
      : this.unexpected('an operator or ")"');
  }

  private nested(rule: () => Node): Node {
    if (++this.nesting > MAX_NESTING) {
      throw faultAt(this.token, `it nests more than ${MAX_NESTING} deep. Write it with fewer brackets.`);
    }
    const tree = rule();
    this.nesting--;
    return tree;
  }

  private accept<Word extends string>(words: readonly Word[]): Word | undefined {
    const found = words.find((word) => word === this.token.word);
    if (found) this.advance();
    return found;
  }

  private advance(): void {
    this.token = tokenAt(this.text, this.token.start + this.token.text.length);
  }

  private unexpected(expected: string): Error {
    const found = this.token.kind === 'end' ? 'the text ends' : `found ${show(this.token.text)}`;
    return faultAt(this.token, `expected ${expected}, but ${found}.${adviceOn(this.token)}`);
  }

  private unknownName(): Error {
    const { start, text } = this.token;
    const isCalled = /^\s*\(/.test(this.text.slice(start + text.length));
    const functions = [...Object.keys(FUNCTIONS), ...TWO_ARGUMENTS];
    const values = ['x', ...Object.keys(CONSTANTS)];
    // Leave out a prefix such as "Math." or "np.", and the "arc" of "arctan".
    const bare = text.replace(/^(math|np|numpy)\./i, '').replace(/^arc/, 'a');
    const names = isCalled ? functions : [...values, ...functions];
    // Of names that are equally near, the first is suggested. A key struck twice is the likeliest slip: "sinn" is "sin".
    const undoubled = bare.replace(/(.)\1/, '$1');
    const advice =
      didYouMean(bare, names.includes(undoubled) ? [undoubled, ...names] : names) ||
      (isCalled
        ? ` The functions are ${functions.join(', ')}.`
        : ' The variable is x, and the constants are pi, e and inf.');
    return faultAt(this.token, `unknown ${isCalled ? 'function' : 'name'} ${show(text)}.${advice}`);
  }
}

function call(name: Token, operands: Node[]): Node {
  const { word } = name;
  const [first, ...rest] = operands;
  const wrongCount = (wanted: string): Error => faultAt(name, `${word} takes ${wanted}, but has ${operands.length}.`);
  if (word === 'min' || word === 'max') {
    if (rest.length === 0) throw wrongCount('2 or more arguments');
    return rest.reduce((tree, operand) => ({ kind: word, operands: [tree, operand] }), first);
  }
  if (word === 'pow') {
    if (rest.length !== 1) throw wrongCount('2 arguments');
    return { kind: '^', operands: [first, rest[0]] };
  }
  if (rest.length > 0) throw wrongCount('1 argument');
  return { kind: 'call', callee: FUNCTIONS[word], operands: [first] };
}

function adviceOn({ kind, word }: Token): string {
  if (word === 'and' || word === 'or') return ' Write && for "and", and || for "or".';
  if (word === 'if') return ' Write a choice as "condition ? a : b".';
  if (word === ',') return ' A decimal is written with a point.';
  // A product is never implied, since people disagree on what 1/2x and e^2x mean.
  return kind === 'name' || kind === 'number' || word === '(' ? ' Write a product with *, as in 2*x.' : '';
}

export function parse(text: string): Node {
  if (text.length > MAX_LENGTH) {
    const excess = { start: MAX_LENGTH, text: text.slice(MAX_LENGTH) };
    throw faultAt(excess, `it has ${text.length} characters. Shorten it to ${MAX_LENGTH}.`);
  }
  return new Parser(text).formula();
}
