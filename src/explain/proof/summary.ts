// A checked proof in words: first its point, and then its steps.

import type { Problem } from '../../kernel/proof/problem.ts';
import type { Proof, Step } from '../../kernel/proof/steps.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import { subformulasOf } from '../../ltl/atoms.ts';
import { isSafety } from '../../ltl/shape.ts';
import { wordsOf } from '../../model/words.ts';
import type { Task } from '../../product/task.ts';
import type { View } from '../../product/view.ts';
import { keyFactOf } from './key-fact.ts';
import { Places, placeOf } from './places.ts';
import { casesOf, depthOf, LIST, Narrator } from './steps.ts';
import { upshotOf } from './upshot.ts';

const MOST_TOLD = 12;
/** The key fact is sought in this many of the last steps that have facts. */
const MOST_SEARCHED = 3;
/** What a fact's score loses for each later step with facts, as the proof would not go on if it had been enough. */
const SUPERSEDED = 0.5;

/** The steps that only rearrange the problem. */
const UNTOLD = ['prune', 'slice', 'chain', 'split'] as const;

interface Told {
  readonly step: Exclude<Step, { kind: (typeof UNTOLD)[number] }>;
  readonly narrator: () => Narrator;
}

function isTold(step: Step): step is Told['step'] {
  return !UNTOLD.some((kind) => kind === step.kind);
}

function sentenceOf({ step, narrator }: Told): string {
  switch (step.kind) {
    case 'invariant':
      return narrator().invariant(step);
    case 'induction':
      return `By induction over ${depthOf(step)}: a run that has kept the property so long keeps it at the next.`;
    case 'refine':
      return narrator().refine(step);
    case 'rank':
      return narrator().rank(step);
    case 'recurrence':
      return narrator().recurrence(step);
    case 'flow':
      return 'Counting how often each transition fires shows that some states cannot be reached.';
    case 'abstraction':
      return `Tracking ${narrator().tracked(step)} shows which steps cannot recur in a fair run.`;
  }
}

/** The rank that has most to do with the property if there is one, and else the fact that stops the violation. */
function pointOf(written: Task, told: readonly Told[]): string {
  const stated = subformulasOf(written.property).flatMap((part) =>
    part.kind === 'condition' ? [part.condition] : part.kind === 'at' && part.when ? [part.when] : [],
  );
  const named = stated.reduce((found, condition) => conditionVariables(condition, found), new Set<string>());
  const upshot = upshotOf(written.property);
  const ranks = told.flatMap(({ step, narrator }) => {
    if (step.kind !== 'rank') return [];
    const variables = [...step.terms.values()].reduce((found, term) => termVariables(term, found), new Set<string>());
    return variables.size > 0 ? { step, narrator, isNamed: [...variables].some((name) => named.has(name)) } : [];
  });
  const rank = ranks.find(({ isNamed }) => isNamed) ?? ranks[0];
  if (rank !== undefined) {
    const which = ranks.length > 1 ? ` (one of ${ranks.length})` : '';
    return `Ranking function${which}: ${rank.narrator().measure(rank.step)}, so ${upshot}.`;
  }
  const closedForm = told.find(({ step }) => step.kind === 'recurrence');
  if (closedForm !== undefined) return `${sentenceOf(closedForm).slice(0, -1)}, so ${upshot}.`;
  const { step: last, narrator } = told.at(-1) ?? {};
  if (last?.kind === 'flow') return `Counting how often each transition fires shows that ${upshot}.`;
  if (last?.kind === 'abstraction') return `Tracking ${narrator!().tracked(last)} shows that ${upshot}.`;
  const cases =
    last?.kind === 'refine' ? `Going through ${casesOf(last)} of the states shows that ${upshot}.` : undefined;
  // No one fact says why cases leave no cycle.
  if (cases !== undefined && !isSafety(written.property)) return cases;
  const words = wordsOf(written.model);
  const [key] = told
    .flatMap(({ step, narrator }) => (step.kind === 'invariant' || step.kind === 'refine' ? { step, narrator } : []))
    .slice(-MOST_SEARCHED)
    .reverse()
    .flatMap(({ step, narrator }, later) => {
      const found = keyFactOf(step, narrator().places, stated, words);
      return found ? { ...found, score: found.score - later * SUPERSEDED, step, narrator } : [];
    })
    .sort((a, b) => b.score - a.score);
  if (key !== undefined) {
    // The rest of the invariant may be needed too, so the property is not said to follow from these.
    const facts = [key.fact, ...key.support].map((fact) => key.narrator().fact(key.step, fact, key.node));
    return `An invariant that includes ${LIST.format(facts)} shows that ${upshot}.`;
  }
  if (last?.kind === 'induction') return `Induction over ${depthOf(last)} shows that ${upshot}.`;
  return cases ?? `${told.length > 0 ? 'An invariant shows' : 'The guards alone show'} that ${upshot}.`;
}

/** `history` holds the problem before each step. */
export function summarise(written: Task, view: View, proof: Proof, history: readonly Problem[]): string[] {
  const [product, words] = [view.product(), wordsOf(written.model)];
  const mergedBefore = (end: number): Set<string> =>
    new Set(
      proof.steps
        .slice(0, end)
        .flatMap((step, i) =>
          step.kind === 'chain' ? step.nodes.map((node) => placeOf(product, history[i]!, node)) : [],
        ),
    );
  const told = proof.steps.flatMap((step, i): Told[] => {
    if (!isTold(step)) return [];
    let known: Narrator | undefined;
    const narrator = (): Narrator => {
      known ??= new Narrator(view.task.model, words, new Places(product, history[i]!, mergedBefore(i)));
      return known;
    };
    return [{ step, narrator }];
  });
  const more = told.length - MOST_TOLD;
  return [
    pointOf(written, told),
    ...new Set(told.slice(0, MOST_TOLD).map(sentenceOf)),
    ...(more > 0 ? [`The evidence has ${more} more such step${more === 1 ? '' : 's'}.`] : []),
  ];
}

/** Variables that the property cannot depend on are left out of the states, so their number is not the model's. */
export function summariseEnumeration({ property }: Task, states: number): string[] {
  if (states === 0) return ['No initial state can begin a violation.'];
  const visited = states === 1 ? 'the one state that matters' : `all ${states.toLocaleString('en')} states that matter`;
  return [`Visiting ${visited} shows that ${upshotOf(property)}.`];
}
