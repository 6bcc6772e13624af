import { all, type Condition, compare, FALSE, TRUE } from '../../logic/condition.ts';
import { evaluate, evaluateTerm } from '../../logic/evaluate.ts';
import { choice, isChoice, type Relation } from '../../logic/relation.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import { constant, type Term, TermTooLarge } from '../../logic/term.ts';
import { termVariables } from '../../logic/variables.ts';
import { type Expectation, type Field, type Option, STAY, type System } from '../../product/log.ts';
import type { Solver } from '../../smt/solver.ts';
import { casesOf, FEW_CASES, FEW_VALUES, type Residue } from './cases.ts';
import { loneName, type Move, moveOf, slotsOf, type Test } from './moves.ts';
import { everyState, imageOf, knownIn, type Slots, type StateSet } from './sets.ts';

/** `undefined` stands for a choice that is left open. */
export type Choices = readonly (bigint | undefined)[];

export interface Successor {
  readonly set: StateSet;
  readonly choices: Choices;
  /** Present unless the step was computed from known values alone. */
  readonly residue?: Residue;
}

const NONE: readonly never[] = [];
const STAYING: Relation = { choices: 0, guard: TRUE, update: new Map() };
/** Squaring in a loop would soon fill the memory. */
const LARGEST = 1n << 65_536n;
const LEAST = -LARGEST;

/** Takes steps from sets of states. It computes with values where it has them, and else with constraints. */
export class Stepper {
  readonly slots: Slots;
  private readonly moves: (Move | undefined)[] = [];
  private readonly staying: Move;
  private readonly fieldReads = new WeakMap<Field, readonly number[]>();
  /** What `get` reads. */
  private values: StateSet['values'] = NONE;
  private choices: Choices = NONE;

  constructor(
    readonly system: System,
    readonly solver: Solver,
  ) {
    this.slots = new Map(system.variables.map((name, slot) => [name, slot]));
    this.staying = moveOf(STAYING, this.slots);
  }

  get(name: string): bigint | undefined {
    const slot = this.slots.get(name);
    return slot === undefined ? this.choices[Number(name.slice(1))] : this.values[slot];
  }

  move(index: number): Move {
    if (index === STAY) return this.staying;
    this.moves[index] ??= moveOf(this.system.moves[index]!, this.slots);
    return this.moves[index];
  }

  readsOf(field: Field): readonly number[] {
    let reads = this.fieldReads.get(field);
    if (reads === undefined) {
      reads = slotsOf(new Set(field.terms.flatMap((term) => [...termVariables(term)])), this.slots);
      this.fieldReads.set(field, reads);
    }
    return reads;
  }

  initial(): Successor[] {
    return this.images(everyState(this.slots), NONE, { condition: this.system.init, update: new Map() });
  }

  /** A test of the move that fails in every state of the set. */
  blocker(from: StateSet, index: number): Test | undefined {
    this.values = from.values;
    for (const test of this.move(index).tests) {
      if ((from.isSingle || hasValues(from, test.reads)) && !evaluate(test.condition, this)) return test;
    }
    return undefined;
  }

  /** Together exactly the states after the step that meet `state`. Throws `TermTooLarge` if they cannot be held. */
  successors(from: StateSet, option: Option, state: readonly Expectation[] = NONE): readonly Successor[] {
    if (this.blocker(from, option.move) !== undefined) return NONE;
    const move = this.move(option.move);
    const choices = givenChoices(move, option.args, state);
    const isRead = ({ field }: Expectation): boolean => hasValues(from, this.readsOf(field));
    const isKnown =
      from.isSingle ||
      (hasValues(from, move.reads) && hasValues(from, move.writes) && option.args.every(isRead) && state.every(isRead));
    if (!isKnown || !hasFewValues(move, choices)) {
      return this.images(from, choices, this.residueOf(from, option, state, choices));
    }
    const found: Successor[] = [];
    const isOneEnough = move.domains.every(({ isAssigned }, i) => !isAssigned || choices[i] !== undefined);
    const choose = (chosen: Choices): void => {
      const open = chosen.indexOf(undefined);
      const set = open < 0 ? this.computed(from, move, chosen, option.args, state) : undefined;
      if (set !== undefined) found.push({ set, choices: chosen });
      if (open < 0) return;
      const { low, size } = move.domains[open]!;
      for (let i = 0; i < size && !(isOneEnough && found.length > 0); i++) choose(chosen.with(open, low + BigInt(i)));
    };
    choose(choices);
    return found;
  }

