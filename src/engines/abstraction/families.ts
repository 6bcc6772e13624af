// The units of refinement: a variable, or all elements of a large array. What is said of them here only guides it.

import { observedConditions } from '../../kernel/enumeration/observed.ts';
import { type Condition, comparisons, conditionSize } from '../../logic/condition.ts';
import { type Arc, groupBy, reachable } from '../../logic/graph.ts';
import { abs } from '../../logic/integer.ts';
import { ANY, type Interval, sizeOf } from '../../logic/interval.ts';
import { isChoice } from '../../logic/relation.ts';
import { SHARED_SIZE } from '../../logic/sharing.ts';
import {
  coefficientOf,
  conditionalsOf,
  constantPart,
  isConditional,
  isDivision,
  type Term,
  withoutConstant,
} from '../../logic/term.ts';
import { type Model, outgoing } from '../../model/model.ts';
import type { Task } from '../../product/task.ts';
import { loopsOf } from './loops.ts';

export interface Family {
  /** That of its variable, or else of its elements without their indices. */
  readonly name: string;
  readonly variables: readonly string[];
  /**
   * A checksum is computed bit by bit or from a table: it takes many values, and seldom decides a property. A clock
   * only ever counts up, or is set from one that does: what matters is how far it is from the others.
   */
  readonly kind: 'scalar' | 'clock' | 'checksum' | 'array';
  /** It is one variable with so few values that it may as well be kept everywhere. */
  readonly isSmall: boolean;
  /** Arithmetic takes it far in one step, so where it lands depends on the ends of its range. */
  readonly jumps: boolean;
  /** Families that are copied to each other or compared have the same. */
  readonly group: number;
  /** It holds a sum of variables, so it would take every range of values if these were not split. */
  readonly isSum: boolean;
}

const [MAX_SEPARATE_ELEMENTS, MAX_SEPARATE_RECORDS] = [2, 4];
const [MAX_CONDITIONALS, MAX_DIVISIONS, MAX_TABLE] = [2, 4, 64];
const MAX_DEPTH = 16;
/** Each value of a range this small is a cell. */
export const SMALL_RANGE = 16n;
/** A counter with fewer values is no clock. */
const CLOCK_RANGE = 4096n;

/** The variables whose values, and not just tests on them, make up a term. */
function sourcesOf(term: Term, into = new Set<string>(), seen = new Set<string>()): Set<string> {
  for (const factor of term.flatMap(({ factors }) => factors)) {
    if (typeof factor === 'string') {
      if (!isChoice(factor)) into.add(factor);
    } else if (seen.size < seen.add(factor.key).size) {
      for (const part of isConditional(factor) ? [factor.whenTrue, factor.whenFalse] : [factor.dividend])
        sourcesOf(part, into, seen);
    }
  }
  return into;
}

/** Whether the test holds of the term, or of one of its branches or dividends. */
function somePart(term: Term, test: (part: Term) => boolean, depth = 0): boolean {
  const isIn = (part: Term): boolean => depth < MAX_DEPTH && somePart(part, test, depth + 1);
  const parts = term.flatMap(({ factors }) => factors).filter((factor) => typeof factor !== 'string');
  return (
    test(term) ||
    parts.some((part) =>
      isConditional(part) ? part.size < 2 ** 12 && [part.whenTrue, part.whenFalse].some(isIn) : isIn(part.dividend),
    )
  );
}

function mixesBits(term: Term): boolean {
  const divisions = term.filter(({ factors }) => factors.some(isDivision));
  const isTable = conditionalsOf(term).some(({ leaves }) => leaves > MAX_TABLE) && sourcesOf(term).size === 0;
  return conditionalsOf(term).length > MAX_CONDITIONALS || divisions.length > MAX_DIVISIONS || isTable;
}

function isJump(term: Term): boolean {
  const step = abs(constantPart(term));
  const isScaled = withoutConstant(term).some(
    ({ coefficient, factors }) => abs(coefficient) > 1n || factors.some(isDivision),
  );
  // A step by a power of 2, or by one less, is most likely a wrap-around.
  const isWrap = [step, step + 1n].some((size) => (size & (size - 1n)) === 0n);
  return isScaled || (term.length > 1 && step > CLOCK_RANGE && !isWrap);
}

