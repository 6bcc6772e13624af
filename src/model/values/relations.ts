// Comparisons, `in` and `is`. Each is false where one of its operands has no value.

import { all, and, type ComparisonOperator, type Condition, not } from '../../logic/condition.ts';
import type { ExpressionOf } from '../../syntax/expression.ts';
import { cast, giving } from './cast.ts';
import { typeNamed } from './domain.ts';
import type { Environment } from './environment.ts';
import { contains, equal, includes } from './equality.ts';
import { membersOf } from './members.ts';
import { narrowedTo } from './records.ts';
import { compareScalars, mismatch, type Operand } from './typing.ts';
import { isComposite, logical, type Value } from './value.ts';

function compared(env: Environment, left: Operand, operator: ComparisonOperator, right: Operand): Condition {
  if (!isComposite(left[0])) return compareScalars(env, left, operator, right);
  if (operator === '==') return equal(env, left, right);
  if (operator === '!=') return not(equal(env, left, right));
  if (left[0].kind !== 'collection') return compareScalars(env, left, operator, right);
  const [less, more] = operator.startsWith('<') ? [left, right] : [right, left];
  return operator.endsWith('=')
    ? includes(env, less, more)
    : and(includes(env, less, more), not(includes(env, more, less)));
}

export function comparisonValue(env: Environment, { operands, operators }: ExpressionOf<'comparison'>): Value {
  return env.defined(() => {
    const values = operands.map((operand): Operand => [env.value(operand, 'term'), operand]);
    return logical(all(operators.map((operator, i) => compared(env, values[i]!, operator, values[i + 1]!))));
  });
}

export function membershipValue(env: Environment, { element, domain }: ExpressionOf<'member'>): Value {
  return env.defined(() => {
    const sought: Operand = [env.value(element, 'term'), element];
    const named = typeNamed(env, domain);
    if (named?.variant !== undefined) return logical(narrowedTo(env, sought, named.variant)[0]);
    if (named !== undefined) {
      const { mark, checked } = env.faults;
      cast(env, named.type, sought, giving(''));
      const misfits = env.faults.take(mark);
      env.faults.checked = checked;
      return logical(all(misfits.map(({ when }) => not(when))));
    }
    const whole = env.value(domain.low, 'term');
    if (whole.kind === 'collection' || whole.kind === 'seq')
      return logical(contains(env, membersOf(whole), domain, sought));
    const advice = whole.kind === 'array' ? ' Write exists(i in 0..N-1, a[i] == x).' : '';
    throw mismatch(env, 'a set, a bag, a sequence, a range or a type', [whole, domain], advice);
  });
}

export function variantTest(env: Environment, { operand, variant }: ExpressionOf<'is'>): Value {
  return env.defined(() => logical(narrowedTo(env, [env.value(operand, 'term'), operand], variant)[0]));
}
