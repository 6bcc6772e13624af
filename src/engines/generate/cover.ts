import { Random } from '../../analysis/random.ts';
import { Stepper } from '../../kernel/log/stepper.ts';
import { LOCATION, type System } from '../../product/log.ts';
import type { Solver } from '../../smt/solver.ts';
import { ActionCover } from './actions.ts';
import { StepGraph } from './graph.ts';
import type { Path } from './path.ts';
import { toursOf } from './tours.ts';

export interface Cover {
  /** There is none only if there is no initial state. */
  readonly paths: readonly Path[];
  /** The targets that no path takes. */
  readonly unreached: ReadonlySet<string>;
  /** Whether what the paths leave out cannot happen. */
  readonly isComplete: boolean;
}

/** Of a model whose variables all have ranges, and of one that may well be infinite. */
const [MOST_STEPS, MOST_UNBOUNDED_STEPS] = [200_000, 30_000];
/** Of a model with more steps than that, only those nearest to the start are covered. */
const SOME_STEPS = 1000;

/** Paths that take a move of each target, and with `steps` every step between reachable states. */
export function coverOf(
  system: System,
  targets: ReadonlyMap<number, string>,
  solver: Solver,
  options: { cover: 'actions' | 'steps'; seed: number },
): Cover {
  const [stepper, random] = [new Stepper(system, solver), new Random(options.seed)];
  let graph = options.cover === 'steps' ? new StepGraph(stepper, random, SOME_STEPS) : undefined;
  if (graph?.isComplete === false) {
    const isBounded = system.variables.every((name) => name === LOCATION || system.sorts.has(name));
    const whole = new StepGraph(stepper, random, isBounded ? MOST_STEPS : MOST_UNBOUNDED_STEPS, true);
    if (whole.isComplete) graph = whole;
  }
  const tours = graph === undefined ? [] : toursOf(graph, random);
  const taken = new Set(graph?.edges.map(({ move }) => targets.get(move)));
  const wanted = new Map([...targets].filter(([, target]) => !taken.has(target)));
  const actions = new ActionCover(stepper, wanted, random);
  if (!graph?.isComplete) actions.cover();
  const paths = [...tours, ...actions.paths];
  const { states } = paths.length > 0 ? { states: [] } : new StepGraph(stepper, random, 1);
  return {
    paths: [...paths, ...states.slice(0, 1).map((initial) => ({ initial, firings: [] }))],
    unreached: new Set(wanted.values()),
    isComplete: graph?.isComplete ?? (wanted.size === 0 || actions.isExhaustive),
  };
}
