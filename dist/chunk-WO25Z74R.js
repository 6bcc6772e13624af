import {
  wordsOf
} from "./chunk-L7OQCWE3.js";
import {
  ExpressionParser,
  NATIVE_WORD,
  Resolver,
  Tokens,
  castUnchecked,
  childrenOf,
  constantCases,
  dottedName,
  endsOf,
  forEachMember,
  fromVariable,
  isKeyword,
  junctionOperands,
  termDefinition,
  typeFor,
  withHabits
} from "./chunk-3LVRS4VR.js";
import {
  constantText,
  isComposite,
  scalar
} from "./chunk-RLFY2IQZ.js";
import {
  ownersOf
} from "./chunk-CE7LIHRI.js";
import {
  Expansion
} from "./chunk-EYNHB7LB.js";
import {
  isCondition
} from "./chunk-TLKIM7MZ.js";
import {
  controlAt,
  controlsOf
} from "./chunk-JI57JQ4R.js";
import {
  grouped,
  junctionParts,
  named,
  printFormula,
  readFrom
} from "./chunk-OL5TOXXI.js";
import {
  isAtom,
  isStateFormula,
  junctionOf
} from "./chunk-A27KTPYK.js";
import {
  constructorsIn,
  enumValuesOf,
  indicesShownBy
} from "./chunk-A2YBCMIZ.js";
import {
  printLocation,
  printName
} from "./chunk-A5MIUZ72.js";
import {
  TERMINATED,
  atOf,
  isObserved,
  isOfStep,
  isSet,
  locationsNamed,
  observationOf
} from "./chunk-B4Y6M63H.js";
import {
  substitute
} from "./chunk-MM5VIXN5.js";
import {
  conditionVariables
} from "./chunk-Y2WY3REQ.js";
import {
  ONE,
  TRUE,
  ZERO,
  isFalse,
  isTrue,
  truth,
  variable
} from "./chunk-H23HBNTP.js";
import {
  quote
} from "./chunk-BSDW32EW.js";
import {
  MAX_FORMULA_SIZE,
  MAX_NESTING
} from "./chunk-NJL7PK2V.js";
import {
  withinStack
} from "./chunk-M3XCAFMC.js";
import {
  isInternal
} from "./chunk-64EQ3R5T.js";
import {
  sourceOf
} from "./chunk-IQNZY2T4.js";

// src/ltl/names.ts
function namesOf(model, expansion, hasSteps) {
  const { locations, sorts, composites, scope = {} } = model;
  const owners = ownersOf(composites);
  const variables = new Set(model.variables.filter((name) => !isInternal(name) && !owners.has(name)));
  const controls = controlsOf(model);
  const enums = enumValuesOf([
    ...scope.types?.values() ?? [],
    ...[...variables].flatMap((name) => sorts?.get(name) ?? [])
  ]);
  const variableNamed = (name) => variables.has(name) ? name : scope.aliases?.get(name);
  const stored = /* @__PURE__ */ new Map();
  const meaning = (name) => {
    const found = variableNamed(name);
    if (found !== void 0) return termDefinition(variable(found), sorts?.get(found));
    const type = composites?.get(name);
    if (type !== void 0 && !stored.has(name)) stored.set(name, { ...fromVariable(name, type), divisors: [] });
    return stored.get(name) ?? scope.defines?.get(name);
  };
  const keys = (...maps) => maps.flatMap((map) => [...map?.keys() ?? []]);
  const known = () => [
    ...keys(scope.aliases),
    ...variables,
    ...keys(scope.defines, composites, scope.macros, enums)
  ];
  const knownLocations = () => [
    ...keys(scope.locationAliases),
    ...controls.length > 0 ? controls.flatMap((control) => control.locations) : locations
  ];
  const isLocation = (name) => controls.length > 0 ? controlAt(controls, name) !== void 0 : scope.locationAliases?.has(name) || locations.includes(name);
  let shown;
  return {
    isDeclared: (name) => meaning(name) !== void 0 || enums.has(name),
    lookup(name, range) {
      const reason = scope.hidden?.get(variableNamed(name) ?? name);
      if (reason !== void 0) throw expansion.error(`A formula cannot use ${quote(name)}: ${reason}.`, range);
      return meaning(name);
    },
    known,
    constantDivisorsIn: "a formula",
    native: {
      location: (name) => isLocation(name) ? name : void 0,
      knownLocations,
      control: (location) => controlAt(controls, location) ?? isSet(variable(atOf(location))),
      indices(name) {
        shown ??= indicesShownBy([...known(), ...knownLocations(), ...keys(scope.hidden, scope.actions)]);
        const sort = scope.arrays?.get(name) ?? shown.get(name);
        return sort && { sort, declared: true };
      },
      composite(name, wanted) {
        const found = meaning(name);
        return found && (wanted === "field" ? found.kind === "record" : isComposite(found)) ? found : void 0;
      },
      constructors: (name) => constructorsIn(scope.types?.values() ?? [], name),
      enumsWith: (name) => enums.get(name),
      type: (name) => scope.types?.get(name),
      sortOf: (name) => sorts?.get(name),
      macro: (name) => scope.macros?.get(name),
      action: (name) => scope.actions?.get(name),
      knownActions: () => keys(scope.actions),
      hasSteps,
      boolsAreNumbers: true,
      mayDivideByZero: false,
      body: (name) => model.bodyOf?.(name)
    }
  };
}
function storedForm(model, value) {
  const expansion = new Expansion(sourceOf("", ""));
  const resolver = new Resolver(expansion, namesOf(model, expansion, true));
  const type = typeFor(resolver, [value]);
  return { type, cells: castUnchecked(resolver, type, [value, { start: 0, end: 0 }]) };
}

