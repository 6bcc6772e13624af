// A transition, compiled for one choice of hidden variables.

import { all, and, type Condition, conjuncts, FALSE, not, or, TRUE } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { isChoice, type Relation } from '../../logic/relation.ts';
import { isConditional, type Term, variable } from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import type { Compiler } from './compile.ts';
import { ALWAYS, type Test } from './tests.ts';
import type { Value } from './values.ts';

export interface Assignment {
  readonly slot: number;
  readonly evaluate: () => Value;
  /** Where this is false, the variable keeps its value. */
  readonly changes: Test;
}

export interface Rule {
  readonly guard: Test;
  /** Those that can change something in the machine's state. */
  readonly assignments: () => readonly Assignment[];
  /** The slots of the visible variables and of the choices that it reads. */
  readonly reads: readonly number[];
  /** The slots that are dead after it, its choices among them. */
  readonly forgets: readonly number[];
}

/** With more assignments, it pays to look up those that an index selects. */
const MANY_ASSIGNMENTS = 8;
const MAX_DEPTH = 3;

/** Holds at least where the term is not the variable itself. */
function changeOf(name: string, term: Term, depth = 0): Condition {
  const [factor, other] = term.length === 1 && term[0]!.coefficient === 1n ? term[0]!.factors : [];
  if (factor === undefined || other !== undefined) return TRUE;
  if (!isConditional(factor) || depth === MAX_DEPTH) return factor === name ? FALSE : TRUE;
  const [then, otherwise] = [factor.whenTrue, factor.whenFalse].map((branch) => changeOf(name, branch, depth + 1));
  if (then === TRUE && otherwise === TRUE) return TRUE;
  return or(and(factor.condition, then!), otherwise === FALSE ? FALSE : and(not(factor.condition), otherwise!));
}

/** A write to an array assigns every element, but which of them change depends on a few indices. */
function selected(assignments: readonly Assignment[], indices: readonly (() => Value)[]): Rule['assignments'] {
  const known = new Map<string, readonly Assignment[]>();
  return () => {
    const values = indices.map((index) => index());
    if (values.some((value) => typeof value === 'object')) return assignments;
    const key = values.join();
    if (!known.has(key)) {
      known.set(
        key,
        assignments.filter(({ changes }) => changes.truth() !== false),
      );
    }
    return known.get(key)!;
  };
}

export interface Visibility {
  readonly slotOf: (name: string) => number;
  readonly isHidden: (name: string) => boolean;
}

/** The guard without what it says of choices alone, as long as nothing else reads those. */
function relevantGuard({ guard, choices }: Relation, terms: readonly Term[]): Condition {
  if (choices === 0) return guard;
  const parts = groupBy(conjuncts(guard), (part) => {
    const [only, ...others] = conditionVariables(part);
    return others.length === 0 && only !== undefined && isChoice(only) ? only : undefined;
  });
  const rest = parts.get(undefined) ?? [];
  const read = terms.reduce((names, term) => termVariables(term, names), conditionVariables(all(rest)));
  return all([
    ...[...parts].flatMap(([name, bounds]) => (name !== undefined && read.has(name) ? bounds : [])),
    ...rest,
  ]);
}

export function compileRule(
  compiler: Compiler,
  { slotOf, isHidden }: Visibility,
  relation: Relation,
  dead: ReadonlySet<string>,
): Rule {
  const updates = [...relation.update].filter(([name]) => !isHidden(name) && !dead.has(name));
  const terms = updates.map(([, term]) => term);
  const relevant = relevantGuard(relation, terms);
  const changes = updates.map(([name, term]) => changeOf(name, term));
  const assignments = updates.map(([name, term], i): Assignment => {
    let compiled: (() => Value) | undefined;
    const lazily = (): Value => {
      compiled ??= compiler.term(term).evaluate;
      return compiled();
    };
    const test = compiler.test(changes[i]!);
    return { slot: slotOf(name), evaluate: test === ALWAYS ? compiler.term(term).evaluate : lazily, changes: test };
  });
  const visible = (names: Iterable<string>): string[] => [...names].filter((name) => !isHidden(name));
  const indices = visible(changes.reduce((names, each) => conditionVariables(each, names), new Set<string>()));
  const reads = visible(terms.reduce((names, term) => termVariables(term, names), conditionVariables(relevant)));
  const isIndexed = assignments.length > MANY_ASSIGNMENTS && indices.length < MANY_ASSIGNMENTS;
  return {
    guard: compiler.test(relevant),
    assignments: isIndexed
      ? selected(
          assignments,
          indices.map((name) => compiler.term(variable(name)).evaluate),
        )
      : (): readonly Assignment[] => assignments,
    reads: reads.map(slotOf),
    forgets: [...visible(dead), ...reads.filter(isChoice)].map(slotOf),
  };
}
