// Whether a property that holds does so for an idle reason that it did not have in the base.

import { occurrencesOf } from '../../../decide/idle.ts';
import { reachable } from '../../../logic/graph.ts';
import { subformulasOf } from '../../../ltl/atoms.ts';
import type { Formula } from '../../../ltl/formula.ts';
import { printFormula } from '../../../ltl/print.ts';
import type { Model } from '../../../model/model.ts';
import { locationsNamed, observationOf } from '../../../model/observation.ts';
import { restrictsRuns, type Task } from '../../../product/task.ts';
import { type Change, change, listed, possibly, quoted } from '../change.ts';
import { variablesRead } from './implication.ts';
import { ask, type Versions } from './versions.ts';

const FALSE: Formula = { kind: 'constant', value: false };

/** The property with one part made as hard to satisfy as can be. If that holds too, the part is idle. */
interface Probe {
  /** As the search for warnings names it, whose evidence may be at hand. */
  readonly key: string;
  readonly claim: string;
  readonly task: Task;
}

function probesOf(task: Task): Probe[] {
  const parts = occurrencesOf(task.property).flatMap(({ part, positive, trigger, replace }, index) => {
    if (part.kind === 'constant') return [];
    const claim =
      trigger === undefined
        ? `holds whatever ${quoted(printFormula(part))} is`
        : `holds only because ${quoted(printFormula(trigger))} never occurs`;
    return {
      key: `part ${index}`,
      claim,
      task: { ...task, property: replace({ kind: 'constant', value: !positive }) },
    };
  });
  const run = { key: 'run', claim: 'has no run to speak of', task: { ...task, property: FALSE } };
  return restrictsRuns(task) ? [run, ...parts] : parts;
}

function newlyIdle(versions: Versions, task: Task): Change[] {
  const { base, head } = versions;
  const earlier = probesOf(base.task);
  for (const { key, claim, task: probe } of probesOf(task)) {
    const verdict = ask(versions, head, key, probe);
    if (verdict === 'violated') continue;
    const alike = earlier.filter((other) => other.claim === claim);
    const counterpart = alike.find((other) => other.key === key) ?? alike[0];
    const before = counterpart && ask(versions, base, counterpart.key, counterpart.task);
    if (before === 'holds') continue;
    if (verdict === 'unknown')
      return [
        possibly(
          'vacuous',
          `The checker cannot tell whether the property has become vacuous: it may be that it ${claim}.`,
        ),
      ];
    if (before === 'unknown')
      return [possibly('vacuous', `The property ${claim}. The checker cannot tell whether that was so in the base.`)];
    return [change('vacuous', `The property has become vacuous: it ${claim}.`)];
  }
  return [];
}

function placesIn(property: Formula): string[] {
  const asked = [...variablesRead([property])]
    .map(observationOf)
    .flatMap((each) => (each?.kind === 'at' ? each.subject : []));
  const named = subformulasOf(property).flatMap((part) => (part.kind === 'at' && !part.when ? (part.name ?? []) : []));
  return [...new Set([...asked, ...named])];
}

function leadsTo(model: Model): (place: string) => boolean {
  const reached = reachable(model.transitions, [model.start]);
  return (place) => locationsNamed(model, place).some((location) => reached.has(location));
}

/** `G !at(error)` has no part to spare, but says nothing of a program whose assertions are gone. */
function cutOff(versions: Versions, task: Task): Change[] {
  const { base, head } = versions;
  const places = placesIn(task.property);
  const [led, leads] = [leadsTo(base.model), leadsTo(head.model)];
  const lost = places.filter((place) => led(place) && !leads(place)).map(quoted);
  const known = new Set(base.model.warnings?.map(({ message }) => message));
  const warning = places.includes('error')
    ? head.model.warnings?.find(({ message }) => !known.has(message))
    : undefined;
  if (warning !== undefined)
    return [possibly('vacuous', `The model has a warning that the base has not. ${warning.message}`)];
  // To remove the way to a failure is also how one is mended.
  if (lost.length === 0 || ask(versions, base, 'property', base.task) === 'violated') return [];
  return [change('vacuous', `The property has become vacuous: no transition leads to ${listed(lost)} any more.`)];
}

/** `task` is the head's, with the base's formula if that can be read: a part that was only added takes nothing away. */
export function newVacuity(versions: Versions, task: Task): Change[] {
  const lost = cutOff(versions, task);
  return lost.length > 0 ? lost : newlyIdle(versions, task);
}
