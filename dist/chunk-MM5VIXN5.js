import {
  conditionVariables,
  mentions,
  monomialMentions,
  termMentions
} from "./chunk-Y2WY3REQ.js";
import {
  FALSE,
  ZERO,
  addConstant,
  all,
  and,
  comparison,
  conditionKey,
  conditionSize,
  conditional,
  conditionalsOf,
  conjuncts,
  constant,
  constantPart,
  divide,
  factorTerm,
  isComparison,
  isConditional,
  isFalse,
  isLarge,
  isTrue,
  mapComparisons,
  mapFactors,
  memoized,
  multiply,
  negate,
  not,
  scale,
  some,
  sum,
  termKey,
  termSize,
  truth,
  variable,
  withoutConstant
} from "./chunk-H23HBNTP.js";
import {
  groupBy
} from "./chunk-KTW3MLYA.js";

// src/logic/substitute.ts
function substituteTerm(term, substitution, memo) {
  const replaced = (name) => substitution.has(name);
  if (!termMentions(term, replaced)) return term;
  const kept = [];
  const parts = [kept];
  for (const monomial of term) {
    if (!monomialMentions(monomial, replaced)) kept.push(monomial);
    else {
      const factors = monomial.factors.map((factor) => substituteFactor(factor, substitution, memo));
      parts.push(scale(factors.reduce(multiply), monomial.coefficient));
    }
  }
  return sum(parts);
}
function substituteFactor(factor, substitution, memo) {
  if (typeof factor === "string") return substitution.get(factor) ?? variable(factor);
  if (factor.operator === "?") {
    const shared = memo ?? /* @__PURE__ */ new Map();
    return memoized(shared, factor.key, () => {
      const condition = substitute(factor.condition, substitution, shared);
      const whenTrue = isFalse(condition) ? ZERO : substituteTerm(factor.whenTrue, substitution, shared);
      const whenFalse = isTrue(condition) ? ZERO : substituteTerm(factor.whenFalse, substitution, shared);
      return conditional(condition, whenTrue, whenFalse);
    });
  }
  const { operator, dividend, divisor } = factor;
  return divide(operator, substituteTerm(dividend, substitution, memo), substituteTerm(divisor, substitution, memo));
}
function asSubstitution(values) {
  return new Map([...values].map(([name, value]) => [name, constant(value)]));
}
function substitute(condition, substitution, memo) {
  if (substitution.size === 0) return condition;
  const shared = memo ?? (isLarge(condition) ? /* @__PURE__ */ new Map() : void 0);
  const replace = (atom) => {
    const term = substituteTerm(atom.term, substitution, shared);
    return term === atom.term ? atom : comparison(atom.kind, term);
  };
  return mapComparisons(condition, replace, shared);
}

