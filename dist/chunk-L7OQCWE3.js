import {
  ownersOf
} from "./chunk-CE7LIHRI.js";
import {
  controlsOf
} from "./chunk-JI57JQ4R.js";
import {
  printCondition,
  printLocation,
  printName,
  printTerm
} from "./chunk-A5MIUZ72.js";
import {
  BOOL,
  TERMINATED,
  isSet,
  observationOf,
  printValue,
  valuesOf
} from "./chunk-B4Y6M63H.js";
import {
  evaluate
} from "./chunk-MD6HBSZQ.js";
import {
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  conditionalsOf,
  constantValue,
  factorTerm,
  sameTerm,
  withoutConstant
} from "./chunk-H23HBNTP.js";

// src/model/words.ts
var MOST_VALUES = 256n;
var LARGEST_PART = 1e4;
function printControl({ processes }, location) {
  const owner = processes.find(({ control }) => control?.locations.includes(location));
  if (owner === void 0) return `@${printLocation(location)}`;
  return `${printName(owner.name)}@${printLocation(location.slice(owner.name.length + 1))}`;
}
function wordsOf(model) {
  const controls = new Map(controlsOf(model).map((control) => [control.variable, control]));
  const owners = ownersOf(model.composites);
  const inArrays = [...model.scope?.arrays?.keys() ?? []];
  const sortOf = (variable) => {
    const observation = observationOf(variable);
    if (observation?.kind === "next") return sortOf(observation.subject);
    const isFlag = observation !== void 0 || variable === TERMINATED || variable.startsWith("#step ");
    return isFlag ? BOOL : model.sorts?.get(variable);
  };
  const name = (variable) => {
    const observation = observationOf(variable);
    if (observation?.kind === "at") return printControl(model, observation.subject);
    if (observation?.kind === "taken") return `taken(${observation.subject})`;
    if (observation?.kind === "next") return `next(${name(observation.subject)})`;
    if (variable === TERMINATED) return "terminated";
    if (variable.startsWith("#step ")) return `previous (${variable.replace(/^#step \d+ /, "")})`;
    if (variable.startsWith("#control ")) return `location(${variable.slice("#control ".length)})`;
    if (owners.has(variable)) return owners.get(variable).words ?? variable;
    return inArrays.some((array) => variable.startsWith(`${array}[`)) ? variable : printName(variable);
  };
  const comparison = (atom) => {
    const [variable, ...others] = termVariables(atom.term);
    const sort = others.length === 0 && withoutConstant(atom.term).length === 1 ? sortOf(variable) : void 0;
    if (sort?.names === void 0 || sort.high - sort.low > MOST_VALUES) return void 0;
    const values = valuesOf(sort);
    const meeting = values.filter((value) => evaluate(atom, /* @__PURE__ */ new Map([[variable, value]])));
    if (meeting.length === 0 || meeting.length === values.length) return String(meeting.length > 0);
    if (sort.kind === "bool") return (meeting[0] === 0n ? "!" : "") + name(variable);
    const isNegated = 2 * meeting.length === values.length ? atom.kind === "!=" : 2 * meeting.length > values.length;
    const parts = values.filter((value) => meeting.includes(value) !== isNegated).map((value) => {
      if (controls.has(variable)) return (isNegated ? "!" : "") + printControl(model, printValue(value, sort));
      return `${name(variable)} ${isNegated ? "!=" : "=="} ${printValue(value, sort)}`;
    });
    return parts.length === 1 ? parts[0] : `(${parts.join(isNegated ? " && " : " || ")})`;
  };
  const spelling = { name, comparison, shared: ({ size }) => size > LARGEST_PART ? "\u2026" : void 0 };
  const condition = (whole) => printCondition(whole, spelling);
  const term = (whole) => printTerm(whole, spelling);
  const valueIn = (sort, value) => {
    const [known, [only]] = [constantValue(value), conditionalsOf(value)];
    if (known !== void 0) return printValue(known, sort);
    if (sort?.kind === "bool") return condition(isSet(value));
    if (only === void 0 || only.size > LARGEST_PART || !sameTerm(value, factorTerm(only))) return term(value);
    return `if ${condition(only.condition)} then ${valueIn(sort, only.whenTrue)} else ${valueIn(sort, only.whenFalse)}`;
  };
  return {
    condition,
    term,
    assignment: (variable, value) => `${name(variable)} := ${valueIn(sortOf(variable), value)}`
  };
}

export {
  printControl,
  wordsOf
};
