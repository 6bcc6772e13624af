// Frohn, "A calculus for modular loop acceleration" (TACAS 2020).

import type { Work } from '../../../analysis/meter.ts';
import { type ClosedForm, settledWhen, summariseLoop } from '../../../kernel/counterexample/summary.ts';
import type { Lemma } from '../../../kernel/counterexample/witness.ts';
import {
  all,
  and,
  type Condition,
  comparison,
  conjuncts,
  implies,
  isComparison,
  isFalse,
  isTrue,
} from '../../../logic/condition.ts';
import { evaluate } from '../../../logic/evaluate.ts';
import { simplify } from '../../../logic/simplify.ts';
import { substitute, substituteTerm } from '../../../logic/substitute.ts';
import { negate, subtract, type Valuation } from '../../../logic/term.ts';
import { type Block, choiceTerms, concatenate, isUnwieldy, withChoices } from '../block.ts';
import type { Refuter } from '../refuter.ts';
import { closedFormOf, MAX_SETTLING } from './polynomials.ts';

/** How many differences of a term are searched for one that keeps its sign. */
const MAX_ORDER = 2;

function conditionOf(lemmas: readonly Lemma[]): Condition {
  return all(lemmas.map((lemma) => lemma.condition));
}

function* directionOf(
  refuter: Refuter,
  cycle: Block,
  known: Condition,
  part: Condition,
): Work<Lemma['direction'] | undefined> {
  const next = substitute(part, cycle.update);
  // Most guards are plainly monotone, which costs no query.
  if (isTrue(simplify(implies(next, part)))) return isTrue(simplify(implies(part, next))) ? 'forward' : 'backward';
  if (yield* refuter.implies(and(known, part), next)) return 'forward';
  return (yield* refuter.implies(and(known, next), part)) ? 'backward' : undefined;
}

/** Lemmas that end with `part`, after some that make its term rise or fall throughout, as it does in `sample`. */
function* byMonotony(
  refuter: Refuter,
  cycle: Block,
  known: readonly Lemma[],
  part: Condition,
  sample: Valuation,
  order: number,
): Work<Lemma[] | undefined> {
  if (!isComparison(part) || order === 0 || isUnwieldy(part.term)) return undefined;
  const change = subtract(substituteTerm(part.term, cycle.update), part.term);
  const trends =
    part.kind === '>=' ? [comparison('>=', change), comparison('>=', negate(change))] : [comparison('==', change)];
  for (const trend of trends.sort((a, b) => Number(evaluate(b, sample)) - Number(evaluate(a, sample)))) {
    if (isFalse(trend)) continue;
    const steady = yield* directionOf(refuter, cycle, conditionOf(known), trend);
    const lemmas = steady
      ? [...known, { condition: trend, direction: steady }]
      : yield* byMonotony(refuter, cycle, known, trend, sample, order - 1);
    const direction = lemmas && (yield* directionOf(refuter, cycle, conditionOf(lemmas), part));
    if (direction !== undefined) return [...lemmas!, { condition: part, direction }];
  }
  return undefined;
}

function* lemmasFor(refuter: Refuter, cycle: Block, settled: Condition, sample: Valuation): Work<Lemma[] | undefined> {
  let lemmas: Lemma[] | undefined = isTrue(settled) ? [] : [{ condition: settled, direction: 'forward' }];
  const open = new Set(conjuncts(cycle.guard));
  while (open.size > 0 && lemmas !== undefined) {
    const before = open.size;
    for (const condition of open) {
      const direction = yield* directionOf(refuter, cycle, conditionOf(lemmas), condition);
      if (direction === undefined) continue;
      lemmas.push({ condition, direction });
      open.delete(condition);
    }
    if (open.size < before) continue;
    const [hard] = open;
    lemmas = yield* byMonotony(refuter, cycle, lemmas, hard!, sample, MAX_ORDER);
    open.delete(hard!);
  }
  return lemmas;
}

function loopOf(body: Block, form: ClosedForm, lemmas: readonly Lemma[]): Block {
  const shape = { kind: 'loop', body, ...form, lemmas } as const;
  const summary = summariseLoop(body, shape);
  return { ...summary, guard: simplify(summary.guard), shape };
}

/**
 * One block for many rounds of a cycle with the same choices, and a count as its last. `sample` is a state in which the
 * cycle can fire. It starts with as many plain rounds as overwritten variables need to settle.
 */
export function* accelerate(refuter: Refuter, cycle: Block, sample: Valuation): Work<Block | undefined> {
  yield* refuter.spend(200 + 50 * cycle.update.size);
  const form = closedFormOf(cycle);
  if (form === undefined) return undefined;
  const settled = settledWhen(cycle, form);
  let [extraRounds, unsettled] = [0, settled];
  for (; !isTrue(unsettled); unsettled = substitute(unsettled, cycle.update)) {
    if (extraRounds++ === MAX_SETTLING) return undefined;
  }
  const lemmas = yield* lemmasFor(refuter, cycle, settled, sample);
  if (lemmas === undefined) return undefined;
  const peeled = Array<Block>(extraRounds).fill(cycle);
  const terms = [...peeled.flatMap(() => choiceTerms(cycle.choices)), ...choiceTerms(cycle.choices + 1)];
  const loop = loopOf(cycle, form, lemmas);
  const block = extraRounds === 0 ? loop : withChoices(concatenate([...peeled, loop]), terms, cycle.choices + 1);
  return isFalse(block.guard) ? undefined : block;
}
