// src/gate/status.ts
var EXIT = { passed: 0, failed: 1, badInput: 2, fault: 3 };
function blocks({ verdict, expect, severity, fault }, onUnknown) {
  if (verdict === "error" || fault) return true;
  if (verdict === expect || severity === "warning") return false;
  return verdict !== "unknown" || onUnknown === "fail";
}
function exitStatus(report) {
  const { results, errors = [], weakened = [] } = report;
  if ([...results, ...errors].some(({ fault }) => fault)) return EXIT.fault;
  if (errors.length > 0 || results.some(({ verdict }) => verdict === "error")) return EXIT.badInput;
  const failed = report.interrupted !== void 0 || [...results, ...weakened].some(({ blocking }) => blocking);
  return failed ? EXIT.failed : EXIT.passed;
}
function conclude(report) {
  return { version: 1, passed: exitStatus({ version: 1, ...report }) === EXIT.passed, ...report };
}
function withError({ passed: _, ...report }, error) {
  return conclude({ ...report, errors: [error, ...report.errors ?? []] });
}

export {
  EXIT,
  blocks,
  exitStatus,
  conclude,
  withError
};
