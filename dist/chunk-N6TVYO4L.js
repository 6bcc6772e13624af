// src/model/fairness.ts
function moversOf(model) {
  return model.actions === void 0 ? model.processes : [...model.processes, ...model.actions];
}
function isStepOf(model, { process, action }, mover) {
  return mover < model.processes.length ? process === mover : action === mover - model.processes.length;
}

export {
  moversOf,
  isStepOf
};
