import {
  isReference,
  isTemporal,
  parseModules,
  refuse,
  textOf
} from "./chunk-WAR3GIKV.js";
import {
  Definitions,
  System,
  currentOf,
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
  Expansion
} from "./chunk-EYNHB7LB.js";
import {
  indicator,
  isCertain,
  isImpossible,
  satisfy,
  within
} from "./chunk-TLKIM7MZ.js";
import "./chunk-CGKXYC75.js";
import {
  isStateFormula,
  junctionOf,
  variablesOf
} from "./chunk-A27KTPYK.js";
import {
  conditionAt
} from "./chunk-VDEJ46EF.js";
import "./chunk-7EC3SYZP.js";
import {
  BOOL,
  isSet,
  nextOf,
  printValue,
  rangeSort
} from "./chunk-B4Y6M63H.js";
import {
  evaluate
} from "./chunk-MD6HBSZQ.js";
import {
  simplify,
  substitute,
  substituteTerm
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables,
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  FALSE,
  TRUE,
  ZERO,
  addConstant,
  all,
  and,
  compare,
  compareIntegers,
  conditionKey,
  conditional,
  constant,
  constantValue,
  divide,
  ifThenElse,
  iff,
  isFalse,
  isTrue,
  negate,
  not,
  or,
  some,
  sum,
  truth,
  variable
} from "./chunk-H23HBNTP.js";
import {
  WELL_FORMED
} from "./chunk-XSZQDBRK.js";
import {
  nearest,
  quote
} from "./chunk-BSDW32EW.js";
import {
  MAX_MODULE_NESTING,
  MAX_NAME_LENGTH,
  MAX_SMV_NAMES,
  MAX_SMV_NESTING,
  MAX_SMV_WORK,
  MAX_TEMPORAL_BOUND
} from "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  MAIN
} from "./chunk-64EQ3R5T.js";
import "./chunk-KTW3MLYA.js";

// src/formats/smv/hierarchy.ts
var RUNNING = "#running";
function memberName(owner, name) {
  return owner === "" ? name : `${owner}.${name}`;
}
var Hierarchy = class {
  source;
  expansion;
  symbols;
  entities = /* @__PURE__ */ new Map();
  instances = [];
  variables = [];
  /** The first is `main`. */
  processes = [];
  types = /* @__PURE__ */ new Map();
  work = MAX_SMV_WORK;
  constructor(source, symbols) {
    this.source = source;
    this.expansion = new Expansion(source);
    this.symbols = symbols;
  }
  fail(at, message) {
    return refuse(this.source, at, message);
  }
  spend(work, at) {
    this.work -= work;
    if (this.work < 0) this.fail(at, "This is past the size limit once modules, arrays and sets are expanded.");
  }
  declare(name, entity, at) {
    if (this.entities.has(name)) this.fail(at, `${quote(name)} is declared twice.`);
    if (name.length > MAX_NAME_LENGTH) this.fail(at, `A full name may have at most ${MAX_NAME_LENGTH} characters.`);
    if (this.entities.size === MAX_SMV_NAMES) {
      this.fail(at, `A model may declare at most ${MAX_SMV_NAMES} names, counting each instance and array element.`);
    }
    this.entities.set(name, entity);
  }
};

// src/formats/smv/names.ts
var Names = class {
  hierarchy;
  indexing;
  following = /* @__PURE__ */ new Set();
  constructor(hierarchy, indexing) {
    this.hierarchy = hierarchy;
    this.indexing = indexing;
  }
  /** Exactly one applies, unless an index is out of bounds. `kinds` of macros are followed if they are references. */
  targets(expression, scope, kinds = ["parameter"]) {
    return this.indexing.nested(
      expression,
      () => this.steps(expression, scope).flatMap((target) => {
        const entity = this.hierarchy.entities.get(target.name);
        if (entity === void 0 || !("value" in entity) || !kinds.includes(entity.kind)) return [target];
        if (!isReference(entity.value)) return [target];
        if (this.following.has(target.name)) this.circular(expression, target.name);
        this.following.add(target.name);
        try {
          return this.targets(entity.value, entity.scope, kinds).map((each) => ({
            ...each,
            when: and(target.when, each.when)
          }));
        } finally {
          this.following.delete(target.name);
        }
      })
    );
  }
  circular(at, name) {
    return this.hierarchy.fail(at, `${quote(name)} is defined in terms of itself.`);
  }
  bases(expression, scope) {
    if (!isReference(expression)) this.hierarchy.fail(expression, "Expected a name here.");
    return this.targets(expression, scope, ["parameter", "define"]);
  }
  steps(expression, scope) {
    const { hierarchy } = this;
    if (expression.kind === "name") {
      const { name } = expression;
      return [
        name === "self" ? { when: TRUE, name: scope.name } : { when: TRUE, name: memberName(scope.name, name), bare: name }
      ];
    }
    if (expression.kind === "member") {
      return this.bases(expression.base, scope).map(({ when, name }) => ({
        when,
        name: memberName(name, expression.name)
      }));
    }
    if (expression.kind !== "index") return hierarchy.fail(expression, "Expected a name here.");
    const bases = this.bases(expression.base, scope);
    const index = this.indexing.integer(expression.index, scope);
    const fixed = constantValue(index);
    return bases.flatMap(({ when, name }) => {
      const array = hierarchy.entities.get(name);
      if (array?.kind !== "array") {
        if (array === void 0 && fixed !== void 0) return [{ when, name: `${name}[${fixed}]` }];
        return array ? hierarchy.fail(expression.base, `${quote(name)} is no array.`) : this.unknown(expression.base, { name });
      }
      const { low, high } = array;
      const outside = or(compare(index, "<", constant(low)), compare(index, ">", constant(high)));
      this.indexing.hazard(expression.index, `This index can leave ${low}..${high}`, and(when, outside));
      if (fixed !== void 0) return [{ when, name: `${name}[${isFalse(not(outside)) ? low : fixed}]` }];
      hierarchy.spend(Number(high - low), expression);
      return Array.from({ length: Number(high - low) + 1 }, (_, i) => low + BigInt(i)).map((i) => ({
        when: and(when, compare(index, "==", constant(i))),
        name: `${name}[${i}]`
      }));
    });
  }
  unknown(at, { name, bare }) {
    const { entities, symbols } = this.hierarchy;
    const near = nearest(name, [...entities.keys(), ...symbols.codes.keys()].filter(Boolean));
    const hint = /-(\d|$)/.test(bare ?? name.slice(name.lastIndexOf("."))) ? " In SMV '-' is part of a name, so put a space before '-' and '->'." : near && ` Did you mean ${quote(near)}?`;
    return this.hierarchy.fail(at, `${quote(name)} is not declared.${hint ?? ""}`);
  }
  only(targets, at) {
    if (targets.length === 1 && isTrue(targets[0].when)) return targets[0];
    return this.hierarchy.fail(at, "An index must be a constant here. Write each element on its own, with a case.");
  }
  /** The full name that a declaration introduces. */
  declared(target, scope) {
    return this.only(this.steps(target, scope), target).name;
  }
  assigned(expression, scope) {
    const target = this.only(this.targets(expression, scope), expression);
    const entity = this.hierarchy.entities.get(target.name) ?? this.unknown(expression, target);
    if (entity.kind === "variable") return entity;
    return this.hierarchy.fail(expression, `${quote(target.name)} is no variable, so it cannot be assigned.`);
  }
};