/** The variables that an endless loop counts up, and that no loop sets or counts down, but to wrap around. */
function freeCounters(model: Model, loops: Families['loops']): string[] {
  const isEndless = (body: ReadonlySet<string>): boolean =>
    model.transitions.every(({ from, to }) => !body.has(from) || body.has(to) || outgoing(model, to).length === 0);
  const endless = [...loops.values()].filter(isEndless);
  const inLoops = model.transitions.filter(({ from }) => endless.some((body) => body.has(from)));
  const updates = groupBy(
    inLoops.flatMap(({ update }) => [...update]),
    ([name]) => name,
  );
  const adds = (name: string, term: Term, isWanted: (step: bigint) => boolean): boolean =>
    somePart(term, (part) => coefficientOf(part, name) === 1n && isWanted(constantPart(part)));
  return [...updates].flatMap(([name, own]) => {
    const goesOn = own.every(([, term]) => adds(name, term, (step) => step >= 0n || step < -CLOCK_RANGE));
    return goesOn && own.some(([, term]) => adds(name, term, (step) => step > 0n) || term.length > 1) ? name : [];
  });
}

export const isNumber = ({ kind }: Family): boolean => kind === 'scalar' || kind === 'clock';

export class Families {
  private readonly byVariable = new Map<string, Family>();
  /** From a family to one that it flows into, by their names. */
  readonly flows: readonly Arc<string>[];
  /** What guards and formulas ask, but for the cases of a large array. */
  readonly conditions: readonly Condition[];

  readonly loops: ReadonlyMap<string, ReadonlySet<string>>;

  constructor(task: Task, ranges: ReadonlyMap<string, Interval>) {
    this.loops = loopsOf(task.model);
    const { variables, transitions } = task.model;
    const arrays = groupBy(variables, (name) => name.replace(/\[\d+\]/g, '[]'));
    const members = new Map(
      [...arrays].flatMap(([stem, names]): [string, string[]][] =>
        names.length > (stem.endsWith(']') ? MAX_SEPARATE_ELEMENTS : MAX_SEPARATE_RECORDS)
          ? [[stem, names]]
          : names.map((name) => [name, [name]]),
      ),
    );
    const names = new Map([...members].flatMap(([name, own]) => own.map((each) => [each, name] as const)));
    // The elements of an array are written alike.
    const updates = transitions.flatMap(({ update }) => [
      ...new Map([...update].map(([name, term]) => [names.get(name)!, term])),
    ]);
    const namesIn = (term: Term): string[] => [...new Set([...sourcesOf(term)].map((name) => names.get(name)!))];
    this.flows = updates.flatMap(([to, term]) => namesIn(term).map((from) => ({ from, to })));
    const guards = transitions.map(({ guard }) => guard).filter((guard) => conditionSize(guard) <= SHARED_SIZE);
    this.conditions = [...observedConditions(task), ...guards];
    const compared = this.conditions.flatMap(comparisons).flatMap(({ term }) => {
      const [from, ...others] = namesIn(term);
      return others.map((to) => ({ from: from!, to }));
    });
    const links = [...this.flows, ...compared].flatMap((arc) => [arc, { from: arc.to, to: arc.from }]);
    const neighbours = groupBy(links, ({ from }) => from);
    const groups = new Map<string, number>();
    for (const [group, name] of [...members.keys()].entries()) {
      const reached = new Set(groups.has(name) ? [] : [name]);
      for (const each of reached) for (const { to } of neighbours.get(each) ?? []) reached.add(to);
      for (const each of reached) groups.set(each, group);
    }
    const assigned = (test: (part: Term) => boolean): string[] =>
      updates.flatMap(([name, term]) => (somePart(term, test) ? name : []));
    const checksums = new Set(assigned(mixesBits));
    const jumping = new Set(assigned(isJump));
    const sums = reachable(
      this.flows,
      assigned((term) => withoutConstant(term).length > 1),
    );
    const clocks = reachable(
      this.flows,
      freeCounters(task.model, this.loops).filter((name) => sizeOf(ranges.get(name) ?? ANY) > CLOCK_RANGE),
    );
    for (const [name, own] of members) {
      const hasFewer = (size: bigint): boolean => own.length === 1 && sizeOf(ranges.get(name) ?? ANY) <= size;
      const number = clocks.has(name) && !hasFewer(CLOCK_RANGE) ? 'clock' : 'scalar';
      const kind = own.length > 1 ? 'array' : checksums.has(name) ? 'checksum' : number;
      const [isSmall, isSum] = [hasFewer(SMALL_RANGE), kind === number && sums.has(name)];
      const jumps = kind === number && jumping.has(name) && !hasFewer(CLOCK_RANGE);
      const family: Family = { name, variables: own, kind, isSmall, group: groups.get(name)!, isSum, jumps };
      for (const each of [name, ...own]) this.byVariable.set(each, family);
    }
  }

  /** By its own name, or by that of a variable. A choice has none. */
  of(name: string): Family | undefined {
    return this.byVariable.get(name);
  }

  among(names: Iterable<string>): Family[] {
    return [...new Set([...names].flatMap((name) => this.of(name) ?? []))];
  }
}
