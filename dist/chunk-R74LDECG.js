import {
  ModelInfos,
  describeShard,
  inShard,
  inputsDigest,
  modelDigests
} from "./chunk-NAGYFROU.js";
import {
  MANIFEST_NAMES,
  decideCheck,
  planOf,
  resultOf,
  surveyorOf,
  withPool
} from "./chunk-AFYOYWTH.js";
import {
  kindOf
} from "./chunk-AXGNWHUZ.js";
import {
  writeAtomically
} from "./chunk-WGYVUUR2.js";
import {
  changedSettings,
  changedText,
  hasLessHelp,
  movedFiles,
  sameWords,
  texts
} from "./chunk-SCKQVV72.js";
import {
  EVERY_PROPERTY,
  byKind,
  change,
  listed,
  oneLine,
  possibly,
  quoted
} from "./chunk-MNXIYBLP.js";
import {
  digest
} from "./chunk-BLNL6GPW.js";
import {
  MAX_SECONDS,
  asListed,
  standsForEmbedded
} from "./chunk-IJYDQ7KZ.js";
import {
  matcherOf
} from "./chunk-IJLWXPVH.js";
import {
  DEFAULTS,
  causeOf,
  keyOf,
  locate,
  messageOf,
  readBounded,
  readingKey,
  relativePath,
  withSlashes,
  workspaceOf
} from "./chunk-2NQRQ7IN.js";
import {
  WELL_FORMED,
  hasEnvironment,
  readsOtherFiles
} from "./chunk-XSZQDBRK.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  distinct,
  unlessEmpty
} from "./chunk-MR2FOUXM.js";
import {
  groupBy
} from "./chunk-KTW3MLYA.js";

// src/gate/run.ts
import { resolve as resolve2 } from "node:path";

