// Puts two versions of a model in one vocabulary. The values of an enum and the locations are numbered in order, so
// one that is added above shifts the rest; it is their names that last.

import { readsOtherFiles } from '../../../formats/extensions.ts';
import { type Condition, compare, some } from '../../../logic/condition.ts';
import { substitute } from '../../../logic/substitute.ts';
import { conditional, constant, ONE, type Term, variable, ZERO } from '../../../logic/term.ts';
import { conditionVariables } from '../../../logic/variables.ts';
import { mapAtoms } from '../../../ltl/atoms.ts';
import type { Formula } from '../../../ltl/formula.ts';
import { controlsOf } from '../../../model/control.ts';
import type { Model } from '../../../model/model.ts';
import { locationsNamed, observationOf, primed } from '../../../model/observation.ts';
import { BOOL, isSet, rangeSort, type Sort } from '../../../model/sort.ts';
import { ownersOf } from '../../../model/types/cells.ts';

const PLACE = '#place';
const ACTION = '#action';
const RUNNING: Formula = { kind: 'not', operand: { kind: 'terminated' } };

type Names = ReadonlyMap<bigint, string>;

/** One version's conditions and formulas in the common terms, where the location too is a variable. */
export interface Translation {
  condition(condition: Condition): Condition;
  formula(formula: Formula): Formula;
}

/** The common number of each of the base's values: that of its name in the head, or one past `last` if it has none. */
function renumbering(base: Names, head: Names, last: bigint): Map<bigint, bigint> {
  const numbers = new Map([...head].map(([value, name]) => [name, value]));
  const old = new Set(base.values());
  const isRenamed = (value: bigint): boolean => head.has(value) && !old.has(head.get(value)!);
  let spare = last;
  return new Map([...base].map(([value, name]) => [value, numbers.get(name) ?? (isRenamed(value) ? value : ++spare)]));
}

function numbered(names: readonly string[]): Names {
  return new Map(names.map((name, i) => [BigInt(i), name]));
}

function greatest(values: Iterable<bigint>): bigint {
  return [...values].reduce((most, value) => (value > most ? value : most));
}

function is(name: string, value: bigint): Condition {
  return compare(variable(name), '==', constant(value));
}

export class Alignment {
  readonly base: Translation;
  readonly head: Translation;
  /** The two start locations, if they differ. */
  readonly starts?: readonly [base: string, head: string];
  private readonly sorts = new Map<string, Sort>();
  /** The base's value of a variable, from the common one. */
  private readonly values = new Map<string, Term>();
  private readonly actions = new Map<string, bigint>();
  /** The locations of C are named after their lines, so only its labels last. Each is a flag of its own. */
  private readonly byLabel: boolean;

  constructor(base: Model, head: Model, file: string) {
    this.byLabel = readsOtherFiles(file);
    for (const [name, sort] of head.sorts ?? []) this.align(name, base.sorts?.get(name), sort);
    // A larger capacity gives a formula more slots to speak of, and it is compared on the values that both can hold.
    for (const name of ownersOf(base.composites).keys()) {
      if (/^(len|size)\(/.test(name) && this.sorts.has(name)) this.sorts.set(name, base.sorts!.get(name)!);
    }
    const own = new Map(head.locations.map((name, i) => [name, BigInt(i)]));
    const moved = renumbering(numbered(base.locations), numbered(head.locations), BigInt(own.size - 1));
    const old = new Map(base.locations.map((name, i) => [name, moved.get(BigInt(i))!]));
    this.sorts.set(PLACE, rangeSort(0n, greatest([...own.values(), ...old.values()])));
    const hasPlaces = !this.byLabel && controlsOf(base).length + controlsOf(head).length === 0;
    if (hasPlaces && old.get(base.start) !== own.get(head.start)) this.starts = [base.start, head.start];
    this.base = this.translation(base, old, this.values);
    this.head = this.translation(head, own, new Map());
  }

  /** It covers the values of both versions. */
  sortOf(name: string): Sort | undefined {
    return name === ACTION ? rangeSort(0n, BigInt(this.actions.size)) : this.sorts.get(name);
  }

  private align(name: string, base: Sort | undefined, head: Sort): void {
    if (base === undefined) return;
    const [last, names] = [greatest([base.high, head.high]), new Map(head.names)];
    const moved = base.names && head.names ? renumbering(base.names, head.names, last) : new Map<bigint, bigint>();
    for (const [value, common] of moved) if (!names.has(common)) names.set(common, base.names!.get(value)!);
    const low = base.low < head.low ? base.low : head.low;
    this.sorts.set(name, { ...head, low, high: greatest([last, ...moved.values()]), names });
    const shifted = [...moved].filter(([value, common]) => value !== common);
    if (shifted.length === 0) return;
    const kept = new Set(moved.values());
    // A number that has lost its meaning must not pass for one of the base's values.
    const vacated = shifted.filter(([value]) => !kept.has(value)).map(([value]) => [last + 1n, value] as const);
    const chosen = (rest: Term, [value, common]: readonly bigint[]): Term =>
      conditional(is(name, common!), constant(value!), rest);
    this.values.set(name, [...shifted, ...vacated].reduce(chosen, variable(name)));
  }

  private translation(
    model: Model,
    places: ReadonlyMap<string, bigint>,
    values: ReadonlyMap<string, Term>,
  ): Translation {
    const among = (locations: Iterable<string>, label: string): Condition => {
      if (!this.byLabel)
        return some([...locations].flatMap((name) => (places.has(name) ? is(PLACE, places.get(name)!) : [])));
      this.sorts.set(`#label ${label}`, BOOL);
      return isSet(variable(`#label ${label}`));
    };
    const termOf = (name: string): Term => {
      const { kind, subject } = observationOf(name) ?? {};
      if (subject === undefined) return values.get(name) ?? variable(name);
      if (kind === 'next') return primed(termOf(subject));
      if (kind === 'at') return conditional(among(locationsNamed(model, subject), subject), ONE, ZERO);
      if (!this.actions.has(subject)) this.actions.set(subject, BigInt(this.actions.size + 1));
      return conditional(is(ACTION, this.actions.get(subject)!), ONE, ZERO);
    };
    const condition = (given: Condition): Condition =>
      substitute(given, new Map([...conditionVariables(given)].map((name) => [name, termOf(name)])));
    const formula = (given: Formula): Formula =>
      mapAtoms(given, (atom) => {
        if (atom.kind === 'condition') return { ...atom, condition: condition(atom.condition) };
        if (atom.kind !== 'at') return atom;
        const there = atom.when ? condition(atom.when) : among(atom.locations, atom.name ?? atom.text);
        return { kind: 'and', left: RUNNING, right: { kind: 'condition', condition: there, text: atom.text } };
      });
    return { condition, formula };
  }
}
