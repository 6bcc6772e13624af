// The terms by which an abstraction sees a state.

import type { Domains } from '../../analysis/symbolic/domains.ts';
import { valuesOf } from '../../analysis/symbolic/domains.ts';
import type { Edge } from '../../kernel/proof/problem.ts';
import { type Condition, compare, conditionKey, isComparison, not } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { isChoice } from '../../logic/relation.ts';
import { conditional, isLinear, ONE, type Term, variable, ZERO } from '../../logic/term.ts';
import { mentions, termMentions } from '../../logic/variables.ts';
import type { Model } from '../../model/model.ts';
import { preimages, testedBy } from './vocabulary.ts';

export function assignedBy(edges: readonly Edge[]): Set<string> {
  return new Set(edges.flatMap(({ update }) => [...update.keys()]));
}

/** The variables with few values that these edges assign and test. */
export function labelsOf(edges: readonly Edge[], domains: Domains): Term[] {
  return [...assignedBy(edges)]
    .filter(
      (name) =>
        valuesOf(name, domains).length > 0 && edges.some(({ guard }) => mentions(guard, (other) => other === name)),
    )
    .map(variable);
}

/** The atoms as terms that are 0 or 1. Of an atom and its negation, only the first is kept. */
function indicators(atoms: readonly Condition[]): Term[] {
  const keyOf = (atom: Condition): string => [conditionKey(atom), conditionKey(not(atom))].sort()[0]!;
  return [...groupBy(atoms, keyOf).values()].map(([atom]) => conditional(atom!, ONE, ZERO));
}

/** The comparisons of other variables that the `own` edges change and no other live edge does. */
export function testsOf(own: readonly Edge[], live: readonly Edge[], domains: Domains, depth: number): Term[] {
  const [mine, theirs] = [assignedBy(own), assignedBy(live.filter((edge) => !own.includes(edge)))];
  const isLocal = (atom: Condition): boolean =>
    mentions(atom, (name) => mine.has(name) && valuesOf(name, domains).length === 0) &&
    !mentions(atom, (name) => theirs.has(name));
  let atoms: Condition[] = own.flatMap(testedBy).filter(isLocal);
  for (let i = 0; i < depth; i++) atoms = [...atoms, ...preimages(atoms, own).filter(isLocal)];
  return indicators(atoms);
}

/** Facts that may come to hold for good: what the edges test or assign, and the signs of what they change. */
export function latchesOf(live: readonly Edge[], domains: Domains): Term[] {
  const changed = assignedBy(live);
  const assigned = live.flatMap(({ update }) =>
    [...update].flatMap(([name, term]) =>
      isLinear(term) && !termMentions(term, (other) => other === name || isChoice(other))
        ? compare(variable(name), '==', term)
        : [],
    ),
  );
  const signs = [...changed]
    .filter((name) => valuesOf(name, domains).length === 0)
    .flatMap((name) => (['>', '>='] as const).map((side) => compare(variable(name), side, ZERO)));
  const atoms = [...live.flatMap(testedBy), ...assigned, ...signs];
  return indicators(atoms.filter((atom) => isComparison(atom) && mentions(atom, (name) => changed.has(name))));
}

/** The live edges of each process that has some. */
export function processesOf(live: readonly Edge[], model: Model): Edge[][] {
  const groups = groupBy(live, ({ origins }) => model.transitions[origins[0]!]?.process);
  return [...groups].flatMap(([process, edges]) => (process === undefined ? [] : [edges]));
}
