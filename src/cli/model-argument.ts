import { resolve } from 'node:path';
import { withSlashes } from '../gate/files/workspace.ts';
import { excerptOf } from '../gate/manifest/excerpt.ts';
import type { Prepared } from '../gate/prepare.ts';
import { type ReadFlags, readingOf } from './flags.ts';

export interface ModelFlags extends ReadFlags {
  ltl?: string;
  /** The name of a property that the file states, in place of `ltl`. */
  property?: string;
  init?: string[];
  assume?: string[];
}

/** Reads the model that a command names, with the formulas of its flags, just as `check` does. */
export async function prepareModel(given: string, flags: ModelFlags): Promise<Prepared> {
  const { ltl = 'true', init = [], assume = [] } = flags;
  const { prepare } = await import('../gate/prepare.ts');
  const file = withSlashes(given);
  return prepare({
    source: { file, path: resolve(file), ...readingOf(flags) },
    embedded: flags.property,
    ltl: excerptOf('--ltl', ltl),
    init: init.map((text) => excerptOf('--init', text)),
    assume: assume.map((text) => excerptOf('--assume', text)),
    invariants: [],
  });
}
