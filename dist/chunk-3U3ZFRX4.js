import {
  DEFAULT_EFFORT
} from "./chunk-XUEAX76K.js";
import {
  simplify
} from "./chunk-MM5VIXN5.js";
import {
  isFalse
} from "./chunk-H23HBNTP.js";

// src/kernel/rejection.ts
var Rejection = class extends Error {
};
function demand(condition, claim) {
  if (!condition) throw new Rejection(`not shown: ${claim}`);
}
var KERNEL_EFFORT = 30 * DEFAULT_EFFORT;
function demandImpossible(solver, condition, claim) {
  if ("audit" in solver) solver.audit(condition, claim);
  demand(isFalse(simplify(condition)) || solver.check(condition, KERNEL_EFFORT) === "unsat", claim);
}

export {
  Rejection,
  demand,
  demandImpossible
};
