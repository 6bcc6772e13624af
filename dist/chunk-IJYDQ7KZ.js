import {
  matcherOf
} from "./chunk-IJLWXPVH.js";
import {
  causeOf,
  keyOf,
  locate,
  messageOf,
  readingKey,
  relativePath,
  withSlashes
} from "./chunk-2NQRQ7IN.js";
import {
  WELL_FORMED,
  hasTypes,
  readsOtherFiles
} from "./chunk-XSZQDBRK.js";
import {
  nearest
} from "./chunk-BSDW32EW.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";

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

// src/gate/manifest/limits.ts
var MANIFEST_LIMITS = {
  bytes: 8 * 2 ** 20,
  /** Keys and values, counted again for each alias that repeats them. */
  nodes: 1e6,
  characters: 5e7,
  depth: 32,
  /** After globs are expanded. */
  properties: 1e5,
  /** Formulas under `init`, `assume` or `invariants`, at one place. */
  formulas: 1e3,
  /** Combinations of one model's `constants`. */
  sizes: 1e3,
  /** Matching time can grow as the name's length to this power. */
  wildcards: 6
};

// src/gate/manifest/glob.ts
import { existsSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import picomatch from "./vendor-picomatch.js";
function walkOf(glob) {
  return {
    // Parentheses are part of file names, not of regular expressions.
    matches: picomatch(glob.replace(/[()|]/g, "\\$&"), { nocase: true, nonegate: true, noextglob: true }),
    enters: (name) => glob.includes(name) || !(name.startsWith(".") || name === "node_modules"),
    depth: glob.includes("**") ? Number.POSITIVE_INFINITY : glob.split("/").length
  };
}
function expandGlob(workspace, folder, pattern, span) {
  const { base, glob, isGlob } = picomatch.scan(pattern, { nonegate: true });
  if (!isGlob || existsSync(resolve(folder, pattern))) return [resolve(folder, pattern)];
  if ((glob.match(/\*+/g) ?? []).length > MANIFEST_LIMITS.wildcards) {
    throw new InputError(`A glob may have at most ${MANIFEST_LIMITS.wildcards} wildcards. Use several globs.`, span);
  }
  const { matches, enters, depth } = walkOf(glob);
  const start = resolve(folder, base);
  const found = [];
  const followed = /* @__PURE__ */ new Set();
  const list = (directory) => {
    const real = locate(workspace, directory, span);
    try {
      return readdirSync(real, { withFileTypes: true }).sort((a, b) => a.name < b.name ? -1 : 1);
    } catch (error) {
      throw new InputError(`Cannot list '${relativePath(workspace.cwd, directory)}': ${causeOf(error)}.`, span);
    }
  };
  const linkedFolder = (path) => {
    try {
      const real = locate(workspace, path);
      return statSync(real).isDirectory() ? real : void 0;
    } catch {
      return void 0;
    }
  };
  const walk = (directory, depth2) => {
    for (const entry of list(directory)) {
      const path = join(directory, entry.name);
      const target = entry.isSymbolicLink() ? linkedFolder(path) : void 0;
      if (!entry.isDirectory() && target === void 0) {
        if (matches(relativePath(start, path))) found.push(path);
      } else if (depth2 > 1 && enters(entry.name) && (target === void 0 || !followed.has(target))) {
        if (target !== void 0) followed.add(target);
        walk(path, depth2 - 1);
      }
    }
  };
  try {
    followed.add(locate(workspace, start));
  } catch (error) {
    throw new InputError(`No file matches '${pattern}'. ${causeOf(error)}`, span);
  }
  walk(start, depth);
  if (found.length === 0) throw new InputError(`No file matches '${pattern}'. Globs start at the manifest.`, span);
  return found;
}

// src/gate/manifest/logs.ts
import { resolve as resolve2 } from "node:path";
import picomatch2 from "./vendor-picomatch.js";
function logChecks(workspace, folder, listed, hidden) {
  const { text, span } = listed.question.ltl;
  const pattern = withSlashes(text);
  const checkOf = (log, error) => ({
    ...listed,
    property: listed.property + log.label,
    problem: listed.problem ?? (error === void 0 ? void 0 : messageOf(error)),
    question: { ...listed.question, assume: [], invariants: [], log: { ...log, hidden } }
  });
  const start = resolve2(folder, picomatch2.scan(pattern, { nonegate: true }).base);
  try {
    return expandGlob(workspace, folder, pattern, span).map((path) => {
      const label = path === resolve2(folder, pattern) ? "" : ` [${relativePath(start, path)}]`;
      const file = relativePath(workspace.cwd, path);
      try {
        return checkOf({ file, path: locate(workspace, path, span), label });
      } catch (error) {
        return checkOf({ file, path: "", label }, error);
      }
    });
  } catch (error) {
    return [checkOf({ file: pattern, path: "", label: "" }, error)];
  }
}
function asListed(check) {
  const label = check.question.log?.label;
  return label ? { ...check, property: check.property.replace(label, "") } : check;
}

// src/gate/manifest/embedded.ts
var EMBEDDED = "embedded";
function standsForEmbedded({ property, problem }) {
  return problem !== void 0 && (property === EMBEDDED || property.startsWith(`${EMBEDDED} [`));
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
  return [failing(template, EMBEDDED, { message }), ...all];
}
function isAnyChosen({ template: { model }, suffix }, names, only = []) {
  const matching = matcherOf(only);
  return names.some((name) => only.length === 0 || matching({ model, property: name + suffix }).length > 0);
}
function unsurveyed(listing, { only }, problem) {
  const { checks, template } = listing;
  const names = checks.map(({ property }) => property);
  const isMissed = !isAnyChosen(listing, names, only) && (checks.length === 0 || needsSurvey(listing, { only, digests: false }));
  return problem.fault || isMissed ? [...checks, failing(template, EMBEDDED, problem)] : checks;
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

// src/formats/interrupt.ts
function interruptsOf(written) {
  const listed = Object.entries(written ?? {}).map(
    ([name, value]) => typeof value === "object" ? { name, priority: value?.priority, isFair: value?.fair === true } : { name, priority: value, isFair: false }
  );
  return listed.length === 0 ? void 0 : listed.sort((a, b) => a.name < b.name ? -1 : 1);
}

export {
  MAX_SECONDS,
  DURATION_PATTERN,
  parseDuration,
  standsForEmbedded,
  suffixOf,
  checksOf,
  MANIFEST_LIMITS,
  walkOf,
  expandGlob,
  logChecks,
  asListed,
  interruptsOf
};
