import {
  System,
  stepsOf,
  withinLimits
} from "./chunk-DVVGAFAC.js";
import {
  always,
  atomOf,
  eventually,
  excessOf,
  negation
} from "./chunk-2ZH43SNE.js";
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
  Expansion
} from "./chunk-EYNHB7LB.js";
import {
  isImpossible
} from "./chunk-TLKIM7MZ.js";
import "./chunk-CGKXYC75.js";
import {
  printFormula
} from "./chunk-OL5TOXXI.js";
import {
  junctionOf,
  subformulasOf
} from "./chunk-A27KTPYK.js";
import "./chunk-VDEJ46EF.js";
import "./chunk-7EC3SYZP.js";
import {
  printCondition,
  printName
} from "./chunk-A5MIUZ72.js";
import {
  BOOL,
  isSet,
  nextOf,
  primedCondition
} from "./chunk-B4Y6M63H.js";
import "./chunk-MD6HBSZQ.js";
import {
  substitute
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  FALSE,
  ZERO,
  all,
  and,
  compare,
  conditionKey,
  conditionSize,
  conditional,
  conjuncts,
  constant,
  ifThenElse,
  iff,
  isComparison,
  isFalse,
  negate,
  not,
  sameTerm,
  shortKey,
  some,
  subtract,
  sum,
  truth,
  variable
} from "./chunk-H23HBNTP.js";
import {
  quote
} from "./chunk-BSDW32EW.js";
import {
  MAX_NESTING,
  MAX_VMT_CALLS
} from "./chunk-NJL7PK2V.js";
import "./chunk-M3XCAFMC.js";
import "./chunk-64EQ3R5T.js";
import {
  groupBy
} from "./chunk-KTW3MLYA.js";

// src/formats/relational/invariants.ts
var shapes = /* @__PURE__ */ new WeakMap();
function shapeOf(condition) {
  if (isComparison(condition)) return conditionKey(condition);
  if (!shapes.has(condition))
    shapes.set(condition, shortKey(JSON.stringify([condition.kind, condition.parts.map(shapeOf).sort()]), 0));
  return shapes.get(condition);
}
function footprint(condition) {
  return [...conditionVariables(condition)].sort().join("\n");
}
function withoutInvariants(relation, init, { variables, types }) {
  const [state, initial, stepping] = [
    new Set(variables),
    groupBy(conjuncts(init), footprint),
    groupBy(conjuncts(relation), footprint)
  ];
  const follows = (goal, facts) => {
    const related = facts.get(footprint(goal)) ?? [];
    return related.some((fact) => shapeOf(fact) === shapeOf(goal)) || isImpossible(and(not(goal), all(related)), types);
  };
  const isInvariant = (part) => [...conditionVariables(part)].every((name) => state.has(name)) && follows(part, initial) && follows(primedCondition(part), stepping);
  return all(conjuncts(relation).filter((part) => !isInvariant(part)));
}

// src/formats/vmt/temporal.ts
var UNARY = /* @__PURE__ */ new Map([
  ["ltl.X", "next"],
  ["ltl.F", "eventually"],
  ["ltl.G", "always"],
  ["ltl.Y", "previous"],
  ["ltl.O", "once"],
  ["ltl.H", "historically"]
]);
var BINARY = /* @__PURE__ */ new Map([
  ["ltl.U", "until"],
  ["ltl.W", "weak-until"],
  ["ltl.R", "release"],
  ["ltl.V", "release"],
  ["ltl.S", "since"]
]);
function temporal(operator, operands) {
  const [unary, binary] = [UNARY.get(operator), BINARY.get(operator)];
  const one = () => operands(1, 1)[0];
  const two = (kind, map = (operand) => operand) => {
    const [left, right] = operands(2, 2).map(map);
    return { kind, left, right };
  };
  if (unary !== void 0) return { kind: unary, operand: one() };
  if (binary !== void 0) return two(binary);
  switch (operator) {
    case "ltl.Z":
      return negation({ kind: "previous", operand: negation(one()) });
    case "ltl.T":
      return negation(two("since", negation));
    case "not":
      return negation(one());
    case "and":
    case "or":
      return junctionOf(operator, operands(0));
    case "=>":
      return operands(2).reduceRight((right, left) => ({ kind: "implies", left, right }));
    case "=":
      return two("iff");
    case "xor":
    case "distinct":
      return negation(two("iff"));
    default:
      return void 0;
  }
}

