// Where and why a C program goes to `error`, which `@error` alone does not tell.

import type { Inspection } from '../../formats/inspection.ts';
import type { TraceState } from '../../kernel/trace.ts';
import { causesOf } from '../../model/failure.ts';
import type { Model } from '../../model/model.ts';
import { readBy } from './focus.ts';
import { isUninitialised } from './program.ts';
import { type DescribedRun, printFacts } from './states.ts';

const LONGEST_QUOTE = 80;

/** A sentence, if the run takes a step that fails. */
export function failureOf(
  model: Model,
  states: readonly TraceState[],
  run: DescribedRun,
  inspection?: Inspection,
): string | undefined {
  const index = states.findIndex(({ transition }) => {
    const { to, checks, function: running } = model.transitions[transition ?? -1] ?? {};
    return checks !== undefined || (running !== undefined && to === 'error');
  });
  const state = states[index];
  if (state === undefined) return undefined;
  const transition = model.transitions[state.transition!]!;
  const { position, text } = run.transitions[run.states[index]!.transition!]!;
  const causes = causesOf(transition.checks ?? [], state.values);
  const facts = printFacts(
    model,
    state,
    readBy(transition, state.values, () => false).filter(
      (name) => !inspection || !isUninitialised(inspection, name, index),
    ),
    transition.function,
  );
  return [
    `The program fails on line ${position.line} of ${position.file.split('/').at(-1)}`,
    text.length <= LONGEST_QUOTE ? `, in "${text}"` : '',
    causes.length > 0 ? `, by ${causes.join(' or ')}` : '',
    facts && `, where ${facts}`,
    '.',
  ].join('');
}
