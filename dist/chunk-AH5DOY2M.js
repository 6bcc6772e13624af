import {
  ANY,
  assume,
  meet,
  pointAt
} from "./chunk-7EC3SYZP.js";
import {
  printValue,
  valuesOf
} from "./chunk-B4Y6M63H.js";
import {
  Random,
  Sampler
} from "./chunk-WVBAMXP7.js";
import {
  choice,
  choiceNames,
  eliminate,
  evaluate,
  evaluateTerm,
  isChoice
} from "./chunk-MD6HBSZQ.js";
import {
  fixedValues,
  simplify,
  simplifyTerm,
  substitute,
  substituteTerm
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  mentions,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  isScalar,
  printType,
  sizeOf
} from "./chunk-YPEH6F7M.js";
import {
  FALSE,
  TRUE,
  TermTooLarge,
  abs,
  all,
  and,
  compare,
  conditionKey,
  conditionSize,
  conditionalsOf,
  conjuncts,
  constant,
  constantValue,
  isComparison,
  isFalse,
  isLinear,
  isTrue,
  not,
  variable,
  withoutConstant
} from "./chunk-H23HBNTP.js";
import {
  utf16Order
} from "./chunk-2VRHJAO3.js";
import {
  nearest,
  quote
} from "./chunk-BSDW32EW.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";

// src/product/log.ts
var LOCATION = "#location";
var STAY = -1;
function isLocatedAt({ locations }, location) {
  const here = locations.length > 1 ? variable(LOCATION) : constant(0n);
  return compare(here, "==", constant(BigInt(locations.indexOf(location))));
}
var NEVER = { choices: 0, guard: FALSE, update: /* @__PURE__ */ new Map() };
function movesOf(model) {
  return model.transitions.map((transition) => {
    const { from, to, stutter } = transition;
    if (stutter || to === model.discard) return NEVER;
    const { choices, guard, update } = model.writtenOf?.(transition)?.step ?? transition;
    const target = constant(BigInt(model.locations.indexOf(to)));
    return {
      choices,
      guard: and(isLocatedAt(model, from), guard),
      update: from === to ? update : new Map([...update, [LOCATION, target]])
    };
  });
}
var known = /* @__PURE__ */ new WeakMap();
function systemOf(model) {
  const moves = known.get(model.transitions) ?? movesOf(model);
  known.set(model.transitions, moves);
  return {
    variables: model.locations.length > 1 ? [...model.variables, LOCATION] : model.variables,
    sorts: model.sorts ?? /* @__PURE__ */ new Map(),
    init: model.start === model.discard ? FALSE : and(model.init, isLocatedAt(model, model.start)),
    moves
  };
}

