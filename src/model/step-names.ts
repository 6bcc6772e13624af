// What a log calls the steps of a model.

import { constant } from '../logic/term.ts';
import type { Model, NamedValue, Transition } from './model.ts';
import { INT } from './types/type.ts';

export interface NamedStep {
  /** The index of its transition. */
  readonly move: number;
  /** As in `ask(2)`, `client[0].send(1)` and `client[0].idle -> waiting`. */
  readonly name: string;
  /** Without the arguments. */
  readonly family: string;
  /** Every way to name it, of which the later ones leave out the process or its index. */
  readonly spellings: readonly string[];
  readonly parameters: readonly NamedValue[];
  /** The index of its process, which a line may give like a parameter. */
  readonly self?: NamedValue;
  readonly chosen: readonly NamedValue[];
}

/** What all copies of a step have in common, whatever their process's index and their arguments. */
export function kindOf(name: string): string {
  return name.replace(/\[\d+\]\./, '.').replace(/\(.*\)$/, '');
}

function endsOf({ processes }: Model, { from, to, move, process }: Transition): [string, string] {
  const locations = processes[process ?? -1]?.control?.locations;
  return move === undefined || locations === undefined ? [from, to] : [locations[move.from]!, locations[move.to]!];
}

const known = new WeakMap<Model['transitions'], readonly NamedStep[]>();

/** A pause has no name. */
export function namedSteps(model: Model): readonly NamedStep[] {
  if (!known.has(model.transitions)) known.set(model.transitions, listSteps(model));
  return known.get(model.transitions)!;
}

function listSteps(model: Model): NamedStep[] {
  const actions = [...(model.scope?.actions ?? [])];
  const families = new Map(actions.flatMap(([family, { instances }]) => instances.map(({ name }) => [name, family])));
  return model.transitions.flatMap((transition, move): NamedStep[] => {
    if (transition.stutter) return [];
    const process = model.processes[transition.process ?? -1]?.name;
    const local = (text: string): string =>
      process && text.startsWith(`${process}.`) ? text.slice(process.length + 1) : text;
    const action = model.actions?.[transition.action ?? -1]?.name ?? '';
    const [from, to] = endsOf(model, transition);
    const name = families.has(action) ? action : `${from} -> ${local(to)}`;
    const family = families.get(action) ?? name;
    const spellings = [
      name,
      family,
      ...(families.has(action) ? [] : [`${from} -> ${to}`]),
      kindOf(name),
      local(name),
      local(family),
    ];
    const index = /\[(\d+)\]$/.exec(process ?? '')?.[1];
    const { parameters = [], chosen = [] } = model.writtenOf?.(transition) ?? {};
    const self = index === undefined ? undefined : { name: 'self', type: INT, cells: [constant(BigInt(index))] };
    return [{ move, name, family, spellings: [...new Set(spellings)], parameters, self, chosen }];
  });
}
