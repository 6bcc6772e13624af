import {
  translate
} from "./chunk-LMIYROVI.js";
import {
  blockedAt,
  observedBy,
  withGhosts
} from "./chunk-JQT4BBF3.js";
import {
  restrictsRuns
} from "./chunk-CGKXYC75.js";
import {
  simplifyStep
} from "./chunk-TE224LH5.js";
import {
  isStepOf,
  moversOf
} from "./chunk-N6TVYO4L.js";
import {
  combinationName,
  controlsOf,
  isAt
} from "./chunk-6YT7AIHI.js";
import {
  junctionOf,
  mapAtoms,
  variablesOf
} from "./chunk-NU7SMYGZ.js";
import {
  conditionAt
} from "./chunk-G4F6TA33.js";
import {
  observe
} from "./chunk-2DZIVXSS.js";
import {
  evaluate,
  substituteRelation
} from "./chunk-DSZA74O4.js";
import {
  asSubstitution,
  simplify,
  substitute
} from "./chunk-F2EKXHHL.js";
import {
  and,
  conditionKey,
  conditionVariables,
  isFalse,
  isTrue,
  mentions,
  termVariables
} from "./chunk-TPFORVZP.js";
import {
  MAX_COMBINATIONS,
  MAX_COMBINATION_CHARACTERS,
  MAX_INTERLEAVED_TRANSITIONS
} from "./chunk-7VT3H7HY.js";
import {
  InputError
} from "./chunk-AH55AW2U.js";
import {
  MAIN,
  STOP,
  outgoing
} from "./chunk-64EQ3R5T.js";
import {
  fairComponents,
  groupBy,
  reachable
} from "./chunk-Z53VDPNF.js";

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

// src/product/interleave.ts
function pastLimit(limit, what, { span }) {
  return new TooLarge(
    `The processes have more than ${limit} ${what}, which is the limit. Use fewer or smaller processes.`,
    span
  );
}
function specialiser(transition, controls, kept) {
  const { choices, guard, zeroDivisor, move } = transition;
  const dropped = new Set(controls.map(({ variable }) => variable).filter((name) => !kept.has(name)));
  const update = new Map([...transition.update].filter(([name]) => !dropped.has(name)));
  const read = conditionVariables(guard, zeroDivisor && conditionVariables(zeroDivisor));
  for (const term of update.values()) termVariables(term, read);
  const asked = controls.map(({ variable }) => variable).filter((name) => read.has(name));
  const known = /* @__PURE__ */ new Map();
  return (values) => {
    const key = asked.map((name) => values.get(name)).join();
    if (!known.has(key)) {
      const here = asSubstitution(new Map(asked.map((name) => [name, values.get(name)])));
      const step = {
        ...substituteRelation({ choices, guard, update }, here),
        ...zeroDivisor && { zeroDivisor: substitute(zeroDivisor, here) }
      };
      known.set(key, move?.asks === false ? step : simplifyStep(step));
    }
    return known.get(key);
  };
}
function interleave(model, kept = /* @__PURE__ */ new Set()) {
  const controls = controlsOf(model);
  const steps = model.transitions.map((transition) => specialiser(transition, controls, kept));
  const placeOf = ({ process, move }) => move ? `${process} ${move.from}` : "";
  const leaving = groupBy(model.transitions.keys(), (index) => placeOf(model.transitions[index]));
  const start = new Map(controls.map(({ variable, start: start2 }) => [variable, BigInt(start2)]));
  const locations = /* @__PURE__ */ new Map([[combinationName(controls, start), start]]);
  const [transitions, origins] = [[], []];
  const add = (index, step, from, to) => {
    const { span, process, action } = model.transitions[index];
    transitions.push({ ...step, from, to, span, process, ...action !== void 0 && { action } });
    origins.push(index);
  };
  const enabled = /* @__PURE__ */ new Set();
  const disabled = /* @__PURE__ */ new Map();
  let [tried, characters] = [0, 0];
  for (const [from, values] of locations) {
    const places = model.processes.flatMap(({ control }, i) => control ? `${i} ${values.get(control.variable)}` : []);
    const known = controls.flatMap(
      (control) => kept.has(control.variable) ? isAt(control, Number(values.get(control.variable))) : []
    );
    for (const index of [...places, ""].flatMap((place) => leaving.get(place) ?? [])) {
      const written = model.transitions[index];
      if (++tried > MAX_INTERLEAVED_TRANSITIONS) throw pastLimit(MAX_INTERLEAVED_TRANSITIONS, "transitions", written);
      const step = steps[index](values);
      if (isFalse(step.guard)) {
        if (step.zeroDivisor !== void 0) add(index, step, from, from);
        else if (!disabled.has(index)) disabled.set(index, [step, from]);
        continue;
      }
      const next = new Map(values);
      if (written.move) next.set(model.processes[written.process].control.variable, BigInt(written.move.to));
      const to = combinationName(controls, next);
      if (!locations.has(to)) {
        locations.set(to, next);
        characters += to.length;
        if (locations.size > MAX_COMBINATIONS) throw pastLimit(MAX_COMBINATIONS, "combinations of locations", written);
        if (characters > MAX_COMBINATION_CHARACTERS) {
          throw pastLimit(MAX_COMBINATION_CHARACTERS, "characters in the names of their combinations", written);
        }
      }
      enabled.add(index);
      add(index, known.length === 0 ? step : { ...step, guard: and(step.guard, ...known) }, from, to);
    }
  }
  for (const [index, [step, at]] of disabled) if (!enabled.has(index)) add(index, step, at, at);
  return { locations, transitions, origins };
}

