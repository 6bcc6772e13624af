import * as z from 'zod/mini';
import type { Api } from './api.ts';

/** GitHub counts characters; counting bytes is on the safe side. */
const MAX_BODY = 65_536;

interface Post {
  body?: string | null;
  user: { login: string; type: string } | null;
}

const memoSchema = z.object({
  /** The run and attempt that wrote the post, if the gate failed in it. */
  failedIn: z.optional(z.string()),
  /** In an issue: the commit that it speaks of, and the properties that it waits for. */
  commit: z.optional(z.string().check(z.regex(/^[0-9a-f]+$/))),
  failing: z.optional(z.array(z.string())),
});

/** What one run leaves for the next, hidden in a comment or issue. It holds none of users' text. */
export type Memo = z.infer<typeof memoSchema>;

/** The hidden first line by which a later run finds a comment or issue again. */
function markerOf(id: string): string {
  return `<!-- ${id} -->`;
}

export function markedBody(id: string, memo: Memo, render: (maxBytes: number) => string): string {
  const hidden = `${markerOf(id)}\n<!-- ${JSON.stringify(memo)} -->\n`;
  return hidden + render(MAX_BODY - hidden.length);
}

export function memoOf(post: Pick<Post, 'body'> | undefined): Memo {
  try {
    return memoSchema.parse(JSON.parse(/^.*\r?\n<!-- (.*) -->/.exec(post?.body ?? '')?.[1] ?? '{}'));
  } catch {
    return {};
  }
}

/** The posts with a gate's marker. One that a person wrote counts only if the token is that person's. */
export async function findMarked<T extends Post>(api: Api, posts: AsyncIterable<T>, id: string): Promise<T[]> {
  const found: T[] = [];
  let self: Promise<{ login: string } | undefined> | undefined;
  for await (const post of posts) {
    if (!post.user || !post.body?.startsWith(markerOf(id))) continue;
    if (post.user.type !== 'Bot') self ??= api.read((rest) => rest.users.getAuthenticated()).catch(() => undefined);
    if (post.user.type === 'Bot' || post.user.login === (await self)?.login) found.push(post);
  }
  return found;
}

/** Two legs of a matrix that share a name write to one place, where a pass must not hide the other's failure. */
export class NameClash extends Error {
  constructor() {
    super("another gate of the same name failed in this run, and its report stands. Give each its own 'name' input.");
  }
}
