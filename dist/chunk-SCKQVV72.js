import {
  change,
  listed,
  oneLine,
  possibly,
  quoted
} from "./chunk-MNXIYBLP.js";
import {
  matchesWildcards
} from "./chunk-IJLWXPVH.js";
import {
  locate,
  readBounded,
  workspaceOf
} from "./chunk-2NQRQ7IN.js";
import {
  MAX_FILE_BYTES
} from "./chunk-NJL7PK2V.js";

// src/gate/baseline/settings.ts
import { existsSync as existsSync2 } from "node:fs";
import { resolve as resolve3 } from "node:path";

// src/gate/baseline/headers.ts
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
var NO_HEADER = /^\.|^(readme|licen[cs]e|makefile|cmakelists)(\.md|\.txt)?$|\.md$/i;
function overlap(one, other) {
  const list = (folder) => readdirSync(folder, { withFileTypes: true });
  try {
    const entries = new Map(list(other).map((entry) => [entry.name.toLowerCase(), entry]));
    return list(one).some((entry) => {
      const twin = entries.get(entry.name.toLowerCase());
      if (twin === void 0) return false;
      if (entry.isDirectory() && twin.isDirectory()) return overlap(join(one, entry.name), join(other, twin.name));
      return !NO_HEADER.test(entry.name);
    });
  } catch {
    return true;
  }
}
function hidingFolders({ include: old = [] }, { include = [], workspace }) {
  const pathOf = (folder) => resolve(workspace?.cwd ?? ".", folder);
  return include.filter((folder, i) => {
    const wereAhead = old.includes(folder) ? old.slice(0, old.indexOf(folder)) : old;
    return include.slice(i + 1).some((other) => wereAhead.includes(other) && overlap(pathOf(folder), pathOf(other)));
  });
}

// src/gate/baseline/interrupts.ts
function lostInterrupts(base = [], head = []) {
  const now = new Map(head.map((handler) => [handler.name, handler]));
  const lost = base.flatMap(({ name, priority }) => {
    const own = now.get(name)?.priority;
    if (own === void 0) return `'interrupts' lost ${quoted(name)}, so it no longer cuts in.`;
    if (own < priority) return `The priority of ${quoted(name)} fell from ${priority} to ${own}.`;
    const risen = base.filter((other) => other.priority < priority && (now.get(other.name)?.priority ?? 0) >= own);
    const names = listed(risen.map((other) => quoted(other.name)));
    return risen.length === 0 ? [] : `The priority of ${names} rose, so ${quoted(name)} no longer cuts in there.`;
  });
  const fairer = head.filter(
    ({ name, isFair }) => isFair && !base.some((other) => other.name === name && other.isFair)
  );
  return [
    ...lost,
    ...fairer.map(({ name }) => `${quoted(name)} is now fair, so runs in which it stays away no longer count.`)
  ];
}

// src/gate/baseline/moves.ts
import { existsSync } from "node:fs";
import { extname, resolve as resolve2 } from "node:path";
var LEAST_LIKENESS = 0.5;
function linesOf(file, workspace = workspaceOf({})) {
  try {
    const text = readBounded(locate(workspace, resolve2(workspace.cwd, file)), file, MAX_FILE_BYTES).toString("latin1");
    return new Set(text.match(/\S.*\S|\S/g));
  } catch {
    return /* @__PURE__ */ new Set();
  }
}
function movedFiles(base, head) {
  const gone = base.files.filter((file) => !existsSync(resolve2(head.workspace?.cwd ?? ".", file)));
  const added = gone.length === 0 ? [] : head.files.filter((file) => !base.files.includes(file));
  const news = added.map((file) => ({ file, lines: linesOf(file, head.workspace) }));
  const candidates = gone.flatMap((from) => {
    const old = linesOf(from, base.workspace);
    return news.filter(({ file }) => extname(file) === extname(from)).map(({ file: to, lines }) => {
      const shared = [...old].filter((line) => lines.has(line)).length;
      return { from, to, likeness: shared / Math.max(old.size, lines.size, 1) };
    });
  });
  const [moves, taken] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Set()];
  for (const { from, to, likeness } of candidates.sort((a, b) => b.likeness - a.likeness)) {
    if (likeness < LEAST_LIKENESS || moves.has(from) || taken.has(to)) continue;
    moves.set(from, to);
    taken.add(to);
  }
  return moves;
}

