import {
  isStepOf
} from "./chunk-N6TVYO4L.js";
import {
  choiceNames,
  eliminateAll
} from "./chunk-MD6HBSZQ.js";
import {
  simplify,
  substitute
} from "./chunk-MM5VIXN5.js";
import {
  ONE,
  ZERO,
  all,
  and,
  not
} from "./chunk-H23HBNTP.js";
import {
  outgoing
} from "./chunk-64EQ3R5T.js";

// src/product/stuck.ts
var enabledByTransition = /* @__PURE__ */ new WeakMap();
function enabledWhen(transition) {
  if (!enabledByTransition.has(transition)) {
    enabledByTransition.set(transition, eliminateAll(transition.guard, choiceNames(transition)));
  }
  return enabledByTransition.get(transition);
}
function failsWhenChoosing(transition, value) {
  return not(substitute(transition.guard, new Map(choiceNames(transition).map((name) => [name, value]))));
}
function blockedAt(model, location, mover) {
  const unchecked = [];
  const parts = [];
  for (const index of outgoing(model, location)) {
    const transition = model.transitions[index];
    if (mover !== void 0 && !isStepOf(model, transition, mover)) continue;
    const enabled = enabledWhen(transition);
    if (enabled === void 0) unchecked.push(index);
    parts.push(enabled ? not(enabled) : and(failsWhenChoosing(transition, ZERO), failsWhenChoosing(transition, ONE)));
  }
  return { condition: simplify(all(parts)), unchecked };
}

export {
  enabledWhen,
  blockedAt
};
