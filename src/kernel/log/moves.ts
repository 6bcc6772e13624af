import { all, type Condition, conjuncts } from '../../logic/condition.ts';
import { choiceNames, isChoice, type Relation } from '../../logic/relation.ts';
import type { Term } from '../../logic/term.ts';
import { conditionVariables, mentions, termVariables } from '../../logic/variables.ts';
import { boundsIn, selectorsIn } from './cases.ts';
import type { Slots } from './sets.ts';

/** A conjunct of a guard that reads no choice. */
export interface Test {
  readonly condition: Condition;
  readonly reads: readonly number[];
}

/** The values that a guard leaves to a choice at most. `size` is infinite if it does not say. */
interface Domain {
  readonly low: bigint;
  readonly size: number;
  readonly isSelector: boolean;
  /** Whether the next state depends on it. */
  readonly isAssigned: boolean;
}

/** A relation, taken apart. Variables are slots here. */
export interface Move extends Relation {
  readonly tests: readonly Test[];
  /** The rest of the guard. */
  readonly onChoices: Condition;
  readonly domains: readonly Domain[];
  /** The variables and choices that it reads. */
  readonly names: readonly string[];
  readonly reads: readonly number[];
  readonly writes: readonly number[];
  /** What it assigns to each of `writes`. */
  readonly terms: readonly Term[];
}

export function slotsOf(names: Iterable<string>, slots: Slots): number[] {
  return [...names].flatMap((name) => slots.get(name) ?? []);
}

/** The name, if the term is nothing else. */
export function loneName(term: Term | undefined): string | undefined {
  if (term?.length !== 1) return undefined;
  const { coefficient, factors, key } = term[0]!;
  return coefficient === 1n && key === factors[0] ? key : undefined;
}

export function moveOf({ choices, guard, update }: Relation, slots: Slots): Move {
  const terms = [...update.values()];
  const assigned = terms.reduce((names, term) => termVariables(term, names), new Set<string>());
  const names = [...conditionVariables(guard, new Set(assigned))];
  const onChoices = all(conjuncts(guard).filter((part) => mentions(part, isChoice)));
  const [box, selectors] = [boundsIn(onChoices), selectorsIn({ condition: onChoices, update })];
  const domains = choiceNames({ choices }).map((name): Domain => {
    const { low, high } = box.get(name) ?? {};
    const isBounded = typeof low === 'bigint' && typeof high === 'bigint';
    const range = isBounded ? { low, size: Math.max(0, Number(high - low) + 1) } : { low: 0n, size: Infinity };
    return { ...range, isSelector: selectors.has(name), isAssigned: assigned.has(name) };
  });
  const tests = conjuncts(guard)
    .filter((part) => !mentions(part, isChoice))
    .map((condition) => ({ condition, reads: slotsOf(conditionVariables(condition), slots) }));
  const [reads, writes] = [slotsOf(names, slots), slotsOf(update.keys(), slots)];
  return { choices, guard, update, tests, onChoices, domains, names, reads, writes, terms };
}
