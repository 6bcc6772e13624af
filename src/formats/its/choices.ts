// The values that a step chooses. The element of a small collection is no choice of the step: each gets a step of its own,
// in which its fields are constants or plain variables.

import { and, compare, TRUE } from '../../logic/condition.ts';
import { choice } from '../../logic/relation.ts';
import { type Term, variable } from '../../logic/term.ts';
import type { Resolver } from '../../model/resolve.ts';
import { rangeSort, type Sort } from '../../model/sort.ts';
import { cellsOf } from '../../model/types/cells.ts';
import { INT, type Type } from '../../model/types/type.ts';
import { boundsOf } from '../../model/values/bounds.ts';
import { keyOf } from '../../model/values/constants.ts';
import { casesOf, typeNamed, unknownType } from '../../model/values/domain.ts';
import { contains } from '../../model/values/equality.ts';
import { typeFor } from '../../model/values/inference.ts';
import { origins } from '../../model/values/members.ts';
import { narrowedTo } from '../../model/values/records.ts';
import { fromCells, isOfType } from '../../model/values/stored.ts';
import type { Member } from '../../model/values/value.ts';
import type { Binder, Domain } from '../../syntax/expression.ts';
import type { Local } from './syntax.ts';
import { typeOf } from './types.ts';

/** Each step for a slot moves all the slots, so many of them would cost their square. One for a constant costs little. */
const MOST_SLOTS = 12;
const MOST_CONSTANTS = 256;
const MOST_STEPS = 1024;

/** Goes through the combinations of elements, as a step is read again for each. */
export class Cases {
  private readonly picks: { at: number; readonly count: number }[] = [];
  private depth = 0;

  /** Which of so many elements this reading takes, unless that would make too many steps. */
  pick(count: number): number | undefined {
    if (this.picks.slice(0, this.depth).reduce((product, each) => product * each.count, count) > MOST_STEPS)
      return undefined;
    this.picks[this.depth] ??= { at: 0, count };
    return this.picks[this.depth++]!.at;
  }

  /** Goes on to the next combination, if there is one. */
  advance(): boolean {
    this.depth = 0;
    while (this.picks.length > 0 && ++this.picks.at(-1)!.at === this.picks.at(-1)!.count) this.picks.pop();
    return this.picks.length > 0;
  }
}

export interface Chosen extends Member {
  /** Asked only to show the value. */
  type(): Type;
}

export class Choices {
  count = 0;
  /** Of those that `choose` gives a type. */
  readonly sorts = new Map<string, Sort>();

  constructor(private readonly cases: Cases) {}

  /** Cells that may have any values. */
  fresh(count: number): Term[] {
    return Array.from({ length: count }, () => variable(choice(this.count++)));
  }

  /** `undefined` if there is never anything to choose from. */
  choose(resolver: Resolver, local: Local): Chosen | undefined {
    const { name, domain, dimensions, variant } = local;
    if (domain === undefined || dimensions.length > 0) return this.ofType(resolver, typeOf(resolver, local), variant);
    if (domain.high !== undefined && variant === undefined) return this.ofRange(resolver, domain);
    const named = typeNamed(resolver, domain);
    if (named !== undefined) return this.ofType(resolver, named.type, variant ?? named.variant);
    if (isUndeclared(resolver, domain)) throw unknownType(resolver, domain);
    const { members, whole } = casesOf(resolver, { name, domain, variant });
    const type = (): Type =>
      typeFor(
        resolver,
        members.map(({ value }) => value),
      );
    if (members.length === 0) return undefined;
    const most = members.every(({ value }) => keyOf(value) !== undefined) ? MOST_CONSTANTS : MOST_SLOTS;
    const at = members.length <= most ? this.cases.pick(members.length) : undefined;
    if (at !== undefined) return { ...members[at]!, type };
    const element = this.ofType(resolver, type(), variant);
    if (whole?.kind === 'collection' && whole.slots && whole.members.length === 0)
      origins.set(element.value, { slots: whole.slots });
    return { ...element, when: and(element.when, contains(resolver, members, domain, [element.value, name])) };
  }

  private ofType(resolver: Resolver, type: Type, variant?: Binder['variant']): Chosen {
    const parts = cellsOf('', type);
    for (const [i, { sort }] of parts.entries()) if (sort !== undefined) this.sorts.set(choice(this.count + i), sort);
    const cells = this.fresh(parts.length);
    const whole = fromCells(type, cells);
    const [isIt, value] = variant === undefined ? [TRUE, whole] : narrowedTo(resolver, [whole, variant], variant);
    return { when: and(isIt, isOfType(type, cells)), value, type: () => type };
  }

  /** The ends of a range need not be constant here. */
  private ofRange(resolver: Resolver, domain: Domain): Chosen {
    const [low, high] = [resolver.term(domain.low), resolver.term(domain.high!)];
    const [least, most] = [boundsOf(low, resolver.sortOf).low, boundsOf(high, resolver.sortOf).high];
    const isBounded = typeof least === 'bigint' && typeof most === 'bigint' && least <= most;
    const chosen = this.ofType(resolver, isBounded ? rangeSort(least, most) : INT);
    const term = variable(choice(this.count - 1));
    return { ...chosen, when: and(compare(term, '>=', low), compare(term, '<=', high)) };
  }
}

/** A lone name that is no value is meant as a type. */
function isUndeclared(resolver: Resolver, { low }: Domain): boolean {
  if (low.kind !== 'name' || low.path.length > 0) return false;
  return resolver.local(low.head) === undefined && resolver.names.lookup(low.head, low) === undefined;
}
