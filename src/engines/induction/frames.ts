// The queries about one step under the lemmas of IC3.

import { type Encoding, Transfer } from '../../analysis/symbolic/encoding.ts';
import type { SystemEdge } from '../../analysis/symbolic/system.ts';
import { choice } from '../../logic/relation.ts';
import { conditionVariables } from '../../logic/variables.ts';
import type { Expression } from '../../smt/expressions.ts';
import type { Incremental } from '../../smt/incremental.ts';
import type { Scope } from '../../smt/scope.ts';
import { type Cube, Point } from './cube.ts';
import { Lemmas, type Witness } from './lemmas.ts';

export interface Blocked {
  readonly kind: 'blocked';
  /** The part of the cube that was needed. */
  readonly cube: Cube;
  /** At least the level that was asked for. */
  readonly level: number;
}

/** The solver for the edges into one node. */
interface Entrance {
  readonly transfer: Transfer<SystemEdge>;
  readonly sources: Map<number, { readonly taken: Expression; told: number }>;
  readonly witnesses: Witness[];
  solver?: Incremental;
  /** How many retired assumptions the solver still holds. With too many, it is replaced. */
  waste: number;
}

/** A query cannot pause, and most are only worth a short try. */
const EFFORT = 300_000;
const MAX_WITNESSES = 400;
const MAX_WASTE = 400;

export class Frames extends Lemmas {
  private readonly entrances = new Map<number, Entrance>();
  private readonly switches: Expression[] = [];
  private readonly before: Scope;
  private readonly after: Scope;

  constructor(
    readonly encoding: Encoding,
    readonly entering: (node: number) => readonly SystemEdge[],
    /** The variables that matter at a node. After a change to them, or to its edges, a node has to be `reset`. */
    readonly variablesAt: (node: number) => Iterable<string>,
  ) {
    super();
    [this.before, this.after] = [encoding.scope(), encoding.scope()];
  }

  /** Frames for the same system, without a lemma. */
  blank(): Frames {
    return new Frames(this.encoding, this.entering, this.variablesAt);
  }

  reset(node: number): void {
    this.entrances.get(node)?.solver?.close();
    this.entrances.delete(node);
    for (const lemma of this.lemmas.get(node) ?? []) lemma.obstacle = undefined;
  }

  close(): void {
    for (const node of [...this.entrances.keys()]) this.reset(node);
  }

  private entrance(node: number): Entrance {
    let entrance = this.entrances.get(node);
    if (entrance === undefined) {
      const edges = this.entering(node);
      const transfer = new Transfer(this.encoding.make, edges, this.before, this.after, this.variablesAt(node));
      const nodes = [...new Set(edges.map(({ from }) => from))];
      const sources = new Map(
        nodes.map((from) => [from, { taken: transfer.takes((edge) => edge.from === from), told: 0 }]),
      );
      entrance = { transfer, sources, witnesses: [], waste: 0 };
      this.entrances.set(node, entrance);
    }
    return entrance;
  }

  private switchOf(level: number): Expression {
    while (this.switches.length <= level) this.switches.push(this.encoding.make.fresh('bool'));
    return this.switches[level]!;
  }

  private outside(cube: Cube, scope: Scope): Expression {
    const { make } = this.encoding;
    return make.some(cube.map(({ condition }) => make.not(scope.formula(condition))));
  }

  /** The solver for a node, told of every lemma. */
  private solverOf(entrance: Entrance): Incremental {
    const { make } = this.encoding;
    if (entrance.solver === undefined || entrance.waste > MAX_WASTE) {
      entrance.solver?.close();
      entrance.solver = this.encoding.solver();
      entrance.waste = 0;
      entrance.solver.assert(entrance.transfer.formula);
      const read = new Set([...entrance.sources.keys()].flatMap((from) => [...this.variablesAt(from)]));
      for (const name of read) entrance.solver.assert(this.before.within(name));
      for (const source of entrance.sources.values()) source.told = 0;
    }
    for (const [from, source] of entrance.sources) {
      const log = this.logOf(from);
      for (; source.told < log.length; source.told++) {
        const { lemma, level } = log[source.told]!;
        if (lemma.level !== level) continue;
        const off = level === Infinity ? make.false : make.not(this.switchOf(level));
        entrance.solver.assert(make.some([off, make.not(source.taken), this.outside(lemma.cube, this.before)]));
      }
    }
    return entrance.solver;
  }

