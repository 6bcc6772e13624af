import {
  indicator,
  isCertain,
  isImpossible,
  within
} from "./chunk-TLKIM7MZ.js";
import {
  NO_DEAD_END
} from "./chunk-CGKXYC75.js";
import {
  isOfStep,
  isSet,
  observationOf
} from "./chunk-B4Y6M63H.js";
import {
  choice,
  choiceNames,
  eliminateAll,
  evaluate,
  substituteRelation
} from "./chunk-MD6HBSZQ.js";
import {
  simplify,
  substitute,
  substituteTerm
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  isolate,
  mentions,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  TRUE,
  TermTooLarge,
  all,
  and,
  conditionKey,
  conditionSize,
  conditional,
  conjuncts,
  constant,
  constantValue,
  disjuncts,
  isComparison,
  isFalse,
  isTrue,
  not,
  or,
  sameTerm,
  scale,
  some,
  variable
} from "./chunk-H23HBNTP.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  MAIN
} from "./chunk-64EQ3R5T.js";
import {
  groupBy
} from "./chunk-KTW3MLYA.js";

// src/formats/relational/limits.ts
function withinLimits(source, read) {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof TermTooLarge) && !(error instanceof RangeError && /call stack/.test(error.message)))
      throw error;
    throw new InputError(
      "This model is too large or too deeply nested once its definitions are expanded.",
      source.span(0, 0)
    );
  }
}

// src/formats/relational/cases.ts
var MAX_PREMISES = 500;
function exclusive(groups, types) {
  const chosen = [];
  const literals = (group) => conjuncts(group[0].premise).reduce(
    (count, part) => count + (part.kind === "==" ? 2 : part.kind === "or" ? 0 : 1),
    0
  );
  for (const group of groups.toSorted((a, b) => literals(b) - literals(a))) {
    const taken = some(chosen.map(([first]) => first.premise));
    if (isImpossible(and(group[0].premise, taken), types)) chosen.push(group);
  }
  return chosen;
}
function* divisions(relation, isOpen, types, most) {
  const parts = conjuncts(relation);
  const open = parts.filter((part) => part.kind === "or" && mentions(part, isOpen));
  const largest = open.toSorted((a, b) => conditionSize(b) - conditionSize(a))[0];
  if (largest === void 0) return;
  const alternatives = disjuncts(largest);
  if (alternatives.length <= most && alternatives.every((part) => mentions(part, isOpen))) {
    yield alternatives.map((alternative) => all(parts.map((part) => part === largest ? alternative : part)));
  }
  const implications = open.flatMap((conjunct) => {
    const sides = groupBy(disjuncts(conjunct), (part) => mentions(part, isOpen));
    return sides.has(false) ? [{ conjunct, premise: not(some(sides.get(false))), conclusion: some(sides.get(true)) }] : [];
  });
  const groups = [...groupBy(implications, ({ premise }) => conditionKey(premise)).values()];
  const family = groups.length <= MAX_PREMISES ? exclusive(groups, types) : [];
  if (family.length < 2 || family.length >= most) return;
  const used = new Set(family.flat().map(({ conjunct }) => conjunct));
  const rest = all(parts.filter((part) => !used.has(part)));
  const otherwise = not(some(family.map(([first]) => first.premise)));
  yield [
    ...family.map((group) => all([group[0].premise, ...group.map(({ conclusion }) => conclusion), rest])),
    ...isImpossible(otherwise, types) ? [] : [and(otherwise, rest)]
  ];
}

