import {
  conditionWhere,
  junction,
  negation
} from "./chunk-ZBMQ3NR5.js";
import {
  blankOf,
  boundsOf,
  chooseCondition,
  chooseQueue,
  describeSort,
  describeValue,
  isBoolean,
  logical,
  mapTerms,
  outside,
  printSort,
  scalar
} from "./chunk-FLJLE74F.js";
import {
  meet
} from "./chunk-3T34MNUB.js";
import {
  printLocation,
  printName,
  quoteName
} from "./chunk-EX6D364P.js";
import {
  BOOL,
  TERMINATED,
  isOfStep,
  isSet,
  primed,
  primedCondition,
  printValue,
  rangeSort,
  takenOf,
  valuesOf
} from "./chunk-2DZIVXSS.js";
import {
  evaluate
} from "./chunk-DSZA74O4.js";
import {
  ONE,
  TRUE,
  ZERO,
  addConstant,
  all,
  and,
  compare,
  comparison,
  conditionKey,
  conditionVariables,
  conditional,
  constant,
  constantValue,
  divide,
  iff,
  isFalse,
  isTrue,
  negate,
  not,
  or,
  sameTerm,
  some,
  subtract,
  sum,
  termVariables,
  truth,
  variable
} from "./chunk-TPFORVZP.js";
import {
  nearest,
  quote
} from "./chunk-BSDW32EW.js";
import {
  MAX_DIGITS,
  MAX_EXPONENT,
  MAX_NAME_LENGTH,
  MAX_NESTING,
  MAX_QUANTIFIER_VALUES
} from "./chunk-7VT3H7HY.js";
import {
  InputError
} from "./chunk-AH55AW2U.js";

// src/syntax/expression.ts
var QUANTIFIERS = ["forall", "exists", "count", "sum"];
function childrenOf(shape) {
  switch (shape.kind) {
    case "number":
      return [];
    case "name":
      return shape.path.filter((part) => typeof part !== "string");
    case "call":
      return [...childrenOf(shape.callee), ...shape.operands];
    case "control":
      return childrenOf(shape.location);
    case "if":
      return [shape.test, shape.whenTrue, shape.whenFalse];
    case "quantifier": {
      const { low, high } = shape.binder.domain;
      return high === void 0 ? [low, shape.body] : [low, high, shape.body];
    }
    case "minus":
    case "prefix":
      return [shape.operand];
    case "power":
      return [shape.base, shape.exponent];
    case "infix":
      return [shape.left, shape.right];
    default:
      return shape.operands;
  }
}
function junctionOperands(junction2, into = []) {
  for (const operand2 of junction2.operands) {
    if (operand2.kind === junction2.kind) junctionOperands(operand2, into);
    else into.push(operand2);
  }
  return into;
}

// src/model/values/typing.ts
function mismatch(resolver, wanted, [value, range], advice = "") {
  return resolver.error(`Expected ${wanted}, but ${resolver.shown(range)} is ${describeValue(value)}.${advice}`, range);
}
function indicator(resolver, condition) {
  const [name, other] = condition.kind === ">=" ? termVariables(condition.term) : [];
  if (name !== void 0 && other === void 0 && resolver.sortOf(name)?.kind === "bool") {
    const [unset, set] = [0n, 1n].map((value) => evaluate(condition, /* @__PURE__ */ new Map([[name, value]])));
    if (unset !== set) return set ? variable(name) : subtract(ONE, variable(name));
  }
  return conditional(condition, ONE, ZERO);
}
function hasSymbols(value) {
  return value.kind === "term" && value.sort?.firstSymbol !== void 0;
}
function asNumber(resolver, operand2) {
  const [value] = operand2;
  if (value.kind === "term" && value.sort?.name === void 0 && !hasSymbols(value)) {
    const { term, readings } = value;
    const isPlain = [...readings?.values() ?? []].every((other) => sameTerm(other, term));
    if (isPlain && (value.sort?.kind !== "bool" || resolver.names.native?.boolsAreNumbers)) return term;
  }
  const advice = resolver.names.native !== void 0 && isBoolean(value) ? " For 1 or 0, write 'if \u2026 then 1 else 0'." : "";
  throw mismatch(resolver, "a number", operand2, value.kind === "term" ? advice : "");
}
function asKindOf(resolver, sort, operand2) {
  const [value] = operand2;
  if (sort?.kind === "bool") {
    if (value.kind === "term" && isBoolean(value)) return value.term;
    if (value.kind === "predicate") return indicator(resolver, resolver.asCondition(operand2));
    throw mismatch(resolver, "a condition", operand2, value.kind === "term" ? " A bool is true or false." : "");
  }
  if (sort?.kind !== "enum") return asNumber(resolver, operand2);
  if (value.kind === "term") {
    const term = value.readings?.get(sort) ?? (value.sort === sort ? value.term : void 0);
    if (term !== void 0) return term;
    if (sort.name === void 0 && value.readings === void 0) {
      if (sort.firstSymbol === void 0) return asNumber(resolver, operand2);
      const most = boundsOf(value.term, resolver.sortOf).high;
      if (hasSymbols(value) || !isBoolean(value) && most < sort.firstSymbol) return value.term;
    }
  }
  throw mismatch(resolver, describeSort(sort), operand2);
}
function asMemberOf(resolver, sort, operand2, what) {
  const term = asKindOf(resolver, sort, operand2);
  if (sort?.kind !== "range") return term;
  const when = outside(term, sort, resolver.sortOf);
  if (constantValue(term) === void 0 || !isFalse(when)) {
    resolver.faults.add({
      when,
      subject: term,
      describe: (value) => `${what} the value ${value}, outside ${printSort(sort)}`
    });
  }
  return term;
}
function asQueue(resolver, operand2, like) {
  const [value] = operand2;
  if (value.kind === "queue" && (like === void 0 || describeValue(like) === describeValue(value))) return value;
  throw mismatch(resolver, like === void 0 ? "a queue" : describeValue(like), operand2);
}
function commonEnum(a, b) {
  const scalars = [a, b].filter((value) => value.kind === "term" && value.sort?.kind === "enum");
  const fixed = scalars.find(({ readings }) => readings === void 0);
  if (fixed !== void 0) return fixed.sort;
  const [first, second] = scalars;
  const shared = [...first?.readings?.keys() ?? []].find((sort) => second?.readings?.has(sort));
  return shared ?? scalars.find(({ sort }) => sort.name !== void 0)?.sort;
}
function scalarsOf(resolver, left, right) {
  const sort = isBoolean(left[0]) && isBoolean(right[0]) ? BOOL : commonEnum(left[0], right[0]);
  if (sort === void 0 && left[0].kind === "term" && isBoolean(left[0]) && !resolver.names.native?.boolsAreNumbers) {
    asKindOf(resolver, BOOL, right);
  }
  return [asKindOf(resolver, sort, left), asKindOf(resolver, sort, right), sort];
}
function compareValues(resolver, left, operator, right) {
  const [[a], [b]] = [left, right];
  const isEquality = (operator === "==" || operator === "!=") && resolver.names.native !== void 0;
  const signed = (equal) => operator === "==" ? equal : not(equal);
  if (isEquality && a.kind === "queue") {
    const other = asQueue(resolver, right, a);
    const items = a.items.map((item, i) => compare(item, "==", other.items[i]));
    return signed(all([compare(a.length, "==", other.length), ...items]));
  }
  const areBoolean = isBoolean(a) && isBoolean(b);
  if (!isEquality && (areBoolean || hasSymbols(a) || hasSymbols(b))) {
    return compare(asNumber(resolver, left), operator, asNumber(resolver, right));
  }
  if (areBoolean && (a.kind === "predicate" || b.kind === "predicate")) {
    return signed(iff(resolver.asCondition(left), resolver.asCondition(right)));
  }
  const [x, y] = scalarsOf(resolver, left, right);
  return compare(x, operator, y);
}
function chooseValue(resolver, test, left, right) {
  const [[a], [b]] = [left, right];
  if (a.kind === "queue") return chooseQueue(test, a, asQueue(resolver, right, a));
  if (a.kind === "predicate" || b.kind === "predicate" && isBoolean(a)) {
    const [x2, y2] = [resolver.asCondition(left), resolver.asCondition(right)];
    return logical(isTrue(test) ? x2 : chooseCondition(test, x2, y2));
  }
  const [x, y, sort] = scalarsOf(resolver, left, right);
  const chosen = scalar(
    sameTerm(x, ONE) && sameTerm(y, ZERO) ? indicator(resolver, test) : conditional(test, x, y),
    sort
  );
  if (b.kind !== "term" || a.readings === void 0 || b.readings === void 0) return chosen;
  const shared = [...a.readings].filter(([other]) => b.readings.has(other));
  return {
    ...chosen,
    readings: new Map(shared.map(([other, term]) => [other, conditional(test, term, b.readings.get(other))]))
  };
}

