import { once } from 'node:events';
import { mkdtemp } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { setOutput, summary } from '@actions/core';
import type { GateRun } from '../gate/options.ts';
import type { Report } from '../gate/report.ts';
import { type Annotation, annotationsOf } from '../report/annotations.ts';
import { OUTPUT_FILES, writeOutputs } from '../report/files.ts';
import { renderMarkdown } from '../report/markdown.ts';
import type { Links } from '../report/markdown-result.ts';
import { headline, tally } from '../report/results.ts';
import { renderText } from '../report/text.ts';
import { count, listOf } from '../report/words.ts';
import { annotateInLog, listAnnotations } from './annotate.ts';
import { artifactName, hasArtifacts, uploadFolder, uploadPage } from './artifacts.ts';
import { onHeadLines } from './base/head-lines.ts';
import { postToGitHub, type Render } from './github/post.ts';
import type { Job } from './job.ts';

const MAX_SUMMARY = 1024 * 1024;
/** The runner kills a cancelled step after ten seconds. */
const GRACE = 4000;

/** A report with the line numbers that its readers see, and the commit that has those lines. */
interface Numbered {
  report: Report;
  commit: string;
}

/** Reports a run everywhere. Each part may fail on its own, and none has a say in the verdict. */
export async function publish(job: Job, { report, evidence }: GateRun): Promise<void> {
  const { context, inputs, log, notices } = job;
  const { shown, annotated } = await numbered(job, report);
  await log.attempt('print the report', async () => log.info(renderText(shown.report)));
  const directory = await log.attempt('write the report files', async () => {
    const folder = await mkdtemp(join(context.temp, 'ltl-gate-out-'));
    await writeOutputs(folder, report, evidence);
    return folder;
  });

  const { owner, repo } = context.repo;
  const links: Links = {
    runUrl: context.runUrl,
    sourceUrl: `${context.serverUrl}/${owner}/${repo}/blob/${shown.commit}`,
    ...(directory && inputs.upload && (await Promise.race([upload(job, directory), afterGrace(job.signal)]))),
  };
  const render: Render = (maxBytes, what = shown.report) =>
    renderMarkdown(what, { ...links, notices, name: inputs.name, maxBytes });

  // A shard knows only a part. The merge speaks for them all, once.
  if (!inputs.shard) await log.attempt('annotate', () => annotate(job, annotated, render));
  await log.attempt('write the job summary', () => summary.addRaw(render(MAX_SUMMARY)).write());
  await log.attempt('set the outputs', async () => {
    const having = (verdict: string): number => report.results.filter((result) => result.verdict === verdict).length;
    setOutput('violated', having('violated'));
    setOutput('unknown', having('unknown'));
    setOutput('directory', directory ?? '');
    setOutput('report', directory ? join(directory, OUTPUT_FILES.json) : '');
    setOutput('artifact-url', links.artifactUrl ?? '');
  });
}

async function upload(job: Job, directory: string): Promise<Links> {
  const { context, id, inputs, log, notices } = job;
  if (!hasArtifacts(context)) {
    notices.push("This server takes no artifacts from the action. The files are in the 'directory' output.");
    log.info(`Not uploading to GitHub Enterprise Server. The files are in ${directory}`);
    return {};
  }
  const artifact = artifactName(id, inputs.shard, context);
  const artifactUrl = await log.attempt('upload the traces', () => uploadFolder(artifact, directory, job));
  if (!artifactUrl) notices.push("The traces could not be uploaded. They are in the 'directory' output.");
  if (!artifactUrl || inputs.shard) return { artifactUrl };
  const page = join(directory, OUTPUT_FILES.html);
  const reportUrl = await log.attempt('upload the HTML report', () => uploadPage(artifact, page, job));
  return { artifactUrl, reportUrl };
}

async function afterGrace(signal: AbortSignal): Promise<void> {
  if (!signal.aborted) await once(signal, 'abort');
  await sleep(GRACE);
}

/** Each annotation goes to the check run or to the log, never to both. */
async function annotate(job: Job, report: Report, render: Render): Promise<void> {
  const { log } = job;
  const annotations = annotationsOf(report);
  listAnnotations(log, annotations);
  // A cancelled run has usually been superseded, and must not overwrite its successor's comment.
  const posts = job.inputs.token !== '' && !job.signal.aborted;
  const delivered = posts ? await postToGitHub(job, report, annotations, render) : new Set<Annotation>();
  const remaining = annotations.filter((annotation) => !delivered.has(annotation));
  if (!report.passed && !remaining.some(({ level }) => level === 'error')) {
    log.annotate('error', `${headline(report)}. ${tally(report)}.`);
  }
  const omitted = annotateInLog(log, remaining);
  if (omitted > 0) {
    const notice = `GitHub shows ten annotations of each level from a step, which leaves out ${count(omitted, 'annotation')}. The log lists them all.`;
    log.info(notice);
    job.notices.push(notice);
  }
}

/** Annotations have the head's line numbers. So have links and tables, unless they would lead to a file that the head lacks. */
async function numbered(job: Job, report: Report): Promise<{ shown: Numbered; annotated: Report }> {
  const { event } = job.context;
  const checked = { report, commit: report.origin?.commit ?? job.checkedOut };
  const unmoved = { shown: checked, annotated: report };
  if (event.kind !== 'pull-request' || event.head === checked.commit || job.inputs.shard || job.signal.aborted) {
    return unmoved;
  }
  const onHead = await job.log.attempt(
    "find the head's line numbers, so annotations have those of the merge",
    async () =>
      annotationsOf(report).length > 0 ? onHeadLines(report, job.history, checked.commit, event.head) : undefined,
  );
  if (!onHead?.moved.length) return unmoved;
  const where = onHead.complete ? 'within a sentence' : 'in this text';
  job.notices.push(
    `The base branch has moved lines of ${listOf(onHead.moved, 3)}. A line number ${where}, or in the artifacts, is that after the merge.`,
  );
  return { shown: onHead.complete ? { report: onHead.report, commit: event.head } : checked, annotated: onHead.report };
}