// src/ltl/read-atom.ts
function join(kind, operands) {
  const parts = operands.flatMap((operand) => junctionParts(kind, operand));
  return grouped(junctionOf(kind, parts), operands);
}
function folded(kind, parts) {
  const open = parts.filter((part) => part.kind !== "constant" || part.value !== (kind === "and"));
  return open.find((part) => part.kind === "constant") ?? join(kind, open);
}
var AtomReader = class {
  constructor(model, resolver, temporal) {
    this.model = model;
    this.resolver = resolver;
    this.temporal = temporal;
  }
  model;
  resolver;
  temporal;
  locationSets = /* @__PURE__ */ new Map();
  size = 0;
  tooLarge(range) {
    const limit = `the limit of ${MAX_FORMULA_SIZE} operators and atoms`;
    return this.resolver.error(`With its defines and '<->' written out, the formula is past ${limit}.`, range);
  }
  /** Reports speak of a define or a quantifier, and not of what it stands for. */
  asWritten(formula, expression) {
    if (formula.kind === "constant" || !["name", "call", "quantifier"].includes(expression.kind)) return formula;
    const isDefine = expression.kind === "name" && !isKeyword(expression.word);
    if (isAtom(formula) && !isDefine) return formula;
    return named(isAtom(formula) ? { ...formula } : formula, this.resolver.spelt(expression));
  }
  atom(expression, depth) {
    const { expansion, names, bound } = this.resolver;
    return readFrom(this.read(expression, depth), { source: expansion.source, names, bound, expression });
  }
  read(expression, depth) {
    if (++this.size > MAX_FORMULA_SIZE) throw this.tooLarge(expression);
    const predicate = this.resolver.predicate(expression);
    const isLiteral = expression.kind === "name" && (expression.word === "true" || expression.word === "false");
    if (isLiteral) return { kind: "constant", value: expression.word === "true" };
    if (!isCondition(predicate)) return this.asWritten(this.expanded(predicate, expression, depth), expression);
    if (this.resolver.bound.size > 0 && (isTrue(predicate) || isFalse(predicate)))
      return { kind: "constant", value: isTrue(predicate) };
    const text = this.resolver.spelt(expression);
    return this.condition(
      predicate,
      expression.kind === "if" || expression.kind === "let" ? `(${text})` : text,
      expression
    );
  }
  /** An initial condition or a hint is about a run that goes on, so there `@l` is `at(l)`. */
  condition(condition, text, range) {
    const observed = this.temporal ? void 0 : [...conditionVariables(condition)].find(isObserved);
    if (observed === void 0) return { kind: "condition", condition, text };
    if (isOfStep(observed)) this.resolver.needSteps(range);
    if (++this.size > MAX_FORMULA_SIZE) throw this.tooLarge(range);
    const flag = this.expanded(
      observed === TERMINATED ? { kind: "terminated" } : { kind: "at", location: observationOf(observed).subject },
      range,
      0
    );
    const given = (test, value) => {
      const rest = substitute(condition, /* @__PURE__ */ new Map([[observed, value]]));
      const isConstant = isTrue(rest) || isFalse(rest);
      return folded("and", [
        test,
        isConstant ? { kind: "constant", value: isTrue(rest) } : this.condition(rest, wordsOf(this.model).condition(rest), range)
      ]);
    };
    return folded("or", [given(flag, ONE), given({ kind: "not", operand: flag }, ZERO)]);
  }
  /** An atom cannot mix locations and values, so a define that does is written out. */
  expanded(predicate, range, depth) {
    if (++this.size > MAX_FORMULA_SIZE) throw this.tooLarge(range);
    if (depth >= MAX_NESTING) throw this.resolver.expansion.tooDeep(range);
    const inner = (part) => this.expanded(part, range, depth + 1);
    switch (predicate.kind) {
      case "at": {
        const { location } = predicate;
        const text = `at(${printLocation(location)})`;
        const when = controlAt(controlsOf(this.model), location);
        if (when !== void 0)
          return { kind: "at", locations: new Set(this.model.locations), when, name: location, text };
        if (this.model.handlers !== void 0 && this.temporal) {
          const there = {
            kind: "condition",
            condition: isSet(variable(atOf(location))),
            text: `@${printLocation(location)}`
          };
          return named({ kind: "and", left: there, right: { kind: "not", operand: { kind: "terminated" } } }, text);
        }
        const locations = this.locationSets.get(location) ?? new Set(locationsNamed(this.model, location));
        this.locationSets.set(location, locations);
        return { kind: "at", locations, name: location, text };
      }
      case "terminated":
        return predicate;
      case "not":
        return { kind: "not", operand: inner(predicate.operand) };
      case "all":
      case "some":
        return join(predicate.kind === "all" ? "and" : "or", predicate.parts.map(inner));
      case "and":
      case "or":
        if (predicate.parts.length === 0) return { kind: "constant", value: predicate.kind === "and" };
        return join(predicate.kind, predicate.parts.map(inner));
      default:
        return this.condition(predicate, wordsOf(this.model).condition(predicate), range);
    }
  }
};

