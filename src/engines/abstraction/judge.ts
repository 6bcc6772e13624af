// What becomes of an abstract counterexample: a run of the model, or a precision that rules it out.

import type { TaskContext } from '../../analysis/context.ts';
import { isTableOfCases } from '../../analysis/form.ts';
import type { Work } from '../../analysis/meter.ts';
import { Cells } from '../../kernel/abstraction/cells.ts';
import { type Node, TERMINAL } from '../../kernel/abstraction/flow.ts';
import type { Precision } from '../../kernel/abstraction/precision.ts';
import { Program } from '../../kernel/abstraction/program.ts';
import { System } from '../../kernel/abstraction/system.ts';
import type { ExplicitRun } from '../../kernel/counterexample/witness.ts';
import { observedVariables } from '../../kernel/enumeration/observed.ts';
import { abs } from '../../logic/integer.ts';
import { ANY, type Interval, pointAt } from '../../logic/interval.ts';
import { termKey } from '../../logic/term.ts';
import { Cuts } from './cuts.ts';
import { type Detour, Detours } from './detours.ts';
import { Families, type Family, isNumber } from './families.ts';
import { generalised } from './generalise.ts';
import { type Level, type Levels, LOCAL, precisionOf } from './levels.ts';
import { flowAlong, type Path } from './paths.ts';
import { Refinement } from './refine.ts';
import { runAlong } from './replay.ts';
import { BYTES, CONTROL_STAGES, DATA_STAGES, LAST_STAGES, type Stage, WIDE_STAGES } from './stages.ts';
import { Suspects } from './suspects.ts';
import { Trials } from './trials.ts';

/** If it has neither a run nor a refinement, `guess` has levels under which a search may find an easier path. */
interface Judgement {
  readonly run?: ExplicitRun;
  readonly refined?: Levels;
  readonly guess?: Levels;
}

/** A family gets cells of their own for so many large values at most. */
const MAX_VALUES = 40;
const [REPLAY_WORK, LONG_REPLAY_WORK] = [3e6, 2e8];
const EVERY_VALUE = 2 ** 80;

export class Judge {
  readonly system: System;
  readonly families: Families;
  readonly trials: Trials;
  /** The loop heads across which the paths so far have needed each family. */
  readonly places = new Map<Family, Set<string>>();
  private readonly cuts: Cuts;
  private readonly detours: Detours;
  private readonly suspects: Suspects;
  /** Without ranges. */
  private readonly concrete: Program;
  private readonly analysed: Program;
  /** The flows along the paths that have been ruled out. */
  private readonly spurious: (readonly Node[])[] = [];
  private readonly everywhere: readonly string[];

  constructor(
    private readonly context: TaskContext,
    private readonly ranges: ReadonlyMap<string, Interval>,
  ) {
    const { task } = context;
    this.system = new System(task, ranges);
    this.families = new Families(task, ranges);
    this.trials = new Trials(this.system);
    this.concrete = new Program(task.model, new Map());
    this.analysed = new Program(task.model, ranges);
    this.cuts = new Cuts(this.families, this.analysed, this.system.flow.landmarks.heads);
    this.detours = new Detours(task.model, this.families);
    this.suspects = new Suspects(task.model, this.families, this.detours);
    this.everywhere = [...this.system.flow.landmarks.heads, TERMINAL];
  }

  get work(): number {
    return this.system.work + this.concrete.machine.work + this.analysed.machine.work;
  }

  /** What the formulas read is needed everywhere. So, most likely, are the few variables of a large table of cases. */
  get firstLevels(): Levels {
    const { task } = this.context;
    const isTable = isTableOfCases(task.model);
    const level = { ...LOCAL, cuts: isTable ? 2 : 1, places: this.everywhere };
    const needed = this.families.among(isTable ? task.model.variables : observedVariables(task)).filter(isNumber);
    return { families: new Map(needed.map((family) => [family, level])), ranks: [] };
  }

  precisionOf(levels: Levels): Precision {
    return precisionOf(levels, this.ranges, this.cuts);
  }

  /** A drifting variable is expected to stay in its cell. */
  private readonly limitOf = (name: string, value: bigint): Interval => {
    const tracking = { variables: [], cuts: this.cuts.of(this.families.of(name)!, 2) };
    return new Cells(tracking, this.ranges.get(name) ?? ANY).widened(pointAt(value));
  };

