import { type Comparison, type Condition, conditionKey, isComparison } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import { isLinear, type Term, type Valuation } from '../../logic/term.ts';

/** Sums of a few thousand products of such numbers are exact in floating point. */
const EXACT = 2 ** 20;
const MAX_REMEMBERED = 20_000;

function isSmall(value: bigint): boolean {
  return Math.abs(Number(value)) < EXACT;
}

/** A bit for each state. Those past the last state are 0. */
export type Bits = Uint32Array;

export function firstOf(bits: Bits, word = bits.findIndex((each) => each !== 0)): number {
  return word < 0 ? -1 : 32 * word + 31 - Math.clz32(bits[word]! & -bits[word]!);
}

/** Which conditions hold in which of some states. Linear comparisons are computed a column at a time. */
export class Table {
  readonly every: Bits;
  private readonly columns = new Map<string, Float64Array | undefined>();
  private readonly known = new Map<string, Bits>();

  constructor(readonly states: readonly Valuation[]) {
    this.every = this.where(() => true);
    this.columns.set('', new Float64Array(states.length).fill(1));
  }

  private where(test: (index: number) => boolean): Bits {
    const { length } = this.states;
    const bits = new Uint32Array((length + 31) >> 5);
    for (let i = 0; i < length; i++) if (test(i)) bits[i >> 5]! |= 1 << (i & 31);
    return bits;
  }

  private column(name: string): Float64Array | undefined {
    if (!this.columns.has(name)) {
      const values = this.states.map((state) => state.get(name)!);
      this.columns.set(name, values.every(isSmall) ? new Float64Array(values.map(Number)) : undefined);
    }
    return this.columns.get(name);
  }

  private values(term: Term): Float64Array | undefined {
    if (!isLinear(term) || !term.every(({ key, coefficient }) => isSmall(coefficient) && this.column(key)))
      return undefined;
    const total = new Float64Array(this.states.length);
    for (const { key, coefficient } of term) {
      const [column, factor] = [this.column(key)!, Number(coefficient)];
      for (let i = 0; i < total.length; i++) total[i]! += factor * column[i]!;
    }
    return total;
  }

  private compared(atom: Comparison): Bits {
    const values = this.values(atom.term);
    if (values === undefined) return this.where((i) => evaluate(atom, this.states[i]!));
    const isEquation = atom.kind === '==';
    return this.where(atom.kind === '>=' ? (i) => values[i]! >= 0 : (i) => (values[i] === 0) === isEquation);
  }

  /** The caller must not change the result. */
  holds(condition: Condition): Bits {
    const key = conditionKey(condition);
    let bits = this.known.get(key);
    if (bits !== undefined) return bits;
    if (isComparison(condition)) bits = this.compared(condition);
    else {
      const isAnd = condition.kind === 'and';
      bits = isAnd ? this.every.slice() : new Uint32Array(this.every.length);
      for (const part of condition.parts) {
        const other = this.holds(part);
        for (let i = 0; i < bits.length; i++) bits[i] = isAnd ? bits[i]! & other[i]! : bits[i]! | other[i]!;
      }
    }
    if (this.known.size >= MAX_REMEMBERED) this.known.clear();
    this.known.set(key, bits);
    return bits;
  }

  filter(condition: Condition): Valuation[] {
    const bits = this.holds(condition);
    return this.states.filter((_, i) => ((bits[i >> 5]! >>> (i & 31)) & 1) === 1);
  }

  /** The first state that meets the condition. */
  find(condition: Condition): Valuation | undefined {
    return this.states[firstOf(this.holds(condition))];
  }
}
