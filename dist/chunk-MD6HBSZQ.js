import {
  fixedValues,
  simplify,
  simplifyTerm,
  substitute,
  substituteTerm
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  isolate,
  mentions,
  termMentions,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  FALSE,
  SHARED_SIZE,
  TRUE,
  abs,
  add,
  addConstant,
  all,
  and,
  applyDivision,
  compareToZero,
  comparison,
  comparisons,
  conditionKey,
  conditionSize,
  conjuncts,
  constant,
  constantValue,
  divide,
  factorTerm,
  isComparison,
  isFalse,
  lcm,
  mapComparisons,
  memoized,
  negate,
  sameTerm,
  scale,
  some,
  variable
} from "./chunk-H23HBNTP.js";

// src/logic/evaluate.ts
function evaluateTerm(term, values, memo) {
  let total;
  for (let i = 0; i < term.length; i++) {
    const { coefficient, factors } = term[i];
    let product = coefficient;
    for (let k = 0; k < factors.length; k++) {
      const value = evaluateFactor(factors[k], values, memo);
      product = product === 1n ? value : product * value;
    }
    total = total === void 0 ? product : total + product;
  }
  return total ?? 0n;
}
function evaluateConditional(factor, values, memo) {
  return evaluateTerm(evaluate(factor.condition, values, memo) ? factor.whenTrue : factor.whenFalse, values, memo);
}
function evaluateFactor(factor, values, memo) {
  if (typeof factor !== "string") {
    if (factor.operator !== "?") {
      const { operator, dividend, divisor } = factor;
      return applyDivision(operator, evaluateTerm(dividend, values, memo), evaluateTerm(divisor, values, memo));
    }
    if (factor.size <= SHARED_SIZE) return evaluateConditional(factor, values);
    const shared = memo ?? /* @__PURE__ */ new Map();
    return memoized(shared, factor.key, () => evaluateConditional(factor, values, shared));
  }
  const value = values.get(factor);
  if (value === void 0) throw new Error(`no value for ${factor}`);
  return value;
}
function evaluate(condition, values, memo) {
  if (isComparison(condition)) return compareToZero(condition.kind, evaluateTerm(condition.term, values, memo));
  if (condition.size <= SHARED_SIZE) return evaluateParts(condition, values, memo);
  const shared = memo ?? /* @__PURE__ */ new Map();
  return memoized(shared, conditionKey(condition), () => evaluateParts(condition, values, shared));
}
function evaluateParts(condition, values, memo) {
  const holds = (part) => evaluate(part, values, memo);
  return condition.kind === "and" ? condition.parts.every(holds) : condition.parts.some(holds);
}

