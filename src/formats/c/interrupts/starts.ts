// Where each handler can start, as far as constants tell.

import { isTrue } from '../../../logic/condition.ts';
import { groupBy } from '../../../logic/graph.ts';
import { choice } from '../../../logic/relation.ts';
import { constantValue, type Term, variable, ZERO } from '../../../logic/term.ts';
import { termVariables } from '../../../logic/variables.ts';
import type { Transition } from '../../../model/model.ts';
import type { Context } from '../lower/context.ts';
import type { Flow, ProgramTransition } from '../lower/graph.ts';
import { closingBraceOf } from './handlers.ts';
import { isUnmasked } from './mask.ts';
import type { Thread } from './thread.ts';

/** Returns the transitions that some run may take, with the constants that hold on all of them put in. */
export type Simplify = (start: string, transitions: readonly Transition[]) => readonly Transition[];

/** Handlers start between two accesses. So if a program masks before its first, none starts at the locations up to there. */
function prologueOf({ memory, variables }: Context, { start, transitions }: Flow): string[] {
  const [leaving, entering] = [groupBy(transitions, ({ from }) => from), groupBy(transitions, ({ to }) => to)];
  const isOwn = (name: string): boolean =>
    name === memory.mask.name || variables.cells.get(name)?.origin.owner !== undefined;
  const passed: string[] = [];
  for (let location = start; (entering.get(location) ?? []).length === Math.min(passed.length, 1); ) {
    const [step, ...others] = leaving.get(location) ?? [];
    if (step === undefined || others.length > 0 || !isTrue(step.guard)) break;
    if (![...step.update].every(([name, term]) => [name, ...termVariables(term)].every(isOwn))) break;
    passed.push(location);
    if (constantValue(step.update.get(memory.mask.name) ?? ZERO) === 1n) return passed;
    location = step.to;
  }
  return [];
}

/**
 * The steps and the starts of handlers that a run may take. Constants are found without following returns, which would
 * mix up the places that they go to: a loop at each location forgets all that its interrupters write. With `isBalanced`
 * it assumes that each handler returns unmasked, and gives nothing unless the constants then confirm that.
 */
export function possibleSteps(
  context: Context,
  threads: readonly Thread[],
  flow: Flow,
  entries: readonly Transition[],
  simplify: Simplify,
  isBalanced: boolean,
): readonly ProgramTransition[] | undefined {
  const { start, transitions } = flow;
  const prologue = prologueOf(context, flow);
  const [guard, mask] = [isUnmasked(context, closingBraceOf(threads[0]!)), context.memory.mask.name];
  const added = threads.flatMap(({ higher }, process): Transition[] => {
    const written = transitions.flatMap((step) =>
      higher.includes(threads[step.process!]!) ? [...step.update.keys()] : [],
    );
    const update = new Map<string, Term>(written.map((name) => [name, variable(choice(0))]));
    if (isBalanced) update.delete(mask);
    const starts = higher
      .map((handler) => threads.indexOf(handler))
      .map((i) => ({
        ...entries[i]!,
        guard,
        update: new Map([[mask, ZERO]]),
        action: i - 1,
        written: undefined,
        branch: 'starts',
      }));
    const locations = new Set(
      transitions.filter((step) => step.process === process && !prologue.includes(step.from)).map(({ from }) => from),
    );
    return [...(higher.length > 0 ? locations : [])].flatMap((from) => [
      ...starts.map((step) => ({ ...step, from })),
      { from, to: from, choices: 0, guard, update, span: entries[process]!.span },
    ]);
  });
  // A return copies the mask to itself, to show what is known of it there.
  const probed = (step: ProgramTransition): Transition =>
    step.role === 'return' ? { ...step, update: new Map([[mask, variable(mask)]]) } : step;
  const steps: readonly ProgramTransition[] = simplify(start, [...transitions.map(probed), ...added]);
  const mayStayMasked = ({ role, update }: ProgramTransition): boolean =>
    role === 'return' && constantValue(update.get(mask)!) !== 0n;
  if (isBalanced && context.platform.name !== 'avr' && steps.some(mayStayMasked)) return undefined;
  return steps.filter(({ process, action }) => (process ?? action) !== undefined);
}
