import type { Work } from '../../analysis/meter.ts';
import type { Random } from '../../analysis/random.ts';
import { comparisons } from '../../logic/condition.ts';
import { marksOf } from '../../logic/graph.ts';
import { abs } from '../../logic/integer.ts';
import { constantPart } from '../../logic/term.ts';
import { BlockKeys } from './block.ts';
import type { Graph } from './graph.ts';
import { Starts } from './initial-states.ts';
import { LassoWalk, type WalkOptions } from './lasso-walk.ts';
import { type Finding, isFair, type Path } from './path.ts';
import type { Refuter } from './refuter.ts';
import { GROUPINGS, learnRegions } from './sets/learn.ts';
import { Pump } from './sets/pump.ts';
import { Backoff, tailOf } from './sets/tail.ts';
import type { Findings } from './technique.ts';

const MAGNITUDES = [1, 2, 3, 5, 8, 12, 20, 70, 150, 1000];
/** The first work goes to lassos and bad prefixes alone, which are easier to read than recurrent sets. */
const PLAIN_WORK = 6000;
const WALKS_PER_MAGNITUDE = 4;
const SHORTEST_WALK = 100;
const LONGEST_WALK = 100_000;
/** Learning costs far more than a walk, so it starts only from long ones. */
const LEARNING_WALK = 1500;
const LEARNING_TAIL = 400;

function constantsOf({ blocks, product }: Graph): bigint[] {
  const atoms = [product.init, ...blocks.map((block) => block.guard)].flatMap(comparisons);
  const terms = [...atoms.map((atom) => atom.term), ...blocks.flatMap((block) => [...block.update.values()])];
  return [...new Set([0n, ...terms.map((term) => abs(constantPart(term)))])];
}

/** Early walks draw small values. Later ones also draw larger ones, and those next to the model's constants. */
function optionsOf(walk: number, constants: readonly bigint[], random: Random): WalkOptions {
  const range = Math.min(MAGNITUDES.length, 1 + Math.floor(walk / WALKS_PER_MAGNITUDE));
  const magnitude = MAGNITUDES[range < MAGNITUDES.length ? range - 1 : random.below(range)]!;
  const usesConstants = walk >= WALKS_PER_MAGNITUDE && random.oneIn(2);
  const negativeOdds = random.pick([2, 2, 5, 1000]);
  const draw = (): bigint => {
    const near = usesConstants && random.oneIn(2);
    const size = near ? random.pick(constants) + BigInt(random.below(3) - 1) : BigInt(random.below(magnitude + 1));
    return random.oneIn(negativeOdds) ? -size : size;
  };
  return { draw, steady: random.oneIn(2), extreme: random.oneIn(4) };
}

/** Every fourth walk is four times as long, every sixteenth sixteen times, and so on: each length gets equal work. */
function lengthOf(walk: number): number {
  let length = SHORTEST_WALK;
  for (let n = walk + 1; n % 4 === 0 && length < LONGEST_WALK; n /= 4) length *= 4;
  return length;
}

/** Makes the walk with a given number and length. */
function walker(refuter: Refuter): (walk: number, length: number) => Work<Finding | Path | undefined> {
  const constants = constantsOf(refuter.graph);
  const starts = new Starts(refuter);
  return function* (walk, length) {
    const settings = optionsOf(walk, constants, refuter.random);
    const initial = yield* starts.next(settings.draw);
    return initial && (yield* new LassoWalk(refuter, initial, settings).run(length + 3 * refuter.graph.size));
  };
}

/** Random walks. Where one does not end, its cycles are tried as recurrent sets. */
export function* simulation(refuter: Refuter): Findings {
  const run = walker(refuter);
  const pump = new Pump(refuter);
  let pumping = 0;
  for (let walk = 0; ; walk++) {
    const [length, before] = [lengthOf(walk), refuter.meter.work];
    const result = yield* run(walk, length);
    if (result !== undefined && 'end' in result) yield result;
    // The many short walks must not spend all the work on cycles that a longer walk would see end.
    else if (result !== undefined && before >= PLAIN_WORK && (length > SHORTEST_WALK || 2 * pumping < before)) {
      const walked = refuter.meter.work;
      yield* pump.findingsFrom(result);
      pumping += refuter.meter.work - walked;
    }
  }
}

/** Long random walks, from whose states a recurrent set over all their paths is guessed. */
export function* learning(refuter: Refuter): Findings {
  const run = walker(refuter);
  const [keys, backoff] = [new BlockKeys(), new Backoff()];
  for (let walk = 0; ; walk++) {
    const result = yield* run(walk, LEARNING_WALK);
    if (result !== undefined && 'end' in result) yield result;
    const tail = result === undefined || 'end' in result ? undefined : yield* tailOf(refuter, result, LEARNING_TAIL);
    const blocks = [...new Set(tail?.steps.map(({ block }) => block))];
    if (tail === undefined || !isFair(refuter.graph.product, marksOf(blocks), 0n)) continue;
    if (!backoff.isDue(`${blocks.map((block) => keys.of([block])).sort()}`)) continue;
    for (const grouping of GROUPINGS) yield yield* learnRegions(refuter, tail, grouping);
  }
}
