// src/product/task.ts
function restrictsRuns(task) {
  return task.assumptions.length > 0 || task.model.discard !== void 0;
}
var NO_DEAD_END = { kind: "always", operand: { kind: "not", operand: { kind: "terminated" } } };
function isNoDeadEnd(formula) {
  return formula.kind === "always" && formula.operand.kind === "not" && formula.operand.operand.kind === "terminated";
}

export {
  restrictsRuns,
  NO_DEAD_END,
  isNoDeadEnd
};
