import {
  Tokens,
  parseModules,
  textOf
} from "./chunk-WAR3GIKV.js";
import {
  matchUp
} from "./chunk-3ZUXLOUR.js";
import {
  quoted
} from "./chunk-MNXIYBLP.js";
import "./chunk-BSDW32EW.js";
import "./chunk-NJL7PK2V.js";
import "./chunk-M3XCAFMC.js";
import {
  mixtureOf
} from "./chunk-FK3JVJPU.js";
import "./chunk-KTW3MLYA.js";
import "./chunk-IQNZY2T4.js";

// src/gate/baseline/environment/smv.ts
function conjunctsOf(node) {
  return node.kind === "operation" && node.operator === "&" ? node.operands.flatMap(conjunctsOf) : [node];
}
function rootOf(node) {
  return node.kind === "name" ? [node.name] : "base" in node ? rootOf(node.base) : [];
}
function wordsIn(source, { start, end }) {
  const [tokens, words] = [new Tokens({ ...source, text: source.text.slice(start, end) }), []];
  while (tokens.current.kind !== "end") words.push(tokens.take().text);
  return words;
}
function rulesOf(source, modules) {
  return [...modules].flatMap(
    (module) => module.declarations.flatMap((each) => {
      if (each.kind === "assignment" && each.time !== "init")
        return [
          {
            kind: "ASSIGN",
            range: each,
            module,
            words: wordsIn(source, each),
            operator: "=",
            subjects: rootOf(each.target)
          }
        ];
      if (each.kind !== "INVAR" && each.kind !== "TRANS") return [];
      const { kind } = each;
      return conjunctsOf(each.operands[0]).map((range) => {
        const written = wordsIn(source, range);
        const isBracketed = range.kind === "operation" ? range.isBracketed : written[0] === "(";
        const words = isBracketed ? written.slice(1, -1) : written;
        const defined = range.kind === "operation" && /^(=|<->)$/.test(range.operator) ? rootOf(range.operands[0]) : [];
        const subjects = kind === "INVAR" ? defined : words.filter((_, i) => words[i - 2] === "next");
        return { kind, range, module, words, subjects, operator: "operator" in range ? range.operator : void 0 };
      });
    })
  );
}
function variablesOf(modules) {
  const declarations = modules.flatMap(({ declarations: declarations2 }) => declarations2);
  return new Set(declarations.flatMap((each) => each.kind === "variable" ? rootOf(each.target) : []));
}
function endOf({ text }, { start }, modules) {
  const next = [...modules.values()].find((module) => module.start > start);
  return next === void 0 ? text.length : text.lastIndexOf("MODULE", next.start - 1);
}
function constraintsOf(old, current) {
  const [before, after] = [parseModules(old), parseModules(current)];
  const [base, head] = [rulesOf(old, before.values()), rulesOf(current, after.values())];
  const [oldNames, names] = [variablesOf([...before.values()]), variablesOf([...after.values()])];
  const isRenamed = (a, b) => oldNames.has(a) && !names.has(a) && names.has(b) && !oldNames.has(b);
  const isHome = (a, b) => a.name === b.name || !after.has(a.name) && !before.has(b.name);
  const isAlike = (a, b) => a.kind === b.kind && isHome(a.module, b.module);
  const isSuccessor = (a, b) => a.kind !== "INVAR" && b.kind !== "INVAR" && isHome(a.module, b.module) && a.subjects.some((name) => b.subjects.includes(name));
  const pairs = matchUp(base, head, [
    (a, b) => isAlike(a, b) && a.words.join(" ") === b.words.join(" "),
    (a, b) => isAlike(a, b) && a.words.length === b.words.length && a.words.every((word, i) => word === b.words[i] || isRenamed(word, b.words[i])),
    // Another rule for the same variables is the change under review.
    (a, b) => isAlike(a, b) && a.kind === "ASSIGN" && a.subjects[0] === b.subjects[0],
    (a, b) => isSuccessor(a, b) && a.operator === b.operator,
    isSuccessor
  ]);
  const kept = new Set(pairs.values());
  const isFresh = (name, module) => variablesOf([module]).has(name) && !variablesOf([...before.values()].filter((each) => isHome(each, module))).has(name);
  const added = head.filter((rule) => {
    const { kind, module, subjects: subjects2, words } = rule;
    const variables = subjects2.length > 0 ? subjects2 : words.filter((word) => names.has(word));
    const isDefinition = variables.length > 0 && variables.every((name) => isFresh(name, module));
    return kind !== "ASSIGN" && !kept.has(rule) && !isDefinition;
  });
  if (added.length === 0) return void 0;
  const subjects = new Set(added.flatMap((rule) => rule.subjects));
  const isSplit = (rule) => pairs.get(rule).kind !== "ASSIGN" && rule.subjects.some((name) => subjects.has(name)) && rule.operator !== pairs.get(rule).operator;
  const isReadable = ({ words }) => words.every((word) => names.has(word) || !oldNames.has(word));
  const restored = base.filter(
    (rule) => isReadable(rule) && (pairs.has(rule) ? isSplit(rule) : rule.kind !== "ASSIGN")
  );
  const glue = (text, start) => ({ inBase: true, start, end: start, text });
  const additions = restored.flatMap(({ kind, range: { start, end }, module }) => {
    const home = added.find((each) => isHome(module, each.module))?.module;
    if (home === void 0) return [];
    const close = endOf(current, home, after);
    const pieces = [glue(`
${kind} `, start), { inBase: true, start, end }, glue(";\n", end)];
    return { start: close, end: close, pieces };
  });
  const blanked = [...added, ...restored.flatMap((rule) => pairs.get(rule) ?? [])].map(({ range: { start, end } }) => ({
    start,
    end,
    pieces: [{ inBase: false, start, end, text: " TRUE " }]
  }));
  return {
    mixture: mixtureOf(current, old, [...blanked, ...additions]),
    losses: added.map(({ kind, range }) => ({
      cause: `${quoted(`${kind} ${textOf(current.text, range)}`)} was added`
    })),
    undone: ["Without it", "Without them"]
  };
}
export {
  constraintsOf
};
