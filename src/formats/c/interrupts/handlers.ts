// Finds the handlers of a program, and translates each as a graph of its own.

import { TRUE } from '../../../logic/condition.ts';
import { isChoice } from '../../../logic/relation.ts';
import { InputError } from '../../../syntax/diagnostic.ts';
import { nearest, quote } from '../../../syntax/suggest.ts';
import type { Interrupt } from '../../interrupt.ts';
import type { Context } from '../lower/context.ts';
import { newPoint, type Point } from '../lower/graph.ts';
import { inline } from '../lower/inline.ts';
import { Activation } from '../memory/targets.ts';
import type { Program } from '../parse/program.ts';
import type { FunctionSymbol } from '../parse/tree.ts';
import { lastOf, type Place, refuse, refuseAll, spanOf, tolerate } from '../place.ts';
import { addBatches } from './batches.ts';
import { pointsFrom, readsOf } from './edges.ts';
import { maskVariable } from './mask.ts';
import { Preemption, Thread } from './thread.ts';

function handlerOf(
  { functions }: Program,
  entry: FunctionSymbol,
  { name, priority, span }: Interrupt,
  top: Place,
): FunctionSymbol {
  const fault = (message: string): InputError => new InputError(message, span ?? spanOf(top));
  const [symbol, other] = functions.filter((each) => each.name === name);
  if (!Number.isSafeInteger(priority) || priority < 1)
    throw fault(`The priority of ${quote(name)} must be a whole number from 1 up.`);
  if (symbol === undefined) {
    const near = nearest(
      name,
      functions.map((each) => each.name),
    );
    throw fault(`The program defines no function ${quote(name)} to be a handler. The nearest is ${quote(near!)}.`);
  }
  const { at, parameters } = symbol.definition!;
  if (symbol === entry) throw fault(`${quote(name)} is the entry function, so it cannot be a handler.`);
  if (other !== undefined)
    refuse(
      other.definition!.at,
      `Two functions are called ${quote(name)}, so the handler is not clear. Wrap one in a function of another name.`,
    );
  if (parameters.length > 0)
    refuse(at, `The handler ${quote(name)} has parameters. Name a function without any that calls it.`);
  return symbol;
}

/** The entry function, and then the handlers. There are none without `interrupts`. */
export function threadsOf(program: Program, entry: Activation, interrupts: readonly Interrupt[], top: Place): Thread[] {
  if (interrupts.length === 0) return [];
  const symbols = interrupts.map((interrupt) => tolerate(() => handlerOf(program, entry.symbol, interrupt, top)));
  refuseAll(symbols.filter((symbol) => symbol instanceof InputError));
  const handlers = interrupts.map(
    ({ priority, isFair }, i) => new Thread(new Activation(symbols[i] as FunctionSymbol), priority, isFair),
  );
  const threads = [new Thread(entry, 0, false), ...handlers];
  for (const { higher, priority } of threads) higher.push(...handlers.filter((other) => other.priority > priority));
  return threads;
}

export function closingBraceOf({ activation: { symbol } }: Thread): Place {
  const { at, body } = symbol.definition!;
  return body instanceof InputError ? at : lastOf(body.at);
}

/** Notes what a handler touches. If that has grown, the code that it interrupts must be translated again. */
function recordAccesses({ variables, memory }: Context, { reads, writes }: Thread, start: Point): void {
  const before = reads.size + writes.size;
  const isLasting = (name: string): boolean =>
    !isChoice(name) && variables.cells.get(name)!.origin.kind !== 'temporary';
  for (const { written } of [...pointsFrom(start)].flatMap(({ steps }) => steps)) {
    for (const name of readsOf(written!())) if (isLasting(name)) reads.add(name);
    for (const name of written!().update.keys()) if (isLasting(name) && name !== memory.mask.name) writes.add(name);
  }
  memory.targets.hasGrown ||= reads.size + writes.size > before;
}

/** Translates each thread, the entry function from here. The point that it returns has a step to the start of each. */
export function lowerThreads(context: Context, threads: readonly Thread[]): Point {
  const { memory } = context;
  const root = newPoint();
  for (const thread of threads) {
    const { activation, priority } = thread;
    const { at } = activation.symbol.definition!;
    const addStep = (place: Place, to: Point, role: 'start' | 'return'): void => {
      context.edge(place, TRUE, to, undefined, activation.symbol);
      Object.assign(context.here.steps.at(-1)!, { role });
    };
    const start = priority === 0 ? context.here : newPoint();
    context.here = root;
    addStep(at, start, 'start');
    [context.here, context.preemption, memory.handler] = [
      start,
      new Preemption(thread),
      priority === 0 ? undefined : thread,
    ];
    maskVariable(context, at);
    context.attempt(at, () => inline(context, activation, priority === 0 ? undefined : []));
    // The step back to its start shows that whatever a handler does, it may do again.
    if (priority > 0) addStep(closingBraceOf(thread), start, 'return');
    else context.jump(context.exits.end);
    addBatches(context, start);
    if (priority > 0) recordAccesses(context, thread, start);
  }
  [context.preemption, memory.handler] = [undefined, undefined];
  return root;
}
