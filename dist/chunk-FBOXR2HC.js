import {
  matcherOf
} from "./chunk-5UBOA5VS.js";
import {
  keyOf,
  readingKey
} from "./chunk-QI6BGAFP.js";
import {
  WELL_FORMED,
  hasTypes,
  readsOtherFiles
} from "./chunk-SWRA5GVX.js";
import {
  nearest
} from "./chunk-BSDW32EW.js";
import {
  InputError
} from "./chunk-AH55AW2U.js";

// src/gate/manifest/duration.ts
var SECONDS = { ms: 1e-3, s: 1, m: 60, h: 3600 };
var UNIT = "ms|s|secs?|seconds?|m|mins?|minutes?|h|hours?";
var MAX_SECONDS = 7 * 24 * 3600;
var DURATION_PATTERN = `^\\s*(\\d+(?:\\.\\d+)?)\\s*(${UNIT})?\\s*$`;
function parseDuration(text) {
  const [, amount, unit = "s"] = new RegExp(DURATION_PATTERN).exec(text.toLowerCase()) ?? [];
  const seconds = Number(amount) * SECONDS[unit === "ms" ? unit : unit[0]];
  if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
    throw new InputError(`'${text}' is not a duration above zero and up to a week. Write 500ms, 90s, 2m or 1h.`);
  }
  return seconds;
}

// src/gate/manifest/embedded.ts
var UNTOLD = "embedded";
function isUntold({ property, problem }) {
  return problem !== void 0 && (property === UNTOLD || property.startsWith(`${UNTOLD} [`));
}
function suffixOf(constants) {
  const parts = [...constants].map(([name, value]) => `${name}=${value}`);
  return parts.length === 0 ? "" : ` [${parts.join(", ")}]`;
}
function located(check, { name, text, position, mandatory }) {
  const ltl = { text, raw: text, span: position };
  const assume = mandatory ? [] : check.question.assume;
  return { ...check, property: name, position, question: { ...check.question, ltl, embedded: name, assume } };
}
function failing(template, property, problem) {
  return { ...template, property, problem: { ...problem, position: problem.position ?? template.position } };
}
function completed({ checks, template, allEmbedded }, survey) {
  const infos = new Map(survey.embedded.map((info) => [info.name, info]));
  const stated = checks.flatMap((check) => {
    const { property, question } = check;
    const info = infos.get(property);
    if (question.embedded !== void 0) {
      if (info !== void 0) return [located(check, info)];
      if (property === WELL_FORMED) return [];
      const best = nearest(property, infos.keys());
      const advice = best === void 0 ? "Give it a formula, under 'ltl'." : `Did you mean '${best}'?`;
      return [failing(check, property, { message: `The model's file states no property '${property}'. ${advice}` })];
    }
    if (info === void 0 || !(allEmbedded || info.mandatory)) return [check];
    return [
      failing(check, property, { message: `The model has a property '${property}' of its own. Rename this one.` })
    ];
  });
  const named = new Set(checks.map(({ property }) => property));
  const others = survey.embedded.filter(({ name, mandatory }) => (allEmbedded || mandatory) && !named.has(name));
  const all = [...stated, ...others.map((info) => located(template, info))];
  if (all.some(({ property }) => property !== WELL_FORMED || !infos.has(WELL_FORMED))) return all;
  const message = "This model has no property: its file states none. Add one there, or give a formula.";
  return [failing(template, UNTOLD, { message }), ...all];
}
function isAnyChosen({ template: { model }, suffix }, names, only = []) {
  const matching = matcherOf(only);
  return names.some((name) => only.length === 0 || matching({ model, property: name + suffix }).length > 0);
}
function unsurveyed(listing, { only }, problem) {
  const { checks, template } = listing;
  const names = checks.map(({ property }) => property);
  const isMissed = !isAnyChosen(listing, names, only) && (checks.length === 0 || needsSurvey(listing, { only, digests: false }));
  return problem.fault || isMissed ? [...checks, failing(template, UNTOLD, problem)] : checks;
}
function needsSurvey(listing, { only, digests }) {
  const { checks, template, allEmbedded } = listing;
  const { file } = template.question.source;
  if (allEmbedded || digests && readsOtherFiles(file)) return true;
  const names = [
    ...checks.flatMap(({ question }) => question.embedded ?? []),
    ...hasTypes(file) ? [WELL_FORMED] : []
  ];
  return isAnyChosen(listing, names, only);
}
async function checksOfListing(listing, needs, surveyor) {
  const { template } = listing;
  if (template.problem !== void 0) return unsurveyed(listing, needs, template.problem);
  if (!needsSurvey(listing, needs)) return listing.checks;
  const survey = await surveyor(template);
  if ("message" in survey) return unsurveyed(listing, needs, survey);
  return completed(listing, survey).map((check) => ({ ...check, modelDigest: survey.digest }));
}
function merged(first, second) {
  const main = second.isNamed ? second : first;
  if (main.isNamed && main.check.question.embedded !== WELL_FORMED) return main;
  const common = (key) => first.check.question[key].filter(({ text }) => second.check.question[key].some((other) => other.text === text));
  const question = { ...main.check.question, init: common("init"), assume: common("assume") };
  return { ...main, check: { ...main.check, question } };
}
function add(all, found) {
  const { check } = found;
  const earlier = all.get(keyOf(check));
  const [a, b] = [earlier?.check.question, check.question];
  if (a === void 0) all.set(keyOf(check), found);
  else if (a.embedded !== b.embedded || readingKey(a.source) !== readingKey(b.source)) {
    const constants = suffixOf(Object.entries(b.source.constants ?? {}));
    const isTold = constants !== "" && !check.property.endsWith(constants);
    add(all, { ...found, check: { ...check, property: check.property + (isTold ? constants : "'") } });
  } else all.set(keyOf(check), merged(earlier, found));
}
async function checksOf(listings, needs, surveyor) {
  const lists = await Promise.all(listings.map((listing) => checksOfListing(listing, needs, surveyor)));
  const all = /* @__PURE__ */ new Map();
  for (const [i, { checks, suffix }] of listings.entries()) {
    const named = new Set(checks.map(({ property }) => property));
    for (const check of lists[i]) {
      add(all, { check: { ...check, property: check.property + suffix }, isNamed: named.has(check.property) });
    }
  }
  return [...all.values()].map(({ check }) => check);
}

export {
  MAX_SECONDS,
  DURATION_PATTERN,
  parseDuration,
  isUntold,
  suffixOf,
  checksOf
};
