import {
  withSlashes
} from "./chunk-2NQRQ7IN.js";

// src/gate/manifest/only.ts
function matchesWildcards(pattern, text) {
  const [first, ...rest] = pattern.split("*");
  const last = rest.pop();
  if (last === void 0) return text === first;
  let at = text.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = at < 0 ? -1 : text.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && text.slice(at).endsWith(last);
}
function matcherOf(patterns) {
  const exact = /* @__PURE__ */ new Map();
  const wild = [];
  for (const pattern of patterns) {
    const name = withSlashes(pattern);
    if (name.includes("*")) wild.push(pattern);
    else exact.set(name, [...exact.get(name) ?? [], pattern]);
  }
  return ({ model, property }) => {
    const models = [model, model.slice(model.lastIndexOf("/") + 1)];
    const unsized = property.replace(/ \[[^[]*=.*\]$/, "");
    const properties = [.../* @__PURE__ */ new Set([property, unsized, unsized.replace(/ \[.*\]$/, "")])];
    const both = models.flatMap((name) => properties.map((each) => `${name}:${each}`));
    const names = [...properties, ...models, ...both].map(withSlashes);
    return [
      ...names.flatMap((name) => exact.get(name) ?? []),
      ...wild.filter((pattern) => names.some((name) => matchesWildcards(withSlashes(pattern), name)))
    ];
  };
}

export {
  matchesWildcards,
  matcherOf
};
