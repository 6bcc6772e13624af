// Symbolic execution that learns a shortcut for each cycle it completes, after Frohn and Giesl,
// "Proving non-termination by acceleration driven clause learning" (CADE 2023).

import { evaluateTerm } from '../../../logic/evaluate.ts';
import { choice } from '../../../logic/relation.ts';
import { type Valuation, variable } from '../../../logic/term.ts';
import { type Block, withValues } from '../block.ts';
import { Starts } from '../initial-states.ts';
import type { Refuter } from '../refuter.ts';
import { recurrenceOf } from '../sets/cycle.ts';
import type { Findings } from '../technique.ts';
import { Agenda } from './agenda.ts';
import { Cases } from './cases.ts';
import { CycleLibrary } from './cycles.ts';
import { initialState, pathOf, type SymbolicState, successor } from './state.ts';

type Link = NonNullable<SymbolicState['last']>;

/** The most blocks of a path, and of a cycle, beyond one for each node of the graph. */
const MAX_DEPTH = 200;
const MAX_CYCLE_LENGTH = 30;
/** How many of the earlier visits to a node start a cycle that is analysed. Those before a learned block come free. */
const MAX_LOOK_BACK = 3;

class Execution {
  private readonly agenda = new Agenda();
  private readonly library: CycleLibrary;
  private readonly cases = new Cases();
  /** The blocks beyond the graph's that each state has been offered. */
  private readonly offered = new WeakMap<SymbolicState, Set<Block>>();

  constructor(
    private readonly refuter: Refuter,
    private readonly start: Valuation,
  ) {
    this.library = new CycleLibrary(refuter);
  }

  *run(): Findings {
    const { refuter, agenda } = this;
    yield* this.visit(initialState(refuter, this.start));
    for (let task = agenda.next(refuter.random); task !== undefined; task = agenda.next(refuter.random)) {
      yield* refuter.spend(10 + (refuter.graph.blocks.length >> 4));
      const state = yield* successor(refuter, ...task);
      if (state !== undefined) yield* this.visit(state);
    }
  }

  private *visit(state: SymbolicState): Findings {
    const { graph } = this.refuter;
    if (graph.isGoal(state.node)) return yield { ...pathOf(state, this.start), end: { kind: 'accepted' } };
    for (const links of graph.heads.has(state.node) ? this.cyclesEndingIn(state) : []) {
      const cases = links.map((link) => this.caseOf(link, state.model));
      if (this.library.isRedundant(cases)) continue;
      const { endless, shortcuts } = yield* this.library.lessonsOf(cases);
      for (const cycle of endless) yield* this.enter(state, cycle);
      const origin = links[0]!.before;
      if (shortcuts.some((shortcut) => this.isCovered(origin, cases, shortcut))) {
        for (const [i, { before, block }] of links.entries()) {
          if (cases[i] !== block) this.offer(before, this.cases.without(block, cases[i]!));
        }
        return;
      }
      for (const shortcut of shortcuts) if (origin.last?.block !== shortcut) this.offer(origin, shortcut);
    }
    if (state.depth < MAX_DEPTH + graph.size)
      for (const block of graph.leaving(state.node)) this.agenda.add(state, block);
  }

  /** The cycles that the path has just completed, shortest first. */
  private cyclesEndingIn(state: SymbolicState): Link[][] {
    const cycles: Link[][] = [];
    const links: Link[] = [];
    let visits = 0;
    for (
      let link = state.last;
      link && links.length < MAX_CYCLE_LENGTH + this.refuter.graph.size;
      link = link.before.last
    ) {
      links.unshift(link);
      if (link.before.node !== state.node) continue;
      if (!this.library.isLearned(link.block) && visits++ === MAX_LOOK_BACK) break;
      cycles.push([...links]);
    }
    return cycles;
  }

  /** The case of the link's block that `model` takes. */
  private caseOf({ before, block, symbols }: Link, model: Valuation): Block {
    if (this.library.isLearned(block) || Cases.isSingle(block)) return block;
    const scope = new Map<string, bigint>();
    for (const name of this.refuter.graph.live(block.from)) {
      scope.set(name, evaluateTerm(before.values.get(name) ?? variable(name), model));
    }
    for (const [i, symbol] of symbols.entries()) scope.set(choice(i), model.get(symbol)!);
    return this.cases.of(block, scope);
  }

  /** A round from `origin` reaches nothing new if it follows the shortcut, or a round that the shortcut replaces. */
  private isCovered(origin: SymbolicState, cycle: readonly Block[], shortcut: Block): boolean {
    if (shortcut.choices > 1) return false;
    if (origin.last?.block === shortcut) return true;
    let earlier = origin;
    for (const block of cycle.toReversed()) {
      if (earlier.last === undefined || this.caseOf(earlier.last, origin.model) !== block) return false;
      earlier = earlier.last.before;
    }
    return this.offered.get(earlier)?.has(shortcut) === true;
  }

  private offer(state: SymbolicState, block: Block): void {
    const known = this.offered.get(state) ?? new Set();
    if (!known.has(block)) this.agenda.add(state, block, this.library.sizeOf(block));
    this.offered.set(state, known.add(block));
  }

  /** Proposes the cycle as a recurrent set, if the state can meet its guard. */
  private *enter(state: SymbolicState, endless: Block): Findings {
    const inside = yield* successor(this.refuter, state, endless);
    if (inside === undefined) return;
    const { initial, steps } = pathOf(inside, this.start);
    const cycle = withValues(endless, steps.at(-1)!.choices);
    yield { initial, steps: steps.slice(0, -1), end: recurrenceOf(cycle, cycle.guard) };
  }
}

export function* symbolicExecution(refuter: Refuter): Findings {
  const start = yield* new Starts(refuter).next(() => 0n);
  if (start !== undefined) yield* new Execution(refuter, start).run();
}
