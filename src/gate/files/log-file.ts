import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { LogFile } from '../../formats/log/lines.ts';
import { InputError } from '../../syntax/diagnostic.ts';
import type { LogQuestion } from '../check.ts';
import { causeOf } from '../messages.ts';

const CHUNK_BYTES = 2 ** 16;

/** A log is read several times, so it must be a regular file, and is taken to end where it ended at first. */
export function logFile({ file, path }: LogQuestion): LogFile {
  const attempt = <Result>(act: () => Result): Result => {
    try {
      return act();
    } catch (error) {
      throw new InputError(`Cannot read '${file}': ${causeOf(error)}.`);
    }
  };
  const size = attempt(() => {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    return stats.size;
  });
  function* chunks(): Generator<Buffer> {
    const [descriptor, buffer] = [attempt(() => openSync(path, 'r')), Buffer.alloc(CHUNK_BYTES)];
    try {
      for (let offset = 0; offset < size; offset += CHUNK_BYTES) {
        const length = Math.min(CHUNK_BYTES, size - offset);
        attempt(() => {
          if (readSync(descriptor, buffer, 0, length, offset) < length) throw new Error('it shrank while it was read');
        });
        yield buffer.subarray(0, length);
      }
    } finally {
      closeSync(descriptor);
    }
  }
  return { file, chunks };
}
