import {
  TooLarge,
  buildProduct
} from "./chunk-IUCRDVVM.js";
import {
  observedBy,
  withGhosts
} from "./chunk-G3CRL3X3.js";
import {
  combinationName,
  controlsOf,
  isAt
} from "./chunk-JI57JQ4R.js";
import {
  junctionOf,
  mapAtoms,
  subformulasOf,
  variablesOf
} from "./chunk-A27KTPYK.js";
import {
  simplifyStep
} from "./chunk-RT6K74DT.js";
import {
  interruptedAt,
  isOfStep,
  isReturn,
  locationsNamed,
  observationOf,
  observe,
  threadOf
} from "./chunk-B4Y6M63H.js";
import {
  evaluate,
  isChoice,
  substituteRelation
} from "./chunk-MD6HBSZQ.js";
import {
  asSubstitution,
  substitute
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  mentions,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  TRUE,
  and,
  conditionKey,
  isFalse
} from "./chunk-H23HBNTP.js";
import {
  MAX_COMBINATIONS,
  MAX_COMBINATION_CHARACTERS,
  MAX_INTERLEAVED_TRANSITIONS,
  MAX_PREEMPTED_TRANSITIONS
} from "./chunk-NJL7PK2V.js";
import {
  MAIN,
  STOP,
  outgoing
} from "./chunk-64EQ3R5T.js";
import {
  components,
  groupBy,
  reachable
} from "./chunk-KTW3MLYA.js";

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

