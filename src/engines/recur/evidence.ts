// From the search's blocks and paths to the kernel's evidence.

import type {
  Call,
  Counterexample,
  ExplicitRun,
  ModelStep,
  Region,
  Shortcut,
} from '../../kernel/counterexample/witness.ts';
import { fire } from '../../logic/relation.ts';
import { evaluateTerm, type Valuation } from '../../logic/term.ts';
import { isBadPrefix } from '../../ltl/semantics.ts';
import type { State } from '../../model/model.ts';
import type { Product } from '../../product/product.ts';
import { restrictsRuns, type Task } from '../../product/task.ts';
import type { Block } from './block.ts';
import { agreeOn, type Finding, type Recurrence, type Step, stateAfter, stepsTo, withChosen } from './path.ts';

/** A run of at most this many steps is listed in full even if it could skip over loops. */
const MAX_LISTED_STEPS = 60n;

/** Numbers blocks as the kernel's shortcuts. */
export class ShortcutList {
  readonly shortcuts: Shortcut[] = [];
  private readonly indices = new Map<Block['shape'], number>();

  private indexOf(block: Block): number {
    if (!this.indices.has(block.shape)) this.indices.set(block.shape, this.shortcuts.push(this.shortcutOf(block)) - 1);
    return this.indices.get(block.shape)!;
  }

  private shortcutOf({ shape, choices }: Block): Shortcut {
    if (shape.kind === 'edge') return shape;
    if (shape.kind !== 'sequence') return { ...shape, body: this.indexOf(shape.body) };
    const parts = shape.parts.map((part) => ({ shortcut: this.indexOf(part.block), choices: part.choices }));
    return { kind: 'sequence', choices, parts };
  }

  calls(steps: readonly Step[]): Call<bigint>[] {
    return steps.map(({ block, choices }) => ({ shortcut: this.indexOf(block), choices }));
  }

  regions({ regions }: Pick<Recurrence, 'regions'>): Region[] {
    return regions.map(({ node, condition, moves }) => ({
      node,
      condition,
      moves: moves.map(({ block, to }) => ({ shortcut: this.indexOf(block), choices: [], to })),
    }));
  }
}

/** The blocks that a trace shows for a block. Of a loop it shows two iterations. */
function shownParts({ shape }: Block): Block[] {
  if (shape.kind === 'edge') return [];
  if (shape.kind === 'sequence') return shape.parts.map((part) => part.block);
  return shape.kind === 'loop' ? [shape.body, shape.body] : [shape.body];
}

function hasLoop(block: Block): boolean {
  return block.shape.kind === 'loop' || shownParts(block).some(hasLoop);
}

function rowsOfBlock(block: Block, known: Map<Block, number>): number {
  if (!known.has(block))
    known.set(block, shownParts(block).reduce((rows, part) => rows + rowsOfBlock(part, known), 0) || 1);
  return known.get(block)!;
}

/** About how many states the trace of a finding lists, but for the rounds of a recurrent set. */
export function rowsOf({ steps, end }: Finding): number {
  const known = new Map<Block, number>();
  return [...steps, ...(end.kind === 'lasso' ? end.loop : [])].reduce(
    (rows, { block }) => rows + rowsOfBlock(block, known),
    0,
  );
}

/** A path spelled out on the model: `states[i]` is the state before `steps[i]`. */
class Listing {
  readonly steps: ModelStep[] = [];
  readonly states: State[];
  private readonly product: Product;

  constructor(product: Product, initial: Valuation) {
    this.product = product;
    this.states = [{ location: product.nodes[0]!.location, values: initial }];
  }

  take({ block: { shape }, choices }: Step): void {
    const { values } = this.states.at(-1)!;
    if (shape.kind === 'edge') {
      const edge = this.product.edges[shape.edge]!;
      this.steps.push({ transition: edge.transition, choices });
      this.states.push({ location: this.product.nodes[edge.to]!.location, values: fire(edge, values, choices)! });
    } else if (shape.kind === 'case') this.take({ block: shape.body, choices });
    else if (shape.kind === 'loop') {
      for (let i = 0n; i < choices.at(-1)!; i++) this.take({ block: shape.body, choices: choices.slice(0, -1) });
    } else {
      const scope = choices.length === 0 ? values : withChosen(values, choices);
      for (const { block, choices: terms } of shape.parts) {
        this.take({ block, choices: terms.map((term) => evaluateTerm(term, scope)) });
      }
    }
  }

  private sameStep(i: number, j: number): boolean {
    const [a, b] = [this.states[i]!, this.states[j]!];
    const sameTransition = this.steps[i]!.transition === this.steps[j]!.transition;
    return sameTransition && a.location === b.location && agreeOn(this.product.variables, a.values, b.values);
  }

  /** The same infinite run with the shortest period and the earliest start of its loop. */
  lasso(start: number): Pick<ExplicitRun, 'steps' | 'loop'> {
    const length = this.steps.length - start;
    const repeatsAfter = (period: number): boolean =>
      length % period === 0 && this.steps.every((_, i) => i < start + period || this.sameStep(i, i - period));
    let [loop, period] = [start, 1];
    while (!repeatsAfter(period)) period++;
    while (loop > 0 && this.sameStep(loop - 1, loop - 1 + period)) loop--;
    return { steps: this.steps.slice(0, loop + period), loop };
  }

  /** The fewest steps after which the property is lost for good, if there are any. */
  badPrefix(task: Task): ModelStep[] | undefined {
    const isBad = (steps: number): boolean => isBadPrefix(task.property, this.states.slice(0, steps + 1));
    let [low, high] = [0, this.steps.length];
    if (restrictsRuns(task) || !isBad(high)) return undefined;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isBad(middle)) high = middle;
      else low = middle + 1;
    }
    return this.steps.slice(0, high);
  }
}

/** A lasso must restore every variable by now. */
export function evidenceOf(task: Task, product: Product, finding: Finding): Counterexample {
  const { steps, end } = finding;
  const initial = new Map(product.variables.map((name) => [name, finding.initial.get(name)!]));
  const whole = end.kind === 'lasso' ? [...steps, ...end.loop] : steps;
  if (!whole.some(({ block }) => hasLoop(block)) || stepsTo(stateAfter(finding.initial, whole)!) <= MAX_LISTED_STEPS) {
    const listing = new Listing(product, initial);
    for (const step of steps) listing.take(step);
    const loop = listing.steps.length;
    for (const step of whole.slice(steps.length)) listing.take(step);
    const prefix = listing.badPrefix(task);
    if (prefix !== undefined) return { kind: 'run', initial, steps: prefix };
    if (end.kind === 'lasso') return { kind: 'run', initial, ...listing.lasso(loop) };
  }
  const list = new ShortcutList();
  const run = { kind: 'product-run', shortcuts: list.shortcuts, initial, stem: list.calls(steps) } as const;
  if (end.kind === 'accepted') return { ...run, end };
  if (end.kind === 'lasso') return { ...run, end: { kind: 'lasso', loop: list.calls(end.loop) } };
  const fairness = end.fairness ?? { kind: 'proof', steps: [] };
  return { ...run, end: { kind: 'recurrent-set', regions: list.regions(end), fairness } };
}
