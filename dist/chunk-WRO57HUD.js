import {
  combinationName,
  controlsOf,
  isAt,
  locationName
} from "./chunk-6YT7AIHI.js";
import {
  conditionAt
} from "./chunk-G4F6TA33.js";
import {
  nextOf,
  observationOf,
  printValue
} from "./chunk-2DZIVXSS.js";
import {
  evaluate
} from "./chunk-DSZA74O4.js";
import {
  conditionSize,
  isComparison,
  mentions
} from "./chunk-TPFORVZP.js";
import {
  STOP,
  isInternal,
  outgoing
} from "./chunk-64EQ3R5T.js";

// src/model/shown.ts
function shownValues(model, values) {
  const shown = (name) => printValue(values.get(name), model.sorts?.get(name));
  const queues = new Map([...model.queues ?? []].map(([name, { length, items }]) => [length, { name, items }]));
  const leftOut = /* @__PURE__ */ new Set([...model.temporaries ?? [], ...[...queues.values()].flatMap(({ items }) => items)]);
  return model.variables.filter((name) => !isInternal(name) && !leftOut.has(name)).map((name) => {
    const queue = queues.get(name);
    if (queue === void 0) return [name, shown(name)];
    return [
      queue.name,
      `[${queue.items.slice(0, Number(values.get(name))).map(shown).join(", ")}]`
    ];
  });
}

// src/gate/workers/job/describe-focus.ts
var RECENT_STEPS = 200;
var LARGEST_GUARD = 5e3;
function decidingVariables(subjects, values) {
  const [found, seen, memo] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Map()];
  const truthOf = (condition) => mentions(condition, (name) => !values.has(name)) ? void 0 : evaluate(condition, values, memo);
  const visit = (subject) => {
    if (seen.size === seen.add(subject).size) return;
    if ("kind" in subject) {
      if (isComparison(subject)) visit(subject.term);
      else {
        const decisive = subject.parts.find((part) => truthOf(part) === (subject.kind === "or"));
        (decisive ? [decisive] : subject.parts).forEach(visit);
      }
      return;
    }
    for (const factor of subject.flatMap(({ factors }) => factors)) {
      if (typeof factor === "string") found.add(factor);
      else if (factor.operator !== "?") [factor.dividend, factor.divisor].forEach(visit);
      else {
        const taken = truthOf(factor.condition);
        visit(factor.condition);
        if (taken !== false) visit(factor.whenTrue);
        if (taken !== true) visit(factor.whenFalse);
      }
    }
  };
  for (const subject of subjects) visit(subject);
  return [...found].filter((name) => values.has(name));
}
function readBy({ guard, update }, values, wanted) {
  const terms = [...update].flatMap(([name, term]) => wanted(name) ? [term] : []);
  return decidingVariables([...conditionSize(guard) <= LARGEST_GUARD ? [guard] : [], ...terms], values);
}
function placeVariable({ control }) {
  return control !== void 0 && control.locations.length > 1 ? control.variable : void 0;
}
function shownNames(model, variables) {
  const names = variables.flatMap((name) => {
    const { kind, subject } = observationOf(name) ?? {};
    if (kind === "next") return shownNames(model, [subject]);
    if (isInternal(name)) return model.processes.find((process) => placeVariable(process) === name)?.name ?? [];
    if (model.temporaries?.includes(name)) return [];
    const queue = [...model.queues ?? []].find(([, { length, items }]) => length === name || items.includes(name));
    return queue?.[0] ?? name;
  });
  return [...new Set(names)];
}
function groundsOf(formula, { location, values }) {
  return decidingVariables([conditionAt(formula, location)], values);
}
function sliceOf(model, states, variables) {
  const slice = new Set(variables);
  for (const { transition: index, values } of states.slice(-RECENT_STEPS).reverse()) {
    if (slice.size >= model.variables.length) break;
    const transition = model.transitions[index ?? -1];
    if (transition === void 0) continue;
    const matters = transition.from !== transition.to || [...transition.update.keys()].some((name) => slice.has(name));
    if (matters) for (const name of readBy(transition, values, (each) => slice.has(each))) slice.add(name);
  }
  return [...slice];
}

