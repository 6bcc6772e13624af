// Enforced hill climbing (Hoffmann and Nebel, JAIR 2001) towards thresholds that breadth-first search would not reach.

import { samplesOf } from '../../analysis/exploration/samples.ts';
import { fits, Replay, valuesOf, type Waypoint } from '../../analysis/exploration/steps.ts';
import { formOf } from '../../analysis/form.ts';
import type { Work } from '../../analysis/meter.ts';
import { OUT_OF_RANGE } from '../../kernel/enumeration/compile.ts';
import { deadVariables } from '../../kernel/enumeration/dead.ts';
import { Machine } from '../../kernel/enumeration/machine.ts';
import { Monitor, sinksOf } from '../../kernel/enumeration/monitor.ts';
import { observedVariables } from '../../kernel/enumeration/observed.ts';
import { Space } from '../../kernel/enumeration/space.ts';
import type { Evidence } from '../../kernel/evidence.ts';
import type { Automaton } from '../../ltl/automaton.ts';
import { automatonOf } from '../../product/build.ts';
import { restrictsRuns } from '../../product/task.ts';
import type { Engine, Search, SearchContext } from '../engine.ts';
import { hasFarThreshold, Records, slopesOf } from './slopes.ts';

/** The steps that may be tried without a record, from one record and from all together. This bounds the memory. */
const [PATIENCE, MAX_FUTILE] = [150_000, 600_000];
/** So many of the latest ways from one record to the next are repeated before any search. */
const MAX_ROUNDS = 3;
/** In milliseconds: for an edge and each variable of its state, for a unit of the machine's effort, and between pauses. */
const [EDGE_WORK, VARIABLE_WORK, EFFORT_WORK, SLICE] = [0.001, 0.00002, 0.00004, 10];

/** A state of the model with one of the automaton, and the way there. */
interface Node {
  readonly state: number;
  readonly automatonState: number;
  readonly depth: number;
  readonly from?: { readonly node: Node; readonly edge: number };
}

/** The nodes after `ancestor` on the way to `node`, or all of them. */
function wayTo(node: Node, ancestor?: Node): Node[] {
  const way: Node[] = [];
  for (let at: Node | undefined = node; at !== undefined && at !== ancestor; at = at.from?.node) way.push(at);
  return way.reverse();
}

class Climb {
  private readonly space: Space;
  private readonly monitor: Monitor;
  private readonly heights: Records;
  private readonly sinks: ReadonlySet<number>;
  private work = 0;
  private futile = 0;

  constructor(
    private readonly context: SearchContext,
    private readonly automaton: Automaton,
  ) {
    const { task } = context;
    const dead = deadVariables(task.model, observedVariables(task));
    this.space = new Space(new Machine(task.model, { dead, samples: samplesOf(task.model) }));
    this.monitor = new Monitor(automaton, this.space.machine);
    this.heights = new Records(slopesOf(task), this.space.machine.compiler);
    this.sinks = sinksOf(automaton);
  }

  private get hasRoom(): boolean {
    return this.space.bytes <= this.context.memory;
  }

  private successors(node: Node): Node[] {
    const { space } = this;
    const { edges } = this.monitor.read(node.automatonState, node.state);
    if (edges.length > 0) space.expand(node.state);
    const found: Node[] = [];
    for (const { to } of edges) {
      for (let edge = space.starts.get(node.state); edge < space.ends.get(node.state); edge++) {
        const state = space.targets.get(edge);
        if (state >= 0) found.push({ state, automatonState: to, depth: node.depth + 1, from: { node, edge } });
      }
    }
    const edgeWork = EDGE_WORK + VARIABLE_WORK * space.machine.compiler.locationSlot;
    this.work += edgeWork * (1 + found.length) + EFFORT_WORK * space.efforts.get(node.state);
    return found;
  }

  private isViolation({ automatonState, state }: Node): boolean {
    return this.sinks.has(automatonState) || this.monitor.read(automatonState, state).isFinal;
  }

  private isProgress(node: Node): boolean {
    this.space.machine.load(node.state);
    return this.heights.isBroken(node.automatonState) || this.isViolation(node);
  }