// src/logic/eliminate.ts
var MAX_RESULT_SIZE = 600;
var MAX_PART_SIZE = 2e4;
function eliminate(condition, name, effort) {
  const involved = (part) => mentions(part, (other) => other === name);
  if (!involved(condition)) return condition;
  if (conjuncts(condition).some((part) => conditionSize(part) > MAX_PART_SIZE && involved(part))) return void 0;
  if (condition.kind === "or") {
    const cases = condition.parts.map((part) => eliminate(part, name, effort));
    return cases.every((part) => part !== void 0) ? some(cases) : void 0;
  }
  const parts = conjuncts(condition).filter(involved);
  const projected = byEquation(parts, name, effort) ?? byBounds(parts, name, effort) ?? (effort === "full" ? byTestPoints(all(parts), name) : void 0);
  return projected && and(...conjuncts(condition).filter((part) => !involved(part)), projected);
}
function byEquation(parts, name, effort) {
  const equations = parts.flatMap((part) => part.kind === "==" ? isolate(part.term, name) ?? [] : []);
  const equation = equations.find(({ coefficient }) => abs(coefficient) === 1n) ?? equations[0];
  if (equation === void 0) return void 0;
  const size = abs(equation.coefficient);
  const multiple = equation.coefficient > 0n ? negate(equation.rest) : equation.rest;
  if (size > 1n && effort === "cheap") return void 0;
  const solution = /* @__PURE__ */ new Map([[name, divide("/", multiple, constant(size))]]);
  const replace = (atom) => {
    const linear = isolate(atom.term, name);
    if (linear === void 0) return substitute(atom, solution);
    return comparison(atom.kind, add(scale(multiple, linear.coefficient), scale(linear.rest, size)));
  };
  return and(comparison("==", divide("%", multiple, constant(size))), mapComparisons(all(parts), replace));
}
function byBounds(parts, name, effort) {
  const lower = [];
  const upper = [];
  for (const part of parts) {
    const linear = isComparison(part) && part.kind !== "==" ? isolate(part.term, name) : void 0;
    if (linear === void 0) return void 0;
    if (part.kind === ">=") (linear.coefficient > 0n ? lower : upper).push(linear);
  }
  if (lower.length === 0 || upper.length === 0) return TRUE;
  if (lower.length + upper.length < parts.length) return void 0;
  if (lower.length * upper.length > (effort === "cheap" ? parts.length : MAX_RESULT_SIZE)) return void 0;
  if (lower.some((low) => low.coefficient > 1n) && upper.some((high) => high.coefficient < -1n)) return void 0;
  const between = (low, high) => comparison(">=", add(scale(low.rest, -high.coefficient), scale(high.rest, low.coefficient)));
  return all(lower.flatMap((low) => upper.map((high) => between(low, high))));
}
function byTestPoints(condition, name) {
  const atoms = comparisons(condition);
  const boundaries = [];
  let period = 1n;
  for (const { term } of atoms) {
    const linear = isolate(term, name);
    if (linear !== void 0) {
      if (linear.coefficient !== 0n) boundaries.push(linear);
      continue;
    }
    for (const factor of term.flatMap((monomial) => monomial.factors)) {
      if (factor === name) return void 0;
      if (typeof factor === "string") continue;
      if (!termMentions(factorTerm(factor), (other) => other === name)) continue;
      if (factor.operator === "?") return void 0;
      const [dividend, divisor] = [isolate(factor.dividend, name), constantValue(factor.divisor)];
      if (factor.operator === "/" || dividend === void 0 || divisor === void 0) return void 0;
      boundaries.push(dividend);
      period = lcm(period, divisor);
    }
  }
  if ((2n * period + 1n) * BigInt(boundaries.length * atoms.length) > MAX_RESULT_SIZE) return void 0;
  const cases = [];
  for (const { coefficient, rest } of boundaries) {
    const zero = divide("/", negate(rest), constant(coefficient));
    for (let offset = -period; offset <= period; offset++) {
      cases.push(substitute(condition, /* @__PURE__ */ new Map([[name, addConstant(zero, offset)]])));
    }
  }
  return some(cases);
}
function eliminateAll(condition, names) {
  let current = simplify(condition);
  const left = new Set(names);
  const attempt = (effort) => {
    for (const name of left) {
      const next = eliminate(current, name, effort);
      if (next === void 0 || effort === "full" && comparisons(next).length > 10 * MAX_RESULT_SIZE) continue;
      current = next;
      left.delete(name);
      if (effort === "full") return true;
    }
    return false;
  };
  for (attempt("cheap"); left.size > 0; attempt("cheap")) {
    if (!attempt("full")) return void 0;
    current = simplify(current);
  }
  return simplify(current);
}

