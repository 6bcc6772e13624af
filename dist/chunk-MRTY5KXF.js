// src/gate/workers/protocol.ts
var FLAG = {
  /** The search is to end: there is a verdict, or the time is spent. */
  stop: 0,
  /** A bit for each helper that is at work. */
  seated: 1,
  /** The `order` of the first counterexample so far, or 0. */
  horizon: 2
};
function afterVerdictBudget(timeout) {
  return Math.min(Math.max(timeout, 1), 5);
}
var IDLE_SECONDS = 2;

export {
  FLAG,
  afterVerdictBudget,
  IDLE_SECONDS
};
