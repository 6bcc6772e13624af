import {
  ACTION_TAKEN,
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
  jsonFrom,
  projected,
  rootOf,
  systemOf
} from "./chunk-AH5DOY2M.js";
import {
  lazyZ3,
  withZ3
} from "./chunk-JYFXCH34.js";
import {
  itfType,
  itfValue,
  shownTypes
} from "./chunk-VUPPEIGQ.js";
import {
  prepare
} from "./chunk-TAVR3PMZ.js";
import "./chunk-KVE62CDU.js";
import "./chunk-KC4B6KJN.js";
import "./chunk-TAU2BJ7L.js";
import "./chunk-WO25Z74R.js";
import "./chunk-L7OQCWE3.js";
import "./chunk-3LVRS4VR.js";
import "./chunk-RLFY2IQZ.js";
import {
  cellsOf,
  decode
} from "./chunk-CE7LIHRI.js";
import "./chunk-EYNHB7LB.js";
import "./chunk-TLKIM7MZ.js";
import "./chunk-7BPPQJ3Z.js";
import "./chunk-JI57JQ4R.js";
import "./chunk-OL5TOXXI.js";
import "./chunk-A27KTPYK.js";
import "./chunk-VDEJ46EF.js";
import "./chunk-RT6K74DT.js";
import "./chunk-A2YBCMIZ.js";
import "./chunk-7EC3SYZP.js";
import "./chunk-A5MIUZ72.js";
import {
  printValue,
  rangeSort,
  valuesOf
} from "./chunk-B4Y6M63H.js";
import {
  Random
} from "./chunk-WVBAMXP7.js";
import "./chunk-XUEAX76K.js";
import {
  choiceNames,
  evaluate,
  evaluateTerm,
  fire,
  withChoices
} from "./chunk-MD6HBSZQ.js";
import {
  substitute
} from "./chunk-MM5VIXN5.js";
import "./chunk-Y2WY3REQ.js";
import {
  namedSteps
} from "./chunk-AXGNWHUZ.js";
import {
  writeAtomically
} from "./chunk-WGYVUUR2.js";
import {
  excerptOf
} from "./chunk-CAOKSUY5.js";
import "./chunk-BLNL6GPW.js";
import "./chunk-YPEH6F7M.js";
import {
  TRUE,
  TermTooLarge,
  constant,
  exactly,
  isFalse,
  isTrue,
  variable
} from "./chunk-H23HBNTP.js";
import "./chunk-2VRHJAO3.js";
import {
  causeOf,
  withSlashes,
  workspaceOf
} from "./chunk-2NQRQ7IN.js";
import "./chunk-XSZQDBRK.js";
import "./chunk-BSDW32EW.js";
import "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import "./chunk-FK3JVJPU.js";
import "./chunk-64EQ3R5T.js";
import {
  distinct
} from "./chunk-MR2FOUXM.js";
import {
  groupBy
} from "./chunk-KTW3MLYA.js";
import "./chunk-IQNZY2T4.js";

// src/gate/generate.ts
import { readdir, rm } from "node:fs/promises";
import { join, resolve } from "node:path";

// src/engines/generate/path.ts
var LARGEST_DRAWN = 9;
function drawFrom(random) {
  return () => BigInt(random.below(LARGEST_DRAWN + 1));
}
function singleOf({ system }, values) {
  return { values: system.variables.map((name) => values.get(name)), constraint: TRUE, isSingle: true };
}

