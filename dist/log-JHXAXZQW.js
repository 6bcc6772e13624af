import {
  ACTION_TAKEN,
  BadEntry,
  Concretiser,
  FEW_VALUES,
  Frontier,
  LOCATION,
  NONDET_PICKS,
  STAY,
  Stepper,
  boundsIn,
  casesOf,
  childOf,
  datumFrom,
  elementsOf,
  entriesOf,
  everyState,
  isLocatedAt,
  isObject,
  knownIn,
  loneName,
  mayHold,
  meets,
  projected,
  rootOf,
  selectorsIn,
  spanIn,
  systemOf,
  under,
  unknownName,
  wrongType
} from "./chunk-AH5DOY2M.js";
import {
  condition,
  describeQuestion,
  exportObligations,
  integer,
  mapOf,
  term,
  valuation
} from "./chunk-BQXCZMAT.js";
import {
  describeRun,
  localName,
  printFacts,
  shownNames
} from "./chunk-2DUQXMTH.js";
import {
  withZ3
} from "./chunk-JYFXCH34.js";
import {
  shownTypes
} from "./chunk-VUPPEIGQ.js";
import "./chunk-IUCRDVVM.js";
import "./chunk-UAQAJRTA.js";
import {
  decidingVariables
} from "./chunk-SMLTUQWL.js";
import {
  prepare
} from "./chunk-TAVR3PMZ.js";
import "./chunk-KVE62CDU.js";
import "./chunk-KC4B6KJN.js";
import "./chunk-TAU2BJ7L.js";
import {
  storedForm
} from "./chunk-WO25Z74R.js";
import {
  wordsOf
} from "./chunk-L7OQCWE3.js";
import "./chunk-3LVRS4VR.js";
import "./chunk-RLFY2IQZ.js";
import {
  cellsOf,
  decode,
  encode,
  printDatum
} from "./chunk-CE7LIHRI.js";
import "./chunk-EYNHB7LB.js";
import {
  conditionWhere
} from "./chunk-TLKIM7MZ.js";
import "./chunk-7BPPQJ3Z.js";
import "./chunk-YAEE327K.js";
import "./chunk-N6TVYO4L.js";
import "./chunk-CGKXYC75.js";
import {
  controlAt,
  controlsOf
} from "./chunk-JI57JQ4R.js";
import "./chunk-OL5TOXXI.js";
import "./chunk-A27KTPYK.js";
import "./chunk-VDEJ46EF.js";
import "./chunk-RT6K74DT.js";
import {
  indicesShownBy
} from "./chunk-A2YBCMIZ.js";
import {
  ANY,
  hull,
  pointAt,
  sumRange
} from "./chunk-7EC3SYZP.js";
import {
  printCondition
} from "./chunk-A5MIUZ72.js";
import {
  BOOL,
  isObserved,
  isOfStep,
  locationsNamed,
  observationOf,
  printValue,
  rangeSort,
  valuesOf
} from "./chunk-B4Y6M63H.js";
import {
  Rejection,
  demand,
  demandImpossible
} from "./chunk-3U3ZFRX4.js";
import {
  Random
} from "./chunk-WVBAMXP7.js";
import "./chunk-XUEAX76K.js";
import {
  choice,
  compose,
  evaluate,
  evaluateTerm,
  isChoiceAmong,
  substituteRelation,
  withChoices
} from "./chunk-MD6HBSZQ.js";
import {
  fixedValues,
  simplify,
  substitute,
  substituteTerm
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  mentions,
  termMentions,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  kindOf,
  namedSteps
} from "./chunk-AXGNWHUZ.js";
import {
  FLAG
} from "./chunk-A7MSSDOE.js";
import {
  excerptOf
} from "./chunk-CAOKSUY5.js";
import "./chunk-BLNL6GPW.js";
import {
  INT,
  cellsOfField,
  isScalar,
  sameType,
  sizeOf,
  slices
} from "./chunk-YPEH6F7M.js";
import {
  ONE,
  TRUE,
  TermTooLarge,
  ZERO,
  add,
  all,
  and,
  coefficientOf,
  compare,
  compareIntegers,
  conditionKey,
  conditionSize,
  conditional,
  conjuncts,
  constant,
  constantValue,
  isFalse,
  isLinear,
  isTrue,
  multiply,
  not,
  sameTerm,
  scale,
  some,
  subtract,
  variable,
  withoutConstant
} from "./chunk-H23HBNTP.js";
import "./chunk-2VRHJAO3.js";
import {
  matchesWildcards
} from "./chunk-IJLWXPVH.js";
import {
  asSentence,
  causeOf
} from "./chunk-2NQRQ7IN.js";
import "./chunk-XSZQDBRK.js";
import {
  nearest,
  quote
} from "./chunk-BSDW32EW.js";
import "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import "./chunk-VSP4CNTW.js";
import "./chunk-FK3JVJPU.js";
import {
  isInternal
} from "./chunk-64EQ3R5T.js";
import {
  distinct
} from "./chunk-MR2FOUXM.js";
import {
  groupBy
} from "./chunk-KTW3MLYA.js";
import "./chunk-IQNZY2T4.js";

// src/analysis/log/miss.ts
function failedTests(stepper, { set: { values }, option }) {
  const scope = { get: (name) => values[stepper.slots.get(name)] };
  const known = stepper.move(option.move).tests.filter(({ reads }) => reads.every((slot) => values[slot] !== void 0));
  return known.filter(({ condition: condition2 }) => !evaluate(condition2, scope)).length;
}
function missOf(stepper, sets, { options, state }) {
  const fitting = (attempts2, expected) => attempts2.filter(({ set, option }) => stepper.successors(set, option, expected).length > 0);
  const every = sets.flatMap((set) => options.map((whole) => ({ set, whole, option: { ...whole, args: [] } })));
  let attempts = fitting(every, []);
  if (attempts.length === 0) {
    const failures = every.map((attempt) => failedTests(stepper, attempt));
    const fewest = failures.reduce((least, each) => Math.min(least, each), Infinity);
    return { isEnabled: false, attempts: every.filter((_, i) => failures[i] === fewest), met: [], args: [], state: [] };
  }
  const [args, met, missed] = [[], [], []];
  for (const i of options[0].args.keys()) {
    const asked = attempts.map(({ set, whole, option }) => ({
      set,
      whole,
      option: { ...option, args: [...option.args, whole.args[i]] }
    }));
    const left = fitting(asked, []);
    if (left.length === 0) args.push(i);
    else attempts = left;
  }
  for (const expectation of state) {
    const left = fitting(attempts, [...met, expectation]);
    (left.length === 0 ? missed : met).push(expectation);
    if (left.length > 0) attempts = left;
  }
  return { isEnabled: true, attempts, met, args, state: missed };
}

// src/kernel/log/evidence.ts
import * as z from "./vendor-zod.js";
function printStep({ firings, times }) {
  const text = firings.map(({ move, choices }) => choices.length === 0 ? move : `${move}:${choices}`).join(";");
  return times === void 0 ? text : `${text}*${times}`;
}
var FIRING = String.raw`-?\d{1,9}(:-?\d+(,-?\d+)*)?`;
var STEP = new RegExp(String.raw`^${FIRING}((;${FIRING})*\*[1-9]\d*)?$`);
function parseStep(text) {
  if (!STEP.test(text)) return void 0;
  const [moves, times] = text.split("*");
  const firings = moves.split(";").map((firing) => {
    const [move, choices] = firing.split(":");
    return { move: Number(move), choices: choices?.split(",").map(BigInt) ?? [] };
  });
  return { firings, times: times === void 0 ? void 0 : BigInt(times) };
}
var MOST_CHOICES = 1e4;
var relation = z.object({
  choices: z.int().min(0).max(MOST_CHOICES),
  guard: condition,
  update: mapOf(z.string(), term)
});
var schema = z.object({
  kind: z.literal("log"),
  initial: valuation,
  path: z.string(),
  refutation: z.object({
    events: z.int().min(0),
    from: z.int().min(0).optional(),
    width: z.int().min(1),
    shortcuts: z.array(relation).readonly(),
    widening: z.object({ move: relation, after: z.int().min(0) }).optional(),
    spent: z.array(z.tuple([z.string(), integer]).readonly()).readonly()
  }).optional()
});
function encodeLogEvidence(evidence) {
  return z.encode(schema, evidence);
}
function decodeLogEvidence(json) {
  try {
    return schema.parse(json);
  } catch {
    throw new InputError("The evidence is malformed, or not about a log. Run the check again to get a new copy.");
  }
}

