// Random depth-first search. Each dive gives the lines of the model weights of its own, so that some dives do without the
// steps that undo progress (swarm testing: Groce and others, ISSTA 2012). Most start from a node that an earlier one
// left in an archive, which has one for each way in which the property's variables have been seen (after Go-Explore).

import { observedVariables } from '../../kernel/enumeration/observed.ts';
import type { Hop } from '../../kernel/enumeration/search.ts';
import type { TaskContext } from '../context.ts';
import type { Work } from '../meter.ts';
import type { Random } from '../random.ts';
import { Traversal } from './traversal.ts';

/** The weights of one dive lie within a factor of 2 to one of these powers. */
const SPREADS = [0, 6, 12, 24];
/** Likewise, so that some dives go deep before the automaton commits itself to a violation. */
const AUTOMATON_SPREAD = 24;
/** A dive takes this many steps, times a power of 2 that is each time half as likely to be the next. */
const [LEAST_STEPS, MOST_STEPS] = [24, 20_000];
const MAX_ARCHIVE = 20_000;
/** In milliseconds: for each edge that is weighed, and for each variable that is looked at. */
const [HOP_WORK, VARIABLE_WORK] = [6e-5, 5e-6];

interface Entry {
  node: number;
  /** How many nodes it has stood for. */
  count: number;
}

export class Diver extends Traversal {
  /** The indices of the transitions that have been seen to fire. */
  readonly fired = new Set<number>();
  private readonly initial = this.search.size;
  private readonly observed: readonly number[];
  /** For each transition, the number of its place in the source. */
  private readonly lines: readonly number[];
  private readonly archive = new Map<number, Entry>();
  private readonly entries: Entry[] = [];
  /** How many nodes were expanded when the archive last grew. */
  private lastNovelty = 0;

  constructor(
    context: Pick<TaskContext, 'task' | 'meter'>,
    private readonly random: Random,
  ) {
    // It keeps its states to itself, so that they go when it does.
    super({ ...context, memory: 0 });
    const { variables, transitions } = context.task.model;
    const names = observedVariables(context.task);
    this.observed = variables.flatMap((name, slot) => (names.has(name) ? slot : []));
    const places = new Map<string, number>();
    this.lines = transitions.map(({ span: { line, column } }) => {
      if (!places.has(`${line}:${column}`)) places.set(`${line}:${column}`, places.size);
      return places.get(`${line}:${column}`)!;
    });
  }

  /** Each node that looks the same to the property, and has as many edges, is as likely to be the one that is kept. */
  private remember(node: number, edges: number): void {
    const values = this.search.valuesOf(node);
    let key = edges;
    for (const slot of this.observed) key = (Math.imul(key, 0x9e3779b1) + values[slot]!) | 0;
    const entry = this.archive.get(key);
    if (entry !== undefined && this.random.oneIn(++entry.count)) entry.node = node;
    if (entry !== undefined || this.entries.length >= MAX_ARCHIVE) return;
    this.archive.set(key, { node, count: 1 });
    this.lastNovelty = this.search.expanded;
    this.entries.push(this.archive.get(key)!);
  }

  /** Whether the later half of its search has still seen something new. */
  get isAdvancing(): boolean {
    return 2 * this.lastNovelty > this.search.expanded;
  }

  /** Of two entries, the one that is seen more rarely. */
  private start(): number {
    const { random, entries } = this;
    if (entries.length === 0 || random.oneIn(4)) return random.below(this.initial);
    const [a, b] = [random.pick(entries), random.pick(entries)];
    return (a.count < b.count ? a : b).node;
  }

  /** The weight of an edge: that of its line, its transition and its automaton's state, each drawn when first asked for. */
  private weights(): (hop: Hop) => number {
    const spread = this.random.pick(SPREADS);
    const [ofLine, ofTransition, ofState]: [number[], number[], number[]] = [[], [], []];
    const draw = (range: number): number => 2 ** ((range * this.random.below(256)) / 256);
    return ({ transition, automatonState }) => {
      ofState[automatonState] ??= draw(AUTOMATON_SPREAD);
      if (transition < 0) return ofState[automatonState];
      ofLine[this.lines[transition]!] ??= draw(spread);
      ofTransition[transition] ??= ofLine[this.lines[transition]!]! * draw(spread / 2);
      return ofTransition[transition] * ofState[automatonState];
    };
  }

  private choose(hops: readonly Hop[], weightOf: (hop: Hop) => number): Hop | undefined {
    let rest = (hops.reduce((sum, hop) => sum + weightOf(hop), 0) * this.random.below(2 ** 30)) / 2 ** 30;
    for (const hop of hops) {
      rest -= weightOf(hop);
      if (rest < 0) return hop;
    }
    return hops.at(-1);
  }

  /** Returns a node after which the automaton accepts every continuation, if it comes to one. */
  *dive(): Work<number | undefined> {
    const { search, random, meter } = this;
    if (this.initial === 0) return undefined;
    let steps = LEAST_STEPS;
    while (steps < MOST_STEPS && random.oneIn(3)) steps *= 2;
    const weightOf = this.weights();
    const path = [this.start()];
    const seen = new Set(path);
    for (let node = path.at(-1); node !== undefined && steps-- > 0; node = path.at(-1)) {
      const { expanded } = search;
      if (search.expand(node)) return node;
      const hops = search.hopsFrom(node);
      if (search.expanded > expanded) {
        this.remember(node, hops.length);
        for (const { transition, to } of hops) if (to >= 0) this.fired.add(transition);
      }
      const hop = this.choose(
        hops.filter(({ to }) => to >= 0 && !seen.has(to)),
        weightOf,
      );
      if (hop === undefined) path.pop();
      else {
        path.push(hop.to);
        seen.add(hop.to);
      }
      meter.spend(HOP_WORK * (8 + hops.length) + VARIABLE_WORK * this.task.model.variables.length);
      if (this.shouldPause()) yield;
    }
    return undefined;
  }
}
