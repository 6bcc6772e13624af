import {
  isChoice
} from "./chunk-MD6HBSZQ.js";
import {
  substitute,
  substituteTerm
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  all,
  compare,
  constant,
  variable
} from "./chunk-H23HBNTP.js";

// src/model/handlers.ts
function threadOf({ process = 0, action }) {
  return action === void 0 ? process : action + 1;
}
function isReturn({ handlers = [] }, { process = 0, update }) {
  return process > 0 && update.has(handlers[process - 1]?.resume ?? "");
}
function interruptedAt({ handlers = [], locations }, values) {
  return handlers.flatMap(({ resume }) => locations[Number(values.get(resume)) - 1] ?? []);
}

// src/model/observation.ts
var TERMINATED = "#terminated";
var nextOf = (name) => `#next ${name}`;
var takenOf = (action) => `#taken ${action}`;
var atOf = (location) => `#at ${location}`;
function observationOf(name) {
  const found = /^#(next|taken|at) (.*)$/s.exec(name);
  return found === null ? void 0 : { kind: found[1], subject: found[2] };
}
function isOfStep(name) {
  return name.startsWith("#next ") || name.startsWith("#taken ");
}
function isObserved(name) {
  return name === TERMINATED || name.startsWith("#at ") || isOfStep(name);
}
var HELD = "#held ";
function shift(names) {
  const moving = [...names].filter((name) => !isChoice(name) && !name.startsWith(HELD));
  return new Map(moving.map((name) => [name, variable(nextOf(name))]));
}
function primed(term) {
  return substituteTerm(term, shift(termVariables(term)));
}
function primedCondition(condition) {
  return substitute(condition, shift(conditionVariables(condition)));
}
function locationsNamed(model, name) {
  return model.scope?.locationAliases?.get(name) ?? [name];
}
function observe(model, names, run) {
  let control = model.start;
  const controls = run.states.map(({ location }) => {
    control = location ?? control;
    return control;
  });
  const valueAt = (name, i) => {
    const { location, values, transition } = run.states[i];
    if (name === TERMINATED) return BigInt(location === null);
    const { kind, subject } = observationOf(name) ?? {};
    if (subject === void 0) return values.get(name);
    if (kind === "at") {
      const places = [controls[i], ...interruptedAt(model, values)];
      return BigInt(places.some((place) => locationsNamed(model, subject).includes(place)));
    }
    if (location === null) return kind === "taken" ? 0n : valueAt(subject, i);
    if (kind === "taken") {
      const action = model.actions?.[model.transitions[transition ?? -1]?.action ?? -1];
      return transition === void 0 ? void 0 : BigInt(action?.name === subject);
    }
    if (i + 1 < run.states.length) return run.states[i + 1].skipped ? void 0 : valueAt(subject, i + 1);
    return run.kind === "lasso" ? valueAt(subject, run.loop) : void 0;
  };
  const states = run.states.map((state, i) => {
    const values = new Map(state.values);
    for (const name of names) {
      const value = valueAt(name, i);
      if (value !== void 0) values.set(name, value);
    }
    return { ...state, values };
  });
  return { ...run, states };
}

// src/model/sort.ts
function rangeSort(low, high) {
  return { kind: "range", low, high };
}
function enumSort(names) {
  const values = new Map(names.map((name, i) => [BigInt(i), name]));
  return { kind: "enum", low: 0n, high: BigInt(names.length - 1), names: values };
}
var BOOL = { ...enumSort(["false", "true"]), kind: "bool" };
function inSort(term, { low, high }) {
  return all([compare(term, ">=", constant(low)), compare(term, "<=", constant(high))]);
}
function isSet(term) {
  return compare(term, ">=", constant(1n));
}
function valuesOf({ low, high }) {
  return Array.from({ length: high < low ? 0 : Number(high - low) + 1 }, (_, i) => low + BigInt(i));
}
function printValue(value, sort) {
  return sort?.names?.get(value) ?? `${value}`;
}

export {
  threadOf,
  isReturn,
  interruptedAt,
  TERMINATED,
  nextOf,
  takenOf,
  atOf,
  observationOf,
  isOfStep,
  isObserved,
  HELD,
  primed,
  primedCondition,
  locationsNamed,
  observe,
  rangeSort,
  enumSort,
  BOOL,
  inSort,
  isSet,
  valuesOf,
  printValue
};
