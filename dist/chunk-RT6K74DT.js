import {
  simplifyRelation
} from "./chunk-MD6HBSZQ.js";
import {
  simplify
} from "./chunk-MM5VIXN5.js";
import {
  FALSE,
  all,
  and,
  comparison,
  comparisons,
  conjuncts,
  constantValue,
  isFalse,
  not
} from "./chunk-H23HBNTP.js";

// src/model/step.ts
function variableDivisions(term, seen = /* @__PURE__ */ new Set()) {
  return term.flatMap(
    ({ factors }) => factors.flatMap((factor) => {
      if (typeof factor === "string") return [];
      if (factor.operator === "?") {
        if (seen.has(factor.key)) return [];
        seen.add(factor.key);
        const terms = [...comparisons(factor.condition).map((atom) => atom.term), factor.whenTrue, factor.whenFalse];
        return terms.flatMap((part) => variableDivisions(part, seen));
      }
      const inner = [...variableDivisions(factor.dividend, seen), ...variableDivisions(factor.divisor, seen)];
      return constantValue(factor.divisor) === void 0 ? [...inner, factor] : inner;
    })
  );
}
function definedStep(relation, divisors) {
  const defined = all([...divisors].map((divisor) => comparison("!=", divisor)));
  const guard = and(relation.guard, defined);
  if (isFalse(not(defined))) return relation;
  const others = conjuncts(relation.guard).filter(
    (part) => comparisons(part).every(({ term }) => variableDivisions(term).length === 0)
  );
  return { ...relation, guard, zeroDivisor: and(all(others), not(defined)) };
}
function simplifyStep({ choices, guard, update, ...step }) {
  const zeroDivisor = simplify(step.zeroDivisor ?? FALSE);
  if (isFalse(zeroDivisor)) return simplifyRelation({ choices, guard, update });
  return { choices, guard: simplify(guard), update, zeroDivisor };
}
function stepOf(relation, divisors) {
  return simplifyStep(definedStep(relation, divisors));
}

export {
  variableDivisions,
  definedStep,
  simplifyStep,
  stepOf
};
