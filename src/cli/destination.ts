import { lstat, writeFile } from 'node:fs/promises';
import { InvalidArgumentError } from 'commander';
import { modelExtensionOf } from '../formats/extensions.ts';
import { writeAtomically } from '../gate/files/write.ts';
import { causeOf } from '../gate/messages.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { isYaml } from './flags.ts';

/** Stands for standard output. */
export const STDOUT = '-';

/** Reads a flag that names where to write. Left without a value, as in `--json ltl-gate.yml`, it must destroy nothing. */
export function parseDestination(path: string): string {
  if (path === '' || path.startsWith('--')) throw new InvalidArgumentError('Give the path to write to.');
  if (modelExtensionOf(path) !== undefined || isYaml(path)) {
    throw new InvalidArgumentError('That is the name of a model or a manifest. Give the path to write to.');
  }
  return path;
}

/** Writes to a path that a flag names. A pipe or a device, such as /dev/stdout, is written to and not replaced. */
export async function writeDestination(path: string, text: string): Promise<void> {
  const stats = await lstat(path).catch(() => undefined);
  const stream =
    stats?.isFIFO() || stats?.isCharacterDevice() || (stats?.isSymbolicLink() && /^\/(dev|proc)\//.test(path));
  await (stream ? writeFile(path, text, { flag: 'a' }) : writeAtomically(path, text));
}

/** Writes what a command made to a file, or without one to standard output. */
export async function writeResult(path: string | undefined, text: string): Promise<void> {
  if (path === undefined || path === STDOUT) return void process.stdout.write(text);
  await writeDestination(path, text).catch((error: unknown) => {
    throw new InputError(`Cannot write '${path}': ${causeOf(error)}.`);
  });
}
