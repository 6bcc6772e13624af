// Refinement by the distances between counters. Tickets and sequence numbers grow for ever, but the distances between
// them often take few values, and those are all that the guards can see.

import { groupsOf } from '../../../analysis/invariants/packs.ts';
import type { Work } from '../../../analysis/meter.ts';
import { compress } from '../../../analysis/proofs/compress.ts';
import { type Derivation, extend, isComplete, liveTransitions } from '../../../analysis/proofs/derivation.ts';
import { relevantVariables } from '../../../kernel/proof/compress.ts';
import type { Edge } from '../../../kernel/proof/problem.ts';
import { comparisons } from '../../../logic/condition.ts';
import { groupBy, reachable } from '../../../logic/graph.ts';
import { abs } from '../../../logic/integer.ts';
import { ANY, assume, type Box } from '../../../logic/interval.ts';
import {
  addConstant,
  constantPart,
  constantValue,
  type Substitution,
  sameTerm,
  type Term,
  termKey,
  variable,
  withoutConstant,
} from '../../../logic/term.ts';
import type { Solver } from '../../../smt/solver.ts';
import { type Abstraction, refineByStates, type SymbolicState } from './symbolic-states.ts';

/** Two counters further apart than this are taken to drift apart for ever. */
const MAX_OFFSET = 24n;
const MAX_CONSTANT = 1n << 64n;

/** The variables that the edge moves by a constant, in a direction in which its guard sets no constant limit. */
function countersOf({ guard, update }: Edge): string[] {
  const moved = [...update].filter(([name, term]) => sameTerm(withoutConstant(term), variable(name)));
  const box: Box = new Map();
  if (moved.length === 0 || !assume(box, guard)) return [];
  const limit = (name: string, term: Term): unknown => (box.get(name) ?? ANY)[constantPart(term) > 0n ? 'high' : 'low'];
  return moved.filter(([name, term]) => typeof limit(name, term) === 'number').map(([name]) => name);
}

/** For each variable that statements connect with a counter, the first such counter. */
function familiesOf(edges: readonly Edge[], counters: ReadonlySet<string>): Map<string, string> {
  const links = edges.flatMap(groupsOf).flatMap((group) => group.slice(1).map((to) => ({ from: group[0]!, to })));
  const arcs = [...links, ...links.map(({ from, to }) => ({ from: to, to: from }))];
  const families = new Map<string, string>();
  for (const counter of counters) {
    if (!families.has(counter)) for (const name of reachable(arcs, [counter])) families.set(name, counter);
  }
  return families;
}

/** Distances are measured from the variable that guards compare most, so that most obligations need no solver. */
function mostComparedFirst(edges: readonly Edge[]): Map<number, string[]> {
  const uses = groupBy(
    edges.flatMap(({ guard }) => comparisons(guard).flatMap(({ term }) => term)),
    (monomial) => monomial.key,
  );
  const count = (name: string): number => uses.get(name)?.length ?? 0;
  const order = (a: string, b: string): number => count(b) - count(a) || (a < b ? -1 : 1);
  return new Map([...relevantVariables(edges)].map(([node, names]) => [node, [...names].sort(order)]));
}

function upToShifts(edges: readonly Edge[], counters: ReadonlySet<string>): Abstraction {
  const families = familiesOf(edges, counters);
  const remember = (results: Substitution): SymbolicState => {
    const [state, bases] = [new Map<string, Term>(), new Map<string, Term>()];
    for (const [name, term] of results) {
      // A copy of a counter that is set to a constant, such as 0 for "none", keeps that constant.
      if (constantValue(term) !== undefined && !counters.has(name)) state.set(name, term);
      else if (families.has(name)) {
        const key = `${families.get(name)}\n${termKey(withoutConstant(term))}`;
        if (bases.has(key)) state.set(name, addConstant(bases.get(key)!, constantPart(term)));
        else bases.set(key, addConstant(variable(name), -constantPart(term)));
      }
    }
    return state;
  };
  const isNear = (term: Term): boolean =>
    abs(constantPart(term)) <= (constantValue(term) === undefined ? MAX_OFFSET : MAX_CONSTANT);
  return {
    tracked: mostComparedFirst(edges),
    symbolic: new Set(families.keys()),
    remember,
    admits: (state) => [...state.values()].every(isNear),
  };
}

/**
 * Gives each node a copy for each reachable set of distances, if that takes some of the model's transitions off the
 * fair cycles. With `guards` set to `decided` it asks no solver on the way, and stops at the first guard that
 * distances do not decide, which on most programs is at once.
 */
export function* refineByOffsets(
  derivation: Derivation,
  solver: Solver,
  maxStates: number,
  guards: 'decided' | 'open',
): Work<Derivation | undefined> {
  const { problem } = derivation;
  const counters = new Set(problem.edges.flatMap(countersOf));
  if (counters.size === 0) return undefined;
  const abstraction = upToShifts(problem.edges, counters);
  const { step, facts: states } = yield* refineByStates(
    problem,
    abstraction,
    guards === 'open' ? solver : undefined,
    maxStates,
  );
  const relates = states.some((state) => [...state.values()].some((term) => constantValue(term) === undefined));
  if (step === undefined || !relates) return undefined;
  const result = yield* compress(extend(derivation, step, 'counter offsets'), solver, 0);
  const helps = isComplete(result) || liveTransitions(result).size < liveTransitions(derivation).size;
  return helps ? result : undefined;
}