// src/product/view.ts
function lazy(compute) {
  let known;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}
function writtenView(task) {
  return {
    task,
    product: lazy(() => buildProduct(task)),
    formula: (formula) => formula,
    writtenState: (state) => state,
    writtenTransition: (index) => index,
    observed: (run) => run
  };
}
var interleavings = /* @__PURE__ */ new WeakMap();
function sharedInterleaving(model, kept) {
  const key = JSON.stringify([...kept]);
  if (interleavings.get(model.transitions)?.key !== key) {
    interleavings.set(model.transitions, { key, interleaving: interleave(model, kept) });
  }
  return interleavings.get(model.transitions).interleaving;
}
function interleavedView({ model, assumptions, property }) {
  const read = variablesOf(property, ...assumptions);
  const controls = controlsOf(model).map(({ variable }) => variable);
  const dropped = new Set(controls.filter((name) => !read.has(name)));
  const { locations, transitions, origins } = sharedInterleaving(
    model,
    new Set(controls.filter((name) => read.has(name)))
  );
  const names = [...locations.keys()];
  const at = (condition, location) => substitute(condition, asSubstitution(new Map([...locations.get(location)].filter(([name]) => dropped.has(name)))));
  const located = (atom) => {
    if (atom.kind === "at") {
      const holds = (name) => atom.when === void 0 || evaluate(atom.when, locations.get(name));
      return { kind: "at", locations: new Set(atom.locations.has(MAIN) ? names.filter(holds) : []), text: atom.text };
    }
    if (atom.kind !== "condition" || !mentions(atom.condition, (name) => dropped.has(name))) return atom;
    const cases = [...groupBy(names, (name) => conditionKey(at(atom.condition, name))).values()];
    return junctionOf(
      "or",
      cases.map((group) => ({
        kind: "and",
        left: { kind: "at", locations: new Set(group), text: "" },
        right: { ...atom, condition: at(atom.condition, group[0]) }
      }))
    );
  };
  const formula = (written) => mapAtoms(written, located);
  const task = {
    model: {
      ...model,
      variables: model.variables.filter((name) => !dropped.has(name)),
      locations: names,
      start: names[0],
      init: at(model.init, names[0]),
      transitions,
      processes: model.processes.map(({ name, fairness }) => ({ name, fairness }))
    },
    assumptions: assumptions.map(formula),
    property: formula(property)
  };
  return {
    ...writtenView(task),
    formula,
    writtenState: ({ location, values }, previous) => ({
      location: location === null ? null : MAIN,
      values: new Map([...location === null ? previous.values : locations.get(location), ...values])
    }),
    writtenTransition: (index) => origins[index] ?? STOP
  };
}
function withoutGhosts(view, task) {
  const own = new Set(task.model.variables);
  return {
    ...view,
    writtenState(state, previous) {
      const { location, values } = view.writtenState(state, previous);
      return { location, values: new Map([...values].filter(([name]) => own.has(name))) };
    },
    observed: (run) => observe(task.model, observedBy(task), run)
  };
}
function viewsOf(task) {
  const lowered = lazy(() => withGhosts(task));
  const viewOf = (build) => lazy(() => lowered() === task ? build(task) : withoutGhosts(build(lowered()), task));
  const written = viewOf(writtenView);
  const interleaved = controlsOf(task.model).length === 0 ? written : viewOf(interleavedView);
  return Object.assign((name) => name === "written" ? written() : interleaved(), { task });
}

export {
  TooLarge,
  counterFormula,
  automatonOf,
  viewsOf
};
