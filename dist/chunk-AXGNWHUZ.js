import {
  INT
} from "./chunk-YPEH6F7M.js";
import {
  constant
} from "./chunk-H23HBNTP.js";

// src/model/step-names.ts
function kindOf(name) {
  return name.replace(/\[\d+\]\./, ".").replace(/\(.*\)$/, "");
}
function endsOf({ processes }, { from, to, move, process }) {
  const locations = processes[process ?? -1]?.control?.locations;
  return move === void 0 || locations === void 0 ? [from, to] : [locations[move.from], locations[move.to]];
}
var known = /* @__PURE__ */ new WeakMap();
function namedSteps(model) {
  if (!known.has(model.transitions)) known.set(model.transitions, listSteps(model));
  return known.get(model.transitions);
}
function listSteps(model) {
  const actions = [...model.scope?.actions ?? []];
  const families = new Map(actions.flatMap(([family, { instances }]) => instances.map(({ name }) => [name, family])));
  return model.transitions.flatMap((transition, move) => {
    if (transition.stutter) return [];
    const process = model.processes[transition.process ?? -1]?.name;
    const local = (text) => process && text.startsWith(`${process}.`) ? text.slice(process.length + 1) : text;
    const action = model.actions?.[transition.action ?? -1]?.name ?? "";
    const [from, to] = endsOf(model, transition);
    const name = families.has(action) ? action : `${from} -> ${local(to)}`;
    const family = families.get(action) ?? name;
    const spellings = [
      name,
      family,
      ...families.has(action) ? [] : [`${from} -> ${to}`],
      kindOf(name),
      local(name),
      local(family)
    ];
    const index = /\[(\d+)\]$/.exec(process ?? "")?.[1];
    const { parameters = [], chosen = [] } = model.writtenOf?.(transition) ?? {};
    const self = index === void 0 ? void 0 : { name: "self", type: INT, cells: [constant(BigInt(index))] };
    return [{ move, name, family, spellings: [...new Set(spellings)], parameters, self, chosen }];
  });
}

export {
  kindOf,
  namedSteps
};
