import {
  RECENT_STEPS,
  decidingVariables,
  describeRun,
  groundsOf,
  localName,
  placeVariable,
  printFacts,
  readBy,
  shownNames,
  sliceOf,
  startsAt
} from "./chunk-WRO57HUD.js";
import {
  TooLarge,
  automatonOf,
  counterFormula,
  viewsOf
} from "./chunk-UZDVFK5B.js";
import {
  translate
} from "./chunk-LMIYROVI.js";
import {
  Random,
  Rejection,
  START,
  Sampler,
  Simulator,
  Walk,
  demand,
  demandImpossible,
  demandOnState,
  effortFor,
  eventually,
  factored,
  initialProblem,
  isNonLinear,
  isTame,
  isTooLarge,
  liveComponents,
  samplerOf,
  settle,
  solveFor,
  strengthened,
  successor
} from "./chunk-PR3GI2IJ.js";
import {
  lazyZ3,
  withArray,
  withText,
  withZ3
} from "./chunk-JEYEIA7Q.js";
import {
  DEFAULT_EFFORT,
  SolverCrash,
  SolverLost,
  SolverNeeded
} from "./chunk-XUEAX76K.js";
import {
  cachedModel,
  modelCache,
  prepare,
  prepareOn,
  survey
} from "./chunk-FEN3PCXJ.js";
import {
  Translator,
  integerNames
} from "./chunk-GTZJSIYG.js";
import {
  headOf,
  itemsOf,
  nameOf,
  readSExpressions,
  refuse
} from "./chunk-3OZN5THJ.js";
import "./chunk-W7ZCII6H.js";
import {
  parseFormula
} from "./chunk-H2ETIYXB.js";
import "./chunk-RJ2RNZC7.js";
import {
  isCondition
} from "./chunk-ZBMQ3NR5.js";
import {
  blockedAt,
  enabledWhen,
  observedBy
} from "./chunk-JQT4BBF3.js";
import {
  conditionText,
  termText
} from "./chunk-4IR35NRS.js";
import {
  isNoDeadEnd,
  restrictsRuns
} from "./chunk-CGKXYC75.js";
import "./chunk-TE224LH5.js";
import "./chunk-FLJLE74F.js";
import {
  ANY,
  assume,
  contains,
  hull,
  joinBoxes,
  meet,
  pointAt,
  rangeOf
} from "./chunk-3T34MNUB.js";
import {
  printControl,
  wordsOf
} from "./chunk-OC5BZBIG.js";
import {
  isStepOf,
  moversOf
} from "./chunk-N6TVYO4L.js";
import {
  controlAt,
  controlsOf,
  isControl
} from "./chunk-6YT7AIHI.js";
import {
  isWrittenAtom,
  printFormula,
  writtenAtoms,
  writtenOperands
} from "./chunk-UZH6626Q.js";
import {
  atomKey,
  isAtom,
  isContradictory,
  isStateFormula,
  junctionOf,
  mapAtoms,
  operandsOf,
  subformulasOf,
  telltaleLocations,
  variablesOf
} from "./chunk-NU7SMYGZ.js";
import {
  conditionAt
} from "./chunk-G4F6TA33.js";
import {
  printLocation,
  printName
} from "./chunk-EX6D364P.js";
import {
  BOOL,
  TERMINATED,
  atOf,
  inSort,
  isOfStep,
  isSet,
  locationsNamed,
  observationOf,
  observe,
  primed,
  printValue,
  rangeSort
} from "./chunk-2DZIVXSS.js";
import {
  choice,
  choiceNames,
  compose,
  eliminateAll,
  evaluate,
  evaluateTerm,
  fire,
  isChoice,
  isChoiceAmong,
  simplifyRelation,
  solveChoices,
  substituteRelation,
  updated,
  withChoices
} from "./chunk-DSZA74O4.js";
import {
  asSubstitution,
  fixedValues,
  simplify,
  simplifyTerm,
  substitute,
  substituteFactor,
  substituteTerm
} from "./chunk-F2EKXHHL.js";
import {
  FALSE,
  ONE,
  SHARED_SIZE,
  TRUE,
  TermTooLarge,
  ZERO,
  abs,
  add,
  addConstant,
  all,
  and,
  coefficientOf,
  compare,
  compareIntegers,
  comparison,
  comparisons,
  conditionKey,
  conditionSize,
  conditionVariables,
  conditional,
  conditionalsOf,
  conjuncts,
  constant,
  constantPart,
  constantValue,
  content,
  degree,
  disjuncts,
  divide,
  divideExactly,
  exactly,
  factorTerm,
  floorDivide,
  gcd,
  implies,
  isComparison,
  isConditional,
  isDivision,
  isFalse,
  isLinear,
  isTrue,
  isValidName,
  isolate,
  lcm,
  mapComparisons,
  mapFactors,
  memoized,
  mentions,
  multiply,
  negate,
  not,
  or,
  sameTerm,
  scale,
  some,
  subtract,
  sum,
  termKey,
  termMentions,
  termSize,
  termVariables,
  variable,
  withoutConstant
} from "./chunk-TPFORVZP.js";
import {
  change,
  listed,
  oneLine,
  possibly,
  quoted,
  texts
} from "./chunk-P3JUFLCV.js";
import {
  FLAG,
  IDLE_SECONDS,
  afterVerdictBudget
} from "./chunk-MRTY5KXF.js";
import "./chunk-CAOKSUY5.js";
import {
  digest
} from "./chunk-BLNL6GPW.js";
import "./chunk-UDSAW4O7.js";
import "./chunk-5UBOA5VS.js";
import {
  asSentence,
  causeOf,
  messageOf
} from "./chunk-QI6BGAFP.js";
import {
  modelExtensionOf,
  readsOtherFiles
} from "./chunk-SWRA5GVX.js";
import {
  sourceOf
} from "./chunk-IQNZY2T4.js";
import "./chunk-BSDW32EW.js";
import "./chunk-7VT3H7HY.js";
import {
  InputError
} from "./chunk-AH55AW2U.js";
import {
  MAIN,
  STOP,
  isInternal,
  outgoing
} from "./chunk-64EQ3R5T.js";
import {
  distinct,
  unlessEmpty
} from "./chunk-PNCDZBU3.js";
import {
  components,
  eachMark,
  fairComponents,
  groupBy,
  marksOf,
  reachable
} from "./chunk-Z53VDPNF.js";

// src/gate/workers/job/main.ts
import { parentPort, workerData } from "node:worker_threads";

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
var or2 = (a, b) => a.map((value, i) => Math.max(value, b[i]));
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
      const values2 = truthOf(formula);
      return always.map((_, i) => values2[i < loop ? i : loop + (i - loop) % period]);
    }
    const [a, b] = operandsOf(formula).map(rowOf);
    switch (formula.kind) {
      case "not":
        return not2(a);
      case "and":
        return and2(a, b);
      case "or":
        return or2(a, b);
      case "implies":
        return or2(not2(a), b);
      case "iff":
        return or2(and2(a, b), and2(not2(a), not2(b)));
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
        return not2(until(not2(b), not2(or2(a, b)), lastRound));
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

// src/kernel/enumeration/observed.ts
function observedConditions(task) {
  return subformulasOf(counterFormula(task)).flatMap((part) => {
    if (part.kind === "condition") return part.condition;
    return part.kind === "at" && part.when || [];
  });
}
function observedVariables(task) {
  return observedConditions(task).reduce((names, each) => conditionVariables(each, names), /* @__PURE__ */ new Set());
}

// src/kernel/counterexample/drift.ts
var MAX_SIZE = 1e4;
function steady(names, values2, drift) {
  return new Map([...names].flatMap((n) => drift.has(n) || !values2.has(n) ? [] : [[n, constant(values2.get(n))]]));
}
function neverHolds(condition2, values2, drift) {
  const rest = substitute(condition2, steady(conditionVariables(condition2), values2, drift));
  return conditionSize(rest) <= MAX_SIZE && !assume(new Map(drift), rest);
}
function isConstant(condition2, values2, drift) {
  if (!mentions(condition2, (name) => drift.has(name))) return true;
  return neverHolds(evaluate(condition2, values2) ? not(condition2) : condition2, values2, drift);
}
function driftAlong(task, states, steps, start) {
  const atoms = atomsOf(counterFormula(task));
  const drifts = [start];
  for (const [i, { transition: index2, choices }] of steps.entries()) {
    const [drift, { location, values: values2 }, transition] = [drifts[i], states[i], task.model.transitions[index2]];
    if (transition === void 0) return void 0;
    const scope = choices.length === 0 ? values2 : new Map([...values2, ...choices.map((c, k) => [choice(k), c])]);
    const conditions = [transition.guard, ...atoms.map((atom) => conditionAt(atom, location))];
    if (!conditions.every((condition2) => isConstant(condition2, scope, drift))) return void 0;
    const next = new Map(drift);
    for (const [name, term2] of transition.update) {
      if (!termMentions(term2, (other) => drift.has(other))) next.delete(name);
      else next.set(name, rangeOf(substituteTerm(term2, steady(termVariables(term2), scope, drift)), new Map(drift)));
    }
    drifts.push(next);
  }
  return drifts;
}
function rangeIn(name, { values: values2 }, drift) {
  return drift.get(name) ?? pointAt(values2.get(name));
}
function within(name, { low, high }) {
  const bound = (operator, value) => typeof value === "bigint" ? [compare(variable(name), operator, constant(value))] : [];
  return low === high ? bound("==", low) : [...bound(">=", low), ...bound("<=", high)];
}
function describeDrift(names, states, drifts) {
  const boxAt = (i) => new Map(names.map((name) => [name, rangeIn(name, states[i], drifts[i])]));
  const visits = [...groupBy(states.keys(), (i) => states[i].location)];
  const conditionOf3 = (box) => all([...box].flatMap(([name, range]) => within(name, range)));
  return new Map(visits.map(([location, indices2]) => [location, conditionOf3(indices2.map(boxAt).reduce(joinBoxes))]));
}

// src/kernel/enumeration/compile.ts
var MAX_VALUE = 2 ** 44;
var MAX_EXACT = 2 ** 52;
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
function literal(value) {
  return checked(`(${Number(value)})`, Math.abs(Number(value)));
}
function product(a, b) {
  return checked(`(${a.text}*${b.text})`, a.bound * b.bound);
}
function sum2(parts) {
  if (parts.length <= 1) return parts[0] ?? literal(0n);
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
  term(term2) {
    return sum2(
      term2.map(({ coefficient, factors }) => {
        const codes = factors.map((factor) => this.factor(factor));
        return (coefficient === 1n && codes.length > 0 ? codes : [literal(coefficient), ...codes]).reduce(product);
      })
    );
  }
  factor(factor) {
    if (typeof factor === "string") return { text: `v[${this.slotOf(factor)}]`, bound: MAX_VALUE };
    if (factor.operator !== "?") {
      const [a, b] = [this.term(factor.dividend), this.term(factor.divisor)];
      return { text: `${factor.operator === "/" ? "quotient" : "remainder"}(${a.text},${b.text})`, bound: a.bound };
    }
    const branches2 = () => {
      const [a, b] = [this.term(factor.whenTrue), this.term(factor.whenFalse)];
      return { text: `(${this.condition(factor.condition)}?${a.text}:${b.text})`, bound: Math.max(a.bound, b.bound) };
    };
    if (factor.size <= SHARED_SIZE) return branches2();
    return this.shared(factor.key, () => termMentions(factorTerm(factor), isChoice), branches2);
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
var MAX_TRIES = 2 ** 25;
var MAX_SAMPLED_TRIES = 2 ** 13;
var SAMPLED_COMBINATIONS = 100;
var WITNESSES = [0, -1, -(2 ** 4), -(2 ** 10), -(2 ** 31)];
var Chooser = class {
  /** `needed` are the choices whose values matter to the caller. */
  constructor(compiler, guard, needed, samples, visit) {
    this.compiler = compiler;
    this.visit = visit;
    const parts = conjuncts(guard).map((part) => ({ part, names: [...conditionVariables(part)].filter(isChoice) }));
    const uses = groupBy(
      parts.flatMap((entry) => entry.names.map((name) => ({ name, ...entry }))),
      ({ name }) => name
    );
    const usesOf2 = (name) => uses.get(name) ?? [];
    const tied = new Set(needed);
    for (const name of tied) for (const { names } of usesOf2(name)) for (const other of names) tied.add(other);
    const order = [.../* @__PURE__ */ new Set([...uses.keys(), ...tied])].sort(
      (a, b) => Number(tied.has(b)) - Number(tied.has(a)) || usesOf2(b).length - usesOf2(a).length
    );
    const position = new Map(order.map((name, i) => [name, i]));
    this.ready = compiler.test(all(parts.filter(({ names }) => names.length === 0).map(({ part }) => part)));
    this.levels = order.map((name, i) => {
      const isLater = (other) => (position.get(other) ?? -1) > i;
      const closed = usesOf2(name).filter(({ names }) => !names.some(isLater));
      return {
        slot: compiler.slotOf(name),
        skip: compileSkip(compiler, all(usesOf2(name).map(({ part }) => part)), name, isLater),
        test: compiler.test(all(closed.map(({ part }) => part))),
        isAlone: usesOf2(name).every(({ names }) => names.length === 1),
        values: [],
        count: 0,
        listedIn: 0,
        isSampled: false
      };
    });
    this.varied = tied.size;
    this.samples = [...samples, ...WITNESSES];
    this.width = Math.max(2, Math.floor(SAMPLED_COMBINATIONS ** (1 / tied.size)));
  }
  compiler;
  visit;
  /** The values tried by the last call. */
  tries = 0;
  ready;
  levels;
  /** So many choices come first and take every value. Of the others, one solution is enough. */
  varied;
  samples;
  /** How many samples a choice takes. */
  width;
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
  mayTry() {
    if (++this.tries <= (this.isPartial ? MAX_SAMPLED_TRIES + 16 * this.levels.length : MAX_TRIES)) return true;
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
  list(level, most2) {
    level.count = 0;
    let value = this.seek(level, -Infinity);
    for (let tried = 1; value !== Infinity; tried++) {
      if (value === -Infinity) return false;
      this.admit(level, value);
      if (level.count >= most2) break;
      if (tried === FEW_VALUES && this.isWide(level, value)) return false;
      value = this.seek(level, value + 1);
    }
    return true;
  }
  sample(level, starts, most2) {
    level.count = 0;
    const tried = /* @__PURE__ */ new Set([Infinity]);
    for (const start of starts) {
      const value = this.seek(level, start);
      if (!tried.has(value)) this.admit(level, value);
      tried.add(value);
      if (level.count >= most2) break;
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
    if (!level.isAlone || level.listedIn !== this.runs) {
      level.listedIn = this.runs;
      level.isSampled = !this.list(level, isVaried || !level.isAlone ? Infinity : 1);
      this.isPartial ||= level.isSampled && isVaried;
      if (level.isSampled) this.sample(level, isVaried ? this.samples : WITNESSES, isVaried ? this.width : Infinity);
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
function hasSolution(condition2, choices) {
  if (isFalse(condition2)) return false;
  let found = false;
  const chooser = new Chooser(new Compiler([], choices), condition2, /* @__PURE__ */ new Set(), [], () => {
    found = true;
  });
  try {
    const isComplete2 = chooser.run();
    return found || (isComplete2 ? false : void 0);
  } catch (error) {
    if (error !== OUT_OF_RANGE) throw error;
    return void 0;
  }
}

// src/kernel/counterexample/execution.ts
var MAX_TRACE_LENGTH = 2e5;
var Execution = class {
  /** The states before the current one. */
  past = [];
  current;
  model;
  solver;
  constructor(model, initial, solver) {
    this.model = model;
    this.solver = solver;
    demand(
      model.variables.every((name) => initial.has(name)),
      "every variable has an initial value"
    );
    const values2 = new Map(model.variables.map((name) => [name, initial.get(name)]));
    demand(evaluate(model.init, values2), "the first state is initial");
    demand(model.start !== model.discard, "the run is not discarded");
    this.current = { location: model.start, values: values2 };
  }
  step({ transition, choices }) {
    demand(this.past.length < MAX_TRACE_LENGTH, "the trace is short enough to list");
    const next = transition === STOP ? this.stop() : this.successor(transition, choices);
    this.past.push({ ...this.current, transition });
    this.current = next;
  }
  stop() {
    demand(this.cannotMove(this.current), "the run ends only where it is stuck");
    return { location: null, values: this.current.values };
  }
  successor(index2, choices) {
    const transition = this.model.transitions[index2];
    demand(transition?.from === this.current.location, "each transition leaves the current location");
    demand(transition.to !== this.model.discard, "the run is not discarded");
    const values2 = fire(transition, this.current.values, choices);
    demand(values2 !== void 0, "each transition can fire");
    return { location: transition.to, values: values2 };
  }
  /** False where the solver is not sure. With `drift`, it speaks of every round of a loop. */
  cannotFire(index2, { values: values2 }, drift) {
    const transition = this.model.transitions[index2];
    if (drift && mentions(transition.guard, (name) => drift.has(name)))
      return neverHolds(transition.guard, values2, drift);
    if (transition.choices === 0) return !evaluate(transition.guard, values2);
    const guard = substitute(transition.guard, asSubstitution(values2));
    const isPossible = hasSolution(guard, transition.choices);
    if (isPossible !== void 0) return !isPossible;
    const enabled = eliminateAll(guard, choiceNames(transition));
    return enabled === void 0 ? this.solver.check(guard) === "unsat" : !evaluate(enabled, values2);
  }
  cannotMove(state, mover, drift) {
    return outgoing(this.model, state.location).filter((index2) => mover === void 0 || isStepOf(this.model, this.model.transitions[index2], mover)).every((index2) => this.cannotFire(index2, state, drift));
  }
  /**
   * Checks that repeating the states from `past[loop]` on for ever is a run, and fair to every mover.
   * `drifts` has an entry for each of those states, and the caller answers for the variables in the first.
   */
  closeLoop(loop, drifts) {
    const [first, last2] = [this.past[loop], this.current];
    demand(first?.location === last2.location, "the loop returns to its first location");
    demand(
      this.model.variables.every((name) => drifts?.[0]?.has(name) || first.values.get(name) === last2.values.get(name)),
      "the loop returns to its first values"
    );
    const states = this.past.slice(loop);
    const taken = [...new Set(states.flatMap((state) => this.model.transitions[state.transition] ?? []))];
    for (const [mover, { fairness: fairness2 }] of moversOf(this.model).entries()) {
      if (fairness2 === "none" || taken.some((transition) => isStepOf(this.model, transition, mover))) continue;
      const blocked2 = (state, i) => this.cannotMove(state, mover, drifts?.[i]);
      if (fairness2 === "weak") demand(states.some(blocked2), "a fair process that never moves is at times unable to");
      else {
        const always = states.every((state, i) => state.skipped === void 0 && blocked2(state, i));
        demand(always, "a strongly fair process that never moves is never able to");
      }
    }
  }
};

// src/kernel/proof/abstraction.ts
function valuesAre(terms) {
  const memo = /* @__PURE__ */ new Map();
  return (values2) => {
    demand(values2.length === terms.length, "each term has a value");
    return all(
      values2.map((value, i) => memoized(memo, `${i} ${value}`, () => compare(terms[i], "==", constant(value))))
    );
  };
}
function passagesOf(problem, { terms, moves: moves2 }, obligations) {
  const listed2 = [...moves2.values()].flat().flatMap(({ before: before2, after: after2 }) => [before2, after2]);
  const have = valuesAre(terms);
  const states = new Map(
    [...groupBy(listed2, (values2) => values2.join())].map(([key, [values2]]) => [key, have(values2)])
  );
  states.set("unlisted", not(some([...states.values()])));
  return problem.edges.flatMap((edge) => {
    if (!edge.live) return [];
    const passage = (before2, after2, condition2) => {
      return { edge, marks: edge.marks, from: `${edge.from} ${before2}`, to: `${edge.to} ${after2}`, condition: condition2 };
    };
    const next = terms.map((term2) => substituteTerm(term2, edge.update));
    if (!moves2.has(edge.id)) {
      demand(
        next.every((term2, i) => sameTerm(term2, terms[i])),
        "an edge without moves changes no term"
      );
      return [...states].map(([key, condition2]) => passage(key, key, condition2));
    }
    const haveNext = valuesAre(next);
    const passages = moves2.get(edge.id).map(
      ({ before: before2, after: after2 }) => passage(before2.join(), after2.join(), and(states.get(before2.join()), haveNext(after2)))
    );
    const covered = some(passages.map(({ condition: condition2 }) => condition2));
    obligations.push({
      impossible: and(edge.guard, not(covered)),
      claim: "the moves cover the edge",
      given: problem.facts?.get(edge.from)
    });
    return passages;
  });
}
function onFairCycles(problem, passages) {
  return fairComponents(passages, problem.required).flatMap((component) => {
    const taken = marksOf(component);
    return component.map((passage) => {
      const starved2 = passage.edge.blocked.filter(
        (blocked2, i) => (taken & problem.strong[i]) === 0n && !isTrue(blocked2)
      );
      return starved2.length === 0 ? passage : { ...passage, condition: and(passage.condition, ...starved2) };
    });
  });
}
function applyAbstraction(problem, step2) {
  for (const term2 of step2.terms) demandOnState(term2);
  const obligations = [];
  const passages = passagesOf(problem, step2, obligations);
  const before2 = groupBy(passages, ({ edge }) => edge);
  const after2 = groupBy(onFairCycles(problem, passages), ({ edge }) => edge);
  const edges = problem.edges.flatMap((edge) => {
    if (!edge.live) return [edge];
    const [ways, kept] = [new Set(before2.get(edge)), after2.get(edge) ?? []];
    if (ways.size === 0) return [];
    if (kept.length === ways.size && kept.every((passage) => ways.has(passage))) return [edge];
    const [early, late] = eventually(edge, factored(kept.map(({ condition: condition2 }) => condition2)));
    return edge.from === edge.to && edge.update.size === 0 ? [late] : [early, late];
  });
  return { problem: settle(problem, edges), obligations };
}

// src/kernel/proof/facts.ts
var CLAIM = "the facts are inductive";
function updateKey({ update }) {
  return [...update].map(([name, term2]) => `${name}
${termKey(term2)}`).join("\n");
}
function sharedBy(conditions) {
  const [first = TRUE, ...others] = conditions.filter((condition2) => !isFalse(condition2));
  const keys = others.map((condition2) => new Set(conjuncts(condition2).map(conditionKey)));
  return conjuncts(first).filter((part) => keys.every((own) => own.has(conditionKey(part))));
}
function inductionOf({ edges }, facts) {
  const factsAt = (node) => facts.get(node) ?? TRUE;
  const steps = edges.filter(({ from }) => from !== START);
  const shared = sharedBy([...new Set(steps.flatMap(({ from, to }) => [from, to]))].map(factsAt));
  const [given, keys] = [all(shared), new Set(shared.map(conditionKey))];
  const unshared = (parts) => all(parts.filter((part) => !keys.has(conditionKey(part))));
  const ownAt = (node) => unshared(conjuncts(factsAt(node)));
  const firing = (edge) => and(ownAt(edge.from), edge.guard);
  const breaks = (condition2, { update }) => not(substitute(condition2, update));
  return [
    ...edges.flatMap(
      (edge) => edge.from === START ? { impossible: and(edge.guard, breaks(factsAt(edge.to), edge)), claim: CLAIM } : { impossible: and(firing(edge), breaks(ownAt(edge.to), edge)), claim: CLAIM, given }
    ),
    ...[...groupBy(steps, updateKey).values()].map((alike) => {
      const changed = unshared(shared.map((part) => substitute(part, alike[0].update)));
      return { impossible: and(some(alike.map(firing)), not(changed)), claim: CLAIM, given };
    })
  ];
}

// src/kernel/proof/cases.ts
function applyInvariant(problem, { conditions, apart }) {
  demand(!conditions.has(START), "nothing is assumed before the start");
  for (const condition2 of conditions.values()) demandOnState(condition2);
  demand(!apart || [...conditions.keys()].every((node) => node in problem.nodes), "facts speak of nodes that exist");
  if (apart) return { problem: { ...problem, facts: conditions }, obligations: inductionOf(problem, conditions) };
  const obligations = [];
  const edges = problem.edges.map((edge) => {
    const [before2, after2] = [conditions.get(edge.from) ?? TRUE, conditions.get(edge.to) ?? TRUE];
    const stated = new Set(conjuncts(before2).map(conditionKey));
    const open = conjuncts(substitute(after2, edge.update)).filter((part) => !stated.has(conditionKey(part)));
    const impossible = and(before2, edge.guard, not(all(open)));
    obligations.push({ impossible, claim: "the invariant is inductive", given: problem.facts?.get(edge.from) });
    return isTrue(before2) ? edge : strengthened(edge, before2);
  });
  const isSettled = edges.every(({ live, guard }) => !live || isFalse(guard));
  return { problem: settle(problem, isSettled ? [] : edges), obligations };
}
function applyPrune(problem, step2) {
  return applySplit(problem, { kind: "split", cases: new Map(step2.edges.map((id) => [id, []])) });
}
function applySplit(problem, step2) {
  const obligations = [];
  const edges = problem.edges.flatMap((edge) => {
    const cases2 = step2.cases.get(edge.id);
    if (cases2 === void 0) return [edge];
    const isForeign = (name) => isChoice(name) && !isChoiceAmong(name, edge.choices);
    demand(!cases2.some((condition2) => mentions(condition2, isForeign)), "a case mentions only the choices of its edge");
    obligations.push({
      impossible: and(edge.guard, not(some(cases2))),
      claim: "the cases cover the guard",
      given: problem.facts?.get(edge.from)
    });
    return cases2.map((condition2) => strengthened(edge, condition2));
  });
  return { problem: settle(problem, edges), obligations };
}
function applyRefine(problem, step2) {
  const nodes = [...problem.nodes];
  const copies = /* @__PURE__ */ new Map();
  for (const [node, cases2] of step2.cases) {
    const origin = problem.nodes[node];
    demand(origin !== void 0, "a refined node exists and is not the start");
    for (const condition2 of cases2) demandOnState(condition2);
    copies.set(
      node,
      cases2.map((condition2) => ({ node: nodes.push(origin) - 1, condition: condition2 }))
    );
  }
  const copiesOf = (node) => copies.get(node) ?? [{ node, condition: TRUE }];
  const links = new Map(step2.links.map((link) => [`${link.edge} ${link.from}`, link.to]));
  const obligations = [];
  const edges = problem.edges.flatMap((edge) => {
    if (!copies.has(edge.from) && !copies.has(edge.to)) return [edge];
    return copiesOf(edge.from).flatMap((source, index2) => {
      const targets = (links.get(`${edge.id} ${index2}`) ?? []).flatMap((target) => copiesOf(edge.to)[target] ?? []);
      const arrivals = targets.map((target) => substitute(target.condition, edge.update));
      const impossible = and(source.condition, edge.guard, not(some(arrivals)));
      obligations.push({ impossible, claim: "each step leads to a linked copy" });
      return targets.map((target, i) => ({
        ...strengthened(edge, and(source.condition, targets.length > 1 ? arrivals[i] : TRUE)),
        from: source.node,
        to: target.node
      }));
    });
  });
  return { problem: settle({ ...problem, nodes }, edges), obligations };
}

// src/kernel/proof/compress.ts
function chained(first, second) {
  const blocked2 = second.blocked.map((later, i) => {
    const known = conjuncts(substitute(later, first.update)).filter((part) => !mentions(part, isChoice));
    return and(first.blocked[i], all(known));
  });
  return {
    ...simplifyRelation(compose(first, second)),
    id: void 0,
    from: first.from,
    to: second.to,
    marks: first.marks | second.marks,
    live: first.live && second.live,
    blocked: blocked2,
    origins: [.../* @__PURE__ */ new Set([...first.origins, ...second.origins])]
  };
}
function mergeTwins(edges) {
  const parallel = groupBy(edges, (edge) => `${edge.from} ${edge.to} ${edge.live}`);
  const effect = ({ guard, update }) => [conditionKey(guard), ...[...update].map(([name, term2]) => `${name}
${termKey(term2)}`).sort()].join("\n");
  const merge = (a, b) => ({
    ...a,
    marks: a.marks | b.marks,
    blocked: a.blocked.map((condition2, i) => or(condition2, b.blocked[i])),
    origins: [.../* @__PURE__ */ new Set([...a.origins, ...b.origins])]
  });
  return [...parallel.values()].flatMap(
    (group) => group.length === 1 ? group : [...groupBy(group, effect).values()].map((twins) => twins.reduce(merge))
  );
}
function applyChain(problem, step2) {
  const edges = new Set(problem.edges);
  const entering = groupBy(edges, (edge) => edge.to);
  const leaving = groupBy(edges, (edge) => edge.from);
  for (const node of step2.nodes) {
    const ins = (entering.get(node) ?? []).filter((edge) => edges.has(edge));
    const outs = (leaving.get(node) ?? []).filter((edge) => edges.has(edge));
    demand(node !== START, "the start is not chained");
    demand(!ins.some((edge) => edge.from === node), "a chained node has no self-loop");
    for (const edge of [...ins, ...outs]) edges.delete(edge);
    const paths = ins.flatMap((first) => outs.map((second) => chained(first, second)));
    for (const path of paths.filter(({ guard }) => !isFalse(guard))) {
      edges.add(path);
      entering.get(path.to).push(path);
      leaving.get(path.from).push(path);
    }
  }
  return { problem: settle(problem, mergeTwins([...edges])), obligations: [] };
}
function relevantVariables(edges) {
  const relevant = new Map(
    edges.flatMap(
      ({ from, to }) => [
        [from, /* @__PURE__ */ new Set()],
        [to, /* @__PURE__ */ new Set()]
      ]
    )
  );
  const entering = groupBy(edges, (edge) => edge.to);
  const pending = [];
  const note = (node, names) => {
    for (const name of names) {
      if (isChoice(name) || relevant.get(node).has(name)) continue;
      relevant.get(node).add(name);
      pending.push([node, name]);
    }
  };
  for (const edge of edges) for (const read of [edge.guard, ...edge.blocked]) note(edge.from, conditionVariables(read));
  for (const [node, name] of pending) {
    for (const { from, update } of entering.get(node) ?? []) {
      note(from, update.has(name) ? termVariables(update.get(name)) : [name]);
    }
  }
  return relevant;
}
function applySlice(problem) {
  const relevant = relevantVariables(problem.edges);
  const edges = problem.edges.map((edge) => {
    const update = new Map([...edge.update].filter(([name]) => relevant.get(edge.to).has(name)));
    return update.size === edge.update.size ? edge : { ...edge, id: void 0, update };
  });
  return { problem: settle({ ...problem, facts: void 0 }, mergeTwins(edges)), obligations: [] };
}

// src/kernel/proof/net.ts
var GHOST = "#flow ";
function nodeCounter(node) {
  return `${GHOST}at ${node}`;
}
function effectOf({ guard, update }) {
  const fixed = fixedValues(guard);
  return new Map(
    [...update].map(([name, term2]) => [name, constantValue(substituteTerm(subtract(term2, variable(name)), fixed))])
  );
}
function changeOf(term2, effect) {
  return term2.reduce((total, { key, coefficient }) => total + coefficient * (effect.get(key) ?? 0n), 0n);
}
function isCounted(term2, { counters }) {
  return isLinear(term2) && term2.every(({ key }) => key === "" || counters.has(key));
}
function atOneOf(nodes) {
  return compare(sum([...new Set(nodes)].map((node) => variable(nodeCounter(node)))), ">=", ONE);
}
function rulesOf(edges) {
  const crossing = edges.filter(({ from, to }) => from !== to);
  const moves2 = [...groupBy(crossing, ({ from, to }) => `${from} ${to}`).values()].map((group) => {
    const { from, to } = group[0];
    const effect = (/* @__PURE__ */ new Map()).set(nodeCounter(from), -1n).set(nodeCounter(to), 1n);
    return { edges: group, place: atOneOf([from]), effect };
  });
  const assigning = edges.filter(({ update }) => update.size > 0);
  const keyOf2 = (edge) => [edge.origins, ...effectOf(edge)].join("\n");
  const steps = [...groupBy(assigning, keyOf2).values()].map(
    (group) => ({ edges: group, place: atOneOf(group.map(({ to }) => to)), effect: effectOf(group[0]) })
  );
  return [...moves2, ...steps];
}
function netOf(edges) {
  const names = /* @__PURE__ */ new Set();
  for (const { guard, update } of edges) {
    conditionVariables(guard, names);
    for (const [name, term2] of update) termVariables(term2, names.add(name));
  }
  const rules = rulesOf(edges.filter(({ from }) => from !== START));
  const nodes = [...new Set(edges.flatMap(({ from, to }) => from === START ? [to] : [from, to]))];
  const counters = /* @__PURE__ */ new Set([...[...names].filter((name) => !isChoice(name)), ...nodes.map(nodeCounter)]);
  for (const { effect } of rules) for (const [name, change2] of effect) if (change2 === void 0) counters.delete(name);
  return { rules, names, nodes, counters };
}

// src/kernel/proof/flow.ts
function countOf(net, rule) {
  return variable(`${GHOST}count ${net.rules.indexOf(rule)}`);
}
function nameAt(end, name) {
  return `${GHOST}${end} ${name}`;
}
function valueAt(end, name) {
  return variable(nameAt(end, name));
}
function valuesAt(end, names) {
  return new Map([...names].map((name) => [name, valueAt(end, name)]));
}
function startsWith(edge, { names, nodes }) {
  return all([
    edge.guard,
    ...[...names].map((name) => compare(valueAt("first", name), "==", updated(edge, name))),
    ...nodes.map((node) => compare(valueAt("first", nodeCounter(node)), "==", node === edge.to ? ONE : ZERO))
  ]);
}
function flowEquations(problem, net, targets) {
  const balance = (name) => {
    const changes = net.rules.map((rule) => scale(countOf(net, rule), rule.effect.get(name) ?? 0n));
    return compare(valueAt("last", name), "==", add(valueAt("first", name), sum(changes)));
  };
  const last2 = valuesAt("last", [...net.names, ...net.counters]);
  return all([
    some(problem.edges.filter(({ from }) => from === START).map((edge) => startsWith(edge, net))),
    ...net.rules.map((rule) => compare(countOf(net, rule), ">=", ZERO)),
    ...[...net.counters].map(balance),
    ...net.nodes.map((node) => compare(valueAt("last", nodeCounter(node)), ">=", ZERO)),
    substitute(factored(targets.map(({ from, guard }) => and(atOneOf([from]), guard))), last2)
  ]);
}
function cutConstraint(net, { rules: members, end, condition: condition2 }, index2) {
  const atoms = comparisons(condition2).filter(({ term: term2 }) => isCounted(term2, net));
  const [ends, sign] = [valuesAt(end, net.counters), end === "first" ? 1n : -1n];
  const gains = ({ effect }) => atoms.map(({ term: term2 }) => sign * changeOf(term2, effect));
  const others = net.rules.filter((_, i) => !members.includes(i));
  const total = (rules) => sum(rules.map((rule) => countOf(net, rule)));
  const bounds2 = [];
  const groups = [...groupBy(others, (rule) => gains(rule).join()).values()].map((rules, i) => {
    const { effect } = rules[0];
    const onlyMoves = (way) => gains(rules[0]).every((gain, j) => gain === 0n || atoms[j].kind === ">=" && gain * way > 0n);
    if (onlyMoves(-1n)) return { effect, between: ZERO };
    if (onlyMoves(1n)) return { effect, between: total(rules) };
    const between = variable(`${GHOST}between ${index2} ${i}`);
    bounds2.push(compare(between, ">=", ZERO), compare(between, "<=", total(rules)));
    return { effect, between };
  });
  const holds = mapComparisons(condition2, ({ kind, term: term2 }) => {
    if (!isCounted(term2, net)) return TRUE;
    const moves2 = groups.map(({ effect, between }) => scale(between, sign * changeOf(term2, effect)));
    return comparison(kind, add(substituteTerm(term2, ends), sum(moves2)));
  });
  const taken = total(net.rules.filter((_, i) => members.includes(i)));
  return and(...bounds2, or(compare(taken, "<=", ZERO), holds));
}
function cutObligation(net, { rules, end, condition: condition2 }) {
  const failures = net.rules.filter((_, i) => rules.includes(i)).flatMap(({ edges, place, effect }) => {
    const shift = ({ kind, term: term2 }) => isCounted(term2, net) ? comparison(kind, addConstant(term2, end === "first" ? 0n : changeOf(term2, effect))) : TRUE;
    const fails = not(mapComparisons(condition2, shift));
    return edges.map(({ guard }) => and(place, guard, fails));
  });
  return { impossible: some(failures), claim: "the condition of a cut holds at each of its rules" };
}
function applyFlow(problem, { edges, cuts }) {
  const net = netOf(problem.edges);
  demand(![...net.names].some((name) => name.startsWith(GHOST)), "the names of the flow equations are unused");
  const targets = problem.edges.filter(({ id, from }) => from !== START && edges.includes(id));
  const impossible = and(flowEquations(problem, net, targets), ...cuts.map((cut2, i) => cutConstraint(net, cut2, i)));
  return {
    problem: settle(
      problem,
      problem.edges.filter((edge) => !targets.includes(edge))
    ),
    obligations: [
      ...cuts.map((cut2) => cutObligation(net, cut2)),
      { impossible, claim: "the flow equations rule out the edges" }
    ]
  };
}

// src/kernel/proof/induction.ts
var MAX_INDUCTION_DEPTH = 32;
function applyInduction(problem, { conditions, depth }) {
  demand(depth <= MAX_INDUCTION_DEPTH, "the induction is not too deep to write out");
  const names = /* @__PURE__ */ new Set();
  for (const condition2 of conditions.values()) conditionVariables(condition2, names);
  for (const { guard, update } of problem.edges) {
    conditionVariables(guard, names);
    for (const term2 of update.values()) termVariables(term2, names);
  }
  const copyAt = (position) => new Map([...names].map((name) => [name, variable(`#at ${position} ${name}`)]));
  const isAt3 = (position, node) => compare(variable(`#node ${position}`), "==", constant(BigInt(node)));
  const holdsAt = (position) => {
    const copy = copyAt(position);
    return all([...conditions].map(([node, condition2]) => implies(isAt3(position, node), substitute(condition2, copy))));
  };
  const stepFrom = (position) => {
    const [before2, after2] = [copyAt(position), copyAt(position + 1)];
    const cases2 = problem.edges.map((edge) => {
      const { guard, update } = substituteRelation(edge, before2);
      const values2 = [...after2].flatMap(
        ([name, next]) => isChoice(name) ? [] : compare(next, "==", update.get(name) ?? before2.get(name))
      );
      return all([isAt3(position, edge.from), isAt3(position + 1, edge.to), guard, ...values2]);
    });
    return or(and(isAt3(position, START), isAt3(position + 1, START)), some(cases2));
  };
  const path = Array.from({ length: depth }, (_, position) => and(holdsAt(position), stepFrom(position)));
  return {
    problem: applyInvariant(problem, { kind: "invariant", conditions }).problem,
    obligations: [
      { impossible: and(all(path), not(holdsAt(depth))), claim: "the invariant is inductive at that depth" }
    ]
  };
}

// src/kernel/proof/progress.ts
function applyRank(problem, step2) {
  const [falling, bounded2] = [new Set(step2.falling), new Set(step2.bounded)];
  for (const term2 of step2.terms.values()) demandOnState(term2);
  const obligations = [];
  const replaced = /* @__PURE__ */ new Map();
  for (const component of liveComponents(problem)) {
    if (!step2.terms.has(component[0].from)) continue;
    const unavoidable = (ids) => liveComponents(
      problem,
      component.filter((edge) => !ids.has(edge.id))
    ).length === 0;
    const [alwaysFalls, alwaysBounded] = [unavoidable(falling), unavoidable(bounded2)];
    for (const edge of component) {
      const given = problem.facts?.get(edge.from);
      const [before2, target] = [step2.terms.get(edge.from) ?? ZERO, step2.terms.get(edge.to) ?? ZERO];
      const progress = compare(before2, falling.has(edge.id) ? ">" : ">=", substituteTerm(target, edge.update));
      const bound = bounded2.has(edge.id) ? compare(before2, ">=", ZERO) : TRUE;
      obligations.push({
        impossible: and(edge.guard, not(progress)),
        claim: "the rank falls or stays, as stated",
        given
      });
      obligations.push({ impossible: and(edge.guard, not(bound)), claim: "the rank is bounded where stated", given });
      if (!alwaysFalls && !falling.has(edge.id)) continue;
      if (alwaysBounded || bounded2.has(edge.id)) replaced.set(edge, [{ ...edge, live: false }]);
      else if (step2.phase) replaced.set(edge, eventually(edge, compare(before2, "<", ZERO)));
    }
  }
  return {
    problem: settle(
      problem,
      problem.edges.flatMap((edge) => replaced.get(edge) ?? [edge])
    ),
    obligations
  };
}
function followsSign(term2, leader) {
  return all(["<", ">"].map((sign) => implies(compare(leader, sign, ZERO), compare(term2, sign, ZERO))));
}
function applyRecurrence(problem, { node, terms, roots }) {
  const ascending = terms.every((_, i) => (roots[i] ?? -1n) >= (roots[i - 1] ?? 0n));
  demand(ascending, "each term has a root, and they ascend from 0 or more");
  for (const term2 of terms) demandOnState(term2);
  const signs = all(terms.map((term2, i) => followsSign(term2, terms[i + 1] ?? ZERO)));
  const obligations = [];
  const edges = problem.edges.flatMap((edge) => {
    if (!edge.live || edge.from !== node) return [edge];
    demand(edge.to === node, "a closed form is that of a self-loop");
    const equations2 = terms.map(
      (term2, i) => compare(substituteTerm(term2, edge.update), "==", add(scale(term2, roots[i]), terms[i + 1] ?? ZERO))
    );
    obligations.push({ impossible: and(edge.guard, not(all(equations2))), claim: "the loop obeys the recurrence" });
    return eventually(edge, signs);
  });
  return { problem: settle(problem, edges), obligations };
}

// src/kernel/proof/check.ts
function applyStep(problem, step2) {
  switch (step2.kind) {
    case "invariant":
      return applyInvariant(problem, step2);
    case "induction":
      return applyInduction(problem, step2);
    case "prune":
      return applyPrune(problem, step2);
    case "slice":
      return applySlice(problem);
    case "chain":
      return applyChain(problem, step2);
    case "split":
      return applySplit(problem, step2);
    case "refine":
      return applyRefine(problem, step2);
    case "rank":
      return applyRank(problem, step2);
    case "recurrence":
      return applyRecurrence(problem, step2);
    case "flow":
      return applyFlow(problem, step2);
    case "abstraction":
      return applyAbstraction(problem, step2);
  }
}
function discharge({ obligations }, solver) {
  for (const [given, group] of groupBy(obligations, (obligation) => obligation.given)) {
    const demandAll = () => {
      for (const { impossible, claim } of group) demandImpossible(solver, impossible, claim);
    };
    if (given === void 0) demandAll();
    else solver.assuming(given, demandAll);
  }
}
function checkProof(product3, proof, solver) {
  return checkSteps(initialProblem(product3, proof.waits), proof, solver);
}
function checkSteps(start, proof, solver) {
  const history = [];
  let problem = start;
  for (const step2 of proof.steps) {
    history.push(problem);
    const reduction = applyStep(problem, step2);
    discharge(reduction, solver);
    problem = reduction.problem;
  }
  demand(problem.edges.length === 0, "no fair cycle is left");
  return history;
}

// src/kernel/counterexample/summary.ts
var STEPS = "#steps";
function summariseEdge(model, product3, edge) {
  const { from, to, marks, choices, guard } = edge;
  const update = new Map([...edge.update, [STEPS, addConstant(variable(STEPS), 1n)]]);
  const blocked2 = product3.strong.map(({ mover }) => {
    const { condition: condition2, unchecked } = blockedAt(model, product3.nodes[from].location, mover);
    return unchecked.length === 0 ? condition2 : FALSE;
  });
  return { from, to, marks, choices, guard, update, blocked: blocked2 };
}
function instantiate(summary, terms, before2 = /* @__PURE__ */ new Map()) {
  demand(terms.length === summary.choices, "each choice has a term");
  const substitution = new Map([...before2, ...terms.map((term2, i) => [choice(i), term2])]);
  const { guard, update } = substituteRelation(summary, substitution);
  const blocked2 = summary.blocked.map((condition2) => substitute(condition2, substitution));
  const { from, to, marks } = summary;
  return { from, to, marks, choices: 0, guard, update: new Map([...before2, ...update]), blocked: blocked2 };
}
function summariseSequence(parts, choices) {
  demand(parts.length > 0, "a sequence takes a step");
  const steps = [];
  for (const part of parts) {
    const last2 = steps.at(-1);
    demand(last2 === void 0 || last2.to === part.summary.from, "each part starts where the one before ends");
    steps.push(instantiate(part.summary, part.choices, last2?.update));
  }
  const { to, update } = steps.at(-1);
  const marks = steps.reduce((union3, step2) => union3 | step2.marks, 0n);
  const blocked2 = steps[0].blocked.map((_, i) => all(steps.map((step2) => step2.blocked[i])));
  return { from: steps[0].from, to, marks, choices, guard: all(steps.map((step2) => step2.guard)), update, blocked: blocked2 };
}
function summariseCase(body, { condition: condition2, update }) {
  const { from, to, marks, choices, blocked: blocked2 } = body;
  const simpler = new Map([...body.update].map(([name, term2]) => [name, update.get(name) ?? term2]));
  return { from, to, marks, choices, blocked: blocked2, guard: and(body.guard, condition2), update: simpler };
}
function numerators(body, { closed }, count) {
  const counter = /* @__PURE__ */ new Map([[choice(body.choices), count]]);
  return new Map([...body.update.keys()].map((name) => [name, substituteTerm(closed.get(name) ?? ZERO, counter)]));
}
function valuesAfter(body, form, count) {
  const divisor = constant(form.denominator);
  return new Map([...numerators(body, form, count)].map(([name, term2]) => [name, divide("/", term2, divisor)]));
}
function isClosedForm(body, form) {
  const count = variable(choice(body.choices));
  const [now, next] = [numerators(body, form, count), numerators(body, form, addConstant(count, 1n))];
  const values2 = valuesAfter(body, form, count);
  const scaled = (factor) => typeof factor === "string" && now.get(factor) || scale(substituteFactor(factor, values2), form.denominator);
  const power = (exponent) => form.denominator ** BigInt(exponent);
  return [...body.update].every(([name, term2]) => {
    const top = Math.max(1, degree(term2));
    const monomials = term2.map(
      ({ coefficient, factors }) => scale(factors.map(scaled).reduce(multiply, ONE), coefficient * power(top - factors.length))
    );
    return sameTerm(sum(monomials), scale(next.get(name), power(top - 1)));
  });
}
function settledWhen(body, form) {
  const starts = [...numerators(body, form, ZERO)];
  return all(starts.map(([name, term2]) => compare(term2, "==", scale(variable(name), form.denominator))));
}
function summariseLoop(body, loop) {
  demand(body.from === body.to, "the body of a loop is a cycle");
  demand(loop.denominator > 0n, "the denominator is positive");
  demand(isClosedForm(body, loop), "the closed form follows the update");
  const count = variable(choice(body.choices));
  const last2 = valuesAfter(body, loop, addConstant(count, -1n));
  const lemmas = loop.lemmas.map(
    ({ condition: condition2, direction }) => direction === "forward" ? condition2 : substitute(condition2, last2)
  );
  const guard = and(compare(count, ">=", ONE), settledWhen(body, loop), ...lemmas);
  const { from, to, marks } = body;
  const blocked2 = body.blocked.map((part) => mentions(part, (name) => body.update.has(name)) ? FALSE : part);
  return { from, to, marks, choices: body.choices + 1, guard, update: valuesAfter(body, loop, count), blocked: blocked2 };
}
function loopObligations(body, { lemmas }) {
  const conditions = lemmas.map((lemma) => lemma.condition);
  const inductive = lemmas.map(({ condition: condition2, direction }, i) => {
    const next = substitute(condition2, body.update);
    const broken = direction === "forward" ? and(condition2, not(next)) : and(next, not(condition2));
    return { impossible: and(...conditions.slice(0, i), broken), claim: "each lemma of a loop is inductive" };
  });
  return [...inductive, { impossible: and(...conditions, not(body.guard)), claim: "the lemmas imply the guard" }];
}

// src/kernel/counterexample/describe.ts
var MAX_INNER_CONJUNCTS = 12;
function aboutState(condition2, most2 = MAX_INNER_CONJUNCTS) {
  const hidden = (name) => isChoice(name) || name === STEPS;
  return simplify(
    all(
      conjuncts(condition2).filter((part) => !mentions(part, hidden)).slice(0, most2)
    )
  );
}
function visitsOf(shortcuts, index2, after2) {
  const shortcut2 = shortcuts.at(index2);
  if (shortcut2.kind === "case") return visitsOf(shortcuts, shortcut2.body, after2);
  if (shortcut2.kind === "sequence") {
    const visits = [];
    for (const part of shortcut2.parts.toReversed()) {
      visits.unshift(...visitsOf(shortcuts, part.shortcut, visits[0]?.condition ?? after2));
    }
    return visits;
  }
  const { from, guard, update } = shortcuts.summary(index2);
  const first = { node: from, condition: aboutState(and(guard, substitute(after2, update))) };
  return shortcut2.kind === "edge" ? [first] : [first, ...visitsOf(shortcuts, shortcut2.body, TRUE)];
}
function union(conditions) {
  const implies2 = (a, b) => isFalse(simplify(and(a, not(b))));
  let kept = [];
  for (const next of conditions) {
    if (!kept.some((other) => implies2(next, other))) kept = [...kept.filter((other) => !implies2(other, next)), next];
  }
  return simplify(some(kept));
}
function conditionsByLocation(shortcuts, regions) {
  const visits = regions.flatMap(({ node, condition: condition2, moves: moves2 }) => [
    { node, condition: aboutState(condition2, Infinity) },
    ...moves2.flatMap((move) => visitsOf(shortcuts, move.shortcut, aboutState(regions[move.to].condition)).slice(1))
  ]);
  const byLocation = groupBy(visits, (visit) => shortcuts.product.nodes[visit.node].location);
  return new Map([...byLocation].map(([location, group]) => [location, union(group.map((visit) => visit.condition))]));
}

// src/kernel/counterexample/recurrent.ts
var ROUNDS = 3;
var MAX_ROUND_LENGTH = 1e3;
var MAX_SHOWN_VALUE = 1n << 4096n;
function stepOf(shortcuts, regions, region2, move) {
  shortcuts.demandInScope(move.choices, 0);
  const step2 = instantiate(shortcuts.summary(move.shortcut), move.choices);
  const target = regions[move.to];
  demand(step2.from === region2.node, "a move starts in its region");
  demand(step2.to === target?.node, "a move ends in its target");
  return { ...step2, guard: and(step2.guard, substitute(target.condition, step2.update)) };
}
function unfairRuns(shortcuts, regions) {
  const { required, strong } = shortcuts.product;
  const marks = [...eachMark(required), ...strong.map(({ mark }) => mark)];
  const plain = { id: void 0, choices: 0, marks: 0n, live: true, blocked: [], origins: [] };
  const drafts = marks.flatMap((mark, copy) => {
    const offset = copy * regions.length;
    const process2 = strong.findIndex((entry) => entry.mark === mark);
    return regions.flatMap((region2, index2) => {
      const from = offset + index2;
      const edges = region2.moves.flatMap((move) => {
        if ((shortcuts.summary(move.shortcut).marks & mark) !== 0n) return [];
        const { guard, update, blocked: blocked2 } = stepOf(shortcuts, regions, region2, move);
        const edge = { ...plain, from, to: offset + move.to, guard: and(region2.condition, guard), update };
        if (process2 < 0) return [{ ...edge, marks: 1n }];
        return [edge, { ...edge, guard: and(edge.guard, not(blocked2[process2])), marks: 1n }];
      });
      return [{ ...plain, from: START, to: from, guard: TRUE, update: /* @__PURE__ */ new Map() }, ...edges];
    });
  });
  const nodes = marks.flatMap(() => regions.map((region2) => region2.node));
  return settle({ edges: [], required: 1n, strong: [], nodes, nextEdge: 0 }, drafts);
}
function showRounds(replay, regions, enabled) {
  const { execution } = replay;
  const { required } = replay.shortcuts.product;
  const tooLarge = () => [...execution.current.values.values()].some((value) => abs(value) > MAX_SHOWN_VALUE);
  const rounds = [];
  let region2 = 0;
  while (rounds.length < ROUNDS) {
    const start = execution.past.length;
    rounds.push(start);
    replay.marks = 0n;
    do {
      const scope = replay.scope();
      const move = regions[region2].moves.find((candidate) => evaluate(enabled.get(candidate), scope));
      replay.take({ shortcut: move.shortcut, choices: move.choices.map((term2) => evaluateTerm(term2, scope)) });
      region2 = move.to;
      if (execution.past.length - start > MAX_ROUND_LENGTH || tooLarge()) break;
    } while (region2 !== 0 || (replay.marks & required) !== required);
  }
  return rounds;
}
function checkRecurrentSet(replay, set, solver) {
  const { shortcuts, execution } = replay;
  const { regions } = set;
  shortcuts.demandInScope(
    regions.map((region2) => region2.condition),
    0
  );
  demand(regions[0]?.node === replay.node, "the stem ends at the node of the first region");
  demand(evaluate(regions[0].condition, replay.scope()), "the stem ends inside the recurrent set");
  const enabled = /* @__PURE__ */ new Map();
  for (const region2 of regions) {
    for (const move of region2.moves) enabled.set(move, stepOf(shortcuts, regions, region2, move).guard);
    const stays = some(region2.moves.map((move) => enabled.get(move)));
    demandImpossible(solver, and(region2.condition, not(stays)), "some move stays in the recurrent set");
  }
  checkSteps(unfairRuns(shortcuts, regions), set.fairness, solver);
  const rounds = showRounds(replay, regions, enabled);
  const recurrentSet = conditionsByLocation(shortcuts, regions);
  return { kind: "recurrent-set", states: execution.past, loop: rounds[0], rounds, recurrentSet };
}

// src/kernel/counterexample/replay.ts
var MAX_LISTED_ITERATIONS = 3n;
var Replay = class {
  execution;
  shortcuts;
  node = 0;
  /** The marks taken since the caller last cleared this. */
  marks = 0n;
  /** The value of `STEPS`, which a replayed step must read just as a summary does. */
  steps = 0n;
  constructor(execution, shortcuts) {
    this.execution = execution;
    this.shortcuts = shortcuts;
  }
  /** What a step with these choices may read in the current state. */
  scopeFor(step2, choices) {
    demand(choices.length === step2.choices, "each choice has a value");
    const chosen2 = choices.map((value, i) => [choice(i), value]);
    return new Map([...this.execution.current.values, ...chosen2, [STEPS, this.steps]]);
  }
  scope() {
    return this.scopeFor({ choices: 0 }, []);
  }
  take({ shortcut: index2, choices }) {
    const shortcut2 = this.shortcuts.at(index2);
    if (shortcut2.kind === "edge") this.takeEdge(this.shortcuts.product.edges[shortcut2.edge], choices);
    else if (shortcut2.kind === "case") this.take({ shortcut: shortcut2.body, choices });
    else if (shortcut2.kind === "loop") this.takeLoop(shortcut2, this.shortcuts.summary(index2), choices);
    else {
      const scope = this.scopeFor(shortcut2, choices);
      for (const part of shortcut2.parts) {
        this.take({ shortcut: part.shortcut, choices: part.choices.map((term2) => evaluateTerm(term2, scope)) });
      }
    }
  }
  takeLoop(loop, summary, choices) {
    const scope = this.scopeFor(summary, choices);
    demand(evaluate(summary.guard, scope), "a loop can run as often as claimed");
    const count = choices.at(-1);
    const iteration = { shortcut: loop.body, choices: choices.slice(0, -1) };
    if (count <= MAX_LISTED_ITERATIONS) {
      for (let i = 0n; i < count; i++) this.take(iteration);
      return;
    }
    const after2 = (iterations) => {
      const terms = valuesAfter(this.shortcuts.summary(loop.body), loop, constant(iterations));
      return new Map([...terms].map(([name, term2]) => [name, evaluateTerm(term2, scope)]));
    };
    this.take(iteration);
    this.jump(after2(count - 1n));
    this.take(iteration);
  }
  takeEdge(edge, choices) {
    const { execution } = this;
    demand(edge.from === this.node, "each edge leaves the current node");
    demand(evaluate(edge.guard, this.scopeFor(edge, choices)), "the guard of each edge holds");
    demand(
      edge.unchecked.every((transition) => execution.cannotFire(transition, execution.current)),
      "what an edge takes to be blocked is blocked"
    );
    execution.step({ transition: edge.transition, choices });
    this.node = edge.to;
    this.marks |= edge.marks;
    this.steps++;
  }
  /** Replaces the current state by one that later iterations reach. */
  jump(later) {
    const { location, values: values2 } = this.execution.current;
    this.execution.current = {
      location,
      values: new Map([...values2].map(([name, value]) => [name, later.get(name) ?? value])),
      skipped: later.get(STEPS) - this.steps
    };
    this.steps = later.get(STEPS);
  }
};

// src/kernel/counterexample/shortcuts.ts
var Shortcuts = class {
  product;
  model;
  list;
  solver;
  variables;
  summaries = /* @__PURE__ */ new Map();
  constructor(model, product3, list, solver) {
    this.model = model;
    this.product = product3;
    this.list = list;
    this.solver = solver;
    this.variables = new Set(product3.variables);
    for (const [index2, shortcut2] of list.entries()) this.demandWellFormed(shortcut2, index2);
  }
  demandWellFormed(shortcut2, index2) {
    if (shortcut2.kind === "edge") {
      demand(shortcut2.edge in this.product.edges, "each edge is one of the product");
      return;
    }
    const parts = shortcut2.kind === "sequence" ? shortcut2.parts.map((part) => part.shortcut) : [shortcut2.body];
    demand(
      parts.every((part) => part < index2),
      "a shortcut is built from earlier ones"
    );
    if (shortcut2.kind === "sequence") {
      this.demandInScope(
        shortcut2.parts.flatMap((part) => part.choices),
        shortcut2.choices
      );
    }
  }
  /** The only names that evidence may use are the model's variables, the choices in scope and, in an update, `STEPS`. */
  demandInScope(subjects, choices, ghost) {
    const names = /* @__PURE__ */ new Set();
    for (const subject of subjects) {
      if ("kind" in subject) conditionVariables(subject, names);
      else termVariables(subject, names);
    }
    const known = (name) => isChoiceAmong(name, choices) || name === ghost || this.variables.has(name);
    demand([...names].every(known), "every name is in scope");
  }
  at(index2) {
    const shortcut2 = this.list[index2];
    demand(shortcut2 !== void 0, "each shortcut exists");
    return shortcut2;
  }
  summary(index2) {
    if (!this.summaries.has(index2)) this.summaries.set(index2, this.summarise(this.at(index2)));
    return this.summaries.get(index2);
  }
  summarise(shortcut2) {
    if (shortcut2.kind === "edge") {
      const edge = this.product.edges[shortcut2.edge];
      demand(edge.unchecked.length === 0, "an edge that is not replayed has an exact guard");
      return summariseEdge(this.model, this.product, edge);
    }
    if (shortcut2.kind === "sequence") {
      const parts = shortcut2.parts.map((part) => ({ summary: this.summary(part.shortcut), choices: part.choices }));
      return summariseSequence(parts, shortcut2.choices);
    }
    const body = this.summary(shortcut2.body);
    return shortcut2.kind === "case" ? this.checkCase(body, shortcut2) : this.checkLoop(body, shortcut2);
  }
  checkCase(body, shortcut2) {
    this.demandInScope([shortcut2.condition], body.choices);
    this.demandInScope(shortcut2.update.values(), body.choices, STEPS);
    const summary = summariseCase(body, shortcut2);
    const differences = [...summary.update].map(([name, term2]) => compare(term2, "!=", body.update.get(name)));
    demandImpossible(this.solver, and(summary.guard, some(differences)), "a case assigns the same values");
    return summary;
  }
  checkLoop(body, shortcut2) {
    this.demandInScope(shortcut2.closed.values(), body.choices + 1, STEPS);
    this.demandInScope(
      shortcut2.lemmas.map((lemma) => lemma.condition),
      body.choices
    );
    for (const { impossible, claim } of loopObligations(body, shortcut2)) {
      demandImpossible(this.solver, impossible, claim);
    }
    return summariseLoop(body, shortcut2);
  }
};

// src/kernel/counterexample/check.ts
function demandExtensible(task) {
  demand(!restrictsRuns(task), "every finite path extends to a run");
}
var MAX_REPEATED_STEPS = 30;
function checkDrift(task, round, drift, execution) {
  demand(
    [...drift.keys()].every((name) => task.model.variables.includes(name)),
    "only variables drift"
  );
  const states = execution.past.slice(-round.length);
  const drifts = driftAlong(task, states, round, drift);
  demand(drifts !== void 0, "guards and atoms come out the same in every round");
  const staysIn = (name) => {
    const range = rangeIn(name, states[0], drift);
    return [rangeIn(name, states[0], /* @__PURE__ */ new Map()), rangeIn(name, execution.current, drifts.at(-1))].every(
      (inner) => contains(range, inner)
    );
  };
  demand(task.model.variables.every(staysIn), "each round starts within the ranges");
  return drifts;
}
function checkExplicitRun(task, { steps, loop, drift }, execution) {
  for (const step2 of steps) execution.step(step2);
  if (loop === void 0) {
    const states2 = [...execution.past, execution.current];
    demandExtensible(task);
    demand(isBadPrefix(task.property, states2), "every continuation violates the property");
    return { kind: "bad-prefix", states: states2 };
  }
  const round = steps.slice(loop);
  const drifts = drift && checkDrift(task, round, drift, execution);
  execution.closeLoop(loop, drifts);
  const states = execution.past;
  demand(holdsOnLasso(counterFormula(task), states, loop), "the lasso meets the assumptions and violates the property");
  if (drifts === void 0) return { kind: "lasso", states, loop };
  const observed = observedVariables(task);
  const told = task.model.variables.filter((name) => !isInternal(name) && (observed.has(name) || drift.has(name)));
  const recurrentSet = describeDrift(told, states.slice(loop), drifts);
  const rounds = round.length <= MAX_REPEATED_STEPS ? [loop, steps.length] : [loop];
  if (rounds.length > 1) for (const step2 of round) execution.step(step2);
  return { kind: "recurrent-set", states, loop, rounds, recurrentSet };
}
function checkProductRun(task, { stem, end }, replay, solver) {
  const { execution } = replay;
  const { nodes, required } = replay.shortcuts.product;
  for (const call of stem) replay.take(call);
  if (end.kind === "recurrent-set") return checkRecurrentSet(replay, end, solver);
  if (end.kind === "accepted") {
    demandExtensible(task);
    demand(nodes[replay.node].accepting, "the automaton accepts every continuation");
    const last2 = execution.past.at(-1) ?? execution.current;
    return { kind: "bad-prefix", states: [...execution.past.slice(0, -1), { ...last2, transition: void 0 }] };
  }
  const [loop, node] = [execution.past.length, replay.node];
  replay.marks = 0n;
  for (const call of end.loop) replay.take(call);
  execution.closeLoop(loop);
  demand(replay.node === node, "the loop returns to its first node");
  demand((replay.marks & required) === required, "the loop takes every mark");
  return { kind: "lasso", states: execution.past, loop };
}
function checkCounterexample(task, product3, evidence, solver) {
  const execution = new Execution(task.model, evidence.initial, solver);
  if (evidence.kind === "run") return checkExplicitRun(task, evidence, execution);
  const replay = new Replay(execution, new Shortcuts(task.model, product3(), evidence.shortcuts, solver));
  return checkProductRun(task, evidence, replay, solver);
}

// src/kernel/enumeration/check.ts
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
  const [kind, ...operands2] = listOf(json);
  if (kind === "and" || kind === "or") return (kind === "and" ? all : some)(operands2.map(decodeCondition));
  if (kind !== ">=" && kind !== "==" && kind !== "!=") throw new TypeError("expected a condition");
  return comparison(kind, decodeTerm(operands2[0]));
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

// src/kernel/enumeration/fairness.ts
function fairMoversOf(model) {
  const fair = moversOf(model).flatMap(({ fairness: fairness2 }, mover) => fairness2 === "none" ? [] : mover);
  return model.transitions.map((transition) => fair.filter((mover) => isStepOf(model, transition, mover)));
}
var Fairness = class {
  constructor(graph) {
    this.graph = graph;
    this.movers = fairMoversOf(graph.task.model);
  }
  graph;
  movers;
  hasLoop(node) {
    const { graph } = this;
    const { starts, ends, targets } = graph.space;
    const state = graph.states.get(node);
    for (let edge = starts.get(state); edge < ends.get(state); edge++) {
      if (targets.get(edge) !== state) continue;
      return graph.readingOf(node).edges.some(({ to }) => graph.nodeOf(to, state) === node);
    }
    return false;
  }
  /**
   * `true` if a cycle through all the edges among `nodes` is accepted and fair. Otherwise, the nodes that such a
   * cycle could still use. Of the nodes that these have edges to, `order` is positive for just these.
   */
  judge(nodes, order) {
    if (nodes.length === 1 && !this.hasLoop(nodes[0])) return void 0;
    const { graph, movers } = this;
    const { starts, ends, targets, transitions } = graph.space;
    const all2 = moversOf(graph.task.model);
    const moves2 = all2.map(() => false);
    const enabledAt = all2.map(() => 0);
    const lastEnabled = all2.map(() => -1);
    let marks = 0n;
    for (const node of nodes) {
      const state = graph.states.get(node);
      for (const step2 of graph.readingOf(node).edges) {
        let isInside = false;
        for (let edge = starts.get(state), end = ends.get(state); edge < end; edge++) {
          const next = graph.nodeOf(step2.to, targets.get(edge));
          const stays = next >= 0 && order[next] > 0;
          isInside ||= stays;
          const transition = transitions.get(edge);
          if (transition < 0) continue;
          for (const mover of movers[transition]) {
            moves2[mover] ||= stays;
            if (lastEnabled[mover] !== node) enabledAt[mover]++;
            lastEnabled[mover] = node;
          }
        }
        if (isInside && marks !== graph.monitor.allMarks) marks |= step2.marks;
      }
    }
    if (marks !== graph.monitor.allMarks) return void 0;
    if (all2.some((_, mover) => !moves2[mover] && enabledAt[mover] === nodes.length)) return void 0;
    const starved2 = all2.map(({ fairness: fairness2 }, mover) => fairness2 === "strong" && !moves2[mover] && enabledAt[mover] > 0);
    if (!starved2.includes(true)) return true;
    return nodes.filter((node) => {
      const state = graph.states.get(node);
      for (let edge = starts.get(state); edge < ends.get(state); edge++) {
        if (movers[transitions.get(edge)]?.some((mover) => starved2[mover])) return false;
      }
      return true;
    });
  }
};

// src/kernel/enumeration/cycles.ts
var SLICE = 1e5;
var STEP_WORK = 50;
var CLOSED = 0;
var WAITING = -1;
var RETRY = -2;
var Components = class {
  constructor(graph) {
    this.graph = graph;
    this.order = new Int32Array(graph.size);
    this.stack = new Int32Array(graph.cyclic);
    this.bounds = new Int32Array(graph.cyclic);
    this.path = new Int32Array(graph.cyclic);
    this.followed = new Int32Array(graph.cyclic);
    this.fairness = new Fairness(graph);
    for (let node = 0; node < graph.expanded; node++) {
      const { isCyclic, edges } = graph.readingOf(node);
      if (isCyclic && edges.length > 0) this.order[node] = WAITING;
    }
  }
  graph;
  /** Of the fair components so far, the one with the least node, in ascending order. */
  best;
  /** One more than a node's place on `stack`. */
  order;
  stack;
  /** The values of `order` at which the unfinished components start. */
  bounds;
  /** The nodes of the current path, each with the number of its edges that were followed. */
  path;
  followed;
  stackSize = 0;
  boundsSize = 0;
  pathSize = 0;
  root = 0;
  hasRetries = false;
  fairness;
  enter(node) {
    this.stack[this.stackSize++] = node;
    this.order[node] = this.stackSize;
    this.bounds[this.boundsSize++] = this.stackSize;
    this.path[this.pathSize] = node;
    this.followed[this.pathSize++] = 0;
  }
  leave(node) {
    const { order } = this;
    this.pathSize--;
    if (this.bounds[this.boundsSize - 1] !== order[node]) return;
    this.boundsSize--;
    const nodes = this.stack.subarray(order[node] - 1, this.stackSize);
    this.stackSize -= nodes.length;
    const verdict = this.fairness.judge(nodes, order);
    for (const member of nodes) order[member] = CLOSED;
    if (verdict === true) {
      const sorted = nodes.toSorted();
      if (this.best === void 0 || sorted[0] < this.best[0]) this.best = sorted;
    } else if (verdict !== void 0) {
      for (const member of verdict) order[member] = RETRY;
      this.hasRetries = true;
    }
  }
  /** Follows edges from the end of the path until one leads to a node that is waiting. Returns how many. */
  step() {
    const { graph, order, bounds: bounds2 } = this;
    const top = this.pathSize - 1;
    const node = this.path[top];
    const state = graph.states.get(node);
    const { edges } = graph.readingOf(node);
    const start = graph.space.starts.get(state);
    const degree2 = graph.space.ends.get(state) - start;
    const before2 = this.followed[top];
    for (let i = before2; i < degree2 * edges.length; i++) {
      const next = graph.nodeOf(edges[i / degree2 | 0].to, graph.space.targets.get(start + i % degree2));
      const place = next < 0 ? CLOSED : order[next];
      if (place === WAITING) {
        this.followed[top] = i + 1;
        this.enter(next);
        return i + 1 - before2;
      }
      while (place > 0 && bounds2[this.boundsSize - 1] > place) this.boundsSize--;
    }
    this.leave(node);
    return 1 + degree2 * edges.length - before2;
  }
  /** Works for a while. False once all is done. */
  run() {
    const { order, graph } = this;
    for (let steps = 0; steps < SLICE; ) {
      if (this.pathSize > 0) {
        const taken = this.step();
        steps += taken;
        graph.work += STEP_WORK * taken;
      } else if (this.root < order.length) {
        if (order[this.root] === WAITING) this.enter(this.root);
        this.root++;
      } else if (this.hasRetries) {
        for (let node = 0; node < order.length; node++) if (order[node] === RETRY) order[node] = WAITING;
        [this.root, this.hasRetries] = [0, false];
      } else return false;
    }
    return true;
  }
};
function* fairComponent(graph) {
  const { readings, allMarks } = graph.monitor;
  const marks = marksOf(readings.flatMap(({ isCyclic, edges }) => isCyclic ? edges : []));
  if (graph.cyclic === 0 || marks !== allMarks) return void 0;
  const components2 = new Components(graph);
  while (components2.run()) yield;
  return components2.best;
}

// src/kernel/enumeration/column.ts
var CHUNK_BITS = 14;
var CHUNK_MASK = (1 << CHUNK_BITS) - 1;
var Column = class {
  /** One more than the last index that `push` filled. */
  length = 0;
  bytes = 0;
  chunks = [];
  get(index2) {
    const chunk = index2 >>> CHUNK_BITS < this.chunks.length ? this.chunks[index2 >>> CHUNK_BITS] : void 0;
    return chunk === void 0 ? 0 : chunk[index2 & CHUNK_MASK];
  }
  set(index2, value) {
    while (this.chunks.length <= index2 >>> CHUNK_BITS) this.chunks.push(void 0);
    let chunk = this.chunks[index2 >>> CHUNK_BITS];
    if (chunk === void 0) {
      chunk = new Int32Array(CHUNK_MASK + 1);
      this.chunks[index2 >>> CHUNK_BITS] = chunk;
      this.bytes += chunk.byteLength;
    }
    chunk[index2 & CHUNK_MASK] = value;
  }
  push(value) {
    this.set(this.length++, value);
  }
};
function bytesOf(parts) {
  return parts.reduce((sum3, { bytes }) => sum3 + bytes, 0);
}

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
  const at2 = (place) => live.get(place) ?? always;
  const entering = groupBy(accesses, ({ to }) => to);
  const pending = [...accesses];
  for (let access = pending.pop(); access !== void 0; access = pending.pop()) {
    const grown = at2(access.from) | access.reads | at2(access.to) & ~access.writes;
    if (grown === at2(access.from)) continue;
    live.set(access.from, grown);
    for (const earlier of entering.get(access.from) ?? []) pending.push(earlier);
  }
  return at2;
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
  const after2 = accesses.map(() => 0n);
  const analyse2 = (moves2, start) => {
    const always = accesses.reduce((set, { reads }, i) => moves2[i] ? set : set | reads, setOf(observed));
    const live = liveAt(
      moves2.filter((move) => move !== void 0),
      always
    );
    for (const [i, move] of moves2.entries()) if (move) after2[i] |= (live(move.from) | move.writes) & ~live(move.to);
    return start === void 0 ? 0n : setOf(model.variables) & ~live(start);
  };
  let initially = analyse2(accesses, model.start);
  const pins = controlsOf(model).length === 0 ? [] : model.transitions.map(({ guard }) => pinnedBy(guard));
  for (const { variable: variable2 } of controlsOf(model)) {
    const moveOf = ({ update }, i) => {
      const from = pins[i].get(variable2);
      const to = update.has(variable2) ? constantValue(update.get(variable2)) : from;
      return from === void 0 || to === void 0 ? void 0 : { ...accesses[i], from, to };
    };
    const moves2 = model.transitions.map(moveOf);
    if (model.transitions.some(({ update }, i) => update.has(variable2) && moves2[i] === void 0)) continue;
    const own = bits.get(variable2);
    const kept = moves2.map((move) => move && { ...move, reads: move.reads | own });
    initially |= analyse2(kept, pinnedBy(model.init).get(variable2)) & ~own;
    for (const [i, move] of moves2.entries()) if (move) after2[i] &= ~own;
  }
  return { initially, after: after2 };
}

// src/kernel/enumeration/dispatch.ts
var MAX_CASE = 1024;
var NONE = [];
var Dispatcher = class {
  constructor({ transitions }, indices2, compiler, compile) {
    this.compiler = compiler;
    this.compile = compile;
    const entries = indices2.map((index2) => ({
      index: index2,
      pins: [...pinnedBy(transitions[index2].guard)].filter(([, value]) => value >= 0 && value < MAX_CASE)
    }));
    const uses = groupBy(
      entries.flatMap(({ pins }) => pins),
      ([name]) => name
    );
    const filed = entries.map(({ index: index2, pins }) => {
      const [pin] = pins.sort(([a], [b]) => uses.get(b).length - uses.get(a).length);
      return { index: index2, slot: pin ? compiler.slotOf(pin[0]) : -1, value: Number(pin?.[1] ?? 0) };
    });
    this.table = [...groupBy(filed, ({ slot }) => slot)].map(([slot, group]) => {
      const cases2 = [];
      for (const [value, own] of groupBy(group, (entry) => entry.value)) {
        cases2[value] = { indices: own.map(({ index: index2 }) => index2), rules: void 0 };
      }
      return { slot, cases: cases2 };
    });
  }
  compiler;
  compile;
  table;
  get switches() {
    return this.table.length;
  }
  /** Those of one switch that the compiler's values may enable. */
  rulesBy(index2) {
    const { slot, cases: cases2 } = this.table[index2];
    const value = slot < 0 ? 0 : this.compiler.values[slot];
    const found = value >= 0 && value < cases2.length ? cases2[value | 0] : void 0;
    if (found === void 0) return NONE;
    found.rules ??= found.indices.flatMap(this.compile);
    return found.rules;
  }
};

// src/kernel/enumeration/glide.ts
function silentTransitions(task, dead) {
  const { model } = task;
  const parts = subformulasOf(counterFormula(task));
  const countsSteps = parts.some(({ kind }) => kind === "next" || kind === "previous");
  const isFree = !countsSteps && moversOf(model).every(({ fairness: fairness2 }) => fairness2 === "none");
  const places = parts.flatMap((part) => part.kind === "at" ? part.locations : []);
  const looksSame = (from, to) => places.every((set) => set.has(from) === set.has(to));
  return model.transitions.map(
    ({ from, to, update }, i) => isFree && update.size === 0 && dead.after[i] === 0n && to !== model.discard && looksSame(from, to)
  );
}
var Glider = class {
  constructor(model, silent, compiler, locations, numbers) {
    this.model = model;
    this.silent = silent;
    this.compiler = compiler;
    this.locations = locations;
    this.numbers = numbers;
    this.exits = locations.map(() => void 0);
  }
  model;
  silent;
  compiler;
  locations;
  numbers;
  exits;
  exitsOf(location) {
    const { transitions } = this.model;
    const leaving = outgoing(this.model, this.locations[location] ?? null);
    if (leaving.some((i) => transitions[i].choices > 0) || !leaving.some((i) => this.silent[i])) return [];
    return leaving.map((transition) => ({
      transition,
      holds: this.compiler.test(transitions[transition].guard),
      to: this.silent[transition] ? this.numbers.get(transitions[transition].to) : -1
    }));
  }
  onlyExit(location) {
    this.exits[location] ??= this.exitsOf(location);
    let only;
    try {
      for (const exit of this.exits[location]) {
        if (!exit.holds()) continue;
        if (only !== void 0) return void 0;
        only = exit;
      }
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
      return void 0;
    }
    return only;
  }
  /** Follows forced silent steps on the compiler's values, lists them in `trail`, and returns where they end. */
  glide(start, trail) {
    let location = start;
    while (trail.length < this.locations.length) {
      const exit = this.onlyExit(location);
      if (exit === void 0 || exit.to < 0) break;
      trail.push(exit.transition);
      location = exit.to;
    }
    return location;
  }
};

// src/kernel/enumeration/lookahead.ts
var MAX_STEPS = 8;
var MAX_SIZE2 = 300;
function without(condition2, isHidden) {
  return mapComparisons(condition2, (atom) => mentions(atom, isHidden) ? TRUE : atom);
}
function survives(model, transition) {
  const known = /* @__PURE__ */ new Map();
  const after2 = ({ to, update }, steps) => substitute(at2(to, steps), update);
  const at2 = (location, steps) => {
    if (location === model.discard) return FALSE;
    if (steps === 0) return TRUE;
    return memoized(known, `${steps} ${location}`, () => {
      const leaving = outgoing(model, location).map((index2) => model.transitions[index2]);
      const futures = leaving.map((next) => after2(next, steps - 1));
      if (futures.every(isTrue)) return TRUE;
      const stuck = all(leaving.flatMap(({ guard }) => mentions(guard, isChoice) ? [] : not(guard)));
      return some([stuck, ...leaving.map(({ guard }, i) => without(and(guard, futures[i]), isChoice))]);
    });
  };
  let best = TRUE;
  try {
    for (let steps = 1; steps <= MAX_STEPS && model.discard !== void 0; steps++) {
      const condition2 = after2(transition, steps);
      if (conditionSize(condition2) > MAX_SIZE2) break;
      best = condition2;
    }
  } catch (error) {
    if (!(error instanceof TermTooLarge)) throw error;
  }
  return best;
}

// src/kernel/enumeration/rules.ts
function initialRelation({ variables, init }) {
  const pinned = pinnedBy(init);
  const free = new Map(variables.filter((name) => !pinned.has(name)).map((name, i) => [name, variable(choice(i))]));
  const update = new Map(variables.map((name) => [name, free.get(name) ?? constant(pinned.get(name))]));
  return { choices: free.size, guard: substitute(init, update), update };
}
var Rules = class {
  /** `numbers` are those of the locations, and `apply` is called with each solution that a rule's chooser finds. */
  constructor(model, settings, compiler, numbers, apply) {
    this.model = model;
    this.settings = settings;
    this.compiler = compiler;
    this.numbers = numbers;
    this.apply = apply;
    this.results = new Float64Array(model.variables.length + 1);
  }
  model;
  settings;
  compiler;
  numbers;
  apply;
  /** Where `compute` puts its results. */
  results;
  initial() {
    return this.compile(STOP, initialRelation(this.model), this.model.start, this.settings.dead.initially);
  }
  of(index2) {
    const { model, settings } = this;
    const [transition, dead] = [model.transitions[index2], settings.dead.after[index2]];
    const isCell = (name) => settings.cells?.ranges.has(name) === true;
    const useful = transition.choices > 0 ? without(survives(model, transition), isCell) : void 0;
    if (useful === void 0 || isTrue(useful)) return [this.compile(index2, transition, transition.to, dead)];
    return [
      this.compile(index2, { ...transition, guard: and(transition.guard, useful) }, transition.to, dead),
      // Whether it can fire at all does not depend on what comes later.
      this.compile(index2, transition, model.discard, 0n)
    ];
  }
  compile(index2, { choices, guard, update }, to, dead) {
    const { model, compiler, settings } = this;
    const isKept = to !== model.discard;
    const resets = new Set(
      [...dead.toString(2)].reverse().flatMap((bit, i) => bit === "1" ? model.variables[i] : [])
    );
    const writes = new Map([...resets].map((name) => [name, ZERO]));
    const assignments = [];
    for (const [name, term2] of isKept ? update : []) {
      if (resets.has(name)) continue;
      if (!settings.cells?.ranges.has(name)) writes.set(name, term2);
      else assignments.push([compiler.slotOf(name), settings.cells.assignment(name, term2, guard)]);
    }
    const slots = [...writes.keys()].map((name) => compiler.slotOf(name));
    const terms = isKept ? [...writes.values()].map((term2) => compiler.term(term2).text) : [];
    if (this.numbers.size > 2) {
      slots.push(compiler.locationSlot);
      terms.push(`${this.numbers.get(to)}`);
    }
    const test = choices === 0 ? `if (!${compiler.condition(guard)}) return false;` : "";
    const body = `${test} ${terms.map((text, i) => `out[${i}] = ${text};`).join("")} return true;`;
    const compute = compiler.build(body, { out: this.results });
    const needed = new Set([...writes.values()].flatMap((term2) => [...termVariables(term2)].filter(isChoice)));
    const chooser = choices === 0 ? void 0 : new Chooser(compiler, guard, needed, settings.samples, () => this.apply(rule));
    const rule = { index: index2, compute, slots, assignments, isKept, chooser };
    return rule;
  }
};

// src/kernel/enumeration/store.ts
var MAX_FIELD_BITS = 24;
var MAX_LOAD = 0.7;
var MARGIN = 5e4;
function bitsFor(value) {
  return Math.min(MAX_FIELD_BITS, Math.abs(value).toString(2).length);
}
var Store = class {
  size = 0;
  /** The words of one vector. */
  width = 1;
  usedBits = 0;
  fields = [];
  lowest;
  words = new Int32Array(256);
  /** Open addressing. An entry is a hash and one more than a vector's number. */
  table = new Int32Array(512);
  /** The vector that `write` changes and `add` stores. */
  draft = new Int32Array(1);
  /** For each slot, the largest value to expect. */
  constructor(expected) {
    this.lowest = expected.map((value, slot) => this.addField(slot, bitsFor(value), 1));
  }
  /** With room for a doubling that is near. */
  get bytes() {
    const { words, table, width } = this;
    const soon = this.size + MARGIN;
    return words.byteLength * (soon * width > words.length ? 3 : 1) + table.byteLength * (2 * soon > MAX_LOAD * table.length ? 3 : 1);
  }
  addField(slot, bits, sign) {
    if (this.usedBits + bits > 32) this.addWord();
    const field = { slot, word: this.width - 1, shift: this.usedBits, mask: (1 << bits) - 1, sign, higher: void 0 };
    this.usedBits += bits;
    this.fields.push(field);
    return field;
  }
  addWord() {
    const { words, width, draft } = this;
    this.words = new Int32Array(words.length / width * (width + 1));
    for (let id = 0; id < this.size; id++) {
      for (let i = 0; i < width; i++) this.words[id * (width + 1) + i] = words[id * width + i];
    }
    this.draft = new Int32Array(++this.width);
    this.draft.set(draft);
    this.usedBits = 0;
  }
  /** Starts the draft as a copy of a stored vector. */
  copy(id) {
    const { words, width, draft } = this;
    for (let i = 0; i < width; i++) draft[i] = words[id * width + i];
  }
  clear() {
    this.draft.fill(0);
  }
  write(slot, value) {
    const { word, shift, mask, higher } = this.lowest[slot];
    if ((value & mask) !== value || higher !== void 0) this.writeDigits(slot, value);
    else this.draft[word] = this.draft[word] & ~(mask << shift) | value << shift;
  }
  writeDigits(slot, value) {
    if (!(Math.abs(value) <= MAX_VALUE)) throw OUT_OF_RANGE;
    let rest = value;
    for (let field = this.lowest[slot]; ; field = field.higher) {
      const { word, shift, mask } = field;
      const digit = rest & mask;
      this.draft[word] = this.draft[word] & ~(mask << shift) | digit << shift;
      if (field.higher === void 0) {
        if (rest === digit) return;
        const carry = (rest - digit) / (mask + 1);
        field.higher = this.addField(slot, bitsFor(Math.max(Math.abs(carry), 2 * mask)), Math.sign(carry));
      }
      rest = (rest - digit) / (mask + 1) * field.higher.sign;
    }
  }
  /** Fills the first slots of `values` with a stored vector. */
  read(id, values2) {
    const { fields, words } = this;
    const start = id * this.width;
    for (let i = fields.length - 1; i >= 0; i--) {
      const { slot, word, shift, mask, sign, higher } = fields[i];
      const digit = words[start + word] >>> shift & mask;
      values2[slot] = sign * (higher === void 0 ? digit : digit + values2[slot] * (mask + 1));
    }
  }
  /** The number of the draft, which is stored if it is not yet. */
  add() {
    const { draft, width, table, words } = this;
    let hash = 0;
    for (let i = width - 1; i >= 0; i--) {
      hash = Math.imul(hash ^ draft[i], 2654435761);
      hash = Math.imul(hash ^ hash >>> 15, 2246822507);
      hash ^= hash >>> 13;
    }
    const mask = table.length - 1;
    for (let at2 = hash << 1 & mask; ; at2 = at2 + 2 & mask) {
      const id = table[at2 + 1] - 1;
      if (id < 0) return this.insert(at2, hash);
      if (table[at2] !== hash) continue;
      let same = 0;
      while (same < width && words[id * width + same] === draft[same]) same++;
      if (same === width) return id;
    }
  }
  insert(at2, hash) {
    const { draft, width, size } = this;
    if ((size + 1) * width > this.words.length) {
      const full = this.words;
      this.words = new Int32Array(2 * full.length);
      this.words.set(full);
    }
    for (let i = 0; i < width; i++) this.words[size * width + i] = draft[i];
    this.table[at2] = hash;
    this.table[at2 + 1] = ++this.size;
    if (2 * this.size > MAX_LOAD * this.table.length) this.rehash();
    return size;
  }
  rehash() {
    const old = this.table;
    const table = new Int32Array(2 * old.length);
    const mask = table.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at2 = old[from] << 1 & mask;
      while (table[at2 + 1] !== 0) at2 = at2 + 2 & mask;
      table[at2] = old[from];
      table[at2 + 1] = old[from + 1];
    }
    this.table = table;
  }
};

// src/kernel/enumeration/machine.ts
var DISCARDED = -1;
var TOO_MANY = -2;
var TOO_LARGE = -3;
var Machine = class {
  constructor(model, settings) {
    this.model = model;
    this.settings = settings;
    const { variables, transitions, sorts } = model;
    this.locations = [.../* @__PURE__ */ new Set([model.start, ...transitions.map(({ to }) => to)]), null];
    const numbers = new Map(this.locations.map((location, i) => [location, i]));
    this.dispatchers = this.locations.map(() => void 0);
    const choices = transitions.reduce((most2, each) => Math.max(most2, each.choices), variables.length);
    this.compiler = new Compiler(variables, choices);
    this.rules = new Rules(model, settings, this.compiler, numbers, (rule) => this.apply(rule));
    this.store = new Store([...variables.map((name) => Number(sorts?.get(name)?.high ?? 7)), this.locations.length]);
    this.glider = settings.silent && new Glider(model, settings.silent, this.compiler, this.locations, numbers);
  }
  model;
  settings;
  compiler;
  store;
  /** By the value of the location's slot. The last is the terminal one. */
  locations;
  /** The transitions that the last call of `successors` glided over, before those that it reported. */
  trail = [];
  /** Counts the transitions and the values of choices that were tried. */
  effort = 0;
  dispatchers;
  rules;
  glider;
  current = -1;
  visitor = () => {
  };
  isStuck = false;
  /** Puts a state into the compiler's values, and returns the number of its location. */
  load(state) {
    if (state !== this.current) {
      this.current = state;
      this.store.read(state, this.compiler.values);
      this.compiler.stateChanged();
    }
    return this.compiler.values[this.compiler.locationSlot] | 0;
  }
  /** During a visit, the compiler's values hold the choices of `initialRelation`. */
  initialStates(visitor) {
    this.visitor = visitor;
    this.current = -1;
    this.fire(this.rules.initial());
  }
  /** Every transition that can fire is reported. During a visit, the compiler's values hold its choices. */
  successors(state, visitor) {
    let location = this.load(state);
    if (this.glider !== void 0) {
      this.trail = [];
      location = this.glider.glide(location, this.trail);
      this.effort += 2 * this.trail.length;
    }
    this.visitor = visitor;
    this.isStuck = true;
    this.dispatchers[location] ??= this.dispatcherAt(this.locations[location] ?? null);
    const dispatcher = this.dispatchers[location];
    for (let i = 0; i < dispatcher.switches; i++) for (const rule of dispatcher.rulesBy(i)) this.fire(rule);
    if (!this.isStuck) return;
    this.store.copy(state);
    this.store.write(this.compiler.locationSlot, this.locations.length - 1);
    visitor(STOP, this.store.add());
  }
  dispatcherAt(location) {
    return new Dispatcher(this.model, outgoing(this.model, location), this.compiler, (i) => this.rules.of(i));
  }
  report(transition, target) {
    this.isStuck = false;
    this.visitor(transition, target);
  }
  fire(rule) {
    const { index: index2, chooser } = rule;
    try {
      if (chooser === void 0) this.apply(rule);
      else if (!chooser.run()) this.report(index2, TOO_MANY);
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
      this.report(index2, TOO_LARGE);
    }
    this.effort += 1 + (chooser?.tries ?? 0);
  }
  apply({ index: index2, compute, slots, assignments, isKept }) {
    const { store } = this;
    const { results } = this.rules;
    if (!compute()) return;
    if (isKept) {
      if (index2 === STOP) store.clear();
      else store.copy(this.current);
      for (let i = 0; i < slots.length; i++) store.write(slots[i], results[i]);
    }
    if (assignments.length > 0) this.branch(index2, assignments);
    else this.report(index2, isKept ? store.add() : DISCARDED);
  }
  /** Stores the draft with each combination of the cells to which the assignments lead. */
  branch(transition, [first, ...rest]) {
    if (first === void 0) this.report(transition, this.store.add());
    else {
      const [slot, assign] = first;
      for (const value of assign(this.compiler.values[slot])) {
        this.store.write(slot, value);
        this.branch(transition, rest);
      }
    }
  }
};

// src/kernel/enumeration/monitor.ts
function sinksOf({ marks, edges }) {
  const all2 = (1n << BigInt(marks)) - 1n;
  const loops = edges.filter((edge) => edge.from === edge.to && edge.marks === all2);
  return new Set(loops.filter(({ label }) => label.kind === "constant" && label.value).map(({ from }) => from));
}
var Monitor = class {
  constructor(automaton, machine) {
    this.machine = machine;
    const { states, marks, edges } = automaton;
    this.allMarks = (1n << BigInt(marks)) - 1n;
    this.leaving = groupBy(edges, ({ from }) => from);
    this.sinks = sinksOf(automaton);
    const cyclic = new Set(fairComponents(edges, this.allMarks).flatMap((arcs) => arcs.map(({ from }) => from)));
    this.isSafety = [...cyclic].every((state) => this.sinks.has(state));
    this.tests = Array.from({ length: states }, () => []);
    for (let state = 0; state < states; state++) this.addReading([], cyclic.has(state));
  }
  machine;
  readings = [];
  allMarks;
  sinks;
  /** Whether a sink is the only way to be accepted. */
  isSafety;
  leaving;
  /** By the automaton's state, then by location. */
  tests;
  addReading(edges, isCyclic) {
    const isFinal = edges.some(({ to }) => this.sinks.has(to));
    const reading = { id: this.readings.length, edges, isCyclic, isFinal, wider: /* @__PURE__ */ new Map() };
    this.readings.push(reading);
    return reading;
  }
  testsAt(from, location) {
    const { compiler, locations } = this.machine;
    return (this.leaving.get(from) ?? []).flatMap((edge) => {
      const label = conditionAt(edge.label, locations[location] ?? null);
      if (isFalse(label)) return [];
      return { edge, holds: compiler.test(label) };
    });
  }
  /** May throw `OUT_OF_RANGE`. */
  read(from, state) {
    const location = this.machine.load(state);
    const tests = this.tests[from];
    tests[location] ??= this.testsAt(from, location);
    let reading = this.readings[from];
    for (const { edge, holds } of tests[location]) {
      if (!holds()) continue;
      let wider = reading.wider.get(edge);
      if (wider === void 0) {
        wider = this.addReading([...reading.edges, edge], reading.isCyclic);
        reading.wider.set(edge, wider);
      }
      reading = wider;
    }
    return reading;
  }
};

// src/kernel/enumeration/cells.ts
var MAX_GUARD_SIZE = 200;
function cutsOf(task) {
  const { variables, transitions } = task.model;
  const cuts = new Map(variables.map((name) => [name, /* @__PURE__ */ new Set()]));
  const conditions = [...transitions.map(({ guard }) => guard), ...observedConditions(task)];
  for (const { kind, term: term2 } of conditions.flatMap(comparisons)) {
    const [only, ...others] = withoutConstant(term2);
    if (others.length > 0 || only.key !== only.factors[0]) for (const name of termVariables(term2)) cuts.delete(name);
    else {
      const root = -constantPart(term2) * only.coefficient;
      if (kind !== ">=" || only.coefficient > 0n) cuts.get(only.key)?.add(root);
      if (kind !== ">=" || only.coefficient < 0n) cuts.get(only.key)?.add(root + 1n);
    }
  }
  for (const [target, term2] of transitions.flatMap(({ update }) => [...update])) {
    for (const name of termVariables(term2)) if (name !== target) cuts.delete(name);
  }
  return new Map([...cuts].map(([name, values2]) => [name, [...values2].sort(compareIntegers)]));
}
function imageOf({ name, term: term2, guard, cell }, range) {
  const low = cell.low !== -Infinity ? cell.low : range.low < cell.high ? range.low : cell.high;
  const high = cell.high !== Infinity ? cell.high : range.high > low ? range.high : low;
  const box = new Map(cell === ANY ? [] : [[name, { low, high }]]);
  const narrowed = new Map(box);
  return rangeOf(term2, conditionSize(guard) <= MAX_GUARD_SIZE && assume(narrowed, guard) ? narrowed : box);
}
var Cells = class {
  /** `ranges` names the variables to keep as cells, and guesses a range for each, which trims its outermost cells. */
  constructor(task, ranges2) {
    this.ranges = ranges2;
    this.cuts = cutsOf(task);
    demand(
      [...ranges2.keys()].every((name) => this.cuts.has(name)),
      "a variable that is kept as an interval is only compared with constants"
    );
  }
  ranges;
  /** Those that the search has met. */
  uses = [];
  cuts;
  cellsOf(name) {
    const cuts = this.cuts.get(name);
    return [-Infinity, ...cuts].map((low, i) => ({ low, high: i < cuts.length ? cuts[i] - 1n : Infinity }));
  }
  cellAt(name, value) {
    return this.cellsOf(name).find(({ high }) => value <= high);
  }
  /** The values that stand for the cells that an interval meets. */
  valuesIn(name, image) {
    const met = this.cellsOf(name).filter(({ low, high }) => low <= image.high && image.low <= high);
    return met.map(({ low, high }) => Number([low, high].find((end) => typeof end === "bigint") ?? 0));
  }
  /** The cells to which an assignment leads, as a function of the variable's old value. */
  assignment(name, term2, guard) {
    const isRelative = termMentions(term2, (other) => other === name);
    const known = /* @__PURE__ */ new Map();
    return (old) => {
      if (!known.has(old)) {
        const use = { name, term: term2, guard, cell: isRelative ? this.cellAt(name, old) : ANY };
        known.set(old, this.valuesIn(name, imageOf(use, this.ranges.get(name))));
        this.uses.push({ ...use, values: known.get(old) });
      }
      return known.get(old);
    };
  }
  /** Whether no assignment that was met leaves these ranges, or leads from within them to a cell that was left out. */
  areCoveredBy(ranges2) {
    return this.uses.every((use) => {
      const range = ranges2.get(use.name) ?? ANY;
      const image = imageOf(use, range);
      return contains(range, image) && this.valuesIn(use.name, image).every((value) => use.values.includes(value));
    });
  }
};

// src/kernel/enumeration/space.ts
var Space = class {
  constructor(machine) {
    this.machine = machine;
    machine.initialStates((_, state) => this.initial.push(state));
  }
  machine;
  /** Like `targets`, for the initial states. */
  initial = new Column();
  /** For each edge a state, or one of the machine's negative stand-ins. */
  targets = new Column();
  transitions = new Column();
  /** For each state its first edge, and the one after its last, which is 0 until it is expanded. */
  starts = new Column();
  ends = new Column();
  /** For each state, the machine's effort on it. */
  efforts = new Column();
  lastTransition = 0;
  lastTarget = 0;
  get bytes() {
    const { machine, initial, targets, transitions, starts, ends, efforts } = this;
    return bytesOf([machine.store, initial, targets, transitions, starts, ends, efforts]);
  }
  addEdge = (transition, target) => {
    if (transition === this.lastTransition && target === this.lastTarget) return;
    this.lastTransition = transition;
    this.lastTarget = target;
    this.targets.push(target);
    this.transitions.push(transition);
  };
  /** Every state has an edge, as one that is stuck moves to the terminal location. */
  expand(state) {
    if (this.ends.get(state) !== 0) return;
    const { effort } = this.machine;
    this.lastTransition = -2;
    this.starts.set(state, this.targets.length);
    this.machine.successors(state, this.addEdge);
    this.ends.set(state, this.targets.length);
    this.efforts.set(state, this.machine.effort - effort);
  }
};
var last;
function spaceOf(task, { bytes, samples = [], ranges: ranges2 }) {
  const { model } = task;
  const dead = deadVariables(model, observedVariables(task));
  if (ranges2 !== void 0) {
    const [cells, silent] = [new Cells(task, ranges2), silentTransitions(task, dead)];
    return new Space(new Machine(model, { dead, samples, cells, silent }));
  }
  const masks = [dead.initially, ...dead.after].map((mask) => mask.toString(16));
  const key = JSON.stringify([model.start, model.discard, conditionKey(model.init), samples, masks]);
  const isSame = last?.model.transitions === model.transitions && last.model.variables === model.variables;
  const known = isSame && last?.key === key ? last.space.deref() : void 0;
  if (known !== void 0 && known.bytes <= bytes / 2) return known;
  const space = new Space(new Machine(model, { dead, samples }));
  last = { model, key, space: new WeakRef(space) };
  return space;
}

// src/kernel/enumeration/graph.ts
var COMPILE_WORK = 3e4;
var CYCLE_BYTES = 28;
function withReadableStart(task, { edges }) {
  const { model } = task;
  const readable = some(edges.flatMap(({ from, label }) => from === 0 ? conditionAt(label, model.start) : []));
  const pinned = pinnedBy(model.init);
  const free = conjuncts(simplify(readable)).filter((part) => !mentions(part, (name) => pinned.has(name)));
  return free.length === 0 ? task : { ...task, model: { ...model, init: and(model.init, ...free) } };
}
var Graph = class {
  constructor(task, options) {
    this.task = task;
    this.work = COMPILE_WORK * task.model.transitions.length;
    const automaton = automatonOf(task);
    this.space = spaceOf(withReadableStart(task, automaton), options);
    this.monitor = new Monitor(automaton, this.space.machine);
    this.numbers = Array.from({ length: automaton.states }, () => new Column());
    for (let i = 0; i < this.space.initial.length; i++) this.reach(0, this.space.initial.get(i), -1);
    this.depthEnd = this.size;
  }
  task;
  space;
  monitor;
  states = new Column();
  /** The node from which each was first reached, or -1. */
  parents = new Column();
  /** The nodes below this have their edges. */
  expanded = 0;
  /** The distance of the next node to expand from an initial one. */
  depth = 0;
  /** The model's states among the nodes. */
  distinct = 0;
  /** The expanded nodes that could lie on an accepted cycle. */
  cyclic = 0;
  /** The machine's stand-in for the last successors that were missed, if any were. */
  gap;
  /** In rough nanoseconds, as if no state had been expanded before. */
  work;
  /** Until a node is expanded, this is its automaton's state, which is also the reading with no edge. */
  readings = new Column();
  /** For each state of the automaton and of the model, one more than their node. */
  numbers;
  seen = new Column();
  depthEnd;
  get size() {
    return this.states.length;
  }
  get bytes() {
    const { space, states, parents, readings, numbers, seen } = this;
    return bytesOf([space, states, parents, readings, seen, ...numbers]) + (this.cyclic > 0 ? CYCLE_BYTES * this.size : 0);
  }
  /** -1 if there is none. */
  nodeOf(automatonState, state) {
    return state < 0 ? -1 : this.numbers[automatonState].get(state) - 1;
  }
  readingOf(node) {
    return this.monitor.readings[this.readings.get(node)];
  }
  reach(automatonState, state, parent) {
    if (state < 0) {
      if (state !== DISCARDED) this.gap = state;
      return;
    }
    const numbers = this.numbers[automatonState];
    if (numbers.get(state) !== 0) return;
    this.states.push(state);
    this.parents.push(parent);
    this.readings.push(automatonState);
    numbers.set(state, this.size);
    const seen = this.seen.get(state >>> 5);
    if ((seen & 1 << state) === 0) this.distinct++;
    this.seen.set(state >>> 5, seen | 1 << state);
  }
  read(node) {
    try {
      return this.monitor.read(this.readings.get(node), this.states.get(node));
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
      this.gap = TOO_LARGE;
      return this.readingOf(node);
    }
  }
  /** Expands the next node, and returns its reading. */
  advance() {
    const { space } = this;
    const node = this.expanded++;
    const state = this.states.get(node);
    const reading = this.read(node);
    this.readings.set(node, reading.id);
    this.work += 300 + 10 * space.machine.compiler.locationSlot;
    if (reading.edges.length > 0) {
      if (reading.isCyclic) this.cyclic++;
      space.expand(state);
      const start = space.starts.get(state);
      const end = space.ends.get(state);
      for (const { to } of reading.edges) {
        for (let edge = start; edge < end; edge++) this.reach(to, space.targets.get(edge), node);
      }
      this.work += 150 * (end - start) + 40 * space.efforts.get(state);
    }
    if (this.expanded === this.depthEnd) {
      this.depth++;
      this.depthEnd = this.size;
    }
    return reading;
  }
};

// src/kernel/enumeration/check.ts
var enumerationSchema = z2.object({
  kind: z2.literal("enumeration"),
  states: z2.int().min(0),
  ranges: ranges.optional()
});
var SLICE_WORK = 5e6;
var FIRST_CYCLE_SEARCH = 500;
var CYCLE_SEARCH_GROWTH = 4;
var MAX_FINALS = 8;
var MAX_BYTES = 2 ** 33;
var proved = /* @__PURE__ */ new WeakMap();
var Exhaustion = class {
  graph;
  /** Whether it has yielded something other than a pause. */
  hasSighted = false;
  bytes;
  finals = 0;
  /** Whether it has seen every state, and no violating cycle. */
  isClear = false;
  constructor(task, options) {
    this.bytes = Math.min(options.bytes, MAX_BYTES);
    this.graph = new Graph(task, options);
  }
  /** Expands nodes for a while. Returns the last if its reading is final. */
  slice(end) {
    const { graph } = this;
    const until2 = graph.work + SLICE_WORK;
    while (graph.expanded < Math.min(graph.size, end) && graph.work < until2) {
      if (!graph.advance().isFinal || this.finals++ >= MAX_FINALS) continue;
      this.hasSighted = true;
      return { final: graph.expanded - 1 };
    }
    return void 0;
  }
  /** Ends when every node is expanded, or memory is full. */
  *run() {
    const { graph } = this;
    for (let end = FIRST_CYCLE_SEARCH; ; end *= CYCLE_SEARCH_GROWTH) {
      while (graph.expanded < Math.min(graph.size, end) && graph.bytes <= this.bytes) yield this.slice(end);
      const component = yield* fairComponent(graph);
      const isDone = graph.expanded === graph.size;
      if (component !== void 0) {
        this.hasSighted = true;
        yield { component };
      } else this.isClear = isDone && graph.gap === void 0;
      if (isDone || graph.bytes > this.bytes) return;
    }
  }
  /** The evidence, if the search has proved the task. With cells, that rests on ranges which no run leaves. */
  conclude(ranges2) {
    const { task, space, distinct: distinct3 } = this.graph;
    const { cells } = space.machine.settings;
    if (!this.isClear || cells !== void 0 && !cells.areCoveredBy(ranges2 ?? /* @__PURE__ */ new Map())) return void 0;
    proved.set(task, distinct3);
    return { kind: "enumeration", states: distinct3, ...ranges2 && { ranges: ranges2 } };
  }
};
function checkEnumeration(task, { states, ranges: ranges2 }) {
  if (!proved.has(task)) {
    const search4 = new Exhaustion(task, { bytes: MAX_BYTES, ranges: ranges2 });
    for (const sighting of search4.run()) {
      if (sighting && "component" in sighting || search4.graph.gap !== void 0) break;
      if (search4.graph.distinct > states) break;
    }
    search4.conclude(ranges2);
  }
  const found = proved.get(task);
  demand(found !== void 0, "the reachable states are as few as claimed, and hold no violating cycle");
  return found;
}

// src/kernel/trace.ts
function writtenTrace(view, trace) {
  const states = [];
  for (const state of trace.states) {
    const transition = state.transition === void 0 ? void 0 : view.writtenTransition(state.transition);
    states.push({ ...state, ...view.writtenState(state, states.at(-1)), transition });
  }
  return view.observed({ ...trace, states });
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

// src/decide/summary/key-fact.ts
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
  const distances2 = new Map(edges.filter(({ live }) => live).map(({ from }) => [from, 0]));
  const found = [];
  for (const [node, distance] of distances2) {
    for (const edge of entering.get(node) ?? []) {
      found.push({ edge, distance });
      if (!distances2.has(edge.from)) distances2.set(edge.from, distance + 1);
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

// src/decide/summary/places.ts
var MOST_NAMED = 3;
var END = "the end";
function partsOf(place) {
  return place.split(", ");
}
function placeOf(product3, problem, node) {
  return product3.nodes[problem.nodes[node] ?? -1]?.location ?? END;
}
function commonTo(groups) {
  const [first = [], ...others] = groups;
  const keys = others.map((group) => new Set(group.map(conditionKey)));
  return first.filter((fact) => keys.every((known) => known.has(conditionKey(fact))));
}
var Places = class {
  /** `merged` are the locations that earlier steps have made part of longer edges. Nothing is known of those. */
  constructor(product3, problem, merged) {
    this.product = product3;
    this.problem = problem;
    this.merged = merged;
    this.hasOneLocation = product3.nodes.every(
      ({ location }) => location === null || location === product3.nodes[0].location
    );
    const isOpen = (node) => node !== START && !product3.nodes[problem.nodes[node]].accepting;
    this.nodes = groupBy(new Set(problem.edges.map((edge) => edge.from).filter(isOpen)), (node) => this.of(node));
  }
  product;
  problem;
  merged;
  /** The problem's nodes before a violation, by the location that each is a copy of. */
  nodes;
  hasOneLocation;
  of(node) {
    return placeOf(this.product, this.problem, node);
  }
  /** The conjuncts that the step gives a node, or `undefined` if it shows that no run gets there. */
  factsAt(step2, node) {
    const stated = step2.kind === "refine" ? step2.cases.get(node) : step2.conditions.has(node) ? [step2.conditions.get(node)] : void 0;
    const possible = stated?.filter((condition2) => !isFalse(condition2));
    const adds = (fact) => this.hasOneLocation || mentions(fact, (name) => !isControl(name));
    return possible?.length === 0 ? void 0 : commonTo((possible ?? []).map(conjuncts)).filter(adds);
  }
  /** For each location that is reached, what holds at every copy of it. */
  facts(step2) {
    const facts = /* @__PURE__ */ new Map();
    for (const [place, nodes] of this.nodes) {
      const reached = nodes.map((node) => this.factsAt(step2, node)).filter((each) => each !== void 0);
      if (reached.length > 0) facts.set(place, commonTo(reached));
    }
    return facts;
  }
  /** Where a fact holds: as `naming` says, or `everywhere`. */
  around(place, holding, reached) {
    const known = [...reached, ...this.merged].filter((each) => each !== END);
    const sure = new Set([...holding].filter((each) => !this.merged.has(each)));
    if (this.hasOneLocation) return holding.has(place) ? "" : " in some cases";
    if (sure.size > 1 && known.every((each) => sure.has(each))) return " everywhere";
    return this.naming(place, holding, known);
  }
  /** Names `place` by as few of its processes as tell it from the `known` ones where a claim fails. It starts with a space. */
  naming(place, holding, known) {
    let failing2 = [...known].filter((each) => !holding.has(each)).map((each) => new Set(partsOf(each)));
    const [named, parts] = [[], partsOf(place)];
    if (this.hasOneLocation || failing2.length === 0 && parts.length > 1) return "";
    do {
      const left = parts.map((part) => failing2.filter((other) => other.has(part)));
      const best = left.reduce((least2, each, i) => each.length < left[least2].length ? i : least2, 0);
      named.push(parts[best]);
      failing2 = left[best];
    } while (failing2.length > 0 && named.length < MOST_NAMED);
    const names = parts.filter((part) => named.includes(part)).join(" with ");
    return `${failing2.length > 0 ? " in some cases" : ""} at ${names}`;
  }
};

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

// src/decide/summary/steps.ts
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
function casesOf({ cases: cases2 }) {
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
    const texts2 = disjuncts(fact).map((part) => this.words.condition(part));
    const isDenial = (text) => /^![^ ]+$/.test(text);
    const [premises, rest] = [texts2.filter(isDenial), disjuncts(fact).filter((_, i) => !isDenial(texts2[i]))];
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
    return `The states are divided into ${casesOf(step2)}, to tell the paths through them apart.`;
  }
  /** A rank has a term for each node. This is the one that most have, unless all are constants. */
  measure({ terms, falling }) {
    const varying2 = [...terms].filter(([, term3]) => withoutConstant(term3).length > 0);
    const groups = [...groupBy(varying2, ([, term3]) => termKey(withoutConstant(term3))).values()];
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

// src/decide/summary/upshot.ts
var LONGEST_QUOTE = 100;
function quote(formula, otherwise) {
  const text = printFormula(formula);
  return text.length > LONGEST_QUOTE ? otherwise : `"${text}"`;
}
function invariantOf(condition2) {
  const [subject, when] = condition2.kind === "not" ? [condition2.operand, "never"] : [condition2, "always"];
  if (subject.kind === "terminated" && when === "never") return "something can always move";
  const quoted3 = quote(subject, "");
  return quoted3 === "" ? "the property holds" : `${quoted3} ${when} holds`;
}
function promiseOf(formula, triggered = false) {
  if (formula.kind === "always") return promiseOf(formula.operand, triggered);
  if (formula.kind === "implies") return isStateFormula(formula.left) ? promiseOf(formula.right, true) : void 0;
  const { goal, lasting } = (formula.kind === "eventually" || formula.kind === "until") && goalOf(formula) || {};
  if (goal === void 0) return void 0;
  if (lasting) return triggered ? void 0 : `${quote(goal, "the goal")} cannot keep failing`;
  return goal.kind === "terminated" && !triggered ? "the run ends" : `the wait for ${quote(goal, "the goal")} ends`;
}
function upshotOf(property2) {
  if (property2.kind === "always" && isStateFormula(property2.operand)) return invariantOf(property2.operand);
  const promise = promiseOf(property2.kind === "implies" ? property2.right : property2);
  if (promise === void 0) return `${quote(property2, "the property")} holds`;
  return property2.kind === "implies" ? `${promise}, given ${quote(property2.left, "the premise")}` : promise;
}

// src/decide/summary/summary.ts
var MOST_TOLD = 12;
var MOST_SEARCHED = 3;
var SUPERSEDED = 0.5;
var UNTOLD = ["prune", "slice", "chain", "split"];
function isTold(step2) {
  return !UNTOLD.some((kind) => kind === step2.kind);
}
function sentenceOf({ step: step2, narrator }) {
  switch (step2.kind) {
    case "invariant":
      return narrator().invariant(step2);
    case "induction":
      return `By induction over ${depthOf(step2)}: a run that has kept the property so long keeps it at the next.`;
    case "refine":
      return narrator().refine(step2);
    case "rank":
      return narrator().rank(step2);
    case "recurrence":
      return narrator().recurrence(step2);
    case "flow":
      return "Counting how often each transition fires shows that some states cannot be reached.";
    case "abstraction":
      return `Tracking ${narrator().tracked(step2)} shows which steps cannot recur in a fair run.`;
  }
}
function pointOf(written, told) {
  const stated = subformulasOf(written.property).flatMap(
    (part) => part.kind === "condition" ? [part.condition] : part.kind === "at" && part.when ? [part.when] : []
  );
  const named = stated.reduce((found, condition2) => conditionVariables(condition2, found), /* @__PURE__ */ new Set());
  const upshot = upshotOf(written.property);
  const ranks = told.flatMap(({ step: step2, narrator: narrator2 }) => {
    if (step2.kind !== "rank") return [];
    const variables = [...step2.terms.values()].reduce((found, term2) => termVariables(term2, found), /* @__PURE__ */ new Set());
    return variables.size > 0 ? { step: step2, narrator: narrator2, isNamed: [...variables].some((name) => named.has(name)) } : [];
  });
  const rank = ranks.find(({ isNamed }) => isNamed) ?? ranks[0];
  if (rank !== void 0) {
    const which = ranks.length > 1 ? ` (one of ${ranks.length})` : "";
    return `Ranking function${which}: ${rank.narrator().measure(rank.step)}, so ${upshot}.`;
  }
  const closedForm = told.find(({ step: step2 }) => step2.kind === "recurrence");
  if (closedForm !== void 0) return `${sentenceOf(closedForm).slice(0, -1)}, so ${upshot}.`;
  const { step: last2, narrator } = told.at(-1) ?? {};
  if (last2?.kind === "flow") return `Counting how often each transition fires shows that ${upshot}.`;
  if (last2?.kind === "abstraction") return `Tracking ${narrator().tracked(last2)} shows that ${upshot}.`;
  const cases2 = last2?.kind === "refine" ? `Going through ${casesOf(last2)} of the states shows that ${upshot}.` : void 0;
  if (cases2 !== void 0 && !isSafety(written.property)) return cases2;
  const words = wordsOf(written.model);
  const [key] = told.flatMap(({ step: step2, narrator: narrator2 }) => step2.kind === "invariant" || step2.kind === "refine" ? { step: step2, narrator: narrator2 } : []).slice(-MOST_SEARCHED).reverse().flatMap(({ step: step2, narrator: narrator2 }, later) => {
    const found = keyFactOf(step2, narrator2().places, stated, words);
    return found ? { ...found, score: found.score - later * SUPERSEDED, step: step2, narrator: narrator2 } : [];
  }).sort((a, b) => b.score - a.score);
  if (key !== void 0) {
    const facts = [key.fact, ...key.support].map((fact) => key.narrator().fact(key.step, fact, key.node));
    return `An invariant that includes ${LIST.format(facts)} shows that ${upshot}.`;
  }
  if (last2?.kind === "induction") return `Induction over ${depthOf(last2)} shows that ${upshot}.`;
  return cases2 ?? `${told.length > 0 ? "An invariant shows" : "The guards alone show"} that ${upshot}.`;
}
function summarise(written, view, proof, history) {
  const [product3, words] = [view.product(), wordsOf(written.model)];
  const mergedBefore = (end) => new Set(
    proof.steps.slice(0, end).flatMap(
      (step2, i) => step2.kind === "chain" ? step2.nodes.map((node) => placeOf(product3, history[i], node)) : []
    )
  );
  const told = proof.steps.flatMap((step2, i) => {
    if (!isTold(step2)) return [];
    let known;
    const narrator = () => {
      known ??= new Narrator(view.task.model, words, new Places(product3, history[i], mergedBefore(i)));
      return known;
    };
    return [{ step: step2, narrator }];
  });
  const more = told.length - MOST_TOLD;
  return [
    pointOf(written, told),
    ...new Set(told.slice(0, MOST_TOLD).map(sentenceOf)),
    ...more > 0 ? [`The evidence has ${more} more such step${more === 1 ? "" : "s"}.`] : []
  ];
}
function summariseEnumeration({ property: property2 }, states) {
  const visited = states === 1 ? "the one state that matters" : `all ${states.toLocaleString("en")} states that matter`;
  return [`Visiting ${visited} shows that ${upshotOf(property2)}.`];
}

// src/decide/recheck.ts
function judge(views, { evidence, technique }, solver) {
  try {
    const view = views(evidence.view ?? "interleaved");
    const { task, product: product3 } = view;
    if (evidence.kind === "enumeration") {
      const summary = summariseEnumeration(views.task, checkEnumeration(task, evidence));
      return { verdict: "holds", evidence, technique, summary };
    }
    if (evidence.kind !== "proof") {
      const trace = writtenTrace(view, checkCounterexample(task, product3, evidence, solver));
      return { verdict: "violated", evidence, technique, trace };
    }
    const history = checkProof(product3(), evidence, solver);
    return { verdict: "holds", evidence, technique, summary: summarise(views.task, view, evidence, history) };
  } catch (error) {
    if (error instanceof SolverLost) throw error;
    return { verdict: "rejected", reason: error instanceof Error ? error.message : String(error) };
  }
}
function recheck(task, evidence, solvers) {
  return judge(viewsOf(task), { evidence, technique: "recheck" }, solvers.create());
}

// src/kernel/evidence.ts
import * as z5 from "./vendor-zod.js";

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

// src/kernel/evidence.ts
var viewSchema = z5.object({ view: z5.literal("written").optional() });
function schemaFor(evidence) {
  const kind = typeof evidence === "object" && evidence !== null && "kind" in evidence ? evidence.kind : void 0;
  if (kind === "enumeration") return enumerationSchema;
  return kind === "proof" ? proofSchema : counterexampleSchema;
}
function encodeEvidence({ view, ...evidence }) {
  return { ...z5.encode(schemaFor(evidence), evidence), ...view && { view } };
}
function decodeEvidence(json) {
  try {
    return { ...schemaFor(json).parse(json), ...viewSchema.parse(json) };
  } catch (error) {
    const [issue] = error instanceof z5.ZodError ? error.issues : [];
    const detail = issue ? `${issue.message} at ${issue.path.join(".") || "the top"}` : error.message;
    throw new InputError(`the evidence is malformed (${detail}); run the check again to get a new copy`);
  }
}

// src/engines/rank/derivation.ts
function extend(before2, step2, technique) {
  return { problem: applyStep(before2.problem, step2).problem, last: { before: before2, step: step2, technique } };
}
function isComplete({ problem }) {
  return problem.edges.length === 0;
}
function historyOf(derivation) {
  const history = [];
  for (let link = derivation.last; link !== void 0; link = link.before.last) history.push(link);
  return history.reverse();
}
function liveTransitions({ problem }) {
  return new Set(problem.edges.flatMap((edge) => edge.live ? edge.origins : []));
}

// src/engines/fair/frozen.ts
function ownConjuncts(edges) {
  const uses = /* @__PURE__ */ new Map();
  for (const { guard } of edges) {
    for (const key of conjuncts(guard).map(conditionKey)) uses.set(key, (uses.get(key) ?? 0) + 1);
  }
  return ({ guard }) => conjuncts(guard).filter((part) => uses.get(conditionKey(part)) !== edges.length);
}
function liveEdges({ edges }) {
  return edges.filter(({ live }) => live);
}
function freeze(derivation, mark) {
  const live = liveEdges(derivation.problem);
  const marked = live.filter(({ marks }) => (marks & mark) !== 0n);
  if (marked.length === live.length) return derivation;
  const changing = new Set(live.flatMap(({ update }) => [...update.keys()]));
  const isFrozen = (part) => !mentions(part, (name) => changing.has(name) || isChoice(name));
  const own = ownConjuncts(live);
  const needed = some(marked.map((edge) => all(own(edge).filter(isFrozen))));
  if (isTrue(needed)) return derivation;
  const moves2 = new Map(marked.map(({ id }) => [id, [{ before: [1n], after: [1n] }]]));
  const step2 = { kind: "abstraction", terms: [conditional(needed, ONE, ZERO)], moves: moves2 };
  return extend(derivation, step2, "fairness");
}

// src/engines/fair/metered.ts
var [QUERY_WORK, ATOM_WORK] = [4, 0.25];
function metered({ solver, spend }) {
  const counted = (condition2) => {
    spend(QUERY_WORK + ATOM_WORK * Math.min(conditionSize(condition2), 1e4));
    return condition2;
  };
  return {
    ...solver,
    check: (condition2, effort) => solver.check(counted(condition2), effort),
    solve: (condition2, effort) => solver.solve(counted(condition2), effort),
    solveScalable: (condition2, effort) => solver.solveScalable(counted(condition2), effort)
  };
}

// src/engines/fair/start.ts
function linksOf({ edges }, cases2) {
  return edges.map(({ id, to }) => ({ edge: id, from: 0, to: cases2.has(to) ? [0, 1] : [0] }));
}
function lookAhead(derivation, product3) {
  const used = new Set(derivation.problem.edges.flatMap(({ from }) => from === START ? [] : from));
  const cases2 = /* @__PURE__ */ new Map();
  for (const [node, edges] of groupBy(product3.edges, ({ from }) => from)) {
    const label = simplify(some(edges.map((edge) => edge.label)));
    if (used.has(node) && !isTrue(label)) cases2.set(node, [label, not(label)]);
  }
  if (cases2.size === 0) return derivation;
  const waiting = derivation.problem.edges.filter(({ from, to, origins }) => from === to && origins[0] === STOP);
  const links = [
    ...linksOf(derivation.problem, cases2),
    // A loop for a mover that waits has no label.
    ...waiting.filter(({ from }) => cases2.has(from)).map(({ id }) => ({ edge: id, from: 1, to: [1] }))
  ];
  return extend(derivation, { kind: "refine", cases: cases2, links }, "pruning");
}
function startFrom(product3) {
  return lookAhead({ problem: initialProblem(product3, true) }, product3);
}
function proofOf(derivation) {
  return { kind: "proof", waits: true, steps: historyOf(derivation).map(({ step: step2 }) => step2) };
}

// src/engines/rank/technique.ts
function nodesOf(edges) {
  return [...new Set(edges.map((edge) => edge.from))];
}
function focusOn({ derivation, component }) {
  const nodes = new Set(nodesOf(component));
  const { length } = derivation.problem.nodes;
  return (node) => nodes.has(node) || node >= length;
}
function componentsIn({ problem }, focus) {
  return liveComponents(
    problem,
    problem.edges.filter((edge) => focus(edge.from))
  );
}
function upstream({ derivation, component }) {
  const { edges } = derivation.problem;
  const reaching = reachable(edges, nodesOf(component), "backward");
  return edges.filter((edge) => reaching.has(edge.to));
}
function inTurn(first, second) {
  return function* (goal) {
    for (const derivation of first(goal)) {
      const [component] = derivation === void 0 ? [] : componentsIn(derivation, focusOn(goal));
      if (derivation === void 0 || component === void 0) yield derivation;
      else yield* second({ ...goal, derivation, component });
    }
  };
}

// src/engines/rank/synthesis/classify.ts
function ensures(solver, edge, condition2) {
  if (isFalse(condition2)) return false;
  const failure = and(edge.guard, not(condition2));
  return isFalse(simplify(failure)) || solver.check(failure, 3 * effortFor(failure)) === "unsat";
}
function falls(ranking2, edge, operator) {
  return compare(ranking2.get(edge.from), operator, substituteTerm(ranking2.get(edge.to), edge.update));
}
function raised(ranking2) {
  const constants = [...ranking2.values()].map(constantPart);
  const highest = constants.reduce((a, b) => a > b ? a : b);
  return highest >= 0n ? ranking2 : new Map([...ranking2].map(([node, term2]) => [node, addConstant(term2, -highest)]));
}
function* applyRanking(goal, ranking2, technique, phase = false) {
  const { derivation, component, solver } = goal;
  const terms = phase ? ranking2 : raised(ranking2);
  const falling = [];
  const bounded2 = [];
  for (const edge of component) {
    if (ensures(solver, edge, falls(terms, edge, ">"))) falling.push(edge.id);
    else if (!ensures(solver, edge, falls(terms, edge, ">="))) return void 0;
    yield;
  }
  if (falling.length === 0) return void 0;
  for (const edge of component) {
    if (ensures(solver, edge, compare(terms.get(edge.from), ">=", ZERO))) bounded2.push(edge.id);
    yield;
  }
  const unavoidable = (ids) => liveComponents(
    derivation.problem,
    component.filter((edge) => !ids.includes(edge.id))
  ).length === 0;
  const retires = falling.some((id) => bounded2.includes(id)) || bounded2.length > 0 && (unavoidable(bounded2) || unavoidable(falling));
  if (!retires && !phase) return void 0;
  const finished = falling.every((id) => bounded2.includes(id));
  return extend(derivation, { kind: "rank", terms, falling, bounded: bounded2, phase: phase && !finished }, technique);
}

// src/engines/rank/synthesis/farkas.ts
function before(template, edge) {
  return template.get(edge.from);
}
function decrease(template, edge) {
  const later = template.get(edge.to).map(({ unknown: unknown2, term: term2 }) => ({ unknown: unknown2, term: negate(substituteTerm(term2, edge.update)) }));
  return [...before(template, edge), ...later];
}
var Farkas = class {
  count = 0;
  fresh() {
    return `u${this.count++}`;
  }
  /** With `shared`, the nodes differ only in their constants. */
  template(features, shared) {
    const common = /* @__PURE__ */ new Map();
    const unknownFor = (term2) => {
      if (!shared || !common.has(term2)) common.set(term2, this.fresh());
      return common.get(term2);
    };
    return new Map(
      [...features].map(([node, terms]) => [
        node,
        [{ unknown: this.fresh(), term: ONE }, ...terms.map((term2) => ({ unknown: unknownFor(term2), term: term2 }))]
      ])
    );
  }
  /** `holds` implies that `goal >= slack` throughout the polyhedron, where `slack` is a term of the unknowns. */
  lowerBound(polyhedron, goal) {
    const rows = /* @__PURE__ */ new Map([["", []]]);
    const enter = (unknown2, term2) => {
      for (const { key, coefficient } of term2) {
        if (!rows.has(key)) rows.set(key, []);
        rows.get(key).push(scale(variable(unknown2), coefficient));
      }
    };
    for (const { unknown: unknown2, term: term2 } of goal) enter(unknown2, term2);
    const dimensions = new Set([...rows].filter(([key, row]) => key !== "" && sum(row).length > 0).map(([key]) => key));
    const signs = [];
    for (const term2 of connected([...polyhedron.inequalities, ...polyhedron.equations], dimensions)) {
      const multiplier = this.fresh();
      enter(multiplier, negate(term2));
      if (!polyhedron.equations.includes(term2)) signs.push(comparison(">=", variable(multiplier)));
    }
    const balances = [...rows].filter(([key]) => key !== "").map(([, row]) => comparison("==", sum(row)));
    return { holds: all([...signs, ...balances]), slack: sum(rows.get("")) };
  }
};
function connected(constraints, dimensions) {
  const chosen2 = /* @__PURE__ */ new Set();
  for (let size = -1; size !== chosen2.size; ) {
    size = chosen2.size;
    for (const term2 of constraints) {
      if (chosen2.has(term2) || !term2.some(({ key }) => dimensions.has(key))) continue;
      chosen2.add(term2);
      for (const { key } of term2) if (key !== "") dimensions.add(key);
    }
  }
  return [...chosen2];
}
function instantiate2(template, solution) {
  const terms = [...template].map(
    ([node, parts]) => [node, sum(parts.map(({ unknown: unknown2, term: term2 }) => scale(term2, solution.get(unknown2) ?? 0n)))]
  );
  const divisor = terms.reduce((common, [, term2]) => gcd(common, content(term2)), 0n) || 1n;
  return new Map(terms.map(([node, term2]) => [node, divideExactly(term2, divisor)]));
}

// src/engines/support/linear.ts
function axioms(factors, monomial) {
  const [first, second] = factors;
  if (factors.length === 2 && typeof first === "string" && first === second) {
    const root = [{ coefficient: 1n, factors: [first], key: first }];
    return [subtract(monomial, root), add(monomial, root)];
  }
  if (factors.length !== 1 || first === void 0 || !isDivision(first)) return [];
  const divisor = constantValue(first.divisor);
  if (divisor === void 0) return [];
  const slack2 = (divisor < 0n ? -divisor : divisor) - 1n;
  const rest = subtract(first.dividend, scale(divide("/", first.dividend, first.divisor), divisor));
  const remainder2 = first.operator === "%" ? monomial : rest;
  return [addConstant(remainder2, slack2), addConstant(negate(remainder2), slack2)];
}
function relax(condition2, also = []) {
  const atoms = conjuncts(condition2).filter(isComparison);
  const inequalities = atoms.filter((atom) => atom.kind === ">=").map((atom) => atom.term);
  const equations2 = atoms.filter((atom) => atom.kind === "==").map((atom) => atom.term);
  const seen = /* @__PURE__ */ new Set();
  for (const { factors, key } of [...inequalities, ...equations2, ...also].flat()) {
    if (key === "" || key === factors[0] || seen.has(key)) continue;
    seen.add(key);
    inequalities.push(...axioms(factors, [{ coefficient: 1n, factors, key }]));
  }
  return { inequalities, equations: equations2 };
}

// src/engines/rank/synthesis/shape.ts
function activeVariables(component) {
  const ties = component.flatMap((edge) => {
    const local2 = (name) => isChoice(name) ? `${name} ${edge.id}` : name;
    const groups = [
      ...comparisons(edge.guard).map((atom) => [...termVariables(atom.term)]),
      ...[...edge.update].map(([name, term2]) => [name, ...termVariables(term2)])
    ];
    return groups.flatMap((group) => group.map((name, i) => ({ from: local2(name), to: local2(group.at(i - 1)) })));
  });
  const changed = component.flatMap((edge) => [...edge.update.keys()]);
  return new Set([...reachable(ties, changed)].filter((name) => !isChoice(name)));
}
function linearShape(component) {
  const active = [...activeVariables(component)].sort().map((name) => [name, variable(name)]);
  const relevant = relevantVariables(component);
  const featuresAt = (node) => active.filter(([name]) => relevant.get(node).has(name)).map(([, term2]) => term2);
  return {
    features: new Map(nodesOf(component).map((node) => [node, featuresAt(node)])),
    polyhedra: new Map(component.map((edge) => [edge, relax(edge.guard, edge.update.values())]))
  };
}
function pairProducts(terms) {
  return terms.flatMap((a, i) => terms.slice(i).map((b) => multiply(a, b)));
}
var MAX_FACTORS = 10;
function productShape(component, quadratic) {
  const { features, polyhedra: polyhedra2 } = linearShape(component);
  const enrich = (edge, { inequalities, equations: equations2 }) => {
    const variables = features.get(edge.from);
    const factors = inequalities.filter((term2) => degree(term2) <= 1).slice(0, MAX_FACTORS);
    const multiples = equations2.filter((term2) => degree(term2) <= 1).flatMap((term2) => variables.map((x) => multiply(term2, x)));
    const squares = variables.map((x) => multiply(x, x));
    const axioms2 = relax(edge.guard, [...squares, ...edge.update.values()]).inequalities;
    return { inequalities: [...axioms2, ...pairProducts(factors)], equations: [...equations2, ...multiples] };
  };
  return {
    features: new Map(
      [...features].map(([node, terms]) => [node, quadratic ? [...terms, ...pairProducts(terms)] : terms])
    ),
    polyhedra: new Map([...polyhedra2].map(([edge, polyhedron]) => [edge, enrich(edge, polyhedron)]))
  };
}

// src/engines/rank/synthesis/linear.ts
var PROGRAM_EFFORT = 25 * DEFAULT_EFFORT;
function guardTerms(edges) {
  const atoms = edges.flatMap((edge) => conjuncts(edge.guard).filter(isComparison));
  const terms = atoms.filter((atom) => atom.kind === ">=" && !termMentions(atom.term, isChoice)).map((atom) => atom.term);
  return [...new Map(terms.map((term2) => [termKey(term2), term2])).values()].sort((a, b) => a.length - b.length);
}
function everywhere(component, term2) {
  return new Map(nodesOf(component).map((node) => [node, term2]));
}
function* counterRank(goal) {
  for (const term2 of guardTerms(goal.component)) {
    const drops = goal.component.map((edge) => constantValue(subtract(term2, substituteTerm(term2, edge.update))));
    if (drops.some((drop) => drop === void 0 || drop < 0n) || drops.every((drop) => drop === 0n)) continue;
    const result = yield* applyRanking(goal, everywhere(goal.component, term2), "linear rank");
    if (result !== void 0) return result;
  }
  return void 0;
}
function markedSets({ required }, component) {
  const sets = [];
  for (let mark = 1n; mark <= required; mark <<= 1n) {
    const marked = component.filter((edge) => (edge.marks & required & mark) !== 0n);
    if (marked.length > 0 && marked.length < component.length) sets.push(marked);
  }
  return sets;
}
function findRanking(component, shape, solver, options = {}) {
  const farkas = new Farkas();
  const template = farkas.template(shape.features, options.shared ?? false);
  const steady2 = [];
  const falls2 = /* @__PURE__ */ new Map();
  const bounded2 = /* @__PURE__ */ new Map();
  for (const edge of component) {
    const drop = farkas.lowerBound(shape.polyhedra.get(edge), decrease(template, edge));
    const floor = farkas.lowerBound(shape.polyhedra.get(edge), before(template, edge));
    steady2.push(drop.holds, compare(drop.slack, ">=", ZERO));
    falls2.set(edge, compare(drop.slack, ">", ZERO));
    bounded2.set(edge, and(floor.holds, compare(floor.slack, ">=", ZERO)));
  }
  const onAll2 = (edges, facts) => all(edges.map((edge) => facts.get(edge)));
  const progress = some([
    ...component.map((edge) => and(falls2.get(edge), bounded2.get(edge))),
    ...(options.marked ?? []).flatMap((edges) => [
      and(onAll2(edges, bounded2), some([...falls2.values()])),
      and(onAll2(edges, falls2), some([...bounded2.values()]))
    ])
  ]);
  const solution = solver.solveScalable(all([...steady2, progress]), PROGRAM_EFFORT);
  return typeof solution === "string" ? void 0 : instantiate2(template, solution);
}
function* rankWith(goal, shape, technique) {
  const { derivation, component, solver } = goal;
  const marked = markedSets(derivation.problem, component);
  for (const shared of shape.features.size > 2 ? [true, false] : [false]) {
    const ranking2 = findRanking(component, shape, solver, { shared, marked });
    yield;
    const result = ranking2 && (yield* applyRanking(goal, ranking2, technique));
    if (result !== void 0) return result;
  }
  return void 0;
}
function* linearRank(goal) {
  return yield* rankWith(goal, linearShape(goal.component), "linear rank");
}
function hasProducts(edge) {
  return isNonLinear(edge.guard) || [...edge.update.values()].some((term2) => degree(term2) > 1);
}
function* productRank(goal) {
  if (goal.component.length > 20 || !goal.component.some(hasProducts)) return void 0;
  return yield* rankWith(goal, productShape(goal.component, false), "polynomial rank");
}
function* quadraticRank(goal) {
  const { features } = linearShape(goal.component);
  if (goal.component.length > 8 || [...features.values()].some((terms) => terms.length > 5)) return void 0;
  return yield* rankWith(goal, productShape(goal.component, true), "polynomial rank");
}

// src/engines/invariants/invariants.ts
function nonNegativeTerms(condition2) {
  return conjuncts(condition2).flatMap(
    (part) => part.kind === ">=" ? [part.term] : part.kind === "==" ? [part.term, negate(part.term)] : []
  );
}
function lowerBounds(condition2) {
  const bounds2 = /* @__PURE__ */ new Map();
  for (const term2 of nonNegativeTerms(condition2)) {
    const [key, low] = [termKey(withoutConstant(term2)), -constantPart(term2)];
    if (low >= (bounds2.get(key) ?? low)) bounds2.set(key, low);
  }
  return (term2) => {
    const low = bounds2.get(termKey(withoutConstant(term2)));
    return low === void 0 ? void 0 : low + constantPart(term2);
  };
}
function obviousFrom(premise) {
  const stated = new Set(conjuncts(premise).map(conditionKey));
  const [lowerBound, fixed] = [lowerBounds(premise), fixedValues(premise)];
  const atLeast = (term2, bound) => (lowerBound(term2) ?? -1n) >= bound;
  const follows = (part) => {
    if (stated.has(conditionKey(part))) return true;
    if (!isComparison(part)) return part.kind === "and" ? part.parts.every(follows) : part.parts.some(follows);
    if (part.kind === "!=") return atLeast(part.term, 1n) || atLeast(negate(part.term), 1n);
    return atLeast(part.term, 0n) && (part.kind === ">=" || atLeast(negate(part.term), 0n));
  };
  return (conclusion) => follows(conclusion) || fixed.size > 0 && follows(substitute(conclusion, fixed));
}
function withoutKnown(problem, found) {
  const leaving = groupBy(problem.edges, (edge) => edge.from);
  const invariants2 = /* @__PURE__ */ new Map();
  for (const [node, condition2] of found) {
    if (isTrue(condition2)) continue;
    const tests = (leaving.get(node) ?? []).map((edge) => obviousFrom(edge.guard));
    const news = conjuncts(simplify(condition2)).filter((part) => !tests.every((follows) => follows(part)));
    if (news.length > 0) invariants2.set(node, all(news));
  }
  return invariants2;
}

// src/engines/rank/refine/predicates.ts
function distinct2(conditions) {
  return [...new Map(conditions.map((condition2) => [conditionKey(condition2), condition2])).values()];
}
function stateInequalities(condition2) {
  return comparisons(condition2).filter((atom) => !mentions(atom, isChoice)).flatMap(
    (atom) => atom.kind === ">=" ? [atom] : [compare(atom.term, ">=", ZERO), compare(atom.term, "<=", ZERO)]
  );
}
function precondition(edge) {
  const { guard } = edge.choices === 0 ? edge : simplifyRelation({ ...edge, update: /* @__PURE__ */ new Map() });
  return all(conjuncts(guard).filter((part) => !mentions(part, isChoice)));
}
function postcondition(edge) {
  const old = new Map([...edge.update.keys()].map((name, i) => [name, variable(choice(edge.choices + i))]));
  const past = substituteRelation(edge, old);
  const equations2 = [...past.update].map(([name, term2]) => compare(variable(name), "==", term2));
  return precondition({ ...edge, choices: edge.choices + old.size, guard: all([past.guard, ...equations2]) });
}

// src/engines/count/bounds.ts
function guardedBounds(derivation, solver) {
  const { edges } = derivation.problem;
  const net = netOf(edges);
  const steps = edges.filter(({ from }) => from !== START);
  const rules = steps.map((edge) => ({ effect: effectOf(edge), lowerBound: lowerBounds(edge.guard) }));
  const bounds2 = guardTerms(steps).flatMap((term2) => {
    if (!isCounted(term2, net)) return [];
    let least2;
    for (const { effect, lowerBound } of rules) {
      const change2 = changeOf(term2, effect);
      if (change2 >= 0n) continue;
      const before2 = lowerBound(term2);
      if (before2 === void 0) return [];
      if (least2 === void 0 || before2 + change2 < least2) least2 = before2 + change2;
    }
    return least2 === void 0 ? [] : [comparison(">=", addConstant(term2, -least2))];
  });
  const starts = edges.filter(({ from }) => from === START);
  const facts = distinct2(bounds2).filter(
    (fact) => starts.every((edge) => ensures(solver, edge, substitute(fact, edge.update)))
  );
  if (facts.length === 0) return derivation;
  const conditions = new Map(net.nodes.map((node) => [node, all(facts)]));
  return extend(derivation, { kind: "invariant", conditions }, "intervals");
}

// src/engines/count/cuts.ts
function sideOf(net, { edges, place, effect }, end) {
  const shift = ({ kind, term: term2 }) => isCounted(term2, net) ? comparison(kind, addConstant(term2, end === "last" ? -changeOf(term2, effect) : 0n)) : TRUE;
  const guards = edges.map(({ guard }) => mapComparisons(and(guard, place), shift));
  const tests = guards.map(obviousFrom);
  const follows = (condition2) => tests.every((test) => test(condition2));
  const parts = distinct2(guards.flatMap(conjuncts)).flatMap(
    (part) => part.kind === "==" ? [comparison(">=", part.term), comparison(">=", negate(part.term))] : [part]
  );
  return {
    needs: distinct2(parts).filter(follows).sort((a, b) => conditionSize(a) - conditionSize(b)),
    follows
  };
}
var Frontier = class {
  constructor(net, solution, end) {
    this.net = net;
    this.solution = solution;
    this.values = new Map([...net.counters].map((name) => [name, solution.get(nameAt(end, name)) ?? 0n]));
    this.sign = end === "first" ? 1n : -1n;
  }
  net;
  solution;
  admitted = [];
  values;
  sign;
  gain(term2, rule) {
    const change2 = this.sign * changeOf(term2, rule.effect);
    return change2 > 0n ? change2 * evaluateTerm(countOf(this.net, rule), this.solution) : 0n;
  }
  highest(term2, rules) {
    return rules.reduce((total, rule) => total + this.gain(term2, rule), evaluateTerm(term2, this.values));
  }
  mayHold(condition2, rules = this.admitted) {
    if (!isComparison(condition2)) {
      const test = (part) => this.mayHold(part, rules);
      return condition2.kind === "and" ? condition2.parts.every(test) : condition2.parts.some(test);
    }
    const { kind, term: term2 } = condition2;
    if (kind === ">=") return this.highest(term2, rules) >= 0n;
    const [up, down] = [this.highest(term2, rules), this.highest(negate(term2), rules)];
    return kind === "==" ? up >= 0n && down >= 0n : up > 0n || down > 0n;
  }
};
var Cutter = class {
  /** `known` are facts that hold in every state, and so tell nothing of a rule. */
  constructor(net, known) {
    this.net = net;
    this.known = known;
    const sides = (end) => new Map(net.rules.map((rule) => [rule, sideOf(net, rule, end)]));
    this.sides = { first: sides("first"), last: sides("last") };
  }
  net;
  known;
  sides;
  made = /* @__PURE__ */ new Set();
  usedBy(solution) {
    return this.net.rules.filter((rule) => evaluateTerm(countOf(this.net, rule), solution) > 0n);
  }
  /** The cut of all rules that ensure one of the cases, unless it was made before. */
  cut(end, cases2) {
    const condition2 = some(cases2);
    const key = `${end} ${conditionKey(condition2)}`;
    if (this.made.has(key)) return [];
    this.made.add(key);
    const rules = this.net.rules.flatMap((rule, i) => cases2.some(this.sides[end].get(rule).follows) ? i : []);
    return [{ end, condition: condition2, rules }];
  }
  /** For rules that wait for each other, or for nothing that the solution does. */
  deadlocks(solution, end) {
    const [frontier, sides] = [new Frontier(this.net, solution, end), this.sides[end]];
    const blocker = (rule) => sides.get(rule).needs.find((need) => !frontier.mayHold(need));
    const stuck = new Set(this.usedBy(solution));
    for (let size = -1; size !== stuck.size; ) {
      size = stuck.size;
      for (const rule of stuck) if (blocker(rule) === void 0 && stuck.delete(rule)) frontier.admitted.push(rule);
    }
    const reasons = [...stuck].map((seed) => {
      const cases2 = [blocker(seed)];
      const outside = [...frontier.admitted];
      for (let open = [...stuck]; ; ) {
        open = open.filter((rule) => !cases2.some(sides.get(rule).follows));
        if (!frontier.mayHold(some(cases2), [...outside, ...open])) return cases2.sort(byKey);
        const helper = open.find((_, i) => frontier.mayHold(some(cases2), [...outside, ...open.slice(0, i + 1)]));
        cases2.push(blocker(helper));
      }
    });
    const fewest = Math.min(...reasons.map(({ length }) => length));
    return reasons.filter(({ length }) => length === fewest).flatMap((cases2) => this.cut(end, cases2));
  }
  /** A cut for each comparison that no rule makes false, which most proofs need. */
  thresholds() {
    const rises = (need) => need.kind === ">=" && !this.known(need) && this.net.rules.every(({ effect }) => changeOf(need.term, effect) >= 0n);
    const needs = [...this.sides.first.values()].flatMap((side) => side.needs.filter(rises));
    return needs.flatMap((need) => this.cut("first", [need]));
  }
  /** Cuts that the solution violates. */
  violated(solution) {
    return [...this.deadlocks(solution, "first"), ...this.deadlocks(solution, "last")];
  }
  /** Cuts that ask for all comparisons of a guard in one state. The solution may meet them. */
  joint(solution) {
    return this.usedBy(solution).flatMap(
      (rule) => ["first", "last"].flatMap((end) => {
        const isTelling = (need) => isComparison(need) && !this.known(need) && !mentions(need, (x) => x.startsWith(GHOST));
        const needs = this.sides[end].get(rule).needs.filter(isTelling);
        return needs.length > 1 ? this.cut(end, [all(needs)]) : [];
      })
    );
  }
};
function byKey(a, b) {
  return conditionKey(a) < conditionKey(b) ? -1 : 1;
}

// src/engines/count/smallest.ts
function* smallest(query, first, size, least2, solver) {
  let [best, low] = [first, least2];
  for (let high = evaluateTerm(size, best); 16n * (high - low) > high; high = evaluateTerm(size, best)) {
    yield;
    const middle = low + (high - low - 1n) / 2n;
    const smaller = solver.solve(and(query, compare(size, "<=", constant(middle))));
    if (typeof smaller === "string") low = middle + 1n;
    else best = smaller;
  }
  return best;
}

// src/engines/count/unreachable.ts
var MAX_ROUNDS = 120;
var EFFORT = 10 * DEFAULT_EFFORT;
var FlowSearch = class {
  constructor(problem, solver) {
    this.problem = problem;
    this.solver = solver;
    this.net = netOf(problem.edges);
    const assigning = this.net.rules.filter(
      ({ effect }) => [...effect.keys()].some((name) => this.net.names.has(name))
    );
    this.steps = sum(assigning.map((rule) => countOf(this.net, rule)));
    const tests = problem.edges.flatMap(({ from, guard }) => from === START ? [] : obviousFrom(guard));
    this.cutter = new Cutter(this.net, (fact) => tests.every((follows) => follows(fact)));
    this.learn(this.cutter.thresholds());
  }
  problem;
  solver;
  net;
  cutter;
  steps;
  cuts = [];
  constraints = [];
  learn(cuts) {
    for (const cut2 of cuts) this.constraints.push(cutConstraint(this.net, cut2, this.cuts.push(cut2) - 1));
    return cuts.length > 0;
  }
  candidate(solution, targets) {
    const { names, counters } = this.net;
    const last2 = new Map([...names, ...counters].map((name) => [name, solution.get(nameAt("last", name)) ?? 0n]));
    const used = this.cutter.usedBy(solution);
    const unused = new Set(this.net.rules.flatMap((rule) => used.includes(rule) ? [] : rule.edges));
    const enabled = targets.filter(({ from, guard }) => evaluate(and(atOneOf([from]), guard), last2));
    return {
      kind: "candidate",
      taken: this.problem.edges.filter((edge) => !unused.has(edge) || enabled.includes(edge)),
      enabled,
      initial: new Map(
        [...names].flatMap((name) => isChoice(name) ? [] : [[name, solution.get(nameAt("first", name)) ?? 0n]])
      ),
      steps: evaluateTerm(this.steps, solution)
    };
  }
  *exclude(targets, wantsSmall) {
    const equations2 = flowEquations(this.problem, this.net, targets);
    for (let round = 0; round < MAX_ROUNDS; round++) {
      yield;
      const query = and(equations2, ...this.constraints);
      const solution = this.solver.solve(query, EFFORT);
      if (solution === "unsat") return { kind: "flow", edges: targets.map(({ id }) => id), cuts: [...this.cuts] };
      if (solution === "unknown") return void 0;
      if (this.learn(this.cutter.violated(solution)) || this.learn(this.cutter.joint(solution))) continue;
      const small = wantsSmall ? yield* smallest(query, solution, this.steps, 0n, this.solver) : solution;
      if (!this.learn(this.cutter.violated(small))) return this.candidate(small, targets);
    }
    return void 0;
  }
};

// src/engines/count/passes.ts
function repeatable(edge) {
  const effect = effectOf({ ...edge, guard: TRUE });
  if (edge.from !== edge.to || edge.choices > 0 || effect.size === 0) return void 0;
  const isSteady = ![...effect.values()].includes(void 0);
  return isSteady && comparisons(edge.guard).every(({ term: term2 }) => isLinear(term2)) ? effect : void 0;
}
function throughout(condition2, effect, values2, count) {
  const visit = (part) => {
    if (!isComparison(part)) return (part.kind === "and" ? all : some)(part.parts.map(visit));
    const change2 = changeOf(part.term, effect);
    if (change2 === 0n) return substitute(part, values2);
    if (part.kind === "!=") return visit(or(compare(part.term, "<", ZERO), compare(part.term, ">", ZERO)));
    const first = substituteTerm(part.term, values2);
    const last2 = add(first, scale(addConstant(count, -1n), change2));
    if (part.kind === "==") return and(compare(first, "==", ZERO), compare(count, "==", ONE));
    return compare(change2 > 0n ? first : last2, ">=", ZERO);
  };
  return visit(condition2);
}
var Passes = class {
  constraints;
  slots = [];
  values;
  node = ZERO;
  unknowns = [];
  constructor(product3, initial) {
    this.values = new Map([
      ...product3.variables.map((name) => [name, variable(name)]),
      ...asSubstitution(initial)
    ]);
    this.constraints = [substitute(product3.init, this.values)];
  }
  fresh() {
    return variable(this.unknowns[this.unknowns.push(`#pass ${this.unknowns.length}`) - 1]);
  }
  /** A term that is `next` if the slot is used, and else `old`. */
  either(used, next, old) {
    const result = this.fresh();
    this.constraints.push(implies(used, compare(result, "==", next)), or(used, compare(result, "==", old)));
    return result;
  }
  add(edge) {
    const count = this.fresh();
    const used = compare(count, ">=", ONE);
    const chosen2 = new Map(choiceNames(edge).map((name) => [name, this.fresh()]));
    const scope = new Map([...this.values, ...chosen2]);
    const [steady2, effect] = [repeatable(edge), effectOf(edge)];
    const guard = steady2 ? throughout(edge.guard, steady2, scope, count) : substitute(edge.guard, scope);
    const values2 = new Map(this.values);
    for (const [name, term2] of edge.update) {
      const [old, change2] = [scope.get(name), effect.get(name)];
      const next = change2 === void 0 ? this.either(used, substituteTerm(term2, scope), old) : add(old, scale(count, change2));
      values2.set(name, next);
    }
    const isHere = compare(this.node, "==", constant(BigInt(edge.from)));
    this.constraints.push(compare(count, ">=", ZERO), implies(used, and(isHere, guard)));
    if (steady2 === void 0) this.constraints.push(compare(count, "<=", ONE));
    this.slots.push({ edge, count, choices: [...chosen2.values()], values: this.values });
    this.node = add(this.node, scale(count, BigInt(edge.to - edge.from)));
    this.values = values2;
  }
  /** Names the current values, so that later terms stay short. */
  endPass() {
    const named = (term2) => {
      if (term2.length <= 1) return term2;
      const name = this.fresh();
      this.constraints.push(compare(name, "==", term2));
      return name;
    };
    this.values = new Map([...this.values].map(([name, term2]) => [name, named(term2)]));
    this.node = named(this.node);
  }
};

// src/engines/count/witness.ts
var MAX_LISTED = 12n;
function convexPart(condition2, ends) {
  if (condition2.kind === "!=" && ends.every((values2) => evaluateTerm(condition2.term, values2) !== 0n)) {
    const side = evaluateTerm(condition2.term, ends[0]) > 0n ? ">" : "<";
    return convexPart(compare(condition2.term, side, ZERO), ends);
  }
  if (isComparison(condition2)) return ends.every((values2) => evaluate(condition2, values2)) ? [condition2] : void 0;
  const parts = condition2.parts.map((part) => convexPart(part, ends));
  if (condition2.kind === "or") return parts.find((part) => part !== void 0);
  return parts.includes(void 0) ? void 0 : parts.flatMap((part) => part);
}
function loopOf(body, { edge, values: values2 }, effect, count, solution) {
  const first = new Map([...values2].map(([name, term2]) => [name, evaluateTerm(term2, solution)]));
  const last2 = new Map([...first].map(([name, value]) => [name, value + (count - 1n) * (effect.get(name) ?? 0n)]));
  const lemmas = convexPart(edge.guard, [first, last2]).map((condition2) => {
    const falls2 = isComparison(condition2) && changeOf(condition2.term, effect) < 0n;
    return { condition: condition2, direction: falls2 ? "backward" : "forward" };
  });
  const closed = new Map(
    [...effect, [STEPS, 1n]].map(([name, by]) => [name, add(variable(name), scale(variable(choice(0)), by))])
  );
  return { kind: "loop", body, closed, denominator: 1n, lemmas };
}
function callsOf(product3, slots, solution, shortcuts) {
  return slots.flatMap((slot) => {
    const count = evaluateTerm(slot.count, solution);
    if (count === 0n) return [];
    const shortcut2 = shortcuts.push({ kind: "edge", edge: product3.edges.indexOf(slot.edge) }) - 1;
    const choices = slot.choices.map((term2) => evaluateTerm(term2, solution));
    if (count <= MAX_LISTED) return Array.from({ length: Number(count) }, () => ({ shortcut: shortcut2, choices }));
    const loop = loopOf(shortcut2, slot, repeatable(slot.edge), count, solution);
    return [{ shortcut: shortcuts.push(loop) - 1, choices: [count] }];
  });
}

// src/engines/count/violation.ts
var MAX_SLOTS = 250;
function inFlowOrder(edges) {
  const effects = new Map(edges.map((edge) => [edge, [...effectOf(edge)]]));
  const feeds = (first, second) => {
    if (first.to !== second.from) return false;
    if (first.from !== first.to || second.from !== second.to) return true;
    const filled = effects.get(first).flatMap(([name, by = 0n]) => by > 0n ? name : []);
    return effects.get(second).some(([name, by = 0n]) => by < 0n && filled.includes(name));
  };
  const [order, seen] = [[], /* @__PURE__ */ new Set()];
  const visit = (edge) => {
    if (seen.has(edge)) return;
    seen.add(edge);
    for (const earlier of edges) if (feeds(earlier, edge)) visit(earlier);
    order.push(edge);
  };
  edges.forEach(visit);
  return order;
}
function takes(slots) {
  return compare(sum(slots.map(({ count }) => count)), ">=", ONE);
}
function isFair(product3, slots) {
  const marked = (mark) => takes(slots.filter(({ edge }) => (edge.marks & mark) !== 0n));
  const blockedAt2 = (i, slot) => {
    const blocked2 = substitute(product3.nodes[slot.edge.from].blocked[i], slot.values);
    return implies(takes([slot]), and(compare(slot.count, "==", ONE), blocked2));
  };
  return all([
    takes(slots),
    ...eachMark(product3.required).map(marked),
    ...product3.strong.map(({ mark }, i) => or(marked(mark), all(slots.map((slot) => blockedAt2(i, slot)))))
  ]);
}
function* findViolation(product3, scope, solver) {
  const path = new Passes(product3, scope.initial);
  const isExact = ({ unchecked }) => unchecked.length === 0;
  const moves2 = ({ from, to, update, waiting }) => !waiting && (from !== to || update.size > 0);
  const order = inFlowOrder(scope.stem.filter(isExact).filter(moves2));
  if (order.length * scope.passes > MAX_SLOTS) return void 0;
  for (let pass = 0; pass < scope.passes; pass++) {
    for (const edge of order) path.add(edge);
    path.endPass();
    yield;
  }
  const [stem, { values: values2, node }] = [[...path.slots], path];
  for (const edge of inFlowOrder(scope.loop.filter(isExact))) path.add(edge);
  const loop = path.slots.slice(stem.length);
  const accepted = some(product3.nodes.flatMap((n, i) => n.accepting ? compare(node, "==", constant(BigInt(i))) : []));
  const returns = [...values2].map(([name, term2]) => compare(term2, "==", path.values.get(name)));
  const closes = all([compare(node, "==", path.node), ...returns, isFair(product3, loop)]);
  const query = all([...path.constraints, or(accepted, closes)]);
  const first = solver.solve(query);
  if (typeof first === "string") return void 0;
  const found = yield* smallest(query, first, sum(path.slots.map(({ count }) => count)), scope.least, solver);
  const solution = new Map(
    [...product3.variables, ...path.unknowns].map((name) => [name, scope.initial.get(name) ?? found.get(name) ?? 0n])
  );
  const shortcuts = [];
  const calls = (slots) => callsOf(product3, slots, solution, shortcuts);
  const isAccepted = product3.nodes[Number(evaluateTerm(node, solution))].accepting;
  return {
    kind: "product-run",
    shortcuts,
    initial: new Map(product3.variables.map((name) => [name, solution.get(name)])),
    stem: calls(stem),
    end: isAccepted ? { kind: "accepted" } : { kind: "lasso", loop: calls(loop) }
  };
}

// src/engines/count/engine.ts
function isCounterSystem({ transitions, sorts }) {
  const changes = transitions.flatMap((step2) => [...effectOf(step2)]).filter(([name]) => !sorts?.has(name) && !isInternal(name));
  const counted = changes.filter(([, change2]) => change2 !== void 0);
  return new Set(counted.map(([name]) => name)).size >= 2 && 4 * counted.length >= 3 * changes.length;
}
function* drain(start, solver) {
  let derivation = start;
  for (let open = liveComponents(derivation.problem); open.length > 0; ) {
    const goal = { derivation, solver, component: open.pop() };
    if (goal.component.every(({ update }) => update.size === 0)) continue;
    const result = (yield* counterRank(goal)) ?? (yield* linearRank(goal));
    if (result !== void 0) [derivation, open] = [result, liveComponents(result.problem)];
  }
  return eachMark(derivation.problem.required).reduce(freeze, derivation);
}
function originsOf(product3, { nodes }, edges) {
  const keys = new Set(edges.map(({ from, to, origins }) => `${nodes[from]} ${nodes[to]} ${origins[0]}`));
  return product3.edges.filter(({ from, to, transition }) => keys.has(`${from} ${to} ${transition}`));
}
function fatalEdges(product3, problem) {
  const accepts = (node) => node !== START && product3.nodes[problem.nodes[node]].accepting;
  return problem.edges.filter(({ from, to, live }) => from !== START && (accepts(to) ? !accepts(from) : live));
}
var NEAR_TRIES = 3;
var [NEAR_PASSES, FAR_PASSES] = [
  [1, 3],
  [1, 2, 4]
];
function* search(context, solver) {
  const product3 = context.product();
  let derivation = guardedBounds(startFrom(product3), solver);
  function* refute2(edges, bounds2, initial, least2) {
    const { problem } = derivation;
    const [stem, loop] = [originsOf(product3, problem, edges), originsOf(product3, problem, liveEdges(problem))];
    for (const passes of bounds2) {
      const evidence = yield* findViolation(product3, { stem, loop, passes, initial, least: least2 }, solver);
      if (evidence !== void 0) yield { evidence, technique: "accelerated search" };
    }
  }
  for (let before2; derivation !== before2; ) {
    derivation = yield* drain(derivation, solver);
    before2 = derivation;
    if (isComplete(derivation)) {
      yield { evidence: proofOf(derivation), technique: "flow equations" };
      return;
    }
    const flows = new FlowSearch(derivation.problem, solver);
    for (let targets = fatalEdges(product3, derivation.problem), tries = 0; targets.length > 0; tries++) {
      const answer2 = yield* flows.exclude(targets, tries < NEAR_TRIES);
      if (answer2?.kind === "flow") derivation = extend(derivation, answer2, "flow equations");
      if (answer2?.kind !== "candidate") break;
      if (tries < NEAR_TRIES) yield* refute2(answer2.taken, NEAR_PASSES, answer2.initial, answer2.steps);
      targets = targets.filter((edge) => !answer2.enabled.includes(edge));
    }
  }
  yield* refute2(derivation.problem.edges, FAR_PASSES, /* @__PURE__ */ new Map(), 0n);
}
var counting = {
  name: "counting",
  view: "written",
  refutes: true,
  search: (context) => search(context, metered(context))
};

// src/engines/rank/compress.ts
function isPlainlySatisfiable(guard) {
  return conjuncts(guard).every(
    (part) => isComparison(part) && isLinear(part.term) && withoutConstant(part.term).length === 1
  );
}
function* prune(derivation, solver, nonLinearEffort = DEFAULT_EFFORT / 100) {
  const edges = [];
  for (const { id, guard } of derivation.problem.edges) {
    if (isPlainlySatisfiable(guard)) continue;
    if (solver.check(guard, isNonLinear(guard) ? nonLinearEffort : DEFAULT_EFFORT) === "unsat") edges.push(id);
    yield;
  }
  return edges.length === 0 ? derivation : extend(derivation, { kind: "prune", edges }, "pruning");
}
function slice(derivation) {
  const { edges } = derivation.problem;
  const relevant = relevantVariables(edges);
  const idle = edges.some(({ to, update }) => [...update.keys()].some((name) => !relevant.get(to).has(name)));
  return idle ? extend(derivation, { kind: "slice" }, "pruning") : derivation;
}
var MAX_DEGREE = 6;
function raisesDegree(first, second) {
  const inner = Math.max(0, ...[...first.update.values()].map(degree));
  if (inner <= 1) return false;
  const path = chained(first, second);
  return [...path.update.values(), ...comparisons(path.guard).map((atom) => atom.term)].some(
    (term2) => degree(term2) > MAX_DEGREE
  );
}
function chainable(edges, growth, keep) {
  const [entering, leaving] = [groupBy(edges, (edge) => edge.to), groupBy(edges, (edge) => edge.from)];
  const costs = [...leaving].flatMap(([node, outs]) => {
    const ins = entering.get(node) ?? [];
    const cost = ins.length * outs.length - ins.length - outs.length;
    return node === START || keep(node) || cost > growth || outs.some((edge) => edge.to === node) ? [] : [{ node, ins, outs, cost }];
  });
  const least2 = Math.max(0, Math.min(...costs.map(({ cost }) => cost)));
  const touched = /* @__PURE__ */ new Set();
  const nodes = [];
  for (const { node, ins, outs, cost } of costs.sort((a, b) => a.cost - b.cost || b.node - a.node)) {
    if (touched.has(node) || cost > 2 * least2) continue;
    if (ins.some((first) => outs.some((second) => raisesDegree(first, second)))) continue;
    nodes.push(node);
    for (const edge of [...ins, ...outs]) touched.add(edge.from).add(edge.to);
  }
  return nodes;
}
function* compress(start, solver, maxEdges, keep = () => false) {
  let derivation = slice(start);
  for (; ; ) {
    let nodes = chainable(derivation.problem.edges, 0, keep);
    if (nodes.length === 0) {
      const pruned = yield* prune(derivation, solver);
      if (pruned !== derivation) {
        derivation = pruned;
        continue;
      }
      const room = maxEdges - derivation.problem.edges.length;
      nodes = chainable(derivation.problem.edges, Math.min(room, maxEdges / 3), keep).slice(0, Math.max(1, room / 8));
      if (nodes.length === 0) return slice(derivation);
    }
    derivation = extend(derivation, { kind: "chain", nodes }, "pruning");
    yield;
  }
}

// src/engines/drift/ray.ts
function driftOf(name) {
  return `#drift ${name}`;
}
var Ray = class {
  /** What `slope` has taken for granted: that no conditional switches, and nothing drifts where that is not linear. */
  provisos = [];
  mayDrift;
  conditions = /* @__PURE__ */ new Map();
  slopes = /* @__PURE__ */ new Map();
  constructor(mayDrift) {
    this.mayDrift = mayDrift;
  }
  /** By how much the term grows with k. */
  slope(term2) {
    return sum(term2.map((monomial) => scale(this.unitSlope(monomial), monomial.coefficient)));
  }
  unitSlope({ factors, key }) {
    const [only] = factors;
    if (factors.length === 1 && typeof only === "string") return this.mayDrift(only) ? variable(driftOf(only)) : ZERO;
    return memoized(this.slopes, key, () => {
      if (factors.length === 1 && typeof only === "object" && only.operator === "?") {
        const { condition: condition2, whenTrue, whenFalse } = only;
        if (mentions(condition2, this.mayDrift))
          this.provisos.push(or(this.always(condition2), this.always(not(condition2))));
        return conditional(condition2, this.slope(whenTrue), this.slope(whenFalse));
      }
      const names = [...termVariables(sum(factors.map(factorTerm)))].filter(this.mayDrift);
      this.provisos.push(all(names.map((name) => comparison("==", variable(driftOf(name))))));
      return ZERO;
    });
  }
  atom(atom) {
    const slope = this.slope(atom.term);
    if (slope.length === 0) return atom;
    if (atom.kind !== "!=") return and(atom, comparison(atom.kind, slope));
    const positive = (term2, growth) => and(comparison(">=", addConstant(term2, -1n)), comparison(">=", growth));
    return or(positive(atom.term, slope), positive(negate(atom.term), negate(slope)));
  }
  /** Implies that the condition holds on the whole ray. Without any drift, it is the condition itself. */
  always(condition2) {
    return mapComparisons(condition2, (atom) => this.atom(atom), this.conditions);
  }
};

// src/engines/drift/steps.ts
var MAX_UNARY_VALUES = 32n;
function domainOf(range) {
  const { low, high } = range ?? {};
  return typeof low === "bigint" && typeof high === "bigint" ? { low, high, unary: high - low < MAX_UNARY_VALUES } : {};
}
function relevantVariables2({ variables, edges, nodes }) {
  const names = /* @__PURE__ */ new Set();
  for (const condition2 of [...edges.map(({ guard }) => guard), ...nodes.flatMap(({ blocked: blocked2 }) => blocked2)]) {
    conditionVariables(condition2, names);
  }
  const updates = [...new Set(edges.map(({ update }) => update))];
  for (const name of names) for (const update of updates) termVariables(update.get(name) ?? ZERO, names);
  return variables.filter((name) => names.has(name));
}
function stepsOf(model, product3) {
  const variables = relevantVariables2(product3);
  const drifting2 = new Set(variables.filter((name) => !model.sorts?.has(name)));
  const exact = [...product3.edges.entries()].filter(([, edge]) => edge.unchecked.length === 0);
  const steps = [...groupBy(exact, ([, edge]) => edge.transition)].map(([index2, edges]) => {
    const transition = model.transitions[index2];
    const relation = transition ?? { choices: 0, guard: TRUE, update: /* @__PURE__ */ new Map() };
    const box = /* @__PURE__ */ new Map();
    if (!assume(box, all(conjuncts(relation.guard).filter(isComparison)))) box.clear();
    const choices = new Map(choiceNames(relation).map((name) => [name, domainOf(box.get(name))]));
    for (const [name, { low }] of [...choices]) if (low === void 0) choices.set(driftOf(name), {});
    const ray = new Ray((name) => drifting2.has(name) || choices.has(driftOf(name)));
    const labels = new Map(
      edges.map(([i, { label, waiting, guard }]) => [
        i,
        ray.always(transition ? and(label, waiting?.condition ?? TRUE) : guard)
      ])
    );
    const values2 = new Map(variables.map((name) => [name, updated(relation, name)]));
    const slopes = [...values2].map(([name, term2]) => [name, ray.slope(term2)]);
    const still = slopes.flatMap(([name, slope]) => drifting2.has(name) ? [] : [compare(slope, "==", ZERO)]);
    const drifts = new Map(
      slopes.flatMap(([name, slope]) => drifting2.has(name) ? [[driftOf(name), slope]] : [])
    );
    return { labels, guard: all([ray.always(relation.guard), ...still, ...ray.provisos]), choices, values: values2, drifts };
  });
  const blocked2 = product3.nodes.map(
    (node) => node.blocked.map((condition2) => {
      const ray = new Ray((name) => drifting2.has(name));
      return all([ray.always(condition2), ...ray.provisos]);
    })
  );
  const sizeOf3 = ({ labels, guard, values: values2 }) => [...values2.values()].reduce((size, term2) => size + 1 + termSize(term2), 3 * labels.size + conditionSize(guard));
  return { variables, drifting: drifting2, steps, blocked: blocked2, size: steps.reduce((size, step2) => size + sizeOf3(step2), 0) };
}

// src/smt/incremental.ts
var SETTINGS = {
  "arith.solver": 2,
  "arith.propagate_eqs": false,
  auto_config: false,
  ctrl_c: false,
  relevancy: 0
};
var Incremental = class {
  constructor(make) {
    this.make = make;
    const { z3: z33, context, guarded: guarded2 } = make.handle;
    this.solver = guarded2(() => {
      const solver = z33._Z3_mk_simple_solver(context);
      z33._Z3_solver_inc_ref(context, solver);
      return solver;
    });
    this.configure(SETTINGS);
  }
  make;
  solver;
  proxies = /* @__PURE__ */ new Map();
  model = 0;
  effort = 0;
  configure(settings) {
    const { z3: z33, context, guarded: guarded2 } = this.make.handle;
    guarded2(() => {
      const params = z33._Z3_mk_params(context);
      z33._Z3_params_inc_ref(context, params);
      for (const [name, value] of Object.entries(settings)) {
        const symbol = withText(z33, name, (text) => z33._Z3_mk_string_symbol(context, text));
        z33[typeof value === "number" ? "_Z3_params_set_uint" : "_Z3_params_set_bool"](
          context,
          params,
          symbol,
          Number(value)
        );
      }
      z33._Z3_solver_set_params(context, this.solver, params);
      z33._Z3_params_dec_ref(context, params);
    });
  }
  assert(formula) {
    if (formula === this.make.true) return;
    const { z3: z33, context, guarded: guarded2 } = this.make.handle;
    const code = guarded2(() => {
      z33._Z3_solver_assert(context, this.solver, formula);
      return z33._Z3_get_error_code(context);
    });
    if (code !== 0) throw new Error(`the solver refused an assertion, with error ${code}`);
  }
  /** A literal that implies the formula. */
  literal(formula) {
    if (this.make.isLiteral(formula)) return formula;
    let proxy = this.proxies.get(formula);
    if (proxy === void 0) {
      proxy = this.make.fresh("bool");
      this.proxies.set(formula, proxy);
      this.assert(this.make.implies(proxy, formula));
    }
    return proxy;
  }
  /** Tells the solver that an assumption is unlikely to be made again. */
  retire(assumption) {
    const proxy = this.proxies.get(assumption);
    if (proxy === void 0) return;
    this.assert(this.make.not(proxy));
    this.proxies.delete(assumption);
  }
  /** `effort` is in Z3's own work units. */
  check(assumptions2, effort) {
    const { z3: z33, context, guarded: guarded2 } = this.make.handle;
    const literals = assumptions2.map((formula) => this.literal(formula));
    if (effort !== this.effort) this.configure({ rlimit: Math.min(Math.ceil(effort), 2 ** 31 - 1) });
    this.effort = effort;
    return guarded2(() => {
      this.forgetModel();
      const answer2 = withArray(
        z33,
        literals,
        (array4) => z33._Z3_solver_check_assumptions(context, this.solver, literals.length, array4)
      );
      if (answer2 === 0 || z33._Z3_get_error_code(context) !== 0) return "unknown";
      return answer2 > 0 ? "sat" : "unsat";
    });
  }
  /** After `unsat`, a test for the assumptions that it rests on. */
  core() {
    const { z3: z33, context, guarded: guarded2 } = this.make.handle;
    const used = /* @__PURE__ */ new Set();
    guarded2(() => {
      const core = z33._Z3_solver_get_unsat_core(context, this.solver);
      z33._Z3_ast_vector_inc_ref(context, core);
      for (let i = z33._Z3_ast_vector_size(context, core); i-- > 0; ) used.add(z33._Z3_ast_vector_get(context, core, i));
      z33._Z3_ast_vector_dec_ref(context, core);
    });
    return (assumption) => used.has(this.proxies.get(assumption) ?? assumption);
  }
  forgetModel() {
    if (this.model !== 0) this.make.handle.z3._Z3_model_dec_ref(this.make.handle.context, this.model);
    this.model = 0;
  }
  interpretation(constant2) {
    const { z3: z33, context } = this.make.handle;
    if (this.model === 0) {
      this.model = z33._Z3_solver_get_model(context, this.solver);
      if (this.model === 0) throw new Error("out of memory");
      z33._Z3_model_inc_ref(context, this.model);
    }
    return z33._Z3_model_get_const_interp(context, this.model, z33._Z3_get_app_decl(context, constant2));
  }
  /** After `sat`, the value of a Boolean constant. */
  isSet(constant2) {
    return this.make.handle.guarded(() => this.interpretation(constant2) === this.make.true);
  }
  /** After `sat`, the value of an integer constant. */
  integer(constant2) {
    const { z3: z33, context, guarded: guarded2 } = this.make.handle;
    return guarded2(() => {
      const value = this.interpretation(constant2);
      if (value === 0) return 0n;
      return this.make.valueOf(value) ?? BigInt(z33.UTF8ToString(z33._Z3_get_numeral_string(context, value) >>> 0));
    });
  }
  /** The work units that all solvers of the context have spent, modulo 2^32. Asking costs as much as a small query. */
  spent() {
    const { z3: z33, context, guarded: guarded2 } = this.make.handle;
    return guarded2(() => {
      const statistics = z33._Z3_solver_get_statistics(context, this.solver);
      z33._Z3_stats_inc_ref(context, statistics);
      let i = z33._Z3_stats_size(context, statistics) - 1;
      while (i >= 0 && z33.UTF8ToString(z33._Z3_stats_get_key(context, statistics, i) >>> 0) !== "rlimit count") i--;
      const count = i < 0 ? 0 : z33._Z3_stats_get_uint_value(context, statistics, i) >>> 0;
      z33._Z3_stats_dec_ref(context, statistics);
      return count;
    });
  }
  /** Frees it before its context ends. */
  close() {
    const { z3: z33, context, guarded: guarded2, isOpen } = this.make.handle;
    if (!isOpen()) return;
    guarded2(() => {
      this.forgetModel();
      z33._Z3_solver_dec_ref(context, this.solver);
    });
  }
};

// src/smt/scope.ts
var MAX_EXPANDED_SPREAD = 64n;
var MAX_TABULATED_CASES = 256;
var MAX_TABULATED_SIZE = 8;
var Scope = class {
  /** With `outer`, only the names in `domains` are its own. */
  constructor(make, domains, outer) {
    this.make = make;
    this.domains = domains;
    this.outer = outer;
  }
  make;
  domains;
  outer;
  constants = /* @__PURE__ */ new Map();
  known = /* @__PURE__ */ new Map();
  constant(name) {
    if (this.outer !== void 0 && !this.domains.has(name)) return this.outer.constant(name);
    let made = this.constants.get(name);
    if (made === void 0) {
      const { low = 0n, high = 0n, unary } = this.domains.get(name) ?? {};
      const flag = () => this.make.fresh("bool");
      made = unary ? { low, steps: Array.from({ length: Number(high - low) }, flag) } : this.make.fresh("int");
      this.constants.set(name, made);
    }
    return made;
  }
  remembered(key, build) {
    let made = this.known.get(key);
    if (made === void 0) {
      made = build();
      this.known.set(key, made);
    }
    return made;
  }
  /** That the variable is in its domain. It has to be asserted wherever the variable is used. */
  within(name) {
    const { make } = this;
    const made = this.constant(name);
    if (typeof made !== "number")
      return make.all(made.steps.slice(1).map((step2, i) => make.implies(step2, made.steps[i])));
    const { low, high } = this.domains.get(name) ?? {};
    return make.all([
      low === void 0 ? make.true : this.atLeast(variable(name), low),
      high === void 0 ? make.true : make.not(this.atLeast(variable(name), high + 1n))
    ]);
  }
  /** That the variable equals `term`, which is read in `source`. */
  assigned(name, term2, source) {
    const { make } = this;
    const made = this.constant(name);
    if (typeof made !== "number") {
      return make.all(made.steps.map((step2, i) => make.iff(step2, source.atLeast(term2, made.low + BigInt(i + 1)))));
    }
    const value = source.term(term2);
    return make.all([make.binary("ge", made, value), make.binary("le", made, value)]);
  }
  /** In the solver's last model. */
  value(name, solver) {
    const made = this.constant(name);
    if (typeof made === "number") return solver.integer(made);
    let [low, high] = [0, made.steps.length];
    while (low < high) {
      const middle = low + high >> 1;
      if (solver.isSet(made.steps[middle])) low = middle + 1;
      else high = middle;
    }
    return made.low + BigInt(low);
  }
  formula(condition2) {
    const { make } = this;
    return this.remembered(conditionKey(condition2), () => {
      if (!isComparison(condition2)) {
        const parts = condition2.parts.map((part) => this.formula(part));
        return condition2.kind === "and" ? make.all(parts) : make.some(parts);
      }
      if (condition2.kind === ">=") return this.atLeast(condition2.term, 0n);
      const zero = make.all([this.atLeast(condition2.term, 0n), make.not(this.atLeast(condition2.term, 1n))]);
      return condition2.kind === "==" ? zero : make.not(zero);
    });
  }
  atLeast(term2, least2) {
    const { make } = this;
    const [form, bound] = [withoutConstant(term2), least2 - constantPart(term2)];
    if (form.length === 0) return bound <= 0n ? make.true : make.false;
    const { coefficient, factors } = form[0];
    if (coefficient < 0n) return make.not(this.atLeast(negate(form), 1n - bound));
    return this.remembered(`${bound}${termKey(form)}`, () => {
      const only = factors[0];
      if (form.length === 1 && factors.length === 1 && isConditional(only)) {
        const branch = (value) => this.atLeast(scale(value, coefficient), bound);
        return make.ite(this.formula(only.condition), branch(only.whenTrue), branch(only.whenFalse));
      }
      const boolean2 = isLinear(form) ? this.expanded(form, bound) : this.tabulated(form, bound);
      return boolean2 ?? make.binary("ge", this.term(form), make.numeral(bound));
    });
  }
  /** `form >= bound` without arithmetic, if its variables are unary. Its first coefficient is positive. */
  expanded(form, bound) {
    const { make } = this;
    let [spread, first] = [0n, void 0];
    for (const { coefficient: coefficient2, factors, key } of form) {
      const made = key === factors[0] ? this.constant(key) : 0;
      if (typeof made === "number") return void 0;
      first ??= made;
      spread += abs(coefficient2) * BigInt(made.steps.length);
    }
    const [{ low, steps }, { coefficient }, rest] = [first, form[0], form.slice(1)];
    if (rest.length === 0) {
      const index2 = -floorDivide(-bound, coefficient) - low - 1n;
      return index2 < 0n ? make.true : steps[Number(index2)] ?? make.false;
    }
    if (spread > MAX_EXPANDED_SPREAD) return void 0;
    const reaching = (step2, i) => make.all([step2, this.atLeast(addConstant(rest, coefficient * (low + BigInt(i))), bound)]);
    return make.some([make.true, ...steps].map(reaching));
  }
  /** The same for products and remainders of a few unary variables, by a case for each value of the first. */
  tabulated(form, bound) {
    const { make } = this;
    if (termSize(form) > MAX_TABULATED_SIZE) return void 0;
    const names = [...termVariables(form)];
    const made = names.map((name) => this.constant(name));
    const cases2 = made.reduce(
      (count, each) => count * (typeof each === "number" ? Infinity : each.steps.length + 1),
      1
    );
    if (names.length === 0 || cases2 > MAX_TABULATED_CASES) return void 0;
    const { low, steps } = made[0];
    const at2 = (i) => this.atLeast(substituteTerm(form, /* @__PURE__ */ new Map([[names[0], constant(low + BigInt(i))]])), bound);
    return steps.reduce((lower, step2, i) => make.ite(step2, at2(i + 1), lower), at2(0));
  }
  term(term2) {
    const { make } = this;
    const monomials = term2.map(({ coefficient, factors }) => {
      const operands2 = factors.map((factor) => this.factor(factor));
      return make.fold(
        "mul",
        coefficient === 1n && factors.length > 0 ? operands2 : [make.numeral(coefficient), ...operands2]
      );
    });
    return monomials.length === 0 ? make.numeral(0n) : make.fold("add", monomials);
  }
  factor(factor) {
    const { make } = this;
    if (typeof factor === "string") {
      const made = this.constant(factor);
      if (typeof made === "number") return made;
      const above = (lower, step2, i) => make.ite(step2, make.numeral(made.low + BigInt(i + 1)), lower);
      return this.remembered(`${factor}`, () => made.steps.reduce(above, make.numeral(made.low)));
    }
    return this.remembered(factor.key, () => {
      if (factor.operator === "?") {
        return make.ite(this.formula(factor.condition), this.term(factor.whenTrue), this.term(factor.whenFalse));
      }
      const { operator, dividend, divisor } = factor;
      return make.division(operator, this.term(dividend), this.term(divisor), constantValue(divisor) === void 0);
    });
  }
};

// src/engines/drift/unrolling.ts
var NODE = "#node";
function isAt(node) {
  return compare(variable(NODE), "==", constant(BigInt(node)));
}
var Unrolling = class {
  constructor(model, product3, system, make) {
    this.product = product3;
    this.system = system;
    this.make = make;
    this.solver = new Incremental(make);
    this.domains = new Map(product3.variables.map((name) => [name, domainOf(model.sorts?.get(name))]));
    this.domains.set(NODE, { low: 0n, high: BigInt(product3.nodes.length - 1), unary: true });
    this.recurring = new Set(fairComponents(product3.edges, product3.required).flat());
    this.starved = product3.strong.map(() => make.fresh("bool"));
    this.loop = this.state(system.variables);
    const first = this.state(product3.variables);
    this.states.push(first);
    this.solver.assert(make.all([first.formula(product3.init), first.formula(isAt(0))]));
  }
  product;
  system;
  make;
  solver;
  domains;
  states = [];
  positions = [];
  loop;
  recurring;
  /** For each strongly fair mover, that it cannot move anywhere in the loop. */
  starved;
  get depth() {
    return this.positions.length;
  }
  state(names) {
    const scope = new Scope(this.make, this.domains);
    this.solver.assert(this.make.all([NODE, ...names].map((name) => scope.within(name))));
    return scope;
  }
  /** That `state` is the start of the loop's first or second round. */
  startsRound(state, round) {
    const { variables, drifting: drifting2 } = this.system;
    const value = (name) => round === 2 && drifting2.has(name) ? add(variable(name), variable(driftOf(name))) : variable(name);
    return this.make.all(
      [NODE, ...variables, ...[...drifting2].map(driftOf)].map((name) => state.assigned(name, value(name), this.loop))
    );
  }
  extend() {
    const { make, solver, product: product3, system } = this;
    const [before2, after2] = [this.states.at(-1), this.state(system.variables)];
    const [wasInLoop, inLoop] = [this.positions.at(-1)?.inLoop ?? make.false, make.fresh("bool")];
    const demand2 = (premise, parts) => solver.assert(make.implies(premise, make.all(parts)));
    demand2(wasInLoop, [inLoop]);
    demand2(make.all([inLoop, make.not(wasInLoop)]), [this.startsRound(before2, 1)]);
    const options = system.steps.flatMap(({ labels, guard, choices, values: values2, drifts }) => {
      const scope = choices.size === 0 ? before2 : new Scope(make, choices, before2);
      const edges = [...labels].map(([edge, label]) => {
        const [taken, { from, to }] = [make.fresh("bool"), product3.edges[edge]];
        const fits2 = this.recurring.has(product3.edges[edge]) ? make.true : make.not(inLoop);
        demand2(taken, [before2.formula(isAt(from)), after2.formula(isAt(to)), scope.formula(label), fits2]);
        return { edge, taken, scope };
      });
      const assigned = (terms) => [...terms].map(([name, term2]) => after2.assigned(name, term2, scope));
      const fires = make.some(edges.map(({ taken }) => taken));
      demand2(
        make.true,
        [...choices.keys()].map((name) => scope.within(name))
      );
      demand2(fires, [scope.formula(guard), ...assigned(values2)]);
      demand2(make.all([fires, inLoop]), assigned(drifts));
      return edges;
    });
    let earlier = make.false;
    for (const { taken } of options) {
      const soFar = make.fresh("bool");
      demand2(taken, [make.not(earlier), soFar]);
      demand2(earlier, [soFar]);
      earlier = soFar;
    }
    solver.assert(make.some(options.map(({ taken }) => taken)));
    for (const [i, starved2] of this.starved.entries()) {
      const blocked2 = system.blocked.map(
        (conditions, node) => make.all([before2.formula(isAt(node)), before2.formula(conditions[i])])
      );
      demand2(make.all([starved2, inLoop]), [make.some(blocked2)]);
    }
    this.states.push(after2);
    this.positions.push({ inLoop, options });
  }
  /** That the last step completes a fair loop. */
  closed() {
    const { make, positions, product: product3 } = this;
    const isTaken = (mark) => make.some(
      positions.map(
        ({ inLoop, options }) => make.all([
          inLoop,
          make.some(
            options.flatMap(({ edge, taken }) => (product3.edges[edge].marks & mark) === 0n ? [] : [taken])
          )
        ])
      )
    );
    return make.all([
      positions.at(-1).inLoop,
      this.startsRound(this.states.at(-1), 2),
      ...eachMark(product3.required).map(isTaken),
      ...product3.strong.map(({ mark }, i) => make.some([this.starved[i], isTaken(mark)]))
    ]);
  }
  /** In the solver's last model. A drift that nothing constrains reads as 0. */
  run() {
    const { solver, positions, product: product3 } = this;
    const read = (scope, name) => ({
      first: scope.value(name, solver),
      drift: scope.value(driftOf(name), solver)
    });
    const steps = positions.map(({ options }) => {
      const { edge, scope } = options.find(({ taken }) => solver.isSet(taken));
      return { edge, choices: choiceNames(product3.edges[edge]).map((name) => read(scope, name)) };
    });
    return {
      initial: new Map(product3.variables.map((name) => [name, this.states[0].value(name, solver)])),
      steps,
      start: positions.findIndex(({ inLoop }) => solver.isSet(inLoop)),
      state: new Map(this.system.variables.map((name) => [name, read(this.loop, name)]))
    };
  }
};

// src/engines/drift/engine.ts
var DEPTHS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48];
var MAX_SIZE3 = 2e5;
var EFFORTS = { first: 6e5, second: 25e5 };
var MAX_GIVE_UPS = 2;
var COST = { query: 0.5, unit: 1e-3, part: 0.03 };
var PREPAID = 300;
function* evidenceOf(context, { initial, steps, start, state }) {
  const { task, solver } = context;
  const product3 = context.product();
  const shortcuts = steps.map(({ edge }) => ({ kind: "edge", edge }));
  const calls = steps.map(({ choices }, shortcut2) => ({ shortcut: shortcut2, choices: choices.map(({ first }) => first) }));
  const run = { kind: "product-run", shortcuts, initial, stem: calls.slice(0, start) };
  const [clock] = [...state].filter(([, { drift }]) => drift !== 0n).sort(([, a], [, b]) => compareIntegers(abs(a.drift), abs(b.drift)));
  if (clock === void 0 && state.size === product3.variables.length) {
    return { ...run, end: { kind: "lasso", loop: calls.slice(start) } };
  }
  const rounds = clock ? divide("/", addConstant(variable(clock[0]), -clock[1].first), constant(clock[1].drift)) : ZERO;
  const current = ({ first, drift }) => addConstant(scale(rounds, drift), first);
  const condition2 = all([
    compare(rounds, ">=", ZERO),
    ...[...state].map(([name, value]) => compare(variable(name), "==", current(value)))
  ]);
  const parts = steps.map(({ choices }, shortcut2) => ({ shortcut: shortcut2, choices: choices.map(current) })).slice(start);
  const moves2 = [{ shortcut: shortcuts.push({ kind: "sequence", choices: 0, parts }) - 1, choices: [], to: 0 }];
  const regions = [{ node: product3.edges[steps[start].edge].from, condition: condition2, moves: moves2 }];
  const problem = unfairRuns(new Shortcuts(task.model, product3, shortcuts, solver), regions);
  const pruned = yield* prune({ problem }, solver);
  const fairness2 = { kind: "proof", steps: historyOf(pruned).map(({ step: step2 }) => step2) };
  return isComplete(pruned) ? { ...run, end: { kind: "recurrent-set", regions, fairness: fairness2 } } : void 0;
}
function* search2(context) {
  const { task, solver, spend } = context;
  const [{ model }, product3] = [task, context.product()];
  if (fairComponents(product3.edges, product3.required).length === 0) return;
  const steps = stepsOf(model, product3);
  if (steps.size > MAX_SIZE3) return;
  const unrolling2 = new Unrolling(model, product3, steps, solver.expressions());
  const most2 = product3.edges.reduce(
    (count, { marks }) => Math.max(count, eachMark(marks & product3.required).length),
    1
  );
  const shortest = eachMark(product3.required).length / most2;
  let [spent, giveUps] = [unrolling2.solver.spent(), 0];
  const ask3 = (closed, effort, paid) => {
    const [before2, answer2] = [spent, unrolling2.solver.check([closed], effort)];
    spent = unrolling2.solver.spent();
    spend(Math.max(0, COST.query + COST.unit * (spent - before2 >>> 0) - paid));
    return answer2;
  };
  for (const depth of DEPTHS.filter((each) => each >= shortest && each * steps.size <= MAX_SIZE3)) {
    while (unrolling2.depth < depth) {
      unrolling2.extend();
      spend(COST.part * steps.size);
      yield;
    }
    const closed = unrolling2.closed();
    let answer2 = ask3(closed, EFFORTS.first, 0);
    if (answer2 === "unknown") {
      spend(PREPAID);
      yield;
      answer2 = ask3(closed, EFFORTS.second, PREPAID);
    }
    const evidence = answer2 === "sat" ? yield* evidenceOf(context, unrolling2.run()) : void 0;
    yield evidence && { evidence, technique: "drifting loop" };
    if (answer2 === "unknown" && ++giveUps === MAX_GIVE_UPS) break;
    unrolling2.solver.retire(closed);
  }
  unrolling2.solver.close();
}
var drifting = { name: "drift", view: "written", refutes: true, search: search2 };

// src/engines/enumerate/drift.ts
var PATIENCE = 2;
var MAX_ATTEMPTS = 12;
function driftOf2(task, listing, start, cells) {
  const [states, steps] = [listing.states.slice(start), listing.steps.slice(start)];
  const [first, last2] = [states[0], states.at(-1)];
  let drift = /* @__PURE__ */ new Map();
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const after2 = driftAlong(task, states, steps, drift)?.at(-1);
    if (after2 === void 0) return void 0;
    const grown = task.model.variables.flatMap((name) => {
      const [old, next] = [rangeIn(name, first, drift), rangeIn(name, last2, after2)];
      if (contains(old, next)) return [];
      const limit = cells?.ranges.has(name) ? cells.cellAt(name, first.values.get(name)) : ANY;
      const far = { low: next.low < old.low ? limit.low : old.low, high: next.high > old.high ? limit.high : old.high };
      return [[name, hull(attempt < PATIENCE ? old : far, next)]];
    });
    if (grown.length === 0) return drift;
    drift = new Map([...drift, ...grown]);
  }
  return void 0;
}

// src/engines/enumerate/loop.ts
function hopsFrom(graph, from) {
  const { starts, ends, targets } = graph.space;
  const state = graph.states.get(from);
  const hops = [];
  for (const { to, marks } of graph.readingOf(from).edges) {
    for (let edge = starts.get(state); edge < ends.get(state); edge++) {
      hops.push({ from, to: graph.nodeOf(to, targets.get(edge)), edge, marks });
    }
  }
  return hops;
}
function stemTo(graph, node) {
  const stem = [];
  for (let to = node; graph.parents.get(to) >= 0; to = graph.parents.get(to)) {
    stem.push(hopsFrom(graph, graph.parents.get(to)).find((hop) => hop.to === to));
  }
  return stem.reverse();
}
var SLICE2 = 5e3;
var HOP_WORK = 150;
var LoopFinder = class {
  constructor(graph, component) {
    this.graph = graph;
    this.isMember = new Uint8Array(graph.size);
    for (const node of component) this.isMember[node] = 1;
    this.movers = fairMoversOf(graph.task.model);
  }
  graph;
  isMember;
  movers;
  moversOn(edge) {
    return this.movers[this.graph.space.transitions.get(edge)] ?? [];
  }
  enabledAt(node) {
    const { starts, ends } = this.graph.space;
    const state = this.graph.states.get(node);
    const enabled = /* @__PURE__ */ new Set();
    for (let edge = starts.get(state); edge < ends.get(state); edge++) {
      for (const mover of this.moversOn(edge)) enabled.add(mover);
    }
    return enabled;
  }
  /** A shortest path within the component whose last hop is wanted. */
  *pathTo(start, isWanted) {
    const { graph } = this;
    const reachedBy = /* @__PURE__ */ new Map([[start, void 0]]);
    let visited = 0;
    for (const node of reachedBy.keys()) {
      for (const hop of hopsFrom(graph, node)) {
        graph.work += HOP_WORK;
        if (this.isMember[hop.to] !== 1) continue;
        if (isWanted(hop)) {
          const path = [];
          for (let last2 = hop; last2 !== void 0; last2 = reachedBy.get(last2.from)) path.push(last2);
          return path.reverse();
        }
        if (!reachedBy.has(hop.to)) reachedBy.set(hop.to, hop);
      }
      if (++visited % SLICE2 === 0) yield;
    }
    throw new Error("a fair component has no fair cycle");
  }
  /** Goes to the nearest edge that settles something still owed, and home when nothing is. */
  *loopAt(home) {
    const all2 = moversOf(this.graph.task.model);
    const loop = [];
    const moved = /* @__PURE__ */ new Set();
    const owed = this.enabledAt(home);
    let marks = this.graph.monitor.allMarks;
    const excuses = (node) => {
      const weak = [...owed].filter((mover) => all2[mover].fairness === "weak");
      const enabled = weak.length > 0 ? this.enabledAt(node) : void 0;
      return weak.filter((mover) => !enabled.has(mover));
    };
    const settles = (hop) => (hop.marks & marks) !== 0n || this.moversOn(hop.edge).some((m) => owed.has(m)) || excuses(hop.to).length > 0;
    for (let at2 = home; ; at2 = loop.at(-1).to) {
      const isSettled = marks === 0n && owed.size === 0;
      if (isSettled && at2 === home && loop.length > 0) return loop;
      for (const hop of yield* this.pathTo(at2, isSettled ? ({ to }) => to === home : settles)) {
        loop.push(hop);
        marks &= ~hop.marks;
        for (const mover of this.moversOn(hop.edge)) moved.add(mover);
        for (const mover of this.enabledAt(hop.to)) if (all2[mover].fairness === "strong") owed.add(mover);
        for (const mover of [...moved, ...excuses(hop.to)]) owed.delete(mover);
      }
    }
  }
};

// src/engines/support/listing.ts
var Listing = class {
  constructor(model, initial) {
    this.model = model;
    this.initial = initial;
    this.states = [{ location: model.start, values: initial }];
  }
  model;
  initial;
  steps = [];
  states;
  /** False, and nothing changes, if the transition cannot fire. A stop is left for the kernel to judge. */
  take(step2) {
    const { location, values: values2 } = this.states.at(-1);
    const transition = this.model.transitions[step2.transition];
    const next = transition?.from === location ? fire(transition, values2, step2.choices) : void 0;
    if (next === void 0 && step2.transition !== STOP) return false;
    this.steps.push(step2);
    this.states.push({ location: transition?.to ?? null, values: next ?? values2 });
    return true;
  }
  isSameState(i, j) {
    const [a, b] = [this.states[i], this.states[j]];
    return a.location === b.location && this.model.variables.every((name) => a.values.get(name) === b.values.get(name));
  }
  isSameStep(i, j) {
    return this.steps[i].transition === this.steps[j].transition && this.isSameState(i, j);
  }
  /** The run that repeats the steps from `start` on, with the shortest period and the earliest start of its loop. */
  lasso(start) {
    const length = this.steps.length - start;
    const repeatsAfter = (period2) => length % period2 === 0 && this.steps.every((_, i) => i < start + period2 || this.isSameStep(i, i - period2));
    let [loop, period] = [start, 1];
    while (!repeatsAfter(period)) period++;
    while (loop > 0 && this.isSameStep(loop - 1, loop - 1 + period)) loop--;
    return { kind: "run", initial: this.initial, steps: this.steps.slice(0, loop + period), loop };
  }
  /** The fewest steps after which the property is lost for good, if there are any. */
  badPrefix(task) {
    const isBad = (steps) => isBadPrefix(task.property, this.states.slice(0, steps + 1));
    let [low, high] = [0, this.steps.length];
    if (restrictsRuns(task) || !isBad(high)) return void 0;
    for (let middle = high - 1; low < high; middle = low + high >> 1) {
      if (isBad(middle)) high = middle;
      else low = middle + 1;
    }
    return { kind: "run", initial: this.initial, steps: this.steps.slice(0, high) };
  }
};

// src/engines/enumerate/steps.ts
var MAX_TRACE_SIZE = 4e6;
function chosen({ compiler }, count) {
  const first = compiler.locationSlot + 1;
  return Array.from(compiler.values.subarray(first, first + count), BigInt);
}
function initialValues(machine, first) {
  const relation = initialRelation(machine.model);
  let choices;
  machine.compiler.values.fill(0);
  machine.initialStates((_, state) => {
    if (state === first) choices ??= chosen(machine, relation.choices);
  });
  return fire(relation, /* @__PURE__ */ new Map(), choices);
}
function stepsOf2(space, { state, edge }) {
  const { machine } = space;
  const transition = space.transitions.get(edge);
  const count = machine.model.transitions[transition]?.choices ?? 0;
  if (count === 0 && machine.settings.silent === void 0) return [{ transition, choices: [] }];
  let choices;
  machine.compiler.values.fill(0, machine.compiler.locationSlot + 1);
  machine.successors(state, (index2, target) => {
    if (index2 === transition && target === space.targets.get(edge)) choices ??= chosen(machine, count);
  });
  return [...machine.trail.map((index2) => ({ transition: index2, choices: [] })), { transition, choices }];
}
function fits({ variables }, steps) {
  return steps < Math.min(MAX_TRACE_LENGTH, MAX_TRACE_SIZE / (1 + variables.length));
}
function listingOf(space, first, path) {
  const { model } = space.machine;
  if (!fits(model, path.length)) return void 0;
  const listing = new Listing(model, initialValues(space.machine, first));
  const steps = path.flatMap((pass) => stepsOf2(space, pass));
  return fits(model, steps.length) && steps.every((step2) => listing.take(step2)) ? listing : void 0;
}

// src/engines/enumerate/runs.ts
var MAX_ROUNDS2 = 64;
var ROUNDS_BEFORE_DRIFT = 3;
var MAX_HOMES = 24;
var HOMES_WORK = 5e6;
function passOf({ states }, { from, edge }) {
  return { state: states.get(from), edge };
}
function listingTo(graph, node) {
  const stem = stemTo(graph, node);
  const first = graph.states.get(stem[0]?.from ?? node);
  return listingOf(
    graph.space,
    first,
    stem.map((hop) => passOf(graph, hop))
  );
}
function prefixTo(graph, node) {
  return listingTo(graph, node)?.badPrefix(graph.task);
}
function* shortLoop(graph, component) {
  const finder = new LoopFinder(graph, component);
  const until2 = graph.work + HOMES_WORK;
  let best;
  for (const home of component.subarray(0, MAX_HOMES)) {
    const stem = stemTo(graph, home).length;
    if (best !== void 0 && (stem + 1 >= best.length || graph.work > until2)) break;
    const loop = yield* finder.loopAt(home);
    if (best === void 0 || stem + loop.length < best.length) best = { loop, length: stem + loop.length };
  }
  return best.loop;
}
function* lassoInto(graph, component) {
  const { task, space } = graph;
  const hops = yield* shortLoop(graph, component);
  const listing = listingTo(graph, hops[0].from);
  if (listing === void 0) return void 0;
  const round = hops.flatMap((hop) => stepsOf2(space, passOf(graph, hop)));
  const starts = [];
  let drifting2;
  while (starts.length < (drifting2 ? ROUNDS_BEFORE_DRIFT : MAX_ROUNDS2)) {
    const loop = listing.steps.length;
    if (!fits(task.model, loop + round.length) || !round.every((step2) => listing.take(step2))) break;
    starts.push(loop);
    const start = starts.find((index2) => listing.isSameState(index2, listing.steps.length));
    if (start !== void 0) return listing.badPrefix(task) ?? listing.lasso(start);
    if ([...listing.states.at(-1).values.values()].some(isTooLarge)) break;
    const drift = drifting2 ? void 0 : driftOf2(task, listing, loop, space.machine.settings.cells);
    if (drift) drifting2 = { kind: "run", initial: listing.initial, steps: [...listing.steps], loop, drift };
    yield;
  }
  return listing.badPrefix(task) ?? drifting2;
}
function* counterexamples(search4) {
  const { graph } = search4;
  for (const sighting of search4.run()) {
    if (sighting === void 0) yield;
    else if ("component" in sighting) yield yield* lassoInto(graph, sighting.component);
    else if (!restrictsRuns(graph.task)) yield prefixTo(graph, sighting.final);
  }
}
function* metered2(graph, { spend }, items) {
  let spent = 0;
  for (const item of items) {
    spend((graph.work - spent) / 1e6);
    spent = graph.work;
    yield item;
  }
}

// src/engines/enumerate/samples.ts
var SMALL = [0, 1, -1, 2, 3];
var MAX_SAMPLES = 16;
var MAX_SAMPLE = 2 ** 32;
function samplesOf({ transitions }) {
  const samples = new Set(SMALL);
  for (const { guard } of transitions) {
    if (samples.size >= MAX_SAMPLES) break;
    for (const { term: term2 } of comparisons(guard)) {
      const root = Number(constantPart(term2)) * (term2.at(-1).coefficient > 0n ? -1 : 1);
      if (Math.abs(root) <= MAX_SAMPLE) samples.add(root).add(root + 1);
    }
  }
  return [...samples.add(5).add(10).add(-10).add(100)].slice(0, MAX_SAMPLES);
}

// src/engines/enumerate/abstract.ts
var MAX_PASSES = 300;
var MAX_SEARCHES = 8;
var [MAX_NODES_WITHOUT_HOPE, MAX_WORK_WITHOUT_HOPE] = [3e4, 15e7];
var MANY_LOCATIONS = 100;
function wideVariables(task) {
  const changing = task.model.transitions.flatMap(
    ({ update }) => [...update].flatMap(([name, term2]) => termMentions(term2, (other) => other === name) ? name : [])
  );
  const cuts = cutsOf(task);
  return [...new Set(changing)].filter((name) => cuts.has(name));
}
function closure(uses, start) {
  let range = start;
  for (let pass = 0, pending = uses; ; pass++) {
    const old = range;
    for (const use of pending) range = hull(range, imageOf(use, range));
    if (contains(old, range)) return range;
    if (pass >= MAX_PASSES) {
      range = { low: range.low < old.low ? -Infinity : old.low, high: range.high > old.high ? Infinity : old.high };
    }
    pending = pending.filter(({ cell }) => cell !== ANY && (cell.low === -Infinity || cell.high === Infinity));
  }
}
function isReal({ task, product: product3, solver }, run) {
  try {
    checkCounterexample(task, product3, run, solver);
    return true;
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
}
function* searchCells(context) {
  const { task, memory } = context;
  const technique = "enumeration of intervals";
  const initial = pinnedBy(task.model.init);
  let ranges2 = new Map(wideVariables(task).map((name) => [name, pointAt(initial.get(name) ?? 0n)]));
  if (ranges2.size === 0 && task.model.locations.length < MANY_LOCATIONS) return;
  for (let round = 0; round < MAX_SEARCHES; round++) {
    const search4 = new Exhaustion(task, { bytes: memory, samples: samplesOf(task.model), ranges: ranges2 });
    const { graph } = search4;
    for (const run of metered2(graph, context, counterexamples(search4))) {
      yield run && isReal(context, run) ? { evidence: run, technique } : void 0;
      if (graph.gap !== void 0 && (graph.expanded > MAX_NODES_WITHOUT_HOPE || graph.work > MAX_WORK_WITHOUT_HOPE))
        return;
    }
    const { uses } = graph.space.machine.settings.cells;
    const closed = (name, range) => closure(
      uses.filter((use) => use.name === name),
      range
    );
    const wider = new Map([...ranges2].map(([name, range]) => [name, closed(name, range)]));
    const evidence = search4.conclude(wider);
    if (evidence !== void 0) yield { evidence, technique };
    if (graph.expanded < graph.size || [...ranges2].every(([name, range]) => contains(range, wider.get(name)))) return;
    ranges2 = wider;
  }
}
var abstraction = { name: "abstraction", view: "written", refutes: true, search: searchCells };

// src/engines/enumerate/slopes.ts
var [NEAR, FAR] = [16, 1e5];
var MAX_SLOPES = 24;
function allSlopes(task) {
  const { variables, init, transitions } = task.model;
  const pinned = pinnedBy(init);
  const start = new Map(variables.map((name) => [name, pinned.get(name) ?? 0n]));
  const slopeOf = ({ kind, term: term2 }) => {
    if (!isLinear(term2) || termMentions(term2, (name) => !start.has(name))) return [];
    const falling = evaluateTerm(term2, start) < 0n ? negate(term2) : addConstant(term2, kind === ">=" ? 1n : 0n);
    const height = Number(evaluateTerm(falling, start));
    return height > FAR ? [] : [{ term: falling, height }];
  };
  const conditions = [...observedConditions(task), ...transitions.map(({ guard }) => guard)];
  return conditions.flatMap(comparisons).flatMap(slopeOf);
}
function hasFarThreshold(task) {
  return allSlopes(task).some(({ height }) => height >= NEAR);
}
function slopesOf(task) {
  const slopes = allSlopes(task);
  const least2 = Math.min(
    NEAR,
    slopes.reduce((most2, { height }) => Math.max(most2, height), 0)
  );
  const terms = slopes.filter(({ height }) => height >= least2).map(({ term: term2 }) => term2);
  return [...new Map(terms.map((term2) => [termKey(term2), term2])).values()].slice(0, MAX_SLOPES);
}
var Records = class {
  heights;
  /** For each state of the automaton. */
  least = /* @__PURE__ */ new Map();
  constructor(slopes, compiler) {
    this.heights = slopes.map((slope) => compiler.build(`return ${compiler.term(slope).text};`));
  }
  /** Whether the compiler's values set a record. May throw `OUT_OF_RANGE`. */
  isBroken(automatonState) {
    if (!this.least.has(automatonState))
      this.least.set(
        automatonState,
        this.heights.map(() => Infinity)
      );
    const least2 = this.least.get(automatonState);
    let isBroken = false;
    for (let i = 0; i < least2.length; i++) {
      const height = Math.max(0, this.heights[i]());
      if (height >= least2[i]) continue;
      least2[i] = height;
      isBroken = true;
    }
    return isBroken;
  }
};

// src/engines/enumerate/climb.ts
var [PATIENCE2, MAX_FUTILE] = [15e4, 6e5];
var MAX_HABITS = 3;
var [EDGE_WORK, VARIABLE_WORK, EFFORT_WORK, SLICE3] = [1e-3, 2e-5, 4e-5, 10];
function wayTo(node, ancestor) {
  const way = [];
  for (let at2 = node; at2 !== void 0 && at2 !== ancestor; at2 = at2.from?.node) way.push(at2);
  return way.reverse();
}
var Climb = class {
  constructor(context, automaton) {
    this.context = context;
    this.automaton = automaton;
    const { task } = context;
    const dead = deadVariables(task.model, observedVariables(task));
    this.space = new Space(new Machine(task.model, { dead, samples: samplesOf(task.model) }));
    this.monitor = new Monitor(automaton, this.space.machine);
    this.records = new Records(slopesOf(task), this.space.machine.compiler);
    this.sinks = sinksOf(automaton);
  }
  context;
  automaton;
  space;
  monitor;
  records;
  sinks;
  work = 0;
  futile = 0;
  get hasRoom() {
    return this.space.bytes <= this.context.memory;
  }
  successors(node) {
    const { space } = this;
    const { edges } = this.monitor.read(node.automatonState, node.state);
    if (edges.length > 0) space.expand(node.state);
    const found = [];
    for (const { to } of edges) {
      for (let edge = space.starts.get(node.state); edge < space.ends.get(node.state); edge++) {
        const state = space.targets.get(edge);
        if (state >= 0) found.push({ state, automatonState: to, depth: node.depth + 1, from: { node, edge } });
      }
    }
    const edgeWork = EDGE_WORK + VARIABLE_WORK * space.machine.compiler.locationSlot;
    this.work += edgeWork * (1 + found.length) + EFFORT_WORK * space.efforts.get(node.state);
    return found;
  }
  isViolation({ automatonState, state }) {
    return this.sinks.has(automatonState) || this.monitor.read(automatonState, state).isFinal;
  }
  isProgress(node) {
    this.space.machine.load(node.state);
    return this.records.isBroken(node.automatonState) || this.isViolation(node);
  }
  *pause() {
    this.context.spend(this.work);
    this.work = 0;
    yield;
  }
  /** Takes the transitions of an earlier way again, as a counter mostly grows by one round that repeats. */
  *repeat(start, habit) {
    const transitionOf = ({ from }) => this.space.transitions.get(from.edge);
    let node = start;
    for (const like of habit) {
      node = this.successors(node).find(
        (next) => next.automatonState === like.automatonState && transitionOf(next) === transitionOf(like)
      );
      if (node === void 0 || this.isProgress(node)) return node;
      if (this.work >= SLICE3) yield* this.pause();
    }
    return void 0;
  }
  /** Breadth first to the nearest progress. */
  *nearest(starts) {
    const keyOf2 = ({ state, automatonState }) => state * this.automaton.states + automatonState;
    const [queue, seen] = [[...starts], new Set(starts.map(keyOf2))];
    let tried = 0;
    for (let i = 0; i < queue.length && tried < PATIENCE2 && this.hasRoom; i++) {
      for (const next of this.successors(queue[i])) {
        tried++;
        if (seen.size === seen.add(keyOf2(next)).size) continue;
        if (this.isProgress(next)) return next;
        queue.push(next);
      }
      if (this.work >= SLICE3) yield* this.pause();
    }
    this.futile += tried;
    return void 0;
  }
  /** A node at which the property is lost. */
  *summit() {
    const { space, context } = this;
    const states = Array.from({ length: Math.min(space.initial.length, PATIENCE2) }, (_, i) => space.initial.get(i));
    const initial = states.filter((state) => state >= 0).map((state) => ({ state, automatonState: 0, depth: 0 }));
    const footholds = [];
    let habits = [];
    while (this.futile < MAX_FUTILE && this.hasRoom) {
      const start = footholds.at(-1);
      let next;
      for (const habit of habits) next ??= start && (yield* this.repeat(start, habit));
      if (next === void 0) {
        next = yield* this.nearest(start === void 0 ? initial : [start]);
        if (next !== void 0 && start !== void 0) habits = [wayTo(next, start), ...habits].slice(0, MAX_HABITS);
      }
      if (next === void 0 && footholds.pop() === void 0) return void 0;
      if (next !== void 0 && (this.isViolation(next) || !fits(context.task.model, next.depth))) return next;
      if (next !== void 0) footholds.push(next);
      if (this.work >= SLICE3) yield* this.pause();
    }
    return void 0;
  }
  *search() {
    const summit = yield* this.summit();
    if (summit === void 0) return;
    const [first, ...way] = wayTo(summit);
    const path = way.map(({ from }) => ({ state: from.node.state, edge: from.edge }));
    const evidence = listingOf(this.space, first.state, path)?.badPrefix(this.context.task);
    this.context.spend(this.work);
    if (evidence !== void 0) yield { evidence, technique: "hill climbing" };
  }
};
var climbing = {
  name: "climbing",
  view: "written",
  refutes: true,
  *search(context) {
    const automaton = automatonOf(context.task);
    if (restrictsRuns(context.task) || sinksOf(automaton).size === 0) return;
    try {
      yield* new Climb(context, automaton).search();
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
    }
  }
};

// src/engines/enumerate/enumerate.ts
function whyOpen(graph) {
  if (graph.expanded < graph.size) return "enumeration ran out of memory";
  return graph.gap === void 0 ? "a violation was found whose steps could not be listed" : void 0;
}
function standingOf({ task, monitor, gap, depth, distinct: distinct3 }) {
  const isTold2 = !restrictsRuns(task) && monitor.isSafety && gap === void 0 && depth > 0;
  return { states: distinct3, ...isTold2 && { depth: depth - 1 } };
}
function* searchStates(context) {
  const { task, memory, report } = context;
  const technique = "enumeration";
  const search4 = new Exhaustion(task, { bytes: memory, samples: samplesOf(task.model) });
  const { graph } = search4;
  for (const evidence2 of metered2(graph, context, counterexamples(search4))) {
    if (!search4.hasSighted) report(standingOf(graph));
    yield evidence2 && { evidence: evidence2, technique };
  }
  const evidence = search4.conclude();
  if (evidence !== void 0) yield { evidence, technique };
  else report({ note: whyOpen(graph) });
}
var enumeration = { name: "enumeration", view: "written", refutes: true, search: searchStates };

// src/engines/rank/cycle.ts
function pathTo(arcs, start, isWanted) {
  const leaving = groupBy(arcs, ({ from }) => from);
  const entries = /* @__PURE__ */ new Map([[start, void 0]]);
  for (const node of entries.keys()) {
    for (const arc of leaving.get(node) ?? []) {
      if (!entries.has(arc.to)) entries.set(arc.to, arc);
      if (!isWanted(arc)) continue;
      const path = [arc];
      for (let entry = entries.get(node); entry !== void 0; entry = entries.get(entry.from)) path.push(entry);
      return path.reverse();
    }
  }
  return [];
}
function transitionsOf(edges) {
  return [...new Set(edges.flatMap((edge) => edge.origins))].filter((index2) => index2 !== STOP);
}
function fairWalk({ required }, component, first) {
  const walk = [first];
  for (const mark of eachMark(required)) {
    if ((marksOf(walk) & mark) === 0n)
      walk.push(...pathTo(component, walk.at(-1).to, ({ marks }) => (marks & mark) !== 0n));
  }
  const end = walk.at(-1).to;
  return end === first.from ? walk : [...walk, ...pathTo(component, end, ({ to }) => to === first.from)];
}
var FEW_TRANSITIONS = 4;
var MAX_PATHS = 60;
function withWayBack(index2, open, { transitions }) {
  const step2 = transitions[index2];
  const helpers = open.filter((other) => mentions(step2.guard, (name) => transitions[other].update.has(name)));
  const paths = [{ indices: [index2], relation: step2 }];
  for (const { indices: indices2, relation } of paths) {
    const after2 = (next) => compose(relation, next);
    if (!isFalse(simplify(after2(step2).guard))) return indices2;
    for (const other of helpers.filter((each) => !indices2.includes(each))) {
      if (paths.length >= MAX_PATHS) break;
      const longer = after2(transitions[other]);
      if (!isFalse(simplify(longer.guard))) paths.push({ indices: [...indices2, other], relation: longer });
    }
  }
  return [index2];
}
function openCycle(problem, written) {
  const open = liveComponents(problem);
  const component = open.find((edges) => transitionsOf(edges).length > 0);
  if (component === void 0) {
    const before2 = reachable(problem.edges, nodesOf(open[0] ?? []), "backward");
    return transitionsOf(problem.edges.filter((edge) => before2.has(edge.to))).sort((a, b) => a - b);
  }
  if (transitionsOf(component).length <= FEW_TRANSITIONS) return transitionsOf(component).sort((a, b) => a - b);
  const steps = component.filter((edge) => transitionsOf([edge]).length > 0);
  const first = steps.find(({ update }) => update.size > 0) ?? steps[0];
  const cycle = transitionsOf(fairWalk(problem, component, first));
  const closed = written ? cycle.flatMap((index2) => withWayBack(index2, transitionsOf(component), written)) : cycle;
  return [...new Set(closed)].sort((a, b) => a - b);
}

// src/engines/induct/cube.ts
var Literals = class {
  known = /* @__PURE__ */ new Map();
  of(condition2) {
    const key = conditionKey(condition2);
    let literal6 = this.known.get(key);
    if (literal6 === void 0) {
      const id = this.known.size;
      if (condition2.kind === ">=") {
        const form = withoutConstant(condition2.term);
        literal6 = { id, condition: condition2, key: termKey(form), form, least: -constantPart(condition2.term) };
      } else literal6 = { id, condition: condition2, key, least: 0n };
      this.known.set(key, literal6);
    }
    return literal6;
  }
  /** Of several bounds on one form, it keeps the tightest. */
  cube(conditions) {
    const tightest = /* @__PURE__ */ new Map();
    for (const condition2 of conditions) {
      const literal6 = this.of(condition2);
      if ((tightest.get(literal6.key)?.least ?? literal6.least) <= literal6.least) tightest.set(literal6.key, literal6);
    }
    return [...tightest.values()];
  }
};
function contains2(outer, inner) {
  return outer.every((wide) => inner.some((narrow) => narrow.key === wide.key && narrow.least >= wide.least));
}
function conditionsOf(cube) {
  return cube.map(({ condition: condition2 }) => condition2);
}
function clauseOf(cube) {
  return some(cube.map(({ condition: condition2 }) => not(condition2)));
}
var Point = class {
  constructor(values2) {
    this.values = values2;
  }
  values;
  truths = /* @__PURE__ */ new Map();
  meets({ id, condition: condition2 }) {
    let truth = this.truths.get(id);
    if (truth === void 0) {
      truth = evaluate(condition2, this.values);
      this.truths.set(id, truth);
    }
    return truth;
  }
  isIn(cube) {
    for (const literal6 of cube) if (!this.meets(literal6)) return false;
    return true;
  }
};

// src/engines/induct/domains.ts
var MAX_UNARY_VALUES2 = 12n;
var MAX_LABEL_VALUES = 256n;
var MAX_MOVES = 3;
var least = (a, b) => a === void 0 || b === void 0 ? void 0 : a < b ? a : b;
var most = (a, b) => a === void 0 || b === void 0 ? void 0 : a > b ? a : b;
var plus = (a, b, times) => a === void 0 || b === void 0 ? void 0 : a + b * times;
function join(a, b) {
  return { low: least(a.low, b.low), high: most(a.high, b.high) };
}
function meet2(a = {}, b = {}) {
  return { low: most(a.low, b.low) ?? a.low ?? b.low, high: least(a.high, b.high) ?? a.high ?? b.high };
}
function boundsIn(guard) {
  const bounds2 = /* @__PURE__ */ new Map();
  for (const part of conjuncts(guard)) {
    if (!isComparison(part) || part.kind === "!=") continue;
    const [only, ...others] = withoutConstant(part.term);
    if (others.length > 0 || only.key !== only.factors[0]) continue;
    const value = -constantPart(part.term) * only.coefficient;
    const bound = part.kind === "==" ? { low: value, high: value } : only.coefficient > 0n ? { low: value } : { high: value };
    bounds2.set(only.key, meet2(bounds2.get(only.key), bound));
  }
  return bounds2;
}
function factorRange(factor, rangeOf2, memo) {
  if (typeof factor === "string") return rangeOf2(factor);
  if (factor.operator !== "?") {
    const modulus = factor.operator === "%" ? constantValue(factor.divisor) ?? 0n : 0n;
    if (modulus <= 0n) return {};
    return {
      low: (termRange(factor.dividend, rangeOf2, memo).low ?? -1n) >= 0n ? 0n : 1n - modulus,
      high: modulus - 1n
    };
  }
  return memoized(
    memo,
    factor.key,
    () => join(termRange(factor.whenTrue, rangeOf2, memo), termRange(factor.whenFalse, rangeOf2, memo))
  );
}
function termRange(term2, rangeOf2, memo) {
  let [low, high] = [constantPart(term2), constantPart(term2)];
  for (const { coefficient, factors } of withoutConstant(term2)) {
    const range = factors.length === 1 ? factorRange(factors[0], rangeOf2, memo) : {};
    low = plus(low, coefficient > 0n ? range.low : range.high, coefficient);
    high = plus(high, coefficient > 0n ? range.high : range.low, coefficient);
  }
  return { low, high };
}
function encoded({ low, high }, maxValues) {
  return { low, high, unary: low !== void 0 && high !== void 0 && low <= high && high - low < maxValues };
}
function variablesOf2(edges) {
  const names = /* @__PURE__ */ new Set();
  for (const { guard, update } of edges) {
    conditionVariables(guard, names);
    for (const [name, term2] of update) termVariables(term2, names.add(name));
  }
  return [...names].filter((name) => !isChoice(name));
}
function coneOf(edges, goals) {
  const exits = goals.map(({ from, guard }) => ({ from, to: from, guard, update: /* @__PURE__ */ new Map() }));
  return relevantVariables([...edges, ...exits].map((edge) => ({ ...edge, blocked: [] })));
}
function domainsOf({ edges, sorts }) {
  const guards = new Map(edges.map((edge) => [edge, boundsIn(edge.guard)]));
  const domains = /* @__PURE__ */ new Map();
  const names = variablesOf2(edges);
  const moves2 = /* @__PURE__ */ new Map();
  let changed = true;
  const include = (name, range) => {
    const old = domains.get(name);
    const joined = meet2(join(old ?? range, range), sorts?.get(name));
    if (old !== void 0 && old.low === joined.low && old.high === joined.high) return;
    domains.set(name, joined);
    changed = true;
  };
  for (const edge of edges.filter(({ from }) => from === START)) {
    const read = [...edge.update.values()].reduce(
      (found, term2) => termVariables(term2, found),
      conditionVariables(edge.guard)
    );
    for (const name of names)
      if (read.has(name) || !edge.update.has(name)) include(name, guards.get(edge).get(name) ?? {});
  }
  for (changed = true; changed; ) {
    changed = false;
    const before2 = new Map(domains);
    for (const edge of edges) {
      const [bounds2, memo] = [guards.get(edge), /* @__PURE__ */ new Map()];
      const rangeOf2 = (name) => meet2(bounds2.get(name), before2.get(name));
      if (edge.from === START || moves2.size > 0) {
        for (const [name, term2] of edge.update) include(name, termRange(term2, rangeOf2, memo));
      }
    }
    changed ||= moves2.size === 0 && domains.size > 0;
    for (const [name, { low, high }] of domains) {
      const old = before2.get(name);
      if (moves2.has(name) && old?.low === low && old?.high === high) continue;
      moves2.set(name, (moves2.get(name) ?? -1) + 1);
      if (moves2.get(name) <= MAX_MOVES) continue;
      const widened3 = { low: old?.low === low ? low : void 0, high: old?.high === high ? high : void 0 };
      domains.set(name, meet2(widened3, sorts?.get(name)));
    }
  }
  const computed = new Set(
    edges.flatMap(
      ({ update }) => [...update].flatMap(([name, term2]) => constantValue(term2) === void 0 ? name : [])
    )
  );
  const assigned = new Set(edges.flatMap(({ update }) => [...update.keys()]));
  const isLabel = (name) => sorts?.get(name)?.kind === "enum" || assigned.has(name) && !computed.has(name);
  return new Map(
    [...domains].map(([name, range]) => [name, encoded(range, isLabel(name) ? MAX_LABEL_VALUES : MAX_UNARY_VALUES2)])
  );
}
function choiceDomains({ choices, guard }) {
  const bounds2 = boundsIn(guard);
  const names = choiceNames({ choices });
  const domainOf3 = ({ low, high } = {}) => low !== void 0 && high !== void 0 && low > high ? {} : { low, high };
  return new Map(names.map((name) => [name, encoded(domainOf3(bounds2.get(name)), MAX_UNARY_VALUES2)]));
}
function pinnedValues(guard, domains) {
  const pinned = /* @__PURE__ */ new Map();
  for (const [name, bound] of boundsIn(guard)) {
    const { low, high } = meet2(bound, domains.get(name));
    if (domains.get(name)?.unary && low === high) pinned.set(name, low);
  }
  return pinned;
}
function inDomain(name, { low, high } = {}) {
  return all([
    ...low === void 0 ? [] : [compare(variable(name), ">=", constant(low))],
    ...high === void 0 ? [] : [compare(variable(name), "<=", constant(high))]
  ]);
}

// src/engines/induct/encoding.ts
var QUERY_COST = 1;
var UNIT_COST = 35e-5;
var EXPRESSION_COST = 0.03;
var EXPRESSION_BYTES = 1e3;
var SLICE4 = 20;
var BATCH = 8;
var spentByContext = /* @__PURE__ */ new WeakMap();
var Encoding = class {
  constructor(system, resources) {
    this.resources = resources;
    this.make = resources.solver.expressions();
    this.domains = domainsOf(system);
    this.built = this.make.size;
  }
  resources;
  make;
  domains;
  /** In estimated milliseconds. */
  work = 0;
  paused = 0;
  queries = 0;
  built;
  /** An estimate of what the solver holds. */
  get bytes() {
    return this.make.size * EXPRESSION_BYTES;
  }
  scope() {
    return new Scope(this.make, this.domains);
  }
  solver() {
    return new Incremental(this.make);
  }
  spend(work) {
    this.work += work;
    this.resources.spend(work);
  }
  check(solver, assumptions2, effort, isShort = false) {
    const answer2 = solver.check(assumptions2, effort);
    this.spend(QUERY_COST);
    if (++this.queries % BATCH === 0 || !isShort || answer2 === "unknown") {
      const spent = solver.spent();
      this.spend(UNIT_COST * (spent - (spentByContext.get(this.make) ?? 0) >>> 0));
      spentByContext.set(this.make, spent);
    }
    return answer2;
  }
  /** True once for each slice of work. */
  shouldPause() {
    this.spend(EXPRESSION_COST * (this.make.size - this.built));
    this.built = this.make.size;
    if (this.work < this.paused + SLICE4) return false;
    this.paused = this.work;
    return true;
  }
};
var EDGE = "edge";
var Transfer = class {
  /** Only the variables `names` get values in `after`. */
  constructor(make, edges, before2, after2, names) {
    this.make = make;
    this.edges = [...groupBy(edges, (edge) => edge.from).values()].flat();
    const high = BigInt(Math.max(0, edges.length - 1));
    this.selector = new Scope(make, /* @__PURE__ */ new Map([[EDGE, { low: 0n, high, unary: true }]]));
    const parts = [edges.length === 0 ? make.false : this.selector.within(EDGE)];
    this.scopes = this.edges.map((edge, i) => {
      const scope = edge.choices === 0 ? before2 : new Scope(make, choiceDomains(edge), before2);
      parts.push(...choiceNames(edge).map((name) => scope.within(name)));
      parts.push(make.implies(this.between(i, i), scope.formula(edge.guard)));
      return scope;
    });
    for (const name of names) {
      const writers = [];
      for (const [i, { update }] of this.edges.entries()) {
        if (!update.has(name)) continue;
        writers.push(this.between(i, i));
        parts.push(make.implies(writers.at(-1), after2.assigned(name, update.get(name), this.scopes[i])));
      }
      if (writers.length < edges.length)
        parts.push(make.some([...writers, after2.assigned(name, variable(name), before2)]));
      parts.push(after2.within(name));
    }
    this.formula = make.all(parts);
  }
  make;
  edges;
  /** It holds that the variables `after` are in their domains, and takes that for granted of those before. */
  formula;
  selector;
  scopes;
  between(first, last2) {
    const from = (index2) => this.selector.atLeast(variable(EDGE), BigInt(index2));
    return this.make.all([from(first), this.make.not(from(last2 + 1))]);
  }
  /** That the edge taken passes the test. */
  takes(test) {
    const runs = [];
    for (let i = 0; i < this.edges.length; i++) {
      const first = i;
      while (i < this.edges.length && test(this.edges[i])) i++;
      if (i > first) runs.push(this.between(first, i - 1));
    }
    return this.make.some(runs);
  }
  /** The step in the solver's last model. */
  taken(solver) {
    const index2 = Number(this.selector.value(EDGE, solver));
    const edge = this.edges[index2];
    return { edge, choices: choiceNames(edge).map((name) => this.scopes[index2].value(name, solver)) };
  }
};

// src/engines/induct/lemmas.ts
var Lemmas = class {
  lemmas = /* @__PURE__ */ new Map();
  /** For each node, a lemma each time that it is added or raised. */
  logs = /* @__PURE__ */ new Map();
  /** The empty cube at level 0 says that a path needs an edge to get there. */
  at(node) {
    if (!this.lemmas.has(node)) {
      this.lemmas.set(node, []);
      this.logs.set(node, []);
      if (node !== START) this.add(node, [], 0);
    }
    return this.lemmas.get(node);
  }
  all() {
    return [...this.lemmas.values()].flat();
  }
  invariants() {
    return this.all().filter(({ level }) => level === Infinity);
  }
  logOf(node) {
    this.at(node);
    return this.logs.get(node);
  }
  add(node, cube, level) {
    const lemma = { node, cube, level };
    this.lemmas.set(node, [...this.at(node), lemma]);
    this.raise(lemma, level);
    return lemma;
  }
  raise(lemma, level) {
    const { node, cube } = lemma;
    lemma.level = level;
    for (const other of this.at(node)) {
      if (other !== lemma && other.level <= level && contains2(cube, other.cube)) other.level = -1;
    }
    this.lemmas.set(
      node,
      this.at(node).filter((other) => other.level >= 0)
    );
    this.logs.get(node).push({ lemma, level });
  }
  /** The highest level at which one lemma plainly excludes the cube, or -1. */
  excludedUpTo(node, cube) {
    return this.at(node).reduce(
      (top, lemma) => lemma.level > top && contains2(lemma.cube, cube) ? lemma.level : top,
      -1
    );
  }
  /** Whether frame `level` allows the source of the step. */
  allows(witness, level) {
    const log = this.logs.get(witness.edge.from);
    for (; witness.level <= level && witness.seen < log.length; witness.seen++) {
      const entry = log[witness.seen];
      if (entry.level >= witness.level && witness.before.isIn(entry.lemma.cube)) witness.level = entry.level + 1;
    }
    return witness.level <= level && witness.level !== Infinity;
  }
};

// src/engines/induct/frames.ts
var EFFORT2 = 3e5;
var MAX_WITNESSES = 400;
var MAX_WASTE = 400;
var Frames = class _Frames extends Lemmas {
  constructor(encoding, entering, variablesAt) {
    super();
    this.encoding = encoding;
    this.entering = entering;
    this.variablesAt = variablesAt;
    [this.before, this.after] = [encoding.scope(), encoding.scope()];
  }
  encoding;
  entering;
  variablesAt;
  entrances = /* @__PURE__ */ new Map();
  switches = [];
  before;
  after;
  /** Frames for the same system, without a lemma. */
  blank() {
    return new _Frames(this.encoding, this.entering, this.variablesAt);
  }
  reset(node) {
    this.entrances.get(node)?.solver?.close();
    this.entrances.delete(node);
    for (const lemma of this.lemmas.get(node) ?? []) lemma.obstacle = void 0;
  }
  close() {
    for (const node of [...this.entrances.keys()]) this.reset(node);
  }
  entrance(node) {
    let entrance = this.entrances.get(node);
    if (entrance === void 0) {
      const edges = this.entering(node);
      const transfer = new Transfer(this.encoding.make, edges, this.before, this.after, this.variablesAt(node));
      const nodes = [...new Set(edges.map(({ from }) => from))];
      const sources = new Map(
        nodes.map((from) => [from, { taken: transfer.takes((edge) => edge.from === from), told: 0 }])
      );
      entrance = { transfer, sources, witnesses: [], waste: 0 };
      this.entrances.set(node, entrance);
    }
    return entrance;
  }
  switchOf(level) {
    while (this.switches.length <= level) this.switches.push(this.encoding.make.fresh("bool"));
    return this.switches[level];
  }
  outside(cube, scope) {
    const { make } = this.encoding;
    return make.some(cube.map(({ condition: condition2 }) => make.not(scope.formula(condition2))));
  }
  /** The solver for a node, told of every lemma. */
  solverOf(entrance) {
    const { make } = this.encoding;
    if (entrance.solver === void 0 || entrance.waste > MAX_WASTE) {
      entrance.solver?.close();
      entrance.solver = this.encoding.solver();
      entrance.waste = 0;
      entrance.solver.assert(entrance.transfer.formula);
      const read = new Set([...entrance.sources.keys()].flatMap((from) => [...this.variablesAt(from)]));
      for (const name of read) entrance.solver.assert(this.before.within(name));
      for (const source of entrance.sources.values()) source.told = 0;
    }
    for (const [from, source] of entrance.sources) {
      const log = this.logOf(from);
      for (; source.told < log.length; source.told++) {
        const { lemma, level } = log[source.told];
        if (lemma.level !== level) continue;
        const off = level === Infinity ? make.false : make.not(this.switchOf(level));
        entrance.solver.assert(make.some([off, make.not(source.taken), this.outside(lemma.cube, this.before)]));
      }
    }
    return entrance.solver;
  }
  /** A known step from frame `level - 1`, and from outside the cube, into it. */
  recall(node, cube, level) {
    return this.entrance(node).witnesses.findLast(
      (witness) => witness.level < level && witness.after.isIn(cube) && !(witness.edge.from === node && witness.before.isIn(cube)) && this.allows(witness, level - 1)
    );
  }
  /** Looks for a step from frame `level - 1`, and from outside the cube, into it. `undefined` if the solver fails. */
  enter(node, cube, level, effort = EFFORT2) {
    const known = this.recall(node, cube, level);
    if (known !== void 0) return known;
    const entrance = this.entrance(node);
    const solver = this.solverOf(entrance);
    const inside = cube.map(({ condition: condition2 }) => this.after.formula(condition2));
    const switches = this.switches.slice(level - 1);
    const read = [...cube.reduce((names, { condition: condition2 }) => conditionVariables(condition2, names), /* @__PURE__ */ new Set())];
    const changes = entrance.transfer.takes(
      ({ from, update }) => from !== node || read.some((name) => update.has(name))
    );
    const premise = this.encoding.make.all([changes, this.leaving(node, node, this.outside(cube, this.before))]);
    const answer2 = this.encoding.check(solver, [...switches.toReversed(), premise, ...inside], effort, true);
    let result;
    if (answer2 === "sat") result = this.witness(node, solver);
    else if (answer2 === "unsat") {
      const isUsed = solver.core();
      const lowest = switches.findIndex(isUsed);
      result = {
        kind: "blocked",
        cube: cube.filter((_, i) => isUsed(inside[i])),
        level: lowest < 0 ? Infinity : level + lowest
      };
    }
    if (premise !== this.encoding.make.true) solver.retire(premise);
    entrance.waste++;
    return result;
  }
  /**
   * Looks for a step into one of the cubes, from a state that the invariants allow and that is outside the cubes
   * `assumed` at its node. Without one, it gives a test for the assumed cubes that were needed.
   */
  enterAny(node, cubes, assumed) {
    const { make } = this.encoding;
    const entrance = this.entrance(node);
    const solver = this.solverOf(entrance);
    const premise = (from, cube) => this.leaving(node, from, this.outside(cube, this.before));
    const premises = [...entrance.sources.keys()].flatMap((from) => assumed(from).map((cube) => premise(from, cube)));
    const target = make.some(cubes.map((cube) => solver.literal(make.not(this.outside(cube, this.after)))));
    const answer2 = this.encoding.check(solver, [...premises, target], 2 * EFFORT2);
    const result = answer2 === "sat" ? this.witness(node, solver) : answer2 === "unsat" ? solver.core() : void 0;
    solver.retire(target);
    entrance.waste++;
    if (typeof result !== "function") return result;
    return { kind: "none", needs: (from, cube) => entrance.sources.has(from) && result(premise(from, cube)) };
  }
  /** That a step into `node` that comes from `from` meets the formula. */
  leaving(node, from, formula) {
    const { make } = this.encoding;
    return make.implies(this.entrance(node).sources.get(from)?.taken ?? make.false, formula);
  }
  witness(node, solver) {
    const { transfer, witnesses } = this.entrance(node);
    const { edge, choices } = transfer.taken(solver);
    const read = (scope, at2) => {
      const values2 = /* @__PURE__ */ new Map();
      for (const name of this.variablesAt(at2)) values2.set(name, scope.value(name, solver));
      return values2;
    };
    const before2 = read(this.before, edge.from);
    for (const [i, value] of choices.entries()) before2.set(choice(i), value);
    const witness = {
      kind: "witness",
      edge,
      before: new Point(before2),
      after: new Point(read(this.after, node)),
      level: 0,
      seen: 0
    };
    if (witnesses.push(witness) > MAX_WITNESSES) witnesses.splice(0, MAX_WITNESSES / 4);
    return witness;
  }
};

// src/engines/induct/generalise.ts
var MAX_BISECTIONS = 6;
var MAX_SUMMED = 6;
function slack({ form, least: least2 }) {
  return addConstant(form, -least2);
}
function patternOf(node, cube) {
  return `${node} ${cube.map(({ key }) => key).sort().join("\n")}`;
}
var Generaliser = class {
  constructor(frames, literals) {
    this.frames = frames;
    this.literals = literals;
  }
  frames;
  literals;
  /** How many lemmas have needed a bound on each form. */
  uses = /* @__PURE__ */ new Map();
  /** The latest cube with bounds on just these forms. */
  latest = /* @__PURE__ */ new Map();
  isArithmetic({ form }) {
    return form !== void 0 && (form.length > 1 || !this.frames.encoding.domains.get(form[0].key)?.unary);
  }
  /** `series` covers a series of lemmas that this one continues. It is not blocked yet, but worth blocking. */
  *generalise(node, blocked2, level) {
    let best = blocked2;
    const usesOf2 = ({ key }) => this.uses.get(key) ?? 0;
    for (const literal6 of best.cube.toSorted((a, b) => usesOf2(a) - usesOf2(b))) {
      if (!best.cube.includes(literal6)) continue;
      best = (yield* this.firstBlocked(node, [best.cube.filter((other) => other !== literal6)], level)) ?? best;
    }
    const earlier = this.latest.get(patternOf(node, best.cube));
    this.latest.set(patternOf(node, best.cube), best.cube);
    const drift = ({ key, least: least2 }) => least2 - (earlier?.find((other) => other.key === key)?.least ?? least2);
    for (let wider = best; wider !== void 0; ) {
      best = wider;
      wider = yield* this.firstBlocked(node, [...this.steadySums(best.cube, drift), ...this.sums(best.cube)], level);
    }
    const [series] = this.steadySums(best.cube, drift);
    for (const literal6 of best.cube.filter((each) => drift(each) < 0n)) {
      if (best.cube.includes(literal6)) best = this.lowered(node, best, literal6, level);
    }
    for (const literal6 of best.cube) this.uses.set(literal6.key, usesOf2(literal6) + 1);
    return { ...best, series };
  }
  *firstBlocked(node, cubes, level) {
    for (const cube of cubes) {
      const answer2 = this.frames.enter(node, cube, level);
      if (this.frames.encoding.shouldPause()) yield;
      if (answer2?.kind === "blocked") return answer2;
    }
    return void 0;
  }
  summed(cube, first, second, a, b) {
    const sum3 = comparison(">=", add(scale(slack(first), a), scale(slack(second), b)));
    const rest = cube.filter((other) => other !== first && other !== second).map(({ condition: condition2 }) => condition2);
    return isComparison(sum3) ? [this.literals.cube([...rest, sum3])] : [];
  }
  /** The cubes with two bounds replaced by their sum, which is how a Farkas interpolant relates variables. */
  sums(cube) {
    const bounds2 = cube.filter((literal6) => this.isArithmetic(literal6)).slice(0, MAX_SUMMED);
    return bounds2.flatMap(
      (first, i) => bounds2.slice(i + 1).flatMap((second) => this.summed(cube, first, second, 1n, 1n))
    );
  }
  /**
   * Where two bounds drift apart from one lemma to the next, their sum with the weights that cancel the drift covers
   * the whole series (Vediramana Krishnan, Chen, Shoham and Gurfinkel, CAV 2020).
   */
  steadySums(cube, drift) {
    const bounds2 = cube.filter((literal6) => this.isArithmetic(literal6));
    const [rising, falling] = [bounds2.filter((each) => drift(each) > 0n), bounds2.filter((each) => drift(each) < 0n)];
    return rising.flatMap((up) => falling.flatMap((down) => this.summed(cube, up, down, -drift(down), drift(up))));
  }
  /** Lowers a bound by bisection, where it would otherwise sink by one step for each lemma. */
  lowered(node, blocked2, literal6, level) {
    const rest = blocked2.cube.filter((other) => other !== literal6);
    const form = literal6.form;
    let [best, high, answer2] = [blocked2, literal6.least, this.frames.enter(node, rest, level)];
    let low;
    for (let i = 0; i < MAX_BISECTIONS && answer2 !== void 0; i++) {
      if (answer2.kind === "witness") low = evaluateTerm(form, answer2.after.values) + 1n;
      if (low === void 0 || low >= high) break;
      const least2 = i === 0 ? low : low + (high - low) / 2n;
      answer2 = this.frames.enter(node, [...rest, this.literals.of(compare(form, ">=", constant(least2)))], level);
      if (answer2?.kind === "blocked") [best, high] = [answer2, least2];
    }
    return best;
  }
};

// src/engines/induct/projection.ts
var Implicant = class {
  constructor(values2) {
    this.values = values2;
  }
  values;
  atoms = [];
  seen = /* @__PURE__ */ new Set();
  truths = /* @__PURE__ */ new Map();
  terms = /* @__PURE__ */ new Map();
  holds(condition2) {
    return evaluate(condition2, this.values, this.truths);
  }
  require(condition2) {
    if (this.seen.has(condition2)) return;
    this.seen.add(condition2);
    if (isComparison(condition2)) this.compare(condition2.kind, this.resolve(condition2.term));
    else if (condition2.kind === "and") for (const part of condition2.parts) this.require(part);
    else this.require(condition2.parts.find((part) => this.holds(part)));
  }
  compare(kind, term2) {
    const side = () => addConstant(evaluateTerm(term2, this.values) > 0n ? term2 : negate(term2), -1n);
    const atom = kind === "!=" ? comparison(">=", side()) : comparison(kind, term2);
    if (isComparison(atom)) this.atoms.push(atom);
  }
  /** The branches that the values take. */
  resolve(term2) {
    return isLinear(term2) ? term2 : mapFactors(term2, (factor) => this.resolveFactor(factor));
  }
  resolveFactor(factor) {
    if (typeof factor === "string") return variable(factor);
    return memoized(this.terms, factor.key, () => {
      if (factor.operator !== "?")
        return divide(factor.operator, this.resolve(factor.dividend), this.resolve(factor.divisor));
      const holds = this.holds(factor.condition);
      this.require(holds ? factor.condition : not(factor.condition));
      return this.resolve(holds ? factor.whenTrue : factor.whenFalse);
    });
  }
};
function witnessFor(name, atoms, values2) {
  const own = constant(values2.get(name));
  const parts = atoms.map(({ kind, term: term2 }) => ({ kind, linear: isolate(term2, name) }));
  const solution = ({ coefficient, rest }) => scale(rest, -coefficient);
  const equation = parts.find(({ kind, linear }) => kind === "==" && abs(linear?.coefficient ?? 0n) === 1n);
  if (equation !== void 0) return solution(equation.linear);
  if (parts.some(({ kind, linear }) => kind === "==" || linear === void 0)) return own;
  const sides = [1n, -1n].map(
    (sign) => parts.map(({ linear }) => linear).filter(({ coefficient }) => coefficient * sign > 0n)
  );
  if (sides.some((side2) => side2.length === 0)) return void 0;
  const [side] = sides.filter((bounds2) => bounds2.every(({ coefficient }) => abs(coefficient) === 1n)).sort((a, b) => a.length - b.length);
  if (side === void 0) return own;
  return solution(side.reduce((a, b) => evaluateTerm(b.rest, values2) < evaluateTerm(a.rest, values2) ? b : a));
}
function preimage(relation, target, values2) {
  const implicant2 = new Implicant(values2);
  for (const condition2 of target) requireAfter(implicant2, condition2, relation.update);
  implicant2.require(relation.guard);
  let { atoms } = implicant2;
  for (const name of choiceNames(relation)) {
    const involved = new Set(atoms.filter(({ term: term2 }) => termMentions(term2, (other) => other === name)));
    if (involved.size === 0) continue;
    const witness = witnessFor(name, [...involved], values2);
    atoms = atoms.filter((atom) => !involved.has(atom));
    if (witness === void 0) continue;
    const substitution = /* @__PURE__ */ new Map([[name, witness]]);
    atoms.push(
      ...[...involved].map(({ kind, term: term2 }) => comparison(kind, substituteTerm(term2, substitution))).filter(isComparison)
    );
  }
  return atoms.flatMap(
    (atom) => atom.kind === ">=" ? atom : [comparison(">=", atom.term), comparison(">=", negate(atom.term))]
  );
}
function requireAfter(implicant2, condition2, update) {
  if (isComparison(condition2))
    implicant2.compare(condition2.kind, implicant2.resolve(substituteTerm(condition2.term, update)));
  else implicant2.require(substitute(condition2, update));
}

// src/engines/induct/ic3.ts
var GOAL = -2;
var MAX_RETRIES = 60;
var LAST_EFFORT = 3e6;
var GUESS_FUEL = 8;
var MAX_REPEATS = 3;
var FIRST_CREDIT = 40;
var COPY_REWARD = 6;
var Ic3 = class {
  constructor(frames, literals, miner, symmetry) {
    this.frames = frames;
    this.literals = literals;
    this.miner = miner;
    this.symmetry = symmetry;
    this.generaliser = new Generaliser(frames, literals);
  }
  frames;
  literals;
  miner;
  symmetry;
  generaliser;
  guesses = /* @__PURE__ */ new Map();
  credit = FIRST_CREDIT;
  breach;
  /** Excludes the goals from frame `top - 1`, or gives the first step of a path to one. */
  *block(top) {
    const { frames } = this;
    let queue = [{ node: GOAL, cube: [], level: top }];
    for (let retries = 0; ; ) {
      if (frames.encoding.shouldPause()) yield;
      yield* this.miner.advance();
      const obligation = queue.reduce((first, other) => other.level <= first.level ? other : first);
      const { node, cube, level, guess } = obligation;
      let excluded = node === GOAL ? -1 : frames.excludedUpTo(node, cube);
      if (excluded < level) {
        const answer2 = frames.enter(node, cube, level) ?? frames.enter(node, cube, level, LAST_EFFORT);
        if (answer2?.kind !== "blocked") {
          const isInitial = answer2?.edge.from === START;
          if (guess !== void 0 && (answer2 === void 0 || isInitial || guess.fuel-- === 0)) {
            queue = queue.filter((other) => other.guess !== guess);
          } else if (answer2 === void 0) return "unknown";
          else if (isInitial) return { witness: answer2, into: obligation };
          else queue.push(this.predecessor(obligation, answer2));
          continue;
        }
        if (node === GOAL) return answer2.level === Infinity ? "unreachable" : "blocked";
        const { series, ...lemma } = yield* this.generaliser.generalise(node, answer2, level);
        excluded = this.learn(node, lemma, top - 1);
        this.copy(node, lemma.cube, excluded);
        if (series !== void 0 && guess === void 0) queue.push(...this.guessAt(obligation, series));
      }
      obligation.level = excluded + 1;
      if (obligation.level >= top || guess !== void 0 || ++retries > MAX_RETRIES)
        queue.splice(queue.indexOf(obligation), 1);
    }
  }
  predecessor(into, witness) {
    const { edge, before: before2 } = witness;
    if (into.next?.into.node === GOAL) this.breach = { witness, exit: into.next.edge };
    const cube = this.literals.cube(preimage(edge, conditionsOf(into.cube), before2.values));
    return { node: edge.from, cube, next: { edge, into }, guess: into.guess, level: into.level - 1 };
  }
  /** Adds the lemma at the highest level, up to `top`, at which it holds, and returns that. */
  learn(node, blocked2, top) {
    let lemma = blocked2;
    while (lemma.level < top) {
      const higher = this.frames.enter(node, lemma.cube, lemma.level + 1);
      if (higher?.kind !== "blocked") break;
      lemma = higher;
    }
    this.frames.add(node, lemma.cube, lemma.level);
    return lemma.level;
  }
  /** Tries a lemma on the other copies of its processes, for as long as that often works. */
  copy(node, cube, level) {
    const { frames } = this;
    if (this.credit <= 0) return;
    const known = new Set(frames.variablesAt(node));
    for (const image of this.symmetry.images(cube)) {
      const isForeign = image.some(({ condition: condition2 }) => mentions(condition2, (name) => !known.has(name)));
      if (isForeign || frames.excludedUpTo(node, image) >= level) continue;
      const answer2 = frames.enter(node, image, level);
      if (answer2?.kind === "blocked") frames.add(node, answer2.cube, answer2.level);
      this.credit += answer2?.kind === "blocked" ? COPY_REWARD : -1;
    }
  }
  /** A single lemma of a series can do without signs and flags that the whole series needs, so they are put back. */
  guessAt({ node, cube, level }, series) {
    const key = `${node} ${series.map(({ id }) => id).sort()}`;
    const repeats = this.guesses.get(key) ?? 0;
    this.guesses.set(key, repeats + 1);
    if (repeats >= MAX_REPEATS) return [];
    const signs = cube.filter(({ form, least: least2 }) => form?.length === 1 && abs(least2) <= 1n);
    return [
      { node, cube: this.literals.cube(conditionsOf([...series, ...signs])), guess: { fuel: GUESS_FUEL }, level }
    ];
  }
  /** Raises the lemmas that the step preserves. Once a level has none left, those above it are invariants. */
  *propagate(top) {
    const { frames } = this;
    for (let level = 0; level <= top; level++) {
      for (const lemma of frames.all().filter((each) => each.level === level)) {
        if (lemma.level !== level || lemma.obstacle !== void 0 && frames.allows(lemma.obstacle, level)) continue;
        const answer2 = frames.enter(lemma.node, lemma.cube, level + 1);
        if (answer2?.kind !== "blocked") lemma.obstacle = answer2;
        else if (answer2.cube.length < lemma.cube.length) frames.add(lemma.node, answer2.cube, answer2.level);
        else frames.raise(lemma, answer2.level);
        if (frames.encoding.shouldPause()) yield;
      }
      if (frames.all().some((lemma) => lemma.level === level)) continue;
      for (const lemma of frames.all())
        if (lemma.level > level && lemma.level < Infinity) frames.raise(lemma, Infinity);
      return;
    }
  }
};

// src/engines/induct/minimise.ts
var BATCH2 = 4;
function* neededLemmas(frames, goal) {
  const invariants2 = frames.invariants();
  const bare = frames.blank();
  const open = new Set(invariants2);
  const assumed = (node) => [...open].flatMap((lemma) => lemma.node === node ? [lemma.cube] : []);
  const pending = [{ node: goal, cube: [] }];
  while (pending.length > 0 && open.size > 0) {
    const { node } = pending[0];
    let count = 1;
    while (count < BATCH2 && pending[count]?.node === node) count++;
    const cubes = pending.splice(0, count).map(({ cube }) => cube);
    const alone = bare.enterAny(node, cubes, () => []);
    const answer2 = alone?.kind === "none" ? void 0 : bare.enterAny(node, cubes, assumed);
    for (const lemma of alone?.kind === "none" ? [] : open) {
      if (answer2?.kind === "none" && !answer2.needs(lemma.node, lemma.cube)) continue;
      open.delete(lemma);
      pending.push(lemma);
      bare.add(lemma.node, lemma.cube, Infinity);
    }
    if (frames.encoding.shouldPause()) yield;
  }
  bare.close();
  return invariants2.filter((lemma) => !open.has(lemma));
}

// src/engines/induct/conjecture.ts
var MAX_COEFFICIENT = 64n;
var Hull = class {
  constructor(templates, values2, forms) {
    this.templates = templates;
    this.lows = forms.map((value, i) => this.threshold(i, value));
    this.equations = templates.numbers.map((name) => addConstant(variable(name), -values2.get(name)));
  }
  templates;
  lows;
  equations;
  threshold(index2, value) {
    return this.templates.bounds[index2].thresholds.findLast((threshold) => threshold <= value);
  }
  admit(values2, forms) {
    let changed = false;
    for (const [i, low] of this.lows.entries()) {
      if (low === void 0 || forms[i] >= low) continue;
      this.lows[i] = this.threshold(i, forms[i]);
      changed = true;
    }
    const rows = this.equations.map((term2) => ({ term: term2, error: evaluateTerm(term2, values2) }));
    const [pivot] = rows.filter(({ error }) => error !== 0n).sort((a, b) => compareIntegers(abs(a.error), abs(b.error)) || a.term.length - b.term.length);
    if (pivot === void 0) return changed;
    this.equations = rows.filter((row) => row !== pivot).map(({ term: term2, error }) => {
      const combined = error === 0n ? term2 : subtract(scale(term2, pivot.error), scale(pivot.term, error));
      return divideExactly(combined, content(combined));
    });
    return true;
  }
};
var Conjecture = class {
  constructor(literals, templates, offered) {
    this.literals = literals;
    this.templates = templates;
    this.offered = offered;
    this.cases = [[], ...templates.cases];
  }
  literals;
  templates;
  offered;
  cases;
  /** For each case that has a state. */
  hulls = [];
  lists = [];
  /** Returns whether that took anything back. */
  admit(point) {
    const { length } = this.offered;
    this.offered = this.offered.filter((cube) => !point.isIn(cube));
    let changed = this.offered.length < length;
    const forms = this.templates.bounds.map(({ form }) => evaluateTerm(form, point.values));
    for (const [i, cube] of this.cases.entries()) {
      if (!point.isIn(cube) || this.hulls[i]?.admit(point.values, forms) === false) continue;
      this.hulls[i] ??= new Hull(this.templates, point.values, forms);
      if (i === 0) this.lists.length = 0;
      this.lists[i] = void 0;
      changed = true;
    }
    return changed;
  }
  /** The cubes that are guessed to be empty. */
  cubes() {
    if (this.hulls[0] === void 0) return [[]];
    const guessed = this.cases.flatMap((_, i) => {
      this.lists[i] ??= this.cubesOf(i);
      return this.lists[i];
    });
    return [...this.offered, ...guessed];
  }
  cubesOf(index2) {
    const [own, hull2, general] = [this.cases[index2], this.hulls[index2], index2 === 0 ? void 0 : this.hulls[0]];
    if (hull2 === void 0) return [own];
    const facts = [];
    for (const [i, low] of hull2.lows.entries()) {
      const { form } = this.templates.bounds[i];
      const isOwn = own.some(({ key }) => key === termKey(form));
      if (low !== void 0 && low !== general?.lows[i] && !isOwn) facts.push(compare(form, ">=", constant(low)));
    }
    const known = new Set(general?.equations.flatMap((term2) => [termKey(term2), termKey(negate(term2))]));
    for (const term2 of hull2.equations.length === general?.equations.length ? [] : hull2.equations) {
      const isModest2 = term2.every(({ key, coefficient }) => key === "" || abs(coefficient) <= MAX_COEFFICIENT);
      if (isModest2 && !known.has(termKey(term2))) facts.push(comparison(">=", term2), comparison(">=", negate(term2)));
    }
    return facts.filter(isComparison).map((fact) => [...own, this.literals.of(not(fact))]);
  }
};

// src/engines/invariants/houdini.ts
var PATIENCE3 = 24;
var MAX_STEPS2 = 400;
var RETURN_ODDS = 8;
function* follow(simulator, guesses3, breach) {
  const { random, blank } = simulator;
  const fertile = [{ node: breach.node, values: new Map([...blank, ...breach.values]) }];
  guesses3.admit(fertile[0]);
  let places = simulator.placesAfter(fertile[0]);
  for (let [step2, idle] = [0, 0]; step2 < MAX_STEPS2 && idle < PATIENCE3; step2++, idle++) {
    const { done, value } = places.next();
    if (!done && guesses3.admit(value)) {
      fertile.push(value);
      idle = 0;
    }
    if (done || random.oneIn(RETURN_ODDS)) places = simulator.placesAfter(random.pick(fertile));
    if (guesses3.shouldPause()) yield;
  }
  return new Set(fertile.map(({ node }) => node));
}
function* houdini(simulator, guesses3, nodes) {
  const [wanted, pending] = [new Set(nodes), new Set(nodes)];
  for (const node of pending) {
    for (let breach = yield* guesses3.breach(node); breach !== "none"; breach = yield* guesses3.breach(node)) {
      if (breach === void 0) return false;
      for (const weakened of breach === "weakened" ? [node] : yield* follow(simulator, guesses3, breach))
        for (const { to } of simulator.leaving(weakened)) if (wanted.has(to)) pending.add(to);
    }
    pending.delete(node);
  }
  return true;
}

// src/engines/induct/prove-conjectures.ts
var STEP_COST = 0.01;
var GUESS_COST = 4e-3;
function slicedEdges(frames, nodes) {
  return nodes.flatMap((node) => {
    const relevant = new Set(frames.variablesAt(node));
    return frames.entering(node).map((edge) => ({ ...edge, update: new Map([...edge.update].filter(([name]) => relevant.has(name))) }));
  });
}
function* proveConjectures(frames, conjectures, budget2) {
  const { encoding } = frames;
  const own = frames.blank();
  const keyOf2 = (node, cube) => `${node} ${cube.map(({ id }) => id)}`;
  const known = /* @__PURE__ */ new Set();
  for (const { node, cube } of frames.invariants()) {
    own.add(node, cube, Infinity);
    known.add(keyOf2(node, cube));
  }
  const cubesAt = (node) => conjectures.get(node)?.cubes().filter((cube) => !known.has(keyOf2(node, cube))) ?? [];
  const limit = encoding.work + budget2;
  const guesses3 = {
    *breach(node) {
      if (encoding.shouldPause()) yield;
      const cubes = cubesAt(node);
      if (cubes.length === 0) return "none";
      encoding.spend(GUESS_COST * cubes.length);
      const answer2 = own.enterAny(node, cubes, cubesAt);
      if (answer2 === void 0 || encoding.work > limit) return void 0;
      return answer2.kind === "none" ? "none" : { node, values: answer2.after.values };
    },
    admit({ node, values: values2 }) {
      encoding.spend(STEP_COST * values2.size);
      return conjectures.get(node).admit(new Point(values2));
    },
    shouldPause: () => encoding.shouldPause()
  };
  const nodes = [...conjectures.keys()];
  try {
    if (!(yield* houdini(new Simulator(slicedEdges(frames, nodes)), guesses3, nodes))) return;
  } finally {
    own.close();
  }
  for (const node of nodes) {
    for (const cube of cubesAt(node)) if (frames.excludedUpTo(node, cube) < Infinity) frames.add(node, cube, Infinity);
  }
}

// src/engines/induct/templates.ts
var MAX_PAIRED_NUMBERS = 10;
var MAX_NUMBERS = 40;
var MAX_GUESSES = 12e3;
var MAX_SPLITS = 24;
var MAX_THRESHOLDS = 12;
function comparedTerms(edges) {
  const [found, seen] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Set()];
  const visitTerm = (term2) => {
    for (const factor of conditionalsOf(term2)) {
      if (seen.has(factor.key)) continue;
      seen.add(factor.key);
      visit(factor.condition);
      visitTerm(factor.whenTrue);
      visitTerm(factor.whenFalse);
    }
  };
  const visit = (condition2) => {
    if (seen.has(condition2)) return;
    seen.add(condition2);
    if (!isComparison(condition2)) condition2.parts.forEach(visit);
    else if (isLinear(condition2.term)) found.set(termKey(condition2.term), condition2.term);
    else visitTerm(condition2.term);
  };
  for (const edge of edges) {
    visit(edge.guard);
    for (const [name, term2] of "update" in edge ? edge.update : []) {
      visitTerm(term2);
      if (constantValue(term2) !== void 0) visit(compare(variable(name), "==", term2));
    }
  }
  return [...found.values()];
}
function templatesOf(variables, compared, splits, domains, literals) {
  const bounds2 = /* @__PURE__ */ new Map();
  const propose = (form, around2) => {
    for (const sign of [1n, -1n]) {
      const signed = sign > 0n ? form : negate(form);
      const entry = bounds2.get(termKey(signed)) ?? { form: signed, thresholds: /* @__PURE__ */ new Set() };
      bounds2.set(termKey(signed), entry);
      for (const value of around2) if (entry.thresholds.size < MAX_THRESHOLDS) entry.thresholds.add(sign * value);
    }
  };
  const isUnary = (name) => domains.get(name)?.unary === true;
  const valuesOf2 = (name) => {
    const { low, high } = domains.get(name);
    return Array.from({ length: Number(high - low) + 1 }, (_, i) => low + BigInt(i));
  };
  const numbers = variables.filter((name) => !isUnary(name));
  const known = new Set(variables);
  for (const name of variables) propose(variable(name), isUnary(name) ? valuesOf2(name) : [0n, 1n, -1n]);
  for (const term2 of compared) {
    const [form, value] = [withoutConstant(term2), -constantPart(term2)];
    if (form.every(({ key }) => known.has(key))) propose(form, [value, value - 1n, value + 1n, 0n]);
  }
  for (const [i, x] of numbers.length <= MAX_PAIRED_NUMBERS ? numbers.entries() : []) {
    for (const y of numbers.slice(i + 1)) propose(subtract(variable(x), variable(y)), [0n, 1n, -1n]);
  }
  const cases2 = variables.filter(isUnary).flatMap(
    (name) => valuesOf2(name).map((value, i, values2) => {
      const sides2 = [...i > 0 ? [">="] : [], ...i < values2.length - 1 ? ["<="] : []];
      return literals.cube(sides2.map((side) => compare(variable(name), side, constant(value))));
    })
  );
  const isOnNumbers = (term2) => withoutConstant(term2).every(({ key }) => known.has(key) && !isUnary(key));
  const sides = splits.filter(isOnNumbers).flatMap((term2) => [comparison(">=", term2), not(comparison(">=", term2))]);
  for (const literal6 of new Set(sides.slice(0, 2 * MAX_SPLITS).map((side) => literals.of(side)))) cases2.push([literal6]);
  const open = ({ form, thresholds }) => {
    const { low, high } = form.length === 1 && domains.get(form[0].key) || {};
    const given = form[0].coefficient > 0n ? low : high === void 0 ? void 0 : -high;
    return {
      form,
      thresholds: [...thresholds].filter((value) => given === void 0 || value > given).sort(compareIntegers)
    };
  };
  const list = [...bounds2.values()].map(open).filter(({ thresholds }) => thresholds.length > 0);
  return {
    cases: cases2.length * list.length <= MAX_GUESSES ? cases2.filter((cube) => cube.length > 0) : [],
    bounds: list,
    numbers: numbers.length <= MAX_NUMBERS ? numbers : []
  };
}

// src/engines/induct/mining.ts
var FIRST_DELAY = 250;
var FIRST_BUDGET = 4e3;
var SHARE = 0.8;
var MAX_LENDERS = 30;
var Miner = class {
  constructor(frames, literals, nodes, goals) {
    this.frames = frames;
    this.literals = literals;
    this.nodes = nodes;
    this.goals = goals;
  }
  frames;
  literals;
  nodes;
  goals;
  rounds = 0;
  due = FIRST_DELAY;
  /** The work of the round that is under way. */
  own = 0;
  running;
  /** A whole round, with the cubes that are offered for each node. */
  *round(offered) {
    const { frames, literals, nodes } = this;
    const edges = nodes.flatMap((node) => frames.entering(node));
    const compared = comparedTerms([...this.goals, ...edges]);
    const assigned = new Set(edges.flatMap(({ from, update }) => from === START ? [] : [...update.keys()]));
    const conjectures = nodes.map((node) => {
      const lenders = frames.at(node).filter(({ level }) => level < Infinity).sort((a, b) => b.level - a.level);
      const borrowed = (this.rounds === 0 ? [] : lenders.slice(0, MAX_LENDERS)).flatMap(({ cube }) => cube).flatMap(({ form, least: least2 }) => form === void 0 ? [] : [addConstant(form, -least2)]);
      const variables = [...frames.variablesAt(node)];
      const splits = this.rounds === 0 ? compared.filter((term2) => !termMentions(term2, (name) => assigned.has(name))) : compared;
      const templates = templatesOf(variables, [...compared, ...borrowed], splits, frames.encoding.domains, literals);
      return [node, new Conjecture(literals, templates, offered(node))];
    });
    yield* proveConjectures(frames, new Map(conjectures), FIRST_BUDGET * 2 ** this.rounds);
    this.due = (this.rounds++ === 0 ? 1.5 : 3) * frames.encoding.work;
  }
  /** Takes its share of the work since a round fell due. The round outlives a caller that gives up. */
  *advance() {
    const { encoding } = this.frames;
    while (this.own < SHARE * (encoding.work - this.due)) {
      const started = encoding.work;
      this.running ??= this.round(() => []);
      if (this.running.next().done) this.interrupt();
      else this.own += encoding.work - started;
      yield;
    }
  }
  /** Ends the round that is under way. */
  interrupt() {
    this.running?.return();
    this.own = 0;
    this.due = Math.max(this.due, this.frames.encoding.work);
    this.running = void 0;
  }
};

// src/engines/induct/runs.ts
function choicesFor(solver, relation, values2, target = TRUE) {
  const open = substitute(and(relation.guard, substitute(target, relation.update)), asSubstitution(values2));
  const chosen2 = isTrue(open) ? /* @__PURE__ */ new Map() : solver.solve(open);
  return typeof chosen2 === "string" ? void 0 : choiceNames(relation).map((name) => chosen2.get(name) ?? 0n);
}
function completed(variables, values2) {
  return new Map(variables.map((name) => [name, values2.get(name) ?? 0n]));
}
function runOf({ task }, steps, loop) {
  return {
    kind: "run",
    initial: completed(task.model.variables, steps[0].after),
    steps: steps.slice(1).map(({ edge, choices }) => ({ transition: edge.transition, choices })),
    ...loop !== void 0 && { loop: loop - 1 }
  };
}
function badPrefixOf(context, steps) {
  const { task, solver } = context;
  const { nodes, edges, variables } = context.product();
  const states = steps.map(({ edge, after: after2 }) => ({
    location: nodes[edge.to].location,
    values: completed(variables, after2)
  }));
  const run = runOf(context, steps);
  if (isBadPrefix(task.property, states)) return run;
  const exits = edges.filter(({ from, to }) => from === steps.at(-1).edge.to && nodes[to].accepting);
  for (const edge of exits) {
    const choices = choicesFor(solver, edge, states.at(-1).values);
    if (choices === void 0) continue;
    const stem = [...steps.slice(1), { edge, choices }];
    return {
      kind: "product-run",
      shortcuts: stem.map((step2) => ({ kind: "edge", edge: edges.indexOf(step2.edge) })),
      initial: run.initial,
      stem: stem.map((step2, shortcut2) => ({ shortcut: shortcut2, choices: step2.choices })),
      end: { kind: "accepted" }
    };
  }
  return void 0;
}
function falseStop({ task, solver }, steps) {
  for (const [i, { edge }] of steps.entries()) {
    for (const transition of edge.unchecked) {
      const values2 = completed(task.model.variables, steps[i - 1].after);
      const choices = choicesFor(solver, task.model.transitions[transition], values2);
      if (choices !== void 0) return { transition, values: values2, choices };
    }
  }
  return void 0;
}

// src/engines/induct/symmetry.ts
var INDEX = /\[(\d+)\]/g;
var MAX_COPIES = 16;
function rotationsOf(names) {
  const families = groupBy(names, (name) => name.replace(INDEX, "[]"));
  const lengthOf2 = (family) => 1 + Math.max(0, ...family.flatMap((name) => [...name.matchAll(INDEX)].map(([, index2]) => Number(index2))));
  const byLength = [...groupBy(families.values(), lengthOf2)].filter(([length2]) => length2 > 1 && length2 <= MAX_COPIES);
  const [length = 1, members = []] = byLength.sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  const known = new Set(names);
  return Array.from({ length: length - 1 }, (_, i) => {
    const moved = (name) => name.replace(INDEX, (_2, index2) => `[${(Number(index2) + i + 1) % length}]`);
    return new Map(members.flat().flatMap((name) => known.has(moved(name)) ? [[name, variable(moved(name))]] : []));
  });
}
var Symmetry = class {
  constructor(names, literals) {
    this.literals = literals;
    this.rotations = rotationsOf(names);
  }
  literals;
  rotations;
  images(cube) {
    return this.rotations.map(
      (rotation) => this.literals.cube(conditionsOf(cube).map((part) => substitute(part, rotation)))
    );
  }
};

// src/engines/induct/checker.ts
function exitOf({ from, choices, guard }) {
  return { from, to: GOAL, choices, guard, update: /* @__PURE__ */ new Map() };
}
var InvariantChecker = class {
  constructor(system, resources) {
    this.system = system;
    this.resources = resources;
    this.encoding = new Encoding(system, resources);
    this.entering = groupBy(system.edges, (edge) => edge.to);
    this.frames = new Frames(
      this.encoding,
      (node) => this.entering.get(node) ?? [],
      (node) => this.relevant.get(node) ?? []
    );
    this.nodes = [...this.entering.keys()];
    this.miner = new Miner(this.frames, this.literals, this.nodes, this.asked);
    this.ic3 = new Ic3(
      this.frames,
      this.literals,
      this.miner,
      new Symmetry([...this.encoding.domains.keys()], this.literals)
    );
    for (const node of this.nodes) this.frames.at(node);
  }
  system;
  resources;
  encoding;
  frames;
  literals = new Literals();
  ic3;
  entering;
  asked = [];
  /** The cone of influence of the guards, and of all that has been asked. */
  relevant = /* @__PURE__ */ new Map();
  /** The edges into `GOAL`, with the goals that they stand for. */
  exits = /* @__PURE__ */ new Map();
  nodes;
  miner;
  /** No path reaches the current goals in this many edges after its first, or fewer. */
  depth;
  track(goals) {
    const isKnown = ({ from, guard }) => this.relevant.has(from) && [...conditionVariables(guard)].every((name) => isChoice(name) || this.relevant.get(from).has(name));
    const fresh = goals.filter((goal) => !isKnown(goal));
    if (fresh.length === 0) return;
    this.asked.push(...fresh);
    this.relevant = coneOf(this.system.edges, this.asked);
    this.frames.close();
    this.miner.interrupt();
  }
  conditions(lemmas) {
    const own = groupBy(lemmas, ({ node }) => node);
    const at2 = (node) => {
      const bounds2 = [...this.relevant.get(node) ?? []].map(
        (name) => inDomain(name, this.encoding.domains.get(name))
      );
      return all([...(own.get(node) ?? []).map(({ cube }) => clauseOf(cube)), ...bounds2]);
    };
    return new Map(this.nodes.map((node) => [node, at2(node)]));
  }
  /** What is known to hold so far. It is inductive. */
  invariant() {
    return this.conditions(this.frames.invariants());
  }
  /** After `check` has found the goals unreachable, the part of its invariant that this takes. */
  *essentialInvariant() {
    return this.conditions(yield* neededLemmas(this.frames, GOAL));
  }
  /** Learns the conjuncts of the candidates that are inductive. It goes on trying the others as lemmas. */
  *suggest(candidates) {
    const cubes = (node) => (candidates.get(node) ?? []).flatMap(conjuncts).map((part) => this.literals.cube(conjuncts(not(part))));
    this.track([...candidates].flatMap(([from, parts]) => parts.map((guard) => ({ from, choices: 0, guard }))));
    this.miner.interrupt();
    yield* this.miner.round(cubes);
    for (const node of this.nodes) {
      for (const cube of cubes(node))
        if (this.frames.excludedUpTo(node, cube) < Infinity) this.frames.add(node, cube, 0);
    }
  }
  /**
   * An invariant that excludes all the goals, or a path to one; `undefined` if the solver gives up. It may never end.
   * It can be abandoned at any pause, but only the latest call may be resumed.
   */
  *check(goals) {
    for (const goal of goals.filter(({ from }) => from === START)) {
      const values2 = this.resources.solver.solve(goal.guard);
      if (values2 === "unsat") continue;
      if (values2 === "unknown") return void 0;
      const initial = this.completed(values2, [goal]);
      return {
        kind: "reached",
        initial,
        steps: [],
        goal,
        choices: choiceNames(goal).map((name) => values2.get(name) ?? 0n)
      };
    }
    this.track(goals);
    const exits = new Map(goals.map((goal) => [exitOf(goal), goal]));
    this.exits = exits;
    this.entering.set(GOAL, [...exits.keys()]);
    this.frames.reset(GOAL);
    this.depth = void 0;
    this.ic3.breach = void 0;
    for (let top = 2; ; top++) {
      const found = yield* this.ic3.block(top);
      if (found === "unreachable") return { kind: "unreachable", invariant: this.invariant() };
      if (found === "unknown") return void 0;
      if (found !== "blocked") return this.pathOf(found.witness, found.into, exits);
      this.depth = top - 2;
      yield* this.ic3.propagate(top - 1);
    }
  }
  /** The latest step into a state that meets a goal, from one that the lemmas allowed. */
  get breach() {
    const { witness, exit } = this.ic3.breach ?? {};
    return witness && { edge: witness.edge, values: witness.before.values, goal: this.exits.get(exit) };
  }
  /** An estimate of what it holds. */
  get bytes() {
    return this.encoding.bytes;
  }
  /** Frees its solvers. */
  close() {
    this.miner.interrupt();
    this.frames.close();
  }
  /** With a value for each variable, also outside the cone of influence. */
  completed(values2, goals) {
    const names = variablesOf2([...this.system.edges, ...goals.map(exitOf)]);
    return new Map(names.map((name) => [name, values2.get(name) ?? this.encoding.domains.get(name)?.low ?? 0n]));
  }
  pathOf(first, start, exits) {
    const initial = this.completed(first.before.values, [...exits.values()]);
    const steps = [];
    let values2 = initial;
    for (let next = { edge: first.edge, into: start }; ; next = next.into.next) {
      const { edge, into } = next;
      const choices = choicesFor(this.resources.solver, edge, values2, all(conditionsOf(into.cube)));
      if (choices === void 0) return void 0;
      if (edge.to === GOAL) return { kind: "reached", initial, steps, goal: exits.get(edge), choices };
      values2 = fire(edge, values2, choices);
      steps.push({ edge, choices, after: values2 });
    }
  }
};

// src/engines/fair/exclusion.ts
function* within2(slices, work) {
  for (let slice2 = 0; slice2 < slices; slice2++) {
    const { done, value } = work.next();
    if (done) return value;
    yield;
  }
  return void 0;
}
function* excludeUnseen(derivation, start, oracle, resources, slices) {
  let goals = liveEdges(derivation.problem).filter((edge) => !oracle.hasReached(edge.from, edge.guard));
  if (goals.length === 0) return void 0;
  const checker = new InvariantChecker(start, resources);
  try {
    yield* checker.suggest(new Map([...oracle.facts()].map(([node, facts]) => [node, conjuncts(facts)])));
    while (goals.length > 0) {
      const answer2 = yield* within2(slices, checker.check(goals));
      if (answer2 === void 0) return void 0;
      if (answer2.kind === "unreachable") {
        const assumed = extend(
          derivation,
          { kind: "invariant", conditions: yield* checker.essentialInvariant() },
          "IC3"
        );
        const edges = [];
        for (const { id, from, guard } of liveEdges(assumed.problem)) {
          if ((yield* oracle.solvePlainly(from, guard)) === "unsat") edges.push(id);
        }
        const result = extend(assumed, { kind: "prune", edges }, "pruning");
        return liveEdges(result.problem).length < liveEdges(derivation.problem).length ? result : void 0;
      }
      goals = goals.filter((goal) => goal !== answer2.goal);
    }
    return void 0;
  } finally {
    checker.close();
  }
}

// src/engines/fair/indices.ts
var INDEX2 = /\[(\d+)\]/g;
function indexOf(name) {
  return name.match(INDEX2)?.join("") ?? "";
}
function indicesIn(name) {
  return [...name.matchAll(INDEX2)].map(([, index2]) => Number(index2));
}
function arrayOf(name) {
  return name.replace(INDEX2, "[]");
}
function reindexed(name, map) {
  return name.replace(INDEX2, (_, index2) => `[${map(Number(index2))}]`);
}

// src/engines/fair/symmetry.ts
var FEW_IMAGES = 60;
function orderlessKey(condition2) {
  if (isComparison(condition2)) return conditionKey(condition2);
  return `${condition2.kind}(${condition2.parts.map(orderlessKey).sort().join("\n")})`;
}
function symmetriesOf(names) {
  const lengths = /* @__PURE__ */ new Map();
  for (const name of names) {
    for (const index2 of indicesIn(name)) {
      lengths.set(arrayOf(name), Math.max(lengths.get(arrayOf(name)) ?? 0, index2 + 1));
    }
  }
  return [...new Set(lengths.values())].flatMap((length) => {
    const arrays = names.filter((name) => lengths.get(arrayOf(name)) === length);
    const permutations = length < 2 ? [] : [(i) => i < 2 ? 1 - i : i, (i) => (i + 1) % length];
    return permutations.map((permute) => {
      const images = arrays.map((name) => [name, reindexed(name, permute)]);
      return new Map(images.flatMap(([name, image]) => names.includes(image) ? [[name, variable(image)]] : []));
    });
  });
}
function orbitOf(condition2, symmetries) {
  const own = { condition: condition2, back: (state) => state };
  const orbit = /* @__PURE__ */ new Map([[orderlessKey(condition2), own]]);
  const length = new Set(symmetries.flatMap((symmetry) => [...symmetry.keys()].flatMap(indicesIn))).size;
  for (const member of orbit.values()) {
    for (const symmetry of symmetries) {
      const image = substitute(member.condition, symmetry);
      const back = (state) => member.back(
        new Map([...state, ...[...symmetry].map(([name, term2]) => [name, evaluateTerm(term2, state)])])
      );
      if (!orbit.has(orderlessKey(image))) orbit.set(orderlessKey(image), { condition: image, back });
    }
    if (orbit.size > Math.max(FEW_IMAGES, length * (length - 1))) return [own];
  }
  return [...orbit.values()];
}
function symmetricNode({ edges }, symmetries) {
  const keyOf2 = (edge, symmetry) => {
    const { guard, update } = substituteRelation(edge, symmetry);
    const assignments = [...update].map(
      ([name, term2]) => `${termKey(symmetry.get(name) ?? variable(name))}
${termKey(term2)}`
    );
    return [orderlessKey(guard), ...assignments.sort()].join("\n");
  };
  const isClosed = (group) => {
    const keys = new Set(group.map((edge) => keyOf2(edge, /* @__PURE__ */ new Map())));
    return symmetries.every((symmetry) => group.every((edge) => keys.has(keyOf2(edge, symmetry))));
  };
  const steps = edges.filter(({ from, update }) => from !== START && update.size > 0);
  const count = (group) => new Set(group.map(({ origins }) => origins[0])).size;
  const loops = groupBy(
    steps.filter(({ from, to }) => from === to),
    ({ from }) => from
  );
  if (symmetries.length === 0 || !isClosed(edges.filter(({ from }) => from === START))) return void 0;
  return [...loops].find(([, group]) => count(group) === count(steps) && isClosed(group))?.[0];
}

// src/engines/fair/table.ts
var EXACT = 2 ** 20;
var MAX_REMEMBERED = 2e4;
function isSmall(value) {
  return Math.abs(Number(value)) < EXACT;
}
function firstOf(bits, word = bits.findIndex((each) => each !== 0)) {
  return word < 0 ? -1 : 32 * word + 31 - Math.clz32(bits[word] & -bits[word]);
}
var Table = class {
  constructor(states) {
    this.states = states;
    this.every = this.where(() => true);
    this.columns.set("", new Float64Array(states.length).fill(1));
  }
  states;
  every;
  columns = /* @__PURE__ */ new Map();
  known = /* @__PURE__ */ new Map();
  where(test) {
    const { length } = this.states;
    const bits = new Uint32Array(length + 31 >> 5);
    for (let i = 0; i < length; i++) if (test(i)) bits[i >> 5] |= 1 << (i & 31);
    return bits;
  }
  column(name) {
    if (!this.columns.has(name)) {
      const values2 = this.states.map((state) => state.get(name));
      this.columns.set(name, values2.every(isSmall) ? new Float64Array(values2.map(Number)) : void 0);
    }
    return this.columns.get(name);
  }
  values(term2) {
    if (!isLinear(term2) || !term2.every(({ key, coefficient }) => isSmall(coefficient) && this.column(key)))
      return void 0;
    const total = new Float64Array(this.states.length);
    for (const { key, coefficient } of term2) {
      const [column, factor] = [this.column(key), Number(coefficient)];
      for (let i = 0; i < total.length; i++) total[i] += factor * column[i];
    }
    return total;
  }
  compared(atom) {
    const values2 = this.values(atom.term);
    if (values2 === void 0) return this.where((i) => evaluate(atom, this.states[i]));
    const isEquation2 = atom.kind === "==";
    return this.where(atom.kind === ">=" ? (i) => values2[i] >= 0 : (i) => values2[i] === 0 === isEquation2);
  }
  /** The caller must not change the result. */
  holds(condition2) {
    const key = conditionKey(condition2);
    let bits = this.known.get(key);
    if (bits !== void 0) return bits;
    if (isComparison(condition2)) bits = this.compared(condition2);
    else {
      const isAnd = condition2.kind === "and";
      bits = isAnd ? this.every.slice() : new Uint32Array(this.every.length);
      for (const part of condition2.parts) {
        const other = this.holds(part);
        for (let i = 0; i < bits.length; i++) bits[i] = isAnd ? bits[i] & other[i] : bits[i] | other[i];
      }
    }
    if (this.known.size >= MAX_REMEMBERED) this.known.clear();
    this.known.set(key, bits);
    return bits;
  }
  filter(condition2) {
    const bits = this.holds(condition2);
    return this.states.filter((_, i) => (bits[i >> 5] >>> (i & 31) & 1) === 1);
  }
  /** The first state that meets the condition. */
  find(condition2) {
    return this.states[firstOf(this.holds(condition2))];
  }
};

// src/engines/fair/walks.ts
var NODE2 = "#node";
function isAt2(node) {
  return compare(variable(NODE2), "==", constant(BigInt(node)));
}
function placeOf2(state) {
  return { node: Number(state.get(NODE2)), values: state };
}
function stateAt({ node, values: values2 }) {
  return values2.get(NODE2) === BigInt(node) ? values2 : new Map(values2).set(NODE2, BigInt(node));
}
var STARTS = 24;
var SOLVER_STARTS = 40;
var STEPS_PER_PAUSE = 300;
var MAX_STATES = 2e3;
var RIVALS = 6;
function classesOf({ update }) {
  const assignments = [...update].map(([name, term2]) => `${name} ${termKey(term2)}`);
  return [
    arrayOf(assignments.join()),
    [...update.keys()].map(indexOf).find((index2) => index2 !== "") ?? `${assignments}`
  ];
}
var Walker = class {
  constructor(problem, solver) {
    this.solver = solver;
    const moving = problem.edges.filter(({ from, to, update }) => from !== to || update.size > 0);
    this.simulator = new Simulator(
      moving,
      problem.edges.map(({ guard }) => guard)
    );
    this.classes = new Map(moving.map((edge) => [edge, classesOf(edge)]));
  }
  solver;
  simulator;
  classes;
  /** Where drawing values fails, the solver finds some with a few variables beyond a drawn bound. */
  solve(edge, values2) {
    const { random } = this.simulator;
    const names = [...conditionVariables(edge.guard)];
    const pushes = random.shuffled(names).filter(() => random.oneIn(Math.ceil(names.length / 3)));
    const bounds2 = pushes.map((name) => compare(variable(name), ">=", constant(BigInt(random.below(6)))));
    return solveFor(edge, values2, this.solver, { wish: all(bounds2) }) === "sat";
  }
  starts() {
    const { simulator } = this;
    const edges = simulator.leaving(START);
    const found = [];
    for (let i = 0; edges.length > 0 && i < SOLVER_STARTS && found.length < STARTS; i++) {
      const [edge, values2] = [edges[i % edges.length], new Map(simulator.blank)];
      if (simulator.choose(edge, values2) || this.solve(edge, values2))
        found.push(stateAt({ node: edge.to, values: successor(edge, values2) }));
    }
    return found;
  }
  biased() {
    const { simulator } = this;
    const weights = /* @__PURE__ */ new Map();
    const weight = (key) => weights.get(key) ?? weights.set(key, 6 ** simulator.random.below(3)).get(key);
    const delay = (edge) => {
      const [kind, copy] = this.classes.get(edge);
      return simulator.random.below(100 * weight(kind) * Math.sqrt(weight(copy)) * (edge.from === edge.to ? 1 : 8));
    };
    return {
      options: (node) => simulator.optionsBy(node, delay),
      choose: (edge, values2) => simulator.choose(edge, values2)
    };
  }
  /** The states after `start`, on a walk of at most so many steps. */
  walk(start, steps) {
    const states = [];
    for (const place of this.simulator.placesAfter(placeOf2(start), this.biased()))
      if (states.push(stateAt(place)) >= steps) break;
    return states;
  }
  /**
   * States that so many steps visit, a few of each shape: the values of the `labels`, and the order of the other
   * variables. Walks set out from the rarest shapes, so that they reach the corners.
   */
  *sample(steps, labels) {
    const { random, blank } = this.simulator;
    const numbers = [...blank.keys()].filter((name) => !isChoice(name) && !labels.includes(name));
    const shapeOf = (state) => {
      const values2 = numbers.map((name) => Number(state.get(name)));
      const sorted = [0, ...values2].sort((a, b) => a - b);
      return `${[NODE2, ...labels].map((name) => state.get(name))} ${[0, ...values2].map((value) => sorted.indexOf(value))}`;
    };
    const shapes = /* @__PURE__ */ new Map();
    const [byNode, seen, starts] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Set(), this.starts()];
    const note = (state) => {
      const [key, node] = [shapeOf(state), state.get(NODE2)];
      if (!shapes.has(key)) {
        shapes.set(key, { states: [], visits: 0 });
        if (!byNode.has(node)) byNode.set(node, []);
        byNode.get(node).push(shapes.get(key));
      }
      const shape = shapes.get(key);
      shape.visits++;
      if (shape.states.length * shapes.size > MAX_STATES) return;
      if (seen.size < seen.add(`${key} ${numbers.map((name) => state.get(name))}`).size) shape.states.push(state);
    };
    starts.forEach(note);
    for (let [done, paused] = [0, 0]; done < steps && starts.length > 0; ) {
      const here = random.pick([...byNode.values()]);
      const rare = Array.from({ length: RIVALS }, () => random.pick(here)).reduce(
        (a, b) => b.visits < a.visits ? b : a
      );
      rare.visits++;
      const walk = this.walk(
        random.pick(random.oneIn(8) ? starts : rare.states),
        2 + random.below(random.oneIn(4) ? 3 * blank.size : 8)
      );
      walk.forEach(note);
      done += walk.length + 1;
      if (done < paused + STEPS_PER_PAUSE) continue;
      paused = done;
      yield;
    }
    return [...shapes.values()].flatMap(({ states }) => states);
  }
};

// src/engines/fair/lemmas.ts
var FOLLOW_STEPS = 12;
var MAX_TRIMS = 6;
var [CLAUSE_WORK, LITERAL_WORK] = [8, 1e-3];
function relevantTo(question) {
  const indices2 = new Set([...conditionVariables(question)].flatMap(indicesIn));
  return (name) => indicesIn(name).every((index2) => indices2.has(index2));
}
var Lemmas2 = class {
  constructor(problem, queries, separator, walker2) {
    this.queries = queries;
    this.separator = separator;
    this.walker = walker2;
    this.symmetries = symmetriesOf(queries.names);
    this.symmetricNode = symmetricNode(problem, this.symmetries);
  }
  queries;
  separator;
  walker;
  /** Together they are inductive. */
  proved = /* @__PURE__ */ new Set();
  /** Each query lowers it, and at 0 the search for lemmas stops. */
  queriesLeft = 0;
  alive = /* @__PURE__ */ new Set();
  symmetries;
  symmetricNode;
  following(state) {
    return [state, ...this.walker.walk(state, FOLLOW_STEPS)];
  }
  /** Proves what it can of many candidates, at one query for all. It has to come first. */
  *establish(candidates) {
    const { queries } = this;
    let [left, lemmas] = [candidates, []];
    const guesses3 = {
      *breach() {
        const parts = conjuncts(simplify(all(left)));
        lemmas = parts.map((clause) => ({ ...queries.assumed(clause), support: [] }));
        if (parts.length === 0) return "none";
        const breach = queries.breachOf(parts);
        const answer2 = yield* queries.solve([breach.question], lemmas);
        queries.forget(breach.question);
        return Array.isArray(answer2) ? "none" : answer2 && placeOf2(breach.takenIn(answer2).next);
      },
      admit({ values: values2 }) {
        const { length } = left;
        queries.encoding.spend(LITERAL_WORK * (length + values2.size));
        left = left.filter((candidate) => evaluate(candidate, values2));
        return left.length < length;
      },
      shouldPause: () => queries.encoding.shouldPause()
    };
    if (!(yield* houdini(this.walker.simulator, guesses3, [START]))) return;
    for (const lemma of lemmas) for (const set of [this.alive, this.proved]) set.add(lemma);
  }
  /** Assumes the clause, and its images for other copies of a process, as far as no known state violates them. */
  propose(clause) {
    const orbit = orbitOf(clause, this.symmetries);
    const failures = orbit.map(({ condition: condition2 }) => this.separator.find(not(condition2)));
    const failing2 = failures.findIndex((state) => state !== void 0);
    if (this.symmetricNode === void 0 || mentions(clause, (name) => name === NODE2)) {
      const known = new Set([...this.alive].map((lemma) => orderlessKey(lemma.clause)));
      for (const [i, { condition: condition2 }] of orbit.entries()) {
        if (failures[i] === void 0 && !known.has(orderlessKey(condition2)))
          this.alive.add(this.queries.assumed(condition2));
      }
    } else if (failing2 < 0) {
      this.alive.add({ ...this.queries.assumed(all(orbit.map(({ condition: condition2 }) => condition2))), representative: clause });
    } else this.admit(new Map(orbit[failing2].back(failures[failing2])).set(NODE2, BigInt(this.symmetricNode)));
  }
  /** Gives up the lemmas that the state, or what follows it, violates. */
  admit(state) {
    const table = new Table(this.following(state));
    this.separator.admit(table.states);
    this.queries.encoding.spend(CLAUSE_WORK);
    for (const lemma of this.alive) {
      if (this.proved.has(lemma) || table.find(not(lemma.clause)) === void 0) continue;
      this.alive.delete(lemma);
      this.queries.forget(lemma);
    }
  }
  /** Leaves out what it can of the lemmas that are yet to be proved, the longest first. */
  trimmed(parts, core, own) {
    const size = ({ representative, clause }) => conditionSize(representative ?? clause);
    const doubtful = core.filter((lemma) => lemma.support === void 0 && lemma !== own);
    let kept = [...core];
    for (const lemma of doubtful.sort((a, b) => size(b) - size(a)).slice(0, MAX_TRIMS)) {
      const others = kept.filter((other) => other !== lemma);
      if (this.queries.excludes(parts, [...this.proved, ...others])) kept = others;
    }
    return kept;
  }
  /** A state that meets the conditions and that no clause excludes, or unproved lemmas that exclude all. */
  *ask(parts, subject, own) {
    while (this.queriesLeft-- > 0) {
      const known = this.separator.find(all(parts));
      if (known !== void 0) return known;
      const answer2 = yield* this.queries.solve(parts, [...this.alive]);
      if (Array.isArray(answer2)) return this.trimmed(parts, answer2, own);
      if (answer2 === void 0 || answer2.get(NODE2) === BigInt(START)) return answer2;
      const clause = this.separator.clauseAgainst(answer2, relevantTo(subject(answer2)));
      this.queries.encoding.spend(CLAUSE_WORK);
      if (clause === void 0) return answer2;
      this.propose(clause);
    }
    return void 0;
  }
  /** Finds the lemma's support, or else gives it up, if the queries last. */
  *induce(lemma) {
    const breach = this.queries.breachOf([lemma.representative ?? lemma.clause]);
    const answer2 = yield* this.ask([breach.question], (state) => breach.takenIn(state).condition, lemma);
    this.queries.forget(breach.question);
    if (Array.isArray(answer2)) lemma.support = answer2;
    else if (answer2 !== void 0) this.admit(breach.takenIn(answer2).next);
    else if (this.queriesLeft >= 0) this.alive.delete(lemma);
  }
  /** Whether the lemmas are invariants, with all that they rest on. If not, one is given up, or the queries are spent. */
  *prove(roots) {
    const isOpen = ({ support }) => !support?.every((other) => this.alive.has(other));
    while (roots.every((root) => this.alive.has(root))) {
      const needed = new Set(roots);
      for (const lemma of needed) if (!isOpen(lemma)) for (const other of lemma.support) needed.add(other);
      const open = [...needed].find(isOpen);
      if (open === void 0) for (const lemma of needed) this.proved.add(lemma);
      if (open === void 0 || this.queriesLeft <= 0) return open === void 0;
      yield* this.induce(open);
    }
    return false;
  }
};

// src/engines/fair/listing.ts
var EFFORT3 = 5 * DEFAULT_EFFORT;
var STATE_WORK = 2;
var Listing2 = class {
  constructor(encoding, scope, names, proved2) {
    this.encoding = encoding;
    this.scope = scope;
    this.names = names;
    this.proved = proved2;
    this.solver = encoding.solver();
    this.switch = encoding.make.fresh("bool");
    for (const name of names) this.solver.assert(scope.within(name));
  }
  encoding;
  scope;
  names;
  proved;
  solver;
  asserted = /* @__PURE__ */ new Set();
  switch;
  demand(condition2) {
    this.solver.assert(this.encoding.make.implies(this.switch, this.scope.formula(condition2)));
  }
  /** Starts another list. */
  begin(node, condition2) {
    this.solver.assert(this.encoding.make.not(this.switch));
    this.switch = this.encoding.make.fresh("bool");
    this.demand(isAt2(node));
    this.demand(condition2);
  }
  exclude(condition2) {
    this.demand(not(condition2));
  }
  *next() {
    const { encoding, solver, asserted } = this;
    encoding.spend(STATE_WORK);
    if (encoding.shouldPause()) yield;
    for (const lemma of this.proved()) if (asserted.size < asserted.add(lemma).size) solver.assert(lemma);
    const answer2 = encoding.check(solver, [this.switch], EFFORT3, true);
    return answer2 === "sat" ? new Map(this.names.map((name) => [name, this.scope.value(name, solver)])) : answer2;
  }
  close() {
    this.solver.close();
  }
};

// src/engines/fair/queries.ts
var QUERY_WORK2 = 4;
var Queries = class {
  encoding;
  names;
  scope;
  solver;
  edges;
  constructor(problem, resources) {
    this.encoding = new Encoding(problem, resources);
    this.scope = this.encoding.scope();
    this.solver = this.encoding.solver();
    const choices = problem.edges.reduce((most2, edge) => Math.max(most2, edge.choices), 0);
    this.names = [...variablesOf2(problem.edges), NODE2, ...Array.from({ length: choices }, (_, i) => choice(i))];
    for (const name of this.names) this.solver.assert(this.scope.within(name));
    this.edges = problem.edges.map((edge) => ({
      ...edge,
      guard: and(isAt2(edge.from), edge.guard),
      update: edge.from === edge.to ? edge.update : new Map([...edge.update, [NODE2, constant(BigInt(edge.to))]])
    }));
  }
  assumed(clause) {
    return { clause, expression: this.scope.formula(or(isAt2(START), clause)) };
  }
  /** Says that it will not be asked or assumed again. */
  forget(subject) {
    this.solver.retire("expression" in subject ? subject.expression : this.scope.formula(subject));
  }
  breachOf(clauses2) {
    const cases2 = this.edges.flatMap((edge) => {
      const touched = clauses2.filter(
        (clause) => edge.from === START || mentions(clause, (name) => edge.update.has(name))
      );
      return touched.length === 0 ? [] : { edge, condition: and(edge.guard, not(substitute(all(touched), edge.update))) };
    });
    return {
      question: some(cases2.map(({ condition: condition2 }) => condition2)),
      takenIn(state) {
        const { edge, condition: condition2 } = cases2.find((each) => evaluate(each.condition, state));
        return { condition: condition2, next: successor(edge, state) };
      }
    };
  }
  assumptions(parts, lemmas) {
    return [...parts.map((part) => this.scope.formula(part)), ...lemmas.map(({ expression }) => expression)];
  }
  /** Whether the lemmas exclude every state that meets the conditions. */
  excludes(parts, lemmas) {
    return this.encoding.check(this.solver, this.assumptions(parts, lemmas), EFFORT3, true) === "unsat";
  }
  /** A state that meets the conditions and the lemmas, or some lemmas that exclude all; `undefined` if Z3 gives up. */
  *solve(parts, lemmas) {
    this.encoding.spend(QUERY_WORK2);
    if (this.encoding.shouldPause()) yield;
    const answer2 = this.encoding.check(this.solver, this.assumptions(parts, lemmas), EFFORT3);
    if (answer2 === "unknown") return void 0;
    if (answer2 === "sat") return new Map(this.names.map((name) => [name, this.scope.value(name, this.solver)]));
    const isNeeded = this.solver.core();
    return lemmas.filter(({ expression }) => isNeeded(expression));
  }
  listing(proved2) {
    return new Listing2(this.encoding, this.scope, this.names, () => [...proved2].map(({ expression }) => expression));
  }
};

// src/engines/fair/separator.ts
var MAX_RIVALS = 100;
var MAX_LOOKS = 16;
var FEW_COPIES = 5;
var FEW_ATOMS = 150;
function singledOut(condition2) {
  const [first, ...others] = disjuncts(condition2).map(
    (part) => new Set([...conditionVariables(part)].flatMap(indicesIn))
  );
  return [...first].filter((index2) => others.every((indices2) => indices2.has(index2)));
}
function meritOf(cube) {
  return cube.reduce((total, { merit }) => total + merit, 0) - 2 * new Set(cube.flatMap(({ indices: indices2 }) => indices2)).size;
}
function sizeOf(bits) {
  let size = 0;
  for (let word of bits) for (; word !== 0; word &= word - 1) size++;
  return size;
}
function branches(literals, left, words) {
  let best;
  for (let i = 0; i < words.length; i += Math.ceil(words.length / MAX_LOOKS)) {
    const word = words[i];
    const bit = 1 << (firstOf(left, word) & 31);
    const failing2 = literals.filter(({ bits }) => (bits[word] & bit) === 0);
    if (best === void 0 || failing2.length < best.length) best = failing2;
  }
  return best ?? [];
}
function fitting(literals, cube, most2) {
  const named = new Set(cube.flatMap(({ indices: indices2 }) => indices2));
  const hasCover = cube.some(({ condition: condition2 }) => !isComparison(condition2));
  return literals.filter(
    ({ condition: condition2, indices: indices2 }) => (!hasCover || isComparison(condition2)) && indices2.reduce((size, index2) => size + Number(!named.has(index2)), named.size) <= most2
  );
}
function extend2(literals, chosen2, left, wanted) {
  const [{ most: most2, found }, more] = [wanted, wanted.length - chosen2.length];
  const words = [];
  for (let i = 0; i < left.length; i++) if (left[i] !== 0) words.push(i);
  const rest = new Uint32Array(more > 1 ? left.length : 0);
  for (const literal6 of more === 1 ? literals : branches(literals, left, words)) {
    if (found.length >= MAX_RIVALS) return;
    const { bits } = literal6;
    if (more > 1) {
      for (const word of words) rest[word] = left[word] & bits[word];
      const cube = [...chosen2, literal6];
      extend2(fitting(literals, cube, most2), cube, rest, wanted);
      continue;
    }
    let i = 0;
    while (i < words.length && (left[words[i]] & bits[words[i]]) === 0) i++;
    if (i === words.length) found.push([...chosen2, literal6]);
  }
}
var Separator = class {
  atoms;
  /** The states that walks have reached. */
  reached;
  copies;
  admitted = new Table([]);
  constructor(conditions, reached) {
    this.atoms = conditions.map((condition2) => ({ condition: condition2, names: [...conditionVariables(condition2)] }));
    this.copies = new Set(this.atoms.flatMap(({ names }) => names.flatMap(indicesIn))).size;
    this.reached = new Table(reached);
  }
  admit(states) {
    this.admitted = new Table([...this.admitted.states, ...states]);
    for (const atom of this.atoms) atom.literals = void 0;
  }
  /** A known state that meets the condition. */
  find(condition2) {
    return this.reached.find(condition2) ?? this.admitted.find(condition2);
  }
  filter(condition2) {
    return [...this.reached.filter(condition2), ...this.admitted.filter(condition2)];
  }
  joined(bitsIn) {
    const [first, second] = [bitsIn(this.reached), bitsIn(this.admitted)];
    const bits = new Uint32Array(first.length + second.length);
    bits.set(first);
    bits.set(second, first.length);
    return bits;
  }
  literalIn(state, atom, every) {
    if (atom.literals === void 0) {
      const holds = this.joined((table) => table.holds(atom.condition));
      const penalty = (atom.names.includes(NODE2) ? 3 : 0) + Math.log(conditionSize(atom.condition)) / 4;
      const indices2 = singledOut(atom.condition);
      const literal6 = (condition2, bits) => ({
        condition: condition2,
        bits,
        indices: indices2,
        merit: Math.log(sizeOf(bits) + 1) - penalty
      });
      atom.literals = [
        literal6(
          not(atom.condition),
          holds.map((word, i) => every[i] & ~word)
        ),
        literal6(atom.condition, holds)
      ];
    }
    return atom.literals[Number(evaluate(atom.condition, state))];
  }
  /**
   * A short clause that the state violates and the known ones satisfy, about the `relevant` variables if there is one.
   * Of equally short ones it takes that which they are least likely to satisfy by chance.
   */
  clauseAgainst(state, isRelevant) {
    const plain = this.atoms.filter(({ condition: condition2 }) => isComparison(condition2));
    const near = plain.filter(({ names }) => names.every(isRelevant));
    const wide = this.atoms.filter(({ condition: condition2 }) => isComparison(condition2) || !evaluate(condition2, state));
    const every = this.joined((table) => table.every);
    const pools = /* @__PURE__ */ new Map();
    const tries = [
      [plain, 1],
      [near, 2],
      [plain, 2],
      [wide, 2],
      [near, 3],
      [wide, 3],
      [near.length <= FEW_ATOMS ? near : [], 4]
    ];
    const copies = this.copies <= 3 ? [Infinity] : this.copies <= FEW_COPIES ? [1, 2, 3] : [1, 2];
    for (const [most2, atoms, length] of copies.flatMap((most3) => tries.map((each) => [most3, ...each]))) {
      const found = [];
      if (!pools.has(atoms))
        pools.set(
          atoms,
          atoms.map((atom) => this.literalIn(state, atom, every)).sort((a, b) => b.merit - a.merit)
        );
      extend2(fitting(pools.get(atoms), [], most2), [], every, { length, most: most2, found });
      if (found.length === 0) continue;
      const best = found.reduce((a, b) => meritOf(b) > meritOf(a) ? b : a);
      return some(best.map(({ condition: condition2 }) => not(condition2)));
    }
    return void 0;
  }
};

// src/engines/support/echelon.ts
var Echelon = class {
  rows = [];
  /** Adds the term if it is independent of those so far. If not, returns the combination of records whose terms cancel. */
  add(term2, record = ZERO) {
    let row = { term: term2, record };
    for (const known of this.rows) {
      const pivot = known.term.at(-1);
      const factor = coefficientOf(row.term, pivot.key);
      if (factor === 0n) continue;
      const [rest, trace] = ["term", "record"].map(
        (part) => subtract(scale(row[part], pivot.coefficient), scale(known[part], factor))
      );
      const common = gcd(content(rest), content(trace)) || 1n;
      row = { term: divideExactly(rest, common), record: divideExactly(trace, common) };
    }
    if (row.term.length === 0) return row.record;
    this.rows.push(row);
    return void 0;
  }
};

// src/engines/fair/vocabulary.ts
var MAX_TERM_SIZE = 40;
var MAX_PREIMAGES = 100;
var MAX_PAIRS = 200;
var MAX_COVERS = 400;
function atomsOf2(condition2) {
  const atoms = comparisons(condition2).filter(({ term: term2 }) => termSize(term2) <= MAX_TERM_SIZE);
  return [...atoms, ...atoms.flatMap(({ term: term2 }) => testsIn(term2))].filter((atom) => !mentions(atom, isChoice));
}
function testsIn(term2) {
  if (termSize(term2) > 10 * MAX_TERM_SIZE) return [];
  return conditionalsOf(term2).flatMap((part) => [
    ...atomsOf2(part.condition),
    ...testsIn(part.whenTrue),
    ...testsIn(part.whenFalse)
  ]);
}
function testedBy({ guard, update }) {
  return [...atomsOf2(guard), ...[...update.values()].flatMap(testsIn)];
}
function preimages(atoms, edges) {
  const copies = distinct2(
    edges.flatMap(({ update }) => {
      const copied = new Map([...update].filter(([name, term2]) => isLinear(term2) && !termVariables(term2).has(name)));
      return atoms.filter((atom) => mentions(atom, (name) => copied.has(name))).map((atom) => substitute(atom, copied));
    })
  );
  return copies.filter((atom) => isComparison(atom) && !mentions(atom, isChoice));
}
function valuesOf(name, domains) {
  const { low = 0n, high = 0n, unary } = domains.get(name) ?? {};
  return unary ? Array.from({ length: Number(high - low) + 1 }, (_, i) => low + BigInt(i)) : [];
}
function around(term2) {
  return [">=", ">", "=="].map((operator) => compare(term2, operator, ZERO));
}
function distances(difference) {
  return [...around(difference), compare(difference, ">", ONE), compare(difference, ">=", negate(ONE))];
}
function relatedPairs(groups) {
  const links = groups.flatMap((group) => group.flatMap((from) => group.map((to) => ({ from, to }))));
  const near = groupBy(links, ({ from }) => from);
  const pairs = /* @__PURE__ */ new Map();
  let layer = links;
  while (layer.length > 0 && pairs.size < 2 * MAX_PAIRS) {
    const fresh = layer.filter(
      ({ from, to }) => from !== to && pairs.size < pairs.set(`${from}
${to}`, [from, to]).size
    );
    layer = fresh.flatMap(({ from, to }) => near.get(to).map((link) => ({ from, to: link.to })));
  }
  return [...pairs.values()].filter(([a, b]) => a < b).slice(0, MAX_PAIRS);
}
function covers(pairs, labels, domains) {
  const arrays = [...groupBy(new Set(pairs.flat()), arrayOf).values()].filter(({ length }) => length > 2);
  return arrays.flatMap((elements) => {
    const others = new Set(pairs.flatMap(([a, b]) => elements.includes(a) ? b : elements.includes(b) ? a : []));
    const states = [...groupBy(labels, arrayOf).values()].flatMap((array4) => {
      const own = elements.flatMap((element) => array4.find((name) => indexOf(name) === indexOf(element)) ?? []);
      if (own.length < elements.length) return [];
      const isNot = (value) => own.map((name) => compare(variable(name), "!=", constant(value)));
      return valuesOf(own[0], domains).slice(0, 1).map(isNot);
    });
    return (states.length > 0 ? states : [elements.map(() => TRUE)]).flatMap(
      (state) => [...others].flatMap(
        (name) => (elements.includes(name) ? [1n] : [0n, -1n]).map(
          (offset) => some(
            elements.map(
              (element, i) => and(state[i], compare(variable(element), "==", addConstant(variable(name), offset)))
            )
          )
        )
      )
    );
  });
}
function vocabularyOf(edges, names, domains) {
  const isLabel = (name) => valuesOf(name, domains).length > 0;
  const [labels, numbers] = [names.filter(isLabel), names.filter((name) => !isLabel(name))];
  const steps = edges.filter(({ from }) => from !== START);
  const tested = distinct2(steps.flatMap(testedBy)).filter((atom) => mentions(atom, (name) => !isLabel(name)));
  const given = edges.flatMap((edge) => edge.from === START ? atomsOf2(edge.guard) : []);
  const atoms = [...tested, ...given, ...preimages(tested, steps).slice(0, MAX_PREIMAGES)].filter(isComparison);
  const assigned = steps.flatMap(
    ({ update }) => [...update].map(([name, term2]) => termVariables(term2, /* @__PURE__ */ new Set([name])))
  );
  const compared = tested.filter(isComparison).map(({ term: term2 }) => termVariables(withoutConstant(term2)));
  const pairs = relatedPairs([...assigned, ...compared].map((group) => numbers.filter((name) => group.has(name))));
  const conditions = [
    ...labels.flatMap(
      (name) => valuesOf(name, domains).flatMap((value) => around(addConstant(variable(name), -value)))
    ),
    ...numbers.flatMap((name) => around(variable(name))),
    ...atoms.flatMap(({ kind, term: term2 }) => [...around(term2), ...kind === ">=" ? around(addConstant(term2, 1n)) : []]),
    ...pairs.flatMap(([a, b]) => distances(subtract(variable(a), variable(b)))),
    ...covers(pairs, labels, domains).slice(0, MAX_COVERS)
  ];
  return distinct2(conditions).filter((condition2) => isComparison(condition2) || condition2.parts.length > 0);
}

// src/engines/fair/sums.ts
var MAX_TERMS = 60;
var MAX_LENGTH2 = 16;
var STATES_PER_TERM = 4;
function conservedSums(states, names, domains) {
  const termsOf2 = (name) => {
    const [, ...values2] = valuesOf(name, domains);
    if (values2.length < 2) return [variable(name)];
    return values2.map((value) => conditional(compare(variable(name), "==", constant(value)), ONE, ZERO));
  };
  const terms = [names.flatMap(termsOf2), names.map(variable)].find(({ length }) => length <= MAX_TERMS);
  if (terms === void 0 || states.length === 0) return [];
  const stride = Math.ceil(states.length / (STATES_PER_TERM * terms.length + 20));
  const rows = states.filter((_, i) => i % stride === 0);
  const columns = new Echelon();
  const ordered = [
    ONE,
    ...terms.filter(([only]) => !names.includes(only.key)),
    ...terms.filter(([only]) => names.includes(only.key))
  ];
  return ordered.flatMap((term2) => {
    const column = sum(rows.map((state, i) => scale(variable(`${i}`), evaluateTerm(term2, state))));
    const relation = columns.add(column, term2);
    return relation === void 0 || relation.length > MAX_LENGTH2 ? [] : comparison("==", relation);
  });
}

// src/engines/fair/oracle.ts
var [STEPS_PER_EDGE, MAX_STEPS3] = [150, 1e4];
var [STEP_WORK2, LOOKUP_WORK] = [0.1, 0.5];
function nodesOf2({ edges }) {
  return [...new Set(edges.map(({ to }) => to))];
}
var Oracle = class _Oracle {
  constructor(problem, queries, separator, lemmas) {
    this.problem = problem;
    this.queries = queries;
    this.separator = separator;
    this.lemmas = lemmas;
  }
  problem;
  queries;
  separator;
  lemmas;
  /** How many queries one question may take. After that, only the lemmas that are proved count. */
  patience = 0;
  /** Whether that has happened. */
  gaveUp = false;
  static *of(problem, resources) {
    const [queries, walker2] = [new Queries(problem, resources), new Walker(problem, resources.solver)];
    const [names, { domains }] = [variablesOf2(problem.edges), queries.encoding];
    const steps = Math.min(MAX_STEPS3, STEPS_PER_EDGE * problem.edges.length);
    const states = yield* walker2.sample(
      steps,
      names.filter((name) => domains.get(name)?.unary)
    );
    resources.spend(STEP_WORK2 * steps);
    const vocabulary = vocabularyOf(problem.edges, names, domains);
    const separator = new Separator([...vocabulary, ...nodesOf2(problem).map(isAt2)], states);
    const lemmas = new Lemmas2(problem, queries, separator, walker2);
    const sums = conservedSums(states, names, domains);
    const literals = [...sums, ...vocabulary.filter(isComparison).flatMap((atom) => [atom, not(atom)])];
    yield* lemmas.establish(literals.filter((literal6) => separator.find(not(literal6)) === void 0));
    for (const sum3 of sums)
      if (!queries.excludes([not(isAt2(START)), not(sum3)], [...lemmas.proved])) lemmas.propose(sum3);
    return new _Oracle(problem, queries, separator, lemmas);
  }
  get domains() {
    return this.queries.encoding.domains;
  }
  /** The known states at the node that meet the condition. No invariant that the oracle can find excludes them. */
  examples(node, condition2) {
    this.queries.encoding.spend(LOOKUP_WORK);
    return this.separator.filter(and(isAt2(node), condition2));
  }
  /** Whether a walk from the start has met the condition at the node. */
  hasReached(node, condition2) {
    return this.separator.reached.find(and(isAt2(node), condition2)) !== void 0;
  }
  /** Like `solve`, by the lemmas that are proved already. */
  *solvePlainly(node, ...parts) {
    const question = and(isAt2(node), ...parts);
    if (isFalse(question)) return "unsat";
    this.queries.encoding.spend(LOOKUP_WORK);
    const answer2 = this.separator.find(question) ?? (yield* this.queries.solve([isAt2(node), ...parts], [...this.lemmas.proved]));
    return Array.isArray(answer2) ? "unsat" : answer2 ?? "unknown";
  }
  /** A state at the node that meets the conditions and may be reachable. `unsat` holds given `facts`. */
  *solve(node, ...parts) {
    const { lemmas } = this;
    const [question, first] = [and(isAt2(node), ...parts), yield* this.solvePlainly(node, ...parts)];
    if (typeof first === "string") return first;
    for (lemmas.queriesLeft = this.patience; lemmas.queriesLeft > 0; ) {
      const answer2 = yield* lemmas.ask([isAt2(node), ...parts], () => question);
      if (answer2 === void 0) break;
      if (!Array.isArray(answer2)) return answer2;
      if (yield* lemmas.prove(answer2)) return "unsat";
    }
    this.gaveUp ||= lemmas.queriesLeft <= 0;
    return first;
  }
  /** The proved lemmas that are inequalities. */
  bounds() {
    return [...this.lemmas.proved].flatMap(({ clause }) => clause.kind === ">=" ? clause : []);
  }
  listing() {
    return this.queries.listing(this.lemmas.proved);
  }
  /** What the answers so far rest on. It is inductive. */
  facts() {
    const bounds2 = variablesOf2(this.problem.edges).map((name) => inDomain(name, this.domains.get(name)));
    const whole = all([...bounds2, ...[...this.lemmas.proved].map(({ clause }) => clause)]);
    const at2 = (node) => substitute(whole, /* @__PURE__ */ new Map([[NODE2, constant(BigInt(node))]]));
    return new Map(nodesOf2(this.problem).map((node) => [node, at2(node)]));
  }
};

// src/engines/fair/quotient.ts
function moveBetween(edge, before2, after2) {
  return { edge, before: before2, after: after2, marks: edge.marks, from: `${edge.from} ${before2}`, to: `${edge.to} ${after2}` };
}
function projected(moves2, indices2) {
  const part = (values2) => indices2.map((i) => values2[i]);
  const images = moves2.map(({ edge, before: before2, after: after2 }) => moveBetween(edge, part(before2), part(after2)));
  return [...new Map(images.map((move) => [`${move.edge.id} ${move.from} ${move.to}`, move])).values()];
}
var Quotient = class {
  constructor(problem, lens) {
    this.problem = problem;
    this.lens = lens;
    const { terms, isLocal } = lens;
    const live = liveEdges(problem);
    const changing = new Set(live.flatMap(({ update }) => [...update.keys()]));
    const names = terms.reduce((found, term2) => termVariables(term2, found), /* @__PURE__ */ new Set());
    const isRead = (name) => names.has(name) && changing.has(name);
    const own = ownConjuncts(live);
    const reads = (edge) => (!isLocal || edge.update.size === 0) && own(edge).some((part) => mentions(part, isRead));
    const involved = live.filter((edge) => reads(edge) || [...edge.update.keys()].some(isRead));
    this.involved = new Map(
      involved.map((edge) => [edge, [...terms, ...terms.map((term2) => substituteTerm(term2, edge.update))]])
    );
    for (const { from, to, marks } of live.filter((edge) => !this.involved.has(edge))) {
      this.others.set(`${from} ${to}`, { from, to, marks: marks | (this.others.get(`${from} ${to}`)?.marks ?? 0n) });
    }
  }
  problem;
  lens;
  /** For each edge that touches the terms, their values before it and then after it. */
  involved;
  /** The other live edges, one for each pair of nodes. */
  others = /* @__PURE__ */ new Map();
  moveOf(edge, state) {
    const values2 = this.involved.get(edge).map((term2) => evaluateTerm(term2, state));
    return moveBetween(edge, values2.slice(0, values2.length / 2), values2.slice(values2.length / 2));
  }
  /** Were these all moves, those that the step would retire or restrict, and that count for the aim. */
  gain(moves2) {
    const states = new Set(moves2.flatMap(({ before: before2, after: after2 }) => [`${before2}`, `${after2}`]));
    const idle = [...this.others.values()].flatMap(
      ({ from, to, marks }) => [...states].map((state) => ({
        from: `${from} ${state}`,
        to: `${to} ${state}`,
        marks,
        edge: void 0,
        before: state
      }))
    );
    const gain = new Set(moves2);
    const [staying, visited] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
    for (const component of fairComponents([...moves2, ...idle], this.problem.required)) {
      const taken = marksOf(component);
      const isStarved = (blocked2, i) => (taken & this.problem.strong[i]) === 0n && !isTrue(blocked2);
      for (const arc of component) {
        visited.add(`${arc.before}`);
        if (arc.edge === void 0 || arc.edge.blocked.some(isStarved)) continue;
        gain.delete(arc);
        staying.add(arc.edge);
      }
    }
    const { aim } = this.lens;
    const counts = ({ edge, before: before2 }) => aim === "an edge" ? !staying.has(edge) : !visited.has(`${before2}`);
    return aim === "a move" ? gain : new Set([...gain].filter(counts));
  }
};

// src/engines/fair/abstract.ts
var BATCH3 = 8;
var MAX_MOVES2 = 1e3;
var MAX_CHOICES = 12;
var Completion = class {
  constructor(quotient, seen, oracle) {
    this.quotient = quotient;
    this.oracle = oracle;
    this.moves = seen.filter(({ edge }) => quotient.involved.has(edge));
    this.gain = quotient.gain(this.moves);
  }
  quotient;
  oracle;
  moves;
  /** The states that spoilt some. */
  obstacles = [];
  gain;
  /** False once the last gain is lost. */
  *adopt(found, caseOf) {
    const left = this.quotient.gain([...this.moves, ...found]);
    const lost = [...this.gain].filter((move) => !left.has(move));
    if (lost.length > 0 && found.length > 1) {
      const half = found.length >> 1;
      return (yield* this.adopt(found.slice(0, half), caseOf)) && (yield* this.adopt(found.slice(half), caseOf));
    }
    if (lost.length > 0) {
      const { edge } = found[0];
      const state = yield* this.oracle.solve(edge.from, edge.guard, caseOf(found[0]));
      if (state === "unsat") return true;
      if (state !== "unknown") this.obstacles.push({ edge, state });
    }
    this.moves.push(...found);
    for (const move of lost) this.gain.delete(move);
    return this.gain.size > 0 || lost.length === 0;
  }
  *list(edge, listing) {
    const have = valuesAre(this.quotient.involved.get(edge));
    const caseOf = ({ before: before2, after: after2 }) => have([...before2, ...after2]);
    listing.begin(edge.from, edge.guard);
    for (const move of this.moves) if (move.edge === edge) listing.exclude(caseOf(move));
    for (const found = []; this.moves.length < MAX_MOVES2; ) {
      const state = yield* listing.next();
      if (state === "unknown") return false;
      if (state === "unsat") return yield* this.adopt(found, caseOf);
      found.push(this.quotient.moveOf(edge, state));
      listing.exclude(caseOf(found.at(-1)));
      if (found.length === BATCH3 && !(yield* this.adopt(found.splice(0), caseOf))) return false;
    }
    return false;
  }
  /** Whether all moves are found, and some gain is left. */
  *run() {
    const listing = this.oracle.listing();
    try {
      for (const edge of this.quotient.involved.keys()) if (!(yield* this.list(edge, listing))) return false;
      return this.quotient.gain(this.moves).size > 0;
    } finally {
      listing.close();
    }
  }
};
function* fewestTerms(quotient, moves2, indices2) {
  const retired = (some2) => new Set([...quotient.gain(projected(moves2, some2))].map(({ edge }) => edge)).size;
  let kept = indices2;
  const most2 = retired(indices2);
  for (const index2 of indices2.toReversed()) {
    const rest = kept.filter((other) => other !== index2);
    if (rest.length > 0 && retired(rest) === most2) kept = rest;
    yield;
  }
  return kept;
}
function movesByEdge(quotient, moves2) {
  const movesOf = (edge) => moves2.flatMap(({ edge: own, before: before2, after: after2 }) => own === edge ? { before: before2, after: after2 } : []);
  return new Map([...quotient.involved.keys()].map((edge) => [edge.id, movesOf(edge)]));
}
function* abstractBy(derivation, lens, oracle) {
  const { problem } = derivation;
  const [whole, every] = [new Quotient(problem, lens), lens.terms.map((_, i) => i)];
  const seen = [];
  for (const edge of whole.involved.keys()) {
    seen.push(
      ...projected(
        oracle.examples(edge.from, edge.guard).map((state) => whole.moveOf(edge, state)),
        every
      )
    );
    yield;
  }
  const isUnseen = lens.aim === "a move" && new Set(seen.map(({ edge }) => edge)).size < whole.involved.size;
  for (let choices = 0; choices < MAX_CHOICES && (isUnseen || whole.gain(seen).size > 0); choices++) {
    const indices2 = lens.aim !== "an edge" ? every : yield* fewestTerms(whole, seen, every);
    const terms = indices2.map((i) => lens.terms[i]);
    const quotient = new Quotient(problem, { ...lens, terms });
    const completion = new Completion(quotient, projected(seen, indices2), oracle);
    if (yield* completion.run()) {
      return extend(
        derivation,
        { kind: "abstraction", terms, moves: movesByEdge(quotient, completion.moves) },
        "abstraction"
      );
    }
    if (completion.obstacles.length === 0 || indices2.length === every.length) break;
    seen.push(...completion.obstacles.map(({ edge, state }) => whole.moveOf(edge, state)));
  }
  return void 0;
}

// src/engines/fair/features.ts
function assignedBy(edges) {
  return new Set(edges.flatMap(({ update }) => [...update.keys()]));
}
function labelsOf(edges, domains) {
  return [...assignedBy(edges)].filter(
    (name) => valuesOf(name, domains).length > 0 && edges.some(({ guard }) => mentions(guard, (other) => other === name))
  ).map(variable);
}
function indicators(atoms) {
  const keyOf2 = (atom) => [conditionKey(atom), conditionKey(not(atom))].sort()[0];
  return [...groupBy(atoms, keyOf2).values()].map(([atom]) => conditional(atom, ONE, ZERO));
}
function testsOf(own, live, domains, depth) {
  const [mine, theirs] = [assignedBy(own), assignedBy(live.filter((edge) => !own.includes(edge)))];
  const isLocal = (atom) => mentions(atom, (name) => mine.has(name) && valuesOf(name, domains).length === 0) && !mentions(atom, (name) => theirs.has(name));
  let atoms = own.flatMap(testedBy).filter(isLocal);
  for (let i = 0; i < depth; i++) atoms = [...atoms, ...preimages(atoms, own).filter(isLocal)];
  return indicators(atoms);
}
function latchesOf(live, domains) {
  const changed = assignedBy(live);
  const assigned = live.flatMap(
    ({ update }) => [...update].flatMap(
      ([name, term2]) => isLinear(term2) && !termMentions(term2, (other) => other === name || isChoice(other)) ? compare(variable(name), "==", term2) : []
    )
  );
  const signs = [...changed].filter((name) => valuesOf(name, domains).length === 0).flatMap((name) => [">", ">="].map((side) => compare(variable(name), side, ZERO)));
  const atoms = [...live.flatMap(testedBy), ...assigned, ...signs];
  return indicators(atoms.filter((atom) => isComparison(atom) && mentions(atom, (name) => changed.has(name))));
}
function processesOf(live, model) {
  const groups = groupBy(live, ({ origins }) => model.transitions[origins[0]]?.process);
  return [...groups].flatMap(([process2, edges]) => process2 === void 0 ? [] : [edges]);
}

// src/engines/fair/ranks.ts
var SLACKS = [0n, 2n];
function magnitude(term2) {
  return conditional(compare(term2, ">=", ZERO), term2, negate(term2));
}
function rankCandidates(live, known, isWide) {
  const changed = assignedBy(live);
  const tested = [...live.flatMap(testedBy), ...known];
  const atoms = [...tested, ...isWide ? preimages(tested, live) : []].filter(isComparison);
  const terms = [...atoms.map(({ term: term2 }) => term2), ...[...changed].map(variable)].filter(
    (term2) => termMentions(term2, (name) => changed.has(name))
  );
  const distances2 = terms.map(withoutConstant).filter((form) => isWide && form.length === 2 && form[0].coefficient === -form[1].coefficient);
  const signed = [
    ...terms.flatMap((term2) => [term2, negate(term2)]),
    ...distances2.map((form) => magnitude(form[0].coefficient > 0n ? form : negate(form)))
  ];
  return [...new Map(signed.toReversed().map((term2) => [termKey(term2), term2])).values()].reverse();
}
function thresholdsOf(live) {
  const changed = assignedBy(live);
  const tested = distinct2(live.flatMap(testedBy).flatMap((atom) => [atom, not(atom)]));
  return tested.flatMap(
    (atom) => atom.kind === ">=" && termMentions(atom.term, (name) => changed.has(name)) ? [atom.term] : []
  );
}
function* rankIn(derivation, component, form, oracle, bounded2) {
  const drops = new Map(component.map((edge) => [edge, subtract(form, substituteTerm(form, edge.update))]));
  const moving = component.filter((edge) => drops.get(edge).length > 0);
  if (moving.some((edge) => (constantValue(drops.get(edge)) ?? 0n) < 0n)) return void 0;
  function* never2(edge, ...parts) {
    return (yield* oracle.solve(edge.from, edge.guard, ...parts)) === "unsat";
  }
  function* plainlyNever(edge, part) {
    return (yield* oracle.solvePlainly(edge.from, edge.guard, part)) === "unsat";
  }
  const drop = (edge, operator) => compare(drops.get(edge), operator, ZERO);
  if (moving.some((edge) => oracle.examples(edge.from, and(edge.guard, drop(edge, "<"))).length > 0)) return void 0;
  for (const edge of moving) if (!(yield* never2(edge, drop(edge, "<")))) return void 0;
  const falling = [];
  for (const edge of moving) if (!(yield* plainlyNever(edge, drop(edge, ">")))) falling.push(edge);
  for (const term2 of bounded2 === "wholly" ? SLACKS.map((slack2) => addConstant(form, slack2)) : [form]) {
    const [whole, cases2] = [[], /* @__PURE__ */ new Map()];
    for (const edge of falling) {
      if (bounded2 === "in part") {
        const gain = and(drop(edge, ">"), compare(term2, ">=", ZERO));
        if (!(yield* plainlyNever(edge, gain))) cases2.set(edge.id, [gain, not(gain)]);
        continue;
      }
      if (!(yield* never2(edge, drop(edge, ">"), compare(term2, "<", ZERO)))) continue;
      if (yield* plainlyNever(edge, drop(edge, "<="))) whole.push(edge.id);
      else cases2.set(edge.id, [drop(edge, ">"), not(drop(edge, ">"))]);
    }
    if (whole.length + cases2.size === 0) continue;
    const split = cases2.size === 0 ? derivation : extend(derivation, { kind: "split", cases: cases2 }, "linear rank");
    const ids = [...whole, ...[...cases2.keys()].map((_, i) => derivation.problem.nextEdge + 2 * i)];
    const terms = everywhere(component, term2);
    return extend(split, { kind: "rank", terms, falling: ids, bounded: ids, phase: false }, "linear rank");
  }
  return void 0;
}
function* rankBy(derivation, term2, oracle, bounded2) {
  for (const component of liveComponents(derivation.problem)) {
    const result = yield* rankIn(derivation, component, term2, oracle, bounded2);
    if (result !== void 0) return result;
  }
  return void 0;
}

// src/engines/fair/rounds.ts
function stepKey({ from, to, origins, marks }) {
  return `${from} ${to} ${origins} ${marks}`;
}
function limiter() {
  const tries = /* @__PURE__ */ new Map();
  return (name, most2, attempt) => function* (derivation) {
    const key = `${name}
${[...new Set(liveEdges(derivation.problem).map(stepKey))].sort()}`;
    tries.set(key, (tries.get(key) ?? 0) + 1);
    return tries.get(key) > most2 ? void 0 : yield* attempt(derivation);
  };
}
function pruning(oracle) {
  const possible = /* @__PURE__ */ new Set();
  return function* (derivation) {
    const edges = [];
    for (const { id, from, guard } of liveEdges(derivation.problem).filter(({ id: id2 }) => !possible.has(id2))) {
      if ((yield* oracle.solve(from, guard)) === "unsat") edges.push(id);
      else possible.add(id);
    }
    return edges.length === 0 ? void 0 : extend(derivation, { kind: "prune", edges }, "pruning");
  };
}
function roundsOf(model, start, oracle, solver) {
  const [{ domains }, limited, prune2] = [oracle, limiter(), pruning(oracle)];
  const sources = (problem) => {
    const live = new Set(liveEdges(problem).map(stepKey));
    return liveEdges(start).filter((edge) => live.has(stepKey(edge)));
  };
  const abstraction2 = (lens) => {
    const name = `${lens.aim} ${lens.isLocal} ${lens.terms.map(termKey)}`;
    return lens.terms.length === 0 ? [] : [limited(name, 2, (derivation) => abstractBy(derivation, lens, oracle))];
  };
  const byLabel = (problem) => labelsOf(sources(problem), domains).flatMap(
    (label) => abstraction2({ terms: [label], isLocal: true, aim: "a move" })
  );
  const byProcess = (aim) => (problem) => {
    const live = sources(problem);
    return processesOf(live, model).flatMap(
      (own) => abstraction2({ terms: [...labelsOf(own, domains), ...testsOf(own, live, domains, 1)], isLocal: true, aim })
    );
  };
  const byTest = (aim) => (problem) => {
    const live = sources(problem);
    return testsOf(live, live, domains, 0).flatMap((test) => abstraction2({ terms: [test], isLocal: false, aim }));
  };
  const byAll = (aim, depth) => (problem) => {
    const live = sources(problem);
    return abstraction2({
      terms: [...labelsOf(live, domains), ...testsOf(live, live, domains, depth)],
      isLocal: false,
      aim
    });
  };
  const ranks = (isWide) => (problem) => rankCandidates(
    sources(problem),
    [...oracle.bounds(), ...isWide ? start.edges.flatMap(testedBy) : []],
    isWide
  ).map((term2) => limited(termKey(term2), 2, (derivation) => rankBy(derivation, term2, oracle, "wholly")));
  const phases = (problem) => thresholdsOf(sources(problem)).map(
    (term2) => limited(`phase ${termKey(term2)}`, 1, (derivation) => rankBy(derivation, term2, oracle, "in part"))
  );
  const latches = (problem) => latchesOf(sources(problem), domains).flatMap(
    (latch) => abstraction2({ terms: [latch], isLocal: false, aim: "a state" })
  );
  const frozen = limited("frozen", 1, function* (derivation) {
    yield;
    return eachMark(derivation.problem.required).reduce(freeze, derivation);
  });
  function* program(derivation) {
    for (const component of liveComponents(derivation.problem)) {
      const result = yield* linearRank({ derivation, component, solver });
      if (result !== void 0) return result;
    }
    return void 0;
  }
  return [
    (problem) => liveEdges(problem).some(({ update }) => update.size > 0) ? [prune2] : [frozen, prune2],
    byLabel,
    ranks(false),
    byProcess("an edge"),
    byTest("an edge"),
    phases,
    latches,
    byAll("an edge", 1),
    ranks(true),
    () => [program, frozen],
    byTest("a move"),
    byProcess("a move"),
    byAll("a move", 0),
    byAll("an edge", 2)
  ];
}

// src/engines/fair/engine.ts
var PATIENCE4 = [20, 150, 3e3];
var MAX_PASSES2 = 2;
function* retireOnce(start, rounds, context) {
  let derivation = start;
  for (let round = 0; round < rounds.length && !isComplete(derivation); ) {
    const before2 = derivation;
    for (const attempt of rounds[round](derivation.problem)) {
      derivation = (yield* attempt(derivation)) ?? derivation;
      yield;
    }
    if (derivation !== before2) context.report({ cycle: openCycle(derivation.problem, context.task.model) });
    round = derivation === before2 ? round + 1 : 0;
  }
  return derivation;
}
function* retire(start, rounds, context) {
  let derivation = start;
  for (let pass = 0, before2; pass < MAX_PASSES2 && derivation !== before2; pass++) {
    before2 = derivation;
    derivation = yield* retireOnce(derivation, rounds(), context);
  }
  return derivation;
}
function proposalOf(start, oracle, rest) {
  const proof = proofOf(extend(start, { kind: "invariant", conditions: oracle.facts(), apart: true }, "lemmas"));
  const steps = historyOf(rest).map(({ step: step2 }) => step2);
  return {
    evidence: { ...proof, steps: [...proof.steps, ...steps] },
    technique: steps.every(({ kind }) => kind === "prune") ? "learnt lemmas" : "ranks under fairness"
  };
}
function* prove(context) {
  const { model } = context.task;
  const start = extend(startFrom(context.product()), { kind: "slice" }, "pruning");
  if (isComplete(start)) {
    yield { evidence: proofOf(start), technique: "pruning" };
    return;
  }
  context.report({ cycle: openCycle(start.problem, model) });
  const solver = metered(context);
  const oracle = yield* Oracle.of(start.problem, { solver, spend: context.spend });
  let derivation = { problem: start.problem };
  const isLiveness = !isSafety(context.task.property);
  for (const patience of PATIENCE4) {
    Object.assign(oracle, { patience, gaveUp: false });
    for (let next = derivation; next !== void 0; ) {
      derivation = yield* retire(next, () => roundsOf(model, start.problem, oracle, solver), context);
      const slices = oracle.gaveUp ? patience : Infinity;
      next = isLiveness && slices > PATIENCE4[0] ? yield* excludeUnseen(derivation, start.problem, oracle, context, slices) : void 0;
    }
    if (isComplete(derivation) || !oracle.gaveUp) break;
  }
  if (isComplete(derivation)) yield proposalOf(start, oracle, derivation);
}
var fairness = { name: "fairness", view: "written", refutes: false, search: prove };

// src/engines/form.ts
var CONTROLLER_LOCATIONS = 300;
var MAX_RANGE2 = 1n << 16n;
var SMALL2 = { low: -MAX_RANGE2, high: MAX_RANGE2 };
var [MAX_TRANSITIONS, MAX_PART_SIZE, MAX_ROUNDS3] = [1500, 12, 40];
function widened(old, next) {
  const outwards = (bound) => {
    let power = 4n;
    while (power < bound && power <= MAX_RANGE2) power *= 4n;
    return power > MAX_RANGE2 ? Infinity : power;
  };
  return {
    low: next.low < old.low ? -outwards(-next.low) : old.low,
    high: next.high > old.high ? outwards(next.high) : old.high
  };
}
function staySmall({ init, transitions, sorts }, names) {
  const narrowed = (box2, condition2) => assume(box2, all(conjuncts(condition2).filter((part) => conditionSize(part) <= MAX_PART_SIZE)));
  const [box, initial] = [new Map(sorts), new Map(sorts)];
  narrowed(initial, init);
  for (const name of names) box.set(name, initial.get(name) ?? ANY);
  const areSmall = () => names.every((name) => contains(SMALL2, box.get(name) ?? ANY));
  for (let round = 0, grew = true; grew; round++) {
    if (!areSmall() || round > MAX_ROUNDS3) return false;
    grew = false;
    for (const { guard, update } of transitions) {
      const before2 = new Map(box);
      if (!narrowed(before2, guard)) continue;
      for (const name of names.filter((each) => update.has(each))) {
        const old = box.get(name);
        const next = hull(old, meet(rangeOf(update.get(name), before2), sorts?.get(name) ?? ANY));
        if (contains(old, next)) continue;
        box.set(name, round < 2 ? next : widened(old, next));
        grew = true;
      }
    }
  }
  return true;
}
function looksFinite(task) {
  const { model } = task;
  const cone = coneOfInfluence(model, observedVariables(task));
  const wide = model.variables.filter((name) => {
    const sort = model.sorts?.get(name);
    return cone.has(name) && (sort === void 0 || sort.high - sort.low > MAX_RANGE2);
  });
  return wide.length === 0 || model.transitions.length <= MAX_TRANSITIONS && staySmall(model, wide);
}
function formOf(task) {
  const { model } = task;
  const isFlat = model.locations.length === 1;
  if (!isFlat && model.locations.length >= CONTROLLER_LOCATIONS) return "controller";
  if ((isFlat || model.sorts?.size) && looksFinite(task)) return "finite";
  if (model.processes.length > 0 || model.actions?.length) return "protocol";
  if (!isFlat) return "program";
  if (model.sorts?.size) return "relation";
  return isCounterSystem(model) ? "counters" : "protocol";
}

// src/engines/induct/control.ts
var MAX_PAIRS2 = 6e4;
var MIN_EDGES = 6;
function counterOf(system) {
  const domains = domainsOf(system);
  const steps = system.edges.filter(({ from }) => from !== START);
  const [entry, ...others] = system.edges.filter(({ from }) => from === START);
  if (steps.length < MIN_EDGES || entry === void 0 || others.length > 0) return void 0;
  const pinned = steps.map(({ guard }) => pinnedValues(guard, domains));
  const isSet2 = (name, i) => pinned[i].has(name) && (!steps[i].update.has(name) || constantValue(updated(steps[i], name)) !== void 0);
  const counter = [...pinnedValues(entry.guard, domains)].filter(
    ([name]) => 3 * steps.filter((_, i) => isSet2(name, i)).length > 2 * steps.length
  );
  return counter.length === 0 ? void 0 : new Map(counter);
}
function splitByCounter(problem, initial, isOpen) {
  const leaving = groupBy(problem.edges, (edge) => edge.from);
  const [cases2, indices2, links] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map(), []];
  const places = [{ node: START, index: 0, values: initial }];
  const copyFor = (edge, values2) => {
    if (!isOpen(edge.to)) return 0;
    const known = asSubstitution(values2);
    const after2 = [...values2.keys()].map(
      (name) => [name, constantValue(substituteTerm(updated(edge, name), known))]
    );
    if (after2.some(([, value]) => value === void 0)) return void 0;
    const key = `${edge.to} ${after2.map(([, value]) => value)}`;
    if (!indices2.has(key)) {
      const [copies, next] = [cases2.get(edge.to) ?? [], new Map(after2)];
      indices2.set(key, copies.length);
      places.push({ node: edge.to, index: copies.length, values: next });
      cases2.set(edge.to, [...copies, exactly(next)]);
    }
    return indices2.get(key);
  };
  let pairs = 0;
  for (const { node, index: index2, values: values2 } of places) {
    const known = asSubstitution(values2);
    for (const edge of leaving.get(node) ?? []) {
      if (++pairs > MAX_PAIRS2) return void 0;
      if (isFalse(simplify(substitute(edge.guard, known)))) continue;
      const target = copyFor(edge, values2);
      if (target === void 0) return void 0;
      links.push({ edge: edge.id, from: index2, to: [target] });
    }
  }
  return { kind: "refine", cases: cases2, links };
}

// src/engines/induct/question.ts
function entryEdge(guard, to = 0) {
  return {
    from: START,
    to,
    choices: 0,
    guard,
    update: /* @__PURE__ */ new Map(),
    marks: 0n,
    transition: STOP,
    unchecked: [],
    label: TRUE
  };
}
function acceptingStates({ nodes }) {
  return new Set(nodes.flatMap(({ accepting, state }) => accepting ? state : []));
}
function finalStates(product3) {
  const cyclic = fairComponents(product3.edges, product3.required).flat();
  return /* @__PURE__ */ new Set([...acceptingStates(product3), ...cyclic.map(({ from }) => product3.nodes[from].state)]);
}
function questionOf(product3, states) {
  const { nodes } = product3;
  const isFinal = (node) => states.has(nodes[node].state);
  const exits = groupBy(
    product3.edges.filter(({ from, to }) => isFinal(to) && !isFinal(from)),
    (edge) => edge.from
  );
  const goalAt = (node) => some(exits.get(node)?.map(({ label }) => label) ?? []);
  const inner = product3.edges.filter(({ from, to }) => !isFinal(from) && !isFinal(to));
  const [entering, leaving] = [groupBy(inner, (edge) => edge.to), groupBy(inner, (edge) => edge.from)];
  const isEcho = (node) => nodes[node].location === null && (leaving.get(node) ?? []).every(({ to }) => to === node) && (entering.get(node) ?? []).every(
    ({ from }) => exits.has(from) && conditionKey(goalAt(from)) === conditionKey(goalAt(node))
  );
  const echoes = new Set([...exits.keys()].filter(isEcho));
  const edges = [entryEdge(product3.init), ...inner.filter(({ to }) => !echoes.has(to))];
  const reached = reachable(edges, [START]);
  const goals = [...exits.keys()].filter((node) => reached.has(node)).map((from) => ({ from, choices: 0, guard: goalAt(from) }));
  const beyond = [...nodes.keys()].filter((node) => !reached.has(node));
  return {
    edges: edges.filter(({ from }) => reached.has(from)),
    goals: goals.filter(({ guard }) => !isFalse(guard)),
    beyond: new Map(beyond.map((node) => [node, echoes.has(node) ? not(goalAt(node)) : FALSE]))
  };
}

// src/engines/induct/blocks.ts
var MAX_BLOCKS = 60;
var SLICE_WORK2 = 1;
function* blocksOf(context, states) {
  const product3 = context.product();
  const { locations, sorts } = context.task.model;
  const counter = locations.length > 1 ? void 0 : counterOf({ edges: questionOf(product3, states).edges, sorts });
  if (locations.length === 1 && counter === void 0) return void 0;
  let start = { problem: initialProblem(product3) };
  const isFinal = (node) => node !== START && states.has(product3.nodes[start.problem.nodes[node]].state);
  if (counter !== void 0) {
    const split = splitByCounter(start.problem, counter, (node) => !isFinal(node));
    if (split === void 0) return void 0;
    yield;
    start = extend(start, split, "control-flow refinement");
  }
  const chaining = compress(start, context.solver, MAX_BLOCKS, isFinal);
  let next = chaining.next();
  for (; !next.done; next = chaining.next()) {
    context.spend(SLICE_WORK2);
    yield;
  }
  const { nodes, edges } = next.value.problem;
  const early = edges.filter(({ from }) => !isFinal(from));
  const inner = early.filter(({ to }) => !isFinal(to));
  const entered = /* @__PURE__ */ new Set([START, ...inner.map(({ to }) => to)]);
  return {
    steps: historyOf(next.value).map(({ step: step2 }) => step2),
    start: start.problem,
    nodes,
    edges: inner,
    goals: early.filter(({ to }) => isFinal(to)),
    beyond: new Map(edges.flatMap(({ to }) => entered.has(to) ? [] : [[to, FALSE]]))
  };
}
function expanded(context, blocks, path, goal) {
  const product3 = context.product();
  const leaving = groupBy(blocks.start.edges, (edge) => edge.from);
  const alike = groupBy(product3.edges, ({ from, to, transition }) => `${from} ${to} ${transition}`);
  const sourcesOf = ({ from, to, origins }) => from === START ? [entryEdge(product3.init)] : alike.get(`${blocks.start.nodes[from]} ${blocks.start.nodes[to]} ${origins[0]}`);
  const kept = new Set([...blocks.edges, ...blocks.goals].flatMap(({ from, to }) => [from, to]));
  const relevant = coneOf(blocks.edges, blocks.goals);
  const steps = [];
  const follow2 = (block, target, nodes, route, relation) => {
    const node = nodes.at(-1);
    if (route.length > 0 && kept.has(node)) return node === block.to && take(route, relation, target);
    const isPart = ({ to, origins }) => !nodes.includes(to, 1) && origins.every((index2) => block.origins.includes(index2));
    return (leaving.get(node) ?? []).filter(isPart).some(
      (part) => sourcesOf(part).some((edge) => {
        const longer = compose(relation, edge);
        return !isFalse(simplify(longer.guard)) && follow2(block, target, [...nodes, part.to], [...route, edge], longer);
      })
    );
  };
  const take = (route, relation, target) => {
    const chosen2 = choicesFor(context.solver, relation, /* @__PURE__ */ new Map(), exactly(target));
    if (chosen2 === void 0) return false;
    let after2 = steps.at(-1)?.after ?? new Map(product3.variables.map((name) => [name, chosen2.shift()]));
    for (const edge of route) {
      const choices = chosen2.splice(0, edge.choices);
      after2 = fire(edge, after2, choices);
      steps.push({ edge, choices, after: after2 });
    }
    return true;
  };
  for (const { edge, after: after2 } of [...path, { edge: goal, after: /* @__PURE__ */ new Map() }]) {
    const values2 = steps.at(-1)?.after;
    const update = values2 ? asSubstitution(values2) : new Map(product3.variables.map((name, i) => [name, variable(choice(i))]));
    const target = new Map([...after2].filter(([name]) => relevant.get(edge.to)?.has(name)));
    if (!follow2(edge, target, [edge.from], [], { choices: values2 ? 0 : update.size, guard: TRUE, update }))
      return void 0;
  }
  return steps.slice(0, -1);
}

// src/engines/induct/unrolling.ts
var STEP_COST2 = 0.5;
var FIRST_EFFORT = 1e5;
var MAX_EFFORT = 1e6;
var Unrolling2 = class {
  constructor(encoding, edges, variables, origins = [START]) {
    this.encoding = encoding;
    this.variables = variables;
    const { make } = encoding;
    this.solver = encoding.solver();
    this.scopes = [encoding.scope()];
    this.leaving = groupBy(edges, (edge) => edge.from);
    this.places = [new Map(origins.map((node) => [node, origins.length === 1 ? make.true : make.fresh("bool")]))];
    for (const name of variables) this.solver.assert(this.scopes[0].within(name));
  }
  encoding;
  variables;
  solver;
  /** The variables at each position. */
  scopes;
  transfers = [];
  /** For each position, the nodes that a path may be at, each with the formula that it is. */
  places;
  leaving;
  get length() {
    return this.transfers.length;
  }
  /** Makes the paths one edge longer, unless no edge is left. */
  extend() {
    this.encoding.spend(STEP_COST2);
    const { make } = this.encoding;
    const [before2, after2, here] = [this.scopes.at(-1), this.encoding.scope(), this.places.at(-1)];
    const edges = [...here.keys()].flatMap((node) => this.leaving.get(node) ?? []);
    if (edges.length === 0) return false;
    const transfer = new Transfer(make, edges, before2, after2, this.variables);
    this.solver.assert(transfer.formula);
    for (const [node, isHere] of here)
      this.solver.assert(
        make.implies(
          transfer.takes(({ from }) => from === node),
          isHere
        )
      );
    const targets = [...new Set(edges.map(({ to }) => to))];
    this.places.push(new Map(targets.map((node) => [node, transfer.takes(({ to }) => to === node)])));
    this.scopes.push(after2);
    this.transfers.push(transfer);
    return true;
  }
  /** That the path ends in one of the goals. */
  meets(goals) {
    const { make } = this.encoding;
    const [last2, here] = [this.scopes.at(-1), this.places.at(-1)];
    const cases2 = goals.filter(({ from }) => here.has(from)).map((goal) => {
      const scope = goal.choices === 0 ? last2 : new Scope(make, choiceDomains(goal), last2);
      return make.all([
        here.get(goal.from),
        scope.formula(goal.guard),
        ...choiceNames(goal).map((name) => scope.within(name))
      ]);
    });
    return make.some(cases2);
  }
  /** `unknown` only where more effort would not help. */
  *check(assumption) {
    if (assumption === this.encoding.make.false) return "unsat";
    for (let effort = FIRST_EFFORT; ; effort = Math.min(2 * effort, MAX_EFFORT)) {
      const before2 = this.solver.spent();
      const answer2 = this.encoding.check(this.solver, [assumption], effort);
      if (answer2 === "sat") return answer2;
      if (answer2 === "unsat") this.solver.retire(assumption);
      const isCut = answer2 === "unknown" && this.solver.spent() - before2 >>> 0 >= effort;
      if (this.encoding.shouldPause()) yield;
      if (!isCut) return answer2;
    }
  }
  valuesAt(position, names = this.variables) {
    return new Map(names.map((name) => [name, this.scopes[position].value(name, this.solver)]));
  }
  /** The solver's last model. `variables` lists all of them, also those that the unrolling leaves out. */
  path(variables) {
    const initial = this.valuesAt(0, variables);
    let after2 = initial;
    const steps = this.transfers.map((transfer) => {
      const { edge, choices } = transfer.taken(this.solver);
      after2 = fire(edge, after2, choices);
      return { edge, choices, after: after2 };
    });
    return { initial, steps };
  }
};

// src/engines/induct/k-induction.ts
var SHARE2 = 0.3;
var HEAD_START = 500;
var StepCases = class {
  constructor(encoding, question, variables) {
    this.encoding = encoding;
    this.question = question;
    this.variables = variables;
    const edges = question.edges.filter(({ from }) => from !== START);
    this.nodes = [...new Set(question.edges.map(({ to }) => to))];
    this.unrolling = new Unrolling2(encoding, edges, variables, this.nodes);
  }
  encoding;
  question;
  variables;
  unrolling;
  nodes;
  work = 0;
  /** Tries the next depth, if it is its turn. Each call has to follow one more base case. */
  *advance() {
    const { encoding, unrolling: unrolling2, question } = this;
    if (unrolling2.length >= MAX_INDUCTION_DEPTH || this.work > SHARE2 * (encoding.work - HEAD_START)) return void 0;
    const started = encoding.work;
    unrolling2.solver.assert(encoding.make.not(unrolling2.meets(question.goals)));
    const answer2 = unrolling2.extend() ? yield* unrolling2.check(unrolling2.meets(question.goals)) : "unknown";
    this.work += encoding.work - started;
    if (answer2 !== "unsat") return void 0;
    const bounds2 = this.variables.map((name) => inDomain(name, encoding.domains.get(name)));
    const conditions = new Map(question.beyond);
    for (const node of this.nodes) {
      const goals = question.goals.filter(({ from }) => from === node);
      conditions.set(node, all([...goals.map(({ guard }) => not(guard)), ...bounds2]));
    }
    return { kind: "proof", steps: [{ kind: "induction", conditions, depth: unrolling2.length }] };
  }
};

// src/engines/induct/lasso.ts
var Lassos = class {
  constructor(encoding, product3, unrolling2) {
    this.encoding = encoding;
    this.product = product3;
    this.unrolling = unrolling2;
    const { make } = encoding;
    this.cyclic = new Set(fairComponents(product3.edges, product3.required).flat());
    this.knot = encoding.scope();
    for (const { from } of this.cyclic) if (!this.knotNodes.has(from)) this.knotNodes.set(from, make.fresh("bool"));
    this.inside = make.false;
    const marks = [...eachMark(product3.required), ...product3.strong.map(({ mark }) => mark)];
    this.taken = new Map(marks.map((mark) => [mark, make.false]));
    this.blocked = product3.strong.map(() => make.true);
  }
  encoding;
  product;
  unrolling;
  cyclic;
  /** The state in which the loop starts and ends. */
  knot;
  knotNodes = /* @__PURE__ */ new Map();
  /** For each step, whether the loop starts with it. */
  starts = [];
  inside;
  /** Whether the loop so far takes each mark. */
  taken;
  /** Whether it keeps each strongly fair mover blocked. */
  blocked;
  isKnot(position) {
    const { make } = this.encoding;
    const here = this.unrolling.places[position];
    const nodes = [...this.knotNodes].map(([node, isKnot]) => make.iff(isKnot, here.get(node) ?? make.false));
    const scope = this.unrolling.scopes[position];
    return make.all([
      ...nodes,
      ...this.product.variables.map((name) => this.knot.assigned(name, variable(name), scope))
    ]);
  }
  /** That the path is a fair lasso. It has to be called once after each extension. */
  closed() {
    const { make } = this.encoding;
    const { product: product3, unrolling: unrolling2 } = this;
    const position = unrolling2.length - 1;
    const transfer = unrolling2.transfers[position];
    const cycles = transfer.takes((edge) => this.cyclic.has(edge));
    const start = cycles === make.false ? make.false : make.fresh("bool");
    this.starts.push(start);
    this.inside = make.some([this.inside, start]);
    unrolling2.solver.assert(make.implies(this.inside, cycles));
    if (this.inside === make.false) return make.false;
    unrolling2.solver.assert(make.implies(start, this.isKnot(position)));
    for (const [mark, before2] of this.taken) {
      this.taken.set(
        mark,
        make.some([before2, make.all([this.inside, transfer.takes(({ marks }) => (marks & mark) !== 0n)])])
      );
    }
    this.blocked = this.blocked.map((before2, i) => {
      const cases2 = [...unrolling2.places[position]].map(
        ([node, isHere]) => make.all([isHere, unrolling2.scopes[position].formula(product3.nodes[node].blocked[i])])
      );
      return make.all([before2, make.implies(this.inside, make.some(cases2))]);
    });
    return make.all([
      this.inside,
      this.isKnot(position + 1),
      ...eachMark(product3.required).map((mark) => this.taken.get(mark)),
      ...product3.strong.map(({ mark }, i) => make.some([this.taken.get(mark), this.blocked[i]]))
    ]);
  }
  /** The first step of the loop in the solver's last model. */
  start() {
    return this.starts.findIndex((start) => start !== this.encoding.make.false && this.unrolling.solver.isSet(start));
  }
};

// src/engines/induct/paths.ts
var MAX_EXTENSION = 64;
var Paths = class {
  constructor(context, edges, variables) {
    this.context = context;
    this.encoding = new Encoding({ edges, sorts: context.task.model.sorts }, context);
    this.unrolling = new Unrolling2(this.encoding, edges, variables);
  }
  context;
  encoding;
  unrolling;
  /** Whether the solver has answered every query. */
  isExhaustive = true;
  enabled = [];
  *find(target) {
    const { context, unrolling: unrolling2, encoding } = this;
    for (; ; ) {
      for (const fact of this.enabled) {
        for (; fact.told < unrolling2.length; fact.told++) {
          const stops2 = unrolling2.transfers[fact.told].takes(({ unchecked }) => unchecked.includes(fact.transition));
          unrolling2.solver.assert(
            encoding.make.implies(stops2, encoding.make.not(unrolling2.scopes[fact.told].formula(fact.when)))
          );
        }
      }
      const answer2 = yield* unrolling2.check(target);
      this.isExhaustive &&= answer2 !== "unknown";
      if (answer2 !== "sat") return void 0;
      const { steps } = unrolling2.path(context.task.model.variables);
      const stop = falseStop(context, steps);
      if (stop === void 0) return steps;
      const { transition, values: values2, choices } = stop;
      const when = all(preimage(context.task.model.transitions[transition], [], withChoices(values2, choices)));
      this.enabled.push({ transition, when, told: 0 });
      yield;
    }
  }
};
function* lassoAfter(context, stem) {
  const product3 = context.product();
  const { edge, after: after2 } = stem.at(-1);
  const paths = new Paths(context, [entryEdge(exactly(after2), edge.to), ...product3.edges], product3.variables);
  const lassos = new Lassos(paths.encoding, product3, paths.unrolling);
  while (paths.unrolling.length <= MAX_EXTENSION && paths.unrolling.extend()) {
    const steps = yield* paths.find(lassos.closed());
    if (steps !== void 0) return runOf(context, [...stem, ...steps.slice(1)], stem.length - 1 + lassos.start());
  }
  return void 0;
}
function* violationOf(context, steps) {
  if (steps === void 0 || falseStop(context, steps) !== void 0) return void 0;
  return restrictsRuns(context.task) ? yield* lassoAfter(context, steps) : badPrefixOf(context, steps);
}

// src/engines/induct/bounded.ts
function relevantAnywhere(edges, goals) {
  return [...new Set([...coneOf(edges, goals).values()].flatMap((names) => [...names]))];
}
function isFull(context, encoding) {
  if (encoding.bytes > context.memory) context.report({ note: "bounded model checking ran out of memory" });
  return encoding.bytes > context.memory;
}
function* deepenBlocks(context, blocks) {
  const edges = [...blocks.edges, ...blocks.goals];
  const encoding = new Encoding({ edges, sorts: context.task.model.sorts }, context);
  const unrolling2 = new Unrolling2(encoding, edges, relevantAnywhere(edges, []));
  while (unrolling2.extend() && !isFull(context, encoding)) {
    const answer2 = yield* unrolling2.check(unrolling2.transfers.at(-1).takes((edge) => blocks.goals.includes(edge)));
    if (encoding.shouldPause()) yield;
    if (answer2 !== "sat") continue;
    const { steps } = unrolling2.path(variablesOf2(edges));
    return yield* violationOf(context, expanded(context, blocks, steps.slice(0, -1), steps.at(-1).edge));
  }
  return void 0;
}
function refutation(evidence) {
  return evidence && { evidence, technique: "bounded model checking" };
}
function* deepen(context) {
  const product3 = context.product();
  if (product3.edges.length === 0) return void 0;
  const question = questionOf(product3, acceptingStates(product3));
  const hasCycles = fairComponents(product3.edges, product3.required).length > 0;
  const open = product3.edges.filter(({ to }) => !product3.nodes[to].accepting);
  const edges = hasCycles ? [entryEdge(product3.init), ...open] : question.edges;
  const needsAll = hasCycles || edges.some(({ unchecked }) => unchecked.length > 0);
  const variables = needsAll ? product3.variables : relevantAnywhere(edges, question.goals);
  const paths = new Paths(context, edges, variables);
  const { unrolling: unrolling2, encoding } = paths;
  const lassos = hasCycles ? new Lassos(encoding, product3, unrolling2) : void 0;
  const stepCases = needsAll || product3.nodes[0].accepting ? void 0 : new StepCases(encoding, question, variables);
  while (unrolling2.extend() && !isFull(context, encoding)) {
    const prefix = yield* paths.find(unrolling2.meets(question.goals));
    if (prefix !== void 0) return refutation(badPrefixOf(context, prefix));
    const lasso = lassos && (yield* paths.find(lassos.closed()));
    if (lasso !== void 0) return refutation(runOf(context, lasso, lassos.start()));
    if (paths.isExhaustive && !hasCycles) {
      context.report({ depth: unrolling2.length - 1 });
      const evidence = stepCases && (yield* stepCases.advance());
      if (evidence !== void 0) return { evidence, technique: "k-induction" };
    }
    if (encoding.shouldPause()) yield;
  }
  return void 0;
}
var bounded = {
  name: "bounded",
  view: "written",
  refutes: true,
  *search(context) {
    const states = finalStates(context.product());
    const blocks = states.has(0) ? void 0 : yield* blocksOf(context, states);
    const proposal = (blocks && refutation(yield* deepenBlocks(context, blocks))) ?? (yield* deepen(context));
    if (proposal !== void 0) yield proposal;
  }
};

// src/engines/induct/induction.ts
function proofOf2(steps, ...parts) {
  const conditions = new Map(parts.flatMap((part) => [...part]));
  return { kind: "proof", steps: [...steps, { kind: "invariant", conditions }] };
}
function* ask(context, { edges, goals }, progress) {
  const { task, hints, memory } = context;
  const checker = new InvariantChecker({ edges, sorts: task.model.sorts }, context);
  const hinted = (node) => hints.map((hint) => conditionAt(hint, context.product().nodes[node].location));
  if (hints.length > 0) yield* checker.suggest(new Map(edges.map(({ to }) => [to, hinted(to)])));
  const checking = checker.check(goals);
  let told = "";
  const tell = () => {
    const news = `${checker.depth} ${checker.breach === void 0}`;
    if (news !== told) context.report({ depth: checker.depth, ...progress(checker) });
    told = news;
  };
  let next = checking.next();
  for (; !next.done && checker.bytes <= memory; next = checking.next()) {
    tell();
    yield;
  }
  if (next.value === void 0) tell();
  if (!next.done) context.report({ note: "IC3 ran out of memory" });
  const answer2 = next.value?.kind === "unreachable" ? { ...next.value, invariant: yield* checker.essentialInvariant() } : next.value;
  checker.close();
  return answer2;
}
function* onProduct(context, question) {
  const { nodes, variables } = context.product();
  const answer2 = yield* ask(context, question, ({ breach }) => {
    if (breach === void 0 || (nodes[breach.edge.from]?.location ?? null) === null) return {};
    const known = (name) => breach.values.get(name) ?? context.task.model.sorts?.get(name)?.low ?? 0n;
    const values2 = new Map(variables.map((name) => [name, known(name)]));
    return {
      breach: { state: { location: nodes[breach.edge.from].location, values: values2 }, transition: breach.edge.transition }
    };
  });
  if (answer2?.kind === "unreachable") return proofOf2([], answer2.invariant, question.beyond);
  return yield* violationOf(context, answer2?.steps);
}
function* onBlocks(context, blocks) {
  const { nodes } = context.product();
  const answer2 = yield* ask(context, blocks, ({ breach }) => {
    const location = nodes[blocks.nodes[breach?.edge.from ?? START] ?? START]?.location ?? null;
    if (breach === void 0 || location === null) return {};
    const { origins } = blocks.goals.find((goal) => goal === breach.goal);
    const [transition, ...onward] = [...breach.edge.origins, ...origins.slice(0, -1)];
    const values2 = new Map([...breach.values].filter(([name]) => !isChoice(name)));
    return transition === void 0 ? {} : { breach: { state: { location, values: values2 }, transition, onward } };
  });
  if (answer2?.kind === "unreachable") return proofOf2(blocks.steps, answer2.invariant, blocks.beyond);
  return yield* violationOf(context, answer2 && expanded(context, blocks, answer2.steps, answer2.goal));
}
var induction = {
  name: "induction",
  view: "written",
  refutes: true,
  *search(context) {
    const product3 = context.product();
    const states = finalStates(product3);
    if (states.has(0)) return;
    const blocks = yield* blocksOf(context, states);
    const evidence = yield* blocks === void 0 ? onProduct(context, questionOf(product3, states)) : onBlocks(context, blocks);
    if (evidence !== void 0) yield { evidence, technique: "IC3" };
  }
};

// src/engines/rank/conditionals.ts
var MAX_CASES = 16;
var MAX_EDGES = 120;
function casesOf2({ guard, update }) {
  const [pending, cases2] = [[TRUE], []];
  for (const [tried, next] of pending.entries()) {
    if (tried > 2 * MAX_CASES) return void 0;
    const premise = simplify(and(guard, next));
    if (isFalse(premise)) continue;
    const [open] = [...update.values()].flatMap((term2) => conditionalsOf(simplifyTerm(term2, premise)));
    if (open === void 0) cases2.push(next);
    else pending.push(and(next, open.condition), and(next, not(open.condition)));
  }
  return cases2;
}
function splitConditionals(derivation) {
  const { edges } = derivation.problem;
  const conditional2 = edges.filter(
    ({ update }) => [...update.values()].some((term2) => conditionalsOf(term2).length > 0)
  );
  if (conditional2.length === 0 || edges.length > MAX_EDGES) return derivation;
  const cases2 = /* @__PURE__ */ new Map();
  let size = edges.length;
  for (const edge of conditional2) {
    const found = casesOf2(edge);
    size += (found?.length ?? MAX_CASES) - 1;
    if (size > MAX_EDGES) return derivation;
    if (found !== void 0) cases2.set(edge.id, found);
  }
  return extend(derivation, { kind: "split", cases: cases2 }, "pruning");
}

// src/engines/invariants/cone.ts
function dot(a, b) {
  let total = 0n;
  for (let i = 0; i < a.length; i++) if (a[i] !== 0n && b[i] !== 0n) total += a[i] * b[i];
  return total;
}
function unit(size, index2) {
  return Array.from({ length: size }, (_, i) => i === index2 ? 1n : 0n);
}
function opposite(vector) {
  return vector.map((entry) => -entry);
}
function wholeSpace(size) {
  const lines = Array.from({ length: size }, (_, i) => unit(size, i));
  return { primal: { lines, rays: [] }, dual: { lines: [], rays: [] } };
}
function cancel(a, atA, b, atB) {
  if (atA === 0n) return a;
  const [p, q] = [abs(atB), atB > 0n ? -atA : atA];
  const combined = a.map((entry, i) => b[i] === 0n && p === 1n ? entry : entry * p + b[i] * q);
  let divisor = 0n;
  for (let i = combined.length - 1; i >= 0 && divisor !== 1n; i--) divisor = gcd(divisor, combined[i]);
  return divisor <= 1n ? combined : combined.map((entry) => entry / divisor);
}
function tightSet(vector, others) {
  let bits = 0n;
  for (let i = others.length - 1; i >= 0; i--) bits = bits << 1n | (dot(vector, others[i]) === 0n ? 1n : 0n);
  return bits;
}
function cutRays(rays, row, bit, limit, meter) {
  const valued = rays.map((ray) => ({ ray, value: dot(ray.vector, row) }));
  const [above, below] = [valued.filter(({ value }) => value > 0n), valued.filter(({ value }) => value < 0n)];
  const kept = valued.flatMap(({ ray, value }) => value === 0n ? { ...ray, tight: ray.tight | bit } : []);
  if (bit !== 0n) kept.push(...above.map(({ ray }) => ray));
  meter.spend(above.length * below.length * rays.length / 4);
  for (const { ray: a, value: atA } of above) {
    for (const { ray: b, value: atB } of below) {
      const common = a.tight & b.tight;
      if (rays.some((other) => (other.tight & common) === common && other !== a && other !== b)) continue;
      meter.spend(4 * row.length);
      if (kept.push({ vector: cancel(a.vector, atA, b.vector, atB), tight: common | bit }) > limit) return void 0;
    }
  }
  return kept;
}
function cut(pair, constraints, limit, meter) {
  const dual = { lines: [...pair.dual.lines], rays: [...pair.dual.rays] };
  let { lines } = pair.primal;
  let rays = pair.primal.rays.map((vector) => ({ vector, tight: tightSet(vector, dual.rays) }));
  let skipped = false;
  meter.spend(rays.length * dual.rays.length * (dual.rays[0]?.length ?? 0) / 2);
  for (const [index2, row] of [...constraints.lines, ...constraints.rays].entries()) {
    const bit = index2 < constraints.lines.length ? 0n : 1n << BigInt(dual.rays.length);
    meter.spend(20 + (lines.length + rays.length) * row.length);
    const pivot = lines.find((line) => dot(line, row) !== 0n);
    if (pivot !== void 0) {
      const value = dot(pivot, row);
      const project = (vector) => cancel(vector, dot(vector, row), pivot, value);
      lines = lines.filter((line) => line !== pivot).map(project);
      rays = rays.map(({ vector, tight }) => ({ vector: project(vector), tight: tight | bit }));
      if (bit !== 0n) rays.push({ vector: value > 0n ? pivot : opposite(pivot), tight: bit - 1n });
    } else {
      if (rays.every(({ vector }) => bit === 0n ? dot(vector, row) === 0n : dot(vector, row) >= 0n)) continue;
      const next = cutRays(rays, row, bit, limit, meter);
      skipped ||= next === void 0;
      if (next === void 0) continue;
      rays = next;
    }
    (bit === 0n ? dual.lines : dual.rays).push(row);
  }
  return { primal: { lines, rays: rays.map(({ vector }) => vector) }, dual, skipped };
}
function reduce(cone) {
  let [pending, done, rays] = [cone.lines, [], cone.rays];
  for (let column = (pending[0]?.length ?? 0) - 1; column >= 0; column--) {
    const pivot = pending.find((line) => line[column] !== 0n);
    if (pivot === void 0) continue;
    const clear = (vector) => cancel(vector, vector[column], pivot, pivot[column]);
    pending = pending.filter((line) => line !== pivot).map(clear);
    done = [...done.map(clear), pivot];
    rays = rays.map(clear);
  }
  return { lines: done, rays };
}
function minimalDual({ primal, dual }, meter) {
  meter.spend((dual.rays.length + dual.lines.length) * (primal.rays.length + 4) * (dual.rays[0]?.length ?? 0));
  const everywhere2 = (1n << BigInt(primal.rays.length)) - 1n;
  const rays = dual.rays.map((vector) => ({ vector, tight: tightSet(vector, primal.rays) }));
  const proper = rays.filter(({ tight }) => tight !== everywhere2);
  const needed = proper.filter(
    ({ tight }, i) => proper.every((other, j) => (other.tight & tight) !== tight || other.tight === tight && j >= i)
  );
  const lines = [...dual.lines, ...rays.filter(({ tight }) => tight === everywhere2).map(({ vector }) => vector)];
  return reduce({ lines, rays: needed.map(({ vector }) => vector) });
}

// src/engines/invariants/polyhedron.ts
var MAX_COEFFICIENT2 = 1n << 12n;
function toVector(term2, columns) {
  const vector = new Array(columns.size).fill(0n);
  for (const { key, coefficient } of term2) vector[columns.get(key)] = coefficient;
  return vector;
}
function columnsOf(keys) {
  return new Map([.../* @__PURE__ */ new Set(["", ...keys])].map((key, index2) => [key, index2]));
}
function toCondition({ lines, rays }, axes) {
  const term2 = (vector) => sum(vector.map((entry, i) => scale(axes[i], entry)));
  return all([...lines.map((line) => comparison("==", term2(line))), ...rays.map((ray) => comparison(">=", term2(ray)))]);
}
function hasPoint(generators2) {
  return generators2.rays.some((ray) => ray[0] > 0n);
}
function satisfies({ lines, rays }, inequality) {
  return rays.every((ray) => dot(ray, inequality) >= 0n) && lines.every((line) => dot(line, inequality) === 0n);
}
function inequalitiesOf({ lines, rays }) {
  return [...lines, ...lines.map(opposite), ...rays];
}
function includes({ constraints }, generators2) {
  return inequalitiesOf(constraints).every((inequality) => satisfies(generators2, inequality));
}
function fromConstraints(size, { lines, rays }, limits) {
  const pair = cut(wholeSpace(size), { lines, rays: [unit(size, 0), ...rays] }, limits.rays, limits.meter);
  return { generators: pair.primal, constraints: minimalDual(pair, limits.meter) };
}
function looseHull(size, base, generators2, limits) {
  const axes = Array.from({ length: size - 1 }, (_, i) => unit(size, i + 1));
  const rays = inequalitiesOf({ lines: [...base.lines, ...axes], rays: base.rays }).flatMap((facet) => {
    const direction = facet.with(0, 0n);
    const offsets2 = generators2.rays.flatMap((ray) => ray[0] === 0n ? [] : -floorDivide(dot(ray, direction), ray[0]));
    const moved = facet.with(0, offsets2.sort(compareIntegers).at(-1));
    return satisfies(generators2, moved) ? [moved] : [];
  });
  limits.meter.spend((base.rays.length + 4 * size) * generators2.rays.length * size);
  return fromConstraints(size, { lines: base.lines.filter((line) => isEquation(generators2, line)), rays }, limits);
}
function isEquation(generators2, line) {
  return satisfies(generators2, line) && satisfies(generators2, opposite(line));
}
function isModest(constraint) {
  return constraint.every((entry, i) => i === 0 || abs(entry) <= MAX_COEFFICIENT2);
}
function union2(cones) {
  return { lines: cones.flatMap((cone) => cone.lines), rays: cones.flatMap((cone) => cone.rays) };
}
function convexHull(size, base, added, limits) {
  const start = base === void 0 ? wholeSpace(size) : { primal: base.constraints, dual: base.generators };
  const pair = cut(start, added, limits.rays, limits.meter);
  if (pair.skipped) return looseHull(size, pair.primal, union2([start.dual, added]), limits);
  const { lines, rays } = reduce(pair.primal);
  if (!rays.every(isModest)) return fromConstraints(size, { lines, rays: rays.filter(isModest) }, limits);
  return { constraints: { lines, rays }, generators: minimalDual(pair, limits.meter) };
}
function widen(old, joined, thresholds, limits) {
  const { constraints, generators: generators2 } = joined;
  const size = generators2.rays[0].length;
  const candidates = [...inequalitiesOf(old.constraints), ...thresholds];
  limits.meter.spend(candidates.length * generators2.rays.length * size / 2);
  const rays = candidates.filter((inequality) => satisfies(generators2, inequality));
  return fromConstraints(size, { lines: constraints.lines, rays }, limits);
}

// src/engines/invariants/compact.ts
var MAX_RAYS = 200;
var MAX_COLUMNS = 24;
function isConvex(part) {
  return isComparison(part) && part.kind !== "!=" && isLinear(part.term);
}
function compact(condition2, meter) {
  const parts = conjuncts(condition2);
  const convex = parts.filter(isConvex);
  const columns = columnsOf(convex.flatMap(({ term: term2 }) => term2.map(({ key }) => key)));
  if (parts.length < 3 || columns.size > MAX_COLUMNS) return condition2;
  const constraintsOf2 = (atoms) => {
    const vectors = (kind) => atoms.flatMap((atom) => atom.kind === kind ? [toVector(atom.term, columns)] : []);
    return { lines: vectors("=="), rays: [unit(columns.size, 0), ...vectors(">=")] };
  };
  const pair = cut(wholeSpace(columns.size), constraintsOf2(convex), MAX_RAYS, meter);
  if (pair.skipped) return condition2;
  if (!hasPoint(pair.primal)) return FALSE;
  const isKnown = (term2) => term2.every(({ key }) => columns.has(key));
  const nonNegative = (term2) => isKnown(term2) && satisfies(pair.primal, toVector(term2, columns));
  const follows = (part) => {
    if (!isComparison(part))
      return part.kind === "and" ? part.parts.every(follows) : part.parts.some(follows) || excludes(part);
    if (part.kind === "!=") return [part.term, negate(part.term)].some((term2) => nonNegative(addConstant(term2, -1n)));
    return nonNegative(part.term) && (part.kind === ">=" || nonNegative(negate(part.term)));
  };
  const excludes = (clause) => {
    const opposed = conjuncts(not(clause)).filter(isConvex).filter(({ term: term2 }) => isKnown(term2));
    return opposed.length > 1 && !hasPoint(cut(pair, constraintsOf2(opposed), MAX_RAYS, meter).primal);
  };
  const others = parts.filter((part) => !isConvex(part) && !follows(part)).map((part) => part.kind === "or" ? some(part.parts.filter((option) => !follows(not(option)))) : part);
  meter.spend(parts.length * pair.primal.rays.length * columns.size);
  const axes = [...columns.keys()].map((key) => key === "" ? ONE : variable(key));
  return all([toCondition(minimalDual(pair, meter), axes), ...others]);
}

// src/engines/invariants/fixpoint.ts
var NARROWING_PASSES = 2;
function reversePostorder(edges) {
  const leaving = groupBy(edges, (edge) => edge.from);
  const [seen, finished] = [/* @__PURE__ */ new Set([START]), []];
  const stack = [{ node: START, next: 0 }];
  for (let top = stack.at(-1); top !== void 0; top = stack.at(-1)) {
    const edge = leaving.get(top.node)?.[top.next++];
    if (edge === void 0) finished.push(stack.pop().node);
    else if (!seen.has(edge.to)) {
      seen.add(edge.to);
      stack.push({ node: edge.to, next: 0 });
    }
  }
  return finished.reverse();
}
function stagesOf(edges) {
  const leader = new Map(components(edges).flatMap((inside) => inside.map(({ from }) => [from, inside[0].from])));
  return [...groupBy(reversePostorder(edges).slice(1), (node) => leader.get(node) ?? node).values()];
}
var Analysis = class {
  values = /* @__PURE__ */ new Map();
  images = /* @__PURE__ */ new Map();
  entering;
  domain;
  meter;
  constructor(edges, domain, meter) {
    this.entering = groupBy(edges, (edge) => edge.to);
    this.domain = domain;
    this.meter = meter;
    this.values.set(START, domain.top(START));
  }
  /** Brings the images at a node up to date, and returns the edges whose source has changed. */
  *refresh(node) {
    const edges = this.entering.get(node);
    const stale = edges.filter((edge) => this.images.get(edge)?.source !== this.values.get(edge.from));
    this.meter.spend(edges.length);
    for (const edge of stale) {
      const source = this.values.get(edge.from);
      if (source === void 0) this.images.delete(edge);
      else this.images.set(edge, { source, image: this.domain.post(source, edge) });
      if (this.meter.shouldPause()) yield;
    }
    return stale;
  }
  imagesOf(edges) {
    return edges.map((edge) => this.images.get(edge)?.image).filter((image) => image !== void 0);
  }
  /** Returns whether it had to widen. Once the budget is spent, a value that would grow becomes `top`. */
  *ascend(stage) {
    const { domain, values: values2 } = this;
    const position = new Map(stage.map((node, index2) => [node, index2]));
    const rounds = /* @__PURE__ */ new Map();
    for (let changed = true; changed; ) {
      changed = false;
      for (const [index2, node] of stage.entries()) {
        const old = values2.get(node);
        const growing = (yield* this.refresh(node)).filter(
          (edge) => this.imagesOf([edge]).some((image) => old === void 0 || !domain.covers(old, image))
        );
        if (growing.length === 0) continue;
        changed = true;
        let next = this.meter.isExhausted ? domain.top(node) : domain.join(old, this.imagesOf(growing), node);
        if (old !== void 0 && growing.some((edge) => (position.get(edge.from) ?? -1) >= index2)) {
          const round = rounds.get(node) ?? 0;
          rounds.set(node, round + 1);
          next = domain.widen(old, next, round, node);
        }
        values2.set(node, next);
      }
    }
    return rounds.size > 0;
  }
  /** Cutting one value down to what reaches it keeps the whole inductive, so this may stop anywhere. */
  *descend(stage) {
    const { domain, values: values2 } = this;
    if (domain.narrow === void 0) return;
    for (let pass = 0; pass < NARROWING_PASSES; pass++) {
      for (const node of stage) {
        const old = values2.get(node);
        if (old === void 0 || this.meter.isExhausted) continue;
        if ((yield* this.refresh(node)).length === 0 && pass > 0) continue;
        const images = this.imagesOf(this.entering.get(node));
        if (images.length === 0) values2.delete(node);
        else values2.set(node, domain.narrow(old, domain.join(void 0, images, node)));
      }
    }
  }
};
function* analyse(edges, domain, meter) {
  const analysis = new Analysis(edges, domain, meter);
  const invariants2 = /* @__PURE__ */ new Map();
  for (const stage of stagesOf(edges)) {
    if (meter.isExhausted) break;
    if (yield* analysis.ascend(stage)) yield* analysis.descend(stage);
    for (const node of stage) {
      const value = analysis.values.get(node);
      invariants2.set(node, value === void 0 ? FALSE : domain.describe(value, node));
      if (meter.shouldPause()) yield;
    }
  }
  return invariants2;
}

// src/engines/invariants/meter.ts
var SLICE5 = 2e5;
var Meter = class {
  spent = 0;
  nextPause = SLICE5;
  budget;
  constructor(budget2) {
    this.budget = budget2;
  }
  spend(units) {
    this.spent += units;
  }
  get isExhausted() {
    return this.spent > this.budget;
  }
  /** True once for each slice of work: the caller should then yield. */
  shouldPause() {
    if (this.spent < this.nextPause) return false;
    this.nextPause = this.spent + SLICE5;
    return true;
  }
};

// src/engines/invariants/candidates.ts
var DEFAULT_BUDGET = 1e8;
var QUERY_COST2 = 1e4;
var ATOM_COST = 200;
var UNDECIDED_COST = 1e6;
var STEP_COST3 = 100;
var Candidates = class {
  constructor(edges, candidates, solver, meter) {
    this.solver = solver;
    this.meter = meter;
    this.alive = new Map([...candidates].filter(([node]) => node !== START));
    this.entering = groupBy(edges, (edge) => edge.to);
    this.simulator = new Simulator(edges, [...candidates.values()].flat());
  }
  solver;
  meter;
  summaries = /* @__PURE__ */ new Map();
  alive;
  entering;
  /** What was alive at an edge's source when it was found to preserve the candidates. */
  checked = /* @__PURE__ */ new Map();
  simulator;
  summaryAt(node) {
    if (!this.summaries.has(node)) {
      const alive = this.alive.get(node) ?? [];
      this.meter.spend(alive.length * ATOM_COST);
      this.summaries.set(node, compact(simplify(all(alive)), this.meter));
    }
    return this.summaries.get(node);
  }
  /** Returns whether it dropped any. */
  keep(node, test) {
    const before2 = this.alive.get(node) ?? [];
    const after2 = before2.filter(test);
    this.meter.spend(before2.length * 5);
    if (after2.length === before2.length) return false;
    this.alive.set(node, after2);
    this.summaries.delete(node);
    return true;
  }
  admit({ node, values: values2 }) {
    this.meter.spend(STEP_COST3 + values2.size);
    return this.keep(node, (candidate) => evaluate(candidate, values2));
  }
  shouldPause() {
    return this.meter.shouldPause();
  }
  solve(query) {
    const answer2 = this.solver.solve(query, effortFor(query));
    this.meter.spend(answer2 === "unknown" ? UNDECIDED_COST : QUERY_COST2 + ATOM_COST * comparisons(query).length);
    return answer2;
  }
  /** Where the solver cannot decide all candidates at once, those that it cannot prove one by one have to go. */
  *checkEach(edge, premise) {
    const linear = all(conjuncts(premise).filter((part) => !isNonLinear(part)));
    const follows = obviousFrom(premise);
    const proved2 = /* @__PURE__ */ new Set();
    for (const candidate of this.alive.get(edge.to)) {
      const goal = substitute(candidate, edge.update);
      if (this.meter.isExhausted) break;
      if (follows(goal) || this.solve(and(isNonLinear(goal) ? premise : linear, not(goal))) === "unsat")
        proved2.add(candidate);
      if (this.meter.shouldPause()) yield;
    }
    return this.keep(edge.to, (candidate) => proved2.has(candidate)) ? "weakened" : "none";
  }
  *check(edge, before2) {
    const after2 = this.summaryAt(edge.to);
    if (isFalse(before2) || isTrue(after2)) return "none";
    const premise = and(before2, edge.guard);
    const follows = obviousFrom(premise);
    const goals = conjuncts(substitute(after2, edge.update)).filter((goal) => !follows(goal));
    this.meter.spend(50 * (conjuncts(premise).length + conjuncts(after2).length));
    const answer2 = goals.length === 0 ? "unsat" : this.solve(and(premise, not(all(goals))));
    if (answer2 === "unknown") return yield* this.checkEach(edge, premise);
    if (answer2 === "unsat") return "none";
    return { node: edge.to, values: successor(edge, new Map([...this.simulator.blank, ...answer2])) };
  }
  *breach(node) {
    for (const edge of this.entering.get(node)) {
      const before2 = this.summaryAt(edge.from);
      if (this.checked.get(edge) === before2) continue;
      if (this.meter.isExhausted) return void 0;
      const answer2 = yield* this.check(edge, before2);
      if (typeof answer2 === "string") this.checked.set(edge, before2);
      if (this.meter.shouldPause()) yield;
      if (answer2 !== "none") return answer2;
    }
    return "none";
  }
};
function* inductiveSubset(problem, solver, candidates, budget2 = DEFAULT_BUDGET) {
  const guesses3 = new Candidates(problem.edges, candidates, solver, new Meter(budget2));
  const found = /* @__PURE__ */ new Map();
  for (const stage of stagesOf(problem.edges)) {
    if (!(yield* houdini(guesses3.simulator, guesses3, stage))) break;
    for (const node of stage) found.set(node, guesses3.summaryAt(node));
  }
  return withoutKnown(problem, found);
}

// src/engines/invariants/intervals.ts
var BUDGET = 3e7;
var SIGNS = [-1n, 0n, 1n];
var THRESHOLD_ROUNDS = 6;
function thresholdsOf2(edges) {
  const found = /* @__PURE__ */ new Map();
  for (const { term: term2 } of edges.flatMap((edge) => comparisons(edge.guard))) {
    const [only, ...others] = withoutConstant(term2);
    if (others.length > 0) continue;
    if (!found.has(only.key)) found.set(only.key, new Set(SIGNS));
    for (const offset of SIGNS) found.get(only.key).add(offset - constantPart(term2) * only.coefficient);
  }
  return new Map([...found].map(([name, values2]) => [name, [...values2].sort(compareIntegers)]));
}
function widenInterval(old, { low, high }, stops2) {
  return {
    low: low < old.low ? stops2.findLast((stop) => stop <= low) ?? -Infinity : low,
    high: high > old.high ? stops2.find((stop) => stop >= high) ?? Infinity : high
  };
}
function covers2(outer, inner) {
  for (const [name, range] of outer) if (!contains(range, inner.get(name) ?? ANY)) return false;
  return true;
}
function describe(box) {
  return all(
    [...box].flatMap(([name, { low, high }]) => [
      ...typeof low === "bigint" ? [compare(variable(name), ">=", constant(low))] : [],
      ...typeof high === "bigint" ? [compare(variable(name), "<=", constant(high))] : []
    ])
  );
}
function transferOf(edge, kept, meter) {
  const atoms = comparisons(edge.guard);
  const passes = atoms.some(({ kind, term: term2 }) => kind === "!=" || withoutConstant(term2).length > 1) ? 2 : 1;
  const lowerBound = lowerBounds(edge.guard);
  const stated = /* @__PURE__ */ new Map();
  for (const [name, term2] of edge.update) {
    stated.set(name, { low: lowerBound(term2) ?? -Infinity, high: -(lowerBound(negate(term2)) ?? -Infinity) });
  }
  return (source) => {
    meter.spend(20 + 2 * kept.size + 15 * (passes * atoms.length + edge.update.size));
    const box = new Map(source);
    for (let pass = 0; pass < passes; pass++) if (!assume(box, edge.guard)) return void 0;
    const image = /* @__PURE__ */ new Map();
    for (const name of kept) {
      const term2 = edge.update.get(name);
      const range = term2 === void 0 ? box.get(name) : meet(rangeOf(term2, box), stated.get(name));
      if (range === void 0 || contains(range, ANY)) continue;
      if (range.low > range.high) return void 0;
      image.set(name, range);
    }
    return image;
  };
}
function* intervalInvariants(problem) {
  const meter = new Meter(BUDGET);
  const [relevant, thresholds] = [relevantVariables(problem.edges), thresholdsOf2(problem.edges)];
  const transfers = new Map(problem.edges.map((edge) => [edge, transferOf(edge, relevant.get(edge.to), meter)]));
  const domain = {
    top: () => /* @__PURE__ */ new Map(),
    post: (box, edge) => transfers.get(edge)(box),
    covers: covers2,
    join: (box, images) => (box === void 0 ? images : [box, ...images]).reduce(joinBoxes),
    widen(old, joined, round) {
      if (round === 0) return joined;
      const stops2 = (name) => round <= THRESHOLD_ROUNDS && thresholds.get(name) || SIGNS;
      return new Map([...joined].map(([name, range]) => [name, widenInterval(old.get(name), range, stops2(name))]));
    },
    narrow: (old, next) => covers2(old, next) && !covers2(next, old) ? next : old,
    describe
  };
  return withoutKnown(problem, yield* analyse(problem.edges, domain, meter));
}

// src/engines/invariants/packs.ts
var MAX_PACKS = 24;
function groupsOf(edge) {
  const direct = [
    ...comparisons(edge.guard).map(({ term: term2 }) => [...termVariables(term2)]),
    ...[...edge.update].map(([name, term2]) => [...termVariables(term2, /* @__PURE__ */ new Set([name]))])
  ];
  const uses = direct.flatMap((group) => group.filter(isChoice).map((choice2) => ({ choice: choice2, group })));
  const linked = [...groupBy(uses, (use) => use.choice).values()].map((same) => same.flatMap((use) => use.group));
  return [...direct, ...linked].map((group) => [...new Set(group.filter((name) => !isChoice(name)))]);
}
function countersOf(edge) {
  return [...edge.update].filter(([name, term2]) => coefficientOf(term2, name) !== 0n).map(([name]) => name);
}
function packsOf(edges, relevant, size) {
  const uses = [...relevant].flatMap(([node, names]) => [...names].map((name) => ({ name, node })));
  const usesOf2 = groupBy(uses, (use) => use.name);
  if ([...relevant.values()].every((names) => names.size <= size)) return [new Set(usesOf2.keys())];
  const ordered = [...edges.filter((edge) => edge.live), ...edges.filter((edge) => !edge.live)];
  const listed2 = [...ordered.flatMap(groupsOf), ...ordered.map(countersOf)].filter((group) => group.length > 1);
  const groups = [...new Map(listed2.map((group) => [group.toSorted().join("\n"), group])).values()];
  const memberships = groupBy(
    groups.flatMap((group) => group.map((name) => ({ name, group }))),
    (membership) => membership.name
  );
  const grow = (seed) => {
    const [pack, load] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Map()];
    const admit = (name) => {
      const places = usesOf2.get(name) ?? [];
      if (pack.has(name) || places.some(({ node }) => load.get(node) === size)) return;
      pack.add(name);
      for (const { node } of places) load.set(node, (load.get(node) ?? 0) + 1);
    };
    seed.forEach(admit);
    for (const name of pack) for (const { group } of memberships.get(name) ?? []) group.forEach(admit);
    return pack;
  };
  const packs = [];
  for (const seed of groups) {
    if (packs.length === MAX_PACKS) break;
    if (seed.length <= size && !packs.some((pack) => seed.every((name) => pack.has(name)))) packs.push(grow(seed));
  }
  return packs;
}

// src/engines/invariants/transfer.ts
var keysOf = (terms) => terms.flatMap((term2) => term2.map(({ key }) => key));
var termsOf = (condition2) => comparisons(condition2).map(({ term: term2 }) => term2);
function remainderSigns(terms) {
  return terms.flat().flatMap(({ factors: [factor, ...others] }) => {
    if (factor === void 0 || !isDivision(factor) || others.length > 0) return [];
    const { operator, dividend, divisor } = factor;
    const [size, result] = [constantValue(divisor), divide(operator, dividend, divisor)];
    if (size === void 0) return [];
    const remainder2 = operator === "%" ? result : subtract(dividend, scale(result, size));
    return or(
      and(compare(dividend, ">=", ZERO), compare(remainder2, ">=", ZERO)),
      and(compare(dividend, "<", ZERO), compare(remainder2, "<=", ZERO))
    );
  });
}
function alternatives(part) {
  if (part.kind === "!=") return [compare(part.term, "<", ZERO), compare(part.term, ">", ZERO)];
  return part.kind === "or" ? disjuncts(part).flatMap(alternatives) : [part];
}
function splitCases(condition2, limit) {
  const [open, done] = [[condition2], []];
  for (let next = open.shift(); next !== void 0; next = open.shift()) {
    const room = limit - open.length - done.length;
    const parts = conjuncts(next);
    const fits2 = (part) => alternatives(part).length > 1 && alternatives(part).length <= room;
    const chosen2 = parts.find((part) => part.kind === "or" && fits2(part)) ?? parts.find(fits2);
    if (chosen2 === void 0) done.push(next);
    else {
      const rest = parts.filter((part) => part !== chosen2);
      const cases2 = alternatives(chosen2).map((part) => simplify(and(...rest, part)));
      open.push(...cases2.filter((part) => !isFalse(part)));
    }
  }
  return done;
}
function nearbyConjuncts(guard, keys, room) {
  const limit = keys.size + room;
  const pending = new Map(conjuncts(guard).map((part) => [part, new Set(keysOf(termsOf(part)))]));
  const taken = [];
  for (let before2 = -1; before2 < taken.length; ) {
    before2 = taken.length;
    for (const [part, own] of pending) {
      const fresh = [...own].filter((key) => !keys.has(key));
      const isNear = fresh.length < own.size - Number(own.has(""));
      if (!isNear || keys.size + fresh.length > limit) continue;
      for (const key of fresh) keys.add(key);
      pending.delete(part);
      taken.push(part);
    }
  }
  return taken.length === 0 ? TRUE : and(...taken);
}
function pad({ lines, rays }, size) {
  const widened3 = (vector) => vector.length === size ? vector : vector.concat(new Array(size - vector.length).fill(0n));
  return { lines: lines.map(widened3), rays: rays.map(widened3) };
}
function transferOf2(edge, source, target, limits) {
  const results = [ONE, ...target.map((name) => updated(edge, name))];
  const keys = /* @__PURE__ */ new Set(["", ...source, ...keysOf(results)]);
  const guard = and(edge.guard, ...remainderSigns([...results, ...termsOf(edge.guard)]));
  const relaxed = splitCases(nearbyConjuncts(guard, keys, limits.extraColumns), limits.cases).map(
    (part) => relax(part, results)
  );
  const columns = columnsOf([...keys, ...relaxed.flatMap((c) => keysOf([...c.equations, ...c.inequalities]))]);
  const size = columns.size;
  const vectors = (terms) => terms.map((term2) => toVector(term2, columns));
  const cases2 = relaxed.map((c) => ({ lines: vectors(c.equations), rays: vectors(c.inequalities) }));
  const rows = vectors(results);
  const free = Array.from({ length: size - source.length - 1 }, (_, i) => unit(size, source.length + 1 + i));
  const mapAll = (generators2) => generators2.map((vector) => rows.map((row) => dot(row, vector))).filter((image) => image.some((n) => n !== 0n));
  limits.meter.spend(200 * (cases2.length + conjuncts(guard).length));
  return ({ generators: generators2, constraints }) => {
    const { lines, rays } = pad(generators2, size);
    const pair = { primal: { lines: [...lines, ...free], rays }, dual: pad(constraints, size) };
    const pieces = cases2.map(
      (part) => part.lines.length + part.rays.length === 0 ? pair.primal : cut(pair, part, 2 * limits.rays, limits.meter).primal
    );
    const reached = union2(pieces.filter(hasPoint));
    limits.meter.spend(50 + (reached.lines.length + reached.rays.length) * size * rows.length / 4);
    return reached.rays.length === 0 ? void 0 : { lines: mapAll(reached.lines), rays: mapAll(reached.rays) };
  };
}

// src/engines/invariants/polyhedra.ts
var EFFORTS2 = [
  { pack: 8, rays: 32, cases: 4, extraColumns: 8, delay: 1, budget: 3e6 },
  { pack: 12, rays: 64, cases: 8, extraColumns: 16, delay: 2, budget: 15e6 },
  { pack: 20, rays: 160, cases: 32, extraColumns: 32, delay: 4, budget: 8e7 }
];
var MAX_THRESHOLDS2 = 200;
var THRESHOLD_ROUNDS2 = 6;
function thresholdsOf3(edges) {
  const found = /* @__PURE__ */ new Map();
  for (const { guard, update } of edges) {
    for (const { kind, term: term2 } of comparisons(guard).filter((atom) => isLinear(atom.term))) {
      const shift = constantValue(subtract(substituteTerm(term2, update), term2)) ?? 0n;
      const sides = [term2, negate(term2), addConstant(term2, -shift), addConstant(term2, 1n)];
      if (kind === ">=") sides.push(addConstant(negate(term2), -1n));
      for (const side of sides) found.set(termKey(side), side);
    }
  }
  return [...found.values()];
}
function signsOf(names) {
  return names.flatMap((name) => [variable(name), negate(variable(name))]).flatMap((t) => [addConstant(t, -1n), t]);
}
function polyhedralDomain(namesAt, thresholds, limits) {
  const sizeAt = (node) => namesAt(node).length + 1;
  const top = (node) => fromConstraints(sizeAt(node), { lines: [], rays: [] }, limits);
  const transfers = /* @__PURE__ */ new Map();
  const stops2 = /* @__PURE__ */ new Map();
  const stopsAt = (node) => {
    if (!stops2.has(node)) {
      const columns = columnsOf(namesAt(node));
      const local2 = thresholds.filter((term2) => term2.every(({ key }) => columns.has(key))).slice(0, MAX_THRESHOLDS2);
      const vectors = [...local2, ...signsOf(namesAt(node))].map((term2) => toVector(term2, columns));
      stops2.set(node, vectors);
    }
    return stops2.get(node);
  };
  return {
    top,
    post(polyhedron, edge) {
      if (!transfers.has(edge)) transfers.set(edge, transferOf2(edge, namesAt(edge.from), namesAt(edge.to), limits));
      return transfers.get(edge)(polyhedron);
    },
    covers: includes,
    join: (polyhedron, images, node) => convexHull(sizeAt(node), polyhedron, union2(images), limits),
    widen(old, joined, round, node) {
      if (round < limits.delay || joined.constraints.lines.length < old.constraints.lines.length) return joined;
      const late = round - limits.delay - sizeAt(node);
      if (late > 3 * THRESHOLD_ROUNDS2) return top(node);
      return widen(old, joined, late < THRESHOLD_ROUNDS2 ? stopsAt(node) : [], limits);
    },
    narrow: (old, next) => includes(old, next.generators) && !includes(next, old.generators) ? next : old,
    describe: ({ constraints }, node) => toCondition(constraints, [ONE, ...namesAt(node).map(variable)])
  };
}
function* polyhedralInvariants(problem, effort) {
  const limits = { ...EFFORTS2[effort], meter: new Meter(EFFORTS2[effort].budget) };
  const [relevant, thresholds] = [relevantVariables(problem.edges), thresholdsOf3(problem.edges)];
  const found = /* @__PURE__ */ new Map();
  for (const pack of packsOf(problem.edges, relevant, limits.pack)) {
    if (limits.meter.isExhausted) break;
    const names = new Map([...relevant].map(([node, own]) => [node, [...own].filter((v) => pack.has(v)).sort()]));
    const domain = polyhedralDomain((node) => names.get(node) ?? [], thresholds, limits);
    for (const [node, condition2] of yield* analyse(problem.edges, domain, limits.meter)) {
      found.set(node, and(found.get(node) ?? TRUE, condition2));
    }
  }
  return withoutKnown(problem, found);
}

// src/engines/support/equations.ts
function solvedVariables(condition2) {
  const solved = /* @__PURE__ */ new Map();
  for (const part of conjuncts(condition2)) {
    if (part.kind !== "==" || !isLinear(part.term)) continue;
    const term2 = substituteTerm(part.term, solved);
    const lead = term2.find(({ key, coefficient }) => key !== "" && (coefficient === 1n || coefficient === -1n));
    if (lead === void 0) continue;
    const solution = scale(
      term2.filter((monomial) => monomial !== lead),
      -lead.coefficient
    );
    for (const [name, earlier] of solved) solved.set(name, substituteTerm(earlier, /* @__PURE__ */ new Map([[lead.key, solution]])));
    solved.set(lead.key, solution);
  }
  return solved;
}

// src/engines/invariants/shapes.ts
var MAX_CONSTANT = 16n;
var MAX_COEFFICIENT3 = 1000n;
var MAX_DEGREE2 = 6;
function pairsOf(items) {
  return items.flatMap((a, i) => items.slice(i + 1).map((b) => [a, b]));
}
function octagonForms(variables) {
  return pairsOf(variables).flatMap(([x, y]) => [subtract(x, y), add(x, y)]);
}
function bounds(forms, states) {
  return forms.flatMap((form) => {
    const values2 = [...new Set(states.map((state) => evaluateTerm(form, state)))].sort(compareIntegers);
    const from = (term2, least2) => {
      const fitted = least2 !== void 0 && abs(least2) <= MAX_CONSTANT ? [least2] : [];
      const allowed = [.../* @__PURE__ */ new Set([...fitted, 1n, 0n, -1n])].filter((low) => low <= (least2 ?? low));
      return allowed.map((low) => comparison(">=", addConstant(term2, -low)));
    };
    const apart = values2.includes(0n) ? [] : [comparison("!=", form)];
    return [...from(form, values2[0]), ...from(negate(form), values2.length > 0 ? -values2.at(-1) : void 0), ...apart];
  });
}
function clauses(literals, states) {
  const everywhere2 = (1n << BigInt(states.length)) - 1n;
  const rows = literals.map((literal6) => ({
    literal: literal6,
    holds: states.reduce((bits, state) => bits << 1n | (evaluate(literal6, state) ? 1n : 0n), 0n)
  }));
  return pairsOf(rows.filter(({ holds }) => holds !== 0n)).filter(([a, b]) => (a.holds | b.holds) === everywhere2 && (a.holds !== everywhere2 || b.holds !== everywhere2)).map(([a, b]) => or(a.literal, b.literal));
}
function monomialsUpTo(variables, degree2) {
  let layer = [{ term: ONE, from: 0 }];
  const monomials = [ONE];
  for (let i = 0; i < degree2; i++) {
    layer = layer.flatMap(
      ({ term: term2, from }) => variables.slice(from).map((x, j) => ({ term: multiply(term2, x), from: from + j }))
    );
    monomials.push(...layer.map(({ term: term2 }) => term2));
  }
  return monomials;
}
function relationsAmong(terms, states, meter) {
  const rows = states.map((state) => terms.map((term2) => evaluateTerm(term2, state)));
  const { lines } = reduce(cut(wholeSpace(terms.length), { lines: rows, rays: [] }, 0, meter).primal);
  const determined = new Set(lines.map((line) => line.findLastIndex((entry) => entry !== 0n)));
  const modest = lines.filter((line) => line.every((entry, i) => i === 0 || abs(entry) <= MAX_COEFFICIENT3));
  return {
    found: comparisons(toCondition({ lines: modest, rays: [] }, terms)),
    free: terms.filter((_, i) => !determined.has(i))
  };
}
function equations(variables, states, maxMonomials, meter) {
  const linear = relationsAmong([ONE, ...variables], states, meter);
  const independent = linear.free.slice(1);
  for (let degree2 = 2; degree2 <= MAX_DEGREE2 && independent.length > 1; degree2++) {
    const monomials = monomialsUpTo(independent, degree2);
    if (monomials.length > Math.min(maxMonomials, states.length - 2) || meter.isExhausted) break;
    const { found } = relationsAmong(monomials, states, meter);
    if (found.length > 0) return [...linear.found, ...found.slice(0, independent.length)];
  }
  return linear.found;
}

// src/engines/invariants/polynomials.ts
var MAX_MONOMIALS = 130;
var MAX_DEGREE3 = 6;
var MAX_EDGES2 = 40;
var MAX_EQUATIONS = 6;
function deepDegree(term2) {
  const ofFactors = term2.map(
    ({ factors }) => factors.reduce((total, factor) => total + (isDivision(factor) ? deepDegree(factor.dividend) : 1), 0)
  );
  return Math.max(0, ...ofFactors);
}
function testedDegree(edges) {
  return edges.flatMap(({ guard }) => comparisons(guard)).reduce((most2, { term: term2 }) => Math.max(most2, deepDegree(term2)), 0);
}
function affordable(variables, wanted) {
  let [count, result] = [1, 0];
  for (; result < wanted; result++) {
    count = count * (variables + result + 1) / (result + 1);
    if (count > MAX_MONOMIALS) break;
  }
  return result;
}
function preserved(edge, before2, after2) {
  const solved = solvedVariables(edge.guard);
  const stated = conjuncts(edge.guard).flatMap((part) => part.kind === "==" ? [part.term] : []);
  const known = new Echelon();
  for (const term2 of [...before2, ...stated]) known.add(substituteTerm(term2, solved));
  return after2.flatMap((term2) => {
    const combination = known.add(substituteTerm(substituteTerm(term2, edge.update), solved), term2);
    return combination === void 0 ? [] : [combination];
  });
}
function generators(basis, monomials) {
  const [span2, top] = [new Echelon(), degree(monomials.flat())];
  return basis.toSorted((a, b) => degree(a) - degree(b) || a.length - b.length).filter((term2) => {
    if (span2.add(term2) !== void 0) return false;
    for (const factor of monomials) if (degree(factor) + degree(term2) <= top) span2.add(multiply(factor, term2));
    return true;
  });
}
function* polynomialInvariants(problem, solver, wanted) {
  if (problem.edges.length > MAX_EDGES2) return /* @__PURE__ */ new Map();
  const monomials = /* @__PURE__ */ new Map();
  for (const [node, names] of relevantVariables(problem.edges)) {
    const top = affordable(names.size, Math.min(wanted, MAX_DEGREE3));
    monomials.set(node, node === START ? [] : monomialsUpTo([...names].map(variable), top));
  }
  const [spaces, leaving] = [new Map(monomials), groupBy(problem.edges, ({ from }) => from)];
  const pending = new Set(leaving.get(START));
  for (const edge of pending) {
    pending.delete(edge);
    const kept = preserved(edge, spaces.get(edge.from), spaces.get(edge.to));
    if (kept.length < spaces.get(edge.to).length) for (const next of leaving.get(edge.to) ?? []) pending.add(next);
    spaces.set(edge.to, kept);
    yield;
  }
  const found = [...spaces].map(
    ([node, basis]) => [node, generators(basis, monomials.get(node)).slice(0, MAX_EQUATIONS)]
  );
  if (!found.some(([, terms]) => terms.some((term2) => degree(term2) > 1))) return /* @__PURE__ */ new Map();
  const candidates = found.map(([node, terms]) => [
    node,
    terms.map((term2) => comparison("==", term2))
  ]);
  return yield* inductiveSubset(problem, solver, new Map(candidates));
}

// src/engines/invariants/horn.ts
var BAD = -2;
var TRANSFORMATIONS = ["inline_linear", "inline_eager", "slice", "subsumption_checker", "compress_unbound"];
function isSupported({ factors: [factor, ...others] }) {
  if (others.length > 0) return false;
  if (factor !== void 0 && isConditional(factor)) return false;
  return typeof factor !== "object" || constantValue(factor.divisor) !== void 0 && factor.dividend.every(isSupported);
}
function linearised(term2) {
  return sum(term2.map((m) => isSupported(m) ? [m] : scale(variable(m.key), m.coefficient)));
}
function clauseText(edge, parameters) {
  const symbols = /* @__PURE__ */ new Map();
  const naming = (name) => symbols.get(name) ?? symbols.set(name, `v${symbols.size}`).get(name);
  const call = (node, value) => {
    if (node === START || node === BAD) return `${node === START}`;
    const operands2 = parameters.get(node).map((name) => termText(linearised(value(name)), naming));
    return operands2.length === 0 ? `p${node}` : `(p${node} ${operands2.join(" ")})`;
  };
  const guard = mapComparisons(edge.guard, ({ kind, term: term2 }) => comparison(kind, linearised(term2)));
  const rule = `(=> (and ${call(edge.from, variable)} ${conditionText(guard, naming)}) ${call(edge.to, (name) => updated(edge, name))})`;
  const bound = [...symbols.values()].map((symbol) => `(${symbol} Int)`).join("");
  return `(assert ${bound === "" ? rule : `(forall (${bound}) ${rule})`})`;
}
function hornScript(edges, parameters) {
  const predicates = [...parameters].filter(([node]) => node !== START && node !== BAD);
  return [
    "(set-logic HORN)(set-option :fp.engine spacer)",
    ...TRANSFORMATIONS.map((name) => `(set-option :fp.xform.${name} false)`),
    ...predicates.map(([node, names]) => `(declare-fun p${node} (${names.map(() => "Int").join(" ")}) Bool)`),
    ...edges.map((edge) => clauseText(edge, parameters)),
    "(check-sat)(set-option :rlimit 0)(get-model)"
  ].join("\n");
}
function readDefinition(source, definition, parameters) {
  const [, name, declarations, , body] = itemsOf(source, definition, "a definition", 5);
  const node = Number(nameOf(source, name).slice(1));
  const formals = integerNames(source, itemsOf(source, declarations, "parameters"));
  const lookup = (formal, at2) => variable(parameters.get(node)?.[formals.indexOf(formal)] ?? refuse(source, at2, "not a parameter"));
  const translator = new Translator(source);
  const { guard } = translator.draft(body, (draft) => {
    translator.require(body, draft, lookup);
    return draft.finish(/* @__PURE__ */ new Map());
  });
  if (mentions(guard, isChoice)) refuse(source, body, "a quantifier");
  return [node, guard];
}
function readHornModel(output, parameters) {
  if (!output.startsWith("sat")) return void 0;
  const source = sourceOf("the solver", output);
  try {
    const definitions = readSExpressions(source).flatMap((model) => model.kind === "list" ? model.items : []);
    return new Map(
      definitions.filter((item) => headOf(item) === "define-fun").map((item) => readDefinition(source, item, parameters))
    );
  } catch (error) {
    if (error instanceof InputError) return void 0;
    throw error;
  }
}

// src/engines/invariants/spacer.ts
var LEMMAS_PER_EFFORT = 1 / 6e3;
var BUDGET_PER_EFFORT = 30;
var MAX_LEMMA_SIZE = 40;
var MAX_LEMMA_DEGREE = 4;
function* backwardLemmas(edges, bad, limit) {
  const entering = groupBy(edges, (edge) => edge.to);
  const cubes = [...bad].flatMap(([node, condition2]) => disjuncts(condition2).map((cube) => ({ node, cube })));
  const most2 = cubes.length + limit;
  const lemmas = /* @__PURE__ */ new Map();
  for (const { node, cube } of cubes) {
    const known = lemmas.get(node) ?? [];
    if (distinct2([...known, not(cube)]).length === known.length) continue;
    lemmas.set(node, distinct2([...known, not(cube), ...conjuncts(cube).map(not)]));
    for (const edge of entering.get(node) ?? []) {
      if (edge.from === START || cubes.length >= most2) continue;
      const before2 = simplify(precondition({ ...edge, guard: and(edge.guard, substitute(cube, edge.update)) }));
      const atoms = comparisons(before2);
      const small = atoms.length <= MAX_LEMMA_SIZE && atoms.every(({ term: term2 }) => degree(term2) <= MAX_LEMMA_DEGREE);
      if (small && !isFalse(before2)) cubes.push({ node: edge.from, cube: before2 });
    }
    yield;
  }
  return lemmas;
}
function* excludeStates(problem, solver, bad, effort) {
  const reaching = reachable(problem.edges, bad.keys(), "backward");
  const edges = problem.edges.filter((edge) => reaching.has(edge.to));
  function* confirmed(candidates) {
    const found = yield* inductiveSubset(problem, solver, candidates, BUDGET_PER_EFFORT * effort);
    for (const { from, guard } of problem.edges) {
      const leak = and(found.get(from) ?? TRUE, guard, bad.get(from) ?? FALSE);
      if (isFalse(leak)) continue;
      if (solver.check(leak, effortFor(leak)) !== "unsat") return void 0;
      yield;
    }
    return found;
  }
  const strengthened2 = yield* confirmed(yield* backwardLemmas(edges, bad, LEMMAS_PER_EFFORT * effort));
  if (strengthened2 !== void 0) return strengthened2;
  const queries = problem.edges.flatMap(
    (edge) => bad.has(edge.from) ? { ...edge, guard: and(edge.guard, bad.get(edge.from)), to: BAD, update: /* @__PURE__ */ new Map() } : []
  );
  const clauses2 = [...edges, ...queries];
  const parameters = new Map([...relevantVariables(clauses2)].map(([node, names]) => [node, [...names]]));
  const answer2 = solver.script(hornScript(clauses2, parameters), effort);
  yield;
  const model = answer2 === void 0 ? void 0 : readHornModel(answer2, parameters);
  return model && (yield* confirmed(new Map([...model].map(([node, condition2]) => [node, conjuncts(condition2)]))));
}

// src/engines/rank/strengthen.ts
function* assume2(derivation, solver, found, technique) {
  const conditions = new Map([...found ?? []].filter(([, condition2]) => !isTrue(condition2)));
  if (conditions.size === 0) return void 0;
  return yield* prune(extend(derivation, { kind: "invariant", conditions }, technique), solver);
}
function leadingTo(goal) {
  return { ...goal.derivation.problem, edges: upstream(goal) };
}
function invariants(technique, infer) {
  return function* (goal) {
    return yield* assume2(goal.derivation, goal.solver, yield* infer(leadingTo(goal), goal.solver), technique);
  };
}
function polynomials(least2) {
  return function* (goal) {
    const { edges } = leadingTo(goal);
    const cyclic = new Set(components(edges).flat());
    const wanted = Math.max(least2, testedDegree(edges.filter((edge) => edge.from !== START && !cyclic.has(edge))));
    if (wanted < 2) return void 0;
    const conditions = yield* polyhedralInvariants(leadingTo(goal), 0);
    const derivation = extend(goal.derivation, { kind: "invariant", conditions }, "polyhedra");
    const found = yield* polynomialInvariants(derivation.problem, goal.solver, wanted);
    return yield* assume2(derivation, goal.solver, found, "polynomial invariants");
  };
}
function* exclude(goal, edges, effort) {
  const bad = /* @__PURE__ */ new Map();
  for (const [node, leaving] of groupBy(edges, (edge) => edge.from)) bad.set(node, some(leaving.map(precondition)));
  const found = yield* excludeStates(leadingTo(goal), goal.solver, bad, effort);
  return yield* assume2(goal.derivation, goal.solver, found, "invariant on demand");
}
function unreachable(effort) {
  return function* (goal) {
    const marked = markedSets(goal.derivation.problem, goal.component).slice(0, 2);
    for (const edges of marked.length > 0 ? marked : [goal.component]) {
      const result = yield* exclude(goal, edges, effort);
      if (result !== void 0) return result;
    }
    return void 0;
  };
}
var MAX_ATTEMPTS2 = 4;
function supportedRank(effort) {
  return function* (goal) {
    const { component } = goal;
    if (component.length > 2 * MAX_ATTEMPTS2) return void 0;
    const attempts = [
      ...guardTerms(component).filter(isLinear).slice(0, MAX_ATTEMPTS2).map((term2) => {
        const ranking2 = everywhere(component, term2);
        return component.map((edge) => ({ ...edge, guard: and(edge.guard, not(falls(ranking2, edge, ">"))) }));
      }),
      ...component.length > 1 ? component.map((edge) => [edge]) : []
    ];
    for (const failures of attempts) {
      const result = yield* exclude(goal, failures, effort);
      if (result !== void 0) return result;
    }
    return void 0;
  };
}

// src/engines/rank/hints.ts
function* useHints(context, start) {
  const { solver, hints } = context;
  let derivation = start;
  derivation = (yield* assume2(derivation, solver, yield* intervalInvariants(derivation.problem), "intervals")) ?? derivation;
  derivation = (yield* assume2(derivation, solver, yield* polyhedralInvariants(derivation.problem, 0), "polyhedra")) ?? derivation;
  const { nodes } = context.product();
  const at2 = (hint, node) => conditionAt(hint, nodes[node].location);
  const candidates = new Map(nodes.map((_, node) => [node, hints.flatMap((hint) => conjuncts(at2(hint, node)))]));
  derivation = (yield* assume2(derivation, solver, yield* inductiveSubset(derivation.problem, solver, candidates), "hints")) ?? derivation;
  const edges = derivation.problem.edges.filter(({ from }) => from !== START && !nodes[from].accepting);
  return {
    derivation,
    unproved: hints.filter((hint) => !edges.every((edge) => ensures(solver, edge, at2(hint, edge.from))))
  };
}

// src/engines/invariants/lattice.ts
function product2(a, b) {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return short.reduce((total, { key, coefficient }) => total + coefficient * coefficientOf(long, key), 0n);
}
function euclid(first, second, measure) {
  let [a, b] = [first, second];
  while (measure(b) !== 0n) [a, b] = [b, add(a, scale(b, -(measure(a) / measure(b))))];
  return [a, b];
}
function remainder(lattice, vector, from) {
  let rest = vector;
  for (let i = from; i < rest.length; i++) {
    const { key, coefficient } = rest[i];
    const pivot = lattice.get(key);
    if (pivot === void 0) continue;
    rest = add(rest, scale(pivot, -floorDivide(coefficient, pivot[0].coefficient)));
    if (rest[i]?.key !== key) i--;
  }
  return rest;
}
function span(vectors) {
  const basis = /* @__PURE__ */ new Map();
  for (let vector of vectors) {
    for (vector = remainder(basis, vector, 0); vector.length > 0; vector = remainder(basis, vector, 0)) {
      const { key } = vector[0];
      const [pivot, rest] = euclid(basis.get(key) ?? ZERO, vector, (v) => coefficientOf(v, key));
      basis.set(key, pivot[0].coefficient < 0n ? negate(pivot) : pivot);
      vector = rest;
    }
  }
  for (const [key, vector] of basis) basis.set(key, remainder(basis, vector, 1));
  return basis;
}
function isMember(lattice, vector) {
  return remainder(lattice, vector, 0).length === 0;
}
function solutions(vectors, equation) {
  let pivot = ZERO;
  return vectors.flatMap((vector) => {
    if (product2(vector, equation) === 0n) return [vector];
    const [next, rest] = euclid(pivot, vector, (v) => product2(v, equation));
    pivot = next;
    return rest.length === 0 ? [] : [rest];
  });
}
function divisible(term2, modulus) {
  const residues2 = term2.map(
    (m) => scale([{ ...m, coefficient: 1n }], m.coefficient - modulus * floorDivide(m.coefficient, modulus))
  );
  return comparison("==", divide("%", sum(residues2), constant(modulus)));
}
function describeLattice(lattice, names) {
  const multiples = [{ vector: lattice.get(""), numerator: ONE, denominator: 1n }];
  const parts = [];
  for (const name of names.toSorted()) {
    const earlier = multiples.filter(({ vector: vector2 }) => coefficientOf(vector2, name) !== 0n);
    const common = earlier.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
    const shares = earlier.map((m) => scale(m.numerator, -coefficientOf(m.vector, name) * common / m.denominator));
    const rest = sum([scale(variable(name), common), ...shares]);
    const vector = lattice.get(name);
    if (vector === void 0) parts.push(comparison("==", rest));
    else {
      const divisor = gcd(content(rest), common * vector[0].coefficient);
      const [numerator, denominator] = [divideExactly(rest, divisor), common * vector[0].coefficient / divisor];
      multiples.push({ vector, numerator, denominator });
      parts.push(divisible(numerator, denominator));
    }
  }
  return all(parts);
}

// src/engines/invariants/congruences.ts
var BUDGET2 = 1e7;
var MAX_ENTRY = 1n << 64n;
function divisionByConstant({ factors: [factor, ...others] }) {
  const alone = factor !== void 0 && isDivision(factor) && others.length === 0;
  return alone && constantValue(factor.divisor) !== void 0 ? factor : void 0;
}
function divisionLaws(terms) {
  const monomials = new Map(terms.flat().map((monomial) => [monomial.key, monomial]));
  const laws = [];
  for (const monomial of monomials.values()) {
    const division = divisionByConstant(monomial);
    if (division === void 0) continue;
    const { dividend, divisor } = division;
    const whole = scale(divide("/", dividend, divisor), constantValue(divisor));
    laws.push(subtract(dividend, sum([whole, divide("%", dividend, divisor)])));
    for (const inner of dividend) monomials.set(inner.key, inner);
  }
  return laws;
}
function equationsOf({ kind, term: term2 }) {
  if (kind === "==") return [term2];
  const division = kind === "!=" && term2.length === 1 ? divisionByConstant(term2[0]) : void 0;
  if (division?.operator !== "%" || constantValue(division.divisor) !== 2n) return [];
  return [subtract(addConstant(term2, 1n), scale(variable(`#half${term2[0].key}`), 2n))];
}
function transferOf3(edge, source, target, meter) {
  const atoms = conjuncts(edge.guard).filter(isComparison);
  const updates = [...edge.update].filter(([name]) => target.has(name));
  const read = [...atoms.map(({ term: term2 }) => term2), ...updates.map(([, term2]) => term2)];
  const equations2 = [...atoms.flatMap(equationsOf), ...divisionLaws(read)];
  const keys = new Set([...read, ...equations2].flatMap((term2) => term2.map(({ key }) => key)));
  const free = [...keys].filter((key) => key !== "" && !source.has(key)).map(variable);
  const step2 = (vector) => sum([
    vector.filter(({ key }) => key === "" || target.has(key) && !edge.update.has(key)),
    ...updates.map(([name, term2]) => scale(variable(name), product2(vector, term2)))
  ]);
  return (lattice) => {
    meter.spend(100 + (lattice.size + free.length) * (30 + 4 * (read.length + equations2.length)));
    const allowed = span(equations2.reduce(solutions, [...lattice.values(), ...free]));
    const point = allowed.get("");
    if (point === void 0 || point[0].coefficient !== 1n) return void 0;
    const vectors = [...allowed.values()];
    const fails = ({ kind, term: term2 }) => isFalse(comparison(kind, constant(product2(point, term2)))) && vectors.every((vector) => vector === point || product2(vector, term2) === 0n);
    if (atoms.some(fails)) return void 0;
    const images = vectors.map(step2);
    const huge = images.flat().filter(({ coefficient }) => abs(coefficient) > MAX_ENTRY);
    return span([...huge.map(({ key }) => variable(key)), ...images]);
  };
}
function* congruenceInvariants(problem) {
  const meter = new Meter(BUDGET2);
  const relevant = relevantVariables(problem.edges);
  const namesAt = (node) => relevant.get(node) ?? /* @__PURE__ */ new Set();
  const transfers = /* @__PURE__ */ new Map();
  const domain = {
    top: (node) => span([ONE, ...[...namesAt(node)].map(variable)]),
    post(lattice, edge) {
      if (!transfers.has(edge)) transfers.set(edge, transferOf3(edge, namesAt(edge.from), namesAt(edge.to), meter));
      return transfers.get(edge)(lattice);
    },
    covers: (lattice, image) => [...image.values()].every((vector) => isMember(lattice, vector)),
    join: (lattice, images) => span([...lattice?.values() ?? [], ...images.flatMap((image) => [...image.values()])]),
    // Every ascending chain of lattices is finite.
    widen: (_, joined) => joined,
    describe(lattice, node) {
      meter.spend(namesAt(node).size * (lattice.size + 40));
      return describeLattice(lattice, [...namesAt(node)]);
    }
  };
  return withoutKnown(problem, yield* analyse(problem.edges, domain, meter));
}

// src/engines/invariants/samples.ts
var MAX_SOLVER_CALLS = 12;
var STEPS_PER_PAUSE2 = 200;
function covering(simulator, solver) {
  const [taken, solved] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const solve = (edge, values2) => {
    if (edge.choices === 0 && edge.from !== START) return false;
    if (solved.has(edge)) {
      const start = edge.from === START ? solved.get(edge) : void 0;
      for (const [name, value] of start ?? []) values2.set(name, value);
      return start !== void 0;
    }
    if (taken.has(edge) || solved.size >= MAX_SOLVER_CALLS) return false;
    const isMet = solveFor(edge, values2, solver) === "sat";
    solved.set(edge, isMet ? new Map(values2) : void 0);
    return isMet;
  };
  return {
    options: (node) => simulator.optionsBy(node, (edge) => simulator.random.below(2 * (taken.get(edge) ?? 0) + 2)),
    choose(edge, values2) {
      if (!simulator.choose(edge, values2) && !solve(edge, values2)) return false;
      taken.set(edge, (taken.get(edge) ?? 0) + 1);
      return true;
    }
  };
}
function* sampleStates(problem, solver, steps, most2) {
  const simulator = new Simulator(problem.edges);
  const [{ random, blank }, style] = [simulator, covering(simulator, solver)];
  const nodes = new Set(problem.edges.map(({ from }) => from)).size;
  const [samples, visits] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const record = (node, state) => {
    const seen = visits.get(node) ?? 0;
    if (seen === 0) samples.set(node, []);
    visits.set(node, seen + 1);
    const slot = seen < most2 ? seen : random.below(seen + 1);
    if (slot < most2) samples.get(node)[slot] = state;
  };
  for (let step2 = 0; step2 < steps; ) {
    const places = simulator.placesAfter({ node: START, values: blank }, style);
    for (let left = 1 + nodes + random.below(4 * nodes + 16); left > 0 && step2 < steps; left--) {
      const { done, value } = places.next();
      if (++step2 % STEPS_PER_PAUSE2 === 0) yield;
      if (done) break;
      record(value.node, value.values);
    }
  }
  return samples;
}

// src/engines/invariants/guess.ts
var EFFORTS3 = [
  { steps: 400, states: 24, predicates: 24, paired: 9, literals: 0, monomials: 0, budget: 1e7 },
  { steps: 1500, states: 64, predicates: 48, paired: 12, literals: 32, monomials: 28, budget: 4e7 },
  { steps: 5e3, states: 160, predicates: 96, paired: 16, literals: 64, monomials: 84, budget: 15e7 }
];
var STEPS_PER_EDGE2 = 12;
function predicatesOf(edges, limit) {
  const [entering, leaving] = [groupBy(edges, (edge) => edge.to), groupBy(edges, (edge) => edge.from)];
  const tests = new Map(edges.map((edge) => [edge, comparisons(precondition(edge))]));
  const testsAt = (node) => distinct2((leaving.get(node) ?? []).flatMap((edge) => tests.get(edge)));
  const everywhere2 = distinct2([...tests.values()].flat());
  return (node, names) => {
    const effects = (entering.get(node) ?? []).slice(0, limit).flatMap((edge) => comparisons(postcondition(edge)));
    const needs = (leaving.get(node) ?? []).slice(0, limit).flatMap((edge) => testsAt(edge.to).map((test) => substitute(test, edge.update)));
    const local2 = (atom) => isComparison(atom) && !mentions(atom, (name) => !names.has(name));
    return distinct2([...testsAt(node), ...effects, ...everywhere2.slice(0, 8 * limit), ...needs].filter(local2)).slice(
      0,
      limit
    );
  };
}
function literalsOf(predicate) {
  if (!isComparison(predicate) || predicate.kind === ">=") return [predicate, not(predicate)];
  return [
    predicate,
    not(predicate),
    ...[">=", "<=", ">", "<"].map((side) => compare(predicate.term, side, ZERO))
  ];
}
function candidatesAt(names, predicates, states, effort, meter) {
  const variables = names.map(variable);
  const literals = distinct2(predicates.flatMap(literalsOf));
  const loosened = literals.flatMap((atom) => atom.kind === ">=" ? comparison(">=", addConstant(atom.term, 1n)) : []);
  const signs = variables.flatMap((x) => [">", "<=", ">=", "<"].map((side) => compare(x, side, ZERO)));
  const tested = [...literals, ...loosened].filter((literal6) => states.every((state) => evaluate(literal6, state)));
  const forms = [...variables, ...octagonForms(variables.slice(0, effort.paired))];
  meter.spend((forms.length + literals.length) * (100 + 4 * states.length));
  return distinct2([
    ...states.length === 0 ? [FALSE] : equations(variables, states, effort.monomials, meter),
    ...tested,
    ...bounds(forms, states),
    ...clauses(varying(distinct2([...literals, ...signs]), states).slice(0, effort.literals), states)
  ]);
}
function varying(literals, states) {
  const share = groupBy(literals, (literal6) => new Set(states.map((state) => evaluate(literal6, state))).size);
  return [...share.get(2) ?? [], ...share.get(1) ?? []];
}
function distinctStates(states, names) {
  const keyed = new Map(states.map((state) => [names.map((name) => state.get(name)).join(), state]));
  return [...keyed].sort(([a], [b]) => a.length - b.length).map(([, state]) => state);
}
function* guessedInvariants(problem, solver, level) {
  const effort = EFFORTS3[level];
  const meter = new Meter(effort.budget);
  const steps = effort.steps + STEPS_PER_EDGE2 * problem.edges.length;
  const samples = yield* sampleStates(problem, solver, steps, effort.states);
  const predicatesAt = predicatesOf(problem.edges, effort.predicates);
  const candidates = /* @__PURE__ */ new Map();
  for (const [node, relevant] of relevantVariables(problem.edges)) {
    if (node === START || meter.isExhausted) continue;
    const names = [...relevant];
    const states = distinctStates(samples.get(node) ?? [], names);
    candidates.set(node, candidatesAt(names, predicatesAt(node, relevant), states, effort, meter));
    yield;
  }
  return yield* inductiveSubset(problem, solver, candidates, effort.budget);
}

// src/engines/rank/convexify.ts
function divisionsIn(terms) {
  const divisions = terms.flat().flatMap(({ factors }) => factors.filter(isDivision));
  const nested = divisions.flatMap((division) => [...divisionsIn([division.dividend, division.divisor]), division]);
  return [...new Map(nested.map((division) => [division.key, division])).values()];
}
function divisionCases({ operator, dividend, divisor }) {
  const fixed = constantValue(divisor);
  const product3 = multiply(divide("/", dividend, divisor), divisor);
  const rest = operator === "%" ? divide("%", dividend, divisor) : subtract(dividend, product3);
  const sizes = fixed === void 0 ? [
    [compare(divisor, ">", ZERO), divisor],
    [compare(divisor, "<", ZERO), subtract(ZERO, divisor)]
  ] : [[TRUE, constant(abs(fixed))]];
  const cases2 = sizes.flatMap(([sign, size]) => [
    and(
      sign,
      compare(dividend, ">=", rest),
      compare(rest, ">=", ZERO),
      compare(rest, "<", size),
      compare(dividend, ">=", ZERO)
    ),
    and(
      sign,
      compare(dividend, "<=", rest),
      compare(rest, "<=", ZERO),
      compare(subtract(ZERO, rest), "<", size),
      compare(dividend, "<", ZERO)
    )
  ]);
  return fixed === void 0 ? [...cases2, compare(divisor, "==", ZERO)] : cases2;
}
function alternatives2(guard) {
  return conjuncts(guard).flatMap((part) => {
    if (part.kind === "or") return [part.parts];
    if (part.kind !== "!=" || degree(part.term) > 2) return [];
    return [[compare(part.term, ">", ZERO), compare(part.term, "<", ZERO)]];
  });
}
function* convexCases(edge, solver, most2) {
  let cases2 = [edge.guard];
  function* divideBy(guard, options) {
    const narrowed = options.map((option) => simplify(and(guard, option)));
    if (narrowed.some((piece) => conditionKey(piece) === conditionKey(guard))) return false;
    const pieces = narrowed.filter((piece) => !isFalse(piece) && solver.check(piece, effortFor(piece)) !== "unsat");
    yield;
    if (cases2.length - 1 + pieces.length > most2) return false;
    cases2 = [...cases2.filter((other) => other !== guard), ...pieces];
    return true;
  }
  const terms = [...edge.update.values(), ...comparisons(edge.guard).map((atom) => atom.term)];
  for (const { condition: condition2 } of terms.flatMap(conditionalsOf).slice(0, most2)) {
    for (const guard of cases2) yield* divideBy(guard, [condition2, not(condition2)]);
  }
  for (const division of divisionsIn(terms)) {
    for (const guard of cases2) yield* divideBy(guard, divisionCases(division));
  }
  const finished = /* @__PURE__ */ new Set();
  for (let guard = cases2[0]; guard !== void 0; guard = cases2.find((other) => !finished.has(other))) {
    finished.add(guard);
    if (finished.size > 4 * most2) break;
    for (const options of alternatives2(guard).slice(0, 4)) if (yield* divideBy(guard, options)) break;
  }
  return cases2;
}
var settled = /* @__PURE__ */ new WeakSet();
function* convexify({ derivation, component, solver }) {
  const most2 = Math.max(2, Math.min(16, Math.floor(120 / component.length)));
  const cases2 = /* @__PURE__ */ new Map();
  for (const edge of component) {
    if (settled.has(edge.guard)) continue;
    const pieces = yield* convexCases(edge, solver, most2);
    if (pieces.length !== 1 || pieces[0] !== edge.guard) cases2.set(edge.id, pieces);
  }
  if (cases2.size === 0) return void 0;
  const result = extend(derivation, { kind: "split", cases: cases2 }, "pruning");
  for (const { id, guard } of result.problem.edges) if (id >= derivation.problem.nextEdge) settled.add(guard);
  return result;
}

// src/engines/support/closed-form.ts
function minimalPolynomial(term2, updates, limits) {
  const images = new Echelon();
  let image = term2;
  for (let order = 0; order <= limits.order && !limits.refuses(image); order++) {
    const relation = images.add(image, variable(`${order}`));
    if (relation !== void 0) {
      const sign = coefficientOf(relation, `${order}`) < 0n ? -1n : 1n;
      return Array.from({ length: order + 1 }, (_, i) => sign * coefficientOf(relation, `${i}`));
    }
    const [next, ...others] = updates.map((update) => substituteTerm(image, update));
    if (!others.every((other) => sameTerm(other, next))) return void 0;
    image = next;
  }
  return void 0;
}
function deflate(polynomial, root) {
  const result = [...polynomial];
  for (let i = result.length - 2; i >= 0; i--) result[i] += root * result[i + 1];
  return result;
}
function naturalRoots(polynomial) {
  if (polynomial.at(-1) !== 1n) return void 0;
  if (polynomial.length === 1) return [];
  for (let root = -polynomial.at(-2); root >= 0n; ) {
    const [value, ...quotient] = deflate(polynomial, root);
    if (value === 0n) return naturalRoots(quotient)?.concat(root);
    const slope = deflate(quotient, root)[0];
    if (value < 0n || slope <= 0n) return void 0;
    root -= (value + slope - 1n) / slope;
  }
  return void 0;
}
function chainOf(term2, updates, limits) {
  const polynomial = minimalPolynomial(term2, updates, limits);
  const roots = polynomial && naturalRoots(polynomial);
  if (roots === void 0) return void 0;
  const terms = [term2];
  for (const root of roots.slice(0, -1)) {
    terms.push(subtract(substituteTerm(terms.at(-1), updates[0]), scale(terms.at(-1), root)));
  }
  return { terms, roots };
}

// src/engines/rank/final-signs.ts
var MAX_ORDER = 24;
var MAX_MONOMIALS2 = 200;
var LIMITS = {
  order: MAX_ORDER,
  refuses: (image) => termMentions(image, isChoice) || image.length > MAX_MONOMIALS2 || degree(image) > MAX_ORDER
};
function recurrenceOf(term2, edges) {
  const chain = chainOf(
    term2,
    edges.map(({ update }) => update),
    LIMITS
  );
  return chain === void 0 || chain.roots.length < 2 ? void 0 : { kind: "recurrence", node: edges[0].from, ...chain };
}
function* closedForms(goal) {
  if (nodesOf(goal.component).length > 1) return;
  const focus = focusOn(goal);
  const guardTerms2 = goal.component.flatMap((edge) => comparisons(edge.guard).map((atom) => atom.term));
  let { derivation } = goal;
  for (const term2 of [...new Map(guardTerms2.map((entry) => [termKey(entry), entry])).values()].slice(0, 8)) {
    const [edges] = componentsIn(derivation, focus);
    const step2 = edges && recurrenceOf(term2, edges);
    if (step2 !== void 0) derivation = extend(derivation, step2, "closed form");
    yield;
  }
  if (derivation !== goal.derivation) yield derivation;
}

// src/engines/rank/refine/specialise.ts
function* specialise({ edges }, nodes, domain, maxCopies) {
  const leaving = groupBy(edges, (edge) => edge.from);
  const cases2 = new Map([...nodes].map((node) => [node, []]));
  const copies = /* @__PURE__ */ new Map();
  const [facts, links] = [[], []];
  const entries = edges.filter((edge) => !cases2.has(edge.from) && cases2.has(edge.to));
  const stack = [{ edges: entries, from: 0 }];
  for (let top = stack.pop(); top !== void 0; top = stack.pop()) {
    for (const edge of top.edges) {
      const results = yield* domain.after(edge, top.before);
      if (results === void 0) return { facts };
      const to = /* @__PURE__ */ new Set();
      for (const fact of results) {
        const key = `${edge.to}
${domain.keyOf(fact)}`;
        if (cases2.has(edge.to) && !copies.has(key)) {
          if (facts.push(fact) > maxCopies || domain.admits?.(fact) === false) return { facts };
          copies.set(key, cases2.get(edge.to).push(domain.conditionOf(fact)) - 1);
          stack.push({ edges: leaving.get(edge.to) ?? [], from: copies.get(key), before: fact });
        }
        to.add(copies.get(key) ?? 0);
      }
      if (to.size > 0) links.push({ edge: edge.id, from: top.from, to: [...to] });
    }
  }
  return { facts, step: { kind: "refine", cases: cases2, links } };
}

// src/engines/rank/refine/successors.ts
function fillIn({ guard, results }, values2) {
  return {
    guard: simplify(substitute(guard, values2)),
    results: new Map([...results].map(([name, term2]) => [name, substituteTerm(term2, values2)]))
  };
}
function enumerate(residue, room, symbolic) {
  if (isFalse(residue.guard)) return [];
  const unknowns = [...residue.results.values()].reduce((names, term2) => termVariables(term2, names), /* @__PURE__ */ new Set());
  const box = /* @__PURE__ */ new Map();
  if (unknowns.size > 0 && !(assume(box, residue.guard) && assume(box, residue.guard))) return [];
  const fixed = /* @__PURE__ */ new Map();
  let branch;
  for (const name2 of unknowns) {
    const { low: low2, high } = box.get(name2) ?? ANY;
    if (symbolic.has(name2) || typeof low2 !== "bigint" || typeof high !== "bigint" || high - low2 >= room) continue;
    if (low2 === high) fixed.set(name2, constant(low2));
    else branch ??= { name: name2, low: low2, count: Number(high - low2) + 1 };
  }
  if (fixed.size > 0) return enumerate(fillIn(residue, fixed), room, symbolic);
  if (branch === void 0) return [residue];
  const { name, low, count } = branch;
  const cases2 = Array.from({ length: count }, (_, i) => /* @__PURE__ */ new Map([[name, constant(low + BigInt(i))]]));
  return cases2.flatMap((values2) => enumerate(fillIn(residue, values2), Math.floor(room / count), symbolic));
}
function aligned(residue) {
  for (const part of conjuncts(residue.guard)) {
    const form = part.kind === "==" && isLinear(part.term) ? withoutConstant(part.term) : [];
    if (part.kind !== "==" || form.length !== 2 || form[0].coefficient !== 1n || form[1].coefficient !== -1n)
      continue;
    return aligned(fillIn(residue, /* @__PURE__ */ new Map([[form[1].key, add(part.term, variable(form[1].key))]])));
  }
  return residue;
}
function successors(edge, state, names, room, symbolic) {
  const guard = simplify(substitute(edge.guard, state));
  if (isFalse(guard)) return [];
  const results = new Map(names.map((name) => [name, substituteTerm(updated(edge, name), state)]));
  if (edge.from === START) return enumerate(aligned({ guard, results }), room, /* @__PURE__ */ new Set());
  return enumerate({ guard, results }, room, symbolic);
}

// src/engines/rank/refine/symbolic-states.ts
var LINKS_PER_STATE = 32;
var LINKS_PER_QUERY = 4;
var STEPS_PER_PAUSE3 = 400;
var STEPS_PER_QUERY = 20;
function keyOf(state) {
  return [...state].map(([name, term2]) => `${name}
${termKey(term2)}`).join("\n");
}
function conditionOf(state) {
  return all([...state].map(([name, term2]) => compare(variable(name), "==", term2)));
}
function refineByStates(problem, { tracked, symbolic, remember: remember2, admits: admits2 }, solver, maxStates) {
  let [steps, links] = [0, 0];
  function* pause() {
    steps = 0;
    yield;
  }
  function* after2(edge, before2 = /* @__PURE__ */ new Map()) {
    const states = [];
    for (const { guard, results } of successors(edge, before2, tracked.get(edge.to), maxStates, symbolic)) {
      if (!isTrue(guard) && edge.from !== START) {
        if (solver === void 0) return void 0;
        const isPlain = isPlainlySatisfiable(guard);
        if (!isPlain) [steps, links] = [steps + STEPS_PER_QUERY, links + LINKS_PER_QUERY];
        if (!isPlain && solver.check(guard, effortFor(guard)) === "unsat") continue;
      }
      states.push(remember2(results));
      if (++links > LINKS_PER_STATE * maxStates) return void 0;
      if (++steps >= STEPS_PER_PAUSE3) yield* pause();
    }
    if (++steps >= STEPS_PER_PAUSE3) yield* pause();
    return states;
  }
  const nodes = problem.edges.map(({ to }) => to);
  return specialise(problem, nodes, { after: after2, keyOf, conditionOf, admits: admits2 }, maxStates);
}

// src/engines/rank/refine/by-offsets.ts
var MAX_OFFSET = 24n;
var MAX_CONSTANT2 = 1n << 64n;
function countersOf2({ guard, update }) {
  const moved = [...update].filter(([name, term2]) => sameTerm(withoutConstant(term2), variable(name)));
  const box = /* @__PURE__ */ new Map();
  if (moved.length === 0 || !assume(box, guard)) return [];
  const limit = (name, term2) => (box.get(name) ?? ANY)[constantPart(term2) > 0n ? "high" : "low"];
  return moved.filter(([name, term2]) => typeof limit(name, term2) === "number").map(([name]) => name);
}
function familiesOf(edges, counters) {
  const links = edges.flatMap(groupsOf).flatMap((group) => group.slice(1).map((to) => ({ from: group[0], to })));
  const arcs = [...links, ...links.map(({ from, to }) => ({ from: to, to: from }))];
  const families = /* @__PURE__ */ new Map();
  for (const counter of counters) {
    if (!families.has(counter)) for (const name of reachable(arcs, [counter])) families.set(name, counter);
  }
  return families;
}
function mostComparedFirst(edges) {
  const uses = groupBy(
    edges.flatMap(({ guard }) => comparisons(guard).flatMap(({ term: term2 }) => term2)),
    (monomial) => monomial.key
  );
  const count = (name) => uses.get(name)?.length ?? 0;
  const order = (a, b) => count(b) - count(a) || (a < b ? -1 : 1);
  return new Map([...relevantVariables(edges)].map(([node, names]) => [node, [...names].sort(order)]));
}
function upToShifts(edges, counters) {
  const families = familiesOf(edges, counters);
  const remember2 = (results) => {
    const [state, bases] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
    for (const [name, term2] of results) {
      if (constantValue(term2) !== void 0 && !counters.has(name)) state.set(name, term2);
      else if (families.has(name)) {
        const key = `${families.get(name)}
${termKey(withoutConstant(term2))}`;
        if (bases.has(key)) state.set(name, addConstant(bases.get(key), constantPart(term2)));
        else bases.set(key, addConstant(variable(name), -constantPart(term2)));
      }
    }
    return state;
  };
  const isNear = (term2) => abs(constantPart(term2)) <= (constantValue(term2) === void 0 ? MAX_OFFSET : MAX_CONSTANT2);
  return {
    tracked: mostComparedFirst(edges),
    symbolic: new Set(families.keys()),
    remember: remember2,
    admits: (state) => [...state.values()].every(isNear)
  };
}
function* refineByOffsets(derivation, solver, maxStates, guards) {
  const { problem } = derivation;
  const counters = new Set(problem.edges.flatMap(countersOf2));
  if (counters.size === 0) return void 0;
  const abstraction2 = upToShifts(problem.edges, counters);
  const { step: step2, facts: states } = yield* refineByStates(
    problem,
    abstraction2,
    guards === "open" ? solver : void 0,
    maxStates
  );
  const relates = states.some((state) => [...state.values()].some((term2) => constantValue(term2) === void 0));
  if (step2 === void 0 || !relates) return void 0;
  const result = yield* compress(extend(derivation, step2, "counter offsets"), solver, 0);
  const helps = isComplete(result) || liveTransitions(result).size < liveTransitions(derivation).size;
  return helps ? result : void 0;
}

// src/engines/rank/refine/by-predicates.ts
function implied(solver, premise, candidates) {
  if (isFalse(simplify(premise))) return void 0;
  const zeros = [...conditionVariables(all(candidates.filter((c) => !isFalse(c))))].map((name) => [name, 0n]);
  let left = candidates.flatMap((candidate, index2) => isFalse(candidate) ? [] : [index2]);
  return solver.assuming(premise, () => {
    for (let query = TRUE; ; query = not(all(left.map((index2) => candidates[index2])))) {
      const values2 = solver.solve(query, effortFor(and(premise, query)));
      if (values2 === "unsat") return query === TRUE ? void 0 : left;
      if (values2 === "unknown") return left.filter((index2) => isTrue(candidates[index2]));
      const state = new Map([...zeros, ...values2]);
      left = left.filter((index2) => evaluate(candidates[index2], state));
    }
  });
}
function domainOf2(solver, predicates) {
  const conditionOf3 = (facts) => simplify(all(facts));
  return {
    *after({ to, guard, update }, before2 = []) {
      const known = predicates.get(to) ?? [];
      const wanted = known.map((predicate) => substitute(predicate, update));
      const facts = implied(solver, and(conditionOf3(before2), guard), wanted);
      yield;
      return facts === void 0 ? [] : [facts.map((i) => known[i])];
    },
    keyOf: (facts) => facts.map(conditionKey).join("\n"),
    conditionOf: conditionOf3
  };
}
var MAX_PREDICATES = 24;
function refineByPredicates({ region: region2, sources, maxCopies }) {
  return function* (goal) {
    const paths = upstream(goal);
    const edges = region2 === "component" ? goal.component : paths;
    const nodes = nodesOf(edges).filter((node) => node !== START);
    if (region2 === "upstream" && nodes.length === nodesOf(goal.component).length) return;
    const active = activeVariables(edges);
    const tests = (edge) => stateInequalities(precondition(edge));
    const effects = (edge) => sources === "guards" ? [] : stateInequalities(postcondition(edge));
    const common = edges.flatMap(tests);
    const counts = groupBy(common, conditionKey);
    const isTelling = (predicate) => mentions(predicate, (name) => active.has(name)) || [predicate, not(predicate)].some(
      (side) => (counts.get(conditionKey(side))?.length ?? edges.length) < edges.length
    );
    const predicatesAt = (node) => {
      const own = edges.filter((edge) => edge.from === node).flatMap(tests);
      const pool = [...own, ...own.map(not), ...paths.filter((edge) => edge.to === node).flatMap(effects), ...common];
      return distinct2(pool).filter(isTelling).slice(0, MAX_PREDICATES);
    };
    const domain = domainOf2(goal.solver, new Map(nodes.map((node) => [node, predicatesAt(node)])));
    const { step: step2 } = yield* specialise(goal.derivation.problem, nodes, domain, maxCopies);
    if (step2 !== void 0) yield extend(goal.derivation, step2, "control-flow refinement");
  };
}

// src/engines/rank/refine/by-values.ts
var MAX_ATTEMPTS3 = 4;
var isHuge = (term2) => !isTame([constantPart(term2)]);
var admits = (state) => ![...state.values()].some(isHuge);
function remember(results) {
  return new Map([...results].filter(([, term2]) => constantValue(term2) !== void 0));
}
function culprits(states) {
  const entries = states.flatMap((state) => [...state]);
  const huge = entries.filter(([, term2]) => isHuge(term2));
  if (huge.length > 0) return huge.map(([name]) => name);
  const counts = [...groupBy(entries, ([name]) => name)].map(([name, own]) => ({
    name,
    count: new Set(own.map(([, term2]) => constantPart(term2))).size
  }));
  const most2 = Math.max(...counts.map(({ count }) => count));
  return counts.filter(({ count }) => 4 * count > most2).map(({ name }) => name);
}
function* refineByValues(derivation, solver, maxStates) {
  const { problem } = derivation;
  let tracked = new Map([...relevantVariables(problem.edges)].map(([node, names]) => [node, [...names]]));
  for (let attempt = 0; attempt < MAX_ATTEMPTS3; attempt++) {
    const abstraction2 = { tracked, symbolic: /* @__PURE__ */ new Set(), remember, admits };
    const { step: step2, facts: states } = yield* refineByStates(problem, abstraction2, solver, maxStates);
    if (step2 !== void 0) {
      const tellsApart = [...step2.cases.values()].some((copies) => copies.length !== 1 || !isTrue(copies[0]));
      return tellsApart ? extend(derivation, step2, "refinement by values") : void 0;
    }
    const dropped = new Set(culprits(states));
    if (dropped.size === 0) break;
    tracked = new Map([...tracked].map(([node, names]) => [node, names.filter((name) => !dropped.has(name))]));
  }
  return void 0;
}

// src/engines/rank/refine/cases.ts
function* refineByCases({ derivation, solver }, cases2, technique) {
  const possible = (edge, source, target) => {
    const step2 = simplify(and(source, edge.guard, substitute(target, edge.update)));
    return !isFalse(step2) && solver.check(step2, effortFor(step2)) !== "unsat";
  };
  const links = [];
  for (const edge of derivation.problem.edges) {
    if (!cases2.has(edge.from) && !cases2.has(edge.to)) continue;
    const targets = cases2.get(edge.to) ?? [TRUE];
    for (const [from, source] of (cases2.get(edge.from) ?? [TRUE]).entries()) {
      if (targets.length > 2 && !possible(edge, source, TRUE)) continue;
      const to = targets.flatMap((target, index2) => possible(edge, source, target) ? [index2] : []);
      if (to.length > 0) links.push({ edge: edge.id, from, to });
      yield;
    }
  }
  return extend(derivation, { kind: "refine", cases: cases2, links }, technique);
}

// src/engines/rank/refine/piecewise.ts
function* guardCases(goal) {
  const { component } = goal;
  const casesAt = (node) => {
    const guards = distinct2(component.filter((edge) => edge.from === node).map(precondition));
    return [...guards, simplify(not(some(guards)))].filter((condition2) => !isFalse(condition2));
  };
  const cases2 = new Map(nodesOf(component).map((node) => [node, casesAt(node)]));
  const pairs = component.reduce((total, edge) => total + cases2.get(edge.to).length, 0);
  if (pairs <= 300 && component.length > cases2.size) yield yield* refineByCases(goal, cases2, "control-flow refinement");
}
function* partialRanks({ component, solver }) {
  const ranks = [];
  for (const loop of component.filter((edge) => edge.from === edge.to).slice(0, 8)) {
    const ranking2 = findRanking([loop], linearShape([loop]), solver);
    if (ranking2 !== void 0) ranks.push(withoutConstant(ranking2.get(loop.from)));
    yield;
  }
  return [...new Map(ranks.map((term2) => [termKey(term2), term2])).values()];
}
function orderings(terms) {
  return terms.flatMap((a, i) => terms.slice(i + 1).map((b) => compare(a, ">=", b)));
}
function trends(component, terms) {
  return terms.flatMap((term2) => component.map((edge) => compare(substituteTerm(term2, edge.update), ">=", term2)));
}
function* boundaries(goal) {
  const { component, solver } = goal;
  const variables = [...activeVariables(component)].sort().map(variable);
  const terms = guardTerms(component);
  const pool = [
    ...orderings(yield* partialRanks(goal)),
    ...trends(component, terms),
    ...component.flatMap((edge) => stateInequalities(edge.guard)),
    ...variables.map((x) => compare(x, ">=", ZERO)),
    ...variables.length <= 4 ? orderings(variables) : [],
    ...variables.map((x) => compare(x, ">", ZERO))
  ];
  const seen = /* @__PURE__ */ new Set();
  const open = (condition2) => component.some((edge) => solver.check(and(edge.guard, condition2), 2e4) !== "unsat");
  return pool.filter((condition2) => {
    if (!isComparison(condition2) || mentions(condition2, isChoice) || seen.has(conditionKey(condition2))) return false;
    seen.add(conditionKey(condition2)).add(conditionKey(not(condition2)));
    return seen.size < 80 && open(condition2) && open(not(condition2));
  });
}
function piecewise(maxSplits) {
  return function* (goal) {
    if (goal.component.length > 30) return;
    for (const boundary of (yield* boundaries(goal)).slice(0, maxSplits)) {
      const cases2 = new Map(nodesOf(goal.component).map((node) => [node, [boundary, not(boundary)]]));
      yield yield* refineByCases(goal, cases2, "piecewise rank");
    }
  };
}

// src/engines/rank/refine/residues.ts
var MAX_MODULUS = 16n;
var MAX_REMAINDERS = 3;
function* residues(goal) {
  const tested = divisionsIn(goal.component.flatMap(({ guard }) => comparisons(guard).map(({ term: term2 }) => term2)));
  const remainders = tested.filter(
    ({ operator, dividend }) => operator === "%" && isLinear(dividend) && !termMentions(dividend, isChoice)
  );
  for (const { dividend, divisor } of remainders.slice(0, MAX_REMAINDERS)) {
    const modulus = abs(constantValue(divisor) ?? 0n);
    if (modulus === 0n || modulus > MAX_MODULUS) continue;
    const classes = Array.from(
      { length: Number(modulus) },
      (_, residue) => compare(divide("%", addConstant(dividend, -BigInt(residue)), constant(modulus)), "==", ZERO)
    );
    yield yield* refineByCases(
      goal,
      new Map(nodesOf(goal.component).map((node) => [node, classes])),
      "control-flow refinement"
    );
  }
}

// src/engines/rank/refine/transient.ts
var [MIN_EDGES2, MAX_EDGES3] = [8, 200];
var MAX_ROUNDS4 = 12;
function after({ guard, update }, box) {
  const before2 = new Map(box);
  if (box === void 0 || !assume(before2, guard)) return void 0;
  const kept = [...before2].filter(([name]) => !isChoice(name));
  return new Map([...kept, ...[...update].map(([name, term2]) => [name, rangeOf(term2, before2)])]);
}
function lateBounds(component) {
  let boxes = new Map(nodesOf(component).map((node) => [node, /* @__PURE__ */ new Map()]));
  for (let round = Math.min(boxes.size + 1, MAX_ROUNDS4); round > 0; round--) {
    const next = /* @__PURE__ */ new Map();
    for (const edge of component) {
      const box = after(edge, boxes.get(edge.from));
      if (box !== void 0) next.set(edge.to, joinBoxes(box, next.get(edge.to) ?? box));
    }
    boxes = next;
  }
  return boxes;
}
function boundsOn(names, box) {
  return all(
    [...box].flatMap(([name, { low, high }]) => [
      ...names.has(name) && typeof low === "bigint" ? [compare(variable(name), ">=", constant(low))] : [],
      ...names.has(name) && typeof high === "bigint" ? [compare(variable(name), "<=", constant(high))] : []
    ])
  );
}
function* transientSteps({ derivation, component, solver }) {
  if (component.length < MIN_EDGES2 || component.length > MAX_EDGES3) return void 0;
  const boxes = lateBounds(component);
  const early = component.filter((edge) => after(edge, boxes.get(edge.from)) === void 0);
  const names = early.reduce((found, { guard }) => conditionVariables(guard, found), /* @__PURE__ */ new Set());
  const cases2 = /* @__PURE__ */ new Map();
  for (const [node, box] of boxes) {
    const late = boundsOn(names, box);
    if (!isTrue(late)) cases2.set(node, [late, not(late)]);
  }
  if (cases2.size === 0) return void 0;
  const copies = (node) => cases2.has(node) ? [0, 1] : [0];
  const links = derivation.problem.edges.filter(({ from, to }) => cases2.has(from) || cases2.has(to)).flatMap((edge) => copies(edge.from).map((from) => ({ edge: edge.id, from, to: copies(edge.to) })));
  const result = yield* compress(
    extend(derivation, { kind: "refine", cases: cases2, links }, "control-flow refinement"),
    solver,
    0
  );
  return liveTransitions(result).size < liveTransitions(derivation).size ? result : void 0;
}

// src/engines/rank/refine/unroll.ts
var MAX_PATHS2 = 40;
function unroll(times) {
  return function* ({ derivation, component, solver }) {
    const [node, ...others] = nodesOf(component);
    if (others.length > 0 || component.length ** times > MAX_PATHS2) return;
    const rounds = Array.from({ length: times }, (_, round) => round);
    const links = derivation.problem.edges.flatMap(({ id, from, to, live }) => {
      if (from !== node) return to === node ? [{ edge: id, from: 0, to: [0] }] : [];
      return rounds.map((round) => ({ edge: id, from: round, to: [live ? (round + 1) % times : 0] }));
    });
    const first = derivation.problem.nodes.length;
    const cases2 = /* @__PURE__ */ new Map([[node, rounds.map(() => TRUE)]]);
    const unrolled = extend(derivation, { kind: "refine", cases: cases2, links }, "unrolling");
    const nodes = rounds.slice(1).map((round) => first + round);
    yield yield* compress(extend(unrolled, { kind: "chain", nodes }, "unrolling"), solver, 0, () => true);
  };
}

// src/engines/rank/synthesis/multiphase.ts
function findPhases({ component, solver }, depth) {
  const { features, polyhedra: polyhedra2 } = linearShape(component);
  const farkas = new Farkas();
  const templates = Array.from({ length: depth }, () => farkas.template(features, false));
  const atLeast = (edge, goal, operator) => {
    const { holds, slack: slack2 } = farkas.lowerBound(polyhedra2.get(edge), goal);
    return and(holds, compare(slack2, operator, ZERO));
  };
  const nested = component.map((edge) => {
    const phases = templates.map(
      (template, i) => atLeast(edge, [...decrease(template, edge), ...i === 0 ? [] : before(templates[i - 1], edge)], ">")
    );
    return all([...phases, atLeast(edge, before(templates.at(-1), edge), ">=")]);
  });
  const steady2 = component.map(
    (edge) => all(templates.map((template) => atLeast(edge, decrease(template, edge), ">=")))
  );
  const program = component.length === 1 ? nested[0] : all([some(nested), ...nested.map((strict, i) => or(strict, steady2[i]))]);
  const solution = solver.solveScalable(program, PROGRAM_EFFORT);
  return typeof solution === "string" ? void 0 : templates.map((template) => instantiate2(template, solution));
}
function multiphaseRank(depth, maxEdges) {
  return function* (goal) {
    const phases = goal.component.length <= maxEdges ? findPhases(goal, depth) : void 0;
    yield;
    if (phases === void 0) return void 0;
    const focus = focusOn(goal);
    let { derivation } = goal;
    for (const [i, ranking2] of phases.entries()) {
      for (const component of componentsIn(derivation, focus)) {
        const own = new Map([...ranking2].filter(([node]) => component.some((edge) => edge.from === node)));
        const step2 = applyRanking({ ...goal, derivation, component }, own, "multiphase rank", i < depth - 1);
        derivation = (yield* step2) ?? derivation;
      }
    }
    return componentsIn(derivation, focus).flat().length < goal.component.length ? derivation : void 0;
  };
}

// src/engines/rank/synthesis/phases.ts
var MAX_VARIABLES = 12;
function* monotonePhases(goal) {
  const variables = [...activeVariables(goal.component)].sort().map(variable);
  if (variables.length > MAX_VARIABLES) return;
  const constants = goal.component.flatMap(
    ({ guard }) => comparisons(guard).map(({ term: term2 }) => abs(constantPart(term2)))
  );
  const margin = 2n + constants.reduce((a, b) => a > b ? a : b, 0n);
  const candidates = new Set(variables.flatMap((x) => [x, negate(x)]).map((term2) => addConstant(term2, margin)));
  const focus = focusOn(goal);
  let { derivation } = goal;
  for (let before2; before2 !== derivation; ) {
    before2 = derivation;
    for (const term2 of candidates) {
      const [component] = componentsIn(derivation, focus);
      const next = component && (yield* applyRanking({ ...goal, derivation, component }, everywhere(component, term2), "multiphase rank", true));
      if (next === void 0) continue;
      candidates.delete(term2);
      derivation = next;
    }
  }
  if (derivation !== goal.derivation) yield derivation;
}

// src/engines/rank/plans.ts
var local = (technique) => ({ technique, scope: "component" });
var onPaths = (technique) => ({ technique, scope: "paths" });
var onAll = (technique) => ({ technique, scope: "all" });
var polyhedra = (effort) => onAll(invariants("polyhedra", (problem) => polyhedralInvariants(problem, effort)));
var guesses = (effort) => onAll(invariants("guessed invariants", (problem, solver) => guessedInvariants(problem, solver, effort)));
var values = (states) => onAll(({ derivation, solver }) => refineByValues(derivation, solver, states));
var offsets = (states) => onAll(
  ({ derivation, solver }) => refineByOffsets(derivation, solver, states + derivation.problem.edges.length, "open")
);
var underFairness = ({ technique, scope }) => ({
  scope,
  *technique(goal) {
    const { required, strong } = goal.derivation.problem;
    return strong.length > 0 || (required & required - 1n) !== 0n ? yield* technique(goal) : void 0;
  }
});
var pruning2 = (effort) => onAll(({ derivation, solver }) => prune(derivation, solver, effort));
var largeBlocks = (edges) => onAll(({ derivation, solver }) => compress(derivation, solver, edges));
var BASIC = [
  local(counterRank),
  onAll(invariants("intervals", intervalInvariants)),
  local(convexify),
  local(linearRank),
  polyhedra(0),
  local(multiphaseRank(2, 12)),
  onAll(invariants("congruences", congruenceInvariants)),
  local(multiphaseRank(3, 4)),
  local(productRank),
  pruning2(DEFAULT_EFFORT / 15)
];
var FIRST = BASIC.toSpliced(5, 0, underFairness(guesses(0))).toSpliced(
  2,
  0,
  underFairness(offsets(300)),
  local(transientSteps),
  onAll(polynomials(0))
);
var STRONG = [
  ...BASIC,
  polyhedra(1),
  onAll(polynomials(2)),
  values(300),
  offsets(300),
  guesses(0),
  onPaths(unreachable(DEFAULT_EFFORT)),
  local(multiphaseRank(5, 2)),
  local(quadraticRank)
];
var DEEP = [
  ...STRONG,
  largeBlocks(150),
  pruning2(DEFAULT_EFFORT / 3),
  polyhedra(2),
  guesses(1),
  onPaths(supportedRank(DEFAULT_EFFORT)),
  local(multiphaseRank(3, 16))
];
var REFINEMENTS = [
  closedForms,
  residues,
  refineByPredicates({ region: "component", sources: "guards", maxCopies: 40 }),
  guardCases,
  unroll(2),
  monotonePhases,
  refineByPredicates({ region: "component", sources: "guards and effects", maxCopies: 60 }),
  refineByPredicates({ region: "upstream", sources: "guards and effects", maxCopies: 80 })
];
var PERIODIC = [
  inTurn(unroll(2), closedForms),
  ...[3, 4, 6].flatMap((n) => [unroll(n), inTurn(unroll(n), closedForms)])
];
var QUICK_PLAN = {
  tactics: [...FIRST, values(100)],
  transformations: [REFINEMENTS],
  followUp: BASIC
};
var PLANS = [
  QUICK_PLAN,
  { tactics: STRONG, transformations: [[...PERIODIC, piecewise(6)]], followUp: BASIC },
  { tactics: DEEP, transformations: [[...REFINEMENTS, piecewise(3)]], followUp: STRONG },
  {
    tactics: [...BASIC, offsets(1e4), guesses(2), onPaths(unreachable(20 * DEFAULT_EFFORT))],
    transformations: [
      [...REFINEMENTS, piecewise(16)],
      [...REFINEMENTS.slice(0, 5), piecewise(4)]
    ],
    followUp: BASIC
  }
];

// src/engines/rank/strategy.ts
function signature(component) {
  const nodes = [...new Set(component.map((edge) => edge.from))];
  const describe2 = ({ from, to, marks, guard, update }) => [
    nodes.indexOf(from),
    nodes.indexOf(to),
    marks,
    conditionKey(guard),
    ...[...update].map(([x, t]) => x + termKey(t))
  ].join("\n");
  return component.map(describe2).join("\n\n");
}
function* guarded(work) {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof TermTooLarge) return void 0;
    throw error;
  }
}
var Strategy = class {
  solver;
  failed = /* @__PURE__ */ new Map();
  constructor(solver) {
    this.solver = solver;
  }
  *attempt({ technique, scope }, derivation, open, tried) {
    if (!this.failed.has(technique)) this.failed.set(technique, /* @__PURE__ */ new Set());
    const memory = scope === "component" ? this.failed.get(technique) : tried;
    for (const component of scope === "all" ? [open.flat()] : open) {
      const key = scope === "all" ? "" : signature(component);
      if (memory.has(key)) continue;
      const result = yield* guarded(technique({ derivation, component, solver: this.solver }));
      const helped = result !== void 0 && result !== derivation;
      if (!helped || scope !== "component") memory.add(key);
      if (helped) return result;
    }
    return void 0;
  }
  /** Applies the cheapest tactic that helps, again and again. */
  *advance(start, focus, tactics) {
    const tried = tactics.map(() => /* @__PURE__ */ new Set());
    let derivation = start;
    let open = componentsIn(derivation, focus);
    for (let next = 0; next < tactics.length && open.length > 0; next++) {
      const tactic = tactics[next];
      if (tactic.scope === "paths" && tried[next].size > 3 * open.length) continue;
      const result = yield* this.attempt(tactic, derivation, open, tried[next]);
      if (result === void 0) continue;
      derivation = yield* compress(result, this.solver, 0);
      open = componentsIn(derivation, focus);
      next = -1;
    }
    return derivation;
  }
  /** Proves the goal's component outright after some transformation, or leaves it as it was. */
  *transform(goal, plan, depth) {
    const focus = focusOn(goal);
    for (const transformation of plan.transformations[depth] ?? []) {
      for (const form of transformation(goal)) {
        yield;
        if (form === void 0) continue;
        let derivation = yield* compress(form, this.solver, 0);
        derivation = yield* this.advance(derivation, focus, plan.followUp);
        while (derivation !== void 0) {
          const [component] = componentsIn(derivation, focus);
          if (component === void 0) return derivation;
          derivation = yield* this.transform({ ...goal, derivation, component }, plan, depth + 1);
        }
      }
    }
    return void 0;
  }
  /** Goes as far as the plan allows. It stops at the first component that resists. */
  *run(start, plan) {
    const everything = () => true;
    let derivation = yield* this.advance(start, everything, plan.tactics);
    for (; ; ) {
      const [component] = componentsIn(derivation, everything);
      const result = component && (yield* guarded(this.transform({ derivation, component, solver: this.solver }, plan, 0)));
      if (result === void 0) return derivation;
      derivation = result;
    }
  }
};

// src/engines/rank/prove.ts
var FIRST_BLOCKS = 30;
var FIRST_STATES = 200;
var CREDITS = [
  "pruning",
  "intervals",
  "linear rank",
  "polyhedra",
  "congruences",
  "hints",
  "multiphase rank",
  "guessed invariants",
  "polynomial invariants",
  "invariant on demand",
  "control-flow refinement",
  "unrolling",
  "refinement by values",
  "counter offsets",
  "piecewise rank",
  "polynomial rank",
  "closed form"
];
function proposalOf2(derivation) {
  const history = historyOf(derivation);
  const used = new Set(history.map(({ technique }) => technique));
  return {
    evidence: { kind: "proof", steps: history.map(({ step: step2 }) => step2) },
    technique: CREDITS.findLast((name) => used.has(name)) ?? "pruning"
  };
}
function* prove2(context) {
  const strategy = new Strategy(context.solver);
  let derivation = { problem: initialProblem(context.product()) };
  context.report({ cycle: openCycle(derivation.problem) });
  if (context.hints.length > 0) {
    const hinted = yield* useHints(context, derivation);
    derivation = hinted.derivation;
    context.report({ unprovedHints: hinted.unproved.map((hint) => context.hints.indexOf(hint)) });
  }
  derivation = splitConditionals(derivation);
  const states = FIRST_STATES + derivation.problem.edges.length;
  derivation = (yield* refineByOffsets(derivation, context.solver, states, "decided")) ?? derivation;
  derivation = yield* compress(derivation, context.solver, FIRST_BLOCKS);
  for (const plan of PLANS) {
    if (isComplete(derivation)) break;
    context.report({ cycle: openCycle(derivation.problem) });
    derivation = yield* strategy.run(derivation, plan);
  }
  if (isComplete(derivation)) yield proposalOf2(derivation);
  else context.report({ cycle: openCycle(derivation.problem) });
}
var SLICE_WORK3 = 0.25;
var ranking = {
  name: "ranking",
  view: "interleaved",
  refutes: false,
  *search(context) {
    for (const proposal of prove2(context)) {
      context.spend(SLICE_WORK3);
      yield proposal;
    }
  }
};
function* proveQuickly(problem, solver) {
  const derivation = yield* new Strategy(solver).run(yield* compress({ problem }, solver, FIRST_BLOCKS), QUICK_PLAN);
  return isComplete(derivation) ? proposalOf2(derivation).evidence : void 0;
}

// src/engines/recur/path.ts
function statesAlong(start, steps) {
  const states = [start];
  for (const { block, choices } of steps) {
    const next = fire(block, states.at(-1), choices);
    if (next === void 0) return void 0;
    states.push(next);
  }
  return states;
}
function stateAfter(start, steps) {
  const scope = new Map(start);
  for (const { block, choices } of steps) {
    for (const [i, value] of choices.entries()) scope.set(choice(i), value);
    if (!evaluate(block.guard, scope)) return void 0;
    const assigned = [...block.update].map(([name, term2]) => [name, evaluateTerm(term2, scope)]);
    for (const [name, value] of assigned) scope.set(name, value);
  }
  return new Map([...start.keys()].map((name) => [name, scope.get(name)]));
}
function stepsTo(state) {
  return state.get(STEPS);
}
function withChosen(state, choices) {
  const scope = new Map(state);
  for (const [i, value] of choices.entries()) scope.set(choice(i), value);
  return scope;
}
function agreeOn(names, a, b) {
  for (const name of names) if (a.get(name) !== b.get(name)) return false;
  return true;
}
function marksOwed({ strong }, block, scope) {
  return strong.reduce((owed, { mark }, i) => evaluate(block.blocked[i], scope) ? owed : owed | mark, 0n);
}
function isFair2({ required }, taken, owed) {
  return ((required | owed) & ~taken) === 0n;
}
function isFairCycle(product3, steps, states) {
  const owing = product3.strong.length === 0 ? [] : steps;
  const owed = owing.reduce(
    (sum3, step2, i) => sum3 | marksOwed(product3, step2.block, withChosen(states[i], step2.choices)),
    0n
  );
  return isFair2(product3, marksOf(steps.map((step2) => step2.block)), owed);
}

// src/engines/recur/evidence.ts
var MAX_LISTED_STEPS = 60n;
var ShortcutList = class {
  shortcuts = [];
  indices = /* @__PURE__ */ new Map();
  indexOf(block) {
    if (!this.indices.has(block.shape)) this.indices.set(block.shape, this.shortcuts.push(this.shortcutOf(block)) - 1);
    return this.indices.get(block.shape);
  }
  shortcutOf({ shape, choices }) {
    if (shape.kind === "edge") return shape;
    if (shape.kind !== "sequence") return { ...shape, body: this.indexOf(shape.body) };
    const parts = shape.parts.map((part) => ({ shortcut: this.indexOf(part.block), choices: part.choices }));
    return { kind: "sequence", choices, parts };
  }
  calls(steps) {
    return steps.map(({ block, choices }) => ({ shortcut: this.indexOf(block), choices }));
  }
  regions({ regions }) {
    return regions.map(({ node, condition: condition2, moves: moves2 }) => ({
      node,
      condition: condition2,
      moves: moves2.map(({ block, to }) => ({ shortcut: this.indexOf(block), choices: [], to }))
    }));
  }
};
function shownParts({ shape }) {
  if (shape.kind === "edge") return [];
  if (shape.kind === "sequence") return shape.parts.map((part) => part.block);
  return shape.kind === "loop" ? [shape.body, shape.body] : [shape.body];
}
function hasLoop(block) {
  return block.shape.kind === "loop" || shownParts(block).some(hasLoop);
}
function rowsOfBlock(block, known) {
  if (!known.has(block))
    known.set(block, shownParts(block).reduce((rows, part) => rows + rowsOfBlock(part, known), 0) || 1);
  return known.get(block);
}
function rowsOf({ steps, end }) {
  const known = /* @__PURE__ */ new Map();
  return [...steps, ...end.kind === "lasso" ? end.loop : []].reduce(
    (rows, { block }) => rows + rowsOfBlock(block, known),
    0
  );
}
function spell(listing, product3, { block: { shape }, choices }) {
  const take = (block, chosen2) => spell(listing, product3, { block, choices: chosen2 });
  if (shape.kind === "edge") listing.take({ transition: product3.edges[shape.edge].transition, choices });
  else if (shape.kind === "case") take(shape.body, choices);
  else if (shape.kind === "loop") for (let i = 0n; i < choices.at(-1); i++) take(shape.body, choices.slice(0, -1));
  else {
    const { values: values2 } = listing.states.at(-1);
    const scope = choices.length === 0 ? values2 : withChosen(values2, choices);
    for (const part of shape.parts)
      take(
        part.block,
        part.choices.map((term2) => evaluateTerm(term2, scope))
      );
  }
}
function evidenceOf2(task, product3, finding) {
  const { steps, end } = finding;
  const initial = new Map(product3.variables.map((name) => [name, finding.initial.get(name)]));
  const whole = end.kind === "lasso" ? [...steps, ...end.loop] : steps;
  if (!whole.some(({ block }) => hasLoop(block)) || stepsTo(stateAfter(finding.initial, whole)) <= MAX_LISTED_STEPS) {
    const listing = new Listing(task.model, initial);
    for (const step2 of steps) spell(listing, product3, step2);
    const loop = listing.steps.length;
    for (const step2 of whole.slice(steps.length)) spell(listing, product3, step2);
    const prefix = listing.badPrefix(task);
    if (prefix !== void 0) return prefix;
    if (end.kind === "lasso") return listing.lasso(loop);
  }
  const list = new ShortcutList();
  const run = { kind: "product-run", shortcuts: list.shortcuts, initial, stem: list.calls(steps) };
  if (end.kind === "accepted") return { ...run, end };
  if (end.kind === "lasso") return { ...run, end: { kind: "lasso", loop: list.calls(end.loop) } };
  const fairness2 = end.fairness ?? { kind: "proof", steps: [] };
  return { ...run, end: { kind: "recurrent-set", regions: list.regions(end), fairness: fairness2 } };
}

// src/engines/recur/block.ts
var MAX_TERM_SIZE2 = 200;
var MAX_DEGREE4 = 8;
function isUnwieldy(term2) {
  return term2.length > MAX_TERM_SIZE2 || degree(term2) > MAX_DEGREE4 || term2.some(({ key }) => key.length > 1e3);
}
function isUnwieldyBlock({ update, guard }) {
  return [...update.values()].some(isUnwieldy) || comparisons(guard).some(({ term: term2 }) => isUnwieldy(term2));
}
function choiceTerms(count, first = 0) {
  return Array.from({ length: count }, (_, i) => variable(choice(first + i)));
}
function withChoices2(block, terms, count) {
  if (block.choices === 0) return block;
  const summary = instantiate(block, terms);
  const chosen2 = new Map(terms.map((term2, i) => [choice(i), term2]));
  const parts = block.shape.kind === "sequence" ? block.shape.parts.map((part) => ({
    ...part,
    choices: part.choices.map((term2) => substituteTerm(term2, chosen2))
  })) : [{ block, choices: terms }];
  return { ...summary, guard: simplify(summary.guard), choices: count, shape: { kind: "sequence", parts } };
}
function withValues(block, values2) {
  return withChoices2(block, values2.map(constant), 0);
}
function restricted(block, condition2) {
  return { ...block, guard: simplify(and(block.guard, condition2)) };
}
function concatenate(blocks) {
  if (blocks.length === 1) return blocks[0];
  let count = 0;
  const parts = blocks.map((block) => {
    count += block.choices;
    return { block, choices: choiceTerms(block.choices, count - block.choices) };
  });
  const summary = summariseSequence(
    parts.map(({ block, choices }) => ({ summary: block, choices })),
    count
  );
  return { ...summary, guard: simplify(summary.guard), shape: { kind: "sequence", parts } };
}
function substituteChoices(block, solved) {
  const terms = choiceNames(block).map((name) => solved.get(name) ?? variable(name));
  return withChoices2(block, terms, block.choices);
}
function withFewerChoices(block, live) {
  if (block.choices === 0) return block;
  let current = block;
  for (let solved = solveChoices(block.guard); solved.size > 0; solved = solveChoices(current.guard)) {
    current = substituteChoices(current, solved);
  }
  const read = conditionVariables(current.guard);
  for (const condition2 of current.blocked) conditionVariables(condition2, read);
  for (const [name, term2] of current.update) if (live.has(name)) termVariables(term2, read);
  let count = 0;
  const terms = choiceNames(current).map((name) => read.has(name) ? variable(choice(count++)) : ZERO);
  return count === current.choices ? current : withChoices2(current, terms, count);
}
var BlockKeys = class {
  numbers = /* @__PURE__ */ new Map();
  of(blocks) {
    for (const block of blocks) if (!this.numbers.has(block)) this.numbers.set(block, this.numbers.size);
    return blocks.map((block) => this.numbers.get(block)).join();
  }
};
function tryConcatenate(blocks) {
  if (blocks.length === 1) return blocks[0];
  const half = blocks.length >> 1;
  const [first, second] = [tryConcatenate(blocks.slice(0, half)), tryConcatenate(blocks.slice(half))];
  if (first === void 0 || second === void 0 || isUnwieldyBlock(first) || isUnwieldyBlock(second))
    return void 0;
  return concatenate([first, second]);
}

// src/engines/recur/graph.ts
var NOTHING = /* @__PURE__ */ new Set();
var MERGES_PER_PAUSE = 100;
function loopHeads(arcs) {
  const leaving = groupBy(arcs, (arc) => arc.from);
  const heads = /* @__PURE__ */ new Set();
  const isOpen = /* @__PURE__ */ new Map([[0, true]]);
  const stack = [{ node: 0, next: 0 }];
  for (let top = stack.at(-1); top !== void 0; top = stack.at(-1)) {
    const arc = leaving.get(top.node)?.[top.next++];
    if (arc === void 0) isOpen.set(stack.pop().node, false);
    else if (isOpen.get(arc.to)) heads.add(arc.to);
    else if (!isOpen.has(arc.to)) {
      isOpen.set(arc.to, true);
      stack.push({ node: arc.to, next: 0 });
    }
  }
  return heads;
}
function pairwise(nodes) {
  const rank = (position) => position + 1 & -(position + 1);
  return [...nodes.keys()].sort((a, b) => rank(a) - rank(b)).map((position) => nodes[position]);
}
function* compress2(edges, nodes, live) {
  const blocks = new Set(edges);
  const [entering, leaving] = [groupBy(blocks, (block) => block.to), groupBy(blocks, (block) => block.from)];
  for (const [done, node] of pairwise(nodes).entries()) {
    if (done % MERGES_PER_PAUSE === MERGES_PER_PAUSE - 1) yield;
    const ins = (entering.get(node) ?? []).filter((block) => blocks.has(block));
    const outs = (leaving.get(node) ?? []).filter((block) => blocks.has(block));
    if (ins.length * outs.length > ins.length + outs.length || [...ins, ...outs].some(isUnwieldyBlock)) continue;
    for (const block of [...ins, ...outs]) blocks.delete(block);
    for (const path of ins.flatMap((first) => outs.map((second) => concatenate([first, second])))) {
      const block = withFewerChoices(path, live(path.to));
      if (isFalse(block.guard)) continue;
      blocks.add(block);
      entering.get(block.to).push(block);
      leaving.get(block.from).push(block);
    }
  }
  return [...blocks];
}
function* buildGraph(task, product3) {
  const edges = product3.edges.map(
    (edge, index2) => ({ ...summariseEdge(task.model, product3, edge), shape: { kind: "edge", edge: index2 } })
  );
  const relevant = relevantVariables(edges);
  const live = (node) => relevant.get(node) ?? NOTHING;
  const isGoal = (node) => product3.nodes[node].accepting;
  const heads = loopHeads(edges);
  const passing = [...product3.nodes.keys()].filter((node) => node !== 0 && !heads.has(node) && !isGoal(node));
  const merged = yield* compress2(
    edges.map((block) => withFewerChoices(block, live(block.to))),
    passing,
    live
  );
  const reached = reachable(merged, [0]);
  const recurring = new Set(fairComponents(merged, product3.required).flat());
  const targets = [...[...reached].filter(isGoal), ...[...recurring].map((block) => block.from)];
  const reaching = reachable(merged, targets, "backward");
  const blocks = merged.filter((block) => reached.has(block.from) && reaching.has(block.to));
  const leaving = groupBy(blocks, (block) => block.from);
  return {
    product: product3,
    blocks,
    isExact: product3.edges.every((edge) => edge.unchecked.length === 0),
    size: leaving.size,
    heads,
    live,
    isGoal,
    leaving: (node) => leaving.get(node) ?? [],
    isRecurring: (block) => recurring.has(block)
  };
}

// src/engines/recur/refuter.ts
var SLICE6 = 1e4;
var FIRST_SLICE = 1500;
var QUERY_COST3 = 1200;
var COMPARISON_COST = 50;
var LINEAR_EFFORT = 1e5;
var NON_LINEAR_EFFORT = 15e3;
var GIVING_UP_COST = 1e5;
var MAX_SIMPLIFIED = 400;
var MAX_EASY_DIVISIONS = 5;
var Refuter = class {
  setting;
  graph;
  random = new Random(1);
  work = 0;
  nextPause = FIRST_SLICE;
  constructor(setting) {
    this.setting = setting;
    this.graph = setting.graph;
  }
  /** For inner loops, which cannot afford `spend`. If it returns true, the caller yields. */
  charge(units) {
    this.work += units;
    this.setting.spend(units / 1e3);
    if (this.work < this.nextPause) return false;
    this.nextPause = this.work + Math.min(this.work, SLICE6);
    return true;
  }
  *spend(units) {
    if (this.charge(units)) yield;
  }
  /** Variables that do not matter may be left without a value. `patience` multiplies the solver's effort. */
  *solve(condition2, patience = 1) {
    const atoms = comparisons(condition2);
    const simple = atoms.length <= MAX_SIMPLIFIED ? simplify(condition2) : condition2;
    yield* this.spend(COMPARISON_COST * (1 + atoms.length));
    if (isFalse(simple)) return "unsat";
    if (isTrue(simple)) return /* @__PURE__ */ new Map();
    const terms = comparisons(simple).map(({ term: term2 }) => term2);
    const isEasy = !isNonLinear(simple) && divisionsIn(terms).length <= MAX_EASY_DIVISIONS;
    const effort = isEasy ? LINEAR_EFFORT * patience : NON_LINEAR_EFFORT;
    const answer2 = this.setting.solver.solve(simple, effort);
    yield* this.spend(answer2 === "unknown" ? GIVING_UP_COST * patience : QUERY_COST3);
    return answer2;
  }
  /** Values for all of `names` and for the variables of the condition, if the solver finds any. */
  *model(condition2, names = []) {
    const answer2 = yield* this.solve(condition2);
    return typeof answer2 === "string" ? void 0 : completed2(answer2, [...conditionVariables(condition2), ...names]);
  }
  *implies(premise, conclusion) {
    return (yield* this.solve(and(premise, not(conclusion)))) === "unsat";
  }
};
function completed2(values2, names) {
  const result = new Map(values2);
  for (const name of names) if (!result.has(name)) result.set(name, 0n);
  return result;
}

// src/engines/recur/recurrence/cycle.ts
var MAX_ATTEMPTS4 = 24;
var MAX_DERIVATIONS = 4;
function fairly({ strong }, cycle) {
  return restricted(cycle, all(cycle.blocked.filter((_, i) => (cycle.marks & strong[i].mark) === 0n)));
}
function recurrenceOf2(cycle, condition2) {
  return { kind: "recurrent-set", regions: [{ node: cycle.from, condition: condition2, moves: [{ block: cycle, to: 0 }] }] };
}
function remedies(part, { update }) {
  switch (part.kind) {
    case ">=": {
      const next = substituteTerm(part.term, update);
      return isUnwieldy(next) ? [] : [comparison(">=", subtract(next, part.term)), comparison(">=", next)];
    }
    case "==":
      return isUnwieldy(part.term) ? [] : [substitute(part, update)];
    case "!=":
      return [compare(part.term, ">", ZERO), compare(part.term, "<", ZERO)];
    default:
      return part.parts;
  }
}
function fixedPoints(cycle) {
  const names = conditionVariables(cycle.guard);
  for (const name of names) termVariables(updated(cycle, name), names);
  return simplify(and(cycle.guard, ...[...names].map((name) => compare(updated(cycle, name), "==", variable(name)))));
}
function* closedSets(refuter, cycle, wanted, inside) {
  const found = [];
  const seen = /* @__PURE__ */ new Set();
  const admits2 = (condition2) => !isFalse(condition2) && (inside === void 0 || evaluate(condition2, inside));
  function* strengthen(condition2, depths) {
    const key = conditionKey(condition2);
    if (found.length >= wanted || seen.size >= MAX_ATTEMPTS4 || seen.has(key) || !admits2(condition2)) return;
    seen.add(key);
    const next = substitute(condition2, cycle.update);
    const leak = yield* refuter.solve(and(condition2, not(next)));
    if (leak === "unknown") return;
    if (leak === "unsat") {
      if (inside !== void 0 || (yield* refuter.solve(condition2)) !== "unsat") found.push(condition2);
      return;
    }
    const values2 = completed2(leak, [...refuter.graph.product.variables, ...choiceNames(cycle)]);
    const broken = conjuncts(condition2).find((part) => !evaluate(substitute(part, cycle.update), values2));
    const depth = broken && (depths.get(conditionKey(broken)) ?? 0);
    if (depth === void 0 || depth >= MAX_DERIVATIONS) return;
    for (const remedy of remedies(broken, cycle)) {
      const stronger = simplify(and(condition2, remedy));
      const deeper = conjuncts(stronger).map((part) => [conditionKey(part), depth + 1]);
      const kept = conjuncts(condition2).map(
        (part) => [conditionKey(part), depths.get(conditionKey(part)) ?? 0]
      );
      yield* strengthen(stronger, new Map([...deeper, ...kept]));
    }
  }
  yield* strengthen(cycle.guard, /* @__PURE__ */ new Map());
  const still = fixedPoints(cycle);
  return found.length < wanted && admits2(still) ? [...found, still] : found;
}
function* closedUnder(refuter, cycle, state) {
  return (yield* closedSets(refuter, cycle, 1, state))[0];
}

// src/engines/recur/recurrence/regions.ts
var PROOF_COST = 1e5;
function leaks(regions, { condition: condition2, moves: moves2 }) {
  const landings = moves2.map(
    ({ block, to }) => and(block.guard, substitute(simplify(regions[to].condition), block.update))
  );
  return and(condition2, not(some(landings)));
}
function complexity(condition2) {
  const monomials = comparisons(condition2).flatMap((atom) => atom.term);
  const bits = monomials.reduce((total, { coefficient }) => total + abs(coefficient).toString(2).length, 0);
  return bits + 4 * monomials.reduce((total, { factors }) => total + factors.length, 0);
}
function guarding({ condition: condition2, moves: moves2 }) {
  const guards = moves2.map(({ block }) => new Set(conjuncts(block.guard).map(conditionKey)));
  return conjuncts(condition2).filter((part) => guards.every((guard) => guard.has(conditionKey(part))));
}
function* necessaryPart(refuter, full) {
  const regions = full.map((region2) => ({ ...region2, condition: all(guarding(region2)) }));
  const pending = new Set(regions.keys());
  for (const index2 of pending) {
    pending.delete(index2);
    const leak = yield* refuter.solve(leaks(regions, regions[index2]));
    if (leak === "unsat") continue;
    if (leak === "unknown") return void 0;
    const state = completed2(leak, conditionVariables(full[index2].condition));
    const [plug] = conjuncts(full[index2].condition).filter((part) => !evaluate(part, state)).sort((a, b) => complexity(a) - complexity(b));
    if (plug === void 0) return void 0;
    regions[index2].condition = and(regions[index2].condition, plug);
    pending.add(index2);
    for (const [other, { moves: moves2 }] of regions.entries()) if (moves2.some(({ to }) => to === index2)) pending.add(other);
  }
  return regions;
}
function* withoutSpareConjuncts(refuter, set) {
  let regions = set.map((region2) => ({ ...region2, condition: simplify(region2.condition) }));
  for (const [index2, region2] of [...regions].entries()) {
    const needed = new Set(guarding(region2));
    const spare = conjuncts(region2.condition).filter((part) => !needed.has(part));
    for (const part of spare.sort((a, b) => complexity(b) - complexity(a))) {
      const condition2 = all(conjuncts(regions[index2].condition).filter((other) => other !== part));
      const wider = regions.with(index2, { ...region2, condition: condition2 });
      if ((yield* refuter.solve(leaks(wider, wider[index2]))) === "unsat") regions = wider;
    }
  }
  return regions;
}
function* withFairness(refuter, set) {
  const regions = set.map((region2) => ({ ...region2, condition: simplify(region2.condition) }));
  const { task, solver, prove: prove3 } = refuter.setting;
  const list = new ShortcutList();
  const evidence = list.regions({ regions });
  const { product: product3 } = refuter.graph;
  if (list.shortcuts.some((shortcut2) => shortcut2.kind === "edge" && product3.edges[shortcut2.edge].unchecked.length > 0))
    return void 0;
  const problem = unfairRuns(new Shortcuts(task.model, product3, list.shortcuts, solver), evidence);
  if (problem.edges.length === 0) return { kind: "recurrent-set", regions };
  const fairness2 = yield* prove3(problem);
  yield* refuter.spend(PROOF_COST);
  return fairness2 && { kind: "recurrent-set", regions, fairness: fairness2 };
}
function* widened2(refuter, regions) {
  return yield* withoutSpareConjuncts(refuter, (yield* necessaryPart(refuter, regions)) ?? regions);
}

// src/engines/recur/shrink.ts
var SHRINKING_BUDGET = 3e3;
function withoutDetours(refuter, finding) {
  const states = statesAlong(finding.initial, finding.steps);
  const keys = states.map((state, i) => {
    const node = finding.steps[i - 1]?.block.to ?? 0;
    return `${node} ${[...refuter.graph.live(node)].map((name) => state.get(name))}`;
  });
  const lastVisit = new Map(keys.map((key, i) => [key, i]));
  const steps = [];
  for (let i = lastVisit.get(keys[0]); i < finding.steps.length; i = lastVisit.get(keys[i + 1])) {
    steps.push(finding.steps[i]);
  }
  return { ...finding, steps };
}
function isValid({ graph }, { initial, steps, end }) {
  const state = evaluate(graph.product.init, initial) ? stateAfter(initial, steps) : void 0;
  if (state === void 0 || end.kind === "accepted") return state !== void 0;
  if (end.kind === "recurrent-set") return evaluate(end.regions[0].condition, state);
  const states = statesAlong(state, end.loop);
  if (states === void 0 || !agreeOn(graph.live(end.loop[0].block.from), state, states.at(-1))) return false;
  return isFairCycle(graph.product, end.loop, states);
}
function shrink(refuter, finding) {
  if (!refuter.graph.isExact) return finding;
  let best = finding;
  let budget2 = SHRINKING_BUDGET;
  const lower = (value, replace) => {
    const fits2 = (size) => {
      budget2 -= 1 + best.steps.length;
      const candidate = replace(value < 0n ? -size : size);
      if (!isValid(refuter, candidate)) return false;
      best = candidate;
      return true;
    };
    let [low, high] = [0n, abs(value)];
    if (high === 0n || budget2 <= 0 || fits2(0n)) return;
    while (high - low > 1n && budget2 > 0) {
      const middle = low === 0n ? 1n : (low + high) / 2n;
      if (fits2(middle)) high = middle;
      else low = middle;
    }
  };
  for (const [name, value] of finding.initial) {
    lower(value, (smaller) => ({ ...best, initial: new Map(best.initial).set(name, smaller) }));
  }
  for (const [i, { block, choices }] of finding.steps.entries()) {
    for (const [j, value] of choices.entries()) {
      lower(value, (smaller) => ({
        ...best,
        steps: best.steps.with(i, { block, choices: best.steps[i].choices.with(j, smaller) })
      }));
    }
  }
  return best;
}

// src/engines/recur/simplify-finding.ts
var MAX_REPEATS2 = 6;
var MOVES_PER_REGION = 12;
function findRepetition(refuter, { initial, steps }, further) {
  const { product: product3 } = refuter.graph;
  const states = [stateAfter(initial, steps)];
  const visits = /* @__PURE__ */ new Map();
  for (const [i, { block, choices }] of further.entries()) {
    const key = `${block.from} ${product3.variables.map((name) => states[i].get(name))}`;
    const first = visits.get(key) ?? i;
    const loop = further.slice(first, i);
    if (first < i && isFairCycle(product3, loop, states.slice(first))) {
      return { initial, steps: [...steps, ...further.slice(0, first)], end: { kind: "lasso", loop } };
    }
    visits.set(key, first);
    states.push(fire(block, states[i], choices));
    if ([...states.at(-1).values()].some(isTooLarge)) break;
  }
  return void 0;
}
function* closeLasso(refuter, finding, loop) {
  const lasso = findRepetition(refuter, finding, Array(MAX_REPEATS2).fill(loop).flat());
  if (lasso !== void 0) return lasso;
  const cycle = fairly(
    refuter.graph.product,
    concatenate(loop.map(({ block, choices }) => withValues(block, choices)))
  );
  const state = stateAfter(finding.initial, finding.steps);
  const values2 = new Map([...refuter.graph.live(cycle.from)].map((name) => [name, state.get(name)]));
  const wide = yield* closedUnder(refuter, cycle, state);
  return { ...finding, end: recurrenceOf2(cycle, wide ?? exactly(values2)) };
}
function firstMoves(regions, first, start) {
  const taken = [];
  let [region2, state] = [first, start];
  while (taken.length < MOVES_PER_REGION * regions.length && ![...state.values()].some(isTooLarge)) {
    const [{ block, to, next }] = regions[region2].moves.flatMap((move) => {
      const next2 = fire(move.block, state, []);
      return next2 && evaluate(regions[move.to].condition, next2) ? [{ ...move, next: next2 }] : [];
    });
    taken.push({ block, choices: [], region: region2 });
    [region2, state] = [to, next];
  }
  return taken;
}
function enterEarly(finding, regions) {
  const states = statesAlong(finding.initial, finding.steps);
  const regionAt = (i) => regions.findIndex(
    ({ node, condition: condition2 }) => node === (finding.steps[i - 1]?.block.to ?? 0) && evaluate(condition2, states[i])
  );
  const entry = states.findIndex((_, i) => regionAt(i) >= 0);
  const moves2 = firstMoves(regions, regionAt(entry), states[entry]);
  const lasting = new Set(moves2.slice(moves2.length >> 1).map(({ region: region2 }) => region2));
  const wait = Math.max(
    0,
    moves2.findIndex(({ region: region2 }) => lasting.has(region2))
  );
  const first = moves2[wait]?.region ?? regionAt(entry);
  const swapped = (index2) => index2 === first ? 0 : index2 === 0 ? first : index2;
  const renumbered = regions.map((_, index2) => regions[swapped(index2)]).map((region2) => ({ ...region2, moves: region2.moves.map(({ block, to }) => ({ block, to: swapped(to) })) }));
  const steps = [...finding.steps.slice(0, entry), ...moves2.slice(0, wait)];
  return { path: { initial: finding.initial, steps }, regions: renumbered };
}
function* simplifyFinding(refuter, raw) {
  let finding = shrink(refuter, withoutDetours(refuter, raw));
  if (finding.end.kind === "lasso") finding = yield* closeLasso(refuter, finding, finding.end.loop);
  if (finding.end.kind !== "recurrent-set") return finding;
  for (const variant of [yield* widened2(refuter, finding.end.regions), finding.end.regions]) {
    const { path, regions } = enterEarly(finding, variant);
    const end = yield* withFairness(refuter, regions);
    if (end === void 0) continue;
    const small = shrink(refuter, { ...path, end });
    return findRepetition(refuter, small, firstMoves(regions, 0, stateAfter(small.initial, small.steps))) ?? small;
  }
  return void 0;
}

// src/engines/recur/initial-states.ts
var Starts = class {
  refuter;
  samplers = /* @__PURE__ */ new Map();
  zeros;
  /** The solver's answer, for an initial condition that sampling cannot meet. */
  solved;
  constructor(refuter) {
    const { product: product3 } = refuter.graph;
    this.refuter = refuter;
    this.zeros = completed2(/* @__PURE__ */ new Map(), [...product3.variables, STEPS]);
  }
  samplerFor(block) {
    const { product: product3, live } = this.refuter.graph;
    if (!this.samplers.has(block)) {
      const condition2 = and(product3.init, block?.guard ?? TRUE);
      this.samplers.set(block, new Sampler(condition2, [...conditionVariables(condition2, new Set(live(0)))]));
    }
    return this.samplers.get(block);
  }
  /** Where it can, a state from which a block chosen at random can fire. */
  *next(draw) {
    const { graph, random } = this.refuter;
    for (const block of [random.pick(graph.leaving(0)), void 0]) {
      const values2 = new Map(this.zeros);
      yield* this.refuter.spend(values2.size);
      if (!this.samplerFor(block).sample(values2, draw, random)) continue;
      return new Map([...values2].filter(([name]) => !isChoice(name)));
    }
    this.solved ??= { state: yield* this.refuter.model(this.refuter.graph.product.init, this.zeros.keys()) };
    return this.solved.state;
  }
};

// src/engines/recur/lasso-walk.ts
var MODULUS = 1073741789n;
var LassoWalk = class {
  constructor(refuter, initial, temper) {
    this.refuter = refuter;
    this.initial = initial;
    this.temper = temper;
    this.walk = new Walk(this, 0, initial);
  }
  refuter;
  initial;
  temper;
  walk;
  /** One for each move of the walk. */
  frames = [];
  depthByHash = /* @__PURE__ */ new Map();
  orders = /* @__PURE__ */ new Map();
  habits = /* @__PURE__ */ new Map();
  /** By the block that was last chosen for. */
  owed = 0n;
  /** A counterexample; or the path so far, if it still goes on after `budget` attempts at a step. */
  *run(budget2) {
    const { refuter, walk, frames, initial } = this;
    let hash = this.hash();
    for (let left = budget2; left > 0 && !walk.overflowed; left--) {
      if (refuter.graph.isGoal(walk.node)) return { initial, steps: frames, end: { kind: "accepted" } };
      const block = walk.untried.pop();
      if (refuter.charge(2 + (block?.update.size ?? 0))) yield;
      if (block === void 0) {
        if (!this.retreat()) return void 0;
        hash = this.hash();
      } else if (this.advance(block, hash)) {
        hash = this.hash();
        const earlier = refuter.graph.isRecurring(block) ? this.depthByHash.get(hash) : void 0;
        if (earlier !== void 0 && this.closesFairLoop(earlier)) {
          return { initial, steps: frames.slice(0, earlier), end: { kind: "lasso", loop: frames.slice(earlier) } };
        }
        if (earlier !== void 0) left -= frames.length - earlier >> 4;
      }
    }
    return { initial, steps: frames };
  }
  options(node) {
    const { graph, random } = this.refuter;
    const blocks = graph.leaving(node);
    if (!this.temper.steady || blocks.length < 2) return random.shuffled(blocks);
    if (!this.orders.has(node)) this.orders.set(node, random.shuffled(blocks));
    return [...this.orders.get(node)];
  }
  choose(block, values2) {
    const { temper, refuter } = this;
    const habit = this.habits.get(block);
    const draw = habit === void 0 ? temper.draw : (name) => habit[Number(name.slice(1))];
    if (!samplerOf(block).sample(values2, draw, refuter.random, temper.extreme)) return false;
    this.owed = marksOwed(refuter.graph.product, block, values2);
    return true;
  }
  hash() {
    const { node, values: values2 } = this.walk;
    let hash = node;
    for (const name of this.refuter.graph.live(node)) {
      hash = Math.imul(hash ^ hash >>> 15, 739982445) + Number(values2.get(name) % MODULUS);
    }
    return hash | 0;
  }
  advance(block, hash) {
    const move = this.walk.attempt(block);
    if (move === void 0) return false;
    if (this.temper.steady && !this.habits.has(block)) this.habits.set(block, move.choices);
    if (block.choices > 0 && this.refuter.random.oneIn(2)) move.untried.unshift(block);
    const firstVisit = this.depthByHash.has(hash) ? void 0 : hash;
    if (firstVisit !== void 0) this.depthByHash.set(hash, this.frames.length);
    this.frames.push({ block, choices: move.choices, owed: this.owed, firstVisit });
    return true;
  }
  retreat() {
    if (this.walk.retreat() === void 0) return false;
    const { block, firstVisit } = this.frames.pop();
    if (firstVisit !== void 0) this.depthByHash.delete(firstVisit);
    this.habits.delete(block);
    return true;
  }
  closesFairLoop(depth) {
    const { walk, refuter } = this;
    const loop = this.frames.slice(depth);
    let [taken, owed] = [0n, 0n];
    for (const frame of loop) [taken, owed] = [taken | frame.block.marks, owed | frame.owed];
    refuter.work += loop.length >> 2;
    if (loop[0].block.from !== walk.node || !isFair2(refuter.graph.product, taken, owed)) return false;
    return agreeOn(refuter.graph.live(walk.node), walk.valuesAfter(depth), walk.values);
  }
};

// src/engines/recur/projection.ts
var MAX_NON_LINEAR = 4;
function implicant(condition2, model) {
  switch (condition2.kind) {
    case "and":
      return all(condition2.parts.map((part) => implicant(part, model)));
    case "or":
      return implicant(condition2.parts.find((part) => evaluate(part, model)), model);
    case "!=":
      return compare(condition2.term, evaluateTerm(condition2.term, model) > 0n ? ">" : "<", ZERO);
    default:
      return condition2;
  }
}
function boundFor(name, atoms, model, side) {
  const bounds2 = atoms.filter(isComparison).flatMap(({ kind, term: term2 }) => {
    const linear = isolate(term2, name);
    if (linear === void 0) return [];
    const { coefficient, rest } = linear;
    const preference = kind === "==" ? 0 : coefficient > 0n === (side === "lower") ? 2 : 4;
    const base = divide("/", negate(rest), constant(coefficient));
    return [{ base, inward: coefficient > 0n ? 1n : -1n, order: preference + Number(abs(coefficient) > 1n) }];
  });
  const moving = bounds2.find(({ base }) => constantValue(base) === void 0);
  if (moving === void 0) return void 0;
  const scope = new Map(model);
  const fits2 = (term2) => evaluate(all(atoms), scope.set(name, evaluateTerm(term2, model)));
  const tight = bounds2.sort((a, b) => a.order - b.order).flatMap(({ base, inward }) => [base, addConstant(base, inward)]).find(fits2);
  return tight ?? addConstant(moving.base, model.get(name) - evaluateTerm(moving.base, model));
}
function witnessTerms(condition2, unknowns, model, side, parameters = /* @__PURE__ */ new Set()) {
  const values2 = new Map(model);
  const terms = /* @__PURE__ */ new Map();
  let nonLinear = 0;
  let open = implicant(condition2, model);
  for (const name of unknowns) {
    const atoms = conjuncts(open).filter((atom) => mentions(atom, (other) => other === name));
    let bound = boundFor(name, atoms, values2, side);
    if (bound !== void 0 && !isLinear(bound) && nonLinear++ >= MAX_NON_LINEAR) bound = void 0;
    if (bound === void 0 && parameters.has(name)) continue;
    const solution = /* @__PURE__ */ new Map([[name, bound ?? constant(values2.get(name))]]);
    for (const [earlier, term2] of terms) terms.set(earlier, substituteTerm(term2, solution));
    terms.set(name, solution.get(name));
    values2.set(name, evaluateTerm(terms.get(name), values2));
    open = substitute(open, solution);
  }
  return terms;
}

// src/engines/recur/recurrence/guesses.ts
var MAX_PAIRED = 7;
var MAX_NUMBER = 1n << 40n;
function affineRelations(names, samples) {
  let basis = [ONE, ...names.map(variable)];
  for (const sample of samples) {
    const values2 = basis.map((term2) => evaluateTerm(term2, sample));
    const pivot = values2.findIndex((value) => value !== 0n);
    if (pivot < 0) continue;
    const [dropped, weight] = [basis[pivot], values2[pivot]];
    basis = basis.flatMap((term2, i) => {
      const combined = subtract(scale(term2, weight), scale(dropped, values2[i]));
      return i === pivot ? [] : [divideExactly(combined, content(combined))];
    });
  }
  return basis.filter((term2) => term2.every(({ coefficient: c }) => -MAX_NUMBER < c && c < MAX_NUMBER));
}
function lowerBounds2(term2, samples) {
  const least2 = samples.map((sample) => evaluateTerm(term2, sample)).reduce((a, b) => a < b ? a : b);
  const bounds2 = [-1n, 0n, 1n, 2n, least2].filter(
    (bound) => -MAX_NUMBER < bound && bound <= least2 && bound < MAX_NUMBER
  );
  return bounds2.map((bound) => compare(term2, ">=", constant(bound)));
}
function congruences(name, samples) {
  const first = samples[0].get(name);
  const stride = samples.reduce((divisor, sample) => gcd(divisor, sample.get(name) - first), 0n);
  const moduli = [2n, 3n, stride].filter((modulus) => stride > 1n && modulus < 1000n && stride % modulus === 0n);
  return moduli.map((m) => compare(divide("%", addConstant(variable(name), -(first % m)), constant(m)), "==", ZERO));
}
function guesses2(names, terms, conditions, samples) {
  const varying2 = names.filter((name) => samples.some((sample) => sample.get(name) !== samples[0].get(name)));
  const paired = [.../* @__PURE__ */ new Set([...varying2, ...names])].slice(0, MAX_PAIRED).map(variable);
  const pairs = paired.flatMap((a, i) => paired.slice(0, i).flatMap((b) => [add(a, b), subtract(a, b)]));
  const forms = [...names.map(variable), ...pairs, ...terms.map(withoutConstant)].flatMap((t) => [t, negate(t)]);
  const found = [
    ...conditions.filter((condition2) => samples.every((sample) => evaluate(condition2, sample))),
    ...[...new Map(forms.map((form) => [termKey(form), form])).values()].flatMap((form) => lowerBounds2(form, samples)),
    ...affineRelations(varying2, samples).map((term2) => compare(term2, "==", ZERO)),
    ...varying2.flatMap((name) => congruences(name, samples))
  ];
  return all(found);
}

// src/engines/recur/recurrence/learn.ts
var GROUPINGS = [
  () => "",
  (graph, block) => `${graph.leaving(block.from).indexOf(block)}`,
  (graph, block, state) => [...graph.live(block.from)].map((name) => Number(state.get(name) < 0n)).join("")
];
var MAX_REGIONS = 40;
var MAX_SAMPLES2 = 40;
var MAX_MOVES_PER_PASSAGE = 3;
var MAX_REPAIRS_PER_REGION = 60;
function enabling(block) {
  const stateOnly = conjuncts(block.guard).filter((part) => !mentions(part, isChoice));
  return eliminateAll(block.guard, choiceNames(block)) ?? all(stateOnly);
}
function firstGuess(graph, own, every, samples) {
  const here = own.map(({ block }) => enabling(block));
  const ahead = own.flatMap(({ block, to }) => {
    const next = every.filter(({ from }) => from === to).map((passage) => enabling(passage.block));
    return [some(next), ...next].map((condition2) => substitute(condition2, block.update));
  });
  const conditions = [some(here), ...here, ...ahead].flatMap(conjuncts).filter((part) => !mentions(part, isChoice));
  const terms = conditions.flatMap(comparisons).map((atom) => atom.term);
  const changes = own.filter(({ block }) => block.from === block.to).flatMap(
    ({ block }) => here.flatMap(comparisons).map(({ term: term2 }) => subtract(substituteTerm(term2, block.update), term2))
  );
  const usable = [...terms, ...changes].filter((term2) => !termMentions(term2, isChoice) && !isUnwieldy(term2));
  return guesses2([...graph.live(own[0].block.from)], usable, conditions, samples);
}
function draftRegions(graph, tail, grouping) {
  const keys = tail.steps.map(({ block }, i) => `${block.from} ${grouping(graph, block, tail.states[i])}`);
  const arcs = keys.slice(1).map((to, position) => ({ from: keys[position], to, position }));
  const last2 = components(arcs).at(-1) ?? [];
  const groups = [...groupBy(last2, (arc) => arc.from)];
  const nodes = new Set(last2.map(({ position }) => tail.steps[position].block.from));
  const isRepeat = grouping !== GROUPINGS[0] && groups.length === nodes.size;
  if (groups.length === 0 || groups.length > MAX_REGIONS || isRepeat) return void 0;
  const numbers = new Map(groups.map(([key], index2) => [key, index2]));
  const passages = [];
  for (const arc of last2) {
    const [from, to, step2] = [numbers.get(arc.from), numbers.get(arc.to), tail.steps[arc.position]];
    if (passages.some((known) => known.from === from && known.to === to && known.block === step2.block)) continue;
    passages.push({ block: step2.block, choices: step2.choices, from, to, spare: MAX_MOVES_PER_PASSAGE });
  }
  const drafts = groups.map(([, visits], index2) => {
    const own = passages.filter(({ from }) => from === index2);
    const stride = Math.ceil(visits.length / MAX_SAMPLES2) | 1;
    const samples = visits.filter((_, i) => i % stride === 0).map(({ position }) => tail.states[position]);
    const moves2 = own.filter(({ block }) => block.choices === 0);
    return { node: own[0].block.from, condition: firstGuess(graph, own, passages, samples), moves: moves2, passages: own };
  });
  return { drafts, entry: last2[0].position };
}
function* addMove(refuter, drafts, draft, state) {
  for (const passage of draft.passages.filter(({ block, spare }) => block.choices > 0 && spare > 0)) {
    const { block, to } = passage;
    const names = choiceNames(block);
    const lands = simplify(and(block.guard, substitute(simplify(drafts[to].condition), block.update)));
    const chosen2 = yield* refuter.model(substitute(lands, asSubstitution(state)), names);
    if (chosen2 === void 0) continue;
    const terms = witnessTerms(lands, names, new Map([...state, ...chosen2]), passage.spare-- % 2 ? "lower" : "upper");
    draft.moves.push({
      block: withChoices2(
        block,
        names.map((name) => terms.get(name)),
        0
      ),
      to
    });
    return true;
  }
  return false;
}
function widen2(refuter, drafts, draft, state) {
  const sampled = draft.passages.flatMap(({ block, to, choices, spare }) => {
    const scope = new Map(state);
    const wish = (name) => choices[Number(name.slice(1))];
    if (block.choices === 0 || spare === 0 || !samplerOf(block).sample(scope, wish, refuter.random)) return [];
    return [
      {
        to,
        next: fire(
          block,
          state,
          choiceNames(block).map((name) => scope.get(name))
        )
      }
    ];
  });
  const moved = draft.moves.map(({ block, to }) => ({ to, next: fire(block, state, []) }));
  const options = [...moved, ...sampled].flatMap(({ to, next }) => {
    const parts = conjuncts(drafts[to].condition);
    const kept = next === void 0 ? parts : parts.filter((part) => evaluate(part, next));
    return kept.length < parts.length ? [{ target: drafts[to], kept, lost: parts.length - kept.length }] : [];
  });
  const [cheapest] = options.sort((a, b) => a.lost - b.lost);
  if (cheapest !== void 0) cheapest.target.condition = all(cheapest.kept);
  return cheapest?.target;
}
function* learnRegions(refuter, tail, grouping) {
  const drafted = draftRegions(refuter.graph, tail, grouping);
  if (drafted === void 0) return void 0;
  const { drafts, entry } = drafted;
  yield* refuter.spend(3e3 * drafts.length);
  const pending = new Set(drafts);
  let repairs = MAX_REPAIRS_PER_REGION * drafts.length;
  for (const draft of pending) {
    pending.delete(draft);
    const leak = yield* refuter.solve(leaks(drafts, draft));
    if (leak === "unsat") continue;
    if (leak === "unknown" || repairs-- === 0) return void 0;
    const state = completed2(leak, tail.stem.initial.keys());
    if (!(yield* addMove(refuter, drafts, draft, state))) {
      const widened3 = widen2(refuter, drafts, draft, state);
      if (widened3 === void 0) return void 0;
      pending.add(widened3);
    }
    pending.add(draft);
  }
  const steps = [...tail.stem.steps, ...tail.steps.slice(0, entry)];
  return { initial: tail.stem.initial, steps, end: { kind: "recurrent-set", regions: drafts } };
}

// src/engines/recur/strategies.ts
var MAX_LOOKAHEAD = 3;
var MAX_UNKNOWNS = 150;
function* strategiesFor(refuter, cycle) {
  const variants = /* @__PURE__ */ new Map([[choiceTerms(cycle.choices).map(termKey).join(), cycle]]);
  const own = choiceNames(cycle);
  let rounds = cycle;
  for (let lookahead = 2; lookahead <= MAX_LOOKAHEAD && own.length > 0 && !isUnwieldyBlock(rounds); lookahead++) {
    if (lookahead * own.length > MAX_UNKNOWNS) break;
    rounds = concatenate([rounds, cycle]);
    const unknowns = choiceNames(rounds).reverse();
    const model = yield* refuter.model(rounds.guard, unknowns);
    if (model === void 0) return lookahead === 2 ? [] : [...variants.values()];
    for (const side of ["lower", "upper"]) {
      yield* refuter.spend(unknowns.length * conjuncts(rounds.guard).length);
      const solved = witnessTerms(rounds.guard, unknowns, model, side, new Set(own));
      const terms = own.map((name) => solved.get(name) ?? variable(name));
      const key = terms.map(termKey).join();
      if (!variants.has(key)) variants.set(key, withChoices2(cycle, terms, cycle.choices));
    }
  }
  return [...variants.values()].filter((variant) => !isFalse(variant.guard));
}

// src/engines/recur/recurrence/tail.ts
function* tailOf(refuter, { initial, steps }, most2) {
  const entry = steps.findLastIndex(({ block }) => !refuter.graph.isRecurring(block)) + 1;
  const start = Math.max(steps.length - most2, entry + (steps.length - entry >> 2));
  if (steps.length - start < 2) return void 0;
  const [stem, rest] = [steps.slice(0, start), steps.slice(start)];
  yield* refuter.spend(stem.length + rest.length * (1 + (initial.size >> 3)));
  return { stem: { initial, steps: stem }, steps: rest, states: statesAlong(stateAfter(initial, stem), rest) };
}
var Backoff = class {
  occasions = /* @__PURE__ */ new Map();
  /** True on the 1st, 2nd, 4th, 8th occasion and so on. */
  isDue(key) {
    const count = (this.occasions.get(key) ?? 0) + 1;
    this.occasions.set(key, count);
    return (count & count - 1) === 0;
  }
};

// src/engines/recur/recurrence/pump.ts
var MAX_TAIL = 200;
var MAX_PERIOD = 40;
var SHORTEST_CYCLES = 2;
var RANDOM_CYCLES = 2;
var TRIAL_ROUNDS = 24;
function fairSpans({ product: product3, heads }, steps) {
  const spans = [];
  for (const [start, { block: first }] of steps.entries()) {
    let marks = 0n;
    for (let end = start; end < steps.length && heads.has(first.from); end++) {
      marks |= steps[end].block.marks;
      if (steps[end].block.to !== first.from || !isFair2(product3, marks, 0n)) continue;
      spans.push([start, end + 1]);
      break;
    }
  }
  return spans.sort((a, b) => a[1] - a[0] - (b[1] - b[0]));
}
function cyclesIn({ graph, random }, { steps }) {
  const spans = fairSpans(graph, steps);
  if (spans.length === 0) return [];
  const [start, end] = spans.reduce(
    (a, b) => Math.abs(2 * a[0] - steps.length) <= Math.abs(2 * b[0] - steps.length) ? a : b
  );
  const lengths = Array.from({ length: MAX_PERIOD }, (_, i) => end - start + i);
  const period = lengths.find((p) => steps.every(({ block }, i) => i < start + p || block === steps[i - p].block)) ?? Infinity;
  const periodic = [period, 2 * period].filter((p) => start + p < steps.length).map((p) => [start, start + p]);
  const others = Array.from({ length: RANDOM_CYCLES }, () => random.pick(spans));
  return [...spans.slice(0, SHORTEST_CYCLES), ...periodic, ...others];
}
function repeat(cycle, start) {
  let [rounds, state] = [0, start];
  while (state !== void 0 && rounds < TRIAL_ROUNDS && ![...state.values()].some(isTooLarge)) {
    [rounds, state] = [rounds + 1, fire(cycle, state, [])];
  }
  return state && { rounds, state };
}
var Pump = class {
  refuter;
  keys = new BlockKeys();
  strategies = /* @__PURE__ */ new Map();
  backoff = new Backoff();
  constructor(refuter) {
    this.refuter = refuter;
  }
  *findingsFrom(path) {
    const { refuter } = this;
    const tail = yield* tailOf(refuter, path, MAX_TAIL + Math.min(MAX_TAIL * 20, 2 * refuter.graph.size));
    if (tail === void 0) return;
    const keyOf2 = (span2) => this.keys.of(tail.steps.slice(...span2).map(({ block }) => block));
    for (const [key, span2] of new Map(cyclesIn(refuter, tail).map((span3) => [keyOf2(span3), span3]))) {
      const finding = yield* this.fromCycle(tail, span2, key);
      if (finding !== void 0) yield finding;
    }
  }
  *fromCycle(tail, [start, end], key) {
    const { refuter } = this;
    const steps = tail.steps.slice(start, end);
    if (!this.strategies.has(key)) {
      yield* refuter.spend(100 * steps.length);
      const cycle = tryConcatenate(steps.map(({ block }) => block));
      this.strategies.set(key, cycle ? yield* strategiesFor(refuter, fairly(refuter.graph.product, cycle)) : []);
    }
    const chosen2 = steps.flatMap((step2) => step2.choices);
    for (const [variant, strategy] of this.strategies.get(key).entries()) {
      const cycle = withValues(strategy, chosen2);
      const pumped = repeat(cycle, tail.states[start]);
      yield* refuter.spend(50 + (pumped?.rounds ?? 1) * (2 + (tail.stem.initial.size >> 3)));
      if (pumped === void 0 || !this.backoff.isDue(`${key} ${variant}`)) continue;
      const condition2 = yield* closedUnder(refuter, cycle, pumped.state);
      if (condition2 === void 0) continue;
      const rounds = Array(pumped.rounds).fill({ block: cycle, choices: [] });
      const stem = [...tail.stem.steps, ...tail.steps.slice(0, start), ...rounds];
      return { initial: tail.stem.initial, steps: stem, end: recurrenceOf2(cycle, condition2) };
    }
    return void 0;
  }
};

// src/engines/recur/simulation.ts
var MAGNITUDES = [1, 2, 3, 5, 8, 12, 20, 70, 150, 1e3];
var PLAIN_WORK = 6e3;
var WALKS_PER_MAGNITUDE = 4;
var SHORTEST_WALK = 100;
var LONGEST_WALK = 1e5;
var LEARNING_WALK = 1500;
var LEARNING_TAIL = 400;
function constantsOf({ blocks, product: product3 }) {
  const atoms = [product3.init, ...blocks.map((block) => block.guard)].flatMap(comparisons);
  const terms = [...atoms.map((atom) => atom.term), ...blocks.flatMap((block) => [...block.update.values()])];
  return [.../* @__PURE__ */ new Set([0n, ...terms.map((term2) => abs(constantPart(term2)))])];
}
function temperOf(walk, constants, random) {
  const range = Math.min(MAGNITUDES.length, 1 + Math.floor(walk / WALKS_PER_MAGNITUDE));
  const magnitude2 = MAGNITUDES[range < MAGNITUDES.length ? range - 1 : random.below(range)];
  const usesConstants = walk >= WALKS_PER_MAGNITUDE && random.oneIn(2);
  const negativeOdds = random.pick([2, 2, 5, 1e3]);
  const draw = () => {
    const near = usesConstants && random.oneIn(2);
    const size = near ? random.pick(constants) + BigInt(random.below(3) - 1) : BigInt(random.below(magnitude2 + 1));
    return random.oneIn(negativeOdds) ? -size : size;
  };
  return { draw, steady: random.oneIn(2), extreme: random.oneIn(4) };
}
function lengthOf(walk) {
  let length = SHORTEST_WALK;
  for (let n = walk + 1; n % 4 === 0 && length < LONGEST_WALK; n /= 4) length *= 4;
  return length;
}
function walker(refuter) {
  const constants = constantsOf(refuter.graph);
  const starts = new Starts(refuter);
  return function* (walk, length) {
    const temper = temperOf(walk, constants, refuter.random);
    const initial = yield* starts.next(temper.draw);
    return initial && (yield* new LassoWalk(refuter, initial, temper).run(length + 3 * refuter.graph.size));
  };
}
function* simulation(refuter) {
  const run = walker(refuter);
  const pump = new Pump(refuter);
  let pumping = 0;
  for (let walk = 0; ; walk++) {
    const [length, before2] = [lengthOf(walk), refuter.work];
    const result = yield* run(walk, length);
    if (result !== void 0 && "end" in result) yield result;
    else if (result !== void 0 && before2 >= PLAIN_WORK && (length > SHORTEST_WALK || 2 * pumping < before2)) {
      const walked = refuter.work;
      yield* pump.findingsFrom(result);
      pumping += refuter.work - walked;
    }
  }
}
function* learning(refuter) {
  const run = walker(refuter);
  const [keys, backoff] = [new BlockKeys(), new Backoff()];
  for (let walk = 0; ; walk++) {
    const result = yield* run(walk, LEARNING_WALK);
    if (result !== void 0 && "end" in result) yield result;
    const tail = result === void 0 || "end" in result ? void 0 : yield* tailOf(refuter, result, LEARNING_TAIL);
    const blocks = [...new Set(tail?.steps.map(({ block }) => block))];
    if (tail === void 0 || !isFair2(refuter.graph.product, marksOf(blocks), 0n)) continue;
    if (!backoff.isDue(`${blocks.map((block) => keys.of([block])).sort()}`)) continue;
    for (const grouping of GROUPINGS) yield yield* learnRegions(refuter, tail, grouping);
  }
}

// src/engines/recur/symbolic/agenda.ts
var MAX_LOAD2 = 6e5;
function sizeOf2({ model, values: values2 }) {
  return model.size + values2.size;
}
var Agenda = class {
  queues = /* @__PURE__ */ new Map();
  /** The number of values that the waiting states hold. */
  load = 0;
  /** A heavier block is tried later and less often. */
  add(state, block, weight = 1) {
    if (!this.queues.has(block)) this.queues.set(block, { block, weight, states: [], tries: 0 });
    const { states } = this.queues.get(block);
    states.push(state);
    this.load += sizeOf2(state);
    if (this.load > MAX_LOAD2) this.thin();
  }
  /** Forgets the deeper half of the waiting states. */
  thin() {
    const depths = [...this.queues.values()].flatMap(({ states }) => states.map((state) => state.depth));
    const limit = depths.sort((a, b) => a - b)[depths.length >> 1];
    this.load = 0;
    for (const queue of this.queues.values()) {
      queue.states = queue.states.filter((state) => state.depth < limit);
      for (const state of queue.states) this.load += sizeOf2(state);
    }
  }
  /** For each block, takes the oldest, the newest and a random state in turn. */
  next(random) {
    const due = ({ tries, weight }) => (tries + 1) * weight;
    let best;
    for (const queue of this.queues.values()) {
      if (queue.states.length > 0 && (best === void 0 || due(queue) <= due(best))) best = queue;
    }
    if (best === void 0) return void 0;
    const { block, states } = best;
    const index2 = [0, states.length - 1, random.below(states.length)][best.tries++ % 3];
    const state = states.splice(index2, 1)[0];
    this.load -= sizeOf2(state);
    return [state, block];
  }
};

// src/engines/recur/symbolic/cases.ts
function unwrapped(term2, scope, ranges2) {
  const replace = (factor) => {
    const same = [{ coefficient: 1n, factors: [factor], key: typeof factor === "string" ? factor : factor.key }];
    if (typeof factor === "string" || factor.operator !== "%" || termMentions(same, (name) => !scope.has(name)))
      return same;
    const modulus = abs(constantValue(factor.divisor) ?? 0n);
    const value = evaluateTerm(factor.dividend, scope);
    if (abs(value) >= 2n * modulus) return same;
    const rest = addConstant(unwrapped(factor.dividend, scope, ranges2), value % modulus - value);
    const [low, high] = value < 0n ? [1n - modulus, 0n] : [0n, modulus - 1n];
    ranges2.push(compare(rest, ">=", constant(low)), compare(rest, "<=", constant(high)));
    return rest;
  };
  return sum(term2.map(({ coefficient, factors }) => factors.map(replace).reduce(multiply, constant(coefficient))));
}
var Cases = class {
  known = /* @__PURE__ */ new Map();
  remainders = /* @__PURE__ */ new Map();
  static isSingle({ guard, update }) {
    const wraps = ({ factors }) => factors.some((f) => typeof f !== "string" && f.operator === "%");
    return conjuncts(guard).every(({ kind }) => kind === ">=" || kind === "==") && ![...update.values()].flat().some(wraps);
  }
  /** The case that applies in `scope`. Equal cases are the same object. */
  of(block, scope) {
    const ranges2 = [];
    const update = new Map([...block.update].map(([name, term2]) => [name, unwrapped(term2, scope, ranges2)]));
    const condition2 = simplify(and(implicant(block.guard, scope), all(ranges2)));
    const cases2 = this.known.get(block.shape) ?? /* @__PURE__ */ new Map();
    const key = conditionKey(condition2);
    if (!cases2.has(key)) {
      const shape = { kind: "case", body: block, condition: condition2, update };
      const narrowed = ranges2.length === 0 ? block : { ...summariseCase(block, shape), shape };
      this.known.set(block.shape, cases2.set(key, { ...narrowed, guard: condition2 }));
    }
    return cases2.get(key);
  }
  /** The block outside one of its cases. */
  without(block, done) {
    const known = this.remainders.get(block) ?? /* @__PURE__ */ new Map();
    if (!known.has(done)) this.remainders.set(block, known.set(done, restricted(block, not(done.guard))));
    return known.get(done);
  }
};

// src/engines/accelerate/polynomials.ts
var MAX_SETTLING = 2;
var MAX_DEGREE5 = 4;
var COMMON_DENOMINATOR = 24n;
var LIMITS2 = { order: MAX_SETTLING + MAX_DEGREE5 + 1, refuses: isUnwieldy };
function interpolate(leading, count) {
  let [falling, factorial] = [ONE, 1n];
  return sum(
    leading.map((difference, j) => {
      const part = scale(multiply(difference, falling), COMMON_DENOMINATOR / factorial);
      [falling, factorial] = [multiply(falling, addConstant(count, BigInt(-j))), factorial * BigInt(j + 1)];
      return part;
    })
  );
}
function closedFormOf(cycle) {
  const read = /* @__PURE__ */ new Set();
  for (const term2 of cycle.update.values()) termVariables(term2, read);
  const derived = new Map([...cycle.update].filter(([name, term2]) => !read.has(name) && !isLinear(term2)));
  const update = new Map([...cycle.update].filter(([name]) => !derived.has(name)));
  const count = variable(choice(cycle.choices));
  const scaled = /* @__PURE__ */ new Map();
  for (const name of update.keys()) {
    const chain = chainOf(variable(name), [update], LIMITS2);
    if (chain === void 0 || chain.roots.some((root) => root > 1n)) return void 0;
    const settling = chain.roots.filter((root) => root === 0n).length;
    const leading = chain.terms.slice(settling, chain.roots.length);
    if (settling > MAX_SETTLING || leading.length > MAX_DEGREE5 + 1) return void 0;
    scaled.set(name, interpolate(leading, addConstant(count, BigInt(-settling))));
  }
  const common = [...scaled.values()].reduce((divisor, term2) => gcd(divisor, content(term2)), COMMON_DENOMINATOR);
  const closed = new Map([...scaled].map(([name, term2]) => [name, divideExactly(term2, common)]));
  const form = { closed, denominator: COMMON_DENOMINATOR / common };
  const before2 = valuesAfter(cycle, form, addConstant(count, -1n));
  for (const [name, term2] of derived) closed.set(name, scale(substituteTerm(term2, before2), form.denominator));
  return isClosedForm(cycle, form) ? form : void 0;
}

// src/engines/accelerate/accelerate.ts
var MAX_ORDER2 = 2;
function conditionOf2(lemmas) {
  return all(lemmas.map((lemma) => lemma.condition));
}
function* directionOf(refuter, cycle, known, part) {
  const next = substitute(part, cycle.update);
  if (isTrue(simplify(implies(next, part)))) return isTrue(simplify(implies(part, next))) ? "forward" : "backward";
  if (yield* refuter.implies(and(known, part), next)) return "forward";
  return (yield* refuter.implies(and(known, next), part)) ? "backward" : void 0;
}
function* byMonotony(refuter, cycle, known, part, sample, order) {
  if (!isComparison(part) || order === 0 || isUnwieldy(part.term)) return void 0;
  const change2 = subtract(substituteTerm(part.term, cycle.update), part.term);
  const trends2 = part.kind === ">=" ? [comparison(">=", change2), comparison(">=", negate(change2))] : [comparison("==", change2)];
  for (const trend of trends2.sort((a, b) => Number(evaluate(b, sample)) - Number(evaluate(a, sample)))) {
    if (isFalse(trend)) continue;
    const steady2 = yield* directionOf(refuter, cycle, conditionOf2(known), trend);
    const lemmas = steady2 ? [...known, { condition: trend, direction: steady2 }] : yield* byMonotony(refuter, cycle, known, trend, sample, order - 1);
    const direction = lemmas && (yield* directionOf(refuter, cycle, conditionOf2(lemmas), part));
    if (direction !== void 0) return [...lemmas, { condition: part, direction }];
  }
  return void 0;
}
function* lemmasFor(refuter, cycle, settled2, sample) {
  let lemmas = isTrue(settled2) ? [] : [{ condition: settled2, direction: "forward" }];
  const open = new Set(conjuncts(cycle.guard));
  while (open.size > 0 && lemmas !== void 0) {
    const before2 = open.size;
    for (const condition2 of open) {
      const direction = yield* directionOf(refuter, cycle, conditionOf2(lemmas), condition2);
      if (direction === void 0) continue;
      lemmas.push({ condition: condition2, direction });
      open.delete(condition2);
    }
    if (open.size < before2) continue;
    const [hard] = open;
    lemmas = yield* byMonotony(refuter, cycle, lemmas, hard, sample, MAX_ORDER2);
    open.delete(hard);
  }
  return lemmas;
}
function loopOf2(body, form, lemmas) {
  const shape = { kind: "loop", body, ...form, lemmas };
  const summary = summariseLoop(body, shape);
  return { ...summary, guard: simplify(summary.guard), shape };
}
function* accelerate(refuter, cycle, sample) {
  yield* refuter.spend(200 + 50 * cycle.update.size);
  const form = closedFormOf(cycle);
  if (form === void 0) return void 0;
  const settled2 = settledWhen(cycle, form);
  let [extraRounds, unsettled] = [0, settled2];
  for (; !isTrue(unsettled); unsettled = substitute(unsettled, cycle.update)) {
    if (extraRounds++ === MAX_SETTLING) return void 0;
  }
  const lemmas = yield* lemmasFor(refuter, cycle, settled2, sample);
  if (lemmas === void 0) return void 0;
  const peeled = Array(extraRounds).fill(cycle);
  const terms = [...peeled.flatMap(() => choiceTerms(cycle.choices)), ...choiceTerms(cycle.choices + 1)];
  const loop = loopOf2(cycle, form, lemmas);
  const block = extraRounds === 0 ? loop : withChoices2(concatenate([...peeled, loop]), terms, cycle.choices + 1);
  return isFalse(block.guard) ? void 0 : block;
}

// src/engines/recur/symbolic/cycles.ts
var SETS_PER_STRATEGY = 3;
var MAX_SHORTCUTS = 2;
var MAX_LESSONS = 1200;
var CycleLibrary = class {
  refuter;
  keys = new BlockKeys();
  lessons = /* @__PURE__ */ new Map();
  /** The cycle that each learned block repeats. */
  bodies = /* @__PURE__ */ new Map();
  constructor(refuter) {
    this.refuter = refuter;
  }
  isLearned(block) {
    return this.bodies.has(block);
  }
  /** How many blocks it took to learn this one. */
  sizeOf(block) {
    return (this.bodies.get(block) ?? []).reduce((size, part) => size + this.sizeOf(part), 1);
  }
  /** The blocks of the graph that these are made of. */
  ingredients(blocks) {
    return new Set(
      blocks.flatMap((block) => this.bodies.has(block) ? [...this.ingredients(this.bodies.get(block))] : block)
    );
  }
  /** Whether the cycle is only a learned loop with some more of that loop around it. */
  isRedundant(blocks) {
    const { size } = this.ingredients(blocks);
    return blocks.some((block) => this.bodies.has(block) && this.ingredients([block]).size === size);
  }
  *lessonsOf(blocks) {
    const key = this.keys.of(blocks);
    if (!this.lessons.has(key) && this.lessons.size < MAX_LESSONS) {
      const lessons = yield* this.analyse(blocks);
      for (const shortcut2 of lessons.shortcuts) this.bodies.set(shortcut2, blocks);
      this.lessons.set(key, lessons);
    }
    return this.lessons.get(key) ?? { endless: [], shortcuts: [] };
  }
  *analyse(blocks) {
    const { refuter } = this;
    const { product: product3, live } = refuter.graph;
    const lessons = { endless: [], shortcuts: [] };
    yield* refuter.spend(100 * blocks.length);
    const whole = tryConcatenate(blocks);
    if (whole === void 0 || isUnwieldyBlock(whole)) return lessons;
    const canBeFair = isFair2(product3, marksOf(blocks), 0n);
    for (const cycle of yield* strategiesFor(refuter, withFewerChoices(whole, live(whole.to)))) {
      const twice = withChoices2(
        concatenate([cycle, cycle]),
        [...choiceTerms(cycle.choices), ...choiceTerms(cycle.choices)],
        cycle.choices
      );
      const sample = yield* refuter.model(twice.guard, [...product3.variables, ...choiceNames(cycle)]);
      if (sample === void 0) continue;
      const sets = canBeFair ? yield* closedSets(refuter, fairly(product3, cycle), SETS_PER_STRATEGY) : [];
      lessons.endless.push(...sets.map((guard) => ({ ...cycle, guard })));
      const accelerated = lessons.shortcuts.length < MAX_SHORTCUTS ? yield* accelerate(refuter, cycle, sample) : void 0;
      if (accelerated !== void 0) lessons.shortcuts.push(withFewerChoices(accelerated, live(whole.to)));
    }
    return lessons;
  }
};

// src/engines/recur/symbolic/state.ts
var MAX_INLINE_DEGREE = 3;
var MAX_INLINE_SIZE = 24;
function constraintsOf(condition2) {
  return conjuncts(condition2).map((part) => ({ condition: part, symbols: [...conditionVariables(part)] }));
}
function initialState(refuter, model) {
  const init = simplify(refuter.graph.product.init);
  return { node: 0, values: fixedValues(init), constraints: constraintsOf(init), model, depth: 0 };
}
function connected2(constraints, condition2) {
  const symbols = conditionVariables(condition2);
  const related = /* @__PURE__ */ new Set();
  for (let size = -1; size < related.size; ) {
    size = related.size;
    for (const constraint of constraints.toReversed()) {
      if (related.has(constraint) || !constraint.symbols.some((name) => symbols.has(name))) continue;
      related.add(constraint);
      for (const name of constraint.symbols) symbols.add(name);
    }
  }
  return [...related].map((constraint) => constraint.condition);
}
function* solveWith(refuter, state, condition2, fresh) {
  if (isFalse(condition2)) return void 0;
  const model = new Map(state.model);
  yield* refuter.spend(30 + model.size + 20 * conjuncts(condition2).length);
  if (new Sampler(condition2, fresh).sample(model, () => 0n, refuter.random)) return model;
  const solution = yield* refuter.model(all([...connected2(state.constraints, condition2), condition2]), fresh);
  return solution && new Map([...model, ...solution]);
}
function scopeFor(state, block) {
  const names = choiceNames(block);
  const symbols = names.map((name) => `#at${state.depth}${name}`);
  return {
    symbols,
    scope: new Map([...state.values, ...names.map((name, i) => [name, variable(symbols[i])])])
  };
}
function* successor2(refuter, state, block) {
  const { scope, symbols } = scopeFor(state, block);
  const guard = simplify(substitute(block.guard, scope));
  const model = yield* solveWith(refuter, state, guard, symbols);
  if (model === void 0) return void 0;
  const fixed = fixedValues(guard);
  const constraints = [...state.constraints, ...constraintsOf(guard)];
  const values2 = /* @__PURE__ */ new Map();
  for (const name of refuter.graph.live(block.to)) {
    const term2 = substituteTerm(substituteTerm(updated(block, name), scope), fixed);
    const isSmall2 = degree(term2) <= MAX_INLINE_DEGREE && term2.length <= MAX_INLINE_SIZE && !isUnwieldy(term2);
    const symbol = `#at${state.depth}#${name}`;
    values2.set(name, isSmall2 ? term2 : variable(symbol));
    if (!isSmall2) {
      model.set(symbol, evaluateTerm(term2, model));
      constraints.push(...constraintsOf(compare(variable(symbol), "==", term2)));
    }
  }
  if ([...values2.values()].some((term2) => isTooLarge(evaluateTerm(term2, model)))) return void 0;
  yield* refuter.spend(2 * values2.size);
  return {
    node: block.to,
    values: values2,
    constraints,
    model,
    last: { before: state, block, symbols },
    depth: state.depth + 1
  };
}
function pathOf(state, start) {
  const steps = [];
  for (let link = state.last; link !== void 0; link = link.before.last) {
    steps.push({ block: link.block, choices: link.symbols.map((name) => state.model.get(name)) });
  }
  return { initial: new Map([...start.keys()].map((name) => [name, state.model.get(name)])), steps: steps.reverse() };
}

// src/engines/recur/symbolic/execution.ts
var MAX_DEPTH = 200;
var MAX_CYCLE_LENGTH = 30;
var MAX_LOOK_BACK = 3;
var Execution2 = class {
  refuter;
  start;
  agenda = new Agenda();
  library;
  cases = new Cases();
  /** The blocks beyond the graph's that each state has been offered. */
  offered = /* @__PURE__ */ new WeakMap();
  constructor(refuter, start) {
    this.refuter = refuter;
    this.start = start;
    this.library = new CycleLibrary(refuter);
  }
  *run() {
    const { refuter, agenda } = this;
    yield* this.visit(initialState(refuter, this.start));
    for (let task = agenda.next(refuter.random); task !== void 0; task = agenda.next(refuter.random)) {
      yield* refuter.spend(10 + (refuter.graph.blocks.length >> 4));
      const state = yield* successor2(refuter, ...task);
      if (state !== void 0) yield* this.visit(state);
    }
  }
  *visit(state) {
    const { graph } = this.refuter;
    if (graph.isGoal(state.node)) return yield { ...pathOf(state, this.start), end: { kind: "accepted" } };
    for (const links of graph.heads.has(state.node) ? this.cyclesEndingIn(state) : []) {
      const cases2 = links.map((link) => this.caseOf(link, state.model));
      if (this.library.isRedundant(cases2)) continue;
      const { endless, shortcuts } = yield* this.library.lessonsOf(cases2);
      for (const cycle of endless) yield* this.enter(state, cycle);
      const origin = links[0].before;
      if (shortcuts.some((shortcut2) => this.isCovered(origin, cases2, shortcut2))) {
        for (const [i, { before: before2, block }] of links.entries()) {
          if (cases2[i] !== block) this.offer(before2, this.cases.without(block, cases2[i]));
        }
        return;
      }
      for (const shortcut2 of shortcuts) if (origin.last?.block !== shortcut2) this.offer(origin, shortcut2);
    }
    if (state.depth < MAX_DEPTH + graph.size)
      for (const block of graph.leaving(state.node)) this.agenda.add(state, block);
  }
  /** The cycles that the path has just completed, shortest first. */
  cyclesEndingIn(state) {
    const cycles = [];
    const links = [];
    let visits = 0;
    for (let link = state.last; link && links.length < MAX_CYCLE_LENGTH + this.refuter.graph.size; link = link.before.last) {
      links.unshift(link);
      if (link.before.node !== state.node) continue;
      if (!this.library.isLearned(link.block) && visits++ === MAX_LOOK_BACK) break;
      cycles.push([...links]);
    }
    return cycles;
  }
  /** The case of the link's block that `model` takes. */
  caseOf({ before: before2, block, symbols }, model) {
    if (this.library.isLearned(block) || Cases.isSingle(block)) return block;
    const scope = /* @__PURE__ */ new Map();
    for (const name of this.refuter.graph.live(block.from)) {
      scope.set(name, evaluateTerm(before2.values.get(name) ?? variable(name), model));
    }
    for (const [i, symbol] of symbols.entries()) scope.set(choice(i), model.get(symbol));
    return this.cases.of(block, scope);
  }
  /** A round from `origin` reaches nothing new if it follows the shortcut, or a round that the shortcut replaces. */
  isCovered(origin, cycle, shortcut2) {
    if (shortcut2.choices > 1) return false;
    if (origin.last?.block === shortcut2) return true;
    let earlier = origin;
    for (const block of cycle.toReversed()) {
      if (earlier.last === void 0 || this.caseOf(earlier.last, origin.model) !== block) return false;
      earlier = earlier.last.before;
    }
    return this.offered.get(earlier)?.has(shortcut2) === true;
  }
  offer(state, block) {
    const known = this.offered.get(state) ?? /* @__PURE__ */ new Set();
    if (!known.has(block)) this.agenda.add(state, block, this.library.sizeOf(block));
    this.offered.set(state, known.add(block));
  }
  /** Proposes the cycle as a recurrent set, if the state can meet its guard. */
  *enter(state, endless) {
    const inside = yield* successor2(this.refuter, state, endless);
    if (inside === void 0) return;
    const { initial, steps } = pathOf(inside, this.start);
    const cycle = withValues(endless, steps.at(-1).choices);
    yield { initial, steps: steps.slice(0, -1), end: recurrenceOf2(cycle, cycle.guard) };
  }
};
function* symbolicExecution(refuter) {
  const start = yield* new Starts(refuter).next(() => 0n);
  if (start !== void 0) yield* new Execution2(refuter, start).run();
}

// src/engines/recur/unrolling.ts
var MAX_DEPTH2 = 60;
var MAX_SIZE4 = 6e3;
var MAX_GIVE_UPS2 = 3;
var PATIENCE5 = 3;
var LOOP = "#loop";
var [NODE3, BLOCK] = ["#node", "#block"];
function at(position, name) {
  return position === 0 ? name : `#at${position}#${name}`;
}
function is(name, value) {
  return compare(variable(name), "==", constant(BigInt(value)));
}
function isInLoop(position) {
  return compare(variable(LOOP), "<=", constant(BigInt(position)));
}
function moves(process2) {
  return is(`#moves${process2}`, 1);
}
function takes2(graph, block, position) {
  const names = [...graph.live(block.from), ...choiceNames(block)];
  const scope = new Map(names.map((name) => [name, variable(at(position, name))]));
  const next = (name) => substituteTerm(updated(block, name), scope);
  const starving = block.blocked.map(
    (blocked2, i) => implies(isInLoop(position), or(moves(i), substitute(blocked2, scope)))
  );
  return and(
    is(at(position, NODE3), block.from),
    is(at(position + 1, NODE3), block.to),
    substitute(block.guard, scope),
    ...[...graph.live(block.to)].map((name) => compare(variable(at(position + 1, name)), "==", next(name))),
    ...starving
  );
}
function matchesLoop(graph, position, nodes) {
  const names = /* @__PURE__ */ new Set([NODE3, ...nodes.flatMap((node) => [...graph.live(node)])]);
  const same = [...names].map((name) => compare(variable(at(position, name)), "==", variable(at("loop", name))));
  return and(some(nodes.map((node) => is(at(position, NODE3), node))), ...same);
}
function ending(graph, layers) {
  const { required, strong } = graph.product;
  const depth = layers.length;
  const targets = [...new Set(layers.at(-1).map((block) => block.to))];
  const heads = targets.filter((node) => graph.heads.has(node));
  const hasMark = (mark) => some(
    layers.map(
      (blocks, i) => and(isInLoop(i), some(blocks.flatMap((block, j) => (block.marks & mark) === 0n ? [] : is(at(i, BLOCK), j))))
    )
  );
  const starts = layers.map((blocks, i) => {
    const shared = heads.filter((node) => blocks.some((block) => block.from === node && graph.isRecurring(block)));
    return and(is(LOOP, i), matchesLoop(graph, i, shared));
  });
  const fair = [...eachMark(required).map(hasMark), ...strong.map(({ mark }, i) => implies(moves(i), hasMark(mark)))];
  const goal = some(targets.filter(graph.isGoal).map((node) => is(at(depth, NODE3), node)));
  return or(and(is(LOOP, depth), goal), and(some(starts), matchesLoop(graph, depth, heads), ...fair));
}
function findingOf(graph, layers, model) {
  const read = (name) => model.get(name) ?? 0n;
  const initial = new Map([...graph.product.variables, STEPS].map((name) => [name, read(name)]));
  const steps = layers.map((blocks, i) => {
    const block = blocks[Number(read(at(i, BLOCK)))];
    return { block, choices: choiceNames(block).map((name) => read(at(i, name))) };
  });
  const loop = steps.splice(Number(read(LOOP)));
  return { initial, steps, end: loop.length === 0 ? { kind: "accepted" } : { kind: "lasso", loop } };
}
function* unrolling(refuter) {
  const { graph } = refuter;
  const layers = [];
  const path = [graph.product.init];
  let [nodes, size, giveUps] = [[0], 0, 0];
  while (layers.length < MAX_DEPTH2 && giveUps < MAX_GIVE_UPS2) {
    const [position, blocks] = [layers.length, nodes.flatMap(graph.leaving)];
    for (const block of blocks) size += 3 + comparisons(block.guard).length + 2 * graph.live(block.to).size;
    if (blocks.length === 0 || size > MAX_SIZE4) return;
    layers.push(blocks);
    path.push(some(blocks.map((block, j) => and(is(at(position, BLOCK), j), takes2(graph, block, position)))));
    nodes = [...new Set(blocks.map((block) => block.to))];
    const answer2 = yield* refuter.solve(and(ending(graph, layers), all(path)), PATIENCE5);
    if (answer2 === "unknown") giveUps++;
    else if (answer2 !== "unsat") yield findingOf(graph, layers, answer2);
  }
}

// src/engines/recur/refute.ts
var TECHNIQUES = [
  { name: "simulation", search: simulation, delay: 0, share: 4, budget: 15e6 },
  { name: "acceleration", search: symbolicExecution, delay: 8e3, share: 4, budget: 3e7 },
  { name: "learned recurrent set", search: learning, delay: 15e3, share: 2, budget: 15e6 },
  { name: "unrolling", search: unrolling, delay: 3e4, share: 1, budget: 1e7 }
];
var MAX_PROPOSALS = 20;
var COMFORTABLE_ROWS = 200;
var GRACE_SLICES = 20;
var MAX_TRACE_SIZE2 = 4e6;
var REPLAY_COST = 5e3;
function* isReal2(refuter, finding) {
  const { task, graph, solver } = refuter.setting;
  if (graph.isExact) return true;
  yield* refuter.spend(REPLAY_COST);
  try {
    checkCounterexample(task, () => graph.product, evidenceOf2(task, graph.product, finding), solver);
    return true;
  } catch (error) {
    if (error instanceof Rejection) return false;
    throw error;
  }
}
var Strand = class {
  technique;
  isOver = false;
  refuter;
  findings;
  constructor(technique, setting) {
    this.technique = technique;
    this.refuter = new Refuter(setting);
    this.findings = technique.search(this.refuter);
  }
  /** The strand with the lowest value runs next, so an easy answer never waits long behind a hard search. */
  get due() {
    return this.technique.delay + this.refuter.work / this.technique.share;
  }
  /** Runs for one slice. */
  *resume() {
    const { refuter } = this;
    const maxRows = Math.min(MAX_TRACE_LENGTH / 2, MAX_TRACE_SIZE2 / (1 + refuter.graph.product.variables.length));
    try {
      const { done, value } = this.findings.next();
      this.isOver = done === true || refuter.work > this.technique.budget;
      const finding = value && rowsOf(value) <= maxRows ? yield* simplifyFinding(refuter, value) : void 0;
      return finding && (yield* isReal2(refuter, finding)) ? { finding, rows: rowsOf(finding), strand: this } : void 0;
    } catch (error) {
      if (!(error instanceof TermTooLarge)) throw error;
      this.isOver = true;
      return void 0;
    }
  }
};
function* firstResult(strands, slices, maxRows) {
  for (let slice2 = 0; slice2 < slices; slice2++) {
    const [next] = strands.filter((strand) => !strand.isOver).sort((a, b) => a.due - b.due);
    if (next === void 0) break;
    const result = yield* next.resume();
    if (result !== void 0 && result.rows <= maxRows) return result;
    yield;
  }
  return void 0;
}
function* refute(context, prove3, techniques = TECHNIQUES) {
  const { task, solver, spend } = context;
  const graph = yield* buildGraph(task, context.product());
  if (graph.blocks.length === 0 && !graph.isGoal(0)) return;
  const strands = techniques.map((technique) => new Strand(technique, { task, graph, solver, prove: prove3, spend }));
  for (let proposals = 0; proposals < MAX_PROPOSALS; proposals++) {
    const first = yield* firstResult(strands, Infinity, Infinity);
    if (first === void 0) return;
    const others = first.rows > COMFORTABLE_ROWS ? strands.filter((strand) => strand !== first.strand) : [];
    const shorter = yield* firstResult(others, GRACE_SLICES, first.rows / 2);
    for (const { finding, strand } of shorter ? [shorter, first] : [first]) {
      yield { evidence: evidenceOf2(task, graph.product, finding), technique: strand.technique.name };
    }
  }
}
var recurrence = {
  name: "recurrence",
  view: "interleaved",
  refutes: true,
  search: (context) => refute(context, (problem) => proveQuickly(problem, context.solver))
};

// src/engines/schedule.ts
var hasChoices = ({ model }) => model.transitions.some(({ choices }) => choices > 0);
var TABLE = [
  { engine: enumeration, seat: 0, turns: { program: [30, 0.5], controller: [200, 0.5], finite: [0, 24], counters: [0, 0.5], relation: [0, 0.8], protocol: [0, 1.3] } },
  { engine: abstraction, seat: 0, turns: { program: [100, 0.3], controller: [0, 8], relation: [300, 0.2], protocol: [300, 0.2] } },
  { engine: climbing, seat: 0, suits: hasFarThreshold, turns: { finite: [250, 2], counters: [150, 1], relation: [250, 1], protocol: [150, 2] } },
  { engine: recurrence, seat: 0, turns: {
    program: [0, 1.5],
    controller: [700, 1.5],
    finite: [300, 0.5],
    counters: [10, 1],
    protocol: [20, 0.7],
    relation: { safety: [500, 0.3], liveness: [300, 1] }
  } },
  { engine: ranking, seat: 1, turns: {
    program: [5, 1.5],
    controller: [800, 0.8],
    finite: [300, 0.5],
    counters: [18, 1],
    protocol: { safety: [25, 1.2], liveness: [25, 2] },
    relation: { safety: [500, 0.5], liveness: [300, 1.5] }
  } },
  { engine: counting, seat: 3, suits: ({ model }) => isCounterSystem(model), turns: { program: [1e3, 0.5], finite: [300, 1], counters: [30, 6], relation: [400, 0.5], protocol: [100, 1] } },
  { engine: fairness, seat: 3, suits: ({ model }) => model.locations.length === 1, turns: {
    counters: [200, 2],
    finite: { safety: [400, 1], liveness: [150, 6] },
    relation: { safety: [500, 0.7], liveness: [100, 3] },
    protocol: { safety: [110, 8], liveness: [70, 9] }
  } },
  { engine: induction, seat: 1, turns: {
    controller: [700, 1.5],
    counters: [300, 1],
    program: { safety: [100, 2], liveness: [300, 0.5] },
    finite: { safety: [120, 8], liveness: [200, 1.5] },
    relation: { safety: [60, 9], liveness: [100, 1] },
    protocol: { safety: [70, 7], liveness: [200, 0.7] }
  } },
  { engine: bounded, seat: 2, turns: {
    controller: [800, 0.5],
    finite: [130, 2],
    counters: [300, 0.5],
    protocol: [100, 0.8],
    program: { safety: [200, 1], liveness: [400, 0.2] },
    relation: { safety: [90, 2], liveness: [100, 1.5] }
  } },
  { engine: drifting, seat: 2, suits: hasChoices, turns: { relation: { liveness: [60, 8] }, protocol: { liveness: [400, 0.5] } } }
];
var ENGINES = TABLE.map(({ engine }) => engine);
var MAX_COMBINATIONS = 2e4;
var COMBINATION_COST = 0.3;
var MAX_PACE = [8, 1.5];
function schedule(task) {
  const { model, property: property2 } = task;
  const [form, kind] = [formOf(task), isSafety(property2) ? "safety" : "liveness"];
  const controls = controlsOf(model);
  const combinations = controls.reduce((product3, { locations }) => product3 * locations.length, 1);
  return TABLE.flatMap(({ engine, seat, turns, suits }) => {
    const entry = turns[form];
    const turn = entry !== void 0 && "liveness" in entry ? entry[kind] : entry;
    if (turn === void 0 || suits?.(task) === false) return [];
    const [delay, share] = turn;
    const slot = { engine, seat, delay, share, pace: Math.min(share, MAX_PACE[seat % 2]) };
    if (engine.view === "written") return slot;
    return combinations > MAX_COMBINATIONS ? [] : { ...slot, delay: delay + COMBINATION_COST * combinations * controls.length };
  });
}

// src/engines/shorten/drop.ts
var MAX_WORK = 4e6;
var SLICE_WORK4 = 2e5;
var MAX_REPLAYS = 300;
function without2(task, run, isDropped) {
  const listing = new Listing(task.model, run.initial);
  let loop;
  for (const [index2, step2] of run.steps.entries()) {
    if (index2 === run.loop) loop = listing.steps.length;
    if (!isDropped(index2)) listing.take(step2);
  }
  const { length } = listing.steps;
  if (loop === void 0) return listing.badPrefix(task);
  if (loop === length || !listing.isSameState(loop, length)) return void 0;
  return holdsOnLasso(counterFormula(task), listing.states.slice(0, -1), loop) ? listing.lasso(loop) : void 0;
}
function* dropSteps(task, start, offer) {
  const { model } = task;
  let [run, work, replays] = [start, 0, 0];
  const isSpent = () => work >= MAX_WORK || replays >= MAX_REPLAYS;
  function* attempt(isDropped) {
    if (isSpent() || !run.steps.some((_, index2) => isDropped(index2))) return false;
    const before2 = work;
    work += run.steps.length * (model.variables.length + 20);
    replays++;
    const shorter = without2(task, run, isDropped);
    const isBetter = shorter !== void 0 && offer(shorter);
    if (isBetter) run = shorter;
    if (Math.floor(work / SLICE_WORK4) > Math.floor(before2 / SLICE_WORK4)) yield;
    return isBetter;
  }
  if (start.drift !== void 0) return start;
  for (let length = Infinity; run.steps.length < length; ) {
    length = run.steps.length;
    for (const mover of moversOf(model).keys()) {
      yield* attempt((index2) => {
        const transition = model.transitions[run.steps[index2].transition];
        return transition !== void 0 && isStepOf(model, transition, mover);
      });
    }
    for (let size = run.steps.length >> 1; size > 0; size >>= 1) {
      for (let from = 0; from < run.steps.length && !isSpent(); ) {
        if (!(yield* attempt((index2) => index2 >= from && index2 < from + size))) from += size;
      }
    }
  }
  return run;
}

// src/engines/shorten/shorten.ts
var EXHAUSTIVE_STATES = 1e6;
var NODES_PER_ROW = 400;
var MAX_NODES = 2e5;
var COMFORTABLE_ROWS2 = 12;
var LEAST_LASSO_ROWS = 3;
var MAX_LISTED2 = 200;
var MAX_PREFIXES = 8;
var SLICE_WORK5 = 1e7;
var UNROLLING_WORK = 400;
var LEAST_ROWS_TO_DROP = { system: 5, program: 40 };
function rowsOf2({ steps, loop }) {
  return steps.length + (loop === void 0 ? 1 : 0);
}
function* searchNearest(shortening) {
  const { task, trace, isBreadthFirst, memory, offer } = shortening;
  const skipped = trace.states.reduce((sum3, state) => sum3 + Number(state.skipped ?? 0), 0);
  const rows = Math.min(trace.states.length + skipped, Math.max(trace.states.length, MAX_LISTED2));
  const shares = Math.max(rows - COMFORTABLE_ROWS2, trace.kind === "lasso" && rows > LEAST_LASSO_ROWS ? 1 : 0);
  const nodes = isBreadthFirst ? 0 : Math.min(MAX_NODES, NODES_PER_ROW * shares);
  let prefixes = restrictsRuns(task) || sinksOf(automatonOf(task)).size === 0 ? 0 : MAX_PREFIXES;
  if (nodes <= 0 && prefixes === 0) return { isShortest: false };
  const graph = new Graph(task, { bytes: memory, samples: samplesOf(task.model) });
  const isExhaustive = () => prefixes > 0 && graph.gap === void 0 && graph.distinct - (graph.size - graph.expanded) < EXHAUSTIVE_STATES;
  const isOpen = () => graph.expanded < graph.size && graph.depth + 1 < rows;
  for (let pause = SLICE_WORK5; isOpen() && (graph.size < nodes || isExhaustive()); ) {
    if (graph.advance().isFinal && prefixes-- > 0) {
      const run2 = prefixTo(graph, graph.expanded - 1);
      if (run2 !== void 0 && offer(run2))
        return { run: run2, isShortest: graph.gap === void 0, isPartial: graph.gap !== void 0 };
    }
    if (graph.work < pause) continue;
    if (graph.bytes > memory) break;
    pause = graph.work + SLICE_WORK5;
    yield;
  }
  const isPartial = graph.gap !== void 0;
  if (trace.kind === "bad-prefix") return { isShortest: !isOpen() && !isPartial, isPartial };
  const component = nodes > 0 ? yield* fairComponent(graph) : void 0;
  const run = component && (yield* lassoInto(graph, component));
  return { run: run && rowsOf2(run) < trace.states.length && offer(run) ? run : void 0, isShortest: false };
}
function* unroll2(shortening, rows) {
  let [work, depth] = [0, 0];
  const search4 = bounded.search({
    ...shortening,
    hints: [],
    spend(more) {
      work += more;
    },
    report(news) {
      depth = news.depth ?? depth;
    }
  });
  for (const proposal of search4) {
    if (proposal?.evidence.kind === "run" && rowsOf2(proposal.evidence) < rows) shortening.offer(proposal.evidence);
    if (proposal !== void 0 || ++work > UNROLLING_WORK || depth + 2 >= rows) return;
    yield;
  }
}
function* shorten(shortening) {
  const { task, trace, isBreadthFirst, offer } = shortening;
  if (trace.states.length <= 1 || isBreadthFirst && trace.kind === "bad-prefix") return;
  const { run = shortening.run, isShortest, isPartial } = yield* searchNearest(shortening);
  const isSystem = moversOf(task.model).length > 0 || task.model.locations.length === 1;
  if (isShortest || run === void 0 || rowsOf2(run) < LEAST_ROWS_TO_DROP[isSystem ? "system" : "program"]) return;
  const rows = rowsOf2(yield* dropSteps(task, run, offer));
  if (isSystem && isPartial && rows > COMFORTABLE_ROWS2) yield* unroll2(shortening, rows);
}

// src/decide/shorten.ts
function writtenRun(views, { evidence }) {
  if (evidence.kind !== "run") return void 0;
  const { writtenTransition } = views(evidence.view ?? "interleaved");
  return {
    ...evidence,
    initial: new Map([...pinnedBy(views("written").task.model.init), ...evidence.initial]),
    steps: evidence.steps.map((step2) => ({ ...step2, transition: writtenTransition(step2.transition) }))
  };
}
function shortened(views, found, solver, memory, wanted) {
  let best = found;
  const search4 = shorten({
    task: views("written").task,
    product: views("written").product,
    solver,
    trace: found.trace,
    run: writtenRun(views, found),
    isBreadthFirst: found.technique === "enumeration",
    memory,
    offer(run) {
      const outcome = judge(views, { evidence: { ...run, view: "written" }, technique: found.technique }, solver);
      if (outcome.verdict === "violated") best = { ...outcome, order: found.order };
      return outcome.verdict === "violated";
    }
  });
  try {
    while (!search4.next().done && wanted()) ;
  } catch (error) {
    if (error instanceof SolverLost) throw error;
  }
  return best;
}

// src/decide/decide.ts
var MAX_NOTES = 3;
var DEFAULT_MEMORY = 2 ** 30;
var LEAST_SLICE_WORK = 0.01;
function ownHorizon() {
  let least2 = Infinity;
  return {
    get: () => least2,
    lower(work) {
      least2 = Math.min(least2, work);
    }
  };
}
var Decision = class {
  constructor(task, options) {
    this.options = options;
    this.views = viewsOf(task);
    this.strands = (options.slots ?? schedule(task)).map((slot) => ({
      slot,
      work: 0,
      milliseconds: 0,
      finished: false
    }));
    this.horizon = options.horizon ?? ownHorizon();
    this.previous = options.previous;
  }
  options;
  views;
  strands;
  horizon;
  previous;
  refuted;
  undecided = { verdict: "unknown", exhausted: false, cycle: [], notes: [] };
  /** After `SolverNeeded`, it can be called again, and only the engine that needed the solver starts afresh. */
  run() {
    const { solvers, wanted } = this.options;
    if (this.previous !== void 0) {
      const outcome = judge(this.views, { evidence: this.previous, technique: "recheck" }, solvers.create());
      if (outcome.verdict !== "rejected") return outcome;
      this.previous = void 0;
    }
    const due = ({ slot, milliseconds }) => slot.delay + milliseconds / slot.share;
    for (; ; ) {
      const horizon = this.horizon.get();
      const own = this.strands.filter(({ slot, work }) => wanted(slot, work));
      const open = own.filter(
        (strand) => !strand.finished && (horizon === Infinity || strand.slot.engine.refutes && this.orderOf(strand) < horizon)
      );
      const [current] = open.sort((a, b) => due(a) - due(b));
      if (current === void 0) {
        if (this.refuted !== void 0 && this.refuted.order <= horizon) return this.shortest(this.refuted);
        return { ...this.undecided, exhausted: own.length > 0 || this.strands.length === 0 };
      }
      const started = performance.now();
      const proved2 = this.resume(current);
      if (proved2 !== void 0) return proved2;
      current.milliseconds += performance.now() - started;
    }
  }
  shortest(refuted) {
    const { solvers, wanted, memory = DEFAULT_MEMORY, anyTrace } = this.options;
    const isWanted = () => this.strands.some(({ slot, work }) => wanted(slot, work));
    return anyTrace ? refuted : shortened(this.views, refuted, solvers.create(), memory, isWanted);
  }
  /** A whole number, and no two engines have the same. */
  orderOf(strand) {
    const { slot, work } = strand;
    return Math.floor(10 * (slot.delay + work / (slot.pace ?? slot.share))) * this.strands.length + this.strands.indexOf(strand);
  }
  start(strand) {
    const { solvers, hints = [], memory = DEFAULT_MEMORY } = this.options;
    const view = this.views(strand.slot.engine.view);
    const solver = solvers.create();
    const search4 = strand.slot.engine.search({
      task: view.task,
      product: view.product,
      solver,
      hints: hints.map(view.formula),
      memory,
      spend(work) {
        strand.work += work;
      },
      report: (news) => this.hear(view, news)
    });
    return { solver, search: search4 };
  }
  /** Runs one slice. */
  resume(strand) {
    try {
      strand.running ??= this.start(strand);
      strand.work += LEAST_SLICE_WORK;
      const { done, value } = strand.running.search.next();
      strand.finished = done === true;
      if (!value) return void 0;
      const isApart = strand.slot.engine.view === "written";
      const evidence = isApart ? { ...value.evidence, view: "written" } : value.evidence;
      const outcome = judge(this.views, { ...value, evidence }, strand.running.solver);
      if (outcome.verdict === "holds") return outcome;
      if (outcome.verdict === "violated") this.offer(strand, outcome);
      else this.note(`the kernel rejected evidence from ${value.technique} (${outcome.reason})`);
    } catch (error) {
      this.fail(strand, error);
    }
    return void 0;
  }
  offer(strand, refuted) {
    const order = this.orderOf(strand);
    strand.finished = true;
    if (this.refuted === void 0 || order < this.refuted.order) this.refuted = { ...refuted, order };
    this.horizon.lower(order);
    this.options.onRefuted?.(this.refuted);
  }
  fail(strand, error) {
    strand.running = void 0;
    if (error instanceof SolverNeeded) {
      Object.assign(strand, { work: 0, finished: false });
      throw error;
    }
    if (error instanceof InputError && !(error instanceof TooLarge)) throw error;
    strand.finished = true;
    const cause = error instanceof Error ? error.message : String(error);
    const isLimit = error instanceof TooLarge || error instanceof TermTooLarge;
    if (!isLimit && !(error instanceof SolverCrash && error.isOutOfMemory)) this.learn({ fault: true });
    this.note(error instanceof TooLarge ? cause : `the search failed (${cause})`);
  }
  hear(view, { cycle, states, depth, breach, unprovedHints = [], note }) {
    const { undecided } = this;
    for (const index2 of unprovedHints) {
      this.note(`the hint ${printFormula(this.options.hints[index2])} could not be shown to be inductive`);
    }
    if (note !== void 0) this.note(note);
    this.learn({
      ...cycle && { cycle: [...new Set(cycle.map(view.writtenTransition))] },
      ...states !== void 0 && { states: Math.max(states, undecided.states ?? 0) },
      ...depth !== void 0 && { depth: Math.max(depth, undecided.depth ?? 0) },
      ...breach && {
        breach: {
          state: view.writtenState(breach.state),
          transition: view.writtenTransition(breach.transition),
          onward: breach.onward?.map(view.writtenTransition)
        }
      }
    });
  }
  note(text) {
    this.learn({ notes: [.../* @__PURE__ */ new Set([...this.undecided.notes, text])].slice(0, MAX_NOTES) });
  }
  learn(news) {
    this.undecided = { ...this.undecided, ...news };
    if (this.refuted === void 0) this.options.onProgress?.(this.undecided);
  }
};
function decide(task, options) {
  return new Decision(task, options).run();
}

// src/decide/inquiry.ts
var WORK = { briefly: 160, thoroughly: 1500, fully: Infinity };
var Inquiry = class {
  constructor(solvers, earlier, hints = [], memory) {
    this.solvers = solvers;
    this.earlier = earlier;
    this.hints = hints;
    this.memory = memory;
  }
  solvers;
  earlier;
  hints;
  memory;
  evidence = /* @__PURE__ */ new Map();
  end = 0;
  work = Infinity;
  /** Starts a budget for the next questions. A limit on the work for each leaves time for the others. */
  allow(seconds, pace = "fully") {
    this.end = performance.now() + seconds * 1e3;
    this.work = WORK[pace];
    return this;
  }
  get isOver() {
    return performance.now() >= this.end;
  }
  ask(key, task) {
    const { solvers, hints, memory } = this;
    const previous = this.earlier?.evidence.get(key);
    const staysOpen = this.work < Infinity && previous === void 0 && this.earlier?.unchanged;
    const outcome = decide(task, {
      solvers,
      hints,
      memory,
      previous,
      anyTrace: true,
      wanted: ({ delay, share }, work) => !staysOpen && !this.isOver && delay + work / share < this.work
    });
    solvers.release();
    if (outcome.verdict !== "unknown") this.evidence.set(key, outcome.evidence);
    return outcome;
  }
};

// src/gate/baseline/meaning/alignment.ts
var PLACE = "#place";
var ACTION = "#action";
var RUNNING = { kind: "not", operand: { kind: "terminated" } };
function renumbering(base, head, last2) {
  const numbers = new Map([...head].map(([value, name]) => [name, value]));
  const old = new Set(base.values());
  const isRenamed = (value) => head.has(value) && !old.has(head.get(value));
  let spare = last2;
  return new Map([...base].map(([value, name]) => [value, numbers.get(name) ?? (isRenamed(value) ? value : ++spare)]));
}
function numbered(names) {
  return new Map(names.map((name, i) => [BigInt(i), name]));
}
function greatest(values2) {
  return [...values2].reduce((most2, value) => value > most2 ? value : most2);
}
function is2(name, value) {
  return compare(variable(name), "==", constant(value));
}
var Alignment = class {
  base;
  head;
  /** The two start locations, if they differ. */
  starts;
  sorts = /* @__PURE__ */ new Map();
  /** The base's value of a variable, from the common one. */
  values = /* @__PURE__ */ new Map();
  actions = /* @__PURE__ */ new Map();
  /** The locations of C are named after their lines, so only its labels last. Each is a flag of its own. */
  byLabel;
  constructor(base, head, file) {
    this.byLabel = readsOtherFiles(file);
    for (const [name, sort] of head.sorts ?? []) this.align(name, base.sorts?.get(name), sort);
    const own = new Map(head.locations.map((name, i) => [name, BigInt(i)]));
    const moved = renumbering(numbered(base.locations), numbered(head.locations), BigInt(own.size - 1));
    const old = new Map(base.locations.map((name, i) => [name, moved.get(BigInt(i))]));
    this.sorts.set(PLACE, rangeSort(0n, greatest([...own.values(), ...old.values()])));
    const hasPlaces = !this.byLabel && controlsOf(base).length + controlsOf(head).length === 0;
    if (hasPlaces && old.get(base.start) !== own.get(head.start)) this.starts = [base.start, head.start];
    this.base = this.translation(base, old, this.values);
    this.head = this.translation(head, own, /* @__PURE__ */ new Map());
  }
  /** It covers the values of both versions. */
  sortOf(name) {
    return name === ACTION ? rangeSort(0n, BigInt(this.actions.size)) : this.sorts.get(name);
  }
  align(name, base, head) {
    if (base === void 0) return;
    const [last2, names] = [greatest([base.high, head.high]), new Map(head.names)];
    const moved = base.names && head.names ? renumbering(base.names, head.names, last2) : /* @__PURE__ */ new Map();
    for (const [value, common] of moved) if (!names.has(common)) names.set(common, base.names.get(value));
    const low = base.low < head.low ? base.low : head.low;
    this.sorts.set(name, { ...head, low, high: greatest([last2, ...moved.values()]), names });
    const shifted = [...moved].filter(([value, common]) => value !== common);
    if (shifted.length === 0) return;
    const kept = new Set(moved.values());
    const vacated = shifted.filter(([value]) => !kept.has(value)).map(([value]) => [last2 + 1n, value]);
    const chosen2 = (rest, [value, common]) => conditional(is2(name, common), constant(value), rest);
    this.values.set(name, [...shifted, ...vacated].reduce(chosen2, variable(name)));
  }
  translation(model, places, values2) {
    const among = (locations, label) => {
      if (!this.byLabel)
        return some([...locations].flatMap((name) => places.has(name) ? is2(PLACE, places.get(name)) : []));
      this.sorts.set(`#label ${label}`, BOOL);
      return isSet(variable(`#label ${label}`));
    };
    const termOf = (name) => {
      const { kind, subject } = observationOf(name) ?? {};
      if (subject === void 0) return values2.get(name) ?? variable(name);
      if (kind === "next") return primed(termOf(subject));
      if (kind === "at") return conditional(among(locationsNamed(model, subject), subject), ONE, ZERO);
      if (!this.actions.has(subject)) this.actions.set(subject, BigInt(this.actions.size + 1));
      return conditional(is2(ACTION, this.actions.get(subject)), ONE, ZERO);
    };
    const condition2 = (given) => substitute(given, new Map([...conditionVariables(given)].map((name) => [name, termOf(name)])));
    const formula = (given) => mapAtoms(given, (atom) => {
      if (atom.kind === "condition") return { ...atom, condition: condition2(atom.condition) };
      if (atom.kind !== "at") return atom;
      const there = atom.when ? condition2(atom.when) : among(atom.locations, atom.name ?? atom.text);
      return { kind: "and", left: RUNNING, right: { kind: "condition", condition: there, text: atom.text } };
    });
    return { condition: condition2, formula };
  }
};

// src/gate/baseline/meaning/implication.ts
var GOES_ON = "#goes on";
function meaningOf(formula) {
  if (formula.kind === "condition") return digest(atomKey({ ...formula, condition: simplify(formula.condition) }));
  return isAtom(formula) ? digest(atomKey(formula)) : digest(formula.kind, ...operandsOf(formula).map(meaningOf));
}
function variablesRead(formulas) {
  const names = variablesOf(...formulas);
  names.delete(TERMINATED);
  return new Set(
    [...names].map((name) => observationOf(name)?.kind === "next" ? observationOf(name).subject : name)
  );
}
function anything(formula, { alignment, head }) {
  const variables = [...variablesRead([formula]), GOES_ON];
  const sorts = new Map(
    variables.flatMap((name) => {
      const sort = name === GOES_ON ? BOOL : alignment.sortOf(name);
      return sort === void 0 ? [] : [[name, sort]];
    })
  );
  const typed = (as) => all(variables.flatMap((name, i) => sorts.has(name) ? inSort(variable(as(name, i)), sorts.get(name)) : []));
  const step2 = {
    choices: variables.length,
    guard: and(
      isSet(variable(GOES_ON)),
      typed((_, i) => choice(i))
    ),
    update: new Map(variables.map((name, i) => [name, variable(choice(i))]))
  };
  return {
    variables,
    sorts,
    locations: [MAIN],
    start: MAIN,
    init: typed((name) => name),
    transitions: [{ ...step2, from: MAIN, to: MAIN, span: head.question.ltl.span }],
    processes: [],
    notes: []
  };
}
function implication(versions, premise, conclusion) {
  if (meaningOf(premise) === meaningOf(conclusion)) return "holds";
  const property2 = { kind: "implies", left: premise, right: conclusion };
  const inquiry = new Inquiry(versions.head.inquiry.solvers).allow(versions.seconds);
  try {
    return inquiry.ask("implication", { model: anything(property2, versions), assumptions: [], property: property2 }).verdict;
  } catch (error) {
    if (error instanceof InputError) return "unknown";
    throw error;
  }
}

// src/gate/baseline/meaning/fingerprint.ts
function withFingerprint(change2, { task, terms, ownDiscard }) {
  const { model, property: property2, assumptions: assumptions2 } = task;
  const discards = model.transitions.filter(({ to }) => to === ownDiscard).map(({ guard }) => guard);
  const parts = change2.kind === "reworded" ? [meaningOf(terms.formula(property2))] : [
    ...assumptions2.map((formula) => meaningOf(terms.formula(formula))),
    ...[model.init, ...discards].map((condition2) => conditionKey(terms.condition(condition2)))
  ];
  return change2.kind === "vacuous" ? change2 : { ...change2, fingerprint: digest(...parts.sort()) };
}

// src/gate/baseline/meaning/definitions.ts
var WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;
function usesOf({ model: { scope = {} } }, name) {
  const parameters = scope.macros?.get(name)?.parameters;
  if (parameters === void 0) return [scope.defines?.has(name) ? name : `at(${name})`];
  const call = `${name}(${parameters.map((sort) => typeof sort === "object" ? printValue(sort.low, sort) : "0")})`;
  return [call, `${call} > 0`];
}
function meaningOfName(version, name) {
  const { model, terms } = version;
  const read = (text) => {
    try {
      return [parseFormula(sourceOf(name, text), model)];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  };
  const definition = model.scope?.defines?.get(name);
  const formulas = definition?.kind === "term" ? [{ kind: "condition", condition: compare(definition.term, "==", variable("#value")), text: name }] : usesOf(version, name).flatMap(read);
  return formulas.map((formula) => meaningOf(terms.formula(formula))).join();
}
function changedNames({ base, head }, text) {
  const words = new Set(text.match(WORD));
  const namesOf = ({ model: { scope = {} } }) => [scope.defines, scope.macros, scope.locationAliases].flatMap((names) => [...names?.keys() ?? []]);
  const old = new Set(namesOf(base));
  const isUsed = (name) => name.match(WORD)?.every((word) => words.has(word)) === true;
  return [...new Set(namesOf(head))].filter(
    (name) => old.has(name) && isUsed(name) && meaningOfName(base, name) !== meaningOfName(head, name)
  );
}

// src/gate/baseline/meaning/versions.ts
function roles({ base, head, reversed }) {
  return reversed ? { lax: head, strict: base } : { lax: base, strict: head };
}
function ask2({ seconds }, { inquiry }, key, task) {
  return inquiry.allow(seconds).ask(key, task).verdict;
}

// src/gate/baseline/meaning/formulas.ts
function property({ terms, task }) {
  return terms.formula(task.property);
}
function assumptions({ terms, task }) {
  return task.assumptions.map((formula) => terms.formula(formula));
}
function assumptionText({ task, question: { assume: assume3 } }, index2) {
  return assume3[index2 - task.assumptions.length + assume3.length]?.text ?? printFormula(task.assumptions[index2]);
}
function because(versions, text) {
  const names = changedNames(versions, text).map(quoted);
  return names.length === 0 ? "a name in it has another meaning" : `the definition of ${listed(names)} changed`;
}
function rewording(versions) {
  const { lax, strict } = roles(versions);
  const verdict = strict.embedded?.mandatory ? "holds" : implication(versions, property(strict), property(lax));
  if (verdict === "holds") return [];
  const [before2, after2] = [versions.base.question.ltl.text, versions.head.question.ltl.text];
  const names = changedNames(versions, after2).map(quoted);
  const what = oneLine(before2) === oneLine(after2) ? `The formula ${quoted(after2)} is as it was, but ${because(versions, after2)}.` : `The formula changed from ${quoted(before2)} to ${quoted(after2)}${names.length > 0 ? `, and ${because(versions, after2)}` : ""}.`;
  const effect = versions.reversed ? "a run that used to be allowed can be the expected violation" : "it allows a run that it used to forbid";
  return [
    verdict === "violated" ? change("reworded", `${what} So ${effect}.`) : possibly("reworded", `${what} The checker cannot tell whether ${effect}.`)
  ];
}
function restrictions(versions) {
  const { lax, strict } = roles(versions);
  const granted = assumptions(lax);
  const known = new Set(granted.map(meaningOf));
  const texts2 = new Set(granted.map((_, i) => oneLine(assumptionText(lax, i))));
  return assumptions(strict).flatMap((assumption, i) => {
    const verdict = known.has(meaningOf(assumption)) ? "holds" : implication(versions, junctionOf("and", granted), assumption);
    if (verdict === "holds") return [];
    const text = assumptionText(strict, i);
    const cause = texts2.has(oneLine(text)) ? `, as ${because(versions, text)}` : "";
    const [kind, claim] = versions.reversed ? ["downgraded", `expected violation no longer has to meet ${quoted(text)}`] : ["new-assumptions", `assumption ${quoted(text)} excludes runs that used to count`];
    return verdict === "violated" ? change(kind, `The ${claim}${cause}.`) : possibly(kind, `The checker cannot tell whether the ${claim}${cause}.`);
  });
}
function sameFormulas({ base, head }) {
  const key = (version) => [
    version.embedded?.mandatory || meaningOf(property(version)),
    ...new Set(assumptions(version).map(meaningOf).sort())
  ].join();
  return key(base) === key(head);
}
function changedFormulas(versions) {
  const changes = [...rewording(versions), ...restrictions(versions)];
  const { lax, strict } = roles(versions);
  const differ = (part) => meaningOf(part(lax)) !== meaningOf(part(strict));
  const assumed = (version) => junctionOf("and", assumptions(version));
  if (changes.length === 0 || !differ(property) || !differ(assumed)) return changes;
  const whole = (version) => ({ kind: "implies", left: assumed(version), right: property(version) });
  return implication(versions, whole(strict), whole(lax)) === "holds" ? [] : changes;
}

// src/gate/baseline/meaning/variables.ts
function mattersIn({ task: { model, property: property2, assumptions: assumptions2 } }) {
  const named = variablesRead([property2, ...assumptions2]);
  return (name) => {
    if (named.has(name) || model.processes.some(({ control }) => control?.variable === name)) return true;
    const isIt = (other) => other === name;
    const reached = /* @__PURE__ */ new Set([model.start]);
    for (const location of reached) {
      for (const { guard, update, to } of outgoing(model, location).map((index2) => model.transitions[index2])) {
        if (mentions(guard, isIt) || [...update.values()].some((term2) => termMentions(term2, isIt))) return true;
        if (!update.has(name)) reached.add(to);
      }
    }
    return false;
  };
}
function ownInputs(version, other) {
  const [shared, fixed] = [new Set(other.task.model.variables), fixedValues(version.task.model.init)];
  const own = version.task.model.variables.filter((name) => !shared.has(name) && !fixed.has(name) && !isInternal(name));
  return own.filter(mattersIn(version));
}
function constantNamed({ model }, name) {
  const definition = model.scope?.defines?.get(name);
  return definition?.kind === "term" && constantValue(definition.term) !== void 0 ? definition.term : void 0;
}
function lostMembers(lax, strict) {
  const members = ({ task: { model } }) => [
    ...model.processes.map(({ name }) => name),
    ...model.variables.filter((name) => !isInternal(name) && !name.includes("]."))
  ];
  const family = (name) => name.replace(/\[-?\d+\]/g, "[]");
  const [kept, families] = [new Set(members(strict)), new Set(members(strict).map(family))];
  return readsOtherFiles(lax.question.source.file) ? [] : members(lax).filter((name) => !kept.has(name) && families.has(family(name)));
}

// src/gate/baseline/meaning/initial.ts
function demandsOf(strict, gone, fresh) {
  const renamed = gone.filter((name) => constantNamed(strict, name) === void 0);
  const renaming = new Map(renamed.map((name, i) => [fresh[i], variable(name)]));
  const frozen = gone.flatMap(
    (name) => renamed.includes(name) ? [] : compare(variable(name), "==", constantNamed(strict, name))
  );
  return [...conjuncts(strict.task.model.init), ...frozen].map((written) => ({
    written,
    common: substitute(strict.terms.condition(written), renaming)
  }));
}
function findLoss(lax, given) {
  const before2 = lax.terms.condition(lax.task.model.init);
  const known = new Set(conjuncts(before2).map(conditionKey));
  const demands = given.filter(({ common }) => !known.has(conditionKey(common)));
  const old = new Set(lax.task.model.variables);
  const matters = readsOtherFiles(lax.question.source.file) ? mattersIn(lax) : () => true;
  const asked = conditionVariables(all(demands.map(({ common }) => common)));
  const free = new Set([...asked].filter((name) => !old.has(name) || !matters(name)));
  const open = given.filter(
    ({ common }) => !known.has(conditionKey(common)) || mentions(common, (name) => free.has(name))
  );
  const after2 = eliminateAll(all(open.map(({ common }) => common)), [...free]);
  if (after2 === void 0) return { demands, free };
  const state = isTrue(after2) ? "unsat" : lax.inquiry.solvers.create().solve(and(before2, not(after2)), 10 * DEFAULT_EFFORT);
  return state === "unsat" ? void 0 : { state: state === "unknown" ? void 0 : state, demands, free };
}
function describeLoss(versions, kind, { state, demands, free }) {
  const { alignment, reversed } = versions;
  const { lax, strict } = roles(versions);
  const relevant = demands.filter(({ common }) => mentions(common, (name) => !free.has(name)));
  const inManifest = texts(strict.question.init).filter((text) => !texts(lax.question.init).includes(text));
  const own = new Set(conjuncts(strict.model.init).map(conditionKey));
  const inModel = relevant.filter(({ written }) => inManifest.length === 0 || own.has(conditionKey(written)));
  const words = wordsOf(strict.model);
  const causes = [...inManifest, ...inModel.map(({ written }) => words.condition(written))];
  const cause = `${reversed ? "the base" : "this version"} requires ${listed(causes.map(quoted))}`;
  if (state === void 0) {
    return possibly(
      kind,
      `The checker cannot tell whether initial states were ${reversed ? "gained" : "lost"}: ${cause}.`
    );
  }
  const isBroken = (condition2) => mentions(condition2, (name) => free.has(name) || !state.has(name)) || !evaluate(condition2, state);
  const shown = [...conditionVariables(all(relevant.map(({ common }) => common).filter(isBroken)))].filter((name) => state.has(name) && !free.has(name)).map((name) => `${isInternal(name) ? "" : `${name} = `}${printValue(state.get(name), alignment.sortOf(name))}`);
  if (shown.length === 0) return change(kind, `The initial states changed: ${cause}.`);
  const runs = reversed ? "The expected violation can also start" : "Runs no longer start";
  return change(kind, `${runs} with ${listed(shown)}: ${cause}.`);
}
function lostInitialStates(versions) {
  const { alignment, reversed } = versions;
  const { lax, strict } = roles(versions);
  const kind = reversed ? "downgraded" : "new-assumptions";
  if (alignment.starts !== void 0) {
    return [change(kind, `The start location changed from ${alignment.starts.map(printName).join(" to ")}.`)];
  }
  const members = lostMembers(lax, strict);
  if (members.length > 0 && !reversed)
    return [change(kind, `The model is checked at a smaller size, without ${listed(members)}.`)];
  const [gone, fresh] = [ownInputs(lax, strict).filter((name) => !members.includes(name)), ownInputs(strict, lax)];
  const vanished = gone.filter((name) => constantNamed(strict, name) === void 0);
  if (vanished.length > fresh.length) {
    const which = `${listed(vanished.map(printName))}, which only ${reversed ? "this version" : "the base"} has`;
    return [possibly(kind, `The checker cannot compare the initial states: they leave open ${which}.`)];
  }
  const loss = findLoss(lax, demandsOf(strict, gone, fresh));
  return loss === void 0 ? [] : [describeLoss(versions, kind, loss)];
}

// src/gate/baseline/meaning/runs.ts
var STRENGTHS = ["none", "weak", "strong"];
function moversIn({ task: { model }, textAt }) {
  const ofProcess = groupBy(model.transitions, ({ process: process2 }) => process2);
  const ofAction = groupBy(model.transitions, ({ action }) => action);
  return moversOf(model).map(({ name, fairness: fairness2 }, i) => {
    const own = i < model.processes.length ? ofProcess.get(i) : ofAction.get(i - model.processes.length);
    const words = new Set(name.match(/\w+/g)?.slice(0, 1));
    const steps = (own ?? []).map(({ span: span2 }) => textAt(span2).replace(/\w+/g, (word) => words.has(word) ? "" : word));
    return { name, steps: digest(...new Set(steps.sort())), strength: STRENGTHS.indexOf(fairness2) };
  });
}
function addedFairness(versions) {
  const { lax, strict } = roles(versions);
  if (moversOf(strict.task.model).every(({ fairness: fairness2 }) => fairness2 === "none")) return [];
  const old = moversIn(lax);
  const family = (name) => name.replace(/[[(].*?[\])]/g, "");
  const [byName, bySteps] = [groupBy(old, ({ name }) => name), groupBy(old, ({ steps }) => steps)];
  const byFamily = groupBy(old, ({ name }) => family(name));
  const fairer = moversIn(strict).filter(({ name, steps, strength }) => {
    const counterparts = byName.get(name) ?? byFamily.get(family(name)) ?? bySteps.get(steps);
    if (counterparts === void 0) return strength > 0 && !versions.reversed;
    return counterparts.some((other) => other.strength < strength);
  });
  const names = listed(fairer.map(({ name }) => name));
  if (fairer.length === 0) return [];
  return versions.reversed ? [change("downgraded", `The expected violation has to be less fair to ${names}.`)] : [change("new-assumptions", `More fairness is assumed of ${names}.`)];
}
function lostPause(versions) {
  const { lax, strict } = roles(versions);
  const pauses = ({ model }) => model.transitions.some(({ stutter }) => stutter);
  if (!pauses(lax) || pauses(strict)) return [];
  return versions.reversed ? [change("downgraded", "With 'stutter', a pause can be the expected violation.")] : [change("new-assumptions", "'stutter' was removed, so runs that pause no longer count.")];
}
function addedDiscards(versions) {
  const { lax, strict } = roles(versions);
  const discards = ({ model, ownDiscard }) => model.transitions.filter(({ to }) => to === ownDiscard);
  const old = discards(lax).map(({ guard }) => lax.terms.condition(guard));
  const uncovered = (transitions, covers3) => transitions.filter((transition) => {
    const guard = strict.terms.condition(transition.guard);
    const index2 = old.findIndex((other) => covers3(other, guard));
    if (index2 >= 0) old.splice(index2, 1);
    return index2 < 0;
  });
  const solver = strict.inquiry.solvers.create();
  const added = uncovered(
    uncovered(discards(strict), (other, guard) => conditionKey(other) === conditionKey(guard)),
    (other, guard) => solver.check(and(guard, not(other)), DEFAULT_EFFORT) === "unsat"
  );
  const places = listed([...new Set(added.map(({ span: span2 }) => quoted(strict.textAt(span2))))]);
  if (added.length === 0) return [];
  return versions.reversed ? [possibly("downgraded", `The expected violation may be a run that the base discards at ${places}.`)] : [possibly("new-assumptions", `The model may discard runs that used to count, at ${places}.`)];
}
function lostRuns(versions) {
  return [...addedFairness(versions), ...lostPause(versions), ...addedDiscards(versions)];
}

// src/decide/satisfiable.ts
var MAX_SAMPLED_SIZE = 5e3;
var ATTEMPTS = 8;
function satisfiability(condition2, solver, effort) {
  const names = [...conditionVariables(condition2)];
  if (evaluate(condition2, new Map(names.map((name) => [name, 0n])))) return "sat";
  if (conditionSize(condition2) <= MAX_SAMPLED_SIZE) {
    const simple = simplify(condition2);
    if (isFalse(simple)) return "unsat";
    const [sampler, random] = [new Sampler(simple, names), new Random(1)];
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const values2 = /* @__PURE__ */ new Map();
      if (sampler.sample(values2, () => BigInt(random.below(attempt + 1)), random) && evaluate(condition2, values2))
        return "sat";
    }
  }
  return solver.check(condition2, effort);
}

// src/decide/idle.ts
function isTautology(task, solvers) {
  const formula = counterFormula(task);
  const { edges, marks } = translate(formula);
  const [solver, locations] = [solvers.create(), telltaleLocations(formula)];
  const possible = edges.filter(
    ({ label }) => locations.some((l) => satisfiability(conditionAt(label, l), solver, 2e4) !== "unsat")
  );
  const reached = reachable(possible, [0]);
  return fairComponents(
    possible.filter(({ from }) => reached.has(from)),
    (1n << BigInt(marks)) - 1n
  ).length === 0;
}
function operands({ part, positive, replace }) {
  if (isAtom(part) || part.kind === "iff") return [];
  if ("operand" in part) {
    return [
      {
        part: part.operand,
        positive: positive !== (part.kind === "not"),
        replace: (operand) => replace({ ...part, operand })
      }
    ];
  }
  const right = { part: part.right, positive, replace: (right2) => replace({ ...part, right: right2 }) };
  if (part.kind === "implies") return [{ ...right, trigger: positive ? part.left : void 0 }];
  return [right, { part: part.left, positive, replace: (left) => replace({ ...part, left }) }];
}
function occurrencesOf(property2) {
  const queue = operands({ part: property2, positive: true, replace: (formula) => formula });
  for (const occurrence of queue) queue.push(...operands(occurrence));
  return queue;
}
function findIdlePart(task, inquiry) {
  if (isTautology(task, inquiry.solvers)) {
    const why = task.assumptions.length > 0 ? "follows from the assumptions alone" : "is true of any sequence of states";
    return `This holds whatever the model does: ${printFormula(task.property)} ${why}.`;
  }
  for (const [index2, { part, positive, trigger, replace }] of occurrencesOf(task.property).entries()) {
    if (inquiry.isOver) return void 0;
    const property2 = replace({ kind: "constant", value: !positive });
    if (part.kind === "constant" || inquiry.ask(`part ${index2}`, { ...task, property: property2 }).verdict !== "holds") continue;
    return trigger === void 0 ? `This holds whatever ${printFormula(part)} is, so that part checks nothing.` : `This holds only because its trigger ${printFormula(trigger)} never occurs, so ${printFormula(part)} is never required.`;
  }
  return void 0;
}
function findUnenteredLocation({ model, property: property2 }) {
  if (controlsOf(model).length > 0) return void 0;
  const entered = /* @__PURE__ */ new Set([model.start, ...model.transitions.map(({ to }) => to)]);
  const names = subformulasOf(property2).flatMap((part) => {
    if (part.kind !== "condition") return part.kind === "at" ? part.name ?? [] : [];
    const observations = [...conditionVariables(part.condition)].flatMap((name2) => observationOf(name2) ?? []);
    return observations.filter(({ kind }) => kind === "at").map(({ subject }) => subject);
  });
  const name = names.find((each) => !locationsNamed(model, each).some((location) => entered.has(location)));
  if (name === void 0) return void 0;
  const cause = name === "error" ? "no assertion, call of an error function or other check in the model leads to it" : "no transition leads to it";
  return `The location ${printLocation(name)} is unreachable by construction: ${cause}. What this says of it checks nothing.`;
}
function never(model, transitions, when) {
  const cases2 = [];
  for (const transition of transitions) {
    const condition2 = when(transition);
    if (condition2 === void 0) return void 0;
    const left = { kind: "at", locations: /* @__PURE__ */ new Set([transition.from]), text: "" };
    if (!isFalse(condition2)) cases2.push({ kind: "and", left, right: { kind: "condition", condition: condition2, text: "" } });
  }
  const property2 = { kind: "always", operand: { kind: "not", operand: junctionOf("or", cases2) } };
  return { model: { ...model, discard: void 0 }, assumptions: [], property: property2 };
}
function findIdleTransitions(model, inquiry) {
  const warnings = [];
  const fired = /* @__PURE__ */ new Set();
  const verdictOf = (key, task) => {
    const outcome = task && inquiry.ask(key, task);
    if (outcome?.verdict === "violated")
      for (const state of outcome.trace.states) fired.add(model.transitions[state.transition ?? -1]);
    return outcome?.verdict ?? "unknown";
  };
  for (const [place, group] of groupBy(model.transitions, ({ span: span2 }) => `${span2.line}:${span2.column}`)) {
    if (inquiry.isOver) break;
    const { span: span2 } = group[0];
    const dividing = group.filter(({ zeroDivisor }) => zeroDivisor !== void 0);
    const zero = (transition) => eliminateAll(transition.zeroDivisor, choiceNames(transition));
    if (dividing.length > 0 && verdictOf(`divisor ${place}`, never(model, dividing, zero)) === "violated") {
      warnings.push({
        message: "A divisor can be zero here, which disables this transition; add a guard that says so.",
        span: span2
      });
    }
    const wantedToFire = group.every(({ to }) => to !== "error" && to !== model.discard);
    if (wantedToFire && !group.some((transition) => fired.has(transition)) && verdictOf(`transition ${place}`, never(model, group, enabledWhen)) === "holds") {
      warnings.push({ message: "This transition can never fire; check its guard and the initial condition.", span: span2 });
    }
  }
  return warnings;
}

// src/gate/baseline/meaning/vacuity.ts
var FALSE2 = { kind: "constant", value: false };
function probesOf(task) {
  const parts = occurrencesOf(task.property).flatMap(({ part, positive, trigger, replace }, index2) => {
    if (part.kind === "constant") return [];
    const claim = trigger === void 0 ? `holds whatever ${quoted(printFormula(part))} is` : `holds only because ${quoted(printFormula(trigger))} never occurs`;
    return {
      key: `part ${index2}`,
      claim,
      task: { ...task, property: replace({ kind: "constant", value: !positive }) }
    };
  });
  const run = { key: "run", claim: "has no run to speak of", task: { ...task, property: FALSE2 } };
  return restrictsRuns(task) ? [run, ...parts] : parts;
}
function newlyIdle(versions, task) {
  const { base, head } = versions;
  const earlier = probesOf(base.task);
  for (const { key, claim, task: probe } of probesOf(task)) {
    const verdict = ask2(versions, head, key, probe);
    if (verdict === "violated") continue;
    const alike = earlier.filter((other) => other.claim === claim);
    const counterpart = alike.find((other) => other.key === key) ?? alike[0];
    const before2 = counterpart && ask2(versions, base, counterpart.key, counterpart.task);
    if (before2 === "holds") continue;
    if (verdict === "unknown")
      return [
        possibly(
          "vacuous",
          `The checker cannot tell whether the property has become vacuous: it may be that it ${claim}.`
        )
      ];
    if (before2 === "unknown")
      return [possibly("vacuous", `The property ${claim}. The checker cannot tell whether that was so in the base.`)];
    return [change("vacuous", `The property has become vacuous: it ${claim}.`)];
  }
  return [];
}
function placesIn(property2) {
  const asked = [...variablesRead([property2])].map(observationOf).flatMap((each) => each?.kind === "at" ? each.subject : []);
  const named = subformulasOf(property2).flatMap((part) => part.kind === "at" && !part.when ? part.name ?? [] : []);
  return [.../* @__PURE__ */ new Set([...asked, ...named])];
}
function leadsTo(model) {
  const reached = reachable(model.transitions, [model.start]);
  return (place) => locationsNamed(model, place).some((location) => reached.has(location));
}
function cutOff(versions, task) {
  const { base, head } = versions;
  const places = placesIn(task.property);
  const [led, leads] = [leadsTo(base.model), leadsTo(head.model)];
  const lost = places.filter((place) => led(place) && !leads(place)).map(quoted);
  const known = new Set(base.model.warnings?.map(({ message }) => message));
  const warning2 = places.includes("error") ? head.model.warnings?.find(({ message }) => !known.has(message)) : void 0;
  if (warning2 !== void 0)
    return [possibly("vacuous", `The model has a warning that the base has not. ${warning2.message}`)];
  if (lost.length === 0 || ask2(versions, base, "property", base.task) === "violated") return [];
  return [change("vacuous", `The property has become vacuous: no transition leads to ${listed(lost)} any more.`)];
}
function newVacuity(versions, task) {
  const lost = cutOff(versions, task);
  return lost.length > 0 ? lost : newlyIdle(versions, task);
}

// src/gate/workers/job/certificate.ts
function leniently(text, decode) {
  try {
    return text === void 0 ? void 0 : decode(JSON.parse(text));
  } catch {
    return void 0;
  }
}
function decodeVerdictEvidence(certificate) {
  return leniently(certificate?.[0], decodeEvidence);
}
function decodeSideEvidence(certificate, subject) {
  return leniently(certificate?.[1], (json) => {
    const stored = json;
    const entries = Object.entries(stored.evidence).map(([key, each]) => [key, decodeEvidence(each)]);
    return { evidence: new Map(entries), unchanged: stored.subject === subject };
  });
}
function encodeSideEvidence(sides, subject) {
  if (sides.size === 0 && subject === void 0) return void 0;
  const evidence = Object.fromEntries([...sides].map(([key, each]) => [key, encodeEvidence(each)]));
  return JSON.stringify({ subject, evidence });
}

// src/gate/workers/job/contrast.ts
var baseModel = modelCache();
var digests = /* @__PURE__ */ new WeakMap();
function transitionsOf2({ model: { transitions }, textAt }) {
  const digestOf = ({ span: span2, guard, update }) => {
    const updates = [...update].map(([name, term2]) => `${name}=${termKey(term2)}`).sort();
    return digest(textAt(span2).replaceAll(" ", ""), conditionKey(guard), ...updates);
  };
  if (!digests.has(transitions)) digests.set(transitions, transitions.map(digestOf));
  return digests.get(transitions);
}
function withOpaqueGuards(loaded) {
  const { model } = loaded;
  const actions = [...model.scope?.actions ?? []].map(([name, family]) => {
    const instances = family.instances.map((each) => ({
      ...each,
      enabled: () => isSet(variable(`#enabled ${each.name}`))
    }));
    return [name, { ...family, instances }];
  });
  return { ...loaded, model: { ...model, scope: { ...model.scope, actions: new Map(actions) } } };
}
function formerTask({ base, head }, loaded) {
  if (base.embedded !== void 0 || head.embedded !== void 0) return head.task;
  try {
    return prepareOn(loaded, { ...head.question, ltl: base.question.ltl }).task;
  } catch (error) {
    if (error instanceof InputError) return head.task;
    throw error;
  }
}
async function compare2(job, { z3: z33, post: post2 }) {
  const tell = (found) => post2({ kind: "finding", finding: { verdict: "unknown", contrast: found } });
  const { question: asked, expect, seconds } = job.base;
  const loaded = await cachedModel(job.question.source);
  const now = prepareOn(loaded, job.question);
  let [old, was] = [];
  try {
    old = await baseModel(asked.source);
    was = prepareOn(old, asked);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return tell({ same: false, changes: [], open: [], unread: { inModel: old === void 0, reason: error.message } });
  }
  const alignment = new Alignment(was.model, now.model, job.question.source.file);
  const version = (prepared, { model }, question, terms) => {
    const inquiry = new Inquiry(z33, decodeSideEvidence(job.previous, ""), prepared.hints);
    return { ...prepared, question, terms, inquiry, ownDiscard: model.discard };
  };
  const [base, head] = [version(was, old, asked, alignment.base), version(now, loaded, job.question, alignment.head)];
  const versions = { base, head, alignment, reversed: expect === "violated", seconds };
  const worded = (side, from) => from.model.scope?.actions?.size ? { ...side, task: prepareOn(withOpaqueGuards(from), { ...side.question, init: [] }).task } : side;
  const wordings = { ...versions, base: worded(base, old), head: worded(head, loaded) };
  const initOf = ({ init, terms }) => [...new Set(init.map((each) => meaningOf(terms.formula(each))))].sort().join();
  const same = sameFormulas(wordings) && initOf(base) === initOf(head);
  const known = new Set(transitionsOf2(was));
  const changedTransitions = transitionsOf2(now).flatMap((each, index2) => known.has(each) ? [] : index2);
  const stages = [
    ["new-assumptions", "fewer runs count", () => [...lostInitialStates(versions), ...lostRuns(versions)]],
    ["reworded", "the formula asks less", () => changedFormulas(wordings)]
  ];
  const premises = ({ digest: digest2, question }) => JSON.stringify([digest2, texts(question.init), texts(question.assume)]);
  if (job.vacuity && premises(base) !== premises(head) && expect === "holds" && !now.embedded?.mandatory) {
    stages.push([
      "vacuous",
      "the property has become vacuous",
      () => newVacuity(versions, formerTask(versions, loaded))
    ]);
  }
  const changes = [];
  for (let done = 0; done <= stages.length; done++) {
    tell({ same, changedTransitions, changes, open: stages.slice(done).map(([kind, subject]) => ({ kind, subject })) });
    const found = done < stages.length ? await withZ3(z33, stages[done][2]) : [];
    changes.push(...found.map((change2) => withFingerprint(change2, head)));
  }
}
async function constantsOf2({ question, names = [] }) {
  const { model } = await cachedModel(question.source);
  const spelt = (name) => {
    const definition = model.scope?.defines?.get(name);
    const value = definition?.kind === "term" ? constantValue(definition.term) : void 0;
    if (definition?.kind === "term") return value === void 0 ? void 0 : printValue(value, definition.sort);
    if (definition?.kind !== "predicate" || !isCondition(definition.predicate)) return void 0;
    return isTrue(definition.predicate) ? "true" : isFalse(definition.predicate) ? "false" : void 0;
  };
  return Object.fromEntries(names.flatMap((name) => spelt(name) === void 0 ? [] : [[name, spelt(name)]]));
}

// src/gate/workers/job/describe-unknown.ts
var MOST_PLACES = 3;
function placeOf3(model, { location }) {
  return location !== null && model.locations.length > 1 ? ` at ${location}` : "";
}
function distantBreachOf(model, { state, transition, onward = [] }) {
  const positions = distinct([transition, ...onward].flatMap((index2) => model.transitions[index2]?.span ?? []));
  if (positions.length === 0) return void 0;
  const lines = distinct(positions.map(({ line }) => line)).sort((a, b) => a - b);
  const facts = printFacts(model, state, [...state.values.keys()]);
  const subject = `Not ruled out: a state${placeOf3(model, state)}${facts && ` where ${facts}`}`;
  const steps = `${printLines(lines)} ${lines.length === 1 ? "leads" : "lead"}`;
  return { sentence: `${subject}, from which ${steps} to a violation.`, positions };
}
function breachOf(model, property2, breach) {
  if (breach.onward !== void 0) return distantBreachOf(model, breach);
  const { state } = breach;
  const transition = model.transitions[breach.transition];
  const named = new Set(
    atomsOf(property2).flatMap((atom) => [...conditionVariables(conditionAt(atom, state.location))])
  );
  const waiting = transition ? [] : model.transitions.filter((each) => !each.stutter && startsAt(model, each, state));
  const read = transition ? readBy(transition, state.values, (name) => named.has(name)) : [
    ...model.processes.flatMap((process2) => placeVariable(process2) ?? []),
    ...waiting.flatMap((each) => readBy(each, state.values, () => false))
  ];
  const known = [...read, ...named].filter((name) => state.values.has(name));
  const facts = printFacts(model, state, known.length > 0 ? known : [...state.values.keys()]);
  const subject = `Not ruled out: a ${transition ? "state" : "dead end"}${placeOf3(model, state)}${facts && ` where ${facts}`}`;
  if (transition === void 0)
    return { sentence: `${subject}, in which nothing can move.`, positions: distinct(waiting.map(({ span: span2 }) => span2)) };
  const mover = model.actions?.[transition.action ?? -1] ?? model.processes[transition.process ?? -1];
  const step2 = `line ${transition.span.line}${mover ? ` (${mover.name})` : ""}`;
  return { sentence: `${subject}, from which ${step2} breaks the property.`, positions: [transition.span] };
}
function cycleOf(model, cycle) {
  const transitions = cycle.flatMap((index2) => model.transitions[index2] ?? []);
  const positions = distinct(transitions.map(({ span: span2 }) => span2)).sort(
    (a, b) => a.line - b.line || a.column - b.column
  );
  if (positions.length === 0) return void 0;
  const places = distinct(
    transitions.flatMap(({ from, move, process: process2, action, function: running }) => {
      if (move !== void 0) return localName(model.processes[process2], move.from);
      return model.actions?.[action ?? -1]?.name.replace(/\(.*/s, "") ?? running ?? (from === MAIN ? [] : from);
    })
  );
  const through = places.length > 0 && places.length <= MOST_PLACES ? ` (${places.join(", ")})` : "";
  const lines = printLines(positions.map(({ line }) => line));
  return { sentence: `Not ruled out: a cycle through ${lines}${through} that goes on for ever.`, positions };
}
function obstacleOf(model, property2, { breach, cycle }) {
  const step2 = breach && breachOf(model, property2, breach);
  return isSafety(property2) ? step2 : cycleOf(model, cycle) ?? step2;
}

// src/ltl/narrator.ts
var MAX_CLAUSES = 3;
var MAX_QUOTE = 160;
function quote2(formula) {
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
    return { clauses: [`${quote2(formula)} ${verb(value)} at ${this.step(position)}`] };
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
        return { clauses: [`${quote2(formula.operand)} has not held up to and including ${this.step(position)}`] };
      default:
        return void 0;
    }
  }
  /** Either `all` operands have the given values, or at least one has. */
  junction(formula, position, valueAt2, all2) {
    const operands2 = writtenOperands(formula).map((operand, i) => ({ operand, value: valueAt2(i) }));
    if (all2) {
      const reasons = operands2.map(({ operand, value }) => this.why(operand, position, value));
      if (!reasons.every((reason) => reason !== void 0)) return void 0;
      const { obligation, unmet } = reasons.find((reason) => reason.obligation !== void 0) ?? {};
      return {
        clauses: reasons.flatMap(({ clauses: clauses2 }) => clauses2),
        obligation,
        unmet,
        awaited: reasons.at(-1).awaited,
        culprit: reasons.at(-1).culprit
      };
    }
    const open = operands2.filter(({ operand, value }) => this.timeline.truth(operand, position) !== !value);
    const known = open.find(
      ({ operand, value }) => open.length === 1 || this.timeline.truth(operand, position) === value
    );
    return known && this.why(known.operand, position, known.value);
  }
  somewhere(formula, from, value) {
    const { timeline: timeline2 } = this;
    const position = timeline2.ahead(from).find((at2) => timeline2.shown(at2) && timeline2.truth(formula, at2) === value);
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
      return say(`${quote2(formula)} holds in ${value ? "all" : "none"} of the states shown${onwards}`);
    }
    if (formula.kind === (value ? "eventually" : "always")) {
      return say(
        `${quote2(formula.operand)} ${verb(value)} ${this.end === void 0 ? "again and again" : "in the last state"}`
      );
    }
    return say(
      `${quote2(formula)} ${value ? "always" : "never"} holds${onwards}`,
      `${value ? "always" : "never"} ${quote2(formula)}`
    );
  }
  /** Why `hold U goal` or `hold W goal` is false. */
  brokenOff(hold, goal, from) {
    const { timeline: timeline2 } = this;
    for (const position of timeline2.ahead(from)) {
      if (timeline2.truth(goal, position) !== false) return void 0;
      if (this.apparent || !timeline2.shown(position) || timeline2.truth(hold, position) !== false) continue;
      const [subject, value] = hold.kind === "not" && !isWrittenAtom(hold) ? [hold.operand, true] : [hold, false];
      const clause = `${quote2(subject)} ${verb(value)} at ${this.step(position)} while ${quote2(goal)} is still awaited`;
      return {
        clauses: [from === 0 ? clause : `${clause} from ${this.step(from)}`],
        obligation: timeline2.shown(from).index,
        unmet: `${quote2(goal)} is awaited`
      };
    }
    return this.everywhere(goal, from, false);
  }
  step(position) {
    const { index: index2, round } = this.timeline.shown(position);
    return `step ${this.numbers[index2]}${round > 1 ? ` in round ${round} of the loop` : ""}`;
  }
};

// src/ltl/timeline.ts
function truthInside(stateFormula, set) {
  const never2 = (sign) => [...set].every(([location, inside]) => isFalse(simplify(and(inside, sign(conditionAt(stateFormula, location))))));
  if (never2((condition2) => condition2)) return NO;
  return never2(not) ? YES : MAYBE;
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

// src/ltl/explain.ts
function endOf({ states }, numbers, deadlock) {
  const end = numbers[states.findIndex(({ location }) => location === null)];
  if (end === void 0) return void 0;
  return deadlock ? `the run deadlocks at step ${end - 1n}: nothing can move` : `the run ends after step ${end - 1n}`;
}
function loopOf3({ kind, loop }, numbers) {
  if (loop === void 0) return void 0;
  const [first, last2] = [numbers[loop], numbers.at(-1)];
  if (kind === "recurrent-set") return `from step ${first} on, the run can stay in its loop for ever`;
  return first === last2 ? `step ${first} repeats for ever` : `steps ${first} to ${last2} repeat for ever`;
}
function explainViolation(property2, run, background = {}) {
  let position = -1n;
  const numbers = run.states.map(({ skipped = 0n }) => {
    position += skipped + 1n;
    return position;
  });
  const end = endOf(run, numbers, background.deadlock === true);
  const established = new Narrator2(establishedTimeline(property2, run), numbers, false, end).why(property2, 0, false);
  const apparent = () => {
    const timeline2 = apparentTimeline(property2, run);
    return timeline2.truth(property2, 0) ? void 0 : new Narrator2(timeline2, numbers, true, end).why(property2, 0, false);
  };
  const { clauses: clauses2, culprit, obligation, unmet, awaited } = established.bare && apparent() || established;
  const where = culprit && background.circumstances?.(culprit.formula, culprit.index);
  const sequel = end !== void 0 && clauses2.includes(end) ? void 0 : end ?? loopOf3(run, numbers);
  const isForbidden = property2.kind === "always" && property2.operand.kind === "not" && isStateFormula(property2.operand);
  const cause = clauses2.join(", and ") + (where ? `, where ${where}` : "");
  const sentences = [
    cause,
    ...isForbidden && !clauses2.includes(end) ? ["the property forbids that"] : [],
    ...sequel ? [sequel] : []
  ];
  return {
    explanation: sentences.map((sentence) => `${sentence[0].toUpperCase()}${sentence.slice(1)}.`).join(" "),
    obligation,
    unmet,
    awaited
  };
}

// src/model/failure.ts
function causesOf(checks, values2) {
  const isKnown = ({ when }) => [...conditionVariables(when)].every((name) => values2.has(name));
  const sure = checks.filter((check) => isKnown(check) && evaluate(check.when, values2));
  return sure.length > 0 ? [sure[0].cause] : [...new Set(checks.filter((check) => !isKnown(check)).map(({ cause }) => cause))];
}

// src/gate/workers/job/describe-failure.ts
var LONGEST_QUOTE2 = 80;
function failureOf(model, states, run) {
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
    readBy(transition, state.values, () => false)
  );
  return [
    `The program fails on line ${position.line} of ${position.file.split("/").at(-1)}`,
    text.length <= LONGEST_QUOTE2 ? `, in "${text}"` : "",
    causes.length > 0 ? `, by ${causes.join(" or ")}` : "",
    facts && `, where ${facts}`,
    "."
  ].join("");
}

// src/gate/workers/job/describe-need.ts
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
  const always = parts.filter(({ condition: condition2 }) => states.every(({ values: values2 }) => !evaluate(condition2, values2)));
  if (always.length > 0) return always;
  return parts.filter(({ condition: condition2 }) => states.some(({ values: values2 }) => !evaluate(condition2, values2)));
}
function missingFor(transition, states) {
  const parts = conjuncts(enablingOf(transition).condition).map((condition2) => ({ condition: condition2 }));
  const missing = failing(parts, states);
  return missing.length > 0 ? all(missing.map(({ condition: condition2 }) => condition2)) : void 0;
}
function waysOf(model, transition, states) {
  if (isFalse(transition.guard)) return [];
  const written = failing(model.conjunctsOf?.(transition) ?? [], states);
  if (states.every(({ values: values2 }) => written.some(({ condition: condition2 }) => !evaluate(condition2, values2))))
    return [distinct(written, ({ text }) => text)];
  const missing = missingFor(transition, states);
  if (missing === void 0 || conditionSize(missing) > LARGEST_SHOWN) return void 0;
  const words = wordsOf(model);
  return disjuncts(missing).map((way) => conjuncts(way).map((part) => ({ text: words.condition(part), isLoose: part.kind === "or" }))).filter((way) => way.every(({ text }) => text !== "false"));
}
function withoutAbsorbed(ways) {
  const includes2 = (way, other) => other.every(({ text }) => way.some((own) => own.text === text));
  return ways.filter(
    (way, i) => !ways.some((other, j) => (other.length < way.length || j < i) && includes2(way, other))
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

// src/gate/workers/job/describe-waits.ts
var MOST_WORK = 1e6;
function placeOf4(model, { process: process2 }) {
  return process2 === void 0 ? void 0 : placeVariable(model.processes[process2]);
}
function subjectOf(model, mover, { move, process: process2, span: span2 }) {
  if (mover === void 0) return `The transition on line ${span2.line}`;
  const owner = model.processes[process2 ?? -1];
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
    place: placeOf4(model, transitions[0]),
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
  const moverOf = ({ process: process2, action }) => model.processes[process2 ?? -1] ?? model.actions?.[action ?? -1];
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
    place: placeOf4(model, chance.transition),
    couldMove: true,
    variables: mover.fairness === "none" ? [] : decidingVariables([chance.condition], loop[0].values)
  };
}
function changersOf(model, names, loop) {
  return model.transitions.filter(
    ({ update }) => names.some((name) => {
      const assigned = update.get(name);
      const value = assigned && constantValue(assigned);
      return assigned !== void 0 && (value === void 0 || loop.some(({ values: values2 }) => values2.get(name) !== value));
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
  const take = (changing, fits2) => {
    const next = [...rest].filter(
      ([mover, wait]) => fits2(wait, mover) && changing.some((transition) => isStepOf(model, transition, mover))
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

// src/gate/workers/job/describe-violation.ts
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
function isDeadlock(model, property2, waits) {
  const isConcurrent = model.processes.length > 1 || !!model.actions?.length;
  return waits.length > 0 && (isConcurrent || subformulasOf(property2).some(({ kind }) => kind === "terminated"));
}
function describeViolation({ model, task, embedded }, trace, run) {
  const { property: property2 } = task;
  const stuck = stuckState(trace);
  const loop = trace.states.slice(trace.loop ?? trace.states.length);
  const idlers = idlersIn(model, loop);
  const ending2 = stuck ? waitsAtEnd(model, stuck) : [];
  const deadlock = stuck !== void 0 && isDeadlock(model, property2, ending2);
  let grounds = [];
  const { awaited, ...explanation } = explainViolation(property2, trace, {
    deadlock,
    circumstances(formula, index2) {
      grounds = groundsOf(formula, trace.states[index2]);
      const isPlain = writtenAtoms(formula).every(
        (atom) => atom.kind === "at" || /^\S*@\S+$/.test(printFormula(atom)) || grounds.includes(printFormula(atom))
      );
      return isPlain ? "" : printFacts(model, trace.states[index2], grounds);
    }
  });
  const failure = failureOf(model, trace.states, run);
  if (failure !== void 0) explanation.explanation = `${failure} ${explanation.explanation}`;
  const atoms = writtenAtoms(property2);
  const variablesOf3 = (formula) => writtenAtoms(formula).flatMap((atom) => [...conditionVariables(conditionAt(atom, trace.states[0].location))]);
  const blamed = awaited ? variablesOf3(awaited) : grounds;
  const waits = stuck ? ending2.toSorted((a, b) => Number(blamed.includes(b.place)) - Number(blamed.includes(a.place))) : isSafety(property2) ? [] : waitsInLoop(model, idlers, loop, blamed.length > 0 ? blamed : variablesOf3(property2));
  const stalled = [...waits.flatMap(({ place }) => place ?? []), ...waits.flatMap(({ variables }) => variables)];
  const focus = shownNames(model, sliceOf(model, trace.states, [...blamed, ...variablesOf3(property2), ...stalled]));
  const truths = atoms.map((atom) => truthIn(atom, trace.states));
  const states = run.states.map((state, i) => {
    const { transition, values: values2 } = trace.states[i];
    const isRead = state.process !== void 0 && i >= run.states.length - RECENT_STEPS;
    const reads = isRead ? shownNames(
      model,
      readBy(model.transitions[transition], values2, () => true)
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
    waiting: unlessEmpty(waits.slice(0, MOST_WAITS).map(({ message, position }) => ({ message, position }))),
    focus: focus.slice(0, MOST_IN_FOCUS)
  };
}

// src/gate/workers/job/describe.ts
function describeUndecided({ model, task }, outcome) {
  const { notes, exhausted, fault, states, depth } = outcome;
  const obstacle = obstacleOf(model, task.property, outcome);
  return {
    exhausted,
    fault,
    advance: (states ?? depth) === void 0 ? void 0 : { states, depth },
    obstacle: obstacle?.sentence,
    reason: notes.map(asSentence).join(" ") || void 0,
    reasonPositions: unlessEmpty(obstacle?.positions ?? [])
  };
}
function proofOf3({ embedded, task: { property: property2 } }, summary) {
  if (!embedded?.mandatory) return [...summary];
  if (subformulasOf(property2).at(-1).kind === "constant") return [`The guards alone show that ${embedded.text}.`];
  return summary.map((line) => line.replace(`"${embedded.text}" always holds`, embedded.text));
}
function describeQuestion({ model, task, embedded }) {
  const assumptions2 = task.assumptions.map((assumption) => printFormula(assumption));
  return {
    ltl: embedded?.text ?? printFormula(task.property),
    assumptions: assumptions2.length > 0 ? assumptions2 : void 0,
    constants: model.constants,
    model: {
      notes: [...model.notes],
      warnings: unlessEmpty((model.warnings ?? []).map(({ message, span: span2 }) => ({ message, position: span2 })))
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
  if (outcome.verdict === "holds") return { ...decided, proof: proofOf3(prepared, outcome.summary) };
  const run = describeRun(prepared, outcome.trace.states);
  const model = { ...finding.model, start: run.start, transitions: run.transitions };
  const counterexample = describeViolation(prepared, outcome.trace, run);
  return { ...decided, model, order: outcome.order, counterexample };
}

// src/decide/hidden.ts
var not3 = (operand) => ({ kind: "not", operand });
var FUTURE = ["next", "eventually", "always", "until", "release", "weak-until"];
function isAboutFuture(formula) {
  return subformulasOf(formula).some(({ kind }) => FUTURE.includes(kind));
}
function safetyPart(formula, wanted, excuse) {
  const part = (operand, value = wanted) => safetyPart(operand, value, excuse);
  const join3 = (isAnd, left, right) => ({
    kind: isAnd ? "and" : "or",
    left,
    right
  });
  const anything2 = { kind: "constant", value: true };
  if (isAtom(formula) || !isAboutFuture(formula)) return join3(false, wanted ? formula : not3(formula), excuse);
  switch (formula.kind) {
    case "not":
      return part(formula.operand, !wanted);
    case "and":
    case "or":
      return join3(wanted === (formula.kind === "and"), part(formula.left), part(formula.right));
    case "implies":
      return join3(!wanted, part(formula.left, !wanted), part(formula.right));
    case "iff": {
      const { left, right } = formula;
      return join3(
        false,
        join3(true, part(left, true), part(right)),
        join3(true, part(left, false), part(right, !wanted))
      );
    }
    case "next":
      return { kind: "next", operand: part(formula.operand) };
    case "always":
    case "eventually":
      return wanted === (formula.kind === "always") ? { kind: "always", operand: part(formula.operand) } : anything2;
    case "until":
    case "weak-until":
      return { kind: wanted ? "weak-until" : "release", left: part(formula.left), right: part(formula.right) };
    case "release":
      return { kind: wanted ? "release" : "weak-until", left: part(formula.left), right: part(formula.right) };
    default:
      return anything2;
  }
}
function brokenAssumption(assumptions2) {
  const first = not3({ kind: "previous", operand: { kind: "constant", value: true } });
  const breaches = (formula) => {
    if (isStateFormula(formula)) return [{ kind: "and", left: first, right: not3(formula) }];
    if (formula.kind === "and") return [...breaches(formula.left), ...breaches(formula.right)];
    return formula.kind === "always" && !isAboutFuture(formula.operand) ? [not3(formula.operand)] : [];
  };
  const parts = assumptions2.flatMap(breaches);
  return parts.length === 0 ? junctionOf("or", []) : { kind: "once", operand: junctionOf("or", parts) };
}
function badPrefixOf2(property2, trace) {
  const gap = trace.states.findIndex(({ skipped }) => skipped !== void 0);
  const states = gap < 0 ? trace.states : trace.states.slice(0, gap);
  if (!isBadPrefix(property2, states)) return trace;
  let [low, high] = [1, states.length];
  while (low < high) {
    const middle = low + high >> 1;
    if (isBadPrefix(property2, states.slice(0, middle))) high = middle;
    else low = middle + 1;
  }
  return { kind: "bad-prefix", states: [...states.slice(0, low - 1), { ...states[low - 1], transition: void 0 }] };
}
function findHiddenViolation(task, inquiry) {
  const { model, assumptions: assumptions2, property: property2 } = task;
  if (assumptions2.length === 0) return void 0;
  const safety = safetyPart(property2, true, brokenAssumption(assumptions2));
  const outcome = inquiry.ask("hidden", { model, assumptions: [], property: safety });
  if (outcome.verdict !== "violated") return void 0;
  const trace = badPrefixOf2(property2, observe(model, observedBy(task), outcome.trace));
  const isExcused = trace.kind === "bad-prefix" && assumptions2.some((each) => isBadPrefix(each, trace.states));
  return isExcused ? void 0 : { ...outcome, trace };
}

// src/ltl/control.ts
function atToControl(formula, model) {
  const controls = controlsOf(model);
  return mapAtoms(formula, (atom) => {
    if (atom.kind !== "at" || atom.name === void 0) return atom;
    const condition2 = controlAt(controls, atom.name) ?? isSet(variable(atOf(atom.name)));
    return { kind: "condition", condition: condition2, text: printControl(model, atom.name) };
  });
}

// src/decide/stuck.ts
function usesAt(formula) {
  return subformulasOf(formula).some((part) => part.kind === "at" && part.name !== void 0);
}
function isPlainInvariant(formula) {
  return formula.kind === "always" && isStateFormula(formula.operand) && subformulasOf(formula).every(({ kind }) => kind !== "terminated");
}
function findHingeOnAt(task, verdict, inquiry) {
  const { model, assumptions: assumptions2, property: property2 } = task;
  const inAssumptions = assumptions2.some(usesAt);
  if (!inAssumptions && (!usesAt(property2) || verdict === "holds" && isPlainInvariant(property2))) return void 0;
  const other = {
    model,
    assumptions: assumptions2.map((assumption) => atToControl(assumption, model)),
    property: atToControl(property2, model)
  };
  const { verdict: changed } = inquiry.ask("control", other);
  if (changed === verdict || changed === "unknown") return void 0;
  const spelt = [property2, ...assumptions2].filter(usesAt).map((formula) => printFormula(atToControl(formula, model)));
  const [is3, wouldBe] = verdict === "holds" ? ["holds", "is violated"] : ["is violated", "holds"];
  return `This ${is3} only because every at(\u2026) is false once a run is stuck. With @, which stays true there, it ${wouldBe}. If that is what you mean, write ${spelt.join(" and ")}.`;
}

// src/decide/vacuity.ts
var NO_INITIAL_STATE = "there is no initial state, so every property would hold; weaken the initial condition";
var NO_RUN = "the assumptions admit no run, so every property would hold; weaken or remove one of them";
var ALL_RUNS_END = "every path reaches a state with no successor, so every property of infinite paths would hold; check `G !terminated` to see one";
function findEmptiness(task, inquiry) {
  const initial = satisfiability(task.model.init, inquiry.solvers.create(), 10 * DEFAULT_EFFORT);
  if (initial === "unsat") return { kind: "empty", reason: NO_INITIAL_STATE };
  if (initial === "sat" && !restrictsRuns(task)) return { kind: "runs-exist" };
  const outcome = inquiry.ask("run", { ...task, property: { kind: "constant", value: false } });
  if (outcome.verdict === "violated") return { kind: "runs-exist" };
  if (outcome.verdict === "unknown") return { kind: "unsure" };
  if (task.assumptions.length === 1 && isNoDeadEnd(task.assumptions[0]))
    return { kind: "empty", reason: ALL_RUNS_END };
  return { kind: "empty", reason: restrictsRuns(task) ? NO_RUN : NO_INITIAL_STATE };
}

// src/gate/workers/job/inquire.ts
var EMPTINESS_AFTER_UNKNOWN_SECONDS = 0.2;
function subjectOf2({ question, inspectModel }, prepared) {
  const texts2 = [[question.ltl], question.init, question.assume, question.invariants].map(
    (excerpts) => excerpts.map(({ text }) => text)
  );
  return digest(prepared.digest, JSON.stringify(texts2), `${inspectModel}`);
}
var HIDDEN = "This holds only because of the assumptions. A path violates it without breaking any of them, and does not count only because no run that goes on from there meets them all.";
function warning(finding, message) {
  if (message === void 0) return {};
  return { warnings: [...finding.warnings ?? [], typeof message === "string" ? { message } : message] };
}
function questionsOnProof(prepared) {
  const { task, embedded } = prepared;
  const caveats = (embedded?.caveats ?? []).map(
    (caveat, i) => (inquiry, finding) => {
      const { verdict } = inquiry.allow(IDLE_SECONDS, "thoroughly").ask(`caveat ${i}`, caveat.task());
      return warning(finding, verdict === "violated" ? caveat.warning : void 0);
    }
  );
  const hidden = (inquiry, finding) => {
    const found = finding.warnings ? void 0 : findHiddenViolation(task, inquiry.allow(IDLE_SECONDS, "thoroughly"));
    if (found === void 0) return {};
    const { model, counterexample: run } = describeOutcome(prepared, found);
    return { model, ...warning(finding, { message: HIDDEN, run }) };
  };
  const hinge = (inquiry, finding) => warning(finding, findHingeOnAt(task, "holds", inquiry.allow(IDLE_SECONDS, "thoroughly")));
  const idle = (inquiry, finding) => embedded?.mandatory ? {} : warning(finding, findUnenteredLocation(task) ?? findIdlePart(task, inquiry.allow(IDLE_SECONDS, "briefly")));
  return [...caveats, hidden, hinge, idle];
}
function questionsOn(job, prepared, { verdict, counterexample }) {
  if (!job.vacuity) return [];
  const hinge = (inquiry, finding) => warning(finding, findHingeOnAt(prepared.task, "violated", inquiry.allow(IDLE_SECONDS, "thoroughly")));
  const transitions = (inquiry, { model }) => {
    const idle = findIdleTransitions(prepared.model, inquiry.allow(IDLE_SECONDS, "briefly"));
    const found = idle.map(({ message, span: span2 }) => ({ message, position: span2 }));
    return { model: { ...model, warnings: [...model.warnings ?? [], ...found] } };
  };
  const endsStuck = counterexample?.states.some(({ location }) => location === null);
  return [
    ...verdict === "holds" ? questionsOnProof(prepared) : endsStuck ? [hinge] : [],
    ...job.inspectModel ? [transitions] : []
  ];
}
async function inquire(job, prepared, first, { z3: z33, memory, post: post2 }) {
  const { verdict } = first;
  const subject = subjectOf2(job, prepared);
  const earlier = decodeSideEvidence(verdict === "unknown" ? void 0 : job.previous, subject);
  const inquiry = new Inquiry(z33, earlier, prepared.hints, memory);
  let finding = first;
  const amend = (news, finished) => {
    finding = { ...finding, ...news, evidence: [first.evidence[0], encodeSideEvidence(inquiry.evidence, finished)] };
    post2({ kind: "finding", finding });
  };
  if (verdict !== "violated") {
    const seconds = verdict === "holds" ? afterVerdictBudget(job.timeout) : EMPTINESS_AFTER_UNKNOWN_SECONDS;
    const emptiness = await withZ3(z33, () => findEmptiness(prepared.task, inquiry.allow(seconds)));
    if (emptiness.kind === "empty") {
      const reason = asSentence(emptiness.reason);
      post2({ kind: "finding", finding: { ...describeQuestion(prepared), verdict: "error", reason } });
    }
    if (verdict === "unknown" || emptiness.kind !== "runs-exist") return;
    amend({});
  }
  const questions = questionsOn(job, prepared, first);
  for (const [i, question] of questions.entries()) {
    amend(await withZ3(z33, () => question(inquiry, finding)), i === questions.length - 1 ? subject : void 0);
  }
}

// src/gate/workers/job/obligations.ts
import { lstatSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join as join2 } from "node:path";
var OWN_NAME = /^\d{6,}\.smt2$/;
function quoted2(text) {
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
    ...[...symbols].map(([name, symbol]) => `(declare-const ${symbol} Int) ; ${quoted2(name)}`),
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
      const answer2 = solver.check(condition2, effort);
      if (answer2 === "unsat") audit(condition2, "a transition cannot fire");
      return answer2;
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
  for (const name of readdirSync(folder)) if (OWN_NAME.test(name)) rmSync(join2(folder, name));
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
    const path = join2(folder, `${`${seen.size}`.padStart(6, "0")}.smt2`);
    attempt(() => writeFileSync(path, scriptOf(condition2, claim), { flag: "wx" }));
  };
  attempt(() => prepareFolder(folder));
  const outcome = check({ create: () => audited(solvers.create(), record), release: () => solvers.release() });
  if (failure !== void 0) throw new InputError(`Cannot write the obligations: ${causeOf(failure)}.`);
  return { outcome, written: seen.size };
}

// src/gate/workers/job/search.ts
var PROGRESS_MS = 250;
var LATEST_HELP_MS = 2500;
var MAX_ORDER3 = 2 ** 31 - 2;
function workerOf(seat, seated) {
  return [seat, seat % 2].find((worker) => (seated & 1 << worker) !== 0) ?? 0;
}
function seatingOf(slots) {
  const due = Math.min(...slots.filter(({ seat }) => seat % 2 === 1).map(({ delay: delay2 }) => delay2));
  const delay = slots.reduce((sum3, slot) => sum3 + Math.max(0, due - slot.delay) * slot.share, 0);
  return { seats: 1 + Math.max(0, ...slots.map(({ seat }) => seat)), delay: Math.min(delay, LATEST_HELP_MS) };
}
function sharedHorizon(flags) {
  return {
    get: () => (Atomics.load(flags, FLAG.horizon) || Infinity) - 1,
    lower(order) {
      const value = Math.min(order, MAX_ORDER3) + 1;
      for (let seen = 0; seen === 0 || value < seen; ) {
        const found = Atomics.compareExchange(flags, FLAG.horizon, seen, value);
        if (found === seen) return;
        seen = found;
      }
    }
  };
}
async function search3({ seat, flags, previous }, prepared, { z3: z33, memory, post: post2 }) {
  const slots = schedule(prepared.task);
  const found = (finding) => post2({ kind: "finding", finding });
  const isOwn = (slot) => workerOf(slot.seat, Atomics.load(flags, FLAG.seated)) === seat;
  const started = performance.now();
  let announced = seat > 0;
  let unposted;
  let [postedAt, said] = [-Infinity, ""];
  const flush = () => {
    if (unposted !== void 0) found(describeOutcome(prepared, unposted));
    [unposted, postedAt] = [void 0, performance.now()];
  };
  if (seat > 0) Atomics.or(flags, FLAG.seated, 1 << seat);
  const decision = new Decision(prepared.task, {
    solvers: z33,
    slots,
    memory,
    hints: prepared.hints,
    previous: decodeVerdictEvidence(previous),
    horizon: sharedHorizon(flags),
    wanted(slot) {
      if (!announced) post2({ kind: "searching", ...seatingOf(slots) });
      announced = true;
      if (unposted !== void 0 && performance.now() - postedAt >= PROGRESS_MS) flush();
      return Atomics.load(flags, FLAG.stop) === 0 && isOwn(slot);
    },
    onProgress(outcome2) {
      const words = JSON.stringify([outcome2.cycle, outcome2.notes]);
      unposted = outcome2;
      if (words !== said) flush();
      said = words;
    },
    onRefuted(outcome2) {
      unposted = outcome2;
      if (performance.now() - started >= PROGRESS_MS) flush();
      else postedAt = started;
    }
  });
  const outcome = await withZ3(z33, () => decision.run());
  const isFinal = slots.every((slot) => !slot.engine.refutes || isOwn(slot));
  return outcome.verdict === "violated" && isFinal ? { ...outcome, order: void 0 } : outcome;
}

// src/gate/workers/job/perform.ts
var MAYBE_EMPTY = "No run of the model was found that meets init and the assumptions, so this may hold only vacuously.";
function verify({ previous, obligations: folder }, prepared, z33) {
  const evidence = decodeEvidence(JSON.parse(previous[0]));
  const check = (solvers) => {
    const outcome2 = recheck(prepared.task, evidence, solvers);
    if (outcome2.verdict !== "rejected") return describeOutcome(prepared, outcome2);
    const reason = asSentence(`the evidence was rejected: ${outcome2.reason}`);
    return { ...describeQuestion(prepared), verdict: "unknown", exhausted: true, reason };
  };
  if (folder === void 0) return check(z33);
  const { outcome, written } = exportObligations(folder, z33, check);
  return { ...outcome, obligations: written };
}
async function answer(assignment, prepared, resources) {
  const { kind, seat, flags } = assignment;
  const { z3: z33, post: post2 } = resources;
  const finding = kind === "recheck" ? await withZ3(z33, () => verify(assignment, prepared, z33)) : describeOutcome(prepared, await search3(assignment, prepared, resources));
  const { verdict } = finding;
  post2({
    kind: "finding",
    finding: verdict === "holds" ? { ...finding, maybeEmpty: true, warnings: [{ message: MAYBE_EMPTY }] } : finding
  });
  const isAsking = kind === "decide" && Atomics.load(flags, FLAG.horizon) === 0 && seat === workerOf(1, Atomics.load(flags, FLAG.seated));
  if (verdict !== "unknown" || isAsking) await inquire(assignment, prepared, finding, resources);
}
async function perform(assignment, resources) {
  const { post: post2 } = resources;
  let latest = { verdict: "unknown" };
  const remember2 = (message) => {
    if (message.kind === "finding") latest = message.finding;
    post2(message);
  };
  try {
    if (assignment.kind === "survey") {
      post2({ kind: "finding", finding: { verdict: "unknown", survey: await survey(assignment.question.source) } });
      return false;
    }
    if (assignment.kind === "constants") {
      post2({ kind: "finding", finding: { verdict: "unknown", values: await constantsOf2(assignment) } });
      return false;
    }
    if (assignment.kind === "contrast") {
      await compare2(assignment, { ...resources, post: remember2 });
      return false;
    }
    const prepared = await prepare(assignment.question);
    remember2({ kind: "finding", finding: { ...describeQuestion(prepared), verdict: "unknown" } });
    await answer(assignment, prepared, { ...resources, post: remember2 });
    return false;
  } catch (error) {
    const { message, position, fault } = messageOf(error);
    const { ltl, assumptions: assumptions2, model, contrast } = latest;
    const failure = {
      ltl,
      assumptions: assumptions2,
      model,
      contrast,
      verdict: fault ? "unknown" : "error",
      fault,
      reason: message,
      reasonPositions: position && [position]
    };
    const warnings = [...latest.warnings ?? [], { message: `The check for vacuity failed: ${causeOf(error)}` }];
    post2({ kind: "finding", finding: latest.evidence !== void 0 ? { ...latest, warnings } : failure });
    return fault === true;
  }
}

// src/gate/workers/job/main.ts
var WORTH_ASKING_MS = 500;
var post = (message) => parentPort.postMessage(message);
var budget = workerData;
var z32 = lazyZ3(budget.solver);
var solverBytes = 0;
parentPort.on("message", async (assignment) => {
  const started = performance.now();
  const failed = await perform(assignment, { z3: z32, memory: budget.engine, post });
  if (!failed) z32.release();
  const peak = !failed && performance.now() - started >= WORTH_ASKING_MS ? z32.peakBytes() : solverBytes;
  if (peak < Infinity) solverBytes = peak;
  post({ kind: "done", damaged: failed || peak === Infinity, memory: process.memoryUsage().heapTotal + solverBytes });
});
post({ kind: "ready" });