// src/formats/relational/definitions.ts
var MAX_CASES = 200;
function areOpposite(a, b) {
  return conditionSize(a) === conditionSize(b) && conditionKey(not(a)) === conditionKey(b);
}
function select(when, then, otherwise, name, types) {
  if (types.get(name)?.kind !== "bool") return conditional(when, then, otherwise);
  return indicator(isSet(conditional(when, then, otherwise)), types);
}
function caseOf(condition, name, types, budget = { left: MAX_CASES }) {
  if (budget.left-- < 0) return void 0;
  if (isComparison(condition)) {
    const linear = isolate(condition.term, name);
    if (linear === void 0 || linear.coefficient ** 2n !== 1n) return void 0;
    if (condition.kind === "==") return { when: TRUE, value: scale(linear.rest, -linear.coefficient) };
    if (types.get(name)?.kind !== "bool" || constantValue(linear.rest) === void 0) return void 0;
    const values = [0n, 1n].filter((value) => evaluate(condition, /* @__PURE__ */ new Map([[name, value]])));
    return values.length === 1 ? { when: TRUE, value: constant(values[0]) } : void 0;
  }
  const divide2 = (parts) => {
    const about2 = new Set(parts.filter((part) => mentions(part, (other) => other === name)));
    return [[...about2], parts.filter((part) => !about2.has(part))];
  };
  const [about, beside] = divide2(condition.parts);
  if (condition.kind === "and") {
    if (about.length !== 2 || beside.length > 0) return void 0;
    const [a2, b2] = about.map((part) => caseOf(part, name, types, budget));
    if (a2 === void 0 || b2 === void 0 || !areOpposite(a2.when, b2.when)) return void 0;
    return { when: TRUE, value: select(a2.when, a2.value, b2.value, name, types) };
  }
  const premise = not(some(beside));
  if (about.length === 1) {
    const only = caseOf(about[0], name, types, budget);
    return only && { when: and(premise, only.when), value: only.value };
  }
  if (about.length !== 2) return void 0;
  const [[left, test], [right, opposite]] = [divide2(conjuncts(about[0])), divide2(conjuncts(about[1]))];
  if (!areOpposite(all(test), all(opposite))) return void 0;
  const [a, b] = [caseOf(all(left), name, types, budget), caseOf(all(right), name, types, budget)];
  if (a === void 0 || b === void 0) return void 0;
  const when = and(premise, some([not(all(test)), a.when]), some([all(test), b.when]));
  return { when, value: select(all(test), a.value, b.value, name, types) };
}
function partition(candidates, types) {
  const whole = candidates.find(({ when }) => conjuncts(when).length === 0);
  if (whole !== void 0) return [whole];
  if (candidates.length > MAX_CASES) return void 0;
  for (const first of candidates) {
    const second = candidates.find(({ when }) => areOpposite(first.when, when));
    if (second !== void 0) return [first, second];
  }
  const covers = (cases) => isCertain(some(cases.map(({ when }) => when)), types);
  if (candidates.length < 2 || !covers(candidates)) return void 0;
  const chosen = [];
  for (const candidate of candidates) {
    if (isImpossible(and(candidate.when, some(chosen.map(({ when }) => when))), types)) chosen.push(candidate);
  }
  return chosen.length === candidates.length || covers(chosen) ? chosen : void 0;
}
var Definitions = class {
  terms = /* @__PURE__ */ new Map();
  has(name) {
    return this.terms.has(name);
  }
  /** Adds it unless that would close a cycle. */
  add(name, term) {
    const reads = termVariables(term);
    const reached = new Set(reads);
    for (const other of reached) for (const read of this.terms.get(other)?.reads ?? []) reached.add(read);
    if (!reached.has(name)) this.terms.set(name, { term, reads });
    return !reached.has(name);
  }
  /** The same, but no term reads a name that is defined. */
  resolved() {
    const [solved, memo] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    const pending = [...this.terms.keys()].reverse();
    for (let name = pending.pop(); name !== void 0; name = pending.pop()) {
      if (solved.has(name)) continue;
      const { term, reads } = this.terms.get(name);
      const missing = [...reads].filter((read) => this.has(read) && !solved.has(read));
      if (missing.length === 0) solved.set(name, substituteTerm(term, solved, memo));
      else pending.push(name, ...missing);
    }
    return solved;
  }
};
function extractDefinitions(relation, unknowns, types) {
  const candidates = new Map([...unknowns].map((name) => [name, []]));
  const definable = /* @__PURE__ */ new Map();
  for (const conjunct of conjuncts(relation)) {
    const names = [];
    for (const name of conditionVariables(conjunct)) {
      const found = unknowns.has(name) ? caseOf(conjunct, name, types) : void 0;
      if (found === void 0) continue;
      candidates.get(name).push({ ...found, conjunct });
      names.push(name);
    }
    definable.set(conjunct, names);
  }
  const [definitions, used] = [new Definitions(), /* @__PURE__ */ new Set()];
  const tried = /* @__PURE__ */ new Map();
  const define = (name, usable) => {
    const open = candidates.get(name).filter(({ conjunct }) => !used.has(conjunct) && usable(conjunct));
    if (definitions.has(name) || open.length === (tried.get(name) ?? 0)) return false;
    tried.set(name, open.length);
    const cases = partition(open, types);
    if (cases === void 0) return false;
    const term = cases.slice(0, -1).reduceRight((otherwise, { when, value }) => select(when, value, otherwise, name, types), cases.at(-1).value);
    if (!definitions.add(name, term)) return false;
    for (const { conjunct } of cases) used.add(conjunct);
    return true;
  };
  const isSole = (conjunct) => definable.get(conjunct).filter((name) => !definitions.has(name)).length === 1;
  while ([...unknowns].filter((name) => define(name, isSole)).length > 0) ;
  for (const name of unknowns) define(name, () => true);
  return { solved: definitions.resolved(), rest: all(conjuncts(relation).filter((part) => !used.has(part))) };
}

