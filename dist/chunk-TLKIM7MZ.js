import {
  ANY,
  contains,
  divisionRange,
  hull,
  meet,
  product,
  sumRange
} from "./chunk-7EC3SYZP.js";
import {
  inSort,
  isSet
} from "./chunk-B4Y6M63H.js";
import {
  conditionVariables
} from "./chunk-Y2WY3REQ.js";
import {
  FALSE,
  ONE,
  TRUE,
  ZERO,
  all,
  compare,
  conditionKey,
  conditional,
  constant,
  constantPart,
  isComparison,
  isFalse,
  negate,
  not,
  some,
  termKey,
  variable,
  withoutConstant
} from "./chunk-H23HBNTP.js";

// src/formats/relational/types.ts
function outsideGaps(term, type) {
  return all(
    (type?.gaps ?? []).map(
      ([first, last]) => first === last ? compare(term, "!=", constant(first)) : some([compare(term, "<", constant(first)), compare(term, ">", constant(last))])
    )
  );
}
function within(term, type) {
  return type === void 0 ? TRUE : all([inSort(term, type), outsideGaps(term, type)]);
}
function indicator(condition, types) {
  const name = isComparison(condition) ? withoutConstant(condition.term)[0].key : "";
  const isVariable = types.get(name)?.kind === "bool" && conditionKey(isSet(variable(name))) === conditionKey(condition);
  return isVariable ? variable(name) : conditional(condition, ONE, ZERO);
}

// src/formats/relational/satisfy.ts
var tests = /* @__PURE__ */ new WeakMap();
function testOf(atom) {
  let test = tests.get(atom);
  if (test === void 0) {
    const [rest, offset] = [withoutConstant(atom.term), constantPart(atom.term)];
    const isFlipped = rest[0].coefficient < 0n;
    const form = isFlipped ? negate(rest) : rest;
    const wanted = isFlipped ? { low: -Infinity, high: offset } : { low: -offset, high: atom.kind === ">=" ? Infinity : -offset };
    const isVariable = form.length === 1 && form[0].coefficient === 1n && form[0].key === form[0].factors[0];
    test = isVariable ? { key: form[0].key, wanted } : { key: termKey(form), form, wanted };
    tests.set(atom, test);
  }
  return test;
}
function areDisjoint(a, b) {
  return a.high < b.low || a.low > b.high;
}
function divided(operator, a, b) {
  const [{ low, high }, by] = [a, b.low];
  if (typeof low !== "bigint" || typeof high !== "bigint" || typeof by !== "bigint" || by !== b.high || by === 0n) {
    return divisionRange(operator, a, b);
  }
  return operator === "%" && low / by === high / by ? { low: low % by, high: high % by } : divisionRange(operator, a, b);
}
var MAX_DEPTH = 500;
var Search = class {
  types;
  box = /* @__PURE__ */ new Map();
  assumed = [];
  truths = /* @__PURE__ */ new Map();
  ranges = /* @__PURE__ */ new Map();
  /** What the last call of `range` would split: the test of a conditional, and a variable. */
  test;
  half;
  work;
  constructor(types, work) {
    this.types = types;
    this.work = work;
  }
  bounds(key) {
    return this.box.get(key) ?? this.types.get(key) ?? ANY;
  }
  factor(factor) {
    if (typeof factor === "string") {
      const { low, high } = this.bounds(factor);
      if (typeof low === "bigint" && typeof high === "bigint" && low < high) {
        this.half ??= { key: factor, at: low + high >> 1n };
      }
      return { low, high };
    }
    const { test, half } = this;
    let known = this.ranges.get(factor);
    if (known === void 0) {
      const holds = factor.operator === "?" && this.truth(factor.condition);
      this.test = typeof holds === "boolean" ? void 0 : holds;
      this.half = void 0;
      let range;
      if (factor.operator !== "?") {
        range = divided(factor.operator, this.range(factor.dividend), this.range(factor.divisor));
      } else if (typeof holds === "boolean") range = this.range(holds ? factor.whenTrue : factor.whenFalse);
      else range = hull(this.range(factor.whenTrue), this.range(factor.whenFalse));
      known = { range, test: this.test, half: this.half };
      this.ranges.set(factor, known);
    }
    this.test = test ?? known.test;
    this.half = half ?? known.half;
    return known.range;
  }
  range(term) {
    let total = { low: 0n, high: 0n };
    for (const { coefficient, factors } of term) {
      this.work--;
      let part = { low: coefficient, high: coefficient };
      for (const factor of factors) part = product(part, this.factor(factor));
      total = sumRange(total, part);
    }
    return total;
  }
  freshRange(term) {
    this.test = void 0;
    this.half = void 0;
    return this.range(term);
  }
  compare(atom) {
    const { key, form, wanted } = testOf(atom);
    const range = form === void 0 ? this.bounds(key) : meet(this.freshRange(form), this.bounds(key));
    if (areDisjoint(range, wanted)) return atom.kind === "!=";
    if (contains(wanted, range)) return atom.kind !== "!=";
    return (form && this.test) ?? { key, form, at: range.low < wanted.low ? BigInt(wanted.low) - 1n : BigInt(wanted.high) };
  }
  /** The value throughout the box, or a split that brings one nearer. */
  truth(condition) {
    this.work--;
    if (isComparison(condition)) return this.compare(condition);
    let result = this.truths.get(condition);
    if (result !== void 0) return result;
    const decisive = condition.kind === "or";
    result = !decisive;
    for (const part of condition.parts) {
      const value = this.truth(part);
      if (value === decisive || result === !decisive) result = value;
      if (value === decisive) break;
    }
    this.truths.set(condition, result);
    return result;
  }
  /** Whether the variables bear out what was assumed of terms. */
  confirm() {
    let result = true;
    for (const { key, form } of this.assumed) {
      const [range, wanted] = [this.freshRange(form), this.bounds(key)];
      if (areDisjoint(range, wanted)) return false;
      if (result === true && !contains(wanted, range)) result = this.test ?? this.half;
    }
    return result;
  }
  run(condition, depth = 0) {
    if (this.work < 0 || depth > MAX_DEPTH) return "unknown";
    this.truths.clear();
    this.ranges.clear();
    const holds = this.truth(condition);
    const split = holds === true ? this.confirm() : holds;
    if (split === void 0) return "unknown";
    if (split === false) return "none";
    if (split === true) return new Map([...conditionVariables(condition)].map((name) => [name, this.pick(name)]));
    const before = this.bounds(split.key);
    if (split.form !== void 0) this.assumed.push(split);
    this.box.set(split.key, { low: before.low, high: split.at });
    let answer = this.run(condition, depth + 1);
    if (typeof answer === "string") {
      this.box.set(split.key, { low: split.at + 1n, high: before.high });
      const other = this.run(condition, depth + 1);
      if (other !== "none") answer = other;
    }
    this.box.set(split.key, before);
    if (split.form !== void 0) this.assumed.pop();
    return answer;
  }
  pick(name) {
    const { low, high } = this.bounds(name);
    return [low, high].find((bound) => typeof bound === "bigint") ?? 0n;
  }
};
function satisfy(condition, types, work) {
  if (isFalse(condition)) return "none";
  const gaps = [...conditionVariables(condition)].map((name) => outsideGaps(variable(name), types.get(name)));
  return new Search(types, work).run(all([condition, ...gaps]));
}
var QUICK_WORK = 2e4;
function isImpossible(condition, types) {
  return satisfy(condition, types, QUICK_WORK) === "none";
}
function isCertain(condition, types) {
  return isImpossible(not(condition), types);
}

