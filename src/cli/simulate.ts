import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Simulation } from '../analysis/walks/run.ts';
import { joinLines } from '../report/text.ts';
import { runLines } from '../report/trace-text.ts';
import { count } from '../report/words.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { addReadFlags, repeated } from './flags.ts';
import { type ModelFlags, prepareModel } from './model-argument.ts';

interface Flags extends ModelFlags {
  steps: number;
  seed: number;
}

const MAX_STEPS = 100_000;
const MAX_SEED = 2 ** 32 - 1;

const ENDINGS: Record<Simulation['end'], string> = {
  limit: 'Add --steps to see more',
  terminated: 'No transition can fire, so the run has ended',
  discarded: 'An assumption fails here, so this path is no run',
  'too-large': 'The values have grown too large to go on',
  unsure: 'The solver cannot tell whether a transition can fire',
  'no-initial-state': 'There is no initial state. Weaken the initial condition',
};

function upTo(limit: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= limit) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${limit}.`);
  };
}

export function seedOption(): Option {
  return new Option('--seed <n>', 'the same seed gives the same runs').argParser(upTo(MAX_SEED)).default(1);
}

async function printRun(file: string, flags: Flags): Promise<void> {
  const prepared = await prepareModel(file, flags);
  const [{ simulate }, { loadZ3 }, { describeRun }] = await Promise.all([
    import('../analysis/walks/run.ts'),
    import('../smt/z3.ts'),
    import('../explain/run/states.ts'),
  ]);
  const { states, end } = simulate(prepared.task.model, (await loadZ3()).create(), flags);
  if (states.length === 0) {
    const unsure = 'The solver could not find an initial state. Give values with --init';
    throw new InputError(`${end === 'unsure' ? unsure : ENDINGS[end]}.`);
  }
  const { states: shown, transitions } = describeRun(prepared, states);
  const ending = `${count(states.length - 1, 'step')} with seed ${flags.seed}. ${ENDINGS[end]}.`;
  process.stdout.write(joinLines([...runLines({ states: shown }, transitions), ending]));
}

export function register(program: Command): void {
  const command = program
    .command('simulate')
    .description('print a random run of a model')
    .argument('<model>', 'a model in any format')
    .option('--steps <n>', 'the most steps to take', upTo(MAX_STEPS), 20)
    .addOption(seedOption())
    .option('--init <condition>', 'narrow the initial states (repeatable)', repeated);
  addReadFlags(command).action(printRun);
}
