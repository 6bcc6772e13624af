import type { Condition } from '../../logic/condition.ts';
import type { Memo } from '../../logic/sharing.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import { type Substitution, type Term, variable } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import type { Range } from '../../syntax/lexer.ts';
import { HELD, isOfStep, primed, primedCondition, TERMINATED } from '../observation.ts';
import type { Environment } from './environment.ts';
import { type Mapping, mapValue } from './stored.ts';
import type { Value } from './value.ts';

/** What `read` gives, at the next position. */
export function nextValue(env: Environment, range: Range, read: () => Value): Value {
  env.needSteps(range);
  env.primes++;
  const check = (names: ReadonlySet<string>): void => {
    if (![...names].some((name) => isOfStep(name) || name === TERMINATED)) return;
    const parts = "x', next(x), taken(…), at(…) or terminated";
    throw env.error(`The next value of an expression with ${parts} is not supported. Use X, or @ for at(…).`, range);
  };
  const mapping: Mapping = {
    term(term): Term {
      check(termVariables(term));
      return primed(term);
    },
    condition(predicate): Condition {
      const condition = env.flattened(predicate);
      check(conditionVariables(condition));
      return primedCondition(condition);
    },
  };
  const { mark } = env.faults;
  const value = read();
  env.faults.update(mark, (fault) => ({ ...fault, when: mapping.condition(fault.when) }));
  return mapValue(value, mapping);
}

function substituting(env: Environment, substitution: Substitution): Mapping {
  const memo: Memo = new Map();
  return {
    term: (term) => substituteTerm(term, substitution, memo),
    condition: (predicate) => substitute(env.flattened(predicate), substitution, memo),
  };
}

/**
 * Reads a text about some values. If it takes next values, it is read again with these held as they are now: in
 * `forall(m in net, seen[m.to]')`, `m` is a message of this state, and not whatever its slot holds in the next.
 */
export function holding(env: Environment, values: readonly Value[], read: (values: readonly Value[]) => Value): Value {
  const [{ mark }, from, primes] = [env.faults, env.divisors.length, env.primes];
  const first = read(values);
  if (env.primes === primes) return first;
  const names = new Set<string>();
  const noting: Mapping = {
    term: (term) => termVariables(term, names) && term,
    condition: (predicate) => conditionVariables(env.flattened(predicate), names) && env.flattened(predicate),
  };
  for (const value of values) mapValue(value, noting);
  const moving = [...names].filter((name) => !name.startsWith(HELD));
  if (moving.length === 0) return first;
  env.faults.take(mark);
  env.divisors.length = from;
  const hold = substituting(env, new Map(moving.map((name) => [name, variable(HELD + name)])));
  const release = substituting(env, new Map(moving.map((name) => [HELD + name, variable(name)])));
  const second = read(values.map((value) => mapValue(value, hold)));
  env.faults.update(mark, (fault) => ({ ...fault, when: release.condition(fault.when) }));
  env.divisors.push(...env.divisors.splice(from).map(release.term));
  return mapValue(second, release);
}
