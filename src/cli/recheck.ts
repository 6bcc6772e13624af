import { basename, dirname } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../syntax/diagnostic.ts';
import { parseDestination, STDOUT } from './destination.ts';
import { addQuestionFlags, cancellation, type QuestionFlags, questionOptions } from './flags.ts';
import { jsonFiles } from './json-files.ts';
import { addPrintingFlags, deliver, type OutputFlags } from './output.ts';

interface Flags extends QuestionFlags, OutputFlags {
  manifest?: string;
  model?: string;
  obligations?: string;
}

async function recheck(paths: string[], flags: Flags): Promise<void> {
  if (flags.model !== undefined && flags.manifest !== undefined)
    throw new InputError('Give --manifest or --model, not both.');
  if ((flags.ltl ?? flags.log) !== undefined && flags.model === undefined)
    throw new InputError(`${flags.ltl ? '--ltl' : '--log'} needs --model, the file that the evidence is about.`);
  const { obligations } = flags;
  if (obligations === STDOUT) throw new InputError('--obligations writes a folder. Give its path.');
  const options = questionOptions(flags.model ?? flags.manifest, flags);
  const { recheckFiles } = await import('../gate/recheck.ts');
  // A folder that --out wrote also holds the report and the traces.
  const files = jsonFiles(paths, (path) => basename(path) !== 'report.json' && basename(dirname(path)) !== 'traces');
  const report = await recheckFiles(files, { ...options, obligations, signal: cancellation() });
  await deliver({ report, evidence: [] }, flags);
}

export function register(program: Command): void {
  const command = program
    .command('recheck')
    .description('verify saved proofs and counterexamples against the models, offline')
    .argument('<evidence...>', 'evidence files, or folders that hold them')
    .option('--manifest <file>', 'the manifest that states the properties (default: ltl-gate.yml)')
    .option('--model <file>', 'with --ltl: the model, in place of a manifest')
    .option('--obligations <folder>', 'write every solver obligation as SMT-LIB, for another solver', parseDestination);
  addPrintingFlags(addQuestionFlags(command)).action(recheck);
}
