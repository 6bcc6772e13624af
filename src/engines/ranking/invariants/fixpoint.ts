// Abstract interpretation (Cousot and Cousot, POPL 1977), one strongly connected component at a time.

import type { Meter, Work } from '../../../analysis/meter.ts';
import type { Invariants } from '../../../analysis/proofs/invariants.ts';
import { type Edge, START } from '../../../kernel/proof/problem.ts';
import { type Condition, FALSE } from '../../../logic/condition.ts';
import { components, groupBy, reversePostorder } from '../../../logic/graph.ts';

/** A `Value` is a non-empty set of states at a node, and an `Image` is what an edge makes of one. */
export interface Domain<Value, Image = Value> {
  top(node: number): Value;
  /** `undefined` if the edge cannot fire. */
  post(value: Value, edge: Edge): Image | undefined;
  covers(value: Value, image: Image): boolean;
  join(value: Value | undefined, images: readonly Image[], node: number): Value;
  /** Contains `joined`. As `round` grows, it has to become stable. */
  widen(old: Value, joined: Value, round: number, node: number): Value;
  /** Lies within `old` and contains what `old` and `next` share. It is `old` itself if nothing is gained. */
  narrow?(old: Value, next: Value): Value;
  describe(value: Value, node: number): Condition;
}

const NARROWING_PASSES = 2;

/** The nodes but `START`, by component. Components come sources first, and their nodes in reverse postorder. */
export function stagesOf(edges: readonly Edge[]): number[][] {
  const leader = new Map(components(edges).flatMap((inside) => inside.map(({ from }) => [from, inside[0]!.from])));
  return [...groupBy(reversePostorder(edges, START).slice(1), (node) => leader.get(node) ?? node).values()];
}

class Analysis<Value, Image> {
  readonly values = new Map<number, Value>();
  private readonly images = new Map<Edge, { source: Value; image: Image | undefined }>();
  private readonly entering: Map<number, Edge[]>;

  constructor(
    edges: readonly Edge[],
    private readonly domain: Domain<Value, Image>,
    private readonly meter: Meter,
  ) {
    this.entering = groupBy(edges, (edge) => edge.to);
    this.values.set(START, domain.top(START));
  }

  /** Brings the images at a node up to date, and returns the edges whose source has changed. */
  private *refresh(node: number): Work<Edge[]> {
    const edges = this.entering.get(node)!;
    const stale = edges.filter((edge) => this.images.get(edge)?.source !== this.values.get(edge.from));
    this.meter.spend(edges.length);
    for (const edge of stale) {
      const source = this.values.get(edge.from);
      if (source === undefined) this.images.delete(edge);
      else this.images.set(edge, { source, image: this.domain.post(source, edge) });
      if (this.meter.shouldPause()) yield;
    }
    return stale;
  }

  private imagesOf(edges: readonly Edge[]): Image[] {
    return edges.map((edge) => this.images.get(edge)?.image).filter((image) => image !== undefined);
  }

  /** Returns whether it had to widen. Once the budget is spent, a value that would grow becomes `top`. */
  *ascend(stage: readonly number[]): Work<boolean> {
    const { domain, values } = this;
    const position = new Map(stage.map((node, index) => [node, index]));
    const rounds = new Map<number, number>();
    for (let changed = true; changed; ) {
      changed = false;
      for (const [index, node] of stage.entries()) {
        const old = values.get(node);
        const growing = (yield* this.refresh(node)).filter((edge) =>
          this.imagesOf([edge]).some((image) => old === undefined || !domain.covers(old, image)),
        );
        if (growing.length === 0) continue;
        changed = true;
        let next = this.meter.isExhausted ? domain.top(node) : domain.join(old, this.imagesOf(growing), node);
        // Every cycle has an edge that leads back in the order, so widening there is enough.
        if (old !== undefined && growing.some((edge) => (position.get(edge.from) ?? -1) >= index)) {
          const round = rounds.get(node) ?? 0;
          rounds.set(node, round + 1);
          next = domain.widen(old, next, round, node);
        }
        values.set(node, next);
      }
    }
    return rounds.size > 0;
  }

  /** Cutting one value down to what reaches it keeps the whole inductive, so this may stop anywhere. */
  *descend(stage: readonly number[]): Work<void> {
    const { domain, values } = this;
    if (domain.narrow === undefined) return;
    for (let pass = 0; pass < NARROWING_PASSES; pass++) {
      for (const node of stage) {
        const old = values.get(node);
        if (old === undefined || this.meter.isExhausted) continue;
        if ((yield* this.refresh(node)).length === 0 && pass > 0) continue;
        const images = this.imagesOf(this.entering.get(node)!);
        if (images.length === 0) values.delete(node);
        else values.set(node, domain.narrow(old, domain.join(undefined, images, node)));
      }
    }
  }
}

export function* analyse<Value, Image>(
  edges: readonly Edge[],
  domain: Domain<Value, Image>,
  meter: Meter,
): Work<Invariants> {
  const analysis = new Analysis(edges, domain, meter);
  const invariants = new Map<number, Condition>();
  for (const stage of stagesOf(edges)) {
    if (meter.isExhausted) break;
    if (yield* analysis.ascend(stage)) yield* analysis.descend(stage);
    for (const node of stage) {
      const value = analysis.values.get(node);
      invariants.set(node, value === undefined ? FALSE : domain.describe(value, node));
      if (meter.shouldPause()) yield;
    }
  }
  return invariants;
}
