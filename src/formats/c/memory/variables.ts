import { all, type Condition } from '../../../logic/condition.ts';
import { choice } from '../../../logic/relation.ts';
import { type Term, variable } from '../../../logic/term.ts';
import type { Check } from '../../../model/failure.ts';
import type { IntegerType, Range } from '../types/integer.ts';
import type { Integers } from '../values/ranges.ts';
import { equals, within } from '../values/value.ts';
import type { Storage } from './storage.ts';

/** The variables of the model, and the choices of its steps. */
export class Variables implements Integers {
  readonly ranges = new Map<string, Range | undefined>();
  readonly cells = new Map<string, Storage>();
  readonly names = new Map<Storage, string>();
  /** A variable without an entry starts with any value of its type. */
  readonly initial = new Map<string, bigint>();
  /** What else holds at the start. */
  readonly assumed: Condition[] = [];
  checks: Check[] = [];
  private readonly reserved = new Set<string>();
  private readonly counts = new Map<string, number>();

  /** No made-up name ends in one of the program's own `identifiers`. */
  constructor(
    readonly isMachine: boolean,
    readonly int: IntegerType,
    private readonly identifiers: ReadonlySet<string>,
  ) {}

  /** `wanted`, or that with a number if it is taken. */
  reserve(wanted: string): string {
    let name = wanted;
    while (this.reserved.has(name) || (name !== wanted && this.identifiers.has(name.split('.').at(-1)!))) {
      this.counts.set(wanted, (this.counts.get(wanted) ?? 1) + 1);
      name = `${wanted}_${this.counts.get(wanted)}`;
    }
    this.reserved.add(name);
    return name;
  }

  /** A name for something that the program has not named, in the function `prefix`. */
  invent(prefix: string, word: string): string {
    let unused = word;
    while (this.identifiers.has(unused)) unused += '_';
    return this.reserve(`${prefix}.${unused}`);
  }

  add(name: string, cell: Storage, range: Range | undefined, initial: bigint | undefined): void {
    this.ranges.set(name, range);
    this.cells.set(name, cell);
    this.names.set(cell, name);
    if (initial !== undefined) this.initial.set(name, initial);
  }

  /** A choice that no other step has. Each step numbers its own from 0 when it is built. */
  choose(range: Range | undefined): Term {
    const name = choice(this.ranges.size);
    this.ranges.set(name, range);
    return variable(name);
  }

  inRange(name: string): Condition {
    return within(variable(name), this.ranges.get(name));
  }

  /** The parts of an object stay together. */
  list(): string[] {
    return [...this.cells]
      .sort(([, a], [, b]) => a.origin.rank - b.origin.rank || a.offset - b.offset)
      .map(([name]) => name);
  }

  init(): Condition {
    const starts = (name: string): Condition =>
      this.initial.has(name) ? equals(variable(name), this.initial.get(name)!) : this.inRange(name);
    return all([...this.list().map(starts), ...this.assumed]);
  }
}
