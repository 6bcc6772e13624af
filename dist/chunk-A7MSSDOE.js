// src/gate/workers/protocol.ts
var MAX_NOTICE_BYTES = 2 ** 22;
var FLAG = {
  /** The search is to end: there is a verdict, or the time is spent. */
  stop: 0,
  /** A bit for each helper that is at work. */
  seated: 1,
  /** The `order` of the first counterexample so far, or 0. */
  horizon: 2,
  /** The bytes of `notice`, while its search may be joined. */
  notice: 3
};
function afterVerdictBudget(timeout) {
  return Math.min(Math.max(timeout, 1), 5);
}
var IDLE_SECONDS = 2;

export {
  MAX_NOTICE_BYTES,
  FLAG,
  afterVerdictBudget,
  IDLE_SECONDS
};
