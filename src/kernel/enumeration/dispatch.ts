import { groupBy } from '../../logic/graph.ts';
import type { Model } from '../../model/model.ts';
import type { Compiler } from './compile.ts';
import { pinnedBy } from './dead.ts';

/** Reports the successors by one transition. It is compiled when it is first tried. */
interface Rule {
  fire: () => void;
}

/** The transitions that ask for some value of one slot, by that value. Slot -1 stands for the constant 0. */
interface Switch {
  readonly slot: number;
  readonly cases: readonly (readonly Rule[] | undefined)[];
}

const MAX_CASE = 1024;

function lazyRule(compile: () => () => void): Rule {
  const rule = {
    fire(): void {
      rule.fire = compile();
      rule.fire();
    },
  };
  return rule;
}

/** Files each transition under the variable that most of them pin, so that a state tries only some. */
export class Dispatcher {
  private readonly switches: readonly Switch[];

  constructor(
    { transitions }: Model,
    indices: readonly number[],
    private readonly compiler: Compiler,
    compile: (index: number) => () => void,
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
    this.switches = [...groupBy(filed, ({ slot }) => slot)].map(([slot, group]) => {
      const cases: Rule[][] = [];
      for (const { index, value } of group) {
        cases[value] ??= [];
        cases[value].push(lazyRule(() => compile(index)));
      }
      return { slot, cases };
    });
  }

  /** Tries the transitions that the compiler's values may enable, and returns how many. */
  run(): number {
    let tried = 0;
    for (const { slot, cases } of this.switches) {
      const value = slot < 0 ? 0 : this.compiler.values[slot]!;
      const rules = value >= 0 && value < cases.length ? cases[value | 0] : undefined;
      if (rules === undefined) continue;
      tried += rules.length;
      for (const rule of rules) rule.fire();
    }
    return tried;
  }
}
