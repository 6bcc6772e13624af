// src/logic/integer.ts
function abs(n) {
  return n < 0n ? -n : n;
}
function gcd(a, b) {
  let [x, y] = [abs(a), abs(b)];
  while (y !== 0n) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return x;
}
function lcm(a, b) {
  return a === 0n || b === 0n ? 0n : abs(a / gcd(a, b) * b);
}
function floorDivide(a, b) {
  const quotient = a / b;
  return quotient * b !== a && a < 0n !== b < 0n ? quotient - 1n : quotient;
}
function compareIntegers(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}

// src/logic/sharing.ts
import { createHash } from "node:crypto";
var SHARED_SIZE = 48;
function memoized(memo, key, compute) {
  if (!memo.has(key)) memo.set(key, compute());
  return memo.get(key);
}
function shortKey(key, limit) {
  return key.length <= limit ? key : `${createHash("sha256").update(key, "utf16le").digest("base64")}`;
}
var Host = class {
  constructor(target) {
    return target;
  }
};
function hiddenField() {
  class Field extends Host {
    #value;
    constructor(key, value) {
      super(key);
      this.#value = value;
    }
    static get(key) {
      return #value in key ? key.#value : void 0;
    }
  }
  return { get: Field.get, set: (key, value) => void new Field(key, value) };
}

