import {
  count,
  isInteger,
  listOf,
  place,
  shortInteger,
  shorten
} from "./chunk-M5WRBN55.js";
import {
  isInBase
} from "./chunk-FK3JVJPU.js";
import {
  MAIN
} from "./chunk-64EQ3R5T.js";
import {
  distinct
} from "./chunk-MR2FOUXM.js";
import {
  groupBy
} from "./chunk-KTW3MLYA.js";

// src/report/results.ts
function standingOf(result) {
  return result.blocking ? "fail" : result.passed ? "pass" : "warn";
}
function failuresFirst(report) {
  const rank = (result) => 2 * ["fail", "warn", "pass"].indexOf(standingOf(result)) + (result.change === "introduced" || result.change === "fixed" ? 0 : 1);
  return report.results.toSorted((a, b) => rank(a) - rank(b));
}
function verdictPhrase({ verdict, expect, confirmed }) {
  if (confirmed !== void 0) return confirmed ? `${verdict}, confirmed` : `claimed '${expect}', not confirmed`;
  if (expect === "holds" || verdict === "unknown" || verdict === "error") return verdict;
  return verdict === "violated" ? "violated, as expected" : "holds, but a violation was expected";
}
var CHANGES = {
  introduced: "introduced by this change",
  existing: "already failing before this change",
  fixed: "fixed by this change"
};
function remarksOf(result) {
  return [
    ...result.change ? [CHANGES[result.change]] : [],
    ...standingOf(result) === "warn" ? ["does not fail the gate"] : []
  ];
}
function headline(report) {
  if (report.recheck) return report.passed ? "The evidence is confirmed" : "The evidence is not confirmed";
  return report.passed ? "The gate passes" : "The gate fails";
}
function tally(report) {
  const where = (test) => report.results.filter(test).length;
  const [holds, violated, unknown, errors] = ["holds", "violated", "unknown", "error"].map(
    (verdict) => where((result) => result.verdict === verdict)
  );
  const aside = (amount, words) => amount > 0 ? ` (${amount} ${words})` : "";
  const surprising = where((result) => result.verdict === "holds" && !result.passed);
  const expected = where((result) => result.verdict === "violated" && result.passed && !result.confirmed);
  const verdicts = [
    holds && count(holds, "holds", "hold") + aside(surprising, "unexpectedly"),
    violated && `${violated} violated${aside(expected, "as expected")}`,
    unknown && `${unknown} unknown`,
    errors && count(errors, "error")
  ].filter(Boolean);
  const changes = Object.keys(CHANGES).flatMap((change) => {
    const amount = where((result) => result.change === change);
    return amount > 0 ? [`${amount} ${change}`] : [];
  });
  const obligations = report.results.flatMap((result) => result.obligations ?? []);
  const properties = count(report.results.length, "property", "properties");
  return [
    verdicts.length > 0 ? `${properties}: ${verdicts.join(", ")}` : "No property was checked",
    changes.length > 0 && `against the base: ${changes.join(", ")}`,
    obligations.length > 0 && `${count(
      obligations.reduce((sum, each) => sum + each),
      "obligation"
    )} written`,
    report.weakened?.length && count(report.weakened.length, "weakening"),
    report.errors?.length && `${count(report.errors.length, "error")} in the run`,
    report.interrupted && (report.interrupted === "deadline" ? "cut short by the deadline" : "cancelled"),
    report.shard && `shard ${report.shard.index}/${report.shard.count}`
  ].filter(Boolean).join("; ");
}
function modelOf(result, report) {
  return report.models && Object.hasOwn(report.models, result.model) ? report.models[result.model] : void 0;
}
function positionOf(result) {
  return (result.verdict === "error" ? result.reasonPositions?.[0] : void 0) ?? result.position;
}
function obstaclesOf(result) {
  return result.verdict === "unknown" ? distinct(result.reasonPositions ?? [], place) : [];
}
function modelWarnings(report) {
  return [["ltl-gate", report], ...Object.entries(report.models ?? {})].flatMap(
    ([subject, model]) => (model.warnings ?? []).map((warning) => ({ ...warning, subject }))
  );
}
function allWarnings(report) {
  const ofResults = report.results.flatMap((result) => {
    const { warnings = [], model, property, position } = result;
    const { transitions } = modelOf(result, report) ?? {};
    return warnings.map((warning) => ({ position, ...warning, transitions, subject: `${property} in ${model}` }));
  });
  return [...ofResults, ...modelWarnings(report)];
}
function weakeningsOf({ weakened = [] }) {
  const keyOf = ({ property: _, position, fingerprint, ...rest }) => JSON.stringify(rest);
  return [...groupBy(weakened, keyOf).values()].map((group) => {
    const { acceptedBy, message } = group[0];
    return {
      ...group[0],
      property: listOf(
        group.map(({ property }) => property),
        5
      ),
      message: acceptedBy === void 0 ? message : `${message} Accepted by the label "${acceptedBy}".`
    };
  });
}
function modelNotes(report) {
  const notes = /* @__PURE__ */ new Map();
  for (const [name, model] of Object.entries(report.models ?? {})) {
    for (const note of model.notes) (notes.get(note) ?? notes.set(note, []).get(note)).push(name);
  }
  return [...notes].map(([note, models]) => ({ note, models }));
}

