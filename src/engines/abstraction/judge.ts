// What becomes of an abstract counterexample: a run of the model, or a precision that rules it out.

import type { TaskContext } from '../../analysis/context.ts';
import { fits } from '../../analysis/exploration/steps.ts';
import type { Work } from '../../analysis/meter.ts';
import { ModelPath } from '../../analysis/model-path.ts';
import { repeated } from '../../analysis/repetition.ts';
import { Cells } from '../../kernel/abstraction/cells.ts';
import { fairComponent } from '../../kernel/abstraction/cycles.ts';
import { type Node, TERMINAL } from '../../kernel/abstraction/flow.ts';
import { Graph } from '../../kernel/abstraction/graph.ts';
import { TOO_MUCH_WORK } from '../../kernel/abstraction/machine.ts';
import type { Precision } from '../../kernel/abstraction/precision.ts';
import { Program } from '../../kernel/abstraction/program.ts';
import { System } from '../../kernel/abstraction/system.ts';
import { checkCounterexample } from '../../kernel/counterexample/check.ts';
import type { ExplicitRun } from '../../kernel/counterexample/witness.ts';
import { observedVariables } from '../../kernel/enumeration/observed.ts';
import { Rejection } from '../../kernel/rejection.ts';
import { reachable } from '../../logic/graph.ts';
import { ANY, type Interval, pointAt } from '../../logic/interval.ts';
import { termKey } from '../../logic/term.ts';
import { concretise } from './concretise.ts';
import { Cuts } from './cuts.ts';
import { Families, type Family } from './families.ts';
import { type Levels, LOCAL, precisionOf } from './levels.ts';
import { flowAlong, type Path } from './paths.ts';
import { Refinement } from './refine.ts';
import { CONTROL_STAGES, DATA_STAGES, LAST_STAGES } from './stages.ts';
import { Suspects } from './suspects.ts';

/** The work for trying one precision on a path: at least, for each move, and for each move of a round of a loop. */
const [TRIAL_WORK, MOVE_WORK, ROUND_WORK] = [1e6, 2000, 150];
const MAX_TRIAL_WORK = 3e7;
const PROBE_WORK = 1.5e6;
const SLICE_WORK = 5e5;
/** For each variable in each step of a `ModelPath`. */
const LISTING_WORK = 4;

export class Judge {
  readonly system: System;
  readonly families: Families;
  private readonly cuts: Cuts;
  private readonly suspects: Suspects;
  /** Without ranges. */
  private readonly concrete: Program;
  private readonly analysed: Program;
  /** The loop heads across which the paths so far have needed each family. */
  readonly places = new Map<Family, Set<string>>();
  private pause = 0;

  constructor(
    private readonly context: TaskContext,
    private readonly ranges: ReadonlyMap<string, Interval>,
  ) {
    const { task } = context;
    this.system = new System(task, ranges);
    this.families = new Families(task, ranges);
    this.concrete = new Program(task.model, new Map());
    this.analysed = new Program(task.model, ranges);
    this.cuts = new Cuts(this.families, this.analysed, this.system.flow.landmarks.heads);
    this.suspects = new Suspects(task.model, this.families);
  }

  get work(): number {
    return this.system.work + this.concrete.machine.work + this.analysed.machine.work;
  }

  /** What the formulas read is needed wherever they are read. */
  get firstLevels(): Levels {
    const level = { ...LOCAL, cuts: 1, places: [...this.system.flow.landmarks.heads, TERMINAL] };
    const observed = this.families.among(observedVariables(this.context.task)).filter(({ kind }) => kind !== 'array');
    return { families: new Map(observed.map((family) => [family, level])), ranks: [] };
  }

  precisionOf(levels: Levels): Precision {
    return precisionOf(levels, this.ranges, this.cuts);
  }

  /** False also where that takes too long to tell. It goes depth first, as most precisions admit the path. */
  private *rulesOut(levels: Levels, { moves, loop = moves.length }: Path, nodes: readonly Node[]): Work<boolean> {
    const { machine } = this.system.program;
    const rounds = Math.max(0, ...[...levels.families.values()].flatMap(({ window, span }) => [window, span]));
    const allowance = TRIAL_WORK + MOVE_WORK * moves.length + ROUND_WORK * rounds * (moves.length - loop);
    const limit = machine.work + Math.min(allowance, MAX_TRIAL_WORK);
    try {
      const graph = new Graph(this.system, this.precisionOf(levels), nodes, limit - machine.work);
      const pending: number[] = [];
      for (let known = 0, expanded = 1; ; expanded++) {
        while (known < graph.states.size) pending.push(known++);
        if (this.work > this.pause) {
          yield;
          this.pause = this.work + SLICE_WORK;
        }
        const mayHaveCycle = pending.length === 0 || (expanded > moves.length && (expanded & (expanded - 1)) === 0);
        if (mayHaveCycle && (yield* fairComponent(graph)) !== undefined) return false;
        if (pending.length === 0) return true;
        if (machine.work > limit || graph.expand(pending.pop()!)) return false;
      }
    } catch (error) {
      if (error !== TOO_MUCH_WORK) throw error;
      return false;
    }
  }

