// Every way to retire steps, in the order in which it is tried.

import type { Work } from '../../analysis/meter.ts';
import { type Derivation, extend } from '../../analysis/proofs/derivation.ts';
import { freeze, liveEdges } from '../../analysis/proofs/frozen.ts';
import { linearRank } from '../../analysis/ranks/linear.ts';
import { type Edge, liveComponents, type Problem } from '../../kernel/proof/problem.ts';
import { eachMark } from '../../logic/graph.ts';
import { termKey } from '../../logic/term.ts';
import type { Model } from '../../model/model.ts';
import type { Solver } from '../../smt/solver.ts';
import { abstractBy } from './abstract.ts';
import { labelsOf, latchesOf, processesOf, testsOf } from './features.ts';
import type { Oracle } from './oracle.ts';
import type { AbstractionPlan } from './quotient.ts';
import { rankBy, rankCandidates, thresholdsOf } from './ranks.ts';
import { testedBy } from './vocabulary.ts';

/** An attempt to retire some steps. */
type Attempt = (derivation: Derivation) => Work<Derivation | undefined>;

/** The attempts of one kind that suit a problem. */
export type Round = (problem: Problem) => Attempt[];

/** Edges with the same one stand for the same step, whatever has joined their guards. */
function stepKey({ from, to, origins, marks }: Edge): string {
  return `${from} ${to} ${origins} ${marks}`;
}

/** Guards can be strengthened without end, so an attempt that does so gets few tries until some step is retired. */
function limiter(): (name: string, most: number, attempt: Attempt) => Attempt {
  const tries = new Map<string, number>();
  return (name, most, attempt) =>
    function* (derivation) {
      const key = `${name}\n${[...new Set(liveEdges(derivation.problem).map(stepKey))].sort()}`;
      tries.set(key, (tries.get(key) ?? 0) + 1);
      return tries.get(key)! > most ? undefined : yield* attempt(derivation);
    };
}

function pruning(oracle: Oracle): Attempt {
  const possible = new Set<number>();
  return function* (derivation) {
    const edges: number[] = [];
    for (const { id, from, guard } of liveEdges(derivation.problem).filter(({ id }) => !possible.has(id))) {
      if ((yield* oracle.solve(from, guard)) === 'unsat') edges.push(id);
      else possible.add(id);
    }
    return edges.length === 0 ? undefined : extend(derivation, { kind: 'prune', edges }, 'pruning');
  };
}

/** `start` is the problem before any of these attempts. Its guards are the ones to draw terms from. */
export function roundsOf(model: Model, start: Problem, oracle: Oracle, solver: Solver): Round[] {
  const [{ domains }, limited, prune] = [oracle, limiter(), pruning(oracle)];
  const sources = (problem: Problem): Edge[] => {
    const live = new Set(liveEdges(problem).map(stepKey));
    return liveEdges(start).filter((edge) => live.has(stepKey(edge)));
  };
  const abstraction = (plan: AbstractionPlan): Attempt[] => {
    const name = `${plan.aim} ${plan.isLocal} ${plan.terms.map(termKey)}`;
    return plan.terms.length === 0 ? [] : [limited(name, 2, (derivation) => abstractBy(derivation, plan, oracle))];
  };
  const byLabel: Round = (problem) =>
    labelsOf(sources(problem), domains).flatMap((label) =>
      abstraction({ terms: [label], isLocal: true, aim: 'a move' }),
    );
  const byProcess =
    (aim: AbstractionPlan['aim']): Round =>
    (problem) => {
      const live = sources(problem);
      return processesOf(live, model).flatMap((own) =>
        abstraction({ terms: [...labelsOf(own, domains), ...testsOf(own, live, domains, 1)], isLocal: true, aim }),
      );
    };
  const byTest =
    (aim: AbstractionPlan['aim']): Round =>
    (problem) => {
      const live = sources(problem);
      return testsOf(live, live, domains, 0).flatMap((test) => abstraction({ terms: [test], isLocal: false, aim }));
    };
  const byAll =
    (aim: AbstractionPlan['aim'], depth: number): Round =>
    (problem) => {
      const live = sources(problem);
      return abstraction({
        terms: [...labelsOf(live, domains), ...testsOf(live, live, domains, depth)],
        isLocal: false,
        aim,
      });
    };
  const ranks =
    (isWide: boolean): Round =>
    (problem) =>
      rankCandidates(
        sources(problem),
        [...oracle.bounds(), ...(isWide ? start.edges.flatMap(testedBy) : [])],
        isWide,
      ).map((term) => limited(termKey(term), 2, (derivation) => rankBy(derivation, term, oracle, 'wholly')));
  const phases: Round = (problem) =>
    thresholdsOf(sources(problem)).map((term) =>
      limited(`phase ${termKey(term)}`, 1, (derivation) => rankBy(derivation, term, oracle, 'in part')),
    );
  const latches: Round = (problem) =>
    latchesOf(sources(problem), domains).flatMap((latch) =>
      abstraction({ terms: [latch], isLocal: false, aim: 'a state' }),
    );
  const frozen = limited('frozen', 1, function* (derivation) {
    yield;
    return eachMark(derivation.problem.required).reduce(freeze, derivation);
  });
  function* program(derivation: Derivation): Work<Derivation | undefined> {
    for (const component of liveComponents(derivation.problem)) {
      const result = yield* linearRank({ derivation, component, solver });
      if (result !== undefined) return result;
    }
    return undefined;
  }
  return [
    (problem) => (liveEdges(problem).some(({ update }) => update.size > 0) ? [prune] : [frozen, prune]),
    byLabel,
    ranks(false),
    byProcess('an edge'),
    byTest('an edge'),
    phases,
    latches,
    byAll('an edge', 1),
    ranks(true),
    () => [program, frozen],
    byTest('a move'),
    byProcess('a move'),
    byAll('a move', 0),
    byAll('an edge', 2),
  ];
}
