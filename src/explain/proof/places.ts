import { type Problem, START } from '../../kernel/proof/problem.ts';
import type { Invariant, Refine } from '../../kernel/proof/steps.ts';
import { type Condition, conditionKey, conjuncts, isFalse } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { mentions } from '../../logic/variables.ts';
import { isControl } from '../../model/control.ts';
import type { Product } from '../../product/product.ts';

const MOST_NAMED = 3;
const END = 'the end';

/** A location of several processes names them all. */
function partsOf(place: string): string[] {
  return place.split(', ');
}

export function placeOf(product: Product, problem: Problem, node: number): string {
  return product.nodes[problem.nodes[node] ?? -1]?.location ?? END;
}

function commonTo(groups: readonly (readonly Condition[])[]): Condition[] {
  const [first = [], ...others] = groups;
  const keys = others.map((group) => new Set(group.map(conditionKey)));
  return first.filter((fact) => keys.every((known) => known.has(conditionKey(fact))));
}

/** What a step says of each location, as far as a violation can still be reached from there. */
export class Places {
  /** The problem's nodes before a violation, by the location that each is a copy of. */
  readonly nodes: Map<string, number[]>;

  private readonly hasOneLocation: boolean;

  /** `merged` are the locations that earlier steps have made part of longer edges. Nothing is known of those. */
  constructor(
    private readonly product: Product,
    readonly problem: Problem,
    private readonly merged: ReadonlySet<string>,
  ) {
    this.hasOneLocation = product.nodes.every(
      ({ location }) => location === null || location === product.nodes[0]!.location,
    );
    const isOpen = (node: number): boolean => node !== START && !product.nodes[problem.nodes[node]!]!.accepting;
    this.nodes = groupBy(new Set(problem.edges.map((edge) => edge.from).filter(isOpen)), (node) => this.of(node));
  }

  of(node: number): string {
    return placeOf(this.product, this.problem, node);
  }

  /** The conjuncts that the step gives a node, or `undefined` if it shows that no run gets there. */
  factsAt(step: Invariant | Refine, node: number): readonly Condition[] | undefined {
    const stated =
      step.kind === 'refine'
        ? step.cases.get(node)
        : step.conditions.has(node)
          ? [step.conditions.get(node)!]
          : undefined;
    const possible = stated?.filter((condition) => !isFalse(condition));
    // Where a location names those of all processes, a fact about them alone says nothing more.
    const adds = (fact: Condition): boolean => this.hasOneLocation || mentions(fact, (name) => !isControl(name));
    return possible?.length === 0 ? undefined : commonTo((possible ?? []).map(conjuncts)).filter(adds);
  }

  /** For each location that is reached, what holds at every copy of it. */
  facts(step: Invariant | Refine): Map<string, Condition[]> {
    const facts = new Map<string, Condition[]>();
    for (const [place, nodes] of this.nodes) {
      const reached = nodes.map((node) => this.factsAt(step, node)).filter((each) => each !== undefined);
      if (reached.length > 0) facts.set(place, commonTo(reached));
    }
    return facts;
  }

  /** Where a fact holds: as `naming` says, or `everywhere`. */
  around(place: string, holding: ReadonlySet<string>, reached: Iterable<string>): string {
    const known = [...reached, ...this.merged].filter((each) => each !== END);
    const sure = new Set([...holding].filter((each) => !this.merged.has(each)));
    if (this.hasOneLocation) return holding.has(place) ? '' : ' in some cases';
    if (sure.size > 1 && known.every((each) => sure.has(each))) return ' everywhere';
    return this.naming(place, holding, known);
  }

  /** Names `place` by as few of its processes as tell it from the `known` ones where a claim fails. It starts with a space. */
  naming(place: string, holding: ReadonlySet<string>, known: Iterable<string>): string {
    let failing = [...known].filter((each) => !holding.has(each)).map((each) => new Set(partsOf(each)));
    const [named, parts]: [string[], string[]] = [[], partsOf(place)];
    if (this.hasOneLocation || (failing.length === 0 && parts.length > 1)) return '';
    do {
      const left = parts.map((part) => failing.filter((other) => other.has(part)));
      const best = left.reduce((least, each, i) => (each.length < left[least]!.length ? i : least), 0);
      named.push(parts[best]!);
      failing = left[best]!;
    } while (failing.length > 0 && named.length < MOST_NAMED);
    const names = parts.filter((part) => named.includes(part)).join(' with ');
    return `${failing.length > 0 ? ' in some cases' : ''} at ${names}`;
  }
}