// src/engines/generate/nearest.ts
var SYMBOLIC_WORK = 50;
var MoveSearch = class {
  constructor(stepper, wanted, concretiser, random) {
    this.stepper = stepper;
    this.wanted = wanted;
    this.concretiser = concretiser;
    this.random = random;
    this.moves = random.shuffled([...stepper.system.moves.keys()]);
    const writes = this.moves.flatMap((move) => stepper.move(move).writes.map((slot) => ({ move, slot })));
    this.writers = groupBy(writes, ({ slot }) => slot);
  }
  stepper;
  wanted;
  concretiser;
  random;
  hasMetConstraints = false;
  moves;
  writers;
  /**
   * A node that a wanted move leads to. The search is breadth first, but gives every other turn to the states in which
   * some variable has a new value (Lipovetzky and Geffner, 2012), and so gets deep into large models.
   */
  nearest(roots, { work: budget, goal, isSampling }) {
    const { stepper } = this;
    const frontier = new Frontier(stepper, /* @__PURE__ */ new Map());
    const seen = stepper.system.variables.map(() => /* @__PURE__ */ new Set());
    const queues = [0, 1].map(() => ({ nodes: [], done: 0 }));
    const enter = (given) => {
      this.hasMetConstraints ||= !given.set.isSingle;
      const node = isSampling ? this.sampled(given) : given;
      if (node === void 0 || !frontier.add(node.set)) return;
      const novel = node.set.values.filter((value, slot) => seen[slot].size < seen[slot].add(value).size);
      queues[novel.length > 0 ? 0 : 1].nodes.push(node);
    };
    roots.forEach(enter);
    let isWhole = true;
    for (let [turn, work] = [0, 0]; ; turn++) {
      const queue = [queues[turn % 2], ...queues].find(({ nodes, done }) => done < nodes.length);
      if (queue === void 0) return isWhole ? "none" : "gave-up";
      const node = queue.nodes[queue.done++];
      const moves = goal === void 0 ? this.moves : this.enablers(node, goal);
      for (const move of [
        ...moves.filter((each) => this.wanted.has(each)),
        ...moves.filter((each) => !this.wanted.has(each))
      ]) {
        const successors = this.successors(node, move);
        isWhole &&= successors !== void 0;
        for (const successor of successors ?? []) {
          const child = childOf(node, move, false, successor, stepper);
          if (this.wanted.has(move)) return child;
          work += successor.residue === void 0 ? 1 : SYMBOLIC_WORK;
          enter(child);
        }
        if (work >= budget) return "gave-up";
      }
    }
  }
  /** One state of the node's set. */
  sampled(node) {
    const { set } = node;
    const solution = set.isSingle ? void 0 : this.concretiser.solve(set.constraint);
    if (solution === void 0) return set.isSingle ? node : void 0;
    const { variables } = this.stepper.system;
    const values = new Map(
      variables.map((name, slot) => [name, set.values[slot] ?? solution.get(name) ?? 0n])
    );
    const residue = {
      condition: exactly(new Map([...values].filter((_, slot) => set.values[slot] === void 0))),
      update: /* @__PURE__ */ new Map()
    };
    return childOf(node, STAY, false, { set: singleOf(this.stepper, values), choices: [], residue }, this.stepper);
  }
  /** The moves that can fire, and write what keeps the goal from it, or what keeps such a move from it. */
  enablers({ set }, goal) {
    const [members, found] = [/* @__PURE__ */ new Set([goal]), []];
    for (const move of members) {
      const blocker = this.stepper.blocker(set, move);
      if (blocker === void 0) found.push(move);
      const slots = blocker?.reads ?? (move === goal ? this.stepper.move(move).reads : []);
      for (const slot of slots) for (const writer of this.writers.get(slot) ?? []) members.add(writer.move);
    }
    return found;
  }
  /** `undefined` if a value grows too large. */
  successors({ set }, move) {
    try {
      const found = this.stepper.successors(set, { move, args: [] });
      return found.length > 1 ? this.random.shuffled(found) : found;
    } catch (error) {
      if (error instanceof TermTooLarge) return void 0;
      throw error;
    }
  }
};