// src/formats/smv/values.ts
function boolean(condition) {
  return { kind: "boolean", type: "boolean", condition };
}
function integer(term) {
  return { kind: "term", type: "integer", term, isSymbol: FALSE };
}
function symbol(code) {
  return { kind: "term", type: "symbol", term: constant(code), isSymbol: TRUE };
}
function range(low, high) {
  return { kind: "range", type: "integer", size: 1, low, high };
}
function isScalar(value) {
  return value.kind === "boolean" || value.kind === "term";
}
function sizeOf(value) {
  return isScalar(value) ? 1 : value.size;
}
function commonType(values) {
  return values.every(({ type }) => type === values[0].type) ? values[0].type : "mixed";
}
function union(values) {
  const parts = values.flatMap((value) => value.kind === "union" ? value.parts : [value]);
  if (parts.length === 1) return parts[0];
  return { kind: "union", type: commonType(parts), size: parts.reduce((size, part) => size + sizeOf(part), 1), parts };
}
function either(test, first, second) {
  const type = commonType([first, second]);
  if (first.kind === "boolean" && second.kind === "boolean") {
    return boolean(ifThenElse(test, first.condition, second.condition));
  }
  if (first.kind === "term" && second.kind === "term") {
    const isSymbol = type === "mixed" ? ifThenElse(test, first.isSymbol, second.isSymbol) : first.isSymbol;
    return { kind: "term", type, term: conditional(test, first.term, second.term), isSymbol };
  }
  if (isTrue(test) || isFalse(test)) return { ...isTrue(test) ? first : second, type };
  return { kind: "either", type, size: 1 + sizeOf(first) + sizeOf(second), test, first, second };
}
var MAX_CHAIN = 32;
function select(branches) {
  if (branches.length <= MAX_CHAIN) {
    return branches.slice(0, -1).reduceRight((rest, { when, value }) => either(when, value, rest), branches.at(-1).value);
  }
  const front = branches.slice(0, branches.length >> 1);
  return either(some(front.map(({ when }) => when)), select(front), select(branches.slice(front.length)));
}
function equal(a, b) {
  if (a.kind === "boolean") return b.kind === "boolean" ? iff(a.condition, b.condition) : FALSE;
  return b.kind === "boolean" ? FALSE : and(iff(a.isSymbol, b.isSymbol), compare(a.term, "==", b.term));
}
function contains(set, element) {
  switch (set.kind) {
    case "range":
      if (element.kind === "boolean") return FALSE;
      return all([
        iff(element.isSymbol, FALSE),
        compare(element.term, ">=", constant(set.low)),
        compare(element.term, "<=", constant(set.high))
      ]);
    case "union":
      return some(set.parts.map((part) => contains(part, element)));
    case "either":
      return ifThenElse(set.test, contains(set.first, element), contains(set.second, element));
    default:
      return equal(element, set);
  }
}
function isSubset(value, set, spend) {
  switch (value.kind) {
    case "range": {
      if (set.kind === "range") return truth(set.low <= value.low && value.high <= set.high);
      const parts = [];
      for (let each = value.low; each <= value.high && !isFalse(parts.at(-1) ?? TRUE); each++) {
        parts.push(isSubset(integer(constant(each)), set, spend));
      }
      return all(parts);
    }
    case "union":
      return all(value.parts.map((part) => isSubset(part, set, spend)));
    case "either":
      return ifThenElse(value.test, isSubset(value.first, set, spend), isSubset(value.second, set, spend));
    default:
      spend(sizeOf(set));
      return contains(set, value);
  }
}

// src/formats/smv/evaluate.ts
var DESCRIPTIONS = {
  boolean: "a Boolean",
  integer: "an integer",
  symbol: "a symbol",
  mixed: "a symbol or an integer"
};
function describe(value) {
  return isScalar(value) ? DESCRIPTIONS[value.type] : `a set that holds ${DESCRIPTIONS[value.type]}`;
}
var Evaluator = class {
  constructor(hierarchy, operators) {
    this.operators = operators;
    this.hierarchy = hierarchy;
    this.names = new Names(hierarchy, this);
  }
  operators;
  hierarchy;
  names;
  macros = /* @__PURE__ */ new Map();
  /** Those of the expression in hand, one for each place. */
  hazards = /* @__PURE__ */ new Map();
  isNext = false;
  nesting = 0;
  deepest = 0;
  collect(compute) {
    const outer = this.hazards;
    this.hazards = /* @__PURE__ */ new Map();
    try {
      return { result: compute(), hazards: [...this.hazards.values()] };
    } finally {
      this.hazards = outer;
    }
  }
  record(hazard) {
    const key = `${hazard.at.start} ${hazard.message}`;
    const when = or(hazard.when, this.hazards.get(key)?.when ?? hazard.when);
    this.hierarchy.spend(1, hazard.at);
    if (!isFalse(when)) this.hazards.set(key, { ...hazard, when });
  }
  hazard(at, message, when) {
    if (!isImpossible(when, this.hierarchy.types)) this.record({ at, message, when });
  }
  /** For an operand that matters only where the premise holds. */
  under(premise, compute) {
    const { result, hazards } = this.collect(compute);
    for (const hazard of hazards) this.record({ ...hazard, when: and(premise(), hazard.when) });
    return result;
  }
  inNextState(at, compute) {
    if (this.isNext) this.hierarchy.fail(at, "next cannot be used here, where the next state is already meant.");
    this.isNext = true;
    try {
      return compute();
    } finally {
      this.isNext = false;
    }
  }
  reach(depth, at) {
    this.deepest = Math.max(this.deepest, depth);
    if (depth <= MAX_SMV_NESTING) return;
    this.hierarchy.fail(at, `Once defines are expanded, this is nested deeper than ${MAX_SMV_NESTING} levels.`);
  }
  nested(at, compute) {
    this.hierarchy.spend(1, at);
    try {
      this.reach(++this.nesting, at);
      return compute();
    } finally {
      this.nesting--;
    }
  }
  value(expression, scope) {
    if (expression.kind === "number") return integer(constant(expression.value));
    if (expression.kind === "boolean") return boolean(truth(expression.value));
    const value = this.nested(expression, () => {
      if (expression.kind === "operation") return this.operators.operate(this, expression, scope);
      if (expression.kind === "call") return this.operators.call(this, expression, scope);
      const branches = this.names.targets(expression, scope).map((target) => ({
        when: target.when,
        value: this.under(
          () => target.when,
          () => this.named(target, expression)
        )
      }));
      this.alike(
        branches.map((branch) => branch.value),
        () => expression
      );
      return select(branches);
    });
    this.hierarchy.spend(sizeOf(value) - 1, expression);
    return value;
  }
  /** Booleans mix with nothing else. */
  alike(values, at) {
    const odd = values.findIndex(({ type }) => type === "boolean" !== (values[0].type === "boolean"));
    if (odd >= 0) this.mismatch(at(odd), DESCRIPTIONS[values[0].type], values[odd]);
  }
  mismatch(at, wanted, found) {
    const hint = wanted === DESCRIPTIONS.boolean && found.type === "integer" ? " Write TRUE and FALSE, not 1 and 0." : "";
    return this.hierarchy.fail(at, `Expected ${wanted}, not ${describe(found)}.${hint}`);
  }
  scalar(expression, scope) {
    const value = this.value(expression, scope);
    return isScalar(value) ? value : this.hierarchy.fail(expression, "A set can only be assigned, or used with 'in'.");
  }
  condition(expression, scope) {
    const value = this.scalar(expression, scope);
    return value.kind === "boolean" ? value.condition : this.mismatch(expression, DESCRIPTIONS.boolean, value);
  }
  integer(expression, scope) {
    const value = this.scalar(expression, scope);
    return value.kind === "term" && value.type === "integer" ? value.term : this.mismatch(expression, DESCRIPTIONS.integer, value);
  }
  bounds(first, last, scope) {
    const [low, high] = [first, last].map((bound) => {
      const { result, hazards } = this.collect(() => constantValue(this.integer(bound, scope)));
      return (hazards.length === 0 ? result : void 0) ?? this.hierarchy.fail(bound, "A bound must be a constant.");
    });
    if (low > high) this.hierarchy.fail({ start: first.start, end: last.end }, `The range ${low}..${high} is empty.`);
    return [low, high];
  }
  /** The current or next value of whatever has this full name. */
  named(target, at) {
    const { hierarchy, isNext } = this;
    const { name, bare } = target;
    const entity = hierarchy.entities.get(name);
    const code = bare === void 0 ? void 0 : hierarchy.symbols.codes.get(bare);
    const owner = entity === void 0 && /(^|\.)running$/.test(name) ? hierarchy.entities.get(name.slice(0, -8)) : void 0;
    const process = owner?.kind === "instance" && hierarchy.processes.length > 1 ? owner.process : void 0;
    if (code !== void 0 && entity?.kind !== "parameter") {
      if (entity?.kind !== "variable" && entity?.kind !== "define" && process === void 0) return symbol(code);
      hierarchy.fail(at, `${quote(bare)} is a symbol of an enum, and also has a value here. Rename one of them.`);
    }
    if (isNext && (process !== void 0 || entity?.kind === "variable" && entity.role === "IVAR")) {
      hierarchy.fail(at, `The input ${quote(name)} belongs to a step, so it has no value in a state or under next.`);
    }
    if (process !== void 0) return boolean(compare(variable(RUNNING), "==", constant(BigInt(process))));
    if (entity === void 0) return this.names.unknown(at, target);
    if (entity.kind === "variable")
      return hierarchy.symbols.valueOf(variable(isNext ? nextOf(name) : name), entity.domain);
    if ("value" in entity) return this.expand(name, entity, at);
    return hierarchy.fail(at, `${quote(name || "self")} is an ${entity.kind}, which has no value. Name a part of it.`);
  }
  expand(name, { value, scope }, at) {
    const key = this.isNext ? nextOf(name) : name;
    let known = this.macros.get(key);
    if (known === "open") return this.names.circular(at, name);
    if (known === void 0) {
      const { deepest } = this;
      this.deepest = this.nesting;
      this.macros.set(key, "open");
      try {
        known = { ...this.collect(() => this.value(value, scope)), height: this.deepest - this.nesting };
      } finally {
        this.macros.delete(key);
        this.deepest = deepest;
      }
      this.macros.set(key, known);
    }
    this.reach(this.nesting + known.height, at);
    for (const hazard of known.hazards) this.record(hazard);
    return known.result;
  }
};

