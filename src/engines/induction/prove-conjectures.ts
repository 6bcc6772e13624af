import { type Guesses, houdini } from '../../analysis/houdini.ts';
import type { Work } from '../../analysis/meter.ts';
import type { SystemEdge } from '../../analysis/symbolic/system.ts';
import { Simulator } from '../../analysis/walks/simulator.ts';
import type { Conjecture } from './conjecture.ts';
import { type Cube, Point } from './cube.ts';
import type { Frames } from './frames.ts';

/** In milliseconds: for a step of a walk and each of its variables, and for a guess in a query. */
const STEP_COST = 0.01;
const GUESS_COST = 0.004;

/** The edges into the nodes, less what they assign outside the cone of influence. */
function slicedEdges(frames: Frames, nodes: readonly number[]): SystemEdge[] {
  return nodes.flatMap((node) => {
    const relevant = new Set(frames.variablesAt(node));
    return frames
      .entering(node)
      .map((edge) => ({ ...edge, update: new Map([...edge.update].filter(([name]) => relevant.has(name))) }));
  });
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
  const cubesAt = (node: number): Cube[] =>
    conjectures
      .get(node)
      ?.cubes()
      .filter((cube) => !known.has(keyOf(node, cube))) ?? [];
  const limit = encoding.work + budget;
  const guesses: Guesses = {
    *counterexample(node) {
      if (encoding.meter.shouldPause()) yield;
      const cubes = cubesAt(node);
      if (cubes.length === 0) return 'none';
      encoding.meter.spend(GUESS_COST * cubes.length);
      const answer = own.enterAny(node, cubes, cubesAt);
      if (answer === undefined || encoding.work > limit) return undefined;
      return answer.kind === 'none' ? 'none' : { node, values: answer.after.values };
    },
    admit({ node, values }) {
      encoding.meter.spend(STEP_COST * values.size);
      return conjectures.get(node)!.admit(new Point(values));
    },
    shouldPause: () => encoding.meter.shouldPause(),
  };
  const nodes = [...conjectures.keys()];
  try {
    if (!(yield* houdini(new Simulator(slicedEdges(frames, nodes)), guesses, nodes))) return;
  } finally {
    own.close();
  }
  for (const node of nodes) {
    for (const cube of cubesAt(node)) if (frames.excludedUpTo(node, cube) < Infinity) frames.add(node, cube, Infinity);
  }
}
