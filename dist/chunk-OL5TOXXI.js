import {
  atomKey,
  isAtom,
  isStateFormula,
  operandsOf
} from "./chunk-A27KTPYK.js";

// src/ltl/written.ts
var names = /* @__PURE__ */ new WeakMap();
var groupings = /* @__PURE__ */ new WeakMap();
function named(formula, name) {
  names.set(formula, name);
  return formula;
}
function nameOf(formula) {
  return names.get(formula);
}
var passages = /* @__PURE__ */ new WeakMap();
function readFrom(formula, passage) {
  passages.set(formula, passage);
  return formula;
}
function passageOf(formula) {
  return passages.get(formula);
}
function grouped(junction, operands) {
  if (!operands.includes(junction)) groupings.set(junction, operands);
  return junction;
}
function writtenOperands(formula) {
  const operands = groupings.get(formula) ?? operandsOf(formula);
  if (formula.kind !== "and" && formula.kind !== "or") return operands;
  return operands.flatMap((each) => each.kind === formula.kind && !names.has(each) ? writtenOperands(each) : each);
}
function isWrittenAtom(formula) {
  return isAtom(formula) || names.has(formula) && isStateFormula(formula);
}
function writtenAtoms(formula) {
  const atoms = /* @__PURE__ */ new Map();
  const visit = (part) => {
    if (!isWrittenAtom(part)) writtenOperands(part).forEach(visit);
    else if (part.kind !== "constant") {
      const key = isAtom(part) ? atomKey(part) : names.get(part);
      if (!atoms.has(key)) atoms.set(key, part);
    }
  };
  visit(formula);
  return [...atoms.values()];
}

// src/ltl/print.ts
var PREFIX = {
  not: "!",
  next: "X ",
  eventually: "F ",
  always: "G ",
  previous: "previous ",
  once: "once ",
  historically: "historically "
};
var INFIX = {
  and: "&&",
  or: "||",
  implies: "->",
  iff: "<->",
  until: "U",
  release: "R",
  "weak-until": "W",
  since: "since"
};
function junctionParts(kind, formula, into = []) {
  if (formula.kind === kind) junctionParts(kind, formula.right, junctionParts(kind, formula.left, into));
  else into.push(formula);
  return into;
}
function outsideCalls(text) {
  const opening = /^(forall|exists|)\(/.exec(text)?.[0].length;
  if (opening === void 0 || text.includes("`")) return text;
  let [depth, end] = [1, opening];
  for (; end < text.length && depth > 0; end++) depth += Number(text[end] === "(") - Number(text[end] === ")");
  return end === text.length ? "" : text;
}
function startsTemporal(formula) {
  return nameOf(formula) === void 0 && "operand" in formula && (formula.kind !== "not" || startsTemporal(formula.operand));
}
function printTight(formula) {
  if (nameOf(formula) !== void 0) return printFormula(formula);
  const bare = formula.kind === "condition" ? !/[<>=]| i[ns] /.test(outsideCalls(formula.text)) : !("left" in formula);
  return bare ? printFormula(formula) : `(${printFormula(formula)})`;
}
function printOperand(formula, parent) {
  if (nameOf(formula) !== void 0 || !["and", "or", "implies", "iff"].includes(parent)) return printTight(formula);
  const compound = formula.kind === "condition" ? /&&|\|\|/.test(outsideCalls(formula.text)) : "left" in formula;
  return compound ? `(${printFormula(formula)})` : printFormula(formula);
}
function printFormula(formula) {
  const name = nameOf(formula);
  if (name !== void 0) return name;
  if (formula.kind === "constant") return String(formula.value);
  if (formula.kind === "terminated") return "terminated";
  if ("text" in formula) return formula.text;
  if ("operand" in formula) return PREFIX[formula.kind] + printTight(formula.operand);
  const { kind } = formula;
  const parts = writtenOperands(formula);
  const texts = parts.map(
    (part, i) => i < parts.length - 1 && startsTemporal(part) ? `(${printFormula(part)})` : printOperand(part, kind)
  );
  return texts.join(` ${INFIX[kind]} `);
}

export {
  named,
  readFrom,
  passageOf,
  grouped,
  writtenOperands,
  isWrittenAtom,
  writtenAtoms,
  junctionParts,
  printFormula
};