// src/formats/relational/steps.ts
function currentOf(name) {
  const observation = observationOf(name);
  return observation?.kind === "next" ? observation.subject : void 0;
}
function unknownsOf({ guard, update }, { variables }) {
  const names = /* @__PURE__ */ new Set();
  for (const term of update.values()) termVariables(term, names);
  conditionVariables(guard, names);
  for (const name of variables) names.delete(name);
  return names;
}
var MAX_ROUNDS = 4;
function solve(draft, signature) {
  const { types } = signature;
  let { guard, update } = draft;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const { solved, rest } = extractDefinitions(guard, unknownsOf({ guard, update }, signature), types);
    if (solved.size === 0) break;
    const memo = /* @__PURE__ */ new Map();
    const bounds = [...solved].flatMap(([name, term]) => conjuncts(within(term, types.get(name))));
    guard = all([substitute(rest, solved, memo), ...bounds.filter((bound) => !isCertain(bound, types))]);
    update = new Map([...update].map(([name, term]) => [name, substituteTerm(term, solved, memo)]));
  }
  return { guard, update };
}
var MAX_CASES2 = 1e4;
function openSize({ guard }) {
  return conjuncts(guard).reduce((size, part) => size + (mentions(part, isOfStep) ? conditionSize(part) : 0), 0);
}
var MAX_GROWTH = 2;
function solveCases(guards, draft, signature) {
  const cases = [];
  let room = MAX_GROWTH * openSize(draft);
  for (const guard of guards) {
    const solved = solve({ guard: simplify(guard), update: draft.update }, signature);
    room -= openSize(solved);
    if (room < 0) return void 0;
    if (!isFalse(solved.guard)) cases.push(solved);
  }
  return cases;
}
function divide(draft, signature, most) {
  const unknowns = (each) => unknownsOf(each, signature).size;
  for (const guards of divisions(draft.guard, isOfStep, signature.types, most)) {
    const cases = solveCases(guards, draft, signature);
    if (cases === void 0) continue;
    const halves = (measure) => 2 * cases.reduce((sum, each) => sum + measure(each), 0) <= cases.length * measure(draft);
    if (!halves(openSize) && !halves(unknowns)) continue;
    return cases.flatMap((each) => divide(each, signature, Math.floor(most / Math.max(2, cases.length))));
  }
  return [draft];
}
function finish(draft, signature) {
  const unknowns = [...unknownsOf(draft, signature)];
  const bounds = unknowns.map((name) => within(variable(name), signature.types.get(name)));
  const relation = {
    choices: unknowns.length,
    guard: all([...bounds, draft.guard]),
    update: new Map([...draft.update].filter(([name, term]) => !sameTerm(term, variable(name))))
  };
  return substituteRelation(relation, new Map(unknowns.map((name, i) => [name, variable(choice(i))])));
}
var MAX_ELIMINATED_SIZE = 200;
function surelyEnabled(draft, relation, signature) {
  const unknowns = [...unknownsOf(draft, signature)];
  const least = new Map(unknowns.map((name) => [name, constant(signature.types.get(name)?.low ?? 0n)]));
  const kept = new Map(unknowns.map((name) => [name, isOfStep(name) ? variable(currentOf(name)) : least.get(name)]));
  const tried = or(substitute(draft.guard, least), substitute(draft.guard, kept));
  if (isTrue(tried) || conditionSize(draft.guard) > MAX_ELIMINATED_SIZE) return tried;
  return eliminateAll(relation.guard, choiceNames(relation)) ?? tried;
}
function stepsOf(draft, signature) {
  const cases = divide(solve(draft, signature), signature, MAX_CASES2).filter(({ guard }) => !isFalse(guard));
  const relations = cases.map((each) => finish(each, signature));
  let enabled;
  return {
    relations,
    enabled: () => enabled ??= some(cases.map((each, i) => surelyEnabled(each, relations[i], signature)))
  };
}