// src/kernel/log/cases.ts
var FEW_VALUES = 16;
var FEW_CASES = 1024;
var MOST_SPLITS = 512;
var [MOST_DISJUNCTIONS, MOST_SPLITS_UNSOLVED] = [3, 16];
function isSimple(term) {
  return isLinear(term) && withoutConstant(term).length <= 1;
}
function isBound(part) {
  return isComparison(part) && isSimple(part.term);
}
function boundsIn(condition) {
  const box = /* @__PURE__ */ new Map();
  assume(box, all(conjuncts(condition).filter(isBound)));
  return box;
}
function selectorsIn({ condition, update }) {
  const names = /* @__PURE__ */ new Set();
  const terms = [...update.values()];
  for (const part of conjuncts(condition)) {
    if (isComparison(part)) terms.push(part.term);
    else conditionVariables(part, names);
  }
  for (const term of terms)
    termVariables(
      term.filter((monomial) => !isLinear([monomial]) || abs(monomial.coefficient) > 1n),
      names
    );
  return names;
}
function mapTerms(update, map) {
  return new Map([...update].map(([name, term]) => [name, map(term)]));
}
function alternatives(residue) {
  const { condition, update } = residue;
  const [selectors, box, parts] = [selectorsIn(residue), boundsIn(condition), conjuncts(condition)];
  const tied = conditionVariables(all(parts.filter((part) => !isBound(part))), new Set(selectors));
  for (const term of update.values()) if (!isSimple(term)) termVariables(term, tied);
  for (const name of tied) {
    const { low, high } = box.get(name) ?? {};
    if (typeof low !== "bigint" || typeof high !== "bigint") continue;
    if (high - low >= (selectors.has(name) ? FEW_CASES : FEW_VALUES)) continue;
    return Array.from({ length: Number(high - low) + 1 }, (_, i) => {
      const value = constant(low + BigInt(i));
      return {
        update,
        condition: and(compare(variable(name), "==", value), substitute(condition, /* @__PURE__ */ new Map([[name, value]])))
      };
    });
  }
  const disjunction = parts.find((part) => part.kind === "or");
  if (disjunction?.kind === "or") {
    const others = parts.filter((part) => part !== disjunction);
    return disjunction.parts.map((part) => ({ update, condition: and(...others, part) }));
  }
  const [test] = [...update.values()].flatMap(conditionalsOf);
  if (test === void 0) return void 0;
  return [test.condition, not(test.condition)].map((premise) => ({
    condition: and(condition, premise),
    update: mapTerms(update, (term) => simplifyTerm(term, premise))
  }));
}
function casesOf(residue) {
  const simplified = (each) => {
    const condition = simplify(each.condition);
    const fixed = fixedValues(condition);
    return isFalse(condition) ? [] : [{ condition, update: mapTerms(each.update, (term) => substituteTerm(term, fixed)) }];
  };
  const [found, pending] = [[], simplified(residue)];
  for (let splits = 0; pending.length > 0; ) {
    const next = pending.pop();
    const cases = alternatives(next);
    if (cases === void 0) found.push(next);
    else if (++splits > MOST_SPLITS) return simplified(residue);
    else pending.push(...cases.flatMap(simplified).reverse());
  }
  return found;
}
function projected(condition, isKept) {
  let rest = condition;
  for (const effort of ["cheap", "full"]) {
    for (const name of conditionVariables(rest)) {
      const next = isKept(name) ? void 0 : eliminate(rest, name, effort);
      if (next !== void 0 && conditionSize(next) <= 2 * conditionSize(rest) + FEW_VALUES) rest = next;
    }
    rest = simplify(rest);
  }
  return rest;
}
function mayHold(condition, solver) {
  if (conjuncts(condition).filter(({ kind }) => kind === "or").length > MOST_DISJUNCTIONS)
    return solver.check(condition) !== "unsat";
  const pending = [condition];
  for (let splits = 0; pending.length > 0; splits++) {
    let rest = simplify(pending.pop());
    if (conjuncts(rest).every(isBound)) return true;
    for (const name of conditionVariables(rest)) rest = eliminate(rest, name, "cheap") ?? rest;
    rest = simplify(rest);
    const parts = conjuncts(rest);
    if (parts.every(isBound)) return true;
    const disjunction = parts.find((part) => part.kind === "or");
    if (splits > MOST_SPLITS_UNSOLVED) return solver.check(condition) !== "unsat";
    if (disjunction?.kind === "or") {
      pending.push(...disjunction.parts.map((part) => and(...parts.filter((other) => other !== disjunction), part)));
    } else if (solver.check(rest) !== "unsat") return true;
  }
  return false;
}

// src/kernel/log/moves.ts
function slotsOf(names, slots) {
  return [...names].flatMap((name) => slots.get(name) ?? []);
}
function loneName(term) {
  if (term?.length !== 1) return void 0;
  const { coefficient, factors, key } = term[0];
  return coefficient === 1n && key === factors[0] ? key : void 0;
}
function moveOf({ choices, guard, update }, slots) {
  const terms = [...update.values()];
  const assigned = terms.reduce((names2, term) => termVariables(term, names2), /* @__PURE__ */ new Set());
  const names = [...conditionVariables(guard, new Set(assigned))];
  const onChoices = all(conjuncts(guard).filter((part) => mentions(part, isChoice)));
  const [box, selectors] = [boundsIn(onChoices), selectorsIn({ condition: onChoices, update })];
  const domains = choiceNames({ choices }).map((name) => {
    const { low, high } = box.get(name) ?? {};
    const isBounded = typeof low === "bigint" && typeof high === "bigint";
    const range = isBounded ? { low, size: Math.max(0, Number(high - low) + 1) } : { low: 0n, size: Infinity };
    return { ...range, isSelector: selectors.has(name), isAssigned: assigned.has(name) };
  });
  const tests = conjuncts(guard).filter((part) => !mentions(part, isChoice)).map((condition) => ({ condition, reads: slotsOf(conditionVariables(condition), slots) }));
  const [reads, writes] = [slotsOf(names, slots), slotsOf(update.keys(), slots)];
  return { choices, guard, update, tests, onChoices, domains, names, reads, writes, terms };
}

// src/kernel/log/sets.ts
function everyState(slots) {
  return { values: Array.from({ length: slots.size }), constraint: TRUE, isSingle: slots.size === 0 };
}
function knownIn({ values }, slots, names) {
  const known2 = /* @__PURE__ */ new Map();
  for (const name of names) {
    const value = values[slots.get(name) ?? -1];
    if (value !== void 0) known2.set(name, constant(value));
  }
  return known2;
}
function imageOf(from, { condition, update }, slots, solver) {
  const values = [...from.values];
  const older = new Map([...update.keys()].map((name) => [name, variable(`#old ${name}`)]));
  const parts = [substitute(condition, older)];
  for (const [name, term] of update) {
    values[slots.get(name)] = constantValue(term);
    if (constantValue(term) === void 0) parts.push(compare(variable(name), "==", substituteTerm(term, older)));
  }
  const whole = projected(and(...parts), (name) => slots.has(name));
  const fixed = fixedValues(whole);
  for (const [name, term] of fixed) if (slots.has(name)) values[slots.get(name)] = constantValue(term);
  const open = substitute(whole, fixed);
  const others = [...conditionVariables(open)].filter((name) => !slots.has(name));
  const constraint = substitute(open, new Map(others.map((name, i) => [name, variable(`#some ${i}`)])));
  if (!mayHold(constraint, solver)) return void 0;
  const isSingle = !values.includes(void 0);
  return { values, constraint: isSingle ? TRUE : constraint, isSingle };
}

