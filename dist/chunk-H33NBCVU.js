import {
  Markup,
  xml
} from "./chunk-RYNRCU6X.js";
import {
  byRank,
  causeOf,
  changeText,
  changesOf,
  columnsOf,
  isProgramRun,
  lineOfLocation,
  maskedLines,
  traceLines,
  traceTable
} from "./chunk-IM35SF4G.js";
import {
  TERMINAL,
  endingOf,
  excerpt,
  failuresFirst,
  headline,
  modelNotes,
  modelOf,
  modelWarnings,
  moveOf,
  obstaclesOf,
  positionOf,
  processLocations,
  remarksOf,
  standingOf,
  stepsOf,
  tally,
  verdictPhrase,
  weakeningsOf
} from "./chunk-5QCZDERV.js";
import {
  count,
  duration,
  isInteger,
  listOf,
  listWithin,
  place,
  printable,
  queueElements,
  shortInteger,
  shortValue,
  shorten
} from "./chunk-M5WRBN55.js";
import {
  MAIN
} from "./chunk-64EQ3R5T.js";

// src/report/html/page.ts
import { createHash } from "node:crypto";

// src/report/html/script.ts
var SCRIPT = `{
const viewers = [...document.querySelectorAll('.viewer')].map((root) => {
  const find = (selector) => root.querySelector(selector);
  const rows = [...root.querySelectorAll('tr[data-step]')];
  const [slider, pane, plot, overlay] = ['input', '.steps', '.plot', '.overlay'].map(find);
  const run = find('.figures').dataset;
  const states = Number(plot.dataset.states);
  const stateOf = (row) => parseInt(row.dataset.step);
  const rowOf = (state) => (state === '' ? at : rows.findLastIndex((row) => stateOf(row) <= Number(state)));
  let at = 0;

  function reveal(frame, element, margin) {
    const [outer, inner] = [frame.getBoundingClientRect(), element.getBoundingClientRect()];
    frame.scrollTop += Math.min(0, inner.top - outer.top - margin) || Math.max(0, inner.bottom - outer.bottom + margin);
  }

  function show(index) {
    at = Math.max(0, Math.min(rows.length - 1, index));
    const row = rows[at];
    const [state, nodes, edge] = row.dataset.step.split(' ');
    const boxes = nodes.split(',').map((node) => find('[data-node="' + node + '"]'));
    const event = find('[data-event="' + state + '"]');
    for (const old of root.querySelectorAll('.current')) old.classList.remove('current');
    for (const part of [row, event, ...boxes, find('[data-edge="' + edge + '"]')]) part?.classList.add('current');
    for (let fold = row; (fold = fold.parentElement.closest('.steps details')); ) fold.open = true;
    reveal(pane, row, 40);
    if (boxes[0]) reveal(find('.canvas'), boxes[0], 30);
    if (event) reveal(find('.sequence'), event, 40);
    slider.value = at;
    find('.now').textContent = 'Step ' + row.cells[0].textContent;
    find('.cursor').style.left = (100 * state) / states + '%';
    for (const readout of root.querySelectorAll('[data-column]')) {
      readout.textContent = row.querySelectorAll('.value, .truth')[readout.dataset.column].textContent;
    }
  }

  function press(key, stride) {
    const next = at === rows.length - 1 && run.kind === 'lasso' ? rowOf(run.loop) : at + stride;
    const targets = { ArrowLeft: at - stride, ArrowRight: next, Home: 0, End: rows.length - 1 };
    const target = key === 'l' ? rowOf(run.loop) : key === 'o' ? rowOf(run.obligation) : targets[key];
    if (target !== undefined) show(target);
    return target !== undefined;
  }

  slider.addEventListener('input', () => show(Number(slider.value)));
  root.addEventListener('click', ({ target, clientX }) => {
    const [button, row, node] = ['[data-key]', '[data-step]', '[data-node]'].map((each) => target.closest(each));
    const event = target.closest('[data-event]');
    if (button) press(button.dataset.key, 1);
    else if (row) show(rows.indexOf(row));
    else if (event) show(rowOf(event.dataset.event));
    else if (node) {
      const isThere = (each) => each.dataset.step.split(' ')[1].split(',').includes(node.dataset.node);
      const visit = [...rows.slice(at + 1), ...rows].find(isThere);
      if (visit) show(rows.indexOf(visit));
    } else if (plot.contains(target)) {
      const { left, width } = overlay.getBoundingClientRect();
      show(rowOf(Math.floor((states * (clientX - left)) / width)));
    }
  });
  find('.controls').hidden = false;
  root.classList.add('live');
  show(rowOf(run.obligation));
  return { root, press };
});

// Keys go to the run that has the focus, and otherwise to the first one in view.
document.addEventListener('keydown', (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const inView = viewers.filter(({ root }) => {
    const { top, bottom } = root.getBoundingClientRect();
    return !root.closest('details:not([open])') && bottom > 80 && top < innerHeight;
  });
  const focused = inView.find(({ root }) => root.contains(event.target));
  if (!focused && (event.key === 'Home' || event.key === 'End')) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  if ((focused ?? inView[0])?.press(key, event.shiftKey ? 100 : 1)) event.preventDefault();
});
}`;

