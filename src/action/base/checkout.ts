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
  const found = `The checkout is ${shortSha(checkedOut)}, which is`;
  if (checkedOut !== event.head && event.kind !== 'pull-request') {
    throw new InputError(
      `${found} not the commit that this run reports on, ${shortSha(event.head)}. Remove 'ref' from the checkout step.`,
    );
  }
  if (checkedOut !== event.head && !(await isMergeOf(job, event.head))) {
    const advice =
      eventName === 'pull_request'
        ? "Remove 'ref' from the checkout step."
        : `On ${eventName}, check out 'github.event.pull_request.head.sha': the default may be the base branch, and the merge ref may lag behind.`;
    throw new InputError(
      `${found} neither the pull request's head, ${shortSha(event.head)}, nor a merge of it. ${advice}`,
    );
  }
  if (!job.isClone) await demandSameFiles(job);
}

async function isMergeOf({ checkedOut, context, history }: Job, head: string): Promise<boolean> {
  try {
    const parents = await history.parents(checkedOut);
    return parents.length > 1 && parents.includes(head);
  } catch (error) {
    // This event's own commit is the test merge that was made for it.
    if (context.eventName === 'pull_request' && checkedOut === context.sha) return true;
    throw new InputError(`Cannot tell whether the checkout holds the pull request's head: ${causeOf(error)}`);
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
