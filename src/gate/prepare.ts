import type { EmbeddedProperty, LoadedModel } from '../formats/specification.ts';
import { and } from '../logic/condition.ts';
import { conditionAt, type Formula } from '../ltl/formula.ts';
import { parseFormula, parseStateFormula } from '../ltl/parse.ts';
import type { Model } from '../model/model.ts';
import type { Task } from '../product/task.ts';
import { InputError } from '../syntax/diagnostic.ts';
import type { ModelFile, Question } from './check.ts';
import { type LoadedFiles, loadModel } from './files/model-file.ts';
import type { Survey } from './manifest/embedded.ts';
import { type Excerpt, sourceOfExcerpt } from './manifest/excerpt.ts';
import { asSentence } from './messages.ts';

/** A question, parsed. */
export interface Prepared extends LoadedModel {
  readonly task: Task;
  /** Present if the model's file states the property. */
  readonly embedded?: EmbeddedProperty;
  readonly init: readonly Formula[];
  readonly hints: readonly Formula[];
  /** The model as it was read, without what the question adds. */
  readonly loaded: LoadedModel;
}

/** The pool sends a model's properties to one worker where it can, so one model is worth keeping. */
function modelCache(): (source: ModelFile) => Promise<LoadedFiles> {
  let last: { readonly key: string; readonly loaded: Promise<LoadedFiles> } | undefined;
  return (source) => {
    const key = JSON.stringify(source);
    if (last?.key !== key) last = { key, loaded: loadModel(source) };
    return last.loaded;
  };
}

export const cachedModel = modelCache();
/** For a comparison, which needs two. */
export const baseModel = modelCache();

function parse(excerpt: Excerpt, model: Model, parser: typeof parseFormula): Formula {
  try {
    return parser(sourceOfExcerpt(excerpt), model);
  } catch (error) {
    if (!(error instanceof InputError) || excerpt.advice === undefined) throw error;
    throw new InputError(`${asSentence(error.message)} ${excerpt.advice}`, error.span);
  }
}

export async function survey(source: ModelFile): Promise<Survey> {
  const { model, digest } = await cachedModel(source);
  const embedded = (model.embedded ?? []).map(({ name, text, span, mandatory }) => ({
    name,
    text,
    position: span,
    mandatory,
  }));
  return { digest, embedded };
}

export async function prepare(question: Question): Promise<Prepared> {
  return prepareOn(await cachedModel(question.source), question);
}

export function prepareOn(loaded: LoadedModel, question: Question): Prepared {
  const embedded = loaded.model.embedded?.find(({ name }) => name === question.embedded);
  if (embedded === undefined && question.embedded !== undefined) {
    throw new InputError(`The model's file states no property '${question.embedded}'.`, question.ltl.span);
  }
  const stated = embedded?.task() ?? {
    model: loaded.model,
    assumptions: loaded.model.assumptions ?? [],
    property: parse(question.ltl, loaded.model, parseFormula),
  };
  // An embedded property may bring further transitions, to which its traces refer.
  const model = { ...loaded.model, ...stated.model };
  const init = question.init.map((excerpt) => parse(excerpt, model, parseStateFormula));
  const assumptions = question.assume.map((excerpt) => parse(excerpt, model, parseFormula));
  const hints = question.invariants.map((excerpt) => parse(excerpt, model, parseStateFormula));
  const narrowed = and(model.init, ...init.map((formula) => conditionAt(formula, model.start)));
  const task = {
    model: { ...stated.model, init: narrowed },
    assumptions: [...stated.assumptions, ...assumptions],
    property: stated.property,
  };
  return { ...loaded, loaded, model, embedded, init, hints, task };
}

/** The tasks of other questions on the same model, parsed on first use. One that has an error reports it in its own job. */
export function companionsOf({ loaded }: Prepared, questions: readonly Question[] = []): () => readonly Task[] {
  let tasks: Task[] | undefined;
  return () => {
    tasks ??= questions.flatMap((question) => {
      try {
        return prepareOn(loaded, question).task;
      } catch (error) {
        if (error instanceof InputError) return [];
        throw error;
      }
    });
    return tasks;
  };
}
