import { compare } from '../../logic/condition.ts';
import { compareIntegers } from '../../logic/integer.ts';
import { constant, type Term } from '../../logic/term.ts';
import { BOOL, isSet, rangeSort } from '../../model/sort.ts';
import type { Type } from '../relational/types.ts';
import type { Module, TypeExpression } from './syntax.ts';
import { boolean, integer, range, type Scalar, symbol, type TypeName, union, type Value } from './values.ts';

/** The declared type of a variable. */
export interface Domain {
  readonly name: TypeName;
  /** Absent for `integer`. */
  readonly type?: Type;
  /** Absent where `name` says it all. */
  readonly values?: Value;
}

export const BOOLEANS: Domain = { name: 'boolean', type: BOOL };
export const INTEGERS: Domain = { name: 'integer' };

export function rangeDomain(low: bigint, high: bigint): Domain {
  return { name: 'integer', type: rangeSort(low, high), values: range(low, high) };
}

function enumValues(type: TypeExpression): readonly (string | bigint)[] {
  if (type.kind === 'array') return enumValues(type.element);
  return type.kind === 'enum' ? type.values : [];
}

/** Gives each symbol one integer, above all numbers that share an enum with a symbol. */
export class Symbols {
  readonly codes = new Map<string, bigint>();
  private first = 0n;

  constructor(modules: Iterable<Module>) {
    for (const declaration of [...modules].flatMap(({ declarations }) => declarations)) {
      const values = declaration.kind === 'variable' ? enumValues(declaration.type) : [];
      if (values.every((value) => typeof value === 'bigint')) continue;
      for (const value of values) if (typeof value === 'bigint' && value >= this.first) this.first = value + 1n;
    }
  }

  declare(name: string): bigint {
    if (!this.codes.has(name)) this.codes.set(name, this.first + BigInt(this.codes.size));
    return this.codes.get(name)!;
  }

  /** Of all symbols. */
  sort(): Type {
    const names = new Map([...this.codes].map(([name, code]) => [code, name]));
    return { kind: 'enum', low: this.first, high: this.first + BigInt(names.size - 1), names, firstSymbol: this.first };
  }

  enumDomain(written: readonly (string | bigint)[]): Domain {
    const items = [...new Set(written)];
    const names = new Map(items.filter((item) => typeof item === 'string').map((name) => [this.declare(name), name]));
    const numbers = items.filter((item) => typeof item === 'bigint');
    const codes = [...numbers, ...names.keys()].sort(compareIntegers);
    const gaps = codes
      .slice(1)
      .flatMap((code, i) => (code > codes[i]! + 1n ? [[codes[i]! + 1n, code - 1n] as const] : []));
    const [low, high] = [codes[0]!, codes.at(-1)!];
    if (names.size === 0 && gaps.length === 0) return rangeDomain(low, high);
    return {
      name: names.size === 0 ? 'integer' : numbers.length === 0 ? 'symbol' : 'mixed',
      type:
        names.size === 0
          ? { ...rangeSort(low, high), gaps }
          : { kind: 'enum', low, high, names, gaps, firstSymbol: this.first },
      values: union([...numbers.map((number) => integer(constant(number))), ...[...names.keys()].map(symbol)]),
    };
  }

  /** What a variable of this domain holds. */
  valueOf(term: Term, { name }: Domain): Scalar {
    if (name === 'boolean') return boolean(isSet(term));
    if (name === 'integer') return integer(term);
    const isSymbol = compare(name === 'mixed' ? term : constant(this.first), '>=', constant(this.first));
    return { kind: 'term', type: name, term, isSymbol };
  }
}
