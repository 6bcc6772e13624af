import {
  blocks,
  conclude
} from "./chunk-2REJQNRW.js";
import {
  Searches,
  growable
} from "./chunk-XZKZJP4Y.js";
import {
  FLAG,
  IDLE_SECONDS,
  MAX_NOTICE_BYTES,
  afterVerdictBudget
} from "./chunk-A7MSSDOE.js";
import {
  excerptOf
} from "./chunk-CAOKSUY5.js";
import {
  MAX_SECONDS,
  checksOf,
  interruptsOf,
  logChecks
} from "./chunk-IJYDQ7KZ.js";
import {
  DEFAULTS,
  causeOf,
  locate,
  messageOf,
  relativePath,
  withSlashes
} from "./chunk-2NQRQ7IN.js";
import {
  embedsProperties
} from "./chunk-XSZQDBRK.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";

// src/gate/manifest/plan.ts
import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
var MANIFEST_NAMES = ["ltl-gate.yml", "ltl-gate.yaml"];
function findManifest({ cwd }, given = MANIFEST_NAMES[0]) {
  const named = resolve(cwd, withSlashes(given));
  const path = existsSync(named) && statSync(named).isDirectory() ? join(named, MANIFEST_NAMES[0]) : named;
  return [path, path.replace(/\.yml$/, ".yaml")].find(existsSync) ?? path;
}
function inlineManifest(workspace, inline) {
  const {
    model,
    ltl = [],
    log = [],
    hidden = [],
    init = [],
    assume = [],
    entry,
    constants,
    integers,
    sources,
    include,
    stubs,
    volatile
  } = inline;
  if (ltl.length + log.length === 0 && !embedsProperties(model)) {
    return { listings: [], errors: [{ message: "There is no property to check. Give a formula." }] };
  }
  const shown = (given) => relativePath(workspace.cwd, resolve(workspace.cwd, withSlashes(given))) || ".";
  const file = shown(model);
  const excerpts = (flag, texts) => texts.map((text) => excerptOf(flag, text));
  let found;
  try {
    found = { path: locate(workspace, resolve(workspace.cwd, file)) };
  } catch (error) {
    found = { path: "", problem: messageOf(error) };
  }
  const reading = {
    entry,
    constants,
    integers,
    sources: sources?.map(shown),
    include: include?.map(shown),
    stubs,
    volatile,
    interrupts: interruptsOf(inline.interrupts)
  };
  const checkOf = (formula) => ({
    ...DEFAULTS,
    model: file,
    property: formula.text,
    problem: found.problem,
    question: {
      source: { file, path: found.path, workspace, ...reading },
      ltl: formula,
      init: excerpts("--init", init),
      assume: excerpts("--assume", assume),
      invariants: []
    }
  });
  const checks = [
    ...excerpts("--ltl", [...new Set(ltl)]).map(checkOf),
    ...excerpts("--log", [...new Set(log)]).flatMap(
      (pattern) => logChecks(workspace, workspace.cwd, checkOf(pattern), excerpts("--hidden", hidden))
    )
  ];
  const template = checkOf(excerptOf("--ltl", ""));
  return { listings: [{ checks, template, allEmbedded: checks.length === 0, suffix: "" }], errors: [] };
}
async function manifestOf(workspace, options) {
  if (options.inline !== void 0) return inlineManifest(workspace, options.inline);
  const path = findManifest(workspace, options.manifest);
  if (options.manifest === void 0 && !existsSync(path)) {
    const message = `There is no ${MANIFEST_NAMES[0]} here. Name a manifest, or write one with 'ltl-gate init'.`;
    return { listings: [], errors: [{ message }] };
  }
  const { readManifest } = await import("./read-UUQJQMQJ.js");
  return { path, ...readManifest(workspace, path) };
}
async function planOf(workspace, options, surveyor) {
  const { listings, ...rest } = await manifestOf(workspace, options);
  const needs = { only: options.only, digests: options.base !== void 0 || options.shard !== void 0 };
  return { ...rest, checks: await checksOf(listings, needs, surveyor) };
}