// src/report/html/style.ts
var STYLE = `
:root {
  color-scheme: light dark;
  --page: #f5f6f8; --card: #fff; --text: #1c2128; --muted: #59636e; --line: #d9dee4; --faint: #f0f2f5;
  --fail: #c5222f; --warn: #8f5f00; --pass: #1a7434; --stem: #0a62cc; --loop: #bd4b00; --edited: #7a45d6;
  --idle: #98a2ad; --changed: #fff0b0;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, "DejaVu Sans Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0d1117; --card: #161b22; --text: #e6edf3; --muted: #9da7b3; --line: #333b45; --faint: #1e252e;
    --fail: #ff8078; --warn: #e3b341; --pass: #56d364; --stem: #6cb6ff; --loop: #ffa657; --edited: #cba6ff;
    --idle: #5f6b78; --changed: #544513;
  }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { margin: 0 auto; max-width: 1240px; padding: 24px 20px 60px; background: var(--page); color: var(--text);
  font: 15px/1.5 system-ui, -apple-system, "Segoe UI", sans-serif; }
h1, h2, h3, p, figure { margin: 0; }
h1 { font-size: 26px; line-height: 1.25; color: var(--tone); }
h2 { font-size: 19px; }
h3 { margin-top: 12px; font-size: 13px; color: var(--muted); }
h2, p, li { overflow-wrap: anywhere; }
ul { margin: 4px 0 0; padding-left: 20px; }
a { color: var(--stem); }
code, kbd, output { font: 12.5px var(--mono); }
kbd { padding: 0 5px; border: 1px solid var(--line); border-radius: 4px; font-size: 11px; }
small, .aside, figcaption { color: var(--muted); font-size: 12.5px; }
summary { cursor: pointer; padding: 4px 0; }
.fail { --tone: var(--fail); } .warn { --tone: var(--warn); } .pass { --tone: var(--pass); }
.stem { --role: var(--stem); } .loop { --role: var(--loop); } .idle { --role: var(--idle); }
header { padding-left: 16px; border-left: 5px solid var(--tone); }
nav, section { margin-top: 18px; background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
nav { overflow: auto; max-height: 60vh; }
section { padding: 16px 20px; }
section > p + p { margin-top: 8px; }
.badge { padding: 2px 9px; border-radius: 99px; font-size: 12.5px; font-weight: 600; white-space: nowrap;
  color: var(--tone); background: color-mix(in srgb, var(--tone) 12%, transparent); }
h2 .badge { margin-left: 6px; vertical-align: 2px; }
.formula { padding: 4px 8px; border-radius: 6px; background: var(--faint); font-size: 13.5px; }
.excerpt { margin: 6px 0; overflow: auto; font: 12.5px var(--mono); }
section > ul + p { margin-top: 8px; }
.message { white-space: pre-wrap; }
.why { padding: 4px 12px; border-left: 3px solid var(--tone); }

table { width: 100%; border-collapse: separate; border-spacing: 0; font-size: 13.5px; }
th, td { padding: 5px 12px; text-align: left; border-top: 1px solid var(--line); }
thead th { position: sticky; top: 0; border: 0; background: var(--faint); color: var(--muted); font-size: 12.5px; }
.number, .value { text-align: right; white-space: nowrap; }

.viewer { margin-top: 14px; border: 1px solid var(--line); border-radius: 8px; overflow: hidden; }
.controls { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; padding: 8px 12px; background: var(--faint); }
.controls button { width: 34px; height: 28px; border: 1px solid var(--line); border-radius: 6px; font: inherit;
  background: var(--card); color: inherit; cursor: pointer; }
.controls input { flex: 1; margin: 0 10px; accent-color: var(--stem); }
.now { min-width: 12ch; font-weight: 700; }
.figures { display: flex; flex-wrap: wrap; align-items: center; gap: 12px 24px; padding: 12px; }
.figures figure { flex: 1 1 480px; min-width: 230px; max-width: 100%; }
.figures .map { flex: 0 1 auto; }
.canvas { max-height: 440px; overflow: auto; text-align: center; }
figcaption { text-align: center; }
.key::before { content: ""; display: inline-block; width: 16px; margin: 0 5px 3px 8px; border-top: 3px solid var(--role); }
.key.idle::before { border-top: 2px dashed var(--role); }

.graph { max-width: 100%; height: auto; }
.graph text { font: 12px var(--mono); fill: var(--text); text-anchor: middle; dominant-baseline: central; }
.graph polygon { fill: var(--role); }
.node rect { fill: color-mix(in srgb, var(--role) 10%, var(--card)); stroke: var(--role); stroke-width: 1.5; }
.node.idle text { fill: var(--muted); }
.node.current rect { fill: var(--role); }
.node.current text { fill: var(--card); font-weight: 700; }
.edge path { fill: none; stroke: var(--role); stroke-width: 1.7; }
.edge.loop path { stroke-width: 2.3; }
.edge.idle path { stroke-width: 1.2; stroke-dasharray: 4 3; }
.edge.current path { stroke-width: 4; }
.edge text { font-size: 10px; fill: var(--muted); stroke: var(--card); stroke-width: 3; stroke-linejoin: round;
  paint-order: stroke; }
.edge.current text { fill: var(--text); font-weight: 700; }
.edge.edited text { fill: var(--edited); font-weight: 700; }

.sequence { max-height: 520px; overflow: auto; }
.sequence > div { margin: 0 auto; }
.viewer > figure { padding-bottom: 4px; border-bottom: 1px solid var(--line); }
.heads { position: sticky; top: 0; display: flex; padding: 8px 0 4px; background: var(--card); }
.heads code { flex: 1; text-align: center; font-weight: 700; }
.sequence svg { display: block; }
.sequence text { font: 12px var(--mono); fill: var(--text); text-anchor: middle; dominant-baseline: central; }
.lifelines { stroke: var(--line); stroke-width: 2; }
.event > rect { fill: color-mix(in srgb, var(--role) 10%, var(--card)); stroke: var(--role); }
.event.edited > rect { stroke: var(--edited); stroke-width: 3; }
.event.current > rect { fill: var(--role); }
.event.current > text { fill: var(--card); }
.arrow path { fill: none; stroke: var(--muted); stroke-width: 1.3; }
.arrow text, .gap text { fill: var(--muted); }
.banner rect, .gap rect { fill: var(--faint); }
.banner text { fill: var(--loop); font-weight: 700; }

.plot { position: relative; --name: min(190px, 30vw); --readout: 8px; }
.live .plot { --readout: 84px; }
.live .plot, .live [data-step], .live .event, .live .node:not(.idle) { cursor: pointer; }
.overlay { position: absolute; inset: 0 var(--readout) 22px var(--name); pointer-events: none; }
.overlay div { position: absolute; top: 0; bottom: 0; }
.band { right: 0; border-left: 1.5px solid var(--loop); background: color-mix(in srgb, var(--loop) 9%, transparent); }
.rule { border-left: 1px solid var(--loop); }
.rule.skip { border-left: 2px dotted var(--muted); }
.cursor { display: none; min-width: 2px; background: color-mix(in srgb, var(--text) 10%, transparent);
  outline: 1px solid color-mix(in srgb, var(--text) 30%, transparent); }
.live .cursor { display: block; }
.lane { display: grid; grid-template-columns: var(--name) minmax(0, 1fr) var(--readout); align-items: center; }
.lane .name, .lane output, .variable small { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
.lane .name { padding-right: 12px; text-align: right; }
.lane output { padding-left: 10px; font-weight: 700; }
.lane svg { position: relative; width: 100%; height: 12px; margin: 6px 0; border-bottom: 1px solid var(--line);
  overflow: visible; }
.variable svg { height: 46px; margin: 7px 0; }
.variable small { display: block; margin-top: -3px; font-size: 11px; }
.variable path { fill: none; stroke: var(--stem); stroke-width: 2; stroke-linejoin: round; vector-effect: non-scaling-stroke; }
.atom path { fill: var(--pass); opacity: .75; }
.process path { fill: var(--edited); opacity: .7; }
.starved { color: var(--fail); }
.axis { position: relative; height: 22px; }
.axis span { position: absolute; top: 3px; transform: translateX(-50%); color: var(--muted); font: 11px var(--mono);
  white-space: nowrap; }

.steps { max-height: 420px; overflow: auto; border-top: 1px solid var(--line); }
.steps summary { padding: 4px 12px; border-top: 1px solid var(--line); color: var(--stem); font-size: 13px; }
.steps details details summary { padding-left: 28px; }
.steps tbody { font: 12.5px/1.5 var(--mono); }
.steps th, .steps td { padding: 4px 10px; white-space: nowrap; }
.steps tbody th { color: var(--muted); font-weight: 400; box-shadow: inset 4px 0 var(--role, var(--stem)); }
.steps tr.loop { background: color-mix(in srgb, var(--loop) 6%, transparent); }
.steps tr.current { background: color-mix(in srgb, var(--role, var(--stem)) 18%, transparent); }
.steps .source { width: 100%; min-width: 30ch; padding-left: calc(10px + 4ch); text-indent: -4ch; white-space: normal; }
.source small { display: inline-block; min-width: 3ch; text-indent: 0; text-align: right; font-size: inherit; }
.word::first-letter { text-transform: uppercase; }
.truth { text-align: center; color: var(--muted); }
.truth.true { color: var(--pass); font-weight: 700; }
.gap td { color: var(--muted); font-style: italic; }
ins { margin: 0 -4px; padding: 1px 4px; border-radius: 4px; background: var(--changed); font-weight: 700; text-decoration: none; }
mark { padding: 0 6px; white-space: nowrap; border: 1px solid; border-radius: 99px; background: none; color: var(--loop);
  font: 600 11px system-ui, sans-serif; }
mark.edited { color: var(--edited); }
.ending:empty { display: none; }
.ending { padding: 8px 12px; border-top: 1px solid var(--line); background: var(--faint); font-size: 13.5px; }
@media print { .steps, .canvas, .sequence, nav { max-height: none; } .controls { display: none; } }
`;