// src/kernel/log/stubborn.ts
var NONE = [];
var Stubborn = class {
  constructor(stepper, hidden) {
    this.stepper = stepper;
    this.hidden = hidden;
    this.writers = stepper.system.variables.map(() => []);
    this.users = stepper.system.variables.map(() => []);
    this.marks = new Float64Array(hidden.length);
    for (const [position, index] of hidden.entries()) {
      const { reads, writes } = stepper.move(index);
      for (const slot of writes) this.writers[slot].push(position);
      for (const slot of /* @__PURE__ */ new Set([...reads, ...writes])) this.users[slot].push(position);
    }
  }
  stepper;
  hidden;
  /** By slot, the positions in `hidden` of the moves that write it, and of those that read or write it. */
  writers;
  users;
  /** By position, the last call that made it a member. */
  marks;
  calls = 0;
  members = [];
  /** The hidden members that are not blocked, in the order of `hidden`. */
  movesBefore(from, { options, state }) {
    if (this.hidden.length === 0) return NONE;
    this.calls++;
    this.members = [];
    const addWriters = (expected) => {
      for (const { field } of expected) this.add(this.writers, this.stepper.readsOf(field));
    };
    const open = options.filter(({ move }) => this.close(from, move));
    for (const { args } of open) addWriters(args);
    if (open.length > 0) addWriters(state);
    const found = [];
    for (const position of this.members) if (this.close(from, this.hidden[position])) found.push(position);
    return found.sort((a, b) => a - b).map((position) => this.hidden[position]);
  }
  /** Adds what a member calls for. False if it is blocked. */
  close(from, index) {
    const blocker = this.stepper.blocker(from, index);
    const { reads, writes } = this.stepper.move(index);
    this.add(this.writers, blocker?.reads ?? reads);
    if (blocker === void 0) this.add(this.users, writes);
    return blocker === void 0;
  }
  add(table, slots) {
    for (const slot of slots) {
      for (const position of table[slot]) {
        if (this.marks[position] !== this.calls) this.members.push(position);
        this.marks[position] = this.calls;
      }
    }
  }
};

// src/kernel/log/sweep.ts
var SYMBOLIC_COST = 8;
function costOf({ residue }) {
  return residue === void 0 ? 1 : SYMBOLIC_COST;
}
function withShortcuts(task, shortcuts) {
  const hidden = [...shortcuts.map((_, i) => task.moves.length + i), ...task.hidden];
  return { ...task, moves: [...task.moves, ...shortcuts], hidden };
}
function isSpentAt(stepper, name, value) {
  const [slot, isThere] = [stepper.slots.get(name), compare(variable(name), "==", constant(value))];
  return stepper.system.moves.every((_, index) => {
    const { reads, writes, guard } = stepper.move(index);
    return !(reads.includes(slot) || writes.includes(slot)) || isFalse(simplify(and(isThere, guard)));
  });
}
function spentBySlot({ slots }, pairs) {
  const spent = /* @__PURE__ */ new Map();
  for (const [name, value] of pairs) spent.set(slots.get(name), [...spent.get(slots.get(name)) ?? [], value]);
  return spent;
}
var Sweep = class {
  stepper;
  /** Those right after the last line, in an order in which a set tends to come before those that it covers. */
  arrivals;
  /** Those from which the last line was tried. */
  tried = [];
  stubborn;
  spent;
  width;
  widenAfter;
  constructor(task, { shortcuts, spent, width, widening, from }, solver) {
    this.width = width;
    this.widenAfter = widening?.after ?? Infinity;
    const further = widening === void 0 ? shortcuts : [...shortcuts, widening.move];
    this.stepper = new Stepper(withShortcuts(task, further), solver);
    const { slots } = this.stepper;
    for (const [i, { choices, update }] of further.entries()) {
      const isRead = (name) => slots.has(name) || isChoiceAmong(name, choices);
      const isOwn = this.stepper.move(task.moves.length + i).names.every(isRead);
      demand(isOwn && [...update.keys()].every((name) => slots.has(name)), "a shortcut is over the model's variables");
    }
    for (const [name, value] of spent) {
      demand(slots.has(name) && isSpentAt(this.stepper, name, value), "no move uses a variable that is spent");
    }
    this.spent = spentBySlot(this.stepper, spent);
    this.stubborn = new Stubborn(this.stepper, withShortcuts(task, shortcuts).hidden);
    this.arrivals = from === void 0 ? this.stepper.initial() : [{ set: everyState(slots), choices: [] }];
  }
  /** `pulse` is called for each set. */
  advance(event, pulse) {
    const { stepper, spent } = this;
    const isUnspent = ({ field }) => !stepper.readsOf(field).some((slot) => spent.has(slot));
    demand(
      spent.size === 0 || event.state.every(isUnspent) && event.options.every(({ args }) => args.every(isUnspent)),
      "no line reads a variable that is spent"
    );
    const [frontier, sets, arrivals] = [new Frontier(stepper, spent), [], []];
    let work = 0;
    const meet = (successor) => {
      if (!frontier.add(successor.set)) return;
      sets.push(successor.set);
      work += costOf(successor);
      demand(work <= this.width, "the states before each line are as few as claimed");
    };
    this.arrivals.forEach(meet);
    for (const [place, set] of sets.entries()) {
      pulse();
      for (const option of event.options) arrivals.push(...stepper.successors(set, option, event.state));
      const moves = this.stubborn.movesBefore(set, event);
      const isWidening = place >= this.widenAfter && moves.length > 0;
      for (const move of isWidening ? [stepper.system.moves.length - 1, ...moves] : moves)
        stepper.successors(set, { move, args: [] }).forEach(meet);
    }
    this.tried = sets;
    this.arrivals = spent.size === 0 || arrivals.length < 2 ? arrivals : this.leastSpentFirst(arrivals);
  }
  leastSpentFirst(arrivals) {
    const counted2 = arrivals.map((arrival) => {
      let count = 0;
      for (const [slot, values] of this.spent) if (values.includes(arrival.set.values[slot])) count++;
      return { arrival, count };
    });
    return counted2.sort((a, b) => a.count - b.count).map(({ arrival }) => arrival);
  }
};

// src/kernel/log/replay.ts
var ROUND = "#round";
var FEW_ROUNDS = 100n;
var MOST_REMEMBERED = 1e4;
var MOST_VISITS = 12;
function roundOf({ moves }, firings) {
  const relations = firings.map(({ move, choices }) => {
    const given = new Map(choices.map((value, i) => [choice(i), constant(value)]));
    return { ...substituteRelation(moves[move], given), choices: 0 };
  });
  return relations.reduce(compose, { choices: 0, guard: TRUE, update: /* @__PURE__ */ new Map() });
}
var Replay = class {
  constructor(task, { initial, path }, solver) {
    this.task = task;
    this.solver = solver;
    this.path = path;
    this.hidden = new Set(task.hidden);
    this.values = new Map(task.variables.map((name) => [name, initial.get(name) ?? 0n]));
    demand(evaluate(task.init, this.values), "the path starts in an initial state");
  }
  task;
  solver;
  /** The moves that explain a line. */
  taken = /* @__PURE__ */ new Set();
  hiddenSteps = 0n;
  /** Whether to keep the last states for `visits`. */
  isRecording = false;
  recent = [];
  values;
  hidden;
  parsed = /* @__PURE__ */ new Map();
  path;
  offset = 0;
  loggedSteps = 0;
  get visits() {
    return [...this.recent, this.visit()];
  }
  explain({ options, state, line }) {
    const firing = this.nextLogged();
    const option = options.find(({ move: move2 }) => move2 === firing?.move);
    demand(option !== void 0, "the path takes the step that each line names");
    const { move, choices } = firing;
    if (move !== STAY) {
      this.record(firing, line);
      this.choose(move, choices);
      demand(meets(option.args, this.values), "each step has its line's arguments");
      this.assign(move);
      this.taken.add(move);
      this.loggedSteps++;
    }
    demand(meets(state, this.values), "each step leads to its line's values");
  }
  finish() {
    demand(this.nextLogged() === void 0, "the path ends with the last line that it is to explain");
  }
  /** Takes the hidden steps before the next that is not. */
  nextLogged() {
    while (this.offset < this.path.length) {
      const end = this.path.indexOf(" ", this.offset);
      const text = this.path.slice(this.offset, end < 0 ? void 0 : end);
      this.offset += text.length + 1;
      if (this.parsed.size >= MOST_REMEMBERED) this.parsed.clear();
      if (!this.parsed.has(text)) this.parsed.set(text, parseStep(text));
      const step = this.parsed.get(text);
      demand(step !== void 0, "the path consists of steps");
      if (step.times === void 0) return step.firings[0];
      this.repeat(step.firings, step.times);
    }
    return void 0;
  }
  /** Of many rounds only the first is taken. Each further one must be possible, and add what the first did. */
  repeat(firings, times) {
    const before = times > FEW_ROUNDS ? new Map(this.values) : void 0;
    for (let i = 0; i < firings.length * (before ? 1 : Number(times)); i++) {
      const { move, choices } = firings[i % firings.length];
      demand(this.hidden.has(move), "only hidden steps come without a line");
      if (i < firings.length) this.record({ move, choices });
      this.choose(move, choices);
      this.assign(move);
      this.hiddenSteps++;
    }
    if (before === void 0) return;
    const gainOf = (name) => this.values.get(name) - before.get(name);
    const valueAt = (name, round2) => add(constant(before.get(name)), scale(round2, gainOf(name)));
    const [round, next] = [variable(ROUND), add(variable(ROUND), constant(1n))];
    const start = new Map(this.task.variables.map((name) => [name, valueAt(name, round)]));
    const { guard, update } = substituteRelation(roundOf(this.task, firings), start);
    const isSteady = all([guard, ...[...update].map(([name, term2]) => compare(term2, "==", valueAt(name, next)))]);
    const isDue = and(compare(round, ">", ZERO), compare(round, "<", constant(times)));
    demandImpossible(this.solver, and(isDue, not(isSteady)), "each round of a hidden loop is like the first");
    for (const name of update.keys()) this.values.set(name, before.get(name) + times * gainOf(name));
    this.hiddenSteps += (times - 1n) * BigInt(firings.length);
  }
  choose(move, choices) {
    const relation2 = this.task.moves[move];
    for (let i = 0; i < relation2.choices; i++) this.values.set(choice(i), choices[i] ?? 0n);
    demand(
      choices.length === relation2.choices && evaluate(relation2.guard, this.values),
      "each step of the path can fire"
    );
  }
  assign(move) {
    const { update } = this.task.moves[move];
    const results = [];
    for (const term2 of update.values()) results.push(evaluateTerm(term2, this.values));
    let i = 0;
    for (const name of update.keys()) this.values.set(name, results[i++]);
  }
  visit(firing, line) {
    const values = new Map(this.task.variables.map((name) => [name, this.values.get(name)]));
    return { values, position: BigInt(this.loggedSteps) + this.hiddenSteps, firing, line };
  }
  record(firing, line) {
    if (this.isRecording && this.recent.push(this.visit(firing, line)) > MOST_VISITS) this.recent.shift();
  }
};

