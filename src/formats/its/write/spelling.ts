import { and, type Comparison, type Condition, isFalse } from '../../../logic/condition.ts';
import { evaluate } from '../../../logic/evaluate.ts';
import { printLocation, printName, quoteName, type Spelling } from '../../../logic/print.ts';
import { simplify } from '../../../logic/simplify.ts';
import type { Term } from '../../../logic/term.ts';
import { termVariables } from '../../../logic/variables.ts';
import type { Model } from '../../../model/model.ts';
import { isOfStep, observationOf } from '../../../model/observation.ts';
import { isSet, rangeSort, type Sort } from '../../../model/sort.ts';
import { outside } from '../../../model/values/bounds.ts';

/** Text, with the terms and conditions in it still to be printed. */
export type Line = readonly (string | Condition | Term)[];

export function fresh(name: string, taken: ReadonlySet<string>): string {
  return taken.has(name) ? fresh(`${name}_`, taken) : name;
}

/** A model cannot declare a name that is the checker's own. */
const own = (name: string): string => name.replace(/^#/, '$');

export const printVariable = (name: string): string => printName(own(name));

/** Where a name is declared, an index would give it a size. */
export function printNew(name: string): string {
  const printed = printVariable(name);
  return printed === name && !/^\w+(\[\d+\](?=\.))?(\.\w+)*$/.test(name) ? quoteName(name) : printed;
}

export const printPlace = (name: string): string => (name.endsWith(']') ? quoteName(name) : printLocation(name));

/** Booleans, and the ranges that each transition plainly keeps. Stating another would leave `well-formed` a proof to find. */
export function typesOf({ sorts, transitions }: Model): Map<string, Sort> {
  const types = new Map(
    [...(sorts ?? [])].map(([name, sort]) => [name, sort.kind === 'bool' ? sort : rangeSort(sort.low, sort.high)]),
  );
  for (let size = Infinity; types.size < size; ) {
    size = types.size;
    for (const { guard, update } of transitions) {
      for (const [name, term] of update) {
        if (types.get(name)?.kind !== 'range') continue;
        const leaves = outside(term, types.get(name)!, (other) => types.get(other));
        if (!isFalse(leaves) && !isFalse(simplify(and(guard, leaves)))) types.delete(name);
      }
    }
  }
  return types;
}

export function spellingOf(types: ReadonlyMap<string, Sort>): Spelling {
  // A define may speak of next values.
  const subjectOf = (name: string): string => observationOf(name)?.subject ?? name;
  const spelt = (name: string): string =>
    isOfStep(name) ? `next(${printVariable(subjectOf(name))})` : printVariable(name);
  const isBool = (name: string): boolean => types.get(subjectOf(name))?.kind === 'bool';
  return {
    name: (name) => (isBool(name) ? `(if ${spelt(name)} then 1 else 0)` : spelt(name)),
    comparison(atom: Comparison): string | undefined {
      const [name, ...others] = termVariables(atom.term);
      if (others.length > 0 || !isBool(name!)) return undefined;
      const [unset, set] = [0n, 1n].map((value) => evaluate(atom, new Map([[name!, value]])));
      return unset === set ? String(set) : (set ? '' : '!') + spelt(name!);
    },
  };
}

export const valueFor = (term: Term, sort: Sort | undefined): Term | Condition =>
  sort?.kind === 'bool' ? isSet(term) : term;