// src/product/footprints.ts
function joined(parts) {
  return {
    reads: parts.reduce((set, { reads }) => set | reads, 0n),
    writes: parts.reduce((set, { writes }) => set | writes, 0n),
    isVisible: parts.some(({ isVisible }) => isVisible)
  };
}
function blocks(other, handler) {
  return other.isVisible || (other.writes & (handler.reads | handler.writes) | other.reads & handler.writes) !== 0n;
}
function visibleSteps(model, formulas, names) {
  const subjects = (kind) => [...names].flatMap((name) => observationOf(name)?.kind === kind ? observationOf(name).subject : []);
  const labels = subjects("at").map((label) => new Set(locationsNamed(model, label)));
  const places = formulas.flatMap(subformulasOf).flatMap((part) => part.kind === "at" ? [part.locations] : []);
  const actions = subjects("taken");
  const changesLabel = (step, label) => (step.action === void 0 && label.has(step.from)) !== (!isReturn(model, step) && label.has(step.to));
  const isVisible = (step) => [...step.update.keys()].some((name) => names.has(name)) || labels.some((label) => changesLabel(step, label)) || places.some((set) => set.has(step.from) !== set.has(step.to)) || step.action !== void 0 && actions.includes(model.actions[step.action].name);
  return new Set(model.transitions.filter((step) => outgoing(model, step.to).length > 0 && isVisible(step)));
}
function relevantVariables({ transitions }, observed) {
  const relevant = transitions.reduce((names, { guard }) => conditionVariables(guard, names), new Set(observed));
  const updates = groupBy(
    transitions.flatMap(({ update }) => [...update]),
    ([name]) => name
  );
  for (const name of relevant) for (const [, term] of updates.get(name) ?? []) termVariables(term, relevant);
  return [...relevant].filter((name) => !isChoice(name));
}
function footprintsOf(model, formulas) {
  const written = [...variablesOf(...formulas)];
  const observed = new Set(written.map((name) => name.replace(/^#next /, "")));
  const visible = visibleSteps(model, formulas, observed);
  if (written.some(isOfStep)) {
    const changed = /* @__PURE__ */ new Set([model.start, ...[...visible].map(({ to }) => to)]);
    for (const step of model.transitions) if (changed.has(step.from) || isReturn(model, step)) visible.add(step);
  }
  const bits = new Map(relevantVariables(model, observed).map((name, i) => [name, 1n << BigInt(i)]));
  const setOf = (names) => [...names].reduce((set, name) => set | (bits.get(name) ?? 0n), 0n);
  return new Map(
    model.transitions.map((step) => {
      const reads = conditionVariables(step.guard);
      for (const [name, term] of step.update) if (bits.has(name)) termVariables(term, reads);
      return [step, { reads: setOf(reads), writes: setOf(step.update.keys()), isVisible: visible.has(step) }];
    })
  );
}

// src/product/preemption-points.ts
function tailsOf(model, matters) {
  const own = model.transitions.filter(({ process = 0 }) => process > 0);
  const leaving = [...groupBy(own, ({ from }) => from)].reverse();
  const tails = /* @__PURE__ */ new Set();
  for (let size = -1; size < tails.size; ) {
    size = tails.size;
    for (const [location, steps] of leaving)
      if (steps.every((step) => !matters(step) && (isReturn(model, step) || tails.has(step.to)))) tails.add(location);
  }
  return tails;
}
function cutCycles(steps, open, points) {
  const isOpen = ({ from }) => open.has(from);
  for (let cycles = [steps]; cycles.length > 0; ) {
    cycles = components(cycles.flat().filter(({ to }) => !points.has(to))).filter(
      (cycle) => cycle.some(isOpen) && !cycle.every(({ isBounded }) => isBounded)
    );
    for (const cycle of cycles) points.add(cycle.find(isOpen).from);
  }
}
function allPoints({ handlers = [], locations }) {
  return handlers.map(() => new Set(locations));
}
function preemptionPoints({ model, property, assumptions }) {
  const [formulas, { handlers = [], transitions }] = [[property, ...assumptions], model];
  if (formulas.flatMap(subformulasOf).some(({ kind }) => kind === "next" || kind === "previous"))
    return allPoints(model);
  const footprints = footprintsOf(model, formulas);
  const ofThread = groupBy(transitions, threadOf);
  const own = handlers.map((_, i) => joined((ofThread.get(i + 1) ?? []).map((step) => footprints.get(step))));
  const open = handlers.map(
    (_, i) => new Set(transitions.filter(({ action }) => action === i).map(({ from }) => from))
  );
  const below = handlers.map(
    ({ priority }) => transitions.filter((step) => (handlers[threadOf(step) - 1]?.priority ?? 0) < priority)
  );
  const points = handlers.map(() => /* @__PURE__ */ new Set());
  const nests = (outer, inner) => (ofThread.get(outer + 1) ?? []).some(({ from, action }) => action === void 0 && points[inner].has(from));
  const wholeOf = (i) => joined([own[i], ...handlers.flatMap((_, inner) => nests(i, inner) ? wholeOf(inner) : [])]);
  const count = () => points.reduce((sum, { size }) => sum + size, 0);
  const mattering = /* @__PURE__ */ new Set();
  for (let before = -1; before < count(); ) {
    before = count();
    const wholes = handlers.map((_, i) => wholeOf(i));
    for (const [i, handler] of wholes.entries()) {
      const blocking = below[i].filter((step) => blocks(footprints.get(step), handler));
      for (const step of blocking) mattering.add(step);
      const steps = below[i].filter((step) => step.action === void 0 && !isReturn(model, step));
      const afterSteps = [model.start, ...blocking.filter((step) => !isReturn(model, step)).map(({ to }) => to)];
      const afterHandlers = wholes.flatMap((other, j) => blocks(other, handler) ? [...points[j]] : []);
      const waiting = reachable(
        steps.filter(({ from }) => !open[i].has(from)),
        afterSteps
      );
      for (const location of [...waiting, ...afterHandlers]) if (open[i].has(location)) points[i].add(location);
      cutCycles(steps, open[i], points[i]);
    }
  }
  const tails = tailsOf(model, (step) => mattering.has(step));
  return points.map((each) => new Set([...each].filter((location) => !tails.has(location))));
}

// src/product/preemption.ts
function idleValues({ handlers = [] }) {
  return new Map(handlers.map(({ resume }) => [resume, 0n]));
}
function expand(model, points) {
  const idle = idleValues(model);
  const stacks = /* @__PURE__ */ new Map();
  const stackOf = (location, resumes, interrupted) => {
    const isPlain = interrupted === void 0 || location === model.discard;
    const name = isPlain ? location : `${interrupted.stack.name} > ${interrupted.by}.${location}`;
    if (!stacks.has(name)) stacks.set(name, { name, location, resumes, interrupted });
    return name;
  };
  const [transitions, origins] = [[], []];
  const update = /* @__PURE__ */ new Map();
  stackOf(model.start, idle);
  for (const [from, stack] of stacks) {
    const { location, resumes, interrupted } = stack;
    for (const index of outgoing(model, location)) {
      const step = model.transitions[index];
      if (step.action !== void 0) {
        if (!points[step.action].has(location)) continue;
        const values = new Map(resumes).set(
          model.handlers[step.action].resume,
          BigInt(model.locations.indexOf(location) + 1)
        );
        transitions.push({
          ...step,
          from,
          to: stackOf(step.to, values, { stack, by: model.actions[step.action].name }),
          update
        });
      } else if (isReturn(model, step)) {
        if (step.to !== interrupted.stack.location) continue;
        const rest = new Map([...step.update].filter(([name]) => !idle.has(name)));
        transitions.push({ ...step, from, to: interrupted.stack.name, guard: TRUE, update: rest });
      } else transitions.push({ ...step, from, to: stackOf(step.to, resumes, interrupted) });
      if (origins.push(index) <= MAX_PREEMPTED_TRANSITIONS) continue;
      const advice = "List only the handlers that the property needs, or give more of them the same priority.";
      throw new TooLarge(
        `With its handlers, the program has more than ${MAX_PREEMPTED_TRANSITIONS} steps, which is the limit. ${advice}`,
        step.span
      );
    }
  }
  if (model.discard !== void 0) stackOf(model.discard, idle);
  return { stacks, transitions, origins };
}
var expansions = /* @__PURE__ */ new WeakMap();
function sharedExpansion(model, points) {
  const key = JSON.stringify(points.map((each) => [...each].sort()));
  if (expansions.get(model.transitions)?.key !== key)
    expansions.set(model.transitions, { key, expansion: expand(model, points) });
  return expansions.get(model.transitions).expansion;
}
function preempted(written, points = preemptionPoints(written)) {
  const { model, property, assumptions } = written;
  const { stacks, transitions, origins } = sharedExpansion(model, points);
  const idle = idleValues(model);
  const running = groupBy(stacks.values(), ({ location }) => location);
  const formula = (given) => mapAtoms(given, (atom) => {
    if (atom.kind !== "at") return atom;
    const copies = [...atom.locations].flatMap((location) => running.get(location) ?? []);
    return { ...atom, locations: new Set(copies.map(({ name }) => name)) };
  });
  const labelled = (label) => {
    const members = new Set(locationsNamed(model, label));
    const isThere = ({ location, resumes }) => [location, ...interruptedAt(model, resumes)].some((place) => members.has(place));
    return [label, [...stacks.values()].filter(isThere).map(({ name }) => name)];
  };
  const labels = [...variablesOf(property, ...assumptions)].flatMap((name) => {
    const observation = observationOf(name.replace(/^#next /, ""));
    return observation?.kind === "at" ? observation.subject : [];
  });
  const sequential = {
    ...model,
    handlers: void 0,
    variables: model.variables.filter((name) => !idle.has(name)),
    init: substitute(model.init, asSubstitution(idle)),
    locations: [...stacks.keys()],
    transitions,
    scope: { ...model.scope, locationAliases: new Map(["error", ...labels].map(labelled)) }
  };
  return {
    task: { ...written, model: sequential, property: formula(property), assumptions: assumptions.map(formula) },
    formula,
    writtenState({ location, values }, previous) {
      const stack = location === null ? void 0 : stacks.get(location);
      return {
        location: stack?.location ?? null,
        values: new Map([...stack?.resumes ?? previous.values, ...values])
      };
    },
    writtenTransition: (index) => origins[index] ?? STOP
  };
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
function preemptedView(task) {
  const outer = preempted(task);
  const inner = viewsOf(outer.task)("written");
  return {
    ...inner,
    formula: outer.formula,
    writtenState: (state, previous) => outer.writtenState(inner.writtenState(state, previous), previous),
    writtenTransition: outer.writtenTransition,
    observed: (run) => observe(task.model, observedBy(task), run)
  };
}
function viewsOf(task) {
  if (task.model.handlers !== void 0)
    return Object.assign(
      lazy(() => preemptedView(task)),
      { task }
    );
  const lowered = lazy(() => withGhosts(task));
  const viewOf = (build) => lazy(() => lowered() === task ? build(task) : withoutGhosts(build(lowered()), task));
  const written = viewOf(writtenView);
  const interleaved = controlsOf(task.model).length === 0 ? written : viewOf(interleavedView);
  return Object.assign((name) => name === "written" ? written() : interleaved(), { task });
}

export {
  viewsOf
};