// src/engines/log/loops.ts
var LONGEST_ROUND = 6;
var MOST_NEW_LOOPS = 8;
var NODES_TRIED = 32;
var [TRIES_PER_ROUND, MOST_TRIES] = [32, 256];
function isWide({ system }, name, width) {
  const sort = system.sorts.get(name);
  return sort === void 0 || sort.high - sort.low >= width;
}
function accelerated(stepper, round, around, width) {
  const isWritten = (name) => round.update.has(name);
  const others = [...round.update].filter(([name, term2]) => termMentions(subtract(term2, variable(name)), isWritten));
  const pins = new Map([
    ...knownIn(
      around,
      stepper.slots,
      others.map(([name]) => name)
    ),
    ...others.filter(([, term2]) => !termMentions(term2, isWritten))
  ]);
  const { guard, update } = substituteRelation({ choices: 0, guard: round.condition, update: round.update }, pins);
  if ([...pins].some(([name, value]) => !sameTerm(update.get(name), value))) return void 0;
  const gains = [...update].map(([name, term2]) => ({ name, gain: subtract(term2, pins.get(name) ?? variable(name)) })).filter(({ gain }) => constantValue(gain) !== 0n);
  const grows = (name) => gains.some((each) => each.name === name);
  const first = simplify(guard);
  const isConvex = conjuncts(first).every(
    (part) => !mentions(part, grows) || part.kind === ">=" && isLinear(part.term)
  );
  if (isFalse(first) || !isConvex || gains.some(({ gain }) => termMentions(gain, grows))) return void 0;
  if (!gains.some(({ name }) => isWide(stepper, name, width))) return void 0;
  const after = (count) => new Map(gains.map(({ name, gain }) => [name, add(variable(name), multiply(count, gain))]));
  const [rounds, pinned] = [
    variable(choice(0)),
    [...pins].map(([name, value]) => compare(variable(name), "==", value))
  ];
  const last = substitute(first, after(subtract(rounds, ONE)));
  return { choices: 1, guard: and(...pinned, first, compare(rounds, ">=", ONE), last), update: after(rounds) };
}
function loopsOf(stepper, firings, around, width) {
  const known = (names) => knownIn(around, stepper.slots, names);
  const goesOn = ({ condition: condition2 }) => mayHold(and(around.constraint, substitute(condition2, known(conditionVariables(condition2)))), stepper.solver);
  try {
    const { guard, update } = roundOf(stepper.system, firings);
    const isCounter = (name) => update.has(name) && isWide(stepper, name, width);
    const own = all(conjuncts(guard).filter((part) => mentions(part, isCounter)));
    const rest = conjuncts(guard).filter((part) => !mentions(part, isCounter));
    const narrow = known([...selectorsIn({ condition: own, update })].filter((name) => !isWide(stepper, name, width)));
    const pinned = [...narrow].map(([name, value]) => compare(variable(name), "==", value));
    const round = substituteRelation({ choices: 0, guard: own, update }, narrow);
    return casesOf({ condition: round.guard, update: round.update }).map((each) => ({ ...each, condition: and(each.condition, ...pinned, ...rest) })).filter(goesOn).flatMap((each) => accelerated(stepper, each, around, width) ?? []).map((shortcut) => ({ firings, shortcut }));
  } catch (error) {
    if (error instanceof TermTooLarge) return [];
    throw error;
  }
}
var ROUNDS = { name: "rounds", terms: [variable(choice(0))], print: String };
function leapTo(stepper, from, move, state) {
  for (const { field, values } of state) {
    const name = field.terms.length === 1 ? loneName(field.terms[0]) ?? "" : "";
    const gain = coefficientOf(stepper.move(move).update.get(name) ?? ZERO, choice(0));
    const now = from.values[stepper.slots.get(name) ?? -1];
    if (gain === 0n || now === void 0 || values === void 0) continue;
    return { move, args: [{ field: ROUNDS, values: [(values[0] - now) / gain], given: void 0 }] };
  }
  return void 0;
}
function keyOf({ firings, shortcut }) {
  return `${printStep({ firings })} ${conditionKey(shortcut.guard)}`;
}
function loopsIn(stepper, crowds, known, width) {
  const plainMoves = stepper.system.moves.length - known.length;
  const isPlain = ({ isHidden, move }) => isHidden && move < plainMoves;
  const concretiser = new Concretiser(stepper);
  const nodes = crowds.flatMap((crowd) => [
    ...crowd.slice(0, NODES_TRIED),
    ...crowd.slice(NODES_TRIED).slice(-NODES_TRIED)
  ]);
  const endings = nodes.filter(({ trail }) => isPlain(trail)).map((node) => {
    const firings = [];
    concretiser.walkBack(node, (firing, trail) => isPlain(trail) && firings.unshift(firing) < LONGEST_ROUND);
    return { set: node.set, firings };
  });
  const isLoop = ({ move }) => known.some(({ firings }) => firings.length === 1 && firings[0].move === move);
  const [keys, tries] = [new Set(known.map(keyOf)), /* @__PURE__ */ new Map()];
  const counts = ({ move }) => [...stepper.move(move).update.keys()].some((name) => isWide(stepper, name, width));
  let triesLeft = MOST_TRIES;
  const found = /* @__PURE__ */ new Map();
  for (let length = 1; length <= LONGEST_ROUND && found.size < 1; length++) {
    for (const { set, firings: ending } of endings) {
      const firings = ending.slice(-length);
      const [moves, round] = [`${firings.map(({ move }) => move)}`, printStep({ firings })];
      if (firings.length < length || found.has(moves) || length > 1 && firings.every(isLoop)) continue;
      if (found.size === MOST_NEW_LOOPS || !firings.some(counts)) continue;
      if (tries.set(round, (tries.get(round) ?? 0) + 1).get(round) > TRIES_PER_ROUND || triesLeft-- <= 0) continue;
      const loops = loopsOf(stepper, firings, set, width).filter((loop) => !keys.has(keyOf(loop)));
      if (loops.length > 0) found.set(moves, loops.slice(0, MOST_NEW_LOOPS));
    }
  }
  return [...found.values()].flat();
}

