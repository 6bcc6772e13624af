// Refinement by the variables that take few values. The others stay symbolic.

import { effortFor } from '../../../analysis/effort.ts';
import type { Work } from '../../../analysis/meter.ts';
import { isPlainlySatisfiable } from '../../../analysis/proofs/compress.ts';
import { type Derivation, extend } from '../../../analysis/proofs/derivation.ts';
import { isTame } from '../../../analysis/walks/walk.ts';
import { relevantVariables } from '../../../kernel/proof/compress.ts';
import { START } from '../../../kernel/proof/problem.ts';
import { exactly, isTrue } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { asSubstitution } from '../../../logic/substitute.ts';
import { constantPart, constantValue, type Valuation } from '../../../logic/term.ts';
import type { Solver } from '../../../smt/solver.ts';
import { type Domain, specialise } from './specialise.ts';
import { successors } from './successors.ts';

const MAX_ATTEMPTS = 4;

const LINKS_PER_STATE = 32;
/** A query counts as this many links, so that open guards use up the allowance sooner. */
const LINKS_PER_QUERY = 4;
const LINKS_PER_PAUSE = 100;

/** The values of some variables. Nothing is known of the others. */
type PartialState = Valuation;

/** A state's successors, as far as the `tracked` variables of each node go. It gives up once they make too many links. */
function domainOf(
  tracked: ReadonlyMap<number, readonly string[]>,
  solver: Solver,
  maxStates: number,
): Domain<PartialState> {
  let [links, paused] = [0, 0];
  return {
    *after(edge, before = new Map()) {
      const states: PartialState[] = [];
      for (const { guard, results } of successors(edge, asSubstitution(before), tracked.get(edge.to)!, maxStates)) {
        const isOpen = edge.from !== START && !isPlainlySatisfiable(guard);
        links += isOpen ? LINKS_PER_QUERY : 1;
        if (links > LINKS_PER_STATE * maxStates) return undefined;
        if (isOpen && solver.check(guard, effortFor(guard)) === 'unsat') continue;
        const known = [...results].filter(([, term]) => constantValue(term) !== undefined);
        states.push(new Map(known.map(([name, term]) => [name, constantPart(term)])));
      }
      if (links >= paused + LINKS_PER_PAUSE) {
        paused = links;
        yield;
      }
      return states;
    },
    keyOf: (state) => [...state].join('\n'),
    conditionOf: exactly,
    admits: (state) => isTame(state.values()),
  };
}

/** The variables most to blame for there being too many states: those with huge values, or else with the most. */
function culprits(states: readonly PartialState[]): string[] {
  const entries = states.flatMap((state) => [...state]);
  const huge = entries.filter(([, value]) => !isTame([value]));
  if (huge.length > 0) return huge.map(([name]) => name);
  const counts = [...groupBy(entries, ([name]) => name)].map(([name, own]) => ({
    name,
    count: new Set(own.map(([, value]) => value)).size,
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
  const nodes = problem.edges.map(({ to }) => to);
  let tracked = new Map([...relevantVariables(problem.edges)].map(([node, names]) => [node, [...names]]));
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const { step, facts: states } = yield* specialise(problem, nodes, domainOf(tracked, solver, maxStates), maxStates);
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
