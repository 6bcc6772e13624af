// Recurrent sets over many paths: guessed from the states of a long walk, and weakened until closed (as in Houdini).

import { factsOf } from '../../../analysis/facts.ts';
import type { Work } from '../../../analysis/meter.ts';
import { witnessTerms } from '../../../analysis/projection.ts';
import { samplerOf } from '../../../analysis/walks/sampler.ts';
import { all, and, type Condition, comparisons, conjuncts, some } from '../../../logic/condition.ts';
import { eliminateAll } from '../../../logic/eliminate.ts';
import { evaluate } from '../../../logic/evaluate.ts';
import { components, groupBy } from '../../../logic/graph.ts';
import { choiceNames, fire, isChoice } from '../../../logic/relation.ts';
import { simplify } from '../../../logic/simplify.ts';
import { asSubstitution, substitute, substituteTerm } from '../../../logic/substitute.ts';
import { subtract, type Valuation } from '../../../logic/term.ts';
import { mentions, termMentions } from '../../../logic/variables.ts';
import { type Block, isUnwieldy, withChoices } from '../block.ts';
import type { Graph } from '../graph.ts';
import type { Finding, Region, Step } from '../path.ts';
import { completed, type Refuter } from '../refuter.ts';
import { leaks } from './regions.ts';
import type { Tail } from './tail.ts';

/** States at a node share a region if they get the same answer. */
type Grouping = (graph: Graph, block: Block, state: Valuation) => string;

/** From coarse to fine: one region a node; one for each block taken; one for each pattern of signs. */
export const GROUPINGS: readonly Grouping[] = [
  () => '',
  (graph, block) => `${graph.leaving(block.from).indexOf(block)}`,
  (graph, block, state) => [...graph.live(block.from)].map((name) => Number(state.get(name)! < 0n)).join(''),
];

const MAX_REGIONS = 40;
const MAX_SAMPLES = 40;
const MAX_MOVES_PER_PASSAGE = 3;
const MAX_REPAIRS_PER_REGION = 60;

/** A block that the walk took from one region to another, with choices that it used. */
interface Passage extends Step {
  readonly from: number;
  readonly to: number;
  /** How many more moves may be made of it. */
  spare: number;
}

interface Draft extends Region {
  condition: Condition;
  readonly moves: Region['moves'][number][];
  readonly passages: readonly Passage[];
}

function enabling(block: Block): Condition {
  const stateOnly = conjuncts(block.guard).filter((part) => !mentions(part, isChoice));
  return eliminateAll(block.guard, choiceNames(block)) ?? all(stateOnly);
}

/** Besides bounds on variables: the guards here and one step ahead, and how each step changes their terms. */
function firstGuess(graph: Graph, own: readonly Passage[], every: readonly Passage[], samples: Valuation[]): Condition {
  const here = own.map(({ block }) => enabling(block));
  const ahead = own.flatMap(({ block, to }) => {
    const next = every.filter(({ from }) => from === to).map((passage) => enabling(passage.block));
    return [some(next), ...next].map((condition) => substitute(condition, block.update));
  });
  const conditions = [some(here), ...here, ...ahead].flatMap(conjuncts).filter((part) => !mentions(part, isChoice));
  const terms = conditions.flatMap(comparisons).map((atom) => atom.term);
  const changes = own
    .filter(({ block }) => block.from === block.to)
    .flatMap(({ block }) =>
      here.flatMap(comparisons).map(({ term }) => subtract(substituteTerm(term, block.update), term)),
    );
  const usable = [...terms, ...changes].filter((term) => !termMentions(term, isChoice) && !isUnwieldy(term));
  return all(factsOf(samples, [...graph.live(own[0]!.block.from)], usable, conditions));
}

