import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { type Check, keyOf } from '../check.ts';
import { digest } from '../files/digest.ts';
import { locate, readBounded } from '../files/workspace.ts';
import { writeAtomically } from '../files/write.ts';
import { causeOf } from '../messages.ts';
import type { Certificate } from '../workers/protocol.ts';

const LARGEST_ENTRY = 16 * 2 ** 20;

/**
 * Evidence from earlier runs, one file a property. Entries are found by name and not by content, so that a changed
 * model finds its old proof. Nothing here is trusted, and no failure here changes a verdict.
 */
export class EvidenceCache {
  /** Why an entry could not be saved. */
  failure?: string;
  private writing: Promise<void> = Promise.resolve();

  constructor(private readonly folder: string) {}

  read(check: Check): Certificate | undefined {
    const path = this.pathOf(check);
    if (!existsSync(path)) return undefined;
    try {
      const bytes = readBounded(locate({ cwd: this.folder, root: this.folder }, path), path, LARGEST_ENTRY);
      const [verdict = '', sides] = bytes.toString().split('\n', 2);
      return [verdict, sides || undefined];
    } catch {
      return undefined;
    }
  }

  /** Entries are written one after the other, which bounds the number of open files. */
  write(check: Check, evidence: Certificate): void {
    this.writing = this.writing
      .then(() => writeAtomically(this.pathOf(check), evidence.join('\n')))
      .catch((error: unknown) => {
        this.failure = causeOf(error);
      });
  }

  flush(): Promise<void> {
    return this.writing;
  }

  private pathOf({ question, property }: Check): string {
    return join(this.folder, `${digest(keyOf({ model: question.source.file, property }))}.jsonl`);
  }
}
