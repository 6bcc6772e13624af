import {
  translate
} from "./chunk-UAQAJRTA.js";
import {
  blockedAt
} from "./chunk-YAEE327K.js";
import {
  isStepOf,
  moversOf
} from "./chunk-N6TVYO4L.js";
import {
  restrictsRuns
} from "./chunk-CGKXYC75.js";
import {
  conditionAt
} from "./chunk-VDEJ46EF.js";
import {
  simplify
} from "./chunk-MM5VIXN5.js";
import {
  and,
  isFalse,
  isTrue
} from "./chunk-H23HBNTP.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  STOP,
  outgoing
} from "./chunk-64EQ3R5T.js";
import {
  fairComponents,
  groupBy,
  reachable
} from "./chunk-KTW3MLYA.js";

// src/product/product.ts
var TooLarge = class extends InputError {
};

// src/product/build.ts
var MAX_PRODUCT_EDGES = 2e5;
function counterFormula(task) {
  const negation = { kind: "not", operand: task.property };
  return task.assumptions.reduceRight((right, left) => ({ kind: "and", left, right }), negation);
}
var automata = /* @__PURE__ */ new WeakMap();
function automatonOf(task) {
  if (!automata.has(task)) automata.set(task, translate(counterFormula(task)));
  return automata.get(task);
}
function checkSize(edges) {
  if (edges <= MAX_PRODUCT_EDGES) return;
  throw new TooLarge(
    `The product of the model and the formula has over ${MAX_PRODUCT_EDGES} transitions. Use fewer processes, or split the property.`
  );
}
function pair(task, automaton, allMarks) {
  const { model } = task;
  const leaving = groupBy(automaton.edges, (edge) => edge.from);
  const isAccepting = (state) => !restrictsRuns(task) && (leaving.get(state) ?? []).some(
    ({ to, marks, label }) => to === state && marks === allMarks && label.kind === "constant" && label.value
  );
  const nodes = [];
  const indices = Array.from({ length: automaton.states }, () => /* @__PURE__ */ new Map());
  const nodeOf = (location, state) => {
    const known = indices[state];
    if (!known.has(location)) known.set(location, nodes.push({ location, state, accepting: isAccepting(state) }) - 1);
    return known.get(location);
  };
  nodeOf(model.start, 0);
  const pairings = [];
  for (const [from, { location, state, accepting }] of nodes.entries()) {
    if (location === model.discard || accepting) continue;
    for (const edge of leaving.get(state) ?? []) {
      const label = conditionAt(edge.label, location);
      if (isFalse(label)) continue;
      for (const transition of [...outgoing(model, location), STOP]) {
        const to = nodeOf(transition === STOP ? null : model.transitions[transition].to, edge.to);
        pairings.push({ from, to, marks: edge.marks, label, transition });
      }
    }
    checkSize(pairings.length);
  }
  return { nodes, pairings };
}
function useful(arcs, goals, required) {
  const cyclic = fairComponents(arcs, required).map((component) => component[0].from);
  const [reached, reaching] = [reachable(arcs, [0]), reachable(arcs, [...goals, ...cyclic], "backward")];
  return arcs.filter((arc) => reached.has(arc.from) && reaching.has(arc.to));
}
function rememberBlocked(model) {
  const known = /* @__PURE__ */ new Map();
  return (location, mover) => {
    const key = JSON.stringify([location, mover]);
    if (!known.has(key)) known.set(key, blockedAt(model, location, mover));
    return known.get(key);
  };
}
function withWeakFairness(edge, weak, blocked) {
  let { marks } = edge;
  const copies = [];
  for (const { mark, mover } of weak) {
    if ((marks & mark) !== 0n) continue;
    const { condition, unchecked } = blocked(mover);
    if (isTrue(condition) && unchecked.length === 0) marks |= mark;
    else {
      const guard = simplify(and(edge.guard, condition));
      copies.push({ ...edge, guard, marks: mark, unchecked, waiting: { mark, condition } });
    }
  }
  return [edge, ...copies].map((copy) => ({ ...copy, marks: copy.marks | marks }));
}
function buildProduct(task) {
  const { model } = task;
  const automaton = automatonOf(task);
  const automatonMarks = (1n << BigInt(automaton.marks)) - 1n;
  const fair = (fairness) => moversOf(model).flatMap(
    (entry, mover) => entry.fairness === fairness ? [{ mark: 1n << BigInt(automaton.marks + mover), mover }] : []
  );
  const [weak, strong] = [fair("weak"), fair("strong")];
  const required = weak.reduce((marks, { mark }) => marks | mark, automatonMarks);
  const { nodes, pairings } = pair(task, automaton, automatonMarks);
  const goals = nodes.flatMap((node, index) => node.accepting ? [index] : []);
  const blocked = rememberBlocked(model);
  const edges = [];
  const cyclic = new Set(fairComponents(pairings, automatonMarks).flat());
  for (const pairing of useful(pairings, goals, automatonMarks)) {
    const { from, to, marks, label, transition } = pairing;
    const { location } = nodes[from];
    const step = model.transitions[transition];
    const { condition, unchecked } = step ? { condition: step.guard, unchecked: [] } : blocked(location);
    const served = [...weak, ...strong].filter(({ mover }) => step === void 0 || isStepOf(model, step, mover));
    const edge = {
      from,
      to,
      transition,
      unchecked,
      label,
      choices: step?.choices ?? 0,
      guard: isTrue(label) ? condition : simplify(and(condition, label)),
      update: step?.update ?? /* @__PURE__ */ new Map(),
      marks: served.reduce((sum, { mark }) => sum | mark, marks)
    };
    const copies = withWeakFairness(edge, cyclic.has(pairing) ? weak : [], (mover) => blocked(location, mover));
    checkSize(edges.push(...copies.filter((copy) => !isFalse(copy.guard))));
  }
  const kept = useful(edges, goals, required);
  const numbers = new Map([...reachable(kept, [0])].map((node, index) => [node, index]));
  return {
    variables: model.variables,
    init: model.init,
    nodes: [...numbers.keys()].map((index) => {
      const node = nodes[index];
      return { ...node, blocked: strong.map(({ mover }) => blocked(node.location, mover).condition) };
    }),
    edges: kept.map((edge) => ({ ...edge, from: numbers.get(edge.from), to: numbers.get(edge.to) })),
    required,
    strong
  };
}

export {
  TooLarge,
  counterFormula,
  automatonOf,
  buildProduct
};
