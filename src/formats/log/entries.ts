// The JSON of a log: an object a line, or the states of an ITF trace.

import { InputError } from '../../syntax/diagnostic.ts';
import { type LogFile, linesOf, MAX_PASSAGE_LENGTH, type Passage, spanIn } from './lines.ts';

export type JsonObject = Readonly<Record<string, unknown>>;

/** What a line says, before its names are looked up. */
export interface Entry {
  readonly passage: Passage;
  readonly action?: unknown;
  readonly args?: unknown;
  readonly state?: unknown;
  /** Present for a state of an ITF trace. */
  readonly itf?: { readonly index: number };
}

export const [ACTION_TAKEN, NONDET_PICKS] = ['mbt::actionTaken', 'mbt::nondetPicks'];

export function isObject(json: unknown): json is JsonObject {
  return typeof json === 'object' && json !== null && !Array.isArray(json);
}

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const STRING_OR_LONG_INTEGER = new RegExp(String.raw`${STRING}|(?<=[:,[]\s*)(-?[1-9]\d{15,})(?=\s*[,\]}])`, 'g');
const STRING_OR_BRACKET = new RegExp(String.raw`${STRING}|[[\]{}]`, 'g');

function encodingAdvice(text: string): string | undefined {
  if (text.includes('\0')) return 'The file holds zero bytes: it is binary, UTF-32 or damaged. Save it as UTF-8.';
  // In Shift JIS or GBK, the second byte of a character may read as a backslash.
  return /\ufffd\\/.test(text)
    ? 'This is not JSON in UTF-8: it seems to be in a legacy code page. Save it as UTF-8.'
    : undefined;
}

/** `JSON.parse` would round a long integer, so it is read again as a string. */
function parseJson(file: string, passage: Passage, advice: string): unknown {
  const { text } = passage;
  try {
    const json: unknown = JSON.parse(text);
    if (!/[:,[]\s*-?\d{16}/.test(text)) return json;
    return JSON.parse(
      text.replace(STRING_OR_LONG_INTEGER, (whole, digits?: string) => (digits ? `"${digits}"` : whole)),
    );
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const offset = Number(
      /position (\d+)/.exec(error.message)?.[1] ?? (/end of/.test(error.message) ? text.length : 0),
    );
    throw new InputError(encodingAdvice(text) ?? advice, spanIn(file, passage, offset, 1));
  }
}

const FORMAT = 'A log has one JSON object a line, unless it is an ITF trace whose name ends in .itf.json.';
const CUT_OFF = 'The last line is not complete JSON, so it may have been cut off. Flush the log before it is checked.';

function* jsonLines(log: LogFile): Generator<Entry> {
  for (const passage of linesOf(log)) {
    const start = passage.text.trimStart()[0];
    if (start === undefined) continue;
    const json = parseJson(
      log.file,
      passage,
      passage.isCut && start === '{' ? CUT_OFF : `This line is not JSON. ${FORMAT}`,
    );
    if (!isObject(json)) throw new InputError(`This line is not an object. ${FORMAT}`, spanIn(log.file, passage));
    // Go and Python write null for what is absent.
    const [action, args, state] = [json.action ?? undefined, json.args ?? undefined, json.state ?? undefined];
    if (action !== undefined || state !== undefined) yield { passage, action, args, state };
  }
}

/** The text of each object in the list `states`, with its place. */
function statePassages(text: string): Passage[] {
  let passages: Passage[] = [];
  let [depth, isInStates, key, start, line, lineStart] = [0, false, '', 0, 1, 0];
  let lineEnd = text.indexOf('\n');
  for (const { 0: token, index } of text.matchAll(STRING_OR_BRACKET)) {
    if (token[0] === '"') {
      if (depth === 1) key = JSON.parse(token);
    } else if (token === '{' || token === '[') {
      if (++depth === 2) isInStates = key === 'states';
      if (depth === 2 && isInStates) passages = [];
      if (depth === 3) start = index;
    } else if (depth-- === 3 && isInStates) {
      for (; lineEnd >= 0 && lineEnd < start; lineEnd = text.indexOf('\n', lineStart))
        [line, lineStart] = [line + 1, lineEnd + 1];
      passages.push({ text: text.slice(start, index + 1), line, column: start - lineStart + 1 });
    }
  }
  return passages;
}

/** Quint wraps each pick in an option, which is `None` if the step made no such pick. */
function picksOf(json: unknown): unknown {
  if (!isObject(json) || '#tup' in json) return undefined;
  const picks = Object.entries(json).flatMap(([name, pick]) => {
    if (!isObject(pick) || (pick.tag !== 'Some' && pick.tag !== 'None')) return [[name, pick]];
    return pick.tag === 'Some' ? [[name, pick.value]] : [];
  });
  return Object.fromEntries(picks);
}

function itfStates(log: LogFile): Entry[] {
  const lines: string[] = [];
  let length = 0;
  for (const passage of linesOf(log)) {
    lines.push(passage.text);
    length += passage.text.length + 1;
    if (length <= MAX_PASSAGE_LENGTH) continue;
    const message = `An ITF trace may have ${MAX_PASSAGE_LENGTH / 2 ** 20} MiB. Write a longer one as an object a line.`;
    throw new InputError(message, spanIn(log.file, passage));
  }
  const whole = { text: lines.join('\n'), line: 1, column: 1 };
  const trace = parseJson(log.file, whole, 'This is not JSON, or it was cut off. An ITF trace is one JSON object.');
  const states = isObject(trace) ? trace.states : undefined;
  if (!Array.isArray(states) || !states.every(isObject)) {
    throw new InputError("An ITF trace needs 'states', a list of objects.", spanIn(log.file, whole, 0, 1));
  }
  return statePassages(whole.text).map((passage, i) => {
    const { '#meta': _, [ACTION_TAKEN]: action, [NONDET_PICKS]: picks, ...state } = states[i]!;
    return i === 0
      ? { passage, state, itf: { index: i } }
      : { passage, action, args: picksOf(picks), state, itf: { index: i } };
  });
}

/** Gives a function that goes through the entries from the first. */
export function entriesOf(log: LogFile): () => Iterable<Entry> {
  if (!/\.itf(\.json)?$/i.test(log.file)) return () => jsonLines(log);
  let states: Entry[] | undefined;
  return () => {
    states ??= itfStates(log);
    return states;
  };
}