// src/kernel/log/stepper.ts
var NONE = [];
var STAYING = { choices: 0, guard: TRUE, update: /* @__PURE__ */ new Map() };
var LARGEST = 1n << 65536n;
var LEAST = -LARGEST;
var Stepper = class {
  constructor(system, solver) {
    this.system = system;
    this.solver = solver;
    this.slots = new Map(system.variables.map((name, slot) => [name, slot]));
    this.staying = moveOf(STAYING, this.slots);
  }
  system;
  solver;
  slots;
  moves = [];
  staying;
  fieldReads = /* @__PURE__ */ new WeakMap();
  /** What `get` reads. */
  values = NONE;
  choices = NONE;
  get(name) {
    const slot = this.slots.get(name);
    return slot === void 0 ? this.choices[Number(name.slice(1))] : this.values[slot];
  }
  move(index) {
    if (index === STAY) return this.staying;
    this.moves[index] ??= moveOf(this.system.moves[index], this.slots);
    return this.moves[index];
  }
  readsOf(field) {
    let reads = this.fieldReads.get(field);
    if (reads === void 0) {
      reads = slotsOf(new Set(field.terms.flatMap((term) => [...termVariables(term)])), this.slots);
      this.fieldReads.set(field, reads);
    }
    return reads;
  }
  initial() {
    return this.images(everyState(this.slots), NONE, { condition: this.system.init, update: /* @__PURE__ */ new Map() });
  }
  /** A test of the move that fails in every state of the set. */
  blocker(from, index) {
    this.values = from.values;
    for (const test of this.move(index).tests) {
      if ((from.isSingle || hasValues(from, test.reads)) && !evaluate(test.condition, this)) return test;
    }
    return void 0;
  }
  /** Together exactly the states after the step that meet `state`. Throws `TermTooLarge` if they cannot be held. */
  successors(from, option, state = NONE) {
    if (this.blocker(from, option.move) !== void 0) return NONE;
    const move = this.move(option.move);
    const choices = givenChoices(move, option.args, state);
    const isRead = ({ field }) => hasValues(from, this.readsOf(field));
    const isKnown = from.isSingle || hasValues(from, move.reads) && hasValues(from, move.writes) && option.args.every(isRead) && state.every(isRead);
    if (!isKnown || !hasFewValues(move, choices)) {
      return this.images(from, choices, this.residueOf(from, option, state, choices));
    }
    const found = [];
    const isOneEnough = move.domains.every(({ isAssigned }, i) => !isAssigned || choices[i] !== void 0);
    const choose = (chosen) => {
      const open = chosen.indexOf(void 0);
      const set = open < 0 ? this.computed(from, move, chosen, option.args, state) : void 0;
      if (set !== void 0) found.push({ set, choices: chosen });
      if (open < 0) return;
      const { low, size } = move.domains[open];
      for (let i = 0; i < size && !(isOneEnough && found.length > 0); i++) choose(chosen.with(open, low + BigInt(i)));
    };
    choose(choices);
    return found;
  }
  residueOf(from, { move: index, args }, state, choices) {
    const move = this.move(index);
    const names = new Set(move.names);
    for (const { field } of [...args, ...state]) for (const term of field.terms) termVariables(term, names);
    const before = knownIn(from, this.slots, names);
    for (const [i, value] of choices.entries()) if (value !== void 0) before.set(choice(i), constant(value));
    const memo = /* @__PURE__ */ new Map();
    const update = new Map([...move.update].map(([name, term]) => [name, substituteTerm(term, before, memo)]));
    const after = new Map([...before, ...update]);
    const equations = (expected, known2) => expected.flatMap(
      ({ field, values }) => values === void 0 ? FALSE : field.terms.map((term, i) => compare(substituteTerm(term, known2), "==", constant(values[i])))
    );
    const guard = substitute(move.guard, before, memo);
    return { condition: all([from.constraint, guard, ...equations(args, before), ...equations(state, after)]), update };
  }
  images(from, choices, whole) {
    return casesOf(whole).flatMap((residue) => {
      const set = imageOf(from, residue, this.slots, this.solver);
      return set === void 0 ? [] : { set, choices, residue };
    });
  }
  /** The move's tests have been passed. */
  computed(from, { onChoices, writes, terms }, choices, args, state) {
    this.values = from.values;
    this.choices = choices;
    if (!evaluate(onChoices, this) || !meets(args, this)) return void 0;
    const values = from.values.slice();
    for (let i = 0; i < writes.length; i++) {
      const value = evaluateTerm(terms[i], this);
      if (value > LARGEST || value < LEAST) throw new TermTooLarge("a value is too large");
      values[writes[i]] = value;
    }
    this.values = values;
    return meets(state, this) ? { values, constraint: from.constraint, isSingle: from.isSingle } : void 0;
  }
};
function meets(expected, scope) {
  for (const { field, values } of expected) {
    if (values === void 0) return false;
    for (let i = 0; i < values.length; i++) if (evaluateTerm(field.terms[i], scope) !== values[i]) return false;
  }
  return true;
}
function hasValues({ values }, slots) {
  return slots.every((slot) => values[slot] !== void 0);
}
function givenChoices({ choices: count, update }, args, state) {
  if (count === 0) return NONE;
  const choices = new Array(count).fill(void 0);
  const give = (expected, meaning) => {
    for (const { field, values = NONE } of expected) {
      for (let i = 0; i < values.length; i++) {
        const name = loneName(meaning(field.terms[i]));
        if (name !== void 0 && isChoice(name)) choices[Number(name.slice(1))] = values[i];
      }
    }
  };
  give(args, (term) => term);
  if (choices.includes(void 0)) give(state, (term) => update.get(loneName(term) ?? ""));
  return choices;
}
function hasFewValues({ domains }, choices) {
  let [cases, values] = [1, 1];
  for (let i = 0; i < choices.length; i++) {
    if (choices[i] !== void 0) continue;
    cases *= domains[i].size;
    if (!domains[i].isSelector) values *= domains[i].size;
  }
  return cases <= FEW_CASES && values <= FEW_VALUES;
}

