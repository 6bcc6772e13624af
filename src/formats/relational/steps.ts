// From a relation between this state and the next to guarded updates.

import { all, type Condition, conditionSize, conjuncts, isFalse, isTrue, or, some } from '../../logic/condition.ts';
import { eliminateAll } from '../../logic/eliminate.ts';
import { choice, choiceNames, type Relation, substituteRelation } from '../../logic/relation.ts';
import type { Memo } from '../../logic/sharing.ts';
import { simplify } from '../../logic/simplify.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import { constant, type Substitution, sameTerm, variable } from '../../logic/term.ts';
import { conditionVariables, mentions, termVariables } from '../../logic/variables.ts';
import { isOfStep, observationOf } from '../../model/observation.ts';
import { divisions } from './cases.ts';
import { extractDefinitions } from './definitions.ts';
import { isCertain } from './satisfy.ts';
import { type Types, within } from './types.ts';

/** The variable whose next value has this name, if there is one. */
export function currentOf(name: string): string | undefined {
  const observation = observationOf(name);
  return observation?.kind === 'next' ? observation.subject : undefined;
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

const MAX_CASES = 10_000;

/** How much of the guard still constrains next values. */
function openSize({ guard }: Draft): number {
  return conjuncts(guard).reduce((size, part) => size + (mentions(part, isOfStep) ? conditionSize(part) : 0), 0);
}

const MAX_GROWTH = 2;

/** Each case copies what the cases share, so together they can be too large. */
function solveCases(guards: readonly Condition[], draft: Draft, signature: Signature): Draft[] | undefined {
  const cases: Draft[] = [];
  let room = MAX_GROWTH * openSize(draft);
  for (const guard of guards) {
    const solved = solve({ guard: simplify(guard), update: draft.update }, signature);
    room -= openSize(solved);
    if (room < 0) return undefined;
    if (!isFalse(solved.guard)) cases.push(solved);
  }
  return cases;
}

/** Cases multiply, so a division must halve what is open, or solve most next values. */
function divide(draft: Draft, signature: Signature, most: number): Draft[] {
  const unknowns = (each: Draft): number => unknownsOf(each, signature).size;
  for (const guards of divisions(draft.guard, isOfStep, signature.types, most)) {
    const cases = solveCases(guards, draft, signature);
    if (cases === undefined) continue;
    const halves = (measure: (each: Draft) => number): boolean =>
      2 * cases.reduce((sum, each) => sum + measure(each), 0) <= cases.length * measure(draft);
    if (!halves(openSize) && !halves(unknowns)) continue;
    return cases.flatMap((each) => divide(each, signature, Math.floor(most / Math.max(2, cases.length))));
  }
  return [draft];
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

const MAX_ELIMINATED_SIZE = 200;

/** Tries the least values, then that nothing changes, then elimination. */
function surelyEnabled(draft: Draft, relation: Relation, signature: Signature): Condition {
  const unknowns = [...unknownsOf(draft, signature)];
  const least = new Map(unknowns.map((name) => [name, constant(signature.types.get(name)?.low ?? 0n)]));
  const kept = new Map(unknowns.map((name) => [name, isOfStep(name) ? variable(currentOf(name)!) : least.get(name)!]));
  const tried = or(substitute(draft.guard, least), substitute(draft.guard, kept));
  if (isTrue(tried) || conditionSize(draft.guard) > MAX_ELIMINATED_SIZE) return tried;
  return eliminateAll(relation.guard, choiceNames(relation)) ?? tried;
}

export interface Steps {
  readonly relations: readonly Relation[];
  /** Holds only where one of them can fire. */
  enabled(): Condition;
}

/** Steps that together allow just what the draft allows, between states within the types. */
export function stepsOf(draft: Draft, signature: Signature): Steps {
  const cases = divide(solve(draft, signature), signature, MAX_CASES).filter(({ guard }) => !isFalse(guard));
  const relations = cases.map((each) => finish(each, signature));
  let enabled: Condition | undefined;
  return {
    relations,
    enabled: () => (enabled ??= some(cases.map((each, i) => surelyEnabled(each, relations[i]!, signature)))),
  };
}
