import {
  digest
} from "./chunk-BLNL6GPW.js";
import {
  keyOf,
  readBounded,
  readingKey
} from "./chunk-2NQRQ7IN.js";
import {
  readsOtherFiles
} from "./chunk-XSZQDBRK.js";
import {
  MAX_FILE_BYTES
} from "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  distinct,
  unlessEmpty
} from "./chunk-MR2FOUXM.js";

// src/gate/model-info.ts
function keysOf(transitions) {
  const seen = /* @__PURE__ */ new Map();
  return transitions.map(({ from, to, position, text, process, action, origin }) => {
    const key = JSON.stringify([
      from,
      to,
      position.file,
      position.line,
      position.column,
      text,
      process,
      action,
      origin
    ]);
    seen.set(key, (seen.get(key) ?? 0) + 1);
    return `${seen.get(key)}${key}`;
  });
}
var ModelInfos = class {
  infos = /* @__PURE__ */ new Map();
  lists = /* @__PURE__ */ new Map();
  /** Returns a function that renumbers the transitions of a result that referred to those of `info`. */
  add(model, info) {
    const known = this.infos.get(model);
    const warnings = unlessEmpty(distinct([...known?.warnings ?? [], ...info.warnings ?? []]));
    const notes = distinct([...known?.notes ?? [], ...info.notes]);
    this.infos.set(model, { ...info, ...known, notes, warnings, start: known?.start ?? info.start });
    if (info.transitions === void 0) return (result) => result;
    if (!this.lists.has(model)) this.lists.set(model, { transitions: [], indices: /* @__PURE__ */ new Map() });
    const { transitions, indices } = this.lists.get(model);
    const numbers = keysOf(info.transitions).map((key, i) => {
      if (!indices.has(key)) indices.set(key, transitions.push(info.transitions[i]) - 1);
      return indices.get(key);
    });
    const renumbered = (run) => ({
      ...run,
      states: run.states.map((state) => ({ ...state, transition: numbers[state.transition ?? -1] })),
      ...run.changedTransitions && { changedTransitions: run.changedTransitions.map((index) => numbers[index]) },
      ...run.changedWaits && { changedWaits: run.changedWaits.map((index) => numbers[index]) }
    });
    return (result) => ({
      ...result,
      counterexample: result.counterexample && renumbered(result.counterexample),
      warnings: result.warnings?.map(
        (warning) => warning.run ? { ...warning, run: renumbered(warning.run) } : warning
      )
    });
  }
  toRecord() {
    const entries = [...this.infos].map(([model, info]) => [
      model,
      { ...info, transitions: this.lists.get(model)?.transitions }
    ]);
    return Object.fromEntries(entries);
  }
};

// src/gate/files/model-digest.ts
function digestOf({ path, file }) {
  try {
    return digest(readBounded(path, file, MAX_FILE_BYTES).toString("latin1"));
  } catch {
    return void 0;
  }
}
function modelDigests() {
  const known = /* @__PURE__ */ new Map();
  return ({ modelDigest, question: { source } }) => {
    if (readsOtherFiles(source.file)) return modelDigest;
    if (!known.has(source.path)) known.set(source.path, digestOf(source));
    const content = known.get(source.path);
    return content && digest(content, readingKey(source));
  };
}

// src/gate/shards/shard.ts
function parseShard(text) {
  const [, index = 0, count = 0] = /^\s*(\d{1,4})\s*\/\s*(\d{1,4})\s*$/.exec(text)?.map(Number) ?? [];
  if (index < 1 || index > count)
    throw new InputError(`'${text}' is not a shard. Write i/n with 1 <= i <= n, as in 2/4.`);
  return { index, count };
}
function inShard(position, shard) {
  return shard === void 0 || position % shard.count === shard.index - 1;
}
function describeShard({ index, count }, all) {
  return { index, count, total: all.length, digest: digest(all.map(keyOf).join()) };
}
function inputsDigest(all) {
  const modelDigest = modelDigests();
  const digests = all.map((check) => {
    const { ltl, init, assume, log } = check.question;
    const formulas = [[ltl, ...log?.hidden ?? []], init, assume].map(
      (part) => digest(...part.map(({ text }) => text))
    );
    return digest(check.expect, check.severity, check.onUnknown, modelDigest(check) ?? "", ...formulas);
  });
  return digest(digests.join());
}

export {
  modelDigests,
  ModelInfos,
  parseShard,
  inShard,
  describeShard,
  inputsDigest
};
