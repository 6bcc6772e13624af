import {
  chosenValues
} from "./chunk-KC4B6KJN.js";
import {
  euclidean,
  excerpt,
  headOf,
  isSymbol,
  itemsOf,
  nameOf,
  readSExpressions,
  refuse
} from "./chunk-TAU2BJ7L.js";
import {
  ExpressionParser,
  LEVEL,
  NATIVE_WORD,
  Resolver,
  TYPE_HABITS,
  Tokens,
  asArray,
  asKindOf,
  binders,
  blankRow,
  casesOf,
  cast,
  castUnchecked,
  childrenOf,
  collectionType,
  contains,
  converted,
  declaredValue,
  descend,
  domain,
  dottedName,
  forEachMember,
  fromCells,
  fromVariable,
  giving,
  isKeyword,
  isOfType,
  itemsUpTo,
  junctionOperands,
  narrowed,
  narrowedTo,
  origins,
  slotMembers,
  storedCells,
  table,
  termDefinition,
  typeFor,
  typeNamed,
  typeOfDomain,
  unknownType,
  visit,
  withHabits,
  withinLimit,
  wordPattern
} from "./chunk-3LVRS4VR.js";
import {
  chooseCondition,
  constantCells,
  constantText,
  describeSort,
  describeValue,
  isComposite,
  keyOf,
  logical,
  scalar
} from "./chunk-RLFY2IQZ.js";
import {
  cellsOf,
  printDatum
} from "./chunk-CE7LIHRI.js";
import {
  Expansion
} from "./chunk-EYNHB7LB.js";
import {
  conditionWhere,
  isCondition,
  isImpossible,
  locationsOf
} from "./chunk-TLKIM7MZ.js";
import {
  controlOf,
  controlsOf,
  isAt,
  isControl,
  moving
} from "./chunk-JI57JQ4R.js";
import {
  definedStep,
  simplifyStep,
  stepOf
} from "./chunk-RT6K74DT.js";
import {
  boundsOf,
  constructorsIn,
  enumValuesOf,
  indicesShownBy,
  outside
} from "./chunk-A2YBCMIZ.js";
import {
  BOOL,
  TERMINATED,
  atOf,
  enumSort,
  isOfStep,
  isSet,
  observationOf,
  printValue,
  rangeSort,
  valuesOf
} from "./chunk-B4Y6M63H.js";
import {
  choice,
  choiceNames,
  eliminateAll,
  isChoice,
  simplifyRelation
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
  digest
} from "./chunk-BLNL6GPW.js";
import {
  INT,
  isScalar,
  isSort,
  isWrittenAsQueue,
  printSort,
  printType,
  sameType,
  sortOf,
  widthOf
} from "./chunk-YPEH6F7M.js";
import {
  FALSE,
  ONE,
  TRUE,
  ZERO,
  all,
  and,
  compare,
  conditionKey,
  conditional,
  conjuncts,
  constant,
  constantValue,
  isFalse,
  isTrue,
  negate,
  not,
  or,
  sameTerm,
  shortKey,
  some,
  subtract,
  sum,
  termKey,
  truth,
  variable
} from "./chunk-H23HBNTP.js";
import {
  decodeSource
} from "./chunk-2VRHJAO3.js";
import {
  isWithin,
  locate,
  readBounded,
  readingKey,
  relativePath,
  workspaceOf
} from "./chunk-2NQRQ7IN.js";
import {
  MODEL_EXTENSIONS,
  WELL_FORMED,
  modelExtensionOf
} from "./chunk-XSZQDBRK.js";
import {
  nearest,
  quote
} from "./chunk-BSDW32EW.js";
import {
  MAX_ACTIONS,
  MAX_DIGITS,
  MAX_DIMENSIONS,
  MAX_ELEMENTS,
  MAX_EXPANSION,
  MAX_FILE_BYTES,
  MAX_PROCESSES
} from "./chunk-NJL7PK2V.js";
import {
  InputError,
  withinStack
} from "./chunk-M3XCAFMC.js";
import {
  baseSourceOf,
  mixedSource
} from "./chunk-FK3JVJPU.js";
import {
  MAIN
} from "./chunk-64EQ3R5T.js";
import {
  groupBy
} from "./chunk-KTW3MLYA.js";
import {
  sourceOf
} from "./chunk-IQNZY2T4.js";

// src/gate/files/model-file.ts
import { lstatSync, statSync } from "node:fs";
import { resolve } from "node:path";

// src/formats/its/symbols.ts
function lazy(expansion, name, compute) {
  let known;
  return (use) => {
    if (known === "pending") throw expansion.error(`${quote(name)} is defined in terms of itself.`, use);
    if (known === void 0) {
      known = "pending";
      known = { value: compute(use) };
    }
    return known.value;
  };
}
var Table = class extends Map {
  constructor(expansion) {
    super();
    this.expansion = expansion;
  }
  expansion;
  declare(full, entry, name) {
    if (this.has(full)) throw this.expansion.error(`${quote(name.text)} is declared twice.`, name);
    this.set(full, entry);
  }
  /** A local name hides a global one. */
  find(name, { prefix }) {
    return this.get(prefix + name) ?? this.get(name);
  }
};