// src/formats/smv/symbols.ts
var BOOLEANS = { name: "boolean", type: BOOL };
var INTEGERS = { name: "integer" };
function rangeDomain(low, high) {
  return { name: "integer", type: rangeSort(low, high), values: range(low, high) };
}
function enumValues(type) {
  if (type.kind === "array") return enumValues(type.element);
  return type.kind === "enum" ? type.values : [];
}
var Symbols = class {
  codes = /* @__PURE__ */ new Map();
  first = 0n;
  constructor(modules) {
    for (const declaration of [...modules].flatMap(({ declarations }) => declarations)) {
      const values = declaration.kind === "variable" ? enumValues(declaration.type) : [];
      if (values.every((value) => typeof value === "bigint")) continue;
      for (const value of values) if (typeof value === "bigint" && value >= this.first) this.first = value + 1n;
    }
  }
  declare(name) {
    if (!this.codes.has(name)) this.codes.set(name, this.first + BigInt(this.codes.size));
    return this.codes.get(name);
  }
  /** Of all symbols. */
  sort() {
    const names = new Map([...this.codes].map(([name, code]) => [code, name]));
    return { kind: "enum", low: this.first, high: this.first + BigInt(names.size - 1), names, firstSymbol: this.first };
  }
  enumDomain(written) {
    const items = [...new Set(written)];
    const names = new Map(items.filter((item) => typeof item === "string").map((name) => [this.declare(name), name]));
    const numbers = items.filter((item) => typeof item === "bigint");
    const codes = [...numbers, ...names.keys()].sort(compareIntegers);
    const gaps = codes.slice(1).flatMap((code, i) => code > codes[i] + 1n ? [[codes[i] + 1n, code - 1n]] : []);
    const [low, high] = [codes[0], codes.at(-1)];
    if (names.size === 0 && gaps.length === 0) return rangeDomain(low, high);
    return {
      name: names.size === 0 ? "integer" : numbers.length === 0 ? "symbol" : "mixed",
      type: names.size === 0 ? { ...rangeSort(low, high), gaps } : { kind: "enum", low, high, names, gaps, firstSymbol: this.first },
      values: union([...numbers.map((number) => integer(constant(number))), ...[...names.keys()].map(symbol)])
    };
  }
  /** What a variable of this domain holds. */
  valueOf(term, { name }) {
    if (name === "boolean") return boolean(isSet(term));
    if (name === "integer") return integer(term);
    const isSymbol = compare(name === "mixed" ? term : constant(this.first), ">=", constant(this.first));
    return { kind: "term", type: name, term, isSymbol };
  }
};

// src/formats/smv/flatten.ts
var Flattener = class {
  modules;
  hierarchy;
  evaluator;
  /** The modules of each instance and those around it. */
  ancestry = /* @__PURE__ */ new Map();
  constructor(modules, hierarchy, evaluator) {
    this.modules = modules;
    this.hierarchy = hierarchy;
    this.evaluator = evaluator;
  }
  module(name, count, around, at) {
    const { hierarchy, modules } = this;
    const module = modules.get(name);
    if (module === void 0) {
      hierarchy.fail(at, `There is no module ${quote(name)}. Did you mean ${quote(nearest(name, modules.keys()))}?`);
    }
    if (around.includes(name)) hierarchy.fail(at, `The module ${quote(name)} would contain itself.`);
    if (around.length > MAX_MODULE_NESTING)
      hierarchy.fail(at, `Modules may be nested ${MAX_MODULE_NESTING} deep at most.`);
    const wanted = module.parameters.length;
    if (wanted !== count) hierarchy.fail(at, `The module ${quote(name)} takes ${wanted} parameters, not ${count}.`);
    hierarchy.spend(1 + module.declarations.length, at);
    return module;
  }
  included({ name, declarations }, around) {
    const inside = [...around, name];
    return declarations.flatMap(
      (each) => each.kind === "ISA" ? this.included(this.module(each.module, 0, inside, each), inside) : [each]
    );
  }
  /** Declares what needs no evaluation, so that the bounds of a type may use any of it. */
  instantiate(name, type, parent) {
    const { hierarchy } = this;
    const around = parent === void 0 ? [] : this.ancestry.get(parent);
    const module = this.module(type.module, type.operands.length, around, type);
    const process = type.isProcess ? hierarchy.processes.length : parent.process;
    const instance = {
      kind: "instance",
      name,
      at: type,
      declarations: this.included(module, around),
      process
    };
    this.ancestry.set(instance, [...around, module.name]);
    hierarchy.declare(name, instance, type);
    hierarchy.instances.push(instance);
    if (type.isProcess) hierarchy.processes.push(instance);
    for (const [i, parameter] of module.parameters.entries()) {
      hierarchy.declare(
        memberName(name, parameter),
        { kind: "parameter", value: type.operands[i], scope: parent },
        module
      );
    }
    for (const each of instance.declarations) {
      if (!("target" in each) || each.target.kind !== "name") continue;
      const member = memberName(name, each.target.name);
      if (each.kind === "define") this.define(member, each.value, instance, each.target);
      else if (each.kind === "variable" && each.type.kind === "instance") {
        this.instantiate(member, this.instantiation(each.type, each.role), instance);
      }
    }
    return instance;
  }
  instantiation(type, role) {
    return role === "VAR" ? type : this.hierarchy.fail(type, `An instance of a module belongs in VAR, not in ${role}.`);
  }
  define(name, value, scope, at) {
    const { hierarchy } = this;
    if (value.kind !== "operation" || value.operator !== "[]") {
      hierarchy.declare(name, { kind: "define", value, scope }, at);
      return;
    }
    hierarchy.declare(name, { kind: "array", low: 0n, high: BigInt(value.operands.length - 1) }, at);
    for (const [i, element] of value.operands.entries()) this.define(`${name}[${i}]`, element, scope, at);
  }
  declareVariables(instance) {
    for (const each of instance.declarations) {
      if (each.kind === "constants") for (const name of each.names) this.hierarchy.symbols.declare(name);
      if (each.kind !== "variable") continue;
      const { target, type, role } = each;
      if (target.kind === "name" && type.kind === "instance") {
        this.declareVariables(this.hierarchy.entities.get(memberName(instance.name, target.name)));
      } else this.variable(this.evaluator.names.declared(target, instance), type, role, instance, target);
    }
  }
  variable(name, type, role, scope, at) {
    const { hierarchy } = this;
    if (type.kind === "instance") this.declareVariables(this.instantiate(name, this.instantiation(type, role), scope));
    else if (type.kind === "array") {
      const [low, high] = this.evaluator.bounds(type.low, type.high, scope);
      hierarchy.declare(name, { kind: "array", low, high }, at);
      for (let i = low; i <= high; i++) this.variable(`${name}[${i}]`, type.element, role, scope, at);
    } else {
      const variable2 = { kind: "variable", name, role, domain: this.domain(type, scope) };
      hierarchy.declare(name, variable2, at);
      hierarchy.variables.push(variable2);
      if (variable2.domain.type) hierarchy.types.set(name, variable2.domain.type).set(nextOf(name), variable2.domain.type);
    }
  }
  domain(type, scope) {
    if (type.kind === "range") return rangeDomain(...this.evaluator.bounds(type.low, type.high, scope));
    if (type.kind !== "enum") return type.kind === "boolean" ? BOOLEANS : INTEGERS;
    this.hierarchy.spend(type.values.length, type);
    return this.hierarchy.symbols.enumDomain(type.values);
  }
};
function flatten(modules, hierarchy, evaluator) {
  const { start, end } = modules.get("main") ?? hierarchy.fail({ start: 0, end: 0 }, "A model needs a MODULE main.");
  const flattener = new Flattener(modules, hierarchy, evaluator);
  const main = flattener.instantiate("", {
    kind: "instance",
    module: "main",
    operands: [],
    isProcess: true,
    start,
    end
  });
  flattener.declareVariables(main);
  for (const instance of hierarchy.instances) {
    for (const each of instance.declarations) {
      if (each.kind !== "define" || each.target.kind === "name") continue;
      flattener.define(evaluator.names.declared(each.target, instance), each.value, instance, each.target);
    }
  }
  const processes = rangeSort(0n, BigInt(hierarchy.processes.length - 1));
  hierarchy.types.set(RUNNING, processes).set(nextOf(RUNNING), processes);
}

