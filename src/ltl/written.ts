// How the author wrote a formula that the parser has written out and regrouped. It is kept beside the formula, as the
// tree's shape decides the numbering of automata, and a formula that is made from this one must not inherit it.

import type { Environment } from '../model/values/environment.ts';
import type { Expression } from '../syntax/expression.ts';
import type { Source } from '../syntax/source.ts';
import { atomKey, isAtom, isStateFormula, operandsOf } from './atoms.ts';
import type { Formula } from './formula.ts';

const names = new WeakMap<Formula, string>();
const groupings = new WeakMap<Formula, readonly Formula[]>();

/** `name` reads back as it and needs no parentheses, as the use of a define does. */
export function named(formula: Formula, name: string): Formula {
  names.set(formula, name);
  return formula;
}

export function nameOf(formula: Formula): string | undefined {
  return names.get(formula);
}

/** A text, and what its names mean. */
export interface Passage extends Pick<Environment, 'names' | 'bound'> {
  readonly source: Source;
  readonly expression: Expression;
}

const passages = new WeakMap<Formula, Passage>();

export function readFrom(formula: Formula, passage: Passage): Formula {
  passages.set(formula, passage);
  return formula;
}

export function passageOf(formula: Formula): Passage | undefined {
  return passages.get(formula);
}

/** Records the operands that were merged into one `&&` or `||`. */
export function grouped(junction: Formula, operands: readonly Formula[]): Formula {
  if (!operands.includes(junction)) groupings.set(junction, operands);
  return junction;
}

/** The operands, with all those of a chain of `&&` or `||`. What has a name stays in one piece. */
export function writtenOperands(formula: Formula): readonly Formula[] {
  const operands = groupings.get(formula) ?? operandsOf(formula);
  if (formula.kind !== 'and' && formula.kind !== 'or') return operands;
  return operands.flatMap((each) => (each.kind === formula.kind && !names.has(each) ? writtenOperands(each) : each));
}

/** Whether the author wrote it as one condition on a state. */
export function isWrittenAtom(formula: Formula): boolean {
  return isAtom(formula) || (names.has(formula) && isStateFormula(formula));
}

/** The distinct ones other than `true` and `false`, from left to right. */
export function writtenAtoms(formula: Formula): Formula[] {
  const atoms = new Map<string, Formula>();
  const visit = (part: Formula): void => {
    if (!isWrittenAtom(part)) writtenOperands(part).forEach(visit);
    else if (part.kind !== 'constant') {
      const key = isAtom(part) ? atomKey(part) : names.get(part)!;
      if (!atoms.has(key)) atoms.set(key, part);
    }
  };
  visit(formula);
  return [...atoms.values()];
}
