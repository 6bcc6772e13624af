import {
  cellsOf,
  decode
} from "./chunk-CE7LIHRI.js";
import {
  satisfy
} from "./chunk-TLKIM7MZ.js";
import {
  evaluateTerm
} from "./chunk-MD6HBSZQ.js";
import {
  asSubstitution,
  substitute
} from "./chunk-MM5VIXN5.js";
import {
  termVariables
} from "./chunk-Y2WY3REQ.js";
import {
  all,
  compare,
  constant
} from "./chunk-H23HBNTP.js";

// src/formats/its/chosen.ts
var MOST_WORK = 2e5;
function chosenValues(chosen, condition, values) {
  if (chosen.length === 0) return [];
  const [sorts, open] = [/* @__PURE__ */ new Map(), /* @__PURE__ */ new Set()];
  for (const { type, cells } of chosen) {
    for (const [i, { sort }] of cellsOf("", type).entries()) {
      const unknown = [...termVariables(cells[i])].filter((name) => !values.has(name));
      for (const name of unknown) open.add(name);
      if (sort !== void 0 && cells[i].length === 1 && cells[i][0].key === unknown[0])
        sorts.set(unknown[0], sort);
    }
  }
  const found = open.size === 0 ? /* @__PURE__ */ new Map() : satisfy(substitute(condition, asSubstitution(values)), sorts, MOST_WORK);
  if (typeof found === "string") return [];
  const known = new Map([...[...open].map((name) => [name, sorts.get(name)?.low ?? 0n]), ...values, ...found]);
  return chosen.map(({ name, type, cells }) => ({
    name,
    type,
    datum: decode(
      type,
      cells.map((cell) => evaluateTerm(cell, known))
    )
  }));
}
function chosenBetween(model, transition, before, after) {
  const written = model.writtenOf?.(transition);
  if (written === void 0 || written.chosen.length === 0) return [];
  const { guard, update, choices } = written.step;
  const effects = choices === 0 ? [] : [...update].map(([name, term]) => compare(term, "==", constant(after.get(name))));
  return chosenValues(written.chosen, all([guard, ...effects]), before);
}

export {
  chosenValues,
  chosenBetween
};