// src/model/predicate.ts
var LOCATED = /* @__PURE__ */ new Set(["at", "terminated", "not", "all", "some"]);
function isCondition(predicate) {
  return !LOCATED.has(predicate.kind);
}
function negation(operand) {
  return isCondition(operand) ? not(operand) : { kind: "not", operand };
}
function junction(kind, parts) {
  if (!parts.every(isCondition)) return { kind, parts };
  return kind === "all" ? all(parts) : some(parts);
}
function conditionWhere(predicate, isAt, terminated = FALSE) {
  switch (predicate.kind) {
    case "at":
      return isAt(predicate.location);
    case "terminated":
      return terminated;
    case "not":
      return not(conditionWhere(predicate.operand, isAt, terminated));
    case "all":
      return all(predicate.parts.map((part) => conditionWhere(part, isAt, terminated)));
    case "some":
      return some(predicate.parts.map((part) => conditionWhere(part, isAt, terminated)));
    default:
      return predicate;
  }
}
function locationsOf(predicate, into = /* @__PURE__ */ new Set()) {
  if (predicate.kind === "at") into.add(predicate.location);
  else if (predicate.kind === "not") locationsOf(predicate.operand, into);
  else if (predicate.kind === "all" || predicate.kind === "some") {
    for (const part of predicate.parts) locationsOf(part, into);
  }
  return into;
}

export {
  isCondition,
  negation,
  junction,
  conditionWhere,
  locationsOf,
  within,
  indicator,
  satisfy,
  isImpossible,
  isCertain
};
