// Whether a property passes only because the change also took away what would have broken it.

import { distinct } from '../../../logic/lists.ts';
import type { Span } from '../../../syntax/source.ts';
import type { Check, ModelFile, Question } from '../../check.ts';
import type { Verdict } from '../../report.ts';
import { decideCheck } from '../../result.ts';
import type { Pool } from '../../workers/pool.ts';
import type { Finding } from '../../workers/protocol.ts';
import { type Change, listed, possibly } from '../change.ts';
import { type Decided, secondsFor } from '../property.ts';
import type { Environment } from './environment.ts';

/** The head's question comes first. It may name what only the new environment has, and so may the way to read it. */
function questionsOn({ mixture }: Environment, { question: head }: Check, { question: base }: Check): Question[] {
  const { path, workspace } = head.source;
  // A file that was moved includes others from where it was.
  const sources: ModelFile[] = [
    { ...head.source, file: mixture.base.file },
    head.source,
    { ...base.source, path, workspace },
  ];
  const isWhole = mixture.pieces.every(({ inBase, start, end }) => inBase || start === end);
  const questions = (isWhole ? sources : [head.source]).flatMap((source) =>
    [head, base].map((question) => ({ ...question, source: { ...source, mixture } })),
  );
  return distinct(questions, ({ source, ltl, init, assume, invariants, embedded }) =>
    JSON.stringify([source, embedded, [[ltl], init, assume, invariants].map((list) => list.map(({ text }) => text))]),
  );
}

function violation({ losses, undone }: Environment, { counterexample, model }: Finding): Change {
  const { replay: _, ...run } = counterexample!;
  const transitions = model?.transitions ?? [];
  const taken = run.states.flatMap(({ transition = -1 }) => transitions[transition]?.position ?? []);
  const isTaken = ({ file, line, column, endLine, endColumn }: Span): boolean =>
    taken.some(
      (at) =>
        at.file === file &&
        (at.line - line || at.column - column) >= 0 &&
        (at.line - endLine || at.column - endColumn) < 0,
    );
  const used = losses.filter(({ span }) => span && isTaken(span));
  const named = used.length > 0 ? used : losses;
  const causes = listed(named.map(({ cause }) => cause));
  const message = `This passes only because ${causes}. ${undone[named.length > 1 ? 1 : 0]}, this run breaks the property.`;
  const found = named.every(({ isOpen }) => isOpen)
    ? possibly('masked', message)
    : { kind: 'masked' as const, message };
  return { ...found, run, transitions };
}

/** `before` is the base's verdict on the same question, if that was asked. */
export async function masking(
  pool: Pool,
  { check, result, evidence }: Decided,
  old: Check,
  environment: Environment,
  before?: Verdict,
): Promise<Change[]> {
  if (environment.isBase && before === 'holds') return [];
  const unreadable: string[] = [];
  const doubt = (outcome: string): Change[] => {
    const { losses, undone } = environment;
    const causes = listed(losses.map(({ cause }) => cause));
    const message = `This may pass only because ${causes}. ${undone[losses.length > 1 ? 1 : 0]}, ${outcome}`;
    // An unknown that is tolerated would have passed anyway.
    return result.verdict === 'holds' ? [possibly('masked', message)] : [];
  };
  for (const question of questionsOn(environment, check, old)) {
    const mixed = { ...check, question, timeout: secondsFor(check), vacuity: false, inspectModel: false };
    const { finding, interrupted } = await decideCheck(pool, mixed, evidence && [evidence[0]]);
    if (finding.fault)
      throw new Error(`${check.model} could not be checked in the base's environment. ${finding.reason}`);
    if (interrupted || finding.verdict === 'holds') return [];
    if (finding.verdict === 'violated') return [violation(environment, finding)];
    if (finding.verdict === 'unknown') return doubt('the checker reaches no verdict.');
    unreadable.push(finding.reason!.split('\n')[0]!);
  }
  return doubt(`the model cannot be checked: ${unreadable[0]}`);
}
