import {
  mergeReportFiles
} from "./chunk-7EDDRFRZ.js";
import {
  readJsonFile
} from "./chunk-FBZJDYD6.js";
import {
  OUTPUT_FILES,
  writeOutputs
} from "./chunk-FK4GATBV.js";
import "./chunk-UQFSGFWH.js";
import {
  extentOf
} from "./chunk-WO7KXJBI.js";
import {
  parseMemory
} from "./chunk-5TLMSQVZ.js";
import {
  runGate
} from "./chunk-R74LDECG.js";
import {
  parseShard
} from "./chunk-NAGYFROU.js";
import {
  MANIFEST_NAMES,
  findManifest,
  manifestOf
} from "./chunk-AFYOYWTH.js";
import {
  EXIT,
  conclude,
  exitStatus,
  withError
} from "./chunk-2REJQNRW.js";
import "./chunk-AXGNWHUZ.js";
import {
  writeAtomically
} from "./chunk-WGYVUUR2.js";
import "./chunk-SCKQVV72.js";
import "./chunk-XZKZJP4Y.js";
import {
  EVERY_PROPERTY,
  possibly
} from "./chunk-MNXIYBLP.js";
import "./chunk-A7MSSDOE.js";
import "./chunk-CAOKSUY5.js";
import {
  digest
} from "./chunk-BLNL6GPW.js";
import "./chunk-YPEH6F7M.js";
import "./chunk-H23HBNTP.js";
import {
  MANIFEST_LIMITS,
  parseDuration,
  walkOf
} from "./chunk-IJYDQ7KZ.js";
import {
  decodeSource
} from "./chunk-2VRHJAO3.js";
import "./chunk-IJLWXPVH.js";
import {
  causeOf,
  isWithin,
  keyOf,
  locate,
  readingKey,
  relativePath,
  withSlashes
} from "./chunk-2NQRQ7IN.js";
import {
  modelExtensionOf,
  readsOtherFiles
} from "./chunk-XSZQDBRK.js";
import "./chunk-BSDW32EW.js";
import {
  MAX_FILE_BYTES
} from "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  sequenceOf
} from "./chunk-H33NBCVU.js";
import "./chunk-6TFTRE3W.js";
import "./chunk-YSJVDKZJ.js";
import {
  renderText
} from "./chunk-U7L73YPK.js";
import "./chunk-RYNRCU6X.js";
import {
  causeOf as causeOf2,
  causeSentences,
  changedWaitsOf,
  maskedLines,
  traceLines,
  traceTable
} from "./chunk-IM35SF4G.js";
import {
  allWarnings,
  endingOf,
  failuresFirst,
  headline,
  modelNotes,
  moveOf,
  moverOf,
  obstaclesOf,
  positionOf,
  remarksOf,
  standingOf,
  stepsOf,
  stepsOfRun,
  tally,
  verdictPhrase,
  visitsOf,
  weakeningsOf
} from "./chunk-5QCZDERV.js";
import {
  count,
  duration,
  inert,
  isInteger,
  listOf,
  place,
  printable,
  printableLines,
  shortInteger,
  shorten,
  uriPath
} from "./chunk-M5WRBN55.js";
import "./chunk-VSP4CNTW.js";
import {
  isInBase
} from "./chunk-FK3JVJPU.js";
import "./chunk-64EQ3R5T.js";
import {
  distinct
} from "./chunk-MR2FOUXM.js";
import {
  groupBy
} from "./chunk-KTW3MLYA.js";
import "./chunk-IQNZY2T4.js";

// src/action/main.ts
import { setOutput as setOutput2 } from "./vendor-actions-core.js";

// src/action/github/api.ts
import { setTimeout as sleep } from "node:timers/promises";
var ATTEMPTS = 4;
var REQUEST_TIMEOUT = 3e4;
var WAIT_BUDGET = 2e5;
var WRITE_GAP = 1e3;
var PAGE = 100;
var Api = class {
  repo;
  token;
  signal;
  client;
  waited = 0;
  nextWrite = 0;
  constructor(token, repo, signal) {
    this.token = token;
    this.repo = repo;
    this.signal = signal;
  }
  read(request) {
    return this.retry(async (rest) => (await request(rest)).data);
  }
  /** The items of a listing, fetched a page at a time as they are needed. */
  async *list(request) {
    for (let page = 1; ; page++) {
      const items = await this.read((rest) => request(rest, { page, per_page: PAGE }));
      yield* items;
      if (items.length < PAGE) return;
    }
  }
  /**
   * A write that got no clear answer may have been carried out. Unless it is idempotent, give `landed`, which looks
   * for its effect before it is sent again.
   */
  write(request, landed) {
    return this.retry(async (rest, again) => {
      const found = again ? await landed?.() : void 0;
      if (found !== void 0) return found;
      await sleep(Math.max(0, this.nextWrite - Date.now()), void 0, { signal: this.signal });
      this.nextWrite = Date.now() + WRITE_GAP;
      return (await request(rest)).data;
    });
  }
  async retry(send) {
    this.client ??= this.connect();
    const rest = await this.client;
    for (let attempt = 0; ; attempt++) {
      try {
        return await send(rest, attempt > 0);
      } catch (error2) {
        const wait = retryDelay(error2, attempt, Date.now());
        if (wait === void 0 || attempt + 1 === ATTEMPTS || this.waited + wait > WAIT_BUDGET) throw error2;
        this.waited += wait;
        await sleep(wait, void 0, { signal: this.signal });
      }
    }
  }
  async connect() {
    if (this.token === "") throw new Error("the 'token' input is empty");
    const { getOctokit } = await import("./vendor-actions-github.js");
    const octokit = getOctokit(this.token, { userAgent: "ltl-gate" });
    octokit.hook.before("request", (options) => {
      options.request.signal = AbortSignal.any([this.signal, AbortSignal.timeout(REQUEST_TIMEOUT)]);
    });
    return octokit.rest;
  }
};
function retryDelay(failure, attempt, now) {
  const headers = failure.response?.headers ?? {};
  if (!isRateLimit(failure)) return (failure.status ?? 0) >= 500 ? 1e3 * 3 ** attempt : void 0;
  const [after, reset] = [Number(headers["retry-after"]), Number(headers["x-ratelimit-reset"])];
  if (after >= 0) return 1e3 * after;
  if (headers["x-ratelimit-remaining"] === "0" && reset > 0) return Math.max(0, 1e3 * reset - now) + 1e3;
  return 6e4 * 2 ** attempt;
}
function isRateLimit({ status, message = "", response }) {
  const { "retry-after": after, "x-ratelimit-remaining": remaining } = response?.headers ?? {};
  return status === 429 || status === 403 && (after !== void 0 || remaining === "0" || /rate limit/i.test(message));
}
function lacksPermission(error2) {
  const { status, message = "" } = error2;
  return status === 403 && /not accessible by/i.test(message);
}
function isGone(error2) {
  return error2.status === 404;
}

// src/action/base/commit.ts
async function baseCommit(context, checkedOut, history) {
  const { event } = context;
  switch (event.kind) {
    case "pull-request": {
      const [first, second] = checkedOut === event.head ? [] : await history.parents(checkedOut);
      const isMerge = second === event.head || checkedOut === event.merged && first !== void 0;
      return isMerge ? first : history.mergeBase(event.base, event.head);
    }
    case "merge-queue":
      return event.base;
    case "push":
      return baseOfPush(context, event, history);
    default:
      return void 0;
  }
}
async function baseOfPush(context, { before, head }, history) {
  const { onDefaultBranch, defaultBranch } = context;
  if (onDefaultBranch || !defaultBranch) return before;
  if (before === void 0) return history.mergeBase(defaultBranch, head);
  const fork = await history.mergeBase(defaultBranch, head).catch(() => void 0);
  if (fork === void 0) return before;
  const isAncestor = async (one, other) => await history.mergeBase(one, other).catch((error2) => isGone(error2) || Promise.reject(error2)) === one;
  return await isAncestor(before, head) && await isAncestor(fork, before) ? before : fork;
}

// src/action/acceptance/label.ts
function isLabel({ inputs }, name) {
  return name?.toLowerCase() === inputs.weakeningLabel.toLowerCase();
}
async function timesOf(job, issue_number) {
  const { api } = job;
  const times = { added: 0, forced: 0, retargeted: 0 };
  for await (const each of api.list((rest, page) => rest.issues.listEvents({ ...api.repo, issue_number, ...page }))) {
    const time = Date.parse(each.created_at);
    if (each.event === "labeled" && "label" in each && isLabel(job, each.label.name))
      times.added = Math.max(times.added, time);
    if (each.event === "head_ref_force_pushed") times.forced = Math.max(times.forced, time);
    if (each.event === "base_ref_changed") times.retargeted = Math.max(times.retargeted, time);
  }
  return times;
}
async function pushedAt({ api }, { repo: { full_name }, ref, sha: sha2 }) {
  const [owner = "", repo = ""] = full_name.split("/");
  const pushes = await api.read((rest) => rest.repos.listActivities({ owner, repo, ref: `refs/heads/${ref}` }));
  const push = pushes.find(({ after }) => after === sha2);
  return push === void 0 ? Infinity : Date.parse(push.timestamp);
}
async function consentOf(job, pull_number, event) {
  const { api } = job;
  const { labels, head } = await api.read((rest) => rest.pulls.get({ ...api.repo, pull_number }));
  if (!labels.some(({ name }) => isLabel(job, name))) return "absent";
  if (event?.action === "labeled" && isLabel(job, event.label)) return "given";
  const { added, forced, retargeted } = await timesOf(job, pull_number);
  if (!(added > retargeted) || event !== void 0 && event.head !== head.sha) return "outdated";
  if (!head.repo && event === void 0) return "given";
  const pushedBy = event?.pushedBy ?? Date.parse(head.repo.pushed_at ?? "");
  if (pushedBy >= forced && added > pushedBy) return "given";
  if (pushedBy >= forced && event?.action === "synchronize") return "outdated";
  return head.repo && added > await pushedAt(job, head) ? "given" : "outdated";
}

// src/action/acceptance/pulls.ts
import { setTimeout as sleep2 } from "node:timers/promises";
var MAX_COMMITS = 50;
var WAITS = [1e3, 3e3, 9e3];
async function pullsOfCommit({ api, context }, { head: pushed, branch }, commit_sha) {
  const query = { ...api.repo, commit_sha, per_page: 100 };
  const pulls = await api.read((rest) => rest.repos.listPullRequestsAssociatedWithCommit(query));
  return pulls.filter(
    ({ merged_at, head, base }) => merged_at === null ? !context.onDefaultBranch && head.sha === pushed && head.ref === branch && head.repo?.id === base.repo.id : base.ref === branch
  ).map(({ number: number2 }) => number2);
}
async function pullsOfPush(job, event, base) {
  const { api, signal } = job;
  const basehead = `${base}...${event.head}`;
  const { commits } = await api.read((rest) => rest.repos.compareCommitsWithBasehead({ ...api.repo, basehead }));
  const firstParents = new Map(commits.map(({ sha: sha2, parents }) => [sha2, parents[0]?.sha ?? ""]));
  const [numbers, waits] = [/* @__PURE__ */ new Set(), [...WAITS]];
  for (let [commit, seen] = [event.head, 0]; firstParents.has(commit); commit = firstParents.get(commit)) {
    if (++seen > MAX_COMMITS) return [];
    let own = await pullsOfCommit(job, event, commit);
    while (own.length === 0 && waits.length > 0) {
      await sleep2(waits.shift(), void 0, { signal });
      own = await pullsOfCommit(job, event, commit);
    }
    if (own.length === 0) return [];
    for (const number2 of own) numbers.add(number2);
  }
  return [...numbers];
}

