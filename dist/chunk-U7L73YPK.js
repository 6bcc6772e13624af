import {
  WHOLE,
  causeOf,
  isProgramRun,
  maskedLines,
  traceLines
} from "./chunk-IM35SF4G.js";
import {
  failuresFirst,
  headline,
  modelNotes,
  modelWarnings,
  obstaclesOf,
  positionOf,
  remarksOf,
  standingOf,
  stepsOf,
  tally,
  verdictPhrase,
  visitsOf,
  weakeningsOf
} from "./chunk-5QCZDERV.js";
import {
  count,
  duration,
  inert,
  listOf,
  listWithin,
  place,
  printable,
  printableLines,
  shorten
} from "./chunk-M5WRBN55.js";
import {
  groupBy
} from "./chunk-KTW3MLYA.js";

// src/report/text.ts
var COLORS = { fail: 31, warn: 33, pass: 32 };
var LISTED = 12;
var INDENT = 6;
var MIN_WIDTH = 60;
var MIN_POINT = 20;
function renderText(report, options = {}) {
  const paint = (standing, text) => options.color ? `\x1B[1;${COLORS[standing]}m${text}\x1B[0m` : text;
  const width = Math.max(MIN_WIDTH, options.width || 120);
  const size = options.verbose ? WHOLE : { rows: 30, width: Math.max(30, width - 42) };
  const isBrief = (result) => standingOf(result) === "pass" && !options.verbose;
  const linesOf = (result) => {
    const standing = standingOf(result);
    const remarks = [...remarksOf(result), duration(result.seconds)].join("; ");
    const title = printable(`${result.model}: ${result.property}: ${verdictPhrase(result)} (${remarks})`);
    return [
      `${paint(standing, standing.toUpperCase())}  ${title}`,
      ...indent(resultLines(result, report, size), INDENT)
    ];
  };
  const passesOf = ([model, passes]) => [
    `${paint("pass", "PASS")}  ${printable(model)}`,
    ...indent(
      passes.flatMap((result) => [passLine(result, width - INDENT), ...indent(warningLines(result, report, size), 2)]),
      INDENT
    )
  ];
  const ordered = failuresFirst(report);
  const results = [
    ...ordered.filter((result) => !isBrief(result)).map(linesOf),
    [...groupBy(ordered.filter(isBrief), ({ model }) => model)].flatMap(passesOf)
  ];
  const weakened = weakeningsOf(report).flatMap((weakening) => {
    const { model, property, message, position, blocking } = weakening;
    const told = `${model}: ${property} ${property.includes(", ") ? "are" : "is"} weakened: ${message}`;
    const run = maskedLines(weakening, options.verbose ? WHOLE : { rows: 16, width: 78 });
    return [...located(blocking ? "error" : "warning", { position, message: told }), ...indent(run, 2)];
  });
  const time = report.seconds === void 0 ? "" : ` (${duration(report.seconds)})`;
  const blocks = [
    ...results,
    modelWarnings(report).flatMap(
      ({ subject, message, position }) => located("warning", { position, message: position ? message : `${subject}: ${message}` })
    ),
    modelNotes(report).map(({ note, models }) => printable(`note: ${listOf(models, 3)}: ${note}`)),
    weakened,
    (report.errors ?? []).flatMap((error) => located("error", error)),
    [`${paint(report.passed ? "pass" : "fail", `${headline(report)}.`)} ${tally(report)}${time}.`]
  ];
  return joinLines(blocks.filter((block) => block.length > 0).flatMap((block, i) => i > 0 ? ["", ...block] : block));
}
function renderTraceText(result, report) {
  return renderResultText(result, report, WHOLE);
}
function renderResultText(result, report, size = { rows: 30, width: 78 }) {
  const title = printable(`${result.model}: ${result.property}: ${verdictPhrase(result)}`);
  return joinLines([title, ...resultLines(result, report, size)]);
}
function joinLines(lines) {
  return lines.map((line) => `${inert(line)}
`).join("");
}
function indent(lines, by) {
  return lines.map((line) => line && " ".repeat(by) + line);
}
function located(level, { message, position }) {
  const [first, ...rest] = printableLines(message);
  return [`${position ? `${printable(place(position))}: ` : ""}${level}: ${first}`, ...indent(rest, 2)];
}
function passLine(result, width) {
  const assumed = result.assumptions?.length ? [`assuming ${listWithin(result.assumptions, width / 3)}`] : [];
  const remarks = [...assumed, ...remarksOf(result), duration(result.seconds)].join("; ");
  const verdict = printable(`: ${verdictPhrase(result)} (${remarks})`);
  const head = shorten(printable(result.property), Math.max(MIN_POINT, width - verdict.length)) + verdict;
  const point = result.proof?.[0] ?? result.counterexample?.explanation;
  return shorten(point === void 0 || head.length + MIN_POINT > width ? head : `${head}. ${printable(point)}`, width);
}
function warningLines(result, report, size) {
  const compact = size === WHOLE ? size : { ...size, rows: 8 };
  return (result.warnings ?? []).flatMap(({ run, ...warning }) => [
    ...located("warning", warning),
    ...indent(
      run ? [printable(run.explanation), ...traceLines(run, stepsOf({ ...result, counterexample: run }, report), compact)] : [],
      2
    )
  ]);
}
function resultLines(result, report, size) {
  const whole = size === WHOLE;
  const clip = (text) => shorten(printable(text), whole ? Infinity : 1e3);
  const some = (lines) => whole || lines.length <= LISTED ? lines.map(clip) : [...lines.slice(0, LISTED).map(clip), `and ${count(lines.length - LISTED, "more line")}`];
  const titled = (title, lines) => lines.length > 0 ? [title, ...indent(some(lines), 2)] : [];
  const source = ({ position: position2, text }) => `${place(position2)}: ${text}`;
  const { position, counterexample, verdict } = result;
  const steps = stepsOf(result, report);
  const { changed, why = "", waits } = causeOf(result, report, steps, whole ? Infinity : 8);
  const unchanged = visitsOf(steps).filter(({ edited, steps: [first] }) => !edited && first.line !== void 0);
  const trace = traceLines(counterexample, steps, size);
  const reason = counterexample ? [clip(why)] : printableLines(why);
  return [
    ...some(changed.map((transition) => `Changed: ${source(transition)}`)),
    ...why === "" ? [] : verdict === "error" ? located("error", { message: why, position: positionOf(result) }) : reason,
    ...waits.map(({ message, position: at }) => clip(`  ${message}${at ? ` (${place(at)})` : ""}`)),
    ...result.ltl ? [clip(`Property: ${result.ltl}${position && !result.passed ? ` (${place(position)})` : ""}`)] : [],
    ...(result.assumptions ?? []).map((assumption) => clip(`  assuming ${assumption}`)),
    ...indent(result.description ? printableLines(result.description) : [], 2),
    ...whole ? titled("In the way of a proof:", obstaclesOf(result).map(place)) : [],
    ...trace.length > 0 ? ["", ...trace, ""] : [],
    ...whole || counterexample && isProgramRun(counterexample) ? [] : titled(
      "The run goes through:",
      unchanged.map((visit) => source(visit.transition))
    ),
    ...titled("Proof:", result.proof ?? []),
    ...warningLines(result, report, size)
  ].filter((line, i, lines) => line !== "" || i < lines.length - 1);
}

export {
  renderText,
  renderTraceText,
  renderResultText,
  joinLines
};
