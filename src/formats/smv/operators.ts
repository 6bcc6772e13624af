// SMV's operators and built-in functions.

import {
  all,
  type ComparisonOperator,
  type Condition,
  compare,
  iff,
  not,
  or,
  some,
  TRUE,
} from '../../logic/condition.ts';
import { conditional, divide, negate, sum, type Term, ZERO } from '../../logic/term.ts';
import { quote } from '../../syntax/suggest.ts';
import { indicator } from '../relational/types.ts';
import { elementPairs } from './arrays.ts';
import { describe, type Evaluator } from './evaluate.ts';
import type { Instance } from './hierarchy.ts';
import type { Expression, Operation } from './syntax.ts';
import { type Branch, boolean, equal, integer, isSubset, range, select, union, type Value } from './values.ts';

/** Each operand matters only while those before it leave the result open. */
function lazily(
  evaluator: Evaluator,
  operands: readonly Expression[],
  scope: Instance,
  open: (before: Condition[]) => Condition,
): Condition[] {
  const parts: Condition[] = [];
  for (const operand of operands) {
    parts.push(
      evaluator.under(
        () => open(parts),
        () => evaluator.condition(operand, scope),
      ),
    );
  }
  return parts;
}

function cases(evaluator: Evaluator, expression: Operation, scope: Instance): Value {
  const { operator, operands } = expression;
  const tests = operator === '?' ? [operands[0]!] : operands.filter((_, i) => i % 2 === 0);
  const results = operator === '?' ? operands.slice(1) : operands.filter((_, i) => i % 2 === 1);
  const whens = lazily(evaluator, tests, scope, (before) => not(some(before)));
  if (operator === 'case') evaluator.hazard(expression, 'No branch of this case applies', not(some(whens)));
  const branches = results.map((result, i): Branch => {
    const when = whens[i] ?? TRUE;
    const premise = (): Condition => all([not(some(whens.slice(0, i))), when]);
    return { when, value: evaluator.under(premise, () => evaluator.value(result, scope)) };
  });
  evaluator.alike(
    branches.map(({ value }) => value),
    (i) => results[i]!,
  );
  return select(branches);
}

function comparable(evaluator: Evaluator, left: Value, right: Value, { operands, start, end }: Operation): void {
  const types = [left.type, right.type];
  if (types[0] === types[1] || (types.includes('mixed') && !types.includes('boolean'))) return;
  const isChain = operands[0]!.kind === 'operation' && /^[<>]/.test(operands[0]!.operator);
  const hint =
    types.includes('boolean') && types.includes('integer') && !isChain ? ' Write TRUE and FALSE, not 1 and 0.' : '';
  evaluator.hierarchy.fail({ start, end }, `This compares ${describe(left)} with ${describe(right)}.${hint}`);
}

export function operate(evaluator: Evaluator, expression: Operation, scope: Instance): Value {
  const { hierarchy } = evaluator;
  const { operator, operands } = expression;
  const condition = (i: number): Condition => evaluator.condition(operands[i]!, scope);
  const term = (i: number): Term => evaluator.integer(operands[i]!, scope);
  switch (operator) {
    case '!':
      return boolean(not(condition(0)));
    case '&':
      return boolean(all(lazily(evaluator, operands, scope, all)));
    case '|':
      return boolean(some(lazily(evaluator, operands, scope, (before) => not(some(before)))));
    case '->': {
      const [premise, conclusion] = lazily(evaluator, operands, scope, all);
      return boolean(or(not(premise!), conclusion!));
    }
    case '<->':
    case 'xnor':
      return boolean(iff(condition(0), condition(1)));
    case 'xor':
      return boolean(iff(condition(0), not(condition(1))));
    case '=':
    case '!=': {
      const pairs = elementPairs(evaluator, [operands[0]!, operands[1]!], scope);
      const parts = pairs?.map((pair) => evaluator.condition({ ...expression, operands: pair }, scope));
      if (parts !== undefined) return boolean(operator === '=' ? all(parts) : some(parts));
      const [left, right] = operands.map((operand) => evaluator.scalar(operand, scope));
      comparable(evaluator, left!, right!, expression);
      return boolean(operator === '=' ? equal(left!, right!) : not(equal(left!, right!)));
    }
    case '<':
    case '<=':
    case '>':
    case '>=':
      return boolean(compare(term(0), operator as ComparisonOperator, term(1)));
    case 'in': {
      const [left, right] = operands.map((operand) => evaluator.value(operand, scope));
      comparable(evaluator, left!, right!, expression);
      return boolean(isSubset(left!, right!, (work) => hierarchy.spend(work, expression)));
    }
    case '-':
      return integer(negate(term(0)));
    case '+':
      return integer(hierarchy.expansion.term(sum(operands.map((_, i) => term(i))), expression));
    case '*':
      return integer(hierarchy.expansion.product(term(0), term(1), expression));
    case '/':
    case 'mod': {
      const [dividend, divisor] = [term(0), term(1)];
      evaluator.hazard(operands[1]!, 'This divisor can be zero', compare(divisor, '==', ZERO));
      return integer(
        hierarchy.expansion.guarded(expression, () => divide(operator === '/' ? '/' : '%', dividend, divisor)),
      );
    }
    case '..':
      return range(...evaluator.bounds(operands[0]!, operands[1]!, scope));
    case 'union': {
      const parts = operands.map((operand) => evaluator.value(operand, scope));
      evaluator.alike(parts, (i) => operands[i]!);
      return union(parts);
    }
    case '?':
    case 'case':
      return cases(evaluator, expression, scope);
    case '[]':
      return hierarchy.fail(expression, 'An array can only be the whole value of a DEFINE.');
    default:
      return hierarchy.fail(expression, 'A temporal operator can only be an operand of Boolean and temporal ones.');
  }
}

const ARITIES = new Map(Object.entries({ next: 1, abs: 1, toint: 1, bool: 1, min: 2, max: 2 }));

export function call(evaluator: Evaluator, expression: Expression & { kind: 'call' }, scope: Instance): Value {
  const { hierarchy } = evaluator;
  const { name, operands } = expression;
  const counted = (condition: Condition): Term => indicator(condition, hierarchy.types);
  if (name === 'count') return integer(sum(operands.map((operand) => counted(evaluator.condition(operand, scope)))));
  const arity = ARITIES.get(name);
  if (arity === undefined) {
    const known = /^[FGX]+$/.test(name)
      ? 'Temporal operators belong in LTLSPEC, with a space after each.'
      : 'The functions are next, abs, min, max, count, toint and bool.';
    hierarchy.fail(expression, `${quote(name)} is no function. ${known}`);
  }
  if (arity !== operands.length)
    hierarchy.fail(expression, `${name} takes ${arity === 1 ? 'one operand' : 'two operands'}.`);
  const first = operands[0]!;
  if (name === 'next') return evaluator.inNextState(expression, () => evaluator.value(first, scope));
  if (name === 'toint' || name === 'bool') {
    const value = evaluator.scalar(first, scope);
    if (value.kind === 'boolean') return name === 'bool' ? value : integer(counted(value.condition));
    if (value.type !== 'integer') evaluator.mismatch(first, 'a Boolean or an integer', value);
    return name === 'toint' ? value : boolean(compare(value.term, '!=', ZERO));
  }
  const a = evaluator.integer(first, scope);
  const b = name === 'abs' ? negate(a) : evaluator.integer(operands[1]!, scope);
  return integer(conditional(compare(a, name === 'min' ? '<=' : '>=', b), a, b));
}
