import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { embedsProperties } from '../../formats/extensions.ts';
import { interruptsOf } from '../../formats/interrupt.ts';
import { type Check, DEFAULTS } from '../check.ts';
import { locate, relativePath, type Workspace, withSlashes } from '../files/workspace.ts';
import { messageOf } from '../messages.ts';
import type { GateOptions, InlineModel } from '../options.ts';
import { checksOf, type Surveyor } from './embedded.ts';
import { type Excerpt, excerptOf } from './excerpt.ts';
import { logChecks } from './logs.ts';
import type { Manifest } from './read.ts';

export const MANIFEST_NAMES = ['ltl-gate.yml', 'ltl-gate.yaml'] as const;

/** There are checks or errors, never both. */
export interface Plan extends Omit<Manifest, 'listings'> {
  readonly checks: readonly Check[];
  /** The manifest's absolute path, if there is one. */
  readonly path?: string;
}

/** A folder stands for the manifest in it, and a missing `.yml` for the `.yaml` beside it. */
export function findManifest({ cwd }: Workspace, given: string = MANIFEST_NAMES[0]): string {
  const named = resolve(cwd, withSlashes(given));
  const path = existsSync(named) && statSync(named).isDirectory() ? join(named, MANIFEST_NAMES[0]) : named;
  return [path, path.replace(/\.yml$/, '.yaml')].find(existsSync) ?? path;
}

function inlineManifest(workspace: Workspace, inline: InlineModel): Manifest {
  const {
    model,
    ltl = [],
    log = [],
    hidden = [],
    init = [],
    assume = [],
    entry,
    constants,
    integers,
    sources,
    include,
    stubs,
    volatile,
  } = inline;
  if (ltl.length + log.length === 0 && !embedsProperties(model)) {
    return { listings: [], errors: [{ message: 'There is no property to check. Give a formula.' }] };
  }
  const shown = (given: string): string =>
    relativePath(workspace.cwd, resolve(workspace.cwd, withSlashes(given))) || '.';
  const file = shown(model);
  const excerpts = (flag: string, texts: readonly string[]): Excerpt[] => texts.map((text) => excerptOf(flag, text));
  let found: { path: string; problem?: Check['problem'] };
  try {
    found = { path: locate(workspace, resolve(workspace.cwd, file)) };
  } catch (error) {
    found = { path: '', problem: messageOf(error) };
  }
  const reading = {
    entry,
    constants,
    integers,
    sources: sources?.map(shown),
    include: include?.map(shown),
    stubs,
    volatile,
    interrupts: interruptsOf(inline.interrupts),
  };
  const checkOf = (formula: Excerpt): Check => ({
    ...DEFAULTS,
    model: file,
    property: formula.text,
    problem: found.problem,
    question: {
      source: { file, path: found.path, workspace, ...reading },
      ltl: formula,
      init: excerpts('--init', init),
      assume: excerpts('--assume', assume),
      invariants: [],
    },
  });
  const checks = [
    ...excerpts('--ltl', [...new Set(ltl)]).map(checkOf),
    ...excerpts('--log', [...new Set(log)]).flatMap((pattern) =>
      logChecks(workspace, workspace.cwd, checkOf(pattern), excerpts('--hidden', hidden)),
    ),
  ];
  const template = checkOf(excerptOf('--ltl', ''));
  return { listings: [{ checks, template, allEmbedded: checks.length === 0, suffix: '' }], errors: [] };
}

type PlanOptions = Pick<GateOptions, 'manifest' | 'inline' | 'only' | 'base' | 'shard'>;

/** What the options list, with no model read yet. */
export async function manifestOf(workspace: Workspace, options: PlanOptions): Promise<Manifest & { path?: string }> {
  if (options.inline !== undefined) return inlineManifest(workspace, options.inline);
  const path = findManifest(workspace, options.manifest);
  if (options.manifest === undefined && !existsSync(path)) {
    const message = `There is no ${MANIFEST_NAMES[0]} here. Name a manifest, or write one with 'ltl-gate init'.`;
    return { listings: [], errors: [{ message }] };
  }
  // The YAML and schema libraries load while the first worker starts.
  const { readManifest } = await import('./read.ts');
  return { path, ...readManifest(workspace, path) };
}

/** The properties that the options name, before `only` and `shard` choose among them. */
export async function planOf(workspace: Workspace, options: PlanOptions, surveyor: Surveyor): Promise<Plan> {
  const { listings, ...rest } = await manifestOf(workspace, options);
  const needs = { only: options.only, digests: options.base !== undefined || options.shard !== undefined };
  return { ...rest, checks: await checksOf(listings, needs, surveyor) };
}
