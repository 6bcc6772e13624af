// Bounded model checking for a run that repeats the same steps while its integers grow by a constant in each round:
// the linear case of a geometric nontermination argument (Leike and Heizmann, TACAS 2018).

import { formOf } from '../../analysis/form.ts';
import type { Work } from '../../analysis/meter.ts';
import { prune } from '../../analysis/proofs/compress.ts';
import { historyOf, isComplete } from '../../analysis/proofs/derivation.ts';
import { unfairRuns } from '../../kernel/counterexample/recurrent.ts';
import { Shortcuts } from '../../kernel/counterexample/shortcuts.ts';
import type { Counterexample, Shortcut } from '../../kernel/counterexample/witness.ts';
import { all, compare } from '../../logic/condition.ts';
import { eachMark, fairComponents } from '../../logic/graph.ts';
import { abs, compareIntegers } from '../../logic/integer.ts';
import { addConstant, constant, divide, scale, type Term, variable, ZERO } from '../../logic/term.ts';
import { isSafety } from '../../ltl/shape.ts';
import type { Engine, Search, SearchContext } from '../engine.ts';
import { stepsOf } from './steps.ts';
import { type DriftingRun, type Progression, Unrolling } from './unrolling.ts';

/** A loop that is too short is hard to rule out, and one with room to spare is easy to find. So depths are skipped. */
const DEPTHS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48];
const MAX_SIZE = 200_000;
const EFFORTS = { first: 600_000, second: 2_500_000 };
const MAX_GIVE_UPS = 2;

/** `undefined` if the loop cannot be shown to be fair. */
function* evidenceOf(
  context: SearchContext,
  { initial, steps, start, state }: DriftingRun,
): Work<Counterexample | undefined> {
  const { task, solver } = context;
  const product = context.product();
  const shortcuts: Shortcut[] = steps.map(({ edge }) => ({ kind: 'edge', edge }));
  const calls = steps.map(({ choices }, shortcut) => ({ shortcut, choices: choices.map(({ first }) => first) }));
  const run = { kind: 'product-run', shortcuts, initial, stem: calls.slice(0, start) } as const;
  // One variable that drifts tells the number of rounds so far.
  const [clock] = [...state]
    .filter(([, { drift }]) => drift !== 0n)
    .sort(([, a], [, b]) => compareIntegers(abs(a.drift), abs(b.drift)));
  if (clock === undefined && state.size === product.variables.length) {
    return { ...run, end: { kind: 'lasso', loop: calls.slice(start) } };
  }
  const rounds = clock ? divide('/', addConstant(variable(clock[0]), -clock[1].first), constant(clock[1].drift)) : ZERO;
  const current = ({ first, drift }: Progression): Term => addConstant(scale(rounds, drift), first);
  const condition = all([
    compare(rounds, '>=', ZERO),
    ...[...state].map(([name, value]) => compare(variable(name), '==', current(value))),
  ]);
  const parts = steps.map(({ choices }, shortcut) => ({ shortcut, choices: choices.map(current) })).slice(start);
  const moves = [{ shortcut: shortcuts.push({ kind: 'sequence', choices: 0, parts }) - 1, choices: [], to: 0 }];
  const regions = [{ node: product.edges[steps[start]!.edge]!.from, condition, moves }];
  // The loop takes every weak mark. That a strongly fair mover is blocked all along may take the solver to see.
  const problem = unfairRuns(new Shortcuts(task.model, product, shortcuts, solver), regions);
  const pruned = yield* prune({ problem }, solver);
  const fairness = { kind: 'proof', steps: historyOf(pruned).map(({ step }) => step) } as const;
  return isComplete(pruned) ? { ...run, end: { kind: 'recurrent-set', regions, fairness } } : undefined;
}

function* search(context: SearchContext): Search<Counterexample> {
  const { task, solver } = context;
  const [{ model }, product] = [task, context.product()];
  if (fairComponents(product.edges, product.required).length === 0) return;
  const steps = stepsOf(model, product);
  if (steps.size > MAX_SIZE) return;
  const unrolling = new Unrolling(model, product, steps, solver.expressions());
  const most = product.edges.reduce(
    (count, { marks }) => Math.max(count, eachMark(marks & product.required).length),
    1,
  );
  const shortest = eachMark(product.required).length / most;
  let giveUps = 0;
  for (const depth of DEPTHS.filter((each) => each >= shortest && each * steps.size <= MAX_SIZE)) {
    while (unrolling.depth < depth) {
      unrolling.extend();
      yield;
    }
    const closed = unrolling.closed();
    let answer = unrolling.solver.check([closed], EFFORTS.first);
    if (answer === 'unknown') {
      // A query cannot pause, so the other engines get their turn before a long one.
      yield;
      answer = unrolling.solver.check([closed], EFFORTS.second);
    }
    const evidence = answer === 'sat' ? yield* evidenceOf(context, unrolling.run()) : undefined;
    yield evidence && { evidence, technique: 'drifting loop' };
    if (answer === 'unknown' && ++giveUps === MAX_GIVE_UPS) break;
    unrolling.solver.retire(closed);
  }
  unrolling.solver.close();
}

/** Finds loops in relations whose choices are too constrained for a simulation to guess. */
export const drifting: Engine = {
  name: 'drift',
  view: 'written',
  refutes: true,
  needsSolver: true,
  fitness({ model, property }) {
    const hasChoices = model.transitions.some(({ choices }) => choices > 0);
    if (isSafety(property) || !hasChoices || model.locations.length > 1) return 'unsuited';
    return formOf(model) === 'relation' ? 'preferred' : 'applicable';
  },
  search,
};
