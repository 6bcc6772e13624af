import { type Command, InvalidArgumentError, Option } from 'commander';
import { embedsProperties, modelExtensionOf } from '../formats/extensions.ts';
import { interruptsOf, type WrittenInterrupts } from '../formats/interrupt.ts';
import { TARGETS } from '../formats/targets.ts';
import type { Reading } from '../gate/check.ts';
import { parseDuration } from '../gate/manifest/duration.ts';
import { parseMemory } from '../gate/manifest/size.ts';
import { messageOf } from '../gate/messages.ts';
import type { GateOptions } from '../gate/options.ts';
import { InputError } from '../syntax/diagnostic.ts';

/** How to read a model that is named without a manifest. */
export interface ReadFlags extends Pick<Reading, 'entry' | 'integers' | 'include' | 'volatile'> {
  constant?: Record<string, string>;
  source?: string[];
  stub?: string[];
  interrupt?: WrittenInterrupts;
}

export interface QuestionFlags extends ReadFlags {
  ltl?: string[];
  log?: string[];
  hidden?: string[];
  init?: string[];
  assume?: string[];
  timeout?: number;
  jobs?: number;
  memory?: number;
}

export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** Lets commander report a bad value together with its flag. */
export function parsedBy<T>(parse: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw new InvalidArgumentError(messageOf(error).message);
    }
  };
}

function parseJobs(text: string): number {
  if (!/^0*[1-9]\d*$/.test(text)) throw new InvalidArgumentError('Give a whole number above zero.');
  return Number(text);
}

function parseConstant(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name, value] = /^([\p{L}_][\p{L}\p{N}_]*)=(\P{Cc}+)$/u.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError('Give a name and a value, as in N=3.');
  return { ...earlier, [name]: value! };
}

function parseInterrupt(text: string, earlier: WrittenInterrupts = {}): WrittenInterrupts {
  const [, name, priority, fair] = /^([^=\s]+)=([1-9]\d{0,8})(,fair)?$/.exec(text) ?? [];
  if (name === undefined)
    throw new InvalidArgumentError('Give a function and a priority from 1 up, as in on_byte=1 or on_tick=2,fair.');
  return { ...earlier, [name]: { priority: Number(priority), fair: fair !== undefined } };
}

export function addReadFlags(command: Command): Command {
  const integers = new Option('--integers <model>', 'C: the range of its integer types (default: unbounded)');
  const volatile = new Option('--volatile <meaning>', 'C: what a read of a volatile object gives (default: changing)');
  return command
    .option('--constant <name=value>', 'override a constant, or define a C macro (repeatable)', parseConstant)
    .option('--entry <function>', 'C: the function at which the program starts')
    .option('--source <file>', 'C: a further file of the program (repeatable)', repeated)
    .option('--include <folder>', 'C: a folder to search for headers (repeatable)', repeated)
    .option('--stub <name>', 'C: an undefined function that returns any value; * is a wildcard (repeatable)', repeated)
    .option(
      '--interrupt <name=priority>',
      'C: a handler, as in on_byte=1 or on_tick=2,fair (repeatable)',
      parseInterrupt,
    )
    .addOption(integers.choices(TARGETS))
    .addOption(volatile.choices(['changing', 'memory']));
}

export function readingOf({
  entry,
  constant,
  integers,
  source,
  include,
  stub,
  volatile,
  interrupt,
}: ReadFlags): Reading {
  return {
    entry,
    constants: constant,
    integers,
    sources: source,
    include,
    stubs: stub,
    volatile,
    interrupts: interruptsOf(interrupt),
  };
}

export function addQuestionFlags(command: Command): Command {
  command
    .option('--ltl <formula>', 'a property of the model, in place of a manifest (repeatable)', repeated)
    .option('--log <file>', 'a log that the model has to explain, or a glob (repeatable)', repeated)
    .option(
      '--hidden <name>',
      'with --log: an action that may fire without a line; * is a wildcard (repeatable)',
      repeated,
    )
    .option('--init <condition>', 'with a model: narrow the initial states (repeatable)', repeated)
    .option('--assume <formula>', 'with a model: restrict the runs (repeatable)', repeated);
  return addReadFlags(command)
    .option('--timeout <time>', 'for each property, as in 10s or 2m; overrides the manifest', parsedBy(parseDuration))
    .option('--jobs <n>', 'the most workers to run (default: the number of cores)', parseJobs)
    .option('--memory <size>', "for all workers, as in 4GB (default: 3/4 of the machine's)", parsedBy(parseMemory));
}

export function isYaml(file: string): boolean {
  return /\.ya?ml$/i.test(file);
}

/** `file` is a model if there is a formula or it can state its own, and otherwise a manifest. */
export function questionOptions(file: string | undefined, flags: QuestionFlags): GateOptions {
  const { ltl, log, hidden, init, assume, timeout, jobs, memory } = flags;
  const reading = readingOf(flags);
  if (hidden && !log) throw new InputError('--hidden goes with --log. A manifest has a key for it.');
  if (ltl !== undefined || log !== undefined || embedsProperties(file ?? '')) {
    const usage = ltl ? "--ltl 'F terminated'" : '--log pump.ndjson';
    if (file === undefined || isYaml(file))
      throw new InputError(`${ltl ? '--ltl' : '--log'} needs a model, as in: ltl-gate check pump.its ${usage}`);
    return {
      inline: { model: file, ltl: ltl ?? [], log, hidden, init, assume, ...reading, interrupts: flags.interrupt },
      timeout,
      jobs,
      memory,
    };
  }
  if (modelExtensionOf(file ?? '') !== undefined) {
    throw new InputError(`'${file}' is a model. Say what to check, as in: --ltl 'F terminated'`);
  }
  if (init || assume || Object.values(reading).some((value) => value !== undefined))
    throw new InputError(
      '--init, --assume and the flags for reading a model go with --ltl. A manifest has keys for them.',
    );
  return { manifest: file, timeout, jobs, memory };
}

/** Aborted by the first SIGINT or SIGTERM. The same signal again ends the process as usual. */
export function cancellation(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => controller.abort());
  return controller.signal;
}