// src/gate/reason.ts
var LONGEST = 400;
var MOST_NAMED = 3;
function fitted(sentences, room) {
  const lengthAt = (limit2) => sentences.reduce((sum, { length }) => sum + 1 + Math.min(length, limit2), -1);
  let limit = room;
  while (lengthAt(limit) > room) limit--;
  return sentences.map(
    (text) => text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, "")}\u2026`
  );
}
function established({ depth, states } = {}) {
  const extents = [
    depth && `within ${depth.toLocaleString("en")} step${depth === 1 ? "" : "s"}`,
    states && states > 1 && `in a sample of ${states.toLocaleString("en")} states`
  ].filter(Boolean);
  return extents.length > 0 ? `No violation ${extents.join(", or ")}.` : void 0;
}
function advice({ finding, searched, advancing }, given) {
  const sizes = finding.constants ?? [];
  const constants = sizes.some((name) => given.includes(name)) ? sizes.filter((name) => given.includes(name)) : sizes;
  const names = constants.length <= MOST_NAMED ? ` (${constants.join(", ")})` : "";
  const isReading = finding.ltl === void 0;
  const remedies = [
    searched && 'hints under "invariants" in the manifest',
    searched && constants.length > 0 && `smaller "constants"${names}`,
    !finding.exhausted && (advancing || isReading && !searched) && "a longer timeout"
  ].filter((remedy) => typeof remedy === "string");
  return remedies.length > 0 ? `Try ${new Intl.ListFormat("en", { type: "disjunction" }).format(remedies)}.` : void 0;
}
function reasonOf({ timeout, question }, answer) {
  const { finding, interrupted } = answer;
  const { verdict, fault, exhausted, advance, obstacle, growth, reason } = finding;
  if (verdict !== "unknown") return reason;
  if (fault) return reason && fitted([reason], LONGEST)[0];
  const limit = `The time limit of ${timeout} s was reached.`;
  const cause = interrupted ? "The run ended first." : exhausted ? "No verdict could be reached." : limit;
  const sentences = [
    cause,
    established(advance),
    growth ?? obstacle,
    reason,
    interrupted ? void 0 : advice(question.log ? { ...answer, searched: false } : answer, Object.keys(question.source.constants ?? {}))
  ];
  return fitted(
    sentences.filter((sentence) => sentence !== void 0),
    LONGEST
  ).join(" ");
}

// src/gate/result.ts
async function ask(pool, check, kind, previous, obligations) {
  const { problem, question, timeout, vacuity, inspectModel, companions } = check;
  const job = { kind, question, companions, timeout, vacuity, inspectModel, previous, obligations };
  if (problem === void 0) return pool.run(job);
  const { message: reason, position, fault } = problem;
  return { finding: { verdict: "error", reason, fault, reasonPositions: position && [position] }, seconds: 0 };
}
function surveyorOf(pool) {
  return async (check) => {
    const { finding, interrupted } = await ask(
      pool,
      { ...check, timeout: Math.max(check.timeout, DEFAULTS.timeout) },
      "survey"
    );
    const message = finding.reason ?? (interrupted ? "The run ended first." : "Reading the model took too long.");
    const isBadInput = finding.verdict === "error" || interrupted;
    return finding.survey ?? { message, position: finding.reasonPositions?.[0], fault: isBadInput ? void 0 : true };
  };
}
async function decideCheck(pool, check, previous) {
  const first = await ask(pool, check, "decide", previous);
  if (previous === void 0 || first.interrupted) return first;
  const { verdict, fault, maybeEmpty } = first.finding;
  const hindered = maybeEmpty ? previous[1] !== void 0 : fault || verdict !== "holds" && verdict !== "violated" && !first.searched;
  if (!hindered) return first;
  const second = await ask(pool, check, "decide", maybeEmpty ? [previous[0]] : void 0);
  return { ...second, seconds: first.seconds + second.seconds };
}
function resultOf(check, answer) {
  const { model, property, expect, severity, description, position, question } = check;
  const { verdict, fault, ltl, assumptions, reasonPositions, counterexample, proof, technique, warnings } = answer.finding;
  return {
    model,
    property,
    ltl: ltl ?? question.ltl.text,
    verdict,
    passed: verdict === expect,
    blocking: answer.interrupted === true || blocks({ verdict, expect, severity, fault }, check.onUnknown),
    seconds: Math.round(answer.seconds * 1e4) / 1e4,
    expect,
    severity,
    description,
    assumptions,
    position,
    reason: reasonOf(check, answer),
    reasonPositions: reasonPositions ?? (verdict === "error" && position ? [position] : void 0),
    fault,
    counterexample,
    divergence: answer.finding.divergence,
    explained: answer.finding.explained,
    proof,
    technique,
    warnings,
    obligations: answer.finding.obligations
  };
}

// src/gate/workers/budget.ts
import { totalmem } from "node:os";
var LEAST_MEMORY = 256 * 2 ** 20;
function defaultMemory() {
  return 0.75 * Math.min(totalmem(), process.constrainedMemory() || Infinity);
}
function sharedBudgetOf(total) {
  return 0.8 * total;
}
function budgetOf(total, workers) {
  const share = Math.max(total / workers, LEAST_MEMORY);
  return { heap: share / 2, solver: share / 3, engine: share / 2 };
}

// src/gate/workers/pool.ts
import { availableParallelism } from "node:os";

// src/gate/workers/race.ts
var GRACE_MS = 500;
var HELP_AFTER_MS = 40;
var Race = class {
  constructor(job, owner, events) {
    this.job = job;
    this.events = events;
    this.limit = setTimeout(() => this.stop(), job.timeout * 1e3);
    this.timers.push(this.limit);
    this.enter(owner);
  }
  job;
  events;
  flags = new Int32Array(new SharedArrayBuffer(16));
  notice = growable(0, MAX_NOTICE_BYTES);
  attempts = [];
  started = performance.now();
  timers = [];
  winner;
  limit;
  searched = false;
  advancedMs = -Infinity;
  seats = 1;
  slow = false;
  settled = false;
  get elapsedMs() {
    return performance.now() - this.started;
  }
  /** Whether it has a search that any number of workers may join. */
  get isSharing() {
    return Atomics.load(this.flags, FLAG.notice) > 0;
  }
  /** A helper starts its engines afresh, which after half the time would give them less than the owner could. */
  get wantsHelp() {
    const isOpen = Atomics.load(this.flags, FLAG.stop) === 0 && Atomics.load(this.flags, FLAG.horizon) === 0;
    const hasSeat = this.attempts.length < this.seats && this.elapsedMs < this.job.timeout * 500;
    return this.slow && isOpen && (hasSeat || this.isSharing && !this.attempts.some(({ ended }) => ended));
  }
  get advance() {
    const advances = this.attempts.flatMap(({ finding }) => finding?.advance ?? []);
    const most = (key) => advances.reduce(
      (best, { [key]: value }) => value === void 0 ? best : Math.max(value, best ?? 0),
      void 0
    );
    return advances.length === 0 ? void 0 : { states: most("states"), depth: most("depth"), lines: most("lines") };
  }
  enter(thread) {
    const attempt = { thread, ended: false };
    const seat = this.attempts.push(attempt) - 1;
    const previous = seat === 0 ? this.job.previous : void 0;
    thread.assign(
      { ...this.job, previous, seat, flags: this.flags, notice: this.notice },
      {
        searching: (seating) => this.searching(seating),
        sharing: () => this.askForHelp(),
        found: (finding) => this.found(attempt, finding),
        ended: (crash) => this.ended(attempt, crash)
      }
    );
  }
  /** Answers now with what is known. The caller ends the workers. */
  interrupt() {
    this.settle(this.best() === void 0);
  }
  searching({ seats, delay = 0 }) {
    this.seats = seats;
    if (Atomics.load(this.flags, FLAG.stop) === 1) return;
    this.searched = true;
    if (this.job.previous !== void 0) this.limit.refresh();
    this.timers.push(setTimeout(() => this.askForHelp(), Math.max(delay, HELP_AFTER_MS)));
  }
  askForHelp() {
    this.slow = true;
    this.events.slow();
  }
  killAfter(attempt, ms) {
    clearTimeout(attempt.killer);
    if (!attempt.ended) attempt.killer = setTimeout(() => attempt.thread.kill(), ms);
  }
  stop() {
    if (Atomics.exchange(this.flags, FLAG.stop, 1) === 1) return;
    for (const attempt of this.attempts) this.killAfter(attempt, GRACE_MS);
  }
  found(attempt, finding) {
    const before = JSON.stringify(this.advance);
    attempt.finding = finding;
    if (JSON.stringify(this.advance) !== before) this.advancedMs = this.elapsedMs;
    if (finding.verdict === "unknown" || finding.order !== void 0) return;
    this.winner ??= attempt;
    if (attempt !== this.winner) return;
    this.stop();
    this.killAfter(attempt, (afterVerdictBudget(this.job.timeout) + IDLE_SECONDS) * 1e3 + GRACE_MS);
  }
  ended(attempt, crash) {
    clearTimeout(attempt.killer);
    attempt.ended = true;
    attempt.crash = crash;
    if (attempt === this.winner || this.attempts.every(({ ended }) => ended)) this.settle(false);
  }
  /** The winner's finding, or else the counterexample that comes first. */
  best() {
    const refutations = this.attempts.flatMap(({ finding }) => finding?.order === void 0 ? [] : finding);
    return this.winner?.finding ?? refutations.sort((a, b) => a.order - b.order)[0];
  }
  undecided() {
    const findings = this.attempts.flatMap(({ finding }) => finding ?? []);
    const crash = this.attempts.find((attempt) => attempt.crash !== void 0)?.crash;
    const told = findings.findLast(({ obstacle }) => obstacle) ?? findings[0];
    const growth = findings.find((finding) => finding.growth)?.growth;
    const best = { ...told, ...growth && { growth, reasonPositions: void 0 } };
    const reason = [...new Set(findings.flatMap((finding) => finding.reason ?? []))].join(" ") || void 0;
    if (crash !== void 0) return { ...best, verdict: "unknown", fault: true, reason: `A worker failed: ${crash}.` };
    const exhausted = this.attempts.every(({ finding }) => finding?.exhausted);
    return findings.find(({ fault }) => fault) ?? { ...best, verdict: "unknown", exhausted, reason };
  }
  settle(interrupted) {
    if (this.settled) return;
    this.settled = true;
    for (const timer of this.timers) clearTimeout(timer);
    const finding = this.best() ?? { ...this.undecided(), advance: this.advance };
    const advancing = this.advancedMs > 2 / 3 * this.job.timeout * 1e3;
    this.events.settled({ finding, seconds: this.elapsedMs / 1e3, interrupted, searched: this.searched, advancing });
  }
};

// src/gate/workers/thread.ts
import { Worker } from "node:worker_threads";
var RECYCLE_BYTES = 600 * 2 ** 20;
var START_UP_MS = 12e4;
var Thread = class {
  constructor(script, budget, searches, changed) {
    this.searches = searches;
    this.changed = changed;
    const maxOldGenerationSizeMb = Math.ceil(budget.heap / 2 ** 20);
    const resourceLimits = { maxOldGenerationSizeMb, maxYoungGenerationSizeMb: 48, stackSizeMb: 16 };
    const { line, close } = searches.lineFor(this);
    this.closeLine = close;
    const data = { workerData: { ...budget, line }, transferList: [line.port] };
    this.worker = new Worker(script, { resourceLimits, ...data, execArgv: [], stdout: true, stderr: true });
    this.worker.stdout.resume();
    this.worker.stderr.resume();
    this.worker.on("message", (message) => this.receive(message));
    this.worker.on(
      "error",
      (error) => this.kill(
        error?.code === "ERR_WORKER_OUT_OF_MEMORY" ? "it ran out of memory; allow more with --memory, or use fewer --jobs" : causeOf(error)
      )
    );
    this.worker.on("exit", (code) => this.kill(`it exited with status ${code}`));
  }
  searches;
  changed;
  state = "starting";
  /** Why it never became ready. */
  failure;
  /** The model that it read last, and still holds. */
  model;
  peakMemory = 0;
  listener;
  worker;
  closeLine;
  watchdog = setTimeout(() => this.kill("it did not start in time"), START_UP_MS);
  assign(assignment, listener) {
    this.state = "busy";
    this.model = assignment.question.source.path;
    this.listener = listener;
    this.worker.postMessage(assignment);
  }
  /** Ends the worker, even inside a solver call. Without a `crash`, that was meant. */
  kill(crash) {
    if (this.state === "gone") return;
    if (this.state === "starting") this.failure = crash;
    clearTimeout(this.watchdog);
    void this.worker.terminate();
    this.worker.unref();
    this.closeLine();
    this.release("gone", crash);
  }
  release(state, crash) {
    const { listener } = this;
    this.state = state;
    this.listener = void 0;
    this.searches.release(this);
    listener?.ended(crash);
    this.changed();
  }
  receive(message) {
    if (this.state === "gone") return;
    if (message.kind === "searching") this.listener?.searching(message);
    else if (message.kind === "sharing") this.listener?.sharing();
    else if (message.kind === "finding") this.listener?.found(message.finding);
    else if (message.kind === "ready") {
      clearTimeout(this.watchdog);
      this.release("idle");
    } else {
      this.peakMemory = Math.max(this.peakMemory, message.memory);
      if (message.damaged || message.memory > RECYCLE_BYTES) this.kill();
      else this.release("idle");
    }
  }
};

// src/gate/workers/pool.ts
var START_ATTEMPTS = 3;
var SLOW_JOB_MS = 400;
var SLOW_JOB_WITH_QUEUE_MS = 80;
var JOBS_PER_WORKER = 8;
var INTERRUPTED = { finding: { verdict: "unknown" }, seconds: 0, interrupted: true };
var Pool = class {
  constructor(size = availableParallelism(), script = new URL("./worker.js", import.meta.url), memory = defaultMemory()) {
    this.size = size;
    this.script = script;
    this.memory = memory;
    const isAwaited = (model = "") => this.queue.has(model) || [...this.races].some(({ job }) => job.question.source.path === model);
    this.shared = new Searches(sharedBudgetOf(memory), isAwaited);
    this.spawn();
  }
  size;
  script;
  memory;
  peakMemory = 0;
  threads = [];
  /** By model, as a worker keeps the model that it read last. */
  queue = /* @__PURE__ */ new Map();
  waiting = 0;
  races = /* @__PURE__ */ new Set();
  shared;
  failedStarts = 0;
  recheck;
  scheduled = false;
  /** The answer to every job, once the pool is closed. */
  refusal;
  /** Never rejects: a timeout or a crash is an answer. */
  run(job) {
    return new Promise((resolve2) => {
      if (this.refusal !== void 0) return resolve2(this.refusal);
      const { path } = job.question.source;
      if (!this.queue.has(path)) this.queue.set(path, []);
      this.queue.get(path).push({ job, resolve: resolve2 });
      this.waiting++;
      this.wake();
    });
  }
  /** Ends every worker. Jobs without a verdict are answered as interrupted. */
  close(refusal = INTERRUPTED) {
    this.refusal ??= refusal;
    clearTimeout(this.recheck);
    for (const race of this.races) race.interrupt();
    for (const group of this.queue.values()) for (const { resolve: resolve2 } of group) resolve2(this.refusal);
    this.queue.clear();
    for (const thread of this.threads) thread.kill();
    this.shared.close();
  }
  /** The jobs at work that can say how far they have come. */
  get searches() {
    return [...this.races].flatMap(({ job, advance }) => advance === void 0 ? [] : { job, advance });
  }
  wake() {
    if (this.scheduled) return;
    this.scheduled = true;
    queueMicrotask(() => {
      this.scheduled = false;
      if (this.refusal === void 0) this.schedule();
    });
  }
  spawn() {
    try {
      const budget = budgetOf(this.memory, this.size);
      const thread = new Thread(this.script, budget, this.shared, () => this.changed(thread));
      this.threads.push(thread);
    } catch (error) {
      this.failedToStart(causeOf(error));
    }
  }
  changed(thread) {
    this.peakMemory = Math.max(this.peakMemory, thread.peakMemory);
    if (thread.state === "gone") this.threads = this.threads.filter((other) => other !== thread);
    else if (this.threads.length === 1) this.failedStarts = 0;
    if (thread.failure !== void 0) this.failedToStart(thread.failure);
    this.wake();
  }
  failedToStart(cause) {
    const reason = `No worker could start: ${cause}.`;
    if (++this.failedStarts < START_ATTEMPTS || this.threads.length > 0) this.wake();
    else this.close({ finding: { verdict: "unknown", fault: true, reason }, seconds: 0 });
  }
  /** Prefers the model that the worker holds, then one that no other worker holds. */
  take(thread) {
    let path = thread.model;
    if (path === void 0 || !this.queue.has(path)) {
      for (path of this.queue.keys()) if (!this.threads.some(({ model }) => model === path)) break;
    }
    const group = this.queue.get(path);
    if (group.length === 1) this.queue.delete(path);
    this.waiting--;
    return group.shift();
  }
  start(thread, { job, resolve: resolve2 }) {
    const race = new Race(job, thread, {
      slow: () => this.wake(),
      settled: (answer) => {
        this.races.delete(race);
        resolve2(answer);
      }
    });
    this.races.add(race);
  }
  schedule() {
    const needy = () => [...this.races].filter((race) => race.wantsHelp);
    for (const thread of this.threads.filter(({ state }) => state === "idle")) {
      if (this.waiting > 0) this.start(thread, this.take(thread));
      else needy()[0]?.enter(thread);
    }
    this.grow(this.waiting + needy().reduce((sum, race) => sum + (race.isSharing ? this.size : 1), 0));
  }
  /** Starting a worker costs more than a few easy jobs do, so a short run gets by with one. */
  grow(demand) {
    clearTimeout(this.recheck);
    const starting = this.threads.filter(({ state }) => state === "starting").length;
    const room = (this.failedStarts < START_ATTEMPTS ? this.size : 1) - this.threads.length;
    const missing = Math.min(room, demand - starting);
    const patience = this.waiting > 0 ? SLOW_JOB_WITH_QUEUE_MS : SLOW_JOB_MS;
    const slow = [...this.races].some((race) => race.elapsedMs >= patience);
    const due = slow ? missing : Math.min(missing, Math.ceil(this.waiting / JOBS_PER_WORKER) - this.threads.length);
    for (let i = 0; i < due; i++) this.spawn();
    if (missing > due && missing > 0) this.recheck = setTimeout(() => this.wake(), patience / 4);
  }
};

// src/gate/session.ts
var MOST_JOBS = 256;
function validate({ timeout, timeoutFactor = 1, deadline, jobs, memory, shard }) {
  for (const [name, seconds] of Object.entries({ timeout, deadline })) {
    if (seconds !== void 0 && !(typeof seconds === "number" && seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new InputError(`The ${name} must be a number of seconds above zero and up to a week.`);
    }
  }
  if (!(timeoutFactor > 0)) throw new InputError("The timeout factor must be a number above zero.");
  const counts = (value, most) => Number.isInteger(value) && value >= 1 && value <= most;
  if (jobs !== void 0 && !counts(jobs, MOST_JOBS)) {
    throw new InputError(`The number of jobs must be a whole number from 1 to ${MOST_JOBS}.`);
  }
  if (memory !== void 0 && !(typeof memory === "number" && memory >= LEAST_MEMORY && memory < Infinity)) {
    throw new InputError("The memory must be at least 256 MB.");
  }
  if (shard !== void 0 && !(Number.isInteger(shard.count) && counts(shard.index, shard.count))) {
    throw new InputError("A shard's index must be a whole number from 1 to its count.");
  }
}
async function withPool(options, body) {
  const started = performance.now();
  let pool;
  let timer;
  let interrupted;
  const interrupt = (why) => {
    interrupted ??= why;
    pool?.close();
  };
  const cancel = () => interrupt("cancelled");
  let findings;
  try {
    validate(options);
    pool = new Pool(options.jobs, void 0, options.memory);
    if (options.deadline !== void 0) timer = setTimeout(() => interrupt("deadline"), options.deadline * 1e3);
    options.signal?.addEventListener("abort", cancel);
    if (options.signal?.aborted) cancel();
    findings = await body(pool);
  } catch (error) {
    findings = { results: [], errors: [messageOf(error)] };
  } finally {
    clearTimeout(timer);
    options.signal?.removeEventListener("abort", cancel);
    pool?.close();
  }
  const seconds = Math.round(performance.now() - started) / 1e3;
  return conclude({ ...findings, interrupted, seconds, peakWorkerMemory: pool?.peakMemory || void 0 });
}

export {
  MANIFEST_NAMES,
  findManifest,
  manifestOf,
  planOf,
  ask,
  surveyorOf,
  decideCheck,
  resultOf,
  withPool
};