// src/formats/vmt/value.ts
function leaf(meaning) {
  return { ...meaning, unspecified: FALSE, depth: 0 };
}
function chainOf(value, operator) {
  if (value.sort !== "Bool" || !("operator" in value.condition)) return void 0;
  return value.condition.operator === operator ? value.condition : void 0;
}
function conditionOf(value) {
  const chain = value.condition;
  if (!("operator" in chain)) return chain;
  if (chain.condition === void 0) {
    const [parts, seen, pending] = [[], /* @__PURE__ */ new Set(), [value]];
    for (let next = pending.pop(); next !== void 0; next = pending.pop()) {
      if (seen.has(next)) continue;
      seen.add(next);
      const inner = chainOf(next, chain.operator);
      if (inner === void 0 || inner.condition !== void 0) parts.push(conditionOf(next));
      else for (const operand of inner.operands.toReversed()) pending.push(operand);
    }
    chain.condition = (chain.operator === "and" ? all : some)(parts);
  }
  return chain.condition;
}
var MAX_PRINTED_SIZE = 60;
function printedAtom(condition, name) {
  return atomOf(condition, conditionSize(condition) <= MAX_PRINTED_SIZE ? printCondition(condition) : name);
}

// src/formats/vmt/terms.ts
var MAX_PAIRWISE = 200;
var Application = class {
  expansion;
  list;
  operator;
  operands;
  /** Beyond that of the operands. */
  unspecified = [];
  constructor(expansion, list, operator, operands) {
    this.expansion = expansion;
    this.list = list;
    this.operator = operator;
    this.operands = operands;
  }
  mismatch(index, wanted) {
    const { source } = this.expansion;
    const at = this.list.items[index + 1];
    return refuse(source, at, `'${this.operator}' needs ${wanted} here, which ${excerpt(source, at)} is not.`);
  }
  indices(least, most = Infinity) {
    const count = this.operands.length;
    if (count < least || count > most) {
      const bound = count < least ? least : most;
      const wanted = `${least === most ? "" : count < least ? "at least " : "at most "}${bound} operand${bound === 1 ? "" : "s"}`;
      refuse(this.expansion.source, this.list, `'${this.operator}' takes ${wanted}, not ${count}.`);
    }
    return [...this.operands.keys()];
  }
  term = (index) => {
    const value = this.operands[index];
    return value.sort === "Int" ? value.term : this.mismatch(index, "an integer");
  };
  condition = (index) => {
    const value = this.operands[index];
    return value.sort === "Bool" ? conditionOf(value) : this.mismatch(index, "a Boolean");
  };
  formula = (index) => {
    const value = this.operands[index];
    if (value.sort === "temporal") return value.formula;
    return printedAtom(this.condition(index), excerpt(this.expansion.source, this.list.items[index + 1]));
  };
  meaning() {
    const { operator, operands } = this;
    const formula = operator.startsWith("ltl.") || operands.some(({ sort }) => sort === "temporal") ? temporal(operator, (least, most) => this.indices(least, most).map(this.formula)) : void 0;
    if (formula !== void 0) return { sort: "temporal", formula };
    const condition = this.boolean();
    return condition === void 0 ? { sort: "Int", term: this.integer() } : { sort: "Bool", condition };
  }
  boolean() {
    const { operator, operands, condition, term } = this;
    const equal = (i, j) => operands[0].sort === "Int" ? compare(term(i), "==", term(j)) : iff(condition(i), condition(j));
    const neighbours = (relate) => all(this.indices(2).flatMap((i) => i === 0 ? [] : [relate(i - 1, i)]));
    switch (operator) {
      case "and":
      case "or":
        for (const [i, { sort }] of operands.entries()) if (sort !== "Bool") this.mismatch(i, "a Boolean");
        return { operator, operands };
      case "not":
        return not(this.indices(1, 1).map(condition)[0]);
      case "=>":
        return some(this.indices(2).map((i) => i === operands.length - 1 ? condition(i) : not(condition(i))));
      case "xor":
        return this.indices(2, MAX_PAIRWISE).map(condition).reduce((a, b) => iff(a, not(b)));
      case "=":
        return neighbours(equal);
      case "distinct": {
        const indices = this.indices(2, MAX_PAIRWISE);
        return all(indices.flatMap((i) => indices.slice(i + 1).map((j) => not(equal(i, j)))));
      }
      case "<":
      case "<=":
      case ">":
      case ">=":
        return neighbours((i, j) => compare(term(i), operator, term(j)));
      case "ite":
        this.indices(3, 3);
        return operands[1].sort === "Int" ? void 0 : ifThenElse(condition(0), condition(1), condition(2));
      default:
        return void 0;
    }
  }
  integer() {
    const { operator, list, expansion, term } = this;
    switch (operator) {
      case "+":
        return sum(this.indices(1).map(term));
      case "-": {
        const [first, ...rest] = this.indices(1).map(term);
        return rest.length === 0 ? negate(first) : subtract(first, sum(rest));
      }
      case "*":
        return this.indices(1).map(term).reduce((a, b) => expansion.product(a, b, list));
      case "div":
      case "mod":
        return this.indices(2, operator === "mod" ? 2 : Infinity).map(term).reduce((a, b) => {
          this.unspecified.push(compare(b, "==", ZERO));
          return expansion.term(euclidean(operator, a, b), list);
        });
      case "abs": {
        const value = this.indices(1, 1).map(term)[0];
        return conditional(compare(value, ">=", ZERO), value, negate(value));
      }
      case "ite":
        return conditional(this.condition(0), term(1), term(2));
      default: {
        const what = excerpt(expansion.source, list.items[0]);
        return refuse(expansion.source, list.items[0], `${what} is not supported. Use Boolean and integer operators.`);
      }
    }
  }
};
function apply(expansion, list, operator, operands) {
  const application = new Application(expansion, list, operator, operands);
  const meaning = expansion.guarded(list, () => application.meaning());
  const open = operands.map(({ unspecified }, i) => {
    if (operator !== "ite" || i === 0 || isFalse(unspecified)) return unspecified;
    return and(i === 1 ? application.condition(0) : not(application.condition(0)), unspecified);
  });
  const isFlat = (operand) => chainOf(operand, operator) !== void 0 || /^[-+]$/.test(operator);
  const depth = operands.reduce((most, operand) => Math.max(most, operand.depth + Number(!isFlat(operand))), 0);
  return { ...meaning, unspecified: some([...open, ...application.unspecified]), depth };
}

