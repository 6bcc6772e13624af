import {
  WHOLE,
  traceTable
} from "./chunk-SQTXQ73U.js";
import {
  endingOf,
  moverOf,
  stepsOfRun
} from "./chunk-W57MW4ZB.js";
import {
  printable,
  shorten
} from "./chunk-JQPFUBKX.js";

// src/report/trace-text.ts
var MAX_PADDING = 120;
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
    return [
      bracket(step, steps),
      number,
      ...cells.map((cell) => cell.text),
      printable(moverOf(step.state) ?? ""),
      line === void 0 ? "" : `${printable(line)}${edited ? " (changed)" : ""}${source}`,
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
    ...rows.flatMap(({ step, gap }, i) => [...gap ? [`${gutter(step)}   \u22EE  ${gap}`] : [], lines[i]])
  ];
}
function traceLines(run, steps, size) {
  if (run === void 0 || steps.length === 0) return [];
  const table = traceTable(run, steps, size);
  const whole = size.width === Infinity;
  return [
    ...tableLines(table, steps, whole ? Infinity : 0),
    ...endingOf(run, steps).map((line) => shorten(printable(line), whole ? Infinity : 600)),
    ...table.footnotes
  ];
}
function runLines(run, transitions) {
  const steps = stepsOfRun(run, transitions);
  const table = traceTable(run, steps, WHOLE);
  return [...tableLines(table, steps, 80), ...table.footnotes];
}

export {
  traceLines,
  runLines
};
