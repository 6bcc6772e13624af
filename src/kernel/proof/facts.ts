import { all, and, type Condition, conditionKey, conjuncts, isFalse, not, some, TRUE } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { substitute } from '../../logic/substitute.ts';
import { termKey } from '../../logic/term.ts';
import { type Edge, type Obligation, type Problem, START } from './problem.ts';

const CLAIM = 'the facts are inductive';

function updateKey({ update }: Edge): string {
  return [...update].map(([name, term]) => `${name}\n${termKey(term)}`).join('\n');
}

/** The conjuncts that every node has, but for a node that is said not to be reached. */
function sharedBy(conditions: readonly Condition[]): Condition[] {
  const [first = TRUE, ...others] = conditions.filter((condition) => !isFalse(condition));
  const keys = others.map((condition) => new Set(conjuncts(condition).map(conditionKey)));
  return conjuncts(first).filter((part) => keys.every((own) => own.has(conditionKey(part))));
}

/**
 * That the facts hold at first, and after each edge if they do before it. Most are the same at all nodes of a product,
 * and for those one query serves all the edges that assign alike.
 */
export function inductionOf({ edges }: Problem, facts: ReadonlyMap<number, Condition>): Obligation[] {
  const factsAt = (node: number): Condition => facts.get(node) ?? TRUE;
  const steps = edges.filter(({ from }) => from !== START);
  const shared = sharedBy([...new Set(steps.flatMap(({ from, to }) => [from, to]))].map(factsAt));
  const [given, keys] = [all(shared), new Set(shared.map(conditionKey))];
  const unshared = (parts: readonly Condition[]): Condition =>
    all(parts.filter((part) => !keys.has(conditionKey(part))));
  const ownAt = (node: number): Condition => unshared(conjuncts(factsAt(node)));
  const firing = (edge: Edge): Condition => and(ownAt(edge.from), edge.guard);
  const breaks = (condition: Condition, { update }: Edge): Condition => not(substitute(condition, update));
  return [
    ...edges.flatMap((edge) =>
      edge.from === START
        ? { impossible: and(edge.guard, breaks(factsAt(edge.to), edge)), claim: CLAIM }
        : { impossible: and(firing(edge), breaks(ownAt(edge.to), edge)), claim: CLAIM, given },
    ),
    ...[...groupBy(steps, updateKey).values()].map((alike) => {
      const changed = unshared(shared.map((part) => substitute(part, alike[0]!.update)));
      return { impossible: and(some(alike.map(firing)), not(changed)), claim: CLAIM, given };
    }),
  ];
}
