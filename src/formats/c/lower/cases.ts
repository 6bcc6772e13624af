import { and, type Condition } from '../../../logic/condition.ts';
import { constantValueOf } from '../parse/constant.ts';
import type { StatementOf } from '../parse/tree.ts';
import { refuse } from '../place.ts';
import { type IntegerType, promoted, type Range } from '../types/integer.ts';
import { wrap } from '../values/convert.ts';
import { binary } from '../values/operators.ts';
import { constantOf, isNonZero, literal, type Value } from '../values/value.ts';
import { caseName } from './branches.ts';
import type { Context } from './context.ts';

/** The labels of one switch, each with where it leads. */
export class Cases<Target> {
  readonly labelled: { readonly when: Condition; readonly target: Target; readonly name: string }[] = [];
  otherwise: Target | undefined;
  private readonly type: IntegerType;
  private readonly singles = new Set<bigint>();
  private readonly ranges: Range[] = [];

  constructor(
    private readonly context: Context,
    private readonly value: Value,
  ) {
    this.type = promoted(value.type, context.platform);
  }

  add(label: StatementOf<'case'>, target: Target): void {
    const { values, at } = label;
    const { type, value } = this;
    const { platform, variables } = this.context;
    // A label is converted to the switch's type as on the machine, even where that type is unbounded.
    const [low, high = low] = values.map(
      (node) => constantOf(wrap(literal(type, constantValueOf(node, platform)), type, variables))!,
    );
    if (low === undefined ? this.otherwise !== undefined : this.overlaps(low, high!)) {
      refuse(values[0]?.at ?? at, 'The switch already has this case.');
    }
    if (low === undefined) {
      this.otherwise = target;
      return;
    }
    const is = (operator: string, bound: bigint): Condition =>
      isNonZero(binary(operator, value, literal(type, bound), variables, at));
    this.labelled.push({
      when: low === high ? is('==', low) : and(is('>=', low), is('<=', high!)),
      target,
      name: caseName(label),
    });
    if (low === high) this.singles.add(low);
    else this.ranges.push({ low, high: high! });
  }

  private overlaps(low: bigint, high: bigint): boolean {
    const hasSingle =
      low === high ? this.singles.has(low) : [...this.singles].some((single) => low <= single && single <= high);
    return hasSingle || this.ranges.some((range) => range.low <= high && low <= range.high);
  }
}
