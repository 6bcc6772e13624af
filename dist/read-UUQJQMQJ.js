import {
  TARGETS
} from "./chunk-IWB2EJPM.js";
import {
  DURATION_PATTERN,
  MANIFEST_LIMITS,
  expandGlob,
  interruptsOf,
  logChecks,
  parseDuration,
  suffixOf
} from "./chunk-IJYDQ7KZ.js";
import {
  decodeSource
} from "./chunk-2VRHJAO3.js";
import "./chunk-IJLWXPVH.js";
import {
  DEFAULTS,
  keyOf,
  locate,
  messageOf,
  readBounded,
  relativePath,
  withSlashes
} from "./chunk-2NQRQ7IN.js";
import {
  WELL_FORMED,
  embedsProperties,
  hasTypes
} from "./chunk-XSZQDBRK.js";
import {
  nearest
} from "./chunk-BSDW32EW.js";
import "./chunk-NJL7PK2V.js";
import {
  InputError
} from "./chunk-M3XCAFMC.js";
import {
  sourceOf
} from "./chunk-IQNZY2T4.js";

// src/gate/manifest/read.ts
import { dirname } from "node:path";

// src/gate/manifest/models.ts
import { statSync } from "node:fs";
import { resolve } from "node:path";

// src/gate/manifest/nodes.ts
function child(node, key) {
  return node?.kind === "mapping" ? node.entries.get(key)?.value : void 0;
}
function textOf(node) {
  return node?.excerpt.text;
}
function leavesOf(node) {
  return node === void 0 ? [] : node.kind === "list" ? node.items : [node];
}

// src/gate/manifest/models.ts
function sizesOf(model2) {
  const given = child(model2, "constants");
  if (given === void 0) return [{ suffix: "" }];
  let combinations = [[]];
  for (const [name, { key, value }] of given.entries) {
    if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name))
      throw new InputError(`'${name}' is not the name of a constant.`, key.span);
    const values = /* @__PURE__ */ new Set();
    for (const { excerpt, span } of leavesOf(value)) {
      if (new RegExp("\\p{Cc}", "u").test(excerpt.text)) throw new InputError("The value of a constant must fit on one line.", span);
      if (values.has(excerpt.text)) throw new InputError(`${excerpt.text} is listed twice. Remove one.`, span);
      values.add(excerpt.text);
    }
    if (combinations.length * values.size > MANIFEST_LIMITS.sizes) {
      throw new InputError(
        `The constants have over ${MANIFEST_LIMITS.sizes} combinations, which is the limit.`,
        key.span
      );
    }
    combinations = combinations.flatMap(
      (earlier) => [...values].map((text) => [...earlier, [name, text]])
    );
  }
  return combinations.map((pairs) => ({
    constants: Object.fromEntries(pairs),
    suffix: suffixOf(pairs.filter(([name]) => child(given, name).kind === "list"))
  }));
}
function pathOf({ excerpt, span }) {
  const path = withSlashes(excerpt.text);
  if (excerpt.escape === "\\" && new RegExp("\\p{Cc}", "u").test(path)) {
    throw new InputError("In double quotes, YAML reads a backslash as an escape. Use single quotes.", span);
  }
  return path;
}
function handlersOf(given) {
  const leafValue = (node) => node?.value;
  const written = [...given?.entries ?? []].map(([name, { value }]) => [
    name,
    { priority: leafValue(child(value, "priority") ?? value), fair: leafValue(child(value, "fair")) }
  ]);
  return interruptsOf(Object.fromEntries(written))?.map((each) => ({
    ...each,
    span: given.entries.get(each.name).key.span
  }));
}
function readingOf(workspace, folder, model2) {
  const listed = (key, read) => child(model2, key) && [...new Set(leavesOf(child(model2, key)).flatMap(read))];
  const shown = (path) => relativePath(workspace.cwd, path) || ".";
  return {
    entry: textOf(child(model2, "entry")),
    integers: textOf(child(model2, "integers")),
    volatile: textOf(child(model2, "volatile")),
    interrupts: handlersOf(child(model2, "interrupts")),
    stubs: listed("stubs", ({ excerpt }) => [excerpt.text]),
    sources: listed(
      "sources",
      (leaf) => expandGlob(workspace, folder, pathOf(leaf), leaf.span).map((path) => {
        locate(workspace, path, leaf.span);
        return shown(path);
      })
    ),
    include: listed("include", (leaf) => {
      const path = resolve(folder, pathOf(leaf));
      if (statSync(locate(workspace, path, leaf.span)).isDirectory()) return [shown(path)];
      throw new InputError(`'${shown(path)}' is not a folder. Name the one that holds the headers.`, leaf.span);
    })
  };
}
function matchesOf(workspace, folder, { key, value }) {
  const pattern = pathOf(key);
  const entry = textOf(child(value, "entry"));
  const failed = (model2, file, error) => ({
    model: model2,
    source: { file, path: "", entry },
    problem: messageOf(error)
  });
  let reading;
  try {
    return expandGlob(workspace, folder, pattern, key.span).map((path) => {
      const [model2, file] = [relativePath(folder, path), relativePath(workspace.cwd, path)];
      try {
        reading ??= readingOf(workspace, folder, value);
        const sources = reading.sources?.filter((other) => other !== file);
        return { model: model2, source: { file, path: locate(workspace, path, key.span), workspace, ...reading, sources } };
      } catch (error) {
        return failed(model2, file, error);
      }
    });
  } catch (error) {
    return [failed(pattern, pattern, error)];
  }
}

