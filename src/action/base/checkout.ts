import { modelExtensionOf } from '../../formats/extensions.ts';
import { causeOf } from '../../gate/messages.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import type { Job } from '../job.ts';
import { isBlob } from './history.ts';

export function shortSha(commit: string): string {
  return commit.slice(0, 7);
}

/** The job's status lands on the event's head, so any other checkout could pass a commit that nobody checked. */
export async function demandHead(job: Job): Promise<void> {
  const { checkedOut, context, notices } = job;
  const { event, eventName } = context;
  if (!('head' in event)) {
    if (checkedOut !== context.sha) {
      notices.push(`The checkout is ${shortSha(checkedOut)}, though the run started on ${shortSha(context.sha)}.`);
    }
    return;
  }
  const isOwnMerge = event.kind === 'pull-request' && checkedOut === event.merged;
  if (checkedOut !== event.head && !isOwnMerge && !(await buildsOn(job, event.head))) {
    const advice =
      eventName === 'pull_request_target'
        ? `On ${eventName}, check out 'github.event.pull_request.head.sha': the default is the base branch, and the merge ref may lag behind. For a fork, the checkout step also needs 'allow-unsafe-pr-checkout: true'; then let no other step run anything from it.`
        : "Remove 'ref' from the checkout step.";
    throw new InputError(
      `The checkout is ${shortSha(checkedOut)}, which neither is the commit that this run reports on, ${shortSha(event.head)}, nor has it as a parent. ${advice}`,
    );
  }
  if (!job.isClone) await demandSameFiles(job);
}

/** A test merge does, and so does a commit of generated files that an earlier step made. */
async function buildsOn({ checkedOut, context, history, notices }: Job, head: string): Promise<boolean> {
  try {
    const parents = await history.parents(checkedOut);
    if (parents.length === 1 && parents[0] === head) {
      notices.push(`What was checked is ${shortSha(checkedOut)}, a commit on top of ${shortSha(head)}.`);
    }
    return parents.includes(head);
  } catch (error) {
    // This event's own commit is the test merge that was made for it.
    if (context.eventName === 'pull_request' && checkedOut === context.sha) return true;
    throw new InputError(
      `Cannot tell whether the checkout holds the commit that this run reports on: ${causeOf(error)}`,
    );
  }
}

/** Without git, `actions/checkout` unpacks an archive, and only the files can tell of which commit. */
async function demandSameFiles({ checkedOut, history, inputs, log }: Job): Promise<void> {
  if (inputs.token === '') return;
  const files = await log.attempt('confirm which commit is checked out', () => history.files(checkedOut));
  for (const entry of files?.values() ?? []) {
    const isInput = entry.kind === 'file' && (modelExtensionOf(entry.path) || /\.(h|ya?ml)$/.test(entry.path));
    const content = isInput ? history.onDisk(entry) : undefined;
    if (content === undefined || isBlob(entry.id, content)) continue;
    if (isBlob(entry.id, Buffer.from(content.toString('latin1').replaceAll('\r\n', '\n'), 'latin1'))) continue;
    throw new InputError(
      `The checkout has no .git folder, and its '${entry.path}' is not that of ${shortSha(checkedOut)}. Remove 'ref' from the checkout step, or install git before it.`,
    );
  }
}
