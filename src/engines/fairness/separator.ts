import { indicesIn } from '../../analysis/indices.ts';
import { type Condition, conditionSize, not, some } from '../../logic/condition.ts';
import { evaluate } from '../../logic/evaluate.ts';
import type { Valuation } from '../../logic/term.ts';
import { conditionVariables } from '../../logic/variables.ts';
import { type Bits, firstOf, Table } from './table.ts';
import { NODE } from './walks.ts';

/** The most clauses of the least length among which the best is chosen. */
const MAX_RIVALS = 100;
/** The most known states that are tried for one that few literals tell from the state to be excluded. */
const MAX_LOOKS = 16;
/** With more copies of a process, a lemma may name only two, as one about three would have over 60 images. */
const FEW_COPIES = 5;
/** Among more atoms than this, clauses of four literals take long to find, and mostly hold by chance. */
const FEW_ATOMS = 150;

interface Literal {
  readonly condition: Condition;
  /** The known states in which it holds. */
  readonly bits: Bits;
  /** Higher for what holds more often, is shorter, and is the same at every node. */
  readonly merit: number;
  /** The copies of a process that it singles out. */
  readonly indices: readonly number[];
}

interface Atom {
  readonly condition: Condition;
  readonly names: readonly string[];
  /** The literals of the atom's negation and of the atom, over the states that were known when they were made. */
  literals?: readonly Literal[];
}

function meritOf(cube: readonly Literal[]): number {
  return cube.reduce((total, { merit }) => total + merit, 0) - 2 * new Set(cube.flatMap(({ indices }) => indices)).size;
}

function sizeOf(bits: Bits): number {
  let size = 0;
  for (let word of bits) for (; word !== 0; word &= word - 1) size++;
  return size;
}

/** The literals that fail in that one of the `left` states where fewest do. Any answer has one of them. */
function branches(literals: readonly Literal[], left: Bits, words: readonly number[]): Literal[] {
  let best: Literal[] | undefined;
  for (let i = 0; i < words.length; i += Math.ceil(words.length / MAX_LOOKS)) {
    const word = words[i]!;
    const bit = 1 << (firstOf(left, word) & 31);
    const failing = literals.filter(({ bits }) => (bits[word]! & bit) === 0);
    if (best === undefined || failing.length < best.length) best = failing;
  }
  return best ?? [];
}

/** The literals that the cube can take while it names at most `most` copies of a process. */
function fitting(literals: readonly Literal[], cube: readonly Literal[], most: number): Literal[] {
  const named = new Set(cube.flatMap(({ indices }) => indices));
  return literals.filter(
    ({ indices }) => indices.reduce((size, index) => size + Number(!named.has(index)), named.size) <= most,
  );
}

interface Wanted {
  readonly length: number;
  /** How many copies it may single out. */
  readonly most: number;
  readonly found: Literal[][];
}

/** Collects the ways to extend `chosen` to a conjunction that no state in `left` meets. */
function extend(literals: readonly Literal[], chosen: Literal[], left: Bits, wanted: Wanted): void {
  const [{ most, found }, more] = [wanted, wanted.length - chosen.length];
  const words: number[] = [];
  for (let i = 0; i < left.length; i++) if (left[i] !== 0) words.push(i);
  const rest = new Uint32Array(more > 1 ? left.length : 0);
  for (const literal of more === 1 ? literals : branches(literals, left, words)) {
    if (found.length >= MAX_RIVALS) return;
    const { bits } = literal;
    if (more > 1) {
      for (const word of words) rest[word] = left[word]! & bits[word]!;
      const cube = [...chosen, literal];
      extend(fitting(literals, cube, most), cube, rest, wanted);
      continue;
    }
    let i = 0;
    while (i < words.length && (left[words[i]!]! & bits[words[i]!]!) === 0) i++;
    if (i === words.length) found.push([...chosen, literal]);
  }
}

/** Knows some states that every invariant has to admit, and finds a short clause that tells another from all of them. */
export class Separator {
  private readonly atoms: readonly Atom[];
  /** The states that walks have reached. */
  private readonly reached: Table;
  private readonly copies: number;
  private admitted = new Table([]);

  constructor(conditions: readonly Condition[], reached: readonly Valuation[]) {
    this.atoms = conditions.map((condition) => ({ condition, names: [...conditionVariables(condition)] }));
    this.copies = new Set(this.atoms.flatMap(({ names }) => names.flatMap(indicesIn))).size;
    this.reached = new Table(reached);
  }

  admit(states: readonly Valuation[]): void {
    this.admitted = new Table([...this.admitted.states, ...states]);
    for (const atom of this.atoms) atom.literals = undefined;
  }

  /** A known state that meets the condition. */
  find(condition: Condition): Valuation | undefined {
    return this.reached.find(condition) ?? this.admitted.find(condition);
  }

  filter(condition: Condition): Valuation[] {
    return [...this.reached.filter(condition), ...this.admitted.filter(condition)];
  }

  private joined(bitsIn: (table: Table) => Bits): Bits {
    const [first, second] = [bitsIn(this.reached), bitsIn(this.admitted)];
    const bits = new Uint32Array(first.length + second.length);
    bits.set(first);
    bits.set(second, first.length);
    return bits;
  }

  private literalIn(state: Valuation, atom: Atom, every: Bits): Literal {
    if (atom.literals === undefined) {
      const holds = this.joined((table) => table.holds(atom.condition));
      const penalty = (atom.names.includes(NODE) ? 3 : 0) + Math.log(conditionSize(atom.condition)) / 4;
      const indices = [...new Set(atom.names.flatMap(indicesIn))];
      const literal = (condition: Condition, bits: Bits): Literal => ({
        condition,
        bits,
        indices,
        merit: Math.log(sizeOf(bits) + 1) - penalty,
      });
      atom.literals = [
        literal(
          not(atom.condition),
          holds.map((word, i) => every[i]! & ~word),
        ),
        literal(atom.condition, holds),
      ];
    }
    return atom.literals[Number(evaluate(atom.condition, state))]!;
  }

  /**
   * A short clause that the state violates and the known ones satisfy, about the `relevant` variables if there is one.
   * Of equally short ones it takes that which they are least likely to satisfy by chance.
   */
  clauseAgainst(state: Valuation, isRelevant: (name: string) => boolean): Condition | undefined {
    const near = this.atoms.filter(({ names }) => names.every(isRelevant));
    const every = this.joined((table) => table.every);
    const pools = new Map<readonly Atom[], Literal[]>();
    const tries = [
      [this.atoms, 1],
      [near, 2],
      [this.atoms, 2],
      [near, 3],
      [this.atoms, 3],
      [near.length <= FEW_ATOMS ? near : [], 4],
    ] as const;
    // A lemma about three of many copies would have too many images, and mostly holds by chance.
    const copies = this.copies <= 3 ? [Infinity] : this.copies <= FEW_COPIES ? [1, 2, 3] : [1, 2];
    for (const [most, atoms, length] of copies.flatMap((most) => tries.map((each) => [most, ...each] as const))) {
      const found: Literal[][] = [];
      if (!pools.has(atoms))
        pools.set(
          atoms,
          atoms.map((atom) => this.literalIn(state, atom, every)).sort((a, b) => b.merit - a.merit),
        );
      extend(fitting(pools.get(atoms)!, [], most), [], every, { length, most, found });
      if (found.length === 0) continue;
      const best = found.reduce((a, b) => (meritOf(b) > meritOf(a) ? b : a));
      return some(best.map(({ condition }) => not(condition)));
    }
    return undefined;
  }
}