// src/formats/log/lines.ts
import { StringDecoder } from "node:string_decoder";
var MAX_PASSAGE_LENGTH = 64 * 2 ** 20;
function spanIn(file, { text, line, column }, offset = 0, length = text.length) {
  const before = text.slice(0, offset).split("\n");
  const [row, start] = [line + before.length - 1, before.at(-1).length + (before.length === 1 ? column : 1)];
  const [rest] = text.slice(offset, offset + length).split("\n", 1);
  return { file, line: row, column: start, endLine: row, endColumn: start + rest.length };
}
function* decoded({ chunks }) {
  let decoder;
  let order;
  for (const chunk of chunks()) {
    if (decoder === void 0) order = utf16Order(chunk);
    decoder ??= new StringDecoder(order === void 0 ? "utf8" : "utf16le");
    if (order === "big") chunk.subarray(0, chunk.length & ~1).swap16();
    yield decoder.write(chunk);
  }
  yield decoder?.end() ?? "";
}
function* linesOf(log) {
  let [line, rest, isAfterReturn] = [1, "", false];
  for (const raw of decoded(log)) {
    const piece = isAfterReturn && raw.startsWith("\n") ? raw.slice(1) : raw;
    isAfterReturn = raw.endsWith("\r");
    const texts = piece.split(piece.includes("\r") ? /\r\n?|\n/ : "\n");
    texts[0] = rest + texts[0];
    rest = texts.pop();
    for (const text of texts) yield { text: withoutMark(text), line: line++, column: 1 };
    if (rest.length > MAX_PASSAGE_LENGTH) {
      const span = spanIn(log.file, { text: "", line, column: 1 });
      throw new InputError(`This line is longer than the limit of ${MAX_PASSAGE_LENGTH / 2 ** 20} MiB.`, span);
    }
  }
  yield { text: withoutMark(rest.endsWith("") ? rest.slice(0, -1) : rest), line, column: 1, isCut: true };
}
function withoutMark(text) {
  return text.charCodeAt(0) === 65279 ? text.replace(/^\ufeff+/, "") : text;
}