// src/formats/vmt/script.ts
var IGNORED = ["set-info", "set-logic", "set-option", "check-sat", "exit"];
var Script = class {
  declared = /* @__PURE__ */ new Map();
  defined = /* @__PURE__ */ new Map();
  annotations = [];
  source;
  expansion;
  macros = /* @__PURE__ */ new Map();
  sorts = /* @__PURE__ */ new Map([
    ["Bool", "Bool"],
    ["Int", "Int"]
  ]);
  /** What `let` and parameters bind, innermost last. */
  bound = /* @__PURE__ */ new Map();
  nesting = 0;
  calls = 0;
  constructor(source) {
    this.source = source;
    this.expansion = new Expansion(source);
    for (const command of readSExpressions(source, Infinity)) this.run(command);
  }
  sort(sort) {
    const known = sort.kind === "symbol" ? this.sorts.get(sort.text) : void 0;
    return known ?? refuse(this.source, sort, `The sort ${excerpt(this.source, sort)} is not supported. Use Bool or Int.`);
  }
  fresh(at) {
    const name = nameOf(this.source, at);
    if (this.defined.has(name) || this.macros.has(name) || name === "true" || name === "false") {
      refuse(this.source, at, `${quote(name)} already has a meaning.`);
    }
    return name;
  }
  declare(at, sort) {
    const name = this.fresh(at);
    this.declared.set(name, sort);
    this.defined.set(
      name,
      leaf(sort === "Int" ? { sort, term: variable(name) } : { sort, condition: isSet(variable(name)) })
    );
  }
  run(command) {
    const { source } = this;
    const head = headOf(command);
    const items = itemsOf(source, command, "a command such as (define-fun \u2026)");
    if (head === "declare-const") {
      const [, name, sort] = itemsOf(source, command, "(declare-const name sort)", 3);
      this.declare(name, this.sort(sort));
    } else if (head === "declare-fun") {
      const [, name, parameters, sort] = itemsOf(source, command, "(declare-fun name () sort)", 4);
      if (itemsOf(source, parameters, "()").length > 0) {
        refuse(source, parameters, "An uninterpreted function is not supported. Declare constants only.");
      }
      this.declare(name, this.sort(sort));
    } else if (head === "define-fun") this.define(command);
    else if (head === "define-sort") {
      const [, name, parameters, sort] = itemsOf(source, command, "(define-sort name () sort)", 4);
      itemsOf(source, parameters, "()", 0);
      if (this.sorts.has(nameOf(source, name))) refuse(source, name, "This sort already has a meaning.");
      this.sorts.set(nameOf(source, name), this.sort(sort));
    } else if (head === "assert") {
      if (items.length !== 2 || !isSymbol(items[1], "true")) {
        refuse(source, command, "VMT-LIB allows only (assert true). State a constraint with :init and :trans.");
      }
    } else if (!IGNORED.includes(head ?? "")) {
      refuse(source, items[0] ?? command, `The command ${excerpt(source, items[0] ?? command)} is not supported.`);
    }
  }
  define(command) {
    const { source } = this;
    const [, at, list, result, body] = itemsOf(source, command, "(define-fun name (parameters) sort term)", 5);
    const [name, sort] = [this.fresh(at), this.sort(result)];
    const parameters = itemsOf(source, list, "((name sort) \u2026)").map((parameter) => {
      const [id, type] = itemsOf(source, parameter, "(name sort)", 2);
      return [nameOf(source, id), this.sort(type)];
    });
    if (parameters.length > 0) this.macros.set(name, { parameters, sort, body });
    else this.defined.set(name, this.sorted(this.value(body), sort, body));
  }
  sorted(value, sort, at) {
    if (value.sort === "Int" !== (sort === "Int")) refuse(this.source, at, `Expected a term of the sort ${sort}.`);
    return value;
  }
  value(expression) {
    const { source } = this;
    if (expression.kind === "list") {
      if (++this.nesting > MAX_NESTING) throw this.expansion.tooDeep(expression);
      const value = this.application(expression);
      if (value.depth > MAX_NESTING) throw this.expansion.tooDeep(expression);
      this.nesting--;
      return value;
    }
    const { kind, text } = expression;
    if (kind === "integer") return leaf({ sort: "Int", term: constant(BigInt(text)) });
    if (kind === "other") refuse(source, expression, `${excerpt(source, expression)} is no Boolean and no integer.`);
    const known = this.bound.get(text)?.at(-1) ?? this.defined.get(text);
    if (known !== void 0) return known;
    if (text !== "true" && text !== "false") refuse(source, expression, `${quote(text)} is not declared.`);
    return leaf({ sort: "Bool", condition: truth(text === "true") });
  }
  application(list) {
    const operator = headOf(list);
    if (operator === "let") return this.let(list);
    if (operator === "!") return this.annotated(list);
    if (operator === void 0 || ["forall", "exists", "_", "as", "match"].includes(operator)) {
      const what = list.items[0] ?? list;
      refuse(this.source, what, `${excerpt(this.source, what)} is not supported. Use Boolean and integer operators.`);
    }
    const operands = list.items.slice(1).map((operand) => this.value(operand));
    const macro = this.macros.get(operator);
    return macro === void 0 ? apply(this.expansion, list, operator, operands) : this.call(macro, list, operands);
  }
  call({ parameters, sort, body }, list, operands) {
    if (operands.length !== parameters.length) {
      refuse(this.source, list, `This function takes ${parameters.length} operands, not ${operands.length}.`);
    }
    this.calls += body.end - body.start;
    if (this.calls > MAX_VMT_CALLS) refuse(this.source, list, "This is past the size limit once calls are expanded.");
    const outer = this.bound;
    this.bound = new Map(
      parameters.map(([name, type], i) => [name, [this.sorted(operands[i], type, list.items[i + 1])]])
    );
    const value = this.sorted(this.value(body), sort, body);
    this.bound = outer;
    return value;
  }
  let(list) {
    const { source, bound } = this;
    const names = [];
    let body = list;
    while (headOf(body) === "let") {
      const items = itemsOf(source, body, "(let ((name term) \u2026) term)", 3);
      const values = itemsOf(source, items[1], "((name term) \u2026)").map((binding) => {
        const [name, term] = itemsOf(source, binding, "(name term)", 2);
        return [nameOf(source, name), this.value(term)];
      });
      if (new Map(values).size < values.length) refuse(source, items[1], "This binds a name twice.");
      for (const [name, value2] of values) {
        if (!bound.has(name)) bound.set(name, []);
        bound.get(name).push(value2);
        names.push(name);
      }
      body = items[2];
    }
    const value = this.value(body);
    for (const name of names) bound.get(name).pop();
    return value;
  }
  annotated(at) {
    const [, term, ...attributes] = at.items;
    if (term === void 0 || attributes.length === 0) refuse(this.source, at, "Expected (! term :key value).");
    const value = this.value(term);
    const keyOf = (item) => item?.kind === "other" && item.text.startsWith(":") ? item.text : void 0;
    for (let i = 0; i < attributes.length; i++) {
      const key = keyOf(attributes[i]) ?? refuse(this.source, attributes[i], "Expected a key such as :next.");
      const argument = keyOf(attributes[i + 1]) === void 0 ? attributes[++i] : void 0;
      this.annotations.push({ key, argument, value, at });
    }
    return value;
  }
};

