// IC3 (Bradley, VMCAI 2011) on a graph, with frames for each node and cubes of linear bounds.

import type { Work } from '../../analysis/meter.ts';
import { preimage } from '../../analysis/projection.ts';
import type { SystemEdge } from '../../analysis/symbolic/system.ts';
import { orbitOf } from '../../analysis/symmetry.ts';
import { START } from '../../kernel/proof/problem.ts';
import { all, conjuncts } from '../../logic/condition.ts';
import { abs } from '../../logic/integer.ts';
import type { Substitution } from '../../logic/term.ts';
import { mentions } from '../../logic/variables.ts';
import { type Cube, conditionsOf, type Literals } from './cube.ts';
import type { Blocked, Frames } from './frames.ts';
import { Generaliser } from './generalise.ts';
import type { Witness } from './lemmas.ts';
import type { Miner } from './mining.ts';

/** The node that the goals lead to. */
export const GOAL = -2;

/** An obligation that is blocked is tried again one level up, which finds deep paths early. It may also never end. */
const MAX_RETRIES = 60;
/** The solver's effort on a second try at a query without which the search cannot go on. */
const LAST_EFFORT = 3_000_000;
/** How many obligations a guess may give rise to, and how often the same guess is made. */
const GUESS_FUEL = 8;
const MAX_REPEATS = 3;
/** How many copies of lemmas may fail at first, and how many more for each that holds. */
const FIRST_CREDIT = 40;
const COPY_REWARD = 6;

/** Unless it stems from a guess, every state of the cube has a path to a goal, which starts with `next`. */
export interface Obligation {
  readonly node: number;
  readonly cube: Cube;
  readonly next?: { readonly edge: SystemEdge; readonly into: Obligation };
  readonly guess?: { fuel: number };
  level: number;
}

export class Ic3 {
  private readonly generaliser: Generaliser;
  private readonly guesses = new Map<string, number>();
  private credit = FIRST_CREDIT;
  cti?: { readonly witness: Witness; readonly exit: SystemEdge };

  constructor(
    private readonly frames: Frames,
    private readonly literals: Literals,
    private readonly miner: Miner,
    private readonly symmetries: readonly Substitution[],
  ) {
    this.generaliser = new Generaliser(frames, literals);
  }

  /** Excludes the goals from frame `top - 1`, or gives the first step of a path to one. */
  *block(top: number): Work<'blocked' | 'unreachable' | 'unknown' | { witness: Witness; into: Obligation }> {
    const { frames } = this;
    let queue: Obligation[] = [{ node: GOAL, cube: [], level: top }];
    for (let retries = 0; ; ) {
      if (frames.encoding.meter.shouldPause()) yield;
      yield* this.miner.advance();
      const obligation = queue.reduce((first, other) => (other.level <= first.level ? other : first));
      const { node, cube, level, guess } = obligation;
      let excluded = node === GOAL ? -1 : frames.excludedUpTo(node, cube);
      if (excluded < level) {
        const answer = frames.enter(node, cube, level) ?? frames.enter(node, cube, level, LAST_EFFORT);
        if (answer?.kind !== 'blocked') {
          const isInitial = answer?.edge.from === START;
          if (guess !== undefined && (answer === undefined || isInitial || guess.fuel-- === 0)) {
            queue = queue.filter((other) => other.guess !== guess);
          } else if (answer === undefined) return 'unknown';
          else if (isInitial) return { witness: answer, into: obligation };
          else queue.push(this.predecessor(obligation, answer));
          continue;
        }
        if (node === GOAL) return answer.level === Infinity ? 'unreachable' : 'blocked';
        const { series, ...lemma } = yield* this.generaliser.generalise(node, answer, level);
        excluded = this.learn(node, lemma, top - 1);
        this.copy(node, lemma.cube, excluded);
        if (series !== undefined && guess === undefined) queue.push(...this.guessAt(obligation, series));
      }
      obligation.level = excluded + 1;
      if (obligation.level >= top || guess !== undefined || ++retries > MAX_RETRIES)
        queue.splice(queue.indexOf(obligation), 1);
    }
  }

  private predecessor(into: Obligation, witness: Witness): Obligation {
    const { edge, before } = witness;
    if (into.next?.into.node === GOAL) this.cti = { witness, exit: into.next.edge };
    const cube = this.literals.cube(preimage(edge, conditionsOf(into.cube), before.values));
    return { node: edge.from, cube, next: { edge, into }, guess: into.guess, level: into.level - 1 };
  }

  /** Adds the lemma at the highest level, up to `top`, at which it holds, and returns that. */
  private learn(node: number, blocked: Blocked, top: number): number {
    let lemma = blocked;
    while (lemma.level < top) {
      const higher = this.frames.enter(node, lemma.cube, lemma.level + 1);
      if (higher?.kind !== 'blocked') break;
      lemma = higher;
    }
    this.frames.add(node, lemma.cube, lemma.level);
    return lemma.level;
  }

  /** Tries a lemma on the other copies of its processes, for as long as that often works. */
  private copy(node: number, cube: Cube, level: number): void {
    const { frames } = this;
    if (this.credit <= 0) return;
    const known = new Set(frames.variablesAt(node));
    for (const { condition } of orbitOf(all(conditionsOf(cube)), this.symmetries).slice(1)) {
      const image = this.literals.cube(conjuncts(condition));
      const isForeign = mentions(condition, (name) => !known.has(name));
      if (isForeign || frames.excludedUpTo(node, image) >= level) continue;
      const answer = frames.enter(node, image, level);
      if (answer?.kind === 'blocked') frames.add(node, answer.cube, answer.level);
      this.credit += answer?.kind === 'blocked' ? COPY_REWARD : -1;
    }
  }

  /** A single lemma of a series can do without signs and flags that the whole series needs, so they are put back. */
  private guessAt({ node, cube, level }: Obligation, series: Cube): Obligation[] {
    const key = `${node} ${series.map(({ id }) => id).sort()}`;
    const repeats = this.guesses.get(key) ?? 0;
    this.guesses.set(key, repeats + 1);
    if (repeats >= MAX_REPEATS) return [];
    const signs = cube.filter(({ form, least }) => form?.length === 1 && abs(least) <= 1n);
    return [
      { node, cube: this.literals.cube(conditionsOf([...series, ...signs])), guess: { fuel: GUESS_FUEL }, level },
    ];
  }

  /** Raises the lemmas that the step preserves. Once a level has none left, those above it are invariants. */
  *propagate(top: number): Work<void> {
    const { frames } = this;
    for (let level = 0; level <= top; level++) {
      for (const lemma of frames.all().filter((each) => each.level === level)) {
        if (lemma.level !== level || (lemma.obstacle !== undefined && frames.allows(lemma.obstacle, level))) continue;
        const answer = frames.enter(lemma.node, lemma.cube, level + 1);
        if (answer?.kind !== 'blocked') lemma.obstacle = answer;
        else if (answer.cube.length < lemma.cube.length) frames.add(lemma.node, answer.cube, answer.level);
        else frames.raise(lemma, answer.level);
        if (frames.encoding.meter.shouldPause()) yield;
      }
      if (frames.all().some((lemma) => lemma.level === level)) continue;
      for (const lemma of frames.all())
        if (lemma.level > level && lemma.level < Infinity) frames.raise(lemma, Infinity);
      return;
    }
  }
}
