import { all, type Condition, conjuncts, isFalse } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { isChoice } from '../../logic/relation.ts';
import { conditionVariables } from '../../logic/variables.ts';
import { Compiler, MAX_VALUE, OUT_OF_RANGE } from './compile.ts';
import { compileSkip } from './propagate.ts';

/** A choice with a longer run of values is sampled. */
const MAX_RANGE = 2 ** 16;
/** That is asked only of a choice with this many. */
const FEW_VALUES = 4;
/** For one transition in one state. Fewer once a choice is sampled, as the result is then partial anyway. */
const MAX_TRIES = 2 ** 25;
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
  /** No conjunct ties it to another choice, so one list of its values serves a whole run. */
  readonly isAlone: boolean;
  /** The first `count` of these are to be tried. */
  readonly values: number[];
  count: number;
  listedIn: number;
  isSampled: boolean;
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
  /** How many samples a choice takes. */
  private readonly width: number;
  private isPartial = false;
  private runs = 0;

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
        isAlone: usesOf(name).every(({ names }) => names.length === 1),
        values: [],
        count: 0,
        listedIn: 0,
        isSampled: false,
      };
    });
    this.varied = tied.size;
    this.samples = [...samples, ...WITNESSES];
    this.width = Math.max(2, Math.floor(SAMPLED_COMBINATIONS ** (1 / tied.size)));
  }

  /** Calls `visit` with each solution in the compiler's values. False if some may have been missed. */
  run(): boolean {
    this.runs++;
    this.tries = 0;
    this.isPartial = false;
    if (this.ready()) this.descend(0);
    return !this.isPartial;
  }

  private mayTry(): boolean {
    if (++this.tries <= (this.isPartial ? MAX_SAMPLED_TRIES + 16 * this.levels.length : MAX_TRIES)) return true;
    this.isPartial = true;
    return false;
  }

  /** The least value from `start` on that is not ruled out, which becomes the choice's value, or `Infinity`. */
  private seek({ slot, skip }: Level, start: number): number {
    for (let value = start; this.mayTry(); ) {
      this.compiler.choose(slot, value);
      const next = skip();
      if (next === value || next === Infinity) return next;
      if (Math.abs(next) > MAX_VALUE) throw OUT_OF_RANGE;
      value = next;
    }
    return Infinity;
  }

  /** Adds a value that `seek` has just found, if it passes the test. */
  private admit(level: Level, value: number): void {
    if (Math.abs(value) > MAX_VALUE) throw OUT_OF_RANGE;
    if (level.test()) level.values[level.count++] = value;
  }

  private isWide(level: Level, first: number): boolean {
    const far = this.seek(level, first + MAX_RANGE);
    return far !== Infinity && this.seek(level, far + 1) === far + 1;
  }

  /** Lists the values that the earlier choices leave, up to `most` of them. False if there are too many to list. */
  private list(level: Level, most: number): boolean {
    level.count = 0;
    let value = this.seek(level, -Infinity);
    for (let tried = 1; value !== Infinity; tried++) {
      if (value === -Infinity) return false;
      this.admit(level, value);
      if (level.count >= most) break;
      if (tried === FEW_VALUES && this.isWide(level, value)) return false;
      value = this.seek(level, value + 1);
    }
    return true;
  }

  private sample(level: Level, starts: readonly number[], most: number): void {
    level.count = 0;
    const tried = new Set([Infinity]);
    for (const start of starts) {
      const value = this.seek(level, start);
      if (!tried.has(value)) this.admit(level, value);
      tried.add(value);
      if (level.count >= most) break;
    }
  }

  /** Whether it found a solution. */
  private descend(depth: number): boolean {
    if (depth === this.levels.length) {
      this.visit();
      return true;
    }
    const level = this.levels[depth]!;
    const isVaried = depth < this.varied;
    if (!level.isAlone || level.listedIn !== this.runs) {
      level.listedIn = this.runs;
      level.isSampled = !this.list(level, isVaried || !level.isAlone ? Infinity : 1);
      this.isPartial ||= level.isSampled && isVaried;
      if (level.isSampled) this.sample(level, isVaried ? this.samples : WITNESSES, isVaried ? this.width : Infinity);
    }
    let found = false;
    for (let i = 0; i < level.count && (isVaried || !found) && this.mayTry(); i++) {
      this.compiler.choose(level.slot, level.values[i]!);
      found = this.descend(depth + 1) || found;
    }
    this.isPartial ||= level.isSampled && !found;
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
