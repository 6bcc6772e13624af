import {
  TERMINAL,
  endingOf,
  excerpt,
  longChoicesOf,
  modelOf,
  moveOf,
  processLocations,
  stepsOfRun,
  visitsOf
} from "./chunk-5QCZDERV.js";
import {
  count,
  isInteger,
  listOf,
  listWithin,
  place,
  printable,
  shortValue,
  shorten
} from "./chunk-M5WRBN55.js";
import {
  localLabel
} from "./chunk-VSP4CNTW.js";
import {
  MAIN
} from "./chunk-64EQ3R5T.js";
import {
  distinct
} from "./chunk-MR2FOUXM.js";

// src/report/cause.ts
function changedWaitsOf(result, report) {
  const transitions = modelOf(result, report)?.transitions ?? [];
  const changed = (result.counterexample?.changedWaits ?? []).flatMap((index) => transitions[index] ?? []);
  return distinct(changed, ({ position }) => place(position));
}
function causeOf(result, report, steps, mostWaits) {
  const waits = result.counterexample?.waiting ?? [];
  const more = waits.length - mostWaits;
  const taken = visitsOf(steps).flatMap(({ edited, transition }) => edited ? transition : []);
  return {
    changed: distinct([...taken, ...changedWaitsOf(result, report)], ({ position }) => place(position)),
    why: result.reason ?? result.counterexample?.explanation,
    waits: more > 1 ? [...waits.slice(0, mostWaits), { message: `${count(more, "other")} cannot or do not move.` }] : waits
  };
}
function causeSentences(result, report, steps) {
  const { changed, why, waits } = causeOf(result, report, steps, 5);
  const verb = result.counterexample?.changedWaits ? "takes or waits at" : "takes";
  const lines = changed.map(({ position, text }) => `${place(position)} (${text})`);
  return [
    ...lines.length > 0 ? [`The run ${verb} what this change edited: ${listOf(lines, 2)}.`] : [],
    ...why ? [why] : [],
    ...waits.map(({ message }) => message)
  ];
}

