import type { RealFunction } from '../core/types.js';
import { isConstant, isGuard, type Node, type Relation } from './tree.js';

const HOLDS: Readonly<Record<Relation, (a: number, b: number) => boolean>> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
};

/** The formula's value, as a tree of closures. Parts without x are worked out once. */
export function compileValue(node: Node): RealFunction {
  const evaluate = closureFor(node);
  if (!isConstant(node)) return evaluate;
  const value = evaluate(0);
  return () => value;
}

function closureFor(node: Node): RealFunction {
  if (node.kind === 'number') return () => node.value;
  if (node.kind === 'x') return (x) => x;
  const operands = node.operands.map(compileValue);
  const [a, b, c] = operands;
  switch (node.kind) {
    case 'call': {
      const [callee] = node.callee;
      return (x) => callee(a(x));
    }
    case '+':
      return (x) => a(x) + b(x);
    case '-':
      return (x) => a(x) - b(x);
    case '*':
      return isGuard(node) ? guardedProduct(a, b, node.operands.map(isGuard)) : (x) => a(x) * b(x);
    case '/':
      return isGuard(node.operands[0]) ? guardedQuotient(a, b) : (x) => a(x) / b(x);
    case '^':
      return power(a, b, node.operands[1]);
    case 'min':
      return (x) => Math.min(a(x), b(x));
    case 'max':
      return (x) => Math.max(a(x), b(x));
    case '&&':
      return (x) => (a(x) && b(x) ? 1 : 0);
    case '||':
      return (x) => (a(x) || b(x) ? 1 : 0);
    case 'comparison':
      return comparison(operands, node.relations);
    case 'choice':
      return (x) => (a(x) ? b(x) : c(x));
  }
}

function guardedProduct(a: RealFunction, b: RealFunction, [aGuards, bGuards]: boolean[]): RealFunction {
  return (x) => {
    const left = a(x);
    if (aGuards && left === 0) return 0;
    const right = b(x);
    return bGuards && right === 0 ? 0 : left * right;
  };
}

function guardedQuotient(a: RealFunction, b: RealFunction): RealFunction {
  return (x) => {
    const numerator = a(x);
    return numerator === 0 ? 0 : numerator / b(x);
  };
}

function power(base: RealFunction, exponent: RealFunction, exponentNode: Node): RealFunction {
  if (exponentNode.kind !== 'number' || exponentNode.value !== 2) return (x) => base(x) ** exponent(x);
  // Most densities hold a square, and a product is far quicker than a general power.
  return (x) => {
    const value = base(x);
    return value * value;
  };
}

function comparison(operands: RealFunction[], relations: readonly Relation[]): RealFunction {
  const tests = relations.map((relation) => HOLDS[relation]);
  return (x) => {
    let left = operands[0](x);
    for (let i = 0; i < tests.length; i++) {
      const right = operands[i + 1](x);
      if (!tests[i](left, right)) return 0;
      left = right;
    }
    return 1;
  };
}
