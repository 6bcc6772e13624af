// A recurrent set (Gupta, Henzinger, Majumdar, Rybalchenko and Xu, "Proving non-termination", POPL 2008).

import { and, type Condition, not, some, TRUE } from '../../logic/condition.ts';
import { evaluate, evaluateTerm } from '../../logic/evaluate.ts';
import { eachMark } from '../../logic/graph.ts';
import { abs } from '../../logic/integer.ts';
import { substitute } from '../../logic/substitute.ts';
import type { Solver } from '../../smt/solver.ts';
import { checkSteps } from '../proof/check.ts';
import { type Draft, type Problem, START, settle } from '../proof/problem.ts';
import { demand, demandImpossible } from '../rejection.ts';
import type { Trace } from '../trace.ts';
import { conditionsByLocation } from './describe.ts';
import type { Replay } from './replay.ts';
import type { Shortcuts } from './shortcuts.ts';
import { instantiate, type Summary } from './summary.ts';
import type { Move, RecurrentSet, Region } from './witness.ts';

const ROUNDS = 3;
/** A round is cut short beyond these, as an inner loop may be very long, and values may square at each step. */
const MAX_ROUND_LENGTH = 1000;
const MAX_SHOWN_VALUE = 1n << 4096n;

/** The move as a step that can fire only if it lands in its target. */
function stepOf(shortcuts: Shortcuts, regions: readonly Region[], region: Region, move: Move): Summary {
  shortcuts.demandInScope(move.choices, 0);
  const step = instantiate(shortcuts.summary(move.shortcut), move.choices);
  const target = regions[move.to];
  demand(step.from === region.node, 'a move starts in its region');
  demand(step.to === target?.node, 'a move ends in its target');
  return { ...step, guard: and(step.guard, substitute(target.condition, step.update)) };
}

/**
 * A problem that has a fair run if some infinite sequence of moves is unfair. For each mark it has a copy of the
 * moves that lack it. For a strong mark, a run must also pass infinitely often where the process may be able to move.
 */
export function unfairRuns(shortcuts: Shortcuts, regions: readonly Region[]): Problem {
  const { required, strong } = shortcuts.product;
  const marks = [...eachMark(required), ...strong.map(({ mark }) => mark)];
  const plain = { id: undefined, choices: 0, marks: 0n, live: true, blocked: [], origins: [] };
  const drafts = marks.flatMap((mark, copy) => {
    const offset = copy * regions.length;
    const process = strong.findIndex((entry) => entry.mark === mark);
    return regions.flatMap((region, index): Draft[] => {
      const from = offset + index;
      const edges = region.moves.flatMap((move): Draft[] => {
        if ((shortcuts.summary(move.shortcut).marks & mark) !== 0n) return [];
        const { guard, update, blocked } = stepOf(shortcuts, regions, region, move);
        const edge = { ...plain, from, to: offset + move.to, guard: and(region.condition, guard), update };
        if (process < 0) return [{ ...edge, marks: 1n }];
        return [edge, { ...edge, guard: and(edge.guard, not(blocked[process]!)), marks: 1n }];
      });
      return [{ ...plain, from: START, to: from, guard: TRUE, update: new Map() }, ...edges];
    });
  });
  const nodes = marks.flatMap(() => regions.map((region) => region.node));
  return settle({ edges: [], required: 1n, strong: [], nodes, nextEdge: 0 }, drafts);
}

/** Each round ends back in region 0, with every required mark taken. Returns where each starts. */
function showRounds(replay: Replay, regions: readonly Region[], enabled: ReadonlyMap<Move, Condition>): number[] {
  const { execution } = replay;
  const { required } = replay.shortcuts.product;
  const tooLarge = (): boolean => [...execution.current.values.values()].some((value) => abs(value) > MAX_SHOWN_VALUE);
  const rounds: number[] = [];
  let region = 0;
  while (rounds.length < ROUNDS) {
    const start = execution.past.length;
    rounds.push(start);
    replay.marks = 0n;
    do {
      const scope = replay.scope();
      const move = regions[region]!.moves.find((candidate) => evaluate(enabled.get(candidate)!, scope))!;
      replay.take({ shortcut: move.shortcut, choices: move.choices.map((term) => evaluateTerm(term, scope)) });
      region = move.to;
      if (execution.past.length - start > MAX_ROUND_LENGTH || tooLarge()) break;
    } while (region !== 0 || (replay.marks & required) !== required);
  }
  return rounds;
}

export function checkRecurrentSet(replay: Replay, set: RecurrentSet, solver: Solver): Trace {
  const { shortcuts, execution } = replay;
  const { regions } = set;
  shortcuts.demandInScope(
    regions.map((region) => region.condition),
    0,
  );
  demand(regions[0]?.node === replay.node, 'the stem ends at the node of the first region');
  demand(evaluate(regions[0].condition, replay.scope()), 'the stem ends inside the recurrent set');
  const enabled = new Map<Move, Condition>();
  for (const region of regions) {
    for (const move of region.moves) enabled.set(move, stepOf(shortcuts, regions, region, move).guard);
    const stays = some(region.moves.map((move) => enabled.get(move)!));
    demandImpossible(solver, and(region.condition, not(stays)), 'some move stays in the recurrent set');
  }
  checkSteps(unfairRuns(shortcuts, regions), set.fairness, solver);
  const rounds = showRounds(replay, regions, enabled);
  const recurrentSet = conditionsByLocation(shortcuts, regions);
  return { kind: 'recurrent-set', states: execution.past, loop: rounds[0], rounds, recurrentSet };
}
