// Where a handler cuts into a run of a C program.

import type { TraceState } from '../../kernel/trace.ts';
import { isReturn } from '../../model/handlers.ts';
import type { Model, Transition } from '../../model/model.ts';
import { printValue } from '../../model/sort.ts';
import type { DescribedRun } from './states.ts';

const LONGEST_QUOTE = 60;
/** Only so many of the last starts are looked at. */
const MOST_STARTS = 100;

export interface Interruption {
  /** The index of the state in which the handler starts. */
  readonly state: number;
  readonly sentence: string;
}

/** A start of a handler. The rest are indices of states. */
interface Cut {
  readonly start: number;
  readonly handler: string;
  /** The first after the handler has returned, or the last of the run. */
  readonly end: number;
  /** The steps of the interrupted code, the nearest first. */
  readonly before: readonly number[];
  readonly after: readonly number[];
}

class Teller {
  private readonly steps: readonly (Transition | undefined)[];

  constructor(
    private readonly model: Model,
    private readonly states: readonly TraceState[],
    private readonly run: DescribedRun,
  ) {
    this.steps = states.map(({ transition }) => model.transitions[transition ?? -1]);
  }

  /** The last first. */
  cuts(): Cut[] {
    const { steps, model } = this;
    const starts = [...steps.keys()].filter((i) => steps[i]?.action !== undefined).slice(-MOST_STARTS);
    return starts.reverse().map((start) => {
      const { from, action } = steps[start]!;
      const owner = this.stepFrom(from)?.process;
      const own = [...steps.keys()].filter((i) => steps[i] !== undefined && steps[i].process === owner);
      const last = steps.findIndex((step, i) => i > start && step?.process === action! + 1 && isReturn(model, step));
      return {
        start,
        handler: model.actions![action!]!.name,
        end: Math.min(last < 0 ? Infinity : last + 1, steps.length - 1),
        before: own.filter((i) => i < start).reverse(),
        after: own.filter((i) => i > start),
      };
    });
  }

  private stepFrom(location: string): Transition | undefined {
    return this.model.transitions.find(({ from, action }) => from === location && action === undefined);
  }

  private quote(step: Transition): string {
    const { text, position } = this.run.transitions[this.model.transitions.indexOf(step)]!;
    const place = `line ${position.line} of ${position.file.split('/').at(-1)}`;
    return text.length <= LONGEST_QUOTE ? `"${text.replace(/;$/, '')}" on ${place}` : `the code on ${place}`;
  }

  /** What a variable holds after a step, in the terms of the variable `like`. */
  private valueAfter(step: number | undefined, name: string | undefined, like: string): string | undefined {
    const value = step === undefined ? undefined : this.states[step + 1]?.values.get(name ?? '');
    return value === undefined ? undefined : printValue(value, this.model.sorts?.get(like));
  }

  /** The statement has read a variable, and the handler changes that before the statement is done. */
  staleRead({ start, end, handler, before, after }: Cut): string | undefined {
    const { steps, states } = this;
    const isRead = (i: number): boolean => steps[i]!.access?.kind === 'read';
    const isChanged = (name: string): boolean => states[start]!.values.get(name) !== states[end]!.values.get(name);
    const other = before.findIndex((i) => !isRead(i));
    const read = before
      .slice(0, other < 0 ? undefined : other)
      .find((i) => steps[i]!.access!.variables.some(isChanged));
    const use = after.find((i) => !isRead(i));
    if (read === undefined || use === undefined) return undefined;
    const { variables, into, words } = steps[read]!.access!;
    const [name, subject] = [variables.find(isChanged)!, this.quote(steps[use]!)];
    if (words !== undefined && words[0] < words[1]) {
      const result = this.valueAfter(after[words[1] - words[0] - 1], into, name);
      const change = `${handler} runs, and takes ${name} from ${this.valueAfter(start, name, name)} to ${this.valueAfter(end - 1, name, name)}`;
      return `${subject} has read ${words[0]} of ${words[1]} words; ${change}; the read gives ${result ?? 'a mixture'}.`;
    }
    const got = this.valueAfter(read, into, name) ?? name;
    const write = after
      .slice(after.indexOf(use))
      .find((i) => steps[i]!.span.line !== steps[use]!.span.line || isWhole(steps[i]!));
    const stored = steps[write ?? -1]?.update.has(name) ? this.valueAfter(write, name, name) : undefined;
    return stored === undefined
      ? `${subject} has read ${got}; ${handler} runs, and sets ${name} to ${this.valueAfter(end - 1, name, name)}; the old value is used.`
      : `${subject} has read ${got}; ${handler} runs; the write stores ${stored}.`;
  }

  tornWrite({ start, handler, before: [last] }: Cut): string | undefined {
    const { kind, variables = [], words: [done, all] = [0, 0] } = this.steps[last ?? -1]?.access ?? {};
    if (kind !== 'write' || done === all) return undefined;
    const seen =
      variables.length === 1 ? `, while ${variables[0]} is ${this.valueAfter(start, variables[0], variables[0]!)}` : '';
    return `${this.quote(this.steps[last!]!)} has written ${done} of ${all} words; ${handler} runs${seen}.`;
  }

  between({ start, handler, before: [last] }: Cut): string | undefined {
    const [previous, next] = [this.steps[last ?? -1], this.stepFrom(this.steps[start]!.from)];
    if (previous === undefined || next === undefined || isReturn(this.model, previous)) return undefined;
    return `${handler} cuts in after ${this.quote(previous)}, and before ${this.quote(next)}.`;
  }
}

/** It is the last step of a write. */
function isWhole({ access }: Transition): boolean {
  return access?.kind === 'write' && access.words?.[0] === access.words?.[1];
}

/** The last time that a handler splits a statement on a variable that it uses, or else the last start if the property is one of safety. */
export function interruptionOf(
  model: Model,
  states: readonly TraceState[],
  run: DescribedRun,
  isSafety: boolean,
): Interruption | undefined {
  if (model.handlers === undefined) return undefined;
  const teller = new Teller(model, states, run);
  const cuts = teller.cuts();
  for (const cut of cuts) {
    const sentence = teller.staleRead(cut) ?? teller.tornWrite(cut);
    if (sentence !== undefined) return { state: cut.start, sentence: sentence.replace(/^the /, 'The ') };
  }
  const sentence = isSafety && cuts.length > 0 ? teller.between(cuts[0]!) : undefined;
  return sentence === undefined ? undefined : { state: cuts[0]!.start, sentence };
}
