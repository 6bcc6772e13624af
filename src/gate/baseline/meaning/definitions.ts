// Names the definitions behind a formula whose words stayed and whose meaning did not. No verdict rests on this.

import { compare } from '../../../logic/condition.ts';
import { variable } from '../../../logic/term.ts';
import type { Formula } from '../../../ltl/formula.ts';
import { storedForm } from '../../../ltl/names.ts';
import { parseFormula } from '../../../ltl/parse.ts';
import { blankOf, decode, printDatum } from '../../../model/types/datum.ts';
import { isComposite } from '../../../model/values/value.ts';
import { InputError } from '../../../syntax/diagnostic.ts';
import { sourceOf } from '../../../syntax/source.ts';
import { meaningOf } from './implication.ts';
import type { Version, Versions } from './versions.ts';

const WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;

/** Formulas that use the name and little else. Those that do not fit its type fail to parse. */
function usesOf({ model: { scope = {} } }: Version, name: string): string[] {
  const parameters = scope.macros?.get(name)?.parameters;
  if (parameters === undefined) return [scope.defines?.has(name) ? name : `at(${name})`];
  const call = `${name}(${parameters.map((type) => (type ? printDatum(type, decode(type, blankOf(type))) : '0'))})`;
  return [call, `${call} > 0`];
}

function meaningOfName(version: Version, name: string): string {
  const { model, terms } = version;
  const read = (text: string): Formula[] => {
    try {
      return [parseFormula(sourceOf(name, text), model)];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  };
  const definition = model.scope?.defines?.get(name);
  const cells =
    definition && (definition.kind === 'term' || isComposite(definition)) && storedForm(model, definition).cells;
  const formulas: Formula[] = cells
    ? cells.map((cell) => ({ kind: 'condition', condition: compare(cell, '==', variable('#value')), text: name }))
    : usesOf(version, name).flatMap(read);
  return formulas.map((formula) => meaningOf(terms.formula(formula))).join();
}

/** The defines, constants and labels in a formula's text that stand for something else in the base. */
export function changedNames({ base, head }: Versions, text: string): string[] {
  const words = new Set(text.match(WORD));
  const namesOf = ({ model: { scope = {} } }: Version): string[] =>
    [scope.defines, scope.macros, scope.locationAliases].flatMap((names) => [...(names?.keys() ?? [])]);
  const old = new Set(namesOf(base));
  const isUsed = (name: string): boolean => name.match(WORD)?.every((word) => words.has(word)) === true;
  return [...new Set(namesOf(head))].filter(
    (name) => old.has(name) && isUsed(name) && meaningOfName(base, name) !== meaningOfName(head, name),
  );
}
