import {
  demand
} from "./chunk-3U3ZFRX4.js";
import {
  Random,
  Sampler,
  samplerOf
} from "./chunk-WVBAMXP7.js";
import {
  DEFAULT_EFFORT
} from "./chunk-XUEAX76K.js";
import {
  choice,
  evaluate,
  evaluateTerm,
  isChoice,
  simplifyRelation
} from "./chunk-MD6HBSZQ.js";
import {
  asSubstitution,
  substitute
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  mentions,
  termMentions,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  TRUE,
  all,
  and,
  comparisons,
  conditionKey,
  conjuncts,
  constantValue,
  isDivision,
  isFalse,
  isTrue,
  some
} from "./chunk-H23HBNTP.js";
import {
  STOP
} from "./chunk-64EQ3R5T.js";
import {
  START,
  fairComponents,
  groupBy,
  marksOf,
  reachable
} from "./chunk-KTW3MLYA.js";

// src/kernel/proof/problem.ts
function strengthened(edge, condition) {
  return { ...edge, id: void 0, guard: and(edge.guard, condition) };
}
function eventually(edge, condition) {
  return [{ ...edge, live: false }, strengthened(edge, condition)];
}
function factored(cases) {
  const keys = cases.map((part) => new Set(conjuncts(part).map(conditionKey)));
  const isShared = (part) => keys.every((own) => own.has(conditionKey(part)));
  const rests = cases.map((part) => all(conjuncts(part).filter((conjunct) => !isShared(conjunct))));
  return and(...conjuncts(cases[0] ?? TRUE).filter(isShared), some(rests));
}
function demandOnState(subject) {
  const chooses = "kind" in subject ? mentions(subject, isChoice) : termMentions(subject, isChoice);
  demand(!chooses, "what is said of a state mentions no choice");
}
function liveComponents(problem, edges = problem.edges) {
  const live = edges.filter((edge) => edge.live);
  return fairComponents(live, problem.required);
}
function starve(problem, component) {
  const taken = marksOf(component);
  const starved = (i) => (taken & problem.strong[i]) === 0n;
  return component.flatMap((edge) => {
    const condition = and(...edge.blocked.filter((_, i) => starved(i)));
    if (isTrue(condition)) return [edge];
    const [early, late] = eventually(edge, condition);
    return [early, { ...late, blocked: edge.blocked.map((blocked, i) => starved(i) ? TRUE : blocked) }];
  });
}
function settle(problem, drafts) {
  let { nextEdge } = problem;
  const numbered = drafts.map((edge) => edge.id === void 0 ? { ...edge, ...simplifyRelation(edge), id: nextEdge++ } : edge).filter((edge) => !isFalse(edge.guard));
  const reached = reachable(numbered, [START]);
  const edges = numbered.filter((edge) => reached.has(edge.from));
  const cyclic = liveComponents(problem, edges);
  const live = new Set(cyclic.flat());
  const reaching = reachable(
    edges,
    cyclic.map((component) => component[0].from),
    "backward"
  );
  const rest = edges.filter((edge) => !live.has(edge) && reaching.has(edge.to));
  const transient = rest.map((edge) => edge.live ? { ...edge, live: false } : edge);
  const fair = cyclic.flatMap((component) => starve(problem, component));
  if (fair.length > live.size) return settle({ ...problem, nextEdge }, [...transient, ...fair]);
  return { ...problem, nextEdge, edges: [...transient, ...live].sort((a, b) => a.id - b.id) };
}
function withWaitingLoops(product) {
  const marks = product.strong.reduce((sum, { mark }) => sum | mark, product.required);
  const moves = 1n << BigInt(marks.toString(2).length);
  const loops = /* @__PURE__ */ new Map();
  for (const edge of product.edges) {
    if (edge.waiting === void 0) continue;
    const { mark, condition } = edge.waiting;
    const loop = { to: edge.from, transition: STOP, choices: 0, guard: condition, update: /* @__PURE__ */ new Map(), marks: mark };
    loops.set(`${edge.from} ${mark}`, { ...edge, ...loop });
  }
  if (loops.size === 0) return product;
  const steps = product.edges.flatMap((edge) => edge.waiting ? [] : { ...edge, marks: edge.marks | moves });
  return { ...product, edges: [...steps, ...loops.values()], required: product.required | moves };
}
function initialProblem(whole, waits = false) {
  const product = waits ? withWaitingLoops(whole) : whole;
  const strong = product.strong.map(({ mark }) => mark);
  const blocked = strong.map(() => TRUE);
  const idle = { id: void 0, choices: 0, guard: TRUE, update: /* @__PURE__ */ new Map(), live: true, blocked, origins: [] };
  const marks = strong.reduce((sum, mark) => sum | mark, product.required);
  const drafts = [
    { ...idle, from: START, to: 0, guard: product.init, marks: 0n },
    ...product.edges.map(({ from, to, choices, guard, update, marks: marks2, transition }) => {
      const { blocked: blocked2 } = product.nodes[from];
      return { ...idle, from, to, choices, guard, update, marks: marks2, blocked: blocked2, origins: [transition] };
    }),
    // An accepting node stands for every continuation.
    ...product.nodes.flatMap(({ accepting }, i) => accepting ? { ...idle, from: i, to: i, marks } : [])
  ];
  const nodes = product.nodes.map((_, index) => index);
  return settle({ edges: [], required: product.required, strong, nodes, nextEdge: 0 }, drafts);
}

