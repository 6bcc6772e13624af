import { execFile } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs a git command that only reads. It gives nothing if git, the repository or an object is absent. */
export function git(folder: string, args: readonly string[], input = ''): Promise<Buffer | undefined> {
  // Left to search for the repository, git could find one that a pull request committed, and obey its configuration.
  // A partial clone must not fetch what it lacks.
  const settings = ['--git-dir', join(folder, '.git'), '-c', 'protocol.allow=never'];
  const env = { ...process.env, GIT_NO_LAZY_FETCH: '1' };
  return new Promise((resolve) => {
    const child = execFile(
      'git',
      [...settings, ...args],
      // Windows looks for the program in the working directory first, so that must not be the checkout.
      { cwd: tmpdir(), env, encoding: 'buffer', maxBuffer: 2 ** 29, timeout: 60_000 },
      (error, stdout) => resolve(error ? undefined : stdout),
    );
    child.stdin?.on('error', () => {}).end(input);
  });
}

export async function gitLine(folder: string, args: readonly string[]): Promise<string | undefined> {
  return (await git(folder, args))?.toString().trimEnd();
}

/** The contents of those objects that the repository has. */
export async function gitObjects(folder: string, ids: readonly string[]): Promise<Map<string, Buffer>> {
  // In the partial clone of a sparse checkout, one absent object would end `cat-file`.
  const listing = ['rev-list', '--objects', '--no-object-names', '--missing=allow-any', '--ignore-missing', '--stdin'];
  const wanted = ids.map((id) => `${id}\n`).join('');
  const present = (await git(folder, listing, wanted))?.toString() ?? wanted;
  const output = (await git(folder, ['cat-file', '--batch'], present)) ?? Buffer.alloc(0);
  const objects = new Map<string, Buffer>();
  for (let at = 0; at < output.length; ) {
    const end = output.indexOf('\n', at);
    const [id, , size] = output.toString('latin1', at, end).split(' ');
    at = end + 1;
    if (size === undefined) continue;
    objects.set(id!, output.subarray(at, at + Number(size)));
    at += Number(size) + 1;
  }
  return objects;
}
