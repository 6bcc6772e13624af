// The loops of a model's control graph.

import { groupBy } from '../../logic/graph.ts';
import { type Model, outgoing } from '../../model/model.ts';

/** The locations in reverse postorder. */
export function inOrder(model: Model): string[] {
  const [finished, seen] = [[] as string[], new Set([model.start])];
  const stack = [{ location: model.start, next: 0 }];
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const to = model.transitions[outgoing(model, top.location)[top.next++] ?? -1]?.to;
    if (to === undefined) finished.push(stack.pop()!.location);
    else if (seen.size < seen.add(to).size) stack.push({ location: to, next: 0 });
  }
  return finished.reverse();
}

/** For each loop head, the locations of its loop. */
export function loopsOf(model: Model): Map<string, Set<string>> {
  const rank = new Map(inOrder(model).map((location, i) => [location, i]));
  const entering = groupBy(model.transitions, ({ to }) => to);
  const loops = new Map<string, Set<string>>();
  for (const [head, first] of rank) {
    const body = new Set([head]);
    for (const location of body)
      for (const { from } of entering.get(location) ?? []) if (rank.get(from)! > first) body.add(from);
    if (body.size > 1 || entering.get(head)?.some(({ from }) => from === head)) loops.set(head, body);
  }
  return loops;
}