// src/engines/log/follow.ts
var WINDOW = 1024;
var PATIENCE = 32;
var MOST_CROWDS = 8;
var Follower = class {
  constructor(stepper, hidden, loops, spent, limits) {
    this.stepper = stepper;
    this.hidden = hidden;
    this.loops = loops;
    this.spent = spent;
    this.limits = limits;
    this.stubborn = new Stubborn(stepper, hidden);
  }
  stepper;
  hidden;
  loops;
  spent;
  limits;
  stubborn;
  /** By the index of the event, modulo the window. */
  levels = [];
  crowds = [];
  deepest = -1;
  held = 0;
  wasted = 0;
  hasForgotten = false;
  follow(log, pulse) {
    const events = log[Symbol.iterator]();
    try {
      this.open(events);
      for (const start of this.stepper.initial()) this.enter(this.at(0), rootOf(start), start);
      return this.search(events, pulse);
    } finally {
      events.return?.();
    }
  }
  search(events, pulse) {
    const { width, sets } = this.limits;
    let [cursor, reached] = [0, 0];
    const reach = (end) => {
      const { nodes, event } = this.at(reached);
      return { events: reached, nodes, obstacle: event, crowds: this.crowds, end };
    };
    while (cursor >= 0 && cursor > this.deepest - WINDOW) {
      const level = this.at(cursor);
      if (level.event === void 0 || this.wasted > PATIENCE * width) return reach();
      if (this.held > sets) return reach("memory");
      pulse(this.at(reached).event.line);
      if (cursor === this.deepest) this.open(events);
      const next = this.at(cursor + 1);
      if (!this.advance(level, next, width)) cursor--;
      else if (next.tried < next.nodes.length && ++cursor > reached) [reached, this.wasted] = [cursor, 0];
    }
    return reach(this.crowds.length > 0 ? void 0 : this.hasForgotten ? "forgot" : "exhausted");
  }
  at(index) {
    return this.levels[index % WINDOW];
  }
  /** Adds a level, in place of the oldest once the window is full. */
  open(events) {
    const index = ++this.deepest;
    if (index >= WINDOW) {
      const [oldest, next] = [this.at(index), this.at(index + 1)];
      const { tail } = this.limits;
      while (tail > 0 && this.advance(oldest, next, tail)) ;
      this.hasForgotten ||= oldest.expanded < oldest.nodes.length;
      this.held -= oldest.nodes.length;
    }
    const frontier = new Frontier(this.stepper, this.spent);
    this.levels[index % WINDOW] = { event: events.next().value, frontier, nodes: [], tried: 0, expanded: 0, work: 0 };
  }
  /** Does the next thing that is due at a level. False if nothing is. */
  advance(level, next, width) {
    const { event, nodes } = level;
    if (level.tried < Math.min(nodes.length, width)) {
      const node = nodes[level.tried++];
      for (const option of event.options) {
        for (const successor of this.stepper.successors(node.set, option, event.state)) {
          this.enter(next, childOf(node, option.move, false, successor, this.stepper), successor);
        }
      }
      return true;
    }
    if (level.expanded === nodes.length) return false;
    if (this.loops > 0 && !level.hasLeapt) {
      level.hasLeapt = true;
      this.leap(level, nodes[0]);
      return true;
    }
    if (level.work >= width || !this.expand(level, nodes[level.expanded++])) {
      if (!this.crowds.includes(nodes))
        this.crowds.splice(MOST_CROWDS / 2, this.crowds.length < MOST_CROWDS ? 0 : 1, nodes);
      return false;
    }
    return true;
  }
  /** Takes each loop for as many rounds as the line's values suggest, which spares most lines any constraint. */
  leap(level, node) {
    for (const move of this.hidden.slice(0, this.loops)) {
      const option = leapTo(this.stepper, node.set, move, level.event.state);
      for (const successor of option ? this.stepper.successors(node.set, option) : [])
        this.enter(level, childOf(node, move, true, successor, this.stepper), successor);
    }
  }
  /** False if a value has grown too large. */
  expand(level, node) {
    try {
      for (const move of this.stubborn.movesBefore(node.set, level.event)) {
        for (const successor of this.stepper.successors(node.set, { move, args: [] })) {
          this.enter(level, childOf(node, move, true, successor, this.stepper), successor);
        }
      }
      return true;
    } catch (error) {
      if (error instanceof TermTooLarge) return false;
      throw error;
    }
  }
  enter(level, node, successor) {
    if (!level.frontier.add(node.set)) return;
    level.nodes.push(node);
    level.work += costOf(successor);
    this.wasted += costOf(successor);
    this.held++;
  }
};

// src/engines/log/widening.ts
function wideningOf(stepper, crowds, width) {
  const directions = /* @__PURE__ */ new Map();
  for (const nodes of crowds) {
    const sets = new Map(nodes.map(({ trail, set }) => [trail, set]));
    for (const { trail, set } of nodes) {
      const before = trail.isHidden ? sets.get(trail.parent) : void 0;
      for (const slot of before === void 0 ? [] : stepper.move(trail.move).writes) {
        const [name, from, to] = [stepper.system.variables[slot], before.values[slot], set.values[slot]];
        if (!isWide(stepper, name, width) || from !== void 0 && from === to) continue;
        const seen = directions.get(name) ?? directions.set(name, /* @__PURE__ */ new Set()).get(name);
        if (from !== void 0 && to !== void 0) seen.add(to > from);
      }
    }
  }
  if (directions.size === 0) return void 0;
  const changes = [...directions].map(([name, seen], i) => ({ name, seen, change: variable(choice(i)) }));
  const bounds = changes.flatMap(
    ({ seen, change }) => seen.size === 1 ? compare(change, seen.has(true) ? ">=" : "<=", ZERO) : []
  );
  const update = new Map(changes.map(({ name, change }) => [name, add(variable(name), change)]));
  return { choices: changes.length, guard: all(bounds), update };
}

// src/engines/log/search.ts
var FIRST_WIDTH = 64;
var GROWTH = 4;
var REFUTATION_FACTOR = 16;
var [TAIL_FROM, TAIL_SHARE] = [1024, 1 / 64];
var WIDENING_SHARE = 1 / 8;
var LONG_LOG = 16;
var MOST_LOOPS = 32;
var MOST_SPENT_VALUES = 64n;
var NODE_BYTES = 600;
var PIECE = 4096;
function pathTo(node, stepper, loops, dropped = 0) {
  const concretiser = new Concretiser(stepper);
  const plainMoves = stepper.system.moves.length - loops.length;
  const [pieces, steps] = [[], []];
  const flush = () => pieces.push(steps.splice(0).reverse().join(" "));
  let left = dropped;
  const isSolved = concretiser.walkBack(node, (firing, { isHidden }) => {
    if (left-- > 0) return true;
    if (steps.length === PIECE) flush();
    const firings = loops[firing.move - plainMoves]?.firings;
    steps.push(
      printStep(
        firings ? { firings, times: firing.choices[0] } : { firings: [firing], times: isHidden ? 1n : void 0 }
      )
    );
    return true;
  });
  flush();
  return isSolved ? { kind: "log", initial: concretiser.initialOf(node), path: pieces.reverse().join(" ") } : void 0;
}
function pathBefore(event, nodes, stepper, loops) {
  const { isEnabled, attempts, met } = missOf(
    stepper,
    nodes.map(({ set: set2 }) => set2),
    event
  );
  const nearest2 = nodes.find(({ set: set2 }) => set2 === attempts[0]?.set) ?? nodes[0];
  if (!isEnabled) return pathTo(nearest2, stepper, loops);
  const { set, option } = attempts[0];
  return pathTo(
    childOf(nearest2, option.move, false, stepper.successors(set, option, met)[0], stepper),
    stepper,
    loops,
    1
  );
}
function observedIn(task, stepper, pulse) {
  const fields = /* @__PURE__ */ new Set();
  for (const { options, state } of task.events()) {
    pulse();
    for (const { field } of state) fields.add(field);
    for (const { args } of options) for (const { field } of args) fields.add(field);
  }
  return new Set([...fields].flatMap((field) => stepper.readsOf(field)));
}
function spentIn(stepper, hidden) {
  const { variables, sorts } = stepper.system;
  return [...new Set(hidden.flatMap((move) => stepper.move(move).writes))].flatMap((slot) => {
    const [name, sort] = [variables[slot], sorts.get(variables[slot])];
    const values = sort === void 0 || sort.high - sort.low > MOST_SPENT_VALUES ? [] : valuesOf(sort);
    return values.filter((value) => isSpentAt(stepper, name, value)).map((value) => [name, value]);
  });
}
function* searchLog(task, resources) {
  const { solver, pulse, memory = Infinity, widest = Infinity } = resources;
  const sets = memory / 2 / (NODE_BYTES + 8 * task.variables.length);
  const loops = [];
  const ends = /* @__PURE__ */ new Set();
  let width = FIRST_WIDTH;
  let [spent, observed] = [[], void 0];
  while (width <= widest) {
    const shortcuts = loops.map(({ shortcut }) => shortcut);
    const extended = withShortcuts(task, shortcuts);
    const stepper = new Stepper(extended, solver);
    const tail = ends.has("forgot") ? width : width >= TAIL_FROM ? width * TAIL_SHARE : 0;
    const follower = new Follower(stepper, extended.hidden, loops.length, spentBySlot(stepper, spent), {
      width,
      tail,
      sets
    });
    const { events, nodes, obstacle, crowds, end } = follower.follow(task.events(), pulse);
    if (nodes.length === 0) return "no-initial-state";
    const path = obstacle ? pathBefore(obstacle, nodes, stepper, loops) : pathTo(nodes[0], stepper, loops);
    if (obstacle === void 0) {
      if (path !== void 0) yield path;
      return "stuck";
    }
    const learnt = loops.length < MOST_LOOPS ? loopsIn(stepper, crowds, loops, width) : [];
    loops.push(...learnt);
    const spendable = spentIn(
      new Stepper(
        withShortcuts(
          task,
          loops.map(({ shortcut }) => shortcut)
        ),
        solver
      ),
      task.hidden
    );
    if (spendable.length > 0) observed ??= observedIn(task, stepper, () => pulse(obstacle.line));
    spent = spendable.filter(([name]) => !observed.has(stepper.slots.get(name)));
    if (learnt.length > 0) continue;
    if (path !== void 0) {
      const refutation = { events, width: Math.floor(Math.min(REFUTATION_FACTOR * width, sets)), shortcuts, spent };
      if (loops.length > 0 && events > LONG_LOG * width)
        yield { ...path, refutation: { ...refutation, from: events - width } };
      yield { ...path, refutation };
      const move = wideningOf(stepper, crowds, width);
      const kept = spent.filter(([name]) => !move?.update.has(name));
      if (move)
        yield {
          ...path,
          refutation: { ...refutation, spent: kept, widening: { move, after: width * WIDENING_SHARE } }
        };
    }
    if (end === "memory" || width > sets) return "memory";
    if (end === "exhausted" && ends.has(end)) return "stuck";
    ends.add(end);
    width *= GROWTH;
  }
  return "stuck";
}