// src/report/steps.ts
var TERMINAL = "(terminated)";
function stepsOf(result, report) {
  const run = result.counterexample;
  return run === void 0 ? [] : stepsOfRun(run, modelOf(result, report)?.transitions ?? []);
}
function stepsOfRun(run, transitions) {
  const edited = new Set(run.changedTransitions);
  const positions = [...new Set(run.states.map(({ transition }) => transition ?? -1))].flatMap(
    (index) => transitions[index]?.position ?? []
  );
  const files = new Set(positions.map(({ file }) => file));
  const namesFiles = files.size > 1 || run.states[0]?.function !== void 0 || positions.some(isInBase);
  const lineOf = ({ position: { file, line }, branch }) => (namesFiles ? `${file.split("/").at(-1)}:${line}` : `line ${line}`) + (branch ? ` (${branch})` : "");
  const isOneRelation = new Set(positions.map(place)).size === 1 && edited.size === 0 && run.states.every((state) => (state.location ?? MAIN) === MAIN && moverOf(state) === void 0);
  let number = -1n;
  return run.states.map((state, index) => {
    number += 1n + BigInt(state.skipped ?? 0);
    const transition = transitions[state.transition ?? -1];
    return {
      index,
      number,
      state,
      location: state.location ?? TERMINAL,
      inLoop: index >= (run.loop ?? Infinity),
      transition,
      line: transition && !isOneRelation ? lineOf(transition) : void 0,
      edited: edited.has(state.transition ?? -1),
      isObligation: index === run.obligation,
      marks: marksAt(run, index)
    };
  });
}
function shortenQuote(text) {
  const [, before, quoted, after] = /^([^"]{0,10}")(.*)("[^"]{0,12})$/s.exec(text) ?? [];
  return quoted === void 0 ? shorten(text, 40) : before + shorten(quoted, 32) + after;
}
function marksAt(run, index) {
  if (run.states.at(-1).logLine !== void 0) {
    const { logLine } = run.states[index];
    return [logLine === void 0 ? "hidden" : `log line ${logLine}${index === run.states.length - 1 ? " fails" : ""}`];
  }
  const round = run.kind === "recurrent-set" ? (run.rounds ?? [run.loop]).indexOf(index) : -1;
  const isLastBeforeEnd = run.states[index].location !== null && run.states[index + 1]?.location === null;
  return [
    run.kind === "lasso" && index === run.loop && run.states[index].location !== null && "loop starts",
    round >= 0 && `round ${round + 1}`,
    index === run.obligation && run.unmet !== void 0 && `${shortenQuote(run.unmet)} from here`,
    index === run.interruption && "cuts in here",
    run.deadlock === true && isLastBeforeEnd && "deadlock",
    run.kind === "bad-prefix" && index === run.states.length - 1 && "violated"
  ].filter((mark) => mark !== false);
}
function moverOf({ process, action, pause }) {
  if (pause) return "(pause)";
  if (process === void 0 || action === void 0 || action === process || action.startsWith(`${process}.`))
    return action ?? process;
  return `${process} ${action}`;
}
var SHORT_CHOICE = 16;
function choicesOf({ chosen = {} }, areShort) {
  const entries = Object.entries(chosen).filter(([, value]) => value.length <= SHORT_CHOICE === areShort);
  return entries.map(([name, value]) => `${name} = ${isInteger(value) ? shortInteger(value) : value}`);
}
function moveOf(state) {
  const chosen = choicesOf(state, true).join(", ");
  return chosen === "" ? moverOf(state) : `${moverOf(state) ?? ""} with ${chosen}`.trim();
}
function longChoicesOf(state) {
  return choicesOf(state, false).map((choice) => `with ${choice}`);
}
function processLocations(location) {
  const parts = location.split(", ").map((part) => /^(\w+(?:\[\d+\])?)\.(\w+)$/.exec(part));
  return parts.every((part) => part !== null) ? parts.map(([name, process, local]) => ({ name, process, local })) : void 0;
}
function endingOf(run, steps) {
  const [first, last] = [steps[run.loop ?? 0], steps.at(-1)].map((step) => shortInteger(`${step?.number ?? 0}`));
  const isUnexplained = run.waiting === void 0 && run.starved?.length;
  const starved = isUnexplained ? [`Starved (never moving in the loop): ${listOf(run.starved)}.`] : [];
  if (run.loop === void 0 || steps.at(-1)?.state.location === null) return [];
  if (run.kind === "recurrent-set") {
    const condition = run.roundCondition ?? run.recurrentSet;
    const where = run.roundCondition ? "each starting where" : "always with";
    return [
      `From step ${first} the rounds go on for ever${condition && condition !== "true" ? `, ${where} ${condition}` : ""}.`,
      ...starved
    ];
  }
  const loop = first === last ? `Step ${last} repeats` : `Step ${last} leads back to step ${first}, and this repeats`;
  const sentence = `${loop} for ever.`;
  return [...run.explanation?.endsWith(sentence) ? [] : [sentence], ...starved];
}
function visitsOf(steps, keyOf = place) {
  const visits = /* @__PURE__ */ new Map();
  for (const step of steps) {
    const { transition } = step;
    if (transition === void 0) continue;
    const key = keyOf(transition.position);
    const visit = visits.get(key) ?? { transition, steps: [], inLoop: false, edited: false };
    visits.set(key, visit);
    visit.steps.push(step);
    visit.inLoop ||= step.inLoop;
    visit.edited ||= step.edited;
  }
  return [...visits.values()];
}
function excerpt(steps, limit) {
  if (steps.length <= limit) return steps;
  const anchors = [
    0,
    steps.length - 1,
    ...steps.filter((step) => step.marks.length > 0 || step.isObligation).map((step) => step.index),
    ...steps.filter((step) => step.edited).slice(-1).map((step) => step.index),
    ...steps.filter((step) => step.state.skipped !== void 0).map((step) => step.index)
  ];
  const chosen = /* @__PURE__ */ new Set();
  for (let distance = 0; chosen.size < limit; distance++) {
    for (const index of anchors.flatMap((anchor) => [anchor + distance, anchor - distance])) {
      if (chosen.size < limit && index >= 0 && index < steps.length) chosen.add(index);
    }
  }
  return steps.filter((step) => chosen.has(step.index));
}

export {
  standingOf,
  failuresFirst,
  verdictPhrase,
  remarksOf,
  headline,
  tally,
  modelOf,
  positionOf,
  obstaclesOf,
  modelWarnings,
  allWarnings,
  weakeningsOf,
  modelNotes,
  TERMINAL,
  stepsOf,
  stepsOfRun,
  moverOf,
  moveOf,
  longChoicesOf,
  processLocations,
  endingOf,
  visitsOf,
  excerpt
};