// src/model/values/reference.ts
var LONGEST_CHAIN = 16n;
function among(index, low, high, at2, choose) {
  if (low === high) return at2(low);
  const halved = high - low >= LONGEST_CHAIN;
  const last = halved ? low + (high - low) / 2n : low;
  const test = compare(index, halved ? "<=" : "==", constant(last));
  return choose(test, among(index, low, last, at2, choose), among(index, last + 1n, high, at2, choose));
}
function reachOf(resolver, index, sort, range) {
  const reach = meet(boundsOf(index, resolver.sortOf), sort);
  const [low, high] = [BigInt(reach.low), BigInt(reach.high)];
  if (low < high) resolver.expansion.instances(Number(high - low), range);
  return low <= high ? rangeSort(low, high) : rangeSort(sort.low, sort.low);
}
function checkedIndex(resolver, array, sort, declared, written) {
  const index = asKindOf(resolver, sort, [resolver.value(written, "term"), written]);
  if (sort.kind !== "range") return index;
  const [when, value] = [outside(index, sort, resolver.sortOf), constantValue(index)];
  if (value !== void 0 && isFalse(when)) return index;
  const describe = (k) => `uses ${array}[${k}], though the indices of ${array} are ${printSort(sort)}`;
  const refusal = () => resolver.error(`There is no ${quote(`${array}[${value}]`)}: the indices are ${printSort(sort)}.`, written);
  const isUnknownName = !declared && resolver.bound.size === 0;
  resolver.faults.add({ when, subject: index, describe, ...value !== void 0 && { refusal, isUnknownName } });
  return index;
}
function indicesOf(resolver, name, range) {
  return resolver.bound.get(name)?.kind === "queue" ? "queue" : resolver.names.native?.indices(name, range);
}
function visit(resolver, { head, path }, visitor) {
  const from = (first, start) => {
    let name = first;
    for (let i = start; i < path.length; i++) {
      const part = path[i];
      const indices = typeof part === "string" ? void 0 : indicesOf(resolver, name, part);
      if (typeof part === "string") name += `.${part}`;
      else if (indices === "queue" && i === path.length - 1 && visitor.item) return visitor.item(name, part);
      else if (indices === void 0 || indices === "queue") name += `[${unknownIndex(resolver, name, part)}]`;
      else {
        const { sort, declared } = indices;
        const [array, index] = [name, checkedIndex(resolver, name, sort, declared, part)];
        const { low, high } = reachOf(resolver, index, sort, part);
        const element = (k) => `${array}[${printValue(k, sort)}]`;
        if (low === high) name = element(low);
        else {
          const at2 = (k) => {
            const test = compare(index, "==", constant(k));
            const result = resolver.faults.under(
              () => test,
              () => from(element(k), i + 1)
            );
            return visitor.where ? visitor.where(test, result) : result;
          };
          return among(index, low, high, at2, visitor.choose);
        }
      }
    }
    return visitor.leaf(name);
  };
  return from(head, 0);
}
function unknownIndex(resolver, name, index) {
  const value = constantValue(resolver.term(index));
  if (value !== void 0) return value;
  if (resolver.names.lookup(name, index) !== void 0) throw resolver.error(`${quote(name)} is not an array.`, index);
  throw resolver.unknown(
    "array",
    name,
    [...resolver.names.known?.() ?? []].map((known) => known.replace(/\[[^[]*$/, "")),
    index
  );
}
function fullName(resolver, reference) {
  return visit(resolver, reference, {
    leaf: (name) => name,
    choose() {
      throw resolver.error(`The indices of ${resolver.shown(reference)} must be constants here.`, reference);
    }
  });
}
function select(resolver, reference, leaf) {
  const choose = (test, a, b) => chooseValue(resolver, test, [a, reference], [b, reference]);
  const item = (name, written) => {
    const { length, items, sort } = asQueue(resolver, [leaf(name), reference]);
    const index = resolver.term(written);
    const positions = rangeSort(0n, BigInt(items.length - 1));
    const when = or(outside(index, positions, resolver.sortOf), compare(index, ">=", length));
    resolver.faults.add({
      when,
      subject: index,
      describe: (k) => `reads ${name}[${k}], which that queue does not hold`
    });
    const { low, high } = reachOf(resolver, index, positions, written);
    return among(index, low, high, (k) => scalar(items[Number(k)], sort), choose);
  };
  return visit(resolver, reference, { leaf, choose, item });
}

// src/model/values/quantifier.ts
function sortOfDomain(resolver, domain) {
  const { low, high } = domain;
  if (high !== void 0)
    return rangeSort(resolver.integer(low, "The start of a range"), resolver.integer(high, "The end of a range"));
  const name = low.kind === "name" ? fullName(resolver, low) : "";
  const sort = resolver.names.native?.type(name, low) ?? (name === "bool" ? BOOL : void 0);
  if (sort !== void 0) return sort;
  throw resolver.error(
    `Expected a range such as 0..N-1, an enum or bool, but found ${resolver.shown(domain)}.`,
    domain
  );
}
function forEachValue(resolver, { name, domain }, read) {
  const sort = sortOfDomain(resolver, domain);
  if (sort.high - sort.low >= MAX_QUANTIFIER_VALUES) {
    throw resolver.error(
      `${quote(name.text)} has more than ${MAX_QUANTIFIER_VALUES} values, which is the limit.`,
      domain
    );
  }
  const values = valuesOf(sort);
  resolver.expansion.instances(values.length, domain);
  return values.map((value) => resolver.binding([[name.text, scalar(constant(value), sort)]], () => read(value, sort)));
}
function quantifiedValue(resolver, expression) {
  const { name, binder, body } = expression;
  if (name === "forall" || name === "exists") {
    const parts = forEachValue(resolver, binder, () => resolver.predicate(body));
    return logical(resolver.expansion.predicate(junction(name === "forall" ? "all" : "some", parts), expression));
  }
  const terms = forEachValue(
    resolver,
    binder,
    () => name === "sum" ? resolver.term(body) : indicator(resolver, resolver.condition(body))
  );
  return scalar(resolver.expansion.term(sum(terms), expression));
}

// src/syntax/operators.ts
var LEVEL = {
  iff: 1,
  implies: 2,
  or: 3,
  and: 4,
  until: 5,
  prefix: 6,
  comparison: 7,
  sum: 8,
  product: 9,
  minus: 10,
  power: 11
};
function chained(kind, ...symbols) {
  return symbols.map((symbol) => [symbol, { level: LEVEL[kind], kind, symbol }]);
}
function toTheRight(level, operator, ...spellings) {
  return spellings.map((spelling) => [spelling, { level, kind: "infix", operator }]);
}
var BASIC_INFIX = new Map([
  ["^", { level: LEVEL.power, kind: "power" }],
  ...chained("product", "*", "/", "%"),
  ...chained("sum", "+", "-"),
  ...chained("comparison", "<", "<=", ">", ">=", "==", "!="),
  ...chained("and", "&&"),
  ...chained("or", "||")
]);
var NATIVE_INFIX = new Map([
  ...BASIC_INFIX,
  ["and", BASIC_INFIX.get("&&")],
  ["in", { level: LEVEL.comparison, kind: "member" }],
  ["or", BASIC_INFIX.get("||")],
  ...toTheRight(LEVEL.until, "until", "U", "until"),
  ...toTheRight(LEVEL.until, "release", "R"),
  ...toTheRight(LEVEL.until, "weak-until", "W", "WU"),
  ...toTheRight(LEVEL.until, "since", "since"),
  ...toTheRight(LEVEL.implies, "implies", "->", "implies"),
  ...toTheRight(LEVEL.iff, "iff", "<->")
]);
var PREFIX = /* @__PURE__ */ new Map([
  ["!", "not"],
  ["not", "not"],
  ["X", "next"],
  ["\u25CB", "next"],
  ["next", "next"],
  ["F", "eventually"],
  ["<>", "eventually"],
  ["eventually", "eventually"],
  ["G", "always"],
  ["[]", "always"],
  ["always", "always"],
  ["previous", "previous"],
  ["once", "once"],
  ["historically", "historically"]
]);
function prefixOperators(text) {
  if (/^[XFG]+$/.test(text)) return [...text].map((letter) => PREFIX.get(letter));
  return PREFIX.has(text) ? [PREFIX.get(text)] : [];
}
function isPast(operator) {
  return operator === "previous" || operator === "once" || operator === "historically";
}

// src/syntax/print.ts
var ON_TERMS = ["minus", "power", "product", "sum", "comparison"];
function isKeyword(word) {
  return word === "true" || word === "false" || word === "terminated";
}
function levelOf(expression) {
  if (expression.kind === "if" || expression.kind === "infix") return 0;
  if (expression.kind === "prefix" && expression.operator === "next") return Infinity;
  return expression.kind in LEVEL ? LEVEL[expression.kind] : Infinity;
}
function printWords(name) {
  const unprimed2 = name.replace(/'$/, "");
  return printName(unprimed2) === unprimed2 ? name : quoteName(name);
}
function printReference({ head, path }, bound) {
  let [text, words] = ["", [head]];
  const flush = () => words.length === 0 ? "" : (text === "" ? "" : ".") + printWords(words.join("."));
  for (const part of path) {
    if (typeof part === "string") words.push(part);
    else [text, words] = [`${text}${flush()}[${printAtom(part, bound)}]`, []];
  }
  return text + flush();
}
function printControl(location, bound) {
  const { head, path } = location;
  const last = path.at(-1);
  if (typeof last !== "string") return `@${path.length === 0 ? printLocation(head) : printReference(location, bound)}`;
  return `${printReference({ ...location, path: path.slice(0, -1) }, bound)}@${printLocation(last)}`;
}
function printDomain({ low, high }, bound) {
  return high === void 0 ? printAtom(low, bound) : `${printAtom(low, bound)}..${printAtom(high, bound)}`;
}
function printAtom(expression, bound = () => void 0) {
  const at2 = (level, part) => {
    if (part.kind === "name" && isKeyword(part.word) && !ON_TERMS.includes(expression.kind)) return part.word;
    const text = printAtom(part, bound);
    return levelOf(part) < level || level === Infinity && text.startsWith("-") ? `(${text})` : text;
  };
  switch (expression.kind) {
    case "number":
      return expression.digits;
    case "name": {
      const { head, path } = expression;
      return (path.length === 0 ? bound(head) : void 0) ?? printReference(expression, bound);
    }
    case "call": {
      const { callee, operands } = expression;
      return `${callee.word ?? printReference(callee, bound)}(${operands.map((part) => at2(0, part)).join(", ")})`;
    }
    case "control":
      return printControl(expression.location, bound);
    case "if":
      return `if ${at2(1, expression.test)} then ${at2(1, expression.whenTrue)} else ${at2(0, expression.whenFalse)}`;
    case "quantifier": {
      const { name, domain } = expression.binder;
      const inner = (other) => other === name.text ? void 0 : bound(other);
      const body = expression.body.kind === "name" && isKeyword(expression.body.word) ? expression.body.word : printAtom(expression.body, inner);
      return `${expression.name}(${printName(name.text)} in ${printDomain(domain, bound)}, ${body})`;
    }
    case "minus":
      return `-${at2(LEVEL.power, expression.operand)}`;
    case "power":
      return `${at2(Infinity, expression.base)}^${at2(Infinity, expression.exponent)}`;
    case "prefix":
      return expression.operator === "next" ? `next(${at2(0, expression.operand)})` : `!${at2(LEVEL.power, expression.operand)}`;
    case "infix": {
      const symbol = expression.operator === "iff" ? "<->" : "->";
      return `${at2(LEVEL.or, expression.left)} ${symbol} ${at2(LEVEL.or, expression.right)}`;
    }
    default: {
      const level = expression.kind === "or" ? LEVEL.and : LEVEL[expression.kind];
      const operands = expression.operands.map((operand2) => at2(level + 1, operand2));
      return operands.map((text, i) => i === 0 ? text : `${expression.operators[i - 1]} ${text}`).join(" ");
    }
  }
}

// src/model/values/arithmetic.ts
function namesake(resolver, expression, count) {
  const { base, exponent } = expression;
  const { names } = resolver;
  if (base.kind !== "name" || names.known === void 0) return void 0;
  const name = visit(resolver, base, {
    leaf: (full) => full,
    choose: () => void 0,
    item: () => void 0
  });
  const found = name === void 0 ? void 0 : names.lookup(`${name}^${count}`, expression);
  if (found?.kind !== "term") return void 0;
  if (count === 0n && exponent.kind === "number") return resolver.use(found, expression).term;
  const advice = "Put the variable in backticks, or write the power as a product.";
  throw resolver.error(`${resolver.shown(expression)} could be a variable or a power. ${advice}`, expression);
}
function power(resolver, expression) {
  const count = resolver.integer(expression.exponent, "An exponent");
  if (count < 0n || count > MAX_EXPONENT) {
    throw resolver.error(`An exponent must be from 0 to the limit of ${MAX_EXPONENT}.`, expression.exponent);
  }
  const variable2 = namesake(resolver, expression, count);
  if (variable2 !== void 0) return variable2;
  const factor = resolver.term(expression.base);
  let result = ONE;
  for (let i = 0n; i < count; i++) result = resolver.expansion.product(result, factor, expression);
  return result;
}
function product(resolver, expression) {
  const { expansion } = resolver;
  let result = resolver.term(expression.operands[0]);
  for (const [i, operator] of expression.operators.entries()) {
    const operand2 = expression.operands[i + 1];
    const [left, right] = [result, resolver.term(operand2)];
    if (operator === "*") result = expansion.product(left, right, expression);
    else {
      resolver.noteDivisor(right, operand2);
      result = expansion.guarded(expression, () => expansion.term(divide(operator, left, right), expression));
    }
  }
  return result;
}
function arithmetic(resolver, expression) {
  switch (expression.kind) {
    case "minus":
      return resolver.expansion.term(negate(resolver.term(expression.operand)), expression);
    case "power":
      return power(resolver, expression);
    case "product":
      return product(resolver, expression);
    case "sum": {
      const terms = expression.operands.map((operand2) => resolver.term(operand2));
      const signed = terms.map((term, i) => expression.operators[i - 1] === "-" ? negate(term) : term);
      return resolver.expansion.term(sum(signed), expression);
    }
  }
}

// src/model/values/arguments.ts
function operandsOf(resolver, call, count) {
  if (call.operands.length === count) return call.operands;
  const wanted = `${count} argument${count === 1 ? "" : "s"}`;
  throw resolver.error(`${quote(call.name)} takes ${wanted}, and has ${call.operands.length} here.`, call);
}
function operand(resolver, expression) {
  return [resolver.value(expression, "predicate"), expression];
}

// src/model/values/actions.ts
function ofAction(holds) {
  return (resolver, call) => {
    const [action] = operandsOf(resolver, call, 1);
    if (action?.kind !== "name" && action?.kind !== "call") {
      throw resolver.error(`${call.name}(\u2026) takes an action, as in ${call.name}(send) or ${call.name}(send(2)).`, call);
    }
    const names = resolver.names.native;
    const reference = action.kind === "call" ? action.callee : action;
    return resolver.defined(
      () => select(resolver, reference, (name) => {
        const family = names.action(name, reference);
        if (family === void 0) throw resolver.unknown("action", name, names.knownActions(), reference);
        const written = action.kind === "call" ? operandsOf(resolver, action, family.parameters.length) : [];
        const given = written.map((part, i) => asKindOf(resolver, family.parameters[i], operand(resolver, part)));
        const constants = given.map(constantValue);
        const possible = family.instances.filter(
          ({ values }) => constants.every((value, i) => (value ?? values[i]) === values[i])
        );
        if (possible.length === 0 && given.length > 0) {
          const missing = `${name}(${written.map((part) => resolver.spelt(part)).join(", ")})`;
          const refusal = () => resolver.error(`There is no action ${quote(missing)}.`, action);
          resolver.faults.add({ when: TRUE, describe: () => `asks for ${missing}, which is no action`, refusal });
        }
        resolver.expansion.instances(possible.length, call);
        const meant = (values) => all(given.map((term, i) => compare(term, "==", constant(values[i]))));
        return logical(some(possible.map((instance) => and(meant(instance.values), holds(instance, resolver, call)))));
      })
    );
  };
}
var ACTION_FUNCTIONS = {
  taken: ofAction(({ name }, resolver, range) => {
    resolver.needSteps(range);
    return isSet(variable(takenOf(name)));
  }),
  enabled: ofAction(({ enabled }, { expansion }, range) => enabled({ expansion, range }))
};

// src/model/values/queues.ts
function nonEmpty(resolver, call, verb) {
  const [written] = operandsOf(resolver, call, 1);
  const queue = asQueue(resolver, operand(resolver, written));
  const text = resolver.spelt(written);
  resolver.faults.add({ when: compare(queue.length, "<=", ZERO), describe: () => `${verb} ${text}, which is empty` });
  return queue;
}
function push(resolver, call) {
  const [first, second] = operandsOf(resolver, call, 2);
  const queue = asQueue(resolver, operand(resolver, first));
  const { length, items, sort } = queue;
  const text = resolver.spelt(first);
  const value = asMemberOf(resolver, sort, operand(resolver, second), `pushes onto ${text}`);
  const when = compare(length, ">=", constant(BigInt(items.length)));
  resolver.faults.add({ when, describe: () => `pushes onto ${text}, which is full` });
  resolver.expansion.instances(items.length, call);
  const placed = (item, i) => conditional(compare(length, "==", constant(BigInt(i))), value, item);
  return { ...queue, length: addConstant(length, 1n), items: items.map(placed) };
}
var QUEUE_FUNCTIONS = {
  len: (resolver, call) => scalar(asQueue(resolver, operand(resolver, operandsOf(resolver, call, 1)[0])).length),
  head(resolver, call) {
    const { items, sort } = nonEmpty(resolver, call, "reads the head of");
    return scalar(items[0], sort);
  },
  pop(resolver, call) {
    const queue = nonEmpty(resolver, call, "pops");
    return {
      ...queue,
      length: addConstant(queue.length, -1n),
      items: [...queue.items.slice(1), blankOf(queue.sort)]
    };
  },
  push
};

// src/model/values/calls.ts
function extreme(operator) {
  return (resolver, call) => {
    const terms = operandsOf(resolver, call, Math.max(2, call.operands.length)).map((part) => resolver.term(part));
    return scalar(terms.reduce((a, b) => resolver.expansion.term(conditional(compare(a, operator, b), a, b), call)));
  };
}
function at(resolver, call) {
  const [written, ...others] = call.operands;
  if (written?.kind !== "name" && written?.kind !== "number" || others.length > 0) {
    throw resolver.error("at(\u2026) takes one location. Put a name with unusual characters in backticks.", call);
  }
  const reference = written.kind === "name" ? written : { ...written, kind: "name", head: written.digits, path: [] };
  return atLocation(resolver, reference, (location) => logical({ kind: "at", location }));
}
function atLocation(resolver, reference, meaning) {
  const names = resolver.names.native;
  return resolver.defined(
    () => select(resolver, reference, (name) => {
      const location = names.location(name);
      if (location === void 0) throw resolver.unknown("location", name, names.knownLocations(), reference);
      return meaning(location);
    })
  );
}
var BUILTINS = new Map(
  Object.entries({
    at,
    min: extreme("<="),
    max: extreme(">="),
    abs(resolver, call) {
      const term = resolver.term(operandsOf(resolver, call, 1)[0]);
      return scalar(conditional(compare(term, ">=", ZERO), term, negate(term)));
    },
    ...QUEUE_FUNCTIONS,
    ...ACTION_FUNCTIONS
  })
);
var HABITS = new Map(
  Object.entries({
    "push(q, v)": ["append", "enqueue", "send"],
    "pop(q)": ["tail", "dequeue"],
    "len(q)": ["length", "size"],
    "head(q)": ["front", "first", "peek"],
    "len(q) == 0": ["empty", "isempty"],
    "len(q) > 0": ["nempty"],
    "len(q) == N": ["full"],
    "len(q) < N": ["nfull"],
    "if c then a else b": ["ite"],
    "count(i in 0..N-1, p)": ["cardinality", "count"],
    "sum(i in 0..N-1, t)": ["sum"],
    "forall(i in 0..N-1, p)": ["all"],
    "any, or 'choose d: 1..3'": ["nondet", "oneof", "random", "rand", "select"]
  }).flatMap(([spelling, habits]) => habits.map((habit) => [habit, spelling]))
);
function applied(resolver, macro, call) {
  const values = operandsOf(resolver, call, macro.parameters.length).map((part, i) => {
    const [type, given] = [macro.parameters[i], operand(resolver, part)];
    const sort = type === "int" ? void 0 : type;
    return type === void 0 ? given[0] : scalar(asMemberOf(resolver, sort, given, `passes ${call.name}`), sort);
  });
  resolver.expansion.instances(1, call);
  return resolver.use(macro.apply(values, { expansion: resolver.expansion, range: call }), call);
}
function callValue(resolver, call) {
  const { native } = resolver.names;
  const unsupported = `The function ${quote(call.name)} is not supported.`;
  if (native === void 0) {
    const term = resolver.names.call?.(call);
    if (term === void 0) throw resolver.error(unsupported, call);
    return scalar(term);
  }
  return select(resolver, call.callee, (name) => {
    const macro = native.macro(name, call);
    if (macro !== void 0) return applied(resolver, macro, call);
    const builtin = BUILTINS.get(name);
    if (builtin !== void 0) return builtin(resolver, call);
    if (native.action(name, call) !== void 0) {
      throw resolver.error(`${quote(name)} is an action. Put taken(\u2026) or enabled(\u2026) around it.`, call);
    }
    const method = name.replace(/.*\./, "").toLowerCase();
    const habit = HABITS.get(method) ?? (BUILTINS.has(method) ? `${method}(\u2026)` : void 0);
    const advice = habit === void 0 ? resolver.suggestion(name, [...BUILTINS.keys(), ...resolver.names.known?.() ?? []]) : ` Write ${habit}.`;
    throw resolver.error(unsupported + advice, call);
  });
}

// src/model/values/faults.ts
var Faults = class {
  /** Whether anything was checked, even if it cannot go wrong. */
  checked = false;
  found = [];
  /** A position for `update` and `settle`. */
  get mark() {
    return this.found.length;
  }
  add(...faults) {
    this.checked = true;
    for (const fault of faults) if (!isFalse(fault.when)) this.found.push(fault);
  }
  /** Replaces the faults from `mark` on. */
  update(mark, change) {
    for (const fault of this.take(mark)) this.add(change(fault));
  }
  /** Reads an operand that is evaluated only where a condition holds. */
  under(condition, read) {
    const { mark } = this;
    const result = read();
    if (this.mark > mark) {
      const reached = condition();
      this.update(mark, (fault) => ({ ...fault, when: and(reached, fault.when) }));
    }
    return result;
  }
  /** When the terms read since `mark` have values. */
  settle(mark) {
    const open = this.found.slice(mark).filter(({ settled }) => !settled);
    this.update(mark, (fault) => ({ ...fault, settled: true }));
    return all(open.map(({ when }) => not(when)));
  }
  /** Removes and returns the faults from `mark` on, but for those that an earlier one hides. */
  take(mark = 0) {
    const distinct = /* @__PURE__ */ new Map();
    for (const fault of this.found.splice(mark)) {
      const key = `${fault.settled}${fault.refusal === void 0}${conditionKey(fault.when)}`;
      if (!distinct.has(key)) distinct.set(key, fault);
    }
    return [...distinct.values()];
  }
  /** For an expression that is no part of a step. Removes and returns the other faults. */
  refuseConstants() {
    const faults = this.take();
    const refusal = faults.find((fault) => fault.refusal !== void 0)?.refusal;
    if (refusal !== void 0) throw refusal();
    return faults;
  }
};

// src/model/values/logic.ts
function comparisonValue(resolver, { operands, operators }) {
  return resolver.defined(() => {
    const values = operands.map((operand2) => [resolver.value(operand2, "term"), operand2]);
    return logical(all(operators.map((operator, i) => compareValues(resolver, values[i], operator, values[i + 1]))));
  });
}
function connective(resolver, expression) {
  const after = (earlier, operand2) => resolver.faults.under(
    () => resolver.flattened(earlier()),
    () => resolver.predicate(operand2)
  );
  if (expression.kind === "and" || expression.kind === "or") {
    const isAnd = expression.kind === "and";
    const parts = [];
    const reached = () => junction("all", isAnd ? parts : parts.map(negation));
    for (const operand2 of junctionOperands(expression)) parts.push(after(reached, operand2));
    return junction(isAnd ? "all" : "some", parts);
  }
  if (expression.operator === "not") return negation(resolver.predicate(expression.operand));
  if (expression.operator !== "implies" && expression.operator !== "iff") {
    throw resolver.error(
      `The temporal operator '${expression.operator}' cannot stand in a condition on one state.`,
      expression
    );
  }
  const left = resolver.predicate(expression.left);
  if (expression.operator === "implies") return junction("some", [negation(left), after(() => left, expression.right)]);
  const right = resolver.predicate(expression.right);
  const backward = resolver.expansion.doubled(junction("some", [left, negation(right)]), expression);
  return junction("all", [junction("some", [negation(left), right]), backward]);
}
function conditionalValue(resolver, expression, wanted) {
  const test = resolver.condition(expression.test);
  const branch = (taken, part) => {
    const { divisors } = resolver;
    const before = divisors.length;
    const value2 = resolver.faults.under(
      () => taken,
      () => resolver.value(part, wanted)
    );
    const own = divisors.splice(before);
    if (!isFalse(taken))
      divisors.push(...own.map((divisor) => isTrue(taken) ? divisor : conditional(taken, divisor, ONE)));
    return [value2, part];
  };
  const value = chooseValue(resolver, test, branch(test, expression.whenTrue), branch(not(test), expression.whenFalse));
  return resolver.expansion.value(value, expression);
}

// src/model/values/next.ts
function nextValue(resolver, range, read) {
  resolver.needSteps(range);
  const check = (names) => {
    if (![...names].some((name) => isOfStep(name) || name === TERMINATED)) return;
    const parts = "x', next(x), taken(\u2026), at(\u2026) or terminated";
    throw resolver.error(
      `The next value of an expression with ${parts} is not supported. Use X, or @ for at(\u2026).`,
      range
    );
  };
  const { mark } = resolver.faults;
  const value = read();
  resolver.faults.update(mark, (fault) => {
    check(conditionVariables(fault.when));
    return { ...fault, when: primedCondition(fault.when) };
  });
  if (value.kind === "predicate") {
    const condition = resolver.flattened(value.predicate);
    check(conditionVariables(condition));
    return logical(primedCondition(condition));
  }
  return mapTerms(value, (term) => {
    check(termVariables(term));
    return primed(term);
  });
}

// src/model/values/named.ts
function enumValue(resolver, name) {
  const readings = new Map(
    [...resolver.names.native?.enumsWith(name) ?? []].map(([sort, value]) => [sort, constant(value)])
  );
  const [first] = readings;
  return first && { ...scalar(first[1], first[0]), readings };
}
function unknownName(resolver, name, expression) {
  const { native } = resolver.names;
  const say = (message) => resolver.error(message, expression);
  const shown = quote(name);
  if (native?.location(name) !== void 0) {
    return say(`Unknown variable ${shown}. For the location, write ${name.replace(/\.([^.]*)$|^([^.]*)$/, "@$1$2")}.`);
  }
  if (native?.indices(name, expression) !== void 0) {
    return say(
      `${shown} needs an index, as in ${name}[0]. For all of them, write forall(i in 0..N-1, \u2026 ${name}[i] \u2026).`
    );
  }
  if (native?.macro(name, expression) !== void 0) return say(`${shown} needs its arguments in brackets.`);
  if (native?.action(name, expression) !== void 0)
    return say(`${shown} is an action. Put taken(\u2026) or enabled(\u2026) around it.`);
  if (native?.type(name, expression) !== void 0) return say(`${shown} is a type, and not a value.`);
  if (native !== void 0 && /^(true|false)$/i.test(name))
    return say(`Unknown variable ${shown}. Write ${name.toLowerCase()}.`);
  if (native !== void 0 && name === "else") {
    return say("There is no 'else' step. Write a guard that is the negation of the others, or use '!enabled(a)'.");
  }
  if (native !== void 0 && name === "_pid") return say("Unknown variable '_pid'. The index of a process is 'self'.");
  const known = resolver.names.known && [...resolver.bound.keys(), ...resolver.names.known()];
  return resolver.unknown("variable", name, known, expression);
}
function unprimed(expression) {
  const last = expression.path.at(-1) ?? expression.head;
  if (typeof last !== "string" || !/.'$/.test(last)) return void 0;
  const word = last.slice(0, -1);
  if (expression.path.length === 0) return { ...expression, head: word, word: void 0 };
  return { ...expression, path: [...expression.path.slice(0, -1), word] };
}
function namedValue(resolver, expression) {
  const { names, bound, faults } = resolver;
  const find = (name) => {
    if (bound.has(name)) return bound.get(name);
    const definition = names.lookup(name, expression);
    return definition === void 0 ? enumValue(resolver, name) : resolver.use(definition, expression);
  };
  const plain = names.native && unprimed(expression);
  const { mark } = faults;
  let isPrimed = false;
  const value = select(resolver, expression, (name) => {
    const found = find(name) ?? resolver.keyword(expression);
    if (found !== void 0) return found;
    if (plain === void 0) throw unknownName(resolver, name, expression);
    isPrimed = true;
    return scalar(constant(0n));
  });
  if (!isPrimed) return value;
  faults.take(mark);
  return nextValue(resolver, expression, () => namedValue(resolver, plain));
}

// src/model/resolve.ts
function termDefinition(term, sort) {
  return { ...scalar(term, sort), divisors: [] };
}
var Resolver = class {
  expansion;
  names;
  /** The divisors met so far that may be zero. */
  divisors = [];
  faults = new Faults();
  /** By quantifiers, parameters and `choose`. They hide declared names. */
  bound = /* @__PURE__ */ new Map();
  constructor(expansion, names) {
    this.expansion = expansion;
    this.names = names;
  }
  sortOf = (name) => this.names.native?.sortOf(name);
  term(expression) {
    return asNumber(this, [this.value(expression, "term"), expression]);
  }
  predicate(expression) {
    const { mark } = this.faults;
    const predicate = this.asPredicate([this.value(expression, "predicate"), expression]);
    return this.settled(mark, predicate);
  }
  condition(expression) {
    return this.flattened(this.predicate(expression));
  }
  /** Whatever the expression is. The resolver must have read nothing else. */
  definition(expression) {
    const value = this.value(expression, "predicate");
    const divisors = [...new Set(this.divisors)];
    return { ...value, divisors, ...this.faults.checked && { faults: this.faults.take() } };
  }
  /** `what` names the expression's role, for the message. */
  integer(expression, what) {
    const value = constantValue(this.term(expression));
    if (value !== void 0) return value;
    throw this.error(`${what} must be a constant, and ${this.shown(expression)} is not.`, expression);
  }
  /** `wanted` only tells the keyword `terminated` from a variable of that name, and likewise `true` and `false`. */
  value(expression, wanted) {
    switch (expression.kind) {
      case "number":
        return scalar(constant(BigInt(expression.digits)));
      case "name":
        return (wanted === "predicate" ? this.keyword(expression) : void 0) ?? namedValue(this, expression);
      case "call":
        return callValue(this, expression);
      case "control":
        return atLocation(this, expression.location, (location) => logical(this.names.native.control(location)));
      case "if":
        return conditionalValue(this, expression, wanted);
      case "quantifier":
        return quantifiedValue(this, expression);
      case "minus":
      case "power":
      case "product":
      case "sum":
        return scalar(arithmetic(this, expression));
      case "comparison":
        return comparisonValue(this, expression);
      default:
        if (expression.kind === "prefix" && expression.operator === "next" && this.names.native?.hasSteps) {
          return nextValue(this, expression, () => this.value(expression.operand, wanted));
        }
        return logical(this.expansion.predicate(connective(this, expression), expression));
    }
  }
  keyword(expression) {
    const { word } = expression;
    if (word === "true" || word === "false") return logical(truth(word === "true"));
    if (word !== "terminated" || this.names.native === void 0) return void 0;
    const own = this.bound.get(word) ?? this.names.lookup(word, expression);
    const isNumber = own?.kind === "term" && own.sort?.names === void 0;
    if (own === void 0 || isNumber || !isBoolean(own)) return logical({ kind: "terminated" });
    const advice = "Write `terminated` in backticks for the model's, or rename that.";
    throw this.error(`'terminated' could be the model's own name or the end of the run. ${advice}`, expression);
  }
  asCondition(operand2) {
    return this.flattened(this.asPredicate(operand2));
  }
  /** With `at(…)` and `terminated` as observed variables, so that it can be part of a term. */
  flattened(predicate) {
    const terminated = isSet(variable(TERMINATED));
    return conditionWhere(
      predicate,
      (location) => and(this.names.native.control(location), not(terminated)),
      terminated
    );
  }
  /** Reads a condition, which is false where a term in it has no value, as the head of an empty queue has none. */
  defined(read) {
    const { mark } = this.faults;
    const value = read();
    return value.kind === "predicate" ? logical(this.settled(mark, value.predicate)) : value;
  }
  binding(values, read) {
    const outer = this.bound;
    this.bound = new Map([...outer, ...values]);
    const result = read();
    this.bound = outer;
    return result;
  }
  use(definition, range) {
    for (const divisor of definition.divisors) this.noteDivisor(this.expansion.term(divisor, range), range);
    if (definition.faults !== void 0) this.faults.add(...definition.faults);
    return this.expansion.value(definition, range);
  }
  noteDivisor(divisor, range) {
    if ((constantValue(divisor) ?? 0n) !== 0n) return;
    const place = this.names.constantDivisorsIn;
    if (place !== void 0) throw this.error(`In ${place}, a divisor must be a non-zero constant.`, range);
    this.divisors.push(divisor);
  }
  needSteps(range) {
    if (this.names.native?.hasSteps) return;
    const advice = "It belongs in a property. A model gives x its next value with 'do x := \u2026'.";
    throw this.error(
      `${this.shown(range)} speaks of a step, so it cannot stand in a condition on one state. ${advice}`,
      range
    );
  }
  error(message, range) {
    return this.expansion.error(message, range);
  }
  suggestion(name, candidates) {
    const best = nearest(name, candidates ?? []);
    return best === void 0 ? "" : ` Did you mean ${quote(/^\d+$/.test(best) ? best : printName(best))}?`;
  }
  unknown(what, name, candidates, range) {
    return this.error(`Unknown ${what} ${quote(name)}.${this.suggestion(name, candidates)}`, range);
  }
  shown({ start, end }) {
    return quote(this.expansion.source.text.slice(start, end).replace(/\s+/g, " "));
  }
  /** The expression with the constant value of each bound name in its place. */
  spelt(expression) {
    return printAtom(expression, (name) => {
      if (isKeyword(name) && this.names.lookup(name, expression) === void 0) return name;
      const value = this.bound.get(name);
      const known = value?.kind === "term" ? constantValue(value.term) : void 0;
      return known === void 0 || value?.kind !== "term" ? void 0 : printValue(known, value.sort);
    });
  }
  asPredicate(operand2) {
    const [value] = operand2;
    if (value.kind === "predicate") return value.predicate;
    if (value.kind === "term" && isBoolean(value)) return isSet(value.term);
    if (value.kind === "term" && this.names.termsAreConditions) return comparison("!=", value.term);
    const example = value.kind === "queue" ? "its length, as in 'len(q) > 0'" : value.sort?.kind === "enum" ? "it with '=='" : "it, as with '!= 0'";
    throw mismatch(this, "a condition", operand2, ` Compare ${example}.`);
  }
  settled(mark, predicate) {
    if (this.faults.mark === mark) return predicate;
    const defined = this.faults.settle(mark);
    return isTrue(defined) ? predicate : junction("all", [defined, predicate]);
  }
};

// src/syntax/lexer.ts
function wordPattern(first, others) {
  return new RegExp(`(?:${first.source})(?:${others.source}){0,${MAX_NAME_LENGTH}}`, "uy");
}
var SPACE = /[\s\u200b-\u200f\u2060]+/y;
var NUMBER = new RegExp(`\\d[\\p{L}\\d_]{0,${MAX_DIGITS}}`, "uy");
var STRING = /["“”„][^"“”\n]*["“”]/y;
var SYMBOL = /:\|:|:\+:|<==>|==>|\.\.|<->|<=>|->|=>|<=|>=|==|!=|<>|\[\]|:=|&&|\|\||\/\\|\\\/|\*\*|[-+*/%^<>=!&|()[\]{},;:.@≤⩽≥⩾≠¬∧∨→⇒⟶⟹↔⇔⟷⟺◇◊⋄♢□◻☐○◯≔]/y;
var SPELLINGS = new Map(
  Object.entries({
    "<=": "\u2264 \u2A7D",
    ">=": "\u2265 \u2A7E",
    "!=": "\u2260",
    "==": "=",
    "^": "**",
    "!": "\xAC",
    "&&": "& \u2227 /\\",
    "||": "| \u2228 \\/",
    "->": "=> ==> \u2192 \u21D2 \u27F6 \u27F9",
    "<->": "<=> <==> \u2194 \u21D4 \u27F7 \u27FA",
    "<>": "\u25C7 \u25CA \u22C4 \u2662",
    "[]": "\u25A1 \u25FB \u2610",
    "\u25CB": "\u25EF",
    ":=": "\u2254"
  }).flatMap(([usual, others]) => others.split(" ").map((other) => [other, usual]))
);
function fold(text) {
  return text.replace(/[\u2010-\u2013\u2212]/g, "-").replace(/[×·⋅∗]/g, "*").replace(/[÷∕]/g, "/").replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize("NFKC"));
}
function adviceOn(character) {
  if (/['"‘’‚“”„«»´]/.test(character)) return " Quotation marks do not belong here; a name is quoted with backticks.";
  if (character === "\\") return " For '\\A' and '\\E', write forall(i in 0..N-1, \u2026) and exists(i in 0..N-1, \u2026).";
  if (character === "\u2200" || character === "\u2203") return " Write forall(i in 0..N-1, \u2026) or exists(i in 0..N-1, \u2026).";
  if (character === "?") return " For 'c ? a : b', write 'if c then a else b'.";
  if (character === "\u2014") return " It is a long dash; write '-'.";
  if (character === "\uFFFD") return " The file was damaged by a change of encoding.";
  if (/[²³]/.test(character)) return " Write a power with '^'.";
  return character === "#" ? " It does not start a comment here." : "";
}
var Tokens = class {
  source;
  /** The end of the last token taken. */
  end = 0;
  lexicon;
  folded;
  ahead = [];
  offset = 0;
  constructor(source, lexicon) {
    this.source = source;
    this.lexicon = lexicon;
    this.folded = fold(source.text);
  }
  peek(distance = 0) {
    while (this.ahead.length <= distance) this.ahead.push(this.scan());
    return this.ahead[distance];
  }
  take() {
    const token = this.peek();
    this.ahead.shift();
    this.end = token.end;
    return token;
  }
  /** Whether a token is this symbol or unquoted word. */
  is(text, distance = 0) {
    const token = this.peek(distance);
    return token.text === text && (token.kind === "symbol" || token.kind === "word");
  }
  accept(text) {
    const found = this.is(text);
    if (found) this.take();
    return found;
  }
  expect(text) {
    if (!this.accept(text)) throw this.unexpected(text === "==" ? "'='" : `'${text}'`);
  }
  /** Takes a token of one of these kinds. */
  expectKind(wanted, ...kinds) {
    if (!kinds.includes(this.peek().kind)) throw this.unexpected(wanted);
    return this.take();
  }
  /** One or more items, separated by commas. */
  list(item) {
    const items = [item()];
    while (this.accept(",")) items.push(item());
    return items;
  }
  span({ start, end }) {
    return this.source.span(start, end);
  }
  error(message, range) {
    return new InputError(message, this.span(range));
  }
  unexpected(wanted, advice = "") {
    const token = this.peek();
    if (token.kind === "end") {
      return this.error(`Expected ${wanted}, but the text ends.${advice}`, { start: this.end, end: this.end });
    }
    const found = quote(this.source.text.slice(token.start, token.end));
    return this.error(`Expected ${wanted}, but found ${found}.${advice}`, token);
  }
  checkName(name) {
    if (name.text.length <= MAX_NAME_LENGTH) return name;
    throw this.error(`A name may have at most ${MAX_NAME_LENGTH} characters.`, name);
  }
  match(pattern, text) {
    pattern.lastIndex = this.offset;
    if (!pattern.test(text)) return void 0;
    const start = this.offset;
    this.offset = pattern.lastIndex;
    return text.slice(start, this.offset);
  }
  skipComment() {
    const { text } = this.source;
    const { lineComments, blockComments } = this.lexicon;
    const start = this.offset;
    if (lineComments?.some((opening) => text.startsWith(opening, start))) {
      const end = text.indexOf("\n", start);
      this.offset = end < 0 ? text.length : end;
    } else if (blockComments && text.startsWith("/*", start)) {
      const end = text.indexOf("*/", start + 2);
      if (end < 0) throw this.error("This comment is not closed with '*/'.", { start, end: start + 2 });
      this.offset = end + 2;
    }
    return this.offset > start;
  }
  scan() {
    do
      this.match(SPACE, this.folded);
    while (this.skipComment());
    const start = this.offset;
    const token = (kind, text) => ({ kind, text, start, end: this.offset });
    if (start >= this.folded.length) return token("end", "");
    const symbol = this.match(SYMBOL, this.folded);
    if (symbol !== void 0 && this.lexicon.refused?.includes(symbol)) {
      throw this.error(`The operator '${symbol}' is not supported in this format.`, token("symbol", symbol));
    }
    if (symbol !== void 0) return token("symbol", SPELLINGS.get(symbol) ?? symbol);
    if (this.source.text[start] === "'" && /[\])`]/.test(this.folded[start - 1] ?? "")) {
      this.offset++;
      return token("symbol", "'");
    }
    const word = this.match(this.lexicon.word, this.folded);
    if (word !== void 0) return this.checkName(token("word", word));
    const digits = this.match(NUMBER, this.folded);
    if (digits !== void 0) return this.checkNumber(token("number", digits));
    if (this.source.text[start] === "`") return this.checkName(token("quoted", this.scanQuoted()));
    const string = this.match(STRING, this.source.text);
    if (string !== void 0) return token("string", string);
    const code = this.source.text.codePointAt(start);
    const character = String.fromCodePoint(code);
    const shown = new RegExp("\\p{C}", "u").test(character) ? "" : `'${character}' `;
    const number = code.toString(16).toUpperCase().padStart(4, "0");
    const range = { start, end: start + character.length };
    throw this.error(`Unexpected character ${shown}(U+${number}).${adviceOn(character)}`, range);
  }
  checkNumber(token) {
    if (/\D/.test(token.text)) {
      const advice = "Numbers are decimal integers, a product needs '*', and a name cannot start with a digit.";
      throw this.error(`${quote(token.text)} is neither a number nor a name. ${advice}`, token);
    }
    if (token.text.length > MAX_DIGITS) throw this.error(`A number may have at most ${MAX_DIGITS} digits.`, token);
    return token;
  }
  /** A backtick inside the name is doubled. */
  scanQuoted() {
    const { text } = this.source;
    const start = this.offset;
    let close = text.indexOf("`", start + 1);
    while (close >= 0 && text[close + 1] === "`") close = text.indexOf("`", close + 2);
    const name = text.slice(start + 1, close).replaceAll("``", "`");
    const range = { start, end: start + 1 };
    if (close < 0 || name.includes("\n")) throw this.error("This backtick is not closed on its line.", range);
    if (name === "" || new RegExp("\\p{Cc}", "u").test(name)) {
      throw this.error("A name cannot be empty or hold a control character.", range);
    }
    this.offset = close + 1;
    return name;
  }
};

// src/syntax/lookahead.ts
var Lookahead = class {
  constructor(tokens, dialect) {
    this.tokens = tokens;
    this.dialect = dialect;
  }
  tokens;
  dialect;
  startsOperand(distance) {
    const { kind, text } = this.tokens.peek(distance);
    if (kind !== "symbol") return kind !== "end" && kind !== "string";
    return text === "(" || text === "-" || text === "@" || prefixOperators(text).length > 0;
  }
  /** The binary operator ahead. A word is one only before an operand: in `.its`, `R -> W` starts a transition. */
  infix(distance = 0) {
    const { kind, text } = this.tokens.peek(distance);
    const infix = (this.dialect.kind === "foreign" ? BASIC_INFIX : NATIVE_INFIX).get(text);
    if (infix === void 0 || kind === "symbol") return infix;
    return kind === "word" && (text === "in" ? this.tokens.is("{", distance + 1) : this.startsOperand(distance + 1)) ? infix : void 0;
  }
  startsNextValue(token) {
    const { tokens } = this;
    return this.dialect.kind !== "foreign" && tokens.is("next") && tokens.is("(", 1) && tokens.peek(1).start === token.end;
  }
  startsIf() {
    const { tokens, dialect } = this;
    if (!tokens.is("if") || !this.startsOperand(1)) return false;
    if (dialect.kind !== "formula") return dialect.kind === "its" && dialect.hasIf;
    return !dialect.isDeclared("if") || this.infix(1) === void 0;
  }
  /** `next - 1` and `next-1` are spaced as subtractions, and `next -x` as an operator before a negative term. */
  subtractsFrom(word) {
    const { tokens } = this;
    const minus = tokens.peek(1);
    return tokens.is("-", 1) && (minus.start === word.end || minus.end < tokens.peek(2).start);
  }
  /** The prefix operators that the token ahead stands for; none if it is to be read as a name. */
  prefixes(token) {
    const { tokens, dialect } = this;
    if (dialect.kind === "foreign") return tokens.is("!") ? ["not"] : [];
    const operators = token.kind === "word" || token.kind === "symbol" ? prefixOperators(token.text) : [];
    if (operators.length === 0 || token.kind === "symbol") return operators;
    if (!this.startsOperand(1)) return [];
    if (tokens.is("@", 1) && tokens.peek(1).start === token.end && !/^[XFG]+$/.test(token.text)) return [];
    if (dialect.kind === "its") {
      if (token.text === "not") return this.subtractsFrom(token) ? [] : operators;
      if (tokens.is("(", 1) || tokens.is("!", 1)) return operators;
      return !tokens.is("-", 1) && !tokens.is("@", 1) && this.infix(2)?.kind === "comparison" ? operators : [];
    }
    if (!dialect.isDeclared(token.text)) return operators;
    if (!tokens.is("-", 1)) return this.infix(1) !== void 0 && !tokens.is("-", 2) ? [] : operators;
    if (isPast(operators[0]) || this.subtractsFrom(token)) return [];
    const advice = `Write \`${token.text}\` in backticks for the variable, or ${token.text} (\u2026) for the operator.`;
    throw tokens.error(`${quote(token.text)} could be a variable or an operator here. ${advice}`, token);
  }
};

// src/syntax/parser.ts
var NATIVE_WORD = wordPattern(/[\p{L}_]/u, /[\p{L}\p{M}\d_']/u);
var QUANTIFIER_ADVICE = " A quantifier is written as in forall(i in 0..N-1, a[i] > 0).";
var ExpressionParser = class {
  tokens;
  dialect;
  ahead;
  depth = 0;
  constructor(tokens, dialect) {
    this.tokens = tokens;
    this.dialect = dialect;
    this.ahead = new Lookahead(tokens, dialect);
  }
  /** Reads operators of this `LEVEL` and tighter. */
  expression(level = 0) {
    if (++this.depth > 2 * MAX_NESTING) throw this.tooDeep(this.tokens.peek().start);
    let left = this.operand(level);
    for (let infix = this.ahead.infix(); infix !== void 0 && infix.level >= level; infix = this.ahead.infix()) {
      left = this.continued(left, infix);
    }
    this.depth--;
    return left;
  }
  /** A name, as in `x` or `client[0].ticket`. */
  reference(...heads) {
    const { tokens } = this;
    const head = tokens.expectKind("a name", "word", "quoted", ...heads);
    const path = [];
    while (this.dialect.kind !== "foreign" && (tokens.is("[") || tokens.is("."))) {
      if (tokens.take().text === ".") path.push(tokens.expectKind("a name", "word", "quoted", "number").text);
      else {
        path.push(this.expression());
        if (!tokens.accept("]")) throw tokens.unexpected("']'", tokens.is(",") ? " Write m[i][j]." : "");
      }
    }
    const word = head.kind === "word" && tokens.end === head.end ? head.text : void 0;
    return this.node({ kind: "name", head: head.text, path, word }, head.start);
  }
  /** A range or the name of a type. */
  domain() {
    const low = this.expression(LEVEL.sum);
    const high = this.tokens.accept("..") ? this.expression(LEVEL.sum) : void 0;
    return { low, high, start: low.start, end: this.tokens.end };
  }
  /** The bracket of a quantifier and its `i in 0..N-1,`, of which there may be several. */
  binders() {
    const { tokens } = this;
    const binders = [];
    tokens.expect("(");
    do {
      const name = tokens.expectKind("a name", "word", "quoted");
      if (!tokens.accept("in")) throw tokens.unexpected("'in'", QUANTIFIER_ADVICE);
      binders.push({ name, domain: this.domain() });
      if (!tokens.accept(",")) throw tokens.unexpected("','", QUANTIFIER_ADVICE);
    } while (tokens.is("in", 1) && !tokens.is("{", 2));
    return binders;
  }
  tooDeep(start) {
    const message = `This is nested deeper than the limit of ${MAX_NESTING} levels.`;
    return this.tokens.error(message, { start, end: start + 1 });
  }
  node(shape, start) {
    const height = 1 + childrenOf(shape).reduce((most, child) => Math.max(most, child.height), 0);
    if (height > MAX_NESTING) throw this.tooDeep(start);
    return Object.assign(shape, { start, end: this.tokens.end, height });
  }
  continued(left, infix) {
    const { tokens } = this;
    if (infix.kind === "member") return this.membership(left);
    if (infix.kind === "power") {
      tokens.take();
      return this.node({ kind: "power", base: left, exponent: this.expression(LEVEL.minus) }, left.start);
    }
    if (infix.kind === "infix") {
      tokens.take();
      const right = this.expression(infix.level);
      return this.node({ kind: "infix", operator: infix.operator, left, right }, left.start);
    }
    if (this.dialect.kind !== "foreign" && (tokens.is("==") || tokens.is("!=")) && tokens.is("[]", 1))
      return this.emptiness(left);
    const operands = [left];
    const operators = [];
    for (let next = infix; next?.kind === infix.kind; next = this.ahead.infix()) {
      const token = tokens.take();
      if (infix.kind === "comparison" && operators.length > 0 && this.dialect.kind === "foreign") {
        throw tokens.error("Comparisons cannot be chained in this format. Join them with '&&'.", token);
      }
      operators.push(next.symbol);
      operands.push(this.expression(infix.level + 1));
    }
    return this.node({ kind: infix.kind, operands, operators }, left.start);
  }
  /** `x in {a, b}` is `x == a || x == b`. */
  membership(left) {
    const { tokens } = this;
    tokens.take();
    tokens.take();
    const operands = tokens.list(
      () => this.node({ kind: "comparison", operands: [left, this.expression(LEVEL.sum)], operators: ["=="] }, left.start)
    );
    tokens.expect("}");
    return this.node({ kind: "or", operands, operators: operands.slice(1).map(() => "||") }, left.start);
  }
  /** `q == []` is `len(q) == 0`. */
  emptiness(queue) {
    const operator = this.tokens.take().text === "==" ? "==" : "!=";
    const callee = this.node({ kind: "name", head: "len", path: [], word: "len" }, queue.start);
    const length = this.node({ kind: "call", name: "len", callee, operands: [queue] }, queue.start);
    const zero = this.node({ kind: "number", digits: "0" }, this.tokens.take().start);
    return this.node({ kind: "comparison", operands: [length, zero], operators: [operator] }, queue.start);
  }
  operand(level) {
    const { tokens } = this;
    const token = tokens.peek();
    const prefixes = level <= LEVEL.prefix ? this.ahead.prefixes(token) : [];
    if (this.ahead.startsNextValue(token)) return this.nextValue();
    if (prefixes.length > 0) {
      tokens.take();
      let operand2 = this.expression(this.dialect.kind === "foreign" && !tokens.is("!") ? LEVEL.minus : LEVEL.prefix);
      for (const operator of prefixes.reverse())
        operand2 = this.node({ kind: "prefix", operator, operand: operand2 }, token.start);
      return operand2;
    }
    if (tokens.accept("-")) return this.node({ kind: "minus", operand: this.expression(LEVEL.minus) }, token.start);
    if (tokens.accept("+")) return { ...this.expression(LEVEL.minus), start: token.start };
    if (tokens.is("(")) return this.primed(this.bracketed(token.start));
    if (token.kind === "number") {
      tokens.take();
      if (tokens.is(".")) throw tokens.error("Numbers are integers: there are no decimal fractions.", tokens.peek());
      return this.node({ kind: "number", digits: token.text }, token.start);
    }
    if (this.dialect.kind === "foreign") {
      if (token.kind === "word") return this.named();
    } else if (tokens.accept("@")) {
      return this.node({ kind: "control", location: this.reference("number") }, token.start);
    } else if (token.kind === "word" || token.kind === "quoted") {
      return this.ahead.startsIf() ? this.conditional() : this.primed(this.compound(token) ?? this.named());
    }
    const advice = tokens.is("!") && this.dialect.kind !== "foreign" ? " Put it in brackets, as in a == (!b)." : "";
    throw tokens.unexpected(level > LEVEL.prefix ? "a term" : "an expression", advice);
  }
  bracketed(start) {
    const { tokens } = this;
    tokens.take();
    const inner = this.expression();
    if (!tokens.accept(")")) throw tokens.unexpected("an operator or ')'");
    return { ...inner, start, end: tokens.end };
  }
  /** The prime of `x'` is part of the word, which may be a variable's name. This is the one of `a[i]'`. */
  primed(operand2) {
    return this.tokens.accept("'") ? this.node({ kind: "prefix", operator: "next", operand: operand2 }, operand2.start) : operand2;
  }
  /** It binds as a call does, so `next(a) <= b` compares two terms, where `next (a) <= b` is `X (a <= b)`. */
  nextValue() {
    const { start } = this.tokens.take();
    const operand2 = this.bracketed(this.tokens.peek().start);
    return this.node({ kind: "prefix", operator: "next", operand: operand2 }, start);
  }
  conditional() {
    const { tokens } = this;
    const { start } = tokens.take();
    const after = (word) => {
      if (tokens.accept(word)) return this.expression();
      throw tokens.unexpected(`'${word}'`, " Write 'if c then a else b'.");
    };
    const test = this.expression();
    return this.node({ kind: "if", test, whenTrue: after("then"), whenFalse: after("else") }, start);
  }
  /** A quantifier, or Ultimate's `AP(…)`. A define may have such a name too. */
  compound({ kind, text, start }) {
    const { tokens } = this;
    if (kind !== "word" || !tokens.is("(", 1)) return void 0;
    const isQuantifier = text === "forall" || text === "exists" || QUANTIFIERS.some((name) => name === text) && tokens.is("in", 3);
    if (!isQuantifier && text !== "AP") return void 0;
    tokens.take();
    if (!isQuantifier) return this.bracketed(start);
    const binders = this.binders();
    const innermost = this.expression();
    if (!tokens.accept(")")) throw tokens.unexpected("an operator or ')'");
    return binders.reduceRight((body, binder, i) => {
      const name = text === "count" && i < binders.length - 1 ? "sum" : text;
      return this.node({ kind: "quantifier", name, binder, body }, start);
    }, innermost);
  }
  /** A name, and the arguments or the `@` after it. */
  named() {
    const { tokens } = this;
    const name = this.reference();
    if (this.dialect.kind !== "foreign" && tokens.accept("@")) {
      const { head, path } = this.reference("number");
      const location = { ...name, path: [...name.path, head, ...path], word: void 0, end: tokens.end };
      return this.node({ kind: "control", location }, name.start);
    }
    if (!tokens.accept("(")) return name;
    const operands = tokens.is(")") ? [] : tokens.list(() => this.expression());
    tokens.expect(")");
    const written = name.word ?? tokens.source.text.slice(name.start, name.end);
    return this.node({ kind: "call", name: written, callee: name, operands }, name.start);
  }
};

export {
  LEVEL,
  isKeyword,
  asKindOf,
  asMemberOf,
  asQueue,
  visit,
  childrenOf,
  junctionOperands,
  sortOfDomain,
  forEachValue,
  termDefinition,
  Resolver,
  wordPattern,
  Tokens,
  NATIVE_WORD,
  ExpressionParser
};
