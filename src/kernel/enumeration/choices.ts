import { all, type Condition, conditionVariables, conjuncts, isFalse } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { isChoice } from '../../logic/relation.ts';
import { Compiler, MAX_VALUE, OUT_OF_RANGE } from './compile.ts';
import { compileSkip } from './propagate.ts';

/** A choice with a longer run of values is sampled. */
const MAX_RANGE = 2 ** 16;
/** For one transition in one state. Fewer once a choice is sampled, as the result is then partial anyway. */
const MAX_TRIES = 2 ** 23;
const MAX_SAMPLED_TRIES = 2 ** 13;
/** Roughly how many combinations of samples are tried. */
const SAMPLED_COMBINATIONS = 100;
/** Where the search starts for a value that only has to exist. */
const WITNESSES = [0, -1, -(2 ** 4), -(2 ** 10), -(2 ** 31)];

interface Level {
  readonly slot: number;
  readonly skip: () => number;
  /** The conjuncts whose last choice this is. */
  readonly test: () => boolean;
}

/** Finds the choices that meet a guard, by backtracking. */
export class Chooser {
  /** The values tried by the last call. */
  tries = 0;
  private readonly ready: () => boolean;
  private readonly levels: readonly Level[];
  /** So many choices come first and take every value. Of the others, one solution is enough. */
  private readonly varied: number;
  private readonly samples: readonly number[];
  private isPartial = false;

  /** `needed` are the choices whose values matter to the caller. */
  constructor(
    private readonly compiler: Compiler,
    guard: Condition,
    needed: ReadonlySet<string>,
    samples: readonly number[],
    private readonly visit: () => void,
  ) {
    const parts = conjuncts(guard).map((part) => ({ part, names: [...conditionVariables(part)].filter(isChoice) }));
    const uses = groupBy(
      parts.flatMap((entry) => entry.names.map((name) => ({ name, ...entry }))),
      ({ name }) => name,
    );
    const usesOf = (name: string): typeof parts => uses.get(name) ?? [];
    const tied = new Set(needed);
    for (const name of tied) for (const { names } of usesOf(name)) for (const other of names) tied.add(other);
    // A choice that many conjuncts read tends to be an input, from which the others follow.
    const order = [...new Set([...uses.keys(), ...tied])].sort(
      (a, b) => Number(tied.has(b)) - Number(tied.has(a)) || usesOf(b).length - usesOf(a).length,
    );
    const position = new Map(order.map((name, i) => [name, i]));
    this.ready = compiler.test(all(parts.filter(({ names }) => names.length === 0).map(({ part }) => part)));
    this.levels = order.map((name, i) => {
      const isLater = (other: string): boolean => (position.get(other) ?? -1) > i;
      const closed = usesOf(name).filter(({ names }) => !names.some(isLater));
      return {
        slot: compiler.slotOf(name),
        skip: compileSkip(compiler, all(usesOf(name).map(({ part }) => part)), name, isLater),
        test: compiler.test(all(closed.map(({ part }) => part))),
      };
    });
    this.varied = tied.size;
    this.samples = samples.slice(0, Math.max(2, Math.floor(SAMPLED_COMBINATIONS ** (1 / tied.size))));
  }

  /** Calls `visit` with each solution in the compiler's values. False if some may have been missed. */
  run(): boolean {
    this.tries = 0;
    this.isPartial = false;
    if (this.ready()) this.descend(0);
    return !this.isPartial;
  }

  /** The least value from `start` on that is not ruled out, which becomes the choice's value, or `Infinity`. */
  private seek({ slot, skip }: Level, start: number): number {
    for (let value = start; ; ) {
      if (++this.tries > (this.isPartial ? MAX_SAMPLED_TRIES + 8 * this.levels.length : MAX_TRIES)) {
        this.isPartial = true;
        return Infinity;
      }
      this.compiler.choose(slot, value);
      const next = skip();
      if (next === value || next === Infinity) return next;
      if (Math.abs(next) > MAX_VALUE) throw OUT_OF_RANGE;
      value = next;
    }
  }

  private isWide(level: Level, first: number): boolean {
    if (first === -Infinity) return true;
    const far = this.seek(level, first + MAX_RANGE);
    return far !== Infinity && this.seek(level, far + 1) === far + 1;
  }

  private attempt(depth: number, value: number): boolean {
    const { slot, test } = this.levels[depth]!;
    if (Math.abs(value) > MAX_VALUE) throw OUT_OF_RANGE;
    this.compiler.choose(slot, value);
    return test() && this.descend(depth + 1);
  }

  /** Whether it found a solution. */
  private descend(depth: number): boolean {
    if (depth === this.levels.length) {
      this.visit();
      return true;
    }
    const level = this.levels[depth]!;
    const first = this.seek(level, -Infinity);
    if (first === Infinity) return false;
    if (this.isWide(level, first)) return this.sample(depth);
    let found = false;
    for (let value = first; value !== Infinity; value = this.seek(level, value + 1)) {
      found = this.attempt(depth, value) || found;
      if (found && depth >= this.varied) break;
    }
    return found;
  }

  private sample(depth: number): boolean {
    const isVaried = depth < this.varied;
    const tried = new Set([Infinity]);
    let found = false;
    this.isPartial ||= isVaried;
    for (const start of isVaried ? [...this.samples, ...WITNESSES] : WITNESSES) {
      if (found && (!isVaried || tried.size > this.samples.length)) break;
      const value = this.seek(this.levels[depth]!, start);
      if (!tried.has(value)) found = this.attempt(depth, value) || found;
      tried.add(value);
    }
    this.isPartial ||= !found;
    return found;
  }
}

/** Whether some values meet a condition on choices alone, if trying them settles that. */
export function hasSolution(condition: Condition, choices: number): boolean | undefined {
  if (isFalse(condition)) return false;
  let found = false;
  const chooser = new Chooser(new Compiler([], choices), condition, new Set(), [], () => {
    found = true;
  });
  try {
    const isComplete = chooser.run();
    return found || (isComplete ? false : undefined);
  } catch (error) {
    if (error !== OUT_OF_RANGE) throw error;
    return undefined;
  }
}
