// IC3 (Bradley, VMCAI 2011) on a graph, with frames for each node and cubes of linear bounds.

import { relevantVariables } from '../../kernel/proof/compress.ts';
import { START } from '../../kernel/proof/problem.ts';
import { all, type Condition, conditionVariables, substitute } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { choiceNames, fire, isChoice } from '../../logic/relation.ts';
import { asSubstitution, type Valuation } from '../../logic/term.ts';
import type { Work } from '../engine.ts';
import { type Cube, clauseOf, Literals } from './cube.ts';
import { inDomain, variablesOf } from './domains.ts';
import { Encoding, type Resources } from './encoding.ts';
import { Frames, type Witness } from './frames.ts';
import { Generaliser } from './generalise.ts';
import { preimage } from './projection.ts';
import type { Goal, PathStep, Reached, System, SystemEdge, Unreachable } from './system.ts';

/** The node that the goals lead to. */
const GOAL = -2;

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
  /** The cone of influence of the guards, and of all that has been asked. */
  private relevant = new Map<number, Set<string>>();
  /** No path of this many edges reaches the current goals. */
  depth = 0;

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
    for (const node of this.entering.keys()) this.frames.at(node);
  }

  private readonly asked: SystemEdge[] = [];

  private track(goals: readonly Goal[]): void {
    const isKnown = ({ from, guard }: Goal): boolean =>
      this.relevant.has(from) &&
      [...conditionVariables(guard)].every((name) => isChoice(name) || this.relevant.get(from)!.has(name));
    const fresh = goals.filter((goal) => !isKnown(goal));
    if (fresh.length === 0) return;
    for (const goal of fresh) this.asked.push({ ...goal, to: GOAL, update: new Map() });
    this.relevant = relevantVariables([...this.system.edges, ...this.asked].map((edge) => ({ ...edge, blocked: [] })));
    this.frames.close();
  }

  /** What is known to hold so far. It is inductive. */
  invariant(): Map<number, Condition> {
    const at = (node: number): Condition => {
      const lemmas = this.frames.at(node).filter(({ level }) => level === Infinity);
      const bounds = [...(this.relevant.get(node) ?? [])].map((name) =>
        inDomain(name, this.encoding.domains.get(name)),
      );
      return all([...lemmas.map(({ cube }) => clauseOf(cube)), ...bounds]);
    };
    return new Map([...this.entering.keys()].flatMap((node) => (node === GOAL ? [] : [[node, at(node)]])));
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
    for (this.depth = 0; ; this.depth++) {
      const found = yield* this.block(this.depth + 2);
      if (found === 'unreachable') return { kind: 'unreachable', invariant: this.invariant() };
      if (found === 'unknown') return undefined;
      if (found !== 'blocked') return this.pathOf(found.witness, found.into, exits);
      yield* this.propagate(this.depth + 1);
    }
  }

  /** Frees its solvers. */
  close(): void {
    this.frames.close();
  }

  /** Excludes the goals from frame `top - 1`. */
  private *block(top: number): Work<'blocked' | 'unreachable' | 'unknown' | { witness: Witness; into: Obligation }> {
    const { frames } = this;
    const queue: Obligation[] = [{ node: GOAL, cube: [], level: top }];
    for (;;) {
      if (this.encoding.shouldPause()) yield;
      const obligation = queue.reduce((first, other) => (other.level <= first.level ? other : first));
      const { node, cube, level } = obligation;
      let excluded = node === GOAL ? -1 : frames.excludedUpTo(node, cube);
      if (excluded < level) {
        const answer = frames.enter(node, cube, level);
        if (answer === undefined) return 'unknown';
        if (answer.kind === 'witness') {
          const { edge, before } = answer;
          if (edge.from === START) return { witness: answer, into: obligation };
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
      if (obligation.level >= top) queue.splice(queue.indexOf(obligation), 1);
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
      const target = substitute(all(into.cube.map(({ condition }) => condition)), edge.update);
      const open = substitute(all([edge.guard, target]), asSubstitution(values));
      const chosen = edge.choices === 0 ? new Map() : this.resources.solver.solve(open);
      if (typeof chosen === 'string') return undefined;
      const choices = choiceNames(edge).map((name) => chosen.get(name) ?? 0n);
      if (edge.to === GOAL) return { kind: 'reached', initial, steps, goal: exits.get(edge)!, choices };
      values = fire(edge, values, choices)!;
      steps.push({ edge: edge as Edge, choices, after: values });
    }
  }
}
