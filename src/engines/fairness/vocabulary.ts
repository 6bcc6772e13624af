// The comparisons that lemmas, ranks and abstractions are made of.

import { testsIn } from '../../analysis/facts.ts';
import { distinct } from '../../analysis/proofs/predicates.ts';
import type { Domains } from '../../analysis/symbolic/domains.ts';
import { valuesOf } from '../../analysis/symbolic/domains.ts';
import { type Edge, START } from '../../kernel/proof/problem.ts';
import { type Comparison, type Condition, compare, isComparison } from '../../logic/condition.ts';
import { groupBy } from '../../logic/graph.ts';
import { isChoice } from '../../logic/relation.ts';
import { substitute } from '../../logic/substitute.ts';
import {
  addConstant,
  isLinear,
  negate,
  ONE,
  subtract,
  type Term,
  termSize,
  variable,
  withoutConstant,
  ZERO,
} from '../../logic/term.ts';
import { mentions, termVariables } from '../../logic/variables.ts';

const MAX_TERM_SIZE = 40;
const MAX_PREIMAGES = 100;
const MAX_PAIRS = 200;

/** The short comparisons of the state that an edge makes. */
export function testedBy({ guard, update }: Edge): Comparison[] {
  return testsIn(guard, update).filter((atom) => termSize(atom.term) <= MAX_TERM_SIZE && !mentions(atom, isChoice));
}

/** What the atoms say before an edge that copies a value into them. Steps by a constant would give endlessly many. */
export function preimages(atoms: readonly Condition[], edges: readonly Edge[]): Condition[] {
  const copies = distinct(
    edges.flatMap(({ update }) => {
      const copied = new Map([...update].filter(([name, term]) => isLinear(term) && !termVariables(term).has(name)));
      return atoms.filter((atom) => mentions(atom, (name) => copied.has(name))).map((atom) => substitute(atom, copied));
    }),
  );
  return copies.filter((atom) => isComparison(atom) && !mentions(atom, isChoice));
}

function around(term: Term): Condition[] {
  return (['>=', '>', '=='] as const).map((operator) => compare(term, operator, ZERO));
}

function distances(difference: Term): Condition[] {
  return [...around(difference), compare(difference, '>', ONE), compare(difference, '>=', negate(ONE))];
}

/** The pairs of variables that comparisons and assignments connect, the most closely connected first. */
function relatedPairs(groups: readonly (readonly string[])[]): [string, string][] {
  const links = groups.flatMap((group) => group.flatMap((from) => group.map((to) => ({ from, to }))));
  const near = groupBy(links, ({ from }) => from);
  const pairs = new Map<string, [string, string]>();
  let layer = links;
  while (layer.length > 0 && pairs.size < 2 * MAX_PAIRS) {
    const fresh = layer.filter(
      ({ from, to }) => from !== to && pairs.size < pairs.set(`${from}\n${to}`, [from, to]).size,
    );
    layer = fresh.flatMap(({ from, to }) => near.get(to)!.map((link) => ({ from, to: link.to })));
  }
  return [...pairs.values()].filter(([a, b]) => a < b).slice(0, MAX_PAIRS);
}

/** Comparisons that may tell reachable states from others. Their negations are not listed. */
export function vocabularyOf(edges: readonly Edge[], names: readonly string[], domains: Domains): Condition[] {
  const isLabel = (name: string): boolean => valuesOf(name, domains).length > 0;
  const [labels, numbers] = [names.filter(isLabel), names.filter((name) => !isLabel(name))];
  const steps = edges.filter(({ from }) => from !== START);
  const tested = distinct(steps.flatMap(testedBy)).filter((atom) => mentions(atom, (name) => !isLabel(name)));
  const given = edges.flatMap((edge) => (edge.from === START ? testedBy(edge) : []));
  const atoms = [...tested, ...given, ...preimages(tested, steps).slice(0, MAX_PREIMAGES)].filter(isComparison);
  const assigned = steps.flatMap(({ update }) =>
    [...update].map(([name, term]) => termVariables(term, new Set([name]))),
  );
  const compared = tested.filter(isComparison).map(({ term }) => termVariables(withoutConstant(term)));
  const pairs = relatedPairs([...assigned, ...compared].map((group) => numbers.filter((name) => group.has(name))));
  const conditions = [
    ...labels.flatMap((name) =>
      valuesOf(name, domains).flatMap((value) => around(addConstant(variable(name), -value))),
    ),
    ...numbers.flatMap((name) => around(variable(name))),
    ...atoms.flatMap(({ kind, term }) => [...around(term), ...(kind === '>=' ? around(addConstant(term, 1n)) : [])]),
    ...pairs.flatMap(([a, b]) => distances(subtract(variable(a), variable(b)))),
  ];
  return distinct(conditions).filter(isComparison);
}
