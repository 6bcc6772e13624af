import { existsSync } from 'node:fs';
import { stringify } from 'yaml';
import { MODEL_EXTENSIONS } from '../formats/extensions.ts';
import { relativePath, workspaceOf } from '../gate/files/workspace.ts';
import { expandGlob } from '../gate/manifest/glob.ts';
import { MANIFEST_NAMES } from '../gate/manifest/plan.ts';
import { joinLines } from '../report/text.ts';
import { printable } from '../report/words.ts';
import { InputError } from '../syntax/diagnostic.ts';
import { writeResult } from './destination.ts';
import { starterEntry } from './starters.ts';

const WORKFLOW = '.github/workflows/ltl-gate.yml';
const PLACEHOLDER = 'OWNER/ltl-gate@v1';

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

function say(text: string): void {
  process.stdout.write(joinLines(text.split('\n').map(printable)));
}

function findModels(): string[] {
  const workspace = workspaceOf({ root: '.' });
  try {
    const paths = expandGlob(workspace, workspace.cwd, `**/*{${MODEL_EXTENSIONS.join(',')}}`);
    return paths.map((path) => relativePath(workspace.cwd, path));
  } catch {
    return [];
  }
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
  for (const file of findModels()) {
    const entry = await starterEntry(file, say);
    if (entry !== undefined) models[file] = entry;
  }
  if (Object.keys(models).length === 0) {
    throw new InputError(`There is no model here that can be checked. Add one (${MODEL_EXTENSIONS.join(', ')}).`);
  }
  const advice = '# Add what each model must do, as in:  responds: G (@waiting -> F @served)\n';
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