  residueOf(from: StateSet, { move: index, args }: Option, state: readonly Expectation[], choices: Choices): Residue {
    const move = this.move(index);
    const names = new Set(move.names);
    for (const { field } of [...args, ...state]) for (const term of field.terms) termVariables(term, names);
    const before = knownIn(from, this.slots, names);
    for (const [i, value] of choices.entries()) if (value !== undefined) before.set(choice(i), constant(value));
    const memo = new Map();
    const update = new Map([...move.update].map(([name, term]) => [name, substituteTerm(term, before, memo)]));
    const after = new Map([...before, ...update]);
    const equations = (expected: readonly Expectation[], known: ReadonlyMap<string, Term>): Condition[] =>
      expected.flatMap(({ field, values }) =>
        values === undefined
          ? FALSE
          : field.terms.map((term, i) => compare(substituteTerm(term, known), '==', constant(values[i]!))),
      );
    const guard = substitute(move.guard, before, memo);
    return { condition: all([from.constraint, guard, ...equations(args, before), ...equations(state, after)]), update };
  }

  private images(from: StateSet, choices: Choices, whole: Residue): Successor[] {
    return casesOf(whole).flatMap((residue) => {
      const set = imageOf(from, residue, this.slots, this.solver);
      return set === undefined ? [] : { set, choices, residue };
    });
  }

  /** The move's tests have been passed. */
  private computed(
    from: StateSet,
    { onChoices, writes, terms }: Move,
    choices: Choices,
    args: readonly Expectation[],
    state: readonly Expectation[],
  ): StateSet | undefined {
    this.values = from.values;
    this.choices = choices;
    if (!evaluate(onChoices, this) || !meets(args, this)) return undefined;
    const values = from.values.slice();
    for (let i = 0; i < writes.length; i++) {
      const value = evaluateTerm(terms[i]!, this);
      if (value > LARGEST || value < LEAST) throw new TermTooLarge('a value is too large');
      values[writes[i]!] = value;
    }
    this.values = values;
    return meets(state, this) ? { values, constraint: from.constraint, isSingle: from.isSingle } : undefined;
  }
}

export function meets(expected: readonly Expectation[], scope: { get(name: string): bigint | undefined }): boolean {
  for (const { field, values } of expected) {
    if (values === undefined) return false;
    for (let i = 0; i < values.length; i++) if (evaluateTerm(field.terms[i]!, scope) !== values[i]) return false;
  }
  return true;
}

function hasValues({ values }: StateSet, slots: readonly number[]): boolean {
  return slots.every((slot) => values[slot] !== undefined);
}

/** The choices that a line gives outright: as arguments, or as the new values of variables that they are copied to. */
function givenChoices(
  { choices: count, update }: Move,
  args: readonly Expectation[],
  state: readonly Expectation[],
): Choices {
  if (count === 0) return NONE;
  const choices = new Array<bigint | undefined>(count).fill(undefined);
  const give = (expected: readonly Expectation[], meaning: (term: Term) => Term | undefined): void => {
    for (const { field, values = NONE } of expected) {
      for (let i = 0; i < values.length; i++) {
        const name = loneName(meaning(field.terms[i]!));
        if (name !== undefined && isChoice(name)) choices[Number(name.slice(1))] = values[i];
      }
    }
  };
  give(args, (term) => term);
  if (choices.includes(undefined)) give(state, (term) => update.get(loneName(term) ?? ''));
  return choices;
}

function hasFewValues({ domains }: Move, choices: Choices): boolean {
  let [cases, values] = [1, 1];
  for (let i = 0; i < choices.length; i++) {
    if (choices[i] !== undefined) continue;
    cases *= domains[i]!.size;
    if (!domains[i]!.isSelector) values *= domains[i]!.size;
  }
  return cases <= FEW_CASES && values <= FEW_VALUES;
}