// src/report/sequence.ts
var MAX_PROCESSES = 10;
var LINE = 36;
var LONGEST_MESSAGE = 46;
function newsOf(run, steps, columns) {
  const writes = /* @__PURE__ */ new Map();
  const variables = columns.filter(({ kind }) => kind === "variable");
  return steps.map((step) => {
    const { process, reads = [], values, skipped } = step.state;
    if (skipped !== void 0) writes.clear();
    const news = /* @__PURE__ */ new Map();
    for (const name of reads) {
      const { writer, seenBy } = writes.get(name) ?? {};
      if (writer === void 0 || seenBy.has(process)) continue;
      seenBy.add(process);
      news.set(writer, [...news.get(writer) ?? [], printable(`${name} = ${shortValue(values[name])}`)]);
    }
    for (const [{ name }] of changesOf(run, step, variables)) {
      writes.set(name, { writer: process, seenBy: /* @__PURE__ */ new Set([process]) });
    }
    return news;
  });
}
function channelsOf(steps) {
  const names = steps.flatMap(
    ({ state: { changes = {}, sends = [] } }) => Object.keys(changes).filter(
      (name) => sends.some(({ text }) => changes[name].includes(`gained ${text.split(" ")[0]}`))
    )
  );
  return new Set(names);
}
function sequenceOf(run, steps, rows) {
  const nodes = steps.flatMap(({ state: { node, sends = [] } }) => [
    ...node ? [node] : [],
    ...sends.flatMap(({ from, to }) => [from, to])
  ]).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  const involved = /* @__PURE__ */ new Set([...steps.flatMap(({ state }) => state.process ?? []), ...run.starved ?? [], ...nodes]);
  if (involved.size < 2 || involved.size > MAX_PROCESSES) return void 0;
  const all = columnsOf(run, steps);
  const declared = all.filter(({ kind, name }) => kind === "process" && involved.has(name)).map(({ name }) => name);
  const started = new Set(isProgramRun(run) ? steps.map(({ state }) => state.action) : []);
  const processes = [.../* @__PURE__ */ new Set([...declared, ...involved])].sort(
    (a, b) => Number(started.has(a)) - Number(started.has(b))
  );
  const channels = channelsOf(steps);
  const columns = byRank(all.filter(({ varies, name }) => varies && !channels.has(name)));
  const news = nodes.length > 0 ? [] : newsOf(run, steps, columns);
  const shown = excerpt(steps, rows).filter(({ state }) => state.location !== null);
  const events = shown.map((step, i) => {
    const { process, action, pause, node, sends = [] } = step.state;
    const lane2 = process ?? node;
    const between = step.number - (shown[i - 1]?.number ?? -1n) - 1n;
    const changes = changesOf(run, step, columns);
    const texts = (kind) => changes.filter(([column]) => column.kind === kind).map(([column, cell]) => printable(changeText(column, shortValue(cell), step.state)));
    const { text, branch } = isProgramRun(run) && step.transition || {};
    const statement = text && (branch ? `${shorten(text, LINE - branch.length - 8)} \u2192 ${branch}` : text);
    const deed = statement || [pause ? "pause" : action, ...texts("process")].filter(Boolean).join(" ") || step.line;
    const title = shorten(printable(`${shortInteger(`${step.number}`)}. ${deed ?? ""}`), LINE);
    return {
      step,
      gap: between > 0n ? `${count(between, "step")} not shown` : void 0,
      process: lane2 === void 0 ? void 0 : processes.indexOf(lane2),
      lines: deed === void 0 ? [] : [title, listWithin(texts("variable"), LINE)].filter(Boolean),
      arrows: [...process === void 0 ? [] : news[step.index] ?? []].map(([writer, values]) => ({
        from: processes.indexOf(writer),
        text: listWithin(values, LINE)
      })),
      sends: sends.map(({ from, to, text: text2 }) => ({
        from: processes.indexOf(from),
        to: processes.indexOf(to),
        text: shorten(printable(text2), LONGEST_MESSAGE)
      }))
    };
  });
  return { processes: processes.map((name) => shorten(printable(name), 24)), events };
}

