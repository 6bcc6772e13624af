// A step that can be taken only soon after its loop is entered, as the wrap-around in `do … while (--n > 0)` can.
// Partial evaluation finds that too, but on a large loop only after linear programs that take seconds.

import type { Work } from '../../../analysis/meter.ts';
import { compress } from '../../../analysis/proofs/compress.ts';
import { type Derivation, extend, liveTransitions } from '../../../analysis/proofs/derivation.ts';
import { type Goal, nodesOf } from '../../../analysis/proofs/technique.ts';
import { inRange } from '../../../analysis/ranges.ts';
import type { Edge } from '../../../kernel/proof/problem.ts';
import type { Link } from '../../../kernel/proof/steps.ts';
import { all, type Condition, isTrue, not } from '../../../logic/condition.ts';
import { assume, type Box, joinBoxes, rangeOf } from '../../../logic/interval.ts';
import { isChoice } from '../../../logic/relation.ts';
import { conditionVariables } from '../../../logic/variables.ts';

const [MIN_EDGES, MAX_EDGES] = [8, 200];
const MAX_ROUNDS = 12;

function after({ guard, update }: Edge, box: Box | undefined): Box | undefined {
  const before = new Map(box);
  if (box === undefined || !assume(before, guard)) return undefined;
  const kept = [...before].filter(([name]) => !isChoice(name));
  return new Map([...kept, ...[...update].map(([name, term]) => [name, rangeOf(term, before)] as const)]);
}

/** The bounds at each node after some steps inside the component, from any state. */
function lateBounds(component: readonly Edge[]): Map<number, Box> {
  let boxes = new Map(nodesOf(component).map((node): [number, Box] => [node, new Map()]));
  for (let round = Math.min(boxes.size + 1, MAX_ROUNDS); round > 0; round--) {
    const next = new Map<number, Box>();
    for (const edge of component) {
      const box = after(edge, boxes.get(edge.from));
      if (box !== undefined) next.set(edge.to, joinBoxes(box, next.get(edge.to) ?? box));
    }
    boxes = next;
  }
  return boxes;
}

/** Divides the nodes by those bounds, if that takes some of the model's transitions off the fair cycles. */
export function* transientSteps({ derivation, component, solver }: Goal): Work<Derivation | undefined> {
  if (component.length < MIN_EDGES || component.length > MAX_EDGES) return undefined;
  const boxes = lateBounds(component);
  const early = component.filter((edge) => after(edge, boxes.get(edge.from)) === undefined);
  const names = early.reduce((found, { guard }) => conditionVariables(guard, found), new Set<string>());
  const cases = new Map<number, Condition[]>();
  for (const [node, box] of boxes) {
    const late = all([...names].map((name) => inRange(name, box.get(name))));
    if (!isTrue(late)) cases.set(node, [late, not(late)]);
  }
  if (cases.size === 0) return undefined;
  const copies = (node: number): number[] => (cases.has(node) ? [0, 1] : [0]);
  const links = derivation.problem.edges
    .filter(({ from, to }) => cases.has(from) || cases.has(to))
    .flatMap((edge) => copies(edge.from).map((from): Link => ({ edge: edge.id, from, to: copies(edge.to) })));
  const result = yield* compress(
    extend(derivation, { kind: 'refine', cases, links }, 'control-flow refinement'),
    solver,
    0,
  );
  return liveTransitions(result).size < liveTransitions(derivation).size ? result : undefined;
}
