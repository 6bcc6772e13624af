import { type Condition, isFalse, some } from '../../../logic/condition.ts';
import { addOtherOrders } from '../interrupts/orders.ts';
import type { Expression } from '../parse/tree.ts';
import { type Place, refuse } from '../place.ts';
import type { Context } from './context.ts';
import { addEffects, noEffects, orderMatters } from './effects.ts';
import { newPoint } from './graph.ts';

/** Evaluates operands whose order C leaves open, and refuses them if a property could tell the orders apart. */
export function unsequenced<Result extends { readonly fails: Condition }>(
  context: Context,
  at: Place,
  nodes: readonly Expression[],
  evaluate: (node: Expression, index: number) => Result,
): Result[] {
  const { callees } = context.setting;
  if (nodes.length === 1 || !nodes.some((node) => callees.takesSteps(node))) return nodes.map(evaluate);
  const [before, start] = [context.here, newPoint()];
  context.enter(start);
  context.enter(newPoint());
  const race: boolean[] = [];
  const values: Result[] = [];
  const earlier = noEffects();
  for (const [i, node] of nodes.entries()) {
    const effects = context.track(node.at, () => values.push(evaluate(node, i)));
    effects.fails ||= !isFalse(values[i]!.fails);
    const reason = orderMatters(earlier, effects);
    if (reason !== undefined)
      refuse(at, `C leaves the order of evaluation open here, and ${reason}. Split this into statements.`);
    addEffects(earlier, effects);
    race.push(effects.races);
  }
  addOtherOrders(context, at, start, race, (i) => evaluate(nodes[i]!, i));
  // A call that may not come back must not hide that its neighbour fails.
  if (earlier.marks || earlier.loops) {
    const after = context.here;
    before.jump = undefined;
    context.here = before;
    context.drop(at, {
      fails: some(values.filter((_, i) => !callees.takesSteps(nodes[i]!) && !race[i]).map(({ fails }) => fails)),
    });
    context.jump(start);
    context.here = after;
  }
  return values;
}
