import { randomUUID } from 'node:crypto';
import type { Position } from '../../gate/report.ts';
import type { Annotation } from '../../report/annotations.ts';
import type { Api } from './api.ts';
import { NameClash } from './marked.ts';

export const MAX_CHECK_SUMMARY = 65_535;
/** A hundred requests, of the 500 writes that GitHub allows in an hour. */
const MAX_ANNOTATIONS = 5000;
const BATCH = 50;

export interface Check {
  name: string;
  head: string;
  passed: boolean;
  title: string;
  summary: string;
  detailsUrl: string;
  attemptId: string;
}

type Placed = Annotation & { position: Position };

/** Posts a check run. Each annotation joins `delivered` once GitHub has it, so a failure midway loses none. */
export async function postCheck(
  api: Api,
  { name, head, passed, title, summary, detailsUrl, attemptId }: Check,
  annotations: readonly Annotation[],
  delivered: Set<Annotation>,
): Promise<void> {
  const placed = annotations.filter((each): each is Placed => each.position !== undefined).slice(0, MAX_ANNOTATIONS);
  const output = (batch: Placed[]) => ({ title, summary, annotations: batch.map(toCheckAnnotation) });
  const earlier = async () => {
    const query = { ...api.repo, ref: head, check_name: name, filter: 'all', per_page: 100 } as const;
    return (await api.read((rest) => rest.checks.listForRef(query))).check_runs;
  };
  const isFailureOfThisRun = (run: { conclusion: string | null; external_id: string | null }): boolean =>
    run.conclusion === 'failure' && run.external_id?.startsWith(`${attemptId}/`) === true;
  if (passed && (await earlier()).some(isFailureOfThisRun)) throw new NameClash();
  const external_id = `${attemptId}/${randomUUID()}`;
  const first = placed.slice(0, BATCH);
  // Complete from the start, so that a cancelled job leaves no check running for ever. Never `neutral`, which passes.
  const state = { status: 'completed', conclusion: passed ? 'success' : 'failure' } as const;
  const fields = { ...api.repo, ...state, name, head_sha: head, external_id, details_url: detailsUrl };
  const { id } = await api.write<{ id: number }>(
    (rest) => rest.checks.create({ ...fields, output: output(first) }),
    async () => (await earlier()).find((run) => run.external_id === external_id),
  );
  for (const annotation of first) delivered.add(annotation);

  const target = { ...api.repo, check_run_id: id };
  for (let sent = BATCH; sent < placed.length; sent += BATCH) {
    const batch = placed.slice(sent, sent + BATCH);
    // An update appends its annotations, so the count tells whether it landed.
    await api.write(
      (rest) => rest.checks.update({ ...target, output: output(batch) }),
      async () => {
        const run = await api.read((rest) => rest.checks.get(target));
        return run.output.annotations_count > sent ? run : undefined;
      },
    );
    for (const annotation of batch) delivered.add(annotation);
  }
}

function toCheckAnnotation({ level, title, message, position }: Placed) {
  const { file, line, column, endLine, endColumn } = position;
  return {
    path: file,
    start_line: line,
    end_line: endLine,
    ...(line === endLine && { start_column: column, end_column: Math.max(column, endColumn - 1) }),
    annotation_level: level === 'error' ? ('failure' as const) : level,
    title,
    message,
  };
}
