import {
  matchesWildcards
} from "./chunk-5UBOA5VS.js";

// src/gate/baseline/change.ts
var MAX_LISTED = 3;
var MAX_QUOTED = 200;
function change(kind, message) {
  return { kind, message };
}
function possibly(kind, message) {
  return { kind, message: `${message} This counts as a possible weakening.`, possible: true };
}
function oneLine(text) {
  return text.replace(/\s+/g, " ").trim();
}
function quoted(text) {
  const line = oneLine(text);
  return `'${line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED)}\u2026` : line}'`;
}
function listed(items) {
  const more = items.length - MAX_LISTED;
  const parts = more > 1 ? [...items.slice(0, MAX_LISTED), `${more} more`] : items;
  return parts.length > 1 ? `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}` : parts.join();
}
function byKind(changes) {
  return ["reworded", "downgraded", "new-assumptions", "vacuous"].flatMap((kind) => {
    const parts = changes.filter((each) => each.kind === kind);
    const message = [...new Set(parts.map((part) => part.message))].join(" ");
    const fingerprint = parts.find((part) => part.fingerprint !== void 0)?.fingerprint;
    const isPossible = parts.every(({ possible }) => possible);
    return parts.length === 0 ? [] : { kind, message, ...isPossible && { possible: true }, ...fingerprint !== void 0 && { fingerprint } };
  });
}

// src/gate/baseline/settings.ts
import { existsSync } from "node:fs";
import { resolve as resolve2 } from "node:path";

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
  const isThere = (path) => existsSync(resolve2(head.workspace?.cwd ?? ".", path));
  const sources = lacking(base.sources, head.sources).filter((path) => head.stubs?.length || isThere(path));
  const include = lacking(base.include, head.include).filter(isThere);
  const hiding = hidingFolders(base, head);
  return [
    differs("The entry function", "main", base.entry, head.entry),
    differs("'integers'", "unbounded", base.integers, head.integers),
    differs("'volatile'", "changing", base.volatile, head.volatile),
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
  change,
  possibly,
  oneLine,
  quoted,
  listed,
  byKind,
  texts,
  hasLessHelp,
  changedSettings,
  changedText,
  sameWords
};
