import { formOf, hasHugeUpdate, isFirmware } from '../../analysis/form.ts';
import type { Work } from '../../analysis/meter.ts';
import { compress } from '../../analysis/proofs/compress.ts';
import { openCycle } from '../../analysis/proofs/cycle.ts';
import { type Derivation, historyOf, isComplete } from '../../analysis/proofs/derivation.ts';
import { initialProblem, type Problem } from '../../kernel/proof/problem.ts';
import type { Proof } from '../../kernel/proof/steps.ts';
import type { Solver } from '../../smt/solver.ts';
import type { Engine, Proposal, Search, SearchContext } from '../engine.ts';
import { splitConditionals } from './conditionals.ts';
import { useHints } from './hints.ts';
import { PLANS, QUICK_PLAN } from './plans.ts';
import { Strategy } from './strategy.ts';

/** How many edges chaining may make of a small problem before any other technique has had its turn. */
const FIRST_BLOCKS = 30;

/** A proof is credited to the last of these that it uses. */
const CREDITS = [
  'pruning',
  'intervals',
  'linear rank',
  'polyhedra',
  'hints',
  'multiphase rank',
  'guessed invariants',
  'polynomial invariants',
  'control-flow refinement',
  'unrolling',
  'refinement by values',
  'piecewise rank',
  'polynomial rank',
  'closed form',
];

function proposalOf(derivation: Derivation): Proposal<Proof> {
  const history = historyOf(derivation);
  const used = new Set(history.map(({ technique }) => technique));
  return {
    evidence: { kind: 'proof', steps: history.map(({ step }) => step) },
    technique: CREDITS.findLast((name) => used.has(name)) ?? 'pruning',
  };
}

function* prove(context: SearchContext): Search<Proof> {
  const strategy = new Strategy(context.solver);
  let derivation: Derivation = { problem: initialProblem(context.product()) };
  context.report({ cycle: openCycle(derivation.problem) });
  if (context.hints.length > 0) {
    const hinted = yield* useHints(context, derivation);
    derivation = hinted.derivation;
    context.report({ unprovedHints: hinted.unproved.map((hint) => context.hints.indexOf(hint)) });
  }
  derivation = splitConditionals(derivation);
  derivation = yield* compress(derivation, context.solver, FIRST_BLOCKS);
  for (const plan of PLANS) {
    if (isComplete(derivation)) break;
    context.report({ cycle: openCycle(derivation.problem) });
    derivation = yield* strategy.run(derivation, plan);
  }
  if (isComplete(derivation)) yield proposalOf(derivation);
  else context.report({ cycle: openCycle(derivation.problem) });
}

/** In milliseconds, for what a slice does outside the solver. */
const SLICE_WORK = 0.25;

/** Proves fair termination location by location: invariants, ranks and refinements of the control flow. */
export const ranking: Engine = {
  name: 'ranking',
  view: 'interleaved',
  refutes: false,
  needsSolver: true,
  fitness({ model }) {
    if (formOf(model) === 'program') return isFirmware(model) ? 'applicable' : 'preferred';
    return hasHugeUpdate(model) ? 'unsuited' : 'applicable';
  },
  *search(context) {
    for (const proposal of prove(context)) {
      context.meter.spend(SLICE_WORK);
      yield proposal;
    }
  },
};

/** Proves by the cheapest plan alone. `recurrence` needs that for the inner loops of a counterexample. */
export function* proveQuickly(problem: Problem, solver: Solver): Work<Proof | undefined> {
  const derivation = yield* new Strategy(solver).run(yield* compress({ problem }, solver, FIRST_BLOCKS), QUICK_PLAN);
  return isComplete(derivation) ? proposalOf(derivation).evidence : undefined;
}