// src/report/html/graph.ts
import { Graph, layout } from "./vendor-dagrejs-dagre.js";
var CHARACTER = 7.3;
var SELF_LOOP = 26;
var HEIGHT = 430;
function drawGraph({ nodes, edges }) {
  const ordered = nodes.toSorted((a, b) => Number(b.start) - Number(a.start) || (nameOf(a) < nameOf(b) ? -1 : 1));
  const graph = new Graph().setGraph({ nodesep: 22, ranksep: 48, edgesep: 16, marginx: 10, marginy: 20 });
  for (const node of ordered) {
    const loop = edges.find((edge) => edge.from === node && edge.to === node);
    const { width: width2, height: height2 } = sizeOf(node);
    graph.setNode(`n${node.id}`, { width: width2 + (loop ? 2 * (SELF_LOOP + labelWidth(loop)) : 0), height: height2 });
  }
  for (const edge of edges.filter(({ from, to }) => from !== to)) {
    const label = { width: labelWidth(edge), height: 12, labeloffset: 4, weight: edge.role === "idle" ? 1 : 3 };
    graph.setEdge(`n${edge.from.id}`, `n${edge.to.id}`, label);
  }
  layout(graph);
  const boxOf = (node) => ({ ...graph.node(`n${node.id}`), ...sizeOf(node) });
  const arrows = edges.toReversed().map((edge) => {
    if (edge.from === edge.to) return drawSelfLoop(edge, boxOf(edge.from));
    const route = graph.edge(`n${edge.from.id}`, `n${edge.to.id}`);
    const inner = route.points.slice(1, -1);
    const points = [border(boxOf(edge.from), inner[0]), ...inner, border(boxOf(edge.to), inner.at(-1))];
    return drawRoute(edge, points, route);
  });
  const [width, height] = [graph.graph().width, graph.graph().height].map((size) => Math.ceil(size ?? 0));
  const scale = Math.max(0.75, Math.min(1, HEIGHT / height));
  return xml`<svg class="graph" role="img" aria-label="The model, with the run highlighted" width="${Math.round(width * scale)}"
viewBox="0 0 ${width} ${height}" style="min-width:${Math.round(width * 0.7)}px">${arrows}${ordered.map(
    (node) => drawNode(node, boxOf(node))
  )}</svg>`;
}
function nameOf({ name }) {
  return shorten(printable(name), 28);
}
function sizeOf(node) {
  return { width: 20 + CHARACTER * Math.max(3, nameOf(node).length), height: 30 };
}
function labelOf({ lines }) {
  const sorted = [...lines].sort((a, b) => a - b).map(String);
  return sorted.length === 0 ? "" : `line${sorted.length > 1 ? "s" : ""} ${listOf(sorted, 3)}`;
}
function labelWidth(edge) {
  return 6.2 * labelOf(edge).length + 4;
}
function border(box, towards) {
  const shift = (box.width / 2 - 4) * ((towards.x - box.x) / (Math.abs(towards.x - box.x) + box.width));
  return { x: box.x + shift, y: box.y + Math.sign(towards.y - box.y) * (box.height / 2 + 2) };
}
function at({ x, y }) {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}
function drawSelfLoop(edge, { x, y, width }) {
  const [side, far] = [x + width / 2, x + width / 2 + SELF_LOOP];
  const path = `M${at({ x: side, y: y - 9 })}C${at({ x: far, y: y - 22 })} ${at({ x: far + 8, y: y + 7 })} ${at({ x: side + 9, y: y + 7 })}`;
  return drawEdge(edge, path, { x: side + 2, y: y + 7 }, 180, { x: far + 3 + labelWidth(edge) / 2, y });
}
function drawRoute(edge, points, label) {
  const tip = points.at(-1);
  const direction = Math.sign(tip.y - points[0].y);
  const curves = [...points.slice(1, -1), { x: tip.x, y: tip.y - 7 * direction }].map((to, i) => {
    const from = points[i];
    const y = (from.y + to.y) / 2;
    return `C${at({ x: from.x, y })} ${at({ x: to.x, y })} ${at(to)}`;
  });
  return drawEdge(edge, `M${at(points[0])}${curves.join("")}`, tip, 90 * direction, label);
}
function drawEdge(edge, path, tip, degrees, label) {
  return xml`<g class="edge ${edge.role}${edge.edited && " edited"}" data-edge="${edge.id}">
<path d="${path}"/><polygon points="0,0 -9,-4.5 -9,4.5" transform="translate(${at(tip)}) rotate(${degrees})"/>
<text transform="translate(${at(label)})">${labelOf(edge)}</text></g>`;
}
function drawNode(node, box) {
  const [left, top] = [-box.width / 2, -box.height / 2].map((offset) => offset.toFixed(1));
  return xml`<g class="node ${node.role}" data-node="${node.id}" transform="translate(${at(box)})">
<title>${node.name}${node.start && " (start)"}</title>
${node.start && xml`<polygon points="0,-2 -5,-11 5,-11" transform="translate(0 ${top})"/>`}
<rect x="${left}" y="${top}" width="${box.width.toFixed(1)}" height="${box.height}" rx="9"/>
<text>${nameOf(node)}</text></g>`;
}

