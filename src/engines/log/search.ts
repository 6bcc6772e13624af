import { missOf } from '../../analysis/log/miss.ts';
import { Concretiser, childOf, type Node } from '../../analysis/log/trail.ts';
import type { Pulse } from '../../kernel/log/check.ts';
import { type LogEvidence, printStep, type Refutation } from '../../kernel/log/evidence.ts';
import { Stepper } from '../../kernel/log/stepper.ts';
import { isSpentAt, spentBySlot, withShortcuts } from '../../kernel/log/sweep.ts';
import { valuesOf } from '../../model/sort.ts';
import type { Field, LogEvent, LogTask } from '../../product/log.ts';
import type { Solver } from '../../smt/solver.ts';
import { Follower, type Reach } from './follow.ts';
import { type Loop, loopsIn } from './loops.ts';
import { wideningOf } from './widening.ts';

export interface LogResources {
  readonly solver: Solver;
  readonly pulse: Pulse;
  /** The bytes that the search may hold. */
  readonly memory?: number;
  /** The search ends before it would take more work than this for one line. */
  readonly widest?: number;
}

/** Why a search has no more evidence to offer. */
export type Ending = 'no-initial-state' | 'memory' | 'too-large' | 'stuck';

const FIRST_WIDTH = 64;
const GROWTH = 4;
/** A refutation goes through all states, where the search for a path goes through few. */
const REFUTATION_FACTOR = 16;
/** From this width on, a line that the search leaves behind gets this share of it. */
const [TAIL_FROM, TAIL_SHARE] = [1024, 1 / 64];
/** Widening starts once a line has had this share of the width. */
const WIDENING_SHARE = 1 / 8;
/** In widths. */
const LONG_LOG = 16;
const MOST_LOOPS = 32;
const MOST_SPENT_VALUES = 64n;
const NODE_BYTES = 600;
const PIECE = 4096;

/** The path to a node, but for its last steps. The shortcuts, which are the last moves, become their loops. */
function pathTo(node: Node, stepper: Stepper, loops: readonly Loop[], dropped = 0): LogEvidence | undefined {
  const concretiser = new Concretiser(stepper);
  const plainMoves = stepper.system.moves.length - loops.length;
  const [pieces, steps] = [[] as string[], [] as string[]];
  const flush = (): number => pieces.push(steps.splice(0).reverse().join(' '));
  let left = dropped;
  const isSolved = concretiser.walkBack(node, (firing, { isHidden }) => {
    if (left-- > 0) return true;
    if (steps.length === PIECE) flush();
    const firings = loops[firing.move - plainMoves]?.firings;
    steps.push(
      printStep(
        firings ? { firings, times: firing.choices[0] } : { firings: [firing], times: isHidden ? 1n : undefined },
      ),
    );
    return true;
  });
  flush();
  return isSolved ? { kind: 'log', initial: concretiser.initialOf(node), path: pieces.reverse().join(' ') } : undefined;
}

/** A path to a state that comes as near as any to explaining the event, as that is the one to show. */
function pathBefore(
  event: LogEvent,
  nodes: readonly Node[],
  stepper: Stepper,
  loops: readonly Loop[],
): LogEvidence | undefined {
  const { isEnabled, attempts, met } = missOf(
    stepper,
    nodes.map(({ set }) => set),
    event,
  );
  const nearest = nodes.find(({ set }) => set === attempts[0]?.set) ?? nodes[0]!;
  if (!isEnabled) return pathTo(nearest, stepper, loops);
  const { set, option } = attempts[0]!;
  return pathTo(
    childOf(nearest, option.move, false, stepper.successors(set, option, met)[0]!, stepper),
    stepper,
    loops,
    1,
  );
}

/** The slots that some line reads. */
function observedIn(task: LogTask, stepper: Stepper, pulse: () => void): Set<number> {
  const fields = new Set<Field>();
  for (const { options, state } of task.events()) {
    pulse();
    for (const { field } of state) fields.add(field);
    for (const { args } of options) for (const { field } of args) fields.add(field);
  }
  return new Set([...fields].flatMap((field) => stepper.readsOf(field)));
}

