import { all, and, type Condition, conjuncts, FALSE, isFalse } from './condition.ts';
import { eliminate } from './eliminate.ts';
import { evaluate, evaluateTerm } from './evaluate.ts';
import type { Memo } from './sharing.ts';
import { fixedValues, simplify, simplifyTerm } from './simplify.ts';
import { substitute, substituteTerm } from './substitute.ts';
import { type Substitution, sameTerm, scale, type Term, type Valuation, variable } from './term.ts';
import { conditionVariables, isolate, mentions, termVariables } from './variables.ts';

/**
 * One step on the variables: choose values, test the guard, then assign simultaneously.
 * Guard and update read the old values and the choices; a variable that is not updated keeps its value.
 */
export interface Relation {
  /** How many values are chosen. They are named `choice(0)`, `choice(1)` and so on. */
  readonly choices: number;
  readonly guard: Condition;
  readonly update: Substitution;
}

/** No variable of a model starts with `#`, which is kept for names that the checker makes up. */
export function choice(index: number): string {
  return `#${index}`;
}

export function isChoice(name: string): boolean {
  return name.charCodeAt(0) === 35 && name.charCodeAt(1) >= 48 && name.charCodeAt(1) <= 57;
}

export function choiceNames(relation: Pick<Relation, 'choices'>): string[] {
  return Array.from({ length: relation.choices }, (_, i) => choice(i));
}

/** Whether the name is one of the first `count` choices, spelled as `choice` spells it. */
export function isChoiceAmong(name: string, count: number): boolean {
  return /^#(0|[1-9]\d*)$/.test(name) && Number(name.slice(1)) < count;
}

/** The value of a variable after the step. */
export function updated(relation: Relation, name: string): Term {
  return relation.update.get(name) ?? variable(name);
}

/** Substitutes in the guard and in the right-hand sides. */
export function substituteRelation(relation: Relation, substitution: Substitution): Relation {
  if (substitution.size === 0) return relation;
  const memo: Memo = new Map();
  const update = new Map([...relation.update].map(([name, term]) => [name, substituteTerm(term, substitution, memo)]));
  return { choices: relation.choices, guard: substitute(relation.guard, substitution, memo), update };
}

/** Expresses what a following step reads, its `choices` included, in terms of the composition's old values. */
function after(first: Relation, choices: number): Substitution {
  if (first.choices === 0 || choices === 0) return first.update;
  const substitution = new Map(first.update);
  for (let i = 0; i < choices; i++) substitution.set(choice(i), variable(choice(first.choices + i)));
  return substitution;
}

/** `first`, then `second`. The choices are those of `first` followed by those of `second`. */
export function compose(first: Relation, second: Relation): Relation {
  const next = substituteRelation(second, after(first, second.choices));
  return {
    choices: first.choices + second.choices,
    guard: and(first.guard, next.guard),
    update: new Map([...first.update, ...next.update]),
  };
}

/** What a step with these choices reads. */
export function withChoices(values: Valuation, choices: readonly bigint[]): Valuation {
  return choices.length === 0 ? values : new Map([...values, ...choices.map((c, i) => [choice(i), c] as const)]);
}

/** The values after the step, or `undefined` if the guard fails for these choices. */
export function fire(relation: Relation, values: Valuation, choices: readonly bigint[]): Valuation | undefined {
  if (choices.length !== relation.choices) return undefined;
  const scope = withChoices(values, choices);
  if (!evaluate(relation.guard, scope)) return undefined;
  if (relation.update.size === 0) return values;
  const next = new Map(values);
  for (const [name, term] of relation.update) next.set(name, evaluateTerm(term, scope));
  return next;
}

/** Solves equations of the guard for choices with a unit coefficient. No solved choice occurs in a solution. */
export function solveChoices(guard: Condition): Map<string, Term> {
  const solved = new Map<string, Term>();
  const used = new Set<string>();
  for (const part of conjuncts(guard)) {
    if (part.kind !== '==') continue;
    const term = substituteTerm(part.term, solved);
    for (const { key, coefficient, factors } of term.toReversed()) {
      if (key !== factors[0] || !isChoice(key) || (coefficient !== 1n && coefficient !== -1n)) continue;
      const rest = isolate(term, key)?.rest;
      if (rest === undefined) continue;
      const solution = new Map([[key, scale(rest, -coefficient)]]);
      if (used.has(key)) for (const [name, earlier] of solved) solved.set(name, substituteTerm(earlier, solution));
      solved.set(key, solution.get(key)!);
      termVariables(rest, used);
      break;
    }
  }
  return solved;
}

function updateVariables(update: Substitution): Set<string> {
  const names = new Set<string>();
  for (const term of update.values()) termVariables(term, names);
  return names;
}

/** Drops choices that only the guard reads, where that is exact and does not make the guard larger. */
function dropGuardChoices({ guard, update }: Relation): Condition {
  const assigned = updateVariables(update);
  let parts = conjuncts(guard);
  for (const name of conditionVariables(guard)) {
    if (!isChoice(name) || assigned.has(name)) continue;
    const involved = parts.filter((part) => mentions(part, (other) => other === name));
    const projected = eliminate(all(involved), name, 'cheap');
    if (projected !== undefined) parts = [...parts.filter((part) => !involved.includes(part)), ...conjuncts(projected)];
  }
  return all(parts);
}

function renumberChoices(relation: Relation): Relation {
  const used = [...conditionVariables(relation.guard, updateVariables(relation.update))].filter(isChoice);
  const moved = used.flatMap((name, i) => (name === choice(i) ? [] : [[name, variable(choice(i))] as const]));
  return { ...substituteRelation(relation, new Map(moved)), choices: used.length };
}

/** The same relation between old and new values, with fewer choices and a simpler guard. Choices are renumbered. */
export function simplifyRelation(relation: Relation): Relation {
  let current: Relation = { choices: relation.choices, guard: simplify(relation.guard), update: relation.update };
  if (current.choices > 0) {
    for (let solved = solveChoices(current.guard); solved.size > 0; solved = solveChoices(current.guard)) {
      current = substituteRelation(current, solved);
      current = { ...current, guard: simplify(current.guard) };
    }
    current = renumberChoices({ ...current, guard: simplify(dropGuardChoices(current)) });
  }
  if (isFalse(current.guard)) return { choices: 0, guard: FALSE, update: new Map() };
  const fixed = fixedValues(current.guard);
  const update = new Map<string, Term>();
  const memo: Memo = new Map();
  for (const [name, written] of current.update) {
    const term = simplifyTerm(written, current.guard);
    if (!sameTerm(term, variable(name))) update.set(name, substituteTerm(term, fixed, memo));
  }
  return { choices: current.choices, guard: current.guard, update };
}
