// A worker's comparison of what two versions ask of their models.

import { Inquiry } from '../../../decide/inquiry.ts';
import type { LoadedModel } from '../../../formats/specification.ts';
import { conditionKey } from '../../../logic/condition.ts';
import { termKey, variable } from '../../../logic/term.ts';
import type { Model } from '../../../model/model.ts';
import { isSet } from '../../../model/sort.ts';
import { constantText } from '../../../model/values/constants.ts';
import type { Task } from '../../../product/task.ts';
import { type LazyZ3, withZ3 } from '../../../smt/z3.ts';
import { InputError } from '../../../syntax/diagnostic.ts';
import { decodeSideEvidence } from '../../cache/certificate.ts';
import type { Question } from '../../check.ts';
import { digest } from '../../files/digest.ts';
import { baseModel, cachedModel, type Prepared, prepareOn } from '../../prepare.ts';
import type { Difference, Job } from '../../workers/protocol.ts';
import type { Change } from '../change.ts';
import { texts } from '../settings.ts';
import { Alignment, type Translation } from './alignment.ts';
import { changedFormulas, sameFormulas } from './formulas.ts';
import { meaningOf } from './implication.ts';
import { lostInitialStates } from './initial.ts';
import { lostRuns } from './runs.ts';
import { newVacuity } from './vacuity.ts';
import type { Version, Versions } from './versions.ts';

const digests = new WeakMap<Model['transitions'], readonly string[]>();

/** The text stands for the two locations, whose names in a C program shift with its lines. */
function transitionsOf({ model: { transitions }, textAt }: Prepared): readonly string[] {
  const digestOf = ({ span, guard, update }: Model['transitions'][number]): string => {
    const updates = [...update].map(([name, term]) => `${name}=${termKey(term)}`).sort();
    return digest(textAt(span).replaceAll(' ', ''), conditionKey(guard), ...updates);
  };
  if (!digests.has(transitions)) digests.set(transitions, transitions.map(digestOf));
  return digests.get(transitions)!;
}

/** To edit a guard is to change the model, not what a formula asks by `enabled`. */
function withOpaqueGuards(loaded: LoadedModel): LoadedModel {
  const { model } = loaded;
  const actions = [...(model.scope?.actions ?? [])].map(([name, family]) => {
    const instances = family.instances.map((each) => ({
      ...each,
      enabled: () => isSet(variable(`#enabled ${each.name}`)),
    }));
    return [name, { ...family, instances }] as const;
  });
  return { ...loaded, model: { ...model, scope: { ...model.scope, actions: new Map(actions) } } };
}

function formerTask({ base, head }: Versions, loaded: LoadedModel): Task {
  if (base.embedded !== undefined || head.embedded !== undefined) return head.task;
  try {
    return prepareOn(loaded, { ...head.question, ltl: base.question.ltl }).task;
  } catch (error) {
    if (error instanceof InputError) return head.task;
    throw error;
  }
}

/** Tells what it has after each stage, so that a stage that never ends leaves the others standing. */
export async function compare(job: Job, z3: LazyZ3, tell: (found: Difference) => void): Promise<void> {
  const { question: asked, expect, seconds } = job.base!;
  const loaded = await cachedModel(job.question.source);
  const now = prepareOn(loaded, job.question);
  let [old, was]: [LoadedModel?, Prepared?] = [];
  try {
    old = await baseModel(asked.source);
    was = prepareOn(old, asked);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return tell({ same: false, changes: [], open: [], unread: { inModel: old === undefined, reason: error.message } });
  }

  const alignment = new Alignment(was.model, now.model, job.question.source.file);
  const version = (prepared: Prepared, { model }: LoadedModel, question: Question, terms: Translation): Version => {
    const inquiry = new Inquiry(z3, decodeSideEvidence(job.previous, ''), prepared.hints);
    return { ...prepared, question, terms, inquiry, ownDiscard: model.discard };
  };
  const [base, head] = [version(was, old, asked, alignment.base), version(now, loaded, job.question, alignment.head)];
  const versions: Versions = { base, head, alignment, reversed: expect === 'violated', seconds };
  const worded = (side: Version, from: LoadedModel): Version =>
    from.model.scope?.actions?.size
      ? { ...side, task: prepareOn(withOpaqueGuards(from), { ...side.question, init: [] }).task }
      : side;
  const wordings = { ...versions, base: worded(base, old), head: worded(head, loaded) };

  const initOf = ({ init, terms }: Version): string =>
    [...new Set(init.map((each) => meaningOf(terms.formula(each))))].sort().join();
  const same = sameFormulas(wordings) && initOf(base) === initOf(head);
  const known = new Set(transitionsOf(was));
  const changedTransitions = transitionsOf(now).flatMap((each, index) => (known.has(each) ? [] : index));
  const stages: [Change['kind'], string, () => Change[]][] = [
    ['new-assumptions', 'fewer runs count', () => [...lostInitialStates(versions), ...lostRuns(versions)]],
    ['reworded', 'the formula asks less', () => changedFormulas(wordings)],
  ];
  const premises = ({ digest, question }: Version): string =>
    JSON.stringify([digest, texts(question.init), texts(question.assume)]);
  if (job.vacuity && premises(base) !== premises(head) && expect === 'holds' && !now.embedded?.mandatory) {
    stages.push([
      'vacuous',
      'the property has become vacuous',
      () => newVacuity(versions, formerTask(versions, loaded)),
    ]);
  }
  const changes: Change[] = [];
  for (let done = 0; done <= stages.length; done++) {
    tell({ same, changedTransitions, changes, open: stages.slice(done).map(([kind, subject]) => ({ kind, subject })) });
    const found = done < stages.length ? await withZ3(z3, stages[done]![2]) : [];
    changes.push(...found);
  }
}

/** The values of a model's constants, spelt as the manifest would. */
export async function constantsOf({ question, names = [] }: Job): Promise<Record<string, string>> {
  const { model } = await cachedModel(question.source);
  const spelt = (name: string): string | undefined => {
    const definition = model.scope?.defines?.get(name);
    return definition && constantText(definition);
  };
  return Object.fromEntries(names.flatMap((name) => (spelt(name) === undefined ? [] : [[name, spelt(name)!]])));
}
