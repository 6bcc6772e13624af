import type { Context, PushEvent } from '../context.ts';
import { isGone } from '../github/api.ts';
import type { History } from './history.ts';

/** The commit that the checked-out one is a change to, if the event is a change at all. */
export async function baseCommit(context: Context, checkedOut: string, history: History): Promise<string | undefined> {
  const { event } = context;
  switch (event.kind) {
    case 'pull-request': {
      // The payload's base may be older than the one in the test merge, and newer than the one the head forked from.
      // Either would blame this change for what others did.
      const [first, second] = checkedOut === event.head ? [] : await history.parents(checkedOut);
      const isMerge = second === event.head || (checkedOut === event.merged && first !== undefined);
      return isMerge ? first : history.mergeBase(event.base, event.head);
    }
    case 'merge-queue':
      return event.base;
    case 'push':
      return baseOfPush(context, event, history);
    default:
      return undefined;
  }
}

/**
 * A branch that was forced has dropped a draft, and one that took in the default branch has that one's changes, so
 * neither is a change to the commit before. Whatever the default branch loses counts.
 */
async function baseOfPush(
  context: Context,
  { before, head }: PushEvent,
  history: History,
): Promise<string | undefined> {
  const { onDefaultBranch, defaultBranch } = context;
  if (onDefaultBranch || !defaultBranch) return before;
  if (before === undefined) return history.mergeBase(defaultBranch, head);
  const fork = await history.mergeBase(defaultBranch, head).catch(() => undefined);
  // The branch has a history of its own, or none can be had.
  if (fork === undefined) return before;
  const isAncestor = async (one: string, other: string): Promise<boolean> =>
    (await history.mergeBase(one, other).catch((error: unknown) => isGone(error) || Promise.reject(error))) === one;
  return (await isAncestor(before, head)) && (await isAncestor(fork, before)) ? before : fork;
}
