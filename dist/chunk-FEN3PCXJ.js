import {
  loadModel
} from "./chunk-GTZJSIYG.js";
import {
  parseFormula,
  parseStateFormula
} from "./chunk-H2ETIYXB.js";
import {
  conditionAt
} from "./chunk-G4F6TA33.js";
import {
  and
} from "./chunk-TPFORVZP.js";
import {
  sourceOfExcerpt
} from "./chunk-CAOKSUY5.js";
import {
  asSentence
} from "./chunk-QI6BGAFP.js";
import {
  InputError
} from "./chunk-AH55AW2U.js";

// src/gate/workers/job/task.ts
function modelCache() {
  let last;
  return (source) => {
    const key = JSON.stringify(source);
    if (last?.key !== key) last = { key, loaded: loadModel(source) };
    return last.loaded;
  };
}
var cachedModel = modelCache();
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
  return { ...loaded, model, embedded, init, hints, task };
}

export {
  modelCache,
  cachedModel,
  survey,
  prepare,
  prepareOn
};
