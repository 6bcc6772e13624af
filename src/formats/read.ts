import { InputError } from '../syntax/diagnostic.ts';
import type { Source } from '../syntax/source.ts';
import { MODEL_EXTENSIONS, type ModelExtension, modelExtensionOf } from './extensions.ts';
import { readIts } from './its/read.ts';
import { readKoat } from './koat/read.ts';
import { readAri } from './smtlib/ari.ts';
import { readSmt2 } from './smtlib/smt2.ts';
import type { ReadOptions, Specification } from './specification.ts';
import { readT2 } from './t2/read.ts';

type Reader = (source: Source, options: ReadOptions) => Specification | Promise<Specification>;

const READERS: Record<ModelExtension, Reader> = {
  '.its': readIts,
  '.t2': readT2,
  '.koat': readKoat,
  '.ari': readAri,
  '.smt2': readSmt2,
  '.smv': async (source) => (await import('./smv/read.ts')).readSmv(source),
  '.vmt': async (source) => (await import('./vmt/read.ts')).readVmt(source),
  // The C reader is large, and is loaded only when it is needed.
  '.c': async (source, options) => (await import('./c/read.ts')).readC(source, options),
};

const C_OPTIONS = ['integers', 'sources', 'include', 'stubs', 'volatile', 'interrupts'] as const;

/** Reads a model in the format that its file's extension names. */
export async function readModel(source: Source, options: ReadOptions = {}): Promise<Specification> {
  const extension = modelExtensionOf(source.file);
  if (extension === undefined) {
    const message = `Unknown model format. The file's name must end in one of ${MODEL_EXTENSIONS.join(', ')}.`;
    throw new InputError(message, source.span(0, 0));
  }
  if (options.entry !== undefined && extension !== '.c') {
    throw new InputError("Only a C model has an entry function. Remove 'entry'.", source.span(0, 0));
  }
  const foreign = C_OPTIONS.find((key) => options[key] !== undefined && extension !== '.c');
  if (foreign !== undefined) throw new InputError(`Only a C model takes '${foreign}'. Remove it.`, source.span(0, 0));
  if (options.constants?.size && extension !== '.c' && extension !== '.its') {
    throw new InputError("Only .its and C models take 'constants'. Remove it.", source.span(0, 0));
  }
  return READERS[extension](source, options);
}
