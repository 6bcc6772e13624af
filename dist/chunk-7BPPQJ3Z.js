import {
  SHARED_SIZE,
  conditionKey,
  conditionSize,
  constantPart,
  constantValue,
  isComparison,
  isDivision,
  withoutConstant
} from "./chunk-H23HBNTP.js";

// src/smt/smtlib.ts
function numeral(value) {
  return value < 0n ? `(- ${-value})` : `${value}`;
}
function apply(operator, operands, neutral) {
  return operands.length <= 1 ? operands[0] ?? neutral : `(${operator} ${operands.join(" ")})`;
}
var Writer = class {
  constructor(naming) {
    this.naming = naming;
  }
  naming;
  /** The bindings, by depth. Each reads only those of a lower depth. */
  levels = [];
  bound = /* @__PURE__ */ new Map();
  /** The levels that the text being written needs. */
  depth = 0;
  closed(body) {
    if (this.levels.length === 0) return body;
    return `${this.levels.map((level) => `(let (${level.join("")}) `).join("")}${body}${")".repeat(this.levels.length)}`;
  }
  condition(condition) {
    if (isComparison(condition)) return this.comparison(condition);
    const write = () => apply(
      condition.kind,
      condition.parts.map((part) => this.condition(part)),
      condition.kind === "and" ? "true" : "false"
    );
    return conditionSize(condition) > SHARED_SIZE ? this.shared(conditionKey(condition), write) : write();
  }
  term(term) {
    const monomials = term.map(({ coefficient, factors }) => {
      const operands = factors.map((factor) => this.factor(factor));
      return apply("*", coefficient === 1n ? operands : [numeral(coefficient), ...operands], "1");
    });
    return apply("+", monomials, "0");
  }
  shared(key, write) {
    let binding = this.bound.get(key);
    if (binding === void 0) {
      const outer = this.depth;
      this.depth = 0;
      const text = write();
      binding = { symbol: `?${this.bound.size}`, depth: this.depth + 1 };
      this.levels[this.depth] ??= [];
      this.levels[this.depth].push(`(${binding.symbol} ${text})`);
      this.bound.set(key, binding);
      this.depth = outer;
    }
    this.depth = Math.max(this.depth, binding.depth);
    return binding.symbol;
  }
  factor(factor) {
    if (typeof factor === "string") return this.naming(factor);
    return factor.operator === "?" ? this.conditional(factor) : this.division(factor);
  }
  conditional({ condition, whenTrue, whenFalse, key, size }) {
    const write = () => `(ite ${this.condition(condition)} ${this.term(whenTrue)} ${this.term(whenFalse)})`;
    return size > SHARED_SIZE ? this.shared(key, write) : write();
  }
  /** SMT-LIB's `div` and `mod` are Euclidean, which agrees with rounding toward zero on a non-negative dividend. */
  division({ operator, dividend, divisor }) {
    const fixed = constantValue(divisor);
    const [op, b] = [operator === "/" ? "div" : "mod", fixed === void 0 ? "b" : numeral(fixed)];
    const truncated = `(ite (>= a 0) (${op} a ${b}) (- (${op} (- a) ${b})))`;
    const a = `(a ${this.term(dividend)})`;
    if (fixed !== void 0) return `(let (${a}) ${truncated})`;
    return `(let (${a} (b ${this.term(divisor)})) (ite (= b 0) ${operator === "/" ? "0" : "a"} ${truncated}))`;
  }
  equation(term) {
    const only = term.length === 1 && term[0].factors.length === 1 ? term[0].factors[0] : "";
    const modulus = isDivision(only) && only.operator === "%" ? constantValue(only.divisor) : void 0;
    if (isDivision(only) && modulus !== void 0) return `(= (mod ${this.term(only.dividend)} ${numeral(modulus)}) 0)`;
    return `(= ${this.term(withoutConstant(term))} ${numeral(-constantPart(term))})`;
  }
  comparison({ kind, term }) {
    if (kind === ">=") return `(>= ${this.term(withoutConstant(term))} ${numeral(-constantPart(term))})`;
    return kind === "==" ? this.equation(term) : `(not ${this.equation(term)})`;
  }
};
function termText(term, naming) {
  const writer = new Writer(naming);
  return writer.closed(writer.term(term));
}
function conditionText(condition, naming) {
  const writer = new Writer(naming);
  return writer.closed(writer.condition(condition));
}

export {
  termText,
  conditionText
};
