// Terms and conditions as JavaScript on doubles. The text is made of indices and numbers only, never of a name.

import { type Condition, conditionKey, conditionSize, isComparison } from '../../logic/condition.ts';
import { isChoice } from '../../logic/relation.ts';
import { type Memo, memoized, SHARED_SIZE } from '../../logic/sharing.ts';
import {
  constantPart,
  type Factor,
  factorTerm,
  isConditional,
  type Term,
  termKey,
  termSize,
  withoutConstant,
} from '../../logic/term.ts';
import { mentions, termMentions, termVariables } from '../../logic/variables.ts';

/** No variable or choice is larger in magnitude. The slack to `MAX_EXACT` spares most linear terms any check. */
export const MAX_VALUE = 2 ** 44;
/** No subterm is larger. A sum or product of two such is exact, or else rounds to something larger than this. */
const MAX_EXACT = 2 ** 52;

/** A conditional with more branches is called, as it may be shared. */
const MAX_INLINE_LEAVES = 16;

/** Thrown where a double might not be exact. It is one object, as a stack trace for each would be slow. */
export const OUT_OF_RANGE = new RangeError('a value is too large for a machine number');

const RUNTIME = {
  exact(value: number): number {
    if (!(Math.abs(value) <= MAX_EXACT)) throw OUT_OF_RANGE;
    return value;
  },
  // Below 2^53, a quotient that is no integer never rounds to one.
  quotient: (a: number, b: number): number => (b === 0 ? 0 : Math.trunc(a / b)),
  remainder: (a: number, b: number): number => (b === 0 ? a : a - Math.trunc(a / b) * b),
};

/** An expression, and a bound on its magnitude. */
interface Code {
  readonly text: string;
  readonly bound: number;
}

function checked(text: string, bound: number): Code {
  return bound <= MAX_EXACT ? { text, bound } : { text: `exact(${text})`, bound: MAX_EXACT };
}

function literal(value: bigint): Code {
  return checked(`(${Number(value)})`, Math.abs(Number(value)));
}

function product(a: Code, b: Code): Code {
  return checked(`(${a.text}*${b.text})`, a.bound * b.bound);
}

function choice(test: string, a: Code, b: Code): Code {
  return { text: `(${test}?${a.text}:${b.text})`, bound: Math.max(a.bound, b.bound) };
}

/** Pairwise, so that a long sum does not nest deeply. */
function sum(parts: readonly Code[]): Code {
  if (parts.length <= 1) return parts[0] ?? literal(0n);
  const [a, b] = [sum(parts.slice(0, parts.length >> 1)), sum(parts.slice(parts.length >> 1))];
  return checked(`(${a.text}+${b.text})`, a.bound + b.bound);
}

export class Compiler {
  /** The variables, the location, then the choices. Whoever changes one calls `stateChanged` or `choose`. */
  readonly values: Float64Array;
  readonly locationSlot: number;
  /** Count the changes to the state, and those to the state or a choice. They date the results of shared subterms. */
  private readonly clocks = new Float64Array(2);
  private readonly slots: ReadonlyMap<string, number>;
  private readonly functions: (() => unknown)[] = [];
  private readonly tests: Memo = new Map();
  private readonly calls = new Map<string, Code>();

  constructor(variables: readonly string[], choices: number) {
    this.slots = new Map(variables.map((name, slot) => [name, slot]));
    this.locationSlot = variables.length;
    this.values = new Float64Array(variables.length + 1 + choices);
  }

  slotOf(name: string): number {
    const slot = isChoice(name) ? this.locationSlot + 1 + Number(name.slice(1)) : this.slots.get(name);
    if (slot === undefined || !(slot < this.values.length)) throw new Error(`no value for ${name}`);
    return slot;
  }

  stateChanged(): void {
    this.clocks[0]!++;
    this.clocks[1]!++;
  }

  choose(slot: number, value: number): void {
    this.values[slot] = value;
    this.clocks[1]!++;
  }

  /** A function with this body, which may also use the names of `scope`. */
  build<Result>(body: string, scope: Record<string, unknown> = {}): () => Result {
    const names = { v: this.values, clocks: this.clocks, f: this.functions, ...RUNTIME, ...scope };
    // The brackets have it compiled at once, rather than parsed twice.
    const source = `'use strict'; let date = -1, result; return (function () { ${body} });`;
    return new Function(...Object.keys(names), source)(...Object.values(names));
  }