// src/kernel/log/check.ts
var SHOWN_EVENTS = 6;
function checkLog(task, evidence, solver, pulse = () => {
}) {
  const { refutation } = evidence;
  const replay = new Replay(task, evidence, solver);
  const sweep = refutation && new Sweep(task, refutation, solver);
  const end = refutation?.events ?? Infinity;
  let divergence;
  let events = 0;
  for (const event of task.events()) {
    pulse(event.line);
    if (divergence !== void 0) continue;
    if (events >= (refutation?.from ?? 0)) sweep?.advance(event, () => pulse(event.line));
    replay.isRecording = events >= end - SHOWN_EVENTS;
    if (sweep === void 0 || events < end) {
      replay.explain(event);
      events++;
      continue;
    }
    demand(sweep.arrivals.length === 0, "no state that the earlier lines can lead to explains the next");
    replay.finish();
    const isLoose = refutation.widening !== void 0 || refutation.from !== void 0;
    divergence = { event, visits: replay.visits, tried: sweep.tried, isLoose, stepper: sweep.stepper };
  }
  demand(refutation === void 0 || divergence !== void 0, "the log has the line that is refuted");
  replay.finish();
  return { events, taken: replay.taken, hiddenSteps: replay.hiddenSteps, divergence };
}

// src/decide/log.ts
function judgeLog(task, evidence, solver, { pulse }) {
  try {
    return { ...checkLog(task, evidence, solver, pulse), evidence };
  } catch (error) {
    if (error instanceof Rejection || error instanceof TermTooLarge) return error.message;
    throw error;
  }
}
function decideLog(task, solvers, resources) {
  const [search, kernelSolver] = [searchLog(task, { ...resources, solver: solvers.create() }), solvers.create()];
  try {
    for (let next = search.next(); ; next = search.next()) {
      if (next.done) return next.value;
      const decision = judgeLog(task, next.value, kernelSolver, resources);
      if (typeof decision !== "string") return decision;
    }
  } catch (error) {
    if (error instanceof TermTooLarge) return "too-large";
    throw error;
  }
}
var SAMPLED_EVENTS = 1e3;
var [SCRAMBLES, SCRAMBLED_EVENTS, SCRAMBLE_WIDTH] = [3, 30, 256];
function explainsScrambles(task, solver, { pulse }) {
  const sample = [];
  for (const event of task.events()) if (sample.push(event) === SAMPLED_EVENTS) break;
  const values = groupBy(
    sample.flatMap(({ state }) => state),
    ({ field }) => field
  );
  const random = new Random(1);
  const isExplained = () => {
    const events = Array.from({ length: SCRAMBLED_EVENTS }, () => {
      const event = random.pick(sample);
      return { ...event, state: event.state.map(({ field }) => random.pick(values.get(field))) };
    });
    const search = searchLog({ ...task, events: () => events }, { solver, pulse, widest: SCRAMBLE_WIDTH });
    for (const { refutation } of search) if (refutation === void 0) return true;
    return false;
  };
  return sample.length > 1 && Array.from({ length: SCRAMBLES }).every(isExplained);
}

// src/explain/log/allowed.ts
var MOST_ATTEMPTS = 500;
var MOST_LISTED = 6;
var LARGEST_CONDITION = 12;
var cellOf = (index) => `#value ${index}`;
var isCell = (name) => name.startsWith("#value ");
function eitherOf(items) {
  const shown = items.length > MOST_LISTED ? [...items.slice(0, MOST_LISTED - 1), "others"] : items;
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(shown);
}
function solutionsOf(condition2, { terms }) {
  const fixed = fixedValues(condition2);
  if (terms.every((_, i) => fixed.has(cellOf(i)))) return [terms.map((_, i) => constantValue(fixed.get(cellOf(i))))];
  const { low, high } = boundsIn(condition2).get(cellOf(0)) ?? {};
  const isFew = typeof low === "bigint" && typeof high === "bigint" && high - low < FEW_VALUES;
  if (!isFew || terms.length > 1 || mentions(condition2, (name) => !isCell(name))) return void 0;
  return valuesOf(rangeSort(low, high)).flatMap(
    (value) => evaluate(condition2, /* @__PURE__ */ new Map([[cellOf(0), value]])) ? [[value]] : []
  );
}
function rangesOf(conditions) {
  const isPlain = (part) => (part.kind === ">=" || part.kind === "==") && withoutConstant(part.term).every(({ key }) => key === cellOf(0));
  if (!conditions.flatMap(conjuncts).every(isPlain)) return void 0;
  const sorted = conditions.map((each) => boundsIn(each).get(cellOf(0)) ?? ANY).sort((a, b) => Number(a.low > b.low) - Number(a.low < b.low));
  const merged = [];
  for (const range of sorted) {
    const last = merged.at(-1);
    const isJoined = last !== void 0 && range.low <= sumRange(last, pointAt(1n)).high;
    merged.push(isJoined ? hull(merged.pop(), range) : range);
  }
  return merged.map(({ low, high }) => {
    if (high === Infinity) return `${low} or more`;
    return low === -Infinity ? `${high} or less` : low === high ? `${low}` : `${low} to ${high}`;
  });
}
function allowedFor(stepper, { attempts, met }, missed) {
  const fieldOf = ({ whole: whole2 }) => (typeof missed === "number" ? whole2.args[missed] : missed).field;
  const different = distinct(attempts, (attempt) => {
    const { set, option } = attempt;
    const fields = [fieldOf(attempt), ...[...option.args, ...met].map(({ field: field2 }) => field2)];
    const slots = [...stepper.move(option.move).reads, ...fields.flatMap((field2) => stepper.readsOf(field2))];
    return `${option.move} ${slots.map((slot) => set.values[slot])} ${set.isSingle ? "" : printCondition(set.constraint)}`;
  });
  if (different.length > MOST_ATTEMPTS) return void 0;
  const cases = different.flatMap((attempt) => {
    const [{ set, option }, field2] = [attempt, fieldOf(attempt)];
    const terms = field2.terms.map((term2, i) => subtract(term2, variable(cellOf(i))));
    const probe = { field: { ...field2, terms }, values: terms.map(() => 0n), given: void 0 };
    const [args, state] = typeof missed === "number" ? [[...option.args, probe], met] : [option.args, [...met, probe]];
    const { condition: condition2 } = stepper.residueOf(set, { ...option, args }, state, []);
    return casesOf({ condition: condition2, update: /* @__PURE__ */ new Map() }).map((each) => projected(each.condition, isCell));
  });
  const [field, possible] = [fieldOf(attempts[0]), cases.filter((condition2) => mayHold(condition2, stepper.solver))];
  const solutions = possible.map((condition2) => solutionsOf(condition2, field));
  if (solutions.every((each) => each !== void 0)) {
    const sorted = solutions.flat().sort((a, b) => compareIntegers(a[0], b[0]));
    const texts = distinct(sorted.map((values) => field.print(values)));
    if (texts.length <= MOST_LISTED || !texts.every((text) => /^-?\d+$/.test(text)))
      return eitherOf(texts) || void 0;
  }
  const ranges = field.terms.length === 1 ? rangesOf(possible) : void 0;
  if (ranges !== void 0) return eitherOf(ranges);
  const whole = simplify(some(possible));
  if (field.terms.length > 1 || conditionSize(whole) > LARGEST_CONDITION || mentions(whole, (name) => !isCell(name)))
    return void 0;
  return printCondition(whole, { name: () => field.name });
}

// src/explain/log/guard.ts
var MOST_QUOTED = 3;
var LONGEST_QUOTE = 120;
function quoted(text) {
  return `"${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 1)}\u2026` : text}"`;
}
function misplaced(model, stepper, { values }, move) {
  const { from, move: along, process } = model.transitions[move];
  const owner = model.processes[process ?? -1];
  const here = Number(values[stepper.slots.get(along ? owner.control.variable : LOCATION) ?? -1] ?? -1);
  if (here < 0 || here === (along?.from ?? model.locations.indexOf(from))) return void 0;
  if (along === void 0) return `starts at ${from}, but the model is at ${model.locations[here]}`;
  return `starts at ${localName(owner, along.from)}, but ${owner.name} is at ${localName(owner, here)}`;
}
function whyBlocked(model, stepper, set, { move, args }, sample) {
  const elsewhere = misplaced(model, stepper, set, move);
  if (elsewhere !== void 0) return elsewhere;
  if (model.transitions[move].to === model.discard) return "leads to the discard location, so no run takes it";
  const words = wordsOf(model);
  const written = model.conjunctsOf?.(model.transitions[move], true) ?? stepper.move(move).tests.map(({ condition: condition2 }) => ({ condition: condition2, text: words.condition(condition2) }));
  const given = args.flatMap(
    ({ field, values: values2 = [] }) => values2.map((value, i) => compare(field.terms[i], "==", constant(value)))
  );
  const here = (condition2) => substitute(condition2, knownIn(set, stepper.slots, conditionVariables(condition2)));
  const canHold = (parts) => mayHold(and(set.constraint, here(all([...given, ...parts.map(({ condition: condition2 }) => condition2)]))), stepper.solver);
  if (!canHold([]) || canHold(written)) return void 0;
  const alone = written.filter((part) => !canHold([part]));
  const blamed = (alone.length > 0 ? alone : written.filter(({ condition: condition2 }) => !isTrue(here(condition2)))).slice(
    0,
    MOST_QUOTED
  );
  const known = new Map(
    stepper.system.variables.flatMap(
      (name, slot) => set.values[slot] === void 0 ? [] : [[name, set.values[slot]]]
    )
  );
  const conditions = blamed.map(({ condition: condition2 }) => condition2);
  const values = printFacts(
    model,
    { ...sample, values: new Map([...sample.values, ...known]) },
    decidingVariables(conditions, known)
  );
  const read = conditionVariables(here(all(conditions)));
  const bounds = conjuncts(set.constraint).filter((part) => mentions(part, (name) => read.has(name)));
  const isSayable = bounds.length > 0 && !mentions(all(bounds), (name) => !stepper.slots.has(name));
  const facts = [values, isSayable && words.condition(all(bounds))].filter(Boolean).join(" and ");
  const needs = `needs ${blamed.map(({ text }) => quoted(text)).join(" and ")}${alone.length === 0 ? " at once" : ""}`;
  return facts === "" ? needs : `${needs}, but ${facts}`;
}

