import {
  conditionAt
} from "./chunk-VDEJ46EF.js";
import {
  simplify
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables
} from "./chunk-Y2WY3REQ.js";
import {
  conditionKey,
  isFalse
} from "./chunk-H23HBNTP.js";

// src/ltl/atoms.ts
function operandsOf(formula) {
  if ("operand" in formula) return [formula.operand];
  return "left" in formula ? [formula.left, formula.right] : [];
}
var CONNECTIVES = ["not", "and", "or", "implies", "iff"];
function subformulasOf(formula) {
  const seen = /* @__PURE__ */ new Set();
  const stack = [formula];
  for (let next = stack.pop(); next !== void 0; next = stack.pop()) {
    if (!seen.has(next)) stack.push(...operandsOf(next).reverse());
    seen.add(next);
  }
  return [...seen];
}
function variablesOf(...formulas) {
  const names = /* @__PURE__ */ new Set();
  for (const part of formulas.flatMap(subformulasOf)) {
    if (part.kind === "condition") conditionVariables(part.condition, names);
  }
  return names;
}
function isAtom(formula) {
  return operandsOf(formula).length === 0;
}
function mapAtoms(formula, map) {
  const mapped = /* @__PURE__ */ new Map();
  const rebuilt = (part) => {
    if ("operand" in part) return { ...part, operand: visit(part.operand) };
    return "left" in part ? { ...part, left: visit(part.left), right: visit(part.right) } : map(part);
  };
  const visit = (part) => {
    if (!mapped.has(part)) mapped.set(part, rebuilt(part));
    return mapped.get(part);
  };
  return visit(formula);
}
function junctionOf(kind, parts) {
  if (parts.length <= 1) return parts[0] ?? { kind: "constant", value: kind === "and" };
  const half = Math.ceil(parts.length / 2);
  return { kind, left: junctionOf(kind, parts.slice(0, half)), right: junctionOf(kind, parts.slice(half)) };
}
function isStateFormula(formula) {
  return subformulasOf(formula).every((part) => isAtom(part) || CONNECTIVES.includes(part.kind));
}
function atomKey(atom) {
  switch (atom.kind) {
    case "constant":
      return String(atom.value);
    case "condition":
      return `condition ${conditionKey(atom.condition)}`;
    case "at":
      return `at ${JSON.stringify([...atom.locations].sort())}${atom.when ? conditionKey(atom.when) : ""}`;
    case "terminated":
      return atom.kind;
  }
}
function telltaleLocations(formula) {
  const sets = subformulasOf(formula).flatMap((part) => part.kind === "at" ? [part.locations] : []);
  const named = new Set(sets.flatMap((set) => [...set]));
  let unnamed = "";
  while (named.has(unnamed)) unnamed += "_";
  const kinds = new Map([unnamed, ...named].map((name) => [sets.map((set) => Number(set.has(name))).join(""), name]));
  return [...kinds.values(), null];
}
function isContradictory(formula, locations = telltaleLocations(formula)) {
  return locations.every((location) => isFalse(simplify(conditionAt(formula, location))));
}

export {
  operandsOf,
  subformulasOf,
  variablesOf,
  isAtom,
  mapAtoms,
  junctionOf,
  isStateFormula,
  atomKey,
  telltaleLocations,
  isContradictory
};
