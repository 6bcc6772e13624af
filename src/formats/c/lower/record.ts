// A record of where a program takes values from outside. It serves traces and replay, and no verdict rests on it.

import { and, type Condition, TRUE } from '../../../logic/condition.ts';
import { isChoice } from '../../../logic/relation.ts';
import type { Term } from '../../../logic/term.ts';
import { termVariables } from '../../../logic/variables.ts';
import type { FunctionSymbol } from '../parse/tree.ts';
import type { Place } from '../place.ts';
import { chosen } from '../values/value.ts';
import type { Context } from './context.ts';
import { isInteger, isPointer, type Operand } from './operand.ts';

function choiceOf(value: Operand | undefined): string | undefined {
  const term: Term = value && isInteger(value) ? chosen(value.cases) : value && isPointer(value) ? value.term : [];
  return [...termVariables(term)].find(isChoice);
}

/** Notes a call of a function, or a read of the `volatile` object of that name. A result that nothing uses has no `value`. */
export function recordInput(context: Context, source: FunctionSymbol | string, at: Place, value?: Operand): void {
  context.here.inputs ??= [];
  context.here.inputs.push({
    source,
    span: context.spanAt(at),
    choice: choiceOf(value),
    when: TRUE,
    arguments: [...context.arguments],
  });
}

/** Translates an operand without steps that C evaluates only under a condition, as the right one of `&&`. */
export function evaluatedIf<Result>({ here }: Context, condition: () => Condition, translate: () => Result): Result {
  const before = here.inputs?.length ?? 0;
  const result = translate();
  for (const input of here.inputs?.slice(before) ?? []) input.when = and(condition(), input.when);
  return result;
}

/** Translates the argument at `index` of a call's `list`. Compilers differ in which argument they evaluate first. */
export function asArgument<Result>(context: Context, list: object, index: number, translate: () => Result): Result {
  context.arguments.push({ list, index });
  try {
    return translate();
  } finally {
    context.arguments.pop();
  }
}
