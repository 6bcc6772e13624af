import { childOf, type Node, rootOf } from '../../analysis/log/trail.ts';
import type { Pulse } from '../../kernel/log/check.ts';
import { Frontier, type Spent } from '../../kernel/log/frontier.ts';
import type { Stepper, Successor } from '../../kernel/log/stepper.ts';
import { Stubborn } from '../../kernel/log/stubborn.ts';
import { costOf } from '../../kernel/log/sweep.ts';
import { TermTooLarge } from '../../logic/term.ts';
import type { LogEvent } from '../../product/log.ts';
import { leapTo } from './loops.ts';

export interface Limits {
  /** The work for one line. */
  readonly width: number;
  /** The same, for a line that the search leaves behind for good with states untried. */
  readonly tail: number;
  /** How many sets may be held. */
  readonly sets: number;
}

/** How far a search came. */
export interface Reach {
  /** How many events the nodes explain. There is no node if there is no initial state. */
  readonly events: number;
  readonly nodes: readonly Node[];
  /** The next event, unless they explain all. */
  readonly obstacle?: LogEvent;
  /** The nodes of some lines that had too many. */
  readonly crowds: readonly (readonly Node[])[];
  /** `exhausted`: nothing is left to try. `forgot`: nothing but what was left behind. */
  readonly end?: 'exhausted' | 'forgot' | 'memory';
}

/** The search goes back no further than so many lines. */
const WINDOW = 1024;
/** It gives up after the work for so many lines has brought it no further. */
const PATIENCE = 32;
const MOST_CROWDS = 8;

/** The sets before one event, in order of the hidden steps that led to them. */
interface Level {
  readonly event: LogEvent | undefined;
  readonly frontier: Frontier;
  readonly nodes: Node[];
  /** Of so many nodes the event's step has been tried, and of so many the hidden ones. */
  tried: number;
  expanded: number;
  work: number;
  hasLeapt?: true;
}

/** A depth-first search for a path that explains a log. It takes a hidden step only once a line cannot do without. */
export class Follower {
  private readonly stubborn: Stubborn;
  /** By the index of the event, modulo the window. */
  private readonly levels: Level[] = [];
  private readonly crowds: Node[][] = [];
  private deepest = -1;
  private held = 0;
  private wasted = 0;
  private hasForgotten = false;

  constructor(
    private readonly stepper: Stepper,
    private readonly hidden: readonly number[],
    /** So many of them, the first, are the shortcuts of loops. */
    private readonly loops: number,
    private readonly spent: Spent,
    private readonly limits: Limits,
  ) {
    this.stubborn = new Stubborn(stepper, hidden);
  }

  follow(log: Iterable<LogEvent>, pulse: Pulse): Reach {
    const events = log[Symbol.iterator]();
    try {
      this.open(events);
      for (const start of this.stepper.initial()) this.enter(this.at(0), rootOf(start), start);
      return this.search(events, pulse);
    } finally {
      events.return?.();
    }
  }

  private search(events: Iterator<LogEvent>, pulse: Pulse): Reach {
    const { width, sets } = this.limits;
    let [cursor, reached] = [0, 0];
    const reach = (end?: Reach['end']): Reach => {
      const { nodes, event } = this.at(reached);
      return { events: reached, nodes, obstacle: event, crowds: this.crowds, end };
    };
    while (cursor >= 0 && cursor > this.deepest - WINDOW) {
      const level = this.at(cursor);
      if (level.event === undefined || this.wasted > PATIENCE * width) return reach();
      if (this.held > sets) return reach('memory');
      pulse(this.at(reached).event!.line);
      if (cursor === this.deepest) this.open(events);
      const next = this.at(cursor + 1);
      if (!this.advance(level, next, width)) cursor--;
      else if (next.tried < next.nodes.length && ++cursor > reached) [reached, this.wasted] = [cursor, 0];
    }
    return reach(this.crowds.length > 0 ? undefined : this.hasForgotten ? 'forgot' : 'exhausted');
  }

  private at(index: number): Level {
    return this.levels[index % WINDOW]!;
  }

  /** Adds a level, in place of the oldest once the window is full. */
  private open(events: Iterator<LogEvent>): void {
    const index = ++this.deepest;
    if (index >= WINDOW) {
      const [oldest, next] = [this.at(index), this.at(index + 1)];
      const { tail } = this.limits;
      while (tail > 0 && this.advance(oldest, next, tail));
      this.hasForgotten ||= oldest.expanded < oldest.nodes.length;
      this.held -= oldest.nodes.length;
    }
    const frontier = new Frontier(this.stepper, this.spent);
    this.levels[index % WINDOW] = { event: events.next().value, frontier, nodes: [], tried: 0, expanded: 0, work: 0 };
  }

  /** Does the next thing that is due at a level. False if nothing is. */
  private advance(level: Level, next: Level, width: number): boolean {
    const { event, nodes } = level;
    if (level.tried < Math.min(nodes.length, width)) {
      const node = nodes[level.tried++]!;
      for (const option of event!.options) {
        for (const successor of this.stepper.successors(node.set, option, event!.state)) {
          this.enter(next, childOf(node, option.move, false, successor, this.stepper), successor);
        }
      }
      return true;
    }
    if (level.expanded === nodes.length) return false;
    if (this.loops > 0 && !level.hasLeapt) {
      level.hasLeapt = true;
      this.leap(level, nodes[0]!);
      return true;
    }
    if (level.work >= width || !this.expand(level, nodes[level.expanded++]!)) {
      if (!this.crowds.includes(nodes))
        this.crowds.splice(MOST_CROWDS / 2, this.crowds.length < MOST_CROWDS ? 0 : 1, nodes);
      return false;
    }
    return true;
  }

  /** Takes each loop for as many rounds as the line's values suggest, which spares most lines any constraint. */
  private leap(level: Level, node: Node): void {
    for (const move of this.hidden.slice(0, this.loops)) {
      const option = leapTo(this.stepper, node.set, move, level.event!.state);
      for (const successor of option ? this.stepper.successors(node.set, option) : [])
        this.enter(level, childOf(node, move, true, successor, this.stepper), successor);
    }
  }

  /** False if a value has grown too large. */
  private expand(level: Level, node: Node): boolean {
    try {
      for (const move of this.stubborn.movesBefore(node.set, level.event!)) {
        for (const successor of this.stepper.successors(node.set, { move, args: [] })) {
          this.enter(level, childOf(node, move, true, successor, this.stepper), successor);
        }
      }
      return true;
    } catch (error) {
      if (error instanceof TermTooLarge) return false;
      throw error;
    }
  }

  private enter(level: Level, node: Node, successor: Successor): void {
    if (!level.frontier.add(node.set)) return;
    level.nodes.push(node);
    level.work += costOf(successor);
    this.wasted += costOf(successor);
    this.held++;
  }
}