// src/explain/log/divergence.ts
var LONGEST_LINE = 200;
var LONGEST_VALUE = 80;
var MOST_VALUES = 3;
function shortened(text, length) {
  return text.length > length ? `${text.slice(0, length - 1)}\u2026` : text;
}
function statesOf({ locations }, visits) {
  return visits.map(({ values, position, firing }, i) => ({
    location: locations[Number(values.get(LOCATION) ?? 0n)],
    values,
    skipped: position - (visits[i - 1]?.position ?? -1n) - 1n,
    transition: firing?.move
  }));
}
function chosenIn({ steps }, { values, firing }) {
  const { chosen = [] } = steps.find(({ move }) => move === firing?.move) ?? {};
  const scope = withChoices(values, firing?.choices ?? []);
  const texts = chosen.map(({ name, type, cells }) => [
    name,
    printDatum(
      type,
      decode(
        type,
        cells.map((cell) => evaluateTerm(cell, scope))
      )
    )
  ]);
  return texts.length === 0 ? void 0 : Object.fromEntries(texts);
}
function difference({ stepper, isLoose }, miss, missed) {
  const { field, values, given } = typeof missed === "number" ? miss.attempts[0].whole.args[missed] : missed;
  const logged = `${field.name} = ${shortened(values ? field.print(values) : JSON.stringify(given), LONGEST_VALUE)}`;
  const allowed = allowedFor(stepper, miss, missed);
  if (allowed === void 0) return `${logged}, which the model does not allow`;
  return `${logged}, but the model ${isLoose ? "needs" : "allows only"} ${shortened(allowed, 3 * LONGEST_VALUE)}`;
}
function objections(model, log, divergence, miss, last) {
  const { stepper, event } = divergence;
  const { set, option, whole } = miss.attempts[0];
  const nameOf = (move) => log.steps.find((step) => step.move === move)?.name;
  const isOneStep = distinct(miss.attempts.map((each) => nameOf(each.option.move) ?? "")).length === 1;
  const [name, logged] = [nameOf(option.move), event.action && (isOneStep ? nameOf(option.move) : event.action)];
  if (miss.isEnabled) {
    const blocked = miss.args.length > 0 && whyBlocked(model, stepper, set, whole, last);
    const more = miss.state.length - MOST_VALUES;
    return [
      ...miss.args.map((index) => `${logged} has ${difference(divergence, miss, index)}.`),
      ...blocked ? [`${name} ${blocked}.`] : [],
      ...miss.state.slice(0, MOST_VALUES).map((each) => `${logged ? `After ${logged}, the` : "The"} log has ${difference(divergence, miss, each)}.`),
      ...more > 0 ? [`${more} more of the line's values differ${more === 1 ? "s" : ""}.`] : []
    ];
  }
  const why = whyBlocked(model, stepper, set, option, last) ?? "has no value to choose, or would leave a type or divide by zero";
  const isOnly = distinct(event.options.map(({ move }) => nameOf(move))).length === 1;
  const hidden = new Set(log.task.hidden);
  const enabled = log.steps.filter(
    ({ move }) => !hidden.has(move) && stepper.successors(set, { move, args: [] }).length > 0
  );
  return [
    `${isOnly ? "" : `No ${event.action} can fire. For one, `}${name} ${why}.`,
    ...enabled.length > 0 ? [`There, the model would allow ${eitherOf(distinct(enabled.map((step) => step.name)))}.`] : []
  ];
}
function describeDivergence(loaded, log, divergence) {
  const { model } = loaded;
  const { event, visits, tried, stepper } = divergence;
  const states = statesOf(model, visits);
  const last = states.at(-1);
  const shown = { values: log.task.variables.map((name) => last.values.get(name)), constraint: TRUE, isSingle: true };
  const miss = missOf(stepper, [shown, ...tried], event);
  const [nearest2] = miss.attempts;
  const inLog = { file: log.file, line: event.line, column: 1, endLine: event.line, endColumn: 1 };
  const named = event.action === void 0 ? void 0 : log.steps.find(({ move: move2 }) => move2 === nearest2?.option.move);
  const step = named ?? log.steps.find(({ spellings }) => spellings.includes(event.action ?? ""));
  const position = model.transitions[step?.move ?? STAY]?.span ?? inLog;
  const messages = nearest2 ? objections(model, log, divergence, miss, last) : [`No ${event.action} with these arguments can ever fire.`];
  const fields = [...miss.state, ...miss.args.map((index) => nearest2.whole.args[index])].map(({ field }) => field);
  const move = stepper.move(step?.move ?? STAY);
  const slots = [...fields.flatMap((field) => stepper.readsOf(field)), ...move.reads, ...move.writes];
  const run = describeRun(loaded, states);
  const text = shortened(event.text.replace(/\s+/g, " ").trim(), LONGEST_LINE);
  const counterexample = {
    kind: "bad-prefix",
    states: run.states.map((state, i) => ({
      ...state,
      chosen: chosenIn(log, visits[i]),
      logLine: i === visits.length - 1 ? event.line : visits[i].line
    })),
    explanation: `No path of the model explains line ${event.line} of ${log.file}: ${text}`,
    waiting: messages.map((message) => ({ message, position })),
    focus: shownNames(
      model,
      slots.map((slot) => log.task.variables[slot])
    ),
    atoms: []
  };
  return { ...run, counterexample };
}

// src/gate/files/log-file.ts
import { closeSync, openSync, readSync, statSync } from "node:fs";
var CHUNK_BYTES = 2 ** 16;
function logFile({ file, path }) {
  const attempt = (act) => {
    try {
      return act();
    } catch (error) {
      throw new InputError(`Cannot read '${file}': ${causeOf(error)}.`);
    }
  };
  const size = attempt(() => {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder" : "it is not a regular file");
    return stats.size;
  });
  function* chunks() {
    const [descriptor, buffer] = [attempt(() => openSync(path, "r")), Buffer.alloc(CHUNK_BYTES)];
    try {
      for (let offset = 0; offset < size; offset += CHUNK_BYTES) {
        const length = Math.min(CHUNK_BYTES, size - offset);
        attempt(() => {
          if (readSync(descriptor, buffer, 0, length, offset) < length) throw new Error("it shrank while it was read");
        });
        yield buffer.subarray(0, length);
      }
    } finally {
      closeSync(descriptor);
    }
  }
  return { file, chunks };
}