// src/gate/baseline/compare.ts
import { existsSync, realpathSync, statSync } from "node:fs";
import { relative, resolve } from "node:path";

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
function secondsFor({ timeout }) {
  return Math.max(timeout, LEAST_SECONDS);
}
function asNew(result) {
  return result.passed ? result : { ...result, change: "introduced" };
}
function mayLackFile({ question: { source } }) {
  return source.path === "" || readsOtherFiles(source.file);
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
async function differenceOf(pool, { check, result, evidence }, old) {
  const unread = { same: sameWords(old, check), changes: changedText(old, check), open: [] };
  if (check.problem !== void 0) return unread;
  if (old.problem !== void 0 && !mayLackFile(old)) {
    return { ...unread, unread: { inModel: true, reason: old.problem.message } };
  }
  if (old.problem !== void 0)
    return { ...unread, changes: [...unread.changes, unseenBase(old, old.problem.message)] };
  const seconds = secondsFor(check);
  const { finding, interrupted } = await pool.run({
    kind: "compare",
    question: check.question,
    base: { question: old.question, expect: old.expect, seconds },
    timeout: DEFAULTS.timeout + 3 * seconds,
    vacuity: result.verdict === "holds" && result.passed,
    previous: evidence
  });
  const { difference: found, verdict, reason = "Reading it took too long." } = finding;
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
  const found = await differenceOf(pool, decided, old);
  const open = found.open.map(
    ({ kind, subject }) => possibly(kind, `The comparison ended before it could tell whether ${subject}.`)
  );
  const rest = { changes: byKind([...found.changes, ...open, ...settings]), unread: found.unread?.reason };
  const result = withChangedTransitions(decided, found);
  if (!found.same || !sameTerms) return { ...rest, result: asNew(result) };
  if (sameModel) return { ...rest, result: { ...result, change: untouchedChange(decided, old) } };
  const { finding } = await decideCheck(pool, { ...old, timeout: check.timeout, vacuity: false }, previous ?? evidence);
  return { ...rest, before: finding.verdict, result: { ...result, change: changeOf(result, finding.verdict) } };
}

// src/gate/baseline/environment/masked.ts
function questionsOn({ mixture }, { question: head }, { question: base }) {
  const { path, workspace } = head.source;
  const sources = [
    { ...head.source, file: mixture.base.file },
    head.source,
    { ...base.source, path, workspace }
  ];
  const isWhole = mixture.pieces.every(({ inBase, start, end }) => inBase || start === end);
  const questions = (isWhole ? sources : [head.source]).flatMap(
    (source) => [head, base].map((question) => ({ ...question, source: { ...source, mixture } }))
  );
  return distinct(
    questions,
    ({ source, ltl, init, assume, invariants, embedded }) => JSON.stringify([source, embedded, [[ltl], init, assume, invariants].map((list) => list.map(({ text }) => text))])
  );
}
function violation({ losses, undone }, { counterexample, model }) {
  const { replay: _, ...run } = counterexample;
  const transitions = model?.transitions ?? [];
  const taken = run.states.flatMap(({ transition = -1 }) => transitions[transition]?.position ?? []);
  const isTaken = ({ file, line, column, endLine, endColumn }) => taken.some(
    (at) => at.file === file && (at.line - line || at.column - column) >= 0 && (at.line - endLine || at.column - endColumn) < 0
  );
  const used = losses.filter(({ span }) => span && isTaken(span));
  const named = used.length > 0 ? used : losses;
  const causes = listed(named.map(({ cause }) => cause));
  const message = `This passes only because ${causes}. ${undone[named.length > 1 ? 1 : 0]}, this run breaks the property.`;
  const found = named.every(({ isOpen }) => isOpen) ? possibly("masked", message) : { kind: "masked", message };
  return { ...found, run, transitions };
}
async function masking(pool, { check, result, evidence }, old, environment, before) {
  if (environment.isBase && before === "holds") return [];
  const unreadable = [];
  const doubt = (outcome) => {
    const { losses, undone } = environment;
    const causes = listed(losses.map(({ cause }) => cause));
    const message = `This may pass only because ${causes}. ${undone[losses.length > 1 ? 1 : 0]}, ${outcome}`;
    return result.verdict === "holds" ? [possibly("masked", message)] : [];
  };
  for (const question of questionsOn(environment, check, old)) {
    const mixed = { ...check, question, timeout: secondsFor(check), vacuity: false, inspectModel: false };
    const { finding, interrupted } = await decideCheck(pool, mixed, evidence && [evidence[0]]);
    if (finding.fault)
      throw new Error(`${check.model} could not be checked in the base's environment. ${finding.reason}`);
    if (interrupted || finding.verdict === "holds") return [];
    if (finding.verdict === "violated") return [violation(environment, finding)];
    if (finding.verdict === "unknown") return doubt("the checker reaches no verdict.");
    unreadable.push(finding.reason.split("\n")[0]);
  }
  return doubt(`the model cannot be checked: ${unreadable[0]}`);
}

// src/gate/baseline/hidden.ts
var SEARCHES = 4;
function namesError({ question }) {
  return /\berror\b/.test(question.ltl.text);
}
var HiddenBugs = class {
  /** `checks` are all of the head's, in whichever shard. */
  constructor(pool, checks) {
    this.pool = pool;
    this.checks = checks;
  }
  pool;
  checks;
  known = /* @__PURE__ */ new Map();
  /** Starts to compare the models, once for all their properties. What it gives completes that for this one. */
  start(decided, old) {
    const { check, result } = decided;
    const isAsked = check.expect === "holds" && result.verdict !== "error" && old.problem === void 0;
    const passes = result.verdict === "holds" || result.verdict === "unknown" && !result.blocking;
    const { file } = check.question.source;
    if (!isAsked || !(readsOtherFiles(file) || passes && hasEnvironment(file))) return async () => [];
    const pending = this.lossesOf(check, old);
    return async (before) => {
      const losses = await pending;
      if (typeof losses === "string") return [possibly("masked", losses)];
      const { environment, assertions = [], inputs = [] } = losses;
      const isAboutAssertions = namesError(check) || !this.checks.some((other) => other.model === check.model && other.expect === "holds" && namesError(other));
      const masked = environment && passes ? await masking(this.pool, decided, old, environment, before) : [];
      return [...masked, ...isAboutAssertions ? assertions : [], ...inputs];
    };
  }
  /** Or else why they are not known. */
  lossesOf(check, { question, expect }) {
    const key = JSON.stringify([check.question, question].map(({ source, init }) => [source, texts(init)]));
    const compare = async () => {
      const base = { question, expect, seconds: secondsFor(check) };
      const timeout = DEFAULTS.timeout + SEARCHES * base.seconds;
      const { finding, interrupted } = await this.pool.run({ kind: "losses", question: check.question, base, timeout });
      const { losses, reason = "It took too long." } = finding;
      return losses ?? (interrupted ? {} : `The steps of ${check.model} could not be compared with the base's. ${reason}`);
    };
    if (!this.known.has(key)) this.known.set(key, compare());
    return this.known.get(key);
  }
};

// src/gate/baseline/log.ts
function lacking(from, among) {
  return from.filter((item) => !among.includes(item));
}
async function hiddenBy(pool, { question }) {
  if (question.log.hidden.length === 0) return [];
  if (question.source.path === "") return void 0;
  const { finding } = await pool.run({ kind: "compare", question, timeout: DEFAULTS.timeout });
  if (finding.fault) throw new Error(`The hidden actions could not be compared with the base's. ${finding.reason}`);
  return finding.hidden;
}
async function loosenings(pool, strict, lax, sameModel, who) {
  const [before, after] = [texts(strict.question.log.hidden), texts(lax.question.log.hidden)];
  const freed = lacking(texts(strict.question.init), texts(lax.question.init)).map(quoted);
  const starts = freed.length === 0 ? [] : [possibly("reworded", `${who} does not start from ${listed(freed)}.`)];
  if (sameModel && lacking(after, before).length === 0) return starts;
  const [was, now] = await Promise.all([hiddenBy(pool, strict), hiddenBy(pool, lax)]);
  const isNew = (name) => !was.includes(name) && !was.includes(kindOf(name));
  const mayGain = (pattern) => !before.includes(pattern) || !sameModel && pattern.includes("*");
  const gained = (was && now ? now.filter(isNew) : after.filter(mayGain)).map(quoted);
  if (gained.length === 0) return starts;
  const message = `${who} also hides ${listed(gained)}, so more logs are explained.`;
  return [(was && now ? change : possibly)("reworded", message), ...starts];
}
async function compareLog(pool, decided, old, sameModel) {
  const { check, result } = decided;
  const [before, after] = [quoted(old.question.ltl.text), quoted(check.question.ltl.text)];
  if (old.question.log === void 0 || check.question.log === void 0) {
    const [was, now] = old.question.log ? ["log", "formula"] : ["formula", "log"];
    const message = `The ${was} ${before} was replaced by the ${now} ${after}.`;
    return { result: asNew(result), changes: [change("removed", message)] };
  }
  const changes = [
    ...changedSettings(old, check, result.verdict === "unknown"),
    ...before === after ? [] : [possibly("reworded", `'log' changed from ${before} to ${after}.`)],
    ...await (old.expect === "holds" ? loosenings(pool, old, check, sameModel, "This version") : loosenings(pool, check, old, sameModel, "The base, which expects a divergence,"))
  ];
  return { result, changes: byKind(changes) };
}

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
function formulaOf({ model, question }) {
  return keyOf({ model, property: oneLine(question.ltl.text) });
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
  const { ltl, embedded, source } = check.question;
  if (source.path === "") return unseenBase(check, check.problem.message);
  const size = Object.entries(givenTo(check)).map(([name, value]) => `${name}=${value}`);
  if (isStillNamed) {
    const values = size.length > 0 ? size.join(", ") : "the model's own constants";
    return change("removed", `The property is no longer checked with ${values}.`);
  }
  const how = embedded === void 0 ? "removed, or renamed and changed" : "removed from the model's file, or turned off by 'embedded'";
  return change("removed", `The property ${quoted(ltl.text)} was ${how}.`);
}
function withNewModels(base, head) {
  const filesOf = (checks) => ({
    files: [...new Set(checks.map(({ question }) => question.source.file))],
    workspace: checks[0]?.question.source.workspace
  });
  const moves = movedFiles(filesOf(base), filesOf(head));
  const models = new Map(head.map(({ model, question }) => [question.source.file, model]));
  const modelOf = ({ model, question }) => models.get(moves.get(question.source.file)) ?? model;
  return new Map(base.map((check) => [{ ...check, model: modelOf(check) }, check]));
}
async function pair(base, head, valuesOf) {
  const originals = withNewModels(base, head);
  const earlier = /* @__PURE__ */ new Map();
  const left = new Set(originals.keys());
  const [byKey, byName, byWording] = [groupBy(head, keyOf), groupBy(head, nameOf), groupBy(head, wordingOf)];
  const match = async (candidatesOf, atAnySize = false) => {
    for (const check of left) {
      for (const candidate of candidatesOf(check) ?? []) {
        if (earlier.has(keyOf(candidate))) continue;
        const changed = await changedConstants(check, candidate, valuesOf);
        if (changed.length > 0 && !atAnySize) continue;
        const changes = changed.length === 0 ? [] : [change("new-assumptions", `Under 'constants', ${listed(changed)}.`)];
        earlier.set(keyOf(candidate), { check: originals.get(check), changes });
        left.delete(check);
        break;
      }
    }
  };
  await match((check) => byKey.get(keyOf(check))?.filter((other) => wordingOf(other) === wordingOf(check)));
  await match((check) => check.question.embedded === void 0 ? [] : byWording.get(wordingOf(check)));
  await match((check) => byName.get(nameOf(check)));
  await match((check) => byKey.get(keyOf(check)), true);
  const byFormula = groupBy(head, formulaOf);
  const isTwin = (check, other) => sameWords(check, other) && check.expect === other.expect;
  await match((check) => byFormula.get(formulaOf(check))?.filter((other) => isTwin(check, other)));
  await match((check) => byFormula.get(formulaOf(check)));
  const isStillNamed = (check) => check.question.embedded === void 0 ? byName.has(nameOf(check)) : byWording.has(wordingOf(check));
  const removed = [...left].filter(({ question }) => question.embedded !== WELL_FORMED);
  return { earlier, removed: removed.map((check) => ({ check, change: removal(check, isStillNamed(check)) })) };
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
    if (old.isValid) {
      const message = `The base may lack a file that its manifest names, so nothing shows what it asked. ${old.errors[0].message}`;
      const weakening = {
        model: options.manifest ?? MANIFEST_NAMES[0],
        property: EVERY_PROPERTY,
        ...possibly("reworded", message)
      };
      const weakened = (options.shard?.index ?? 1) > 1 ? [] : [{ ...weakening, blocking: options.base.failOnWeakening ?? false }];
      return { results: unchanged, weakened };
    }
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
    distinct(before.filter((check) => !standsForEmbedded(check)).map(asListed), keyOf),
    distinct(after.map(asListed), keyOf),
    valuesIn(pool)
  );
  const modelDigest = modelDigests();
  const hidden = new HiddenBugs(pool, after);
  const compared = await Promise.all(
    decided.map(async (entry) => {
      const { check: old, changes = [] } = earlier.get(keyOf(asListed(entry.check))) ?? {};
      if (old === void 0) return { result: asNew(entry.result), changes };
      const sameModel = modelDigest(old) !== void 0 && modelDigest(old) === modelDigest(entry.check);
      try {
        const isLog = (old.question.log ?? entry.check.question.log) !== void 0;
        const hiddenBugs = isLog || sameModel ? void 0 : hidden.start(entry, old);
        const found = await (isLog ? compareLog : compareProperty)(pool, entry, old, sameModel);
        const result = changes.length > 0 ? asNew({ ...found.result, change: void 0 }) : found.result;
        const hiding = await hiddenBugs?.(found.before) ?? [];
        return { ...found, result, changes: byKind([...changes, ...found.changes, ...hiding]) };
      } catch (error) {
        errors[0] ??= messageOf(error);
        return { result: entry.result, changes };
      }
    })
  );
  const broken = new Set(after.filter(standsForEmbedded).map(({ model }) => model));
  const lost = [
    ...removed.filter(({ check }) => check.question.embedded === void 0 || !broken.has(check.model)),
    ...before.filter((check) => standsForEmbedded(check) && mayLackFile(check)).map((check) => ({ check, change: unseenBase(check, check.problem.message) }))
  ];
  const weakening = ({ model, property }, change2, position) => ({
    model,
    property,
    ...change2,
    blocking: failOnWeakening,
    position
  });
  const fingerprintOf = (check) => {
    const { question, expect, severity, onUnknown, timeout } = check;
    const lists = [[question.ltl], question.init, question.assume, question.invariants, question.log?.hidden ?? []];
    return digest(JSON.stringify([modelDigest(check), lists.map(texts), expect, severity, onUnknown, timeout]));
  };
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
      ...distinct(
        decided.flatMap(
          ({ check }, i) => compared[i].changes.map((each) => ({
            ...weakening(asListed(check), each, check.position),
            fingerprint: fingerprintOf(check)
          }))
        )
      )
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

// src/gate/companions.ts
var MOST_COMPANIONS = 24;
function withCompanions(checks) {
  const keyOf2 = ({ model, question }) => JSON.stringify([model, question.init.map(({ text }) => text)]);
  const groups = groupBy(
    checks.filter(({ question, problem }) => question.log === void 0 && problem === void 0),
    keyOf2
  );
  return checks.map((check) => {
    const group = groups.get(keyOf2(check))?.slice(0, MOST_COMPANIONS) ?? [];
    return { ...check, companions: group.flatMap((other) => other === check ? [] : other.question) };
  });
}

// src/gate/untaken.ts
function withUntaken(decided, isShard) {
  const modelOf = ({ check }) => check.model + readingKey(check.question.source);
  const logs = decided.filter(({ result }) => result.explained !== void 0);
  const untaken = new Map(
    [...groupBy(logs, modelOf)].map(([model, group]) => {
      const lists = group.map(({ result }) => result.explained.untaken);
      return [model, lists.reduce((common, list) => common.filter((name) => list.includes(name)))];
    })
  );
  return decided.map((entry) => {
    const { explained, proof: [point, ...rest] = [] } = entry.result;
    const names = explained && untaken.get(modelOf(entry));
    if (point === void 0 || !names?.length) return entry;
    const proof = [`${point} No log${isShard ? " of this shard" : ""} takes ${listed(names)}.`, ...rest];
    if (listed(names).endsWith(" more")) proof.push(`Never taken: ${names.join(", ")}.`);
    return { ...entry, result: { ...entry.result, proof } };
  });
}

// src/gate/run.ts
function chooserOf(only, known) {
  if (only.length === 0) return () => true;
  const matching = matcherOf(only);
  const isNamed = (check) => matching(check).length > 0;
  const names = [...new Set(known.filter(isNamed).map(({ property }) => property))];
  return (check) => isNamed(check) || standsForEmbedded(check) && names.some((property) => isNamed({ model: check.model, property }));
}
function select(checks, plan, { only = [], timeout, timeoutFactor = 1, vacuity }) {
  const selected = withCompanions(checks).filter(chooserOf(only, plan.checks)).map((check) => ({
    ...check,
    timeout: timeout ?? Math.min(check.timeout * timeoutFactor, MAX_SECONDS),
    vacuity: vacuity ?? check.vacuity
  }));
  const able = selected.filter((check) => check.vacuity && check.question.log === void 0);
  const inspectors = new Map(able.map((check) => [check.model, check]));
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
    const searches = pool.searches.flatMap(({ job, advance }) => {
      const check = byQuestion.get(job.question);
      return check === void 0 ? [] : { model: check.model, property: check.property, ...advance };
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
  const answered = await Promise.all(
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
  const decided = withUntaken(answered, options.shard !== void 0);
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
