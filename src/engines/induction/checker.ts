import type { Resources } from '../../analysis/context.ts';
import type { Work } from '../../analysis/meter.ts';
import { coneOf, variablesOf } from '../../analysis/symbolic/domains.ts';
import { Encoding } from '../../analysis/symbolic/encoding.ts';
import { choicesFor } from '../../analysis/symbolic/runs.ts';
import type { Goal, PathStep, Reached, System, SystemEdge, Unreachable } from '../../analysis/symbolic/system.ts';
import { symmetriesOf } from '../../analysis/symmetry.ts';
import { START } from '../../kernel/proof/problem.ts';
import { all, type Condition, conjuncts, not } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { inRange } from '../../logic/ranges.ts';
import { choiceNames, fire, isChoice } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import { conditionVariables } from '../../logic/variables.ts';
import { type Cube, clauseOf, conditionsOf, Literals } from './cube.ts';
import { Frames } from './frames.ts';
import { GOAL, Ic3, type Obligation } from './ic3.ts';
import type { Lemma, Witness } from './lemmas.ts';
import { neededLemmas } from './minimise.ts';
import { Miner } from './mining.ts';

function exitOf({ from, choices, guard }: Goal): SystemEdge {
  return { from, to: GOAL, choices, guard, update: new Map() };
}

/** Decides which states a system can reach. It keeps its lemmas from one question to the next. */
export class InvariantChecker<Edge extends SystemEdge> {
  private readonly encoding: Encoding;
  private readonly frames: Frames;
  private readonly literals = new Literals();
  private readonly ic3: Ic3;
  private readonly entering: Map<number, SystemEdge[]>;
  private readonly asked: Goal[] = [];
  /** The cone of influence of the guards, and of all that has been asked. */
  private relevant = new Map<number, Set<string>>();
  /** The edges into `GOAL`, with the goals that they stand for. */
  private exits: ReadonlyMap<SystemEdge, Goal> = new Map();
  private readonly nodes: readonly number[];
  private readonly miner: Miner;
  /** No path reaches the current goals in this many edges after its first, or fewer. */
  depth?: number;

  constructor(
    private readonly system: System<Edge>,
    private readonly resources: Resources,
  ) {
    this.encoding = new Encoding(system, resources);
    this.entering = groupBy(system.edges, (edge) => edge.to);
    this.frames = new Frames(
      this.encoding,
      (node) => this.entering.get(node) ?? [],
      (node) => this.relevant.get(node) ?? [],
    );
    this.nodes = [...this.entering.keys()];
    this.miner = new Miner(this.frames, this.literals, this.nodes, this.asked);
    this.ic3 = new Ic3(this.frames, this.literals, this.miner, symmetriesOf([...this.encoding.domains.keys()]));
    for (const node of this.nodes) this.frames.at(node);
  }

  private track(goals: readonly Goal[]): void {
    const isKnown = ({ from, guard }: Goal): boolean =>
      this.relevant.has(from) &&
      [...conditionVariables(guard)].every((name) => isChoice(name) || this.relevant.get(from)!.has(name));
    const fresh = goals.filter((goal) => !isKnown(goal));
    if (fresh.length === 0) return;
    this.asked.push(...fresh);
    this.relevant = coneOf(this.system.edges, this.asked);
    this.frames.close();
    this.miner.interrupt();
  }

  private conditions(lemmas: readonly Lemma[]): Map<number, Condition> {
    const own = groupBy(lemmas, ({ node }) => node);
    const at = (node: number): Condition => {
      const bounds = [...(this.relevant.get(node) ?? [])].map((name) => inRange(name, this.encoding.domains.get(name)));
      return all([...(own.get(node) ?? []).map(({ cube }) => clauseOf(cube)), ...bounds]);
    };
    return new Map(this.nodes.map((node) => [node, at(node)]));
  }

  /** What is known to hold so far. It is inductive. */
  invariant(): Map<number, Condition> {
    return this.conditions(this.frames.invariants());
  }

  /** After `check` has found the goals unreachable, the part of its invariant that this takes. */
  *essentialInvariant(): Work<Map<number, Condition>> {
    return this.conditions(yield* neededLemmas(this.frames, GOAL));
  }

