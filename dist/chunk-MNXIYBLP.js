import {
  groupBy
} from "./chunk-KTW3MLYA.js";

// src/gate/baseline/change.ts
var EVERY_PROPERTY = "every property";
var MAX_LISTED = 3;
var MAX_SENTENCES = 8;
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
var ORDER = {
  removed: 0,
  reworded: 1,
  downgraded: 2,
  "new-assumptions": 3,
  vacuous: 4,
  masked: 5,
  "fewer-checks": 6
};
function byKind(changes) {
  const sorted = changes.toSorted((a, b) => ORDER[a.kind] - ORDER[b.kind]);
  return [...groupBy(sorted, ({ kind }) => kind).values()].map((parts) => {
    const messages = [...new Set(parts.map(({ message: message2 }) => message2))];
    const more = messages.length - MAX_SENTENCES;
    const message = (more > 1 ? [...messages.slice(0, MAX_SENTENCES), `And ${more} more.`] : messages).join(" ");
    const { possible: _, ...first } = parts[0];
    return { ...first, message, ...parts.every(({ possible }) => possible) && { possible: true } };
  });
}

export {
  EVERY_PROPERTY,
  change,
  possibly,
  oneLine,
  quoted,
  listed,
  byKind
};