// src/engines/generate/actions.ts
var [LITTLE_WORK, MUCH_WORK] = [1e3, 1e5];
var FURTHER_GOALS = 3;
var LONGEST_RUN = 30;
var ActionCover = class {
  /** `wanted` gives a target for each move that is still to be taken. One move of a target is enough. */
  constructor(stepper, wanted, random) {
    this.stepper = stepper;
    this.wanted = wanted;
    this.random = random;
    this.concretiser = new Concretiser(stepper, random, drawFrom(random));
    this.search = new MoveSearch(stepper, wanted, this.concretiser, random);
  }
  stepper;
  wanted;
  random;
  paths = [];
  /** Whether the search that found nothing more went through every reachable state. */
  isExhaustive = false;
  concretiser;
  /** The states in which a run first took a wanted move. */
  milestones = [];
  search;
  /** Leaves in `wanted` what it cannot reach. */
  cover() {
    const roots = this.random.shuffled(this.stepper.initial()).map(rootOf);
    const goals = () => [...this.wanted.keys()].map((goal) => ({ work: LITTLE_WORK, goal }));
    for (const plan of [{ work: LITTLE_WORK }, ...goals(), { work: MUCH_WORK }]) this.pursue(plan, () => roots);
    for (let before = Infinity; this.wanted.size < before; ) {
      before = this.wanted.size;
      for (const plan of [{ work: MUCH_WORK / 4 }, ...goals()]) this.pursue(plan, () => this.milestones.toReversed());
    }
    if (this.search.hasMetConstraints) this.pursue({ work: MUCH_WORK, isSampling: true }, () => roots);
  }
  /** Adds runs for as long as the plan finds a wanted move. */
  pursue(plan, starts) {
    while (!this.isExhaustive && (plan.goal === void 0 ? this.wanted.size > 0 : this.wanted.has(plan.goal))) {
      const roots = starts();
      const found = this.search.nearest(roots, plan);
      const isFromStart = roots.length > 0 && roots.every(({ trail }) => trail.parent === void 0);
      this.isExhaustive = found === "none" && isFromStart && plan.goal === void 0 && !plan.isSampling;
      const first = typeof found === "string" ? void 0 : this.pathTo(found);
      if (first === void 0) return;
      this.paths.push(this.extended(first));
    }
  }
  /** From where a run has got to: the nearest wanted move, or else one of the next few. */
  further(values) {
    const roots = [rootOf({ set: singleOf(this.stepper, values), choices: [] })];
    const goals = [...this.wanted.keys()].slice(0, FURTHER_GOALS);
    for (const goal of goals.length === 0 ? [] : [void 0, ...goals]) {
      const found = this.search.nearest(roots, { work: LITTLE_WORK, goal });
      if (typeof found !== "string") return this.pathTo(found);
    }
    return void 0;
  }
  extended(first) {
    const firings = [];
    let values = first.initial;
    let node = rootOf({ set: singleOf(this.stepper, values), choices: [] });
    for (let next = first; next !== void 0; ) {
      for (const firing of next.firings) {
        values = fire(this.stepper.system.moves[firing.move], values, firing.choices);
        node = childOf(
          node,
          firing.move,
          false,
          { set: singleOf(this.stepper, values), choices: firing.choices },
          this.stepper
        );
        firings.push(firing);
        const target = this.wanted.get(firing.move);
        if (target !== void 0) this.milestones.push(node);
        if (target !== void 0) {
          for (const [move, own] of this.wanted) if (own === target) this.wanted.delete(move);
        }
      }
      next = this.further(values);
      if (next !== void 0 && firings.length + next.firings.length > LONGEST_RUN) break;
    }
    return { initial: first.initial, firings };
  }
  pathTo(node) {
    const firings = [];
    const isSolved = this.concretiser.walkBack(node, (firing) => firing.move === STAY || firings.push(firing) > 0);
    return isSolved ? { initial: this.concretiser.initialOf(node), firings: firings.reverse() } : void 0;
  }
};