// src/logic/term.ts
function isValidName(name) {
  return name !== "" && !new RegExp("\\p{Cc}", "u").test(name);
}
var ZERO = [];
var ONE = constant(1n);
function constant(value) {
  return value === 0n ? [] : [{ coefficient: value, factors: [], key: "" }];
}
function variable(name) {
  return [{ coefficient: 1n, factors: [name], key: name }];
}
function termKey(term) {
  let key = "";
  for (const monomial of term) key += `${monomial.coefficient}${monomial.key}`;
  return key;
}
function sameTerm(a, b) {
  return a.length === b.length && a.every((m, i) => m.key === b[i].key && m.coefficient === b[i].coefficient);
}
function constantPart(term) {
  return term[0]?.key === "" ? term[0].coefficient : 0n;
}
function withoutConstant(term) {
  return term[0]?.key === "" ? term.slice(1) : term;
}
function constantValue(term) {
  return term.length === 0 || term.length === 1 && term[0].key === "" ? constantPart(term) : void 0;
}
function coefficientOf(term, key) {
  return term.find((monomial) => monomial.key === key)?.coefficient ?? 0n;
}
function content(term) {
  let divisor = 0n;
  for (const monomial of term) {
    divisor = gcd(divisor, monomial.coefficient);
    if (divisor === 1n) break;
  }
  return divisor;
}
function add(a, b) {
  if (a.length === 0) return b;
  if (b.length === 0) return a;
  const result = [];
  let [i, j] = [0, 0];
  while (i < a.length || j < b.length) {
    const left = a[i];
    const right = b[j];
    if (right === void 0 || left !== void 0 && left.key < right.key) result.push(a[i++]);
    else if (left === void 0 || right.key < left.key) result.push(b[j++]);
    else {
      const coefficient = a[i++].coefficient + b[j++].coefficient;
      if (coefficient !== 0n) result.push({ coefficient, factors: left.factors, key: left.key });
    }
  }
  return result;
}
function sum(terms) {
  if (terms.length <= 2) return add(terms[0] ?? ZERO, terms[1] ?? ZERO);
  const half = terms.length >> 1;
  return add(sum(terms.slice(0, half)), sum(terms.slice(half)));
}
function scale(term, factor) {
  if (factor === 1n) return term;
  if (factor === 0n) return ZERO;
  return term.map((m) => ({ coefficient: m.coefficient * factor, factors: m.factors, key: m.key }));
}
function divideExactly(term, divisor) {
  if (divisor === 1n) return term;
  return term.map((m) => ({ coefficient: m.coefficient / divisor, factors: m.factors, key: m.key }));
}
function negate(term) {
  return scale(term, -1n);
}
function subtract(a, b) {
  return add(a, negate(b));
}
function addConstant(term, value) {
  return add(term, constant(value));
}
function factorKey(factor) {
  return typeof factor === "string" ? factor : factor.key;
}
function multiplyMonomials(a, b) {
  const factors = [...a.factors, ...b.factors].sort(
    (x, y) => factorKey(x) < factorKey(y) ? -1 : Number(factorKey(x) > factorKey(y))
  );
  return [{ coefficient: a.coefficient * b.coefficient, factors, key: factors.map(factorKey).join("\0") }];
}
var TermTooLarge = class extends Error {
};
var MAX_PRODUCT_SIZE = 2e5;
var MAX_COEFFICIENT = 1n << 65536n;
var MIN_COEFFICIENT = -MAX_COEFFICIENT;
function hasHugeCoefficient(term) {
  return term.some(({ coefficient }) => coefficient > MAX_COEFFICIENT || coefficient < MIN_COEFFICIENT);
}
function multiply(a, b) {
  if (hasHugeCoefficient(a) || hasHugeCoefficient(b)) throw new TermTooLarge("a number is too large to multiply");
  const [left, right] = [constantValue(a), constantValue(b)];
  if (left !== void 0) return scale(b, left);
  if (right !== void 0) return scale(a, right);
  if (a.length * b.length * (degree(a) + degree(b)) > MAX_PRODUCT_SIZE) {
    throw new TermTooLarge("a polynomial is too large to expand");
  }
  return sum(a.flatMap((x) => b.map((y) => multiplyMonomials(x, y))));
}
function applyDivision(operator, a, b) {
  if (b === 0n) return operator === "/" ? 0n : a;
  return operator === "/" ? a / b : a % b;
}
function divide(operator, dividend, divisor) {
  const [a, b] = [constantValue(dividend), constantValue(divisor)];
  if (a !== void 0 && b !== void 0) return constant(applyDivision(operator, a, b));
  if (b === 0n) return operator === "/" ? ZERO : dividend;
  if (b !== void 0 && content(dividend) % b === 0n) return operator === "/" ? divideExactly(dividend, b) : ZERO;
  const key = `${operator}${termKey(dividend)}${termKey(divisor)}`;
  if (key.length > MAX_PRODUCT_SIZE) throw new TermTooLarge("divisions are nested too deeply");
  return [{ coefficient: 1n, factors: [{ operator, dividend, divisor, key }], key }];
}
var MAX_CONDITIONAL_KEY = 160;
function conditional(condition, whenTrue, whenFalse) {
  if (isFalse(condition)) return whenFalse;
  if (isTrue(condition) || sameTerm(whenTrue, whenFalse)) return whenTrue;
  if (condition.kind === "!=") return conditional(not(condition), whenFalse, whenTrue);
  const spelt = `${conditionKey(condition)}${termKey(whenTrue)}${termKey(whenFalse)}`;
  const key = `?${shortKey(spelt, MAX_CONDITIONAL_KEY)}`;
  const size = 1 + conditionSize(condition) + termSize(whenTrue) + termSize(whenFalse);
  const leaves = leavesOf(whenTrue) + leavesOf(whenFalse);
  return [{ coefficient: 1n, factors: [{ operator: "?", condition, whenTrue, whenFalse, key, size, leaves }], key }];
}
function isConditional(factor) {
  return typeof factor !== "string" && factor.operator === "?";
}
function isDivision(factor) {
  return typeof factor !== "string" && factor.operator !== "?";
}
function conditionalsOf(term) {
  const found = [];
  for (const { factors } of term) for (const factor of factors) if (isConditional(factor)) found.push(factor);
  return found;
}
function leavesOf(term) {
  return conditionalsOf(term).reduce((product, { leaves }) => product * leaves, 1);
}
function mapFactors(term, map) {
  return sum(term.map(({ coefficient, factors }) => factors.map(map).reduce(multiply, constant(coefficient))));
}
function factorTerm(factor) {
  return [{ coefficient: 1n, factors: [factor], key: factorKey(factor) }];
}
function termSize(term) {
  let size = 0;
  for (const { factors } of term) {
    for (const factor of factors) {
      if (typeof factor === "string") continue;
      size += factor.operator === "?" ? factor.size : 1 + termSize(factor.dividend) + termSize(factor.divisor);
    }
  }
  return size;
}
function degree(term) {
  return term.reduce((most, monomial) => Math.max(most, monomial.factors.length), 0);
}
function isLinearMonomial({ factors }) {
  return factors.length === 0 || factors.length === 1 && typeof factors[0] === "string";
}
function isLinear(term) {
  return term.every(isLinearMonomial);
}

