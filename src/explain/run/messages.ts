// Who sends what to whom. The ends of a message are its fields `from` and `to`, or the indices of its channel.

import type { Model, Transition } from '../../model/model.ts';
import { type Datum, decode, printDatum, type RecordDatum } from '../../model/types/datum.ts';
import { isScalar, type Type } from '../../model/types/type.ts';
import { constantCells } from '../../model/values/constants.ts';
import type { CounterexampleState } from '../counterexample.ts';
import type { Effects } from './effects.ts';

const SENDER = /^(m?(from|src|source|sender))$/i;
const RECEIVER = /^(m?(to|dst|dest|destination|receiver|recipient|target))$/i;

/** The process with that index, or `Server 1`, or the value of an enum. */
function nodeName({ processes, scope }: Model, type: Type, text: string): string {
  const [process, other] = processes.filter(({ name }) => name.endsWith(`[${text}]`));
  if (process !== undefined && other === undefined) return process.name;
  if (type.kind === 'enum') return text;
  return `${[...(scope?.types ?? [])].find(([, named]) => named === type)?.[0] ?? 'node'} ${text}`;
}

function endOf(model: Model, type: Type, datum: Datum, role: RegExp): string | undefined {
  if (type.kind !== 'record') return undefined;
  const { variant, fields } = datum as RecordDatum;
  const index = variant.fields.findIndex((field) => role.test(field.name) && isScalar(field.type));
  const own = variant.fields[index]?.type;
  return own && nodeName(model, own, printDatum(own, fields[index]!));
}

/** The nodes that the indices of `link[i][j]` stand for. */
function indicesOf(model: Model, name: string): string[] {
  return [...name.matchAll(/\[([^[\]]+)\]/g)].flatMap(({ 1: text, index }) => {
    const sort = model.scope?.arrays?.get(name.slice(0, index));
    return sort === undefined ? [] : nodeName(model, sort, text!);
  });
}

/** Without its ends, which the arrow shows. */
function contentOf(type: Type, datum: Datum): string {
  if (type.kind !== 'record') return printDatum(type, datum);
  const { variant, fields } = datum as RecordDatum;
  const isContent = (_: unknown, i: number): boolean =>
    ![SENDER, RECEIVER].some((role) => role.test(variant.fields[i]!.name));
  return printDatum(type, {
    variant: { ...variant, fields: variant.fields.filter(isContent) },
    fields: fields.filter(isContent),
  });
}

/** The messages that a step sends, and the node that takes it, as far as that can be told. */
export function trafficOf(
  model: Model,
  transition: Transition,
  { chosen, exchanges }: Effects,
): Pick<CounterexampleState, 'sends' | 'node'> {
  const process = model.processes[transition.process ?? -1]?.name;
  const endsOf = (name: string, type: Type, datum: Datum): (string | undefined)[] => {
    const [from, to, indices] = [
      endOf(model, type, datum, SENDER),
      endOf(model, type, datum, RECEIVER),
      indicesOf(model, name),
    ];
    if (from === undefined && to === undefined)
      return indices.length === 2 && model.composites!.get(name)!.kind !== 'powerset' ? indices : [];
    // A message with one end goes to its channel, or comes from it.
    return [from ?? indices[0] ?? process ?? name, to ?? indices.at(-1) ?? name];
  };
  const sends = exchanges.flatMap(({ name, element, gained }) =>
    gained.flatMap((datum) => {
      const [from, to] = endsOf(name, element, datum);
      return from === undefined || to === undefined ? [] : { from, to, text: contentOf(element, datum) };
    }),
  );
  const receivers = [
    ...chosen.map(({ type, datum }) => endOf(model, type, datum, RECEIVER)),
    ...exchanges.flatMap(({ name, element, lost }) => lost.map((datum) => endsOf(name, element, datum)[1])),
  ];
  const [first] = model.writtenOf?.(transition)?.parameters ?? [];
  const argument =
    first && isScalar(first.type)
      ? nodeName(model, first.type, printDatum(first.type, decode(first.type, constantCells(first.cells)!)))
      : undefined;
  return {
    sends: sends.length > 0 ? sends : undefined,
    node: process ?? sends[0]?.from ?? receivers.find(Boolean) ?? argument,
  };
}
