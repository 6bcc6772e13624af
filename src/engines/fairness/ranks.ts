// Ranks that are read off the guards, and checked against the reachable states.

import type { Work } from '../../analysis/meter.ts';
import { type Derivation, extend } from '../../analysis/proofs/derivation.ts';
import { distinct } from '../../analysis/proofs/predicates.ts';
import { everywhere } from '../../analysis/ranks/linear.ts';
import { type Edge, liveComponents } from '../../kernel/proof/problem.ts';
import { and, type Condition, compare, isComparison, not } from '../../logic/condition.ts';
import { substituteTerm } from '../../logic/substitute.ts';
import {
  addConstant,
  conditional,
  constantValue,
  negate,
  subtract,
  type Term,
  termKey,
  variable,
  withoutConstant,
  ZERO,
} from '../../logic/term.ts';
import { termMentions } from '../../logic/variables.ts';
import { assignedBy } from './features.ts';
import type { Oracle } from './oracle.ts';
import { preimages, testedBy } from './vocabulary.ts';

/** A term that a guard compares with 0 is often bounded just beyond that. */
const SLACKS = [0n, 2n];

function magnitude(term: Term): Term {
  return conditional(compare(term, '>=', ZERO), term, negate(term));
}

/** The terms of the guards and of `known` that the edges change, with either sign. The wide list adds distances. */
export function rankCandidates(live: readonly Edge[], known: readonly Condition[], isWide: boolean): Term[] {
  const changed = assignedBy(live);
  const tested: Condition[] = [...live.flatMap(testedBy), ...known];
  const atoms = [...tested, ...(isWide ? preimages(tested, live) : [])].filter(isComparison);
  const terms = [...atoms.map(({ term }) => term), ...[...changed].map(variable)].filter((term) =>
    termMentions(term, (name) => changed.has(name)),
  );
  const distances = terms
    .map(withoutConstant)
    .filter((form) => isWide && form.length === 2 && form[0]!.coefficient === -form[1]!.coefficient);
  const signed = [
    ...terms.flatMap((term) => [term, negate(term)]),
    ...distances.map((form) => magnitude(form[0]!.coefficient > 0n ? form : negate(form))),
  ];
  return [...new Map(signed.toReversed().map((term) => [termKey(term), term])).values()].reverse();
}

/** For each inequality that the edges test and change, a term for each side that is not negative there. */
export function thresholdsOf(live: readonly Edge[]): Term[] {
  const changed = assignedBy(live);
  const tested = distinct(live.flatMap(testedBy).flatMap((atom) => [atom, not(atom)]));
  return tested.flatMap((atom) =>
    atom.kind === '>=' && termMentions(atom.term, (name) => changed.has(name)) ? [atom.term] : [],
  );
}

/** Whether a term has to be bounded wherever it falls, or the steps on which it falls are retired only where it is. */
type Bounded = 'wholly' | 'in part';

function* rankIn(
  derivation: Derivation,
  component: readonly Edge[],
  form: Term,
  oracle: Oracle,
  bounded: Bounded,
): Work<Derivation | undefined> {
  const drops = new Map(component.map((edge) => [edge, subtract(form, substituteTerm(form, edge.update))]));
  const moving = component.filter((edge) => drops.get(edge)!.length > 0);
  if (moving.some((edge) => (constantValue(drops.get(edge)!) ?? 0n) < 0n)) return undefined;
  function* never(edge: Edge, ...parts: Condition[]): Work<boolean> {
    return (yield* oracle.solve(edge.from, edge.guard, ...parts)) === 'unsat';
  }
  function* plainlyNever(edge: Edge, part: Condition): Work<boolean> {
    return (yield* oracle.solvePlainly(edge.from, edge.guard, part)) === 'unsat';
  }
  const drop = (edge: Edge, operator: '<' | '<=' | '>'): Condition => compare(drops.get(edge)!, operator, ZERO);
  if (moving.some((edge) => oracle.examples(edge.from, and(edge.guard, drop(edge, '<'))).length > 0)) return undefined;
  for (const edge of moving) if (!(yield* never(edge, drop(edge, '<')))) return undefined;
  const falling: Edge[] = [];
  for (const edge of moving) if (!(yield* plainlyNever(edge, drop(edge, '>')))) falling.push(edge);
  for (const term of bounded === 'wholly' ? SLACKS.map((slack) => addConstant(form, slack)) : [form]) {
    const [whole, cases] = [[] as number[], new Map<number, Condition[]>()];
    for (const edge of falling) {
      if (bounded === 'in part') {
        const gain = and(drop(edge, '>'), compare(term, '>=', ZERO));
        if (!(yield* plainlyNever(edge, gain))) cases.set(edge.id, [gain, not(gain)]);
        continue;
      }
      if (!(yield* never(edge, drop(edge, '>'), compare(term, '<', ZERO)))) continue;
      if (yield* plainlyNever(edge, drop(edge, '<='))) whole.push(edge.id);
      else cases.set(edge.id, [drop(edge, '>'), not(drop(edge, '>'))]);
    }
    if (whole.length + cases.size === 0) continue;
    // An edge on which the term falls only at times is split, and the first of its two cases retired.
    const split = cases.size === 0 ? derivation : extend(derivation, { kind: 'split', cases }, 'linear rank');
    const ids = [...whole, ...[...cases.keys()].map((_, i) => derivation.problem.nextEdge + 2 * i)];
    const terms = everywhere(component, term);
    return extend(split, { kind: 'rank', terms, falling: ids, bounded: ids, phase: false }, 'linear rank');
  }
  return undefined;
}

/** Retires the steps of some component on which the term falls while it is bounded, if no step there raises it. */
export function* rankBy(
  derivation: Derivation,
  term: Term,
  oracle: Oracle,
  bounded: Bounded,
): Work<Derivation | undefined> {
  for (const component of liveComponents(derivation.problem)) {
    const result = yield* rankIn(derivation, component, term, oracle, bounded);
    if (result !== undefined) return result;
  }
  return undefined;
}
