import {
  variableDivisions
} from "./chunk-RT6K74DT.js";
import {
  enumValuesOf,
  outside
} from "./chunk-A2YBCMIZ.js";
import "./chunk-7EC3SYZP.js";
import {
  printCondition,
  printLocation,
  printName,
  printTerm,
  quoteName
} from "./chunk-A5MIUZ72.js";
import {
  isOfStep,
  isSet,
  observationOf,
  rangeSort
} from "./chunk-B4Y6M63H.js";
import {
  choiceNames,
  evaluate,
  substituteRelation
} from "./chunk-MD6HBSZQ.js";
import {
  simplify
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  printSort
} from "./chunk-YPEH6F7M.js";
import {
  SHARED_SIZE,
  ZERO,
  all,
  and,
  comparison,
  comparisons,
  conditionKey,
  conditional,
  conjuncts,
  constant,
  divide,
  factorTerm,
  isComparison,
  isFalse,
  isTrue,
  mapComparisons,
  multiply,
  sameTerm,
  sum,
  variable
} from "./chunk-H23HBNTP.js";
import {
  MAX_ZERO_DIVISOR_CASES
} from "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import "./chunk-KTW3MLYA.js";

// src/formats/its/write/spelling.ts
function fresh(name, taken) {
  return taken.has(name) ? fresh(`${name}_`, taken) : name;
}
var own = (name) => name.replace(/^#/, "$");
var printVariable = (name) => printName(own(name));
function printNew(name) {
  const printed = printVariable(name);
  return printed === name && !/^\w+(\[\d+\](?=\.))?(\.\w+)*$/.test(name) ? quoteName(name) : printed;
}
var printPlace = (name) => name.endsWith("]") ? quoteName(name) : printLocation(name);
function typesOf({ sorts, transitions }) {
  const types = new Map(
    [...sorts ?? []].map(([name, sort]) => [name, sort.kind === "bool" ? sort : rangeSort(sort.low, sort.high)])
  );
  for (let size = Infinity; types.size < size; ) {
    size = types.size;
    for (const { guard, update } of transitions) {
      for (const [name, term] of update) {
        if (types.get(name)?.kind !== "range") continue;
        const leaves = outside(term, types.get(name), (other) => types.get(other));
        if (!isFalse(leaves) && !isFalse(simplify(and(guard, leaves)))) types.delete(name);
      }
    }
  }
  return types;
}
function spellingOf(types) {
  const subjectOf = (name) => observationOf(name)?.subject ?? name;
  const spelt = (name) => isOfStep(name) ? `next(${printVariable(subjectOf(name))})` : printVariable(name);
  const isBool = (name) => types.get(subjectOf(name))?.kind === "bool";
  return {
    name: (name) => isBool(name) ? `(if ${spelt(name)} then 1 else 0)` : spelt(name),
    comparison(atom) {
      const [name, ...others] = termVariables(atom.term);
      if (others.length > 0 || !isBool(name)) return void 0;
      const [unset, set] = [0n, 1n].map((value) => evaluate(atom, /* @__PURE__ */ new Map([[name, value]])));
      return unset === set ? String(set) : (set ? "" : "!") + spelt(name);
    }
  };
}
var valueFor = (term, sort) => sort?.kind === "bool" ? isSet(term) : term;

// src/formats/its/write/total.ts
function dividedByZero(term, zero) {
  const rebuilt = (factor) => {
    if (typeof factor === "string") return variable(factor);
    if (factor.operator === "?") {
      const test = mapComparisons(factor.condition, (atom) => comparison(atom.kind, dividedByZero(atom.term, zero)));
      return conditional(test, dividedByZero(factor.whenTrue, zero), dividedByZero(factor.whenFalse, zero));
    }
    const divisor = sameTerm(factor.divisor, zero) ? ZERO : dividedByZero(factor.divisor, zero);
    return divide(factor.operator, dividedByZero(factor.dividend, zero), divisor);
  };
  return sum(term.map(({ coefficient, factors }) => factors.map(rebuilt).reduce(multiply, constant(coefficient))));
}
function* casesWithoutZeroDivisor(relation, nonZero = []) {
  const { choices, guard, update } = relation;
  const terms = [...comparisons(guard).map(({ term }) => term), ...update.values()];
  const divisor = terms.flatMap((term) => variableDivisions(term)).map((division) => division.divisor).filter((term) => !nonZero.some((known) => sameTerm(known, term))).find((term) => !isFalse(simplify(and(guard, comparison("==", term)))));
  if (divisor === void 0) {
    yield relation;
    return;
  }
  const defined = { choices, guard: and(guard, comparison("!=", divisor)), update };
  yield* casesWithoutZeroDivisor(defined, [...nonZero, divisor]);
  const rest = mapComparisons(guard, ({ kind, term }) => comparison(kind, dividedByZero(term, divisor)));
  const values = new Map([...update].map(([name, term]) => [name, dividedByZero(term, divisor)]));
  yield* casesWithoutZeroDivisor({ choices, guard: and(rest, comparison("==", divisor)), update: values }, nonZero);
}

// src/formats/its/write/clauses.ts
function clausesOf(transition, types, taken) {
  const lines = [];
  for (const relation of casesWithoutZeroDivisor(transition)) {
    if (lines.length === MAX_ZERO_DIVISOR_CASES) {
      const message = `Its possible zero divisors split this transition into more than ${MAX_ZERO_DIVISOR_CASES} cases.`;
      throw new InputError(message, transition.span);
    }
    lines.push(clauses(relation, types, taken));
  }
  return lines;
}
function freelyAssigned(relation) {
  const unread = new Set(choiceNames(relation));
  for (const name of conditionVariables(relation.guard)) unread.delete(name);
  const readers = /* @__PURE__ */ new Map();
  for (const term of relation.update.values()) {
    for (const name of termVariables(term)) readers.set(name, (readers.get(name) ?? 0) + 1);
  }
  const free = /* @__PURE__ */ new Map();
  for (const [name, [only, ...others]] of relation.update) {
    if (only?.coefficient !== 1n || others.length > 0) continue;
    if (unread.has(only.key) && readers.get(only.key) === 1) free.set(name, only.key);
  }
  return free;
}
function clauses(relation, types, taken) {
  const free = taken.has("any") ? /* @__PURE__ */ new Map() : freelyAssigned(relation);
  const unnamed = new Set(free.values());
  const named = choiceNames(relation).filter((name) => !unnamed.has(name));
  const names = named.map((_, i) => fresh(`c${i + 1}`, taken));
  const { guard, update } = substituteRelation(relation, new Map(named.map((name, i) => [name, variable(names[i])])));
  const assignments = [...update].flatMap(
    ([name, term], i) => [
      `${i === 0 ? " do" : ","} ${printVariable(name)} := `,
      free.has(name) ? "any" : valueFor(term, types.get(name))
    ]
  );
  return [
    names.length === 0 ? "" : ` choose ${names.join(", ")}`,
    ...isTrue(guard) ? [] : [" when ", guard],
    ...assignments
  ];
}

// src/formats/its/write/sharing.ts
var keyOf = (part) => "key" in part ? part.key : conditionKey(part);
var Sharing = class {
  /** `isChosen` tells the values that a define has to be passed. */
  constructor(spelling, freshName, isChosen) {
    this.freshName = freshName;
    this.isChosen = isChosen;
    this.spelling = { ...spelling, shared: (part) => this.call(part) };
  }
  freshName;
  isChosen;
  /** Each comes after those that it uses. */
  defines = [];
  uses = /* @__PURE__ */ new Map();
  calls = /* @__PURE__ */ new Map();
  spelling;
  /** Everything must be counted before anything is printed. */
  count(root) {
    if ("kind" in root) {
      if (isComparison(root)) this.count(root.term);
      else if (this.isFirstUse(root)) for (const part of root.parts) this.count(part);
      return;
    }
    for (const factor of root.flatMap(({ factors }) => factors)) {
      if (typeof factor === "string") continue;
      if (factor.operator !== "?") for (const part of [factor.dividend, factor.divisor]) this.count(part);
      else if (this.isFirstUse(factor))
        for (const part of [factor.condition, factor.whenTrue, factor.whenFalse]) this.count(part);
    }
  }
  print(root) {
    if (!("kind" in root)) return printTerm(root, this.spelling);
    return (isComparison(root) ? void 0 : this.call(root)) ?? printCondition(root, this.spelling);
  }
  isFirstUse(part) {
    if (part.size <= SHARED_SIZE) return false;
    const uses = this.uses.get(keyOf(part)) ?? 0;
    this.uses.set(keyOf(part), uses + 1);
    return uses === 0;
  }
  call(part) {
    if (part.size <= SHARED_SIZE || (this.uses.get(keyOf(part)) ?? 0) < 2) return void 0;
    if (!this.calls.has(keyOf(part))) {
      const { spelling } = this;
      const body = "key" in part ? `if ${this.print(part.condition)} then ${this.print(part.whenTrue)} else ${this.print(part.whenFalse)}` : printCondition(part, spelling);
      const read = "key" in part ? termVariables(factorTerm(part)) : conditionVariables(part);
      const call = `${this.freshName(`part${this.calls.size + 1}`)}(${[...read].filter(this.isChosen).join(", ")})`;
      this.calls.set(keyOf(part), call);
      this.defines.push(`define ${call} = ${body}`);
    }
    return this.calls.get(keyOf(part));
  }
};

// src/formats/its/write.ts
function writeIts(model) {
  if (model.text !== void 0) return model.text;
  if (model.processes.some(({ control }) => control)) throw new Error("a model with processes has lost its text");
  const { variables, scope } = model;
  const values = enumValuesOf([...model.sorts?.values() ?? [], ...scope?.types?.values() ?? []]);
  const taken = new Set(
    [variables, scope?.aliases?.keys(), scope?.defines?.keys(), values.keys()].flatMap((names) => [...names ?? []])
  );
  const types = typesOf(model);
  const data = dataLines(model, types, values);
  const steps = stepLines(model, types, taken);
  const sharing = new Sharing(
    spellingOf(types),
    (name) => fresh(name, taken),
    (name) => !taken.has(name) && !isOfStep(name)
  );
  for (const piece of [...data, ...steps].flat()) if (typeof piece !== "string") sharing.count(piece);
  const print = (line) => line.map((piece) => typeof piece === "string" ? piece : sharing.print(piece)).join("");
  const sections = [
    model.notes.map((note) => `// ${note.replace(/\s+/g, " ")}`),
    data.map(print),
    keepsProcesses(model) ? [] : controlLines(model),
    steps.map(print)
  ];
  sections.splice(2, 0, sharing.defines);
  const blocks = sections.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  return `${blocks.join("\n\n")}
`;
}
function predicateLine(predicate) {
  switch (predicate.kind) {
    case "at":
      return [`at(${printLocation(predicate.location)})`];
    case "terminated":
      return ["terminated"];
    case "not":
      return ["!(", ...predicateLine(predicate.operand), ")"];
    case "all":
    case "some": {
      const symbol = predicate.kind === "all" ? " && " : " || ";
      return predicate.parts.flatMap((part, i) => [i === 0 ? "(" : `${symbol}(`, ...predicateLine(part), ")"]);
    }
    default:
      return [predicate];
  }
}
function dataLines({ variables, init, scope }, types, values) {
  if (comparisons(init).some(({ term }) => variableDivisions(term).length > 0)) {
    throw new InputError("The initial condition divides by a variable, which .its cannot express.");
  }
  const typed = (name) => printNew(name) + (types.has(name) ? `: ${printSort(types.get(name))}` : "");
  const lines = variables.length > 0 ? [[`var ${variables.map(typed).join(", ")}`]] : [];
  const declared = new Set(variables);
  const define = (name, meaning) => {
    if (!declared.has(name)) lines.push([`define ${printNew(name)} = `, ...meaning]);
    declared.add(name);
  };
  for (const [alias, name] of scope?.aliases ?? []) define(alias, [printName(name)]);
  for (const [name, meaning] of scope?.defines ?? []) {
    if (meaning.kind === "predicate") define(name, predicateLine(meaning.predicate));
    else if (meaning.kind === "term") define(name, [valueFor(meaning.term, meaning.sort)]);
  }
  for (const [name, readings] of values) {
    const [value, ...others] = new Set(readings.values());
    if (others.length === 0 && !name.startsWith("#")) define(name, [constant(value)]);
  }
  const { comparison: comparison2 } = spellingOf(types);
  const stated = all(conjuncts(init).filter((part) => !isComparison(part) || comparison2(part) !== "true"));
  return isTrue(stated) ? lines : [...lines, ["init ", stated]];
}
function controlLines({ locations, start, discard, transitions, scope }) {
  const list = (names) => names.map(printPlace).join(", ");
  const labels = [...scope?.locationAliases ?? []];
  const mentioned = /* @__PURE__ */ new Set([start, discard, ...transitions.flatMap(({ from, to }) => [from, to])]);
  const isolated = locations.filter((location) => !mentioned.has(location));
  const nowhere = fresh("nowhere", /* @__PURE__ */ new Set([...locations, ...labels.map(([name]) => name)]));
  if (labels.some(([, members]) => members.length === 0)) isolated.push(nowhere);
  return [
    `start ${printPlace(start)}`,
    ...discard === void 0 ? [] : [`discard ${printPlace(discard)}`],
    ...isolated.length === 0 ? [] : [`location ${list(isolated)}`],
    ...labels.map(([name, members]) => `label ${printPlace(name)} = ${list(members) || nowhere}`)
  ];
}
function keepsProcesses({ processes, locations }) {
  return locations.length === 1 && processes.some(({ fairness }) => fairness !== "none");
}
function stepLines(model, types, taken) {
  const { transitions, processes } = model;
  if (!keepsProcesses(model)) {
    return transitions.flatMap(
      (transition) => clausesOf(transition, types, taken).map((clauses2) => [
        `${printPlace(transition.from)} -> ${printPlace(transition.to)}`,
        ...clauses2
      ])
    );
  }
  const prefixes = new Set([...taken].map((name) => name.replace(/\..*/, "")));
  return processes.flatMap(({ name, fairness }, process) => {
    const own2 = transitions.filter((each) => each.process === process).flatMap((each) => clausesOf(each, types, taken));
    const head = `${{ none: "", weak: "fair ", strong: "strong fair " }[fairness]}process ${fresh(`process${process + 1}`, prefixes)}`;
    const actions = own2.map((clauses2, i) => [`  action step${i + 1}`, ...clauses2]);
    return own2.length === 0 ? [] : [[`${head} { // ${name}`], ...actions, ["}"]];
  });
}
export {
  keepsProcesses,
  writeIts
};