  private *pause(): Work<void> {
    this.context.meter.spend(this.work);
    this.work = 0;
    yield;
  }

  /** Takes the transitions of an earlier way again, as a counter mostly grows by one round that repeats. */
  private *repeat(start: Node, round: readonly Node[]): Work<Node | undefined> {
    const transitionOf = ({ from }: Node): number => this.space.transitions.get(from!.edge);
    let node: Node | undefined = start;
    for (const like of round) {
      node = this.successors(node).find(
        (next) => next.automatonState === like.automatonState && transitionOf(next) === transitionOf(like),
      );
      if (node === undefined || this.isProgress(node)) return node;
      if (this.work >= SLICE) yield* this.pause();
    }
    return undefined;
  }

  /** Breadth first to the nearest progress. */
  private *nearest(starts: readonly Node[]): Work<Node | undefined> {
    const keyOf = ({ state, automatonState }: Node): number => state * this.automaton.states + automatonState;
    const [queue, seen] = [[...starts], new Set(starts.map(keyOf))];
    let tried = 0;
    for (let i = 0; i < queue.length && tried < PATIENCE && this.hasRoom; i++) {
      for (const next of this.successors(queue[i]!)) {
        tried++;
        if (seen.size === seen.add(keyOf(next)).size) continue;
        if (this.isProgress(next)) return next;
        queue.push(next);
      }
      if (this.work >= SLICE) yield* this.pause();
    }
    this.futile += tried;
    return undefined;
  }

  /** A node at which the property is lost. */
  private *violation(): Work<Node | undefined> {
    const { space, context } = this;
    const states = Array.from({ length: Math.min(space.initial.length, PATIENCE) }, (_, i) => space.initial.get(i));
    const initial = states.filter((state) => state >= 0).map((state) => ({ state, automatonState: 0, depth: 0 }));
    // Where a record leads nowhere, the search goes on from the one before.
    const records: Node[] = [];
    let rounds: Node[][] = [];
    while (this.futile < MAX_FUTILE && this.hasRoom) {
      const start = records.at(-1);
      let next: Node | undefined;
      for (const round of rounds) next ??= start && (yield* this.repeat(start, round));
      if (next === undefined) {
        next = yield* this.nearest(start === undefined ? initial : [start]);
        if (next !== undefined && start !== undefined) rounds = [wayTo(next, start), ...rounds].slice(0, MAX_ROUNDS);
      }
      if (next === undefined && records.pop() === undefined) return undefined;
      if (next !== undefined && (this.isViolation(next) || !fits(context.task.model, next.depth))) return next;
      if (next !== undefined) records.push(next);
      if (this.work >= SLICE) yield* this.pause();
    }
    return undefined;
  }

  *search(): Search<Evidence> {
    const violation = yield* this.violation();
    if (violation === undefined) return;
    const [first, ...way] = wayTo(violation);
    const { machine, transitions } = this.space;
    const { task } = this.context;
    const waypoints = way.map(
      ({ state, from }): Waypoint => ({ values: valuesOf(machine, state), transition: transitions.get(from!.edge) }),
    );
    const replay = new Replay({ model: task.model, dead: machine.settings.dead });
    const evidence = replay.pathOf(task.model, valuesOf(machine, first!.state), waypoints)?.badPrefix(task);
    this.context.meter.spend(this.work);
    if (evidence !== undefined) yield { evidence, technique: 'hill climbing' };
  }
}

/** Finds a bad prefix behind a counter that takes hundreds of rounds to reach a bound. */
export const climbing: Engine = {
  name: 'climbing',
  view: 'written',
  refutes: true,
  needsSolver: false,
  fitness: (task) => (formOf(task.model) !== 'program' && hasFarThreshold(task) ? 'applicable' : 'unsuited'),
  *search(context): Search<Evidence> {
    const automaton = automatonOf(context.task);
    if (restrictsRuns(context.task) || sinksOf(automaton).size === 0) return;
    try {
      yield* new Climb(context, automaton).search();
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
    }
  },
};
