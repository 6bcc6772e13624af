import {
  always,
  atomOf,
  eventually
} from "./chunk-2ZH43SNE.js";
import {
  conditionText,
  termText
} from "./chunk-7BPPQJ3Z.js";
import {
  withGhosts
} from "./chunk-G3CRL3X3.js";
import {
  blockedAt
} from "./chunk-YAEE327K.js";
import {
  isStepOf,
  moversOf
} from "./chunk-N6TVYO4L.js";
import {
  isNoDeadEnd,
  restrictsRuns
} from "./chunk-CGKXYC75.js";
import "./chunk-JI57JQ4R.js";
import "./chunk-OL5TOXXI.js";
import {
  isStateFormula,
  junctionOf,
  mapAtoms,
  operandsOf
} from "./chunk-A27KTPYK.js";
import {
  conditionAt
} from "./chunk-VDEJ46EF.js";
import "./chunk-A5MIUZ72.js";
import {
  isSet
} from "./chunk-B4Y6M63H.js";
import {
  choice,
  updated
} from "./chunk-MD6HBSZQ.js";
import "./chunk-MM5VIXN5.js";
import "./chunk-Y2WY3REQ.js";
import {
  all,
  and,
  compare,
  conditionKey,
  constant,
  isFalse,
  isTrue,
  not,
  or,
  sameTerm,
  some,
  variable
} from "./chunk-H23HBNTP.js";
import "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import "./chunk-64EQ3R5T.js";
import "./chunk-KTW3MLYA.js";

// src/formats/vmt/flatten.ts
var LOCATION = "#location";
var STEP = "#step";
function number(value) {
  return constant(BigInt(value));
}
function exactlyBlocked(model, location, mover) {
  const { condition, unchecked } = blockedAt(model, location, mover);
  if (unchecked.length === 0) return condition;
  const message = "VMT-LIB has no quantifier with which to say when this transition cannot fire.";
  const advice = mover === void 0 ? " Add --assume 'G !terminated' to leave out the runs that end." : "";
  throw new InputError(message + advice, model.transitions[unchecked[0]].span);
}
function invariantOf(task) {
  const { property } = task;
  return !restrictsRuns(task) && property.kind === "always" && isStateFormula(property.operand) ? property.operand : void 0;
}
function flatten(given) {
  const task = withGhosts(given);
  const { model } = task;
  const live = model.locations.filter((location) => location !== model.discard);
  const invariant = invariantOf(task);
  const ending = invariant && conditionAt(invariant, null);
  const ignoresEnd = ending === void 0 ? task.assumptions.some(isNoDeadEnd) : isTrue(ending) || live.every((location) => conditionKey(conditionAt(invariant, location)) === conditionKey(ending));
  const stops = (ignoresEnd ? [] : live).map((from) => ({ from, guard: exactlyBlocked(model, from) })).filter(({ guard }) => !isFalse(guard));
  const locations = [...model.locations, ...stops.length > 0 ? [null] : []];
  const indices = new Map(locations.map((location, i) => [location, i]));
  const isAt = (location) => compare(locations.length > 1 ? variable(LOCATION) : number(0), "==", number(indices.get(location) ?? -1));
  const wherever = (condition) => or(isAt(null), some(live.map((location) => and(isAt(location), condition(location)))));
  const fairness = moversOf(model).flatMap(({ fairness: fairness2 }, mover) => {
    if (fairness2 === "none" || invariant !== void 0) return [];
    const own = [...model.transitions.keys()].filter((i) => isStepOf(model, model.transitions[i], mover));
    const moved = some(own.map((i) => compare(variable(STEP), "==", number(i))));
    const blocked = wherever((location) => exactlyBlocked(model, location, mover));
    const often = (condition) => always(eventually(atomOf(condition, "")));
    return [
      fairness2 === "weak" ? often(or(moved, blocked)) : { kind: "implies", left: often(not(blocked)), right: often(moved) }
    ];
  });
  const step = (relation, from, to, index) => {
    const update = new Map(relation.update);
    if (from !== to) update.set(LOCATION, number(indices.get(to)));
    if (fairness.length > 0) update.set(STEP, number(index));
    return { choices: relation.choices, guard: and(isAt(from), relation.guard), update };
  };
  const halts = stops.length === 0 ? [] : [...stops, { from: null, guard: all([]) }];
  const located = (formula) => mapAtoms(formula, (atom) => {
    if (atom.kind === "terminated") return atomOf(isAt(null), "");
    return atom.kind === "at" ? atomOf(some([...atom.locations].map((name) => and(isAt(name), conditionAt(atom, name)))), "") : atom;
  });
  const premises = [...task.assumptions.filter((each) => !isNoDeadEnd(each)).map(located), ...fairness];
  const claim = located(task.property);
  const persistent = claim.kind === "eventually" && claim.operand.kind === "always" ? claim.operand.operand : void 0;
  let property = { kind: "ltl", formula: claim };
  if (invariant !== void 0) property = { kind: "invar", formula: located(invariant) };
  else if (premises.length > 0)
    property = { kind: "ltl", formula: { kind: "implies", left: junctionOf("and", premises), right: claim } };
  else if (persistent !== void 0 && isStateFormula(persistent)) property = { kind: "live", formula: persistent };
  return {
    model,
    variables: [
      ...model.variables,
      ...locations.length > 1 ? [LOCATION] : [],
      ...fairness.length > 0 ? [STEP] : []
    ],
    locations,
    init: all([
      isAt(model.start),
      model.init,
      ...fairness.length > 0 ? [compare(variable(STEP), "==", number(-1))] : []
    ]),
    steps: [
      ...model.transitions.map((transition, i) => step(transition, transition.from, transition.to, i)),
      ...halts.map(({ from, guard }) => step({ choices: 0, guard, update: /* @__PURE__ */ new Map() }, from, null, -1))
    ],
    property
  };
}

