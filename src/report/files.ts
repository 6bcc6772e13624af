import { lstat, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { stems } from '../gate/files/stem.ts';
import { writeAtomically } from '../gate/files/write.ts';
import type { EvidenceFile, Report } from '../gate/report.ts';
import { renderHtml } from './html/page.ts';
import { renderItf } from './itf.ts';
import { renderJunit } from './junit.ts';
import { maskedReport } from './masked.ts';
import { renderReplay } from './program.ts';
import { renderSarif } from './sarif.ts';
import { renderTraceText } from './text.ts';

/** The files that every output folder has. */
export const OUTPUT_FILES = { json: 'report.json', html: 'report.html', sarif: 'report.sarif', junit: 'junit.xml' };

/** What `stems` makes. Nothing else in the folders is ours to delete. */
const OWN_NAME = /^[\w-]+-[0-9a-f]{12}(-\d+)?\.(txt|json|itf\.json|c)$/;

/**
 * Writes the report in every format, `traces/` and `evidence/`, and returns the paths, each joined to `directory`.
 * An earlier run's files go first, so that a failure midway cannot leave them among the new ones.
 */
export async function writeOutputs(
  directory: string,
  report: Report,
  evidence: readonly EvidenceFile[],
): Promise<string[]> {
  await removeEarlierRun(directory);
  const written: string[] = [];
  for (const [name, content] of outputsOf(report, evidence)) {
    const path = join(directory, name);
    await writeAtomically(path, content);
    written.push(path);
  }
  return written;
}

function* outputsOf(report: Report, evidence: readonly EvidenceFile[]): Generator<[string, string]> {
  const [evidenceStem, traceStem] = [stems(), stems()];
  yield [OUTPUT_FILES.json, `${JSON.stringify(report, null, 2)}\n`];
  for (const file of evidence) yield [`evidence/${evidenceStem(file)}.json`, `${JSON.stringify(file)}\n`];
  for (const result of report.results) {
    if (result.counterexample === undefined) continue;
    const stem = `traces/${traceStem(result)}`;
    yield [`${stem}.txt`, renderTraceText(result, report)];
    yield [`${stem}.json`, `${JSON.stringify(result, null, 2)}\n`];
    yield [`${stem}.itf.json`, renderItf(result, result.counterexample, report)];
    const { replay } = result.counterexample;
    if (replay) yield [`${stem}.c`, renderReplay(`${result.property} in ${result.model}`, replay, `${stem}.c`)];
  }
  for (const masked of (report.weakened ?? []).flatMap((each) => maskedReport(each, report) ?? [])) {
    const result = masked.results[0]!;
    const stem = `traces/${traceStem({ ...result, property: `${result.property} masked` })}`;
    yield [`${stem}.txt`, renderTraceText(result, masked)];
    yield [`${stem}.itf.json`, renderItf(result, result.counterexample!, masked)];
  }
  yield [OUTPUT_FILES.html, renderHtml(report)];
  yield [OUTPUT_FILES.sarif, renderSarif(report)];
  yield [OUTPUT_FILES.junit, renderJunit(report)];
}

async function removeEarlierRun(directory: string): Promise<void> {
  for (const name of Object.values(OUTPUT_FILES)) await rm(join(directory, name), { force: true });
  for (const folder of ['traces', 'evidence'].map((name) => join(directory, name))) {
    const found = await lstat(folder).catch(() => undefined);
    // A checked-out pull request could plant a link here, to have us write outside the folder.
    if (found?.isSymbolicLink()) await rm(folder);
    if (!found?.isDirectory()) continue;
    for (const name of await readdir(folder)) if (OWN_NAME.test(name)) await rm(join(folder, name), { force: true });
  }
}
