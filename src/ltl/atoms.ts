import { conditionKey, isFalse } from '../logic/condition.ts';
import { simplify } from '../logic/simplify.ts';
import { conditionVariables } from '../logic/variables.ts';
import { type Atom, conditionAt, type Formula } from './formula.ts';

export function operandsOf(formula: Formula): Formula[] {
  if ('operand' in formula) return [formula.operand];
  return 'left' in formula ? [formula.left, formula.right] : [];
}

const CONNECTIVES: readonly Formula['kind'][] = ['not', 'and', 'or', 'implies', 'iff'];

/** Each subformula once, from left to right, `formula` first. */
export function subformulasOf(formula: Formula): Formula[] {
  const seen = new Set<Formula>();
  const stack = [formula];
  for (let next = stack.pop(); next !== undefined; next = stack.pop()) {
    if (!seen.has(next)) stack.push(...operandsOf(next).reverse());
    seen.add(next);
  }
  return [...seen];
}

export function variablesOf(...formulas: readonly Formula[]): Set<string> {
  const names = new Set<string>();
  for (const part of formulas.flatMap(subformulasOf)) {
    if (part.kind === 'condition') conditionVariables(part.condition, names);
  }
  return names;
}

export function isAtom(formula: Formula): formula is Atom {
  return operandsOf(formula).length === 0;
}

/** Replaces each atom. Shared subformulas stay shared. */
export function mapAtoms(formula: Formula, map: (atom: Atom) => Formula): Formula {
  const mapped = new Map<Formula, Formula>();
  const rebuilt = (part: Formula): Formula => {
    if ('operand' in part) return { ...part, operand: visit(part.operand) };
    return 'left' in part ? { ...part, left: visit(part.left), right: visit(part.right) } : map(part);
  };
  const visit = (part: Formula): Formula => {
    if (!mapped.has(part)) mapped.set(part, rebuilt(part));
    return mapped.get(part)!;
  };
  return visit(formula);
}

/** A balanced tree, so that a long conjunction costs its readers little stack. */
export function junctionOf(kind: 'and' | 'or', parts: readonly Formula[]): Formula {
  if (parts.length <= 1) return parts[0] ?? { kind: 'constant', value: kind === 'and' };
  const half = Math.ceil(parts.length / 2);
  return { kind, left: junctionOf(kind, parts.slice(0, half)), right: junctionOf(kind, parts.slice(half)) };
}

/** Whether the formula is free of temporal operators. */
export function isStateFormula(formula: Formula): boolean {
  return subformulasOf(formula).every((part) => isAtom(part) || CONNECTIVES.includes(part.kind));
}

/** Equal keys mean equal atoms. */
export function atomKey(atom: Atom): string {
  switch (atom.kind) {
    case 'constant':
      return String(atom.value);
    case 'condition':
      return `condition ${conditionKey(atom.condition)}`;
    case 'at':
      return `at ${JSON.stringify([...atom.locations].sort())}${atom.when ? conditionKey(atom.when) : ''}`;
    case 'terminated':
      return atom.kind;
  }
}

/** One location for each way in which the `at` and `terminated` atoms of the formula can come out. */
export function telltaleLocations(formula: Formula): (string | null)[] {
  const sets = subformulasOf(formula).flatMap((part) => (part.kind === 'at' ? [part.locations] : []));
  const named = new Set(sets.flatMap((set) => [...set]));
  let unnamed = '';
  while (named.has(unnamed)) unnamed += '_';
  const kinds = new Map([unnamed, ...named].map((name) => [sets.map((set) => Number(set.has(name))).join(''), name]));
  return [...kinds.values(), null];
}

/** True only if no state meets the state formula. `locations` may be those of a formula that contains its atoms. */
export function isContradictory(formula: Formula, locations = telltaleLocations(formula)): boolean {
  return locations.every((location) => isFalse(simplify(conditionAt(formula, location))));
}