// src/ltl/spell.ts
function isTemporal(expression) {
  if (expression.kind === "prefix" && expression.operator !== "not") return true;
  if (expression.kind === "infix" && expression.operator !== "implies" && expression.operator !== "iff") return true;
  if (expression.kind === "let" || expression.kind === "quantifier") return isTemporal(expression.body);
  return ["and", "or", "prefix", "infix", "if"].includes(expression.kind) && childrenOf(expression).some(isTemporal);
}
function outline(resolver, expression) {
  const inner = (part) => outline(resolver, part);
  switch (expression.kind) {
    case "and":
    case "or":
      return join(expression.kind, junctionOperands(expression).map(inner));
    case "prefix":
      return { kind: expression.operator, operand: inner(expression.operand) };
    case "infix":
      return { kind: expression.operator, left: inner(expression.left), right: inner(expression.right) };
    default: {
      const atom = { kind: "condition", condition: TRUE, text: spell(resolver, expression) };
      return ["comparison", "member", "is"].includes(expression.kind) ? atom : named(atom, atom.text);
    }
  }
}
function spell(resolver, expression) {
  const print = (part) => printFormula(outline(resolver, part));
  if (expression.kind === "if") {
    return `(if ${print(expression.test)} then ${print(expression.whenTrue)} else ${print(expression.whenFalse)})`;
  }
  const hiding = ({ text }, body) => resolver.binding(text, scalar(variable(text)), () => print(body));
  if (expression.kind === "let")
    return `(let ${printName(expression.name.text)} = (${resolver.spelt(expression.value)}) in ${hiding(expression.name, expression.body)})`;
  if (expression.kind !== "quantifier" || !isTemporal(expression)) return resolver.spelt(expression);
  const { name, variant, domain } = expression.binder;
  const binder = `${printName(name.text)}${variant ? `: ${dottedName(variant)}` : ""} in ${endsOf(domain).map((end) => resolver.spelt(end)).join("..")}`;
  return `${expression.name}(${binder}, ${hiding(name, expression.body)})`;
}