// src/action/acceptance/accept.ts
async function withAcceptance(job, report) {
  const { passed: _, weakened = [], ...rest } = report;
  const label = job.inputs.weakeningLabel;
  const isGuarded = ({ blocking, acceptedBy }) => blocking || acceptedBy !== void 0;
  if (!weakened.some(isGuarded)) return report;
  const consent = await consentToEvent(job).catch((error2) => {
    const notice3 = `Could not look for the label '${label}' (${causeOf(error2)}), for which the token needs 'pull-requests: read' and 'contents: read'.`;
    if (!job.inputs.shard) job.log.annotate("warning", notice3);
    job.notices.push(notice3);
    return "absent";
  });
  const isAccepted = consent === "given";
  const notice2 = isAccepted ? `The label '${label}' accepts ${count(weakened.filter(isGuarded).length, "weakening")}.` : adviceOf(job, consent);
  job.log.info(notice2);
  job.notices.push(notice2);
  const judged = { blocking: !isAccepted, acceptedBy: isAccepted ? label : void 0 };
  return conclude({ ...rest, weakened: weakened.map((each) => isGuarded(each) ? { ...each, ...judged } : each) });
}
async function consentToEvent(job) {
  const { context, checkedOut, history } = job;
  const { event } = context;
  if (event.kind === "pull-request") return consentOf(job, event.number, event);
  if (event.kind === "merge-queue" && event.number !== void 0) return consentOf(job, event.number);
  if (event.kind !== "push") return "absent";
  const base = await baseCommit(context, checkedOut, history);
  const consents = [];
  for (const number2 of base === void 0 ? [] : await pullsOfPush(job, event, base))
    consents.push(await consentOf(job, number2));
  return consents.find((each) => each === "outdated") ?? consents.find((each) => each === "given") ?? "absent";
}
function adviceOf({ context, inputs }, consent) {
  const label = `the label '${inputs.weakeningLabel}'`;
  const rerun = "Re-run the job afterwards, unless the workflow runs on 'labeled'.";
  if (consent === "outdated") {
    return `The pull request changed after ${label} was added. To accept it as it is, remove the label and add it again. ${rerun}`;
  }
  return context.event.kind === "pull-request" ? `If the weakening is meant, a maintainer can accept it by adding ${label} to the pull request. ${rerun}` : `A weakening passes here only if it came by a pull request into this branch that has ${label}.`;
}

// src/action/job.ts
import { existsSync, lstatSync as lstatSync2 } from "node:fs";
import { isAbsolute, join as join3, resolve } from "node:path";

// src/action/base/git.ts
import { execFile } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
function git(folder, args, input = "") {
  const settings = ["--git-dir", join(folder, ".git"), "-c", "protocol.allow=never"];
  const env = { ...process.env, GIT_NO_LAZY_FETCH: "1" };
  return new Promise((resolve3) => {
    const child = execFile(
      "git",
      [...settings, ...args],
      // Windows looks for the program in the working directory first, so that must not be the checkout.
      { cwd: tmpdir(), env, encoding: "buffer", maxBuffer: 2 ** 29, timeout: 6e4 },
      (error2, stdout) => resolve3(error2 ? void 0 : stdout)
    );
    child.stdin?.on("error", () => {
    }).end(input);
  });
}
async function gitLine(folder, args) {
  return (await git(folder, args))?.toString().trimEnd();
}
async function gitObjects(folder, ids) {
  const listing = ["rev-list", "--objects", "--no-object-names", "--missing=allow-any", "--ignore-missing", "--stdin"];
  const wanted = ids.map((id) => `${id}
`).join("");
  const present = (await git(folder, listing, wanted))?.toString() ?? wanted;
  const output = await git(folder, ["cat-file", "--batch"], present) ?? Buffer.alloc(0);
  const objects = /* @__PURE__ */ new Map();
  for (let at = 0; at < output.length; ) {
    const end = output.indexOf("\n", at);
    const [id, , size] = output.toString("latin1", at, end).split(" ");
    at = end + 1;
    if (size === void 0) continue;
    objects.set(id, output.subarray(at, at + Number(size)));
    at += Number(size) + 1;
  }
  return objects;
}

// src/action/base/history.ts
import { createHash } from "node:crypto";
import { lstatSync, readFileSync, readlinkSync } from "node:fs";
import { join as join2 } from "node:path";
function entryOf(path, id, mode) {
  return { path, id, kind: mode === "120000" ? "link" : mode === "160000" ? "submodule" : "file" };
}
function isBlob(id, content) {
  const hash = createHash(id.length === 40 ? "sha1" : "sha256");
  return hash.update(`blob ${content.length}\0`).update(content).digest("hex") === id;
}
var History = class {
  constructor(folder, api) {
    this.folder = folder;
    this.api = api;
  }
  folder;
  api;
  listings = /* @__PURE__ */ new Map();
  blobs = /* @__PURE__ */ new Map();
  async parents(commit) {
    const header = (await gitLine(this.folder, ["cat-file", "commit", commit]))?.split("\n\n")[0];
    if (header !== void 0) return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]);
    const { parents } = await this.api.read((rest) => rest.git.getCommit({ ...this.api.repo, commit_sha: commit }));
    return parents.map(({ sha: sha2 }) => sha2);
  }
  /** `base` is a commit, or a branch of the remote. */
  async mergeBase(base, head) {
    const local = /^[0-9a-f]{40,}$/.test(base) ? base : `refs/remotes/origin/${base}`;
    const found = await gitLine(this.folder, ["merge-base", local, head]);
    if (found) return found;
    const comparison = await this.api.read(
      (rest) => rest.repos.compareCommitsWithBasehead({ ...this.api.repo, basehead: `${base}...${head}`, per_page: 1 })
    );
    return comparison.merge_base_commit.sha;
  }
  /** Every file of a commit, by path. Unlike the listings of changed files, this is never cut short in silence. */
  files(commit) {
    if (!this.listings.has(commit)) this.listings.set(commit, this.list(commit));
    return this.listings.get(commit);
  }
  /** Contents by id, as far as they cost no request. Even a shallow clone has every file that the change left alone. */
  async atHand(entries) {
    const lacking = () => entries.filter(({ id }) => !this.blobs.has(id));
    const ids = [...new Set(lacking().map(({ id }) => id))];
    if (ids.length > 0) for (const [id, content] of await gitObjects(this.folder, ids)) this.blobs.set(id, content);
    for (const entry of lacking()) {
      const content = this.onDisk(entry);
      if (content && isBlob(entry.id, content)) this.blobs.set(entry.id, content);
    }
    return this.blobs;
  }
  /** Contents by id. Each one that is not at hand costs a request. */
  async contents(entries) {
    await this.atHand(entries);
    for (const { id } of entries) {
      if (this.blobs.has(id)) continue;
      const { content } = await this.api.read((rest) => rest.git.getBlob({ ...this.api.repo, file_sha: id }));
      this.blobs.set(id, Buffer.from(content, "base64"));
    }
    return this.blobs;
  }
  /** What the checkout has at an entry's path, which may be another version. */
  onDisk({ path }) {
    try {
      const file = join2(this.folder, path);
      const stats = lstatSync(file);
      if (stats.isSymbolicLink()) return readlinkSync(file, "buffer");
      return stats.isFile() && stats.size <= MAX_FILE_BYTES ? readFileSync(file) : void 0;
    } catch {
      return void 0;
    }
  }
  async list(commit) {
    const listing = await git(this.folder, ["ls-tree", "-r", "-z", "--full-tree", commit]);
    const lines = listing && [...listing.toString().matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)];
    const entries = lines?.map(([, mode, id, path]) => entryOf(path, id, mode)) ?? await this.remote(commit, "");
    return new Map(entries.filter(({ path }) => !path.split(/[\\/]/).includes("..")).map((each) => [each.path, each]));
  }
  async remote(id, prefix) {
    const list = (options) => this.api.read((rest) => rest.git.getTree({ ...this.api.repo, tree_sha: id, ...options }));
    const whole = await list({ recursive: "1" });
    const { tree, truncated } = whole.truncated ? await list({}) : whole;
    if (truncated) throw new Error(`the folder '${prefix}' has more files than the API lists`);
    const files = [];
    for (const { path, sha: sha2, type, mode } of tree) {
      if (type !== "tree") files.push([entryOf(prefix + path, sha2, mode)]);
      else if (whole.truncated) files.push(await this.remote(sha2, `${prefix}${path}/`));
    }
    return files.flat();
  }
};

// src/action/context.ts
import { readFileSync as readFileSync2 } from "node:fs";
import { tmpdir as tmpdir2 } from "node:os";
import * as z from "./vendor-zod-mini.js";
var sha = z.string().check(z.regex(/^[0-9a-f]{40,64}$/));
var side = z.object({
  sha,
  repo: z.nullish(z.object({ full_name: z.string(), pushed_at: z.optional(z.unknown()) }))
});
var payloadSchema = z.object({
  repository: z.nullish(z.object({ default_branch: z.optional(z.string()) })),
  pull_request: z.optional(
    z.object({
      number: z.number(),
      head: side,
      base: side,
      updated_at: z.nullish(z.string()),
      merged: z.nullish(z.boolean())
    })
  ),
  action: z.nullish(z.string()),
  label: z.nullish(z.object({ name: z.string() })),
  merge_group: z.optional(z.object({ head_sha: sha, base_sha: sha, head_ref: z.optional(z.string()) })),
  before: z.nullish(sha)
});
function readContext() {
  const { env } = process;
  const payload = payloadSchema.parse(
    env.GITHUB_EVENT_PATH ? JSON.parse(readFileSync2(env.GITHUB_EVENT_PATH, "utf8")) : {}
  );
  const { GITHUB_EVENT_NAME: eventName = "", GITHUB_SHA: sha2 = "", GITHUB_REPOSITORY: repository = "" } = env;
  const [owner = "", repo = ""] = repository.split("/");
  const serverUrl = env.GITHUB_SERVER_URL ?? "https://github.com";
  const defaultBranch = payload.repository?.default_branch;
  const attempt = Number(env.GITHUB_RUN_ATTEMPT) || 1;
  return {
    eventName,
    event: eventOf(eventName, payload, sha2, env.GITHUB_REF ?? ""),
    sha: sha2,
    defaultBranch,
    onDefaultBranch: eventName === "schedule" || env.GITHUB_REF === `refs/heads/${defaultBranch}`,
    repo: { owner, repo },
    serverUrl,
    runUrl: `${serverUrl}/${repository}/actions/runs/${env.GITHUB_RUN_ID}`,
    attempt,
    attemptId: `${env.GITHUB_RUN_ID}/${attempt}`,
    isHosted: env.RUNNER_ENVIRONMENT === "github-hosted",
    workspace: env.GITHUB_WORKSPACE ?? process.cwd(),
    temp: env.RUNNER_TEMP ?? tmpdir2()
  };
}
function eventOf(name, payload, sha2, ref) {
  const { pull_request: pull, merge_group: group, before } = payload;
  if (pull) {
    const { number: number2, head, base } = pull;
    const action = payload.action ?? void 0;
    const times = [pull.updated_at, head.repo?.pushed_at].map((time) => Date.parse(String(time))).filter(Number.isFinite);
    return {
      kind: "pull-request",
      number: number2,
      head: head.sha,
      base: base.sha,
      fork: head.repo?.full_name !== base.repo?.full_name,
      action,
      label: payload.label?.name,
      pushedBy: Math.min(...action === "synchronize" ? times.slice(0, 1) : times),
      merged: pull.merged && name === "pull_request" ? sha2 : void 0
    };
  }
  if (group) {
    const number2 = Number(/\/pr-(\d+)-[0-9a-f]+$/.exec(group.head_ref ?? "")?.[1]) || void 0;
    return { kind: "merge-queue", head: group.head_sha, base: group.base_sha, number: number2 };
  }
  if (/^(pull_request|merge_group)/.test(name)) throw new InputError(`The ${name} event names no commits to compare.`);
  const earlier = before && /[^0]/.test(before) ? before : void 0;
  if (name === "push") return { kind: "push", head: sha2, before: earlier, branch: /^refs\/heads\/(.+)/.exec(ref)?.[1] };
  return { kind: name === "schedule" ? "schedule" : "other" };
}

