// Finds the functions in a relation: the conjuncts that say no more than what value one unknown has.

import {
  all,
  and,
  type Condition,
  conditionKey,
  conditionSize,
  conjuncts,
  isComparison,
  not,
  some,
  TRUE,
} from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import type { Memo } from '../../logic/sharing.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import { conditional, constant, constantValue, scale, type Term } from '../../logic/term.ts';
import { conditionVariables, isolate, mentions, termVariables } from '../../logic/variables.ts';
import { isSet } from '../../model/sort.ts';
import { isCertain, isImpossible } from './satisfy.ts';
import { indicator, type Types } from './types.ts';

/** Where `when` holds, the unknown is `value`. Neither mentions it. */
interface Case {
  readonly when: Condition;
  readonly value: Term;
}

interface Candidate extends Case {
  readonly conjunct: Condition;
}

const MAX_CASES = 200;

function areOpposite(a: Condition, b: Condition): boolean {
  return conditionSize(a) === conditionSize(b) && conditionKey(not(a)) === conditionKey(b);
}

function select(when: Condition, then: Term, otherwise: Term, name: string, types: Types): Term {
  if (types.get(name)?.kind !== 'bool') return conditional(when, then, otherwise);
  return indicator(isSet(conditional(when, then, otherwise)), types);
}

/** The case that says just what the condition says, if there is one. */
function caseOf(condition: Condition, name: string, types: Types, budget = { left: MAX_CASES }): Case | undefined {
  if (budget.left-- < 0) return undefined;
  if (isComparison(condition)) {
    const linear = isolate(condition.term, name);
    if (linear === undefined || linear.coefficient ** 2n !== 1n) return undefined;
    if (condition.kind === '==') return { when: TRUE, value: scale(linear.rest, -linear.coefficient) };
    if (types.get(name)?.kind !== 'bool' || constantValue(linear.rest) === undefined) return undefined;
    const values = [0n, 1n].filter((value) => evaluate(condition, new Map([[name, value]])));
    return values.length === 1 ? { when: TRUE, value: constant(values[0]!) } : undefined;
  }
  const divide = (parts: readonly Condition[]): [about: Condition[], beside: Condition[]] => {
    const about = new Set(parts.filter((part) => mentions(part, (other) => other === name)));
    return [[...about], parts.filter((part) => !about.has(part))];
  };
  const [about, beside] = divide(condition.parts);
  if (condition.kind === 'and') {
    if (about.length !== 2 || beside.length > 0) return undefined;
    const [a, b] = about.map((part) => caseOf(part, name, types, budget));
    if (a === undefined || b === undefined || !areOpposite(a.when, b.when)) return undefined;
    return { when: TRUE, value: select(a.when, a.value, b.value, name, types) };
  }
  const premise = not(some(beside));
  if (about.length === 1) {
    const only = caseOf(about[0]!, name, types, budget);
    return only && { when: and(premise, only.when), value: only.value };
  }
  if (about.length !== 2) return undefined;
  const [[left, test], [right, opposite]] = [divide(conjuncts(about[0]!)), divide(conjuncts(about[1]!))];
  if (!areOpposite(all(test), all(opposite))) return undefined;
  const [a, b] = [caseOf(all(left), name, types, budget), caseOf(all(right), name, types, budget)];
  if (a === undefined || b === undefined) return undefined;
  const when = and(premise, some([not(all(test)), a.when]), some([all(test), b.when]));
  return { when, value: select(all(test), a.value, b.value, name, types) };
}

/** Some of the candidates, of which exactly one applies in every state. */
function partition(candidates: readonly Candidate[], types: Types): Candidate[] | undefined {
  const whole = candidates.find(({ when }) => conjuncts(when).length === 0);
  if (whole !== undefined) return [whole];
  if (candidates.length > MAX_CASES) return undefined;
  for (const first of candidates) {
    const second = candidates.find(({ when }) => areOpposite(first.when, when));
    if (second !== undefined) return [first, second];
  }
  const covers = (cases: readonly Case[]): boolean => isCertain(some(cases.map(({ when }) => when)), types);
  if (candidates.length < 2 || !covers(candidates)) return undefined;
  const chosen: Candidate[] = [];
  for (const candidate of candidates) {
    if (isImpossible(and(candidate.when, some(chosen.map(({ when }) => when))), types)) chosen.push(candidate);
  }
  return chosen.length === candidates.length || covers(chosen) ? chosen : undefined;
}

/** Definitions without a cycle. One may read unknowns that others define. */
export class Definitions {
  private readonly terms = new Map<string, { readonly term: Term; readonly reads: ReadonlySet<string> }>();

  has(name: string): boolean {
    return this.terms.has(name);
  }

  /** Adds it unless that would close a cycle. */
  add(name: string, term: Term): boolean {
    const reads = termVariables(term);
    const reached = new Set(reads);
    for (const other of reached) for (const read of this.terms.get(other)?.reads ?? []) reached.add(read);
    if (!reached.has(name)) this.terms.set(name, { term, reads });
    return !reached.has(name);
  }

  /** The same, but no term reads a name that is defined. */
  resolved(): Map<string, Term> {
    const [solved, memo] = [new Map<string, Term>(), new Map() as Memo];
    const pending = [...this.terms.keys()].reverse();
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
      if (solved.has(name)) continue;
      const { term, reads } = this.terms.get(name)!;
      const missing = [...reads].filter((read) => this.has(read) && !solved.has(read));
      if (missing.length === 0) solved.set(name, substituteTerm(term, solved, memo));
      else pending.push(name, ...missing);
    }
    return solved;
  }
}

/** Defines some of the unknowns. The definitions and the rest together say what the relation says. */
export function extractDefinitions(
  relation: Condition,
  unknowns: ReadonlySet<string>,
  types: Types,
): { solved: Map<string, Term>; rest: Condition } {
  const candidates = new Map<string, Candidate[]>([...unknowns].map((name) => [name, []]));
  const definable = new Map<Condition, string[]>();
  for (const conjunct of conjuncts(relation)) {
    const names: string[] = [];
    for (const name of conditionVariables(conjunct)) {
      const found = unknowns.has(name) ? caseOf(conjunct, name, types) : undefined;
      if (found === undefined) continue;
      candidates.get(name)!.push({ ...found, conjunct });
      names.push(name);
    }
    definable.set(conjunct, names);
  }
  const [definitions, used] = [new Definitions(), new Set<Condition>()];
  const tried = new Map<string, number>();
  const define = (name: string, usable: (conjunct: Condition) => boolean): boolean => {
    const open = candidates.get(name)!.filter(({ conjunct }) => !used.has(conjunct) && usable(conjunct));
    if (definitions.has(name) || open.length === (tried.get(name) ?? 0)) return false;
    tried.set(name, open.length);
    const cases = partition(open, types);
    if (cases === undefined) return false;
    const term = cases
      .slice(0, -1)
      .reduceRight((otherwise, { when, value }) => select(when, value, otherwise, name, types), cases.at(-1)!.value);
    if (!definitions.add(name, term)) return false;
    for (const { conjunct } of cases) used.add(conjunct);
    return true;
  };
  // `a = b` could define either, so it waits until the one that has another definition has got that.
  const isSole = (conjunct: Condition): boolean =>
    definable.get(conjunct)!.filter((name) => !definitions.has(name)).length === 1;
  while ([...unknowns].filter((name) => define(name, isSole)).length > 0);
  for (const name of unknowns) define(name, () => true);
  return { solved: definitions.resolved(), rest: all(conjuncts(relation).filter((part) => !used.has(part))) };
}