// src/formats/vmt/read.ts
var PROPERTIES = /* @__PURE__ */ new Map([
  [":invar-property", "invar"],
  [":live-property", "live"],
  [":ltl-property", "ltl"]
]);
var KEYS = [":next", ":init", ":trans", ":predicate", ":named", ...PROPERTIES.keys()];
function variableOf(value) {
  if (value.sort === "temporal") return void 0;
  if (value.sort === "Int") return [...termVariables(value.term)].find((name) => sameTerm(value.term, variable(name)));
  const condition = conditionOf(value);
  const names = isComparison(condition) ? [...conditionVariables(condition)] : [];
  return names.find((name) => conditionKey(condition) === conditionKey(isSet(variable(name))));
}
function readPairs(source, { annotations, declared, defined }) {
  const [pairs, taken] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Set()];
  for (const { key, argument, value, at } of annotations) {
    if (key !== ":next") continue;
    const name = variableOf(value);
    if (name === void 0 || declared.get(name) !== value.sort || argument === void 0) {
      refuse(source, at, "Expected (! variable :next name), where the variable is a declared constant.");
    }
    const next = nameOf(source, argument);
    if (defined.has(next) && declared.get(next) !== value.sort) {
      refuse(source, argument, `The next value of ${quote(name)} must be a declared constant of the same sort.`);
    }
    if (pairs.get(next) === name) continue;
    for (const each of [name, next]) {
      if (taken.has(each)) refuse(source, at, `${quote(each)} is already part of a :next pair.`);
      taken.add(each);
    }
    pairs.set(next, name);
  }
  return pairs;
}
function read(source) {
  const script = new Script(source);
  if (script.annotations.length === 0) {
    refuse(source, { start: 0, end: 0 }, "This file describes no system. Annotate terms with :next, :init and :trans.");
  }
  const pairs = readPairs(source, script);
  const types = /* @__PURE__ */ new Map();
  for (const [name, sort] of script.declared) if (sort === "Bool") types.set(name, BOOL).set(nextOf(name), BOOL);
  for (const { key, value, at } of script.annotations) {
    if (!KEYS.includes(key)) refuse(source, at, `The annotation ${quote(key)} is not supported.`);
    if (!isImpossible(value.unspecified, types)) {
      refuse(source, at, "This may divide by zero, which SMT-LIB leaves open. Write (ite (= d 0) \u2026 (div n d)).");
    }
  }
  const condition = ({ key, value, at }) => value.sort === "Bool" ? conditionOf(value) : refuse(source, at, `${key} needs a Boolean term with no temporal operator.`);
  const constraints = (wanted) => script.annotations.filter(({ key, argument, at }) => {
    if (key !== wanted || argument === void 0) return key === wanted;
    return nameOf(source, argument) === "true" || refuse(source, at, `The value of ${key} can only be true.`);
  });
  const [declaredState, state] = [new Set(pairs.values()), new Set(pairs.values())];
  const observe = (read2, { key, at }) => {
    for (const name of conditionVariables(read2)) {
      if (pairs.has(name)) refuse(source, at, `${key} cannot read the next value ${quote(name)}.`);
      state.add(name);
    }
    return read2;
  };
  const init = all(constraints(":init").map((each) => observe(condition(each), each)));
  const names = /* @__PURE__ */ new Set();
  const properties = script.annotations.flatMap((annotation) => {
    const { key, argument, value, at } = annotation;
    const kind = PROPERTIES.get(key);
    if (kind === void 0) return [];
    if (argument?.kind !== "integer" || argument.text.startsWith("-")) refuse(source, at, `${key} needs a number.`);
    const name = `${kind}${BigInt(argument.text)}`;
    if (names.has(name)) refuse(source, at, `There is already a ${key} with this number.`);
    names.add(name);
    let formula = kind === "ltl" && value.sort === "temporal" ? value.formula : printedAtom(condition(annotation), printName(name));
    if (kind !== "ltl") formula = kind === "live" ? eventually(always(formula)) : always(formula);
    const excess = excessOf(formula);
    if (excess !== void 0) refuse(source, at, excess);
    for (const part of subformulasOf(formula)) if (part.kind === "condition") observe(part.condition, annotation);
    return [{ name, kind, formula, span: source.span(at.start, at.end) }];
  });
  const variables = [...script.declared.keys()].filter((name) => state.has(name));
  const trans = constraints(":trans");
  const renaming = new Map([...pairs].map(([next, name]) => [next, variable(nextOf(name))]));
  const guard = withoutInvariants(substitute(all(trans.map(condition)), renaming), init, { variables, types });
  const update = new Map(variables.map((name) => [name, variable(nextOf(name))]));
  const span = source.span(trans[0]?.at.start ?? 0, trans[0]?.at.end ?? 0);
  const inputs = variables.filter((name) => !declaredState.has(name));
  const system = new System({ variables, types, inputs }, init, [
    { steps: stepsOf({ guard, update }, { variables, types }), span }
  ]);
  const embedded = properties.map(({ kind, formula, ...rest }) => ({
    ...rest,
    text: printFormula(formula),
    ...kind === "invar" ? system.invariant(() => formula) : system.temporal(() => formula, [])
  }));
  return { ...system.model, embedded };
}
function readVmt(source) {
  return withinLimits(source, () => read(source));
}
export {
  readVmt
};