/** Only a variable that hidden moves write can differ between the states that are compared. */
function spentIn(stepper: Stepper, hidden: readonly number[]): Refutation['spent'] {
  const { variables, sorts } = stepper.system;
  return [...new Set(hidden.flatMap((move) => stepper.move(move).writes))].flatMap((slot) => {
    const [name, sort] = [variables[slot]!, sorts.get(variables[slot]!)];
    const values = sort === undefined || sort.high - sort.low > MOST_SPENT_VALUES ? [] : valuesOf(sort);
    return values.filter((value) => isSpentAt(stepper, name, value)).map((value) => [name, value] as const);
  });
}

/**
 * Offers evidence until the kernel accepts some. Each round looks for a path within a width, claims that the line at
 * which it got stuck cannot be explained, and then learns shortcuts for hidden loops, or else widens.
 */
export function* searchLog(task: LogTask, resources: LogResources): Generator<LogEvidence, Ending, void> {
  const { solver, pulse, memory = Infinity, widest = Infinity } = resources;
  // The kernel's sets come on top of the search's.
  const sets = memory / 2 / (NODE_BYTES + 8 * task.variables.length);
  const loops: Loop[] = [];
  const ends = new Set<Reach['end']>();
  let width = FIRST_WIDTH;
  let [spent, observed]: [Refutation['spent'], Set<number> | undefined] = [[], undefined];
  while (width <= widest) {
    const shortcuts = loops.map(({ shortcut }) => shortcut);
    const extended = withShortcuts(task, shortcuts);
    const stepper = new Stepper(extended, solver);
    const tail = ends.has('forgot') ? width : width >= TAIL_FROM ? width * TAIL_SHARE : 0;
    const follower = new Follower(stepper, extended.hidden, loops.length, spentBySlot(stepper, spent), {
      width,
      tail,
      sets,
    });
    const { events, nodes, obstacle, crowds, end } = follower.follow(task.events(), pulse);
    if (nodes.length === 0) return 'no-initial-state';
    const path = obstacle ? pathBefore(obstacle, nodes, stepper, loops) : pathTo(nodes[0]!, stepper, loops);
    if (obstacle === undefined) {
      if (path !== undefined) yield path;
      return 'stuck';
    }
    const learnt = loops.length < MOST_LOOPS ? loopsIn(stepper, crowds, loops, width) : [];
    loops.push(...learnt);
    const spendable = spentIn(
      new Stepper(
        withShortcuts(
          task,
          loops.map(({ shortcut }) => shortcut),
        ),
        solver,
      ),
      task.hidden,
    );
    if (spendable.length > 0) observed ??= observedIn(task, stepper, () => pulse(obstacle.line));
    spent = spendable.filter(([name]) => !observed!.has(stepper.slots.get(name)!));
    if (learnt.length > 0) continue;
    if (path !== undefined) {
      const refutation = { events, width: Math.floor(Math.min(REFUTATION_FACTOR * width, sets)), shortcuts, spent };
      // Constraints are slow, and lines with values soon tell the state whatever came before.
      if (loops.length > 0 && events > LONG_LOG * width)
        yield { ...path, refutation: { ...refutation, from: events - width } };
      yield { ...path, refutation };
      const move = wideningOf(stepper, crowds, width);
      const kept = spent.filter(([name]) => !move?.update.has(name));
      if (move)
        yield {
          ...path,
          refutation: { ...refutation, spent: kept, widening: { move, after: width * WIDENING_SHARE } },
        };
    }
    if (end === 'memory' || width > sets) return 'memory';
    if (end === 'exhausted' && ends.has(end)) return 'stuck';
    ends.add(end);
    width *= GROWTH;
  }
  return 'stuck';
}
