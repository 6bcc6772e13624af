import {
  abs,
  addConstant,
  floorDivide,
  isComparison,
  negate
} from "./chunk-H23HBNTP.js";

// src/logic/interval.ts
var ANY = { low: -Infinity, high: Infinity };
var MAX_BOUND = 1n << 256n;
var least = (a, b) => a < b ? a : b;
var greatest = (a, b) => a > b ? a : b;
function plus(a, b) {
  return typeof a === "number" ? a : typeof b === "number" ? b : a + b;
}
function times(a, b) {
  if (typeof a === "bigint" && typeof b === "bigint") return a * b;
  return a === 0n || b === 0n ? 0n : a > 0n === b > 0n ? Infinity : -Infinity;
}
function pointAt(value) {
  return { low: value, high: value };
}
function sizeOf({ low, high }) {
  return plus(plus(high, -low), 1n);
}
function hull(a, b) {
  return a === b ? a : { low: least(a.low, b.low), high: greatest(a.high, b.high) };
}
function meet(a, b) {
  return { low: greatest(a.low, b.low), high: least(a.high, b.high) };
}
function contains(outer, inner) {
  return outer.low <= inner.low && inner.high <= outer.high;
}
function product(a, b) {
  const corners = [times(a.low, b.low), times(a.low, b.high), times(a.high, b.low), times(a.high, b.high)];
  return { low: corners.reduce(least), high: corners.reduce(greatest) };
}
function magnitude({ low, high }) {
  return { low: greatest(0n, greatest(low, -high)), high: greatest(-low, high) };
}
function sumRange(a, b) {
  return { low: plus(a.low, b.low), high: plus(a.high, b.high) };
}
function divisionRange(operator, a, b) {
  const towardZero = hull(a, { low: 0n, high: 0n });
  if (operator === "%") {
    const { low, high } = magnitude(b);
    if (low === high && typeof low === "bigint" && low > 0n && typeof a.low === "bigint" && typeof a.high === "bigint") {
      if (a.low / low === a.high / low) return { low: a.low % low, high: a.high % low };
    }
    return low === 0n ? towardZero : meet(towardZero, { low: plus(-high, 1n), high: plus(high, -1n) });
  }
  if (typeof b.low === "bigint" && b.low === b.high && b.low !== 0n) {
    const size = abs(b.low);
    const shrink = (bound) => typeof bound === "bigint" ? bound / size : bound;
    const quotient = { low: shrink(a.low), high: shrink(a.high) };
    return b.low > 0n ? quotient : { low: -quotient.high, high: -quotient.low };
  }
  return product(towardZero, { low: b.low < 0n ? -1n : 0n, high: b.high > 0n ? 1n : 0n });
}
var MAX_LEAVES = 256;
function factorRange(factor, box) {
  if (typeof factor === "string") return box.get(factor) ?? ANY;
  if (factor.operator !== "?") {
    return divisionRange(factor.operator, rangeOf(factor.dividend, box), rangeOf(factor.divisor, box));
  }
  return factor.leaves > MAX_LEAVES ? ANY : hull(rangeOf(factor.whenTrue, box), rangeOf(factor.whenFalse, box));
}
function monomialRange({ coefficient, factors }, box) {
  let range = { low: coefficient, high: coefficient };
  for (let i = 0; i < factors.length; i++) {
    const next = factorRange(factors[i], box);
    const squared = factors[i] === factors[i + 1];
    range = product(range, squared ? product(magnitude(next), magnitude(next)) : next);
    if (squared) i++;
  }
  return range;
}
function rangeOf(term, box) {
  let [low, high] = [0n, 0n];
  for (const monomial of term) {
    const range = monomialRange(monomial, box);
    [low, high] = [plus(low, range.low), plus(high, range.high)];
  }
  return {
    low: low < -MAX_BOUND ? -Infinity : least(low, MAX_BOUND),
    high: high > MAX_BOUND ? Infinity : greatest(high, -MAX_BOUND)
  };
}
function restrict(box, name, range) {
  const old = box.get(name) ?? ANY;
  if (contains(range, old)) return true;
  const next = meet(old, range);
  box.set(name, next);
  return next.low <= next.high;
}
function assumeNonNegative(box, term) {
  const highs = term.map((monomial) => monomialRange(monomial, box).high);
  const unbounded = highs.filter((high) => typeof high === "number").length;
  if (unbounded > 1) return true;
  const total = highs.reduce((sum, high) => typeof high === "bigint" ? sum + high : sum, 0n);
  if (unbounded === 0 && total < 0n) return false;
  return term.every(({ coefficient, factors, key }, i) => {
    const own = highs[i];
    if (key !== factors[0] || unbounded === 1 && typeof own === "bigint") return true;
    const limit = floorDivide(typeof own === "bigint" ? total - own : total, abs(coefficient));
    return restrict(box, key, coefficient > 0n ? { low: -limit, high: Infinity } : { low: -Infinity, high: limit });
  });
}
function assumeComparison(box, { kind, term }) {
  if (kind !== "!=") return assumeNonNegative(box, term) && (kind === ">=" || assumeNonNegative(box, negate(term)));
  const { low, high } = rangeOf(term, box);
  if (low !== 0n && high !== 0n) return true;
  return assumeNonNegative(box, addConstant(low === 0n ? term : negate(term), -1n));
}
function joinBoxes(a, b) {
  const joined = /* @__PURE__ */ new Map();
  for (const [name, range] of a) if (b.has(name)) joined.set(name, hull(range, b.get(name)));
  return joined;
}
function assume(box, condition) {
  if (isComparison(condition)) return assumeComparison(box, condition);
  if (condition.kind === "and") return condition.parts.every((part) => assume(box, part));
  const cases = condition.parts.flatMap((part) => {
    const copy = new Map(box);
    return assume(copy, part) ? [copy] : [];
  });
  if (cases.length === 0) return false;
  for (const [name, range] of cases.reduce(joinBoxes)) box.set(name, range);
  return true;
}

export {
  ANY,
  pointAt,
  sizeOf,
  hull,
  meet,
  contains,
  product,
  sumRange,
  divisionRange,
  rangeOf,
  joinBoxes,
  assume
};