// src/report/html/neighbourhood.ts
var WHOLE_MODEL = 24;
var RUN_NODES = 40;
var NEIGHBOURS = 6;
var IDLE_EDGES = 40;
var RUN_EDGES = 100;
function arcOf({ from, to, process, position }) {
  const own = (location) => processLocations(location)?.find((each) => each.process === process)?.name ?? location;
  return process === void 0 ? { from, to, ...position } : { from: own(from), to: own(to), ...position };
}
function neighbourhoodOf(run, steps, model) {
  const transitions = model?.transitions ?? [];
  const arcs = transitions.map(arcOf);
  const concurrent = transitions.some((transition) => transition.process !== void 0);
  const active = new Set(transitions.map(({ process }) => process));
  const places = steps.map(({ state: { location } }) => {
    const parts = concurrent && location !== null ? processLocations(location) : void 0;
    return parts?.filter(({ process }) => active.has(process)).map(({ name }) => name) ?? [location];
  });
  const nameOf2 = (location) => {
    if (location === null) return TERMINAL;
    const line = isProgramRun(run) && lineOfLocation(location);
    const file = line && arcs.find(({ from }) => from === location)?.file;
    return file ? `${file.split("/").at(-1)}:${line}` : location;
  };
  const nodes = /* @__PURE__ */ new Map();
  const addNode = (location, role, limit2) => {
    if (nodes.has(location) || nodes.size >= limit2) return;
    nodes.set(location, {
      id: nodes.size,
      location,
      name: nameOf2(location),
      role,
      start: places[0].includes(location)
    });
  };
  const edges = /* @__PURE__ */ new Map();
  const addEdge = (source, target, role, limit2) => {
    const [from, to] = [nodes.get(source), nodes.get(target)];
    if (from === void 0 || to === void 0) return void 0;
    const key = `${from.id} ${to.id}`;
    if (!edges.has(key) && edges.size < limit2) {
      edges.set(key, { id: edges.size, from, to, role, lines: /* @__PURE__ */ new Set(), edited: false });
    }
    return edges.get(key);
  };
  const backwards = steps.toReversed();
  const roleOf = (step) => step.inLoop ? "loop" : "stem";
  for (const step of backwards) for (const place2 of places[step.index]) addNode(place2, roleOf(step), RUN_NODES);
  const visited = new Set(places.flat());
  const missing = visited.size - nodes.size;
  const taken = backwards.map((step) => {
    if (step.transition === void 0) {
      const next = steps[step.index + 1] ?? (run.kind === "lasso" ? steps[run.loop ?? -1] : void 0);
      return next && addEdge(step.state.location, next.state.location, roleOf(step), RUN_EDGES);
    }
    const { from, to, line } = arcOf(step.transition);
    const edge = addEdge(from, to, roleOf(step), RUN_EDGES);
    edge?.lines.add(line);
    if (edge) edge.edited ||= step.edited;
    return edge;
  });
  const all = /* @__PURE__ */ new Set([...arcs.flatMap(({ from, to }) => [from, to]), ...visited]);
  const whole = all.size <= WHOLE_MODEL;
  const near = arcs.filter(({ from }) => whole || visited.has(from));
  const room = whole ? WHOLE_MODEL : Math.min(nodes.size + NEIGHBOURS, WHOLE_MODEL);
  for (const location of near.flatMap(({ from, to }) => [from, to])) addNode(location, "idle", room);
  const limit = edges.size + IDLE_EDGES;
  for (const { from, to, line } of near) {
    const edge = addEdge(from, to, "idle", limit);
    if (edge?.role === "idle") edge.lines.add(line);
  }
  return {
    nodes: [...nodes.values()],
    edges: [...edges.values()],
    occupied: places.map((each) => each.flatMap((place2) => nodes.get(place2) ?? [])),
    taken: taken.reverse(),
    hidden: all.size - nodes.size,
    missing
  };
}

// src/report/html/plot.ts
var COLUMNS = 600;
var MAX_VARIABLES = 8;
var MAX_LANES = 16;
function drawPlot(run, steps, columns) {
  const percent = (index) => `${(100 * index / steps.length).toFixed(3)}%`;
  const telling = byRank(columnsOf(run, steps).filter(({ kind, varies }) => kind === "variable" && varies));
  const movers = new Set(steps.flatMap((step) => step.state.process ?? step.state.action ?? []));
  const processes = [.../* @__PURE__ */ new Set([...run.starved ?? [], ...movers])];
  const lanes = [
    telling.slice(0, MAX_VARIABLES).map(
      ({ name, label }) => variableLane(
        label,
        steps.map(({ state }) => state.values[name] ?? ""),
        columns.indexOf(name)
      )
    ),
    run.atoms.slice(0, MAX_LANES).map((atom, i) => {
      const truths = steps.map((step) => step.state.truth[i] === true);
      return lane("atom", atom, "", bars(truths), columns.length + i);
    }),
    processes.slice(0, MAX_LANES).sort((a, b) => a.localeCompare(b, "en", { numeric: true })).map((name) => {
      const starves = xml`${movers.has(name) && "moves, then "}<b class="starved">starves</b>`;
      const note = run.starved?.includes(name) ? starves : "moves";
      return lane(
        "process",
        name,
        note,
        bars(steps.map((step) => (step.state.process ?? step.state.action) === name)),
        -1
      );
    })
  ];
  const unplotted = [telling.length - MAX_VARIABLES, run.atoms.length - MAX_LANES, processes.length - MAX_LANES].reduce(
    (sum, excess) => sum + Math.max(0, excess),
    0
  );
  const skips = steps.filter((step) => step.state.skipped !== void 0).slice(0, 100);
  const every = Math.ceil(steps.length / (`${steps.at(-1).number}`.length > 3 ? 4 : 12));
  const ticks = steps.filter((step) => step.index % every === 0).map(({ index, number }) => xml`<span style="left:${percent(index + 0.5)}">${shortInteger(`${number}`)}</span>`);
  return xml`<div class="plot" data-states="${steps.length}"><div class="overlay">
${run.loop !== void 0 && xml`<div class="band" style="left:${percent(run.loop)}"></div>`}
${(run.rounds ?? []).slice(1).map((index) => xml`<div class="rule" style="left:${percent(index)}"></div>`)}
${skips.map(({ index }) => xml`<div class="rule skip" style="left:${percent(index)}"></div>`)}
<div class="cursor" style="width:${percent(1)}"></div></div>
${lanes}<div class="lane"><span class="name"><small>step</small></span><div class="axis">${ticks}</div></div></div>
${skips.length > 0 && xml`<p class="aside">A dotted line stands for skipped steps.</p>`}
${unplotted > 0 && xml`<p class="aside">Not plotted: ${count(unplotted, "more lane")}.</p>`}`;
}
function lane(kind, name, note, drawing, column) {
  return xml`<div class="lane ${kind}"><span class="name" title="${name}"><code>${name}</code> <small>${note}</small></span>
<svg viewBox="0 0 ${drawing.width} 100" preserveAspectRatio="none" aria-hidden="true"><path d="${drawing.path}"/></svg>
${column >= 0 && xml`<output data-column="${column}" aria-live="off"></output>`}</div>`;
}
function inColumns(items) {
  const width = Math.min(COLUMNS, items.length);
  const edge = (column) => Math.floor(column * items.length / width);
  return Array.from({ length: width }, (_, column) => items.slice(edge(column), edge(column + 1)));
}
function bars(truths) {
  const heights = inColumns(truths).map((column) => column.every(Boolean) ? 100 : column.some(Boolean) ? 50 : 0);
  const outline = heights.map((height, x) => height === heights[x - 1] ? "" : `H${x}V${100 - height}`);
  return { width: heights.length, path: `M0 100${outline.join("")}H${heights.length}V100Z` };
}
function levelsOf(cells) {
  if (cells.every(isInteger)) return { values: cells.map(BigInt) };
  if (cells.every(queueElements))
    return { values: cells.map((cell) => BigInt(queueElements(cell).length)), legend: "length" };
  const names = [...new Set(cells)];
  const levels = new Map(names.map((name, i) => [name, BigInt(i)]));
  return { values: cells.map((cell) => levels.get(cell)), legend: listOf(names, 4) };
}
function variableLane(name, cells, column) {
  if (cells.every((cell) => cell === "true" || cell === "false")) {
    return lane("atom", name, "", bars(cells.map((cell) => cell === "true")), column);
  }
  const { values, legend } = levelsOf(cells);
  const sorted = [...new Set(values)].sort((a, b) => a < b ? -1 : 1);
  const [low, median, high] = [sorted[0], sorted[sorted.length >> 1], sorted.at(-1)];
  const logarithmic = sorted.length > 3 && magnitude(high - low) - magnitude(median) > 3;
  const heightOf = (value) => {
    if (low === high) return 50;
    if (!logarithmic) return Number((value - low) * 1000n / (high - low)) / 10;
    return 100 * (signedMagnitude(value) - signedMagnitude(low)) / (signedMagnitude(high) - signedMagnitude(low));
  };
  const columns = inColumns(values.map((value) => Math.round(100 - heightOf(value))));
  const outline = columns.map((ys, x) => {
    const extremes = [ys[0], Math.min(...ys), Math.max(...ys), ys.at(-1)];
    return `${extremes.map((y, i) => y === extremes[i - 1] ? "" : `V${y}`).join("")}H${x + 1}`;
  });
  const range = [.../* @__PURE__ */ new Set([low, high])].map((value) => shortInteger(`${value}`)).join(" to ");
  const drawing = { width: columns.length, path: `M0 ${columns[0][0]}${outline.join("")}` };
  return lane("variable", name, legend ?? (logarithmic ? `log scale, ${range}` : range), drawing, column);
}
function magnitude(value) {
  const digits = `${(value < 0n ? -value : value) + 1n}`;
  return digits.length + Math.log10(Number(`0.${digits.slice(0, 12)}`));
}
function signedMagnitude(value) {
  return value < 0n ? -magnitude(value) : magnitude(value);
}

