import {
  Walk,
  solveFor
} from "./chunk-NR6HTINO.js";
import "./chunk-3U3ZFRX4.js";
import {
  Random,
  Sampler,
  samplerOf
} from "./chunk-WVBAMXP7.js";
import {
  DEFAULT_EFFORT
} from "./chunk-XUEAX76K.js";
import {
  choiceNames
} from "./chunk-MD6HBSZQ.js";
import "./chunk-MM5VIXN5.js";
import "./chunk-Y2WY3REQ.js";
import "./chunk-H23HBNTP.js";
import {
  STOP,
  outgoing
} from "./chunk-64EQ3R5T.js";
import {
  START
} from "./chunk-KTW3MLYA.js";

// src/analysis/walks/run.ts
var MAGNITUDE = 10;
function simulate(model, solver, options) {
  const random = new Random(options.seed);
  const draw = () => BigInt(random.below(2 * MAGNITUDE + 1) - MAGNITUDE);
  let unsure = false;
  const solve = (edge, unknowns, sampler, values) => {
    if (sampler.sample(values, draw, random)) return true;
    if (unknowns.length === 0) return false;
    for (const name of unknowns) values.set(name, draw());
    const answer = solveFor(edge, values, solver, { effort: DEFAULT_EFFORT });
    unsure ||= answer === "unknown";
    return answer === "sat";
  };
  const initial = /* @__PURE__ */ new Map();
  const start = { from: START, to: model.start, choices: 0, guard: model.init, update: /* @__PURE__ */ new Map() };
  if (!solve(start, model.variables, new Sampler(model.init, model.variables), initial))
    return { states: [], end: unsure ? "unsure" : "no-initial-state" };
  const walk = new Walk(
    {
      options: (location) => random.shuffled(outgoing(model, location)).map((index) => model.transitions[index]),
      choose: (transition, values) => solve(transition, choiceNames(transition), samplerOf(transition), values)
    },
    model.start,
    initial
  );
  const past = [];
  for (; ; ) {
    const state = {
      location: walk.node,
      values: new Map(model.variables.map((name) => [name, walk.values.get(name)]))
    };
    const ending = (end) => ({ states: [...past, state], end });
    if (state.location === model.discard) return ending("discarded");
    if (past.length >= options.steps) return ending("limit");
    if (walk.overflowed) return ending("too-large");
    unsure = false;
    const move = walk.advance();
    if (move === void 0 && unsure) return ending("unsure");
    past.push({ ...state, transition: move === void 0 ? STOP : model.transitions.indexOf(move.edge) });
    if (move === void 0) return { states: [...past, { ...state, location: null }], end: "terminated" };
  }
}
export {
  simulate
};
