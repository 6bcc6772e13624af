// Weakens conjectures until they are inductive together (Flanagan and Leino, FME 2001).

import { groupBy } from '../../logic/graph.ts';
import { choiceNames, updated } from '../../logic/relation.ts';
import { evaluateTerm } from '../../logic/term.ts';
import type { Work } from '../engine.ts';
import { Sampler } from '../simulate/sampler.ts';
import { Random } from '../support/random.ts';
import type { Conjecture } from './conjecture.ts';
import { type Cube, Point } from './cube.ts';
import type { Frames } from './frames.ts';
import type { SystemEdge } from './system.ts';

/** How many steps a walk goes on once its states weaken nothing. */
const PATIENCE = 24;
const MAX_STEPS = 400;
const MAX_VALUE = 1n << 64n;
/** In milliseconds: for a step of a walk and each of its variables, and for a guess in a query. */
const STEP_COST = 0.01;
const GUESS_COST = 0.004;

class Houdini {
  /** The nodes whose entering edges are not yet known to preserve the conjectures. */
  readonly pending: Set<number>;
  private readonly leaving: Map<number, SystemEdge[]>;
  private readonly samplers = new Map<SystemEdge, Sampler>();
  private readonly random = new Random(1);

  constructor(
    private readonly frames: Frames,
    private readonly conjectures: ReadonlyMap<number, Conjecture>,
  ) {
    this.pending = new Set(conjectures.keys());
    this.leaving = groupBy(
      [...conjectures.keys()].flatMap((node) => frames.entering(node)),
      (edge) => edge.from,
    );
  }

  private successor(edge: SystemEdge, from: Point): Point | undefined {
    if (!this.samplers.has(edge)) this.samplers.set(edge, new Sampler(edge.guard, choiceNames(edge)));
    const values = edge.choices === 0 ? (from.values as Map<string, bigint>) : new Map(from.values);
    // Mostly 0, so that a condition on few inputs being set is often met.
    const draw = (): bigint => BigInt(this.random.oneIn(2) ? 0 : this.random.below(9) - 3);
    if (!this.samplers.get(edge)!.sample(values, draw, this.random)) return undefined;
    const memo = new Map();
    const next = [...this.frames.variablesAt(edge.to)].map(
      (name) => [name, evaluateTerm(updated(edge, name), values, memo)] as const,
    );
    return next.some(([, value]) => value > MAX_VALUE || value < -MAX_VALUE) ? undefined : new Point(new Map(next));
  }

  /** The invariant has to admit this state, and so its successors too, which cost no query. */
  *admit(first: number, start: Point): Work<void> {
    const { encoding } = this.frames;
    const fertile = [{ node: first, point: start }];
    let { node, point } = fertile[0]!;
    for (let [step, idle] = [0, 0]; step < MAX_STEPS && idle < PATIENCE; step++, idle++) {
      encoding.spend(STEP_COST * point.values.size);
      if (this.conjectures.get(node)!.admit(point)) {
        for (const { to } of this.leaving.get(node) ?? []) this.pending.add(to);
        fertile.push({ node, point });
        idle = 0;
      }
      if (this.random.oneIn(8)) ({ node, point } = this.random.pick(fertile));
      for (const edge of this.random.shuffled(this.leaving.get(node) ?? [])) {
        const next = this.successor(edge, point);
        if (next === undefined) continue;
        [node, point] = [edge.to, next];
        break;
      }
      if (encoding.shouldPause()) yield;
    }
  }
}

/** Adds what is left of the conjectures to the invariants. It adds nothing if that takes more work than `budget`. */
export function* proveConjectures(
  frames: Frames,
  conjectures: ReadonlyMap<number, Conjecture>,
  budget: number,
): Work<void> {
  const { encoding } = frames;
  // On solvers of its own, as the guesses would slow the queries of IC3.
  const own = frames.blank();
  const keyOf = (node: number, cube: Cube): string => `${node} ${cube.map(({ id }) => id)}`;
  const known = new Set<string>();
  for (const { node, cube } of frames.invariants()) {
    own.add(node, cube, Infinity);
    known.add(keyOf(node, cube));
  }
  const houdini = new Houdini(own, conjectures);
  const cubesAt = (node: number): Cube[] =>
    conjectures
      .get(node)
      ?.cubes()
      .filter((cube) => !known.has(keyOf(node, cube))) ?? [];
  const limit = encoding.work + budget;
  try {
    for (const node of houdini.pending) {
      for (let cubes = cubesAt(node); cubes.length > 0; cubes = cubesAt(node)) {
        encoding.spend(GUESS_COST * cubes.length);
        const answer = own.enterAny(node, cubes, cubesAt);
        if (answer === undefined || encoding.work > limit) return;
        if (answer.kind === 'none') break;
        yield* houdini.admit(node, answer.after);
      }
      houdini.pending.delete(node);
    }
  } finally {
    own.close();
  }
  for (const node of conjectures.keys()) {
    for (const cube of cubesAt(node)) if (frames.excludedUpTo(node, cube) < Infinity) frames.add(node, cube, Infinity);
  }
}