// src/report/html/sequence.ts
var CHARACTER2 = 7.3;
var LINE2 = 16;
var GAP = 8;
function drawSequence({ processes, events }) {
  const texts = [
    ...processes,
    ...events.flatMap(({ lines, arrows, sends }) => [...lines, ...[...arrows, ...sends].map(({ text }) => text)])
  ];
  const banners = events.flatMap(({ step, gap = "" }) => [gap, step.marks.join(", ")]);
  const roomFor = (text) => CHARACTER2 * text.length + 28;
  const lane2 = Math.ceil(
    Math.max(130, ...texts.map(roomFor), ...banners.map((text) => roomFor(text) / processes.length))
  );
  const width = lane2 * processes.length;
  const middleOf = (process) => process === void 0 ? width / 2 : lane2 * (process + 0.5);
  let y = GAP;
  const advance = (height) => {
    y += height + GAP;
    return y - height - GAP;
  };
  const banner = (kind, text) => {
    const top = advance(LINE2 + 2);
    return xml`<g class="${kind}"><rect y="${top}" width="${width}" height="${LINE2 + 2}"/><text x="${width / 2}" y="${top + 9}">${text}</text></g>`;
  };
  const arrow = (from, to, text) => {
    const [level, direction] = [advance(LINE2) + LINE2, Math.sign(to - from)];
    return xml`<g class="arrow"><path d="M${from} ${level}H${to}m${-8 * direction} -4l${8 * direction} 4l${-8 * direction} 4"/>
<text x="${to - direction * Math.min(lane2, Math.abs(to - from)) / 2}" y="${level - 9}">${text}</text></g>`;
  };
  const box = (x, lines) => {
    const [wide, high] = [
      Math.ceil(CHARACTER2 * Math.max(...lines.map(({ length }) => length))) + 16,
      LINE2 * lines.length + 6
    ];
    const top = advance(high);
    return xml`<rect x="${x - wide / 2}" y="${top}" width="${wide}" height="${high}" rx="6"/>${lines.map(
      (line, i) => xml`<text x="${x}" y="${top + 11 + LINE2 * i}">${line}</text>`
    )}`;
  };
  const drawn = events.map(
    ({ step, gap, process, lines, arrows, sends }) => xml`${gap && banner("gap", gap)}
<g class="event ${step.inLoop ? "loop" : "stem"}${step.edited && " edited"}" data-event="${step.index}"><title>${step.transition?.text}</title>
${step.marks.length > 0 && banner("banner", step.marks.join(", "))}
${arrows.map(({ from, text }) => arrow(middleOf(from), middleOf(process), text))}
${lines.length > 0 && box(middleOf(process), lines)}
${sends.map(({ from, to, text }) => arrow(middleOf(from) - (from === to ? lane2 / 4 : 0), middleOf(to), text))}</g>`
  );
  const lifelines = processes.map((_, i) => `M${middleOf(i)} 0V${y}`).join("");
  return xml`<div class="sequence" tabindex="0"><div style="width:${width}px">
<div class="heads">${processes.map((name) => xml`<code>${name}</code>`)}</div>
<svg role="img" aria-label="The steps of each process, in order" width="${width}" height="${y}">
<path class="lifelines" d="${lifelines}"/>${drawn}</svg></div></div>`;
}

