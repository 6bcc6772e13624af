import { TRUE } from '../../../logic/condition.ts';
import type { Context } from '../lower/context.ts';
import { newPoint, type Point } from '../lower/graph.ts';
import { type Place, refuse } from '../place.ts';

const MAX_RACING = 3;

function permutations(items: readonly number[]): number[][] {
  if (items.length <= 1) return [[...items]];
  return items.flatMap((first) => permutations(items.filter((item) => item !== first)).map((rest) => [first, ...rest]));
}

/**
 * Operands have been translated from left to right, from `start` to here. A handler can tell the order of those that
 * `race`, so this adds the other orders. Each leaves its results in the same temporaries.
 */
export function addOtherOrders(
  context: Context,
  at: Place,
  start: Point,
  race: readonly boolean[],
  translate: (index: number) => void,
): void {
  const racing = [...race.keys()].filter((index) => race[index]);
  if (racing.length < 2 || !context.preemption?.thread.higher.length) return;
  if (racing.length > MAX_RACING)
    refuse(
      at,
      'C leaves open the order of these uses of what a handler shares, and they are too many to try each. Split this into statements.',
    );
  const [after, starts] = [newPoint(), [start.jump!]];
  context.jump(after);
  for (const order of permutations(racing).slice(1)) {
    starts.push(context.here);
    for (const index of race.keys()) translate(order[racing.indexOf(index)] ?? index);
    context.jump(after);
  }
  start.jump = undefined;
  context.here = start;
  for (const point of starts) context.edge(at, TRUE, point);
  context.here = after;
}