// src/formats/vmt/symbols.ts
var TAKEN = `and or not xor ite let div mod abs distinct true false forall exists match par as _ assert exit push pop reset echo
  to_int to_real is_int select store Int Bool Real NUMERAL DECIMAL STRING BINARY HEXADECIMAL`.split(/\s+/);
var SymbolTable = class {
  taken = new Set(TAKEN);
  /** A symbol that is like `wanted`, and unlike any other. */
  fresh(wanted) {
    let name = wanted.replace(/^#/, "").replace(/[^\w.$[\]^'-]+/g, "_").replace(/^(?![A-Za-z_])|^(?=ltl\.)/, "_");
    for (let i = 1, base = name; this.taken.has(name); i++) name = `${base}_${i}`;
    this.taken.add(name);
    return /[[\]']/.test(name) ? `|${name}|` : name;
  }
};

// src/formats/vmt/write.ts
var OPERATORS = {
  not: "not",
  and: "and",
  or: "or",
  implies: "=>",
  iff: "=",
  next: "ltl.X",
  eventually: "ltl.F",
  always: "ltl.G",
  until: "ltl.U",
  release: "ltl.R",
  "weak-until": "ltl.W",
  previous: "ltl.Y",
  once: "ltl.O",
  historically: "ltl.H",
  since: "ltl.S"
};
function junction(operator, parts, separator = " ") {
  return parts.length > 1 ? `(${[operator, ...parts].join(separator)})` : parts[0] ?? String(operator === "and");
}
function comment(text) {
  return `; ${text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ")}`;
}
function writeVmt(task, title) {
  const { model, variables, locations, init, steps, property } = flatten(task);
  const table = new SymbolTable();
  const symbols = new Map(variables.map((name) => [name, table.fresh(name)]));
  const nexts = new Map(variables.map((name) => [name, table.fresh(`${name}.next`)]));
  const count = steps.reduce((most, { choices }) => Math.max(most, choices), 0);
  const inputs = Array.from({ length: count }, (_, i) => table.fresh(`choice.${i}`));
  for (const [i, input] of inputs.entries()) symbols.set(choice(i), input);
  const isBoolean = (name) => model.sorts?.get(name)?.kind === "bool";
  const naming = (name) => isBoolean(name) ? `(ite ${symbols.get(name)} 1 0)` : symbols.get(name);
  const plain = (text) => text.replace(/\((?:>=|=) \(ite ([^\s()]+) 1 0\) 1\)/g, "$1").replace(/\(>= \(\* \(- 1\) \(ite ([^\s()]+) 1 0\)\) 0\)/g, "(not $1)");
  const condition = (each) => plain(conditionText(each, naming));
  const formula = (each) => each.kind in OPERATORS ? `(${[OPERATORS[each.kind], ...operandsOf(each).map(formula)].join(" ")})` : condition(conditionAt(each, null));
  const relation = (step) => {
    const assignments = variables.map((name) => {
      const term = updated(step, name);
      if (sameTerm(term, variable(name))) return `(= ${nexts.get(name)} ${symbols.get(name)})`;
      return `(= ${nexts.get(name)} ${isBoolean(name) ? condition(isSet(term)) : plain(termText(term, naming))})`;
    });
    return junction("and", [condition(step.guard), ...assignments]);
  };
  const define = (name, sort, term, annotation) => `(define-fun ${table.fresh(name)} () ${sort} (! ${term} ${annotation}))`;
  const meanings = (name) => {
    const sort = model.sorts?.get(name);
    const names = name === LOCATION ? locations.entries() : sort?.kind === "enum" ? sort.names ?? [] : [];
    const pairs = [...names].map(([value, text]) => `${value} is ${text ?? "terminated"}`);
    return pairs.length === 0 ? [] : [comment(pairs.join(", "))];
  };
  return [
    comment(title),
    ...variables.flatMap((name) => {
      const [symbol, next, sort] = [symbols.get(name), nexts.get(name), isBoolean(name) ? "Bool" : "Int"];
      const declarations = `(declare-fun ${symbol} () ${sort}) (declare-fun ${next} () ${sort})`;
      return [...meanings(name), declarations, define(`${name}.pair`, sort, symbol, `:next ${next}`)];
    }),
    ...inputs.map((input) => `(declare-fun ${input} () Int)`),
    define("init", "Bool", condition(init), ":init true"),
    define("trans", "Bool", junction("or", steps.map(relation), "\n  "), ":trans true"),
    define("property", "Bool", formula(property.formula), `:${property.kind}-property 0`),
    "(assert true)\n"
  ].join("\n");
}
export {
  writeVmt
};
