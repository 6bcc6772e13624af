import {
  isCondition
} from "./chunk-TLKIM7MZ.js";
import {
  TermTooLarge,
  abs,
  degree,
  isComparison,
  multiply
} from "./chunk-H23HBNTP.js";
import {
  MAX_DIGITS,
  MAX_EXPANSION,
  MAX_EXPANSION_PER_CHARACTER,
  MAX_INSTANCES,
  MAX_NESTING
} from "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";

// src/model/expansion.ts
var LARGE = 2n ** 64n;
var TOO_MANY_DIGITS = 10n ** BigInt(MAX_DIGITS);
var PRODUCT_COST = 8;
var DOUBLING_COST = 32;
var OPERATION_COST = 4;
var FEW_INSTANCES = 1e4;
var DEFINE_DEPTH = 4;
var paid = /* @__PURE__ */ new WeakSet();
var heights = /* @__PURE__ */ new WeakMap();
function termHeight(term) {
  let height = 0;
  for (const factor of term.flatMap(({ factors }) => factors)) {
    if (typeof factor === "string") continue;
    height = Math.max(
      height,
      factor.operator === "?" ? heightOf(factor) : 1 + Math.max(termHeight(factor.dividend), termHeight(factor.divisor))
    );
  }
  return height;
}
function heightOf(node) {
  let height = heights.get(node);
  if (height !== void 0) return height;
  if ("term" in node) height = termHeight(node.term);
  else if ("parts" in node) height = 1 + node.parts.reduce((most, part) => Math.max(most, heightOf(part)), 0);
  else height = 1 + Math.max(heightOf(node.condition), termHeight(node.whenTrue), termHeight(node.whenFalse));
  heights.set(node, height);
  return height;
}
var Expansion = class {
  source;
  /** `depth` is that of the defines being expanded, in levels of nesting. */
  budget;
  /** With `payer`, it reads a define for the formula that uses it. */
  constructor(source, payer) {
    this.source = source;
    const work = MAX_EXPANSION + MAX_EXPANSION_PER_CHARACTER * source.text.length;
    this.budget = payer?.budget ?? { work, instances: MAX_INSTANCES, depth: 0 };
  }
  /** Reads the body of a define, which needs stack in proportion to its height. */
  inside(body, use, read) {
    const { budget } = this;
    if (budget.depth > 0 && budget.depth + body.height > MAX_NESTING) throw this.tooDeep(use);
    budget.depth += body.height + DEFINE_DEPTH;
    const result = read();
    budget.depth -= body.height + DEFINE_DEPTH;
    return result;
  }
  /** Pays for copies of a text, as a quantifier makes. */
  instances(count, range) {
    this.budget.instances -= count;
    if (this.budget.instances >= 0) return;
    const limit = `${MAX_INSTANCES} cases in all, which is the limit`;
    throw this.error(`Quantifiers, parameters and variable indices expand to more than ${limit}.`, range);
  }
  /** Pays for the comparisons and conditionals of an operation on collections, before they are built. */
  operations(count, range) {
    this.budget.work -= OPERATION_COST * count;
    if (this.budget.work >= 0) return;
    throw this.error(
      "This is past the size limit once collections are written out. Lower a capacity or a range.",
      range
    );
  }
  /** Whether so much has been expanded that it pays to leave out what cannot matter. */
  get isLarge() {
    return MAX_INSTANCES - this.budget.instances > FEW_INSTANCES;
  }
  error(message, { start, end }) {
    return new InputError(message, this.source.span(start, end));
  }
  /** Runs an operation of `logic` that may find a term too large. */
  guarded(range, operation) {
    try {
      return operation();
    } catch (error) {
      throw error instanceof TermTooLarge ? this.tooLarge(range) : error;
    }
  }
  product(a, b, range) {
    this.spend(a.length * b.length * (PRODUCT_COST + degree(a) + degree(b)), range);
    return this.guarded(range, () => this.term(multiply(a, b), range));
  }
  term(term, range, depth = 0) {
    if (depth > MAX_NESTING) throw this.tooDeep(range);
    for (const { coefficient, factors } of term) {
      if (coefficient > LARGE || coefficient < -LARGE) this.largeNumber(abs(coefficient), range);
      this.spend(factors.length || 1, range);
      for (const factor of factors) {
        if (typeof factor === "string") continue;
        if (factor.operator === "?") this.shared(factor, range, depth);
        else for (const part of [factor.dividend, factor.divisor]) this.term(part, range, depth + 1);
      }
    }
    return term;
  }
  predicate(predicate, range, depth = 0) {
    if (depth > MAX_NESTING) throw this.tooDeep(range);
    this.spend(1, range);
    if (isCondition(predicate) && paid.has(predicate)) this.shared(predicate, range, depth);
    else if ("term" in predicate) this.term(predicate.term, range, depth);
    else if ("operand" in predicate) this.predicate(predicate.operand, range, depth + 1);
    else if ("parts" in predicate) for (const part of predicate.parts) this.predicate(part, range, depth + 1);
    return predicate;
  }
  /** A composite value has been paid for by the operations that built it. */
  value(value, range) {
    if (value.kind === "predicate") this.predicate(value.predicate, range);
    else if (value.kind === "term") this.term(value.term, range);
    return value;
  }
  /** From here on it costs one step wherever it is used, as a conditional term does. */
  share(predicate) {
    if (!isCondition(predicate) || isComparison(predicate)) return;
    for (const part of [predicate, ...predicate.parts]) paid.add(part);
  }
  /** For a second copy of operands, as `<->` needs. */
  doubled(predicate, range) {
    const before = this.budget.work;
    this.predicate(predicate, range);
    this.spend(DOUBLING_COST * (before - this.budget.work), range);
    return predicate;
  }
  tooDeep(range) {
    return this.error(`Once expanded, this is nested deeper than the limit of ${MAX_NESTING} levels.`, range);
  }
  shared(node, range, depth) {
    if (depth + heightOf(node) > MAX_NESTING) throw this.tooDeep(range);
  }
  largeNumber(value, range) {
    if (value >= TOO_MANY_DIGITS) {
      throw this.error(`This gives a number of more than ${MAX_DIGITS} digits, which is the limit.`, range);
    }
    this.spend(value.toString(16).length, range);
  }
  tooLarge(range) {
    return this.error("This is past the size limit once products, powers, defines and '<->' are expanded.", range);
  }
  spend(work, range) {
    this.budget.work -= work;
    if (this.budget.work < 0) throw this.tooLarge(range);
  }
};

export {
  Expansion
};