  /** A known step from frame `level - 1`, and from outside the cube, into it. */
  recall(node: number, cube: Cube, level: number): Witness | undefined {
    return this.entrance(node).witnesses.findLast(
      (witness) =>
        witness.level < level &&
        witness.after.isIn(cube) &&
        !(witness.edge.from === node && witness.before.isIn(cube)) &&
        this.allows(witness, level - 1),
    );
  }

  /** Looks for a step from frame `level - 1`, and from outside the cube, into it. `undefined` if the solver fails. */
  enter(node: number, cube: Cube, level: number, effort = EFFORT): Witness | Blocked | undefined {
    const known = this.recall(node, cube, level);
    if (known !== undefined) return known;
    const entrance = this.entrance(node);
    const solver = this.solverOf(entrance);
    const inside = cube.map(({ condition }) => this.after.formula(condition));
    const switches = this.switches.slice(level - 1);
    const read = [...cube.reduce((names, { condition }) => conditionVariables(condition, names), new Set<string>())];
    // The solver would find out that the other edges cannot enter the cube, but only one by one.
    const changes = entrance.transfer.takes(
      ({ from, update }) => from !== node || read.some((name) => update.has(name)),
    );
    const premise = this.encoding.make.all([changes, this.leaving(node, node, this.outside(cube, this.before))]);
    const answer = solver.check([...switches.toReversed(), premise, ...inside], effort, true);
    let result: Witness | Blocked | undefined;
    if (answer === 'sat') result = this.witness(node, solver);
    else if (answer === 'unsat') {
      const isUsed = solver.core();
      const lowest = switches.findIndex(isUsed);
      result = {
        kind: 'blocked',
        cube: cube.filter((_, i) => isUsed(inside[i]!)),
        level: lowest < 0 ? Infinity : level + lowest,
      };
    }
    if (premise !== this.encoding.make.true) solver.retire(premise);
    entrance.waste++;
    return result;
  }

  /**
   * Looks for a step into one of the cubes, from a state that the invariants allow and that is outside the cubes
   * `assumed` at its node. Without one, it gives a test for the assumed cubes that were needed.
   */
  enterAny(
    node: number,
    cubes: readonly Cube[],
    assumed: (node: number) => readonly Cube[],
  ): Witness | { kind: 'none'; needs: (node: number, cube: Cube) => boolean } | undefined {
    const { make } = this.encoding;
    const entrance = this.entrance(node);
    const solver = this.solverOf(entrance);
    const premise = (from: number, cube: Cube): Expression => this.leaving(node, from, this.outside(cube, this.before));
    const premises = [...entrance.sources.keys()].flatMap((from) => assumed(from).map((cube) => premise(from, cube)));
    const target = make.some(cubes.map((cube) => solver.literal(make.not(this.outside(cube, this.after)))));
    const answer = solver.check([...premises, target], 2 * EFFORT);
    const result = answer === 'sat' ? this.witness(node, solver) : answer === 'unsat' ? solver.core() : undefined;
    solver.retire(target);
    entrance.waste++;
    if (typeof result !== 'function') return result;
    return { kind: 'none', needs: (from, cube) => entrance.sources.has(from) && result(premise(from, cube)) };
  }

  /** The formula that a step into `node` that comes from `from` meets the formula. */
  private leaving(node: number, from: number, formula: Expression): Expression {
    const { make } = this.encoding;
    return make.implies(this.entrance(node).sources.get(from)?.taken ?? make.false, formula);
  }

  private witness(node: number, solver: Incremental): Witness {
    const { transfer, witnesses } = this.entrance(node);
    const { edge, choices } = transfer.taken(solver);
    const read = (scope: Scope, at: number): Map<string, bigint> => {
      const values = new Map<string, bigint>();
      for (const name of this.variablesAt(at)) values.set(name, scope.value(name, solver));
      return values;
    };
    const before = read(this.before, edge.from);
    for (const [i, value] of choices.entries()) before.set(choice(i), value);
    const witness: Witness = {
      kind: 'witness',
      edge,
      before: new Point(before),
      after: new Point(read(this.after, node)),
      level: 0,
      seen: 0,
    };
    if (witnesses.push(witness) > MAX_WITNESSES) witnesses.splice(0, MAX_WITNESSES / 4);
    return witness;
  }
}
