// What a run of a C program has beyond its states.

import type { Inspection } from '../../formats/inspection.ts';
import type { Specification } from '../../formats/specification.ts';
import type { Trace } from '../../kernel/trace.ts';
import { unlessEmpty } from '../../logic/lists.ts';
import { isStateFormula, subformulasOf } from '../../ltl/atoms.ts';
import { conditionAt, type Formula } from '../../ltl/formula.ts';
import type { Counterexample } from '../counterexample.ts';

export function inspectRun(model: Specification, property: Formula, trace: Trace): Inspection | undefined {
  const isInvariant =
    property.kind === 'always' &&
    isStateFormula(property.operand) &&
    subformulasOf(property).every(({ kind }) => kind !== 'at' && kind !== 'terminated');
  return model.inspect?.({ ...trace, invariant: isInvariant ? conditionAt(property.operand, model.start) : undefined });
}

export function isUninitialised({ uninitialised }: Inspection, name: string, state: number): boolean {
  return uninitialised.get(name)?.some(([first, last]) => first <= state && state <= last) ?? false;
}

/** A sentence, if the run uses a value that nothing has set. */
export function unsetReadOf(model: Specification, { states }: Trace, { unsetRead }: Inspection): string | undefined {
  if (unsetRead === undefined) return undefined;
  const { variable, state } = unsetRead;
  const { transition, values } = states[state]!;
  const { file, line } = model.transitions[transition!]!.span;
  const isPointer = model.sorts?.get(variable)?.names?.get(values.get(variable)!) === 'invalid';
  const value = isPointer ? '' : `, and in this run it holds ${values.get(variable)}`;
  const name = model.labels?.get(variable) ?? variable;
  return `Line ${line} of ${file.split('/').at(-1)} uses ${name}, which is uninitialised${value}.`;
}

export function describeInspection(
  { labels, temporaries }: Specification,
  inspection: Inspection,
): Partial<Counterexample> {
  const hidden = new Set(temporaries);
  const shown = <Value>(map: ReadonlyMap<string, Value> = new Map()): Record<string, Value> | undefined => {
    const entries = unlessEmpty([...map].filter(([name]) => !hidden.has(name)));
    return entries && Object.fromEntries(entries);
  };
  const { inputs, uninitialised, replay } = inspection;
  return { inputs: unlessEmpty(inputs), uninitialised: shown(uninitialised), labels: shown(labels), replay };
}
