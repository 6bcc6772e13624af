import { MAX_C_ROUNDS } from '../../../syntax/limits.ts';
import { lowerThreads } from '../interrupts/handlers.ts';
import type { Program } from '../parse/program.ts';
import { refuse, refuseAll } from '../place.ts';
import { isSupplied } from '../preprocess/includes.ts';
import { translateCall } from './calls.ts';
import { Context, type Setting } from './context.ts';
import { declare } from './declarations.ts';
import { evaluate } from './expressions.ts';
import { type Point, refusalsOf } from './graph.ts';
import { inline, translateInner } from './inline.ts';

/** Translates a program from its entry function, again and again until the targets of its pointers are all known.
 * `root` leads to all of it: it is `start`, unless there are handlers. */
export function lower(
  program: Program,
  given: Omit<Setting, 'evaluate' | 'call' | 'statements'>,
): { context: Context; start: Point; root: Point } {
  const { targets, entry } = given.memory;
  const { at } = entry.symbol.definition!;
  for (; targets.round < MAX_C_ROUNDS; targets.round++) {
    const context = new Context({ ...given, evaluate, call: translateCall, statements: translateInner });
    const start = context.here;
    targets.hasGrown = false;
    for (const variable of program.globals) if (!isSupplied(variable.at.source)) declare(context, variable);
    const root = given.threads.length > 0 ? lowerThreads(context, given.threads) : start;
    if (root === start) {
      context.attempt(at, () => inline(context, entry));
      context.jump(context.exits.end);
    }
    if (targets.hasGrown) continue;
    refuseAll(refusalsOf(root, context.marked));
    return { context, start, root };
  }
  return refuse(at, `Following the program's pointers took more than ${MAX_C_ROUNDS} rounds, which is the limit.`);
}
