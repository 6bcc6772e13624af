import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Check, DEFAULTS } from '../check.ts';
import { locate, relativePath, type Workspace, withSlashes } from '../files/workspace.ts';
import { messageOf } from '../messages.ts';
import type { GateOptions, InlineModel } from '../options.ts';
import { type Excerpt, excerptOf } from './excerpt.ts';
import type { Manifest } from './read.ts';

export const MANIFEST_NAMES = ['ltl-gate.yml', 'ltl-gate.yaml'] as const;

export interface Plan extends Manifest {
  /** The manifest's absolute path, if there is one. */
  readonly path?: string;
}

/** A folder stands for the manifest in it, and a missing `.yml` for the `.yaml` beside it. */
export function findManifest({ cwd }: Workspace, given: string = MANIFEST_NAMES[0]): string {
  const named = resolve(cwd, withSlashes(given));
  const path = existsSync(named) && statSync(named).isDirectory() ? join(named, MANIFEST_NAMES[0]) : named;
  return [path, path.replace(/\.yml$/, '.yaml')].find(existsSync) ?? path;
}

function inlinePlan(workspace: Workspace, { model, ltl, init = [], assume = [], entry }: InlineModel): Plan {
  if (ltl.length === 0) return { checks: [], errors: [{ message: 'There is no property to check. Give a formula.' }] };
  const path = resolve(workspace.cwd, withSlashes(model));
  const file = relativePath(workspace.cwd, path);
  const excerpts = (flag: string, texts: readonly string[]): Excerpt[] => texts.map((text) => excerptOf(flag, text));
  let found: { path: string; problem?: Check['problem'] };
  try {
    found = { path: locate(workspace, path) };
  } catch (error) {
    found = { path: '', problem: messageOf(error) };
  }
  const shared = {
    source: { file, path: found.path, entry },
    init: excerpts('--init', init),
    assume: excerpts('--assume', assume),
    invariants: [],
  };
  const checks = excerpts('--ltl', [...new Set(ltl)]).map((formula) => ({
    ...DEFAULTS,
    model: file,
    property: formula.text,
    problem: found.problem,
    question: { ...shared, ltl: formula },
  }));
  return { checks, errors: [] };
}

/** Every property that the options name, before `only` and `shard` choose among them. */
export async function planOf(workspace: Workspace, options: Pick<GateOptions, 'manifest' | 'inline'>): Promise<Plan> {
  if (options.inline !== undefined) return inlinePlan(workspace, options.inline);
  const path = findManifest(workspace, options.manifest);
  if (options.manifest === undefined && !existsSync(path)) {
    const message = `There is no ${MANIFEST_NAMES[0]} here. Name a manifest, or write one with 'ltl-gate init'.`;
    return { checks: [], errors: [{ message }] };
  }
  // The YAML and schema libraries load while the first worker starts.
  const { readManifest } = await import('./read.ts');
  return { path, ...readManifest(workspace, path) };
}
