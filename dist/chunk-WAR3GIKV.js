import {
  quote
} from "./chunk-BSDW32EW.js";
import {
  MAX_DIGITS,
  MAX_NAME_LENGTH,
  MAX_NESTING
} from "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";

// src/formats/smv/lexer.ts
var SECTIONS = new Set(
  `MODULE VAR IVAR FROZENVAR DEFINE CONSTANTS ASSIGN INIT TRANS INVAR FAIRNESS JUSTICE COMPASSION ISA
   SPEC CTLSPEC LTLSPEC INVARSPEC PSLSPEC COMPUTE FUN MDEFINE PRED MIRROR URGENT PARSYNTH`.split(/\s+/)
);
var KEYWORDS = new Set("case esac mod union in xor xnor TRUE FALSE process array of boolean integer".split(" "));
var TOKEN = /([A-Za-z_][\w$#-]*)|(\d+(?:\.\d+)?\w*)|<->|->|:=|\.\.|<=|>=|!=|<<|>>|::|./suy;
var SPACE = /\s+|--[^\n]*/y;
var WORDS = "Words (bit vectors) are not supported. Use a range, or an array of boolean.";
var REALS = "Real numbers are not supported. Use integer or a range.";
var CLOCKS = "Clocks and timed models are not supported.";
var REFUSED = [
  [/^(<<|>>|::|word1?|unsigned|signed|[us]wconst|extend|resize|sizeof|0[us]?[bodhBODH]\d*_\w+)$/, WORDS],
  [/^(real|floor|'|\d+\.\d+\w*|\d+[eE]\d*)$/, REALS],
  [/^(clock|@|URGENT)$/, CLOCKS],
  [/^#$/, "The C preprocessor is not supported. Run cpp on the file first."],
  [/^(FUN|MDEFINE|PRED|MIRROR|PARSYNTH|BU|READ|WRITE|CONSTARRAY)$/, "$& is not supported."]
];
function refusalOf(text) {
  const found = REFUSED.find(([pattern]) => pattern.test(text));
  return found && text.replace(...found);
}
function refuse(source, { start, end }, message) {
  throw new InputError(message, source.span(start, end));
}
var Tokens = class {
  source;
  current;
  /** Of the token before `current`. */
  end = 0;
  constructor(source) {
    this.source = source;
    this.current = this.read(0);
  }
  read(from) {
    const { text } = this.source;
    let start = from;
    for (; ; ) {
      SPACE.lastIndex = start;
      if (SPACE.test(text)) start = SPACE.lastIndex;
      else if (text.startsWith("/--", start)) {
        const close = text.indexOf("--/", start + 3);
        if (close < 0) this.fail({ start, end: start + 3 }, "This comment is never closed. End it with --/.");
        start = close + 3;
      } else break;
    }
    TOKEN.lastIndex = start;
    const match = TOKEN.exec(text);
    if (match === null) return { kind: "end", text: "", start, end: start };
    const kind = match[1] ? "word" : /^\d+$/.test(match[0]) ? "number" : "symbol";
    const token = { kind, text: match[0], start, end: TOKEN.lastIndex };
    const [limit, what] = kind === "word" ? [MAX_NAME_LENGTH, "name"] : [MAX_DIGITS, "number"];
    if (token.text.length > limit) this.fail(token, `A ${what} may have at most ${limit} characters.`);
    return token;
  }
  fail(at, message) {
    return refuse(this.source, at, message);
  }
  take() {
    const token = this.current;
    this.end = token.end;
    this.current = this.read(token.end);
    return token;
  }
  is(text) {
    return this.current.text === text;
  }
  accept(text) {
    return this.is(text) && this.take() !== void 0;
  }
  unexpected(wanted) {
    const { kind, text } = this.current;
    const code = `U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
    const found = kind === "end" ? "the end of the file" : /^[!-~]+$/.test(text) ? quote(text) : `${code}. Outside comments, SMV is ASCII`;
    return this.fail(this.current, refusalOf(text) ?? `Expected ${wanted}, not ${found}.`);
  }
  expect(text) {
    return this.is(text) ? this.take() : this.unexpected(`'${text}'`);
  }
  get atSection() {
    return this.current.kind === "end" || SECTIONS.has(this.current.text);
  }
  name(wanted = "a name") {
    const isName = this.current.kind === "word" && !this.atSection && !KEYWORDS.has(this.current.text);
    return isName ? this.take() : this.unexpected(wanted);
  }
  /** Items between commas, up to and including `close`. */
  list(close, item) {
    const items = [];
    if (close === ")" && this.accept(close)) return items;
    do
      items.push(item());
    while (this.accept(","));
    this.expect(close);
    return items;
  }
};

// src/formats/smv/syntax.ts
function isReference({ kind }) {
  return kind === "name" || kind === "member" || kind === "index";
}
function isTemporal(expression) {
  return expression.kind === "operation" && expression.isTemporal;
}
function textOf(text, { start, end }) {
  return text.slice(start, end).replace(/([A-Za-z_][\w$#-]*)|\/--.*?--\/|--[^\n]*/gs, (_, name) => name ?? " ").replace(/[\s\p{Cc}]+/gu, " ").trim();
}

// src/formats/smv/expressions.ts
var LEVELS = [
  "->",
  "<->",
  "?",
  "| xor xnor",
  "&",
  "U V S T",
  "= != < <= > >=",
  "in",
  "union",
  "..",
  "+ -",
  "* / mod"
];
var PRECEDENCE = new Map(LEVELS.flatMap((level, i) => level.split(" ").map((text) => [text, i])));
var [UNTIL, COMPARISON, SUM] = ["U", "=", "+"].map((text) => PRECEDENCE.get(text));
var PREFIXES = { LTL: /^[XFGYZHO]$/, CTL: /^[AE](X|B?[FG])$/ };
var ExpressionParser = class {
  tokens;
  logic;
  nesting = 0;
  constructor(tokens, logic) {
    this.tokens = tokens;
    this.logic = logic;
  }
  tooDeep(start) {
    return this.tokens.fail({ start, end: this.tokens.end }, `This is nested deeper than ${MAX_NESTING} levels.`);
  }
  operation(operator, operands, start, temporal = false) {
    const height = 1 + operands.reduce((most, each) => Math.max(most, each.kind === "operation" ? each.height : 0), 0);
    if (height > MAX_NESTING) this.tooDeep(start);
    const { end } = this.tokens;
    return {
      kind: "operation",
      operator,
      operands,
      isTemporal: temporal || operands.some(isTemporal),
      height,
      start,
      end
    };
  }
  /** A bound of a range. */
  sum() {
    return this.expression(SUM);
  }
  expression(loosest = 0) {
    const { tokens } = this;
    const { start } = tokens.current;
    if (++this.nesting > MAX_NESTING) this.tooDeep(start);
    let left = this.unary();
    for (; ; ) {
      const operator = tokens.current.text;
      const level = PRECEDENCE.get(operator);
      if (level === void 0 || level < loosest || level === UNTIL && this.logic !== "LTL") break;
      const operands = [left];
      if (level === SUM) {
        while (tokens.is("+") || tokens.is("-")) {
          const sign = tokens.take();
          const operand = this.expression(level + 1);
          operands.push(sign.text === "+" ? operand : this.operation("-", [operand], sign.start));
        }
      } else if (["&", "|", "union"].includes(operator)) {
        while (tokens.accept(operator)) operands.push(this.expression(level + 1));
      } else {
        tokens.take();
        if (operator === "?") {
          operands.push(this.expression());
          tokens.expect(":");
        }
        operands.push(this.expression(operator === "?" || operator === "->" ? level : level + 1));
      }
      left = this.operation(level === SUM ? "+" : operator, operands, start, level === UNTIL);
    }
    this.nesting--;
    return left;
  }
  unary() {
    const { tokens, logic } = this;
    const { text, start } = tokens.current;
    if (["!", "-", "+"].some((sign) => tokens.accept(sign)))
      return this.operation(text, [this.expression(LEVELS.length)], start);
    if (logic !== void 0 && PREFIXES[logic]?.test(text)) {
      tokens.take();
      const bounds = this.bounds(text);
      return this.operation(text, [this.expression(COMPARISON), ...bounds], start, true);
    }
    if (logic === "CTL" && (tokens.accept("A") || tokens.accept("E"))) {
      tokens.expect("[");
      const left = this.expression();
      tokens.expect("U");
      const right = this.expression();
      tokens.expect("]");
      return this.operation(`${text}U`, [left, right], start, true);
    }
    return this.primary();
  }
  bounds(operator) {
    const { tokens } = this;
    const isBracketed = /^[FGHO]$/.test(operator) && tokens.accept("[");
    if (!isBracketed && operator[1] !== "B") return [];
    const number = () => tokens.current.kind === "number" ? this.primary() : tokens.unexpected("a number");
    const low = number();
    tokens.expect(isBracketed ? "," : "..");
    const high = number();
    if (isBracketed) tokens.expect("]");
    return [low, high];
  }
  primary() {
    const { tokens } = this;
    const { kind, text, start, end } = tokens.current;
    if (kind === "number") return { kind, value: BigInt(tokens.take().text), start, end };
    if (tokens.accept("TRUE") || tokens.accept("FALSE")) return { kind: "boolean", value: text === "TRUE", start, end };
    if (tokens.accept("(")) {
      const inner = this.expression();
      const range = { start, end: tokens.expect(")").end };
      return inner.kind === "operation" ? { ...inner, ...range, isBracketed: true } : { ...inner, ...range };
    }
    if (tokens.accept("{") || tokens.accept("[")) {
      const items = tokens.list(text === "{" ? "}" : "]", () => this.expression());
      return this.operation(text === "{" ? "union" : "[]", items, start);
    }
    if (tokens.accept("case")) {
      const operands2 = [];
      do {
        for (const separator of [":", ";"]) {
          operands2.push(this.expression());
          tokens.expect(separator);
        }
      } while (!tokens.accept("esac"));
      return this.operation("case", operands2, start);
    }
    const reference = this.reference("an expression");
    if (reference.kind !== "name" || !tokens.accept("(")) return reference;
    const refusal = refusalOf(text);
    if (refusal !== void 0) tokens.fail(reference, refusal);
    const operands = tokens.list(")", () => this.expression());
    return { kind: "call", name: text, operands, start, end: tokens.end };
  }
  reference(wanted) {
    const { tokens } = this;
    const { text, start, end } = tokens.name(wanted);
    let base = { kind: "name", name: text, start, end };
    for (let length = 0; ; length++) {
      if (this.nesting + length > MAX_NESTING) this.tooDeep(start);
      if (tokens.accept(".")) base = { kind: "member", base, name: tokens.name().text, start, end: tokens.end };
      else if (tokens.accept("[")) {
        const index = this.expression();
        if (tokens.is(":")) tokens.fail(tokens.current, refusalOf("word"));
        base = { kind: "index", base, index, start, end: tokens.expect("]").end };
      } else return base;
    }
  }
};

// src/formats/smv/parse.ts
var LOGICS = /* @__PURE__ */ new Map([
  ["LTLSPEC", "LTL"],
  ["SPEC", "CTL"],
  ["CTLSPEC", "CTL"],
  ["INVARSPEC", "invariant"],
  ["PSLSPEC", "PSL"]
]);
var MAX_DIMENSIONS = 32;
var Parser = class {
  tokens;
  plain;
  properties = 0;
  constructor(source) {
    this.tokens = new Tokens(source);
    this.plain = new ExpressionParser(this.tokens);
  }
  modules() {
    const { tokens } = this;
    const modules = /* @__PURE__ */ new Map();
    do {
      tokens.expect("MODULE");
      const { text: name, start, end } = tokens.name();
      if (modules.has(name)) tokens.fail({ start, end }, `There is already a module ${quote(name)}.`);
      const parameters = tokens.accept("(") ? tokens.list(")", () => tokens.name().text) : [];
      const sections = [];
      while (tokens.current.kind !== "end" && !tokens.is("MODULE")) sections.push(this.section());
      modules.set(name, { name, parameters, declarations: sections.flat(), start, end });
    } while (tokens.current.kind !== "end");
    return modules;
  }
  entries(entry) {
    const entries = [];
    while (!this.tokens.atSection) {
      entries.push(entry());
      this.tokens.expect(";");
    }
    return entries;
  }
  section() {
    const { tokens, plain } = this;
    if (!tokens.atSection || refusalOf(tokens.current.text)) tokens.unexpected("an operator, or a section such as VAR");
    const { text: keyword, start } = tokens.take();
    if (keyword.endsWith("VAR") && keyword !== "INVAR") return this.entries(() => this.variable(keyword));
    if (keyword === "ASSIGN") return this.entries(() => this.assignment());
    if (keyword === "CONSTANTS") return [{ kind: "constants", names: tokens.list(";", () => tokens.name().text) }];
    if (keyword === "ISA") return [{ kind: "ISA", module: tokens.name().text, start, end: tokens.end }];
    if (keyword === "DEFINE") {
      return this.entries(() => {
        const target = plain.reference();
        tokens.expect(":=");
        return { kind: "define", target, value: plain.expression() };
      });
    }
    let declaration;
    if (LOGICS.has(keyword)) declaration = this.property(LOGICS.get(keyword), start);
    else if (keyword === "COMPUTE") declaration = { kind: keyword, start, end: this.skipSection() };
    else if (keyword === "COMPASSION") {
      tokens.expect("(");
      const operands = tokens.list(")", () => plain.expression());
      declaration = { kind: keyword, operands, start, end: tokens.end };
      if (operands.length !== 2) tokens.fail(declaration, "COMPASSION takes two conditions, as in (asks, gets).");
    } else {
      const kind = keyword === "INIT" || keyword === "TRANS" || keyword === "INVAR" ? keyword : "JUSTICE";
      declaration = { kind, operands: [plain.expression()], start, end: tokens.end };
    }
    tokens.accept(";");
    return [declaration];
  }
  skipSection() {
    while (!this.tokens.atSection) this.tokens.take();
    return this.tokens.end;
  }
  property(logic, start) {
    const { tokens } = this;
    let name = `spec${++this.properties}`;
    if (tokens.accept("NAME")) {
      name = textOf(tokens.source.text, this.plain.reference());
      tokens.expect(":=");
    }
    const first = tokens.current.start;
    const formula = logic === "PSL" ? void 0 : new ExpressionParser(tokens, logic).expression();
    const end = formula?.end ?? this.skipSection();
    return {
      kind: "property",
      logic,
      name,
      formula,
      text: textOf(tokens.source.text, { start: first, end }),
      start,
      end
    };
  }
  variable(role) {
    const target = this.plain.reference();
    this.tokens.expect(":");
    return { kind: "variable", role, target, type: this.type(0) };
  }
  enumValue() {
    const { tokens } = this;
    const isNegative = tokens.accept("-");
    const isSigned = isNegative || tokens.accept("+");
    if (tokens.current.kind === "number") return BigInt(tokens.take().text) * (isNegative ? -1n : 1n);
    return isSigned ? tokens.unexpected("a number") : tokens.name("a symbol or a number").text;
  }
  type(dimensions) {
    const { tokens, plain } = this;
    const { text, start, end } = tokens.current;
    if (tokens.accept("boolean") || tokens.accept("integer"))
      return { kind: text, start, end };
    if (tokens.accept("{"))
      return { kind: "enum", values: tokens.list("}", () => this.enumValue()), start, end: tokens.end };
    const isArray = tokens.accept("array");
    if (refusalOf(tokens.current.text) !== void 0) tokens.unexpected("a type");
    if (isArray && tokens.is("integer")) tokens.fail(tokens.current, "An array needs constant bounds, as in 0..3.");
    const isProcess = !isArray && tokens.accept("process");
    const low = plain.sum();
    if (!isArray && !tokens.is("..") && (low.kind === "name" || low.kind === "call")) {
      const operands = low.kind === "call" ? low.operands : [];
      return { kind: "instance", module: low.name, operands, isProcess, start, end: low.end };
    }
    if (isProcess) tokens.fail(low, "Expected a module after 'process'.");
    tokens.expect("..");
    const high = plain.sum();
    if (!isArray) return { kind: "range", low, high, start, end: high.end };
    if (dimensions === MAX_DIMENSIONS) tokens.fail(low, `An array may have at most ${MAX_DIMENSIONS} dimensions.`);
    tokens.expect("of");
    return { kind: "array", low, high, element: this.type(dimensions + 1), start, end: tokens.end };
  }
  assignment() {
    const { tokens, plain } = this;
    const { text, start } = tokens.current;
    const time = tokens.accept("init") || tokens.accept("next") ? text : "always";
    if (time !== "always") tokens.expect("(");
    const target = plain.reference();
    if (time !== "always") tokens.expect(")");
    tokens.expect(":=");
    return { kind: "assignment", time, target, value: plain.expression(), start, end: tokens.end };
  }
};
function parseModules(source) {
  return new Parser(source).modules();
}

export {
  refuse,
  Tokens,
  isReference,
  isTemporal,
  textOf,
  parseModules
};
