import type { Derivation } from '../../analysis/proofs/derivation.ts';
import { componentsIn, focusOn, type Goal } from '../../analysis/proofs/technique.ts';
import { applyRanking } from '../../analysis/ranks/classify.ts';
import { everywhere } from '../../analysis/ranks/linear.ts';
import { activeVariables } from '../../analysis/ranks/shape.ts';
import { comparisons } from '../../logic/condition.ts';
import { abs } from '../../logic/integer.ts';
import { addConstant, constantPart, negate, variable } from '../../logic/term.ts';

const MAX_VARIABLES = 12;

/**
 * A variable that only ever moves one way ends up past every constant of the loop, on the edges that keep
 * moving it. That may make another variable move one way, and so on, whether the updates are linear or not.
 */
export function* monotonePhases(goal: Goal): Generator<Derivation | undefined, void, void> {
  const variables = [...activeVariables(goal.component)].sort().map(variable);
  if (variables.length > MAX_VARIABLES) return;
  const constants = goal.component.flatMap(({ guard }) =>
    comparisons(guard).map(({ term }) => abs(constantPart(term))),
  );
  const margin = 2n + constants.reduce((a, b) => (a > b ? a : b), 0n);
  const candidates = new Set(variables.flatMap((x) => [x, negate(x)]).map((term) => addConstant(term, margin)));
  const focus = focusOn(goal);
  let { derivation } = goal;
  for (let before: Derivation | undefined; before !== derivation; ) {
    before = derivation;
    for (const term of candidates) {
      const [component] = componentsIn(derivation, focus);
      const next =
        component &&
        (yield* applyRanking({ ...goal, derivation, component }, everywhere(component, term), 'multiphase rank', true));
      if (next === undefined) continue;
      candidates.delete(term);
      derivation = next;
    }
  }
  if (derivation !== goal.derivation) yield derivation;
}