// src/action/inputs.ts
import { getInput } from "./vendor-actions-core.js";
var DEFAULT_MANIFEST = MANIFEST_NAMES[0];
var MAX_NAME = 100;
var MAX_RETENTION_DAYS = 400;
function readInputs() {
  const inputs = {
    manifest: read("manifest", withSlashes) ?? DEFAULT_MANIFEST,
    name: read("name", parseName),
    token: getInput("token"),
    timeout: read("timeout", parseDuration),
    deadline: read("deadline", parseDuration),
    memory: read("memory", parseMemory),
    failOnExisting: read("fail-on-existing", parseBoolean) ?? true,
    failOnWeakening: read("fail-on-weakening", parseBoolean) ?? false,
    weakeningLabel: read("weakening-label", parseName) ?? "accept-weakening",
    comment: read("comment", parseBoolean) ?? true,
    trackingIssue: read("tracking-issue", parseBoolean) ?? false,
    cache: read("cache", parseBoolean) ?? true,
    upload: read("upload", parseBoolean) ?? true,
    retentionDays: read("retention-days", parseDays),
    shard: read("shard", parseShard),
    merge: read("merge", parseBoolean) ?? false,
    shardReports: read("shard-reports", String)
  };
  if (inputs.merge && inputs.shard) {
    throw new InputError("Inputs 'shard' and 'merge' exclude each other. Merge in a job that needs the shards' job.");
  }
  if (inputs.shardReports && !inputs.merge) throw new InputError("Input 'shard-reports' needs 'merge: true'.");
  if (inputs.merge && inputs.failOnWeakening) {
    throw new InputError("Input 'fail-on-weakening' would have no effect beside 'merge'. Set it on the shards.");
  }
  return inputs;
}
function read(name, parse) {
  const text2 = getInput(name);
  try {
    return text2 === "" ? void 0 : parse(text2);
  } catch (error2) {
    throw new InputError(`Input '${name}': ${causeOf(error2)}`);
  }
}
function parseBoolean(text2) {
  if (!/^(true|false)$/i.test(text2)) throw new InputError(`'${text2}' is neither true nor false.`);
  return text2.toLowerCase() === "true";
}
function parseName(text2) {
  if (text2.length > MAX_NAME || new RegExp("\\p{Cc}", "u").test(text2)) {
    throw new InputError(`It must be one line of at most ${MAX_NAME} characters.`);
  }
  return text2;
}
function parseDays(text2) {
  if (!/^[1-9]\d*$/.test(text2) || Number(text2) > MAX_RETENTION_DAYS) {
    throw new InputError(`'${text2}' is not a whole number of days from 1 to ${MAX_RETENTION_DAYS}.`);
  }
  return Number(text2);
}

// src/action/job.ts
async function startJob(log2, signal) {
  const inputs = readInputs();
  for (const name of ["INPUT_TOKEN", "GITHUB_TOKEN", "GH_TOKEN"]) delete process.env[name];
  const context = readContext();
  const { workspace } = context;
  const path = resolve(workspace, inputs.manifest);
  const given = relativePath(workspace, path);
  if (given.split("/")[0] === ".." || isAbsolute(given)) {
    throw new InputError(`Input 'manifest': '${inputs.manifest}' is outside the workspace.`);
  }
  const root = (inputs.merge ? void 0 : cloneAround(workspace, given)) ?? workspace;
  const head = inputs.merge ? void 0 : await gitLine(root, ["rev-parse", "--verify", "HEAD"]);
  const api = new Api(inputs.token, context.repo, signal);
  return {
    inputs,
    context,
    log: log2,
    api,
    history: new History(root, api),
    signal,
    root,
    manifest: relativePath(root, path),
    checkedOut: head ?? context.sha,
    isClone: head !== void 0,
    id: idOf(inputs.name, given),
    notices: []
  };
}
function idOf(name, manifest) {
  const words = name?.match(/[A-Za-z0-9]+/g) ?? [];
  const parts = [
    "ltl-gate",
    ...words,
    ...name === void 0 || name === words.join("-") ? [] : [digest(name).slice(0, 8)],
    ...manifest === DEFAULT_MANIFEST ? [] : [digest(manifest).slice(0, 8)]
  ];
  return parts.join("-");
}
function cloneAround(workspace, path) {
  let folder = workspace;
  for (const step of path.split("/")) {
    if (existsSync(join3(folder, ".git"))) return folder;
    folder = join3(folder, step);
    if (!existsSync(folder) || !lstatSync2(folder).isDirectory()) return void 0;
  }
  return existsSync(join3(folder, ".git")) ? folder : void 0;
}

// src/action/log.ts
import { endGroup, error, info, notice, startGroup, warning } from "./vendor-actions-core.js";
var SLOTS = 10;
var COMMANDS = { error, warning, notice };
var MAX_MESSAGE = 4096;
var Log = class {
  used = { error: 0, warning: 0, notice: 0 };
  info(text2) {
    info(defuse(text2));
  }
  group(title, text2) {
    startGroup(title);
    this.info(text2);
    endGroup();
  }
  hasRoom(level) {
    return this.used[level] < SLOTS;
  }
  annotate(level, message, properties = {}) {
    this.used[level]++;
    COMMANDS[level](shorten(defuse(message), MAX_MESSAGE), {
      ...properties,
      title: defuse(properties.title ?? "ltl-gate")
    });
  }
  /** Runs a step that the verdict does not depend on. Its failure is a warning. */
  async attempt(what, step) {
    try {
      return await step();
    } catch (failure) {
      this.annotate("warning", `Could not ${what}: ${causeOf(failure)}`);
      return void 0;
    }
  }
};
function defuse(text2) {
  return printableLines(text2).map(inert).join("\n");
}

// src/action/publish.ts
import { once } from "node:events";
import { mkdtemp as mkdtemp2 } from "node:fs/promises";
import { join as join5 } from "node:path";
import { setTimeout as sleep3 } from "node:timers/promises";
import { setOutput, summary } from "./vendor-actions-core.js";

// src/report/annotations.ts
var LINES_PER_RESULT = 25;
function annotationsOf(report) {
  const failures = failuresFirst(report).filter((result) => !result.passed);
  const verdicts = [
    ...(report.errors ?? []).map(({ message, position }) => annotation("error", "ltl-gate", message, position)),
    ...failures.map((result) => onProperty(result, report)),
    ...weakeningsOf(report).map((weakening) => {
      const { blocking, model, property, message, position } = weakening;
      const text2 = [message, ...maskedLines(weakening, { rows: 12, width: 60 })].join("\n");
      return annotation(blocking ? "error" : "warning", `${property} in ${model}: weakened`, text2, position);
    })
  ];
  const warnings = allWarnings(report).map(
    ({ subject, message, position }) => annotation("warning", subject, message, position)
  );
  const lines = failures.flatMap((result) => onModel(result, report).map((line, rank) => ({ line, rank }))).sort((a, b) => a.rank - b.rank).map(({ line }) => line);
  const ranked = [...verdicts, ...lines, ...warnings];
  return distinct(
    ["error", "warning", "notice"].flatMap((level) => ranked.filter((each) => each.level === level)),
    // One bad model gives each of its properties the same error.
    ({ level, title, message, position }) => JSON.stringify([level, title, message, position && place(position)])
  );
}
function annotation(level, title, message, position) {
  return {
    level,
    title: shorten(inert(printable(title)), 200),
    message: shorten(
      printableLines(message.trim() || title).map(inert).join("\n"),
      4e3
    ),
    position
  };
}
function onProperty(result, report) {
  const level = result.blocking ? "error" : "warning";
  if (result.verdict === "error")
    return annotation(level, `${result.model}: error`, result.reason ?? "", positionOf(result));
  const remarks = remarksOf(result).map((remark) => ` (${remark})`);
  const steps = stepsOf(result, report);
  const trace = traceLines(result.counterexample, steps, { rows: 12, width: 60 });
  const message = [
    ...causeSentences(result, report, steps).map((sentence) => shorten(sentence, 600)),
    `${shorten(result.ltl, 500)}: ${verdictPhrase(result)}${remarks.join("")}.`,
    ...result.description ? [shorten(result.description, 600)] : [],
    ...trace.length > 0 ? ["", ...trace] : []
  ];
  const title = `${result.property} in ${result.model}: ${verdictPhrase(result)}`;
  return annotation(level, title, message.join("\n"), result.position);
}
function onModel(result, report) {
  const { property, counterexample } = result;
  if (result.divergence !== void 0 && counterexample?.waiting?.length) {
    const message = [counterexample.explanation, ...counterexample.waiting.map((each) => each.message)].join("\n");
    const level = result.blocking ? "error" : "warning";
    return [annotation(level, `${property}: the log diverges here`, message, counterexample.waiting[0].position)];
  }
  const obstacles = obstaclesOf(result).map(
    (position) => annotation("notice", `${property}: in the way of a proof`, `${property} is unknown. ${result.reason}`, position)
  );
  const waits = [...groupBy(counterexample?.waiting ?? [], ({ position }) => place(position)).values()].map((group) => {
    const title = `${property}: ${counterexample.deadlock ? "deadlock" : "no progress"} here`;
    return annotation("notice", title, group.map(({ message }) => message).join("\n"), group[0].position);
  });
  const changed = changedWaitsOf(result, report).map(({ position }) => {
    const message = `A run that violates ${property} waits at this transition, which this change added or edited.`;
    return annotation("warning", `${property}: changed transition that does not fire`, message, position);
  });
  const last = (result.counterexample?.states.length ?? 0) - 2;
  const weight = ({ edited, inLoop, steps }) => edited ? 2 : inLoop || result.counterexample?.kind === "bad-prefix" && steps.at(-1).index >= last ? 1 : 0;
  const visits = visitsOf(stepsOf(result, report), ({ file, line }) => `${file}:${line}`).sort((a, b) => weight(b) - weight(a)).map((visit) => onVisit(result, visit));
  return [...obstacles, ...changed, ...waits, ...visits].slice(0, LINES_PER_RESULT);
}
function onVisit(result, { transition, steps, inLoop, edited }) {
  const taking = (some) => {
    const movers = distinct(some.flatMap(({ state }) => moverOf(state) ?? []));
    const numbers = listOf(some.map((step) => shortInteger(`${step.number}`)));
    return `step${some.length > 1 ? "s" : ""} ${numbers}${movers.length > 0 ? ` (${listOf(movers)})` : ""}`;
  };
  const [stem, loop] = [steps.filter((step) => !step.inLoop), steps.filter((step) => step.inLoop)];
  const when = [
    stem.length > 0 && `at ${taking(stem)}`,
    inLoop && `at ${taking(loop)} of the loop that goes on for ever`
  ].filter(Boolean);
  const starved = inLoop ? result.counterexample?.starved ?? [] : [];
  const message = [
    `A run that violates ${result.property} passes here ${when.join(", and ")}.`,
    starved.length > 0 ? ` Never moving in that loop: ${listOf(starved)}.` : "",
    edited ? " This change added or edited the transition." : ""
  ];
  const title = `${result.property}: ${edited ? "changed transition in" : inLoop ? "loop of" : "step of"} the violating run`;
  return annotation(edited ? "warning" : "notice", title, message.join(""), transition.position);
}

