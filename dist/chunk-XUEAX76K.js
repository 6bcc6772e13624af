// src/smt/solver.ts
var DEFAULT_EFFORT = 3e5;
var SolverLost = class extends Error {
};
var SolverCrash = class extends SolverLost {
  constructor(cause, isOutOfMemory) {
    super(`the solver crashed: ${cause}`);
    this.isOutOfMemory = isOutOfMemory;
  }
  isOutOfMemory;
};
var SolverNeeded = class extends SolverLost {
};

export {
  DEFAULT_EFFORT,
  SolverLost,
  SolverCrash,
  SolverNeeded
};
