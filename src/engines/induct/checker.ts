// IC3 (Bradley, VMCAI 2011) on a graph, with frames for each node and cubes of linear bounds.

import { START } from '../../kernel/proof/problem.ts';
import { all, type Condition, conditionVariables, conjuncts, not } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { fire, isChoice } from '../../logic/relation.ts';
import type { Valuation } from '../../logic/term.ts';
import type { Work } from '../engine.ts';
import { type Cube, clauseOf, Literals } from './cube.ts';
import { coneOf, inDomain, variablesOf } from './domains.ts';
import { Encoding, type Resources } from './encoding.ts';
import { Frames, type Lemma, type Witness } from './frames.ts';
import { Generaliser } from './generalise.ts';
import { neededLemmas } from './minimise.ts';
import { Miner } from './mining.ts';
import { preimage } from './projection.ts';
import { choicesFor } from './runs.ts';
import type { Goal, PathStep, Reached, System, SystemEdge, Unreachable } from './system.ts';

/** The node that the goals lead to. */
const GOAL = -2;
/** An obligation that is blocked is tried again one level up, which finds deep paths early. It may also never end. */
const MAX_RETRIES = Number(process.env.RETRY ?? 60);

/** Every state of the cube has a path to a goal, which starts with `next`. */
interface Obligation {
  readonly node: number;
  readonly cube: Cube;
  readonly next?: { readonly edge: SystemEdge; readonly into: Obligation };
  level: number;
}

/** Decides which states a system can reach. It keeps its lemmas from one question to the next. */
export class InvariantChecker<Edge extends SystemEdge> {
  private readonly encoding: Encoding;
  private readonly frames: Frames;
  private readonly literals = new Literals();
  private readonly generaliser: Generaliser;
  private readonly entering: Map<number, SystemEdge[]>;
  private readonly asked: Goal[] = [];
  /** The cone of influence of the guards, and of all that has been asked. */
  private relevant = new Map<number, Set<string>>();
  private readonly nodes: readonly number[];
  private readonly miner: Miner;
  /** No path reaches the current goals in this many edges after its first, or fewer. */
  depth?: number;
  /** The latest step into a state that meets a goal, from one that the lemmas allowed. */
  breach?: { readonly edge: Edge; readonly values: Valuation };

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
    this.generaliser = new Generaliser(this.frames, this.literals);
    this.nodes = [...this.entering.keys()];
    this.miner = new Miner(this.frames, this.literals, this.nodes, this.asked);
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
      const bounds = [...(this.relevant.get(node) ?? [])].map((name) =>
        inDomain(name, this.encoding.domains.get(name)),
      );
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
    this.track(goals);
    const exits = new Map<SystemEdge, Target>(goals.map((goal) => [{ ...goal, to: GOAL, update: new Map() }, goal]));
    this.entering.set(GOAL, [...exits.keys()]);
    this.frames.reset(GOAL);
    this.depth = undefined;
    this.breach = undefined;
    for (let top = 2; ; top++) {
      const found = yield* this.block(top);
      if (found === 'unreachable') return { kind: 'unreachable', invariant: this.invariant() };
      if (found === 'unknown') return undefined;
      if (found !== 'blocked') return this.pathOf(found.witness, found.into, exits);
      this.depth = top - 2;
      yield* this.propagate(top - 1);
    }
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

  /** Excludes the goals from frame `top - 1`. */
  private *block(top: number): Work<'blocked' | 'unreachable' | 'unknown' | { witness: Witness; into: Obligation }> {
    const { frames } = this;
    const queue: Obligation[] = [{ node: GOAL, cube: [], level: top }];
    for (let retries = 0; ; ) {
      if (this.encoding.shouldPause()) {
        yield;
        yield* this.miner.advance();
      }
      const obligation = queue.reduce((first, other) => (other.level <= first.level ? other : first));
      const { node, cube, level } = obligation;
      let excluded = node === GOAL ? -1 : frames.excludedUpTo(node, cube);
      if (excluded < level) {
        const answer = frames.enter(node, cube, level);
        if (answer === undefined) return 'unknown';
        if (answer.kind === 'witness') {
          const { edge, before } = answer;
          if (edge.from === START) return { witness: answer, into: obligation };
          if (obligation.next?.into.node === GOAL) this.breach = { edge: edge as Edge, values: before.values };
          const bounds = preimage(
            edge,
            cube.map(({ condition }) => condition),
            before.values,
          );
          queue.push({
            node: edge.from,
            cube: this.literals.cube(bounds),
            next: { edge, into: obligation },
            level: level - 1,
          });
          continue;
        }
        if (node === GOAL) return answer.level === Infinity ? 'unreachable' : 'blocked';
        let lemma = this.generaliser.generalise(node, answer, level);
        while (lemma.level < top - 1) {
          const higher = frames.enter(node, lemma.cube, lemma.level + 1);
          if (higher?.kind !== 'blocked') break;
          lemma = higher;
        }
        excluded = frames.add(node, lemma.cube, lemma.level).level;
      }
      obligation.level = excluded + 1;
      if (obligation.level >= top || ++retries > MAX_RETRIES) queue.splice(queue.indexOf(obligation), 1);
    }
  }

  /** Raises the lemmas that the step preserves. Once a level has none left, those above it are invariants. */
  private *propagate(top: number): Work<void> {
    const { frames } = this;
    for (let level = 0; level <= top; level++) {
      for (const lemma of frames.all().filter((each) => each.level === level)) {
        if (lemma.level !== level || (lemma.obstacle !== undefined && frames.allows(lemma.obstacle, level))) continue;
        const answer = frames.enter(lemma.node, lemma.cube, level + 1);
        if (answer?.kind !== 'blocked') lemma.obstacle = answer;
        else if (answer.cube.length < lemma.cube.length) frames.add(lemma.node, answer.cube, answer.level);
        else frames.raise(lemma, answer.level);
        if (this.encoding.shouldPause()) yield;
      }
      if (frames.all().some((lemma) => lemma.level === level)) continue;
      for (const lemma of frames.all())
        if (lemma.level > level && lemma.level < Infinity) frames.raise(lemma, Infinity);
      return;
    }
  }

  private pathOf<Target extends Goal>(
    first: Witness,
    start: Obligation,
    exits: ReadonlyMap<SystemEdge, Target>,
  ): Reached<Edge, Target> | undefined {
    const names = variablesOf([...this.system.edges, ...exits.keys()]);
    const fallback = (name: string): bigint => this.encoding.domains.get(name)?.low ?? 0n;
    const initial = new Map(names.map((name) => [name, first.before.values.get(name) ?? fallback(name)]));
    const steps: PathStep<Edge>[] = [];
    let values: Valuation = initial;
    for (let next = { edge: first.edge, into: start }; ; next = next.into.next!) {
      const { edge, into } = next;
      const choices = choicesFor(this.resources.solver, edge, values, all(into.cube.map(({ condition }) => condition)));
      if (choices === undefined) return undefined;
      if (edge.to === GOAL) return { kind: 'reached', initial, steps, goal: exits.get(edge)!, choices };
      values = fire(edge, values, choices)!;
      steps.push({ edge: edge as Edge, choices, after: values });
    }
  }
}
