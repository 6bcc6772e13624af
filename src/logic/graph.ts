export interface Arc<Node = number> {
  readonly from: Node;
  readonly to: Node;
}

/** The node before the initial states. No edge enters it. */
export const START = -1;

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group === undefined) groups.set(key, [item]);
    else group.push(item);
  }
  return groups;
}

/** The nodes that `roots` reach, themselves included, nearest first. */
export function reachable<Node>(
  arcs: readonly Arc<Node>[],
  roots: Iterable<Node>,
  direction: 'forward' | 'backward' = 'forward',
): Set<Node> {
  const [near, far] = direction === 'forward' ? (['from', 'to'] as const) : (['to', 'from'] as const);
  const adjacent = groupBy(arcs, (arc) => arc[near]);
  const seen = new Set(roots);
  for (const node of seen) for (const arc of adjacent.get(node) ?? []) seen.add(arc[far]);
  return seen;
}

/** The arcs inside each strongly connected component that has a cycle, sources first (Kosaraju). */
export function components<A extends Arc<unknown>>(arcs: readonly A[]): A[][] {
  const leaving = groupBy(arcs, (arc) => arc.from);
  const finished: unknown[] = [];
  const seen = new Set<unknown>();
  for (const root of leaving.keys()) {
    if (seen.has(root)) continue;
    seen.add(root);
    const stack = [{ node: root, next: 0 }];
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const arc = leaving.get(top.node)?.[top.next++];
      if (arc === undefined) finished.push(stack.pop()!.node);
      else if (!seen.has(arc.to)) {
        seen.add(arc.to);
        stack.push({ node: arc.to, next: 0 });
      }
    }
  }
  const entering = groupBy(arcs, (arc) => arc.to);
  const componentOf = new Map<unknown, number>();
  for (const [index, root] of finished.reverse().entries()) {
    const stack = [root];
    while (stack.length > 0) {
      const node = stack.pop();
      if (componentOf.has(node)) continue;
      componentOf.set(node, index);
      for (const arc of entering.get(node) ?? []) stack.push(arc.from);
    }
  }
  const inside = arcs.filter((arc) => componentOf.get(arc.from) === componentOf.get(arc.to));
  return [...groupBy(inside, (arc) => componentOf.get(arc.from)!)].sort(([a], [b]) => a - b).map(([, group]) => group);
}

export function marksOf(arcs: readonly { readonly marks: bigint }[]): bigint {
  return arcs.reduce((marks, arc) => marks | arc.marks, 0n);
}

/** The members of a bit set, one bit each. */
export function eachMark(marks: bigint): bigint[] {
  return [...marks.toString(2)].map((_, i) => 1n << BigInt(i)).filter((mark) => (marks & mark) !== 0n);
}

/** The components in which a cycle can take every mark of the bit set `required`. */
export function fairComponents<A extends Arc<unknown> & { readonly marks: bigint }>(
  arcs: readonly A[],
  required: bigint,
): A[][] {
  return components(arcs).filter((component) => (marksOf(component) & required) === required);
}

/** The nodes that `start` reaches. Only the back edges of a depth-first search lead to an earlier one. */
export function reversePostorder(edges: readonly Arc[], start: number): number[] {
  const leaving = groupBy(edges, (edge) => edge.from);
  const [seen, finished] = [new Set([start]), [] as number[]];
  const stack = [{ node: start, next: 0 }];
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const edge = leaving.get(top.node)?.[top.next++];
    if (edge === undefined) finished.push(stack.pop()!.node);
    else if (!seen.has(edge.to)) {
      seen.add(edge.to);
      stack.push({ node: edge.to, next: 0 });
    }
  }
  return finished.reverse();
}