// src/formats/smv/hazards.ts
var WORK = 3e5;
var COST = 1e5;
var MAX_SHOWN = 8;
function example(values, { types, processes }) {
  const parts = [...values].map(([name, value]) => {
    if (name === RUNNING) return `${processes[Number(value)].name || "main"} runs`;
    const [type, current] = [types.get(name), currentOf(name)];
    const text = printValue(value, type);
    return `${current === void 0 ? name : `next(${current})`} = ${type?.kind === "bool" ? text.toUpperCase() : text}`;
  });
  return parts.length === 0 ? "" : ` when ${parts.slice(0, MAX_SHOWN).join(", ")}${parts.length > MAX_SHOWN ? ", \u2026" : ""}`;
}
function unsettled(hazards, hierarchy) {
  return hazards.filter(({ at, message, when }) => {
    const answer = satisfy(when, hierarchy.types, WORK);
    if (answer === "unknown") hierarchy.spend(COST, at);
    if (typeof answer === "string") return answer === "unknown";
    if ([...conditionVariables(when)].some((name) => !hierarchy.types.has(name))) return true;
    const rule = answer.size === 0 ? "" : " As in NuSMV, that is an error even if no run gets there. Add a case for it.";
    return hierarchy.fail(at, `${message}${example(answer, hierarchy)}.${rule}`);
  });
}
function rejectHazards(hazards, hierarchy) {
  const [first] = unsettled(hazards, hierarchy);
  if (first !== void 0)
    hierarchy.fail(first.at, `${first.message}, for all that its types say. Guard it with ? and :.`);
}

// src/formats/smv/arrays.ts
function isResult(expression, index) {
  if (expression.kind === "call") return expression.name === "next";
  if (expression.kind !== "operation") return false;
  return expression.operator === "case" ? index % 2 === 1 : expression.operator === "?" && index > 0;
}
function shapesOf(evaluator, expression, scope) {
  if ("operands" in expression) {
    const results = expression.operands.filter((_, i) => isResult(expression, i));
    return results.length === 0 ? [void 0] : results.flatMap((result2) => shapesOf(evaluator, result2, scope));
  }
  if (!isReference(expression)) return [void 0];
  const { result } = evaluator.collect(() => evaluator.names.targets(expression, scope, ["parameter", "define"]));
  return result.map(({ name }) => {
    const entity = evaluator.hierarchy.entities.get(name);
    return entity?.kind === "array" ? `${entity.low}..${entity.high}` : void 0;
  });
}
function elementOf(expression, value) {
  const { start, end } = expression;
  if (!("operands" in expression)) {
    return { kind: "index", base: expression, index: { kind: "number", value, start, end }, start, end };
  }
  const operands = expression.operands.map((each, i) => isResult(expression, i) ? elementOf(each, value) : each);
  return { ...expression, operands };
}
function elementPairs(evaluator, [left, right], scope) {
  const [shape, ...others] = shapesOf(evaluator, left, scope);
  if (shape === void 0) return void 0;
  if ([...others, ...shapesOf(evaluator, right, scope)].some((other) => other !== shape)) {
    evaluator.hierarchy.fail(
      right,
      `Expected an array with the indices ${shape}. Otherwise write each element on its own.`
    );
  }
  const [low, high] = shape.split("..").map(BigInt);
  return Array.from({ length: Number(high - low) + 1 }, (_, i) => low + BigInt(i)).map((index) => [
    elementOf(left, index),
    elementOf(right, index)
  ]);
}

