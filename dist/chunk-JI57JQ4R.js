import {
  printLocation
} from "./chunk-A5MIUZ72.js";
import {
  all,
  and,
  compare,
  constant,
  variable
} from "./chunk-H23HBNTP.js";

// src/model/control.ts
var CONTROL = "#control ";
function isControl(variable2) {
  return variable2.startsWith(CONTROL);
}
function controlOf(process, locations, start) {
  return { variable: CONTROL + process, locations, start: locations.indexOf(start) };
}
function controlsOf({ processes }) {
  return processes.flatMap(({ control }) => control ?? []);
}
function isAt(control, index) {
  return compare(variable(control.variable), "==", constant(BigInt(index)));
}
function moving(step, control, { from, to }) {
  const here = isAt(control, from);
  return {
    choices: step.choices,
    guard: and(here, step.guard),
    update: from === to ? step.update : new Map([...step.update, [control.variable, constant(BigInt(to))]]),
    ...step.zeroDivisor && { zeroDivisor: and(here, step.zeroDivisor) }
  };
}
function combinationName(controls, values) {
  return controls.map(({ variable: variable2, locations }) => printLocation(locations[Number(values.get(variable2))])).join(", ");
}
function locationName(model, { location, values }) {
  const controls = controlsOf(model);
  return location === null || controls.length === 0 ? location : combinationName(controls, values);
}
function controlAt(controls, name) {
  const owner = controls.find(({ locations }) => locations.includes(name));
  if (owner !== void 0) return isAt(owner, owner.locations.indexOf(name));
  const parts = [];
  let rest = `${name}, `;
  for (const control of controls) {
    const index = control.locations.findIndex((location) => rest.startsWith(`${printLocation(location)}, `));
    if (index < 0) return void 0;
    parts.push(isAt(control, index));
    rest = rest.slice(printLocation(control.locations[index]).length + 2);
  }
  return rest === "" ? all(parts) : void 0;
}

export {
  isControl,
  controlOf,
  controlsOf,
  isAt,
  moving,
  combinationName,
  locationName,
  controlAt
};
