import {
  matchUp
} from "./chunk-3ZUXLOUR.js";
import {
  Chooser,
  Compiler,
  Fairness,
  Group,
  LIST,
  MAX_VALUE,
  Narrator,
  OUT_OF_RANGE,
  asymmetriesOf,
  atomsOf,
  casesOf,
  checkedSettings,
  coneOfInfluence,
  controlVariables,
  deadVariables,
  decodeEvidence,
  depthOf,
  describeOutcome,
  describeQuestion,
  encodeEvidence,
  exportObligations,
  fairMoversOf,
  goalOf,
  hasOneLocation,
  hasSolution,
  holdersOf,
  holdsOnLasso,
  imageOf,
  instancesOf,
  isAmple,
  isBadPrefix,
  isProgressive,
  isSafety,
  keyFactOf,
  membersOf,
  pinnedBy,
  preservedMovers,
  printLines,
  printVariables,
  probeSetsOf,
  reductionsSchema,
  seesOrder,
  stepSize,
  targetsOf,
  updateWithResets,
  valueImage,
  withResets
} from "./chunk-BQXCZMAT.js";
import "./chunk-2DUQXMTH.js";
import {
  COST,
  lazyZ3,
  withArray,
  withText,
  withZ3
} from "./chunk-JYFXCH34.js";
import "./chunk-VUPPEIGQ.js";
import {
  viewsOf
} from "./chunk-S3WEB73E.js";
import {
  TooLarge,
  automatonOf,
  counterFormula
} from "./chunk-IUCRDVVM.js";
import {
  translate
} from "./chunk-UAQAJRTA.js";
import "./chunk-SMLTUQWL.js";
import {
  baseModel,
  cachedModel,
  companionsOf,
  prepare,
  prepareOn,
  survey
} from "./chunk-TAVR3PMZ.js";
import {
  Phrases,
  parseIts,
  readIts
} from "./chunk-KVE62CDU.js";
import "./chunk-KC4B6KJN.js";
import "./chunk-TAU2BJ7L.js";
import {
  parseFormula,
  storedForm
} from "./chunk-WO25Z74R.js";
import {
  printControl,
  wordsOf
} from "./chunk-L7OQCWE3.js";
import "./chunk-3LVRS4VR.js";
import {
  constantText,
  isComposite
} from "./chunk-RLFY2IQZ.js";
import {
  blankOf,
  cellsOf,
  decode,
  ownersOf,
  printDatum,
  unusedAmong
} from "./chunk-CE7LIHRI.js";
import "./chunk-EYNHB7LB.js";
import "./chunk-TLKIM7MZ.js";
import "./chunk-7BPPQJ3Z.js";
import {
  observedBy
} from "./chunk-G3CRL3X3.js";
import {
  blockedAt,
  enabledWhen
} from "./chunk-YAEE327K.js";
import {
  isStepOf,
  moversOf
} from "./chunk-N6TVYO4L.js";
import {
  isNoDeadEnd,
  restrictsRuns
} from "./chunk-CGKXYC75.js";
import {
  controlAt,
  controlsOf,
  isControl
} from "./chunk-JI57JQ4R.js";
import {
  printFormula
} from "./chunk-OL5TOXXI.js";
import {
  atomKey,
  isAtom,
  isStateFormula,
  junctionOf,
  mapAtoms,
  operandsOf,
  subformulasOf,
  telltaleLocations,
  variablesOf
} from "./chunk-A27KTPYK.js";
import {
  conditionAt
} from "./chunk-VDEJ46EF.js";
import "./chunk-RT6K74DT.js";
import "./chunk-A2YBCMIZ.js";
import {
  ANY,
  assume,
  contains,
  divisionRange,
  hull,
  joinBoxes,
  meet,
  pointAt,
  product,
  rangeOf,
  sizeOf,
  sumRange
} from "./chunk-7EC3SYZP.js";
import {
  printLocation,
  printName,
  printTerm
} from "./chunk-A5MIUZ72.js";
import {
  BOOL,
  TERMINATED,
  atOf,
  inSort,
  isSet,
  locationsNamed,
  observationOf,
  observe,
  primed,
  printValue,
  rangeSort,
  valuesOf
} from "./chunk-B4Y6M63H.js";
import {
  Simulator,
  Walk,
  demandOnState,
  divisionsIn,
  effortFor,
  eventually,
  factored,
  initialProblem,
  isNonLinear,
  isTame,
  isTooLarge,
  liveComponents,
  settle,
  solveFor,
  strengthened,
  successor
} from "./chunk-NR6HTINO.js";
import {
  Rejection,
  demand,
  demandImpossible
} from "./chunk-3U3ZFRX4.js";
import {
  Random,
  Sampler,
  samplerOf
} from "./chunk-WVBAMXP7.js";
import {
  DEFAULT_EFFORT,
  SolverCrash,
  SolverLost,
  SolverNeeded
} from "./chunk-XUEAX76K.js";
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
} from "./chunk-MD6HBSZQ.js";
import {
  asSubstitution,
  fixedValues,
  simplify,
  simplifyTerm,
  substitute,
  substituteFactor,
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
  texts
} from "./chunk-SCKQVV72.js";
import {
  CELL,
  bytesIn,
  collect,
  growable,
  lock,
  registryOf,
  reserve,
  unlock,
  viewOf
} from "./chunk-XZKZJP4Y.js";
import {
  change,
  listed,
  oneLine,
  possibly,
  quoted
} from "./chunk-MNXIYBLP.js";
import {
  FLAG,
  IDLE_SECONDS,
  MAX_NOTICE_BYTES,
  afterVerdictBudget
} from "./chunk-A7MSSDOE.js";
import {
  excerptOf
} from "./chunk-CAOKSUY5.js";
import {
  digest
} from "./chunk-BLNL6GPW.js";
import "./chunk-YPEH6F7M.js";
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
  applyDivision,
  coefficientOf,
  compare,
  compareIntegers,
  comparison,
  comparisons,
  conditionKey,
  conditionSize,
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
  mapComparisons,
  mapFactors,
  memoized,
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
  termSize,
  variable,
  withoutConstant
} from "./chunk-H23HBNTP.js";
import "./chunk-2VRHJAO3.js";
import "./chunk-IJLWXPVH.js";
import {
  asSentence,
  causeOf,
  messageOf
} from "./chunk-2NQRQ7IN.js";
import {
  modelExtensionOf,
  readsOtherFiles
} from "./chunk-XSZQDBRK.js";
import {
  quote
} from "./chunk-BSDW32EW.js";
import "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import "./chunk-VSP4CNTW.js";
import {
  baseSourceOf,
  mixedSource,
  mixtureOf
} from "./chunk-FK3JVJPU.js";
import {
  MAIN,
  STOP,
  isInternal,
  outgoing
} from "./chunk-64EQ3R5T.js";
import {
  distinct
} from "./chunk-MR2FOUXM.js";
import {
  START,
  components,
  eachMark,
  fairComponents,
  groupBy,
  marksOf,
  reachable,
  reversePostorder
} from "./chunk-KTW3MLYA.js";
import {
  sourceOf
} from "./chunk-IQNZY2T4.js";

// src/gate/workers/job/main.ts
import { parentPort, workerData } from "node:worker_threads";

// src/explain/proof/abstraction.ts
var MOST_NAMED = 12;
function summarisePrecision({ tracked, ranks }) {
  const kept = tracked.filter(({ at }) => at?.length !== 0).map(({ variables }) => variables.filter((name) => !isInternal(name)));
  const names = kept.flatMap(printVariables);
  const shown = names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} more`] : names;
  const lowered = LIST.format(ranks.map((rank) => `"${printTerm(rank)}"`));
  return [
    names.length === 0 ? "They depend on no variable." : `They depend only on ${LIST.format(shown)}.`,
    ...ranks.length === 0 ? [] : [`No loop can lower ${lowered} for ever.`]
  ];
}

// src/explain/proof/reductions.ts
function familyOf({ sizes, variables }, family) {
  const tables = variables.filter(({ families }) => families.includes(family));
  const cost = ({ families, names: names2 }) => 2 * families.length + Number(isInternal(names2[0]));
  const names = tables.sort((a, b) => cost(a) - cost(b))[0]?.names.map((name) => name.replace(/^#\w+ /, ""));
  return `the ${sizes[family]} indices${names ? ` of ${names[0]} to ${names.at(-1)}` : ""}`;
}
function summariseReductions({ symmetry, instances, ample }) {
  if (symmetry !== void 0) {
    const families = LIST.format(symmetry.sizes.map((_, family) => familyOf(symmetry, family)));
    return [
      `By symmetry, states that differ only by a permutation of ${families} count as one${instances === void 0 ? "" : ", for one instance of the formula at a time"}.`
    ];
  }
  return ample === void 0 ? [] : ["By partial-order reduction, steps that affect no others were tried in one order only."];
}

// src/explain/proof/places.ts
var MOST_NAMED2 = 3;
var END = "the end";
function partsOf(place) {
  return place.split(", ");
}
function placeOf(product2, problem, node) {
  return product2.nodes[problem.nodes[node] ?? -1]?.location ?? END;
}
function commonTo(groups) {
  const [first = [], ...others] = groups;
  const keys = others.map((group) => new Set(group.map(conditionKey)));
  return first.filter((fact) => keys.every((known) => known.has(conditionKey(fact))));
}
var Places = class {
  /** `merged` are the locations that earlier steps have made part of longer edges. Nothing is known of those. */
  constructor(product2, problem, merged2) {
    this.product = product2;
    this.problem = problem;
    this.merged = merged2;
    this.hasOneLocation = product2.nodes.every(
      ({ location }) => location === null || location === product2.nodes[0].location
    );
    const isOpen = (node) => node !== START && !product2.nodes[problem.nodes[node]].accepting;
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
  factsAt(step, node) {
    const stated = step.kind === "refine" ? step.cases.get(node) : step.conditions.has(node) ? [step.conditions.get(node)] : void 0;
    const possible = stated?.filter((condition) => !isFalse(condition));
    const adds = (fact) => this.hasOneLocation || mentions(fact, (name) => !isControl(name));
    return possible?.length === 0 ? void 0 : commonTo((possible ?? []).map(conjuncts)).filter(adds);
  }
  /** For each location that is reached, what holds at every copy of it. */
  facts(step) {
    const facts = /* @__PURE__ */ new Map();
    for (const [place, nodes] of this.nodes) {
      const reached = nodes.map((node) => this.factsAt(step, node)).filter((each) => each !== void 0);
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
    let failing = [...known].filter((each) => !holding.has(each)).map((each) => new Set(partsOf(each)));
    const [named, parts] = [[], partsOf(place)];
    if (this.hasOneLocation || failing.length === 0 && parts.length > 1) return "";
    do {
      const left = parts.map((part) => failing.filter((other) => other.has(part)));
      const best = left.reduce((least, each, i) => each.length < left[least].length ? i : least, 0);
      named.push(parts[best]);
      failing = left[best];
    } while (failing.length > 0 && named.length < MOST_NAMED2);
    const names = parts.filter((part) => named.includes(part)).join(" with ");
    return `${failing.length > 0 ? " in some cases" : ""} at ${names}`;
  }
};

// src/explain/proof/upshot.ts
var LONGEST_QUOTE = 100;
function quote2(formula, otherwise) {
  const text = printFormula(formula);
  return text.length > LONGEST_QUOTE ? otherwise : `"${text}"`;
}
function invariantOf(condition) {
  const [subject, when] = condition.kind === "not" ? [condition.operand, "never"] : [condition, "always"];
  if (subject.kind === "terminated" && when === "never") return "something can always move";
  const quoted2 = quote2(subject, "");
  return quoted2 === "" ? "the property holds" : `${quoted2} ${when} holds`;
}
function promiseOf(formula, triggered = false) {
  if (formula.kind === "always") return promiseOf(formula.operand, triggered);
  if (formula.kind === "implies") return isStateFormula(formula.left) ? promiseOf(formula.right, true) : void 0;
  const { goal, lasting } = (formula.kind === "eventually" || formula.kind === "until") && goalOf(formula) || {};
  if (goal === void 0) return void 0;
  if (lasting) return triggered ? void 0 : `${quote2(goal, "the goal")} cannot keep failing`;
  return goal.kind === "terminated" && !triggered ? "the run ends" : `the wait for ${quote2(goal, "the goal")} ends`;
}
function upshotOf(property2) {
  if (property2.kind === "always" && isStateFormula(property2.operand)) return invariantOf(property2.operand);
  const promise = promiseOf(property2.kind === "implies" ? property2.right : property2);
  if (promise === void 0) return `${quote2(property2, "the property")} holds`;
  return property2.kind === "implies" ? `${promise}, given ${quote2(property2.left, "the premise")}` : promise;
}

// src/explain/proof/summary.ts
var MOST_TOLD = 12;
var MOST_SEARCHED = 3;
var SUPERSEDED = 0.5;
var UNTOLD = ["prune", "slice", "chain", "split"];
function isTold(step) {
  return !UNTOLD.some((kind) => kind === step.kind);
}
function sentenceOf({ step, narrator }) {
  switch (step.kind) {
    case "invariant":
      return narrator().invariant(step);
    case "induction":
      return `By induction over ${depthOf(step)}: a run that has kept the property so long keeps it at the next.`;
    case "refine":
      return narrator().refine(step);
    case "rank":
      return narrator().rank(step);
    case "recurrence":
      return narrator().recurrence(step);
    case "flow":
      return "Counting how often each transition fires shows that some states cannot be reached.";
    case "abstraction":
      return `Tracking ${narrator().tracked(step)} shows which steps cannot recur in a fair run.`;
  }
}
function pointOf(written, told) {
  const stated = subformulasOf(written.property).flatMap(
    (part) => part.kind === "condition" ? [part.condition] : part.kind === "at" && part.when ? [part.when] : []
  );
  const named = stated.reduce((found, condition) => conditionVariables(condition, found), /* @__PURE__ */ new Set());
  const upshot = upshotOf(written.property);
  const ranks = told.flatMap(({ step, narrator: narrator2 }) => {
    if (step.kind !== "rank") return [];
    const variables = [...step.terms.values()].reduce((found, term) => termVariables(term, found), /* @__PURE__ */ new Set());
    return variables.size > 0 ? { step, narrator: narrator2, isNamed: [...variables].some((name) => named.has(name)) } : [];
  });
  const rank = ranks.find(({ isNamed }) => isNamed) ?? ranks[0];
  if (rank !== void 0) {
    const which = ranks.length > 1 ? ` (one of ${ranks.length})` : "";
    return `Ranking function${which}: ${rank.narrator().measure(rank.step)}, so ${upshot}.`;
  }
  const closedForm = told.find(({ step }) => step.kind === "recurrence");
  if (closedForm !== void 0) return `${sentenceOf(closedForm).slice(0, -1)}, so ${upshot}.`;
  const { step: last2, narrator } = told.at(-1) ?? {};
  if (last2?.kind === "flow") return `Counting how often each transition fires shows that ${upshot}.`;
  if (last2?.kind === "abstraction") return `Tracking ${narrator().tracked(last2)} shows that ${upshot}.`;
  const cases = last2?.kind === "refine" ? `Going through ${casesOf(last2)} of the states shows that ${upshot}.` : void 0;
  if (cases !== void 0 && !isSafety(written.property)) return cases;
  const words = wordsOf(written.model);
  const [key] = told.flatMap(({ step, narrator: narrator2 }) => step.kind === "invariant" || step.kind === "refine" ? { step, narrator: narrator2 } : []).slice(-MOST_SEARCHED).reverse().flatMap(({ step, narrator: narrator2 }, later) => {
    const found = keyFactOf(step, narrator2().places, stated, words);
    return found ? { ...found, score: found.score - later * SUPERSEDED, step, narrator: narrator2 } : [];
  }).sort((a, b) => b.score - a.score);
  if (key !== void 0) {
    const facts = [key.fact, ...key.support].map((fact) => key.narrator().fact(key.step, fact, key.node));
    return `An invariant that includes ${LIST.format(facts)} shows that ${upshot}.`;
  }
  if (last2?.kind === "induction") return `Induction over ${depthOf(last2)} shows that ${upshot}.`;
  return cases ?? `${told.length > 0 ? "An invariant shows" : "The guards alone show"} that ${upshot}.`;
}
function summarise(written, view, proof, history) {
  const [product2, words] = [view.product(), wordsOf(written.model)];
  const mergedBefore = (end) => new Set(
    proof.steps.slice(0, end).flatMap(
      (step, i) => step.kind === "chain" ? step.nodes.map((node) => placeOf(product2, history[i], node)) : []
    )
  );
  const told = proof.steps.flatMap((step, i) => {
    if (!isTold(step)) return [];
    let known;
    const narrator = () => {
      known ??= new Narrator(view.task.model, words, new Places(product2, history[i], mergedBefore(i)));
      return known;
    };
    return [{ step, narrator }];
  });
  const more = told.length - MOST_TOLD;
  return [
    pointOf(written, told),
    ...new Set(told.slice(0, MOST_TOLD).map(sentenceOf)),
    ...more > 0 ? [`The evidence has ${more} more such step${more === 1 ? "" : "s"}.`] : []
  ];
}
function summariseEnumeration({ property: property2 }, states) {
  if (states === 0) return ["No initial state can begin a violation."];
  const visited = states === 1 ? "the one state that matters" : `all ${states.toLocaleString("en")} states that matter`;
  return [`Visiting ${visited} shows that ${upshotOf(property2)}.`];
}

// src/kernel/enumeration/column.ts
var CHUNK_BITS = 14;
var CHUNK_MASK = (1 << CHUNK_BITS) - 1;
var Column = class {
  /** One more than the last index that `push` filled. */
  length = 0;
  bytes = 0;
  chunks = [];
  get(index) {
    const chunk = index >>> CHUNK_BITS < this.chunks.length ? this.chunks[index >>> CHUNK_BITS] : void 0;
    return chunk === void 0 ? 0 : chunk[index & CHUNK_MASK];
  }
  set(index, value) {
    while (this.chunks.length <= index >>> CHUNK_BITS) this.chunks.push(void 0);
    let chunk = this.chunks[index >>> CHUNK_BITS];
    if (chunk === void 0) {
      chunk = new Int32Array(CHUNK_MASK + 1);
      this.chunks[index >>> CHUNK_BITS] = chunk;
      this.bytes += chunk.byteLength;
    }
    chunk[index & CHUNK_MASK] = value;
  }
  push(value) {
    this.set(this.length++, value);
  }
};
function bytesOf(parts) {
  return parts.reduce((sum2, { bytes }) => sum2 + bytes, 0);
}

// src/kernel/abstraction/values.ts
var MAX_NUMBER = 2 ** 52;
function exact(value) {
  const number = Number(value);
  return Math.abs(number) <= MAX_NUMBER ? number : value;
}
function scaled(value, factor, shift) {
  if (typeof value !== "object") return exact(BigInt(value) * factor + shift);
  if (factor === 0n) return exact(shift);
  return { unknown: value.unknown, scale: value.scale * factor, offset: value.offset * factor + shift };
}
function resolved(value) {
  if (typeof value !== "object") return value;
  const { alias, range } = value.unknown;
  if (alias !== void 0) return resolved(scaled(alias, value.scale, value.offset));
  return range.low === range.high ? scaled(range.low, value.scale, value.offset) : value;
}
function rangeOf2(given) {
  const value = resolved(given);
  if (typeof value !== "object") return pointAt(BigInt(value));
  const { unknown, scale: scale2, offset } = value;
  const range = scale2 === 1n ? unknown.range : product(unknown.range, pointAt(scale2));
  return offset === 0n ? range : sumRange(range, pointAt(offset));
}
function preimage({ scale: scale2, offset }, range) {
  const { low, high } = offset === 0n ? range : sumRange(range, pointAt(-offset));
  if (scale2 === 1n) return { low, high };
  const [from, to] = scale2 > 0n ? [low, high] : [high, low];
  return {
    low: typeof from === "bigint" ? -floorDivide(-from, scale2) : -Infinity,
    high: typeof to === "bigint" ? floorDivide(to, scale2) : Infinity
  };
}

// src/kernel/abstraction/arithmetic.ts
var NATURALS = { low: 0n, high: Infinity };
var MAX_BOUND = 1n << 256n;
var MAX_NARROWED_PARTS = 8;
var isModest = (bound) => -MAX_BOUND <= bound && bound <= MAX_BOUND;
function keyOf(value) {
  return typeof value === "object" ? `${value.unknown.id},${value.scale},${value.offset}` : `${value}`;
}
function totalOf(parts) {
  return parts.map(rangeOf2).reduce(sumRange, pointAt(0n));
}
function narrowParts(machine, parts, range) {
  for (const [i, part] of parts.entries()) {
    const { low, high } = totalOf(parts.toSpliced(i, 1));
    machine.narrow(part, sumRange(range, { low: -high, high: -low }));
  }
  if (parts.length !== 2 || range.low !== range.high) return;
  const [older, newer] = parts.map(resolved);
  if (typeof older !== "object" || typeof newer !== "object" || older.unknown === newer.unknown) return;
  const [unit2, other] = abs(newer.scale) === 1n ? [newer, older] : [older, newer];
  if (abs(unit2.scale) !== 1n) return;
  machine.equate(unit2.unknown, scaled(other, -unit2.scale, (range.low - unit2.offset) * unit2.scale));
}
function sumOf(machine, constant2, coefficients, values2) {
  machine.work += 10 * values2.length;
  if (values2.length === 1) return resolved(scaled(values2[0], coefficients[0], constant2));
  const terms = [];
  let offset = constant2;
  for (let i = 0; i < values2.length; i++) {
    const coefficient = coefficients[i];
    const value = resolved(values2[i]);
    offset += coefficient * (typeof value === "object" ? value.offset : BigInt(value));
    if (typeof value !== "object") continue;
    const same = terms.find(({ unknown }) => unknown === value.unknown);
    if (same !== void 0) same.scale += coefficient * value.scale;
    else terms.push({ unknown: value.unknown, scale: coefficient * value.scale, offset: 0n });
  }
  const parts = terms.filter(({ scale: scale2 }) => scale2 !== 0n);
  if (parts.length === 0) return exact(offset);
  if (parts.length === 1) return { unknown: parts[0].unknown, scale: parts[0].scale, offset };
  parts.sort((a, b) => a.unknown.id - b.unknown.id);
  const sign = parts[0].scale < 0n ? -1n : 1n;
  for (const part of parts) part.scale *= sign;
  const onNarrowed = (range) => {
    if (parts.length <= MAX_NARROWED_PARTS) narrowParts(machine, parts, range);
  };
  return scaled(machine.derive(parts.map(keyOf).join("+"), totalOf(parts), onNarrowed, true), sign, offset);
}
function productOf(machine, left, right) {
  const [a, b] = [resolved(left), resolved(right)];
  machine.work += 10;
  if (typeof a !== "object" && isModest(a) && (typeof b === "object" || isModest(b))) return scaled(b, BigInt(a), 0n);
  if (typeof b !== "object" && isModest(b) && typeof a === "object") return scaled(a, BigInt(b), 0n);
  const keys = [keyOf(a), keyOf(b)].sort();
  const { low, high } = product(rangeOf2(a), rangeOf2(b));
  const range = { low: isModest(low) ? low : -Infinity, high: isModest(high) ? high : Infinity };
  return machine.derive(keys.join("*"), keys[0] === keys[1] ? meet(range, NATURALS) : range);
}
function dividendsOf({ low, high }, divisor) {
  return {
    low: typeof low === "bigint" ? low * divisor - (low > 0n ? 0n : divisor - 1n) : low,
    high: typeof high === "bigint" ? high * divisor + (high < 0n ? 0n : divisor - 1n) : high
  };
}
function divisionOf(machine, operator, left, right) {
  const [a, b] = [resolved(left), resolved(right)];
  machine.work += 20;
  if (typeof a !== "object" && typeof b !== "object") return exact(applyDivision(operator, BigInt(a), BigInt(b)));
  const [dividends, divisors] = [rangeOf2(a), rangeOf2(b)];
  const derived = (onNarrowed) => machine.derive(`${keyOf(a)}${operator}${keyOf(b)}`, divisionRange(operator, dividends, divisors), onNarrowed);
  if (typeof b === "object" || b <= 0) return derived();
  const divisor = BigInt(b);
  if (operator === "/") return derived((range) => machine.narrow(a, dividendsOf(range, divisor)));
  const { low, high } = divisionRange("/", dividends, divisors);
  if (typeof low !== "bigint" || typeof high !== "bigint") return derived();
  const wraps = high - low === 1n && dividends.high - dividends.low < divisor;
  if (low !== high && !(wraps && machine.maySplit)) return derived();
  const quotient = low === high ? low : low + BigInt(machine.decide(2));
  machine.narrow(a, dividendsOf(pointAt(quotient), divisor));
  return resolved(scaled(a, 1n, -quotient * divisor));
}

// src/kernel/abstraction/links.ts
function differenceOf(machine, slot, other) {
  return sumOf(machine, 0n, [1n, -1n], [machine.read(slot), machine.read(other)]);
}
function orderOf(machine, slot, other) {
  const { low, high } = rangeOf2(differenceOf(machine, slot, other));
  const signs = {
    low: low > 0n ? 1n : low === 0n ? low : -Infinity,
    high: high < 0n ? -1n : high === 0n ? high : Infinity
  };
  return low < 0n && high > 0n ? void 0 : { other, signs };
}
var offsetOf = ({ value }) => typeof value === "object" ? value.offset : BigInt(value);
var isExact = ({ cells, value }) => typeof value !== "object" && cells.isExact(value);
function keyOf2({ cells, value }) {
  if (typeof value !== "object") return cells.tracking.group;
  return value.scale === 1n ? value.unknown : `${value.unknown.id} ${value.scale}`;
}
function isNear(a, b) {
  const difference = offsetOf(a) - offsetOf(b);
  const isCopy = typeof a.value === "object";
  return a.cells.keeps(difference, isCopy) && b.cells.keeps(difference, isCopy);
}
function clustersOf(variables) {
  const clusters = [];
  for (let rest = variables; rest.length > 0; ) {
    const cluster = [rest[0]];
    rest = rest.slice(1);
    for (const near of cluster) rest = rest.filter((other) => !(isNear(near, other) && cluster.push(other)));
    clusters.push(cluster.sort((a, b) => a.slot - b.slot));
  }
  return clusters;
}
function linksAmong(variables, isWidened) {
  const entries = /* @__PURE__ */ new Map();
  const rangeFor = ({ cells, value }) => isWidened ? cells.widened(rangeOf2(value)) : rangeOf2(value);
  for (const group of groupBy(variables, keyOf2).values()) {
    for (const cluster of isWidened && group.length > 1 ? clustersOf(group) : [group]) {
      if (cluster.length === 1) continue;
      const leader = cluster[0];
      let range = rangeFor(leader);
      for (const member2 of cluster.slice(1)) {
        const difference = offsetOf(member2) - offsetOf(leader);
        range = meet(range, sumRange(rangeFor(member2), pointAt(-difference)));
        entries.set(member2.slot, { leader: leader.slot, difference });
      }
      entries.set(leader.slot, { range });
      if (range.low !== range.high && !cluster.some(isExact)) continue;
      for (const { slot, value } of cluster) entries.set(slot, { range: rangeOf2(value) });
    }
  }
  return entries;
}

// src/kernel/abstraction/store.ts
var MAX_LOAD = 0.6;
var ListStore = class {
  size = 0;
  /** The lists, one after another. */
  words = new Int32Array(256);
  /** List `i` ends at entry `i + 1`, where the next starts. */
  starts = new Column();
  /** Open addressing. An entry is a hash and one more than a list's number. */
  table = new Int32Array(64);
  end = 0;
  get bytes() {
    return 3 * (this.words.byteLength + this.table.byteLength) + this.starts.bytes;
  }
  /** Appends to the list that `add` will store. */
  push(word) {
    if (this.end === this.words.length) {
      const full = this.words;
      this.words = new Int32Array(2 * full.length);
      this.words.set(full);
    }
    this.words[this.end++] = word;
  }
  /** The number of the list that was pushed since the last call, which is stored if it is not yet. */
  add() {
    const { words, table, starts, end } = this;
    const start = starts.get(this.size);
    let hash = 0;
    for (let i = start; i < end; i++) {
      hash = Math.imul(hash ^ words[i], 2654435761);
      hash ^= hash >>> 15;
    }
    const mask = table.length - 1;
    let at = hash << 1 & mask;
    for (; table[at + 1] !== 0; at = at + 2 & mask) {
      if (table[at] !== hash) continue;
      const id = table[at + 1] - 1;
      const other = starts.get(id);
      let same = starts.get(id + 1) - other === end - start;
      for (let i = 0; same && start + i < end; i++) same = words[other + i] === words[start + i];
      if (!same) continue;
      this.end = start;
      return id;
    }
    table[at] = hash;
    table[at + 1] = ++this.size;
    starts.set(this.size, end);
    if (2 * this.size > MAX_LOAD * table.length) this.rehash();
    return this.size - 1;
  }
  rehash() {
    const old = this.table;
    const table = new Int32Array(2 * old.length);
    const mask = table.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = old[from] << 1 & mask;
      while (table[at + 1] !== 0) at = at + 2 & mask;
      table[at] = old[from];
      table[at + 1] = old[from + 1];
    }
    this.table = table;
  }
};

// src/kernel/abstraction/states.ts
var SHORT_BITS = 18;
var SHORT = 2 ** (SHORT_BITS - 1);
var SHORT_SLOTS = 2 ** (31 - SHORT_BITS);
var isShort = (slot, value) => slot < SHORT_SLOTS && Math.abs(value) < SHORT;
var shortWord = (slot, value) => slot << SHORT_BITS | value + SHORT;
var ENTRY_BYTES = 300;
var MAX_ORDERED = 8;
var MAX_SPLIT = 64;
var MAX_CACHED = 1024;
var States = class {
  /** `cells` has a gap for each slot that is not stored. */
  constructor(machine, cells) {
    this.machine = machine;
    this.cells = cells;
    this.codes = cells.map(() => void 0);
  }
  machine;
  cells;
  store = new ListStore();
  entries = [];
  numbers = /* @__PURE__ */ new Map();
  layouts = /* @__PURE__ */ new Map();
  /** By slot, the codes of some widened numbers and ranges. */
  codes;
  get size() {
    return this.store.size;
  }
  get bytes() {
    return this.store.bytes + ENTRY_BYTES * this.entries.length;
  }
  layoutAt(place) {
    let layout = this.layouts.get(place);
    if (layout === void 0) {
      const isKept = (cells) => place === void 0 || (cells.tracking.at?.includes(place) ?? true);
      const slots = [...this.cells.keys()].filter((slot) => this.cells[slot] && isKept(this.cells[slot]));
      const groups = [...groupBy(slots, (slot) => this.cells[slot].tracking.group)];
      const pairs = groups.flatMap(
        ([group, own]) => group === void 0 || own.length > MAX_ORDERED ? [] : own.flatMap((slot, i) => own.slice(0, i).map((other) => [slot, other]))
      );
      layout = {
        slots,
        pairs,
        split: place === void 0 ? [] : slots.filter((slot) => this.cells[slot].tracking.splits)
      };
      this.layouts.set(place, layout);
    }
    return layout;
  }
  numberOf(key, entry) {
    this.machine.work += 30;
    if (!this.numbers.has(key)) this.numbers.set(key, this.entries.push(entry) - 1);
    return this.numbers.get(key);
  }
  codeOf(slot, entry) {
    if (!("range" in entry)) return [~slot, this.numberOf(`${entry.leader}+${entry.difference}`, entry)];
    const { low, high } = entry.range;
    if (low === high && isShort(slot, Number(low))) return [shortWord(slot, Number(low))];
    return contains(entry.range, this.cells[slot].range) ? [] : [~slot, this.numberOf(`${low} ${high}`, entry)];
  }
  widenedCode(slot, value) {
    const key = typeof value === "number" ? value : rangeOf2(value);
    this.codes[slot] ??= /* @__PURE__ */ new Map();
    const codes = this.codes[slot];
    let code = codes.get(key);
    if (code === void 0) {
      code = this.codeOf(slot, { range: this.cells[slot].widened(rangeOf2(value)) });
      if (codes.size === MAX_CACHED) codes.clear();
      codes.set(key, code);
    }
    return code;
  }
  /** The entries of the variables that share an unknown, and of the known values that are kept as differences. */
  linksOf(slots, isWidened) {
    const { values: values2 } = this.machine;
    let unknowns;
    let sharing = false;
    let drifting = false;
    for (const slot of slots) {
      const value = values2[slot] === void 0 ? void 0 : resolved(values2[slot]);
      if (typeof value === "object") {
        unknowns ??= /* @__PURE__ */ new Map();
        sharing ||= unknowns.has(value.unknown);
        unknowns.set(value.unknown, unknowns.has(value.unknown) ? 2 : 1);
      } else
        drifting ||= isWidened && value !== void 0 && this.cells[slot].isGrouped && !this.cells[slot].isExact(value);
    }
    if (!sharing && !drifting) return void 0;
    const variables = [];
    for (const slot of slots) {
      if (values2[slot] === void 0) continue;
      const value = resolved(values2[slot]);
      const cells = this.cells[slot];
      if (typeof value === "object" ? unknowns.get(value.unknown) === 2 : drifting && cells.isGrouped)
        variables.push({ slot, cells, value });
    }
    this.machine.work += 30 * variables.length;
    return linksAmong(variables, isWidened);
  }
  /** An attempt with a case for each cell of the values that are split there, if there are such. */
  splitting({ place }) {
    const { machine, cells } = this;
    const { split } = this.layoutAt(place);
    const slots = split.length === 0 ? split : split.filter((slot) => typeof machine.values[slot] === "object");
    if (slots.length === 0) return void 0;
    const isFew = (slot) => sizeOf(rangeOf2(machine.values[slot])) <= MAX_SPLIT;
    return () => {
      for (const slot of slots) if (isFew(slot)) cells[slot].split(machine, machine.values[slot], MAX_SPLIT);
    };
  }
  /** Adds which is the larger of two variables of a group, unless the state has their values or their difference. */
  pushOrders(pairs, links) {
    const { machine, cells } = this;
    const leaderOf = (slot) => links?.get(slot)?.leader ?? slot;
    const isExact2 = (slot) => typeof machine.values[slot] === "number" && cells[slot].isExact(machine.values[slot]);
    for (const pair of pairs) {
      const [slot, other] = pair;
      if (pair.some((each) => machine.values[each] === void 0) || pair.every(isExact2) || leaderOf(slot) === leaderOf(other))
        continue;
      const order = orderOf(machine, slot, other);
      if (order === void 0) continue;
      this.store.push(~slot);
      this.store.push(this.numberOf(`${other} ${order.signs.low} ${order.signs.high}`, order));
    }
  }
  /** The number of a stored state that covers the machine's. It is widened where the node has a place. */
  add({ id, place }) {
    const { store, cells, machine } = this;
    const { slots, pairs } = this.layoutAt(place);
    const links = this.linksOf(slots, place !== void 0);
    store.push(id);
    for (const slot of slots) {
      if (machine.values[slot] === void 0) continue;
      const value = resolved(machine.values[slot]);
      const link = links?.get(slot);
      const isKept = link === void 0 && typeof value === "number" && (place === void 0 || cells[slot].isExact(value));
      if (isKept && isShort(slot, value)) store.push(shortWord(slot, value));
      else if (link === void 0 && place !== void 0)
        for (const word of this.widenedCode(slot, value)) store.push(word);
      else for (const word of this.codeOf(slot, link ?? { range: rangeOf2(value) })) store.push(word);
    }
    if (pairs.length > 0) this.pushOrders(pairs, links);
    machine.work += 15 + slots.length;
    return store.add();
  }
  nodeOf(state) {
    return this.store.words[this.store.starts.get(state)];
  }
  /** Writes a state into a machine that has just been reset. */
  load(state) {
    const { machine } = this;
    const { words, starts } = this.store;
    for (let i = starts.get(state) + 1, end = starts.get(state + 1); i < end; i++) {
      const word = words[i];
      machine.work++;
      if (word >= 0) {
        machine.values[word >> SHORT_BITS] = (word & 2 * SHORT - 1) - SHORT;
        continue;
      }
      const entry = this.entries[words[++i]];
      if ("signs" in entry) machine.narrow(differenceOf(machine, ~word, entry.other), entry.signs);
      else if ("range" in entry) machine.values[~word] = machine.fresh(entry.range);
      else machine.values[~word] = scaled(machine.read(entry.leader), 1n, entry.difference);
    }
  }
  /** By slot, a text that tells apart what a state keeps. */
  describe(state) {
    const { words, starts } = this.store;
    const texts2 = /* @__PURE__ */ new Map();
    for (let i = starts.get(state) + 1; i < starts.get(state + 1); i++) {
      const word = words[i];
      if (word >= 0) texts2.set(word >> SHORT_BITS, `${word}`);
      else texts2.set(~word, `${texts2.get(~word)} ${words[++i]}`);
    }
    return texts2;
  }
};

// src/kernel/abstraction/tests.ts
var ALWAYS = { truth: () => true, assume() {
}, isLoose: false };
function never(machine) {
  const assume3 = () => {
    machine.failed = true;
  };
  return { truth: () => false, assume: assume3, isLoose: false, membership: { key: "", evaluate: () => 0, set: [] } };
}
var isNever = ({ membership }) => membership?.set.length === 0;
function setOf({ kind, term }) {
  const rest = withoutConstant(term);
  const isNegated = rest[0].coefficient < 0n;
  const [subject, root] = isNegated ? [negate(rest), constantPart(term)] : [rest, -constantPart(term)];
  const upTo = (high) => ({ low: -Infinity, high });
  const from = (low) => ({ low, high: Infinity });
  if (kind === ">=") return { subject, set: [isNegated ? upTo(root) : from(root)] };
  return { subject, set: kind === "==" ? [pointAt(root)] : [upTo(root - 1n), from(root + 1n)] };
}
function endsOf({ low, high }) {
  return [...typeof low === "bigint" ? [low] : [], ...typeof high === "bigint" ? [high + 1n] : []];
}
function within(set, range) {
  return set.filter(({ low, high }) => low <= range.high && range.low <= high).map((part) => meet(part, range));
}
function union(parts) {
  const merged2 = [];
  for (const part of parts.toSorted((a, b) => a.low < b.low ? -1 : Number(a.low > b.low))) {
    const end = merged2.at(-1)?.high;
    if (end === void 0 || typeof end === "bigint" && end + 1n < part.low) merged2.push(part);
    else merged2.push(hull(merged2.pop(), part));
  }
  return merged2;
}
function member(machine, membership, isLoose) {
  const { evaluate: evaluate2, set } = membership;
  if (set.length === 0) return never(machine);
  if (contains(set[0], ANY)) return ALWAYS;
  const [lows, highs] = [set.map(({ low }) => Number(low)), set.map(({ high }) => Number(high))];
  const holdsOf = (value) => {
    let first = 0;
    let last2 = highs.length - 1;
    while (first < last2) {
      const middle = first + last2 >> 1;
      if (value > highs[middle]) first = middle + 1;
      else last2 = middle;
    }
    return lows[first] <= value && value <= highs[first];
  };
  return {
    isLoose,
    membership,
    truth() {
      machine.work += 2;
      machine.joining++;
      const value = evaluate2();
      machine.joining--;
      if (typeof value === "number") return holdsOf(value);
      machine.work += 10;
      const range = rangeOf2(value);
      const met = set.find(({ low, high }) => low <= range.high && range.low <= high);
      return met === void 0 ? false : contains(met, range) || void 0;
    },
    assume() {
      machine.work += 2;
      const value = evaluate2();
      const parts = typeof value === "number" ? void 0 : within(set, rangeOf2(value));
      if (!parts?.length) machine.failed ||= typeof value !== "number" || !holdsOf(value);
      else {
        const isWorthCases = !isLoose && (machine.isStrict || !(typeof value === "object" && value.unknown.isSum));
        const splits = parts.length > 1 && isWorthCases && machine.maySplit;
        machine.narrow(value, splits ? parts[machine.decide(parts.length)] : hull(parts[0], parts.at(-1)));
      }
    }
  };
}
function merged(machine, isAll, parts) {
  return [...groupBy(parts, (part) => part.membership?.key ?? part).values()].map((group) => {
    const { membership, isLoose } = group[0];
    if (group.length === 1 || membership === void 0) return group[0];
    const sets = group.map((part) => part.membership.set);
    const set = isAll ? sets.reduce((a, b) => b.flatMap((range) => within(a, range))) : union(sets.flat());
    return member(machine, { ...membership, set }, isLoose);
  });
}
function junction(machine, isAll, given) {
  const combined = merged(machine, isAll, given);
  const parts = combined.filter((part) => part !== ALWAYS && !isNever(part));
  if (isAll ? combined.some(isNever) : combined.includes(ALWAYS)) return isAll ? never(machine) : ALWAYS;
  if (parts.length <= 1) return parts[0] ?? (isAll ? ALWAYS : never(machine));
  const truth = () => {
    let result = isAll;
    for (const part of parts) {
      const own = part.truth();
      if (own === !isAll) return own;
      if (own === void 0) result = void 0;
    }
    return result;
  };
  const assumeAll = () => {
    for (const part of parts) if (!machine.failed) part.assume();
  };
  const assumeSome = () => {
    machine.spend(parts.length);
    const open = [];
    for (const part of parts) {
      const own = part.truth();
      if (own) return;
      if (own === void 0) open.push(part);
    }
    if (open.length === 0) machine.failed = true;
    else if (open.length === 1) open[0].assume();
    else if (machine.maySplit && !open.some(({ isLoose }) => isLoose)) open[machine.decide(open.length)].assume();
  };
  return { truth, assume: isAll ? assumeAll : assumeSome, isLoose: parts.some(({ isLoose }) => isLoose) };
}

// src/kernel/abstraction/cells.ts
var Cells = class {
  /** The variable never leaves `range`. */
  constructor(tracking, range) {
    this.tracking = tracking;
    this.range = range;
    this.window = tracking.window !== void 0 && tracking.window >= 0n ? tracking.window : -1n;
    this.span = tracking.span ?? -1n;
    this.isGrouped = tracking.group !== void 0;
    this.limit = Number(this.window);
    const ends = [...endsOf(range), ...this.window < 0n ? [] : [-this.window, this.window + 1n]];
    this.cuts = [.../* @__PURE__ */ new Set([...tracking.cuts, ...ends])].sort(compareIntegers);
  }
  tracking;
  range;
  /** -1 if there is none. */
  window;
  span;
  /** Whether a known value may be kept as its difference from another. */
  isGrouped;
  /** The same as a number, which may be rounded where no value that is a number can tell. */
  limit;
  /** The starts of cells outside the window, and of those next to it, in ascending order. */
  cuts;
  isExact(value) {
    return typeof value === "number" ? Math.abs(value) <= this.limit : -this.window <= value && value <= this.window;
  }
  /** The union of the cells that a range meets. */
  widened({ low, high }) {
    const next = this.cuts.find((cut2) => cut2 > high);
    return {
      low: this.isExact(low) ? low : this.cuts.findLast((cut2) => cut2 <= low) ?? -Infinity,
      high: this.isExact(high) ? high : next === void 0 ? Infinity : next - 1n
    };
  }
  /** Whether a difference from another variable is kept, also across a wrap-around. That from a copy is so within the window. */
  keeps(difference, isCopy) {
    const reach = isCopy && this.window > this.span ? this.window : this.span;
    const { low, high } = this.range;
    const isAround = typeof low === "bigint" && typeof high === "bigint" && abs(abs(difference) - (high - low + 1n)) <= reach;
    return abs(difference) <= reach || isAround;
  }
  /** Makes a case of each cell that the value meets, but for those of the window if it meets more than `most`. */
  split(machine, value, most) {
    if (typeof value !== "object" || !machine.maySplit) return;
    const { low, high } = rangeOf2(value);
    const [first, last2] = [
      low > -this.window ? BigInt(low) : -this.window,
      high < this.window ? BigInt(high) : this.window
    ];
    const points = last2 - first < most ? Math.max(0, Number(last2 - first)) : 0;
    const cuts = this.cuts.filter((cut2) => low < cut2 && cut2 <= high && !(points > 0 && first < cut2 && cut2 <= last2));
    const below = cuts.filter((cut2) => cut2 <= first).length;
    const startOf = (cell2) => cell2 <= below ? cuts[cell2 - 1] : cell2 <= below + points ? first + BigInt(cell2 - below) : cuts[cell2 - points - 1];
    if (cuts.length + points === 0) return;
    const cell = machine.decide(cuts.length + points + 1);
    const next = startOf(cell + 1);
    machine.narrow(value, { low: startOf(cell) ?? -Infinity, high: next === void 0 ? Infinity : next - 1n });
  }
};

// src/kernel/abstraction/steps.ts
var MAX_DECISIONS = 10;
var [FEW_VALUES, MAX_VALUES] = [4, 2 ** 16];
var EVERY_VALUE = new Cells({ variables: [], cuts: [], window: 1n << 64n }, ANY);
var Steps = class {
  constructor(system, precision) {
    this.system = system;
    this.precision = precision;
    const { program, flow } = system;
    const { model, machine } = program;
    this.machine = machine;
    const tracked = new Map(precision.tracked.flatMap((each) => each.variables.map((name) => [name, each])));
    const controls = new Set(flow.controls);
    this.cells = model.variables.map(
      (name, slot) => tracked.has(name) && !controls.has(name) ? new Cells(tracked.get(name), machine.ranges[slot]) : void 0
    );
    this.slice = program.slice((name) => !tracked.has(name) && !controls.has(name));
    const movers = moversOf(model);
    this.fair = flow.fair.map((mover, i) => ({
      mover,
      mark: 1n << BigInt(flow.marks + i),
      isWeak: movers[mover].fairness === "weak"
    }));
    this.required = this.fair.reduce(
      (bits, { mark, isWeak }) => isWeak ? bits | mark : bits,
      (1n << BigInt(flow.marks)) - 1n
    );
    this.width = BigInt(flow.marks + flow.fair.length + precision.ranks.length);
    machine.work += 10 * model.variables.length + 100 * tracked.size;
  }
  system;
  precision;
  cells;
  required;
  width;
  slice;
  machine;
  actions = /* @__PURE__ */ new Map();
  tests = /* @__PURE__ */ new Map();
  fair;
  results = [];
  testOf(condition) {
    if (!this.tests.has(condition)) this.tests.set(condition, this.slice.test(condition));
    return this.tests.get(condition);
  }
  actionOf(index) {
    const { program, flow } = this.system;
    const transition = program.model.transitions[index];
    const { update } = transition;
    const ranks = this.precision.ranks.flatMap((rank, i) => {
      if (!termMentions(rank, (name) => update.has(name))) return [];
      const change2 = this.slice.term(subtract(substituteTerm(rank, update), rank));
      return { mark: 1n << BigInt(flow.marks + flow.fair.length + i), rank: this.slice.term(rank), change: change2 };
    });
    const own = this.fair.filter(({ mover }) => isStepOf(program.model, transition, mover));
    const rule = this.slice.rule(transition, () => this.system.deadAfter(index));
    return { rule, marks: own.reduce((bits, { mark }) => bits | mark, 0n), ranks };
  }
  of(move) {
    const { transition, label, stuck } = move;
    if (transition !== STOP && !this.actions.has(transition)) this.actions.set(transition, this.actionOf(transition));
    const action = this.actions.get(transition);
    this.machine.work += 20;
    return { move, label: this.testOf(label), guard: action?.rule.guard ?? this.testOf(stuck), action };
  }
  /** The bits that the step gives an edge, once its guard is assumed. */
  marksOf(node, { move, action }) {
    const { machine, width } = this;
    let marks = move.marks;
    if (this.fair.length > 0) {
      const blocked = node.blocked();
      marks |= action?.marks ?? 0n;
      for (const [i, { mark, isWeak }] of this.fair.entries()) {
        const mayBeBlocked = this.testOf(blocked[i]).truth() !== false;
        if (isWeak === mayBeBlocked) marks |= isWeak ? mark : mark << width;
      }
    }
    for (const { mark, rank, change: change2 } of action?.ranks ?? []) {
      machine.joining++;
      const { high } = rangeOf2(change2());
      if (high > 0n) marks |= mark;
      else if (high < 0n && rangeOf2(rank()).low !== -Infinity) marks |= mark << width;
      machine.joining--;
    }
    return marks;
  }
  enumerate({ guard, reads }) {
    const { machine, cells } = this;
    for (const slot of reads) {
      const own = slot < cells.length ? cells[slot] : EVERY_VALUE;
      own?.split(machine, machine.read(slot), MAX_VALUES);
      guard.assume();
    }
  }
  assign({ assignments, forgets }) {
    const { machine, results } = this;
    const list = assignments();
    for (let i = 0; i < list.length; i++) {
      const { slot, evaluate: evaluate2, changes } = list[i];
      const value = changes === ALWAYS || changes.truth() !== false ? evaluate2() : void 0;
      if (typeof value === "object") {
        machine.narrow(value, machine.ranges[slot]);
        const splits = this.cells[slot]?.tracking.splits && sizeOf(rangeOf2(value)) <= FEW_VALUES;
        if (splits) EVERY_VALUE.split(machine, value, FEW_VALUES);
      }
      results[i] = value;
    }
    for (let i = 0; i < list.length; i++)
      if (results[i] !== void 0) machine.write(list[i].slot, resolved(results[i]));
    for (const slot of forgets) machine.write(slot, void 0);
    machine.work += 2 * list.length;
  }
  /** One case of a step, unless the machine fails. `isSure` says that its label and guard hold throughout. */
  take(node, step, isSure) {
    const { machine } = this;
    const { label, guard, action } = step;
    machine.spend(4);
    machine.maxDecisions = this.precision.enumerates ? Infinity : MAX_DECISIONS;
    if (!isSure) {
      label.assume();
      machine.isStrict = action === void 0;
      guard.assume();
      machine.isStrict = false;
    }
    if (action !== void 0 && this.precision.enumerates) this.enumerate(action.rule);
    if (machine.failed) return 0n;
    const marks = node.isCyclic ? this.marksOf(node, step) : 0n;
    if (action !== void 0) this.assign(action.rule);
    return marks;
  }
};

// src/kernel/abstraction/graph.ts
var ACCEPTED = -1;
var ALLOWANCE = 3e7;
var [BRANCHINGS_TO_JOIN, MAX_BRANCHINGS, MAX_STEPS] = [4, 7, 1e5];
var Graph = class {
  /** `nodes` are numbered by their ids, and the first is the root. It may throw `TOO_MUCH_WORK`, as its methods may. */
  constructor(system, precision, nodes = system.flow.nodes, allowance = ALLOWANCE) {
    this.nodes = nodes;
    this.allowance = allowance;
    const { machine, model, slotOf } = system.program;
    this.machine = machine;
    this.steps = new Steps(system, precision);
    this.states = new States(machine, this.steps.cells);
    this.controls = system.flow.controls.map(slotOf);
    machine.reset(allowance);
    machine.cases(this.steps.slice.test(model.init).assume, () => this.states.add(nodes[0]));
  }
  nodes;
  allowance;
  states;
  steps;
  machine;
  /** For each state, one more than that from which it was first reached. */
  parents = new Column();
  /** The edges that could lie on an accepted cycle. Those of a state are from its start to its end. */
  starts = new Column();
  ends = new Column();
  targets = new Column();
  /** For each edge, an index into `markings`. */
  labels = new Column();
  markings = [];
  path = [];
  numbers = /* @__PURE__ */ new Map();
  compiled = [];
  controls;
  visit = () => {
  };
  get bytes() {
    const { states, parents, starts, ends, targets, labels } = this;
    return bytesOf([states, parents, starts, ends, targets, labels]);
  }
  stepsAt(node) {
    while (this.compiled.length <= node.id) this.compiled.push(void 0);
    this.compiled[node.id] ??= node.moves().map((move) => this.steps.of(move));
    return this.compiled[node.id];
  }
  /** Whether the path goes on after its last move. */
  goesOn({ to, isStored }, marks, branchings) {
    const most = to?.isJoin && to.place === void 0 ? BRANCHINGS_TO_JOIN : MAX_BRANCHINGS;
    if (to !== void 0 && !isStored && branchings < most && this.path.length < MAX_STEPS) return true;
    if (to === void 0) this.visit(ACCEPTED, marks);
    else this.arrive(to, marks);
    return false;
  }
  arrive(node, marks) {
    const split = this.states.splitting(node);
    if (split === void 0) this.visit(this.states.add(node), marks);
    else this.machine.cases(split, () => this.visit(this.states.add(node), marks));
  }
  /** Follows every path from the machine's state. The caller restores that, and `path`. */
  walk(start, initial, branchings) {
    const { machine, path } = this;
    for (let node = start, marks = initial; ; ) {
      const steps = this.stepsAt(node);
      let first = 0;
      let open = 0;
      let isSure = false;
      for (let i = 0; i < steps.length && open < 2; i++) {
        const { label, guard } = steps[i];
        const labelled = label === ALWAYS || label.truth();
        const guarded2 = labelled !== false && guard.truth();
        if (guarded2 === false || open++ > 0) continue;
        first = i;
        isSure = labelled === true && guarded2 === true;
      }
      if (open === 0) return;
      if (open > 1 && node.place !== void 0 && path.length > 0) {
        this.arrive(node, marks);
        return;
      }
      const { base, mark } = machine;
      const depth = path.length;
      for (let i = first; i < (open > 1 ? steps.length : first + 1); i++) {
        const step = steps[i];
        do {
          machine.begin(base);
          const own = this.steps.take(node, step, isSure && i === first);
          if (machine.failed) continue;
          const all2 = own === 0n ? marks : marks | own;
          const branches2 = open > 1 || machine.base > base;
          path.push(step.move);
          if (!this.goesOn(step.move, all2, branchings + Number(branches2))) path.pop();
          else if (branches2) {
            this.walk(step.move.to, all2, branchings + 1);
            while (path.length > depth) path.pop();
          } else {
            node = step.move.to;
            marks = all2;
            break;
          }
        } while (machine.retry(base, mark));
      }
      if (path.length === depth) return;
    }
  }
  /** Puts a state into the machine, and returns its node. */
  load(state) {
    const node = this.nodes[this.states.nodeOf(state)];
    this.machine.reset(this.allowance);
    this.states.load(state);
    for (let i = 0; i < this.controls.length; i++) this.machine.write(this.controls[i], node.controls[i]);
    return node;
  }
  successors(state, visit) {
    this.visit = visit;
    while (this.path.length > 0) this.path.pop();
    this.walk(this.load(state), 0n, 0);
  }
  /** Adds the successors and the edges of a state. Returns whether one is `ACCEPTED`. */
  expand(state) {
    const { states, targets, labels, nodes, numbers } = this;
    const { isCyclic } = nodes[states.nodeOf(state)];
    const start = targets.length;
    let known = states.size;
    let isAccepted = false;
    this.successors(state, (target, marks) => {
      isAccepted ||= target === ACCEPTED;
      if (target === known) this.parents.set(known++, state + 1);
      if (!isCyclic || target === ACCEPTED) return;
      if (!numbers.has(marks)) numbers.set(marks, this.markings.push(marks) - 1);
      const label = numbers.get(marks);
      const last2 = targets.length - 1;
      if (last2 >= start && targets.get(last2) === target && labels.get(last2) === label) return;
      targets.push(target);
      labels.push(label);
    });
    if (targets.length > start) {
      this.starts.set(state, start);
      this.ends.set(state, targets.length);
    }
    return isAccepted;
  }
};

// src/kernel/abstraction/cycles.ts
var SLICE = 2e5;
var STEP_WORK = 4;
var [CLOSED, WAITING] = [0, -1];
function* eachComponent(graph, roots, isUsable, order, visit) {
  const { starts, ends, targets, labels } = graph;
  const [stack, bounds, path, next] = Array.from({ length: 4 }, () => new Int32Array(roots.length));
  let [stackSize, boundsSize, depth, steps] = [0, 0, 0, 0];
  const enter2 = (state) => {
    stack[stackSize++] = state;
    order[state] = bounds[boundsSize++] = stackSize;
    path[depth] = state;
    next[depth++] = starts.get(state);
  };
  for (const state of roots) order[state] = WAITING;
  for (const root of roots) {
    if (order[root] === WAITING) enter2(root);
    while (depth > 0) {
      graph.machine.work += STEP_WORK;
      if (++steps % SLICE === 0) yield;
      const state = path[depth - 1];
      const edge = next[depth - 1]++;
      if (edge < ends.get(state)) {
        const place = isUsable[labels.get(edge)] ? order[targets.get(edge)] : CLOSED;
        if (place === WAITING) enter2(targets.get(edge));
        while (place > 0 && bounds[boundsSize - 1] > place) boundsSize--;
        continue;
      }
      depth--;
      if (bounds[boundsSize - 1] !== order[state]) continue;
      boundsSize--;
      const states = stack.subarray(order[state] - 1, stackSize);
      stackSize -= states.length;
      visit(states);
      for (const member2 of states) order[member2] = CLOSED;
    }
  }
}
function* fairComponent(graph) {
  const { starts, ends, targets, labels, markings, steps } = graph;
  if (targets.length === 0) return void 0;
  const order = new Int32Array(graph.states.size);
  const expanded2 = order.map((_, state) => state).filter((state) => ends.get(state) > 0);
  const pending = [{ states: expanded2, banned: 0n }];
  let best;
  for (const { states: roots, banned } of pending) {
    const isUsable = markings.map((marks) => (marks & banned) === 0n);
    yield* eachComponent(graph, roots, isUsable, order, (states) => {
      let inside;
      for (const state of states) {
        for (let edge = starts.get(state), end = ends.get(state); edge < end; edge++) {
          if (!isUsable[labels.get(edge)] || order[targets.get(edge)] <= 0) continue;
          inside ??= /* @__PURE__ */ new Set();
          inside.add(labels.get(edge));
        }
      }
      if (inside === void 0) return;
      const marks = [...inside].reduce((all2, label) => all2 | markings[label], 0n);
      if ((marks & steps.required) !== steps.required) return;
      const unanswered = marks >> steps.width & ~marks;
      const sorted = states.toSorted();
      if (unanswered !== 0n) pending.push({ states: sorted, banned: banned | unanswered << steps.width });
      else if (best === void 0 || sorted[0] < best.states[0]) best = { states: sorted, banned };
    });
  }
  return best;
}

// src/kernel/abstraction/search.ts
var SLICE_WORK = 5e5;
var [FIRST_CYCLE_SEARCH, CYCLE_SEARCH_GROWTH] = [200, 3];
function* findings(graph) {
  const { machine, states } = graph;
  let pause = machine.work + SLICE_WORK;
  for (let state = 0, end = FIRST_CYCLE_SEARCH; state < states.size; end *= CYCLE_SEARCH_GROWTH) {
    for (; state < Math.min(states.size, end); state++) {
      if (graph.expand(state)) yield { final: state };
      if (machine.work < pause) continue;
      yield;
      pause = machine.work + SLICE_WORK;
    }
    const component = yield* fairComponent(graph);
    if (component !== void 0) yield { component };
  }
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
function stateConditions(task) {
  const formula = counterFormula(task);
  const temporal = subformulasOf(formula).filter((part) => !isStateFormula(part));
  const largest = [formula, ...temporal.flatMap(operandsOf)].filter(isStateFormula);
  return telltaleLocations(formula).flatMap((location) => largest.map((part) => conditionAt(part, location)));
}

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

// src/kernel/abstraction/landmarks.ts
function headsOf(arcs, start) {
  const leaving = groupBy(arcs, ({ from }) => from);
  const [heads, seen, open] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set([start]), /* @__PURE__ */ new Set([start])];
  const stack = [{ place: start, next: 0 }];
  for (let top = stack.at(-1); top !== void 0; top = stack.at(-1)) {
    const arc = leaving.get(top.place)?.[top.next++];
    if (arc === void 0) open.delete(stack.pop().place);
    else if (open.has(arc.to)) heads.add(arc.to);
    else if (!seen.has(arc.to)) {
      seen.add(arc.to);
      open.add(arc.to);
      stack.push({ place: arc.to, next: 0 });
    }
  }
  return heads;
}
function landmarksOf(task) {
  const { transitions, start, processes } = task.model;
  const heads = headsOf(transitions, start);
  const entering = groupBy(transitions, ({ to }) => to);
  const ownHeads = processes.map(
    ({ control }, index) => headsOf(
      transitions.flatMap(({ process: process2, move }) => process2 === index && move || []),
      control?.start
    )
  );
  const parts = subformulasOf(counterFormula(task));
  const countsSteps = parts.some(({ kind }) => kind === "next" || kind === "previous");
  const observed = observedVariables(task);
  const named = parts.flatMap((part) => part.kind === "at" ? part.locations : []);
  const isVisible = ({ from, to, update }) => named.some((set) => set.has(from) !== set.has(to)) || [...update.keys()].some((name) => observed.has(name));
  const read = /* @__PURE__ */ new Set([start, ...heads, ...transitions.filter(isVisible).map(({ to }) => to)]);
  return {
    heads,
    joins: new Set([...entering].flatMap(([location, { length }]) => length > 1 ? location : [])),
    closesLoop(index) {
      const { to, process: process2, move } = transitions[index];
      return heads.has(to) && (move === void 0 || (ownHeads[process2 ?? -1]?.has(move.to) ?? true));
    },
    isRead: (location) => countsSteps || location === null || read.has(location)
  };
}

// src/kernel/abstraction/flow.ts
var TERMINAL = "";
function areOpposite(a, b) {
  if (isComparison(a) || isComparison(b)) return isComparison(a) && conditionKey(not(a)) === conditionKey(b);
  const isDual = a.kind !== b.kind && a.parts.length === b.parts.length && a.size <= SHARED_SIZE;
  return isDual && a.parts.every((part, i) => areOpposite(part, b.parts[i]));
}
function lazy(compute) {
  let known;
  return () => {
    known ??= compute();
    return known;
  };
}
var Flow = class {
  /** `program` has inductive ranges, and a machine that nothing else uses meanwhile. */
  constructor(task, program) {
    this.task = task;
    this.program = program;
    const { model } = task;
    const automaton = automatonOf(task);
    const initial = pinnedBy(model.init);
    const isControl2 = (name) => initial.has(name) && model.transitions.every(({ update }) => !update.has(name) || constantValue(update.get(name)) !== void 0);
    this.controls = controlsOf(model).flatMap(({ variable: variable2 }) => isControl2(variable2) ? variable2 : []);
    this.pins = this.controls.length === 0 ? [] : model.transitions.map(({ guard }) => pinnedBy(guard));
    this.fair = moversOf(model).flatMap(({ fairness: fairness2 }, mover) => fairness2 === "none" ? [] : mover);
    this.landmarks = landmarksOf(task);
    this.marks = automaton.marks;
    this.leaving = groupBy(automaton.edges, ({ from }) => from);
    this.sinks = restrictsRuns(task) ? /* @__PURE__ */ new Set() : sinksOf(automaton);
    const components2 = fairComponents(automaton.edges, (1n << BigInt(automaton.marks)) - 1n);
    this.cyclic = new Set(components2.flat().map(({ from }) => from));
    const controls = this.controls.map((name) => Number(initial.get(name)));
    this.root = this.nodeAt(model.start, controls, 0);
  }
  task;
  program;
  root;
  nodes = [];
  /** The variables that say where the processes are. They start with a constant, and are assigned only constants. */
  controls;
  /** The movers with some fairness. */
  fair;
  landmarks;
  marks;
  memo = /* @__PURE__ */ new Map();
  pins;
  leaving;
  sinks;
  cyclic;
  nodeAt(location, controls, state) {
    return memoized(this.memo, JSON.stringify([location, controls, state]), () => {
      const candidates = lazy(() => this.candidatesAt(location, controls));
      const { model } = this.task;
      const ownOf = (mover) => candidates().filter((i) => isStepOf(model, model.transitions[i], mover));
      const node = {
        id: this.nodes.length,
        controls,
        place: location === null ? TERMINAL : this.landmarks.heads.has(location) ? location : void 0,
        isJoin: location !== null && this.landmarks.joins.has(location),
        isCyclic: this.cyclic.has(state),
        moves: lazy(() => this.movesAt(location, controls, state, candidates())),
        blocked: lazy(() => this.fair.map((mover) => this.blockedAt(ownOf(mover), controls)))
      };
      this.nodes.push(node);
      return node;
    });
  }
  /** The transitions that the control does not rule out. */
  candidatesAt(location, controls) {
    const fits2 = (index) => this.controls.every((name, i) => Number(this.pins[index].get(name) ?? controls[i]) === controls[i]);
    const { model } = this.task;
    const isPinned = (index) => Number(model.transitions[index].guard.kind === "==");
    return outgoing(model, location).filter(fits2).sort((a, b) => isPinned(a) - isPinned(b));
  }
  /** Holds at least where none of the transitions can fire, within the ranges. */
  blockedAt(indices, controls) {
    const guards = indices.map((index) => this.task.model.transitions[index]).filter(({ choices }) => choices === 0).map(({ guard }) => guard);
    if (guards.some(isTrue) || guards.length === 2 && areOpposite(guards[0], guards[1])) return FALSE;
    const pinned = this.controls.flatMap(
      (name, i) => indices.some((index) => this.pins[index].has(name)) ? [[name, BigInt(controls[i])]] : []
    );
    return memoized(this.memo, `${indices} ${pinned}`, () => {
      const parts = indices.map((index) => {
        const transition = this.task.model.transitions[index];
        const enabled = transition.choices === 0 ? transition.guard : enabledWhen(transition);
        return enabled === void 0 ? TRUE : not(enabled);
      });
      const condition = pinned.length === 0 ? all(parts) : substitute(all(parts), asSubstitution(new Map(pinned)));
      return isFalse(condition) || this.program.isPossible(condition) ? condition : FALSE;
    });
  }
  movesAt(location, controls, state, own) {
    const { model } = this.task;
    const stuck = this.blockedAt(own, controls);
    const edges = this.landmarks.isRead(location) ? (this.leaving.get(state) ?? []).map((edge) => ({ ...edge, label: conditionAt(edge.label, location) })) : [{ to: state, marks: 0n, label: TRUE }];
    return edges.flatMap(({ to: next, marks, label }) => {
      if (isFalse(label)) return [];
      const stop = { transition: STOP, label, stuck, marks, isStored: true };
      if (this.sinks.has(next)) return [{ ...stop, stuck: TRUE, to: void 0 }];
      const steps = own.flatMap((transition) => {
        const { to, update } = model.transitions[transition];
        if (to === model.discard) return [];
        const after = this.controls.map(
          (name, i) => update.has(name) ? Number(constantValue(update.get(name))) : controls[i]
        );
        const isStored = this.landmarks.closesLoop(transition);
        return { transition, label, stuck: TRUE, marks, isStored, to: this.nodeAt(to, after, next) };
      });
      return isFalse(stuck) ? steps : [...steps, { ...stop, to: this.nodeAt(null, controls, next) }];
    });
  }
};

// src/kernel/abstraction/digits.ts
function remainderOf(monomial) {
  const [factor, other] = monomial.factors;
  if (factor === void 0 || other !== void 0 || !isDivision(factor) || factor.operator !== "%") return [];
  const modulus = constantValue(factor.divisor) ?? 0n;
  return modulus > 1n ? [{ monomial, dividend: factor.dividend, modulus }] : [];
}
function multipleIn(term, part) {
  const monomials = withoutConstant(part);
  const times = monomials[0] ? coefficientOf(term, monomials[0].key) / monomials[0].coefficient : 0n;
  return monomials.every(({ key, coefficient }) => coefficientOf(term, key) === times * coefficient) ? times : 0n;
}
function withDigits(term, remainders) {
  const { dividend } = remainders[0];
  const chain = remainders.toSorted((a, b) => compareIntegers(a.modulus, b.modulus));
  const whole = multipleIn(term, dividend);
  const isChain = chain.every(({ modulus }, i) => modulus % (chain[i - 1]?.modulus ?? 1n) === 0n);
  if (!isChain || chain.length === 1 && whole === 0n) return term;
  const above = (unit2) => divide("/", dividend, constant(unit2));
  const top = chain.at(-1).modulus;
  let weight = whole;
  const digits = [scale(above(top), weight * top)];
  for (let i = chain.length - 1; i >= 0; i--) {
    const unit2 = chain[i - 1]?.modulus ?? 1n;
    weight += chain[i].monomial.coefficient;
    digits.push(scale(divide("%", above(unit2), constant(chain[i].modulus / unit2)), weight * unit2));
  }
  return sum([subtract(term, sum([scale(dividend, whole), ...chain.map(({ monomial }) => [monomial])])), ...digits]);
}
function inDigits(term) {
  if (term.length < 2) return term;
  const groups = groupBy(term.flatMap(remainderOf), ({ dividend }) => termKey(dividend));
  return [...groups.values()].reduce(withDigits, term);
}

// src/kernel/abstraction/compile.ts
var [MAX_SPLIT_CONDITIONALS, MAX_SPLIT_TABLE] = [2, 16];
function isTable(term) {
  return term.every(
    ({ factors }) => factors.every((factor) => isConditional(factor) && isTable(factor.whenTrue) && isTable(factor.whenFalse))
  );
}
var isVague = ({ range }) => range !== void 0 && range.low !== range.high;
var Compiler2 = class {
  constructor(machine, slotOf, isHidden) {
    this.machine = machine;
    this.slotOf = slotOf;
    this.isHidden = isHidden;
  }
  machine;
  slotOf;
  isHidden;
  memo = /* @__PURE__ */ new Map();
  anyOf(range) {
    const point = range.low === range.high ? exact(range.low) : void 0;
    return { range, evaluate: point === void 0 ? () => this.machine.fresh(range) : () => point };
  }
  /** Computes a large subterm once for as long as the state stays the same. */
  cached(compute) {
    const { machine } = this;
    let [version, wasJoined, result] = [-1, false, void 0];
    return () => {
      if (version !== machine.version || wasJoined && machine.joining === 0) {
        machine.spend(2);
        result = compute();
        version = machine.version;
        wasJoined = machine.joining > 0;
      }
      return result;
    };
  }
  joined({ evaluate: evaluate2, range }) {
    const { machine } = this;
    const joining = () => {
      machine.joining++;
      const value = evaluate2();
      machine.joining--;
      return value;
    };
    return { evaluate: joining, range };
  }
  test(condition) {
    if (isTrue(condition)) return ALWAYS;
    return memoized(this.memo, conditionKey(condition), () => {
      if (isComparison(condition)) return this.comparison(condition);
      const parts = condition.parts.map((part) => this.test(part));
      const test = junction(this.machine, condition.kind === "and", parts);
      const isCheap = condition.size <= SHARED_SIZE || test === ALWAYS || test.membership !== void 0;
      return isCheap ? test : { ...test, truth: this.cached(test.truth) };
    });
  }
  comparison(comparison2) {
    const { subject, set } = setOf(comparison2);
    const key = termKey(subject);
    const { evaluate: evaluate2, range } = memoized(this.memo, `term ${key}`, () => this.term(subject));
    if (range !== void 0) return within(set, range).length > 0 ? ALWAYS : never(this.machine);
    return member(this.machine, { key, evaluate: evaluate2, set }, termMentions(subject, this.isHidden));
  }
  term(given) {
    const { machine } = this;
    const term = inDigits(given);
    const [constant2, monomials] = [constantPart(term), withoutConstant(term)];
    const coefficients = monomials.map(({ coefficient }) => coefficient);
    const parts = monomials.map(
      ({ factors }) => factors.map((factor) => this.factor(factor)).reduce((a, b) => this.product(a, b))
    );
    if (parts.every(({ range }) => range !== void 0)) {
      const ranges = parts.map(({ range }, i) => product(range, pointAt(coefficients[i])));
      return this.anyOf(ranges.reduce(sumRange, pointAt(constant2)));
    }
    if (parts.length === 1 && constant2 === 0n && coefficients[0] === 1n) return parts[0];
    const [start, weights, values2] = [Number(constant2), coefficients.map(Number), parts.map(() => 0)];
    const evaluate2 = () => {
      let total = start;
      let size = Math.abs(start);
      for (let i = 0; i < parts.length; i++) {
        const value = parts[i].evaluate();
        const part = typeof value === "number" ? value * weights[i] : Infinity;
        values2[i] = value;
        total += part;
        size += Math.abs(part);
      }
      machine.work += parts.length;
      return size <= MAX_NUMBER ? total : sumOf(machine, constant2, coefficients, values2);
    };
    return conditionalsOf(term).length > MAX_SPLIT_CONDITIONALS ? this.joined({ evaluate: evaluate2 }) : { evaluate: evaluate2 };
  }
  product(a, b) {
    if (a.range && b.range) return this.anyOf(product(a.range, b.range));
    return { evaluate: () => productOf(this.machine, a.evaluate(), b.evaluate()) };
  }
  factor(factor) {
    const { machine } = this;
    if (typeof factor === "string") {
      const slot = this.slotOf(factor);
      return this.isHidden(factor) ? this.anyOf(machine.ranges[slot]) : { evaluate: () => machine.read(slot) };
    }
    return memoized(this.memo, factor.key, () => {
      if (factor.operator !== "?") return this.division(factor);
      const isLong = factor.leaves > MAX_SPLIT_TABLE && factor.size < 2 ** 20 && isTable(factor.whenTrue);
      const built = this.conditional(factor);
      const { evaluate: evaluate2, range } = isLong && isTable(factor.whenFalse) ? this.joined(built) : built;
      return { evaluate: factor.size > SHARED_SIZE && range === void 0 ? this.cached(evaluate2) : evaluate2, range };
    });
  }
  division({ operator, dividend, divisor }) {
    const [left, right] = [this.term(dividend), this.term(divisor)];
    if (left.range && right.range) return this.anyOf(divisionRange(operator, left.range, right.range));
    return {
      evaluate: () => {
        const a = left.evaluate();
        const b = right.evaluate();
        if (typeof a !== "number" || typeof b !== "number" || b === 0) return divisionOf(this.machine, operator, a, b);
        return operator === "%" ? a % b + 0 : (a - a % b) / b + 0;
      }
    };
  }
  conditional({ condition, whenTrue, whenFalse, size }) {
    const { machine } = this;
    const [then, otherwise] = [this.term(whenTrue), this.term(whenFalse)];
    if (isVague(then) && isVague(otherwise)) return this.anyOf(hull(then.range, otherwise.range));
    const isExact2 = !mentions(condition, this.isHidden);
    const yes = this.test(condition);
    let negation = isExact2 ? void 0 : this.test(not(condition));
    const no = () => negation ??= this.test(not(condition));
    if (isNever(yes)) return otherwise;
    if (negation && isNever(negation)) return then;
    if (yes === ALWAYS && negation === ALWAYS && then.range && otherwise.range) {
      return this.anyOf(hull(then.range, otherwise.range));
    }
    const rangeIf = (test, branch) => branch.range ?? (size > SHARED_SIZE ? rangeOf2(branch.evaluate()) : machine.rangeWhere(() => {
      test.assume();
      return branch.evaluate();
    }));
    const join = () => {
      machine.joining++;
      const ranges = [rangeIf(yes, then), rangeIf(no(), otherwise)].filter((range) => range !== void 0);
      machine.joining--;
      machine.failed ||= ranges.length === 0;
      return ranges.length === 0 ? 0 : machine.fresh(ranges.reduce(hull));
    };
    return {
      evaluate() {
        const truth = yes.truth();
        if (truth === false) return otherwise.evaluate();
        if (truth && isExact2 || no().truth() === false) return then.evaluate();
        if (!isExact2 || !machine.maySplit) return join();
        const holds = machine.decide(2) === 0;
        (holds ? yes : no()).assume();
        return (holds ? then : otherwise).evaluate();
      }
    };
  }
};

// src/kernel/abstraction/machine.ts
var MAX_PROPAGATION = 8;
var TOO_MUCH_WORK = new RangeError("a step has too many cases");
var Machine = class {
  constructor(ranges) {
    this.ranges = ranges;
    this.values = ranges.map(() => void 0);
  }
  ranges;
  /** By slot. Where there is none, the variable may have any value in its range. */
  values;
  /** No concrete state is left in the current case. */
  failed = false;
  /** While this is positive, cases are joined and not told apart. */
  joining = 0;
  /** Whether even a gap in the values of a sum makes two cases. */
  isStrict = false;
  /** An attempt joins its cases after so many decisions. */
  maxDecisions = Infinity;
  /** Changes whenever the state does. It dates the results of shared subterms. */
  version = 0;
  /** In rough tens of nanoseconds. */
  work = 0;
  workLimit = Infinity;
  serial = 0;
  depth = 0;
  derived = /* @__PURE__ */ new Map();
  changed = [];
  former = [];
  /** The case that is taken at each decision, and how many there are. */
  decisions = [];
  widths = [];
  cursor = 0;
  start = 0;
  /** Forgets everything, also after an exception. */
  reset(allowance) {
    this.undo(0);
    this.values.fill(void 0);
    if (this.base > 0) this.decisions.length = this.widths.length = 0;
    this.cursor = this.joining = this.depth = 0;
    this.failed = this.isStrict = false;
    this.maxDecisions = Infinity;
    this.workLimit = this.work + allowance;
  }
  spend(work) {
    this.work += work;
    if (this.work > this.workLimit) throw TOO_MUCH_WORK;
  }
  record(target, old) {
    this.changed.push(target);
    this.former.push(old);
  }
  get mark() {
    return this.changed.length;
  }
  undo(mark) {
    const { changed, former } = this;
    while (changed.length > mark) {
      const target = changed.pop();
      const old = former.pop();
      if (typeof target === "number") this.values[target] = old;
      else if (typeof target === "string") this.derived.delete(target);
      else {
        target.range = old;
        target.alias = void 0;
      }
    }
    this.version = ++this.serial;
  }
  read(slot) {
    const value = this.values[slot];
    if (typeof value === "number") return value;
    if (value !== void 0) return resolved(value);
    this.record(slot, void 0);
    this.values[slot] = this.fresh(this.ranges[slot]);
    return this.values[slot];
  }
  write(slot, value) {
    if (this.values[slot] === value) return;
    this.record(slot, this.values[slot]);
    this.values[slot] = value;
    this.version = ++this.serial;
  }
  /** A value of which only the range is known. */
  fresh(range, onNarrowed, isSum = false) {
    if (range.low === range.high) return exact(range.low);
    this.work += 5;
    return { unknown: { id: ++this.serial, range, alias: void 0, onNarrowed, isSum }, scale: 1n, offset: 0n };
  }
  /** The result of the operation that `key` spells out. It is the same unknown each time, so tests on it agree. */
  derive(key, range, onNarrowed, isSum) {
    this.spend(60);
    const unknown = this.derived.get(key);
    const value = unknown ? { unknown, scale: 1n, offset: 0n } : this.fresh(range, onNarrowed, isSum);
    if (unknown) this.narrow(value, range);
    else if (typeof value === "object") {
      this.derived.set(key, value.unknown);
      this.record(key, void 0);
    }
    return resolved(value);
  }
  /** Keeps the concrete states in which the value lies in the range. */
  narrow(given, range) {
    const value = resolved(given);
    if (typeof value !== "object") {
      this.failed ||= value < range.low || value > range.high;
      return;
    }
    this.work += 10;
    const { unknown } = value;
    const allowed = preimage(value, range);
    if (contains(allowed, unknown.range)) return;
    const next = meet(unknown.range, allowed);
    this.failed ||= next.low > next.high;
    if (this.failed) return;
    this.record(unknown, unknown.range);
    unknown.range = next;
    this.version = ++this.serial;
    if (this.depth++ < MAX_PROPAGATION) unknown.onNarrowed?.(next);
    this.depth--;
  }
  /** `unknown` has no alias yet, and `value` is resolved and does not hold it. */
  equate(unknown, value) {
    this.narrow(value, unknown.range);
    if (unknown.alias !== void 0 || resolved(value).unknown === unknown) return;
    this.record(unknown, unknown.range);
    unknown.alias = value;
    this.version = ++this.serial;
  }
  /** The range of what `compute` gives, unless it fails. Its cases are joined, and what it assumes is taken back. */
  rangeWhere(compute) {
    const { mark, version, failed } = this;
    this.joining++;
    this.version = ++this.serial;
    const range = rangeOf2(compute());
    const isEmpty = this.failed;
    this.joining--;
    this.undo(mark);
    this.version = version;
    this.failed = failed;
    return isEmpty ? void 0 : range;
  }
  get maySplit() {
    return this.joining === 0 && !this.failed && this.cursor - this.start < this.maxDecisions;
  }
  /** One of `width` cases, which together must cover the current one. The attempt is repeated for the others. */
  decide(width) {
    if (this.cursor === this.decisions.length) {
      this.decisions.push(0);
      this.widths.push(width);
    }
    return this.decisions[this.cursor++];
  }
  /** The decisions of the attempts that are under way. */
  get base() {
    return this.decisions.length;
  }
  /** Starts an attempt, which must do the same whenever it gets the same decisions. */
  begin(base) {
    this.cursor = this.start = base;
    this.failed = false;
    this.version = ++this.serial;
  }
  /** Restores the state, and moves on to the attempt's next case. False if that was the last. */
  retry(base, mark) {
    const { decisions, widths } = this;
    this.undo(mark);
    this.failed = false;
    while (decisions.length > base && ++decisions[decisions.length - 1] === widths.at(-1)) {
      decisions.pop();
      widths.pop();
    }
    return decisions.length > base;
  }
  /** Calls `visit` in each case of the attempt that does not fail. */
  cases(attempt, visit) {
    const { base, mark } = this;
    do {
      this.spend(10);
      this.begin(base);
      attempt();
      if (!this.failed) visit();
    } while (this.retry(base, mark));
  }
};

// src/kernel/abstraction/rules.ts
var MANY_ASSIGNMENTS = 8;
var MAX_DEPTH = 3;
function changeOf(name, term, depth = 0) {
  const [factor, other] = term.length === 1 && term[0].coefficient === 1n ? term[0].factors : [];
  if (factor === void 0 || other !== void 0) return TRUE;
  if (!isConditional(factor) || depth === MAX_DEPTH) return factor === name ? FALSE : TRUE;
  const [then, otherwise] = [factor.whenTrue, factor.whenFalse].map((branch) => changeOf(name, branch, depth + 1));
  if (then === TRUE && otherwise === TRUE) return TRUE;
  return or(and(factor.condition, then), otherwise === FALSE ? FALSE : and(not(factor.condition), otherwise));
}
function selected(assignments, indices) {
  const known = /* @__PURE__ */ new Map();
  return () => {
    const values2 = indices.map((index) => index());
    if (values2.some((value) => typeof value === "object")) return assignments;
    const key = values2.join();
    if (!known.has(key)) {
      known.set(
        key,
        assignments.filter(({ changes }) => changes.truth() !== false)
      );
    }
    return known.get(key);
  };
}
function relevantGuard({ guard, choices }, terms) {
  if (choices === 0) return guard;
  const parts = groupBy(conjuncts(guard), (part) => {
    const [only, ...others] = conditionVariables(part);
    return others.length === 0 && only !== void 0 && isChoice(only) ? only : void 0;
  });
  const rest = parts.get(void 0) ?? [];
  const read = terms.reduce((names, term) => termVariables(term, names), conditionVariables(all(rest)));
  return all([
    ...[...parts].flatMap(([name, bounds]) => name !== void 0 && read.has(name) ? bounds : []),
    ...rest
  ]);
}
function compileRule(compiler, { slotOf, isHidden }, relation, dead) {
  const updates = [...relation.update].filter(([name]) => !isHidden(name) && !dead.has(name));
  const terms = updates.map(([, term]) => term);
  const relevant = relevantGuard(relation, terms);
  const changes = updates.map(([name, term]) => changeOf(name, term));
  const assignments = updates.map(([name, term], i) => {
    let compiled;
    const lazily = () => {
      compiled ??= compiler.term(term).evaluate;
      return compiled();
    };
    const test = compiler.test(changes[i]);
    return { slot: slotOf(name), evaluate: test === ALWAYS ? compiler.term(term).evaluate : lazily, changes: test };
  });
  const visible = (names) => [...names].filter((name) => !isHidden(name));
  const indices = visible(changes.reduce((names, each) => conditionVariables(each, names), /* @__PURE__ */ new Set()));
  const reads = visible(terms.reduce((names, term) => termVariables(term, names), conditionVariables(relevant)));
  const isIndexed = assignments.length > MANY_ASSIGNMENTS && indices.length < MANY_ASSIGNMENTS;
  return {
    guard: compiler.test(relevant),
    assignments: isIndexed ? selected(
      assignments,
      indices.map((name) => compiler.term(variable(name)).evaluate)
    ) : () => assignments,
    reads: reads.map(slotOf),
    forgets: [...visible(dead), ...reads.filter(isChoice)].map(slotOf)
  };
}

// src/kernel/abstraction/program.ts
var ALLOWANCE2 = 2e6;
var MAX_IMAGE_DECISIONS = 4;
var COMPILE_WORK = 300;
var Program = class _Program {
  /** Whoever changes the machine's `ranges` later may use only `whole`, as other slices build them in. */
  constructor(model, ranges) {
    this.model = model;
    const choices = model.transitions.reduce((most, each) => Math.max(most, each.choices), 0);
    this.slots = new Map(model.variables.map((name, slot) => [name, slot]));
    this.machine = new Machine([
      ...model.variables.map((name) => ranges.get(name) ?? ANY),
      ...Array(choices).fill(ANY)
    ]);
    this.whole = this.slice(() => false);
  }
  model;
  machine;
  /** With nothing hidden. */
  whole;
  slots;
  versions = /* @__PURE__ */ new Map();
  /** The choices come after the variables. */
  slotOf = (name) => {
    const slot = isChoice(name) ? this.model.variables.length + Number(name.slice(1)) : this.slots.get(name);
    if (slot === void 0 || !(slot < this.machine.values.length)) throw new Error(`no value for ${name}`);
    return slot;
  };
  slice(hides) {
    const visibility = { slotOf: this.slotOf, isHidden: (name) => !isChoice(name) && hides(name) };
    const compiler = new Compiler2(this.machine, this.slotOf, visibility.isHidden);
    const versionOf = (part, namesOf, compile) => {
      if (!this.versions.has(part)) this.versions.set(part, { names: [...namesOf()], compiled: /* @__PURE__ */ new Map() });
      const { names, compiled } = this.versions.get(part);
      let key = "";
      for (const name of names) key += visibility.isHidden(name) ? "-" : "+";
      this.machine.work += 20 + 5 * names.length + (compiled.has(key) ? 0 : COMPILE_WORK * (1 + names.length));
      if (!compiled.has(key)) compiled.set(key, compile());
      return compiled.get(key);
    };
    return {
      rule: (relation, dead = () => /* @__PURE__ */ new Set()) => versionOf(
        relation,
        () => {
          const names = conditionVariables(relation.guard, /* @__PURE__ */ new Set([...relation.update.keys(), ...dead()]));
          for (const term of relation.update.values()) termVariables(term, names);
          return names;
        },
        () => compileRule(compiler, visibility, relation, dead())
      ),
      test: (condition) => versionOf(
        conditionKey(condition),
        () => conditionVariables(condition),
        () => compiler.test(condition)
      ),
      term: (term) => versionOf(
        `term ${termKey(term)}`,
        () => termVariables(term),
        () => compiler.term(term).evaluate
      )
    };
  }
  /** False only if no values within the ranges meet the condition. */
  isPossible(condition) {
    const { machine } = this;
    const { assume: assume3 } = this.whole.test(condition);
    machine.reset(ALLOWANCE2);
    machine.isStrict = true;
    try {
      do {
        machine.spend(10);
        machine.begin(0);
        assume3();
        if (!machine.failed) return true;
      } while (machine.retry(0, 0));
      return false;
    } catch (error) {
      if (error !== TOO_MUCH_WORK) throw error;
      return true;
    }
  }
  /**
   * By slot, a range for what the relation assigns, and for the `watched` variables that it does not assign, from
   * values within the ranges. There is none if it cannot fire. It may throw `TOO_MUCH_WORK`.
   */
  imageOf(relation, watched = []) {
    const { machine } = this;
    const rule = this.whole.rule(relation);
    const assigned = new Set([...relation.update.keys()].map(this.slotOf));
    let image;
    machine.reset(50 * ALLOWANCE2);
    machine.maxDecisions = MAX_IMAGE_DECISIONS;
    machine.cases(rule.guard.assume, () => {
      machine.joining++;
      const ranges = new Map(rule.assignments().map(({ slot, evaluate: evaluate2 }) => [slot, rangeOf2(evaluate2())]));
      machine.joining--;
      for (const slot of [...assigned, ...watched])
        if (!ranges.has(slot)) ranges.set(slot, rangeOf2(machine.read(slot)));
      for (const [slot, range] of image ?? []) ranges.set(slot, hull(range, ranges.get(slot)));
      image = ranges;
    });
    return image;
  }
  /** The ranges of the initial values. */
  static initialRanges(model) {
    const slots = model.variables.map((_, slot) => slot);
    return new _Program(model, /* @__PURE__ */ new Map()).imageOf({ choices: 0, guard: model.init, update: /* @__PURE__ */ new Map() }, slots);
  }
  /** Whether the initial values are within the ranges, and no transition leaves them. */
  areRangesInductive() {
    const staysWithin = (image) => [...image ?? []].every(([slot, range]) => contains(this.machine.ranges[slot], range));
    const isBounded = (name) => !contains(this.machine.ranges[this.slotOf(name)], ANY);
    return staysWithin(_Program.initialRanges(this.model)) && this.model.transitions.every(
      (each) => ![...each.update.keys()].some(isBounded) || staysWithin(this.imageOf(each))
    );
  }
};

// src/kernel/abstraction/system.ts
var System = class {
  program;
  flow;
  /** For questions that come up while the machine of `program` is in use. */
  spare;
  dead;
  constructor(task, ranges) {
    this.program = new Program(task.model, ranges);
    this.spare = new Program(task.model, ranges);
    this.flow = new Flow(task, this.spare);
    this.dead = deadVariables(task.model, observedVariables(task)).after;
  }
  /** In rough tens of nanoseconds. */
  get work() {
    return this.program.machine.work + this.spare.machine.work;
  }
  /** The variables that a transition forgets. That keeps every run, whichever they are. */
  deadAfter(transition) {
    const bits = this.dead[transition].toString(2);
    const names = /* @__PURE__ */ new Set();
    for (let at = bits.indexOf("1"); at >= 0; at = bits.indexOf("1", at + 1)) {
      names.add(this.program.model.variables[bits.length - 1 - at]);
    }
    for (const name of this.flow.controls) names.delete(name);
    return names;
  }
};

// src/kernel/abstraction/check.ts
var MAX_BYTES = 2 ** 32;
var proved = /* @__PURE__ */ new WeakMap();
function* prove(task, given) {
  const precision = structuredClone(given);
  const isForeign = (name) => !task.model.variables.includes(name);
  demand(!precision.ranks.some((rank) => termMentions(rank, isForeign)), "a rank reads only variables");
  const system = new System(task, precision.ranges);
  demand(system.spare.areRangesInductive(), "no variable leaves its range");
  const graph = new Graph(system, precision);
  const { states } = graph;
  const rest = findings(graph);
  for (let next = rest.next(); !next.done; next = rest.next()) {
    if (next.value !== void 0) return { graph, finding: next.value, rest };
    yield { states: states.size, bytes: graph.bytes, work: system.work, describe: (state) => states.describe(state) };
  }
  proved.set(task, states.size);
  return { ...precision, kind: "abstraction", states: states.size };
}
function checkAbstraction(task, claim) {
  for (const { states, bytes } of proved.has(task) ? [] : prove(task, claim)) {
    if (states > claim.states || bytes > MAX_BYTES) break;
  }
  const found = proved.get(task);
  demand(found !== void 0, "the abstract states are as few as claimed, and hold no violating cycle");
  return found;
}

// src/kernel/abstraction/migrate.ts
var WINDOW = 1n << 44n;
var STATES_FACTOR = 100;
function asAbstraction(task, states, ranges) {
  const { variables, transitions } = task.model;
  const cuts = new Map([...ranges].map(([name, range]) => [name, endsOf(range)]));
  for (const comparison2 of [...transitions.map(({ guard }) => guard), ...observedConditions(task)].flatMap(
    comparisons
  )) {
    const { subject, set } = setOf(comparison2);
    if (subject.length === 1) cuts.get(subject[0].key)?.push(...set.flatMap(endsOf));
  }
  return {
    kind: "abstraction",
    states: STATES_FACTOR * states,
    ranges: /* @__PURE__ */ new Map(),
    tracked: [
      { variables: variables.filter((name) => !ranges.has(name)), cuts: [], window: WINDOW },
      ...[...cuts].map(([name, own]) => ({ variables: [name], cuts: own }))
    ],
    ranks: [],
    enumerates: true
  };
}

// src/kernel/counterexample/drift.ts
var MAX_SIZE = 1e4;
function steady(names, values2, drift2) {
  return new Map([...names].flatMap((n) => drift2.has(n) || !values2.has(n) ? [] : [[n, constant(values2.get(n))]]));
}
function neverHolds(condition, values2, drift2) {
  const rest = substitute(condition, steady(conditionVariables(condition), values2, drift2));
  return conditionSize(rest) <= MAX_SIZE && !assume(new Map(drift2), rest);
}
function isConstant(condition, values2, drift2) {
  if (!mentions(condition, (name) => drift2.has(name))) return true;
  return neverHolds(evaluate(condition, values2) ? not(condition) : condition, values2, drift2);
}
function driftAlong(task, states, steps, start) {
  const atoms = atomsOf(counterFormula(task));
  const drifts = [start];
  for (const [i, { transition: index, choices }] of steps.entries()) {
    const [drift2, { location, values: values2 }, transition] = [drifts[i], states[i], task.model.transitions[index]];
    if (transition === void 0) return void 0;
    const scope = choices.length === 0 ? values2 : new Map([...values2, ...choices.map((c, k) => [choice(k), c])]);
    const conditions = [transition.guard, ...atoms.map((atom) => conditionAt(atom, location))];
    if (!conditions.every((condition) => isConstant(condition, scope, drift2))) return void 0;
    const next = new Map(drift2);
    for (const [name, term] of transition.update) {
      if (!termMentions(term, (other) => drift2.has(other))) next.delete(name);
      else next.set(name, rangeOf(substituteTerm(term, steady(termVariables(term), scope, drift2)), new Map(drift2)));
    }
    drifts.push(next);
  }
  return drifts;
}
function rangeIn(name, { values: values2 }, drift2) {
  return drift2.get(name) ?? pointAt(values2.get(name));
}
function within2(name, { low, high }) {
  const bound = (operator, value) => typeof value === "bigint" ? [compare(variable(name), operator, constant(value))] : [];
  return low === high ? bound("==", low) : [...bound(">=", low), ...bound("<=", high)];
}
function describeDrift(names, states, drifts) {
  const boxAt = (i) => new Map(names.map((name) => [name, rangeIn(name, states[i], drifts[i])]));
  const visits = [...groupBy(states.keys(), (i) => states[i].location)];
  const conditionOf2 = (box) => all([...box].flatMap(([name, range]) => within2(name, range)));
  return new Map(visits.map(([location, indices]) => [location, conditionOf2(indices.map(boxAt).reduce(joinBoxes))]));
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
  successor(index, choices) {
    const transition = this.model.transitions[index];
    demand(transition?.from === this.current.location, "each transition leaves the current location");
    demand(transition.to !== this.model.discard, "the run is not discarded");
    const values2 = fire(transition, this.current.values, choices);
    demand(values2 !== void 0, "each transition can fire");
    return { location: transition.to, values: values2 };
  }
  /** False where the solver is not sure. With `drift`, it speaks of every round of a loop. */
  cannotFire(index, { values: values2 }, drift2) {
    const transition = this.model.transitions[index];
    if (drift2 && mentions(transition.guard, (name) => drift2.has(name)))
      return neverHolds(transition.guard, values2, drift2);
    if (transition.choices === 0) return !evaluate(transition.guard, values2);
    const guard = substitute(transition.guard, asSubstitution(values2));
    const isPossible = hasSolution(guard, transition.choices);
    if (isPossible !== void 0) return !isPossible;
    const enabled = eliminateAll(guard, choiceNames(transition));
    return enabled === void 0 ? this.solver.check(guard) === "unsat" : !evaluate(enabled, values2);
  }
  cannotMove(state, mover, drift2) {
    return outgoing(this.model, state.location).filter((index) => mover === void 0 || isStepOf(this.model, this.model.transitions[index], mover)).every((index) => this.cannotFire(index, state, drift2));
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
      const blocked = (state, i) => this.cannotMove(state, mover, drifts?.[i]);
      if (fairness2 === "weak") demand(states.some(blocked), "a fair process that never moves is at times unable to");
      else {
        const always = states.every((state, i) => state.skipped === void 0 && blocked(state, i));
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
function passagesOf(problem, { terms, moves }, obligations) {
  const listed2 = [...moves.values()].flat().flatMap(({ before: before2, after }) => [before2, after]);
  const have = valuesAre(terms);
  const states = new Map(
    [...groupBy(listed2, (values2) => values2.join())].map(([key, [values2]]) => [key, have(values2)])
  );
  states.set("unlisted", not(some([...states.values()])));
  return problem.edges.flatMap((edge) => {
    if (!edge.live) return [];
    const passage = (before2, after, condition) => {
      return { edge, marks: edge.marks, from: `${edge.from} ${before2}`, to: `${edge.to} ${after}`, condition };
    };
    const next = terms.map((term) => substituteTerm(term, edge.update));
    if (!moves.has(edge.id)) {
      demand(
        next.every((term, i) => sameTerm(term, terms[i])),
        "an edge without moves changes no term"
      );
      return [...states].map(([key, condition]) => passage(key, key, condition));
    }
    const haveNext = valuesAre(next);
    const passages = moves.get(edge.id).map(
      ({ before: before2, after }) => passage(before2.join(), after.join(), and(states.get(before2.join()), haveNext(after)))
    );
    const covered = some(passages.map(({ condition }) => condition));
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
      const starved = passage.edge.blocked.filter(
        (blocked, i) => (taken & problem.strong[i]) === 0n && !isTrue(blocked)
      );
      return starved.length === 0 ? passage : { ...passage, condition: and(passage.condition, ...starved) };
    });
  });
}
function applyAbstraction(problem, step) {
  for (const term of step.terms) demandOnState(term);
  const obligations = [];
  const passages = passagesOf(problem, step, obligations);
  const before2 = groupBy(passages, ({ edge }) => edge);
  const after = groupBy(onFairCycles(problem, passages), ({ edge }) => edge);
  const edges = problem.edges.flatMap((edge) => {
    if (!edge.live) return [edge];
    const [ways, kept] = [new Set(before2.get(edge)), after.get(edge) ?? []];
    if (ways.size === 0) return [];
    if (kept.length === ways.size && kept.every((passage) => ways.has(passage))) return [edge];
    const [early, late] = eventually(edge, factored(kept.map(({ condition }) => condition)));
    return edge.from === edge.to && edge.update.size === 0 ? [late] : [early, late];
  });
  return { problem: settle(problem, edges), obligations };
}

// src/kernel/proof/facts.ts
var CLAIM = "the facts are inductive";
function updateKey({ update }) {
  return [...update].map(([name, term]) => `${name}
${termKey(term)}`).join("\n");
}
function sharedBy(conditions) {
  const [first = TRUE, ...others] = conditions.filter((condition) => !isFalse(condition));
  const keys = others.map((condition) => new Set(conjuncts(condition).map(conditionKey)));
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
  const breaks = (condition, { update }) => not(substitute(condition, update));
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
  for (const condition of conditions.values()) demandOnState(condition);
  demand(!apart || [...conditions.keys()].every((node) => node in problem.nodes), "facts speak of nodes that exist");
  if (apart) return { problem: { ...problem, facts: conditions }, obligations: inductionOf(problem, conditions) };
  const obligations = [];
  const edges = problem.edges.map((edge) => {
    const [before2, after] = [conditions.get(edge.from) ?? TRUE, conditions.get(edge.to) ?? TRUE];
    const stated = new Set(conjuncts(before2).map(conditionKey));
    const open = conjuncts(substitute(after, edge.update)).filter((part) => !stated.has(conditionKey(part)));
    const impossible = and(before2, edge.guard, not(all(open)));
    obligations.push({ impossible, claim: "the invariant is inductive", given: problem.facts?.get(edge.from) });
    return isTrue(before2) ? edge : strengthened(edge, before2);
  });
  const isSettled = edges.every(({ live, guard }) => !live || isFalse(guard));
  return { problem: settle(problem, isSettled ? [] : edges), obligations };
}
function applyPrune(problem, step) {
  return applySplit(problem, { kind: "split", cases: new Map(step.edges.map((id) => [id, []])) });
}
function applySplit(problem, step) {
  const obligations = [];
  const edges = problem.edges.flatMap((edge) => {
    const cases = step.cases.get(edge.id);
    if (cases === void 0) return [edge];
    const isForeign = (name) => isChoice(name) && !isChoiceAmong(name, edge.choices);
    demand(!cases.some((condition) => mentions(condition, isForeign)), "a case mentions only the choices of its edge");
    obligations.push({
      impossible: and(edge.guard, not(some(cases))),
      claim: "the cases cover the guard",
      given: problem.facts?.get(edge.from)
    });
    return cases.map((condition) => strengthened(edge, condition));
  });
  return { problem: settle(problem, edges), obligations };
}
function applyRefine(problem, step) {
  const nodes = [...problem.nodes];
  const copies = /* @__PURE__ */ new Map();
  for (const [node, cases] of step.cases) {
    const origin = problem.nodes[node];
    demand(origin !== void 0, "a refined node exists and is not the start");
    for (const condition of cases) demandOnState(condition);
    copies.set(
      node,
      cases.map((condition) => ({ node: nodes.push(origin) - 1, condition }))
    );
  }
  const copiesOf = (node) => copies.get(node) ?? [{ node, condition: TRUE }];
  const links = new Map(step.links.map((link) => [`${link.edge} ${link.from}`, link.to]));
  const obligations = [];
  const edges = problem.edges.flatMap((edge) => {
    if (!copies.has(edge.from) && !copies.has(edge.to)) return [edge];
    return copiesOf(edge.from).flatMap((source, index) => {
      const targets = (links.get(`${edge.id} ${index}`) ?? []).flatMap((target) => copiesOf(edge.to)[target] ?? []);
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
  const blocked = second.blocked.map((later, i) => {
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
    blocked,
    origins: [.../* @__PURE__ */ new Set([...first.origins, ...second.origins])]
  };
}
function mergeTwins(edges) {
  const parallel = groupBy(edges, (edge) => `${edge.from} ${edge.to} ${edge.live}`);
  const effect = ({ guard, update }) => [conditionKey(guard), ...[...update].map(([name, term]) => `${name}
${termKey(term)}`).sort()].join("\n");
  const merge = (a, b) => ({
    ...a,
    marks: a.marks | b.marks,
    blocked: a.blocked.map((condition, i) => or(condition, b.blocked[i])),
    origins: [.../* @__PURE__ */ new Set([...a.origins, ...b.origins])]
  });
  return [...parallel.values()].flatMap(
    (group) => group.length === 1 ? group : [...groupBy(group, effect).values()].map((twins) => twins.reduce(merge))
  );
}
function applyChain(problem, step) {
  const edges = new Set(problem.edges);
  const entering = groupBy(edges, (edge) => edge.to);
  const leaving = groupBy(edges, (edge) => edge.from);
  for (const node of step.nodes) {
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
    [...update].map(([name, term]) => [name, constantValue(substituteTerm(subtract(term, variable(name)), fixed))])
  );
}
function changeOf2(term, effect) {
  return term.reduce((total, { key, coefficient }) => total + coefficient * (effect.get(key) ?? 0n), 0n);
}
function isCounted(term, { counters }) {
  return isLinear(term) && term.every(({ key }) => key === "" || counters.has(key));
}
function atOneOf(nodes) {
  return compare(sum([...new Set(nodes)].map((node) => variable(nodeCounter(node)))), ">=", ONE);
}
function rulesOf(edges) {
  const crossing = edges.filter(({ from, to }) => from !== to);
  const moves = [...groupBy(crossing, ({ from, to }) => `${from} ${to}`).values()].map((group) => {
    const { from, to } = group[0];
    const effect = (/* @__PURE__ */ new Map()).set(nodeCounter(from), -1n).set(nodeCounter(to), 1n);
    return { edges: group, place: atOneOf([from]), effect };
  });
  const assigning = edges.filter(({ update }) => update.size > 0);
  const keyOf4 = (edge) => [edge.origins, ...effectOf(edge)].join("\n");
  const steps = [...groupBy(assigning, keyOf4).values()].map(
    (group) => ({ edges: group, place: atOneOf(group.map(({ to }) => to)), effect: effectOf(group[0]) })
  );
  return [...moves, ...steps];
}
function netOf(edges) {
  const names = /* @__PURE__ */ new Set();
  for (const { guard, update } of edges) {
    conditionVariables(guard, names);
    for (const [name, term] of update) termVariables(term, names.add(name));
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
function cutConstraint(net, { rules: members, end, condition }, index) {
  const atoms = comparisons(condition).filter(({ term }) => isCounted(term, net));
  const [ends, sign] = [valuesAt(end, net.counters), end === "first" ? 1n : -1n];
  const gains = ({ effect }) => atoms.map(({ term }) => sign * changeOf2(term, effect));
  const others = net.rules.filter((_, i) => !members.includes(i));
  const total = (rules) => sum(rules.map((rule) => countOf(net, rule)));
  const bounds = [];
  const groups = [...groupBy(others, (rule) => gains(rule).join()).values()].map((rules, i) => {
    const { effect } = rules[0];
    const onlyMoves = (way) => gains(rules[0]).every((gain, j) => gain === 0n || atoms[j].kind === ">=" && gain * way > 0n);
    if (onlyMoves(-1n)) return { effect, between: ZERO };
    if (onlyMoves(1n)) return { effect, between: total(rules) };
    const between = variable(`${GHOST}between ${index} ${i}`);
    bounds.push(compare(between, ">=", ZERO), compare(between, "<=", total(rules)));
    return { effect, between };
  });
  const holds = mapComparisons(condition, ({ kind, term }) => {
    if (!isCounted(term, net)) return TRUE;
    const moves = groups.map(({ effect, between }) => scale(between, sign * changeOf2(term, effect)));
    return comparison(kind, add(substituteTerm(term, ends), sum(moves)));
  });
  const taken = total(net.rules.filter((_, i) => members.includes(i)));
  return and(...bounds, or(compare(taken, "<=", ZERO), holds));
}
function cutObligation(net, { rules, end, condition }) {
  const failures = net.rules.filter((_, i) => rules.includes(i)).flatMap(({ edges, place, effect }) => {
    const shift = ({ kind, term }) => isCounted(term, net) ? comparison(kind, addConstant(term, end === "first" ? 0n : changeOf2(term, effect))) : TRUE;
    const fails = not(mapComparisons(condition, shift));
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
  for (const condition of conditions.values()) conditionVariables(condition, names);
  for (const { guard, update } of problem.edges) {
    conditionVariables(guard, names);
    for (const term of update.values()) termVariables(term, names);
  }
  const copyAt = (position) => new Map([...names].map((name) => [name, variable(`#at ${position} ${name}`)]));
  const isAt2 = (position, node) => compare(variable(`#node ${position}`), "==", constant(BigInt(node)));
  const holdsAt = (position) => {
    const copy = copyAt(position);
    return all([...conditions].map(([node, condition]) => implies(isAt2(position, node), substitute(condition, copy))));
  };
  const stepFrom = (position) => {
    const [before2, after] = [copyAt(position), copyAt(position + 1)];
    const cases = problem.edges.map((edge) => {
      const { guard, update } = substituteRelation(edge, before2);
      const values2 = [...after].flatMap(
        ([name, next]) => isChoice(name) ? [] : compare(next, "==", update.get(name) ?? before2.get(name))
      );
      return all([isAt2(position, edge.from), isAt2(position + 1, edge.to), guard, ...values2]);
    });
    return or(and(isAt2(position, START), isAt2(position + 1, START)), some(cases));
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
function applyRank(problem, step) {
  const [falling, bounded2] = [new Set(step.falling), new Set(step.bounded)];
  for (const term of step.terms.values()) demandOnState(term);
  const obligations = [];
  const replaced = /* @__PURE__ */ new Map();
  for (const component of liveComponents(problem)) {
    if (!step.terms.has(component[0].from)) continue;
    const unavoidable = (ids) => liveComponents(
      problem,
      component.filter((edge) => !ids.has(edge.id))
    ).length === 0;
    const [alwaysFalls, alwaysBounded] = [unavoidable(falling), unavoidable(bounded2)];
    for (const edge of component) {
      const given = problem.facts?.get(edge.from);
      const [before2, target] = [step.terms.get(edge.from) ?? ZERO, step.terms.get(edge.to) ?? ZERO];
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
      else if (step.phase) replaced.set(edge, eventually(edge, compare(before2, "<", ZERO)));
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
function followsSign(term, leader) {
  return all(["<", ">"].map((sign) => implies(compare(leader, sign, ZERO), compare(term, sign, ZERO))));
}
function applyRecurrence(problem, { node, terms, roots }) {
  const ascending = terms.every((_, i) => (roots[i] ?? -1n) >= (roots[i - 1] ?? 0n));
  demand(ascending, "each term has a root, and they ascend from 0 or more");
  for (const term of terms) demandOnState(term);
  const signs = all(terms.map((term, i) => followsSign(term, terms[i + 1] ?? ZERO)));
  const obligations = [];
  const edges = problem.edges.flatMap((edge) => {
    if (!edge.live || edge.from !== node) return [edge];
    demand(edge.to === node, "a closed form is that of a self-loop");
    const equations = terms.map(
      (term, i) => compare(substituteTerm(term, edge.update), "==", add(scale(term, roots[i]), terms[i + 1] ?? ZERO))
    );
    obligations.push({ impossible: and(edge.guard, not(all(equations))), claim: "the loop obeys the recurrence" });
    return eventually(edge, signs);
  });
  return { problem: settle(problem, edges), obligations };
}

// src/kernel/proof/check.ts
function applyStep(problem, step) {
  switch (step.kind) {
    case "invariant":
      return applyInvariant(problem, step);
    case "induction":
      return applyInduction(problem, step);
    case "prune":
      return applyPrune(problem, step);
    case "slice":
      return applySlice(problem);
    case "chain":
      return applyChain(problem, step);
    case "split":
      return applySplit(problem, step);
    case "refine":
      return applyRefine(problem, step);
    case "rank":
      return applyRank(problem, step);
    case "recurrence":
      return applyRecurrence(problem, step);
    case "flow":
      return applyFlow(problem, step);
    case "abstraction":
      return applyAbstraction(problem, step);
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
function checkProof(product2, proof, solver) {
  return checkSteps(initialProblem(product2, proof.waits), proof, solver);
}
function checkSteps(start, proof, solver) {
  const history = [];
  let problem = start;
  for (const step of proof.steps) {
    history.push(problem);
    const reduction = applyStep(problem, step);
    discharge(reduction, solver);
    problem = reduction.problem;
  }
  demand(problem.edges.length === 0, "no fair cycle is left");
  return history;
}

// src/kernel/counterexample/summary.ts
var STEPS = "#steps";
function summariseEdge(model, product2, edge) {
  const { from, to, marks, choices, guard } = edge;
  const update = new Map([...edge.update, [STEPS, addConstant(variable(STEPS), 1n)]]);
  const blocked = product2.strong.map(({ mover }) => {
    const { condition, unchecked } = blockedAt(model, product2.nodes[from].location, mover);
    return unchecked.length === 0 ? condition : FALSE;
  });
  return { from, to, marks, choices, guard, update, blocked };
}
function instantiate(summary, terms, before2 = /* @__PURE__ */ new Map()) {
  demand(terms.length === summary.choices, "each choice has a term");
  const substitution = new Map([...before2, ...terms.map((term, i) => [choice(i), term])]);
  const { guard, update } = substituteRelation(summary, substitution);
  const blocked = summary.blocked.map((condition) => substitute(condition, substitution));
  const { from, to, marks } = summary;
  return { from, to, marks, choices: 0, guard, update: new Map([...before2, ...update]), blocked };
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
  const marks = steps.reduce((union4, step) => union4 | step.marks, 0n);
  const blocked = steps[0].blocked.map((_, i) => all(steps.map((step) => step.blocked[i])));
  return { from: steps[0].from, to, marks, choices, guard: all(steps.map((step) => step.guard)), update, blocked };
}
function summariseCase(body, { condition, update }) {
  const { from, to, marks, choices, blocked } = body;
  const simpler = new Map([...body.update].map(([name, term]) => [name, update.get(name) ?? term]));
  return { from, to, marks, choices, blocked, guard: and(body.guard, condition), update: simpler };
}
function numerators(body, { closed }, count) {
  const counter = /* @__PURE__ */ new Map([[choice(body.choices), count]]);
  return new Map([...body.update.keys()].map((name) => [name, substituteTerm(closed.get(name) ?? ZERO, counter)]));
}
function valuesAfter(body, form, count) {
  const divisor = constant(form.denominator);
  return new Map([...numerators(body, form, count)].map(([name, term]) => [name, divide("/", term, divisor)]));
}
function isClosedForm(body, form) {
  const count = variable(choice(body.choices));
  const [now, next] = [numerators(body, form, count), numerators(body, form, addConstant(count, 1n))];
  const values2 = valuesAfter(body, form, count);
  const scaled2 = (factor) => typeof factor === "string" && now.get(factor) || scale(substituteFactor(factor, values2), form.denominator);
  const power = (exponent) => form.denominator ** BigInt(exponent);
  return [...body.update].every(([name, term]) => {
    const top = Math.max(1, degree(term));
    const monomials = term.map(
      ({ coefficient, factors }) => scale(factors.map(scaled2).reduce(multiply, ONE), coefficient * power(top - factors.length))
    );
    return sameTerm(sum(monomials), scale(next.get(name), power(top - 1)));
  });
}
function settledWhen(body, form) {
  const starts = [...numerators(body, form, ZERO)];
  return all(starts.map(([name, term]) => compare(term, "==", scale(variable(name), form.denominator))));
}
function summariseLoop(body, loop) {
  demand(body.from === body.to, "the body of a loop is a cycle");
  demand(loop.denominator > 0n, "the denominator is positive");
  demand(isClosedForm(body, loop), "the closed form follows the update");
  const count = variable(choice(body.choices));
  const last2 = valuesAfter(body, loop, addConstant(count, -1n));
  const lemmas = loop.lemmas.map(
    ({ condition, direction }) => direction === "forward" ? condition : substitute(condition, last2)
  );
  const guard = and(compare(count, ">=", ONE), settledWhen(body, loop), ...lemmas);
  const { from, to, marks } = body;
  const blocked = body.blocked.map((part) => mentions(part, (name) => body.update.has(name)) ? FALSE : part);
  return { from, to, marks, choices: body.choices + 1, guard, update: valuesAfter(body, loop, count), blocked };
}
function loopObligations(body, { lemmas }) {
  const conditions = lemmas.map((lemma) => lemma.condition);
  const inductive = lemmas.map(({ condition, direction }, i) => {
    const next = substitute(condition, body.update);
    const broken = direction === "forward" ? and(condition, not(next)) : and(next, not(condition));
    return { impossible: and(...conditions.slice(0, i), broken), claim: "each lemma of a loop is inductive" };
  });
  return [...inductive, { impossible: and(...conditions, not(body.guard)), claim: "the lemmas imply the guard" }];
}

// src/kernel/counterexample/describe.ts
var MAX_INNER_CONJUNCTS = 12;
function aboutState(condition, most = MAX_INNER_CONJUNCTS) {
  const hidden = (name) => isChoice(name) || name === STEPS;
  return simplify(
    all(
      conjuncts(condition).filter((part) => !mentions(part, hidden)).slice(0, most)
    )
  );
}
function visitsOf(shortcuts, index, after) {
  const shortcut = shortcuts.at(index);
  if (shortcut.kind === "case") return visitsOf(shortcuts, shortcut.body, after);
  if (shortcut.kind === "sequence") {
    const visits = [];
    for (const part of shortcut.parts.toReversed()) {
      visits.unshift(...visitsOf(shortcuts, part.shortcut, visits[0]?.condition ?? after));
    }
    return visits;
  }
  const { from, guard, update } = shortcuts.summary(index);
  const first = { node: from, condition: aboutState(and(guard, substitute(after, update))) };
  return shortcut.kind === "edge" ? [first] : [first, ...visitsOf(shortcuts, shortcut.body, TRUE)];
}
function union2(conditions) {
  const implies3 = (a, b) => isFalse(simplify(and(a, not(b))));
  let kept = [];
  for (const next of conditions) {
    if (!kept.some((other) => implies3(next, other))) kept = [...kept.filter((other) => !implies3(other, next)), next];
  }
  return simplify(some(kept));
}
function conditionsByLocation(shortcuts, regions) {
  const visits = regions.flatMap(({ node, condition, moves }) => [
    { node, condition: aboutState(condition, Infinity) },
    ...moves.flatMap((move) => visitsOf(shortcuts, move.shortcut, aboutState(regions[move.to].condition)).slice(1))
  ]);
  const byLocation = groupBy(visits, (visit) => shortcuts.product.nodes[visit.node].location);
  return new Map([...byLocation].map(([location, group]) => [location, union2(group.map((visit) => visit.condition))]));
}

// src/kernel/counterexample/recurrent.ts
var ROUNDS = 3;
var MAX_ROUND_LENGTH = 1e3;
var MAX_SHOWN_VALUE = 1n << 4096n;
function stepOf(shortcuts, regions, region, move) {
  shortcuts.demandInScope(move.choices, 0);
  const step = instantiate(shortcuts.summary(move.shortcut), move.choices);
  const target = regions[move.to];
  demand(step.from === region.node, "a move starts in its region");
  demand(step.to === target?.node, "a move ends in its target");
  return { ...step, guard: and(step.guard, substitute(target.condition, step.update)) };
}
function unfairRuns(shortcuts, regions) {
  const { required, strong } = shortcuts.product;
  const marks = [...eachMark(required), ...strong.map(({ mark }) => mark)];
  const plain = { id: void 0, choices: 0, marks: 0n, live: true, blocked: [], origins: [] };
  const drafts = marks.flatMap((mark, copy) => {
    const offset = copy * regions.length;
    const process2 = strong.findIndex((entry) => entry.mark === mark);
    return regions.flatMap((region, index) => {
      const from = offset + index;
      const edges = region.moves.flatMap((move) => {
        if ((shortcuts.summary(move.shortcut).marks & mark) !== 0n) return [];
        const { guard, update, blocked } = stepOf(shortcuts, regions, region, move);
        const edge = { ...plain, from, to: offset + move.to, guard: and(region.condition, guard), update };
        if (process2 < 0) return [{ ...edge, marks: 1n }];
        return [edge, { ...edge, guard: and(edge.guard, not(blocked[process2])), marks: 1n }];
      });
      return [{ ...plain, from: START, to: from, guard: TRUE, update: /* @__PURE__ */ new Map() }, ...edges];
    });
  });
  const nodes = marks.flatMap(() => regions.map((region) => region.node));
  return settle({ edges: [], required: 1n, strong: [], nodes, nextEdge: 0 }, drafts);
}
function showRounds(replay, regions, enabled) {
  const { execution } = replay;
  const { required } = replay.shortcuts.product;
  const tooLarge = () => [...execution.current.values.values()].some((value) => abs(value) > MAX_SHOWN_VALUE);
  const rounds = [];
  let region = 0;
  while (rounds.length < ROUNDS) {
    const start = execution.past.length;
    rounds.push(start);
    replay.marks = 0n;
    do {
      const scope = replay.scope();
      const move = regions[region].moves.find((candidate) => evaluate(enabled.get(candidate), scope));
      replay.take({ shortcut: move.shortcut, choices: move.choices.map((term) => evaluateTerm(term, scope)) });
      region = move.to;
      if (execution.past.length - start > MAX_ROUND_LENGTH || tooLarge()) break;
    } while (region !== 0 || (replay.marks & required) !== required);
  }
  return rounds;
}
function checkRecurrentSet(replay, set, solver) {
  const { shortcuts, execution } = replay;
  const { regions } = set;
  shortcuts.demandInScope(
    regions.map((region) => region.condition),
    0
  );
  demand(regions[0]?.node === replay.node, "the stem ends at the node of the first region");
  demand(evaluate(regions[0].condition, replay.scope()), "the stem ends inside the recurrent set");
  const enabled = /* @__PURE__ */ new Map();
  for (const region of regions) {
    for (const move of region.moves) enabled.set(move, stepOf(shortcuts, regions, region, move).guard);
    const stays = some(region.moves.map((move) => enabled.get(move)));
    demandImpossible(solver, and(region.condition, not(stays)), "some move stays in the recurrent set");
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
  scopeFor(step, choices) {
    demand(choices.length === step.choices, "each choice has a value");
    const chosen2 = choices.map((value, i) => [choice(i), value]);
    return new Map([...this.execution.current.values, ...chosen2, [STEPS, this.steps]]);
  }
  scope() {
    return this.scopeFor({ choices: 0 }, []);
  }
  take({ shortcut: index, choices }) {
    const shortcut = this.shortcuts.at(index);
    if (shortcut.kind === "edge") this.takeEdge(this.shortcuts.product.edges[shortcut.edge], choices);
    else if (shortcut.kind === "case") this.take({ shortcut: shortcut.body, choices });
    else if (shortcut.kind === "loop") this.takeLoop(shortcut, this.shortcuts.summary(index), choices);
    else {
      const scope = this.scopeFor(shortcut, choices);
      for (const part of shortcut.parts) {
        this.take({ shortcut: part.shortcut, choices: part.choices.map((term) => evaluateTerm(term, scope)) });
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
    const after = (iterations) => {
      const terms = valuesAfter(this.shortcuts.summary(loop.body), loop, constant(iterations));
      return new Map([...terms].map(([name, term]) => [name, evaluateTerm(term, scope)]));
    };
    this.take(iteration);
    this.jump(after(count - 1n));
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
  constructor(model, product2, list, solver) {
    this.model = model;
    this.product = product2;
    this.list = list;
    this.solver = solver;
    this.variables = new Set(product2.variables);
    for (const [index, shortcut] of list.entries()) this.demandWellFormed(shortcut, index);
  }
  demandWellFormed(shortcut, index) {
    if (shortcut.kind === "edge") {
      demand(shortcut.edge in this.product.edges, "each edge is one of the product");
      return;
    }
    const parts = shortcut.kind === "sequence" ? shortcut.parts.map((part) => part.shortcut) : [shortcut.body];
    demand(
      parts.every((part) => part < index),
      "a shortcut is built from earlier ones"
    );
    if (shortcut.kind === "sequence") {
      this.demandInScope(
        shortcut.parts.flatMap((part) => part.choices),
        shortcut.choices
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
  at(index) {
    const shortcut = this.list[index];
    demand(shortcut !== void 0, "each shortcut exists");
    return shortcut;
  }
  summary(index) {
    if (!this.summaries.has(index)) this.summaries.set(index, this.summarise(this.at(index)));
    return this.summaries.get(index);
  }
  summarise(shortcut) {
    if (shortcut.kind === "edge") {
      const edge = this.product.edges[shortcut.edge];
      demand(edge.unchecked.length === 0, "an edge that is not replayed has an exact guard");
      return summariseEdge(this.model, this.product, edge);
    }
    if (shortcut.kind === "sequence") {
      const parts = shortcut.parts.map((part) => ({ summary: this.summary(part.shortcut), choices: part.choices }));
      return summariseSequence(parts, shortcut.choices);
    }
    const body = this.summary(shortcut.body);
    return shortcut.kind === "case" ? this.checkCase(body, shortcut) : this.checkLoop(body, shortcut);
  }
  checkCase(body, shortcut) {
    this.demandInScope([shortcut.condition], body.choices);
    this.demandInScope(shortcut.update.values(), body.choices, STEPS);
    const summary = summariseCase(body, shortcut);
    const differences = [...summary.update].map(([name, term]) => compare(term, "!=", body.update.get(name)));
    demandImpossible(this.solver, and(summary.guard, some(differences)), "a case assigns the same values");
    return summary;
  }
  checkLoop(body, shortcut) {
    this.demandInScope(shortcut.closed.values(), body.choices + 1, STEPS);
    this.demandInScope(
      shortcut.lemmas.map((lemma) => lemma.condition),
      body.choices
    );
    for (const { impossible, claim } of loopObligations(body, shortcut)) {
      demandImpossible(this.solver, impossible, claim);
    }
    return summariseLoop(body, shortcut);
  }
};

// src/kernel/counterexample/check.ts
function demandExtensible(task) {
  demand(!restrictsRuns(task), "every finite path extends to a run");
}
var MAX_REPEATED_STEPS = 30;
function checkDrift(task, round, drift2, execution) {
  demand(
    [...drift2.keys()].every((name) => task.model.variables.includes(name)),
    "only variables drift"
  );
  const states = execution.past.slice(-round.length);
  const drifts = driftAlong(task, states, round, drift2);
  demand(drifts !== void 0, "guards and atoms come out the same in every round");
  const staysIn = (name) => {
    const range = rangeIn(name, states[0], drift2);
    return [rangeIn(name, states[0], /* @__PURE__ */ new Map()), rangeIn(name, execution.current, drifts.at(-1))].every(
      (inner) => contains(range, inner)
    );
  };
  demand(task.model.variables.every(staysIn), "each round starts within the ranges");
  return drifts;
}
function checkExplicitRun(task, { steps, loop, drift: drift2 }, execution) {
  for (const step of steps) execution.step(step);
  if (loop === void 0) {
    const states2 = [...execution.past, execution.current];
    demandExtensible(task);
    demand(isBadPrefix(task.property, states2), "every continuation violates the property");
    return { kind: "bad-prefix", states: states2 };
  }
  const round = steps.slice(loop);
  const drifts = drift2 && checkDrift(task, round, drift2, execution);
  execution.closeLoop(loop, drifts);
  const states = execution.past;
  demand(holdsOnLasso(counterFormula(task), states, loop), "the lasso meets the assumptions and violates the property");
  if (drifts === void 0) return { kind: "lasso", states, loop };
  const observed = observedVariables(task);
  const told = task.model.variables.filter((name) => !isInternal(name) && (observed.has(name) || drift2.has(name)));
  const recurrentSet = describeDrift(told, states.slice(loop), drifts);
  const rounds = round.length <= MAX_REPEATED_STEPS ? [loop, steps.length] : [loop];
  if (rounds.length > 1) for (const step of round) execution.step(step);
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
function checkCounterexample(task, product2, evidence, solver) {
  const execution = new Execution(task.model, evidence.initial, solver);
  if (evidence.kind === "run") return checkExplicitRun(task, evidence, execution);
  const replay = new Replay(execution, new Shortcuts(task.model, product2(), evidence.shortcuts, solver));
  return checkProductRun(task, evidence, replay, solver);
}

// src/kernel/enumeration/reachability/explorer.ts
import { createHash } from "node:crypto";

// src/kernel/enumeration/layout.ts
var MAX_FIELD_BITS = 24;
function bitsFor(value) {
  return Math.min(MAX_FIELD_BITS, Math.abs(value).toString(2).length);
}
var Layout = class {
  /** The vector that `write` changes. It gets longer when a digit needs another word. */
  draft = new Int32Array(1);
  usedBits = 0;
  fields = [];
  lowest;
  /** For each slot, the largest value to expect and, if that is negative, the least. */
  constructor(highs, lows = []) {
    this.lowest = highs.map((high, slot) => {
      const low = Math.max(Math.min(lows[slot] ?? 0, 0), -MAX_VALUE);
      return this.addField(slot, bitsFor(high - low), 1, low);
    });
  }
  /** Two layouts that began alike pack alike while this has not changed in either. */
  get digits() {
    return this.fields.length;
  }
  addField(slot, bits, sign, offset) {
    if (this.usedBits + bits > 32) {
      this.draft = Int32Array.of(...this.draft, 0);
      this.usedBits = 0;
    }
    const [word, shift, mask] = [this.draft.length - 1, this.usedBits, (1 << bits) - 1];
    const field = { slot, word, shift, mask, sign, offset: offset + 0, higher: void 0 };
    this.usedBits += bits;
    this.fields.push(field);
    return field;
  }
  write(slot, value) {
    const { word, shift, mask, offset, higher } = this.lowest[slot];
    const digit = value - offset & mask;
    if (digit !== value - offset || higher !== void 0) this.writeDigits(slot, value);
    else this.draft[word] = this.draft[word] & ~(mask << shift) | digit << shift;
  }
  writeDigits(slot, value) {
    if (!(Math.abs(value) <= MAX_VALUE)) throw OUT_OF_RANGE;
    let rest = value - this.lowest[slot].offset;
    for (let field = this.lowest[slot]; ; field = field.higher) {
      const { word, shift, mask } = field;
      const digit = rest & mask;
      this.draft[word] = this.draft[word] & ~(mask << shift) | digit << shift;
      if (field.higher === void 0) {
        if (rest === digit) return;
        const carry = (rest - digit) / (mask + 1);
        field.higher = this.addField(slot, bitsFor(Math.max(Math.abs(carry), 2 * mask)), Math.sign(carry), 0);
      }
      rest = (rest - digit) / (mask + 1) * field.higher.sign;
    }
  }
  /** Fills the first slots of `values` with the vector whose words begin at `start`. */
  read(words, start, values2) {
    const { fields } = this;
    for (let i = fields.length - 1; i >= 0; i--) {
      const { slot, word, shift, mask, sign, offset, higher } = fields[i];
      const digit = words[start + word] >> shift & mask;
      values2[slot] = offset + sign * (higher === void 0 ? digit : digit + values2[slot] * (mask + 1));
    }
  }
};

// src/kernel/enumeration/dispatch.ts
var MAX_CASE = 1024;
var NONE = [];
var Dispatcher = class {
  constructor(transitions, indices, compiler, compile) {
    this.compiler = compiler;
    this.compile = compile;
    const entries = indices.map((index) => ({
      index,
      pins: [...pinnedBy(transitions[index].guard)].filter(([, value]) => value >= 0 && value < MAX_CASE)
    }));
    const uses = groupBy(
      entries.flatMap(({ pins }) => pins),
      ([name]) => name
    );
    const filed = entries.map(({ index, pins }) => {
      const [pin] = pins.sort(([a], [b]) => uses.get(b).length - uses.get(a).length);
      return { index, slot: pin ? compiler.slotOf(pin[0]) : -1, value: Number(pin?.[1] ?? 0) };
    });
    this.table = [...groupBy(filed, ({ slot }) => slot)].map(([slot, group]) => {
      const cases = [];
      for (const [value, own] of groupBy(group, (entry) => entry.value)) {
        cases[value] = { indices: own.map(({ index }) => index), rules: void 0 };
      }
      return { slot, cases };
    });
  }
  compiler;
  compile;
  table;
  get switches() {
    return this.table.length;
  }
  /** Those of one switch that the compiler's values may enable. */
  rulesBy(index) {
    const { slot, cases } = this.table[index];
    const value = slot < 0 ? 0 : this.compiler.values[slot];
    const found = value >= 0 && value < cases.length ? cases[value | 0] : void 0;
    if (found === void 0) return NONE;
    found.rules ??= found.indices.flatMap(this.compile);
    return found.rules;
  }
};

// src/kernel/enumeration/lookahead.ts
var MAX_STEPS2 = 8;
var MAX_SIZE2 = 300;
function without(condition, isHidden) {
  return mapComparisons(condition, (atom) => mentions(atom, isHidden) ? TRUE : atom);
}
function survives(model, transition) {
  const known = /* @__PURE__ */ new Map();
  const after = ({ to, update }, steps) => substitute(at(to, steps), update);
  const at = (location, steps) => {
    if (location === model.discard) return FALSE;
    if (steps === 0) return TRUE;
    return memoized(known, `${steps} ${location}`, () => {
      const leaving = outgoing(model, location).map((index) => model.transitions[index]);
      const futures = leaving.map((next) => after(next, steps - 1));
      if (futures.every(isTrue)) return TRUE;
      const stuck = all(leaving.flatMap(({ guard }) => mentions(guard, isChoice) ? [] : not(guard)));
      return some([stuck, ...leaving.map(({ guard }, i) => without(and(guard, futures[i]), isChoice))]);
    });
  };
  let best = TRUE;
  try {
    for (let steps = 1; steps <= MAX_STEPS2 && model.discard !== void 0; steps++) {
      const condition = after(transition, steps);
      if (conditionSize(condition) > MAX_SIZE2) break;
      best = condition;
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
  of(index) {
    const { model, settings } = this;
    const [transition, dead] = [model.transitions[index], settings.dead.after[index]];
    const useful = transition.choices > 0 ? survives(model, transition) : void 0;
    if (useful === void 0 || isTrue(useful)) return [this.compile(index, transition, transition.to, dead)];
    return [
      this.compile(index, { ...transition, guard: and(transition.guard, useful) }, transition.to, dead),
      // Whether it can fire at all does not depend on what comes later.
      this.compile(index, transition, model.discard, 0n)
    ];
  }
  compile(index, { choices, guard, update }, to, dead) {
    const { model, compiler, settings } = this;
    const isKept = to !== model.discard;
    const writes = updateWithResets(model, isKept ? update : /* @__PURE__ */ new Map(), dead);
    const slots = [...writes.keys()].map((name) => compiler.slotOf(name));
    const terms = [...writes.values()];
    if (this.numbers.size > 2) {
      slots.push(compiler.locationSlot);
      terms.push(constant(BigInt(this.numbers.get(to))));
    }
    const test = choices === 0 ? `if (!${compiler.condition(guard)}) return false;` : "";
    const body = `${test} ${compiler.assignments(terms)} return true;`;
    const compute = compiler.build(body, { out: this.results });
    const needed = new Set([...writes.values()].flatMap((term) => [...termVariables(term)].filter(isChoice)));
    const chooser = choices === 0 ? void 0 : new Chooser(compiler, guard, needed, settings.samples, () => this.apply(rule));
    const rule = { index, compute, slots, isKept, chooser };
    return rule;
  }
};

// src/kernel/enumeration/store.ts
var MAX_LOAD2 = 0.7;
var MARGIN = 5e4;
function hashOf(words, start, width) {
  let hash = 0;
  for (let i = start + width - 1; i >= start; i--) {
    hash = Math.imul(hash ^ words[i], 2654435761);
    hash = Math.imul(hash ^ hash >>> 15, 2246822507);
    hash ^= hash >>> 13;
  }
  return hash;
}
var Store = class {
  size = 0;
  layout;
  /** The words of one vector, and those of all. */
  width;
  words;
  /** Open addressing. An entry is a hash and one more than a vector's number. */
  table = new Int32Array(512);
  /** For each slot, the largest value to expect and, if that is negative, the least. */
  constructor(highs, lows) {
    this.layout = new Layout(highs, lows);
    this.width = this.layout.draft.length;
    this.words = new Int32Array(256 * this.width);
  }
  /** With room for a doubling that is near. */
  get bytes() {
    const { words, table, width } = this;
    const soon = this.size + MARGIN;
    return words.byteLength * (soon * width > words.length ? 3 : 1) + table.byteLength * (2 * soon > MAX_LOAD2 * table.length ? 3 : 1);
  }
  /** Starts the draft as a copy of a vector, which is one of this store's unless `words` is given. */
  copy(id, words = this.words) {
    const { width } = this;
    const { draft } = this.layout;
    for (let i = 0; i < width; i++) draft[i] = words[id * width + i];
  }
  clear() {
    this.layout.draft.fill(0);
  }
  write(slot, value) {
    this.layout.write(slot, value);
    if (this.layout.draft.length > this.width) this.widen();
  }
  widen() {
    const { words, width } = this;
    this.width = this.layout.draft.length;
    this.words = new Int32Array(words.length / width * this.width);
    for (let id = 0; id < this.size; id++) {
      for (let i = 0; i < width; i++) this.words[id * this.width + i] = words[id * width + i];
    }
  }
  /** Fills the first slots of `values` with a stored vector. */
  read(id, values2) {
    this.layout.read(this.words, id * this.width, values2);
  }
  /** The number of the draft, which is stored if it is not yet. */
  add() {
    const { width, table, words } = this;
    const { draft } = this.layout;
    const hash = hashOf(draft, 0, width);
    const mask = table.length - 1;
    for (let at = hash << 1 & mask; ; at = at + 2 & mask) {
      const id = table[at + 1] - 1;
      if (id < 0) return this.insert(at, hash);
      if (table[at] !== hash) continue;
      let same = 0;
      while (same < width && words[id * width + same] === draft[same]) same++;
      if (same === width) return id;
    }
  }
  /** Forgets every vector. */
  reset() {
    this.size = 0;
    this.table.fill(0);
  }
  insert(at, hash) {
    const { width, size } = this;
    if ((size + 1) * width > this.words.length) {
      const full = this.words;
      this.words = new Int32Array(2 * full.length);
      this.words.set(full);
    }
    const { words, table } = this;
    const { draft } = this.layout;
    for (let i = 0; i < width; i++) words[size * width + i] = draft[i];
    table[at] = hash;
    table[at + 1] = ++this.size;
    if (2 * this.size > MAX_LOAD2 * table.length) this.rehash();
    return size;
  }
  rehash() {
    const old = this.table;
    const table = new Int32Array(2 * old.length);
    const mask = table.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = old[from] << 1 & mask;
      while (table[at + 1] !== 0) at = at + 2 & mask;
      table[at] = old[from];
      table[at + 1] = old[from + 1];
    }
    this.table = table;
  }
};

// src/kernel/enumeration/symmetry/representatives.ts
function mix(hash, value) {
  const bits = Math.imul(hash ^ value, 2654435761);
  return Math.imul(bits ^ bits >>> 15, 2246822507) ^ bits >>> 13;
}
var Representatives = class {
  constructor(group, store) {
    this.group = group;
    this.store = store;
    const { identity, variables, model } = group;
    const slots = model.variables.length + 1;
    this.elements = Array.from({ length: slots }, () => void 0);
    this.seeds = new Int32Array(slots);
    for (const variable2 of variables) {
      const { number, table, members } = variable2;
      this.elements[number] = variable2;
      this.seeds[number] = members.reduce((seed, member2) => mix(seed, members.indexOf(member2)), mix(1, table[0]));
    }
    this.values = new Float64Array(slots);
    this.active = new Int32Array(slots);
    this.permutation = [...identity];
    this.hashes = new Int32Array(identity.length);
    this.previous = new Int32Array(identity.length);
    this.order = new Int32Array(identity.length);
  }
  group;
  store;
  /** The one that the last call applied. */
  permutation;
  /** By slot: the variable, if it is permuted, and a hash of its table and of which of its indices are equal. */
  elements;
  seeds;
  /** The state in the draft. Most of a large one is 0, so only the first `count` of the slots in `active` are looked at. */
  values;
  active;
  count = 0;
  hashes;
  previous;
  order;
  isActive(slot, value) {
    const element = this.elements[slot];
    return element !== void 0 && (value !== 0 || element.holds !== void 0);
  }
  /** Takes the state from which the next drafts will differ. */
  startFrom(values2) {
    this.count = 0;
    for (let slot = 0; slot < this.values.length; slot++) {
      this.values[slot] = values2[slot];
      if (this.isActive(slot, values2[slot])) this.active[this.count++] = slot;
    }
  }
  /**
   * Replaces the store's draft by a permutation of it. The draft is `source`, which `startFrom` was last given, with
   * `results` in `slots`. False if it has a value that the symmetry does not list.
   */
  replaceDraft(source, slots, results) {
    const { values: values2, active, count } = this;
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      if (!this.isActive(slot, values2[slot]) && this.isActive(slot, results[i])) active[this.count++] = slot;
      values2[slot] = results[i];
    }
    const isListed = this.choosePermutation();
    if (isListed) this.permute();
    for (let i = 0; i < slots.length; i++) values2[slots[i]] = source[slots[i]];
    this.count = count;
    return isListed;
  }
  /** For a step that changes nothing. */
  keep() {
    for (let member2 = 0; member2 < this.permutation.length; member2++) this.permutation[member2] = member2;
  }
  choosePermutation() {
    const { hashes, previous, order, permutation } = this;
    for (let i = 0; i < hashes.length; i++) hashes[i] = previous[i] = 0;
    const relations = this.addHashes(1);
    if (this.sort() && relations > 0) {
      for (let i = 0; i < hashes.length; i++) previous[i] = hashes[i];
      this.addHashes(2);
      this.sort();
    }
    for (let at = 0; at < order.length; at++) permutation[order[at]] = at;
    return relations >= 0;
  }
  /**
   * Adds to each member's hash what the variables that name at least so many members say of it, and of the others.
   * Returns how many name several, or -1 if a value is not listed.
   */
  addHashes(least) {
    const { values: values2, hashes, previous, active, elements, seeds } = this;
    let relations = 0;
    for (let i = 0; i < this.count; i++) {
      const slot = active[i];
      const { members, holds } = elements[slot];
      const value = values2[slot];
      const index = holds === void 0 ? 0 : holds.values.indexOf(value);
      if (index < 0) return -1;
      const held = holds !== void 0 && index < holds.size ? holds.first + index : -1;
      const named = held < 0 ? members.length : members.length + 1;
      if (named < least || value === 0 && holds === void 0) continue;
      if (named > 1) relations++;
      let hash = held < 0 ? mix(seeds[slot], value | 0) : mix(~seeds[slot], previous[held]);
      for (let k = 0; k < members.length; k++) hash = mix(hash, members[k] === held ? 1 : previous[members[k]]);
      for (let k = 0; k < members.length; k++) hashes[members[k]] += Math.imul(hash, 2 * k + 3);
      if (held >= 0) hashes[held] += hash;
    }
    return relations;
  }
  /** Sorts each family by insertion, which keeps equals in their order. Returns whether there are any. */
  sort() {
    const { hashes, order } = this;
    const { firsts, sizes } = this.group;
    let hasTies = false;
    for (let family = 0; family < sizes.length; family++) {
      const first = firsts[family];
      for (let member2 = first; member2 < first + sizes[family]; member2++) {
        let at = member2;
        for (; at > first && hashes[order[at - 1]] > hashes[member2]; at--) order[at] = order[at - 1];
        order[at] = member2;
        hasTies ||= at > first && hashes[order[at - 1]] === hashes[member2];
      }
    }
    return hasTies;
  }
  /** Clears each active slot, and then writes its value to its image. */
  permute() {
    const { store, values: values2, active, elements, permutation, count } = this;
    let first = 0;
    while (first < permutation.length && permutation[first] === first) first++;
    if (first === permutation.length) return;
    for (let i = 0; i < count; i++) store.write(active[i], 0);
    for (let i = 0; i < count; i++) {
      const element = elements[active[i]];
      store.write(imageOf(element, permutation), valueImage(element, values2[active[i]], permutation));
    }
  }
};

// src/kernel/enumeration/machine.ts
var DISCARDED = -1;
var MISSED = -2;
function sortRanges({ variables, sorts }) {
  return variables.map((name) => {
    const { low = 0n, high = 7n } = sorts?.get(name) ?? {};
    return [low < -(2 ** 16) ? 0 : Number(low), Number(high)];
  });
}
function stepsToRun(model, settings) {
  const { group, dead, samples } = settings;
  if (group === void 0) return [model, settings];
  return [withResets(model, dead), { samples, dead: { ...dead, after: dead.after.map(() => 0n) } }];
}
function enteredLocations({ start, transitions }) {
  return [.../* @__PURE__ */ new Set([start, ...transitions.map(({ to }) => to)])];
}
function packedRanges(expected, locations) {
  return [[...expected.map(([, high]) => high), locations.length - 1], expected.map(([low]) => low)];
}
var Machine2 = class {
  constructor(model, settings) {
    this.model = model;
    this.settings = settings;
    const { variables, transitions } = model;
    const { group, ample = [], expected = sortRanges(model) } = settings;
    this.locations = [...enteredLocations(model), null];
    const numbers = new Map(this.locations.map((location, i) => [location, i]));
    this.dispatchers = this.locations.map(() => void 0);
    const choices = transitions.reduce((most, each) => Math.max(most, each.choices), variables.length);
    this.compiler = new Compiler(variables, choices);
    this.rules = new Rules(...stepsToRun(model, settings), this.compiler, numbers, (rule) => this.apply(rule));
    this.store = new Store(...packedRanges(expected, this.locations));
    this.representatives = group && new Representatives(group, this.store);
    this.ample = ample.map((set) => ({
      slot: this.compiler.slotOf(set.variable),
      value: set.value,
      rules: membersOf(model, set).flatMap((index) => this.rules.of(index))
    }));
  }
  model;
  settings;
  compiler;
  store;
  /** By the value of the location's slot. The last is the terminal one. */
  locations;
  /** During a visit, it has the permutation that took the successor to the state that is reported. */
  representatives;
  /** Counts the transitions and the values of choices that were tried. */
  effort = 0;
  dispatchers;
  ample;
  rules;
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
  /** Forgets every state. */
  reset() {
    this.store.reset();
    this.current = -1;
  }
  /** During a visit, the compiler's values hold the choices of `initialRelation`. */
  initialStates(visitor) {
    this.visitor = visitor;
    this.current = -1;
    this.representatives?.startFrom(this.compiler.values);
    this.fire(this.rules.initial());
  }
  /**
   * Reports every transition that can fire, or those of the first ample set that has one. During a visit, the
   * compiler's values hold its choices.
   */
  successors(state, visitor) {
    const location = this.load(state);
    const { values: values2, locationSlot } = this.compiler;
    this.visitor = visitor;
    this.isStuck = true;
    this.representatives?.startFrom(values2);
    for (const { slot, value, rules } of this.ample) {
      if (values2[slot] !== value || location !== 0) continue;
      for (const rule of rules) this.fire(rule);
      if (!this.isStuck) return;
    }
    this.dispatchers[location] ??= this.dispatcherAt(this.locations[location] ?? null);
    const dispatcher = this.dispatchers[location];
    for (let i = 0; i < dispatcher.switches; i++) {
      const rules = dispatcher.rulesBy(i);
      for (let j = 0; j < rules.length; j++) this.fire(rules[j]);
    }
    if (!this.isStuck) return;
    this.store.copy(state);
    this.store.write(locationSlot, this.locations.length - 1);
    visitor(STOP, this.add([]));
  }
  dispatcherAt(location) {
    const { model, compiler, rules } = this;
    return new Dispatcher(model.transitions, outgoing(model, location), compiler, (index) => rules.of(index));
  }
  report(transition, target) {
    this.isStuck = false;
    this.visitor(transition, target);
  }
  fire(rule) {
    const { index, chooser } = rule;
    try {
      if (chooser === void 0) this.apply(rule);
      else if (!chooser.run()) this.report(index, MISSED);
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
      this.report(index, MISSED);
    }
    this.effort += chooser === void 0 ? 1 : 1 + chooser.tries;
  }
  apply({ index, compute, slots, isKept }) {
    if (!compute()) return;
    const { store } = this;
    const { results } = this.rules;
    const { values: values2 } = this.compiler;
    if (!isKept) {
      this.report(index, DISCARDED);
      return;
    }
    let isChanged = index === STOP;
    if (index === STOP) store.clear();
    else store.copy(this.current);
    for (let i = 0; i < slots.length; i++) {
      if (index !== STOP && results[i] === values2[slots[i]]) continue;
      store.write(slots[i], results[i]);
      isChanged = true;
    }
    if (!isChanged) this.representatives?.keep();
    this.report(index, isChanged ? this.add(slots) : this.current);
  }
  /** Stores the draft, which is the current state with the rules' results in `slots`. */
  add(slots) {
    const isListed = this.representatives?.replaceDraft(this.compiler.values, slots, this.rules.results);
    return isListed === false ? MISSED : this.store.add();
  }
};

// src/kernel/enumeration/reachability/levels.ts
var [LOCK, TAKEN, DONE, CLOSED2, FAILURE] = [0, 1, 2, 3, 4];
var MAX_BYTES2 = 2 ** 30;
var FAILURES = ["partial", "overflow", "full"];
var Levels = class {
  header;
  buffer;
  ends;
  static create() {
    const header = growable(64, 64);
    viewOf(header).fill(-1, TAKEN, DONE + 1);
    return [header, growable(1024, MAX_BYTES2)];
  }
  constructor([header, ends]) {
    this.header = viewOf(header);
    this.buffer = ends;
    this.ends = viewOf(this.buffer);
  }
  /** How many levels have all their states. If the last is empty, the search is complete. */
  get closed() {
    return Atomics.load(this.header, CLOSED2);
  }
  /** The states before this one have been given to some worker. */
  get taken() {
    return Atomics.load(this.header, TAKEN);
  }
  get failure() {
    return FAILURES[Atomics.load(this.header, FAILURE) - 1];
  }
  /** The number of states in the first so many levels, which must be closed. */
  statesIn(levels) {
    if (levels >= this.ends.length) this.ends = viewOf(this.buffer, this.ends);
    return this.ends[levels];
  }
  /** Up to `most` states to expand, from the first to before the second. The caller then has to `finish` or `fail`. */
  take(most) {
    const { header } = this;
    lock(header, LOCK);
    const from = this.taken;
    const to = this.failure === void 0 ? Math.min(from + most, this.statesIn(this.closed)) : from;
    Atomics.store(header, TAKEN, to);
    unlock(header, LOCK);
    return [from, to];
  }
  /** The successors of so many states are in the set, of which `size` gives the size. */
  finish(count, size) {
    const { header } = this;
    lock(header, LOCK);
    try {
      header[DONE] += count;
      const { closed } = this;
      if (header[DONE] !== this.statesIn(closed)) return;
      reserve(this.buffer, 4 * (closed + 2), MAX_BYTES2);
      this.ends = viewOf(this.buffer, this.ends);
      this.ends[closed + 1] = size();
      Atomics.store(header, CLOSED2, closed + 1);
      Atomics.notify(header, CLOSED2);
    } finally {
      unlock(header, LOCK);
    }
  }
  fail(failure) {
    Atomics.compareExchange(this.header, FAILURE, 0, 1 + FAILURES.indexOf(failure));
  }
  /** Sleeps for a moment, unless more than so many levels are closed before. */
  wait(closed) {
    Atomics.wait(this.header, CLOSED2, closed, 2);
  }
};

// src/kernel/enumeration/reachability/shared-set.ts
var SHARD_BITS = 6;
var SHARDS = 1 << SHARD_BITS;
var NUMBER_BITS = 29;
var NUMBER_MASK = (1 << NUMBER_BITS) - 1;
var TAG_MASK = ~NUMBER_MASK;
var MAX_LOAD3 = 0.6;
var MAX_BYTES3 = 2 ** 32;
var [LINE, COUNT] = [16, 1];
var ARRAY = SHARDS * LINE;
var SharedSet = class {
  constructor([header, array, ...shards], width) {
    this.width = width;
    this.header = viewOf(header);
    this.array = array;
    this.words = viewOf(this.array);
    this.shards = shards;
    this.tables = shards.map((shard) => viewOf(shard));
  }
  width;
  /** The states. Call `refresh` before reading one that another worker may have added. */
  words;
  header;
  array;
  shards;
  tables;
  /** For the states of a batch: their hashes, and their numbers by shard. */
  hashes = new Int32Array(0);
  order = new Int32Array(0);
  ends = new Int32Array(SHARDS);
  /** Keeps the reads that only fetch memory from being optimised away. */
  fetched = 0;
  static create() {
    const shards = Array.from({ length: SHARDS }, () => growable(256, MAX_BYTES3 / SHARDS));
    return [growable(4 * (ARRAY + LINE), 4 * (ARRAY + LINE)), growable(0, MAX_BYTES3), ...shards];
  }
  /** While a batch is being added, the last of these may not be written yet. */
  get size() {
    return Atomics.load(this.header, ARRAY + COUNT);
  }
  get bytes() {
    return this.shards.reduce((sum2, { byteLength }) => sum2 + byteLength, this.array.byteLength);
  }
  refresh() {
    this.words = viewOf(this.array, this.words);
  }
  /** Adds those of a batch that are new. They must differ from each other. Throws a `RangeError` if there is no room. */
  add(batch, from, to) {
    if (this.hashes.length < to) [this.hashes, this.order] = [new Int32Array(2 * to), new Int32Array(2 * to)];
    const { hashes, order, ends, width, header } = this;
    ends.fill(0);
    for (let id = from; id < to; id++) {
      hashes[id] = hashOf(batch, id * width, width);
      ends[hashes[id] & SHARDS - 1]++;
    }
    for (let shard = 0, start = 0; shard < SHARDS; shard++) {
      start += ends[shard];
      ends[shard] = start - ends[shard];
    }
    for (let id = from; id < to; id++) order[ends[hashes[id] & SHARDS - 1]++] = id;
    for (let turn = 0; turn < SHARDS; turn++) {
      const shard = hashes[from] + turn * (hashes[from] >>> SHARD_BITS | 1) & SHARDS - 1;
      const start = shard === 0 ? 0 : ends[shard - 1];
      if (start === ends[shard]) continue;
      lock(header, shard * LINE);
      try {
        this.addTo(shard, batch, start, ends[shard]);
      } finally {
        unlock(header, shard * LINE);
      }
    }
  }
  addTo(shard, batch, start, end) {
    const { hashes, order, width, header } = this;
    const count = header[shard * LINE + COUNT];
    const table = this.tableFor(shard, count + end - start);
    this.refresh();
    this.prefetch(table, start, end);
    let kept = start;
    for (let i = start; i < end; i++) if (!this.has(table, batch, order[i])) order[kept++] = order[i];
    if (kept === start) return;
    let number = this.allocate(kept - start);
    const { words } = this;
    for (let i = start; i < kept; i++) {
      const id = order[i];
      for (let k = 0; k < width; k++) words[number * width + k] = batch[id * width + k];
      enter(table, hashes[id], ++number);
    }
    header[shard * LINE + COUNT] = count + kept - start;
  }
  /** Reads what the lookups will need. These reads do not wait for each other, as those of the lookups would. */
  prefetch(table, start, end) {
    const { hashes, order, words, width } = this;
    const mask = table.length - 1;
    let fetched = 0;
    for (let i = start; i < end; i++) fetched |= table[hashes[order[i]] >>> SHARD_BITS & mask];
    for (let i = start; i < end; i++) {
      const hash = hashes[order[i]];
      const entry = table[hash >>> SHARD_BITS & mask];
      if (entry !== 0 && ((entry ^ hash) & TAG_MASK) === 0) fetched |= words[((entry & NUMBER_MASK) - 1) * width];
    }
    this.fetched = fetched & 1;
  }
  has(table, batch, id) {
    const { words, width } = this;
    const hash = this.hashes[id];
    const mask = table.length - 1;
    for (let at = hash >>> SHARD_BITS & mask; table[at] !== 0; at = at + 1 & mask) {
      if (((table[at] ^ hash) & TAG_MASK) !== 0) continue;
      const start = ((table[at] & NUMBER_MASK) - 1) * width;
      let same = 0;
      while (same < width && words[start + same] === batch[id * width + same]) same++;
      if (same === width) return true;
    }
    return false;
  }
  /** Returns the first of so many new numbers. */
  allocate(count) {
    const { header } = this;
    lock(header, ARRAY);
    try {
      const first = this.size;
      if (first + count > NUMBER_MASK) throw new RangeError("too many states");
      if ((first + count) * this.width > this.words.length) {
        reserve(this.array, 4 * (first + count) * this.width, MAX_BYTES3);
        this.refresh();
      }
      Atomics.store(header, ARRAY + COUNT, first + count);
      return first;
    } finally {
      unlock(header, ARRAY);
    }
  }
  /** The shard's table, with room for so many entries. */
  tableFor(shard, entries) {
    const buffer = this.shards[shard];
    this.tables[shard] = viewOf(buffer, this.tables[shard]);
    let { length } = this.tables[shard];
    if (entries <= MAX_LOAD3 * length) return this.tables[shard];
    while (entries > MAX_LOAD3 * length) length *= 2;
    const old = this.tables[shard].slice();
    buffer.grow(4 * length);
    const table = viewOf(buffer).fill(0, 0, old.length);
    this.refresh();
    const { words, width } = this;
    for (let at = 0; at < old.length; at++) {
      const number = old[at] & NUMBER_MASK;
      if (number !== 0) enter(table, hashOf(words, (number - 1) * width, width), number);
    }
    return table;
  }
};
function enter(table, hash, number) {
  const mask = table.length - 1;
  let at = hash >>> SHARD_BITS & mask;
  while (table[at] !== 0) at = at + 1 & mask;
  table[at] = hash & TAG_MASK | number;
}

// src/kernel/enumeration/reachability/explorer.ts
function keyOf3(model, { dead, expected }, { symmetry, ample }) {
  const { variables, start, discard, init, transitions } = model;
  const steps = transitions.map(({ from, to, choices, guard, update }) => {
    return [from, to, choices, conditionKey(guard), [...update].map(([name, term]) => [name, termKey(term)])];
  });
  const masks = [dead.initially, ...dead.after].map((mask) => mask.toString(16));
  const parts = [variables, start, discard, conditionKey(init), steps, masks, expected, symmetry, ample];
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64");
}
var Explorer = class {
  machine;
  levels;
  set;
  /** Held so that a later search in this thread can find them. */
  buffers;
  /** The one that all workers pack by. The machine's is the same, until a value outgrows it. */
  layout;
  hasMissed = false;
  constructor(model, settings, reductions) {
    this.machine = new Machine2(model, settings);
    const { store } = this.machine;
    this.layout = new Layout(...packedRanges(settings.expected, this.machine.locations));
    for (const [slot, [, high]] of settings.expected.entries())
      for (const each of [store, this.layout]) each.write(slot, high);
    this.buffers = registryOf().buffersFor(keyOf3(model, settings, reductions), () => [
      ...Levels.create(),
      ...SharedSet.create()
    ]);
    this.levels = new Levels(this.buffers.slice(0, 2));
    this.set = new SharedSet(this.buffers.slice(2), store.width);
  }
  visit = (_, target) => {
    if (target === MISSED) this.hasMissed = true;
  };
  /** Fills the first slots of `values` with a state of a closed level. */
  read(state, values2) {
    const { set, layout } = this;
    const width = layout.draft.length;
    if ((state + 1) * width > set.words.length) set.refresh();
    layout.read(set.words, state * width, values2);
  }
  /** Expands up to `most` states of the last closed level. False if there are none to be had. */
  expand(most) {
    const { levels } = this;
    registryOf().setWriting(true);
    const [from, to] = levels.take(most);
    try {
      if (from < to) this.addSuccessors(from, to);
    } catch (error) {
      levels.fail("full");
      if (!(error instanceof RangeError)) throw error;
    } finally {
      registryOf().setWriting(false);
    }
    return from < to;
  }
  /** The machine's own store holds the states and then their successors, each once. */
  addSuccessors(from, to) {
    const { machine, set, levels, visit } = this;
    const { store } = machine;
    machine.reset();
    set.refresh();
    for (let state = Math.max(from, 0); state < to; state++) {
      store.copy(state, set.words);
      store.add();
    }
    const count = store.size;
    if (from < 0) machine.initialStates(visit);
    for (let state = 0; state < count; state++) machine.successors(state, visit);
    if (this.hasMissed) levels.fail("partial");
    else if (store.layout.digits !== this.layout.digits) levels.fail("overflow");
    else {
      set.add(store.words, count, store.size);
      levels.finish(to - from, () => set.size);
    }
  }
};

// src/logic/ranges.ts
var MAX_PART_SIZE = 12;
var MAX_GROWTHS = 3;
function inRange(name, { low, high } = {}) {
  return all([
    ...typeof low === "bigint" ? [compare(variable(name), ">=", constant(low))] : [],
    ...typeof high === "bigint" ? [compare(variable(name), "<=", constant(high))] : []
  ]);
}
function widened(old, { low, high }, stops) {
  return {
    low: low < old.low ? stops.findLast((stop) => stop <= low) ?? -Infinity : low,
    high: high > old.high ? stops.find((stop) => stop >= high) ?? Infinity : high
  };
}
function narrowed(box, guard) {
  const isPossible = conjuncts(guard).every((part) => conditionSize(part) > MAX_PART_SIZE || assume(box, part));
  return isPossible ? box : void 0;
}
function rangesOf(steps, names, sorts = /* @__PURE__ */ new Map(), stops = []) {
  const [ranges, growths] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const include = (name, values2) => {
    const [old, sort] = [ranges.get(name), sorts.get(name) ?? ANY];
    if (old === void 0) ranges.set(name, meet(values2, sort));
    else if (!contains(old, meet(values2, sort))) {
      growths.set(name, (growths.get(name) ?? 0) + 1);
      const next = hull(old, values2);
      ranges.set(name, meet(growths.get(name) > MAX_GROWTHS ? widened(old, next, stops) : next, sort));
    }
  };
  const reads = new Map(
    steps.map((step) => [
      step,
      [...step.update.values()].reduce((found, term) => termVariables(term, found), conditionVariables(step.guard))
    ])
  );
  for (const step of steps.filter(({ from }) => from === START)) {
    const box = narrowed(new Map(sorts), step.guard) ?? new Map(sorts);
    for (const name of names) {
      if (step.update.has(name)) include(name, rangeOf(step.update.get(name), box));
      if (!step.update.has(name) || reads.get(step).has(name)) include(name, box.get(name) ?? ANY);
    }
  }
  const inner = steps.filter(({ from, update }) => from !== START && update.size > 0);
  for (let before2 = /* @__PURE__ */ new Map(); [...ranges].some(([name, range]) => before2.get(name) !== range); ) {
    before2 = new Map(ranges);
    const images = /* @__PURE__ */ new Map();
    for (const step of inner) {
      const box = narrowed(
        new Map([...reads.get(step)].map((name) => [name, ranges.get(name) ?? sorts.get(name) ?? ANY])),
        step.guard
      );
      for (const [name, term] of step.update) {
        if (box === void 0 && constantValue(term) === void 0) continue;
        const image = rangeOf(term, box ?? ranges);
        images.set(name, hull(image, images.get(name) ?? image));
      }
    }
    for (const [name, image] of images) if (ranges.has(name)) include(name, image);
  }
  return ranges;
}

// src/kernel/enumeration/reachability/packing.ts
var [FIRST_BITS, LAST_BITS] = [8, 64];
var SMALL_RANGE = 2 ** 17;
var STOPS = [-256n, -16n, -1n, ...Array.from({ length: 17 }, (_, bits) => (1n << BigInt(bits)) - 1n)];
var MAX_TRANSITIONS = 1500;
function expectedRanges(model, { symmetry }) {
  const isWide = (name) => !contains({ low: -1n, high: 3n }, model.sorts?.get(name) ?? ANY);
  const wide = model.transitions.length > MAX_TRANSITIONS ? [] : model.variables.filter(isWide);
  const steps = [{ from: START, guard: model.init, update: /* @__PURE__ */ new Map() }, ...model.transitions];
  const ranges = new Map([...model.sorts ?? [], ...rangesOf(steps, wide, model.sorts, STOPS)]);
  for (const { names, holds } of symmetry?.variables ?? []) {
    const held = (holds?.values ?? []).map((value) => pointAt(BigInt(value)));
    const range = [...names.map((name) => ranges.get(name) ?? ANY), ...held].reduce(hull);
    for (const name of names) ranges.set(name, range);
  }
  return ranges;
}
function packingOf(variables, ranges, bits) {
  return variables.map((name) => {
    const { low = -Infinity, high = Infinity } = ranges.get(name) ?? {};
    const [least, most] = [Math.min(Number(low), 0), Math.max(Number(high), 0)];
    if (most - least <= SMALL_RANGE) return [least, most];
    const start = Math.max(least, -(2 ** (bits - 2)), -MAX_VALUE);
    return [start, Math.min(most, start + 2 ** bits - 1, MAX_VALUE)];
  });
}

// src/kernel/enumeration/reachability/probes.ts
var Prober = class {
  compiler;
  /** By the value of the location's slot. */
  dispatchers;
  constructor({ variables }, locations, probes) {
    const choices = probes.reduce((most, probe) => Math.max(most, probe.choices), 0);
    this.compiler = new Compiler(variables, choices);
    const indices = groupBy(probes.keys(), (index) => probes[index].from);
    this.dispatchers = locations.map((location) => {
      const own = indices.get(location);
      return own && new Dispatcher(probes, own, this.compiler, (index) => [this.compile(probes[index])]);
    });
  }
  compile({ choices, guard }) {
    if (choices === 0) return this.compiler.test(guard);
    let isMet = false;
    const chooser = new Chooser(this.compiler, guard, /* @__PURE__ */ new Set(), void 0, () => {
      isMet = true;
    });
    return () => {
      isMet = false;
      return !chooser.run() || isMet;
    };
  }
  /** Whether the compiler's values meet a probe. Where that cannot be told, they are taken to. */
  isMet() {
    const { compiler } = this;
    const dispatcher = this.dispatchers[compiler.values[compiler.locationSlot] | 0];
    if (dispatcher === void 0) return false;
    compiler.stateChanged();
    try {
      for (let i = 0; i < dispatcher.switches; i++) {
        const tests = dispatcher.rulesBy(i);
        for (let j = 0; j < tests.length; j++) if (tests[j]()) return true;
      }
      return false;
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
      return true;
    }
  }
};

// src/kernel/enumeration/reachability/question.ts
function invariantOf2(formula) {
  if (formula.kind === "always") return isStateFormula(formula.operand) ? formula.operand : void 0;
  if (formula.kind === "not" && formula.operand.kind === "eventually") {
    return invariantOf2({ kind: "always", operand: { kind: "not", operand: formula.operand.operand } });
  }
  const [left, right] = formula.kind === "and" ? [invariantOf2(formula.left), invariantOf2(formula.right)] : [];
  return left && right && { kind: "and", left, right };
}
function isInvariant({ property: property2 }) {
  return invariantOf2(property2) !== void 0;
}
function splitProbes(probes) {
  return probes.flatMap((probe) => disjuncts(probe.guard).map((guard) => ({ ...probe, guard })));
}
function violationsOf(invariant, model) {
  const at = (from) => ({ from, choices: 0, guard: not(conditionAt(invariant, from)) });
  const [probes, terminal] = [
    enteredLocations(model).filter((location) => location !== model.discard).map(at),
    at(null)
  ];
  const isImplied = probes.every(({ guard }) => conditionKey(guard) === conditionKey(terminal.guard));
  return isImplied ? probes : [...probes, terminal];
}
function deadFor(model, probes, kept) {
  const observed = new Set(kept);
  const readers = splitProbes(probes).flatMap(({ from, ...probe }) => {
    if (from === null) conditionVariables(probe.guard, observed);
    return from === null ? [] : { ...probe, from, to: from, update: /* @__PURE__ */ new Map() };
  });
  const { initially, after } = deadVariables({ ...model, transitions: [...model.transitions, ...readers] }, observed);
  return Object.freeze({ initially, after: Object.freeze(after.slice(0, model.transitions.length)) });
}
function questionOf({ model: whole, property: property2 }, { watched = 0, symmetry }) {
  const invariant = invariantOf2(property2);
  demand(invariant !== void 0, "the property is an invariant");
  demand(watched === 0 || whole.discard === void 0, "transitions are watched only where no path is discarded");
  const count = Math.max(0, whole.transitions.length - watched);
  const [transitions, others] = [whole.transitions.slice(0, count), whole.transitions.slice(count)];
  const used = /* @__PURE__ */ new Set();
  for (const { guard, update } of others.length > 0 ? transitions : []) {
    conditionVariables(guard, used);
    for (const [name, term] of update) termVariables(term, used.add(name));
  }
  const assigned = new Set(others.flatMap(({ update }) => [...update.keys()]));
  const fixed = asSubstitution(
    new Map([...pinnedBy(whole.init)].filter(([name]) => assigned.has(name) && !used.has(name)))
  );
  const variables = whole.variables.filter((name) => !fixed.has(name));
  const model = { ...whole, variables, transitions, init: substitute(whole.init, fixed) };
  const probes = [...violationsOf(invariant, whole), ...others].map(({ from, choices, guard }) => ({ from, choices, guard: substitute(guard, fixed) })).filter(({ guard }) => !isFalse(guard));
  return { model, probes, dead: deadFor(model, probes, holdersOf(symmetry)) };
}

// src/kernel/enumeration/reachability/search.ts
var proofs = /* @__PURE__ */ new WeakMap();
function provedByInvariantSearch(task) {
  return structuredClone(proofs.get(task));
}
var InvariantSearch = class {
  /** What its machine runs, for finding the steps of a path again. */
  model;
  dead;
  #task;
  #reductions;
  #explore;
  #prober;
  #explorer;
  #bits = FIRST_BITS;
  /** The levels that are scanned, the next state to scan, and the scanned states that are not terminal. */
  #depth = 0;
  #scanned = 0;
  #states = 0;
  /** The least state so far that meets a probe. Unlike the first, it does not depend on the order within a level. */
  #met;
  #isMet = false;
  /** Throws a `Rejection` unless the property is an invariant and the reductions apply. */
  constructor(task, claimed = {}) {
    const reductions = reductionsSchema.parse(claimed);
    const { model, dead, probes } = questionOf(task, reductions);
    const [reset, split] = [withResets(model, dead), splitProbes(probes)];
    const checked = checkedSettings(reset, { probes: reductions.symmetry ? probes : split }, reductions);
    const ranges = expectedRanges(reset, reductions);
    this.#explore = (bits) => new Explorer(model, { dead, ...checked, expected: packingOf(model.variables, ranges, bits) }, reductions);
    this.#explorer = this.#explore(FIRST_BITS);
    this.#prober = new Prober(model, this.#explorer.machine.locations, split);
    this.#task = task;
    this.#reductions = reductions;
    this.model = model;
    this.dead = dead;
  }
  get status() {
    return this.#status();
  }
  #status() {
    const { levels } = this.#explorer;
    const { failure, closed } = levels;
    if (this.#isMet) return "met";
    if (this.#depth < closed) return "open";
    if (closed > 0 && levels.statesIn(closed) === levels.statesIn(closed - 1)) return "clear";
    if (failure === "overflow") return this.#bits === LAST_BITS ? "partial" : "open";
    return failure ?? "open";
  }
  /** So many levels are scanned, and have no state that meets a probe. */
  get depth() {
    return this.#depth;
  }
  /** The states that are scanned. The copy of a stuck state at the terminal location is no further one. */
  get states() {
    return this.#states;
  }
  /** The states that all workers have stored. */
  get size() {
    return this.#explorer.set.size;
  }
  /** The states that all workers have begun to expand. */
  get taken() {
    return this.#explorer.levels.taken;
  }
  /** The levels that have all their states. */
  get closed() {
    return this.#explorer.levels.closed;
  }
  get bytes() {
    return this.#explorer.set.bytes;
  }
  /** The bytes by which it may still grow, if the workers of a run share it. */
  get room() {
    return registryOf().room();
  }
  /** The variables and the location of the least state that meets a probe, in the first level that has one. */
  get met() {
    return this.#met?.slice();
  }
  /** The number of states in the first so many levels. */
  statesIn(levels) {
    return this.#explorer.levels.statesIn(levels);
  }
  /** Fills `values` with the variables and the location of a state of a closed level. */
  read(state, values2) {
    this.#explorer.read(state, values2);
  }
  /** Expands up to `most` states. If other workers have all that there are, it waits for a moment, and returns false. */
  expand(most) {
    demand(Number.isInteger(most) && most > 0, "a whole number of states is expanded");
    const { levels } = this.#explorer;
    const { closed } = levels;
    if (this.#explorer.expand(most)) return true;
    if (levels.failure !== "overflow" || this.#bits === LAST_BITS || this.#isMet) levels.wait(closed);
    else {
      this.#explorer = this.#explore(2 * this.#bits);
      [this.#bits, this.#depth, this.#scanned, this.#states, this.#met] = [2 * this.#bits, 0, 0, 0, void 0];
    }
    return false;
  }
  /** Tests up to `most` states of the next level against the probes. False if that level is not closed yet. */
  scan(most) {
    const { levels, machine } = this.#explorer;
    if (this.#isMet || this.#depth >= levels.closed) return false;
    const prober = this.#prober;
    const { values: values2, locationSlot } = prober.compiler;
    const end = levels.statesIn(this.#depth + 1);
    for (const last2 = Math.min(end, this.#scanned + most); this.#scanned < last2; this.#scanned++) {
      this.#explorer.read(this.#scanned, values2);
      if (prober.isMet() && (this.#met === void 0 || isBefore(values2, this.#met))) {
        this.#met = values2.slice(0, locationSlot + 1);
      }
      if (values2[locationSlot] !== machine.locations.length - 1) this.#states++;
    }
    if (this.#scanned < end) return true;
    if (this.#met === void 0) this.#depth++;
    else this.#isMet = true;
    return true;
  }
  /** The evidence, if the search has proved the task. */
  conclude() {
    if (this.#status() !== "clear") return void 0;
    proofs.set(this.#task, { kind: "enumeration", states: this.#states, invariant: true, ...this.#reductions });
    return provedByInvariantSearch(this.#task);
  }
};
function isBefore(a, b) {
  const at = b.findIndex((value, slot) => value !== a[slot]);
  return at >= 0 && a[at] < b[at];
}

// src/kernel/enumeration/cycles.ts
var SLICE2 = 1e5;
var CLOSED3 = 0;
var WAITING2 = -1;
var RETRY = -2;
var Components = class {
  constructor(graph, model) {
    this.graph = graph;
    this.order = new Int32Array(graph.size);
    this.stack = new Int32Array(graph.cyclic);
    this.bounds = new Int32Array(graph.cyclic);
    this.path = new Int32Array(graph.cyclic);
    this.followed = new Int32Array(graph.cyclic);
    this.fairness = new Fairness(graph, model);
    for (let node = 0; node < graph.size; node++) {
      const { isCyclic, edges } = graph.readingOf(node);
      if (isCyclic && edges.length > 0) this.order[node] = WAITING2;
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
    for (const member2 of nodes) order[member2] = CLOSED3;
    if (verdict === true) {
      const sorted = nodes.toSorted();
      if (this.best === void 0 || sorted[0] < this.best[0]) this.best = sorted;
    } else if (verdict !== void 0) {
      for (const member2 of verdict) order[member2] = RETRY;
      this.hasRetries = true;
    }
  }
  /** Follows edges from the end of the path until one leads to a node that is waiting. Returns how many. */
  step() {
    const { graph, order, bounds } = this;
    const top = this.pathSize - 1;
    const node = this.path[top];
    const state = graph.states.get(node);
    const { edges } = graph.readingOf(node);
    const start = graph.space.starts.get(state);
    const degree2 = graph.space.ends.get(state) - start;
    const before2 = this.followed[top];
    for (let i = before2; i < degree2 * edges.length; i++) {
      const next = graph.nodeOf(edges[i / degree2 | 0].to, graph.space.targets.get(start + i % degree2));
      const place = next < 0 ? CLOSED3 : order[next];
      if (place === WAITING2) {
        this.followed[top] = i + 1;
        this.enter(next);
        return i + 1 - before2;
      }
      while (place > 0 && bounds[this.boundsSize - 1] > place) this.boundsSize--;
    }
    this.leave(node);
    return 1 + degree2 * edges.length - before2;
  }
  /** Works for a while. False once all is done. */
  run() {
    const { order, graph } = this;
    for (let steps = 0; steps < SLICE2; ) {
      if (this.pathSize > 0) {
        const taken = this.step();
        steps += taken;
        graph.counts.followed += taken;
      } else if (this.root < order.length) {
        if (order[this.root] === WAITING2) this.enter(this.root);
        this.root++;
      } else if (this.hasRetries) {
        for (let node = 0; node < order.length; node++) if (order[node] === RETRY) order[node] = WAITING2;
        [this.root, this.hasRetries] = [0, false];
      } else return false;
    }
    return true;
  }
};
function* fairComponent2(graph, model) {
  const { readings, allMarks } = graph.monitor;
  const marks = marksOf(readings.flatMap(({ isCyclic, edges }) => isCyclic ? edges : []));
  if (graph.cyclic === 0 || marks !== allMarks) return void 0;
  const components2 = new Components(graph, model);
  while (components2.run()) yield;
  return components2.best;
}

// src/kernel/enumeration/graph.ts
var CYCLE_BYTES = 28;
var Graph2 = class {
  constructor(automaton, space) {
    this.space = space;
    this.monitor = new Monitor(automaton, space.machine);
    this.numbers = Array.from({ length: automaton.states }, () => new Column());
    for (let i = 0; i < space.initial.length; i++) this.reach(0, space.initial.get(i), -1, false);
  }
  space;
  monitor;
  states = new Column();
  /** The node from which each was first reached, or -1. */
  parents = new Column();
  /** How many nodes have their edges. */
  expanded = 0;
  /** The model's states among the nodes. The copy of a stuck state at the terminal location is no further one. */
  distinct = 0;
  /** The expanded nodes that could lie on an accepted cycle. */
  cyclic = 0;
  /** Whether some successor was missed. */
  isPartial = false;
  /** The model's edges and the machine's effort, as if no state had been expanded before, and the edges of cycle searches. */
  counts = { edges: 0, effort: 0, followed: 0 };
  /**
   * Twice the number of a node's reading, and one more once it is expanded. Until then, the number is its automaton's
   * state, which is also the reading with no edge.
   */
  readings = new Column();
  /** For each state of the automaton and of the model, one more than their node. */
  numbers;
  seen = new Column();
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
    return this.monitor.readings[this.readings.get(node) >> 1];
  }
  isExpanded(node) {
    return (this.readings.get(node) & 1) === 1;
  }
  reach(automatonState, state, parent, isTerminal) {
    if (state === MISSED) this.isPartial = true;
    const numbers = this.numbers[automatonState];
    if (state < 0 || numbers.get(state) !== 0) return;
    this.states.push(state);
    this.parents.push(parent);
    this.readings.push(2 * automatonState);
    numbers.set(state, this.size);
    const seen = this.seen.get(state >>> 5);
    if ((seen & 1 << state) === 0 && !isTerminal) this.distinct++;
    this.seen.set(state >>> 5, seen | 1 << state);
  }
  /** What `readingOf` gives once the node is expanded. */
  read(node) {
    try {
      return this.isExpanded(node) ? this.readingOf(node) : this.monitor.read(this.readingOf(node).id, this.states.get(node));
    } catch (error) {
      if (error !== OUT_OF_RANGE) throw error;
      this.isPartial = true;
      return this.readingOf(node);
    }
  }
  /** Gives a node its edges, unless it has them. */
  expand(node) {
    if (this.isExpanded(node)) return;
    const { space, counts } = this;
    const state = this.states.get(node);
    const { id, edges, isCyclic } = this.read(node);
    if (edges.length > 0) {
      space.expand(state);
      const start = space.starts.get(state);
      const end = space.ends.get(state);
      const isStuck = space.transitions.get(start) === STOP;
      for (let i = 0; i < edges.length; i++) {
        for (let edge = start; edge < end; edge++) this.reach(edges[i].to, space.targets.get(edge), node, isStuck);
      }
      if (isCyclic) this.cyclic++;
      counts.edges += end - start;
      counts.effort += space.efforts.get(state);
    }
    this.readings.set(node, 2 * id + 1);
    this.expanded++;
  }
};

// src/kernel/enumeration/space.ts
var Space = class {
  constructor(machine) {
    this.machine = machine;
    const members = machine.settings.group?.identity;
    this.distinctPermutations = members && new Store(members.map(() => members.length - 1));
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
  /** With a symmetry: for each edge, the number of its permutation among the distinct ones. */
  permutations = new Column();
  /** An expansion has failed halfway, as for want of memory, so the columns and the store may be out of step. */
  isDamaged = false;
  distinctPermutations;
  lastTransition = 0;
  lastTarget = 0;
  get bytes() {
    const { machine, initial, targets, transitions, starts, ends, efforts, permutations } = this;
    const columns = [initial, targets, transitions, starts, ends, efforts, permutations];
    return bytesOf([machine.store, ...columns]) + (this.distinctPermutations?.bytes ?? 0);
  }
  /** The one that takes the edge's successor to its target, if there is a symmetry. */
  permutationOf(edge) {
    if (this.distinctPermutations === void 0) return void 0;
    const images = new Float64Array(this.machine.representatives.permutation.length);
    this.distinctPermutations.read(this.permutations.get(edge), images);
    return [...images];
  }
  addEdge = (transition, target) => {
    const { distinctPermutations } = this;
    if (distinctPermutations !== void 0) {
      const { permutation } = this.machine.representatives;
      for (let i = 0; i < permutation.length; i++) distinctPermutations.write(i, permutation[i]);
      this.permutations.push(distinctPermutations.add());
    } else if (transition === this.lastTransition && target === this.lastTarget) return;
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

// src/kernel/enumeration/symmetry/instances.ts
var INSTANCE = "#instance";
var MAX_PARTS = 1e4;
function withInstances(task, count) {
  let budget2 = MAX_PARTS;
  const conjunctsOf = (formula) => {
    if (isStateFormula(formula) || --budget2 < 0) return [formula];
    if (formula.kind === "always") return conjunctsOf(formula.operand).map((operand) => ({ kind: "always", operand }));
    return formula.kind === "and" ? [...conjunctsOf(formula.left), ...conjunctsOf(formula.right)] : [formula];
  };
  const selected2 = (right, i) => {
    const condition = compare(variable(INSTANCE), "==", constant(BigInt(i)));
    return { kind: "and", left: { kind: "condition", condition, text: "" }, right };
  };
  const merged2 = (formulas) => {
    const first = formulas[0];
    if (formulas.every(isStateFormula)) return junctionOf("or", formulas.map(selected2));
    if (formulas.some(({ kind }) => kind !== first.kind) || --budget2 < 0) return void 0;
    const [left, right] = operandsOf(first).map((_, i) => merged2(formulas.map((each) => operandsOf(each)[i])));
    if ("operand" in first) return left && { kind: first.kind, operand: left };
    return "left" in first ? left && right && { kind: first.kind, left, right } : void 0;
  };
  const { model } = task;
  const parts = conjunctsOf(task.property);
  const size = parts.length / count;
  if (!Number.isInteger(size) || model.variables.includes(INSTANCE)) return void 0;
  const property2 = merged2(
    Array.from({ length: count }, (_, i) => junctionOf("and", parts.slice(i * size, (i + 1) * size)))
  );
  const sort = rangeSort(0n, BigInt(count - 1));
  const variables = [...model.variables, INSTANCE];
  const [init, sorts] = [and(model.init, inSort(variable(INSTANCE), sort)), new Map(model.sorts).set(INSTANCE, sort)];
  return property2 && { ...task, property: property2, model: { ...model, variables, init, sorts } };
}

// src/kernel/enumeration/search.ts
function withReadableStart(task) {
  const { model } = task;
  const first = automatonOf(task).edges.filter(({ from }) => from === 0);
  const readable = some(first.map(({ label }) => conditionAt(label, model.start)));
  const pinned = pinnedBy(model.init);
  const free = conjuncts(simplify(readable)).filter((part) => !mentions(part, (name) => pinned.has(name)));
  return free.length === 0 ? model : { ...model, init: and(model.init, ...free) };
}
var last;
function spaceOf(model, settings, reductions, inherit) {
  const masks = [settings.dead.initially, ...settings.dead.after].map((mask) => mask.toString(16));
  const key = JSON.stringify([
    model.start,
    model.discard,
    conditionKey(model.init),
    settings.samples,
    masks,
    reductions
  ]);
  const isSame2 = last?.model.transitions === model.transitions && last.model.variables === model.variables;
  const known = isSame2 && last?.key === key ? last.space.deref() : void 0;
  if (known !== void 0 && !known.isDamaged && known.bytes <= inherit) return known;
  const space = new Space(new Machine2(model, settings));
  last = { model, key, space: new WeakRef(space) };
  return space;
}
var MAX_GRAPH_BYTES = 2 ** 33;
var MAX_COUNT = 2 ** 31 - 2 ** 26;
var proofs2 = /* @__PURE__ */ new WeakMap();
function provedBySearch(task) {
  return structuredClone(proofs2.get(task));
}
var GraphSearch = class {
  /** The task that it searches, which may have a further variable for the instance. */
  task;
  /** What its machine runs, for finding the steps of a path again. */
  model;
  dead;
  #task;
  #reductions;
  #graph;
  #isClear = false;
  /** Throws a `Rejection` unless the reductions apply. */
  constructor(asked, options = {}) {
    const reductions = reductionsSchema.parse(options.reductions ?? {});
    const { symmetry, instances, ample, watched } = reductions;
    const task = instances === void 0 ? asked : withInstances(asked, instances);
    demand(task !== void 0, "the property consists of instances of one formula");
    demand(watched === void 0, "transitions are watched only for an invariant");
    demand(ample === void 0 || !seesOrder(task), "ample sets are used without next, previous and fairness");
    const model = withReadableStart(task);
    const dead = deadVariables(model, /* @__PURE__ */ new Set([...observedVariables(task), ...holdersOf(symmetry)]));
    const reduced = (symmetry ?? ample) && checkedSettings(withResets(model, dead), { conditions: stateConditions(task) }, reductions);
    const settings = { dead, samples: structuredClone(options.samples), ...reduced };
    this.#graph = new Graph2(automatonOf(task), spaceOf(model, settings, reductions, options.inherit ?? 0));
    this.#task = asked;
    this.task = task;
    this.#reductions = reductions;
    this.model = model;
    this.dead = dead;
  }
  /** The nodes so far. The initial ones come first. */
  get size() {
    return this.#graph.size;
  }
  get expanded() {
    return this.#graph.expanded;
  }
  /** The model's states among the nodes. */
  get states() {
    return this.#graph.distinct;
  }
  /** Whether some successor was missed, so that it can prove nothing. */
  get isPartial() {
    return this.#graph.isPartial;
  }
  /** Whether every violation has a bad prefix. */
  get isSafety() {
    return this.#graph.monitor.isSafety;
  }
  get allMarks() {
    return this.#graph.monitor.allMarks;
  }
  get bytes() {
    return this.#graph.bytes;
  }
  get counts() {
    return { ...this.#graph.counts };
  }
  /** Whether the automaton accepts every continuation once it has read the node. */
  isFinal(node) {
    return this.#graph.read(node).isFinal;
  }
  /** Gives a node its edges. Returns whether it is final. */
  expand(node) {
    const graph = this.#graph;
    demand(node === (node | 0) && node >= 0 && node < graph.size, "a node that is expanded has been reached");
    if (graph.size > MAX_COUNT || graph.space.targets.length > MAX_COUNT) throw new RangeError("too many states");
    try {
      graph.expand(node);
    } catch (error) {
      graph.space.isDamaged = true;
      throw error;
    }
    return graph.readingOf(node).isFinal;
  }
  /** -1 for an initial node. */
  parentOf(node) {
    return this.#graph.parents.get(node);
  }
  /** Its variables, and then the number of its location. */
  valuesOf(node) {
    const values2 = new Float64Array(this.#graph.space.machine.compiler.locationSlot + 1);
    this.#graph.space.machine.store.read(this.#graph.states.get(node), values2);
    return values2;
  }
  /** None until it is expanded. */
  hopsFrom(from) {
    const graph = this.#graph;
    const { space } = graph;
    const state = graph.states.get(from);
    const hops = [];
    for (const { to, marks } of graph.readingOf(from).edges) {
      for (let edge = space.starts.get(state); edge < space.ends.get(state); edge++) {
        const [transition, permutation] = [space.transitions.get(edge), space.permutationOf(edge)];
        hops.push({
          from,
          to: graph.nodeOf(to, space.targets.get(edge)),
          transition,
          marks,
          automatonState: to,
          permutation
        });
      }
    }
    return hops;
  }
  /** A strongly connected set of expanded nodes, in ascending order, with an accepted and fair cycle, if there is one. */
  *fairComponent() {
    const graph = this.#graph;
    const isWhole = graph.expanded === graph.size && !graph.isPartial;
    const cycles = fairComponent2(graph, this.#task.model);
    let step = cycles.next();
    for (; !step.done; step = cycles.next()) yield;
    if (isWhole && step.value === void 0) this.#isClear = true;
    return step.value;
  }
  /** The evidence, if the search has proved the task. */
  conclude() {
    if (!this.#isClear) return void 0;
    if (this.#graph.space.isDamaged) return void 0;
    proofs2.set(this.#task, { kind: "enumeration", states: this.#graph.distinct, ...this.#reductions });
    return provedBySearch(this.#task);
  }
};

// src/kernel/enumeration/check.ts
var CHUNK = 1024;
function searchGraph(task, claim) {
  const search5 = new GraphSearch(task, { reductions: claim, inherit: MAX_GRAPH_BYTES });
  for (let node = 0; node < search5.size; node++) {
    search5.expand(node);
    if (search5.isPartial || search5.states > claim.states) return void 0;
    if (node % CHUNK === 0 && search5.bytes > MAX_GRAPH_BYTES) return void 0;
  }
  Array.from(search5.fairComponent());
  return search5.conclude();
}
function searchStates(task, claim) {
  const search5 = new InvariantSearch(task, claim);
  while (search5.status === "open" && search5.size <= 2 * claim.states) {
    if (!search5.scan(CHUNK)) search5.expand(CHUNK);
  }
  return search5.conclude();
}
function checkEnumeration(task, claim) {
  const proof = claim.invariant ? provedByInvariantSearch(task) ?? searchStates(task, claim) : provedBySearch(task) ?? searchGraph(task, claim);
  demand(proof !== void 0, "the reachable states are as few as claimed, and hold no violating cycle");
  return proof;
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

// src/decide/recheck.ts
function judge(views, { evidence, technique }, solver) {
  try {
    const view = views(evidence.view ?? "interleaved");
    const { task, product: product2 } = view;
    if (evidence.kind === "abstraction" || evidence.kind === "enumeration" && evidence.ranges !== void 0) {
      const claim = evidence.kind === "abstraction" ? evidence : asAbstraction(task, evidence.states, evidence.ranges);
      const summary = [
        ...summariseEnumeration(views.task, checkAbstraction(task, claim)),
        ...summarisePrecision(claim)
      ];
      return { verdict: "holds", evidence, technique, summary };
    }
    if (evidence.kind === "enumeration") {
      const { states, ...reductions } = checkEnumeration(task, evidence);
      const summary = [...summariseEnumeration(views.task, states), ...summariseReductions(reductions)];
      return { verdict: "holds", evidence, technique, summary };
    }
    if (evidence.kind !== "proof") {
      const trace = writtenTrace(view, checkCounterexample(task, product2, evidence, solver));
      return { verdict: "violated", evidence, technique, trace };
    }
    const history = checkProof(product2(), evidence, solver);
    return { verdict: "holds", evidence, technique, summary: summarise(views.task, view, evidence, history) };
  } catch (error) {
    if (error instanceof SolverLost) throw error;
    return { verdict: "rejected", reason: error instanceof Error ? error.message : String(error) };
  }
}
function recheck(task, evidence, solvers) {
  return judge(viewsOf(task), { evidence, technique: "recheck" }, solvers.create());
}

// src/analysis/meter.ts
var [FIRST_SLICE, LONGEST_SLICE] = [1.5, 15];
var BIGINT_OPERATION = 1e-4;
var Meter = class {
  constructor(options = {}) {
    this.options = options;
    this.unit = options.unit ?? 1;
    this.nextPause = FIRST_SLICE / this.unit;
  }
  options;
  /** In units. */
  work = 0;
  unit;
  nextPause;
  spend(units) {
    this.work += units;
    this.options.parent?.spend(units * this.unit);
  }
  get isExhausted() {
    return this.work > (this.options.budget ?? Infinity);
  }
  /** True once for each slice of work: the caller should then yield. */
  shouldPause() {
    if (this.work < this.nextPause) return false;
    this.nextPause = this.work + Math.min(this.work, LONGEST_SLICE / this.unit);
    return true;
  }
};

// src/analysis/context.ts
function resourcesFrom(solvers) {
  const meter = new Meter();
  return { meter, solver: solvers.create((work) => meter.spend(work)) };
}

// src/analysis/form.ts
var CONTROLLER_LOCATIONS = 300;
var LOCATIONS_PER_VARIABLE = 30;
var HUGE_UPDATE = 300;
var MAX_RANGE = 1n << 16n;
var SMALL = { low: -MAX_RANGE, high: MAX_RANGE };
var STOPS2 = [-MAX_RANGE, -256n, -16n, -1n, 0n, 16n, 256n, MAX_RANGE];
var MAX_TRANSITIONS2 = 1500;
function looksFinite(task) {
  const { model } = task;
  if (formOf(model) === "program" && !model.sorts?.size) return false;
  const cone = coneOfInfluence(model, observedVariables(task));
  const wide = model.variables.filter((name) => {
    const sort = model.sorts?.get(name);
    return cone.has(name) && (sort === void 0 || sort.high - sort.low > MAX_RANGE);
  });
  if (wide.length === 0 || model.transitions.length > MAX_TRANSITIONS2) return wide.length === 0;
  const steps = [{ from: START, guard: model.init, update: /* @__PURE__ */ new Map() }, ...model.transitions];
  const ranges = rangesOf(steps, wide, model.sorts, STOPS2);
  return wide.every((name) => contains(SMALL, ranges.get(name)));
}
function isController({ locations }) {
  return locations.length >= CONTROLLER_LOCATIONS;
}
function isTableOfCases(model) {
  return isController(model) && model.locations.length > LOCATIONS_PER_VARIABLE * model.variables.length;
}
function isMachineCode(model) {
  const isCode = model.handlers !== void 0 || formOf(model) === "program";
  return isCode && model.variables.every((name) => isInternal(name) || model.sorts?.has(name));
}
function isFirmware(model) {
  const hasData = model.handlers !== void 0 || (model.scope?.arrays?.size ?? 0) > 0;
  return hasData && model.transitions[0]?.function !== void 0 && isMachineCode(model);
}
function updateSize({ update }) {
  return [...update.values()].reduce((size, term) => size + termSize(term), 0);
}
function sizeOf2(transition) {
  return conditionSize(transition.guard) + updateSize(transition);
}
function hasHugeUpdate({ transitions }) {
  return transitions.some((transition) => updateSize(transition) > HUGE_UPDATE);
}
function isCounterSystem({ transitions, sorts }) {
  const changes = transitions.flatMap((step) => [...effectOf(step)]).filter(([name]) => !sorts?.has(name) && !isInternal(name));
  const counted = changes.filter(([, change2]) => change2 !== void 0);
  return new Set(counted.map(([name]) => name)).size >= 2 && 4 * counted.length >= 3 * changes.length;
}
function formOf(model) {
  if (model.processes.length > 0 || model.actions?.length) return "processes";
  if (model.locations.length > 1) return "program";
  return !model.sorts?.size && isCounterSystem(model) ? "counters" : "relation";
}

// src/engines/abstraction/growth.ts
var SAMPLE = 1e3;
var MAX_NAMED = 4;
var REST = 0.05;
function growthOf({ variables }, families, { states, describe }) {
  const count = Math.min(states, SAMPLE);
  const sample = Array.from({ length: count }, (_, i) => {
    const parts = groupBy(describe(Math.floor(i * states / count)), ([slot]) => families.of(variables[slot]));
    return new Map([...parts].map(([family, own]) => [family, own.join()]));
  });
  const all2 = [...new Set(sample.flatMap((state) => [...state.keys()]))];
  const variety = new Map(all2.map((family) => [family, new Set(sample.map((state) => state.get(family))).size]));
  all2.sort((a, b) => variety.get(b) - variety.get(a));
  const distinctIn = (rest) => new Set(sample.map((state) => rest.map((family) => state.get(family)).join())).size;
  let named = 1;
  while (named < Math.min(all2.length, MAX_NAMED) && distinctIn(all2.slice(named)) > REST * count) named++;
  const isAll = distinctIn(all2.slice(named)) <= REST * count;
  return { states, variables: all2.slice(0, named).flatMap((family) => family.variables), isAll };
}

// src/engines/abstraction/loops.ts
function inOrder(model) {
  const [finished, seen] = [[], /* @__PURE__ */ new Set([model.start])];
  const stack = [{ location: model.start, next: 0 }];
  for (let top = stack.at(-1); top !== void 0; top = stack.at(-1)) {
    const to = model.transitions[outgoing(model, top.location)[top.next++] ?? -1]?.to;
    if (to === void 0) finished.push(stack.pop().location);
    else if (seen.size < seen.add(to).size) stack.push({ location: to, next: 0 });
  }
  return finished.reverse();
}
function loopsOf(model) {
  const rank = new Map(inOrder(model).map((location, i) => [location, i]));
  const entering = groupBy(model.transitions, ({ to }) => to);
  const loops = /* @__PURE__ */ new Map();
  for (const [head, first] of rank) {
    const body = /* @__PURE__ */ new Set([head]);
    for (const location of body)
      for (const { from } of entering.get(location) ?? []) if (rank.get(from) > first) body.add(from);
    if (body.size > 1 || entering.get(head)?.some(({ from }) => from === head)) loops.set(head, body);
  }
  return loops;
}

// src/engines/abstraction/families.ts
var [MAX_SEPARATE_ELEMENTS, MAX_SEPARATE_RECORDS] = [2, 4];
var [MAX_CONDITIONALS, MAX_DIVISIONS, MAX_TABLE] = [2, 4, 64];
var MAX_DEPTH2 = 16;
var SMALL_RANGE2 = 16n;
var CLOCK_RANGE = 4096n;
function sourcesOf(term, into = /* @__PURE__ */ new Set(), seen = /* @__PURE__ */ new Set()) {
  for (const factor of term.flatMap(({ factors }) => factors)) {
    if (typeof factor === "string") {
      if (!isChoice(factor)) into.add(factor);
    } else if (seen.size < seen.add(factor.key).size) {
      for (const part of isConditional(factor) ? [factor.whenTrue, factor.whenFalse] : [factor.dividend])
        sourcesOf(part, into, seen);
    }
  }
  return into;
}
function somePart(term, test, depth = 0) {
  const isIn = (part) => depth < MAX_DEPTH2 && somePart(part, test, depth + 1);
  const parts = term.flatMap(({ factors }) => factors).filter((factor) => typeof factor !== "string");
  return test(term) || parts.some(
    (part) => isConditional(part) ? part.size < 2 ** 12 && [part.whenTrue, part.whenFalse].some(isIn) : isIn(part.dividend)
  );
}
function mixesBits(term) {
  const divisions = term.filter(({ factors }) => factors.some(isDivision));
  const isTable2 = conditionalsOf(term).some(({ leaves }) => leaves > MAX_TABLE) && sourcesOf(term).size === 0;
  return conditionalsOf(term).length > MAX_CONDITIONALS || divisions.length > MAX_DIVISIONS || isTable2;
}
function isJump(term) {
  const step = abs(constantPart(term));
  const isScaled = withoutConstant(term).some(
    ({ coefficient, factors }) => abs(coefficient) > 1n || factors.some(isDivision)
  );
  const isWrap = [step, step + 1n].some((size) => (size & size - 1n) === 0n);
  return isScaled || term.length > 1 && step > CLOCK_RANGE && !isWrap;
}
function freeCounters(model, loops) {
  const isEndless = (body) => model.transitions.every(({ from, to }) => !body.has(from) || body.has(to) || outgoing(model, to).length === 0);
  const endless = [...loops.values()].filter(isEndless);
  const inLoops = model.transitions.filter(({ from }) => endless.some((body) => body.has(from)));
  const updates = groupBy(
    inLoops.flatMap(({ update }) => [...update]),
    ([name]) => name
  );
  const adds = (name, term, isWanted) => somePart(term, (part) => coefficientOf(part, name) === 1n && isWanted(constantPart(part)));
  return [...updates].flatMap(([name, own]) => {
    const goesOn = own.every(([, term]) => adds(name, term, (step) => step >= 0n || step < -CLOCK_RANGE));
    return goesOn && own.some(([, term]) => adds(name, term, (step) => step > 0n) || term.length > 1) ? name : [];
  });
}
var isNumber = ({ kind }) => kind === "scalar" || kind === "clock";
var Families = class {
  byVariable = /* @__PURE__ */ new Map();
  /** From a family to one that it flows into, by their names. */
  flows;
  /** What guards and formulas ask, but for the cases of a large array. */
  conditions;
  loops;
  constructor(task, ranges) {
    this.loops = loopsOf(task.model);
    const { variables, transitions } = task.model;
    const arrays = groupBy(variables, (name) => name.replace(/\[\d+\]/g, "[]"));
    const members = new Map(
      [...arrays].flatMap(
        ([stem, names2]) => names2.length > (stem.endsWith("]") ? MAX_SEPARATE_ELEMENTS : MAX_SEPARATE_RECORDS) ? [[stem, names2]] : names2.map((name) => [name, [name]])
      )
    );
    const names = new Map([...members].flatMap(([name, own]) => own.map((each) => [each, name])));
    const updates = transitions.flatMap(({ update }) => [
      ...new Map([...update].map(([name, term]) => [names.get(name), term]))
    ]);
    const namesIn = (term) => [...new Set([...sourcesOf(term)].map((name) => names.get(name)))];
    this.flows = updates.flatMap(([to, term]) => namesIn(term).map((from) => ({ from, to })));
    const guards = transitions.map(({ guard }) => guard).filter((guard) => conditionSize(guard) <= SHARED_SIZE);
    this.conditions = [...observedConditions(task), ...guards];
    const compared = this.conditions.flatMap(comparisons).flatMap(({ term }) => {
      const [from, ...others] = namesIn(term);
      return others.map((to) => ({ from, to }));
    });
    const links = [...this.flows, ...compared].flatMap((arc) => [arc, { from: arc.to, to: arc.from }]);
    const neighbours = groupBy(links, ({ from }) => from);
    const groups = /* @__PURE__ */ new Map();
    for (const [group, name] of [...members.keys()].entries()) {
      const reached = new Set(groups.has(name) ? [] : [name]);
      for (const each of reached) for (const { to } of neighbours.get(each) ?? []) reached.add(to);
      for (const each of reached) groups.set(each, group);
    }
    const assigned = (test) => updates.flatMap(([name, term]) => somePart(term, test) ? name : []);
    const checksums = new Set(assigned(mixesBits));
    const jumping = new Set(assigned(isJump));
    const sums = reachable(
      this.flows,
      assigned((term) => withoutConstant(term).length > 1)
    );
    const clocks = reachable(
      this.flows,
      freeCounters(task.model, this.loops).filter((name) => sizeOf(ranges.get(name) ?? ANY) > CLOCK_RANGE)
    );
    for (const [name, own] of members) {
      const hasFewer = (size) => own.length === 1 && sizeOf(ranges.get(name) ?? ANY) <= size;
      const number = clocks.has(name) && !hasFewer(CLOCK_RANGE) ? "clock" : "scalar";
      const kind = own.length > 1 ? "array" : checksums.has(name) ? "checksum" : number;
      const [isSmall2, isSum] = [hasFewer(SMALL_RANGE2), kind === number && sums.has(name)];
      const jumps = kind === number && jumping.has(name) && !hasFewer(CLOCK_RANGE);
      const family = { name, variables: own, kind, isSmall: isSmall2, group: groups.get(name), isSum, jumps };
      for (const each of [name, ...own]) this.byVariable.set(each, family);
    }
  }
  /** By its own name, or by that of a variable. A choice has none. */
  of(name) {
    return this.byVariable.get(name);
  }
  among(names) {
    return [...new Set([...names].flatMap((name) => this.of(name) ?? []))];
  }
};

// src/engines/abstraction/ranges.ts
var [GLOBAL_PATIENCE, LOCAL_PATIENCE] = [3, 40];
var NARROWING_PASSES = 3;
var WORDS = { low: -(1n << 66n), high: 1n << 66n };
var SLICE_WORK2 = 5e5;
function readBy({ guard, update }) {
  return [...update.values()].reduce((names, term) => termVariables(term, names), conditionVariables(guard));
}
function widened2(old, next, limits) {
  return {
    low: next.low < old.low ? limits.find(({ low }) => low <= next.low)?.low ?? -Infinity : old.low,
    high: next.high > old.high ? limits.find(({ high }) => high >= next.high)?.high ?? Infinity : old.high
  };
}
function* inductiveRanges(program) {
  const { model, machine } = program;
  const { ranges } = machine;
  const initial = Program.initialRanges(model) ?? /* @__PURE__ */ new Map();
  for (const [slot, range] of initial) ranges[slot] = range;
  const assigning = model.transitions.filter(({ update: update2 }) => update2.size > 0);
  const uses = assigning.flatMap((transition) => [...readBy(transition)].map((name) => ({ name, transition })));
  const readers = groupBy(uses, ({ name }) => name);
  const images = /* @__PURE__ */ new Map();
  const pending = new Set(assigning);
  const update = (slot, range) => {
    ranges[slot] = range;
    for (const { transition } of readers.get(model.variables[slot]) ?? []) pending.add(transition);
  };
  const changes = ranges.map(() => 0);
  let pause = SLICE_WORK2;
  function* ascend() {
    for (const transition of pending) {
      pending.delete(transition);
      images.set(transition, program.imageOf(transition));
      for (const [slot, range] of images.get(transition) ?? []) {
        const old = ranges[slot];
        if (contains(old, range)) continue;
        const limits = [model.sorts?.get(model.variables[slot]) ?? WORDS, WORDS];
        update(slot, changes[slot]++ < GLOBAL_PATIENCE ? hull(old, range) : widened2(old, range, limits));
      }
      if (machine.work < pause) continue;
      yield;
      pause = machine.work + SLICE_WORK2;
    }
  }
  yield* ascend();
  for (let pass = 0; pass < NARROWING_PASSES; pass++) {
    const needed = new Map(initial);
    for (const image of images.values())
      for (const [slot, range] of image ?? []) needed.set(slot, hull(range, needed.get(slot) ?? ANY));
    for (const [slot, range] of needed) if (!contains(range, ranges[slot])) update(slot, range);
    yield* ascend();
  }
  return new Map(
    model.variables.flatMap((name, slot) => contains(ranges[slot], ANY) ? [] : [[name, ranges[slot]]])
  );
}
function localRanges(program, names, heads, limitsOf) {
  const { model, machine, slotOf } = program;
  const slots = names.map(slotOf);
  const outer = slots.map((slot) => machine.ranges[slot]);
  const initial = Program.initialRanges(model);
  const boxes = /* @__PURE__ */ new Map([[model.start, slots.map((slot) => initial?.get(slot) ?? ANY)]]);
  const touches = model.transitions.map(
    ({ guard, update }) => names.some((name) => update.has(name)) || mentions(guard, (name) => names.includes(name))
  );
  const after = (index, box) => {
    if (!touches[index]) return box;
    for (const [i, slot] of slots.entries()) machine.ranges[slot] = box[i];
    const image = program.imageOf(model.transitions[index], slots);
    const next = image && slots.map((slot, i) => meet(image.get(slot), outer[i]));
    return next?.every(({ low, high }) => low <= high) ? next : void 0;
  };
  const [order, pending] = [inOrder(model), /* @__PURE__ */ new Set([model.start])];
  for (let pass = 0; pending.size > 0; pass++) {
    for (const location of order) {
      if (!pending.delete(location)) continue;
      for (const index of outgoing(model, location)) {
        const { to } = model.transitions[index];
        const [next, old] = [after(index, boxes.get(location)), boxes.get(to)];
        machine.work += 30;
        if (next === void 0 || old?.every((range, i) => contains(range, next[i]))) continue;
        const grown = (range, i) => pass > LOCAL_PATIENCE && heads.has(to) ? widened2(range, next[i], [...limitsOf(names[i]), outer[i]]) : hull(range, next[i]);
        boxes.set(to, old?.map(grown) ?? next);
        pending.add(to);
      }
    }
  }
  for (const [i, slot] of slots.entries()) machine.ranges[slot] = outer[i];
  return boxes;
}

// src/engines/abstraction/cuts.ts
var MAX_CUTS = 24;
var MAX_SOURCES = 8;
var Cuts = class {
  /** It changes the ranges of `program` for a while. */
  constructor(families, program, heads) {
    this.families = families;
    this.program = program;
    this.heads = heads;
    const cuts = families.conditions.flatMap(comparisons).flatMap((comparison2) => {
      const { subject, set } = setOf(comparison2);
      return subject.length > 1 ? [] : set.flatMap(endsOf).map((cut2) => ({ family: families.of(subject[0].key), cut: cut2 }));
    });
    this.compared = groupBy(cuts, ({ family }) => family);
  }
  families;
  program;
  heads;
  known = /* @__PURE__ */ new Map();
  compared;
  rangeOf({ variables }) {
    return variables.map((name) => this.program.machine.ranges[this.program.slotOf(name)]).reduce(hull);
  }
  /** Its own come first, and then those of the families that it flows into. */
  constantsOf(family) {
    const { low, high } = this.rangeOf(family);
    if (typeof low === "bigint" && typeof high === "bigint" && high - low < SMALL_RANGE2) {
      return Array.from({ length: Number(high - low) }, (_, i) => low + BigInt(i + 1));
    }
    const onward = this.families.among(reachable(this.families.flows, [family.name]));
    const cuts = new Set(onward.flatMap((each) => this.compared.get(each) ?? []).map(({ cut: cut2 }) => cut2));
    return [...cuts].filter((cut2) => low < cut2 && cut2 <= high).slice(0, MAX_CUTS).sort(compareIntegers);
  }
  /** Its range at the loop heads, as far as it follows from the nearest families that flow into it. */
  boundsOf(family) {
    const { families, program, heads } = this;
    const sources = families.among(reachable(families.flows, [family.name], "backward"));
    const names = sources.flatMap((source) => isNumber(source) ? source.name : []).slice(0, MAX_SOURCES);
    const limitsOf = (name) => {
      const cuts = this.constantsOf(families.of(name));
      return cuts.map((cut2, i) => ({ low: cuts.at(-1 - i), high: cut2 - 1n }));
    };
    const limits = new Map(names.map((name) => [name, limitsOf(name)]));
    const boxes = localRanges(program, names, heads, (name) => limits.get(name));
    const ranges = [...heads].flatMap((head) => boxes.get(head)?.[0] ?? []);
    return ranges.length === 0 ? ANY : ranges.reduce(hull);
  }
  /** Depth 1 has the constants, and 2 adds the ends of the range. */
  of(family, depth) {
    return memoized(
      this.known,
      `${depth} ${family.name}`,
      () => depth === 1 ? this.constantsOf(family) : [...this.of(family, 1), ...family.jumps ? endsOf(this.boundsOf(family)) : []]
    );
  }
};

// src/engines/abstraction/detours.ts
var MAX_LOCATIONS = 300;
var MAX_MEETINGS = 60;
var Detours = class {
  constructor(model, families) {
    this.model = model;
    this.families = families;
  }
  model;
  families;
  known = /* @__PURE__ */ new Map();
  /** A check that fails is no way on. */
  waysFrom(location) {
    const { model } = this;
    const failures = model.scope?.locationAliases?.get("error") ?? [];
    return outgoing(model, location).flatMap(
      (index) => failures.includes(model.transitions[index].to) ? [] : model.transitions[index]
    );
  }
  /** What the ways from one location to another assign, unless one of them may miss it. */
  assignedBetween(from, target) {
    return memoized(this.known, `${from}\0${target}`, () => {
      const [reached, assigned] = [/* @__PURE__ */ new Set([from]), /* @__PURE__ */ new Set()];
      for (const location of reached) {
        const goesRound = location !== from && this.families.loops.get(location)?.has(target);
        if (outgoing(this.model, location).length === 0 || goesRound || reached.size > MAX_LOCATIONS) return void 0;
        for (const { to, update } of this.waysFrom(location)) {
          for (const name of update.keys()) assigned.add(this.families.of(name));
          if (to !== target) reached.add(to);
        }
      }
      return from === target ? void 0 : assigned;
    });
  }
  /** The stretch of a path from a branch to where its ways meet, if they soon do. */
  from(moves, start) {
    const locationAt = (i) => this.model.transitions[moves[i]?.transition ?? -1]?.from;
    const from = locationAt(start);
    const tried = /* @__PURE__ */ new Set();
    for (let end = start + 1; from !== void 0 && tried.size < MAX_MEETINGS; end++) {
      const to = locationAt(end);
      if (to === void 0) break;
      if (tried.size === tried.add(to).size) continue;
      const assigned = this.assignedBetween(from, to);
      if (assigned !== void 0) return { start, end, to, assigned };
      if (to !== from && this.families.loops.get(to)?.has(from)) break;
    }
    return void 0;
  }
  /** The detours of a path that assign nothing which is tracked. */
  on(moves, isTracked) {
    const detours = [];
    for (let start = 0; start < moves.length; start++) {
      const location = this.model.transitions[moves[start].transition]?.from;
      const detour = location !== void 0 && this.waysFrom(location).length > 1 ? this.from(moves, start) : void 0;
      if (detour === void 0 || [...detour.assigned].some(isTracked)) continue;
      detours.push(detour);
      start = detour.end - 1;
    }
    return detours;
  }
};

// src/engines/abstraction/levels.ts
var NEXT = Array.from({ length: 33 }, (_, i) => BigInt(i));
var LOCAL = { cuts: 0, span: 0, window: 0, values: [], places: [] };
function raised(old = LOCAL, { cuts, span, window, values: values2, places }) {
  return {
    cuts: Math.max(old.cuts, cuts),
    span: Math.max(old.span, span),
    window: Math.max(old.window, window),
    values: [.../* @__PURE__ */ new Set([...old.values, ...values2])],
    spreads: old.spreads,
    places: [.../* @__PURE__ */ new Set([...old.places, ...places])]
  };
}
function precisionOf(levels, ranges, cuts) {
  const summed = new Set(
    [...levels.families].flatMap(([{ isSum, group }, { window }]) => isSum && window > 0 ? group : [])
  );
  const splits = ({ kind, group, isSum }, { window, places }) => window > 0 ? isSum : kind === "scalar" && places.length === 0 && summed.has(group);
  const tracked = [...levels.families].map(
    ([family, { places, span, window, values: values2, cuts: depth }]) => ({
      variables: family.variables,
      ...(!family.isSmall || places.length === 0) && { at: places },
      cuts: [
        .../* @__PURE__ */ new Set([
          ...depth === 0 ? [] : cuts.of(family, depth),
          ...values2.flatMap((value) => NEXT.map((step) => value + step))
        ])
      ],
      ...span > 0 && { span: BigInt(span), ...family.kind !== "array" && { group: family.group } },
      ...window > 0 && { window: BigInt(window) },
      ...splits(family, levels.families.get(family)) && { splits: true }
    })
  );
  return { ranges, tracked, ranks: levels.ranks, ...levels.enumerates && { enumerates: true } };
}

// src/engines/abstraction/generalise.ts
var MAX_SPREADS = 1;
function generalised(old, refined, families, everywhere2, isConcurrent) {
  const isSame2 = ([family, level]) => old.families.get(family) === level;
  if ([...refined.families].every(isSame2) && refined.ranks.length === old.ranks.length && refined.enumerates === old.enumerates)
    return void 0;
  const flows = families.flows.filter(({ from, to }) => isNumber(families.of(from)) && isNumber(families.of(to)));
  const names = [...refined.families.keys()].map(({ name }) => name);
  const levelOf = (family) => {
    const [before2, level = LOCAL] = [old.families.get(family), refined.families.get(family)];
    if (isConcurrent && level.places.length > 0) return { ...level, places: everywhere2 };
    if (!before2?.places.length || level.places.length === before2.places.length) return level;
    const spreads = (before2.spreads ?? 0) + 1;
    return { ...level, spreads, places: spreads > MAX_SPREADS ? everywhere2 : level.places };
  };
  return {
    ...refined,
    families: new Map(families.among(reachable(flows, names, "backward")).map((family) => [family, levelOf(family)]))
  };
}

// src/engines/abstraction/paths.ts
var SLICE3 = 2e4;
function movesBetween(graph, from, to, marks) {
  let best;
  graph.successors(from, (target, own) => {
    if (target === to && own === (marks ?? own) && graph.path.length < (best?.length ?? Infinity))
      best = [...graph.path];
  });
  return best.with(-1, { ...best.at(-1), isStored: true });
}
function stemTo(graph, state) {
  const hops = [];
  for (let to = state; graph.parents.get(to) > 0; to = graph.parents.get(to) - 1) {
    hops.push(movesBetween(graph, graph.parents.get(to) - 1, to));
  }
  return hops.reverse().flat();
}
function prefixesThrough(graph, state, seen) {
  const ends = [];
  graph.successors(state, (target) => {
    if (target === ACCEPTED && seen.size < seen.add(graph.path.at(-2)?.transition).size) ends.push([...graph.path]);
  });
  const stem = ends.length > 0 ? stemTo(graph, state) : [];
  return ends.map((end) => ({ moves: [...stem, ...end] }));
}
function* lassoInto(graph, { states, banned }) {
  const { starts, ends, targets, labels, markings, steps } = graph;
  const isMember = new Uint8Array(graph.states.size);
  for (const state of states) isMember[state] = 1;
  function* pathTo2(start, isWanted) {
    const reachedBy = /* @__PURE__ */ new Map([[start, void 0]]);
    let visited = 0;
    for (const from of reachedBy.keys()) {
      for (let edge = starts.get(from); edge < ends.get(from); edge++) {
        const hop = { from, to: targets.get(edge), marks: markings[labels.get(edge)] };
        graph.machine.work += 15;
        if (isMember[hop.to] !== 1 || (hop.marks & banned) !== 0n) continue;
        if (isWanted(hop)) {
          const hops2 = [];
          for (let last2 = hop; last2 !== void 0; last2 = reachedBy.get(last2.from)) hops2.push(last2);
          return hops2.reverse();
        }
        if (!reachedBy.has(hop.to)) reachedBy.set(hop.to, hop);
      }
      if (++visited % SLICE3 === 0) yield;
    }
    throw new Error("a fair component has no fair cycle");
  }
  const [home, hops] = [states[0], []];
  for (let taken = 0n; ; ) {
    const owed = (steps.required | taken >> steps.width) & ~taken;
    if (owed === 0n && hops.at(-1)?.to === home) break;
    for (const hop of yield* pathTo2(
      hops.at(-1)?.to ?? home,
      ({ to, marks }) => owed === 0n ? to === home : (marks & owed) !== 0n
    )) {
      hops.push(hop);
      taken |= hop.marks;
    }
  }
  const stem = stemTo(graph, home);
  return {
    moves: [...stem, ...hops.flatMap(({ from, to, marks }) => movesBetween(graph, from, to, marks))],
    loop: stem.length
  };
}
function flowAlong(root, { moves, loop }) {
  const nodes = moves.map((move, id) => {
    const { controls, place, isJoin, blocked } = moves[id - 1]?.to ?? root;
    const next = () => nodes[id + 1] ?? nodes[loop ?? -1];
    let own;
    const isCyclic = loop !== void 0 && id >= loop;
    return { id, controls, place, isJoin, blocked, isCyclic, moves: () => own ??= [{ ...move, to: next() }] };
  });
  return nodes;
}

// src/engines/abstraction/refine.ts
function* leastOf(items, isEnough) {
  function* search5(kept, rest, isNew) {
    if (rest.length === 0 || isNew && (yield* isEnough(kept))) return [];
    if (rest.length === 1) return [...rest];
    const [early, late] = [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
    const ofLate = yield* search5([...kept, ...early], late, true);
    return [...yield* search5([...kept, ...ofLate], early, ofLate.length > 0), ...ofLate];
  }
  return yield* search5([], items, true);
}
var KINDS = ["scalar", "clock", "checksum", "array"];
var Refinement = class {
  constructor(old, places, ranks, rulesOut) {
    this.old = old;
    this.places = places;
    this.ranks = ranks;
    this.rulesOut = rulesOut;
    const costOf = (family) => old.families.get(family)?.window ? 0 : 1 + KINDS.indexOf(family.kind);
    this.suspects = [...places.keys()].sort((a, b) => costOf(a) - costOf(b));
  }
  old;
  places;
  ranks;
  rulesOut;
  /** What the stages so far add to each family, the lowest first. */
  options = /* @__PURE__ */ new Map();
  suspects;
  levelsWith(more, ranks, enumerates) {
    const families = new Map(this.old.families);
    for (const [family, level] of more) families.set(family, raised(families.get(family), level));
    return { families, ranks: [...this.old.ranks, ...ranks], enumerates: enumerates ?? this.old.enumerates };
  }
  *minimised(all2, enumerates) {
    const works = (more2, ranks = this.ranks) => this.rulesOut(this.levelsWith(more2, ranks, enumerates));
    const chosen2 = new Map(yield* leastOf([...all2], works));
    for (const [family, highest] of [...chosen2].reverse()) {
      const effectOf2 = (level) => Object.values(raised(this.old.families.get(family), level)).join(";");
      for (const level of distinct([LOCAL, ...this.options.get(family)], effectOf2)) {
        if (effectOf2(level) === effectOf2(highest)) break;
        if (!(yield* works(new Map(chosen2).set(family, level)))) continue;
        chosen2.set(family, level);
        break;
      }
    }
    const pairs = [...chosen2].flatMap(
      ([family, { places }]) => places.flatMap(
        (place) => family.isSmall || this.old.families.get(family)?.places.includes(place) ? [] : { family, place }
      )
    );
    const keptAt = (some2) => [...chosen2].map(([family, level]) => [
      family,
      family.isSmall ? level : { ...level, places: some2.flatMap((pair) => pair.family === family ? pair.place : []) }
    ]);
    const more = keptAt(yield* leastOf(pairs, (some2) => works(keptAt(some2))));
    return this.levelsWith(more, yield* leastOf(this.ranks, (some2) => works(more, some2)), enumerates);
  }
  /** The first of these stages that rules the path out, cut down. It goes on from those of the last call. */
  *through(stages) {
    for (const { kinds, levels, valuesOf: valuesOf4, enumerates } of stages) {
      const affected = this.suspects.filter(({ kind }) => kinds.includes(kind));
      if (affected.length === 0 && !enumerates && this.options.size > 0) continue;
      for (const family of affected) {
        const places = [...this.places.get(family)];
        const own = levels.map(
          (level) => level === LOCAL ? level : { ...level, places, values: valuesOf4?.(family) ?? [] }
        );
        this.options.set(family, [...this.options.get(family) ?? [], ...own]);
      }
      const all2 = this.highest();
      if (yield* this.rulesOut(this.levelsWith(all2, this.ranks, enumerates)))
        return yield* this.minimised(all2, enumerates);
    }
    return void 0;
  }
  highest() {
    const tried = this.suspects.filter((family) => this.options.has(family));
    return new Map(tried.map((family) => [family, this.options.get(family).reduce(raised)]));
  }
  /** All that the stages so far have tried. */
  get everything() {
    return this.levelsWith(this.highest(), []);
  }
};

// src/analysis/model-path.ts
var ModelPath = class {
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
  take(step) {
    const { location, values: values2 } = this.states.at(-1);
    const transition = this.model.transitions[step.transition];
    const next = transition?.from === location ? fire(transition, values2, step.choices) : void 0;
    if (next === void 0 && step.transition !== STOP) return false;
    this.steps.push(step);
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

// src/analysis/exploration/samples.ts
var SMALL2 = [0, 1, -1, 2, 3];
var MAX_SAMPLES = 16;
var MAX_SAMPLE = 2 ** 32;
var LOW = [-(2 ** 4), -(2 ** 10), -(2 ** 31)];
var WIDTHS = [100, 10, 4, 3, 2];
var MAX_TRIES = 2 ** 13;
var MAX_VALUES2 = 2 ** 28;
function samplesOf({ transitions, variables }) {
  const samples = new Set(SMALL2);
  for (const { guard } of transitions) {
    if (samples.size >= MAX_SAMPLES) break;
    for (const { term } of comparisons(guard)) {
      const root = Number(constantPart(term)) * (term.at(-1).coefficient > 0n ? -1 : 1);
      if (Math.abs(root) <= MAX_SAMPLE) samples.add(root).add(root + 1);
    }
  }
  const starts = [...[...samples.add(5).add(10).add(-10).add(100)].slice(0, MAX_SAMPLES), ...LOW];
  return { starts, widths: WIDTHS, tries: MAX_TRIES, patience: MAX_VALUES2 / (variables.length + 1) };
}

// src/analysis/exploration/steps.ts
var MAX_TRACE_SIZE = 4e6;
function fits({ variables }, steps) {
  return steps < Math.min(MAX_TRACE_LENGTH, MAX_TRACE_SIZE / (1 + variables.length));
}
function stateOf({ store }, values2) {
  store.clear();
  for (let slot = 0; slot < values2.length; slot++) store.write(slot, values2[slot]);
  return store.add();
}
function valuesOf2({ store, compiler }, state) {
  const values2 = new Float64Array(compiler.locationSlot + 1);
  store.read(state, values2);
  return values2;
}
function chosen({ compiler }, count) {
  const first = compiler.locationSlot + 1;
  return Array.from(
    compiler.values.subarray(first, first + count),
    (value) => BigInt(Number.isFinite(value) ? value : 0)
  );
}
function inverse(permutation) {
  return permutation.map((_, member2) => permutation.indexOf(member2));
}
var Replay2 = class {
  constructor(explored, group, movers = []) {
    this.explored = explored;
    this.group = group;
    this.movers = movers;
  }
  explored;
  group;
  movers;
  /** The real state, but for its dead variables. */
  values = new Float64Array(0);
  /** It takes the search's state to the real one. */
  frame = [];
  built;
  /** Many paths have no choice to find, and need none. */
  get machine() {
    const { model, dead } = this.explored;
    this.built ??= new Machine2(model, { dead, samples: samplesOf(model) });
    return this.built;
  }
  /** Goes to an initial state that `first` stands for, and returns its choices for `initialRelation`. */
  start(first, count) {
    const { group } = this;
    this.values = first;
    if (count === 0 && group === void 0) return [];
    const { machine } = this;
    const representatives = group && new Representatives(group, machine.store);
    const wanted = stateOf(machine, first);
    let choices;
    machine.initialStates((_, state) => {
      if (state < 0 || choices !== void 0) return;
      const values2 = valuesOf2(machine, state);
      machine.store.copy(state);
      representatives?.startFrom(values2);
      if (representatives?.replaceDraft(values2, [], values2) === false || machine.store.add() !== wanted) return;
      choices = chosen(machine, count);
      this.values = values2;
      this.frame = inverse(representatives?.permutation ?? []);
    });
    return choices;
  }
  /** Takes the real step that an edge stands for. */
  step({ values: values2, transition, permutation }) {
    const { group, frame } = this;
    const { model } = this.explored;
    const source = this.values;
    this.values = values2.slice();
    if (group === void 0 && !model.transitions[transition]?.choices) return { transition, choices: [] };
    let isImage = (index) => index === transition;
    if (group !== void 0) {
      this.frame = inverse(permutation).map((member2) => frame[member2]);
      for (const variable2 of group.variables) {
        this.values[imageOf(variable2, this.frame)] = valueImage(variable2, values2[variable2.number], this.frame);
      }
      const images = group.moverImages(frame);
      const movers = (this.movers[transition] ?? []).map((mover) => images[mover]);
      isImage = (index) => `${this.movers[index] ?? []}` === `${movers}`;
    }
    const { machine } = this;
    const wanted = stateOf(machine, this.values);
    let step;
    machine.compiler.values.fill(0, machine.compiler.locationSlot + 1);
    machine.successors(stateOf(machine, source), (index, target) => {
      if (target !== wanted || step !== void 0 || !isImage(index)) return;
      step = { transition: index, choices: chosen(machine, model.transitions[index]?.choices ?? 0) };
    });
    return step;
  }
  /** The path of `model` from the initial state `first`, unless it is too long or the model cannot take it. */
  pathOf(model, first, waypoints) {
    const { variables, init } = this.explored.model;
    const relation = initialRelation({ ...model, init: variables.length < model.variables.length ? model.init : init });
    const choices = fits(model, waypoints.length) ? this.start(first, relation.choices) : void 0;
    const initial = choices && fire(relation, /* @__PURE__ */ new Map(), choices);
    if (initial === void 0) return void 0;
    const path = new ModelPath(model, initial);
    const take = (waypoint) => {
      const step = this.step(waypoint);
      return step !== void 0 && path.take(step);
    };
    return waypoints.every(take) ? path : void 0;
  }
};

// src/analysis/exploration/drift.ts
var PATIENCE = 2;
var MAX_ATTEMPTS = 12;
function driftOf(task, path, start, limitOf) {
  const [states, steps] = [path.states.slice(start), path.steps.slice(start)];
  const [first, last2] = [states[0], states.at(-1)];
  let drift2 = /* @__PURE__ */ new Map();
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const after = driftAlong(task, states, steps, drift2)?.at(-1);
    if (after === void 0) return void 0;
    const grown = task.model.variables.flatMap((name) => {
      const [old, next] = [rangeIn(name, first, drift2), rangeIn(name, last2, after)];
      if (contains(old, next)) return [];
      const limit = limitOf?.(name, first.values.get(name)) ?? ANY;
      const far = { low: next.low < old.low ? limit.low : old.low, high: next.high > old.high ? limit.high : old.high };
      return [[name, hull(attempt < PATIENCE ? old : far, next)]];
    });
    if (grown.length === 0) return drift2;
    drift2 = new Map([...drift2, ...grown]);
  }
  return void 0;
}

// src/analysis/repetition.ts
var MAX_ROUNDS = 64;
var ROUNDS_BEFORE_DRIFT = 3;
function* repeated(task, path, round, limitOf) {
  const starts = [];
  let drifting;
  while (starts.length < (drifting ? ROUNDS_BEFORE_DRIFT : MAX_ROUNDS)) {
    const loop = path.steps.length;
    if (!fits(task.model, loop + round.length) || !round.every((step) => path.take(step))) break;
    starts.push(loop);
    const start = starts.find((index) => path.isSameState(index, path.steps.length));
    if (start !== void 0) return path.badPrefix(task) ?? path.lasso(start);
    if ([...path.states.at(-1).values.values()].some(isTooLarge)) break;
    const drift2 = drifting ? void 0 : driftOf(task, path, loop, limitOf);
    if (drift2) drifting = { kind: "run", initial: path.initial, steps: [...path.steps], loop, drift: drift2 };
    yield;
  }
  return path.badPrefix(task) ?? drifting;
}

// src/engines/abstraction/execution.ts
var MAX_DETOUR_STEPS = 2e4;
function nearestZero({ low, high }) {
  return low > 0n ? low : high < 0n ? high : 0n;
}
var isSame = (a, b) => a.low === b.low && a.high === b.high;
var PathExecution = class {
  /** `program` has no ranges, and nothing else may use it meanwhile. */
  constructor(program, moves, detours) {
    this.program = program;
    this.moves = moves;
    const { whole, model } = program;
    this.conditions = moves.map(
      ({ label, stuck }) => [label, stuck].flatMap((each) => isTrue(each) ? [] : whole.test(each))
    );
    this.detours = new Map(detours.map((detour) => [detour.start, detour]));
    this.init = whole.test(model.init);
    program.machine.reset(Infinity);
    program.machine.joining++;
  }
  program;
  moves;
  rules = /* @__PURE__ */ new Map();
  /** For each move, its label and that the model is stuck, where it asks for those. */
  conditions;
  detours;
  init;
  inputs = [];
  given = [];
  /** How far the last run had come before each of its moves. */
  checkpoints = [];
  taken = [];
  ruleOf(index) {
    const { whole, model } = this.program;
    const transition = model.transitions[index];
    if (!this.rules.has(index))
      this.rules.set(index, { guard: whole.test(transition.guard), assignments: whole.rule(transition).assignments });
    return this.rules.get(index);
  }
  choose(first, ranges) {
    const { machine } = this.program;
    const values2 = ranges.map((range) => machine.fresh(range));
    for (const [i, value] of values2.entries()) machine.write(first + i, value);
    return values2;
  }
  take(transition, choices) {
    const { machine } = this.program;
    machine.spend(25);
    this.taken.push({ transition, choices });
    if (transition === STOP) return;
    const { guard, assignments } = this.ruleOf(transition);
    guard.assume();
    const changed = assignments().filter(({ changes }) => changes.truth() !== false);
    const values2 = changed.map(({ evaluate: evaluate2 }) => evaluate2());
    for (const [i, { slot }] of changed.entries()) machine.write(slot, values2[i]);
  }
  /** Whether the transition is sure to fire with its plainest choices, which it then has done. */
  fires(index) {
    const { machine, model } = this.program;
    const { guard } = this.ruleOf(index);
    const [first, count] = [model.variables.length, model.transitions[index].choices];
    const ranges = this.choose(first, Array(count).fill(ANY)).map(
      (value) => machine.rangeWhere(() => {
        guard.assume();
        return value;
      })
    );
    if (ranges.includes(void 0)) return false;
    const choices = this.choose(
      first,
      ranges.map((range) => pointAt(nearestZero(range)))
    );
    const truth = guard.truth();
    if (truth) this.take(index, choices);
    return truth;
  }
  /** Goes wherever the values lead. If they leave that open, all that the detour may assign is forgotten. */
  follow({ start, to, assigned }) {
    const { machine, model, slotOf } = this.program;
    let location = model.transitions[this.moves[start].transition].from;
    for (let steps = 0; location !== to && !machine.failed; steps++) {
      let isOpen = false;
      const index = outgoing(model, location).find((each) => {
        const fires = this.fires(each);
        isOpen ||= fires === void 0;
        return fires;
      });
      if (index === void 0 && isOpen) {
        for (const { variables } of assigned) for (const name of variables) machine.write(slotOf(name), void 0);
        return;
      }
      machine.failed ||= index === void 0 || steps > MAX_DETOUR_STEPS;
      location = model.transitions[index]?.to ?? to;
    }
  }
  /** Takes the last run back to before the first input whose range is now another, and returns the next move. */
  rewind(ranges) {
    const { machine } = this.program;
    const first = this.inputs.findIndex((_, i) => !isSame(ranges[i] ?? ANY, this.given[i] ?? ANY));
    this.given = ranges;
    while (first >= 0 && (this.checkpoints.at(-1)?.inputs ?? 0) > first) this.checkpoints.pop();
    const checkpoint = this.checkpoints.pop();
    this.inputs.length = checkpoint?.inputs ?? 0;
    this.taken.length = checkpoint?.taken ?? 0;
    machine.undo(checkpoint?.mark ?? 0);
    machine.failed = false;
    return checkpoint?.move;
  }
  /** The inputs are the initial values, and then the choices of each move outside the detours. */
  narrowed(ranges) {
    const { machine, model } = this.program;
    const { inputs, moves } = this;
    const next = (first, length) => {
      const values2 = this.choose(
        first,
        Array.from({ length }, (_, i) => ranges[inputs.length + i] ?? ANY)
      );
      for (const value of values2) inputs.push(value);
      return values2;
    };
    const start = this.rewind(ranges);
    if (start === void 0) {
      next(0, model.variables.length);
      this.init.assume();
    }
    for (let i = start ?? 0; i < moves.length && !machine.failed; i++) {
      this.checkpoints.push({ move: i, mark: machine.mark, inputs: inputs.length, taken: this.taken.length });
      const [{ transition, to }, detour] = [moves[i], this.detours.get(i)];
      for (const { assume: assume3 } of this.conditions[i]) assume3();
      if (detour !== void 0) {
        this.follow(detour);
        i = detour.end - 1;
      } else if (to !== void 0)
        this.take(transition, next(model.variables.length, model.transitions[transition]?.choices ?? 0));
    }
    machine.spend(10 * inputs.length);
    return machine.failed ? void 0 : inputs.map(rangeOf2);
  }
  /** Those of the last run, if it had one value for each input. */
  get steps() {
    return this.taken.map(({ transition, choices }) => ({
      transition,
      choices: choices.map((value) => nearestZero(rangeOf2(value)))
    }));
  }
};

// src/engines/abstraction/concretise.ts
var RUNS = 60;
var SLICE_WORK3 = 5e5;
var MAX_DEPTH3 = 300;
function othersIn(range) {
  const [{ low, high }, value] = [range, nearestZero(range)];
  const far = 16n + 4n * abs(value);
  const above = typeof high === "bigint" ? floorDivide(value + high, 2n) : value + far;
  const below = typeof low === "bigint" ? -floorDivide(-value - low, 2n) : value - far;
  const parts = [
    { low: value + 1n, high: above },
    { low: below, high: value - 1n },
    { low: above + 1n, high },
    { low, high: below - 1n }
  ];
  return parts.filter((part) => part.low <= part.high);
}
function* concretise(program, moves, detours, budget2) {
  const { machine, model } = program;
  const execution = new PathExecution(program, moves, detours);
  let pause = 0;
  const narrowed2 = (ranges) => execution.narrowed(ranges);
  function* solve(given, depth) {
    if (machine.work > pause) {
      yield;
      pause = machine.work + SLICE_WORK3;
    }
    const ranges = depth < MAX_DEPTH3 ? narrowed2(given) : void 0;
    if (ranges === void 0) return void 0;
    const open = ranges.flatMap(({ low, high }, i) => low === high ? [] : i);
    const pinned = (count) => ranges.map((range, i) => i < (open[count] ?? Infinity) ? pointAt(nearestZero(range)) : range);
    const plain = narrowed2(pinned(open.length));
    if (plain !== void 0 || open.length === 0) return plain;
    let [good, bad] = [0, open.length];
    while (bad - good > 1) {
      const middle = good === 0 && bad === open.length ? 1 : good + bad >> 1;
      if (narrowed2(pinned(middle)) === void 0) bad = middle;
      else good = middle;
    }
    for (let count = good; count >= 0; count--) {
      const input = open[count];
      for (const part of count === good && good > 0 ? [ranges[input]] : othersIn(ranges[input])) {
        const found = yield* solve(pinned(count).with(input, part), depth + 1);
        if (found !== void 0) return found;
      }
    }
    return void 0;
  }
  try {
    const before2 = machine.work;
    machine.workLimit = before2 + 10 * budget2;
    const ranges = narrowed2([]);
    machine.workLimit = machine.work + budget2 + RUNS * (machine.work - before2);
    const values2 = ranges && (yield* solve(ranges, 0));
    return values2 && {
      initial: new Map(model.variables.map((name, i) => [name, nearestZero(values2[i])])),
      steps: execution.steps
    };
  } catch (error) {
    if (error !== TOO_MUCH_WORK) throw error;
    return void 0;
  }
}

// src/engines/abstraction/replay.ts
var LISTING_WORK = 4;
function* runAlong({ task, product: product2, solver }, program, { moves, loop }, detours, limitOf, budget2) {
  const round = moves.slice(loop ?? moves.length);
  if (!fits(task.model, moves.length + 2 * round.length)) return void 0;
  const found = yield* concretise(program, [...moves, ...round], detours, budget2);
  if (found === void 0) return void 0;
  const { initial, steps } = found;
  program.machine.work += LISTING_WORK * (20 + task.model.variables.length) * steps.length;
  for (const start of /* @__PURE__ */ new Set([steps.length - 2 * round.length, steps.length - round.length])) {
    const path = new ModelPath(task.model, initial);
    if (!steps.slice(0, start).every((step) => path.take(step))) return void 0;
    const again = steps.slice(start, start + round.length);
    const run = loop === void 0 ? path.badPrefix(task) : yield* repeated(task, path, again, limitOf);
    try {
      if (run !== void 0 && checkCounterexample(task, product2, run, solver)) return run;
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
    }
  }
  return void 0;
}

// src/engines/abstraction/stages.ts
var CELLS = { ...LOCAL, cuts: 1 };
var BYTES = { ...CELLS, window: 300 };
var NUMBERS = ["scalar", "clock"];
var spans = (...sizes) => sizes.map((span) => ({ ...CELLS, span }));
var windows = (...sizes) => sizes.map((window) => ({ ...CELLS, window }));
var CONTROL_STAGES = [
  { kinds: NUMBERS, levels: [LOCAL] },
  { kinds: NUMBERS, levels: [CELLS] },
  { kinds: ["checksum"], levels: [LOCAL] },
  { kinds: NUMBERS, levels: [{ ...LOCAL, cuts: 2 }] },
  { kinds: ["clock"], levels: spans(1, 16, 64, 256, 1024) },
  { kinds: NUMBERS, levels: [BYTES] }
];
var DATA_STAGES = [
  { kinds: ["array"], levels: [{ ...LOCAL, span: 1 }] },
  { kinds: ["array"], levels: [BYTES] }
];
var WIDE_STAGES = [
  { kinds: ["scalar"], levels: spans(1, 16, 256) },
  { kinds: ["scalar"], levels: windows(1100, 4200) },
  { kinds: ["clock"], levels: spans(4096, 16384) }
];
var LAST_STAGES = [
  { kinds: ["checksum"], levels: [BYTES] },
  { kinds: ["scalar", "array", "checksum"], levels: windows(17e3, 7e4) },
  { kinds: [], levels: [], enumerates: true }
];

// src/engines/abstraction/suspects.ts
var MAX_RANKS = 24;
var Suspects = class {
  constructor(model, families, detours) {
    this.model = model;
    this.families = families;
    this.detours = detours;
  }
  model;
  families;
  detours;
  accesses = /* @__PURE__ */ new Map();
  accessOf(transition) {
    if (!this.accesses.has(transition)) {
      const read = /* @__PURE__ */ new Map();
      for (const [name, term] of transition.update) {
        const family = this.families.of(name);
        read.set(family, termVariables(term, read.get(family)));
      }
      const sources = new Map([...read].map(([family, names]) => [family, this.families.among(names)]));
      this.accesses.set(transition, { tested: this.families.among(conditionVariables(transition.guard)), sources });
    }
    return this.accesses.get(transition);
  }
  /**
   * The families on which the path's tests depend, those of the last tests first, and the loop heads where they do.
   * A slice leaves out each test whose branches meet again having assigned none of them (Jhala and Majumdar, 2005).
   */
  familiesOn(root, { moves, loop }, isSliced) {
    const found = /* @__PURE__ */ new Map();
    const live = /* @__PURE__ */ new Set();
    const need = (families) => {
      for (const family of families) if (!found.has(family)) found.set(family, /* @__PURE__ */ new Set());
      for (const family of families) if (!isSliced || family.kind !== "checksum") live.add(family);
    };
    const keepAt = (node) => {
      if (node?.place !== void 0) for (const family of live) found.get(family).add(node.place);
    };
    const round = loop === void 0 ? [] : moves.slice(loop);
    const all2 = [...moves, ...round, ...round.slice(0, 1)];
    let target = all2.length - 1;
    const decides = (start) => {
      const detour = isSliced ? this.detours.from(all2, start) : void 0;
      return detour === void 0 || detour.end > target || [...detour.assigned].some((family) => live.has(family));
    };
    for (const [i, { transition: index, label, stuck, to }] of [...all2.entries()].slice(0, moves.length + round.length).reverse()) {
      keepAt(to);
      const transition = this.model.transitions[index];
      const { tested, sources } = transition ? this.accessOf(transition) : { tested: [], sources: [] };
      const assigned = [...sources].filter(([family]) => live.has(family));
      if (assigned.length > 0 || tested.length > 0 && decides(i)) {
        for (const [family] of assigned) if (family.kind !== "array") live.delete(family);
        need([...assigned.flatMap(([, read]) => read), ...tested]);
        target = i;
      }
      for (const condition of [label, stuck, ...round.length > 0 && to?.isCyclic ? to.blocked() : []]) {
        if (!isTrue(condition)) need(this.families.among(conditionVariables(condition)));
      }
    }
    keepAt(root);
    return found;
  }
  /** Terms that the loop might lower for ever: its counters either way, and the distances that its guards compare. */
  ranksOn({ moves, loop = moves.length }) {
    const transitions = [
      ...new Set(moves.slice(loop).flatMap(({ transition }) => this.model.transitions[transition] ?? []))
    ];
    const counters = new Set(
      transitions.flatMap(
        ({ update }) => [...update].flatMap(
          ([name, term]) => isLinear(term) && termMentions(term, (other) => other === name) ? name : []
        )
      )
    );
    const distances2 = transitions.flatMap(({ guard }) => conditionSize(guard) <= SHARED_SIZE ? comparisons(guard) : []).flatMap(({ kind, term }) => kind === ">=" && isLinear(term) ? [withoutConstant(term)] : []).filter((term) => termMentions(term, (name) => counters.has(name)) && !termMentions(term, isChoice));
    const both = [...counters].flatMap((name) => [variable(name), negate(variable(name))]);
    return distinct([...both, ...distances2], termKey).slice(0, MAX_RANKS);
  }
};

// src/engines/abstraction/trials.ts
var [TRIAL_WORK, MOVE_WORK, ROUND_WORK] = [3e5, 2e3, 150];
var MAX_TRIAL_WORK = 15e6;
var [PROBE_WORK, PROBE_STATES] = [3e6, 1200];
var SLICE_WORK4 = 5e5;
var Trials = class {
  constructor(system) {
    this.system = system;
  }
  system;
  pause = 0;
  /**
   * Whether the flow along one path has no violation. It is false also where that takes too long to tell. The search
   * goes depth first, as most precisions admit the path. `onState` is called with each state in the machine.
   */
  *rulesOut(precision, nodes, onState) {
    const { machine } = this.system.program;
    const rounds = Math.max(0, ...precision.tracked.map(({ window = 0n, span = 0n }) => Number(window + span)));
    const round = nodes.filter(({ isCyclic }) => isCyclic).length;
    const allowance = Math.min(TRIAL_WORK + MOVE_WORK * nodes.length + ROUND_WORK * rounds * round, MAX_TRIAL_WORK);
    const limit = machine.work + allowance;
    try {
      const graph = new Graph(this.system, precision, nodes, allowance);
      const pending = [];
      for (let known = 0, expanded2 = 1; ; expanded2++) {
        while (known < graph.states.size) pending.push(known++);
        if (machine.work > this.pause) {
          yield;
          this.pause = machine.work + SLICE_WORK4;
        }
        const mayHaveCycle = pending.length === 0 || expanded2 > nodes.length && (expanded2 & expanded2 - 1) === 0;
        if (mayHaveCycle && (yield* fairComponent(graph)) !== void 0) return false;
        const state = pending.pop();
        if (state === void 0) return true;
        if (onState !== void 0) {
          graph.load(state);
          onState();
        }
        if (machine.work > limit || graph.expand(state)) return false;
      }
    } catch (error) {
      if (error !== TOO_MUCH_WORK) throw error;
      return false;
    }
  }
  /** How many states from the start a short search gets. */
  *depthOf(precision) {
    const { machine } = this.system.program;
    try {
      const graph = new Graph(this.system, precision, void 0, PROBE_WORK);
      let [state, depth] = [0, 0];
      for (const limit = machine.work + PROBE_WORK; machine.work < limit && graph.states.size < PROBE_STATES; state++) {
        if (state === graph.states.size) return Infinity;
        graph.expand(state);
      }
      yield;
      for (state--; state >= 0; state = graph.parents.get(state) - 1) depth++;
      return depth;
    } catch (error) {
      if (error !== TOO_MUCH_WORK) throw error;
      return 0;
    }
  }
};

// src/engines/abstraction/judge.ts
var MAX_VALUES3 = 40;
var [REPLAY_WORK, LONG_REPLAY_WORK] = [3e6, 2e8];
var EVERY_VALUE2 = 2 ** 80;
var Judge = class {
  constructor(context, ranges) {
    this.context = context;
    this.ranges = ranges;
    const { task } = context;
    this.system = new System(task, ranges);
    this.families = new Families(task, ranges);
    this.trials = new Trials(this.system);
    this.concrete = new Program(task.model, /* @__PURE__ */ new Map());
    this.analysed = new Program(task.model, ranges);
    this.cuts = new Cuts(this.families, this.analysed, this.system.flow.landmarks.heads);
    this.detours = new Detours(task.model, this.families);
    this.suspects = new Suspects(task.model, this.families, this.detours);
    this.everywhere = [...this.system.flow.landmarks.heads, TERMINAL];
  }
  context;
  ranges;
  system;
  families;
  trials;
  /** The loop heads across which the paths so far have needed each family. */
  places = /* @__PURE__ */ new Map();
  cuts;
  detours;
  suspects;
  /** Without ranges. */
  concrete;
  analysed;
  /** The flows along the paths that have been ruled out. */
  spurious = [];
  everywhere;
  get work() {
    return this.system.work + this.concrete.machine.work + this.analysed.machine.work;
  }
  /** What the formulas read is needed everywhere. So, most likely, are the few variables of a large table of cases. */
  get firstLevels() {
    const { task } = this.context;
    const isTable2 = isTableOfCases(task.model);
    const level = { ...LOCAL, cuts: isTable2 ? 2 : 1, places: this.everywhere };
    const needed = this.families.among(isTable2 ? task.model.variables : observedVariables(task)).filter(isNumber);
    return { families: new Map(needed.map((family) => [family, level])), ranks: [] };
  }
  precisionOf(levels) {
    return precisionOf(levels, this.ranges, this.cuts);
  }
  /** A drifting variable is expected to stay in its cell. */
  limitOf = (name, value) => {
    const tracking = { variables: [], cuts: this.cuts.of(this.families.of(name), 2) };
    return new Cells(tracking, this.ranges.get(name) ?? ANY).widened(pointAt(value));
  };
  /** The stage that gives a cell to each value beyond the window that the path's numbers take. */
  *valuesStage(levels, nodes) {
    const { machine, slotOf } = this.system.program;
    const numbers = [...levels.families.keys()].filter(isNumber);
    const seen = new Map(numbers.map((family) => [family, /* @__PURE__ */ new Set()]));
    const exact2 = numbers.map((family) => [
      family,
      { ...LOCAL, window: EVERY_VALUE2, places: this.everywhere }
    ]);
    const precision = this.precisionOf({ ...levels, families: new Map([...levels.families, ...exact2]) });
    yield* this.trials.rulesOut(precision, nodes, () => {
      for (const [{ name }, values2] of seen) {
        const value = machine.values[slotOf(name)];
        if (value !== void 0 && typeof value !== "object" && abs(BigInt(value)) > BYTES.window)
          values2.add(BigInt(value));
      }
    });
    const valuesOf4 = (family) => [...seen.get(family) ?? []].slice(
      0,
      Math.max(0, MAX_VALUES3 - (levels.families.get(family)?.values.length ?? 0))
    );
    return { kinds: ["scalar", "clock"], levels: [BYTES], valuesOf: valuesOf4 };
  }
  *refined(path, nodes, levels) {
    const known = new Set(levels.ranks.map(termKey));
    const ranks = this.suspects.ranksOn(path).filter((rank) => !known.has(termKey(rank)));
    const refinementOf = (isSliced) => {
      const suspects = this.suspects.familiesOn(nodes[0], path, isSliced);
      for (const [family, places] of suspects)
        this.places.set(family, /* @__PURE__ */ new Set([...this.places.get(family) ?? [], ...places]));
      return new Refinement(levels, suspects, ranks, (tried) => this.trials.rulesOut(this.precisionOf(tried), nodes));
    };
    const sliced = refinementOf(true);
    const cheap = yield* sliced.through(CONTROL_STAGES);
    if (cheap !== void 0) return { refined: cheap };
    const detours = this.detours.on(
      path.moves.slice(0, path.loop),
      (family) => Boolean(levels.families.get(family)?.places.length)
    );
    const replay = (some2, budget2) => runAlong(this.context, this.concrete, path, some2, this.limitOf, budget2);
    for (const some2 of detours.length > 0 ? [detours, []] : [[]]) {
      const run2 = yield* replay(some2, REPLAY_WORK);
      if (run2 !== void 0) return { run: run2 };
    }
    const [guess, whole] = [sliced.everything, refinementOf(false)];
    const refined = (yield* sliced.through(DATA_STAGES)) ?? (yield* whole.through([...CONTROL_STAGES, ...DATA_STAGES, ...WIDE_STAGES])) ?? (yield* whole.through([yield* this.valuesStage(whole.everything, nodes)]));
    if (refined !== void 0) return { refined };
    const hasChecksum = [...this.places.keys()].some(({ kind }) => kind === "checksum");
    const run = hasChecksum ? yield* replay(detours, LONG_REPLAY_WORK) : void 0;
    return run ? { run } : { refined: yield* whole.through(LAST_STAGES), guess };
  }
  /** Whether the levels still rule out every path that has been. */
  *areEnough(levels) {
    const precision = this.precisionOf(levels);
    for (const nodes of this.spurious.toReversed()) if (!(yield* this.trials.rulesOut(precision, nodes))) return false;
    return true;
  }
  /** `isFresh` says that the search found the path under these very levels. */
  *judged(path, levels, isFresh) {
    const nodes = flowAlong(this.system.flow.root, path);
    if (!isFresh && (yield* this.trials.rulesOut(this.precisionOf(levels), nodes))) return {};
    const { run, refined, guess } = yield* this.refined(path, nodes, levels);
    const isConcurrent = this.context.task.model.processes.length > 0;
    if (refined !== void 0) this.spurious.push(nodes);
    return {
      run,
      refined: refined && generalised(levels, refined, this.families, this.everywhere, isConcurrent),
      guess
    };
  }
};

// src/engines/abstraction/rebalance.ts
var GAIN = 1.15;
var MAX_CANDIDATES = 6;
function* strengthened2(levels, places, depthOf2) {
  const scalars = [...places.keys()].filter(({ kind }) => kind === "scalar");
  const keeping = (kept) => {
    const levelOf = (family) => raised(
      levels.families.get(family),
      kept.includes(family) ? { ...BYTES, places: [...places.get(family)] } : LOCAL
    );
    return {
      ...levels,
      families: new Map([...levels.families, ...scalars.map((each) => [each, levelOf(each)])])
    };
  };
  const candidates = scalars.filter((family) => {
    const { window, places: own } = levels.families.get(family) ?? LOCAL;
    return places.get(family).size > 0 && (family.isSmall ? own.length === 0 : window === 0);
  });
  const singles = candidates.toSorted((a, b) => Number(b.isSmall) - Number(a.isSmall)).slice(0, MAX_CANDIDATES);
  if (candidates.length === 0 && scalars.every((family) => levels.families.has(family))) return void 0;
  const enough = GAIN * (yield* depthOf2(levels));
  for (const trial of [candidates, ...singles.length > 1 ? singles.map((each) => [each]) : []]) {
    if ((yield* depthOf2(keeping(trial))) > enough) return keeping(trial);
  }
  return void 0;
}
function* weakened(levels, areEnough, depthOf2) {
  for (const [family, level] of levels.families) {
    if (level.window === 0 || family.isSmall) continue;
    const fewer = { ...levels, families: new Map(levels.families).set(family, { ...level, window: 0 }) };
    if ((yield* areEnough(fewer)) && (yield* depthOf2(fewer)) > GAIN * (yield* depthOf2(levels))) return fewer;
  }
  return void 0;
}

// src/engines/abstraction/engine.ts
var REFINEMENT = "abstraction refinement";
var UNIT = 3e-5;
var OWN_SEARCH_WORK = 15e5;
var MAX_PATHS = 12;
var MAX_GUESSES = 3;
var MAX_COMPARISONS = 8;
var DATA_RANGE = 100n;
var LARGE_SEARCH_WORK = 8e6;
var [FIRST_REPORT, REPORT_GROWTH] = [1e4, 1.4];
var Refiner = class {
  constructor(context, judge2) {
    this.context = context;
    this.judge = judge2;
    this.levels = judge2.firstLevels;
  }
  context;
  judge;
  levels;
  /** That of the kernel's searches. */
  sealedWork = 0;
  compared = /* @__PURE__ */ new Set();
  get work() {
    return this.judge.work + this.sealedWork;
  }
  /** A short search, on what the earlier ones have compiled. There is no result if it would take longer. */
  *searchBriefly(precision) {
    const { judge: judge2 } = this;
    const until = judge2.work + OWN_SEARCH_WORK;
    const graph = new Graph(judge2.system, precision);
    const rest = findings(graph);
    for (let next = rest.next(); judge2.work < until || next.done || next.value; next = rest.next()) {
      if (next.done) return { ...precision, kind: "abstraction", states: graph.states.size };
      if (next.value !== void 0) return { graph, finding: next.value, rest };
      yield;
    }
    return void 0;
  }
  /** There is no result if memory runs out. */
  *search() {
    const { judge: judge2, context } = this;
    const precision = judge2.precisionOf(this.levels);
    const brief = isTableOfCases(context.task.model) ? void 0 : yield* this.searchBriefly(precision);
    if (brief !== void 0) return brief;
    const [sealed, before2] = [prove(context.task, precision), this.sealedWork];
    for (let next = sealed.next(), report = FIRST_REPORT; ; next = sealed.next()) {
      if (next.done) return next.value;
      const { states, bytes, work } = next.value;
      this.sealedWork = before2 + work;
      if (states > report || bytes > context.memory) {
        context.report({ growth: growthOf(context.task.model, judge2.families, next.value) });
        report = REPORT_GROWTH * states;
      }
      if (work > LARGE_SEARCH_WORK && !this.compared.has(this.levels) && this.compared.size < MAX_COMPARISONS) {
        this.compared.add(this.levels);
        const depthOf2 = (levels) => judge2.trials.depthOf(judge2.precisionOf(levels));
        const better = (yield* strengthened2(this.levels, judge2.places, depthOf2)) ?? (yield* weakened(this.levels, (levels) => judge2.areEnough(levels), depthOf2));
        this.levels = better ?? this.levels;
        if (better !== void 0) return yield* this.search();
      }
      if (bytes > context.memory) return void 0;
      yield;
    }
  }
  *pathsOf({ graph, finding, rest }, spent) {
    if ("component" in finding) return [yield* lassoInto(graph, finding.component)];
    const seen = /* @__PURE__ */ new Set();
    const paths = prefixesThrough(graph, finding.final, seen);
    const until = graph.machine.work + Math.min(spent, OWN_SEARCH_WORK);
    for (const next of rest) {
      if (next === void 0 || "component" in next || paths.length >= MAX_PATHS || graph.machine.work > until) break;
      paths.push(...prefixesThrough(graph, next.final, seen));
    }
    return paths.slice(0, MAX_PATHS);
  }
  *run() {
    for (let guesses2 = 0; guesses2 <= MAX_GUESSES; ) {
      const before2 = this.work;
      const outcome = yield* this.search();
      const old = this.levels;
      if (outcome === void 0) this.context.report({ note: "the abstract states did not fit in memory" });
      if (outcome === void 0 || "kind" in outcome) return outcome;
      let fallback;
      for (const path of yield* this.pathsOf(outcome, this.work - before2)) {
        const { run, refined, guess } = yield* this.judge.judged(path, this.levels, this.levels === old);
        if (run !== void 0) return run;
        this.levels = refined ?? this.levels;
        fallback ??= guess;
      }
      if (this.levels !== old) continue;
      this.levels = fallback ?? old;
      guesses2 += fallback === void 0 ? Infinity : 1;
    }
    return void 0;
  }
};
function* search(context) {
  const { task, meter } = context;
  let [spent, refiner] = [0, void 0];
  const program = new Program(task.model, /* @__PURE__ */ new Map());
  function* refine() {
    refiner = new Refiner(context, new Judge(context, yield* inductiveRanges(program)));
    return yield* refiner.run();
  }
  try {
    for (const steps = refine(); ; ) {
      const { done, value: evidence } = steps.next();
      const work = program.machine.work + (refiner?.work ?? 0);
      meter.spend((work - spent) * UNIT);
      spent = work;
      yield evidence && { evidence, technique: REFINEMENT };
      if (done) return;
    }
  } catch (error) {
    if (error !== TOO_MUCH_WORK) throw error;
  }
}
var abstraction = {
  name: "abstraction",
  view: "written",
  refutes: true,
  needsSolver: false,
  fitness(task) {
    const { model } = task;
    if (formOf(model) === "counters") return "unsuited";
    if (isController(model) || isMachineCode(model)) return "preferred";
    const hasData = [...model.sorts?.values() ?? []].some(({ low, high }) => high - low >= DATA_RANGE);
    return hasData || !looksFinite(task) ? "applicable" : "unsuited";
  },
  search
};

// src/analysis/proofs/derivation.ts
function extend(before2, step, technique) {
  return { problem: applyStep(before2.problem, step).problem, last: { before: before2, step, technique } };
}
function isComplete({ problem }) {
  return problem.edges.length === 0;
}
function historyOf(derivation) {
  const history = [];
  for (let link = derivation.last; link !== void 0; link = link.before.last) history.push(link);
  return history.reverse();
}

// src/analysis/proofs/compress.ts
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
    (term) => degree(term) > MAX_DEGREE
  );
}
function chainable(edges, growth, keep) {
  const [entering, leaving] = [groupBy(edges, (edge) => edge.to), groupBy(edges, (edge) => edge.from)];
  const costs = [...leaving].flatMap(([node, outs]) => {
    const ins = entering.get(node) ?? [];
    const cost = ins.length * outs.length - ins.length - outs.length;
    return node === START || keep(node) || cost > growth || outs.some((edge) => edge.to === node) ? [] : [{ node, ins, outs, cost }];
  });
  const least = Math.max(0, Math.min(...costs.map(({ cost }) => cost)));
  const touched = /* @__PURE__ */ new Set();
  const nodes = [];
  for (const { node, ins, outs, cost } of costs.sort((a, b) => a.cost - b.cost || b.node - a.node)) {
    if (touched.has(node) || cost > 2 * least) continue;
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

// src/analysis/symbolic/domains.ts
var MAX_UNARY_VALUES = 12n;
var MAX_LABEL_VALUES = 256n;
function domainOf({ low, high }, maxValues) {
  const bounds = { ...typeof low === "bigint" && { low }, ...typeof high === "bigint" && { high } };
  return {
    ...bounds,
    unary: typeof low === "bigint" && typeof high === "bigint" && low <= high && high - low < maxValues
  };
}
function valuesOf3(name, domains) {
  const { low = 0n, high = 0n, unary } = domains.get(name) ?? {};
  return unary ? Array.from({ length: Number(high - low) + 1 }, (_, i) => low + BigInt(i)) : [];
}
function variablesOf2(edges) {
  const names = /* @__PURE__ */ new Set();
  for (const { guard, update } of edges) {
    conditionVariables(guard, names);
    for (const [name, term] of update) termVariables(term, names.add(name));
  }
  return [...names].filter((name) => !isChoice(name));
}
function coneOf(edges, goals) {
  const exits = goals.map(({ from, guard }) => ({ from, to: from, guard, update: /* @__PURE__ */ new Map() }));
  return relevantVariables([...edges, ...exits].map((edge) => ({ ...edge, blocked: [] })));
}
function domainsOf({ edges, sorts }) {
  const ranges = rangesOf(edges, variablesOf2(edges), sorts);
  const computed = new Set(
    edges.flatMap(
      ({ update }) => [...update].flatMap(([name, term]) => constantValue(term) === void 0 ? name : [])
    )
  );
  const assigned = new Set(edges.flatMap(({ update }) => [...update.keys()]));
  const isLabel = (name) => sorts?.get(name)?.kind === "enum" || assigned.has(name) && !computed.has(name);
  return new Map(
    [...ranges].map(([name, range]) => [name, domainOf(range, isLabel(name) ? MAX_LABEL_VALUES : MAX_UNARY_VALUES)])
  );
}
function choiceDomains({ choices, guard }) {
  const box = narrowed(/* @__PURE__ */ new Map(), guard);
  return new Map(choiceNames({ choices }).map((name) => [name, domainOf(box?.get(name) ?? ANY, MAX_UNARY_VALUES)]));
}
function pinnedValues(guard, domains) {
  const pinned = /* @__PURE__ */ new Map();
  for (const [name, range] of narrowed(/* @__PURE__ */ new Map(), guard) ?? []) {
    const domain = domains.get(name);
    const values2 = domain?.unary ? meet(range, { low: domain.low, high: domain.high }) : ANY;
    if (values2.low === values2.high) pinned.set(name, BigInt(values2.low));
  }
  return pinned;
}

// src/analysis/symbolic/control.ts
var MAX_PAIRS = 6e4;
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
  const [cases, indices, links] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map(), []];
  const places = [{ node: START, index: 0, values: initial }];
  const copyFor = (edge, values2) => {
    if (!isOpen(edge.to)) return 0;
    const known = asSubstitution(values2);
    const after = [...values2.keys()].map(
      (name) => [name, constantValue(substituteTerm(updated(edge, name), known))]
    );
    if (after.some(([, value]) => value === void 0)) return void 0;
    const key = `${edge.to} ${after.map(([, value]) => value)}`;
    if (!indices.has(key)) {
      const [copies, next] = [cases.get(edge.to) ?? [], new Map(after)];
      indices.set(key, copies.length);
      places.push({ node: edge.to, index: copies.length, values: next });
      cases.set(edge.to, [...copies, exactly(next)]);
    }
    return indices.get(key);
  };
  let pairs = 0;
  for (const { node, index, values: values2 } of places) {
    const known = asSubstitution(values2);
    for (const edge of leaving.get(node) ?? []) {
      if (++pairs > MAX_PAIRS) return void 0;
      if (isFalse(simplify(substitute(edge.guard, known)))) continue;
      const target = copyFor(edge, values2);
      if (target === void 0) return void 0;
      links.push({ edge: edge.id, from: index, to: [target] });
    }
  }
  return { kind: "refine", cases, links };
}

// src/analysis/symbolic/question.ts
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
function finalStates(product2) {
  const cyclic = fairComponents(product2.edges, product2.required).flat();
  return /* @__PURE__ */ new Set([...acceptingStates(product2), ...cyclic.map(({ from }) => product2.nodes[from].state)]);
}
function questionOf2(product2, states) {
  const { nodes } = product2;
  const isFinal = (node) => states.has(nodes[node].state);
  const exits = groupBy(
    product2.edges.filter(({ from, to }) => isFinal(to) && !isFinal(from)),
    (edge) => edge.from
  );
  const goalAt = (node) => some(exits.get(node)?.map(({ label }) => label) ?? []);
  const inner = product2.edges.filter(({ from, to }) => !isFinal(from) && !isFinal(to));
  const [entering, leaving] = [groupBy(inner, (edge) => edge.to), groupBy(inner, (edge) => edge.from)];
  const isEcho = (node) => nodes[node].location === null && (leaving.get(node) ?? []).every(({ to }) => to === node) && (entering.get(node) ?? []).every(
    ({ from }) => exits.has(from) && conditionKey(goalAt(from)) === conditionKey(goalAt(node))
  );
  const echoes = new Set([...exits.keys()].filter(isEcho));
  const edges = [entryEdge(product2.init), ...inner.filter(({ to }) => !echoes.has(to))];
  const reached = reachable(edges, [START]);
  const goals = [...exits.keys()].filter((node) => reached.has(node)).map((from) => ({ from, choices: 0, guard: goalAt(from) }));
  const beyond = [...nodes.keys()].filter((node) => !reached.has(node));
  return {
    edges: edges.filter(({ from }) => reached.has(from)),
    goals: goals.filter(({ guard }) => !isFalse(guard)),
    beyond: new Map(beyond.map((node) => [node, echoes.has(node) ? not(goalAt(node)) : FALSE]))
  };
}

// src/analysis/symbolic/runs.ts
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
  const states = steps.map(({ edge, after }) => ({
    location: nodes[edge.to].location,
    values: completed(variables, after)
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
      shortcuts: stem.map((step) => ({ kind: "edge", edge: edges.indexOf(step.edge) })),
      initial: run.initial,
      stem: stem.map((step, shortcut) => ({ shortcut, choices: step.choices })),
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

// src/analysis/symbolic/blocks.ts
var MAX_BLOCKS = 60;
var SLICE_WORK5 = 1;
function* blocksOf(context, states) {
  const product2 = context.product();
  const { locations, sorts } = context.task.model;
  const counter = locations.length > 1 ? void 0 : counterOf({ edges: questionOf2(product2, states).edges, sorts });
  if (locations.length === 1 && counter === void 0) return void 0;
  let start = { problem: initialProblem(product2) };
  const isFinal = (node) => node !== START && states.has(product2.nodes[start.problem.nodes[node]].state);
  if (counter !== void 0) {
    const split = splitByCounter(start.problem, counter, (node) => !isFinal(node));
    if (split === void 0) return void 0;
    yield;
    start = extend(start, split, "control-flow refinement");
  }
  const chaining = compress(start, context.solver, MAX_BLOCKS, isFinal);
  let next = chaining.next();
  for (; !next.done; next = chaining.next()) {
    context.meter.spend(SLICE_WORK5);
    yield;
  }
  const { nodes, edges } = next.value.problem;
  const early = edges.filter(({ from }) => !isFinal(from));
  const inner = early.filter(({ to }) => !isFinal(to));
  const entered = /* @__PURE__ */ new Set([START, ...inner.map(({ to }) => to)]);
  return {
    steps: historyOf(next.value).map(({ step }) => step),
    start: start.problem,
    nodes,
    edges: inner,
    goals: early.filter(({ to }) => isFinal(to)),
    beyond: new Map(edges.flatMap(({ to }) => entered.has(to) ? [] : [[to, FALSE]]))
  };
}
function expanded(context, blocks, path, goal) {
  const product2 = context.product();
  const leaving = groupBy(blocks.start.edges, (edge) => edge.from);
  const alike = groupBy(product2.edges, ({ from, to, transition }) => `${from} ${to} ${transition}`);
  const sourcesOf3 = ({ from, to, origins }) => from === START ? [entryEdge(product2.init)] : alike.get(`${blocks.start.nodes[from]} ${blocks.start.nodes[to]} ${origins[0]}`);
  const kept = new Set([...blocks.edges, ...blocks.goals].flatMap(({ from, to }) => [from, to]));
  const relevant = coneOf(blocks.edges, blocks.goals);
  const steps = [];
  const follow2 = (block, target, nodes, route, relation) => {
    const node = nodes.at(-1);
    if (route.length > 0 && kept.has(node)) return node === block.to && take(route, relation, target);
    const isPart = ({ to, origins }) => !nodes.includes(to, 1) && origins.every((index) => block.origins.includes(index));
    return (leaving.get(node) ?? []).filter(isPart).some(
      (part) => sourcesOf3(part).some((edge) => {
        const longer = compose(relation, edge);
        return !isFalse(simplify(longer.guard)) && follow2(block, target, [...nodes, part.to], [...route, edge], longer);
      })
    );
  };
  const take = (route, relation, target) => {
    const chosen2 = choicesFor(context.solver, relation, /* @__PURE__ */ new Map(), exactly(target));
    if (chosen2 === void 0) return false;
    let after = steps.at(-1)?.after ?? new Map(product2.variables.map((name) => [name, chosen2.shift()]));
    for (const edge of route) {
      const choices = chosen2.splice(0, edge.choices);
      after = fire(edge, after, choices);
      steps.push({ edge, choices, after });
    }
    return true;
  };
  for (const { edge, after } of [...path, { edge: goal, after: /* @__PURE__ */ new Map() }]) {
    const values2 = steps.at(-1)?.after;
    const update = values2 ? asSubstitution(values2) : new Map(product2.variables.map((name, i) => [name, variable(choice(i))]));
    const target = new Map([...after].filter(([name]) => relevant.get(edge.to)?.has(name)));
    if (!follow2(edge, target, [edge.from], [], { choices: values2 ? 0 : update.size, guard: TRUE, update }))
      return void 0;
  }
  return steps.slice(0, -1);
}

// src/smt/incremental.ts
var SETTINGS = {
  "arith.solver": 2,
  "arith.propagate_eqs": false,
  auto_config: false,
  ctrl_c: false,
  relevancy: 0
};
var BATCH = 8;
var Incremental = class {
  constructor(make) {
    this.make = make;
    const { z3: z32, context, guarded: guarded2 } = make.handle;
    this.solver = guarded2(() => {
      const solver = z32._Z3_mk_simple_solver(context);
      z32._Z3_solver_inc_ref(context, solver);
      return solver;
    });
    this.configure(SETTINGS);
  }
  make;
  solver;
  proxies = /* @__PURE__ */ new Map();
  model = 0;
  effort = 0;
  queries = 0;
  configure(settings) {
    const { z3: z32, context, guarded: guarded2 } = this.make.handle;
    guarded2(() => {
      const params = z32._Z3_mk_params(context);
      z32._Z3_params_inc_ref(context, params);
      for (const [name, value] of Object.entries(settings)) {
        const symbol = withText(z32, name, (text) => z32._Z3_mk_string_symbol(context, text));
        z32[typeof value === "number" ? "_Z3_params_set_uint" : "_Z3_params_set_bool"](
          context,
          params,
          symbol,
          Number(value)
        );
      }
      z32._Z3_solver_set_params(context, this.solver, params);
      z32._Z3_params_dec_ref(context, params);
    });
  }
  assert(formula) {
    if (formula === this.make.true) return;
    const { z3: z32, context, guarded: guarded2 } = this.make.handle;
    const code = guarded2(() => {
      z32._Z3_solver_assert(context, this.solver, formula);
      return z32._Z3_get_error_code(context);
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
  /** `effort` is in Z3's own work units. A query that `isShort` is charged for them only with some later one. */
  check(assumptions2, effort, isShort2 = false) {
    const { make } = this;
    const answer2 = this.answer(assumptions2, effort);
    make.spend?.(COST.query);
    if (++this.queries % BATCH === 0 || !isShort2 || answer2 === "unknown") {
      const spent = this.spent();
      make.spend?.(COST.unit * (spent - make.charged >>> 0));
      make.charged = spent;
    }
    return answer2;
  }
  answer(assumptions2, effort) {
    const { z3: z32, context, guarded: guarded2 } = this.make.handle;
    const literals = assumptions2.map((formula) => this.literal(formula));
    if (effort !== this.effort) this.configure({ rlimit: Math.min(Math.ceil(effort), 2 ** 31 - 1) });
    this.effort = effort;
    return guarded2(() => {
      this.forgetModel();
      const answer2 = withArray(
        z32,
        literals,
        (array) => z32._Z3_solver_check_assumptions(context, this.solver, literals.length, array)
      );
      if (answer2 === 0 || z32._Z3_get_error_code(context) !== 0) return "unknown";
      return answer2 > 0 ? "sat" : "unsat";
    });
  }
  /** After `unsat`, a test for the assumptions that it rests on. */
  core() {
    const { z3: z32, context, guarded: guarded2 } = this.make.handle;
    const used = /* @__PURE__ */ new Set();
    guarded2(() => {
      const core = z32._Z3_solver_get_unsat_core(context, this.solver);
      z32._Z3_ast_vector_inc_ref(context, core);
      for (let i = z32._Z3_ast_vector_size(context, core); i-- > 0; ) used.add(z32._Z3_ast_vector_get(context, core, i));
      z32._Z3_ast_vector_dec_ref(context, core);
    });
    return (assumption) => used.has(this.proxies.get(assumption) ?? assumption);
  }
  forgetModel() {
    if (this.model !== 0) this.make.handle.z3._Z3_model_dec_ref(this.make.handle.context, this.model);
    this.model = 0;
  }
  interpretation(constant2) {
    const { z3: z32, context } = this.make.handle;
    if (this.model === 0) {
      this.model = z32._Z3_solver_get_model(context, this.solver);
      if (this.model === 0) throw new Error("out of memory");
      z32._Z3_model_inc_ref(context, this.model);
    }
    return z32._Z3_model_get_const_interp(context, this.model, z32._Z3_get_app_decl(context, constant2));
  }
  /** After `sat`, the value of a Boolean constant. */
  isSet(constant2) {
    return this.make.handle.guarded(() => this.interpretation(constant2) === this.make.true);
  }
  /** After `sat`, the value of an integer constant. */
  integer(constant2) {
    const { z3: z32, context, guarded: guarded2 } = this.make.handle;
    return guarded2(() => {
      const value = this.interpretation(constant2);
      if (value === 0) return 0n;
      return this.make.valueOf(value) ?? BigInt(z32.UTF8ToString(z32._Z3_get_numeral_string(context, value) >>> 0));
    });
  }
  /** The work units that all solvers of the context have spent, modulo 2^32. Asking costs as much as a small query. */
  spent() {
    const { z3: z32, context, guarded: guarded2 } = this.make.handle;
    return guarded2(() => {
      const statistics = z32._Z3_solver_get_statistics(context, this.solver);
      z32._Z3_stats_inc_ref(context, statistics);
      let i = z32._Z3_stats_size(context, statistics) - 1;
      while (i >= 0 && z32.UTF8ToString(z32._Z3_stats_get_key(context, statistics, i) >>> 0) !== "rlimit count") i--;
      const count = i < 0 ? 0 : z32._Z3_stats_get_uint_value(context, statistics, i) >>> 0;
      z32._Z3_stats_dec_ref(context, statistics);
      return count;
    });
  }
  /** Frees it before its context ends. */
  close() {
    const { z3: z32, context, guarded: guarded2, isOpen } = this.make.handle;
    if (!isOpen()) return;
    guarded2(() => {
      this.forgetModel();
      z32._Z3_solver_dec_ref(context, this.solver);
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
      return make.all(made.steps.slice(1).map((step, i) => make.implies(step, made.steps[i])));
    const { low, high } = this.domains.get(name) ?? {};
    return make.all([
      low === void 0 ? make.true : this.atLeast(variable(name), low),
      high === void 0 ? make.true : make.not(this.atLeast(variable(name), high + 1n))
    ]);
  }
  /** That the variable equals `term`, which is read in `source`. */
  assigned(name, term, source) {
    const { make } = this;
    const made = this.constant(name);
    if (typeof made !== "number") {
      return make.all(made.steps.map((step, i) => make.iff(step, source.atLeast(term, made.low + BigInt(i + 1)))));
    }
    const value = source.term(term);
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
  formula(condition) {
    const { make } = this;
    return this.remembered(conditionKey(condition), () => {
      if (!isComparison(condition)) {
        const parts = condition.parts.map((part) => this.formula(part));
        return condition.kind === "and" ? make.all(parts) : make.some(parts);
      }
      if (condition.kind === ">=") return this.atLeast(condition.term, 0n);
      const zero = make.all([this.atLeast(condition.term, 0n), make.not(this.atLeast(condition.term, 1n))]);
      return condition.kind === "==" ? zero : make.not(zero);
    });
  }
  atLeast(term, least) {
    const { make } = this;
    const [form, bound] = [withoutConstant(term), least - constantPart(term)];
    if (form.length === 0) return bound <= 0n ? make.true : make.false;
    const { coefficient, factors } = form[0];
    if (coefficient < 0n) return make.not(this.atLeast(negate(form), 1n - bound));
    return this.remembered(`${bound}${termKey(form)}`, () => {
      const only = factors[0];
      if (form.length === 1 && factors.length === 1 && isConditional(only)) {
        const branch = (value) => this.atLeast(scale(value, coefficient), bound);
        return make.ite(this.formula(only.condition), branch(only.whenTrue), branch(only.whenFalse));
      }
      const boolean = isLinear(form) ? this.expanded(form, bound) : this.tabulated(form, bound);
      return boolean ?? make.binary("ge", this.term(form), make.numeral(bound));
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
      const index = -floorDivide(-bound, coefficient) - low - 1n;
      return index < 0n ? make.true : steps[Number(index)] ?? make.false;
    }
    if (spread > MAX_EXPANDED_SPREAD) return void 0;
    const reaching = (step, i) => make.all([step, this.atLeast(addConstant(rest, coefficient * (low + BigInt(i))), bound)]);
    return make.some([make.true, ...steps].map(reaching));
  }
  /** The same for products and remainders of a few unary variables, by a case for each value of the first. */
  tabulated(form, bound) {
    const { make } = this;
    if (termSize(form) > MAX_TABULATED_SIZE) return void 0;
    const names = [...termVariables(form)];
    const made = names.map((name) => this.constant(name));
    const cases = made.reduce(
      (count, each) => count * (typeof each === "number" ? Infinity : each.steps.length + 1),
      1
    );
    if (names.length === 0 || cases > MAX_TABULATED_CASES) return void 0;
    const { low, steps } = made[0];
    const at = (i) => this.atLeast(substituteTerm(form, /* @__PURE__ */ new Map([[names[0], constant(low + BigInt(i))]])), bound);
    return steps.reduce((lower, step, i) => make.ite(step, at(i + 1), lower), at(0));
  }
  term(term) {
    const { make } = this;
    const monomials = term.map(({ coefficient, factors }) => {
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
      const above = (lower, step, i) => make.ite(step, make.numeral(made.low + BigInt(i + 1)), lower);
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

// src/analysis/symbolic/encoding.ts
var EXPRESSION_BYTES = 1e3;
var Encoding = class {
  make;
  domains;
  meter;
  earlierWork;
  constructor(system, { solver, meter }) {
    this.make = solver.expressions();
    this.domains = domainsOf(system);
    this.meter = meter;
    this.earlierWork = meter.work;
  }
  /** What the meter has counted since this was made. */
  get work() {
    return this.meter.work - this.earlierWork;
  }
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
};
var EDGE = "edge";
var Transfer = class {
  /** Only the variables `names` get values in `after`. */
  constructor(make, edges, before2, after, names) {
    this.make = make;
    this.before = before2;
    this.after = after;
    this.edges = [...groupBy(edges, (edge) => edge.from).values()].flat();
    const high = BigInt(Math.max(0, edges.length - 1));
    this.selector = new Scope(make, /* @__PURE__ */ new Map([[EDGE, { low: 0n, high, unary: true }]]));
    const parts = [edges.length === 0 ? make.false : this.selector.within(EDGE)];
    const shared = /* @__PURE__ */ new Map();
    this.scopes = this.edges.map((edge) => {
      if (edge.choices === 0) return before2;
      const [domains, scopes] = [choiceDomains(edge), shared.get(edge.update) ?? /* @__PURE__ */ new Map()];
      const key = [...domains.values()].map(({ low, high: high2 }) => `${low} ${high2}`).join();
      if (!scopes.has(key)) {
        shared.set(edge.update, scopes.set(key, new Scope(make, domains, before2)));
        parts.push(...choiceNames(edge).map((name) => scopes.get(key).within(name)));
      }
      return scopes.get(key);
    });
    const guards = this.edges.map(({ guard }, i) => make.implies(this.between(i, i), this.scopes[i].formula(guard)));
    this.formula = make.all([...parts, ...guards, ...[...names].map((name) => this.assigns(name))]);
  }
  make;
  before;
  after;
  edges;
  /** The step. It keeps the variables after it in their domains, and takes that for granted of those before. */
  formula;
  selector;
  scopes;
  /** The formula that the variable has the value after the step that the edge taken gives it. */
  assigns(name) {
    const { make, before: before2, after } = this;
    const [writers, parts] = [[], []];
    for (const [i, { update }] of this.edges.entries()) {
      if (!update.has(name)) continue;
      writers.push(this.between(i, i));
      parts.push(make.implies(writers.at(-1), after.assigned(name, update.get(name), this.scopes[i])));
    }
    if (writers.length < this.edges.length)
      parts.push(make.some([...writers, after.assigned(name, variable(name), before2)]));
    return make.all([...parts, after.within(name)]);
  }
  between(first, last2) {
    const from = (index) => this.selector.atLeast(variable(EDGE), BigInt(index));
    return this.make.all([from(first), this.make.not(from(last2 + 1))]);
  }
  /** The formula that the edge taken passes the test. */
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
    const index = Number(this.selector.value(EDGE, solver));
    const edge = this.edges[index];
    return { edge, choices: choiceNames(edge).map((name) => this.scopes[index].value(name, solver)) };
  }
};

// src/analysis/symbolic/lasso.ts
var Lassos = class {
  /** The loop ends in a state from which `closing` gives its first. Without that, the two are the same. */
  constructor(encoding, product2, unrolling, closing = /* @__PURE__ */ new Map()) {
    this.encoding = encoding;
    this.product = product2;
    this.unrolling = unrolling;
    this.closing = closing;
    const { make } = encoding;
    this.cyclic = new Set(fairComponents(product2.edges, product2.required).flat());
    this.knot = encoding.scope();
    for (const { from } of this.cyclic) if (!this.knotNodes.has(from)) this.knotNodes.set(from, make.fresh("bool"));
    this.inside = make.false;
    const marks = [...eachMark(product2.required), ...product2.strong.map(({ mark }) => mark)];
    this.taken = new Map(marks.map((mark) => [mark, make.false]));
    this.blocked = product2.strong.map(() => make.true);
  }
  encoding;
  product;
  unrolling;
  closing;
  cyclic;
  /** The state in which the loop starts and ends. */
  knot;
  knotNodes = /* @__PURE__ */ new Map();
  /** For each step, whether the loop starts with it. */
  starts = [];
  /** Whether the latest step is in the loop. */
  inside;
  /** Whether the loop so far takes each mark. */
  taken;
  /** Whether the loop so far keeps each strongly fair mover blocked. */
  blocked;
  isKnot(position, values2) {
    const { make } = this.encoding;
    const here = this.unrolling.places[position];
    const nodes = [...this.knotNodes].map(([node, isKnot]) => make.iff(isKnot, here.get(node) ?? make.false));
    const scope = this.unrolling.scopes[position];
    return make.all([
      ...nodes,
      ...this.product.variables.map((name) => this.knot.assigned(name, values2.get(name) ?? variable(name), scope))
    ]);
  }
  /** The formula that the path is a fair lasso. It has to be called once after each extension. */
  closed() {
    const { make } = this.encoding;
    const { product: product2, unrolling } = this;
    const position = unrolling.length - 1;
    const transfer = unrolling.transfers[position];
    const cycles = transfer.takes((edge) => this.cyclic.has(edge));
    const start = cycles === make.false ? make.false : make.fresh("bool");
    this.starts.push(start);
    this.inside = make.some([this.inside, start]);
    unrolling.solver.assert(make.implies(this.inside, cycles));
    if (this.inside === make.false) return make.false;
    unrolling.solver.assert(make.implies(start, this.isKnot(position, /* @__PURE__ */ new Map())));
    for (const [mark, before2] of this.taken) {
      this.taken.set(
        mark,
        make.some([before2, make.all([this.inside, transfer.takes(({ marks }) => (marks & mark) !== 0n)])])
      );
    }
    this.blocked = this.blocked.map((before2, i) => {
      const cases = [...unrolling.places[position]].map(
        ([node, isHere]) => make.all([isHere, unrolling.scopes[position].formula(product2.nodes[node].blocked[i])])
      );
      return make.all([before2, make.implies(this.inside, make.some(cases))]);
    });
    return make.all([
      this.inside,
      this.isKnot(position + 1, this.closing),
      ...eachMark(product2.required).map((mark) => this.taken.get(mark)),
      ...product2.strong.map(({ mark }, i) => make.some([this.taken.get(mark), this.blocked[i]]))
    ]);
  }
  /** The first step of the loop in the solver's last model. */
  start() {
    return this.starts.findIndex((start) => start !== this.encoding.make.false && this.unrolling.solver.isSet(start));
  }
};

// src/analysis/projection.ts
var Implicant = class {
  constructor(values2) {
    this.values = values2;
  }
  values;
  atoms = [];
  seen = /* @__PURE__ */ new Set();
  truths = /* @__PURE__ */ new Map();
  terms = /* @__PURE__ */ new Map();
  holds(condition) {
    return evaluate(condition, this.values, this.truths);
  }
  require(condition) {
    if (this.seen.has(condition)) return;
    this.seen.add(condition);
    if (isComparison(condition)) this.compare(condition.kind, this.resolve(condition.term));
    else if (condition.kind === "and") for (const part of condition.parts) this.require(part);
    else this.require(condition.parts.find((part) => this.holds(part)));
  }
  compare(kind, term) {
    const side = () => addConstant(evaluateTerm(term, this.values) > 0n ? term : negate(term), -1n);
    const atom = kind === "!=" ? comparison(">=", side()) : comparison(kind, term);
    if (isComparison(atom)) this.atoms.push(atom);
  }
  /** The branches that the values take. */
  resolve(term) {
    return isLinear(term) ? term : mapFactors(term, (factor) => this.resolveFactor(factor));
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
function implicant(condition, values2) {
  const found = new Implicant(values2);
  found.require(condition);
  return all(found.atoms);
}
function witnessFor(name, atoms, values2, side) {
  const bounds = atoms.flatMap(({ kind, term }) => {
    const linear = isolate(term, name);
    if (linear === void 0) return [];
    const { coefficient, rest } = linear;
    const preference = kind === "==" ? 0 : coefficient > 0n === (side === "lower") ? 2 : 4;
    const base = divide("/", negate(rest), constant(coefficient));
    return [{ base, inward: coefficient > 0n ? 1n : -1n, order: preference + Number(abs(coefficient) > 1n) }];
  });
  const moving = bounds.find(({ base }) => constantValue(base) === void 0);
  if (moving === void 0) return void 0;
  const scope = new Map([...conditionVariables(all(atoms))].map((other) => [other, values2.get(other)]));
  const fits2 = (term) => evaluate(all(atoms), scope.set(name, evaluateTerm(term, values2)));
  const tight = bounds.sort((a, b) => a.order - b.order).flatMap(({ base, inward }) => isLinear(base) ? [base] : [base, addConstant(base, inward)]).find(fits2);
  return tight ?? addConstant(moving.base, values2.get(name) - evaluateTerm(moving.base, values2));
}
function substituted(atoms, name, witness) {
  const solution = /* @__PURE__ */ new Map([[name, witness]]);
  return atoms.map(({ kind, term }) => comparison(kind, substituteTerm(term, solution))).filter(isComparison);
}
function partition(atoms, name) {
  const groups = groupBy(atoms, ({ term }) => termMentions(term, (other) => other === name));
  return [groups.get(true) ?? [], groups.get(false) ?? []];
}
var MAX_NON_LINEAR = 4;
function witnessTerms(condition, unknowns, model, side, parameters = /* @__PURE__ */ new Set()) {
  const terms = /* @__PURE__ */ new Map();
  let nonLinear = 0;
  let atoms = comparisons(implicant(condition, model));
  for (const name of unknowns) {
    const [involved, others] = partition(atoms, name);
    let witness = witnessFor(name, involved, model, side);
    if (witness !== void 0 && !isLinear(witness) && nonLinear++ >= MAX_NON_LINEAR) witness = void 0;
    if (witness === void 0 && parameters.has(name)) continue;
    const solution = /* @__PURE__ */ new Map([[name, witness ?? constant(model.get(name))]]);
    for (const [earlier, term] of terms) terms.set(earlier, substituteTerm(term, solution));
    terms.set(name, solution.get(name));
    atoms = [...others, ...substituted(involved, name, terms.get(name))];
  }
  return terms;
}
function preimage2(relation, target, values2) {
  const found = new Implicant(values2);
  for (const condition of target) requireAfter(found, condition, relation.update);
  found.require(relation.guard);
  let { atoms } = found;
  for (const name of choiceNames(relation)) {
    const [involved, others] = partition(atoms, name);
    const slopes = involved.map(({ kind, term }) => kind === ">=" && isolate(term, name)?.coefficient || 0n);
    const [lower, upper] = [slopes.filter((slope) => slope > 0n).length, slopes.filter((slope) => slope < 0n).length];
    atoms = others;
    if (lower === involved.length || upper === involved.length) continue;
    const witness = witnessFor(name, involved, values2, lower <= upper ? "lower" : "upper");
    atoms.push(...substituted(involved, name, witness && isLinear(witness) ? witness : constant(values2.get(name))));
  }
  return atoms.flatMap(
    (atom) => atom.kind === ">=" ? atom : [comparison(">=", atom.term), comparison(">=", negate(atom.term))]
  );
}
function requireAfter(found, condition, update) {
  if (isComparison(condition)) found.compare(condition.kind, found.resolve(substituteTerm(condition.term, update)));
  else found.require(substitute(condition, update));
}

// src/analysis/symbolic/unrolling.ts
var STEP_COST = 0.5;
var FIRST_EFFORT = 1e5;
var MAX_EFFORT = 1e6;
var Unrolling = class {
  constructor(encoding, edges, variables) {
    this.encoding = encoding;
    this.variables = variables;
    this.solver = encoding.solver();
    this.scopes = [encoding.scope()];
    this.leaving = groupBy(edges, (edge) => edge.from);
    this.places = [/* @__PURE__ */ new Map([[START, encoding.make.true]])];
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
    this.encoding.meter.spend(STEP_COST);
    const { make } = this.encoding;
    const [before2, after, here] = [this.scopes.at(-1), this.encoding.scope(), this.places.at(-1)];
    const edges = [...here.keys()].flatMap((node) => this.leaving.get(node) ?? []);
    if (edges.length === 0) return false;
    const transfer = new Transfer(make, edges, before2, after, this.variables);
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
    this.scopes.push(after);
    this.transfers.push(transfer);
    return true;
  }
  /** The formula that the path ends in one of the goals. */
  meets(goals) {
    const { make } = this.encoding;
    const [last2, here] = [this.scopes.at(-1), this.places.at(-1)];
    const cases = goals.filter(({ from }) => here.has(from)).map((goal) => {
      const scope = goal.choices === 0 ? last2 : new Scope(make, choiceDomains(goal), last2);
      return make.all([
        here.get(goal.from),
        scope.formula(goal.guard),
        ...choiceNames(goal).map((name) => scope.within(name))
      ]);
    });
    return make.some(cases);
  }
  /** `unknown` only where more effort would not help. */
  *check(assumption) {
    if (assumption === this.encoding.make.false) return "unsat";
    for (let effort = FIRST_EFFORT; ; effort = Math.min(2 * effort, MAX_EFFORT)) {
      const before2 = this.solver.spent();
      const answer2 = this.solver.check([assumption], effort);
      if (answer2 === "sat") return answer2;
      if (answer2 === "unsat") this.solver.retire(assumption);
      const isCut = answer2 === "unknown" && this.solver.spent() - before2 >>> 0 >= effort;
      if (this.encoding.meter.shouldPause()) yield;
      if (!isCut) return answer2;
    }
  }
  valuesAt(position, names = this.variables) {
    return new Map(names.map((name) => [name, this.scopes[position].value(name, this.solver)]));
  }
  /** The solver's last model. `variables` lists all of them, also those that the unrolling leaves out. */
  path(variables) {
    const initial = this.valuesAt(0, variables);
    let after = initial;
    const steps = this.transfers.map((transfer) => {
      const { edge, choices } = transfer.taken(this.solver);
      after = fire(edge, after, choices);
      return { edge, choices, after };
    });
    return { initial, steps };
  }
};

// src/analysis/symbolic/paths.ts
var MAX_EXTENSION = 64;
var Paths = class {
  constructor(context, edges, variables) {
    this.context = context;
    this.encoding = new Encoding({ edges, sorts: context.task.model.sorts }, context);
    this.unrolling = new Unrolling(this.encoding, edges, variables);
  }
  context;
  encoding;
  unrolling;
  /** Whether the solver has answered every query. */
  isExhaustive = true;
  enabled = [];
  *find(target) {
    const { context, unrolling, encoding } = this;
    for (; ; ) {
      for (const fact of this.enabled) {
        for (; fact.told < unrolling.length; fact.told++) {
          const stops = unrolling.transfers[fact.told].takes(({ unchecked }) => unchecked.includes(fact.transition));
          unrolling.solver.assert(
            encoding.make.implies(stops, encoding.make.not(unrolling.scopes[fact.told].formula(fact.when)))
          );
        }
      }
      const answer2 = yield* unrolling.check(target);
      this.isExhaustive &&= answer2 !== "unknown";
      if (answer2 !== "sat") return void 0;
      const { steps } = unrolling.path(context.task.model.variables);
      const stop = falseStop(context, steps);
      if (stop === void 0) return steps;
      const { transition, values: values2, choices } = stop;
      const when = all(preimage2(context.task.model.transitions[transition], [], withChoices(values2, choices)));
      this.enabled.push({ transition, when, told: 0 });
      yield;
    }
  }
};
function* lassoAfter(context, stem) {
  const product2 = context.product();
  const { edge, after } = stem.at(-1);
  const paths = new Paths(context, [entryEdge(exactly(after), edge.to), ...product2.edges], product2.variables);
  const lassos = new Lassos(paths.encoding, product2, paths.unrolling);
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

// src/engines/bounded/engine.ts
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
  const unrolling = new Unrolling(encoding, edges, relevantAnywhere(edges, []));
  while (unrolling.extend() && !isFull(context, encoding)) {
    const answer2 = yield* unrolling.check(unrolling.transfers.at(-1).takes((edge) => blocks.goals.includes(edge)));
    if (encoding.meter.shouldPause()) yield;
    if (answer2 !== "sat") continue;
    const { steps } = unrolling.path(variablesOf2(edges));
    return yield* violationOf(context, expanded(context, blocks, steps.slice(0, -1), steps.at(-1).edge));
  }
  return void 0;
}
function* deepen(context) {
  const product2 = context.product();
  if (product2.edges.length === 0) return void 0;
  const question = questionOf2(product2, acceptingStates(product2));
  const hasCycles = fairComponents(product2.edges, product2.required).length > 0;
  const open = product2.edges.filter(({ to }) => !product2.nodes[to].accepting);
  const edges = hasCycles ? [entryEdge(product2.init), ...open] : question.edges;
  const needsAll = hasCycles || edges.some(({ unchecked }) => unchecked.length > 0);
  const variables = needsAll ? product2.variables : relevantAnywhere(edges, question.goals);
  const paths = new Paths(context, edges, variables);
  const { unrolling, encoding } = paths;
  const lassos = hasCycles ? new Lassos(encoding, product2, unrolling) : void 0;
  while (unrolling.extend() && !isFull(context, encoding)) {
    const prefix = yield* paths.find(unrolling.meets(question.goals));
    if (prefix !== void 0) return badPrefixOf(context, prefix);
    const lasso = lassos && (yield* paths.find(lassos.closed()));
    if (lasso !== void 0) return runOf(context, lasso, lassos.start());
    if (paths.isExhaustive && !hasCycles) context.report({ depth: unrolling.length - 1 });
    if (encoding.meter.shouldPause()) yield;
  }
  return void 0;
}
var bounded = {
  name: "bounded",
  view: "written",
  refutes: true,
  needsSolver: true,
  fitness: () => "applicable",
  *search(context) {
    const states = finalStates(context.product());
    const blocks = states.has(0) ? void 0 : yield* blocksOf(context, states);
    const evidence = (blocks && (yield* deepenBlocks(context, blocks))) ?? (yield* deepen(context));
    if (evidence !== void 0) yield { evidence, technique: "bounded model checking" };
  }
};

// src/engines/climbing/slopes.ts
var [NEAR, FAR] = [16, 1e5];
var MAX_SLOPES = 24;
function allSlopes(task) {
  const { variables, init, transitions } = task.model;
  const pinned = pinnedBy(init);
  const start = new Map(variables.map((name) => [name, pinned.get(name) ?? 0n]));
  const slopeOf = ({ kind, term }) => {
    if (!isLinear(term) || termMentions(term, (name) => !start.has(name))) return [];
    const falling = evaluateTerm(term, start) < 0n ? negate(term) : addConstant(term, kind === ">=" ? 1n : 0n);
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
  const least = Math.min(
    NEAR,
    slopes.reduce((most, { height }) => Math.max(most, height), 0)
  );
  const terms = slopes.filter(({ height }) => height >= least).map(({ term }) => term);
  return [...new Map(terms.map((term) => [termKey(term), term])).values()].slice(0, MAX_SLOPES);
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
    const least = this.least.get(automatonState);
    let isBroken = false;
    for (let i = 0; i < least.length; i++) {
      const height = Math.max(0, this.heights[i]());
      if (height >= least[i]) continue;
      least[i] = height;
      isBroken = true;
    }
    return isBroken;
  }
};

// src/engines/climbing/climb.ts
var [PATIENCE2, MAX_FUTILE] = [15e4, 6e5];
var MAX_ROUNDS2 = 3;
var [EDGE_WORK, VARIABLE_WORK, EFFORT_WORK, SLICE4] = [1e-3, 2e-5, 4e-5, 10];
function wayTo(node, ancestor) {
  const way = [];
  for (let at = node; at !== void 0 && at !== ancestor; at = at.from?.node) way.push(at);
  return way.reverse();
}
var Climb = class {
  constructor(context, automaton) {
    this.context = context;
    this.automaton = automaton;
    const { task } = context;
    const dead = deadVariables(task.model, observedVariables(task));
    this.space = new Space(new Machine2(task.model, { dead, samples: samplesOf(task.model) }));
    this.monitor = new Monitor(automaton, this.space.machine);
    this.heights = new Records(slopesOf(task), this.space.machine.compiler);
    this.sinks = sinksOf(automaton);
  }
  context;
  automaton;
  space;
  monitor;
  heights;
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
    return this.heights.isBroken(node.automatonState) || this.isViolation(node);
  }
  *pause() {
    this.context.meter.spend(this.work);
    this.work = 0;
    yield;
  }
  /** Takes the transitions of an earlier way again, as a counter mostly grows by one round that repeats. */
  *repeat(start, round) {
    const transitionOf = ({ from }) => this.space.transitions.get(from.edge);
    let node = start;
    for (const like of round) {
      node = this.successors(node).find(
        (next) => next.automatonState === like.automatonState && transitionOf(next) === transitionOf(like)
      );
      if (node === void 0 || this.isProgress(node)) return node;
      if (this.work >= SLICE4) yield* this.pause();
    }
    return void 0;
  }
  /** Breadth first to the nearest progress. */
  *nearest(starts) {
    const keyOf4 = ({ state, automatonState }) => state * this.automaton.states + automatonState;
    const [queue, seen] = [[...starts], new Set(starts.map(keyOf4))];
    let tried = 0;
    for (let i = 0; i < queue.length && tried < PATIENCE2 && this.hasRoom; i++) {
      for (const next of this.successors(queue[i])) {
        tried++;
        if (seen.size === seen.add(keyOf4(next)).size) continue;
        if (this.isProgress(next)) return next;
        queue.push(next);
      }
      if (this.work >= SLICE4) yield* this.pause();
    }
    this.futile += tried;
    return void 0;
  }
  /** A node at which the property is lost. */
  *violation() {
    const { space, context } = this;
    const states = Array.from({ length: Math.min(space.initial.length, PATIENCE2) }, (_, i) => space.initial.get(i));
    const initial = states.filter((state) => state >= 0).map((state) => ({ state, automatonState: 0, depth: 0 }));
    const records = [];
    let rounds = [];
    while (this.futile < MAX_FUTILE && this.hasRoom) {
      const start = records.at(-1);
      let next;
      for (const round of rounds) next ??= start && (yield* this.repeat(start, round));
      if (next === void 0) {
        next = yield* this.nearest(start === void 0 ? initial : [start]);
        if (next !== void 0 && start !== void 0) rounds = [wayTo(next, start), ...rounds].slice(0, MAX_ROUNDS2);
      }
      if (next === void 0 && records.pop() === void 0) return void 0;
      if (next !== void 0 && (this.isViolation(next) || !fits(context.task.model, next.depth))) return next;
      if (next !== void 0) records.push(next);
      if (this.work >= SLICE4) yield* this.pause();
    }
    return void 0;
  }
  *search() {
    const violation = yield* this.violation();
    if (violation === void 0) return;
    const [first, ...way] = wayTo(violation);
    const { machine, transitions } = this.space;
    const { task } = this.context;
    const waypoints = way.map(
      ({ state, from }) => ({ values: valuesOf2(machine, state), transition: transitions.get(from.edge) })
    );
    const replay = new Replay2({ model: task.model, dead: machine.settings.dead });
    const evidence = replay.pathOf(task.model, valuesOf2(machine, first.state), waypoints)?.badPrefix(task);
    this.context.meter.spend(this.work);
    if (evidence !== void 0) yield { evidence, technique: "hill climbing" };
  }
};
var climbing = {
  name: "climbing",
  view: "written",
  refutes: true,
  needsSolver: false,
  fitness: (task) => formOf(task.model) !== "program" && hasFarThreshold(task) ? "applicable" : "unsuited",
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

// src/analysis/proofs/frozen.ts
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
  const moves = new Map(marked.map(({ id }) => [id, [{ before: [1n], after: [1n] }]]));
  const step = { kind: "abstraction", terms: [conditional(needed, ONE, ZERO)], moves };
  return extend(derivation, step, "fairness");
}

// src/analysis/proofs/start.ts
function linksOf({ edges }, cases) {
  return edges.map(({ id, to }) => ({ edge: id, from: 0, to: cases.has(to) ? [0, 1] : [0] }));
}
function lookAhead(derivation, product2) {
  const used = new Set(derivation.problem.edges.flatMap(({ from }) => from === START ? [] : from));
  const cases = /* @__PURE__ */ new Map();
  for (const [node, edges] of groupBy(product2.edges, ({ from }) => from)) {
    const label = simplify(some(edges.map((edge) => edge.label)));
    if (used.has(node) && !isTrue(label)) cases.set(node, [label, not(label)]);
  }
  if (cases.size === 0) return derivation;
  const waiting = derivation.problem.edges.filter(({ from, to, origins }) => from === to && origins[0] === STOP);
  const links = [
    ...linksOf(derivation.problem, cases),
    // A loop for a mover that waits has no label.
    ...waiting.filter(({ from }) => cases.has(from)).map(({ id }) => ({ edge: id, from: 1, to: [1] }))
  ];
  return extend(derivation, { kind: "refine", cases, links }, "pruning");
}
function startFrom(product2) {
  return lookAhead({ problem: initialProblem(product2, true) }, product2);
}
function proofOf(derivation) {
  return { kind: "proof", waits: true, steps: historyOf(derivation).map(({ step }) => step) };
}

// src/analysis/proofs/technique.ts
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

// src/analysis/ranks/classify.ts
function ensures(solver, edge, condition) {
  if (isFalse(condition)) return false;
  const failure = and(edge.guard, not(condition));
  return isFalse(simplify(failure)) || solver.check(failure, 3 * effortFor(failure)) === "unsat";
}
function falls(ranking2, edge, operator) {
  return compare(ranking2.get(edge.from), operator, substituteTerm(ranking2.get(edge.to), edge.update));
}
function raised2(ranking2) {
  const constants = [...ranking2.values()].map(constantPart);
  const highest = constants.reduce((a, b) => a > b ? a : b);
  return highest >= 0n ? ranking2 : new Map([...ranking2].map(([node, term]) => [node, addConstant(term, -highest)]));
}
function* applyRanking(goal, ranking2, technique, phase = false) {
  const { derivation, component, solver } = goal;
  const terms = phase ? ranking2 : raised2(ranking2);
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

// src/analysis/ranks/farkas.ts
function before(template, edge) {
  return template.get(edge.from);
}
function decrease(template, edge) {
  const later = template.get(edge.to).map(({ unknown, term }) => ({ unknown, term: negate(substituteTerm(term, edge.update)) }));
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
    const unknownFor = (term) => {
      if (!shared || !common.has(term)) common.set(term, this.fresh());
      return common.get(term);
    };
    return new Map(
      [...features].map(([node, terms]) => [
        node,
        [{ unknown: this.fresh(), term: ONE }, ...terms.map((term) => ({ unknown: unknownFor(term), term }))]
      ])
    );
  }
  /** `holds` implies that `goal >= slack` throughout the polyhedron, where `slack` is a term of the unknowns. */
  lowerBound(polyhedron, goal) {
    const rows = /* @__PURE__ */ new Map([["", []]]);
    const enter2 = (unknown, term) => {
      for (const { key, coefficient } of term) {
        if (!rows.has(key)) rows.set(key, []);
        rows.get(key).push(scale(variable(unknown), coefficient));
      }
    };
    for (const { unknown, term } of goal) enter2(unknown, term);
    const dimensions = new Set([...rows].filter(([key, row]) => key !== "" && sum(row).length > 0).map(([key]) => key));
    const signs = [];
    for (const term of connected([...polyhedron.inequalities, ...polyhedron.equations], dimensions)) {
      const multiplier = this.fresh();
      enter2(multiplier, negate(term));
      if (!polyhedron.equations.includes(term)) signs.push(comparison(">=", variable(multiplier)));
    }
    const balances = [...rows].filter(([key]) => key !== "").map(([, row]) => comparison("==", sum(row)));
    return { holds: all([...signs, ...balances]), slack: sum(rows.get("")) };
  }
};
function connected(constraints, dimensions) {
  const chosen2 = /* @__PURE__ */ new Set();
  for (let size = -1; size !== chosen2.size; ) {
    size = chosen2.size;
    for (const term of constraints) {
      if (chosen2.has(term) || !term.some(({ key }) => dimensions.has(key))) continue;
      chosen2.add(term);
      for (const { key } of term) if (key !== "") dimensions.add(key);
    }
  }
  return [...chosen2];
}
function instantiate2(template, solution) {
  const terms = [...template].map(
    ([node, parts]) => [node, sum(parts.map(({ unknown, term }) => scale(term, solution.get(unknown) ?? 0n)))]
  );
  const divisor = terms.reduce((common, [, term]) => gcd(common, content(term)), 0n) || 1n;
  return new Map(terms.map(([node, term]) => [node, divideExactly(term, divisor)]));
}

// src/analysis/algebra/relaxation.ts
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
  const remainder = first.operator === "%" ? monomial : rest;
  return [addConstant(remainder, slack2), addConstant(negate(remainder), slack2)];
}
function relax(condition, also = []) {
  const atoms = conjuncts(condition).filter(isComparison);
  const inequalities = atoms.filter((atom) => atom.kind === ">=").map((atom) => atom.term);
  const equations = atoms.filter((atom) => atom.kind === "==").map((atom) => atom.term);
  const seen = /* @__PURE__ */ new Set();
  for (const { factors, key } of [...inequalities, ...equations, ...also].flat()) {
    if (key === "" || key === factors[0] || seen.has(key)) continue;
    seen.add(key);
    inequalities.push(...axioms(factors, [{ coefficient: 1n, factors, key }]));
  }
  return { inequalities, equations };
}

// src/analysis/ranks/shape.ts
function activeVariables(component) {
  const ties = component.flatMap((edge) => {
    const local2 = (name) => isChoice(name) ? `${name} ${edge.id}` : name;
    const groups = [
      ...comparisons(edge.guard).map((atom) => [...termVariables(atom.term)]),
      ...[...edge.update].map(([name, term]) => [name, ...termVariables(term)])
    ];
    return groups.flatMap((group) => group.map((name, i) => ({ from: local2(name), to: local2(group.at(i - 1)) })));
  });
  const changed = component.flatMap((edge) => [...edge.update.keys()]);
  return new Set([...reachable(ties, changed)].filter((name) => !isChoice(name)));
}
function linearShape(component) {
  const active = [...activeVariables(component)].sort().map((name) => [name, variable(name)]);
  const relevant = relevantVariables(component);
  const featuresAt = (node) => active.filter(([name]) => relevant.get(node).has(name)).map(([, term]) => term);
  return {
    features: new Map(nodesOf(component).map((node) => [node, featuresAt(node)])),
    polyhedra: new Map(component.map((edge) => [edge, relax(edge.guard, edge.update.values())]))
  };
}
function pairProducts(terms) {
  return terms.flatMap((a, i) => terms.slice(i).map((b) => multiply(a, b)));
}
var MAX_FACTORS = 10;
function productShape(component) {
  const { features, polyhedra: polyhedra2 } = linearShape(component);
  const enrich = (edge, { inequalities, equations }) => {
    const variables = features.get(edge.from);
    const factors = inequalities.filter((term) => degree(term) <= 1).slice(0, MAX_FACTORS);
    const multiples = equations.filter((term) => degree(term) <= 1).flatMap((term) => variables.map((x) => multiply(term, x)));
    const squares = variables.map((x) => multiply(x, x));
    const axioms2 = relax(edge.guard, [...squares, ...edge.update.values()]).inequalities;
    return { inequalities: [...axioms2, ...pairProducts(factors)], equations: [...equations, ...multiples] };
  };
  return { features, polyhedra: new Map([...polyhedra2].map(([edge, polyhedron]) => [edge, enrich(edge, polyhedron)])) };
}

// src/analysis/ranks/linear.ts
var PROGRAM_EFFORT = 25 * DEFAULT_EFFORT;
function guardTerms(edges) {
  const atoms = edges.flatMap((edge) => conjuncts(edge.guard).filter(isComparison));
  const terms = atoms.filter((atom) => atom.kind === ">=" && !termMentions(atom.term, isChoice)).map((atom) => atom.term);
  return [...new Map(terms.map((term) => [termKey(term), term])).values()].sort((a, b) => a.length - b.length);
}
function everywhere(component, term) {
  return new Map(nodesOf(component).map((node) => [node, term]));
}
function* counterRank(goal) {
  for (const term of guardTerms(goal.component)) {
    const drops = goal.component.map((edge) => constantValue(subtract(term, substituteTerm(term, edge.update))));
    if (drops.some((drop) => drop === void 0 || drop < 0n) || drops.every((drop) => drop === 0n)) continue;
    const result = yield* applyRanking(goal, everywhere(goal.component, term), "linear rank");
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
  return isNonLinear(edge.guard) || [...edge.update.values()].some((term) => degree(term) > 1);
}
function* productRank(goal) {
  if (goal.component.length > 20 || !goal.component.some(hasProducts)) return void 0;
  return yield* rankWith(goal, productShape(goal.component), "polynomial rank");
}

// src/analysis/proofs/invariants.ts
function nonNegativeTerms(condition) {
  return conjuncts(condition).flatMap(
    (part) => part.kind === ">=" ? [part.term] : part.kind === "==" ? [part.term, negate(part.term)] : []
  );
}
function lowerBounds(condition) {
  const bounds = /* @__PURE__ */ new Map();
  for (const term of nonNegativeTerms(condition)) {
    const [key, low] = [termKey(withoutConstant(term)), -constantPart(term)];
    if (low >= (bounds.get(key) ?? low)) bounds.set(key, low);
  }
  return (term) => {
    const low = bounds.get(termKey(withoutConstant(term)));
    return low === void 0 ? void 0 : low + constantPart(term);
  };
}
function obviousFrom(premise) {
  const stated = new Set(conjuncts(premise).map(conditionKey));
  const [lowerBound, fixed] = [lowerBounds(premise), fixedValues(premise)];
  const atLeast = (term, bound) => (lowerBound(term) ?? -1n) >= bound;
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
  for (const [node, condition] of found) {
    if (isTrue(condition)) continue;
    const tests = (leaving.get(node) ?? []).map((edge) => obviousFrom(edge.guard));
    const news = conjuncts(simplify(condition)).filter((part) => !tests.every((follows) => follows(part)));
    if (news.length > 0) invariants2.set(node, all(news));
  }
  return invariants2;
}

// src/analysis/proofs/predicates.ts
function distinct2(conditions) {
  return [...new Map(conditions.map((condition) => [conditionKey(condition), condition])).values()];
}
function stateInequalities(condition) {
  return comparisons(condition).filter((atom) => !mentions(atom, isChoice)).flatMap(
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
  const equations = [...past.update].map(([name, term]) => compare(variable(name), "==", term));
  return precondition({ ...edge, choices: edge.choices + old.size, guard: all([past.guard, ...equations]) });
}

// src/engines/counting/bounds.ts
function guardedBounds(derivation, solver) {
  const { edges } = derivation.problem;
  const net = netOf(edges);
  const steps = edges.filter(({ from }) => from !== START);
  const rules = steps.map((edge) => ({ effect: effectOf(edge), lowerBound: lowerBounds(edge.guard) }));
  const bounds = guardTerms(steps).flatMap((term) => {
    if (!isCounted(term, net)) return [];
    let least;
    for (const { effect, lowerBound } of rules) {
      const change2 = changeOf2(term, effect);
      if (change2 >= 0n) continue;
      const before2 = lowerBound(term);
      if (before2 === void 0) return [];
      if (least === void 0 || before2 + change2 < least) least = before2 + change2;
    }
    return least === void 0 ? [] : [comparison(">=", addConstant(term, -least))];
  });
  const starts = edges.filter(({ from }) => from === START);
  const facts = distinct2(bounds).filter(
    (fact) => starts.every((edge) => ensures(solver, edge, substitute(fact, edge.update)))
  );
  if (facts.length === 0) return derivation;
  const conditions = new Map(net.nodes.map((node) => [node, all(facts)]));
  return extend(derivation, { kind: "invariant", conditions }, "intervals");
}

// src/engines/counting/cuts.ts
function sideOf(net, { edges, place, effect }, end) {
  const shift = ({ kind, term }) => isCounted(term, net) ? comparison(kind, addConstant(term, end === "last" ? -changeOf2(term, effect) : 0n)) : TRUE;
  const guards = edges.map(({ guard }) => mapComparisons(and(guard, place), shift));
  const tests = guards.map(obviousFrom);
  const follows = (condition) => tests.every((test) => test(condition));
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
  gain(term, rule) {
    const change2 = this.sign * changeOf2(term, rule.effect);
    return change2 > 0n ? change2 * evaluateTerm(countOf(this.net, rule), this.solution) : 0n;
  }
  highest(term, rules) {
    return rules.reduce((total, rule) => total + this.gain(term, rule), evaluateTerm(term, this.values));
  }
  mayHold(condition, rules = this.admitted) {
    if (!isComparison(condition)) {
      const test = (part) => this.mayHold(part, rules);
      return condition.kind === "and" ? condition.parts.every(test) : condition.parts.some(test);
    }
    const { kind, term } = condition;
    if (kind === ">=") return this.highest(term, rules) >= 0n;
    const [up, down] = [this.highest(term, rules), this.highest(negate(term), rules)];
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
  cut(end, cases) {
    const condition = some(cases);
    const key = `${end} ${conditionKey(condition)}`;
    if (this.made.has(key)) return [];
    this.made.add(key);
    const rules = this.net.rules.flatMap((rule, i) => cases.some(this.sides[end].get(rule).follows) ? i : []);
    return [{ end, condition, rules }];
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
      const cases = [blocker(seed)];
      const outside = [...frontier.admitted];
      for (let open = [...stuck]; ; ) {
        open = open.filter((rule) => !cases.some(sides.get(rule).follows));
        if (!frontier.mayHold(some(cases), [...outside, ...open])) return cases.sort(byKey);
        const helper = open.find((_, i) => frontier.mayHold(some(cases), [...outside, ...open.slice(0, i + 1)]));
        cases.push(blocker(helper));
      }
    });
    const fewest = Math.min(...reasons.map(({ length }) => length));
    return reasons.filter(({ length }) => length === fewest).flatMap((cases) => this.cut(end, cases));
  }
  /** A cut for each comparison that no rule makes false, which most proofs need. */
  thresholds() {
    const rises = (need) => need.kind === ">=" && !this.known(need) && this.net.rules.every(({ effect }) => changeOf2(need.term, effect) >= 0n);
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

// src/engines/counting/smallest.ts
function* smallest(query, first, size, least, solver) {
  let [best, low] = [first, least];
  for (let high = evaluateTerm(size, best); 16n * (high - low) > high; high = evaluateTerm(size, best)) {
    yield;
    const middle = low + (high - low - 1n) / 2n;
    const smaller = solver.solve(and(query, compare(size, "<=", constant(middle))));
    if (typeof smaller === "string") low = middle + 1n;
    else best = smaller;
  }
  return best;
}

// src/engines/counting/unreachable.ts
var MAX_ROUNDS3 = 120;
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
    const equations = flowEquations(this.problem, this.net, targets);
    for (let round = 0; round < MAX_ROUNDS3; round++) {
      yield;
      const query = and(equations, ...this.constraints);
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

// src/engines/counting/passes.ts
function repeatable(edge) {
  const effect = effectOf({ ...edge, guard: TRUE });
  if (edge.from !== edge.to || edge.choices > 0 || effect.size === 0) return void 0;
  const isSteady = ![...effect.values()].includes(void 0);
  return isSteady && comparisons(edge.guard).every(({ term }) => isLinear(term)) ? effect : void 0;
}
function throughout(condition, effect, values2, count) {
  const visit = (part) => {
    if (!isComparison(part)) return (part.kind === "and" ? all : some)(part.parts.map(visit));
    const change2 = changeOf2(part.term, effect);
    if (change2 === 0n) return substitute(part, values2);
    if (part.kind === "!=") return visit(or(compare(part.term, "<", ZERO), compare(part.term, ">", ZERO)));
    const first = substituteTerm(part.term, values2);
    const last2 = add(first, scale(addConstant(count, -1n), change2));
    if (part.kind === "==") return and(compare(first, "==", ZERO), compare(count, "==", ONE));
    return compare(change2 > 0n ? first : last2, ">=", ZERO);
  };
  return visit(condition);
}
var Passes = class {
  constraints;
  slots = [];
  values;
  node = ZERO;
  unknowns = [];
  constructor(product2, initial) {
    this.values = new Map([
      ...product2.variables.map((name) => [name, variable(name)]),
      ...asSubstitution(initial)
    ]);
    this.constraints = [substitute(product2.init, this.values)];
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
    for (const [name, term] of edge.update) {
      const [old, change2] = [scope.get(name), effect.get(name)];
      const next = change2 === void 0 ? this.either(used, substituteTerm(term, scope), old) : add(old, scale(count, change2));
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
    const named = (term) => {
      if (term.length <= 1) return term;
      const name = this.fresh();
      this.constraints.push(compare(name, "==", term));
      return name;
    };
    this.values = new Map([...this.values].map(([name, term]) => [name, named(term)]));
    this.node = named(this.node);
  }
};

// src/engines/counting/witness.ts
var MAX_LISTED = 12n;
function convexPart(condition, ends) {
  if (condition.kind === "!=" && ends.every((values2) => evaluateTerm(condition.term, values2) !== 0n)) {
    const side = evaluateTerm(condition.term, ends[0]) > 0n ? ">" : "<";
    return convexPart(compare(condition.term, side, ZERO), ends);
  }
  if (isComparison(condition)) return ends.every((values2) => evaluate(condition, values2)) ? [condition] : void 0;
  const parts = condition.parts.map((part) => convexPart(part, ends));
  if (condition.kind === "or") return parts.find((part) => part !== void 0);
  return parts.includes(void 0) ? void 0 : parts.flatMap((part) => part);
}
function loopOf(body, { edge, values: values2 }, effect, count, solution) {
  const first = new Map([...values2].map(([name, term]) => [name, evaluateTerm(term, solution)]));
  const last2 = new Map([...first].map(([name, value]) => [name, value + (count - 1n) * (effect.get(name) ?? 0n)]));
  const lemmas = convexPart(edge.guard, [first, last2]).map((condition) => {
    const falls2 = isComparison(condition) && changeOf2(condition.term, effect) < 0n;
    return { condition, direction: falls2 ? "backward" : "forward" };
  });
  const closed = new Map(
    [...effect, [STEPS, 1n]].map(([name, by]) => [name, add(variable(name), scale(variable(choice(0)), by))])
  );
  return { kind: "loop", body, closed, denominator: 1n, lemmas };
}
function callsOf(product2, slots, solution, shortcuts) {
  return slots.flatMap((slot) => {
    const count = evaluateTerm(slot.count, solution);
    if (count === 0n) return [];
    const shortcut = shortcuts.push({ kind: "edge", edge: product2.edges.indexOf(slot.edge) }) - 1;
    const choices = slot.choices.map((term) => evaluateTerm(term, solution));
    if (count <= MAX_LISTED) return Array.from({ length: Number(count) }, () => ({ shortcut, choices }));
    const loop = loopOf(shortcut, slot, repeatable(slot.edge), count, solution);
    return [{ shortcut: shortcuts.push(loop) - 1, choices: [count] }];
  });
}

// src/engines/counting/violation.ts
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
function isFair(product2, slots) {
  const marked = (mark) => takes(slots.filter(({ edge }) => (edge.marks & mark) !== 0n));
  const blockedAt2 = (i, slot) => {
    const blocked = substitute(product2.nodes[slot.edge.from].blocked[i], slot.values);
    return implies(takes([slot]), and(compare(slot.count, "==", ONE), blocked));
  };
  return all([
    takes(slots),
    ...eachMark(product2.required).map(marked),
    ...product2.strong.map(({ mark }, i) => or(marked(mark), all(slots.map((slot) => blockedAt2(i, slot)))))
  ]);
}
function* findViolation(product2, scope, solver) {
  const path = new Passes(product2, scope.initial);
  const isExact2 = ({ unchecked }) => unchecked.length === 0;
  const moves = ({ from, to, update, waiting }) => !waiting && (from !== to || update.size > 0);
  const order = inFlowOrder(scope.stem.filter(isExact2).filter(moves));
  if (order.length * scope.passes > MAX_SLOTS) return void 0;
  for (let pass = 0; pass < scope.passes; pass++) {
    for (const edge of order) path.add(edge);
    path.endPass();
    yield;
  }
  const [stem, { values: values2, node }] = [[...path.slots], path];
  for (const edge of inFlowOrder(scope.loop.filter(isExact2))) path.add(edge);
  const loop = path.slots.slice(stem.length);
  const accepted = some(product2.nodes.flatMap((n, i) => n.accepting ? compare(node, "==", constant(BigInt(i))) : []));
  const returns = [...values2].map(([name, term]) => compare(term, "==", path.values.get(name)));
  const closes = all([compare(node, "==", path.node), ...returns, isFair(product2, loop)]);
  const query = all([...path.constraints, or(accepted, closes)]);
  const first = solver.solve(query);
  if (typeof first === "string") return void 0;
  const found = yield* smallest(query, first, sum(path.slots.map(({ count }) => count)), scope.least, solver);
  const solution = new Map(
    [...product2.variables, ...path.unknowns].map((name) => [name, scope.initial.get(name) ?? found.get(name) ?? 0n])
  );
  const shortcuts = [];
  const calls = (slots) => callsOf(product2, slots, solution, shortcuts);
  const isAccepted = product2.nodes[Number(evaluateTerm(node, solution))].accepting;
  return {
    kind: "product-run",
    shortcuts,
    initial: new Map(product2.variables.map((name) => [name, solution.get(name)])),
    stem: calls(stem),
    end: isAccepted ? { kind: "accepted" } : { kind: "lasso", loop: calls(loop) }
  };
}

// src/engines/counting/engine.ts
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
function originsOf(product2, { nodes }, edges) {
  const keys = new Set(edges.map(({ from, to, origins }) => `${nodes[from]} ${nodes[to]} ${origins[0]}`));
  return product2.edges.filter(({ from, to, transition }) => keys.has(`${from} ${to} ${transition}`));
}
function fatalEdges(product2, problem) {
  const accepts = (node) => node !== START && product2.nodes[problem.nodes[node]].accepting;
  return problem.edges.filter(({ from, to, live }) => from !== START && (accepts(to) ? !accepts(from) : live));
}
var NEAR_TRIES = 3;
var [NEAR_PASSES, FAR_PASSES] = [
  [1, 3],
  [1, 2, 4]
];
function* search2(context) {
  const [{ solver }, product2] = [context, context.product()];
  let derivation = guardedBounds(startFrom(product2), solver);
  function* refute2(edges, bounds, initial, least) {
    const { problem } = derivation;
    const [stem, loop] = [originsOf(product2, problem, edges), originsOf(product2, problem, liveEdges(problem))];
    for (const passes of bounds) {
      const evidence = yield* findViolation(product2, { stem, loop, passes, initial, least }, solver);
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
    for (let targets = fatalEdges(product2, derivation.problem), tries = 0; targets.length > 0; tries++) {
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
  needsSolver: true,
  fitness({ model }) {
    if (!isCounterSystem(model)) return "unsuited";
    return formOf(model) === "counters" ? "preferred" : "applicable";
  },
  search: search2
};

// src/analysis/exploration/traversal.ts
var [TRANSITION_WORK, NODE_WORK, VARIABLE_WORK2] = [3e4, 200, 5];
var [EDGE_WORK2, PERMUTING_WORK, EFFORT_WORK2, FOLLOWING_WORK] = [130, 700, 25, 50];
var Traversal = class {
  task;
  meter;
  search;
  group;
  /** In milliseconds, without compiling. */
  work = 0;
  constructor({ task, meter, memory }, reductions = {}) {
    this.meter = meter;
    this.search = new GraphSearch(task, { reductions, samples: samplesOf(task.model), inherit: memory / 2 });
    this.task = this.search.task;
    this.group = reductions.symmetry && new Group(this.task.model, reductions.symmetry);
    meter.spend(TRANSITION_WORK * task.model.transitions.length / 1e6);
  }
  /** Charges the meter with the work since the last call, and says whether to pause. */
  shouldPause() {
    const { expanded: expanded2, counts } = this.search;
    const perNode = NODE_WORK + VARIABLE_WORK2 * this.task.model.variables.length;
    const perEdge = EDGE_WORK2 + (this.group ? PERMUTING_WORK : 0);
    const work = (perNode * expanded2 + perEdge * counts.edges + EFFORT_WORK2 * counts.effort + FOLLOWING_WORK * counts.followed) / 1e6;
    this.meter.spend(work - this.work);
    this.work = work;
    return this.meter.shouldPause();
  }
  /** The milliseconds of work for each node so far, had these reductions been applied. */
  costWith({ symmetry }) {
    const { expanded: expanded2, counts } = this.search;
    return (this.work + (symmetry ? PERMUTING_WORK * counts.edges / 1e6 : 0)) / expanded2;
  }
  *fairComponent() {
    const cycles = this.search.fairComponent();
    for (let step = cycles.next(); ; step = cycles.next()) {
      const isDue = this.shouldPause();
      if (step.done) return step.value;
      if (isDue) yield;
    }
  }
};
var BreadthFirst = class extends Traversal {
  /** The distance of the next node to expand from an initial one. */
  depth = 0;
  /** The nodes in the first so many levels, as far as they have all been reached. */
  ends = [0, this.search.size];
  /** Expands the next node. Returns it if the automaton then accepts every continuation. */
  advance() {
    const { search: search5 } = this;
    const node = search5.expanded;
    const isFinal = search5.expand(node);
    if (node + 1 === this.ends.at(-1)) {
      this.depth++;
      this.ends.push(search5.size);
    }
    return isFinal ? node : void 0;
  }
};

// src/analysis/exploration/dives.ts
var SPREADS = [0, 6, 12, 24];
var AUTOMATON_SPREAD = 24;
var [LEAST_STEPS, MOST_STEPS] = [24, 2e4];
var MAX_ARCHIVE = 2e4;
var [HOP_WORK, VARIABLE_WORK3] = [6e-5, 5e-6];
var Diver = class extends Traversal {
  constructor(context, random) {
    super({ ...context, memory: 0 });
    this.random = random;
    const { variables, transitions } = context.task.model;
    const names = observedVariables(context.task);
    this.observed = variables.flatMap((name, slot) => names.has(name) ? slot : []);
    const places = /* @__PURE__ */ new Map();
    this.lines = transitions.map(({ span: { line: line2, column } }) => {
      if (!places.has(`${line2}:${column}`)) places.set(`${line2}:${column}`, places.size);
      return places.get(`${line2}:${column}`);
    });
  }
  random;
  /** The indices of the transitions that have been seen to fire. */
  fired = /* @__PURE__ */ new Set();
  initial = this.search.size;
  observed;
  /** For each transition, the number of its place in the source. */
  lines;
  archive = /* @__PURE__ */ new Map();
  entries = [];
  /** How many nodes were expanded when the archive last grew. */
  lastNovelty = 0;
  /** Each node that looks the same to the property, and has as many edges, is as likely to be the one that is kept. */
  remember(node, edges) {
    const values2 = this.search.valuesOf(node);
    let key = edges;
    for (const slot of this.observed) key = Math.imul(key, 2654435761) + values2[slot] | 0;
    const entry = this.archive.get(key);
    if (entry !== void 0 && this.random.oneIn(++entry.count)) entry.node = node;
    if (entry !== void 0 || this.entries.length >= MAX_ARCHIVE) return;
    this.archive.set(key, { node, count: 1 });
    this.lastNovelty = this.search.expanded;
    this.entries.push(this.archive.get(key));
  }
  /** Whether the later half of its search has still seen something new. */
  get isAdvancing() {
    return 2 * this.lastNovelty > this.search.expanded;
  }
  /** Of two entries, the one that is seen more rarely. */
  start() {
    const { random, entries } = this;
    if (entries.length === 0 || random.oneIn(4)) return random.below(this.initial);
    const [a, b] = [random.pick(entries), random.pick(entries)];
    return (a.count < b.count ? a : b).node;
  }
  /** The weight of an edge: that of its line, its transition and its automaton's state, each drawn when first asked for. */
  weights() {
    const spread = this.random.pick(SPREADS);
    const [ofLine, ofTransition, ofState] = [[], [], []];
    const draw = (range) => 2 ** (range * this.random.below(256) / 256);
    return ({ transition, automatonState }) => {
      ofState[automatonState] ??= draw(AUTOMATON_SPREAD);
      if (transition < 0) return ofState[automatonState];
      ofLine[this.lines[transition]] ??= draw(spread);
      ofTransition[transition] ??= ofLine[this.lines[transition]] * draw(spread / 2);
      return ofTransition[transition] * ofState[automatonState];
    };
  }
  choose(hops, weightOf) {
    let rest = hops.reduce((sum2, hop) => sum2 + weightOf(hop), 0) * this.random.below(2 ** 30) / 2 ** 30;
    for (const hop of hops) {
      rest -= weightOf(hop);
      if (rest < 0) return hop;
    }
    return hops.at(-1);
  }
  /** Returns a node after which the automaton accepts every continuation, if it comes to one. */
  *dive() {
    const { search: search5, random, meter } = this;
    if (this.initial === 0) return void 0;
    let steps = LEAST_STEPS;
    while (steps < MOST_STEPS && random.oneIn(3)) steps *= 2;
    const weightOf = this.weights();
    const path = [this.start()];
    const seen = new Set(path);
    for (let node = path.at(-1); node !== void 0 && steps-- > 0; node = path.at(-1)) {
      const { expanded: expanded2 } = search5;
      if (search5.expand(node)) return node;
      const hops = search5.hopsFrom(node);
      if (search5.expanded > expanded2) {
        this.remember(node, hops.length);
        for (const { transition, to } of hops) if (to >= 0) this.fired.add(transition);
      }
      const hop = this.choose(
        hops.filter(({ to }) => to >= 0 && !seen.has(to)),
        weightOf
      );
      if (hop === void 0) path.pop();
      else {
        path.push(hop.to);
        seen.add(hop.to);
      }
      meter.spend(HOP_WORK * (8 + hops.length) + VARIABLE_WORK3 * this.task.model.variables.length);
      if (this.shouldPause()) yield;
    }
    return void 0;
  }
};

// src/analysis/exploration/loop.ts
function stemTo2(search5, node) {
  const stem = [];
  for (let to = node; search5.parentOf(to) >= 0; to = search5.parentOf(to)) {
    stem.push(search5.hopsFrom(search5.parentOf(to)).find((hop) => hop.to === to));
  }
  return stem.reverse();
}
var HOP_WORK2 = 15e-5;
var LoopFinder = class {
  constructor(traversal, component) {
    this.traversal = traversal;
    this.isMember = new Uint8Array(traversal.search.size);
    for (const node of component) this.isMember[node] = 1;
    this.movers = fairMoversOf(traversal.task.model);
  }
  traversal;
  isMember;
  movers;
  moversOn({ transition }, { movers }) {
    return (this.movers[transition] ?? []).map((mover) => movers[mover]);
  }
  enabledAt(place) {
    return new Set(this.traversal.search.hopsFrom(place.node).flatMap((hop) => this.moversOn(hop, place)));
  }
  after({ to, permutation }, { movers }) {
    if (permutation === void 0) return { node: to, movers };
    const renamed = [...movers];
    for (const [mover, image] of this.traversal.group.moverImages(permutation).entries())
      renamed[image] = movers[mover];
    return { node: to, movers: renamed };
  }
  /** A shortest path within the component whose last move is wanted. It tries each role that `followed` can have. */
  *pathTo(start, followed, isWanted) {
    const { search: search5, meter, group } = this.traversal;
    const keyOf4 = ({ node, movers }) => group === void 0 || followed === void 0 ? node : node * movers.length + movers.indexOf(followed);
    const reachedBy = /* @__PURE__ */ new Map([[keyOf4(start), void 0]]);
    for (const arrival of reachedBy.values()) {
      const from = arrival?.to ?? start;
      for (const hop of search5.hopsFrom(from.node)) {
        meter.spend(HOP_WORK2);
        if (this.isMember[hop.to] !== 1) continue;
        const move = { hop, from, to: this.after(hop, from) };
        if (isWanted(move)) {
          const path = [];
          for (let last2 = move; last2 !== void 0; last2 = reachedBy.get(keyOf4(last2.from)))
            path.push(last2);
          return path.reverse();
        }
        if (!reachedBy.has(keyOf4(move.to))) reachedBy.set(keyOf4(move.to), move);
      }
      if (meter.shouldPause()) yield;
    }
    throw new Error("a fair component has no fair cycle");
  }
  /** Goes to the nearest edge that settles something still owed, and home when nothing is. */
  *loopAt(home) {
    const all2 = moversOf(this.traversal.task.model);
    const start = { node: home, movers: [...all2.keys()] };
    const loop = [];
    const moved = /* @__PURE__ */ new Set();
    const owed = this.enabledAt(start);
    let marks = this.traversal.search.allMarks;
    const excuses = (place) => {
      const weak = [...owed].filter((mover) => all2[mover].fairness === "weak");
      const enabled = weak.length > 0 ? this.enabledAt(place) : void 0;
      return weak.filter((mover) => !enabled.has(mover));
    };
    const settles = ({ hop, from, to }) => (hop.marks & marks) !== 0n || this.moversOn(hop, from).some((m) => owed.has(m)) || excuses(to).length > 0;
    for (let at = start; ; at = loop.at(-1).to) {
      const isSettled = marks === 0n && owed.size === 0;
      if (isSettled && at.node === home && loop.length > 0) return loop.map(({ hop }) => hop);
      const [followed] = owed;
      for (const move of yield* this.pathTo(
        at,
        followed,
        isSettled ? ({ to }) => to.node === home : settles
      )) {
        loop.push(move);
        marks &= ~move.hop.marks;
        for (const mover of this.moversOn(move.hop, move.from)) moved.add(mover);
        for (const mover of this.enabledAt(move.to)) if (all2[mover].fairness === "strong") owed.add(mover);
        for (const mover of [...moved, ...excuses(move.to)]) owed.delete(mover);
      }
    }
  }
};

// src/analysis/exploration/runs.ts
var [MAX_HOMES, HOMES_WORK] = [24, 5];
function waypointsOf(search5, hops) {
  return hops.map((hop) => ({ ...hop, values: search5.valuesOf(hop.to) }));
}
function replayTo({ task, search: search5, group }, node) {
  const replay = new Replay2(search5, group, group && fairMoversOf(task.model));
  const stem = stemTo2(search5, node);
  if (!fits(task.model, stem.length)) return { replay, path: void 0 };
  return { replay, path: replay.pathOf(task.model, search5.valuesOf(stem[0]?.from ?? node), waypointsOf(search5, stem)) };
}
function prefixTo(traversal, node) {
  return replayTo(traversal, node).path?.badPrefix(traversal.task);
}
function* shortLoop(traversal, component) {
  const { search: search5, meter } = traversal;
  const finder = new LoopFinder(traversal, component);
  const until = meter.work + HOMES_WORK;
  let best;
  for (const home of component.subarray(0, MAX_HOMES)) {
    const stem = stemTo2(search5, home).length;
    if (best !== void 0 && (stem + 1 >= best.length || meter.work > until)) break;
    const loop = yield* finder.loopAt(home);
    if (best === void 0 || stem + loop.length < best.length) best = { loop, length: stem + loop.length };
  }
  return best.loop;
}
function roundOf({ task, search: search5 }, replay, loop) {
  const start = replay.values;
  const steps = [];
  do {
    if (!fits(task.model, steps.length + loop.length)) return void 0;
    for (const waypoint of waypointsOf(search5, loop)) {
      const step = replay.step(waypoint);
      if (step === void 0) return void 0;
      steps.push(step);
    }
  } while (replay.values.some((value, slot) => value !== start[slot]));
  return steps;
}
function* lassoInto2(traversal, component) {
  const { task } = traversal;
  const hops = yield* shortLoop(traversal, component);
  const { replay, path } = replayTo(traversal, hops[0].from);
  if (path === void 0) return void 0;
  const round = roundOf(traversal, replay, hops);
  return round === void 0 ? path.badPrefix(task) : yield* repeated(task, path, round);
}

// src/engines/diving/engine.ts
var RANDOM_SEARCH = "random depth-first search";
var MAX_BYTES4 = 2 ** 27;
var [FIRST_CYCLE_SEARCH2, CYCLE_SEARCH_GROWTH2] = [500, 1.5];
var [MAX_FAILURES, MAX_IDLE_DIVES] = [8, 200];
var DIVES_BETWEEN_REPORTS = 16;
function* searchDeep(context) {
  const { task, memory } = context;
  const [random, isBounded] = [new Random(1), looksFinite(task)];
  for (let failures = 0, idle = 0; ; ) {
    const diver = new Diver(context, random);
    const { search: search5 } = diver;
    for (let dives = 1, due = FIRST_CYCLE_SEARCH2; dives === 1 || search5.bytes <= Math.min(memory, MAX_BYTES4); dives++) {
      const { expanded: expanded2 } = search5;
      const final = yield* diver.dive();
      idle = search5.expanded > expanded2 ? 0 : idle + 1;
      if (dives % DIVES_BETWEEN_REPORTS === 0) context.report({ isAdvancing: isBounded && diver.isAdvancing });
      const isLast = idle >= MAX_IDLE_DIVES;
      let run;
      if (final !== void 0 && !restrictsRuns(task)) {
        failures++;
        run = prefixTo(diver, final);
      } else if (search5.expanded >= due || isLast) {
        due = search5.expanded * CYCLE_SEARCH_GROWTH2;
        const component = yield* diver.fairComponent();
        if (component !== void 0) failures++;
        run = component && (yield* lassoInto2(diver, component));
      }
      if (run !== void 0) yield { evidence: run, technique: RANDOM_SEARCH };
      if (isLast || failures >= MAX_FAILURES) return;
    }
    yield;
  }
}
var diving = {
  name: "diving",
  view: "written",
  refutes: true,
  needsSolver: false,
  fitness: (task) => {
    const form = formOf(task.model);
    return form === "processes" || form === "relation" && looksFinite(task) ? "applicable" : "unsuited";
  },
  search: searchDeep
};

// src/engines/drift/ray.ts
var Ray = class {
  /** `drifts` has the name of the drift of each variable and choice that may have one. */
  constructor(drifts) {
    this.drifts = drifts;
  }
  drifts;
  /** What `slope` has taken for granted: that no conditional switches, and nothing drifts where that is not linear. */
  provisos = [];
  conditions = /* @__PURE__ */ new Map();
  slopes = /* @__PURE__ */ new Map();
  mayDrift = (name) => this.drifts.has(name);
  /** By how much the term grows with k. */
  slope(term) {
    return sum(term.map((monomial) => scale(this.unitSlope(monomial), monomial.coefficient)));
  }
  unitSlope({ factors, key }) {
    const [only] = factors;
    if (factors.length === 1 && typeof only === "string")
      return this.mayDrift(only) ? variable(this.drifts.get(only)) : ZERO;
    return memoized(this.slopes, key, () => {
      if (factors.length === 1 && typeof only === "object" && only.operator === "?") {
        const { condition, whenTrue, whenFalse } = only;
        if (mentions(condition, this.mayDrift))
          this.provisos.push(or(this.always(condition), this.always(not(condition))));
        return conditional(condition, this.slope(whenTrue), this.slope(whenFalse));
      }
      const names = [...termVariables(sum(factors.map(factorTerm)))].filter(this.mayDrift);
      this.provisos.push(all(names.map((name) => comparison("==", variable(this.drifts.get(name))))));
      return ZERO;
    });
  }
  atom(atom) {
    const slope = this.slope(atom.term);
    if (slope.length === 0) return atom;
    if (atom.kind !== "!=") return and(atom, comparison(atom.kind, slope));
    const positive = (term, growth) => and(comparison(">=", addConstant(term, -1n)), comparison(">=", growth));
    return or(positive(atom.term, slope), positive(negate(atom.term), negate(slope)));
  }
  /** Implies that the condition holds on the whole ray. Without any drift, it is the condition itself. */
  always(condition) {
    return mapComparisons(condition, (atom) => this.atom(atom), this.conditions);
  }
};

// src/engines/drift/product.ts
function throughout2(condition, drifts) {
  const ray = new Ray(drifts);
  return all([ray.always(condition), ...ray.provisos]);
}
function driftingStep(step, variables, drifts) {
  const domains = choiceDomains(step);
  const chosen2 = choiceNames(step).flatMap((name, i) => {
    const { low, high } = domains.get(name);
    return low === void 0 || high === void 0 ? [[name, choice(step.choices + i)]] : [];
  });
  const ray = new Ray(new Map([...drifts, ...chosen2]));
  const [update, still] = [new Map(step.update), []];
  for (const name of variables.filter((each) => step.update.has(each))) {
    const slope = ray.slope(updated(step, name));
    if (drifts.has(name)) update.set(drifts.get(name), slope);
    else still.push(compare(slope, "==", ZERO));
  }
  return { choices: 2 * step.choices, update, guard: all([ray.always(step.guard), ...still, ...ray.provisos]) };
}
function driftingProduct(model, product2, variables, drifts) {
  const steps = model.transitions.map((transition) => driftingStep(transition, variables, drifts));
  const edges = product2.edges.map((edge) => {
    const step = steps[edge.transition];
    if (step === void 0) return { ...edge, guard: throughout2(edge.guard, drifts) };
    const label = throughout2(and(edge.label, edge.waiting?.condition ?? TRUE), drifts);
    return { ...edge, ...step, guard: and(step.guard, label) };
  });
  const nodes = product2.nodes.map((node) => ({
    ...node,
    blocked: node.blocked.map((each) => throughout2(each, drifts))
  }));
  return { ...product2, variables: [...variables, ...drifts.values()], nodes, edges };
}

// src/engines/drift/engine.ts
var DEPTHS = [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48];
var MAX_EXPRESSIONS = 4e5;
var EFFORTS = { first: 6e5, second: 25e5 };
var MAX_GIVE_UPS = 2;
function* evidenceOf(context, { initial, steps, start, state }) {
  const { task, solver } = context;
  const product2 = context.product();
  const shortcuts = steps.map(({ edge }) => ({ kind: "edge", edge }));
  const calls = steps.map(({ choices }, shortcut) => ({ shortcut, choices: choices.map(({ first }) => first) }));
  const run = { kind: "product-run", shortcuts, initial, stem: calls.slice(0, start) };
  const [clock] = [...state].filter(([, { drift: drift2 }]) => drift2 !== 0n).sort(([, a], [, b]) => compareIntegers(abs(a.drift), abs(b.drift)));
  if (clock === void 0 && state.size === product2.variables.length) {
    return { ...run, end: { kind: "lasso", loop: calls.slice(start) } };
  }
  const rounds = clock ? divide("/", addConstant(variable(clock[0]), -clock[1].first), constant(clock[1].drift)) : ZERO;
  const current = ({ first, drift: drift2 }) => addConstant(scale(rounds, drift2), first);
  const condition = all([
    compare(rounds, ">=", ZERO),
    ...[...state].map(([name, value]) => compare(variable(name), "==", current(value)))
  ]);
  const parts = steps.map(({ choices }, shortcut) => ({ shortcut, choices: choices.map(current) })).slice(start);
  const moves = [{ shortcut: shortcuts.push({ kind: "sequence", choices: 0, parts }) - 1, choices: [], to: 0 }];
  const regions = [{ node: product2.edges[steps[start].edge].from, condition, moves }];
  const problem = unfairRuns(new Shortcuts(task.model, product2, shortcuts, solver), regions);
  const pruned = yield* prune({ problem }, solver);
  const fairness2 = { kind: "proof", steps: historyOf(pruned).map(({ step }) => step) };
  return isComplete(pruned) ? { ...run, end: { kind: "recurrent-set", regions, fairness: fairness2 } } : void 0;
}
function* search3(context) {
  const [{ model }, product2] = [context.task, context.product()];
  if (fairComponents(product2.edges, product2.required).length === 0) return;
  const entry = entryEdge(product2.init);
  const encoding = new Encoding({ edges: [entry, ...product2.edges], sorts: model.sorts }, context);
  const relevant = relevantVariables(product2.edges.map((edge) => ({ ...edge, ...product2.nodes[edge.from] })));
  const variables = product2.variables.filter((name) => [...relevant.values()].some((names) => names.has(name)));
  const drifts = new Map(variables.flatMap((name) => model.sorts?.has(name) ? [] : [[name, `#drift ${name}`]]));
  const extended = driftingProduct(model, product2, variables, drifts);
  const exact2 = extended.edges.filter(({ unchecked }) => unchecked.length === 0);
  const unrolling = new Unrolling(encoding, [entry, ...exact2], variables);
  const closing = new Map([...drifts].map(([name, drift2]) => [name, subtract(variable(name), variable(drift2))]));
  const [{ solver }, lassos] = [unrolling, new Lassos(encoding, extended, unrolling, closing)];
  for (const name of product2.variables) solver.assert(unrolling.scopes[0].within(name));
  const run = () => {
    const steps = unrolling.transfers.slice(1).map((transfer) => {
      const { edge, choices } = transfer.taken(solver);
      const [firsts, rest] = [choices.slice(0, choices.length / 2), choices.slice(choices.length / 2)];
      return { edge: extended.edges.indexOf(edge), choices: firsts.map((first, i) => ({ first, drift: rest[i] })) };
    });
    const values2 = unrolling.valuesAt(lassos.start(), extended.variables);
    const progression = (name) => ({
      first: values2.get(name),
      drift: drifts.has(name) ? values2.get(drifts.get(name)) : 0n
    });
    const state = new Map(variables.map((name) => [name, progression(name)]));
    return { initial: unrolling.valuesAt(0, product2.variables), steps, start: lassos.start() - 1, state };
  };
  const marks = ({ marks: marks2 }) => eachMark(marks2 & product2.required).length;
  const shortest = eachMark(product2.required).length / exact2.reduce((most, edge) => Math.max(most, marks(edge)), 1);
  for (let giveUps = 0; giveUps < MAX_GIVE_UPS && unrolling.length <= DEPTHS.at(-1); ) {
    if (encoding.make.size > MAX_EXPRESSIONS || !unrolling.extend()) break;
    const [closed, transfer, depth] = [lassos.closed(), unrolling.transfers.at(-1), unrolling.length - 1];
    for (const drift2 of drifts.values()) solver.assert(encoding.make.implies(lassos.inside, transfer.assigns(drift2)));
    yield;
    if (!DEPTHS.includes(depth) || depth < shortest) continue;
    let answer2 = solver.check([closed], EFFORTS.first);
    if (answer2 === "unknown") {
      yield;
      answer2 = solver.check([closed], EFFORTS.second);
    }
    const evidence = answer2 === "sat" ? yield* evidenceOf(context, run()) : void 0;
    yield evidence && { evidence, technique: "drifting loop" };
    if (answer2 === "unknown") giveUps++;
    solver.retire(closed);
  }
  solver.close();
}
var drift = {
  name: "drift",
  view: "written",
  refutes: true,
  needsSolver: true,
  fitness({ model, property: property2 }) {
    const hasChoices = model.transitions.some(({ choices }) => choices > 0);
    if (isSafety(property2) || !hasChoices || model.locations.length > 1) return "unsuited";
    return formOf(model) === "relation" ? "preferred" : "applicable";
  },
  search: search3
};

// src/engines/enumeration/backtrack.ts
var SLICE5 = 8192;
function* edgeTo(target, level, search5, machine, reach) {
  const values2 = new Float64Array(target.length);
  let best;
  let wanted = stateOf(machine, target);
  const visit = (transition, state) => {
    if (state !== wanted || best !== void 0 && !isBefore(values2, best.source)) return;
    const permutation = machine.representatives?.permutation.slice();
    best = { source: values2.slice(), waypoint: { values: target, transition, permutation } };
  };
  for (let state = search5.statesIn(level), end = search5.statesIn(level + 1); state < end; state++) {
    search5.read(state, values2);
    let differing = 0;
    for (let slot = 0; slot < values2.length; slot++) if (values2[slot] !== target[slot]) differing++;
    if (differing <= reach) machine.successors(stateOf(machine, values2), visit);
    if (state % SLICE5 !== 0) continue;
    machine.reset();
    wanted = stateOf(machine, target);
    yield;
  }
  return best;
}
function takeWatched(path, model, first) {
  const machine = new Machine2(model, {
    dead: deadVariables(model, new Set(model.variables)),
    samples: samplesOf(model)
  });
  const { location, values: values2 } = path.states.at(-1);
  const vector = [...model.variables.map((name) => Number(values2.get(name))), machine.locations.indexOf(location)];
  let isTaken = false;
  machine.successors(stateOf(machine, Float64Array.from(vector)), (transition, target) => {
    if (transition < first || target < 0 || isTaken) return;
    isTaken = path.take({ transition, choices: chosen(machine, model.transitions[transition].choices) });
  });
}
function* runTo(search5, task, { symmetry, watched }) {
  const { model, dead } = search5;
  const group = symmetry && new Group(model, symmetry);
  const machine = new Machine2(model, { dead, group });
  const written = withResets(model, dead).transitions.reduce((most, { update }) => Math.max(most, update.size), 0);
  const waypoints = [];
  let first = search5.met;
  for (let level = search5.depth - 1; level >= 0; level--) {
    const { source, waypoint } = yield* edgeTo(first, level, search5, machine, group ? Infinity : written + 1);
    waypoints.push(waypoint);
    first = source;
  }
  const path = new Replay2(search5, group).pathOf(task.model, first, waypoints.reverse());
  if (path !== void 0 && watched !== void 0) takeWatched(path, task.model, model.transitions.length);
  return path?.badPrefix(task);
}

// src/engines/enumeration/forecast.ts
var [SOON, PATIENCE3] = [6e4, 5];
function isEndInSight(statesIn, levels, cost) {
  const stretch = Math.max(2, levels >> 3);
  if (levels < 3 * stretch) return false;
  const sizeOf5 = (back) => statesIn(levels - back * stretch) - statesIn(levels - (back + 1) * stretch);
  const growth = Math.log(sizeOf5(0) / sizeOf5(1));
  const slowing = Math.log(sizeOf5(1) / sizeOf5(2)) - growth;
  const rest = sizeOf5(0) * Math.exp(growth ** 2 / (2 * slowing)) * Math.sqrt(2 * Math.PI / slowing);
  return growth < 0 || rest * cost <= Math.max(SOON, PATIENCE3 * statesIn(levels) * cost);
}

// src/engines/enumeration/graph.ts
var [FIRST_CYCLE_SEARCH3, CYCLE_SEARCH_GROWTH3] = [500, 4];
var MAX_FINALS = 8;
var STRIDE = 32;
var LONG_WORK = 200;
var GraphEnumeration = class extends BreadthFirst {
  /** Whether it has seen a violation, whether or not that could be turned into a run. */
  hasViolation = false;
  mayEnd;
  /** Yields a pause, or a run for a violation. Ends when every node is expanded, or so many bytes are used. */
  *counterexamples(memory) {
    const { search: search5, task } = this;
    let [finals, hasRoom2] = [0, true];
    for (let end = FIRST_CYCLE_SEARCH3; ; end *= CYCLE_SEARCH_GROWTH3) {
      while (search5.expanded < Math.min(search5.size, end) && hasRoom2) {
        const final = this.advance();
        if (final !== void 0 && finals++ < MAX_FINALS) {
          this.hasViolation = true;
          this.shouldPause();
          if (!restrictsRuns(task)) yield prefixTo(this, final);
        }
        if (search5.expanded > STRIDE && search5.expanded % STRIDE !== 0 || !this.shouldPause()) continue;
        yield;
        hasRoom2 = search5.bytes <= Math.min(memory, MAX_GRAPH_BYTES);
      }
      const component = yield* this.fairComponent();
      if (component !== void 0) {
        this.hasViolation = true;
        yield yield* lassoInto2(this, component);
      }
      if (search5.expanded === search5.size || !hasRoom2) return;
    }
  }
  /** A depth is worth stating only if every bad prefix within it would have been seen. */
  progress(isShortest = true) {
    const { search: search5, task, depth } = this;
    if (this.hasViolation) return { isAdvancing: false };
    const isTold2 = isShortest && !restrictsRuns(task) && search5.isSafety && !search5.isPartial && depth > 0;
    this.mayEnd ??= this.work > LONG_WORK ? looksFinite(task) : void 0;
    const isAdvancing2 = this.mayEnd === true && !search5.isPartial && isEndInSight((levels) => this.ends[levels], depth + 1, this.work / search5.expanded);
    return { states: search5.states, isAdvancing: isAdvancing2, ...isTold2 && { depth: depth - 1 } };
  }
  /** Values that were left untried need no note, as an `unknown` calls the states that it counts a sample. */
  whyOpen() {
    const { search: search5 } = this;
    if (search5.expanded < search5.size) return "enumeration ran out of memory";
    return search5.isPartial ? void 0 : "a violation was found whose steps could not be listed";
  }
};

// src/engines/enumeration/invariant.ts
var [CHUNK_WORK, SLICE_WORK6] = [1.5, 15];
var [LEAST_CHUNK, MOST_CHUNK] = [8, 1024];
var SCANNED_AT_ONCE = 16384;
function expandSlice(search5, cost) {
  const chunk = Math.min(MOST_CHUNK, Math.max(LEAST_CHUNK, CHUNK_WORK / cost));
  for (let work = 0; work < SLICE_WORK6; ) {
    const left = search5.statesIn(search5.closed) - search5.taken;
    const most = Math.ceil(Math.min(chunk, Math.max(chunk / 8, left / 4)));
    if (!search5.expand(most)) return;
    work += most * cost;
  }
}
function isAdvancing(search5, cost) {
  return isEndInSight((levels) => search5.statesIn(levels), search5.closed, cost);
}
function hasRoom(search5, memory) {
  const { room } = search5;
  return room === void 0 ? search5.bytes < memory : room > 0 || search5.bytes < memory / 2;
}
function* visitStates(search5, context, { reductions, cost }) {
  const { task, meter, memory, report } = context;
  const start = meter.work;
  const isTold2 = reductions.ample === void 0 && !restrictsRuns(task);
  const isLeftOver = search5.closed > 0 && search5.statesIn(search5.closed) === search5.statesIn(search5.closed - 1);
  const mayEnd = looksFinite(task);
  let expanded2 = 0;
  for (let isOpen = true; isOpen; ) {
    let scanned = 0;
    for (; scanned < SLICE_WORK6 && search5.scan(SCANNED_AT_ONCE); scanned++) ;
    if (scanned < SLICE_WORK6 && search5.status === "open") expandSlice(search5, cost);
    const { depth, status } = search5;
    isOpen = status === "open" && (depth < search5.closed || hasRoom(search5, memory));
    expanded2 = Math.max(expanded2, Math.min(isOpen ? search5.taken : Infinity, search5.statesIn(depth)));
    report({
      states: search5.states,
      isAdvancing: mayEnd && isAdvancing(search5, cost),
      ...isTold2 && depth > 0 && { depth: depth - 1 }
    });
    if (isOpen) yield;
    meter.spend(start + (isLeftOver && status !== "met" ? 0 : cost * expanded2) - meter.work);
  }
}
function assisting(current) {
  return {
    name: "assisting",
    view: "written",
    refutes: false,
    needsSolver: false,
    fitness: () => "applicable",
    *search({ task, memory, report }) {
      const { reductions, cost } = current();
      const search5 = new InvariantSearch(task, reductions);
      while (hasRoom(search5, memory)) {
        expandSlice(search5, cost);
        report({ isAdvancing: isAdvancing(search5, cost) });
        yield;
      }
    }
  };
}

// src/engines/enumeration/ample.ts
var MAX_PAIRS2 = 3e5;
function ampleSetsOf(model, preserved2) {
  if (!hasOneLocation(model)) return void 0;
  const pins = model.transitions.map(({ guard }) => pinnedBy(guard));
  const candidates = controlVariables(model, pins).flatMap((variable2) => {
    const values2 = new Set(pins.flatMap((pinned) => pinned.get(variable2) ?? []));
    return [...values2].map((value) => ({ variable: variable2, value: Number(value) }));
  });
  if (candidates.length * model.transitions.length > MAX_PAIRS2) return void 0;
  const open = new Set(candidates.filter((set) => Number.isSafeInteger(set.value) && isAmple(model, set, preserved2)));
  let sets = [];
  const place = (set, path) => {
    open.delete(set);
    const [targets, onward] = [targetsOf(model, set), [...path, set.value]];
    for (const next of open) if (next.variable === set.variable && targets.includes(next.value)) place(next, onward);
    if (!targets.some((value) => onward.includes(value)) && isProgressive(model, [set, ...sets])) sets = [set, ...sets];
  };
  for (const set of open) place(set, []);
  return sets.length > 0 ? sets : void 0;
}

// src/engines/enumeration/symmetry/names.ts
var INDEX = /(?<=[[(]|, )[^[\](),]+(?=[\]),])|\d+/g;
function indexed(name) {
  return { name, stem: name.replace(INDEX, "\n"), indices: name.match(INDEX) ?? [] };
}
function dimensionOf(stem, position) {
  return `${position ?? "value"} ${stem}`;
}

// src/engines/enumeration/symmetry/families.ts
var MAX_MENTIONS = 48;
var Census = class {
  constructor(model) {
    this.model = model;
  }
  model;
  /** For each dimension and index, its number. */
  numbers = /* @__PURE__ */ new Map();
  /** How often two are mentioned together, by the lesser number and then the other. */
  together = [];
  known = /* @__PURE__ */ new Map();
  mention(dimension, index) {
    if (!this.numbers.has(dimension)) this.numbers.set(dimension, /* @__PURE__ */ new Map());
    const own = this.numbers.get(dimension);
    if (!own.has(index)) own.set(index, this.together.push(/* @__PURE__ */ new Map()) - 1);
    return own.get(index);
  }
  count(a, b) {
    return a === void 0 || b === void 0 ? 0 : this.together[Math.min(a, b)].get(Math.max(a, b)) ?? 0;
  }
  /** Counts them as mentioned together. */
  record(parts) {
    const all2 = new Set(parts.flatMap((part) => [...part]));
    if (all2.size > MAX_MENTIONS) return all2;
    for (const a of all2) for (const b of all2) if (a < b) this.together[a].set(b, this.count(a, b) + 1);
    return all2;
  }
  once(key, find) {
    if (!this.known.has(key)) this.known.set(key, find());
    return this.known.get(key);
  }
  name(name) {
    const { stem, indices } = indexed(name);
    return this.once(
      name,
      () => new Set(indices.map((index, position) => this.mention(dimensionOf(stem, position), index)))
    );
  }
  value(name, value) {
    return /* @__PURE__ */ new Set([this.mention(dimensionOf(indexed(name).stem), printValue(value, this.model.sorts?.get(name)))]);
  }
  condition(condition) {
    return this.once(condition, () => {
      if (!isComparison(condition)) return this.record(condition.parts.map((part) => this.condition(part)));
      const [only, ...others] = withoutConstant(condition.term);
      const isTest = condition.kind !== ">=" && others.length === 0 && only.key === only.factors[0];
      return this.record([
        this.term(condition.term),
        ...isTest ? [this.value(only.key, -constantPart(condition.term))] : []
      ]);
    });
  }
  /** With `target`, the term is assigned to that variable. */
  term(term, target) {
    const value = constantValue(term);
    if (value !== void 0) return target === void 0 ? /* @__PURE__ */ new Set() : this.value(target, value);
    const isWhole = term.length === 1 && term[0].coefficient === 1n && term[0].factors.length === 1;
    const parts = term.flatMap(({ factors }) => factors).map((factor) => {
      if (typeof factor === "string") return this.name(factor);
      if (!isConditional(factor)) return this.record([this.term(factor.dividend), this.term(factor.divisor)]);
      const branches2 = () => [factor.whenTrue, factor.whenFalse].map((each) => this.term(each, isWhole ? target : void 0));
      return this.once(factor, () => this.record([this.condition(factor.condition), ...branches2()]));
    });
    return new Set(parts.flatMap((part) => [...part]));
  }
};
function variableIn([only, ...others]) {
  return others.length === 0 && only?.coefficient === 1n && only.key === only.factors[0] ? only.key : void 0;
}
function sourcesOf2(term, seen = /* @__PURE__ */ new Set()) {
  const source = constantValue(term) ?? variableIn(term);
  if (source !== void 0) return [source];
  const factor = term.length === 1 ? term[0].factors[0] : "";
  if (!isConditional(factor) || seen.size === seen.add(factor).size) return [];
  return [...sourcesOf2(factor.whenTrue, seen), ...sourcesOf2(factor.whenFalse, seen)];
}
function familiesOf(model, movers) {
  const census = new Census(model);
  for (const name of model.variables) census.name(name);
  const valuesOf4 = (name) => dimensionOf(indexed(name).stem);
  const links = [];
  for (const transition of model.transitions.filter(({ stutter }) => !stutter)) {
    const own = movers.filter((mover) => isStepOf(model, transition, mover)).map((mover) => census.name(`	${moversOf(model)[mover].name}`));
    for (const { guard, update } of instancesOf(transition)) {
      const assignments = [...update].map(
        ([name, term]) => census.record([census.name(name), census.term(term, name)])
      );
      census.record([...own, census.condition(guard), ...assignments]);
      for (const assignment of assignments) for (const name of own) census.record([name, assignment]);
      for (const [name, term] of update) {
        for (const source of sourcesOf2(term))
          if (typeof source === "string") links.push({ from: valuesOf4(name), to: valuesOf4(source) });
      }
    }
  }
  const isValue = (dimension) => dimension.startsWith("value");
  const named = [...census.numbers].filter(([dimension, indices]) => !isValue(dimension) && indices.size > 1);
  for (const [from, own] of named) {
    const indices = [...own.keys()];
    const pairs = indices.slice(1).map((b, i) => [indices[i], b]);
    for (const [to, other] of census.numbers) {
      const isAlike = (isValue(to) || other.size === own.size) && indices.every((index) => other.has(index));
      if (to === from || !isAlike) continue;
      const count = (a, b) => census.count(own.get(a), other.get(b));
      const linked = pairs.filter(([a, b]) => count(a, a) + count(b, b) !== count(a, b) + count(b, a));
      if (2 * linked.length > pairs.length) links.push({ from, to });
    }
  }
  const arcs = links.flatMap(({ from, to }) => [
    { from, to },
    { from: to, to: from }
  ]);
  const components2 = groupBy(named, ([dimension]) => [...reachable(arcs, [dimension])].sort()[0]);
  const families = [...components2.values()].map(([first]) => ({
    dimensions: reachable(arcs, [first[0]]),
    indices: [...first[1].keys()]
  }));
  return families.sort((a, b) => b.indices.length - a.indices.length);
}

// src/engines/enumeration/symmetry/tables.ts
var MAX_OPEN_VALUES = 64n;
function tablesOf(names, families, prefix = "") {
  const entries = names.map((name) => {
    const { stem, indices } = indexed(prefix + name);
    const owners = indices.map(
      (index, position) => families.findIndex(
        (family) => family.dimensions.has(dimensionOf(stem, position)) && family.indices.includes(index)
      )
    );
    const rank = owners.reduce((sum2, owner, i) => {
      const members = families[owner]?.indices;
      return members === void 0 ? sum2 : sum2 * members.length + members.indexOf(indices[i]);
    }, 0);
    const key = JSON.stringify([stem, indices.map((index, i) => owners[i] < 0 ? index : owners[i])]);
    return { name, stem, key, rank, families: owners.filter((owner) => owner >= 0) };
  });
  return [...groupBy(entries, ({ key }) => key).values()].map((group) => ({
    stem: group[0].stem,
    families: group[0].families,
    names: group.sort((a, b) => a.rank - b.rank).map(({ name }) => name)
  }));
}
function heldValues(model, holders, { indices }, own) {
  const [pinned, sort] = [pinnedBy(model.init), model.sorts?.get(own)];
  const initial = holders.flatMap((name) => {
    const range = model.sorts?.get(name);
    return pinned.get(name) ?? (range && range.high - range.low < MAX_OPEN_VALUES ? valuesOf(range) : []);
  });
  const assigned = model.transitions.flatMap(instancesOf).flatMap(({ update }) => holders.flatMap((name) => update.has(name) ? sourcesOf2(update.get(name)) : []));
  const named = [...sort?.names?.keys() ?? []];
  const members = indices.map((index) => Number(named.find((value) => printValue(value, sort) === index) ?? index));
  const others = [...initial, ...assigned].flatMap((value) => typeof value === "bigint" ? Number(value) : []);
  return [.../* @__PURE__ */ new Set([...members, ...others.sort((a, b) => a - b)])];
}
function symmetryOf(model, families, movers) {
  const heldBy = (stem) => families.findIndex(({ dimensions }) => dimensions.has(dimensionOf(stem)));
  const holders = groupBy(model.variables, (name) => heldBy(indexed(name).stem));
  const variables = tablesOf(model.variables, families).flatMap(({ stem, ...table }) => {
    const family = heldBy(stem);
    if (family < 0) return table.families.length > 0 ? [table] : [];
    return [
      {
        ...table,
        holds: { family, values: heldValues(model, holders.get(family), families[family], table.names[0]) }
      }
    ];
  });
  const names = movers.map((mover) => moversOf(model)[mover].name);
  return {
    sizes: families.map(({ indices }) => indices.length),
    variables,
    movers: tablesOf(names, families, "	").flatMap(
      ({ stem: _, ...table }) => table.families.length > 0 ? table : []
    )
  };
}

// src/engines/enumeration/symmetry/find.ts
var LEAST_ORDER = 4;
var [MAX_SIZE3, NODE_WORK2] = [4e5, 1e-3];
var [STEP_WORK2, MAX_WORK] = [0.02, 600];
var [MAX_BREAKING_LINES, MAX_BREAKING_SHARE] = [2, 0.5];
function orderOf2(families) {
  return families.reduce((order, { indices }) => indices.reduce((product2, _, i) => product2 * (i + 1), order), 1);
}
function isSymmetric(found) {
  return found?.transitions.length === 0 && !found.inProbes;
}
var Finder = class {
  constructor(context, subjectOf3) {
    this.context = context;
    this.subjectOf = subjectOf3;
    const { model, preserved: preserved2 } = subjectOf3({});
    this.model = { ...model, transitions: context.task.model.transitions.slice(0, model.transitions.length) };
    this.movers = [...new Set(preservedMovers(model, preserved2).flat())].sort((a, b) => a - b);
    this.families = familiesOf(this.model, this.movers);
    const steps = this.model.transitions.flatMap(instancesOf);
    this.testWork = STEP_WORK2 * steps.reduce((sum2, { update }) => sum2 + 2 + update.size, 0);
    context.meter.spend(this.testWork);
  }
  context;
  subjectOf;
  families;
  model;
  movers;
  testWork;
  work = 0;
  hasBlamed = false;
  claimOf(families) {
    const symmetry = symmetryOf(this.model, families, this.movers);
    const family = families.findIndex(({ hasInstances }) => hasInstances);
    if (family < 0) return { symmetry };
    const values2 = families[family].indices.map((_, i) => i);
    const instance = { families: [], names: [INSTANCE], holds: { family, values: values2 } };
    return { symmetry: { ...symmetry, variables: [...symmetry.variables, instance] }, instances: values2.length };
  }
  /** `undefined` if the tables are not well formed, or the budget is spent. */
  *test(families) {
    if (this.work > MAX_WORK) return void 0;
    this.work += this.testWork;
    this.context.meter.spend(this.testWork);
    yield;
    const { data: reductions } = reductionsSchema.safeParse(this.claimOf(families));
    const subject = reductions && this.subjectOf(reductions);
    if (subject === void 0) return void 0;
    const { model, preserved: preserved2 } = subject;
    try {
      return asymmetriesOf(
        new Group(model, reductions.symmetry),
        model,
        preservedMovers(model, preserved2),
        probeSetsOf(preserved2)
      );
    } catch (error) {
      if (error instanceof Rejection) return void 0;
      throw error;
    }
  }
  /** The largest set of the family's indices that can be exchanged with one of its last two. */
  *largestPart(family, mayHaveInstances) {
    const whole = yield* this.test([family]);
    if (isSymmetric(whole)) return family;
    const quantified = { ...family, hasInstances: true };
    if (mayHaveInstances && whole?.transitions.length === 0 && isSymmetric(yield* this.test([quantified])))
      return quantified;
    const { indices } = family;
    let best = [];
    for (const pivot of indices.length > 2 ? indices.slice(-2).reverse() : []) {
      if (2 * best.length >= indices.length) break;
      const part = [pivot];
      for (const [tried, other] of indices.filter((index) => index !== pivot).reverse().entries()) {
        if (tried === 2 && part.length === 1) break;
        if (isSymmetric(yield* this.test([{ ...family, indices: [pivot, other] }]))) part.push(other);
      }
      if (part.length > Math.max(1, best.length)) best = part;
    }
    if (whole !== void 0 && orderOf2([family]) >= LEAST_ORDER) this.blame(family, whole);
    return best.length > 0 ? { ...family, indices: indices.filter((index) => best.includes(index)) } : void 0;
  }
  /** Names the few lines that keep a family from being symmetric. */
  blame(family, { transitions }) {
    const linesOf = (steps) => [
      ...new Set(steps.flatMap(({ span, stutter }) => stutter ? [] : span.line))
    ];
    const [all2, lines] = [linesOf(this.model.transitions), linesOf(transitions.map((i) => this.model.transitions[i]))];
    if (this.hasBlamed || lines.length === 0 || lines.length > Math.min(MAX_BREAKING_LINES, MAX_BREAKING_SHARE * all2.length))
      return;
    const { names } = this.claimOf([family]).symmetry.variables.find(({ families }) => families.length > 0) ?? {};
    if (names === void 0) return;
    this.hasBlamed = true;
    const range = `${names[0]} to ${names.at(-1)}`.replace(/#\w+ /g, "");
    this.context.report({
      note: `symmetry in the indices of ${range} could not be used, because of ${printLines(lines)}`
    });
  }
};
function* findSymmetry(context, subjectOf3) {
  const { task, meter } = context;
  if (formOf(task.model) === "program") return void 0;
  let size = 0;
  for (const transition of task.model.transitions) {
    const own = instancesOf(transition).reduce((sum2, instance) => sum2 + stepSize(instance), 0);
    size += own;
    if (size > MAX_SIZE3) return void 0;
    meter.spend(NODE_WORK2 * own);
    if (meter.shouldPause()) yield;
  }
  const finder = new Finder(context, subjectOf3);
  const found = [];
  for (const family of finder.families) {
    const part = yield* finder.largestPart(family, !found.some(({ hasInstances }) => hasInstances));
    if (part !== void 0) found.push(part);
  }
  if (orderOf2(found) < LEAST_ORDER) return void 0;
  const isWhole = found.length > 1 && isSymmetric(yield* finder.test(found));
  return finder.claimOf(isWhole ? found : found.slice(0, 1));
}

// src/engines/enumeration/reductions.ts
var FAULT = "#fault";
function watchedIn(task) {
  const { transitions, discard } = task.model;
  const count = transitions.length - 1 - transitions.findLastIndex(({ update }) => !update.has(FAULT));
  return count > 0 && discard === void 0 && isInvariant(task) ? count : void 0;
}
function isSameSearch(a, b) {
  return a.model.variables.length === b.model.variables.length && a.dead.initially === b.dead.initially && `${a.dead.after}` === `${b.dead.after}`;
}
function subjectOf(task, reductions) {
  const { symmetry, instances } = reductions;
  if (isInvariant(task)) {
    const { model, dead: dead2, probes } = questionOf(task, { ...reductions, watched: watchedIn(task) });
    return instances === void 0 ? { model: withResets(model, dead2), preserved: { probes } } : void 0;
  }
  const merged2 = instances === void 0 ? task : withInstances(task, instances);
  if (merged2 === void 0) return void 0;
  const dead = deadVariables(merged2.model, /* @__PURE__ */ new Set([...observedVariables(merged2), ...holdersOf(symmetry)]));
  return { model: withResets(merged2.model, dead), preserved: { conditions: stateConditions(merged2) } };
}
function withAmpleSets({ task, companions }) {
  if (!isInvariant(task)) {
    const subject = seesOrder(task) ? void 0 : subjectOf(task, {});
    return { ample: subject && ampleSetsOf(subject.model, subject.preserved) };
  }
  const [own, ...others] = [task, ...companions?.() ?? []].map(
    (each) => questionOf(each, { watched: watchedIn(each) })
  );
  const probes = [own, ...others.filter((other) => isSameSearch(own, other))].flatMap(
    (each) => splitProbes(each.probes)
  );
  return { ample: ampleSetsOf(withResets(own.model, own.dead), { probes }), watched: watchedIn(task) };
}
function* reductionsFor(context) {
  const { task } = context;
  const found = yield* findSymmetry(context, (reductions) => subjectOf(task, reductions));
  return found === void 0 ? withAmpleSets(context) : { ...found, watched: watchedIn(task) };
}

// src/engines/enumeration/enumerate.ts
var [LARGE_WORK, LARGE_FRONTIER] = [60, 64];
function proposalOf(evidence, { ample } = {}) {
  return { evidence, technique: ample === void 0 ? "enumeration" : "enumeration with partial-order reduction" };
}
function* searchInvariant(context, reductions, cost) {
  const { task, report } = context;
  const search5 = new InvariantSearch(task, reductions);
  report({ shared: { reductions, cost } });
  yield* visitStates(search5, context, { reductions, cost });
  const { status } = search5;
  const proof = search5.conclude();
  if (proof !== void 0) yield proposalOf(proof, reductions);
  report({ shared: false, isAdvancing: false });
  if (status === "open" || status === "full") {
    report({ note: "enumeration ran out of memory" });
    return true;
  }
  if (status !== "met" || restrictsRuns(task)) return false;
  const run = yield* runTo(search5, task, reductions);
  if (run !== void 0) yield proposalOf(run, reductions);
  return false;
}
function* searchReducedGraph(context, reductions) {
  const graph = new GraphEnumeration(context, reductions);
  for (const run of graph.counterexamples(context.memory)) {
    context.report(graph.progress(reductions.ample === void 0));
    yield run && proposalOf({ ...run, initial: new Map([...run.initial].filter(([name]) => name !== INSTANCE)) }, reductions);
    if (graph.search.isPartial) return false;
  }
  const proof = graph.search.conclude();
  if (proof !== void 0) yield proposalOf(proof, reductions);
  else if (graph.search.expanded < graph.search.size) context.report({ note: graph.whyOpen() });
  return graph.search.expanded < graph.search.size;
}
function searchReduced(context, reductions, cost) {
  return isInvariant(context.task) ? searchInvariant(context, reductions, cost) : searchReducedGraph(context, reductions);
}
function* searchLarge(context, plain) {
  const reductions = yield* reductionsFor(context);
  const isNew = isInvariant(context.task) || (reductions.symmetry ?? reductions.ample) !== void 0;
  return isNew && (yield* searchReduced(context, reductions, plain.costWith(reductions)));
}
function* searchStates2(context) {
  const plain = new GraphEnumeration(context);
  const { search: search5 } = plain;
  let isSmall2 = true;
  for (const run of plain.counterexamples(context.memory)) {
    context.report(plain.progress());
    yield run && proposalOf(run);
    if (!isSmall2 || plain.work < LARGE_WORK || search5.size - search5.expanded < LARGE_FRONTIER) continue;
    isSmall2 = false;
    if (!search5.isPartial && !plain.hasViolation && (yield* searchLarge(context, plain))) return;
  }
  const proof = search5.conclude();
  if (proof !== void 0) yield proposalOf(proof);
  else context.report({ ...plain.progress(), note: plain.whyOpen() });
}
var enumeration = {
  name: "enumeration",
  view: "written",
  refutes: true,
  needsSolver: false,
  fitness: (task) => !isController(task.model) && !isFirmware(task.model) && looksFinite(task) ? "preferred" : "applicable",
  search: searchStates2
};

// src/analysis/proofs/cycle.ts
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
  return [...new Set(edges.flatMap((edge) => edge.origins))].filter((index) => index !== STOP);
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
var MAX_PATHS2 = 60;
function withWayBack(index, open, { transitions }) {
  const step = transitions[index];
  const helpers = open.filter((other) => mentions(step.guard, (name) => transitions[other].update.has(name)));
  const paths = [{ indices: [index], relation: step }];
  for (const { indices, relation } of paths) {
    const after = (next) => compose(relation, next);
    if (!isFalse(simplify(after(step).guard))) return indices;
    for (const other of helpers.filter((each) => !indices.includes(each))) {
      if (paths.length >= MAX_PATHS2) break;
      const longer = after(transitions[other]);
      if (!isFalse(simplify(longer.guard))) paths.push({ indices: [...indices, other], relation: longer });
    }
  }
  return [index];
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
  const closed = written ? cycle.flatMap((index) => withWayBack(index, transitionsOf(component), written)) : cycle;
  return [...new Set(closed)].sort((a, b) => a - b);
}

// src/analysis/houdini.ts
var PATIENCE4 = 24;
var MAX_STEPS3 = 400;
var RETURN_ODDS = 8;
function* follow(simulator, guesses2, found) {
  const { random, blank } = simulator;
  const fertile = [{ node: found.node, values: new Map([...blank, ...found.values]) }];
  guesses2.admit(fertile[0]);
  let places = simulator.placesAfter(fertile[0]);
  for (let [step, idle] = [0, 0]; step < MAX_STEPS3 && idle < PATIENCE4; step++, idle++) {
    const { done, value } = places.next();
    if (!done && guesses2.admit(value)) {
      fertile.push(value);
      idle = 0;
    }
    if (done || random.oneIn(RETURN_ODDS)) places = simulator.placesAfter(random.pick(fertile));
    if (guesses2.shouldPause()) yield;
  }
  return new Set(fertile.map(({ node }) => node));
}
function* houdini(simulator, guesses2, nodes) {
  const [wanted, pending] = [new Set(nodes), new Set(nodes)];
  for (const node of pending) {
    for (let found = yield* guesses2.counterexample(node); found !== "none"; found = yield* guesses2.counterexample(node)) {
      if (found === void 0) return false;
      for (const weakened2 of found === "weakened" ? [node] : yield* follow(simulator, guesses2, found))
        for (const { to } of simulator.leaving(weakened2)) if (wanted.has(to)) pending.add(to);
    }
    pending.delete(node);
  }
  return true;
}

// src/analysis/indices.ts
var INDEX2 = /\[(\d+)\]/g;
function indexOf(name) {
  return name.match(INDEX2)?.join("") ?? "";
}
function indicesIn(name) {
  return [...name.matchAll(INDEX2)].map(([, index]) => Number(index));
}
function arrayOf(name) {
  return name.replace(INDEX2, "[]");
}
function reindexed(name, map) {
  return name.replace(INDEX2, (_, index) => `[${map(Number(index))}]`);
}

// src/analysis/symmetry.ts
var FEW_IMAGES = 60;
function orderlessKey(condition) {
  if (isComparison(condition)) return conditionKey(condition);
  return `${condition.kind}(${condition.parts.map(orderlessKey).sort().join("\n")})`;
}
function symmetriesOf(names) {
  const [lengths, known] = [/* @__PURE__ */ new Map(), new Set(names)];
  for (const name of names) {
    for (const index of indicesIn(name)) {
      lengths.set(arrayOf(name), Math.max(lengths.get(arrayOf(name)) ?? 0, index + 1));
    }
  }
  return [...new Set(lengths.values())].flatMap((length) => {
    const arrays = names.filter((name) => lengths.get(arrayOf(name)) === length);
    const permutations = length < 2 ? [] : [(i) => i < 2 ? 1 - i : i, (i) => (i + 1) % length];
    return permutations.map((permute) => {
      const images = arrays.map((name) => [name, reindexed(name, permute)]);
      return new Map(images.flatMap(([name, image]) => known.has(image) ? [[name, variable(image)]] : []));
    });
  });
}
function orbitOf(condition, symmetries) {
  const own = { condition, back: (state) => state };
  const orbit = /* @__PURE__ */ new Map([[orderlessKey(condition), own]]);
  const length = new Set(symmetries.flatMap((symmetry) => [...symmetry.keys()].flatMap(indicesIn))).size;
  for (const member2 of orbit.values()) {
    for (const symmetry of symmetries) {
      const image = substitute(member2.condition, symmetry);
      const back = (state) => member2.back(
        new Map([...state, ...[...symmetry].map(([name, term]) => [name, evaluateTerm(term, state)])])
      );
      if (!orbit.has(orderlessKey(image))) orbit.set(orderlessKey(image), { condition: image, back });
    }
    if (orbit.size > Math.max(FEW_IMAGES, length * (length - 1))) return [own];
  }
  return [...orbit.values()];
}
function symmetricNode({ edges }, symmetries) {
  const keyOf4 = (edge, symmetry) => {
    const { guard, update } = substituteRelation(edge, symmetry);
    const assignments = [...update].map(
      ([name, term]) => `${termKey(symmetry.get(name) ?? variable(name))}
${termKey(term)}`
    );
    return [orderlessKey(guard), ...assignments.sort()].join("\n");
  };
  const isClosed = (group) => {
    const keys = new Set(group.map((edge) => keyOf4(edge, /* @__PURE__ */ new Map())));
    return symmetries.every((symmetry) => group.every((edge) => keys.has(keyOf4(edge, symmetry))));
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

// src/engines/fairness/table.ts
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
  values(term) {
    if (!isLinear(term) || !term.every(({ key, coefficient }) => isSmall(coefficient) && this.column(key)))
      return void 0;
    const total = new Float64Array(this.states.length);
    for (const { key, coefficient } of term) {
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
  holds(condition) {
    const key = conditionKey(condition);
    let bits = this.known.get(key);
    if (bits !== void 0) return bits;
    if (isComparison(condition)) bits = this.compared(condition);
    else {
      const isAnd = condition.kind === "and";
      bits = isAnd ? this.every.slice() : new Uint32Array(this.every.length);
      for (const part of condition.parts) {
        const other = this.holds(part);
        for (let i = 0; i < bits.length; i++) bits[i] = isAnd ? bits[i] & other[i] : bits[i] | other[i];
      }
    }
    if (this.known.size >= MAX_REMEMBERED) this.known.clear();
    this.known.set(key, bits);
    return bits;
  }
  filter(condition) {
    const bits = this.holds(condition);
    return this.states.filter((_, i) => (bits[i >> 5] >>> (i & 31) & 1) === 1);
  }
  /** The first state that meets the condition. */
  find(condition) {
    return this.states[firstOf(this.holds(condition))];
  }
};

// src/engines/fairness/walks.ts
var NODE = "#node";
function isAt(node) {
  return compare(variable(NODE), "==", constant(BigInt(node)));
}
function placeOf2(state) {
  return { node: Number(state.get(NODE)), values: state };
}
function stateAt({ node, values: values2 }) {
  return values2.get(NODE) === BigInt(node) ? values2 : new Map(values2).set(NODE, BigInt(node));
}
var STARTS = 24;
var SOLVER_STARTS = 40;
var STEPS_PER_PAUSE = 300;
var MAX_STATES = 2e3;
var RIVALS = 6;
function classesOf({ update }) {
  const assignments = [...update].map(([name, term]) => `${name} ${termKey(term)}`);
  return [
    arrayOf(assignments.join()),
    [...update.keys()].map(indexOf).find((index) => index !== "") ?? `${assignments}`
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
    const bounds = pushes.map((name) => compare(variable(name), ">=", constant(BigInt(random.below(6)))));
    return solveFor(edge, values2, this.solver, { wish: all(bounds) }) === "sat";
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
      return `${[NODE, ...labels].map((name) => state.get(name))} ${[0, ...values2].map((value) => sorted.indexOf(value))}`;
    };
    const shapes = /* @__PURE__ */ new Map();
    const [byNode, seen, starts] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Set(), this.starts()];
    const note = (state) => {
      const [key, node] = [shapeOf(state), state.get(NODE)];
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

// src/engines/fairness/lemmas.ts
var FOLLOW_STEPS = 12;
var MAX_TRIMS = 6;
var [CLAUSE_WORK, LITERAL_WORK] = [8, 1e-3];
function relevantTo(question) {
  const indices = new Set([...conditionVariables(question)].flatMap(indicesIn));
  return (name) => indicesIn(name).every((index) => indices.has(index));
}
var Lemmas = class {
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
  /** The lemmas that are proved. Together they are inductive. */
  proved = /* @__PURE__ */ new Set();
  /** The queries that the current question may still take. At 0 the search for lemmas stops. */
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
    const guesses2 = {
      *counterexample() {
        const parts = conjuncts(simplify(all(left)));
        lemmas = parts.map((clause) => ({ ...queries.assumed(clause), support: [] }));
        if (parts.length === 0) return "none";
        const breaking = queries.stepsBreaking(parts);
        const answer2 = yield* queries.solve([breaking.question], lemmas);
        queries.forget(breaking.question);
        return Array.isArray(answer2) ? "none" : answer2 && placeOf2(breaking.takenIn(answer2).next);
      },
      admit({ values: values2 }) {
        const { length } = left;
        queries.encoding.meter.spend(LITERAL_WORK * (length + values2.size));
        left = left.filter((candidate) => evaluate(candidate, values2));
        return left.length < length;
      },
      shouldPause: () => queries.encoding.meter.shouldPause()
    };
    if (!(yield* houdini(this.walker.simulator, guesses2, [START]))) return;
    for (const lemma of lemmas) for (const set of [this.alive, this.proved]) set.add(lemma);
  }
  /** Assumes the clause, and its images for other copies of a process, as far as no known state violates them. */
  propose(clause) {
    const orbit = orbitOf(clause, this.symmetries);
    const failures = orbit.map(({ condition }) => this.separator.find(not(condition)));
    const failing = failures.findIndex((state) => state !== void 0);
    if (this.symmetricNode === void 0 || mentions(clause, (name) => name === NODE)) {
      const known = new Set([...this.alive].map((lemma) => orderlessKey(lemma.clause)));
      for (const [i, { condition }] of orbit.entries()) {
        if (failures[i] === void 0 && !known.has(orderlessKey(condition)))
          this.alive.add(this.queries.assumed(condition));
      }
    } else if (failing < 0) {
      this.alive.add({ ...this.queries.assumed(all(orbit.map(({ condition }) => condition))), representative: clause });
    } else this.admit(new Map(orbit[failing].back(failures[failing])).set(NODE, BigInt(this.symmetricNode)));
  }
  /** Gives up the lemmas that the state, or what follows it, violates. */
  admit(state) {
    const table = new Table(this.following(state));
    this.separator.admit(table.states);
    this.queries.encoding.meter.spend(CLAUSE_WORK);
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
      if (answer2 === void 0 || answer2.get(NODE) === BigInt(START)) return answer2;
      const clause = this.separator.clauseAgainst(answer2, relevantTo(subject(answer2)));
      this.queries.encoding.meter.spend(CLAUSE_WORK);
      if (clause === void 0) return answer2;
      this.propose(clause);
    }
    return void 0;
  }
  /** Finds the lemma's support, or else gives it up, if the queries last. */
  *induce(lemma) {
    const breaking = this.queries.stepsBreaking([lemma.representative ?? lemma.clause]);
    const answer2 = yield* this.ask([breaking.question], (state) => breaking.takenIn(state).condition, lemma);
    this.queries.forget(breaking.question);
    if (Array.isArray(answer2)) lemma.support = answer2;
    else if (answer2 !== void 0) this.admit(breaking.takenIn(answer2).next);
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

// src/engines/fairness/all-sat.ts
var EFFORT2 = 5 * DEFAULT_EFFORT;
var STATE_WORK = 2;
var AllSat = class {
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
  demand(condition) {
    this.solver.assert(this.encoding.make.implies(this.switch, this.scope.formula(condition)));
  }
  /** Starts another list. */
  begin(node, condition) {
    this.solver.assert(this.encoding.make.not(this.switch));
    this.switch = this.encoding.make.fresh("bool");
    this.demand(isAt(node));
    this.demand(condition);
  }
  exclude(condition) {
    this.demand(not(condition));
  }
  *next() {
    const { encoding, solver, asserted } = this;
    encoding.meter.spend(STATE_WORK);
    if (encoding.meter.shouldPause()) yield;
    for (const lemma of this.proved()) if (asserted.size < asserted.add(lemma).size) solver.assert(lemma);
    const answer2 = solver.check([this.switch], EFFORT2, true);
    return answer2 === "sat" ? new Map(this.names.map((name) => [name, this.scope.value(name, solver)])) : answer2;
  }
  close() {
    this.solver.close();
  }
};

// src/engines/fairness/queries.ts
var QUERY_WORK = 4;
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
    const choices = problem.edges.reduce((most, edge) => Math.max(most, edge.choices), 0);
    this.names = [...variablesOf2(problem.edges), NODE, ...Array.from({ length: choices }, (_, i) => choice(i))];
    for (const name of this.names) this.solver.assert(this.scope.within(name));
    this.edges = problem.edges.map((edge) => ({
      ...edge,
      guard: and(isAt(edge.from), edge.guard),
      update: edge.from === edge.to ? edge.update : new Map([...edge.update, [NODE, constant(BigInt(edge.to))]])
    }));
  }
  assumed(clause) {
    return { clause, expression: this.scope.formula(or(isAt(START), clause)) };
  }
  /** Says that it will not be asked or assumed again. */
  forget(subject) {
    this.solver.retire("expression" in subject ? subject.expression : this.scope.formula(subject));
  }
  stepsBreaking(clauses) {
    const cases = this.edges.flatMap((edge) => {
      const touched = clauses.filter(
        (clause) => edge.from === START || mentions(clause, (name) => edge.update.has(name))
      );
      return touched.length === 0 ? [] : { edge, condition: and(edge.guard, not(substitute(all(touched), edge.update))) };
    });
    return {
      question: some(cases.map(({ condition }) => condition)),
      takenIn(state) {
        const { edge, condition } = cases.find((each) => evaluate(each.condition, state));
        return { condition, next: successor(edge, state) };
      }
    };
  }
  assumptions(parts, lemmas) {
    return [...parts.map((part) => this.scope.formula(part)), ...lemmas.map(({ expression }) => expression)];
  }
  /** Whether the lemmas exclude every state that meets the conditions. */
  excludes(parts, lemmas) {
    return this.solver.check(this.assumptions(parts, lemmas), EFFORT2, true) === "unsat";
  }
  /** A state that meets the conditions and the lemmas, or some lemmas that exclude all; `undefined` if Z3 gives up. */
  *solve(parts, lemmas) {
    this.encoding.meter.spend(QUERY_WORK);
    if (this.encoding.meter.shouldPause()) yield;
    const answer2 = this.solver.check(this.assumptions(parts, lemmas), EFFORT2);
    if (answer2 === "unknown") return void 0;
    if (answer2 === "sat") return new Map(this.names.map((name) => [name, this.scope.value(name, this.solver)]));
    const isNeeded = this.solver.core();
    return lemmas.filter(({ expression }) => isNeeded(expression));
  }
  allSat(proved2) {
    return new AllSat(this.encoding, this.scope, this.names, () => [...proved2].map(({ expression }) => expression));
  }
};

// src/engines/fairness/separator.ts
var MAX_RIVALS = 100;
var MAX_LOOKS = 16;
var FEW_COPIES = 5;
var FEW_ATOMS = 150;
function meritOf(cube) {
  return cube.reduce((total, { merit }) => total + merit, 0) - 2 * new Set(cube.flatMap(({ indices }) => indices)).size;
}
function sizeOf3(bits) {
  let size = 0;
  for (let word of bits) for (; word !== 0; word &= word - 1) size++;
  return size;
}
function branches(literals, left, words) {
  let best;
  for (let i = 0; i < words.length; i += Math.ceil(words.length / MAX_LOOKS)) {
    const word = words[i];
    const bit = 1 << (firstOf(left, word) & 31);
    const failing = literals.filter(({ bits }) => (bits[word] & bit) === 0);
    if (best === void 0 || failing.length < best.length) best = failing;
  }
  return best ?? [];
}
function fitting(literals, cube, most) {
  const named = new Set(cube.flatMap(({ indices }) => indices));
  return literals.filter(
    ({ indices }) => indices.reduce((size, index) => size + Number(!named.has(index)), named.size) <= most
  );
}
function extend2(literals, chosen2, left, wanted) {
  const [{ most, found }, more] = [wanted, wanted.length - chosen2.length];
  const words = [];
  for (let i = 0; i < left.length; i++) if (left[i] !== 0) words.push(i);
  const rest = new Uint32Array(more > 1 ? left.length : 0);
  for (const literal of more === 1 ? literals : branches(literals, left, words)) {
    if (found.length >= MAX_RIVALS) return;
    const { bits } = literal;
    if (more > 1) {
      for (const word of words) rest[word] = left[word] & bits[word];
      const cube = [...chosen2, literal];
      extend2(fitting(literals, cube, most), cube, rest, wanted);
      continue;
    }
    let i = 0;
    while (i < words.length && (left[words[i]] & bits[words[i]]) === 0) i++;
    if (i === words.length) found.push([...chosen2, literal]);
  }
}
var Separator = class {
  atoms;
  /** The states that walks have reached. */
  reached;
  copies;
  admitted = new Table([]);
  constructor(conditions, reached) {
    this.atoms = conditions.map((condition) => ({ condition, names: [...conditionVariables(condition)] }));
    this.copies = new Set(this.atoms.flatMap(({ names }) => names.flatMap(indicesIn))).size;
    this.reached = new Table(reached);
  }
  admit(states) {
    this.admitted = new Table([...this.admitted.states, ...states]);
    for (const atom of this.atoms) atom.literals = void 0;
  }
  /** A known state that meets the condition. */
  find(condition) {
    return this.reached.find(condition) ?? this.admitted.find(condition);
  }
  filter(condition) {
    return [...this.reached.filter(condition), ...this.admitted.filter(condition)];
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
      const penalty = (atom.names.includes(NODE) ? 3 : 0) + Math.log(conditionSize(atom.condition)) / 4;
      const indices = [...new Set(atom.names.flatMap(indicesIn))];
      const literal = (condition, bits) => ({
        condition,
        bits,
        indices,
        merit: Math.log(sizeOf3(bits) + 1) - penalty
      });
      atom.literals = [
        literal(
          not(atom.condition),
          holds.map((word, i) => every[i] & ~word)
        ),
        literal(atom.condition, holds)
      ];
    }
    return atom.literals[Number(evaluate(atom.condition, state))];
  }
  /**
   * A short clause that the state violates and the known ones satisfy, about the `relevant` variables if there is one.
   * Of equally short ones it takes that which they are least likely to satisfy by chance.
   */
  clauseAgainst(state, isRelevant) {
    const near = this.atoms.filter(({ names }) => names.every(isRelevant));
    const every = this.joined((table) => table.every);
    const pools = /* @__PURE__ */ new Map();
    const tries = [
      [this.atoms, 1],
      [near, 2],
      [this.atoms, 2],
      [near, 3],
      [this.atoms, 3],
      [near.length <= FEW_ATOMS ? near : [], 4]
    ];
    const copies = this.copies <= 3 ? [Infinity] : this.copies <= FEW_COPIES ? [1, 2, 3] : [1, 2];
    for (const [most, atoms, length] of copies.flatMap((most2) => tries.map((each) => [most2, ...each]))) {
      const found = [];
      if (!pools.has(atoms))
        pools.set(
          atoms,
          atoms.map((atom) => this.literalIn(state, atom, every)).sort((a, b) => b.merit - a.merit)
        );
      extend2(fitting(pools.get(atoms), [], most), [], every, { length, most, found });
      if (found.length === 0) continue;
      const best = found.reduce((a, b) => meritOf(b) > meritOf(a) ? b : a);
      return some(best.map(({ condition }) => not(condition)));
    }
    return void 0;
  }
};

// src/analysis/facts.ts
function testsIn(guard, update) {
  const [found, seen] = [[], /* @__PURE__ */ new Set()];
  const visit = (condition) => {
    for (const atom of comparisons(condition)) {
      found.push(atom);
      visitTerm(atom.term);
    }
  };
  const visitTerm = (term) => {
    for (const { key, condition, whenTrue, whenFalse } of conditionalsOf(term)) {
      if (seen.has(key)) continue;
      seen.add(key);
      visit(condition);
      [whenTrue, whenFalse].forEach(visitTerm);
    }
  };
  visit(guard);
  update.forEach(visitTerm);
  return found;
}
var AffineHull = class {
  /** Each is 0 in those states, and tells one of the terms by earlier ones. With no state yet, 1 is among them. */
  equations;
  constructor(terms, states = []) {
    this.equations = [ONE, ...terms];
    for (const state of states) this.admit(state);
  }
  /** Returns whether that took an equation back. */
  admit(state) {
    const errors = this.equations.map((term) => evaluateTerm(term, state));
    const pivot = errors.findIndex((error) => error !== 0n);
    if (pivot < 0) return false;
    this.equations = this.equations.flatMap((term, i, terms) => {
      if (errors[i] === 0n) return [term];
      const combined = subtract(scale(term, errors[pivot]), scale(terms[pivot], errors[i]));
      return combined.length === 0 ? [] : [divideExactly(combined, content(combined))];
    });
    return true;
  }
};
var MAX_PAIRED = 7;
var [MAX_NUMBER2, MAX_MODULUS] = [1n << 40n, 1000n];
function lowerBounds2(form, states) {
  const least = states.map((state) => evaluateTerm(form, state)).reduce((a, b) => a < b ? a : b);
  const bounds = [-1n, 0n, 1n, 2n, least].filter((bound) => bound <= least && abs(bound) < MAX_NUMBER2);
  return bounds.map((bound) => compare(form, ">=", constant(bound)));
}
function congruences(name, states) {
  const first = states[0].get(name);
  const stride = states.reduce((divisor, state) => gcd(divisor, state.get(name) - first), 0n);
  const moduli = [2n, 3n, stride].filter((modulus) => stride > 1n && modulus < MAX_MODULUS && stride % modulus === 0n);
  return moduli.map((m) => comparison("==", divide("%", addConstant(variable(name), -(first % m)), constant(m))));
}
function factsOf(states, names, terms, conditions) {
  const varying = names.filter((name) => states.some((state) => state.get(name) !== states[0].get(name)));
  const paired = [.../* @__PURE__ */ new Set([...varying, ...names])].slice(0, MAX_PAIRED).map(variable);
  const pairs = paired.flatMap((a, i) => paired.slice(0, i).flatMap((b) => [add(a, b), subtract(a, b)]));
  const forms = [...names.map(variable), ...pairs, ...terms.map(withoutConstant)].flatMap((t) => [t, negate(t)]);
  const { equations } = new AffineHull(varying.map(variable), states);
  const modest = equations.filter((term) => term.every(({ coefficient }) => abs(coefficient) < MAX_NUMBER2));
  return [
    ...conditions.filter((condition) => states.every((state) => evaluate(condition, state))),
    ...[...new Map(forms.map((form) => [termKey(form), form])).values()].flatMap((form) => lowerBounds2(form, states)),
    ...modest.map((term) => comparison("==", term)),
    ...varying.flatMap((name) => congruences(name, states))
  ];
}

// src/engines/fairness/sums.ts
var MAX_TERMS = 60;
var MAX_LENGTH = 16;
var STATES_PER_TERM = 4;
function conservedSums(states, names, domains) {
  const termsOf2 = (name) => {
    const [, ...values2] = valuesOf3(name, domains);
    if (values2.length < 2) return [variable(name)];
    return values2.map((value) => conditional(compare(variable(name), "==", constant(value)), ONE, ZERO));
  };
  const terms = [names.flatMap(termsOf2), names.map(variable)].find(({ length }) => length <= MAX_TERMS);
  if (terms === void 0 || states.length === 0) return [];
  const stride = Math.ceil(states.length / (STATES_PER_TERM * terms.length + 20));
  const rows = states.filter((_, i) => i % stride === 0);
  const isVariable = ([only]) => Number(names.includes(only.key));
  const { equations } = new AffineHull(
    terms.toSorted((a, b) => isVariable(a) - isVariable(b)),
    rows
  );
  return equations.filter(({ length }) => length <= MAX_LENGTH).map((term) => comparison("==", term));
}

// src/engines/fairness/vocabulary.ts
var MAX_TERM_SIZE = 40;
var MAX_PREIMAGES = 100;
var MAX_PAIRS3 = 200;
function testedBy({ guard, update }) {
  return testsIn(guard, update).filter((atom) => termSize(atom.term) <= MAX_TERM_SIZE && !mentions(atom, isChoice));
}
function preimages(atoms, edges) {
  const copies = distinct2(
    edges.flatMap(({ update }) => {
      const copied = new Map([...update].filter(([name, term]) => isLinear(term) && !termVariables(term).has(name)));
      return atoms.filter((atom) => mentions(atom, (name) => copied.has(name))).map((atom) => substitute(atom, copied));
    })
  );
  return copies.filter((atom) => isComparison(atom) && !mentions(atom, isChoice));
}
function around(term) {
  return [">=", ">", "=="].map((operator) => compare(term, operator, ZERO));
}
function distances(difference) {
  return [...around(difference), compare(difference, ">", ONE), compare(difference, ">=", negate(ONE))];
}
function relatedPairs(groups) {
  const links = groups.flatMap((group) => group.flatMap((from) => group.map((to) => ({ from, to }))));
  const near = groupBy(links, ({ from }) => from);
  const pairs = /* @__PURE__ */ new Map();
  let layer = links;
  while (layer.length > 0 && pairs.size < 2 * MAX_PAIRS3) {
    const fresh = layer.filter(
      ({ from, to }) => from !== to && pairs.size < pairs.set(`${from}
${to}`, [from, to]).size
    );
    layer = fresh.flatMap(({ from, to }) => near.get(to).map((link) => ({ from, to: link.to })));
  }
  return [...pairs.values()].filter(([a, b]) => a < b).slice(0, MAX_PAIRS3);
}
function vocabularyOf(edges, names, domains) {
  const isLabel = (name) => valuesOf3(name, domains).length > 0;
  const [labels, numbers] = [names.filter(isLabel), names.filter((name) => !isLabel(name))];
  const steps = edges.filter(({ from }) => from !== START);
  const tested = distinct2(steps.flatMap(testedBy)).filter((atom) => mentions(atom, (name) => !isLabel(name)));
  const given = edges.flatMap((edge) => edge.from === START ? testedBy(edge) : []);
  const atoms = [...tested, ...given, ...preimages(tested, steps).slice(0, MAX_PREIMAGES)].filter(isComparison);
  const assigned = steps.flatMap(
    ({ update }) => [...update].map(([name, term]) => termVariables(term, /* @__PURE__ */ new Set([name])))
  );
  const compared = tested.filter(isComparison).map(({ term }) => termVariables(withoutConstant(term)));
  const pairs = relatedPairs([...assigned, ...compared].map((group) => numbers.filter((name) => group.has(name))));
  const conditions = [
    ...labels.flatMap(
      (name) => valuesOf3(name, domains).flatMap((value) => around(addConstant(variable(name), -value)))
    ),
    ...numbers.flatMap((name) => around(variable(name))),
    ...atoms.flatMap(({ kind, term }) => [...around(term), ...kind === ">=" ? around(addConstant(term, 1n)) : []]),
    ...pairs.flatMap(([a, b]) => distances(subtract(variable(a), variable(b))))
  ];
  return distinct2(conditions).filter(isComparison);
}

// src/engines/fairness/oracle.ts
var [STEPS_PER_EDGE, MAX_STEPS4] = [150, 1e4];
var [STEP_WORK3, LOOKUP_WORK] = [0.1, 0.5];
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
  /** Whether some question has run out of queries. */
  gaveUp = false;
  static *of(problem, resources) {
    const [queries, walker2] = [new Queries(problem, resources), new Walker(problem, resources.solver)];
    const [names, { domains }] = [variablesOf2(problem.edges), queries.encoding];
    const steps = Math.min(MAX_STEPS4, STEPS_PER_EDGE * problem.edges.length);
    const states = yield* walker2.sample(
      steps,
      names.filter((name) => domains.get(name)?.unary)
    );
    resources.meter.spend(STEP_WORK3 * steps);
    const vocabulary = vocabularyOf(problem.edges, names, domains);
    const separator = new Separator([...vocabulary, ...nodesOf2(problem).map(isAt)], states);
    const lemmas = new Lemmas(problem, queries, separator, walker2);
    const sums = conservedSums(states, names, domains);
    const literals = [...sums, ...vocabulary.flatMap((atom) => [atom, not(atom)])];
    yield* lemmas.establish(literals.filter((literal) => separator.find(not(literal)) === void 0));
    for (const sum2 of sums)
      if (!queries.excludes([not(isAt(START)), not(sum2)], [...lemmas.proved])) lemmas.propose(sum2);
    return new _Oracle(problem, queries, separator, lemmas);
  }
  get domains() {
    return this.queries.encoding.domains;
  }
  /** The known states at the node that meet the condition. No invariant that the oracle can find excludes them. */
  examples(node, condition) {
    this.queries.encoding.meter.spend(LOOKUP_WORK);
    return this.separator.filter(and(isAt(node), condition));
  }
  /** Like `solve`, by the lemmas that are proved already. */
  *solvePlainly(node, ...parts) {
    const question = and(isAt(node), ...parts);
    if (isFalse(question)) return "unsat";
    this.queries.encoding.meter.spend(LOOKUP_WORK);
    const answer2 = this.separator.find(question) ?? (yield* this.queries.solve([isAt(node), ...parts], [...this.lemmas.proved]));
    return Array.isArray(answer2) ? "unsat" : answer2 ?? "unknown";
  }
  /** A state at the node that meets the conditions and may be reachable. `unsat` holds given `facts`. */
  *solve(node, ...parts) {
    const { lemmas } = this;
    const [question, first] = [and(isAt(node), ...parts), yield* this.solvePlainly(node, ...parts)];
    if (typeof first === "string") return first;
    for (lemmas.queriesLeft = this.patience; lemmas.queriesLeft > 0; ) {
      const answer2 = yield* lemmas.ask([isAt(node), ...parts], () => question);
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
  allSat() {
    return this.queries.allSat(this.lemmas.proved);
  }
  /** What the answers so far rest on. It is inductive. */
  facts() {
    const bounds = variablesOf2(this.problem.edges).map((name) => inRange(name, this.domains.get(name)));
    const whole = all([...bounds, ...[...this.lemmas.proved].map(({ clause }) => clause)]);
    const at = (node) => substitute(whole, /* @__PURE__ */ new Map([[NODE, constant(BigInt(node))]]));
    return new Map(nodesOf2(this.problem).map((node) => [node, at(node)]));
  }
};

// src/engines/fairness/quotient.ts
function moveBetween(edge, before2, after) {
  return { edge, before: before2, after, marks: edge.marks, from: `${edge.from} ${before2}`, to: `${edge.to} ${after}` };
}
function projected(moves, indices) {
  const part = (values2) => indices.map((i) => values2[i]);
  const images = moves.map(({ edge, before: before2, after }) => moveBetween(edge, part(before2), part(after)));
  return [...new Map(images.map((move) => [`${move.edge.id} ${move.from} ${move.to}`, move])).values()];
}
var Quotient = class {
  constructor(problem, plan) {
    this.problem = problem;
    this.plan = plan;
    const { terms, isLocal } = plan;
    const live = liveEdges(problem);
    const changing = new Set(live.flatMap(({ update }) => [...update.keys()]));
    const names = terms.reduce((found, term) => termVariables(term, found), /* @__PURE__ */ new Set());
    const isRead = (name) => names.has(name) && changing.has(name);
    const own = ownConjuncts(live);
    const reads = (edge) => (!isLocal || edge.update.size === 0) && own(edge).some((part) => mentions(part, isRead));
    const involved = live.filter((edge) => reads(edge) || [...edge.update.keys()].some(isRead));
    this.involved = new Map(
      involved.map((edge) => [edge, [...terms, ...terms.map((term) => substituteTerm(term, edge.update))]])
    );
    for (const { from, to, marks } of live.filter((edge) => !this.involved.has(edge))) {
      this.others.set(`${from} ${to}`, { from, to, marks: marks | (this.others.get(`${from} ${to}`)?.marks ?? 0n) });
    }
  }
  problem;
  plan;
  /** For each edge that touches the terms, their values before it and then after it. */
  involved;
  /** The other live edges, one for each pair of nodes. */
  others = /* @__PURE__ */ new Map();
  moveOf(edge, state) {
    const values2 = this.involved.get(edge).map((term) => evaluateTerm(term, state));
    return moveBetween(edge, values2.slice(0, values2.length / 2), values2.slice(values2.length / 2));
  }
  /** Were these all moves, those that the step would retire or restrict, and that count for the aim. */
  gain(moves) {
    const states = new Set(moves.flatMap(({ before: before2, after }) => [`${before2}`, `${after}`]));
    const idle = [...this.others.values()].flatMap(
      ({ from, to, marks }) => [...states].map((state) => ({
        from: `${from} ${state}`,
        to: `${to} ${state}`,
        marks,
        edge: void 0,
        before: state
      }))
    );
    const gain = new Set(moves);
    const [staying, visited] = [/* @__PURE__ */ new Set(), /* @__PURE__ */ new Set()];
    for (const component of fairComponents([...moves, ...idle], this.problem.required)) {
      const taken = marksOf(component);
      const isStarved = (blocked, i) => (taken & this.problem.strong[i]) === 0n && !isTrue(blocked);
      for (const arc of component) {
        visited.add(`${arc.before}`);
        if (arc.edge === void 0 || arc.edge.blocked.some(isStarved)) continue;
        gain.delete(arc);
        staying.add(arc.edge);
      }
    }
    const { aim } = this.plan;
    const counts = ({ edge, before: before2 }) => aim === "an edge" ? !staying.has(edge) : !visited.has(`${before2}`);
    return aim === "a move" ? gain : new Set([...gain].filter(counts));
  }
};

// src/engines/fairness/abstract.ts
var BATCH2 = 8;
var MAX_MOVES = 1e3;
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
  *list(edge, allSat) {
    const have = valuesAre(this.quotient.involved.get(edge));
    const caseOf = ({ before: before2, after }) => have([...before2, ...after]);
    allSat.begin(edge.from, edge.guard);
    for (const move of this.moves) if (move.edge === edge) allSat.exclude(caseOf(move));
    for (const found = []; this.moves.length < MAX_MOVES; ) {
      const state = yield* allSat.next();
      if (state === "unknown") return false;
      if (state === "unsat") return yield* this.adopt(found, caseOf);
      found.push(this.quotient.moveOf(edge, state));
      allSat.exclude(caseOf(found.at(-1)));
      if (found.length === BATCH2 && !(yield* this.adopt(found.splice(0), caseOf))) return false;
    }
    return false;
  }
  /** Whether all moves are found, and some gain is left. */
  *run() {
    const allSat = this.oracle.allSat();
    try {
      for (const edge of this.quotient.involved.keys()) if (!(yield* this.list(edge, allSat))) return false;
      return this.quotient.gain(this.moves).size > 0;
    } finally {
      allSat.close();
    }
  }
};
function* fewestTerms(quotient, moves, indices) {
  const retired = (some2) => new Set([...quotient.gain(projected(moves, some2))].map(({ edge }) => edge)).size;
  let kept = indices;
  const most = retired(indices);
  for (const index of indices.toReversed()) {
    const rest = kept.filter((other) => other !== index);
    if (rest.length > 0 && retired(rest) === most) kept = rest;
    yield;
  }
  return kept;
}
function movesByEdge(quotient, moves) {
  const movesOf = (edge) => moves.flatMap(({ edge: own, before: before2, after }) => own === edge ? { before: before2, after } : []);
  return new Map([...quotient.involved.keys()].map((edge) => [edge.id, movesOf(edge)]));
}
function* abstractBy(derivation, plan, oracle) {
  const { problem } = derivation;
  const [whole, every] = [new Quotient(problem, plan), plan.terms.map((_, i) => i)];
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
  const isUnseen = plan.aim === "a move" && new Set(seen.map(({ edge }) => edge)).size < whole.involved.size;
  for (let choices = 0; choices < MAX_CHOICES && (isUnseen || whole.gain(seen).size > 0); choices++) {
    const indices = plan.aim !== "an edge" ? every : yield* fewestTerms(whole, seen, every);
    const terms = indices.map((i) => plan.terms[i]);
    const quotient = new Quotient(problem, { ...plan, terms });
    const completion = new Completion(quotient, projected(seen, indices), oracle);
    if (yield* completion.run()) {
      return extend(
        derivation,
        { kind: "abstraction", terms, moves: movesByEdge(quotient, completion.moves) },
        "abstraction"
      );
    }
    if (completion.obstacles.length === 0 || indices.length === every.length) break;
    seen.push(...completion.obstacles.map(({ edge, state }) => whole.moveOf(edge, state)));
  }
  return void 0;
}

// src/engines/fairness/features.ts
function assignedBy(edges) {
  return new Set(edges.flatMap(({ update }) => [...update.keys()]));
}
function labelsOf(edges, domains) {
  return [...assignedBy(edges)].filter(
    (name) => valuesOf3(name, domains).length > 0 && edges.some(({ guard }) => mentions(guard, (other) => other === name))
  ).map(variable);
}
function indicators(atoms) {
  const keyOf4 = (atom) => [conditionKey(atom), conditionKey(not(atom))].sort()[0];
  return [...groupBy(atoms, keyOf4).values()].map(([atom]) => conditional(atom, ONE, ZERO));
}
function testsOf(own, live, domains, depth) {
  const [mine, theirs] = [assignedBy(own), assignedBy(live.filter((edge) => !own.includes(edge)))];
  const isLocal = (atom) => mentions(atom, (name) => mine.has(name) && valuesOf3(name, domains).length === 0) && !mentions(atom, (name) => theirs.has(name));
  let atoms = own.flatMap(testedBy).filter(isLocal);
  for (let i = 0; i < depth; i++) atoms = [...atoms, ...preimages(atoms, own).filter(isLocal)];
  return indicators(atoms);
}
function latchesOf(live, domains) {
  const changed = assignedBy(live);
  const assigned = live.flatMap(
    ({ update }) => [...update].flatMap(
      ([name, term]) => isLinear(term) && !termMentions(term, (other) => other === name || isChoice(other)) ? compare(variable(name), "==", term) : []
    )
  );
  const signs = [...changed].filter((name) => valuesOf3(name, domains).length === 0).flatMap((name) => [">", ">="].map((side) => compare(variable(name), side, ZERO)));
  const atoms = [...live.flatMap(testedBy), ...assigned, ...signs];
  return indicators(atoms.filter((atom) => isComparison(atom) && mentions(atom, (name) => changed.has(name))));
}
function processesOf(live, model) {
  const groups = groupBy(live, ({ origins }) => model.transitions[origins[0]]?.process);
  return [...groups].flatMap(([process2, edges]) => process2 === void 0 ? [] : [edges]);
}

// src/engines/fairness/ranks.ts
var SLACKS = [0n, 2n];
function magnitude(term) {
  return conditional(compare(term, ">=", ZERO), term, negate(term));
}
function rankCandidates(live, known, isWide) {
  const changed = assignedBy(live);
  const tested = [...live.flatMap(testedBy), ...known];
  const atoms = [...tested, ...isWide ? preimages(tested, live) : []].filter(isComparison);
  const terms = [...atoms.map(({ term }) => term), ...[...changed].map(variable)].filter(
    (term) => termMentions(term, (name) => changed.has(name))
  );
  const distances2 = terms.map(withoutConstant).filter((form) => isWide && form.length === 2 && form[0].coefficient === -form[1].coefficient);
  const signed = [
    ...terms.flatMap((term) => [term, negate(term)]),
    ...distances2.map((form) => magnitude(form[0].coefficient > 0n ? form : negate(form)))
  ];
  return [...new Map(signed.toReversed().map((term) => [termKey(term), term])).values()].reverse();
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
  function* never3(edge, ...parts) {
    return (yield* oracle.solve(edge.from, edge.guard, ...parts)) === "unsat";
  }
  function* plainlyNever(edge, part) {
    return (yield* oracle.solvePlainly(edge.from, edge.guard, part)) === "unsat";
  }
  const drop = (edge, operator) => compare(drops.get(edge), operator, ZERO);
  if (moving.some((edge) => oracle.examples(edge.from, and(edge.guard, drop(edge, "<"))).length > 0)) return void 0;
  for (const edge of moving) if (!(yield* never3(edge, drop(edge, "<")))) return void 0;
  const falling = [];
  for (const edge of moving) if (!(yield* plainlyNever(edge, drop(edge, ">")))) falling.push(edge);
  for (const term of bounded2 === "wholly" ? SLACKS.map((slack2) => addConstant(form, slack2)) : [form]) {
    const [whole, cases] = [[], /* @__PURE__ */ new Map()];
    for (const edge of falling) {
      if (bounded2 === "in part") {
        const gain = and(drop(edge, ">"), compare(term, ">=", ZERO));
        if (!(yield* plainlyNever(edge, gain))) cases.set(edge.id, [gain, not(gain)]);
        continue;
      }
      if (!(yield* never3(edge, drop(edge, ">"), compare(term, "<", ZERO)))) continue;
      if (yield* plainlyNever(edge, drop(edge, "<="))) whole.push(edge.id);
      else cases.set(edge.id, [drop(edge, ">"), not(drop(edge, ">"))]);
    }
    if (whole.length + cases.size === 0) continue;
    const split = cases.size === 0 ? derivation : extend(derivation, { kind: "split", cases }, "linear rank");
    const ids = [...whole, ...[...cases.keys()].map((_, i) => derivation.problem.nextEdge + 2 * i)];
    const terms = everywhere(component, term);
    return extend(split, { kind: "rank", terms, falling: ids, bounded: ids, phase: false }, "linear rank");
  }
  return void 0;
}
function* rankBy(derivation, term, oracle, bounded2) {
  for (const component of liveComponents(derivation.problem)) {
    const result = yield* rankIn(derivation, component, term, oracle, bounded2);
    if (result !== void 0) return result;
  }
  return void 0;
}

// src/engines/fairness/rounds.ts
function stepKey({ from, to, origins, marks }) {
  return `${from} ${to} ${origins} ${marks}`;
}
function limiter() {
  const tries = /* @__PURE__ */ new Map();
  return (name, most, attempt) => function* (derivation) {
    const key = `${name}
${[...new Set(liveEdges(derivation.problem).map(stepKey))].sort()}`;
    tries.set(key, (tries.get(key) ?? 0) + 1);
    return tries.get(key) > most ? void 0 : yield* attempt(derivation);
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
  const abstraction2 = (plan) => {
    const name = `${plan.aim} ${plan.isLocal} ${plan.terms.map(termKey)}`;
    return plan.terms.length === 0 ? [] : [limited(name, 2, (derivation) => abstractBy(derivation, plan, oracle))];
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
  ).map((term) => limited(termKey(term), 2, (derivation) => rankBy(derivation, term, oracle, "wholly")));
  const phases = (problem) => thresholdsOf(sources(problem)).map(
    (term) => limited(`phase ${termKey(term)}`, 1, (derivation) => rankBy(derivation, term, oracle, "in part"))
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

// src/engines/fairness/engine.ts
var PATIENCE5 = [20, 150, 3e3];
var MAX_PASSES = 2;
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
  for (let pass = 0, before2; pass < MAX_PASSES && derivation !== before2; pass++) {
    before2 = derivation;
    derivation = yield* retireOnce(derivation, rounds(), context);
  }
  return derivation;
}
function proposalOf2(start, oracle, rest) {
  const proof = proofOf(extend(start, { kind: "invariant", conditions: oracle.facts(), apart: true }, "lemmas"));
  const steps = historyOf(rest).map(({ step }) => step);
  return {
    evidence: { ...proof, steps: [...proof.steps, ...steps] },
    technique: steps.every(({ kind }) => kind === "prune") ? "learnt lemmas" : "ranks under fairness"
  };
}
function* prove2(context) {
  const { model } = context.task;
  const start = extend(startFrom(context.product()), { kind: "slice" }, "pruning");
  if (isComplete(start)) {
    yield { evidence: proofOf(start), technique: "pruning" };
    return;
  }
  context.report({ cycle: openCycle(start.problem, model) });
  const oracle = yield* Oracle.of(start.problem, context);
  let derivation = { problem: start.problem };
  for (const patience of PATIENCE5) {
    Object.assign(oracle, { patience, gaveUp: false });
    derivation = yield* retire(derivation, () => roundsOf(model, start.problem, oracle, context.solver), context);
    if (isComplete(derivation) || !oracle.gaveUp) break;
  }
  if (isComplete(derivation)) yield proposalOf2(start, oracle, derivation);
}
var fairness = {
  name: "fairness",
  view: "written",
  refutes: false,
  needsSolver: true,
  fitness({ model, property: property2 }) {
    if (model.locations.length > 1) return "unsuited";
    const form = formOf(model);
    if (form === "processes" && !isFirmware(model) || form === "relation" && !isSafety(property2))
      return "preferred";
    return hasHugeUpdate(model) ? "unsuited" : "applicable";
  },
  search: prove2
};

// src/engines/induction/cube.ts
var Literals = class {
  known = /* @__PURE__ */ new Map();
  of(condition) {
    const key = conditionKey(condition);
    let literal = this.known.get(key);
    if (literal === void 0) {
      const id = this.known.size;
      if (condition.kind === ">=") {
        const form = withoutConstant(condition.term);
        literal = { id, condition, key: termKey(form), form, least: -constantPart(condition.term) };
      } else literal = { id, condition, key, least: 0n };
      this.known.set(key, literal);
    }
    return literal;
  }
  /** Of several bounds on one form, it keeps the tightest. */
  cube(conditions) {
    const tightest = /* @__PURE__ */ new Map();
    for (const condition of conditions) {
      const literal = this.of(condition);
      if ((tightest.get(literal.key)?.least ?? literal.least) <= literal.least) tightest.set(literal.key, literal);
    }
    return [...tightest.values()];
  }
};
function contains2(outer, inner) {
  return outer.every((wide) => inner.some((narrow) => narrow.key === wide.key && narrow.least >= wide.least));
}
function conditionsOf(cube) {
  return cube.map(({ condition }) => condition);
}
function clauseOf(cube) {
  return some(cube.map(({ condition }) => not(condition)));
}
var Point = class {
  constructor(values2) {
    this.values = values2;
  }
  values;
  truths = /* @__PURE__ */ new Map();
  meets({ id, condition }) {
    let truth = this.truths.get(id);
    if (truth === void 0) {
      truth = evaluate(condition, this.values);
      this.truths.set(id, truth);
    }
    return truth;
  }
  isIn(cube) {
    for (const literal of cube) if (!this.meets(literal)) return false;
    return true;
  }
};

// src/engines/induction/lemmas.ts
var Lemmas2 = class {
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

// src/engines/induction/frames.ts
var EFFORT3 = 3e5;
var MAX_WITNESSES = 400;
var MAX_WASTE = 400;
var Frames = class _Frames extends Lemmas2 {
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
    return make.some(cube.map(({ condition }) => make.not(scope.formula(condition))));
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
  enter(node, cube, level, effort = EFFORT3) {
    const known = this.recall(node, cube, level);
    if (known !== void 0) return known;
    const entrance = this.entrance(node);
    const solver = this.solverOf(entrance);
    const inside = cube.map(({ condition }) => this.after.formula(condition));
    const switches = this.switches.slice(level - 1);
    const read = [...cube.reduce((names, { condition }) => conditionVariables(condition, names), /* @__PURE__ */ new Set())];
    const changes = entrance.transfer.takes(
      ({ from, update }) => from !== node || read.some((name) => update.has(name))
    );
    const premise = this.encoding.make.all([changes, this.leaving(node, node, this.outside(cube, this.before))]);
    const answer2 = solver.check([...switches.toReversed(), premise, ...inside], effort, true);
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
    const answer2 = solver.check([...premises, target], 2 * EFFORT3);
    const result = answer2 === "sat" ? this.witness(node, solver) : answer2 === "unsat" ? solver.core() : void 0;
    solver.retire(target);
    entrance.waste++;
    if (typeof result !== "function") return result;
    return { kind: "none", needs: (from, cube) => entrance.sources.has(from) && result(premise(from, cube)) };
  }
  /** The formula that a step into `node` that comes from `from` meets the formula. */
  leaving(node, from, formula) {
    const { make } = this.encoding;
    return make.implies(this.entrance(node).sources.get(from)?.taken ?? make.false, formula);
  }
  witness(node, solver) {
    const { transfer, witnesses } = this.entrance(node);
    const { edge, choices } = transfer.taken(solver);
    const read = (scope, at) => {
      const values2 = /* @__PURE__ */ new Map();
      for (const name of this.variablesAt(at)) values2.set(name, scope.value(name, solver));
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

// src/engines/induction/generalise.ts
var MAX_BISECTIONS = 6;
var MAX_SUMMED = 6;
function slack({ form, least }) {
  return addConstant(form, -least);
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
  *generalise(node, blocked, level) {
    let best = blocked;
    const usesOf2 = ({ key }) => this.uses.get(key) ?? 0;
    for (const literal of best.cube.toSorted((a, b) => usesOf2(a) - usesOf2(b))) {
      if (!best.cube.includes(literal)) continue;
      best = (yield* this.firstBlocked(node, [best.cube.filter((other) => other !== literal)], level)) ?? best;
    }
    const earlier = this.latest.get(patternOf(node, best.cube));
    this.latest.set(patternOf(node, best.cube), best.cube);
    const drift2 = ({ key, least }) => least - (earlier?.find((other) => other.key === key)?.least ?? least);
    for (let wider = best; wider !== void 0; ) {
      best = wider;
      wider = yield* this.firstBlocked(node, [...this.steadySums(best.cube, drift2), ...this.sums(best.cube)], level);
    }
    const [series] = this.steadySums(best.cube, drift2);
    for (const literal of best.cube.filter((each) => drift2(each) < 0n)) {
      if (best.cube.includes(literal)) best = this.lowered(node, best, literal, level);
    }
    for (const literal of best.cube) this.uses.set(literal.key, usesOf2(literal) + 1);
    return { ...best, series };
  }
  *firstBlocked(node, cubes, level) {
    for (const cube of cubes) {
      const answer2 = this.frames.enter(node, cube, level);
      if (this.frames.encoding.meter.shouldPause()) yield;
      if (answer2?.kind === "blocked") return answer2;
    }
    return void 0;
  }
  summed(cube, first, second, a, b) {
    const sum2 = comparison(">=", add(scale(slack(first), a), scale(slack(second), b)));
    const rest = cube.filter((other) => other !== first && other !== second).map(({ condition }) => condition);
    return isComparison(sum2) ? [this.literals.cube([...rest, sum2])] : [];
  }
  /** The cubes with two bounds replaced by their sum, which is how a Farkas interpolant relates variables. */
  sums(cube) {
    const bounds = cube.filter((literal) => this.isArithmetic(literal)).slice(0, MAX_SUMMED);
    return bounds.flatMap(
      (first, i) => bounds.slice(i + 1).flatMap((second) => this.summed(cube, first, second, 1n, 1n))
    );
  }
  /**
   * Where two bounds drift apart from one lemma to the next, their sum with the weights that cancel the drift covers
   * the whole series (Vediramana Krishnan, Chen, Shoham and Gurfinkel, CAV 2020).
   */
  steadySums(cube, drift2) {
    const bounds = cube.filter((literal) => this.isArithmetic(literal));
    const [rising, falling] = [bounds.filter((each) => drift2(each) > 0n), bounds.filter((each) => drift2(each) < 0n)];
    return rising.flatMap((up) => falling.flatMap((down) => this.summed(cube, up, down, -drift2(down), drift2(up))));
  }
  /** Lowers a bound by bisection, where it would otherwise sink by one step for each lemma. */
  lowered(node, blocked, literal, level) {
    const rest = blocked.cube.filter((other) => other !== literal);
    const form = literal.form;
    let [best, high, answer2] = [blocked, literal.least, this.frames.enter(node, rest, level)];
    let low;
    for (let i = 0; i < MAX_BISECTIONS && answer2 !== void 0; i++) {
      if (answer2.kind === "witness") low = evaluateTerm(form, answer2.after.values) + 1n;
      if (low === void 0 || low >= high) break;
      const least = i === 0 ? low : low + (high - low) / 2n;
      answer2 = this.frames.enter(node, [...rest, this.literals.of(compare(form, ">=", constant(least)))], level);
      if (answer2?.kind === "blocked") [best, high] = [answer2, least];
    }
    return best;
  }
};

// src/engines/induction/ic3.ts
var GOAL = -2;
var MAX_RETRIES = 60;
var LAST_EFFORT = 3e6;
var GUESS_FUEL = 8;
var MAX_REPEATS = 3;
var FIRST_CREDIT = 40;
var COPY_REWARD = 6;
var Ic3 = class {
  constructor(frames, literals, miner, symmetries) {
    this.frames = frames;
    this.literals = literals;
    this.miner = miner;
    this.symmetries = symmetries;
    this.generaliser = new Generaliser(frames, literals);
  }
  frames;
  literals;
  miner;
  symmetries;
  generaliser;
  guesses = /* @__PURE__ */ new Map();
  credit = FIRST_CREDIT;
  cti;
  /** Excludes the goals from frame `top - 1`, or gives the first step of a path to one. */
  *block(top) {
    const { frames } = this;
    let queue = [{ node: GOAL, cube: [], level: top }];
    for (let retries = 0; ; ) {
      if (frames.encoding.meter.shouldPause()) yield;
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
    if (into.next?.into.node === GOAL) this.cti = { witness, exit: into.next.edge };
    const cube = this.literals.cube(preimage2(edge, conditionsOf(into.cube), before2.values));
    return { node: edge.from, cube, next: { edge, into }, guess: into.guess, level: into.level - 1 };
  }
  /** Adds the lemma at the highest level, up to `top`, at which it holds, and returns that. */
  learn(node, blocked, top) {
    let lemma = blocked;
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
    for (const { condition } of orbitOf(all(conditionsOf(cube)), this.symmetries).slice(1)) {
      const image = this.literals.cube(conjuncts(condition));
      const isForeign = mentions(condition, (name) => !known.has(name));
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
    const signs = cube.filter(({ form, least }) => form?.length === 1 && abs(least) <= 1n);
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
        if (frames.encoding.meter.shouldPause()) yield;
      }
      if (frames.all().some((lemma) => lemma.level === level)) continue;
      for (const lemma of frames.all())
        if (lemma.level > level && lemma.level < Infinity) frames.raise(lemma, Infinity);
      return;
    }
  }
};

// src/engines/induction/minimise.ts
var BATCH3 = 4;
function* neededLemmas(frames, goal) {
  const invariants2 = frames.invariants();
  const bare = frames.blank();
  const open = new Set(invariants2);
  const assumed = (node) => [...open].flatMap((lemma) => lemma.node === node ? [lemma.cube] : []);
  const pending = [{ node: goal, cube: [] }];
  while (pending.length > 0 && open.size > 0) {
    const { node } = pending[0];
    let count = 1;
    while (count < BATCH3 && pending[count]?.node === node) count++;
    const cubes = pending.splice(0, count).map(({ cube }) => cube);
    const alone = bare.enterAny(node, cubes, () => []);
    const answer2 = alone?.kind === "none" ? void 0 : bare.enterAny(node, cubes, assumed);
    for (const lemma of alone?.kind === "none" ? [] : open) {
      if (answer2?.kind === "none" && !answer2.needs(lemma.node, lemma.cube)) continue;
      open.delete(lemma);
      pending.push(lemma);
      bare.add(lemma.node, lemma.cube, Infinity);
    }
    if (frames.encoding.meter.shouldPause()) yield;
  }
  bare.close();
  return invariants2.filter((lemma) => !open.has(lemma));
}

// src/engines/induction/conjecture.ts
var MAX_COEFFICIENT = 64n;
var Hull = class {
  /** `forms` are the values of the templates' forms in the first state. */
  constructor(templates, values2, forms) {
    this.templates = templates;
    this.lows = forms.map((value, i) => this.threshold(i, value));
    this.affine = new AffineHull(templates.numbers.map(variable), [values2]);
  }
  templates;
  lows;
  affine;
  threshold(index, value) {
    return this.templates.bounds[index].thresholds.findLast((threshold) => threshold <= value);
  }
  admit(values2, forms) {
    let changed = this.affine.admit(values2);
    for (const [i, low] of this.lows.entries()) {
      if (low === void 0 || forms[i] >= low) continue;
      this.lows[i] = this.threshold(i, forms[i]);
      changed = true;
    }
    return changed;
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
  /** The hull of each case, once a state in that case has been admitted. */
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
  cubesOf(index) {
    const [own, hull2, general] = [this.cases[index], this.hulls[index], index === 0 ? void 0 : this.hulls[0]];
    if (hull2 === void 0) return [own];
    const facts = [];
    for (const [i, low] of hull2.lows.entries()) {
      const { form } = this.templates.bounds[i];
      const isOwn = own.some(({ key }) => key === termKey(form));
      if (low !== void 0 && low !== general?.lows[i] && !isOwn) facts.push(compare(form, ">=", constant(low)));
    }
    const known = new Set(general?.affine.equations.flatMap((term) => [termKey(term), termKey(negate(term))]));
    for (const term of hull2.affine.equations.length === general?.affine.equations.length ? [] : hull2.affine.equations) {
      const isModest3 = term.every(({ key, coefficient }) => key === "" || abs(coefficient) <= MAX_COEFFICIENT);
      if (isModest3 && !known.has(termKey(term))) facts.push(comparison(">=", term), comparison(">=", negate(term)));
    }
    return facts.filter(isComparison).map((fact) => [...own, this.literals.of(not(fact))]);
  }
};

// src/engines/induction/prove-conjectures.ts
var STEP_COST2 = 0.01;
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
  const keyOf4 = (node, cube) => `${node} ${cube.map(({ id }) => id)}`;
  const known = /* @__PURE__ */ new Set();
  for (const { node, cube } of frames.invariants()) {
    own.add(node, cube, Infinity);
    known.add(keyOf4(node, cube));
  }
  const cubesAt = (node) => conjectures.get(node)?.cubes().filter((cube) => !known.has(keyOf4(node, cube))) ?? [];
  const limit = encoding.work + budget2;
  const guesses2 = {
    *counterexample(node) {
      if (encoding.meter.shouldPause()) yield;
      const cubes = cubesAt(node);
      if (cubes.length === 0) return "none";
      encoding.meter.spend(GUESS_COST * cubes.length);
      const answer2 = own.enterAny(node, cubes, cubesAt);
      if (answer2 === void 0 || encoding.work > limit) return void 0;
      return answer2.kind === "none" ? "none" : { node, values: answer2.after.values };
    },
    admit({ node, values: values2 }) {
      encoding.meter.spend(STEP_COST2 * values2.size);
      return conjectures.get(node).admit(new Point(values2));
    },
    shouldPause: () => encoding.meter.shouldPause()
  };
  const nodes = [...conjectures.keys()];
  try {
    if (!(yield* houdini(new Simulator(slicedEdges(frames, nodes)), guesses2, nodes))) return;
  } finally {
    own.close();
  }
  for (const node of nodes) {
    for (const cube of cubesAt(node)) if (frames.excludedUpTo(node, cube) < Infinity) frames.add(node, cube, Infinity);
  }
}

// src/engines/induction/templates.ts
var MAX_PAIRED_NUMBERS = 10;
var MAX_NUMBERS = 40;
var MAX_GUESSES2 = 12e3;
var MAX_SPLITS = 24;
var MAX_THRESHOLDS = 12;
function comparedTerms(edges) {
  const atoms = edges.flatMap((edge) => {
    const update = "update" in edge ? edge.update : /* @__PURE__ */ new Map();
    const constants = [...update].filter(([, term]) => constantValue(term) !== void 0);
    return [...testsIn(edge.guard, update), ...constants.map(([name, term]) => compare(variable(name), "==", term))];
  });
  const terms = atoms.filter(isComparison).map(({ term }) => term);
  return [...new Map(terms.filter(isLinear).map((term) => [termKey(term), term])).values()];
}
function templatesOf(variables, compared, splits, domains, literals) {
  const bounds = /* @__PURE__ */ new Map();
  const propose = (form, around2) => {
    for (const sign of [1n, -1n]) {
      const signed = sign > 0n ? form : negate(form);
      const entry = bounds.get(termKey(signed)) ?? { form: signed, thresholds: /* @__PURE__ */ new Set() };
      bounds.set(termKey(signed), entry);
      for (const value of around2) if (entry.thresholds.size < MAX_THRESHOLDS) entry.thresholds.add(sign * value);
    }
  };
  const isUnary = (name) => domains.get(name)?.unary === true;
  const numbers = variables.filter((name) => !isUnary(name));
  const known = new Set(variables);
  for (const name of variables) propose(variable(name), isUnary(name) ? valuesOf3(name, domains) : [0n, 1n, -1n]);
  for (const term of compared) {
    const [form, value] = [withoutConstant(term), -constantPart(term)];
    if (form.every(({ key }) => known.has(key))) propose(form, [value, value - 1n, value + 1n, 0n]);
  }
  for (const [i, x] of numbers.length <= MAX_PAIRED_NUMBERS ? numbers.entries() : []) {
    for (const y of numbers.slice(i + 1)) propose(subtract(variable(x), variable(y)), [0n, 1n, -1n]);
  }
  const cases = variables.filter(isUnary).flatMap(
    (name) => valuesOf3(name, domains).map((value, i, values2) => {
      const sides2 = [...i > 0 ? [">="] : [], ...i < values2.length - 1 ? ["<="] : []];
      return literals.cube(sides2.map((side) => compare(variable(name), side, constant(value))));
    })
  );
  const isOnNumbers = (term) => withoutConstant(term).every(({ key }) => known.has(key) && !isUnary(key));
  const sides = splits.filter(isOnNumbers).flatMap((term) => [comparison(">=", term), not(comparison(">=", term))]);
  for (const literal of new Set(sides.slice(0, 2 * MAX_SPLITS).map((side) => literals.of(side)))) cases.push([literal]);
  const open = ({ form, thresholds }) => {
    const { low, high } = form.length === 1 && domains.get(form[0].key) || {};
    const given = form[0].coefficient > 0n ? low : high === void 0 ? void 0 : -high;
    return {
      form,
      thresholds: [...thresholds].filter((value) => given === void 0 || value > given).sort(compareIntegers)
    };
  };
  const list = [...bounds.values()].map(open).filter(({ thresholds }) => thresholds.length > 0);
  return {
    cases: cases.length * list.length <= MAX_GUESSES2 ? cases.filter((cube) => cube.length > 0) : [],
    bounds: list,
    numbers: numbers.length <= MAX_NUMBERS ? numbers : []
  };
}

// src/engines/induction/mining.ts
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
      const borrowed = (this.rounds === 0 ? [] : lenders.slice(0, MAX_LENDERS)).flatMap(({ cube }) => cube).flatMap(({ form, least }) => form === void 0 ? [] : [addConstant(form, -least)]);
      const variables = [...frames.variablesAt(node)];
      const splits = this.rounds === 0 ? compared.filter((term) => !termMentions(term, (name) => assigned.has(name))) : compared;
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

// src/engines/induction/checker.ts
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
    this.ic3 = new Ic3(this.frames, this.literals, this.miner, symmetriesOf([...this.encoding.domains.keys()]));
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
    const at = (node) => {
      const bounds = [...this.relevant.get(node) ?? []].map((name) => inRange(name, this.encoding.domains.get(name)));
      return all([...(own.get(node) ?? []).map(({ cube }) => clauseOf(cube)), ...bounds]);
    };
    return new Map(this.nodes.map((node) => [node, at(node)]));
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
    this.ic3.cti = void 0;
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
  get cti() {
    const { witness, exit } = this.ic3.cti ?? {};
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

// src/engines/induction/engine.ts
function proofOf2(steps, ...parts) {
  const conditions = new Map(parts.flatMap((part) => [...part]));
  return { kind: "proof", steps: [...steps, { kind: "invariant", conditions }] };
}
function lemmasOf({ task: { model }, companions }) {
  const known = new Set(model.variables);
  const invariants2 = formOf(model) === "program" ? [] : (companions?.() ?? []).map(({ property: property2 }) => invariantOf2(property2));
  return invariants2.filter((invariant) => {
    const names = [...variablesOf(invariant)];
    return names.length > 0 && names.every((name) => known.has(name));
  });
}
function* ask(context, { edges, goals }, progress) {
  const { task, memory } = context;
  const hints = [...context.hints, ...lemmasOf(context)];
  const checker = new InvariantChecker({ edges, sorts: task.model.sorts }, context);
  const hinted = (node) => hints.map((hint) => conditionAt(hint, context.product().nodes[node].location));
  if (hints.length > 0) yield* checker.suggest(new Map(edges.map(({ to }) => [to, hinted(to)])));
  const checking = checker.check(goals);
  let told = "";
  const tell = () => {
    const news = `${checker.depth} ${checker.cti === void 0}`;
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
  const answer2 = yield* ask(context, question, ({ cti }) => {
    if (cti === void 0 || (nodes[cti.edge.from]?.location ?? null) === null) return {};
    const known = (name) => cti.values.get(name) ?? context.task.model.sorts?.get(name)?.low ?? 0n;
    const values2 = new Map(variables.map((name) => [name, known(name)]));
    return {
      cti: { state: { location: nodes[cti.edge.from].location, values: values2 }, transition: cti.edge.transition }
    };
  });
  if (answer2?.kind === "unreachable") return proofOf2([], answer2.invariant, question.beyond);
  return yield* violationOf(context, answer2?.steps);
}
function* onBlocks(context, blocks) {
  const { nodes } = context.product();
  const answer2 = yield* ask(context, blocks, ({ cti }) => {
    const location = nodes[blocks.nodes[cti?.edge.from ?? START] ?? START]?.location ?? null;
    if (cti === void 0 || location === null) return {};
    const { origins } = blocks.goals.find((goal) => goal === cti.goal);
    const [transition, ...onward] = [...cti.edge.origins, ...origins.slice(0, -1)];
    const values2 = new Map([...cti.values].filter(([name]) => !isChoice(name)));
    return transition === void 0 ? {} : { cti: { state: { location, values: values2 }, transition, onward } };
  });
  if (answer2?.kind === "unreachable") return proofOf2(blocks.steps, answer2.invariant, blocks.beyond);
  return yield* violationOf(context, answer2 && expanded(context, blocks, answer2.steps, answer2.goal));
}
var induction = {
  name: "induction",
  view: "written",
  refutes: true,
  needsSolver: true,
  fitness: ({ model, property: property2 }) => isSafety(property2) && formOf(model) !== "counters" && !isFirmware(model) ? "preferred" : "applicable",
  *search(context) {
    const product2 = context.product();
    const states = finalStates(product2);
    if (states.has(0)) return;
    const blocks = yield* blocksOf(context, states);
    const evidence = yield* blocks === void 0 ? onProduct(context, questionOf2(product2, states)) : onBlocks(context, blocks);
    if (evidence !== void 0) yield { evidence, technique: "IC3" };
  }
};

// src/engines/ranking/conditionals.ts
var MAX_CASES = 16;
var MAX_EDGES = 120;
function casesOf2({ guard, update }) {
  const [pending, cases] = [[TRUE], []];
  for (const [tried, next] of pending.entries()) {
    if (tried > 2 * MAX_CASES) return void 0;
    const premise = simplify(and(guard, next));
    if (isFalse(premise)) continue;
    const [open] = [...update.values()].flatMap((term) => conditionalsOf(simplifyTerm(term, premise)));
    if (open === void 0) cases.push(next);
    else pending.push(and(next, open.condition), and(next, not(open.condition)));
  }
  return cases;
}
function splitConditionals(derivation) {
  const { edges } = derivation.problem;
  const conditional2 = edges.filter(
    ({ update }) => [...update.values()].some((term) => conditionalsOf(term).length > 0)
  );
  if (conditional2.length === 0 || edges.length > MAX_EDGES) return derivation;
  const cases = /* @__PURE__ */ new Map();
  let size = edges.length;
  for (const edge of conditional2) {
    const found = casesOf2(edge);
    size += (found?.length ?? MAX_CASES) - 1;
    if (size > MAX_EDGES) return derivation;
    if (found !== void 0) cases.set(edge.id, found);
  }
  return extend(derivation, { kind: "split", cases }, "pruning");
}

// src/engines/ranking/invariants/fixpoint.ts
var NARROWING_PASSES2 = 2;
function stagesOf(edges) {
  const leader = new Map(components(edges).flatMap((inside) => inside.map(({ from }) => [from, inside[0].from])));
  return [...groupBy(reversePostorder(edges, START).slice(1), (node) => leader.get(node) ?? node).values()];
}
var Analysis = class {
  constructor(edges, domain, meter) {
    this.domain = domain;
    this.meter = meter;
    this.entering = groupBy(edges, (edge) => edge.to);
    this.values.set(START, domain.top(START));
  }
  domain;
  meter;
  values = /* @__PURE__ */ new Map();
  images = /* @__PURE__ */ new Map();
  entering;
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
    const position = new Map(stage.map((node, index) => [node, index]));
    const rounds = /* @__PURE__ */ new Map();
    for (let changed = true; changed; ) {
      changed = false;
      for (const [index, node] of stage.entries()) {
        const old = values2.get(node);
        const growing = (yield* this.refresh(node)).filter(
          (edge) => this.imagesOf([edge]).some((image) => old === void 0 || !domain.covers(old, image))
        );
        if (growing.length === 0) continue;
        changed = true;
        let next = this.meter.isExhausted ? domain.top(node) : domain.join(old, this.imagesOf(growing), node);
        if (old !== void 0 && growing.some((edge) => (position.get(edge.from) ?? -1) >= index)) {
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
    for (let pass = 0; pass < NARROWING_PASSES2; pass++) {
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

// src/engines/ranking/invariants/candidates.ts
var DEFAULT_BUDGET = 1e8;
var QUERY_COST = 1e4;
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
      this.summaries.set(node, simplify(all(alive)));
    }
    return this.summaries.get(node);
  }
  /** Returns whether it dropped any. */
  keep(node, test) {
    const before2 = this.alive.get(node) ?? [];
    const after = before2.filter(test);
    this.meter.spend(before2.length * 5);
    if (after.length === before2.length) return false;
    this.alive.set(node, after);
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
    this.meter.spend(answer2 === "unknown" ? UNDECIDED_COST : QUERY_COST + ATOM_COST * comparisons(query).length);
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
    const after = this.summaryAt(edge.to);
    if (isFalse(before2) || isTrue(after)) return "none";
    const premise = and(before2, edge.guard);
    const follows = obviousFrom(premise);
    const goals = conjuncts(substitute(after, edge.update)).filter((goal) => !follows(goal));
    this.meter.spend(50 * (conjuncts(premise).length + conjuncts(after).length));
    const answer2 = goals.length === 0 ? "unsat" : this.solve(and(premise, not(all(goals))));
    if (answer2 === "unknown") return yield* this.checkEach(edge, premise);
    if (answer2 === "unsat") return "none";
    return { node: edge.to, values: successor(edge, new Map([...this.simulator.blank, ...answer2])) };
  }
  *counterexample(node) {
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
  const guesses2 = new Candidates(problem.edges, candidates, solver, new Meter({ unit: BIGINT_OPERATION, budget: budget2 }));
  const found = /* @__PURE__ */ new Map();
  for (const stage of stagesOf(problem.edges)) {
    if (!(yield* houdini(guesses2.simulator, guesses2, stage))) break;
    for (const node of stage) found.set(node, guesses2.summaryAt(node));
  }
  return withoutKnown(problem, found);
}

// src/engines/ranking/invariants/intervals.ts
var BUDGET = 3e7;
var SIGNS = [-1n, 0n, 1n];
var THRESHOLD_ROUNDS = 6;
function thresholdsOf2(edges) {
  const found = /* @__PURE__ */ new Map();
  for (const { term } of edges.flatMap((edge) => comparisons(edge.guard))) {
    const [only, ...others] = withoutConstant(term);
    if (others.length > 0) continue;
    if (!found.has(only.key)) found.set(only.key, new Set(SIGNS));
    for (const offset of SIGNS) found.get(only.key).add(offset - constantPart(term) * only.coefficient);
  }
  return new Map([...found].map(([name, values2]) => [name, [...values2].sort(compareIntegers)]));
}
function covers(outer, inner) {
  for (const [name, range] of outer) if (!contains(range, inner.get(name) ?? ANY)) return false;
  return true;
}
function transferOf(edge, kept, meter) {
  const atoms = comparisons(edge.guard);
  const passes = atoms.some(({ kind, term }) => kind === "!=" || withoutConstant(term).length > 1) ? 2 : 1;
  const lowerBound = lowerBounds(edge.guard);
  const stated = /* @__PURE__ */ new Map();
  for (const [name, term] of edge.update) {
    stated.set(name, { low: lowerBound(term) ?? -Infinity, high: -(lowerBound(negate(term)) ?? -Infinity) });
  }
  return (source) => {
    meter.spend(20 + 2 * kept.size + 15 * (passes * atoms.length + edge.update.size));
    const box = new Map(source);
    for (let pass = 0; pass < passes; pass++) if (!assume(box, edge.guard)) return void 0;
    const image = /* @__PURE__ */ new Map();
    for (const name of kept) {
      const term = edge.update.get(name);
      const range = term === void 0 ? box.get(name) : meet(rangeOf(term, box), stated.get(name));
      if (range === void 0 || contains(range, ANY)) continue;
      if (range.low > range.high) return void 0;
      image.set(name, range);
    }
    return image;
  };
}
function* intervalInvariants(problem) {
  const meter = new Meter({ unit: BIGINT_OPERATION, budget: BUDGET });
  const [relevant, thresholds] = [relevantVariables(problem.edges), thresholdsOf2(problem.edges)];
  const transfers = new Map(problem.edges.map((edge) => [edge, transferOf(edge, relevant.get(edge.to), meter)]));
  const domain = {
    top: () => /* @__PURE__ */ new Map(),
    post: (box, edge) => transfers.get(edge)(box),
    covers,
    join: (box, images) => (box === void 0 ? images : [box, ...images]).reduce(joinBoxes),
    widen(old, joined, round) {
      if (round === 0) return joined;
      const stops = (name) => round <= THRESHOLD_ROUNDS && thresholds.get(name) || SIGNS;
      return new Map([...joined].map(([name, range]) => [name, widened(old.get(name), range, stops(name))]));
    },
    narrow: (old, next) => covers(old, next) && !covers(next, old) ? next : old,
    describe: (box) => all([...box].map(([name, range]) => inRange(name, range)))
  };
  return withoutKnown(problem, yield* analyse(problem.edges, domain, meter));
}

// src/engines/ranking/invariants/packs.ts
var MAX_PACKS = 24;
function groupsOf(edge) {
  const direct = [
    ...comparisons(edge.guard).map(({ term }) => [...termVariables(term)]),
    ...[...edge.update].map(([name, term]) => [...termVariables(term, /* @__PURE__ */ new Set([name]))])
  ];
  const uses = direct.flatMap((group) => group.filter(isChoice).map((choice2) => ({ choice: choice2, group })));
  const linked = [...groupBy(uses, (use) => use.choice).values()].map((same) => same.flatMap((use) => use.group));
  return [...direct, ...linked].map((group) => [...new Set(group.filter((name) => !isChoice(name)))]);
}
function countersOf(edge) {
  return [...edge.update].filter(([name, term]) => coefficientOf(term, name) !== 0n).map(([name]) => name);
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

// src/engines/ranking/invariants/cone.ts
function dot(a, b) {
  let total = 0n;
  for (let i = 0; i < a.length; i++) if (a[i] !== 0n && b[i] !== 0n) total += a[i] * b[i];
  return total;
}
function unit(size, index) {
  return Array.from({ length: size }, (_, i) => i === index ? 1n : 0n);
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
  for (const [index, row] of [...constraints.lines, ...constraints.rays].entries()) {
    const bit = index < constraints.lines.length ? 0n : 1n << BigInt(dual.rays.length);
    meter.spend(20 + (lines.length + rays.length) * row.length);
    const pivot = lines.find((line2) => dot(line2, row) !== 0n);
    if (pivot !== void 0) {
      const value = dot(pivot, row);
      const project = (vector) => cancel(vector, dot(vector, row), pivot, value);
      lines = lines.filter((line2) => line2 !== pivot).map(project);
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
    const pivot = pending.find((line2) => line2[column] !== 0n);
    if (pivot === void 0) continue;
    const clear = (vector) => cancel(vector, vector[column], pivot, pivot[column]);
    pending = pending.filter((line2) => line2 !== pivot).map(clear);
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

// src/engines/ranking/invariants/polyhedron.ts
var MAX_COEFFICIENT2 = 1n << 12n;
function toVector(term, columns) {
  const vector = new Array(columns.size).fill(0n);
  for (const { key, coefficient } of term) vector[columns.get(key)] = coefficient;
  return vector;
}
function columnsOf(keys) {
  return new Map([.../* @__PURE__ */ new Set(["", ...keys])].map((key, index) => [key, index]));
}
function toCondition({ lines, rays }, axes) {
  const term = (vector) => sum(vector.map((entry, i) => scale(axes[i], entry)));
  return all([...lines.map((line2) => comparison("==", term(line2))), ...rays.map((ray) => comparison(">=", term(ray)))]);
}
function hasPoint(generators2) {
  return generators2.rays.some((ray) => ray[0] > 0n);
}
function satisfies({ lines, rays }, inequality) {
  return rays.every((ray) => dot(ray, inequality) >= 0n) && lines.every((line2) => dot(line2, inequality) === 0n);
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
    const offsets = generators2.rays.flatMap((ray) => ray[0] === 0n ? [] : -floorDivide(dot(ray, direction), ray[0]));
    const moved = facet.with(0, offsets.sort(compareIntegers).at(-1));
    return satisfies(generators2, moved) ? [moved] : [];
  });
  limits.meter.spend((base.rays.length + 4 * size) * generators2.rays.length * size);
  return fromConstraints(size, { lines: base.lines.filter((line2) => isEquation(generators2, line2)), rays }, limits);
}
function isEquation(generators2, line2) {
  return satisfies(generators2, line2) && satisfies(generators2, opposite(line2));
}
function isModest2(constraint) {
  return constraint.every((entry, i) => i === 0 || abs(entry) <= MAX_COEFFICIENT2);
}
function union3(cones) {
  return { lines: cones.flatMap((cone) => cone.lines), rays: cones.flatMap((cone) => cone.rays) };
}
function convexHull(size, base, added, limits) {
  const start = base === void 0 ? wholeSpace(size) : { primal: base.constraints, dual: base.generators };
  const pair = cut(start, added, limits.rays, limits.meter);
  if (pair.skipped) return looseHull(size, pair.primal, union3([start.dual, added]), limits);
  const { lines, rays } = reduce(pair.primal);
  if (!rays.every(isModest2)) return fromConstraints(size, { lines, rays: rays.filter(isModest2) }, limits);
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

// src/engines/ranking/invariants/transfer.ts
var keysOf = (terms) => terms.flatMap((term) => term.map(({ key }) => key));
var termsOf = (condition) => comparisons(condition).map(({ term }) => term);
function remainderSigns(terms) {
  return terms.flat().flatMap(({ factors: [factor, ...others] }) => {
    if (factor === void 0 || !isDivision(factor) || others.length > 0) return [];
    const { operator, dividend, divisor } = factor;
    const [size, result] = [constantValue(divisor), divide(operator, dividend, divisor)];
    if (size === void 0) return [];
    const remainder = operator === "%" ? result : subtract(dividend, scale(result, size));
    return or(
      and(compare(dividend, ">=", ZERO), compare(remainder, ">=", ZERO)),
      and(compare(dividend, "<", ZERO), compare(remainder, "<=", ZERO))
    );
  });
}
function alternatives(part) {
  if (part.kind === "!=") return [compare(part.term, "<", ZERO), compare(part.term, ">", ZERO)];
  return part.kind === "or" ? disjuncts(part).flatMap(alternatives) : [part];
}
function splitCases(condition, limit) {
  const [open, done] = [[condition], []];
  for (let next = open.shift(); next !== void 0; next = open.shift()) {
    const room = limit - open.length - done.length;
    const parts = conjuncts(next);
    const fits2 = (part) => alternatives(part).length > 1 && alternatives(part).length <= room;
    const chosen2 = parts.find((part) => part.kind === "or" && fits2(part)) ?? parts.find(fits2);
    if (chosen2 === void 0) done.push(next);
    else {
      const rest = parts.filter((part) => part !== chosen2);
      const cases = alternatives(chosen2).map((part) => simplify(and(...rest, part)));
      open.push(...cases.filter((part) => !isFalse(part)));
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
      const isNear2 = fresh.length < own.size - Number(own.has(""));
      if (!isNear2 || keys.size + fresh.length > limit) continue;
      for (const key of fresh) keys.add(key);
      pending.delete(part);
      taken.push(part);
    }
  }
  return taken.length === 0 ? TRUE : and(...taken);
}
function pad({ lines, rays }, size) {
  const widened4 = (vector) => vector.length === size ? vector : vector.concat(new Array(size - vector.length).fill(0n));
  return { lines: lines.map(widened4), rays: rays.map(widened4) };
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
  const vectors = (terms) => terms.map((term) => toVector(term, columns));
  const cases = relaxed.map((c) => ({ lines: vectors(c.equations), rays: vectors(c.inequalities) }));
  const rows = vectors(results);
  const free = Array.from({ length: size - source.length - 1 }, (_, i) => unit(size, source.length + 1 + i));
  const mapAll = (generators2) => generators2.map((vector) => rows.map((row) => dot(row, vector))).filter((image) => image.some((n) => n !== 0n));
  limits.meter.spend(200 * (cases.length + conjuncts(guard).length));
  return ({ generators: generators2, constraints }) => {
    const { lines, rays } = pad(generators2, size);
    const pair = { primal: { lines: [...lines, ...free], rays }, dual: pad(constraints, size) };
    const pieces = cases.map(
      (part) => part.lines.length + part.rays.length === 0 ? pair.primal : cut(pair, part, 2 * limits.rays, limits.meter).primal
    );
    const reached = union3(pieces.filter(hasPoint));
    limits.meter.spend(50 + (reached.lines.length + reached.rays.length) * size * rows.length / 4);
    return reached.rays.length === 0 ? void 0 : { lines: mapAll(reached.lines), rays: mapAll(reached.rays) };
  };
}

// src/engines/ranking/invariants/polyhedra.ts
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
    for (const { kind, term } of comparisons(guard).filter((atom) => isLinear(atom.term))) {
      const shift = constantValue(subtract(substituteTerm(term, update), term)) ?? 0n;
      const sides = [term, negate(term), addConstant(term, -shift), addConstant(term, 1n)];
      if (kind === ">=") sides.push(addConstant(negate(term), -1n));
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
  const stops = /* @__PURE__ */ new Map();
  const stopsAt = (node) => {
    if (!stops.has(node)) {
      const columns = columnsOf(namesAt(node));
      const local2 = thresholds.filter((term) => term.every(({ key }) => columns.has(key))).slice(0, MAX_THRESHOLDS2);
      const vectors = [...local2, ...signsOf(namesAt(node))].map((term) => toVector(term, columns));
      stops.set(node, vectors);
    }
    return stops.get(node);
  };
  return {
    top,
    post(polyhedron, edge) {
      if (!transfers.has(edge)) transfers.set(edge, transferOf2(edge, namesAt(edge.from), namesAt(edge.to), limits));
      return transfers.get(edge)(polyhedron);
    },
    covers: includes,
    join: (polyhedron, images, node) => convexHull(sizeAt(node), polyhedron, union3(images), limits),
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
  const limits = { ...EFFORTS2[effort], meter: new Meter({ unit: BIGINT_OPERATION, budget: EFFORTS2[effort].budget }) };
  const [relevant, thresholds] = [relevantVariables(problem.edges), thresholdsOf3(problem.edges)];
  const found = /* @__PURE__ */ new Map();
  for (const pack of packsOf(problem.edges, relevant, limits.pack)) {
    if (limits.meter.isExhausted) break;
    const names = new Map([...relevant].map(([node, own]) => [node, [...own].filter((v) => pack.has(v)).sort()]));
    const domain = polyhedralDomain((node) => names.get(node) ?? [], thresholds, limits);
    for (const [node, condition] of yield* analyse(problem.edges, domain, limits.meter)) {
      found.set(node, and(found.get(node) ?? TRUE, condition));
    }
  }
  return withoutKnown(problem, found);
}

// src/analysis/algebra/echelon.ts
var Echelon = class {
  rows = [];
  /** Adds the term if it is independent of those so far. If not, returns the combination of records whose terms cancel. */
  add(term, record = ZERO) {
    let row = { term, record };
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

// src/engines/ranking/invariants/equations.ts
function solvedVariables(condition) {
  const solved = /* @__PURE__ */ new Map();
  for (const part of conjuncts(condition)) {
    if (part.kind !== "==" || !isLinear(part.term)) continue;
    const term = substituteTerm(part.term, solved);
    const lead = term.find(({ key, coefficient }) => key !== "" && (coefficient === 1n || coefficient === -1n));
    if (lead === void 0) continue;
    const solution = scale(
      term.filter((monomial) => monomial !== lead),
      -lead.coefficient
    );
    for (const [name, earlier] of solved) solved.set(name, substituteTerm(earlier, /* @__PURE__ */ new Map([[lead.key, solution]])));
    solved.set(lead.key, solution);
  }
  return solved;
}

// src/engines/ranking/invariants/polynomials.ts
var MAX_MONOMIALS = 130;
var MAX_DEGREE2 = 6;
var MAX_EDGES2 = 40;
var MAX_EQUATIONS = 6;
function monomialsUpTo(variables, degree2) {
  let layer = [{ term: ONE, from: 0 }];
  const monomials = [ONE];
  for (let i = 0; i < degree2; i++) {
    layer = layer.flatMap(
      ({ term, from }) => variables.slice(from).map((x, j) => ({ term: multiply(term, x), from: from + j }))
    );
    monomials.push(...layer.map(({ term }) => term));
  }
  return monomials;
}
function deepDegree(term) {
  const ofFactors = term.map(
    ({ factors }) => factors.reduce((total, factor) => total + (isDivision(factor) ? deepDegree(factor.dividend) : 1), 0)
  );
  return Math.max(0, ...ofFactors);
}
function testedDegree(edges) {
  return edges.flatMap(({ guard }) => comparisons(guard)).reduce((most, { term }) => Math.max(most, deepDegree(term)), 0);
}
function affordable(variables, wanted) {
  let [count, result] = [1, 0];
  for (; result < wanted; result++) {
    count = count * (variables + result + 1) / (result + 1);
    if (count > MAX_MONOMIALS) break;
  }
  return result;
}
function preserved(edge, before2, after) {
  const solved = solvedVariables(edge.guard);
  const stated = conjuncts(edge.guard).flatMap((part) => part.kind === "==" ? [part.term] : []);
  const known = new Echelon();
  for (const term of [...before2, ...stated]) known.add(substituteTerm(term, solved));
  return after.flatMap((term) => {
    const combination = known.add(substituteTerm(substituteTerm(term, edge.update), solved), term);
    return combination === void 0 ? [] : [combination];
  });
}
function generators(basis, monomials) {
  const [span, top] = [new Echelon(), degree(monomials.flat())];
  return basis.toSorted((a, b) => degree(a) - degree(b) || a.length - b.length).filter((term) => {
    if (span.add(term) !== void 0) return false;
    for (const factor of monomials) if (degree(factor) + degree(term) <= top) span.add(multiply(factor, term));
    return true;
  });
}
function* polynomialInvariants(problem, solver, wanted) {
  if (problem.edges.length > MAX_EDGES2) return /* @__PURE__ */ new Map();
  const monomials = /* @__PURE__ */ new Map();
  for (const [node, names] of relevantVariables(problem.edges)) {
    const top = affordable(names.size, Math.min(wanted, MAX_DEGREE2));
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
  if (!found.some(([, terms]) => terms.some((term) => degree(term) > 1))) return /* @__PURE__ */ new Map();
  const candidates = found.map(([node, terms]) => [
    node,
    terms.map((term) => comparison("==", term))
  ]);
  return yield* inductiveSubset(problem, solver, new Map(candidates));
}

// src/engines/ranking/strengthen.ts
function* assume2(derivation, solver, found, technique) {
  const conditions = new Map([...found ?? []].filter(([, condition]) => !isTrue(condition)));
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
function polynomials(least) {
  return function* (goal) {
    const { edges } = leadingTo(goal);
    const cyclic = new Set(components(edges).flat());
    const wanted = Math.max(least, testedDegree(edges.filter((edge) => edge.from !== START && !cyclic.has(edge))));
    if (wanted < 2) return void 0;
    const conditions = yield* polyhedralInvariants(leadingTo(goal), 0);
    const derivation = extend(goal.derivation, { kind: "invariant", conditions }, "polyhedra");
    const found = yield* polynomialInvariants(derivation.problem, goal.solver, wanted);
    return yield* assume2(derivation, goal.solver, found, "polynomial invariants");
  };
}

// src/engines/ranking/hints.ts
function* useHints(context, start) {
  const { solver, hints } = context;
  let derivation = start;
  derivation = (yield* assume2(derivation, solver, yield* intervalInvariants(derivation.problem), "intervals")) ?? derivation;
  derivation = (yield* assume2(derivation, solver, yield* polyhedralInvariants(derivation.problem, 0), "polyhedra")) ?? derivation;
  const { nodes } = context.product();
  const at = (hint, node) => conditionAt(hint, nodes[node].location);
  const candidates = new Map(nodes.map((_, node) => [node, hints.flatMap((hint) => conjuncts(at(hint, node)))]));
  derivation = (yield* assume2(derivation, solver, yield* inductiveSubset(derivation.problem, solver, candidates), "hints")) ?? derivation;
  const edges = derivation.problem.edges.filter(({ from }) => from !== START && !nodes[from].accepting);
  return {
    derivation,
    unproved: hints.filter((hint) => !edges.every((edge) => ensures(solver, edge, at(hint, edge.from))))
  };
}

// src/engines/ranking/convexify.ts
function divisionCases({ operator, dividend, divisor }) {
  const fixed = constantValue(divisor);
  const product2 = multiply(divide("/", dividend, divisor), divisor);
  const rest = operator === "%" ? divide("%", dividend, divisor) : subtract(dividend, product2);
  const sizes = fixed === void 0 ? [
    [compare(divisor, ">", ZERO), divisor],
    [compare(divisor, "<", ZERO), subtract(ZERO, divisor)]
  ] : [[TRUE, constant(abs(fixed))]];
  const cases = sizes.flatMap(([sign, size]) => [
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
  return fixed === void 0 ? [...cases, compare(divisor, "==", ZERO)] : cases;
}
function alternatives2(guard) {
  return conjuncts(guard).flatMap((part) => {
    if (part.kind === "or") return [part.parts];
    if (part.kind !== "!=" || degree(part.term) > 2) return [];
    return [[compare(part.term, ">", ZERO), compare(part.term, "<", ZERO)]];
  });
}
function* convexCases(edge, solver, most) {
  let cases = [edge.guard];
  function* divideBy(guard, options) {
    const narrowed2 = options.map((option) => simplify(and(guard, option)));
    if (narrowed2.some((piece) => conditionKey(piece) === conditionKey(guard))) return false;
    const pieces = narrowed2.filter((piece) => !isFalse(piece) && solver.check(piece, effortFor(piece)) !== "unsat");
    yield;
    if (cases.length - 1 + pieces.length > most) return false;
    cases = [...cases.filter((other) => other !== guard), ...pieces];
    return true;
  }
  const terms = [...edge.update.values(), ...comparisons(edge.guard).map((atom) => atom.term)];
  for (const { condition } of terms.flatMap(conditionalsOf).slice(0, most)) {
    for (const guard of cases) yield* divideBy(guard, [condition, not(condition)]);
  }
  for (const division of divisionsIn(terms)) {
    for (const guard of cases) yield* divideBy(guard, divisionCases(division));
  }
  const finished = /* @__PURE__ */ new Set();
  for (let guard = cases[0]; guard !== void 0; guard = cases.find((other) => !finished.has(other))) {
    finished.add(guard);
    if (finished.size > 4 * most) break;
    for (const options of alternatives2(guard).slice(0, 4)) if (yield* divideBy(guard, options)) break;
  }
  return cases;
}
var settled = /* @__PURE__ */ new WeakSet();
function* convexify({ derivation, component, solver }) {
  const most = Math.max(2, Math.min(16, Math.floor(120 / component.length)));
  const cases = /* @__PURE__ */ new Map();
  for (const edge of component) {
    if (settled.has(edge.guard)) continue;
    const pieces = yield* convexCases(edge, solver, most);
    if (pieces.length !== 1 || pieces[0] !== edge.guard) cases.set(edge.id, pieces);
  }
  if (cases.size === 0) return void 0;
  const result = extend(derivation, { kind: "split", cases }, "pruning");
  for (const { id, guard } of result.problem.edges) if (id >= derivation.problem.nextEdge) settled.add(guard);
  return result;
}

// src/analysis/algebra/closed-form.ts
function minimalPolynomial(term, updates, limits) {
  const images = new Echelon();
  let image = term;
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
function chainOf(term, updates, limits) {
  const polynomial = minimalPolynomial(term, updates, limits);
  const roots = polynomial && naturalRoots(polynomial);
  if (roots === void 0) return void 0;
  const terms = [term];
  for (const root of roots.slice(0, -1)) {
    terms.push(subtract(substituteTerm(terms.at(-1), updates[0]), scale(terms.at(-1), root)));
  }
  return { terms, roots };
}

// src/engines/ranking/final-signs.ts
var MAX_ORDER = 24;
var MAX_MONOMIALS2 = 200;
var LIMITS = {
  order: MAX_ORDER,
  refuses: (image) => termMentions(image, isChoice) || image.length > MAX_MONOMIALS2 || degree(image) > MAX_ORDER
};
function recurrenceOf(term, edges) {
  const chain = chainOf(
    term,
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
  for (const term of [...new Map(guardTerms2.map((entry) => [termKey(entry), entry])).values()].slice(0, 8)) {
    const [edges] = componentsIn(derivation, focus);
    const step = edges && recurrenceOf(term, edges);
    if (step !== void 0) derivation = extend(derivation, step, "closed form");
    yield;
  }
  if (derivation !== goal.derivation) yield derivation;
}

// src/engines/ranking/invariants/guess.ts
var [STEPS2, STEPS_PER_EDGE2] = [400, 12];
var [MAX_STATES2, MAX_PREDICATES] = [32, 24];
var BUDGET2 = 2e7;
function* sampleStates({ edges }) {
  const simulator = new Simulator(edges);
  const { random, blank } = simulator;
  const visited = [];
  for (let steps = STEPS2 + STEPS_PER_EDGE2 * edges.length; steps > 0; steps--) {
    let left = edges.length + random.below(4 * edges.length + 16);
    for (const place of simulator.placesAfter({ node: START, values: blank })) {
      visited.push(place);
      if (--steps <= 0 || --left <= 0) break;
    }
    yield;
  }
  const byNode = [...groupBy(random.shuffled(visited), ({ node }) => node)];
  return new Map(byNode.map(([node, places]) => [node, places.slice(0, MAX_STATES2).map(({ values: values2 }) => values2)]));
}
function predicatesOf(edges) {
  const [entering, leaving] = [groupBy(edges, (edge) => edge.to), groupBy(edges, (edge) => edge.from)];
  const tests = new Map(edges.map((edge) => [edge, comparisons(precondition(edge))]));
  const testsAt = (node) => distinct2((leaving.get(node) ?? []).flatMap((edge) => tests.get(edge)));
  const everywhere2 = distinct2([...tests.values()].flat());
  return (node, names) => {
    const effects = (entering.get(node) ?? []).slice(0, MAX_PREDICATES).flatMap((edge) => comparisons(postcondition(edge)));
    const isLocal = (atom) => !mentions(atom, (name) => !names.has(name));
    return distinct2([...testsAt(node), ...effects, ...everywhere2].filter(isLocal)).slice(0, MAX_PREDICATES);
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
function* guessedInvariants(problem, solver) {
  const samples = yield* sampleStates(problem);
  const predicatesAt = predicatesOf(problem.edges);
  const candidates = /* @__PURE__ */ new Map();
  for (const [node, names] of relevantVariables(problem.edges)) {
    if (node === START) continue;
    const [literals, states] = [predicatesAt(node, names).flatMap(literalsOf), samples.get(node)];
    const loosened = literals.flatMap(
      (atom) => atom.kind === ">=" ? comparison(">=", addConstant(atom.term, 1n)) : []
    );
    const offered = [...literals, ...loosened];
    candidates.set(node, distinct2(states ? factsOf(states, [...names], [], offered) : [FALSE, ...offered]));
    yield;
  }
  return yield* inductiveSubset(problem, solver, candidates, BUDGET2);
}

// src/engines/ranking/multiphase.ts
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
        const step = applyRanking({ ...goal, derivation, component }, own, "multiphase rank", i < depth - 1);
        derivation = (yield* step) ?? derivation;
      }
    }
    return componentsIn(derivation, focus).flat().length < goal.component.length ? derivation : void 0;
  };
}

// src/engines/ranking/phases.ts
var MAX_VARIABLES = 12;
function* monotonePhases(goal) {
  const variables = [...activeVariables(goal.component)].sort().map(variable);
  if (variables.length > MAX_VARIABLES) return;
  const constants = goal.component.flatMap(
    ({ guard }) => comparisons(guard).map(({ term }) => abs(constantPart(term)))
  );
  const margin = 2n + constants.reduce((a, b) => a > b ? a : b, 0n);
  const candidates = new Set(variables.flatMap((x) => [x, negate(x)]).map((term) => addConstant(term, margin)));
  const focus = focusOn(goal);
  let { derivation } = goal;
  for (let before2; before2 !== derivation; ) {
    before2 = derivation;
    for (const term of candidates) {
      const [component] = componentsIn(derivation, focus);
      const next = component && (yield* applyRanking({ ...goal, derivation, component }, everywhere(component, term), "multiphase rank", true));
      if (next === void 0) continue;
      candidates.delete(term);
      derivation = next;
    }
  }
  if (derivation !== goal.derivation) yield derivation;
}

// src/engines/ranking/refine/specialise.ts
function* specialise({ edges }, nodes, domain, maxCopies) {
  const leaving = groupBy(edges, (edge) => edge.from);
  const cases = new Map([...nodes].map((node) => [node, []]));
  const copies = /* @__PURE__ */ new Map();
  const [facts, links] = [[], []];
  const entries = edges.filter((edge) => !cases.has(edge.from) && cases.has(edge.to));
  const stack = [{ edges: entries, from: 0 }];
  for (let top = stack.pop(); top !== void 0; top = stack.pop()) {
    for (const edge of top.edges) {
      const results = yield* domain.after(edge, top.before);
      if (results === void 0) return { facts };
      const to = /* @__PURE__ */ new Set();
      for (const fact of results) {
        const key = `${edge.to}
${domain.keyOf(fact)}`;
        if (cases.has(edge.to) && !copies.has(key)) {
          if (facts.push(fact) > maxCopies || domain.admits?.(fact) === false) return { facts };
          copies.set(key, cases.get(edge.to).push(domain.conditionOf(fact)) - 1);
          stack.push({ edges: leaving.get(edge.to) ?? [], from: copies.get(key), before: fact });
        }
        to.add(copies.get(key) ?? 0);
      }
      if (to.size > 0) links.push({ edge: edge.id, from: top.from, to: [...to] });
    }
  }
  return { facts, step: { kind: "refine", cases, links } };
}

// src/engines/ranking/refine/by-predicates.ts
function implied(solver, premise, candidates) {
  if (isFalse(simplify(premise))) return void 0;
  const zeros = [...conditionVariables(all(candidates.filter((c) => !isFalse(c))))].map((name) => [name, 0n]);
  let left = candidates.flatMap((candidate, index) => isFalse(candidate) ? [] : [index]);
  return solver.assuming(premise, () => {
    for (let query = TRUE; ; query = not(all(left.map((index) => candidates[index])))) {
      const values2 = solver.solve(query, effortFor(and(premise, query)));
      if (values2 === "unsat") return query === TRUE ? void 0 : left;
      if (values2 === "unknown") return left.filter((index) => isTrue(candidates[index]));
      const state = new Map([...zeros, ...values2]);
      left = left.filter((index) => evaluate(candidates[index], state));
    }
  });
}
function domainOf2(solver, predicates) {
  const conditionOf2 = (facts) => simplify(all(facts));
  return {
    *after({ to, guard, update }, before2 = []) {
      const known = predicates.get(to) ?? [];
      const wanted = known.map((predicate) => substitute(predicate, update));
      const facts = implied(solver, and(conditionOf2(before2), guard), wanted);
      yield;
      return facts === void 0 ? [] : [facts.map((i) => known[i])];
    },
    keyOf: (facts) => facts.map(conditionKey).join("\n"),
    conditionOf: conditionOf2
  };
}
var MAX_PREDICATES2 = 24;
function refineByPredicates({ region, sources, maxCopies }) {
  return function* (goal) {
    const paths = upstream(goal);
    const edges = region === "component" ? goal.component : paths;
    const nodes = nodesOf(edges).filter((node) => node !== START);
    if (region === "upstream" && nodes.length === nodesOf(goal.component).length) return;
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
      return distinct2(pool).filter(isTelling).slice(0, MAX_PREDICATES2);
    };
    const domain = domainOf2(goal.solver, new Map(nodes.map((node) => [node, predicatesAt(node)])));
    const { step } = yield* specialise(goal.derivation.problem, nodes, domain, maxCopies);
    if (step !== void 0) yield extend(goal.derivation, step, "control-flow refinement");
  };
}

// src/engines/ranking/refine/successors.ts
function fillIn({ guard, results }, values2) {
  return {
    guard: simplify(substitute(guard, values2)),
    results: new Map([...results].map(([name, term]) => [name, substituteTerm(term, values2)]))
  };
}
function enumerate(residue, room) {
  if (isFalse(residue.guard)) return [];
  const unknowns = [...residue.results.values()].reduce((names, term) => termVariables(term, names), /* @__PURE__ */ new Set());
  const box = /* @__PURE__ */ new Map();
  if (unknowns.size > 0 && !(assume(box, residue.guard) && assume(box, residue.guard))) return [];
  const fixed = /* @__PURE__ */ new Map();
  let branch;
  for (const name2 of unknowns) {
    const { low: low2, high } = box.get(name2) ?? ANY;
    if (typeof low2 !== "bigint" || typeof high !== "bigint" || high - low2 >= room) continue;
    if (low2 === high) fixed.set(name2, constant(low2));
    else branch ??= { name: name2, low: low2, count: Number(high - low2) + 1 };
  }
  if (fixed.size > 0) return enumerate(fillIn(residue, fixed), room);
  if (branch === void 0) return [residue];
  const { name, low, count } = branch;
  const cases = Array.from({ length: count }, (_, i) => /* @__PURE__ */ new Map([[name, constant(low + BigInt(i))]]));
  return cases.flatMap((values2) => enumerate(fillIn(residue, values2), Math.floor(room / count)));
}
function successors(edge, state, names, room) {
  const guard = simplify(substitute(edge.guard, state));
  if (isFalse(guard)) return [];
  const results = new Map(names.map((name) => [name, substituteTerm(updated(edge, name), state)]));
  return enumerate({ guard, results }, room);
}

// src/engines/ranking/refine/by-values.ts
var MAX_ATTEMPTS2 = 4;
var LINKS_PER_STATE = 32;
var LINKS_PER_QUERY = 4;
var LINKS_PER_PAUSE = 100;
function domainOf3(tracked, solver, maxStates) {
  let [links, paused] = [0, 0];
  return {
    *after(edge, before2 = /* @__PURE__ */ new Map()) {
      const states = [];
      for (const { guard, results } of successors(edge, asSubstitution(before2), tracked.get(edge.to), maxStates)) {
        const isOpen = edge.from !== START && !isPlainlySatisfiable(guard);
        links += isOpen ? LINKS_PER_QUERY : 1;
        if (links > LINKS_PER_STATE * maxStates) return void 0;
        if (isOpen && solver.check(guard, effortFor(guard)) === "unsat") continue;
        const known = [...results].filter(([, term]) => constantValue(term) !== void 0);
        states.push(new Map(known.map(([name, term]) => [name, constantPart(term)])));
      }
      if (links >= paused + LINKS_PER_PAUSE) {
        paused = links;
        yield;
      }
      return states;
    },
    keyOf: (state) => [...state].join("\n"),
    conditionOf: exactly,
    admits: (state) => isTame(state.values())
  };
}
function culprits(states) {
  const entries = states.flatMap((state) => [...state]);
  const huge = entries.filter(([, value]) => !isTame([value]));
  if (huge.length > 0) return huge.map(([name]) => name);
  const counts = [...groupBy(entries, ([name]) => name)].map(([name, own]) => ({
    name,
    count: new Set(own.map(([, value]) => value)).size
  }));
  const most = Math.max(...counts.map(({ count }) => count));
  return counts.filter(({ count }) => 4 * count > most).map(({ name }) => name);
}
function* refineByValues(derivation, solver, maxStates) {
  const { problem } = derivation;
  const nodes = problem.edges.map(({ to }) => to);
  let tracked = new Map([...relevantVariables(problem.edges)].map(([node, names]) => [node, [...names]]));
  for (let attempt = 0; attempt < MAX_ATTEMPTS2; attempt++) {
    const { step, facts: states } = yield* specialise(problem, nodes, domainOf3(tracked, solver, maxStates), maxStates);
    if (step !== void 0) {
      const tellsApart = [...step.cases.values()].some((copies) => copies.length !== 1 || !isTrue(copies[0]));
      return tellsApart ? extend(derivation, step, "refinement by values") : void 0;
    }
    const dropped = new Set(culprits(states));
    if (dropped.size === 0) break;
    tracked = new Map([...tracked].map(([node, names]) => [node, names.filter((name) => !dropped.has(name))]));
  }
  return void 0;
}

// src/engines/ranking/refine/cases.ts
function* refineByCases({ derivation, solver }, cases, technique) {
  const possible = (edge, source, target) => {
    const step = simplify(and(source, edge.guard, substitute(target, edge.update)));
    return !isFalse(step) && solver.check(step, effortFor(step)) !== "unsat";
  };
  const links = [];
  for (const edge of derivation.problem.edges) {
    if (!cases.has(edge.from) && !cases.has(edge.to)) continue;
    const targets = cases.get(edge.to) ?? [TRUE];
    for (const [from, source] of (cases.get(edge.from) ?? [TRUE]).entries()) {
      if (targets.length > 2 && !possible(edge, source, TRUE)) continue;
      const to = targets.flatMap((target, index) => possible(edge, source, target) ? [index] : []);
      if (to.length > 0) links.push({ edge: edge.id, from, to });
      yield;
    }
  }
  return extend(derivation, { kind: "refine", cases, links }, technique);
}

// src/engines/ranking/refine/piecewise.ts
function* guardCases(goal) {
  const { component } = goal;
  const casesAt = (node) => {
    const guards = distinct2(component.filter((edge) => edge.from === node).map(precondition));
    return [...guards, simplify(not(some(guards)))].filter((condition) => !isFalse(condition));
  };
  const cases = new Map(nodesOf(component).map((node) => [node, casesAt(node)]));
  const pairs = component.reduce((total, edge) => total + cases.get(edge.to).length, 0);
  if (pairs <= 300 && component.length > cases.size) yield yield* refineByCases(goal, cases, "control-flow refinement");
}
function* partialRanks({ component, solver }) {
  const ranks = [];
  for (const loop of component.filter((edge) => edge.from === edge.to).slice(0, 8)) {
    const ranking2 = findRanking([loop], linearShape([loop]), solver);
    if (ranking2 !== void 0) ranks.push(withoutConstant(ranking2.get(loop.from)));
    yield;
  }
  return [...new Map(ranks.map((term) => [termKey(term), term])).values()];
}
function orderings(terms) {
  return terms.flatMap((a, i) => terms.slice(i + 1).map((b) => compare(a, ">=", b)));
}
function trends(component, terms) {
  return terms.flatMap((term) => component.map((edge) => compare(substituteTerm(term, edge.update), ">=", term)));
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
  const open = (condition) => component.some((edge) => solver.check(and(edge.guard, condition), 2e4) !== "unsat");
  return pool.filter((condition) => {
    if (!isComparison(condition) || mentions(condition, isChoice) || seen.has(conditionKey(condition))) return false;
    seen.add(conditionKey(condition)).add(conditionKey(not(condition)));
    return seen.size < 80 && open(condition) && open(not(condition));
  });
}
function piecewise(maxSplits) {
  return function* (goal) {
    if (goal.component.length > 30) return;
    for (const boundary of (yield* boundaries(goal)).slice(0, maxSplits)) {
      const cases = new Map(nodesOf(goal.component).map((node) => [node, [boundary, not(boundary)]]));
      yield yield* refineByCases(goal, cases, "piecewise rank");
    }
  };
}

// src/engines/ranking/refine/residues.ts
var MAX_MODULUS2 = 16n;
var MAX_REMAINDERS = 3;
function* residues(goal) {
  const tested = divisionsIn(goal.component.flatMap(({ guard }) => comparisons(guard).map(({ term }) => term)));
  const remainders = tested.filter(
    ({ operator, dividend }) => operator === "%" && isLinear(dividend) && !termMentions(dividend, isChoice)
  );
  for (const { dividend, divisor } of remainders.slice(0, MAX_REMAINDERS)) {
    const modulus = abs(constantValue(divisor) ?? 0n);
    if (modulus === 0n || modulus > MAX_MODULUS2) continue;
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

// src/engines/ranking/refine/unroll.ts
var MAX_PATHS3 = 40;
function unroll(times) {
  return function* ({ derivation, component, solver }) {
    const [node, ...others] = nodesOf(component);
    if (others.length > 0 || component.length ** times > MAX_PATHS3) return;
    const rounds = Array.from({ length: times }, (_, round) => round);
    const links = derivation.problem.edges.flatMap(({ id, from, to, live }) => {
      if (from !== node) return to === node ? [{ edge: id, from: 0, to: [0] }] : [];
      return rounds.map((round) => ({ edge: id, from: round, to: [live ? (round + 1) % times : 0] }));
    });
    const first = derivation.problem.nodes.length;
    const cases = /* @__PURE__ */ new Map([[node, rounds.map(() => TRUE)]]);
    const unrolled = extend(derivation, { kind: "refine", cases, links }, "unrolling");
    const nodes = rounds.slice(1).map((round) => first + round);
    yield yield* compress(extend(unrolled, { kind: "chain", nodes }, "unrolling"), solver, 0, () => true);
  };
}

// src/engines/ranking/plans.ts
var local = (technique) => ({ technique, scope: "component" });
var onAll = (technique) => ({ technique, scope: "all" });
var polyhedra = (effort) => onAll(invariants("polyhedra", (problem) => polyhedralInvariants(problem, effort)));
var guesses = onAll(invariants("guessed invariants", guessedInvariants));
var values = (states) => onAll(({ derivation, solver }) => refineByValues(derivation, solver, states));
var pruning2 = (effort) => onAll(({ derivation, solver }) => prune(derivation, solver, effort));
var largeBlocks = (edges) => onAll(({ derivation, solver }) => compress(derivation, solver, edges));
var BASIC = [
  local(counterRank),
  onAll(invariants("intervals", intervalInvariants)),
  local(convexify),
  local(linearRank),
  polyhedra(0),
  local(multiphaseRank(2, 12)),
  local(multiphaseRank(3, 4)),
  local(productRank),
  pruning2(DEFAULT_EFFORT / 15)
];
var FIRST = BASIC.toSpliced(2, 0, onAll(polynomials(0)));
var STRONG = [
  ...BASIC,
  polyhedra(1),
  guesses,
  onAll(polynomials(2)),
  values(300),
  local(multiphaseRank(5, 2))
];
var DEEP = [
  ...STRONG,
  largeBlocks(150),
  pruning2(DEFAULT_EFFORT / 3),
  polyhedra(2),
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
    tactics: BASIC,
    transformations: [
      [...REFINEMENTS, piecewise(16)],
      [...REFINEMENTS.slice(0, 5), piecewise(4)]
    ],
    followUp: BASIC
  }
];

// src/engines/ranking/strategy.ts
function signature(component) {
  const nodes = [...new Set(component.map((edge) => edge.from))];
  const describe = ({ from, to, marks, guard, update }) => [
    nodes.indexOf(from),
    nodes.indexOf(to),
    marks,
    conditionKey(guard),
    ...[...update].map(([x, t]) => x + termKey(t))
  ].join("\n");
  return component.map(describe).join("\n\n");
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
  constructor(solver) {
    this.solver = solver;
  }
  solver;
  failed = /* @__PURE__ */ new Map();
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
      const result = yield* this.attempt(tactics[next], derivation, open, tried[next]);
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

// src/engines/ranking/engine.ts
var FIRST_BLOCKS = 30;
var CREDITS = [
  "pruning",
  "intervals",
  "linear rank",
  "polyhedra",
  "hints",
  "multiphase rank",
  "guessed invariants",
  "polynomial invariants",
  "control-flow refinement",
  "unrolling",
  "refinement by values",
  "piecewise rank",
  "polynomial rank",
  "closed form"
];
function proposalOf3(derivation) {
  const history = historyOf(derivation);
  const used = new Set(history.map(({ technique }) => technique));
  return {
    evidence: { kind: "proof", steps: history.map(({ step }) => step) },
    technique: CREDITS.findLast((name) => used.has(name)) ?? "pruning"
  };
}
function* prove3(context) {
  const strategy = new Strategy(context.solver);
  let derivation = { problem: initialProblem(context.product()) };
  context.report({ cycle: openCycle(derivation.problem) });
  if (context.hints.length > 0) {
    const hinted = yield* useHints(context, derivation);
    derivation = hinted.derivation;
    context.report({ unprovedHints: hinted.unproved.map((hint) => context.hints.indexOf(hint)) });
  }
  derivation = splitConditionals(derivation);
  derivation = yield* compress(derivation, context.solver, FIRST_BLOCKS);
  for (const plan of PLANS) {
    if (isComplete(derivation)) break;
    context.report({ cycle: openCycle(derivation.problem) });
    derivation = yield* strategy.run(derivation, plan);
  }
  if (isComplete(derivation)) yield proposalOf3(derivation);
  else context.report({ cycle: openCycle(derivation.problem) });
}
var SLICE_WORK7 = 0.25;
var ranking = {
  name: "ranking",
  view: "interleaved",
  refutes: false,
  needsSolver: true,
  fitness({ model }) {
    if (formOf(model) === "program") return isFirmware(model) ? "applicable" : "preferred";
    return hasHugeUpdate(model) ? "unsuited" : "applicable";
  },
  *search(context) {
    for (const proposal of prove3(context)) {
      context.meter.spend(SLICE_WORK7);
      yield proposal;
    }
  }
};
function* proveQuickly(problem, solver) {
  const derivation = yield* new Strategy(solver).run(yield* compress({ problem }, solver, FIRST_BLOCKS), QUICK_PLAN);
  return isComplete(derivation) ? proposalOf3(derivation).evidence : void 0;
}

// src/engines/recurrence/path.ts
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
    const assigned = [...block.update].map(([name, term]) => [name, evaluateTerm(term, scope)]);
    for (const [name, value] of assigned) scope.set(name, value);
  }
  return new Map([...start.keys()].map((name) => [name, scope.get(name)]));
}
function stepsTo(state) {
  return state.get(STEPS);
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
function isFairCycle(product2, steps, states) {
  const owing = product2.strong.length === 0 ? [] : steps;
  const owed = owing.reduce(
    (sum2, step, i) => sum2 | marksOwed(product2, step.block, withChoices(states[i], step.choices)),
    0n
  );
  return isFair2(product2, marksOf(steps.map((step) => step.block)), owed);
}

// src/engines/recurrence/evidence.ts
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
    return regions.map(({ node, condition, moves }) => ({
      node,
      condition,
      moves: moves.map(({ block, to }) => ({ shortcut: this.indexOf(block), choices: [], to }))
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
function spell(path, product2, { block: { shape }, choices }) {
  const take = (block, chosen2) => spell(path, product2, { block, choices: chosen2 });
  if (shape.kind === "edge") path.take({ transition: product2.edges[shape.edge].transition, choices });
  else if (shape.kind === "case") take(shape.body, choices);
  else if (shape.kind === "loop") for (let i = 0n; i < choices.at(-1); i++) take(shape.body, choices.slice(0, -1));
  else {
    const { values: values2 } = path.states.at(-1);
    const scope = withChoices(values2, choices);
    for (const part of shape.parts)
      take(
        part.block,
        part.choices.map((term) => evaluateTerm(term, scope))
      );
  }
}
function evidenceOf2(task, product2, finding) {
  const { steps, end } = finding;
  const initial = new Map(product2.variables.map((name) => [name, finding.initial.get(name)]));
  const whole = end.kind === "lasso" ? [...steps, ...end.loop] : steps;
  if (!whole.some(({ block }) => hasLoop(block)) || stepsTo(stateAfter(finding.initial, whole)) <= MAX_LISTED_STEPS) {
    const path = new ModelPath(task.model, initial);
    for (const step of steps) spell(path, product2, step);
    const loop = path.steps.length;
    for (const step of whole.slice(steps.length)) spell(path, product2, step);
    const prefix = path.badPrefix(task);
    if (prefix !== void 0) return prefix;
    if (end.kind === "lasso") return path.lasso(loop);
  }
  const list = new ShortcutList();
  const run = { kind: "product-run", shortcuts: list.shortcuts, initial, stem: list.calls(steps) };
  if (end.kind === "accepted") return { ...run, end };
  if (end.kind === "lasso") return { ...run, end: { kind: "lasso", loop: list.calls(end.loop) } };
  const fairness2 = end.fairness ?? { kind: "proof", steps: [] };
  return { ...run, end: { kind: "recurrent-set", regions: list.regions(end), fairness: fairness2 } };
}

// src/engines/recurrence/block.ts
var MAX_TERM_SIZE2 = 200;
var MAX_DEGREE3 = 8;
function isUnwieldy(term) {
  return term.length > MAX_TERM_SIZE2 || degree(term) > MAX_DEGREE3 || term.some(({ key }) => key.length > 1e3);
}
function isUnwieldyBlock({ update, guard }) {
  return [...update.values()].some(isUnwieldy) || comparisons(guard).some(({ term }) => isUnwieldy(term));
}
function choiceTerms(count, first = 0) {
  return Array.from({ length: count }, (_, i) => variable(choice(first + i)));
}
function withChoices2(block, terms, count) {
  if (block.choices === 0) return block;
  const summary = instantiate(block, terms);
  const chosen2 = new Map(terms.map((term, i) => [choice(i), term]));
  const parts = block.shape.kind === "sequence" ? block.shape.parts.map((part) => ({
    ...part,
    choices: part.choices.map((term) => substituteTerm(term, chosen2))
  })) : [{ block, choices: terms }];
  return { ...summary, guard: simplify(summary.guard), choices: count, shape: { kind: "sequence", parts } };
}
function withValues(block, values2) {
  return withChoices2(block, values2.map(constant), 0);
}
function restricted(block, condition) {
  return { ...block, guard: simplify(and(block.guard, condition)) };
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
  for (const condition of current.blocked) conditionVariables(condition, read);
  for (const [name, term] of current.update) if (live.has(name)) termVariables(term, read);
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

// src/engines/recurrence/graph.ts
var NOTHING = /* @__PURE__ */ new Set();
var MERGES_PER_PAUSE = 100;
function loopHeads(arcs) {
  const position = new Map(reversePostorder(arcs, 0).map((node, index) => [node, index]));
  return new Set(arcs.filter(({ from, to }) => position.get(to) <= position.get(from)).map(({ to }) => to));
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
function* buildGraph(task, product2) {
  const edges = product2.edges.map(
    (edge, index) => ({ ...summariseEdge(task.model, product2, edge), shape: { kind: "edge", edge: index } })
  );
  const relevant = relevantVariables(edges);
  const live = (node) => relevant.get(node) ?? NOTHING;
  const isGoal = (node) => product2.nodes[node].accepting;
  const heads = loopHeads(edges);
  const passing = [...product2.nodes.keys()].filter((node) => node !== 0 && !heads.has(node) && !isGoal(node));
  const merged2 = yield* compress2(
    edges.map((block) => withFewerChoices(block, live(block.to))),
    passing,
    live
  );
  const reached = reachable(merged2, [0]);
  const recurring = new Set(fairComponents(merged2, product2.required).flat());
  const targets = [...[...reached].filter(isGoal), ...[...recurring].map((block) => block.from)];
  const reaching = reachable(merged2, targets, "backward");
  const blocks = merged2.filter((block) => reached.has(block.from) && reaching.has(block.to));
  const leaving = groupBy(blocks, (block) => block.from);
  return {
    product: product2,
    blocks,
    isExact: product2.edges.every((edge) => edge.unchecked.length === 0),
    size: leaving.size,
    heads,
    live,
    isGoal,
    leaving: (node) => leaving.get(node) ?? [],
    isRecurring: (block) => recurring.has(block)
  };
}

// src/engines/recurrence/refuter.ts
var UNIT2 = 1e-3;
var COMPARISON_COST = 25;
var LINEAR_EFFORT = 1e5;
var NON_LINEAR_EFFORT = 15e3;
var GIVING_UP_COST = 1e5;
var MAX_SIMPLIFIED = 400;
var MAX_EASY_DIVISIONS = 5;
var Refuter = class {
  setting;
  graph;
  random = new Random(1);
  meter;
  constructor(setting, budget2) {
    this.setting = setting;
    this.graph = setting.graph;
    this.meter = new Meter({ unit: UNIT2, budget: budget2, parent: setting.meter });
  }
  *spend(units) {
    this.meter.spend(units);
    if (this.meter.shouldPause()) yield;
  }
  /** Variables that do not matter may be left without a value. */
  *solve(condition) {
    const atoms = comparisons(condition);
    const simple = atoms.length <= MAX_SIMPLIFIED ? simplify(condition) : condition;
    yield* this.spend(COMPARISON_COST * (1 + atoms.length));
    if (isFalse(simple)) return "unsat";
    if (isTrue(simple)) return /* @__PURE__ */ new Map();
    const terms = comparisons(simple).map(({ term }) => term);
    const isEasy = !isNonLinear(simple) && divisionsIn(terms).length <= MAX_EASY_DIVISIONS;
    const effort = isEasy ? LINEAR_EFFORT : NON_LINEAR_EFFORT;
    const { solver, meter } = this.setting;
    const before2 = meter.work;
    const answer2 = solver.solve(simple, effort);
    this.meter.work += (meter.work - before2) / UNIT2;
    yield* this.spend(answer2 === "unknown" ? GIVING_UP_COST : 0);
    return answer2;
  }
  /** Values for all of `names` and for the variables of the condition, if the solver finds any. */
  *model(condition, names = []) {
    const answer2 = yield* this.solve(condition);
    return typeof answer2 === "string" ? void 0 : completed2(answer2, [...conditionVariables(condition), ...names]);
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

// src/engines/recurrence/sets/cycle.ts
var MAX_ATTEMPTS3 = 24;
var MAX_DERIVATIONS = 4;
function fairly({ strong }, cycle) {
  return restricted(cycle, all(cycle.blocked.filter((_, i) => (cycle.marks & strong[i].mark) === 0n)));
}
function recurrenceOf2(cycle, condition) {
  return { kind: "recurrent-set", regions: [{ node: cycle.from, condition, moves: [{ block: cycle, to: 0 }] }] };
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
  const admits = (condition) => !isFalse(condition) && (inside === void 0 || evaluate(condition, inside));
  function* strengthen(condition, depths) {
    const key = conditionKey(condition);
    if (found.length >= wanted || seen.size >= MAX_ATTEMPTS3 || seen.has(key) || !admits(condition)) return;
    seen.add(key);
    const next = substitute(condition, cycle.update);
    const leak = yield* refuter.solve(and(condition, not(next)));
    if (leak === "unknown") return;
    if (leak === "unsat") {
      if (inside !== void 0 || (yield* refuter.solve(condition)) !== "unsat") found.push(condition);
      return;
    }
    const values2 = completed2(leak, [...refuter.graph.product.variables, ...choiceNames(cycle)]);
    const broken = conjuncts(condition).find((part) => !evaluate(substitute(part, cycle.update), values2));
    const depth = broken && (depths.get(conditionKey(broken)) ?? 0);
    if (depth === void 0 || depth >= MAX_DERIVATIONS) return;
    for (const remedy of remedies(broken, cycle)) {
      const stronger = simplify(and(condition, remedy));
      const deeper = conjuncts(stronger).map((part) => [conditionKey(part), depth + 1]);
      const kept = conjuncts(condition).map(
        (part) => [conditionKey(part), depths.get(conditionKey(part)) ?? 0]
      );
      yield* strengthen(stronger, new Map([...deeper, ...kept]));
    }
  }
  yield* strengthen(cycle.guard, /* @__PURE__ */ new Map());
  const still = fixedPoints(cycle);
  return found.length < wanted && admits(still) ? [...found, still] : found;
}
function* closedUnder(refuter, cycle, state) {
  return (yield* closedSets(refuter, cycle, 1, state))[0];
}

// src/engines/recurrence/sets/regions.ts
var PROOF_COST = 1e5;
function leaks(regions, { condition, moves }) {
  const landings = moves.map(
    ({ block, to }) => and(block.guard, substitute(simplify(regions[to].condition), block.update))
  );
  return and(condition, not(some(landings)));
}
function complexity(condition) {
  const monomials = comparisons(condition).flatMap((atom) => atom.term);
  const bits = monomials.reduce((total, { coefficient }) => total + abs(coefficient).toString(2).length, 0);
  return bits + 4 * monomials.reduce((total, { factors }) => total + factors.length, 0);
}
function guarding({ condition, moves }) {
  const guards = moves.map(({ block }) => new Set(conjuncts(block.guard).map(conditionKey)));
  return conjuncts(condition).filter((part) => guards.every((guard) => guard.has(conditionKey(part))));
}
function* necessaryPart(refuter, full) {
  const regions = full.map((region) => ({ ...region, condition: all(guarding(region)) }));
  const pending = new Set(regions.keys());
  for (const index of pending) {
    pending.delete(index);
    const leak = yield* refuter.solve(leaks(regions, regions[index]));
    if (leak === "unsat") continue;
    if (leak === "unknown") return void 0;
    const state = completed2(leak, conditionVariables(full[index].condition));
    const [plug] = conjuncts(full[index].condition).filter((part) => !evaluate(part, state)).sort((a, b) => complexity(a) - complexity(b));
    if (plug === void 0) return void 0;
    regions[index].condition = and(regions[index].condition, plug);
    pending.add(index);
    for (const [other, { moves }] of regions.entries()) if (moves.some(({ to }) => to === index)) pending.add(other);
  }
  return regions;
}
function* withoutSpareConjuncts(refuter, set) {
  let regions = set.map((region) => ({ ...region, condition: simplify(region.condition) }));
  for (const [index, region] of [...regions].entries()) {
    const needed = new Set(guarding(region));
    const spare = conjuncts(region.condition).filter((part) => !needed.has(part));
    for (const part of spare.sort((a, b) => complexity(b) - complexity(a))) {
      const condition = all(conjuncts(regions[index].condition).filter((other) => other !== part));
      const wider = regions.with(index, { ...region, condition });
      if ((yield* refuter.solve(leaks(wider, wider[index]))) === "unsat") regions = wider;
    }
  }
  return regions;
}
function* withFairness(refuter, set) {
  const regions = set.map((region) => ({ ...region, condition: simplify(region.condition) }));
  const { task, solver, prove: prove4 } = refuter.setting;
  const list = new ShortcutList();
  const evidence = list.regions({ regions });
  const { product: product2 } = refuter.graph;
  if (list.shortcuts.some((shortcut) => shortcut.kind === "edge" && product2.edges[shortcut.edge].unchecked.length > 0))
    return void 0;
  const problem = unfairRuns(new Shortcuts(task.model, product2, list.shortcuts, solver), evidence);
  if (problem.edges.length === 0) return { kind: "recurrent-set", regions };
  const fairness2 = yield* prove4(problem, solver);
  yield* refuter.spend(PROOF_COST);
  return fairness2 && { kind: "recurrent-set", regions, fairness: fairness2 };
}
function* widened3(refuter, regions) {
  return yield* withoutSpareConjuncts(refuter, (yield* necessaryPart(refuter, regions)) ?? regions);
}

// src/engines/recurrence/shrink.ts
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

// src/engines/recurrence/simplify-finding.ts
var MAX_REPEATS2 = 6;
var MOVES_PER_REGION = 12;
function findRepetition(refuter, { initial, steps }, further) {
  const { product: product2 } = refuter.graph;
  const states = [stateAfter(initial, steps)];
  const visits = /* @__PURE__ */ new Map();
  for (const [i, { block, choices }] of further.entries()) {
    const key = `${block.from} ${product2.variables.map((name) => states[i].get(name))}`;
    const first = visits.get(key) ?? i;
    const loop = further.slice(first, i);
    if (first < i && isFairCycle(product2, loop, states.slice(first))) {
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
  let [region, state] = [first, start];
  while (taken.length < MOVES_PER_REGION * regions.length && ![...state.values()].some(isTooLarge)) {
    const [{ block, to, next }] = regions[region].moves.flatMap((move) => {
      const next2 = fire(move.block, state, []);
      return next2 && evaluate(regions[move.to].condition, next2) ? [{ ...move, next: next2 }] : [];
    });
    taken.push({ block, choices: [], region });
    [region, state] = [to, next];
  }
  return taken;
}
function enterEarly(finding, regions) {
  const states = statesAlong(finding.initial, finding.steps);
  const regionAt = (i) => regions.findIndex(
    ({ node, condition }) => node === (finding.steps[i - 1]?.block.to ?? 0) && evaluate(condition, states[i])
  );
  const entry = states.findIndex((_, i) => regionAt(i) >= 0);
  const moves = firstMoves(regions, regionAt(entry), states[entry]);
  const lasting = new Set(moves.slice(moves.length >> 1).map(({ region }) => region));
  const wait = Math.max(
    0,
    moves.findIndex(({ region }) => lasting.has(region))
  );
  const first = moves[wait]?.region ?? regionAt(entry);
  const swapped = (index) => index === first ? 0 : index === 0 ? first : index;
  const renumbered = regions.map((_, index) => regions[swapped(index)]).map((region) => ({ ...region, moves: region.moves.map(({ block, to }) => ({ block, to: swapped(to) })) }));
  const steps = [...finding.steps.slice(0, entry), ...moves.slice(0, wait)];
  return { path: { initial: finding.initial, steps }, regions: renumbered };
}
function* simplifyFinding(refuter, raw) {
  let finding = shrink(refuter, withoutDetours(refuter, raw));
  if (finding.end.kind === "lasso") finding = yield* closeLasso(refuter, finding, finding.end.loop);
  if (finding.end.kind !== "recurrent-set") return finding;
  for (const variant of [yield* widened3(refuter, finding.end.regions), finding.end.regions]) {
    const { path, regions } = enterEarly(finding, variant);
    const end = yield* withFairness(refuter, regions);
    if (end === void 0) continue;
    const small = shrink(refuter, { ...path, end });
    return findRepetition(refuter, small, firstMoves(regions, 0, stateAfter(small.initial, small.steps))) ?? small;
  }
  return void 0;
}

// src/engines/recurrence/initial-states.ts
var Starts = class {
  constructor(refuter) {
    this.refuter = refuter;
    const { product: product2 } = refuter.graph;
    this.zeros = completed2(/* @__PURE__ */ new Map(), [...product2.variables, STEPS]);
  }
  refuter;
  samplers = /* @__PURE__ */ new Map();
  zeros;
  /** The solver's answer, for an initial condition that sampling cannot meet. */
  solved;
  samplerFor(block) {
    const { product: product2, live } = this.refuter.graph;
    if (!this.samplers.has(block)) {
      const condition = and(product2.init, block?.guard ?? TRUE);
      this.samplers.set(block, new Sampler(condition, [...conditionVariables(condition, new Set(live(0)))]));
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

// src/engines/recurrence/lasso-walk.ts
var MODULUS = 1073741789n;
var LassoWalk = class {
  constructor(refuter, initial, settings) {
    this.refuter = refuter;
    this.initial = initial;
    this.settings = settings;
    this.walk = new Walk(this, 0, initial);
  }
  refuter;
  initial;
  settings;
  walk;
  /** One for each move of the walk. */
  frames = [];
  depthByHash = /* @__PURE__ */ new Map();
  orders = /* @__PURE__ */ new Map();
  firstChoices = /* @__PURE__ */ new Map();
  /** The strong marks that the block which was last given choices makes the loop owe. */
  owed = 0n;
  /** A counterexample; or the path so far, if it still goes on after `budget` attempts at a step. */
  *run(budget2) {
    const { refuter, walk, frames, initial } = this;
    let hash = this.hash();
    for (let left = budget2; left > 0 && !walk.overflowed; left--) {
      if (refuter.graph.isGoal(walk.node)) return { initial, steps: frames, end: { kind: "accepted" } };
      const block = walk.untried.pop();
      refuter.meter.spend(2 + (block?.update.size ?? 0));
      if (refuter.meter.shouldPause()) yield;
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
    if (!this.settings.steady || blocks.length < 2) return random.shuffled(blocks);
    if (!this.orders.has(node)) this.orders.set(node, random.shuffled(blocks));
    return [...this.orders.get(node)];
  }
  choose(block, values2) {
    const { settings, refuter } = this;
    const earlier = this.firstChoices.get(block);
    const draw = earlier === void 0 ? settings.draw : (name) => earlier[Number(name.slice(1))];
    if (!samplerOf(block).sample(values2, draw, refuter.random, settings.extreme)) return false;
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
    if (this.settings.steady && !this.firstChoices.has(block)) this.firstChoices.set(block, move.choices);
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
    this.firstChoices.delete(block);
    return true;
  }
  closesFairLoop(depth) {
    const { walk, refuter } = this;
    const loop = this.frames.slice(depth);
    let [taken, owed] = [0n, 0n];
    for (const frame of loop) [taken, owed] = [taken | frame.block.marks, owed | frame.owed];
    refuter.meter.spend(loop.length >> 2);
    if (loop[0].block.from !== walk.node || !isFair2(refuter.graph.product, taken, owed)) return false;
    return agreeOn(refuter.graph.live(walk.node), walk.valuesAfter(depth), walk.values);
  }
};

// src/engines/recurrence/sets/learn.ts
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
    return [some(next), ...next].map((condition) => substitute(condition, block.update));
  });
  const conditions = [some(here), ...here, ...ahead].flatMap(conjuncts).filter((part) => !mentions(part, isChoice));
  const terms = conditions.flatMap(comparisons).map((atom) => atom.term);
  const changes = own.filter(({ block }) => block.from === block.to).flatMap(
    ({ block }) => here.flatMap(comparisons).map(({ term }) => subtract(substituteTerm(term, block.update), term))
  );
  const usable = [...terms, ...changes].filter((term) => !termMentions(term, isChoice) && !isUnwieldy(term));
  return all(factsOf(samples, [...graph.live(own[0].block.from)], usable, conditions));
}
function draftRegions(graph, tail, grouping) {
  const keys = tail.steps.map(({ block }, i) => `${block.from} ${grouping(graph, block, tail.states[i])}`);
  const arcs = keys.slice(1).map((to, position) => ({ from: keys[position], to, position }));
  const last2 = components(arcs).at(-1) ?? [];
  const groups = [...groupBy(last2, (arc) => arc.from)];
  const nodes = new Set(last2.map(({ position }) => tail.steps[position].block.from));
  const isRepeat = grouping !== GROUPINGS[0] && groups.length === nodes.size;
  if (groups.length === 0 || groups.length > MAX_REGIONS || isRepeat) return void 0;
  const numbers = new Map(groups.map(([key], index) => [key, index]));
  const passages = [];
  for (const arc of last2) {
    const [from, to, step] = [numbers.get(arc.from), numbers.get(arc.to), tail.steps[arc.position]];
    if (passages.some((known) => known.from === from && known.to === to && known.block === step.block)) continue;
    passages.push({ block: step.block, choices: step.choices, from, to, spare: MAX_MOVES_PER_PASSAGE });
  }
  const drafts = groups.map(([, visits], index) => {
    const own = passages.filter(({ from }) => from === index);
    const stride = Math.ceil(visits.length / MAX_SAMPLES2) | 1;
    const samples = visits.filter((_, i) => i % stride === 0).map(({ position }) => tail.states[position]);
    const moves = own.filter(({ block }) => block.choices === 0);
    return { node: own[0].block.from, condition: firstGuess(graph, own, passages, samples), moves, passages: own };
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
      const widened4 = widen2(refuter, drafts, draft, state);
      if (widened4 === void 0) return void 0;
      pending.add(widened4);
    }
    pending.add(draft);
  }
  const steps = [...tail.stem.steps, ...tail.steps.slice(0, entry)];
  return { initial: tail.stem.initial, steps, end: { kind: "recurrent-set", regions: drafts } };
}

// src/engines/recurrence/strategies.ts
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

// src/engines/recurrence/sets/tail.ts
function* tailOf(refuter, { initial, steps }, most) {
  const entry = steps.findLastIndex(({ block }) => !refuter.graph.isRecurring(block)) + 1;
  const start = Math.max(steps.length - most, entry + (steps.length - entry >> 2));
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

// src/engines/recurrence/sets/pump.ts
var MAX_TAIL = 200;
var MAX_PERIOD = 40;
var SHORTEST_CYCLES = 2;
var RANDOM_CYCLES = 2;
var TRIAL_ROUNDS = 24;
function fairSpans({ product: product2, heads }, steps) {
  const spans2 = [];
  for (const [start, { block: first }] of steps.entries()) {
    let marks = 0n;
    for (let end = start; end < steps.length && heads.has(first.from); end++) {
      marks |= steps[end].block.marks;
      if (steps[end].block.to !== first.from || !isFair2(product2, marks, 0n)) continue;
      spans2.push([start, end + 1]);
      break;
    }
  }
  return spans2.sort((a, b) => a[1] - a[0] - (b[1] - b[0]));
}
function cyclesIn({ graph, random }, { steps }) {
  const spans2 = fairSpans(graph, steps);
  if (spans2.length === 0) return [];
  const [start, end] = spans2.reduce(
    (a, b) => Math.abs(2 * a[0] - steps.length) <= Math.abs(2 * b[0] - steps.length) ? a : b
  );
  const lengths = Array.from({ length: MAX_PERIOD }, (_, i) => end - start + i);
  const period = lengths.find((p) => steps.every(({ block }, i) => i < start + p || block === steps[i - p].block)) ?? Infinity;
  const periodic = [period, 2 * period].filter((p) => start + p < steps.length).map((p) => [start, start + p]);
  const others = Array.from({ length: RANDOM_CYCLES }, () => random.pick(spans2));
  return [...spans2.slice(0, SHORTEST_CYCLES), ...periodic, ...others];
}
function repeat(cycle, start) {
  let [rounds, state] = [0, start];
  while (state !== void 0 && rounds < TRIAL_ROUNDS && ![...state.values()].some(isTooLarge)) {
    [rounds, state] = [rounds + 1, fire(cycle, state, [])];
  }
  return state && { rounds, state };
}
var Pump = class {
  constructor(refuter) {
    this.refuter = refuter;
  }
  refuter;
  keys = new BlockKeys();
  strategies = /* @__PURE__ */ new Map();
  backoff = new Backoff();
  *findingsFrom(path) {
    const { refuter } = this;
    const tail = yield* tailOf(refuter, path, MAX_TAIL + Math.min(MAX_TAIL * 20, 2 * refuter.graph.size));
    if (tail === void 0) return;
    const keyOf4 = (span) => this.keys.of(tail.steps.slice(...span).map(({ block }) => block));
    for (const [key, span] of new Map(cyclesIn(refuter, tail).map((span2) => [keyOf4(span2), span2]))) {
      const finding = yield* this.fromCycle(tail, span, key);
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
    const chosen2 = steps.flatMap((step) => step.choices);
    for (const [variant, strategy] of this.strategies.get(key).entries()) {
      const cycle = withValues(strategy, chosen2);
      const pumped = repeat(cycle, tail.states[start]);
      yield* refuter.spend(50 + (pumped?.rounds ?? 1) * (2 + (tail.stem.initial.size >> 3)));
      if (pumped === void 0 || !this.backoff.isDue(`${key} ${variant}`)) continue;
      const condition = yield* closedUnder(refuter, cycle, pumped.state);
      if (condition === void 0) continue;
      const rounds = Array(pumped.rounds).fill({ block: cycle, choices: [] });
      const stem = [...tail.stem.steps, ...tail.steps.slice(0, start), ...rounds];
      return { initial: tail.stem.initial, steps: stem, end: recurrenceOf2(cycle, condition) };
    }
    return void 0;
  }
};

// src/engines/recurrence/simulation.ts
var MAGNITUDES = [1, 2, 3, 5, 8, 12, 20, 70, 150, 1e3];
var PLAIN_WORK = 6e3;
var WALKS_PER_MAGNITUDE = 4;
var SHORTEST_WALK = 100;
var LONGEST_WALK = 1e5;
var LEARNING_WALK = 1500;
var LEARNING_TAIL = 400;
function constantsOf({ blocks, product: product2 }) {
  const atoms = [product2.init, ...blocks.map((block) => block.guard)].flatMap(comparisons);
  const terms = [...atoms.map((atom) => atom.term), ...blocks.flatMap((block) => [...block.update.values()])];
  return [.../* @__PURE__ */ new Set([0n, ...terms.map((term) => abs(constantPart(term)))])];
}
function optionsOf(walk, constants, random) {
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
    const settings = optionsOf(walk, constants, refuter.random);
    const initial = yield* starts.next(settings.draw);
    return initial && (yield* new LassoWalk(refuter, initial, settings).run(length + 3 * refuter.graph.size));
  };
}
function* simulation(refuter) {
  const run = walker(refuter);
  const pump = new Pump(refuter);
  let pumping = 0;
  for (let walk = 0; ; walk++) {
    const [length, before2] = [lengthOf(walk), refuter.meter.work];
    const result = yield* run(walk, length);
    if (result !== void 0 && "end" in result) yield result;
    else if (result !== void 0 && before2 >= PLAIN_WORK && (length > SHORTEST_WALK || 2 * pumping < before2)) {
      const walked = refuter.meter.work;
      yield* pump.findingsFrom(result);
      pumping += refuter.meter.work - walked;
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

// src/engines/recurrence/symbolic/agenda.ts
var MAX_LOAD4 = 6e5;
function sizeOf4({ model, values: values2 }) {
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
    this.load += sizeOf4(state);
    if (this.load > MAX_LOAD4) this.thin();
  }
  /** Forgets the deeper half of the waiting states. */
  thin() {
    const depths = [...this.queues.values()].flatMap(({ states }) => states.map((state) => state.depth));
    const limit = depths.sort((a, b) => a - b)[depths.length >> 1];
    this.load = 0;
    for (const queue of this.queues.values()) {
      queue.states = queue.states.filter((state) => state.depth < limit);
      for (const state of queue.states) this.load += sizeOf4(state);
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
    const index = [0, states.length - 1, random.below(states.length)][best.tries++ % 3];
    const state = states.splice(index, 1)[0];
    this.load -= sizeOf4(state);
    return [state, block];
  }
};

// src/engines/recurrence/symbolic/cases.ts
function unwrapped(term, scope, ranges) {
  const replace = (factor) => {
    const same = [{ coefficient: 1n, factors: [factor], key: typeof factor === "string" ? factor : factor.key }];
    if (typeof factor === "string" || factor.operator !== "%" || termMentions(same, (name) => !scope.has(name)))
      return same;
    const modulus = abs(constantValue(factor.divisor) ?? 0n);
    const value = evaluateTerm(factor.dividend, scope);
    if (abs(value) >= 2n * modulus) return same;
    const rest = addConstant(unwrapped(factor.dividend, scope, ranges), value % modulus - value);
    const [low, high] = value < 0n ? [1n - modulus, 0n] : [0n, modulus - 1n];
    ranges.push(compare(rest, ">=", constant(low)), compare(rest, "<=", constant(high)));
    return rest;
  };
  return sum(term.map(({ coefficient, factors }) => factors.map(replace).reduce(multiply, constant(coefficient))));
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
    const ranges = [];
    const update = new Map([...block.update].map(([name, term]) => [name, unwrapped(term, scope, ranges)]));
    const condition = simplify(and(implicant(block.guard, scope), all(ranges)));
    const cases = this.known.get(block.shape) ?? /* @__PURE__ */ new Map();
    const key = conditionKey(condition);
    if (!cases.has(key)) {
      const shape = { kind: "case", body: block, condition, update };
      const narrowed2 = ranges.length === 0 ? block : { ...summariseCase(block, shape), shape };
      this.known.set(block.shape, cases.set(key, { ...narrowed2, guard: condition }));
    }
    return cases.get(key);
  }
  /** The block outside one of its cases. */
  without(block, done) {
    const known = this.remainders.get(block) ?? /* @__PURE__ */ new Map();
    if (!known.has(done)) this.remainders.set(block, known.set(done, restricted(block, not(done.guard))));
    return known.get(done);
  }
};

// src/engines/recurrence/acceleration/polynomials.ts
var MAX_SETTLING = 2;
var MAX_DEGREE4 = 4;
var COMMON_DENOMINATOR = 24n;
var LIMITS2 = { order: MAX_SETTLING + MAX_DEGREE4 + 1, refuses: isUnwieldy };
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
  for (const term of cycle.update.values()) termVariables(term, read);
  const derived = new Map([...cycle.update].filter(([name, term]) => !read.has(name) && !isLinear(term)));
  const update = new Map([...cycle.update].filter(([name]) => !derived.has(name)));
  const count = variable(choice(cycle.choices));
  const scaled2 = /* @__PURE__ */ new Map();
  for (const name of update.keys()) {
    const chain = chainOf(variable(name), [update], LIMITS2);
    if (chain === void 0 || chain.roots.some((root) => root > 1n)) return void 0;
    const settling = chain.roots.filter((root) => root === 0n).length;
    const leading = chain.terms.slice(settling, chain.roots.length);
    if (settling > MAX_SETTLING || leading.length > MAX_DEGREE4 + 1) return void 0;
    scaled2.set(name, interpolate(leading, addConstant(count, BigInt(-settling))));
  }
  const common = [...scaled2.values()].reduce((divisor, term) => gcd(divisor, content(term)), COMMON_DENOMINATOR);
  const closed = new Map([...scaled2].map(([name, term]) => [name, divideExactly(term, common)]));
  const form = { closed, denominator: COMMON_DENOMINATOR / common };
  const before2 = valuesAfter(cycle, form, addConstant(count, -1n));
  for (const [name, term] of derived) closed.set(name, scale(substituteTerm(term, before2), form.denominator));
  return isClosedForm(cycle, form) ? form : void 0;
}

// src/engines/recurrence/acceleration/accelerate.ts
var MAX_ORDER2 = 2;
function conditionOf(lemmas) {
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
    const steady2 = yield* directionOf(refuter, cycle, conditionOf(known), trend);
    const lemmas = steady2 ? [...known, { condition: trend, direction: steady2 }] : yield* byMonotony(refuter, cycle, known, trend, sample, order - 1);
    const direction = lemmas && (yield* directionOf(refuter, cycle, conditionOf(lemmas), part));
    if (direction !== void 0) return [...lemmas, { condition: part, direction }];
  }
  return void 0;
}
function* lemmasFor(refuter, cycle, settled2, sample) {
  let lemmas = isTrue(settled2) ? [] : [{ condition: settled2, direction: "forward" }];
  const open = new Set(conjuncts(cycle.guard));
  while (open.size > 0 && lemmas !== void 0) {
    const before2 = open.size;
    for (const condition of open) {
      const direction = yield* directionOf(refuter, cycle, conditionOf(lemmas), condition);
      if (direction === void 0) continue;
      lemmas.push({ condition, direction });
      open.delete(condition);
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

// src/engines/recurrence/symbolic/cycles.ts
var SETS_PER_STRATEGY = 3;
var MAX_SHORTCUTS = 2;
var MAX_LESSONS = 1200;
var CycleLibrary = class {
  constructor(refuter) {
    this.refuter = refuter;
  }
  refuter;
  keys = new BlockKeys();
  lessons = /* @__PURE__ */ new Map();
  /** The cycle that each learned block repeats. */
  bodies = /* @__PURE__ */ new Map();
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
      for (const shortcut of lessons.shortcuts) this.bodies.set(shortcut, blocks);
      this.lessons.set(key, lessons);
    }
    return this.lessons.get(key) ?? { endless: [], shortcuts: [] };
  }
  *analyse(blocks) {
    const { refuter } = this;
    const { product: product2, live } = refuter.graph;
    const lessons = { endless: [], shortcuts: [] };
    yield* refuter.spend(100 * blocks.length);
    const whole = tryConcatenate(blocks);
    if (whole === void 0 || isUnwieldyBlock(whole)) return lessons;
    const canBeFair = isFair2(product2, marksOf(blocks), 0n);
    for (const cycle of yield* strategiesFor(refuter, withFewerChoices(whole, live(whole.to)))) {
      const twice = withChoices2(
        concatenate([cycle, cycle]),
        [...choiceTerms(cycle.choices), ...choiceTerms(cycle.choices)],
        cycle.choices
      );
      const sample = yield* refuter.model(twice.guard, [...product2.variables, ...choiceNames(cycle)]);
      if (sample === void 0) continue;
      const sets = canBeFair ? yield* closedSets(refuter, fairly(product2, cycle), SETS_PER_STRATEGY) : [];
      lessons.endless.push(...sets.map((guard) => ({ ...cycle, guard })));
      const accelerated = lessons.shortcuts.length < MAX_SHORTCUTS ? yield* accelerate(refuter, cycle, sample) : void 0;
      if (accelerated !== void 0) lessons.shortcuts.push(withFewerChoices(accelerated, live(whole.to)));
    }
    return lessons;
  }
};

// src/engines/recurrence/symbolic/state.ts
var MAX_INLINE_DEGREE = 3;
var MAX_INLINE_SIZE = 24;
function constraintsOf(condition) {
  return conjuncts(condition).map((part) => ({ condition: part, symbols: [...conditionVariables(part)] }));
}
function initialState(refuter, model) {
  const init = simplify(refuter.graph.product.init);
  return { node: 0, values: fixedValues(init), constraints: constraintsOf(init), model, depth: 0 };
}
function connected2(constraints, condition) {
  const symbols = conditionVariables(condition);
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
function* solveWith(refuter, state, condition, fresh) {
  if (isFalse(condition)) return void 0;
  const model = new Map(state.model);
  yield* refuter.spend(30 + model.size + 20 * conjuncts(condition).length);
  if (new Sampler(condition, fresh).sample(model, () => 0n, refuter.random)) return model;
  const solution = yield* refuter.model(all([...connected2(state.constraints, condition), condition]), fresh);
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
    const term = substituteTerm(substituteTerm(updated(block, name), scope), fixed);
    const isSmall2 = degree(term) <= MAX_INLINE_DEGREE && term.length <= MAX_INLINE_SIZE && !isUnwieldy(term);
    const symbol = `#at${state.depth}#${name}`;
    values2.set(name, isSmall2 ? term : variable(symbol));
    if (!isSmall2) {
      model.set(symbol, evaluateTerm(term, model));
      constraints.push(...constraintsOf(compare(variable(symbol), "==", term)));
    }
  }
  if ([...values2.values()].some((term) => isTooLarge(evaluateTerm(term, model)))) return void 0;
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

// src/engines/recurrence/symbolic/execution.ts
var MAX_DEPTH4 = 200;
var MAX_CYCLE_LENGTH = 30;
var MAX_LOOK_BACK = 3;
var Execution2 = class {
  constructor(refuter, start) {
    this.refuter = refuter;
    this.start = start;
    this.library = new CycleLibrary(refuter);
  }
  refuter;
  start;
  agenda = new Agenda();
  library;
  cases = new Cases();
  /** The blocks beyond the graph's that each state has been offered. */
  offered = /* @__PURE__ */ new WeakMap();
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
      const cases = links.map((link) => this.caseOf(link, state.model));
      if (this.library.isRedundant(cases)) continue;
      const { endless, shortcuts } = yield* this.library.lessonsOf(cases);
      for (const cycle of endless) yield* this.enter(state, cycle);
      const origin = links[0].before;
      if (shortcuts.some((shortcut) => this.isCovered(origin, cases, shortcut))) {
        for (const [i, { before: before2, block }] of links.entries()) {
          if (cases[i] !== block) this.offer(before2, this.cases.without(block, cases[i]));
        }
        return;
      }
      for (const shortcut of shortcuts) if (origin.last?.block !== shortcut) this.offer(origin, shortcut);
    }
    if (state.depth < MAX_DEPTH4 + graph.size)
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
  isCovered(origin, cycle, shortcut) {
    if (shortcut.choices > 1) return false;
    if (origin.last?.block === shortcut) return true;
    let earlier = origin;
    for (const block of cycle.toReversed()) {
      if (earlier.last === void 0 || this.caseOf(earlier.last, origin.model) !== block) return false;
      earlier = earlier.last.before;
    }
    return this.offered.get(earlier)?.has(shortcut) === true;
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

// src/engines/recurrence/engine.ts
var TECHNIQUES = [
  { name: "simulation", search: simulation, delay: 0, share: 4, budget: 15e6 },
  { name: "acceleration", search: symbolicExecution, delay: 8e3, share: 4, budget: 3e7 },
  { name: "learned recurrent set", search: learning, delay: 15e3, share: 2, budget: 15e6 }
];
var MAX_PROPOSALS = 20;
var COMFORTABLE_ROWS = 200;
var GRACE_SLICES = 20;
var MAX_TRACE_SIZE2 = 4e6;
var REPLAY_COST = 5e3;
function* isReal(refuter, finding) {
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
    this.refuter = new Refuter(setting, technique.budget);
    this.findings = technique.search(this.refuter);
  }
  /** The strand with the lowest value runs next, so an easy answer never waits long behind a hard search. */
  get due() {
    return this.technique.delay + this.refuter.meter.work / this.technique.share;
  }
  /** Runs for one slice. */
  *resume() {
    const { refuter } = this;
    const maxRows = Math.min(MAX_TRACE_LENGTH / 2, MAX_TRACE_SIZE2 / (1 + refuter.graph.product.variables.length));
    try {
      const { done, value } = this.findings.next();
      this.isOver = done === true || refuter.meter.isExhausted;
      const finding = value && rowsOf(value) <= maxRows ? yield* simplifyFinding(refuter, value) : void 0;
      return finding && (yield* isReal(refuter, finding)) ? { finding, rows: rowsOf(finding), strand: this } : void 0;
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
function* refute(context, prove4, techniques = TECHNIQUES) {
  const { task, solver, meter } = context;
  const graph = yield* buildGraph(task, context.product());
  if (graph.blocks.length === 0 && !graph.isGoal(0)) return;
  const strands = techniques.map((technique) => new Strand(technique, { task, graph, solver, prove: prove4, meter }));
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
function recurrence(prove4) {
  return {
    name: "recurrence",
    view: "interleaved",
    refutes: true,
    needsSolver: true,
    fitness: ({ model }) => formOf(model) === "program" && !isFirmware(model) ? "preferred" : "applicable",
    search: (context) => refute(context, prove4)
  };
}

// src/engines/schedule.ts
var TEAMS = [
  [enumeration, abstraction, diving, climbing, bounded, recurrence(proveQuickly), drift],
  [counting, ranking, induction, fairness]
];
var ENGINES = TEAMS.flat();
var SHARES = { preferred: 1, applicable: 1 / 8 };
var STAGGER = 60;
var [WAIT_PER_SIZE, LONGEST_WAIT] = [3, 600];
var HEAD_STARTS = { preferred: 3e3, applicable: 40 };
var CASE_COST = 2;
var MAX_COMBINATIONS = 2e4;
var COMBINATION_COST = 2;
function entriesOf(team, task) {
  const entries = team.flatMap((engine) => {
    const fitness = engine.fitness(task);
    return fitness === "unsuited" ? [] : { engine, fitness, share: SHARES[fitness] };
  });
  return entries.sort((a, b) => b.share - a.share);
}
function schedule(task) {
  const controls = controlsOf(task.model);
  const combinations = controls.reduce((product2, { locations }) => product2 * locations.length, 1);
  const canRun = ({ view }) => view === "written" || combinations <= MAX_COMBINATIONS;
  const setUp = ({ view }) => view === "written" ? 0 : COMBINATION_COST * combinations * controls.length;
  const mayLead = ({ engine, fitness }) => !engine.needsSolver && (fitness === "preferred" || formOf(task.model) !== "program");
  const size = task.model.transitions.reduce((total, transition) => total + sizeOf2(transition), 0);
  const waitOf = ({ engine, fitness }) => engine.needsSolver && fitness === "applicable" ? Math.min(STAGGER + WAIT_PER_SIZE * size, LONGEST_WAIT) : STAGGER;
  const compiling = isTableOfCases(task.model) ? CASE_COST * task.model.transitions.length : 0;
  return TEAMS.flatMap((team, parity) => {
    const entries = entriesOf(team.filter(canRun), task);
    const leader = entries.find(mayLead);
    const slots = leader === void 0 ? [] : [{ ...leader, delay: -HEAD_STARTS[leader.fitness] / leader.share - compiling }];
    let delay = 0;
    for (const [place, entry] of entries.filter((each) => each !== leader).entries()) {
      if (place > 0 || entry.fitness !== "preferred") delay += waitOf(entry);
      const isEarly = !entry.engine.needsSolver && leader?.fitness === "preferred";
      slots.push({ ...entry, delay: delay + setUp(entry.engine) + (isEarly ? STAGGER - HEAD_STARTS.preferred : 0) });
    }
    return slots.map((slot, place) => ({ ...slot, seat: place === 0 ? parity : parity + 2 }));
  });
}

// src/decide/shorten/drop.ts
var MAX_WORK2 = 4e6;
var SLICE_WORK8 = 2e5;
var MAX_REPLAYS = 300;
function without2(task, run, isDropped) {
  const path = new ModelPath(task.model, run.initial);
  let loop;
  for (const [index, step] of run.steps.entries()) {
    if (index === run.loop) loop = path.steps.length;
    if (!isDropped(index)) path.take(step);
  }
  const { length } = path.steps;
  if (loop === void 0) return path.badPrefix(task);
  if (loop === length || !path.isSameState(loop, length)) return void 0;
  return holdsOnLasso(counterFormula(task), path.states.slice(0, -1), loop) ? path.lasso(loop) : void 0;
}
function* dropSteps(task, start, offer) {
  const { model } = task;
  let [run, work, replays] = [start, 0, 0];
  const isSpent = () => work >= MAX_WORK2 || replays >= MAX_REPLAYS;
  function* attempt(isDropped) {
    if (isSpent() || !run.steps.some((_, index) => isDropped(index))) return false;
    const before2 = work;
    work += run.steps.length * (model.variables.length + 20);
    replays++;
    const shorter = without2(task, run, isDropped);
    const isBetter = shorter !== void 0 && offer(shorter);
    if (isBetter) run = shorter;
    if (Math.floor(work / SLICE_WORK8) > Math.floor(before2 / SLICE_WORK8)) yield;
    return isBetter;
  }
  if (start.drift !== void 0) return start;
  for (let length = Infinity; run.steps.length < length; ) {
    length = run.steps.length;
    for (const mover of moversOf(model).keys()) {
      yield* attempt((index) => {
        const transition = model.transitions[run.steps[index].transition];
        return transition !== void 0 && isStepOf(model, transition, mover);
      });
    }
    for (let size = run.steps.length >> 1; size > 0; size >>= 1) {
      for (let from = 0; from < run.steps.length && !isSpent(); ) {
        if (!(yield* attempt((index) => index >= from && index < from + size))) from += size;
      }
    }
  }
  return run;
}

// src/decide/shorten/search.ts
var EXHAUSTIVE_STATES = 1e6;
var NODES_PER_ROW = 400;
var [MOST_WORK, MOST_WORK_AFTER_ABSTRACTION] = [2e3, 200];
var MAX_NODES = 2e5;
var COMFORTABLE_ROWS2 = 12;
var LEAST_LASSO_ROWS = 3;
var MAX_LISTED2 = 200;
var MAX_PREFIXES = 8;
var STRIDE2 = 32;
var UNROLLING_WORK = 400;
var LEAST_ROWS_TO_DROP = { system: 5, program: 40 };
function rowsOf2({ steps, loop }) {
  return steps.length + (loop === void 0 ? 1 : 0);
}
function* searchNearest(shortening, listed2) {
  const { task, trace, isBreadthFirst, isAbstract, memory, meter, offer } = shortening;
  const limit = meter.work + (isAbstract ? MOST_WORK_AFTER_ABSTRACTION : MOST_WORK);
  const skipped = trace.states.reduce((sum2, state) => sum2 + Number(state.skipped ?? 0), 0);
  const rows = Math.min(listed2, trace.states.length + skipped, Math.max(trace.states.length, MAX_LISTED2));
  const shares = Math.max(rows - COMFORTABLE_ROWS2, trace.kind === "lasso" && rows > LEAST_LASSO_ROWS ? 1 : 0);
  const nodes = isBreadthFirst ? 0 : Math.min(MAX_NODES, NODES_PER_ROW * shares);
  let prefixes = restrictsRuns(task) || sinksOf(automatonOf(task)).size === 0 ? 0 : MAX_PREFIXES;
  if (nodes <= 0 && prefixes === 0) return { isShortest: false };
  const traversal = new BreadthFirst(shortening);
  const { search: search5 } = traversal;
  const isExhaustive = () => prefixes > 0 && !search5.isPartial && search5.states < EXHAUSTIVE_STATES;
  const isOpen = () => search5.expanded < search5.size && traversal.depth + 1 < rows;
  const nearest = (final) => {
    const run2 = final !== void 0 && prefixes-- > 0 ? prefixTo(traversal, final) : void 0;
    const isBetter = run2 !== void 0 && rowsOf2(run2) <= rows && offer(run2);
    return isBetter ? { run: run2, isShortest: !search5.isPartial, isPartial: search5.isPartial } : void 0;
  };
  while (isOpen() && (search5.size < nodes || isExhaustive())) {
    const found = nearest(traversal.advance());
    if (found !== void 0) return found;
    if (search5.expanded % STRIDE2 !== 0 || !traversal.shouldPause()) continue;
    if (search5.bytes > memory || meter.work > limit) break;
    yield;
  }
  for (let node = isOpen() ? search5.expanded : search5.size; node < search5.size && prefixes > 0; node++) {
    const found = search5.isFinal(node) ? nearest(node) : void 0;
    if (found !== void 0) return found;
  }
  const { isPartial } = search5;
  if (trace.kind === "bad-prefix") return { isShortest: !isOpen() && !isPartial, isPartial };
  const component = nodes > 0 ? yield* traversal.fairComponent() : void 0;
  const run = component && (yield* lassoInto2(traversal, component));
  return {
    run: run && rowsOf2(run) < Math.min(rows, trace.states.length) && offer(run) ? run : void 0,
    isShortest: false
  };
}
function* unroll2(shortening, rows) {
  const { meter } = shortening;
  const limit = meter.work + UNROLLING_WORK;
  let depth = 0;
  const search5 = bounded.search({
    ...shortening,
    hints: [],
    report(news) {
      depth = news.depth ?? depth;
    }
  });
  for (const proposal of search5) {
    if (proposal?.evidence.kind === "run" && rowsOf2(proposal.evidence) < rows) shortening.offer(proposal.evidence);
    if (proposal !== void 0 || meter.work > limit || depth + 2 >= rows) return;
    yield;
  }
}
function* shorten(shortening) {
  const { task, trace, isBreadthFirst, isRandom, isAbstract, offer } = shortening;
  if (isAbstract && trace.kind === "bad-prefix" && trace.states.length > MAX_LISTED2) return;
  if (trace.states.length <= 1 || isBreadthFirst && trace.kind === "bad-prefix") return;
  const first = isRandom && shortening.run ? yield* dropSteps(task, shortening.run, offer) : shortening.run;
  const {
    run = first,
    isShortest,
    isPartial
  } = yield* searchNearest(shortening, isRandom && first ? rowsOf2(first) : Infinity);
  const isSystem = moversOf(task.model).length > 0 || task.model.locations.length === 1;
  if (isShortest || run === void 0 || rowsOf2(run) < LEAST_ROWS_TO_DROP[isSystem ? "system" : "program"]) return;
  const rows = rowsOf2(yield* dropSteps(task, run, offer));
  if (isSystem && isPartial && rows > COMFORTABLE_ROWS2) yield* unroll2(shortening, rows);
}

// src/decide/shorten/shorten.ts
function writtenRun(views, { evidence }) {
  if (evidence.kind !== "run") return void 0;
  const { writtenTransition } = views(evidence.view ?? "interleaved");
  return {
    ...evidence,
    initial: new Map([...pinnedBy(views("written").task.model.init), ...evidence.initial]),
    steps: evidence.steps.map((step) => ({ ...step, transition: writtenTransition(step.transition) }))
  };
}
function shortened(views, found, { solver, meter }, memory, wanted) {
  let best = found;
  const search5 = shorten({
    task: views("written").task,
    product: views("written").product,
    solver,
    meter,
    trace: found.trace,
    run: writtenRun(views, found),
    isBreadthFirst: found.technique === "enumeration",
    isRandom: found.technique === RANDOM_SEARCH,
    isAbstract: found.technique === REFINEMENT,
    memory,
    offer(run) {
      const outcome = judge(views, { evidence: { ...run, view: "written" }, technique: found.technique }, solver);
      if (outcome.verdict === "violated") best = { ...outcome, order: found.order };
      return outcome.verdict === "violated";
    }
  });
  try {
    while (!search5.next().done && wanted()) ;
  } catch (error) {
    if (error instanceof SolverLost) throw error;
  }
  return best;
}

// src/decide/decide.ts
var MAX_NOTES = 3;
var DEFAULT_MEMORY = 2 ** 30;
var LEAST_SLICE_WORK = 0.01;
var ADVANCING_BONUS = 10;
function ownHorizon() {
  let least = Infinity;
  return {
    get: () => least,
    lower(work) {
      least = Math.min(least, work);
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
      const hasBonus = current.isAdvancing && due(current) > 0;
      current.milliseconds += (performance.now() - started) / (hasBonus ? ADVANCING_BONUS : 1);
    }
  }
  shortest(refuted) {
    const { solvers, wanted, memory = DEFAULT_MEMORY, anyTrace } = this.options;
    const isWanted = () => this.strands.some(({ slot, work }) => wanted(slot, work));
    return anyTrace ? refuted : shortened(this.views, refuted, resourcesFrom(solvers), memory, isWanted);
  }
  /** A whole number, and no two engines have the same. */
  orderOf(strand) {
    const { slot, work } = strand;
    const start = Math.min(...this.strands.map((each) => each.slot.delay));
    return Math.floor(10 * (slot.delay - start + work / slot.share)) * this.strands.length + this.strands.indexOf(strand);
  }
  start(strand) {
    const { solvers, hints = [], memory = DEFAULT_MEMORY, companions, onShared } = this.options;
    const view = this.views(strand.slot.engine.view);
    const resources = resourcesFrom(solvers);
    const search5 = strand.slot.engine.search({
      task: view.task,
      product: view.product,
      ...resources,
      hints: hints.map(view.formula),
      memory,
      companions: () => (companions?.() ?? []).filter(isInvariant).map((each) => viewsOf(each)("written").task).filter(isInvariant),
      report: (news) => {
        strand.isAdvancing = news.isAdvancing ?? strand.isAdvancing;
        if (news.shared !== void 0) onShared?.(news.shared);
        this.hear(view, news);
      }
    });
    return { ...resources, search: search5 };
  }
  /** Runs one slice. */
  resume(strand) {
    try {
      strand.running ??= this.start(strand);
      const { meter, search: search5 } = strand.running;
      meter.spend(LEAST_SLICE_WORK);
      const { done, value } = search5.next();
      strand.work = meter.work;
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
  hear(view, news) {
    const { cycle, states, depth, cti, growth, unprovedHints = [], note } = news;
    const { undecided } = this;
    for (const index of unprovedHints) {
      this.note(`the hint ${printFormula(this.options.hints[index])} could not be shown to be inductive`);
    }
    if (note !== void 0) this.note(note);
    this.learn({
      ...cycle && { cycle: [...new Set(cycle.map(view.writtenTransition))] },
      ...states !== void 0 && { states: Math.max(states, undecided.states ?? 0) },
      ...depth !== void 0 && { depth: Math.max(depth, undecided.depth ?? 0) },
      ...growth && { growth },
      ...cti && {
        cti: {
          state: view.writtenState(cti.state),
          transition: view.writtenTransition(cti.transition),
          onward: cti.onward?.map(view.writtenTransition)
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
var WORK = { briefly: 500, thoroughly: 5e3, fully: Infinity };
var BRIEF_VISITS = 250;
var Inquiry = class {
  constructor(solvers, earlier, hints = [], memory, companions) {
    this.solvers = solvers;
    this.earlier = earlier;
    this.hints = hints;
    this.memory = memory;
    this.companions = companions;
  }
  solvers;
  earlier;
  hints;
  memory;
  companions;
  evidence = /* @__PURE__ */ new Map();
  end = 0;
  work = Infinity;
  visits = Infinity;
  /** Starts a budget for the next questions. A limit on the work for each leaves time for the others. */
  allow(seconds, pace = "fully") {
    this.end = performance.now() + seconds * 1e3;
    this.work = WORK[pace];
    this.visits = pace === "briefly" ? BRIEF_VISITS : Infinity;
    return this;
  }
  get isOver() {
    return performance.now() >= this.end || this.visits <= 0;
  }
  ask(key, task) {
    const { solvers, hints, memory, companions } = this;
    const previous = this.earlier?.evidence.get(key);
    const staysOpen = this.work < Infinity && previous === void 0 && this.earlier?.unchanged;
    let visited = 0;
    const outcome = decide(task, {
      solvers,
      hints,
      memory,
      companions,
      previous,
      anyTrace: true,
      wanted: ({ engine, delay, share }, work) => {
        if (delay < 0 && share === 1 && !engine.needsSolver) visited = work;
        return !staysOpen && !this.isOver && visited < this.visits && delay + work / share < this.work;
      }
    });
    solvers.release();
    this.visits -= visited;
    if (outcome.verdict !== "unknown") this.evidence.set(key, outcome.evidence);
    return outcome;
  }
};

// src/gate/baseline/checks/program.ts
function lostOf(base, head, sitesOf, tests) {
  const [before2, after] = [sitesOf(base.sites), sitesOf(head.sites)];
  const firingOf = (program, sites) => {
    const found = program.firing(sites.map(({ span }) => span));
    return new Map(sites.map((site, i) => [site, found[i] === "idle" ? "fires" : found[i]]));
  };
  if (before2.length === 0) return [];
  const now = firingOf(head, after);
  const among = (firing) => after.filter((site) => now.get(site) === firing);
  if (matchUp(before2, among("fires"), tests).size === before2.length) return [];
  const then = firingOf(base, before2);
  const [reached, open] = ["fires", "open"].map(
    (firing) => before2.filter((site) => then.get(site) === firing)
  );
  const sure = matchUp(reached, among("fires"), tests);
  const taken = new Set(sure.values());
  const rest = after.filter((site) => now.get(site) !== "never" && !taken.has(site));
  const left = [...reached.filter((site) => !sure.has(site)), ...open];
  const unsure = matchUp(left, rest, tests);
  return left.filter((site) => then.get(site) === "fires" || !unsure.has(site)).map((site) => ({ site, isOpen: then.get(site) === "open" || unsure.has(site) }));
}

// src/gate/baseline/checks/assertions.ts
function implies2(current, old, head, base) {
  const isKnown = (word, { locals }, { identifiers }) => (word.startsWith("local ") ? locals : identifiers).has(word.slice(word.indexOf(" ") + 1));
  const isRenamed = (before2, after) => [before2, after].every((word) => /^(local|name) /.test(word)) && !isKnown(before2, current, head) && !isKnown(after, old, base);
  return old.words.length === current.words.length && old.words.every((word, i) => word === current.words[i] || isRenamed(word, current.words[i])) && (old.bound === void 0 ? current.bound === void 0 : current.bound !== void 0 && current.bound <= old.bound);
}
function lostAssertions(base, head) {
  const isKept = (old, current) => implies2(current, old, head.sites, base.sites);
  const isAtHome = (old, current) => old.function === current.function;
  const tests = [(old, current) => isAtHome(old, current) && isKept(old, current), isKept];
  const paired = matchUp(base.sites.assertions, head.sites.assertions, tests);
  const kept = new Set(paired.values());
  const added = head.sites.assertions.filter((each) => !kept.has(each));
  const lost = lostOf(base, head, (sites) => sites.assertions, tests).map(({ site, isOpen }) => {
    const text = base.textAt(site.span);
    const others = added.filter((each) => isAtHome(site, each)).map(({ span }) => head.textAt(span));
    const fate = paired.has(site) ? `${isOpen ? "may" : "can"} no longer be reached` : others.includes(text) ? "has another condition, as a macro or constant in it changed" : others.length > 0 ? `has given way to ${listed(distinct(others).map(quoted))}` : "is gone";
    const what = site.isTest ? "The test" : "The assertion";
    return (isOpen ? possibly : change)("fewer-checks", `${what} ${quoted(text)} in ${site.function} ${fate}.`);
  });
  return distinct(lost);
}

// src/gate/baseline/checks/inputs.ts
function lostInputs(base, head) {
  const isAlike = (old, current) => old.source === current.source && old.function === current.function;
  const lost = lostOf(base, head, (sites) => sites.inputs, [
    (old, current) => isAlike(old, current) && base.textAt(old.span) === head.textAt(current.span),
    isAlike,
    (old, current) => old.source === current.source,
    (old, current) => old.function === current.function,
    () => true
  ]);
  const copies = ({ sites }, source) => sites.inputs.reduce((sum2, each) => sum2 + (each.source === source ? each.copies : 0), 0);
  const isReplaced = (site) => {
    const count = ({ sites }) => sites.inputs.filter(({ source }) => source === site.source).length;
    const isShared = copies(head, site.source) >= copies(base, site.source);
    const isCached = !site.isChoice && head.sites.inputs.some((other) => isAlike(site, other));
    return count(head) < count(base) && (isShared || isCached);
  };
  const changes = lost.filter(({ site }) => !isReplaced(site)).map(({ site, isOpen }) => {
    const where = `${quoted(site.source)} in ${site.function}, at ${quoted(base.textAt(site.span))},`;
    const message = `The input ${where} ${isOpen ? "may no longer be reached" : "is no longer taken"}.`;
    return (isOpen ? possibly : change)("fewer-checks", message);
  });
  return distinct(changes);
}

// src/gate/baseline/environment/harness.ts
import { posix } from "node:path";
var LITERAL_OR_COMMENT = /("(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*')|\/\/(?:\\\n|[^\n])*|\/\*.*?\*\//gs;
var TOKEN = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|^[ \t]*#(?:\\\n|.)*|\w+|[^\w\s]+/gm;
function tokensOf({ text }) {
  return text.replace(LITERAL_OR_COMMENT, (_, literal) => literal ?? " ").match(TOKEN) ?? [];
}
function wordsOf2({ files }) {
  return new Set(files.flatMap((file) => tokensOf(file).join(" ").match(/\w+/g) ?? []));
}
function isRespelled(base, head) {
  const [before2, after] = [tokensOf(base.files[0]), tokensOf(head.files[0])];
  if (before2.length !== after.length) return false;
  if (before2.every((word, i) => word === after[i])) return true;
  const [old, current] = [wordsOf2(base), wordsOf2(head)];
  const [wasDeclared, isDeclared] = [base, head].map(({ model }) => model.sites().declared);
  const names = /* @__PURE__ */ new Map();
  const isSame2 = before2.every((word, i) => {
    const other = after[i];
    if (word === other) return true;
    if (!names.has(word)) names.set(word, other);
    const isFresh = !current.has(word) && !old.has(other);
    return names.get(word) === other && isFresh && wasDeclared.has(word) && isDeclared.has(other);
  });
  return isSame2 && new Set(names.values()).size === names.size;
}
function unwrapped2(loaded) {
  const [own, ...others] = loaded.files;
  const name = /^\s*#\s*include\s*"([^"]+\.c)"\s*$/.exec(tokensOf(own).join(" "))?.[1];
  const inner = others.find(({ file }) => name && file === posix.join(posix.dirname(own.file), name));
  return inner ? { ...loaded, files: [inner, ...others.filter((other) => other !== inner)] } : loaded;
}
function harnessOf(was, now) {
  const [base, head] = isRespelled(was, now) ? [unwrapped2(was), unwrapped2(now)] : [was, now];
  const [[old, ...before2], [own, ...after]] = [base.files, head.files];
  const isDriver = [...before2, ...after].some(({ file }) => /\.c$/i.test(file));
  const isRestSame = before2.length === after.length && before2.every(({ text }, i) => text === after[i].text);
  if (!isDriver || (old.file === own.file || isRestSame) && isRespelled(base, head)) return void 0;
  const whole = { start: 0, end: own.text.length, pieces: [{ inBase: true, start: 0, end: old.text.length }] };
  const undone = "With the base's version of it";
  return {
    mixture: mixtureOf(own, old, [whole]),
    losses: [{ cause: `${own.file} was changed` }],
    undone: [undone, undone],
    isBase: isRestSame && before2.every(({ file }, i) => file === after[i].file)
  };
}

// src/gate/baseline/environment/outline.ts
var STARTERS = new Set(
  "var const define init start location label discard stutter enum type fair strong process".split(" ")
);
var Outline = class {
  constructor(source) {
    this.source = source;
    this.syntax = parseIts(source);
    const { tokens } = new Phrases(source, false);
    while (tokens.peek().kind !== "end") this.tokens.push(tokens.take());
    this.names = new Set(this.tokens.filter(isName).map(({ text }) => text));
    const { length } = source.text;
    this.top = this.section("", this.syntax.body, { start: 0, end: length }, length);
    this.processes = this.syntax.processes.map(({ name, body, fairness: fairness2 }) => {
      const first = this.indexAt(name.start) - { none: 1, weak: 2, strong: 3 }[fairness2];
      const close = this.closingBrace(this.indexAt(name.end));
      return this.section(name.text, body, { start: this.tokens[first].start, end: close.end }, close.start);
    });
    const starts = new Set(this.syntax.body.rules.map(({ start }) => start));
    for (const type of this.syntax.types) {
      const { text: name, start } = type.name;
      const rest = this.tokens.slice(this.indexAt(start) + 1);
      const isNext = (token, i) => starts.has(token.start) || STARTERS.has(token.text) && rest[i + 1]?.text !== ":";
      const keyword = this.tokens[this.indexAt(start) - 1].text;
      const end = keyword === "enum" ? this.closingBrace(this.indexAt(start)).end : rest.find(isNext)?.start ?? length;
      const declared = { keyword, name, start, end, owner: this.top, isAbbreviation: false };
      const members = "values" in type ? type.values : "variants" in type ? type.variants.map(({ name: name2 }) => name2) : [];
      for (const member2 of members) {
        const next = this.indexAt(member2.end);
        const { end: end2 } = this.tokens[next]?.text === "{" ? this.closingBrace(next) : member2;
        this.top.declared.set(member2.text, { ...declared, member: { start: member2.start, end: end2 } });
      }
      this.top.declared.set(name, declared);
    }
  }
  source;
  syntax;
  top;
  processes;
  names;
  tokens = [];
  tokensIn({ start, end }) {
    return this.tokens.slice(this.indexAt(start), this.indexAt(end));
  }
  /** Its text without layout and comments. */
  wordsIn(range) {
    return this.tokensIn(range).map(({ text }) => text).join(" ");
  }
  /** Likewise, and without the names that the other version lacks. It is the same for an item that was renamed. */
  shapeOf(range, other) {
    return this.tokensIn(range).map((token) => isName(token) && !other.names.has(token.text) && this.isOwn(token.text) ? "#" : token.text).join(" ");
  }
  lookUp(name, within3) {
    return within3.declared.get(name) ?? this.top.declared.get(name);
  }
  /** Whether the file gives the name its meaning, which it does not to `max` or `fair`. */
  isOwn(name) {
    return [this.top, ...this.processes].some(
      ({ name: own, declared, body: { locations, rules } }) => own === name || declared.has(name) || locations.has(name) || rules.some(
        (rule) => rule.choices.some((each) => each.name.text === name) || "name" in rule && [rule, ...rule.parameters].some((each) => each.name.text === name)
      )
    );
  }
  section(name, body, range, close) {
    const owner = { ...range, name, body, close, declared: /* @__PURE__ */ new Map() };
    const add2 = (keyword, at, end, hasValue) => {
      const isAbbreviation = keyword !== "var" && hasValue;
      owner.declared.set(at.text, { keyword, name: at.text, start: at.start, end, owner, isAbbreviation });
    };
    for (const { kind, name: name2, end, value } of body.declarations) add2(kind, name2, end, value !== void 0);
    for (const macro of body.macros)
      add2("define", macro.name, this.withBrackets(macro.name.start, macro.body).end, true);
    return owner;
  }
  /** An expression's range may leave out brackets around its last operand. `start` is outside all brackets. */
  withBrackets(start, { end }) {
    let [index, depth] = [this.indexAt(start), 0];
    for (; index < this.tokens.length && (this.tokens[index].start < end || depth > 0); index++)
      depth += { "(": 1, ")": -1 }[this.tokens[index].text] ?? 0;
    return { start, end: this.tokens[index - 1].end };
  }
  /** The one that closes the first `{` from a token on. */
  closingBrace(from) {
    let depth = 0;
    return this.tokens.slice(from).find(({ kind, text }) => {
      if (kind === "symbol" && text === "{") depth++;
      return kind === "symbol" && text === "}" && --depth === 0;
    });
  }
  /** Of the first token that starts at the offset or later. */
  indexAt(offset) {
    let [low, high] = [0, this.tokens.length];
    while (low < high) {
      const middle = low + high >> 1;
      if (this.tokens[middle].start < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
};
function isName({ kind }) {
  return kind === "word" || kind === "quoted";
}

// src/gate/baseline/environment/mixer.ts
var Mixer = class {
  constructor(base, head, pairs) {
    this.base = base;
    this.head = head;
    this.pairs = pairs;
  }
  base;
  head;
  pairs;
  edits = [];
  carried = /* @__PURE__ */ new Set();
  changed = /* @__PURE__ */ new Map();
  /** Whether a text of the base names a constant or a define that has another meaning in the head. */
  readsChanged(range, within3) {
    return this.base.tokensIn(range).some((token) => isName(token) && this.isChanged(this.base.lookUp(token.text, within3)));
  }
  /** Adds an item of the base. `asItWas` gives it copies of the definitions that have changed. */
  add(keyword, range, within3, asItWas, home = within3) {
    const { close } = this.pairs.sections.get(home);
    const glue = { inBase: true, start: range.start, end: range.start, text: `
;
${keyword} ` };
    const pieces = [glue, ...this.piecesOf(range, within3, asItWas), { ...glue, text: "\n" }];
    this.edits.push({ start: close, end: close, pieces });
  }
  piecesOf(range, within3, asItWas) {
    let start = range.start;
    const pieces = this.base.tokensIn(range).flatMap((token) => {
      const name = isName(token) ? this.nameOf(token.text, within3, asItWas) : token.text;
      if (name === token.text) return [];
      const before2 = { inBase: true, start, end: token.start };
      start = token.end;
      return [before2, { inBase: true, start: token.start, end: token.end, text: `\`${name.replaceAll("`", "``")}\`` }];
    });
    return [...pieces, { inBase: true, start, end: range.end }];
  }
  /** What the mixture calls a name of the base, whose declaration is carried along if the head has none. */
  nameOf(name, within3, asItWas) {
    const { base, pairs } = this;
    const declared = base.lookUp(name, within3);
    if (pairs.renamed.has(name) || declared === void 0 || !pairs.sections.has(declared.owner))
      return pairs.renamed.get(name) ?? name;
    const isCopy = asItWas && this.isChanged(declared);
    if (isCopy || this.counterpartOf(name, declared) === void 0) this.carry(name, declared, isCopy, asItWas);
    return isCopy ? `${name} of the base` : name;
  }
  carry(name, declared, isCopy, asItWas) {
    const { keyword, owner, member: member2 } = declared;
    const type = member2 && this.counterpartOf(declared.name, declared);
    const key = JSON.stringify([owner.name, type ? name : declared.name, isCopy]);
    if (this.carried.has(key)) return;
    this.carried.add(key);
    if (type !== void 0) {
      const tokens = this.head.tokensIn(type);
      const { end } = keyword === "enum" ? tokens.findLast(isName) : tokens.findLast(({ text }) => text !== ";");
      const glue = { inBase: false, start: end, end, text: keyword === "enum" ? ", " : " | " };
      this.edits.push({ start: end, end, pieces: [glue, ...this.piecesOf(member2, owner, false)] });
      return;
    }
    this.add(keyword, declared, owner, asItWas && declared.isAbbreviation);
    const inits = keyword === "enum" || keyword === "type" ? [] : owner.body.inits;
    for (const init of inits)
      if (!isCopy && this.base.tokensIn(init).some(({ text }) => text === name)) this.add("init", init, owner, false);
  }
  counterpartOf(name, { owner }) {
    return this.head.lookUp(name, this.pairs.sections.get(owner));
  }
  isChanged(declared) {
    if (!declared?.isAbbreviation || !this.pairs.sections.has(declared.owner)) return false;
    if (!this.changed.has(declared)) {
      this.changed.set(declared, false);
      const current = this.counterpartOf(declared.name, declared);
      const isReworded = current && this.head.shapeOf(current, this.base) !== this.base.shapeOf(declared, this.head);
      this.changed.set(declared, isReworded === true || this.readsChanged(declared, declared.owner));
    }
    return this.changed.get(declared);
  }
};

// src/gate/baseline/environment/rules.ts
function traitsOf(outline, other, rule) {
  const shape = outline.shapeOf(rule, other);
  const from = (keyword) => keyword.test(shape) ? shape.slice(shape.search(keyword)) : "";
  return { rule, words: outline.wordsIn(rule), shape, clauses: from(/ (when|do) /), effect: from(/ do /) };
}
function pairRules(base, head, old, current, renamed) {
  const now = (name) => renamed.get(name) ?? name;
  const isNamesake = ({ rule: a }, { rule: b }) => "name" in a ? "name" in b && a.name.text === b.name.text : "from" in b && now(a.from) === b.from && now(a.to) === b.to;
  const isEntered = (location) => !current.locations.has(location) || current.rules.some((rule) => "to" in rule && rule.to === location && rule.from !== location);
  const isRedirected = ({ rule: a, clauses }, { rule: b }) => "from" in a && "from" in b && now(a.from) === b.from && isEntered(now(a.to)) && (clauses !== "" || !old.locations.has(b.to));
  const pairs = matchUp(
    old.rules.map((rule) => traitsOf(base, head, rule)),
    current.rules.map((rule) => traitsOf(head, base, rule)),
    [
      (a, b) => a.words === b.words,
      (a, b) => {
        if (a.shape !== b.shape) return false;
        const [before2, after] = [base.tokensIn(a.rule), head.tokensIn(b.rule)];
        for (const [i, { text }] of before2.entries()) if (text !== after[i].text) renamed.set(text, after[i].text);
        return true;
      },
      (a, b) => isNamesake(a, b) && a.effect === b.effect,
      (a, b) => isNamesake(a, b) && a.clauses.replace(a.effect, "") === b.clauses.replace(b.effect, ""),
      isNamesake,
      (a, b) => "name" in a.rule && "name" in b.rule && a.effect !== "" && a.effect === b.effect,
      (a, b) => isRedirected(a, b) && a.clauses === b.clauses
    ]
  );
  return [...pairs].map(([a, b]) => [a.rule, b.rule]);
}
function correspondenceOf(base, head) {
  const shapes = (outline, other, { body }) => body.rules.map((rule) => outline.shapeOf(rule, other));
  const processes = matchUp(base.processes, head.processes, [
    (a, b) => a.name === b.name,
    (a, b) => shapes(base, head, a).some((shape) => shapes(head, base, b).includes(shape))
  ]);
  const sections = new Map([[base.top, head.top], ...processes]);
  const renamed = new Map([...processes].map(([a, b]) => [a.name, b.name]));
  const rules = new Map([...sections].flatMap(([a, b]) => pairRules(base, head, a.body, b.body, renamed)));
  return { sections, rules, renamed };
}

// src/gate/baseline/environment/its.ts
var FATES = {
  fires: "was edited",
  never: "can no longer fire",
  open: "may no longer fire",
  idle: "no longer changes anything"
};
function causeOf2({ rule, within: { name }, now }) {
  const own = "name" in rule ? rule.name.text : `${rule.from} -> ${rule.to}`;
  return `${quoted(name === "" ? own : `${name}.${own}`)} ${now === void 0 ? "was deleted" : FATES[now]}`;
}
function stepsOf(old, current, firings) {
  const [base, head] = [new Outline(old), new Outline(current)];
  const pairs = correspondenceOf(base, head);
  const rules = [...pairs.sections.keys()].flatMap(
    (within3) => within3.body.rules.map((rule) => ({ rule, within: within3 }))
  );
  const processes = base.processes.filter((each) => !pairs.sections.has(each));
  const mixtureWith = (lost2) => {
    const mixer = new Mixer(base, head, pairs);
    for (const { rule, within: within3 } of lost2) {
      const { start, end } = pairs.rules.get(rule) ?? {};
      if (start === void 0 || end === void 0) mixer.add("", rule, within3, false);
      else mixer.edits.push({ start, end, pieces: mixer.piecesOf(rule, within3, true) });
    }
    for (const process2 of processes) mixer.add("", process2, process2, false, base.top);
    return mixtureOf(current, old, mixer.edits);
  };
  const restored = baseSourceOf(mixtureOf(current, old, []));
  const spanIn = (source, { start, end }) => source.span(start, end);
  const idleIn = (firing, some2) => {
    const found = firing(some2.map(({ rule }) => spanIn(current, pairs.rules.get(rule))));
    return some2.map((each, i) => ({ ...each, now: found[i] })).filter(({ now }) => now !== "fires");
  };
  const meanings = new Mixer(base, head, pairs);
  const edited = rules.filter(({ rule, within: within3 }) => {
    const now = pairs.rules.get(rule);
    return now && (base.shapeOf(rule, head) !== head.shapeOf(now, base) || meanings.readsChanged(rule, within3));
  });
  let idle = idleIn(firings.head, edited);
  const before2 = firings.base(idle.map(({ rule }) => spanIn(old, rule)));
  idle = idle.filter((_, i) => before2[i] === "fires" || before2[i] === "open");
  const lost = rules.filter(({ rule }) => !pairs.rules.has(rule));
  while (idle.length > 0) {
    if (lost.length + processes.length > 0) idle = idleIn(firings.mixed(mixtureWith(lost)), idle);
    const revives = (each) => firings.mixed(mixtureWith([...lost, each]))([spanIn(restored, each.rule)])[0] !== "never";
    const next = idle.find(revives);
    if (next === void 0) break;
    lost.push(next);
    idle = idle.filter((each) => each !== next);
  }
  const losses = [
    ...lost.map((each) => ({ cause: causeOf2(each), span: spanIn(restored, each.rule), isOpen: each.now === "open" })),
    ...processes.map((each) => ({
      cause: `the process ${quoted(each.name)} was deleted`,
      span: spanIn(restored, each)
    }))
  ];
  return losses.length === 0 ? void 0 : { mixture: mixtureWith(lost), losses, undone: ["With it", "With them"] };
}

// src/gate/baseline/firing.ts
var [WALKS, STEPS3, MAGNITUDE] = [8, 1e3, 10];
var FIRED = "#fired";
function isWithin(inner, outer) {
  const starts = inner.line - outer.line || inner.column - outer.column;
  const ends = inner.endLine - outer.endLine || inner.endColumn - outer.endColumn;
  return inner.file === outer.file && starts >= 0 && ends <= 0;
}
function movesOn({ from, to, update }) {
  return from !== to || [...update].some(([name, term]) => termKey(term) !== termKey(variable(name)));
}
function neverFiring(model, marked) {
  const condition = compare(variable(FIRED), "==", ZERO);
  const unfair = (mover) => ({ ...mover, fairness: "none" });
  const watched = {
    ...model,
    variables: [...model.variables, FIRED],
    sorts: new Map([...model.sorts ?? [], [FIRED, BOOL]]),
    init: and(model.init, condition),
    transitions: model.transitions.map(
      (each) => marked.has(each) ? { ...each, update: new Map([...each.update, [FIRED, ONE]]) } : each
    ),
    processes: model.processes.map(unfair),
    actions: model.actions?.map(unfair),
    discard: void 0
  };
  const operand = { kind: "condition", condition, text: "" };
  return { model: watched, assumptions: [], property: { kind: "always", operand } };
}
var Steps2 = class {
  constructor(model) {
    this.model = model;
  }
  model;
  fired = /* @__PURE__ */ new Set();
  random = new Random(1);
  walks = 0;
  /** Of the steps that are written within each span. `inquiry` has its budget. */
  firing(spans2, inquiry) {
    const { model, fired } = this;
    const written = spans2.map(
      (span) => model.transitions.filter((each) => isWithin(each.span, span) && !isFalse(each.guard))
    );
    const groups = written.map((group) => group.filter(movesOn));
    const unfired = () => groups.filter((group) => !group.some((each) => fired.has(each))).flat();
    for (; this.walks < WALKS && unfired().length > 0; this.walks++) this.walk();
    let rest = "never";
    for (let left = unfired(); left.length > 0; left = unfired()) {
      const outcome = inquiry.ask("firing", neverFiring(model, new Set(left)));
      if (outcome.verdict === "holds") break;
      if (outcome.verdict === "violated")
        for (const { transition = -1 } of outcome.trace.states) fired.add(model.transitions[transition]);
      if (unfired().length < left.length) continue;
      rest = "open";
      break;
    }
    return groups.map((group, i) => {
      if (group.length === 0) return written[i].length === 0 ? "never" : "idle";
      return group.some((each) => fired.has(each)) ? "fires" : rest;
    });
  }
  walk() {
    const { model, random } = this;
    const draw = () => BigInt(random.below(2) && random.below(2 * MAGNITUDE + 1) - MAGNITUDE);
    const initial = /* @__PURE__ */ new Map();
    if (!new Sampler(model.init, model.variables).sample(initial, draw, random)) return;
    const walk = new Walk(
      {
        options: (location) => random.shuffled(outgoing(model, location)).map((index) => model.transitions[index]),
        choose: (transition, values2) => samplerOf(transition).sample(values2, draw, random)
      },
      model.start,
      initial
    );
    while (walk.moves.length < STEPS3 && !walk.overflowed && walk.advance()) this.fired.add(walk.moves.at(-1).edge);
  }
};

// src/gate/baseline/losses.ts
function firingIn(loaded, { source, init }, z32, seconds) {
  const bare = { source, init, ltl: excerptOf("", "true"), assume: [], invariants: [] };
  const [steps, inquiry] = [new Steps2(prepareOn(loaded, bare).task.model), new Inquiry(z32)];
  return (spans2) => steps.firing(spans2, inquiry.allow(seconds, "thoroughly"));
}
async function lossesOf({ question, base: asked }, z32) {
  const { question: old, seconds } = asked;
  const head = await cachedModel(question.source);
  const inHead = firingIn(head, question, z32, seconds);
  let [base, inBase] = [];
  try {
    base = await baseModel(old.source);
    inBase = firingIn(base, old, z32, seconds);
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
  const [before2, after] = [base.files[0], head.files[0]];
  const mixed = (mixture) => {
    const constants = new Map(Object.entries(question.source.constants ?? {}));
    try {
      const model = readIts(mixedSource(after, baseSourceOf(mixture), mixture), { constants });
      return firingIn({ ...head, model }, question, z32, seconds);
    } catch (error) {
      if (error instanceof InputError) return (spans2) => spans2.map(() => "open");
      throw error;
    }
  };
  switch (modelExtensionOf(question.source.file)) {
    case ".its":
      return { environment: await withZ3(z32, () => stepsOf(before2, after, { base: inBase, head: inHead, mixed })) };
    case ".smv":
      return { environment: (await import("./smv-JJFCD2PW.js")).constraintsOf(before2, after) };
    case ".c": {
      const program = ({ model, textAt }, firing) => ({
        sites: model.sites(),
        textAt,
        firing
      });
      const programs = [program(base, inBase), program(head, inHead)];
      return {
        environment: harnessOf(base, head),
        assertions: await withZ3(z32, () => lostAssertions(...programs)),
        inputs: await withZ3(z32, () => lostInputs(...programs))
      };
    }
    default:
      return {};
  }
}

// src/gate/cache/certificate.ts
function leniently(text, decode2) {
  try {
    return text === void 0 ? void 0 : decode2(JSON.parse(text));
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
  return [...values2].reduce((most, value) => value > most ? value : most);
}
function is(name, value) {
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
    for (const name of ownersOf(base.composites).keys()) {
      if (/^(len|size)\(/.test(name) && this.sorts.has(name)) this.sorts.set(name, base.sorts.get(name));
    }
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
    const chosen2 = (rest, [value, common]) => conditional(is(name, common), constant(value), rest);
    this.values.set(name, [...shifted, ...vacated].reduce(chosen2, variable(name)));
  }
  translation(model, places, values2) {
    const among = (locations, label) => {
      if (!this.byLabel)
        return some([...locations].flatMap((name) => places.has(name) ? is(PLACE, places.get(name)) : []));
      this.sorts.set(`#label ${label}`, BOOL);
      return isSet(variable(`#label ${label}`));
    };
    const termOf = (name) => {
      const { kind, subject } = observationOf(name) ?? {};
      if (subject === void 0) return values2.get(name) ?? variable(name);
      if (kind === "next") return primed(termOf(subject));
      if (kind === "at") return conditional(among(locationsNamed(model, subject), subject), ONE, ZERO);
      if (!this.actions.has(subject)) this.actions.set(subject, BigInt(this.actions.size + 1));
      return conditional(is(ACTION, this.actions.get(subject)), ONE, ZERO);
    };
    const condition = (given) => substitute(given, new Map([...conditionVariables(given)].map((name) => [name, termOf(name)])));
    const formula = (given) => mapAtoms(given, (atom) => {
      if (atom.kind === "condition") return { ...atom, condition: condition(atom.condition) };
      if (atom.kind !== "at") return atom;
      const there = atom.when ? condition(atom.when) : among(atom.locations, atom.name ?? atom.text);
      return { kind: "and", left: RUNNING, right: { kind: "condition", condition: there, text: atom.text } };
    });
    return { condition, formula };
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
  const step = {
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
    transitions: [{ ...step, from: MAIN, to: MAIN, span: head.question.ltl.span }],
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

// src/gate/baseline/meaning/definitions.ts
var WORD = /[\p{L}_][\p{L}\p{N}_]*/gu;
function usesOf({ model: { scope = {} } }, name) {
  const parameters = scope.macros?.get(name)?.parameters;
  if (parameters === void 0) return [scope.defines?.has(name) ? name : `at(${name})`];
  const call = `${name}(${parameters.map((type) => type ? printDatum(type, decode(type, blankOf(type))) : "0")})`;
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
  const cells = definition && (definition.kind === "term" || isComposite(definition)) && storedForm(model, definition).cells;
  const formulas = cells ? cells.map((cell) => ({ kind: "condition", condition: compare(cell, "==", variable("#value")), text: name })) : usesOf(version, name).flatMap(read);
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
function assumptionText({ task, question: { assume: assume3 } }, index) {
  return assume3[index - task.assumptions.length + assume3.length]?.text ?? printFormula(task.assumptions[index]);
}
function because(versions, text) {
  const names = changedNames(versions, text).map(quoted);
  return names.length === 0 ? "a name in it has another meaning" : `the definition of ${listed(names)} changed`;
}
function rewording(versions) {
  const { lax, strict } = roles(versions);
  const verdict = strict.embedded?.mandatory ? "holds" : implication(versions, property(strict), property(lax));
  if (verdict === "holds") return [];
  const [before2, after] = [versions.base.question.ltl.text, versions.head.question.ltl.text];
  const names = changedNames(versions, after).map(quoted);
  const what = oneLine(before2) === oneLine(after) ? `The formula ${quoted(after)} is as it was, but ${because(versions, after)}.` : `The formula changed from ${quoted(before2)} to ${quoted(after)}${names.length > 0 ? `, and ${because(versions, after)}` : ""}.`;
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
      for (const { guard, update, to } of outgoing(model, location).map((index) => model.transitions[index])) {
        if (mentions(guard, isIt) || [...update.values()].some((term) => termMentions(term, isIt))) return true;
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
function unusedAtStart({ task: { model } }) {
  const fixed = fixedValues(model.init);
  const known = (name) => constantValue(fixed.get(name) ?? variable(name));
  const unused = [...model.composites ?? []].flatMap(
    ([name, type]) => unusedAmong(
      type,
      cellsOf(name, type).map((cell) => cell.variable),
      known
    )
  );
  return new Set(unused);
}
function memberNames({ model }, members) {
  const names = members.map((name) => {
    const cell = ownersOf(model.composites).get(name);
    return cell === void 0 ? name : cell.words ?? name.replace(/^(tag|len|size)\(/, "").replace(/\][^\]]*$/, "]");
  });
  return [...new Set(names)];
}
function lostMembers(lax, strict) {
  const members = ({ task: { model } }) => [
    ...model.processes.map(({ name }) => name),
    ...model.variables.filter(
      (name) => !isInternal(name) && (!name.includes("].") || ownersOf(model.composites).has(name))
    )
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
  const unused = unusedAtStart(strict);
  const stated = conjuncts(strict.task.model.init).filter(
    (part) => mentions(part, (name) => !unused.has(name)) || isFalse(part)
  );
  return [...stated, ...frozen].map((written) => ({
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
  const after = eliminateAll(all(open.map(({ common }) => common)), [...free]);
  if (after === void 0) return { demands, free };
  const state = isTrue(after) ? "unsat" : lax.inquiry.solvers.create().solve(and(before2, not(after)), 10 * DEFAULT_EFFORT);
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
  const isBroken = (condition) => mentions(condition, (name) => free.has(name) || !state.has(name)) || !evaluate(condition, state);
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
    return [change(kind, `The model is checked at a smaller size, without ${listed(memberNames(lax, members))}.`)];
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
    const steps = (own ?? []).map(({ span }) => textAt(span).replace(/\w+/g, (word) => words.has(word) ? "" : word));
    return { name, steps: digest(...new Set(steps.sort())), strength: STRENGTHS.indexOf(fairness2) };
  });
}
function addedFairness(versions) {
  const { lax, strict } = roles(versions);
  if (strict.task.model.handlers !== void 0) return [];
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
  const uncovered = (transitions, covers2) => transitions.filter((transition) => {
    const guard = strict.terms.condition(transition.guard);
    const index = old.findIndex((other) => covers2(other, guard));
    if (index >= 0) old.splice(index, 1);
    return index < 0;
  });
  const solver = strict.inquiry.solvers.create();
  const added = uncovered(
    uncovered(discards(strict), (other, guard) => conditionKey(other) === conditionKey(guard)),
    (other, guard) => solver.check(and(guard, not(other)), DEFAULT_EFFORT) === "unsat"
  );
  const places = listed([...new Set(added.map(({ span }) => quoted(strict.textAt(span))))]);
  if (added.length === 0) return [];
  return versions.reversed ? [possibly("downgraded", `The expected violation may be a run that the base discards at ${places}.`)] : [possibly("new-assumptions", `The model may discard runs that used to count, at ${places}.`)];
}
function lostRuns(versions) {
  return [...addedFairness(versions), ...lostPause(versions), ...addedDiscards(versions)];
}

// src/decide/satisfiable.ts
var MAX_SAMPLED_SIZE = 5e3;
var ATTEMPTS = 8;
function satisfiability(condition, solver, effort) {
  const names = [...conditionVariables(condition)];
  if (evaluate(condition, new Map(names.map((name) => [name, 0n])))) return "sat";
  if (conditionSize(condition) <= MAX_SAMPLED_SIZE) {
    const simple = simplify(condition);
    if (isFalse(simple)) return "unsat";
    const [sampler, random] = [new Sampler(simple, names), new Random(1)];
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const values2 = /* @__PURE__ */ new Map();
      if (sampler.sample(values2, () => BigInt(random.below(attempt + 1)), random) && evaluate(condition, values2))
        return "sat";
    }
  }
  return solver.check(condition, effort);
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
  for (const [index, { part, positive, trigger, replace }] of occurrencesOf(task.property).entries()) {
    if (inquiry.isOver) return void 0;
    const property2 = replace({ kind: "constant", value: !positive });
    if (part.kind === "constant" || inquiry.ask(`part ${index}`, { ...task, property: property2 }).verdict !== "holds") continue;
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
function never2(model, transitions, when) {
  const cases = [];
  for (const transition of transitions) {
    const condition = when(transition);
    if (condition === void 0) return void 0;
    const left = { kind: "at", locations: /* @__PURE__ */ new Set([transition.from]), text: "" };
    if (!isFalse(condition)) cases.push({ kind: "and", left, right: { kind: "condition", condition, text: "" } });
  }
  const property2 = { kind: "always", operand: { kind: "not", operand: junctionOf("or", cases) } };
  return { model: { ...model, discard: void 0 }, assumptions: [], property: property2 };
}
var DIVING_WORK = 60;
function firedAtRandom(model) {
  const meter = new Meter({ budget: DIVING_WORK });
  const property2 = { kind: "eventually", operand: { kind: "terminated" } };
  const diver = new Diver({ task: { model, assumptions: [], property: property2 }, meter }, new Random(1));
  for (let idle = 0; idle < 20 && !meter.isExhausted; idle++) {
    const { expanded: expanded2 } = diver.search;
    Array.from(diver.dive());
    if (diver.search.expanded > expanded2) idle = 0;
  }
  return [...diver.fired].flatMap((index) => model.transitions[index] ?? []);
}
function findIdleTransitions(model, inquiry) {
  const warnings = [];
  const fired = new Set(formOf(model) === "program" ? [] : firedAtRandom(model));
  const verdictOf = (key, task) => {
    const outcome = task && inquiry.ask(key, task);
    if (outcome?.verdict === "violated")
      for (const state of outcome.trace.states) fired.add(model.transitions[state.transition ?? -1]);
    return outcome?.verdict ?? "unknown";
  };
  const placeOf3 = ({ span: { file, line: line2, column } }) => `${file === model.transitions[0].span.file ? "" : `${file}:`}${line2}:${column}`;
  const groups = groupBy(model.transitions, placeOf3);
  const isInDoubt = (group) => group.every((each) => each.to !== "error" && each.to !== model.discard && !fired.has(each));
  const missed = fired.size > 0 ? [...groups.values()].filter(isInDoubt) : [];
  const areAllDead = missed.length > 1 && verdictOf("transitions", never2(model, missed.flat(), enabledWhen)) === "holds";
  for (const [place, group] of groups) {
    if (inquiry.isOver && !areAllDead) break;
    const { span, function: running } = group[0];
    const dividing = group.filter(({ zeroDivisor }) => zeroDivisor !== void 0);
    const zero = (transition) => eliminateAll(transition.zeroDivisor, choiceNames(transition));
    if (dividing.length > 0 && verdictOf(`divisor ${place}`, never2(model, dividing, zero)) === "violated") {
      warnings.push({
        message: "A divisor can be zero here, which disables this transition; add a guard that says so.",
        span
      });
    }
    if (isInDoubt(group) && (areAllDead || verdictOf(`transition ${place}`, never2(model, group, enabledWhen)) === "holds")) {
      const message = model.handlers !== void 0 && group[0].action !== void 0 ? `The handler ${quote(running)} can never start, as interrupts are always masked.` : running === void 0 ? "This transition can never fire; check its guard and the initial condition." : `No run gets past this code in ${quote(running)}, so no property checks what it does.`;
      warnings.push({ message, span });
    }
  }
  return warnings;
}

// src/gate/baseline/meaning/vacuity.ts
var FALSE2 = { kind: "constant", value: false };
function probesOf(task) {
  const parts = occurrencesOf(task.property).flatMap(({ part, positive, trigger, replace }, index) => {
    if (part.kind === "constant") return [];
    const claim = trigger === void 0 ? `holds whatever ${quoted(printFormula(part))} is` : `holds only because ${quoted(printFormula(trigger))} never occurs`;
    return {
      key: `part ${index}`,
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

// src/gate/baseline/meaning/difference.ts
var digests = /* @__PURE__ */ new WeakMap();
function transitionsOf2({ model: { transitions }, textAt }) {
  const digestOf = ({ span, guard, update }) => {
    const updates = [...update].map(([name, term]) => `${name}=${termKey(term)}`).sort();
    return digest(textAt(span).replaceAll(" ", ""), conditionKey(guard), ...updates);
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
async function compare2(job, z32, tell) {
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
    const inquiry = new Inquiry(z32, decodeSideEvidence(job.previous, ""), prepared.hints);
    return { ...prepared, question, terms, inquiry, ownDiscard: model.discard };
  };
  const [base, head] = [version(was, old, asked, alignment.base), version(now, loaded, job.question, alignment.head)];
  const versions = { base, head, alignment, reversed: expect === "violated", seconds };
  const worded = (side, from) => from.model.scope?.actions?.size ? { ...side, task: prepareOn(withOpaqueGuards(from), { ...side.question, init: [] }).task } : side;
  const wordings = { ...versions, base: worded(base, old), head: worded(head, loaded) };
  const initOf = ({ init, terms }) => [...new Set(init.map((each) => meaningOf(terms.formula(each))))].sort().join();
  const same = sameFormulas(wordings) && initOf(base) === initOf(head);
  const known = new Set(transitionsOf2(was));
  const changedTransitions = transitionsOf2(now).flatMap((each, index) => known.has(each) ? [] : index);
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
    const found = done < stages.length ? await withZ3(z32, stages[done][2]) : [];
    changes.push(...found);
  }
}
async function constantsOf2({ question, names = [] }) {
  const { model } = await cachedModel(question.source);
  const spelt = (name) => {
    const definition = model.scope?.defines?.get(name);
    return definition && constantText(definition);
  };
  return Object.fromEntries(names.flatMap((name) => spelt(name) === void 0 ? [] : [[name, spelt(name)]]));
}

// src/decide/hidden.ts
var not2 = (operand) => ({ kind: "not", operand });
var FUTURE = ["next", "eventually", "always", "until", "release", "weak-until"];
function isAboutFuture(formula) {
  return subformulasOf(formula).some(({ kind }) => FUTURE.includes(kind));
}
function safetyPart(formula, wanted, excuse) {
  const part = (operand, value = wanted) => safetyPart(operand, value, excuse);
  const join = (isAnd, left, right) => ({
    kind: isAnd ? "and" : "or",
    left,
    right
  });
  const anything2 = { kind: "constant", value: true };
  if (isAtom(formula) || !isAboutFuture(formula)) return join(false, wanted ? formula : not2(formula), excuse);
  switch (formula.kind) {
    case "not":
      return part(formula.operand, !wanted);
    case "and":
    case "or":
      return join(wanted === (formula.kind === "and"), part(formula.left), part(formula.right));
    case "implies":
      return join(!wanted, part(formula.left, !wanted), part(formula.right));
    case "iff": {
      const { left, right } = formula;
      return join(
        false,
        join(true, part(left, true), part(right)),
        join(true, part(left, false), part(right, !wanted))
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
  const first = not2({ kind: "previous", operand: { kind: "constant", value: true } });
  const breaches = (formula) => {
    if (isStateFormula(formula)) return [{ kind: "and", left: first, right: not2(formula) }];
    if (formula.kind === "and") return [...breaches(formula.left), ...breaches(formula.right)];
    return formula.kind === "always" && !isAboutFuture(formula.operand) ? [not2(formula.operand)] : [];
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
    const condition = controlAt(controls, atom.name) ?? isSet(variable(atOf(atom.name)));
    return { kind: "condition", condition, text: printControl(model, atom.name) };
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
  const [is2, wouldBe] = verdict === "holds" ? ["holds", "is violated"] : ["is violated", "holds"];
  return `This ${is2} only because every at(\u2026) is false once a run is stuck. With @, which stays true there, it ${wouldBe}. If that is what you mean, write ${spelt.join(" and ")}.`;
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
    const found = idle.map(({ message, span }) => ({ message, position: span }));
    return { model: { ...model, warnings: [...model.warnings ?? [], ...found] } };
  };
  const endsStuck = counterexample?.states.some(({ location }) => location === null);
  return [
    ...verdict === "holds" ? questionsOnProof(prepared) : endsStuck ? [hinge] : [],
    ...job.inspectModel ? [transitions] : []
  ];
}
async function inquire(job, prepared, first, { z3: z32, memory, post: post2 }) {
  const { verdict } = first;
  const subject = subjectOf2(job, prepared);
  const earlier = decodeSideEvidence(verdict === "unknown" ? void 0 : job.previous, subject);
  const inquiry = new Inquiry(z32, earlier, prepared.hints, memory, companionsOf(prepared, job.companions));
  let finding = first;
  const amend = (news, finished) => {
    finding = { ...finding, ...news, evidence: [first.evidence[0], encodeSideEvidence(inquiry.evidence, finished)] };
    post2({ kind: "finding", finding });
  };
  if (verdict !== "violated") {
    const seconds = verdict === "holds" ? afterVerdictBudget(job.timeout) : EMPTINESS_AFTER_UNKNOWN_SECONDS;
    const emptiness = await withZ3(z32, () => findEmptiness(prepared.task, inquiry.allow(seconds)));
    if (emptiness.kind === "empty") {
      const reason = asSentence(emptiness.reason);
      post2({ kind: "finding", finding: { ...describeQuestion(prepared), verdict: "error", reason } });
    }
    if (verdict === "unknown" || emptiness.kind !== "runs-exist") return;
    amend({});
  }
  const questions = questionsOn(job, prepared, first);
  for (const [i, question] of questions.entries()) {
    amend(await withZ3(z32, () => question(inquiry, finding)), i === questions.length - 1 ? subject : void 0);
  }
}

// src/gate/workers/job/notice.ts
function writeNotice({ flags, notice }, search5) {
  const bytes = Buffer.from(search5 && notice.byteLength === 0 ? JSON.stringify(search5) : "");
  const isUp = bytes.length > 0 && bytes.length <= MAX_NOTICE_BYTES;
  if (isUp) {
    notice.grow(bytes.length);
    new Uint8Array(notice, 0, bytes.length).set(bytes);
  }
  Atomics.store(flags, FLAG.notice, isUp ? bytes.length : 0);
  return isUp;
}
function readNotice({ notice }) {
  return JSON.parse(Buffer.from(new Uint8Array(notice, 0, notice.byteLength)).toString());
}

// src/gate/workers/job/search.ts
var PROGRESS_MS = 250;
var LATEST_HELP_MS = 2500;
var MAX_ORDER3 = 2 ** 31 - 2;
var SEATS = 4;
var MOST_RECHECKED = 2e6;
function workerOf(seat, seated) {
  return [seat, seat % 2].find((worker) => (seated & 1 << worker) !== 0) ?? 0;
}
function seatingOf(slots) {
  const due = Math.min(...slots.filter(({ seat }) => seat % 2 === 1).map(({ delay: delay2 }) => delay2));
  const delay = slots.reduce((sum2, slot) => sum2 + Math.max(0, due - slot.delay) * slot.share, 0);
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
async function search4(assignment, prepared, { z3: z32, memory, post: post2 }) {
  const { seat, flags } = assignment;
  const scheduled = schedule(prepared.task);
  const assistant = scheduled.filter(({ engine, share }) => engine === enumeration && share === 1).map((slot) => ({ ...slot, engine: assisting(() => readNotice(assignment)) }));
  const slots = [...scheduled, ...assistant];
  const found = (finding) => post2({ kind: "finding", finding });
  const isOwn = (slot) => slot === assistant[0] ? seat > 0 && Atomics.load(flags, FLAG.notice) > 0 : workerOf(slot.seat, Atomics.load(flags, FLAG.seated)) === seat;
  const started = performance.now();
  let announced = seat > 0;
  let unposted;
  let [postedAt, said] = [-Infinity, ""];
  const flush = () => {
    if (unposted !== void 0) found(describeOutcome(prepared, unposted));
    [unposted, postedAt] = [void 0, performance.now()];
  };
  if (seat > 0 && seat < SEATS) Atomics.or(flags, FLAG.seated, 1 << seat);
  const previous = decodeVerdictEvidence(assignment.previous);
  const decision = new Decision(prepared.task, {
    solvers: z32,
    slots,
    memory,
    hints: prepared.hints,
    companions: companionsOf(prepared, assignment.companions),
    previous: previous?.kind === "enumeration" && previous.invariant && previous.states > MOST_RECHECKED ? void 0 : previous,
    horizon: sharedHorizon(flags),
    wanted(slot) {
      if (!announced) post2({ kind: "searching", ...seatingOf(scheduled) });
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
    onShared(shared) {
      if (assistant.length > 0 && writeNotice(assignment, shared)) post2({ kind: "sharing" });
    },
    onRefuted(outcome2) {
      unposted = outcome2;
      if (performance.now() - started >= PROGRESS_MS) flush();
      else postedAt = started;
    }
  });
  const outcome = await withZ3(z32, () => decision.run());
  const isFinal = slots.every((slot) => !slot.engine.refutes || isOwn(slot));
  return outcome.verdict === "violated" && isFinal ? { ...outcome, order: void 0 } : outcome;
}

// src/gate/workers/job/perform.ts
var MAYBE_EMPTY = "No run of the model was found that meets init and the assumptions, so this may hold only vacuously.";
function verify({ previous, obligations: folder }, prepared, z32) {
  const evidence = decodeEvidence(JSON.parse(previous[0]));
  const check = (solvers) => {
    const outcome2 = recheck(prepared.task, evidence, solvers);
    if (outcome2.verdict !== "rejected") return describeOutcome(prepared, outcome2);
    const reason = asSentence(`the evidence was rejected: ${outcome2.reason}`);
    return { ...describeQuestion(prepared), verdict: "unknown", exhausted: true, reason };
  };
  if (folder === void 0) return check(z32);
  const { outcome, written } = exportObligations(folder, z32, check);
  return { ...outcome, obligations: written };
}
async function answer(assignment, prepared, resources) {
  const { kind, seat, flags } = assignment;
  const { z3: z32, post: post2 } = resources;
  const finding = kind === "recheck" ? await withZ3(z32, () => verify(assignment, prepared, z32)) : describeOutcome(prepared, await search4(assignment, prepared, resources));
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
  const remember = (message) => {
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
    if (assignment.question.log !== void 0) {
      await (await import("./log-JHXAXZQW.js")).performOnLog(assignment, { ...resources, post: remember });
      return false;
    }
    if (assignment.kind === "compare") {
      await compare2(
        assignment,
        resources.z3,
        (difference) => remember({ kind: "finding", finding: { verdict: "unknown", difference } })
      );
      return false;
    }
    if (assignment.kind === "losses") {
      post2({ kind: "finding", finding: { verdict: "unknown", losses: await lossesOf(assignment, resources.z3) } });
      return false;
    }
    const prepared = await prepare(assignment.question);
    remember({ kind: "finding", finding: { ...describeQuestion(prepared), verdict: "unknown" } });
    await answer(assignment, prepared, { ...resources, post: remember });
    return false;
  } catch (error) {
    const { message, position, fault } = messageOf(error);
    const { ltl, assumptions: assumptions2, model, difference } = latest;
    const failure = {
      ltl,
      assumptions: assumptions2,
      model,
      difference,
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

// src/gate/workers/job/registry.ts
import { receiveMessageOnPort } from "node:worker_threads";
var PoolRegistry = class {
  constructor(line2) {
    this.line = line2;
  }
  line;
  /** What the current job has used. */
  buffers = [];
  earlierBytes = 0;
  ask(request) {
    const { port, cells } = this.line;
    Atomics.store(cells, CELL.answered, 0);
    port.postMessage(request);
    while (Atomics.load(cells, CELL.answered) === 0) Atomics.wait(cells, CELL.answered, 0);
    return receiveMessageOnPort(port).message;
  }
  buffersFor(key, create) {
    this.earlierBytes += bytesIn(this.buffers);
    this.buffers = this.ask({ key }) ?? this.ask({ key, buffers: create() });
    return this.buffers;
  }
  room() {
    return Atomics.load(this.line.room, 0) * 2 ** 20;
  }
  setWriting(isWriting) {
    Atomics.store(this.line.cells, CELL.writing, Number(isWriting));
  }
  /** After a job. */
  release() {
    const bytes = this.earlierBytes + bytesIn(this.buffers);
    [this.buffers, this.earlierBytes] = [[], 0];
    collect(bytes);
  }
};

// src/gate/workers/job/main.ts
var WORTH_ASKING_MS = 500;
var post = (message) => parentPort.postMessage(message);
var { line, ...budget } = workerData;
var registry = new PoolRegistry(line);
registryOf(registry);
var z3 = lazyZ3(budget.solver);
var solverBytes = 0;
parentPort.on("message", async (assignment) => {
  const started = performance.now();
  const failed = await perform(assignment, { z3, memory: budget.engine, post });
  if (!failed) z3.release();
  const peak = !failed && performance.now() - started >= WORTH_ASKING_MS ? z3.peakBytes() : solverBytes;
  if (peak < Infinity) solverBytes = peak;
  post({ kind: "done", damaged: failed || peak === Infinity, memory: process.memoryUsage().heapTotal + solverBytes });
  registry.release();
});
post({ kind: "ready" });
