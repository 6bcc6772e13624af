import {
  printable,
  shorten
} from "./chunk-M5WRBN55.js";

// src/report/diagram/render.ts
function visible(lines) {
  return (lines.length > 12 ? [...lines.slice(0, 11), "\u2026"] : lines).map((line) => shorten(printable(line), 200));
}
function renderDot({ caption, start, nodes, edges }) {
  const escaped = (line) => line.replace(/[\\"]/g, "\\$&").replace(/&(?=#?\w+;)|#(?=\w*\[)/g, (char) => `&#${char.charCodeAt(0)};`);
  const label = (lines) => `label="${visible(lines).map(escaped).join("\\n")}"`;
  const statements = [
    `graph [${label(caption)}]`,
    "node [shape=box, style=rounded]",
    "start [shape=point]",
    ...nodes.map((node, i) => `n${i} [${label(node.label)}${node.accepting ? ", peripheries=2" : ""}]`),
    `start -> n${start}`,
    ...edges.map((edge) => `n${edge.from} -> n${edge.to} [${label(edge.label)}${edge.marked ? ", penwidth=2" : ""}]`)
  ];
  return `digraph {
${statements.map((statement) => `  ${statement};
`).join("")}}
`;
}
function renderMermaid({ caption, start, nodes, edges }) {
  const escaped = (line) => line.replace(/["#$%&*;<>\\`~|]|\b_|_\b|^[-+]|(?<=^\d+)[.)]|(?<=\])\(/g, (char) => `#${char.charCodeAt(0)};`);
  const label = (lines) => `"${visible(lines).map(escaped).join("<br>") || " "}"`;
  const statements = [
    "start(( ))",
    ...nodes.map((node, i) => node.accepting ? `n${i}[[${label(node.label)}]]` : `n${i}(${label(node.label)})`),
    `start --> n${start}`,
    ...edges.map((edge) => {
      const text = edge.label.length > 0 ? `|${label(edge.label)}|` : "";
      return `n${edge.from} ${edge.marked ? "==>" : "-->"}${text} n${edge.to}`;
    }),
    ...caption.length > 0 ? [`caption[${label(caption)}]`, "style caption fill:none,stroke:none"] : []
  ];
  return `flowchart TD
${statements.map((statement) => `  ${statement}
`).join("")}`;
}
export {
  renderDot,
  renderMermaid
};
