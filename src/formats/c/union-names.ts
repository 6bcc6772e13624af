// A member of a union has no variable unless it is one segment, so formulas get it as a definition.

import { type Term, variable } from '../../logic/term.ts';
import { initialValue } from './lower/cells.ts';
import type { Context } from './lower/context.ts';
import { joined, segmentsUnder } from './lower/unions.ts';
import type { Storage } from './memory/storage.ts';
import type { IntegerType } from './types/integer.ts';
import { chosen, literal, plain, type Value } from './values/value.ts';

/** The members and elements of the unions that the program uses. */
export function unionMembers({ variables }: Context): Storage[] {
  const segments = [...variables.cells.values()].filter(({ isSegment, origin }) => isSegment && origin.variable);
  return [...new Set(segments.map(({ parent }) => parent!))].flatMap((union) =>
    union.descendants(union.origin.variable!.at),
  );
}

/** The value of an integer member, unless a segment of it has neither a variable nor a known first value. */
export function memberTerm(context: Context, member: Storage): Term | undefined {
  const { at } = member.origin.variable!;
  const contents = (segment: Storage): Value | undefined => {
    const [name, type] = [context.variables.names.get(segment), segment.type as IntegerType];
    if (name !== undefined) return plain(type, variable(name));
    const first = initialValue(context, segment);
    return first === undefined ? undefined : literal(type, first);
  };
  if (member.type.kind !== 'integer' || !segmentsUnder(member, 'integer', at).every(contents)) return undefined;
  return chosen(joined(context, member, (segment) => contents(segment)!, at).cases);
}
