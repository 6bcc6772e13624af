import { Graph, layout } from '@dagrejs/dagre';
import { listOf, printable, shorten } from '../words.ts';
import { type Markup, xml } from '../xml.ts';
import type { Edge, Neighbourhood, Node } from './neighbourhood.ts';

interface Point {
  x: number;
  y: number;
}

interface Box extends Point {
  width: number;
  height: number;
}

// Labels are in a monospace font, so their size is known without a browser.
const CHARACTER = 7.3;
const SELF_LOOP = 26;
const HEIGHT = 430;

/** The locations and transitions around a run, as SVG. */
export function drawGraph({ nodes, edges }: Neighbourhood): Markup {
  // Dagre breaks cycles by a search from the first node, which should be the start.
  const ordered = nodes.toSorted((a, b) => Number(b.start) - Number(a.start) || (nameOf(a) < nameOf(b) ? -1 : 1));
  const graph = new Graph().setGraph({ nodesep: 22, ranksep: 48, edgesep: 16, marginx: 10, marginy: 20 });
  for (const node of ordered) {
    const loop = edges.find((edge) => edge.from === node && edge.to === node);
    const { width, height } = sizeOf(node);
    // Dagre draws self-loops badly, so it only reserves room for ours.
    graph.setNode(`n${node.id}`, { width: width + (loop ? 2 * (SELF_LOOP + labelWidth(loop)) : 0), height });
  }
  for (const edge of edges.filter(({ from, to }) => from !== to)) {
    const label = { width: labelWidth(edge), height: 12, labeloffset: 4, weight: edge.role === 'idle' ? 1 : 3 };
    graph.setEdge(`n${edge.from.id}`, `n${edge.to.id}`, label);
  }
  layout(graph);
  const boxOf = (node: Node): Box => ({ ...graph.node(`n${node.id}`), ...sizeOf(node) });
  const arrows = edges.toReversed().map((edge) => {
    if (edge.from === edge.to) return drawSelfLoop(edge, boxOf(edge.from));
    const route: Point & { points: Point[] } = graph.edge(`n${edge.from.id}`, `n${edge.to.id}`);
    const inner = route.points.slice(1, -1);
    const points = [border(boxOf(edge.from), inner[0]!), ...inner, border(boxOf(edge.to), inner.at(-1)!)];
    return drawRoute(edge, points, route);
  });
  const [width, height] = [graph.graph().width, graph.graph().height].map((size) => Math.ceil(size ?? 0));
  // A tall graph shrinks as far as it stays legible, and then scrolls.
  const scale = Math.max(0.75, Math.min(1, HEIGHT / height!));
  return xml`<svg class="graph" role="img" aria-label="The model, with the run highlighted" width="${Math.round(width! * scale)}"
viewBox="0 0 ${width} ${height}" style="min-width:${Math.round(width! * 0.7)}px">${arrows}${ordered.map((node) =>
    drawNode(node, boxOf(node)),
  )}</svg>`;
}

function nameOf({ name }: Node): string {
  return shorten(printable(name), 28);
}

function sizeOf(node: Node): { width: number; height: number } {
  return { width: 20 + CHARACTER * Math.max(3, nameOf(node).length), height: 30 };
}

function labelOf({ lines }: Edge): string {
  const sorted = [...lines].sort((a, b) => a - b).map(String);
  return sorted.length === 0 ? '' : `line${sorted.length > 1 ? 's' : ''} ${listOf(sorted, 3)}`;
}

function labelWidth(edge: Edge): number {
  return 6.2 * labelOf(edge).length + 4;
}

/** An edge meets a box at its top or bottom, so that it stays clear of the boxes beside it. */
function border(box: Box, towards: Point): Point {
  const shift = (box.width / 2 - 4) * ((towards.x - box.x) / (Math.abs(towards.x - box.x) + box.width));
  return { x: box.x + shift, y: box.y + Math.sign(towards.y - box.y) * (box.height / 2 + 2) };
}

function at({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

function drawSelfLoop(edge: Edge, { x, y, width }: Box): Markup {
  const [side, far] = [x + width / 2, x + width / 2 + SELF_LOOP];
  const path = `M${at({ x: side, y: y - 9 })}C${at({ x: far, y: y - 22 })} ${at({ x: far + 8, y: y + 7 })} ${at({ x: side + 9, y: y + 7 })}`;
  return drawEdge(edge, path, { x: side + 2, y: y + 7 }, 180, { x: far + 3 + labelWidth(edge) / 2, y });
}

/** The curve is vertical at each of its points, so it is smooth and passes right beside its label. */
function drawRoute(edge: Edge, points: readonly Point[], label: Point): Markup {
  const tip = points.at(-1)!;
  const direction = Math.sign(tip.y - points[0]!.y);
  const curves = [...points.slice(1, -1), { x: tip.x, y: tip.y - 7 * direction }].map((to, i) => {
    const from = points[i]!;
    const y = (from.y + to.y) / 2;
    return `C${at({ x: from.x, y })} ${at({ x: to.x, y })} ${at(to)}`;
  });
  return drawEdge(edge, `M${at(points[0]!)}${curves.join('')}`, tip, 90 * direction, label);
}

function drawEdge(edge: Edge, path: string, tip: Point, degrees: number, label: Point): Markup {
  return xml`<g class="edge ${edge.role}${edge.edited && ' edited'}" data-edge="${edge.id}">
<path d="${path}"/><polygon points="0,0 -9,-4.5 -9,4.5" transform="translate(${at(tip)}) rotate(${degrees})"/>
<text transform="translate(${at(label)})">${labelOf(edge)}</text></g>`;
}

function drawNode(node: Node, box: Box): Markup {
  const [left, top] = [-box.width / 2, -box.height / 2].map((offset) => offset.toFixed(1));
  return xml`<g class="node ${node.role}" data-node="${node.id}" transform="translate(${at(box)})">
<title>${node.name}${node.start && ' (start)'}</title>
${node.start && xml`<polygon points="0,-2 -5,-11 5,-11" transform="translate(0 ${top})"/>`}
<rect x="${left}" y="${top}" width="${box.width.toFixed(1)}" height="${box.height}" rx="9"/>
<text>${nameOf(node)}</text></g>`;
}