  /** How many states from the start a short search gets. */
  *depthOf(levels: Levels): Work<number> {
    const { machine } = this.system.program;
    try {
      const graph = new Graph(this.system, this.precisionOf(levels), undefined, PROBE_WORK);
      let [state, depth] = [0, 0];
      for (const limit = machine.work + PROBE_WORK; machine.work < limit; state++) {
        if (state === graph.states.size) return Infinity;
        graph.expand(state);
      }
      yield;
      for (state--; state >= 0; state = graph.parents.get(state) - 1) depth++;
      return depth;
    } catch (error) {
      if (error !== TOO_MUCH_WORK) throw error;
      return 0;
    }
  }

  /** A drifting variable is expected to stay in its cell. */
  private readonly limitOf = (name: string, value: bigint): Interval => {
    const family = this.families.of(name)!;
    const tracking = { variables: [], cuts: this.cuts.of(family, 2) };
    return new Cells(tracking, this.ranges.get(name) ?? ANY).widened(pointAt(value));
  };

  private *runAlong({ moves, loop }: Path): Work<ExplicitRun | undefined> {
    const { task, product, solver } = this.context;
    const round = moves.slice(loop ?? moves.length);
    if (!fits(task.model, moves.length + 2 * round.length)) return undefined;
    // The second round's inputs are the more likely to suit all later ones.
    const found = yield* concretise(this.concrete, [...moves, ...round]);
    if (found === undefined) return undefined;
    this.concrete.machine.work += LISTING_WORK * (20 + task.model.variables.length) * found.steps.length;
    for (const start of loop === undefined ? [found.steps.length] : [loop, moves.length]) {
      const path = new ModelPath(task.model, found.initial);
      if (!found.steps.slice(0, start).every((step) => path.take(step))) return undefined;
      const again = found.steps.slice(start, start + round.length);
      const run = loop === undefined ? path.badPrefix(task) : yield* repeated(task, path, again, this.limitOf);
      try {
        if (run !== undefined && checkCounterexample(task, product, run, solver)) return run;
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
      }
    }
    return undefined;
  }

  /** `isFresh` says that the search found the path under these very levels. */
  *judged(path: Path, levels: Levels, isFresh: boolean): Work<{ run?: ExplicitRun; refined?: Levels; guess?: Levels }> {
    const nodes = flowAlong(this.system.flow.root, path);
    const rulesOut = (tried: Levels): Work<boolean> => this.rulesOut(tried, path, nodes);
    if (yield* rulesOut(levels)) return isFresh ? {} : { refined: levels };
    const known = new Set(levels.ranks.map(termKey));
    const ranks = this.suspects.ranksOn(path).filter((rank) => !known.has(termKey(rank)));
    const refinementOf = (isSliced: boolean): Refinement => {
      const suspects = this.suspects.familiesOn(nodes[0]!, path, isSliced);
      for (const [family, places] of suspects)
        this.places.set(family, new Set([...(this.places.get(family) ?? []), ...places]));
      return new Refinement(levels, suspects, ranks, rulesOut);
    };
    const sliced = refinementOf(true);
    const cheap = yield* sliced.through(CONTROL_STAGES);
    if (cheap !== undefined) return { refined: this.withSources(cheap) };
    const run = yield* this.runAlong(path);
    if (run !== undefined) return { run };
    const [guess, whole] = [sliced.everything, refinementOf(false)];
    const refined =
      (yield* sliced.through(DATA_STAGES)) ??
      (yield* whole.through([...CONTROL_STAGES, ...DATA_STAGES, ...LAST_STAGES]));
    return { refined: refined && this.withSources(refined), guess };
  }

  /** Temporaries come in chains, of which each link would take a refinement of its own. To compute one adds no states. */
  private withSources(levels: Levels): Levels {
    const { families } = this;
    const isNumber = (name: string): boolean => ['scalar', 'clock'].includes(families.of(name)!.kind);
    const flows = families.flows.filter(({ from, to }) => isNumber(from) && isNumber(to));
    const sources = families.among(
      reachable(
        flows,
        [...levels.families.keys()].map(({ name }) => name),
        'backward',
      ),
    );
    return { ...levels, families: new Map(sources.map((family) => [family, levels.families.get(family) ?? LOCAL])) };
  }
}
