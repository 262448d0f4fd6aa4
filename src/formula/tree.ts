import type { Smooth } from './functions.js';

export type Arithmetic = '+' | '-' | '*' | '/' | '^';
export type Relation = '<' | '<=' | '>' | '>=' | '==' | '!=';

/** A parsed formula. */
export type Node =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'x' }
  | { readonly kind: 'call'; readonly callee: Smooth; readonly operands: readonly [Node] }
  | { readonly kind: Arithmetic; readonly operands: readonly [Node, Node] }
  | { readonly kind: 'min' | 'max' | '&&' | '||'; readonly operands: readonly [Node, Node] }
  /** `a < b <= c` has three operands and two relations, and holds if both do. */
  | { readonly kind: 'comparison'; readonly relations: readonly Relation[]; readonly operands: readonly Node[] }
  | { readonly kind: 'choice'; readonly operands: readonly [condition: Node, then: Node, otherwise: Node] };

function contains(node: Node, kind: Node['kind']): boolean {
  return node.kind === kind || ('operands' in node && node.operands.some((operand) => contains(operand, kind)));
}

export function isConstant(node: Node): boolean {
  return !contains(node, 'x');
}

/**
 * A factor that holds a comparison is a guard: where it is 0, its product or quotient is 0, even if the other operand
 * is NaN or infinite. That is what the author of `(x > 0) * sqrt(x)` means. Other zeros get no such power, since
 * 0 × ∞ may stand for anything.
 */
export function isGuard(node: Node): boolean {
  return contains(node, 'comparison');
}
