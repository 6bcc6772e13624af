import { formOf, isController, isMachineCode, isTableOfCases, looksFinite } from '../../analysis/form.ts';
import type { Work } from '../../analysis/meter.ts';
import { type Failure, prove } from '../../kernel/abstraction/check.ts';
import { Graph } from '../../kernel/abstraction/graph.ts';
import { TOO_MUCH_WORK } from '../../kernel/abstraction/machine.ts';
import type { Abstraction, Precision } from '../../kernel/abstraction/precision.ts';
import { Program } from '../../kernel/abstraction/program.ts';
import { findings } from '../../kernel/abstraction/search.ts';
import type { Evidence } from '../../kernel/evidence.ts';
import type { Engine, Search, SearchContext } from '../engine.ts';
import { growthOf } from './growth.ts';
import { Judge } from './judge.ts';
import type { Levels } from './levels.ts';
import { lassoInto, type Path, prefixesThrough } from './paths.ts';
import { inductiveRanges } from './ranges.ts';
import { strengthened, weakened } from './rebalance.ts';

export const REFINEMENT = 'abstraction refinement';

/** The milliseconds of one unit of a machine's work. */
const UNIT = 3e-5;
/** A search that takes longer is started again in the kernel, which then need not repeat it. */
const OWN_SEARCH_WORK = 1.5e6;
/** One search gives up to so many paths, while that at most doubles its work. */
const MAX_PATHS = 12;
/** So often a path may be neither ruled out nor replayed. */
const MAX_GUESSES = 3;
/** A search that takes this much work is compared with others, but only so many are. */
const MAX_COMPARISONS = 8;
const DATA_RANGE = 100n;
const LARGE_SEARCH_WORK = 8e6;
const [FIRST_REPORT, REPORT_GROWTH] = [10_000, 1.4];

class Refiner {
  levels: Levels;
  /** That of the kernel's searches. */
  private sealedWork = 0;
  private readonly compared = new Set<Levels>();

  constructor(
    private readonly context: SearchContext,
    readonly judge: Judge,
  ) {
    this.levels = judge.firstLevels;
  }

  get work(): number {
    return this.judge.work + this.sealedWork;
  }

  /** A short search, on what the earlier ones have compiled. There is no result if it would take longer. */
  private *searchBriefly(precision: Precision): Work<Abstraction | Failure | undefined> {
    const { judge } = this;
    const until = judge.work + OWN_SEARCH_WORK;
    const graph = new Graph(judge.system, precision);
    const rest = findings(graph);
    for (let next = rest.next(); judge.work < until || next.done || next.value; next = rest.next()) {
      if (next.done) return { ...precision, kind: 'abstraction', states: graph.states.size };
      if (next.value !== undefined) return { graph, finding: next.value, rest };
      yield;
    }
    return undefined;
  }

  /** There is no result if memory runs out. */
  private *search(): Work<Abstraction | Failure | undefined> {
    const { judge, context } = this;
    const precision = judge.precisionOf(this.levels);
    const brief = isTableOfCases(context.task.model) ? undefined : yield* this.searchBriefly(precision);
    if (brief !== undefined) return brief;
    const [sealed, before] = [prove(context.task, precision), this.sealedWork];
    for (let next = sealed.next(), report = FIRST_REPORT; ; next = sealed.next()) {
      if (next.done) return next.value;
      const { states, bytes, work } = next.value;
      this.sealedWork = before + work;
      if (states > report || bytes > context.memory) {
        context.report({ growth: growthOf(context.task.model, judge.families, next.value) });
        report = REPORT_GROWTH * states;
      }
      if (work > LARGE_SEARCH_WORK && !this.compared.has(this.levels) && this.compared.size < MAX_COMPARISONS) {
        this.compared.add(this.levels);
        const depthOf = (levels: Levels): Work<number> => judge.trials.depthOf(judge.precisionOf(levels));
        const better =
          (yield* strengthened(this.levels, judge.places, depthOf)) ??
          (yield* weakened(this.levels, (levels) => judge.areEnough(levels), depthOf));
        this.levels = better ?? this.levels;
        if (better !== undefined) return yield* this.search();
      }
      if (bytes > context.memory) return undefined;
      yield;
    }
  }

  private *pathsOf({ graph, finding, rest }: Failure, spent: number): Work<Path[]> {
    if ('component' in finding) return [yield* lassoInto(graph, finding.component)];
    const seen = new Set<number | undefined>();
    const paths = prefixesThrough(graph, finding.final, seen);
    const until = graph.machine.work + Math.min(spent, OWN_SEARCH_WORK);
    for (const next of rest) {
      if (next === undefined || 'component' in next || paths.length >= MAX_PATHS || graph.machine.work > until) break;
      paths.push(...prefixesThrough(graph, next.final, seen));
    }
    return paths.slice(0, MAX_PATHS);
  }

  *run(): Work<Evidence | undefined> {
    for (let guesses = 0; guesses <= MAX_GUESSES; ) {
      const before = this.work;
      const outcome = yield* this.search();
      const old = this.levels;
      if (outcome === undefined) this.context.report({ note: 'the abstract states did not fit in memory' });
      if (outcome === undefined || 'kind' in outcome) return outcome;
      let fallback: Levels | undefined;
      for (const path of yield* this.pathsOf(outcome, this.work - before)) {
        const { run, refined, guess } = yield* this.judge.judged(path, this.levels, this.levels === old);
        if (run !== undefined) return run;
        this.levels = refined ?? this.levels;
        fallback ??= guess;
      }
      if (this.levels !== old) continue;
      // With more tracked, the search may come upon a counterexample that is easier to replay.
      this.levels = fallback ?? old;
      guesses += fallback === undefined ? Infinity : 1;
    }
    return undefined;
  }
}

function* search(context: SearchContext): Search<Evidence> {
  const { task, meter } = context;
  let [spent, refiner] = [0, undefined as Refiner | undefined];
  const program = new Program(task.model, new Map());
  function* refine(): Work<Evidence | undefined> {
    refiner = new Refiner(context, new Judge(context, yield* inductiveRanges(program)));
    return yield* refiner.run();
  }
  try {
    for (const steps = refine(); ; ) {
      const { done, value: evidence } = steps.next();
      const work = program.machine.work + (refiner?.work ?? 0);
      meter.spend((work - spent) * UNIT);
      spent = work;
      yield evidence && { evidence, technique: REFINEMENT };
      if (done) return;
    }
  } catch (error) {
    if (error !== TOO_MUCH_WORK) throw error;
  }
}

/** Enumerates only what the property has been shown to need, and tracks more whenever a counterexample is spurious. */
export const abstraction: Engine = {
  name: 'abstraction',
  view: 'written',
  refutes: true,
  needsSolver: false,
  fitness(task) {
    const { model } = task;
    if (formOf(model) === 'counters') return 'unsuited';
    if (isController(model) || isMachineCode(model)) return 'preferred';
    // In a finite design without data, there is little to hide.
    const hasData = [...(model.sorts?.values() ?? [])].some(({ low, high }) => high - low >= DATA_RANGE);
    return hasData || !looksFinite(task) ? 'applicable' : 'unsuited';
  },
  search,
};