// src/formats/smv/operators.ts
function lazily(evaluator, operands, scope, open) {
  const parts = [];
  for (const operand of operands) {
    parts.push(
      evaluator.under(
        () => open(parts),
        () => evaluator.condition(operand, scope)
      )
    );
  }
  return parts;
}
function cases(evaluator, expression, scope) {
  const { operator, operands } = expression;
  const tests = operator === "?" ? [operands[0]] : operands.filter((_, i) => i % 2 === 0);
  const results = operator === "?" ? operands.slice(1) : operands.filter((_, i) => i % 2 === 1);
  const whens = lazily(evaluator, tests, scope, (before) => not(some(before)));
  if (operator === "case") evaluator.hazard(expression, "No branch of this case applies", not(some(whens)));
  const branches = results.map((result, i) => {
    const when = whens[i] ?? TRUE;
    const premise = () => all([not(some(whens.slice(0, i))), when]);
    return { when, value: evaluator.under(premise, () => evaluator.value(result, scope)) };
  });
  evaluator.alike(
    branches.map(({ value }) => value),
    (i) => results[i]
  );
  return select(branches);
}
function comparable(evaluator, left, right, { operands, start, end }) {
  const types = [left.type, right.type];
  if (types[0] === types[1] || types.includes("mixed") && !types.includes("boolean")) return;
  const isChain = operands[0].kind === "operation" && /^[<>]/.test(operands[0].operator);
  const hint = types.includes("boolean") && types.includes("integer") && !isChain ? " Write TRUE and FALSE, not 1 and 0." : "";
  evaluator.hierarchy.fail({ start, end }, `This compares ${describe(left)} with ${describe(right)}.${hint}`);
}
function operate(evaluator, expression, scope) {
  const { hierarchy } = evaluator;
  const { operator, operands } = expression;
  const condition = (i) => evaluator.condition(operands[i], scope);
  const term = (i) => evaluator.integer(operands[i], scope);
  switch (operator) {
    case "!":
      return boolean(not(condition(0)));
    case "&":
      return boolean(all(lazily(evaluator, operands, scope, all)));
    case "|":
      return boolean(some(lazily(evaluator, operands, scope, (before) => not(some(before)))));
    case "->": {
      const [premise, conclusion] = lazily(evaluator, operands, scope, all);
      return boolean(or(not(premise), conclusion));
    }
    case "<->":
    case "xnor":
      return boolean(iff(condition(0), condition(1)));
    case "xor":
      return boolean(iff(condition(0), not(condition(1))));
    case "=":
    case "!=": {
      const pairs = elementPairs(evaluator, [operands[0], operands[1]], scope);
      const parts = pairs?.map((pair) => evaluator.condition({ ...expression, operands: pair }, scope));
      if (parts !== void 0) return boolean(operator === "=" ? all(parts) : some(parts));
      const [left, right] = operands.map((operand) => evaluator.scalar(operand, scope));
      comparable(evaluator, left, right, expression);
      return boolean(operator === "=" ? equal(left, right) : not(equal(left, right)));
    }
    case "<":
    case "<=":
    case ">":
    case ">=":
      return boolean(compare(term(0), operator, term(1)));
    case "in": {
      const [left, right] = operands.map((operand) => evaluator.value(operand, scope));
      comparable(evaluator, left, right, expression);
      return boolean(isSubset(left, right, (work) => hierarchy.spend(work, expression)));
    }
    case "-":
      return integer(negate(term(0)));
    case "+":
      return integer(hierarchy.expansion.term(sum(operands.map((_, i) => term(i))), expression));
    case "*":
      return integer(hierarchy.expansion.product(term(0), term(1), expression));
    case "/":
    case "mod": {
      const [dividend, divisor] = [term(0), term(1)];
      evaluator.hazard(operands[1], "This divisor can be zero", compare(divisor, "==", ZERO));
      return integer(
        hierarchy.expansion.guarded(expression, () => divide(operator === "/" ? "/" : "%", dividend, divisor))
      );
    }
    case "..":
      return range(...evaluator.bounds(operands[0], operands[1], scope));
    case "union": {
      const parts = operands.map((operand) => evaluator.value(operand, scope));
      evaluator.alike(parts, (i) => operands[i]);
      return union(parts);
    }
    case "?":
    case "case":
      return cases(evaluator, expression, scope);
    case "[]":
      return hierarchy.fail(expression, "An array can only be the whole value of a DEFINE.");
    default:
      return hierarchy.fail(expression, "A temporal operator can only be an operand of Boolean and temporal ones.");
  }
}
var ARITIES = new Map(Object.entries({ next: 1, abs: 1, toint: 1, bool: 1, min: 2, max: 2 }));
function call(evaluator, expression, scope) {
  const { hierarchy } = evaluator;
  const { name, operands } = expression;
  const counted = (condition) => indicator(condition, hierarchy.types);
  if (name === "count") return integer(sum(operands.map((operand) => counted(evaluator.condition(operand, scope)))));
  const arity = ARITIES.get(name);
  if (arity === void 0) {
    const known = /^[FGX]+$/.test(name) ? "Temporal operators belong in LTLSPEC, with a space after each." : "The functions are next, abs, min, max, count, toint and bool.";
    hierarchy.fail(expression, `${quote(name)} is no function. ${known}`);
  }
  if (arity !== operands.length)
    hierarchy.fail(expression, `${name} takes ${arity === 1 ? "one operand" : "two operands"}.`);
  const first = operands[0];
  if (name === "next") return evaluator.inNextState(expression, () => evaluator.value(first, scope));
  if (name === "toint" || name === "bool") {
    const value = evaluator.scalar(first, scope);
    if (value.kind === "boolean") return name === "bool" ? value : integer(counted(value.condition));
    if (value.type !== "integer") evaluator.mismatch(first, "a Boolean or an integer", value);
    return name === "toint" ? value : boolean(compare(value.term, "!=", ZERO));
  }
  const a = evaluator.integer(first, scope);
  const b = name === "abs" ? negate(a) : evaluator.integer(operands[1], scope);
  return integer(conditional(compare(a, name === "min" ? "<=" : ">=", b), a, b));
}

// src/formats/smv/ltl.ts
var UNARY = new Map(
  Object.entries({
    "!": "not",
    X: "next",
    F: "eventually",
    G: "always",
    Y: "previous",
    O: "once",
    H: "historically"
  })
);
var BINARY = new Map(
  Object.entries({
    "->": "implies",
    "<->": "iff",
    xnor: "iff",
    "=": "iff",
    U: "until",
    V: "release",
    S: "since"
  })
);
function stateFormula(evaluator, expression, scope) {
  const { hierarchy } = evaluator;
  const { result, hazards } = evaluator.collect(() => evaluator.condition(expression, scope));
  rejectHazards(hazards, hierarchy);
  let text = textOf(hierarchy.source.text, expression);
  const isLoose = expression.kind === "operation" && !/^([<>!]=?|=|case)$/.test(expression.operator);
  if (expression.kind === "operation" && expression.isBracketed) text = text.slice(1, -1).trim();
  return atomOf(result, isLoose ? `(${text})` : text);
}
function bounded(evaluator, { operands, start, end }, kind, operand, step) {
  const [low, high] = operands.slice(1).map((bound) => Number(bound.kind === "number" && bound.value));
  if (low > high || high > MAX_TEMPORAL_BOUND) {
    evaluator.hierarchy.fail({ start, end }, `The bounds must be in order, and at most ${MAX_TEMPORAL_BOUND}.`);
  }
  let formula = operand;
  for (let i = high; i > 0; i--) formula = i > low ? { kind, left: operand, right: step(formula) } : step(formula);
  return formula;
}
function weakPrevious(operand) {
  return negation({ kind: "previous", operand: negation(operand) });
}
function ltlFormula(evaluator, expression, scope) {
  if (!isTemporal(expression)) return stateFormula(evaluator, expression, scope);
  const { operator, operands } = expression;
  const part = (operand) => evaluator.nested(operand, () => ltlFormula(evaluator, operand, scope));
  const two = (kind) => ({ kind, left: part(operands[0]), right: part(operands[1]) });
  const [unary, binary] = [UNARY.get(operator), BINARY.get(operator)];
  if (binary !== void 0) return two(binary);
  if (unary !== void 0) {
    const operand = part(operands[0]);
    if (operands.length === 1) return { kind: unary, operand };
    const step = (inner) => operator === "H" ? weakPrevious(inner) : { kind: operator === "O" ? "previous" : "next", operand: inner };
    return bounded(evaluator, expression, /[GH]/.test(operator) ? "and" : "or", operand, step);
  }
  switch (operator) {
    case "&":
    case "|":
      return junctionOf(operator === "&" ? "and" : "or", operands.map(part));
    case "xor":
    case "!=":
      return negation(two("iff"));
    case "Z":
      return weakPrevious(part(operands[0]));
    case "T": {
      const { left, right } = two("since");
      return negation({ kind: "since", left: negation(left), right: negation(right) });
    }
    default:
      return evaluator.hierarchy.fail(
        expression,
        "A temporal operator can only be an operand of Boolean and temporal ones."
      );
  }
}

