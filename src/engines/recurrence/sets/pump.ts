import type { Work } from '../../../analysis/meter.ts';
import { isTooLarge } from '../../../analysis/walks/walk.ts';
import { fire } from '../../../logic/relation.ts';
import type { Valuation } from '../../../logic/term.ts';
import { type Block, BlockKeys, tryConcatenate, withValues } from '../block.ts';
import type { Graph } from '../graph.ts';
import { type Finding, isFair, type Path, type Step } from '../path.ts';
import type { Refuter } from '../refuter.ts';
import { strategiesFor } from '../strategies.ts';
import type { Findings } from '../technique.ts';
import { closedUnder, fairly, recurrenceOf } from './cycle.ts';
import { Backoff, type Tail, tailOf } from './tail.ts';

const MAX_TAIL = 200;
const MAX_PERIOD = 40;
const SHORTEST_CYCLES = 2;
const RANDOM_CYCLES = 2;
/** A cycle is analysed only once it has gone round this often in plain arithmetic. */
const TRIAL_ROUNDS = 24;

type Span = readonly [start: number, end: number];

/** For each position, the shortest stretch from there that is a cycle with every required mark. Shortest first. */
function fairSpans({ product, heads }: Graph, steps: readonly Step[]): Span[] {
  const spans: Span[] = [];
  for (const [start, { block: first }] of steps.entries()) {
    let marks = 0n;
    for (let end = start; end < steps.length && heads.has(first.from); end++) {
      marks |= steps[end]!.block.marks;
      if (steps[end]!.block.to !== first.from || !isFair(product, marks, 0n)) continue;
      spans.push([start, end + 1]);
      break;
    }
  }
  return spans.sort((a, b) => a[1] - a[0] - (b[1] - b[0]));
}

/** The cycles worth a try: the tail's period once and twice, its shortest cycles, and a few at random. */
function cyclesIn({ graph, random }: Refuter, { steps }: Tail): Span[] {
  const spans = fairSpans(graph, steps);
  if (spans.length === 0) return [];
  const [start, end] = spans.reduce((a, b) =>
    Math.abs(2 * a[0] - steps.length) <= Math.abs(2 * b[0] - steps.length) ? a : b,
  );
  const lengths = Array.from({ length: MAX_PERIOD }, (_, i) => end - start + i);
  const period =
    lengths.find((p) => steps.every(({ block }, i) => i < start + p || block === steps[i - p]!.block)) ?? Infinity;
  const periodic = [period, 2 * period].filter((p) => start + p < steps.length).map((p): Span => [start, start + p]);
  const others = Array.from({ length: RANDOM_CYCLES }, () => random.pick(spans));
  return [...spans.slice(0, SHORTEST_CYCLES), ...periodic, ...others];
}

/** How often the cycle went round from `start`, and where it got to, unless it got stuck. */
function repeat(cycle: Block, start: Valuation): { rounds: number; state: Valuation } | undefined {
  let [rounds, state]: [number, Valuation | undefined] = [0, start];
  while (state !== undefined && rounds < TRIAL_ROUNDS && ![...state.values()].some(isTooLarge)) {
    [rounds, state] = [rounds + 1, fire(cycle, state, [])];
  }
  return state && { rounds, state };
}

/** Looks in a walk that does not end for one cycle that can be repeated for ever. */
export class Pump {
  private readonly keys = new BlockKeys();
  private readonly strategies = new Map<string, readonly Block[]>();
  private readonly backoff = new Backoff();

  constructor(private readonly refuter: Refuter) {}

  *findingsFrom(path: Path): Findings {
    const { refuter } = this;
    const tail = yield* tailOf(refuter, path, MAX_TAIL + Math.min(MAX_TAIL * 20, 2 * refuter.graph.size));
    if (tail === undefined) return;
    const keyOf = (span: Span): string => this.keys.of(tail.steps.slice(...span).map(({ block }) => block));
    for (const [key, span] of new Map(cyclesIn(refuter, tail).map((span) => [keyOf(span), span]))) {
      const finding = yield* this.fromCycle(tail, span, key);
      if (finding !== undefined) yield finding;
    }
  }

  private *fromCycle(tail: Tail, [start, end]: Span, key: string): Work<Finding | undefined> {
    const { refuter } = this;
    const steps = tail.steps.slice(start, end);
    if (!this.strategies.has(key)) {
      yield* refuter.spend(100 * steps.length);
      const cycle = tryConcatenate(steps.map(({ block }) => block));
      this.strategies.set(key, cycle ? yield* strategiesFor(refuter, fairly(refuter.graph.product, cycle)) : []);
    }
    const chosen = steps.flatMap((step) => step.choices);
    for (const [variant, strategy] of this.strategies.get(key)!.entries()) {
      const cycle = withValues(strategy, chosen);
      const pumped = repeat(cycle, tail.states[start]!);
      yield* refuter.spend(50 + (pumped?.rounds ?? 1) * (2 + (tail.stem.initial.size >> 3)));
      if (pumped === undefined || !this.backoff.isDue(`${key} ${variant}`)) continue;
      const condition = yield* closedUnder(refuter, cycle, pumped.state);
      if (condition === undefined) continue;
      const rounds = Array<Step>(pumped.rounds).fill({ block: cycle, choices: [] });
      const stem = [...tail.stem.steps, ...tail.steps.slice(0, start), ...rounds];
      return { initial: tail.stem.initial, steps: stem, end: recurrenceOf(cycle, condition) };
    }
    return undefined;
  }
}