// src/report/html/step-table.ts
var PAGE = 100;
var UNFOLDED = 12;
var ATOMS_WIDTH = 32;
function drawStepTable(run, steps, table, picture) {
  const moves = run.states.some((state) => moveOf(state) !== void 0);
  const hasSets = table.rows.some(({ sets, details }) => sets !== "" || details.length > 0);
  const changing = run.atoms.filter((_, i) => run.states.some(({ truth }) => truth[i] !== run.states[0].truth[i]));
  const shown = changing.join("").length <= ATOMS_WIDTH ? changing : [];
  const hidden = run.atoms.map((atom) => !shown.includes(atom) && xml` hidden`);
  const names = table.columns.map(
    ({ kind, heading: heading2 }) => kind === "function" || kind === "location" ? xml`<th class="word">${heading2}</th>` : xml`<th${kind === "variable" && xml` class="number"`}><code>${heading2}</code></th>`
  );
  const heading = xml`<thead><tr><th class="number">Step</th>${names}
${run.atoms.map((atom, i) => xml`<th class="truth"${hidden[i]}><code>${atom}</code></th>`)}
${moves && xml`<th>Moves</th>`}${hasSets && xml`<th>Also sets</th>`}<th class="source">Next transition</th></tr></thead>`;
  const columns = 2 + names.length + shown.length + Number(moves) + Number(hasSets);
  const drawRow = ({ step, gap, number, cells, sets, details, marks }) => {
    const { state, transition } = step;
    const where = [picture.occupied[step.index].map((node) => node.id).join(), picture.taken[step.index]?.id];
    const drawn = cells.map(({ text, changed }, i) => {
      const { kind, cells: exact } = table.columns[i];
      const full = exact[step.index] ?? text;
      const title = full !== text && isInteger(full) && full.length <= 400 && xml` title="${full}"`;
      return xml`<td class="${kind === "variable" ? "value" : "place"}"${title}>${changed ? xml`<ins>${text}</ins>` : text}</td>`;
    });
    const source = xml`${step.edited && xml`<mark class="edited">changed</mark> `}${transition && shorten(transition.text, 200)}`;
    return xml`${gap && xml`<tr class="gap"><td colspan="${columns}">⋮ ${gap}</td></tr>`}
<tr${step.inLoop && xml` class="loop"`} data-step="${step.index} ${where[0]} ${where[1]}"><th class="number">${number}</th>
${drawn}${state.truth.map((truth, i) => xml`<td class="truth ${`${truth}`}"${hidden[i]}>${!state.open?.includes(i) && `${truth}`}</td>`)}
${moves && xml`<td>${moveOf(state)}</td>`}${hasSets && xml`<td>${details.map((detail) => xml`${detail}<br>`)}${sets}</td>`}<td class="source"><small>${step.line?.replace(/^line /, "")}</small>
${marks.map((mark) => xml`<mark>${mark}</mark> `)}${source}</td></tr>`;
  };
  const drawPage = (rows) => xml`<table>${heading}<tbody>${rows.map(drawRow)}</tbody></table>`;
  const fold = (rows) => {
    const pages = Array.from({ length: Math.ceil(rows.length / PAGE) }, (_, i) => rows.slice(i * PAGE, (i + 1) * PAGE));
    const content = pages.length > 1 ? pages.map(fold) : drawPage(rows);
    return xml`<details><summary>Steps ${rows[0].number} to ${rows.at(-1).number}</summary>${content}</details>`;
  };
  if (table.rows.length <= PAGE) return drawPage(table.rows);
  const telling = new Set(excerpt(steps, UNFOLDED));
  const stretches = [];
  for (const [i, row] of table.rows.entries()) {
    if (i === 0 || telling.has(row.step) !== telling.has(table.rows[i - 1].step)) stretches.push([]);
    stretches.at(-1).push(row);
  }
  return xml`${stretches.map((rows) => telling.has(rows[0].step) ? drawPage(rows) : fold(rows))}`;
}

// src/report/html/viewer.ts
var MAX_ROWS = 1e3;
var WIDTH = 120;
var SEQUENCE_ROWS = 200;
var LEGEND = xml`<figcaption>An arrow leads from the process that wrote a value to the step that first reads it.</figcaption>`;
function drawViewer(result, run, report, cells) {
  const steps = stepsOf(result, report);
  const columns = 4 + run.atoms.length + Math.min(WIDTH / 3, Object.keys(run.states[0].values).length);
  const table = traceTable(run, steps, { rows: Math.min(MAX_ROWS, Math.ceil(cells / columns)), width: WIDTH });
  const picture = neighbourhoodOf(run, steps, modelOf(result, report));
  const isWorthDrawing = picture.nodes.some(({ location }) => location !== MAIN && location !== null);
  const sequence = sequenceOf(run, steps, SEQUENCE_ROWS);
  const variables = table.columns.filter(({ kind }) => kind === "variable").map(({ name }) => name);
  const shortened = table.rows.length < steps.length && "The file in traces/ has every step.";
  return xml`<div class="viewer" role="group" aria-label="The violating run of ${result.property}">
<div class="controls" hidden>
<button type="button" data-key="Home" aria-label="First step">⇤</button>
<button type="button" data-key="ArrowLeft" aria-label="Previous step">←</button>
<button type="button" data-key="ArrowRight" aria-label="Next step">→</button>
<button type="button" data-key="End" aria-label="Last step">⇥</button>
<input type="range" min="0" max="${table.rows.length - 1}" value="0" aria-label="Step">
<output class="now"></output>
<small><kbd>←</kbd> <kbd>→</kbd> step${run.loop !== void 0 && xml` · <kbd>L</kbd> loop`}${run.obligation !== void 0 && xml` · <kbd>O</kbd> where it goes wrong`}</small></div>
${sequence && xml`<figure>${drawSequence(sequence)}${sequence.events.some(({ arrows }) => arrows.length > 0) && LEGEND}</figure>`}
<div class="figures" data-loop="${run.loop}" data-obligation="${run.obligation}" data-kind="${run.kind}">
${isWorthDrawing && xml`<figure class="map"><div class="canvas">${drawGraph(picture)}</div>
<figcaption><span class="key stem">${run.loop === void 0 ? "run" : "stem"}</span>
${run.loop !== void 0 && xml`<span class="key loop">loop</span>`} <span class="key idle">not taken</span>
${picture.hidden > 0 && xml`<br>Not drawn: ${count(picture.hidden, "location")}.`}
${picture.missing > 0 && `The run visits ${picture.missing} of them earlier on.`}</figcaption></figure>`}
<figure>${drawPlot(run, steps, variables)}</figure></div>
<div class="steps" tabindex="0">${drawStepTable(run, steps, table, picture)}</div>
<p class="ending">${[...endingOf(run, steps), ...table.footnotes, shortened].filter(Boolean).join(" ")}</p></div>`;
}

