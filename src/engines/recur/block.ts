import { instantiate, type Summary, summariseSequence } from '../../kernel/counterexample/summary.ts';
import type { Case, Loop, SingleEdge } from '../../kernel/counterexample/witness.ts';
import { and, type Condition, comparisons, conditionVariables } from '../../logic/condition.ts';
import { choice, choiceNames, solveChoices } from '../../logic/relation.ts';
import { simplify } from '../../logic/simplify.ts';
import {
  constant,
  degree,
  type Substitution,
  substituteTerm,
  type Term,
  termVariables,
  variable,
  ZERO,
} from '../../logic/term.ts';

/** One step of the search: a shortcut of the kernel with its summary. Its guard may be stronger than the kernel's. */
export interface Leg extends Summary {
  readonly shape: SingleEdge | SequenceShape | Around<Case> | Around<Loop>;
}

interface SequenceShape {
  readonly kind: 'sequence';
  readonly parts: readonly { readonly leg: Leg; readonly choices: readonly Term[] }[];
}

type Around<Shortcut> = Omit<Shortcut, 'body'> & { readonly body: Leg };

const MAX_TERM_SIZE = 200;
const MAX_DEGREE = 8;

/** Whether composing this with anything else risks a blow-up. */
export function isUnwieldy(term: Term): boolean {
  return term.length > MAX_TERM_SIZE || degree(term) > MAX_DEGREE || term.some(({ key }) => key.length > 1000);
}

export function isUnwieldyLeg({ update, guard }: Leg): boolean {
  return [...update.values()].some(isUnwieldy) || comparisons(guard).some(({ term }) => isUnwieldy(term));
}

export function choiceTerms(count: number, first = 0): Term[] {
  return Array.from({ length: count }, (_, i) => variable(choice(first + i)));
}

/** The leg with a term for each choice. The terms may read the state and `count` new choices. */
export function withChoices(leg: Leg, terms: readonly Term[], count: number): Leg {
  if (leg.choices === 0) return leg;
  const summary = instantiate(leg, terms);
  const chosen = new Map(terms.map((term, i) => [choice(i), term]));
  const parts =
    leg.shape.kind === 'sequence'
      ? leg.shape.parts.map((part) => ({ ...part, choices: part.choices.map((term) => substituteTerm(term, chosen)) }))
      : [{ leg, choices: terms }];
  return { ...summary, guard: simplify(summary.guard), choices: count, shape: { kind: 'sequence', parts } };
}

export function withValues(leg: Leg, values: readonly bigint[]): Leg {
  return withChoices(leg, values.map(constant), 0);
}

export function restricted(leg: Leg, condition: Condition): Leg {
  return { ...leg, guard: simplify(and(leg.guard, condition)) };
}

/** The legs one after the other. Its choices are theirs, in order. */
export function concatenate(legs: readonly Leg[]): Leg {
  if (legs.length === 1) return legs[0]!;
  let count = 0;
  const parts = legs.map((leg) => {
    count += leg.choices;
    return { leg, choices: choiceTerms(leg.choices, count - leg.choices) };
  });
  const summary = summariseSequence(
    parts.map(({ leg, choices }) => ({ summary: leg, choices })),
    count,
  );
  return { ...summary, guard: simplify(summary.guard), shape: { kind: 'sequence', parts } };
}

function substituteChoices(leg: Leg, solved: Substitution): Leg {
  const terms = choiceNames(leg).map((name) => solved.get(name) ?? variable(name));
  return withChoices(leg, terms, leg.choices);
}

/** The leg without the choices that its guard determines. Those that reach no `live` variable become 0. */
export function withFewerChoices(leg: Leg, live: ReadonlySet<string>): Leg {
  if (leg.choices === 0) return leg;
  let current = leg;
  for (let solved = solveChoices(leg.guard); solved.size > 0; solved = solveChoices(current.guard)) {
    current = substituteChoices(current, solved);
  }
  const read = conditionVariables(current.guard);
  for (const condition of current.blocked) conditionVariables(condition, read);
  for (const [name, term] of current.update) if (live.has(name)) termVariables(term, read);
  let count = 0;
  const terms = choiceNames(current).map((name) => (read.has(name) ? variable(choice(count++)) : ZERO));
  return count === current.choices ? current : withChoices(current, terms, count);
}

/** Names sequences of legs, for caches. */
export class LegKeys {
  private readonly numbers = new Map<Leg, number>();

  of(legs: readonly Leg[]): string {
    for (const leg of legs) if (!this.numbers.has(leg)) this.numbers.set(leg, this.numbers.size);
    return legs.map((leg) => this.numbers.get(leg)).join();
  }
}

/** Like `concatenate`, but gives up where terms grow too large. */
export function tryConcatenate(legs: readonly Leg[]): Leg | undefined {
  if (legs.length === 1) return legs[0];
  const half = legs.length >> 1;
  const [first, second] = [tryConcatenate(legs.slice(0, half)), tryConcatenate(legs.slice(half))];
  if (first === undefined || second === undefined || isUnwieldyLeg(first) || isUnwieldyLeg(second)) return undefined;
  return concatenate([first, second]);
}
