import { all, type Condition, compare } from '../../logic/condition.ts';
import { choice } from '../../logic/relation.ts';
import { constant, type Term, variable } from '../../logic/term.ts';
import { type IntegerType, rangeOf } from './types.ts';
import { within } from './value.ts';

/** The variables of the model, and the choices of its steps. */
export class Variables {
  readonly names: string[] = [];
  readonly types = new Map<string, IntegerType>();
  /** A variable without an entry starts with any value of its type. */
  readonly initial = new Map<string, bigint>();
  private readonly owners = new Map<object, string>();
  private readonly counts = new Map<string, number>();
  private readonly identifiers: ReadonlySet<string>;

  /** No made-up name ends in one of the program's own `identifiers`. */
  constructor(identifiers: ReadonlySet<string>) {
    this.identifiers = identifiers;
  }

  /** Without recursion, one variable serves every inlined copy of the syntax that `owner` is. */
  of(owner: object, wanted: string, type: IntegerType): string {
    let name = this.owners.get(owner);
    if (name !== undefined) return name;
    name = wanted;
    while (this.types.has(name) || (name !== wanted && this.identifiers.has(name.split('.').at(-1)!))) {
      this.counts.set(wanted, (this.counts.get(wanted) ?? 1) + 1);
      name = `${wanted}_${this.counts.get(wanted)}`;
    }
    this.owners.set(owner, name);
    this.types.set(name, type);
    this.names.push(name);
    return name;
  }

  /** Holds an intermediate result of the function `prefix`, and starts at 0. */
  temporary(owner: object, prefix: string, word: string, type: IntegerType): string {
    let unused = word;
    while (this.identifiers.has(unused)) unused += '_';
    const name = this.of(owner, `${prefix}.${unused}`, type);
    this.initial.set(name, 0n);
    return name;
  }

  /** A choice that no other step has. Each step numbers its own from 0 when it is built. */
  choose(type: IntegerType): Term {
    const name = choice(this.types.size);
    this.types.set(name, type);
    return variable(name);
  }

  inRange(name: string): Condition {
    return within(variable(name), rangeOf(this.types.get(name)!));
  }

  init(): Condition {
    const starts = (name: string): Condition =>
      this.initial.has(name) ? compare(variable(name), '==', constant(this.initial.get(name)!)) : this.inRange(name);
    return all(this.names.map(starts));
  }
}
