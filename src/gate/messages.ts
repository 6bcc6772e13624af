import { InputError } from '../syntax/diagnostic.ts';
import type { Message } from './report.ts';

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'a part of the path is not a folder',
  EEXIST: 'a part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
  ERR_INVALID_ARG_VALUE: 'it is not a valid path',
};

/** What went wrong, to follow a colon. It has no stack trace, and for common system errors no absolute path. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return SYSTEM_ERRORS[(error as NodeJS.ErrnoException).code ?? ''] ?? error.message;
}

export function asSentence(text: string): string {
  return text.replace(/^[a-z]/, (letter) => letter.toUpperCase()).replace(/(?<![.?])$/, '.');
}

const MOST_OTHERS = 40;

/** Bad input keeps its words and place. Anything else is a fault of the tool. */
export function messageOf(error: unknown): Message {
  if (!(error instanceof InputError)) return { message: `ltl-gate failed: ${causeOf(error)}`, fault: true };
  const others = error.others
    .slice(0, MOST_OTHERS)
    .map(({ message, span }) => `${span ? `${span.file}:${span.line}:${span.column}: ` : ''}${message}`);
  const more = error.others.length - others.length;
  return {
    message: [error.message, ...others, ...(more > 0 ? [`And ${more} more.`] : [])].join('\n'),
    position: error.span,
  };
}
