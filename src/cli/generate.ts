import { type Command, Option } from 'commander';
import type { GenerateOptions } from '../gate/generate-options.ts';
import { joinLines } from '../report/text.ts';
import { count, listOf, printable } from '../report/words.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { parseDestination, STDOUT } from './destination.ts';
import { addReadFlags, type ReadFlags, readingOf, repeated } from './flags.ts';
import { seedOption } from './simulate.ts';

type Flags = ReadFlags &
  Required<Pick<GenerateOptions, 'out' | 'cover' | 'format' | 'seed'>> &
  Pick<GenerateOptions, 'init'>;

const MOST_NAMED = 50;

async function generate(model: string, flags: Flags): Promise<void> {
  const { out, cover, format, seed, init } = flags;
  if (out === STDOUT) throw new InputError('--out writes a folder. Give its path.');
  const { generateRuns } = await import('../gate/generate.ts');
  const { runs, unreached, complete } = await generateRuns({ model, out, cover, format, seed, init }, readingOf(flags));
  const steps = runs.reduce((sum, run) => sum + run.length - 1, 0);
  const covered =
    cover === 'steps' ? 'every step between reachable states' : 'every action and transition that can fire';
  const lines = [
    `Wrote ${count(runs.length, 'run')} to ${out}, with ${count(steps, 'step')} in all.`,
    complete && `${runs.length === 1 ? 'It takes' : 'They take'} ${covered}.`,
    !complete && cover === 'steps' && 'The model has too many steps to take them all. These are some near its start.',
    unreached.length > 0 && `${complete ? 'These can never fire' : 'Not reached'}: ${listOf(unreached, MOST_NAMED)}.`,
    !complete && 'Smaller constants, or values under --init, leave less to cover.',
  ];
  process.stdout.write(joinLines(lines.filter((line) => line !== false).map(printable)));
}

export function register(program: Command): void {
  const command = program
    .command('generate')
    .description('write runs that cover a model, to replay as tests')
    .argument('<model>', 'a model in any format')
    .requiredOption('--out <folder>', 'gets a file for each run', parseDestination)
    .addOption(
      new Option('--cover <what>', 'every action, or every step between states')
        .choices(['actions', 'steps'])
        .default('actions'),
    )
    .addOption(new Option('--format <format>', 'of the files').choices(['ndjson', 'itf']).default('ndjson'))
    .addOption(seedOption())
    .option('--init <condition>', 'narrow the initial states (repeatable)', repeated);
  addReadFlags(command).action(generate);
}
