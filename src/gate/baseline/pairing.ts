// Which property of the base each property of the head continues. Names can shift while nothing is lost.

import { WELL_FORMED } from '../../formats/extensions.ts';
import { groupBy } from '../../logic/graph.ts';
import { type Check, keyOf } from '../check.ts';
import { type Change, change, listed, oneLine, quoted } from './change.ts';
import { type Files, movedFiles } from './moves.ts';
import { unseenBase } from './property.ts';
import { sameWords } from './settings.ts';

export type Constants = Readonly<Record<string, string>>;

/** The values that a check's model gives to these constants, as far as it can tell. */
export type ValuesOf = (check: Check, names: readonly string[]) => Promise<Constants>;

interface Pairing {
  /** By the key of the head's check. `changes` are those to its constants. */
  readonly earlier: ReadonlyMap<string, { readonly check: Check; readonly changes: Change[] }>;
  readonly removed: readonly { readonly check: Check; readonly change: Change }[];
}

function givenTo({ question }: Check): Constants {
  return question.source.constants ?? {};
}

/** Without the size that follows it, as in `mutex [N=3]`. */
function nameOf(check: Check): string {
  const { model, property, question } = check;
  return keyOf({ model, property: question.source.constants ? property.replace(/ \[\w+=.*\]'*$/, '') : property });
}

/** A file may number its properties, so that one added above renames the rest. */
function wordingOf({ model, question }: Check): string {
  return keyOf({ model, property: question.embedded === undefined ? '' : oneLine(question.ltl.text) });
}

/** It is the same for a property that was only renamed. */
function formulaOf({ model, question }: Check): string {
  return keyOf({ model, property: oneLine(question.ltl.text) });
}

/** A constant that only one side sets has, on the other, the value that its model gives it. */
async function changedConstants(base: Check, head: Check, valuesOf: ValuesOf): Promise<string[]> {
  const names = Object.keys({ ...givenTo(base), ...givenTo(head) });
  const effective = async (check: Check): Promise<Map<string, string>> => {
    const unset = names.filter((name) => !Object.hasOwn(givenTo(check), name));
    return new Map(Object.entries({ ...(unset.length > 0 && (await valuesOf(check, unset))), ...givenTo(check) }));
  };
  const [before, after] = [await effective(base), await effective(head)];
  const shown = (value = "the model's own value"): string => value;
  return names
    .filter((name) => before.get(name) !== after.get(name))
    .map((name) => `${name} changed from ${shown(before.get(name))} to ${shown(after.get(name))}`);
}

function removal(check: Check, isStillNamed: boolean): Change {
  const { ltl, embedded, source } = check.question;
  if (source.path === '') return unseenBase(check, check.problem!.message);
  const size = Object.entries(givenTo(check)).map(([name, value]) => `${name}=${value}`);
  if (isStillNamed) {
    const values = size.length > 0 ? size.join(', ') : "the model's own constants";
    return change('removed', `The property is no longer checked with ${values}.`);
  }
  const how =
    embedded === undefined
      ? 'removed, or renamed and changed'
      : "removed from the model's file, or turned off by 'embedded'";
  return change('removed', `The property ${quoted(ltl.text)} was ${how}.`);
}

/** The base's checks, each under the name that its model has now. */
function withNewModels(base: readonly Check[], head: readonly Check[]): Map<Check, Check> {
  const filesOf = (checks: readonly Check[]): Files => ({
    files: [...new Set(checks.map(({ question }) => question.source.file))],
    workspace: checks[0]?.question.source.workspace,
  });
  const moves = movedFiles(filesOf(base), filesOf(head));
  const models = new Map(head.map(({ model, question }) => [question.source.file, model]));
  const modelOf = ({ model, question }: Check): string => models.get(moves.get(question.source.file)!) ?? model;
  return new Map(base.map((check) => [{ ...check, model: modelOf(check) }, check]));
}

export async function pair(base: readonly Check[], head: readonly Check[], valuesOf: ValuesOf): Promise<Pairing> {
  const originals = withNewModels(base, head);
  const earlier = new Map<string, { check: Check; changes: Change[] }>();
  const left = new Set(originals.keys());
  const [byKey, byName, byWording] = [groupBy(head, keyOf), groupBy(head, nameOf), groupBy(head, wordingOf)];
  const match = async (
    candidatesOf: (check: Check) => readonly Check[] | undefined,
    atAnySize = false,
  ): Promise<void> => {
    for (const check of left) {
      for (const candidate of candidatesOf(check) ?? []) {
        if (earlier.has(keyOf(candidate))) continue;
        const changed = await changedConstants(check, candidate, valuesOf);
        if (changed.length > 0 && !atAnySize) continue;
        const changes =
          changed.length === 0 ? [] : [change('new-assumptions', `Under 'constants', ${listed(changed)}.`)];
        earlier.set(keyOf(candidate), { check: originals.get(check)!, changes });
        left.delete(check);
        break;
      }
    }
  };
  await match((check) => byKey.get(keyOf(check))?.filter((other) => wordingOf(other) === wordingOf(check)));
  await match((check) => (check.question.embedded === undefined ? [] : byWording.get(wordingOf(check))));
  await match((check) => byName.get(nameOf(check)));
  await match((check) => byKey.get(keyOf(check)), true);
  const byFormula = groupBy(head, formulaOf);
  const isTwin = (check: Check, other: Check): boolean => sameWords(check, other) && check.expect === other.expect;
  await match((check) => byFormula.get(formulaOf(check))?.filter((other) => isTwin(check, other)));
  await match((check) => byFormula.get(formulaOf(check)));

  const isStillNamed = (check: Check): boolean =>
    check.question.embedded === undefined ? byName.has(nameOf(check)) : byWording.has(wordingOf(check));
  // A model with no step that could leave a type has nothing to show, and any other loss shows in its other properties.
  const removed = [...left].filter(({ question }) => question.embedded !== WELL_FORMED);
  return { earlier, removed: removed.map((check) => ({ check, change: removal(check, isStillNamed(check)) })) };
}
