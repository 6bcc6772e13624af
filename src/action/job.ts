import { existsSync, lstatSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { digest } from '../gate/files/digest.ts';
import { relativePath } from '../gate/files/workspace.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { gitLine } from './base/git.ts';
import { History } from './base/history.ts';
import { type Context, readContext } from './context.ts';
import { Api } from './github/api.ts';
import { DEFAULT_MANIFEST, type Inputs, readInputs } from './inputs.ts';
import type { Log } from './log.ts';

/** What every stage of the action works with. */
export interface Job {
  inputs: Inputs;
  context: Context;
  log: Log;
  api: Api;
  history: History;
  /** Aborted when the runner cancels the job. */
  signal: AbortSignal;
  /** The repository's folder: the workspace, or where in it `actions/checkout` was told to put it. */
  root: string;
  /** Relative to `root`, with forward slashes. */
  manifest: string;
  checkedOut: string;
  /** Names the artifacts, cache, comment and issue, so that gates on different manifests keep apart. */
  name: string;
  /** Sentences about this run, for the summary and the comment. */
  notices: string[];
}

export async function startJob(log: Log, signal: AbortSignal): Promise<Job> {
  const inputs = readInputs();
  // Workers and child processes copy the environment.
  for (const name of ['INPUT_TOKEN', 'GITHUB_TOKEN', 'GH_TOKEN']) delete process.env[name];
  const context = readContext();
  const { workspace } = context;
  const path = resolve(workspace, inputs.manifest);
  const given = relativePath(workspace, path);
  if (given.split('/')[0] === '..' || isAbsolute(given)) {
    throw new InputError(`Input 'manifest': '${inputs.manifest}' is outside the workspace.`);
  }
  const root = cloneAround(workspace, given) ?? workspace;
  const checkedOut = (await gitLine(root, ['rev-parse', '--verify', 'HEAD'])) ?? context.sha;
  const api = new Api(inputs.token, context.repo, signal);
  const name = given === DEFAULT_MANIFEST ? 'ltl-gate' : `ltl-gate-${digest(given).slice(0, 8)}`;
  const history = new History(root, api);
  const manifest = relativePath(root, path);
  return { inputs, context, log, api, history, signal, root, manifest, checkedOut, name, notices: [] };
}

/** The outermost clone on the way from the workspace to a path. A link on the way could lead anywhere. */
function cloneAround(workspace: string, path: string): string | undefined {
  let folder = workspace;
  for (const step of path.split('/')) {
    if (existsSync(join(folder, '.git'))) return folder;
    folder = join(folder, step);
    if (!existsSync(folder) || !lstatSync(folder).isDirectory()) return undefined;
  }
  return existsSync(join(folder, '.git')) ? folder : undefined;
}
