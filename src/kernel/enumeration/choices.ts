import { all, type Condition, conjuncts, isFalse } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { isChoice } from '../../logic/relation.ts';
import { conditionVariables, mentions } from '../../logic/variables.ts';
import { Compiler, MAX_VALUE, OUT_OF_RANGE } from './compile.ts';
import { compileSkip } from './propagate.ts';

/** A choice with a longer run of consecutive values has too many to list. */
const MAX_RANGE = 2 ** 16;
/** Once a choice has had so many values, it is tested for such a run. */
const FEW_VALUES = 4;
/** For one transition in one state. It gives up early where that is clearly not going to be enough. */
const [MAX_TRIES, EARLY_TRIES] = [2 ** 25, 2 ** 16];
/** Where the search starts for a value that only has to exist. */
const WITNESSES = [0, -1, -(2 ** 4), -(2 ** 10), -(2 ** 31)];

/** What to try for a choice with too many values. A search that comes to use it has missed successors, and proves nothing. */
export interface Sampling {
  /** For each of these, the least value from there on that the guard allows. */
  readonly starts: readonly number[];
  /** How many values a choice takes if one, two or more choices vary together. */
  readonly widths: readonly number[];
  /** For one transition in one state. */
  readonly tries: number;
  /** It turns to sampling after so many tries, if that is before the kernel's own limit. */
  readonly patience?: number;
}

const NO_SAMPLING: Sampling = { starts: [], widths: [], tries: 0 };

interface Level {
  readonly slot: number;
  readonly skip: () => number;
  /** The conjuncts whose last choice this is. */
  readonly test: () => boolean;
  /** No conjunct ties it to another choice, so one list of its values serves a whole run. */
  readonly isAlone: boolean;
  /** No conjunct ties it to a variable either, so one whole list serves every run. */
  readonly isFixed: boolean;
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
  private readonly sampling: Sampling;
  private readonly patience: number;
  private isPartial = false;
  private runs = 0;

  /** `needed` are the choices whose values matter to the caller. */
  constructor(
    private readonly compiler: Compiler,
    guard: Condition,
    needed: ReadonlySet<string>,
    sampling: Sampling | undefined,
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
        isFixed: usesOf(name).every(({ part }) => !mentions(part, (other) => other !== name)),
        values: [],
        count: 0,
        listedIn: 0,
        isSampled: false,
      };
    });
    this.varied = tied.size;
    this.sampling = sampling ?? NO_SAMPLING;
    this.patience = Math.min(MAX_TRIES, sampling?.patience ?? Infinity);
  }

  /** Calls `visit` with each solution in the compiler's values. False if some may have been missed. */
  run(): boolean {
    this.runs++;
    this.tries = 0;
    this.isPartial = false;
    if (this.ready()) this.descend(0);
    return !this.isPartial;
  }

  /** How many there would be if every branch were like the current one. */
  private combinations(): number {
    return this.levels.slice(0, this.varied).reduce((product, { count }) => product * Math.max(count, 1), 1);
  }

  private mayTry(): boolean {
    const most = this.isPartial ? this.sampling.tries + 16 * this.levels.length : this.patience;
    if (++this.tries <= most && (this.tries !== EARLY_TRIES || this.combinations() <= this.patience)) return true;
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
    if (!level.isAlone || level.listedIn < this.runs) {
      const { tries } = this;
      level.listedIn = this.runs;
      level.isSampled = !this.list(level, isVaried || !level.isAlone ? Infinity : 1);
      this.isPartial ||= level.isSampled && isVaried;
      const { starts, widths } = this.sampling;
      if (level.isSampled && isVaried) this.sample(level, starts, widths[this.varied - 1] ?? widths.at(-1)!);
      else if (level.isSampled) this.sample(level, WITNESSES, Infinity);
      // The tries are not counted, so that the effort on a state does not depend on which was the first.
      else if (level.isFixed && !this.isPartial) [level.listedIn, this.tries] = [Infinity, tries];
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

/** Where one choice has no witness among the first, others are still tried for a while. */
const EXISTENCE: Sampling = { ...NO_SAMPLING, tries: 2 ** 13 };

/** Whether some values meet a condition on choices alone, if trying them settles that. */
export function hasSolution(condition: Condition, choices: number): boolean | undefined {
  if (isFalse(condition)) return false;
  let found = false;
  const chooser = new Chooser(new Compiler([], choices), condition, new Set(), EXISTENCE, () => {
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
