import {
  FALSE,
  TRUE,
  and,
  implies,
  not,
  or,
  truth
} from "./chunk-H23HBNTP.js";

// src/ltl/formula.ts
function conditionAt(formula, location) {
  switch (formula.kind) {
    case "constant":
      return truth(formula.value);
    case "condition":
      return formula.condition;
    case "at":
      return location !== null && formula.locations.has(location) ? formula.when ?? TRUE : FALSE;
    case "terminated":
      return truth(location === null);
    case "not":
      return not(conditionAt(formula.operand, location));
    case "and":
      return and(conditionAt(formula.left, location), conditionAt(formula.right, location));
    case "or":
      return or(conditionAt(formula.left, location), conditionAt(formula.right, location));
    case "implies":
      return implies(conditionAt(formula.left, location), conditionAt(formula.right, location));
    case "iff": {
      const [left, right] = [conditionAt(formula.left, location), conditionAt(formula.right, location)];
      return or(and(left, right), and(not(left), not(right)));
    }
    default:
      throw new Error(`${formula.kind} is a temporal operator`);
  }
}

export {
  conditionAt
};
