import {
  evaluate
} from "./chunk-MD6HBSZQ.js";
import {
  mentions
} from "./chunk-Y2WY3REQ.js";
import {
  isComparison
} from "./chunk-H23HBNTP.js";

// src/logic/deciding.ts
function decidingVariables(subjects, values) {
  const [found, seen, memo] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set(), /* @__PURE__ */ new Map()];
  const truthOf = (condition) => mentions(condition, (name) => !values.has(name)) ? void 0 : evaluate(condition, values, memo);
  const visit = (subject) => {
    if (seen.size === seen.add(subject).size) return;
    if ("kind" in subject) {
      if (isComparison(subject)) visit(subject.term);
      else {
        const decisive = subject.parts.find((part) => truthOf(part) === (subject.kind === "or"));
        (decisive ? [decisive] : subject.parts).forEach(visit);
      }
      return;
    }
    for (const factor of subject.flatMap(({ factors }) => factors)) {
      if (typeof factor === "string") found.add(factor);
      else if (factor.operator !== "?") [factor.dividend, factor.divisor].forEach(visit);
      else {
        const taken = truthOf(factor.condition);
        visit(factor.condition);
        if (taken !== false) visit(factor.whenTrue);
        if (taken !== true) visit(factor.whenFalse);
      }
    }
  };
  for (const subject of subjects) visit(subject);
  return [...found].filter((name) => values.has(name));
}

export {
  decidingVariables
};
