import type { Counterexample, Report, Result } from '../../gate/report.ts';
import { MAIN } from '../../model/model.ts';
import { modelOf } from '../results.ts';
import { sequenceOf } from '../sequence.ts';
import { endingOf, stepsOf } from '../steps.ts';
import { traceTable } from '../table.ts';
import { count } from '../words.ts';
import { type Markup, xml } from '../xml.ts';
import { drawGraph } from './graph.ts';
import { neighbourhoodOf } from './neighbourhood.ts';
import { drawPlot } from './plot.ts';
import { drawSequence } from './sequence.ts';
import { drawStepTable } from './step-table.ts';

/** Nobody reads more, and each takes some 400 bytes. The plot still covers the whole run. */
const MAX_ROWS = 1000;
const WIDTH = 120;
const SEQUENCE_ROWS = 200;
const LEGEND = xml`<figcaption>An arrow leads from the process that wrote a value to the step that first reads it.</figcaption>`;

/** A counterexample as a sequence, a graph, a plot and a table of about `cells` cells at most. */
export function drawViewer(result: Result, run: Counterexample, report: Report, cells: number): Markup {
  const steps = stepsOf(result, report);
  const columns = 4 + run.atoms.length + Math.min(WIDTH / 3, Object.keys(run.states[0]!.values).length);
  const table = traceTable(run, steps, { rows: Math.min(MAX_ROWS, Math.ceil(cells / columns)), width: WIDTH });
  const picture = neighbourhoodOf(run, steps, modelOf(result, report));
  // A model of actions alone has one location, and its graph would say nothing.
  const isWorthDrawing = picture.nodes.some(({ location }) => location !== MAIN && location !== null);
  const sequence = sequenceOf(run, steps, SEQUENCE_ROWS);
  const variables = table.columns.filter(({ kind }) => kind === 'variable').map(({ name }) => name);
  const shortened = table.rows.length < steps.length && 'The file in traces/ has every step.';
  return xml`<div class="viewer" role="group" aria-label="The violating run of ${result.property}">
<div class="controls" hidden>
<button type="button" data-key="Home" aria-label="First step">⇤</button>
<button type="button" data-key="ArrowLeft" aria-label="Previous step">←</button>
<button type="button" data-key="ArrowRight" aria-label="Next step">→</button>
<button type="button" data-key="End" aria-label="Last step">⇥</button>
<input type="range" min="0" max="${table.rows.length - 1}" value="0" aria-label="Step">
<output class="now"></output>
<small><kbd>←</kbd> <kbd>→</kbd> step${run.loop !== undefined && xml` · <kbd>L</kbd> loop`}${
    run.obligation !== undefined && xml` · <kbd>O</kbd> where it goes wrong`
  }</small></div>
${sequence && xml`<figure>${drawSequence(sequence)}${sequence.events.some(({ arrows }) => arrows.length > 0) && LEGEND}</figure>`}
<div class="figures" data-loop="${run.loop}" data-obligation="${run.obligation}" data-kind="${run.kind}">
${
  isWorthDrawing &&
  xml`<figure class="map"><div class="canvas">${drawGraph(picture)}</div>
<figcaption><span class="key stem">${run.loop === undefined ? 'run' : 'stem'}</span>
${run.loop !== undefined && xml`<span class="key loop">loop</span>`} <span class="key idle">not taken</span>
${picture.hidden > 0 && xml`<br>Not drawn: ${count(picture.hidden, 'location')}.`}
${picture.missing > 0 && `The run visits ${picture.missing} of them earlier on.`}</figcaption></figure>`
}
<figure>${drawPlot(run, steps, variables)}</figure></div>
<div class="steps" tabindex="0">${drawStepTable(run, steps, table, picture)}</div>
<p class="ending">${[...endingOf(run, steps), ...table.footnotes, shortened].filter(Boolean).join(' ')}</p></div>`;
}
