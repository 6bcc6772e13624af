import { evaluate } from '../../logic/evaluate.ts';
import { abs } from '../../logic/integer.ts';
import { agreeOn, type Finding, isFairCycle, type Step, stateAfter, statesAlong } from './path.ts';
import type { Refuter } from './refuter.ts';

/** Bounds the steps that shrinking replays. */
const SHRINKING_BUDGET = 3000;

/** Drops the parts of the stem that return to a state, as far as its live variables go. */
export function withoutDetours(refuter: Refuter, finding: Finding): Finding {
  const states = statesAlong(finding.initial, finding.steps)!;
  const keys = states.map((state, i) => {
    const node = finding.steps[i - 1]?.block.to ?? 0;
    return `${node} ${[...refuter.graph.live(node)].map((name) => state.get(name))}`;
  });
  const lastVisit = new Map(keys.map((key, i) => [key, i]));
  const steps: Step[] = [];
  for (let i = lastVisit.get(keys[0]!)!; i < finding.steps.length; i = lastVisit.get(keys[i + 1]!)!) {
    steps.push(finding.steps[i]!);
  }
  return { ...finding, steps };
}

function isValid({ graph }: Refuter, { initial, steps, end }: Finding): boolean {
  const state = evaluate(graph.product.init, initial) ? stateAfter(initial, steps) : undefined;
  if (state === undefined || end.kind === 'accepted') return state !== undefined;
  if (end.kind === 'recurrent-set') return evaluate(end.regions[0]!.condition, state);
  const states = statesAlong(state, end.loop);
  if (states === undefined || !agreeOn(graph.live(end.loop[0]!.block.from), state, states.at(-1)!)) return false;
  return isFairCycle(graph.product, end.loop, states);
}

/** Moves each initial value and each choice of the stem toward 0, as far as the same steps allow. */
export function shrink(refuter: Refuter, finding: Finding): Finding {
  if (!refuter.graph.isExact) return finding;
  let best = finding;
  let budget = SHRINKING_BUDGET;
  const lower = (value: bigint, replace: (smaller: bigint) => Finding): void => {
    const fits = (size: bigint): boolean => {
      budget -= 1 + best.steps.length;
      const candidate = replace(value < 0n ? -size : size);
      if (!isValid(refuter, candidate)) return false;
      best = candidate;
      return true;
    };
    let [low, high] = [0n, abs(value)];
    if (high === 0n || budget <= 0 || fits(0n)) return;
    while (high - low > 1n && budget > 0) {
      const middle = low === 0n ? 1n : (low + high) / 2n;
      if (fits(middle)) high = middle;
      else low = middle;
    }
  };
  for (const [name, value] of finding.initial) {
    lower(value, (smaller) => ({ ...best, initial: new Map(best.initial).set(name, smaller) }));
  }
  for (const [i, { block, choices }] of finding.steps.entries()) {
    for (const [j, value] of choices.entries()) {
      lower(value, (smaller) => ({
        ...best,
        steps: best.steps.with(i, { block, choices: best.steps[i]!.choices.with(j, smaller) }),
      }));
    }
  }
  return best;
}