// src/gate/baseline/settings.ts
function lacking(from = [], among = []) {
  return from.filter((item) => !among.includes(item));
}
function texts(excerpts) {
  return excerpts.map(({ text }) => oneLine(text));
}
function hasLessHelp(base, head) {
  return head.timeout < base.timeout || droppedHints(base, head).length > 0;
}
function droppedHints(base, head) {
  return lacking(texts(base.question.invariants), texts(head.question.invariants));
}
function downgrades(base, head, isUnknown) {
  const lenient = head.onUnknown === "warn";
  const hints = droppedHints(base, head).map(quoted);
  return [
    base.expect !== head.expect && `The expected verdict changed from ${base.expect} to ${head.expect}.`,
    base.severity === "error" && head.severity === "warning" && "The severity changed from error to warning.",
    lenient && base.onUnknown === "fail" && "An unknown verdict no longer fails the gate.",
    lenient && head.timeout < base.timeout && `The timeout fell from ${base.timeout} s to ${head.timeout} s, and unknown passes.`,
    lenient && isUnknown && hints.length > 0 && `Without ${listed(hints)} under 'invariants' the verdict is unknown, which passes.`
  ];
}
function readings({ question: { source: base } }, { question: { source: head } }) {
  const differs = (what, usual, before = usual, after = usual) => before !== after && `${what} changed from ${before} to ${after}.`;
  const stubs = (head.stubs ?? []).filter((stub) => !base.stubs?.some((pattern) => matchesWildcards(pattern, stub)));
  const isThere = (path) => existsSync2(resolve3(head.workspace?.cwd ?? ".", path));
  const lost = lacking(base.sources, head.sources);
  const moved = movedFiles(
    { files: lost, workspace: base.workspace },
    { files: lacking(head.sources, base.sources), workspace: head.workspace }
  );
  const sources = lost.filter((path) => !moved.has(path) && (head.stubs?.length || isThere(path)));
  const include = lacking(base.include, head.include).filter(isThere);
  const hiding = hidingFolders(base, head);
  return [
    differs("The entry function", "main", base.entry, head.entry),
    differs("'integers'", "unbounded", base.integers, head.integers),
    differs(
      "'volatile'",
      base.interrupts && head.interrupts ? "its default" : "changing",
      base.volatile,
      head.volatile
    ),
    ...lostInterrupts(base.interrupts, head.interrupts),
    stubs.length > 0 && `'stubs' gained ${listed(stubs.map(quoted))}, so more calls are taken to change nothing.`,
    sources.length > 0 && `'sources' lost ${listed(sources.map(quoted))}, so other code may stand in for it.`,
    include.length > 0 && `'include' lost ${listed(include.map(quoted))}, so other headers may stand in.`,
    hiding.length > 0 && `'include' has ${listed(hiding.map(quoted))} ahead of a folder whose headers it hides.`
  ];
}
function changedSettings(base, head, isUnknown) {
  const changes = (kind, messages) => messages.flatMap((message) => message === false ? [] : change(kind, message));
  return [
    ...changes("downgraded", downgrades(base, head, isUnknown)),
    ...changes("new-assumptions", readings(base, head))
  ];
}
function changedText({ question: base }, { question: head }) {
  const added = lacking(texts([...head.init, ...head.assume]), texts([...base.init, ...base.assume]));
  const [before, after] = [quoted(base.ltl.text), quoted(head.ltl.text)];
  const cause = "One version cannot be read, so the checker cannot compare them.";
  return [
    ...oneLine(base.ltl.text) === oneLine(head.ltl.text) ? [] : [possibly("reworded", `The formula changed from ${before} to ${after}. ${cause}`)],
    ...added.length === 0 ? [] : [possibly("new-assumptions", `This version assumes ${listed(added.map(quoted))}. ${cause}`)]
  ];
}
function sameWords({ question: base }, { question: head }) {
  const words = ({ ltl, init, assume, embedded }) => JSON.stringify([texts([ltl]), texts(init).sort(), texts(assume).sort(), embedded]);
  return words(base) === words(head);
}

export {
  movedFiles,
  texts,
  hasLessHelp,
  changedSettings,
  changedText,
  sameWords
};
