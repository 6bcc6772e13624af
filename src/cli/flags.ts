import { type Command, InvalidArgumentError } from 'commander';
import { modelExtensionOf } from '../formats/extensions.ts';
import { parseDuration } from '../gate/manifest/duration.ts';
import { messageOf } from '../gate/messages.ts';
import type { GateOptions } from '../gate/options.ts';
import { InputError } from '../syntax/diagnostic.ts';

export interface QuestionFlags {
  ltl?: string[];
  init?: string[];
  assume?: string[];
  entry?: string;
  timeout?: number;
  jobs?: number;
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

export function addQuestionFlags(command: Command): Command {
  return command
    .option('--ltl <formula>', 'a property of the model, in place of a manifest (repeatable)', repeated)
    .option('--init <condition>', 'with --ltl: narrow the initial states (repeatable)', repeated)
    .option('--assume <formula>', 'with --ltl: restrict the runs (repeatable)', repeated)
    .option('--entry <function>', 'with --ltl: the function at which a C program starts')
    .option('--timeout <time>', 'for each property, as in 10s or 2m; overrides the manifest', parsedBy(parseDuration))
    .option('--jobs <n>', 'the most workers to run (default: the number of cores)', parseJobs);
}

export function isYaml(file: string): boolean {
  return /\.ya?ml$/i.test(file);
}

/** `file` is a model if there is a formula, and otherwise a manifest. */
export function questionOptions(file: string | undefined, flags: QuestionFlags): GateOptions {
  const { ltl, init, assume, entry, timeout, jobs } = flags;
  if (ltl !== undefined) {
    if (file === undefined || isYaml(file))
      throw new InputError("--ltl needs a model, as in: ltl-gate check pump.its --ltl 'F terminated'");
    return { inline: { model: file, ltl, init, assume, entry }, timeout, jobs };
  }
  if (init || assume || entry)
    throw new InputError('--init, --assume and --entry go with --ltl. A manifest has keys for them.');
  if (modelExtensionOf(file ?? '') !== undefined) {
    throw new InputError(`'${file}' is a model. Say what to check, as in: --ltl 'F terminated'`);
  }
  return { manifest: file, timeout, jobs };
}

/** Aborted by the first SIGINT or SIGTERM. The same signal again ends the process as usual. */
export function cancellation(): AbortSignal {
  const controller = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => controller.abort());
  return controller.signal;
}
