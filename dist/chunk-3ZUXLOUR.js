// src/gate/baseline/match.ts
function matchUp(base, head, tests) {
  const [pairs, left] = [/* @__PURE__ */ new Map(), new Set(head)];
  for (const test of tests) {
    for (const old of base) {
      const found = pairs.has(old) ? void 0 : [...left].find((current) => test(old, current));
      if (found === void 0) continue;
      pairs.set(old, found);
      left.delete(found);
    }
  }
  return pairs;
}

export {
  matchUp
};