// src/formats/log/fields.ts
function readerOf({ name, type, cells, isPresent = TRUE }) {
  const isSure = isTrue(isPresent);
  const field = {
    name,
    terms: isSure ? cells : [...cells, conditional(isPresent, ONE, ZERO)],
    print: (values) => isSure || values.at(-1) === 1n ? printDatum(type, decode(type, values)) : "nothing"
  };
  return (given, into) => {
    const datum = datumFrom(name, type, given);
    const values = isScalar(type) ? [datum] : encode(type, datum);
    if (!isSure) values?.push(1n);
    into.push({ field, values, given });
  };
}
function partOf({ type, cells, isPresent = TRUE }, name, step, isIndex) {
  if (type.kind === "record" && !isIndex) {
    const [field, namesake] = type.fields.filter((each) => each.name === step);
    if (namesake !== void 0)
      throw new BadEntry(`The variants of ${type.name} give ${quote(step)} different types. Give the whole value.`);
    const tags = type.variants.flatMap(
      (variant, i) => variant.fields.some(({ offset }) => offset === field?.offset) ? i : []
    );
    const isThere2 = type.tag ? some(tags.map((i) => compare(cells[0], "==", constant(BigInt(i))))) : TRUE;
    return field && { name, type: field.type, cells: cellsOfField(cells, field), isPresent: and(isPresent, isThere2) };
  }
  if (!isIndex || type.kind !== "array" && type.kind !== "seq") return void 0;
  const index = type.kind === "array" ? type.index : rangeSort(0n, BigInt(type.capacity - 1));
  const place = valuesOf(index).findIndex((value) => printValue(value, index) === step);
  const own = slices(cells, type.element, sizeOf(index), type.kind === "array" ? 0 : 1)[place];
  const isThere = type.kind === "array" ? TRUE : compare(cells[0], ">", constant(BigInt(place)));
  return own && { name, type: type.element, cells: own, isPresent: and(isPresent, isThere) };
}
function typedDefine(model, define, isAt) {
  if (define.kind === "term") return { type: define.sort ?? INT, cells: [define.term] };
  if (define.kind === "predicate")
    return { type: BOOL, cells: [conditional(conditionWhere(define.predicate, isAt), ONE, ZERO)] };
  return storedForm(model, define);
}
var Fields = class {
  constructor(model) {
    this.model = model;
    const temporaries = (model.temporaries ?? []).map((name) => [name, model.sorts?.get(name) ?? INT]);
    this.types = new Map([...shownTypes(model), ...temporaries.filter(([name]) => !isInternal(name))]);
    this.arrays = new Map([...indicesShownBy(this.types.keys()), ...model.scope?.arrays ?? []]);
    this.names = [...this.types.keys(), ...model.scope?.defines?.keys() ?? []];
  }
  model;
  readers = /* @__PURE__ */ new Map();
  types;
  arrays;
  names;
  has(name) {
    if (!this.readers.has(name)) this.readers.set(name, this.resolve(name));
    return this.readers.get(name) !== void 0;
  }
  /** Throws `BadEntry` if the model lacks the name. */
  reader(name) {
    const reader = this.readers.get(name) ?? (this.has(name) ? this.readers.get(name) : void 0);
    if (reader !== void 0) return reader;
    throw unknownName("The model has no variable or define", name, [...this.arrays.keys(), ...this.names]);
  }
  resolve(name) {
    const typed = this.typed(name);
    if (typed !== void 0) return readerOf(typed);
    const index = this.arrays.get(name);
    if (index !== void 0) {
      const elements = [];
      return (json, into) => {
        for (const [value, item] of elementsOf(name, index, json)) {
          const place = Number(value - index.low);
          elements[place] ??= this.reader(`${name}[${printValue(value, index)}]`);
          elements[place](item, into);
        }
      };
    }
    if (!this.names.some((other) => other.startsWith(`${name}.`))) return void 0;
    return (json, into) => {
      if (!isObject(json)) throw wrongType(name, "an object", json);
      for (const key in json) this.reader(`${name}.${key}`)(json[key], into);
    };
  }
  typed(name) {
    const { scope } = this.model;
    const own = this.types.has(name) ? name : scope?.aliases?.get(name) ?? name;
    const type = this.types.get(own);
    if (type !== void 0) return { name, type, cells: cellsOf(own, type).map((cell) => variable(cell.variable)) };
    const define = scope?.defines?.get(name);
    if (define !== void 0) {
      const { type: defined, cells } = typedDefine(this.model, define, (location) => this.isAt(location));
      return { name, type: defined, cells: cells.map((cell) => this.placed(name, cell)) };
    }
    const [, owner, index, field] = name.length < 1e3 && /^(.+)(?:\[([^[\]]+)\]|\.([^.[\]]+))$/.exec(name) || [];
    const whole = owner === void 0 ? void 0 : this.typed(owner);
    return whole && partOf(whole, name, index ?? field, index !== void 0);
  }
  isAt(location) {
    const { model } = this;
    const inProcess = model.processes.length > 0 ? controlAt(controlsOf(model), location) : void 0;
    return inProcess ?? some(locationsNamed(model, location).map((each) => isLocatedAt(model, each)));
  }
  /** The term over variables alone. No line speaks of the terminal location. */
  placed(name, term2) {
    const values = [...termVariables(term2)].filter(isObserved).map((observed) => {
      if (isOfStep(observed)) throw new BadEntry(`${quote(name)} speaks of a step, so a state has no value for it.`);
      const location = observationOf(observed)?.subject;
      return [observed, location === void 0 ? ZERO : conditional(this.isAt(location), ONE, ZERO)];
    });
    return substituteTerm(term2, new Map(values));
  }
};

// src/formats/log/actions.ts
var NONE2 = [];
function parametersOf({ parameters, self }) {
  return self === void 0 ? parameters : [self, ...parameters];
}
var isInteger = ({ kind }) => kind === "int" || kind === "range";
function indexedTypes(steps) {
  const parameters = steps.flatMap(parametersOf);
  const types = new Map(parameters.map(({ name, type }) => [name, type]));
  for (const { name, type } of parameters) {
    const other = types.get(name) ?? type;
    if (!(isInteger(type) && isInteger(other)) && !sameType(type, other)) types.delete(name);
  }
  for (const { name } of steps.flatMap(({ chosen }) => chosen)) types.delete(name);
  return types;
}
var Action = class {
  /** `kin` are the steps that tell which arguments there are. */
  constructor(name, steps, kin = steps) {
    this.name = name;
    this.types = indexedTypes(kin);
    this.names = new Set(
      [...kin.flatMap(parametersOf), ...kin.flatMap(({ chosen }) => chosen)].map((each) => each.name)
    );
    this.bare = steps.map(({ move }) => ({ move, args: NONE2 }));
    this.candidates = steps.map((step) => ({
      move: step.move,
      parameters: new Map(parametersOf(step).map((each) => [each.name, `${each.cells.map(constantValue)}`])),
      readers: new Map(
        [...parametersOf(step), ...step.chosen].filter((each) => !this.types.has(each.name)).map((each) => [each.name, readerOf(each)])
      )
    }));
  }
  name;
  /** Of its parameters and chosen values. */
  names;
  types;
  candidates;
  bare;
  /** For each parameter, the candidates by its value. */
  indices = /* @__PURE__ */ new Map();
  /** There are none if no step has these values of its parameters. */
  optionsFor(args) {
    if (args === void 0) return this.bare;
    let { candidates } = this;
    const unindexed = [];
    for (const key in args) {
      const type = this.types.get(key);
      if (type === void 0) unindexed.push(key);
      else candidates = under(key, () => this.narrowed(candidates, key, type, args[key]));
      if (!this.names.has(key)) under(key, () => this.refuse(key));
    }
    const options = [];
    let misread;
    for (const { move, readers } of candidates) {
      if (!unindexed.every((key) => readers.has(key))) continue;
      const expected = [];
      try {
        for (const key of unindexed) under(key, () => readers.get(key)(args[key], expected));
        options.push({ move, args: expected });
      } catch (error) {
        if (!(error instanceof BadEntry)) throw error;
        misread ??= error;
      }
    }
    if (misread !== void 0 && options.length === 0) throw misread;
    return options;
  }
  narrowed(candidates, key, type, json) {
    const datum = datumFrom(key, type, json);
    const text = `${isScalar(type) ? datum : encode(type, datum) ?? "none"}`;
    if (candidates !== this.candidates) return candidates.filter(({ parameters }) => parameters.get(key) === text);
    if (!this.indices.has(key))
      this.indices.set(
        key,
        groupBy(candidates, ({ parameters }) => parameters.get(key))
      );
    return this.indices.get(key).get(text) ?? NONE2;
  }
  refuse(key) {
    if (this.names.size === 0)
      throw new BadEntry(`${quote(this.name)} has no parameter or chosen value, so no ${quote(key)}.`);
    throw unknownName(`${quote(this.name)} has no parameter or chosen value`, key, this.names);
  }
};
function squeezed(name) {
  return name.replace(/\s+/g, "");
}
var Actions = class {
  constructor(model, steps) {
    this.model = model;
    this.steps = steps;
    const entries = steps.flatMap((step) => step.spellings.map((spelling) => ({ spelling, step })));
    this.bySpelling = groupBy(entries, ({ spelling }) => squeezed(spelling));
  }
  model;
  steps;
  known = /* @__PURE__ */ new Map();
  bySpelling;
  /** Throws `BadEntry` if the model lacks the name. */
  named(name) {
    if (!this.known.has(name)) this.known.set(name, this.resolve(name));
    return this.known.get(name);
  }
  resolve(name) {
    const wanted = squeezed(name);
    const all2 = (this.bySpelling.get(wanted) ?? []).map(({ step }) => step);
    const exact = all2.filter((step) => squeezed(step.name) === wanted || squeezed(step.family) === wanted);
    if (all2.length > 0) return new Action(name, exact.length > 0 ? exact : all2);
    for (const [family, { instances }] of this.model.scope?.actions ?? []) {
      const kin = this.steps.filter((step) => step.family === family);
      if (instances.some((each) => squeezed(each.name) === wanted)) return new Action(name, [], kin);
    }
    throw unknownName("The model has no action or transition", name, new Set(this.steps.map(({ family }) => family)));
  }
};

