import {
  operandsOf
} from "./chunk-A27KTPYK.js";
import {
  isFalse,
  isTrue
} from "./chunk-H23HBNTP.js";
import {
  MAX_FORMULA_SIZE,
  MAX_NESTING
} from "./chunk-NJL7PK2V.js";

// src/formats/relational/properties.ts
function atomOf(condition, text) {
  return isTrue(condition) || isFalse(condition) ? { kind: "constant", value: isTrue(condition) } : { kind: "condition", condition, text };
}
function always(operand) {
  return { kind: "always", operand };
}
function eventually(operand) {
  return { kind: "eventually", operand };
}
function negation(operand) {
  return { kind: "not", operand };
}
function excessOf(formula) {
  const sizes = /* @__PURE__ */ new Map();
  const measure = (part, depth) => {
    if (depth > MAX_NESTING) return { size: 1, height: Infinity };
    if (!sizes.has(part)) {
      const inner = operandsOf(part).map((operand) => measure(operand, depth + 1));
      const size2 = inner.reduce((sum, each) => sum + each.size * (part.kind === "iff" ? 2 : 1), 1);
      sizes.set(part, { size: size2, height: 1 + Math.max(0, ...inner.map(({ height: height2 }) => height2)) });
    }
    return sizes.get(part);
  };
  const { size, height } = measure(formula, 0);
  if (height > MAX_NESTING) return `Once expanded, this formula is nested deeper than ${MAX_NESTING} levels.`;
  return size > MAX_FORMULA_SIZE ? `Once expanded, this formula has more than ${MAX_FORMULA_SIZE} parts.` : void 0;
}

export {
  atomOf,
  always,
  eventually,
  negation,
  excessOf
};
