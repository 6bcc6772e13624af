import {
  conditionText
} from "./chunk-7BPPQJ3Z.js";
import {
  DEFAULT_EFFORT,
  SolverCrash,
  SolverNeeded
} from "./chunk-XUEAX76K.js";
import {
  conditionVariables
} from "./chunk-Y2WY3REQ.js";
import {
  and,
  comparisons,
  conditionKey,
  degree,
  isFalse,
  lcm
} from "./chunk-H23HBNTP.js";

// src/smt/z3.ts
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

// src/smt/native.ts
function withBytes(z3, bytes, body) {
  const pointer = z3._malloc(bytes.length + 4) >>> 0;
  if (pointer === 0) throw new Error("out of memory");
  z3.HEAPU8.set(bytes, pointer);
  const result = body(pointer);
  z3._free(pointer);
  return result;
}
function withText(z3, text, body) {
  return withBytes(z3, Buffer.from(`${text}\0`, "latin1"), body);
}
function withArray(z3, items, body) {
  return withBytes(z3, new Uint8Array(Int32Array.from(items).buffer), body);
}

// src/smt/cost.ts
var COST = { query: 1, unit: 35e-5, expression: 0.03, character: 1e-3 };

// src/smt/expressions.ts
var COMMON_VALUES = 16n;
var MAX_REMEMBERED_OPERANDS = 3;
var Expressions = class {
  constructor(handle, spend) {
    this.handle = handle;
    this.spend = spend;
    const { z3, context } = handle;
    this.sorts = {
      bool: this.keep(() => z3._Z3_mk_bool_sort(context)),
      int: this.keep(() => z3._Z3_mk_int_sort(context))
    };
    this.true = this.keep(() => z3._Z3_mk_true(context));
    this.false = this.keep(() => z3._Z3_mk_false(context));
    this.negations.set(this.true, this.false).set(this.false, this.true);
    for (let value = -COMMON_VALUES; value <= COMMON_VALUES; value++) this.numeral(value);
  }
  handle;
  spend;
  true;
  false;
  sorts;
  negations = /* @__PURE__ */ new Map();
  numerals = /* @__PURE__ */ new Map();
  values = /* @__PURE__ */ new Map();
  folded = /* @__PURE__ */ new Map();
  flags = /* @__PURE__ */ new Set();
  symbols = 0;
  /** How many expressions have been built. */
  size = 0;
  /** The work units of Z3 that have been charged to `spend`, modulo 2^32. */
  charged = 0;
  keep(make) {
    return this.handle.guarded(() => {
      const expression = make();
      this.size++;
      this.spend?.(COST.expression);
      if (expression === 0) throw new Error("out of memory");
      this.handle.z3._Z3_inc_ref(this.handle.context, expression);
      return expression;
    });
  }
  fresh(sort) {
    const { z3, context } = this.handle;
    const made = this.keep(
      () => z3._Z3_mk_const(context, z3._Z3_mk_int_symbol(context, this.symbols++), this.sorts[sort])
    );
    if (sort === "bool") this.flags.add(made);
    return made;
  }
  /** Whether it is a Boolean constant from `fresh`, or the negation of one. */
  isLiteral(formula) {
    return this.flags.has(formula) || this.flags.has(this.negations.get(formula) ?? 0);
  }
  numeral(value) {
    let made = this.numerals.get(value);
    if (made === void 0) {
      const { z3, context } = this.handle;
      made = this.keep(() => withText(z3, `${value}`, (text) => z3._Z3_mk_numeral(context, text, this.sorts.int)));
      this.numerals.set(value, made);
      this.values.set(made, value);
    }
    return made;
  }
  /** The value of a numeral that was built here, which is quicker than having Z3 print it. */
  valueOf(numeral) {
    return this.values.get(numeral);
  }
  not(formula) {
    let negation = this.negations.get(formula);
    if (negation === void 0) {
      negation = this.keep(() => this.handle.z3._Z3_mk_not(this.handle.context, formula));
      this.negations.set(formula, negation).set(negation, formula);
    }
    return negation;
  }
  /** `operands` is not empty. */
  fold(operator, operands) {
    if (operands.length === 1) return operands[0];
    const { z3, context } = this.handle;
    const key = `${operator}${operands}`;
    let made = this.folded.get(key);
    if (made === void 0) {
      made = this.keep(
        () => withArray(z3, operands, (array) => z3[`_Z3_mk_${operator}`](context, operands.length, array))
      );
      if (operands.length <= MAX_REMEMBERED_OPERANDS) this.folded.set(key, made);
    }
    return made;
  }
  junction(operator, operands, neutral) {
    if (operands.includes(this.not(neutral))) return this.not(neutral);
    const open = operands.filter((operand) => operand !== neutral);
    return open.length === 0 ? neutral : this.fold(operator, open);
  }
  all(operands) {
    return this.junction("and", operands, this.true);
  }
  some(operands) {
    return this.junction("or", operands, this.false);
  }
  implies(premise, conclusion) {
    return this.some([this.not(premise), conclusion]);
  }
  iff(left, right) {
    return this.ite(right, left, this.not(left));
  }
  ite(condition, whenTrue, whenFalse) {
    if (condition === this.true || whenTrue === whenFalse) return whenTrue;
    if (condition === this.false) return whenFalse;
    if (whenTrue === this.true) return this.some([condition, whenFalse]);
    if (whenTrue === this.false) return this.all([this.not(condition), whenFalse]);
    if (whenFalse === this.true) return this.implies(condition, whenTrue);
    if (whenFalse === this.false) return this.all([condition, whenTrue]);
    return this.keep(() => this.handle.z3._Z3_mk_ite(this.handle.context, condition, whenTrue, whenFalse));
  }
  binary(operator, left, right) {
    return this.keep(() => this.handle.z3[`_Z3_mk_${operator}`](this.handle.context, left, right));
  }
  /** SMT-LIB's `div` and `mod` are Euclidean, which agrees with rounding toward zero on a non-negative dividend. */
  division(operator, dividend, divisor, mayBeZero) {
    const [name, zero] = [operator === "/" ? "div" : "mod", this.numeral(0n)];
    const minus = (term) => this.fold("mul", [this.numeral(-1n), term]);
    const truncated = this.ite(
      this.binary("ge", dividend, zero),
      this.binary(name, dividend, divisor),
      minus(this.binary(name, minus(dividend), divisor))
    );
    if (!mayBeZero) return truncated;
    return this.ite(this.binary("eq", divisor, zero), operator === "/" ? zero : dividend, truncated);
  }
};

