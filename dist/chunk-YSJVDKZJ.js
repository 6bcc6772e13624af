import {
  renderResultText
} from "./chunk-U7L73YPK.js";
import {
  xml
} from "./chunk-RYNRCU6X.js";
import {
  causeSentences,
  maskedLines
} from "./chunk-IM35SF4G.js";
import {
  stepsOf,
  verdictPhrase
} from "./chunk-5QCZDERV.js";
import {
  place
} from "./chunk-M5WRBN55.js";

// src/report/junit.ts
function renderJunit(report) {
  const own = { suite: "ltl-gate", seconds: 0 };
  const errors = [
    ...report.errors ?? [],
    ...report.interrupted ? [{ message: `The run was interrupted: ${report.interrupted}.`, position: void 0 }] : []
  ];
  const cases = [
    ...report.results.map((result) => caseOf(result, report)),
    ...errors.map(({ message, position }, i) => {
      const details = position ? `${place(position)}: ${message}` : message;
      return { ...own, name: `error ${i + 1}`, outcome: "error", message, details, position };
    }),
    ...(report.weakened ?? []).map((weakening) => {
      const { model, property, kind, message, blocking, position } = weakening;
      const details = [message, ...maskedLines(weakening, { rows: 30, width: 78 })].join("\n");
      const name = `${model}: ${property}: ${kind}`;
      return { ...own, name, outcome: blocking ? "failure" : "skipped", message, details, position };
    })
  ];
  const suites = /* @__PURE__ */ new Map();
  for (const each of cases) (suites.get(each.suite) ?? suites.set(each.suite, []).get(each.suite)).push(each);
  const body = [...suites].map(
    ([name, members]) => xml`  <testsuite name="${name}" ${totals(members)}>\n${members.map(testcase)}  </testsuite>\n`
  );
  return xml`<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="ltl-gate" ${totals(cases)}>\n${body}</testsuites>\n`.text;
}
function caseOf(result, report) {
  const failed = result.verdict === "error" || result.fault ? "error" : "failure";
  const why = causeSentences(result, report, stepsOf(result, report)).join(" ");
  return {
    suite: result.model,
    name: result.property,
    seconds: result.seconds,
    outcome: result.blocking ? failed : result.passed ? "passed" : "skipped",
    message: verdictPhrase(result) + (why ? `: ${why}` : ""),
    details: renderResultText(result, report),
    position: result.position
  };
}
function totals(cases) {
  const [failures, errors, skipped] = ["failure", "error", "skipped"].map(
    (outcome) => cases.filter((each) => each.outcome === outcome).length
  );
  const time = cases.reduce((sum, each) => sum + each.seconds, 0).toFixed(3);
  return xml`tests="${cases.length}" failures="${failures}" errors="${errors}" skipped="${skipped}" time="${time}"`;
}
function testcase({ suite, name, seconds, outcome, message, details, position }) {
  const where = position && xml` file="${position.file}" line="${position.line}"`;
  const content = outcome === "passed" ? xml`<system-out>${details}</system-out>` : xml`<${outcome} message="${message}">${details}</${outcome}>`;
  return xml`    <testcase classname="${suite}" name="${name}" time="${seconds.toFixed(3)}"${where}>\n      ${content}\n    </testcase>\n`;
}

export {
  renderJunit
};
