import {
  ModelInfos,
  describeShard,
  inShard,
  inputsDigest,
  modelDigests
} from "./chunk-UWR2CRXO.js";
import {
  MANIFEST_NAMES,
  decideCheck,
  planOf,
  resultOf,
  surveyorOf,
  withPool
} from "./chunk-QF2VKVMS.js";
import {
  writeAtomically
} from "./chunk-WGYVUUR2.js";
import {
  byKind,
  change,
  changedSettings,
  changedText,
  hasLessHelp,
  listed,
  oneLine,
  possibly,
  quoted,
  sameWords
} from "./chunk-P3JUFLCV.js";
import {
  digest
} from "./chunk-BLNL6GPW.js";
import {
  MAX_SECONDS,
  isUntold
} from "./chunk-FBOXR2HC.js";
import {
  matcherOf
} from "./chunk-5UBOA5VS.js";
import {
  DEFAULTS,
  causeOf,
  keyOf,
  locate,
  messageOf,
  readBounded,
  relativePath,
  withSlashes,
  workspaceOf
} from "./chunk-QI6BGAFP.js";
import {
  WELL_FORMED,
  readsOtherFiles
} from "./chunk-SWRA5GVX.js";
import {
  InputError
} from "./chunk-AH55AW2U.js";
import {
  distinct,
  unlessEmpty
} from "./chunk-PNCDZBU3.js";
import {
  groupBy
} from "./chunk-Z53VDPNF.js";

// src/gate/run.ts
import { resolve as resolve2 } from "node:path";

// src/gate/baseline/compare.ts
import { existsSync, realpathSync, statSync } from "node:fs";
import { relative, resolve } from "node:path";

