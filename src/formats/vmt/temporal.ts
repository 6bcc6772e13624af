// The temporal operators of `:ltl-property`, as pyvmt spells them.

import { junctionOf } from '../../ltl/atoms.ts';
import type { Binary, Formula, Unary } from '../../ltl/formula.ts';
import { negation } from '../relational/properties.ts';

const UNARY = new Map<string, Unary['kind']>([
  ['ltl.X', 'next'],
  ['ltl.F', 'eventually'],
  ['ltl.G', 'always'],
  ['ltl.Y', 'previous'],
  ['ltl.O', 'once'],
  ['ltl.H', 'historically'],
]);

const BINARY = new Map<string, Binary['kind']>([
  ['ltl.U', 'until'],
  ['ltl.W', 'weak-until'],
  ['ltl.R', 'release'],
  ['ltl.V', 'release'],
  ['ltl.S', 'since'],
]);

/** `operands` checks their number, and gives them as formulas. */
export function temporal(operator: string, operands: (least: number, most?: number) => Formula[]): Formula | undefined {
  const [unary, binary] = [UNARY.get(operator), BINARY.get(operator)];
  const one = (): Formula => operands(1, 1)[0]!;
  const two = (kind: Binary['kind'], map = (operand: Formula): Formula => operand): Formula => {
    const [left, right] = operands(2, 2).map(map);
    return { kind, left: left!, right: right! };
  };
  if (unary !== undefined) return { kind: unary, operand: one() };
  if (binary !== undefined) return two(binary);
  switch (operator) {
    case 'ltl.Z':
      return negation({ kind: 'previous', operand: negation(one()) });
    case 'ltl.T':
      return negation(two('since', negation));
    case 'not':
      return negation(one());
    case 'and':
    case 'or':
      return junctionOf(operator, operands(0));
    case '=>':
      return operands(2).reduceRight((right, left) => ({ kind: 'implies', left, right }));
    case '=':
      return two('iff');
    case 'xor':
    case 'distinct':
      return negation(two('iff'));
    default:
      return undefined;
  }
}
