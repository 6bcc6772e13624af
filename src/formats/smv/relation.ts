// The rules of a step, put together for the process that moves.

import { all, type Condition, compare, not, or, some } from '../../logic/condition.ts';
import type { Memo } from '../../logic/sharing.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import { constant, type Term, variable } from '../../logic/term.ts';
import { nextOf } from '../../model/observation.ts';
import { quote } from '../../syntax/suggest.ts';
import { Definitions } from '../relational/definitions.ts';
import { currentOf, type Draft } from '../relational/steps.ts';
import { type Hierarchy, RUNNING } from './hierarchy.ts';
import type { Rule } from './rules.ts';

/** That one of the rule's expressions has no value. */
export function faultOf({ hazards }: Rule): Condition {
  return some(hazards.map(({ when }) => when));
}

/** That the rules hold, and each has a value. */
export function obeyed(rules: readonly Rule[]): Condition {
  return all(rules.flatMap((rule) => [not(faultOf(rule)), rule.constraint]));
}

/** That the rules hold as far as they have a value. */
export function tolerated(rules: readonly Rule[]): Condition {
  return all(rules.map((rule) => or(faultOf(rule), rule.constraint)));
}

/** Refuses assignments that depend on one another. */
export function definitionsOf(
  rules: readonly Rule[],
  hierarchy: Hierarchy,
  fix = (term: Term): Term => term,
): Definitions {
  const definitions = new Definitions();
  for (const { assigns, at } of rules) {
    if (assigns === undefined || definitions.add(assigns.name, fix(assigns.term))) continue;
    hierarchy.fail(
      at,
      `This makes ${quote(currentOf(assigns.name) ?? assigns.name)} depend on itself within one state.`,
    );
  }
  return definitions;
}

/** A step of one process. */
export class Move {
  readonly rules: readonly Rule[];
  private readonly process: number;
  private readonly solved: Map<string, Term>;

  constructor(all: readonly Rule[], process: number, hierarchy: Hierarchy) {
    this.process = process;
    this.rules = all.filter((rule) => (rule.process ?? process) === process);
    hierarchy.spend(all.length + hierarchy.variables.length, hierarchy.processes[process]!.at);
    const [running, memo] = [new Map([[RUNNING, constant(BigInt(process))]]), new Map() as Memo];
    const definitions = definitionsOf(this.rules, hierarchy, (term) => substituteTerm(term, running, memo));
    // What only other processes assign is kept. What nobody assigns is free.
    const assigned = new Set(all.map(({ assigns }) => assigns?.name));
    for (const { name, role } of hierarchy.variables) {
      const isKept = role === 'FROZENVAR' || assigned.has(nextOf(name));
      if (isKept && !definitions.has(nextOf(name))) definitions.add(nextOf(name), variable(name));
    }
    this.solved = new Map([...definitions.resolved(), ...running]);
  }

  /** The step, where `guard` holds of its values. */
  draft(guard: Condition, variables: readonly string[]): Draft {
    const isChosen = variables.includes(RUNNING)
      ? [compare(variable(RUNNING), '==', constant(BigInt(this.process)))]
      : [];
    return {
      guard: all([...isChosen, substitute(guard, this.solved)]),
      update: new Map(variables.map((name) => [name, this.solved.get(nextOf(name)) ?? variable(nextOf(name))])),
    };
  }
}
