import {
  blockedAt,
  enabledWhen
} from "./chunk-YAEE327K.js";
import {
  isAt
} from "./chunk-JI57JQ4R.js";
import {
  printFormula
} from "./chunk-OL5TOXXI.js";
import {
  isAtom,
  mapAtoms,
  operandsOf,
  subformulasOf,
  variablesOf
} from "./chunk-A27KTPYK.js";
import {
  conditionAt
} from "./chunk-VDEJ46EF.js";
import {
  BOOL,
  TERMINATED,
  isObserved,
  isOfStep,
  isSet,
  locationsNamed,
  observationOf
} from "./chunk-B4Y6M63H.js";
import {
  updated
} from "./chunk-MD6HBSZQ.js";
import {
  simplify,
  simplifyTerm,
  substitute
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  mentions
} from "./chunk-Y2WY3REQ.js";
import {
  ONE,
  ZERO,
  all,
  and,
  compare,
  conditionKey,
  conditional,
  constant,
  constantPart,
  isFalse,
  not,
  variable
} from "./chunk-H23HBNTP.js";

// src/product/control.ts
var isSame = (a, b) => conditionKey(a) === conditionKey(b);
function ofProcess(model, atom2) {
  if (atom2.kind !== "condition" || atom2.condition.kind !== "==") return void 0;
  const { condition } = atom2;
  const from = -constantPart(condition.term);
  const process = model.processes.findIndex(({ control }) => control && isSame(condition, isAt(control, Number(from))));
  if (process < 0) return void 0;
  const here = /* @__PURE__ */ new Map([[model.processes[process].control.variable, constant(from)]]);
  const leaving = model.transitions.filter((each) => each.process === process && each.move?.from === Number(from));
  const stuck = all(leaving.flatMap((transition) => enabledWhen(transition) ?? []).map(not));
  if (!isFalse(simplify(substitute(stuck, here)))) return void 0;
  return { kind: "at", locations: new Set(model.locations), when: condition, text: atom2.text };
}
function ofModel(model, atom2) {
  if (atom2.kind !== "condition") return void 0;
  const [name = ""] = conditionVariables(atom2.condition);
  const observation = observationOf(name);
  if (observation?.kind !== "at" || !isSame(atom2.condition, isSet(variable(name)))) return void 0;
  const locations = locationsNamed(model, observation.subject);
  const left = { kind: "at", locations: new Set(locations), text: atom2.text };
  if (locations.every((location) => isFalse(blockedAt(model, location).condition))) return left;
  return { kind: "or", left, right: { kind: "and", left: { kind: "terminated" }, right: atom2 } };
}
function hasControl(model, formula) {
  return subformulasOf(formula).some((part) => isAtom(part) && ofProcess(model, part) !== void 0);
}
function withAt(model, formula) {
  return mapAtoms(formula, (atom2) => ofProcess(model, atom2) ?? ofModel(model, atom2) ?? atom2);
}