// src/logic/relation.ts
function choice(index) {
  return `#${index}`;
}
function isChoice(name) {
  return name.charCodeAt(0) === 35 && name.charCodeAt(1) >= 48 && name.charCodeAt(1) <= 57;
}
function choiceNames(relation) {
  return Array.from({ length: relation.choices }, (_, i) => choice(i));
}
function isChoiceAmong(name, count) {
  return /^#(0|[1-9]\d*)$/.test(name) && Number(name.slice(1)) < count;
}
function updated(relation, name) {
  return relation.update.get(name) ?? variable(name);
}
function substituteRelation(relation, substitution) {
  if (substitution.size === 0) return relation;
  const memo = /* @__PURE__ */ new Map();
  const update = new Map([...relation.update].map(([name, term]) => [name, substituteTerm(term, substitution, memo)]));
  return { choices: relation.choices, guard: substitute(relation.guard, substitution, memo), update };
}
function after(first, choices) {
  if (first.choices === 0 || choices === 0) return first.update;
  const substitution = new Map(first.update);
  for (let i = 0; i < choices; i++) substitution.set(choice(i), variable(choice(first.choices + i)));
  return substitution;
}
function compose(first, second) {
  const next = substituteRelation(second, after(first, second.choices));
  return {
    choices: first.choices + second.choices,
    guard: and(first.guard, next.guard),
    update: new Map([...first.update, ...next.update])
  };
}
function withChoices(values, choices) {
  return choices.length === 0 ? values : new Map([...values, ...choices.map((c, i) => [choice(i), c])]);
}
function fire(relation, values, choices) {
  if (choices.length !== relation.choices) return void 0;
  const scope = withChoices(values, choices);
  if (!evaluate(relation.guard, scope)) return void 0;
  if (relation.update.size === 0) return values;
  const next = new Map(values);
  for (const [name, term] of relation.update) next.set(name, evaluateTerm(term, scope));
  return next;
}
function solveChoices(guard) {
  const solved = /* @__PURE__ */ new Map();
  const used = /* @__PURE__ */ new Set();
  for (const part of conjuncts(guard)) {
    if (part.kind !== "==") continue;
    const term = substituteTerm(part.term, solved);
    for (const { key, coefficient, factors } of term.toReversed()) {
      if (key !== factors[0] || !isChoice(key) || coefficient !== 1n && coefficient !== -1n) continue;
      const rest = isolate(term, key)?.rest;
      if (rest === void 0) continue;
      const solution = /* @__PURE__ */ new Map([[key, scale(rest, -coefficient)]]);
      if (used.has(key)) for (const [name, earlier] of solved) solved.set(name, substituteTerm(earlier, solution));
      solved.set(key, solution.get(key));
      termVariables(rest, used);
      break;
    }
  }
  return solved;
}
function updateVariables(update) {
  const names = /* @__PURE__ */ new Set();
  for (const term of update.values()) termVariables(term, names);
  return names;
}
function dropGuardChoices({ guard, update }) {
  const assigned = updateVariables(update);
  let parts = conjuncts(guard);
  for (const name of conditionVariables(guard)) {
    if (!isChoice(name) || assigned.has(name)) continue;
    const involved = parts.filter((part) => mentions(part, (other) => other === name));
    const projected = eliminate(all(involved), name, "cheap");
    if (projected !== void 0) parts = [...parts.filter((part) => !involved.includes(part)), ...conjuncts(projected)];
  }
  return all(parts);
}
function renumberChoices(relation) {
  const used = [...conditionVariables(relation.guard, updateVariables(relation.update))].filter(isChoice);
  const moved = used.flatMap((name, i) => name === choice(i) ? [] : [[name, variable(choice(i))]]);
  return { ...substituteRelation(relation, new Map(moved)), choices: used.length };
}
function simplifyRelation(relation) {
  let current = { choices: relation.choices, guard: simplify(relation.guard), update: relation.update };
  if (current.choices > 0) {
    for (let solved = solveChoices(current.guard); solved.size > 0; solved = solveChoices(current.guard)) {
      current = substituteRelation(current, solved);
      current = { ...current, guard: simplify(current.guard) };
    }
    current = renumberChoices({ ...current, guard: simplify(dropGuardChoices(current)) });
  }
  if (isFalse(current.guard)) return { choices: 0, guard: FALSE, update: /* @__PURE__ */ new Map() };
  const fixed = fixedValues(current.guard);
  const update = /* @__PURE__ */ new Map();
  const memo = /* @__PURE__ */ new Map();
  for (const [name, written] of current.update) {
    const term = simplifyTerm(written, current.guard);
    if (!sameTerm(term, variable(name))) update.set(name, substituteTerm(term, fixed, memo));
  }
  return { choices: current.choices, guard: current.guard, update };
}

export {
  eliminate,
  eliminateAll,
  evaluateTerm,
  evaluate,
  choice,
  isChoice,
  choiceNames,
  isChoiceAmong,
  updated,
  substituteRelation,
  compose,
  withChoices,
  fire,
  solveChoices,
  simplifyRelation
};