// src/formats/smv/ctl.ts
var ADVICE = `State what every run must do as an LTLSPEC, or list only the other properties under "embedded" in the manifest.`;
function head(formula) {
  if (isStateFormula(formula)) return conditionAt(formula, MAIN);
  if (formula.kind === "and" || formula.kind === "or") {
    return (formula.kind === "and" ? and : or)(head(formula.left), head(formula.right));
  }
  return formula.kind === "always" ? head(formula.operand) : TRUE;
}
var Linearizer = class {
  evaluator;
  scope;
  constructor(evaluator, scope) {
    this.evaluator = evaluator;
    this.scope = scope;
  }
  refuse(at, why) {
    return this.evaluator.hierarchy.fail(at, `This CTL property is not checked, as ${why}. ${ADVICE}`);
  }
  /** No state may leave two of the alternatives open, unless it meets one of those that are `settled` there. */
  demandDetermined(at, alternatives, settled = []) {
    const open = not(conditionAt(junctionOf("or", settled), MAIN));
    let earlier = not(TRUE);
    for (const condition of alternatives.map(head)) {
      if (!isImpossible(and(open, earlier, condition), this.evaluator.hierarchy.types)) {
        this.refuse(
          at,
          "the present state does not decide between its temporal parts, so LTL might say something weaker"
        );
      }
      earlier = or(earlier, condition);
    }
  }
  disjunction(at, parts) {
    this.demandDetermined(
      at,
      parts.filter((part) => !isStateFormula(part)),
      parts.filter(isStateFormula)
    );
    return junctionOf("or", parts);
  }
  /** The LTL for the expression or, unless `positive`, for its negation. */
  formula(expression, positive) {
    const { evaluator } = this;
    if (!isTemporal(expression)) {
      const atom = stateFormula(evaluator, expression, this.scope);
      return positive ? atom : negation(atom);
    }
    const { operator, operands } = expression;
    const part = (i, sign = positive) => evaluator.nested(expression, () => this.formula(operands[i], sign));
    if (operator === "!") return part(0, !positive);
    if (operator === "&" || operator === "|" || operator === "->") {
      const parts = operands.map((_, i) => part(i, operator === "->" && i === 0 ? !positive : positive));
      if (operator === "&" === positive) return junctionOf("and", parts);
      const [either2, [premise, right]] = [this.disjunction(expression, parts), parts];
      return operator === "->" && premise.kind === "not" ? { kind: "implies", left: premise.operand, right } : either2;
    }
    if (!/^[AE]/.test(operator))
      this.refuse(
        expression,
        `'${operator}' also uses its temporal operand negated, which asks whether some path exists`
      );
    if (operator.startsWith("A") !== positive) {
      const written = operator.endsWith("U") ? `${operator[0]} [\u2026 U \u2026]` : operator;
      this.refuse(
        expression,
        `${positive ? "" : "a negated "}'${written}' asks whether some path exists, and ltl-gate checks only what holds on all paths`
      );
    }
    const first = part(0);
    const next = (operand) => ({ kind: "next", operand });
    if (operator.endsWith("X")) return next(first);
    if (operator.endsWith("U")) return this.until(expression, first, part(1), positive);
    const isBounded = operands.length > 1;
    if (operator.endsWith("G") === positive)
      return isBounded ? bounded(evaluator, expression, "and", first, next) : always(first);
    if (first.kind === "eventually" && !isBounded) return first;
    if (!isStateFormula(first))
      this.refuse(expression, "it waits for a temporal formula, so LTL might say something weaker");
    return isBounded ? bounded(evaluator, expression, "or", first, next) : eventually(first);
  }
  until(at, left, right, positive) {
    if (!positive) {
      if (!isStateFormula(left)) this.refuse(at, "it waits for a temporal formula, so LTL might say something weaker");
      return { kind: "release", left, right };
    }
    if (!isStateFormula(right)) this.demandDetermined(at, [left, right]);
    return { kind: "until", left, right };
  }
};
function ctlFormula(evaluator, expression, scope) {
  return new Linearizer(evaluator, scope).formula(expression, true);
}

// src/formats/smv/pick.ts
function termOf(value, types) {
  return value.kind === "boolean" ? indicator(value.condition, types) : value.term;
}
function asRange(parts, types) {
  const values = parts.flatMap((part) => isScalar(part) ? constantValue(termOf(part, types)) ?? [] : []);
  if (values.length < parts.length) return void 0;
  const sorted = [...new Set(values)].sort(compareIntegers);
  return sorted.at(-1) - sorted[0] < sorted.length ? range(sorted[0], sorted.at(-1)) : void 0;
}
function pick(value, choice, types) {
  const below = (count) => compare(choice, "<", constant(count));
  switch (value.kind) {
    case "range": {
      const count = value.high - value.low + 1n;
      return { term: count > 1n ? addConstant(choice, value.low) : constant(value.low), count, allowed: below(count) };
    }
    case "either": {
      const [a, b] = [pick(value.first, choice, types), pick(value.second, choice, types)];
      const allowed = or(compare(choice, "<=", ZERO), ifThenElse(value.test, a.allowed, b.allowed));
      return { term: conditional(value.test, a.term, b.term), count: a.count > b.count ? a.count : b.count, allowed };
    }
    case "union": {
      const codes = asRange(value.parts, types);
      if (codes !== void 0) return pick(codes, choice, types);
      const half = value.parts.length >> 1;
      const [first, second] = [union(value.parts.slice(0, half)), union(value.parts.slice(half))];
      const a = pick(first, choice, types);
      const b = pick(second, addConstant(choice, -a.count), types);
      const allowed = isScalar(first) && isScalar(second) ? or(below(1n), and(b.allowed, not(equal(first, second)))) : ifThenElse(below(a.count), a.allowed, b.allowed);
      return { term: conditional(below(a.count), a.term, b.term), count: a.count + b.count, allowed };
    }
    default:
      return { term: termOf(value, types), count: 1n, allowed: below(1n) };
  }
}

