import { expect, it } from 'vitest';
import { readIts } from '../../src/formats/its/read.ts';
import { parseFormula } from '../../src/ltl/parse.ts';
import { translate } from '../../src/ltl/translate.ts';
import { buildProduct } from '../../src/product/build.ts';
import { automatonDiagram, modelDiagram, productDiagram } from '../../src/report/diagram/diagram.ts';
import { renderDot, renderMermaid } from '../../src/report/diagram/render.ts';
import { sourceOf } from '../../src/syntax/source.ts';
import { interleaved } from '../support/check.ts';
import { HOSTILE } from './support.ts';

const modelOf = (text: string) => readIts(sourceOf('model.its', text));
const model = modelOf('var x  init x >= 3  start a  a -> b when x > 0 do x := any  b -> b when x > 0 do x := x - 1');
const formula = (text: string, of = model) => parseFormula(sourceOf('formula', text), of);

it('writes a model as DOT and as Mermaid', () => {
  const diagram = modelDiagram(model);
  expect(renderDot(diagram)).toContain('graph [label="init x >= 3"];');
  expect(renderDot(diagram)).toContain('start -> n0;\n  n0 -> n1 [label="when x > 0\\nx := ?1"];');
  expect(renderMermaid(diagram)).toContain('n1 -->|"when x #62; 0<br>x := x - 1"| n1');
});

it("shows an automaton's marks", () => {
  const { caption, nodes, edges } = automatonDiagram(translate(formula('G F x > 0 && G F at(a)')));
  expect(caption[0]).toContain('{0, 1}');
  expect(nodes).toHaveLength(1);
  expect(edges.filter((edge) => edge.marked).map((edge) => edge.label[0])).toEqual(
    expect.arrayContaining(['x > 0', 'at(a)']),
  );
});

it('names the process that moves, and its fairness, in a product', () => {
  const processes = modelOf('strong fair process p { start a  a -> a }  process q { start b  b -> b }');
  const task = { model: processes, assumptions: [], property: formula('F terminated', processes) };
  const { caption, nodes, edges } = productDiagram(buildProduct(interleaved(task)), interleaved(task).model);
  expect(nodes[0].label).toEqual(['p.a', 'q.b', 'q0']);
  expect(edges.map((edge) => [edge.label[0], edge.marked])).toEqual([
    ['p:', true],
    ['q:', false],
  ]);
  expect(caption[1]).toContain('unless p stays blocked');
});

it('speaks of actions, enums and Booleans in their own words', () => {
  const typed = modelOf(
    'enum E { idle, busy } var e = idle, b = false  action go(i: 1..1) when !b do e := busy, b := e == idle',
  );
  const { caption, edges } = modelDiagram(typed);
  expect(caption).toEqual(['init e == idle && !b']);
  expect(edges.map(({ label }) => label)).toEqual([['go(1):', 'when !b', 'e := busy', 'b := e == idle']]);
});

it.each(HOSTILE)('keeps %j inside its label', (name) => {
  const diagramOf = (text: string) => ({
    caption: [text],
    start: 0,
    nodes: [{ label: [text] }],
    edges: [{ from: 0, to: 0, label: [text] }],
  });
  const [plain, hostile] = ['a', name].map(diagramOf);
  expect(renderDot(hostile).replace(/"([^"\\\n]|\\.)*"/g, '"a"')).toBe(renderDot(plain));
  expect(renderMermaid(hostile).replace(/"[^"<>`|\n]*"/g, '"a"')).toBe(renderMermaid(plain));
  expect(renderDot(hostile) + renderMermaid(hostile)).not.toMatch(/##(vso)?\[/);
});
