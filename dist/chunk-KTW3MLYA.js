// src/logic/graph.ts
var START = -1;
function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group === void 0) groups.set(key, [item]);
    else group.push(item);
  }
  return groups;
}
function reachable(arcs, roots, direction = "forward") {
  const [near, far] = direction === "forward" ? ["from", "to"] : ["to", "from"];
  const adjacent = groupBy(arcs, (arc) => arc[near]);
  const seen = new Set(roots);
  for (const node of seen) for (const arc of adjacent.get(node) ?? []) seen.add(arc[far]);
  return seen;
}
function components(arcs) {
  const leaving = groupBy(arcs, (arc) => arc.from);
  const finished = [];
  const seen = /* @__PURE__ */ new Set();
  for (const root of leaving.keys()) {
    if (seen.has(root)) continue;
    seen.add(root);
    const stack = [{ node: root, next: 0 }];
    for (let top = stack.at(-1); top !== void 0; top = stack.at(-1)) {
      const arc = leaving.get(top.node)?.[top.next++];
      if (arc === void 0) finished.push(stack.pop().node);
      else if (!seen.has(arc.to)) {
        seen.add(arc.to);
        stack.push({ node: arc.to, next: 0 });
      }
    }
  }
  const entering = groupBy(arcs, (arc) => arc.to);
  const componentOf = /* @__PURE__ */ new Map();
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
  return [...groupBy(inside, (arc) => componentOf.get(arc.from))].sort(([a], [b]) => a - b).map(([, group]) => group);
}
function marksOf(arcs) {
  return arcs.reduce((marks, arc) => marks | arc.marks, 0n);
}
function eachMark(marks) {
  return [...marks.toString(2)].map((_, i) => 1n << BigInt(i)).filter((mark) => (marks & mark) !== 0n);
}
function fairComponents(arcs, required) {
  return components(arcs).filter((component) => (marksOf(component) & required) === required);
}
function reversePostorder(edges, start) {
  const leaving = groupBy(edges, (edge) => edge.from);
  const [seen, finished] = [/* @__PURE__ */ new Set([start]), []];
  const stack = [{ node: start, next: 0 }];
  for (let top = stack.at(-1); top !== void 0; top = stack.at(-1)) {
    const edge = leaving.get(top.node)?.[top.next++];
    if (edge === void 0) finished.push(stack.pop().node);
    else if (!seen.has(edge.to)) {
      seen.add(edge.to);
      stack.push({ node: edge.to, next: 0 });
    }
  }
  return finished.reverse();
}

export {
  START,
  groupBy,
  reachable,
  components,
  marksOf,
  eachMark,
  fairComponents,
  reversePostorder
};