// src/analysis/walks/walk.ts
var [MAX_TAME, MAX_VALUE] = [1n << 96n, 1n << 1024n];
function isTame(values) {
  for (const value of values) if (value > MAX_TAME || value < -MAX_TAME) return false;
  return true;
}
function isTooLarge(value) {
  return value > MAX_VALUE || -value > MAX_VALUE;
}
function exchange({ update }, list, values) {
  let i = 0;
  for (const name of update.keys()) {
    const old = values.get(name);
    values.set(name, list[i]);
    list[i++] = old;
  }
}
var Walk = class {
  constructor(style, node, initial) {
    this.style = style;
    this.node = node;
    this.scope = new Map(initial);
  }
  style;
  node;
  moves = [];
  /** Whether the last move made a value too large to go on with. */
  overflowed = false;
  scope;
  options;
  /** The current state, with the latest choices. The next move changes this very map. */
  get values() {
    return this.scope;
  }
  /** The edges that have yet to be tried from the current state. */
  get untried() {
    this.options ??= this.style.options(this.node);
    return this.options;
  }
  /** Takes the edge, if the style finds choices for it. */
  attempt(edge) {
    const { scope, untried } = this;
    if (!this.style.choose(edge, scope)) return void 0;
    const [choices, overwritten] = [[], []];
    for (let i = 0; i < edge.choices; i++) choices.push(scope.get(choice(i)));
    const memo = edge.update.size > 1 ? /* @__PURE__ */ new Map() : void 0;
    for (const term of edge.update.values()) overwritten.push(evaluateTerm(term, scope, memo));
    this.overflowed = overwritten.some(isTooLarge);
    exchange(edge, overwritten, scope);
    const move = { edge, choices, untried, overwritten };
    this.moves.push(move);
    this.node = edge.to;
    this.options = void 0;
    return move;
  }
  /** Takes the first edge that can fire. */
  advance() {
    const { untried } = this;
    for (let edge = untried.pop(); edge !== void 0; edge = untried.pop()) {
      const move = this.attempt(edge);
      if (move !== void 0) return move;
    }
    return void 0;
  }
  /** Takes back the last move. */
  retreat() {
    const move = this.moves.pop();
    if (move === void 0) return void 0;
    exchange(move.edge, [...move.overwritten], this.scope);
    this.node = move.edge.from;
    this.options = move.untried;
    this.overflowed = false;
    return move;
  }
  /** The values after the first so many moves. */
  valuesAfter(moves) {
    const values = new Map(this.scope);
    for (const { edge, overwritten } of this.moves.slice(moves).reverse()) exchange(edge, [...overwritten], values);
    return values;
  }
};

