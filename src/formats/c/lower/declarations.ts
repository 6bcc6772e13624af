import { quote } from '../../../syntax/suggest.ts';
import type { Storage } from '../memory/storage.ts';
import type { Variable } from '../parse/tree.ts';
import { type Place, refuse, tolerate } from '../place.ts';
import { problemOf } from '../types/type.ts';
import { isFixed, variableOf } from './cells.ts';
import type { Context } from './context.ts';
import { forget, initialise, leaveUnset } from './initialise.ts';
import type { Blocks } from './lifetimes.ts';

/** The object of a variable, unless nothing could use it. One integer is a variable of the model even if nothing does. */
export function declare(context: Context, variable: Variable): Storage | undefined {
  if (variable.problem !== undefined || problemOf(variable.type) !== undefined) return undefined;
  const object = context.memory.objectOf(variable, variable.at);
  if (object.type.kind === 'integer' && !isFixed(context, object))
    tolerate(() => variableOf(context, object, variable.at));
  return object;
}

/** `repeats` says whether control can come here more than once. If not, a variable is still as arbitrary as it began. */
export function declareLocal(context: Context, variable: Variable, at: Place, repeats: boolean): void {
  const object = declare(context, variable);
  if (variable.isStatic) return;
  if (variable.problem !== undefined) throw variable.problem;
  const { initialiser } = variable;
  // An initialiser is a use, and to pass over one would lose its calls and its faults.
  const problem = variable.type.kind === 'unsupported' ? variable.type.problem : problemOf(variable.type);
  if (problem !== undefined && initialiser !== undefined) refuse(at, problem);
  if (object === undefined) return;
  if (initialiser !== undefined) {
    const { reads } = context.track(at, () => initialise(context, object, initialiser, at));
    if ([...reads].some((name) => context.variables.cells.get(name)!.root === object)) {
      refuse(at, `${quote(variable.name)} is read in its own initialiser.`);
    }
  } else if (repeats) forget(context, [object], at);
  else leaveUnset(context, object, at);
}

/** The automatic variables in scope, the last declared first. */
export interface Locals {
  readonly variable: Variable;
  /** Those around its declaration. */
  readonly blocks: Blocks | undefined;
  readonly outer: Locals | undefined;
}

/** The variables with a `cleanup` attribute whose scope a jump leaves, in the order of their calls. */
export function cleanupsBetween(source: Locals | undefined, target: Locals | undefined): Locals[] {
  const left = new Set<Locals>();
  for (let local = source; local !== undefined && local !== target; local = local.outer)
    if (local.variable.cleanup !== undefined) left.add(local);
  for (let local = target; local !== undefined && left.size > 0; local = local.outer) left.delete(local);
  return [...left];
}

/** A variable whose declaration a jump passes over is arbitrary, whatever it held before. */
export function bypass(context: Context, source: Locals | undefined, target: Locals | undefined, at: Place): void {
  const skipped = new Set<Variable>();
  for (let local = target; local !== undefined && local !== source; local = local.outer) {
    context.spend(1, at);
    skipped.add(local.variable);
  }
  for (let local = source; local !== undefined && skipped.size > 0; local = local.outer) {
    context.spend(1, at);
    skipped.delete(local.variable);
  }
  for (const { problem } of skipped) if (problem !== undefined) throw problem;
  forget(
    context,
    [...skipped].flatMap((variable) => context.memory.existing(variable) ?? []),
    at,
  );
}
