import {
  causeSentences,
  maskedReport,
  traceTable
} from "./chunk-IM35SF4G.js";
import {
  allWarnings,
  endingOf,
  failuresFirst,
  moveOf,
  moverOf,
  obstaclesOf,
  positionOf,
  stepsOf,
  verdictPhrase
} from "./chunk-5QCZDERV.js";
import {
  count,
  printable,
  shorten,
  uriPath
} from "./chunk-M5WRBN55.js";
import {
  isInBase
} from "./chunk-FK3JVJPU.js";

// src/report/sarif.ts
var MAX_RESULTS = 5e3;
var MAX_FLOW_STEPS = 1e3;
var MAX_LOCATIONS = 100;
var STEPS_IN_ALL = 2e4;
var RULES = {
  violated: ["A property is violated", "Follow the run to see why, then mend the model or the property."],
  holds: ["A property holds that should be violated", "The manifest says `expect: violated`, but no run violates it."],
  unknown: ["A property is undecided", "The message says what is in the way of a proof, and what to try."],
  error: ["An input could not be checked", "The message says what is wrong and what to do."],
  weakened: ["A property was weakened", "The change made it easier to pass, as the message says."],
  warning: ["A model or property may not say what was meant", "The message names the part that is idle or suspect."]
};
function renderSarif(report) {
  const failures = failuresFirst(report).filter((result) => !result.passed);
  const runs = [
    ...failures.map(({ counterexample }) => counterexample),
    ...(report.weakened ?? []).map(({ run: run2 }) => run2)
  ];
  const flows = Math.min(MAX_RESULTS, runs.filter(Boolean).length);
  const rows = Math.min(MAX_FLOW_STEPS, Math.floor(STEPS_IN_ALL / flows));
  const finding = (rule, blocking, text, position) => ({
    ruleId: `ltl-gate/${rule}`,
    ruleIndex: Object.keys(RULES).indexOf(rule),
    level: blocking ? "error" : "warning",
    message: message(text),
    // GitHub refuses a result with no location.
    locations: [location(position ?? startOf(report.manifest ?? report.results[0]?.model ?? "ltl-gate.yml"))]
  });
  const cause = report.interrupted === "deadline" ? "cut short by the deadline" : "cancelled";
  const errors = [
    ...report.errors ?? [],
    ...report.interrupted ? [{ message: `The run was ${cause}.` }] : []
  ];
  const results = [
    ...errors.map((error) => finding("error", true, error.message, error.position)),
    ...failures.map((result) => {
      const why = causeSentences(result, report, stepsOf(result, report)).join(" ");
      const text = `${result.property} in ${result.model}: ${verdictPhrase(result)}. ${why}`;
      const related = [
        ...obstaclesOf(result).map((position) => location(position, "In the way of a proof")),
        ...(result.counterexample?.waiting ?? []).map((wait) => location(wait.position, wait.message))
      ].slice(0, MAX_LOCATIONS);
      return {
        ...finding(result.verdict, result.blocking, text, positionOf(result) ?? startOf(result.model)),
        relatedLocations: related.length > 0 ? related.map((each, id) => ({ id, ...each })) : void 0,
        codeFlows: codeFlows(result, report, rows),
        properties: { model: result.model, property: result.property, ltl: result.ltl, change: result.change }
      };
    }),
    ...(report.weakened ?? []).map((each) => {
      const masked = maskedReport(each, report);
      return {
        ...finding("weakened", each.blocking, `${each.property} in ${each.model}: ${each.message}`, each.position),
        codeFlows: masked && codeFlows(masked.results[0], masked, rows)
      };
    }),
    ...allWarnings(report).map((each) => finding("warning", false, `${each.subject}: ${each.message}`, each.position))
  ];
  const rules = Object.entries(RULES).map(([id, [summary, help]]) => ({
    id: `ltl-gate/${id}`,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary}. ${help}` },
    help: { text: help }
  }));
  const excess = results.length - MAX_RESULTS;
  const invocation = {
    // Code scanning refuses the whole file otherwise (github/codeql-action#1732). What went wrong is among the results.
    executionSuccessful: true,
    toolExecutionNotifications: [
      ...errors.map((error) => ({ level: "error", message: message(error.message) })),
      ...excess > 0 ? [{ level: "warning", message: message(`Left out for length: ${count(excess, "result")}.`) }] : []
    ]
  };
  const run = {
    tool: { driver: { name: "ltl-gate", rules } },
    invocations: [invocation],
    columnKind: "utf16CodeUnits",
    results: results.slice(0, MAX_RESULTS)
  };
  return `${JSON.stringify({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] })}
`;
}
function message(text) {
  return { text: shorten(printable(text.trim()), 1e3).replace(/[{}]/g, "$&$&").replaceAll("](", "] (") };
}
function startOf(file) {
  return { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
}
function location({ file, line, column, endLine, endColumn }, text) {
  return {
    physicalLocation: {
      artifactLocation: { uri: uriPath(file) },
      region: { startLine: line, startColumn: column, endLine, endColumn }
    },
    message: text === void 0 ? void 0 : message(text)
  };
}
function codeFlows(result, report, rows) {
  const run = result.counterexample;
  if (run === void 0 || run.states.length === 0) return void 0;
  const steps = stepsOf(result, report);
  const table = traceTable(run, steps, { rows, width: 80 });
  const describe = ({ step, gap, number, cells, sets, details, marks }) => [
    `Step ${number}${gap ? ` (${gap})` : ""}`,
    table.columns.flatMap(({ kind, heading }, i) => {
      const name = { function: "in", location: "at", process: `${heading} at`, variable: `${heading} =` }[kind];
      return cells[i].text === "" ? [] : `${name} ${cells[i].text}`;
    }).join(", "),
    moverOf(step.state) && `${moveOf(step.state)} moves`,
    ...details,
    sets && `also sets ${sets}`,
    ...marks
  ].filter(Boolean).join("; ");
  const sourceOf = (step) => {
    const { position } = step.transition ?? steps.findLast((each) => each.index < step.index && each.transition)?.transition ?? {};
    return (position && !isInBase(position) ? position : result.position) ?? startOf(result.model);
  };
  const locations = table.rows.map((row) => ({
    location: location(sourceOf(row.step), describe(row)),
    importance: row.step.inLoop || row.step.marks.length > 0 ? "essential" : "important"
  }));
  return [
    {
      message: message([run.explanation, ...endingOf(run, steps), ...table.footnotes].join(" ")),
      threadFlows: [{ locations }]
    }
  ];
}

export {
  renderSarif
};