  /** Learns the conjuncts of the candidates that are inductive. It goes on trying the others as lemmas. */
  *suggest(candidates: ReadonlyMap<number, readonly Condition[]>): Work<void> {
    const cubes = (node: number): Cube[] =>
      (candidates.get(node) ?? []).flatMap(conjuncts).map((part) => this.literals.cube(conjuncts(not(part))));
    this.track([...candidates].flatMap(([from, parts]) => parts.map((guard) => ({ from, choices: 0, guard }))));
    this.miner.interrupt();
    yield* this.miner.round(cubes);
    for (const node of this.nodes) {
      for (const cube of cubes(node))
        if (this.frames.excludedUpTo(node, cube) < Infinity) this.frames.add(node, cube, 0);
    }
  }

  /**
   * An invariant that excludes all the goals, or a path to one; `undefined` if the solver gives up. It may never end.
   * It can be abandoned at any pause, but only the latest call may be resumed.
   */
  *check<Target extends Goal>(goals: readonly Target[]): Work<Unreachable | Reached<Edge, Target> | undefined> {
    // The domains cover only the first values that the system's own edges allow.
    for (const goal of goals.filter(({ from }) => from === START)) {
      const values = this.resources.solver.solve(goal.guard);
      if (values === 'unsat') continue;
      if (values === 'unknown') return undefined;
      const initial = this.completed(values, [goal]);
      return {
        kind: 'reached',
        initial,
        steps: [],
        goal,
        choices: choiceNames(goal).map((name) => values.get(name) ?? 0n),
      };
    }
    this.track(goals);
    const exits = new Map<SystemEdge, Target>(goals.map((goal) => [exitOf(goal), goal]));
    this.exits = exits;
    this.entering.set(GOAL, [...exits.keys()]);
    this.frames.reset(GOAL);
    this.depth = undefined;
    this.ic3.cti = undefined;
    for (let top = 2; ; top++) {
      const found = yield* this.ic3.block(top);
      if (found === 'unreachable') return { kind: 'unreachable', invariant: this.invariant() };
      if (found === 'unknown') return undefined;
      if (found !== 'blocked') return this.pathOf(found.witness, found.into, exits);
      this.depth = top - 2;
      yield* this.ic3.propagate(top - 1);
    }
  }

  /** The latest step into a state that meets a goal, from one that the lemmas allowed. */
  get cti(): { readonly edge: Edge; readonly values: Valuation; readonly goal: Goal } | undefined {
    const { witness, exit } = this.ic3.cti ?? {};
    return witness && { edge: witness.edge as Edge, values: witness.before.values, goal: this.exits.get(exit!)! };
  }

  /** An estimate of what it holds. */
  get bytes(): number {
    return this.encoding.bytes;
  }

  /** Frees its solvers. */
  close(): void {
    this.miner.interrupt();
    this.frames.close();
  }

  /** With a value for each variable, also outside the cone of influence. */
  private completed(values: Valuation, goals: readonly Goal[]): Valuation {
    const names = variablesOf([...this.system.edges, ...goals.map(exitOf)]);
    return new Map(names.map((name) => [name, values.get(name) ?? this.encoding.domains.get(name)?.low ?? 0n]));
  }

  private pathOf<Target extends Goal>(
    first: Witness,
    start: Obligation,
    exits: ReadonlyMap<SystemEdge, Target>,
  ): Reached<Edge, Target> | undefined {
    const initial = this.completed(first.before.values, [...exits.values()]);
    const steps: PathStep<Edge>[] = [];
    let values: Valuation = initial;
    for (let next = { edge: first.edge, into: start }; ; next = next.into.next!) {
      const { edge, into } = next;
      const choices = choicesFor(this.resources.solver, edge, values, all(conditionsOf(into.cube)));
      if (choices === undefined) return undefined;
      if (edge.to === GOAL) return { kind: 'reached', initial, steps, goal: exits.get(edge)!, choices };
      values = fire(edge, values, choices)!;
      steps.push({ edge: edge as Edge, choices, after: values });
    }
  }
}