// src/gate/workers/job/describe-run.ts
var LONGEST_TEXT = 200;
var LONGEST_FACT = 60;
var LONGEST_BRANCH = 32;
var MOST_FACTS = 7;
function shortened(text, length) {
  return text.length > length ? `${text.slice(0, length - 1)}\u2026` : text;
}
function processOf(model, transition) {
  return model.processes[transition?.process ?? -1]?.name;
}
function infoOf({ model, textAt }, transition) {
  const { from, to, span, keyword, branch } = transition;
  const text = textAt(span);
  const action = model.actions?.[transition.action ?? -1]?.name;
  return {
    from,
    to,
    position: span,
    text: shortened(keyword ? `${keyword}${keyword === "!" ? "" : " "}(${text})` : text, LONGEST_TEXT),
    branch: branch && shortened(branch, LONGEST_BRANCH),
    process: processOf(model, transition),
    action
  };
}
function startsAt(model, { from, move, process }, { location, values }) {
  return from === location && (move === void 0 || evaluate(isAt(model.processes[process].control, move.from), values));
}
function localName({ name, control }, location) {
  return control.locations[location].slice(name.length + 1);
}
function printValues(model, values) {
  const hidden = new Set(model.temporaries);
  return Object.fromEntries(shownValues(model, values).filter(([name]) => !hidden.has(name)));
}
function printFacts(model, { values }, variables) {
  const shown = new Map(Object.entries(printValues(model, values)));
  const places = model.processes.flatMap((process) => {
    const variable = placeVariable(process) ?? "";
    return variables.includes(variable) ? `${process.name} is at ${localName(process, Number(values.get(variable)))}` : [];
  });
  const present = shownNames(model, variables).flatMap(
    (name) => shown.has(name) ? `${name} = ${shown.get(name)}` : []
  );
  const next = [...shown.keys()].filter((name) => variables.includes(nextOf(name))).map((name) => `${name}' = ${printValue(values.get(nextOf(name)), model.sorts?.get(name))}`);
  const facts = [...places, ...present, ...next].map((fact) => shortened(fact, LONGEST_FACT));
  const listed = facts.length > MOST_FACTS ? [...facts.slice(0, MOST_FACTS - 1), "so on"] : facts;
  return [listed.slice(0, -1).join(", "), listed.at(-1)].filter(Boolean).join(" and ");
}
function describeRun(loaded, states) {
  const { model } = loaded;
  const controls = controlsOf(model);
  const written = model.transitions.map((transition) => infoOf(loaded, transition));
  const transitions = controls.length === 0 ? written : [];
  const indices = /* @__PURE__ */ new Map();
  const indexOf = (state, from, taken) => {
    if (controls.length === 0) return taken;
    if (!indices.has(from)) {
      const leaving = /* @__PURE__ */ new Map();
      for (const [origin, transition] of model.transitions.entries()) {
        if (!startsAt(model, transition, state)) continue;
        const { move, process } = transition;
        const after = new Map(state.values);
        if (move !== void 0) after.set(model.processes[process].control.variable, BigInt(move.to));
        leaving.set(
          origin,
          transitions.push({ ...written[origin], from, to: combinationName(controls, after), origin }) - 1
        );
      }
      indices.set(from, leaving);
    }
    return indices.get(from).get(taken);
  };
  const described = states.map((state) => {
    const location = locationName(model, state);
    const taken = state.transition === STOP ? void 0 : state.transition;
    const transition = location === null ? void 0 : indexOf(state, location, taken ?? STOP);
    return {
      location,
      values: printValues(model, state.values),
      skipped: state.skipped ? `${state.skipped}` : void 0,
      transition: taken === void 0 ? void 0 : transition,
      process: written[taken ?? STOP]?.process,
      action: written[taken ?? STOP]?.action,
      pause: model.transitions[taken ?? STOP]?.stutter,
      function: model.transitions[taken ?? outgoing(model, state.location)[0] ?? STOP]?.function,
      truth: []
    };
  });
  return { start: described[0]?.location ?? model.start, transitions, states: described };
}

export {
  RECENT_STEPS,
  decidingVariables,
  readBy,
  placeVariable,
  shownNames,
  groundsOf,
  sliceOf,
  startsAt,
  localName,
  printFacts,
  describeRun
};
