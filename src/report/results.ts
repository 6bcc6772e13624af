import type { Message, ModelInfo, Position, Report, Result, TransitionInfo, Weakening } from '../gate/report.ts';
import { groupBy } from '../logic/graph.ts';
import { distinct } from '../logic/lists.ts';
import { count, listOf, place } from './words.ts';

/** What a result means for the gate: it fails it, is not as expected but tolerated, or passes. */
type Standing = 'fail' | 'warn' | 'pass';

export function standingOf(result: Result): Standing {
  return result.blocking ? 'fail' : result.passed ? 'pass' : 'warn';
}

/** Failures first, and among them those that this change introduced; otherwise in manifest order. */
export function failuresFirst(report: Report): Result[] {
  const rank = (result: Result): number =>
    2 * ['fail', 'warn', 'pass'].indexOf(standingOf(result)) +
    (result.change === 'introduced' || result.change === 'fixed' ? 0 : 1);
  return report.results.toSorted((a, b) => rank(a) - rank(b));
}

export function verdictPhrase({ verdict, expect, confirmed }: Result): string {
  if (confirmed !== undefined) return confirmed ? `${verdict}, confirmed` : `claimed '${expect}', not confirmed`;
  if (expect === 'holds' || verdict === 'unknown' || verdict === 'error') return verdict;
  return verdict === 'violated' ? 'violated, as expected' : 'holds, but a violation was expected';
}

const CHANGES = {
  introduced: 'introduced by this change',
  existing: 'already failing before this change',
  fixed: 'fixed by this change',
};

/** How the result compares with the base, and whether a failure is tolerated. */
export function remarksOf(result: Result): string[] {
  return [
    ...(result.change ? [CHANGES[result.change]] : []),
    ...(standingOf(result) === 'warn' ? ['does not fail the gate'] : []),
  ];
}

export function headline(report: Report): string {
  if (report.recheck) return report.passed ? 'The evidence is confirmed' : 'The evidence is not confirmed';
  return report.passed ? 'The gate passes' : 'The gate fails';
}

/** Such as `5 properties: 3 hold, 2 violated (1 as expected)`. */
export function tally(report: Report): string {
  const where = (test: (result: Result) => boolean): number => report.results.filter(test).length;
  const [holds, violated, unknown, errors] = ['holds', 'violated', 'unknown', 'error'].map((verdict) =>
    where((result) => result.verdict === verdict),
  );
  const aside = (amount: number, words: string): string => (amount > 0 ? ` (${amount} ${words})` : '');
  const surprising = where((result) => result.verdict === 'holds' && !result.passed);
  const expected = where((result) => result.verdict === 'violated' && result.passed && !result.confirmed);
  const verdicts = [
    holds && count(holds, 'holds', 'hold') + aside(surprising, 'unexpectedly'),
    violated && `${violated} violated${aside(expected, 'as expected')}`,
    unknown && `${unknown} unknown`,
    errors && count(errors, 'error'),
  ].filter(Boolean);
  const changes = Object.keys(CHANGES).flatMap((change) => {
    const amount = where((result) => result.change === change);
    return amount > 0 ? [`${amount} ${change}`] : [];
  });
  const obligations = report.results.flatMap((result) => result.obligations ?? []);
  const properties = count(report.results.length, 'property', 'properties');
  return [
    verdicts.length > 0 ? `${properties}: ${verdicts.join(', ')}` : 'No property was checked',
    changes.length > 0 && `against the base: ${changes.join(', ')}`,
    obligations.length > 0 &&
      `${count(
        obligations.reduce((sum, each) => sum + each),
        'obligation',
      )} written`,
    report.weakened?.length && count(report.weakened.length, 'weakening'),
    report.errors?.length && `${count(report.errors.length, 'error')} in the run`,
    report.interrupted && (report.interrupted === 'deadline' ? 'cut short by the deadline' : 'cancelled'),
    report.shard && `shard ${report.shard.index}/${report.shard.count}`,
  ]
    .filter(Boolean)
    .join('; ');
}

export function modelOf(result: Result, report: Report): ModelInfo | undefined {
  return report.models && Object.hasOwn(report.models, result.model) ? report.models[result.model] : undefined;
}

/** Where to go to mend a result: the bad input for an error, and otherwise the property. */
export function positionOf(result: Result): Position | undefined {
  return (result.verdict === 'error' ? result.reasonPositions?.[0] : undefined) ?? result.position;
}

/** The transitions that left a result unknown. */
export function obstaclesOf(result: Result): Position[] {
  return result.verdict === 'unknown' ? distinct(result.reasonPositions ?? [], place) : [];
}

export interface Warning extends Message {
  /** The property or model that it is about. */
  subject: string;
  /** Those that its `run` refers to. */
  transitions?: readonly TransitionInfo[];
}

/** The warnings that belong to no one property: those of the run, and those of each model. */
export function modelWarnings(report: Report): Warning[] {
  return [['ltl-gate', report] as const, ...Object.entries(report.models ?? {})].flatMap(([subject, model]) =>
    (model.warnings ?? []).map((warning) => ({ ...warning, subject })),
  );
}

export function allWarnings(report: Report): Warning[] {
  const ofResults = report.results.flatMap((result) => {
    const { warnings = [], model, property, position } = result;
    const { transitions } = modelOf(result, report) ?? {};
    return warnings.map((warning) => ({ position, ...warning, transitions, subject: `${property} in ${model}` }));
  });
  return [...ofResults, ...modelWarnings(report)];
}

/** A change to a model weakens all its properties alike, so those are told as one, with the names in `property`. */
export function weakeningsOf({ weakened = [] }: Report): Weakening[] {
  const keyOf = ({ property: _, position, fingerprint, ...rest }: Weakening): string => JSON.stringify(rest);
  return [...groupBy(weakened, keyOf).values()].map((group) => {
    const { acceptedBy, message } = group[0]!;
    return {
      ...group[0]!,
      property: listOf(
        group.map(({ property }) => property),
        5,
      ),
      message: acceptedBy === undefined ? message : `${message} Accepted by the label "${acceptedBy}".`,
    };
  });
}

/** Each note once, with the models that it is true of. */
export function modelNotes(report: Report): { note: string; models: string[] }[] {
  const notes = new Map<string, string[]>();
  for (const [name, model] of Object.entries(report.models ?? {})) {
    for (const note of model.notes) (notes.get(note) ?? notes.set(note, []).get(note)!).push(name);
  }
  return [...notes].map(([note, models]) => ({ note, models }));
}
