// Where to cut the values of a family: at the constants that it is compared with, and at the ends of its range.

import type { Program } from '../../kernel/abstraction/program.ts';
import { endsOf, setOf } from '../../kernel/abstraction/tests.ts';
import { comparisons } from '../../logic/condition.ts';
import { groupBy, reachable } from '../../logic/graph.ts';
import { compareIntegers } from '../../logic/integer.ts';
import { ANY, hull, type Interval } from '../../logic/interval.ts';
import { type Memo, memoized } from '../../logic/sharing.ts';
import { type Families, type Family, isNumber, SMALL_RANGE } from './families.ts';
import { localRanges } from './ranges.ts';

const MAX_CUTS = 24;
const MAX_SOURCES = 8;

export class Cuts {
  private readonly known: Memo = new Map();
  private readonly compared: ReadonlyMap<Family | undefined, readonly { readonly cut: bigint }[]>;

  /** It changes the ranges of `program` for a while. */
  constructor(
    private readonly families: Families,
    private readonly program: Program,
    private readonly heads: ReadonlySet<string>,
  ) {
    const cuts = families.conditions.flatMap(comparisons).flatMap((comparison) => {
      const { subject, set } = setOf(comparison);
      return subject.length > 1
        ? []
        : set.flatMap(endsOf).map((cut) => ({ family: families.of(subject[0]!.key), cut }));
    });
    this.compared = groupBy(cuts, ({ family }) => family);
  }

  private rangeOf({ variables }: Family): Interval {
    return variables.map((name) => this.program.machine.ranges[this.program.slotOf(name)]!).reduce(hull);
  }

  /** Its own come first, and then those of the families that it flows into. */
  private constantsOf(family: Family): bigint[] {
    const { low, high } = this.rangeOf(family);
    if (typeof low === 'bigint' && typeof high === 'bigint' && high - low < SMALL_RANGE) {
      return Array.from({ length: Number(high - low) }, (_, i) => low + BigInt(i + 1));
    }
    const onward = this.families.among(reachable(this.families.flows, [family.name]));
    const cuts = new Set(onward.flatMap((each) => this.compared.get(each) ?? []).map(({ cut }) => cut));
    return [...cuts]
      .filter((cut) => low < cut && cut <= high)
      .slice(0, MAX_CUTS)
      .sort(compareIntegers);
  }

  /** Its range at the loop heads, as far as it follows from the nearest families that flow into it. */
  private boundsOf(family: Family): Interval {
    const { families, program, heads } = this;
    const sources = families.among(reachable(families.flows, [family.name], 'backward'));
    const names = sources.flatMap((source) => (isNumber(source) ? source.name : [])).slice(0, MAX_SOURCES);
    const limitsOf = (name: string): Interval[] => {
      const cuts = this.constantsOf(families.of(name)!);
      return cuts.map((cut, i) => ({ low: cuts.at(-1 - i)!, high: cut - 1n }));
    };
    const limits = new Map(names.map((name) => [name, limitsOf(name)]));
    const boxes = localRanges(program, names, heads, (name) => limits.get(name)!);
    const ranges = [...heads].flatMap((head) => boxes.get(head)?.[0] ?? []);
    return ranges.length === 0 ? ANY : ranges.reduce(hull);
  }

  /** Depth 1 has the constants, and 2 adds the ends of the range. */
  of(family: Family, depth: number): readonly bigint[] {
    return memoized(this.known, `${depth} ${family.name}`, () =>
      depth === 1
        ? this.constantsOf(family)
        : [...this.of(family, 1), ...(family.jumps ? endsOf(this.boundsOf(family)) : [])],
    );
  }
}