// src/engines/generate/graph.ts
var MOST_VALUES = 4096n;
var MOST_CELLS = 5e6;
var SAMPLES = 3;
var LARGEST = 1n << 256n;
var StepGraph = class {
  /** In breadth-first order, the initial ones first. */
  states = [];
  initial;
  edges = [];
  /** False if a choice had too many values, so that only some were taken, or the limit was reached. */
  isComplete = true;
  numbers = /* @__PURE__ */ new Map();
  concretiser;
  room;
  /** `limit` bounds the edges. With `isAllOrNothing`, it ends as soon as it cannot be complete. */
  constructor(stepper, random, limit, isAllOrNothing = false) {
    const { variables, init, moves } = stepper.system;
    this.concretiser = new Concretiser(stepper, random, drawFrom(random));
    this.room = limit;
    for (const values of this.solutions(init, variables))
      this.numberOf(new Map(variables.map((name, i) => [name, values[i]])));
    this.initial = this.states.length;
    for (const [from, values] of this.states.entries()) {
      if (this.states.length * variables.length > MOST_CELLS || isAllOrNothing && !this.isComplete) this.room = 0;
      const set = singleOf(stepper, values);
      if (this.room <= 0 || set.values.some((value) => value > LARGEST || value < -LARGEST)) this.isComplete = false;
      else {
        for (const [move, relation] of moves.entries()) {
          if (stepper.blocker(set, move) !== void 0) continue;
          for (const choices of this.choicesOf(stepper, set, move)) {
            const after = fire(relation, values, choices);
            if (after === void 0) continue;
            this.room--;
            this.edges.push({ from, to: this.numberOf(after), move, choices });
          }
        }
      }
    }
  }
  numberOf(values) {
    const key = `${[...values.values()]}`;
    if (!this.numbers.has(key)) this.numbers.set(key, this.states.push(values) - 1);
    return this.numbers.get(key);
  }
  /** They include all with which the move can fire. */
  choicesOf(stepper, set, move) {
    const { choices, domains } = stepper.move(move);
    const option = { move, args: [] };
    if (domains.reduce((product, { size }) => product * size, 1) > FEW_VALUES) {
      return this.solutions(stepper.residueOf(set, option, [], []).condition, choiceNames({ choices }));
    }
    let tuples = [[]];
    for (const { low, size } of domains)
      tuples = tuples.flatMap((tuple) => Array.from({ length: size }, (_, i) => [...tuple, low + BigInt(i)]));
    return tuples;
  }
  /** The values of the names that meet a condition on them alone. */
  solutions(whole, names) {
    const found = [];
    const extend = (condition, values) => {
      const name = names[values.length];
      if (isFalse(condition) || name === void 0 && !isTrue(condition)) return;
      if (found.length >= this.room) this.isComplete = false;
      else if (name === void 0) found.push([...values]);
      else {
        for (const value of this.candidates(condition, name)) {
          extend(substitute(condition, /* @__PURE__ */ new Map([[name, constant(value)]])), [...values, value]);
        }
      }
    };
    for (const { condition } of casesOf({ condition: whole, update: /* @__PURE__ */ new Map() })) extend(condition, []);
    return distinct(found, String);
  }
  candidates(condition, name) {
    for (const bounds of [() => condition, () => projected(condition, (other) => other === name)]) {
      const { low, high } = boundsIn(bounds()).get(name) ?? {};
      if (typeof low === "bigint" && typeof high === "bigint" && high - low < MOST_VALUES)
        return valuesOf(rangeSort(low, high));
    }
    this.isComplete = false;
    const samples = Array.from({ length: SAMPLES }, () => this.concretiser.solve(condition));
    return [...new Set(samples.flatMap((sample) => sample === void 0 ? [] : sample.get(name) ?? 0n))];
  }
};

// src/engines/generate/tours.ts
var LONGEST_RUN2 = 200;
var MOST_NEARBY = 500;
function toursOf({ states, initial, edges }, random) {
  const leaving = states.map(() => []);
  const entry = /* @__PURE__ */ new Map();
  for (const edge of edges) {
    leaving[edge.from].push(edge);
    if (edge.to >= initial && !entry.has(edge.to)) entry.set(edge.to, edge);
  }
  const untaken = leaving.map((own) => random.shuffled(own));
  const wayTo = (state, by) => {
    const way = [];
    for (let edge = by.get(state); edge !== void 0; edge = by.get(edge.from)) way.push(edge);
    return way.reverse();
  };
  const wayOn = (start) => {
    const by = /* @__PURE__ */ new Map([[start, void 0]]);
    for (const state of by.keys()) {
      if (untaken[state].length > 0) return [...wayTo(state, by), untaken[state].at(-1)];
      if (by.size < MOST_NEARBY) {
        for (const edge of leaving[state]) if (!by.has(edge.to)) by.set(edge.to, edge);
      }
    }
    return void 0;
  };
  const paths = [];
  for (const start of states.keys()) {
    for (let isDue = start < initial; isDue || untaken[start].length > 0; isDue = false) {
      const run = wayTo(start, entry);
      const longest = Math.max(LONGEST_RUN2, 2 * run.length);
      for (let way = wayOn(start); way !== void 0 && run.length + way.length <= longest; way = wayOn(run.at(-1).to)) {
        untaken[way.at(-1).from].pop();
        run.push(...way);
      }
      paths.push({ initial: states[run[0]?.from ?? start], firings: run });
    }
  }
  return paths;
}

