// One formula implies another if the checker proves that of a model that can do anything.

import { Inquiry } from '../../../decide/inquiry.ts';
import type { Outcome } from '../../../decide/outcome.ts';
import { all, and, type Condition } from '../../../logic/condition.ts';
import { choice } from '../../../logic/relation.ts';
import { simplify } from '../../../logic/simplify.ts';
import { variable } from '../../../logic/term.ts';
import { atomKey, isAtom, operandsOf, variablesOf } from '../../../ltl/atoms.ts';
import type { Formula } from '../../../ltl/formula.ts';
import { MAIN, type Model } from '../../../model/model.ts';
import { observationOf, TERMINATED } from '../../../model/observation.ts';
import { BOOL, inSort, isSet } from '../../../model/sort.ts';
import { InputError } from '../../../syntax/diagnostic.ts';
import { digest } from '../../files/digest.ts';
import type { Versions } from './versions.ts';

/** Where it is not set the model is stuck, so that runs that end are among its runs too. */
const GOES_ON = '#goes on';

/** Spelling and spacing make no difference to this, but what a `define` stands for does. */
export function meaningOf(formula: Formula): string {
  if (formula.kind === 'condition') return digest(atomKey({ ...formula, condition: simplify(formula.condition) }));
  return isAtom(formula) ? digest(atomKey(formula)) : digest(formula.kind, ...operandsOf(formula).map(meaningOf));
}

/** The variables that formulas read, at this position or the next. */
export function variablesRead(formulas: readonly Formula[]): Set<string> {
  const names = variablesOf(...formulas);
  names.delete(TERMINATED);
  return new Set(
    [...names].map((name) => (observationOf(name)?.kind === 'next' ? observationOf(name)!.subject : name)),
  );
}

function anything(formula: Formula, { alignment, head }: Versions): Model {
  const variables = [...variablesRead([formula]), GOES_ON];
  const sorts = new Map(
    variables.flatMap((name) => {
      const sort = name === GOES_ON ? BOOL : alignment.sortOf(name);
      return sort === undefined ? [] : [[name, sort] as const];
    }),
  );
  const typed = (as: (name: string, i: number) => string): Condition =>
    all(variables.flatMap((name, i) => (sorts.has(name) ? inSort(variable(as(name, i)), sorts.get(name)!) : [])));
  const step = {
    choices: variables.length,
    guard: and(
      isSet(variable(GOES_ON)),
      typed((_, i) => choice(i)),
    ),
    update: new Map(variables.map((name, i) => [name, variable(choice(i))])),
  };
  return {
    variables,
    sorts,
    locations: [MAIN],
    start: MAIN,
    init: typed((name) => name),
    transitions: [{ ...step, from: MAIN, to: MAIN, span: head.question.ltl.span }],
    processes: [],
    notes: [],
  };
}

/** Both formulas are in the common terms. */
export function implication(versions: Versions, premise: Formula, conclusion: Formula): Outcome['verdict'] {
  if (meaningOf(premise) === meaningOf(conclusion)) return 'holds';
  const property: Formula = { kind: 'implies', left: premise, right: conclusion };
  const inquiry = new Inquiry(versions.head.inquiry.solvers).allow(versions.seconds);
  try {
    return inquiry.ask('implication', { model: anything(property, versions), assumptions: [], property }).verdict;
  } catch (error) {
    // The two together may be past a limit that each keeps.
    if (error instanceof InputError) return 'unknown';
    throw error;
  }
}