// src/report/markdown-escape.ts
var ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "|": "&#124;", "`": "&#96;" };
var LINKED = /[@#](?=\S)|\bGH(?=-\d)|\bwww(?=\.)|:(?=\/\/|[\w+-]+:)/gi;
function prose(text2, length = 1e3) {
  return shorten(printable(text2).trim(), length).replace(LINKED, "$&\u2060").replace(/[&<>|`\\*_[\]~$]/g, (char) => ENTITIES[char] ?? `\\${char}`).replace(/^[#+=-]/, "\\$&").replace(/^(\d+)([.)])/, "$1\\$2").replaceAll("\u2060", "&#8288;");
}
function code(text2, length = 200) {
  const shown = shorten(printable(text2).trim(), length);
  return /^$|[`|@#]|<[A-Za-z!/?]/.test(shown) ? `<code>${prose(shown, Infinity)}</code>` : `\`${shown}\``;
}
function link(label, url) {
  if (url === void 0) return label;
  const encode = (char) => `%${char.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `[${label}](${url.replace(/[\p{Cc} ()<>|\\`]/gu, encode)})`;
}

// src/report/mermaid.ts
function text(raw) {
  return raw.replace(/[^\p{L}\p{N} _.,=()[\]→…-]/gu, (char) => `#${char.codePointAt(0)};`).trim() || "#32;";
}
function mermaidOf({ processes, events }) {
  const everyone = `p0,p${processes.length - 1}`;
  const lines = processes.map((name, i) => `participant p${i} as ${text(name)}`);
  let inLoop = false;
  for (const { step, gap, process: process2, lines: deed, arrows, sends } of events) {
    const said = [
      ...gap ? [`Note over ${everyone}: ${text(gap)}`] : [],
      ...step.inLoop && !inLoop ? ["loop for ever"] : [],
      ...arrows.map((arrow) => `p${arrow.from}-->>p${process2}: ${text(arrow.text)}`)
    ];
    inLoop = step.inLoop;
    const marks = step.marks.filter((mark) => mark !== "loop starts");
    if (marks.length > 0) said.push(`Note over ${everyone}: ${text(marks.join(", "))}`);
    const where = process2 === void 0 ? everyone : `p${process2}`;
    if (deed.length > 0) said.push(`Note over ${where}: ${deed.map(text).join("<br>")}`);
    lines.push(...said, ...sends.map((message) => `p${message.from}->>p${message.to}: ${text(message.text)}`));
  }
  if (inLoop) lines.push("end");
  return ["```mermaid", "sequenceDiagram", ...lines.map((line) => `  ${line}`), "```"].join("\n");
}

// src/report/markdown-result.ts
var ICONS = { fail: "\u274C", warn: "\u26A0\uFE0F", pass: "\u2705" };
function sourceLink(label, position, { sourceUrl }) {
  const { file, line } = position;
  const outside = file.startsWith("../") || isInBase(position);
  return link(label, sourceUrl && !outside ? `${sourceUrl.replace(/\/$/, "")}/${uriPath(file)}#L${line}` : void 0);
}
function placeLink(position, links) {
  return sourceLink(code(`${position.file}:${position.line}:${position.column}`), position, links);
}
function located({ message, position }, links) {
  return (position ? `${placeLink(position, links)}: ` : "") + prose(message);
}
function tableRow(cells) {
  return `| ${cells.join(" | ")} |`;
}
function paragraph({ message, position }, links) {
  const [first, ...rest] = message.trim().split("\n", 30);
  return [located({ message: first, position }, links), ...rest.map((line) => prose(line))].join("<br>");
}
function assumingOf({ assumptions = [] }) {
  const quoted = assumptions.map((assumption) => code(assumption));
  return quoted.length > 0 ? `assuming ${listOf(quoted, 4)}` : void 0;
}
function failureSection(result, report, links, { rows, diagrams }) {
  const { counterexample: run, position } = result;
  const steps = stepsOf(result, report);
  const { changed, why, waits } = causeOf2(result, report, steps, Math.max(2, rows / 2));
  const edited = changed.map((transition) => `${placeLink(transition.position, links)} ${code(transition.text)}`);
  const obstacles = obstaclesOf(result).map((each) => placeLink(each, links));
  const remarks = remarksOf(result).map((remark) => `**${remark}**`);
  const formula = [result.ltl && code(result.ltl, 500), assumingOf(result)].filter(Boolean);
  const sequence = run && diagrams && sequenceOf(run, steps, 2 * rows);
  const downloads = [
    links.artifactUrl && link("Full trace", links.artifactUrl),
    links.reportUrl && link("Step through it", links.reportUrl)
  ];
  return [
    `### ${ICONS[standingOf(result)]} ${code(result.property)} in ${code(result.model)}: ${verdictPhrase(result)}`,
    edited.length > 0 && `**Changed:** ${listOf(edited, 5)}`,
    why && paragraph({ message: why, position: result.verdict === "error" ? positionOf(result) : void 0 }, links),
    waits.map((wait) => `- ${prose(wait.message)}${wait.position ? ` (${placeLink(wait.position, links)})` : ""}`).join("\n"),
    obstacles.length > 0 && `In the way of a proof: ${listOf(obstacles)}`,
    result.proof?.length && `Proof: ${prose(result.proof[0])}`,
    [formula.join(" "), position && placeLink(position, links), ...remarks].filter(Boolean).join(" \xB7 "),
    result.description && prose(result.description),
    run && rows > 0 && traceSection(run, steps, links, rows),
    sequence && `<details><summary>Sequence diagram</summary>

${mermaidOf(sequence)}

</details>`,
    run && downloads.filter(Boolean).join(" \xB7 ")
  ].filter(Boolean).join("\n\n");
}
function traceSection(run, steps, links, rows) {
  const table = traceTable(run, steps, { rows, width: 80 });
  const hasSets = table.rows.some(({ sets, details }) => sets !== "" || details.length > 0);
  const names = table.columns.map(
    ({ kind, heading: heading2 }) => kind === "function" || kind === "location" ? heading2.replace(/^./, (first) => first.toUpperCase()) : code(heading2)
  );
  const heading = ["Step", ...names, "Next", ...hasSets ? ["Also sets"] : [], ""];
  const lines = table.rows.flatMap(({ step, gap, number: number2, cells, sets, details, marks }) => {
    const { transition, line, edited, state } = step;
    const next = [
      moveOf(state) !== void 0 && code(moveOf(state), 60),
      line !== void 0 && sourceLink(prose(line), transition.position, links),
      state.function !== void 0 && transition && code(transition.text, 40),
      edited && "**(changed)**"
    ];
    const row = tableRow([
      `${step.inLoop ? "\u21BB " : ""}${number2}`,
      ...cells.map(({ text: text2, changed }) => {
        const value = text2 === "" || isInteger(text2) ? text2 : code(text2);
        return changed && value !== "" ? `**${value}**` : value;
      }),
      next.filter(Boolean).join(" "),
      ...hasSets ? [[...details.map((detail) => code(detail, 240)), ...sets ? [code(sets)] : []].join("<br>")] : [],
      prose(marks.join(", "))
    ]);
    return gap ? [tableRow(["\u22EE", `*${gap}*`, ...heading.slice(2).map(() => "")]), row] : [row];
  });
  const rule = heading.map((_, i) => i === 0 || table.columns[i - 1]?.isNumeric ? "--:" : "---");
  const notes = [...endingOf(run, steps), ...table.footnotes].map((note) => prose(note, 600));
  return [tableRow(heading), tableRow(rule), ...lines, "", notes.join(" ")].join("\n").trimEnd();
}

// src/report/markdown.ts
var MASKED_RUNS = 5;
function renderMarkdown(report, options) {
  const results = failuresFirst(report);
  for (const detail of stages(report, options.maxBytes)) {
    const text2 = render(report, results, options, detail);
    if (Buffer.byteLength(text2) <= options.maxBytes) return text2;
  }
  return `${headline(report)}. Everything else is left out for length.`.slice(0, Math.max(0, options.maxBytes));
}
function* stages(report, maxBytes) {
  const most = Math.ceil(maxBytes / 30);
  const failures = report.results.filter((result) => !result.passed).length;
  const lists = [report.errors, report.weakened, report.results, allWarnings(report), modelNotes(report)];
  const items = Math.min(most, Math.max(...lists.map((list) => list?.length ?? 0)));
  let detail = {
    proofs: true,
    diagrams: true,
    passing: most,
    sections: Math.min(most, failures),
    rows: 16,
    items
  };
  const less = (change) => {
    detail = { ...detail, ...change };
    return detail;
  };
  const fewer = (amount) => Math.floor(amount * 0.7);
  yield detail;
  yield less({ proofs: false, diagrams: false });
  yield less({ passing: 20 });
  yield less({ passing: 0, rows: 8 });
  while (detail.sections > 3) yield less({ sections: fewer(detail.sections) });
  while (detail.items > 10) yield less({ items: fewer(detail.items) });
  yield less({ rows: 0 });
  while (detail.sections > 0) yield less({ sections: detail.sections - 1 });
  while (detail.items > 0) yield less({ items: fewer(detail.items) });
}
function render(report, results, options, detail) {
  const omitted = [];
  const first = (items, limit, noun, plural) => {
    if (items.length > limit) omitted.push(count(items.length - limit, noun, plural));
    return items.slice(0, limit);
  };
  const list = (title, items, noun, line) => {
    const lines = first(items, detail.items, noun).map((item) => `- ${line(item)}`);
    return lines.length > 0 ? `### ${title}

${lines.join("\n")}` : "";
  };
  const failures = results.filter((result) => !result.passed);
  const sections = failures.slice(0, detail.sections);
  const listed = first(failures.slice(detail.sections), detail.items, "failure");
  if (listed.length > 0) omitted.push(`the details of ${count(listed.length, "failure")}`);
  if (detail.rows === 0 && sections.some((result) => result.counterexample)) omitted.push("the traces");
  const passes = results.filter((result) => result.passed);
  const passing = first(passes, detail.passing, "passing property", "passing properties");
  if (!detail.proofs && passing.some((result) => result.proof?.length)) omitted.push("the proofs");
  if (!detail.diagrams && sections.some(({ counterexample: run }) => run?.states.some(({ process: process2 }) => process2)))
    omitted.push("the diagrams");
  const fixed = passes.filter((result) => result.change === "fixed");
  const name = ({ property, model }) => `${code(property)} in ${code(model)}`;
  const runOf = ({ run, transitions = [] }) => {
    if (run === void 0 || !detail.diagrams) return "";
    const body = `${prose(run.explanation)}

${traceSection(run, stepsOfRun(run, transitions), options, 8)}`;
    return `

<details><summary>The run</summary>

${body}

</details>`.replace(/\n(?=.)/g, "\n  ");
  };
  const weakenings = weakeningsOf(report);
  const masked = first(
    weakenings.filter(({ run }) => run),
    detail.rows > 0 ? MASKED_RUNS : 0,
    "masked run"
  );
  const maskedRunOf = (weakening) => {
    const { run, transitions = [] } = weakening;
    if (run === void 0 || !masked.includes(weakening)) return "";
    const table = traceSection(run, stepsOfRun(run, transitions), options, detail.rows);
    return `

${prose(run.explanation)}

${table}
`.replace(/\n(?=.)/g, "\n  ");
  };
  const blocks = [
    `## ${ICONS[report.passed ? "pass" : "fail"]} ltl-gate${options.name ? ` (${prose(options.name)})` : ""}: ${headline(report).toLowerCase()}`,
    `${tally(report)}.`,
    ...first(options.notices ?? [], detail.items > 0 ? Infinity : 0, "notice").map((notice2) => `> ${prose(notice2)}`),
    list("Errors", report.errors ?? [], "error", (error2) => located(error2, options)),
    ...sections.map((result) => failureSection(result, report, options, detail)),
    listed.length > 0 && `### ${sections.length > 0 ? "More failures" : "Failures"}

${resultTable(listed, false)}`,
    list(
      "Weakened properties",
      weakenings,
      "weakening",
      (each) => `${ICONS[each.blocking ? "fail" : "warn"]} ${name(each)}: ${located(each, options)}${maskedRunOf(each)}`
    ),
    list("Fixed by this change", fixed, "fixed result", name),
    list(
      "Warnings",
      allWarnings(report),
      "warning",
      (each) => `${code(each.subject)}: ${located(each, options)}${runOf(each)}`
    ),
    passing.length > 0 && `<details${failures.length === 0 ? " open" : ""}><summary>${count(passes.length, "property passes", "properties pass")}</summary>

${resultTable(passing, detail.proofs)}

</details>`,
    list("Notes", modelNotes(report), "note", ({ note, models }) => `${code(listOf(models, 3))}: ${prose(note)}`),
    omitted.length > 0 && `*Left out for length: ${omitted.join(", ")}. The full report has everything.*`,
    [
      options.reportUrl && link("HTML report", options.reportUrl),
      options.artifactUrl && link("Traces and evidence", options.artifactUrl),
      options.runUrl && link("Workflow run", options.runUrl)
    ].filter(Boolean).join(" \xB7 ")
  ];
  return `${blocks.filter(Boolean).join("\n\n")}
`;
}
function resultTable(results, withReasons) {
  const heading = ["", "Model", "Property", "Formula", "Verdict", "Time", ...withReasons ? ["Why"] : []];
  const rows = results.map((result) => [
    ICONS[standingOf(result)],
    code(result.model),
    code(result.property) + (withReasons && result.description ? `<br>${prose(result.description, 200)}` : ""),
    [code(result.ltl, 120), assumingOf(result)].filter(Boolean).join("<br>"),
    [verdictPhrase(result), ...remarksOf(result)].join("; "),
    duration(result.seconds),
    ...withReasons ? [prose(result.proof?.[0] ?? result.counterexample?.explanation ?? "", 300)] : []
  ]);
  return [heading, heading.map(() => "---"), ...rows].map(tableRow).join("\n");
}

// src/action/annotate.ts
function listAnnotations(log2, annotations) {
  const lines = annotations.map(
    ({ level, title, position }) => printable(`${position ? `${place(position)}: ` : ""}${level}: ${title}`)
  );
  if (lines.length > 0) log2.group("All annotations", lines.join("\n"));
}
function annotateInLog(log2, annotations) {
  let omitted = 0;
  for (const { level, title, message, position } of annotations) {
    if (log2.hasRoom(level)) log2.annotate(level, message, { title, ...position && propertiesOf(position) });
    else omitted++;
  }
  return omitted;
}
function propertiesOf({ file, line, column, endLine, endColumn }) {
  const columns = line === endLine && { startColumn: column, endColumn: Math.max(column, endColumn - 1) };
  return { file, startLine: line, endLine, ...columns };
}

// src/action/artifacts.ts
import { copyFile, mkdtemp } from "node:fs/promises";
import { join as join4 } from "node:path";

// src/action/folder.ts
import { glob } from "./vendor-tinyglobby.js";
async function filesIn(folder) {
  return (await glob("**", { cwd: folder, followSymbolicLinks: false })).sort();
}

// src/action/artifacts.ts
var MAX_CLASHES = 256;
function hasArtifacts({ serverUrl }) {
  return /^github\.com$|\.ghe\.com$|\.localhost$/.test(new URL(serverUrl).hostname);
}
function withShard(name, shard) {
  return shard ? `${name}-shard-${shard.index}-of-${shard.count}` : name;
}
function artifactName(name, shard, { attempt }) {
  return withShard(name, shard) + (attempt > 1 ? `-attempt-${attempt}` : "");
}
async function uploadFolder(name, folder, { context, inputs }) {
  const files = (await filesIn(folder)).map((path) => join4(folder, path));
  return upload(
    context,
    (client, suffix) => client.uploadArtifact(name + suffix, files, folder, { retentionDays: inputs.retentionDays })
  );
}
async function uploadPage(name, page, { context, inputs }) {
  const folder = await mkdtemp(join4(context.temp, "ltl-gate-page-"));
  return upload(context, async (client, suffix) => {
    const copy = join4(folder, `${name}${suffix}.html`);
    await copyFile(page, copy);
    return client.uploadArtifact(name, [copy], folder, { skipArchive: true, retentionDays: inputs.retentionDays });
  });
}
async function upload(context, send) {
  const { default: client } = await import("./vendor-actions-artifact.js");
  for (let copy = 1; ; copy++) {
    try {
      const { id } = await send(client, copy === 1 ? "" : `-${copy}`);
      return `${context.runUrl}/artifacts/${id}`;
    } catch (error2) {
      if (!causeOf(error2).includes("(409)") || copy === MAX_CLASHES) throw error2;
    }
  }
}
async function downloadShards(name, folder) {
  const { default: client } = await import("./vendor-actions-artifact.js");
  const pattern = new RegExp(`^${name}-shard-(\\d+-of-\\d+)(?:-attempt-(\\d+))?(?:-\\d+)?$`);
  const found = (await client.listArtifacts()).artifacts.flatMap(({ id, name: name2, digest: digest2 }) => {
    const [, shard, attempt = "1"] = pattern.exec(name2) ?? [];
    return shard ? [{ id, name: name2, digest: digest2, shard, attempt: Number(attempt) }] : [];
  });
  for (const { id, name: name2, digest: digest2, shard, attempt } of found) {
    if (found.some((other) => other.shard === shard && other.attempt > attempt)) continue;
    const { digestMismatch } = await client.downloadArtifact(id, { path: join4(folder, name2), expectedHash: digest2 });
    if (digestMismatch) throw new Error(`the artifact ${name2} does not match its digest`);
  }
}

// src/action/base/head-lines.ts
import { diffArrays } from "./vendor-diff.js";
var MAX_EDITS = 5e3;
async function onHeadLines(report, history, merge, head) {
  const [merged, own] = [await history.files(merge), await history.files(head)];
  const paths = /* @__PURE__ */ new Set();
  mapPositions(report, (position) => paths.add(position.file) && position);
  const files = [...paths].flatMap((path) => merged.get(path) ?? []);
  const differing = files.filter(({ path, id }) => (own.get(path)?.id ?? id) !== id);
  const blobs = await history.contents(differing.flatMap((file) => [file, own.get(file.path)]));
  const text2 = (path, id) => decodeSource(path, blobs.get(id)).text;
  const maps = new Map(differing.map(({ path, id }) => [path, lineMap(text2(path, id), text2(path, own.get(path).id))]));
  const onHead = (position) => {
    const lineOf = (line) => maps.get(position.file)?.[line - 1] ?? line;
    return { ...position, line: lineOf(position.line), endLine: lineOf(position.endLine) };
  };
  return {
    report: mapPositions(report, onHead),
    moved: [...maps].flatMap(([path, map]) => map.slice(0, -1).some((line, i) => line !== i + 1) ? path : []),
    complete: files.every(({ path }) => own.has(path))
  };
}
function isPosition(value) {
  return "file" in value && "endLine" in value && typeof value.endLine === "number";
}
function mapPositions(value, map) {
  if (typeof value !== "object" || value === null) return value;
  if (isPosition(value)) return map(value);
  if (Array.isArray(value)) return value.map((item) => mapPositions(item, map));
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, mapPositions(part, map)]));
}
function lineMap(from, to) {
  const last = to.replace(/\n$/, "").split("\n").length;
  const changes = diffArrays(from.split("\n"), to.split("\n"), { maxEditLength: MAX_EDITS });
  if (!changes) throw new Error("the base branch changed too much of a file");
  const lines = [];
  let next = 1;
  for (const { added, removed, count: count2 } of changes) {
    for (let i = 0; i < count2; i++) {
      if (!added) lines.push(Math.min(next, last));
      if (!removed) next++;
    }
  }
  return lines;
}

// src/action/github/check.ts
import { randomUUID } from "node:crypto";

// src/action/github/marked.ts
import * as z2 from "./vendor-zod-mini.js";
var MAX_BODY = 65536;
var memoSchema = z2.object({
  /** The run and attempt that wrote the post, if the gate failed in it. */
  failedIn: z2.optional(z2.string()),
  /** In an issue: the commit that it speaks of, and the properties that it waits for. */
  commit: z2.optional(z2.string().check(z2.regex(/^[0-9a-f]+$/))),
  failing: z2.optional(z2.array(z2.string()))
});
function markerOf(id) {
  return `<!-- ${id} -->`;
}
function markedBody(id, memo, render2) {
  const hidden = `${markerOf(id)}
<!-- ${JSON.stringify(memo)} -->
`;
  return hidden + render2(MAX_BODY - hidden.length);
}
function memoOf(post) {
  try {
    return memoSchema.parse(JSON.parse(/^.*\r?\n<!-- (.*) -->/.exec(post?.body ?? "")?.[1] ?? "{}"));
  } catch {
    return {};
  }
}
async function findMarked(api, posts, id) {
  const found = [];
  let self;
  for await (const post of posts) {
    if (!post.user || !post.body?.startsWith(markerOf(id))) continue;
    if (post.user.type !== "Bot") self ??= api.read((rest) => rest.users.getAuthenticated()).catch(() => void 0);
    if (post.user.type === "Bot" || post.user.login === (await self)?.login) found.push(post);
  }
  return found;
}
var NameClash = class extends Error {
  constructor() {
    super("another gate of the same name failed in this run, and its report stands. Give each its own 'name' input.");
  }
};

// src/action/github/check.ts
var MAX_CHECK_SUMMARY = 65535;
var MAX_ANNOTATIONS = 5e3;
var BATCH = 50;
async function postCheck(api, { name, head, passed, title, summary: summary2, detailsUrl, attemptId }, annotations, delivered) {
  const placed = annotations.filter((each) => each.position !== void 0).slice(0, MAX_ANNOTATIONS);
  const output = (batch) => ({ title, summary: summary2, annotations: batch.map(toCheckAnnotation) });
  const earlier = async () => {
    const query = { ...api.repo, ref: head, check_name: name, filter: "all", per_page: 100 };
    return (await api.read((rest) => rest.checks.listForRef(query))).check_runs;
  };
  const isFailureOfThisRun = (run) => run.conclusion === "failure" && run.external_id?.startsWith(`${attemptId}/`) === true;
  if (passed && (await earlier()).some(isFailureOfThisRun)) throw new NameClash();
  const external_id = `${attemptId}/${randomUUID()}`;
  const first = placed.slice(0, BATCH);
  const state = { status: "completed", conclusion: passed ? "success" : "failure" };
  const fields = { ...api.repo, ...state, name, head_sha: head, external_id, details_url: detailsUrl };
  const { id } = await api.write(
    (rest) => rest.checks.create({ ...fields, output: output(first) }),
    async () => (await earlier()).find((run) => run.external_id === external_id)
  );
  for (const annotation2 of first) delivered.add(annotation2);
  const target = { ...api.repo, check_run_id: id };
  for (let sent = BATCH; sent < placed.length; sent += BATCH) {
    const batch = placed.slice(sent, sent + BATCH);
    await api.write(
      (rest) => rest.checks.update({ ...target, output: output(batch) }),
      async () => {
        const run = await api.read((rest) => rest.checks.get(target));
        return run.output.annotations_count > sent ? run : void 0;
      }
    );
    for (const annotation2 of batch) delivered.add(annotation2);
  }
}
function toCheckAnnotation({ level, title, message, position }) {
  const { file, line, column, endLine, endColumn } = position;
  return {
    path: file,
    start_line: line,
    end_line: endLine,
    ...line === endLine && { start_column: column, end_column: Math.max(column, endColumn - 1) },
    annotation_level: level === "error" ? "failure" : level,
    title,
    message
  };
}

// src/action/base/checkout.ts
function shortSha(commit) {
  return commit.slice(0, 7);
}
async function demandHead(job) {
  const { checkedOut, context, notices } = job;
  const { event, eventName } = context;
  if (!("head" in event)) {
    if (checkedOut !== context.sha) {
      notices.push(`The checkout is ${shortSha(checkedOut)}, though the run started on ${shortSha(context.sha)}.`);
    }
    return;
  }
  const isOwnMerge = event.kind === "pull-request" && checkedOut === event.merged;
  if (checkedOut !== event.head && !isOwnMerge && !await buildsOn(job, event.head)) {
    const advice = eventName === "pull_request_target" ? `On ${eventName}, check out 'github.event.pull_request.head.sha': the default is the base branch, and the merge ref may lag behind. For a fork, the checkout step also needs 'allow-unsafe-pr-checkout: true'; then let no other step run anything from it.` : "Remove 'ref' from the checkout step.";
    throw new InputError(
      `The checkout is ${shortSha(checkedOut)}, which neither is the commit that this run reports on, ${shortSha(event.head)}, nor has it as a parent. ${advice}`
    );
  }
  if (!job.isClone) await demandSameFiles(job);
}
async function buildsOn({ checkedOut, context, history, notices }, head) {
  try {
    const parents = await history.parents(checkedOut);
    if (parents.length === 1 && parents[0] === head) {
      notices.push(`What was checked is ${shortSha(checkedOut)}, a commit on top of ${shortSha(head)}.`);
    }
    return parents.includes(head);
  } catch (error2) {
    if (context.eventName === "pull_request" && checkedOut === context.sha) return true;
    throw new InputError(
      `Cannot tell whether the checkout holds the commit that this run reports on: ${causeOf(error2)}`
    );
  }
}
async function demandSameFiles({ checkedOut, history, inputs, log: log2 }) {
  if (inputs.token === "") return;
  const files = await log2.attempt("confirm which commit is checked out", () => history.files(checkedOut));
  for (const entry of files?.values() ?? []) {
    const isInput = entry.kind === "file" && (modelExtensionOf(entry.path) || /\.(h|ya?ml)$/.test(entry.path));
    const content = isInput ? history.onDisk(entry) : void 0;
    if (content === void 0 || isBlob(entry.id, content)) continue;
    if (isBlob(entry.id, Buffer.from(content.toString("latin1").replaceAll("\r\n", "\n"), "latin1"))) continue;
    throw new InputError(
      `The checkout has no .git folder, and its '${entry.path}' is not that of ${shortSha(checkedOut)}. Remove 'ref' from the checkout step, or install git before it.`
    );
  }
}

// src/action/github/comment.ts
function findComments({ api, id }, issue_number) {
  const comments = api.list((rest, page) => rest.issues.listComments({ ...api.repo, issue_number, ...page }));
  return findMarked(api, comments, id);
}
async function updateComment(job, pull, report, render2) {
  const { api, context } = job;
  const comments = await findComments(job, pull.number);
  const [existing, ...twins] = comments;
  if (!existing && !isNoteworthy(report)) return;
  const { head } = await api.read((rest) => rest.pulls.get({ ...api.repo, pull_number: pull.number }));
  if (head.sha !== pull.head) return;
  if (report.passed && comments.some((comment) => memoOf(comment).failedIn === context.attemptId)) {
    throw new NameClash();
  }
  const failedIn = report.passed ? void 0 : context.attemptId;
  const footer = `
As of ${shortSha(pull.head)}.
`;
  const body = markedBody(job.id, { failedIn }, (maxBytes) => render2(maxBytes - footer.length) + footer);
  if (existing) await api.write((rest) => rest.issues.updateComment({ ...api.repo, comment_id: existing.id, body }));
  else {
    await api.write(
      (rest) => rest.issues.createComment({ ...api.repo, issue_number: pull.number, body }),
      async () => (await findComments(job, pull.number))[0]
    );
  }
  for (const { id } of twins) {
    await api.write((rest) => rest.issues.deleteComment({ ...api.repo, comment_id: id })).catch((error2) => isGone(error2) || Promise.reject(error2));
  }
}
function isNoteworthy({ passed, weakened = [], results }) {
  return !passed || weakened.length > 0 || results.some((result) => !result.passed && result.change !== "existing");
}

// src/action/github/issue.ts
var MAX_REMEMBERED = 1e3;
function idOf2(result) {
  return digest(keyOf(result)).slice(0, 8);
}
function ofBranch({ passed: _, ...report }, { failing = [] }) {
  const reported = new Set(failing);
  const counts = (result) => result.excused === true || !result.passed && reported.has(idOf2(result));
  return conclude({
    ...report,
    results: report.results.map((each) => counts(each) ? { ...each, blocking: true } : each)
  });
}
async function updateTrackingIssue(job, run, render2) {
  const { api, context, id, inputs } = job;
  const find = () => findMarked(api, openIssues(api), id);
  const issues = await find();
  const earlier = memoOf(issues[0]);
  const report = ofBranch(run, earlier);
  const commit = run.origin?.commit ?? context.sha;
  if (await isOlder(job, commit, earlier.commit)) return;
  if (report.passed && issues.some((issue) => memoOf(issue).failedIn === context.attemptId)) throw new NameClash();
  const unseen = report.errors?.length ? earlier.failing ?? [] : [];
  const failing = [.../* @__PURE__ */ new Set([...report.results.filter(({ blocking }) => blocking).map(idOf2), ...unseen])];
  const failedIn = report.passed ? void 0 : context.attemptId;
  const memo = { failedIn, commit, failing: failing.slice(0, MAX_REMEMBERED) };
  const body = markedBody(id, memo, (maxBytes) => render2(maxBytes, report));
  const closing = report.passed ? { state: "closed", state_reason: "completed" } : {};
  for (const { number: number2 } of issues) {
    await api.write((rest) => rest.issues.update({ ...api.repo, issue_number: number2, body, ...closing }));
  }
  if (issues.length > 0 || report.passed) return;
  const title = shorten(`ltl-gate${inputs.name ? ` (${inputs.name})` : ""} fails on ${job.manifest}`, 255);
  await api.write(
    (rest) => rest.issues.create({ ...api.repo, title, body }),
    async () => (await find())[0]
  );
}
async function isOlder({ history }, commit, other = commit) {
  if (commit === other) return false;
  try {
    return await history.mergeBase(other, commit) === commit;
  } catch (error2) {
    if (isGone(error2)) return false;
    throw error2;
  }
}
async function* openIssues(api) {
  for await (const issue of api.list(
    (rest, page) => rest.issues.listForRepo({ ...api.repo, state: "open", ...page })
  )) {
    if (!issue.pull_request) yield issue;
  }
}

// src/action/github/post.ts
async function postToGitHub(job, report, annotations, render2) {
  const { api, context, inputs, log: log2 } = job;
  const { event } = context;
  const delivered = /* @__PURE__ */ new Set();
  const missing = [];
  const post = (what, permission, step) => log2.attempt(
    `post ${what}`,
    () => step().catch((error2) => {
      if (!lacksPermission(error2)) throw error2;
      missing.push(`'${permission}: write' for ${what}`);
    })
  );
  if (event.kind === "pull-request" && inputs.comment) {
    await post("the comment", "pull-requests", () => updateComment(job, event, report, render2));
  }
  if ("head" in event) {
    const check = {
      name: checkName(job),
      head: event.head,
      passed: report.passed,
      title: `${headline(report)}. ${tally(report)}`,
      summary: render2(MAX_CHECK_SUMMARY),
      detailsUrl: context.runUrl,
      attemptId: context.attemptId
    };
    await post("the check run", "checks", () => postCheck(api, check, annotations, delivered));
  }
  const isOwnCommit = event.kind === "schedule" || report.origin?.commit === context.sha;
  if (inputs.trackingIssue && context.onDefaultBranch && event.kind !== "pull-request" && isOwnCommit) {
    await post("the tracking issue", "issues", () => updateTrackingIssue(job, report, render2));
  }
  if (missing.length > 0) {
    const advice = event.kind === "pull-request" && event.fork ? "A pull request from a fork gets a read-only token." : "Grant it under 'permissions' in the workflow.";
    const notice2 = `The token lacks ${missing.join(" and ")}. ${advice} The verdict does not depend on it.`;
    log2.annotate("notice", notice2);
    job.notices.push(notice2);
  }
  return delivered;
}
function checkName({ manifest, context, inputs }) {
  const of = manifest === DEFAULT_MANIFEST ? "" : ` for ${shorten(manifest, inputs.name ? 100 : 150)}`;
  return `ltl-gate results${inputs.name ? ` (${inputs.name})` : ""}${of}${context.event.kind === "push" ? " (push)" : ""}`;
}

// src/action/publish.ts
var MAX_SUMMARY = 1024 * 1024;
var GRACE = 4e3;
async function publish(job, { report, evidence }) {
  const { context, inputs, log: log2, notices } = job;
  const { shown, annotated } = await numbered(job, report);
  await log2.attempt("print the report", async () => log2.info(renderText(shown.report)));
  const directory = await log2.attempt("write the report files", async () => {
    const folder = await mkdtemp2(join5(context.temp, "ltl-gate-out-"));
    await writeOutputs(folder, report, evidence);
    return folder;
  });
  const { owner, repo } = context.repo;
  const links = {
    runUrl: context.runUrl,
    sourceUrl: `${context.serverUrl}/${owner}/${repo}/blob/${shown.commit}`,
    ...directory && inputs.upload && await Promise.race([upload2(job, directory), afterGrace(job.signal)])
  };
  const render2 = (maxBytes, what = shown.report) => renderMarkdown(what, { ...links, notices, name: inputs.name, maxBytes });
  if (!inputs.shard) await log2.attempt("annotate", () => annotate(job, annotated, render2));
  await log2.attempt("write the job summary", () => summary.addRaw(render2(MAX_SUMMARY)).write());
  await log2.attempt("set the outputs", async () => {
    const having = (verdict) => report.results.filter((result) => result.verdict === verdict).length;
    setOutput("violated", having("violated"));
    setOutput("unknown", having("unknown"));
    setOutput("directory", directory ?? "");
    setOutput("report", directory ? join5(directory, OUTPUT_FILES.json) : "");
    setOutput("artifact-url", links.artifactUrl ?? "");
  });
}
async function upload2(job, directory) {
  const { context, id, inputs, log: log2, notices } = job;
  if (!hasArtifacts(context)) {
    notices.push("This server takes no artifacts from the action. The files are in the 'directory' output.");
    log2.info(`Not uploading to GitHub Enterprise Server. The files are in ${directory}`);
    return {};
  }
  const artifact = artifactName(id, inputs.shard, context);
  const artifactUrl = await log2.attempt("upload the traces", () => uploadFolder(artifact, directory, job));
  if (!artifactUrl) notices.push("The traces could not be uploaded. They are in the 'directory' output.");
  if (!artifactUrl || inputs.shard) return { artifactUrl };
  const page = join5(directory, OUTPUT_FILES.html);
  const reportUrl = await log2.attempt("upload the HTML report", () => uploadPage(artifact, page, job));
  return { artifactUrl, reportUrl };
}
async function afterGrace(signal) {
  if (!signal.aborted) await once(signal, "abort");
  await sleep3(GRACE);
}
async function annotate(job, report, render2) {
  const { log: log2 } = job;
  const annotations = annotationsOf(report);
  listAnnotations(log2, annotations);
  const posts = job.inputs.token !== "" && !job.signal.aborted;
  const delivered = posts ? await postToGitHub(job, report, annotations, render2) : /* @__PURE__ */ new Set();
  const remaining = annotations.filter((annotation2) => !delivered.has(annotation2));
  if (!report.passed && !remaining.some(({ level }) => level === "error")) {
    log2.annotate("error", `${headline(report)}. ${tally(report)}.`);
  }
  const omitted = annotateInLog(log2, remaining);
  if (omitted > 0) {
    const notice2 = `GitHub shows ten annotations of each level from a step, which leaves out ${count(omitted, "annotation")}. The log lists them all.`;
    log2.info(notice2);
    job.notices.push(notice2);
  }
}
async function numbered(job, report) {
  const { event } = job.context;
  const checked = { report, commit: report.origin?.commit ?? job.checkedOut };
  const unmoved = { shown: checked, annotated: report };
  if (event.kind !== "pull-request" || event.head === checked.commit || job.inputs.shard || job.signal.aborted) {
    return unmoved;
  }
  const onHead = await job.log.attempt(
    "find the head's line numbers, so annotations have those of the merge",
    async () => annotationsOf(report).length > 0 ? onHeadLines(report, job.history, checked.commit, event.head) : void 0
  );
  if (!onHead?.moved.length) return unmoved;
  const where = onHead.complete ? "within a sentence" : "in this text";
  job.notices.push(
    `The base branch has moved lines of ${listOf(onHead.moved, 3)}. A line number ${where}, or in the artifacts, is that after the merge.`
  );
  return { shown: onHead.complete ? { report: onHead.report, commit: event.head } : checked, annotated: onHead.report };
}

// src/action/shards.ts
import { mkdtemp as mkdtemp3 } from "node:fs/promises";
import { join as join6, posix, resolve as resolve2 } from "node:path";
import * as z3 from "./vendor-zod-mini.js";
var originSchema = z3.object({
  origin: z3.optional(z3.object({ commit: z3.string().check(z3.regex(/^[0-9a-f]*$/)), run: z3.string() }))
});
async function mergeShards({ context, id, inputs }) {
  const { shardReports } = inputs;
  const folder = shardReports ? resolve2(context.workspace, shardReports) : await mkdtemp3(join6(context.temp, "ltl-gate-shards-"));
  const errors = [];
  try {
    if (!shardReports && !hasArtifacts(context)) throw new Error("on Enterprise Server, set the input 'shard-reports'");
    if (!shardReports) await downloadShards(id, folder);
  } catch (error2) {
    errors.push({ message: `Could not download the shards' reports: ${causeOf(error2)}`, fault: true });
  }
  const names = (await filesIn(folder)).filter((path) => posix.basename(path) === OUTPUT_FILES.json);
  const paths = names.map((name) => join6(folder, name));
  const isFresh = context.isHosted || isWithin({ cwd: context.temp, root: context.temp }, folder);
  const origins = paths.map(originOf);
  const stale = names.filter((_, i) => origins[i] === void 0 ? !isFresh : origins[i].run !== context.runUrl);
  if (stale.length > 0) {
    const advice = "Put this run's reports in a folder under 'runner.temp', which is empty when a job starts.";
    errors.push({ message: `The report '${stale[0]}' is not from this workflow run. ${advice}` });
  }
  const [commit = context.sha, other] = new Set(
    origins.flatMap((each) => each?.run === context.runUrl ? each.commit : [])
  );
  if (other !== void 0) errors.push({ message: "The shards did not check the same commit. Re-run all jobs." });
  const { report, evidence } = mergeReportFiles(paths);
  return { report: { ...errors.reduce(withError, report), origin: { commit, run: context.runUrl } }, evidence };
}
function originOf(path) {
  try {
    return readJsonFile(path, originSchema, "a report").origin;
  } catch {
    return void 0;
  }
}

// src/action/base/tree.ts
import { mkdtempSync, realpathSync } from "node:fs";
import { join as join8, posix as posix3 } from "node:path";
import picomatch from "./vendor-picomatch.js";

// src/action/base/snapshot.ts
import { existsSync as existsSync2, mkdirSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join as join7, posix as posix2 } from "node:path";
var MAX_LINKS_IN_A_PATH = 40;
var MAX_GUESSES = 100;
function childOf(parent, name, facts = {}) {
  const child = parent.children.get(name) ?? { path: posix2.join(parent.path, name), children: /* @__PURE__ */ new Map(), ...facts };
  parent.children.set(name, child);
  return child;
}
function isFolder({ entry }) {
  return entry === void 0 || entry.kind === "submodule";
}
var Snapshot = class {
  constructor(folder, history, entries, isUnchanged) {
    this.folder = folder;
    this.history = history;
    this.isUnchanged = isUnchanged;
    for (const entry of entries) {
      const steps = entry.path.split("/");
      const parent = steps.slice(0, -1).reduce((node, step) => childOf(node, step), this.root);
      childOf(parent, steps.at(-1), { entry });
    }
  }
  folder;
  history;
  isUnchanged;
  root = { path: ".", children: /* @__PURE__ */ new Map() };
  made = /* @__PURE__ */ new Set();
  links = /* @__PURE__ */ new Map();
  guesses = 0;
  /** The submodules that were looked into, and that the checkout has at another commit or no longer. */
  unseen = /* @__PURE__ */ new Set();
  /** Copies these files and folders, and the links on the way. Gives the content of each that is a file. */
  async copy(paths) {
    const files = [];
    for (const path of new Set(paths)) {
      const node = await this.resolve(path);
      if (node && isFolder(node)) mkdirSync(join7(this.folder, node.path), { recursive: true });
      else if (node) files.push([path, node]);
    }
    const blobs = await this.history.contents(files.flatMap(([, node]) => node.borrowed ? [] : node.entry));
    const copied = /* @__PURE__ */ new Map();
    for (const [path, node] of files) {
      const content = node.borrowed ? this.history.onDisk(node.entry) : blobs.get(node.entry.id);
      if (content === void 0) continue;
      this.make(node, (target) => writeFileSync(target, content, { flag: "wx" }));
      copied.set(path, content);
    }
    for (const [node, target] of [...this.links].reverse()) this.make(node, (link2) => symlinkSync(target, link2));
    return copied;
  }
  /** The paths below `start` that a glob names. */
  async search(start, { matches, enters, depth }) {
    const found = [];
    const followed = /* @__PURE__ */ new Set();
    const visit = async (folder, prefix, left) => {
      const children = [...await this.childrenOf(folder)];
      const links = children.flatMap(([, { entry }]) => left > 1 && entry?.kind === "link" ? entry : []);
      const known = await this.history.atHand(links);
      for (const [name, child] of children) {
        if (!isFolder(child) && matches(prefix + name)) found.push(posix2.join(start, prefix + name));
        if (left <= 1 || !enters(name) || child.entry?.kind === "file") continue;
        if (isFolder(child)) await visit(child, `${prefix}${name}/`, left - 1);
        else if (known.has(child.entry.id) || await this.isWorthAGuess(child.entry)) {
          const target = await this.resolve(child.path);
          if (!target || !isFolder(target) || followed.has(target)) continue;
          followed.add(target);
          await visit(target, `${prefix}${name}/`, left - 1);
        }
      }
    };
    const first = await this.resolve(start);
    if (first) await visit(first, "", depth);
    return found;
  }
  /** A link that the change left alone and that a sparse checkout lacks is seen by the check of neither commit. */
  async isWorthAGuess(link2) {
    if (await this.isUnchanged(link2)) return false;
    if (++this.guesses <= MAX_GUESSES) return true;
    throw new Error(`the change touches over ${MAX_GUESSES} links that a glob may follow; narrow the glob`);
  }
  async resolve(path) {
    if (posix2.isAbsolute(path)) return void 0;
    const [steps, trail] = [path.split("/"), [this.root]];
    for (let links = 0; steps.length > 0 && trail.length > 0; ) {
      const step = steps.shift();
      if (step === "..") trail.pop();
      if (step === ".." || step === "." || step === "") continue;
      const children = await this.childrenOf(trail.at(-1));
      const node = children.get(step) ?? [...children].find(([name]) => name.toLowerCase() === step.toLowerCase())?.[1];
      if (node === void 0) return void 0;
      if (node.entry?.kind !== "link") {
        trail.push(node);
        continue;
      }
      const target = (await this.history.contents([node.entry])).get(node.entry.id).toString();
      if (posix2.isAbsolute(target) || ++links > MAX_LINKS_IN_A_PATH) return void 0;
      this.links.set(node, target);
      steps.unshift(...target.split("/"));
    }
    return trail.at(-1);
  }
  /** A submodule's files are in no tree of this repository. If it is at the same commit, the checkout has them. */
  async childrenOf(node) {
    const { entry, children, path } = node;
    if (children.size > 0 || !isFolder(node) || !node.borrowed && entry === void 0) return children;
    const { folder: root } = this.history;
    const isThere = existsSync2(join7(root, path));
    if (isThere && statSync(join7(root, path)).isDirectory() && readdirSync(join7(root, path)).length === 0)
      return children;
    if (!node.borrowed && !await this.isUnchanged(entry)) this.unseen.add(path);
    if (this.unseen.has(path) || !isThere) return children;
    for (const each of readdirSync(locate({ cwd: root, root }, join7(root, path)), { withFileTypes: true })) {
      const file = each.isFile() ? { path: posix2.join(path, each.name), id: "", kind: "file" } : void 0;
      if (each.name !== ".git" && (file || each.isDirectory()))
        childOf(node, each.name, { entry: file, borrowed: true });
    }
    return children;
  }
  make(node, write) {
    if (this.made.has(node)) return;
    this.made.add(node);
    let folder = this.folder;
    for (const step of dirname(node.path).split("/")) {
      folder = join7(locate({ cwd: this.folder, root: this.folder }, folder), step);
      mkdirSync(folder, { recursive: true });
    }
    write(join7(locate({ cwd: this.folder, root: this.folder }, folder), posix2.basename(node.path)));
  }
};

// src/action/base/tree.ts
var NAMED_HEADER = /include\w*[\s(]*(?:"([^"\n]+)"|<([^>\n]+)>)/g;
var COMPUTED_HEADER = /^[ \t]*#[ \t]*include\b(?!\s*["<])/m;
async function copyOfCommit({ history, checkedOut, manifest, context }, commit) {
  const tree = realpathSync.native(mkdtempSync(join8(context.temp, "ltl-gate-base-")));
  const isUnchanged = async ({ path, id }) => (await history.files(checkedOut)).get(path)?.id === id;
  const snapshot = new Snapshot(tree, history, (await history.files(commit)).values(), isUnchanged);
  const workspace = { cwd: tree, root: tree };
  const spellings = [manifest, manifest.replace(/\.yml$/, ".yaml")];
  const manifests = await snapshot.copy([...spellings, ...MANIFEST_NAMES.map((name) => posix3.join(manifest, name))]);
  const found = relativePath(tree, findManifest(workspace, manifest));
  for (const pattern of await pathsIn(found, manifests.get(found))) {
    await copyMatches(snapshot, posix3.dirname(found), pattern);
  }
  const { listings } = await manifestOf(workspace, { manifest });
  const programs = listings.map(({ template }) => template.question.source).filter(({ file }) => readsOtherFiles(file));
  for (const program of distinct(programs, (each) => each.file + readingKey({ ...each, constants: {} }))) {
    await copyHeaders(snapshot, program);
  }
  return { tree, unseen: [...snapshot.unseen] };
}
async function pathsIn(file, content) {
  if (content === void 0 || content.length > MANIFEST_LIMITS.bytes) return /* @__PURE__ */ new Set();
  const { pathsOf } = await import("./read-UUQJQMQJ.js");
  try {
    return new Set(pathsOf(decodeSource(file, content)).map(withSlashes));
  } catch (error2) {
    if (error2 instanceof InputError) return /* @__PURE__ */ new Set();
    throw error2;
  }
}
async function copyMatches(snapshot, folder, pattern) {
  const { base, glob: glob2, isGlob } = picomatch.scan(pattern, { nonegate: true });
  const isSearched = isGlob && (glob2.match(/\*+/g) ?? []).length <= MANIFEST_LIMITS.wildcards;
  const matches = isSearched ? await snapshot.search(posix3.join(folder, base), walkOf(glob2)) : [];
  await snapshot.copy([posix3.join(folder, pattern), ...matches]);
}
async function copyHeaders(snapshot, { file, sources = [], include = [] }) {
  const seen = /* @__PURE__ */ new Set();
  for (let paths = [file, ...sources]; paths.length > 0; ) {
    for (const path of paths) seen.add(path);
    const next = [];
    for (const [path, content] of await snapshot.copy(paths)) {
      const text2 = textOf(path, content).replace(/\\\n|\/\*.*?\*\//g, "");
      const names = [...text2.matchAll(NAMED_HEADER)].map(([, quoted, angled]) => withSlashes(quoted ?? angled));
      for (const folder of [posix3.dirname(path), ...include]) {
        next.push(names.map((name) => posix3.join(folder, name)));
        if (COMPUTED_HEADER.test(text2)) next.push(await snapshot.search(folder, walkOf("**/*.{h,inc,def}")));
      }
    }
    paths = next.flat().filter((path) => !seen.has(path));
  }
}
function textOf(path, content) {
  try {
    return decodeSource(path, content).text;
  } catch {
    return "";
  }
}

// src/action/cache/evidence.ts
import { mkdtemp as mkdtemp4, readFile } from "node:fs/promises";
import { join as join9 } from "node:path";
import * as z4 from "./vendor-zod-mini.js";
var packSchema = z4.record(z4.string().check(z4.regex(/^[\w-][\w.-]*(\/[\w-][\w.-]*)*$/)), z4.string());
async function openCache(name, { temp, runUrl, attempt }, log2) {
  const { isFeatureAvailable, readCachedFile, saveCache } = await import("./archive-WWFTBJAK.js");
  if (!isFeatureAvailable()) return void 0;
  const folder = await mkdtemp4(join9(temp, "ltl-gate-cache-"));
  const file = join9(temp, `${name}-evidence.json`);
  const prefix = `${name}-evidence-`;
  const restored = await log2.attempt("restore the evidence cache", async () => {
    const text2 = await readCachedFile(file, prefix, temp);
    if (text2 === void 0) return void 0;
    const files = packSchema.safeParse(JSON.parse(text2)).data;
    if (!files) throw new Error("the entry is not a folder of evidence");
    for (const [path, content] of Object.entries(files)) await writeAtomically(join9(folder, path), content);
    return text2;
  });
  return {
    folder,
    async save() {
      const files = {};
      for (const path of await filesIn(folder)) files[path] = await readFile(join9(folder, path), "utf8");
      const text2 = JSON.stringify(files);
      if (text2 === (restored ?? "{}")) return;
      await writeAtomically(file, text2);
      await saveCache([file], prefix + digest(runUrl, `${attempt}`, text2));
    }
  };
}

// src/action/progress.ts
var FINISHED_MS = 1e4;
var FIRST_SEARCH_MS = 5e3;
var LONGEST_GAP_MS = 12e4;
function describe(search) {
  const extent = extentOf(search);
  return extent === "" ? [] : [printable(`Still searching ${search.property} in ${search.model}: ${extent}`)];
}
function progressIn(log2) {
  let [finishedAt, searchedAt, gap] = [0, Date.now(), FIRST_SEARCH_MS];
  return {
    onProgress({ done, total }) {
      if (Date.now() - finishedAt < FINISHED_MS) return;
      finishedAt = Date.now();
      log2.info(`Finished ${done} of ${total}`);
    },
    onSearch(searches) {
      const lines = searches.flatMap(describe);
      if (lines.length === 0 || Date.now() - searchedAt < gap) return;
      [searchedAt, gap] = [Date.now(), Math.min(2 * gap, LONGEST_GAP_MS)];
      log2.info(lines.join("\n"));
    }
  };
}

// src/action/verify.ts
var SCHEDULE_TIMEOUT_FACTOR = 5;
async function verify(job) {
  const { context, inputs, log: log2, root, signal } = job;
  const { kind } = context.event;
  const started = Date.now();
  await demandHead(job);
  const { base, unseen = [], failure } = await findBase(job);
  const { shard } = inputs;
  const cacheName = withShard(job.id, shard);
  const caches = inputs.cache && kind !== "schedule" && kind !== "merge-queue";
  const cache = caches ? await log2.attempt("open the cache", () => openCache(cacheName, context, log2)) : void 0;
  log2.info(`Checking ${job.manifest}`);
  const { report, evidence } = await withoutRuntimeTokens(
    () => runGate({
      manifest: job.manifest,
      cwd: root,
      root,
      timeout: inputs.timeout,
      timeoutFactor: kind === "schedule" ? SCHEDULE_TIMEOUT_FACTOR : 1,
      deadline: inputs.deadline && Math.max(1e-3, inputs.deadline - (Date.now() - started) / 1e3),
      cache: cache?.folder,
      shard,
      base,
      signal,
      memory: inputs.memory,
      ...progressIn(log2)
    })
  );
  if (cache && !signal.aborted) await log2.attempt("save the evidence cache", cache.save);
  const run = {
    report: { ...withUnseen(job, report, unseen), origin: { commit: job.checkedOut, run: context.runUrl } },
    evidence
  };
  if (failure === void 0 || !inputs.failOnWeakening) return run;
  const message = `'fail-on-weakening' is set, but the base commit could not be read: ${failure}`;
  return { ...run, report: withError(run.report, { message, fault: true }) };
}
function withUnseen({ inputs }, report, submodules) {
  if (submodules.length === 0 || (inputs.shard?.index ?? 1) > 1) return report;
  const { passed: _, weakened = [], ...rest } = report;
  const message = "This submodule is at another commit, and its files in the base cannot be read.";
  const each = { property: EVERY_PROPERTY, ...possibly("reworded", message), blocking: inputs.failOnWeakening };
  return conclude({ ...rest, weakened: [...submodules.map((model) => ({ model, ...each })), ...weakened] });
}
async function findBase(job) {
  const { context, history, inputs, log: log2, notices } = job;
  try {
    const commit = await baseCommit(context, job.checkedOut, history);
    if (commit === void 0) {
      if (inputs.failOnWeakening) notices.push("This event has no base commit, so 'fail-on-weakening' has no effect.");
      return {};
    }
    const { tree, unseen } = await copyOfCommit(job, commit);
    log2.info(`Comparing with ${commit}`);
    return { base: { tree, blockExisting: inputs.failOnExisting, failOnWeakening: inputs.failOnWeakening }, unseen };
  } catch (error2) {
    const failure = causeOf(error2);
    const notice2 = `Could not read the base commit (${failure}), for which the token needs 'contents: read'. Every failure counts as new, and weakened properties cannot be seen.`;
    log2.annotate("warning", notice2);
    notices.push(notice2);
    return { failure };
  }
}
async function withoutRuntimeTokens(work) {
  const tokens = Object.entries(process.env).filter(([name]) => /^ACTIONS_.*TOKEN$/.test(name));
  for (const [name] of tokens) delete process.env[name];
  try {
    return await work();
  } finally {
    Object.assign(process.env, Object.fromEntries(tokens));
  }
}

// src/action/main.ts
var LINGER_MS = 3e3;
process.exitCode = EXIT.fault;
var log = new Log();
var cancellation = new AbortController();
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => cancellation.abort());
function setPassed(passed) {
  return log.attempt("set the outputs", async () => setOutput2("passed", passed));
}
function leave() {
  setTimeout(() => process.stdout.write("", () => process.exit()), LINGER_MS).unref();
}
var decided = false;
function fail(error2) {
  decided = true;
  log.annotate("error", causeOf(error2));
  process.exitCode = error2 instanceof InputError ? EXIT.badInput : EXIT.fault;
  cancellation.abort();
  leave();
}
process.stdout.on("error", () => {
});
process.on(
  "uncaughtException",
  (error2) => decided ? log.annotate("warning", `Could not report in full: ${causeOf(error2)}`) : fail(error2)
);
try {
  await setPassed(false);
  const job = await startJob(log, cancellation.signal);
  const run = await (job.inputs.merge ? mergeShards(job) : verify(job));
  const report = await withAcceptance(job, run.report);
  if (!decided) {
    decided = true;
    process.exitCode = exitStatus(report);
    await setPassed(report.passed);
    await log.attempt("report in full", () => publish(job, { ...run, report }));
    leave();
  }
} catch (error2) {
  fail(error2);
}