// src/formats/its/declarations.ts
function refuseCertain(resolver, range) {
  const faults = resolver.faults.refuseConstants();
  const fault = faults.find(({ when }) => isTrue(when));
  if (fault === void 0) return faults;
  throw resolver.error(`This ${fault.describe(constantValue(fault.subject ?? ZERO) ?? 0n)}.`, range);
}
var Declarations = class {
  constructor(expansion, mayDivideByZero) {
    this.mayDivideByZero = mayDivideByZero;
    this.expansion = expansion;
    this.data = new Table(expansion);
    this.cells = new Table(expansion);
    this.arrays = new Table(expansion);
    this.types = new Table(expansion);
    this.macros = new Table(expansion);
    this.actions = new Table(expansion);
  }
  mayDivideByZero;
  expansion;
  /** Values that replace those of constants, as the manifest writes them. */
  overrides = /* @__PURE__ */ new Map();
  /** Each declaration, with its one cell or the elements of its array. */
  data;
  /** The elements of an array are added when its size is first needed, and so are its rows to `arrays`. */
  cells;
  arrays;
  types;
  /** For the name of a record or a variant, the types that have one. */
  constructors = /* @__PURE__ */ new Map();
  macros;
  macroTexts = /* @__PURE__ */ new Map();
  actions;
  /** With what `@` says of each. */
  locations = /* @__PURE__ */ new Map();
  /** Of each variable that has been used so far. */
  sorts = /* @__PURE__ */ new Map();
  enums = /* @__PURE__ */ new Map();
  shown;
  /** A local name hides a global one, with all its elements. */
  fullName(name, { prefix }) {
    const isLocal = prefix !== "" && (this.cells.has(prefix + name) || this.data.has(prefix + name.replace(/\[.*/s, "")));
    return isLocal ? prefix + name : name;
  }
  cell(name, context) {
    return this.cells.get(this.fullName(name, context));
  }
  names(context, hasSteps = false) {
    const { prefix, self } = context;
    const local = (...tables) => tables.flatMap((table2) => [...table2.keys()]).map((name) => name.startsWith(prefix) ? name.slice(prefix.length) : name);
    return {
      lookup: (name, range) => name === "self" && self !== void 0 ? termDefinition(constant(self)) : this.cell(name, context)?.meaning(range),
      known: () => local(this.data, this.macros, this.enums, this.constructors),
      native: {
        location: (name) => [prefix + name, name].find((candidate) => this.locations.has(candidate)),
        knownLocations: () => local(this.locations),
        control: (location) => this.locations.get(location),
        indices: (name, range) => this.indices(name, context, range),
        composite: (name, wanted, range) => this.composite(name, wanted, context, range),
        enumsWith: (name) => this.enums.get(name),
        type: (name, range) => this.types.get(name)?.(range),
        constructors: (name, range) => constructorsIn(
          (this.constructors.get(name) ?? []).map((type) => this.types.get(type)(range)),
          name
        ),
        sortOf: (variable2) => this.sorts.get(variable2),
        macro: (name, range) => this.macros.find(name, context)?.(range),
        action: (name, range) => this.actions.find(name, context)?.(range),
        knownActions: () => local(this.actions),
        hasSteps,
        boolsAreNumbers: false,
        mayDivideByZero: this.mayDivideByZero,
        body: (name) => this.body(name, context)
      }
    };
  }
  /** For initial values and conditions, which no zero divisor could disable. */
  initResolver(context) {
    return new Resolver(this.expansion, { ...this.names(context), constantDivisorsIn: "an initial condition" });
  }
  /** Reads a size, a type or a constant. No step could be blamed if that leaves a type, so it is an error. */
  fixed(context, range, read) {
    const resolver = this.initResolver(context);
    const result = read(resolver);
    refuseCertain(resolver, range);
    return result;
  }
  /** Whether a value is the keyword `any`. */
  isFree(value, context) {
    if (value.kind !== "name" || value.word !== "any") return false;
    if (this.cell("any", context) === void 0) return true;
    throw this.expansion.error("'any' is also declared. Rename it, or write `any` in backticks for its value.", value);
  }
  body(name, context) {
    const cell = this.cell(name, context);
    const [macro, place] = this.macroTexts.get(context.prefix + name) ?? this.macroTexts.get(name) ?? [void 0, cell?.context];
    const expression = macro?.body ?? (cell?.declaration.kind === "define" ? cell.initial : void 0);
    const parameters = macro?.parameters.map((parameter) => parameter.name.text) ?? [];
    return expression && { source: this.expansion.source, names: this.names(place, true), parameters, expression };
  }
  /** What the declared names show: the indices after each prefix, and the prefixes before a dot. */
  prefixes() {
    const tables = [this.data, this.locations, this.macros, this.actions];
    const names = tables.reduce((count, { size }) => count + size, 0);
    if (this.shown?.names === names) return this.shown;
    const all2 = tables.flatMap((table2) => [...table2.keys()]);
    const owners = new Set(all2.flatMap((name) => [...name.matchAll(/\./g)].map(({ index }) => name.slice(0, index))));
    this.shown = { names, indices: indicesShownBy(all2), owners };
    return this.shown;
  }
  /** A scalar may have the name of a process. Its value is then not asked for, as that may be what is being read. */
  composite(name, wanted, context, range) {
    const cell = this.cell(name, context);
    if (cell === void 0) return void 0;
    const { domain: domain2 } = cell.declaration;
    const isPrefix = this.prefixes()[wanted === "field" ? "owners" : "indices"].has(cell.name);
    if (isPrefix && (domain2 === void 0 || domain2.high !== void 0)) return void 0;
    const meaning = cell.meaning(range);
    return (wanted === "field" ? meaning.kind === "record" : isComposite(meaning)) ? meaning : void 0;
  }
  indices(name, context, range) {
    const full = this.fullName(name, context);
    if (this.data.get(full)?.isArray) this.data.get(full).cells(range);
    if (this.arrays.has(full)) return { sort: this.arrays.get(full), declared: true };
    const { indices } = this.prefixes();
    const [a, b = a] = (full === name ? [context.prefix + name, name] : [full]).flatMap(
      (each) => indices.get(each) ?? []
    );
    if (a && b)
      return { sort: rangeSort(a.low < b.low ? a.low : b.low, a.high > b.high ? a.high : b.high), declared: false };
    return full !== name && (this.data.get(name)?.isArray || this.arrays.has(name) || indices.has(name)) ? "hidden" : void 0;
  }
};

// src/formats/its/habits.ts
var STARTS = table({
  else: "There is no 'else' step. Write a second one whose guard is the negation, or use '!enabled(a)'.",
  "if case": "Among the updates after 'do', write 'if c { x := a } else { x := b }', or 'x := if c then a else b'.",
  "while for od fi goto": "A step has no statements. A loop is a transition back to a location, or an action with 'when'.",
  "proctype active": "A process is written 'process p[2] { \u2026 }'.",
  "atomic d_step": "Every transition and action is atomic already.",
  mtype: "An enum is written 'enum Phase { idle, busy }'.",
  "chan channel queue": "A channel is written 'var c: queue 3 of int'.",
  "variable variables": "A variable is declared with 'var'.",
  let: "A 'let' follows the 'choose' or the 'when' of a step. Elsewhere, write 'define'.",
  "constant constants": "A constant is declared with 'const'.",
  "val def pure inline function": "A named expression is written 'define f(x) = \u2026'.",
  "typedef struct record": "A record is written 'type Entry = { term: int, value: int }'.",
  "ltl assert invariant property temporal ltlspec never": "Properties belong in the manifest. A define gives a condition a name for them.",
  "module extends import": "A model is one file, with no header.",
  weak: "Weak fairness is written 'fair'.",
  "guard requires await": "A guard follows 'when'.",
  "then skip unchanged": "Updates follow 'do'. A variable that is not assigned keeps its value."
});
var KEYWORDS = "var const init define start process fair choose when do action enum type stutter".split(" ");
function notAnItem(tokens, name) {
  const [shown, word] = [quote(name.text), name.text.toLowerCase()];
  if (["choose", "when", "do"].includes(name.text)) {
    return tokens.error(`${shown} is out of place: a transition is 'from -> to choose \u2026 when \u2026 do \u2026'.`, name);
  }
  if (tokens.is(":=")) return tokens.error("Assignments follow 'do', and are separated by commas.", name);
  const keyword = nearest(name.text, KEYWORDS);
  const isSimilar = keyword[0] === word[0] && Math.abs(keyword.length - word.length) <= 1;
  const type = tokens.peek().kind === "word" && TYPE_HABITS.has(word) && !TYPE_HABITS.get(word).includes(" ") ? TYPE_HABITS.get(word) : void 0;
  const declaration = type && `Write 'var ${tokens.peek().text}: ${type}'.`;
  const advice = declaration ?? STARTS.get(word) ?? (isSimilar ? `Did you mean '${keyword}'?` : "");
  return tokens.error(`${shown} starts neither a declaration nor a transition 'from -> to'. ${advice}`.trim(), name);
}
function notAnAssignment(tokens, target) {
  const name = target.replace(/'$/, "");
  const sign = ["+", "-"].find((symbol) => tokens.is(symbol));
  const advice = () => {
    if (tokens.is("==") || tokens.is("'")) return `Write '${name} := \u2026'.`;
    if (sign !== void 0) return `Write '${name} := ${name} ${sign} ${tokens.is(sign, 1) ? "1" : "\u2026"}'.`;
    if (tokens.is("!")) return `To send, write '${name} := push(${name}, \u2026)'.`;
    if (/^(if|case)$/i.test(name)) return STARTS.get("if");
    if (/^(skip|unchanged)$/i.test(name)) return "Leave it out: a variable that is not assigned keeps its value.";
    if (name === "let") return "A 'let' stands before 'do'.";
    const method = tokens.is("(") ? /^(push|pop)$|^(.*)\.(push|append|pop)$/.exec(name) : null;
    if (method === null) return void 0;
    const queue = method[2] ?? "q";
    return `Write '${queue} := ${name.endsWith("pop") ? `pop(${queue})` : `push(${queue}, \u2026)`}'.`;
  };
  return tokens.unexpected("':='", ` ${advice() ?? ""}`.trimEnd());
}

// src/formats/its/phrases.ts
var LEXICON = { word: NATIVE_WORD, lineComments: ["//"], blockComments: true };
var Phrases = class {
  tokens;
  parser;
  constructor(source, hasIf) {
    this.tokens = new Tokens(source, LEXICON);
    this.parser = new ExpressionParser(this.tokens, { kind: "its", hasIf });
  }
  /** No word is reserved: one that starts the name of a location before `->` is no keyword. */
  isKeyword(word) {
    return this.tokens.is(word) && !this.tokens.is("->", 1) && !this.tokens.is(".", 1) && !this.isIndexInName(1);
  }
  keyword(word) {
    return this.isKeyword(word) && this.tokens.accept(word);
  }
  name() {
    const name = this.dottedName(this.tokens.expectKind("a name", "word", "quoted"));
    if (name.text.startsWith("#")) throw this.tokens.error("A name cannot start with '#'.", name);
    return name;
  }
  locationName(wanted = "a location") {
    return this.dottedName(this.tokens.expectKind(wanted, "word", "quoted", "number"));
  }
  /** With `mayBeValue`, it may be a collection as well. */
  domain(mayBeValue = false) {
    const { tokens, parser } = this;
    if (tokens.is("{") && !mayBeValue) {
      const declaration = tokens.is(":", 2) ? "type Entry = { term: int }" : "enum Phase { idle, busy }";
      throw tokens.unexpected("a type", ` Declare '${declaration}', and write its name here.`);
    }
    if (tokens.is("[") && !mayBeValue)
      throw tokens.unexpected("a type", " A range is written 0..9, and an array as in var a[N]: int.");
    return domain(parser);
  }
  type() {
    return this.tokens.is("queue") ? collectionType(this.parser) : this.domain();
  }
  dimensions() {
    const { tokens } = this;
    const dimensions = [];
    while (tokens.accept("[")) {
      this.checkDimensions(dimensions.push(this.domain()));
      if (!tokens.accept("]")) throw tokens.unexpected("']'", tokens.is(",") ? " Write m[N][N]." : "");
    }
    return dimensions;
  }
  local() {
    const [name, dimensions] = [this.name(), this.dimensions()];
    if (this.tokens.accept(":")) return { ...narrowed(this.parser, name, this.domain(true)), dimensions };
    const hasDomain = this.keyword("in") || this.parser.ahead.infix()?.kind === "member" && this.tokens.accept("in");
    return hasDomain ? { name, dimensions, domain: this.domain(true) } : { name, dimensions };
  }
  /** The braces of a record type. */
  fields() {
    const { tokens } = this;
    tokens.expect("{");
    return itemsUpTo(tokens, "}", () => {
      const [name, dimensions] = [tokens.expectKind("the name of a field", "word", "quoted"), this.dimensions()];
      if (!tokens.accept(":"))
        throw tokens.unexpected(
          "':'",
          " Write a field as in 'term: 0..3', and an enum as in 'enum Phase { idle, busy }'."
        );
      return { name, dimensions, domain: this.type() };
    });
  }
  /** A bracketed list, which may be empty. */
  parameters() {
    const { tokens } = this;
    tokens.expect("(");
    const parameters = tokens.is(")") ? [] : tokens.list(() => this.local());
    tokens.expect(")");
    return parameters;
  }
  binders() {
    const parameters = this.tokens.is("(") ? this.parameters() : [];
    this.checkDimensions(parameters.length);
    return parameters.map((parameter) => {
      const { name, domain: values } = parameter;
      if (values !== void 0) return { ...parameter, domain: values };
      throw this.tokens.error(
        `A parameter needs its values, as in '${name.text}: 0..N-1'. For any integer, use 'choose'.`,
        name
      );
    });
  }
  clauses(start, fairness) {
    const { tokens, parser } = this;
    const choices = this.keyword("choose") ? tokens.list(() => this.local()) : [];
    const letsBeforeGuard = this.lets();
    const guard = this.keyword("when") ? parser.expression() : void 0;
    const letsAfterGuard = this.lets();
    const assignments = this.keyword("do") ? tokens.list(() => this.assignment(0)) : [];
    if (tokens.is(":=")) throw tokens.error("Assignments follow 'do', and are separated by commas.", tokens.peek());
    return { fairness, choices, letsBeforeGuard, guard, letsAfterGuard, assignments, start, end: tokens.end };
  }
  checkDimensions(count) {
    if (count <= MAX_DIMENSIONS) return;
    throw this.tokens.error(
      `This is past the limit of ${MAX_DIMENSIONS} dimensions or parameters.`,
      this.tokens.peek()
    );
  }
  lets() {
    const { tokens, parser } = this;
    const lets = [];
    while (parser.ahead.startsLet() || lets.length > 0 && tokens.is(",")) {
      tokens.take();
      const name = this.name();
      tokens.expect("==");
      lets.push({ name, value: parser.expression() });
    }
    return lets;
  }
  branch(depth) {
    const { tokens, parser } = this;
    this.checkDimensions(depth);
    tokens.take();
    const test = parser.expression();
    const block = () => {
      if (tokens.accept("{")) return itemsUpTo(tokens, "}", () => this.assignment(depth));
      throw tokens.unexpected("'{'", " Write 'if c { x := a } else { x := b }', or 'x := if c then a else b'.");
    };
    const whenTrue = block();
    if (!this.keyword("else")) return { test, whenTrue, whenFalse: [] };
    return { test, whenTrue, whenFalse: tokens.is("if") ? [this.branch(depth + 1)] : block() };
  }
  assignment(depth) {
    const { tokens, parser } = this;
    if (tokens.is("forall") && tokens.is("(", 1)) {
      tokens.take();
      const [binder, ...inner] = binders(parser);
      this.checkDimensions(depth + 1 + inner.length);
      const innermost = tokens.list(() => this.assignment(depth + 1 + inner.length));
      tokens.expect(")");
      return {
        binder,
        assignments: inner.reduceRight((assignments, next) => [{ binder: next, assignments }], innermost)
      };
    }
    if (tokens.is("if") && ![":=", "[", "."].some((symbol) => tokens.is(symbol, 1))) return this.branch(depth + 1);
    const target = parser.reference();
    if (!tokens.accept(":=")) throw notAnAssignment(tokens, tokens.source.text.slice(target.start, target.end));
    return { target, value: parser.expression() };
  }
  /** As after `client` in `client[0].idle`. */
  isIndexInName(distance) {
    const { tokens } = this;
    const isIndex = tokens.is("[", distance) && tokens.peek(distance + 1).kind === "number";
    return isIndex && tokens.is("]", distance + 2) && tokens.is(".", distance + 3);
  }
  /** A new name. It may hold dots and a literal index, as the names of other formats do. */
  dottedName(first2) {
    const { tokens } = this;
    let { text } = first2;
    if (this.isIndexInName(0)) {
      text += tokens.take().text + BigInt(tokens.take().text) + tokens.take().text;
    }
    while (tokens.accept(".")) text += `.${tokens.expectKind("a name", "word", "quoted", "number").text}`;
    return tokens.checkName({ text, start: first2.start, end: tokens.end });
  }
};

// src/formats/its/constants.ts
function compositeValue(declarations, { name }, context, type, text) {
  const source = sourceOf(name.text, text);
  const { parser, tokens } = new Phrases(source, true);
  const written = parser.expression();
  tokens.expectKind("the end of the value", "end");
  const resolver = new Resolver(new Expansion(source), declarations.initResolver(context).names);
  const given = resolver.value(written, "term");
  const value = isScalar(type) ? given : converted(resolver, type, [given, written], giving(name.text));
  refuseCertain(resolver, written);
  if (constantText(value) !== void 0) return value;
  throw resolver.error("That is no constant.", written);
}
function overridden(declarations, declaration, context, type) {
  const { name, domain: domain2, value, dimensions } = declaration;
  const [text, sort, subject] = [
    declarations.overrides.get(declaration),
    sortOf(type),
    `The constant ${quote(context.prefix + name.text)}`
  ];
  const isOpen = domain2 === void 0 && sort === void 0 && value?.kind !== "number";
  if (!isScalar(type) || isOpen && dimensions.length === 0 && /^[[{]/.test(text)) {
    try {
      return compositeValue(declarations, declaration, context, type, text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw declarations.expansion.error(`${subject} is given ${quote(text)}. ${error.message}`, name);
    }
  }
  const named = [...sort?.names ?? []].find(([, spelling]) => spelling === text)?.[0];
  const isNumber = /^[-+]?\d+$/.test(text) && text.length <= MAX_DIGITS && sort?.names === void 0;
  const number = isNumber ? BigInt(text) : named;
  if (number !== void 0 && (sort === void 0 || sort.low <= number && number <= sort.high))
    return scalar(constant(number), sort);
  if (isOpen && (text === "true" || text === "false")) return logical(truth(text === "true"));
  const wanted = sort === void 0 ? "an integer" : sort.kind === "enum" ? describeSort(sort) : `in ${printSort(sort)}`;
  throw declarations.expansion.error(
    `${subject} must be ${sort === BOOL ? "true or false" : wanted}, and is given ${quote(text)}.`,
    name
  );
}
function override(file, declarations, top, constants) {
  const bodies = [file.body, ...file.processes.map(({ body }) => body)];
  const [outer, ...inner] = bodies.map((body) => body.declarations.filter(({ kind }) => kind === "const"));
  for (const [name, text] of constants ?? []) {
    const found = [outer, inner.flat()].map((list) => list.filter((each) => each.name.text === name)).find(({ length }) => length > 0);
    for (const declaration of found ?? []) declarations.overrides.set(declaration, text);
    if (found !== void 0) continue;
    const other = file.body.declarations.find((each) => each.name.text === name);
    const suggestion = declarations.initResolver(top).suggestion(
      name,
      [...outer, ...inner.flat()].map((each) => each.name.text)
    );
    const advice = other === void 0 ? suggestion || " It has none." : ` It is a ${other.kind}.`;
    throw declarations.expansion.error(
      `The model has no const ${quote(name)} to give a value to.${advice}`,
      other?.name ?? { start: 0, end: 0 }
    );
  }
}
function sizeConstants({ body }) {
  return body.declarations.flatMap(
    ({ kind, name, value }) => kind === "const" && value?.kind === "number" && !/^0*[01]$/.test(value.digits) ? name.text : []
  );
}
function overriddenText({ expansion, overrides }) {
  let { text } = expansion.source;
  for (const [{ value, end }, given] of [...overrides].sort(([a], [b]) => b.end - a.end)) {
    text = `${text.slice(0, value?.start ?? end)}${value === void 0 ? " = " : ""}${given}${text.slice(end)}`;
  }
  return text;
}

// src/formats/its/types.ts
function dimensionOf(resolver, domain2) {
  const type = domain2.high === void 0 ? typeNamed(resolver, domain2)?.type : typeOfDomain(resolver, domain2);
  if (isSort(type)) return type;
  if (type !== void 0 && type !== INT)
    throw resolver.error(`The indices of an array are a range, an enum or bool, and not ${printType(type)}.`, domain2);
  const size = resolver.integer(domain2.low, "The size of an array");
  if (size < 1n) throw resolver.error(`An array needs at least one element, and this has ${size}.`, domain2);
  return rangeSort(0n, size - 1n);
}
function typeOf(resolver, { domain: domain2, dimensions }) {
  return dimensions.reduceRight(
    (element, written) => withinLimit(resolver, { kind: "array", index: dimensionOf(resolver, written), element }, written),
    domain2 === void 0 ? INT : typeOfDomain(resolver, domain2)
  );
}
function recordType(resolver, name, written, isRecord) {
  const fields = [];
  const fieldFor = (own, type) => {
    const shared = fields.find((field) => field.name === own && sameType(field.type, type));
    const last = fields.at(-1);
    const offset = last === void 0 ? Number(!isRecord) : last.offset + widthOf(last.type);
    return shared ?? fields[fields.push({ name: own, type, offset }) - 1];
  };
  const variants = written.map((variant) => {
    const distinct = new Table(resolver.expansion);
    for (const field of variant.fields) distinct.declare(field.name.text, true, field.name);
    return {
      name: variant.name.text,
      fields: variant.fields.map((field) => fieldFor(field.name.text, typeOf(resolver, field)))
    };
  });
  if (fields.length === 0) throw resolver.error("A record needs at least one field.", name);
  const tag = isRecord ? void 0 : enumSort(variants.map((variant) => variant.name));
  return withinLimit(resolver, { kind: "record", name: name.text, tag, variants, fields }, name);
}

// src/formats/its/cells.ts
function inferredType(declarations, { initial, context }) {
  const name = initial?.kind === "record" ? dottedName(initial.variant) : initial?.kind === "name" ? dottedName(initial) : void 0;
  if (name === void 0 || declarations.cell(name, context) !== void 0) return INT;
  if (initial?.kind === "name" && (initial.word === "true" || initial.word === "false")) return BOOL;
  const { native } = declarations.names(context);
  const [type, other] = [
    ...native.enumsWith(name)?.keys() ?? [],
    ...native.constructors(name, initial).map((each) => each.type)
  ];
  if (other === void 0) return type ?? INT;
  throw declarations.expansion.error(
    `${quote(name)} is a value of ${type.name} and of ${other.name}. State the type.`,
    initial
  );
}
function initialOperand(resolver, { positions = [] }, type, initial) {
  let value = resolver.value(initial, type === BOOL ? "predicate" : "term");
  for (const { index, at } of positions)
    if (value.kind === "array") value = asArray(resolver, [value, initial], index).items[at];
  return [value, initial];
}
function knownValue(resolver, written, type, initial) {
  const operand = initialOperand(resolver, written, type, initial);
  const [[value], isStated] = [operand, written.declaration.domain !== void 0];
  if (!isStated && value.kind !== "term" && constantText(value) !== void 0) return value;
  if (!isScalar(type)) {
    const stored = converted(resolver, type, operand, giving(written.name));
    return isComposite(stored) && constantText(stored) !== void 0 ? stored : void 0;
  }
  const own = sortOf(type) ?? (!isStated && value.kind === "term" && value.sort?.names ? value.sort : void 0);
  const term = asKindOf(resolver, own, operand);
  const number = constantValue(term);
  if (number === void 0) return void 0;
  if (own === void 0 || own.low <= number && number <= own.high) return scalar(term, own);
  throw resolver.error(`The value ${number} is outside ${printSort(own)}.`, initial);
}
function cellOf(declarations, written) {
  const { expansion, sorts, overrides } = declarations;
  const { name, declaration, context, initial } = written;
  const type = lazy(expansion, name, (use) => {
    const { domain: domain2 } = declaration;
    if (domain2 === void 0) return inferredType(declarations, written);
    return expansion.inside(
      domain2.high ?? domain2.low,
      use,
      () => declarations.fixed(context, declaration.name, (resolver) => typeOf(resolver, { domain: domain2, dimensions: [] }))
    );
  });
  const known = lazy(expansion, name, (use) => {
    if (declaration.kind === "define")
      return expansion.inside(
        initial,
        use,
        () => new Resolver(expansion, declarations.names(context, true)).definition(initial)
      );
    const own = type(use);
    if (overrides.has(declaration)) return { ...overridden(declarations, declaration, context, own), divisors: [] };
    if (declaration.kind === "var" || initial === void 0 || isWrittenAsQueue(own) || declarations.isFree(initial, context))
      return void 0;
    const value = expansion.inside(
      initial,
      use,
      () => declarations.fixed(context, initial, (resolver) => knownValue(resolver, written, own, initial))
    );
    return value && { ...value, divisors: [] };
  });
  const stored = lazy(expansion, name, (use) => {
    for (const { variable: variable2, sort } of cellsOf(name, type(use))) if (sort !== void 0) sorts.set(variable2, sort);
    return { ...fromVariable(name, type(use)), divisors: [] };
  });
  return { ...written, type, known, meaning: (use) => known(use) ?? stored(use) };
}
function elementsOf(declarations, declaration, context) {
  const { expansion, cells, arrays } = declarations;
  const dimensions = declaration.dimensions.map(
    (domain2) => expansion.inside(
      domain2.high ?? domain2.low,
      domain2,
      () => declarations.fixed(context, domain2, (resolver) => dimensionOf(resolver, domain2))
    )
  );
  const size = dimensions.reduce((product, { low, high }) => product * (high - low + 1n), 1n);
  if (size > MAX_ELEMENTS - (cells.size - declarations.data.size)) {
    throw expansion.error(`The arrays have more than ${MAX_ELEMENTS} elements, which is the limit.`, declaration.name);
  }
  const from = (name, depth, initial, positions = []) => {
    const sort = dimensions[depth];
    if (sort === void 0) {
      const cell = cellOf(declarations, { name, declaration, context, initial, positions });
      cells.declare(name, cell, { ...declaration.name, text: name });
      return [cell];
    }
    arrays.set(name, sort);
    const indices = valuesOf(sort);
    const isEmptyQueue = initial?.kind === "list" && initial.items.length === 0 && declaration.domain !== void 0;
    const items = initial?.kind === "list" && !isEmptyQueue ? initial.items : void 0;
    if (items !== void 0 && items.length !== indices.length) {
      throw expansion.error(
        `${quote(name)} has ${indices.length} elements, and this list has ${items.length}.`,
        initial
      );
    }
    return indices.flatMap(
      (index, i) => from(
        `${name}[${printValue(index, sort)}]`,
        depth + 1,
        items?.[i] ?? initial,
        items ? [] : [...positions, { index: sort, at: i }]
      )
    );
  };
  return from(context.prefix + declaration.name.text, 0, declaration.value);
}

// src/formats/its/places.ts
function valuesAt(names, place) {
  const values = /* @__PURE__ */ new Map();
  for (const name of names) {
    const observation = name[0] === "#" ? observationOf(name) : void 0;
    if (name === TERMINATED) values.set(name, ZERO);
    else if (observation?.kind === "at") values.set(name, conditional(place(observation.subject), ONE, ZERO));
  }
  return values;
}
function placed(predicate, place) {
  const condition = conditionWhere(predicate, place);
  return substitute(condition, valuesAt(conditionVariables(condition), place));
}
function placedTerm(term, place) {
  const values = valuesAt(termVariables(term), place);
  return values.size === 0 ? term : substituteTerm(term, values);
}

// src/formats/its/initial.ts
function demandOf(resolver, predicate, range, start) {
  const faults = refuseCertain(resolver, range);
  const condition = placed(predicate, start);
  if (mentions(condition, isOfStep)) resolver.needSteps(range);
  return { condition, undefinedWhen: placed(some(faults.map(({ when }) => when)), start), range };
}
function checkInitial(resolver, term, sort, range) {
  if (sort?.kind !== "range" || isFalse(outside(term, sort, resolver.sortOf))) return;
  const value = constantValue(term);
  if (value !== void 0) throw resolver.error(`The value ${value} is outside ${printSort(sort)}.`, range);
  const advice = "Give what it reads a type that fits, or state the value with 'init'.";
  throw resolver.error(`${resolver.shown(range)} may be outside ${printSort(sort)}. ${advice}`, range);
}
function firstValue(declarations, cell, start) {
  const { name, declaration, context, initial } = cell;
  const type = cell.type(declaration.name);
  const parts = cellsOf(name, type);
  const terms = parts.map((part) => variable(part.variable));
  const given = (condition) => ({ condition, undefinedWhen: FALSE, range: declaration.name });
  const equations = (values2) => terms.map((term, i) => compare(term, "==", values2[i]));
  if (initial === void 0 && type.kind === "seq") return given(all(equations(blankRow(type))));
  if (initial === void 0 || declarations.isFree(initial, context)) return given(isOfType(type, terms));
  const resolver = declarations.initResolver(context);
  const values = cast(resolver, type, initialOperand(resolver, cell, type, initial), giving(name));
  if (isScalar(type)) checkInitial(resolver, values[0], sortOf(type), initial);
  const bounds = constantCells(values) === void 0 ? [isOfType(type, terms)] : [];
  return demandOf(resolver, all([...equations(values), ...bounds]), initial, start);
}
function initialCondition(demands, sorts, expansion) {
  const facts = demands.flatMap(({ condition, undefinedWhen }) => isFalse(undefinedWhen) ? conjuncts(condition) : []);
  for (const { undefinedWhen, range } of demands) {
    if (isFalse(undefinedWhen)) continue;
    const read = conditionVariables(undefinedWhen);
    const related = facts.filter((fact) => mentions(fact, (name) => read.has(name)));
    if (isImpossible(all([undefinedWhen, ...related]), sorts)) continue;
    const problem = "At the start, an index, a value or an argument here may be outside its bounds.";
    throw expansion.error(`${problem} Rule that out with a type, or with another 'init'.`, range);
  }
  return all(demands.map(({ condition }) => condition));
}

// src/formats/its/choices.ts
var MOST_SLOTS = 12;
var MOST_CONSTANTS = 256;
var MOST_STEPS = 1024;
var Cases = class {
  picks = [];
  depth = 0;
  /** Which of so many elements this reading takes, unless that would make too many steps. */
  pick(count) {
    if (this.picks.slice(0, this.depth).reduce((product, each) => product * each.count, count) > MOST_STEPS)
      return void 0;
    this.picks[this.depth] ??= { at: 0, count };
    return this.picks[this.depth++].at;
  }
  /** Goes on to the next combination, if there is one. */
  advance() {
    this.depth = 0;
    while (this.picks.length > 0 && ++this.picks.at(-1).at === this.picks.at(-1).count) this.picks.pop();
    return this.picks.length > 0;
  }
};
var Choices = class {
  constructor(cases) {
    this.cases = cases;
  }
  cases;
  count = 0;
  /** Of those that `choose` gives a type. */
  sorts = /* @__PURE__ */ new Map();
  /** Cells that may have any values. */
  fresh(count) {
    return Array.from({ length: count }, () => variable(choice(this.count++)));
  }
  /** `undefined` if there is never anything to choose from. */
  choose(resolver, local) {
    const { name, domain: domain2, dimensions, variant } = local;
    if (domain2 === void 0 || dimensions.length > 0) return this.ofType(resolver, typeOf(resolver, local), variant);
    if (domain2.high !== void 0 && variant === void 0) return this.ofRange(resolver, domain2);
    const named = typeNamed(resolver, domain2);
    if (named !== void 0) return this.ofType(resolver, named.type, variant ?? named.variant);
    if (isUndeclared(resolver, domain2)) throw unknownType(resolver, domain2);
    const { members, whole } = casesOf(resolver, { name, domain: domain2, variant });
    const type = () => typeFor(
      resolver,
      members.map(({ value }) => value)
    );
    if (members.length === 0) return void 0;
    const most = members.every(({ value }) => keyOf(value) !== void 0) ? MOST_CONSTANTS : MOST_SLOTS;
    const at = members.length <= most ? this.cases.pick(members.length) : void 0;
    if (at !== void 0) return { ...members[at], type };
    const element = this.ofType(resolver, type(), variant);
    if (whole?.kind === "collection" && whole.slots && whole.members.length === 0)
      origins.set(element.value, { slots: whole.slots });
    return { ...element, when: and(element.when, contains(resolver, members, domain2, [element.value, name])) };
  }
  ofType(resolver, type, variant) {
    const parts = cellsOf("", type);
    for (const [i, { sort }] of parts.entries()) if (sort !== void 0) this.sorts.set(choice(this.count + i), sort);
    const cells = this.fresh(parts.length);
    const whole = fromCells(type, cells);
    const [isIt, value] = variant === void 0 ? [TRUE, whole] : narrowedTo(resolver, [whole, variant], variant);
    return { when: and(isIt, isOfType(type, cells)), value, type: () => type };
  }
  /** The ends of a range need not be constant here. */
  ofRange(resolver, domain2) {
    const [low, high] = [resolver.term(domain2.low), resolver.term(domain2.high)];
    const [least, most] = [boundsOf(low, resolver.sortOf).low, boundsOf(high, resolver.sortOf).high];
    const isBounded = typeof least === "bigint" && typeof most === "bigint" && least <= most;
    const chosen = this.ofType(resolver, isBounded ? rangeSort(least, most) : INT);
    const term = variable(choice(this.count - 1));
    return { ...chosen, when: and(compare(term, ">=", low), compare(term, "<=", high)) };
  }
};
function isUndeclared(resolver, { low }) {
  if (low.kind !== "name" || low.path.length > 0) return false;
  return resolver.local(low.head) === void 0 && resolver.names.lookup(low.head, low) === void 0;
}

// src/formats/its/targets.ts
var GATHERING = {
  where: (test, found) => found.map((target) => ({ ...target, when: and(test, target.when) })),
  choose: (_, some2, others) => [...some2, ...others]
};
function typeOfVariable(value) {
  if (value.kind === "term") return value.sort ?? INT;
  if (value.kind === "array") return { kind: "array", index: value.index, element: typeOfVariable(value.items[0]) };
  return value.stored.type;
}
function assignable(declarations, context, resolver, name, target) {
  const refusal = (what) => resolver.error(`${quote(name)} is a ${what}, and only a var can be assigned.`, target);
  if (resolver.bound.has(name)) throw refusal("parameter");
  if (resolver.chosen.has(name)) throw refusal(resolver.chosen.get(name).kind === "let" ? "let" : "chosen value");
  if (name === "self" && context.self !== void 0) throw refusal("const");
  const indices = resolver.names.native.indices(name, target);
  const isArray = typeof indices === "object" && indices.declared;
  const full = declarations.fullName(name, context);
  const cell = isArray ? [...declarations.cells.values()].find((each) => each.name.startsWith(`${full}[`)) : declarations.cells.get(full);
  if (cell !== void 0 && cell.declaration.kind !== "var") throw refusal(cell.declaration.kind);
  if (cell !== void 0) return declaredValue(resolver, name, target);
  if (name.endsWith("'"))
    throw resolver.error(`An assignment has no prime. Write '${name.slice(0, -1)} := \u2026'.`, target);
  throw resolver.unknown("variable", name, resolver.names.known(), target);
}
function targetsOf(declarations, context, resolver, target) {
  const inside = (name, path) => {
    const part = (value) => [
      {
        name: declarations.fullName(name, context),
        type: typeOfVariable(value),
        variables: storedCells(value).map((cell) => cell[0].key),
        when: TRUE
      }
    ];
    return descend(resolver, assignable(declarations, context, resolver, name, target), name, path, target, {
      ...GATHERING,
      part
    });
  };
  return visit(resolver, target, { ...GATHERING, leaf: (name) => inside(name, []), inside });
}

// src/formats/its/updates.ts
function merged(writes, otherwise) {
  return writes.reduceRight((later, { when, term }) => conditional(when, term, later), otherwise);
}
var Updates = class {
  constructor(declarations, context, resolver, choices) {
    this.declarations = declarations;
    this.context = context;
    this.resolver = resolver;
    this.choices = choices;
  }
  declarations;
  context;
  resolver;
  choices;
  /** What keeps the values of `any` in their types. */
  bounds = [];
  of(assignments) {
    const update = /* @__PURE__ */ new Map();
    for (const [name, writes] of this.block(assignments)) {
      const term = merged(writes, variable(name));
      if (!sameTerm(term, variable(name))) update.set(name, term);
    }
    return update;
  }
  block(assignments, into = /* @__PURE__ */ new Map()) {
    const { resolver } = this;
    const plainlyAssigned = /* @__PURE__ */ new Set();
    for (const assignment of assignments) {
      const { mark } = resolver.faults;
      if ("target" in assignment) this.assign(assignment.target, assignment.value, into, plainlyAssigned);
      else if ("test" in assignment) {
        const { test, whenTrue, whenFalse } = assignment;
        const holds = resolver.condition(test);
        const branch = (taken2, inner) => resolver.after(mark, () => resolver.under(taken2, () => this.block(inner)));
        this.either(holds, branch(holds, whenTrue), branch(not(holds), whenFalse), into, test);
      } else {
        const { binder, assignments: inner } = assignment;
        const { members } = casesOf(resolver, binder);
        const cases = resolver.after(
          mark,
          () => forEachMember(resolver, binder, members, ({ when }) => this.block(inner, isTrue(when) ? into : void 0))
        );
        for (const [i, writes] of cases.entries()) {
          if (writes !== into) this.either(members[i].when, writes, /* @__PURE__ */ new Map(), into, binder.domain);
        }
      }
    }
    return into;
  }
  /** One write for each variable that a branch assigns. The two branches cannot clash with each other. */
  either(test, whenTrue, whenFalse, into, range) {
    for (const name of /* @__PURE__ */ new Set([...whenTrue.keys(), ...whenFalse.keys()])) {
      const [a = [], b = []] = [whenTrue.get(name), whenFalse.get(name)];
      const [x, y] = [a, b].map((writes) => writes.at(-1) && merged(writes.slice(0, -1), writes.at(-1).term));
      const [inA, inB] = [a, b].map((writes) => some(writes.map(({ when: when2 }) => when2)));
      const when = chooseCondition(test, inA, inB);
      this.write(
        name,
        { owner: (a[0] ?? b[0]).owner, when, term: x && y ? conditional(test, x, y) : x ?? y },
        into,
        range
      );
    }
  }
  assign(target, value, into, plainlyAssigned) {
    const { resolver, declarations, context } = this;
    const targets = targetsOf(declarations, context, resolver, target);
    const first2 = targets[0];
    const isPlain2 = target.path.every((part) => typeof part === "string" || part.kind === "number");
    if (isPlain2 && declarations.data.has(first2.name) && resolver.bound.size === 0) {
      const key = `${first2.variables[0]} ${first2.variables.length}`;
      if (plainlyAssigned.has(key))
        throw resolver.error(
          `${resolver.shown(target)} is assigned twice. The updates of a transition are simultaneous.`,
          target
        );
      plainlyAssigned.add(key);
    }
    const isUniform = targets.every((other) => sameType(other.type, first2.type));
    for (const group of isUniform ? [targets] : targets.map((only) => [only])) {
      const { type, when } = group[0];
      const isFree = declarations.isFree(value, context);
      const read = () => cast(
        resolver,
        type,
        [resolver.value(value, type.kind === "bool" ? "predicate" : "term"), value],
        giving(resolver.spelt(target))
      );
      const terms = isFree ? this.choices.fresh(widthOf(type)) : resolver.faults.under(() => isUniform ? TRUE : when, read);
      if (isFree) this.bounds.push(isOfType(type, terms));
      for (const each of group) this.store(each, terms, into, target);
    }
  }
  store({ name: owner, variables, when }, terms, into, range) {
    const [known, memo] = [fixedValues(when), /* @__PURE__ */ new Map()];
    if (variables.length > 1) this.resolver.expansion.operations(variables.length / 4, range);
    for (const [i, name] of variables.entries()) {
      this.write(
        name,
        { owner, when, term: known.size === 0 ? terms[i] : substituteTerm(terms[i], known, memo) },
        into,
        range
      );
    }
  }
  write(name, write, into, range) {
    const { faults, expansion } = this.resolver;
    const earlier = into.get(name) ?? [];
    if (earlier.length > 0) expansion.instances(earlier.length, range);
    for (const other of earlier) {
      const both = and(other.when, write.when);
      const clash = isFalse(both) ? both : and(both, compare(other.term, "!=", write.term));
      faults.add({ when: clash, describe: () => `gives ${write.owner} two values` });
    }
    into.set(name, [...earlier, write]);
  }
};

// src/formats/its/step.ts
function refuseUnknownNames(faults) {
  const refusal = faults.find(({ isUnknownName }) => isUnknownName)?.refusal;
  if (refusal !== void 0) throw refusal();
}
var NOTHING = { letsBeforeGuard: [], guard: void 0, letsAfterGuard: [], assignments: [] };
function under(premise, faults) {
  return faults.map((fault) => ({ ...fault, when: and(premise, fault.when) })).filter(({ when }) => !isFalse(when));
}
function checkNew(resolver, name, what) {
  if (resolver.local(name.text) === void 0 && resolver.names.lookup(name.text, name) === void 0 && name.text !== "any")
    return;
  throw resolver.error(`${quote(name.text)} already has a meaning. ${what} needs a new name.`, name);
}
function bindLets(resolver, lets) {
  for (const { name, value } of lets) {
    checkNew(resolver, name, "A 'let'");
    resolver.chosen.set(name.text, { kind: "let", definition: resolver.definition(value) });
  }
}
function writtenStep(declarations, context, whole, parameters, { expansion, choices, isFirst }) {
  const names = declarations.names(context);
  const native = { ...names.native, sortOf: (name) => choices.sorts.get(name) ?? names.native.sortOf(name) };
  const resolverOn = (own) => Object.assign(new Resolver(own, { ...names, native }), { bound: parameters });
  const resolver = resolverOn(expansion);
  const bounds = [];
  const early = [];
  const chosen = [];
  for (const local of whole.choices) {
    checkNew(resolver, local.name, "A chosen value");
    const own = resolver.under(all(bounds), () => choices.choose(resolver, local));
    early.push(...resolver.faults.take());
    bounds.push(own?.when ?? FALSE);
    if (own === void 0) break;
    chosen.push(own);
    resolver.chosen.set(local.name.text, own.value);
  }
  const rule = chosen.length === whole.choices.length ? whole : { ...whole, ...NOTHING };
  const inDomains = resolver.divisors.length;
  bindLets(resolver, rule.letsBeforeGuard);
  const guard = rule.guard === void 0 ? TRUE : resolver.predicate(rule.guard);
  const inGuard = resolver.faults.take();
  if (!isFirst && isCondition(guard) && isFalse(guard) && early.length + inGuard.length === 0) return void 0;
  bindLets(resolver, rule.letsAfterGuard);
  const updates = new Updates(declarations, context, resolver, choices);
  const [update, inUpdates] = [updates.of(rule.assignments), resolver.faults.take()];
  resolver.restrictDivisors(inDomains, () => all(early.map(({ when }) => not(when))));
  const reached = resolver.flattened(guard);
  const faults = [...early, ...under(all(bounds), [...inGuard, ...under(and(reached, ...updates.bounds), inUpdates)])];
  refuseUnknownNames(faults);
  const safe = all([
    ...bounds,
    ...updates.bounds,
    ...[...early, ...inGuard, ...inUpdates].map(({ when }) => not(when))
  ]);
  if (mentions(safe, isOfStep) || mentions(reached, isOfStep) || [...update.values()].some((term) => termMentions(term, isOfStep))) {
    throw expansion.error(
      "This uses a define that speaks of a step, through x' or taken(\u2026). Only a property can.",
      rule
    );
  }
  expansion.predicate(guard, rule);
  const divisorsAt = (place) => [...new Set(resolver.divisors)].map((divisor) => placedTerm(divisor, place));
  const again = (withChosen) => {
    const other = resolverOn(new Expansion(expansion.source));
    if (withChosen) for (const [name, value] of resolver.chosen) other.chosen.set(name, value);
    return other;
  };
  return {
    rule,
    asks: locationsOf(guard).size > 0 || mentions(reached, isControl),
    isChecked: resolver.faults.checked,
    sorts: choices.sorts,
    resolver: again,
    step(place) {
      const written = placed(guard, place);
      const values = new Map([...update].map(([name, term]) => [name, placedTerm(term, place)]));
      const relation = {
        choices: choices.count,
        guard: isTrue(safe) ? written : and(written, placed(safe, place)),
        update: values
      };
      return definedStep(relation, divisorsAt(place));
    },
    mishap: (place) => ({
      choices: choices.count,
      possible: all(divisorsAt(place).map((divisor) => compare(divisor, "!=", ZERO))),
      faults: faults.map((fault) => ({
        ...fault,
        when: placed(fault.when, place),
        subject: fault.subject && placedTerm(fault.subject, place)
      }))
    }),
    locals(place) {
      const reader = again(false);
      const named = (name, value, type) => ({
        name,
        type,
        cells: castUnchecked(reader, type, [value, rule]).map((cell) => placedTerm(cell, place))
      });
      return {
        parameters: [...parameters].map(([name, value]) => named(name, value, typeFor(reader, [value]))),
        chosen: chosen.map(({ value, type }, i) => named(rule.choices[i].name.text, value, type()))
      };
    }
  };
}
function writtenSteps(declarations, context, rule, parameters, expansion = declarations.expansion) {
  const [cases, steps] = [new Cases(), []];
  do {
    const isFirst = steps.length === 0;
    if (!isFirst) expansion.instances(1, rule);
    const step = writtenStep(declarations, context, rule, parameters, {
      expansion,
      choices: new Choices(cases),
      isFirst
    });
    if (step !== void 0) steps.push(step);
  } while (cases.advance());
  return steps;
}

// src/formats/its/data.ts
function dataOf(declarations, contexts, start) {
  const { expansion } = declarations;
  const variables = new Table(expansion);
  const [composites, defines, sorts] = [
    /* @__PURE__ */ new Map(),
    /* @__PURE__ */ new Map(),
    /* @__PURE__ */ new Map()
  ];
  const inits = [];
  let items = 0;
  for (const cell of [...declarations.data.values()].flatMap(({ cells }) => cells({ start: 0, end: 0 }))) {
    const { name, declaration } = cell;
    const meaning = cell.meaning(declaration.name);
    if (cell.known(declaration.name) !== void 0) {
      refuseUnknownNames(meaning.faults ?? []);
      defines.set(name, meaning);
      continue;
    }
    const type = cell.type(declaration.name);
    const parts = cellsOf(name, type);
    items += parts.length - 1;
    if (items > MAX_ELEMENTS)
      throw expansion.error(
        `With ${quote(name)}, the records and collections hold more than ${MAX_ELEMENTS} items, which is the limit.`,
        declaration.name
      );
    for (const { variable: part, sort } of parts) {
      variables.declare(part, true, { ...declaration.name, text: part });
      if (sort !== void 0) sorts.set(part, sort);
    }
    if (!isScalar(type)) composites.set(name, type);
    inits.push(firstValue(declarations, cell, start));
  }
  for (const context of contexts) {
    for (const init of context.body.inits) {
      const resolver = declarations.initResolver(context);
      inits.push(demandOf(resolver, resolver.predicate(init), init, start));
    }
  }
  return {
    variables: [...variables.keys()],
    sorts,
    composites,
    defines,
    init: initialCondition(inits, sorts, expansion)
  };
}

// src/formats/its/macros.ts
var LONGEST_KEY = 200;
var keys = /* @__PURE__ */ new WeakMap();
var unique = 0;
function partsOf(value) {
  if (value.kind === "term") return [value.term, ...value.readings?.values() ?? []].map(termKey);
  if (value.kind === "predicate") return [isCondition(value.predicate) ? conditionKey(value.predicate) : `${unique++}`];
  if (value.kind === "record") return [`${value.readings?.length}`, ...value.stored.cells.map(termKey)];
  if (value.stored !== void 0) return value.stored.cells.map(termKey);
  if (value.kind !== "collection")
    return [value.kind === "seq" ? termKey(value.length) : "", ...value.items.map(keyOf2)];
  const members = [...slotMembers(value.slots), ...value.members];
  return [`${value.isBag}`, ...members.flatMap((member) => [conditionKey(member.when), keyOf2(member.value)])];
}
function keyOf2(value) {
  if (!keys.has(value)) {
    const origin = origins.get(value);
    const parts = [
      describeValue(value),
      origin ? `${origin.position} ${termKey(origin.slots.size)}` : "",
      ...partsOf(value)
    ];
    keys.set(value, shortKey(JSON.stringify(parts), LONGEST_KEY));
  }
  return keys.get(value);
}
function macroOf(declarations, { name, parameters, body }, context) {
  const names = new Table(declarations.expansion);
  for (const parameter of parameters) names.declare(parameter.name.text, true, parameter.name);
  const stated = (parameter) => declarations.fixed(context, parameter.name, (resolver) => {
    const { domain: domain2, dimensions } = parameter;
    if (domain2 === void 0 && dimensions.length === 0) return void 0;
    const named = domain2 && dimensions.length === 0 ? typeNamed(resolver, domain2) : void 0;
    return named ?? { type: typeOf(resolver, parameter) };
  });
  const types = parameters.map(stated);
  const results = /* @__PURE__ */ new Map();
  const inside = declarations.names(context, true);
  let isPending = false;
  return {
    parameters: types.map((each) => each?.type),
    apply(values, use, sortOf2) {
      const key = values.map(keyOf2).join();
      if (results.has(key)) return results.get(key);
      if (isPending) throw use.expansion.error(`${quote(name.text)} is defined in terms of itself.`, use.range);
      let isShared = true;
      const chosenSort = (variable2) => {
        isShared = false;
        return sortOf2(variable2);
      };
      const expansion = new Expansion(declarations.expansion.source, use.expansion);
      const resolver = new Resolver(expansion, { ...inside, native: { ...inside.native, chosenSort } });
      const misfits = [];
      const argument = (value, i) => {
        const variant = types[i]?.variant;
        if (variant === void 0) return value;
        const [isIt, narrow] = narrowedTo(resolver, [value, variant], variant);
        if (!isTrue(isIt))
          misfits.push({ when: not(isIt), describe: () => `passes ${name.text} what is no ${dottedName(variant)}` });
        return narrow;
      };
      resolver.bound = new Map(parameters.map((parameter, i) => [parameter.name.text, argument(values[i], i)]));
      isPending = true;
      try {
        const read = use.expansion.inside(body, use.range, () => resolver.definition(body));
        if (read.kind === "predicate") use.expansion.share(read.predicate);
        const result = misfits.length === 0 ? read : { ...read, faults: [...misfits, ...read.faults ?? []] };
        if (isShared) results.set(key, result);
        return result;
      } finally {
        isPending = false;
      }
    }
  };
}

// src/formats/its/declare.ts
var RECORD_HEIGHT = 32;
function taken({ expansion }, name) {
  return expansion.error(`${quote(name.text)} already has a meaning. Use another name.`, name);
}
function declareNames(declarations, context) {
  const { expansion, data, macros } = declarations;
  for (const declaration of context.body.declarations) {
    const { name, kind, dimensions, value } = declaration;
    const isBare = expansion.source.text[name.start] !== "`";
    if (name.text === "self" && context.self !== void 0 || kind === "define" && isKeyword(name.text) && isBare)
      throw taken(declarations, name);
    const full = context.prefix + name.text;
    const cell = dimensions.length > 0 ? void 0 : cellOf(declarations, { name: full, declaration, context, initial: value });
    const cells = lazy(expansion, full, () => cell ? [cell] : elementsOf(declarations, declaration, context));
    data.declare(full, { isArray: cell === void 0, cells }, name);
    if (cell !== void 0) declarations.cells.declare(full, cell, name);
  }
  for (const macro of context.body.macros) {
    const full = context.prefix + macro.name.text;
    if (data.has(full)) throw expansion.error(`${quote(macro.name.text)} is declared twice.`, macro.name);
    macros.declare(
      full,
      lazy(expansion, full, () => macroOf(declarations, macro, context)),
      macro.name
    );
    declarations.macroTexts.set(full, [macro, context]);
  }
}
function distinctNames(declarations, names) {
  const distinct = new Table(declarations.expansion);
  for (const name of names) {
    if (isKeyword(name.text) || ["any", "self"].includes(name.text) || declarations.data.has(name.text))
      throw taken(declarations, name);
    distinct.declare(name.text, true, name);
  }
  return [...distinct.keys()];
}
function declareTypes(declarations, types, top) {
  const { expansion, constructors } = declarations;
  const enums = [];
  for (const type of types) {
    const { name } = type;
    if (["int", "bool", "queue"].includes(name.text) || declarations.data.has(name.text))
      throw taken(declarations, name);
    if ("values" in type) {
      const sort = { ...enumSort(distinctNames(declarations, type.values)), name: name.text };
      enums.push(sort);
      declarations.types.declare(name.text, () => sort, name);
      continue;
    }
    for (const variant of "variants" in type ? distinctNames(
      declarations,
      type.variants.map((each) => each.name)
    ) : []) {
      for (const spelling of [variant, `${name.text}.${variant}`])
        constructors.set(spelling, [...constructors.get(spelling) ?? [], name.text]);
    }
    const resolved2 = (use) => expansion.inside(
      "domain" in type ? type.domain.low : { height: RECORD_HEIGHT },
      use,
      () => declarations.fixed(
        top,
        "domain" in type ? type.domain : name,
        (resolver) => "domain" in type ? typeOf(resolver, { ...type, dimensions: [] }) : recordType(resolver, name, type.variants, type.isRecord)
      )
    );
    declarations.types.declare(name.text, lazy(expansion, name.text, resolved2), name);
  }
  declarations.enums = enumValuesOf(enums);
  const bare = types.flatMap(
    (type) => "variants" in type ? type.variants.filter(({ fields }) => fields.length === 0) : []
  );
  const clash = bare.find(({ name }) => declarations.enums.has(name.text));
  if (clash !== void 0) throw taken(declarations, clash.name);
}

// src/formats/its/parse.ts
function parseIts(source) {
  return withHabits(source, () => {
    try {
      return new ItsParser(source, false).file();
    } catch (error) {
      if (!(error instanceof InputError) || !/\bif\b/.test(source.text)) throw error;
      return new ItsParser(source, true).file();
    }
  });
}
function emptyBody() {
  return { declarations: [], macros: [], inits: [], rules: [], locations: /* @__PURE__ */ new Map() };
}
var ItsParser = class {
  phrases;
  tokens;
  constructor(source, hasIf) {
    this.phrases = new Phrases(source, hasIf);
    this.tokens = this.phrases.tokens;
  }
  file() {
    const { tokens, phrases } = this;
    const file = { body: emptyBody(), types: [], processes: [], labels: [], mayDivideByZero: false };
    for (let token = tokens.peek(); token.kind !== "end"; token = tokens.peek()) {
      if (phrases.keyword("label")) {
        const name = phrases.locationName();
        tokens.expect("==");
        file.labels.push({ name, locations: tokens.list(() => phrases.locationName()) });
      } else if (phrases.keyword("discard")) file.discard = this.onlyLocation("discard", file.discard, file.body);
      else if (phrases.keyword("stutter")) file.stutter = token;
      else if (phrases.keyword("enum")) file.types.push(this.enumeration());
      else if (phrases.keyword("type")) file.types.push(this.alias());
      else if (!this.declared(file.body)) {
        const fairness = this.fairness();
        if (phrases.keyword("process")) file.processes.push(this.process(fairness));
        else file.body.rules.push(this.rule(file.body, token.start, fairness));
      }
    }
    return { ...file, mayDivideByZero: phrases.parser.mayDivideByZero };
  }
  fairness() {
    if (!this.phrases.keyword("strong")) return this.phrases.keyword("fair") ? "weak" : "none";
    this.tokens.expect("fair");
    return "strong";
  }
  process(fairness) {
    const { tokens, phrases } = this;
    const name = phrases.name();
    let count;
    if (tokens.accept("[")) {
      count = phrases.parser.expression();
      tokens.expect("]");
    }
    if (!tokens.accept("{"))
      throw tokens.unexpected("'{'", tokens.is("(") ? " Write 'process p[N] { \u2026 }', where 'self' is the index." : "");
    const body = emptyBody();
    while (!tokens.accept("}")) {
      const token = tokens.peek();
      if (["enum", "type", "stutter"].some((word) => phrases.isKeyword(word))) {
        throw tokens.error(`${quote(token.text)} belongs outside the processes.`, token);
      }
      if (this.declared(body)) continue;
      const own = this.fairness();
      if (phrases.isKeyword("process") || token.kind === "end")
        throw tokens.unexpected(`'}' to close ${quote(name.text)}`);
      body.rules.push(this.rule(body, token.start, own));
    }
    return { name, fairness, count, body };
  }
  /** Reads a declaration, if one is ahead. */
  declared(body) {
    const { tokens, phrases } = this;
    if (phrases.keyword("var")) tokens.list(() => body.declarations.push(this.data("var")));
    else if (phrases.keyword("const")) tokens.list(() => body.declarations.push(this.data("const")));
    else if (phrases.keyword("define")) tokens.list(() => this.define(body));
    else if (phrases.keyword("init")) body.inits.push(phrases.parser.expression());
    else if (phrases.keyword("start")) body.start = this.onlyLocation("start", body.start, body);
    else if (phrases.keyword("location")) tokens.list(() => this.location(body));
    else return tokens.accept(";");
    return true;
  }
  data(kind) {
    const { tokens, phrases } = this;
    const [name, dimensions] = [phrases.name(), phrases.dimensions()];
    const domain2 = tokens.accept(":") ? phrases.type() : void 0;
    if (domain2 !== void 0 && tokens.is("->"))
      throw tokens.error("A map is an array, as in var a[N]: int.", tokens.peek());
    const value = tokens.accept("==") || tokens.accept(":=") ? phrases.parser.expression() : void 0;
    return { kind, name, dimensions, domain: domain2, value, end: tokens.end };
  }
  define(body) {
    const { tokens, phrases } = this;
    const name = phrases.name();
    const parameters = tokens.is("(") ? phrases.parameters() : void 0;
    if (!tokens.accept("==") && !tokens.accept(":=")) throw tokens.unexpected("'='");
    const value = phrases.parser.expression();
    if (parameters === void 0)
      body.declarations.push({ kind: "define", name, dimensions: [], value, end: tokens.end });
    else body.macros.push({ name, parameters, body: value });
  }
  enumeration() {
    const { tokens, phrases } = this;
    const name = phrases.name();
    if (!tokens.accept("{")) throw tokens.unexpected("'{'", ` Write 'enum ${name.text} { idle, busy }'.`);
    const values = [phrases.name()];
    while (tokens.accept(",") && !tokens.is("}")) values.push(phrases.name());
    if (!tokens.accept("}")) throw tokens.unexpected("',' or '}'");
    return { name, values };
  }
  alias() {
    const { tokens, phrases } = this;
    const name = phrases.name();
    tokens.expect("==");
    if (tokens.is("{")) return { name, variants: [{ name, fields: phrases.fields() }], isRecord: true };
    const isCall = tokens.is("(", 1) && tokens.is(")", 3) && tokens.is("||", 4);
    const isVariant = phrases.parser.ahead.isName() && (tokens.is("{", 1) || tokens.is("||", 1) || isCall);
    if (!tokens.accept("||") && !isVariant) return { name, domain: phrases.type() };
    const variants = [];
    do {
      const own = phrases.name();
      if (tokens.is("("))
        throw tokens.error(`The fields of a variant are named, as in ${own.text} { value: int }.`, own);
      variants.push({ name: own, fields: tokens.is("{") ? phrases.fields() : [] });
    } while (tokens.accept("||"));
    const isEnum = variants.every(({ fields }) => fields.length === 0);
    return isEnum ? { name, values: variants.map((variant) => variant.name) } : { name, variants, isRecord: false };
  }
  location(body, wanted) {
    const name = this.phrases.locationName(wanted);
    if (!body.locations.has(name.text)) body.locations.set(name.text, name);
    return name;
  }
  onlyLocation(keyword, earlier, body) {
    const name = this.location(body);
    if (earlier === void 0) return name;
    throw this.tokens.error(`There is already a ${keyword} location, ${quote(earlier.text)}.`, name);
  }
  rule(body, start, fairness) {
    const { tokens, phrases } = this;
    if (phrases.keyword("action")) {
      const [name, parameters] = [phrases.name(), phrases.binders()];
      if (["==", "{", ":"].some((symbol) => tokens.is(symbol))) {
        throw tokens.unexpected("'when' or 'do'", ` Write 'action ${name.text} when x > 0 do x := x - 1'.`);
      }
      return { name, parameters, ...phrases.clauses(start, fairness) };
    }
    const from = this.location(body, "a declaration or a transition");
    if (!tokens.accept("->")) throw notAnItem(tokens, from);
    const to = this.location(body);
    return { from: from.text, to: to.text, ...phrases.clauses(start, fairness) };
  }
};

// src/formats/its/processes.ts
function hasNoLocations({ locations, rules }) {
  return locations.size === 0 && rules.length > 0;
}
function copiesOf(processes, declarations, top) {
  const { expansion } = declarations;
  const copies = [];
  const taken2 = /* @__PURE__ */ new Set();
  for (const { name, fairness, count, body } of processes) {
    const shown = quote(name.text);
    if (/[.[]/.test(name.text)) throw expansion.error("The name of a process cannot hold '.' or '['.", name);
    if (taken2.has(name.text)) throw expansion.error(`The process ${shown} is declared twice.`, name);
    if (declarations.data.get(name.text)?.isArray)
      throw expansion.error(`${shown} is also the name of an array.`, name);
    if (body.start === void 0 && !hasNoLocations(body))
      throw expansion.error(`The process ${shown} has no 'start' location.`, name);
    taken2.add(name.text);
    const total = count === void 0 ? 1n : declarations.fixed(top, count, (resolver) => resolver.integer(count, "The number of copies"));
    if (total < 1n) throw expansion.error("A process needs at least one copy.", count ?? name);
    if (total > MAX_PROCESSES - copies.length) {
      throw expansion.error(`There are more than ${MAX_PROCESSES} processes, which is the limit.`, count ?? name);
    }
    for (let self = 0n; self < total; self++) {
      const indexed = count === void 0 ? name.text : `${name.text}[${self}]`;
      const prefix = `${indexed}.`;
      const locations = [...body.locations.keys()].map((location) => prefix + location);
      const control = body.start && controlOf(indexed, locations, prefix + body.start.text);
      copies.push({ name: indexed, fairness, prefix, self, body, process: copies.length, control });
    }
  }
  return copies;
}

// src/formats/its/stutter.ts
function pauses(transitions, span) {
  return [...groupBy(transitions, ({ from }) => from)].map(([from, leaving]) => {
    const cases = leaving.map((transition) => {
      const enabled = eliminateAll(transition.guard, choiceNames(transition));
      return enabled === void 0 ? transition : { guard: enabled, choices: 0 };
    });
    const choices = cases.reduce((most, each) => Math.max(most, each.choices), 0);
    return {
      from,
      to: from,
      span,
      choices,
      guard: simplify(some(cases.map(({ guard }) => guard))),
      update: /* @__PURE__ */ new Map(),
      stutter: true
    };
  });
}

// src/formats/its/actions.ts
var FEW_VALUES = 64n;
function withoutChoices(guard, sorts, { expansion, range }) {
  let rest = simplify(guard);
  for (const [name, sort] of sorts) {
    if (sort.high - sort.low >= FEW_VALUES || !conditionVariables(rest).has(name)) continue;
    const cases = valuesOf(sort).map((value) => substitute(rest, /* @__PURE__ */ new Map([[name, constant(value)]])));
    rest = simplify(expansion.predicate(some(cases), range));
  }
  return eliminateAll(rest, [...conditionVariables(rest)].filter(isChoice));
}
function actionOf(declarations, context, rule) {
  const distinct = new Table(declarations.expansion);
  for (const { name } of rule.parameters) distinct.declare(name.text, true, name);
  const instances = [];
  const instance = (values) => {
    const parameters = new Map(values.map((value, i) => [rule.parameters[i].name.text, value]));
    const given = values.length === 0 ? "" : `(${values.map(constantText).join(", ")})`;
    const name = context.prefix + rule.name.text + given;
    let [known, isPending] = [void 0, false];
    const enabled = (use) => {
      if (known !== void 0) return known;
      if (isPending) throw use.expansion.error(`Whether ${quote(name)} is enabled depends on itself.`, use.range);
      isPending = true;
      try {
        const expansion = new Expansion(declarations.expansion.source, use.expansion);
        const read = () => writtenSteps(declarations, context, rule, parameters, expansion);
        const cases = use.expansion.inside({ height: 4 + (rule.guard?.height ?? 0) }, use.range, read).map(
          ({ step, sorts }) => withoutChoices(step((location) => declarations.locations.get(location)).guard, sorts, use)
        );
        known = cases.every((each) => each !== void 0) ? some(cases) : void 0;
      } finally {
        isPending = false;
      }
      if (known !== void 0) return known;
      const message = `Whether ${quote(name)} is enabled cannot be said without its chosen values. Give them small ranges.`;
      throw use.expansion.error(message, use.range);
    };
    return { name, arguments: values, parameters, enabled };
  };
  const expand = (resolver, values) => {
    const binder = rule.parameters[values.length];
    if (binder === void 0) {
      checkActions(declarations, instances.push(instance(values)), rule);
      return;
    }
    const { members } = casesOf(resolver, binder);
    if (binder.dimensions.length > 0 || !members.every(({ when, value }) => isTrue(when) && constantText(value) !== void 0)) {
      const advice = `For values that depend on the state, or for an array, write 'choose ${binder.name.text} \u2026'.`;
      throw resolver.error(`The values of a parameter must be a constant range, set or type. ${advice}`, binder.domain);
    }
    const distinctMembers = [...new Map(members.map((member) => [constantText(member.value), member])).values()];
    forEachMember(resolver, binder, distinctMembers, ({ value }) => expand(resolver, [...values, value]));
  };
  declarations.fixed(context, rule.name, (resolver) => expand(resolver, []));
  return { arity: rule.parameters.length, instances };
}
function checkActions({ expansion }, count, rule) {
  if (count <= MAX_ACTIONS) return;
  throw expansion.error(
    `There are more than ${MAX_ACTIONS} actions, counting each value of a parameter, which is the limit.`,
    rule.name
  );
}

// src/formats/its/conjuncts.ts
var LOOSER_THAN_AND = ["or", "infix", "if", "let"];
function namesAny(expression, names) {
  if (expression.kind === "name" && names.includes(expression.head)) return true;
  return childrenOf(expression).some((child) => namesAny(child, names));
}
function existence({ rule, resolver }, parts) {
  const { choices, letsBeforeGuard, start, end } = rule;
  const isElement = choices.every(
    ({ domain: domain2 }) => domain2 && domain2.high === void 0 && !typeNamed(resolver(true), domain2)
  );
  if (choices.length === 0 || !isElement) return [];
  const range = { start, end, height: rule.guard?.height ?? 1 };
  const [{ domain: only, variant: narrow }] = choices;
  if (choices.length === 1 && parts.length === 0 && narrow === void 0) {
    const callee = { kind: "name", head: "size", word: "size", path: [], ...range };
    const size = { kind: "call", name: "size", callee, operands: [only.low], ...range };
    return [
      { kind: "comparison", operands: [size, { kind: "number", digits: "0", ...range }], operators: [">"], ...range }
    ];
  }
  const always = { kind: "name", head: "true", word: "true", path: [], ...range };
  const test = parts.length > 1 ? { kind: "and", operands: parts, operators: parts.slice(1).map(() => "&&"), ...range } : parts[0] ?? always;
  const lets = letsBeforeGuard.filter(
    () => namesAny(
      test,
      letsBeforeGuard.map(({ name }) => name.text)
    )
  );
  const inner = lets.reduceRight(
    (body, each) => ({ kind: "let", ...each, body, ...range }),
    test
  );
  const quantified = choices.reduceRight(
    (body, { name, variant, domain: domain2 }) => ({
      kind: "quantifier",
      name: "exists",
      binder: { name, variant, domain: domain2 },
      body,
      ...range
    }),
    inner
  );
  return [quantified];
}
function conjunctsOf(written, place, withChosen) {
  const { guard, choices, letsBeforeGuard } = written.rule;
  const locals = [...choices, ...letsBeforeGuard].map(({ name }) => name.text);
  const all2 = guard === void 0 ? [] : guard.kind === "and" ? junctionOperands(guard) : [guard];
  const [open, closed] = [true, false].map((isOpen) => all2.filter((part) => namesAny(part, locals) === isOpen));
  return (withChosen ? all2 : [...closed, ...existence(written, open)]).flatMap((part) => {
    const resolver = written.resolver(withChosen);
    try {
      const predicate = resolver.predicate(part);
      const undefinedWhen = [
        ...resolver.faults.take().map(({ when }) => when),
        ...resolver.divisors.map((divisor) => compare(divisor, "==", ZERO))
      ];
      return {
        text: resolver.spelt(part),
        isLoose: LOOSER_THAN_AND.includes(part.kind),
        condition: some([...undefinedWhen, predicate].map((each) => placed(each, place)))
      };
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
}

// src/formats/its/transitions.ts
var Transitions = class {
  constructor(declarations, graph) {
    this.declarations = declarations;
    this.graph = graph;
  }
  declarations;
  graph;
  all = [];
  actions = [];
  attempts = [];
  origins = /* @__PURE__ */ new Map();
  declared = /* @__PURE__ */ new Map();
  fairNames = /* @__PURE__ */ new Map();
  /** Makes the owner's actions known, as `enabled(…)` may name one anywhere. */
  declare(owner) {
    const { declarations } = this;
    for (const rule of owner.body.rules) {
      if (!("name" in rule)) continue;
      const name = owner.prefix + rule.name.text;
      this.declared.set(
        name,
        lazy(declarations.expansion, name, () => actionOf(declarations, owner, rule))
      );
      declarations.actions.declare(name, this.declared.get(name), rule.name);
    }
  }
  add(owner) {
    for (const rule of owner.body.rules) {
      if ("name" in rule) this.addAction(owner, rule);
      else this.addTransition(owner, rule);
    }
  }
  conjunctsOf(transition, withChosen = false) {
    const origin = this.origins.get(transition);
    return origin && conjunctsOf(origin.written, origin.place, withChosen);
  }
  writtenOf(transition) {
    const origin = this.origins.get(transition);
    return origin && { step: origin.step(), ...origin.written.locals(origin.place) };
  }
  addAction(owner, rule) {
    const { locations } = this.graph;
    const made = this.declared.get(owner.prefix + rule.name.text)(rule).instances.flatMap(({ name, parameters }) => {
      checkActions(this.declarations, this.actions.push({ name, fairness: rule.fairness }), rule);
      if (locations.length > 1) this.declarations.expansion.instances(locations.length, rule);
      const ends = locations.map((here) => [here, here]);
      return this.build(owner, rule, parameters, ends, `The action ${name}`, this.actions.length - 1);
    });
    this.keep(made);
  }
  addTransition(owner, rule) {
    const { from, to, fairness } = rule;
    const name = `${owner.prefix}${from} -> ${to}`;
    let action;
    if (fairness !== "none") {
      const count = (this.fairNames.get(name) ?? 0) + 1;
      this.fairNames.set(name, count);
      action = this.actions.push({ name: count === 1 ? name : `${name} (${count})`, fairness }) - 1;
    }
    const ends = owner.control === void 0 ? [from, to] : [MAIN, MAIN];
    this.keep(this.build(owner, rule, /* @__PURE__ */ new Map(), [ends], `The transition ${name}`, action));
  }
  /** If none can fire, one is kept, so that there is something to warn about. */
  keep(made) {
    const possible = made.filter(({ guard, zeroDivisor }) => !isFalse(guard) || zeroDivisor !== void 0);
    for (const transition of possible.length > 0 ? possible : made.slice(0, 1)) this.all.push(transition);
  }
  build(owner, rule, parameters, ends, subject, action) {
    const { expansion } = this.declarations;
    const { process, control, prefix } = owner;
    const cases = expansion.guarded(rule, () => writtenSteps(this.declarations, owner, rule, parameters));
    const span = expansion.source.span(rule.start, rule.end);
    const indexOf = (location) => control.locations.indexOf(prefix + location);
    const mover = { span, ...process !== void 0 && { process }, ...action !== void 0 && { action } };
    const placed2 = (own, from, to, move) => move === void 0 ? { ...own, from, to, ...mover } : { ...moving(own, control, move), from, to, ...mover, move };
    const made = (written, from, to) => {
      const { asks, isChecked, step, mishap } = written;
      const move = control && "from" in rule ? { from: indexOf(rule.from), to: indexOf(rule.to), asks } : void 0;
      const place = this.graph.placeOf(from);
      if (isChecked) {
        const staying = (own) => placed2(own, from, from, move && { ...move, to: move.from, asks: true });
        this.attempts.push({
          span,
          subject,
          mishap: () => mishap(place),
          chosen: () => written.locals(place).chosen,
          staying
        });
      }
      const transition = placed2(
        expansion.guarded(rule, () => move?.asks ? step(place) : simplifyStep(step(place))),
        from,
        to,
        move
      );
      this.origins.set(transition, { written, place, step: () => placed2(step(place), from, to, move) });
      return transition;
    };
    return ends.flatMap(([from, to]) => cases.map((written) => made(written, from, to)));
  }
};

// src/formats/its/well-formed.ts
var [FAULT, VALUE] = ["#fault", "#fault value"];
var TEXT = "no step leaves a type";
function first(faults, values) {
  if (faults.length === 1) return values[0];
  const half = faults.length >> 1;
  const [early, late] = [
    first(faults.slice(0, half), values.slice(0, half)),
    first(faults.slice(half), values.slice(half))
  ];
  return conditional(some(faults.slice(0, half).map(({ when }) => when)), early, late);
}
function build(model, attempts) {
  const sites = [];
  const transitions = [...model.transitions];
  for (const attempt of attempts) {
    const { choices, possible, faults: written } = attempt.mishap();
    const faults = written.map((fault) => ({ ...fault, when: simplify(fault.when) })).filter(({ when }) => !isFalse(when));
    if (faults.length === 0) continue;
    const numbers = faults.map((fault) => constant(BigInt(sites.push({ attempt, fault }))));
    const update = /* @__PURE__ */ new Map([
      [FAULT, first(faults, numbers)],
      [
        VALUE,
        first(
          faults,
          faults.map(({ subject }) => subject ?? ZERO)
        )
      ]
    ]);
    transitions.push(attempt.staying({ choices, guard: and(possible, some(faults.map(({ when }) => when))), update }));
  }
  const isSound = compare(variable(FAULT), "<=", ZERO);
  const operand = sites.length === 0 ? { kind: "constant", value: true } : { kind: "condition", condition: isSound, text: TEXT };
  const unfair = (mover) => ({ ...mover, fairness: "none" });
  const extended = {
    ...model,
    variables: [...model.variables, FAULT, VALUE],
    sorts: new Map([...model.sorts ?? [], [FAULT, rangeSort(0n, BigInt(sites.length))]]),
    init: and(model.init, ...[FAULT, VALUE].map((name) => compare(variable(name), "==", ZERO))),
    transitions,
    processes: model.processes.map(unfair),
    actions: model.actions?.map(unfair),
    // A step that leaves a type is a fault even if the path is discarded later.
    discard: void 0
  };
  return { task: { model: extended, assumptions: [], property: { kind: "always", operand } }, sites };
}
function wellFormed(model, attempts) {
  let built;
  const once = () => {
    built ??= build(model, attempts);
    return built;
  };
  return {
    name: WELL_FORMED,
    span: attempts[0].span,
    text: TEXT,
    mandatory: true,
    task: () => once().task,
    explain(states) {
      const { values } = states.find((state) => state.values.get(FAULT) > 0n);
      const { attempt, fault } = once().sites[Number(values.get(FAULT)) - 1];
      const value = values.get(VALUE);
      const occurs = and(fault.when, compare(fault.subject ?? ZERO, "==", constant(value)));
      const chosen = chosenValues(attempt.chosen(), occurs, values).map(
        ({ name, type, datum }) => `${name} = ${printDatum(type, datum)}`
      );
      const who = `${attempt.subject} on line ${attempt.span.line}${chosen.length > 0 ? `, with ${chosen.join(" and ")},` : ""}`;
      return `${who} ${fault.describe(value)}. Such a step does not fire, so the other properties say nothing of what would follow it.`;
    }
  };
}

// src/formats/its/read.ts
var TOP = { start: 0, end: 0 };
function labelsOf({ labels: written, body }, declarations, top) {
  const labels = /* @__PURE__ */ new Map();
  for (const { name, locations } of written) {
    if (labels.has(name.text))
      throw declarations.expansion.error(`The label ${quote(name.text)} is declared twice.`, name);
    const unknown = locations.find((location) => !body.locations.has(location.text));
    if (unknown !== void 0)
      throw declarations.initResolver(top).unknown("location", unknown.text, body.locations.keys(), unknown);
    labels.set(
      name.text,
      locations.map((location) => location.text)
    );
  }
  return labels;
}
function sequential(file, declarations, top) {
  const { expansion } = declarations;
  const { body, discard } = file;
  if (body.start === void 0 && !hasNoLocations(body)) {
    throw expansion.error(
      "The model has no start location. Add 'start' and its name.",
      body.rules.find((rule) => "from" in rule) ?? TOP
    );
  }
  const leavesDiscard = body.rules.find((rule) => "from" in rule && rule.from === discard?.text);
  if (leavesDiscard) throw expansion.error("No transition may leave the discard location.", leavesDiscard);
  const labels = labelsOf(file, declarations, top);
  for (const name of [...body.locations.keys(), ...labels.keys()])
    declarations.locations.set(name, isSet(variable(atOf(name))));
  const members = new Map([...labels].map(([name, locations2]) => [name, new Set(locations2)]));
  const placeOf = (here) => (name) => truth(members.get(name)?.has(here) ?? name === here);
  const [start, locations] = body.start === void 0 ? [MAIN, [MAIN]] : [body.start.text, [...body.locations.keys()]];
  const graph = { locations: locations.filter((location) => location !== discard?.text), placeOf };
  return { locations, start, discard: discard?.text, graph, initially: placeOf(start), copies: [], labels };
}
function concurrent(file, declarations, top) {
  const [stray] = [...file.body.locations.values(), ...file.labels.map((label) => label.name)];
  if (stray !== void 0) {
    throw declarations.expansion.error(
      "In a model with processes, every location and transition belongs to a process.",
      stray
    );
  }
  const copies = copiesOf(file.processes, declarations, top);
  for (const copy of copies) declareNames(declarations, copy);
  const controls = controlsOf({ processes: copies });
  for (const control of controls) {
    for (const [index, name] of control.locations.entries()) declarations.locations.set(name, isAt(control, index));
  }
  const starts = new Set(controls.map(({ locations, start }) => locations[start]));
  const graph = { locations: [MAIN], placeOf: () => (location) => declarations.locations.get(location) };
  return { locations: [MAIN], start: MAIN, graph, initially: (location) => truth(starts.has(location)), copies };
}
function resolved(table2) {
  return new Map([...table2].map(([name, value]) => [name, value(TOP)]));
}
function isPlain({ processes, actions, sorts, composites, transitions, scope = {} }) {
  const isOwn = (name) => name.startsWith("#");
  const observes = [...scope.defines?.values() ?? []].some((meaning) => {
    if (meaning.faults !== void 0 || isComposite(meaning)) return true;
    return meaning.kind === "term" ? termMentions(meaning.term, isOwn) : mentions(
      conditionWhere(meaning.predicate, () => isSet(variable(""))),
      isOwn
    );
  });
  const hasTables = [sorts, composites, scope.macros, scope.types, scope.arrays].some((table2) => table2?.size);
  return processes.length === 0 && actions === void 0 && !hasTables && !observes && !transitions.some(({ stutter }) => stutter);
}
function specificationOf(source, { constants }) {
  const file = parseIts(source);
  const declarations = new Declarations(new Expansion(source), file.mayDivideByZero);
  const top = { prefix: "", body: file.body };
  declareNames(declarations, top);
  declareTypes(declarations, file.types, top);
  override(file, declarations, top, constants);
  const layout = (file.processes.length === 0 ? sequential : concurrent)(file, declarations, top);
  const { locations, start, discard, copies } = layout;
  const owners = [top, ...copies];
  const transitions = new Transitions(declarations, layout.graph);
  for (const owner of owners) transitions.declare(owner);
  const { variables, sorts, composites, defines, init } = dataOf(declarations, owners, layout.initially);
  for (const owner of owners) transitions.add(owner);
  const controls = controlsOf({ processes: copies });
  const stutter = file.stutter && source.span(file.stutter.start, file.stutter.end);
  const model = {
    variables: [...variables, ...controls.map((control) => control.variable)],
    sorts: new Map([...sorts, ...controls.map((control) => [control.variable, enumSort(control.locations)])]),
    ...composites.size > 0 && { composites },
    locations,
    start,
    init: all([init, ...controls.map((control) => isAt(control, control.start))]),
    transitions: stutter ? [...transitions.all, ...pauses(transitions.all, stutter)] : transitions.all,
    processes: copies.map(({ name, fairness, control }) => ({ name, fairness, ...control && { control } })),
    ...transitions.actions.length > 0 && { actions: transitions.actions },
    ...discard !== void 0 && { discard },
    scope: {
      defines,
      locationAliases: layout.labels,
      arrays: new Map(declarations.arrays),
      macros: resolved(declarations.macros),
      types: resolved(declarations.types),
      actions: resolved(declarations.actions)
    },
    notes: []
  };
  return {
    ...model,
    conjunctsOf: (transition, withChosen) => transitions.conjunctsOf(transition, withChosen),
    bodyOf: declarations.names(top).native.body,
    writtenOf: (transition) => transitions.writtenOf(transition),
    ...sizeConstants(file).length > 0 && { constants: sizeConstants(file) },
    ...!isPlain(model) && { text: overriddenText(declarations) },
    ...transitions.attempts.length > 0 && { embedded: [wellFormed(model, transitions.attempts)] }
  };
}
function readIts(source, options = {}) {
  return withinStack(source, () => specificationOf(source, options));
}

// src/model/positions.ts
function positional(position) {
  return `arg${position + 1}`;
}
function plainAliases(variables) {
  return variables.filter((name) => /.\^0$/.test(name)).map((name) => [name.slice(0, -2), name]);
}
function namePositions(sides, start, arities) {
  const written = [];
  for (const { names } of [...sides.filter(({ location }) => location === start), ...sides]) {
    for (const name of names.slice(written.length)) written.push(name);
  }
  const byArity = [...arities].sort(([, a], [, b]) => a - b);
  const taken2 = /* @__PURE__ */ new Set();
  for (let position = 0; position < (byArity.at(-1)?.[1] ?? 0); position++) {
    let name = written[position];
    if (name === void 0 || taken2.has(name)) name = positional(position);
    while (taken2.has(name)) name += "_";
    taken2.add(name);
  }
  const variables = [...taken2];
  const aliases = [...variables.map((name, i) => [positional(i), name]), ...plainAliases(variables)];
  const [narrowest, arity] = byArity[0] ?? ["", 0];
  const reason = `location ${quote(narrowest)} has no such argument`;
  return {
    variables,
    scope: {
      aliases: new Map(aliases.filter(([alias]) => !taken2.has(alias))),
      hidden: new Map(variables.slice(arity).map((name) => [name, reason]))
    }
  };
}

// src/formats/koat/parse.ts
var LEXICON2 = { word: wordPattern(/[\p{L}_$]/u, /[\p{L}\d_$'.]|!(?!=)/u), lineComments: ["#"] };
function parseKoat(source) {
  return new KoatParser(source).file();
}
var KoatParser = class {
  tokens;
  parser;
  constructor(source) {
    this.tokens = new Tokens(source, LEXICON2);
    this.parser = new ExpressionParser(this.tokens, { kind: "foreign" });
  }
  file() {
    const { tokens } = this;
    const seen = /* @__PURE__ */ new Set();
    let start;
    const rules = [];
    while (tokens.peek().kind !== "end") {
      tokens.expect("(");
      const section = tokens.expectKind("GOAL, STARTTERM, VAR or RULES", "word");
      if (seen.has(section.text)) throw tokens.error(`There is already a ${section.text} section.`, section);
      seen.add(section.text);
      if (section.text === "GOAL") this.goal();
      else if (section.text === "STARTTERM") start = this.functionSymbol();
      else if (section.text === "SINKTERM") this.functionSymbol();
      else if (section.text === "VAR") while (!tokens.is(")")) tokens.expectKind("a name or ')'", "word");
      else if (section.text === "RULES") while (!tokens.is(")")) rules.push(this.rule());
      else throw tokens.error(`The section ${quote(section.text)} is not supported.`, section);
      tokens.expect(")");
    }
    if (start === void 0) throw tokens.unexpected("'(STARTTERM (FUNCTIONSYMBOLS location))'");
    if (!seen.has("RULES")) throw tokens.unexpected("'(RULES \u2026)'");
    return { start, rules };
  }
  goal() {
    const goal = this.tokens.expectKind("a goal", "word");
    if (goal.text === "COMPLEXITY" || goal.text === "TERMINATION") return;
    const advice = "The goal must be COMPLEXITY or TERMINATION; probabilistic programs cannot be checked.";
    throw this.tokens.error(`The goal ${quote(goal.text)} is not supported. ${advice}`, goal);
  }
  functionSymbol() {
    const { tokens } = this;
    tokens.expect("(");
    tokens.expect("FUNCTIONSYMBOLS");
    const { text } = tokens.expectKind("a location", "word");
    tokens.expect(")");
    return text;
  }
  application(argument) {
    const { tokens } = this;
    const location = tokens.expectKind("a location", "word");
    if (!tokens.accept("(")) return { location, operands: [] };
    const operands = tokens.is(")") ? [] : tokens.list(argument);
    tokens.expect(")");
    return { location, operands };
  }
  rule() {
    const { tokens, parser } = this;
    const left = this.application(() => this.parameter());
    this.arrow();
    const right = this.target();
    let guard;
    if (tokens.accept(":|:")) guard = parser.expression();
    else if (tokens.accept("[")) {
      guard = parser.expression();
      tokens.expect("]");
    } else tokens.accept("[]");
    return { left, right, guard, start: left.location.start, end: tokens.end };
  }
  parameter() {
    const parameter = this.parser.expression();
    if (parameter.kind === "name") return parameter.head;
    throw this.tokens.error("An argument on the left must be a variable. Move the condition to the guard.", parameter);
  }
  /** `->`, or with a cost `-{c}>`, `-{c,d}>` or `-c>`. Costs do not affect runs. */
  arrow() {
    const { tokens, parser } = this;
    if (tokens.accept("->")) return;
    if (!tokens.accept("-")) throw tokens.unexpected("'->'");
    if (tokens.accept("{")) {
      tokens.list(() => parser.expression());
      tokens.expect("}");
    } else parser.expression(LEVEL.sum);
    tokens.expect(">");
  }
  target() {
    const { tokens, parser } = this;
    this.refuseProbability(tokens.is("[") || tokens.peek().kind === "number");
    const head = tokens.peek();
    if (/^Com_\d+$/.test(head.text) && head.text !== "Com_1") {
      throw tokens.error(`${quote(head.text)} is not supported: a rule must have one target, as in Com_1.`, head);
    }
    const wrapped = tokens.accept("Com_1");
    if (wrapped) tokens.expect("(");
    const target = this.application(() => parser.expression());
    if (wrapped) tokens.expect(")");
    this.refuseProbability(tokens.is(":+:"));
    return target;
  }
  refuseProbability(found) {
    if (found) throw this.tokens.error("Probabilistic branching is not supported.", this.tokens.peek());
  }
};

// src/formats/koat/read.ts
function readKoat(source) {
  const file = parseKoat(source);
  const expansion = new Expansion(source);
  const arities = aritiesOf(file, expansion);
  const sides = file.rules.map(({ left }) => ({ location: left.location.text, names: left.operands }));
  const { variables, scope } = namePositions(sides, file.start, arities);
  return {
    variables,
    locations: [.../* @__PURE__ */ new Set([file.start, ...arities.keys()])],
    start: file.start,
    init: TRUE,
    transitions: file.rules.map((rule) => transitionOf(rule, variables, expansion)),
    processes: [],
    scope,
    notes: []
  };
}
function aritiesOf({ rules }, expansion) {
  const arities = /* @__PURE__ */ new Map();
  for (const { location, operands } of rules.flatMap((rule) => [rule.left, rule.right])) {
    const arity = arities.get(location.text) ?? operands.length;
    if (arity !== operands.length) {
      const message = `${quote(location.text)} has ${operands.length} arguments here, but ${arity} before.`;
      throw expansion.error(message, location);
    }
    arities.set(location.text, arity);
  }
  return arities;
}
function transitionOf(rule, variables, expansion) {
  const bound = /* @__PURE__ */ new Map();
  const conditions = [];
  for (const [position, name] of rule.left.operands.entries()) {
    const value = variable(variables[position]);
    if (bound.has(name)) conditions.push(compare(bound.get(name), "==", value));
    else bound.set(name, value);
  }
  let choices = 0;
  const resolver = new Resolver(expansion, {
    lookup: (name) => {
      if (!bound.has(name)) bound.set(name, variable(choice(choices++)));
      return termDefinition(bound.get(name));
    }
  });
  const update = new Map(rule.right.operands.map((operand, i) => [variables[i], resolver.term(operand)]));
  if (rule.guard !== void 0) conditions.push(resolver.condition(rule.guard));
  return {
    ...expansion.guarded(rule, () => stepOf({ choices, guard: all(conditions), update }, resolver.divisors)),
    from: rule.left.location.text,
    to: rule.right.location.text,
    span: expansion.source.span(rule.start, rule.end)
  };
}

// src/formats/smtlib/draft.ts
var Draft = class {
  choices = 0;
  guards = [];
  divisors = [];
  choose() {
    return variable(choice(this.choices++));
  }
  require(condition) {
    this.guards.push(condition);
  }
  dividesBy(divisor) {
    if ((constantValue(divisor) ?? 0n) === 0n) this.divisors.push(divisor);
  }
  /** The relation with its equalities substituted, so that a variable that is kept has no update. */
  finish(update) {
    const carried = new Map(this.divisors.map((divisor, i) => [`#divisor${i}`, divisor]));
    const relation = simplifyRelation({
      choices: this.choices,
      guard: all(this.guards),
      update: carried.size === 0 ? update : new Map([...update, ...carried])
    });
    if (carried.size === 0 || isFalse(relation.guard)) return relation;
    const divisors = [...carried.keys()].map((name) => relation.update.get(name));
    return stepOf(
      { ...relation, update: new Map([...relation.update].filter(([name]) => !carried.has(name))) },
      divisors
    );
  }
};

// src/formats/smtlib/translate.ts
var COMPARISONS = /* @__PURE__ */ new Map([
  ["<", "<"],
  ["<=", "<="],
  [">", ">"],
  [">=", ">="]
]);
var MAX_COPIED_KEY = 2e5;
function isTerm(value) {
  return Array.isArray(value);
}
function either(test, then, otherwise) {
  return or(and(test, then), and(not(test), otherwise));
}
function flatten(list, operator) {
  const operands = [];
  const pending = [list];
  for (let next = pending.pop(); next !== void 0; next = pending.pop()) {
    if (next.kind !== "list" || headOf(next) !== operator) operands.push(next);
    else for (let i = next.items.length - 1; i > 0; i--) pending.push(next.items[i]);
  }
  return operands;
}
function integerNames(source, declarations) {
  const names = /* @__PURE__ */ new Set();
  for (const declaration of declarations) {
    const [name, sort] = itemsOf(source, declaration, "(name Int)", 2);
    if (!isSymbol(sort, "Int")) refuse(source, sort, `The sort ${excerpt(source, sort)} is not supported. Use Int.`);
    const text = nameOf(source, name);
    if (names.has(text)) refuse(source, name, `'${text}' is declared twice.`);
    if (text === "true" || text === "false") refuse(source, name, `'${text}' cannot name a variable.`);
    names.add(text);
  }
  return [...names];
}
var Translator = class {
  source;
  expansion;
  constructor(source) {
    this.source = source;
    this.expansion = new Expansion(source);
  }
  /** Runs `build` on a new draft. A polynomial that grows too large is reported at `at`. */
  draft(at, build2) {
    return this.expansion.guarded(at, () => build2(new Draft()));
  }
  require(expression, draft, lookup) {
    draft.require(this.condition(expression, { draft, lookup, positive: true }));
  }
  integer(expression, draft, lookup) {
    return this.term(expression, { draft, lookup, positive: false });
  }
  /** Pays for another copy of a value. */
  copy(value, at) {
    if (isTerm(value)) this.expansion.term(value, at);
    else if (conditionKey(value).length <= MAX_COPIED_KEY) this.expansion.predicate(value, at);
    else refuse(this.source, at, "This condition is too large once 'let', 'ite' and '=' are expanded.");
    return value;
  }
  term(expression, context) {
    const value = this.value(expression, context);
    if (!isTerm(value)) refuse(this.source, expression, "Expected an integer, not a condition.");
    return value;
  }
  condition(expression, context) {
    const value = this.value(expression, context);
    if (isTerm(value)) refuse(this.source, expression, "Expected a condition, not an integer.");
    return value;
  }
  value(expression, context) {
    if (expression.kind === "list") return this.application(expression, context);
    const { kind, text } = expression;
    if (kind === "integer") return constant(BigInt(text));
    if (kind === "other") refuse(this.source, expression, `${excerpt(this.source, expression)} is not an integer.`);
    return text === "true" || text === "false" ? truth(text === "true") : context.lookup(text, expression);
  }
  operands(list, least, most = Infinity) {
    const count = list.items.length - 1;
    if (count < least || count > most) {
      const wanted = least === most ? `${least}` : `at least ${least}`;
      refuse(this.source, list, `'${headOf(list)}' takes ${wanted} operand${least === 1 ? "" : "s"}, not ${count}.`);
    }
    return list.items.slice(1);
  }
  application(list, context) {
    const operator = headOf(list);
    if (operator === "and" || operator === "or") {
      const parts = flatten(list, operator).map((operand) => this.condition(operand, context));
      return operator === "and" ? all(parts) : some(parts);
    }
    if (operator === "exists") return this.exists(list, context);
    if (operator === "let") return this.let(list, context);
    const inner = context.positive ? { ...context, positive: false } : context;
    switch (operator) {
      case "not":
        return not(this.condition(this.operands(list, 1, 1)[0], inner));
      case "=>": {
        const operands = this.operands(list, 2);
        const premises = operands.slice(0, -1).map((operand) => not(this.condition(operand, inner)));
        return some([...premises, this.condition(operands.at(-1), context)]);
      }
      case "ite":
        return this.ite(list, inner);
      case "=":
      case "distinct":
        return this.equality(list, inner);
      default:
        return this.arithmetic(list, inner);
    }
  }
  arithmetic(list, context) {
    const operator = headOf(list) ?? "";
    const terms = (least, most) => this.operands(list, least, most).map((operand) => this.term(operand, context));
    const relation = COMPARISONS.get(operator);
    if (relation !== void 0) {
      const chain = terms(2);
      return all(chain.slice(1).map((right, i) => compare(chain[i], relation, right)));
    }
    switch (operator) {
      case "+":
        return sum(terms(1));
      case "-": {
        const [first2, ...rest] = terms(1);
        return rest.length === 0 ? negate(first2) : subtract(first2, sum(rest));
      }
      case "*":
        return terms(1).reduce((a, b) => this.expansion.product(a, b, list));
      case "div":
      case "mod":
        return terms(2, operator === "mod" ? 2 : Infinity).reduce((a, b) => {
          context.draft.dividesBy(b);
          return this.copy(euclidean(operator, a, b), list);
        });
      case "abs": {
        const value = terms(1, 1)[0];
        return this.select(compare(value, ">=", ZERO), value, negate(value), context.draft);
      }
      default: {
        const what = list.items[0] ?? list;
        const known = "and, or, not, =>, ite, let, exists, =, distinct, <, <=, >, >=, +, -, *, div, mod and abs";
        return refuse(this.source, what, `${excerpt(this.source, what)} is not supported. The operators are ${known}.`);
      }
    }
  }
  equality(list, context) {
    const values = this.operands(list, 2).map((operand) => this.value(operand, context));
    const equal = (a, b) => {
      if (isTerm(a) && isTerm(b)) return this.copy(compare(a, "==", b), list);
      if (isTerm(a) || isTerm(b)) refuse(this.source, list, "This compares an integer with a condition.");
      return either(this.copy(a, list), this.copy(b, list), not(b));
    };
    if (headOf(list) === "=") return all(values.slice(1).map((right, i) => equal(values[i], right)));
    return all(values.flatMap((left, i) => values.slice(i + 1).map((right) => not(equal(left, right)))));
  }
  /** A choice that has exactly one value in every state, so it may be defined outside any negation. */
  select(test, then, otherwise, draft) {
    const result = draft.choose();
    draft.require(either(test, compare(result, "==", then), compare(result, "==", otherwise)));
    return result;
  }
  ite(list, context) {
    const [first2, second, third] = this.operands(list, 3, 3);
    const test = this.copy(this.condition(first2, context), list);
    const then = this.value(second, context);
    if (isTerm(then)) return this.select(test, then, this.term(third, context), context.draft);
    return either(test, then, this.condition(third, context));
  }
  exists(list, context) {
    if (!context.positive) {
      refuse(
        this.source,
        list,
        "The quantifier 'exists' is not supported under a negation, in a comparison, an 'ite' or a binding."
      );
    }
    const [declarations, body] = this.operands(list, 2, 2);
    const names = integerNames(this.source, itemsOf(this.source, declarations, "((name Int) \u2026)"));
    const bound = new Map(names.map((name) => [name, context.draft.choose()]));
    return this.condition(body, { ...context, lookup: (name, at) => bound.get(name) ?? context.lookup(name, at) });
  }
  let(list, context) {
    const [bindings, body] = this.operands(list, 2, 2);
    const bound = /* @__PURE__ */ new Map();
    for (const binding of itemsOf(this.source, bindings, "((name term) \u2026)")) {
      const [name, expression] = itemsOf(this.source, binding, "(name term)", 2);
      const text = nameOf(this.source, name);
      if (bound.has(text) || text === "true" || text === "false") {
        refuse(this.source, name, `'${text}' already has a meaning here.`);
      }
      bound.set(text, this.value(expression, { ...context, positive: false }));
    }
    const lookup = (name, at) => {
      const binding = bound.get(name);
      return binding === void 0 ? context.lookup(name, at) : this.copy(binding, at);
    };
    return this.value(body, { ...context, lookup });
  }
};

// src/formats/smtlib/ari.ts
function readArity(source, sort) {
  const sorts = headOf(sort) === "->" ? itemsOf(source, sort, "(-> Int \u2026)").slice(1) : [sort];
  const other = sorts.length === 0 ? sort : sorts.find((part) => !isSymbol(part, "Int"));
  if (other !== void 0) refuse(source, other, `The sort ${excerpt(source, other)} is not supported. Use Int.`);
  return sorts.length - 1;
}
function readCall(source, call, arities) {
  const [head = call, ...operands] = call.kind === "list" ? call.items : [call];
  const location = nameOf(source, head);
  const arity = arities.get(location) ?? refuse(source, head, `'${location}' is no location declared with 'fun'.`);
  if (operands.length !== arity) {
    refuse(source, call, `'${location}' is declared with ${arity} arguments, but has ${operands.length} here.`);
  }
  const nested = operands.find((operand) => arities.has(headOf(operand) ?? ""));
  if (nested !== void 0) refuse(source, nested, "A location inside an argument (a call) is not supported.");
  return { location, operands };
}
function readRule(source, command, arities) {
  const [, left, right, ...attributes] = itemsOf(source, command, "(rule left right)");
  if (right === void 0) refuse(source, command, "A rule needs a left and a right side.");
  const values = /* @__PURE__ */ new Map();
  for (let i = 0; i < attributes.length; i += 2) {
    const [key, value] = [attributes[i], attributes[i + 1]];
    if (key.kind !== "other" || ![":guard", ":cost", ":var"].includes(key.text)) {
      refuse(
        source,
        key,
        `The attribute ${excerpt(source, key)} is not supported. A rule takes :guard, :cost and :var.`
      );
    }
    if (value === void 0 || values.has(key.text)) refuse(source, key, `${key.text} needs exactly one value.`);
    values.set(key.text, value);
  }
  if (values.has(":var")) integerNames(source, itemsOf(source, values.get(":var"), "((name Int) \u2026)"));
  const guard = values.get(":guard");
  return { command, left: readCall(source, left, arities), right: readCall(source, right, arities), guard };
}
function readCommands(source) {
  const arities = /* @__PURE__ */ new Map();
  const rules = [];
  let entry;
  for (const command of readSExpressions(source)) {
    const items = itemsOf(source, command, "a command such as (rule \u2026)");
    const head = headOf(command);
    if (head === "rule") rules.push(command);
    else if (head === "fun") {
      const [, name, sort] = itemsOf(source, command, "(fun name (-> Int \u2026 Int))", 3);
      if (arities.has(nameOf(source, name))) refuse(source, name, `${excerpt(source, name)} is declared twice.`);
      arities.set(nameOf(source, name), readArity(source, sort));
    } else if (head === "entrypoint") {
      if (entry !== void 0) refuse(source, command, "A model has only one entrypoint.");
      entry = itemsOf(source, command, "(entrypoint location)", 2)[1];
    } else if (head === "format" || head === "theory") {
      const wanted = head === "format" ? "LCTRS" : "Ints";
      if (!isSymbol(items[1], wanted)) {
        refuse(source, command, `${excerpt(source, command)} is not supported. Only (${head} ${wanted}) is.`);
      }
    } else if (head !== "meta-info") {
      refuse(source, items[0] ?? command, `The command ${excerpt(source, items[0] ?? command)} is not supported.`);
    }
  }
  if (entry === void 0) refuse(source, { start: 0, end: 0 }, "Name the start location with (entrypoint location).");
  const start = nameOf(source, entry);
  if (!arities.has(start)) refuse(source, entry, `'${start}' is no location declared with 'fun'.`);
  return { arities, start, rules: rules.map((command) => readRule(source, command, arities)) };
}
function checkVariable(source, name, at, arities) {
  if (arities.has(name)) refuse(source, at, `The location '${name}' cannot stand for an integer.`);
  if (name === "true" || name === "false") refuse(source, at, "Expected an integer, not a condition.");
  if (/[-+*/<>=]/.test(name) && source.text[at.start] !== "|") {
    refuse(
      source,
      at,
      `'${name}' would be one name. Write the operator first, as in (- x 1), or put |bars| around it.`
    );
  }
}
function translateRule(source, translator, { command, left, right, guard }, variables, arities) {
  const relation = translator.draft(command, (draft) => {
    const terms = /* @__PURE__ */ new Map();
    const lookup = (name, at) => {
      if (!terms.has(name)) {
        checkVariable(source, name, at, arities);
        terms.set(name, draft.choose());
      }
      return terms.get(name);
    };
    for (const [i, operand] of left.operands.entries()) {
      const value = variable(variables[i]);
      if (operand.kind === "list") refuse(source, operand, "The arguments on the left must be names or numbers.");
      if (operand.kind === "symbol" && !terms.has(operand.text)) {
        checkVariable(source, operand.text, operand, arities);
        terms.set(operand.text, value);
      } else draft.require(compare(value, "==", translator.integer(operand, draft, lookup)));
    }
    if (guard !== void 0) translator.require(guard, draft, lookup);
    const values = right.operands.map((operand) => translator.integer(operand, draft, lookup));
    return draft.finish(new Map(values.map((value, i) => [variables[i], value])));
  });
  return { ...relation, from: left.location, to: right.location, span: source.span(command.start, command.end) };
}
function readAri(source) {
  const { arities, start, rules } = readCommands(source);
  const heads = rules.map(({ left }) => ({
    location: left.location,
    names: left.operands.map((operand) => operand.kind === "symbol" ? operand.text : void 0)
  }));
  const { variables, scope } = namePositions(heads, start, arities);
  const translator = new Translator(source);
  return {
    variables,
    locations: [...arities.keys()],
    start,
    init: TRUE,
    transitions: rules.map((rule) => translateRule(source, translator, rule, variables, arities)),
    processes: [],
    scope,
    notes: []
  };
}

// src/formats/smtlib/smt2.ts
var FIXED = /* @__PURE__ */ new Map([
  ["cfg_init", 1],
  ["cfg_trans2", 2],
  ["cfg_trans3", 3]
]);
function checkFixed(source, name, pairs, { command, parameters, body }) {
  const declared = parameters.map((parameter) => itemsOf(source, parameter, "(name sort)", 2));
  const names = declared.map(([parameter]) => nameOf(source, parameter));
  const parts = headOf(body) === "and" ? itemsOf(source, body, "(and \u2026)").slice(1) : [];
  const equates = (part, i) => part.kind === "list" && part.items.length === 3 && ["=", names[2 * i], names[2 * i + 1]].every((text, j) => isSymbol(part.items[j], text));
  const standard = names.length === 2 * pairs + 1 && new Set(names).size === names.length && declared.every(([, sort], i) => isSymbol(sort, i < 2 * pairs ? "Loc" : "Bool")) && parts.length === pairs + 1 && parts.slice(0, pairs).every(equates) && isSymbol(parts[pairs], names.at(-1));
  if (!standard) refuse(source, command, `'${name}' differs from the format's fixed definition, which it must keep.`);
}
function readDefinition(source, command) {
  const [, symbol, parameters, sort, body] = itemsOf(source, command, "(define-fun name (parameters) Bool body)", 5);
  const name = nameOf(source, symbol);
  const definition = { command, parameters: itemsOf(source, parameters, "(parameters)"), body };
  if (FIXED.has(name)) checkFixed(source, name, FIXED.get(name), definition);
  else if (name !== "init_main" && name !== "next_main") {
    refuse(source, symbol, `The function '${name}' is not supported. A model is init_main and next_main alone.`);
  }
  if (!isSymbol(sort, "Bool")) refuse(source, sort, `'${name}' must have the sort Bool.`);
  return [name, definition];
}
function readScript(source) {
  const declared = /* @__PURE__ */ new Map();
  const definitions = /* @__PURE__ */ new Map();
  let distinct;
  for (const command of readSExpressions(source)) {
    const head = headOf(command);
    const items = itemsOf(source, command, "a command such as (declare-const \u2026)");
    if (head === "declare-const") {
      const [, name, sort] = itemsOf(source, command, "(declare-const name Loc)", 3);
      if (!isSymbol(sort, "Loc")) refuse(source, command, "Only locations can be constants. Make this a parameter.");
      if (declared.has(nameOf(source, name))) refuse(source, name, `${excerpt(source, name)} is declared twice.`);
      declared.set(nameOf(source, name), name);
    } else if (head === "define-fun") {
      const [name, definition] = readDefinition(source, command);
      if (definitions.has(name)) refuse(source, items[1], `'${name}' is defined twice.`);
      definitions.set(name, definition);
    } else if (head === "assert") {
      if (distinct !== void 0 || items.length !== 2 || headOf(items[1]) !== "distinct") {
        refuse(source, command, "The only 'assert' supported is one (assert (distinct \u2026)) of the locations.");
      }
      distinct = /* @__PURE__ */ new Set();
      for (const item of itemsOf(source, items[1], "(distinct \u2026)").slice(1)) {
        const name = nameOf(source, item);
        if (!declared.has(name) || distinct.has(name)) refuse(source, item, `'${name}' is undeclared or repeated.`);
        distinct.add(name);
      }
    } else if (head === "declare-sort") {
      if (!isSymbol(items[1], "Loc")) refuse(source, command, "The only 'declare-sort' supported is that of Loc.");
    } else if (head !== "set-info" && head !== "set-logic") {
      const what = items[0] ?? command;
      refuse(
        source,
        what,
        `The command ${excerpt(source, what)} is not part of TermComp's format for transition systems.`
      );
    }
  }
  for (const [name, at] of declared.size > 1 ? declared : []) {
    if (!distinct?.has(name)) refuse(source, at, `The location '${name}' is missing from (assert (distinct \u2026)).`);
  }
  return { source, translator: new Translator(source), locations: new Set(declared.keys()), definitions };
}
function definitionOf({ source, definitions }, name) {
  return definitions.get(name) ?? refuse(source, { start: 0, end: 0 }, `The file does not define '${name}'.`);
}
function readState(script, at, parameters) {
  const { source, locations } = script;
  const [counter, sort] = parameters[0] ? itemsOf(source, parameters[0], "(pc Loc)", 2) : [];
  if (!isSymbol(sort, "Loc")) refuse(source, parameters[0] ?? at, "A state must start with its parameter of sort Loc.");
  const names = [nameOf(source, counter), ...integerNames(source, parameters.slice(1))];
  const hiding = names.findIndex((name) => locations.has(name));
  if (hiding >= 0) refuse(source, parameters[hiding], `'${names[hiding]}' is both a location and a parameter.`);
  return [names[0], names.slice(1)];
}
function readCall2(script, call, name, counters) {
  const { source } = script;
  if (headOf(call) === "cfg_trans3") refuse(source, call, "'cfg_trans3' (a call with a return) is not supported.");
  const form = `(${name} ${counters.map((counter) => `${counter} location `).join("")}condition)`;
  const items = itemsOf(source, call, form, 2 * counters.length + 2);
  if (headOf(call) !== name || !counters.every((counter, i) => isSymbol(items[2 * i + 1], counter))) {
    refuse(source, call, `Expected ${form}, not ${excerpt(source, call)}.`);
  }
  definitionOf(script, name);
  const locations = counters.map((_, i) => {
    const location = nameOf(source, items[2 * i + 2]);
    if (!script.locations.has(location)) refuse(source, items[2 * i + 2], `'${location}' is no declared location.`);
    return location;
  });
  return [locations, items.at(-1)];
}
function lookupIn(source, terms) {
  return (name, at) => terms.get(name) ?? refuse(source, at, `'${name}' is no integer parameter of this function.`);
}
function readInit(script, variables) {
  const { source, translator } = script;
  const { command, parameters, body } = definitionOf(script, "init_main");
  const [counter, names] = readState(script, command, parameters);
  if (names.length !== variables.length) {
    refuse(source, command, `init_main has ${names.length} variables, but next_main has ${variables.length}.`);
  }
  const [[start], condition] = readCall2(script, body, "cfg_init", [counter]);
  const terms = new Map(names.map((name, i) => [name, variable(variables[i])]));
  const relation = translator.draft(condition, (draft) => {
    translator.require(condition, draft, lookupIn(source, terms));
    return draft.finish(/* @__PURE__ */ new Map());
  });
  if (relation.choices > 0 || relation.zeroDivisor !== void 0) {
    refuse(source, condition, "Write the initial condition without 'exists', 'ite', 'abs' or a divisor that can be 0.");
  }
  return { start, init: relation.guard };
}
function readSmt2(source) {
  const script = readScript(source);
  const { command, parameters, body } = definitionOf(script, "next_main");
  if (parameters.length % 2 !== 0) refuse(source, command, "next_main must list the old state, then the new one.");
  const half = parameters.length / 2;
  const [counter, variables] = readState(script, command, parameters.slice(0, half));
  const [nextCounter, nextNames] = readState(script, command, parameters.slice(half));
  if ((/* @__PURE__ */ new Set([counter, nextCounter, ...variables, ...nextNames])).size !== parameters.length) {
    refuse(source, command, "The parameters of next_main must have different names.");
  }
  const calls = headOf(body) === "or" ? itemsOf(source, body, "(or \u2026)").slice(1) : [body];
  if (calls.length * variables.length > MAX_EXPANSION) {
    refuse(source, command, `Transitions times variables may be at most ${MAX_EXPANSION}.`);
  }
  const terms = new Map(variables.map((name) => [name, variable(name)]));
  const transitions = calls.map((call) => {
    const [[from, to], condition] = readCall2(script, call, "cfg_trans2", [counter, nextCounter]);
    const relation = script.translator.draft(call, (draft) => {
      for (const name of nextNames) terms.set(name, draft.choose());
      script.translator.require(condition, draft, lookupIn(source, terms));
      return draft.finish(new Map(variables.map((name, i) => [name, terms.get(nextNames[i])])));
    });
    return { ...relation, from, to, span: source.span(call.start, call.end) };
  });
  return {
    variables,
    locations: [...script.locations],
    ...readInit(script, variables),
    transitions,
    processes: [],
    scope: { aliases: new Map(plainAliases(variables)) },
    notes: []
  };
}

// src/formats/t2/read.ts
var LEXICON3 = {
  word: wordPattern(/[\p{L}_$']/u, /[\p{L}\d_$'.]|!(?!=)/u),
  lineComments: ["//", "#"],
  blockComments: true,
  // Whoever writes these in a C-like program means bitwise operators.
  refused: ["&", "|", "^"]
};
function readT2(source) {
  return new T2Reader(source).read();
}
var T2Reader = class {
  tokens;
  parser;
  expansion;
  variables = /* @__PURE__ */ new Set();
  /** T2 takes `7` and `loc_7` for one location. It keeps its first spelling, and any other becomes an alias. */
  locations = /* @__PURE__ */ new Map();
  locationAliases = /* @__PURE__ */ new Map();
  constructor(source) {
    this.tokens = new Tokens(source, LEXICON3);
    this.parser = new ExpressionParser(this.tokens, { kind: "foreign" });
    this.expansion = new Expansion(source);
  }
  read() {
    const { tokens } = this;
    const start = this.location("START");
    this.skipHints();
    const transitions = [];
    while (tokens.peek().kind !== "end") transitions.push(this.block());
    return {
      variables: [...this.variables],
      locations: [...this.locations.values()],
      start,
      init: TRUE,
      transitions,
      processes: [],
      scope: { locationAliases: this.locationAliases },
      notes: []
    };
  }
  /** `KEYWORD: location;` */
  location(keyword) {
    const { tokens } = this;
    if (tokens.is("TYPE") || tokens.is("ERROR")) {
      const token = tokens.peek();
      throw tokens.error(`${quote(token.text)} belongs to CoAR's dialect of T2, which is not supported.`, token);
    }
    tokens.expect(keyword);
    tokens.expect(":");
    const { text } = tokens.expectKind("a location", "word", "number");
    tokens.expect(";");
    const key = /^\d+$/.test(text) ? `loc_${BigInt(text)}` : text;
    const name = this.locations.get(key) ?? text;
    this.locations.set(key, name);
    if (name !== text) this.locationAliases.set(text, [name]);
    return name;
  }
  /** `CUTPOINT` and `SHADOW` guide T2's own search, and do not change the runs. */
  skipHints() {
    const { tokens } = this;
    if (tokens.is("CUTPOINT")) this.location("CUTPOINT");
    while (tokens.accept("SHADOW")) {
      tokens.expect("(");
      tokens.list(() => tokens.expectKind("a variable", "word"));
      tokens.expect(")");
      tokens.expect(";");
    }
  }
  /** `AT(line, "file")` says where a command came from. */
  skipOrigin() {
    const { tokens } = this;
    if (!tokens.is("AT") || !tokens.is("(", 1)) return;
    tokens.take();
    tokens.take();
    tokens.expectKind("a line number", "number");
    tokens.expect(",");
    tokens.expectKind("a file name in double quotes", "string");
    tokens.expect(")");
  }
  declare(name, range) {
    if (name === "true" || name === "false") {
      throw this.tokens.error(`${quote(name)} cannot be a variable. Every variable is an integer.`, range);
    }
    this.variables.add(name);
    return name;
  }
  block() {
    const { tokens, parser, expansion } = this;
    const { start } = tokens.peek();
    const from = this.location("FROM");
    const update = /* @__PURE__ */ new Map();
    const assumed = [];
    let choices = 0;
    const resolver = new Resolver(expansion, {
      lookup: (name, range2) => termDefinition(update.get(name) ?? variable(this.declare(name, range2))),
      call: ({ name, operands }) => (name === "nondet" || name === "NONDET") && operands.length === 0 ? variable(choice(choices++)) : void 0,
      termsAreConditions: true
    });
    while (!tokens.is("TO") || tokens.is(":=", 1)) {
      this.skipOrigin();
      if (tokens.peek().kind === "word" && tokens.is(":=", 1)) {
        const target = tokens.take();
        tokens.take();
        update.set(this.declare(target.text, target), resolver.term(parser.expression()));
      } else if (tokens.accept("assume")) {
        tokens.expect("(");
        assumed.push(resolver.condition(parser.expression()));
        tokens.expect(")");
      } else {
        throw tokens.unexpected(
          "'variable := term;', 'assume(condition);' or 'TO:'",
          " No other command is supported."
        );
      }
      tokens.expect(";");
    }
    const to = this.location("TO");
    const range = { start, end: tokens.end };
    const step = expansion.guarded(range, () => stepOf({ choices, guard: all(assumed), update }, resolver.divisors));
    return { ...step, from, to, span: tokens.span(range) };
  }
};

// src/formats/read.ts
var READERS = {
  ".its": readIts,
  ".t2": readT2,
  ".koat": readKoat,
  ".ari": readAri,
  ".smt2": readSmt2,
  ".smv": async (source) => (await import("./read-L6SVHBWA.js")).readSmv(source),
  ".vmt": async (source) => (await import("./read-MNGS3L7C.js")).readVmt(source),
  // The C reader is large, and is loaded only when it is needed.
  ".c": async (source, options) => (await import("./read-GAHSHEYY.js")).readC(source, options)
};
var C_OPTIONS = ["integers", "sources", "include", "stubs", "volatile", "interrupts"];
async function readModel(source, options = {}) {
  const extension = modelExtensionOf(source.file);
  if (extension === void 0) {
    const message = `Unknown model format. The file's name must end in one of ${MODEL_EXTENSIONS.join(", ")}.`;
    throw new InputError(message, source.span(0, 0));
  }
  if (options.entry !== void 0 && extension !== ".c") {
    throw new InputError("Only a C model has an entry function. Remove 'entry'.", source.span(0, 0));
  }
  const foreign = C_OPTIONS.find((key) => options[key] !== void 0 && extension !== ".c");
  if (foreign !== void 0) throw new InputError(`Only a C model takes '${foreign}'. Remove it.`, source.span(0, 0));
  if (options.constants?.size && extension !== ".c" && extension !== ".its") {
    throw new InputError("Only .its and C models take 'constants'. Remove it.", source.span(0, 0));
  }
  return READERS[extension](source, options);
}

// src/gate/files/model-file.ts
function exists(path) {
  try {
    return lstatSync(path).isSymbolicLink() || statSync(path).isFile();
  } catch {
    return false;
  }
}
var Sources = class {
  constructor(workspace) {
    this.workspace = workspace;
  }
  workspace;
  read = /* @__PURE__ */ new Map();
  lines = /* @__PURE__ */ new Map();
  add(file, path) {
    if (!this.read.has(file)) this.read.set(file, decodeSource(file, readBounded(path, file, MAX_FILE_BYTES)));
    return this.read.get(file);
  }
  mix(own, mixture) {
    const base = baseSourceOf(mixture);
    this.read.set(base.file, base);
    return mixedSource(own, base, mixture);
  }
  /** A path outside the workspace is refused whether or not it exists, so that a model cannot ask which do. */
  open(given) {
    const { workspace } = this;
    const path = resolve(workspace.cwd, given);
    if (isWithin(workspace, path) && !exists(path)) return void 0;
    return this.add(relativePath(workspace.cwd, path), locate(workspace, path));
  }
  textAt({ file, line, column, endLine, endColumn }) {
    if (!this.lines.has(file)) this.lines.set(file, this.read.get(file)?.text.split("\n") ?? []);
    const parts = this.lines.get(file).slice(line - 1, endLine);
    parts.push((parts.pop() ?? "").slice(0, endColumn - 1));
    return parts.join(" ").slice(column - 1).replace(/\s+/g, " ").trim();
  }
  /** An error on a line whose text was guessed may be due to that. */
  explained(error) {
    if (!(error instanceof InputError) || error.span === void 0) return error;
    const { warning } = this.read.get(error.span.file) ?? {};
    return warning === void 0 ? error : new InputError(error.message, error.span, [...error.others, warning]);
  }
};
async function loadModel(modelFile) {
  const { file, path, workspace = workspaceOf({}), constants, mixture, ...options } = modelFile;
  const sources = new Sources(workspace);
  const own = sources.add(file, path);
  const read = await readModel(mixture ? sources.mix(own, mixture) : own, {
    ...options,
    constants: constants && new Map(Object.entries(constants)),
    open: (other) => sources.open(other)
  }).catch((error) => Promise.reject(sources.explained(error)));
  const files = [...sources.read.values()];
  const warnings = [...files.flatMap(({ warning }) => warning ?? []), ...read.warnings ?? []];
  return {
    model: { ...read, warnings },
    digest: digest(readingKey(modelFile), ...files.map(({ text }) => text)),
    textAt: (span) => sources.textAt(span),
    files
  };
}

export {
  Phrases,
  parseIts,
  readIts,
  loadModel
};
