// The entry of a first manifest for one model. It passes as it stands, so that a new gate starts green.

import { resolve } from 'node:path';
import { readsOtherFiles } from '../formats/extensions.ts';
import type { Specification } from '../formats/specification.ts';
import { loadModel } from '../gate/files/model-file.ts';
import { workspaceOf } from '../gate/files/workspace.ts';
import { messageOf } from '../gate/messages.ts';
import type { InlineModel } from '../gate/options.ts';
import type { Result } from '../gate/report.ts';
import { runGate } from '../gate/run.ts';

const SECONDS_TO_TRY = 3;

/** What can be asked of a model without knowing what it is for, by name. */
const STARTERS = {
  terminates: 'F terminated',
  'never-stuck': 'G !terminated',
  'never-fails': 'G !@error',
};

type Say = (line: string) => void;
type Entry = Record<string, unknown>;

async function tryOut(inline: InlineModel): Promise<Result[]> {
  const { report } = await runGate({ inline, root: '.', timeout: SECONDS_TO_TRY, vacuity: false });
  const fault = report.errors?.[0]?.message ?? report.results.find((result) => result.fault)?.reason;
  if (fault !== undefined) throw new Error(fault);
  return report.results;
}

/** The settings that keep the file's own properties from failing the gate, each with a word to the user. */
function excused(file: string, results: readonly Result[], say: Say): Entry {
  const open = results.filter(({ verdict }) => verdict === 'violated' || verdict === 'unknown');
  for (const { property, verdict } of open) {
    say(
      `'${property}' of ${file} is ${verdict === 'violated' ? verdict : 'not decided yet'}, so it is only a warning.`,
    );
  }
  return Object.fromEntries(open.map(({ property }) => [property, { severity: 'warning' }]));
}

async function embeddedEntry(inline: InlineModel, say: Say): Promise<Entry | undefined> {
  const results = await tryOut(inline);
  const checked = results.filter(({ verdict }) => verdict !== 'error');
  for (const { property, reason, verdict } of results) {
    if (verdict === 'error') say(`Left out '${property}' of ${inline.model}: ${reason}`);
  }
  if (checked.length === 0) return undefined;
  const properties = excused(inline.model, checked, say);
  const embedded = checked.length === results.length || checked.map(({ property }) => property);
  return { embedded, ...(Object.keys(properties).length > 0 && { properties }) };
}

/** The starters that hold. If none does, one stands as a warning. */
async function formulaEntry(inline: InlineModel, model: Specification, say: Say): Promise<Entry | undefined> {
  const file = inline.model;
  const starters = Object.entries(STARTERS).filter(
    ([name]) => name !== 'never-fails' || model.transitions.some(({ to }) => to === 'error'),
  );
  const results = await tryOut({ ...inline, ltl: starters.map(([, ltl]) => ltl) });
  const error = results.find(({ verdict }) => verdict === 'error');
  if (error !== undefined) return void say(`Left out ${file}: ${error.reason}`);
  // A failing assertion is news, though the first manifest leaves it out.
  if (results.some(({ property, verdict }) => property === STARTERS['never-fails'] && verdict === 'violated')) {
    const integers = inline.integers === undefined ? '' : ` --integers ${inline.integers}`;
    say(`A run of ${file} fails. To see it: ltl-gate check '${file}' --ltl '${STARTERS['never-fails']}'${integers}`);
  }
  const proved = starters.filter((_, i) => results[i]?.verdict === 'holds');
  const fallback = { terminates: { ltl: STARTERS.terminates, severity: 'warning' } };
  const own = excused(file, results.slice(starters.length), say);
  return { properties: { ...(proved.length > 0 ? Object.fromEntries(proved) : fallback), ...own } };
}

/** Nothing, with a word to the user, if the model cannot be checked. */
export async function starterEntry(file: string, say: Say): Promise<Entry | undefined> {
  const reading = readsOtherFiles(file) ? ({ integers: 'lp64' } as const) : {};
  let model: Specification;
  try {
    model = (await loadModel({ file, path: resolve(file), workspace: workspaceOf({ root: '.' }), ...reading })).model;
  } catch (error) {
    return void say(`Left out ${file}: ${messageOf(error).message}`);
  }
  const inline = { model: file, ltl: [], ...reading };
  const states = model.embedded?.some(({ mandatory }) => !mandatory);
  const entry = (states && (await embeddedEntry(inline, say))) || (await formulaEntry(inline, model, say));
  return entry && { ...reading, ...entry };
}
