import {
  RECENT_STEPS,
  describeRun,
  groundsOf,
  itfOf,
  localName,
  placeVariable,
  printFacts,
  readBy,
  shownNames,
  sliceOf,
  startsAt
} from "./chunk-2DUQXMTH.js";
import {
  counterFormula
} from "./chunk-IUCRDVVM.js";
import {
  decidingVariables
} from "./chunk-SMLTUQWL.js";
import {
  wordsOf
} from "./chunk-L7OQCWE3.js";
import {
  Resolver,
  argumentsOf,
  casesOf,
  castUnchecked,
  childrenOf,
  dottedName,
  fromCells,
  junctionOperands,
  mapValue,
  printAtom,
  typeFor
} from "./chunk-3LVRS4VR.js";
import {
  constantText,
  isComposite
} from "./chunk-RLFY2IQZ.js";
import {
  ownersOf
} from "./chunk-CE7LIHRI.js";
import {
  Expansion
} from "./chunk-EYNHB7LB.js";
import {
  conditionText
} from "./chunk-7BPPQJ3Z.js";
import {
  enabledWhen
} from "./chunk-YAEE327K.js";
import {
  isStepOf,
  moversOf
} from "./chunk-N6TVYO4L.js";
import {
  controlsOf
} from "./chunk-JI57JQ4R.js";
import {
  isWrittenAtom,
  passageOf,
  printFormula,
  writtenAtoms,
  writtenOperands
} from "./chunk-OL5TOXXI.js";
import {
  atomKey,
  isAtom,
  isContradictory,
  isStateFormula,
  operandsOf,
  subformulasOf
} from "./chunk-A27KTPYK.js";
import {
  conditionAt
} from "./chunk-VDEJ46EF.js";
import {
  printLocation
} from "./chunk-A5MIUZ72.js";
import {
  TERMINATED,
  isOfStep,
  isReturn,
  locationsNamed,
  observationOf,
  printValue
} from "./chunk-B4Y6M63H.js";
import {
  demand
} from "./chunk-3U3ZFRX4.js";
import {
  choiceNames,
  evaluate,
  evaluateTerm,
  isChoice,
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
  termMentions,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  SHARED_SIZE,
  TRUE,
  ZERO,
  abs,
  all,
  and,
  compare,
  comparison,
  comparisons,
  conditionKey,
  conditionSize,
  conditional,
  conjuncts,
  constant,
  constantPart,
  constantValue,
  disjuncts,
  divide,
  factorTerm,
  isComparison,
  isConditional,
  isFalse,
  isLinear,
  isTrue,
  isValidName,
  memoized,
  multiply,
  negate,
  not,
  some,
  sum,
  termKey,
  termSize,
  truth,
  variable,
  withoutConstant
} from "./chunk-H23HBNTP.js";
import {
  asSentence,
  causeOf
} from "./chunk-2NQRQ7IN.js";
import {
  modelExtensionOf
} from "./chunk-XSZQDBRK.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  MAIN,
  isInternal
} from "./chunk-64EQ3R5T.js";
import {
  distinct,
  unlessEmpty
} from "./chunk-MR2FOUXM.js";
import {
  groupBy
} from "./chunk-KTW3MLYA.js";

// src/syntax/lines.ts
var MOST_RANGES = 4;
function printLines(lines) {
  const sorted = [...new Set(lines)].sort((a, b) => a - b);
  const starts = sorted.filter((line, i) => sorted[i - 1] !== line - 1);
  const ends = sorted.filter((line, i) => sorted[i + 1] !== line + 1);
  if (starts.length > MOST_RANGES) return `some of lines ${sorted[0]}-${sorted.at(-1)}`;
  const ranges2 = starts.map((start, i) => start === ends[i] ? start : `${start}-${ends[i]}`);
  return `line${sorted.length === 1 ? "" : "s"} ${ranges2.join(", ")}`;
}

// src/explain/proof/key-fact.ts
var LARGEST_FACT = 40;
var LARGEST_GUARD = 80;
var LONGEST_TEXT = 100;
var STOPPING = 1.5;
var RELATING = 0.25;
var MOST_EDGES = 16;
var MOST_FACTS = 2e3;
var MOST_TRIED = 8;
var MOST_SUPPORTING = 2;
function edgesByDistance({ edges }) {
  const entering = groupBy(edges, ({ to }) => to);
  const distances = new Map(edges.filter(({ live }) => live).map(({ from }) => [from, 0]));
  const found = [];
  for (const [node, distance] of distances) {
    for (const edge of entering.get(node) ?? []) {
      found.push({ edge, distance });
      if (!distances.has(edge.from)) distances.set(edge.from, distance + 1);
    }
  }
  return found;
}
function textOf(fact, words) {
  const text = conditionSize(fact) <= LARGEST_FACT ? words.condition(fact) : void 0;
  return text === void 0 || text === "true" || text.length > LONGEST_TEXT ? void 0 : text;
}
function raterOf(stated, words) {
  const atoms = new Set(stated.flatMap(comparisons).flatMap((atom) => [conditionKey(atom), conditionKey(not(atom))]));
  const named = stated.reduce((found, condition2) => conditionVariables(condition2, found), /* @__PURE__ */ new Set());
  const rate = (fact) => {
    const text = textOf(fact, words);
    if (text === void 0) return void 0;
    const [own, variables] = [comparisons(fact), [...conditionVariables(fact)]];
    const repeated = own.filter((atom) => atoms.has(conditionKey(atom))).length;
    const shared = variables.filter((name) => named.has(name));
    const restates = repeated === own.length || variables.every((name) => named.has(name) && isInternal(name));
    const strength = isComparison(fact) && variables.length > 1 ? RELATING * (fact.kind === "==" ? 2 : 1) : 0;
    const relevance = restates ? 1 : Math.min(repeated, 1) + Math.min(shared.length, 4) + strength - text.length / LONGEST_TEXT;
    return shared.length === 0 && [...named].some((name) => !isInternal(name)) ? void 0 : { fact, variables, relevance, restates };
  };
  const rated = /* @__PURE__ */ new Map();
  return (fact) => (rated.has(fact) ? rated : rated.set(fact, rate(fact))).get(fact);
}
function stops({ fact, variables }, { guard }) {
  const related = all(conjuncts(guard).filter((part) => mentions(part, (name) => variables.includes(name))));
  return conditionSize(related) <= LARGEST_GUARD && isFalse(simplify(and(fact, related)));
}
function keyFactOf(step2, places, stated, words) {
  const rate = raterOf(stated, words);
  let [best, nearest, edges] = [void 0, void 0, 0];
  for (const { edge, distance } of edgesByDistance(places.problem)) {
    const facts = places.factsAt(step2, edge.from);
    if (!facts?.length) continue;
    if (++edges > MOST_EDGES) break;
    nearest ??= distance;
    const candidates = facts.slice(0, MOST_FACTS).flatMap((fact) => rate(fact) ?? []);
    for (const candidate of candidates.sort((a, b) => b.relevance - a.relevance).slice(0, MOST_TRIED)) {
      const base = candidate.relevance - (distance - nearest) / 2;
      if (best !== void 0 && base + STOPPING <= best.score) break;
      const isStopping = !candidate.restates && stops(candidate, edge);
      const score = base + (isStopping ? STOPPING : 0);
      if ((isStopping || candidate.relevance > 0) && score > (best?.score ?? -Infinity)) {
        const others = !isStopping && facts.length <= MOST_SUPPORTING + 1 ? facts : [];
        const support = others.filter((fact) => fact !== candidate.fact && textOf(fact, words) !== void 0);
        best = { fact: candidate.fact, support, node: edge.from, score };
      }
    }
  }
  return best;
}

