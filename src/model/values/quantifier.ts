import { all, and, type Condition, compare, isFalse, isTrue, not, or, some } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { conditional, sum, type Term, termKey, ZERO } from '../../logic/term.ts';
import type { Binder, ExpressionOf } from '../../syntax/expression.ts';
import type { Range } from '../../syntax/lexer.ts';
import { junction, negation } from '../predicate.ts';
import { subcollection } from './collections.ts';
import { type Cases, casesOf } from './domain.ts';
import type { Environment } from './environment.ts';
import { equal } from './equality.ts';
import { holding } from './next.ts';
import { indicator } from './typing.ts';
import { logical, type Member, scalar, type Value } from './value.ts';

/** Reads a text once for each member. It is evaluated only where that is there. */
export function forEachMember<Result>(
  env: Environment,
  binder: Binder,
  members: readonly Member[],
  read: (member: Member) => Result,
): Result[] {
  env.expansion.instances(members.length, binder.domain);
  return members.map((member) =>
    env.under(member.when, () => env.binding(binder.name.text, member.value, () => read(member))),
  );
}

/** The least or greatest of the terms that are there. To have none is noted as a fault. */
export function extremum(
  env: Environment,
  name: 'min' | 'max',
  options: readonly (readonly [Condition, Term])[],
  range: Range,
): Term {
  const groups = [...groupBy(options, ([, term]) => termKey(term)).values()];
  const distinct = groups.map((group) => ({ when: some(group.map(([when]) => when)), term: group[0]![1] }));
  const none = not(some(distinct.map(({ when }) => when)));
  if (!isFalse(none)) env.faults.add({ when: none, describe: () => `takes the ${name} of no values` });
  env.expansion.operations(distinct.length ** 2, range);
  // The first that is no worse than any later one is the best of all.
  const best = distinct.slice(0, -1).reduceRight((later, { when, term }, i) => {
    const beats = distinct
      .slice(i + 1)
      .map((other) => or(not(other.when), compare(term, name === 'min' ? '<=' : '>=', other.term)));
    return conditional(all([when, ...beats]), term, later);
  }, distinct.at(-1)?.term ?? ZERO);
  return env.expansion.term(best, range);
}

/** The values, which must be of one kind, as a set. */
export function setOf(
  env: Environment,
  members: readonly Member[],
  ranges: (index: number) => Range,
  isBag?: boolean,
): Value {
  const flat = members.map(({ when, value }) => ({
    when,
    value: value.kind === 'predicate' ? logical(env.flattened(value.predicate)) : value,
  }));
  for (const [i, { value }] of flat.entries()) if (i > 0) equal(env, [flat[0]!.value, ranges(0)], [value, ranges(i)]);
  return { kind: 'collection', isBag, members: flat };
}

function combined(env: Environment, expression: ExpressionOf<'quantifier'>, { members, whole }: Cases): Value {
  const { name, binder, body } = expression;
  const each = <Result>(read: (member: Member) => Result): Result[] => forEachMember(env, binder, members, read);
  switch (name) {
    case 'forall':
    case 'exists': {
      const parts = each(({ when }) => {
        const holds = env.predicate(body);
        if (isTrue(when)) return holds;
        return name === 'forall' ? junction('some', [negation(when), holds]) : junction('all', [when, holds]);
      });
      return logical(env.expansion.predicate(junction(name === 'forall' ? 'all' : 'some', parts), expression));
    }
    case 'count':
    case 'sum': {
      const terms = each(({ when }) =>
        name === 'sum'
          ? conditional(when, env.term(body), ZERO)
          : indicator(env, isTrue(when) ? env.condition(body) : and(when, env.condition(body))),
      );
      return scalar(env.expansion.term(sum(terms), expression));
    }
    case 'min':
    case 'max':
      return scalar(
        extremum(
          env,
          name,
          each(({ when }) => [when, env.term(body)]),
          expression,
        ),
      );
    case 'image':
      return setOf(
        env,
        each(({ when }) => ({ when, value: env.value(body, 'predicate') })),
        () => body,
        false,
      );
    case 'filter':
      return subcollection(
        whole,
        each(({ when, value }) => ({ when: and(when, env.condition(body)), value })),
      );
  }
}

export function quantifiedValue(env: Environment, expression: ExpressionOf<'quantifier'>): Value {
  const read = (): Value => {
    const { mark } = env.faults;
    const { members, whole } = casesOf(env, expression.binder);
    const over = (values: readonly Value[]): Value =>
      combined(env, expression, { whole, members: members.map(({ when }, i) => ({ when, value: values[i]! })) });
    return env.after(mark, () =>
      whole
        ? holding(
            env,
            members.map(({ value }) => value),
            over,
          )
        : combined(env, expression, { members }),
    );
  };
  return env.defined(read);
}
