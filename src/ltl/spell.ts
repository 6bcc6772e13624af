// A temporal quantifier or `if` as its author wrote it. The formula that it stands for has one copy for each case.

import { TRUE } from '../logic/condition.ts';
import { printName } from '../logic/print.ts';
import { variable } from '../logic/term.ts';
import type { Resolver } from '../model/resolve.ts';
import { scalar } from '../model/values/value.ts';
import { childrenOf, dottedName, type Expression, endsOf, junctionOperands, type Name } from '../syntax/expression.ts';
import type { Formula } from './formula.ts';
import { printFormula } from './print.ts';
import { join } from './read-atom.ts';
import { named } from './written.ts';

export function isTemporal(expression: Expression): boolean {
  if (expression.kind === 'prefix' && expression.operator !== 'not') return true;
  if (expression.kind === 'infix' && expression.operator !== 'implies' && expression.operator !== 'iff') return true;
  if (expression.kind === 'let' || expression.kind === 'quantifier') return isTemporal(expression.body);
  return ['and', 'or', 'prefix', 'infix', 'if'].includes(expression.kind) && childrenOf(expression).some(isTemporal);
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
      return ['comparison', 'member', 'is'].includes(expression.kind) ? atom : named(atom, atom.text);
    }
  }
}

/** The text reads back as the expression, and needs no parentheses unless that is a comparison. */
export function spell(resolver: Resolver, expression: Expression): string {
  const print = (part: Expression): string => printFormula(outline(resolver, part));
  if (expression.kind === 'if') {
    return `(if ${print(expression.test)} then ${print(expression.whenTrue)} else ${print(expression.whenFalse)})`;
  }
  const hiding = ({ text }: Name, body: Expression): string =>
    resolver.binding(text, scalar(variable(text)), () => print(body));
  if (expression.kind === 'let')
    return `(let ${printName(expression.name.text)} = (${resolver.spelt(expression.value)}) in ${hiding(expression.name, expression.body)})`;
  if (expression.kind !== 'quantifier' || !isTemporal(expression)) return resolver.spelt(expression);
  const { name, variant, domain } = expression.binder;
  const binder = `${printName(name.text)}${variant ? `: ${dottedName(variant)}` : ''} in ${endsOf(domain)
    .map((end) => resolver.spelt(end))
    .join('..')}`;
  return `${expression.name}(${binder}, ${hiding(name, expression.body)})`;
}
