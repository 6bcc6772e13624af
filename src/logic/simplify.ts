import {
  all,
  and,
  type Comparison,
  type Condition,
  comparison,
  conditionKey,
  conditionSize,
  conjuncts,
  FALSE,
  isComparison,
  isFalse,
  isTrue,
  not,
  some,
  truth,
} from './condition.ts';
import { groupBy } from './graph.ts';
import { substitute } from './substitute.ts';
import {
  addConstant,
  conditional,
  conditionalsOf,
  constant,
  constantPart,
  factorTerm,
  isConditional,
  mapFactors,
  negate,
  type Term,
  termKey,
  termSize,
  withoutConstant,
} from './term.ts';
import { conditionVariables, mentions } from './variables.ts';

/** What is known of the value of `form`, a term with no constant and a positive lead. */
interface Range {
  readonly form: Term;
  readonly low?: bigint;
  readonly high?: bigint;
  readonly holes: ReadonlySet<bigint>;
}

/** Ranges by the key of their form. */
type Facts = Map<string, Range | undefined>;

const NO_HOLES: ReadonlySet<bigint> = new Set();

function rangeOf({ kind, term }: Comparison): Range {
  const [form, offset] = [withoutConstant(term), constantPart(term)];
  if (kind === '==') return { form, low: -offset, high: -offset, holes: NO_HOLES };
  if (kind === '!=') return { form, holes: new Set([-offset]) };
  if (form[0]!.coefficient > 0n) return { form, low: -offset, holes: NO_HOLES };
  return { form: negate(form), high: offset, holes: NO_HOLES };
}

function meet(ranges: readonly Range[]): Range {
  let low: bigint | undefined;
  let high: bigint | undefined;
  let holes = NO_HOLES;
  for (const range of ranges) {
    if (low === undefined || (range.low !== undefined && range.low > low)) low = range.low;
    if (high === undefined || (range.high !== undefined && range.high < high)) high = range.high;
  }
  if (ranges.some((range) => range.holes.size > 0)) holes = new Set(ranges.flatMap((range) => [...range.holes]));
  while (low !== undefined && holes.has(low)) low++;
  while (high !== undefined && holes.has(high)) high--;
  return { form: ranges[0]!.form, low, high, holes };
}

function isEmpty({ low, high }: Range): boolean {
  return low !== undefined && high !== undefined && low > high;
}

function admits({ low, high, holes }: Range, value: bigint): boolean {
  return (low === undefined || low <= value) && (high === undefined || value <= high) && !holes.has(value);
}

/** The comparisons that narrow `known` down to `range`. */
function describe(range: Range, known: Range | undefined): Condition[] {
  const { form, low, high, holes } = range;
  if (low !== undefined && low === high) {
    return known?.low === low && known.high === high ? [] : [comparison('==', addConstant(form, -low))];
  }
  const parts: Condition[] = [];
  if (low !== undefined && low !== known?.low) parts.push(comparison('>=', addConstant(form, -low)));
  if (high !== undefined && high !== known?.high) parts.push(comparison('>=', addConstant(negate(form), high)));
  for (const hole of holes) {
    const open = admits({ form, low, high, holes: known?.holes ?? NO_HOLES }, hole);
    if (open) parts.push(comparison('!=', addConstant(form, -hole)));
  }
  return parts;
}

/** The variables that the top-level conjuncts fix to a constant. */
export function fixedValues(condition: Condition): Map<string, Term> {
  const values = new Map<string, Term>();
  for (const part of conjuncts(condition)) {
    if (part.kind !== '==') continue;
    const [only, ...others] = withoutConstant(part.term);
    if (others.length === 0 && only!.key === only!.factors[0])
      values.set(only!.key, constant(-constantPart(part.term)));
  }
  return values;
}

/**
 * Equivalent to `condition` wherever the facts hold; it leaves them as it found them. A nested part matters only
 * where the comparisons beside it are true, in a conjunction, or false, in a disjunction.
 */
