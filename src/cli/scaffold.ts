import { existsSync } from 'node:fs';
import { stringify } from 'yaml';
import { MODEL_EXTENSIONS } from '../formats/extensions.ts';
import { loadModel } from '../gate/files/model-file.ts';
import { relativePath, workspaceOf } from '../gate/files/workspace.ts';
import { expandGlob } from '../gate/manifest/glob.ts';
import { MANIFEST_NAMES } from '../gate/manifest/plan.ts';
import { messageOf } from '../gate/messages.ts';
import { runGate } from '../gate/run.ts';
import type { Model } from '../model/model.ts';
import { joinLines } from '../report/text.ts';
import { printable } from '../report/words.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { writeResult } from './destination.ts';

const WORKFLOW = '.github/workflows/ltl-gate.yml';
const PLACEHOLDER = 'OWNER/ltl-gate@v1';
const SECONDS_TO_TRY = 3;

/** What can be asked of a model without knowing what it is for, by name. */
const STARTERS = {
  terminates: 'F terminated',
  'never-stuck': 'G !terminated',
  'never-fails': 'G !at(error)',
};

function workflowFor(action: string): string {
  const steps = [{ uses: 'actions/checkout@v5', with: { 'persist-credentials': false } }, { uses: action }];
  return stringify(
    {
      name: 'ltl-gate',
      on: { pull_request: null, merge_group: null, push: { branches: ['main'] } },
      permissions: { contents: 'read', checks: 'write', 'pull-requests': 'write' },
      jobs: { 'ltl-gate': { 'runs-on': 'ubuntu-latest', steps } },
    },
    { nullStr: '' },
  );
}

function say(...lines: string[]): void {
  process.stdout.write(joinLines(lines.map(printable)));
}

async function findModels(): Promise<Map<string, Model>> {
  const workspace = workspaceOf({ root: '.' });
  const models = new Map<string, Model>();
  let paths: string[];
  try {
    paths = expandGlob(workspace, workspace.cwd, `**/*{${MODEL_EXTENSIONS.join(',')}}`);
  } catch {
    return models;
  }
  for (const path of paths) {
    const file = relativePath(workspace.cwd, path);
    try {
      models.set(file, (await loadModel({ file, path })).model);
    } catch (error) {
      say(`Left out ${file}: ${messageOf(error).message}`);
    }
  }
  return models;
}

/** The starters that hold. If none does, one stands as a warning, so that the new gate passes; an error would not. */
async function propertiesOf(file: string, model: Model): Promise<Record<string, unknown> | undefined> {
  const starters = Object.entries(STARTERS).filter(
    ([name]) => name !== 'never-fails' || model.transitions.some(({ to }) => to === 'error'),
  );
  const inline = { model: file, ltl: starters.map(([, ltl]) => ltl) };
  const { report } = await runGate({ inline, timeout: SECONDS_TO_TRY, vacuity: false });
  const fault = report.errors?.[0]?.message ?? report.results.find((result) => result.fault)?.reason;
  if (fault !== undefined) throw new Error(fault);
  const error = report.results.find(({ verdict }) => verdict === 'error');
  if (error !== undefined) return void say(`Left out ${file}: ${error.reason}`);
  // A failing assertion is news, though the first manifest leaves it out.
  if (report.results.some(({ property, verdict }) => property === STARTERS['never-fails'] && verdict === 'violated')) {
    say(`A run of ${file} fails. To see it: ltl-gate check '${file}' --ltl '${STARTERS['never-fails']}'`);
  }
  const proved = starters.filter((_, i) => report.results[i]?.verdict === 'holds');
  return proved.length > 0
    ? Object.fromEntries(proved)
    : { terminates: { ltl: STARTERS.terminates, severity: 'warning' } };
}

async function write(path: string, text: string): Promise<void> {
  await writeResult(path, text);
  say(`Wrote ${path}.`);
}

export async function scaffold({ action = PLACEHOLDER, force }: { action?: string; force?: boolean }): Promise<void> {
  const existing = MANIFEST_NAMES.find((name) => existsSync(name));
  if (existing !== undefined && !force)
    throw new InputError(`${existing} is already there. Add --force to replace it.`);
  const models: Record<string, unknown> = {};
  for (const [file, model] of await findModels()) {
    const properties = await propertiesOf(file, model);
    if (properties !== undefined) models[file] = { properties };
  }
  if (Object.keys(models).length === 0) {
    throw new InputError(`There is no model here that can be checked. Add one (${MODEL_EXTENSIONS.join(', ')}).`);
  }
  const advice = '# Add what each model must do, as in:  responds: G (at(waiting) -> F at(served))\n';
  await write(
    existing ?? MANIFEST_NAMES[0],
    advice + stringify({ version: 1, defaults: { timeout: '60s' }, models }, { singleQuote: true }),
  );
  if (existsSync(WORKFLOW) && !force) say(`Kept ${WORKFLOW}.`);
  else {
    await write(WORKFLOW, workflowFor(action));
    if (action === PLACEHOLDER) say(`In it, replace ${PLACEHOLDER} with the repository and version of this action.`);
  }
  say("Now add your own properties, and run 'ltl-gate check'.");
}