// src/logic/simplify.ts
var NO_HOLES = /* @__PURE__ */ new Set();
function rangeOf({ kind, term }) {
  const [form, offset] = [withoutConstant(term), constantPart(term)];
  if (kind === "==") return { form, low: -offset, high: -offset, holes: NO_HOLES };
  if (kind === "!=") return { form, holes: /* @__PURE__ */ new Set([-offset]) };
  if (form[0].coefficient > 0n) return { form, low: -offset, holes: NO_HOLES };
  return { form: negate(form), high: offset, holes: NO_HOLES };
}
function meet(ranges) {
  let low;
  let high;
  let holes = NO_HOLES;
  for (const range of ranges) {
    if (low === void 0 || range.low !== void 0 && range.low > low) low = range.low;
    if (high === void 0 || range.high !== void 0 && range.high < high) high = range.high;
  }
  if (ranges.some((range) => range.holes.size > 0)) holes = new Set(ranges.flatMap((range) => [...range.holes]));
  while (low !== void 0 && holes.has(low)) low++;
  while (high !== void 0 && holes.has(high)) high--;
  return { form: ranges[0].form, low, high, holes };
}
function isEmpty({ low, high }) {
  return low !== void 0 && high !== void 0 && low > high;
}
function admits({ low, high, holes }, value) {
  return (low === void 0 || low <= value) && (high === void 0 || value <= high) && !holes.has(value);
}
function describe(range, known) {
  const { form, low, high, holes } = range;
  if (low !== void 0 && low === high) {
    return known?.low === low && known.high === high ? [] : [comparison("==", addConstant(form, -low))];
  }
  const parts = [];
  if (low !== void 0 && low !== known?.low) parts.push(comparison(">=", addConstant(form, -low)));
  if (high !== void 0 && high !== known?.high) parts.push(comparison(">=", addConstant(negate(form), high)));
  for (const hole of holes) {
    const open = admits({ form, low, high, holes: known?.holes ?? NO_HOLES }, hole);
    if (open) parts.push(comparison("!=", addConstant(form, -hole)));
  }
  return parts;
}
function fixedValues(condition) {
  const values = /* @__PURE__ */ new Map();
  for (const part of conjuncts(condition)) {
    if (part.kind !== "==") continue;
    const [only, ...others] = withoutConstant(part.term);
    if (others.length === 0 && only.key === only.factors[0])
      values.set(only.key, constant(-constantPart(part.term)));
  }
  return values;
}
function simplifyUnder(condition, facts) {
  const isOr = condition.kind === "or";
  const parts = isComparison(condition) ? [condition] : condition.parts;
  const orient = (atom) => isOr ? not(atom) : atom;
  const ranges = parts.filter(isComparison).map((atom) => rangeOf(orient(atom)));
  const narrowed = [...groupBy(ranges, (range) => termKey(range.form))].map(([key, group]) => {
    const known = facts.get(key);
    return {
      key,
      known,
      range: known === void 0 && group.length === 1 ? group[0] : meet([...group, known ?? group[0]])
    };
  });
  if (narrowed.some(({ range }) => isEmpty(range))) return truth(isOr);
  const atoms = narrowed.flatMap(({ range, known }) => describe(range, known).map(orient));
  for (const { key, range } of narrowed) facts.set(key, range);
  const nested = parts.filter((part) => !isComparison(part)).map((part) => simplifyUnder(part, facts));
  for (const { key, known } of narrowed) facts.set(key, known);
  return (isOr ? some : all)([...atoms, ...nested]);
}
function propagateConstants(condition) {
  const values = fixedValues(condition);
  if (values.size === 0) return condition;
  return all(conjuncts(condition).map((part) => fixedValues(part).size > 0 ? part : substitute(part, values)));
}
var MAX_ROUNDS = 8;
var MAX_TREE_SIZE = 2e3;
function isHeavilyShared(condition) {
  const size = conditionSize(condition);
  if (size <= MAX_TREE_SIZE) return false;
  const seen = /* @__PURE__ */ new Set([condition]);
  let arcs = 0;
  for (const part of seen) {
    if (isComparison(part)) continue;
    arcs += part.parts.length;
    for (const operand of part.parts) seen.add(operand);
  }
  return size > 4 * arcs;
}
function simplifyShallowly(condition) {
  const parts = conjuncts(condition);
  return all([simplifyUnder(all(parts.filter(isComparison)), /* @__PURE__ */ new Map()), ...parts.filter((p) => !isComparison(p))]);
}
var decisions = /* @__PURE__ */ new WeakMap();
function decision(condition, premise) {
  const [made, key] = [
    decisions.get(premise) ?? decisions.set(premise, /* @__PURE__ */ new Map()).get(premise),
    conditionKey(condition)
  ];
  if (made.has(key)) return made.get(key);
  const read = conditionVariables(condition);
  const known = all(conjuncts(premise).filter((part) => mentions(part, (name) => read.has(name))));
  const result = isFalse(simplify(and(known, condition))) ? false : isFalse(simplify(and(known, not(condition)))) || void 0;
  if (!isTrue(premise)) made.set(key, result);
  return result;
}
function simplifyTerm(term, premise) {
  if (conditionalsOf(term).length === 0 || termSize(term) * conditionSize(premise) > MAX_TREE_SIZE) return term;
  return mapFactors(term, (factor) => {
    if (!isConditional(factor)) return factorTerm(factor);
    const { condition, whenTrue, whenFalse } = factor;
    const decided = decision(condition, premise);
    if (decided !== void 0) return simplifyTerm(decided ? whenTrue : whenFalse, premise);
    return conditional(condition, simplifyTerm(whenTrue, premise), simplifyTerm(whenFalse, premise));
  });
}
function simplify(condition) {
  if (isHeavilyShared(condition)) return simplifyShallowly(condition);
  let current = condition;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const merged = simplifyUnder(current, /* @__PURE__ */ new Map());
    if (isFalse(merged)) return FALSE;
    const next = propagateConstants(merged);
    const settled = next === merged && conjuncts(current).every(isComparison);
    if (settled || conditionKey(next) === conditionKey(current)) return next;
    current = next;
  }
  return current;
}

export {
  substituteTerm,
  substituteFactor,
  asSubstitution,
  substitute,
  fixedValues,
  simplifyTerm,
  simplify
};