// src/product/ghosts.ts
var LONGEST_NAME = 120;
var STUCK = { kind: "terminated" };
var bit = (value) => value ? ONE : ZERO;
var atom = (condition) => ({ kind: "condition", condition, text: "" });
function ifStuck(stuck, running) {
  const right = { kind: "and", left: { kind: "not", operand: STUCK }, right: running };
  return { kind: "or", left: { kind: "and", left: STUCK, right: stuck }, right };
}
function observedBy({ property, assumptions }) {
  return new Set([...variablesOf(property, ...assumptions)].filter(isObserved));
}
function withFlags(model, ghosts) {
  if (ghosts.length === 0) return model;
  const written = (transition) => {
    const update = new Map(transition.update);
    for (const { name, after } of ghosts) {
      const value = after(transition);
      if (value !== void 0) update.set(name, value);
    }
    return update;
  };
  return {
    ...model,
    variables: [...model.variables, ...ghosts.map(({ name }) => name)],
    sorts: new Map([...model.sorts ?? [], ...ghosts.map(({ name }) => [name, BOOL])]),
    init: and(model.init, ...ghosts.map(({ name, initially }) => compare(variable(name), "==", initially))),
    transitions: model.transitions.map((transition) => ({ ...transition, update: written(transition) }))
  };
}
function locationGhosts(model, observed) {
  const names = [...observed].map((name) => isOfStep(name) ? observationOf(name).subject : name);
  return [...new Set(names)].flatMap((name) => {
    const observation = observationOf(name);
    if (observation?.kind !== "at") return [];
    const members = new Set(locationsNamed(model, observation.subject));
    const after = ({ from, to }) => members.has(from) || members.has(to) ? bit(members.has(to)) : void 0;
    return [{ name, initially: bit(members.has(model.start)), after }];
  });
}
function across(model, condition, transition) {
  const values = /* @__PURE__ */ new Map();
  for (const name of [...conditionVariables(condition)].filter(isOfStep)) {
    const { kind, subject } = observationOf(name);
    if (kind === "taken") values.set(name, bit(model.actions?.[transition?.action ?? -1]?.name === subject));
    else values.set(name, transition === void 0 ? variable(subject) : updated(transition, subject));
  }
  return substitute(condition, values);
}
function isOnVariables(formula) {
  if (formula.kind === "condition" || formula.kind === "constant") return true;
  return ["not", "and", "or", "implies", "iff"].includes(formula.kind) && operandsOf(formula).every(isOnVariables);
}
function stepLowering(model, ghosts) {
  const afterStep = (formula) => {
    const condition = isOnVariables(formula) ? conditionAt(formula, null) : void 0;
    if (condition === void 0 || !mentions(condition, isOfStep)) return void 0;
    const key = conditionKey(condition);
    const name = `#step ${ghosts.size} ${printFormula(formula).slice(0, LONGEST_NAME)}`;
    const after = (transition) => simplifyTerm(conditional(across(model, condition, transition), ONE, ZERO), transition.guard);
    if (!ghosts.has(key)) ghosts.set(key, { name, initially: ZERO, after });
    return ifStuck(atom(across(model, condition)), atom(isSet(variable(ghosts.get(key).name))));
  };
  const lowered = (formula, recurs = false) => {
    const step = afterStep(formula);
    if (step !== void 0) return recurs ? step : { kind: "next", operand: step };
    if ("left" in formula) return { ...formula, left: lowered(formula.left), right: lowered(formula.right) };
    if (!("operand" in formula)) return formula;
    const { kind, operand } = formula;
    if (!("operand" in operand) || !["always eventually", "eventually always"].includes(`${kind} ${operand.kind}`)) {
      return { kind, operand: lowered(operand) };
    }
    return { kind, operand: { kind: operand.kind, operand: lowered(operand.operand, true) } };
  };
  return lowered;
}
function withoutTerminated(formula) {
  return mapAtoms(formula, (part) => {
    if (part.kind !== "condition" || !mentions(part.condition, (name) => name === TERMINATED)) return part;
    const given = (value) => ({
      ...part,
      condition: substitute(part.condition, /* @__PURE__ */ new Map([[TERMINATED, value]]))
    });
    return ifStuck(given(ONE), given(ZERO));
  });
}
function withGhosts(task) {
  const written = [task.property, ...task.assumptions];
  if (observedBy(task).size === 0 && !written.some((formula) => hasControl(task.model, formula))) return task;
  const formulas = written.map((formula) => withAt(task.model, withoutTerminated(formula)));
  const located = { ...task, property: formulas[0], assumptions: formulas.slice(1) };
  const model = withFlags(task.model, locationGhosts(task.model, observedBy(located)));
  const steps = /* @__PURE__ */ new Map();
  const withoutSteps = stepLowering(model, steps);
  const [property, ...assumptions] = formulas.map((formula) => withoutSteps(formula));
  return { ...task, model: withFlags(model, [...steps.values()]), assumptions, property };
}

export {
  observedBy,
  withGhosts
};
