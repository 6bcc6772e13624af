// From the search's blocks and paths to the kernel's evidence.

import { ModelPath } from '../../analysis/model-path.ts';
import type { Call, Counterexample, Region, Shortcut } from '../../kernel/counterexample/witness.ts';
import { evaluateTerm } from '../../logic/evaluate.ts';
import { withChoices } from '../../logic/relation.ts';
import type { Product } from '../../product/product.ts';
import type { Task } from '../../product/task.ts';
import type { Block } from './block.ts';
import { type Finding, type Recurrence, type Step, stateAfter, stepsTo } from './path.ts';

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

/** Spells a step out on the model. */
function spell(path: ModelPath, product: Product, { block: { shape }, choices }: Step): void {
  const take = (block: Block, chosen: readonly bigint[]): void => spell(path, product, { block, choices: chosen });
  if (shape.kind === 'edge') path.take({ transition: product.edges[shape.edge]!.transition, choices });
  else if (shape.kind === 'case') take(shape.body, choices);
  else if (shape.kind === 'loop') for (let i = 0n; i < choices.at(-1)!; i++) take(shape.body, choices.slice(0, -1));
  else {
    const { values } = path.states.at(-1)!;
    const scope = withChoices(values, choices);
    for (const part of shape.parts)
      take(
        part.block,
        part.choices.map((term) => evaluateTerm(term, scope)),
      );
  }
}

/** A lasso must restore every variable by now. */
export function evidenceOf(task: Task, product: Product, finding: Finding): Counterexample {
  const { steps, end } = finding;
  const initial = new Map(product.variables.map((name) => [name, finding.initial.get(name)!]));
  const whole = end.kind === 'lasso' ? [...steps, ...end.loop] : steps;
  if (!whole.some(({ block }) => hasLoop(block)) || stepsTo(stateAfter(finding.initial, whole)!) <= MAX_LISTED_STEPS) {
    const path = new ModelPath(task.model, initial);
    for (const step of steps) spell(path, product, step);
    const loop = path.steps.length;
    for (const step of whole.slice(steps.length)) spell(path, product, step);
    const prefix = path.badPrefix(task);
    if (prefix !== undefined) return prefix;
    if (end.kind === 'lasso') return path.lasso(loop);
  }
  const list = new ShortcutList();
  const run = { kind: 'product-run', shortcuts: list.shortcuts, initial, stem: list.calls(steps) } as const;
  if (end.kind === 'accepted') return { ...run, end };
  if (end.kind === 'lasso') return { ...run, end: { kind: 'lasso', loop: list.calls(end.loop) } };
  const fairness = end.fairness ?? { kind: 'proof', steps: [] };
  return { ...run, end: { kind: 'recurrent-set', regions: list.regions(end), fairness } };
}
