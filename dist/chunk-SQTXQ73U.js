import {
  TERMINAL,
  excerpt,
  modelOf,
  processLocations,
  visitsOf
} from "./chunk-W57MW4ZB.js";
import {
  count,
  isInteger,
  listOf,
  listWithin,
  place,
  printable,
  shortValue,
  shorten
} from "./chunk-JQPFUBKX.js";
import {
  MAIN
} from "./chunk-64EQ3R5T.js";
import {
  distinct
} from "./chunk-PNCDZBU3.js";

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
    cells,
    varies: cells.some((cell) => cell !== void 0 && cell !== cells[0]),
    rank: kind === "function" || kind === "location" ? -1 : ranks.get(name) ?? Infinity
  });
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
      steps.map(({ state }) => state.location ?? void 0)
    )
  ].filter(({ kind, cells, varies }) => varies || kind === "location" && cells[0] !== MAIN);
  const variables = Object.keys(run.states[0]?.values ?? {}).map(
    (name) => column(
      "variable",
      name,
      steps.map(({ state }) => state.values[name])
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
    return cell === void 0 || cell === column.cells[index] ? [] : [[column, cell]];
  });
}
function changeText({ kind, name }, cell, process) {
  if (kind !== "variable") return `\u2192 ${cell}`;
  return `${process !== void 0 && name.startsWith(`${process}.`) ? name.slice(process.length + 1) : name} = ${cell}`;
}

// src/report/table.ts
var WHOLE = { rows: Infinity, width: Infinity };
var SHARE_OF_SETS = 0.35;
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
function repeatsLines({ kind }, steps) {
  const isLine = ({ line, state }) => line === void 0 || state.function !== void 0 && /(^|_)line\d+(_\d+)?$/.test(state.location ?? "");
  return kind === "location" && steps[0].line !== void 0 && steps.every(isLine);
}
function controlFirst(columns) {
  return byRank(columns).sort((a, b) => Number(a.kind === "variable") - Number(b.kind === "variable"));
}
function traceTable(run, steps, size) {
  const whole = size.width === Infinity;
  const value = (cell = "") => whole ? printable(cell) : shortValue(printable(cell));
  const label = (name) => shorten(printable(name), whole ? Infinity : 24);
  const shown = excerpt(steps, size.rows);
  const widthOf = ({ name, cells }) => 2 + shown.reduce((most, { index }) => Math.max(most, value(cells[index]).length), label(name).length);
  const all = columnsOf(run, steps);
  const varying = all.filter((column) => column.varies && (whole || !repeatsLines(column, steps)));
  const chosen = whole ? new Set(varying) : chosenColumns(varying, widthOf, size.width);
  const columns = varying.filter((column) => chosen.has(column));
  const others = controlFirst(varying.filter((column) => !chosen.has(column)));
  const room = others.length === 0 ? 0 : columns.reduce((left, column) => left - widthOf(column), size.width);
  const place2 = columns.find(isPlace);
  const endIn = (column) => run.deadlock ? isPlace(column) && STUCK : column === place2 && TERMINAL;
  const rows = shown.map((step, i) => {
    const before = shown[i - 1];
    const between = step.number - (before?.number ?? -1n) - 1n;
    const hasEnded = step.state.location === null;
    const sets = changesOf(run, step, others).map(
      ([column, cell]) => printable(changeText(column, value(cell), step.state.process))
    );
    return {
      step,
      gap: between > 0n ? `${count(between, "step")} not shown` : void 0,
      number: value(`${step.number}`),
      cells: columns.map((column) => {
        const cell = column.cells[step.index];
        const changed = before !== void 0 && cell !== void 0 && cell !== column.cells[before.index];
        return { text: hasEnded && endIn(column) || value(cell), changed };
      }),
      sets: listWithin(sets, Math.max(room, size.width * SHARE_OF_SETS)),
      marks: hasEnded && place2 === void 0 ? [run.deadlock ? "stuck" : "terminated", ...step.marks] : step.marks
    };
  });
  const constants = byRank(all.filter(({ varies }) => !varies)).filter(({ kind, rank }) => kind === "variable" || (kind === "process" ? rank < Infinity : whole)).map(
    ({ kind, name, cells: [cell] }) => kind === "location" ? `at ${value(cell)}` : `${label(name)} ${kind === "process" ? "at" : "="} ${value(cell)}`
  );
  return {
    columns: columns.map((column) => ({
      ...column,
      heading: label(column.name),
      isNumeric: column.kind === "variable" && isInteger(column.cells[0])
    })),
    rows,
    footnotes: constants.length > 0 ? [`Throughout: ${listOf(constants, whole ? Infinity : 8)}.`] : []
  };
}

export {
  changedWaitsOf,
  causeOf,
  causeSentences,
  columnsOf,
  byRank,
  changesOf,
  changeText,
  WHOLE,
  traceTable
};
