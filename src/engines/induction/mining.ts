// Invariants that are guessed, and not derived from a goal.

import type { Work } from '../../analysis/meter.ts';
import type { Goal } from '../../analysis/symbolic/system.ts';
import { START } from '../../kernel/proof/problem.ts';
import { addConstant } from '../../logic/term.ts';
import { termMentions } from '../../logic/variables.ts';
import { Conjecture } from './conjecture.ts';
import type { Cube, Literals } from './cube.ts';
import type { Frames } from './frames.ts';
import { proveConjectures } from './prove-conjectures.ts';
import { comparedTerms, templatesOf } from './templates.ts';

/** The milliseconds of work before the first round. Most questions are settled sooner than invariants could be mined. */
const FIRST_DELAY = 250;
const FIRST_BUDGET = 4000;
/** The miner's part of the engine's work while a round is under way. */
const SHARE = 0.8;
/** The lemmas of a node that lend their forms to a round. */
const MAX_LENDERS = 30;

/**
 * Works in rounds, beside IC3. The first splits only by comparisons of parameters. The others split by all, and borrow
 * the forms of lemmas.
 */
export class Miner {
  private rounds = 0;
  private due = FIRST_DELAY;
  /** The work of the round that is under way. */
  private own = 0;
  private running?: Work<void>;

  constructor(
    private readonly frames: Frames,
    private readonly literals: Literals,
    private readonly nodes: readonly number[],
    private readonly goals: readonly Goal[],
  ) {}

  /** A whole round, with the cubes that are offered for each node. */
  *round(offered: (node: number) => readonly Cube[]): Work<void> {
    const { frames, literals, nodes } = this;
    const edges = nodes.flatMap((node) => frames.entering(node));
    const compared = comparedTerms([...this.goals, ...edges]);
    const assigned = new Set(edges.flatMap(({ from, update }) => (from === START ? [] : [...update.keys()])));
    const conjectures = nodes.map((node) => {
      const lenders = frames
        .at(node)
        .filter(({ level }) => level < Infinity)
        .sort((a, b) => b.level - a.level);
      const borrowed = (this.rounds === 0 ? [] : lenders.slice(0, MAX_LENDERS))
        .flatMap(({ cube }) => cube)
        .flatMap(({ form, least }) => (form === undefined ? [] : [addConstant(form, -least)]));
      const variables = [...frames.variablesAt(node)];
      const splits =
        this.rounds === 0 ? compared.filter((term) => !termMentions(term, (name) => assigned.has(name))) : compared;
      const templates = templatesOf(variables, [...compared, ...borrowed], splits, frames.encoding.domains, literals);
      return [node, new Conjecture(literals, templates, offered(node))] as const;
    });
    yield* proveConjectures(frames, new Map(conjectures), FIRST_BUDGET * 2 ** this.rounds);
    this.due = (this.rounds++ === 0 ? 1.5 : 3) * frames.encoding.work;
  }

  /** Takes its share of the work since a round fell due. The round outlives a caller that gives up. */
  *advance(): Work<void> {
    const { encoding } = this.frames;
    while (this.own < SHARE * (encoding.work - this.due)) {
      const started = encoding.work;
      this.running ??= this.round(() => []);
      if (this.running.next().done) this.interrupt();
      else this.own += encoding.work - started;
      yield;
    }
  }

  /** Ends the round that is under way. */
  interrupt(): void {
    this.running?.return();
    this.own = 0;
    this.due = Math.max(this.due, this.frames.encoding.work);
    this.running = undefined;
  }
}
