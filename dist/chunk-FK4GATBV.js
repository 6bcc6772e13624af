import {
  stems
} from "./chunk-UQFSGFWH.js";
import {
  writeAtomically
} from "./chunk-WGYVUUR2.js";
import {
  renderHtml
} from "./chunk-H33NBCVU.js";
import {
  renderSarif
} from "./chunk-6TFTRE3W.js";
import {
  renderJunit
} from "./chunk-YSJVDKZJ.js";
import {
  renderTraceText
} from "./chunk-U7L73YPK.js";
import {
  causeSentences,
  maskedReport,
  renderReplay
} from "./chunk-IM35SF4G.js";
import {
  endingOf,
  stepsOf
} from "./chunk-5QCZDERV.js";
import {
  isInteger,
  queueElements
} from "./chunk-M5WRBN55.js";

// src/report/files.ts
import { lstat, readdir, rm } from "node:fs/promises";
import { join } from "node:path";

// src/report/itf.ts
function typeOf(values) {
  if (values.every(isInteger)) return ["Int", (value) => ({ "#bigint": value })];
  if (values.every((value) => value === "true" || value === "false")) return ["Bool", (value) => value === "true"];
  if (!values.every(queueElements)) return ["Str", (value) => value];
  const [type, read] = typeOf(values.flatMap((value) => queueElements(value)));
  return [`Seq(${type})`, (value) => queueElements(value).map(read)];
}
function renderItf(result, run, report) {
  const steps = stepsOf(result, report);
  const variables = Object.keys(run.states[0]?.values ?? {});
  const fresh = (name) => variables.includes(name) ? fresh(`_${name}`) : name;
  const columns = [
    [fresh("_step"), "Int", (step) => ({ "#bigint": `${step.number}` })],
    [fresh("_location"), "Str", (step) => step.location],
    [fresh("_inLoop"), "Bool", (step) => step.inLoop]
  ];
  for (const [name, field] of [
    ["_moves", "process"],
    ["_action", "action"],
    ["_function", "function"]
  ]) {
    if (run.states.some((state) => state[field] !== void 0))
      columns.push([fresh(name), "Str", ({ state }) => state[field] ?? ""]);
  }
  for (const name of variables) {
    const known = run.itf && Object.hasOwn(run.itf, name) ? run.itf[name] : void 0;
    const [type, read] = known ? [known.type, (text) => known.values[text]] : typeOf(run.states.map(({ values }) => values[name]));
    columns.push([name, type, ({ state }) => read(state.values[name])]);
  }
  const trace = {
    "#meta": {
      format: "ITF",
      source: result.model,
      description: [
        `${result.property}: ${result.ltl}.`,
        ...causeSentences(result, report, steps),
        ...endingOf(run, steps)
      ].join(" "),
      varTypes: Object.fromEntries(columns.map(([name, type]) => [name, type])),
      kind: run.kind,
      recurrentSet: run.recurrentSet
    },
    vars: columns.map(([name]) => name),
    states: steps.map((step) => ({
      "#meta": { index: step.index, skipped: step.state.skipped },
      ...Object.fromEntries(columns.map(([name, , value]) => [name, value(step)]))
    })),
    loop: run.kind === "lasso" ? run.loop : void 0
  };
  return `${JSON.stringify(trace, null, 2)}
`;
}

// src/report/files.ts
var OUTPUT_FILES = { json: "report.json", html: "report.html", sarif: "report.sarif", junit: "junit.xml" };
var OWN_NAME = /^[\w-]+-[0-9a-f]{12}(-\d+)?\.(txt|json|itf\.json|c)$/;
async function writeOutputs(directory, report, evidence) {
  await removeEarlierRun(directory);
  const written = [];
  for (const [name, content] of outputsOf(report, evidence)) {
    const path = join(directory, name);
    await writeAtomically(path, content);
    written.push(path);
  }
  return written;
}
function* outputsOf(report, evidence) {
  const [evidenceStem, traceStem] = [stems(), stems()];
  yield [OUTPUT_FILES.json, `${JSON.stringify(report, null, 2)}
`];
  for (const file of evidence) yield [`evidence/${evidenceStem(file)}.json`, `${JSON.stringify(file)}
`];
  for (const result of report.results) {
    if (result.counterexample === void 0) continue;
    const stem = `traces/${traceStem(result)}`;
    yield [`${stem}.txt`, renderTraceText(result, report)];
    yield [`${stem}.json`, `${JSON.stringify(result, null, 2)}
`];
    yield [`${stem}.itf.json`, renderItf(result, result.counterexample, report)];
    const { replay } = result.counterexample;
    if (replay) yield [`${stem}.c`, renderReplay(`${result.property} in ${result.model}`, replay, `${stem}.c`)];
  }
  for (const masked of (report.weakened ?? []).flatMap((each) => maskedReport(each, report) ?? [])) {
    const result = masked.results[0];
    const stem = `traces/${traceStem({ ...result, property: `${result.property} masked` })}`;
    yield [`${stem}.txt`, renderTraceText(result, masked)];
    yield [`${stem}.itf.json`, renderItf(result, result.counterexample, masked)];
  }
  yield [OUTPUT_FILES.html, renderHtml(report)];
  yield [OUTPUT_FILES.sarif, renderSarif(report)];
  yield [OUTPUT_FILES.junit, renderJunit(report)];
}
async function removeEarlierRun(directory) {
  for (const name of Object.values(OUTPUT_FILES)) await rm(join(directory, name), { force: true });
  for (const folder of ["traces", "evidence"].map((name) => join(directory, name))) {
    const found = await lstat(folder).catch(() => void 0);
    if (found?.isSymbolicLink()) await rm(folder);
    if (!found?.isDirectory()) continue;
    for (const name of await readdir(folder)) if (OWN_NAME.test(name)) await rm(join(folder, name), { force: true });
  }
}

export {
  OUTPUT_FILES,
  writeOutputs
};
