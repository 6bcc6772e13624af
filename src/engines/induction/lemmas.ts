import type { SystemEdge } from '../../analysis/symbolic/system.ts';
import { START } from '../../kernel/proof/problem.ts';
import { type Cube, contains, type Point } from './cube.ts';

/** No path of at most `level` edges ends in the cube. Frame `k` is what the lemmas of level `k` and above allow. */
export interface Lemma {
  readonly node: number;
  readonly cube: Cube;
  /** `Infinity` in an invariant, and -1 once a stronger lemma has replaced it. */
  level: number;
  /** The step that last kept it from rising. */
  obstacle?: Witness;
}

/** A step that the solver has found. It answers later queries for as long as the frames allow its source. */
export interface Witness {
  readonly kind: 'witness';
  readonly edge: SystemEdge;
  /** The state before the step, with the step's choices. */
  readonly before: Point;
  readonly after: Point;
  /** The first frame that allows `before`, by the first `seen` entries of its node's log. */
  level: number;
  seen: number;
}

/** What IC3 has learnt, by node. */
export class Lemmas {
  protected readonly lemmas = new Map<number, Lemma[]>();
  /** For each node, a lemma each time that it is added or raised. */
  private readonly logs = new Map<number, { lemma: Lemma; level: number }[]>();

  /** The empty cube at level 0 says that a path needs an edge to get there. */
  at(node: number): readonly Lemma[] {
    if (!this.lemmas.has(node)) {
      this.lemmas.set(node, []);
      this.logs.set(node, []);
      if (node !== START) this.add(node, [], 0);
    }
    return this.lemmas.get(node)!;
  }

  all(): Lemma[] {
    return [...this.lemmas.values()].flat();
  }

  invariants(): Lemma[] {
    return this.all().filter(({ level }) => level === Infinity);
  }

  protected logOf(node: number): readonly { lemma: Lemma; level: number }[] {
    this.at(node);
    return this.logs.get(node)!;
  }

  add(node: number, cube: Cube, level: number): Lemma {
    const lemma = { node, cube, level };
    this.lemmas.set(node, [...this.at(node), lemma]);
    this.raise(lemma, level);
    return lemma;
  }

  raise(lemma: Lemma, level: number): void {
    const { node, cube } = lemma;
    lemma.level = level;
    for (const other of this.at(node)) {
      if (other !== lemma && other.level <= level && contains(cube, other.cube)) other.level = -1;
    }
    this.lemmas.set(
      node,
      this.at(node).filter((other) => other.level >= 0),
    );
    this.logs.get(node)!.push({ lemma, level });
  }

  /** The highest level at which one lemma plainly excludes the cube, or -1. */
  excludedUpTo(node: number, cube: Cube): number {
    return this.at(node).reduce(
      (top, lemma) => (lemma.level > top && contains(lemma.cube, cube) ? lemma.level : top),
      -1,
    );
  }

  /** Whether frame `level` allows the source of the step. */
  allows(witness: Witness, level: number): boolean {
    const log = this.logs.get(witness.edge.from)!;
    for (; witness.level <= level && witness.seen < log.length; witness.seen++) {
      const entry = log[witness.seen]!;
      if (entry.level >= witness.level && witness.before.isIn(entry.lemma.cube)) witness.level = entry.level + 1;
    }
    return witness.level <= level && witness.level !== Infinity;
  }
}
