import {
  choiceNames,
  eliminate,
  evaluate,
  evaluateTerm
} from "./chunk-MD6HBSZQ.js";
import {
  conditionVariables,
  mentions,
  termMentions
} from "./chunk-Y2WY3REQ.js";
import {
  abs,
  all,
  comparisons,
  conjuncts
} from "./chunk-H23HBNTP.js";

// src/analysis/random.ts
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

// src/analysis/walks/sampler.ts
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

export {
  Random,
  Sampler,
  samplerOf
};
