import { chainOf, type Limits } from '../../analysis/algebra/closed-form.ts';
import { type Derivation, extend } from '../../analysis/proofs/derivation.ts';
import { componentsIn, focusOn, type Goal, nodesOf } from '../../analysis/proofs/technique.ts';
import type { Edge } from '../../kernel/proof/problem.ts';
import type { Recurrence } from '../../kernel/proof/steps.ts';
import { comparisons } from '../../logic/condition.ts';
import { isChoice } from '../../logic/relation.ts';
import { degree, type Term, termKey } from '../../logic/term.ts';
import { termMentions } from '../../logic/variables.ts';

const MAX_ORDER = 24;
const MAX_MONOMIALS = 200;

/** Each round chooses anew, so a term that reads a choice has no closed form. */
const LIMITS: Limits = {
  order: MAX_ORDER,
  refuses: (image) => termMentions(image, isChoice) || image.length > MAX_MONOMIALS || degree(image) > MAX_ORDER,
};

function recurrenceOf(term: Term, edges: readonly Edge[]): Recurrence | undefined {
  const chain = chainOf(
    term,
    edges.map(({ update }) => update),
    LIMITS,
  );
  return chain === undefined || chain.roots.length < 2
    ? undefined
    : { kind: 'recurrence', node: edges[0]!.from, ...chain };
}

/**
 * For a loop whose guard terms have closed forms with natural bases, as triangular weakly non-linear loops do
 * (Hark, Frohn and Giesl, 2020): adds to the guard the signs that those terms have in the end.
 */
export function* closedForms(goal: Goal): Generator<Derivation | undefined, void, void> {
  if (nodesOf(goal.component).length > 1) return;
  const focus = focusOn(goal);
  const guardTerms = goal.component.flatMap((edge) => comparisons(edge.guard).map((atom) => atom.term));
  let { derivation } = goal;
  for (const term of [...new Map(guardTerms.map((entry) => [termKey(entry), entry])).values()].slice(0, 8)) {
    const [edges] = componentsIn(derivation, focus);
    const step = edges && recurrenceOf(term, edges);
    if (step !== undefined) derivation = extend(derivation, step, 'closed form');
    yield;
  }
  if (derivation !== goal.derivation) yield derivation;
}
