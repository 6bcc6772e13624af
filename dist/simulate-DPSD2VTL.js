import {
  Random,
  Sampler,
  isTooLarge
} from "./chunk-UJTU5H7P.js";
import "./chunk-XUEAX76K.js";
import {
  choiceNames,
  fire
} from "./chunk-ZDYVYFMY.js";
import "./chunk-4EU6FFIS.js";
import {
  asSubstitution,
  substitute
} from "./chunk-ZBG7U7XS.js";
import {
  STOP,
  outgoing
} from "./chunk-64EQ3R5T.js";
import "./chunk-Z53VDPNF.js";

// src/engines/support/simulate.ts
var MAGNITUDE = 10;
function simulate(model, solver, options) {
  const random = new Random(options.seed);
  const draw = () => BigInt(random.below(2 * MAGNITUDE + 1) - MAGNITUDE);
  let unsure = false;
  const solve = (condition, names, known) => {
    const open = substitute(condition, asSubstitution(known));
    const sampled = /* @__PURE__ */ new Map();
    const found = new Sampler(open, names).sample(sampled, draw, random) ? sampled : solver.solve(open);
    unsure ||= found === "unknown";
    return typeof found === "string" ? void 0 : names.map((name) => found.get(name) ?? draw());
  };
  const successor = ({ location, values }) => {
    for (const index of random.shuffled(outgoing(model, location))) {
      const transition = model.transitions[index];
      const choices = solve(transition.guard, choiceNames(transition), values);
      const next = choices && fire(transition, values, choices);
      if (next !== void 0) return [index, { location: transition.to, values: next }];
    }
    return void 0;
  };
  const initial = solve(model.init, model.variables, /* @__PURE__ */ new Map());
  if (initial === void 0) return { states: [], end: unsure ? "unsure" : "no-initial-state" };
  const past = [];
  let state = { location: model.start, values: new Map(model.variables.map((name, i) => [name, initial[i]])) };
  const ending = (end) => ({ states: [...past, state], end });
  for (; ; ) {
    if (state.location === null) return ending("terminated");
    if (state.location === model.discard) return ending("discarded");
    if (past.length >= options.steps) return ending("limit");
    if ([...state.values.values()].some(isTooLarge)) return ending("too-large");
    unsure = false;
    const step = successor(state);
    if (step === void 0 && unsure) return ending("unsure");
    const [transition, next] = step ?? [STOP, { location: null, values: state.values }];
    past.push({ ...state, transition });
    state = next;
  }
}
export {
  simulate
};