// src/formats/smv/rules.ts
function isInput(name, { entities }) {
  const entity = entities.get(name);
  return name === RUNNING || entity?.kind === "variable" && entity.role === "IVAR";
}
function demandState(names, at, hierarchy, allowed) {
  for (const name of names) {
    if (currentOf(name) !== void 0) hierarchy.fail(at, "This speaks of one state, so it cannot use next.");
    if (allowed !== void 0 || !isInput(name, hierarchy)) continue;
    hierarchy.fail(
      at,
      `This speaks of one state, so it cannot read the input ${quote(name === RUNNING ? "running" : name)}.`
    );
  }
}
var Collector = class {
  initial = [];
  step = [];
  evaluator;
  hierarchy;
  /** For each variable: `always`, `init`, and the processes that assign its next value. */
  assigned = /* @__PURE__ */ new Map();
  constructor(evaluator) {
    this.evaluator = evaluator;
    this.hierarchy = evaluator.hierarchy;
  }
  rule(at, compute) {
    const { result, hazards } = this.evaluator.collect(compute);
    return { ...result, at, hazards: unsettled(hazards, this.hierarchy) };
  }
  addInitial(rule) {
    const read2 = conditionVariables(rule.constraint);
    for (const { when } of rule.hazards) conditionVariables(when, read2);
    demandState(termVariables(rule.assigns?.term ?? [], read2), rule.at, this.hierarchy);
    this.initial.push(rule);
  }
  constrain(at, scope) {
    const { evaluator } = this;
    const now = () => evaluator.condition(at.operands[0], scope);
    if (at.kind !== "TRANS") this.addInitial(this.rule(at, () => ({ constraint: now() })));
    if (at.kind === "INIT") return;
    this.step.push(this.rule(at, () => ({ constraint: at.kind === "TRANS" ? now() : evaluator.inNextState(at, now) })));
  }
  target(at, scope) {
    const { hierarchy, evaluator } = this;
    const { result: target, hazards } = evaluator.collect(() => evaluator.names.assigned(at.target, scope));
    unsettled(hazards, hierarchy);
    const name = quote(target.name);
    if (target.role === "IVAR") hierarchy.fail(at.target, `The input ${name} cannot be assigned. Declare it in VAR.`);
    if (target.role === "FROZENVAR" && at.time !== "init")
      hierarchy.fail(at.target, `Only init can assign the frozen ${name}.`);
    const earlier = this.assigned.get(target) ?? /* @__PURE__ */ new Set();
    const key = at.time === "next" ? scope.process : at.time;
    if (earlier.has(key) || earlier.has("always") || key === "always" && earlier.size > 0) {
      hierarchy.fail(at.target, `${name} is assigned twice. Use one assignment, with a case.`);
    }
    this.assigned.set(target, earlier.add(key));
    return target;
  }
  assignable(at, scope, { name, domain }) {
    const { hierarchy, evaluator } = this;
    const value = evaluator.value(at.value, scope);
    const fits = domain.name === "mixed" || value.type === "mixed" && domain.values ? value.type === "boolean" === (domain.name === "boolean") : value.type === domain.name;
    if (!fits) {
      const wanted = describe(hierarchy.symbols.valueOf(variable(name), domain));
      if (domain.name === "boolean") evaluator.mismatch(at.value, wanted, value);
      hierarchy.fail(at.value, `${quote(name)} holds ${wanted}, and this is ${describe(value)}.`);
    }
    const inside = domain.values ? isSubset(value, domain.values, (work) => hierarchy.spend(work, at)) : TRUE;
    evaluator.hazard(at, `This can give ${quote(name)} a value outside its type`, not(inside));
    return value;
  }
  assign(at, scope) {
    const { hierarchy, evaluator } = this;
    const pairs = elementPairs(evaluator, [at.target, at.value], scope);
    for (const [target2, value] of pairs ?? []) this.assign({ ...at, target: target2, value }, scope);
    if (pairs !== void 0) return;
    const target = this.target(at, scope);
    const { name, domain } = target;
    const now = () => this.assignable(at, scope, target);
    const choice = `#pick ${this.step.length}`;
    if (at.time !== "next") {
      const current = hierarchy.symbols.valueOf(variable(name), domain);
      this.addInitial(
        this.rule(at, () => {
          const value = now();
          const constraint = isSubset(current, value, (work) => hierarchy.spend(work, at));
          return { constraint, assigns: { name, term: pick(value, variable(choice), hierarchy.types).term } };
        })
      );
    }
    if (at.time === "init") return;
    const rule = this.rule(at, () => {
      const { term, count, allowed } = pick(
        at.time === "next" ? now() : evaluator.inNextState(at, now),
        variable(choice),
        hierarchy.types
      );
      hierarchy.types.set(choice, rangeSort(0n, count - 1n));
      return { constraint: count > 1n ? simplify(allowed) : TRUE, assigns: { name: nextOf(name), term } };
    });
    this.step.push(at.time === "next" ? { ...rule, process: scope.process } : rule);
  }
};
function rulesOf(evaluator) {
  const collector = new Collector(evaluator);
  for (const instance of evaluator.hierarchy.instances) {
    for (const each of instance.declarations) {
      if (each.kind === "assignment") collector.assign(each, instance);
      else if (each.kind === "INIT" || each.kind === "TRANS" || each.kind === "INVAR")
        collector.constrain(each, instance);
    }
  }
  return collector;
}

// src/formats/smv/properties.ts
function fairnessOf(evaluator) {
  const { hierarchy } = evaluator;
  return hierarchy.instances.flatMap(
    (instance) => instance.declarations.flatMap((each) => {
      if (each.kind !== "JUSTICE" && each.kind !== "COMPASSION") return [];
      const atoms = each.operands.map((operand) => stateFormula(evaluator, operand, instance));
      for (const atom of atoms) demandState(variablesOf(atom), each, hierarchy, "inputs");
      const [goal, premise] = atoms.toReversed();
      if (goal.kind === "constant" && goal.value && premise === void 0) return [];
      const demanding = (atom) => {
        const right = always(eventually(atom));
        return premise === void 0 ? right : { kind: "implies", left: always(eventually(premise)), right };
      };
      const unlessStuck = demanding({ kind: "or", left: goal, right: { kind: "terminated" } });
      return [{ assumption: demanding(goal), unlessStuck, justice: premise === void 0 ? goal : void 0 }];
    })
  );
}
function formulaOf(evaluator, property, scope, fairness) {
  const { hierarchy } = evaluator;
  const { logic, formula: written } = property;
  if (written === void 0) return hierarchy.fail(property, "PSL is not supported. Write this as an LTLSPEC.");
  const formula = (logic === "CTL" ? ctlFormula : ltlFormula)(evaluator, written, scope);
  const excess = excessOf(formula);
  if (excess !== void 0) hierarchy.fail(property, excess);
  if (logic !== "CTL") return formula;
  demandState(variablesOf(formula), property, hierarchy);
  if (fairness.every(({ justice }) => justice !== void 0)) return formula;
  return hierarchy.fail(property, "NuSMV gives COMPASSION no meaning in CTL. Write this as an LTLSPEC.");
}
function statedProperties(evaluator, fairness) {
  const { hierarchy } = evaluator;
  const stated = /* @__PURE__ */ new Map();
  for (const instance of hierarchy.instances) {
    for (const property of instance.declarations) {
      if (property.kind !== "property") continue;
      const name = memberName(instance.name, property.name);
      if (stated.has(name) || name === WELL_FORMED)
        hierarchy.fail(property, `The name ${quote(name)} is taken. Give this property another NAME.`);
      try {
        stated.set(name, { name, property, formula: formulaOf(evaluator, property, instance, fairness) });
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        stated.set(name, { name, property, formula: error });
      }
    }
  }
  return [...stated.values()].sort((a, b) => a.property.start - b.property.start);
}
function embed({ name, property, formula }, system, fairness, hierarchy) {
  const checked = () => {
    if (formula instanceof InputError) throw formula;
    if (property.logic !== "invariant") return formula;
    const isOfStep = [...variablesOf(formula)].some(
      (read2) => currentOf(read2) !== void 0 || isInput(read2, hierarchy)
    );
    return always(isOfStep ? system.ofSteps(formula) : formula);
  };
  return {
    name,
    span: hierarchy.source.span(property.start, property.end),
    text: property.text,
    ...property.logic === "invariant" ? system.invariant(checked) : system.temporal(checked, fairness)
  };
}

// src/formats/smv/relation.ts
function faultOf({ hazards }) {
  return some(hazards.map(({ when }) => when));
}
function obeyed(rules) {
  return all(rules.flatMap((rule) => [not(faultOf(rule)), rule.constraint]));
}
function tolerated(rules) {
  return all(rules.map((rule) => or(faultOf(rule), rule.constraint)));
}
function definitionsOf(rules, hierarchy, fix = (term) => term) {
  const definitions = new Definitions();
  for (const { assigns, at } of rules) {
    if (assigns === void 0 || definitions.add(assigns.name, fix(assigns.term))) continue;
    hierarchy.fail(
      at,
      `This makes ${quote(currentOf(assigns.name) ?? assigns.name)} depend on itself within one state.`
    );
  }
  return definitions;
}
var Move = class {
  rules;
  process;
  solved;
  constructor(all2, process, hierarchy) {
    this.process = process;
    this.rules = all2.filter((rule) => (rule.process ?? process) === process);
    hierarchy.spend(all2.length + hierarchy.variables.length, hierarchy.processes[process].at);
    const [running, memo] = [/* @__PURE__ */ new Map([[RUNNING, constant(BigInt(process))]]), /* @__PURE__ */ new Map()];
    const definitions = definitionsOf(this.rules, hierarchy, (term) => substituteTerm(term, running, memo));
    const assigned = new Set(all2.map(({ assigns }) => assigns?.name));
    for (const { name, role } of hierarchy.variables) {
      const isKept = role === "FROZENVAR" || assigned.has(nextOf(name));
      if (isKept && !definitions.has(nextOf(name))) definitions.add(nextOf(name), variable(name));
    }
    this.solved = new Map([...definitions.resolved(), ...running]);
  }
  /** The step, where `guard` holds of its values. */
  draft(guard, variables) {
    const isChosen = variables.includes(RUNNING) ? [compare(variable(RUNNING), "==", constant(BigInt(this.process)))] : [];
    return {
      guard: all([...isChosen, substitute(guard, this.solved)]),
      update: new Map(variables.map((name) => [name, this.solved.get(nextOf(name)) ?? variable(nextOf(name))]))
    };
  }
};

