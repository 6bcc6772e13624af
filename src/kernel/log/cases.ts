// Conditions on the values that a log leaves open: their cases, their projection and whether they can be met.

import {
  all,
  and,
  type Condition,
  compare,
  conditionSize,
  conjuncts,
  isComparison,
  isFalse,
  not,
} from '../../logic/condition.ts';
import { eliminate } from '../../logic/eliminate.ts';
import { abs } from '../../logic/integer.ts';
import { assume, type Box } from '../../logic/interval.ts';
import { fixedValues, simplify, simplifyTerm } from '../../logic/simplify.ts';
import { substitute, substituteTerm } from '../../logic/substitute.ts';
import {
  conditionalsOf,
  constant,
  isLinear,
  type Substitution,
  type Term,
  variable,
  withoutConstant,
} from '../../logic/term.ts';
import { conditionVariables, termVariables } from '../../logic/variables.ts';
import type { Solver } from '../../smt/solver.ts';

/** What is left of a step once the known values are put in. It reads the other variables, and the open choices. */
export interface Residue {
  readonly condition: Condition;
  readonly update: Substitution;
}

/** A name with at most so many values is tried with each. */
export const FEW_VALUES = 16;
/** So is one with this many that is a selector, as an index is: constraints on it would grow with each step. */
export const FEW_CASES = 1024;
const MOST_SPLITS = 512;
/** Beyond these the solver is the faster. */
const [MOST_DISJUNCTIONS, MOST_SPLITS_UNSOLVED] = [3, 16];

function isSimple(term: Term): boolean {
  return isLinear(term) && withoutConstant(term).length <= 1;
}

function isBound(part: Condition): boolean {
  return isComparison(part) && isSimple(part.term);
}

/** The ranges that the condition states outright. */
export function boundsIn(condition: Condition): Box {
  const box: Box = new Map();
  assume(box, all(conjuncts(condition).filter(isBound)));
  return box;
}

/** The names that occur in a disjunction, a conditional, a division or a product, be it with a number. */
export function selectorsIn({ condition, update }: Residue): Set<string> {
  const names = new Set<string>();
  const terms = [...update.values()];
  for (const part of conjuncts(condition)) {
    if (isComparison(part)) terms.push(part.term);
    else conditionVariables(part, names);
  }
  for (const term of terms)
    termVariables(
      term.filter((monomial) => !isLinear([monomial]) || abs(monomial.coefficient) > 1n),
      names,
    );
  return names;
}

function mapTerms(update: Substitution, map: (term: Term) => Term): Substitution {
  return new Map([...update].map(([name, term]) => [name, map(term)]));
}

/** Residues that together allow what this one does, each a little simpler. There are none if it is simple enough. */
function alternatives(residue: Residue): Residue[] | undefined {
  const { condition, update } = residue;
  const [selectors, box, parts] = [selectorsIn(residue), boundsIn(condition), conjuncts(condition)];
  const tied = conditionVariables(all(parts.filter((part) => !isBound(part))), new Set(selectors));
  for (const term of update.values()) if (!isSimple(term)) termVariables(term, tied);
  for (const name of tied) {
    const { low, high } = box.get(name) ?? {};
    if (typeof low !== 'bigint' || typeof high !== 'bigint') continue;
    if (high - low >= (selectors.has(name) ? FEW_CASES : FEW_VALUES)) continue;
    return Array.from({ length: Number(high - low) + 1 }, (_, i) => {
      const value = constant(low + BigInt(i));
      return {
        update,
        condition: and(compare(variable(name), '==', value), substitute(condition, new Map([[name, value]]))),
      };
    });
  }
  const disjunction = parts.find((part) => part.kind === 'or');
  if (disjunction?.kind === 'or') {
    const others = parts.filter((part) => part !== disjunction);
    return disjunction.parts.map((part) => ({ update, condition: and(...others, part) }));
  }
  const [test] = [...update.values()].flatMap(conditionalsOf);
  if (test === undefined) return undefined;
  return [test.condition, not(test.condition)].map((premise) => ({
    condition: and(condition, premise),
    update: mapTerms(update, (term) => simplifyTerm(term, premise)),
  }));
}

/** Together they allow exactly what `residue` does. Where that takes few cases, each is a linear conjunction. */
export function casesOf(residue: Residue): Residue[] {
  const simplified = (each: Residue): Residue[] => {
    const condition = simplify(each.condition);
    const fixed = fixedValues(condition);
    return isFalse(condition)
      ? []
      : [{ condition, update: mapTerms(each.update, (term) => substituteTerm(term, fixed)) }];
  };
  const [found, pending] = [[] as Residue[], simplified(residue)];
  for (let splits = 0; pending.length > 0; ) {
    const next = pending.pop()!;
    const cases = alternatives(next);
    if (cases === undefined) found.push(next);
    else if (++splits > MOST_SPLITS) return simplified(residue);
    else pending.push(...cases.flatMap(simplified).reverse());
  }
  return found;
}

/** The same for some values of the names that are not kept. Those that it cannot do without remain in it. */
export function projected(condition: Condition, isKept: (name: string) => boolean): Condition {
  let rest = condition;
  for (const effort of ['cheap', 'full'] as const) {
    for (const name of conditionVariables(rest)) {
      const next = isKept(name) ? undefined : eliminate(rest, name, effort);
      if (next !== undefined && conditionSize(next) <= 2 * conditionSize(rest) + FEW_VALUES) rest = next;
    }
    rest = simplify(rest);
  }
  return rest;
}

/** False only if nothing meets the condition. The solver is asked last, as most logs need not load it. */
export function mayHold(condition: Condition, solver: Solver): boolean {
  if (conjuncts(condition).filter(({ kind }) => kind === 'or').length > MOST_DISJUNCTIONS)
    return solver.check(condition) !== 'unsat';
  const pending = [condition];
  for (let splits = 0; pending.length > 0; splits++) {
    let rest = simplify(pending.pop()!);
    if (conjuncts(rest).every(isBound)) return true;
    for (const name of conditionVariables(rest)) rest = eliminate(rest, name, 'cheap') ?? rest;
    rest = simplify(rest);
    const parts = conjuncts(rest);
    if (parts.every(isBound)) return true;
    const disjunction = parts.find((part) => part.kind === 'or');
    if (splits > MOST_SPLITS_UNSOLVED) return solver.check(condition) !== 'unsat';
    if (disjunction?.kind === 'or') {
      pending.push(...disjunction.parts.map((part) => and(...parts.filter((other) => other !== disjunction), part)));
    } else if (solver.check(rest) !== 'unsat') return true;
  }
  return false;
}