/** A region for each group that the tail keeps returning to, and the position of a state in the first. */
function draftRegions(graph: Graph, tail: Tail, grouping: Grouping): { drafts: Draft[]; entry: number } | undefined {
  const keys = tail.steps.map(({ block }, i) => `${block.from} ${grouping(graph, block, tail.states[i]!)}`);
  const arcs = keys.slice(1).map((to, position) => ({ from: keys[position]!, to, position }));
  const last = components(arcs).at(-1) ?? [];
  const groups = [...groupBy(last, (arc) => arc.from)];
  const nodes = new Set(last.map(({ position }) => tail.steps[position]!.block.from));
  const isRepeat = grouping !== GROUPINGS[0] && groups.length === nodes.size;
  if (groups.length === 0 || groups.length > MAX_REGIONS || isRepeat) return undefined;
  const numbers = new Map(groups.map(([key], index) => [key, index]));
  const passages: Passage[] = [];
  for (const arc of last) {
    const [from, to, step] = [numbers.get(arc.from)!, numbers.get(arc.to)!, tail.steps[arc.position]!];
    if (passages.some((known) => known.from === from && known.to === to && known.block === step.block)) continue;
    passages.push({ block: step.block, choices: step.choices, from, to, spare: MAX_MOVES_PER_PASSAGE });
  }
  const drafts = groups.map(([, visits], index): Draft => {
    const own = passages.filter(({ from }) => from === index);
    const stride = Math.ceil(visits.length / MAX_SAMPLES) | 1;
    const samples = visits.filter((_, i) => i % stride === 0).map(({ position }) => tail.states[position]!);
    const moves = own.filter(({ block }) => block.choices === 0);
    return { node: own[0]!.block.from, condition: firstGuess(graph, own, passages, samples), moves, passages: own };
  });
  return { drafts, entry: last[0]!.position };
}

/** Adds a move that takes `state` into a region as it stands, by choosing well. */
function* addMove(refuter: Refuter, drafts: readonly Draft[], draft: Draft, state: Valuation): Work<boolean> {
  for (const passage of draft.passages.filter(({ block, spare }) => block.choices > 0 && spare > 0)) {
    const { block, to } = passage;
    const names = choiceNames(block);
    const lands = simplify(and(block.guard, substitute(simplify(drafts[to]!.condition), block.update)));
    const chosen = yield* refuter.model(substitute(lands, asSubstitution(state)), names);
    if (chosen === undefined) continue;
    const terms = witnessTerms(lands, names, new Map([...state, ...chosen]), passage.spare-- % 2 ? 'lower' : 'upper');
    draft.moves.push({
      block: withChoices(
        block,
        names.map((name) => terms.get(name)!),
        0,
      ),
      to,
    });
    return true;
  }
  return false;
}

/** Lets `state` take the step that costs its target the fewest conjuncts. */
function widen(refuter: Refuter, drafts: readonly Draft[], draft: Draft, state: Valuation): Draft | undefined {
  const sampled = draft.passages.flatMap(({ block, to, choices, spare }) => {
    const scope = new Map(state);
    const wish = (name: string): bigint => choices[Number(name.slice(1))]!;
    if (block.choices === 0 || spare === 0 || !samplerOf(block).sample(scope, wish, refuter.random)) return [];
    return [
      {
        to,
        next: fire(
          block,
          state,
          choiceNames(block).map((name) => scope.get(name)!),
        ),
      },
    ];
  });
  const moved = draft.moves.map(({ block, to }) => ({ to, next: fire(block, state, []) }));
  const options = [...moved, ...sampled].flatMap(({ to, next }) => {
    const parts = conjuncts(drafts[to]!.condition);
    const kept = next === undefined ? parts : parts.filter((part) => evaluate(part, next));
    return kept.length < parts.length ? [{ target: drafts[to]!, kept, lost: parts.length - kept.length }] : [];
  });
  const [cheapest] = options.sort((a, b) => a.lost - b.lost);
  if (cheapest !== undefined) cheapest.target.condition = all(cheapest.kept);
  return cheapest?.target;
}

export function* learnRegions(refuter: Refuter, tail: Tail, grouping: Grouping): Work<Finding | undefined> {
  const drafted = draftRegions(refuter.graph, tail, grouping);
  if (drafted === undefined) return undefined;
  const { drafts, entry } = drafted;
  yield* refuter.spend(3000 * drafts.length);
  const pending = new Set(drafts);
  let repairs = MAX_REPAIRS_PER_REGION * drafts.length;
  for (const draft of pending) {
    pending.delete(draft);
    const leak = yield* refuter.solve(leaks(drafts, draft));
    if (leak === 'unsat') continue;
    if (leak === 'unknown' || repairs-- === 0) return undefined;
    const state = completed(leak, tail.stem.initial.keys());
    if (!(yield* addMove(refuter, drafts, draft, state))) {
      const widened = widen(refuter, drafts, draft, state);
      if (widened === undefined) return undefined;
      pending.add(widened);
    }
    pending.add(draft);
  }
  const steps = [...tail.stem.steps, ...tail.steps.slice(0, entry)];
  return { initial: tail.stem.initial, steps, end: { kind: 'recurrent-set', regions: drafts } };
}