// src/formats/smv/well-formed.ts
function locationOf({ at }, { source }) {
  const { line, column } = source.span(at.start, at.end);
  return `no value at ${line}:${column}`;
}
function taskOf(model, { initial }, moves, hierarchy) {
  const { source, types } = hierarchy;
  const { variables } = model;
  const faults = moves.flatMap((move, process) => {
    const transitions = (hazard) => {
      const { at, when } = hazard;
      const { guard } = move.draft(and(when, tolerated(move.rules)), variables);
      const place = {
        from: MAIN,
        to: locationOf(hazard, hierarchy),
        span: source.span(at.start, at.end),
        ...moves.length > 1 && { process }
      };
      return stepsOf({ guard, update: /* @__PURE__ */ new Map() }, { variables, types }).relations.map((step) => ({
        ...step,
        ...place
      }));
    };
    return move.rules.flatMap(({ hazards }) => hazards).flatMap(transitions);
  });
  const locations = new Set(faults.map(({ to }) => to));
  const never = always(negation({ kind: "at", locations, text: "(a step has no value)" }));
  const atStart = some(initial.map(faultOf));
  const property = isFalse(atStart) ? never : { kind: "and", left: atomOf(not(atStart), "(the initial values are defined)"), right: never };
  const init = all([...variables.map((name) => within(variable(name), types.get(name))), tolerated(initial)]);
  return {
    model: { ...model, init, locations: [MAIN, ...locations], transitions: [...model.transitions, ...faults] },
    assumptions: [],
    property
  };
}
function wellFormed(model, rules, moves, hierarchy) {
  const [initial, step] = [
    rules.initial.flatMap(({ hazards }) => hazards),
    rules.step.flatMap(({ hazards }) => hazards)
  ];
  const first = initial[0] ?? step[0];
  if (first === void 0) return [];
  return [
    {
      name: WELL_FORMED,
      span: hierarchy.source.span(first.at.start, first.at.end),
      text: "no value leaves its type, no index its array, no divisor is zero, and every case has a branch",
      mandatory: true,
      explain(states) {
        const visited = new Set(states.map(({ location }) => location));
        const { at, message } = initial.find(({ when }) => evaluate(when, states[0].values)) ?? step.find((hazard) => visited.has(locationOf(hazard, hierarchy))) ?? first;
        return `Line ${hierarchy.source.span(at.start, at.end).line}: ${message}, and this run gets there.`;
      },
      task: () => taskOf(model, rules, moves, hierarchy)
    }
  ];
}

// src/formats/smv/read.ts
function scopeOf(evaluator) {
  const [defines, hidden] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Map()];
  const symbols = evaluator.hierarchy.symbols.sort();
  for (const [name, entity] of evaluator.hierarchy.entities) {
    if (entity.kind !== "define") continue;
    try {
      const { result, hazards } = evaluator.collect(() => evaluator.named({ name }, entity.value));
      if (!isScalar(result)) hidden.set(name, "it is a set");
      else if (result.type === "mixed") hidden.set(name, "it mixes symbols and numbers");
      else if (hazards.length > 0) hidden.set(name, "it has no value in some states");
      else if ((result.kind === "term" ? termVariables(result.term) : conditionVariables(result.condition)).has(RUNNING)) {
        hidden.set(name, "it reads 'running'");
      } else if (result.kind === "term")
        defines.set(name, {
          kind: "term",
          term: result.term,
          sort: result.type === "integer" ? void 0 : symbols,
          divisors: []
        });
      else defines.set(name, { kind: "predicate", predicate: result.condition, divisors: [] });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      hidden.set(name, `line ${error.span.line} gives it no value`);
    }
  }
  return { defines, hidden, types: /* @__PURE__ */ new Map([["#symbols", symbols]]) };
}
function warningsOf(modules, { instances, source }) {
  const used = new Set(instances.flatMap(({ declarations: declarations2 }) => declarations2));
  const declarations = [...modules].flatMap((module) => module.declarations);
  const compute = declarations.find((each) => each.kind === "COMPUTE");
  return declarations.flatMap((each) => {
    if (each !== compute && (each.kind !== "property" || used.has(each))) return [];
    const message = each === compute ? "COMPUTE is not supported, and is skipped." : "This is not checked, as its module has no instance.";
    return "start" in each ? [{ message, span: source.span(each.start, each.end) }] : [];
  });
}
function fairProcess({ justice }, { processes }) {
  if (justice?.kind !== "condition") return -1;
  const runs = (process) => compare(variable(RUNNING), "==", constant(BigInt(process)));
  return processes.findIndex((_, process) => conditionKey(runs(process)) === conditionKey(justice.condition));
}
function processOf(name, isFair, assigns) {
  return {
    name: name || "main",
    fairness: isFair ? "weak" : "none",
    ...name === "" && !assigns && { implicit: true }
  };
}
function read(source) {
  const modules = parseModules(source);
  const hierarchy = new Hierarchy(source, new Symbols(modules.values()));
  const evaluator = new Evaluator(hierarchy, { operate, call });
  rejectHazards(evaluator.collect(() => flatten(modules, hierarchy, evaluator)).hazards, hierarchy);
  const { types, processes } = hierarchy;
  const rules = rulesOf(evaluator);
  definitionsOf(rules.initial, hierarchy);
  const fairness = fairnessOf(evaluator);
  const stated = statedProperties(evaluator, fairness);
  const moves = processes.map((_, process) => new Move(rules.step, process, hierarchy));
  const stepsWith = (variables2) => moves.map((move) => stepsOf(move.draft(obeyed(move.rules), variables2), { variables: variables2, types }));
  const variables = hierarchy.variables.map(({ name }) => name);
  let steps = stepsWith(variables);
  let fair = fairness.map((each) => fairProcess(each, hierarchy));
  const formulas = [
    ...stated.map(({ formula }) => formula),
    ...fairness.filter((_, i) => fair[i] < 0).map(({ assumption }) => assumption)
  ];
  const isRead = formulas.some((formula) => !(formula instanceof InputError) && variablesOf(formula).has(RUNNING));
  if (isRead || fair.some((process) => process >= 0 && !isCertain(steps[process].enabled(), types))) {
    variables.push(RUNNING);
    [steps, fair] = [stepsWith(variables), fair.map(() => -1)];
  }
  const assumed = fairness.filter((_, i) => fair[i] < 0);
  const assumptions = assumed.map(({ assumption }) => assumption);
  const parts = processes.map(
    ({ name, at }, i) => ({
      steps: steps[i],
      span: source.span(at.start, at.end),
      process: processes.length > 1 ? processOf(
        name,
        fair.includes(i),
        rules.step.some(({ process }) => process === i)
      ) : void 0
    })
  );
  const inputs = variables.filter((name) => isInput(name, hierarchy));
  const system = new System({ variables, types, inputs }, obeyed(rules.initial), parts, { scope: scopeOf(evaluator) });
  return {
    ...system.model,
    assumptions: assumed.map((each) => system.mayGetStuck() ? each.unlessStuck : each.assumption),
    embedded: [
      ...stated.map((each) => embed(each, system, assumptions, hierarchy)),
      ...wellFormed(system.plain, rules, moves, hierarchy)
    ],
    warnings: warningsOf(modules.values(), hierarchy)
  };
}
function readSmv(source) {
  return withinLimits(source, () => read(source));
}
export {
  readSmv
};
