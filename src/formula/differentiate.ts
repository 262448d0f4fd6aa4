// Forward differentiation: each node carries its derivatives along with its value. Unlike rewriting the tree, this
// keeps the work proportional to the length of the formula.
import { compileValue } from './evaluate.js';
import { FUNCTIONS, type Smooth } from './functions.js';
import { isConstant, isGuard, type Node } from './tree.js';

/** A value, with its first and second derivatives. */
export interface Jet {
  readonly value: number;
  readonly first: number;
  readonly second: number;
}

type JetFunction = (x: number) => Jet;

const ZERO: Jet = { value: 0, first: 0, second: 0 };

export function compileJet(node: Node): JetFunction {
  if (node.kind === 'x') return (x) => ({ value: x, first: 1, second: 0 });
  if (node.kind === 'number' || isConstant(node)) return flat(node);
  switch (node.kind) {
    case 'comparison':
    case '&&':
    case '||':
      return flat(node);
    case 'call': {
      const inner = compileJet(node.operands[0]);
      return (x) => compose(node.callee, inner(x));
    }
    case 'choice': {
      const condition = compileValue(node.operands[0]);
      const [then, otherwise] = node.operands.slice(1).map(compileJet);
      return (x) => (condition(x) ? then(x) : otherwise(x));
    }
    default: {
      const [a, b] = node.operands.map(compileJet);
      const rule = RULES[node.kind];
      const aGuards = (node.kind === '*' || node.kind === '/') && isGuard(node.operands[0]);
      const bGuards = node.kind === '*' && isGuard(node.operands[1]);
      return (x) => {
        const left = a(x);
        const right = b(x);
        return (aGuards && isZero(left)) || (bGuards && isZero(right)) ? ZERO : rule(left, right);
      };
    }
  }
}

/** A part that is constant, or constant between its steps. */
function flat(node: Node): JetFunction {
  const evaluate = compileValue(node);
  return (x) => ({ value: evaluate(x), first: 0, second: 0 });
}

function isZero({ value, first, second }: Jet): boolean {
  return value === 0 && first === 0 && second === 0;
}

/** A product in which 0 beats ∞: the slope of a constant stays 0, and so does that of a tail that has underflowed. */
function times(a: number, b: number): number {
  return a === 0 || b === 0 ? 0 : a * b;
}

/** The chain rule. */
function compose([value, first, second]: Smooth, inner: Jet): Jet {
  const slope = first(inner.value);
  return {
    value: value(inner.value),
    first: times(slope, inner.first),
    second: times(times(second(inner.value), inner.first), inner.first) + times(slope, inner.second),
  };
}

function product(a: Jet, b: Jet): Jet {
  return {
    value: a.value * b.value,
    first: times(a.first, b.value) + times(a.value, b.first),
    second: times(a.second, b.value) + 2 * times(a.first, b.first) + times(a.value, b.second),
  };
}

function quotient(a: Jet, b: Jet): Jet {
  const value = a.value / b.value;
  const first = (a.first - times(value, b.first)) / b.value;
  return { value, first, second: (a.second - 2 * times(first, b.first) - times(value, b.second)) / b.value };
}

function power(base: Jet, exponent: Jet): Jet {
  const n = exponent.value;
  if (exponent.first === 0 && exponent.second === 0) {
    // This form also serves a base that is negative or 0, which has no logarithm.
    return compose([(t) => t ** n, (t) => times(n, t ** (n - 1)), (t) => times(n * (n - 1), t ** (n - 2))], base);
  }
  const value = (): number => base.value ** n;
  return compose([value, value, value], product(exponent, compose(FUNCTIONS.log, base)));
}

const RULES = {
  '+': (a, b) => ({ value: a.value + b.value, first: a.first + b.first, second: a.second + b.second }),
  '-': (a, b) => ({ value: a.value - b.value, first: a.first - b.first, second: a.second - b.second }),
  '*': product,
  '/': quotient,
  '^': power,
  min: (a, b) => (a.value <= b.value || Number.isNaN(a.value) ? a : b),
  max: (a, b) => (a.value >= b.value || Number.isNaN(a.value) ? a : b),
} satisfies Record<string, (a: Jet, b: Jet) => Jet>;