// src/logic/condition.ts
var TRUE = { kind: "and", parts: [], size: 1 };
var FALSE = { kind: "or", parts: [], size: 1 };
function isTrue(condition) {
  return condition.kind === "and" && condition.parts.length === 0;
}
function isFalse(condition) {
  return condition.kind === "or" && condition.parts.length === 0;
}
function isComparison(condition) {
  return condition.kind !== "and" && condition.kind !== "or";
}
function truth(value) {
  return value ? TRUE : FALSE;
}
function compareToZero(kind, value) {
  return kind === ">=" ? value >= 0n : value === 0n === (kind === "==");
}
function conditionSize(condition) {
  return isComparison(condition) ? 1 + termSize(condition.term) : condition.size;
}
function isLarge(condition) {
  return !isComparison(condition) && condition.size > SHARED_SIZE;
}
var MAX_LIFTED_LEAVES = 64;
function lifted(kind, term, only) {
  const branch = (value) => comparison(
    kind,
    mapFactors(term, (factor) => factor === only ? value : factorTerm(factor))
  );
  return ifThenElse(only.condition, branch(only.whenTrue), branch(only.whenFalse));
}
function comparison(kind, term) {
  const [offset, rest] = [constantPart(term), withoutConstant(term)];
  if (rest.length === 0) return truth(compareToZero(kind, offset));
  const conditionals = conditionalsOf(rest);
  if (conditionals.length === 1 && conditionals[0].leaves <= MAX_LIFTED_LEAVES) {
    return lifted(kind, term, conditionals[0]);
  }
  const divisor = content(rest);
  if (kind === ">=") {
    return {
      kind,
      term: divisor === 1n ? term : addConstant(divideExactly(rest, divisor), floorDivide(offset, divisor))
    };
  }
  if (offset % divisor !== 0n) return truth(kind === "!=");
  return { kind, term: divideExactly(term, rest[0].coefficient < 0n ? -divisor : divisor) };
}
function compare(left, operator, right) {
  switch (operator) {
    case "<":
      return comparison(">=", addConstant(subtract(right, left), -1n));
    case "<=":
      return comparison(">=", subtract(right, left));
    case ">":
      return compare(right, "<", left);
    default:
      return comparison(operator, subtract(left, right));
  }
}
var MAX_JUNCTION_KEY = 1024;
var keys = hiddenField();
function conditionKey(condition) {
  let key = keys.get(condition);
  if (key === void 0) {
    key = isComparison(condition) ? `${condition.kind}${termKey(condition.term)}` : shortKey(`${condition.kind}${condition.parts.map(conditionKey).join("\x07")}\b`, MAX_JUNCTION_KEY);
    keys.set(condition, key);
  }
  return key;
}
function junction(kind, operands) {
  if (operands.length === 1) return operands[0];
  const parts = /* @__PURE__ */ new Map();
  for (const operand of operands) {
    if (!isComparison(operand) && operand.kind === kind) {
      for (const part of operand.parts) parts.set(conditionKey(part), part);
    } else if (!isComparison(operand) && operand.parts.length === 0) return operand;
    else parts.set(conditionKey(operand), operand);
  }
  const list = [...parts.values()];
  if (list.length === 1) return list[0];
  return { kind, parts: list, size: list.reduce((size, part) => size + conditionSize(part), 1) };
}
function all(operands) {
  return junction("and", operands);
}
function some(operands) {
  return junction("or", operands);
}
function and(...operands) {
  return all(operands);
}
function or(...operands) {
  return some(operands);
}
var negations = /* @__PURE__ */ new WeakMap();
function negatedJunction(condition) {
  let negation = isLarge(condition) ? negations.get(condition) : void 0;
  if (negation === void 0) {
    negation = { kind: condition.kind === "and" ? "or" : "and", parts: condition.parts.map(not), size: condition.size };
    if (isLarge(condition)) negations.set(condition, negation).set(negation, condition);
  }
  return negation;
}
function not(condition) {
  switch (condition.kind) {
    case ">=":
      return { kind: ">=", term: addConstant(negate(condition.term), -1n) };
    case "==":
      return { kind: "!=", term: condition.term };
    case "!=":
      return { kind: "==", term: condition.term };
    default:
      return negatedJunction(condition);
  }
}
function implies(premise, conclusion) {
  return or(not(premise), conclusion);
}
function ifThenElse(condition, whenTrue, whenFalse) {
  if (isTrue(whenTrue)) return isTrue(whenFalse) ? TRUE : or(condition, whenFalse);
  if (isTrue(whenFalse)) return or(not(condition), whenTrue);
  return or(and(condition, whenTrue), and(not(condition), whenFalse));
}
function iff(left, right) {
  return ifThenElse(left, right, not(right));
}
function conjuncts(condition) {
  return condition.kind === "and" ? condition.parts : [condition];
}
function disjuncts(condition) {
  return condition.kind === "or" ? condition.parts : [condition];
}
function comparisons(condition) {
  if (isComparison(condition)) return [condition];
  if (!isLarge(condition)) return condition.parts.flatMap(comparisons);
  const [found, seen] = [[], /* @__PURE__ */ new Set()];
  const visit = (part) => {
    if (isComparison(part)) found.push(part);
    else if (!seen.has(part)) {
      if (isLarge(part)) seen.add(part);
      part.parts.forEach(visit);
    }
  };
  visit(condition);
  return found;
}
function mapComparisons(condition, map, memo) {
  if (isComparison(condition)) return map(condition);
  if (condition.size <= SHARED_SIZE) return mapParts(condition, map, memo);
  const shared = memo ?? /* @__PURE__ */ new Map();
  return memoized(shared, conditionKey(condition), () => mapParts(condition, map, shared));
}
function mapParts(condition, map, memo) {
  const parts = condition.parts.map((part) => mapComparisons(part, map, memo));
  return parts.every((part, i) => part === condition.parts[i]) ? condition : junction(condition.kind, parts);
}
function exactly(values) {
  return all([...values].map(([name, value]) => compare(variable(name), "==", constant(value))));
}

export {
  abs,
  gcd,
  lcm,
  floorDivide,
  compareIntegers,
  SHARED_SIZE,
  memoized,
  shortKey,
  TRUE,
  FALSE,
  isTrue,
  isFalse,
  isComparison,
  truth,
  compareToZero,
  conditionSize,
  isLarge,
  comparison,
  compare,
  conditionKey,
  all,
  some,
  and,
  or,
  not,
  implies,
  ifThenElse,
  iff,
  conjuncts,
  disjuncts,
  comparisons,
  mapComparisons,
  exactly,
  isValidName,
  ZERO,
  ONE,
  constant,
  variable,
  termKey,
  sameTerm,
  constantPart,
  withoutConstant,
  constantValue,
  coefficientOf,
  content,
  add,
  sum,
  scale,
  divideExactly,
  negate,
  subtract,
  addConstant,
  TermTooLarge,
  multiply,
  applyDivision,
  divide,
  conditional,
  isConditional,
  isDivision,
  conditionalsOf,
  mapFactors,
  factorTerm,
  termSize,
  degree,
  isLinear
};
