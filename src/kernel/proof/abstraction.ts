// The step that looks for fair cycles in a finite quotient. docs/internals/soundness.md has the argument.

import { all, and, type Condition, compare, isTrue, not, some } from '../../logic/condition.ts';
import { type Arc, fairComponents, groupBy, marksOf } from '../../logic/graph.ts';
import { type Memo, memoized } from '../../logic/sharing.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import { constant, sameTerm, type Term } from '../../logic/term.ts';
import { demand } from '../rejection.ts';
import {
  type Draft,
  demandOnState,
  type Edge,
  eventually,
  factored,
  type Obligation,
  type Problem,
  type Reduction,
  settle,
} from './problem.ts';
import type { Abstraction } from './steps.ts';

/** A way to take an edge. Its ends name a node and the values of the terms. */
interface Passage extends Arc<string> {
  readonly edge: Edge;
  readonly marks: bigint;
  /** Holds whenever the edge is taken in this way. */
  readonly condition: Condition;
}

/** That the terms have these values. Each comparison is built once. */
export function valuesAre(terms: readonly Term[]): (values: readonly bigint[]) => Condition {
  const memo: Memo = new Map();
  return (values) => {
    demand(values.length === terms.length, 'each term has a value');
    return all(
      values.map((value, i) => memoized(memo, `${i} ${value}`, () => compare(terms[i]!, '==', constant(value)))),
    );
  };
}

function passagesOf(problem: Problem, { terms, moves }: Abstraction, obligations: Obligation[]): Passage[] {
  const listed = [...moves.values()].flat().flatMap(({ before, after }) => [before, after]);
  const have = valuesAre(terms);
  const states = new Map(
    [...groupBy(listed, (values) => values.join())].map(([key, [values]]) => [key, have(values!)]),
  );
  states.set('unlisted', not(some([...states.values()])));
  return problem.edges.flatMap((edge) => {
    if (!edge.live) return [];
    const passage = (before: string, after: string, condition: Condition): Passage => {
      return { edge, marks: edge.marks, from: `${edge.from} ${before}`, to: `${edge.to} ${after}`, condition };
    };
    const next = terms.map((term) => substituteTerm(term, edge.update));
    if (!moves.has(edge.id)) {
      demand(
        next.every((term, i) => sameTerm(term, terms[i]!)),
        'an edge without moves changes no term',
      );
      return [...states].map(([key, condition]) => passage(key, key, condition));
    }
    const haveNext = valuesAre(next);
    const passages = moves
      .get(edge.id)!
      .map(({ before, after }) =>
        passage(before.join(), after.join(), and(states.get(before.join())!, haveNext(after))),
      );
    const covered = some(passages.map(({ condition }) => condition));
    obligations.push({
      impossible: and(edge.guard, not(covered)),
      claim: 'the moves cover the edge',
      given: problem.facts?.get(edge.from),
    });
    return passages;
  });
}

/** The passages on fair cycles. Where a strongly fair mover never moves, it is blocked. */
function onFairCycles(problem: Problem, passages: readonly Passage[]): Passage[] {
  return fairComponents(passages, problem.required).flatMap((component) => {
    const taken = marksOf(component);
    return component.map((passage) => {
      const starved = passage.edge.blocked.filter(
        (blocked, i) => (taken & problem.strong[i]!) === 0n && !isTrue(blocked),
      );
      return starved.length === 0 ? passage : { ...passage, condition: and(passage.condition, ...starved) };
    });
  });
}

export function applyAbstraction(problem: Problem, step: Abstraction): Reduction {
  for (const term of step.terms) demandOnState(term);
  const obligations: Obligation[] = [];
  const passages = passagesOf(problem, step, obligations);
  const before = groupBy(passages, ({ edge }) => edge);
  const after = groupBy(onFairCycles(problem, passages), ({ edge }) => edge);
  const edges = problem.edges.flatMap((edge): (Edge | Draft)[] => {
    if (!edge.live) return [edge];
    const [ways, kept] = [new Set(before.get(edge)), after.get(edge) ?? []];
    if (ways.size === 0) return [];
    if (kept.length === ways.size && kept.every((passage) => ways.has(passage))) return [edge];
    const [early, late] = eventually(edge, factored(kept.map(({ condition }) => condition)));
    // A step that changes nothing reaches nothing.
    return edge.from === edge.to && edge.update.size === 0 ? [late] : [early, late];
  });
  return { problem: settle(problem, edges), obligations };
}