// src/formats/log/entries.ts
var [ACTION_TAKEN, NONDET_PICKS] = ["mbt::actionTaken", "mbt::nondetPicks"];
function isObject(json) {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}
var STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
var STRING_OR_LONG_INTEGER = new RegExp(String.raw`${STRING}|(?<=[:,[]\s*)(-?[1-9]\d{15,})(?=\s*[,\]}])`, "g");
var STRING_OR_BRACKET = new RegExp(String.raw`${STRING}|[[\]{}]`, "g");
function encodingAdvice(text) {
  if (text.includes("\0")) return "The file holds zero bytes: it is binary, UTF-32 or damaged. Save it as UTF-8.";
  return /\ufffd\\/.test(text) ? "This is not JSON in UTF-8: it seems to be in a legacy code page. Save it as UTF-8." : void 0;
}
function parseJson(file, passage, advice) {
  const { text } = passage;
  try {
    const json = JSON.parse(text);
    if (!/[:,[]\s*-?\d{16}/.test(text)) return json;
    return JSON.parse(
      text.replace(STRING_OR_LONG_INTEGER, (whole, digits) => digits ? `"${digits}"` : whole)
    );
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const offset = Number(
      /position (\d+)/.exec(error.message)?.[1] ?? (/end of/.test(error.message) ? text.length : 0)
    );
    throw new InputError(encodingAdvice(text) ?? advice, spanIn(file, passage, offset, 1));
  }
}
var FORMAT = "A log has one JSON object a line, unless it is an ITF trace whose name ends in .itf.json.";
var CUT_OFF = "The last line is not complete JSON, so it may have been cut off. Flush the log before it is checked.";
function* jsonLines(log) {
  for (const passage of linesOf(log)) {
    const start = passage.text.trimStart()[0];
    if (start === void 0) continue;
    const json = parseJson(
      log.file,
      passage,
      passage.isCut && start === "{" ? CUT_OFF : `This line is not JSON. ${FORMAT}`
    );
    if (!isObject(json)) throw new InputError(`This line is not an object. ${FORMAT}`, spanIn(log.file, passage));
    const [action, args, state] = [json.action ?? void 0, json.args ?? void 0, json.state ?? void 0];
    if (action !== void 0 || state !== void 0) yield { passage, action, args, state };
  }
}
function statePassages(text) {
  let passages = [];
  let [depth, isInStates, key, start, line, lineStart] = [0, false, "", 0, 1, 0];
  let lineEnd = text.indexOf("\n");
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACKET)) {
    if (token[0] === '"') {
      if (depth === 1) key = JSON.parse(token);
    } else if (token === "{" || token === "[") {
      if (++depth === 2) isInStates = key === "states";
      if (depth === 2 && isInStates) passages = [];
      if (depth === 3) start = index;
    } else if (depth-- === 3 && isInStates) {
      for (; lineEnd >= 0 && lineEnd < start; lineEnd = text.indexOf("\n", lineStart))
        [line, lineStart] = [line + 1, lineEnd + 1];
      passages.push({ text: text.slice(start, index + 1), line, column: start - lineStart + 1 });
    }
  }
  return passages;
}
function picksOf(json) {
  if (!isObject(json) || "#tup" in json) return void 0;
  const picks = Object.entries(json).flatMap(([name, pick]) => {
    if (!isObject(pick) || pick.tag !== "Some" && pick.tag !== "None") return [[name, pick]];
    return pick.tag === "Some" ? [[name, pick.value]] : [];
  });
  return Object.fromEntries(picks);
}
function itfStates(log) {
  const lines = [];
  let length = 0;
  for (const passage of linesOf(log)) {
    lines.push(passage.text);
    length += passage.text.length + 1;
    if (length <= MAX_PASSAGE_LENGTH) continue;
    const message = `An ITF trace may have ${MAX_PASSAGE_LENGTH / 2 ** 20} MiB. Write a longer one as an object a line.`;
    throw new InputError(message, spanIn(log.file, passage));
  }
  const whole = { text: lines.join("\n"), line: 1, column: 1 };
  const trace = parseJson(log.file, whole, "This is not JSON, or it was cut off. An ITF trace is one JSON object.");
  const states = isObject(trace) ? trace.states : void 0;
  if (!Array.isArray(states) || !states.every(isObject)) {
    throw new InputError("An ITF trace needs 'states', a list of objects.", spanIn(log.file, whole, 0, 1));
  }
  return statePassages(whole.text).map((passage, i) => {
    const { "#meta": _, [ACTION_TAKEN]: action, [NONDET_PICKS]: picks, ...state } = states[i];
    return i === 0 ? { passage, state, itf: { index: i } } : { passage, action, args: picksOf(picks), state, itf: { index: i } };
  });
}
function entriesOf(log) {
  if (!/\.itf(\.json)?$/i.test(log.file)) return () => jsonLines(log);
  let states;
  return () => {
    states ??= itfStates(log);
    return states;
  };
}