// src/report/html/page.ts
var MAX_VIEWERS = 100;
var CELLS_IN_ALL = 4e5;
function renderHtml(report) {
  const results = failuresFirst(report);
  const viewed = results.filter((result) => result.counterexample?.states.length).slice(0, MAX_VIEWERS);
  const long = viewed.filter((result) => result.counterexample.states.length > 100).length;
  const cells = CELLS_IN_ALL / Math.max(1, long);
  const viewers = new Map(viewed.map((result) => [result, drawViewer(result, result.counterexample, report, cells)]));
  const hash = createHash("sha256").update(SCRIPT).digest("base64");
  const facts = [report.manifest, report.seconds !== void 0 && duration(report.seconds)].filter(Boolean);
  const weakened = weakeningsOf(report).map(weakeningItem);
  const warnings = modelWarnings(report).map((each) => xml`<code>${each.subject}</code>: ${located(each)}`);
  const notes = modelNotes(report).map(({ note, models }) => xml`<code>${listOf(models)}</code>: ${note}`);
  return xml`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${hash}'">
<title>ltl-gate: ${headline(report).toLowerCase()}</title><style>${new Markup(STYLE)}</style></head>
<body><header class="${report.passed ? "pass" : "fail"}"><small>${["ltl-gate", ...facts].join(" \xB7 ")}</small>
<h1>${headline(report)}</h1><p>${tally(report)}.</p></header>
<main>${listSection("Errors", (report.errors ?? []).map(located))}${results.length > 1 && overview(results)}
${listSection("Weakened properties", weakened)}
${results.map((result, i) => resultSection(result, report, i, viewers.get(result)))}
${listSection("Warnings", warnings)}${listSection("Notes", notes)}</main>
<script>${new Markup(SCRIPT)}</script></body></html>
`.text;
}
function badge(standing, text) {
  return xml`<span class="badge ${standing}">${text}</span>`;
}
function located({ message, position }) {
  return xml`${position && xml`<code>${place(position)}</code> `}<span class="message">${message}</span>`;
}
function bullets(items) {
  return items.length > 0 && xml`<ul>${items.map((item) => xml`<li>${item}</li>`)}</ul>`;
}
function listSection(title, items) {
  return items.length > 0 && xml`<section><h2>${title}</h2>${bullets(items)}</section>`;
}
function overview(results) {
  const rows = results.map(
    (result, i) => xml`<tr><td>${badge(standingOf(result), verdictPhrase(result))} <small>${result.change}</small></td>
<td><a href="#result-${i}">${shorten(result.property, 80)}</a></td><td>${result.model}</td>
<td><code>${shorten(result.ltl, 120)}</code></td><td class="number">${duration(result.seconds)}</td></tr>`
  );
  return xml`<nav><table><thead><tr><th>Verdict</th><th>Property</th><th>Model</th><th>Formula</th>
<th class="number">Time</th></tr></thead><tbody>${rows}</tbody></table></nav>`;
}
function weakeningItem(weakening) {
  const { blocking, kind, property, model, run } = weakening;
  const excerpt2 = run && xml`<pre class="excerpt">${maskedLines(weakening, { rows: 60, width: 110 }).join("\n")}</pre>`;
  return xml`${badge(blocking ? "fail" : "warn", kind)} <code>${property}</code> in
<code>${model}</code>: ${located(weakening)}${excerpt2}`;
}
function warningItem(warning, result, report) {
  const { run } = warning;
  const lines = run && traceLines(run, stepsOf({ ...result, counterexample: run }, report), { rows: 12, width: 90 });
  return xml`${located(warning)}${lines && xml`<pre class="excerpt">${[run.explanation, ...lines].join("\n")}</pre>`}`;
}
function resultSection(result, report, index, viewer) {
  const { position, counterexample, warnings = [] } = result;
  const [point, ...proof] = result.proof ?? [];
  const { changed, why = point, waits } = causeOf(result, report, stepsOf(result, report), 20);
  const facts = [result.model, position && place(position), ...remarksOf(result), duration(result.seconds)];
  const obstacles = obstaclesOf(result).map((each) => xml`<code>${place(each)}</code>`);
  const trace = result.passed ? xml`<details><summary>The run</summary>${viewer}</details>` : viewer;
  return xml`<section id="result-${index}" class="${standingOf(result)}">
<h2>${result.property} ${badge(standingOf(result), verdictPhrase(result))}</h2>
<p class="aside">${facts.filter(Boolean).join(" \xB7 ")}</p>
${changed.slice(0, 10).map((each) => xml`<p><mark class="edited">changed</mark> <code>${place(each.position)}: ${each.text}</code></p>`)}
${why && xml`<p class="why">${located({ message: why, position: result.verdict === "error" ? positionOf(result) : void 0 })}</p>`}
${bullets(waits.map((wait) => xml`${wait.message} ${wait.position && xml`<small>${place(wait.position)}</small>`}`))}
${result.ltl !== "" && xml`<p><code class="formula">${result.ltl}</code></p>`}
${(result.assumptions ?? []).map((assumption) => xml`<p>assuming <code class="formula">${assumption}</code></p>`)}
${result.description && xml`<p class="message">${result.description}</p>`}
${obstacles.length > 0 && xml`<h3>In the way of a proof</h3>${bullets(obstacles)}`}
${counterexample && (viewer ? trace : xml`<p class="aside">The run is left out for length. It is in traces/.</p>`)}
${proof.length > 0 && xml`<details><summary>The whole proof</summary>${bullets(proof)}</details>`}
${warnings.length > 0 && xml`<h3>Warnings</h3>${bullets(warnings.map((each) => warningItem(each, result, report)))}`}</section>`;
}

export {
  sequenceOf,
  renderHtml
};
