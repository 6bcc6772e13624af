import type { Meter } from '../../../analysis/meter.ts';
import {
  all,
  type Comparison,
  type Condition,
  conjuncts,
  FALSE,
  isComparison,
  not,
  some,
} from '../../../logic/condition.ts';
import { addConstant, isLinear, negate, ONE, type Term, variable } from '../../../logic/term.ts';
import { type Cone, cut, minimalDual, unit, type Vector, wholeSpace } from './cone.ts';
import { columnsOf, hasPoint, satisfies, toCondition, toVector } from './polyhedron.ts';

const MAX_RAYS = 200;
const MAX_COLUMNS = 24;

function isConvex(part: Condition): part is Comparison {
  return isComparison(part) && part.kind !== '!=' && isLinear(part.term);
}

/** An equivalent condition without the conjuncts that its linear ones imply. Guesses are mostly such. */
export function compact(condition: Condition, meter: Meter): Condition {
  const parts = conjuncts(condition);
  const convex = parts.filter(isConvex);
  const columns = columnsOf(convex.flatMap(({ term }) => term.map(({ key }) => key)));
  if (parts.length < 3 || columns.size > MAX_COLUMNS) return condition;
  const constraintsOf = (atoms: readonly Comparison[]): Cone => {
    const vectors = (kind: string): Vector[] =>
      atoms.flatMap((atom) => (atom.kind === kind ? [toVector(atom.term, columns)] : []));
    return { lines: vectors('=='), rays: [unit(columns.size, 0), ...vectors('>=')] };
  };
  const pair = cut(wholeSpace(columns.size), constraintsOf(convex), MAX_RAYS, meter);
  if (pair.skipped) return condition;
  if (!hasPoint(pair.primal)) return FALSE;

  const isKnown = (term: Term): boolean => term.every(({ key }) => columns.has(key));
  const nonNegative = (term: Term): boolean => isKnown(term) && satisfies(pair.primal, toVector(term, columns));
  const follows = (part: Condition): boolean => {
    if (!isComparison(part))
      return part.kind === 'and' ? part.parts.every(follows) : part.parts.some(follows) || excludes(part);
    if (part.kind === '!=') return [part.term, negate(part.term)].some((term) => nonNegative(addConstant(term, -1n)));
    return nonNegative(part.term) && (part.kind === '>=' || nonNegative(negate(part.term)));
  };
  const excludes = (clause: Condition): boolean => {
    const opposed = conjuncts(not(clause))
      .filter(isConvex)
      .filter(({ term }) => isKnown(term));
    return opposed.length > 1 && !hasPoint(cut(pair, constraintsOf(opposed), MAX_RAYS, meter).primal);
  };
  const others = parts
    .filter((part) => !isConvex(part) && !follows(part))
    .map((part) => (part.kind === 'or' ? some(part.parts.filter((option) => !follows(not(option)))) : part));
  meter.spend(parts.length * pair.primal.rays.length * columns.size);
  const axes = [...columns.keys()].map((key) => (key === '' ? ONE : variable(key)));
  return all([toCondition(minimalDual(pair, meter), axes), ...others]);
}
