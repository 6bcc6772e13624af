import {
  SHARED_SIZE,
  coefficientOf,
  isComparison
} from "./chunk-H23HBNTP.js";

// src/logic/variables.ts
var variablesByConditional = /* @__PURE__ */ new WeakMap();
function conditionalVariables(factor) {
  let names = variablesByConditional.get(factor);
  if (names === void 0) {
    names = termVariables(factor.whenFalse, termVariables(factor.whenTrue, conditionVariables(factor.condition)));
    variablesByConditional.set(factor, names);
  }
  return names;
}
function termVariables(term, into = /* @__PURE__ */ new Set()) {
  for (const monomial of term) {
    for (const factor of monomial.factors) {
      if (typeof factor === "string") into.add(factor);
      else if (factor.operator === "?") for (const name of conditionalVariables(factor)) into.add(name);
      else termVariables(factor.divisor, termVariables(factor.dividend, into));
    }
  }
  return into;
}
function monomialMentions(monomial, test) {
  return monomial.factors.some((factor) => {
    if (typeof factor === "string") return test(factor);
    if (factor.operator !== "?") return termMentions(factor.dividend, test) || termMentions(factor.divisor, test);
    for (const name of conditionalVariables(factor)) if (test(name)) return true;
    return false;
  });
}
function termMentions(term, test) {
  return term.some((monomial) => monomialMentions(monomial, test));
}
function isolate(term, name) {
  const rest = term.filter((monomial) => monomial.key !== name);
  return termMentions(rest, (other) => other === name) ? void 0 : { coefficient: coefficientOf(term, name), rest };
}
var variablesByJunction = /* @__PURE__ */ new WeakMap();
function junctionVariables(condition) {
  let names = variablesByJunction.get(condition);
  if (names === void 0) {
    names = condition.parts.reduce((found, part) => conditionVariables(part, found), /* @__PURE__ */ new Set());
    variablesByJunction.set(condition, names);
  }
  return names;
}
function conditionVariables(condition, into = /* @__PURE__ */ new Set()) {
  if (isComparison(condition)) return termVariables(condition.term, into);
  if (condition.size > SHARED_SIZE) for (const name of junctionVariables(condition)) into.add(name);
  else for (const part of condition.parts) conditionVariables(part, into);
  return into;
}
function mentions(condition, test) {
  if (isComparison(condition)) return termMentions(condition.term, test);
  if (condition.size <= SHARED_SIZE) return condition.parts.some((part) => mentions(part, test));
  for (const name of junctionVariables(condition)) if (test(name)) return true;
  return false;
}

export {
  termVariables,
  monomialMentions,
  termMentions,
  isolate,
  conditionVariables,
  mentions
};
