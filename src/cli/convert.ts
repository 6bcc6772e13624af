import type { Command } from 'commander';
import { modelExtensionOf } from '../formats/extensions.ts';
import { parseDestination, writeResult } from './destination.ts';
import { prepareModel } from './model-argument.ts';

async function convert(file: string, { entry, output }: { entry?: string; output?: string }): Promise<void> {
  const [{ model }, { writeIts }] = await Promise.all([
    prepareModel(file, { entry }),
    import('../formats/its/write.ts'),
  ]);
  await writeResult(output, writeIts(model));
}

export function register(program: Command): void {
  const parseOutput = (path: string): string => (modelExtensionOf(path) === '.its' ? path : parseDestination(path));
  program
    .command('convert')
    .description('write any model as .its')
    .argument('<model>', 'a model in any format')
    .option('-o, --output <file>', 'write to this file (default: standard output)', parseOutput)
    .option('--entry <function>', 'the function at which a C program starts')
    .action(convert);
}