// src/analysis/effort.ts
function isNonLinearTerm(term) {
  return term.some(
    ({ factors: [first, second] }) => second !== void 0 || first !== void 0 && isDivision(first) && (constantValue(first.divisor) === void 0 || isNonLinearTerm(first.dividend))
  );
}
function isNonLinear(condition) {
  return comparisons(condition).some(({ term }) => isNonLinearTerm(term));
}
function divisionsIn(terms) {
  const divisions = terms.flat().flatMap(({ factors }) => factors.filter(isDivision));
  const nested = divisions.flatMap((division) => [...divisionsIn([division.dividend, division.divisor]), division]);
  return [...new Map(nested.map((division) => [division.key, division])).values()];
}
function effortFor(condition) {
  return isNonLinear(condition) ? DEFAULT_EFFORT / 15 : DEFAULT_EFFORT;
}

// src/analysis/walks/simulator.ts
var MAGNITUDES = [0, 1, 4, 20];
function successor({ update }, scope) {
  if (update.size === 0) return scope;
  const next = new Map(scope);
  for (const [name, term] of update) next.set(name, evaluateTerm(term, scope));
  return next;
}
function solveFor(edge, values, solver, { wish = TRUE, effort } = {}) {
  const known = edge.from === START ? [] : [...values].filter(([name]) => !isChoice(name));
  const open = and(substitute(edge.guard, asSubstitution(new Map(known))), wish);
  const found = solver.solve(open, effort ?? effortFor(open));
  if (typeof found === "string") return found;
  for (const [name, value] of found) values.set(name, value);
  return "sat";
}
var Simulator = class {
  random = new Random(1);
  /** Zero for every name that the edges or the conditions mention. */
  blank;
  bySource;
  starters = /* @__PURE__ */ new Map();
  constructor(edges, conditions = []) {
    const names = /* @__PURE__ */ new Set();
    for (const { guard, update } of edges) {
      conditionVariables(guard, names);
      for (const [name, term] of update) termVariables(term, names.add(name));
    }
    for (const condition of conditions) conditionVariables(condition, names);
    this.blank = new Map([...names].map((name) => [name, 0n]));
    this.bySource = groupBy(edges, ({ from }) => from);
  }
  /** Often 0, so that a condition on few inputs being set is often met. */
  draw = () => {
    const magnitude = this.random.pick(MAGNITUDES);
    return BigInt(this.random.below(2 * magnitude + 1) - magnitude);
  };
  leaving(node) {
    return this.bySource.get(node) ?? [];
  }
  options(node) {
    return this.random.shuffled(this.leaving(node));
  }
  /** The edges from the node, so that the one with the least delay is tried first. */
  optionsBy(node, delayOf) {
    const delayed = this.leaving(node).map((edge) => ({ edge, delay: delayOf(edge) }));
    return delayed.sort((a, b) => a.delay - b.delay).map(({ edge }) => edge).reverse();
  }
  /** Draws the edge's choices and, for an edge from `START`, every variable. */
  choose(edge, values) {
    if (edge.from !== START && edge.choices === 0) return evaluate(edge.guard, values);
    if (edge.from === START && !this.starters.has(edge))
      this.starters.set(edge, new Sampler(edge.guard, [...this.blank.keys()]));
    return (this.starters.get(edge) ?? samplerOf(edge)).sample(values, this.draw, this.random);
  }
  /** The places after `start` on one walk, up to a dead end or to values that are too large to learn from. */
  *placesAfter(start, style = this) {
    const walk = new Walk(style, start.node, start.values);
    while (walk.advance() !== void 0 && isTame(walk.values.values()))
      yield { node: walk.node, values: new Map(walk.values) };
  }
};

export {
  strengthened,
  eventually,
  factored,
  demandOnState,
  liveComponents,
  settle,
  initialProblem,
  isNonLinear,
  divisionsIn,
  effortFor,
  isTame,
  isTooLarge,
  Walk,
  successor,
  solveFor,
  Simulator
};
