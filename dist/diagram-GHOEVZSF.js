import {
  wordsOf
} from "./chunk-L7OQCWE3.js";
import "./chunk-CE7LIHRI.js";
import {
  moversOf
} from "./chunk-N6TVYO4L.js";
import "./chunk-JI57JQ4R.js";
import {
  printFormula
} from "./chunk-OL5TOXXI.js";
import "./chunk-A27KTPYK.js";
import "./chunk-VDEJ46EF.js";
import "./chunk-A5MIUZ72.js";
import "./chunk-B4Y6M63H.js";
import "./chunk-MD6HBSZQ.js";
import "./chunk-MM5VIXN5.js";
import "./chunk-Y2WY3REQ.js";
import "./chunk-YPEH6F7M.js";
import {
  isTrue
} from "./chunk-H23HBNTP.js";
import {
  TERMINAL
} from "./chunk-5QCZDERV.js";
import "./chunk-M5WRBN55.js";
import "./chunk-FK3JVJPU.js";
import {
  isInternal
} from "./chunk-64EQ3R5T.js";
import "./chunk-MR2FOUXM.js";
import "./chunk-KTW3MLYA.js";
import "./chunk-IQNZY2T4.js";

// src/report/diagram/diagram.ts
function modelDiagram(model, written = model) {
  const words = wordsOf(written);
  const index = new Map(model.locations.map((location, i) => [location, i]));
  return {
    caption: isTrue(model.init) ? [] : [`init ${words.condition(model.init)}`],
    start: index.get(model.start),
    nodes: model.locations.map((location) => ({ label: locationLines(model, location) })),
    edges: model.transitions.map((transition, i) => ({
      from: index.get(transition.from),
      to: index.get(transition.to),
      label: [...moverLines(model, i), ...relationLines(transition, words)]
    }))
  };
}
function automatonDiagram({ states, marks, edges }) {
  return {
    caption: [acceptance((1n << BigInt(marks)) - 1n)],
    start: 0,
    nodes: Array.from({ length: states }, (_, state) => ({ label: [`q${state}`] })),
    edges: edges.map(({ from, to, label, marks: marks2 }) => ({ from, to, ...withMarks([printFormula(label)], marks2) }))
  };
}
function productDiagram(product, model, written = model) {
  const words = wordsOf(written);
  const strong = product.strong.map(
    ({ mark, mover }) => `It takes ${printMarks(mark)} infinitely often too, unless ${moversOf(model)[mover].name} stays blocked.`
  );
  const accepting = product.nodes.some((node) => node.accepting) ? ["A double border accepts every continuation."] : [];
  return {
    caption: [acceptance(product.required), ...strong, ...accepting],
    start: 0,
    nodes: product.nodes.map(({ location, state, accepting: accepting2 }) => ({
      label: [...locationLines(model, location), `q${state}`],
      accepting: accepting2
    })),
    edges: product.edges.map((edge) => ({
      from: edge.from,
      to: edge.to,
      ...withMarks([...moverLines(model, edge.transition), ...relationLines(edge, words)], edge.marks)
    }))
  };
}
function locationLines(model, location) {
  return location !== null && model.processes.length > 0 ? location.split(", ") : [location ?? TERMINAL];
}
function moverLines(model, transition) {
  const { action = -1, process = -1, stutter } = model.transitions[transition] ?? {};
  const mover = model.actions?.[action] ?? model.processes[process];
  return stutter ? ["stutter"] : mover ? [`${mover.name}:`] : [];
}
function relationLines({ guard, update }, words) {
  const assignments = [...update].filter(([name]) => !isInternal(name)).map(([name, term]) => words.assignment(name, term));
  return [...isTrue(guard) ? [] : [`when ${words.condition(guard)}`], ...assignments].map(
    (line) => line.replace(/`#(\d+)`/g, (_, index) => `?${Number(index) + 1}`)
  );
}
function printMarks(marks) {
  const bits = [...marks.toString(2)].reverse();
  return `{${bits.flatMap((bit, i) => bit === "1" ? [i] : []).join(", ")}}`;
}
function withMarks(label, marks) {
  return { label: marks === 0n ? label : [...label, printMarks(marks)], marked: marks !== 0n };
}
function acceptance(marks) {
  if (marks === 0n) return "Every infinite path is accepted.";
  return `An accepted path takes each of the marks ${printMarks(marks)} infinitely often.`;
}
export {
  automatonDiagram,
  modelDiagram,
  productDiagram
};
