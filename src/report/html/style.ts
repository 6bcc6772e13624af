export const STYLE = `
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