// src/formats/log/read.ts
var STAYING = [{ move: STAY, args: [] }];
var ANNOTATION = /^_+(step|location|inLoop|moves|action|function)$/;
var IN_ITF = { action: ACTION_TAKEN, args: NONDET_PICKS };
function objectOf(name, json) {
  if (json === void 0 || isObject(json)) return json;
  throw wrongType(name, "an object", json);
}
function spanOfKeys(file, { passage, itf }, keys) {
  let [offset, length] = [0, passage.text.length];
  for (const [depth, key] of keys.entries()) {
    const spelt = JSON.stringify(itf && depth === 0 ? IN_ITF[key] ?? "" : key);
    const found = passage.text.indexOf(spelt, offset);
    if (found >= 0) [offset, length] = [found, spelt.length];
  }
  return spanIn(file, passage, offset, length);
}
var LogReader = class {
  actions;
  fields;
  anyStep;
  argumentNames;
  constructor(model, steps) {
    this.actions = new Actions(model, steps);
    this.fields = new Fields(model);
    this.anyStep = [...STAYING, ...steps.map(({ move }) => ({ move, args: [] }))];
    this.argumentNames = new Set(steps.flatMap((step) => [...step.parameters, ...step.chosen]).map(({ name }) => name));
  }
  eventOf(entry) {
    const { line } = entry.passage;
    const text = entry.itf ? `state ${entry.itf.index} of the trace` : entry.passage.text;
    const options = this.optionsOf(entry);
    return {
      line,
      text,
      action: entry.action,
      options,
      state: under("state", () => this.stateOf(entry))
    };
  }
  /** A state of ITF that names no action follows by any one step, or by none. */
  optionsOf({ action: name, args: json, itf }) {
    if (name === void 0) return itf?.index ? this.anyStep : STAYING;
    const action = under("action", () => {
      if (typeof name !== "string") throw wrongType("action", "the name of an action or transition", name);
      return this.actions.named(name);
    });
    return under("args", () => {
      const args = objectOf("args", json);
      if (!itf || args === void 0) return action.optionsFor(args);
      const own = Object.entries(args).filter(([key]) => action.names.has(key) || !this.argumentNames.has(key));
      return action.optionsFor(Object.fromEntries(own));
    });
  }
  stateOf({ state: json, itf }) {
    const [state, expected] = [objectOf("state", json), []];
    for (const key in state) {
      const name = itf && !this.fields.has(key) ? key.replace(/^.*::/, "") : key;
      if (itf && ANNOTATION.test(name) && !this.fields.has(name)) continue;
      under(key, () => this.fields.reader(name)(state[key], expected));
    }
    return expected;
  }
};
function readLog(log, model, steps) {
  const [entries, reader] = [entriesOf(log), new LogReader(model, steps)];
  const eventOf = (entry) => {
    try {
      return reader.eventOf(entry);
    } catch (error) {
      throw error instanceof BadEntry ? new InputError(error.message, spanOfKeys(log.file, entry, error.keys)) : error;
    }
  };
  return function* events() {
    let isEmpty = true;
    for (const entry of entries()) {
      const event = eventOf(entry);
      isEmpty &&= event.action === void 0 && event.state.length === 0;
      yield event;
    }
    if (!isEmpty) return;
    const message = "The log has no event: no line has an 'action', or a value under 'state'.";
    throw new InputError(message, spanIn(log.file, { text: "", line: 1, column: 1 }));
  };
}

// src/gate/prepare-log.ts
function hiddenSteps(steps, patterns) {
  const hidden = patterns.flatMap(({ text, span }) => {
    const matches = (name) => matchesWildcards(squeezed(text), squeezed(name));
    const exact = text.includes("*") ? [] : steps.filter(({ name, family }) => matches(name) || matches(family));
    const found = exact.length > 0 ? exact : steps.filter(({ spellings }) => spellings.some(matches));
    if (found.length > 0) return found;
    const best = nearest(text, new Set(steps.map(({ family }) => family)));
    const advice = best === void 0 ? "" : ` Did you mean ${quote(best)}?`;
    throw new InputError(`The model has no action or transition ${quote(text)} to hide.${advice}`, span);
  });
  return [...new Set(hidden)].sort((a, b) => a.move - b.move);
}
function namesAmong(steps, some2) {
  const among = new Set(some2);
  return [...groupBy(steps, ({ name }) => kindOf(name))].flatMap(
    ([kind, copies]) => copies.every((step) => among.has(step)) ? kind : [...new Set(copies.filter((step) => among.has(step)).map(({ name }) => name))]
  );
}
function prepareLog(model, log, patterns) {
  const steps = namedSteps(model);
  const hidden = hiddenSteps(steps, patterns).map(({ move }) => move);
  return { file: log.file, steps, task: { ...systemOf(model), hidden, events: readLog(log, model, steps) } };
}

// src/gate/workers/job/log.ts
var PROGRESS_MS = 250;
var PULSES_PER_LOOK = 64;
var Stopped = class extends Error {
};
var ENDINGS = {
  memory: "The hidden steps lead to more states than the memory holds.",
  "too-large": "A value grows too large to compute with.",
  stuck: "The solver cannot settle a condition on the values that the log leaves out."
};
var ADVICE = "Log more steps or values, or hide fewer.";
var ALL_HIDDEN = "'hidden' covers every action, so any steps at all may lie between two lines. Hide only what the code cannot log.";
var SCRAMBLED = `The model also explains this log's steps and values in random order, so the pass shows little. ${ADVICE}`;
function counted(amount, noun) {
  return `${amount.toLocaleString("en")} ${noun}${`${amount}` === "1" ? "" : "s"}`;
}
function describeDecision(prepared, log, decision) {
  const { events, taken, hiddenSteps: unlogged, divergence, evidence } = decision;
  const kindsOf = (moves) => log.steps.flatMap(({ move, name }) => moves.has(move) ? kindOf(name) : []);
  const seen = /* @__PURE__ */ new Set([...kindsOf(taken), ...kindsOf(new Set(log.task.hidden))]);
  const untaken = [...new Set(log.steps.map(({ name }) => kindOf(name)))].filter((kind) => !seen.has(kind));
  const decided = {
    explained: { lines: events, untaken },
    evidence: [JSON.stringify(encodeLogEvidence(evidence))]
  };
  if (divergence === void 0) {
    const point = `${counted(events, "line")} explained${unlogged > 0n ? `, with ${counted(unlogged, "hidden step")}` : ""}.`;
    return { ...decided, verdict: "holds", proof: [point] };
  }
  const { counterexample, start, transitions } = describeDivergence(prepared, log, divergence);
  const model = { ...describeQuestion(prepared).model, start, transitions };
  return {
    ...decided,
    verdict: "violated",
    divergence: { file: log.file, line: divergence.event.line },
    counterexample,
    model
  };
}
function fromCache(log, text, solvers, pulse) {
  if (text === void 0) return void 0;
  let evidence;
  try {
    evidence = decodeLogEvidence(JSON.parse(text));
  } catch {
    return void 0;
  }
  const decision = judgeLog(log.task, evidence, solvers.create(), { pulse });
  return typeof decision === "string" ? void 0 : decision;
}
function recheck({ previous, obligations }, prepared, log, z3, pulse) {
  const evidence = decodeLogEvidence(JSON.parse(previous[0]));
  const check = (solvers) => judgeLog(log.task, evidence, solvers.create(), { pulse });
  const { outcome, written } = obligations ? exportObligations(obligations, z3, check) : { outcome: check(z3), written: void 0 };
  if (typeof outcome === "string")
    return { exhausted: true, reason: asSentence(`the evidence was rejected: ${outcome}`) };
  return { ...describeDecision(prepared, log, outcome), technique: "recheck", obligations: written };
}
async function follow(assignment, prepared, { z3, memory, post }) {
  const { kind, question, flags, previous, vacuity } = assignment;
  const hiding = question.log.hidden.map(({ text }) => text).join(", ");
  const ltl = `explains ${question.log.file}${hiding && `, hiding ${hiding}`}`;
  const tell = (found) => post({
    kind: "finding",
    finding: { ...describeQuestion(prepared), ltl, assumptions: void 0, verdict: "unknown", ...found }
  });
  tell({});
  const log = prepareLog(prepared.task.model, logFile(question.log), question.log.hidden);
  let [pulses, postedAt, lines] = [0, performance.now(), 0];
  const pulse = (line) => {
    lines = Math.max(lines, line);
    if (++pulses % PULSES_PER_LOOK !== 0) return;
    const isStopped = Atomics.load(flags, FLAG.stop) === 1;
    if (!isStopped && performance.now() - postedAt < PROGRESS_MS) return;
    postedAt = performance.now();
    tell({ advance: { lines: line }, reason: `The search got to line ${lines.toLocaleString("en")}. ${ADVICE}` });
    if (isStopped) throw new Stopped();
  };
  if (kind === "recheck") return tell(await withZ3(z3, () => recheck(assignment, prepared, log, z3, pulse)));
  const cached = await withZ3(z3, () => fromCache(log, previous?.[0], z3, pulse));
  if (cached === void 0) post({ kind: "searching", seats: 1 });
  const decision = cached ?? await withZ3(z3, () => decideLog(log.task, z3, { pulse, memory }));
  if (decision === "no-initial-state")
    throw new InputError("There is no initial state. Weaken the initial condition.", question.init[0]?.span);
  if (typeof decision === "string") return tell({ exhausted: true, reason: `${ENDINGS[decision]} ${ADVICE}` });
  const finding = {
    ...await withZ3(z3, () => describeDecision(prepared, log, decision)),
    technique: cached ? "recheck" : "log"
  };
  tell(finding);
  if (!vacuity || decision.divergence !== void 0) return;
  const isAllHidden = log.steps.length > 0 && log.task.hidden.length === log.steps.length;
  if (isAllHidden) tell({ ...finding, warnings: [{ message: ALL_HIDDEN }] });
  else if (await withZ3(z3, () => explainsScrambles(log.task, z3.create(), { pulse: () => {
  } }))) {
    tell({ ...finding, warnings: [{ message: SCRAMBLED }] });
  }
}
async function performOnLog(assignment, resources) {
  const { kind, question } = assignment;
  const prepared = await prepare({ ...question, ltl: excerptOf(question.ltl.span.file, "true") });
  if (kind === "compare") {
    const steps = namedSteps(prepared.model);
    const hidden = namesAmong(steps, hiddenSteps(steps, question.log.hidden));
    return resources.post({ kind: "finding", finding: { verdict: "unknown", hidden } });
  }
  await follow(assignment, prepared, resources).catch((error) => {
    if (!(error instanceof Stopped)) throw error;
  });
}
export {
  performOnLog
};
