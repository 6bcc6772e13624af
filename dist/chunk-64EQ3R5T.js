// src/model/model.ts
var MAIN = "main";
function isInternal(variable) {
  return variable.startsWith("#");
}
var STOP = -1;
var outgoingByModel = /* @__PURE__ */ new WeakMap();
function outgoing(model, location) {
  let index = outgoingByModel.get(model.transitions);
  if (index === void 0) {
    index = /* @__PURE__ */ new Map();
    for (const [i, { from }] of model.transitions.entries()) {
      if (index.has(from)) index.get(from).push(i);
      else index.set(from, [i]);
    }
    outgoingByModel.set(model.transitions, index);
  }
  return index.get(location) ?? [];
}

export {
  MAIN,
  isInternal,
  STOP,
  outgoing
};