function simplifyUnder(condition: Condition, facts: Facts): Condition {
  const isOr = condition.kind === 'or';
  const parts = isComparison(condition) ? [condition] : condition.parts;
  const orient = (atom: Condition): Condition => (isOr ? not(atom) : atom);
  const ranges = parts.filter(isComparison).map((atom) => rangeOf(orient(atom) as Comparison));
  const narrowed = [...groupBy(ranges, (range) => termKey(range.form))].map(([key, group]) => {
    const known = facts.get(key);
    return {
      key,
      known,
      range: known === undefined && group.length === 1 ? group[0]! : meet([...group, known ?? group[0]!]),
    };
  });
  if (narrowed.some(({ range }) => isEmpty(range))) return truth(isOr);
  const atoms = narrowed.flatMap(({ range, known }) => describe(range, known).map(orient));
  for (const { key, range } of narrowed) facts.set(key, range);
  const nested = parts.filter((part) => !isComparison(part)).map((part) => simplifyUnder(part, facts));
  for (const { key, known } of narrowed) facts.set(key, known);
  return (isOr ? some : all)([...atoms, ...nested]);
}

function propagateConstants(condition: Condition): Condition {
  const values = fixedValues(condition);
  if (values.size === 0) return condition;
  return all(conjuncts(condition).map((part) => (fixedValues(part).size > 0 ? part : substitute(part, values))));
}

const MAX_ROUNDS = 8;

/** Simplifying visits a part once for each of its uses. Past this size, that is done only where little is shared. */
const MAX_TREE_SIZE = 2000;

function isHeavilyShared(condition: Condition): boolean {
  const size = conditionSize(condition);
  if (size <= MAX_TREE_SIZE) return false;
  const seen = new Set([condition]);
  let arcs = 0;
  for (const part of seen) {
    if (isComparison(part)) continue;
    arcs += part.parts.length;
    for (const operand of part.parts) seen.add(operand);
  }
  return size > 4 * arcs;
}

/** Simplifies only the conjuncts that are comparisons. */
function simplifyShallowly(condition: Condition): Condition {
  const parts = conjuncts(condition);
  return all([simplifyUnder(all(parts.filter(isComparison)), new Map()), ...parts.filter((p) => !isComparison(p))]);
}

const decisions = new WeakMap<Condition, Map<string, boolean | undefined>>();

/** What the premise plainly makes of the condition. The updates of one step ask that of the same few. */
function decision(condition: Condition, premise: Condition): boolean | undefined {
  const [made, key] = [
    decisions.get(premise) ?? decisions.set(premise, new Map()).get(premise)!,
    conditionKey(condition),
  ];
  if (made.has(key)) return made.get(key);
  const read = conditionVariables(condition);
  const known = all(conjuncts(premise).filter((part) => mentions(part, (name) => read.has(name))));
  const result = isFalse(simplify(and(known, condition)))
    ? false
    : isFalse(simplify(and(known, not(condition)))) || undefined;
  // `TRUE` lasts for ever, and so would what is filed under it.
  if (!isTrue(premise)) made.set(key, result);
  return result;
}

/** Equal to `term` wherever `premise` holds: the conditionals that it plainly decides are replaced by a branch. */
export function simplifyTerm(term: Term, premise: Condition): Term {
  if (conditionalsOf(term).length === 0 || termSize(term) * conditionSize(premise) > MAX_TREE_SIZE) return term;
  return mapFactors(term, (factor) => {
    if (!isConditional(factor)) return factorTerm(factor);
    const { condition, whenTrue, whenFalse } = factor;
    const decided = decision(condition, premise);
    if (decided !== undefined) return simplifyTerm(decided ? whenTrue : whenFalse, premise);
    return conditional(condition, simplifyTerm(whenTrue, premise), simplifyTerm(whenFalse, premise));
  });
}

/** An equivalent condition, with bounds on the same term merged and fixed variables substituted. Uses no solver. */
export function simplify(condition: Condition): Condition {
  if (isHeavilyShared(condition)) return simplifyShallowly(condition);
  let current = condition;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const merged = simplifyUnder(current, new Map());
    if (isFalse(merged)) return FALSE;
    const next = propagateConstants(merged);
    const settled = next === merged && conjuncts(current).every(isComparison);
    if (settled || conditionKey(next) === conditionKey(current)) return next;
    current = next;
  }
  return current;
}
