import { existsSync, mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { MODEL_EXTENSIONS } from '../../formats/extensions.ts';
import { relativePath } from '../../gate/files/workspace.ts';
import { findManifest, manifestOf } from '../../gate/manifest/plan.ts';
import type { History } from './history.ts';

/**
 * A folder with a commit's manifest and the models that it names. Files are first laid out empty, so that the gate's
 * own rules for globs and links say which of them are worth fetching.
 */
export async function copyOfCommit(history: History, commit: string, manifest: string, temp: string): Promise<string> {
  const tree = realpathSync.native(mkdtempSync(join(temp, 'ltl-gate-base-')));
  const entries = (await history.files(commit)).filter(({ path }) => !path.split(/[\\/]/).includes('..'));
  const links = entries.filter(({ link }) => link);
  const targets = await history.contents(links);
  const linked = new Set(links.map(({ path, id }) => posix.join(posix.dirname(path), targets.get(id)!.toString())));
  const extensions = new Set<string>([...MODEL_EXTENSIONS, '.yml', '.yaml']);
  const files = entries.filter(
    ({ path, link }) =>
      !link && (path === manifest || linked.has(path) || extensions.has(posix.extname(path).toLowerCase())),
  );

  // Links come last, so that nothing is written through one.
  for (const { path } of [...files, ...links]) mkdirSync(dirname(join(tree, path)), { recursive: true });
  for (const { path } of files) writeFileSync(join(tree, path), '');
  for (const { path, id } of links) symlinkSync(targets.get(id)!, join(tree, path));

  const fill = async (paths: readonly string[]): Promise<void> => {
    const real = new Set(paths.filter(existsSync).map((path) => relativePath(tree, realpathSync.native(path))));
    const wanted = files.filter(({ path }) => real.has(path));
    const contents = await history.contents(wanted);
    for (const { path, id } of wanted) writeFileSync(join(tree, path), contents.get(id)!);
  };
  const workspace = { cwd: tree, root: tree };
  await fill([findManifest(workspace, manifest)]);
  const { listings } = await manifestOf(workspace, { manifest });
  await fill([...new Set(listings.map(({ template }) => template.question.source.path))]);
  return tree;
}