  /** A call that evaluates the expression at most once while what it reads stays the same. */
  shared(key: string, readsChoices: () => boolean, expression: () => Code): Code {
    if (!this.calls.has(key)) {
      const { text, bound } = expression();
      const now = `clocks[${Number(readsChoices())}]`;
      const run = this.build(`if (date !== ${now}) { result = ${text}; date = ${now}; } return result;`);
      this.calls.set(key, { text: `f[${this.functions.push(run) - 1}]()`, bound });
    }
    return this.calls.get(key)!;
  }

  test(condition: Condition): () => boolean {
    const text = this.condition(condition);
    return memoized(this.tests, text, () => this.build(`return ${text};`));
  }

  condition(condition: Condition): string {
    if (isComparison(condition)) {
      // A constant that rounds is beyond every subterm, so the comparison is exact all the same.
      const operator = { '>=': '>=', '==': '===', '!=': '!==' }[condition.kind];
      return `(${this.term(withoutConstant(condition.term)).text}${operator}${Number(-constantPart(condition.term))})`;
    }
    const { kind, parts, size } = condition;
    if (parts.length === 0) return `${kind === 'and'}`;
    const joined = (): Code => ({
      text: `(${parts.map((part) => this.condition(part)).join(kind === 'and' ? '&&' : '||')})`,
      bound: 1,
    });
    if (size <= SHARED_SIZE) return joined().text;
    return this.shared(conditionKey(condition), () => mentions(condition, isChoice), joined).text;
  }

  term(term: Term, codeOf?: (factor: Factor) => Code): Code {
    const names = termSize(term) > SHARED_SIZE ? [...termVariables(term)] : [];
    return names.length === 1 ? this.tabulated(term, this.slotOf(names[0]!)) : this.polynomial(term, codeOf);
  }

  /** A large term of one variable, such as a bitwise operation spelt out, is evaluated once for each small value. */
  private tabulated(term: Term, slot: number): Code {
    const key = `table ${termKey(term)}`;
    if (!this.calls.has(key)) {
      const { text, bound } = this.polynomial(term);
      const scope = { compute: this.build(`return ${text};`), table: new Float64Array(256).fill(Number.NaN) };
      const lookUp = 'if (table[at] !== table[at]) table[at] = compute(); return table[at];';
      const run = this.build(`const at = v[${slot}] & 255; if (at !== v[${slot}]) return compute(); ${lookUp}`, scope);
      this.calls.set(key, { text: `f[${this.functions.push(run) - 1}]()`, bound });
    }
    return this.calls.get(key)!;
  }

  /** Statements that put each term into `out`. The updates of an array share a few conditions, each evaluated once. */
  assignments(terms: readonly Term[]): string {
    const locals = new Map<string, number>();
    const local = (condition: Condition): string => {
      const text = this.condition(condition);
      if (conditionSize(condition) === 1) return text;
      if (!locals.has(text)) locals.set(text, locals.size);
      return `c${locals.get(text)}`;
    };
    const inline = (factor: Factor): Code => {
      if (!isConditional(factor) || factor.leaves > MAX_INLINE_LEAVES) return this.factor(factor);
      return choice(local(factor.condition), this.term(factor.whenTrue, inline), this.term(factor.whenFalse, inline));
    };
    const stores = terms.map((term, i) => `out[${i}] = ${this.term(term, inline).text};`);
    return [...[...locals].map(([text, i]) => `const c${i} = ${text};`), ...stores].join('');
  }

  private polynomial(term: Term, codeOf = (factor: Factor): Code => this.factor(factor)): Code {
    return sum(
      term.map(({ coefficient, factors }) => {
        const codes = factors.map(codeOf);
        return (coefficient === 1n && codes.length > 0 ? codes : [literal(coefficient), ...codes]).reduce(product);
      }),
    );
  }

  private factor(factor: Factor): Code {
    if (typeof factor === 'string') return { text: `v[${this.slotOf(factor)}]`, bound: MAX_VALUE };
    if (factor.operator !== '?') {
      const [a, b] = [this.term(factor.dividend), this.term(factor.divisor)];
      return { text: `${factor.operator === '/' ? 'quotient' : 'remainder'}(${a.text},${b.text})`, bound: a.bound };
    }
    const branches = (): Code =>
      choice(this.condition(factor.condition), this.term(factor.whenTrue), this.term(factor.whenFalse));
    if (factor.size <= SHARED_SIZE) return branches();
    return this.shared(factor.key, () => termMentions(factorTerm(factor), isChoice), branches);
  }
}