// src/report/program.ts
var UNINITIALISED = "uninitialised";
var MOST_SOURCES = 6;
var MOST_VALUES = 16;
function isProgramRun({ states }) {
  return states[0]?.function !== void 0;
}
function lineOfLocation(location) {
  return /(?:^|[_.])line(\d+)(?:_\d+)?$/.exec(location)?.[1];
}
function isUninitialised({ uninitialised = {} }, name, state) {
  return Object.hasOwn(uninitialised, name) && uninitialised[name].some(([first, last]) => first <= state && state <= last);
}
function labelOf({ labels = {} }, name) {
  return Object.hasOwn(labels, name) ? labels[name] : name;
}
function inputLines({ inputs = [] }, whole) {
  const stretches = [];
  for (const { source: written, value, position } of inputs) {
    const place2 = printable(`${position.file.split("/").at(-1)}:${position.line}`);
    const source = printable(written.replace(/^__VERIFIER_/, ""));
    if (stretches.at(-1)?.place !== place2 || stretches.at(-1).source !== source)
      stretches.push({ source, place: place2, values: [] });
    stretches.at(-1).values.push(shortValue(printable(value)));
  }
  const shown = whole ? stretches : stretches.slice(0, MOST_SOURCES);
  const others = stretches.slice(shown.length).flatMap(({ values }) => values);
  return [
    ...shown.map(
      ({ source, place: place2, values }) => `${source} = ${listOf(values, whole ? Infinity : MOST_VALUES)} (${place2})`
    ),
    ...others.length > 0 ? [`then ${listOf(others, MOST_VALUES)}`] : []
  ];
}
function programNotes(run, whole) {
  const inputs = inputLines(run, whole);
  const { limits = [] } = run.replay ?? {};
  return [
    ...inputs.length > 0 ? [`Inputs, in order: ${inputs.join("; ")}.`] : [],
    ...limits.length > 0 ? [printable(`A compiled test may not repeat this run. ${limits.slice(0, whole ? Infinity : 2).join(" ")}`)] : []
  ];
}
function shellWord(word) {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
function renderReplay(title, replay, name) {
  const { code, outcome, limits } = replay;
  const lines = [
    `Replays the run that violates ${title}.`,
    outcome,
    "",
    "In the folder where the check ran, with the path of this file:",
    `  ${["gcc", ...replay.arguments, name].map(shellWord).join(" ")} -o replay && ./replay`,
    ...limits.length > 0 ? ["", "This file may not repeat the run:", ...limits.map((limit) => `  ${limit}`)] : []
  ];
  const comment = lines.map((line) => ` * ${printable(line).replaceAll("*/", "*\\/")}`.trimEnd());
  return ["/*", ...comment, " */", "", code].join("\n");
}

// src/report/columns.ts
function processCells(steps) {
  const cells = /* @__PURE__ */ new Map();
  for (const { state, index } of steps) {
    const parts = state.location === null ? [] : processLocations(state.location);
    if (parts === void 0) return void 0;
    for (const { process, local } of parts) {
      if (!cells.has(process)) cells.set(process, Array(steps.length).fill(void 0));
      cells.get(process)[index] = local;
    }
  }
  return cells;
}
function columnsOf(run, steps) {
  const focus = run.focus ?? run.atoms?.flatMap((atom) => atom.match(/(?<=`)[^`]*(?=`)|[\w.[\]]+/g) ?? []) ?? [];
  const ranks = new Map(focus.map((name, i) => [name, i]));
  const column = (kind, name, cells) => ({
    kind,
    name,
    label: labelOf(run, name),
    cells,
    varies: cells.some((cell) => cell !== void 0 && cell !== cells[0]),
    rank: kind === "function" || kind === "location" ? -1 : ranks.get(name) ?? Infinity
  });
  const isProgram = isProgramRun(run);
  const isConcurrent = steps.some(({ state }) => state.process !== void 0 || state.location?.includes(", "));
  const processes = isConcurrent ? processCells(steps) : void 0;
  const control = processes ? [...processes].map(([name, cells]) => column("process", name, cells)) : [
    column(
      "function",
      "function",
      steps.map(({ state }) => state.function)
    ),
    column(
      "location",
      "location",
      steps.map(
        ({ state: { location, function: running } }) => isProgram && (running === void 0 || lineOfLocation(location ?? "")) ? "" : location ?? void 0
      )
    )
  ].filter(
    ({ kind, cells, varies }) => varies || (kind === "location" ? cells[0] !== MAIN && cells[0] !== "" : isProgram)
  );
  const variables = Object.keys(run.states[0]?.values ?? {}).map(
    (name) => column(
      "variable",
      name,
      steps.map(({ state, index }) => isUninitialised(run, name, index) ? UNINITIALISED : state.values[name])
    )
  );
  return [...control, ...variables];
}
function byRank(columns) {
  return columns.toSorted((a, b) => a.rank === b.rank ? 0 : a.rank - b.rank);
}
function successorOf(run, index) {
  if (index + 1 === run.states.length) return run.kind === "lasso" ? run.loop : void 0;
  return run.states[index + 1].skipped === void 0 ? index + 1 : void 0;
}
function changesOf(run, { index }, columns) {
  const next = successorOf(run, index) ?? index;
  return columns.flatMap((column) => {
    const cell = column.cells[next];
    return cell === void 0 || cell === "" || cell === column.cells[index] ? [] : [[column, cell]];
  });
}
function changeText({ kind, label }, cell, state, next) {
  if (kind !== "variable") return `\u2192 ${cell}`;
  return `${localLabel(localLabel(label, state.function ?? state.process), next?.function)} = ${cell}`;
}

// src/report/table.ts
var WHOLE = { rows: Infinity, width: Infinity };
var SHARE_OF_SETS = 0.35;
var PROGRAM_SETS = 36;
var LONGEST_CELL = 24;
var LONGEST_DETAIL = 240;
var MOST_DETAILS = 8;
var STUCK = "(stuck)";
function chosenColumns(varying, widthOf, width) {
  if (varying.reduce((sum, column) => sum + widthOf(column), 0) <= width) return new Set(varying);
  const ranked = byRank(varying);
  const telling = ranked.filter(({ rank }) => rank < Infinity);
  const chosen = /* @__PURE__ */ new Set();
  let room = width * (1 - SHARE_OF_SETS);
  for (const column of telling.length > 0 ? telling : ranked) {
    room -= widthOf(column);
    if (room < 0 && [...chosen].some(({ rank }) => rank >= 0)) break;
    chosen.add(column);
  }
  return chosen;
}
function isPlace({ kind }) {
  return kind === "location" || kind === "process";
}
function controlFirst(columns) {
  return byRank(columns).sort((a, b) => Number(a.kind === "variable") - Number(b.kind === "variable"));
}
function traceTable(run, steps, size) {
  const [whole, isProgram] = [size.width === Infinity, isProgramRun(run)];
  const value = (cell = "") => whole ? printable(cell) : shortValue(printable(cell));
  const label = (name) => whole ? printable(name) : shorten(printable(name.length > 24 && isProgram ? name.replace(/^\w+\./, "\u2026") : name), 24);
  const shown = excerpt(steps, size.rows);
  const widthOf = ({ label: name, cells }) => 2 + shown.reduce((most, { index }) => Math.max(most, value(cells[index]).length), label(name).length);
  const all = columnsOf(run, steps);
  const composites = new Set(steps.flatMap(({ state }) => Object.keys(state.changes ?? {})));
  const isComposite = ({ kind, name }) => kind === "variable" && composites.has(name);
  const varying = all.filter(({ varies, kind }) => varies || kind === "function");
  const narrow = varying.filter(
    (column) => !isComposite(column) || column.cells.every((cell) => cell.length <= LONGEST_CELL)
  );
  const chosen = whole ? new Set(narrow) : chosenColumns(narrow, widthOf, size.width);
  const columns = varying.filter((column) => chosen.has(column));
  const others = controlFirst(varying.filter((column) => !chosen.has(column)));
  const room = others.length === 0 ? 0 : columns.reduce((left, column) => left - widthOf(column), size.width);
  const place2 = columns.find(isPlace);
  const endIn = (column) => run.deadlock ? isPlace(column) && STUCK : column === place2 && TERMINAL;
  const rows = shown.map((step, i) => {
    const before = shown[i - 1];
    const between = step.number - (before?.number ?? -1n) - 1n;
    const hasEnded = step.state.location === null;
    const changes = new Map(Object.entries(step.state.changes ?? {}));
    const isDetailed = (column) => isComposite(column) && changes.has(column.name);
    const details = [
      ...longChoicesOf(step.state),
      ...others.filter(isDetailed).map(({ name }) => `${name} ${changes.get(name)}`)
    ];
    const sets = changesOf(
      run,
      step,
      others.filter((column) => !isDetailed(column))
    ).map(([column, cell]) => printable(changeText(column, value(cell), step.state, steps[step.index + 1]?.state)));
    const width = Math.max(room, size.width * SHARE_OF_SETS, isProgram ? PROGRAM_SETS : 0);
    if (composites.size > 0 && sets.join(", ").length > width) details.push(listWithin(sets.splice(0), LONGEST_DETAIL));
    const more = whole ? 0 : details.length - MOST_DETAILS;
    return {
      step,
      gap: between > 0n ? `${count(between, "step")} not shown` : void 0,
      number: value(`${step.number}`),
      cells: columns.map((column) => {
        const cell = column.cells[step.index];
        const changed = before !== void 0 && cell !== void 0 && cell !== column.cells[before.index];
        return { text: hasEnded && endIn(column) || value(cell), changed };
      }),
      sets: listWithin(sets, width),
      details: (more > 1 ? [...details.slice(0, MOST_DETAILS), `and ${more} more`] : details).map(
        (detail) => shorten(printable(detail), whole ? Infinity : LONGEST_DETAIL)
      ),
      marks: hasEnded && place2 === void 0 ? [run.deadlock ? "stuck" : "terminated", ...step.marks] : step.marks
    };
  });
  const constants = byRank(all.filter(({ varies }) => !varies)).filter(({ kind, rank }) => kind === "variable" || (kind === "process" ? rank < Infinity : whole)).filter(({ kind, cells }) => kind !== "function" && (whole || cells[0] !== UNINITIALISED)).map(
    ({ kind, label: name, cells: [cell] }) => kind === "location" ? `at ${value(cell)}` : `${label(name)} ${kind === "process" ? "at" : "="} ${value(cell)}`
  );
  const starts = others.filter((column) => isComposite(column) && column.cells[0] !== "{}" && column.cells[0] !== "[]").map(
    ({ label: name, cells: [cell] }) => `${label(name)} = ${shorten(printable(cell), whole ? Infinity : LONGEST_DETAIL)}`
  );
  return {
    columns: columns.map((column) => ({
      ...column,
      heading: column.kind === "location" && isProgram ? "label" : label(column.label),
      isNumeric: column.kind === "variable" && isInteger(column.cells.find((cell) => cell !== UNINITIALISED) ?? "")
    })),
    rows,
    footnotes: [
      ...starts.length > 0 ? [`At the start: ${listOf(starts, whole ? Infinity : 8)}.`] : [],
      ...constants.length > 0 ? [`Throughout: ${listOf(constants, whole ? Infinity : 8)}.`] : [],
      ...programNotes(run, whole)
    ]
  };
}

// src/report/trace-text.ts
var MAX_PADDING = 120;
var SOURCE_WIDTH = 32;
function alignColumns(rows, toRight) {
  const columns = (rows[0] ?? []).flatMap(
    (_, column) => rows.some((row, i) => i > 0 && row[column]) ? [{ column, width: rows.reduce((most, row) => Math.max(most, Math.min(MAX_PADDING, row[column].length)), 0) }] : []
  );
  return rows.map(
    (row) => columns.map(({ column, width }) => toRight(column) ? row[column].padStart(width) : row[column].padEnd(width)).join("  ").trimEnd()
  );
}
function bracket(step, steps) {
  if (!step.inLoop) return "";
  const [first, last] = [!steps[step.index - 1]?.inLoop, step.index === steps.length - 1];
  return first && last ? "\u21BB" : first ? "\u250C" : last ? "\u2514" : "\u2502";
}
function tableLines({ columns, rows }, steps, sourceWidth) {
  const body = rows.map(({ step, number, cells, sets, marks }) => {
    const { transition, line, edited } = step;
    const source = transition && sourceWidth > 0 ? `: ${shorten(printable(transition.text), sourceWidth)}` : "";
    const branch = source && transition.branch;
    const where = branch ? `${transition.position.file.split("/").at(-1)}:${transition.position.line}` : line;
    return [
      bracket(step, steps),
      number,
      ...cells.map((cell) => cell.text),
      printable(moveOf(step.state) ?? ""),
      where === void 0 ? "" : `${printable(where)}${edited ? " (changed)" : ""}${source}${branch ? printable(` \u2192 ${branch}`) : ""}`,
      sets,
      marks.length > 0 ? `\u2190 ${printable(marks.join(", "))}` : ""
    ];
  });
  const [heading, ...lines] = alignColumns(
    [["", "step", ...columns.map((column) => column.heading), "moves", "next", "also sets", ""], ...body],
    (column) => column === 1 || columns[column - 2]?.isNumeric === true
  );
  const gutter = (step) => steps[step.index - 1]?.inLoop ? "\u2502  " : steps.at(-1).inLoop ? "   " : "";
  return [
    heading,
    ...rows.flatMap(({ step, gap, details }, i) => [
      ...gap ? [`${gutter(step)}   \u22EE  ${gap}`] : [],
      lines[i],
      ...details.map((detail) => `${step.inLoop && step !== steps.at(-1) ? "\u2502" : " "}         ${detail}`)
    ])
  ];
}
function traceLines(run, steps, size) {
  if (run === void 0 || steps.length === 0) return [];
  const sourceWidth = isProgramRun(run) ? SOURCE_WIDTH : 0;
  const table = traceTable(run, steps, { ...size, width: size.width - sourceWidth / 2 });
  const whole = size.width === Infinity;
  return [
    ...tableLines(table, steps, whole ? Infinity : sourceWidth),
    ...endingOf(run, steps).map((line) => shorten(printable(line), whole ? Infinity : 600)),
    ...table.footnotes
  ];
}
function runLines(run, transitions) {
  const steps = stepsOfRun(run, transitions);
  const table = traceTable(run, steps, WHOLE);
  return [...tableLines(table, steps, 80), ...table.footnotes];
}

// src/report/masked.ts
function maskedLines({ run, transitions = [] }, size) {
  if (run === void 0) return [];
  return [shorten(printable(run.explanation), 1e3), ...traceLines(run, stepsOfRun(run, transitions), size)];
}
function maskedReport(weakening, { results, models }) {
  const { model, property, run, transitions, message, blocking } = weakening;
  const passing = results.find((each) => each.model === model && each.property === property);
  if (run === void 0 || passing === void 0) return void 0;
  const { ltl, assumptions, expect, severity, position } = passing;
  const result = {
    ...{ model, property, ltl, assumptions, expect, severity, position, blocking },
    ...{ verdict: "violated", passed: false, seconds: 0, description: message, counterexample: run }
  };
  const info = { file: models?.[model]?.file ?? model, notes: [], transitions };
  return { version: 1, passed: !blocking, results: [result], models: { [model]: info } };
}

export {
  changedWaitsOf,
  causeOf,
  causeSentences,
  isProgramRun,
  lineOfLocation,
  renderReplay,
  columnsOf,
  byRank,
  changesOf,
  changeText,
  WHOLE,
  traceTable,
  traceLines,
  runLines,
  maskedLines,
  maskedReport
};
