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
  /** The commit of the checkout. Unless `isClone`, there is no git to ask, and it is the event's. */
  checkedOut: string;
  isClone: boolean;
  /** Names the artifacts, cache, comment and issue, so that gates with different names or manifests keep apart. */
  id: string;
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
  // A merge has no checkout of its own, and on a self-hosted runner the workspace may hold any earlier job's.
  const root = (inputs.merge ? undefined : cloneAround(workspace, given)) ?? workspace;
  const head = inputs.merge ? undefined : await gitLine(root, ['rev-parse', '--verify', 'HEAD']);
  const api = new Api(inputs.token, context.repo, signal);
  return {
    inputs,
    context,
    log,
    api,
    history: new History(root, api),
    signal,
    root,
    manifest: relativePath(root, path),
    checkedOut: head ?? context.sha,
    isClone: head !== undefined,
    id: idOf(inputs.name, given),
    notices: [],
  };
}

/** It is safe in a file name, a cache key, a regular expression and an HTML comment. */
function idOf(name: string | undefined, manifest: string): string {
  const words = name?.match(/[A-Za-z0-9]+/g) ?? [];
  const parts = [
    'ltl-gate',
    ...words,
    ...(name === undefined || name === words.join('-') ? [] : [digest(name).slice(0, 8)]),
    ...(manifest === DEFAULT_MANIFEST ? [] : [digest(manifest).slice(0, 8)]),
  ];
  return parts.join('-');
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
