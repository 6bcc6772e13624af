import { STEPS } from '../../kernel/counterexample/summary.ts';
import type { Call, Lemma, Loop, Shortcut } from '../../kernel/counterexample/witness.ts';
import { changeOf, type Effect } from '../../kernel/proof/net.ts';
import { type Condition, compare, isComparison } from '../../logic/condition.ts';
import { evaluate, evaluateTerm } from '../../logic/evaluate.ts';
import { choice } from '../../logic/relation.ts';
import { add, scale, type Valuation, variable, ZERO } from '../../logic/term.ts';
import type { Product } from '../../product/product.ts';
import { repeatable, type Slot } from './passes.ts';

/** An edge that is repeated more often than this is not listed step by step. */
const MAX_LISTED = 12n;

/** Comparisons that imply the condition, and hold in both states. */
function convexPart(condition: Condition, ends: readonly Valuation[]): Condition[] | undefined {
  if (condition.kind === '!=' && ends.every((values) => evaluateTerm(condition.term, values) !== 0n)) {
    const side = evaluateTerm(condition.term, ends[0]!) > 0n ? '>' : '<';
    return convexPart(compare(condition.term, side, ZERO), ends);
  }
  if (isComparison(condition)) return ends.every((values) => evaluate(condition, values)) ? [condition] : undefined;
  const parts = condition.parts.map((part) => convexPart(part, ends));
  if (condition.kind === 'or') return parts.find((part) => part !== undefined);
  return parts.includes(undefined) ? undefined : parts.flatMap((part) => part!);
}

function loopOf(body: number, { edge, values }: Slot, effect: Effect, count: bigint, solution: Valuation): Loop {
  const first = new Map([...values].map(([name, term]) => [name, evaluateTerm(term, solution)]));
  const last = new Map([...first].map(([name, value]) => [name, value + (count - 1n) * (effect.get(name) ?? 0n)]));
  const lemmas = convexPart(edge.guard, [first, last])!.map((condition): Lemma => {
    const falls = isComparison(condition) && changeOf(condition.term, effect) < 0n;
    return { condition, direction: falls ? 'backward' : 'forward' };
  });
  const closed = new Map(
    [...effect, [STEPS, 1n] as const].map(([name, by]) => [name, add(variable(name), scale(variable(choice(0)), by!))]),
  );
  return { kind: 'loop', body, closed, denominator: 1n, lemmas };
}

/** The steps that a solution takes in these slots. The shortcuts that they call are added to `shortcuts`. */
export function callsOf(
  product: Product,
  slots: readonly Slot[],
  solution: Valuation,
  shortcuts: Shortcut[],
): Call<bigint>[] {
  return slots.flatMap((slot) => {
    const count = evaluateTerm(slot.count, solution);
    if (count === 0n) return [];
    const shortcut = shortcuts.push({ kind: 'edge', edge: product.edges.indexOf(slot.edge) }) - 1;
    const choices = slot.choices.map((term) => evaluateTerm(term, solution));
    if (count <= MAX_LISTED) return Array.from({ length: Number(count) }, () => ({ shortcut, choices }));
    const loop = loopOf(shortcut, slot, repeatable(slot.edge)!, count, solution);
    return [{ shortcut: shortcuts.push(loop) - 1, choices: [count] }];
  });
}
