// Refinement by the variables that take few values. The others stay symbolic.

import type { Work } from '../../../analysis/meter.ts';
import { type Derivation, extend } from '../../../analysis/proofs/derivation.ts';
import { isTame } from '../../../analysis/walks/walk.ts';
import { relevantVariables } from '../../../kernel/proof/compress.ts';
import { isTrue } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { constantPart, constantValue, type Substitution, type Term } from '../../../logic/term.ts';
import type { Solver } from '../../../smt/solver.ts';
import { refineByStates, type SymbolicState } from './symbolic-states.ts';

const MAX_ATTEMPTS = 4;

const isHuge = (term: Term): boolean => !isTame([constantPart(term)]);
const admits = (state: SymbolicState): boolean => ![...state.values()].some(isHuge);

function remember(results: Substitution): SymbolicState {
  return new Map([...results].filter(([, term]) => constantValue(term) !== undefined));
}

/** The variables most to blame for there being too many states: those with huge values, or else with the most. */
function culprits(states: readonly SymbolicState[]): string[] {
  const entries = states.flatMap((state) => [...state]);
  const huge = entries.filter(([, term]) => isHuge(term));
  if (huge.length > 0) return huge.map(([name]) => name);
  const counts = [...groupBy(entries, ([name]) => name)].map(([name, own]) => ({
    name,
    count: new Set(own.map(([, term]) => constantPart(term))).size,
  }));
  const most = Math.max(...counts.map(({ count }) => count));
  return counts.filter(({ count }) => 4 * count > most).map(({ name }) => name);
}

/** Gives each node a copy for each of its reachable values. `undefined` if no variable has few enough. */
export function* refineByValues(
  derivation: Derivation,
  solver: Solver,
  maxStates: number,
): Work<Derivation | undefined> {
  const { problem } = derivation;
  let tracked = new Map([...relevantVariables(problem.edges)].map(([node, names]) => [node, [...names]]));
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const abstraction = { tracked, symbolic: new Set<string>(), remember, admits };
    const { step, facts: states } = yield* refineByStates(problem, abstraction, solver, maxStates);
    if (step !== undefined) {
      const tellsApart = [...step.cases.values()].some((copies) => copies.length !== 1 || !isTrue(copies[0]!));
      return tellsApart ? extend(derivation, step, 'refinement by values') : undefined;
    }
    const dropped = new Set(culprits(states));
    if (dropped.size === 0) break;
    tracked = new Map([...tracked].map(([node, names]) => [node, names.filter((name) => !dropped.has(name))]));
  }
  return undefined;
}