// src/explain/proof/steps.ts
var MAX_LENGTH = 120;
var MOST_FACTS2 = 6;
var MOST_TERMS = 3;
var LIST = new Intl.ListFormat("en-GB");
function clipped(text) {
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}\u2026` : text;
}
function depthOf({ depth }) {
  return depth === 1 ? "one step" : `${depth} steps`;
}
function casesOf2({ cases: cases2 }) {
  const amount = [...cases2.values()].reduce((sum3, { length }) => sum3 + length, 0);
  return `${amount} case${amount === 1 ? "" : "s"}`;
}
var Narrator = class {
  /** `model` is the one that the proof speaks of, and `words` are those of the written one. */
  constructor(model, words, places) {
    this.model = model;
    this.words = words;
    this.places = places;
  }
  model;
  words;
  places;
  term(term2) {
    return termSize(term2) <= 2 * LARGEST_FACT ? clipped(this.words.term(term2)) : "a large term";
  }
  /** `!a || b` reads better as `a -> b`. */
  condition(fact) {
    const texts = disjuncts(fact).map((part) => this.words.condition(part));
    const isDenial = (text) => /^![^ ]+$/.test(text);
    const [premises, rest] = [texts.filter(isDenial), disjuncts(fact).filter((_, i) => !isDenial(texts[i]))];
    if (premises.length === 0 || rest.length === 0) return this.words.condition(fact);
    return `${premises.map((text) => text.slice(1)).join(" && ")} -> ${this.words.condition(some(rest))}`;
  }
  located(fact, place, facts) {
    const isIt = (other) => conditionKey(other) === conditionKey(fact);
    const holding = new Set([...facts].flatMap(([each, own]) => own.some(isIt) ? each : []));
    return clipped(this.condition(fact)) + this.places.around(place, holding, facts.keys());
  }
  /** One fact that the step gives a node, and where else it holds. */
  fact(step2, fact, node) {
    return this.located(fact, this.places.of(node), this.places.facts(step2));
  }
  /** Tells only what holds at every copy of a location, the most widely true first. */
  invariant(step2) {
    const facts = this.places.facts(step2);
    const uses = [...facts].flatMap(([place, own]) => own.map((fact) => ({ place, fact })));
    const ranked = [...groupBy(uses, ({ fact }) => conditionKey(fact)).values()].sort((a, b) => b.length - a.length);
    const told = [];
    for (const [{ fact, place }] of ranked) {
      if (told.length === MOST_FACTS2) break;
      if (conditionSize(fact) <= LARGEST_FACT && this.words.condition(fact) !== "true")
        told.push(this.located(fact, place, facts));
    }
    if (told.length === 0) return "An invariant rules out some of the paths.";
    return `Invariant: ${told.join("; ")}${ranked.length > told.length ? `; and ${ranked.length - told.length} more` : ""}.`;
  }
  refine(step2) {
    return `The states are divided into ${casesOf2(step2)}, to tell the paths through them apart.`;
  }
  /** A rank has a term for each node. This is the one that most have, unless all are constants. */
  measure({ terms, falling }) {
    const varying = [...terms].filter(([, term3]) => withoutConstant(term3).length > 0);
    const groups = [...groupBy(varying, ([, term3]) => termKey(withoutConstant(term3))).values()];
    const [group] = groups.sort((a, b) => b.length - a.length);
    if (group === void 0) return void 0;
    const [node, term2] = group[0];
    const isExact = group.every(([, other]) => termKey(other) === termKey(term2));
    const holding = new Set(group.map(([each]) => this.places.of(each)));
    const ranked = [...terms.keys()].map((each) => this.places.of(each));
    const where = this.places.naming(this.places.of(node), holding, ranked);
    const ids = new Set(falling);
    const origins = this.places.problem.edges.filter((edge) => ids.has(edge.id)).flatMap((edge) => edge.origins);
    const lines = origins.flatMap((index2) => this.model.transitions[index2]?.span.line ?? []);
    const text = isExact ? this.term(term2) : `${this.term(withoutConstant(term2))} plus a constant`;
    return `${text}${where} falls${lines.length > 0 ? ` through ${printLines(lines)}` : ""}`;
  }
  rank(step2) {
    const measure = this.measure(step2);
    if (measure === void 0) return "Some locations are left for good.";
    return step2.phase ? `Phase: ${measure} and never rises, so in the end it is negative.` : `Ranking function: ${measure}, which it cannot do for ever.`;
  }
  tracked({ terms }) {
    const named = terms.filter((term2) => termSize(term2) <= 2 * LARGEST_FACT).slice(0, MOST_TERMS).map(
      (term2) => this.term(term2).replace(/^location\(([^()]+)\)$/, "where $1 is").replace(/^\(if ((?:(?! then ).)+) then 1 else 0\)$/, "whether $1")
    );
    const more = terms.length - named.length;
    const others = `${more} ${named.length > 0 ? "more" : "derived"} ${more === 1 ? "quantity" : "quantities"}`;
    return LIST.format(more > 0 ? [...named, others] : named);
  }
  recurrence({ node, terms }) {
    const place = this.places.of(node);
    return `The closed form of the loop${this.places.naming(place, /* @__PURE__ */ new Set([place]), this.places.nodes.keys())} gives the final sign of ${this.term(terms[0] ?? [])}.`;
  }
};

// src/explain/variables.ts
var INDEX = /\[(\d+)\]/g;
function printVariables(names) {
  return [...groupBy(names, (name) => name.replace(INDEX, "[]")).values()].map((elements) => {
    const indices2 = elements.map((name) => [...name.matchAll(INDEX)].map(([, index2]) => Number(index2)));
    let dimension = 0;
    const text = elements[0].replace(INDEX, () => {
      const own = indices2.map((each) => each[dimension]).sort((a, b) => a - b);
      dimension++;
      return own[0] === own.at(-1) ? `[${own[0]}]` : `[${own[0]}..${own.at(-1)}]`;
    });
    return `"${text}"`;
  });
}

// src/explain/growth.ts
var ROUGHLY = new Intl.NumberFormat("en", {
  notation: "compact",
  compactDisplay: "long",
  maximumSignificantDigits: 2
});
var LEAST_LENGTH = 8n;
function describeGrowth({ sorts }, { states, variables, isAll }) {
  const names = printVariables(variables.filter((name) => !isInternal(name)));
  if (names.length === 0 || variables.some((name) => !sorts?.has(name))) return void 0;
  const [subject, s] = [LIST.format(names), names.length === 1 ? "s" : ""];
  const part = isAll ? `account${s} for nearly all of` : `take${s} the most values in`;
  return `${subject} ${part} the ${ROUGHLY.format(states)} states that matter.`;
}
function lengthConstants({ scope }) {
  const lengths = new Set([...scope?.arrays?.values() ?? []].map(({ low, high }) => high - low + 1n));
  return [...scope?.defines ?? []].flatMap(([name, definition]) => {
    const value = definition.kind === "term" ? constantValue(definition.term) : void 0;
    return value !== void 0 && value >= LEAST_LENGTH && lengths.has(value) ? name : [];
  });
}

// src/explain/run/idle-steps.ts
function changingIn(transitions, { location, values }) {
  return transitions.find((transition) => {
    const { from, to, guard, update } = transition;
    if (from !== location) return false;
    const changes = some([...update].map(([name, term2]) => compare(term2, "!=", variable(name))));
    const condition2 = enabledWhen(from === to ? { ...transition, guard: and(guard, changes) } : transition);
    return condition2 !== void 0 && evaluate(condition2, values);
  });
}
function fairByIdleSteps(model, { states, loop = states.length, kind }) {
  const round = states.slice(loop);
  if (round.some(({ skipped }, i) => i > 0 && skipped)) return [];
  const names = [
    ...model.variables.filter((name) => !isInternal(name)),
    ...model.processes.flatMap((process) => placeVariable(process) ?? [])
  ];
  const isIdle = (i) => {
    const [state, next] = [round[i], round[i + 1] ?? (kind === "lasso" ? round[0] : void 0)];
    return state.location === next?.location && names.every((name) => state.values.get(name) === next.values.get(name));
  };
  return moversOf(model).flatMap(({ name, fairness }, mover) => {
    if (fairness === "none") return [];
    const own = model.transitions.filter((transition) => isStepOf(model, transition, mover));
    const taken = [...round.keys()].filter((i) => own.includes(model.transitions[round[i].transition ?? -1]));
    if (taken.length === 0 || !taken.every(isIdle)) return [];
    const couldChange = (state) => changingIn(own, state) !== void 0;
    if (!(fairness === "weak" ? round.every(couldChange) : round.some(couldChange))) return [];
    return {
      message: `This run is fair to ${name} only by a step that changes nothing, though it could take one that does. Such a step counts here, and not in TLA+. If it should not, add a guard that rules it out.`,
      span: model.transitions[round[taken[0]].transition].span
    };
  });
}

// src/ltl/semantics.ts
var NO = 0;
var MAYBE = 1;
var YES = 2;
function holdsOnLasso(formula, states, loop) {
  return truthTable(formula, states.length, loop, (part) => truthIn(part, states))(formula)[0] === YES;
}
function isBadPrefix(formula, states) {
  const open = [...states, void 0];
  return truthTable(formula, open.length, states.length, (part) => truthIn(part, open))(formula)[0] === NO;
}
function atomsOf(formula) {
  const atoms = /* @__PURE__ */ new Map();
  for (const atom of subformulasOf(formula).filter(isAtom)) {
    if (atom.kind !== "constant" && !atoms.has(atomKey(atom))) atoms.set(atomKey(atom), atom);
  }
  return [...atoms.values()];
}
function memoized2(compute) {
  const known = /* @__PURE__ */ new Map();
  return (formula) => {
    if (!known.has(formula)) known.set(formula, compute(formula));
    return known.get(formula);
  };
}
var PAST = ["previous", "once", "historically", "since"];
function pastDepth(formula) {
  const depth = memoized2(
    (part) => Number(PAST.includes(part.kind)) + Math.max(0, ...operandsOf(part).map(depth))
  );
  return depth(formula);
}
function truthIn(stateFormula, states) {
  const conditions = /* @__PURE__ */ new Map();
  let anywhere;
  return states.map((state) => {
    if (state === void 0) {
      anywhere ??= isContradictory(stateFormula) ? NO : void 0;
      anywhere ??= isContradictory({ kind: "not", operand: stateFormula }) ? YES : MAYBE;
      return anywhere;
    }
    if (!conditions.has(state.location)) conditions.set(state.location, conditionAt(stateFormula, state.location));
    const condition2 = conditions.get(state.location);
    if (mentions(condition2, (name) => isOfStep(name) && !state.values.has(name))) return MAYBE;
    return evaluate(condition2, state.values) ? YES : NO;
  });
}
var not2 = (a) => a.map((value) => YES - value);
var and2 = (a, b) => a.map((value, i) => Math.min(value, b[i]));
var or = (a, b) => a.map((value, i) => Math.max(value, b[i]));
function since(a, b) {
  let carried = NO;
  return b.map((value, i) => {
    carried = Math.max(value, Math.min(a[i], carried));
    return carried;
  });
}
function until(a, b, loop) {
  const row = new Uint8Array(a.length);
  let carried = NO;
  for (const first of [loop, 0]) {
    for (let i = row.length - 1; i >= first; i--) {
      carried = Math.max(b[i], Math.min(a[i], carried));
      row[i] = carried;
    }
  }
  return row;
}
function truthTable(root, size, loop, truthOf) {
  if (!Number.isInteger(loop) || loop < 0 || loop >= size) throw new Error("the loop is outside the run");
  const period = size - loop;
  const length = size + period * pastDepth(root);
  const lastRound = length - period;
  const always = new Uint8Array(length).fill(YES);
  const rowOf = memoized2((formula) => {
    if (isAtom(formula) || isStateFormula(formula)) {
      const values = truthOf(formula);
      return always.map((_, i) => values[i < loop ? i : loop + (i - loop) % period]);
    }
    const [a, b] = operandsOf(formula).map(rowOf);
    switch (formula.kind) {
      case "not":
        return not2(a);
      case "and":
        return and2(a, b);
      case "or":
        return or(a, b);
      case "implies":
        return or(not2(a), b);
      case "iff":
        return or(and2(a, b), and2(not2(a), not2(b)));
      case "next":
        return a.map((_, i) => a[i + 1 < length ? i + 1 : lastRound]);
      case "eventually":
        return until(always, a, lastRound);
      case "always":
        return not2(until(always, not2(a), lastRound));
      case "until":
        return until(a, b, lastRound);
      case "release":
        return not2(until(not2(a), not2(b), lastRound));
      case "weak-until":
        return not2(until(not2(b), not2(or(a, b)), lastRound));
      case "previous":
        return a.map((_, i) => i === 0 ? NO : a[i - 1]);
      case "once":
        return since(always, a);
      case "historically":
        return not2(since(always, not2(a)));
      case "since":
        return since(a, b);
    }
  });
  return rowOf;
}

// src/ltl/shape.ts
function promisesOf(formula, positive) {
  const { kind } = formula;
  const isPromise = (positive ? ["eventually", "until"] : ["always", "release", "weak-until"]).includes(kind);
  if (isPromise) return [{ part: formula, positive }];
  return operandsOf(formula).flatMap((operand, i) => {
    if (kind === "iff") return [...promisesOf(operand, true), ...promisesOf(operand, false)];
    return promisesOf(operand, kind === "not" || kind === "implies" && i === 0 ? !positive : positive);
  });
}
function isSafety(formula) {
  return promisesOf(formula, true).length === 0;
}
function goalOf(formula) {
  const [only, ...others] = promisesOf(formula, true).filter(({ positive }) => positive);
  if (only === void 0 || others.length > 0) return void 0;
  const awaited = operandsOf(only.part).at(-1);
  const goal = awaited.kind === "always" ? awaited.operand : awaited;
  return isStateFormula(goal) ? { goal, lasting: goal !== awaited } : void 0;
}

// src/explain/formula/narrator.ts
var MAX_CLAUSES = 3;
var MAX_QUOTE = 160;
function quote(formula) {
  const text = printFormula(formula);
  return `"${text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE)}\u2026` : text}"`;
}
var verb = (value) => value ? "holds" : "is false";
var Narrator2 = class {
  timeline;
  /** The true position of each shown state. */
  numbers;
  /** On an apparent timeline, it says only what can be read off the shown states, or nothing. */
  apparent;
  /** How the run ends, if it does, as a clause. */
  end;
  constructor(timeline2, numbers, apparent, end) {
    this.end = end;
    this.timeline = timeline2;
    this.numbers = numbers;
    this.apparent = apparent;
  }
  /** Why `formula` has `value` at a shown position, which the caller knows it has. */
  why(formula, position, value) {
    if (isStateFormula(formula)) return this.inState(formula, position, value);
    const reason = this.inDetail(formula, position, value);
    if (reason !== void 0 && reason.clauses.length <= MAX_CLAUSES) return reason;
    return this.apparent ? void 0 : { ...this.plainly(formula, position, value), bare: true };
  }
  plainly(formula, position, value) {
    return { clauses: [`${quote(formula)} ${verb(value)} at ${this.step(position)}`] };
  }
  /** Goes down to the one conjunct or disjunct that decides, but not into what the author has named. */
  inState(formula, position, value) {
    const isDivisible = formula.kind === "not" || (formula.kind === "or" ? value : !value && formula.kind !== "iff");
    const narrower = isDivisible && !isWrittenAtom(formula) ? this.inDetail(formula, position, value) : void 0;
    if (narrower !== void 0) return narrower;
    const shown = this.timeline.shown(position);
    const isEnd = formula.kind === "terminated" && value && this.end !== void 0;
    return {
      ...isEnd ? { clauses: [this.end] } : this.plainly(formula, position, value),
      culprit: { formula, index: shown.index }
    };
  }
  inDetail(formula, position, value) {
    switch (formula.kind) {
      case "not":
        return this.why(formula.operand, position, !value);
      case "and":
        return this.junction(formula, position, () => value, value);
      case "or":
        return this.junction(formula, position, () => value, !value);
      case "implies":
        return this.junction(formula, position, (i) => i === 0 ? !value : value, !value);
      case "iff": {
        const left = this.timeline.truth(formula.left, position);
        return left === void 0 ? void 0 : this.junction(formula, position, (i) => i === 0 ? left : left === value, true);
      }
      case "eventually":
      case "always":
        return value === (formula.kind === "eventually") ? this.somewhere(formula.operand, position, value) : this.everywhere(formula.operand, position, value);
      case "next":
        if (this.apparent || this.timeline.shown(position + 1) === void 0) return void 0;
        return this.why(formula.operand, position + 1, value);
      case "until":
      case "weak-until":
        return value ? void 0 : this.brokenOff(formula.left, formula.right, position);
      case "release":
        return value || this.apparent ? void 0 : this.somewhere(formula.right, position, false);
      case "once":
        if (value || this.apparent) return void 0;
        return { clauses: [`${quote(formula.operand)} has not held up to and including ${this.step(position)}`] };
      default:
        return void 0;
    }
  }
  /** Either `all` operands have the given values, or at least one has. */
  junction(formula, position, valueAt, all2) {
    const operands = writtenOperands(formula).map((operand, i) => ({ operand, value: valueAt(i) }));
    if (all2) {
      const reasons = operands.map(({ operand, value }) => this.why(operand, position, value));
      if (!reasons.every((reason) => reason !== void 0)) return void 0;
      const { obligation, unmet } = reasons.find((reason) => reason.obligation !== void 0) ?? {};
      return {
        clauses: reasons.flatMap(({ clauses }) => clauses),
        obligation,
        unmet,
        awaited: reasons.at(-1).awaited,
        culprit: reasons.at(-1).culprit
      };
    }
    const open = operands.filter(({ operand, value }) => this.timeline.truth(operand, position) !== !value);
    const known = open.find(
      ({ operand, value }) => open.length === 1 || this.timeline.truth(operand, position) === value
    );
    return known && this.why(known.operand, position, known.value);
  }
  somewhere(formula, from, value) {
    const { timeline: timeline2 } = this;
    const position = timeline2.ahead(from).find((at) => timeline2.shown(at) && timeline2.truth(formula, at) === value);
    if (position === void 0) return void 0;
    const { index: index2, round } = timeline2.shown(position);
    if (this.apparent && round > 1) return void 0;
    const reason = this.why(formula, position, value);
    if (reason === void 0 || isStateFormula(formula)) return reason;
    return {
      ...reason,
      bare: void 0,
      obligation: index2,
      unmet: reason.obligation === index2 ? reason.unmet : void 0
    };
  }
  everywhere(formula, from, value) {
    const obligation = this.timeline.shown(from).index;
    const say = (clause, unmet) => ({
      clauses: [clause],
      obligation,
      unmet,
      awaited: formula
    });
    const onwards = from === 0 ? "" : ` from ${this.step(from)} on`;
    if (this.apparent) {
      if (!isStateFormula(formula)) return void 0;
      return say(`${quote(formula)} holds in ${value ? "all" : "none"} of the states shown${onwards}`);
    }
    if (formula.kind === (value ? "eventually" : "always")) {
      return say(
        `${quote(formula.operand)} ${verb(value)} ${this.end === void 0 ? "again and again" : "in the last state"}`
      );
    }
    return say(
      `${quote(formula)} ${value ? "always" : "never"} holds${onwards}`,
      `${value ? "always" : "never"} ${quote(formula)}`
    );
  }
  /** Why `hold U goal` or `hold W goal` is false. */
  brokenOff(hold, goal, from) {
    const { timeline: timeline2 } = this;
    for (const position of timeline2.ahead(from)) {
      if (timeline2.truth(goal, position) !== false) return void 0;
      if (this.apparent || !timeline2.shown(position) || timeline2.truth(hold, position) !== false) continue;
      const [subject, value] = hold.kind === "not" && !isWrittenAtom(hold) ? [hold.operand, true] : [hold, false];
      const clause = `${quote(subject)} ${verb(value)} at ${this.step(position)} while ${quote(goal)} is still awaited`;
      return {
        clauses: [from === 0 ? clause : `${clause} from ${this.step(from)}`],
        obligation: timeline2.shown(from).index,
        unmet: `${quote(goal)} is awaited`
      };
    }
    return this.everywhere(goal, from, false);
  }
  step(position) {
    const { index: index2, round } = this.timeline.shown(position);
    return `step ${this.numbers[index2]}${round > 1 ? ` in round ${round} of the loop` : ""}`;
  }
};

// src/explain/formula/timeline.ts
function truthInside(stateFormula, set) {
  const never = (sign) => [...set].every(([location, inside]) => isFalse(simplify(and(inside, sign(conditionAt(stateFormula, location))))));
  if (never((condition2) => condition2)) return NO;
  return never(not) ? YES : MAYBE;
}
function timeline(root, run, indices2, loop) {
  const states = indices2.map((index2) => index2 === void 0 ? void 0 : run.states[index2]);
  const entry = run.loop === void 0 ? indices2.length : indices2.indexOf(run.loop);
  const rowOf = truthTable(root, indices2.length, loop, (part) => {
    const inside = run.recurrentSet === void 0 ? MAYBE : truthInside(part, run.recurrentSet);
    return truthIn(part, states).map((value, position) => value === MAYBE && position > entry ? inside : value);
  });
  const [period, { length }] = [indices2.length - loop, rowOf(root)];
  const wrap = (position, end) => position < end ? position : end - period + (position - end) % period;
  return {
    truth(formula, position) {
      const value = rowOf(formula)[wrap(position, length)];
      return value === MAYBE ? void 0 : value === YES;
    },
    ahead: (position) => Array.from({ length: Math.max(length - position, period) }, (_, k) => position + k),
    shown(position) {
      const index2 = indices2[wrap(position, indices2.length)];
      const round = 1 + Math.max(0, Math.floor((position - loop) / period));
      return index2 === void 0 ? void 0 : { index: index2, round };
    }
  };
}
function establishedTimeline(root, run) {
  const steps = subformulasOf(root).filter(({ kind }) => kind === "next" || kind === "previous").length;
  const longest = BigInt(2 * steps + 2);
  const indices2 = run.states.flatMap(({ skipped = 0n }, index2) => [
    ...Array.from({ length: Number(skipped < longest ? skipped : longest) }, () => void 0),
    index2
  ]);
  if (run.kind === "lasso") return timeline(root, run, indices2, indices2.indexOf(run.loop));
  return timeline(root, run, [...indices2, void 0], indices2.length);
}
function apparentTimeline(root, run) {
  return timeline(root, run, [...run.states.keys()], run.loop ?? run.states.length - 1);
}

// src/explain/formula/explain.ts
function endOf({ states }, numbers, deadlock) {
  const end = numbers[states.findIndex(({ location }) => location === null)];
  if (end === void 0) return void 0;
  return deadlock ? `the run deadlocks at step ${end - 1n}: nothing can move` : `the run ends after step ${end - 1n}`;
}
function loopOf({ kind, loop }, numbers) {
  if (loop === void 0) return void 0;
  const [first, last] = [numbers[loop], numbers.at(-1)];
  if (kind === "recurrent-set") return `from step ${first} on, the run can stay in its loop for ever`;
  return first === last ? `step ${first} repeats for ever` : `steps ${first} to ${last} repeat for ever`;
}
function explainViolation(property, run, background = {}) {
  let position = -1n;
  const numbers = run.states.map(({ skipped = 0n }) => {
    position += skipped + 1n;
    return position;
  });
  const end = endOf(run, numbers, background.deadlock === true);
  const established = new Narrator2(establishedTimeline(property, run), numbers, false, end).why(property, 0, false);
  const apparent = () => {
    const timeline2 = apparentTimeline(property, run);
    return timeline2.truth(property, 0) ? void 0 : new Narrator2(timeline2, numbers, true, end).why(property, 0, false);
  };
  const { clauses, culprit, obligation, unmet, awaited } = established.bare && apparent() || established;
  const where = culprit && background.circumstances?.(culprit.formula, culprit.index);
  const sequel = end !== void 0 && clauses.includes(end) ? void 0 : end ?? loopOf(run, numbers);
  const isForbidden = property.kind === "always" && property.operand.kind === "not" && isStateFormula(property.operand);
  const cause = clauses.join(", and ") + (where ? `, where ${where}` : "");
  const sentences = [
    cause,
    ...isForbidden && !clauses.includes(end) ? ["the property forbids that"] : [],
    ...sequel ? [sequel] : []
  ];
  return {
    explanation: sentences.map((sentence) => `${sentence[0].toUpperCase()}${sentence.slice(1)}.`).join(" "),
    obligation,
    unmet,
    awaited
  };
}

// src/explain/formula/evaluator.ts
var NoValue = class extends Error {
};
var Evaluator = class {
  constructor(model, state) {
    this.model = model;
    this.state = state;
    this.values = new Map(state.values).set(TERMINATED, BigInt(state.location === null));
  }
  model;
  state;
  values;
  holds(condition2) {
    return evaluate(condition2, this.including(conditionVariables(condition2)));
  }
  /** The constant that the value is here. */
  fixed(resolver, value) {
    const known = mapValue(value, {
      term: (term2) => constant(evaluateTerm(term2, this.including(termVariables(term2)))),
      condition: (predicate) => truth(this.holds(resolver.flattened(predicate)))
    });
    if (!isComposite(known) || known.stored !== void 0) return known;
    const type = typeFor(resolver, [known]);
    return fromCells(type, castUnchecked(resolver, type, [known, { start: 0, end: 0 }]));
  }
  /** `= 3`, or that it has no value. There is nothing to say of a constant, or of a name that is no value. */
  shown(resolver, expression, evenIfConstant) {
    const { mark } = resolver.faults;
    try {
      const value = resolver.value(expression, "term");
      if (resolver.faults.take(mark).some(({ when, settled }) => !settled && this.holds(when))) return "has no value";
      return evenIfConstant || constantText(value) === void 0 ? `= ${constantText(this.fixed(resolver, value))}` : void 0;
    } catch (error) {
      if (error instanceof InputError || error instanceof NoValue) return void 0;
      throw error;
    }
  }
  including(names) {
    const { model, state, values } = this;
    for (const name of names) {
      if (values.has(name)) continue;
      const { kind, subject } = observationOf(name) ?? {};
      if (kind !== "at" || state.location === null) throw new NoValue();
      values.set(name, BigInt(locationsNamed(model, subject).includes(state.location)));
    }
    return values;
  }
};

// src/explain/formula/witness.ts
var LONGEST_QUOTE = 160;
var LONGEST_FACT = 140;
var MOST_FACTS3 = 6;
function shortened(text, length) {
  return text.length > length ? `${text.slice(0, length - 1)}\u2026` : text;
}
function listed(items) {
  const shown = items.length > MOST_FACTS3 ? [...items.slice(0, MOST_FACTS3 - 1), "so on"] : items;
  return [shown.slice(0, -1).join(", "), shown.at(-1)].filter(Boolean).join(" and ");
}
function spelt({ resolver, named }, expression) {
  return printAtom(expression, (name, hasParts) => {
    const value = named.includes(name) || hasParts || resolver.bound.get(name)?.kind === "let" ? void 0 : resolver.local(name);
    return value && constantText(value);
  });
}
var Search = class {
  constructor(evaluator) {
    this.evaluator = evaluator;
  }
  evaluator;
  witnesses = [];
  isPart = false;
  /** The smallest part that accounts for the value of the whole. */
  narrowed(whole) {
    const part = this.inside(whole);
    if (part === void 0) return whole;
    const smallest = this.narrowed(part);
    return smallest === part && part.resolver !== whole.resolver && part.expression.kind === "quantifier" ? whole : smallest;
  }
  /** The values for which the body of a quantifier is `value`. */
  casesWhere({ resolver }, { binder, body }, value) {
    const { evaluator } = this;
    return casesOf(resolver, binder).members.filter(({ when }) => evaluator.holds(when)).map((member) => evaluator.fixed(resolver, member.value)).filter(
      (each) => resolver.binding(binder.name.text, each, () => evaluator.holds(resolver.condition(body))) === value
    );
  }
  inside(whole) {
    const { resolver, expression, value, named } = whole;
    const holds2 = (part) => this.evaluator.holds(resolver.condition(part));
    const down = (part) => {
      this.isPart ||= part !== void 0;
      return part && { ...whole, expression: part };
    };
    switch (expression.kind) {
      case "and":
      case "or":
        return value === (expression.kind === "or") ? down(junctionOperands(expression).find((part) => holds2(part) === value)) : void 0;
      case "prefix":
        return expression.operator === "not" ? { ...whole, expression: expression.operand, value: !value } : void 0;
      case "infix":
        return expression.operator === "implies" && !value ? this.inside({ ...whole, expression: expression.right }) : void 0;
      case "if":
        return down(holds2(expression.test) ? expression.whenTrue : expression.whenFalse);
      case "let":
        resolver.bound = new Map(resolver.bound).set(expression.name.text, {
          kind: "let",
          definition: resolver.definition(expression.value)
        });
        return { ...whole, expression: expression.body };
      case "quantifier": {
        const [witness] = expression.name === (value ? "exists" : "forall") ? this.casesWhere(whole, expression, value) : [];
        if (witness === void 0) return void 0;
        const { text } = expression.binder.name;
        this.witnesses.push(`${text} = ${constantText(witness)}`);
        resolver.bound = new Map(resolver.bound).set(text, witness);
        return { ...down(expression.body), named: [...named, text] };
      }
      case "name":
      case "call":
        return this.unfolded(whole, expression);
      default:
        return void 0;
    }
  }
  /** The body of a define. */
  unfolded({ resolver, value }, use) {
    const name = dottedName(use.kind === "call" ? use.callee : use) ?? "";
    const body = use.kind === "name" && resolver.local(name) ? void 0 : resolver.names.native.body(name);
    const macro = use.kind === "call" ? resolver.names.native.macro(name, use) : void 0;
    if (body === void 0 || (use.kind === "call" ? macro === void 0 : body.parameters.length > 0))
      return void 0;
    const given = use.kind === "call" ? argumentsOf(resolver, macro, use) : [];
    const inner = new Resolver(new Expansion(body.source, resolver.expansion), body.names);
    inner.bound = new Map(
      body.parameters.map((parameter, i) => [parameter, this.evaluator.fixed(resolver, given[i])])
    );
    const isSame = this.evaluator.holds(inner.condition(body.expression)) === value;
    return isSame ? { resolver: inner, expression: body.expression, value, named: [] } : void 0;
  }
};
function factsOf(search, evaluator, part, expression) {
  const { resolver, named } = part;
  if (expression.kind === "quantifier" && expression.name === "count") {
    const cases2 = search.casesWhere(part, expression, true).map((each) => constantText(each));
    return [
      `"${spelt({ ...part, named: [...named, expression.binder.name.text] }, expression.body)}" holds for ${cases2.length === 0 ? "none" : `${expression.binder.name.text} in {${cases2.join(", ")}}`}`
    ];
  }
  const isDefine = expression.kind === "call" && resolver.names.native.macro(expression.name, expression) !== void 0;
  const isNext = expression.kind === "prefix" && expression.operator === "next";
  if (expression.kind === "quantifier" || expression.kind === "let" || expression.kind === "control") return [];
  if (expression.kind === "call" && ["at", "taken", "enabled"].includes(expression.name) && !isDefine) return [];
  if (expression.kind !== "name" && expression.kind !== "select" && !isDefine && !isNext)
    return childrenOf(expression).flatMap((child) => factsOf(search, evaluator, part, child));
  const isOfArgument = expression.kind === "name" && expression.path.length > 0 && resolver.bound.has(expression.head) && !named.includes(expression.head);
  const shown = evaluator.shown(resolver, expression, isOfArgument);
  return shown === void 0 || expression === part.expression ? [] : [`${spelt(part, expression)} ${shown}`];
}
function causeIn(model, { source, names, bound, expression }, state) {
  const evaluator = new Evaluator(model, state);
  const resolver = Object.assign(new Resolver(new Expansion(source), names), { bound });
  const search = new Search(evaluator);
  try {
    const part = search.narrowed({
      resolver,
      expression,
      value: evaluator.holds(resolver.condition(expression)),
      named: []
    });
    const facts = [...new Set(factsOf(search, evaluator, part, part.expression))].map(
      (fact) => shortened(fact, LONGEST_FACT)
    );
    if (part.expression === expression) return { text: listed(facts), isPart: false };
    const clauses = [
      `"${shortened(spelt(part, part.expression), LONGEST_QUOTE)}" ${part.value ? "holds" : "is false"}`,
      search.witnesses.length > 0 ? ` for ${listed(search.witnesses.map((each) => shortened(each, LONGEST_FACT)))}` : "",
      facts.length > 0 ? `, as ${listed(facts)}` : ""
    ];
    return { text: clauses.join(""), isPart: search.isPart };
  } catch (error) {
    if (error instanceof InputError || error instanceof NoValue) return void 0;
    throw error;
  }
}

// src/model/failure.ts
function causesOf(checks, values) {
  const isKnown = ({ when }) => [...conditionVariables(when)].every((name) => values.has(name));
  const sure = checks.filter((check) => isKnown(check) && evaluate(check.when, values));
  return sure.length > 0 ? [sure[0].cause] : [...new Set(checks.filter((check) => !isKnown(check)).map(({ cause }) => cause))];
}

// src/explain/run/program.ts
function inspectRun(model, property, trace) {
  const isInvariant = property.kind === "always" && isStateFormula(property.operand) && subformulasOf(property).every(({ kind }) => kind !== "at" && kind !== "terminated");
  return model.inspect?.({ ...trace, invariant: isInvariant ? conditionAt(property.operand, model.start) : void 0 });
}
function isUninitialised({ uninitialised }, name, state) {
  return uninitialised.get(name)?.some(([first, last]) => first <= state && state <= last) ?? false;
}
function unsetReadOf(model, { states }, { unsetRead }) {
  if (unsetRead === void 0) return void 0;
  const { variable: variable2, state } = unsetRead;
  const { transition, values } = states[state];
  const { file, line } = model.transitions[transition].span;
  const isPointer = model.sorts?.get(variable2)?.names?.get(values.get(variable2)) === "invalid";
  const value = isPointer ? "" : `, and in this run it holds ${values.get(variable2)}`;
  const name = model.labels?.get(variable2) ?? variable2;
  return `Line ${line} of ${file.split("/").at(-1)} uses ${name}, which is uninitialised${value}.`;
}
function describeInspection({ labels, temporaries }, inspection) {
  const hidden = new Set(temporaries);
  const shown = (map = /* @__PURE__ */ new Map()) => {
    const entries = unlessEmpty([...map].filter(([name]) => !hidden.has(name)));
    return entries && Object.fromEntries(entries);
  };
  const { inputs, uninitialised, replay } = inspection;
  return { inputs: unlessEmpty(inputs), uninitialised: shown(uninitialised), labels: shown(labels), replay };
}

// src/explain/run/failure.ts
var LONGEST_QUOTE2 = 80;
function failureOf(model, states, run, inspection) {
  const index2 = states.findIndex(({ transition: transition2 }) => {
    const { to, checks, function: running } = model.transitions[transition2 ?? -1] ?? {};
    return checks !== void 0 || running !== void 0 && to === "error";
  });
  const state = states[index2];
  if (state === void 0) return void 0;
  const transition = model.transitions[state.transition];
  const { position, text } = run.transitions[run.states[index2].transition];
  const causes = causesOf(transition.checks ?? [], state.values);
  const facts = printFacts(
    model,
    state,
    readBy(transition, state.values, () => false).filter(
      (name) => !inspection || !isUninitialised(inspection, name, index2)
    ),
    transition.function
  );
  return [
    `The program fails on line ${position.line} of ${position.file.split("/").at(-1)}`,
    text.length <= LONGEST_QUOTE2 ? `, in "${text}"` : "",
    causes.length > 0 ? `, by ${causes.join(" or ")}` : "",
    facts && `, where ${facts}`,
    "."
  ].join("");
}

// src/explain/run/interruption.ts
var LONGEST_QUOTE3 = 60;
var MOST_STARTS = 100;
var Teller = class {
  constructor(model, states, run) {
    this.model = model;
    this.states = states;
    this.run = run;
    this.steps = states.map(({ transition }) => model.transitions[transition ?? -1]);
  }
  model;
  states;
  run;
  steps;
  /** The last first. */
  cuts() {
    const { steps, model } = this;
    const starts = [...steps.keys()].filter((i) => steps[i]?.action !== void 0).slice(-MOST_STARTS);
    return starts.reverse().map((start) => {
      const { from, action } = steps[start];
      const owner = this.stepFrom(from)?.process;
      const own = [...steps.keys()].filter((i) => steps[i] !== void 0 && steps[i].process === owner);
      const last = steps.findIndex((step2, i) => i > start && step2?.process === action + 1 && isReturn(model, step2));
      return {
        start,
        handler: model.actions[action].name,
        end: Math.min(last < 0 ? Infinity : last + 1, steps.length - 1),
        before: own.filter((i) => i < start).reverse(),
        after: own.filter((i) => i > start)
      };
    });
  }
  stepFrom(location) {
    return this.model.transitions.find(({ from, action }) => from === location && action === void 0);
  }
  quote(step2) {
    const { text, position } = this.run.transitions[this.model.transitions.indexOf(step2)];
    const place = `line ${position.line} of ${position.file.split("/").at(-1)}`;
    return text.length <= LONGEST_QUOTE3 ? `"${text.replace(/;$/, "")}" on ${place}` : `the code on ${place}`;
  }
  /** What a variable holds after a step, in the terms of the variable `like`. */
  valueAfter(step2, name, like) {
    const value = step2 === void 0 ? void 0 : this.states[step2 + 1]?.values.get(name ?? "");
    return value === void 0 ? void 0 : printValue(value, this.model.sorts?.get(like));
  }
  /** The statement has read a variable, and the handler changes that before the statement is done. */
  staleRead({ start, end, handler, before, after }) {
    const { steps, states } = this;
    const isRead = (i) => steps[i].access?.kind === "read";
    const isChanged = (name2) => states[start].values.get(name2) !== states[end].values.get(name2);
    const other = before.findIndex((i) => !isRead(i));
    const read = before.slice(0, other < 0 ? void 0 : other).find((i) => steps[i].access.variables.some(isChanged));
    const use = after.find((i) => !isRead(i));
    if (read === void 0 || use === void 0) return void 0;
    const { variables, into, words } = steps[read].access;
    const [name, subject] = [variables.find(isChanged), this.quote(steps[use])];
    if (words !== void 0 && words[0] < words[1]) {
      const result = this.valueAfter(after[words[1] - words[0] - 1], into, name);
      const change = `${handler} runs, and takes ${name} from ${this.valueAfter(start, name, name)} to ${this.valueAfter(end - 1, name, name)}`;
      return `${subject} has read ${words[0]} of ${words[1]} words; ${change}; the read gives ${result ?? "a mixture"}.`;
    }
    const got = this.valueAfter(read, into, name) ?? name;
    const write = after.slice(after.indexOf(use)).find((i) => steps[i].span.line !== steps[use].span.line || isWhole(steps[i]));
    const stored = steps[write ?? -1]?.update.has(name) ? this.valueAfter(write, name, name) : void 0;
    return stored === void 0 ? `${subject} has read ${got}; ${handler} runs, and sets ${name} to ${this.valueAfter(end - 1, name, name)}; the old value is used.` : `${subject} has read ${got}; ${handler} runs; the write stores ${stored}.`;
  }
  tornWrite({ start, handler, before: [last] }) {
    const { kind, variables = [], words: [done, all2] = [0, 0] } = this.steps[last ?? -1]?.access ?? {};
    if (kind !== "write" || done === all2) return void 0;
    const seen = variables.length === 1 ? `, while ${variables[0]} is ${this.valueAfter(start, variables[0], variables[0])}` : "";
    return `${this.quote(this.steps[last])} has written ${done} of ${all2} words; ${handler} runs${seen}.`;
  }
  between({ start, handler, before: [last] }) {
    const [previous, next] = [this.steps[last ?? -1], this.stepFrom(this.steps[start].from)];
    if (previous === void 0 || next === void 0 || isReturn(this.model, previous)) return void 0;
    return `${handler} cuts in after ${this.quote(previous)}, and before ${this.quote(next)}.`;
  }
};
function isWhole({ access }) {
  return access?.kind === "write" && access.words?.[0] === access.words?.[1];
}
function interruptionOf(model, states, run, isSafety2) {
  if (model.handlers === void 0) return void 0;
  const teller = new Teller(model, states, run);
  const cuts = teller.cuts();
  for (const cut of cuts) {
    const sentence2 = teller.staleRead(cut) ?? teller.tornWrite(cut);
    if (sentence2 !== void 0) return { state: cut.start, sentence: sentence2.replace(/^the /, "The ") };
  }
  const sentence = isSafety2 && cuts.length > 0 ? teller.between(cuts[0]) : void 0;
  return sentence === void 0 ? void 0 : { state: cuts[0].start, sentence };
}

// src/explain/run/need.ts
var LARGEST_SHOWN = 40;
var LONGEST_TEXT2 = 300;
var LARGEST_SOLVED = 500;
var MOST_WAYS = 200;
function enablingOf(transition) {
  const { guard, choices } = transition;
  const exact = choices === 0 ? guard : conditionSize(guard) <= LARGEST_SOLVED ? enabledWhen(transition) : void 0;
  return { condition: exact ?? all(conjuncts(guard).filter((part) => !mentions(part, isChoice))), isExact: !!exact };
}
function failing(parts, states) {
  const always = parts.filter(({ condition: condition2 }) => states.every(({ values }) => !evaluate(condition2, values)));
  if (always.length > 0) return always;
  return parts.filter(({ condition: condition2 }) => states.some(({ values }) => !evaluate(condition2, values)));
}
function missingFor(transition, states) {
  const parts = conjuncts(enablingOf(transition).condition).map((condition2) => ({ condition: condition2 }));
  const missing = failing(parts, states);
  return missing.length > 0 ? all(missing.map(({ condition: condition2 }) => condition2)) : void 0;
}
function waysOf(model, transition, states) {
  if (isFalse(transition.guard)) return [];
  const written = failing(model.conjunctsOf?.(transition) ?? [], states);
  if (states.every(({ values }) => written.some(({ condition: condition2 }) => !evaluate(condition2, values))))
    return [distinct(written, ({ text }) => text)];
  const missing = missingFor(transition, states);
  if (missing === void 0 || conditionSize(missing) > LARGEST_SHOWN) return void 0;
  const words = wordsOf(model);
  return disjuncts(missing).map((way) => conjuncts(way).map((part) => ({ text: words.condition(part), isLoose: part.kind === "or" }))).filter((way) => way.every(({ text }) => text !== "false"));
}
function withoutAbsorbed(ways) {
  const includes = (way, other) => other.every(({ text }) => way.some((own) => own.text === text));
  return ways.filter(
    (way, i) => !ways.some((other, j) => (other.length < way.length || j < i) && includes(way, other))
  );
}
function printWay(way, isAlone) {
  const text = way.map(({ text: text2, isLoose }) => isLoose && !(isAlone && way.length === 1) ? `(${text2})` : text2).join(" && ");
  return way.length > 1 && !isAlone ? `(${text})` : text;
}
function needOf(model, transitions, states) {
  const found = /* @__PURE__ */ new Map();
  for (const transition of transitions) {
    const ways2 = waysOf(model, transition, states);
    if (ways2 === void 0 || found.size > MOST_WAYS) return void 0;
    for (const way of ways2) found.set(printWay(way, true), way);
  }
  const ways = withoutAbsorbed([...found.values()]);
  const text = ways.map((way) => printWay(way, ways.length === 1)).join(" || ");
  return text !== "" && text.length <= LONGEST_TEXT2 ? text : void 0;
}

// src/explain/run/waits.ts
var MOST_WORK = 1e6;
function placeOf(model, { process }) {
  return process === void 0 ? void 0 : placeVariable(model.processes[process]);
}
function subjectOf(model, mover, { move, process, span }) {
  if (mover === void 0) return `The transition on line ${span.line}`;
  const owner = model.processes[process ?? -1];
  return move && mover === owner && placeVariable(owner) ? `${mover.name}, at ${localName(owner, move.from)},` : mover.name;
}
function blocked(model, mover, transitions, states) {
  const awaited = some(transitions.flatMap((transition) => missingFor(transition, states) ?? []));
  return {
    // Of many waits few are told, and their words take a second reading of the source.
    get message() {
      const need = needOf(model, transitions, states);
      return `${subjectOf(model, mover, transitions[0])} ${need === void 0 ? "cannot move" : `waits for ${need}`}.`;
    },
    position: transitions[0].span,
    place: placeOf(model, transitions[0]),
    couldMove: false,
    variables: decidingVariables([awaited], states[0].values)
  };
}
function stuckState({ states }) {
  const end = states.findIndex(({ location }) => location === null);
  return end > 0 && !states[end].skipped ? states[end - 1] : void 0;
}
function waitsAtEnd(model, stuck) {
  const leaving = model.transitions.filter((transition) => !transition.stutter && startsAt(model, transition, stuck));
  const moverOf = ({ process, action }) => model.processes[process ?? -1] ?? model.actions?.[action ?? -1];
  return [...groupBy(leaving, (transition) => moverOf(transition) ?? transition).values()].map(
    (transitions) => blocked(model, moverOf(transitions[0]), transitions, [stuck])
  );
}
function idlersIn(model, loop) {
  if (loop.some(({ location, skipped }, i) => location === null || i > 0 && skipped)) return [];
  const taken = [...new Set(loop.flatMap(({ transition }) => model.transitions[transition] ?? []))];
  return moversOf(model).flatMap((_, mover) => {
    const isOwn = (transition) => isStepOf(model, transition, mover);
    if (taken.some(isOwn) || model.processes[mover]?.implicit) return [];
    const transitions = model.transitions.filter(
      (each) => isOwn(each) && loop.some((state) => startsAt(model, each, state))
    );
    return transitions.length > 0 ? { mover, transitions } : [];
  });
}
function starved(model, { mover: index2, transitions }, loop) {
  const mover = moversOf(model)[index2];
  const enablings = transitions.map((transition) => ({ transition, ...enablingOf(transition) }));
  const chance = enablings.find(
    ({ transition, condition: condition2 }) => loop.some((state) => state.location === transition.from && evaluate(condition2, state.values))
  );
  if (chance === void 0) return blocked(model, mover, transitions, loop);
  if (!chance.isExact || mover.fairness === "strong") return void 0;
  const isSmv = modelExtensionOf(chance.transition.span.file) === ".smv";
  const why = mover.fairness === "none" ? `could move but never does, which is allowed as it ${isSmv ? 'has no "FAIRNESS running"' : 'is not declared "fair"'}` : 'can move only at times and never does, which "fair" allows and "strong fair" does not';
  return {
    message: `${subjectOf(model, mover, chance.transition)} ${why}.`,
    position: chance.transition.span,
    place: placeOf(model, chance.transition),
    couldMove: true,
    variables: mover.fairness === "none" ? [] : decidingVariables([chance.condition], loop[0].values)
  };
}
function changersOf(model, names, loop) {
  return model.transitions.filter(
    ({ update }) => names.some((name) => {
      const assigned = update.get(name);
      const value = assigned && constantValue(assigned);
      return assigned !== void 0 && (value === void 0 || loop.some(({ values }) => values.get(name) !== value));
    })
  );
}
function waitsInLoop(model, idlers, loop, wanted) {
  if (idlers.length === 0 || loop.length * model.transitions.length > MOST_WORK) return [];
  const isCovered = ({ mover, transitions: [first] }) => mover !== first.process && idlers.some((other) => other.mover === first.process);
  const rest = new Map(
    idlers.flatMap((idler) => {
      const wait = isCovered(idler) ? void 0 : starved(model, idler, loop);
      return wait ? [[idler.mover, wait]] : [];
    })
  );
  const waits = [];
  const take = (changing, fits) => {
    const next = [...rest].filter(
      ([mover, wait]) => fits(wait, mover) && changing.some((transition) => isStepOf(model, transition, mover))
    );
    for (const [mover] of next) rest.delete(mover);
    return next.map(([, wait]) => wait);
  };
  const isPassedOver = ({ couldMove }, mover) => couldMove && moversOf(model)[mover].fairness === "weak";
  for (let names = wanted; names.length > 0; ) {
    const changing = changersOf(model, names, loop);
    const read = changing.flatMap((transition) => readBy(transition, loop[0].values, (name) => names.includes(name)));
    const next = take(changing, () => true);
    const passedOver = take(changersOf(model, distinct(read), loop), isPassedOver);
    waits.push(...[...next, ...passedOver].sort((a, b) => Number(b.couldMove) - Number(a.couldMove)));
    names = next.flatMap(({ variables }) => variables);
  }
  return [...waits, ...[...rest].flatMap(([mover, wait]) => mover < model.processes.length ? wait : [])];
}

// src/explain/run/violation.ts
var MOST_WAITS = 50;
var MOST_IN_FOCUS = 40;
function printRecurrentSet(model, set) {
  const cases2 = [...set].map(([location, condition2]) => {
    const text = wordsOf(model).condition(condition2);
    if (location === MAIN && model.processes.some(({ control }) => control)) return text;
    const place = location === null ? "terminated" : `at(${printLocation(location)})`;
    if (isTrue(condition2)) return place;
    const both = `${place} && ${condition2.kind === "or" ? `(${text})` : text}`;
    return set.size > 1 ? `(${both})` : both;
  });
  return cases2.join(" || ");
}
function isDeadlock(model, property, waits) {
  const isConcurrent = model.processes.length > 1 || !!model.actions?.length;
  return waits.length > 0 && (isConcurrent || subformulasOf(property).some(({ kind }) => kind === "terminated"));
}
function describeViolation({ model, task, embedded }, trace, run) {
  const { property } = task;
  const stuck = stuckState(trace);
  const loop = trace.states.slice(trace.loop ?? trace.states.length);
  const idlers = idlersIn(model, loop);
  const ending = stuck ? waitsAtEnd(model, stuck) : [];
  const deadlock = stuck !== void 0 && isDeadlock(model, property, ending);
  let grounds = [];
  const { awaited, ...explanation } = explainViolation(property, trace, {
    deadlock,
    circumstances(formula, index2) {
      grounds = groundsOf(formula, trace.states[index2]);
      const isPlain = writtenAtoms(formula).every(
        (atom) => atom.kind === "at" || /^\S*@\S+$/.test(printFormula(atom)) || grounds.includes(printFormula(atom))
      );
      if (isPlain) return "";
      const passage = passageOf(formula);
      const cause = passage && causeIn(model, passage, trace.states[index2]);
      const readsComposite = grounds.some((name) => ownersOf(model.composites).has(name));
      return cause?.text && (cause.isPart || readsComposite) ? cause.text : printFacts(model, trace.states[index2], grounds);
    }
  });
  const inspection = inspectRun(model, property, trace);
  const failure = failureOf(model, trace.states, run, inspection);
  const interruption = interruptionOf(model, trace.states, run, isSafety(property));
  const causes = [
    interruption?.sentence,
    failure,
    inspection && unsetReadOf(model, trace, inspection),
    explanation.explanation
  ];
  explanation.explanation = causes.filter(Boolean).join(" ");
  const atoms = writtenAtoms(property);
  const variablesOf = (formula) => writtenAtoms(formula).flatMap((atom) => [...conditionVariables(conditionAt(atom, trace.states[0].location))]);
  const blamed = awaited ? variablesOf(awaited) : grounds;
  const waits = stuck ? ending.toSorted((a, b) => Number(blamed.includes(b.place)) - Number(blamed.includes(a.place))) : isSafety(property) ? [] : waitsInLoop(model, idlers, loop, blamed.length > 0 ? blamed : variablesOf(property));
  const stalled = [...waits.flatMap(({ place }) => place ?? []), ...waits.flatMap(({ variables }) => variables)];
  const focus = shownNames(model, sliceOf(model, trace.states, [...blamed, ...variablesOf(property), ...stalled]));
  const truths = atoms.map((atom) => truthIn(atom, trace.states));
  const states = run.states.map((state, i) => {
    const { transition, values } = trace.states[i];
    const isRead = state.process !== void 0 && i >= run.states.length - RECENT_STEPS;
    const reads = isRead ? shownNames(
      model,
      readBy(model.transitions[transition], values, () => true)
    ) : [];
    return {
      ...state,
      reads: unlessEmpty(reads.filter((name) => Object.hasOwn(state.values, name))),
      truth: truths.map((row) => row[i] === YES),
      open: unlessEmpty(truths.flatMap((row, atom) => row[i] === MAYBE ? atom : []))
    };
  });
  const { recurrentSet } = trace;
  const round = loop[0] && (recurrentSet?.get(states[trace.loop].location) ?? recurrentSet?.get(loop[0].location));
  return {
    kind: trace.kind,
    loop: trace.loop,
    states,
    recurrentSet: recurrentSet && printRecurrentSet(model, recurrentSet),
    roundCondition: round && wordsOf(model).condition(round),
    rounds: trace.rounds && [...trace.rounds],
    ...embedded?.explain ? { explanation: embedded.explain(trace.states) } : explanation,
    atoms: atoms.map((atom) => printFormula(atom)),
    starved: unlessEmpty(idlers.flatMap(({ mover }) => model.processes[mover]?.name ?? [])),
    deadlock: deadlock || void 0,
    interruption: interruption?.state,
    waiting: unlessEmpty(waits.slice(0, MOST_WAITS).map(({ message, position }) => ({ message, position }))),
    focus: focus.slice(0, MOST_IN_FOCUS),
    itf: itfOf(model, trace.states),
    ...inspection && describeInspection(model, inspection)
  };
}

// src/explain/unknown.ts
var MOST_PLACES = 3;
function placeOf2(model, { location }) {
  return location !== null && model.locations.length > 1 ? ` at ${location}` : "";
}
function distantCtiObstacle(model, { state, transition, onward = [] }) {
  const positions = distinct([transition, ...onward].flatMap((index2) => model.transitions[index2]?.span ?? []));
  if (positions.length === 0) return void 0;
  const lines = distinct(positions.map(({ line }) => line)).sort((a, b) => a - b);
  const facts = printFacts(model, state, [...state.values.keys()]);
  const subject = `Not ruled out: a state${placeOf2(model, state)}${facts && ` where ${facts}`}`;
  const steps = `${printLines(lines)} ${lines.length === 1 ? "leads" : "lead"}`;
  return { sentence: `${subject}, from which ${steps} to a violation.`, positions };
}
function ctiObstacle(model, property, cti) {
  if (cti.onward !== void 0) return distantCtiObstacle(model, cti);
  const { state } = cti;
  const transition = model.transitions[cti.transition];
  const named = new Set(
    atomsOf(property).flatMap((atom) => [...conditionVariables(conditionAt(atom, state.location))])
  );
  const waiting = transition ? [] : model.transitions.filter((each) => !each.stutter && startsAt(model, each, state));
  const read = transition ? readBy(transition, state.values, (name) => named.has(name)) : [
    ...model.processes.flatMap((process) => placeVariable(process) ?? []),
    ...waiting.flatMap((each) => readBy(each, state.values, () => false))
  ];
  const known = [...read, ...named].filter((name) => state.values.has(name));
  const facts = printFacts(model, state, known.length > 0 ? known : [...state.values.keys()]);
  const subject = `Not ruled out: a ${transition ? "state" : "dead end"}${placeOf2(model, state)}${facts && ` where ${facts}`}`;
  if (transition === void 0)
    return { sentence: `${subject}, in which nothing can move.`, positions: distinct(waiting.map(({ span }) => span)) };
  const mover = model.actions?.[transition.action ?? -1] ?? model.processes[transition.process ?? -1];
  const step2 = `line ${transition.span.line}${mover ? ` (${mover.name})` : ""}`;
  return { sentence: `${subject}, from which ${step2} breaks the property.`, positions: [transition.span] };
}
function cycleOf(model, cycle) {
  const transitions = cycle.flatMap((index2) => model.transitions[index2] ?? []);
  const positions = distinct(transitions.map(({ span }) => span)).sort(
    (a, b) => a.line - b.line || a.column - b.column
  );
  if (positions.length === 0) return void 0;
  const places = distinct(
    transitions.flatMap(({ from, move, process, action, function: running }) => {
      if (move !== void 0) return localName(model.processes[process], move.from);
      return model.actions?.[action ?? -1]?.name.replace(/\(.*/s, "") ?? running ?? (from === MAIN ? [] : from);
    })
  );
  const through = places.length > 0 && places.length <= MOST_PLACES ? ` (${places.join(", ")})` : "";
  const lines = printLines(positions.map(({ line }) => line));
  return { sentence: `Not ruled out: a cycle through ${lines}${through} that goes on for ever.`, positions };
}
function obstacleOf(model, property, { cti, cycle }) {
  const step2 = cti && ctiObstacle(model, property, cti);
  return isSafety(property) ? step2 : cycleOf(model, cycle) ?? step2;
}

// src/kernel/evidence.ts
import * as z7 from "./vendor-zod.js";

// src/kernel/abstraction/precision.ts
import * as z2 from "./vendor-zod.js";

// src/kernel/codec.ts
import * as z from "./vendor-zod.js";
var index = z.int().min(-1);
var integer = z.codec(z.string().regex(/^-?\d+$/), z.bigint(), {
  decode: (text) => BigInt(text),
  encode: (value) => `${value}`
});
function encodeTerm(value) {
  return value.map(({ coefficient, factors }) => [`${coefficient}`, ...factors.map(encodeFactor)]);
}
function encodeFactor(factor) {
  if (typeof factor === "string") return factor;
  if (factor.operator !== "?") return [factor.operator, encodeTerm(factor.dividend), encodeTerm(factor.divisor)];
  return ["?", encodeCondition(factor.condition), encodeTerm(factor.whenTrue), encodeTerm(factor.whenFalse)];
}
function listOf(json) {
  if (!Array.isArray(json)) throw new TypeError("expected a list");
  return json;
}
function decodeFactor(json) {
  if (typeof json === "string" && isValidName(json)) return variable(json);
  const [operator, first, second, third] = listOf(json);
  if (operator === "?") return conditional(decodeCondition(first), decodeTerm(second), decodeTerm(third));
  if (operator !== "/" && operator !== "%") throw new TypeError("expected a name, a division or a conditional");
  return divide(operator, decodeTerm(first), decodeTerm(second));
}
function decodeTerm(json) {
  const monomials = listOf(json).map((monomial) => {
    const [coefficient, ...factors] = listOf(monomial);
    if (typeof coefficient !== "string" || !/^-?\d+$/.test(coefficient)) throw new TypeError("expected a coefficient");
    return factors.map(decodeFactor).reduce(multiply, constant(BigInt(coefficient)));
  });
  return sum(monomials);
}
function encodeCondition(value) {
  return [value.kind, ...isComparison(value) ? [encodeTerm(value.term)] : value.parts.map(encodeCondition)];
}
function decodeCondition(json) {
  const [kind, ...operands] = listOf(json);
  if (kind === "and" || kind === "or") return (kind === "and" ? all : some)(operands.map(decodeCondition));
  if (kind !== ">=" && kind !== "==" && kind !== "!=") throw new TypeError("expected a condition");
  return comparison(kind, decodeTerm(operands[0]));
}
var term = z.codec(z.unknown(), z.custom(), { decode: decodeTerm, encode: encodeTerm });
var condition = z.codec(z.unknown(), z.custom(), {
  decode: decodeCondition,
  encode: encodeCondition
});
function mapOf(key, value) {
  return z.codec(z.array(z.tuple([key, value])), z.custom(), {
    decode: (pairs) => new Map(pairs),
    encode: (map) => [...map]
  });
}
var valuation = mapOf(z.string().refine(isValidName), integer);
var interval = z.codec(z.object({ low: integer.optional(), high: integer.optional() }), z.custom(), {
  decode: ({ low = -Infinity, high = Infinity }) => ({ low, high }),
  encode: ({ low, high }) => ({ ...typeof low === "bigint" && { low }, ...typeof high === "bigint" && { high } })
});
var ranges = mapOf(z.string().refine(isValidName), interval);

// src/kernel/abstraction/precision.ts
var tracking = z2.object({
  variables: z2.array(z2.string()),
  at: z2.array(z2.string()).optional(),
  cuts: z2.array(integer),
  window: integer.optional(),
  span: integer.optional(),
  group: z2.int().optional(),
  splits: z2.boolean().optional()
});
var abstractionSchema = z2.object({
  kind: z2.literal("abstraction"),
  states: z2.int().min(0),
  ranges,
  tracked: z2.array(tracking),
  ranks: z2.array(term),
  enumerates: z2.boolean().optional()
});

// src/kernel/counterexample/schema.ts
import * as z4 from "./vendor-zod.js";

// src/kernel/proof/schema.ts
import * as z3 from "./vendor-zod.js";
var indices = z3.array(index);
var cases = mapOf(index, z3.array(condition));
var step = z3.discriminatedUnion("kind", [
  z3.object({ kind: z3.literal("invariant"), conditions: mapOf(index, condition), apart: z3.literal(true).optional() }),
  z3.object({ kind: z3.literal("induction"), conditions: mapOf(index, condition), depth: z3.int().min(1) }),
  z3.object({ kind: z3.literal("prune"), edges: indices }),
  z3.object({ kind: z3.literal("slice") }),
  z3.object({ kind: z3.literal("chain"), nodes: indices }),
  z3.object({ kind: z3.literal("split"), cases }),
  z3.object({ kind: z3.literal("refine"), cases, links: z3.array(z3.object({ edge: index, from: index, to: indices })) }),
  z3.object({
    kind: z3.literal("rank"),
    terms: mapOf(index, term),
    falling: indices,
    bounded: indices,
    phase: z3.boolean()
  }),
  z3.object({ kind: z3.literal("recurrence"), node: index, terms: z3.array(term), roots: z3.array(integer) }),
  z3.object({
    kind: z3.literal("flow"),
    edges: indices,
    cuts: z3.array(z3.object({ rules: indices, end: z3.enum(["first", "last"]), condition }))
  }),
  z3.object({
    kind: z3.literal("abstraction"),
    terms: z3.array(term),
    moves: mapOf(index, z3.array(z3.object({ before: z3.array(integer), after: z3.array(integer) })))
  })
]);
var proofSchema = z3.object({
  kind: z3.literal("proof"),
  steps: z3.array(step),
  waits: z3.literal(true).optional()
});

// src/kernel/counterexample/schema.ts
var explicitRun = z4.object({
  kind: z4.literal("run"),
  initial: valuation,
  steps: z4.array(z4.object({ transition: index, choices: z4.array(integer) })),
  loop: index.optional(),
  drift: ranges.optional()
});
var concreteCalls = z4.array(z4.object({ shortcut: index, choices: z4.array(integer) }));
var symbolicCall = z4.object({ shortcut: index, choices: z4.array(term) });
var shortcut = z4.discriminatedUnion("kind", [
  z4.object({ kind: z4.literal("edge"), edge: index }),
  z4.object({ kind: z4.literal("sequence"), choices: z4.int().min(0), parts: z4.array(symbolicCall) }),
  z4.object({ kind: z4.literal("case"), body: index, condition, update: mapOf(z4.string(), term) }),
  z4.object({
    kind: z4.literal("loop"),
    body: index,
    closed: mapOf(z4.string(), term),
    denominator: integer,
    lemmas: z4.array(z4.object({ condition, direction: z4.enum(["forward", "backward"]) }))
  })
]);
var region = z4.object({ node: index, condition, moves: z4.array(symbolicCall.extend({ to: index })) });
var productRun = z4.object({
  kind: z4.literal("product-run"),
  shortcuts: z4.array(shortcut),
  initial: valuation,
  stem: concreteCalls,
  end: z4.discriminatedUnion("kind", [
    z4.object({ kind: z4.literal("accepted") }),
    z4.object({ kind: z4.literal("lasso"), loop: concreteCalls }),
    z4.object({ kind: z4.literal("recurrent-set"), regions: z4.array(region), fairness: proofSchema })
  ])
});
var counterexampleSchema = z4.discriminatedUnion("kind", [explicitRun, productRun]);

// src/kernel/enumeration/claim.ts
import * as z6 from "./vendor-zod.js";

// src/kernel/enumeration/reductions.ts
import * as z5 from "./vendor-zod.js";

// src/kernel/enumeration/dead.ts
function pinnedBy(guard) {
  const pinned = /* @__PURE__ */ new Map();
  for (const part of conjuncts(guard)) {
    if (part.kind !== "==") continue;
    const [first, ...others] = withoutConstant(part.term);
    if (others.length > 0 || first?.coefficient !== 1n || first.key !== first.factors[0]) continue;
    if (!isChoice(first.key)) pinned.set(first.key, -constantPart(part.term));
  }
  return pinned;
}
function coneOfInfluence({ transitions }, observed) {
  const cone = new Set(observed);
  for (const { guard } of transitions) conditionVariables(guard, cone);
  const updates = groupBy(
    transitions.flatMap(({ update }) => [...update]),
    ([name]) => name
  );
  for (const name of cone) for (const [, term2] of updates.get(name) ?? []) termVariables(term2, cone);
  return cone;
}
function liveAt(accesses, always) {
  const live = /* @__PURE__ */ new Map();
  const at = (place) => live.get(place) ?? always;
  const entering = groupBy(accesses, ({ to }) => to);
  const pending = [...accesses];
  for (let access = pending.pop(); access !== void 0; access = pending.pop()) {
    const grown = at(access.from) | access.reads | at(access.to) & ~access.writes;
    if (grown === at(access.from)) continue;
    live.set(access.from, grown);
    for (const earlier of entering.get(access.from) ?? []) pending.push(earlier);
  }
  return at;
}
function controlVariables({ transitions }, pins) {
  const isControl = /* @__PURE__ */ new Map();
  for (const [i, pinned] of pins.entries()) {
    for (const [name, term2] of transitions[i].update) {
      isControl.set(name, isControl.get(name) !== false && pinned.has(name) && constantValue(term2) !== void 0);
    }
  }
  return [...isControl.keys()].filter((name) => isControl.get(name));
}
function deadVariables(model, observed) {
  const bits = new Map(model.variables.map((name, i) => [name, 1n << BigInt(i)]));
  const setOf = (names) => [...names].reduce((set, name) => set | (bits.get(name) ?? 0n), 0n);
  const cone = coneOfInfluence(model, observed);
  const accesses = model.transitions.map(({ from, to, guard, update }) => {
    const read = conditionVariables(guard);
    for (const [name, term2] of update) if (cone.has(name)) termVariables(term2, read);
    return { from, to, reads: setOf(read), writes: setOf(update.keys()) };
  });
  const after = accesses.map(() => 0n);
  const analyse = (moves, start2, kept) => {
    const always = accesses.reduce((set, { reads }, i) => moves[i] ? set : set | reads, setOf(observed) | kept);
    const live = liveAt(
      moves.filter((move) => move !== void 0),
      always
    );
    for (const [i, move] of moves.entries()) if (move) after[i] |= (live(move.from) | move.writes) & ~live(move.to);
    return start2 === void 0 ? 0n : setOf(model.variables) & ~live(start2);
  };
  let initially = analyse(accesses, model.start, 0n);
  const declared = controlsOf(model).map(({ variable: variable2 }) => variable2);
  const pins = model.locations.length > 1 && declared.length === 0 ? [] : model.transitions.map(({ guard }) => pinnedBy(guard));
  const [controls, start] = [controlVariables(model, pins), pinnedBy(model.init)];
  for (const variable2 of controls) {
    const kept = setOf(declared.includes(variable2) ? declared : [...declared, ...controls]);
    const moves = model.transitions.map(({ update }, i) => {
      const from = pins[i].get(variable2);
      const to = update.has(variable2) ? constantValue(update.get(variable2)) : from;
      return from === void 0 ? void 0 : { ...accesses[i], from, to };
    });
    initially |= analyse(moves, start.get(variable2), kept);
  }
  return Object.freeze({ initially, after: Object.freeze(after) });
}
function updateWithResets({ variables }, update, dead) {
  const resets = [...dead.toString(2)].reverse().flatMap((bit, i) => bit === "1" ? variables[i] : []);
  return new Map([...update, ...resets.map((name) => [name, ZERO])]);
}
function withResets(model, dead) {
  const updates = model.transitions.map(({ update }, i) => [...updateWithResets(model, update, dead.after[i])]);
  const changing = new Set(updates.flat().flatMap(([name, term2]) => term2.length > 0 ? name : []));
  const zero = updateWithResets(model, /* @__PURE__ */ new Map(), dead.initially);
  const transitions = model.transitions.map((transition, i) => ({
    ...transition,
    update: new Map(updates[i].filter(([name]) => changing.has(name) || !zero.has(name)))
  }));
  return { ...model, transitions };
}

// src/kernel/enumeration/ample.ts
var footprints = /* @__PURE__ */ new WeakMap();
function footprintOf(transition) {
  if (!footprints.has(transition)) {
    const [pins, reads] = [pinnedBy(transition.guard), conditionVariables(transition.guard)];
    const writes = [...transition.update].filter(
      ([name, term2]) => !pins.has(name) || constantValue(term2) !== pins.get(name)
    );
    for (const [, term2] of writes) termVariables(term2, reads);
    footprints.set(transition, { pins, reads: [...reads].filter((name) => !isChoice(name)), writes: new Map(writes) });
  }
  return footprints.get(transition);
}
function membersOf({ transitions }, { variable: variable2, value }) {
  return transitions.flatMap((each, index2) => footprintOf(each).pins.get(variable2) === BigInt(value) ? index2 : []);
}
function footprintsOf(model, set) {
  return membersOf(model, set).map((index2) => footprintOf(model.transitions[index2]));
}
function isAmple(model, set, preserved) {
  const members = footprintsOf(model, set);
  const others = model.transitions.map(footprintOf).filter(({ pins, writes }) => !pins.has(set.variable) && (writes.size > 0 || "conditions" in preserved));
  const written = new Set(others.flatMap(({ writes }) => [...writes.keys()]));
  const read = new Set(others.flatMap(({ reads }) => reads));
  const commutes = ({ reads, writes }) => !reads.some((name) => written.has(name)) && ![...writes.keys()].some((name) => written.has(name) || read.has(name));
  const here = /* @__PURE__ */ new Map([[set.variable, constant(BigInt(set.value))]]);
  const isUnchanged = (condition2) => members.every(({ writes }) => {
    if (!mentions(condition2, (name) => writes.has(name))) return true;
    const [before, after] = [substitute(condition2, here), substitute(substitute(condition2, writes), here)];
    return !mentions(before, isChoice) && conditionKey(before) === conditionKey(after);
  });
  const isUnspoilt = ({ from, guard }) => from === null || isFalse(substitute(guard, here)) || !mentions(guard, (name) => written.has(name)) || isUnchanged(guard);
  if (!members.every(commutes)) return false;
  return "conditions" in preserved ? preserved.conditions.every(isUnchanged) : preserved.probes.every(isUnspoilt);
}
function targetsOf(model, set) {
  return footprintsOf(model, set).map(({ writes }) => {
    const term2 = writes.get(set.variable);
    return Number((term2 && constantValue(term2)) ?? set.value);
  });
}
function isProgressive(model, sets) {
  const listed2 = new Set(sets.map(({ variable: variable2 }) => variable2));
  return sets.every((set, position) => {
    const earlier = sets.slice(0, position + 1).filter(({ variable: variable2 }) => variable2 === set.variable);
    const written = footprintsOf(model, set).flatMap(({ writes }) => [...writes.keys()]);
    return !targetsOf(model, set).some((target) => earlier.some(({ value }) => value === target)) && !written.some((name) => name !== set.variable && listed2.has(name));
  });
}

// src/kernel/enumeration/symmetry/threads.ts
function threadClasses(nodes, movers, edgesFrom) {
  const classes = new Int32Array(nodes * movers).fill(-1);
  const parents = Array.from({ length: movers }, (_, mover) => mover);
  const root = (mover) => parents[mover] === mover ? mover : root(parents[mover]);
  classes.set(parents);
  const reached = [0];
  for (const from of reached) {
    edgesFrom(from, (to, images) => {
      if (classes[to * movers] < 0) reached.push(to);
      for (let mover = 0; mover < movers; mover++) {
        const [own, thread] = [classes[from * movers + mover], to * movers + images[mover]];
        if (classes[thread] < 0) classes[thread] = own;
        else parents[root(classes[thread])] = root(own);
      }
    });
  }
  return classes.map(root);
}

// src/kernel/enumeration/fairness.ts
function fairMoversOf(model) {
  const fair = moversOf(model).flatMap(({ fairness }, mover) => fairness === "none" ? [] : mover);
  return model.transitions.map((transition) => fair.filter((mover) => isStepOf(model, transition, mover)));
}
var Fairness = class {
  constructor(graph, model) {
    this.graph = graph;
    this.model = model;
    this.movers = fairMoversOf(model);
    this.isFree = this.movers.every((movers) => movers.length === 0);
  }
  graph;
  model;
  movers;
  isFree;
  /** By the number of a permutation. */
  moverImages = [];
  /** Visits each edge of a node, with its marks, and the `order` of its target or 0. */
  edgesOf(node, order, visit) {
    const { graph } = this;
    const { starts, ends, targets } = graph.space;
    const state = graph.states.get(node);
    for (const { to, marks } of graph.readingOf(node).edges) {
      for (let edge = starts.get(state), end = ends.get(state); edge < end; edge++) {
        const next = graph.nodeOf(to, targets.get(edge));
        visit(edge, marks, next < 0 ? 0 : Math.max(order[next], 0));
      }
    }
  }
  /** Whether the edges among the nodes have every mark, and are not none. */
  isAccepted(nodes, order) {
    let found;
    for (const node of nodes) {
      this.edgesOf(node, order, (_, marks, place) => {
        if (place > 0) found = (found ?? 0n) | marks;
      });
      if (found === this.graph.monitor.allMarks) return true;
    }
    return false;
  }
  /** The class of each mover at the node with each index. Without a symmetry, a mover is a class of its own. */
  classesOf(nodes, order) {
    const { space } = this.graph;
    const { group } = space.machine.settings;
    if (group === void 0) return (_, mover) => mover;
    const count2 = moversOf(this.model).length;
    const classes = threadClasses(
      nodes.length,
      count2,
      (index2, visit) => this.edgesOf(nodes[index2], order, (edge, _, place) => {
        if (place === 0) return;
        const number = space.permutations.get(edge);
        this.moverImages[number] ??= group.moverImages(space.permutationOf(edge));
        visit(place - order[nodes[0]], this.moverImages[number]);
      })
    );
    return (index2, mover) => classes[index2 * count2 + mover];
  }
  /** `true` if a cycle through all the edges among `nodes` is accepted and fair. Otherwise, the nodes that one could still use. */
  judge(nodes, order) {
    if (!this.isAccepted(nodes, order)) return void 0;
    if (this.isFree) return true;
    const { transitions } = this.graph.space;
    const all2 = moversOf(this.model);
    const classOf = this.classesOf(nodes, order);
    const eachStep = (index2, visit) => this.edgesOf(nodes[index2], order, (edge, _, place) => {
      for (const mover of this.movers[transitions.get(edge)] ?? []) visit(mover, place > 0);
    });
    const [threads, enabled, moves] = [all2.map(() => 0), all2.map(() => 0), all2.map(() => false)];
    for (const mover of all2.keys()) threads[classOf(0, mover)] += nodes.length;
    const lastEnabled = all2.map(() => -1);
    for (const index2 of nodes.keys()) {
      eachStep(index2, (mover, stays) => {
        moves[classOf(index2, mover)] ||= stays;
        if (lastEnabled[mover] !== index2) enabled[classOf(index2, mover)]++;
        lastEnabled[mover] = index2;
      });
    }
    const waits = all2.map((_, each) => !moves[each] && enabled[each] > 0);
    if (waits.some((isWaiting, each) => isWaiting && enabled[each] === threads[each])) return void 0;
    const starved2 = all2.map(({ fairness }, each) => fairness === "strong" && waits[each]);
    if (!starved2.includes(true)) return true;
    return nodes.filter((_, index2) => {
      let isKept = true;
      eachStep(index2, (mover) => {
        if (starved2[classOf(index2, mover)]) isKept = false;
      });
      return isKept;
    });
  }
};

// src/kernel/enumeration/compile.ts
var MAX_VALUE = 2 ** 44;
var MAX_EXACT = 2 ** 52;
var MAX_INLINE_LEAVES = 16;
var OUT_OF_RANGE = new RangeError("a value is too large for a machine number");
var RUNTIME = {
  exact(value) {
    if (!(Math.abs(value) <= MAX_EXACT)) throw OUT_OF_RANGE;
    return value;
  },
  // Below 2^53, a quotient that is no integer never rounds to one.
  quotient: (a, b) => b === 0 ? 0 : Math.trunc(a / b),
  remainder: (a, b) => b === 0 ? a : a - Math.trunc(a / b) * b
};
function checked(text, bound) {
  return bound <= MAX_EXACT ? { text, bound } : { text: `exact(${text})`, bound: MAX_EXACT };
}
function literal4(value) {
  return checked(`(${Number(value)})`, Math.abs(Number(value)));
}
function product(a, b) {
  return checked(`(${a.text}*${b.text})`, a.bound * b.bound);
}
function choice(test, a, b) {
  return { text: `(${test}?${a.text}:${b.text})`, bound: Math.max(a.bound, b.bound) };
}
function sum2(parts) {
  if (parts.length <= 1) return parts[0] ?? literal4(0n);
  const [a, b] = [sum2(parts.slice(0, parts.length >> 1)), sum2(parts.slice(parts.length >> 1))];
  return checked(`(${a.text}+${b.text})`, a.bound + b.bound);
}
var Compiler = class {
  /** The variables, the location, then the choices. Whoever changes one calls `stateChanged` or `choose`. */
  values;
  locationSlot;
  /** Count the changes to the state, and those to the state or a choice. They date the results of shared subterms. */
  clocks = new Float64Array(2);
  slots;
  functions = [];
  tests = /* @__PURE__ */ new Map();
  calls = /* @__PURE__ */ new Map();
  constructor(variables, choices) {
    this.slots = new Map(variables.map((name, slot) => [name, slot]));
    this.locationSlot = variables.length;
    this.values = new Float64Array(variables.length + 1 + choices);
  }
  slotOf(name) {
    const slot = isChoice(name) ? this.locationSlot + 1 + Number(name.slice(1)) : this.slots.get(name);
    if (slot === void 0 || !(slot < this.values.length)) throw new Error(`no value for ${name}`);
    return slot;
  }
  stateChanged() {
    this.clocks[0]++;
    this.clocks[1]++;
  }
  choose(slot, value) {
    this.values[slot] = value;
    this.clocks[1]++;
  }
  /** A function with this body, which may also use the names of `scope`. */
  build(body, scope = {}) {
    const names = { v: this.values, clocks: this.clocks, f: this.functions, ...RUNTIME, ...scope };
    const source = `'use strict'; let date = -1, result; return (function () { ${body} });`;
    return new Function(...Object.keys(names), source)(...Object.values(names));
  }
  /** A call that evaluates the expression at most once while what it reads stays the same. */
  shared(key, readsChoices, expression) {
    if (!this.calls.has(key)) {
      const { text, bound } = expression();
      const now = `clocks[${Number(readsChoices())}]`;
      const run = this.build(`if (date !== ${now}) { result = ${text}; date = ${now}; } return result;`);
      this.calls.set(key, { text: `f[${this.functions.push(run) - 1}]()`, bound });
    }
    return this.calls.get(key);
  }
  test(condition2) {
    const text = this.condition(condition2);
    return memoized(this.tests, text, () => this.build(`return ${text};`));
  }
  condition(condition2) {
    if (isComparison(condition2)) {
      const operator = { ">=": ">=", "==": "===", "!=": "!==" }[condition2.kind];
      return `(${this.term(withoutConstant(condition2.term)).text}${operator}${Number(-constantPart(condition2.term))})`;
    }
    const { kind, parts, size } = condition2;
    if (parts.length === 0) return `${kind === "and"}`;
    const joined = () => ({
      text: `(${parts.map((part) => this.condition(part)).join(kind === "and" ? "&&" : "||")})`,
      bound: 1
    });
    if (size <= SHARED_SIZE) return joined().text;
    return this.shared(conditionKey(condition2), () => mentions(condition2, isChoice), joined).text;
  }
  term(term2, codeOf) {
    const names = termSize(term2) > SHARED_SIZE ? [...termVariables(term2)] : [];
    return names.length === 1 ? this.tabulated(term2, this.slotOf(names[0])) : this.polynomial(term2, codeOf);
  }
  /** A large term of one variable, such as a bitwise operation spelt out, is evaluated once for each small value. */
  tabulated(term2, slot) {
    const key = `table ${termKey(term2)}`;
    if (!this.calls.has(key)) {
      const { text, bound } = this.polynomial(term2);
      const scope = { compute: this.build(`return ${text};`), table: new Float64Array(256).fill(Number.NaN) };
      const lookUp = "if (table[at] !== table[at]) table[at] = compute(); return table[at];";
      const run = this.build(`const at = v[${slot}] & 255; if (at !== v[${slot}]) return compute(); ${lookUp}`, scope);
      this.calls.set(key, { text: `f[${this.functions.push(run) - 1}]()`, bound });
    }
    return this.calls.get(key);
  }
  /** Statements that put each term into `out`. The updates of an array share a few conditions, each evaluated once. */
  assignments(terms) {
    const locals = /* @__PURE__ */ new Map();
    const local = (condition2) => {
      const text = this.condition(condition2);
      if (conditionSize(condition2) === 1) return text;
      if (!locals.has(text)) locals.set(text, locals.size);
      return `c${locals.get(text)}`;
    };
    const inline = (factor) => {
      if (!isConditional(factor) || factor.leaves > MAX_INLINE_LEAVES) return this.factor(factor);
      return choice(local(factor.condition), this.term(factor.whenTrue, inline), this.term(factor.whenFalse, inline));
    };
    const stores = terms.map((term2, i) => `out[${i}] = ${this.term(term2, inline).text};`);
    return [...[...locals].map(([text, i]) => `const c${i} = ${text};`), ...stores].join("");
  }
  polynomial(term2, codeOf = (factor) => this.factor(factor)) {
    return sum2(
      term2.map(({ coefficient, factors }) => {
        const codes = factors.map(codeOf);
        return (coefficient === 1n && codes.length > 0 ? codes : [literal4(coefficient), ...codes]).reduce(product);
      })
    );
  }
  factor(factor) {
    if (typeof factor === "string") return { text: `v[${this.slotOf(factor)}]`, bound: MAX_VALUE };
    if (factor.operator !== "?") {
      const [a, b] = [this.term(factor.dividend), this.term(factor.divisor)];
      return { text: `${factor.operator === "/" ? "quotient" : "remainder"}(${a.text},${b.text})`, bound: a.bound };
    }
    const branches = () => choice(this.condition(factor.condition), this.term(factor.whenTrue), this.term(factor.whenFalse));
    if (factor.size <= SHARED_SIZE) return branches();
    return this.shared(factor.key, () => termMentions(factorTerm(factor), isChoice), branches);
  }
};

// src/kernel/enumeration/propagate.ts
var compiled = 0;
function compileSkip(compiler, condition2, name, isLater) {
  const current = `v[${compiler.slotOf(name)}]`;
  const isOpen = (other) => other === name || isLater(other);
  const id = compiled++;
  const skipComparison = ({ kind, term: term2 }) => {
    const linear = isolate(term2, name);
    if (linear === void 0 || termMentions(term2, isLater)) return current;
    const { coefficient, rest } = linear;
    if (abs(coefficient) > MAX_VALUE || abs(constantPart(rest)) > MAX_VALUE) return current;
    const root = `(${compiler.term(negate(rest)).text}/${coefficient})`;
    if (kind === "!=") return `(${current}===${root}?${current}+1:${current})`;
    if (kind === "==") return `(${current}<=${root}?Math.ceil(${root}):Infinity)`;
    return coefficient > 0n ? `Math.max(${current},Math.ceil(${root}))` : `(${current}<=${root}?${current}:Infinity)`;
  };
  const skip = (part) => {
    if (!mentions(part, isOpen)) return `(${compiler.condition(part)}?${current}:Infinity)`;
    if (isComparison(part)) return skipComparison(part);
    const joined = () => {
      const open = part.parts.filter((each) => mentions(each, isOpen)).map(skip);
      const known = part.parts.filter((each) => !mentions(each, isOpen)).map((each) => compiler.condition(each));
      const text = part.kind === "and" ? `(${[...known, "true"].join("&&")}?Math.max(${open.join()}):Infinity)` : `(${[...known, "false"].join("||")}?${current}:Math.min(${open.join()}))`;
      return { text, bound: Infinity };
    };
    return (part.size <= SHARED_SIZE ? joined() : compiler.shared(`${id} ${conditionKey(part)}`, () => true, joined)).text;
  };
  return compiler.build(`return ${skip(condition2)};`);
}

// src/kernel/enumeration/choices.ts
var MAX_RANGE = 2 ** 16;
var FEW_VALUES = 4;
var [MAX_TRIES, EARLY_TRIES] = [2 ** 25, 2 ** 16];
var WITNESSES = [0, -1, -(2 ** 4), -(2 ** 10), -(2 ** 31)];
var NO_SAMPLING = { starts: [], widths: [], tries: 0 };
var Chooser = class {
  /** `needed` are the choices whose values matter to the caller. */
  constructor(compiler, guard, needed, sampling, visit) {
    this.compiler = compiler;
    this.visit = visit;
    const parts = conjuncts(guard).map((part) => ({ part, names: [...conditionVariables(part)].filter(isChoice) }));
    const uses = groupBy(
      parts.flatMap((entry) => entry.names.map((name) => ({ name, ...entry }))),
      ({ name }) => name
    );
    const usesOf = (name) => uses.get(name) ?? [];
    const tied = new Set(needed);
    for (const name of tied) for (const { names } of usesOf(name)) for (const other of names) tied.add(other);
    const order = [.../* @__PURE__ */ new Set([...uses.keys(), ...tied])].sort(
      (a, b) => Number(tied.has(b)) - Number(tied.has(a)) || usesOf(b).length - usesOf(a).length
    );
    const position = new Map(order.map((name, i) => [name, i]));
    this.ready = compiler.test(all(parts.filter(({ names }) => names.length === 0).map(({ part }) => part)));
    this.levels = order.map((name, i) => {
      const isLater = (other) => (position.get(other) ?? -1) > i;
      const closed = usesOf(name).filter(({ names }) => !names.some(isLater));
      return {
        slot: compiler.slotOf(name),
        skip: compileSkip(compiler, all(usesOf(name).map(({ part }) => part)), name, isLater),
        test: compiler.test(all(closed.map(({ part }) => part))),
        isAlone: usesOf(name).every(({ names }) => names.length === 1),
        isFixed: usesOf(name).every(({ part }) => !mentions(part, (other) => other !== name)),
        values: [],
        count: 0,
        listedIn: 0,
        isSampled: false
      };
    });
    this.varied = tied.size;
    this.sampling = sampling ?? NO_SAMPLING;
    this.patience = Math.min(MAX_TRIES, sampling?.patience ?? Infinity);
  }
  compiler;
  visit;
  /** The values tried by the last call. */
  tries = 0;
  ready;
  levels;
  /** So many choices come first and take every value. Of the others, one solution is enough. */
  varied;
  sampling;
  patience;
  isPartial = false;
  runs = 0;
  /** Calls `visit` with each solution in the compiler's values. False if some may have been missed. */
  run() {
    this.runs++;
    this.tries = 0;
    this.isPartial = false;
    if (this.ready()) this.descend(0);
    return !this.isPartial;
  }
  /** How many there would be if every branch were like the current one. */
  combinations() {
    return this.levels.slice(0, this.varied).reduce((product2, { count: count2 }) => product2 * Math.max(count2, 1), 1);
  }
  mayTry() {
    const most = this.isPartial ? this.sampling.tries + 16 * this.levels.length : this.patience;
    if (++this.tries <= most && (this.tries !== EARLY_TRIES || this.combinations() <= this.patience)) return true;
    this.isPartial = true;
    return false;
  }
  /** The least value from `start` on that is not ruled out, which becomes the choice's value, or `Infinity`. */
  seek({ slot, skip }, start) {
    for (let value = start; this.mayTry(); ) {
      this.compiler.choose(slot, value);
      const next = skip();
      if (next === value || next === Infinity) return next;
      if (Math.abs(next) > MAX_VALUE) throw OUT_OF_RANGE;
      value = next;
    }
    return Infinity;
  }
  /** Adds a value that `seek` has just found, if it passes the test. */
  admit(level, value) {
    if (Math.abs(value) > MAX_VALUE) throw OUT_OF_RANGE;
    if (level.test()) level.values[level.count++] = value;
  }
  isWide(level, first) {
    const far = this.seek(level, first + MAX_RANGE);
    return far !== Infinity && this.seek(level, far + 1) === far + 1;
  }
  /** Lists the values that the earlier choices leave, up to `most` of them. False if there are too many to list. */
  list(level, most) {
    level.count = 0;
    let value = this.seek(level, -Infinity);
    for (let tried = 1; value !== Infinity; tried++) {
      if (value === -Infinity) return false;
      this.admit(level, value);
      if (level.count >= most) break;
      if (tried === FEW_VALUES && this.isWide(level, value)) return false;
      value = this.seek(level, value + 1);
    }
    return true;
  }
  sample(level, starts, most) {
    level.count = 0;
    const tried = /* @__PURE__ */ new Set([Infinity]);
    for (const start of starts) {
      const value = this.seek(level, start);
      if (!tried.has(value)) this.admit(level, value);
      tried.add(value);
      if (level.count >= most) break;
    }
  }
  /** Whether it found a solution. */
  descend(depth) {
    if (depth === this.levels.length) {
      this.visit();
      return true;
    }
    const level = this.levels[depth];
    const isVaried = depth < this.varied;
    if (!level.isAlone || level.listedIn < this.runs) {
      const { tries } = this;
      level.listedIn = this.runs;
      level.isSampled = !this.list(level, isVaried || !level.isAlone ? Infinity : 1);
      this.isPartial ||= level.isSampled && isVaried;
      const { starts, widths } = this.sampling;
      if (level.isSampled && isVaried) this.sample(level, starts, widths[this.varied - 1] ?? widths.at(-1));
      else if (level.isSampled) this.sample(level, WITNESSES, Infinity);
      else if (level.isFixed && !this.isPartial) [level.listedIn, this.tries] = [Infinity, tries];
    }
    let found = false;
    for (let i = 0; i < level.count && (isVaried || !found) && this.mayTry(); i++) {
      this.compiler.choose(level.slot, level.values[i]);
      found = this.descend(depth + 1) || found;
    }
    this.isPartial ||= level.isSampled && !found;
    return found;
  }
};
var EXISTENCE = { ...NO_SAMPLING, tries: 2 ** 13 };
function hasSolution(condition2, choices) {
  if (isFalse(condition2)) return false;
  let found = false;
  const chooser = new Chooser(new Compiler([], choices), condition2, /* @__PURE__ */ new Set(), EXISTENCE, () => {
    found = true;
  });
  try {
    const isComplete = chooser.run();
    return found || (isComplete ? false : void 0);
  } catch (error) {
    if (error !== OUT_OF_RANGE) throw error;
    return void 0;
  }
}

// src/kernel/enumeration/symmetry/group.ts
function imageOf({ members, table: table2, strides, origin }, permutation) {
  let position = origin;
  for (let i = 0; i < members.length; i++) position += strides[i] * permutation[members[i]];
  return table2[position];
}
function valueImage({ holds: holds2 }, value, permutation) {
  if (holds2 === void 0) return value;
  const index2 = holds2.values.indexOf(value);
  return index2 < 0 || index2 >= holds2.size ? value : holds2.values[permutation[holds2.first + index2] - holds2.first];
}
function holdersOf(symmetry) {
  return symmetry?.variables.flatMap(({ names, holds: holds2 }) => holds2 ? names : []) ?? [];
}
var areDistinct = (items) => new Set(items).size === items.length;
var Group = class {
  constructor(model, { sizes, variables, movers }) {
    this.model = model;
    const all2 = moversOf(model);
    this.sizes = sizes;
    this.firsts = sizes.map((_, family) => sizes.slice(0, family).reduce((sum3, size) => sum3 + size, 0));
    this.identity = sizes.flatMap((size, family) => Array.from({ length: size }, (_, i) => this.firsts[family] + i));
    this.variables = this.elementsOf(variables, model.variables);
    this.movers = this.elementsOf(
      movers,
      all2.map(({ name }) => name)
    );
    demand(
      this.movers.every(({ number, table: table2 }) => all2[number].fairness === all2[table2[0]].fairness),
      "interchangeable movers are equally fair"
    );
  }
  model;
  /** For each family, its first member. */
  firsts;
  sizes;
  identity;
  variables;
  movers;
  elementsOf(tables, known) {
    const { sizes, firsts } = this;
    const numbers = new Map(known.map((name, number) => [name, number]));
    const isFull = ({ families, names }) => names.length === families.reduce((product2, family) => product2 * sizes[family], 1);
    const hasValues = ({ holds: holds2 }) => holds2 === void 0 || holds2.values.length >= sizes[holds2.family] && areDistinct(holds2.values);
    const listed2 = tables.flatMap(({ names }) => names);
    demand(
      tables.every(isFull) && areDistinct(listed2) && listed2.every((name) => numbers.has(name)),
      "a symmetry has one name for each combination of indices"
    );
    demand(tables.every(hasValues), "a symmetry has one value for each index");
    return tables.flatMap(({ families, names, holds: held }) => {
      const table2 = names.map((name) => numbers.get(name));
      const strides = families.map(
        (_, i) => families.slice(i + 1).reduce((product2, each) => product2 * sizes[each], 1)
      );
      const origin = families.reduce((sum3, family, i) => sum3 - strides[i] * firsts[family], 0);
      const holds2 = held && { first: firsts[held.family], size: sizes[held.family], values: held.values };
      return table2.map((number, position) => {
        const members = families.map(
          (family, i) => firsts[family] + (position / strides[i] | 0) % sizes[family]
        );
        return { number, members, table: table2, strides, origin, holds: holds2 };
      });
    });
  }
  /** For each family, the exchange of its first two members and the rotation of all. They generate the group. */
  get generators() {
    return this.sizes.flatMap((size, family) => {
      const first = this.firsts[family];
      const rotation = (length) => this.identity.map((at) => at < first || at >= first + length ? at : first + (at - first + 1) % length);
      return size > 2 ? [rotation(2), rotation(size)] : [rotation(size)];
    });
  }
  /** For each mover, its image. */
  moverImages(permutation) {
    const images = moversOf(this.model).map((_, mover) => mover);
    for (const mover of this.movers) images[mover.number] = imageOf(mover, permutation);
    return images;
  }
};

// src/kernel/enumeration/symmetry/keys.ts
var MAX_CASES = 200;
var KeyTable = class {
  constructor(group) {
    this.group = group;
    this.variables = new Map(group.variables.map((element) => [group.model.variables[element.number], element]));
  }
  group;
  variables;
  numbers = /* @__PURE__ */ new Map();
  cases = /* @__PURE__ */ new Map();
  /** A number that stands for the text. Without one, a number that equals no other. */
  intern(text = `unique ${this.numbers.size}`) {
    if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size);
    return this.numbers.get(text);
  }
  holdersIn(names) {
    return [...names].filter((name) => this.variables.get(name)?.holds !== void 0).sort();
  }
  /** `undefined` if it reads no variable that holds an index, or too many. */
  casesOf(whole, reads, given) {
    if (!this.cases.has(whole)) {
      const holders = this.holdersIn(reads(whole));
      const domainOf = (name) => this.variables.get(name).holds.values;
      const count2 = holders.reduce((product2, name) => product2 * domainOf(name).length, 1);
      let lists = holders.length > 0 && count2 <= MAX_CASES ? [[]] : [];
      for (const name of holders)
        lists = lists.flatMap((list) => domainOf(name).map((value) => [...list, [name, value]]));
      const cases2 = lists.map((list) => {
        return [list, given(whole, new Map(list.map(([name, value]) => [name, constant(BigInt(value))])))];
      });
      this.cases.set(whole, cases2.length > 0 ? cases2 : void 0);
    }
    return this.cases.get(whole);
  }
};
function stepVariables({ guard, update }) {
  return [...update.values()].reduce((names, term2) => termVariables(term2, names), conditionVariables(guard));
}
var Keys = class {
  constructor(table2, permutation) {
    this.table = table2;
    this.permutation = permutation;
  }
  table;
  permutation;
  /** Terms and conditions may share subterms. */
  known = /* @__PURE__ */ new Map();
  join(kind, parts) {
    return this.table.intern(`${kind}(${parts.toSorted().join()})`);
  }
  name(name) {
    const { table: table2, permutation } = this;
    const element = table2.variables.get(name);
    return table2.intern(`name ${element ? table2.group.model.variables[imageOf(element, permutation)] : name}`);
  }
  byCases(cases2, keyOf) {
    const label = ([name, value]) => `${this.name(name)}=${valueImage(this.table.variables.get(name), value, this.permutation)}`;
    return this.join(
      "cases",
      cases2.map(([values, rest]) => `${this.join("if", values.map(label))}:${keyOf(rest)}`)
    );
  }
  step(step2) {
    if (isFalse(step2.guard)) return this.table.intern("never");
    const cases2 = this.table.casesOf(step2, stepVariables, substituteRelation);
    if (cases2 !== void 0) return this.byCases(cases2, (rest) => this.step(rest));
    const assignments = [...step2.update].map(([name, term2]) => {
      const target = this.table.variables.get(name);
      return `${this.name(name)}=${this.term(term2, target?.holds && target)}`;
    });
    return this.join(`step ${this.condition(step2.guard)}`, assignments);
  }
  condition(condition2) {
    if (!this.known.has(condition2)) this.known.set(condition2, this.newCondition(condition2));
    return this.known.get(condition2);
  }
  newCondition(condition2) {
    const cases2 = this.table.casesOf(condition2, conditionVariables, substitute);
    if (cases2 !== void 0) return this.byCases(cases2, (rest) => this.condition(rest));
    const { kind } = condition2;
    if (isComparison(condition2)) {
      const terms = kind === ">=" ? [condition2.term] : [condition2.term, negate(condition2.term)];
      return this.join(
        kind,
        terms.map((term2) => this.term(term2))
      );
    }
    const holdersOf2 = (part) => this.table.holdersIn(conditionVariables(part)).join("\n");
    const groups = [...groupBy(condition2.parts, holdersOf2).values()];
    const parts = groups.length > 1 ? groups.map(kind === "and" ? all : some) : condition2.parts;
    return this.join(
      kind,
      parts.map((part) => this.condition(part))
    );
  }
  /** With `holder`, the term is assigned to that variable, so its values are permuted too. */
  term(term2, holder) {
    const cases2 = this.table.casesOf(term2, termVariables, substituteTerm);
    if (cases2 !== void 0) return this.byCases(cases2, (rest) => this.term(rest, holder));
    if (holder === void 0) {
      const monomials = term2.map(
        ({ coefficient, factors }) => this.join(
          `${coefficient}*`,
          factors.map((each) => this.factor(each))
        )
      );
      return this.join("+", monomials);
    }
    const value = Number(constantValue(term2));
    if (Number.isSafeInteger(value)) return this.table.intern(`value ${valueImage(holder, value, this.permutation)}`);
    const [factor, ...others] = term2.flatMap(
      ({ coefficient, factors }) => coefficient === 1n && factors.length > 0 ? factors : ["", ""]
    );
    if (others.length > 0 || !isConditional(factor)) return this.table.intern();
    const [whenTrue, whenFalse] = [this.term(factor.whenTrue, holder), this.term(factor.whenFalse, holder)];
    return this.table.intern(`? ${this.condition(factor.condition)} ${whenTrue} ${whenFalse}`);
  }
  factor(factor) {
    if (!this.known.has(factor)) this.known.set(factor, this.newFactor(factor));
    return this.known.get(factor);
  }
  newFactor(factor) {
    const { table: table2 } = this;
    const cases2 = table2.casesOf(factorTerm(factor), termVariables, substituteTerm);
    if (cases2 !== void 0) return this.byCases(cases2, (rest) => this.term(rest));
    if (typeof factor === "string") return table2.variables.get(factor)?.holds ? table2.intern() : this.name(factor);
    if (factor.operator !== "?")
      return table2.intern(`${factor.operator} ${this.term(factor.dividend)} ${this.term(factor.divisor)}`);
    return table2.intern(
      `? ${this.condition(factor.condition)} ${this.term(factor.whenTrue)} ${this.term(factor.whenFalse)}`
    );
  }
};

// src/kernel/enumeration/symmetry/check.ts
var [MAX_INSTANCES, MAX_SIZE] = [1024, 1e5];
function stepSize({ guard, update }) {
  return [...update.values()].reduce((size, term2) => size + 1 + termSize(term2), conditionSize(guard));
}
function expanded(step2) {
  const [names, compiler] = [choiceNames(step2), new Compiler([], step2.choices)];
  const bounds = conjuncts(step2.guard).filter((part) => !mentions(part, (name) => !isChoice(name)));
  const most = Math.min(MAX_INSTANCES, MAX_SIZE / stepSize(step2));
  const combinations = [];
  const add = () => {
    const values = names.map((name) => [name, constant(BigInt(compiler.values[compiler.slotOf(name)]))]);
    if (combinations.push(new Map(values)) > most) throw OUT_OF_RANGE;
  };
  try {
    if (!new Chooser(compiler, all(bounds), new Set(names), void 0, add).run()) return [step2];
  } catch (error) {
    if (error !== OUT_OF_RANGE) throw error;
    return [step2];
  }
  return combinations.map((values) => substituteRelation(step2, values));
}
var instances = /* @__PURE__ */ new WeakMap();
function instancesOf(step2) {
  if (!instances.has(step2)) {
    instances.set(
      step2,
      Object.freeze((step2.choices === 0 ? [step2] : expanded(step2)).filter(({ guard }) => !isFalse(guard)))
    );
  }
  return instances.get(step2);
}
function asymmetriesOf(group, { transitions }, movers, probes) {
  const table2 = new KeyTable(group);
  const [identity, ...generators] = [group.identity, ...group.generators].map((permutation) => ({
    keys: new Keys(table2, permutation),
    moverImages: group.moverImages(permutation)
  }));
  const unmatched = (steps, moversOf2) => {
    const keysOf = (index2, { keys, moverImages }) => {
      const { from, to } = steps[index2];
      const place = JSON.stringify([
        from,
        to,
        moversOf2(index2).map((mover) => moverImages[mover]).sort()
      ]);
      return instancesOf(steps[index2]).map((instance) => `${place} ${keys.step(instance)}`);
    };
    const own = new Set(steps.flatMap((_, index2) => keysOf(index2, identity)));
    return [...steps.keys()].filter(
      (index2) => !generators.every((each) => keysOf(index2, each).every((key) => own.has(key)))
    );
  };
  const asStep = (probe) => ({ ...probe, update: /* @__PURE__ */ new Map() });
  return {
    transitions: unmatched(
      transitions.map((each) => each.stutter ? { ...each, choices: 0, guard: TRUE } : each),
      (index2) => movers[index2] ?? []
    ),
    inProbes: probes.some((set) => unmatched(set.map(asStep), () => []).length > 0)
  };
}

// src/kernel/enumeration/reductions.ts
var count = z5.int().min(0);
var table = { families: z5.array(count), names: z5.array(z5.string()) };
var holds = z5.object({ family: count, values: z5.array(z5.int()) });
var reductionsSchema = z5.object({
  symmetry: z5.object({
    sizes: z5.array(z5.int().min(2).max(4096)),
    variables: z5.array(z5.object({ ...table, holds: holds.optional() })),
    movers: z5.array(z5.object(table))
  }).optional(),
  instances: z5.int().min(1).optional(),
  ample: z5.array(z5.object({ variable: z5.string(), value: z5.int() })).optional(),
  watched: count.optional()
});
function seesOrder(task) {
  const countsSteps = subformulasOf(counterFormula(task)).some(({ kind }) => kind === "next" || kind === "previous");
  return countsSteps || fairMoversOf(task.model).some((movers) => movers.length > 0);
}
function hasOneLocation({ start, transitions }) {
  return transitions.every(({ from, to }) => from === start && to === start);
}
function probeSetsOf(preserved) {
  if ("probes" in preserved) return [preserved.probes];
  return preserved.conditions.map((guard) => [{ from: null, choices: 0, guard }]);
}
function preservedMovers(model, preserved) {
  return "probes" in preserved ? [] : fairMoversOf(model);
}
function checkedSettings(model, preserved, { symmetry, ample }) {
  if (ample !== void 0) {
    demand(symmetry === void 0, "ample sets are used without a symmetry");
    demand(hasOneLocation(model), "ample sets are used on a model with one location");
    demand(
      ample.every((set) => isAmple(model, set, preserved)),
      "each ample set commutes with the other transitions, and hides nothing from the property"
    );
    demand(isProgressive(model, ample), "no cycle consists of ample sets alone");
  }
  if (symmetry === void 0) return { ample };
  const group = new Group(model, symmetry);
  const { transitions, inProbes } = asymmetriesOf(
    group,
    model,
    preservedMovers(model, preserved),
    probeSetsOf(preserved)
  );
  demand(transitions.length === 0, "the symmetry maps each step to a step");
  demand(!inProbes, "the symmetry maps the property to itself");
  return { group };
}

// src/kernel/enumeration/claim.ts
var enumerationSchema = z6.object({
  kind: z6.literal("enumeration"),
  states: z6.int().min(0),
  invariant: z6.literal(true).optional(),
  ranges: ranges.optional(),
  ...reductionsSchema.shape
});

// src/kernel/evidence.ts
var viewSchema = z7.object({ view: z7.literal("written").optional() });
function schemaFor(evidence) {
  const kind = typeof evidence === "object" && evidence !== null && "kind" in evidence ? evidence.kind : void 0;
  if (kind === "enumeration") return enumerationSchema;
  if (kind === "abstraction") return abstractionSchema;
  return kind === "proof" ? proofSchema : counterexampleSchema;
}
function encodeEvidence({ view, ...evidence }) {
  return { ...z7.encode(schemaFor(evidence), evidence), ...view && { view } };
}
function decodeEvidence(json) {
  try {
    return { ...schemaFor(json).parse(json), ...viewSchema.parse(json) };
  } catch (error) {
    const [issue] = error instanceof z7.ZodError ? error.issues : [];
    const detail = issue ? `${issue.message} at ${issue.path.join(".") || "the top"}` : error.message;
    throw new InputError(`the evidence is malformed (${detail}); run the check again to get a new copy`);
  }
}

// src/gate/describe.ts
var MOST_IDLE = 3;
function describeUndecided({ model, task }, outcome) {
  const { notes, exhausted, fault, states, depth } = outcome;
  const obstacle = obstacleOf(model, task.property, outcome);
  return {
    exhausted,
    fault,
    advance: (states ?? depth) === void 0 ? void 0 : { states, depth },
    obstacle: obstacle?.sentence,
    growth: outcome.growth && describeGrowth(model, outcome.growth),
    reason: notes.map(asSentence).join(" ") || void 0,
    reasonPositions: unlessEmpty(obstacle?.positions ?? [])
  };
}
function proofOf({ embedded, task: { property } }, summary) {
  if (!embedded?.mandatory) return [...summary];
  if (subformulasOf(property).at(-1).kind === "constant") return [`The guards alone show that ${embedded.text}.`];
  return summary.map((line) => line.replace(`"${embedded.text}" always holds`, embedded.text));
}
function describeQuestion({ model, task, embedded }) {
  const assumptions = task.assumptions.map((assumption) => printFormula(assumption));
  return {
    ltl: embedded?.text ?? printFormula(task.property),
    assumptions: assumptions.length > 0 ? assumptions : void 0,
    constants: model.constants ?? unlessEmpty(lengthConstants(model)),
    model: {
      notes: [...model.notes],
      warnings: unlessEmpty((model.warnings ?? []).map(({ message, span }) => ({ message, position: span })))
    }
  };
}
function describeOutcome(prepared, outcome) {
  const finding = { ...describeQuestion(prepared), verdict: outcome.verdict };
  if (outcome.verdict === "unknown") return { ...finding, ...describeUndecided(prepared, outcome) };
  const decided = {
    ...finding,
    technique: outcome.technique,
    evidence: [JSON.stringify(encodeEvidence(outcome.evidence))]
  };
  if (outcome.verdict === "holds") return { ...decided, proof: proofOf(prepared, outcome.summary) };
  const run = describeRun(
    prepared,
    outcome.trace.states,
    outcome.trace.kind === "lasso" ? outcome.trace.loop : void 0
  );
  const model = { ...finding.model, start: run.start, transitions: run.transitions };
  const counterexample = describeViolation(prepared, outcome.trace, run);
  const idle = fairByIdleSteps(prepared.task.model, outcome.trace);
  const warnings = unlessEmpty(idle.slice(0, MOST_IDLE).map(({ message, span }) => ({ message, position: span })));
  return { ...decided, model, order: outcome.order, counterexample, warnings };
}

// src/gate/workers/job/obligations.ts
import { lstatSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
var OWN_NAME = /^\d{6,}\.smt2$/;
function quoted(text) {
  return JSON.stringify(text).replace(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
function scriptOf(condition2, claim) {
  const symbols = /* @__PURE__ */ new Map();
  const formula = conditionText(condition2, (name) => {
    if (!symbols.has(name)) symbols.set(name, `v${symbols.size}`);
    return symbols.get(name);
  });
  return [
    `; The evidence needs this to be unsat: ${claim}.`,
    "(set-info :smt-lib-version 2.6)",
    `(set-logic ${comparisons(condition2).every(({ term: term2 }) => isLinear(term2)) ? "QF_LIA" : "QF_NIA"})`,
    ...[...symbols].map(([name, symbol]) => `(declare-const ${symbol} Int) ; ${quoted(name)}`),
    `(assert ${formula})`,
    "(check-sat)",
    ""
  ].join("\n");
}
function audited(solver, record) {
  const assumed = [];
  const audit = (condition2, claim) => record(and(...assumed, condition2), claim);
  return {
    ...solver,
    audit,
    check(condition2, effort) {
      const answer = solver.check(condition2, effort);
      if (answer === "unsat") audit(condition2, "a transition cannot fire");
      return answer;
    },
    assuming(condition2, body) {
      assumed.push(condition2);
      try {
        return solver.assuming(condition2, body);
      } finally {
        assumed.pop();
      }
    }
  };
}
function prepareFolder(folder) {
  if (lstatSync(folder, { throwIfNoEntry: false })?.isSymbolicLink()) rmSync(folder);
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder)) if (OWN_NAME.test(name)) rmSync(join(folder, name));
}
function exportObligations(folder, solvers, check) {
  const seen = /* @__PURE__ */ new Set();
  let failure;
  const attempt = (write) => {
    try {
      if (failure === void 0) write();
    } catch (error) {
      failure = error;
    }
  };
  const record = (condition2, claim) => {
    if (seen.size === seen.add(conditionKey(condition2)).size) return;
    const path = join(folder, `${`${seen.size}`.padStart(6, "0")}.smt2`);
    attempt(() => writeFileSync(path, scriptOf(condition2, claim), { flag: "wx" }));
  };
  attempt(() => prepareFolder(folder));
  const outcome = check({ create: () => audited(solvers.create(), record), release: () => solvers.release() });
  if (failure !== void 0) throw new InputError(`Cannot write the obligations: ${causeOf(failure)}.`);
  return { outcome, written: seen.size };
}

export {
  printVariables,
  printLines,
  keyFactOf,
  LIST,
  depthOf,
  casesOf2 as casesOf,
  Narrator,
  isSafety,
  goalOf,
  pinnedBy,
  coneOfInfluence,
  controlVariables,
  deadVariables,
  updateWithResets,
  withResets,
  holdsOnLasso,
  isBadPrefix,
  atomsOf,
  MAX_VALUE,
  OUT_OF_RANGE,
  Compiler,
  Chooser,
  hasSolution,
  membersOf,
  isAmple,
  targetsOf,
  isProgressive,
  fairMoversOf,
  Fairness,
  imageOf,
  valueImage,
  holdersOf,
  Group,
  stepSize,
  instancesOf,
  asymmetriesOf,
  reductionsSchema,
  seesOrder,
  hasOneLocation,
  probeSetsOf,
  preservedMovers,
  checkedSettings,
  integer,
  term,
  condition,
  mapOf,
  valuation,
  encodeEvidence,
  decodeEvidence,
  describeQuestion,
  describeOutcome,
  exportObligations
};