// src/formats/relational/system.ts
var DISCARD = "blocked input";
var DEAD_END = "A state with no successor is reachable, and this property ignores every path that leads only to such states. Check `G !terminated` to see one.";
function withAnyInput({ guard, choices, span }, { inputs, types }) {
  const chosen = new Map(inputs.map((name, i) => [name, variable(choice(choices + i))]));
  const bounds = [...chosen].map(([name, term]) => within(term, types.get(name)));
  return {
    from: MAIN,
    to: DISCARD,
    span,
    choices: choices + inputs.length,
    guard: all([...bounds, substitute(guard, chosen)]),
    update: /* @__PURE__ */ new Map()
  };
}
var System = class {
  /** A state whose input allows no step is stuck in it. */
  plain;
  /** Only a state that allows no step at all is stuck in it. With another input that is blocked, the path is no run. */
  model;
  mayGetStuck;
  constructor(alphabet, init, parts, extras = {}) {
    const { variables, types, inputs } = alphabet;
    const transitions = parts.flatMap(
      ({ steps, span, process }, index) => steps.relations.map(
        (relation) => ({ ...relation, from: MAIN, to: MAIN, span, ...process && { process: index } })
      )
    );
    let isTotal;
    this.mayGetStuck = () => {
      isTotal ??= isCertain(some(parts.map(({ steps }) => steps.enabled())), types);
      return !isTotal;
    };
    this.plain = {
      variables,
      sorts: new Map(variables.flatMap((name) => types.has(name) ? [[name, types.get(name)]] : [])),
      locations: [MAIN],
      start: MAIN,
      init: all([...variables.map((name) => within(variable(name), types.get(name))), init]),
      transitions,
      processes: parts.flatMap(({ process }) => process ?? []),
      discard: void 0,
      notes: [],
      ...extras
    };
    const names = new Set(inputs);
    const blockable = transitions.filter(({ guard }) => mentions(guard, (name) => names.has(name)));
    this.model = blockable.length === 0 || !this.mayGetStuck() ? this.plain : {
      ...this.plain,
      locations: [MAIN, DISCARD],
      discard: DISCARD,
      transitions: [...transitions, ...blockable.map((transition) => withAnyInput(transition, alphabet))]
    };
  }
  /** Of all finite paths, fair or not. */
  invariant(property) {
    return { task: () => ({ model: this.plain, assumptions: [], property: property() }) };
  }
  /** What a step satisfies, as an invariant. */
  ofSteps(formula) {
    return this.mayGetStuck() ? { kind: "or", left: formula, right: { kind: "next", operand: { kind: "terminated" } } } : formula;
  }
  /** Of the infinite fair paths. Where every path goes on, a bad prefix is enough to refute it. */
  temporal(property, fairness) {
    if (!this.mayGetStuck())
      return { task: () => ({ model: this.plain, assumptions: fairness, property: property() }) };
    return {
      task: () => ({ model: this.plain, assumptions: [NO_DEAD_END, ...fairness], property: property() }),
      caveats: [{ task: () => ({ model: this.model, assumptions: [], property: NO_DEAD_END }), warning: DEAD_END }]
    };
  }
};

export {
  withinLimits,
  Definitions,
  currentOf,
  stepsOf,
  System
};
