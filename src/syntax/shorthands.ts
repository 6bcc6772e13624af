// Operators that are read as others. Each function starts at its operator, which follows `left`.

import { domain } from './binders.ts';
import type { Expression } from './expression.ts';
import type { Grammar } from './grammar.ts';
import { LEVEL } from './operators.ts';

/** `x in {a, b}` is `x == a || x == b`, and `x in a..b` is `a <= x <= b`. */
export function membership(grammar: Grammar, left: Expression): Expression {
  grammar.tokens.take();
  const right = domain(grammar);
  const { low, high } = right;
  if (high !== undefined)
    return grammar.node({ kind: 'comparison', operands: [low, left, high], operators: ['<=', '<='] }, left.start);
  if (low.kind !== 'set' || low.items.length === 0)
    return grammar.node({ kind: 'member', element: left, domain: right }, left.start);
  const operands = low.items.map((item) =>
    grammar.node({ kind: 'comparison', operands: [left, item], operators: ['=='] }, left.start),
  );
  return grammar.node({ kind: 'or', operands, operators: operands.slice(1).map(() => '||' as const) }, left.start);
}

/** `q == []` is `len(q) == 0`. */
export function emptiness(grammar: Grammar, left: Expression): Expression {
  const { tokens } = grammar;
  const operator = tokens.take().text === '==' ? '==' : '!=';
  const callee = grammar.node({ kind: 'name', head: 'len', path: [], word: 'len' }, left.start);
  const length = grammar.node({ kind: 'call', name: 'len', callee, operands: [left] }, left.start);
  const zero = grammar.node({ kind: 'number', digits: '0' }, tokens.take().start);
  return grammar.node({ kind: 'comparison', operands: [length, zero], operators: [operator] }, left.start);
}

/** `p ~> q` is `G (p -> F q)`. */
export function leadsTo(grammar: Grammar, left: Expression): Expression {
  grammar.tokens.take();
  const goal = grammar.expression(LEVEL.leadsTo);
  const right = grammar.node({ kind: 'prefix', operator: 'eventually', operand: goal }, goal.start);
  const operand = grammar.node({ kind: 'infix', operator: 'implies', left, right }, left.start);
  return grammar.node({ kind: 'prefix', operator: 'always', operand }, left.start);
}
