import type { Condition } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import type { Compiler } from './compile.ts';
import { pinnedBy } from './dead.ts';

/** The transitions that ask for some value of one slot, by that value. Slot -1 stands for the constant 0. */
interface Switch<Rule> {
  readonly slot: number;
  /** Each is compiled when it is first tried. */
  readonly cases: readonly ({ readonly indices: readonly number[]; rules: readonly Rule[] | undefined } | undefined)[];
}

const MAX_CASE = 1024;
const NONE: readonly never[] = [];

/** Files each transition under the variable that most of them pin, so that a state tries only some. */
export class Dispatcher<Rule> {
  private readonly table: readonly Switch<Rule>[];

  constructor(
    transitions: readonly { readonly guard: Condition }[],
    indices: readonly number[],
    private readonly compiler: Compiler,
    private readonly compile: (index: number) => Rule[],
  ) {
    const entries = indices.map((index) => ({
      index,
      pins: [...pinnedBy(transitions[index]!.guard)].filter(([, value]) => value >= 0 && value < MAX_CASE),
    }));
    const uses = groupBy(
      entries.flatMap(({ pins }) => pins),
      ([name]) => name,
    );
    const filed = entries.map(({ index, pins }) => {
      const [pin] = pins.sort(([a], [b]) => uses.get(b)!.length - uses.get(a)!.length);
      return { index, slot: pin ? compiler.slotOf(pin[0]) : -1, value: Number(pin?.[1] ?? 0) };
    });
    this.table = [...groupBy(filed, ({ slot }) => slot)].map(([slot, group]) => {
      const cases = [];
      for (const [value, own] of groupBy(group, (entry) => entry.value)) {
        cases[value] = { indices: own.map(({ index }) => index), rules: undefined };
      }
      return { slot, cases };
    });
  }

  get switches(): number {
    return this.table.length;
  }

  /** Those of one switch that the compiler's values may enable. */
  rulesBy(index: number): readonly Rule[] {
    const { slot, cases } = this.table[index]!;
    const value = slot < 0 ? 0 : this.compiler.values[slot]!;
    const found = value >= 0 && value < cases.length ? cases[value | 0] : undefined;
    if (found === undefined) return NONE;
    found.rules ??= found.indices.flatMap(this.compile);
    return found.rules;
  }
}
