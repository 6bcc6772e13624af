// From a relation between this state and the next to guarded updates.

import { all, type Condition, conditionVariables, conjuncts, isFalse, substitute } from '../../logic/condition.ts';
import { choice, type Relation, substituteRelation } from '../../logic/relation.ts';
import type { Memo } from '../../logic/sharing.ts';
import { type Substitution, sameTerm, substituteTerm, termVariables, variable } from '../../logic/term.ts';
import { extractDefinitions } from './definitions.ts';
import { isCertain } from './satisfy.ts';
import { type Types, within } from './types.ts';

/** The name of a variable's next value. */
export function primed(name: string): string {
  return `#next ${name}`;
}

export interface Signature {
  readonly variables: readonly string[];
  /** Of the variables, their primed names and the inputs. Any other name in a relation is an input. */
  readonly types: Types;
}

/** A relation with some of its unknowns solved. `update` has every variable, and starts as its primed name. */
export interface Draft {
  readonly guard: Condition;
  readonly update: Substitution;
}

function unknownsOf({ guard, update }: Draft, { variables }: Signature): Set<string> {
  const names = new Set<string>();
  for (const term of update.values()) termVariables(term, names);
  conditionVariables(guard, names);
  for (const name of variables) names.delete(name);
  return names;
}

const MAX_ROUNDS = 4;

function solve(draft: Draft, signature: Signature): Draft {
  const { types } = signature;
  let { guard, update } = draft;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { solved, rest } = extractDefinitions(guard, unknownsOf({ guard, update }, signature), types);
    if (solved.size === 0) break;
    const memo: Memo = new Map();
    // Every state is within the types, so a bound that follows from them needs no guard.
    const bounds = [...solved].flatMap(([name, term]) => conjuncts(within(term, types.get(name))));
    guard = all([substitute(rest, solved, memo), ...bounds.filter((bound) => !isCertain(bound, types))]);
    update = new Map([...update].map(([name, term]) => [name, substituteTerm(term, solved, memo)]));
  }
  return { guard, update };
}

function finish(draft: Draft, signature: Signature): Relation {
  const unknowns = [...unknownsOf(draft, signature)];
  const bounds = unknowns.map((name) => within(variable(name), signature.types.get(name)));
  const relation: Relation = {
    choices: unknowns.length,
    guard: all([...bounds, draft.guard]),
    update: new Map([...draft.update].filter(([name, term]) => !sameTerm(term, variable(name)))),
  };
  return substituteRelation(relation, new Map(unknowns.map((name, i) => [name, variable(choice(i))])));
}

/** Steps that together allow just what the draft allows, between states within the types. */
export function stepsOf(draft: Draft, signature: Signature): Relation[] {
  return [solve(draft, signature)].filter(({ guard }) => !isFalse(guard)).map((each) => finish(each, signature));
}