// src/engines/generate/cover.ts
var [MOST_STEPS, MOST_UNBOUNDED_STEPS] = [2e5, 3e4];
var SOME_STEPS = 1e3;
function coverOf(system, targets, solver, options) {
  const [stepper, random] = [new Stepper(system, solver), new Random(options.seed)];
  let graph = options.cover === "steps" ? new StepGraph(stepper, random, SOME_STEPS) : void 0;
  if (graph?.isComplete === false) {
    const isBounded = system.variables.every((name) => name === LOCATION || system.sorts.has(name));
    const whole = new StepGraph(stepper, random, isBounded ? MOST_STEPS : MOST_UNBOUNDED_STEPS, true);
    if (whole.isComplete) graph = whole;
  }
  const tours = graph === void 0 ? [] : toursOf(graph, random);
  const taken = new Set(graph?.edges.map(({ move }) => targets.get(move)));
  const wanted = new Map([...targets].filter(([, target]) => !taken.has(target)));
  const actions = new ActionCover(stepper, wanted, random);
  if (!graph?.isComplete) actions.cover();
  const paths = [...tours, ...actions.paths];
  const { states } = paths.length > 0 ? { states: [] } : new StepGraph(stepper, random, 1);
  return {
    paths: [...paths, ...states.slice(0, 1).map((initial) => ({ initial, firings: [] }))],
    unreached: new Set(wanted.values()),
    isComplete: graph?.isComplete ?? (wanted.size === 0 || actions.isExhaustive)
  };
}

// src/formats/log/write.ts
function wholeValues(model) {
  const types = shownTypes(model);
  const wholeOf = (name) => {
    const [type, index] = [types.get(name), model.scope?.arrays?.get(name)];
    if (type !== void 0) return { name, type, cells: cellsOf(name, type).map((cell) => variable(cell.variable)) };
    const elements = index ? valuesOf(index).map((value) => wholeOf(`${name}[${printValue(value, index)}]`)) : [];
    if (elements.length === 0 || !elements.every((each) => each !== void 0)) return void 0;
    return {
      name,
      type: { kind: "array", index, element: elements[0].type },
      cells: elements.flatMap(({ cells }) => cells)
    };
  };
  const roots = new Set([...types.keys()].map((name) => name.replace(/(\[[^[\]]*\])+$/, "")));
  const wholes = new Map([...roots].map((root) => [root, wholeOf(root)]));
  return [
    ...new Set([...types.keys()].map((name) => wholes.get(name.replace(/(\[[^[\]]*\])+$/, "")) ?? wholeOf(name)))
  ];
}
function spelt(named, values, spell) {
  return Object.fromEntries(
    named.map(({ name, type, cells }) => [
      name,
      spell(
        type,
        decode(
          type,
          cells.map((cell) => evaluateTerm(cell, values))
        )
      )
    ])
  );
}
function argumentsOf(run, index, spell) {
  const { step, choices = [] } = run[index];
  return step ? spelt([...step.parameters, ...step.chosen], withChoices(run[index - 1].values, choices), spell) : {};
}
var RunWriter = class {
  variables;
  picks;
  constructor(model, steps) {
    this.variables = wholeValues(model);
    this.picks = [
      ...new Set(steps.flatMap(({ parameters, chosen }) => [...parameters, ...chosen]).map(({ name }) => name))
    ];
  }
  lines(run) {
    return run.map(({ values, step }, i) => ({
      ...step && { action: step.family, args: argumentsOf(run, i, jsonFrom) },
      state: spelt(this.variables, values, jsonFrom)
    }));
  }
  /** As `quint run --mbt` writes it: every state lists every pick, as an option. */
  itf(run, source) {
    const states = run.map(({ values, step }, index) => {
      const given = argumentsOf(run, index, itfValue);
      const optionOf = (name) => Object.hasOwn(given, name) ? { tag: "Some", value: given[name] } : { tag: "None", value: { "#tup": [] } };
      return {
        "#meta": { index },
        ...spelt(this.variables, values, itfValue),
        [ACTION_TAKEN]: step?.family ?? "init",
        [NONDET_PICKS]: Object.fromEntries(this.picks.map((name) => [name, optionOf(name)]))
      };
    });
    const varTypes = Object.fromEntries(this.variables.map(({ name, type }) => [name, itfType(type)]));
    return {
      "#meta": { format: "ITF", source, varTypes },
      vars: [...Object.keys(varTypes), ACTION_TAKEN, NONDET_PICKS],
      states
    };
  }
};