// src/formats/log/values.ts
var BadEntry = class extends Error {
  keys = [];
};
function under(key, read) {
  try {
    return read();
  } catch (error) {
    if (error instanceof BadEntry) error.keys.unshift(key);
    throw error;
  }
}
var LONGEST_SHOWN = 60;
var MOST_DIGITS = 1e4;
var MOST_COPIES = 100000n;
function showJson(json) {
  const shallow = (_, value) => --room < 0 ? "\u2026" : value;
  let room = LONGEST_SHOWN;
  const text = JSON.stringify(json, shallow) ?? "nothing";
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}\u2026` : text;
}
function wrongType(name, expected, json) {
  return new BadEntry(`${quote(name)} must be ${expected}, but is ${showJson(json)}.`);
}
function unknownName(lacking, name, known2) {
  const best = nearest(name, known2);
  return new BadEntry(`${lacking} ${quote(name)}.${best === void 0 ? "" : ` Did you mean ${quote(best)}?`}`);
}
function integerOf(json) {
  if (typeof json === "number") return Number.isSafeInteger(json) ? BigInt(json) : void 0;
  const text = isObject(json) ? json["#bigint"] : json;
  return typeof text === "string" && text.length <= MOST_DIGITS && /^[-+]?\d+$/.test(text) ? BigInt(text) : void 0;
}
function isUnit(json) {
  return json === void 0 || json === null || isObject(json) && Object.keys(json).length === 0 || listOf(json)?.length === 0;
}
function listOf(json) {
  const list = isObject(json) ? json["#set"] ?? json["#tup"] : json;
  return Array.isArray(list) ? list : void 0;
}
function pairsOf(json) {
  const pairs = isObject(json) ? json["#map"] : void 0;
  return Array.isArray(pairs) && pairs.every((pair) => Array.isArray(pair) && pair.length === 2) ? pairs : void 0;
}
var codes = /* @__PURE__ */ new WeakMap();
function scalarOf(name, type, json) {
  if (type.kind === "bool") {
    if (typeof json === "boolean") return json ? 1n : 0n;
    throw wrongType(name, "true or false", json);
  }
  if (type.kind !== "enum") {
    const value = integerOf(json);
    if (value === void 0) throw wrongType(name, "an integer", json);
    return value;
  }
  const word = isObject(json) && isUnit(json.value) ? json.tag : json;
  if (!codes.has(type)) codes.set(type, new Map([...type.names ?? []].map(([value, text]) => [text, value])));
  const code = codes.get(type).get(word);
  if (code !== void 0) return code;
  const number = integerOf(json);
  if (number !== void 0 && type.low < (type.firstSymbol ?? type.low))
    return number < type.firstSymbol ? number : type.high + 1n;
  if (typeof word === "string") throw unknownName(`${quote(name)} has no value`, word, codes.get(type).keys());
  throw wrongType(name, `the name of a value of ${printType(type)}`, json);
}
function elementsOf(name, index, json) {
  const list = listOf(json);
  if (list?.length === sizeOf(index)) return list.map((item, i) => [index.low + BigInt(i), item]);
  const keyed = (key) => index.kind === "bool" && /^(true|false)$/.test(key) ? key === "true" : key;
  const pairs = pairsOf(json) ?? (isObject(json) && !list ? Object.entries(json).map(([key, item]) => [keyed(key), item]) : void 0);
  if (pairs === void 0) throw wrongType(name, `a list of ${sizeOf(index)}`, json);
  return pairs.map(([key, item]) => {
    const value = scalarOf(`an index of ${name}`, index, key);
    if (value < index.low || value > index.high) throw new BadEntry(`${quote(name)} has no index ${value}.`);
    return [value, item];
  });
}
function recordOf(name, type, json) {
  const tag = isObject(json) ? json.tag : json;
  if (type.tag && typeof tag !== "string") throw wrongType(name, `a ${type.name}, as {"tag": \u2026, "value": \u2026}`, json);
  const variant = type.tag ? type.variants.find((each) => each.name === tag) : type.variants[0];
  if (variant === void 0)
    throw unknownName(
      `${type.name} has no variant`,
      tag,
      type.variants.map((each) => each.name)
    );
  const names = variant.fields.map((field) => field.name);
  let content = type.tag ? isObject(json) ? json.value : void 0 : json;
  if (names.length === 0 && isUnit(content)) content = {};
  else if (type.tag && names.length === 1 && !(isObject(content) && names[0] in content))
    content = { [names[0]]: content };
  else if (isObject(content) && listOf(content)?.length === names.length) {
    content = Object.fromEntries(listOf(content).map((item, i) => [names[i], item]));
  }
  if (!isObject(content) || names.some((each) => !Object.hasOwn(content, each))) {
    throw wrongType(name, `an object with ${names.join(", ") || "no field"}`, content);
  }
  const stray = Object.keys(content).find((key) => !names.includes(key));
  if (stray !== void 0) throw unknownName(`${variant.name} has no field`, stray, names);
  return {
    variant,
    fields: variant.fields.map((field) => datumFrom(`${name}.${field.name}`, field.type, content[field.name]))
  };
}
function datumFrom(name, type, json) {
  if (isScalar(type)) return scalarOf(name, type, json);
  if (type.kind === "record") return recordOf(name, type, json);
  const element = (item, place) => datumFrom(`${name}[${place}]`, type.element, item);
  if (type.kind === "array") {
    const given = new Map(elementsOf(name, type.index, json));
    if (given.size < sizeOf(type.index)) throw wrongType(name, `a list of ${sizeOf(type.index)}`, json);
    return valuesOf(type.index).map((index) => element(given.get(index), printValue(index, type.index)));
  }
  const counted = type.kind === "bag" ? pairsOf(json) : void 0;
  if (counted !== void 0) {
    return counted.flatMap(([item, count], i) => {
      const copies = integerOf(count) ?? -1n;
      if (copies < 0n || copies > MOST_COPIES) throw wrongType(`a count in ${name}`, `from 0 to ${MOST_COPIES}`, count);
      return Array(Number(copies)).fill(element(item, i));
    });
  }
  const list = listOf(json);
  if (list === void 0) throw wrongType(name, "a list", json);
  return list.map(element);
}
function jsonFrom(type, datum) {
  if (isScalar(type)) {
    const value2 = datum;
    if (type.kind === "bool") return value2 !== 0n;
    const name = type.kind === "enum" ? type.names?.get(value2) : void 0;
    return name ?? (Number.isSafeInteger(Number(value2)) ? Number(value2) : `${value2}`);
  }
  if (type.kind !== "record") return datum.map((each) => jsonFrom(type.element, each));
  const { variant, fields } = datum;
  const value = Object.fromEntries(variant.fields.map((field, i) => [field.name, jsonFrom(field.type, fields[i])]));
  return type.tag ? { tag: variant.name, value } : value;
}

// src/analysis/log/trail.ts
function rootOf({ set, choices, residue }) {
  return { set, origin: set, trail: { parent: void 0, move: STAY, isHidden: false, choices, residue } };
}
function childOf(from, move, isHidden, { set, choices, residue }, stepper) {
  const isKnown = (slot) => from.set.values[slot] !== void 0 && set.values[slot] !== void 0;
  const onlyNarrows = residue === void 0 || !choices.includes(void 0) && stepper.move(move).writes.every(isKnown) && set.values.every((value, slot) => value === void 0 || isKnown(slot));
  const trail = { parent: from.trail, move, isHidden, choices, residue: onlyNarrows ? void 0 : residue };
  return { set, trail, origin: from.origin };
}
var Concretiser = class {
  constructor(stepper, random = new Random(1), draw = () => 0n) {
    this.stepper = stepper;
    this.random = random;
    this.draw = draw;
  }
  stepper;
  random;
  draw;
  /** For the variables that are open at the step at hand. One that is missing may have any value. */
  values = /* @__PURE__ */ new Map();
  /** Calls `visit` with each step, the last first, for as long as that returns true. False if the solver fails. */
  walkBack({ set, trail }, visit) {
    this.values = /* @__PURE__ */ new Map();
    if (!set.isSingle && this.undo({ condition: set.constraint, update: /* @__PURE__ */ new Map() }) === void 0) return false;
    for (let step = trail; step !== void 0; step = step.parent) {
      const { move, choices, residue, parent } = step;
      const solution = residue && this.undo(residue);
      if (residue !== void 0 && solution === void 0) return false;
      const filled = solution && choices.map((value, i) => value ?? solution.get(choice(i)) ?? 0n);
      if (parent !== void 0 && !visit({ move, choices: filled ?? choices }, step)) break;
    }
    return true;
  }
  /** After a walk back to the start: the state there. */
  initialOf({ origin }) {
    const { variables } = this.stepper.system;
    return new Map(variables.map((name, slot) => [name, origin.values[slot] ?? this.values.get(name) ?? 0n]));
  }
  /** Finds values before a step that lead to those after it, and gives them with the step's choices. */
  undo({ condition, update }) {
    const { values } = this;
    const wanted = [...update].filter(([name]) => values.has(name)).map(([name, term]) => ({ term, value: values.get(name) }));
    for (const name of update.keys()) values.delete(name);
    const names = wanted.reduce((found, { term }) => termVariables(term, found), conditionVariables(condition));
    const kept = new Map(
      [...names].filter((name) => values.has(name)).map((name) => [name, constant(values.get(name))])
    );
    const equations = wanted.map(({ term, value }) => compare(substituteTerm(term, kept), "==", constant(value)));
    const solution = this.solve(all([substitute(condition, kept), ...equations]));
    for (const [name, value] of solution ?? []) if (this.stepper.slots.has(name)) values.set(name, value);
    return solution;
  }
  solve(condition) {
    const sampled = /* @__PURE__ */ new Map();
    if (new Sampler(condition, [...conditionVariables(condition)]).sample(sampled, this.draw, this.random))
      return sampled;
    const found = this.stepper.solver.solve(condition);
    return typeof found === "string" ? void 0 : found;
  }
};

// src/kernel/log/frontier.ts
var [MOST_COMPARED, MOST_SIMPLIFIED] = [512, 8];
var NO_BOUNDS = /* @__PURE__ */ new Map();
function entryOf(set, changed) {
  return { set, changed, box: set.isSingle ? NO_BOUNDS : boundsIn(set.constraint) };
}
function hashOf({ set: { values }, changed }, ignored) {
  let hash = 0;
  for (const slot of changed) {
    if (ignored.has(slot)) continue;
    const mixed = Math.imul((Number(values[slot]) | 0) ^ Math.imul(slot + 1, 2654435761), 2246822507);
    hash = hash + Math.imul(mixed ^ mixed >>> 15, 3266489909) | 0;
  }
  return hash >>> 2;
}
function isWithin({ set: { constraint }, box }, conditions, solver) {
  for (const [end, other] of [
    ["low", "high"],
    ["high", "low"]
  ]) {
    const corner = {
      get: (name) => [box.get(name)?.[end], box.get(name)?.[other], 0n].find((each) => typeof each === "bigint")
    };
    if (evaluate(constraint, corner) && !conditions.some((condition) => evaluate(condition, corner))) return false;
  }
  const implies = (condition) => conjuncts(condition).every((part) => isFalse(simplify(and(constraint, not(part)))));
  return conditions.slice(-MOST_SIMPLIFIED).some(implies) || !mayHold(and(constraint, ...conditions.map(not)), solver);
}
var Frontier = class {
  constructor(stepper, spent) {
    this.stepper = stepper;
    this.spent = spent;
  }
  stepper;
  spent;
  /** Most lines see no second set, so the first is filed only when one comes. */
  first;
  indices;
  /** False only if each of the set's states is matched by an earlier one that can explain as much. */
  add(set) {
    if (this.first === void 0) {
      this.first = set;
      return true;
    }
    if (this.indices === void 0) this.file(entryOf(this.first, []));
    const [reference, changed] = [this.first.values, []];
    for (let slot = 0; slot < reference.length; slot++) if (set.values[slot] !== reference[slot]) changed.push(slot);
    const entry = entryOf(set, changed);
    if (this.covers(entry)) return false;
    this.file(entry);
    return true;
  }
  file(entry) {
    const open = entry.set.isSingle ? [] : entry.set.values.flatMap((value, slot) => value === void 0 ? slot : []);
    this.indices ??= /* @__PURE__ */ new Map();
    for (const key of this.spent.size > 0 ? [`${open}`, `${open} or spent`] : [`${open}`]) {
      if (!this.indices.has(key)) {
        const ignored2 = new Set(key.endsWith("spent") ? [...open, ...this.spent.keys()] : open);
        this.indices.set(key, { ignored: ignored2, buckets: /* @__PURE__ */ new Map() });
      }
      const { ignored, buckets } = this.indices.get(key);
      const hash = hashOf(entry, ignored);
      const bucket = buckets.get(hash);
      if (bucket === void 0) buckets.set(hash, [entry]);
      else if (bucket.length < MOST_COMPARED) bucket.push(entry);
    }
  }
  covers(entry) {
    const { set, box } = entry;
    const overlapping = [];
    for (const { ignored, buckets } of this.indices.values()) {
      for (const other of buckets.get(hashOf(entry, ignored)) ?? []) {
        if (!this.allows(other.set, set.values, other.changed) || !this.allows(other.set, set.values, entry.changed))
          continue;
        const { constraint } = other.set;
        if (conditionKey(constraint) === conditionKey(set.constraint)) return true;
        const misses = ([name, range]) => {
          const value = set.values[this.stepper.slots.get(name) ?? -1];
          const { low, high } = meet(range, value === void 0 ? box.get(name) ?? ANY : pointAt(value));
          return low > high;
        };
        if ([...other.box].some(misses)) continue;
        const inside = substitute(constraint, knownIn(set, this.stepper.slots, conditionVariables(constraint)));
        if (isTrue(inside)) return true;
        if (!isFalse(inside)) overlapping.push(inside);
      }
    }
    return overlapping.length > 0 && isWithin(entry, overlapping, this.stepper.solver);
  }
  allows(other, values, slots) {
    for (const slot of slots) {
      const own = other.values[slot];
      if (own !== values[slot] && own !== void 0 && !this.spent.get(slot)?.includes(values[slot])) return false;
    }
    return true;
  }
};

export {
  LOCATION,
  STAY,
  isLocatedAt,
  systemOf,
  FEW_VALUES,
  boundsIn,
  selectorsIn,
  casesOf,
  projected,
  mayHold,
  loneName,
  everyState,
  knownIn,
  Stepper,
  meets,
  rootOf,
  childOf,
  Concretiser,
  Frontier,
  spanIn,
  ACTION_TAKEN,
  NONDET_PICKS,
  isObject,
  entriesOf,
  BadEntry,
  under,
  wrongType,
  unknownName,
  elementsOf,
  datumFrom,
  jsonFrom
};
