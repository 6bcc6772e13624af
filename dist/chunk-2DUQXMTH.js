import {
  itfType,
  itfValue,
  shownValues
} from "./chunk-VUPPEIGQ.js";
import {
  decidingVariables
} from "./chunk-SMLTUQWL.js";
import {
  chosenBetween
} from "./chunk-KC4B6KJN.js";
import {
  constantCells
} from "./chunk-RLFY2IQZ.js";
import {
  datumOf,
  decode,
  ownersOf,
  printDatum
} from "./chunk-CE7LIHRI.js";
import {
  combinationName,
  controlsOf,
  isAt,
  locationName
} from "./chunk-JI57JQ4R.js";
import {
  conditionAt
} from "./chunk-VDEJ46EF.js";
import {
  nextOf,
  observationOf,
  printValue,
  threadOf
} from "./chunk-B4Y6M63H.js";
import {
  evaluate
} from "./chunk-MD6HBSZQ.js";
import {
  isScalar
} from "./chunk-YPEH6F7M.js";
import {
  conditionSize
} from "./chunk-H23HBNTP.js";
import {
  localLabel
} from "./chunk-VSP4CNTW.js";
import {
  STOP,
  isInternal,
  outgoing
} from "./chunk-64EQ3R5T.js";

// src/explain/run/effects.ts
function isQueue(type) {
  return type.kind === "seq" && isScalar(type.element);
}
function exchangeOf(name, type, before, after) {
  if (isScalar(type) || type.kind === "record" || type.kind === "array") return void 0;
  const { element } = type;
  const [old, now] = [before, after];
  const [oldTexts, texts] = [old, now].map((items) => items.map((item) => printDatum(element, item)));
  if (type.kind === "seq") {
    const popped = [...old.keys(), old.length].find(
      (count) => oldTexts.slice(count).every((text, i) => text === texts[i])
    );
    return { name, element, lost: old.slice(0, popped), gained: now.slice(old.length - popped) };
  }
  const beyond = (items, own, others) => {
    const rest = [...others];
    return items.filter((_, i) => !rest.includes(own[i]) || rest.splice(rest.indexOf(own[i]), 1).length === 0);
  };
  return { name, element, gained: beyond(now, texts, oldTexts), lost: beyond(old, oldTexts, texts) };
}
function exchangeText({ element, gained, lost }, chosen) {
  const named = (datum) => {
    const text = printDatum(element, datum);
    return text.includes("{") && chosen.find(([, value]) => value === text)?.[0] || text;
  };
  const clause = (verb, items) => items.length > 0 ? [`${verb} ${items.map(named).join(" and ")}`] : [];
  return [...clause("lost", lost), ...clause("gained", gained)].join(", ");
}
function effectsOf(model, transition, before, after) {
  const chosen = chosenBetween(model, transition, before, after);
  const texts = chosen.map(({ name, type, datum }) => [name, printDatum(type, datum)]);
  const [exchanges, changes] = [[], []];
  for (const [name, type] of model.composites ?? []) {
    const [old, now] = [datumOf(name, type, before), datumOf(name, type, after)];
    const text = printDatum(type, now);
    if (text === printDatum(type, old)) continue;
    const exchange = exchangeOf(name, type, old, now);
    if (exchange !== void 0) exchanges.push(exchange);
    const isWhole = exchange === void 0 || type.kind === "seq" && exchange.lost.length > 0 && exchange.gained.length > 0;
    if (!isQueue(type)) changes.push([name, isWhole ? `= ${text}` : exchangeText(exchange, texts)]);
  }
  const recordOf = (entries) => entries.length > 0 ? Object.fromEntries(entries) : void 0;
  return { chosen, exchanges, described: { chosen: recordOf(texts), changes: recordOf(changes) } };
}
function itfOf(model, states) {
  const entries = [...model.composites ?? []].flatMap(([name, type]) => {
    if (isQueue(type)) return [];
    const data = new Map(
      states.map(({ values: values2 }) => datumOf(name, type, values2)).map((datum) => [printDatum(type, datum), datum])
    );
    const values = Object.fromEntries([...data].map(([text, datum]) => [text, itfValue(type, datum)]));
    return [[name, { type: itfType(type), values }]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : void 0;
}

// src/explain/run/focus.ts
var RECENT_STEPS = 200;
var LARGEST_GUARD = 5e3;
function readBy({ guard, update }, values, wanted) {
  const terms = [...update].flatMap(([name, term]) => wanted(name) ? [term] : []);
  return decidingVariables([...conditionSize(guard) <= LARGEST_GUARD ? [guard] : [], ...terms], values);
}
function placeVariable({ control }) {
  return control !== void 0 && control.locations.length > 1 ? control.variable : void 0;
}
function shownNames(model, variables) {
  const names = variables.flatMap((name) => {
    const { kind, subject } = observationOf(name) ?? {};
    if (kind === "next") return shownNames(model, [subject]);
    if (isInternal(name)) return model.processes.find((process) => placeVariable(process) === name)?.name ?? [];
    if (model.temporaries?.includes(name)) return [];
    return ownersOf(model.composites).get(name)?.owner ?? name;
  });
  return [...new Set(names)];
}
function groundsOf(formula, { location, values }) {
  return decidingVariables([conditionAt(formula, location)], values);
}
function sliceOf(model, states, variables) {
  const slice = new Set(variables);
  for (const { transition: index, values } of states.slice(-RECENT_STEPS).reverse()) {
    if (slice.size >= model.variables.length) break;
    const transition = model.transitions[index ?? -1];
    if (transition === void 0) continue;
    const matters = transition.from !== transition.to || [...transition.update.keys()].some((name) => slice.has(name));
    if (matters) for (const name of readBy(transition, values, (each) => slice.has(each))) slice.add(name);
  }
  return [...slice];
}

// src/explain/run/messages.ts
var SENDER = /^(m?(from|src|source|sender))$/i;
var RECEIVER = /^(m?(to|dst|dest|destination|receiver|recipient|target))$/i;
function nodeName({ processes, scope }, type, text) {
  const [process, other] = processes.filter(({ name }) => name.endsWith(`[${text}]`));
  if (process !== void 0 && other === void 0) return process.name;
  if (type.kind === "enum") return text;
  return `${[...scope?.types ?? []].find(([, named]) => named === type)?.[0] ?? "node"} ${text}`;
}
function endOf(model, type, datum, role) {
  if (type.kind !== "record") return void 0;
  const { variant, fields } = datum;
  const index = variant.fields.findIndex((field) => role.test(field.name) && isScalar(field.type));
  const own = variant.fields[index]?.type;
  return own && nodeName(model, own, printDatum(own, fields[index]));
}
function indicesOf(model, name) {
  return [...name.matchAll(/\[([^[\]]+)\]/g)].flatMap(({ 1: text, index }) => {
    const sort = model.scope?.arrays?.get(name.slice(0, index));
    return sort === void 0 ? [] : nodeName(model, sort, text);
  });
}
function contentOf(type, datum) {
  if (type.kind !== "record") return printDatum(type, datum);
  const { variant, fields } = datum;
  const isContent = (_, i) => ![SENDER, RECEIVER].some((role) => role.test(variant.fields[i].name));
  return printDatum(type, {
    variant: { ...variant, fields: variant.fields.filter(isContent) },
    fields: fields.filter(isContent)
  });
}
function trafficOf(model, transition, { chosen, exchanges }) {
  const process = model.processes[transition.process ?? -1]?.name;
  const endsOf = (name, type, datum) => {
    const [from, to, indices] = [
      endOf(model, type, datum, SENDER),
      endOf(model, type, datum, RECEIVER),
      indicesOf(model, name)
    ];
    if (from === void 0 && to === void 0)
      return indices.length === 2 && model.composites.get(name).kind !== "powerset" ? indices : [];
    return [from ?? indices[0] ?? process ?? name, to ?? indices.at(-1) ?? name];
  };
  const sends = exchanges.flatMap(
    ({ name, element, gained }) => gained.flatMap((datum) => {
      const [from, to] = endsOf(name, element, datum);
      return from === void 0 || to === void 0 ? [] : { from, to, text: contentOf(element, datum) };
    })
  );
  const receivers = [
    ...chosen.map(({ type, datum }) => endOf(model, type, datum, RECEIVER)),
    ...exchanges.flatMap(({ name, element, lost }) => lost.map((datum) => endsOf(name, element, datum)[1]))
  ];
  const [first] = model.writtenOf?.(transition)?.parameters ?? [];
  const argument = first && isScalar(first.type) ? nodeName(model, first.type, printDatum(first.type, decode(first.type, constantCells(first.cells)))) : void 0;
  return {
    sends: sends.length > 0 ? sends : void 0,
    node: process ?? sends[0]?.from ?? receivers.find(Boolean) ?? argument
  };
}

// src/explain/run/states.ts
var LONGEST_TEXT = 200;
var LONGEST_FACT = 60;
var LONGEST_BRANCH = 32;
var MOST_FACTS = 7;
var STEPS_IN_DETAIL = 1e3;
function shortened(text, length) {
  return text.length > length ? `${text.slice(0, length - 1)}\u2026` : text;
}
function processOf(model, transition) {
  return model.processes[(transition && model.handlers ? threadOf(transition) : transition?.process) ?? -1]?.name;
}
function infoOf({ model, textAt }, transition) {
  const { from, to, span, keyword, branch } = transition;
  const text = textAt(span);
  const action = model.actions?.[transition.action ?? -1]?.name;
  return {
    from,
    to,
    position: span,
    text: shortened(keyword ? `${keyword}${keyword === "!" ? "" : " "}(${text})` : text, LONGEST_TEXT),
    branch: branch && shortened(branch, LONGEST_BRANCH),
    process: processOf(model, transition),
    action
  };
}
function startsAt(model, { from, move, process }, { location, values }) {
  return from === location && (move === void 0 || evaluate(isAt(model.processes[process].control, move.from), values));
}
function localName({ name, control }, location) {
  return control.locations[location].slice(name.length + 1);
}
function printValues(model, values) {
  const hidden = new Set(model.temporaries);
  return Object.fromEntries(shownValues(model, values).filter(([name]) => !hidden.has(name)));
}
function printFacts(model, { values }, variables, running) {
  const labelOf = (name) => localLabel(model.labels?.get(name) ?? name, running);
  const shown = new Map(Object.entries(printValues(model, values)));
  const places = model.processes.flatMap((process) => {
    const variable = placeVariable(process) ?? "";
    return variables.includes(variable) ? `${process.name} is at ${localName(process, Number(values.get(variable)))}` : [];
  });
  const present = shownNames(model, variables).flatMap(
    (name) => shown.has(name) ? `${labelOf(name)} = ${shown.get(name)}` : []
  );
  const next = [...shown.keys()].filter((name) => variables.includes(nextOf(name))).map((name) => `${name}' = ${printValue(values.get(nextOf(name)), model.sorts?.get(name))}`);
  const facts = [...places, ...present, ...next].map((fact) => shortened(fact, LONGEST_FACT));
  const listed = facts.length > MOST_FACTS ? [...facts.slice(0, MOST_FACTS - 1), "so on"] : facts;
  return [listed.slice(0, -1).join(", "), listed.at(-1)].filter(Boolean).join(" and ");
}
function detailsOf(model, states, loop) {
  if (model.writtenOf === void 0) return [];
  const details = states.map(({ transition: index, values }, i) => {
    const [transition, next] = [model.transitions[index ?? STOP], states[i + 1] ?? states[loop ?? -1]];
    const isNearEnd = i < STEPS_IN_DETAIL || i >= states.length - STEPS_IN_DETAIL;
    if (transition === void 0 || next === void 0 || next.skipped && i + 1 < states.length || !isNearEnd)
      return {};
    const effects = effectsOf(model, transition, values, next.values);
    return { ...effects.described, ...model.composites && trafficOf(model, transition, effects) };
  });
  const nodes = new Set(details.flatMap(({ sends = [] }) => sends.flatMap(({ from, to }) => [from, to])));
  const typeOf = (node = "") => /^(\S+) /.exec(node)?.[1];
  const types = new Set([...nodes].flatMap((node) => typeOf(node) ?? []));
  return details.map(
    (each) => nodes.has(each.node) || types.has(typeOf(each.node)) ? each : { ...each, node: void 0 }
  );
}
function describeRun(loaded, states, loop) {
  const { model } = loaded;
  const controls = controlsOf(model);
  const written = model.transitions.map((transition) => infoOf(loaded, transition));
  const transitions = controls.length === 0 ? written : [];
  const indices = /* @__PURE__ */ new Map();
  const indexOf = (state, from, taken) => {
    if (controls.length === 0) return taken;
    if (!indices.has(from)) {
      const leaving = /* @__PURE__ */ new Map();
      for (const [origin, transition] of model.transitions.entries()) {
        if (!startsAt(model, transition, state)) continue;
        const { move, process } = transition;
        const after = new Map(state.values);
        if (move !== void 0) after.set(model.processes[process].control.variable, BigInt(move.to));
        leaving.set(
          origin,
          transitions.push({ ...written[origin], from, to: combinationName(controls, after), origin }) - 1
        );
      }
      indices.set(from, leaving);
    }
    return indices.get(from).get(taken);
  };
  const details = detailsOf(model, states, loop);
  const described = states.map((state, i) => {
    const location = locationName(model, state);
    const taken = state.transition === STOP ? void 0 : state.transition;
    const transition = location === null ? void 0 : indexOf(state, location, taken ?? STOP);
    return {
      location,
      values: printValues(model, state.values),
      skipped: state.skipped ? `${state.skipped}` : void 0,
      transition: taken === void 0 ? void 0 : transition,
      process: written[taken ?? STOP]?.process,
      action: written[taken ?? STOP]?.action,
      pause: model.transitions[taken ?? STOP]?.stutter,
      function: model.transitions[taken ?? outgoing(model, state.location)[0] ?? STOP]?.function,
      ...details[i],
      truth: []
    };
  });
  return { start: described[0]?.location ?? model.start, transitions, states: described };
}

export {
  itfOf,
  RECENT_STEPS,
  readBy,
  placeVariable,
  shownNames,
  groundsOf,
  sliceOf,
  startsAt,
  localName,
  printFacts,
  describeRun
};