// src/gate/generate.ts
var OWN_NAME = /^run-\d+\.(ndjson|itf\.json)$/;
function targetsOf({ transitions, discard }, steps) {
  const placeOf = ({ move }) => `${transitions[move].span.line}:${transitions[move].span.column}`;
  const kept = steps.filter(({ move }) => transitions[move].to !== discard);
  return new Map(
    [...groupBy(kept, ({ name }) => name)].flatMap(([name, group]) => {
      const isAmbiguous = new Set(group.map(placeOf)).size > 1;
      return group.map((step) => [step.move, isAmbiguous ? `${name} (at ${placeOf(step)})` : name]);
    })
  );
}
function statesOf({ init, moves }, steps, { initial, firings }) {
  if (!evaluate(init, initial)) throw new Error("a generated run starts in no initial state");
  const states = [{ values: initial }];
  for (const { move, choices } of firings) {
    const values = fire(moves[move], states.at(-1).values, choices);
    if (values === void 0) throw new Error("a generated step cannot fire");
    states.push({ values, step: steps.get(move), choices });
  }
  return states;
}
async function writeRuns(folder, extension, texts) {
  for (const name of await readdir(folder).catch(() => [])) if (OWN_NAME.test(name)) await rm(join(folder, name));
  const digits = Math.max(3, `${texts.length}`.length);
  for (const [i, text] of texts.entries()) {
    await writeAtomically(join(folder, `run-${`${i + 1}`.padStart(digits, "0")}.${extension}`), text);
  }
}
function runsOf(model, solver, options) {
  const [system, steps] = [systemOf(model), namedSteps(model)];
  const { paths, unreached, isComplete } = coverOf(system, targetsOf(model, steps), solver, options);
  if (paths.length === 0)
    throw new InputError("No initial state was found. Weaken the initial condition, or give values with --init.");
  const [writer, byMove] = [new RunWriter(model, steps), new Map(steps.map((step) => [step.move, step]))];
  const named = new Set(steps.map(({ name }) => name));
  const instances = [...model.scope?.actions?.values() ?? []].flatMap(
    (family) => family.instances.map(({ name }) => name)
  );
  return {
    runs: paths.map((path) => writer.lines(statesOf(system, byMove, path))),
    unreached: [...unreached, ...instances.filter((name) => !named.has(name))],
    complete: isComplete,
    itf: (source) => paths.map((path) => writer.itf(statesOf(system, byMove, path), source))
  };
}
async function generateRuns(options, reading = {}) {
  const { cover = "actions", seed = 1, format = "ndjson", init = [], constants, out } = options;
  if (cover !== "actions" && cover !== "steps") throw new InputError("'cover' must be actions or steps.");
  if (format !== "ndjson" && format !== "itf") throw new InputError("'format' must be ndjson or itf.");
  if (!Number.isSafeInteger(seed)) throw new InputError("The seed must be a whole number.");
  const [workspace, file, z3] = [workspaceOf(options), withSlashes(options.model), lazyZ3()];
  const { task } = await prepare({
    source: { file, path: resolve(workspace.cwd, file), workspace, constants, ...reading },
    ltl: excerptOf("generate", "true"),
    init: init.map((text) => excerptOf("--init", text)),
    assume: [],
    invariants: []
  });
  const { itf, ...generated } = await withZ3(z3, () => runsOf(task.model, z3.create(), { cover, seed })).finally(
    z3.release
  );
  if (out === void 0) return generated;
  const texts = format === "itf" ? itf(file).map((trace) => `${JSON.stringify(trace, null, 2)}
`) : generated.runs.map((run) => run.map((line) => `${JSON.stringify(line)}
`).join(""));
  await writeRuns(resolve(workspace.cwd, out), format === "itf" ? "itf.json" : "ndjson", texts).catch(
    (error) => {
      throw new InputError(`Cannot write to '${out}': ${causeOf(error)}.`);
    }
  );
  return generated;
}
export {
  generateRuns,
  runsOf
};
