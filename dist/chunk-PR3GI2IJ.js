import {
  DEFAULT_EFFORT
} from "./chunk-XUEAX76K.js";
import {
  choice,
  choiceNames,
  eliminate,
  evaluate,
  evaluateTerm,
  isChoice,
  simplifyRelation
} from "./chunk-DSZA74O4.js";
import {
  asSubstitution,
  simplify,
  substitute
} from "./chunk-F2EKXHHL.js";
import {
  TRUE,
  abs,
  all,
  and,
  comparisons,
  conditionKey,
  conditionVariables,
  conjuncts,
  constantValue,
  isDivision,
  isFalse,
  isTrue,
  mentions,
  some,
  termMentions,
  termVariables
} from "./chunk-TPFORVZP.js";
import {
  STOP
} from "./chunk-64EQ3R5T.js";
import {
  fairComponents,
  groupBy,
  marksOf,
  reachable
} from "./chunk-Z53VDPNF.js";

// src/kernel/rejection.ts
var Rejection = class extends Error {
};
function demand(condition, claim) {
  if (!condition) throw new Rejection(`not shown: ${claim}`);
}
var KERNEL_EFFORT = 30 * DEFAULT_EFFORT;
function demandImpossible(solver, condition, claim) {
  if ("audit" in solver) solver.audit(condition, claim);
  demand(isFalse(simplify(condition)) || solver.check(condition, KERNEL_EFFORT) === "unsat", claim);
}

// src/kernel/proof/problem.ts
var START = -1;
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

// src/engines/support/random.ts
var Random = class {
  state;
  constructor(seed) {
    this.state = seed | 0;
  }
  /** An integer from 0 to `bound - 1`. */
  below(bound) {
    this.state = this.state + 1831565813 | 0;
    let bits = Math.imul(this.state ^ this.state >>> 15, this.state | 1);
    bits ^= bits + Math.imul(bits ^ bits >>> 7, bits | 61);
    return Math.floor(((bits ^ bits >>> 14) >>> 0) / 2 ** 32 * bound);
  }
  oneIn(odds) {
    return this.below(odds) === 0;
  }
  pick(items) {
    return items[this.below(items.length)];
  }
  shuffled(items) {
    const result = [...items];
    for (let i = result.length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }
};

// src/engines/simulate/sampler.ts
var ATTEMPTS = 4;
var NEARBY = [0n, 1n, -1n, 2n, -2n];
var Sampler = class {
  stages = [];
  /** Necessary for a solution, and free of unknowns. */
  precondition;
  attempts;
  constructor(condition, unknowns) {
    const constrained = conditionVariables(condition);
    let parts = conjuncts(condition);
    let exact = true;
    for (const name of unknowns.toReversed()) {
      const isName = (other) => other === name;
      const involved = new Set(constrained.has(name) ? parts.filter((part) => mentions(part, isName)) : []);
      const own = all([...involved]);
      const boundaries = comparisons(own).flatMap(({ term }) => termMentions(term, isName) ? [term] : []);
      this.stages.unshift({ name, condition: own, boundaries });
      if (involved.size === 0) continue;
      const projected = eliminate(own, name, "cheap");
      exact &&= projected !== void 0;
      parts = [...parts.filter((part) => !involved.has(part)), ...projected ? conjuncts(projected) : []];
    }
    this.precondition = all(parts);
    this.attempts = exact ? 1 : ATTEMPTS;
  }
  /** Writes the unknowns into `values`, and says whether they are a solution. `extreme` prefers values on a bound. */
  sample(values, draw, random, extreme = false) {
    if (!evaluate(this.precondition, values)) return false;
    for (let attempt = 0; attempt < this.attempts; attempt++) {
      const propose = attempt === 0 ? draw : () => BigInt(random.below(4 * attempt + 1) - 2 * attempt);
      if (this.stages.every((stage) => assign(stage, values, propose(stage.name), random, extreme))) return true;
    }
    return false;
  }
};
var samplers = /* @__PURE__ */ new WeakMap();
function samplerOf(step) {
  if (!samplers.has(step)) samplers.set(step, new Sampler(step.guard, choiceNames(step)));
  return samplers.get(step);
}
function assign(stage, values, wish, random, extreme) {
  const { name, condition, boundaries } = stage;
  const fits = (value) => evaluate(condition, values.set(name, value));
  if (!extreme && fits(wish)) return true;
  const zeros = random.shuffled(boundaries).flatMap((term) => {
    const offset = evaluateTerm(term, values.set(name, 0n));
    const slope = evaluateTerm(term, values.set(name, 1n)) - offset;
    return slope === 0n ? [] : [-offset / slope];
  });
  const distance = extreme ? 0n : abs(wish);
  if (zeros.some((zero) => fits(zero + distance) || fits(zero - distance))) return true;
  return [...zeros, wish, 0n].some((centre) => NEARBY.some((offset) => fits(centre + offset)));
}

// src/engines/simulate/walk.ts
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
  /** With the latest choices. The next move changes it. */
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

// src/engines/support/effort.ts
function isNonLinearTerm(term) {
  return term.some(
    ({ factors: [first, second] }) => second !== void 0 || first !== void 0 && isDivision(first) && (constantValue(first.divisor) === void 0 || isNonLinearTerm(first.dividend))
  );
}
function isNonLinear(condition) {
  return comparisons(condition).some(({ term }) => isNonLinearTerm(term));
}
function effortFor(condition) {
  return isNonLinear(condition) ? DEFAULT_EFFORT / 15 : DEFAULT_EFFORT;
}

// src/engines/simulate/simulator.ts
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
  /** From `START`, every value is picked anew. */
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
  Rejection,
  demand,
  demandImpossible,
  START,
  strengthened,
  eventually,
  factored,
  demandOnState,
  liveComponents,
  settle,
  initialProblem,
  Random,
  Sampler,
  samplerOf,
  isNonLinear,
  effortFor,
  isTame,
  isTooLarge,
  Walk,
  successor,
  solveFor,
  Simulator
};
