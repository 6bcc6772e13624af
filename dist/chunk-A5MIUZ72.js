import {
  abs,
  constant,
  constantPart,
  isComparison,
  negate,
  subtract,
  withoutConstant
} from "./chunk-H23HBNTP.js";

// src/logic/print.ts
var AMBIGUOUS = /^([XFG]+|[URW]|true|false|terminated|at|not|and|or|implies|next|eventually|always|until|previous|once|historically|since|var|const|init|define|start|choose|when|do|any|process|fair|strong|self)$/;
function quoteName(name) {
  return `\`${name.replaceAll("`", "``")}\``;
}
function printName(name) {
  const plain = /^[A-Za-z_]\w*(\[(0|-?[1-9]\d*)\]|\.([A-Za-z_]\w*|\d+))*$/.test(name);
  return plain && !AMBIGUOUS.test(name) && name !== "if" ? name : quoteName(name);
}
function printLocation(name) {
  const plain = /^(\d+|[A-Za-z_]\w*(\[(0|[1-9]\d*)\])?(\.([A-Za-z_]\w*|\d+))*)$/.test(name);
  return plain && !AMBIGUOUS.test(name) ? name : quoteName(name);
}
var PLAIN = { name: printName };
function printOperand(term, spelling) {
  const text = printTerm(term, spelling);
  const only = term.length === 1 ? term[0] : void 0;
  const bare = only?.key === "" ? only.coefficient > 0n : only?.coefficient === 1n && only.key === only.factors[0];
  return bare || term.length === 0 ? text : `(${text})`;
}
function printFactor(factor, alone, spelling) {
  if (typeof factor === "string") return spelling.name(factor);
  if (factor.operator === "?") {
    const name = spelling.shared?.(factor);
    if (name !== void 0) return name;
    return `(if ${printCondition(factor.condition, spelling)} then ${printTerm(factor.whenTrue, spelling)} else ${printTerm(factor.whenFalse, spelling)})`;
  }
  const text = `${printOperand(factor.dividend, spelling)} ${factor.operator} ${printOperand(factor.divisor, spelling)}`;
  return alone ? text : `(${text})`;
}
function printMagnitude({ coefficient, factors }, spelling) {
  const unit = abs(coefficient) === 1n && factors.length > 0;
  const powers = /* @__PURE__ */ new Map();
  for (const factor of factors) {
    const text = printFactor(factor, coefficient === 1n && factors.length === 1, spelling);
    powers.set(text, (powers.get(text) ?? 0) + 1);
  }
  const parts = [...powers].map(([text, exponent]) => exponent === 1 ? text : `${text}^${exponent}`);
  return (unit ? parts : [`${abs(coefficient)}`, ...parts]).join(" * ");
}
function printTerm(term, spelling = PLAIN) {
  const ordered = [...withoutConstant(term), ...constant(constantPart(term))];
  const lead = Math.max(
    0,
    ordered.findIndex((monomial) => monomial.coefficient > 0n)
  );
  ordered.unshift(...ordered.splice(lead, 1));
  const pieces = ordered.map((monomial, i) => {
    const negative = monomial.coefficient < 0n;
    return (i === 0 ? negative ? "-" : "" : negative ? " - " : " + ") + printMagnitude(monomial, spelling);
  });
  return pieces.join("") || "0";
}
function printComparison(atom, spelling) {
  const special = spelling.comparison?.(atom);
  if (special !== void 0) return special;
  const { kind, term } = atom;
  const flip = withoutConstant(term).every((monomial) => monomial.coefficient < 0n);
  const oriented = flip ? negate(term) : term;
  const left = withoutConstant(oriented).filter((monomial) => monomial.coefficient > 0n);
  const right = subtract(left, oriented);
  if (kind !== ">=") return `${printTerm(left, spelling)} ${kind} ${printTerm(right, spelling)}`;
  const strict = constantPart(term) === -1n;
  const operator = (flip ? "<" : ">") + (strict ? "" : "=");
  return `${printTerm(left, spelling)} ${operator} ${printTerm(strict ? withoutConstant(right) : right, spelling)}`;
}
function printCondition(condition, spelling = PLAIN) {
  if (isComparison(condition)) return printComparison(condition, spelling);
  if (condition.parts.length === 0) return condition.kind === "and" ? "true" : "false";
  const parts = condition.parts.map(
    (part) => isComparison(part) ? printComparison(part, spelling) : spelling.shared?.(part) ?? `(${printCondition(part, spelling)})`
  );
  return parts.join(condition.kind === "and" ? " && " : " || ");
}

export {
  quoteName,
  printName,
  printLocation,
  printTerm,
  printCondition
};
