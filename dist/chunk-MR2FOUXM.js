// src/logic/lists.ts
function distinct(items, keyOf = JSON.stringify) {
  const seen = /* @__PURE__ */ new Set();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}
function unlessEmpty(items) {
  return items.length > 0 ? items : void 0;
}

export {
  distinct,
  unlessEmpty
};