// src/ltl/parse.ts
function parseFormula(source, model) {
  return withinStack(source, () => new FormulaReader(source, model, true).read());
}
function parseStateFormula(source, model) {
  return withinStack(source, () => new FormulaReader(source, model, false).read());
}
function expandedSize(formula) {
  if ("operand" in formula) return 1 + expandedSize(formula.operand);
  if (!("left" in formula)) return 1;
  return 1 + (formula.kind === "iff" ? 2 : 1) * (expandedSize(formula.left) + expandedSize(formula.right));
}
function withoutTypographicQuotes(source) {
  const quoted = /^\s*[“„‘‚]([^“”‘’]*)[”“’‘]\s*$/d.exec(source.text);
  if (quoted === null) return source;
  const text = " ".repeat(quoted.indices[1][0]) + quoted[1];
  return { file: source.file, text, span: (start, end) => source.span(start, end) };
}
function constantOf(formula) {
  if (formula.kind === "constant") return formula.value;
  if (formula.kind !== "condition") return void 0;
  return isTrue(formula.condition) || (isFalse(formula.condition) ? false : void 0);
}
var FormulaReader = class {
  temporal;
  tokens;
  names;
  resolver;
  atoms;
  constructor(source, model, temporal) {
    this.temporal = temporal;
    this.tokens = new Tokens(withoutTypographicQuotes(source), { word: NATIVE_WORD });
    const expansion = new Expansion(source);
    this.names = namesOf(model, expansion, temporal);
    this.resolver = new Resolver(expansion, this.names);
    this.atoms = new AtomReader(model, this.resolver, temporal);
  }
  read() {
    const { tokens } = this;
    const { isDeclared } = this.names;
    const expression = withHabits(tokens.source, () => {
      const whole = new ExpressionParser(tokens, { kind: "formula", isDeclared }).expression();
      if (tokens.peek().kind === "end") return whole;
      const advice = tokens.is("<>") ? " It means 'eventually'; for 'not equal', write '!='." : "";
      throw tokens.unexpected("an operator or the end of the formula", advice);
    });
    const formula = this.formula(expression, 0);
    this.resolver.faults.refuseConstants();
    if (expandedSize(formula) > MAX_FORMULA_SIZE) throw this.atoms.tooLarge(expression);
    return formula;
  }
  formula(expression, depth) {
    const { resolver } = this;
    const inner = (operand) => this.formula(operand, depth + 1);
    const unless = (isDecided, operand) => resolver.faults.under(
      () => truth(!isDecided),
      () => inner(operand)
    );
    const isQuantified = resolver.bound.size > 0;
    if (expression.kind === "and" || expression.kind === "or") {
      let isDecided = false;
      const parts = junctionOperands(expression).map((operand) => {
        const part = unless(isDecided, operand);
        isDecided ||= constantOf(part) === (expression.kind === "or");
        return part;
      });
      return (isQuantified ? folded : join)(expression.kind, parts);
    }
    if (expression.kind === "prefix" && (this.temporal || expression.operator === "not")) {
      const [kind, operand] = [expression.operator, inner(expression.operand)];
      if (!isQuantified || operand.kind !== "constant" || kind === "previous") return { kind, operand };
      return { kind: "constant", value: operand.value !== (kind === "not") };
    }
    if (expression.kind === "infix" && (this.temporal || ["implies", "iff"].includes(expression.operator))) {
      const [kind, left2] = [expression.operator, inner(expression.left)];
      const right2 = unless(kind === "implies" && constantOf(left2) === false, expression.right);
      if (kind !== "implies" || !isQuantified || left2.kind !== "constant") return { kind, left: left2, right: right2 };
      return left2.value ? right2 : { kind: "constant", value: true };
    }
    if (!this.temporal || !isTemporal(expression)) return this.atoms.atom(expression, depth);
    const asWritten = (formula) => isStateFormula(formula) ? formula : named(formula, spell(resolver, expression));
    if (expression.kind === "quantifier" && (expression.name === "forall" || expression.name === "exists")) {
      const { name, binder, body } = expression;
      const cases = forEachMember(resolver, binder, constantCases(resolver, binder), ({ when, value }) => {
        if (isTrue(when)) return inner(body);
        const text = `${constantText(value)} in ${endsOf(binder.domain).map((end) => resolver.spelt(end)).join("..")}`;
        return {
          kind: name === "forall" ? "implies" : "and",
          left: { kind: "condition", condition: when, text },
          right: inner(body)
        };
      });
      return asWritten(folded(name === "forall" ? "and" : "or", cases));
    }
    if (expression.kind === "let") {
      const definition = resolver.definition(expression.value);
      if (constantText(definition) === void 0) {
        const advice = "To keep a value, range over it, as in forall(v in 0..9, x == v -> F x > v). To name a term, write a define.";
        throw resolver.error(`A 'let' around a temporal formula must name a constant. ${advice}`, expression.value);
      }
      return resolver.binding(expression.name.text, { kind: "let", definition }, () => inner(expression.body));
    }
    if (expression.kind !== "if") return this.atoms.atom(expression, depth);
    const test = inner(expression.test);
    const known = constantOf(test);
    const [left, right] = [unless(known === false, expression.whenTrue), unless(known === true, expression.whenFalse)];
    if (known !== void 0) return known ? left : right;
    return asWritten(
      join("and", [
        { kind: "implies", left: test, right: left },
        { kind: "implies", left: { kind: "not", operand: test }, right }
      ])
    );
  }
};

export {
  storedForm,
  parseFormula,
  parseStateFormula
};