// src/smt/session.ts
var MAX_REMEMBERED = 5e4;
function limit(effort) {
  return `(set-option :rlimit ${Math.max(1, Math.min(Math.round(effort), 2 ** 31))})`;
}
function checkSat(effort) {
  return `${limit(effort)}(check-sat)(set-option :rlimit 0)`;
}
function readValues(text, names) {
  const fractions = text.split(/\(v\d+\s/).slice(1).map((value) => {
    const [numerator, denominator = "1"] = value.replaceAll(".0", "").match(/\d+/g) ?? [];
    return [BigInt(numerator ?? 0) * (value.includes("-") ? -1n : 1n), BigInt(denominator)];
  });
  if (fractions.length !== names.length) return "unknown";
  const common = fractions.reduce((multiple, [, denominator]) => lcm(multiple, denominator), 1n);
  return new Map(fractions.map(([numerator, denominator], i) => [names[i], numerator * (common / denominator)]));
}
var OLDER_ENGINE = "(set-option :smt.arith.solver 2)";
var NEWER_ENGINE = "(set-option :smt.arith.solver 6)";
function isSmall(condition) {
  const monomials = comparisons(condition).flatMap((atom) => atom.term);
  return monomials.length <= 40 && degree(monomials) <= 3 && conditionVariables(condition).size <= 4;
}
var Session = class {
  constructor(open, sort, engine, spend) {
    this.open = open;
    this.sort = sort;
    this.engine = engine;
    this.spend = spend;
  }
  open;
  sort;
  engine;
  spend;
  context;
  symbols = /* @__PURE__ */ new Map();
  /** For each assumption that the context has been told, how many symbols outlive its `pop`. */
  declared = [];
  assumed = [];
  /** How many of `assumed` the context has been told. */
  asserted = 0;
  /** The context's work units that have been charged. */
  charged = 0;
  run(commands) {
    const output = this.context?.run(commands);
    if (output === void 0) {
      this.context?.close();
      this.context = void 0;
      this.symbols.clear();
      this.asserted = 0;
      this.charged = 0;
    }
    return output;
  }
  charge(commands) {
    if (this.spend === void 0) return;
    const units = Number(/\d+/.exec(this.run("(get-info :rlimit)") ?? "")?.[0] ?? this.charged);
    this.spend(COST.query + COST.character * commands.length + COST.unit * (units - this.charged));
    this.charged = units;
  }
  pushText(condition) {
    let declarations = "";
    const text = conditionText(condition, (name) => {
      if (!this.symbols.has(name)) {
        this.symbols.set(name, `v${this.symbols.size}`);
        declarations += `(declare-const ${this.symbols.get(name)} ${this.sort})`;
      }
      return this.symbols.get(name);
    });
    return `${declarations}(push)(assert ${text})`;
  }
  query(condition, effort, wantValues) {
    let commands = "";
    if (this.context === void 0) {
      this.context = this.open();
      commands = `${this.engine}(set-option :rlimit 0)`;
      if (this.sort === "Real") commands += "(set-logic QF_LRA)";
    }
    for (const pending of this.assumed.slice(this.asserted)) {
      commands += this.pushText(pending);
      this.declared[this.asserted++] = this.symbols.size;
    }
    commands += this.pushText(condition);
    const answer = this.run(`${commands}${checkSat(effort)}${wantValues ? "" : "(pop)"}`)?.trim();
    this.charge(commands);
    if (answer !== "sat") {
      if (wantValues) this.run("(pop)");
      return answer === "unsat" ? "unsat" : "unknown";
    }
    if (!wantValues) return /* @__PURE__ */ new Map();
    const names = [...this.assumed.reduce((set, part) => conditionVariables(part, set), conditionVariables(condition))];
    const request = names.length === 0 ? "" : `(get-value (${names.map((name) => this.symbols.get(name)).join(" ")}))`;
    const values = this.run(`${request}(pop)`);
    return values === void 0 ? "unknown" : readValues(values, names);
  }
  assuming(condition, body) {
    this.assumed.push(condition);
    try {
      return body();
    } finally {
      this.assumed.pop();
      if (this.asserted > this.assumed.length) {
        for (const name of [...this.symbols.keys()].slice(this.declared[--this.asserted])) this.symbols.delete(name);
        this.run("(pop)");
      }
    }
  }
};
function createSolver(open, spend) {
  const integers = new Session(open, "Int", OLDER_ENGINE, spend);
  const fallback = new Session(open, "Int", NEWER_ENGINE, spend);
  const rationals = new Session(open, "Real", OLDER_ENGINE, spend);
  const query = (condition, effort, wantValues) => {
    if (isFalse(condition)) return "unsat";
    const answer = integers.query(condition, Math.min(effort, DEFAULT_EFFORT), wantValues);
    if (answer !== "unknown") return answer;
    const whole = and(condition, ...integers.assumed);
    return effort > DEFAULT_EFFORT || isSmall(whole) ? fallback.query(whole, effort, wantValues) : answer;
  };
  const remembered = /* @__PURE__ */ new Map();
  let expressions;
  return {
    expressions() {
      expressions ??= new Expressions(open().handle, spend);
      return expressions;
    },
    check(condition, effort = DEFAULT_EFFORT) {
      const key = integers.assumed.length > 0 ? void 0 : conditionKey(condition);
      const known = key === void 0 ? void 0 : remembered.get(key);
      if (typeof known === "string") return known;
      if (known !== void 0 && known >= effort) return "unknown";
      const result = query(condition, effort, false);
      const answer = typeof result === "string" ? result : "sat";
      if (remembered.size >= MAX_REMEMBERED) remembered.clear();
      if (key !== void 0) remembered.set(key, answer === "unknown" ? effort : answer);
      return answer;
    },
    solve: (condition, effort = DEFAULT_EFFORT) => query(condition, effort, true),
    solveScalable: (condition, effort = DEFAULT_EFFORT) => rationals.query(condition, effort, true),
    assuming: (condition, body) => integers.assuming(condition, body),
    script(text, effort = DEFAULT_EFFORT) {
      const context = open();
      const output = context.run(`${OLDER_ENGINE}${limit(effort)}${text}`);
      context.run("(set-option :rlimit 0)");
      context.close();
      return output;
    }
  };
}

// src/smt/z3.ts
function cacheLookups(table) {
  const [lookUp, known] = [table.get.bind(table), new Array(table.length)];
  table.get = (index) => {
    known[index] ??= lookUp(index);
    return known[index];
  };
}
async function instantiate() {
  const shipped = fileURLToPath(new URL("z3-built.cjs", import.meta.url));
  const require2 = createRequire(import.meta.url);
  const loader = existsSync(shipped) ? shipped : require2.resolve("z3-solver/build/z3-built.js");
  const module = await WebAssembly.compile(readFileSync(loader.replace(/\.c?js$/, ".wasm")));
  const silent = () => {
  };
  return require2(loader)({
    print: silent,
    printErr: silent,
    instantiateWasm(imports, receive) {
      const instance = new WebAssembly.Instance(module, imports);
      cacheLookups(instance.exports.__indirect_function_table);
      receive(instance, module);
      return instance.exports;
    }
  });
}
function evaluate(z3, context, commands) {
  const output = withText(z3, commands, (text) => z3.UTF8ToString(z3._Z3_eval_smtlib2_string(context, text) >>> 0));
  return z3._Z3_get_error_code(context) !== 0 || output.includes("(error") ? void 0 : output;
}
var Instance = class {
  constructor(z3) {
    this.z3 = z3;
  }
  z3;
  isLost = false;
  contexts = /* @__PURE__ */ new Set();
  open() {
    const { z3, contexts } = this;
    const handle = this.guarded(() => {
      const config = z3._Z3_mk_config();
      const created = z3._Z3_mk_context_rc(config);
      z3._Z3_del_config(config);
      z3._set_noop_error_handler(created);
      return created;
    });
    const guarded = (call) => {
      if (!contexts.has(context)) throw new SolverNeeded("the solver was released");
      return this.guarded(call);
    };
    const context = {
      handle: { z3, context: handle, guarded, isOpen: () => contexts.has(context) && !this.isLost },
      run: (commands) => contexts.has(context) ? this.guarded(() => evaluate(z3, handle, commands)) : void 0,
      close: () => contexts.delete(context) && !this.isLost && this.guarded(() => z3._Z3_del_context(handle))
    };
    contexts.add(context);
    return context;
  }
  release() {
    for (const context of this.contexts) context.close();
  }
  /** Wasm memory never shrinks, so this is its peak. */
  get bytes() {
    if (this.isLost) return Infinity;
    const context = this.open();
    const statistics = context.run("(get-info :all-statistics)") ?? "";
    context.close();
    return Number(/:max-memory\s+([\d.]+)/.exec(statistics)?.[1] ?? 0) * 2 ** 20;
  }
  guarded(call) {
    if (this.isLost) throw new SolverNeeded("the solver crashed earlier");
    try {
      return call();
    } catch (cause) {
      this.isLost = true;
      const message = cause instanceof Error ? cause.message : "it ran out of memory";
      throw new SolverCrash(message, /out of memory|OOM/.test(message));
    }
  }
};
var MAX_MEGABYTES = 1700;
function lazyZ3(maxBytes = Infinity) {
  let instance;
  const open = () => {
    if (instance === void 0) throw new SolverNeeded("the solver is not loaded");
    return instance.open();
  };
  return {
    create: (spend) => createSolver(open, spend),
    release: () => instance?.release(),
    peakBytes: () => instance?.bytes ?? 0,
    async load() {
      instance = new Instance(await instantiate());
      const context = open();
      context.run(`(set-option :memory_max_size ${Math.min(Math.ceil(maxBytes / 2 ** 20), MAX_MEGABYTES)})`);
      context.run("(set-option :model.compact false)");
      context.close();
    }
  };
}
async function loadZ3() {
  const z3 = lazyZ3();
  await z3.load();
  return z3;
}
async function withZ3(z3, body) {
  for (; ; ) {
    try {
      return body();
    } catch (error) {
      if (!(error instanceof SolverNeeded)) throw error;
      await z3.load();
    }
  }
}

export {
  withText,
  withArray,
  COST,
  lazyZ3,
  loadZ3,
  withZ3
};
