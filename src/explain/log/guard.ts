// Why a step of a log cannot fire in a set of states.

import { mayHold } from '../../kernel/log/cases.ts';
import { knownIn, type StateSet } from '../../kernel/log/sets.ts';
import type { Stepper } from '../../kernel/log/stepper.ts';
import { all, and, type Condition, compare, conjuncts, isTrue } from '../../logic/condition.ts';
import { decidingVariables } from '../../logic/deciding.ts';
import { substitute } from '../../logic/substitute.ts';
import { constant } from '../../logic/term.ts';
import { conditionVariables, mentions } from '../../logic/variables.ts';
import type { Model, State } from '../../model/model.ts';
import { wordsOf } from '../../model/words.ts';
import { LOCATION, type Option } from '../../product/log.ts';
import { localName, printFacts } from '../run/states.ts';

const MOST_QUOTED = 3;
const LONGEST_QUOTE = 120;

function quoted(text: string): string {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}…` : text}"`;
}

/** Completes a sentence whose subject is the step, if control is not where it starts. */
function misplaced(model: Model, stepper: Stepper, { values }: StateSet, move: number): string | undefined {
  const { from, move: along, process } = model.transitions[move]!;
  const owner = model.processes[process ?? -1];
  const here = Number(values[stepper.slots.get(along ? owner!.control!.variable : LOCATION) ?? -1] ?? -1);
  if (here < 0 || here === (along?.from ?? model.locations.indexOf(from))) return undefined;
  if (along === undefined) return `starts at ${from}, but the model is at ${model.locations[here]}`;
  return `starts at ${localName(owner!, along.from)}, but ${owner!.name} is at ${localName(owner!, here)}`;
}

/** Completes a sentence whose subject is the step. `sample` has values for the variables that the set leaves open. */
export function whyBlocked(
  model: Model,
  stepper: Stepper,
  set: StateSet,
  { move, args }: Option,
  sample: State,
): string | undefined {
  const elsewhere = misplaced(model, stepper, set, move);
  if (elsewhere !== undefined) return elsewhere;
  if (model.transitions[move]!.to === model.discard) return 'leads to the discard location, so no run takes it';
  const words = wordsOf(model);
  const written =
    model.conjunctsOf?.(model.transitions[move]!, true) ??
    stepper.move(move).tests.map(({ condition }) => ({ condition, text: words.condition(condition) }));
  const given = args.flatMap(({ field, values = [] }) =>
    values.map((value, i) => compare(field.terms[i]!, '==', constant(value))),
  );
  const here = (condition: Condition): Condition =>
    substitute(condition, knownIn(set, stepper.slots, conditionVariables(condition)));
  const canHold = (parts: typeof written): boolean =>
    mayHold(and(set.constraint, here(all([...given, ...parts.map(({ condition }) => condition)]))), stepper.solver);
  if (!canHold([]) || canHold(written)) return undefined;
  const alone = written.filter((part) => !canHold([part]));
  const blamed = (alone.length > 0 ? alone : written.filter(({ condition }) => !isTrue(here(condition)))).slice(
    0,
    MOST_QUOTED,
  );
  const known = new Map(
    stepper.system.variables.flatMap((name, slot) =>
      set.values[slot] === undefined ? [] : [[name, set.values[slot]]],
    ),
  );
  const conditions = blamed.map(({ condition }) => condition);
  const values = printFacts(
    model,
    { ...sample, values: new Map([...sample.values, ...known]) },
    decidingVariables(conditions, known),
  );
  const read = conditionVariables(here(all(conditions)));
  const bounds = conjuncts(set.constraint).filter((part) => mentions(part, (name) => read.has(name)));
  const isSayable = bounds.length > 0 && !mentions(all(bounds), (name) => !stepper.slots.has(name));
  const facts = [values, isSayable && words.condition(all(bounds))].filter(Boolean).join(' and ');
  const needs = `needs ${blamed.map(({ text }) => quoted(text)).join(' and ')}${alone.length === 0 ? ' at once' : ''}`;
  return facts === '' ? needs : `${needs}, but ${facts}`;
}
