import { formOf, hasHugeUpdate, isFirmware } from '../../analysis/form.ts';
import type { Work } from '../../analysis/meter.ts';
import { openCycle } from '../../analysis/proofs/cycle.ts';
import { type Derivation, extend, historyOf, isComplete } from '../../analysis/proofs/derivation.ts';
import { proofOf, startFrom } from '../../analysis/proofs/start.ts';
import type { Proof } from '../../kernel/proof/steps.ts';
import { isSafety } from '../../ltl/shape.ts';
import type { Engine, Proposal, Search, SearchContext } from '../engine.ts';
import { Oracle } from './oracle.ts';
import { type Round, roundsOf } from './rounds.ts';

/** How many queries the oracle may spend on one question. Most of the hard ones turn out not to be needed. */
const PATIENCE = [20, 150, 3000];
const MAX_PASSES = 2;

/** Goes back to the cheapest round after each that helps. */
function* retireOnce(start: Derivation, rounds: readonly Round[], context: SearchContext): Work<Derivation> {
  let derivation = start;
  for (let round = 0; round < rounds.length && !isComplete(derivation); ) {
    const before = derivation;
    for (const attempt of rounds[round]!(derivation.problem)) {
      derivation = (yield* attempt(derivation)) ?? derivation;
      yield;
    }
    if (derivation !== before) context.report({ cycle: openCycle(derivation.problem, context.task.model) });
    round = derivation === before ? round + 1 : 0;
  }
  return derivation;
}

/** An attempt gets few tries on the same steps, so one that came too early gets more once the others have ended. */
function* retire(start: Derivation, rounds: () => readonly Round[], context: SearchContext): Work<Derivation> {
  let derivation = start;
  for (let pass = 0, before: Derivation | undefined; pass < MAX_PASSES && derivation !== before; pass++) {
    before = derivation;
    derivation = yield* retireOnce(derivation, rounds(), context);
  }
  return derivation;
}

/** The facts change no edge, so the steps that were found before they were known apply after them. */
function proposalOf(start: Derivation, oracle: Oracle, rest: Derivation): Proposal<Proof> {
  const proof = proofOf(extend(start, { kind: 'invariant', conditions: oracle.facts(), apart: true }, 'lemmas'));
  const steps = historyOf(rest).map(({ step }) => step);
  return {
    evidence: { ...proof, steps: [...proof.steps, ...steps] },
    technique: steps.every(({ kind }) => kind === 'prune') ? 'learnt lemmas' : 'ranks under fairness',
  };
}

function* prove(context: SearchContext): Search<Proof> {
  const { model } = context.task;
  const start = extend(startFrom(context.product()), { kind: 'slice' }, 'pruning');
  if (isComplete(start)) {
    yield { evidence: proofOf(start), technique: 'pruning' };
    return;
  }
  context.report({ cycle: openCycle(start.problem, model) });
  const oracle = yield* Oracle.of(start.problem, context);
  let derivation: Derivation = { problem: start.problem };
  for (const patience of PATIENCE) {
    Object.assign(oracle, { patience, gaveUp: false });
    derivation = yield* retire(derivation, () => roundsOf(model, start.problem, oracle, context.solver), context);
    if (isComplete(derivation) || !oracle.gaveUp) break;
  }
  if (isComplete(derivation)) yield proposalOf(start, oracle, derivation);
}

/** Proves with the locations of processes as variables: it retires steps until no fair cycle is left. */
export const fairness: Engine = {
  name: 'fairness',
  view: 'written',
  refutes: false,
  needsSolver: true,
  fitness({ model, property }) {
    if (model.locations.length > 1) return 'unsuited';
    const form = formOf(model);
    if ((form === 'processes' && !isFirmware(model)) || (form === 'relation' && !isSafety(property)))
      return 'preferred';
    return hasHugeUpdate(model) ? 'unsuited' : 'applicable';
  },
  search: prove,
};
