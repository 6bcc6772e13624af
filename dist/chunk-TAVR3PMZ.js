import {
  loadModel
} from "./chunk-KVE62CDU.js";
import {
  parseFormula,
  parseStateFormula
} from "./chunk-WO25Z74R.js";
import {
  conditionAt
} from "./chunk-VDEJ46EF.js";
import {
  sourceOfExcerpt
} from "./chunk-CAOKSUY5.js";
import {
  and
} from "./chunk-H23HBNTP.js";
import {
  asSentence
} from "./chunk-2NQRQ7IN.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";

// src/gate/prepare.ts
function modelCache() {
  let last;
  return (source) => {
    const key = JSON.stringify(source);
    if (last?.key !== key) last = { key, loaded: loadModel(source) };
    return last.loaded;
  };
}
var cachedModel = modelCache();
var baseModel = modelCache();
function parse(excerpt, model, parser) {
  try {
    return parser(sourceOfExcerpt(excerpt), model);
  } catch (error) {
    if (!(error instanceof InputError) || excerpt.advice === void 0) throw error;
    throw new InputError(`${asSentence(error.message)} ${excerpt.advice}`, error.span);
  }
}
async function survey(source) {
  const { model, digest } = await cachedModel(source);
  const embedded = (model.embedded ?? []).map(({ name, text, span, mandatory }) => ({
    name,
    text,
    position: span,
    mandatory
  }));
  return { digest, embedded };
}
async function prepare(question) {
  return prepareOn(await cachedModel(question.source), question);
}
function prepareOn(loaded, question) {
  const embedded = loaded.model.embedded?.find(({ name }) => name === question.embedded);
  if (embedded === void 0 && question.embedded !== void 0) {
    throw new InputError(`The model's file states no property '${question.embedded}'.`, question.ltl.span);
  }
  const stated = embedded?.task() ?? {
    model: loaded.model,
    assumptions: loaded.model.assumptions ?? [],
    property: parse(question.ltl, loaded.model, parseFormula)
  };
  const model = { ...loaded.model, ...stated.model };
  const init = question.init.map((excerpt) => parse(excerpt, model, parseStateFormula));
  const assumptions = question.assume.map((excerpt) => parse(excerpt, model, parseFormula));
  const hints = question.invariants.map((excerpt) => parse(excerpt, model, parseStateFormula));
  const narrowed = and(model.init, ...init.map((formula) => conditionAt(formula, model.start)));
  const task = {
    model: { ...stated.model, init: narrowed },
    assumptions: [...stated.assumptions, ...assumptions],
    property: stated.property
  };
  return { ...loaded, loaded, model, embedded, init, hints, task };
}
function companionsOf({ loaded }, questions = []) {
  let tasks;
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

export {
  cachedModel,
  baseModel,
  survey,
  prepare,
  prepareOn,
  companionsOf
};
