import { type Command, Option } from 'commander';
import { modelExtensionOf } from '../formats/extensions.ts';
import type { Specification } from '../formats/specification.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { quote } from '../syntax/suggest.ts';
import { parseDestination, writeResult } from './destination.ts';
import { addReadFlags, repeated } from './flags.ts';
import { type ModelFlags, prepareModel } from './model-argument.ts';

interface Flags extends ModelFlags {
  to?: 'its' | 'vmt';
  output?: string;
}

/** The property that `--property` names, or else the only one that the file states. */
function embeddedName({ embedded = [] }: Specification, wanted: string | undefined): string {
  const names = embedded.filter(({ name, mandatory }) => !mandatory || name === wanted).map(({ name }) => name);
  if (wanted === undefined ? names.length === 1 : names.includes(wanted)) return wanted ?? names[0]!;
  const problem =
    wanted === undefined ? 'VMT-LIB is written with one property.' : `The file states no property ${quote(wanted)}.`;
  const own = names.length === 0 ? '' : `, or --property with one of ${names.slice(0, 10).map(quote).join(', ')}`;
  throw new InputError(`${problem} Give --ltl with a formula${own}.`);
}

async function asVmt(file: string, flags: Flags): Promise<string> {
  const { ltl, property } = flags;
  const name =
    ltl === undefined
      ? embeddedName((await prepareModel(file, { ...flags, property: undefined })).model, property)
      : undefined;
  const { task, embedded } = await prepareModel(file, { ...flags, property: name });
  return (await import('../formats/vmt/write.ts')).writeVmt(task, `${file}: ${embedded?.text ?? ltl}`);
}

async function asIts(file: string, flags: Flags): Promise<string> {
  if ([flags.ltl, flags.property, flags.init, flags.assume].some((flag) => flag !== undefined)) {
    throw new InputError('--ltl, --property, --init and --assume need --to vmt, as .its holds no property.');
  }
  const [{ model }, { keepsProcesses, writeIts }] = await Promise.all([
    prepareModel(file, flags),
    import('../formats/its/write.ts'),
  ]);
  const text = writeIts(model);
  const losesFairness =
    model.text === undefined && !keepsProcesses(model) && model.processes.some(({ fairness }) => fairness !== 'none');
  if (model.assumptions?.length || losesFairness)
    process.stderr.write("The file's fairness constraints are left out. State them with 'assume'.\n");
  return text;
}

async function convert(file: string, flags: Flags): Promise<void> {
  if (flags.interrupt !== undefined)
    throw new InputError('A program with handlers cannot be converted. Remove --interrupt.');
  const named = modelExtensionOf(flags.output ?? '')?.slice(1);
  const format = flags.to ?? named ?? 'its';
  if (format !== (named ?? format)) throw new InputError(`--to ${format} cannot write to a .${named} file.`);
  await writeResult(flags.output, await (format === 'vmt' ? asVmt : asIts)(file, flags));
}

export function register(program: Command): void {
  const parseOutput = (path: string): string => (/\.(its|vmt)$/i.test(path) ? path : parseDestination(path));
  const command = program
    .command('convert')
    .description('write any model as .its, or with a property as VMT-LIB')
    .argument('<model>', 'a model in any format')
    .option('-o, --output <file>', 'write to this file (default: standard output)', parseOutput)
    .addOption(
      new Option('--to <format>', "what to write (default: by the output's name, or its)").choices(['its', 'vmt']),
    )
    .option('--ltl <formula>', 'vmt: the property')
    .addOption(new Option('--property <name>', "vmt: a property that the model's file states").conflicts('ltl'))
    .option('--init <condition>', 'vmt: narrow the initial states (repeatable)', repeated)
    .option('--assume <formula>', 'vmt: restrict the runs (repeatable)', repeated);
  addReadFlags(command).action(convert);
}