  /** The stage that gives a cell to each value beyond the window that the path's numbers take. */
  private *valuesStage(levels: Levels, nodes: readonly Node[]): Work<Stage> {
    const { machine, slotOf } = this.system.program;
    const numbers = [...levels.families.keys()].filter(isNumber);
    const seen = new Map(numbers.map((family) => [family, new Set<bigint>()]));
    const exact = numbers.map((family): [Family, Level] => [
      family,
      { ...LOCAL, window: EVERY_VALUE, places: this.everywhere },
    ]);
    const precision = this.precisionOf({ ...levels, families: new Map([...levels.families, ...exact]) });
    yield* this.trials.rulesOut(precision, nodes, () => {
      for (const [{ name }, values] of seen) {
        const value = machine.values[slotOf(name)];
        if (value !== undefined && typeof value !== 'object' && abs(BigInt(value)) > BYTES.window)
          values.add(BigInt(value));
      }
    });
    const valuesOf = (family: Family): bigint[] =>
      [...(seen.get(family) ?? [])].slice(
        0,
        Math.max(0, MAX_VALUES - (levels.families.get(family)?.values.length ?? 0)),
      );
    return { kinds: ['scalar', 'clock'], levels: [BYTES], valuesOf };
  }

  private *refined(path: Path, nodes: readonly Node[], levels: Levels): Work<Judgement> {
    const known = new Set(levels.ranks.map(termKey));
    const ranks = this.suspects.ranksOn(path).filter((rank) => !known.has(termKey(rank)));
    const refinementOf = (isSliced: boolean): Refinement => {
      const suspects = this.suspects.familiesOn(nodes[0]!, path, isSliced);
      for (const [family, places] of suspects)
        this.places.set(family, new Set([...(this.places.get(family) ?? []), ...places]));
      return new Refinement(levels, suspects, ranks, (tried) => this.trials.rulesOut(this.precisionOf(tried), nodes));
    };
    const sliced = refinementOf(true);
    const cheap = yield* sliced.through(CONTROL_STAGES);
    if (cheap !== undefined) return { refined: cheap };

    const detours = this.detours.on(path.moves.slice(0, path.loop), (family) =>
      Boolean(levels.families.get(family)?.places.length),
    );
    const replay = (some: readonly Detour[], budget: number): Work<ExplicitRun | undefined> =>
      runAlong(this.context, this.concrete, path, some, this.limitOf, budget);
    for (const some of detours.length > 0 ? [detours, []] : [[]]) {
      const run = yield* replay(some, REPLAY_WORK);
      if (run !== undefined) return { run };
    }

    const [guess, whole] = [sliced.everything, refinementOf(false)];
    const refined =
      (yield* sliced.through(DATA_STAGES)) ??
      (yield* whole.through([...CONTROL_STAGES, ...DATA_STAGES, ...WIDE_STAGES])) ??
      (yield* whole.through([yield* this.valuesStage(whole.everything, nodes)]));
    if (refined !== undefined) return { refined };
    // Bytes that pass a checksum may have to be tried one by one, which is still cheaper than to track it.
    const hasChecksum = [...this.places.keys()].some(({ kind }) => kind === 'checksum');
    const run = hasChecksum ? yield* replay(detours, LONG_REPLAY_WORK) : undefined;
    return run ? { run } : { refined: yield* whole.through(LAST_STAGES), guess };
  }

  /** Whether the levels still rule out every path that has been. */
  *areEnough(levels: Levels): Work<boolean> {
    const precision = this.precisionOf(levels);
    for (const nodes of this.spurious.toReversed()) if (!(yield* this.trials.rulesOut(precision, nodes))) return false;
    return true;
  }

  /** `isFresh` says that the search found the path under these very levels. */
  *judged(path: Path, levels: Levels, isFresh: boolean): Work<Judgement> {
    const nodes = flowAlong(this.system.flow.root, path);
    if (!isFresh && (yield* this.trials.rulesOut(this.precisionOf(levels), nodes))) return {};
    const { run, refined, guess } = yield* this.refined(path, nodes, levels);
    const isConcurrent = this.context.task.model.processes.length > 0;
    if (refined !== undefined) this.spurious.push(nodes);
    return {
      run,
      refined: refined && generalised(levels, refined, this.families, this.everywhere, isConcurrent),
      guess,
    };
  }
}
