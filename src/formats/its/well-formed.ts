import { and, compare, isFalse, some } from '../../logic/condition.ts';
import { simplify } from '../../logic/simplify.ts';
import { conditional, constant, type Term, variable, ZERO } from '../../logic/term.ts';
import type { Formula } from '../../ltl/formula.ts';
import type { Model, Mover, NamedValue, Transition } from '../../model/model.ts';
import { rangeSort } from '../../model/sort.ts';
import type { Step } from '../../model/step.ts';
import { printDatum } from '../../model/types/datum.ts';
import type { Fault } from '../../model/values/faults.ts';
import type { Task } from '../../product/task.ts';
import type { Span } from '../../syntax/source.ts';
import { WELL_FORMED } from '../extensions.ts';
import type { EmbeddedProperty } from '../specification.ts';
import { chosenValues } from './chosen.ts';
import type { Mishap } from './step.ts';

/** A step that is checked against a type. */
export interface Attempt {
  readonly span: Span;
  /** As in `The action ask(2)`. */
  readonly subject: string;
  mishap(): Mishap;
  chosen(): readonly NamedValue[];
  /** A transition that starts where the step does, and stays there. */
  staying(step: Step): Transition;
}

/** The number of the fault that has occurred, from 1, and the value or index that was wrong. */
const [FAULT, VALUE] = ['#fault', '#fault value'];

const TEXT = 'no step leaves a type';

/** The value of the first fault that occurs. Halving keeps a long list shallow. */
function first(faults: readonly Fault[], values: readonly Term[]): Term {
  if (faults.length === 1) return values[0]!;
  const half = faults.length >> 1;
  const [early, late] = [
    first(faults.slice(0, half), values.slice(0, half)),
    first(faults.slice(half), values.slice(half)),
  ];
  return conditional(some(faults.slice(0, half).map(({ when }) => when)), early, late);
}

/** Each attempt that can go wrong gets a transition that only records how. The property is that none of them fires. */
function build(
  model: Model,
  attempts: readonly Attempt[],
): { task: Task; sites: { attempt: Attempt; fault: Fault }[] } {
  const sites: { attempt: Attempt; fault: Fault }[] = [];
  const transitions = [...model.transitions];
  for (const attempt of attempts) {
    const { choices, possible, faults: written } = attempt.mishap();
    const faults = written
      .map((fault) => ({ ...fault, when: simplify(fault.when) }))
      .filter(({ when }) => !isFalse(when));
    if (faults.length === 0) continue;
    const numbers = faults.map((fault) => constant(BigInt(sites.push({ attempt, fault }))));
    const update = new Map([
      [FAULT, first(faults, numbers)],
      [
        VALUE,
        first(
          faults,
          faults.map(({ subject }) => subject ?? ZERO),
        ),
      ],
    ]);
    transitions.push(attempt.staying({ choices, guard: and(possible, some(faults.map(({ when }) => when))), update }));
  }
  const isSound = compare(variable(FAULT), '<=', ZERO);
  const operand: Formula =
    sites.length === 0 ? { kind: 'constant', value: true } : { kind: 'condition', condition: isSound, text: TEXT };
  // Every finite path extends to a fair run, so fairness would only make the search harder.
  const unfair = <Kind extends Mover>(mover: Kind): Kind => ({ ...mover, fairness: 'none' });
  const extended: Model = {
    ...model,
    variables: [...model.variables, FAULT, VALUE],
    sorts: new Map([...(model.sorts ?? []), [FAULT, rangeSort(0n, BigInt(sites.length))]]),
    init: and(model.init, ...[FAULT, VALUE].map((name) => compare(variable(name), '==', ZERO))),
    transitions,
    processes: model.processes.map(unfair),
    actions: model.actions?.map(unfair),
    // A step that leaves a type is a fault even if the path is discarded later.
    discard: undefined,
  };
  return { task: { model: extended, assumptions: [], property: { kind: 'always', operand } }, sites };
}

export function wellFormed(model: Model, attempts: readonly Attempt[]): EmbeddedProperty {
  let built: ReturnType<typeof build> | undefined;
  const once = (): ReturnType<typeof build> => {
    built ??= build(model, attempts);
    return built;
  };
  return {
    name: WELL_FORMED,
    span: attempts[0]!.span,
    text: TEXT,
    mandatory: true,
    task: () => once().task,
    explain(states): string {
      const { values } = states.find((state) => state.values.get(FAULT)! > 0n)!;
      const { attempt, fault } = once().sites[Number(values.get(FAULT)) - 1]!;
      const value = values.get(VALUE)!;
      const occurs = and(fault.when, compare(fault.subject ?? ZERO, '==', constant(value)));
      const chosen = chosenValues(attempt.chosen(), occurs, values).map(
        ({ name, type, datum }) => `${name} = ${printDatum(type, datum)}`,
      );
      const who = `${attempt.subject} on line ${attempt.span.line}${chosen.length > 0 ? `, with ${chosen.join(' and ')},` : ''}`;
      return `${who} ${fault.describe(value)}. Such a step does not fire, so the other properties say nothing of what would follow it.`;
    },
  };
}
