// LTLSPEC, as our formulas.

import { junctionOf } from '../../ltl/atoms.ts';
import type { Binary, Formula, Unary } from '../../ltl/formula.ts';
import { MAX_TEMPORAL_BOUND } from '../../syntax/limits.ts';
import { atomOf, negation } from '../relational/properties.ts';
import type { Evaluator } from './evaluate.ts';
import { rejectHazards } from './hazards.ts';
import type { Instance } from './hierarchy.ts';
import { type Expression, isTemporal, type Operation, textOf } from './syntax.ts';

const UNARY = new Map<string, Unary['kind']>(
  Object.entries({
    '!': 'not',
    X: 'next',
    F: 'eventually',
    G: 'always',
    Y: 'previous',
    O: 'once',
    H: 'historically',
  } as const),
);

const BINARY = new Map<string, Binary['kind']>(
  Object.entries({
    '->': 'implies',
    '<->': 'iff',
    xnor: 'iff',
    '=': 'iff',
    U: 'until',
    V: 'release',
    S: 'since',
  } as const),
);

/** An expression without temporal operators, in the file's words. */
export function stateFormula(evaluator: Evaluator, expression: Expression, scope: Instance): Formula {
  const { hierarchy } = evaluator;
  const { result, hazards } = evaluator.collect(() => evaluator.condition(expression, scope));
  rejectHazards(hazards, hierarchy);
  let text = textOf(hierarchy.source.text, expression);
  const isLoose = expression.kind === 'operation' && !/^([<>!]=?|=|case)$/.test(expression.operator);
  if (expression.kind === 'operation' && expression.isBracketed) text = text.slice(1, -1).trim();
  return atomOf(result, isLoose ? `(${text})` : text);
}

/** The operand at each of the positions that the operator's bounds name. `step` moves it by one. */
export function bounded(
  evaluator: Evaluator,
  { operands, start, end }: Operation,
  kind: 'and' | 'or',
  operand: Formula,
  step: (operand: Formula) => Formula,
): Formula {
  const [low, high] = operands.slice(1).map((bound) => Number(bound.kind === 'number' && bound.value)) as [
    number,
    number,
  ];
  if (low > high || high > MAX_TEMPORAL_BOUND) {
    evaluator.hierarchy.fail({ start, end }, `The bounds must be in order, and at most ${MAX_TEMPORAL_BOUND}.`);
  }
  let formula = operand;
  for (let i = high; i > 0; i--) formula = i > low ? { kind, left: operand, right: step(formula) } : step(formula);
  return formula;
}

function weakPrevious(operand: Formula): Formula {
  return negation({ kind: 'previous', operand: negation(operand) });
}

export function ltlFormula(evaluator: Evaluator, expression: Expression, scope: Instance): Formula {
  if (!isTemporal(expression)) return stateFormula(evaluator, expression, scope);
  const { operator, operands } = expression;
  const part = (operand: Expression): Formula => evaluator.nested(operand, () => ltlFormula(evaluator, operand, scope));
  const two = (kind: Binary['kind']): Binary => ({ kind, left: part(operands[0]!), right: part(operands[1]!) });
  const [unary, binary] = [UNARY.get(operator), BINARY.get(operator)];
  if (binary !== undefined) return two(binary);
  if (unary !== undefined) {
    const operand = part(operands[0]!);
    if (operands.length === 1) return { kind: unary, operand };
    const step = (inner: Formula): Formula =>
      operator === 'H' ? weakPrevious(inner) : { kind: operator === 'O' ? 'previous' : 'next', operand: inner };
    return bounded(evaluator, expression, /[GH]/.test(operator) ? 'and' : 'or', operand, step);
  }
  switch (operator) {
    case '&':
    case '|':
      return junctionOf(operator === '&' ? 'and' : 'or', operands.map(part));
    case 'xor':
    case '!=':
      return negation(two('iff'));
    case 'Z':
      return weakPrevious(part(operands[0]!));
    case 'T': {
      const { left, right } = two('since');
      return negation({ kind: 'since', left: negation(left), right: negation(right) });
    }
    default:
      return evaluator.hierarchy.fail(
        expression,
        'A temporal operator can only be an operand of Boolean and temporal ones.',
      );
  }
}