// src/gate/baseline/pairing.ts
function givenTo({ question }) {
  return question.source.constants ?? {};
}
function nameOf(check) {
  const { model, property, question } = check;
  return keyOf({ model, property: question.source.constants ? property.replace(/ \[\w+=.*\]'*$/, "") : property });
}
function wordingOf({ model, question }) {
  return keyOf({ model, property: question.embedded === void 0 ? "" : oneLine(question.ltl.text) });
}
async function changedConstants(base, head, valuesOf) {
  const names = Object.keys({ ...givenTo(base), ...givenTo(head) });
  const effective = async (check) => {
    const unset = names.filter((name) => !Object.hasOwn(givenTo(check), name));
    return new Map(Object.entries({ ...unset.length > 0 && await valuesOf(check, unset), ...givenTo(check) }));
  };
  const [before, after] = [await effective(base), await effective(head)];
  const shown = (value = "the model's own value") => value;
  return names.filter((name) => before.get(name) !== after.get(name)).map((name) => `${name} changed from ${shown(before.get(name))} to ${shown(after.get(name))}`);
}
function removal(check, isStillNamed) {
  const { ltl, embedded } = check.question;
  const size = Object.entries(givenTo(check)).map(([name, value]) => `${name}=${value}`);
  if (isStillNamed) {
    const values = size.length > 0 ? size.join(", ") : "the model's own constants";
    return change("removed", `The property is no longer checked with ${values}.`);
  }
  const how = embedded === void 0 ? "removed or renamed" : "removed from the model's file, or turned off by 'embedded'";
  return change("removed", `The property ${quoted(ltl.text)} was ${how}.`);
}
async function pair(base, head, valuesOf) {
  const earlier = /* @__PURE__ */ new Map();
  const left = new Set(base);
  const [byKey, byName, byWording] = [groupBy(head, keyOf), groupBy(head, nameOf), groupBy(head, wordingOf)];
  const match = async (candidatesOf, atAnySize = false) => {
    for (const check of left) {
      for (const candidate of candidatesOf(check) ?? []) {
        if (earlier.has(keyOf(candidate))) continue;
        const changed = await changedConstants(check, candidate, valuesOf);
        if (changed.length > 0 && !atAnySize) continue;
        const changes = changed.length === 0 ? [] : [change("new-assumptions", `Under 'constants', ${listed(changed)}.`)];
        earlier.set(keyOf(candidate), { check, changes });
        left.delete(check);
        break;
      }
    }
  };
  await match((check) => byKey.get(keyOf(check))?.filter((other) => wordingOf(other) === wordingOf(check)));
  await match((check) => check.question.embedded === void 0 ? [] : byWording.get(wordingOf(check)));
  await match((check) => byName.get(nameOf(check)));
  await match((check) => byKey.get(keyOf(check)), true);
  const isStillNamed = (check) => check.question.embedded === void 0 ? byName.has(nameOf(check)) : byWording.has(wordingOf(check));
  const removed = [...left].filter(({ question }) => question.embedded !== WELL_FORMED);
  return { earlier, removed: removed.map((check) => ({ check, change: removal(check, isStillNamed(check)) })) };
}

// src/gate/baseline/blame.ts
function placeOf({ file, line, column }) {
  return `${file}:${line}:${column}`;
}
function waitedAt({ states, loop, waiting = [] }, transitions) {
  const moving = states.filter(({ location }) => location !== null);
  const ending = moving.slice(moving.length < states.length ? -1 : loop ?? -1);
  const locations = new Set(ending.map(({ location }) => location));
  const movers = new Set(ending.flatMap(({ transition, process }) => transition === void 0 ? [] : [process]));
  const places = new Set(waiting.map(({ position }) => placeOf(position)));
  const isNamed = ({ from, position }) => locations.has(from) && places.has(placeOf(position));
  const idle = new Set(
    transitions.filter((each) => isNamed(each) && !movers.has(each.process)).map((each) => each.process)
  );
  idle.delete(void 0);
  return transitions.flatMap(
    (each, index) => isNamed(each) || locations.has(each.from) && idle.has(each.process) ? index : []
  );
}
function blamed(run, transitions, changed) {
  const origins = new Set(changed);
  const isChanged = (index) => origins.has(transitions[index]?.origin ?? index);
  const taken = new Set(run.states.flatMap(({ transition }) => transition ?? []));
  return {
    ...run,
    changedTransitions: [...taken].filter(isChanged),
    changedWaits: unlessEmpty(waitedAt(run, transitions).filter(isChanged))
  };
}

// src/gate/baseline/property.ts
var LEAST_SECONDS = 2;
function asNew(result) {
  return result.passed ? result : { ...result, change: "introduced" };
}
function mayLackFile({ question: { source } }) {
  return source.path !== "" && readsOtherFiles(source.file);
}
function unseenBase({ model }, reason) {
  return possibly(
    "reworded",
    `The base's version of ${model} cannot be read, so nothing shows what it asked. ${reason}`
  );
}
function changeOf(result, before) {
  if (before === "unknown" || before === "error") return void 0;
  if (before === result.expect) return result.passed ? void 0 : "introduced";
  return result.passed ? "fixed" : result.verdict === before ? "existing" : void 0;
}
function untouchedChange({ check, result, interrupted }, old) {
  if (result.verdict !== "unknown") return changeOf(result, result.verdict);
  return interrupted || result.fault || hasLessHelp(old, check) ? void 0 : "existing";
}
function withChangedTransitions({ result, model }, { changedTransitions: changed }) {
  if (result.counterexample === void 0 || changed === void 0) return result;
  return { ...result, counterexample: blamed(result.counterexample, model?.transitions ?? [], changed) };
}
async function contrast(pool, { check, result, evidence }, old) {
  const unread = { same: sameWords(old, check), changes: changedText(old, check), open: [] };
  if (check.problem !== void 0) return unread;
  if (old.problem !== void 0 && !mayLackFile(old)) {
    return { ...unread, unread: { inModel: true, reason: old.problem.message } };
  }
  if (old.problem !== void 0)
    return { ...unread, changes: [...unread.changes, unseenBase(old, old.problem.message)] };
  const seconds = Math.max(check.timeout, LEAST_SECONDS);
  const { finding, interrupted } = await pool.run({
    kind: "contrast",
    question: check.question,
    base: { question: old.question, expect: old.expect, seconds },
    timeout: DEFAULTS.timeout + 3 * seconds,
    vacuity: result.verdict === "holds" && result.passed,
    previous: evidence
  });
  const { contrast: found, verdict, reason = "Reading it took too long." } = finding;
  if (interrupted) return { ...unread, changes: [], ...found, open: [] };
  if (found?.unread !== void 0) {
    const { inModel, reason: reason2 } = found.unread;
    return inModel && mayLackFile(old) ? { ...unread, changes: [...unread.changes, unseenBase(old, reason2)] } : { ...unread, unread: found.unread };
  }
  if (found !== void 0 && !finding.fault) return found;
  if (verdict === "error" && result.verdict === "error") return unread;
  const failure = `${check.model} could not be compared with the base. ${reason}`;
  if (verdict !== "error") throw new Error(failure);
  return { same: false, changes: [possibly("reworded", `The property of ${failure}`)], open: [] };
}
async function compareProperty(pool, decided, old, sameModel) {
  const { check, evidence, previous } = decided;
  const settings = changedSettings(old, check, decided.result.verdict === "unknown");
  const sameTerms = old.expect === check.expect && settings.every(({ kind }) => kind !== "new-assumptions");
  if (sameModel && sameWords(old, check)) {
    const result2 = sameTerms ? { ...decided.result, change: untouchedChange(decided, old) } : asNew(decided.result);
    return { result: result2, changes: settings };
  }
  const found = await contrast(pool, decided, old);
  const open = found.open.map(
    ({ kind, subject }) => possibly(kind, `The comparison ended before it could tell whether ${subject}.`)
  );
  const rest = { changes: byKind([...found.changes, ...open, ...settings]), unread: found.unread?.reason };
  const result = withChangedTransitions(decided, found);
  if (!found.same || !sameTerms) return { ...rest, result: asNew(result) };
  if (sameModel) return { ...rest, result: { ...result, change: untouchedChange(decided, old) } };
  const { finding } = await decideCheck(pool, { ...old, timeout: check.timeout, vacuity: false }, previous ?? evidence);
  return { ...rest, result: { ...result, change: changeOf(result, finding.verdict) } };
}

// src/gate/baseline/compare.ts
function valuesIn(pool) {
  const known = /* @__PURE__ */ new Map();
  const read = async ({ question, problem }, names) => {
    if (problem !== void 0) return {};
    const { finding } = await pool.run({ kind: "constants", question, names, timeout: DEFAULTS.timeout });
    return finding.values ?? {};
  };
  return (check, names) => {
    const key = JSON.stringify([check.question.source, names]);
    if (!known.has(key)) known.set(key, read(check, names));
    return known.get(key);
  };
}
async function compareWithBase(pool, options, plan, decided, select2) {
  const { cwd, root = cwd } = workspaceOf(options);
  const tree = resolve(cwd, options.base.tree);
  const unchanged = decided.map(({ result }) => result);
  const impossible = (cause, fatal) => {
    const messages = [{ message: `There is no comparison with the base: ${cause}` }];
    return fatal ? { results: unchanged, errors: messages } : { results: unchanged, warnings: messages };
  };
  if (!existsSync(tree) || !statSync(tree).isDirectory())
    return impossible(`there is no folder '${options.base.tree}'.`, true);
  if (realpathSync.native(tree) === realpathSync.native(root)) {
    return impossible(
      `'${options.base.tree}' is the very folder that is checked. Name a copy of the base commit.`,
      true
    );
  }
  if (relative(root, plan.path ?? cwd).split(/[\\/]/)[0] === "..") {
    return impossible("the manifest is outside the folder that the base is a copy of.", true);
  }
  const inTree = (path) => resolve(tree, relative(root, path));
  const manifest = plan.path && inTree(resolve(cwd, withSlashes(options.manifest ?? MANIFEST_NAMES[0])));
  const old = await planOf({ cwd: inTree(cwd), root: tree }, { ...options, manifest }, surveyorOf(pool));
  if (old.errors.length > 0) {
    if (old.errors[0].fault) return { results: unchanged, errors: [...old.errors] };
    if (existsSync(old.path ?? tree)) return impossible(`its manifest has an error. ${old.errors[0].message}`, false);
    const warnings = [{ message: "The base has no manifest at this path, so every property counts as new." }];
    return { results: unchanged.map(asNew), weakened: [], warnings };
  }
  return comparePlans(pool, options, select2(old.checks), plan.checks, decided);
}
async function comparePlans(pool, { base: { blockExisting = true, failOnWeakening = false }, shard }, before, after, decided) {
  const fault = before.find(({ problem }) => problem?.fault)?.problem;
  const errors = fault ? [{ ...fault, message: `A model of the base could not be read. ${fault.message}` }] : [];
  const { earlier, removed } = await pair(
    before.filter((check) => !isUntold(check)),
    after,
    valuesIn(pool)
  );
  const modelDigest = modelDigests();
  const compared = await Promise.all(
    decided.map(async (entry) => {
      const { check: old, changes = [] } = earlier.get(keyOf(entry.check)) ?? {};
      if (old === void 0) return { result: asNew(entry.result), changes };
      const sameModel = modelDigest(old) !== void 0 && modelDigest(old) === modelDigest(entry.check);
      try {
        const found = await compareProperty(pool, entry, old, sameModel);
        const result = changes.length > 0 ? asNew({ ...found.result, change: void 0 }) : found.result;
        return { ...found, result, changes: byKind([...changes, ...found.changes]) };
      } catch (error) {
        errors[0] ??= messageOf(error);
        return { result: entry.result, changes };
      }
    })
  );
  const broken = new Set(after.filter(isUntold).map(({ model }) => model));
  const lost = [
    ...removed.filter(({ check }) => check.question.embedded === void 0 || !broken.has(check.model)),
    ...before.filter((check) => isUntold(check) && mayLackFile(check)).map((check) => ({ check, change: unseenBase(check, check.problem.message) }))
  ];
  const weakening = ({ model, property }, change2, position) => ({
    model,
    property,
    ...change2,
    blocking: failOnWeakening,
    position
  });
  const unread = compared.flatMap(
    ({ result, unread: unread2 }) => unread2 === void 0 ? [] : { message: `In the base, ${result.model} has an error, so only the manifest is compared. ${unread2}` }
  );
  return {
    results: compared.map(
      ({ result }) => result.change === "existing" && result.blocking && !blockExisting ? { ...result, blocking: false, excused: true } : result
    ),
    errors,
    warnings: distinct(unread),
    weakened: [
      // A removed property is in no shard, so the first one reports it.
      ...(shard?.index ?? 1) > 1 ? [] : lost.map(({ check, change: change2 }) => weakening(check, change2)),
      ...decided.flatMap(({ check }, i) => compared[i].changes.map((each) => weakening(check, each, check.position)))
    ]
  };
}

// src/gate/cache/cache.ts
import { existsSync as existsSync2 } from "node:fs";
import { join } from "node:path";
var LARGEST_ENTRY = 16 * 2 ** 20;
var EvidenceCache = class {
  constructor(folder) {
    this.folder = folder;
  }
  folder;
  /** Why an entry could not be saved. */
  failure;
  writing = Promise.resolve();
  read(check) {
    const path = this.pathOf(check);
    if (!existsSync2(path)) return void 0;
    try {
      const bytes = readBounded(locate({ cwd: this.folder, root: this.folder }, path), path, LARGEST_ENTRY);
      const [verdict = "", sides] = bytes.toString().split("\n", 2);
      return [verdict, sides || void 0];
    } catch {
      return void 0;
    }
  }
  /** Entries are written one after the other, which bounds the number of open files. */
  write(check, evidence) {
    this.writing = this.writing.then(() => writeAtomically(this.pathOf(check), evidence.join("\n"))).catch((error) => {
      this.failure = causeOf(error);
    });
  }
  flush() {
    return this.writing;
  }
  pathOf({ question, property }) {
    return join(this.folder, `${digest(keyOf({ model: question.source.file, property }))}.jsonl`);
  }
};

// src/gate/run.ts
function chooserOf(only, known) {
  if (only.length === 0) return () => true;
  const matching = matcherOf(only);
  const isNamed = (check) => matching(check).length > 0;
  const names = [...new Set(known.filter(isNamed).map(({ property }) => property))];
  return (check) => isNamed(check) || isUntold(check) && names.some((property) => isNamed({ model: check.model, property }));
}
function select(checks, plan, { only = [], timeout, timeoutFactor = 1, vacuity }) {
  const selected = checks.filter(chooserOf(only, plan.checks)).map((check) => ({
    ...check,
    timeout: timeout ?? Math.min(check.timeout * timeoutFactor, MAX_SECONDS),
    vacuity: vacuity ?? check.vacuity
  }));
  const inspectors = new Map(selected.filter((check) => check.vacuity).map((check) => [check.model, check]));
  return selected.map((check) => ({ ...check, inspectModel: inspectors.get(check.model) === check }));
}
function evidenceFileOf({ result: { model, property, verdict }, evidence }) {
  if (evidence === void 0 || verdict !== "holds" && verdict !== "violated") return [];
  return [{ format: "ltl-gate-evidence", version: 1, model, property, verdict, evidence: JSON.parse(evidence[0]) }];
}
var SEARCH_PROGRESS_MS = 1e3;
function watchSearches(pool, checks, listener) {
  const byQuestion = new Map(checks.map((check) => [check.question, check]));
  const tell = () => {
    const searches = pool.searches.flatMap(({ job, advance: { states, depth } }) => {
      const check = byQuestion.get(job.question);
      return check === void 0 ? [] : { model: check.model, property: check.property, states, depth };
    });
    Promise.resolve(searches).then(listener).catch(() => {
    });
  };
  return setInterval(tell, SEARCH_PROGRESS_MS).unref();
}
async function gate(pool, options, evidence) {
  const workspace = workspaceOf(options);
  const plan = await planOf(workspace, options, surveyorOf(pool));
  const manifest = plan.path && relativePath(workspace.cwd, plan.path);
  if (plan.errors.length > 0)
    return {
      results: [],
      manifest,
      errors: [...plan.errors],
      warnings: unlessEmpty([...plan.warnings ?? []]),
      shard: options.shard
    };
  const used = new Set(plan.checks.flatMap(matcherOf(options.only ?? [])));
  const idle = options.only?.find((pattern) => !used.has(pattern));
  if (idle !== void 0) {
    throw new InputError(`No property matches '${idle}'. Give a property, a model or model:property; * is a wildcard.`);
  }
  const selected = select(plan.checks, plan, options);
  const checks = selected.filter((_, position) => inShard(position, options.shard));
  const inputs = options.shard && inputsDigest(selected);
  const cache = options.cache === void 0 ? void 0 : new EvidenceCache(resolve2(workspace.cwd, options.cache));
  const [errors, warnings] = [[], [...plan.warnings ?? []]];
  let done = 0;
  const watcher = options.onSearch && watchSearches(pool, checks, options.onSearch);
  const decided = await Promise.all(
    checks.map(async (check) => {
      const previous = cache?.read(check);
      const answer = await decideCheck(pool, check, previous);
      const { model, evidence: evidence2 } = answer.finding;
      const result = resultOf(check, answer);
      if (evidence2 !== void 0 && (evidence2[0] !== previous?.[0] || evidence2[1] !== previous[1]))
        cache?.write(check, evidence2);
      try {
        if (!answer.interrupted) options.onProgress?.({ done: ++done, total: checks.length, result });
      } catch (error) {
        errors[0] ??= messageOf(error);
      }
      return { check, result, evidence: evidence2, previous, model, interrupted: answer.interrupted };
    })
  );
  clearInterval(watcher);
  for (const entry of decided) evidence.push(...evidenceFileOf(entry));
  const narrow = (others) => select(others, plan, options);
  const comparison = options.base && await compareWithBase(pool, { ...options, base: options.base }, plan, decided, narrow);
  await cache?.flush();
  if (cache?.failure !== void 0) warnings.push({ message: `The cache could not be saved: ${cache.failure}.` });
  errors.push(...comparison?.errors ?? []);
  warnings.push(...comparison?.warnings ?? []);
  const models = new ModelInfos();
  const results = decided.map(({ check, result, model }, i) => {
    const renumber = models.add(check.model, { file: check.question.source.file, notes: [], ...model });
    return renumber(comparison?.results[i] ?? result);
  });
  return {
    results,
    manifest,
    errors: unlessEmpty(errors),
    warnings: unlessEmpty(warnings),
    models: models.toRecord(),
    weakened: comparison?.weakened,
    shard: options.shard && { ...describeShard(options.shard, selected), inputs }
  };
}
async function runGate(options) {
  const evidence = [];
  const report = await withPool(options, (pool) => gate(pool, options, evidence));
  return { report, evidence };
}

export {
  runGate
};
