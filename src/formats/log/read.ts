import type { Model } from '../../model/model.ts';
import type { NamedStep } from '../../model/step-names.ts';
import { type Expectation, type LogEvent, type Option, STAY } from '../../product/log.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import type { Span } from '../../syntax/source.ts';
import { Actions } from './actions.ts';
import { ACTION_TAKEN, type Entry, entriesOf, isObject, type JsonObject, NONDET_PICKS } from './entries.ts';
import { Fields } from './fields.ts';
import { type LogFile, spanIn } from './lines.ts';
import { BadEntry, under, wrongType } from './values.ts';

const STAYING: readonly Option[] = [{ move: STAY, args: [] }];

/** What our own counterexamples have beside the model's variables. */
const ANNOTATION = /^_+(step|location|inLoop|moves|action|function)$/;
const IN_ITF: Readonly<Record<string, string>> = { action: ACTION_TAKEN, args: NONDET_PICKS };

function objectOf(name: string, json: unknown): JsonObject | undefined {
  if (json === undefined || isObject(json)) return json;
  throw wrongType(name, 'an object', json);
}

/** The innermost key that the text has, after those around it. */
function spanOfKeys(file: string, { passage, itf }: Entry, keys: readonly string[]): Span {
  let [offset, length] = [0, passage.text.length];
  for (const [depth, key] of keys.entries()) {
    const spelt = JSON.stringify(itf && depth === 0 ? (IN_ITF[key] ?? '') : key);
    const found = passage.text.indexOf(spelt, offset);
    if (found >= 0) [offset, length] = [found, spelt.length];
  }
  return spanIn(file, passage, offset, length);
}

class LogReader {
  private readonly actions: Actions;
  private readonly fields: Fields;
  private readonly anyStep: readonly Option[];
  private readonly argumentNames: ReadonlySet<string>;

  constructor(model: Model, steps: readonly NamedStep[]) {
    this.actions = new Actions(model, steps);
    this.fields = new Fields(model);
    this.anyStep = [...STAYING, ...steps.map(({ move }) => ({ move, args: [] }))];
    this.argumentNames = new Set(steps.flatMap((step) => [...step.parameters, ...step.chosen]).map(({ name }) => name));
  }

  eventOf(entry: Entry): LogEvent {
    const { line } = entry.passage;
    const text = entry.itf ? `state ${entry.itf.index} of the trace` : entry.passage.text;
    const options = this.optionsOf(entry);
    return {
      line,
      text,
      action: entry.action as string | undefined,
      options,
      state: under('state', () => this.stateOf(entry)),
    };
  }

  /** A state of ITF that names no action follows by any one step, or by none. */
  private optionsOf({ action: name, args: json, itf }: Entry): readonly Option[] {
    if (name === undefined) return itf?.index ? this.anyStep : STAYING;
    const action = under('action', () => {
      if (typeof name !== 'string') throw wrongType('action', 'the name of an action or transition', name);
      return this.actions.named(name);
    });
    return under('args', () => {
      const args = objectOf('args', json);
      if (!itf || args === undefined) return action.optionsFor(args);
      // Quint also lists what a step picked for the actions that it did not take.
      const own = Object.entries(args).filter(([key]) => action.names.has(key) || !this.argumentNames.has(key));
      return action.optionsFor(Object.fromEntries(own));
    });
  }

  private stateOf({ state: json, itf }: Entry): Expectation[] {
    const [state, expected] = [objectOf('state', json), [] as Expectation[]];
    for (const key in state) {
      // Quint puts the path of a module before the name of its variable.
      const name = itf && !this.fields.has(key) ? key.replace(/^.*::/, '') : key;
      if (itf && ANNOTATION.test(name) && !this.fields.has(name)) continue;
      under(key, () => this.fields.reader(name)(state[key], expected));
    }
    return expected;
  }
}

/** Gives a function that goes through the log's events from the first. It throws `InputError` at a bad line. */
export function readLog(log: LogFile, model: Model, steps: readonly NamedStep[]): () => Iterable<LogEvent> {
  const [entries, reader] = [entriesOf(log), new LogReader(model, steps)];
  const eventOf = (entry: Entry): LogEvent => {
    try {
      return reader.eventOf(entry);
    } catch (error) {
      throw error instanceof BadEntry ? new InputError(error.message, spanOfKeys(log.file, entry, error.keys)) : error;
    }
  };
  return function* events(): Generator<LogEvent> {
    let isEmpty = true;
    for (const entry of entries()) {
      const event = eventOf(entry);
      isEmpty &&= event.action === undefined && event.state.length === 0;
      yield event;
    }
    if (!isEmpty) return;
    const message = "The log has no event: no line has an 'action', or a value under 'state'.";
    throw new InputError(message, spanIn(log.file, { text: '', line: 1, column: 1 }));
  };
}
