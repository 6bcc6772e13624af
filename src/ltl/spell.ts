// A temporal quantifier or `if` as its author wrote it. The formula that it stands for has one copy for each case.

import { TRUE } from '../logic/condition.ts';
import { printName } from '../logic/print.ts';
import { variable } from '../logic/term.ts';
import type { Resolver } from '../model/resolve.ts';
import { scalar } from '../model/values/value.ts';
import { childrenOf, type Expression, junctionOperands } from '../syntax/expression.ts';
import type { Formula } from './formula.ts';
import { printFormula } from './print.ts';
import { join } from './read-atom.ts';
import { named } from './written.ts';

export function isTemporal(expression: Expression): boolean {
  if (expression.kind === 'prefix' && expression.operator !== 'not') return true;
  if (expression.kind === 'infix' && expression.operator !== 'implies' && expression.operator !== 'iff') return true;
  const isTerm = expression.kind === 'comparison' || expression.kind === 'name' || expression.kind === 'call';
  return !isTerm && childrenOf(expression).some(isTemporal);
}

/** A formula of the same shape, which is good only for printing. */
function outline(resolver: Resolver, expression: Expression): Formula {
  const inner = (part: Expression): Formula => outline(resolver, part);
  switch (expression.kind) {
    case 'and':
    case 'or':
      return join(expression.kind, junctionOperands(expression).map(inner));
    case 'prefix':
      return { kind: expression.operator, operand: inner(expression.operand) };
    case 'infix':
      return { kind: expression.operator, left: inner(expression.left), right: inner(expression.right) };
    default: {
      const atom: Formula = { kind: 'condition', condition: TRUE, text: spell(resolver, expression) };
      return expression.kind === 'comparison' ? atom : named(atom, atom.text);
    }
  }
}

/** The text reads back as the expression, and needs no parentheses unless that is a comparison. */
export function spell(resolver: Resolver, expression: Expression): string {
  const print = (part: Expression): string => printFormula(outline(resolver, part));
  if (expression.kind === 'if') {
    return `(if ${print(expression.test)} then ${print(expression.whenTrue)} else ${print(expression.whenFalse)})`;
  }
  if (expression.kind !== 'quantifier' || !isTemporal(expression)) return resolver.spelt(expression);
  const { name, domain } = expression.binder;
  const ends = [domain.low, domain.high].flatMap((end) => (end === undefined ? [] : resolver.spelt(end)));
  const body = resolver.binding([[name.text, scalar(variable(name.text))]], () => print(expression.body));
  return `${expression.name}(${printName(name.text)} in ${ends.join('..')}, ${body})`;
}