// src/gate/manifest/schema.ts
import * as z from "./vendor-zod-mini.js";

// src/gate/manifest/yaml.ts
import { isAlias, isScalar, isSeq, parseDocument } from "./vendor-yaml.js";
var QUOTE_IT = "If this is a formula or a glob, put it in single quotes.";
var MEANINGS = {
  "!": "a tag",
  "&": "an anchor",
  "*": "an alias",
  "[": "a list",
  "{": "a mapping",
  "|": "a block of text",
  ">": "a block of text",
  "- ": "a list",
  "`": "a reserved character",
  "@": "a reserved character"
};
var ESCAPES = { QUOTE_DOUBLE: "\\", QUOTE_SINGLE: "'" };
function misread(lead) {
  return `YAML reads a leading '${lead.trim()}' as the start of ${MEANINGS[lead]}. ${QUOTE_IT}`;
}
function explain({ code, message, pos }, { text }) {
  if (code === "MULTIPLE_DOCS") return "A manifest is one YAML document. Remove this '---'.";
  if (code === "TAB_AS_INDENT") return "YAML does not allow tabs as indentation. Use spaces.";
  if (code === "RESOURCE_EXHAUSTION") return `The manifest is nested deeper than ${MANIFEST_LIMITS.depth} levels.`;
  if (code === "BAD_DQ_ESCAPE") return "In double quotes, YAML reads a backslash as an escape. Use single quotes.";
  if (text[pos[0]] === "@") return misread("@");
  const line = text.slice(text.lastIndexOf("\n", pos[0] - 1) + 1, pos[0] + 200).split("\n", 1)[0];
  const lead = /(?:: +|^ *- +|^ *(?=[^ -]))([!&*[{|>`]|- )/.exec(line.slice(0, 1e3))?.[1];
  return `This is not valid YAML: ${message}.${lead === void 0 ? "" : ` ${misread(lead)}`}`;
}
function leafOf(scalar, source) {
  const block = scalar.type === "BLOCK_FOLDED" || scalar.type === "BLOCK_LITERAL";
  const quotes = scalar.type === "QUOTE_SINGLE" || scalar.type === "QUOTE_DOUBLE" ? 1 : 0;
  const outer = source.text.slice(scalar.range[0] + quotes, scalar.range[1] - quotes);
  const body = block ? outer.replace(/^.*\n?/, "").trimStart() : outer;
  const start = scalar.range[1] - quotes - body.length;
  const raw = body.trimEnd();
  const span = source.span(start, start + raw.length);
  const text = typeof scalar.value === "string" ? scalar.value.trimEnd() : scalar.source;
  const cut = scalar.type === "PLAIN" && /^[ \t]+#/.test(source.text.slice(scalar.range[1], scalar.range[1] + 80));
  const advice = cut ? "YAML reads the ' #' after it as the start of a comment." : void 0;
  const excerpt = { text, raw, span, escape: ESCAPES[scalar.type], advice };
  return { kind: "leaf", value: scalar.value, excerpt, span, nodes: 1, characters: text.length };
}
function extentOf(children, span) {
  const nodes = children.reduce((sum, child2) => sum + child2.nodes, 1);
  const characters = children.reduce((sum, child2) => sum + child2.characters, 0);
  if (nodes > MANIFEST_LIMITS.nodes || characters > MANIFEST_LIMITS.characters) {
    const limit = `${MANIFEST_LIMITS.nodes} values or ${MANIFEST_LIMITS.characters} characters`;
    throw new InputError(`With its aliases expanded, the manifest is over the limit of ${limit}.`, span);
  }
  return { span, nodes, characters };
}
function mappingOf(pairs, span) {
  const entries = /* @__PURE__ */ new Map();
  const own = /* @__PURE__ */ new Map();
  const extent = extentOf(
    pairs.flatMap(({ key, value }) => [key, value]),
    span
  );
  for (const pair of pairs) {
    const { key, value } = pair;
    const name = key.excerpt.text;
    const first = own.get(name);
    if (first) throw new InputError(`The key '${name}' is already used on line ${first.line}.`, key.span);
    if (name === "__proto__") throw new InputError(`'${name}' cannot be a key. Choose another name.`, key.span);
    own.set(name, key.span);
    if (name !== "<<") entries.set(name, pair);
    for (const merged of name !== "<<" ? [] : value.kind === "list" ? value.items : [value]) {
      if (merged.kind !== "mapping") throw new InputError("'<<' merges mappings only, as in '<<: *common'.", key.span);
      for (const [other, entry] of merged.entries) if (!entries.has(other)) entries.set(other, entry);
    }
  }
  return { kind: "mapping", entries, ...extent };
}
function parseYaml(source) {
  const { contents, errors } = parseDocument(source.text, { uniqueKeys: false, prettyErrors: false, schema: "core" });
  if (errors[0]) throw new InputError(explain(errors[0], source), source.span(errors[0].pos[0], errors[0].pos[1]));
  const anchors = /* @__PURE__ */ new Map();
  const refuse = (lead, node) => {
    const at = source.text.lastIndexOf(lead, lead === "*" ? node.range[0] : node.range[0] - 1);
    return new InputError(misread(lead), source.span(at, at + 1));
  };
  const build = (node, depth) => {
    if (isScalar(node)) return leafOf(node, source);
    const span = source.span(node.range[0], node.range[0] + 1);
    if (depth > MANIFEST_LIMITS.depth) {
      throw new InputError(`The manifest is nested deeper than ${MANIFEST_LIMITS.depth} levels.`, span);
    }
    if (isSeq(node)) {
      const items = node.items.map((item) => convert(item, depth + 1));
      return { kind: "list", items, ...extentOf(items, span) };
    }
    const pairs = node.items.map((pair) => {
      const key = convert(pair.key, depth + 1);
      if (key.kind !== "leaf") throw new InputError(`A key must be text. ${QUOTE_IT}`, key.span);
      if (pair.value === null) throw new InputError(`'${key.excerpt.text}' needs a value.`, key.span);
      return { key, value: convert(pair.value, depth + 1) };
    });
    return mappingOf(pairs, span);
  };
  const convert = (node, depth) => {
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (target === void 0) throw refuse("*", node);
      return target;
    }
    if (node.tag !== void 0) throw refuse("!", node);
    if (node.anchor !== void 0 && !/^[\p{L}\p{N}_.-]+$/u.test(node.anchor)) throw refuse("&", node);
    const built = build(node, depth);
    if (node.anchor !== void 0) anchors.set(node.anchor, built);
    return built;
  };
  return contents === null ? void 0 : convert(contents, 0);
}

// src/gate/manifest/schema.ts
function optional2(schema, description) {
  return z.optional(schema).check(z.describe(description));
}
function choice(...values) {
  return z.enum(values, `must be ${values.join(" or ")}.`);
}
function mapping(shape) {
  const keys = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== "unrecognized_keys") return `must be a mapping with the keys ${keys.join(", ")}.`;
      return `is not a known key. The nearest is '${nearest(issue.keys[0], keys)}'; the keys here are ${keys.join(", ")}.`;
    }
  });
}
var formula = z.union([z.string(), z.boolean()], `must be a formula. ${QUOTE_IT}`);
var formulas = z.union(
  [formula, z.array(formula).check(z.maxLength(MANIFEST_LIMITS.formulas, `lists over ${MANIFEST_LIMITS.formulas}.`))],
  `must be a formula or a list of formulas. ${QUOTE_IT}`
);
var NO_DURATION = "must be a duration, such as 90s or 2m.";
var settings = {
  timeout: optional2(
    z.union([z.number(), z.string().check(z.regex(new RegExp(DURATION_PATTERN), NO_DURATION))], NO_DURATION),
    "The time for each property, such as 500ms, 90s or 2m. A bare number is seconds. The default is 60s."
  ),
  "on-unknown": optional2(choice("fail", "warn"), "Whether an undecided property fails the gate. The default is fail."),
  vacuity: optional2(
    z.boolean("must be true or false."),
    "Whether to warn of properties that hold for an idle reason, and of dead transitions. The default is true."
  )
};
var context = {
  init: optional2(formulas, "Conditions that narrow the initial states."),
  assume: optional2(formulas, "LTL formulas that restrict the runs."),
  invariants: optional2(formulas, "Conditions offered to the prover as invariants. They are checked, never trusted.")
};
function texts(what) {
  return z.union([z.string(), z.array(z.string())], `must be a ${what} or a list of them.`);
}
var property = mapping({
  ltl: optional2(formula, "The LTL formula. Without it, these are the settings of a property in the model's file."),
  log: optional2(z.string("must be a path or a glob."), "In place of ltl: the logs that the model has to explain."),
  hidden: optional2(texts("name"), "With log: the actions that may fire without a line. * is a wildcard."),
  expect: optional2(choice("holds", "violated"), "The verdict that passes. The default is holds."),
  severity: optional2(choice("error", "warning"), "A warning does not fail the gate. The default is error."),
  description: optional2(z.union([z.string(), z.number(), z.null()], "must be text."), "Shown beside the verdict."),
  ...context,
  ...settings
});
var NO_CONSTANT = "must be a value, or a list of one or more.";
var constant = z.union([z.number(), z.boolean(), z.string()], NO_CONSTANT);
var NO_PRIORITY = "must be a whole number from 1 up, as the entry function has priority 0.";
var NO_HANDLER = "must be a priority, which is a whole number from 1 up, or a mapping with the keys priority, fair.";
var priority = z.int(NO_PRIORITY).check(z.minimum(1, NO_PRIORITY));
var handler = mapping({
  priority: priority.check(z.describe("A handler interrupts only code of a lower priority.")),
  fair: optional2(
    z.boolean("must be true or false."),
    "Whether it starts if it can again and again. The default is false."
  )
});
var model = mapping({
  properties: optional2(
    z.record(
      z.string(),
      z.union([formula, property], `must be a formula, or a mapping with the key ltl. ${QUOTE_IT}`),
      "must map names to formulas."
    ),
    "The properties of this model, by name."
  ),
  embedded: optional2(
    z.union([z.boolean(), z.array(z.string())], "must be true, false or a list of names."),
    "Whether to check the properties that the model's file states, or which. The default is true if no formula is given here."
  ),
  constants: optional2(
    z.record(
      z.string(),
      z.union([constant, z.array(constant).check(z.minLength(1, NO_CONSTANT))], NO_CONSTANT),
      "must map names to values."
    ),
    "Values for constants, or for C macros. A list checks each value, and several lists each combination."
  ),
  entry: optional2(z.string("must be the name of a function."), "The function at which a C program starts."),
  integers: optional2(choice(...TARGETS), "The range of C's integer types. The default is unbounded."),
  sources: optional2(texts("path"), "Further .c files of the program, by paths or globs relative to this file."),
  include: optional2(texts("path"), "Folders to search for C headers, relative to this file."),
  stubs: optional2(texts("name"), "Undefined C functions that return any value and change nothing. * is a wildcard."),
  volatile: optional2(
    choice("changing", "memory"),
    "Whether each read of a volatile object gives any value. The default is changing, but with interrupts only for registers."
  ),
  interrupts: optional2(
    z.record(z.string(), z.union([priority, handler], NO_HANDLER), "must map the names of functions to priorities."),
    "The C functions that are interrupt handlers, each with its priority. The entry function has priority 0."
  ),
  ...context,
  ...settings
});
var manifestSchema = mapping({
  version: optional2(z.literal([1, "1"], "must be 1."), "The version of this format."),
  defaults: optional2(mapping(settings), "Settings for every property."),
  models: z.record(z.string(), model, "must map paths of models to their properties.").check(z.describe("The models, each by a path or glob relative to this file."))
}).check(z.meta({ title: "ltl-gate manifest" }));
function plain(node) {
  if (node.kind === "leaf") return node.value;
  if (node.kind === "list") return node.items.map(plain);
  return Object.fromEntries([...node.entries].map(([key, { value }]) => [key, plain(value)]));
}
function flatten(issue, prefix) {
  const path = [...prefix, ...issue.path];
  if (issue.code === "unrecognized_keys") return [{ path: [...path, issue.keys[0]], message: issue.message }];
  const fits = (inner) => inner.path.length > 0 || inner.code === "unrecognized_keys";
  const branch = issue.code === "invalid_union" ? issue.errors.find((issues) => issues.some(fits)) : void 0;
  return branch?.flatMap((inner) => flatten(inner, path)) ?? [{ path, message: issue.message }];
}
function describe2(root, path, complaint) {
  let [node, subject, position] = [root, "The manifest", root.span];
  for (const step of path) {
    if (node.kind === "list") {
      node = node.items[step];
      [subject, position] = [`Each item of ${subject}`, node.span];
    } else if (node.kind === "mapping") {
      const entry = node.entries.get(String(step));
      if (entry === void 0) return { message: `${subject} needs the key '${String(step)}'.`, position };
      [node, subject, position] = [entry.value, `'${String(step)}'`, entry.key.span];
    }
  }
  return { message: `${subject} ${complaint}`, position };
}
function validate(root) {
  const issues = manifestSchema.safeParse(plain(root)).error?.issues ?? [];
  return issues.flatMap((issue) => flatten(issue, [])).map(({ path, message }) => describe2(root, path, message)).sort((a, b) => a.position.line - b.position.line);
}

// src/gate/manifest/read.ts
var MOST_ERRORS = 20;
function formulaOf({ excerpt, span }) {
  if (excerpt.escape === "\\" && /\\\/|\/\\/.test(excerpt.raw.replaceAll("\\\\", " "))) {
    throw new InputError("In double quotes, YAML drops the backslash from '\\/' and '/\\'. Use single quotes.", span);
  }
  return excerpt;
}
function secondsOf(node) {
  try {
    return parseDuration(textOf(node));
  } catch (error) {
    throw new InputError(messageOf(error).message, node.span);
  }
}
function checkOf(match, key, value, model2, defaults) {
  const setting = (name) => child(value, name) ?? child(model2, name) ?? child(defaults, name);
  const formulas2 = (name) => [child(model2, name), child(value, name)].flatMap(leavesOf).map(formulaOf);
  if (key.excerpt.text === "") throw new InputError("A property needs a name.", key.span);
  const stated = value?.kind === "leaf" ? value : child(value, "ltl") ?? child(value, "log");
  const ltl = stated === void 0 ? key.excerpt : formulaOf(stated);
  const timeout = setting("timeout");
  const sameLine = ltl.span.line === key.span.line && ltl.span.endLine === key.span.line;
  return {
    model: match.model,
    problem: match.problem,
    property: key.excerpt.text,
    question: {
      source: match.source,
      ltl,
      embedded: stated === void 0 ? key.excerpt.text : void 0,
      init: formulas2("init"),
      assume: formulas2("assume"),
      invariants: formulas2("invariants")
    },
    position: sameLine && ltl.span.column > key.span.column ? { ...key.span, endColumn: ltl.span.endColumn } : key.span,
    description: textOf(child(value, "description")) || void 0,
    expect: textOf(child(value, "expect")) ?? DEFAULTS.expect,
    severity: textOf(child(value, "severity")) ?? DEFAULTS.severity,
    onUnknown: textOf(setting("on-unknown")) ?? DEFAULTS.onUnknown,
    timeout: timeout === void 0 ? DEFAULTS.timeout : secondsOf(timeout),
    vacuity: setting("vacuity")?.value ?? DEFAULTS.vacuity
  };
}
function withLogs(workspace, folder, check, value) {
  const [log, hidden] = [child(value, "log"), child(value, "hidden")];
  if (log && child(value, "ltl")) throw new InputError("A property has 'ltl' or 'log', not both.", log.span);
  if (hidden && !log) throw new InputError("'hidden' goes with 'log'. Add that, or remove this.", hidden.span);
  if (log === void 0) return [check];
  return logChecks(
    workspace,
    folder,
    check,
    leavesOf(hidden).map(({ excerpt }) => excerpt)
  );
}
function listingOf(workspace, folder, match, suffix, { key, value: model2 }, defaults) {
  const properties = [...child(model2, "properties")?.entries.values() ?? []];
  const checks = properties.flatMap(
    ({ key: name, value }) => withLogs(workspace, folder, checkOf(match, name, value, model2, defaults), value)
  );
  const embedded = child(model2, "embedded");
  const canEmbed = match.problem !== void 0 || embedsProperties(match.source.file);
  const hasFormula = checks.some(({ question }) => question.embedded === void 0);
  const all = embedded?.kind === "list" ? false : embedded?.value ?? !hasFormula;
  const names = embedded?.kind === "list" ? leavesOf(embedded) : [];
  const isKnown = (name) => name === WELL_FORMED && hasTypes(match.source.file) || canEmbed && (all || names.some(({ excerpt }) => excerpt.text === name));
  for (const { property: property2, question, position } of checks) {
    if (question.embedded === void 0 || isKnown(property2)) continue;
    const advice = canEmbed ? " If the model's file states it, list it under 'embedded'." : "";
    throw new InputError(`'${property2}' needs the key 'ltl'.${advice}`, position);
  }
  const configured = new Set(checks.map(({ question }) => question.embedded));
  const listed = names.filter(({ excerpt }) => !configured.has(excerpt.text));
  if (checks.length + listed.length === 0 && !(all && canEmbed)) {
    throw new InputError("This model has no property. Add one.", key.span);
  }
  return {
    checks: [...checks, ...listed.map((name) => checkOf(match, name, void 0, model2, defaults))],
    template: checkOf(match, key, void 0, model2, defaults),
    allEmbedded: all && canEmbed,
    suffix
  };
}
function listingsOf(workspace, folder, root) {
  const listings = [];
  const lines = /* @__PURE__ */ new Map();
  const entries = /* @__PURE__ */ new Map();
  const models = child(root, "models");
  for (const model2 of models.entries.values()) {
    const sizes = sizesOf(model2.value);
    for (const match of matchesOf(workspace, folder, model2)) {
      if (entries.has(match.model) && entries.get(match.model) !== match.source.entry) {
        throw new InputError(`'${match.model}' is listed above with another entry function.`, model2.key.span);
      }
      entries.set(match.model, match.source.entry);
      for (const { constants, suffix } of sizes) {
        const sized = { ...match, source: { ...match.source, constants } };
        const listing = listingOf(workspace, folder, sized, suffix, model2, child(root, "defaults"));
        if (Math.max(listings.length + 1, lines.size + listing.checks.length) > MANIFEST_LIMITS.properties) {
          throw new InputError(`A manifest may have at most ${MANIFEST_LIMITS.properties} properties.`, model2.key.span);
        }
        for (const { property: property2, position } of listing.checks) {
          const key = keyOf({ model: match.model, property: property2 + suffix });
          if (lines.has(key)) {
            const message = `'${match.model}' already has a property '${property2}', from line ${lines.get(key)}. Rename one.`;
            throw new InputError(message, position);
          }
          lines.set(key, position.line);
        }
        listings.push(listing);
      }
    }
  }
  if (listings.length === 0) throw new InputError("The manifest has no property. Add a model with one.", models.span);
  return listings;
}
function withPlainSpaces(file, text) {
  return sourceOf(file, text.replace(/[\u00a0\u2007\u202f]/g, " "));
}
function pathsOf({ file, text }) {
  const root = parseYaml(withPlainSpaces(file, text));
  if (root === void 0 || validate(root).length > 0) return [];
  return [...child(root, "models").entries.values()].flatMap(({ key, value }) => [key, ...leavesOf(child(value, "sources")), ...leavesOf(child(value, "include"))]).map(({ excerpt }) => excerpt.text);
}
function readManifest(workspace, path) {
  let warnings;
  let isValid = false;
  try {
    const file = relativePath(workspace.cwd, path);
    const { text, warning } = decodeSource(file, readBounded(locate(workspace, path), file, MANIFEST_LIMITS.bytes));
    warnings = warning && [{ message: warning.message, position: warning.span }];
    const source = withPlainSpaces(file, text);
    const root = parseYaml(source);
    if (root === void 0) throw new InputError("The manifest is empty, so it has no property.", source.span(0, 0));
    const errors = validate(root).slice(0, MOST_ERRORS);
    isValid = errors.length === 0;
    return { listings: errors.length > 0 ? [] : listingsOf(workspace, dirname(path), root), errors, warnings };
  } catch (error) {
    return { listings: [], errors: [messageOf(error)], warnings, isValid };
  }
}
export {
  pathsOf,
  readManifest
};
