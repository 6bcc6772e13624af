import {
  DEFAULT_EFFORT
} from "./chunk-XUEAX76K.js";
import {
  choiceNames,
  eliminate,
  isChoice,
  simplifyRelation
} from "./chunk-ZDYVYFMY.js";
import {
  simplify
} from "./chunk-4EU6FFIS.js";
import {
  TRUE,
  abs,
  all,
  and,
  comparisons,
  conditionKey,
  conditionVariables,
  conjuncts,
  evaluate,
  evaluateTerm,
  isFalse,
  isTrue,
  mentions,
  some,
  termMentions,
  termVariables
} from "./chunk-ZBG7U7XS.js";
import {
  STOP
} from "./chunk-64EQ3R5T.js";
import {
  fairComponents,
  marksOf,
  reachable
} from "./chunk-Z53VDPNF.js";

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

// src/engines/support/sampler.ts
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

// src/engines/support/stepper.ts
var [MAX_TAME, MAX_VALUE] = [1n << 96n, 1n << 1024n];
var MAGNITUDES = [1, 4, 20];
function successor({ update }, scope) {
  if (update.size === 0) return scope;
  const next = new Map(scope);
  for (const [name, term] of update) next.set(name, evaluateTerm(term, scope));
  return next;
}
function isTame(values) {
  for (const value of values) if (value > MAX_TAME || value < -MAX_TAME) return false;
  return true;
}
function isTooLarge(value) {
  return value > MAX_VALUE || -value > MAX_VALUE;
}
var samplers = /* @__PURE__ */ new WeakMap();
function samplerOf(step) {
  if (!samplers.has(step)) samplers.set(step, new Sampler(step.guard, choiceNames(step)));
  return samplers.get(step);
}
var Stepper = class {
  random = new Random(1);
  /** Zero for every name that the edges or the conditions mention. */
  blank;
  starters = /* @__PURE__ */ new Map();
  constructor(edges, conditions = []) {
    const names = /* @__PURE__ */ new Set();
    for (const { guard, update } of edges) {
      conditionVariables(guard, names);
      for (const [name, term] of update) termVariables(term, names.add(name));
    }
    for (const condition of conditions) conditionVariables(condition, names);
    this.blank = new Map([...names].map((name) => [name, 0n]));
  }
  draw = () => {
    const magnitude = this.random.pick(MAGNITUDES);
    return BigInt(this.random.below(2 * magnitude + 1) - magnitude);
  };
  /** A state that the edge leads to, if one is found. From `START`, every value is picked anew. */
  next(edge, state) {
    if (edge.from !== START && edge.choices === 0)
      return evaluate(edge.guard, state) ? successor(edge, state) : void 0;
    if (edge.from === START && !this.starters.has(edge))
      this.starters.set(edge, new Sampler(edge.guard, [...this.blank.keys()]));
    const scope = new Map(state);
    const sampler = this.starters.get(edge) ?? samplerOf(edge);
    return sampler.sample(scope, this.draw, this.random) ? successor(edge, scope) : void 0;
  }
};

export {
  Random,
  Sampler,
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
  successor,
  isTame,
  isTooLarge,
  samplerOf,
  Stepper
};
